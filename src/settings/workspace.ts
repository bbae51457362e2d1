// The only code that touches the user's files on disk.

import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { checkSize } from '../shared/encoding.js'
import { codeOf, InputError, messageOf, UserError } from '../shared/errors.js'
import { spelledAmong, splitPath } from '../shared/paths.js'
import { sameText } from '../shared/text.js'

export const namesIn = (folder: string): string[] => (isFolder(folder) ? readdirSync(folder) : [])

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory()

const asOnDisk = (root: string, parts: string[]): string =>
  parts.reduce((folder, part) => join(folder, spelledAmong(namesIn(folder), part)), root)

/** Follows symbolic links as far as the path exists. Undefined for a link that leads nowhere. */
function realPath(path: string): string | undefined {
  if (existsSync(path)) return realpathSync(path)
  if (isFolder(dirname(path)) && lstatSync(path, { throwIfNoEntry: false })) return undefined
  const folder = realPath(dirname(path))
  return folder && join(folder, relative(dirname(path), path))
}

const partsWithin = (root: string, path: string): string[] | undefined => {
  const parts = relative(root, path).split(sep)
  return parts[0] === '..' || isAbsolute(parts.join(sep)) || parts.some((part) => sameText(part, '.git'))
    ? undefined
    : parts
}

export class Workspace {
  constructor(readonly root: string) {}

  /** A sparse checkout does not count, since a file that it lacks may still be in the repository. */
  get isCheckout(): boolean {
    return existsSync(join(this.root, '.git')) && !existsSync(join(this.root, '.git/info/sparse-checkout'))
  }

  /** The path as the repository names it, or undefined when it points outside. */
  repositoryPath(path: string): string | undefined {
    return partsWithin(this.root, resolve(this.root, path.replaceAll('\\', '/')))?.join('/')
  }

  /** The real place of a path that must be inside, also after following links. */
  locate(path: string): string {
    const parts = this.repositoryPath(path)?.split('/')
    const real = parts && realPath(asOnDisk(this.root, parts))
    if (real && partsWithin(realPath(this.root) ?? this.root, real)) return real
    throw new InputError(
      `${path} is outside the workspace, or behind a link that leads out of it. Give a path inside the repository.`,
    )
  }

  /** A workflow's own inputs may name files anywhere; a config, which a pull request can change, may not. */
  read(path: string, options: { anywhere: boolean }): Buffer | undefined {
    const place = options.anywhere && !this.repositoryPath(path) ? resolve(this.root, path) : this.locate(path)
    if (!existsSync(place)) return undefined
    if (isFolder(place)) throw new InputError(`${path} is a folder. Give the path of a file.`)
    checkSize(statSync(place).size, path)
    try {
      return readFileSync(place)
    } catch (error) {
      throw new InputError(`${path} cannot be read (${codeOf(error)}). Check its permissions.`)
    }
  }

  /** Writes every file beside its place first, and moves them in only when all are whole. Those without bytes are then removed. */
  writeAll(files: { path: string; bytes?: Buffer }[]): void {
    const staged: { draft: string; place: string }[] = []
    for (const { path, bytes } of files) {
      if (!bytes) continue
      try {
        const place = this.locate(path)
        const draft = `${place}.${process.pid}.tmp`
        mkdirSync(dirname(place), { recursive: true })
        staged.push({ draft, place })
        writeFileSync(draft, bytes, { flag: 'wx', mode: existsSync(place) ? statSync(place).mode : undefined })
      } catch (error) {
        for (const { draft } of staged) rmSync(draft, { force: true })
        throw new UserError(
          `${path} cannot be written (${codeOf(error) ?? messageOf(error)}). No file was changed. Check the path and its permissions.`,
        )
      }
    }
    for (const { draft, place } of staged) renameSync(draft, place)
    for (const { path, bytes } of files) if (!bytes) this.remove(path)
  }

  /** Of a symbolic link, the link goes and its target stays. */
  private remove(path: string): void {
    const [folder, name] = splitPath(path)
    try {
      rmSync(join(this.locate(folder || '.'), name), { force: true })
    } catch (error) {
      throw new UserError(
        `The notes were written, but ${path} cannot be removed (${codeOf(error) ?? messageOf(error)}). Check its permissions, and run again.`,
      )
    }
  }
}
