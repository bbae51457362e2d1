// A change as it was merged, before any rewording, and the people who are credited with changes.

import type { Change } from '../changes/change.js'
import { isNamedIn } from '../changes/people.js'
import type { Person } from '../history/history.js'
import { withoutOwnNotes } from '../history/messages.js'
import type { Release } from '../notes/release.js'
import { memoizeWeakly, uniqueBy } from '../shared/lists.js'
import { mapProse } from '../text/markdown.js'
import type { Scene } from './scene.js'
import type { PersonView, Writer } from './writer.js'

const COMMENT = /<!--[\s\S]*?(?:-->|$)/g
/** The tags that descriptions are laid out with. Escaped, they would show. */
const LAYOUT_TAG = /<\/?(?:details|summary|blockquote|[uo]l|li|p|h\d|br|a|img|code|em|strong|b|su[bp])(?: [^<>]*)?\/?>/g

const positionsIn = memoizeWeakly(({ listed }: Release) => new Map(listed.map((change, index) => [change, index])))

/** Those who opened a change before those who helped, people before apps, and then by name. */
function authorsOf(changes: Change[], write: Writer, isWanted: (person: Person) => boolean): PersonView[] {
  const inOrder = (people: Person[]): PersonView[] =>
    uniqueBy(people.filter(isWanted), ({ login, name }) => login ?? name)
      .map(write.person)
      .sort((a, b) => Number(a.app) - Number(b.app) || (a.login ?? a.name).localeCompare(b.login ?? b.name, 'en'))
  const [openers, helpers] = [
    inOrder(changes.flatMap(({ authors }) => authors.slice(0, 1))),
    inOrder(changes.flatMap(({ authors }) => authors.slice(1))),
  ]
  return uniqueBy([...openers, ...helpers], ({ mention }) => mention)
}

export const creditedIn = ({ listed, config }: Release, write: Writer): PersonView[] =>
  authorsOf(listed, write, (person) => !isNamedIn(config.bots, person))

/** A backport's pull request is its last. Only an edit replaces the title. */
export function mergedView(change: Change, { release, write }: Scene) {
  const pull = release.history.pulls.get(change.pulls.at(-1) ?? 0)
  const asMerged = (release.history.confirmed && pull?.title) || change.subject
  const plainTitle = change.isRetitled ? change.title : asMerged
  const body = withoutOwnNotes(pull?.body || change.body).replace(COMMENT, '')
  return {
    title: write.prose(plainTitle),
    plainTitle,
    get body() {
      return write.block(mapProse(body, (prose) => prose.replace(LAYOUT_TAG, '')))
    },
    authors: authorsOf([change], write, () => true),
    branch: pull?.branch && write.line(pull.branch),
    baseBranch: pull?.baseBranch && write.line(pull.baseBranch),
    position: positionsIn(release).get(change),
  }
}
