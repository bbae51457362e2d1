import picomatch from 'picomatch'
import { memoize } from './lists.js'

const compile = memoize((glob: string) => {
  const path = glob.replace(/^\.?\//, '').replace(/\/$/, '')
  // A bare folder name means everything in it.
  return picomatch([path || '**', `${path}/**`], { dot: true, nocase: true })
})

/** Whether the path matches one of the globs and none of those that start with `!`. */
export function matchesGlobs(globs: readonly string[], path: string): boolean {
  let wanted = globs.length > 0 && globs.every((glob) => glob.startsWith('!'))
  for (const glob of globs) {
    if (!glob.startsWith('!')) wanted ||= compile(glob)(path)
    else if (compile(glob.slice(1))(path)) return false
  }
  return wanted
}

/** The folder or file that holds everything a glob can match; empty for the whole repository. */
export const globRoot = (glob: string): string => picomatch.scan(glob.replace(/^\.?\//, '')).base.replace(/\/$/, '')

/** Tag names are case-sensitive, and `*` crosses the slashes in them. */
export const tagMatcher = (glob: string): ((tag: string) => boolean) => picomatch(glob, { bash: true })

export const escapeGlob = (text: string): string => text.replace(/[*?[\]{}()!\\]/g, '\\$&')

/** The folders that `paths` names. None stands for the whole repository. */
export function foldersOf(paths: string[] = []): string[] {
  const folders = paths.filter((glob) => !glob.startsWith('!')).map(globRoot)
  return folders.includes('') ? [] : folders
}
