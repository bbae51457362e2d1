import { saysNothing, sectionOf } from '../changes/description.js'
import type { Source } from '../history/source.js'
import { upTo } from '../notes/prose/paragraph.js'
import type { Config } from '../settings/config-schema.js'
import { parseBlocks } from '../text/markdown.js'
import { asSentence, sentencesOf } from '../text/sentences.js'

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
    const paragraph = parseBlocks(section).find(({ type }) => type === 'paragraph')?.text
    return {
      symptom: title,
      workaround:
        (paragraph && !saysNothing(paragraph) && asSentence(upTo(sentencesOf(paragraph)).join(' '))) || undefined,
      link: `${address}/issues/${number}`,
      number,
    }
  })
  return [...items, ...fromIssues]
}
