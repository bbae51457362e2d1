// reno: `releasenotes/notes/*.yaml`, with a key for each section. Its notes stay, since it reads them from history.

import { STEPS } from '../../history/version.js'
import { isWithin, joinPath, splitPath } from '../../shared/paths.js'
import { rstToMarkdown } from '../../text/from-rst.js'
import { yamlFields } from '../../text/yaml-fields.js'
import { entriesOfText } from './entries.js'
import { type Fields, firstConfig, inEachHome, listOf, type ProjectFiles, textIn, textsOf } from './project-files.js'
import type { Fragment, FragmentEntry, FragmentTool, Setup } from './tool.js'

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
  }
}

export const reno: FragmentTool = (project) => inEachHome(project, (home) => setUp(project, home))
