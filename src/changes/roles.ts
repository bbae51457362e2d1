// What a file is for, told by its path.

import { isChangelogPath } from '../documents/changelog/places.js'
import { looksLikeFragment } from '../documents/fragment-places.js'
import type { Config } from '../settings/config-schema.js'
import { matchesGlobs } from '../shared/globs.js'
import { memoize } from '../shared/lists.js'
import { anyOf, either } from '../shared/patterns.js'

export type Role = 'changelog' | 'people' | 'ci' | 'test' | 'manifest' | 'build' | 'docs' | 'product'

const file = (names: string): string => `(?:^|/)${either(names)}$`
const folder = (names: string): string => `(?:^|/)${either(names)}/`
const topFolder = (names: string): string => `^${either(names)}/`
const TEXT = String.raw`(?:\.(?:md|rst|txt|adoc))?`

const NEWS = anyOf([
  folder(String.raw`\.changeset, changelog\.d, newsfragments, \.chloggen`),
  /^(?:docs?\/)?(?:changes|changelogs?|news|release[-_]?notes)\/.*\.(?:md|rst|txt|ya?ml)$/,
  file(`${either('change-?log, changes, news, history, release[-_]?notes')}${TEXT}`),
])

const PEOPLE = anyOf([
  file(
    either(String.raw`maintainers, codeowners, owners, owners_aliases, authors, contributors, contributing, governance,
    code_of_conduct, releasing, developer_guide, agents, claude, \.mailmap`) + TEXT,
  ),
])

/** Dotfiles that users copy or consume are not the project's own tooling. */
const SHIPPED = anyOf([file(String.raw`\.env\.\w+, \.pre-commit-hooks\.yaml`), folder('src/main')], '')

const CI = anyOf(
  [
    /^\.[^/]+(?:\/|$)/,
    topFolder('ci'),
    file(String.raw`Jenkinsfile, azure-pipelines\.ya?ml, appveyor\.yml, codecov\.ya?ml, renovate\.json5?, \.gitignore`),
  ],
  '',
)

const TEST = anyOf(
  [
    folder(`tests?, __tests__, __mocks__, __snapshots__, testdata, test[-_]?(?:fixtures|utils|suite), fixtures, e2e,
    [a-z]+[-_]tests, integrationTest, benches, benchmarks?, fuzz, qa`),
    file(String.raw`test_[^/]+, conftest\.py, tests\.\w+`),
    /[._-]tests?\.\w+$|\.snap$/,
    // In other languages, `app_spec.go` is about a specification.
    /[._-]spec\.(?:[cm]?[jt]sx?|rb|lua|cr|coffee|exs|sh|vim)$/,
    /^spec\/.*Spec\.[jt]sx?$/,
  ],
  '',
)

const MANIFEST = anyOf(
  [
    file(String.raw`package(?:-lock)?\.json, pnpm-[\w-]+\.yaml, [\w.-]+\.lockb?, pyproject\.toml, setup\.(?:py|cfg),
    Cargo\.toml, go\.(?:mod|sum), pom\.xml, [\w-]+\.gradle(?:\.kts)?, [\w.-]+\.(?:gemspec|csproj), Gemfile,
    composer\.json, [\w-]*requirements[\w-]*\.(?:txt|in), libs\.versions\.toml`),
  ],
  '',
)

const BUILD = anyOf(
  [
    topFolder('scripts, hack, gradle, cmake, buildSrc'),
    /^(?:verify|check|lint)[_-][\w-]+\.sh$/,
    file(String.raw`(?:GNU)?[Mm]akefile(?:\.\w+)?, CMakeLists\.txt, [Jj]ustfile, Rakefile, Taskfile\.ya?ml,
    gradlew(?:\.bat)?, gradle\.properties, (?:tox|mypy|pytest)\.ini, noxfile\.py, BUILD(?:\.bazel)?, biome\.jsonc?,
    tsconfig[\w.]*\.json, (?:jest|vitest|vite|eslint|prettier|rollup|webpack|babel|playwright|tsup)\.config\.\w+`),
  ],
  '',
)

const DOCS = anyOf([
  topFolder('docs?, documentation, website, examples?, notebooks, vignettes'),
  /\/docs\/|\.(?:mdx?|rst|adoc)$/,
  file(String.raw`README[^/]*, LICENSE[^/]*, mkdocs\.yml, doc\.go`),
])

/** The first that matches. */
const ROLES: [Role, RegExp][] = [
  ['people', PEOPLE],
  ['product', SHIPPED],
  ['ci', CI],
  ['test', TEST],
  ['manifest', MANIFEST],
  ['build', BUILD],
  ['docs', DOCS],
]

export const roleOf = memoize((path: string): Role => {
  if (NEWS.test(path) || isChangelogPath(path) || looksLikeFragment(path)) return 'changelog'
  return ROLES.find(([, pattern]) => pattern.test(path))?.[0] ?? 'product'
})

export const rolesOf = (files: string[] | undefined): Set<Role> => new Set(files?.map(roleOf))

export const hasOnly = (roles: Set<Role>, ...allowed: Role[]): boolean =>
  roles.size > 0 && [...roles].every((role) => allowed.includes(role))

const MIGRATIONS = ['**/{migrations,migration,migrate}/**', '**/alembic/versions/**', '**/drizzle/*.sql']

/** What lies beside the migrations: `meta/_journal.json`, `__init__.py`, `0001.down.sql`. */
const BOOKKEEPING =
  /\/meta\/[^/]+\.json$|__init__\.py$|\.(?:md|lock|sum)$|migration_lock\.toml$|\.gitkeep$|[._/]down\.sql$/i

export function isMigrationFile(path: string, { migrations }: Config): boolean {
  if (BOOKKEEPING.test(path)) return false
  return migrations?.paths
    ? matchesGlobs(migrations.paths, path)
    : matchesGlobs(MIGRATIONS, path) && !['test', 'docs'].includes(roleOf(path))
}
