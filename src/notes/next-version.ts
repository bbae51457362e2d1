import type { Change } from '../changes/change.js'
import { previousTagOf, type Range } from '../history/range.js'
import { parseVersion, releasesAmong, type Version } from '../history/version.js'

const LEVELS = ['major', 'minor', 'patch'] as const
type Level = (typeof LEVELS)[number]

export interface NextVersion {
  bump: Level | 'none'
  version: string
}

const isCalendar = ({ numbers: [year = 0] }: Version): boolean => year >= 2000 && year < 2200

function nextCalendar(previous: Version, date: string): string {
  const written = previous.core.split('.')
  const [year = '', month = '', day = ''] = date.split('-')
  const isPadded = written.slice(1).some((part) => /^0\d/.test(part))
  const asWritten = (part: string): string => (isPadded ? part : String(Number(part)))
  const isSameYear = Number(year) <= Number(written[0])
  // With two numbers, the second counts the year's releases.
  if (written.length === 2) return isSameYear ? `${written[0]}.${Number(written[1]) + 1}` : `${year}.1`
  const hasDay = /^0\d$/.test(written[2] ?? '')
  const today = [year, asWritten(month), hasDay ? day : '0']
  const isLater =
    !isSameYear ||
    Number(month) > Number(written[1]) ||
    (hasDay && Number(month) === Number(written[1]) && Number(day) > Number(written[2]))
  if (isLater) return today.join('.')
  return hasDay && written.length === 3
    ? `${previous.core}.1`
    : [...written.slice(0, -1), Number(written.at(-1)) + 1].join('.')
}

export function bumped(previous: Version, level: Level, date: string): string {
  const { prefix, numbers } = previous
  const index = Math.min(LEVELS.indexOf(level), numbers.length - 1)
  // 1.1.0-rc.1 already is a minor step, so only a major one goes past it.
  if (previous.prerelease && numbers.slice(index + 1).every((number) => number === 0)) return prefix + previous.core
  if (isCalendar(previous)) return prefix + nextCalendar(previous, date)
  return prefix + numbers.map((number, at) => (at < index ? number : at === index ? number + 1 : 0)).join('.')
}

function levelOf(listed: Change[], previous: Version | undefined): Level {
  // Before 1.0, a breaking change is a minor step: going to 1.0 is a decision, not a consequence.
  if (listed.some((change) => change.breaking)) return previous && previous.numbers[0] !== 0 ? 'major' : 'minor'
  return listed.some(({ kind }) => kind === 'added' || kind === 'deprecated' || kind === 'removed') ? 'minor' : 'patch'
}

export function nextVersion(listed: Change[], range: Range, date: string): NextVersion {
  const previous =
    parseVersion(previousTagOf(range)) ??
    (range.from && range.releases.find((release) => release.tag !== range.version))
  const level = levelOf(listed, previous)
  const computed = previous ? bumped(previous, level, date) : `${range.family}v0.1.0`
  const [highest] = releasesAmong([computed, range.leadsTo ?? computed])
  return { bump: listed.length ? level : 'none', version: highest?.tag ?? computed }
}

/** The step that the version itself takes, which may not be the one that the changes call for. */
export function stepTaken(range: Range): Level | undefined {
  const [version, previous] = [parseVersion(range.version), parseVersion(previousTagOf(range))]
  if (!version || !previous || isCalendar(version)) return undefined
  return LEVELS.find((_, index) => version.numbers[index] !== previous.numbers[index]) ?? 'patch'
}
