import type { Bump, Change } from '../../changes/change.js'
import { joinWithAnd } from '../../shared/text.js'

function describeBumps(bumps: Bump[]): string {
  const described = bumps.map(
    ({ name, from, to }) => `\`${name}\`${from ? ` from ${from}` : ''}${to ? ` to ${to}` : ''}`,
  )
  return `Bump ${joinWithAnd(described.length > 6 ? [...described.slice(0, 5), `${described.length - 5} more`] : described)}`
}

/** Bots and people word a bump in many ways, and the notes in one. */
export const withBumpTitle = (change: Change): Change =>
  change.bumps.length > 0 && !change.worded ? { ...change, title: describeBumps(change.bumps) } : change
