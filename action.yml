# Made from src/settings/options.ts by "npm run docs".
name: Careful Release Notes
description: Release notes that account for every change, invent nothing and keep your edits.
branding:
  icon: file-text
  color: green
inputs:
  token:
    description: Token for the GitHub API. The CLI reads GITHUB_TOKEN or GH_TOKEN.
    required: false
    default: ${{ github.token }}
  repository:
    description: "The repository. Default: this one; in the CLI, the clone's remote."
    required: false
  to:
    description: "End of the range: a tag, branch, SHA or expression such as main~2. Default: the event's tag, a pull request's head, or the run's commit; in the CLI, HEAD."
    required: false
  from:
    description: "Start of the range, not included. Default: the previous release."
    required: false
  version:
    description: "The version that the notes are for. Default: the tag at the end of the range, a version in the release branch's name, or unreleased."
    required: false
  prerelease:
    description: An identifier such as rc. The next version and the draft become the next such prerelease, spelled as the project's tags spell it.
    required: false
  backfill:
    description: "all, or how many recent releases: the notes of each, newest first. A file gets only those that it lacks."
    required: false
  tag-pattern:
    description: "Glob for the tags that are releases. Default: the version's family, or plain and v versions."
    required: false
  paths:
    description: "Globs, separated by commas or lines. A change counts if any of its files matches. Default: all files."
    required: false
  profile:
    description: "The style: keep-a-changelog, house, opensearch, lobehub, hotfix, db-migration, auto, bitcoin, nasa-pds, huggingface, elastic, phoenix or spice. Default: house for writing into a changelog that people wrote, else keep-a-changelog."
    required: false
  template:
    description: "Path of a Handlebars template. Default: the profile's."
    required: false
  config:
    description: "Path of the config, in the workspace or else in the repository. Default: .github/release-notes.yml."
    required: false
  edits:
    description: Path of a YAML or JSON file that rewrites, groups or hides changes.
    required: false
  publish:
    description: "Where to write: any of release, pull-request, file and notes-pr, separated by commas or lines. Default: nowhere."
    required: false
  draft:
    description: Whether a release that is created is a draft.
    required: false
    default: "true"
  make-latest:
    description: "Whether a published release becomes the latest: true, false, or auto, which passes over a fix on an older line."
    required: false
    default: auto
  pull-request:
    description: "The pull request whose body gets the notes, or that is previewed. Default: the event's."
    required: false
  file:
    description: "The file to write, inside the workspace. Default: the profile's."
    required: false
  check:
    description: Path of notes, or of an edits file, to verify against the range. Nothing is written.
    required: false
  preview:
    description: "Show one pull request's line, in place of the notes: any of summary, comment and require, separated by commas or lines. In the CLI, the current branch's."
    required: false
  source:
    description: "github, or git for a full clone with no network. Default: github; in the CLI without a token, git."
    required: false
  date:
    description: "The release date. Default: the tag's commit date, or today, in UTC."
    required: false
  dry-run:
    description: Say what would be written, and write nothing.
    required: false
    default: "false"
  model:
    description: A language model that proposes the wording. Needs model-url.
    required: false
  model-url:
    description: Base URL of an OpenAI-compatible endpoint.
    required: false
  model-key:
    description: Key for that endpoint. The CLI also reads RELEASE_NOTES_MODEL_KEY.
    required: false
outputs:
  notes:
    description: The notes. Cut at an entry if they are too long for an output.
  notes-file:
    description: Path of a file with the whole notes.
  report-file:
    description: Path of the JSON report, which accounts for every commit.
  edits-file:
    description: Path of a file with the model's accepted edits, ready to commit. Empty without a model.
  has-changes:
    description: true when the notes list at least one change.
  version:
    description: The version, or empty while unreleased.
  previous-tag:
    description: The tag that the range starts from, if it starts from one.
  next-version:
    description: The version that the changes call for, with the tag's prefix.
  bump:
    description: major, minor, patch, or none when nothing is listed.
  release-id:
    description: Id of the release that was written.
  release-url:
    description: Web address of that release.
  upload-url:
    description: Address for uploading that release's assets. An immutable release takes them only as a draft.
  pull-request-url:
    description: Web address of the pull request that was written.
runs:
  using: node24
  main: dist/action/index.js
