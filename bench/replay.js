// Makes real releases again, and counts what their maintainers would still have had to edit in our section.
// usage: node bench/replay.js CLONES [--diff], where CLONES has a full clone at OWNER+NAME for each repository
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { countEdits } from './count-edits.js'
import { CLI, cloneOf, readReleases } from './releases.js'

const releases = readReleases('replays.jsonl')

/** A clone as it stood just before the release's commit: at `before`, and without the tags that came later. */
function rewind({ repository, tag, before, file }) {
  const cwd = mkdtempSync(join(tmpdir(), 'replay-'))
  const git = (...args) => execFileSync('git', args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 28, stdio: 'pipe' })
  git('clone', '--shared', '--no-checkout', cloneOf(repository), '.')
  git('remote', 'remove', 'origin')
  const theirs = git('show', `refs/tags/${tag}:${file}`)
  const then = Number(git('show', '--no-patch', '--format=%ct', before))
  const later = git('tag', '--no-merged', before, '--format=%(refname:strip=2) %(creatordate:unix)')
    .split('\n')
    .map((line) => line.split(' '))
    .filter(([, seconds]) => Number(seconds) >= then)
  git('tag', '--delete', ...new Set([tag, ...later.map(([name]) => name)]))
  git('update-ref', 'HEAD', before)
  // A file that the clone lacks need not stop the others.
  spawnSync('git', ['checkout', '--force', 'HEAD', '--', '.'], { cwd })
  return { cwd, git, theirs }
}

function replay(release) {
  const { repository, tag, file } = release
  const { cwd, git, theirs } = rewind(release)
  const flags = ['--source', 'git', '--repository', repository, '--version', tag, '--publish', 'file']
  const text = () => readFileSync(join(cwd, file), 'utf8')
  const write = () => (spawnSync(process.execPath, [CLI, ...flags], { cwd }).status === 0 ? text() : undefined)
  const [earlier, ours, again] = [text(), write(), write()]
  if (process.argv.includes('--diff')) console.log(`${repository} ${tag}\n${git('diff', '--', file)}`)
  rmSync(cwd, { recursive: true })
  const counts = countEdits({ file, tag, earlier, ours: ours ?? earlier, theirs })
  return { repository, tag, ...counts, isFaulty: !ours || ours !== again || counts.lost > 0 }
}

const results = releases.map(replay)
console.table(results)

/** Each project counts once. */
function percent(test) {
  const projects = [...new Set(results.map(({ repository }) => repository))]
  const shares = projects.map((name) => {
    const own = results.filter(({ repository }) => repository === name)
    return own.filter(test).length / own.length
  })
  return Number(((100 * shares.reduce((sum, share) => sum + share)) / shares.length).toFixed(1))
}

console.table({
  exact: percent(({ edits }) => edits === 0),
  close: percent(({ edits, entries }) => edits <= 2 || edits * 10 <= entries),
  worse: percent(({ edits, byHand }) => edits > byHand),
  faults: results.filter(({ isFaulty }) => isFaulty).length,
})
