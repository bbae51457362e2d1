// Jest's node environment, with a way for a test file to import from outside its sandbox: see transform.js.
import { register } from 'node:module'
import { runInContext } from 'node:vm'
import { TestEnvironment } from 'jest-environment-node'

register('./typescript.js', import.meta.url)
process.setSourceMapsEnabled(true)

const importOnce = (path, importer) => import(path.startsWith('.') ? new URL(path, importer).href : path)

/** A sandbox has its own, and `toEqual` and `instanceof` would tell them from those that src/ uses. */
const CLASSES = { Date, Map, RegExp, Set }

export default class extends TestEnvironment {
  async setup() {
    await super.setup()
    Object.assign(this.global, CLASSES, { importOnce })
    // In a sandbox, each read of a global calls into C++. A read of a top-level constant does not.
    runInContext('const { Array, JSON, Map, Math, Number, Object, Set, String } = globalThis', this.getVmContext())
  }
}
