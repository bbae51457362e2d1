import type { Change } from '../changes/change.js'
import { previousTagOf, type Range } from '../history/range.js'
import { isSerial, parseVersion, releasesAmong, type Version } from '../history/version.js'
import { isCalendar, nextCalendar } from './calendar.js'

const LEVELS = ['major', 'minor', 'patch'] as const
type Level = (typeof LEVELS)[number]

export interface NextVersion {
  bump: Level | 'none'
  version: string
}

export function bumped(previous: Version, level: Level, date: string, { releases, from }: Range): string {
  const { prefix, numbers, core, separator } = previous
  const index = Math.min(LEVELS.indexOf(level), numbers.length - 1)
  // 1.1.0-rc.1 already is a minor step, so only a major one goes past it.
  if (previous.prerelease && numbers.slice(index + 1).every((number) => number === 0)) return prefix + core
  // A build number passes through the years' numbers too, one at a time.
  const isCounter = numbers.length === 1 && core.length < 8 && Math.abs(Number(core) - Number(date.slice(0, 4))) > 1
  if (isCalendar(previous, releases) && !isCounter)
    return prefix + nextCalendar(previous, date, { releases, previousDate: from?.date })
  const stepped = core.split(separator).map((part, at) => {
    const number = at < index ? Number(part) : at === index ? Number(part) + 1 : 0
    return String(number).padStart(part.startsWith('0') ? part.length : 0, '0')
  })
  return prefix + stepped.join(separator)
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
  const computed = previous ? bumped(previous, level, date, range) : `${range.family}v0.1.0`
  const [highest] = releasesAmong([computed, range.leadsTo ?? computed])
  return { bump: listed.length ? level : 'none', version: highest?.tag ?? computed }
}

/** The step that the version itself takes, which may not be the one that the changes call for. */
export function stepTaken(range: Range): Level | undefined {
  const [version, previous] = [parseVersion(range.version), parseVersion(previousTagOf(range))]
  if (!version || !previous || isSerial(version) || isCalendar(version, range.releases)) return undefined
  return LEVELS.find((_, index) => version.numbers[index] !== previous.numbers[index]) ?? 'patch'
}
