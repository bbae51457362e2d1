// Titles that say a change is for the project's own sake, though it touches product code.
import { anyOf, anyWord, either } from '../../shared/patterns.js'
import type { Clues } from '../change.js'
import type { Finding } from './verdict.js'
import { byWords, kindOfVerb, namesDefect, withoutCode } from './wording.js'

const CHORES = [
  /^(?:add|fix|updat|improv|remov|skip|disabl|enabl)\w* (?:(?!and )\S+ ){0,3}(?:tests|benchmarks|test cases?|linter)(?= for| to| of| that| on| in| with|$)/i,
  /^add\w* (?:an? )?(?:(?!and )\w+ ){0,2}(?:test|benchmark)(?= for| to| that| with|$)/i,
  /^(?:move|extract|split)\w* .* (?:modules?|files?|packages?|crates?|functions?|class|helpers?)$/i,
  /^(?:remov|delet|drop)\w* (?:an? |some |the )?(?:unused|dead|unneeded|obsolete|outdated|leftover)\b/i,
  /^(?:style|format(?:ting)?|fmt|nits?)$|^(?:unit |integration )?tests?(?: suite)? (?:fix(?:es)?|clean-?up)$/i,
  /^(?:(?:more )?wip\b|oops$|fixup!|address\w* (?:review|comments|feedback)|apply suggestions|fix(?:ed|es)? CI\b)/i,
  /\b(?:in|from) test_\w+| in CI$|\binternal\/\w+`? (?:package|pkg)/,
]

const ABOUT_DOCS = anyWord(`typos?, spelling, doc ?strings?, (?:java|go|rust|js)docs?, readme$, docs,
  documentation, ^document(?:s|ed)?, (?:doc|code) comments?, ^(?:update|fix|clarify|improve) (?:a |the |some )?comments?,
  (?:^|(?:fix|correct|improve|minor|and) )grammar(?=$| in | and | fix| error| mistake)`)

const ABOUT_CODE = anyWord(String.raw`refactor\w*, clean[- ]?ups?(?! .*(?:behaviou?r|when|after|on )), tidy\w*,
  reformat\w*, lint(?:s|er|ers|ing)?, clippy, mypy, pyright, flake8, ruff, rubocop, eslint, gofmt, rustfmt,
  pre-commit(?! hook), type[- ]?check(?:s|ing)?, type annotations, dead code, flaky, test coverage,
  unused (?:\w+ )?(?:code|imports?|variables?|functions?|param\w*|methods?|files?|fields?),
  (?:unit|integration|e2e|regression) tests?$, (?:compiler|build) warnings?`)

const TOPIC = either(String.raw`docs, documentation, documents?, spelling, lint\w*, refactor\w*, clean-?up`)

/** Some products deal in documents or in code, and then those words name their features. */
const ABOUT_FEATURE = anyOf([
  String.raw`\b${TOPIC} ${either('viewer, editor, panel, browser, search, checker, suggestions, tool, command, endpoint')}\b`,
  /^(?:search|sort|filter|share|upload|download)\w* (?:the )?(?:docs|documentation)\b/,
  /^documents? (?:(?!that |how |why |when |what |which |x )\w+ )?(?:can|now|no longer|supports)\b/,
  /\b(?:speed up|faster)\b/,
])

export function byUpkeepWords({ title: { words }, roles }: Clues): Finding | undefined {
  if (roles.has('changelog') && !/\btests?\b/i.test(words)) return undefined
  const chore = CHORES.flatMap((pattern) => pattern.exec(words)?.[0] ?? [])[0]
  if (chore) return byWords('internal', chore.trim())
  const plain = withoutCode(words)
  // "Add a lint command" and "Fix a crash in the docs generator" are about the product.
  const isOffer =
    kindOfVerb(words) === 'added' && !/(?:docs|doc ?strings?|documentation|readme|annotations)$/i.test(plain)
  if (isOffer || namesDefect(plain) || ABOUT_FEATURE.test(plain)) return undefined
  const [docs, code] = [ABOUT_DOCS.exec(plain)?.[0], ABOUT_CODE.exec(plain)?.[0]]
  // A typo outside prose may be one that users see.
  if (docs && !/\b(?:message|option|flag|command|output|cli|help|error)\b/i.test(plain)) return byWords('docs', docs)
  return code ? byWords('internal', code) : undefined
}
