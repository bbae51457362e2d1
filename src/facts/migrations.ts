import { posix } from 'node:path'
import { type Change, countsForRelease } from '../changes/change.js'
import { isMigrationFile } from '../changes/roles.js'
import type { Range } from '../history/range.js'
import type { Source } from '../history/source.js'
import type { Config } from '../settings/config-schema.js'
import { decode } from '../shared/encoding.js'
import { InputError } from '../shared/errors.js'
import { matchesGlobs } from '../shared/globs.js'
import { groupBy, unique, uniqueBy } from '../shared/lists.js'
import { splitPath } from '../shared/paths.js'
import { type Reading, readSql } from './sql.js'
import { netEffect, type Operation } from './sql-effect.js'

export interface Migrations {
  /** Those that are new or changed at the end of the range. */
  files: string[]
  /** Of the new migrations. One that has a file for each of several databases is there once. */
  names: string[]
  /** Those that wrote them. */
  changes: Change[]
  operations: Operation[]
  /** Files that are not SQL, or hold something that was not understood. */
  unreadable: string[]
  envFiles: string[]
  /** False when some commit's files are unknown, so that "none" cannot be claimed. */
  isComplete: boolean
}

const ENV_EXAMPLES = ['**/.env.{example,sample,template}*', '**/{example,sample}.env', '**/env.{example,sample}']

/** The file of a migration that is a folder: `0004_inbox/up.sql`. */
const NAMELESS_FILE = /\/(?:migration|up)\.sql$/i

/** The folder of a database's migrations, and this one's name in it. */
function placeOf(path: string): { folder: string; name: string } {
  const [folder, file] = splitPath(path.replace(NAMELESS_FILE, ''))
  return { folder, name: file.replace(/(?:\.up)?\.[a-z]+$/i, '') }
}

interface MigrationFile {
  path: string
  /** At each end of the range. Undefined where it is not there, and empty where it is not text. */
  before?: string
  after?: string
}

async function readAt(source: Source, sha: string | undefined, path: string): Promise<string | undefined> {
  try {
    const bytes = sha && (await source.readFile(sha, path))
    return bytes ? decode(bytes, path).text : undefined
  } catch (error) {
    if (error instanceof InputError) return ''
    throw error
  }
}

/** GitHub lists a renamed file under its new name only, so the old one is looked for beside it. */
async function goneBeside(source: Source, { from, to }: Range, paths: string[]): Promise<string[]> {
  if (!from) return []
  const goneFrom = async (folder: string): Promise<string[]> => {
    const [before, after] = await Promise.all([source.listFolder(from.sha, folder), source.listFolder(to.sha, folder)])
    return before.filter((name) => !after.includes(name)).map((name) => posix.join(folder, name))
  }
  return (await Promise.all(unique(paths.map((path) => splitPath(path)[0])).map(goneFrom))).flat()
}

/** What the release has that the last one had not. Drafts along the way, and files that only moved, are neither. */
async function readChangedFiles(source: Source, range: Range, paths: string[]): Promise<MigrationFile[]> {
  const { from, to } = range
  const files = await Promise.all(
    unique([...paths, ...(await goneBeside(source, range, paths))]).map(async (path) => {
      const [before, after] = await Promise.all([readAt(source, from?.sha, path), readAt(source, to.sha, path)])
      return { path, before, after }
    }),
  )
  const gone = new Set(files.flatMap(({ before, after }) => (after === undefined && before) || []))
  return files.filter(({ before, after }) => after === '' || (after && after !== before && !gone.has(after)))
}

/** A file that had shipped may only have been edited. What it did then is not news. */
function newsIn({ path, before = '', after }: MigrationFile): Reading {
  if (!after || !/\.sql$/i.test(path)) return { operations: [], unread: 1 }
  const shipped = new Set(readSql(before).operations.map((operation) => JSON.stringify(operation)))
  const { operations, unread } = readSql(after)
  return { unread, operations: operations.filter((operation) => !shipped.has(JSON.stringify(operation))) }
}

/** Beside the migrations lies the code that runs them, which has no number in its name. */
const isNewMigration = ({ path, before }: MigrationFile): boolean =>
  before === undefined && (/\.sql$/i.test(path) || /\d/.test(placeOf(path).name))

export async function readMigrations(
  source: Source,
  range: Range,
  changes: Change[],
  config: Config,
): Promise<Migrations> {
  const work = changes.filter(countsForRelease)
  const touched = unique(work.flatMap((change) => change.files ?? [])).sort()
  const paths = touched.filter((path) => isMigrationFile(path, config))
  const files = (await readChangedFiles(source, range, paths)).map((file) => ({ ...file, ...newsIn(file) }))
  const databases = [...groupBy(files, ({ path }) => placeOf(path).folder).values()]
  const operations = databases.flatMap((own) => netEffect(own.flatMap((file) => file.operations)))
  return {
    files: files.map(({ path }) => path),
    names: unique(files.filter(isNewMigration).map(({ path }) => placeOf(path).name)),
    changes: files.length ? work.filter((change) => change.files?.some((path) => paths.includes(path))) : [],
    // A project with several databases has each migration once for each.
    operations: uniqueBy(operations, (each) => JSON.stringify(each)),
    unreadable: files.filter(({ unread }) => unread).map(({ path }) => path),
    envFiles: touched.filter((path) => matchesGlobs(config.migrations?.envPaths ?? ENV_EXAMPLES, path)),
    isComplete: work.every((change) => change.files),
  }
}
