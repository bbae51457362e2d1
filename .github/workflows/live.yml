# The tests use a stand-in for GitHub. This runs the same queries against the real one, and writes nothing.
name: Live dry run
on:
  push:
    branches: [main]
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:
permissions:
  contents: read
  pull-requests: read
  issues: read
jobs:
  own-history:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
          fetch-depth: 0
      - id: github
        uses: ./
        with:
          publish: release, file, notes-pr
          dry-run: true
      - id: git
        uses: ./
        with:
          source: git
      - name: Both sources see the same commits
        env:
          FROM_GITHUB: ${{ steps.github.outputs.report-file }}
          FROM_GIT: ${{ steps.git.outputs.report-file }}
        run: diff <(jq '[.changes[].commits[]] | sort' "$FROM_GITHUB") <(jq '[.changes[].commits[]] | sort' "$FROM_GIT")
  public-history:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - id: notes
        uses: ./
        with:
          repository: python-poetry/poetry
          to: 1.8.0
          config: docs/examples/keep-a-changelog.yml
          dry-run: true
      - name: The range has its pull requests, without those that had shipped
        env:
          REPORT: ${{ steps.notes.outputs.report-file }}
        run: jq -e '.previousTag == "1.7.1" and .metrics.pullRequests > 50 and any(.changes[]; .reason == "already-shipped")' "$REPORT"
