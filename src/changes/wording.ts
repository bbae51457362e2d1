// The last resort: what the words of a plain title say.
import { anyWord, wordSet } from '../shared/text.js'
import type { Unit, Verdict } from './change.js'
import { type Kind, kindTable } from './kinds.js'
import { leadingVerb } from './verbs.js'

const SECURITY =
  anyWord(String.raw`CVE-\d{4}-\d+, GHSA(?:-\w{4}){3}, RUSTSEC-[\d-]+, vulnerabilit(?:y|ies)(?! scan| report| polic), XSS, SSRF, ReDoS,
  (?:sql|command|header|shell|code|crlf) injection, (?:path|directory) traversal, prototype pollution, security (?:fix|issue|hole|advisory)`)

const PLATFORM = String.raw`(?:python|py|node(?:\.?js)?|go|ruby|java|jdk|php|rust|django|rails|\.net|ios|android|macos|windows|ubuntu) ?v?\d`
const DROPS_SUPPORT = new RegExp(
  String.raw`^(?:drop|remov)\w* (?:(?:\S+ ){0,4}support\b|(?:EOL |end-of-life )?${PLATFORM})`,
  'i',
)
const ADDS_SUPPORT = new RegExp(
  String.raw`^(?:add\w* |official\w* |declare )*(?:support (?:for )?${PLATFORM}|${PLATFORM}[\d.]* support)`,
  'i',
)

const ABOUT_DOCS = anyWord(
  `typos?, spelling, grammar, docstrings?, (?:java|go|rust|js)docs?, readme, docs, documentation, doc comments?, comments?$`,
)
const ABOUT_CODE =
  anyWord(String.raw`refactor\w*, clean-?ups?, tidy\w*, code-tidying, reformat\w*, lint(?:s|er|ers|ing)?, clippy, mypy, pyright, flake8, ruff, rubocop, eslint, prettier, gofmt, rustfmt,
  pre-commit(?! hook), type[- ]?check(?:s|ing)?, type annotations, dead code, unused (?:\w+ )?(?:code|imports?|variables?|functions?|param\w*|methods?|files?|fields?|dependenc\w+),
  flaky, (?:unit|integration|e2e|regression) tests?$, test coverage, (?:compiler|build) warnings?`)
const ABOUT_TESTS =
  /^(?:(?:add|fix|updat|improv|remov|skip|disabl|enabl)\w* (?:(?:a|the|some|more|missing|failing|broken|unit|integration|e2e) )*(?:tests?(?= for| to| of| that| on| in|$)|test cases?|benchmarks?|CI\b)|(?:move|extract|split)\w* .* (?:module|file|package|crate|function|class|helper)s?$|(?:remov|delet|drop)\w* (?:an? |some |the )?(?:unused|dead|unnecessary|unneeded|obsolete|outdated|leftover)\b|clean\w* ?up\b|wip\b|fixup!|address\w* (?:review|comments|feedback)|apply suggestions)/i

const DEFECT =
  anyWord(`fix(?:es|ed|ing)?, bug(?:fix|s)?, crash(?:es|ing)?, regression, panic(?:s|king)?, segfault, deadlock, race(?: condition)?, (?:memory |resource )?leaks?, hang(?:s|ing)?,
  incorrect(?:ly)?, wrong(?:ly)?, broken, correctly, properly, infinite (?:loop|recursion), overflow, NPE, off-by-one, false positives?, should, not working, (?:does|did)n'?t, does not, work-?around`)
const NEGATION =
  /^(?:don'?t|do not|never|no longer|always|only|actually|properly|correctly|gracefully|safe(?:ly)?|be more|make sure|work around)\b/i
const NOVELTY = anyWord('support(?:s)?$, support for, new, option to, ability to')

const VERB_KINDS = kindTable({
  added:
    'add introduce support implement allow enable expose provide create offer generate integrate accept let permit teach',
  removed: 'remove drop delete retire',
  deprecated: 'deprecate',
  fixed: `fix correct repair resolve patch prevent avoid handle ensure guard stop tolerate preserve keep restore respect honor honour catch escape close
    suppress ignore skip reject recover protect retain reset clear flush sanitize normalize consider check propagate override clamp mitigate treat`,
  changed:
    'improve optimize optimise speed reduce increase update upgrade change rename replace switch simplify enhance migrate raise lower relax loosen require refine rework',
})

/** Verbs so plain that no other word of the title outweighs them. */
const DECISIVE = wordSet('fix deprecate introduce implement')

const verdict = (kind: Kind, evidence: string): Verdict => ({ kind, rule: `wording: "${evidence.toLowerCase()}"` })

export function securityByWording(subject: string): Verdict | undefined {
  const word = SECURITY.exec(subject)?.[0] ?? /\[security\]/i.exec(subject)?.[0]
  return word ? verdict('security', word) : undefined
}

/** Which platforms are supported matters to users, though it often changes only CI and manifests. */
export function supportByWording(words: string): Verdict | undefined {
  const [dropped, added] = [DROPS_SUPPORT.exec(words)?.[0], ADDS_SUPPORT.exec(words)?.[0]]
  return dropped ? verdict('removed', dropped) : added ? verdict('added', added) : undefined
}

/** `feat: drop X` and `feat: deprecate X` are not additions. */
export function retirementByWording(words: string): Verdict | undefined {
  const verb = leadingVerb(words)?.verb ?? ''
  const kind = VERB_KINDS.get(verb)
  return kind === 'removed' || kind === 'deprecated' ? verdict(kind, verb) : undefined
}

export function upkeepByWording(words: string): Verdict | undefined {
  const plain = words.replace(/`[^`]*`/g, 'x')
  const chore = ABOUT_TESTS.exec(plain)?.[0]
  if (chore) return verdict('internal', chore)
  // "Add a lint command" and "Fix a crash in the docs generator" are about the product.
  const isOffer =
    VERB_KINDS.get(leadingVerb(words)?.verb ?? '') === 'added' &&
    !/(?:docs|docstrings?|documentation|readme|tests?|annotations|comments?)$/i.test(plain)
  if (isOffer || DEFECT.test(plain.replace(/\bfix\w*/gi, ''))) return undefined
  const [docs, code] = [
    ABOUT_DOCS.exec(plain)?.[0] ?? /^document\w* /i.exec(plain)?.[0].trim(),
    ABOUT_CODE.exec(plain)?.[0],
  ]
  // A typo in something that is not prose may be one that users see.
  if (docs && !/\b(?:message|option|flag|command|output|cli|help|error)\b/i.test(plain)) return verdict('docs', docs)
  return code ? verdict('internal', code) : undefined
}

export function kindFromWording(words: string, { body, branch }: Pick<Unit, 'body' | 'branch'>): Verdict {
  const plain = words.replace(/`[^`]*`/g, 'x')
  const { verb = '', rest = '' } = leadingVerb(plain) ?? {}
  const byVerb = VERB_KINDS.get(verb)
  if (byVerb && DECISIVE.has(verb)) return verdict(byVerb, verb)
  if (/^add\w* (?:a )?deprecation|^mark\w* .* as deprecated/i.test(plain)) return verdict('deprecated', 'deprecation')
  if (verb === 'add' && /^missing\b/i.test(rest)) return verdict('fixed', 'add missing')
  const defect = DEFECT.exec(plain)?.[0]
  if (defect && !(byVerb === 'added' && !/\bto (?:fix|avoid|prevent)\b/i.test(plain))) return verdict('fixed', defect)
  if (byVerb) return verdict(byVerb, verb)
  const [negation, novelty] = [NEGATION.exec(plain)?.[0], NOVELTY.exec(plain)?.[0]]
  if (negation) return verdict('fixed', negation)
  if (novelty) return verdict('added', novelty)
  const hint = /(?:^|[/_-])(?:(fix|bug|bugfix|hotfix)|feat|feature)(?:[/_-]|$)/i.exec(branch ?? '')
  if (hint) return { kind: hint[1] ? 'fixed' : 'added', rule: `wording: the branch "${branch}"` }
  const described = DEFECT.exec(body.slice(0, 400).replace(/^\* .*|\bshould\b|\bdoes(?:n'?t| not)\b/gim, ''))?.[0]
  if (described) return { kind: 'fixed', rule: `wording: "${described.toLowerCase()}" in its description` }
  return { kind: 'changed', rule: 'wording: nothing more specific' }
}
