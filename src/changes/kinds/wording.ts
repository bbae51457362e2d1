// The last resort: what the words of a plain title say about its kind.

import { anyWord } from '../../shared/patterns.js'
import { wordSet } from '../../shared/text.js'
import { type Kind, kindTable } from '../../text/kinds.js'
import { leadingVerb } from '../../text/verbs.js'
import type { Unit, Verdict } from '../change.js'

const SECURITY = anyWord(String.raw`CVE-\d{4}-\d+, GHSA(?:-\w{4}){3}, RUSTSEC-[\d-]+, XSS, SSRF, ReDoS,
  vulnerabilit(?:y|ies)(?! scan| report| polic), (?:sql|command|header|shell|crlf) injection,
  (?:path|directory) traversal, prototype pollution, security (?:fix|issue|hole|advisory)`)

const PLATFORM = String.raw`(?:python|py|node(?:\.?js)?|go|ruby|java|jdk|php|django|rails|\.net|ios|android|macos) ?v?\d`
const DROPS_SUPPORT = new RegExp(String.raw`^(?:drop|remov)\w* (?:(?:\S+ ){0,4}support\b|(?:EOL )?${PLATFORM})`, 'i')
const ADDS_SUPPORT = new RegExp(
  String.raw`^(?:(?:add|official|declare|ensure)\w* )*(?:support (?:for )?${PLATFORM}|${PLATFORM}[\d.]* (?:support|compatibility))`,
  'i',
)

const DEFECT = anyWord(`fix(?:es|ed|ing)?, bug(?:fix|s)?, crash(?:es|ing)?, regression, panic(?:s|king)?, segfault,
  deadlock, race, leaks?, hang(?:s|ing)?, incorrect(?:ly)?, wrong(?:ly)?, broken, correctly, properly,
  infinite (?:loop|recursion), NPE, off-by-one, false positives?, not working, work[- ]?around`)
/** Weaker than a defect: they describe what was wrong only when nothing else speaks. */
const SYMPTOM = anyWord(
  "should(?:n'?t)?, (?:does|did)(?:n'?t| not), to (?:prevent|avoid), fall ?back, overflow, missing",
)
const NEGATION = /^(?:don'?t|do not|never|no longer|always|only|actually|gracefully|safe(?:ly)?|be more|makes? sure)\b/i
const CONDITION = anyWord('when, if, unless, even')
const NOVELTY = anyWord(
  String.raw`supports?$, (?:to )?supports? (?:for|\w+ing), ^new(?! crowdin| translations), option to, ability to, ^(?:\S+ ){1,3}(?:flag|option|command)$, (?:flag|option) (?:in|for|to)`,
)
/** What users can tell is gone. */
const PUBLIC_THING = anyWord(`deprecated, legacy, old, support, options?, flags?, settings?, commands?, APIs?,
  endpoints?, features?, arguments?, parameters?, config`)

const VERB_KINDS = kindTable({
  added: `add introduce support implement allow enable expose provide create offer generate integrate accept let permit
    teach export extend expand instrument show display suggest print`,
  removed: 'remove drop delete retire',
  deprecated: 'deprecate',
  fixed: `fix correct repair resolve patch prevent avoid handle ensure guard stop tolerate preserve keep restore respect
    honor honour catch escape close suppress ignore skip reject recover protect retain reset clear flush sanitize
    normalize consider check propagate override clamp mitigate treat fail throw encode decode align`,
  changed: `improve optimize optimise speed reduce increase update upgrade change rename replace switch simplify enhance
    migrate lower relax loosen require refine rework make`,
})

/** Verbs so plain that no other word of the title outweighs them. */
const DECISIVE = wordSet('fix deprecate introduce implement improve')

export const verdict = (kind: Kind, evidence: string): Verdict => ({
  kind,
  rule: `wording: "${evidence.toLowerCase()}"`,
})

/** Words inside code spans are names, not statements. */
export const withoutCode = (words: string): string => words.replace(/`[^`]*`/g, 'x')

export const kindOfVerb = (words: string): Kind | undefined => VERB_KINDS.get(leadingVerb(words)?.verb ?? '')

export const namesDefect = (words: string): boolean => DEFECT.test(words.replace(/\bfix\w*/gi, ''))

export function securityByWording(subject: string): Verdict | undefined {
  const word = SECURITY.exec(subject)?.[0] ?? /\[security\]/i.exec(subject)?.[0]
  return word ? verdict('security', word) : undefined
}

/** Which platforms are supported matters to users, though it often changes only CI and manifests. */
export function supportByWording(words: string): Verdict | undefined {
  const [dropped, added] = [DROPS_SUPPORT.exec(words)?.[0], ADDS_SUPPORT.exec(words)?.[0]]
  return dropped ? verdict('removed', dropped) : added ? verdict('added', added) : undefined
}

/** "Remove the XML export" takes something away. "Remove the port from the pattern" only changes how a thing works. */
export function retirementByWording(words: string): Verdict | undefined {
  const { verb = '', rest = '' } = leadingVerb(withoutCode(words)) ?? {}
  const kind = VERB_KINDS.get(verb)
  const isDetail = (/ (?:from|for|in|on|of)\b|,/.test(rest) && !PUBLIC_THING.test(rest)) || CONDITION.test(rest)
  return kind === 'deprecated' || (kind === 'removed' && !isDetail) ? verdict(kind, verb) : undefined
}

function byVerb(plain: string): Verdict | undefined {
  const { verb = '', rest = '' } = leadingVerb(plain) ?? {}
  const kind = VERB_KINDS.get(verb)
  if (kind && DECISIVE.has(verb)) return verdict(kind, verb)
  if (/^add\w* (?:a )?deprecat|^mark\w* .* as deprecated/i.test(plain)) return verdict('deprecated', 'deprecation')
  if (verb === 'add' && /^missing\b/i.test(rest)) return verdict('fixed', 'add missing')
  if (/^(?:raise|error|return)\w* (?:an? |out )?(?:\w*(?:error|exception)\b|when|if|on)/i.test(plain))
    return verdict('fixed', 'error')
  if (/^(?:[Ii]mpl|[Dd]erived?|[Rr]e-?export) (?:x\b|[A-Z])/.test(plain))
    return verdict('added', 'a new trait or export')
  if (verb === 'make' && /(?:able|optional)\b/.test(rest)) return verdict('added', 'make possible')
  const defect = DEFECT.exec(plain)?.[0]
  if (defect && (kind !== 'added' || /\bto (?:fix|avoid|prevent)\b/i.test(plain))) return verdict('fixed', defect)
  if (kind === 'removed') return retirementByWording(plain)
  return kind && verdict(kind, verb)
}

function byContext({ body, branch = '' }: Pick<Unit, 'body' | 'branch'>): Verdict | undefined {
  const hint = /(?:^|[/_-])(?:(fix|bug|bugfix|hotfix)|feat|feature)(?:[/_-]|$)/i.exec(branch)
  if (hint) return { kind: hint[1] ? 'fixed' : 'added', rule: `wording: the branch "${branch}"` }
  const described =
    /\bfix(?:es)?(?=:? (?:#\d|https:))/i.exec(body) ?? DEFECT.exec(body.slice(0, 400).replace(/^\* .*/gm, ''))
  return described ? { kind: 'fixed', rule: `wording: "${described[0].toLowerCase()}" in its description` } : undefined
}

export const UNDECIDED: Verdict = { kind: 'changed', rule: 'wording: nothing more specific' }

export function kindFromWording(words: string, unit: Pick<Unit, 'body' | 'branch'>): Verdict {
  const plain = withoutCode(words)
  const by = (pattern: RegExp, kind: Kind): Verdict | undefined => {
    const found = pattern.exec(plain)?.[0]
    return found ? verdict(kind, found) : undefined
  }
  return (
    byVerb(plain) ??
    by(NEGATION, 'fixed') ??
    by(NOVELTY, 'added') ??
    by(SYMPTOM, 'fixed') ??
    byContext(unit) ??
    by(CONDITION, 'fixed') ??
    UNDECIDED
  )
}
