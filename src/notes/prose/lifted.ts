// The part of a description that tells a user what they get. Most of a description is for reviewers.

import type { Change } from '../../changes/change.js'
import { asHeading, ownBody, saysNothing, TRAILER } from '../../changes/description.js'
import { kindOfVerb } from '../../changes/kinds/wording.js'
import { parseTitle, sentenceCase } from '../../changes/title.js'
import { anyOf, anyWord, either } from '../../shared/patterns.js'
import { codeSpansOf, itemsOf, type MarkdownBlock, outsideCode, parseBlocks, replaceCode } from '../../text/markdown.js'
import { asSentence, sentencesOf, wordCount } from '../../text/sentences.js'
import { leadingVerb, thirdPerson } from '../../text/verbs.js'
import { saysMoreThan, sharedStems } from '../../text/words.js'
import { needsWhatCameBefore, upTo } from './paragraph.js'
import { presentTense } from './tense.js'

const FOR_REVIEWERS = anyWord(`tests?, test(?:ing|ed), checks?, check ?list, verif\\w+, validation, qa, screenshots?,
  review\\w*, implementation, internals?, technical, design, approach, how(?! to use), notes?, todo, follow[- ]?ups?,
  related, links?, references?, type, risks?, rollback, migrat\\w+, breaking, upgrad\\w+, root cause, alternatives?,
  files, out of scope, disclosure, licen[sc]e, affected`)
const FOR_USERS = /user[- ]facing|for users|you get|release notes?|what.s new|changelog/i
const BACKGROUND = /^\W*(?:why|motivation|background|context|problem|rationale|before)/i

const REVIEW_TALK = anyOf([
  anyWord(`I, I['’](?:m|ve|d|ll), my, me, we, we['’]\\w+, our, us, let['’]s, please, thanks?, PTAL, LGTM, WIP, TODO, nit,
    reviewers?, review (?:comments?|feedback), as (?:discussed|requested|suggested), rebased?, landed, cherry-?pick\\w*,
    (?:this|that|the|feature|base) branch, (?:this|that|previous|next|separate|later|another|other) (?:PRs?|commits?),
    follow[- ]?up, stacked, supersedes, requested by, generated (?:by|with), slack thread, CI, lint(?:er|ing)?,
    (?:unit|integration|regression|e2e|new|existing|the|with|adds?|added|and|all) tests?, tests? (?:pass|cover|now|suite|plan)\\w*,
    tested, test coverage, fixtures?, mock(?:s|ed)?, refactor\\w*, call sites?, docstrings?, typos?, docs page,
    regression coverage, (?:adds?|added|updates?|updated) (?:a |the )?comments?, reviewed, regenerat\\w+, helpers?, should (?:fix|help|resolve),
    above, below, implementation, codebase`),
  /(?<![\w&])#\d+|https?:|(?<![\w`])@\w|\b(?=[a-f]*\d)(?=\d*[a-f])[\da-f]{7,40}\b|\?$|^\W*\[[ x]\]|<\w| -> |\|/,
  `^${either('describe, explain, provide a, include a, list any, link to, write a, replace this, delete this, make sure')}\\b`,
  /^(?:a )?(?:clear|brief|short)\b.*\b(?:description|summary)\b|\b(?:your|the) (?:changes?|PR|pull request)\b/,
])
/** A private name, or a source file. */
const INTERNALS = /`_\w|\b(?:src|lib|tests?|internal|pkg|crates)\/\w|\w\.(?:py|tsx?|rs|go|java|cpp|rb)\b/
const GAIN = anyOf([
  anyWord(`now, no longer, lets, letting, allows?, allowing, enables, so (?:that )?(?:you|users), makes it possible`),
  /\b(?:you|users?|callers?) can\b(?!['’]t| only)|\bcan (?:also )?be \w+ed\b/,
])
/** Of a fix, the same verbs tell how it was made. */
const OFFER = /^(?:Adds|Introduces|Exposes|Supports|Provides)\b/
const MENDED =
  /^(?:Fixes|Resolves) (?:an? |the )?(?:\w+ )?(?:issue|bug|crash|regression|problem|panic|race|leak|error)\b/
/** How things stood before, which would be false in the notes of a feature. */
const OLD_STATE =
  anyWord(`currently, today, previously, until now, right now, at the moment, before, used to, was, were,
  had, did(?:n['’]t)?, could(?:n['’]t)?, would, never, no way, cannot, can['’]t, (?:does|do|is|are)(?: not|n['’]t), lacks?,
  missing, only, but, should, needs?, requires?, ha(?:s|ve) to, there is no, has no`)
const AS_IT_STANDS = /\b(?:right|until|for) now\b|\bcurrently\b/i
const FAILURE = /n['’]t\b|\b(?:not|never|failed|crashed|raised|threw|hung|lost|wrong|ignored|stale)\b/
const PAST_SYMPTOM =
  anyWord(`was, were, did(?: not|n['’]t), never \\w+ed, could(?: not|n['’]t)?, used to, previously, failed, crashed,
  raised, threw, hung, returned, caused`)

interface Paragraph {
  sentences: string[]
  /** 0 is written for users, 1 is the summary, 2 is background. */
  rank: number
  isItem: boolean
}

/** "This PR adds X" and "This adds X" lose their subject. */
const withoutSubject = (sentence: string): string =>
  sentenceCase(
    sentence
      .replace(
        /^This (?:(?:PR|pull request|commit|patch|change) (?:also )?(?=\p{Ll}+s )|(?=(?:adds|introduces|fixes|exposes) ))/u,
        '',
      )
      .replace(/^(?:With|After|In) this (?:PR|pull request|commit|patch|change), /, ''),
  )

function textsIn(block: MarkdownBlock): string[] {
  const { type, text } = block
  if (type === 'paragraph') return /^[|!<>]|^BREAKING[ -]CHANGE/.test(text) || TRAILER.test(text) ? [] : [text]
  return type === 'list' ? itemsOf(block).map((item) => item.split(/\n\s+[-*+] /)[0] ?? '') : []
}

function paragraphsOf(body: string): Paragraph[] {
  let rank: number | undefined = 1
  let settledLevel = Infinity
  return parseBlocks(body.slice(0, 12_000)).flatMap((block) => {
    const heading = asHeading(block)
    if (heading && heading.level <= settledLevel) {
      const { words } = heading
      rank = FOR_USERS.test(words) ? 0 : FOR_REVIEWERS.test(words) ? undefined : BACKGROUND.test(words) ? 2 : 1
      // What stands under "Problem" is background, whatever its sub-headings are called.
      settledLevel = rank === undefined || (rank === 2 && heading.level < 7) ? heading.level : Infinity
    }
    const own = rank
    if (own === undefined || /^(?:test plan|testing|tests?|notes?)\b[^\n.]{0,20}:/i.test(block.text)) return []
    return (heading ? [heading.rest] : textsIn(block))
      .filter((text) => text.trim() && !saysNothing(text))
      .map((text) => ({ sentences: sentencesOf(text).map(withoutSubject), rank: own, isItem: block.type === 'list' }))
  })
}

const prosePart = (sentence: string): string => replaceCode(sentence, 'code')

function isForUsers(sentence: string): boolean {
  const isTitle = parseTitle(sentence).type !== undefined
  const isFit = wordCount(sentence) >= 4 && sentence.length <= 320 && !sentence.endsWith(':')
  return isFit && !isTitle && !REVIEW_TALK.test(prosePart(sentence)) && !INTERNALS.test(sentence)
}

/** "Register the task on the provider" and "Modified the class" tell what was done to the code. */
function isOrder(sentence: string): boolean {
  const word = /^\w+/.exec(sentence)?.[0].toLowerCase() ?? ''
  const verb = leadingVerb(sentence)?.verb
  if (!verb) return /i[sz]e$|ify$/.test(word)
  return word !== thirdPerson(verb) && !word.endsWith('ing') && presentTense(sentence) !== undefined
}

const asStatement = (sentence: string): string =>
  asSentence(
    outsideCode((isOrder(sentence) && presentTense(sentence)) || sentence, (text) => text.replaceAll(' -- ', ' — ')),
  )

const isFix = ({ kind }: Change): boolean => kind === 'fixed' || kind === 'security'

/** A fix that is told in names which its title does not have is told from the inside. */
const isFromInside = (sentence: string, change: Change): boolean =>
  isFix(change) && codeSpansOf(sentence).filter((name) => !sharedStems(name, change.subject)).length > 1

type Opener = (sentence: string, paragraph: Paragraph, at: number) => boolean

/** The kinds of sentence that a description for users can start with, best first. */
function openersFor(change: Change, paragraphs: Paragraph[], isCommitMessage: boolean): Opener[] {
  const isAbout = (sentence: string): boolean => sharedStems(sentence, change.subject) > 0
  const tellsGain: Opener = (sentence, { rank, isItem }) => {
    const prose = prosePart(asStatement(sentence))
    if (rank === 0) return true
    if (rank === 2 || AS_IT_STANDS.test(prose)) return false
    const isOwnKind = isFix(change) ? MENDED.test(prose) : change.kind === 'added' && OFFER.test(prose)
    const isWork = isFix(change) && !isOwnKind && presentTense(prose) !== undefined
    return (isOwnKind || (GAIN.test(prose) && !isWork)) && (isAbout(sentence) || !(isItem || isCommitMessage))
  }
  const isPlainOpening: Opener = (sentence, paragraph, at) => {
    if (at > 0 || paragraph !== paragraphs[0] || paragraph.isItem) return false
    const prose = prosePart(sentence)
    // What the description of a fix states in the present tense is mostly the fault, and is no longer true.
    if (isFix(change)) return PAST_SYMPTOM.test(prose) && !isOrder(sentence)
    if (paragraph.rank === 2 || OLD_STATE.test(prose)) return false
    // So does a commit's message open with the code as it was.
    if (isCommitMessage && (paragraph.sentences.length > 1 || paragraphs.length > 1 || isOrder(sentence))) return false
    const tellsChange = presentTense(sentence) !== undefined
    return tellsChange
      ? isAbout(sentence)
      : change.kind === 'added' && !mendsOldThing(change.title) && (isAbout(sentence) || !isCommitMessage)
  }
  // In a commit's message, what a fix "now" does is mostly how it works.
  return isFix(change) && isCommitMessage ? [isPlainOpening, tellsGain] : [tellsGain, isPlainOpening]
}

const mendsOldThing = (title: string): boolean => (kindOfVerb(title) ?? 'added') !== 'added'

/** Whoever loses something wants to know why, and "It was slow." is enough. */
export function reasonForLoss(change: Change): string[] {
  if (change.kind !== 'removed' && change.kind !== 'deprecated') return []
  const [sentence = ''] = paragraphsOf(ownBody(change))[0]?.sentences ?? []
  const isReason = /^(?:It|They) (?:was|were|is|are|has|have|had|never) \S+[^:]{0,200}$/.test(sentence)
  const isFit = isReason && !REVIEW_TALK.test(prosePart(sentence)) && !INTERNALS.test(sentence)
  return isFit ? [asSentence(sentence)] : []
}

/** Empty where the description says nothing to users, or nothing that the title does not. */
export function describedIn(change: Change): string[] {
  const isCommitMessage = change.commits.some((commit) => commit.body === change.body)
  const paragraphs = paragraphsOf(ownBody(change)).sort((a, b) => a.rank - b.rank)
  const canOpen = (sentence: string): boolean =>
    isForUsers(sentence) &&
    saysMoreThan(sentence, change.subject) &&
    !isFromInside(sentence, change) &&
    !needsWhatCameBefore(sentence.replace(/^This (?=lets|allows|enables|makes)/, 'X '))
  const ends = (sentence: string): boolean =>
    !isForUsers(sentence) ||
    isOrder(sentence) ||
    AS_IT_STANDS.test(sentence) ||
    PAST_SYMPTOM.test(sentence) ||
    isFromInside(sentence, change)
  for (const opens of openersFor(change, paragraphs, isCommitMessage)) {
    for (const paragraph of paragraphs) {
      const { sentences } = paragraph
      const start = sentences.findIndex((sentence, at) => canOpen(sentence) && opens(sentence, paragraph, at))
      if (start < 0) continue
      const end = sentences.findIndex((sentence, at) => at > start && ends(sentence))
      return upTo(sentences.slice(start, end < 0 ? undefined : end).map(asStatement), isCommitMessage ? 2 : undefined)
    }
  }
  return reasonForLoss(change)
}

/** Whether a sentence tells the fault that a fix removed. */
export const tellsFault = (sentence: string, change: Change): boolean =>
  isFix(change) &&
  PAST_SYMPTOM.test(prosePart(sentence)) &&
  FAILURE.test(sentence) &&
  !GAIN.test(sentence) &&
  !MENDED.test(sentence)

const NO_SYMPTOM =
  /^(?:as an? |how |can |could |please |feature|request|support |add |allow |question|tracking|epic)|\?$/i

/** What users saw, in the words of the one who reported it. */
export function symptomOf(change: Change): string | undefined {
  if (!isFix(change)) return undefined
  return change.issues
    .map(
      ({ title = '' }) => parseTitle(title.replace(/^\W*(?:bug|issue|error)(?: report)?(?:\]:?| ?[:-]) +/i, '')).words,
    )
    .find(
      (title) =>
        wordCount(title) >= 3 &&
        title.length <= 120 &&
        !NO_SYMPTOM.test(title) &&
        !isOrder(title) &&
        !/\b(?:I|my)\b|#\d|https?:/.test(title),
    )
}
