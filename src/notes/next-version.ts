import { isNews, type ReviewNote } from '../changes/change.js'
import { nextPrerelease } from '../history/prerelease.js'
import { previousTagOf, type Range } from '../history/range.js'
import type { Step } from '../history/version.js'
import { isSerial, parseVersion, releasesAmong, STEPS, stageOf, type Version } from '../history/version.js'
import type { Config } from '../settings/config-schema.js'
import { fillVersion, namingIn, versionInTag } from '../settings/naming.js'
import { isCalendar, nextCalendar } from './calendar.js'
import type { NextVersion, RangeContents } from './release.js'
import { stepFor } from './step.js'

export function bumped(previous: Version, step: Step, date: string, { releases, from }: Range): string {
  const { prefix, numbers, core, separator } = previous
  const index = Math.min(STEPS.indexOf(step), numbers.length - 1)
  // 1.1.0-rc.1 already is a minor step, so only a major one goes past it.
  if (previous.prerelease && numbers.slice(index + 1).every((number) => number === 0)) return prefix + core
  // A build number passes through the years' numbers too, one at a time.
  const isCounter = numbers.length === 1 && core.length < 6 && Math.abs(Number(core) - Number(date.slice(0, 4))) > 1
  if (isCalendar(previous, releases) && !isCounter)
    return prefix + nextCalendar(previous, date, { releases, previousDate: from?.date })
  const stepped = core.split(separator).map((part, at) => {
    if (at < index) return part
    const number = at === index ? Number(part) + 1 : 0
    return String(number).padStart(part.startsWith('0') ? part.length : 0, '0')
  })
  return prefix + stepped.join(separator)
}

/** The version that the next one is counted from. */
export const previousVersion = (range: Range): Version | undefined =>
  parseVersion(previousTagOf(range)) ?? (range.from && range.releases.find((release) => release.tag !== range.version))

/** A tag without a release is no start, but its name cannot be used again. */
function untaken(tag: string, date: string, range: Range): string {
  const taken = tag !== range.version && range.unpublished?.includes(tag) && parseVersion(tag)
  const next = taken ? bumped(taken, 'patch', date, range) : tag
  return next === tag ? tag : untaken(next, date, range)
}

function asPrerelease(tag: string, { prerelease, version }: Range): string {
  const stable = parseVersion(tag)
  return prerelease && stable ? (version ?? nextPrerelease(stable, prerelease)) : tag
}

function stableAfter(previous: Version | undefined, step: Step, date: string, range: Range, config: Config): string {
  const naming = namingIn(range.family, config.naming)
  const first = { major: '1.0.0', minor: '0.1.0', patch: config.steps ? '0.0.1' : '0.1.0' }[step]
  const tag = previous
    ? bumped(versionInTag(previous.tag, naming) ?? previous, step, date, range)
    : `${range.family}v${first}`
  const version = parseVersion(tag)
  return naming.tag && version ? fillVersion(naming.tag, version, naming) : tag
}

export function nextVersion({
  changes,
  range,
  date,
  config,
}: Pick<RangeContents, 'changes' | 'range' | 'date' | 'config'>): NextVersion {
  const previous = previousVersion(range)
  const step = stepFor(changes, previous, config)
  const computed = stableAfter(previous, step, date, range, config)
  const [highest] = releasesAmong([computed, range.leadsTo ?? computed])
  return {
    bump: changes.some(isNews) ? step : 'none',
    version: asPrerelease(untaken(highest?.tag ?? computed, date, range), range),
  }
}

export function stageNotes({ prerelease, version: given }: Range, { version }: NextVersion): ReviewNote[] {
  const [word] = parseVersion(version)?.prerelease?.match(/^[a-z-]*[a-z]/i) ?? []
  if (!prerelease || given || !word || stageOf(word) === stageOf(prerelease.identifier)) return []
  const why = `That version has left the stage "${prerelease.identifier}", and going back would lower it`
  return [{ decision: `Suggested ${version}`, why, alternative: 'Set "version"' }]
}

/** The step that the version itself takes, which may not be the one that the changes call for. */
export function stepTaken(range: Range): Step | undefined {
  const [version, previous] = [parseVersion(range.version), parseVersion(previousTagOf(range))]
  if (!version || !previous || isSerial(version) || isCalendar(version, range.releases)) return undefined
  return STEPS.find((_, index) => version.numbers[index] !== previous.numbers[index]) ?? 'patch'
}
