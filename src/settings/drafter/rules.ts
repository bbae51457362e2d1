// What a release-drafter config says that none of our own keys can.

import type { Step } from '../../history/version.js'
import { parseVersion, type Version } from '../../history/version.js'

export const MODES = ['any', 'all', 'only', 'exactly'] as const
export type Mode = (typeof MODES)[number]

/** Every part must hold. An empty list asks for nothing. */
export interface Condition {
  labels: string[]
  labelsMode: Mode
  paths: string[]
  pathsMode: Mode
  conventional?: { types: string[]; scopes: string[]; breaking?: boolean }
}

/** Takes a change that meets any of its conditions. Without any, it takes what no other does. */
export interface Category {
  when?: Condition[]
  /** Later categories do not see what this one takes. */
  exclusive?: boolean
}

export interface StepRule extends Category {
  step: Step
}

export interface Naming {
  tag?: string
  name?: string
  version?: string
}

export interface DrafterRules {
  file: string
  /** Git has no labels, so there the kind of a change stands in for them. */
  knowsLabels: boolean
  /** Unless a profile is named. */
  categories: (Category & { title: string })[]
  include: Condition[]
  exclude: Condition[]
  /** Undefined if the config says nothing of versions. */
  steps?: { categories: StepRule[]; resolvers: StepRule[] }
  naming: Naming
  identifier?: string
  isPrerelease?: boolean
  startsAtPrereleases: boolean
  latest?: boolean
}

export const VERSION_VARIABLE =
  /\$(?:RESOLVED|INPUT|NEXT_(MAJOR|MINOR|PATCH|PRERELEASE))_VERSION(?:_(MAJOR|MINOR|PATCH|PRERELEASE))?/g

/** What the tag template has before its first variable, and after its last. */
export function tagEnds({ tag = '' }: Naming): { start: string; end: string } {
  const literals = tag.replace(VERSION_VARIABLE, '\n').split('\n')
  return { start: literals[0] ?? '', end: literals.at(-1) ?? '' }
}

/** An ending that every tag has, such as `-beta`, is not part of the version. */
export function versionInTag(tag: string, naming: Naming): Version | undefined {
  const { end } = tagEnds(naming)
  return parseVersion(end && tag.endsWith(end) ? tag.slice(0, -end.length) : tag)
}

/** A release has one version, so every variable stands for it. */
export function fillVersion(template: string, { bare, core, numbers }: Version, naming: Naming): string {
  const [MAJOR, MINOR = 0, PATCH = 0] = numbers
  const parts: Record<string, unknown> = { MAJOR, MINOR, PATCH, PRERELEASE: bare.slice(core.length) }
  const written = naming.version?.replace(/\$(MAJOR|MINOR|PATCH|PRERELEASE)/g, (_, part) => String(parts[part]))
  const whole = written && !naming.version?.includes('$PRERELEASE') ? written + parts.PRERELEASE : (written ?? bare)
  return template.replace(VERSION_VARIABLE, (_, __, part?: string) => (part ? String(parts[part]) : whole))
}

/** Undefined for plain and `v` tags, which count anyway. */
export const patternForPrefix = (prefix = ''): string | undefined =>
  /^v?$/i.test(prefix) ? undefined : `${prefix.replace(/[(){}!+]/g, '\\$&')}*`

/** Templates for one package's tags do not name another's. */
export function namingIn(family: string, drafter: DrafterRules | undefined): Naming {
  const { naming = {} } = drafter ?? {}
  return !family || !naming.tag || tagEnds(naming).start.startsWith(family) ? naming : {}
}
