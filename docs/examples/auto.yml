# yaml-language-server: $schema=../config.schema.json
# One config for weekly releases, hotfixes and migrations.
profile: auto
team: [ada]
values:
  selfHosted: Pull the `{tag}` image and restart.
