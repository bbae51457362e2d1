// OpenTelemetry's chloggen: `.chloggen/*.yaml`.

import { stringify } from 'yaml'
import type { Kind } from '../../text/kinds.js'
import { yamlFields } from '../../text/yaml-fields.js'
import { nameFor } from './draft.js'
import { entriesOfText, numbersAmong } from './entries.js'
import { textIn, textsOf } from './project-files.js'
import type { Draft, Fragment, FragmentTool, NewFile } from './tool.js'

const ENTRY = /(?:^|\/)\.chloggen\/(?!(?:template|config)\.)[^/.][^/]*\.ya?ml$/i

function readEntryFile(text: string): Fragment | undefined {
  const { note, subtext, change_type: type, component, issues } = yamlFields(text)
  if (!textIn(note)) return undefined
  const filing = { type: textIn(type), scope: textIn(component), numbers: numbersAmong(issues) }
  return { entries: entriesOfText(textsOf([note, subtext]).join('\n\n'), { ...filing, dialect: 'markdown' }) }
}

const TYPES: Partial<Record<Kind, string>> = { fixed: 'bug_fix', security: 'bug_fix', deprecated: 'deprecation' }

function draftEntry(change: Draft): NewFile {
  const { isBreaking, kind, scope = '', words, number } = change
  const type = isBreaking ? 'breaking' : (TYPES[kind] ?? 'enhancement')
  const fields = { change_type: type, component: scope, note: words, issues: number ? [number] : [] }
  return { path: `.chloggen/${nameFor(change)}.yaml`, text: stringify(fields, { lineWidth: 0 }) }
}

export const chloggen: FragmentTool = async () => [
  {
    tool: 'chloggen',
    folders: ['.chloggen'],
    recognize: (path) => (ENTRY.test(path) ? 'fragment' : undefined),
    read: (_, text) => readEntryFile(text),
    draft: draftEntry,
  },
]
