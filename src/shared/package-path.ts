import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** A file that ships with the package. This module and its bundles are both two folders below the root. */
export const packagePath = (path: string): string =>
  [dirname(fileURLToPath(import.meta.url)), '../..', path].reduce((folder, name) => join(folder, name))
