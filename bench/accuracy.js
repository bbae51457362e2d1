// Scores the notes for a range against the section that a project's maintainers wrote in their own changelog.
// usage: node bench/accuracy.js CLONE CHANGELOG FROM..TO [FROM..TO ...] [--misses]
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const [clone, changelog, ...ranges] = process.argv.slice(2).filter((arg) => arg !== '--misses')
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
  const parts = run('git', 'show', `HEAD:${changelog}`).split(/^(?=#{1,2} .*\d+\.\d+)/m)
  const part = parts.find((text) => new RegExp(`^#+ \\D*${version}(?![\\w.-])`).test(text))
  const cited = new Map()
  let section
  for (const line of part.split('\n').slice(1)) {
    if (line.startsWith('#')) section = sectionOf(line)
    for (const [, number] of line.matchAll(/(?:#|\/pull\/)(\d+)/g))
      cited.set(+number, [...(cited.get(+number) ?? []), section])
  }
  return cited
}

const total = { found: 0, wanted: 0, placed: 0, useful: 0, shown: 0 }
for (const [from, to] of ranges.map((range) => range.split('..'))) {
  const { changes } = JSON.parse(
    run(
      process.execPath,
      cli,
      '--source',
      'git',
      '--profile',
      'keep-a-changelog',
      '--from',
      from,
      '--to',
      to,
      '--format',
      'json',
    ),
  )
  const theirs = published(to)
  // Traceable by git's word, not ours, so that a pull request we fail to see still counts against us.
  const inRange = new Set(
    run('git', 'log', '--format=%s', `${from}..${to}`)
      .match(/(?<=#)\d+/g)
      ?.map(Number),
  )
  for (const [number, sections] of theirs) {
    if (!inRange.has(number) || !sections.some(Boolean)) continue
    const change = changes.find((each) => each.pullRequests.includes(number))
    const isPlaced = Boolean(change?.section) && sections.includes(sectionOf(change.section))
    total.wanted++
    total.found += Number(Boolean(change?.section))
    total.placed += Number(isPlaced)
    if (!isPlaced && process.argv.includes('--misses'))
      console.log(
        `${[...new Set(sections)]} > ${change?.section ?? change?.reason} [${change?.rule}] ${change?.originalTitle ?? number}`,
      )
  }
  const shown = changes.filter(
    (change) => change.section && change.kind !== 'dependency' && change.pullRequests.length > 0,
  )
  total.shown += shown.length
  total.useful += shown.filter((change) => change.pullRequests.some((number) => theirs.has(number))).length
}
const percent = (part, whole) => `${Math.round((100 * part) / whole)}% (${part}/${whole})`
console.log(
  `recall ${percent(total.found, total.wanted)}, section ${percent(total.placed, total.wanted)}, precision ${percent(total.useful, total.shown)}`,
)
