// What the operations of a migration come to, taken together.

import { isDefined } from '../shared/lists.js'

export interface Operation {
  action: 'added' | 'changed' | 'rebuilt' | 'dropped'
  object: string
  name: string
  table?: string
  /** What it is renamed to. */
  newName?: string
  /** `destructive` loses data; `risky` can fail on existing data, or break code that is still running. */
  impact: 'additive' | 'risky' | 'destructive'
}

const isSame = (a: Operation, b: Operation): boolean =>
  a.object === b.object && a.name === b.name && (!a.table || a.table === b.table)

/** The copy by which a table or a column is rebuilt: set aside and dropped later, or made first and renamed later. */
function rebuildAround(rename: Operation, operations: Operation[]): { name: string; steps: Operation[] } | undefined {
  const { object, table, name, newName } = rename
  if (!newName) return undefined
  const at = operations.indexOf(rename)
  const is = (action: Operation['action'], called: string) => (each: Operation) =>
    each.action === action && each.object === object && each.table === table && each.name === called
  const [earlier, later] = [operations.slice(0, at), operations.slice(at + 1)]
  const ways = [
    { name, made: later.find(is('added', name)), dropped: later.find(is('dropped', newName)) },
    { name: newName, made: earlier.findLast(is('added', name)), dropped: earlier.findLast(is('dropped', newName)) },
  ]
  // Without the copying of rows, the old data is simply gone.
  const copying = operations.find(
    (each) => each.object === 'rows' && each.action !== 'dropped' && each.name === (table ?? name),
  )
  const way = ways.find(({ made, dropped }) => made && dropped)
  return way && copying && { name: way.name, steps: [way.made, way.dropped, copying].filter(isDefined) }
}

/** SQLite can alter little, so its migrations copy a table to change it. Those steps are one operation. */
function withRebuilds(operations: Operation[]): Operation[] {
  let result = operations
  for (const rename of operations.filter(({ newName }) => newName)) {
    const { name, steps = [] } = rebuildAround(rename, result) ?? {}
    if (!name) continue
    const rebuilt: Operation = { action: 'rebuilt', object: rename.object, name, table: rename.table, impact: 'risky' }
    result = result.filter((each) => !steps.includes(each)).map((each) => (each === rename ? rebuilt : each))
  }
  const isDroppedLater = (operation: Operation, at: number): boolean =>
    result.slice(at).some((other) => other.action === 'dropped' && isSame(operation, other))
  return result.filter((operation, at) => operation.action !== 'rebuilt' || !isDroppedLater(operation, at))
}

/** What the operations come to. Nothing can fail on, or be lost from, a table that they create and leave empty. */
export function netEffect(steps: Operation[]): Operation[] {
  const operations = withRebuilds(steps)
  const tablesOf = (object: string): string[] =>
    operations.flatMap((each) => (each.action === 'added' && each.object === object ? each.name : []))
  const [created, filled] = [new Set(tablesOf('table')), new Set(tablesOf('rows'))]
  const replaced = new Set<Operation>()
  return operations.flatMap((operation, at): Operation | [] => {
    // Generators drop a constraint or an index, if it exists, in order to add it.
    const isGuard =
      operation.action === 'dropped' && operation.impact === 'risky' && /^(?:constraint|index)$/.test(operation.object)
    const again =
      isGuard && operations.slice(at, at + 200).find((other) => other.action === 'added' && isSame(operation, other))
    if (again) {
      replaced.add(again)
      return []
    }
    const { action, table = '' } = operation
    const isAddition = action === 'added' || (action === 'changed' && /^(?:constraint|index)$/.test(operation.object))
    if (isAddition && created.has(table) && !filled.has(table))
      return { ...operation, action: 'added', impact: 'additive' }
    return replaced.has(operation) ? { ...operation, action: 'changed', impact: 'risky' } : operation
  })
}
