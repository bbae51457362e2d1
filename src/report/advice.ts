// What can be done on a pull request to change its line. Each idea is tried on the rules, and kept only if it works.

import { type Change, isListed, type LeftOut } from '../changes/change.js'
import { labelsOf } from '../changes/conditions.js'
import { excluded } from '../changes/exclusion.js'
import { stepOfLabel } from '../changes/kinds/labels.js'
import { sourceOf } from '../changes/kinds/rules.js'
import { parseTitle } from '../changes/title.js'
import type { PullRequest } from '../history/history.js'
import type { Release } from '../notes/release.js'
import { isDefined, unique } from '../shared/lists.js'
import { joinWithAnd } from '../shared/text.js'
import { isUserFacing } from '../text/kinds.js'
import { fenced } from '../text/markdown.js'
import { typePrefixOf } from '../text/type-prefix.js'
import { movesFor } from './moves.js'
import { sectionTitles } from './report.js'

export interface Trial {
  pull: PullRequest
  release: Release
  /** Where contributors write their lines, if they do: `a line in CHANGELOG.md`. */
  practice?: string
  /** The release with the pull request changed so. */
  tryOut(changed: Partial<PullRequest>): Promise<Release>
}

interface Idea {
  /** An order, in lower case. */
  how: string
  changed: Partial<PullRequest>
}

const sectionsIn = (release: Release): string => joinWithAnd(unique(sectionTitles(release).values()).filter(Boolean))

async function firstThatWorks({ tryOut }: Trial, ideas: Idea[], works: (release: Release) => unknown) {
  for (const { how, changed } of ideas) {
    const release = await tryOut(changed)
    if (works(release)) return { how, release }
  }
  return undefined
}

/** A branch has no labels. */
const labelled = ({ number, labels }: PullRequest, names: (string | undefined)[]): Idea[] =>
  (number ? names : [])
    .filter(isDefined)
    .map((name) => ({ how: `add the label "${name}"`, changed: { labels: [...labels, name] } }))

const unlabelled = ({ labels }: PullRequest): Idea[] =>
  labels.map((name) => ({
    how: `remove the label "${name}"`,
    changed: { labels: labels.filter((each) => each !== name) },
  }))

/** `cli: add rows` starts with an area, and not with a type. */
const prefixOf = ({ title }: PullRequest) => (parseTitle(title).kind ? typePrefixOf(title) : undefined)

function retitled(pull: PullRequest, type: string, mark = ''): Idea {
  const { scope, rest = pull.title } = prefixOf(pull) ?? {}
  const prefix = `${type}${scope?.match(/^[\w./-]+$/) ? `(${scope})` : ''}${mark}:`
  return { how: `start the title with \`${prefix}\``, changed: { title: `${prefix} ${rest}` } }
}

/** What the author can do comes first, unless the config files changes by their labels. */
function ideasForKind({ pull, release }: Trial, change: Change): Idea[] {
  const ofCategories = movesFor(change, release).map(({ label }) => label)
  const types = change.kind === 'added' || !isUserFacing(change.kind) ? ['fix', 'feat'] : ['feat', 'fix']
  return [
    ...labelled(pull, ofCategories),
    ...types.map((type) => retitled(pull, type)),
    ...unlabelled(pull),
    ...labelled(pull, ['bug', 'enhancement']),
  ]
}

function aboutWords({ ownEntries, worded }: Change, { number }: PullRequest): string {
  if (ownEntries) return `The words are from ${ownEntries[0]?.file}. Edit them there.`
  if (worded) return 'The words are from the release note in the description. Edit them there.'
  return number
    ? 'The words are from the title. Edit them there.'
    : "The words are from a commit, until a pull request's title gives them."
}

async function aboutSection(trial: Trial, change: Change): Promise<string | undefined> {
  const now = sectionsIn(trial.release)
  if (!now) return undefined
  const [own] = change.ownEntries ?? []
  if (own && change.rule === 'own-words' && own.group) {
    const how = own.fragment ? 'give the fragment another type' : 'move the line'
    return `It is listed under "${now}". For another section, ${how}.`
  }
  const isElsewhere = (release: Release): unknown => release.listed.length > 0 && sectionsIn(release) !== now
  const found = await firstThatWorks(trial, ideasForKind(trial, change), isElsewhere)
  return found && `It is listed under "${now}". For "${sectionsIn(found.release)}", ${found.how}.`
}

async function aboutStep(trial: Trial, change: Change): Promise<string> {
  const { pull, release } = trial
  const now = `The version step is ${release.next.bump}`
  const stated = change.ownEntries?.find(({ step }) => step)
  if (stated && !pull.labels.some(stepOfLabel)) return `${now}. For another, edit ${stated.file}.`
  const { steps } = release.config
  const configured = steps ? [...steps.resolvers, ...steps.categories].flatMap(labelsOf) : []
  const type = prefixOf(pull)?.type ?? (change.kind === 'fixed' ? 'fix' : 'feat')
  const isOther = ({ next }: Release): boolean => next.bump !== 'none' && next.bump !== release.next.bump
  const marked = [retitled(pull, type, '!'), ...labelled(pull, ['breaking'])]
  const breaks = change.breaking || steps ? undefined : await firstThatWorks(trial, marked, isOther)
  if (breaks) return `${now}. If it breaks something for users, ${breaks.how} for ${breaks.release.next.bump}.`
  const ideas = [...unlabelled(pull), ...labelled(pull, configured), retitled(pull, type), retitled(pull, 'fix')]
  const found = await firstThatWorks(trial, [...ideas, ...labelled(pull, ['patch', 'minor'])], isOther)
  const why = change.breaking ? `, since it is breaking by ${change.breaking}` : ''
  return `${now}${why}.${found ? ` For ${found.release.next.bump}, ${found.how}.` : ''}`
}

async function aboutLeavingOut(trial: Trial, change: Change): Promise<string | undefined> {
  const { pull, release } = trial
  const { exclude, filter } = release.config
  const own = [...(exclude?.labels ?? []), ...(filter?.exclude.flatMap(({ labels }) => labels) ?? [])]
  const ideas = [...labelled(pull, [...own, 'skip-changelog']), ...(change.ownEntries ? [] : [retitled(pull, 'chore')])]
  const found = await firstThatWorks(trial, ideas, ({ listed }) => listed.length === 0)
  return found && `If users will not notice it, ${found.how}.`
}

const HIDDEN: Partial<Record<LeftOut['reason'], string>> = {
  internal: 'It counts as internal',
  docs: 'It counts as documentation',
  dependency: 'It counts as a dependency update',
}

/** What the project announces does not change these. */
const FINAL: LeftOut['reason'][] = ['housekeeping', 'outside-paths', 'promotion', 'closed']

async function aboutListing(trial: Trial, change: Change, { reason, detail }: LeftOut): Promise<string[]> {
  const { pull, release, practice } = trial
  const why = HIDDEN[reason] ? `${HIDDEN[reason]}, by its ${sourceOf(change)}: ${change.evidence}.` : detail
  if (FINAL.includes(reason)) return [why]
  if (reason === 'release-note-none') return [why, 'If users will notice it, write its line there.']
  const firstToList = (ideas: Idea[]) => firstThatWorks(trial, ideas, ({ listed }) => listed.length > 0)
  const { include = [] } = release.config.filter ?? {}
  if (excluded(change, release.config)) {
    const found = await firstToList([
      ...unlabelled(pull),
      ...labelled(
        pull,
        include.flatMap(({ labels }) => labels),
      ),
    ])
    return found ? [why, `To list it, ${found.how}.`] : [why]
  }
  const note = {
    how: 'write its line in a `release-note` code block in the description',
    changed: { body: fenced(change.title, 'release-note') },
  }
  // Nobody should call a change to the tests a fix, only to have it listed.
  const ideas =
    sourceOf(change) === 'files' ? [note, ...ideasForKind(trial, change)] : [...ideasForKind(trial, change), note]
  const written = practice ?? (release.house && `a line in ${release.config.file}`)
  const how = (practice ? undefined : await firstToList(ideas))?.how ?? (written && `give it ${written}`)
  return how ? [why, `If users will notice it, ${how}.`] : [why]
}

/** `isWanted`: its author is about to paste its line, and chooses the words and the section then. */
export async function adviceFor(trial: Trial, isWanted: boolean): Promise<string[]> {
  const { release, pull } = trial
  const change = release.changes.find(isListed) ?? release.changes[0]
  if (!change) return []
  if (change.leftOut) return aboutListing(trial, change, change.leftOut)
  const sentences = await Promise.all([
    ...(isWanted ? [] : [aboutWords(change, pull), aboutSection(trial, change)]),
    aboutStep(trial, change),
    change.ownEntries ? undefined : aboutLeavingOut(trial, change),
  ])
  return sentences.filter(isDefined)
}
