// What a change's files say about it.
import type { Verdict } from './change.js'
import { kindTable } from './kinds.js'

export type Role = 'changelog' | 'people' | 'ci' | 'test' | 'manifest' | 'build' | 'docs' | 'product'

const ROLES: [Role, RegExp][] = [
  [
    'changelog',
    /(?:^|\/)(?:change-?log|changes|news|history|release[-_]?notes)(?:\.(?:md|rst|txt|adoc))?$|(?:^|\/)(?:\.changeset|changelog\.d|newsfragments|\.chloggen)\/|^(?:docs?\/)?(?:changes|changelogs?|news|release[-_]?notes)\/[^\n]*\.(?:md|rst|txt|ya?ml)$/i,
  ],
  [
    'people',
    /(?:^|\/)(?:maintainers|codeowners|owners|owners_aliases|authors|contributors|contributing|governance|code_of_conduct|releasing|developer_guide|agents|claude|\.mailmap)(?:\.(?:md|rst|txt))?$/i,
  ],
  // Dotfiles that users copy or consume are not the project's own tooling.
  ['product', /(?:^|\/)\.(?:env\.\w+|pre-commit-hooks\.yaml)$|(?:^|\/)src\/main\//],
  [
    'ci',
    /^\.[^/]+(?:\/|$)|^ci\/|(?:^|\/)(?:Jenkinsfile|azure-pipelines\.ya?ml|appveyor\.yml|codecov\.ya?ml|renovate\.json5?|\.gitignore)$/,
  ],
  [
    'test',
    /(?:^|\/)(?:tests?|__tests__|__mocks__|__snapshots__|testdata|test[-_]?(?:fixtures|utils|suite)|fixtures|e2e|[a-z]+[-_]tests|integrationTest|benches|benchmarks?|fuzz|qa)\/|[._-](?:test|tests|spec)\.\w+$|(?:^|\/)(?:test_[^/]+|conftest\.py|tests\.\w+)$|\.snap$/,
  ],
  [
    'manifest',
    /(?:^|\/)(?:package(?:-lock)?\.json|pnpm-[\w-]+\.yaml|[\w.-]+\.lockb?|pyproject\.toml|setup\.(?:py|cfg)|Cargo\.toml|go\.(?:mod|sum)|pom\.xml|[\w-]+\.gradle(?:\.kts)?|[\w.-]+\.(?:gemspec|csproj)|Gemfile|composer\.json|[\w-]*requirements[\w-]*\.(?:txt|in)|libs\.versions\.toml)$/,
  ],
  [
    'build',
    /^(?:scripts|hack|gradle|cmake|buildSrc)\/|^(?:verify|check|lint)[_-][\w-]+\.sh$|(?:^|\/)(?:(?:GNU)?[Mm]akefile(?:\.\w+)?|CMakeLists\.txt|[Jj]ustfile|Rakefile|Taskfile\.ya?ml|gradlew(?:\.bat)?|gradle\.properties|tox\.ini|noxfile\.py|mypy\.ini|pytest\.ini|BUILD(?:\.bazel)?|biome\.jsonc?|tsconfig[\w.]*\.json|(?:jest|vitest|vite|eslint|prettier|rollup|webpack|babel|playwright|tsup)\.config\.\w+)$/,
  ],
  [
    'docs',
    /^(?:docs?|documentation|website|examples?)\/|\/docs\/|\.(?:mdx?|rst|adoc)$|(?:^|\/)(?:README[^/]*|LICENSE[^/]*|mkdocs\.yml|doc\.go)$/i,
  ],
]

export const roleOf = (path: string): Role => ROLES.find(([, pattern]) => pattern.test(path))?.[0] ?? 'product'

export const rolesOf = (files: string[] | undefined): Set<Role> => new Set(files?.map(roleOf))

export const hasOnly = (roles: Set<Role>, ...allowed: Role[]): boolean =>
  roles.size > 0 && [...roles].every((role) => allowed.includes(role))

/** Tests, CI, build files and lists of maintainers: nothing that ships. */
export function internalByFiles(roles: Set<Role>): Verdict | undefined {
  if (!hasOnly(roles, 'test', 'ci', 'build', 'people')) return undefined
  return {
    kind: 'internal',
    rule: `files: only ${[...roles].sort().join(' and ').replace('people', 'maintainer')} files`,
  }
}

const FRAGMENT_KINDS = kindTable({
  added: 'feature feat added',
  changed: 'change changed improvement',
  deprecated: 'deprecation deprecated',
  removed: 'removal removed',
  fixed: 'bugfix bug fix fixed',
  security: 'security',
  docs: 'doc docs',
})

export function kindFromFiles(files: string[], roles: Set<Role>): Verdict | undefined {
  for (const file of roles.has('changelog') && roles.has('product') ? files : []) {
    const kind = roleOf(file) === 'changelog' && FRAGMENT_KINDS.get(/\.([a-z]+)(?:\.\d+)?\.\w+$/.exec(file)?.[1] ?? '')
    if (kind) return { kind, rule: `files: the news fragment ${file}` }
  }
  if (roles.size === 0 || roles.has('product')) return undefined
  if (roles.has('docs') && !roles.has('manifest')) return { kind: 'docs', rule: 'files: only documentation' }
  // A changelog entry says that its author thought users would care.
  if (roles.has('changelog') && (roles.has('manifest') || roles.has('build'))) return undefined
  return { kind: 'internal', rule: 'files: no product code' }
}
