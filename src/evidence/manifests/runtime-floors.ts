// The oldest runtime that a manifest allows.

import { parse as parseToml } from 'smol-toml'
import { isRecord, memoize } from '../../shared/lists.js'
import { splitPath } from '../../shared/paths.js'
import { javaOfGradle, javaOfPom } from './java-floors.js'

export interface Floor {
  runtime: string
  version: string
}

/** Gives a version or a constraint, and nothing for what is not published. `root` is the namesake at the top. */
type Reader = (text: string, root: string) => unknown

/** The fields of a manifest, each by its path: `package.publish`. A broken one has none. */
function fieldFinder(parse: (text: string) => unknown, text: string): (path: string) => unknown {
  try {
    const all = parse(text)
    return (path) => path.split('.').reduce((value, key) => (isRecord(value) ? value[key] : undefined), all)
  } catch {
    return () => undefined
  }
}

const ofPyproject: Reader = (text) => {
  const field = fieldFinder(parseToml, text)
  const classifiers = [field('project.classifiers'), field('tool.poetry.classifiers')].flat()
  const isPrivate =
    classifiers.some((name) => String(name).startsWith('Private ::')) ||
    [field('tool.poetry.package-mode'), field('tool.uv.package')].includes(false)
  return isPrivate ? undefined : (field('project.requires-python') ?? field('tool.poetry.dependencies.python'))
}

const ofPackageJson: Reader = (text) => {
  const field = fieldFinder(JSON.parse, text)
  return field('private') ? undefined : field('engines.node')
}

const ofCargo: Reader = (text, root) => {
  const field = fieldFinder(parseToml, text)
  const isPublished = (publish: unknown): boolean => publish !== false && String(publish) !== ''
  const publish = field('package.publish.workspace')
    ? fieldFinder(parseToml, root)('workspace.package.publish')
    : field('package.publish')
  const own = field('package.rust-version')
  if (typeof own === 'string' && isPublished(publish)) return own
  return isPublished(field('workspace.package.publish')) ? field('workspace.package.rust-version') : undefined
}

/** For a manifest that is code. The pattern's group is the constraint. */
const matching =
  (pattern: RegExp): Reader =>
  (text) =>
    pattern.exec(text.replace(/(?:^|\s)#.*/g, ''))?.[1]

const MANIFESTS: [name: RegExp, runtime: string, read: Reader][] = [
  [/^pyproject\.toml$/, 'Python', ofPyproject],
  [/^setup\.cfg$/, 'Python', matching(/^python_requires *= *(.+)/m)],
  [/^setup\.py$/, 'Python', matching(/\bpython_requires *= *["']([^"'\n]+)/)],
  [/^package\.json$/, 'Node.js', ofPackageJson],
  [/^go\.mod$/, 'Go', matching(/^go +(\d+\.\d+)/m)],
  [/^Cargo\.toml$/, 'Rust', ofCargo],
  [/\.gemspec$/, 'Ruby', matching(/required_ruby_version *=[^\n"']*(["'].+["'])/)],
  [/^pom\.xml$/, 'Java', javaOfPom],
  [/^build\.gradle(?:\.kts)?$/, 'Java', javaOfGradle],
  [/^composer\.json$/, 'PHP', (text) => fieldFinder(JSON.parse, text)('require.php')],
]

const manifestNamed = memoize((path: string) => {
  const [, file] = splitPath(path)
  return MANIFESTS.find(([name]) => name.test(file))
})

export const canStateFloor = (path: string): boolean => Boolean(manifestNamed(path))

const numbersOf = (version: string): number[] => version.split('.').map(Number)

export function compareFloors(a: string, b: string): number {
  const [left, right] = [numbersOf(a), numbersOf(b)]
  return [0, 1, 2].map((index) => (left[index] ?? 0) - (right[index] ?? 0)).find(Boolean) ?? 0
}

/** The lowest version that a constraint such as `^18.18 || >=20, !=21.1, <25` lets in. `-0` and `rc1` are suffixes. */
function lowestOf(constraint: string): string | undefined {
  const bounds = [...constraint.replace(/ - \S+/g, '').matchAll(/(<=?|!=)? *v?(\d+(?:\.\d+){0,2})[\w.+-]*/g)]
  return bounds.flatMap(([, excludes, version = '']) => (excludes ? [] : version)).sort(compareFloors)[0]
}

export function floorIn(path: string, text: string, root = text): Floor | undefined {
  const [, runtime = '', read] = manifestNamed(path) ?? []
  const stated = read?.(text, root)
  if (typeof stated !== 'string') return undefined
  const version = lowestOf(runtime === 'Java' ? stated.replace(/^1\./, '') : stated)
  return version ? { runtime, version } : undefined
}
