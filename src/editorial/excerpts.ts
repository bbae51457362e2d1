// Cuts descriptions and diffs down to what informs a writer.

import { roleOf } from '../changes/roles.js'
import { isForMaintainers, isReferencePage } from '../changes/user-docs.js'
import type { Patch } from '../history/source.js'
import { unique } from '../shared/lists.js'
import { anyOf } from '../shared/patterns.js'
import { clip, oneLine } from '../shared/text.js'
import { eachLine } from '../text/markdown.js'
import { sharedStems } from '../text/words.js'

/** A heading such as "Test plan" or "How was this tested?" */
const FOR_REVIEWERS = /^(?:tests?|testing|test plan|how (?:\w+ ){1,4}tested|checklist|screenshots?)\W*$/i
/** An unticked box, an image, or a line such as `Signed-off-by: …`. */
const DEBRIS = /^\s*(?:[-*+] \[ \] |!\[[^\]]*\]\(\S*\)\s*$|<img\b|(?:co-authored|signed-off|reviewed)-by: )/i
/** A heading such as "Summary by CodeRabbit", under which a bot guesses at the change. */
const BY_A_BOT = /^summary by \w/i

/** Without test plans, bots' summaries, unticked boxes, pictures and sign-offs. */
export function withoutDebris(description: string): string {
  const kept: string[] = []
  let skippedRank: number | undefined
  eachLine(description, (line, isFenced) => {
    const [, marks, words = ''] = (!isFenced && /^(#{1,6}) +(.{1,200})/.exec(line)) || []
    if (marks && marks.length <= (skippedRank ?? 6))
      skippedRank = FOR_REVIEWERS.test(words) || BY_A_BOT.test(words) ? marks.length : undefined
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

interface Excerpt {
  path: string
  lines: string[]
  /** Stands in for lines that are far too many. */
  outline?: string[]
}

const textOf = (path: string, lines: string[]): string => `${path}\n${lines.join('\n')}`

/** Takes the first files that there is room for. Short ones stay whole, and long ones share the rest. */
function shareOut(files: Excerpt[], limit: number): string {
  const taken = files.filter(({ lines }) => lines.some((line) => line.trim())).slice(0, Math.ceil(limit / 1000))
  const shortestFirst = taken.toSorted((a, b) => a.lines.join().length - b.lines.join().length)
  const shares = new Map<Excerpt, string>()
  let room = limit
  for (const [index, file] of shortestFirst.entries()) {
    const { path, lines, outline = [] } = file
    const most = Math.floor(room / (taken.length - index)) - 1
    const whole = textOf(path, lines)
    const share = clip(whole.length > 3 * most && outline.length > 2 ? textOf(path, outline) : whole, most)
    shares.set(file, share)
    room -= share.length + 1
  }
  return taken.map((file) => shares.get(file)).join('\n')
}

const isPage = (path: string): boolean => /(?:\.(?:mdx?|rst|adoc|txt)|README)$/i.test(path)

/** The padding of a table says nothing. */
const withoutPadding = (line: string): string => line.replace(/(?<=\S) {2,}/g, ' ').replace(/-{4,}/g, '---')

/** What the change added to the docs that users read: guides before reference pages, and examples where it has no page. */
export function docsExcerpt(patches: Patch[], limit: number): string {
  const docs = patches.filter(({ path }) => roleOf(path) === 'docs')
  const pages = docs.filter(({ path }) => isPage(path) && !isForMaintainers(path))
  const files = (pages.length > 0 ? pages : docs.filter(({ path }) => !isPage(path)))
    .map((patch) => ({ path: patch.path, lines: changedLines(patch, '+').map(withoutPadding) }))
    .sort(
      (a, b) => Number(isReferencePage(a.path)) - Number(isReferencePage(b.path)) || b.lines.length - a.lines.length,
    )
  return shareOut(files, limit)
}

/** `import x`, `use a::b;`, `package main`, or the `} from 'x'` that ends a long import. */
const IMPORT = anyOf(
  [/^(?:import\b|from \S+ import |(?:pub )?use [\w:]+[:;]|using [\w.]+;|#include |package [\w.]+;?$)/, /^\} from /],
  '',
)
/** `Alert,` or `"context"`: most often an item of a long import. */
const BARE_ITEM = /^(?:type |\w+ (?="))?["']?[\w./@-]+["']?,?(?: +#.*)?$/
const COMMENT = /^(?:\/\/|\/\*|\*|#(?!\w|\[)|--|""")/
const LICENCE = /copyright|SPDX-|licensed (?:under|to)/i
const GENERATED = /@generated|(?:auto-?|code )generated\b.*do not (?:edit|modify)/i
const DECLARATION = /^(?:export|pub|public|func|fn|(?:async )?def|class|interface|type|CREATE|ALTER|DROP)\b/
const DEMO = /(?:^|\/)(?:demos?|stories)\/|\.stories\./

const codeOf = (line: string): string => oneLine(line.slice(1))

/** Drops each run of comment lines that is a licence. One in a block comment needs no mark on every line. */
function withoutLicences(lines: string[]): string[] {
  const runs: string[][] = []
  let [isInBlock, wasComment] = [false, false]
  for (const line of lines) {
    const code = codeOf(line)
    const isComment: boolean = isInBlock || COMMENT.test(code)
    isInBlock = (isInBlock || code.startsWith('/*')) && !code.includes('*/')
    if (isComment && wasComment) runs.at(-1)?.push(line)
    else runs.push([line])
    wasComment = isComment
  }
  return runs.filter((run) => !(COMMENT.test(codeOf(run[0] ?? '')) && run.some((line) => LICENCE.test(line)))).flat()
}

/** The changed lines, without imports, licences, and lines that only moved. */
function tellingLines(patch: Patch): string[] {
  const [added, removed] = (['+', '-'] as const).map((sign) => new Set(changedLines(patch, sign).map(oneLine)))
  const informs = (code: string): boolean =>
    /\w/.test(code) && !IMPORT.test(code) && !(added?.has(code) && removed?.has(code))
  return withoutLicences(patch.hunks?.split('\n') ?? [])
    .filter((line) => /^[+-]/.test(line) && informs(codeOf(line)))
    .map((line) => `${line[0]} ${codeOf(line)}`)
}

/** The changed code, from the files that have most to do with `topic`. */
export function codeExcerpt(patches: Patch[], topic: string, limit: number): string {
  const all = patches
    .filter(
      ({ path, hunks = '' }) => roleOf(path) === 'product' && !DEMO.test(path) && !GENERATED.test(hunks.slice(0, 600)),
    )
    .map((patch) => ({ path: patch.path, lines: tellingLines(patch) }))
  const isBare = (line: string): boolean => BARE_ITEM.test(codeOf(line))
  // Where a change only adds to a list, the items are all that there is to tell.
  const hasMore = all.some(({ lines }) => !lines.every(isBare))
  const files = all.map(({ path, lines: every }) => {
    const lines = hasMore ? every.filter((line) => !isBare(line)) : every
    const outline = unique(lines.filter((line) => DECLARATION.test(codeOf(line)) || COMMENT.test(codeOf(line))))
    return { path, lines, outline, bearing: sharedStems(topic, textOf(path, lines)) }
  })
  return shareOut(
    files.sort((a, b) => b.bearing - a.bearing || b.lines.length - a.lines.length),
    limit,
  )
}
