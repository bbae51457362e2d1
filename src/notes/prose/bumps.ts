import { isDowngrade, isMajor, isUndone } from '../../changes/bump-chains.js'
import type { Bump, Change } from '../../changes/change.js'
import { groupBy, unique } from '../../shared/lists.js'
import { capitalize, joinWithAnd } from '../../shared/text.js'

const MOST_NAMED = 6

function verbOf(bump: Bump): string {
  if (isDowngrade(bump)) return 'downgrade'
  return bump.verb === 'pin' && !bump.from ? 'pin' : 'bump'
}

const describe = ({ name, from, to, place }: Bump): string =>
  [`\`${name}\``, from && `from ${from}`, to && `to ${to}`, place && `in \`${place}\``].filter(Boolean).join(' ')

/** A long list is cut short, but never by a major version or a downgrade. */
function listOf(bumps: Bump[]): string {
  const weighty = bumps.filter((bump) => isMajor(bump) || isDowngrade(bump))
  const named =
    bumps.length > MOST_NAMED
      ? unique([...weighty, ...bumps]).slice(0, Math.max(MOST_NAMED - 1, weighty.length))
      : bumps
  const more = bumps.length - named.length
  return joinWithAnd([...named.map(describe), ...(more ? [`${more} more`] : [])])
}

function describeBumps(bumps: Bump[]): string {
  const moved = bumps.every(isUndone) ? bumps : bumps.filter((bump) => !isUndone(bump))
  return capitalize([...groupBy(moved, verbOf)].map(([verb, own]) => `${verb} ${listOf(own)}`).join('; '))
}

/** Bots and people word a bump in many ways, and the notes in one. */
export const withBumpTitle = (change: Change): Change =>
  change.bumps.length > 0 && !change.worded ? { ...change, title: describeBumps(change.bumps) } : change
