// The oldest runtime that a manifest allows.
import { memoize } from '../../shared/lists.js'
import { splitPath } from '../../shared/paths.js'

export interface Floor {
  runtime: string
  version: string
}

/** Each pattern's first group is a version or a constraint. */
const MANIFESTS: [name: RegExp, runtime: string, patterns: RegExp[]][] = [
  [
    /^pyproject\.toml$/,
    'Python',
    [/^requires-python *= *["']([^"'\n]+)/m, /^\[tool\.poetry\.dependencies\][^[]*?^python *= *["']([^"'\n]+)/m],
  ],
  [/^setup\.(?:cfg|py)$/, 'Python', [/\bpython_requires *= *["']?([^"'\n]+)/]],
  [/^package\.json$/, 'Node.js', [/"engines"\s*:\s*\{[^}]*?"node"\s*:\s*"([^"]+)"/]],
  [/^go\.mod$/, 'Go', [/^go +(\d+\.\d+)/m]],
  [/^Cargo\.toml$/, 'Rust', [/^(?:package\.)?rust-version *= *["']([\d.]+)/m]],
  [/\.gemspec$/, 'Ruby', [/required_ruby_version *=[^\n]*?["']([^"'\n]+)/]],
  [
    /^pom\.xml$/,
    'Java',
    [/<(?:maven\.compiler\.)?release>(\d+)</, /<(?:maven\.compiler\.)?target>([\d.]+)</, /<java\.version>([\d.]+)</],
  ],
  [
    /^build\.gradle(?:\.kts)?$/,
    'Java',
    [
      /\brelease(?:\.set\(| *= *)(\d+)/,
      /\b(?:target|source)Compatibility *=? *(?:JavaVersion\.VERSION_|["'])?([\d._]+)/,
      /JavaLanguageVersion\.of\((\d+)\)/,
    ],
  ],
  [/^composer\.json$/, 'PHP', [/"require"\s*:\s*\{[^}]*?"php"\s*:\s*"([^"]+)"/]],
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

/** The lowest version that a constraint such as `^18.18 || >=20, !=21.1, <25` lets in. */
function lowestOf(constraint: string): string | undefined {
  const bounds = [...constraint.replace(/ - \S+/g, '').matchAll(/(<=?|!=)? *v?(\d+(?:\.\d+){0,2})/g)]
  return bounds.flatMap(([, excludes, version = '']) => (excludes ? [] : version)).sort(compareFloors)[0]
}

export function floorIn(path: string, text: string): Floor | undefined {
  const [, runtime = '', patterns = []] = manifestNamed(path) ?? []
  // A private package is not installed by anyone.
  if (runtime === 'Node.js' && path.includes('/') && /"private"\s*:\s*true/.test(text)) return undefined
  const stated = patterns.map((pattern) => pattern.exec(text)?.[1]).find(Boolean)
  const version = stated && lowestOf(runtime === 'Java' ? stated.replaceAll('_', '.').replace(/^1\./, '') : stated)
  return version ? { runtime, version } : undefined
}
