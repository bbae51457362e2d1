// The form of the index's entries and of the year's cards. A new one looks like its neighbours.

import { attributeText } from '../../render/helpers.js'

/** `<Update label="03.23.2026">` */
const OPENING_TAG = /<(\w*Update)\s[^>]{0,500}?\blabel="([^"\n]{1,40})"(?:"[^"]{0,2000}"|[^>"]){0,500}>\r?\n?/g

/** The opening tags, each with its name and its label. */
export const updateBlocks = (index: string): RegExpExecArray[] => [...index.matchAll(OPENING_TAG)]

export interface UpdateEntry {
  label: string
  href: string
  /** Escaped, as is `digest`. */
  title: string
  digest: string
}

/** The site's own component, if its newest entry is one that makes the linked heading itself. */
function wrapperIn(index: string): string | undefined {
  const [tag = '', name] = updateBlocks(index)[0] ?? []
  return name !== 'Update' && /\shref="/.test(tag) && /\stitle="/.test(tag) ? name : undefined
}

/** The tags of a new entry for the date. */
export function updateTags(index: string, { label, href, title }: UpdateEntry): [open: string, close: string] {
  const wrapper = wrapperIn(index)
  return wrapper
    ? [`<${wrapper} label="${label}" href="${href}" title="${attributeText(title)}">`, `</${wrapper}>`]
    : [`<Update label="${label}">`, '</Update>']
}

/** What goes between the tags. A heading is left to an opening tag that has one. */
export const updateText = (open: string, { label, href, title, digest }: UpdateEntry): string =>
  /\stitle="/.test(open) && open.includes(`href="${href}"`) ? digest : `## [${label}: ${title}](${href})\n\n${digest}`

export function cardFor(yearPage: string | undefined, { label, href }: UpdateEntry, summary: string): string {
  const neighbour = /<Card\s[^\n]{0,500}?\stitle="\d\d\.\d\d\.\d{4}"[^\n]{0,100}/.exec(yearPage ?? '')?.[0] ?? ''
  const arrow = /\sarrow(?:="true")?(?=\s)/.exec(neighbour)?.[0] ?? ''
  const icon = /\sicon="[\w-]+"/.exec(neighbour)?.[0] ?? ' icon="calendar"'
  return `<Card href="${href}"${arrow} title="${label}"${icon} description="${attributeText(summary)}"/>`
}
