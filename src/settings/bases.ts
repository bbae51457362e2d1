// Finds the config that another one extends, in this repository or another.

import { posix } from 'node:path'
import { openGitHubSource } from '../history/github/github-source.js'
import { InputError, type Location } from '../shared/errors.js'
import { unique } from '../shared/lists.js'
import { sameText } from '../shared/text.js'
import type { Access } from './access.js'
import { REPOSITORY_NAME } from './settings.js'
import { toUserFile, type UserFile, type UserFiles } from './user-files.js'

export interface ConfigAccess extends Access {
  files: UserFiles
}

/** Both are undefined for the workspace, or the end of the range. */
interface Home {
  repository?: string
  ref?: string
}

export interface ConfigFile extends UserFile {
  /** Set where `path`, which is for messages, also names a repository or ref. */
  origin?: Home & { path: string }
}

export interface BaseAddress extends Home {
  /** The first that exists counts. */
  paths: string[]
}

const FORMS = 'owner/repo, owner/repo:path or the path of a YAML or JSON file'
const isFileName = (text: string): boolean => /\.(?:ya?ml|json)$|^\.{0,2}\//i.test(text)

function whereExtended({ path, text }: ConfigFile): Location {
  return {
    file: path,
    line: text.split('\n').findIndex((line) => /^\W*_?extends\b/i.test(line) && !line.startsWith('#')) + 1 || 1,
  }
}

export function baseError(file: ConfigFile, written: string, cause: string): InputError {
  const location = whereExtended(file)
  return new InputError(`${file.path}, line ${location.line}: cannot extend "${written}". ${cause}`, location)
}

/** release-drafter looks in `.github` first, and for a file of the same name. */
export function baseAddress(
  written: string,
  file: ConfigFile,
  own: string | undefined,
  isDrafter: boolean,
): BaseAddress {
  const [, first = '', second, ref] =
    /^(?:github:|file:)?([^:@]+)(?::(?!\/\/)([^:@]*))?(?:@([^\s:]+))?$/.exec(written.trim().replaceAll('\\', '/')) ?? []
  const [named, path] = second === undefined && isFileName(first) ? [undefined, first] : [first, second?.trim()]
  const parent = file.origin ?? { path: file.path }
  const owner = (parent.repository ?? own)?.split('/')[0]
  const withOwner = (name: string): string => (name.includes('/') || !owner ? name : `${owner}/${name}`)
  const full = named === undefined ? parent.repository : withOwner(named)
  if (full !== undefined && !REPOSITORY_NAME.test(full) && (own || !/^[\w.-]+$/.test(full)))
    throw baseError(file, written, `Write it as ${FORMS}.`)

  const repository = sameText(full, own) ? undefined : full
  const isBeside = sameText(repository ?? '', parent.repository ?? '')
  const usualNames = isDrafter ? [posix.basename(parent.path)] : ['release-notes.yml', 'release-notes.yaml']
  const names = path ? [path] : usualNames
  const usual = isDrafter || !path ? ['.github', '.'] : ['.', '.github']
  const beside = isBeside && path && (isDrafter || !named) ? [posix.dirname(parent.path)] : []
  const folders = path?.startsWith('/') ? ['.'] : [...beside, ...usual]
  const paths = folders.flatMap((folder) => names.map((name) => posix.join(folder, name)))
  return {
    repository,
    ref: ref ?? (isBeside ? parent.ref : undefined),
    paths: unique(paths).filter((each) => !/^(?:\.\.)?\/|^\w:/.test(each)),
  }
}

export async function findAt(
  { files, source: own, github }: ConfigAccess,
  { repository, ref, paths }: BaseAddress,
): Promise<ConfigFile | undefined> {
  if (!repository && !ref) return files.find(...paths)
  const source = repository ? openGitHubSource((await github()).sibling(repository)) : own
  const contents = await Promise.all(paths.map((path) => source.readFile(ref ?? 'HEAD', path)))
  const index = contents.findIndex(Boolean)
  const [path, bytes] = [paths[index], contents[index]]
  if (!path || !bytes) return undefined
  const shown = `${repository ? `${repository}:` : ''}${path}${ref ? `@${ref}` : ''}`
  return { ...toUserFile(shown, bytes), origin: { repository, ref, path } }
}

export async function readBase(
  access: ConfigAccess,
  written: string,
  file: ConfigFile,
  address: BaseAddress,
): Promise<ConfigFile> {
  const base = await findAt(access, address).catch((error) => {
    throw error instanceof InputError && !error.location ? baseError(file, written, error.message) : error
  })
  if (base) return base
  const { repository = 'the workspace or the repository', ref, paths } = address
  const cause = paths.length
    ? `There is no ${paths.filter((path) => !path.startsWith('.github/.github/')).join(' or ')} in ${repository}${ref ? ` at ${ref}` : ''}.`
    : 'It is outside the repository.'
  throw baseError(file, written, `${cause} Write it as ${FORMS}.`)
}
