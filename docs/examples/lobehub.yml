# yaml-language-server: $schema=../config.schema.json
# An application with a core team and a community.
profile: lobehub
project: Widget
team: [ada]
areas:
  - { title: Queries, scopes: [query], paths: ['src/query/**'] }
