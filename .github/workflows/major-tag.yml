name: Move the major tag
on:
  release:
    types: [released]
permissions:
  contents: write
jobs:
  move:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
          persist-credentials: true # for the push
      - name: Point the major tag at its highest stable release
        env:
          TAG: ${{ github.event.release.tag_name }}
        run: |
          major="${TAG%%.*}"
          highest=$(git tag --list "$major.*" --sort=-version:refname | grep -Em1 '^v[0-9]+\.[0-9]+\.[0-9]+$')
          git tag --force "$major" "$highest^{commit}"
          git push --force origin "refs/tags/$major"
