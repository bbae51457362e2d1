import { appendFileSync, mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { error, getInput, info, setOutput, setSecret, warning } from '@actions/core'
import { previousTagOf } from './history/range.js'
import type { Release } from './notes/release.js'
import { tallyProblems } from './notes/verify/verify.js'
import { fitReleases, fitText } from './render/fit.js'
import { backfillJson, reportJson } from './report/report.js'
import { backfillSummary, checkSummary, diffSummary, jobSummary } from './report/summary.js'
import type { Reporter, Result } from './run/reporter.js'
import { run } from './run/run.js'
import { workflowSurroundings } from './settings/event.js'
import { type Inputs, OPTION_NAMES, type Outputs } from './settings/options.js'
import { toSettings } from './settings/settings.js'
import { describeFailure, type Location, UserError } from './shared/errors.js'
import { once } from './shared/lists.js'
import { forLog, linesForLog } from './shared/log.js'
import { clip, plural } from './shared/text.js'

/** A job's outputs may take 1 MB together, counted as UTF-16. */
const OUTPUT_LIMIT = 450_000

const LOGGED_DIFF_LIMIT = 200_000

const at = (location: Location | undefined): object =>
  location ? { file: forLog(location.file), startLine: location.line } : {}

function setOutputs(outputs: Outputs): void {
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value ?? '')
}

function addToSummary(markdown: string): void {
  if (process.env.GITHUB_STEP_SUMMARY) appendFileSync(process.env.GITHUB_STEP_SUMMARY, markdown)
}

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

function backfilled(results: Result[]): void {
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

function rendered(result: Result): void {
  const { release, notes, editsFile } = result
  setOutputs({
    notes: fitText(notes, release, OUTPUT_LIMIT).trimEnd(),
    'notes-file': save('notes.md', notes),
    'report-file': save('report.json', reportJson(result)),
    'edits-file': editsFile && save('edits.yml', editsFile),
    'has-changes': String(release.listed.length > 0),
    ...versionOutputs(release),
  })
  addToSummary(jobSummary(release, notes))
  reporter.info(
    `${release.range.why} ${plural(release.history.commits.length, 'commit')} gave ${plural(release.listed.length, 'entry', 'entries')}.`,
  )
}

const reporter: Reporter = {
  progress() {},
  info: (message) => info(forLog(message)),
  warn: (message) => warning(forLog(message)),
  previewed(place, diff) {
    info(linesForLog(clip(diff, LOGGED_DIFF_LIMIT)))
    addToSummary(diffSummary(place, diff))
  },
  rendered,
  backfilled,
  published: setOutputs,
  checked(file, problems) {
    for (const { level, line, message } of problems)
      (level === 'error' ? error : warning)(forLog(message), at({ file, line }))
    addToSummary(checkSummary(file, problems))
    const tally = tallyProblems(file, problems)
    reporter.info(tally.message)
    if (tally.errors > 0) process.exitCode = 1
  },
}

try {
  const inputs: Inputs = Object.fromEntries(OPTION_NAMES.map((name) => [name, getInput(name)]))
  for (const secret of [inputs.token, inputs['model-key']]) if (secret) setSecret(secret)
  await run(toSettings(inputs, workflowSurroundings(process.env)), reporter)
} catch (failure) {
  error(forLog(describeFailure(failure)), at(failure instanceof UserError ? failure.location : undefined))
  process.exitCode = 1
}
