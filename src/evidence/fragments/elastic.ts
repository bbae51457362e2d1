// Elastic's changelog tool: `changelog/fragments/*.yaml`, with a kind and a summary.

import { stringify } from 'yaml'
import type { Kind } from '../../text/kinds.js'
import { yamlFields } from '../../text/yaml-fields.js'
import { nameFor } from './draft.js'
import { entryOf } from './entries.js'
import { textIn, textsOf } from './project-files.js'
import type { Draft, Fragment, FragmentTool, NewFile } from './tool.js'

const FRAGMENT = /(?:^|\/)changelog\/fragments\/[^/.][^/]*\.ya?ml$/

/** Its kinds that go by another name elsewhere. */
const TYPES: Record<string, string> = {
  'bug-fix': 'bugfix',
  'breaking-change': 'breaking',
  enhancement: 'changed',
  upgrade: 'changed',
  'known-issue': 'changed',
  other: 'changed',
}

function readFragment(text: string): Fragment | undefined {
  const { kind, summary, description, impact, action } = yamlFields(text)
  const [type, words] = [textIn(kind), textIn(summary)]
  if (!type || !words) return undefined
  const title = type === 'known-issue' ? `Known issue: ${words}` : words
  // The description of a fix is mostly its cause, which Elastic's own notes leave out.
  const told = type === 'bug-fix' ? [title] : textsOf([title, description])
  const entry = entryOf(told.join('\n\n'), { dialect: 'markdown', type: TYPES[type] ?? type })
  const migration = textsOf([impact, action]).join('\n\n').trim()
  return { entries: [migration ? { ...entry, migration } : entry] }
}

const KINDS: Partial<Record<Kind, string>> = {
  added: 'feature',
  fixed: 'bug-fix',
  security: 'security',
  deprecated: 'deprecation',
}

function draftFragment(change: Draft): NewFile {
  const kind = change.isBreaking ? 'breaking-change' : (KINDS[change.kind] ?? 'enhancement')
  const fields = { kind, summary: change.words, component: change.scope ?? '' }
  return { path: `changelog/fragments/${nameFor(change)}.yaml`, text: stringify(fields, { lineWidth: 0 }) }
}

export const elastic: FragmentTool = async () => [
  {
    tool: 'elastic-agent-changelog-tool',
    folders: ['changelog/fragments'],
    // The tool builds `changelog/<version>.yaml` from them, which we do not write.
    keepsFragments: true,
    recognize: (path) => (FRAGMENT.test(path) ? 'fragment' : undefined),
    read: (_, text) => readFragment(text),
    draft: draftFragment,
  },
]
