// Versions that follow the date. One tag such as 2025.11.23 does not show the scheme, so the family's others are asked.
import type { Version } from '../history/version.js'

export interface Precedents {
  releases: Version[]
  /** When the previous release was made, ISO 8601. */
  previousDate?: string
}

const partsOf = ({ core }: Version): string[] => core.split(/\D/)
const isPadded = (part = ''): boolean => /^0\d$/.test(part)
const isYear = (number = 0): boolean => number >= 2000 && number < 2200
const isCompactDate = ({ core }: Version): boolean => /^20\d\d(?:0[1-9]|1[0-2])(?:[0-3]\d)?(?!\d)/.test(core)

/** A short year is known by a padded month, as in 25.04. */
export function isCalendar(version: Version, releases: Version[]): boolean {
  const isShort = ({ numbers: [year = 0, month = 0] }: Version): boolean =>
    year >= 10 && year < 100 && month >= 1 && month <= 12
  const hasPaddedMonth = (other: Version): boolean => isShort(other) && isPadded(partsOf(other)[1])
  return (
    isYear(version.numbers[0]) ||
    isCompactDate(version) ||
    (isShort(version) && [version, ...releases].some(hasPaddedMonth))
  )
}

/** A third number is the day if it is ever padded. It counts the month's releases if it is ever 0 or cannot be a day. */
function hasDay(previous: Version, peers: Version[], previousDate = ''): boolean {
  const [year, month, third] = previous.numbers
  if (third === undefined) return false
  if (previous.separator === '-' || peers.some((peer) => isPadded(partsOf(peer)[2]))) return true
  if (peers.some(({ numbers: [, , other = 1] }) => other === 0 || other > 31)) return false
  const [, madeMonth, madeDay] = previousDate.split(/\D/).map(Number)
  const follows = peers.some(({ numbers }) => numbers.slice(0, 3).join() === [year, month, third - 1].join())
  return !follows && (third > 12 || (third > 1 && madeMonth === month && madeDay === third))
}

/** The date's numbers if they are later than the previous version's, else that version with its counter raised. */
function advance(previous: Version, today: string[], counterStart: string[]): string {
  const differing = today.findIndex((part, index) => Number(part) !== previous.numbers[index])
  if (Number(today[differing]) > (previous.numbers[differing] ?? 0))
    return [...today, ...counterStart]
      .map((part, index) => (index ? (previous.core.match(/\D/g)?.[index - 1] ?? previous.separator) : '') + part)
      .join('')
  if (previous.numbers.length <= today.length) return `${previous.core}${previous.separator === '_' ? '_' : '.'}1`
  return previous.core.replace(/\d+$/, (counter) => String(Number(counter) + 1).padStart(counter.length, '0'))
}

/** The first of a day's releases has a counter only where every release has one. */
function counterAfter(dateParts: number, previous: Version, peers: Version[]): string[] {
  const counters = [previous, ...peers].map((peer) => partsOf(peer).slice(dateParts).join('-'))
  const least = counters.find((counter) => /^0+$/.test(counter)) ?? counters.find((counter) => /^0*1$/.test(counter))
  return least && counters.every(Boolean) ? [least] : []
}

export function nextCalendar(previous: Version, date: string, { releases, previousDate }: Precedents): string {
  const [fullYear = '', month = '', day = ''] = date.split('-')
  const written = partsOf(previous)
  if (isCompactDate(previous))
    return advance(
      previous,
      [(fullYear + month + day).slice(0, written[0]?.length)],
      counterAfter(1, previous, releases),
    )
  const peers = [
    previous,
    ...releases.filter((other) => partsOf(other)[0]?.length === written[0]?.length && isCalendar(other, releases)),
  ]
  const year = fullYear.slice(-(written[0]?.length ?? 4))
  const isDaily = hasDay(previous, peers, previousDate)
  const dated = peers.flatMap((peer) => partsOf(peer).slice(1, isDaily ? 3 : 2))
  // Where no number has been below ten, a whole date is written as ISO writes it.
  const pads =
    dated.some(isPadded) || ((isDaily || previous.separator === '-') && dated.every((part) => part.length > 1))
  const spelled = (part: string): string => (pads ? part : String(Number(part)))
  if (isDaily) return advance(previous, [year, spelled(month), spelled(day)], counterAfter(3, previous, peers))
  // With two numbers and no padding, the second counts the year's releases.
  if (written.length === 1 || (written.length === 2 && !pads))
    return advance(previous, [year], written.length > 1 ? ['1'] : [])
  return advance(previous, [year, spelled(month)], written.length > 2 ? ['0'] : [])
}
