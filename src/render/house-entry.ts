// One entry in a project's own form.

import type { Change } from '../changes/change.js'
import { sentenceCase } from '../changes/title.js'
import { withKeys } from '../changes/tracker-keys.js'
import type { EntryForm, FrameForm } from '../evidence/house/entry-form.js'
import type { HouseGroup } from '../evidence/house/house-form.js'
import type { Person } from '../history/history.js'
import { inHouseVoice } from '../notes/prose/house-voice.js'
import type { Config } from '../settings/config-schema.js'
import { fill, sameText } from '../shared/text.js'
import { ANY_MARK, CITED } from '../text/citations.js'
import type { Writer } from './writer.js'

export interface HouseScene {
  form: EntryForm
  config: Config
  write: Writer
  /** From Markdown to the notes' own markup. */
  convert(markdown: string): string
  /** Where the forge keeps the repository's pages, if links are to be written out. */
  address?: string
  /** A pull request as Markdown, for a project that shows no way of its own. */
  pull(number: number): string
  /** Collects the definitions that the entries' links need. */
  definitions: Set<string>
  isBot(person: Person): boolean
}

const CREDIT =
  /(?:[,;]? ?(?:[-–—]+ )?(?:\b(?:thanks|thank you|props|contributed|patch)\b,? )?(?:\b(?:by|via|to|from) )?)\ue001(?: for (?:the )?\w+)?!?(?: in(?= \ue000))?/i

/** The frame for a change that lacks a handle or a number, without the brackets that are then empty. */
const without = (masked: string, part: RegExp): string =>
  masked
    .replace(part, '')
    .replace(/ ?[([][, ]*[)\]]/, '')
    .replace(/\([, ]+/, '(')
    .replace(/([.!]) ?\.$/, '$1')

function filled({ masked, patterns }: FrameForm, change: Change, scene: HouseScene): string {
  const [author] = change.authors
  const person = author?.login && !scene.isBot(author) ? scene.write.person(author) : undefined
  const use = (pattern: string, values: Record<string, string | undefined>): string => {
    const own = scene.form.definitions.filter((definition) =>
      Object.keys(values).some((name) => definition.includes(`{${name}}`)),
    )
    for (const definition of own) scene.definitions.add(fill(definition, values))
    return fill(pattern, values)
  }
  const citation = patterns.find((pattern) => pattern.includes('{number}')) ?? ''
  const credit = patterns.find((pattern) => pattern !== citation) ?? ''
  const isLinked = /\]\(|<http|^[:{]|^$/.test(citation) || scene.form.definitions.length > 0
  const commits = change.commits
    .slice(0, 5)
    .map(({ sha }) =>
      isLinked && scene.address
        ? scene.convert(`[${sha.slice(0, 7)}](${scene.address}/commit/${sha})`)
        : sha.slice(0, 7),
    )
  const pulls = [
    ...(change.foreignPull ? [change.foreignPull] : []),
    ...change.pulls.map((number) =>
      citation ? use(citation, { number: String(number) }) : scene.convert(scene.pull(number)),
    ),
  ]
  const frame = person ? masked : without(masked, CREDIT)
  // A bare hash is only known for one inside brackets.
  const hashes = isLinked || frame.includes('(') ? commits.join(', ') : `(${commits.join(', ')})`
  return (pulls.length ? frame : frame.replace(/\bPR (?=\ue000)/, '')).replace(ANY_MARK, (mark) =>
    mark === CITED ? pulls.join(', ') || hashes : use(credit, { login: person?.login, name: person?.name }),
  )
}

/** Never before a word that would start a list or a heading, and never inside code or a link. */
function wrapped(line: string, width: number, indent: string): string {
  const words = line.match(/(?:``.+?``|`[^`]+`|\[[^\]]*\]|\S)+(?: +(?:[-+*>#=|]+|\d+[.)])(?= |$))*/g) ?? []
  const lines = [(/^ */.exec(line)?.[0] ?? '') + (words.shift() ?? '')]
  for (const [index, word] of words.entries()) {
    if (index > 0 && `${lines.at(-1)} ${word}`.length > width) lines.push(indent + word)
    else lines[lines.length - 1] += ` ${word}`
  }
  return lines.join('\n')
}

export function houseEntry(change: Change, group: HouseGroup | undefined, scene: HouseScene): string {
  const { form, write, convert } = scene
  const indent = ' '.repeat(form.bullet.length)
  const stop = form.hasFullStop ? '.' : ''
  const usual = { masked: `${stop} (${CITED})`, patterns: [] }
  const isCited = change.pulls.length + change.commits.length > 0
  const [lead, trail] = [
    form.lead,
    form.trail?.masked === '' && !form.lead?.masked ? { masked: stop, patterns: [] } : (form.trail ?? usual),
  ].map((frame) => (frame && isCited ? filled(frame, change, scene) : ''))
  const keyed = (text: string): string => withKeys(text, change, scene.config, change.scope)
  const title = change.worded ? write.prose(keyed(change.title)) : write.line(keyed(inHouseVoice(change.title, form)))
  const isSaid = group?.tag && sameText(title.split(' ', 1)[0], group.name) && /ed$/.test(group.name)
  const words = [
    change.breaking && !group?.breaking ? form.breaking : '',
    change.scope ? fill(form.scope, { scope: write.line(change.scope) }) : '',
    isSaid ? title.slice(group.name.length + 1) : title,
  ].join('')
  const ending = /[.!?:]$/.test(words) ? trail?.replace(/^\./, '') : trail
  const [, end = '', cited = ''] = (form.citesOnOwnLine && /^(\.?) +(.+)/.exec(ending ?? '')) || ['', ending]
  const opening = form.isTagFirst ? `${group?.tag ?? ''}${lead}` : `${lead}${group?.tag ?? ''}`
  const line = `${form.bullet}${opening}${convert(words)}${end}`
  const more = [change.details, change.migration && sentenceCase(change.migration)].flatMap((text) =>
    text ? convert(write.block(text)) : [],
  )
  return [
    `${form.width ? wrapped(line, form.width, indent) : line}${cited && `\n${indent}${cited}`}`,
    ...more.map((text) => text.replace(/^(?=.)/gm, indent)),
  ].join('\n\n')
}
