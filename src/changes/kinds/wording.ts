// The last resort: what the words of a plain title say about its kind.

import { anyOf, anyWord, either } from '../../shared/patterns.js'
import { wordSet } from '../../shared/text.js'
import { kindOfWord } from '../../text/kind-words.js'
import type { Kind } from '../../text/kinds.js'
import { parseBlocks } from '../../text/markdown.js'
import { sentencesOf } from '../../text/sentences.js'
import { leadingVerb } from '../../text/verbs.js'
import type { Unit } from '../change.js'
import { ownBody } from '../description.js'
import type { Title } from '../title.js'
import type { Finding } from './verdict.js'

const ADVISORY_ID = anyWord(String.raw`CVE-\d{4}-\d+, GHSA(?:-\w{4}){3}, RUSTSEC-[\d-]+`)
const ADVISORY = anyOf([ADVISORY_ID, /\[security\]/])
const WEAKNESS = anyWord(`XSS, SSRF, ReDoS, vulnerabilit(?:y|ies)(?! scan| report| polic),
  (?:sql|command|header|shell|crlf) injection, (?:path|directory) traversal, prototype pollution,
  security (?:fix|issue|hole|advisory)`)
const SECURITY = anyOf([ADVISORY, WEAKNESS])

const PLATFORM = String.raw`${either(String.raw`python, py, node(?:\.?js)?, go, ruby, java, jdk, php, django, rails,
  \.net, ios, android, macos`)} ?v?\d`
const NAMES_PLATFORM = new RegExp(String.raw`(?<!\w)${PLATFORM}`, 'i')
/** Before another noun, as in "support link", the word is only part of a name. */
const SUPPORT = String.raw`support\b(?! (?!(?:for|of|in|from|on|to|and)\b)[a-z])`
/** "Remove support for XML", "Remove XML support" or "Drop Python 3.8". */
const DROPS_SUPPORT = new RegExp(String.raw`^(?:drop|remov)\w* (?:(?:\S+ ){0,4}${SUPPORT}|(?:EOL )?${PLATFORM})`, 'i')
/** "Support Python 3.13" or "Add Python 3.13 support". */
const ADDS_SUPPORT = new RegExp(
  String.raw`^(?:add\w* )?(?:support (?:for )?${PLATFORM}|${PLATFORM}[\d.]* support)`,
  'i',
)

const DEFECT = anyWord(`fix(?:es|ed|ing)?, bug(?:fix|s)?, crash(?:es|ing)?, panic(?:s|king)?, race, leaks?,
  hang(?:s|ing)?, incorrect(?:ly)?, wrong(?:ly)?, broken, correctly, properly, false positives?, work[- ]?around`)
/** Weaker than a defect: they describe what was wrong only when nothing else speaks. */
const SYMPTOM = anyWord(`should(?:n'?t)?, (?:does|did)(?:n'?t| not), to (?:prevent|avoid), fall ?back, overflow,
  missing`)
const NEGATION = /^(?:don'?t|do not|never|no longer|always|only|gracefully)\b/i
const CONDITION = anyWord('when, if, unless, even')
/** "IPv6 support", "New ruler" or "A --quiet flag". */
const NOVELTY = anyWord(String.raw`supports?$, (?:to )?supports? for, ^new(?! crowdin| translations), ability to,
  ^(?:\S+ ){1,3}flag$, flag in`)
/** What users can tell is gone. */
const PUBLIC_THING = anyWord(`deprecated, legacy, old, support, options?, flags?, commands?, APIs?, features?,
  arguments?, parameters?`)
/** "Add a deprecation warning" or "Mark x as deprecated". */
const DEPRECATES = /^add\w* (?:a )?deprecat|^mark\w* .* as deprecated/i
/** "Raise an error when…", "Return ValueError" */
const REPORTS_ERROR = /^(?:raise|error|return)\w* (?:an? |out )?(?:\w*(?:error|exception)|when|if|on)\b/i
/** Rust's "impl Error for Ruler", "Derive Clone" or "Re-export Ruler". */
const NEW_TRAIT = /^(?:[Ii]mpl|[Dd]erived?|[Rr]e-?export) (?:x\b|[A-Z])/
/** `fix/totals` or `ada/feature-ruler`. The group is there for a fix. */
const TELLING_BRANCH = /(?:^|[/_-])(?:(fix|bug|bugfix|hotfix)|feat|feature)(?:[/_-]|$)/i
/** "Fixes #12" */
const FIXES_ISSUE = /\bfix(?:es)?(?=:? (?:#\d|https:))/i

/** Verbs so plain that no other word of the title outweighs them. */
const DECISIVE = wordSet('fix deprecate introduce implement improve')

export const byWords = (kind: Kind, words: string): Finding => ({ kind, evidence: `"${words.toLowerCase()}"` })

function byPattern(pattern: RegExp, kind: Kind, text: string): Finding | undefined {
  const found = pattern.exec(text)?.[0]
  return found ? byWords(kind, found) : undefined
}

/** Under these types, a title's words describe the docs or the tests, and not the product. */
export const isUpkeepType = ({ kind, type = '' }: Title): boolean => kind === 'docs' || /^(?:ci|tests?)$/.test(type)

/** Words inside code spans are names, not statements. */
export const withoutCode = (words: string): string => words.replace(/`[^`]*`/g, 'x')

export const kindOfVerb = (words: string): Kind | undefined => kindOfWord(leadingVerb(words)?.verb ?? '', 'verb')

export const namesDefect = (words: string): boolean => DEFECT.test(words.replace(/\bfix\w*/gi, ''))

/** `feature` is the title of what is called one. "Add an XSS filter" mends nothing, so its words are not enough. */
export function securityByWording(subject: string, feature?: string): Finding | undefined {
  const isOffer = feature !== undefined && kindOfVerb(feature) !== 'fixed'
  return byPattern(isOffer ? ADVISORY : SECURITY, 'security', subject)
}

/** An advisory that is only mentioned: "not affected by CVE-…", "a regression from the fix for CVE-…". */
const IN_PASSING =
  anyWord(`(?:not|\\w+n['’]t) (?:\\w+ )?(?:affected|vulnerable|exploitable|related|a security), unaffected,
  unrelated, false positives?, regress\\w+, (?:after|since|by) the (?:fix|patch), e\\.g, for example, such as`)

export function securityByDescription(unit: Unit): Finding | undefined {
  if (!ADVISORY.test(unit.body)) return undefined
  const sentences = parseBlocks(ownBody(unit)).flatMap(({ type, text }) => (type === 'code' ? [] : sentencesOf(text)))
  const stated = sentences.filter((sentence) => !IN_PASSING.test(sentence)).join(' ')
  const advisory = ADVISORY_ID.exec(stated)?.[0]
  return advisory ? { kind: 'security', evidence: `${advisory} in its description` } : undefined
}

export const supportByWording = (words: string): Finding | undefined =>
  byPattern(DROPS_SUPPORT, 'removed', words) ?? byPattern(ADDS_SUPPORT, 'added', words)

export const namesPlatform = (words: string): boolean => NAMES_PLATFORM.test(words)

/**
 * "Remove the XML export" takes something away. "Remove the port from the pattern" only changes how a thing works.
 * Of a feature, "Delete accounts" or "Drop files" may be what users can now do.
 */
export function retirementByWording(words: string, isCalledFeature = false): Finding | undefined {
  const { verb = '', rest = '' } = leadingVerb(withoutCode(words)) ?? {}
  const kind = kindOfWord(verb, 'verb')
  if (kind === 'deprecated') return byWords(kind, verb)
  if (kind !== 'removed' || CONDITION.test(rest)) return undefined
  const isDetail = / (?:from|for|in|on|of)\b|,/.test(rest)
  const mayBeAbility = isCalledFeature && (verb === 'delete' || verb === 'drop')
  return PUBLIC_THING.test(rest) || !(isDetail || mayBeAbility) ? byWords(kind, verb) : undefined
}

function byVerb(plain: string): Finding | undefined {
  const { verb = '', rest = '' } = leadingVerb(plain) ?? {}
  const kind = kindOfWord(verb, 'verb')
  if (kind && DECISIVE.has(verb)) return byWords(kind, verb)
  if (DEPRECATES.test(plain)) return byWords('deprecated', 'deprecation')
  if (verb === 'add' && /^missing\b/i.test(rest)) return byWords('fixed', 'add missing')
  if (REPORTS_ERROR.test(plain)) return byWords('fixed', 'error')
  if (NEW_TRAIT.test(plain)) return byWords('added', 'a new trait or export')
  if (verb === 'make' && /(?:able|optional)\b/.test(rest)) return byWords('added', 'make possible')
  const defect = DEFECT.exec(plain)?.[0]
  if (defect && (kind !== 'added' || /\bto (?:fix|avoid|prevent)\b/i.test(plain))) return byWords('fixed', defect)
  if (kind === 'removed') return retirementByWording(plain)
  return kind && byWords(kind, verb)
}

function byContext({ body, branch = '' }: Pick<Unit, 'body' | 'branch'>): Finding | undefined {
  const hint = TELLING_BRANCH.exec(branch)
  if (hint) return { kind: hint[1] ? 'fixed' : 'added', evidence: `the branch "${branch}"` }
  const described = FIXES_ISSUE.exec(body) ?? DEFECT.exec(body.slice(0, 400).replace(/^\* .*/gm, ''))
  return described ? { kind: 'fixed', evidence: `"${described[0].toLowerCase()}" in its description` } : undefined
}

export function kindFromWording(words: string, unit: Pick<Unit, 'body' | 'branch'>): Finding | undefined {
  const plain = withoutCode(words)
  return (
    byVerb(plain) ??
    byPattern(NEGATION, 'fixed', plain) ??
    byPattern(NOVELTY, 'added', plain) ??
    byPattern(SYMPTOM, 'fixed', plain) ??
    byContext(unit) ??
    byPattern(CONDITION, 'fixed', plain)
  )
}
