// Scores the notes for a range against the section that a project's maintainers wrote in their own changelog.
// usage: node bench/accuracy.js CLONE CHANGELOG FROM..TO [FROM..TO ...]
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const [clone, changelog, ...ranges] = process.argv.slice(2)
const cli = fileURLToPath(new URL('../dist/cli/index.js', import.meta.url))
const run = (command, ...args) => execFileSync(command, args, { cwd: clone, maxBuffer: 2 ** 28 }).toString()

const SECTIONS = {
  added: /add|feat/i,
  fixed: /fix|security/i,
  removed: /remov/i,
  changed: /change|deprecat|perf|improv/i,
}
const sectionOf = (heading) => Object.keys(SECTIONS).find((name) => SECTIONS[name].test(heading ?? ''))

/** Each number that the version's part of the changelog cites, with the sections it is under. */
function published(tag) {
  const version = tag.match(/\d+\.\d+\.\d+/)[0].replaceAll('.', '\\.')
  const parts = run('git', 'show', `HEAD:${changelog}`).split(/^(?=#{1,3} \[?v?\d+\.\d+)/m)
  const part = parts.find((text) => new RegExp(`^#+ \\[?v?${version}(?![\\w.-])`).test(text))
  const cited = new Map()
  let section
  for (const line of part.split('\n').slice(1)) {
    if (line.startsWith('#')) section = sectionOf(line)
    if (/^\[.*\]: /.test(line)) continue
    for (const [, number] of line.matchAll(/(?:#|\/pull\/)(\d+)/g))
      cited.set(+number, [...(cited.get(+number) ?? []), section])
  }
  return cited
}

/** What a tool that lists pull requests does: all of them, filed by the first word. */
const byFirstWord = ({ originalTitle: title, pullRequests }) => ({
  pullRequests,
  section: /^(feat|add|support|introduce|allow|implement)/i.test(title)
    ? 'Added'
    : /^(fix|bug)/i.test(title)
      ? 'Fixed'
      : 'Changed',
})

const cases = ranges.map((range) => {
  const [from, to] = range.split('..')
  const flags = ['--source', 'git', '--profile', 'keep-a-changelog', '--from', from, '--to', to, '--format', 'json']
  // Traceable by git's word, not ours, so that a pull request we fail to see still counts against us.
  const inRange = new Set(
    run('git', 'log', '--format=%s', range)
      .match(/(?<=#)\d+/g)
      ?.map(Number),
  )
  return { changes: JSON.parse(run(process.execPath, cli, ...flags)).changes, theirs: published(to), inRange }
})

function score(view) {
  const total = { found: 0, wanted: 0, placed: 0, useful: 0, shown: 0 }
  for (const { changes, theirs, inRange } of cases) {
    const entries = changes.map(view).filter((entry) => entry.section && entry.pullRequests.length > 0)
    for (const [number, sections] of theirs) {
      if (!inRange.has(number) || !sections.some(Boolean)) continue
      const entry = entries.find((each) => each.pullRequests.includes(number))
      total.wanted++
      total.found += Number(Boolean(entry))
      total.placed += Number(Boolean(sectionOf(entry?.section)) && sections.includes(sectionOf(entry.section)))
    }
    const shown = entries.filter((entry) => entry.section !== 'Dependencies')
    total.shown += shown.length
    total.useful += shown.filter((entry) => entry.pullRequests.some((number) => theirs.has(number))).length
  }
  const share = (part, whole) => `${Math.round((100 * part) / whole)}% (${part}/${whole})`
  return `recall ${share(total.found, total.wanted)}, section ${share(total.placed, total.wanted)}, precision ${share(total.useful, total.shown)}`
}

console.log(`ours:       ${score((change) => change)}\nplain list: ${score(byFirstWord)}`)
