// towncrier: one text to a file, whose name gives its issue and its type, as in `12.bugfix.rst`.

import { towncrierNameOf, USUAL_FOLDERS, usualTowncrierName } from '../../documents/fragment-places.js'
import { matchesGlobs } from '../../shared/globs.js'
import { fieldsOf } from '../../shared/lists.js'
import { isWithin, joinPath, splitPath } from '../../shared/paths.js'
import { capitalize, fill } from '../../shared/text.js'
import { dialectOfName } from '../../text/dialect.js'
import { fittest, nameFor, wordsIn } from './draft.js'
import { entriesOfText, entryOf, type FragmentFiling } from './entries.js'
import { type Fields, firstConfig, inEachHome, listOf, type ProjectFiles, textIn, textsOf } from './project-files.js'
import type { Draft, Fragment, FragmentTool, NewFile, Setup } from './tool.js'

interface Type {
  name: string
  heading?: string
  /** Only its issue is shown. */
  hidesText?: boolean
}

const DEFAULT_TYPES: Type[] = [
  { name: 'feature', heading: 'Features' },
  { name: 'bugfix', heading: 'Bugfixes' },
  { name: 'doc', heading: 'Improved Documentation' },
  { name: 'removal', heading: 'Deprecations and Removals' },
  { name: 'misc', heading: 'Misc', hidesText: true },
]

/** `12`, `#12` or `gh-12` */
const ISSUE = /^(?:#|gh-?)?(\d{1,9})$/i

function typesOf(config: Fields): Type[] {
  const tables = Object.entries(fieldsOf(config.fragment)).map(([name, options]) => ({
    name: capitalize(name),
    ...fieldsOf(options),
    directory: name,
  }))
  const given: Fields[] = tables.length
    ? tables.sort((a, b) => a.directory.localeCompare(b.directory))
    : listOf(config.type).map(fieldsOf)
  const types = given.map(({ directory, name, showcontent }) => ({
    name: textIn(directory) ?? textIn(name)?.toLowerCase() ?? '',
    heading: textIn(name),
    hidesText: showcontent === false,
  }))
  return types.length ? types : DEFAULT_TYPES
}

/** `citation` is the line of a type that hides its text. It is undefined where the project may not print one. */
function readText(text: string, type: Type, issue: string, filing: FragmentFiling, citation?: string): Fragment {
  const number = ISSUE.exec(issue)?.[1]
  const filed = { ...filing, type: type.name, heading: type.heading, numbers: number ? [Number(number)] : [] }
  if (!type.hidesText || !issue) return { entries: entriesOfText(text, filed) }
  if (!citation) return { entries: [] }
  const fragment = { text: citation, dialect: filing.dialect, numbers: [] }
  return { entries: [{ ...entryOf('', filed), kinds: ['internal'], fragment }] }
}

/** Each folder, from the package's own, with the name of its section. */
function sectionsOf(config: Fields, projectName: string | undefined): { folder: string; name?: string }[] {
  const sections = listOf(config.section).map(fieldsOf)
  const directory = textIn(config.directory)
  const inPackage = joinPath(textIn(config.package_dir), textIn(config.package) ?? projectName)
  return (sections.length ? sections : [{}]).map(({ path, name }: Fields) => ({
    folder: directory ? joinPath(directory, textIn(path)) : joinPath(inPackage, textIn(path), 'newsfragments'),
    name: textIn(name),
  }))
}

/** Without an ending, a text is in the markup of the changelog that it is copied into. */
const dialectFor = (path: string, changelog = '') => dialectOfName(path) ?? dialectOfName(changelog) ?? 'rst'

function draftText(
  change: Draft,
  types: Type[],
  folder: string,
  model: string | undefined,
  changelog?: string,
): NewFile {
  const shown = types.filter(({ hidesText }) => !hidesText)
  const type = fittest(shown, ({ name, heading }) => [name, heading], change)
  const dialect = dialectFor(model ?? '', changelog)
  const usualEnding = dialect === 'rst' ? '.rst' : '.md'
  const ending = model ? (/\.(?:md|rst|txt)$/.exec(model)?.[0] ?? '') : usualEnding
  const issue = change.number ?? `+${nameFor(change)}`
  return { path: `${folder}/${issue}.${type?.name}${ending}`, text: wordsIn(change, dialect) }
}

async function configured(project: ProjectFiles, home: string): Promise<Setup | undefined> {
  const found = await firstConfig(project, home, ['towncrier.toml', 'pyproject.toml'], 'towncrier')
  const given = fieldsOf(found?.fields?.tool).towncrier
  if (!found || !given) return undefined
  const config = fieldsOf(given)
  const pyproject = await project.fields(joinPath(home, 'pyproject.toml'), '[project]')
  const sections = sectionsOf(config, textIn(fieldsOf(pyproject?.project).name))
  const types = typesOf(config)
  const typeNamed = (name: string): Type | undefined => types.find((type) => type.name === name)
  const changelog = textIn(config.filename)
  const template = textIn(config.template)
  const ignored = ['readme', 'readme.*', ...textsOf(splitPath(template ?? '')[1]), ...textsOf(config.ignore)]

  const folders = sections.map(({ folder }) => joinPath(home, folder))
  // A monorepo's packages can share one config, and each have the folder that it names.
  const sectionOf = (path: string) =>
    sections.find((_, index) => folders[index] === splitPath(path)[0]) ??
    sections.find(({ folder }) => isWithin(path, home) && splitPath(path)[0].endsWith(`/${folder}`))
  return {
    tool: 'towncrier',
    configFile: found.file,
    folders,
    headings: types.flatMap(({ heading }) => heading ?? []),
    joinsSameText: true,
    changelog,
    draft: (change, model) => draftText(change, types, folders[0] ?? '', model, changelog),
    recognize(path) {
      const name = splitPath(path)[1]
      if (!sectionOf(path)) return undefined
      if (name.startsWith('.') || matchesGlobs(ignored, name)) return 'other'
      if (towncrierNameOf(name, typeNamed)) return 'fragment'
      return folders.includes(splitPath(path)[0]) ? 'misnamed' : undefined
    },
    read(path, text) {
      const { issue = '', type } = towncrierNameOf(splitPath(path)[1], typeNamed) ?? {}
      const own = issue.startsWith(textIn(config.orphan_prefix) ?? '+') ? '' : issue
      const format = textIn(config.issue_format) ?? (/^\d+$/.test(own) ? '#{issue}' : '{issue}')
      const filing = { dialect: dialectFor(path, changelog ?? 'NEWS.rst'), scope: sectionOf(path)?.name }
      return type && readText(text, type, own, filing, template ? undefined : fill(format, { issue: own }))
    },
  }
}

const usual = (project: ProjectFiles, configs: Setup[]): Setup => ({
  tool: 'towncrier',
  folders: USUAL_FOLDERS,
  joinsSameText: true,
  draft: (change, model = '') =>
    draftText(change, DEFAULT_TYPES, splitPath(model)[0], model, project.release.changelog),
  recognize(path) {
    const isRuledOut = configs.some(({ configFile = '' }) => isWithin(path, splitPath(configFile)[0]))
    if (!usualTowncrierName(path)) return undefined
    return isRuledOut ? 'other' : 'fragment'
  },
  read(path, text) {
    const { issue = '', type: name = '' } = usualTowncrierName(path) ?? {}
    const type = DEFAULT_TYPES.find((each) => each.name === name) ?? { name }
    return readText(text, type, issue.startsWith('+') ? '' : issue, {
      dialect: dialectFor(path, project.release.changelog),
    })
  },
})

export const towncrier: FragmentTool = async (project) => {
  const configs = await inEachHome(project, (home) => configured(project, home))
  return [...configs.toReversed(), usual(project, configs)]
}
