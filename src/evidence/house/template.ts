// A learned form as a Handlebars template. It is what writes the notes, and what `--format template` prints.

import { unique } from '../../shared/lists.js'
import { rstToMarkdown } from '../../text/from-rst.js'
import type { Dialect } from '../../text/pieces.js'
import type { HeadingForm, TitleForm } from './heading-form.js'
import type { HouseForm } from './house-form.js'
import { type LineForm, type Part, without } from './line-form.js'

/** The project's own text stays text, though it has braces of its own, or ends in a backslash before a tag. */
const literal = (text: string): string =>
  text.replace(/\{(?=\{|$)|^\}/g, (brace) => `{{concat "${brace}"}}`).replace(/\\$/, '\\\\')

const quoted = (text: string): string => `"${text.replaceAll('"', '\\"').replace(/\\$/, '')}"`

/** A pattern in small pieces, with tags in place of its placeholders. */
function piecesOf(pattern: string, tags: Record<string, string>): string[] {
  return pattern
    .split(new RegExp(`\\{(${Object.keys(tags).join('|')})\\}`))
    .flatMap((piece, index) =>
      index % 2 ? (tags[piece] ?? '') : (literal(piece).match(/\{\{.*?\}\}|\\\\|\w+|./gsu) ?? []),
    )
}

const withTags = (pattern: string, tags: Record<string, string>): string => piecesOf(pattern, tags).join('')

/** What two texts share stands outside the condition. */
function either(condition: string, yes: string[], no: string[]): string[] {
  let [start, end] = [0, 0]
  while (start < no.length && yes[start] === no[start]) start++
  while (end < no.length - start && yes.at(-1 - end) === no.at(-1 - end)) end++
  const middle = (pieces: string[]): string => pieces.slice(start, pieces.length - end).join('')
  const otherwise = middle(no) && `{{else}}${middle(no)}`
  return [
    ...yes.slice(0, start),
    `{{#if ${condition}}}${middle(yes)}${otherwise}{{/if}}`,
    ...yes.slice(yes.length - end),
  ]
}

const VALUES: Record<Part, Record<string, string>> = {
  numbers: { number: '{{number}}' },
  hash: { sha: '{{commit.sha}}', short: '{{commit.text}}' },
  credit: { login: '{{credit.login}}', name: '{{credit.name}}' },
}

/** For a project that shows no way of its own to cite. */
const PLAIN_LINK = '{{#if url}}[{{text}}]({{url}}){{else}}{{text}}{{/if}}'
const PLAIN_RST_LINK = '{{#if url}}`{{text}} <{{url}}>`__{{else}}{{text}}{{/if}}'

/** One side of a line, with each part there only for a change that has it. */
function sideOf(side: string, { parts, citesDirectCommits }: LineForm, dialect: Dialect): string {
  const plain = dialect === 'rst' ? PLAIN_RST_LINK : PLAIN_LINK
  const number = parts.numbers ? withTags(parts.numbers, VALUES.numbers) : plain
  const each = citesDirectCommits ? `{{#if number}}${number}{{else}}${plain}{{/if}}` : number
  const list = citesDirectCommits ? '(or numbers references)' : 'numbers'
  const tags = {
    numbers: `{{#each ${list}}}${number === plain ? plain : each}{{#unless @last}}, {{/unless}}{{/each}}`,
    hash: withTags(parts.hash ?? '', VALUES.hash),
    credit: withTags(parts.credit ?? '', VALUES.credit),
  }
  const conditions = {
    numbers: list,
    hash: 'commit',
    credit: parts.credit?.includes('{login}') ? 'credit.login' : 'credit',
  }
  const expand = (text: string, [part, ...others]: Part[]): string[] => {
    if (!part) return piecesOf(text, tags)
    if (!text.includes(`{${part}}`)) return expand(text, others)
    // A paragraph that only cites goes with its numbers.
    const rest = text.startsWith('\n\n') ? '' : without(text, part)
    return either(conditions[part], expand(text, others), expand(rest, others))
  }
  return expand(side, ['numbers', 'hash', 'credit']).join('')
}

/** Most projects write all their tags alike. One with an emoji for each gets a condition for each. */
function tagOf({ groups }: HouseForm): string {
  const tagged = groups.flatMap(({ name, tag }) => (tag ? { name, tag, pattern: tag.replace(name, '{title}') } : []))
  const [pattern = '', another] = unique(tagged.map((each) => each.pattern))
  if (!another) return withTags(pattern, { title: '{{group}}' })
  return tagged.map(({ name, tag }) => `{{#if (eq group ${quoted(name)})}}${literal(tag)}{{/if}}`).join('')
}

function lineOf(form: HouseForm): string {
  const { line, voice, list, groups, dialect } = form
  const warning = groups.some(({ breaking }) => breaking)
  const mark = `{{#if breaking}}${literal(voice.breaking)}{{/if}}`
  const opening = [sideOf(line.lead, line, dialect), voice.copies === 'subject' ? '' : tagOf(form)]
  const words = [
    ...(form.isTagFirst ? opening.toReversed() : opening),
    warning || voice.copies === 'subject' ? '' : mark,
    voice.scope && voice.copies !== 'subject'
      ? `{{#if scope}}${withTags(voice.scope, { scope: '{{scope}}' })}{{/if}}`
      : '',
    '{{words}}',
    sideOf(line.trail, line, dialect),
  ].join('')
  const closing = sideOf(line.closing && `\n\n${line.closing}`, line, dialect)
  return `{{#item "${list.bullet}"${list.width ? ` ${list.width} asWritten` : ''}}}${words}{{more}}${closing}{{/item}}`
}

function headingOf({ underline, hasOverline, width, gap }: HeadingForm, text: string): string {
  const options = `${underline === '"' ? `'"'` : `"${underline}"`}${width || hasOverline ? ` ${width ?? 0}` : ''}${hasOverline ? ' true' : ''}`
  return (underline ? `{{#underlined ${options}}}${text}{{/underlined}}` : text) + '\n'.repeat(gap + 1)
}

/** A group within another keeps its smaller heading, and brings the other's where that has no entries of its own. */
function groupHeadingOf(usual: HeadingForm, { groups }: HouseForm): string {
  const titled = (form: HeadingForm, title: string): string => headingOf(form, withTags(form.pattern, { title }))
  let text = titled(usual, '{{title}}')
  for (const [index, { name, within }] of groups.entries()) {
    if (!within) continue
    const siblings = groups.slice(0, index).filter((group) => group.within?.parent === within.parent)
    const above = [within.parent, ...siblings.map((group) => group.name)].map(quoted).join(' ')
    const parent = `{{#unless (where ../sections "title" ${above})}}\n${titled(usual, literal(within.parent))}{{/unless}}\n`
    text = `{{#if (eq title ${quoted(name)})}}\n${parent}${titled(within.heading, '{{title}}')}{{else}}\n${text}{{/if}}\n`
  }
  return text
}

const PLAIN_TITLE: TitleForm = { pattern: '## {version} - {date}', dateFormat: 'YYYY-MM-DD', gap: 1 }

const titleTags = ({ dateFormat }: TitleForm): Record<string, string> => ({
  version: '{{bareVersion}}',
  previous: '{{or barePrevious bareVersion}}',
  dashed: '{{slug bareVersion}}',
  date: `{{formatDate date "${dateFormat}"}}`,
  base: '{{or compare.base version}}',
  tag: '{{version}}',
})

function titleOf(title: TitleForm, pending: string | undefined): { heading: string; definition: string } {
  const tags = titleTags(title)
  const isLinked = title.definition?.startsWith('[')
  const unreleased = `${/^#+ /.exec(title.pattern)?.[0] ?? ''}${isLinked ? '[Unreleased]' : 'Unreleased'}`
  const waiting = pending ? literal(pending) + '\n'.repeat(title.gap + 1) : headingOf(title, unreleased)
  const opening = title.opening ? `${withTags(title.opening, tags)}\n\n` : ''
  const definitions = [
    title.definition && `{{#if version}}\n${withTags(title.definition, tags)}\n{{/if}}\n`,
    /\[unreleased\](?!\()/i.test(waiting) &&
      '{{#if (and compare.url (not version))}}\n[Unreleased]: {{compare.url}}\n{{/if}}\n',
  ]
  return {
    heading: `{{#if version}}\n${headingOf(title, withTags(title.pattern, tags))}${opening}{{else}}\n${waiting}{{/if}}\n`,
    definition: definitions.filter(Boolean).join(''),
  }
}

function definitionsOf({ definitions: { numbers, credit } }: LineForm): string {
  const each = (list: string, line: string): string => `{{#each ${list}}}\n${line}\n{{/each}}\n`
  return [
    each('(unique (pluck entries "definitions"))', '{{this}}'),
    numbers && each('(unique (pluck (pluck entries "numbers") "number"))', withTags(numbers, { number: '{{this}}' })),
    credit && each('(unique (pluck (pluck entries "credit") "login"))', withTags(credit, { login: '{{this}}' })),
  ]
    .filter(Boolean)
    .join('')
}

/** For GitHub, which shows only Markdown. */
function asMarkdown(form: HouseForm): HouseForm {
  const { title, heading, line } = form
  const hashed = (marks: string, { pattern }: HeadingForm): HeadingForm => ({
    pattern: `${marks} ${rstToMarkdown(pattern).replace(/:$/, '')}`,
    gap: 1,
  })
  return {
    ...form,
    dialect: 'markdown',
    title: title && { ...hashed('##', title), dateFormat: title.dateFormat },
    pending: undefined,
    heading: heading && !form.isNested ? hashed('###', heading) : heading,
    groups: form.groups.map((group) => ({ ...group, within: undefined })),
    list: { ...form.list, width: undefined },
    line: {
      ...line,
      lead: '',
      trail: ' ({numbers})',
      closing: '',
      parts: {},
      definitions: {},
      citesDirectCommits: true,
    },
  }
}

/** `dialect` is the markup of the place where the notes go. Only a file needs a title that the project does not show. */
export function houseTemplate(learned: HouseForm, place: { dialect: Dialect; isFile: boolean }): string {
  const form = learned.dialect === 'rst' && place.dialect !== 'rst' ? asMarkdown(learned) : learned
  const { heading, list } = form
  const title = form.title || place.isFile ? titleOf(form.title ?? PLAIN_TITLE, form.pending) : undefined
  const entries = `{{#each entries}}\n{{> line${tagOf(form) ? ' group=../title' : ''}}}\n${list.hasBlankLines ? '\n' : ''}{{/each}}\n`
  const section = heading ? `${groupHeadingOf(heading, form)}${entries}${form.isTight ? '' : '\n'}` : entries
  return [
    '{{!-- Learned from the earlier notes. To correct it, save it, and set "template" to it with "profile: house". --}}\n',
    `{{#*inline "line"}}\n${lineOf(form)}\n{{/inline}}\n`,
    title?.heading,
    '{{#if opening}}\n{{opening}}\n\n{{/if}}\n',
    `{{#each sections}}\n${section}{{/each}}\n\n`,
    '{{#unless (or entries heldBack)}}\nNo user-facing changes.\n{{/unless}}\n\n',
    '{{> new-contributors}}\n\n',
    title?.definition,
    definitionsOf(form.line),
  ].join('')
}
