// An upgrade of a library that the config puts first. Porting to it changes much code, and people title it freely.
import type { Config } from '../../settings/config-schema.js'
import { escapeRegExp } from '../../shared/patterns.js'
import { type Change, isGrave, type Verdict } from '../change.js'

const MOVES = '(?:upgrad|updat|bump|mov|migrat|switch)(?:e|e?s|ed|ing)?'
const VERSION = String.raw`v?\d+(?:\.\d+)*\b`

export function leadingDependencyVerdict(words: string, { dependencies }: Config): Verdict | undefined {
  const name = dependencies?.first?.find((each) => {
    const library = String.raw`(?:\w+ )?\x60?${escapeRegExp(each)}[\w-]*\x60?`
    return new RegExp(
      `^(?:${MOVES} (?:to ${library} |${library} (?:version )?(?:from \\S+ )?(?:to )?)|${library} (?:version )?(?:upgrade|update|bump) (?:to )?)${VERSION}|^${library} ${VERSION} (?:upgrade|update)$`,
      'i',
    ).test(words)
  })
  return name ? { kind: 'dependency', rule: `config: dependencies.first names ${name}` } : undefined
}

/** A contributor's line may name the upgrade where the title does not, and stand under any heading. */
export function withLeadingDependency(change: Change, config: Config): Change {
  const verdict =
    change.ownEntries && !change.rule.startsWith('edits') && leadingDependencyVerdict(change.title, config)
  return verdict && !isGrave(change) ? { ...change, ...verdict, filedUnder: undefined } : change
}
