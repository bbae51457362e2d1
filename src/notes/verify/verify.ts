// Checks notes, whoever wrote them, against the range.

import { type Change, nameOf } from '../../changes/change.js'
import { rangeEnds } from '../../history/range.js'
import { parseVersion } from '../../history/version.js'
import { groupBy, indexBy, once } from '../../shared/lists.js'
import { clip, plural, sameText } from '../../shared/text.js'
import { anyNumbersIn, isOurs } from '../../text/citations.js'
import { isUserFacing } from '../../text/kinds.js'
import type { Release } from '../release.js'
import type { NoteLine } from './claims.js'

export interface Problem {
  level: 'error' | 'warning'
  line?: number
  message: string
}

interface Verification {
  release: Release
  lines: NoteLine[]
  /** Text that is the user's own and may say anything: their config, their template. */
  boilerplate: string
}

const error = (line: NoteLine | undefined, message: string): Problem => ({
  level: 'error',
  line: line?.number,
  message,
})
const warning = (line: NoteLine | undefined, message: string): Problem => ({
  level: 'warning',
  line: line?.number,
  message,
})

function checkCitations({ release, lines, boilerplate }: Verification): Problem[] {
  const { changes, history, listed } = release
  const byNumber = indexBy(changes, (change) => change.pulls)
  const carriers = once(() => new Set(history.commits.map((commit) => history.pullOf.get(commit.sha))))
  const issues = once(
    () =>
      new Set(
        changes.flatMap((change) => [
          ...change.issues.map((issue) => issue.number),
          ...(change.ownEntries ?? []).flatMap(({ fragment }) => [
            ...(fragment?.numbers ?? []),
            ...anyNumbersIn([fragment?.text, fragment?.definitions].flat().join('\n')),
          ]),
          Number(change.foreignPull?.split('#')[1]),
        ]),
      ),
  )
  const mentioned = once(() => {
    const texts = [
      boilerplate,
      ...changes.flatMap((change) => [
        change.body,
        change.subject,
        ...change.commits.flatMap((commit) => [commit.subject, commit.body]),
      ]),
    ]
    return new Set(texts.flatMap(anyNumbersIn))
  })
  const digitsOf = (number: number): string => [...String(number)].sort().join('')

  return lines.flatMap((line) =>
    line.citations.flatMap(({ number, role }): Problem[] => {
      const own = byNumber.get(number)
      const gone =
        own?.every(({ leftOut }) => leftOut?.reason === 'reverted' || leftOut?.reason === 'already-shipped') &&
        own[0]?.leftOut
      if (gone && role === 'entry')
        return [warning(line, `#${number} is listed, but is ${gone.reason.replace('-', ' ')}. ${gone.detail}`)]
      if (own || role === 'issue' || carriers().has(number) || issues().has(number)) return []
      const isPull = history.pulls.has(number)
      if (role === 'entry' ? !isPull && mentioned().has(number) : !isPull || mentioned().has(number)) return []
      const twin = listed.flatMap((change) => change.pulls).find((other) => digitsOf(other) === digitsOf(number))
      return [error(line, `#${number} is not a pull request of this range.${twin ? ` Did you mean #${twin}?` : ''}`)]
    }),
  )
}

/** Highlights, warnings and full changelogs repeat entries by design. */
const REPEATS = /highlight|breaking|upgrad|changelog|🚀 .* Release/i

function checkCoverage({ release: { listed, config }, lines }: Verification): Problem[] {
  if (config.entries?.citations === false) return []
  const level = config.citeOnce ? error : warning
  const cited = new Set(lines.flatMap((line) => line.citations.map(({ number }) => number)))
  const isMissing = (change: Change): boolean =>
    change.pulls.length > 0 && !change.pulls.some((number) => cited.has(number))
  const missing = listed.filter((change) => (config.citeOnce || isUserFacing(change.kind)) && isMissing(change))
  const entries = lines
    .filter((line) => config.citeOnce || !REPEATS.test(line.heading))
    .flatMap((line) => line.citations.filter(({ role }) => role === 'entry').map(({ number }) => ({ number, line })))
  const repeats = [...groupBy(entries, ({ number }) => number).values()].flatMap((same) =>
    same.slice(1, 2).map((again) => ({ ...again, first: same[0]?.line.number })),
  )
  return [
    ...missing.map((change) => level(undefined, `${nameOf(change)} (${clip(change.title, 80)}) is not in the notes.`)),
    ...repeats.map(({ number, line, first }) =>
      level(line, `#${number} is listed twice; it is also on line ${first}.`),
    ),
  ]
}

/** `/acme/widget/compare/v1.0.0...v1.1.0` */
const COMPARE_LINK = /\/([\w.-]{1,100}\/[\w.-]{1,100})\/compare\/(\S{1,200}?)\.\.\.?\w/
/** "Changes since v1.0.0:" */
const SINCE = /^\W{0,4}(?:Changes since|Since) ([\w@/.+-]{0,100}\d\.\d[\w.+-]{0,100}?)\.?(?:[:*, ]|$)/i
/** "Full changelog: v1.0.0...v1.1.0" */
const FULL_CHANGELOG = /^\W{0,4}Full changelog\W{1,6}([\w@][\w@/.+-]{0,200}?)\.\.\.?\w/i

function checkBase({ release: { range, history }, lines }: Verification): Problem[] {
  const { base } = rangeEnds(range)
  const isBase = (name: string): boolean =>
    name === base ||
    name === parseVersion(base)?.bare ||
    (name.length >= 7 && Boolean(range.from?.sha.startsWith(name)))
  return lines.flatMap((line) => {
    const link = COMPARE_LINK.exec(line.text)
    const named = [
      SINCE.exec(line.text)?.[1],
      link &&
        isOurs(link[1], history.repository) &&
        link[2]?.replace(/%[\dA-F]{2}/gi, (code) => String.fromCharCode(Number.parseInt(code.slice(1), 16))),
      !link && FULL_CHANGELOG.exec(line.text)?.[1],
    ]
    const wrong = named.find((name) => name && !isBase(name))
    return wrong
      ? [error(line, `The notes start from ${wrong}, but the range starts from ${base ?? 'the first commit'}.`)]
      : []
  })
}

/** "12 merged PRs", "**1,200** commits" */
const COUNT =
  /(?<![\w.,#])(\d[\d,]{0,9})\*{0,2} (merged (?:PRs?|pull requests?)|PRs|pull requests|resolved issues?|contributors?|commits)\b/gi

function checkCounts({ release: { metrics, changes }, lines, boilerplate }: Verification): Problem[] {
  const actual = (noun: string): number | undefined => {
    if (/^contrib/i.test(noun)) return metrics.contributors
    if (/^resolved/i.test(noun)) return metrics.issues
    return /^commit/i.test(noun) ? metrics.commits : metrics.pullRequests
  }
  const isQuoted = (claim: string): boolean =>
    boilerplate.includes(claim) ||
    changes.some((change) => change.subject.includes(claim) || change.body.includes(claim))
  return lines
    .filter((line) => !line.isItem)
    .flatMap((line) =>
      [...line.text.matchAll(COUNT)].flatMap(([claim, count = '', noun = '']) => {
        const right = actual(noun)
        return right === undefined || right === Number(count.replaceAll(',', '')) || isQuoted(claim)
          ? []
          : [error(line, `The notes say "${claim}", but the range has ${right}.`)]
      }),
    )
}

function checkHandles({ release: { contributors, listed }, lines, boilerplate }: Verification): Problem[] {
  if (lines.every(({ handles }) => handles.length === 0)) return []
  const people = [...contributors.map(({ person }) => person), ...listed.flatMap((change) => change.authors)]
  const known = new Set(
    [...people.map(({ login = '' }) => login.replace('[bot]', '')), ...(boilerplate.match(/[\w-]+/g) ?? [])].map(
      (name) => name.toLowerCase(),
    ),
  )
  // From git alone, most people's handles are unknown, so a stranger cannot be told from one of them.
  const unnamed = people.some((person) => !person.login)
  const strangers = lines.flatMap((line) =>
    line.handles
      .filter((handle) => !known.has(handle.toLowerCase()) && !people.some(({ name }) => sameText(name, handle)))
      .map((handle) => ({ line, handle })),
  )
  return strangers.map(({ line, handle }) =>
    unnamed
      ? warning(line, `@${handle} is not a known contributor, though some contributors' handles are unknown.`)
      : error(line, `@${handle} contributed nothing to this range.`),
  )
}

function checkRules({ release: { config }, lines }: Verification): Problem[] {
  const broken = (config.rules ?? []).flatMap(({ forbid, require, message }) => {
    const matching = (pattern: string): NoteLine[] => {
      const compiled = new RegExp(pattern)
      return lines.filter((line) => compiled.test(line.raw))
    }
    return [
      ...(forbid ? matching(forbid).map((line) => error(line, message)) : []),
      ...(require && matching(require).length === 0 ? [error(undefined, message)] : []),
    ]
  })
  const written = lines.filter((line) => line.raw)
  const levelOf = (line: NoteLine | undefined): number => (line ? (/^#{1,6}(?= )/.exec(line.raw)?.[0].length ?? 7) : 0)
  const empty = written.filter(
    (line, index) => index > 0 && levelOf(line) < 7 && levelOf(written[index + 1]) <= levelOf(line),
  )
  const placeholders = written.filter((line) => /^[-*>\s]{0,8}[[<]?(?:TODO|TBD|FIXME)[\]>.:]?$/.test(line.raw))
  return [
    ...broken,
    ...empty.map((line) => error(line, 'This section is empty.')),
    ...placeholders.map((line) => error(line, 'This is a placeholder.')),
  ]
}

/** `borrowed` are texts from outside the range that the notes may hold. */
export function verify(release: Release, lines: NoteLine[], borrowed: string[] = []): Problem[] {
  const { values, knownIssues, callouts, audiences } = release.config
  const configured = JSON.stringify([values, knownIssues, callouts, audiences]).replaceAll('\\n', ' ')
  const boilerplate = [configured, ...borrowed].join(' ')
  return [checkCitations, checkBase, checkCounts, checkHandles, checkRules, checkCoverage]
    .flatMap((check) => check({ release, lines, boilerplate }))
    .sort((a, b) => (a.line ?? Infinity) - (b.line ?? Infinity) || 0)
}

export function tallyProblems(file: string, problems: Problem[]): { errors: number; message: string } {
  const errors = problems.filter(({ level }) => level === 'error').length
  return {
    errors,
    message: `Checked ${file}: ${plural(errors, 'error')}, ${plural(problems.length - errors, 'warning')}.`,
  }
}
