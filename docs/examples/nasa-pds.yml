# yaml-language-server: $schema=../config.schema.json
# A data service with several audiences.
profile: nasa-pds
audiences:
  operators: Operators
  api-users: API users
knownIssues:
  label: known-issue
values:
  compatibility:
    - { Component: Registry, Versions: '4.0 or later' }
    - { Component: Python, Versions: '3.12, 3.13' }
  docs: https://docs.example.org/widget/
  migrationGuide: https://docs.example.org/widget/migrate/
# For a roll-up of several repositories:
# components:
#   - { repository: acme/registry, name: Registry }
