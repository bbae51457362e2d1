# yaml-language-server: $schema=../config.schema.json
# A monorepo with an MDX docs site.
profile: phoenix
site:
  root: docs
  catchUp: 10
exclude:
  labels: [beta]
packages:
  - { name: widget, paths: ['src/**'], tagPattern: 'v*' }
  - { name: widget-client, paths: ['client/**'], manifest: client/package.json }
