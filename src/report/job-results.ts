// A run's results as the action's outputs, files, annotations and job summary.

import { mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { error, info, warning } from '@actions/core'
import type { Change } from '../changes/change.js'
import { previousTagOf } from '../history/range.js'
import type { Release } from '../notes/release.js'
import { type Problem, tallyProblems } from '../notes/verify/verify.js'
import { fitReleases, fitText } from '../render/fit.js'
import type { Composition } from '../render/render.js'
import type { Outputs } from '../settings/options.js'
import { once } from '../shared/lists.js'
import { forLog, linesForLog } from '../shared/log.js'
import { plural } from '../shared/text.js'
import { fails, type Previews, previewText } from './preview.js'
import { backfillJson, type Result, reportJson } from './report.js'
import { addToSummary, at, setOutputs } from './runner.js'
import { backfillSummary, checkSummary, jobSummary, passedOverOffer } from './summary.js'

/** A job's outputs may take 1 MB together, counted as UTF-16. */
const OUTPUT_LIMIT = 450_000

const say = (message: string): void => info(forLog(message))

const folder = once(() => mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'release-notes-')))

function save(name: string, text: string): string {
  writeFileSync(join(folder(), name), text)
  return join(folder(), name)
}

const versionOutputs = ({ range, next }: Release): Outputs => ({
  version: range.version,
  'previous-tag': previousTagOf(range),
  'next-version': next.version,
  bump: next.bump,
})

export function backfilled(results: Result[]): void {
  const releases = results.map(({ release }) => release)
  setOutputs({
    notes: fitReleases(results, OUTPUT_LIMIT).trimEnd(),
    'notes-file': save('notes.md', results.map(({ notes }) => notes).join('\n')),
    'report-file': save('report.json', backfillJson(results)),
    'has-changes': String(releases.some(({ listed }) => listed.length > 0)),
    ...(releases[0] ? versionOutputs(releases[0]) : { bump: 'none' }),
  })
  addToSummary(backfillSummary(releases))
}

function setResultOutputs(result: Result): void {
  const { release, notes, editsFile } = result
  setOutputs({
    notes: fitText(notes, release, OUTPUT_LIMIT).trimEnd(),
    'notes-file': save('notes.md', notes),
    'report-file': save('report.json', reportJson(result)),
    'edits-file': editsFile && save('edits.yml', editsFile),
    'has-changes': String(release.listed.length > 0 || Boolean(release.finished?.isNotes)),
    ...versionOutputs(release),
  })
}

export function rendered(result: Result): void {
  const { release } = result
  setResultOutputs(result)
  addToSummary(jobSummary(result))
  say(
    `${release.range.why} ${plural(release.history.commits.length, 'commit')} gave ${plural(release.listed.length, 'entry', 'entries')}.`,
  )
}

export const skipped = (composition: Composition, changes: Change[]): void =>
  addToSummary(`\n${passedOverOffer(composition, changes)}`)

export function previewed(previews: Previews): void {
  const { each, result, isRequired } = previews
  const text = previewText(each)
  setResultOutputs(result)
  addToSummary(text)
  info(linesForLog(text))
  for (const { faults, wanted, name } of each) {
    for (const fault of faults) (isRequired ? error : warning)(forLog(fault.message), at(fault))
    if (wanted && isRequired) error(linesForLog(`${name} has no line yet. ${wanted.instruction}\n\n${wanted.text}`))
  }
  if (fails(previews)) process.exitCode = 1
}

export function checked(file: string, problems: Problem[]): void {
  for (const { level, line, message } of problems)
    (level === 'error' ? error : warning)(forLog(message), at({ file, line }))
  addToSummary(checkSummary(file, problems))
  const tally = tallyProblems(file, problems)
  say(tally.message)
  if (tally.errors > 0) process.exitCode = 1
}
