// A history is built once for each test file. A test that changes its repository gets a copy.
import { rmSync } from 'node:fs'
import { afterAll } from '@jest/globals'
import { type BuiltStep, importHistory, type Step } from './history.js'
import { Hosted } from './hosted.js'
import { makeFolder } from './processes.js'

const originals = new Map<string, { original: Hosted; steps: BuiltStep[] }>()

afterAll(() => {
  for (const { original } of originals.values()) rmSync(original.dir, { recursive: true, force: true })
})

export function host(name: string, history: (string | Step)[]): Hosted {
  const key = JSON.stringify(history)
  if (!originals.has(key)) {
    const dir = makeFolder()
    const steps = importHistory(dir, history)
    originals.set(key, { original: new Hosted(name, dir, []), steps })
  }
  const { original, steps } = originals.get(key)
  return new Hosted(name, original, steps)
}
