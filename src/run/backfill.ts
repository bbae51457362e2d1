// The notes of many past releases in one run.

import { hasSection } from '../documents/changelog/fill.js'
import { findSections } from '../documents/changelog/sections.js'
import type { Style } from '../evidence/house/style.js'
import { inStretches, pastReleases, rangeOfRelease } from '../history/past-releases.js'
import type { Range } from '../history/range.js'
import { readAhead } from '../history/read-ahead.js'
import type { Source } from '../history/source.js'
import { isSameVersion, parseVersion, type Version } from '../history/version.js'
import { arrange } from '../notes/arrange.js'
import { withProfile } from '../profiles/profiles.js'
import { locateChangelog } from '../publish/files/changelog.js'
import { layoutOf, withBackfillLayout } from '../publish/files/layouts.js'
import { publish } from '../publish/publish.js'
import { type Composition, renderWithVersion } from '../render/render.js'
import type { Result } from '../report/report.js'
import type { Config } from '../settings/config-schema.js'
import type { Request } from '../settings/request.js'
import { InputError } from '../shared/errors.js'
import { plural } from '../shared/text.js'
import { dialectOf } from '../text/dialect.js'
import type { Session } from './open-session.js'
import { readContents } from './read-contents.js'
import { readFacts } from './read-facts.js'
import { readStyle } from './read-style.js'
import type { Reporter } from './reporter.js'

/** Releases that are read together share their requests and processes. More would only take more memory. */
const AT_ONCE = 32

/** Open issues and the newest releases of other repositories say nothing of the past. */
function configForThePast(config: Config): Config {
  const laidOut = withBackfillLayout(config)
  if (config.startFrom) throw new InputError('"startFrom" is the list of one release, so it cannot go with "backfill".')
  return { ...laidOut, components: undefined, knownIssues: undefined }
}

/** Those that the workspace's changelog has need not be read. */
async function withoutWritten(session: Session, request: Request, releases: Version[]): Promise<Version[]> {
  const config = withProfile(request.config)
  if (session.settings.publish.join() !== 'file' || !layoutOf(config).isChangelog) return releases
  const { path = '', text = '' } = (await locateChangelog(session, { ...request, config })) ?? {}
  const row = findSections(text, dialectOf(path, text))
  const missing = releases.filter((release) => !hasSection(text, row, release, request.range.family))
  const written = releases.length - missing.length
  if (written > 0) session.log.info(`${path} already has ${written} of ${plural(releases.length, 'release')}.`)
  return missing
}

async function compose(session: Session, request: Request, style: Style): Promise<Composition> {
  const release = arrange(await readContents(session, request, style))
  return { release, template: request.template, facts: await readFacts(session, release) }
}

async function composeAll(session: Session, request: Request, style: Style, stretches: Range[][]) {
  const { settings, log } = session
  const total = stretches.flat().length
  const past = (source: Source, range: Range): Session => ({
    ...session,
    source,
    settings: { ...settings, from: undefined, date: undefined },
    // A path that an old release lacks is no mistake, and one that the newest lacks needs saying only once.
    log: { ...log, progress() {}, warn: range === stretches[0]?.[0] ? log.warn : () => {} },
  })
  const sources = await Promise.all(stretches.map((ranges) => readAhead(session.source, ranges)))
  const jobs = sources.flatMap((source, index) => (stretches[index] ?? []).map((range) => ({ source, range })))
  const all: Composition[] = []
  while (all.length < total) {
    const wave = jobs.slice(all.length, all.length + AT_ONCE)
    all.push(
      ...(await Promise.all(
        wave.map(({ source, range }) => compose(past(source, range), { ...request, range }, style)),
      )),
    )
    log.info(`Read ${all.length} of ${plural(total, 'release')}, back to ${wave.at(-1)?.range.version}.`)
  }
  return all
}

export async function backfill(session: Session, asked: Request, count: number, reporter: Reporter): Promise<void> {
  const { source, settings, log } = session
  const { range } = asked
  const style = await readStyle(session, { ...asked, config: configForThePast(asked.config) })
  const request = { ...asked, config: style.config }
  const version = parseVersion(range.version)
  const isComing = version && !settings.from && !range.releases.some((release) => isSameVersion(release, version))
  const past = await pastReleases(source, range, { from: Boolean(settings.from), to: settings.isEndGiven })
  const recent = past.slice(0, count - (isComing ? 1 : 0))
  if (past.length === 0 && !isComing)
    log.warn('There are no releases to backfill. Check "tag-pattern", "from" and "to", and that the tags are there.')

  const { cumulative } = withProfile(request.config).range ?? {}
  const missing = await withoutWritten(session, request, recent)
  const ranges = await Promise.all(missing.map((release) => rangeOfRelease(source, range, release, cumulative)))
  if (ranges.length > 0) log.info(`Reading the history of ${plural(ranges.length, 'release')}.`)
  const all = [
    ...(isComing ? [await compose(session, request, style)] : []),
    ...(await composeAll(session, request, style, inStretches(ranges, recent))),
  ]

  const results: Result[] = all.map((each) => ({ ...each, notes: renderWithVersion(each) }))
  reporter.backfilled(results)
  const [newest] = all
  if (newest && settings.publish.length > 0)
    await publish({ ...newest, access: session, backfill: all }, reporter.published)
}
