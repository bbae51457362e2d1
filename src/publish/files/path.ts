import { notesPath } from '../../notes/notes-path.js'
import type { Release } from '../../notes/release.js'
import { InputError } from '../../shared/errors.js'
import type { Access } from '../publication.js'

export function pathInside({ workspace }: Access, release: Release): string {
  const path = notesPath(release)
  const inside = workspace.repositoryPath(path)
  if (!inside) throw new InputError(`${path} is outside the workspace. Give a path inside the repository.`)
  workspace.locate(path)
  return inside
}
