import { error, getInput, info, notice, setSecret, warning } from '@actions/core'
import { backfilled, checked, previewed, rendered, skipped } from './report/job-results.js'
import { at, setOutputs, showDiff } from './report/runner.js'
import type { Reporter } from './run/reporter.js'
import { run } from './run/run.js'
import { workflowSurroundings } from './settings/event.js'
import { type Inputs, OPTION_NAMES } from './settings/options.js'
import { toSettings } from './settings/settings.js'
import { describeFailure, UserError } from './shared/errors.js'
import { forLog } from './shared/log.js'

const reporter: Reporter = {
  progress() {},
  info: (message) => info(forLog(message)),
  notice: (message) => notice(forLog(message)),
  warn: (message) => warning(forLog(message)),
  wouldChange: showDiff,
  rendered,
  skipped,
  backfilled,
  checked,
  previewed,
  published: setOutputs,
}

try {
  const inputs: Inputs = Object.fromEntries(OPTION_NAMES.map((name) => [name, getInput(name)]))
  for (const secret of [inputs.token, inputs['model-key']]) if (secret) setSecret(secret)
  await run(toSettings(inputs, workflowSurroundings(process.env)), reporter)
} catch (failure) {
  error(forLog(describeFailure(failure)), at(failure instanceof UserError ? failure.location : undefined))
  process.exitCode = 1
}
