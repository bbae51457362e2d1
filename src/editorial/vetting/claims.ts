// To say that something is removed, deprecated, renamed, breaking or faster, a text needs a source that says so of the same thing.

import { once } from '../../shared/lists.js'
import { anyWord } from '../../shared/patterns.js'
import type { Kind } from '../../text/kinds.js'
import { mapSpans } from '../../text/markdown.js'
import { leadingVerb } from '../../text/verbs.js'
import { hasName, isCodeLike, namesIn } from './names.js'
import type { Sources } from './sources.js'
import { sharedTerms, termsOf } from './words.js'

type Claim = 'removed' | 'deprecated' | 'renamed' | 'breaking' | 'faster' | 'about security'

const REMOVED = `remov(?:e[sd]?|ing|al), drop(?:s|ped|ping)?, delet(?:e[sd]?|ing), retire[sd]?, discontinue[sd]?,
  no longer (?:supports?|supported|available|exists?|accepts?|accepted|provides?|provided|works?), gone,
  (?:end|stop)(?:s|ed|ped)? support(?:ing)?`
const RENAMED = String.raw`renam\w+, now (?:called|named)`
const BREAKING = String.raw`breaking, (?:backwards?-)?incompatible, breaks? (?:\w+ )?(?:compatibility|existing)`
const FASTER = String.raw`faster, quicker, speeds? up, sped up, speed-?ups?, more (?:quickly|efficient(?:ly)?|performant),
  (?:improve[sd]?|better|boosts?) (?:\w+ ){0,2}(?:performance|speed|throughput), performance (?:improvements?|gains?),
  (?:lowers?|reduce[sd]?|cuts?) (?:\w+ )?latency`
const SECURITY = String.raw`vulnerab\w+, security (?:fix|issue|hole|flaw|bug)\w*, exploit\w*`

const everywhere = (words: string): RegExp => new RegExp(anyWord(words), 'gi')

/** How a text makes each claim, and the wider set of words by which a source can. */
const WORDING: [Claim, makes: RegExp, backs: RegExp][] = [
  [
    'removed',
    everywhere(REMOVED),
    everywhere(String.raw`${REMOVED}, no longer \w+, rid of, omit\w*, strip\w*, replace[sd]?, deletion`),
  ],
  ['deprecated', everywhere(String.raw`deprecat\w+`), everywhere(String.raw`deprecat\w+, obsolete[sd]?`)],
  ['renamed', everywhere(RENAMED), everywhere(`${RENAMED}, replace[sd]?, becomes, move[sd]?, ->, →`)],
  ['breaking', everywhere(BREAKING), everywhere(BREAKING)],
  [
    'faster',
    everywhere(FASTER),
    everywhere(
      String.raw`${FASTER}, fast, speed\w*, perf, performance, optimi[sz]\w+, slow\w*, latency, accelerate[sd]?`,
    ),
  ],
  [
    'about security',
    everywhere(SECURITY),
    everywhere(String.raw`${SECURITY}, \w*secur\w+, (?:CVE|GHSA)-[\w-]+, XSS, CSRF, injection`),
  ],
]

/** Before a claim: "does not ", "instead of being ". */
const NEGATED =
  /(?:\b(?:not?|non|never|nothing|without|instead of|rather than|avoids?|prevents?|stops?)|n['’]t)(?: \S+){0,3} $/i
/** "will be removed", "slated for removal" */
const FUTURE = /\b(?:will|to be|going to|scheduled|planned|slated|eventually)\b/i
/** What a user can do, or what set off a bug, is no claim about the release. */
const IN_PASSING =
  /\b(?:when|whenever|if|after|before|while|until|where|fix(?:e[sd])?)\b|\b(?:to|can|could|would|you|them|users|for|drag and|silently) $/i
/** Before a claim: "is now ", "has been ". */
const PASSIVE = /\b(?:is|are|was|were|be|been|being|gets?|got)(?: (?:now|also|\w+ly))? $/i
/** In "removes the cache from disk", the " from". */
const END_OF_SUBJECT = /(?:^| )(?:from|in|on|when|so|because|since|as|by|with|that|which|to|at|for now)\b|[;(]|\.$/i
/** To remove one of these is to fix something. */
const DEFECT = /\b(?:duplicat|stray|extra|spurious|unnecessary|unneeded|redundant|wrong|stale|bogus|trailing|flicker)/i
const GENERAL = termsOf(
  'support old legacy deprecated option flag parameter argument method function command release version',
)

interface Statement {
  sentence: string
  /** The words for what it is said of. */
  subject: string
  isNegated: boolean
  isFuture: boolean
  isInPassing: boolean
  /** As in "hides deprecated hardware". */
  isAdjective: boolean
  opensSentence: boolean
}

function statementsIn(sentence: string, wording: RegExp): Statement[] {
  // The name of a command or method states nothing.
  const masked = mapSpans(sentence, { code: (span) => span.replace(/[^`]/g, 'x') })
  return [...masked.matchAll(wording)].map(({ 0: word, index }) => {
    const start = Math.max(...[', ', '; ', ': ', '(', ' but '].map((mark) => masked.lastIndexOf(mark, index))) + 1
    const clause = masked.slice(start, index).replace(/[*_]/g, '')
    const after = sentence.slice(index + word.length).replace(/^[*_:]+/, '')
    const object = after.slice(0, END_OF_SUBJECT.exec(masked.slice(masked.length - after.length))?.index)
    const isPassive = PASSIVE.test(clause) || termsOf(object).length === 0
    const opensClause =
      !/\w/.test(clause) || /\b(?:we|also|and|now|it|this|ha(?:s|ve)|release|PR|change) $/i.test(clause)
    return {
      sentence,
      subject: isPassive ? sentence.slice(0, index).replace(PASSIVE, '') : object,
      isNegated: NEGATED.test(clause),
      isFuture: FUTURE.test(clause),
      isInPassing: IN_PASSING.test(clause) && !FUTURE.test(clause) && !/^ support\b/.test(after),
      isAdjective: /ed$/i.test(word) && !isPassive && !opensClause,
      opensSentence: !/\w/.test(masked.slice(0, index)),
    }
  })
}

/** Questions, a template's headings and its unticked boxes state nothing. */
const assertions = (sentences: string[], wording: RegExp): Statement[] =>
  sentences
    .filter((sentence) => !/^#|^\[ \]|\?$|: (?:no|none|n\/a)\W*$/i.test(sentence))
    .flatMap((sentence) => statementsIn(sentence, wording))
    .filter(({ isNegated }) => !isNegated)

const topicOf = (subject: string): string[] => termsOf(subject).filter((term) => !GENERAL.includes(term))
const numbersIn = (text: string): string[] => text.match(/\d+(?:\.\d+)*/g) ?? []

/** `share` is the part of the claim's words that the source must have. */
function agrees(claim: Claim, said: Statement, known: Statement, share: number): boolean {
  if (known.isFuture && !said.isFuture) return false
  const theirs = claim === 'renamed' ? known.sentence : known.subject
  const hasNames = namesIn(said.subject).every((name) => !isCodeLike(name) || hasName(known.sentence, name))
  if (!hasNames || !numbersIn(said.subject).every((number) => numbersIn(theirs).includes(number))) return false
  const topic = topicOf(said.subject)
  const shared = sharedTerms(topic, termsOf(theirs))
  return topic.length === 0 || (shared.length > 0 && shared.length >= topic.length * share)
}

/** What the sources assert in the words that can back a claim. */
interface Backing {
  backs: RegExp
  headline: Statement[]
  prose: Statement[]
}

function isBacked(claim: Claim, said: Statement, backing: Backing, sources: Sources, isTitle: boolean): boolean {
  const { backs, headline, prose } = backing
  const isMentioned = headline.length + prose.length > 0
  if (claim === 'breaking') return sources.isBreaking || isMentioned
  if (claim === 'about security') return sources.kinds.includes('security') || isMentioned
  if (claim === 'faster') return isMentioned
  if (said.isAdjective) return isMentioned || sources.everything.search(backs) >= 0
  if (headline.some((known) => agrees(claim, said, known, 0))) return true
  // A long description removes many things on the way. They are not what a feature's title is about.
  if (isTitle && said.opensSentence && sources.kinds.every((kind) => kind === 'added')) return false

  const names = namesIn(said.subject).filter(isCodeLike)
  const [isAdded, isRemoved] = [sources.addedCode, sources.removedCode].map(
    (code) => names.length > 0 && names.every((name) => hasName(code, name)),
  )
  if (claim === 'deprecated' && isAdded && /deprecat/i.test(sources.addedCode)) return true
  if (claim === 'removed' && !said.isFuture && (isAdded || isRemoved)) return !isAdded
  const isCleanUp =
    sources.kinds.includes('fixed') || [...sources.headline, ...sources.prose].some((each) => DEFECT.test(each))
  if (claim === 'removed' && DEFECT.test(said.subject) && isCleanUp) return true
  return prose.some((known) => agrees(claim, said, known, 1 / 2))
}

/** "Add X", for a change that removes X. */
function addsWhatWasRemoved(title: string, { kinds, headline }: Sources): boolean {
  const { verb = '', rest = '' } = leadingVerb(title) ?? {}
  if (!/^(?:add|introduce|support|restore)$/.test(verb) || !kinds.every((kind) => kind === 'removed')) return false
  if (title.search(everywhere(REMOVED)) >= 0 || headline.some((each) => leadingVerb(each)?.verb === verb)) return false
  const topic = topicOf(rest)
  return assertions(headline, everywhere(REMOVED)).some(
    ({ subject }) => sharedTerms(topic, termsOf(subject)).length * 2 > topic.length,
  )
}

export function findUnbackedClaim(sentences: string[], sources: Sources, isTitle: boolean): string | undefined {
  if (isTitle && addsWhatWasRemoved(sentences[0] ?? '', sources)) return 'it adds what the change removes'
  for (const [claim, makes, backs] of WORDING) {
    const backing = once(() => ({
      backs,
      headline: assertions(sources.headline, backs),
      prose: assertions(sources.prose, backs),
    }))
    for (const said of sentences.flatMap((sentence) => statementsIn(sentence, makes))) {
      if (said.isNegated && claim === 'breaking' && sources.isBreaking) return 'it denies that the change is breaking'
      const isOfAThing = claim === 'removed' || claim === 'deprecated' || claim === 'renamed'
      if (said.isNegated || (isOfAThing && said.isInPassing) || isBacked(claim, said, backing(), sources, isTitle))
        continue
      return `no source says that ${isOfAThing && said.subject.trim() ? `"${said.subject.trim()}"` : 'this'} is ${claim}`
    }
  }
  return undefined
}

/** Filing a change under one of these kinds makes the same claim. */
export function findUnbackedKind(kind: Kind, sources: Sources): string | undefined {
  const claim = kind === 'security' ? 'about security' : kind
  const backs = WORDING.find(([name]) => name === claim)?.[2]
  if (!backs || sources.kinds.includes(kind)) return undefined
  const isFeature = kind === 'removed' && sources.kinds.every((each) => each === 'added')
  const sentences = isFeature ? sources.headline : [...sources.headline, ...sources.prose]
  const says = assertions(sentences, kind === 'removed' ? everywhere(REMOVED) : backs)
  return says.some(({ isInPassing }) => kind !== 'removed' || !isInPassing)
    ? undefined
    : `nothing says that this is ${claim}`
}

/** Whether the sentence may well name code that the release no longer has. */
export const speaksOfThePast = (sentence: string): boolean =>
  anyWord(
    String.raw`${REMOVED}, ${RENAMED}, replac\w+, instead, no longer, former(?:ly)?, previously, old, becomes`,
  ).test(sentence)
