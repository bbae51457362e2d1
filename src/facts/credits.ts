import { type Change, countsForRelease } from '../changes/change.js'
import { isMerge } from '../changes/identity/groups.js'
import { isBot } from '../changes/people.js'
import type { Person } from '../history/history.js'
import type { ResolvedRef } from '../history/refs.js'
import { readText } from '../history/refs.js'
import type { Source } from '../history/source.js'
import type { Config } from '../settings/config-schema.js'
import { uniqueBy } from '../shared/lists.js'
import { compareText, printable } from '../shared/text.js'

/** Git's .mailmap, as far as names go. An entry with the commit's name beats one with only its address. */
export function mailmap(text: string): (person: Person) => string {
  const names = new Map<string, string>()
  const key = (email = '', name = ''): string => `${email} ${name}`.toLowerCase()
  for (const line of printable(text).split('\n')) {
    const [proper = '', email, name, oldEmail] = line.split(/[<>]/).map((part) => part.trim())
    if (proper && email && !proper.startsWith('#'))
      names.set(oldEmail && !name?.startsWith('#') ? key(oldEmail, name) : key(email), proper)
  }
  return (person) => names.get(key(person.email, person.name)) ?? names.get(key(person.email)) ?? person.name
}

export async function readCredits(
  source: Source,
  to: ResolvedRef,
  changes: Change[],
  config: Config,
): Promise<string[]> {
  const properName = mailmap((await readText(source, to, '.mailmap')) ?? '')
  const authors = changes
    .filter(countsForRelease)
    .flatMap((change) => change.commits.filter((commit) => !isMerge(commit)).map((commit) => commit.author))
  const names = authors.filter((author) => !isBot(author, config)).map(properName)
  return uniqueBy(names, (name) => name.toLowerCase()).sort(compareText)
}
