// Sentences made from titles. They reuse the title's words and add no facts.
import type { Change } from '../../changes/change.js'
import { sentenceCase } from '../../changes/title.js'
import type { Kind } from '../../settings/kinds.js'
import { outsideCode, splitCodeSpans } from '../../shared/markdown.js'
import { capitalize, joinWithAnd, plural, uncapitalize } from '../../shared/text.js'
import { leadingVerb, thirdPerson } from '../../shared/verbs.js'
import { withoutPart } from '../folding.js'

/** Words that make the first one a noun: "Log level is ignored", "Cache of tokens". */
const NOUN_FOLLOWS = /^(?:of\b|(?:\S+ ){0,2}(?:is|are|was|should|must|can|now|does(?:n't)?|fails?|fix)\b)/i
const SECOND_VERB =
  /((?:^|,? )and|, then) (add|remove|fix|update|drop|improve|make|use|deprecate|rename|introduce|allow|expose|avoid|enable|disable|keep|upgrade|perform) (?!of\b|to\b|for\b|in\b)/g

/** "Add X and drop Y" → "Adds X and drops Y". Undefined when the title does not start with a verb. */
export function presentTense(title: string): string | undefined {
  const [, adverb, afterAdverb = title] =
    /^(Always|Only|Correctly|Properly|Automatically|Gracefully|Don'?t|Do not|No longer) (.+)/i.exec(title) ?? []
  const { verb, rest = '' } = leadingVerb(afterAdverb) ?? {}
  if (!verb || !rest || (NOUN_FOLLOWS.test(rest) && !/^(?:fix|ensure|add|make)$/.test(verb))) return undefined
  if (verb === 'support' && rest.startsWith('for ')) return `Adds support ${rest}`
  const object = outsideCode(verb === 'fix' ? rest.replace(/^for:? /, '') : rest, (text) =>
    text.replace(SECOND_VERB, (_, and, next) => `${and} ${thirdPerson(next)} `),
  )
  const opening = adverb?.replace(/^do.*/i, 'No longer')
  return capitalize(`${opening ? `${opening} ` : ''}${thirdPerson(verb)} ${object}`)
}

const lowerFirst = (text: string): string => (/^\p{Lu}\p{Ll}*(?:[ -]\P{Lu}|$)/u.test(text) ? uncapitalize(text) : text)

const CLAUSE = /\b(?:is|are|can|now|will|should|has|have|faster|sooner)\b/i

const FALLBACK: Partial<Record<Kind, string>> = {
  added: 'Adds',
  removed: 'Removes',
  deprecated: 'Deprecates',
  fixed: 'Fixes an issue:',
  security: 'Fixes a security issue:',
}

/** Always starts with a verb. `isGuess` when the title had none and one was put in front. */
export function verbFirst({ title, kind }: Pick<Change, 'title' | 'kind'>): { text: string; isGuess: boolean } {
  const plain = sentenceCase(withoutPart(title).replace(/^(?:\[[^\]]*\] *)+(?!\()/, '')) || title
  const present = presentTense(plain)
  if (present && leadingVerb(present)) return { text: present, isGuess: false }
  const opening = present
    ? kind === 'fixed'
      ? FALLBACK.fixed
      : undefined
    : kind === 'added' && CLAUSE.test(plain)
      ? 'Adds an enhancement:'
      : FALLBACK[kind]
  return {
    text: `${opening ?? 'Changes behavior:'} ${lowerFirst(present ?? plain).replace(/^new /, 'a new ')}`,
    isGuess: true,
  }
}

const CODE_TERM =
  /(?<![\w./@:-])(?:--[a-z][\w-]*|[a-z_][\w.]*\(\)|_?[A-Za-z][A-Za-z\d]*(?:_[A-Za-z\d]+)+|_[a-z]+|[a-z]{2,}(?:[A-Z][a-z\d]+)+|[a-z]{2,}(?:\.[a-z_]\w+){2,}|\/[a-z_]+(?:\/[\w-]+)+)(?![\w/-]|\.\w)/g

export const withCodeTerms = (text: string): string => outsideCode(text, (prose) => prose.replace(CODE_TERM, '`$&`'))

const TOPIC_END =
  / (?:to|for|in|on|of|when|while|with|from|that|by|so|via|if|as|after|before|during|into|inside|instead|built|based|using) |[,;:] | \(| [-–—] /
const VAGUE =
  /^(?:(?:option|support|ability|flag|bug|issue|error|change|logic|way|method|it|this|for|to|up|on)s?|\w+ing)$|^(?:for|to|up|on|if|when|that) /i

/** The thing that a title is about: "Add a watch mode to the CLI" → "Watch mode". Undefined when that is not clear. */
export function topicOf({ title, kind }: Pick<Change, 'title' | 'kind'>): string | undefined {
  const { verb = '', rest = title } = leadingVerb(title) ?? {}
  // After "let" and "make" comes a clause, and a fix's title without a verb is a sentence.
  if (/^(?:let|make|ensure|allow)$/.test(verb) || (!verb && kind !== 'added')) return undefined
  const head =
    rest
      .replace(/^(?:support for )?(?:an? |the )?(?:new )?/i, '')
      .split(TOPIC_END)[0]
      ?.trim() ?? ''
  const isWhole = splitCodeSpans(head).every((piece, index) => index % 2 || !piece.includes('`'))
  return head && isWhole && !VAGUE.test(head) && head.split(' ').length <= 5 ? sentenceCase(head) : undefined
}

/** A scope as a heading: `base-ui` → "Base UI". */
export const scopeName = (scope: string): string =>
  capitalize(
    scope
      .replace(/(?<=[a-z])-(?=[a-z])/g, ' ')
      .replace(/\b(?:ui|ux|cli|api|sdk|db|tui|rpc|css|sql)\b/g, (word) => word.toUpperCase()),
  )

export const asSentence = (text: string): string => (/[.!?]$/.test(text) ? text : `${text}.`)

function tally(listed: Change[]): string {
  const count = (...kinds: Kind[]): number => listed.filter((change) => kinds.includes(change.kind)).length
  const [added, fixed, changed] = [
    count('added'),
    count('fixed', 'security'),
    count('changed', 'removed', 'deprecated'),
  ]
  const parts = [
    added && plural(added, 'new feature'),
    changed && plural(changed, 'improvement'),
    fixed && plural(fixed, 'fix', 'fixes'),
  ]
  return joinWithAnd(parts.filter((part) => typeof part === 'string'))
}

/** One sentence from the changes that matter most; `ranked` is best first. */
export function composeSummary(ranked: Change[], listed: Change[]): string {
  const clauses = ranked
    .flatMap(
      ({ title, kind }) =>
        presentTense(title) ?? (kind === 'added' && title.split(' ').length <= 4 ? `Adds ${lowerFirst(title)}` : []),
    )
    .filter((clause) => clause.length <= 80 && !/[:;,]|\. /.test(clause))
    .slice(0, 3)
  const counted = tally(listed)
  if (clauses.length === 0)
    return counted ? `This release brings ${counted}.` : 'This is a maintenance release with no user-facing changes.'
  return `This release ${joinWithAnd(clauses.map(uncapitalize))}.`
}

export function composeTagline(ranked: Change[], listed: Change[]): string {
  const topics = ranked
    .filter((change) => change.kind === 'added')
    .flatMap((change) => topicOf(change) ?? [])
    .slice(0, 2)
  const [first] = ranked
  if (topics.length === 0)
    return first && (listed.length === 1 || first.kind === 'added')
      ? first.title
      : capitalize(tally(listed)) || 'Maintenance release'
  return joinWithAnd([
    ...topics.map((topic, index) => (index ? lowerFirst(topic) : topic)),
    ...(listed.length > topics.length ? ['more'] : []),
  ])
}
