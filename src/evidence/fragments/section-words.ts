// Whether a changelog has a fragment's words, whatever markup and citations were put around them.

import type { Changelog } from '../../documents/changelog/parse.js'
import { LIMITS } from '../../shared/limits.js'
import { indexBy } from '../../shared/lists.js'
import { wordsOf } from '../../shared/text.js'
import { textOf } from '../../text/scan.js'
import type { FragmentEntry } from './tool.js'

function hasInOrder(all: string[], words: string[]): boolean {
  let at = 0
  for (const word of words) {
    at = all.indexOf(word, at) + 1
    if (at === 0) return false
  }
  return true
}

/** The words of some sections of a changelog. */
export class SectionWords {
  private readonly all: string[]
  private readonly piecesWith: Map<string, string[][]>

  constructor(sections: Changelog['sections'], lines: string[]) {
    const pieces = sections.flatMap(({ body }) => body.map((piece) => wordsOf(textOf(piece, lines))))
    this.all = pieces.flat()
    this.piecesWith = indexBy(pieces, (words) => new Set(words))
  }

  /** Whether one item or paragraph has all of the text's words, in their order. */
  has(text = ''): boolean {
    const words = wordsOf(text)
    return this.piecesWith.get(words[0] ?? '')?.some((piece) => hasInOrder(piece, words)) ?? false
  }

  /** Whether nothing that the entry says is missing. Only the text as written is sure to be whole when it is long. */
  hasAllOf({ fragment, words, details = '', migration = '' }: FragmentEntry): boolean {
    if (this.has(fragment?.text)) return true
    const isWhole = (fragment?.text.length ?? 0) <= LIMITS.entryCharacters
    return isWhole && this.has(words) && [details, migration].every((more) => hasInOrder(this.all, wordsOf(more)))
  }
}
