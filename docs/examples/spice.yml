# yaml-language-server: $schema=../config.schema.json
# An engine whose notes are a file that people keep polishing.
profile: spice
areas:
  - { title: Queries, scopes: [query] }
  - { title: CLI, scopes: [cli] }
callouts:
  enterprise: Available in the enterprise edition.
docLinks:
  - { folder: docs/source/en, url: 'https://docs.example.org/{page}' }
  - { folder: docs/source/en, url: 'https://enterprise.example.org/{page}', label: enterprise }
dependencies:
  first: [lucene]
values:
  contributors: [ed]
  cookbook: No new recipes.
  upgrading: Run `widget upgrade`, or pull the `{version}` image.
