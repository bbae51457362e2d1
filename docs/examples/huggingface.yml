# yaml-language-server: $schema=../config.schema.json
# A client library with product areas and a docs site.
profile: huggingface
areas:
  - { title: 🖥️ CLI, scopes: [cli] }
  - { title: 🤖 Inference, scopes: [inference, inference providers, inference endpoints] }
  - { title: 📊 Jobs, scopes: [jobs] }
docLinks:
  - { folder: docs/source/en, url: 'https://docs.example.org/widget/{page}' }
