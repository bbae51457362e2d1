// A release in the project's own form. What a template does for other profiles, the learned form does here.

import { isBot } from '../changes/people.js'
import type { HouseForm } from '../evidence/house/house-form.js'
import { type HeadingForm, writeHeading } from '../evidence/house/title-form.js'
import { pagesAddress, pullReference } from '../history/forges.js'
import type { Person } from '../history/history.js'
import { previousTagOf, rangeEnds } from '../history/range.js'
import { parseVersion } from '../history/version.js'
import { NO_CHANGES } from '../notes/prose/house-voice.js'
import { compareUrl, type Release } from '../notes/release.js'
import { fill } from '../shared/text.js'
import { dateParts } from '../text/dates.js'
import type { Dialect } from '../text/pieces.js'
import { markdownToRst, rstToMarkdown } from '../text/rst.js'
import { houseEntry } from './house-entry.js'
import type { Writer } from './writer.js'

/** For GitHub, which shows only Markdown. */
function asMarkdown({ title, groups, entry }: HouseForm): HouseForm {
  const hashed = (form: HeadingForm, marks: string): HeadingForm => ({
    pattern: `${marks} ${rstToMarkdown(form.pattern).replace(/:$/, '')}`,
    gap: 1,
  })
  return {
    dialect: 'markdown',
    title: title && hashed(title, '##'),
    groups: groups.map((group) => ({ ...group, heading: group.heading && hashed(group.heading, '###') })),
    entry: { ...entry, lead: undefined, trail: undefined, definitions: [], width: undefined, citesOnOwnLine: false },
  }
}

function titleOf(release: Release, { title, pending, dialect }: HouseForm, definitions: Set<string>): string {
  const { range, date } = release
  const url = compareUrl(release)
  const form = title ?? { pattern: '## {version} - {YYYY}-{MM}-{DD}', gap: 1 }
  const version = parseVersion(range.version)?.bare ?? range.version
  const space = '\n'.repeat(form.gap + 1)
  const isLinked = /\[[^\]]*\{version\}[^\]]*\](?![([])/.test(form.pattern)
  if (!version) {
    const line = `${/^#+ /.exec(form.pattern)?.[0] ?? ''}${isLinked ? '[Unreleased]' : 'Unreleased'}`
    const heading = pending ?? writeHeading(form, line, dialect)
    if (url && /\[unreleased\](?!\()/i.test(heading)) definitions.add(`[Unreleased]: ${url}`)
    return heading + space
  }
  const previous = parseVersion(previousTagOf(range))?.bare ?? rangeEnds(range).base ?? version
  const values = { ...dateParts(date), version, previous, dashed: version.replaceAll('.', '-') }
  if (form.definition) definitions.add(fill(form.definition, values))
  const heading = writeHeading(form, fill(form.pattern, values), dialect)
  return form.opening ? `${heading}${space}${fill(form.opening, values)}\n\n` : heading + space
}

/** `dialect` is that of the place where the notes go. Only a file needs links written out, and a title. */
export function houseNotes(
  release: Release,
  learned: HouseForm,
  write: Writer,
  place: { dialect: Dialect; isFile: boolean },
): string {
  const form = learned.dialect === place.dialect || learned.dialect === 'markdown' ? learned : asMarkdown(learned)
  const definitions = new Set<string>()
  const convert = (markdown: string): string => (form.dialect === 'rst' ? markdownToRst(markdown) : markdown)
  const address = place.isFile || form.entry.trail ? pagesAddress(release) : undefined
  const scene = {
    form: form.entry,
    config: release.config,
    write,
    convert,
    address,
    pull: (number: number) => {
      const { text, url } = pullReference(release, number)
      return address && url ? `[${text}](${url})` : text
    },
    definitions,
    isBot: (person: Person) => isBot(person, release.config),
  }
  const model = form.groups.find(({ heading }) => heading)?.heading
  const between = '\n'.repeat(form.entry.gap + 1)
  const lists = release.sections.map(({ rule, changes }) => {
    const group = form.groups.find(({ name }) => name === rule.title)
    const heading = group
      ? group.heading
      : model && { ...model, pattern: `${/^#+ /.exec(model.pattern)?.[0] ?? ''}${rule.title}` }
    const entries = changes.map((change) => houseEntry(change, group, scene))
    const list = entries.reduce(
      (text, entry, index) => text + (entries[index - 1]?.includes('\n\n') ? '\n\n' : between) + entry,
    )
    return heading
      ? `${writeHeading(heading, heading.pattern, form.dialect)}${'\n'.repeat(heading.gap + 1)}${list}`
      : list
  })
  const body = [
    release.summary && convert(write.block(release.summary)),
    lists.join(model ? '\n\n' : between) || NO_CHANGES,
  ]
  const title = form.title || place.isFile ? titleOf(release, form, definitions) : ''
  return title + [...body, [...definitions].join('\n')].filter(Boolean).join('\n\n')
}
