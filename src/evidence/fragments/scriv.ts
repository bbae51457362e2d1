// scriv: `changelog.d/*.md` and `*.rst`, each a small changelog with headings of its own.

import { contentOf, headingName } from '../../documents/changelog/entries.js'
import { matchesGlobs } from '../../shared/globs.js'
import { fieldsOf } from '../../shared/lists.js'
import { joinPath, splitPath } from '../../shared/paths.js'
import { dialectOf } from '../../text/dialect.js'
import { LABEL, type Piece } from '../../text/pieces.js'
import { fittest, nameFor, wordsIn } from './draft.js'
import { entriesOf, joined, piecesOf } from './entries.js'
import { type Fields, inEachHome, type ProjectFiles, textIn, textsOf } from './project-files.js'
import type { Draft, Fragment, FragmentTool, NewFile, Setup } from './tool.js'

const FOLDER = 'changelog.d'
const CATEGORIES = ['Removed', 'Added', 'Changed', 'Deprecated', 'Fixed', 'Security']

/** Each item and each paragraph is an entry. Code, a table, and a list that a paragraph leads to go with what is above. */
function readScriv(path: string, text: string): Fragment {
  const dialect = dialectOf(path)
  const { lines, pieces, definitions } = piecesOf(text, dialect)
  const parts: { pieces: Piece[]; heading?: string }[] = []
  let heading: string | undefined
  let open: Piece[] = []
  for (const piece of pieces) {
    const [first] = open
    const leadsToList = first && first.type !== 'item' && lines[first.end - 1]?.trimEnd().endsWith(':')
    const isEntry = piece.type === 'item' ? !leadsToList : piece.type === 'paragraph' || piece.type === 'heading'
    if (piece.type === 'heading' && (piece.level !== LABEL || !heading)) {
      heading = headingName(piece.words ?? '')
      open = []
    } else if (first && !isEntry) open.push(piece)
    else {
      open = [piece]
      parts.push({ pieces: open, heading })
    }
  }
  const textOfPart = ([first, ...more]: Piece[]): string =>
    first?.type === 'item'
      ? `${contentOf(joined([first], lines))}\n\n${joined(more, lines)}`.trim()
      : joined(first ? [first, ...more] : [], lines)
  const texts = parts.map((part) => ({
    text: textOfPart(part.pieces),
    filing: { dialect, heading: part.heading, numbers: [] },
  }))
  return { entries: entriesOf(texts, definitions) }
}

/** The keys of an INI file's `[scriv]` or `[tool.scriv]`. */
function iniSection(text = ''): Fields | undefined {
  const section = text.split(/^(?=\[)/m).find((each) => /^\[(?:tool\.)?scriv\]/.test(each))
  const pairs = section?.matchAll(/^(\w+) *[=:](.*(?:\n[ \t]+.*)*)/gm)
  return pairs && Object.fromEntries([...pairs].map(([, key, value = '']) => [key, value.trim()]))
}

function draftScriv(change: Draft, path: string, categories: string[]): NewFile {
  const dialect = dialectOf(path)
  const category = fittest(categories, (name) => [name], change)
  const heading = dialect === 'rst' ? `${category}\n${'-'.repeat(category?.length ?? 0)}` : `### ${category}`
  return { path, text: `${category ? `${heading}\n\n` : ''}- ${wordsIn(change, dialect)}` }
}

function setupOf(config: Fields, own: string, isFolder = (folder: string) => folder === own): Setup {
  const skipped = [textIn(config.skip_fragments) ?? 'README.*', 'README.*']
  const { categories = CATEGORIES } = config
  const headings = textsOf(typeof categories === 'string' ? categories.split(/\s*[,\n]\s*/) : categories)
  return {
    tool: 'scriv',
    folders: [own],
    headings,
    changelog: textIn(config.changelog),
    recognize(path) {
      const [folder, name] = splitPath(path)
      if (!isFolder(folder)) return undefined
      return /^[^.].*\.(?:md|rst)$/.test(name) && !matchesGlobs(skipped, name) ? 'fragment' : 'other'
    },
    read: readScriv,
    draft(change, model) {
      const ending = textIn(config.format) ?? (model?.endsWith('.md') ? 'md' : 'rst')
      return draftScriv(change, `${own}/${nameFor(change)}.${ending}`, headings)
    },
  }
}

/** A later file's settings outrank an earlier one's. */
async function configured(project: ProjectFiles, home: string): Promise<Setup | undefined> {
  const read = async (name: string) => {
    const file = joinPath(home, name)
    const fields = name.endsWith('.toml')
      ? fieldsOf((await project.fields(file, 'scriv'))?.tool).scriv
      : iniSection(await project.text(file))
    return fields ? [{ file, fields: fieldsOf(fields) }] : []
  }
  const merged = (all: { fields: Fields }[]): Fields => Object.assign({}, ...all.map(({ fields }) => fields))
  const outer = (await Promise.all(['setup.cfg', 'tox.ini', 'pyproject.toml'].map(read))).flat()
  const directory = textIn(merged(outer).fragment_directory) ?? FOLDER
  const mayHaveOwn = outer.length > 0 || (await project.list(home)).includes(FOLDER)
  const all = [...outer, ...(mayHaveOwn ? await read(joinPath(directory, 'scriv.ini')) : [])]
  const folder = joinPath(home, directory)
  return all[0] && { ...setupOf(merged(all), folder), configFile: all[0].file }
}

export const scriv: FragmentTool = async (project) => [
  ...(await inEachHome(project, (home) => configured(project, home))),
  {
    ...setupOf({ skip_fragments: '{_,}template.*' }, FOLDER, (folder) => splitPath(folder)[1] === FOLDER),
    headings: [],
  },
]
