# yaml-language-server: $schema=../config.schema.json
# Continues the project's changelog, or else its last GitHub releases, in their form.
profile: house
