// What becomes of a pending section's text when a version takes it over.

import { isSameVersion, type Version } from '../../history/version.js'
import { wordsOf } from '../../shared/text.js'
import { withoutDates } from '../../text/dates.js'
import type { Dialect } from '../../text/pieces.js'
import { underlined } from '../../text/rst.js'
import { type Block, keepBlocks, toBlocks, withoutEmptyHeadings } from '../merge/blocks.js'
import { type PresentBlock, readPresent, type SavedNotes } from '../merge/reading.js'
import { comparingFrom } from './links.js'
import { type Changelog, PENDING, PLACEHOLDER, releaseNamedBy, VERSION_IN_TEXT } from './parse.js'

const isPlaceholder = ({ type, text }: Block): boolean => type === 'item' && PLACEHOLDER.test(text)

/** Without the empty headings and bullets that wait for contributors. */
export const withoutScaffolding = (blocks: Block[]): Block[] =>
  withoutEmptyHeadings(
    keepBlocks(blocks, (block) => !isPlaceholder(block)),
    (heading) => heading !== blocks[0],
    () => true,
  )

/** Parts the entries of later work from a section. Other text goes with the larger part. */
export function splitOff(
  saved: SavedNotes,
  isLater: (entry: PresentBlock) => boolean,
): { own: SavedNotes; later?: SavedNotes } {
  const blocks = readPresent(saved)
  const entries = blocks.filter((block) => block.type === 'item' && !isPlaceholder(block))
  const later = new Set(entries.filter(isLater))
  if (later.size === 0) return { own: saved }
  const isMostlyLater = later.size * 2 > entries.filter(({ refs }) => refs.length > 0 || saved.base.length === 0).length
  const goesLater = (block: PresentBlock): boolean => {
    const entry = blocks[block.attachedTo ?? -1] ?? block
    const isPlaced = entry.type === 'item' && (entry.refs.length > 0 || saved.base.length === 0)
    return isPlaced ? later.has(entry) : isMostlyLater
  }
  const part = (side: boolean): SavedNotes => {
    const isShared = (block: PresentBlock): boolean =>
      block.type === 'heading' || (block.isOurs && block.type === 'text')
    const gone = new Set(blocks.flatMap((block) => (isShared(block) || goesLater(block) === side ? [] : block.origin)))
    return {
      present: withoutScaffolding(keepBlocks(blocks, (block) => isShared(block) || goesLater(block) === side)),
      base: saved.base.filter((_, index) => !gone.has(index)),
      declined: saved.declined,
    }
  }
  return { own: part(false), later: part(true) }
}

/** What a title says beside its version, its date and that it is pending. */
function remarkIn(words: string, replacement: string): string {
  const rest = withoutDates(words.replace(/\]\([^)]*\)|<[^>]*>`_*/g, '')).replace(
    new RegExp(`v?(?:${VERSION_IN_TEXT.source})`, 'i'),
    '',
  )
  const remark = (PENDING.test(rest.trim()) ? rest.trim().replace(new RegExp(PENDING.source, 'gi'), '') : rest).replace(
    /^[^\p{L}]+|[^\p{L}\p{N}.!]+$/gu,
    '',
  )
  const known = new Set(wordsOf(`${replacement} changes version release date next`))
  return wordsOf(remark).every((word) => known.has(word)) ? '' : remark
}

function withRemark(title: string, remark: string): string {
  const [line, underline] = title.split('\n').slice(-2)
  return underline ? underlined(`${line} - ${remark}`, underline.charAt(0)) : `${title} - ${remark}`
}

/** A title that a person wrote stays, unless it names another release than the section now is. */
export function retitled(saved: SavedNotes, next: Block[], version: Version | undefined, dialect: Dialect): SavedNotes {
  const [[title, ...rest], [wanted]] = [saved.present, next]
  const name = title?.type === 'heading' && releaseNamedBy(title)
  if (
    !name ||
    wanted?.type !== 'heading' ||
    (version ? !name.isPending && isSameVersion(name.version, version) : name.isPending)
  )
    return saved
  if (readPresent(saved)[0]?.isOurs) return saved
  const remark = remarkIn(title.words ?? '', wanted.words ?? '')
  const text = remark ? withRemark(wanted.text, remark) : wanted.text
  // What a style puts between its title and its first list, such as a date, is news to a pending section.
  const opening = new Set(
    next
      .slice(
        1,
        next.findIndex(({ type }, index) => index > 0 && type !== 'text'),
      )
      .map(({ hash }) => hash),
  )
  return {
    ...saved,
    present: [{ ...(toBlocks(text, dialect)[0] as Block), lead: title.lead }, ...rest],
    base: [
      wanted,
      ...saved.base.filter(({ type, hash }, index) => (index > 0 || type !== 'heading') && !opening.has(hash)),
    ],
  }
}

/** The title of later work that was collected under a version's name. */
export function asPending(saved: SavedNotes, dialect: Dialect): SavedNotes {
  const [title, ...rest] = saved.present
  const name = title?.type === 'heading' && releaseNamedBy(title)
  if (!name || name.isPending) return saved
  const hashes = /^#+ /.exec(title.text)?.[0]
  const words = title.words?.startsWith('[') ? '[Unreleased]' : 'Unreleased'
  const text = hashes ? hashes + words : underlined('Unreleased', title.text.slice(-1))
  const pending = toBlocks(text, dialect)
  return { ...saved, present: [...pending, ...rest], base: [...pending, ...saved.base.slice(1)] }
}

/**
 * The empty section that a project keeps for contributors. `previous` is the changelog at the last release, which shows
 * whether it keeps one, and with which headings.
 */
export function freshPending(
  title: Block | undefined,
  tag: string,
  previous: Changelog | undefined,
  isHandWritten: boolean,
): string | undefined {
  const name = title?.type === 'heading' ? releaseNamedBy(title) : undefined
  if (!title || !name?.isPending || name.version) return undefined
  const heading = comparingFrom(title.text, tag)
  const [line = '', underline] = heading.split('\n').slice(-2)
  const fresh = underline && heading !== title.text ? underlined(line, underline.charAt(0)) : heading
  if (!previous?.sections.length) return isHandWritten ? fresh : undefined
  const kept = previous.sections.find(
    ({ isPending, version, start }) => isPending && !version && !previous.lines[start]?.includes('release-notes:'),
  )
  if (!kept) return undefined
  const body = previous.lines.slice(kept.heading.end, kept.end).join('\n')
  const isEmpty = toBlocks(body, previous.dialect).every(
    (block) => block.type === 'heading' || isPlaceholder(block) || /:\W*$/.test(block.text),
  )
  return isEmpty && body.trim() ? `${fresh}\n${body}` : fresh
}
