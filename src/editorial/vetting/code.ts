// Code in a text must come from the change, and still be there in the release.

import { unique } from '../../shared/lists.js'
import { oneLine } from '../../shared/text.js'
import { codeSpansOf } from '../../text/markdown.js'
import { speaksOfThePast } from './claims.js'
import type { FinalCode } from './final-code.js'
import { bareNamesIn, hasName, hasWord, isCodeLike, namesInCode } from './names.js'
import type { Sources } from './sources.js'
import { termsOf } from './words.js'

/** `docs/usage`, `config.yml` */
const FILE_OR_ADDRESS =
  /^\S*(?:\/\S*|\.(?:md|rst|txt|json|ya?ml|toml|lock|cfg|ini|xml|py|[cm]?[jt]sx?|go|rs|rb|java|sh))$/
const COMMAND = /^[a-z][a-z\d-]*(?: [a-z]+(?![\w=./-])){1,2}/

/** A writer may qualify a name, add brackets to it, or give a command one of its flags. */
async function isFromChange(code: string, sources: Sources, final: FinalCode): Promise<boolean> {
  const { everything, addedCode, patches } = sources
  if (hasWord(everything, code)) return true
  const whole = [
    COMMAND.exec(code)?.[0] ?? [],
    code.match(/\S+\/\S+|(?<![\w.])\d[\w.]*|(?<![\w-])\w+(?:-\w+)+/g) ?? [],
  ].flat()
  const names = namesInCode(code)
  if (!whole.every((part) => hasWord(everything, part))) return false
  if (names.length === 0) return everything.includes(code)
  for (const name of names.filter((each) => !hasWord(everything, each))) {
    // Any file has the word "force", so a flag must be in the lines that were added.
    const isKnown = name.startsWith('--')
      ? name.includes('-', 2) && hasName(addedCode, name)
      : await final.isInFilesOf(patches, name)
    if (!isKnown) return false
  }
  return true
}

/** `list_endpoint_hardware`, where the code that was merged says `list_endpoints_hardware`. */
function hasNearTwin(name: string, addedCode: string): boolean {
  const parts = termsOf(name).join(' ')
  return unique(namesInCode(addedCode)).some((other) => isCodeLike(other) && termsOf(other).join(' ') === parts)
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
  const invented = (code: string): string => `the code "${code}" is not in the change's sources`
  const strangeLine = lines.map(oneLine).find((line) => !sources.everything.includes(line))
  if (strangeLine) return invented(strangeLine)

  // An example has variables of its own, and calls other libraries.
  const isOurs = (name: string): boolean =>
    isCodeLike(name) && (hasName(sources.addedCode, name) || hasNearTwin(name, sources.addedCode))
  const uses = lines.flatMap((code) =>
    namesInCode(code)
      .filter(isOurs)
      .map((name): Use => ({ code, name })),
  )
  for (const sentence of sentences) {
    for (const code of [...codeSpansOf(sentence), ...bareNamesIn(sentence)]) {
      const isKnown = (isStored && sources.everything.includes(code)) || (await isFromChange(code, sources, final))
      if (!isKnown) return invented(code)
      if (!speaksOfThePast(sentence) && !FILE_OR_ADDRESS.test(code))
        uses.push(...namesInCode(code.replace(/"[^"]*"|'[^']*'/g, '')).map((name) => ({ code, name })))
    }
  }
  for (const use of isMigration ? [] : uses)
    if (await isGone(use, sources, final, isStored)) return `the release's final code has no "${use.name}"`
  return undefined
}
