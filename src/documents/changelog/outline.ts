// Where the releases are in a changelog that people wrote.

import { compareVersions, parseVersion, type Version } from '../../history/version.js'
import { eachLine } from '../../shared/markdown.js'

export interface Line {
  text: string
  start: number
  index: number
}

export interface ReleaseHeading extends Line {
  level: number
  /** Undefined for Unreleased. */
  version?: Version
}

export const DEFINITION = /^\[([^\]\n]{1,200})\]: +(\S+)/
export const isUnreleased = (text: string): boolean => /^[#[\s]*unreleased\b/i.test(text)

export function versionIn(text: string): Version | undefined {
  return parseVersion(
    /\d{1,14}(?:\.\d{1,14}){1,3}(?:[-.]?(?:alpha|beta|rc|pre|dev|post|a|b)[.\d]{0,10}(?![a-z]))?/i.exec(
      text.slice(0, 200),
    )?.[0] ?? '',
  )
}

export function linesOf(text: string): Line[] {
  const lines: Line[] = []
  let start = 0
  eachLine(text.replace(/\r(?!\n)/g, '\n'), (line, isFenced) => {
    lines.push({ text: isFenced ? '' : line.trimEnd(), start, index: lines.length })
    start += line.length + 1
  })
  return lines
}

/** The headings of releases, which are those at the level of the first one. */
export function releaseHeadings(lines: Line[]): ReleaseHeading[] {
  const levelOf = (line: Line, index: number): number | undefined => {
    const underline =
      /^\S/.test(line.text) && !/^[-*+<]/.test(line.text) && /^(?:={3,}|-{3,})$/.exec(lines[index + 1]?.text ?? '')?.[0]
    return /^#{1,4}(?= )/.exec(line.text)?.[0].length ?? (underline ? (underline.startsWith('=') ? 1 : 2) : undefined)
  }
  const all = lines.flatMap((line, index) => {
    const level = levelOf(line, index)
    const version = level && !isUnreleased(line.text) ? versionIn(line.text) : undefined
    const isDated = /\b(?:19|20)\d\d\b/.test(line.text)
    return level && (version || isUnreleased(line.text) || (level > 1 && isDated))
      ? [{ ...line, level, version: version ?? (isUnreleased(line.text) ? undefined : parseVersion('0.0')) }]
      : []
  })
  // A tool that gives minor releases `#` and patches `##` uses two levels.
  return all.filter(({ level }) => level <= Math.max(2, all[0]?.level ?? 2))
}

/** Where the link definitions that end the file begin. */
export function footerStart(lines: Line[], length: number): number {
  const body = lines.findLastIndex(
    ({ text }) => text && !DEFINITION.test(text) && (!text.startsWith('<!--') || text.includes('release-notes:')),
  )
  return lines.slice(body + 1).find(({ text }) => text)?.start ?? length
}

/** A section starts at its marker or anchor, if it has one. */
export function startOf(heading: Line, lines: Line[]): number {
  let index = heading.index - 1
  while (lines[index]?.text === '') index--
  const above = lines[index]
  return above && /^(?:<!--|\{\/\*) ?release-notes:start|^<a (?:name|id)=/.test(above.text)
    ? above.start
    : heading.start
}

/** Comments just above the next heading belong to that one. */
export function endOf(start: number, limit: number, lines: Line[]): number {
  const last = lines.findLast(
    (line) =>
      line.start >= start &&
      line.start < limit &&
      line.text &&
      (!/^<!--.*-->$/.test(line.text) || line.text.includes('release-notes:')),
  )
  return last ? last.start + last.text.length : limit
}

/**
 * Which lines, counted from 1, are about the release: all of them, unless the text is a changelog with several.
 * Undefined when such a changelog has no section for it, and none that is unreleased.
 */
export function linesAbout(text: string, tag: string | undefined): ((line: number) => boolean) | undefined {
  const [lines, version] = [linesOf(text), parseVersion(tag)]
  const all = releaseHeadings(lines)
  const headings = all.filter((heading) => heading.version?.core !== '0.0')
  if (new Set(headings.map((heading) => heading.version?.bare)).size < 2) return () => true
  const isIt = (other: Version | undefined): boolean =>
    Boolean(version && other && compareVersions(version, other) === 0)
  const own = headings.find((heading) => isIt(heading.version)) ?? headings.find((heading) => !heading.version)
  if (!own) return undefined
  const end =
    all.find((heading) => heading.start > own.start && heading.level <= Math.max(2, own.level))?.start ??
    footerStart(lines, text.length)
  return (number) => {
    const { start = -1, text: line = '' } = lines[number - 1] ?? {}
    return (start >= own.start && start < end) || isIt(versionIn(DEFINITION.exec(line)?.[1] ?? ''))
  }
}

/** Whether people keep entries of their own under Unreleased, outside any region. */
export function hasHandWrittenUnreleased(text: string): boolean {
  const lines = linesOf(text)
  const [first, second] = releaseHeadings(lines)
  if (!first || first.version || startOf(first, lines) !== first.start) return false
  return lines.some(
    (line) => line.start > first.start && line.start < (second?.start ?? text.length) && /^[-*+] /.test(line.text),
  )
}
