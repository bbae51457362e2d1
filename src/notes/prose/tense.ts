// A title in the tense that a style wants. It reuses the title's words and adds no facts.

import type { Change } from '../../changes/change.js'
import { withoutPart } from '../../changes/parts.js'
import { sentenceCase } from '../../changes/title.js'
import type { Kind } from '../../settings/kinds.js'
import { outsideCode } from '../../shared/markdown.js'
import { capitalize, uncapitalize } from '../../shared/text.js'
import { leadingVerb, thirdPerson } from '../../shared/verbs.js'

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

export const lowerFirst = (text: string): string =>
  /^\p{Lu}\p{Ll}*(?:[ -]\P{Lu}|$)/u.test(text) ? uncapitalize(text) : text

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
