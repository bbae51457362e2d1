import { type Change, nameOf } from '../changes/change.js'
import { describeVerdict } from '../changes/kinds/rules.js'
import { rangeEnds } from '../history/range.js'
import type { Release } from '../notes/release.js'
import { InputError } from '../shared/errors.js'
import { describeReason, sectionTitles } from './report.js'

function explainOne(change: Change, section: string | undefined): string {
  const rows = [
    [
      'Result',
      change.leftOut
        ? `left out (${describeReason(change.leftOut)}). ${change.leftOut.detail}`
        : `listed under "${section}"`,
    ],
    ['Kind', `${change.kind}, by ${describeVerdict(change)}`],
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
  return `${nameOf(change)} ${change.subject}\n${rows.flatMap(([name, value]) => (value ? `  ${`${name}:`.padEnd(10)}${value}\n` : [])).join('')}`
}

/** Why a pull request or commit is where it is; without one, the same for the whole range. */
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
  const intro = wanted
    ? []
    : [
        `Range: ${span}. ${range.why}\nProfile: ${release.config.profile}. ${release.profileWhy ?? ''}`
          .trimEnd()
          .concat('\n'),
      ]
  return [...intro, ...chosen.map((change) => explainOne(change, sections.get(change)))].join('\n')
}
