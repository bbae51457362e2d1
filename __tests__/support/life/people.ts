// What people and formatters do to notes. Every change has a word of its own, such as `gadget7`, to find it by.

/** The lines of the list item that has the word, as a start and an end. */
export function itemWith(lines: string[], word: string): [number, number] | undefined {
  const at = lines.findIndex((line) => new RegExp(`\\b${word}\\b`, 'i').test(line))
  const start = lines.findLastIndex((line, index) => index <= at && /^[-*] /.test(line))
  if (start < 0) return undefined
  const length = lines.slice(start + 1).findIndex((line) => !/^ +\S/.test(line))
  return [start, length < 0 ? lines.length : start + 1 + length]
}

type Edit = (item: string[], mine: string) => string[]

/** Each leaves the word `mine` in or under the entry. */
export const EDITS: Record<string, Edit> = {
  reword: ([first, ...rest], mine) => [first.replace(/^(. )(?:\w+ )?/, `$1Now ${mine} `), ...rest],
  continue: (item, mine) => [...item, `  and ${mine} too`],
  nest: (item, mine) => [...item, `  - ${mine}`],
  example: (item, mine) => [...item, '', '```sh', `run ${mine}`, '```', ''],
  image: (item, mine) => [...item, '', `![${mine}](shot.png)`, ''],
}

function wrapped(line: string): string {
  const words = line.match(/(?:\[[^\]]*\]|\S)+/g)
  return words.reduce((text, word, index) => {
    const isFull = index > 1 && /^[\w([]/.test(word) && text.length - text.lastIndexOf('\n') + word.length > 28
    return text + (isFull ? '\n  ' : ' ') + word
  })
}

/** As Prettier or markdownlint would: other bullets, wrapped lines, and blank lines around headings. */
export const formatted = (text: string): string =>
  text
    .replace(/^[-*] (.*)/gm, (_, words) => wrapped(`* ${words}`))
    .replace(/^(#+ .*)\n(?=.)/gm, '$1\n\n')
    .replace(/\n{3,}/g, '\n\n')

/** The entry that a word stands in or under, from its bullet to the next bullet or heading. */
export const entryAround = (text: string, word: string): string =>
  text.split(/^(?=[-*] |#)/m).find((part) => new RegExp(`\\b${word}\\b`).test(part)) ?? ''

export const countOf = (text: string, word: string): number =>
  text.match(new RegExp(`\\b${word}\\b`, 'gi'))?.length ?? 0
