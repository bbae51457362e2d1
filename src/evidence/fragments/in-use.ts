// Which tool a project's contributors write fragments for, and what that tool would object to in a pull request.

import type { Fault } from '../../shared/errors.js'
import { splitPath } from '../../shared/paths.js'
import { pathsIn } from '../read-files.js'
import type { Fragments } from './fragments.js'
import type { ProjectFiles } from './project-files.js'
import { likelyFolders } from './project-files.js'
import type { Setup } from './tool.js'
import { setupFor } from './tools.js'

export interface ToolInUse {
  setup: Setup
  /** The path of an earlier fragment. */
  model?: string
  /** A config or the name of its folder shows it. Otherwise only some files look like its fragments. */
  isSetUp: boolean
}

export async function findToolInUse(project: ProjectFiles, setups: Setup[]): Promise<ToolInUse | undefined> {
  const look = async (setup: Setup): Promise<ToolInUse> => {
    const folders = await likelyFolders(project, [setup])
    const paths = [...(await pathsIn(project.list, folders)), ...project.touched]
    const model = paths.findLast((path) => setupFor(setups, path) === setup && setup.recognize(path) === 'fragment')
    return {
      setup,
      model,
      isSetUp: Boolean(setup.configFile) || folders.some((folder) => splitPath(folder)[1].startsWith('.')),
    }
  }
  const all = await Promise.all(setups.map(look))
  return all.find(({ isSetUp }) => isSetUp) ?? all.find(({ model }) => model)
}

/** Whether one of a change's files is a fragment that can be read. It may also add to one that is waiting. */
export function hasFragment(files: string[], setup: Setup, fragments: Fragments | undefined): boolean {
  const unread = fragments?.passedOver.map(({ path }) => path) ?? []
  return files.some((path) => setup.recognize(path) === 'fragment' && !unread.includes(path))
}

const MOST_LINES_TRIED = 50

/** The line without which the tool could read the file, or else the first. */
function brokenLine(setup: Setup, path: string, text = ''): number {
  const lines = text.split('\n')
  const isReadWithout = (_: string, index: number): unknown => setup.read(path, lines.toSpliced(index, 1).join('\n'))
  return Math.max(0, lines.slice(0, MOST_LINES_TRIED).findIndex(isReadWithout)) + 1
}

export function faultsIn({ found, passedOver }: Fragments): Fault[] {
  const unread = passedOver.map(({ path, setup, text, why }) => ({
    file: path,
    line: brokenLine(setup, path, text),
    message: `This fragment would not be read: ${why}.`,
  }))
  const unknown = found.flatMap(({ path, setup, isThere, texts: [text = ''] }) => {
    const { word, known } = (isThere && setup.unknownIn?.(text)) || {}
    if (!word) return []
    const index = text.split('\n').findIndex((each) => each.includes(word))
    const line = Math.max(0, index) + 1
    return { file: path, line, message: `${setup.tool} knows no "${word}" here. Choose from: ${known?.join(', ')}.` }
  })
  return [...unread, ...unknown]
}
