import type { Config } from '../settings/config-schema.js'
import { matchesGlobs } from '../shared/globs.js'
import { roleOf } from './roles.js'

const MIGRATIONS = ['**/{migrations,migration,migrate}/**', '**/alembic/versions/**', '**/drizzle/*.sql']

const BOOKKEEPING =
  /\/meta\/[^/]+\.json$|__init__\.py$|\.(?:md|lock|sum)$|migration_lock\.toml$|\.gitkeep$|[._/]down\.sql$/i

export function isMigrationFile(path: string, { migrations }: Config): boolean {
  if (BOOKKEEPING.test(path)) return false
  return migrations?.paths
    ? matchesGlobs(migrations.paths, path)
    : matchesGlobs(MIGRATIONS, path) && !['test', 'docs'].includes(roleOf(path))
}
