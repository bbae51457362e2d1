import { parseArgs } from 'node:util'
import { InputError, messageOf } from '../shared/errors.js'
import { suggestion } from '../shared/text.js'
import { CLI_OPTIONS, type Inputs, OPTION_NAMES } from './options.js'
import { oneOf, type Whereabouts } from './settings.js'

const FORMATS = ['markdown', 'json', 'prompt', 'review', 'template'] as const

export interface Flags {
  inputs: Inputs
  format: (typeof FORMATS)[number]
  /** Empty for the whole range. */
  explain?: string
  release?: Whereabouts['wants']
  /** The file that gets what would be printed. */
  output?: string
  wants?: 'help' | 'version'
}

/** What a flag means when no value follows it. */
const ALONE: Record<string, string> = {
  '--dry-run': 'true',
  '--draft': 'true',
  '--backfill': 'all',
  '--preview': 'summary',
  '--explain': '',
  '--version': '',
  '--help': '',
}

const SWITCHES = ['latest', 'unreleased']

const SHORT: Record<string, string> = {
  '-h': '--help',
  '-V': '--version',
  '-l': '--latest',
  '-u': '--unreleased',
  '--no-draft': '--draft=false',
}

/** Each flag, and those that it cannot go with. */
const CONFLICTS: Record<string, string[]> = {
  latest: ['unreleased', 'from', 'to', 'version', 'prerelease', 'backfill'],
  unreleased: ['from', 'backfill'],
  backfill: ['explain'],
  preview: ['latest', 'explain'],
}

type Values = Record<string, string | undefined>

function readArguments(argv: string[]): { values: Values; positionals: string[] } {
  const names = [...OPTION_NAMES, ...Object.keys(CLI_OPTIONS)]
  const isAlone = (next = '-'): boolean => next.startsWith('-') || next.includes('..')
  const args = argv
    .map((arg) => (Object.hasOwn(SHORT, arg) ? (SHORT[arg] as string) : arg))
    .map((arg, index, all) => (Object.hasOwn(ALONE, arg) && isAlone(all[index + 1]) ? `${arg}=${ALONE[arg]}` : arg))
  const optionOf = (name: string) =>
    ({ type: SWITCHES.includes(name) ? 'boolean' : 'string', ...(name === 'output' && { short: 'o' }) }) as const
  try {
    const options = Object.fromEntries(names.map((name) => [name, optionOf(name)]))
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true })
    return {
      values: Object.fromEntries(Object.entries(values).map(([name, value]) => [name, String(value)])),
      positionals,
    }
  } catch (error) {
    const cause = (messageOf(error).split(/\.\s|\n/)[0] ?? '').replace(/\.$/, '')
    const unknown = /^Unknown option '(--[^']+)'/.exec(cause)?.[1]
    const flags = names.map((name) => `--${name}`)
    throw new InputError(`${cause}.${unknown ? suggestion(unknown, flags) : ''} See --help.`)
  }
}

/** As for git, an end that is left out is HEAD. A ref alone is the end, and three dots are as in a compare link. */
function withRange(values: Values, [range, another]: string[]): Values {
  if (range === undefined) return values
  const parts = range.split(/\.{2,3}/)
  if (another !== undefined || parts.length > 2 || !parts.some(Boolean))
    throw new InputError(`"${another ?? range}" is not understood. Give one range, such as v1.0.0..v1.1.0. See --help.`)
  const [from, to] = parts.length > 1 ? [parts[0] || 'HEAD', parts[1] || 'HEAD'] : [undefined, range]
  const twice = (from && values.from && 'from') || (values.to && 'to')
  if (twice) throw new InputError(`Both "${range}" and --${twice} give the range. Use one of them.`)
  return { ...values, from: from ?? values.from, to }
}

export function parseFlags(argv: string[]): Flags {
  const given = readArguments(argv)
  const values = withRange(given.values, given.positionals)
  const { format = 'markdown', explain, help, latest: _, unreleased: __, output, ...inputs } = values
  const asksVersion = inputs.version === '' ? 'version' : undefined
  const wants = help === undefined ? asksVersion : 'help'
  const chosen = oneOf('format', format, FORMATS)
  const isSet = (name: string): boolean => (values[name] ?? 'none') !== 'none'
  const other = ['check', 'explain', 'publish', 'backfill', 'preview'].find(isSet)
  if (chosen !== 'markdown' && chosen !== 'json' && other)
    throw new InputError(
      `--format ${chosen} only prints a ${chosen === 'template' ? chosen : 'prompt'}, so it cannot go with --${other}. Run them one after the other.`,
    )
  if (chosen === 'review' && !inputs.edits)
    throw new InputError('--format review needs the file to review. Name it with --edits FILE.')
  for (const [name, others] of Object.entries(CONFLICTS)) {
    const clash = isSet(name) && others.find(isSet)
    if (!clash) continue
    throw new InputError(
      `--${name} cannot go with ${clash in given.values ? `--${clash}` : 'a range'}. Remove one of them.`,
    )
  }
  if (output === '') throw new InputError('--output needs the path of a file.')
  const release = (['latest', 'unreleased'] as const).find(isSet)
  if (chosen === 'template') inputs.profile ??= 'house'
  return { inputs, format: chosen, explain, release, output: output === '-' ? undefined : output, wants }
}
