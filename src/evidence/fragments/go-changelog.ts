// HashiCorp's go-changelog: `.changelog/12.txt`, with a code block for each entry. Its files stay after their release.

import { splitPath } from '../../shared/paths.js'
import { capitalize } from '../../shared/text.js'
import type { Kind } from '../../text/kinds.js'
import { parseBlocks } from '../../text/markdown.js'
import { entriesOfText, numbersAmong } from './entries.js'
import type { Draft, Fragment, FragmentTool, NewFile } from './tool.js'

/** Without the dot, the folder may hold anything, so there the name must be a number. */
const ENTRY = /(?:^|\/)(?:\.changelog\/(?!readme\.)[^/.]+|changelog\/_?\d+)\.txt$/i

/** Under a type such as `new-data-source` stands only a name, and the tool's template says what it is. */
function withItsSort(note: string, type: string): string {
  const name = /^`?([\w./-]+)`?$/.exec(note.trim())?.[1]
  return name && type.startsWith('new-') ? `${capitalize(type.replaceAll('-', ' '))}: \`${name}\`` : note
}

function readBlocks(path: string, text: string): Fragment | undefined {
  const numbers = numbersAmong(splitPath(path)[1].replace('.txt', ''))
  const notes = parseBlocks(text).flatMap(({ language = '', text: note }) => {
    const type = /^release-note:([\w-]+)/.exec(language)?.[1]
    return type ? { type, note } : []
  })
  const entries = notes
    .filter(({ type }) => type !== 'none')
    .flatMap(({ type, note }) => entriesOfText(withItsSort(note, type), { dialect: 'markdown', type, numbers }))
  return notes.length ? { entries } : undefined
}

const TYPES: Partial<Record<Kind, string>> = {
  added: 'feature',
  fixed: 'bug',
  security: 'security',
  deprecated: 'deprecation',
}

function draftBlock({ isBreaking, kind, words, number }: Draft, model = '.changelog/'): NewFile {
  const type = isBreaking ? 'breaking-change' : (TYPES[kind] ?? 'enhancement')
  return {
    path: `${splitPath(model)[0]}/${number ?? 'NUMBER'}.txt`,
    text: `\`\`\`release-note:${type}\n${words}\n\`\`\``,
  }
}

export const goChangelog: FragmentTool = async () => [
  {
    tool: 'go-changelog',
    folders: ['.changelog', 'changelog'],
    keepsFragments: true,
    recognize: (path) => (ENTRY.test(path) ? 'fragment' : undefined),
    read: readBlocks,
    draft: draftBlock,
  },
]
