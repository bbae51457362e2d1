// A history is built once for each test file. Each test gets a repository of its own that borrows the objects.
import { rmSync } from 'node:fs'
import { afterAll } from '@jest/globals'
import { type BuiltStep, importHistory, initRepository, objectsOf, type Step } from './history.js'
import { type Answers, Hosted } from './hosted.js'
import { makeFolder, scratch } from './processes.js'

const originals = new Map<string, { original: Hosted; steps: BuiltStep[]; answers: Answers }>()

afterAll(() => {
  for (const { original } of originals.values()) rmSync(original.dir, { recursive: true, force: true })
})

/** Makes `dir` a repository with the refs of `repo`, and no files checked out. */
export const borrowFrom = (repo: Hosted, dir: string): void => initRepository(dir, [objectsOf(repo.dir)], repo.refs)

export function host(name: string, history: (string | Step)[]): Hosted {
  const key = JSON.stringify(history)
  if (!originals.has(key)) {
    const [dir, answers] = [makeFolder(), new Map()]
    const steps = importHistory(dir, history)
    originals.set(key, { original: new Hosted(name, dir, [], answers), steps, answers })
  }
  const { original, steps, answers } = originals.get(key)
  const dir = scratch()
  borrowFrom(original, dir)
  return new Hosted(name, dir, steps, answers)
}
