import { stringify } from 'yaml'
import { type Change, nameOf } from '../changes/change.js'
import { describeVerdict } from '../changes/kinds/rules.js'
import { rangeEnds } from '../history/range.js'
import { FILING_RULES, filingOf, outlineOf } from '../notes/filing.js'
import type { Release } from '../notes/release.js'
import { InputError } from '../shared/errors.js'
import { groupBy } from '../shared/lists.js'
import { type Move, movesFor } from './moves.js'
import { describeReason, sectionTitles } from './report.js'

function describeResult({ leftOut }: Change, section: string | undefined): string {
  return leftOut ? `left out (${describeReason(leftOut)}). ${leftOut.detail}` : `listed under "${section}"`
}

function describeFiling(change: Change, { sections, config, history }: Release): string {
  if (!sections.some(({ changes }) => changes.includes(change))) return 'It is a highlight, and those are not repeated'
  const { rule } = filingOf(change, outlineOf(config, history.confirmed))
  return `${FILING_RULES[rule].about} [${rule}]`
}

/** The YAML is not indented, so that it can be pasted. */
function describeMove({ to, config, label, edits }: Move): string {
  const goal = to ? `To list it under "${to}"` : 'To leave it out'
  if (label) return `\n${goal}, give it the label "${label}".\n`
  const how = config ? `set \`${Object.keys(config)[0]}\` in the config to` : 'give --edits a file with'
  return `\n${goal}, ${how}:\n\n${stringify(config ?? edits, { lineWidth: 0, aliasDuplicateObjects: false })}`
}

/** Moves by one key differ only in where the title goes, so the first stands for the others. */
function describeMoves(moves: Move[]): string {
  const byKey = groupBy(moves, (move) => (move.config ? Object.keys(move.config)[0] : move))
  return [...byKey.values()]
    .map(([first, ...others]) => {
      const places = others.map(({ to, kind }) => (kind ? `${kind} for "${to}"` : `"${to}"`))
      const alternatives = places.length ? `\nOr put the title under ${places.join(', ')}.\n` : ''
      return first ? describeMove(first) + alternatives : ''
    })
    .join('')
}

function explainOne(change: Change, section: string | undefined, release: Release): string {
  const rows = [
    ['Result', describeResult(change, section)],
    ['Kind', `${change.kind}, by ${describeVerdict(change)} [${change.rule}]`],
    ['Section', !change.leftOut && describeFiling(change, release)],
    ['Words', change.ownEntries?.[0] && `from ${change.ownEntries[0].file}`],
    ['Habit', change.leftOut?.reason !== 'habit' && change.habit],
    ['Breaking', change.breaking && `by ${change.breaking}`],
    [
      'Cites',
      change.pulls.length > 1 &&
        change.pulls.map((number) => `#${number}`).join(', ') + (change.isBackport ? ' (the original first)' : ''),
    ],
    ['Commits', change.commits.map(({ sha }) => sha.slice(0, 7)).join(' ')],
    ...change.notes.map(({ decision, why, alternative }) => [
      'Review',
      [decision, why.replace(/\.$/, ''), alternative && `Alternative: ${alternative}`].filter(Boolean).join('. '),
    ]),
  ]
  const lines = rows.flatMap(([name, value]) => (value ? `  ${`${name}:`.padEnd(10)}${value}\n` : []))
  return `${nameOf(change)} ${change.subject}\n${lines.join('')}`
}

/** Why a pull request or commit is where it is, and what would move it. Without one, the reasons for the whole range. */
export function explain(release: Release, wanted: string): string {
  const { range, changes, history } = release
  const { base, head } = rangeEnds(range)
  const span = base ? `${base}..${head}` : `up to ${head}`
  const number = Number(wanted.replace(/^#/, ''))
  const isWanted = (change: Change): boolean =>
    change.pulls.includes(number) ||
    change.commits.some(
      ({ sha }) => history.pullOf.get(sha) === number || (wanted.length >= 7 && sha.startsWith(wanted)),
    )
  const chosen = wanted ? changes.filter(isWanted) : changes
  if (wanted && chosen.length === 0)
    throw new InputError(
      `${number ? `#${number}` : wanted} is not in the range (${span}). ${range.why} Use --from and --to for another.`,
    )
  const sections = sectionTitles(release)
  const reasons = (change: Change): string => explainOne(change, sections.get(change), release)
  if (wanted) return chosen.map((change) => reasons(change) + describeMoves(movesFor(change, release))).join('\n')
  const intro = `Range: ${span}. ${range.why}\nProfile: ${release.config.profile}. ${release.profileWhy ?? ''}`
  return [`${intro.trimEnd()}\n`, ...chosen.map(reasons)].join('\n')
}
