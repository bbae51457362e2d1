// Citations and credits, in the many ways that changelogs write them.
import { anyOf } from '../shared/patterns.js'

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

/** What stands for a mark in a masked text. They are private-use characters, which no real text has. */
export const CITED = '\ue000'
export const CREDITED = '\ue001'
export const ANY_MARK = /[\ue000\ue001]/g

// \x60 is a backtick. Code spans are matched so that nothing inside one is.
const TOKEN = anyOf(
  [
    String.raw`[:{](?<role>[\w-]{2,20})[:}]\x60(?<target>[^\x60\n]{1,100})\x60`,
    String.raw`\x60(?<rstLabel>[^\x60<]{1,100})<(?<rstUrl>[^>\s]{1,300})>\x60__?`,
    String.raw`\x60(?<rstName>(?:PR ?)?#\d{1,9})\x60_`,
    String.raw`(?<ticks>\x60{1,3})[^\x60].{0,500}?\k<ticks>`,
    String.raw`\[(?<label>\[?[^[\]]{1,200}\]?)\]\((?<url>[^)\s]{1,300})\)`,
    String.raw`\[\[(?<nested>[#@][\w-]{1,39})\]\]`,
    String.raw`\[(?<name>(?:PR ?|GH-)?\\?#?\d{1,9}(?=\]\[)|(?:PR ?)?\\?#\d{1,9}|@[\w-]{1,39})\](?:\[[^[\]]{0,60}\])?`,
    String.raw`<(?<angled>https?://[^>\s]{1,300})>|(?<bare>https?://[^\s)>\]]{0,300}[\w/])`,
    String.raw`(?<![\w&/#.-])(?<plain>(?:[\w.-]{1,100}/)?[\w.-]{0,100}\\?#\d{1,9}|GH-\d{1,9}|(?<=[ ([])!\d{1,9})\b`,
    String.raw`(?<![\w/.@\\])(?<handle>@[a-z\d][\w-]{0,38})(?![\w/-])`,
    String.raw`(?<=\(|, | in )(?<sha>[\da-f]{7}(?:[\da-f]{33})?)(?=[),]| —|$)`,
  ],
  'gi',
)

function fromAddress(url: string, label: string): Omit<Mark, 'text'> | undefined {
  const [, home, kind, id = ''] =
    /^https?:\/\/[^/]+\/(.+?)(?:\/-)?\/(pull|pulls|issues|merge_requests|commit)\/(\w{1,40})/.exec(url) ?? []
  if (kind === 'commit') return { sha: id.slice(0, 7), home }
  // A link in the middle of a sentence, such as "the new parser", is part of the sentence.
  const isCitation = /^\d{1,9}$/.test(id) && (!label || /\d\]?$/.test(label))
  if (isCitation) return { number: Number(id), home, isIssue: kind === 'issues' && !/^(?:PR|pull)/i.test(label) }
  const shown = /^#(\d{1,9})$/.exec(label)?.[1]
  if (shown) return { number: Number(shown) }
  const account = /^https:\/\/github\.com\/(?:apps\/)?([\w-]+)\/?$/.exec(url)?.[1]
  return /^@[\w-]+$/.test(label) ? { person: label.slice(1) } : label && account ? { person: account } : undefined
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
  const { role, target = '', sha } = groups
  const url = groups.url ?? groups.rstUrl ?? groups.angled ?? groups.bare
  const name = groups.rstName ?? groups.nested ?? groups.name ?? groups.plain ?? groups.handle
  if (role) return fromRole(role, target)
  if (url) return fromAddress(url, (groups.label ?? groups.rstLabel ?? '').replace(/[`\\]/g, '').trim())
  return name ? fromName(name) : sha ? { sha: sha.slice(0, 7) } : undefined
}

/** A name that shares its brackets with a citation: `(#12, Ada Lovelace)`. */
const NAME = /(?<=\ue000,? )\p{Lu}[\p{L}.'-]{1,30}(?: \p{Lu}[\p{L}.'-]{0,30}){1,3}(?=\))/u

/** One line with a single character in place of each mark, and the marks in order. */
export function maskMarks(line: string): { masked: string; marks: Mark[] } {
  const marks: Mark[] = []
  const masked = line.replace(ANY_MARK, '').replace(TOKEN, (text, ...rest) => {
    const mark = markOf(rest.at(-1))
    if (!mark) return text
    marks.push({ ...mark, text })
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
  for (;;) {
    const start = Math.max(0, title.lastIndexOf('(') - 1)
    const match = / ?\((?:#|GH-)(\d{1,9})\)\.?$/.exec(title.slice(start))
    if (!match) return { title, numbers }
    numbers.unshift(Number(match[1]))
    title = title.slice(0, start + match.index)
  }
}

/** Whether the `owner/name` (or `name`) before a `#` means this repository. An unknown repository accepts any. */
export function isOurs(qualifier: string | undefined, repository: string | undefined): boolean {
  if (!qualifier) return true
  if (!repository) return qualifier.includes('/')
  const [written, ours] = [qualifier.toLowerCase(), repository.toLowerCase()]
  return written === ours || ours.endsWith(`/${written}`)
}
