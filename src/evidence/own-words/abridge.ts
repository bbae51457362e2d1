// Two states of a long changelog differ in a section or two. The others need not be decoded or parsed.

import { groupBy, memoizeWeakly } from '../../shared/lists.js'

/** Each byte is a character here, which is quick to make and to undo. UTF-16 has no such headings, and stays whole. */
const BYTES = 'latin1'

const RELEASE_START = /\n(?=#{1,3} [^\n]{0,60}\d\.\d|\r?\n[^\s#*-][^\n]{0,60}\d\.\d[^\n]{0,80}\n[-=~^]{3})/g

/** These reach beyond their section. */
const DEFINITION = /\n(?:\[[^\]\n]{1,200}\]:|\.\. _[^\n]{1,200}: )/
const count = (text: string, mark: string): number => text.split(mark).length - 1

function isSelfContained(section: string): boolean {
  if (!/```|~~~|<!--|-->|release-notes:/.test(section)) return true
  const isClosed = count(section, '```') % 2 === 0 && count(section, '~~~') % 2 === 0
  return isClosed && count(section, '<!--') === count(section, '-->') && !section.includes('release-notes:')
}

/** What precedes the first release, and then each release. */
function split(bytes: Buffer): string[] {
  const text = bytes.toString(BYTES)
  const starts = [0, ...Array.from(text.matchAll(RELEASE_START), ({ index }) => index + 1)]
  return starts.map((start, at) => text.slice(start, starts[at + 1]))
}

const sectionsOf = memoizeWeakly(split)

const headingOf = (section: string): string => section.slice(0, section.indexOf('\n', 2))

/** A file ends with a link for each release, those that were taken out too. */
function withoutUnusedLinks(text: string): string {
  const used = new Set(text.match(/\[v?\d+\.\d[^\]\n]{0,60}\](?!:)/g))
  return text.replace(/\n(\[v?\d+\.\d[^\]\n]{0,60}\]): [^\n]*/g, (line, label: string) => (used.has(label) ? line : ''))
}

/** The first shared releases stay, as they show how the file heads one, and where the news ends. */
const KEPT = 2

/** A function that takes the releases which `before` and `after` share out of either, or out of a state between them. */
export function abridger(before: Buffer | undefined, after: Buffer): (bytes: Buffer) => Buffer {
  const [old, now] = [before ? sectionsOf(before) : [], sectionsOf(after)]
  const [earlier, later] = [groupBy(old.slice(1, -1), headingOf), groupBy(now.slice(1, -1), headingOf)]
  const shared = [...later].flatMap(([heading, [section = '', twin]]) => {
    const [same, another] = earlier.get(heading) ?? []
    return section === same && !twin && !another ? section : []
  })
  const isNeedless = (section: string): boolean => isSelfContained(section) && !DEFINITION.test(section)
  const dropped = new Set(shared.slice(KEPT).filter(isNeedless).map(headingOf))
  return (bytes) => {
    if (dropped.size === 0) return bytes
    const sections = sectionsOf(bytes)
    const kept = sections.filter(
      (section, at) => at === 0 || at === sections.length - 1 || !dropped.has(headingOf(section)),
    )
    return Buffer.from(withoutUnusedLinks(kept.join('')), BYTES)
  }
}
