// Another generator's Markdown list, read in place of a range.

import type { ReviewNote, Unit } from '../changes/change.js'
import { kindOfLabel } from '../changes/kinds/labels.js'
import { bareSubject } from '../changes/subject.js'
import { meaningOfHeading } from '../documents/changelog/meaning.js'
import { extendIndex, type History } from '../history/history.js'
import { boundedTitle } from '../history/messages.js'
import type { Source } from '../history/source.js'
import type { UserFile } from '../settings/user-files.js'
import { InputError } from '../shared/errors.js'
import { unique } from '../shared/lists.js'
import { printable, wordsOf } from '../shared/text.js'
import { isOurs, replaceMarks } from '../text/citations.js'
import { isUserFacing } from '../text/kinds.js'
import { visibleText } from '../text/markdown.js'

interface Item {
  words: string
  numbers: number[]
  foreignPull?: string
  nested: string[]
  /** What the nearest heading that names a kind says, as a label. */
  label?: string
}

function toItem(text: string, label: string | undefined, repository: string | undefined): Item {
  const item: Item = { words: '', numbers: [], nested: [], label }
  const line = boundedTitle(text).replace(/ ?\(opens in a new tab or window\)/gi, '')
  const rest = replaceMarks(line, ({ text: written, number, home }) => {
    if (!number) return written
    if (isOurs(home, repository)) item.numbers.push(number)
    else item.foreignPull = `${home}#${number}`
    return ''
  })
  return {
    ...item,
    words: rest
      .replace(/\([ ,]*\)/g, '')
      .replace(/ by @[\w-]+ in *$/, '')
      .replace(/[ ,.]+$/, '')
      .trim(),
  }
}

/** The word of a heading that names a kind for users, or a break. */
function labelOfHeading(line: string, isUnderKind: boolean): string | undefined {
  const words = wordsOf(line.replace(/\[[\w-]+\]\s*$/, ''))
  const { kinds, breaking, isPlain } = meaningOfHeading(words.join(' '))
  // Under a heading that names a kind come products, and "Security", "Performance" or "Feature flags" may be one.
  const mayBeProduct = !isPlain || (words.length === 1 && (kinds[0] === 'security' || kinds.join() === 'changed'))
  if (isUnderKind && mayBeProduct) return undefined
  if (breaking) return 'breaking'
  return words.find((word) => kinds.some((kind) => isUserFacing(kind) && kind === kindOfLabel(word)))
}

function itemsOf(markdown: string, repository: string | undefined): Item[] {
  const items: Item[] = []
  let headings: { level: number; label?: string }[] = []
  for (const line of visibleText(printable(markdown)).split('\n')) {
    const bullet = /^[-*+] +(.+)/.exec(line)?.[1]
    if (bullet) items.push(toItem(bullet, headings.findLast(({ label }) => label)?.label, repository))
    else if (/^\s+\S/.test(line)) items.at(-1)?.nested.push(line.replace(/^(?: {1,4}|\t)/, ''))
    else if (line.startsWith('#')) {
      const level = line.search(/[^#]|$/)
      headings = headings.filter((outer) => outer.level < level)
      headings.push({
        level,
        label: labelOfHeading(
          line,
          headings.some(({ label }) => label),
        ),
      })
    }
  }
  return items
}

function oddityOf({ foreignPull, numbers }: Pick<Item, 'foreignPull' | 'numbers'>, found: number): string | undefined {
  if (foreignPull) return 'It cites another repository'
  if (numbers.length === 0) return 'It cites no pull request'
  return found < numbers.length ? 'Its pull request was not found' : undefined
}

export async function readStartList(
  source: Source,
  history: History,
  file: UserFile,
): Promise<{ units: Unit[]; notes: ReviewNote[] }> {
  const items = itemsOf(file.text, history.repository)
  if (items.length === 0)
    throw new InputError(
      `${file.path} (startFrom) has no list items. Give a Markdown list with one change in each item.`,
    )
  const numbers = items.flatMap((item) => item.numbers)
  extendIndex(history, await source.findPulls(unique(numbers), []))
  const repeated = unique(numbers.filter((number, index) => numbers.indexOf(number) < index))
  const units = items.map(({ words, numbers, foreignPull, nested, label }): Unit => {
    const pulls = numbers.flatMap((number) => history.pulls.get(number) ?? [])
    const oddity = oddityOf({ foreignPull, numbers }, pulls.length)
    return {
      commits: [],
      pulls: numbers,
      foreignPull,
      subject: bareSubject(words || (pulls[0]?.title ?? '')).subject,
      body: pulls[0]?.body ?? '',
      labels: pulls.flatMap((pull) => pull.labels),
      issues: pulls.flatMap((pull) => pull.issues),
      authors: pulls.flatMap((pull) => pull.author ?? []),
      isBackport: false,
      given: { label, details: nested.join('\n') || undefined },
      notes: oddity ? [{ decision: 'Kept as the list has it', why: oddity, alternative: `Correct ${file.path}` }] : [],
    }
  })
  return {
    units,
    notes: repeated.map((number) => ({
      decision: `Kept each wording of #${number}`,
      why: `${file.path} has it more than once`,
    })),
  }
}
