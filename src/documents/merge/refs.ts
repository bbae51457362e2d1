// What a block stands for: `12` a pull request, `c1a2b3c4` a commit, `k…` a commit by its subject, `u…` a handle.

import { createHash } from 'node:crypto'
import { LIMITS } from '../../shared/limits.js'
import { unique } from '../../shared/lists.js'
import { oneLine } from '../../shared/text.js'
import { type Mark, maskMarks } from '../../text/citations.js'
import { frame } from '../../text/framing.js'
import { BULLET, eachLine } from '../../text/markdown.js'

export const digest = (text: string, length: number): string =>
  createHash('sha1').update(text).digest().readUIntBE(0, 6).toString(36).padStart(10, '0').slice(-length)

export const handleRef = (handle: string): string => `u${digest(handle.toLowerCase(), 5)}`

/** It outlasts a rebase, which a SHA does not. */
export const subjectRef = (subject: string): string => `k${digest(subject, 6)}`

export const isPullRef = (ref: string): boolean => /^\d/.test(ref)

export const isSubjectRef = (ref: string): boolean => ref.startsWith('k')

/** Anything but a person. */
export const isChangeRef = (ref: string): boolean => !ref.startsWith('u')

/** The one reference by which a change is still known after a rebase. */
export const lastingRef = (refs: string[]): string | undefined => refs.find(isPullRef) ?? refs.find(isSubjectRef)

const refsOfMarks = (marks: Mark[]): string[] =>
  unique(
    marks.flatMap(({ number, sha }) => {
      if (sha) return `c${sha}`
      return number ? String(number) : []
    }),
  )

/** Every change and person that a text names anywhere. */
export function citedIn(text: string): Set<string> {
  const marks: Mark[] = []
  eachLine(text.replace(/^~{3,}$/gm, ''), (line, isFenced) => isFenced || marks.push(...maskMarks(line).marks))
  return new Set([...refsOfMarks(marks), ...marks.flatMap(({ person }) => (person ? handleRef(person) : []))])
}

/** A blank line, a nested list or a code block. */
const END_OF_PARAGRAPH = /\n\s*(?:\n|[-*+] |```)/
/** `@ada` or `[@ada](https://github.com/ada)` */
const ONLY_A_HANDLE = /^\[?@([\w-]+)\]?(?:\(\S+\))?$/

/** An entry is known by the citations around its first paragraph; its words may mention other numbers. */
export function refsOfEntry(text: string): string[] {
  if (!/\d|@|[a-f]{7}/.test(text)) return []
  const [first = ''] = text.replace(/^(?:> ?)+/gm, '').split(END_OF_PARAGRAPH, 1)
  const line = oneLine(first.replace(BULLET, '')).slice(0, LIMITS.entryCharacters * 2)
  const handle = BULLET.test(first) && ONLY_A_HANDLE.exec(line)?.[1]
  if (handle) return [handleRef(handle)]
  const { citations, mentions } = frame(line.replace(/ — \[docs\]\(\S+\)$/, ''))
  if (citations.length > 0 || mentions.length > 0) return refsOfMarks(citations.length ? citations : mentions)
  return first === text ? [] : [...citedIn(text)].filter(isChangeRef)
}
