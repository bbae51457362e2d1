// The verifier, run on a file that someone else wrote.

import { asPlainMarkdown, linesAbout } from '../../documents/changelog/for-check.js'
import { changelogIn } from '../../documents/changelog/parse.js'
import type { PullIndex } from '../../history/history.js'
import { extendIndex } from '../../history/history.js'
import type { UserFile } from '../../settings/user-files.js'
import { unique } from '../../shared/lists.js'
import type { Release } from '../release.js'
import { readClaims } from './claims.js'
import type { Problem } from './verify.js'
import { verify } from './verify.js'

export async function problemsInNotes(
  findPulls: (numbers: number[]) => Promise<PullIndex>,
  release: Release,
  file: UserFile,
): Promise<Problem[]> {
  const { history, range } = release
  const document = changelogIn(file.path, file.text)
  const isAbout = linesAbout(document, range.version)
  if (!isAbout)
    return [
      {
        level: 'error',
        message: `There is no section for ${range.version ?? 'unreleased changes'}. Add one, or set "version".`,
      },
    ]
  const lines = readClaims(asPlainMarkdown(document), history.repository).filter(({ number }) => isAbout(number))
  const strangers = unique(lines.flatMap((line) => line.citations.map(({ number }) => number))).filter(
    (number) => !history.pulls.has(number),
  )
  if (strangers.length > 0) extendIndex(history, await findPulls(strangers))
  return verify(release, lines)
}
