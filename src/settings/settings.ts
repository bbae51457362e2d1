import { basename } from 'node:path'
import { TIMING, type Timing } from '../history/github/timing.js'
import type { OpenPull, QueueGroup } from '../history/proposal.js'
import { InputError } from '../shared/errors.js'
import { unique } from '../shared/lists.js'
import { suggestion } from '../shared/text.js'
import type { Inputs } from './options.js'

const DESTINATIONS = ['release', 'pull-request', 'file', 'notes-pr'] as const
type DestinationName = (typeof DESTINATIONS)[number]

const PREVIEW_MODES = ['summary', 'comment', 'require'] as const

/** What the run is about when the inputs do not say: from the workflow's event, or the local clone. */
export interface Trigger {
  to: string
  branch?: string
  baseBranch?: string
  pullRequest?: number
  /** GitHub gives runs for forks a token that no `permissions` can make write. */
  readOnlyToken?: boolean
  /** The pull request as the event tells of it. */
  pull?: OpenPull
  group?: QueueGroup
  /** The event is that of an earlier attempt, so a title or a label may have changed since. */
  isRerun?: boolean
  /** The job has the repository's own rights, and its workspace may hold a stranger's files. */
  isPrivileged?: boolean
}

/** Where someone at a terminal stands, and which release they ask for without naming it. */
export interface Whereabouts {
  /** From the clone's root. */
  folder: string
  wants?: 'latest' | 'unreleased'
}

export interface Surroundings {
  whereabouts?: Whereabouts
  workspace: string
  repository?: string
  serverUrl?: string
  defaultSource: 'github' | 'git'
  trigger: Trigger
  env: Record<string, string | undefined>
}

export interface ModelSettings {
  name: string
  url: string
  key?: string
}

export interface Settings
  extends Trigger,
    Pick<
      Inputs,
      | 'token'
      | 'repository'
      | 'from'
      | 'version'
      | 'profile'
      | 'template'
      | 'config'
      | 'edits'
      | 'file'
      | 'check'
      | 'date'
    > {
  workspace: string
  serverUrl: string
  apiUrl: string
  graphqlUrl: string
  timing: Timing
  source: 'github' | 'git'
  /** `to` came from the inputs, and not from the trigger. */
  isEndGiven: boolean
  /** Only the CLI has these. A workflow gets no guesses. */
  whereabouts?: Whereabouts
  /** How many recent releases get notes; infinite for all. */
  backfill?: number
  tagPattern?: string
  paths?: string[]
  publish: DestinationName[]
  /** Empty unless the run is a preview. */
  preview: (typeof PREVIEW_MODES)[number][]
  draft: boolean
  /** Undefined for `auto`. */
  makeLatest?: boolean
  prerelease?: string
  dryRun: boolean
  model?: ModelSettings
}

export function oneOf<T extends string>(what: string, value: string, known: readonly T[]): T {
  const found = known.find((name) => name === value.toLowerCase())
  if (found) return found
  throw new InputError(`Unknown ${what} "${value}".${suggestion(value, known)} Choose from: ${known.join(', ')}.`)
}

/** Commas inside braces belong to a glob. */
const listOf = (text = ''): string[] =>
  (text.match(/(?:\{[^{}\n]*\}|[^,\n])+/g) ?? []).map((item) => item.trim()).filter(Boolean)

function checked(
  name: string,
  value: string | undefined,
  isValid: (value: string) => boolean,
  expected: string,
): string | undefined {
  if (value === undefined || isValid(value)) return value
  throw new InputError(`"${name}" is "${value}", but must be ${expected}.`)
}

function flag(name: string, value: string | undefined, fallback: boolean): boolean {
  const text = checked(name, value, (given) => /^(true|false)$/i.test(given), 'true or false')
  return text === undefined ? fallback : text.toLowerCase() === 'true'
}

const isDate = (text: string): boolean => /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text)

export const isTagName = (text: string): boolean => /^[\w@][\w@./+-]{0,199}$/.test(text) && !text.includes('..')

export const REPOSITORY_NAME = /^[\w.-]+\/(?!\.+$)[\w.-]+$/

export const PRERELEASE_WORD = /^(?!(?:true|final|release|ga|post|x)$)[a-z](?:[a-z-]{0,30}[a-z])?$/i

/** Other actions have a switch of this name, and a workflow expression gives `false` for nothing. */
function prereleaseOf(value: string | undefined): string | undefined {
  const word = /^false$/i.test(value ?? '') ? undefined : value?.replace(/^-|\.$/g, '')
  return checked(
    'prerelease',
    word,
    (text) => PRERELEASE_WORD.test(text),
    'an identifier such as rc or beta, without a number',
  )
}

function backfillOf(inputs: Inputs, publish: DestinationName[]): number | undefined {
  if (/^(?:false|none|0|)$/i.test(inputs.backfill ?? '')) return undefined
  const count = checked('backfill', inputs.backfill, (text) => /^(?:all|[1-9]\d*)$/i.test(text), 'all, or a number')
  const other = (['check', 'edits', 'model'] as const).find((name) => inputs[name])
  if (other) throw new InputError(`"${other}" is for one release, so it cannot go with "backfill". Remove one of them.`)
  const place = publish.find((name) => name === 'release' || name === 'pull-request')
  if (place)
    throw new InputError(
      `"backfill" writes only files, not a ${place}. Set "publish" to file or notes-pr, or remove it.`,
    )
  return Number(count) || Infinity
}

function previewOf(inputs: Inputs, trigger: Trigger, { whereabouts }: Surroundings): Settings['preview'] {
  const modes = listOf(inputs.preview)
    .filter((name) => !/^(?:false|none)$/i.test(name))
    .map((name) => oneOf('kind of preview', name, PREVIEW_MODES))
  if (modes.length === 0) return []
  const other = (['check', 'backfill'] as const).find((name) => inputs[name])
  if (other)
    throw new InputError(`"preview" is for one pull request, so it cannot go with "${other}". Remove one of them.`)
  const isForBranch = whereabouts && !modes.includes('comment')
  if (inputs['pull-request'] || trigger.pull || trigger.group || isForBranch) return modes
  throw new InputError(
    '"preview" needs a pull request. Run on a pull_request, pull_request_target or merge_group event, or set "pull-request" to its number.',
  )
}

function modelOf(inputs: Inputs): ModelSettings | undefined {
  if (!inputs.model) return undefined
  const url = inputs['model-url'] ?? ''
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
    throw new InputError(
      '"model" needs "model-url", the base URL of an OpenAI-compatible endpoint, such as http://localhost:11434/v1.',
    )
  }
  return { name: inputs.model, url, key: inputs['model-key'] }
}

function addressesOf({ env, serverUrl: remote }: Surroundings): Pick<Settings, 'serverUrl' | 'apiUrl' | 'graphqlUrl'> {
  const trim = (url: string): string => url.replace(/\/+$/, '')
  const apiUrl = trim(env.GITHUB_API_URL || 'https://api.github.com')
  return {
    serverUrl: trim(env.GITHUB_SERVER_URL || remote || 'https://github.com'),
    apiUrl,
    graphqlUrl: env.GITHUB_GRAPHQL_URL || `${apiUrl.replace(/\/v3$/, '')}/graphql`,
  }
}

export function toSettings(given: Inputs, surroundings: Surroundings): Settings {
  const inputs: Inputs = Object.fromEntries(
    Object.entries(given).map(([name, value]) => [name, value?.trim() || undefined]),
  )
  const repository =
    checked('repository', inputs.repository, (name) => REPOSITORY_NAME.test(name), 'owner/name') ??
    surroundings.repository
  const source = oneOf('source', inputs.source ?? surroundings.defaultSource, ['github', 'git'])
  const isElsewhere = source === 'github' && repository?.toLowerCase() !== surroundings.repository?.toLowerCase()
  const trigger: Trigger = isElsewhere ? { to: 'HEAD' } : surroundings.trigger
  const pullRequest = checked(
    'pull-request',
    inputs['pull-request'],
    (text) => /^#?[1-9]\d{0,8}$/.test(text),
    'a number',
  )
  const publish = unique(
    listOf(inputs.publish)
      .filter((name) => name !== 'none')
      .map((name) => oneOf('place to publish', name, DESTINATIONS)),
  )
  const settings: Settings = {
    ...trigger,
    ...addressesOf(surroundings),
    workspace: surroundings.workspace,
    timing: TIMING,
    token: inputs.token,
    repository,
    source,
    to: inputs.to ?? trigger.to,
    isEndGiven: Boolean(inputs.to),
    whereabouts: surroundings.whereabouts && { ...surroundings.whereabouts, ...(isElsewhere && { folder: '' }) },
    branch: inputs.to && inputs.to !== trigger.to ? undefined : trigger.branch,
    from: inputs.from,
    version: checked('version', inputs.version, isTagName, 'a name that a tag can have, such as v1.2.0'),
    backfill: backfillOf(inputs, publish),
    tagPattern: inputs['tag-pattern'],
    paths: inputs.paths ? listOf(inputs.paths) : undefined,
    profile: inputs.profile,
    template: inputs.template,
    config: inputs.config,
    edits: inputs.edits,
    publish: inputs.check ? [] : publish,
    preview: previewOf(inputs, trigger, surroundings),
    draft: flag('draft', inputs.draft, true),
    makeLatest: { auto: undefined, true: true, false: false }[
      oneOf('value of "make-latest"', inputs['make-latest'] ?? 'auto', ['auto', 'true', 'false'])
    ],
    prerelease: prereleaseOf(inputs.prerelease),
    pullRequest: pullRequest ? Number(pullRequest.replace('#', '')) : trigger.pullRequest,
    file: inputs.file,
    check: inputs.check,
    date: checked('date', inputs.date, isDate, 'a real date written as YYYY-MM-DD'),
    dryRun: flag('dry-run', inputs['dry-run'], false),
    model: inputs.check ? undefined : modelOf(inputs),
  }
  if (settings.publish.includes('pull-request') && !settings.pullRequest) {
    throw new InputError(
      '"publish: pull-request" needs a pull request. Run on a pull_request event, or set "pull-request" to its number.',
    )
  }
  return settings
}

/** Without its owner. A clone with no remote goes by its folder. */
export const repositoryName = ({ repository, workspace }: Settings): string =>
  repository?.split('/').at(-1) ?? basename(workspace)

export const writesFiles = ({ publish }: Settings): boolean => publish.includes('file') || publish.includes('notes-pr')
