// Which markup a file is written in.

import type { Dialect } from './pieces.js'

/** How much of a file is looked at. */
const SAMPLE = 20_000
/** `.. note::`, ``` ``code`` ```, `` `text <url>`_ ``, `` :issue:`12` ``, and an underline that Markdown lacks. */
const ONLY_RST = /^ *\.\. \S|(?<!`)``[^`\n]+``(?!`)|\S`__?(?!\w)|:\w+:`|\S\n([~^+*"'])\1{3,}\r?$/gm
/** `## 1.2.0`, `[text](url)`, a fence, a comment, `[1.2.0]: url` */
const ONLY_MARKDOWN = /^#{1,6} |\]\(\S|^ *```\w|^<!--|^\[[^\]\n]+\]: /gm
const UNDERLINE = /\S[ \t]*\r?\n(?:={3,}|-{3,})[ \t]*\r?$/m

export function dialectOfName(path: string): Dialect | undefined {
  if (/\.re?st(?:\.txt)?$/i.test(path)) return 'rst'
  return /\.(?:mdx?|markdown)$/i.test(path) ? 'markdown' : undefined
}

function dialectOfText(text: string): Dialect {
  // Notes that are already marked must go on being read as they were written.
  const marker = /^(<!--|\.\.) release-notes:start /m.exec(text)?.[1]
  if (marker) return marker === '..' ? 'rst' : 'markdown'
  const sample = text.slice(0, SAMPLE)
  const count = (signs: RegExp): number => sample.match(signs)?.length ?? 0
  return count(ONLY_RST) + Number(UNDERLINE.test(sample)) > count(ONLY_MARKDOWN) ? 'rst' : 'markdown'
}

/** By the file's ending, and for a name such as `CHANGES` or `NEWS.txt` by what it holds. */
export const dialectOf = (path: string, text = ''): Dialect => dialectOfName(path) ?? dialectOfText(text)
