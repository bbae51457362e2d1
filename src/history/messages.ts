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

/** Notes that this action wrote into a body describe other changes. */
export const withoutOwnNotes = (body: string): string =>
  body.replace(/<!-- release-notes:start.*?(?:<!-- release-notes:end -->|$)/s, '')
