// Where the releases are in a changelog that people wrote.
import { eachLine } from '../shared/markdown.js'
import { compareVersions, parseVersion, type Version } from '../source/version.js'

export interface Line {
  text: string
  start: number
}

export interface ReleaseHeading extends Line {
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
    lines.push({ text: isFenced ? '' : line.trimEnd(), start })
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
  const above = lines.findLast((line) => line.start < heading.start && line.text)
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

/** The lines of one release's section, or undefined when the text is not a changelog with several. */
export function sectionLines(text: string, tag: string | undefined): { first: number; last: number } | undefined {
  const [lines, version] = [linesOf(text), parseVersion(tag ?? '')]
  const headings = releaseHeadings(lines)
  const isIt = (heading: ReleaseHeading): boolean =>
    version && heading.version ? compareVersions(version, heading.version) === 0 : !version && !heading.version
  const index = headings.findIndex(isIt)
  if (index < 0 || headings.every(isIt)) return undefined
  const end = headings.slice(index).find((heading) => !isIt(heading))?.start ?? footerStart(lines, text.length)
  return {
    first: lines.findIndex((line) => line.start === headings[index]?.start),
    last: lines.findLastIndex((line) => line.start < end),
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
