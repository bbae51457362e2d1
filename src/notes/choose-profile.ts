// Which of the long form, the hotfix note and the migration notice suits a range.
import { type Change, countsForRelease, isListed } from '../changes/change.js'
import { isMigrationFile } from '../changes/roles.js'
import type { Range } from '../history/range.js'
import type { Config } from '../settings/config-schema.js'

export interface Choice {
  name: string
  why: string
}

const FEW = 3

const HOTFIX = /(?:^|\W)hot-?fix(?:\W|$)/i

const isFix = (change: Change): boolean => (change.kind === 'fixed' || change.kind === 'security') && !change.breaking

export function chooseProfile(changes: Change[], { branch = '' }: Range, config: Config): Choice {
  const work = changes.filter((change) => countsForRelease(change) && !change.housekeeping)
  const migrating = work.filter((change) => change.files?.some((file) => isMigrationFile(file, config)))
  const listed = work.filter((change) => isListed(change) || migrating.includes(change))
  if (migrating.length > 0 && listed.length <= FEW && migrating.length * 2 >= listed.length) {
    return { name: 'db-migration', why: 'The range has at most three changes, and is about migrations.' }
  }
  if (HOTFIX.test(branch)) return { name: 'hotfix', why: `The branch is ${branch}.` }
  // One hotfix among a week's features does not make the release one.
  const isMarked = work.some((change) => [...change.labels, change.branch ?? ''].some((name) => HOTFIX.test(name)))
  if (isMarked && (listed.length <= FEW || listed.every(isFix)))
    return { name: 'hotfix', why: 'A change has a hotfix label or branch.' }
  if (listed.length > 0 && listed.length <= FEW && listed.every(isFix))
    return { name: 'hotfix', why: 'The range has at most three fixes and nothing else.' }
  return { name: 'lobehub', why: 'The range is neither a small migration nor a hotfix.' }
}
