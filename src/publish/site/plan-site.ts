// A docs site with a page for each date, an index of updates, a card for each page in its year, and navigation.

import { posix } from 'node:path'
import { resembles } from '../../documents/merge/adopt.js'
import { toBlocks } from '../../documents/merge/blocks.js'
import { findRegions, isOfFamily, MDX_COMMENT } from '../../documents/merge/marker.js'
import { adoptPart, newRegion, updateRegion } from '../../documents/merge/region.js'
import { insertAt, splice } from '../../documents/merge/splice.js'
import type { Release } from '../../notes/release.js'
import { render } from '../../render/render.js'
import { InputError } from '../../shared/errors.js'
import { slugOf } from '../../shared/text.js'
import { formatDate } from '../../text/dates.js'
import { splitFrontMatter } from '../../text/front-matter.js'
import type { FilePlan } from '../files/file-plan.js'
import { blocksFor, mergeOptionsOf, type Publication, warnOfConflicts } from '../publication.js'
import { addToNavigation, sortableDate } from './navigation.js'
import { cardFor, type UpdateEntry, updateBlocks, updateTags, updateText } from './updates.js'

export function siteOf({ config }: Release): { root: string; index: string; navigation: string; tab: string } {
  const { root = 'docs', navigation = 'docs.json', tab = 'Release Notes' } = config.site ?? {}
  return { root, index: posix.join(root, 'release-notes.mdx'), navigation: posix.normalize(navigation), tab }
}

export async function requireFile(plan: FilePlan, path: string): Promise<string> {
  const text = await plan.read(path)
  if (text === undefined)
    throw new InputError(
      `${path} does not exist, and the docs site needs it. Create it, or correct "site" in the config.`,
    )
  return text
}

/** Several releases can share a date, so each has its own region within `start` and `end`. */
function placeWithin(
  publication: Publication,
  path: string,
  text: string,
  [start, end]: [number, number],
  notes: string,
): string {
  const options = mergeOptionsOf(publication, MDX_COMMENT)
  const next = blocksFor(publication, notes)
  const regions = findRegions(text).filter((region) => region.start >= start && region.end <= end)
  const family = regions.filter(({ meta }) => isOfFamily(meta, options.meta.family))
  const own =
    family.find(({ meta }) => meta.version === options.meta.version) ??
    family.find(({ meta }) => !meta.version || meta.from === options.meta.from)
  const hasLostMarkers = regions.length === 0 && resembles(toBlocks(text.slice(start, end)), next)
  if (!own && !hasLostMarkers) return insertAt(text, end, newRegion(next, options))
  const update = own ? updateRegion(text, own, next, options) : adoptPart(text, start, end, next, options)
  warnOfConflicts(publication, update, path)
  return update.text
}

const lineStart = (text: string, offset: number): number => text.lastIndexOf('\n', offset - 1) + 1

function addUpdate(publication: Publication, path: string, index: string, entry: UpdateEntry): string {
  const { label } = entry
  const blocks = updateBlocks(index)
  const own = blocks.find((block) => block[2] === label)
  if (!own) {
    const older = blocks.find((block) => (sortableDate(block[2]) ?? '~') < (sortableDate(label) ?? ''))
    const [open, close] = updateTags(index, entry)
    const region = newRegion(blocksFor(publication, updateText(open, entry)), mergeOptionsOf(publication, MDX_COMMENT))
    const block = [open, region, close].join('\n\n')
    return insertAt(index, older ? lineStart(index, older.index) : index.length, block)
  }
  const [start, end] = [own.index + own[0].length, index.indexOf(`</${own[1]}>`, own.index)]
  if (end < 0)
    throw new InputError(
      `${path} has an <${own[1]}> for ${label} that is never closed. Close it; no file was changed.`,
      { file: path },
    )
  return placeWithin(publication, path, index, [start, end], updateText(own[0], entry))
}

function addCard(existing: string | undefined, year: string, href: string, card: string): string {
  const text = existing ?? `---\ntitle: "${year}"\n---\n\n<CardGroup>\n</CardGroup>\n`
  if (text.includes(`"${href}"`)) return text
  const cards = [...text.matchAll(/^([ \t]{0,16})<Card\s[^>]{0,500}?href="([^"\n]{1,500})"/gm)]
  const older = cards.find((other) => (sortableDate(other[2]) ?? '~') < (sortableDate(href) ?? ''))
  const groupEnd = text.lastIndexOf('</CardGroup>')
  if (!older && groupEnd < 0) return insertAt(text, text.length, card)
  const offset = older?.index ?? lineStart(text, groupEnd)
  return splice(text, offset, offset, `${cards[0]?.[1] ?? '  '}${card}\n`)
}

async function checkLinks(plan: FilePlan, base: string, text: string): Promise<void> {
  for (const [, link = ''] of text.matchAll(/(?<!\\)\[[^\]\n]{1,200}\]\((\/[^)#?\s]+)/g)) {
    const [folder, name] = [posix.join(base, posix.dirname(link)), posix.basename(link)]
    const names = await plan.list(folder.replace(/^\.\/?$|\/$/, ''))
    if (![`${name}.mdx`, `${name}.md`, name].some((candidate) => names.includes(candidate)) || /\.mdx?$/.test(name)) {
      throw new InputError(
        `The notes link to ${link}, which is not a page of the site. Correct "docLinks" or the template; no file was changed.`,
      )
    }
  }
}

/** At most eight words, and none that leaves it hanging. */
const pageSlug = (topic: string): string =>
  slugOf(topic)
    .split('-', 8)
    .join('-')
    .slice(0, 80)
    .replace(/(?:-(?:an?|the|and|more|for|in|of|on|to|with|))+$/, '') || 'release'

/** A release that already has an entry keeps that entry's date, though the notes are made again on another day. */
function dateOf({ range, date }: Release, index: string): string {
  const region = findRegions(index).find(
    ({ meta }) =>
      isOfFamily(meta, range.family) &&
      meta.from === range.from?.name &&
      (meta.version ?? range.version) === range.version,
  )
  const label = region && updateBlocks(index).findLast((block) => block.index < region.start)?.[2]
  return /^\d{8}$/.exec(sortableDate(label) ?? '')?.[0].replace(/(....)(..)/, '$1-$2-') ?? date
}

export async function planSite(publication: Publication, plan: FilePlan): Promise<void> {
  if (publication.release.listed.length === 0) return
  const site = siteOf(publication.release)
  const [index, navigation] = [await requireFile(plan, site.index), await requireFile(plan, site.navigation)]
  const release = { ...publication.release, date: dateOf(publication.release, index) }
  const dated = (format: string): string => formatDate(release.date, format)
  const part = (text: string): string =>
    render({ ...publication, release, template: { path: 'the site', text } }, 'file').trim()
  const topic = part('{{theme}}')

  const folder = posix.join(site.root, 'release-notes', dated('MM-YYYY'))
  const name = (await plan.list(folder)).find((file) => file.startsWith(dated('MM-DD-YYYY-')) && file.endsWith('.mdx'))
  const path = posix.join(folder, name ?? `${dated('MM-DD-YYYY')}-${pageSlug(topic)}.mdx`)
  const base = posix.dirname(site.navigation)
  const page = posix.relative(base, path).replace(/\.mdx$/, '')

  const [frontMatter, body] = splitFrontMatter(render({ ...publication, release }, 'file'))
  const text = (await plan.read(path)) ?? frontMatter
  const start = splitFrontMatter(text)[0].length
  // A single topic needs no heading on a page of its own, but does below another release's.
  const own = findRegions(text).find(({ meta }) => meta.from === release.range.from?.name)
  const isBelowOthers = text.slice(start, own?.start).trim() !== '' && !body.startsWith('#')
  const topics = isBelowOthers ? `# ${topic}\n\n${dated('MMMM D, YYYY')}\n\n${body}` : body
  plan.set(path, placeWithin(publication, path, text, [start, text.length], topics))
  const digest = part('{{> available}}\n\n{{> digest}}')
  const entry = { label: dated('MM.DD.YYYY'), href: `/${page}`, title: topic, digest }
  plan.set(site.index, addUpdate(publication, site.index, index, entry))
  const yearPath = posix.join(site.root, 'release-notes', dated('YYYY.mdx'))
  const yearPage = await plan.read(yearPath)
  plan.set(yearPath, addCard(yearPage, dated('YYYY'), entry.href, cardFor(yearPage, entry, part('{{summary}}'))))
  plan.set(site.navigation, addToNavigation(navigation, site.navigation, site.tab, dated('MM.YYYY'), page))
  await checkLinks(plan, base, `${body}\n${updateText('', entry)}`)
}
