// reno: `releasenotes/notes/*.yaml`, with a key for each section. Its notes stay, since it reads them from history.

import { createHash } from 'node:crypto'
import { STEPS } from '../../history/version.js'
import { isWithin, joinPath, splitPath } from '../../shared/paths.js'
import { rstToMarkdown } from '../../text/from-rst.js'
import { yamlFields } from '../../text/yaml-fields.js'
import { fittest, nameFor, wordsIn } from './draft.js'
import { entriesOfText } from './entries.js'
import { type Fields, firstConfig, inEachHome, listOf, type ProjectFiles, textIn, textsOf } from './project-files.js'
import type { Draft, Fragment, FragmentEntry, FragmentTool, NewFile, Setup } from './tool.js'

const SECTIONS = [
  ['features', 'New Features'],
  ['issues', 'Known Issues'],
  ['upgrade', 'Upgrade Notes'],
  ['deprecations', 'Deprecation Notes'],
  ['critical', 'Critical Issues'],
  ['security', 'Security Issues'],
  ['fixes', 'Bug Fixes'],
  ['other', 'Other Notes'],
]

/** Keys that name no kind of their own. */
const TYPES: Record<string, string> = { critical: 'fixes', upgrade: 'changed', issues: 'changed' }

const asMarkdown = (notes: unknown): string | undefined =>
  textsOf(notes)
    .map((note) => rstToMarkdown(note).trim())
    .join('\n\n') || undefined

function readNote(text: string, config: Fields): Fragment | undefined {
  const fields = yamlFields(text)
  if (Object.keys(fields).length === 0) return undefined
  const headings = new Map(listOf(config.sections ?? SECTIONS).map((pair) => [textsOf(pair)[0], textsOf(pair)[1]]))
  const read = (key: string): FragmentEntry[] => {
    const step = STEPS.find((name) => textsOf(config[`semver_${name}`]).includes(key))
    return textsOf(fields[key])
      .flatMap((note) =>
        entriesOfText(note, { dialect: 'rst', type: TYPES[key] ?? key, heading: headings.get(key), numbers: [] }),
      )
      .map((entry) => ({ ...entry, step }))
  }
  const prelude = textIn(config.prelude_section_name) ?? 'prelude'
  const keys = Object.keys(fields).filter((key) => ![prelude, 'upgrade', 'issues'].includes(key))
  const [first, ...others] = keys.flatMap(read)
  const upgrade = read('upgrade')
  // An upgrade note says what to do about the file's change, so it goes with that entry.
  const step = STEPS.find((name) => name === first?.step || name === upgrade[0]?.step)
  const lead =
    first && upgrade.length ? { ...first, step, migration: asMarkdown(fields.upgrade), fragment: undefined } : first
  const issues = read('issues').map((entry) => ({ ...entry, words: `Known issue: ${entry.words}` }))
  return { entries: [...(lead ? [lead, ...others] : upgrade), ...issues], opening: asMarkdown(fields[prelude]) }
}

const keysOf = (config: Fields): string[] =>
  listOf(config.sections ?? SECTIONS).flatMap((pair) => textsOf(pair)[0] ?? [])

/** reno tells its notes apart by the 16 digits that end their names. */
function draftNote(change: Draft, folder: string, config: Fields): NewFile {
  const keys = keysOf(config)
  const usual = change.isBreaking || change.kind === 'removed' ? 'upgrade' : change.kind === 'changed' && 'other'
  const key = keys.find((each) => each === usual) ?? fittest(keys, (each) => [each], change)
  const id = createHash('sha1').update(`${change.number} ${change.words}`).digest('hex').slice(0, 16)
  return {
    path: `${folder}/${nameFor(change)}-${id}.yaml`,
    text: `---\n${key}:\n  - |\n    ${wordsIn(change, 'rst').replaceAll('\n', '\n    ')}`,
  }
}

function unknownSection(text: string, config: Fields) {
  const known = [...keysOf(config), textIn(config.prelude_section_name) ?? 'prelude']
  const keys = Object.keys(yamlFields(text))
  // Other tools keep their notes in a folder of this name too, with keys of their own.
  return { word: keys.includes('apiVersion') ? undefined : keys.find((key) => !known.includes(key)), known }
}

async function setUp(project: ProjectFiles, home: string): Promise<Setup | undefined> {
  const root = joinPath(home, 'releasenotes')
  const isUsed =
    (await project.list(home)).includes('releasenotes') || project.touched.some((path) => isWithin(path, root))
  if (!isUsed) return undefined
  const { file, fields: config = {} } =
    (await firstConfig(project, home, ['releasenotes/config.yaml', 'reno.yaml'])) ?? {}
  const folder = joinPath(root, textIn(config.notesdir) ?? 'notes')
  // Either a file's name, or the id that ends it.
  const isIgnored = (name: string): boolean =>
    textsOf(config.ignore_notes).some((each) => splitPath(each)[1] === name || name.endsWith(`-${each}.yaml`))
  return {
    tool: 'reno',
    configFile: file,
    folders: [folder],
    keepsFragments: true,
    recognize(path) {
      if (!isWithin(path, folder)) return undefined
      if (path.endsWith('.yml')) return 'misnamed'
      return path.endsWith('.yaml') && !isIgnored(splitPath(path)[1]) ? 'fragment' : 'other'
    },
    read: (_, text) => readNote(text, config),
    draft: (change) => draftNote(change, folder, config),
    unknownIn: (text) => unknownSection(text, config),
  }
}

export const reno: FragmentTool = (project) => inEachHome(project, (home) => setUp(project, home))
