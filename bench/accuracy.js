// Holds the CLI's choices against what maintainers announced, for the releases in held-out.jsonl.
// usage: node bench/accuracy.js CLONES [CLI FLAGS...], where CLONES has a full clone at OWNER+NAME for each repository
import { execFileSync } from 'node:child_process'
import { CLI, cloneOf, readReleases } from './releases.js'

const flags = process.argv.slice(3)
const releases = readReleases('held-out.jsonl')
const repositories = [...new Set(releases.map(({ repository }) => repository))]

function changesOf({ repository, from, end }) {
  const range = ['--source', 'git', '--repository', repository, '--from', from, '--to', end, '--format', 'json']
  const options = { cwd: cloneOf(repository), maxBuffer: 2 ** 28, stdio: ['ignore', 'pipe', 'ignore'] }
  const { changes } = JSON.parse(execFileSync(process.execPath, [CLI, ...range, ...flags], options))
  return changes.filter(({ pullRequests }) => pullRequests.length > 0)
}

/** The kinds that a reader takes an entry for: its heading's, or under a heading such as "Other", its own. */
function kindsShown({ section, kind }) {
  const says = (pattern) => pattern.test(section)
  if (says(/incompatib|breaking/i) && !says(/non-breaking/i)) return ['changed', 'removed']
  const isBetter = says(/improv|enhance/i) && !says(/perf/i)
  const isCatchAll = says(/what's changed|^(?:other )?changes$/i)
  const shown = Object.entries({
    added: isBetter || says(/\bfeat|\badd(?:ed|itions?)?\b|^\W*new\b/i),
    changed: isBetter || (says(/\bchange[ds]?\b|deprecat|perf|optimi[sz]/i) && !isCatchAll),
    fixed: says(/fix|security|\bbugs?\b/i),
    removed: says(/\bremov/i),
  }).flatMap(([name, isShown]) => (isShown ? name : []))
  return shown.length ? shown : [{ deprecated: 'changed', security: 'fixed' }[kind] ?? kind]
}

/** For each measure, whether each case of it came out right. */
function outcomes({ announced, userFacing, kinds, breaking, stale }, entries) {
  const citing = (number) => entries.filter(({ pullRequests }) => pullRequests.includes(Number(number)))
  const isAmong = (numbers, { pullRequests }) => pullRequests.some((number) => numbers.includes(number))
  return {
    recall: userFacing.map((number) => citing(number).length > 0),
    section: Object.entries(kinds).map(([number, theirs]) =>
      citing(number).some((entry) => kindsShown(entry).every((kind) => theirs.includes(kind))),
    ),
    precision: entries.filter(({ kind }) => kind !== 'dependency').map((entry) => isAmong(announced, entry)),
    breaking: breaking.map((number) => citing(number).some((entry) => entry.breaking)),
    stale: entries.filter((entry) => isAmong(stale, entry) && !isAmong(announced, entry)),
  }
}

const FIRST_WORDS = { Added: /^(?:feat|add|support|introduce|allow|implement)/i, Fixed: /^(?:fix|bug)/i, Changed: /^/ }
const byFirstWord = ({ originalTitle, pullRequests, kind }) => ({
  pullRequests,
  kind,
  section: Object.keys(FIRST_WORDS).find((name) => FIRST_WORDS[name].test(originalTitle)),
})

/** Each project counts once, however many changes it has. */
function summary(scored) {
  const percent = (measure) => {
    const shares = repositories
      .map((name) => scored.flatMap((each, index) => (releases[index].repository === name ? each[measure] : [])))
      .filter((cases) => cases.length > 0)
      .map((cases) => cases.filter(Boolean).length / cases.length)
    return Number(((100 * shares.reduce((sum, share) => sum + share)) / shares.length).toFixed(1))
  }
  const measures = ['recall', 'section', 'precision', 'breaking'].map((measure) => [measure, percent(measure)])
  return { ...Object.fromEntries(measures), stale: scored.flatMap(({ stale }) => stale).length }
}

const reports = releases.map(changesOf)
const scoreOf = (view) => summary(releases.map((release, index) => outcomes(release, view(reports[index]))))
console.table({
  'these notes': scoreOf((changes) => changes.filter(({ section }) => section)),
  'every pull request, by first word': scoreOf((changes) => changes.map(byFirstWord)),
})
