/** Most lists have one item or none, and a set for each would be much of a long range's work. */
export const unique = <T>(items: Iterable<T>): T[] =>
  Array.isArray(items) && items.length < 2 ? items.slice() : [...new Set(items)]

export const isDefined = <T>(item: T | undefined | null): item is T => item !== undefined && item !== null

function addTo<K, T>(groups: Map<K, T[]>, key: K, item: T): void {
  const group = groups.get(key)
  if (group) group.push(item)
  else groups.set(key, [item])
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>()
  for (const item of items) addTo(groups, keyOf(item), item)
  return groups
}

/** Like `groupBy`, for items that have any number of keys. */
export function indexBy<T, K>(items: Iterable<T>, keysOf: (item: T) => Iterable<K>): Map<K, T[]> {
  const groups = new Map<K, T[]>()
  for (const item of items) for (const key of keysOf(item)) addTo(groups, key, item)
  return groups
}

export function uniqueBy<T>(items: Iterable<T>, keyOf: (item: T) => unknown): T[] {
  const all = [...items]
  if (all.length < 2) return all
  const seen = new Set<unknown>()
  // The copy has no spare room, which counts where every change keeps one.
  return all.filter((item) => seen.size < seen.add(keyOf(item)).size).slice()
}

export function memoize<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>()
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key))
    return known.get(key) as V
  }
}

/** Like `memoize`, but it starts afresh when it is full, so that it may live as long as the process. */
export function memoizeRecent<K, V>(most: number, compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>()
  return (key) => {
    const found = known.get(key)
    if (found !== undefined || known.has(key)) return found as V
    if (known.size >= most) known.clear()
    const value = compute(key)
    known.set(key, value)
    return value
  }
}

/** Like `memoize`, for as long as the object lives. It must not change. */
export function memoizeWeakly<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const known = new WeakMap<K, V>()
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key))
    return known.get(key) as V
  }
}

export function once<V>(compute: () => V): () => V {
  const remembered = memoize<undefined, V>(compute)
  return () => remembered(undefined)
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** None, for what is no record. */
export const fieldsOf = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {})

/** The item whose key occurs most often. In a tie, the first. */
export function commonest<T>(items: Iterable<T>, keyOf: (item: T) => unknown = (item) => item): T | undefined {
  return [...groupBy(items, keyOf).values()].sort((a, b) => b.length - a.length)[0]?.[0]
}

export function countShared<T>(a: Set<T>, b: Set<T>): number {
  let count = 0
  for (const item of a) if (b.has(item)) count++
  return count
}

/** From 0 to 1, and 0 of no items. */
export const shareOf = <T>(items: T[], holds: (item: T) => unknown): number =>
  items.filter(holds).length / (items.length || 1)
