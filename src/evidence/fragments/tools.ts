// The tools whose fragments are read.

import { isOtherPeoples } from '../../documents/fragment-places.js'
import { changesets } from './changesets.js'
import { changie } from './changie.js'
import { chloggen } from './chloggen.js'
import { elastic } from './elastic.js'
import { goChangelog } from './go-changelog.js'
import type { ProjectFiles } from './project-files.js'
import { reno } from './reno.js'
import { scriv } from './scriv.js'
import type { FragmentTool, Setup } from './tool.js'
import { towncrier } from './towncrier.js'

/** Where two would take a file, the earlier one gets it. */
const TOOLS: FragmentTool[] = [changesets, chloggen, changie, elastic, reno, goChangelog, towncrier, scriv]

/** Those that a config sets up come first. */
export async function findSetups(project: ProjectFiles): Promise<Setup[]> {
  const all = (await Promise.all(TOOLS.map((tool) => tool(project)))).flat()
  return all.toSorted((a, b) => Number(!a.configFile) - Number(!b.configFile))
}

export const setupFor = (setups: Setup[], path: string): Setup | undefined =>
  isOtherPeoples(path) ? undefined : setups.find((setup) => setup.recognize(path))
