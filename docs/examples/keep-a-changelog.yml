# yaml-language-server: $schema=../config.schema.json
# A library with a CHANGELOG.md. None of this is required.
profile: keep-a-changelog
exclude:
  labels: [quiet]
  titles: ['^Sync translations']
facts: [newContributors]
