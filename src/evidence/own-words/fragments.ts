// News fragments: the small files in which contributors leave a line for the next release.

import type { FragmentText } from '../../changes/change.js'
import type { WrittenEntry } from '../../documents/changelog/entries.js'
import { type ChangelogEntry, contentOf, entriesIn, readEntry, under } from '../../documents/changelog/entries.js'
import type { FragmentFormat } from '../../documents/fragment-places.js'
import { fragmentFormatOf } from '../../documents/fragment-places.js'
import { LIMITS } from '../../shared/limits.js'
import { isRecord } from '../../shared/lists.js'
import { splitPath } from '../../shared/paths.js'
import type { Mark } from '../../text/citations.js'
import { dialectOf } from '../../text/dialect.js'
import { rstToMarkdown } from '../../text/from-rst.js'
import { splitFrontMatter } from '../../text/front-matter.js'
import { kindOfWord } from '../../text/kind-words.js'
import { parseBlocks } from '../../text/markdown.js'
import type { Dialect } from '../../text/pieces.js'
import { scan, textOf } from '../../text/scan.js'
import { yamlFields } from '../../text/yaml-fields.js'

export interface FragmentEntry extends ChangelogEntry {
  migration?: string
  fragment?: FragmentText
  step?: 'major' | 'minor' | 'patch'
}

const textsOf = (value: unknown): string[] =>
  [value].flat().filter((item): item is string => typeof item === 'string' && item.trim() !== '')

const citing = (values: unknown): Mark[] =>
  textsOf(values).flatMap((text) =>
    (text.match(/(?<![\w.-])\d{1,9}(?![\w.-])/g) ?? []).map((digits) => ({ text, number: Number(digits) })),
  )

/** One entry, or one for each item where the text is a list. */
function entriesOfText(text: string, dialect: Dialect, type: string, cited: Mark[] = []): FragmentEntry[] {
  const lines = text.trim().split('\n')
  const pieces = scan(lines, dialect).filter((piece) => piece.type !== 'comment')
  const entries =
    /^(?:item|heading)$/.test(pieces[0]?.type ?? '') &&
    pieces.some((piece) => piece.type === 'item') &&
    !lines[0]?.endsWith(':')
      ? entriesIn(pieces, { lines, dialect })
      : [
          readEntry(
            lines
              .slice(pieces[0]?.start ?? lines.length)
              .join('\n')
              .replace(/^#+ /, ''),
            dialect,
          ),
        ]
  const kind = kindOfWord(type.toLowerCase(), 'fragment')
  const group = type === 'misc' ? 'internal' : type.replace(/[_-]/g, ' ')
  return entries
    .filter(({ words }) => words)
    .map((entry) => {
      const filed = under(entry, group ? [group] : [])
      // As a heading, "enhancement" leaves a choice. As a type it does not.
      const kinds = kind && filed.kinds.includes(kind) ? [kind] : filed.kinds
      const written = 'piece' in entry ? contentOf(textOf((entry as WrittenEntry).piece, lines)) : text.trim()
      const numbers = cited.length ? cited.flatMap(({ number }) => number ?? []) : undefined
      return {
        ...filed,
        kinds,
        citations: [...cited, ...entry.citations],
        fragment: { text: written, dialect, numbers },
      }
    })
}

function readChangeset(text: string): FragmentEntry[] {
  const [header, body] = splitFrontMatter(text.trimStart(), Infinity)
  const step = (['major', 'minor', 'patch'] as const).find((name) => new RegExp(`: *["']?${name}\\b`).test(header))
  if (!step) return []
  return entriesOfText(body, 'markdown', '').map((entry) =>
    step === 'major'
      ? { ...entry, step, breaking: true, details: undefined, migration: entry.details }
      : { ...entry, step },
  )
}

function readReno(text: string): FragmentEntry[] {
  const { upgrade, prelude: _, issues: __, ...sections } = yamlFields(text)
  const read = (value: unknown, name: string): FragmentEntry[] =>
    textsOf(value).flatMap((note) => entriesOfText(note, 'rst', name))
  const [first, ...others] = Object.entries(sections).flatMap(([name, value]) =>
    read(value, name === 'critical' ? 'fixes' : name),
  )
  const migration =
    textsOf(upgrade)
      .map((note) => rstToMarkdown(note).trim())
      .join('\n\n') || undefined
  return first ? [{ ...first, migration }, ...others] : read(upgrade, 'changed')
}

function readScoped(words: unknown, type: unknown, scope: unknown, cited: Mark[]): FragmentEntry[] {
  return entriesOfText(textsOf(words).join('\n\n'), 'markdown', textsOf(type)[0] ?? '', cited).map((entry) => ({
    ...entry,
    scope: textsOf(scope)[0] ?? entry.scope,
  }))
}

const READERS: Record<FragmentFormat, (text: string, name: string) => FragmentEntry[]> = {
  changeset: readChangeset,
  reno: readReno,
  scriv: (text, name) => entriesOfText(text, dialectOf(name), ''),
  towncrier(text, name) {
    const [id, type = ''] = name.split('.')
    return entriesOfText(text, /\.md$/.test(name) ? 'markdown' : 'rst', type, citing(id))
  },
  changie(text) {
    const { body, kind, component, custom } = yamlFields(text)
    const numbers = Object.entries(isRecord(custom) ? custom : {}).flatMap(([key, value]) =>
      /^(?:pr|pull|issue)/i.test(key) ? citing(value) : [],
    )
    return readScoped(body, kind, component, numbers)
  },
  chloggen(text) {
    const { note, subtext, change_type: type, component, issues } = yamlFields(text)
    return readScoped([note, subtext], type, component, citing(issues))
  },
  'go-changelog': (text, name) =>
    parseBlocks(text).flatMap(({ language = '', text: note }) => {
      const type = /^release-note:(?!none)([\w-]+)/.exec(language)?.[1]
      return type ? entriesOfText(note, 'markdown', type, citing(name.split('.')[0])) : []
    }),
}

export function readFragment(path: string, text: string): FragmentEntry[] {
  const format = fragmentFormatOf(path)
  // A fragment for a second issue is often a link to the first, which git stores as that file's name.
  const isLink = /^[\w+./-]+\.(?:md|rst|txt)$|^\d+\.[a-z]+$/.test(text.trim())
  return format && !isLink ? READERS[format](text.slice(0, LIMITS.bodyCharacters), splitPath(path)[1]) : []
}
