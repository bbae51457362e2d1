// A name in a text must come from the change, and still be there in the release.

import { unique } from '../../shared/lists.js'
import { anyWord } from '../../shared/patterns.js'
import { wordsOf } from '../../shared/text.js'
import { codeSpansOf } from '../../text/markdown.js'
import { stemOfWord } from '../../text/words.js'
import type { FinalCode } from './final-code.js'
import { bareNamesIn, hasName, hasWord, isCodeLike, namesInCode, namesInExample, withoutStrings } from './names.js'
import type { Sources } from './sources.js'

/** `docs/usage`, `config.yml` */
const FILE_OR_ADDRESS =
  /^\S*(?:\/\S*|\.(?:md|rst|txt|json|ya?ml|toml|lock|cfg|ini|xml|py|[cm]?[jt]sx?|go|rs|rb|java|sh))$/
/** In `hf endpoints list --all`, the words before the flag. */
const COMMAND = /^[a-z][a-z\d-]*(?: [a-z]+(?![\w=./-])){1,2}/
/** A sentence with one of these may well name code that the release no longer has. */
const OF_THE_PAST = anyWord(String.raw`remov\w+, drop\w*, delet\w+, retire[sd]?, discontinue[sd]?, gone, renam\w+,
  now (?:called|named), replac\w+, instead, no longer, former(?:ly)?, previously, old, becomes`)

/** The names that a code span stands or falls by. One with spaces is a short example, and has values of its own. */
function namesInSpan(code: string, isKnown: (word: string) => boolean): string[] {
  if (!code.includes(' ')) {
    const names = withoutStrings(code).match(/(?<![\w-])(?:--)?[a-z_]\w*(?:-\w+)*/gi)
    return names ?? [code]
  }
  const command = COMMAND.exec(code)?.[0].split(' ') ?? []
  return [...(command[0] && isKnown(command[0]) ? command : []), ...namesInExample([code], isKnown)]
}

async function isFromChange(name: string, sources: Sources, final: FinalCode): Promise<boolean> {
  if (hasWord(sources.everything, name)) return true
  // Any file has the word "force", so a flag must be in the lines that were added.
  if (name.startsWith('--')) return name.includes('-', 2) && hasName(sources.addedCode, name)
  return final.isInFilesOf(sources.patches, name)
}

const partsOf = (name: string): string =>
  wordsOf(name.replace(/(\p{Ll})(\p{Lu}\p{Ll})/gu, '$1 $2'))
    .map(stemOfWord)
    .join(' ')

/** `list_endpoint_hardware`, where the code that was merged says `list_endpoints_hardware`. */
function hasNearTwin(name: string, addedCode: string): boolean {
  const parts = partsOf(name)
  return unique(namesInCode(addedCode)).some((other) => isCodeLike(other) && partsOf(other) === parts)
}

interface Use {
  code: string
  name: string
}

/** A fix may name another project's code, so that a name is not found is not always enough. */
async function isGone({ code, name }: Use, sources: Sources, final: FinalCode, isStored: boolean): Promise<boolean> {
  const { addedCode, removedCode, kinds, patches } = sources
  const isCall = code.includes(`${name}(`)
  const wasInDiff = hasName(addedCode, name) || hasName(removedCode, name)
  const definesThings = /[(={]/.test(addedCode)
  if (!wasInDiff && (isStored || !definesThings || !(isCall || isCodeLike(name)))) return false
  if (await final.isInFilesOf(patches, name)) return false
  const result = await final.search(name)
  if (result === 'found') return false
  const isNew = kinds.every((kind) => kind === 'added')
  return wasInDiff || isNew || hasNearTwin(name, addedCode) || (isCall && result === 'absent')
}

export interface CodeInText {
  sentences: string[]
  /** The lines of its code blocks. */
  lines: string[]
  /** Upgrade steps name what is gone. */
  isMigration: boolean
  isStored: boolean
}

export async function findStrangeCode(
  { sentences, lines, isMigration, isStored }: CodeInText,
  sources: Sources,
  final: FinalCode,
): Promise<string | undefined> {
  const { everything, addedCode } = sources
  const invented = (name: string): string => `the name "${name}" is not in the change's sources`
  const isKnown = (word: string): boolean => hasWord(everything, word)

  // An example sets the change among the rest of the project, so any of the project's names will do.
  const inExamples = namesInExample(lines, isKnown)
  for (const name of inExamples)
    if (!(await isFromChange(name, sources, final)) && (await final.search(name)) !== 'found') return invented(name)
  const uses = inExamples
    .filter((name) => isCodeLike(name) && (hasName(addedCode, name) || hasNearTwin(name, addedCode)))
    .map((name): Use => ({ code: lines.join('\n'), name }))

  for (const sentence of sentences) {
    for (const code of [...codeSpansOf(sentence), ...bareNamesIn(sentence)]) {
      const names = namesInSpan(code, isKnown)
      const isQuoted = isStored ? everything.includes(code) : isKnown(code)
      for (const name of isQuoted ? [] : names) if (!(await isFromChange(name, sources, final))) return invented(name)
      if (!OF_THE_PAST.test(sentence) && !FILE_OR_ADDRESS.test(code))
        uses.push(...names.map((name) => ({ code, name })))
    }
  }
  for (const use of isMigration ? [] : uses)
    if (await isGone(use, sources, final, isStored)) return `the release's final code has no "${use.name}"`
  return undefined
}
