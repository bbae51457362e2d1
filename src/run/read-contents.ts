// From a range to its changes.

import { basename } from 'node:path'
import type { Change } from '../changes/change.js'
import { classifyUnits, findUnits, selectChanges } from '../changes/find-changes.js'
import { withUpgradeRisks } from '../changes/upgrade-risks.js'
import { withHabits, withoutAsides } from '../evidence/house/habits.js'
import { readRaisedFloors } from '../evidence/manifests/raised-floors.js'
import { withOwnWords } from '../evidence/own-words/apply.js'
import { readOwnWords } from '../evidence/own-words/own-words.js'
import { Touches } from '../evidence/touches.js'
import { withAddedDocs } from '../facts/added-docs.js'
import { readStartList } from '../facts/start-list.js'
import { requireAncestor } from '../history/range.js'
import { addFileLists, probePaths, readHistory } from '../history/read-history.js'
import type { Source } from '../history/source.js'
import { chooseProfile } from '../notes/choose-profile.js'
import { asProjectName } from '../notes/prose/casing.js'
import type { RangeContents } from '../notes/release.js'
import { withProfile } from '../profiles/profiles.js'
import type { Kind } from '../text/kinds.js'
import { warnOfIdlePaths } from './cautions.js'
import type { Session } from './open-session.js'
import { readStyle, type Style } from './read-style.js'
import type { Request } from './request.js'

/** The changes, with what the repository's files say of them. */
async function withEvidence(
  source: Source,
  contents: Pick<RangeContents, 'range' | 'history' | 'config'>,
  changes: Change[],
): Promise<Change[]> {
  const touches = new Touches(source, changes)
  const [attributions, floors] = await Promise.all([
    contents.config.ownWords === false ? [] : readOwnWords(source, contents, changes, touches),
    readRaisedFloors(source, contents, touches),
  ])
  return withOwnWords(changes, attributions).map((change, index) =>
    withUpgradeRisks(change, floors.get(changes[index] as Change)),
  )
}

export async function readContents(session: Session, request: Request, style?: Style): Promise<RangeContents> {
  const { source, settings, log } = session
  const { range, startList } = request
  log.progress('Reading the range')
  const [history, { config: own, why, house }] = await Promise.all([
    readHistory(source, startList ? { ...range, from: range.to } : range, settings.repository),
    style ?? readStyle(session, request),
  ])
  const first = withProfile(own)
  if (settings.from && !startList && history.commits.length === 0 && range.from?.sha !== range.to.sha) {
    log.warn(
      `The range is empty, because ${settings.from} already has all of ${range.to.name}. Are "from" and "to" swapped?`,
    )
  }
  if (first.facts?.includes('migrations')) await addFileLists(source, history)
  const { units, notes } = startList
    ? await readStartList(source, history, startList)
    : { units: findUnits(history), notes: [] }
  const [untouched, described] = await Promise.all([
    probePaths(source, history, first.paths ?? []),
    withEvidence(source, { range, history, config: first }, classifyUnits(units, first)),
    warnOfIdlePaths(session, range, history, first.paths),
  ])
  const sectionOf = (kind: Kind): string | undefined =>
    first.sections?.find(({ kinds }) => kinds?.includes(kind))?.title
  const habitual = house
    ? withoutAsides(described.map((change) => withHabits(change, house.habits, sectionOf)))
    : described
  // Learned sections have room for every kind, which is no wish to see them all.
  const changes = selectChanges(habitual, house ? { ...first, sections: request.config.sections } : first, untouched)

  const choice = first.standsForOthers ? chooseProfile(changes, range, first) : undefined
  const config = choice ? withProfile(own, choice.name) : first
  if (config.range?.ancestorOnly && !settings.from && !startList) requireAncestor(range, history.commits)
  return {
    config,
    profileWhy: choice?.why ?? why,
    house: house?.form,
    range,
    history,
    changes: await withAddedDocs(
      source,
      { range, history, config },
      choice ? selectChanges(described, config, untouched) : changes,
    ),
    notes,
    date: settings.date ?? (range.to.kind === 'tag' ? range.to.date : new Date().toISOString()).slice(0, 10),
    project: config.project ?? asProjectName(settings.repository?.split('/')[1] ?? basename(settings.workspace)),
    serverUrl: settings.serverUrl,
  }
}
