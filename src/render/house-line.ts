// What a learned template puts into an entry's line. Texts are in the markup of the place that the notes go to.

import type { Change, FragmentText } from '../changes/change.js'
import { isBot } from '../changes/people.js'
import { sentenceCase } from '../changes/title.js'
import { withKeys } from '../changes/tracker-keys.js'
import type { HouseForm } from '../evidence/house/house-form.js'
import { type Part, without } from '../evidence/house/line-form.js'
import { pullReference } from '../history/forges.js'
import { inHouseVoice } from '../notes/prose/house-voice.js'
import { fill } from '../shared/text.js'
import { marksIn } from '../text/citations.js'
import { withoutLiveDirectives } from '../text/rst-directives.js'
import { markdownToRst } from '../text/to-rst.js'
import { blockText, defuseMarkers } from './escape.js'
import type { Scene } from './scene.js'

export const inMarkup = (markdown: string, { dialect }: Pick<Scene, 'dialect'>): string =>
  dialect === 'rst' ? markdownToRst(markdown) : markdown

function wordsOf(change: Change, form: HouseForm | undefined, scene: Scene): string {
  const { release, write } = scene
  const keyed = (text: string): string => withKeys(text, change, release.config, change.scope)
  const title = change.worded || !form ? change.title : inHouseVoice(change, form.voice)
  const words = (change.worded ? write.prose : write.line)(keyed(title))
  // After the tag "Added", the title need not say so again.
  const [first = ''] = words.split(' ', 1)
  const isSaid =
    /ed$/.test(first) && form?.groups.some(({ name, tag, kinds }) => tag && name === first && kinds[0] === change.kind)
  const rest = isSaid ? words.slice(first.length + 1) : words
  const ended = /[.!?:]$/.test(rest)
  if (form?.line.trail.endsWith('.') && !form.line.hasFullStop) return inMarkup(rest.replace(/(?<!\.)\.$/, ''), scene)
  return inMarkup(form?.line.hasFullStop && !ended ? `${rest}.` : rest, scene)
}

/** A last block that a citation would become part of: code, a directive, a table or a link's address. */
const ENDS_IN_BLOCK = /\n\n(?: +\S|\.\. |>>> |[|+=][-= ]|\[[^\]]+\]: )(?:.|\n(?!\n))*$|\n(?:```|~~~)$/

const defused = (text: string, dialect: Scene['dialect']): string =>
  defuseMarkers(dialect === 'rst' ? withoutLiveDirectives(text) : text)

/** MDX takes braces and tags for code, so there only a text that needs no escape can stand as it is. */
const canStand = ({ text, dialect, definitions = [] }: FragmentText, scene: Scene): boolean =>
  dialect === scene.dialect && (scene.flavor !== 'mdx' || (definitions.length === 0 && blockText(text, 'mdx') === text))

/** A fragment as it was written. Where the line's end cannot follow all of it, that follows its first paragraph. */
function carried(written: string, trail: string, { dialect, release }: Scene): { words: string; more: string } {
  // The line has a place of its own for a tag such as "Fixed: ", and may have one for the full stop.
  const { tag = '' } = release.house?.groups.find((group) => group.tag && written.startsWith(group.tag)) ?? {}
  const withoutDoubledStop = (words: string): string =>
    trail.startsWith('.') ? words.replace(/(?<!\.)\.$/, '') : words
  const untagged = written.slice(tag.length)
  const text = defused(untagged, dialect)
  const end = trail && ENDS_IN_BLOCK.test(text) ? text.indexOf('\n\n') : -1
  if (end < 0) return { words: withoutDoubledStop(text), more: '' }
  const [first, rest] = [text.slice(0, end), text.slice(end)]
  if (dialect === 'rst' && first.endsWith('::')) return { words: first.replace(/ ?::$/, ':'), more: `\n\n::${rest}` }
  return { words: withoutDoubledStop(first), more: rest }
}

export function houseLineOf(change: Change, scene: Scene) {
  const { release, write, dialect } = scene
  const form = release.house
  const [author] = change.authors
  const isNamed = author && (author.login || !form?.line.parts.credit?.includes('{login}'))
  const isCredited = isNamed && !isBot(author, release.config) && !form?.line.uncredited.includes(author.name)
  // A fragment is carried over as it is, under the number that it was given.
  const fragment = change.rule === 'edits' ? undefined : change.ownEntries?.[0]?.fragment
  const written =
    fragment && canStand(fragment, scene) && change.title === change.ownEntries?.[0]?.title ? fragment.text : undefined
  const namesPeople = marksIn(written ?? '').some(({ person }) => person)
  const credit = isCredited && !namesPeople ? write.person(author) : undefined
  const numbers = fragment?.numbers ?? change.pulls
  const absent: Part[] = [...(credit ? [] : (['credit'] as const)), ...(numbers.length ? [] : (['numbers'] as const))]
  const trail = absent.reduce(without, form?.line.trail ?? '')
  const more = [change.details, change.migration && sentenceCase(change.migration)]
    .map((text) => (text ? `\n\n${inMarkup(write.block(text), scene)}` : ''))
    .join('')
  const spare = form?.line.rareNumber
  const cited = spare ? fragment?.numbers?.map((number) => fill(spare, { number: String(number) })).join(', ') : ''
  const ending = cited && form?.dialect === dialect ? ` (${cited})` : ''
  const line = written ? carried(written, ending + trail, scene) : { words: wordsOf(change, form, scene), more }
  return {
    words: line.words + ending,
    more: line.more,
    asWritten: Boolean(written),
    definitions: written ? fragment?.definitions?.map((each) => defused(each, dialect)) : undefined,
    ...(form && fragment?.numbers?.length === 0 && { references: [] }),
    numbers: numbers.map((number) => ({ number, ...pullReference(release, number) })),
    credit: credit && { ...credit, name: inMarkup(credit.name, scene) },
  }
}
