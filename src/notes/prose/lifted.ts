// The part of a description that tells a user what they get. Most of a description is for reviewers.
import type { Change } from '../../changes/change.js'
import { asHeading, ownBody, saysNothing, TRAILER } from '../../changes/description.js'
import { parseTitle, sentenceCase } from '../../changes/title.js'
import { type MarkdownBlock, outsideCode, parseBlocks, splitCodeSpans } from '../../shared/markdown.js'
import { anyOf, anyWord, either } from '../../shared/patterns.js'
import { asSentence, saysMoreThan, sentencesOf, sharedStems, wordCount } from '../../shared/sentences.js'
import { leadingVerb } from '../../shared/verbs.js'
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
    tested, test coverage, fixtures?, mock(?:s|ed)?, refactor\\w*, call sites?, docstrings?, typos?, docs page`),
  /(?<![\w&])#\d+|https?:|(?<![\w`])@\w|\b(?=[a-f]*\d)(?=\d*[a-f])[\da-f]{7,40}\b|\?$|^\W*\[[ x]\]|<\w| -> |\|/,
  `^${either('describe, explain, provide a, include a, list any, link to, write a, replace this, delete this, make sure')}\\b`,
  /^(?:a )?(?:clear|brief|short)\b.*\b(?:description|summary)\b|\b(?:your|the) (?:changes?|PR|pull request)\b/,
])
/** A private name, or a source file. */
const INTERNALS = /`_\w|\b(?:src|lib|tests?|internal|pkg|crates)\/\w|\w\.(?:py|tsx?|rs|go|java|cpp|rb)\b/
const GAIN = anyOf([
  anyWord(`now, no longer, lets, letting, allows?, allowing, enables, so (?:that )?(?:you|users), makes it possible`),
  /\b(?:you|users?|callers?) can\b(?!['’]t| only)|\bcan (?:also )?be \w+ed\b/,
  /^(?:Adds|Introduces|Exposes|Supports|Provides)\b/,
])
/** How things stood before, which would be false in the notes of a feature. */
const OLD_STATE =
  anyWord(`currently, today, previously, until now, right now, at the moment, before, used to, was, were,
  had, did(?:n['’]t)?, could(?:n['’]t)?, would, never, no way, cannot, can['’]t, (?:does|do|is|are)(?: not|n['’]t), lacks?,
  missing, only, but, should, needs?, requires?, ha(?:s|ve) to, there is no, has no`)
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

function textsIn({ type, text }: MarkdownBlock): string[] {
  if (type === 'paragraph') return /^[|!<>]|^BREAKING[ -]CHANGE/.test(text) || TRAILER.test(text) ? [] : [text]
  return type === 'list' ? text.split(/^(?:[-*+]|\d+[.)]) +/m).map((item) => item.split(/\n\s+[-*+] /)[0] ?? '') : []
}

function paragraphsOf(body: string): Paragraph[] {
  let rank: number | undefined = 1
  let skippedLevel = Infinity
  return parseBlocks(body.slice(0, 12_000)).flatMap((block) => {
    const heading = asHeading(block)
    if (heading && heading.level <= skippedLevel) {
      const { words } = heading
      rank = FOR_USERS.test(words) ? 0 : FOR_REVIEWERS.test(words) ? undefined : BACKGROUND.test(words) ? 2 : 1
      skippedLevel = rank === undefined ? heading.level : Infinity
    }
    const own = rank
    if (own === undefined || /^(?:test plan|testing|tests?|notes?)\b[^\n.]{0,20}:/i.test(block.text)) return []
    return (heading ? [heading.rest] : textsIn(block))
      .filter((text) => text.trim() && !saysNothing(text))
      .map((text) => ({ sentences: sentencesOf(text).map(withoutSubject), rank: own, isItem: block.type === 'list' }))
  })
}

const prosePart = (sentence: string): string =>
  splitCodeSpans(sentence)
    .map((piece, index) => (index % 2 ? 'code' : piece))
    .join('')

function isForUsers(sentence: string): boolean {
  const isTitle = parseTitle(sentence).type !== undefined
  const isFit = wordCount(sentence) >= 4 && sentence.length <= 320 && !sentence.endsWith(':')
  return isFit && !isTitle && !REVIEW_TALK.test(prosePart(sentence)) && !INTERNALS.test(sentence)
}

/** "Register the task on the provider" tells what was done to the code. */
const isOrder = (sentence: string): boolean =>
  leadingVerb(sentence)?.verb === /^\w+/.exec(sentence)?.[0].toLowerCase() && presentTense(sentence) !== undefined

const asStatement = (sentence: string): string =>
  asSentence(
    outsideCode((isOrder(sentence) && presentTense(sentence)) || sentence, (text) => text.replaceAll(' -- ', ' — ')),
  )

/** Empty where the description says nothing to users, or nothing that the title does not. */
export function describedIn(change: Change): string[] {
  const { kind, subject, commits, body } = change
  const isFix = kind === 'fixed' || kind === 'security'
  const isCommitMessage = commits.some((commit) => commit.body === body)
  const paragraphs = paragraphsOf(ownBody(change)).sort((a, b) => a.rank - b.rank)
  const isAbout = (sentence: string): boolean => sharedStems(sentence, subject) > 0
  const canOpen = (sentence: string): boolean =>
    isForUsers(sentence) &&
    saysMoreThan(sentence, subject) &&
    !needsWhatCameBefore(sentence.replace(/^This (?=lets|allows|enables|makes)/, 'X '))
  const tellsGain = (sentence: string, { rank, isItem }: Paragraph): boolean => {
    const prose = prosePart(asStatement(sentence))
    if (rank === 0) return true
    if (/\b(?:right|until|for) now\b|\bcurrently\b/i.test(prose) || !GAIN.test(prose) || rank === 2) return false
    return isAbout(sentence) || !(isItem || isCommitMessage)
  }
  const isPlainOpening = (sentence: string, paragraph: Paragraph, at: number): boolean => {
    if (at > 0 || paragraph !== paragraphs[0] || paragraph.isItem) return false
    if (isFix && PAST_SYMPTOM.test(prosePart(sentence))) return true
    // A commit's message opens with the code as it was, in the present tense.
    if (isCommitMessage && (paragraph.sentences.length > 1 || paragraphs.length > 1 || isOrder(sentence))) return false
    return paragraph.rank < 2 && !OLD_STATE.test(prosePart(sentence)) && (isAbout(sentence) || !isCommitMessage)
  }
  for (const opens of [tellsGain, isPlainOpening]) {
    for (const paragraph of paragraphs) {
      const { sentences } = paragraph
      const start = sentences.findIndex((sentence, at) => canOpen(sentence) && opens(sentence, paragraph, at))
      if (start < 0) continue
      const end = sentences.findIndex(
        (sentence, at) => at > start && (!isForUsers(sentence) || isOrder(sentence) || PAST_SYMPTOM.test(sentence)),
      )
      return upTo(sentences.slice(start, end < 0 ? undefined : end).map(asStatement), isCommitMessage ? 2 : undefined)
    }
  }
  return []
}

const NO_SYMPTOM =
  /^(?:as an? |how |can |could |please |feature|request|support |add |allow |question|tracking|epic)|\?$/i

/** What users saw, in the words of the one who reported it. */
export function symptomOf({ kind, issues }: Change): string | undefined {
  if (kind !== 'fixed' && kind !== 'security') return undefined
  return issues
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
