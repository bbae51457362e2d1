# yaml-language-server: $schema=../config.schema.json
# An application that is both hosted and self-hosted.
profile: hotfix
values:
  selfHosted: Pull the `{tag}` image and restart.
  cloud: Already applied; there is nothing to do.
