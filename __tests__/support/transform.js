// Jest loads every module anew for each test file, which takes longer than most files' tests. So a test's imports of
// src/ and of libraries go to Node itself (see environment.js), which loads them once for each worker.
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { toJavaScript } from './typescript.js'

/** As SWC prints it: `import { run } from '../src/run/run.js';` */
const IMPORT = /^import (.+) from ['"](.+)['"];$/gm

const isLibrary = (path) => !path.startsWith('.') && !path.startsWith('node:') && path !== '@jest/globals'
const isForNode = (path) => isLibrary(path) || path.includes('/src/') || /\/(github-schema|run-git)\.js$/.test(path)

/** `a, { b as c }` becomes `{ default: a, b: c }`. */
function asPattern(names) {
  if (names.startsWith('* as ')) return names.slice('* as '.length)
  const fields = names.replace(/^\w+/, 'default: $&').replace(/[{}]/g, '').replaceAll(' as ', ': ')
  return `{${fields}}`
}

const throughNode = (line, names, path) =>
  isForNode(path) ? `const ${asPattern(names)} = await importOnce('${path}', import.meta.url);` : line

const ownText = readFileSync(new URL(import.meta.url), 'utf8')

export default {
  getCacheKey: (text, path) => createHash('sha1').update(ownText).update(path).update(text).digest('hex'),
  process(text, filename) {
    const { code, map } = toJavaScript(text, filename, true)
    return { code: code.replace(IMPORT, throughNode), map }
  },
}
