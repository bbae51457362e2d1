// The sentences of one entry, not yet escaped.
import type { Change } from '../../changes/change.js'
import { openingSentences } from '../../changes/description.js'
import type { Config } from '../../settings/config-schema.js'
import { parseBlocks } from '../../shared/markdown.js'
import { uncapitalize } from '../../shared/text.js'
import { presentTense, verbFirst, withCodeTerms } from './tense.js'
import { shortName, topicOf } from './topic.js'

const asSentence = (text: string): string => (/[.!?]$/.test(text) ? text : `${text}.`)

export function wordsOfEntry(change: Change, { entries }: Config): string {
  if (entries?.wording === 'present') return presentTense(change.title) ?? change.title
  if (entries?.wording !== 'verb-first') return change.title
  return withCodeTerms(change.worded ? (presentTense(change.title) ?? change.title) : verbFirst(change).text)
}

/** A list's items, or else the whole text as one step. */
export function stepsOf(migration: string): string[] {
  const [list, more] = parseBlocks(migration)
  if (more || list?.type !== 'list') return [migration]
  return list.text
    .split(/^(?:[-*+]|\d+[.)]) +/m)
    .map((step) => step.trim())
    .filter(Boolean)
}

export interface EntryProse {
  headline: string
  topic: string
  /** A sentence that someone wrote about the change, in Markdown. */
  lead?: string
  /** Without one, the title as a sentence that explains a shorter headline. */
  gloss?: string
  remainder?: string
  description: string
  announcement: string
  sentenceCount: number
}

export function proseOf(change: Change): EntryProse {
  const { details, title, worded } = change
  const sentences = details ? [] : openingSentences(change.body)
  const lead = details ? parseBlocks(details).find((block) => block.type === 'paragraph')?.text : sentences[0]
  const name = lead || worded ? undefined : shortName(change)
  const present = presentTense(title)
  return {
    headline: name ?? title,
    topic: (change.kind === 'added' && !worded && topicOf(change)) || title,
    lead,
    gloss: name && asSentence(title),
    remainder: details?.replace(lead ?? '', ''),
    description: details ?? sentences.slice(0, 4).join(' '),
    announcement: asSentence(present ? `This release ${uncapitalize(present)}` : title),
    sentenceCount: details ? details.split(/[.!?]\s/).length : sentences.length,
  }
}
