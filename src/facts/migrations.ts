import { type Change, countsForRelease } from '../changes/change.js'
import { isMigrationFile } from '../changes/roles.js'
import type { Range } from '../history/range.js'
import type { Source } from '../history/source.js'
import type { Config } from '../settings/config-schema.js'
import { decode } from '../shared/encoding.js'
import { InputError } from '../shared/errors.js'
import { matchesGlobs } from '../shared/globs.js'
import { unique, uniqueBy } from '../shared/lists.js'
import { type Reading, readSql } from './sql.js'
import { netEffect, type Operation } from './sql-effect.js'

export interface Migrations {
  files: string[]
  operations: Operation[]
  /** Files that are not SQL, are gone, or hold something that was not understood. */
  unreadable: string[]
  envFiles: string[]
  /** False when some commit's files are unknown, so that "none" cannot be claimed. */
  isComplete: boolean
}

const ENV_EXAMPLES = ['**/.env.{example,sample,template}*', '**/{example,sample}.env', '**/env.{example,sample}']
async function readMigration(source: Source, sha: string, path: string): Promise<Reading> {
  try {
    const bytes = /\.sql$/i.test(path) && (await source.readFile(sha, path))
    if (bytes) return readSql(decode(bytes, path).text)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
  }
  return { operations: [], unread: 1 }
}

/** A file that had shipped may only have been edited. What it did then is not news. */
async function readNews(source: Source, { from, to }: Range, path: string): Promise<Reading> {
  const [now, before] = await Promise.all([
    readMigration(source, to.sha, path),
    from && readMigration(source, from.sha, path),
  ])
  const shipped = new Set(before?.operations.map((operation) => JSON.stringify(operation)))
  return { ...now, operations: now.operations.filter((operation) => !shipped.has(JSON.stringify(operation))) }
}

export async function readMigrations(
  source: Source,
  range: Range,
  changes: Change[],
  config: Config,
): Promise<Migrations> {
  const work = changes.filter(countsForRelease)
  const touched = unique(work.flatMap((change) => change.files ?? [])).sort()
  const files = touched.filter((path) => isMigrationFile(path, config))
  const readings = await Promise.all(files.map((path) => readNews(source, range, path)))
  return {
    files,
    // A project with several databases has each migration once for each.
    operations: uniqueBy(netEffect(readings.flatMap((reading) => reading.operations)), (each) => JSON.stringify(each)),
    unreadable: files.filter((_, index) => readings[index]?.unread),
    envFiles: touched.filter((path) => matchesGlobs(config.migrations?.envPaths ?? ENV_EXAMPLES, path)),
    isComplete: work.every((change) => change.files),
  }
}
