// Version 1 of the marker hashed a text line by line, and took a wrapped line for an edit.

import { groupBy } from '../../shared/lists.js'
import { oneLine } from '../../shared/text.js'
import type { Block, Fingerprint } from './blocks.js'
import { digest } from './refs.js'

function hashOf(text: string): string {
  const lines = text
    .replace(/^[*+] /, '- ')
    .replace(/&#(\d{3,6});/g, (_, code) => String.fromCodePoint(Number(code)))
    .split('\n')
  return digest(
    lines
      .map((line) => line.trim())
      .filter(Boolean)
      .join('\n'),
    6,
  )
}

/** The ways in which version 1 could have stored a block, as its hashes in a row. */
const formsOf = ({ text }: Block): string[][] => [
  [hashOf(text)],
  [hashOf(oneLine(text))],
  text
    .split('\n')
    .filter((line) => line.trim())
    .map(hashOf),
]

/** Replaces each fingerprint whose text is still among the blocks. The others keep what they cite, and are paired by that. */
export function fromFormat1(base: Fingerprint[], blocks: Block[]): Fingerprint[] {
  const starting = groupBy(
    blocks.flatMap((block) => formsOf(block).map((hashes) => ({ block, hashes }))),
    ({ hashes }) => hashes[0],
  )
  const fingerprints: Fingerprint[] = []
  for (let index = 0; index < base.length; ) {
    const fingerprint = base[index] as Fingerprint
    const matches = (starting.get(fingerprint.hash) ?? []).filter(({ hashes }) =>
      hashes.every((hash, at) => base[index + at]?.hash === hash),
    )
    // The same line in bold is a heading above a list, and text anywhere else.
    const isAboveList = base[index + 1]?.type === 'item'
    const found = matches.find(({ block }) => (block.type === 'heading') === isAboveList) ?? matches[0]
    fingerprints.push(found?.block ?? fingerprint)
    index += found?.hashes.length ?? 1
  }
  return fingerprints
}
