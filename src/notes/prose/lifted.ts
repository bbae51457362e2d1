// The part of a description that tells a user what they get. Most of a description is for reviewers.

import type { Change } from '../../changes/change.js'
import { asHeading, ownBody, saysNothing, TRAILER } from '../../changes/description.js'
import { parseTitle, sentenceCase } from '../../changes/title.js'
import { anyOf, anyWord } from '../../shared/patterns.js'
import { codeSpansOf, itemsOf, type MarkdownBlock, outsideCode, parseBlocks, replaceCode } from '../../text/markdown.js'
import { asSentence, sentencesOf, wordCount } from '../../text/sentences.js'
import { leadingVerb, thirdPerson } from '../../text/verbs.js'
import { saysMoreThan, sharedStems, stemsOf } from '../../text/words.js'
import { withCodeTerms } from './casing.js'
import { needsWhatCameBefore, upTo } from './paragraph.js'
import { presentTense } from './tense.js'

/** Words in the heading of a section that is not for users: "How was this tested?" */
const FOR_REVIEWERS = anyWord(`tests?, test(?:ing|ed), checks?, check ?list, verif\\w+, validation, screenshots?,
  review\\w*, implementation, how(?! to use), notes?, todo, follow[- ]?ups?, related, type, migrat\\w+, breaking,
  upgrad\\w+, root cause, alternatives?, licen[sc]e`)
/** "User-facing changes", "Release note" */
const FOR_USERS = /user[- ]facing|for users|you get|release notes?|what.s new|changelog/i
/** "Why", "Motivation and context" */
const BACKGROUND = /^\W*(?:why|motivation|background|context|problem|rationale|before)/i

/** "I also tidied the planner", "Adds unit tests" */
const WORK_WORDS = anyWord(`I, my, me, we, our, us, let['’]s, please, thanks?, TODO, nit, reviewers?, reviewed,
  review (?:comments?|feedback), as (?:discussed|requested|suggested), rebased?, landed, (?:this|the) branch,
  (?:this|that|previous|next|later|another) (?:PRs?|commits?), follow[- ]?up, supersedes, requested by,
  generated (?:by|with), CI, lint, (?:unit|integration|regression|e2e|new|the|with|adds?|added|and|all) tests?,
  tests? (?:pass|now|suite)\\w*, tested, fixtures?, mock(?:s|ed)?, refactor\\w*, call sites?, docstrings?, typos?,
  (?:test|regression) coverage, (?:adds?|added|updates?|updated) (?:a |the )?comments?, regenerat\\w+, helpers?,
  should (?:fix|help|resolve), above, below, implementation, codebase`)
/** `#12`, an address, a mention or a hash. */
const POINTER = /(?<![\w&])#\d+|https?:|(?<![\w`])@\w|\b(?=[a-f]*\d)(?=\d*[a-f])[\da-f]{7,40}\b/
/** A question, a tick box, a tag, an arrow or a table's row. */
const NO_STATEMENT = /\?$|^\W*\[[ x]\]|<\w| -> |\|/
/** What is left of a pull request template: "Describe your changes". */
const TEMPLATE_PROMPT =
  /^(?:describe|explain|provide a|include a|make sure)\b|\b(?:your|the) (?:changes?|PR|pull request)\b/
const REVIEW_TALK = anyOf([WORK_WORDS, POINTER, NO_STATEMENT, TEMPLATE_PROMPT])
/** A private name, or a source file. */
const INTERNALS = /`_\w|\b(?:src|tests?|internal)\/\w|\w\.(?:py|tsx?|rs|go|cpp)\b/
/** "You can now…", "…so that users…", "…can be resumed" */
const GAIN = anyOf([
  anyWord(`now, no longer, lets, letting, allows?, allowing, enables, so (?:that )?(?:you|users), makes it possible`),
  /\b(?:you|users?) can\b(?!['’]t| only)|\bcan (?:also )?be \w+ed\b/,
])
/** Of a fix, the same verbs tell how it was made. */
const OFFER = /^(?:Adds|Introduces|Exposes)\b/
const MENDED = /^Fixes (?:an? )?(?:\w+ )?(?:issue|bug|crash|problem)\b/
/** How things stood before, which would be false in the notes of a feature. */
const OLD_STATE = anyWord(`currently, today, previously, before, used to, was, were,
  had, did(?:n['’]t)?, could(?:n['’]t)?, would, never, no way, cannot, can['’]t, (?:does|do|is|are)(?: not|n['’]t), lacks?,
  missing, only, but, should, needs?, requires?, ha(?:s|ve) to, there is no, has no`)
const AS_IT_STANDS = /\b(?:right|until|for) now\b|\bcurrently\b/i
/** "didn't print", "crashed" */
const FAILURE = /n['’]t\b|\b(?:not|never|failed|crashed|raised|threw|ignored|lost|broke|hung)\b/
const PAST_WORDS = anyWord(`was, were, did(?: not|n['’]t), never \\w+ed, could(?: not|n['’]t)?, used to, previously,
  failed, crashed, raised, threw, returned, caused, broke, hung, took, became, went`)
/** A verb in the past, known by the object after it: "painted its panel", "lost their names". */
const PAST_ACTION =
  /(?<!\b(?:is|are|be|been|being|gets?|has|have|now) )\b(?:[a-z]+[^e\W]ed|lost|left|kept) (?:an?|the|its|their|no|every) /
/** "Reworked the pager" */
const WORK_DONE = /^\w+ed (?:an?|the) /
/** "Exports did not have column names" */
const PAST_SYMPTOM = anyOf([PAST_WORDS, PAST_ACTION], '')

interface Paragraph {
  sentences: string[]
  /** 0 is written for users, 1 is the summary, 2 is background. */
  rank: number
  isItem: boolean
}

/** The subject in "This PR adds X" and "This adds X". */
const THIS_CHANGE = /^This (?:(?:PR|pull request|commit|patch|change) (?:also )?(?=\p{Ll}+s )|(?=(?:adds|fixes) ))/u

const withoutSubject = (sentence: string): string => sentenceCase(sentence.replace(THIS_CHANGE, ''))

/** Undefined for a section that is not for users. */
function rankUnder(heading: string): number | undefined {
  if (FOR_USERS.test(heading)) return 0
  if (FOR_REVIEWERS.test(heading)) return undefined
  return BACKGROUND.test(heading) ? 2 : 1
}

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
      rank = rankUnder(heading.words)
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

export const isFix = ({ kind }: Change): boolean => kind === 'fixed' || kind === 'security'

const foreignNames = (sentence: string, { subject }: Change): string[] =>
  codeSpansOf(withCodeTerms(sentence)).filter((name) => sharedStems(name, subject) < stemsOf(name).size)

/** A fix that is told in names which its title does not have is told from the inside. */
const isFromInside = (sentence: string, change: Change): boolean =>
  isFix(change) && foreignNames(sentence, change).length > (PAST_SYMPTOM.test(sentence) ? 2 : 0)

type Opener = (sentence: string, paragraph: Paragraph, at: number) => boolean

/** The kinds of sentence that a description for users can start with, best first. */
function openersFor(change: Change, paragraphs: Paragraph[], isCommitMessage: boolean): Opener[] {
  const isAbout = (sentence: string): boolean => sharedStems(sentence, change.subject) > 0
  const tellsGain: Opener = (sentence, { rank, isItem }) => {
    const prose = prosePart(asStatement(sentence))
    if (rank === 0) return true
    if (rank === 2 || AS_IT_STANDS.test(prose)) return false
    const isOwnKind = isFix(change) ? MENDED.test(prose) : change.kind === 'added' && OFFER.test(prose)
    const isWork = isFix(change) && presentTense(prose) !== undefined
    return (isOwnKind || (GAIN.test(prose) && !isWork)) && (isAbout(sentence) || !(isItem || isCommitMessage))
  }
  const isPlainOpening: Opener = (sentence, paragraph, at) => {
    if (at > 0 || paragraph !== paragraphs[0] || paragraph.isItem) return false
    const prose = prosePart(sentence)
    // What the description of a fix states in the present tense is mostly the fault, and is no longer true.
    if (isFix(change)) return PAST_SYMPTOM.test(prose) && !isOrder(sentence) && !WORK_DONE.test(sentence)
    if (paragraph.rank === 2 || OLD_STATE.test(prose)) return false
    // So does a commit's message open with the code as it was.
    if (isCommitMessage && (paragraph.sentences.length > 1 || paragraphs.length > 1 || isOrder(sentence))) return false
    if (presentTense(sentence)) return isAbout(sentence)
    return change.kind === 'added' && (isAbout(sentence) || !isCommitMessage)
  }
  if (!isFix(change) || !isCommitMessage) return [tellsGain, isPlainOpening]
  // In a commit's message, what a fix "now" does is mostly how it works, unless the message opens with that.
  return [
    isPlainOpening,
    (sentence, paragraph, at) => paragraph === paragraphs[0] && tellsGain(sentence, paragraph, at),
  ]
}

/** "It was slow." */
const REASON = /^(?:It|They) (?:was|were|is|are|has|have|had|never) \S+[^:]{0,200}$/

/** Whoever loses something wants to know why, however briefly. */
export function reasonForLoss(change: Change): string[] {
  if (change.kind !== 'removed' && change.kind !== 'deprecated') return []
  const [sentence = ''] = paragraphsOf(ownBody(change))[0]?.sentences ?? []
  const isFit = REASON.test(sentence) && !REVIEW_TALK.test(prosePart(sentence)) && !INTERNALS.test(sentence)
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
    PAST_WORDS.test(sentence) ||
    isFromInside(sentence, change)
  // After its first sentence, the message of a fix goes on to the cause.
  const mostOfMessage = isFix(change) ? 1 : 2
  const most = isCommitMessage ? mostOfMessage : undefined
  for (const opens of openersFor(change, paragraphs, isCommitMessage)) {
    for (const paragraph of paragraphs) {
      const { sentences } = paragraph
      const start = sentences.findIndex((sentence, at) => canOpen(sentence) && opens(sentence, paragraph, at))
      if (start < 0) continue
      const end = sentences.findIndex((sentence, at) => at > start && ends(sentence))
      return upTo(sentences.slice(start, end < 0 ? undefined : end).map(asStatement), most)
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

/** An issue that asks for something: "How do I…?", "Feature request: …". */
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
