// The preview of a pull request: one text for the job summary, the comment and the terminal.

import { defuseMarkers, inlineText } from '../render/escape.js'
import type { Fault } from '../shared/errors.js'
import { clip, printable } from '../shared/text.js'
import { fenced } from '../text/markdown.js'
import type { Result } from './report.js'

/** What a contributor has yet to write. */
export interface Wanted {
  instruction: string
  text: string
}

/** Its texts may hold a stranger's words, and are not escaped yet. */
export interface Preview {
  /** `#12`, or a branch. */
  name: string
  /** Empty where it is left out. */
  lines: string
  /** Sentences: why it is left out, or where it goes, and how to change that. */
  advice: string[]
  wanted?: Wanted
  faults: Fault[]
  /** Nobody need be told of it in a new comment. */
  isQuiet: boolean
}

export interface Previews {
  /** Several only for a merge group. */
  each: Preview[]
  /** All of them as one release, whose notes are their lines. */
  result: Result
  isRequired: boolean
}

/** With these bounds the text fits a comment, which takes 65,536 characters. */
const LIMITS = { block: 8000, sentence: 600, faults: 10 }

export const fails = ({ each, isRequired }: Previews): boolean =>
  isRequired && each.some(({ wanted, faults }) => wanted || faults.length > 0)

const sentence = (text: string): string => inlineText(clip(text, LIMITS.sentence), 'markdown')
const block = (text: string): string => fenced(defuseMarkers(clip(printable(text).trimEnd(), LIMITS.block)))

function headingOf({ name, lines, wanted, faults }: Preview): string {
  if (faults.length > 0) return `The release note of ${name} needs a correction`
  if (wanted) return `The release note of ${name} is missing`
  return lines ? `The release note of ${name}` : `The release notes will leave out ${name}`
}

function textOf(preview: Preview): string {
  const { lines, advice, wanted, faults } = preview
  const parts = [
    `### ${sentence(headingOf(preview))}`,
    ...faults.slice(0, LIMITS.faults).map(({ file, line, message }) => sentence(`${file}, line ${line}: ${message}`)),
    wanted ? `${sentence(wanted.instruction)}\n\n${block(wanted.text)}` : lines && block(lines),
    advice.map((text) => `- ${sentence(text)}`).join('\n'),
  ]
  return `${parts.filter(Boolean).join('\n\n')}\n`
}

export const previewText = (previews: Preview[]): string => previews.map(textOf).join('\n')
