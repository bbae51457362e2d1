// An upgrade of a library that the config puts first. Porting to it changes much code, and people title it freely.
import type { Config } from '../../settings/config-schema.js'
import { escapeRegExp } from '../../shared/patterns.js'
import type { Verdict } from '../change.js'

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
