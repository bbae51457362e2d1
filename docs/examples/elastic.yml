# yaml-language-server: $schema=../config.schema.json
# A docs site with substitutions in double braces.
profile: elastic
values:
  pullLink:
    acme/widget: '{{widget-pull}}'
    acme/server: '{{server-pull}}'
glossary:
  terms:
    WQL: '{{wql}}'
  uiLabels: [Saved Queries]
# To start from another generator's list instead of a range:
# startFrom: generated-notes.md
