// Short names for what a change is about.
import type { Change } from '../../changes/change.js'
import { isLowerCaseName, sentenceCase } from '../../changes/title.js'
import { splitCodeSpans } from '../../shared/markdown.js'
import { capitalize } from '../../shared/text.js'
import { leadingVerb } from '../../shared/verbs.js'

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
  isLowerCaseName(scope) && !/^(?:css|sdk|sql|rpc)\b/.test(scope)
    ? scope
    : capitalize(
        scope
          .replace(/(?<=[a-z])-(?=[a-z])/g, ' ')
          .replace(/\b(?:ui|ux|cli|api|sdk|db|tui|rpc|css|sql)\b/g, (word) => word.toUpperCase()),
      )

/** The topic, unless that is nearly the whole title and there is a scope to say something else. */
export function shortName(change: Change): string {
  const [topic, scope] = [topicOf(change), change.scope && scopeName(change.scope)]
  const repeatsTitle = topic && change.title.split(' ').length - topic.split(' ').length < 2
  return (repeatsTitle ? scope || topic : topic || scope) || capitalize(change.kind)
}
