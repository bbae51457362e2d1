// Git's output comes in pieces that end anywhere.
import { openGitSource } from '../../../src/history/git/git-source.js'
import { buildHistory } from '../../support/history.js'
import { scratch } from '../../support/processes.js'
import '../../support/project.js'

test('long messages, long files, empty files and missing ones all come whole', async () => {
  const [dir, body, content] = [scratch(), 'ü€'.repeat(30_000), 'ü€\n'.repeat(100_000)]
  const steps = buildHistory(dir, [
    { m: `One\n\n${body}`, files: { 'a b/ü.txt': content, empty: '' } },
    { m: '', files: [] },
    { m: `Three\n\n${body}`, files: ['c'] },
  ])
  const source = await openGitSource(dir, undefined)
  const { commits } = await source.commits(undefined, steps[2].sha)
  expect(commits.map((commit) => [commit.subject, commit.body === body, commit.files])).toEqual([
    ['One', true, ['a b/ü.txt', 'empty']],
    ['', false, []],
    ['Three', true, ['c']],
  ])
  const files = await Promise.all(['a b/ü.txt', 'gone', 'empty', 'c'].map((path) => source.readFile('HEAD', path)))
  expect(files.map((bytes) => bytes?.toString())).toEqual([content, undefined, '', '2\n'])
  source.close()
  expect(await source.listFolder('HEAD', '')).toEqual(['a b', 'c', 'empty'])
})
