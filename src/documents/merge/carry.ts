// Edits follow a release's text from one place to the next: from a candidate, a release pull request or a draft.

import { releaseNamedBy } from '../changelog/parse.js'
import { type Block, withoutEmptyHeadings } from './blocks.js'
import { merge } from './merge.js'
import type { SavedNotes } from './reading.js'

export interface Carried {
  /** The new text with the edits in it. They are marked as a person's, so they outlast the place they came from. */
  next: Block[]
  declined: string[]
}

/** Without `keepsOrphans`, an edited entry that is no part of the new text is left where it was. */
export function carry(earlier: SavedNotes[], generated: Block[], { keepsOrphans = false } = {}): Carried {
  const ours = new Set(generated.map(({ hash }) => hash))
  const declined = new Set<string>()
  const next = earlier.reduce((text, saved) => {
    const merged = merge(saved, text)
    for (const ref of merged.declined) declined.add(ref)
    const replaced = new Map(merged.before.map(({ hash, origin }) => [hash, saved.base[origin ?? -1]?.hash]))
    // What a person put under an entry stays behind with it.
    let isLeft = false
    const kept = merged.blocks.filter((block) => {
      if (block.type !== 'text' || ours.has(block.hash)) isLeft = !keepsOrphans && merged.orphans.includes(block)
      return !isLeft
    })
    const blocks = kept.map((block) => ({ ...block, replaces: replaced.get(block.hash) ?? block.replaces }))
    // The title names the place's own release.
    const titled =
      generated[0]?.type === 'heading' && blocks[0]?.level === generated[0].level && releaseNamedBy(blocks[0])
        ? [generated[0], ...blocks.slice(1)]
        : blocks
    return withoutEmptyHeadings(
      titled,
      (heading) => heading !== titled[0] && !ours.has(heading.hash),
      () => true,
    )
  }, generated)
  return {
    next: next.map((block) => ({ ...block, shown: ours.has(block.hash) ? undefined : block.hash })),
    declined: [...declined],
  }
}

/** Leaves out the edits that were only carried here, so that they do not travel back in an older wording. */
export const withOwnEditsOnly = (saved: SavedNotes): SavedNotes => ({
  ...saved,
  base: saved.base.map((fingerprint) =>
    fingerprint.shown === fingerprint.hash ? { ...fingerprint, shown: undefined } : fingerprint,
  ),
})
