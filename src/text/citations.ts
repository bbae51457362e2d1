// Citations and credits, in the many ways that people write them. Nothing else knows their forms.
import { allMatches, anyOf } from '../shared/patterns.js'

export interface Mark {
  /** As written. */
  text: string
  /** A pull request's or an issue's. */
  number?: number
  isIssue?: boolean
  /** The repository, where the citation names one. */
  home?: string
  sha?: string
  /** Someone's handle, or their name. */
  person?: string
}

const ADDRESS = String.raw`https?://[^\s)>]{1,200}/(?:pull|issues)/\d{1,9}`

/** For use in other patterns: `#12`, `acme/widget#12`, `GH-12`, or the address of a pull request or an issue. */
export const CITATION = String.raw`(?:(?:[\w.-]{1,100}/[\w.-]{1,100})?#\d{1,9}|GH-\d{1,9}|${ADDRESS})`

/** `#12, widget#13 and GH-14` */
export const CITATION_LIST = String.raw`(?:(?:${CITATION}|[\w.-]{1,100}#\d{1,9})(?:,? and |, | )?){1,50}`

/** A commit's hash in running text, where a word or a number alone is none. */
export const HASH = String.raw`\b(?=[a-f]{0,39}\d)(?=\d{0,39}[a-f])[\da-f]{7,40}\b`

/** The words by which GitHub closes the issue that follows. */
export const CLOSING_WORD = '(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)'

/** What stands for a mark in a masked text. They are private-use characters, which no real text has. */
export const CITED = '\ue000'
export const CREDITED = '\ue001'
export const ANY_MARK = /[\ue000\ue001]/g

// \x60 is a backtick.
const TOKEN = anyOf(
  [
    // :pr:`12` and {user}`ada`
    String.raw`[:{](?<role>[\w-]{2,20})[:}]\x60(?<target>[^\x60\n]{1,100})\x60`,
    // `#12 <address>`_
    String.raw`\x60(?<rstLabel>[^\x60<]{1,100})<(?<rstUrl>[^>\s]{1,300})>\x60__?`,
    // `#12`_
    String.raw`\x60(?<rstName>(?:PR ?)?#\d{1,9})\x60_`,
    // A code span, so that nothing inside it is matched.
    String.raw`(?<ticks>\x60{1,3})[^\x60].{0,500}?\k<ticks>`,
    // [#12](address)
    String.raw`\[(?<label>\[?[^[\]]{1,200}\]?)\]\((?<url>[^)\s]{1,300})\)`,
    // [[#12]]
    String.raw`\[\[(?<nested>[#@][\w-]{1,39})\]\]`,
    // [#12], [12][] and [@ada]
    String.raw`\[(?<name>(?:PR ?|GH-)?\\?#?\d{1,9}(?=\]\[)|(?:PR ?)?\\?#\d{1,9}|@[\w-]{1,39})\](?:\[[^[\]]{0,60}\])?`,
    // <address>, or the address alone
    String.raw`<(?<angled>https?://[^>\s]{1,300})>|(?<bare>https?://[^\s)>\]]{0,300}[\w/])`,
    // #12, acme/widget#12, GH-12 and GitLab's !12
    String.raw`(?<![\w&/#.-])(?<plain>(?:[\w.-]{1,100}/)?[\w.-]{0,100}\\?#\d{1,9}|GH-\d{1,9}|(?<=[ ([])!\d{1,9})\b`,
    // @ada
    String.raw`(?<![\w/.@\\])(?<handle>@[a-z\d][\w-]{0,38})(?![\w/-])`,
    // 1a2b3c4: at the start
    String.raw`^(?<leadingSha>[\da-f]{7})(?=: )`,
    // (1a2b3c4)
    String.raw`(?<=\(|, | in )(?<sha>[\da-f]{7}(?:[\da-f]{33})?)(?=[),]| —|$)`,
  ],
  'gi',
)

/** `https://github.com/acme/widget/pull/12`: its repository, what it is, and its number or hash. */
const ADDRESS_PARTS = /^https?:\/\/[^/]+\/(.+?)(?:\/-)?\/(pull|pulls|issues|merge_requests|commit)\/(\w{1,40})/

function fromAddress(url: string, label: string): Omit<Mark, 'text'> | undefined {
  const [, home, kind, id = ''] = ADDRESS_PARTS.exec(url) ?? []
  if (kind === 'commit') return { sha: id.slice(0, 7), home }
  // A link in the middle of a sentence, such as "the new parser", is part of the sentence.
  const isCitation = /^\d{1,9}$/.test(id) && (!label || /\d\]?$/.test(label))
  if (isCitation) return { number: Number(id), home, isIssue: kind === 'issues' && !/^(?:PR|pull)/i.test(label) }
  const shown = /^#(\d{1,9})$/.exec(label)?.[1]
  if (shown) return { number: Number(shown) }
  const account = /^https:\/\/github\.com\/(?:apps\/)?([\w-]+)\/?$/.exec(url)?.[1]
  if (/^@[\w-]+$/.test(label)) return { person: label.slice(1) }
  return label && account ? { person: account } : undefined
}

function fromName(name: string): Omit<Mark, 'text'> {
  if (name.startsWith('@')) return { person: name.slice(1) }
  const home = /^(.+?)\\?#/.exec(name)?.[1]?.replace(/^(?:PR|GH-?|issue|pull) ?$/i, '')
  return { number: Number(/\d+$/.exec(name)?.[0]), home: home?.replace('\\', '') || undefined }
}

function fromRole(role: string, target: string): Omit<Mark, 'text'> | undefined {
  if (/user$/.test(role)) return { person: target }
  const number = /^#?(\d{1,9})\b/.exec(target)?.[1]
  const isCitation = number && /(?:^gh|pr|pull|pull-request|issue|bug|ticket)$/.test(role)
  return isCitation ? { number: Number(number), isIssue: /issue|bug|ticket/.test(role) } : undefined
}

function markOf(groups: Record<string, string | undefined>): Omit<Mark, 'text'> | undefined {
  const { role, target = '', sha = groups.leadingSha } = groups
  const url = groups.url ?? groups.rstUrl ?? groups.angled ?? groups.bare
  const name = groups.rstName ?? groups.nested ?? groups.name ?? groups.plain ?? groups.handle
  if (role) return fromRole(role, target)
  if (url) return fromAddress(url, (groups.label ?? groups.rstLabel ?? '').replace(/[`\\]/g, '').trim())
  if (sha) return { sha: sha.slice(0, 7) }
  return name ? fromName(name) : undefined
}

/** The text with each citation and credit outside code rewritten. */
export const replaceMarks = (text: string, replace: (mark: Mark) => string): string =>
  text.replace(TOKEN, (written, ...rest) => {
    const mark = markOf(rest.at(-1))
    return mark ? replace({ ...mark, text: written }) : written
  })

/** A quick test that lets through every text with a citation in another form than ` #12` or `(#12`. */
export const mayCiteOtherwise = (text: string): boolean => /[[`!/]|[^ (]#|GH-/i.test(text)

export const marksIn = (text: string): Mark[] =>
  allMatches(text, TOKEN).flatMap(({ 0: written, groups = {} }) => {
    const mark = markOf(groups)
    return mark ? { ...mark, text: written } : []
  })

/** The numbers that a text cites and that may be this repository's pull requests. */
export const numbersIn = (text: string, repository: string | undefined): number[] =>
  marksIn(text).flatMap(({ number, home, isIssue }) => (number && !isIssue && isOurs(home, repository) ? number : []))

const CLOSES = new RegExp(String.raw`\b${CLOSING_WORD}:? (${CITATION})`, 'gi')

/** What a text says that it closes: "Fixes #12". */
export const closedIn = (text: string): Mark[] => allMatches(text, CLOSES).flatMap(([, cited = '']) => marksIn(cited))

/** A name that shares its brackets with a citation: `(#12, Ada Lovelace)`. */
const NAME = /(?<=\ue000,? )\p{Lu}[\p{L}.'-]{1,30}(?: \p{Lu}[\p{L}.'-]{0,30}){1,3}(?=\))/u

/** One line with a single character in place of each mark, and the marks in order. */
export function maskMarks(line: string): { masked: string; marks: Mark[] } {
  const marks: Mark[] = []
  const masked = replaceMarks(line.replace(ANY_MARK, ''), (mark) => {
    marks.push(mark)
    return mark.person ? CREDITED : CITED
  })
  const name = NAME.exec(masked)
  if (!name) return { masked, marks }
  const before = masked.slice(0, name.index)
  marks.splice(before.match(ANY_MARK)?.length ?? 0, 0, { text: name[0], person: name[0] })
  return { masked: before + CREDITED + masked.slice(name.index + name[0].length), marks }
}

/** Splits "Fix it (#10) (#20)" into the title and its numbers. */
export function splitNumbers(subject: string): { title: string; numbers: number[] } {
  const numbers: number[] = []
  let title = subject
  while (title.endsWith(')') || title.endsWith(').')) {
    const start = Math.max(0, title.lastIndexOf('(') - 1)
    const match = / ?\((?:#|GH-)(\d{1,9})\)\.?$/.exec(title.slice(start))
    if (!match) break
    numbers.unshift(Number(match[1]))
    title = title.slice(0, start + match.index)
  }
  return { title, numbers }
}

/** Whether the `owner/name` (or `name`) before a `#` means this repository. An unknown repository accepts any. */
export function isOurs(qualifier: string | undefined, repository: string | undefined): boolean {
  if (!qualifier) return true
  if (!repository) return qualifier.includes('/')
  const [written, ours] = [qualifier.toLowerCase(), repository.toLowerCase()]
  return written === ours || ours.endsWith(`/${written}`)
}

const ANY_CITATION = new RegExp(CITATION, 'gi')

/** Every number that a text may be citing: in code and in a link's address too, and of any repository. */
export const anyNumbersIn = (text: string): number[] =>
  allMatches(text, ANY_CITATION).map(([cited]) => Number(/\d+$/.exec(cited)?.[0]))
