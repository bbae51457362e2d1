#!/usr/bin/env node
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Change } from './changes/change.js'
import { tallyProblems } from './notes/verify/verify.js'
import { writeOutput } from './publish/output-file.js'
import { heldBackLines } from './render/held-back.js'
import type { Composition } from './render/render.js'
import { styleTemplate } from './render/render.js'
import { explain } from './report/explain.js'
import { fails, previewText } from './report/preview.js'
import type { Result } from './report/report.js'
import { backfillJson, reportJson } from './report/report.js'
import type { Reporter } from './run/reporter.js'
import { run } from './run/run.js'
import { settingsFor } from './settings/command-line.js'
import { type Flags, parseFlags } from './settings/flags.js'
import { helpText } from './settings/help.js'
import type { Settings } from './settings/settings.js'
import { codeOf, describeFailure, InputError } from './shared/errors.js'
import { forLog, linesForLog } from './shared/log.js'
import { packagePath } from './shared/package-path.js'

const { env, stdout, stderr } = process
const CLEAR_LINE = stderr.isTTY ? '\r\x1b[K' : ''

const say = (message: string): void => void stderr.write(`${CLEAR_LINE}${forLog(message)}\n`)

type Print = (text: string) => void

function printerFor({ output }: Flags, { dryRun }: Settings): Print {
  return (text) => {
    stderr.write(CLEAR_LINE)
    if (output && !dryRun) writeOutput(output, text)
    else stdout.write(text)
  }
}

function outputFor({ explain: wanted, format }: Flags, result: Result): string {
  if (wanted !== undefined) return explain(result.release, wanted)
  if (format === 'template') return styleTemplate(result.release, 'file').text
  return format === 'json' ? reportJson(result) : result.notes
}

function offer(composition: Composition, skipped?: Change[]): void {
  const lines = heldBackLines(composition, skipped)
  const file = forLog(composition.release.config.file ?? '')
  const lead = skipped ? `Passed over when the section of ${file} was written` : `Held back from ${file}`
  if (lines) stderr.write(`\n${lead}. Paste any that should be there:\n\n${linesForLog(lines)}\n\n`)
}

function reporterFor(flags: Flags, print: Print): Reporter {
  return {
    progress: (message) => void (stderr.isTTY && stderr.write(`${CLEAR_LINE}${message}…`)),
    info: say,
    notice: say,
    warn: (message) => say(`warning: ${message}`),
    wouldChange: (_, diff) => void stderr.write(`${CLEAR_LINE}${linesForLog(diff)}\n`),
    prompted: flags.format === 'prompt' ? print : undefined,
    promptedReview: flags.format === 'review' ? print : undefined,
    foundOwnStyle:
      stderr.isTTY && flags.format === 'markdown' && flags.explain === undefined
        ? (path) => say(`${path} has a style of its own. To see the notes in it, add --profile house.`)
        : undefined,
    rendered(result) {
      const { release, editsFile } = result
      print(outputFor(flags, result))
      if (flags.format === 'markdown') offer(result)
      const { from } = release.range
      if (from?.sha === release.range.to.sha && !flags.inputs.to && !release.config.startFrom)
        say(`Nothing has landed since ${from.name}. For that release's notes, add --to ${from.name}.`)
      if (!editsFile) return
      const path = join(mkdtempSync(join(tmpdir(), 'release-notes-')), 'edits.yml')
      writeFileSync(path, editsFile)
      say(`The accepted edits are in ${path}.`)
    },
    skipped: offer,
    backfilled(results) {
      print(flags.format === 'json' ? backfillJson(results) : results.map(({ notes }) => notes).join('\n'))
    },
    previewed(previews) {
      print(flags.format === 'json' ? reportJson(previews.result) : linesForLog(previewText(previews.each)))
      if (fails(previews)) process.exitCode = 1
    },
    published(outputs) {
      for (const url of [outputs['release-url'], outputs['pull-request-url']]) if (url) say(url)
    },
    checked(file, problems) {
      const lines = problems.map(
        ({ level, line, message }) => `${forLog(`${file}:${line ?? 1}: ${level}: ${message}`)}\n`,
      )
      const tally = tallyProblems(file, problems)
      print(flags.format === 'json' ? `${JSON.stringify({ file, problems }, null, 2)}\n` : lines.join(''))
      say(tally.message)
      if (tally.errors > 0) process.exitCode = 1
    },
  }
}

// A reader such as `head` may close the pipe early.
stdout.on('error', (error) => {
  if (codeOf(error) !== 'EPIPE') throw error
})

try {
  const flags = parseFlags(process.argv.slice(2))
  if (flags.wants === 'help') stdout.write(helpText())
  else if (flags.wants === 'version')
    stdout.write(`${JSON.parse(readFileSync(packagePath('package.json'), 'utf8')).version}\n`)
  else {
    const settings = await settingsFor(flags, process.cwd(), env)
    await run(settings, reporterFor(flags, printerFor(flags, settings)))
  }
} catch (failure) {
  say(`error: ${describeFailure(failure)}`)
  process.exitCode = failure instanceof InputError ? 2 : 3
}
