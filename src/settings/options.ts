export interface Option {
  /** What the value is, in the CLI's help. A switch has none. */
  value?: string
  description: string
  /** As action.yml states it. */
  default?: string
  /** What happens without a value, where that is not a constant. */
  otherwise?: string
}

/** The one table behind action.yml, the CLI's flags and the reference. */
export const OPTIONS = {
  token: {
    value: 'TOKEN',
    description: 'Token for the GitHub API. The CLI reads GITHUB_TOKEN or GH_TOKEN.',
    // biome-ignore lint/suspicious/noTemplateCurlyInString: a workflow expression
    default: '${{ github.token }}',
  },
  repository: {
    value: 'OWNER/NAME',
    description: 'The repository.',
    otherwise: "this one; in the CLI, the clone's remote",
  },
  to: {
    value: 'REF',
    description: 'End of the range: a tag, branch, SHA or expression such as main~2.',
    otherwise: "the event's tag, a pull request's head, or the run's commit; in the CLI, HEAD",
  },
  from: { value: 'REF', description: 'Start of the range, not included.', otherwise: 'the previous release' },
  version: {
    value: 'VERSION',
    description: 'The version that the notes are for.',
    otherwise: "the tag at the end of the range, a version in the release branch's name, or unreleased",
  },
  prerelease: {
    value: 'NAME',
    description:
      "An identifier such as rc. The next version and the draft become the next such prerelease, spelled as the project's tags spell it.",
  },
  backfill: {
    value: 'COUNT',
    description:
      'all, or how many recent releases: the notes of each, newest first. A file gets only those that it lacks.',
  },
  'tag-pattern': {
    value: 'GLOB',
    description: 'Glob for the tags that are releases.',
    otherwise: "the version's family, or plain and v versions",
  },
  paths: {
    value: 'GLOBS',
    description: 'Globs, separated by commas or lines. A change counts if any of its files matches.',
    otherwise: 'all files',
  },
  profile: {
    value: 'NAME',
    description:
      'The style: keep-a-changelog, house, opensearch, lobehub, hotfix, db-migration, auto, bitcoin, nasa-pds, huggingface, elastic, phoenix or spice.',
    otherwise: 'house for writing into a changelog that people wrote, else keep-a-changelog',
  },
  template: { value: 'FILE', description: 'Path of a Handlebars template.', otherwise: "the profile's" },
  config: {
    value: 'FILE',
    description: 'Path of the config, in the workspace or else in the repository.',
    otherwise: '.github/release-notes.yml',
  },
  edits: { value: 'FILE', description: 'Path of a YAML or JSON file that rewrites, groups or hides changes.' },
  publish: {
    value: 'PLACES',
    description: 'Where to write: any of release, pull-request, file and notes-pr, separated by commas or lines.',
    otherwise: 'nowhere',
  },
  draft: { value: 'BOOLEAN', description: 'Whether a release that is created is a draft.', default: 'true' },
  'make-latest': {
    value: 'WHEN',
    description:
      'Whether a published release becomes the latest: true, false, or auto, which passes over a fix on an older line.',
    default: 'auto',
  },
  'pull-request': {
    value: 'NUMBER',
    description: 'The pull request whose body gets the notes, or that is previewed.',
    otherwise: "the event's",
  },
  file: { value: 'FILE', description: 'The file to write, inside the workspace.', otherwise: "the profile's" },
  check: {
    value: 'FILE',
    description: 'Path of notes, or of an edits file, to verify against the range. Nothing is written.',
  },
  preview: {
    value: '[MODES]',
    description:
      "Show one pull request's line, in place of the notes: any of summary, comment and require, separated by commas or lines. In the CLI, the current branch's.",
  },
  source: {
    value: 'SOURCE',
    description: 'github, or git for a full clone with no network.',
    otherwise: 'github; in the CLI without a token, git',
  },
  date: { value: 'YYYY-MM-DD', description: 'The release date.', otherwise: "the tag's commit date, or today, in UTC" },
  'dry-run': { description: 'Say what would be written, and write nothing.', default: 'false' },
  model: { value: 'NAME', description: 'A language model that proposes the wording. Needs model-url.' },
  'model-url': { value: 'URL', description: 'Base URL of an OpenAI-compatible endpoint.' },
  'model-key': { value: 'KEY', description: 'Key for that endpoint. The CLI also reads RELEASE_NOTES_MODEL_KEY.' },
} as const satisfies Record<string, Option>

export type OptionName = keyof typeof OPTIONS
export type Inputs = Partial<Record<OptionName, string>>

export const OPTION_NAMES = Object.keys(OPTIONS) as OptionName[]

/** Flags that are no input of the action. */
export const CLI_OPTIONS = {
  latest: { description: 'The last release. Short: -l.' },
  unreleased: { description: 'What has landed since the last release, even if HEAD is on its tag. Short: -u.' },
  output: { value: 'FILE', description: 'Write to this file in place of stdout, replacing it. Short: -o.' },
  format: {
    value: 'FORMAT',
    description:
      'markdown; json for the report; prompt, for an assistant to answer with an edits file; review, for another to check the --edits file against its sources; or template, for the style as Handlebars.',
    default: 'markdown',
  },
  explain: { value: '[PR]', description: 'Say why a pull request or commit is where it is; alone, do so for all.' },
  help: { description: 'Show this text.' },
} as const satisfies Record<string, Option>

export const OUTPUTS = {
  notes: 'The notes. Cut at an entry if they are too long for an output.',
  'notes-file': 'Path of a file with the whole notes.',
  'report-file': 'Path of the JSON report, which accounts for every commit.',
  'edits-file': "Path of a file with the model's accepted edits, ready to commit. Empty without a model.",
  'has-changes': 'true when the notes list at least one change.',
  version: 'The version, or empty while unreleased.',
  'previous-tag': 'The tag that the range starts from, if it starts from one.',
  'next-version': "The version that the changes call for, with the tag's prefix.",
  bump: 'major, minor, patch, or none when nothing is listed.',
  'release-id': 'Id of the release that was written.',
  'release-url': 'Web address of that release.',
  'upload-url': "Address for uploading that release's assets. An immutable release takes them only as a draft.",
  'pull-request-url': 'Web address of the pull request that was written.',
} as const

export type Outputs = Partial<Record<keyof typeof OUTPUTS, string>>
