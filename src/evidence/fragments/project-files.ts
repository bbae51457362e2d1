// The files in which tools are set up, as they are at the end of the range.

import type { Source } from '../../history/source.js'
import { foldersOf } from '../../shared/globs.js'
import { memoize, unique } from '../../shared/lists.js'
import type { Log } from '../../shared/log.js'
import { foldersAbove, joinPath } from '../../shared/paths.js'
import { yamlFields } from '../../text/yaml-fields.js'
import { readEvidence } from '../read-files.js'
import type { ReadRange } from '../read-range.js'

export type Fields = Record<string, unknown>

export const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : [])

export const textsOf = (value: unknown): string[] =>
  [value].flat().filter((item): item is string => typeof item === 'string' && item.trim() !== '')

export const textIn = (value: unknown): string | undefined => textsOf(value)[0]

export interface ProjectFiles {
  /** The folders in which a config may lie. */
  homes: string[]
  /** The files of the range that may be fragments. */
  touched: string[]
  /** What is being released: the folders of `paths`, the prefix of its tags, and its changelog. */
  release: { folders: string[]; family: string; changelog?: string }
  list(folder: string): Promise<string[]>
  text(path: string): Promise<string | undefined>
  /** A TOML, YAML or JSON file's fields. A TOML file is only parsed if it has the word. */
  fields(path: string, word?: string): Promise<Fields | undefined>
}

async function parseToml(path: string, text: string, log: Log): Promise<Fields | undefined> {
  const { parse } = await import('smol-toml')
  try {
    return parse(text, { integersAsBigInt: 'asNeeded' })
  } catch {
    log.warn(`${path} is not valid TOML, so its settings for news fragments were passed over. Correct it.`)
    return undefined
  }
}

export function projectFiles(
  { source, log }: { source: Source; log: Log },
  { range, config }: Omit<ReadRange, 'history'>,
  touched: string[],
): ProjectFiles {
  const folders = foldersOf(config.paths)
  const inside = [...folders.map((folder) => joinPath(folder, '*')), config.file ?? '', ...touched]
  const list = memoize((folder: string) => source.listFolder(range.to.sha, folder))
  const text = memoize(async (path: string) => {
    const folder = foldersAbove(path).at(-1) ?? ''
    const isThere = (await list(folder)).some((name) => joinPath(folder, name) === path)
    return isThere ? readEvidence(source, range.to.sha, path) : undefined
  })
  return {
    homes: unique(inside.flatMap(foldersAbove)),
    touched,
    release: { folders, family: range.family, changelog: config.file },
    list,
    text,
    async fields(path, word = '') {
      const found = await text(path)
      if (!found?.includes(word)) return undefined
      return path.endsWith('.toml') ? parseToml(path, found, log) : yamlFields(found)
    },
  }
}

/** Those of the setups' folders that the project may have. A look at its root rules out the others. */
export async function likelyFolders(project: ProjectFiles, setups: { folders: string[] }[]): Promise<string[]> {
  const root = await project.list('')
  return unique(setups.flatMap(({ folders }) => folders)).filter((folder) => root.includes(folder.split('/')[0] ?? ''))
}

/** The setups that `read` finds in the folders where a config may lie. */
export async function inEachHome<T>({ homes }: ProjectFiles, read: (home: string) => Promise<T | undefined>) {
  return (await Promise.all(homes.map(read))).flatMap((found) => found ?? [])
}

/** The first of the files that is there. */
export async function firstConfig(project: ProjectFiles, home: string, names: string[], word?: string) {
  const files = names.map((name) => joinPath(home, name))
  const found = await Promise.all(files.map(async (file) => ({ file, fields: await project.fields(file, word) })))
  return found.find(({ fields }) => fields)
}
