import { messageOf } from '../../shared/errors.js'
import type { Git } from './process.js'

/** Undefined where git cannot read every file, as in a clone without blobs. */
export async function filesWith(git: Git, sha: string, words: string[]): Promise<string[] | undefined> {
  const args = ['grep', '-I', '-l', '-z', '-w', '-F', '--no-recurse-submodules', '-f', '-', `${sha}^{tree}`]
  try {
    const names = (await git(args, `${words.join('\n')}\n`)).toString().split('\0').filter(Boolean)
    return names.map((name) => name.slice(name.indexOf(':') + 1))
  } catch (error) {
    // Finding nothing is a failure too, but the only one that git gives no reason for.
    return messageOf(error).endsWith(': ') ? [] : undefined
  }
}
