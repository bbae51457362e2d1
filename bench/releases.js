// The real releases that a benchmark runs on, and their clones.
import { existsSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

export const CLI = fileURLToPath(new URL('../dist/cli/index.js', import.meta.url))

export const cloneOf = (repository) => resolve(join(process.argv[2] ?? '', repository.replace('/', '+')))

/** Stops with the list of clones that are missing. */
export function readReleases(name) {
  const lines = readFileSync(new URL(name, import.meta.url), 'utf8')
    .trim()
    .split('\n')
  const releases = lines.map((line) => JSON.parse(line))
  const absent = new Set(releases.map(({ repository }) => repository).filter((each) => !existsSync(cloneOf(each))))
  if (absent.size === 0) return releases
  console.error(`The first argument must be a folder with these clones, each as OWNER+NAME:\n${[...absent].join('\n')}`)
  process.exit(2)
}
