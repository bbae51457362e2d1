// What to call the merge that imports another project's history.

import type { Commit } from '../../history/history.js'
import { subtreeFolder } from '../../history/imports.js'

/** Git's own words for such a merge hold only hashes and branch names. */
export function importTitle(merge: Commit, imported: Commit[]): string {
  const last = imported.at(-1)
  const folder = subtreeFolder(merge) ?? (last && subtreeFolder(last))
  if (
    !/^(?:Merge (?:(?:remote-tracking )?branch|commit|tag) '|Merge (?:https?:|git@|\.\.?\/)|Add '.*' from commit)/.test(
      merge.subject,
    )
  )
    return merge.subject
  if (folder)
    return `${last?.parents.length && last.subject.startsWith('Squashed ') ? 'Update' : 'Import'} \`${folder}/\` from its own repository`
  const name =
    /(?: of |^Merge (?=https?:|git@|\.))\S*?([\w.-]+?)(?:\.git)?(?: |$)/.exec(merge.subject) ??
    /(?:branch|tag) '([^']+)'/.exec(merge.subject)
  return `Import the history of ${name ? `\`${name[1]}\`` : 'another repository'}`
}
