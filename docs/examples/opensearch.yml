# yaml-language-server: $schema=../config.schema.json
# A search plugin whose notes reach the repository by a signed-off pull request.
profile: opensearch
project: widget-plugin
values:
  compatibility: Compatible with Widget Server {version}.
dependencies:
  first: [lucene]
notesPr:
  footer: Please check the borderline calls before merging.
