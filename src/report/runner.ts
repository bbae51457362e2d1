// What a step can tell the Actions runner.

import { appendFileSync } from 'node:fs'
import { info, setOutput } from '@actions/core'
import { inlineText } from '../render/escape.js'
import type { Outputs } from '../settings/options.js'
import type { Location } from '../shared/errors.js'
import { forLog, linesForLog } from '../shared/log.js'
import { clip } from '../shared/text.js'
import { fenced } from '../text/markdown.js'

export const at = (location: Location | undefined): object =>
  location ? { file: forLog(location.file), startLine: location.line } : {}

export function setOutputs(outputs: Outputs): void {
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value ?? '')
}

export function addToSummary(markdown: string): void {
  if (process.env.GITHUB_STEP_SUMMARY) appendFileSync(process.env.GITHUB_STEP_SUMMARY, markdown)
}

const DIFF_LIMITS = { log: 200_000, summary: 8000 }

export function showDiff(place: string, diff: string): void {
  info(linesForLog(clip(diff, DIFF_LIMITS.log)))
  addToSummary(`\n## Dry run: ${inlineText(place, 'markdown')}\n\n${fenced(clip(diff, DIFF_LIMITS.summary), 'diff')}\n`)
}
