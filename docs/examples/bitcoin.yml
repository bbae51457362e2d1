# yaml-language-server: $schema=../config.schema.json
# Maintenance releases made of backports, with the version in the build files.
profile: bitcoin
project: Widget Core
versionFile:
  path: CMakeLists.txt
  patterns:
    major: 'CLIENT_VERSION_MAJOR (\d+)'
    minor: 'CLIENT_VERSION_MINOR (\d+)'
    build: 'CLIENT_VERSION_BUILD (\d+)'
    rc: 'CLIENT_VERSION_RC (\d+)'
  format: '{major}.{minor}.{build?}'
  candidate: 'rc{rc}'
values:
  downloadUrl: https://downloads.example.org/bin/
  thanks: Thanks also to everyone who translated this release.
