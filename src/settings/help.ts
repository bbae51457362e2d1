// The text of --help.

import { CLI_OPTIONS, OPTIONS, type Option } from './options.js'

// A workflow's default token means nothing at a terminal.
const FLAGS = { ...OPTIONS, ...CLI_OPTIONS, token: { ...OPTIONS.token, default: undefined } }

const GROUPS: Record<string, (keyof typeof FLAGS)[]> = {
  Usual: ['latest', 'unreleased', 'version', 'profile', 'explain', 'preview', 'output', 'help'],
  'Which changes': ['from', 'to', 'paths', 'tag-pattern', 'prerelease', 'backfill', 'date'],
  'Style and wording': ['config', 'template', 'format', 'edits', 'check'],
  Publishing: ['publish', 'dry-run', 'file', 'draft', 'make-latest', 'pull-request'],
  'Where history is read': ['source', 'repository', 'token'],
  'A language model': ['model', 'model-url', 'model-key'],
}

const EXAMPLES: [flags: string, result: string][] = [
  ['v1.0.0..v1.1.0', 'The notes of a range'],
  ['--profile house', "What is unreleased, in the project's own style"],
  ['--version v1.2.0 --publish file', "Finish that release's section in the changelog"],
  ['--explain 123', 'Why pull request 123 is where it is, and how to move it'],
  ['--preview', "This branch's line, as it will be published"],
]

const INDENT = 28

function describe(name: keyof typeof FLAGS): string {
  const { value = '', description, default: constant, otherwise = constant }: Option = FLAGS[name]
  const text = `${description}${otherwise ? ` Default: ${otherwise}.` : ''}`
  const lines = text.match(/\S.{0,70}(?= |$)/g) ?? []
  return `  --${name} ${value}`.padEnd(INDENT) + lines.join(`\n${' '.repeat(INDENT)}`)
}

export function helpText(): string {
  const examples = EXAMPLES.map(([flags, result]) => `  release-notes ${flags.padEnd(33)}${result}`)
  const groups = Object.entries(GROUPS).map(([title, names]) => `${title}:\n${names.map(describe).join('\n')}`)
  return `Usage: release-notes [options] [FROM..TO]

Prints release notes for the clone or package in the current folder: those of the tag at HEAD, or else
of what has landed since the last tag. --version alone prints this program's version.

Examples:
${examples.join('\n')}

${groups.join('\n\n')}

Exit codes: 0 done; 1 --check or --preview require found errors; 2 wrong flags, refs or files;
3 git, GitHub or a write failed.
`
}
