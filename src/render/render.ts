import { nameOf } from '../changes/change.js'
import { houseTemplate } from '../evidence/house/template.js'
import type { Facts } from '../facts/facts.js'
import { parseVersion } from '../history/version.js'
import type { Release } from '../notes/release.js'
import type { Fact } from '../settings/config-schema.js'
import type { Look } from '../settings/look.js'
import type { UserFile } from '../settings/user-files.js'
import { InputError, messageOf } from '../shared/errors.js'
import { dialectOfName } from '../text/dialect.js'
import { eachLine } from '../text/markdown.js'
import type { Dialect } from '../text/pieces.js'
import { toContext } from './context.js'
import { defuseMarkers } from './escape.js'
import { withReplacements } from './replacements.js'
import { checkSyntax, compile, profileTemplate } from './templates.js'

/** Where the text is going. A template may word itself to suit. */
export type Target = 'notes' | 'release' | 'pull-request' | 'file'

/** All that it takes to write a release's notes. */
export interface Composition {
  release: Release
  facts: Facts
  /** The user's, in place of the profile's. */
  template?: UserFile
}

/** What the notes hold that is not from their own range. */
export const borrowedTexts = ({ release, template, facts }: Composition): string[] => [
  release.finished?.opening ?? '',
  release.finished?.warnings ?? '',
  template?.text ?? '',
  ...(release.config.look?.texts ?? []),
  ...Object.values(facts.carried),
  ...facts.components.flatMap(({ release }) => release.listed.map(nameOf)),
]

function templateError({ path }: UserFile, error: unknown): InputError {
  const [first = '', excerpt = ''] = messageOf(error).split('\n')
  const line = Number(/on line (\d+)| - (\d+):\d+$/.exec(first)?.slice(1).find(Boolean)) || undefined
  const cause = first.startsWith('Parse error') ? `a tag or block is not closed near "${excerpt.trim()}"` : first
  const message = `The template ${path} is broken${line ? ` at line ${line}` : ''}: ${cause}. Correct it; docs/templates.md lists the helpers and partials.`
  return new InputError(message, { file: path, line })
}

const FACT_NAMES: Record<string, Fact> = {
  example: 'examples',
  highlights: 'examples',
  migrations: 'migrations',
  credits: 'credits',
  newContributors: 'newContributors',
}

/** Checks a user's template before anything is fetched, and says which facts it names. */
export function inspectTemplate(template: UserFile): Fact[] {
  if (!template.text.trim())
    throw new InputError(`The template ${template.path} is empty. Write one, or remove "template".`)
  try {
    checkSyntax(template.text)
  } catch (error) {
    throw templateError(template, error)
  }
  return Object.entries(FACT_NAMES).flatMap(([name, fact]) => (compile(template.text).names.has(name) ? fact : []))
}

/** Lets templates be generous with blank lines. Code is left as it is. */
function tidy(text: string): string {
  const lines: string[] = []
  eachLine(text, (line, isFenced) => {
    if (isFenced || line.trim() || lines.at(-1)) lines.push(isFenced || line.trim() ? line : '')
  })
  return `${lines.join('\n').trimEnd()}\n`
}

export const dialectOfTarget = ({ config, house }: Release, target: Target): Dialect =>
  target === 'file' ? (dialectOfName(config.file ?? '') ?? house?.dialect ?? 'markdown') : 'markdown'

/** The template of the style: the one learned from the project, or else the profile's. */
export function styleTemplate(release: Release, target: Target): UserFile {
  const { house, config } = release
  if (!house) return profileTemplate(config.profile)
  const text = houseTemplate(house, { dialect: dialectOfTarget(release, target), isFile: target === 'file' })
  return { path: 'that was learned from the earlier notes', text }
}

/** A file keeps its own form. Where that was learned, the notes show it too, and only a release has the config's look. */
function lookFor({ release: { config, house }, template }: Composition, target: Target): Look | undefined {
  return template || target === 'file' || (house && target !== 'release') ? undefined : config.look
}

export function render(composition: Composition, target: Target): string {
  const look = lookFor(composition, target)
  const { release, facts, template = look?.template ?? styleTemplate(release, target) } = composition
  if (release.finished?.isNotes && target !== 'file') return defuseMarkers(release.finished.text)
  const isMdx = release.config.writesMdx || /\.mdx$/i.test(release.config.file ?? '')
  const { run, names } = compile(template.text)
  const flavor = isMdx && (target === 'notes' || target === 'file') ? 'mdx' : 'markdown'
  // Notes in Markdown are converted afterwards, as a whole.
  const dialect = release.house?.dialect === 'rst' ? dialectOfTarget(release, target) : 'markdown'
  const context = toContext(release, facts, flavor, names, dialect)
  const isEmbedded = release.house && composition.template && names.has('houseNotes')
  // The template around it says where the newcomers go.
  const section = { release, facts: { ...facts, newContributors: undefined } }
  const houseNotes = isEmbedded ? render(section, target).trimEnd() : undefined
  try {
    return tidy(withReplacements(run({ ...context, target, houseNotes, texts: look?.texts }), look?.replacements ?? []))
  } catch (error) {
    throw templateError(template, error)
  }
}

/** For the notes of several releases in one text. Some styles leave the version to a release's title or a file's name. */
export function renderWithVersion(composition: Composition): string {
  const notes = render(composition, 'notes')
  const { version: tag = '' } = composition.release.range
  const [first = ''] = notes.split('\n', 1)
  return /^#/.test(first) && first.includes(parseVersion(tag)?.core ?? tag) ? notes : `# ${tag}\n\n${notes}`
}
