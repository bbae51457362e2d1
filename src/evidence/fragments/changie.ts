// changie: `.changes/unreleased/*.yaml`, with a kind, a body and the fields that the project asks for.

import { stringify } from 'yaml'
import { STEPS } from '../../history/version.js'
import { fieldsOf } from '../../shared/lists.js'
import { isWithin, joinPath, splitPath } from '../../shared/paths.js'
import { sameText } from '../../shared/text.js'
import { yamlFields } from '../../text/yaml-fields.js'
import { fittest, nameFor } from './draft.js'
import { entriesOfText, numbersAmong } from './entries.js'
import { type Fields, firstConfig, inEachHome, listOf, type ProjectFiles, textIn, textsOf } from './project-files.js'
import type { Draft, Fragment, FragmentTool, NewFile, Setup, Written } from './tool.js'

const UNRELEASED = /(?:^|\/)\.?changes\/unreleased\/[^/.][^/]*\.ya?ml$/
/** Some projects keep each release's fragments, in a folder that is named for it. */
const KEPT = /(?:^|\/)\.?changes\/v?\d[^/]*\/[^/.][^/]*\.ya?ml$/

/** `PR`, `pr_number`, `Issue` */
const CITING_FIELD = /^(?:pr(?:s|_?n\w*)?$|pull|issue)/i

/** `own` is the key of the project that is being released, where the config has several. */
function readChange(text: string, config: Fields, own?: string): Fragment | undefined {
  const { body, kind: key, component, custom, project } = yamlFields(text)
  if (body === undefined && key === undefined) return undefined
  const packages = own && project ? { hasOurs: project === own, breaksOthers: false } : undefined
  if (packages && !packages.hasOurs) return { entries: [], packages }
  const kind = listOf(config.kinds)
    .map(fieldsOf)
    .find((each) => (each.key ?? each.label) === key)
  const cited = Object.entries(fieldsOf(custom)).filter(([name]) => CITING_FIELD.test(name))
  const entries = entriesOfText(textIn(body) ?? '', {
    dialect: 'markdown',
    type: textIn(key),
    heading: textIn(kind?.label) ?? textIn(key),
    scope: textIn(component),
    numbers: cited.length ? cited.flatMap(([, value]) => numbersAmong(value)) : undefined,
  })
  const step = STEPS.find((name) => name === kind?.auto)
  return { entries: entries.map((entry) => ({ ...entry, step })), packages }
}

const DEFAULT_KINDS = ['Added', 'Changed', 'Deprecated', 'Removed', 'Fixed', 'Security'].map((label) => ({ label }))

const keyOf = ({ key, label }: Fields): string => textIn(key) ?? textIn(label) ?? ''

/** A field that the project asks for and that nothing tells is left for the contributor to fill in. */
function draftChange(change: Draft, folder: string, config: Fields, project?: string): NewFile {
  const kinds = listOf(config.kinds).map(fieldsOf)
  const kind = fittest(kinds, (each) => [keyOf(each), textIn(each.label)], change)
  const answerTo = (name: string): string => {
    if (CITING_FIELD.test(name)) return String(change.number ?? '')
    return /author|user/i.test(name) ? (change.login ?? '') : ''
  }
  const asked = listOf(config.custom)
    .map(fieldsOf)
    .filter(({ optional }) => optional !== 'true')
  const components = textsOf(config.components)
  const fields = {
    project,
    component: components.find((name) => sameText(name, change.scope)) ?? components[0],
    kind: kind && keyOf(kind),
    body: change.words,
    custom: asked.length ? Object.fromEntries(asked.map((each) => [keyOf(each), answerTo(keyOf(each))])) : undefined,
  }
  return { path: `${folder}/${nameFor(change)}.yaml`, text: stringify(fields, { lineWidth: 0 }) }
}

function unknownKind(text: string, config: Fields) {
  const known = listOf(config.kinds).map(fieldsOf).map(keyOf)
  const kind = textIn(yamlFields(text).kind)
  return { word: kind && known.length > 0 && !known.includes(kind) ? kind : undefined, known }
}

async function sectionToSave(folder: string, ending: string, { version, changelog, files }: Written) {
  const names = await files.list(folder)
  if (names.some((name) => name.replace(/^v/, '') === `${version}.${ending}`)) return undefined
  const prefix = names.some((name) => /^\d/.test(name)) ? '' : 'v'
  return `"changie merge" rebuilds ${changelog} from the files in ${folder}, which would erase this release. Save its section as ${folder}/${prefix}${version}.${ending} too.`
}

async function configured(project: ProjectFiles, home: string): Promise<Setup | undefined> {
  const { file, fields: config } = (await firstConfig(project, home, ['.changie.yaml', '.changie.yml'])) ?? {}
  if (!config) return undefined
  const root = joinPath(home, textIn(config.changesDir) ?? '.changes')
  const folder = joinPath(root, textIn(config.unreleasedDir) ?? 'unreleased')
  const { folders, family, changelog } = project.release
  const projects = listOf(config.projects).map(fieldsOf)
  const pathOf = (each: Fields): string => joinPath(home, textIn(each.changelog))
  const own =
    projects.find((each) => each.key === family.replace(/\W$/, '')) ??
    projects.find((each) => pathOf(each) === changelog || folders.some((inside) => isWithin(pathOf(each), inside)))
  const key = textIn(own?.key)
  return {
    tool: 'changie',
    configFile: file,
    folders: [folder],
    headings: listOf(config.kinds).flatMap((kind) => textIn(fieldsOf(kind).label) ?? []),
    changelog: own ? undefined : textIn(config.changelogPath),
    keepsFragments: projects.length > 0 && !own,
    recognize(path) {
      const [parent, name] = splitPath(path)
      if (parent !== folder || name.startsWith('.')) return undefined
      return name.endsWith('.yaml') ? 'fragment' : 'misnamed'
    },
    read: (_, text) => readChange(text, config, key),
    draft: (change) => draftChange(change, folder, config, key),
    unknownIn: (text) => unknownKind(text, config),
    leftToDo: (release) => sectionToSave(joinPath(root, key), textIn(config.versionExt) ?? 'md', release),
  }
}

const usual = (place: RegExp): Setup => ({
  tool: 'changie',
  folders: [],
  recognize: (path) => (place.test(path) ? 'fragment' : undefined),
  read: (_, text) => readChange(text, {}),
  draft: (change) => draftChange(change, '.changes/unreleased', { kinds: DEFAULT_KINDS }),
})

export const changie: FragmentTool = async (project) => [
  ...(await inEachHome(project, (home) => configured(project, home))),
  { ...usual(UNRELEASED), folders: ['.changes/unreleased'] },
  { ...usual(KEPT), keepsFragments: true },
]
