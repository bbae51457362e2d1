// The next prerelease of a version, spelled as the project's tags spell theirs.

import { isDefined } from '../shared/lists.js'
import { compareVersions, familyOf, parseVersion, stageOf, type Version } from './version.js'

export interface PrereleaseRequest {
  /** Such as `rc`. */
  identifier: string
  /** Every tag, most recent first. Canaries count here, though they are never a start. */
  tags: string[]
  /** The first number, where no tag shows one. */
  first?: number
}

interface Spelling {
  version: Version
  /** What stands before the word, and between it and the number. */
  lead: string
  word: string
  gap: string
  digits: string
}

/** `-rc.1` or `b2`, in the four parts of a spelling. More may follow, as in `-alpha.2.6`. */
const SPELLING = /^([-._]?)([a-z](?:[a-z-]*[a-z])?)(?:([-._]?)(\d{1,14}))?(?![a-z\d])/i

function spellingOf(version: Version): Spelling | undefined {
  const suffix = version.prerelease ? version.bare.slice(version.core.length) : ''
  const [, lead = '', word, gap = '', digits = ''] = SPELLING.exec(suffix) ?? []
  return word ? { version, lead, word, gap, digits } : undefined
}

/** Other words name channels, which have no order. */
const STAGES = ['alpha', 'beta', 'rc']

const rankOf = (word: string): number => STAGES.indexOf(stageOf(word))

/** A version does not go back to a stage that it has left, since that would be a lower version. */
function stageReached(identifier: string, earlier: Spelling[]): string {
  const words = rankOf(identifier) < 0 ? [] : earlier.map(({ word }) => word)
  return words.reduce((last, word) => (rankOf(word) > rankOf(last) ? word : last), identifier)
}

/** `stable` is the version that the prerelease leads to. */
export function nextPrerelease(stable: Version, { identifier, tags, first = 1 }: PrereleaseRequest): string {
  const all = tags
    .flatMap((tag) => parseVersion(tag) ?? [])
    .map(spellingOf)
    .filter(isDefined)
  const own = all.filter(({ version }) => familyOf(version) === familyOf(stable))
  const leadsTo = (target: Version) => (other: Spelling) =>
    compareVersions(
      { ...other.version, prerelease: undefined, post: -1 },
      { ...target, prerelease: undefined, post: -1 },
    ) === 0
  const stage = stageReached(identifier, own.filter(leadsTo(stable)))
  const isStage = ({ word }: Spelling): boolean => stageOf(word) === stageOf(stage)
  const series = own.filter(isStage).filter(leadsTo(stable))
  const model = [...series, ...own.filter(isStage), ...own].find(({ digits }) => digits)

  const startsAtZero = model && own.filter(leadsTo(model.version)).some(({ digits }) => /^0+$/.test(digits))
  const start = model ? Number(!startsAtZero) : first
  // A candidate without a number was the first.
  const number = Math.max(start, ...series.map(({ digits }) => (digits ? Number(digits) + 1 : start + 1)))
  const isInCapitals = model && model.word === model.word.toUpperCase()
  const newWord = isInCapitals ? stage.toUpperCase() : stage
  const word = model && isStage(model) ? model.word : newWord
  const width = model?.digits.startsWith('0') ? model.digits.length : 0
  return `${stable.prefix}${stable.core}${model?.lead ?? '-'}${word}${model?.gap ?? '.'}${String(number).padStart(width, '0')}`
}
