// What git and GitHub write into commit messages.
import { LIMITS } from '../shared/limits.js'
import { clip, oneLine, printable } from '../shared/text.js'
import type { Commit, Person, PullRequest } from './history.js'

export function personOf(name: string, email: string, login?: string): Person {
  const noReply = /^(?:\d+\+)?([\w-]{1,39}(?:\[bot\])?)@users\.noreply\.github\.com$/i.exec(email)?.[1]
  return { name: clip(oneLine(name), 100), email, login: login ?? noReply }
}

/** Keeps both ends of an absurdly long title, since the pull request's number is at the end. */
export function boundedTitle(text: string): string {
  const line = oneLine(text)
  return line.length > LIMITS.titleCharacters ? `${clip(line, LIMITS.titleCharacters - 40)}${line.slice(-40)}` : line
}

export const boundedBody = (text: string): string => printable(text.slice(0, LIMITS.bodyCharacters)).trim()

export function parseMessage(message: string): Pick<Commit, 'subject' | 'body' | 'coAuthors'> {
  const text = message.trimStart()
  const end = text.indexOf('\n')
  const body = end < 0 ? '' : boundedBody(text.slice(end))
  const coAuthors = [...body.matchAll(/^co-authored-by:([^<\n]{1,200})<([^>\n]{1,200})>/gim)]
  return {
    subject: boundedTitle(end < 0 ? text : text.slice(0, end)),
    body,
    coAuthors: coAuthors.map(([, name = '', email = '']) => personOf(name, email)),
  }
}

/** Splits "Fix it (#10) (#20)" into the title and its numbers. */
export function splitNumbers(subject: string): { title: string; numbers: number[] } {
  const numbers: number[] = []
  let title = subject
  for (;;) {
    const match = / ?\((?:#|GH-)(\d{1,9})\)\.?$/.exec(title)
    if (!match) return { title, numbers }
    numbers.unshift(Number(match[1]))
    title = title.slice(0, match.index)
  }
}

/** Whether the `owner/name` (or `name`) before a `#` means this repository. An unknown repository accepts any. */
export function isOurs(qualifier: string | undefined, repository: string | undefined): boolean {
  if (!qualifier) return true
  if (!repository) return qualifier.includes('/')
  const [written, ours] = [qualifier.toLowerCase(), repository.toLowerCase()]
  return written === ours || ours.endsWith(`/${written}`)
}

type NamedPull = Pick<PullRequest, 'number' | 'title' | 'body' | 'branch'>

/** The pull request that a commit's message says it merged. */
export function namedPull(
  { subject, body }: Pick<Commit, 'subject' | 'body'>,
  repository?: string,
): NamedPull | undefined {
  const button =
    /^(?:Merge pull request|Auto merge of|Rollup merge of) #(\d{1,9}) (?:from|-) [^\s/:]+[/:]?([^\s,]*)/.exec(subject)
  if (button) {
    const described = parseMessage(body)
    return {
      number: Number(button[1]),
      title: described.subject || button[2] || subject,
      body: described.body,
      branch: button[2],
    }
  }
  const scripted = /^Merge (?:PR )?([\w./-]*)#(\d{1,9}): (.+)/.exec(subject)
  if (scripted) {
    return isOurs(scripted[1], repository) ? { number: Number(scripted[2]), title: scripted[3] ?? '', body } : undefined
  }
  const bors = /^Merge #\d+$/.test(subject) && /^(\d{1,9}): (.{1,500}?) r=/.exec(body)
  if (bors) return { number: Number(bors[1]), title: bors[2] ?? '', body: parseMessage(body).body }
  const number = splitNumbers(subject).numbers.at(-1)
  if (number) return { number, title: subject.slice(0, subject.lastIndexOf('(')).trim(), body }
  const trailer =
    /^(?:PR-URL|Pull-Request|Pull Request resolved): https:\/\/[^/\s]+\/([^/\s]+\/[^/\s]+)\/pull\/(\d{1,9})/im.exec(
      body,
    )
  return trailer && isOurs(trailer[1], repository) ? { number: Number(trailer[2]), title: subject, body } : undefined
}
