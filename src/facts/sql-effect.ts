// What the operations of a migration come to, taken together.

export interface Operation {
  action: 'added' | 'changed' | 'dropped'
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

/** What the operations come to. Nothing can fail on, or be lost from, a table that they create and leave empty. */
export function netEffect(operations: Operation[]): Operation[] {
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
