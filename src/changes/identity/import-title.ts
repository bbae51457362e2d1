// What to call the merge that imports another project's history.

import type { Commit } from '../../history/history.js'
import { subtreeFolder } from '../../history/imports.js'

/** "Merge branch 'main' of ../tool", "Add 'tool/' from commit '1a2b3c4'" */
const BY_GIT =
  /^(?:Merge (?:(?:remote-tracking )?branch|commit|tag) '|Merge (?:https?:|git@|\.\.?\/)|Add '.*' from commit)/

/** Git's own words for such a merge hold only hashes and branch names. */
export function importTitle(merge: Commit, imported: Commit[]): string {
  const last = imported.at(-1)
  const folder = subtreeFolder(merge) ?? (last && subtreeFolder(last))
  if (!BY_GIT.test(merge.subject)) return merge.subject
  if (folder)
    return `${last?.parents.length && last.subject.startsWith('Squashed ') ? 'Update' : 'Import'} \`${folder}/\` from its own repository`
  const name =
    /(?: of |^Merge (?=https?:|git@|\.))\S*?([\w.-]+?)(?:\.git)?(?: |$)/.exec(merge.subject) ??
    /(?:branch|tag) '([^']+)'/.exec(merge.subject)
  return `Import the history of ${name ? `\`${name[1]}\`` : 'another repository'}`
}
