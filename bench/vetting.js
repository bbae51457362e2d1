// How many honest and false edits survive `check`, which has the word rules alone.
// The argument is a folder with a clone for each owner/name.
import { spawnSync } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const cli = fileURLToPath(new URL('../dist/cli/index.js', import.meta.url))
const [clones = '.'] = process.argv.slice(2)
const releases = readFileSync(new URL('vetting-cases.txt', import.meta.url), 'utf8')
  .split('\n@ ')
  .slice(1)

function refusedLines(repository, tag, edits) {
  const cwd = join(clones, repository)
  if (!existsSync(cwd)) throw new Error(`Clone ${repository} to ${cwd} first.`)
  const folder = mkdtempSync(join(tmpdir(), 'vetting-'))
  const file = join(folder, 'edits.yml')
  writeFileSync(file, `changes:\n${edits.map((edit) => `  - ${JSON.stringify(edit)}\n`).join('')}`)
  const flags = ['--source', 'git', '--repository', repository, '--to', tag, '--check', file, '--format', 'json']
  const { stdout, stderr } = spawnSync(process.execPath, [cli, ...flags], { cwd, encoding: 'utf8' })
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
