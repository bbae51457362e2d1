// The conditions by which a config picks out changes.

import type { Category, Condition, Mode } from '../settings/conditions.js'
import { matchesGlobs } from '../shared/globs.js'
import { includesText, sameText } from '../shared/text.js'
import { typePrefixOf } from '../text/type-prefix.js'
import type { Unit } from './change.js'

type Judged = Pick<Unit, 'labels' | 'files' | 'subject'>

function holds(wanted: string[], mode: Mode, actual: string[], fits: (wish: string, item: string) => boolean): boolean {
  if (wanted.length === 0) return true
  const isMet = (wish: string): boolean => actual.some((item) => fits(wish, item))
  if (mode === 'any') return wanted.some(isMet)
  const hasNoOthers = actual.length > 0 && actual.every((item) => wanted.some((wish) => fits(wish, item)))
  return (mode === 'only' || wanted.every(isMet)) && (mode === 'all' || hasNoOthers)
}

function isTitled(subject: string, { types, scopes, breaking }: NonNullable<Condition['conventional']>): boolean {
  const { type, scope, isBreaking } = typePrefixOf(subject) ?? {}
  return (
    type !== undefined &&
    (types.length === 0 || includesText(types, type)) &&
    (scopes.length === 0 || includesText(scopes, scope)) &&
    (breaking === undefined || breaking === isBreaking)
  )
}

export const meets = ({ labels, files = [], subject }: Judged, condition: Condition): boolean =>
  holds(condition.labels, condition.labelsMode, labels, sameText) &&
  holds(condition.paths, condition.pathsMode, files, (glob, file) => matchesGlobs([glob], file)) &&
  (!condition.conventional || isTitled(subject, condition.conventional))

/** Every category whose conditions the change meets, up to the first exclusive one. */
export function categoriesOf<T extends Category>(change: Judged, categories: T[] = []): T[] {
  const met = categories.filter(({ when }) => when?.some((condition) => meets(change, condition)))
  return met.slice(0, met.findIndex(({ exclusive }) => exclusive) + 1 || undefined)
}

export const labelsOf = ({ when = [] }: Category): string[] => when.flatMap(({ labels }) => labels)
