// The sentences of one entry, not yet escaped.

import type { Change, Passage } from '../../changes/change.js'
import { parseTitle, sentenceCase } from '../../changes/title.js'
import type { Config } from '../../settings/config-schema.js'
import { uncapitalize } from '../../shared/text.js'
import { itemsOf, parseBlocks } from '../../text/markdown.js'
import { asSentence, sentencesOf, wordCount } from '../../text/sentences.js'
import { saysMoreThan, sharedStems, stemsOf } from '../../text/words.js'
import { withCodeTerms } from './casing.js'
import { describedIn, isFix, reasonForLoss, symptomOf, tellsFault } from './lifted.js'
import { needsWhatCameBefore } from './paragraph.js'
import { presentTense } from './tense.js'
import { asName, thingAdded } from './topic.js'
import { productNames, verbFirst, withProduct } from './verb-first.js'

const MOST_HEADLINE_WORDS = 14
const MOST_SYMPTOM_WORDS = 20
const MOST_LEAD_CHARACTERS = 280
/** A sentence this short takes the next one along, if that one goes on about it. */
const SHORT_CHARACTERS = 100

export function wordsOfEntry(change: Change, config: Config): string {
  const { wording } = config.entries ?? {}
  if (wording === 'present') return presentTense(change.title) ?? change.title
  if (wording !== 'verb-first') return change.title
  const words = change.worded
    ? (presentTense(change.title) ?? change.title)
    : withProduct(verbFirst(change).text, change, config)
  return withCodeTerms(words, productNames(config))
}

/** A list's items, or else the whole text as one step. */
export function stepsOf(migration: string): string[] {
  const [list, more] = parseBlocks(migration)
  return !more && list?.type === 'list' ? itemsOf(list) : [migration]
}

export interface EntryProse {
  /** For a list: a short name before `lead`, or all that there is to say. */
  headline: string
  /** A line that says more than the headline, in Markdown. */
  lead?: string
  /** What `lead` leaves of the words that were written for the notes. */
  remainder?: string
  /** For a section: its heading, and the paragraphs under it. */
  topic: string
  description: string
  announcement: string
  sentenceCount: number
  /** The headline and lead hold the title's words, so the title would add nothing. */
  repeatsTitle: boolean
  /** The headline has all of the title but its verb. */
  namesTitle: boolean
}

const asStatement = (title: string): string => asSentence(presentTense(title) ?? title)

/** A contributor's text may be a paragraph. Its first sentence, or else the pull request's title, is then the title. */
function ownWordsOf(change: Change): { title: string; sentences: string[]; blocks?: string } {
  const { title, details, worded, subject } = change
  const [first = title, ...more] = worded ? sentencesOf(title) : []
  const { words } = parseTitle(subject)
  // A pull request with several lines has a title that fits few of them.
  const isLong =
    worded && wordCount(first) > MOST_HEADLINE_WORDS && sharedStems(words, first) * 2 >= stemsOf(words).size
  const short = isLong ? words : first.replace(/(?<!\.)\.$/, '')
  const opening = isLong && short !== first ? [asStatement(first), ...more] : more
  const [block] = opening.length === 0 && details ? parseBlocks(details) : []
  return block?.type === 'paragraph'
    ? { title: short, sentences: [block.text], blocks: details?.replace(block.text, '').trim() }
    : { title: short, sentences: opening.map(asSentence), blocks: details }
}

/** Docs often lead up to their point, which is the sentence that has the most of the title's words. */
function leadAmong(sentences: string[], title: string): string | undefined {
  const [lead] = sentences
    .filter((sentence, at) => (at === 0 || !needsWhatCameBefore(sentence)) && sentence.length <= MOST_LEAD_CHARACTERS)
    .filter((sentence) => saysMoreThan(sentence, title))
    .sort((a, b) => Math.min(2, sharedStems(title, b)) - Math.min(2, sharedStems(title, a)))
  const next = lead && lead.length < SHORT_CHARACTERS && sentences[sentences.indexOf(lead) + 1]
  return next && needsWhatCameBefore(next) && `${lead} ${next}`.length <= MOST_LEAD_CHARACTERS
    ? `${lead} ${next}`
    : lead
}

interface Words {
  title: string
  /** The title without its verb, where that leaves a plain name. */
  name?: string
  /** The heading of its docs. */
  documentedAs?: string
  /** One line from its own words, docs or description. */
  told?: string
  symptom?: string
}

/** The headline, and the line after it. A fix leads with what was wrong. */
function listItemOf(change: Change, { title, name, documentedAs, told, symptom }: Words): [string, string?] {
  const lifted = change.worded ? undefined : told
  if (symptom) return [symptom, lifted && /\bnow\b|no longer/.test(lifted) ? lifted : asStatement(title)]
  if (lifted && tellsFault(lifted, change) && wordCount(lifted) <= MOST_SYMPTOM_WORDS)
    return [sentenceCase(lifted.replace(/\.$/, '')), asStatement(title)]
  const pageTitle = lifted && change.kind === 'added' && change.newPages?.length ? documentedAs : undefined
  return [name ?? pageTitle ?? title, told]
}

function headingOf({ title, name, documentedAs }: Words): string {
  // One word of the docs says less than the title's name for it.
  if (documentedAs && (wordCount(documentedAs) > 1 || !name)) return documentedAs
  return name ?? withCodeTerms(title)
}

/** The docs that come with a fix tell how a thing works, and not what was wrong with it. */
const passageOf = (change: Change): Passage | undefined => (isFix(change) ? undefined : change.passage)

function liftedFor(change: Change): string[] {
  const documented = passageOf(change)?.sentences ?? []
  return documented.length > 0 ? documented : describedIn(change)
}

/** Own words come first, then the docs that the change added, then its description. */
export function proseOf(change: Change): EntryProse {
  const own = ownWordsOf(change)
  const { title } = own
  const lifted = own.sentences.length > 0 ? [] : liftedFor(change)
  const told =
    own.sentences.join(' ') ||
    leadAmong(lifted, title) ||
    (change.passage?.sentences.length ? leadAmong(describedIn(change), title) : undefined) ||
    reasonForLoss(change)[0]
  // Whoever wrote an edit chose its title.
  const isChosen = change.worded && !change.ownEntries && title === change.title
  const issue = change.worded && own.sentences.length > 0 ? undefined : symptomOf(change)
  const symptom = issue && saysMoreThan(issue, title) ? issue : undefined
  const thing = isChosen ? undefined : thingAdded({ title, kind: change.kind })
  const name = thing && asName(thing)
  const words = { title, told, symptom, name, documentedAs: isChosen ? undefined : passageOf(change)?.heading }

  const [headline, lead] = listItemOf(change, words)
  const body = [...own.sentences, ...lifted]
  const heading = isChosen ? title : headingOf(words)
  const opening = change.worded && saysMoreThan(title, heading) ? [asStatement(title)] : []
  const reported = symptom && body.length === 0 ? [`Fixes the reported problem: ${asSentence(symptom)}`] : []
  const sentences = [...opening, ...body, ...reported]
  const present = presentTense(title)
  return {
    headline,
    lead,
    remainder: own.blocks,
    topic: heading,
    description: [sentences.join(' '), own.blocks].filter(Boolean).join('\n\n'),
    announcement: asSentence(present ? `This release ${uncapitalize(present)}` : title),
    repeatsTitle: headline === title || lead === asStatement(title) || Boolean(symptom || change.worded),
    namesTitle: headline === name || (headline === title && !change.worded),
    sentenceCount: sentences.flatMap(sentencesOf).length,
  }
}
