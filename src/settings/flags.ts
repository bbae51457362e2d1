import { parseArgs } from 'node:util'
import { InputError, messageOf } from '../shared/errors.js'
import { suggestion } from '../shared/text.js'
import { type Inputs, OPTION_NAMES, OPTIONS, type Option } from './options.js'
import { oneOf } from './settings.js'

export interface Flags {
  inputs: Inputs
  format: 'markdown' | 'json' | 'prompt'
  /** Empty for the whole range. */
  explain?: string
  wants?: 'help' | 'version'
}

const OWN: Record<string, Option> = {
  format: {
    value: 'FORMAT',
    description: 'markdown; json for the report; or prompt, for an assistant to answer with an edits file.',
    default: 'markdown',
  },
  explain: { value: '[PR]', description: 'Say why a pull request or commit is where it is; alone, do so for all.' },
  help: { description: 'Show this text.' },
}

/** What a flag means when no value follows it. */
const ALONE: Record<string, string> = {
  '--dry-run': 'true',
  '--draft': 'true',
  '--explain': '',
  '--version': '',
  '--help': '',
}

export function parseFlags(argv: string[]): Flags {
  const names = [...OPTION_NAMES, ...Object.keys(OWN)]
  const args = argv
    .map((arg) => ({ '-h': '--help', '-V': '--version', '--no-draft': '--draft=false' })[arg] ?? arg)
    .map((arg, index, all) =>
      Object.hasOwn(ALONE, arg) && (all[index + 1] ?? '-').startsWith('-') ? `${arg}=${ALONE[arg]}` : arg,
    )
  let values: Record<string, string | undefined>
  try {
    values = parseArgs({
      args,
      options: Object.fromEntries(names.map((name) => [name, { type: 'string' as const }])),
    }).values
  } catch (error) {
    const cause =
      messageOf(error)
        .split(/\.\s|\n/)[0]
        ?.replace(/\.$/, '') ?? ''
    const unknown = /^Unknown option '--([^']+)'/.exec(cause)?.[1]
    throw new InputError(
      `${cause}.${
        unknown
          ? suggestion(
              `--${unknown}`,
              names.map((name) => `--${name}`),
            )
          : ''
      } See --help.`,
    )
  }
  const { format = 'markdown', explain, help, ...inputs } = values
  const wants = help !== undefined ? 'help' : inputs.version === '' ? 'version' : undefined
  const chosen = oneOf('format', format, ['markdown', 'json', 'prompt'])
  const other = ['check', 'explain', 'publish'].find((name) => (values[name] ?? 'none') !== 'none')
  if (chosen === 'prompt' && other)
    throw new InputError(
      `--format prompt only prints a prompt, so it cannot go with --${other}. Run them one after the other.`,
    )
  return { inputs, format: chosen, explain, wants }
}

export function helpText(): string {
  const { token, ...others } = OPTIONS
  const options: [string, Option][] = Object.entries({ ...others, token: { ...token, default: undefined }, ...OWN })
  const lines = options.map(([name, { value = '', description, default: constant, otherwise = constant }]) => {
    const text = `${description}${otherwise ? ` Default: ${otherwise}.` : ''}`
    return `  ${`--${name} ${value}`.padEnd(26)}${text.match(/\S.{0,70}(?= |$)/g)?.join(`\n${' '.repeat(28)}`)}`
  })
  return `Usage: release-notes [options]

Prints release notes for the clone in the current folder. --version alone prints this program's version.

${lines.join('\n')}

Exit codes: 0 done; 1 --check found errors; 2 wrong flags, refs or files; 3 git, GitHub or a write failed.
`
}
