import type { Change } from '../changes/change.js'
import type { Problem } from '../notes/verify/verify.js'
import type { Composition } from '../render/render.js'
import type { Previews } from '../report/preview.js'
import type { Result } from '../report/report.js'
import type { Outputs } from '../settings/options.js'
import type { Log } from '../shared/log.js'

/** Results are handed over as they come, so that a write that fails loses nothing. */
export interface Reporter extends Log {
  checked(file: string, problems: Problem[]): void
  /** A reporter that has this gets a prompt for a writer, in place of the notes. */
  prompted?(prompt: string): void
  /** The same for the second reader of the edits. */
  promptedReview?(prompt: string): void
  rendered(result: Result): void
  /** After writing: the changes that a section which was already there has no line for. */
  skipped?(composition: Composition, changes: Change[]): void
  /** A reporter that has this hears of a changelog whose style the printed notes could have had. */
  foundOwnStyle?(path: string): void
  /** In place of `rendered`: the releases of a backfill, highest first. */
  backfilled(results: Result[]): void
  /** In place of `rendered`: the lines of open pull requests. */
  previewed(previews: Previews): void
  published(outputs: Outputs): void
}
