// Cuts descriptions and diffs down to what informs a writer.

import { roleOf } from '../changes/roles.js'
import type { Patch } from '../history/source.js'
import { clip } from '../shared/text.js'
import { eachLine, isFence } from '../text/markdown.js'

/** A heading such as "Test plan" or "How was this tested?" */
const FOR_REVIEWERS = /^(?:tests?|testing|test plan|how (?:\w+ ){1,4}tested|checklist|screenshots?)\W*$/i
/** An unticked box, an image, or a line such as `Signed-off-by: …`. */
const DEBRIS = /^\s*(?:[-*+] \[ \] |!\[[^\]]*\]\(\S*\)\s*$|<img\b|(?:co-authored|signed-off|reviewed)-by: )/i
const IMPORT = /^[+-]\s*(?:import |from \S+ import |use [\w:]+|#include )/

/** Without test plans, unticked boxes, pictures and sign-offs. */
export function withoutDebris(description: string): string {
  const kept: string[] = []
  let skippedRank: number | undefined
  eachLine(description, (line, isFenced) => {
    const [, marks, words = ''] = (!isFenced && /^(#{1,6}) +(.{1,200})/.exec(line)) || []
    if (marks && marks.length <= (skippedRank ?? 6)) skippedRank = FOR_REVIEWERS.test(words) ? marks.length : undefined
    if (!skippedRank && (isFenced || !(DEBRIS.test(line) || /^-{5,}$/.test(line)))) kept.push(line)
  })
  return kept
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim()
}

/** The end of a long description says where the work ended up, so the cut is made in the middle. */
export function startAndEnd(text: string, limit: number): string {
  if (text.length <= limit) return text
  const end = text.slice(-Math.floor(limit * 0.4)).replace(/^\S*\s/, '')
  return `${clip(text, limit - end.length - 1)}\n${end.replace(/^[\udc00-\udfff]/, '')}`
}

export const changedLines = ({ hunks = '' }: Patch, sign: '+' | '-'): string[] =>
  hunks.split('\n').flatMap((line) => (line.startsWith(sign) ? line.slice(1) : []))

const isPage = (path: string): boolean => roleOf(path) === 'docs' && /(?:\.(?:mdx?|rst|adoc|txt)|README)$/i.test(path)

/** What a diff adds to a page of the docs, without its code blocks. */
export function addedProse({ path, hunks = '' }: Patch): string {
  if (!isPage(path)) return ''
  const kept = hunks.split(/^@@.*\n/m).flatMap((hunk) => {
    const lines = hunk.split('\n').filter((line) => !line.startsWith('-'))
    const isFenceLine = (line: string): boolean => isFence(line.slice(1))
    const first = lines.findIndex(isFenceLine)
    // A hunk may start inside a block. A bare fence with nothing under it closes one.
    let isFenced = /^.\s*(?:```|~~~)$/.test(lines[first] ?? '') && !lines[first + 1]?.slice(1).trim()
    return lines.map((line) => {
      if (isFenceLine(line)) isFenced = !isFenced
      return line.startsWith('+') && !isFenced && !isFenceLine(line) ? line.slice(1) : ''
    })
  })
  return kept.join('\n')
}

/** Short files stay whole and long ones share the rest, so that the first does not crowd out the others. */
function shareOut(files: { path: string; lines: string[] }[], limit: number): string {
  const texts = files
    .filter(({ lines }) => lines.some((line) => line.trim()))
    .map(({ path, lines }) => `${path}\n${lines.join('\n')}`)
    .sort((a, b) => b.length - a.length)
    .slice(0, Math.ceil(limit / 600))
  let room = limit
  const shares = texts.reverse().map((text, index) => {
    const share = clip(text, Math.floor(room / (texts.length - index)) - 1)
    room -= share.length + 1
    return share
  })
  return shares.reverse().join('\n')
}

export function docsExcerpt(patches: Patch[], limit: number): string {
  const pages = patches.filter(({ path }) => isPage(path))
  const docs = pages.length > 0 ? pages : patches.filter(({ path }) => roleOf(path) === 'docs')
  return shareOut(
    docs.map((patch) => ({ path: patch.path, lines: changedLines(patch, '+') })),
    limit,
  )
}

export function codeExcerpt(patches: Patch[], limit: number): string {
  const informs = (line: string): boolean => /^[+-].*\w/.test(line) && !IMPORT.test(line)
  return shareOut(
    patches
      .filter(({ path }) => roleOf(path) === 'product')
      .map(({ path, hunks = '' }) => ({
        path,
        lines: hunks
          .split('\n')
          .filter(informs)
          .map((line) => line.replace(/^(.)\s+/, '$1 ')),
      })),
    limit,
  )
}
