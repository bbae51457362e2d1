import { sameText } from './text.js'

export const splitPath = (path: string): [folder: string, name: string] => [
  path.slice(0, Math.max(0, path.lastIndexOf('/'))),
  path.slice(path.lastIndexOf('/') + 1),
]

/** The name as the folder spells it, so that changelog.md is found for CHANGELOG.md. */
export const spelledAmong = (names: string[], name: string): string =>
  names.includes(name) ? name : (names.find((other) => sameText(other, name)) ?? name)
