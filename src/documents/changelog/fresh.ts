// The pending section that a project keeps between releases. The changelog at the last tag shows what it has in it.

import { compareVersions, type Version } from '../../history/version.js'
import { underlined } from '../../text/rst.js'
import { type Block, keepBlocks, toBlocks, toText } from '../merge/blocks.js'
import { comparingFrom, isUnreleasedLink } from './links.js'
import { type Changelog, type ChangelogSection, releaseNamedBy } from './parse.js'
import { hasEntries, isWaiting } from './pending.js'

/** The pending section of people's own, with the blocks under its heading. */
function keptIn({ sections, lines, dialect }: Changelog): { section: ChangelogSection; blocks: Block[] } | undefined {
  const section = sections.find(({ isPending, start }) => isPending && !lines[start]?.includes('release-notes:'))
  return section && { section, blocks: toBlocks(lines.slice(section.heading.start, section.end).join('\n'), dialect) }
}

/** Notices and hints that were there at the last release too, and so are part of none. */
export function standingBlocks(present: Block[], previous: Changelog | undefined): Block[] {
  const { blocks = [] } = (previous && keptIn(previous)) ?? {}
  const hashes = new Set(hasEntries(blocks) ? [] : blocks.flatMap(({ type, hash }) => (type === 'text' ? hash : [])))
  return present.filter((block) => hashes.has(block.hash) || isUnreleasedLink(block))
}

/** If 1.2.1 was opened when 1.2.0 was released, then 1.3.1 is when 1.3.0 is. */
function following(version: Version, last: Version, opened: Version): string {
  const step = opened.numbers.findIndex((number, index) => number !== last.numbers[index])
  return version.numbers.map((number, index) => (index > step ? 0 : number + Number(index === step))).join('.')
}

function withLine(heading: string, change: (line: string) => string): string {
  const [line = '', underline] = heading.split('\n').slice(-2)
  if (!underline) return change(line)
  return change(line).length === line.length
    ? heading.replace(line, () => change(line))
    : underlined(change(line), underline.charAt(0))
}

interface Occasion {
  version: Version
  from?: Version
  /** The changelog at `from`. */
  previous?: Changelog
  isHandWritten: boolean
}

/** What takes the place of a pending section that is released, if the project keeps one. */
export function freshPending(
  present: Block[],
  { version, from, previous, isHandWritten }: Occasion,
): string | undefined {
  const [title] = present
  if (title?.type !== 'heading') return undefined
  const name = releaseNamedBy(title)
  const kept = previous && keptIn(previous)
  const withBody = (heading: string, body: Block[]): string =>
    toText([
      { ...title, lead: undefined, text: withLine(heading, (line) => comparingFrom(line, version.tag)) },
      ...body,
    ])
  const links = present.filter(isUnreleasedLink)
  if (!previous?.sections.length)
    return isHandWritten && name?.isPending && !name.version ? withBody(title.text, links) : undefined
  if (!kept) return undefined

  const [keptTitle = title, ...keptBody] = kept.blocks
  const hashes = new Set(present.map(({ hash }) => hash))
  const isStanding = (block: Block): boolean => block.type !== 'text' || hashes.has(block.hash) || isWaiting(block)
  const body = hasEntries(keptBody)
    ? []
    : keepBlocks(keptBody, (block) => isStanding(block) && !isUnreleasedLink(block))
  const opened = kept.section.version
  if (!opened) return name?.isPending && !name.version ? withBody(title.text, [...links, ...body]) : undefined
  // A section with entries was not opened by that release: it was a later one's, or was finished after the tag.
  if (!from || hasEntries(keptBody) || compareVersions(opened, from) <= 0 || version.prerelease) return undefined
  const heading = withLine(keptTitle.text, (line) => line.replaceAll(opened.core, following(version, from, opened)))
  return withBody(heading, body)
}
