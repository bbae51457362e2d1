// Reads a fragment among a few other files, without a repository.
import { projectFiles } from '../../src/evidence/fragments/project-files.js'
import { findSetups, setupFor } from '../../src/evidence/fragments/tools.js'
import { rangeAfter } from './plain.js'

export async function fragmentAmong(files: Record<string, string>, path: string, text = '', config = {}) {
  const all = { ...files, [path]: text }
  const inFolder = (folder: string) => Object.keys(all).filter((each) => !folder || each.startsWith(`${folder}/`))
  const source = {
    readFile: async (_, name) => Buffer.from(all[name]),
    listFolder: async (_, folder) =>
      inFolder(folder).map((each) => each.slice(folder && folder.length + 1).split('/')[0]),
  }
  const project = projectFiles({ source, log: console }, { range: rangeAfter('v1.0.0'), config }, [path])
  const setup = setupFor(await findSetups(project), path)
  const is = setup?.recognize(path)
  return { is, setup, ...(is === 'fragment' && setup.read(path, text)) }
}

export const readFragment = async (path: string, text: string) => (await fragmentAmong({}, path, text)).entries ?? []
