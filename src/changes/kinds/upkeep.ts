// Titles that say a change is for the project's own sake, though it touches product code.
import { anyOf, anyWord, either } from '../../shared/patterns.js'
import type { Clues } from '../change.js'
import type { Finding } from './verdict.js'
import { byWords, kindOfVerb, namesDefect, withoutCode } from './wording.js'

/** What only the project's own developers see. */
const UPKEEP_THING =
  either(String.raw`builds?(?: issues| errors| failures)?, tests?, specs?, comments?, todos?, formatter, formatting,
  code ?style, style, cs, whitespace, blank lines?, (?:\S+ )?baseline, phpstan, psalm, static analysis`)

const CHORES = [
  // "Add parser tests for tabs"
  /^(?:add|fix|enabl)\w* (?:(?!and )\S+ ){0,3}(?:tests|test cases?|linter)(?= for| to| on| in| with|$)/i,
  // "Add a benchmark"
  /^add\w* (?:an? )?(?:(?!and )\w+ ){0,2}(?:test|benchmark)(?= for| to| with|$)/i,
  // "Move the reader to its own file"
  /^(?:move|split)\w* .* (?:modules?|files?|packages?|crates?)$/i,
  /^(?:remov|delet|drop)\w* (?:some )?(?:unused|dead|unneeded|obsolete|outdated)\b/i,
  /^style$|^(?:unit )?tests?(?: suite)? fix(?:es)?$/i,
  /^(?:(?:more )?wip\b|oops$|fixup!|address\w* review|fix CI\b)/i,
  // "Fix the build", "Update comments", "Run the formatter", "Remove old TODOs"
  new RegExp(
    String.raw`^(?:fix|updat|improv|remov|run|ran|appl|tweak)\w* (?:the |an? |some |old )*${UPKEEP_THING}$`,
    'i',
  ),
  /^(?:fmt|format(?:ting)?|nits?|cs|cs fix(?:es)?)$/i,
  // "Wait longer in test_sync", "Cache wheels in CI" or "Add the internal/sums package"
  /\b(?:in|from) test_\w+| in CI$|\binternal\/\w+`? (?:package|pkg)/,
]

const ABOUT_DOCS = anyWord(`typos?, spelling, doc ?strings?, (?:java|rust|js)docs?, docs, documentation,
  ^document(?:s|ed)?, doc comments?, ^fix comments?, fix grammar(?=$| in )`)

const ABOUT_CODE = anyWord(String.raw`refactor\w*, clean[- ]?ups?(?! .*(?:behaviou?r|when|after|on )), tidy\w*,
  reformat\w*, lint(?:s|er|ing)?, clippy, mypy, ruff, rubocop, eslint, pre-commit(?! hook), type[- ]?check,
  type annotations, dead code, flaky, test coverage, unused (?:\w+ )?(?:imports?|variables?|functions?),
  (?:unit|e2e) tests?$, compiler warnings?`)

/** Some products deal in documents or in code: "lint command", "Search docs", "Document viewer supports PDF". */
const ABOUT_FEATURE = anyOf([
  /\b(?:docs|spelling|lint\w*|refactor\w*) (?:search|suggestions|tool|command)\b/,
  /^search\w* (?:the )?docs\b/,
  /^documents? (?:(?!that |how |why |when |what |which |x )\w+ )?(?:can|supports)\b/,
  /\b(?:speed up|faster)\b/,
])

/** "Add install docs", "Expand the documentation of `read`" */
const ADDS_DOCS = anyOf([
  /(?:docs|doc ?strings?|documentation|readme|annotations)$/,
  /^\w+ (?:the |some |more |missing )?(?:docs|doc ?strings?|documentation) (?:of|for|on|about)\b/,
])

/** A typo in one of these may be one that users see. */
const SEEN_BY_USERS = /\b(?:message|option|flag|command|output|cli|help|error)\b/i

export function byUpkeepWords({ title: { words }, roles }: Clues): Finding | undefined {
  if (roles.has('changelog') && !/\btests?\b/i.test(words)) return undefined
  const chore = CHORES.flatMap((pattern) => pattern.exec(words)?.[0] ?? [])[0]
  if (chore) return byWords('internal', chore.trim())
  const plain = withoutCode(words)
  // "Add a lint command" and "Fix a crash in the docs generator" are about the product.
  const isOffer = kindOfVerb(words) === 'added' && !ADDS_DOCS.test(plain)
  if (isOffer || namesDefect(plain) || ABOUT_FEATURE.test(plain)) return undefined
  const [docs, code] = [ABOUT_DOCS.exec(plain)?.[0], ABOUT_CODE.exec(plain)?.[0]]
  if (docs && !SEEN_BY_USERS.test(plain)) return byWords('docs', docs)
  return code ? byWords('internal', code) : undefined
}
