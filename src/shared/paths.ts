import { posix } from 'node:path'
import { sameText } from './text.js'

export const splitPath = (path: string): [folder: string, name: string] => [
  path.slice(0, Math.max(0, path.lastIndexOf('/'))),
  path.slice(path.lastIndexOf('/') + 1),
]

/** The name as the folder spells it, so that changelog.md is found for CHANGELOG.md. */
export const spelledAmong = (names: string[], name: string): string =>
  names.includes(name) ? name : (names.find((other) => sameText(other, name)) ?? name)

/** A path from the repository's root, which is the empty one. */
export function joinPath(...parts: (string | undefined)[]): string {
  const path = posix.join(...parts.map((part) => part?.replaceAll('\\', '/') ?? ''))
  return path.replace(/^\.(?:\/|$)|\/$/, '')
}

/** The folders that hold a path, from the root down. */
export const foldersAbove = (path: string): string[] =>
  path.split('/').map((_, depth, parts) => parts.slice(0, depth).join('/'))

/** For a message: the first few, and how many more there are. */
export const listPaths = (paths: string[]): string =>
  paths.length > 6 ? `${paths.slice(0, 5).join(', ')} and ${paths.length - 5} more` : paths.join(', ')

export const isWithin = (path: string, folder: string): boolean => !folder || `${path}/`.startsWith(`${folder}/`)
