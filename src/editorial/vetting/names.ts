// Names of functions, options and the like, in prose and in code.

import { unique } from '../../shared/lists.js'
import { anyOf, escapeRegExp } from '../../shared/patterns.js'
import { capitalize } from '../../shared/text.js'
import { replaceCode } from '../../text/markdown.js'

const NAME = /(?<![\w-])--[a-z][\w-]*|(?<!\w)[a-z_]\w*/gi

/** No word of prose looks like this: `--flag`, `snake_case`, `camelCase`. */
export const isCodeLike = (name: string): boolean => /^--|[A-Za-z\d]_+[A-Za-z\d]|[a-z][A-Z][a-z]/.test(name)

export const namesInCode = (code: string): string[] => code.match(NAME) ?? []

export const withoutCodeSpans = (sentence: string): string => replaceCode(sentence, ' ')

/** `--dry-run`, `max_rows`, `maxRows` or `run()` */
const BARE_NAME = /(?<![\w-])(?:--[a-z][\w-]*|[a-zA-Z]\w*_[a-zA-Z\d]+|[a-z]{3,}[A-Z][a-z]\w*|\w+\(\))/g

/** Outside backticks, `GitHub` and `macOS` are words. */
export const bareNamesIn = (sentence: string): string[] =>
  withoutCodeSpans(sentence)
    .replace(/\]\(\S+\)|\b[a-z]{2,20}:\/\/\S+|@[\w-]+/g, ' ')
    .match(BARE_NAME) ?? []

const QUOTED = /"[^"]*"|'[^']*'/g

export const withoutStrings = (code: string): string => code.replace(QUOTED, '""')

/** What an example's author chooses: a comment, `$HOST`, `<shelf_id>`, `{shelf_id}`, `my_table` or `YOUR_TOKEN`. */
const FREELY_CHOSEN = anyOf(
  [/(?:^|\s)(?:#|\/\/) .*/, /\$\{?\w+/, /<[a-z_-]+>|\{\w+\}/, /\b(?:my|your|MY|YOUR)[_A-Z]\w*/],
  'g',
)
/** `row_count = `, `const rowCount`, `for each_row` or `const [isOpen, setOpen]`. An indented `name=` is an argument. */
const DECLARED = anyOf(
  [/^\s*(?:>>> )?\w+(?:, \w+)* :?= /, /\b(?:const|let|var|val|def|func|function|class|for|as) (?:\w+|\[[\w, ]+\])/],
  'g',
)
/** The program in `$ curl …` or `>>> hf …`. */
const PROGRAM = /^\s*(?:[$>]+ )?([a-z][\w-]*) /

/**
 * The names that an example takes from the project: those that look like code, the methods of what `isKnown`, and the
 * flags of a program that is. Its values and variables are its own.
 */
export function namesInExample(lines: string[], isKnown: (word: string) => boolean): string[] {
  const code = lines
    .join('\n')
    .replace(/\\\n/g, ' ')
    .split('\n')
    .map((line) => withoutStrings(line).replace(FREELY_CHOSEN, ' '))
  const own = code.flatMap((line) => line.match(DECLARED) ?? []).flatMap(namesInCode)
  const names = code.flatMap((line) => {
    const program = PROGRAM.exec(line)?.[1]
    const isForeignFlag = (name: string): boolean => name.startsWith('--') && program !== undefined && !isKnown(program)
    const methods = [...line.matchAll(/\b(\w+)\.(\w+)\(/g)].flatMap(([, owner = '', name = '']) =>
      isKnown(owner) ? name : [],
    )
    return [...namesInCode(line).filter((name) => isCodeLike(name) && !isForeignFlag(name)), ...methods]
  })
  return unique(names).filter((name) => !own.includes(name))
}

/** Frameworks make `--dry-run` of a parameter named `dry_run` or `dryRun`. */
export function spellingsOf(name: string): string[] {
  if (!name.startsWith('--')) return [name]
  const parts = name.replace(/^--(?:no-)?/, '').split('-')
  const pascal = parts.map(capitalize).join('')
  return [name, parts.join('-'), parts.join('_'), `${parts[0]}${pascal.slice(parts[0]?.length)}`, pascal]
}

export const hasWord = (text: string, word: string): boolean =>
  text.includes(word) &&
  new RegExp(`(?<!\\w)${escapeRegExp(word)}(?!${word.startsWith('--') ? '[\\w-]' : '\\w'})`).test(text)

export const hasName = (code: string, name: string): boolean => spellingsOf(name).some((word) => hasWord(code, word))
