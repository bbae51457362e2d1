import { openingSentences, sectionOf } from '../changes/description.js'
import type { Source } from '../history/source.js'
import type { Config } from '../settings/config-schema.js'
import { parseBlocks } from '../shared/markdown.js'

export interface KnownIssue {
  symptom: string
  workaround?: string
  link?: string
  number?: number
}

export async function readKnownIssues(
  source: Source,
  { label, items = [] }: NonNullable<Config['knownIssues']>,
  address: string | undefined,
): Promise<KnownIssue[]> {
  const open = label ? await source.openIssues(label) : []
  const fromIssues = open.map(({ number, title, body }): KnownIssue => {
    const section = sectionOf(parseBlocks(body), /^work ?arounds?$/i) ?? /^work-?around: *(.+)/im.exec(body)?.[1] ?? ''
    return {
      symptom: title,
      workaround: openingSentences(section).join(' ') || undefined,
      link: `${address}/issues/${number}`,
      number,
    }
  })
  return [...items, ...fromIssues]
}
