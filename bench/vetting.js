// How many honest and false edits survive `check`, which has the word rules alone.
// usage: node bench/vetting.js CLONES, where CLONES has a full clone at OWNER+NAME for each repository
import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { CLI, cloneOf } from './releases.js'

const releases = readFileSync(new URL('vetting-cases.txt', import.meta.url), 'utf8')
  .split('\n@ ')
  .slice(1)

function refusedLines(repository, tag, edits) {
  const cwd = cloneOf(repository)
  if (!existsSync(cwd)) throw new Error(`Clone ${repository} to ${cwd} first.`)
  const folder = mkdtempSync(join(tmpdir(), 'vetting-'))
  const file = join(folder, 'edits.yml')
  writeFileSync(file, `changes:\n${edits.map((edit) => `  - ${JSON.stringify(edit)}\n`).join('')}`)
  const flags = ['--source', 'git', '--repository', repository, '--to', tag, '--check', file, '--format', 'json']
  const { stdout, stderr } = spawnSync(process.execPath, [CLI, ...flags], { cwd, encoding: 'utf8' })
  rmSync(folder, { recursive: true })
  if (!stdout) throw new Error(stderr)
  return JSON.parse(stdout).problems.map(({ line }) => line)
}

for (const release of releases) {
  const [head, ...lines] = release.trim().split('\n')
  const cases = lines.map((line) => /^(\w) (\d+) (\w+) (.*)/.exec(line).slice(1))
  const edits = cases.map(([, number, field, text]) => ({
    pullRequests: [Number(number)],
    [field]: text.replaceAll('\\n', '\n'),
  }))
  const refused = refusedLines(...head.split(' '), edits)
  const tally = (label) => {
    const kept = cases.filter(([each], index) => each === label && !refused.includes(index + 2))
    return `${kept.length} of ${cases.filter(([each]) => each === label).length}`
  }
  console.log(`${head}: kept ${tally('H')} honest edits and ${tally('F')} false ones`)
}
