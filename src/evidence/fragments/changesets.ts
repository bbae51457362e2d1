// changesets: `.changeset/*.md`, whose front matter gives each package its step.

import { stringify } from 'yaml'
import { STEPS } from '../../history/version.js'
import { fieldsOf, isDefined, unique, uniqueBy } from '../../shared/lists.js'
import { foldersAbove, joinPath, splitPath } from '../../shared/paths.js'
import { splitFrontMatter } from '../../text/front-matter.js'
import { yamlFields } from '../../text/yaml-fields.js'
import { nameFor } from './draft.js'
import { entriesOfText } from './entries.js'
import { inEachHome, type ProjectFiles, textIn, textsOf } from './project-files.js'
import type { Draft, Fragment, FragmentTool, NewFile, Setup, Written } from './tool.js'

/** In prerelease mode, newer versions move the used ones to `pre/`. */
const CHANGESET = /(?:^|\/)\.changeset\/(?:pre\/)?(?!\.|(?:readme|agents|claude|gemini)\.md$)[^/]+\.md$/i

/** Lines that name what is to be cited, and are no part of the text. */
const PULL = /^[ \t]*(?:pr|pull|pull[ \t]+request):[ \t]*#?(\d{1,9})\b[ \t]*\n?/im
const COMMIT = /^[ \t]*commit:[ \t]*([\da-f]{7,40})[ \t]*$\n?/im
const AUTHOR = /^[ \t]*(?:author|user):[ \t]*@?([\w[\]-]+)[ \t]*$\n?/gim
const CODE_BLOCK = /(^[ \t]*```[\s\S]*?^[ \t]*```)/m

interface Package {
  name: string
  manifest?: string
}

function readSummary(body: string) {
  const parts = body.split(CODE_BLOCK)
  const prose = parts.filter((_, index) => index % 2 === 0).join('\n')
  const bare = (part: string): string => part.replace(PULL, '').replace(COMMIT, '').replace(AUTHOR, '')
  const pull = PULL.exec(prose)?.[1]
  return {
    text: parts.map((part, index) => (index % 2 ? part : bare(part).replace(/\n{3,}/g, '\n\n'))).join(''),
    pulls: pull ? [Number(pull)] : undefined,
    commits: textsOf(COMMIT.exec(prose)?.[1]).map((sha) => ({ text: sha, sha: sha.slice(0, 7) })),
    logins: [...prose.matchAll(AUTHOR)].map(([, login = '']) => login),
  }
}

/** With no `own` packages, the release is that of all of them. */
function readChangeset(file: string, own: Package[]): Fragment | undefined {
  const [header, body] = splitFrontMatter(file.trimStart(), Infinity)
  const steps = Object.entries(yamlFields(header))
  const isEmpty = !/^[^-#\s]/m.test(header)
  const isValid = steps.every(([, step]) => step === 'none' || STEPS.some((known) => known === step))
  if (!header || !isValid || (steps.length === 0 && !isEmpty)) return undefined
  const others = own.length ? steps.filter(([name]) => !own.some((each) => each.name === name)) : []
  const ours = steps.filter((each) => !others.includes(each))
  const packages = { hasOurs: ours.length > 0, breaksOthers: others.some(([, step]) => step === 'major') }
  const rest = others.length ? `---\n${stringify(Object.fromEntries(others))}---\n\n${body}` : undefined
  const step = STEPS.find((known) => ours.some(([, asked]) => asked === known))
  if (!step) return { entries: [], packages: steps.length ? packages : undefined, rest }

  const { text, pulls, commits, logins } = readSummary(body)
  const entries = entriesOfText(text, { dialect: 'markdown', numbers: pulls }).map((entry) => ({
    ...entry,
    step,
    pulls,
    logins,
    citations: [...entry.citations, ...commits],
    ...(step === 'major' && { breaking: true, details: undefined, migration: entry.details }),
  }))
  return { entries, packages, rest }
}

async function packageAt(project: ProjectFiles, folder: string) {
  const manifest = joinPath(folder, 'package.json')
  const fields = await project.fields(manifest)
  const name = textIn(fields?.name)
  return name ? { name, manifest, fields: fieldsOf(fields) } : undefined
}

/** The package around a folder of `paths`, or else those directly in it. */
async function packagesOf(project: ProjectFiles, folder: string, root: string): Promise<Package[]> {
  const around = foldersAbove(joinPath(folder, '*')).filter((each) => each.length > root.length)
  const nearest = (await Promise.all(around.map((each) => packageAt(project, each)))).findLast(isDefined)
  if (nearest) return [nearest]
  const inner = (await project.list(folder)).map((name) => packageAt(project, joinPath(folder, name)))
  return (await Promise.all(inner)).filter(isDefined)
}

/** The packages that are being released: by their tags, by `paths`, by the changelog's place, or the one at the root. */
async function ownPackages(project: ProjectFiles, root: string): Promise<{ own: Package[]; isWorkspace: boolean }> {
  const { folders, family, changelog = '' } = project.release
  const places = folders.length ? folders : textsOf(splitPath(changelog)[0])
  const [top, pnpm, ...found] = await Promise.all([
    packageAt(project, root),
    project.fields(joinPath(root, 'pnpm-workspace.yaml')),
    ...places.map((folder) => packagesOf(project, folder, root)),
  ])
  const { workspaces, private: isPrivate } = top?.fields ?? {}
  // pnpm's file may hold only settings.
  const isWorkspace = Boolean(workspaces) || textsOf(pnpm?.packages).some((folder) => folder !== '.')
  const all = uniqueBy<Package>(found.flat(), ({ name }) => name)
  const tagged = family.endsWith('@') ? family.slice(0, -1) : undefined
  const named = [...all, top].find((each) => each?.name === tagged)
  if (named) return { own: [named], isWorkspace }
  if (all.length > 0) return { own: all, isWorkspace }
  if (tagged) return { own: [{ name: tagged }], isWorkspace }
  const isOneOfSeveral = workspaces ? textsOf(workspaces).includes('.') : isWorkspace && isPrivate !== 'true'
  return { own: top && isOneOfSeveral ? [top] : [], isWorkspace }
}

const MOST_FOLDERS = 15

/** The packages whose files a change touches. */
async function packagesTouched(project: ProjectFiles, files: string[], root: string): Promise<string[]> {
  const around = (file: string): string[] =>
    foldersAbove(file)
      .filter((each) => each.length > root.length)
      .slice(0, 3)
  const folders = unique(files.flatMap(around)).slice(0, MOST_FOLDERS)
  const found = await Promise.all(folders.map((folder) => packageAt(project, folder)))
  const nearest = (file: string) =>
    around(file)
      .map((folder) => found[folders.indexOf(folder)])
      .findLast(isDefined)
  const touched = unique(files.map(nearest).filter(isDefined))
  const published = touched.filter(({ fields }) => fields.private !== 'true')
  return (published.length > 0 ? published : touched).map(({ name }) => name)
}

function draftChangeset(change: Draft, folder: string, names: string[]): NewFile {
  const steps = names.map((name) => `${JSON.stringify(name)}: ${change.step}\n`)
  return { path: `${folder}/${nameFor(change)}.md`, text: `---\n${steps.join('')}---\n\n${change.words}` }
}

/** In a workspace, only a look into every folder would tell the names. */
function unknownPackage(text: string, known: string[]) {
  const names = Object.keys(yamlFields(splitFrontMatter(text.trimStart(), Infinity)[0]))
  return { word: known.length > 0 ? names.find((name) => !known.includes(name)) : undefined, known }
}

async function versionToSet(manifest: string, { version, removedAny, files }: Written): Promise<string | undefined> {
  if (!removedAny || yamlFields((await files.read(manifest)) ?? '').version === version) return undefined
  return `The changesets of ${version} are used up, so "changeset version" will not raise the version in ${manifest}, or in the packages that depend on it. Set it there, for example with "npm version ${version} --no-git-tag-version".`
}

async function setUp(project: ProjectFiles, root: string): Promise<Setup | undefined> {
  const folder = joinPath(root, '.changeset')
  const isInside = (path: string): boolean => path.startsWith(`${folder}/`)
  if (!project.touched.some(isInside) && !(await project.list(root)).includes('.changeset')) return undefined
  const [{ own, isWorkspace }, top, pre] = await Promise.all([
    ownPackages(project, root),
    packageAt(project, root),
    project.fields(`${folder}/pre.json`),
  ])
  const isAlone = !isWorkspace && own.length === 0 && top?.fields.private !== 'true'
  const names = (top && isAlone ? [top] : own).map(({ name }) => name)
  return {
    tool: 'changesets',
    folders: [folder, `${folder}/pre`],
    recognize: (path) => (isInside(path) && CHANGESET.test(path) ? 'fragment' : undefined),
    read: (_, text) => readChangeset(text, own),
    async draft(change) {
      const fallback = names.length > 0 ? names : [top?.name ?? 'PACKAGE']
      const touched = top && isAlone ? [] : await packagesTouched(project, change.files, root)
      return draftChangeset(change, folder, touched.length > 0 ? touched : fallback)
    },
    unknownIn: (text) => unknownPackage(text, isAlone ? names : []),
    // The stable release is made of its prereleases' changesets, and each package's changelog of its own.
    keepsFragments: pre?.mode === 'pre' || (isWorkspace && own.length !== 1),
    leftToDo: (release) => versionToSet(own[0]?.manifest ?? joinPath(root, 'package.json'), release),
  }
}

export const changesets: FragmentTool = (project) => inEachHome(project, (home) => setUp(project, home))
