// Jest's node environment, without two costs of the sandbox that it makes for each test file.
import { runInContext } from 'node:vm'
import { TestEnvironment } from 'jest-environment-node'

const BUILT_INS = 'Array, Boolean, JSON, Map, Math, Number, Object, RegExp, Set, String, Symbol'

export default class extends TestEnvironment {
  async setup() {
    await super.setup()
    // In a sandbox, each read of a global calls into C++. A read of a top-level constant does not.
    runInContext(`const { ${BUILT_INS} } = globalThis`, this.getVmContext())
    // What is imported from out here is loaded once for each worker, not for each file.
    this.global.loadGitHubSchema = () => import('./github-schema.js')
  }
}
