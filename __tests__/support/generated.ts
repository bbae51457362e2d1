import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '@jest/globals'
import { ROOT } from './processes.js'

export const readProjectFile = (path: string): string => readFileSync(join(ROOT, path), 'utf8')

/** Compares a committed file with what it is made from. `npm run docs` writes it instead. */
export function expectFresh(path: string, content: string): void {
  if (process.env.npm_lifecycle_event === 'docs') writeFileSync(join(ROOT, path), content)
  expect(existsSync(join(ROOT, path)) ? readProjectFile(path) : `${path} is missing: run "npm run docs"`).toBe(content)
}
