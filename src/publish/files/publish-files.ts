// The destination `file`: files in the workspace.

import { showDryRun } from '../dry-run.js'
import { type Destination, write } from '../publication.js'
import { namesOf, workspacePlan } from './file-plan.js'
import { planFiles, regionsInFiles } from './layouts.js'

export const workspaceFiles: Destination = {
  async publish(publication) {
    const { access, release } = publication
    const files = await planFiles(publication, workspacePlan(access, release.range.to.sha))
    for (const { path, before, after } of files) showDryRun(publication, path, before, after)
    if (files.length > 0)
      await write(publication, `write ${namesOf(files)}`, '', async () => access.workspace.writeAll(files))
    return {}
  },
  readRegions: (access, release) => regionsInFiles(release, workspacePlan(access, release.range.to.sha)),
  openFiles: async (access, release) => workspacePlan(access, release.range.to.sha),
}
