// What the released commits were run on to write the fixtures. Changing any of it would cut them off from their history.
import { readProjectFile } from '../support/generated.js'
import type { Step } from '../support/history.js'

export const RELEASES = ['f267a33', '6fc3ca6']

export const fixturesOf =
  (release: string) =>
  (path: string): string =>
    readProjectFile(`__tests__/fixtures/${release}/${path}`)

export const THEN: (string | Step)[] = [
  { m: 'Start (#1)', tag: 'v1.0.0' },
  'feat: add tables (#2)',
  'feat: add telemetry (#3)',
  'feat: add charts (#4)',
  'fix: repair totals (#5)',
  'fix: repair paging (#6)',
  'fix: repair sorting (#7)',
]

export const SINCE = ['feat: add maps (#8)', 'fix: repair tooltips (#9)']
