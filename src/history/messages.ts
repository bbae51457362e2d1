// What git and GitHub write into commit messages.

import { LIMITS } from '../shared/limits.js'
import { allMatches } from '../shared/patterns.js'
import { clip, oneLine, printable } from '../shared/text.js'
import type { Commit, Person } from './history.js'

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
  const coAuthors = allMatches(body, /^co-authored-by:([^<\n]{1,200})<([^>\n]{1,200})>/gim)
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

/** Notes that this action wrote into a body describe other changes. */
export const withoutOwnNotes = (body: string): string =>
  body.replace(/<!-- release-notes:start.*?(?:<!-- release-notes:end -->|$)/s, '')
