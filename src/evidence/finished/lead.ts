// What a finished section says before its changes, which notes in any style begin with.

import { meaningOfHeading } from '../../documents/changelog/meaning.js'
import { type Block, toBlocks, toText } from '../../documents/merge/blocks.js'
import { anyOf } from '../../shared/patterns.js'
import { isOnlyDate } from './section-text.js'

export interface Lead {
  /** Its first paragraphs. */
  opening?: string
  /** Its callouts, and what it says under headings about upgrading. */
  warnings?: string
}

const WARNING = anyOf([
  // `> [!WARNING]`, `⚠️ Back up first`
  /^> ?\[!(?:warning|caution|important)\]|^\W{0,4}(?:⚠|🚨|:warning:)/,
  // `**Important:** …`, `Upgrade note: …`
  /^\W{0,6}(?:warning|caution|important|attention|(?:upgrade|migration) \w+)(?:\*\*|[:!])/,
])
/** "Upgrading from 1.x", "Migration guide", "Action required" */
const UPGRADE_HEADING =
  /^\W*(?:(?:before (?:you )?|how to )?(?:upgrad(?:e|ing)|migrat(?:e|ing|ion))\b|action required|warnings?\W*$)/i

/** Paragraphs, and callouts whole. */
function passagesOf(blocks: Block[]): Block[][] {
  const passages: Block[][] = []
  for (const block of blocks) {
    if (block.gap === 0 && block.text.startsWith('>') && passages.at(-1)?.[0]?.text.startsWith('>'))
      passages.at(-1)?.push(block)
    else passages.push([block])
  }
  return passages
}

export function leadOf(text: string): Lead {
  const passages = passagesOf(
    toBlocks(text)
      .slice(1)
      .filter((block) => !isOnlyDate(block)),
  )
  const [opening, warnings]: [Block[], Block[]] = [[], []]
  let isAtStart = true
  let goesOn = false
  let heading: Block | undefined
  let upgradeLevel = Infinity
  for (const [index, passage] of passages.entries()) {
    const [first] = passage as [Block]
    const opensList = first.text.endsWith(':') && passages[index + 1]?.[0]?.type === 'item'
    isAtStart &&= first.type === 'text' && !opensList
    if (first.type === 'heading' && first.level <= upgradeLevel) {
      heading = first
      upgradeLevel = UPGRADE_HEADING.test(first.words ?? '') ? first.level : Infinity
      continue
    }
    const explainsBreak = first.type === 'text' && !opensList && meaningOfHeading(heading?.words ?? '').breaking
    // At the top, a warning that introduces a list goes on through that, and through the prose and code after it.
    const isSecondList =
      first.type === 'item' && warnings.at(-1)?.type === 'text' && !warnings.at(-1)?.text.endsWith(':')
    goesOn &&= !heading && !isSecondList
    const isWarning: boolean = upgradeLevel < Infinity || explainsBreak || goesOn || WARNING.test(first.text)
    goesOn ||= isWarning && opensList
    // Code or a quotation near the top is meant to be seen, and is no part of a summary.
    if (isWarning || (isAtStart && /^(?:>|```|~~~)/.test(first.text))) warnings.push(...passage)
    else if (isAtStart && /^[^<|!]/.test(first.text)) opening.push(first)
  }
  const spaced = (blocks: Block[]): string | undefined =>
    toText(blocks.map((block, index) => ({ ...block, gap: block.type === blocks[index - 1]?.type ? block.gap : 1 }))) ||
    undefined
  return { opening: spaced(opening), warnings: spaced(warnings) }
}
