// OpenTelemetry's chloggen: `.chloggen/*.yaml`.

import { yamlFields } from '../../text/yaml-fields.js'
import { entriesOfText, numbersAmong } from './entries.js'
import { textIn, textsOf } from './project-files.js'
import type { Fragment, FragmentTool } from './tool.js'

const ENTRY = /(?:^|\/)\.chloggen\/(?!(?:template|config)\.)[^/.][^/]*\.ya?ml$/i

function readEntryFile(text: string): Fragment | undefined {
  const { note, subtext, change_type: type, component, issues } = yamlFields(text)
  if (!textIn(note)) return undefined
  const filing = { type: textIn(type), scope: textIn(component), numbers: numbersAmong(issues) }
  return { entries: entriesOfText(textsOf([note, subtext]).join('\n\n'), { ...filing, dialect: 'markdown' }) }
}

export const chloggen: FragmentTool = async () => [
  {
    tool: 'chloggen',
    folders: ['.chloggen'],
    recognize: (path) => (ENTRY.test(path) ? 'fragment' : undefined),
    read: (_, text) => readEntryFile(text),
  },
]
