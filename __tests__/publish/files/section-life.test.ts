// A changelog's section from pending to final. The random lives in ../life.test.ts cover the combinations.
import { project, START, visible } from '../../support/project.js'

const FILE = 'CHANGELOG.md'

/** `push` replaces what follows the first release, and `run` gives the file. */
async function changelog(history, config) {
  const made = await project([START, ...history], config)
  const seen = { warnings: [], diffs: {} }
  return {
    seen,
    configure: made.configure,
    write: (text) => made.write(FILE, text),
    push: (steps) => made.repo.replay([START, ...steps]),
    edit: (...replacement) => made.write(FILE, made.read(FILE).replace(...replacement)),
    async run(tag = '', inputs = {}) {
      Object.assign(
        seen,
        await made.notes({ publish: 'file', ...inputs }, tag ? { to: `refs/tags/${tag}` } : undefined),
      )
      return made.read(FILE)
    },
  }
}

const outline = (text) => visible(text).match(/^## \S+|^- [^(\n]*\w/gm)
const [A, B, C] = ['feat: add a (#2)', 'feat: add b (#3)', 'feat: add c (#4)']
const tagged = (m, tag) => ({ m, tag })

test('a change merged between the last run and a tag without a run is in that release', async () => {
  const { run, push } = await changelog([A])
  await run()
  push([A, tagged(B, 'v1.1.0'), C])
  expect(outline(await run())).toEqual(['## [Unreleased]', '- Add c', '## [1.1.0]', '- Add a', '- Add b'])
})

test("so is one merged after the last candidate's run", async () => {
  const { run, push } = await changelog([tagged(A, 'v1.1.0-rc.1')])
  await run('v1.1.0-rc.1')
  push([tagged(A, 'v1.1.0-rc.1'), tagged(B, 'v1.1.0'), C])
  expect(outline(await run())).toEqual(['## [Unreleased]', '- Add c', '## [1.1.0]', '- Add a', '- Add b'])
})

test('a run for an older tag leaves newer work, and its deletions, alone', async () => {
  const { run, edit } = await changelog([tagged(A, 'v1.1.0'), B, C])
  await run()
  edit(/- Add c.*\n/, '')
  await run('v1.1.0')
  expect(outline(await run())).toEqual(['## [Unreleased]', '- Add b', '## [1.1.0]', '- Add a'])
})

test("a candidate's edits reach the release, whose section is plain text and stays as it is", async () => {
  const { run, edit, push } = await changelog([tagged(A, 'v1.1.0-rc.1')])
  await run('v1.1.0-rc.1')
  edit('Add a', 'Introduce a')
  push([tagged(A, 'v1.1.0-rc.1'), tagged(B, 'v1.1.0')])
  const text = await run('v1.1.0')
  expect(outline(text)).toEqual(['## [1.1.0]', '- Introduce a', '- Add b'])
  expect(text).not.toContain('release-notes:')
  edit(/- Add b.*\n/, '')
  expect(await run('v1.1.0')).not.toContain('Add b')
})

test('a version that is tagged ends at its tag', async () => {
  const { run } = await changelog([tagged(A, 'v1.1.0'), B])
  expect(outline(await run('', { version: 'v1.1.0' }))).toEqual(['## [1.1.0]', '- Add a'])
})

test.each(['  and more about it', '\n  ```js\n  a()\n  ```', '\n![A](a.png)'])(
  'a new entry does not come between a bullet and %j',
  async (more) => {
    const { run, edit, push } = await changelog([A])
    await run()
    edit(/- Add a.*\n/, (line) => `${line}${more}\n`)
    push([A, B])
    const text = await run()
    expect(text).toContain(`/pull/2))\n${more}\n`)
    expect(text).toContain('- Add b')
  },
)

test('a deletion outlasts a run with a shorter range', async () => {
  const { run, edit } = await changelog([A, B])
  await run()
  edit(/- Add b.*\n/, '')
  await run('', { to: 'main~1' })
  expect(outline(await run())).toEqual(['## [Unreleased]', '- Add a'])
})

test('an edited entry is not doubled by a rebase, or by another profile', async () => {
  const { run, edit, push, configure } = await changelog(['feat: add a', B])
  await run()
  edit(/Add (?=[ab])/g, 'Introduce ')
  push([{ m: 'feat: add a', date: '2026-03-05T09:00:00Z' }, B])
  configure({ profile: 'opensearch', file: FILE })
  expect((await run()).match(/(?:Add|Introduce) [ab]\b/g)).toEqual(['Introduce a', 'Introduce b'])
})

describe('a reverted feature', () => {
  const REVERT = 'Revert "feat: add b (#3)" (#5)'

  test("goes, though a formatter has wrapped its line, and new entries take the formatter's bullet", async () => {
    const { run, edit, push } = await changelog([A, B])
    await run()
    edit(/^- (Add .) /gm, '* $1\n  ')
    push([A, B, C, REVERT])
    expect((await run()).match(/^. Add ./gm)).toEqual(['* Add a', '* Add c'])
  })

  test('is warned of when a person has merged it with another', async () => {
    const { run, edit, push, seen } = await changelog([A, B])
    await run()
    edit(/- Add a (.*)\n- Add b/, '- Add a $1 and b')
    push([A, B, REVERT])
    expect(await run()).toContain(' and b')
    expect(seen.warnings).toEqual([expect.stringContaining('no longer part of this release')])
  })
})

test('Unreleased, renamed by hand with a new one above it, is not doubled', async () => {
  const { run, edit, push } = await changelog([A])
  await run()
  edit('## [Unreleased]', '## [Unreleased]\n\n## [1.1.0] - 2026-03-20')
  push([tagged(A, 'v1.1.0'), B])
  expect(outline(await run())).toEqual(['## [Unreleased]', '- Add b', '## [1.1.0]', '- Add a'])
})

test('a lint directive stays with the heading below it', async () => {
  const { run, write } = await changelog([A])
  const old = '<!-- markdownlint-disable-next-line MD024 -->\n## 1.0.0\n\n- Start\n'
  write(`# Changelog\n\n${old}`)
  expect((await run()).endsWith(`\n\n${old}`)).toBe(true)
})

test('markers that the file shows as code are not ours', async () => {
  const { run, write } = await changelog([A])
  const example =
    '# Changelog\n\n```\n<!-- release-notes:start v2 base= -->\n\nExample\n\n<!-- release-notes:end -->\n```\n'
  write(example)
  expect(await run()).toMatch(new RegExp(`^${example}\n<!-- release-notes:start.*- Add a`, 's'))
})

test('a dry run shows its diff, without markers, and writes nothing', async () => {
  const { run, push, seen } = await changelog([A])
  const before = await run()
  push([A, B])
  expect(await run('', { 'dry-run': 'true' })).toBe(before)
  expect(seen.diffs[FILE].match(/^[+-](?![+-]{2}).{7}/gm)).toEqual(['+- Add b'])
})

test("a candidate's section keeps its style once the section before it has lost its markers", async () => {
  const { run, push } = await changelog([A, B, C])
  await run()
  push([A, B, tagged(C, 'v1.1.0'), tagged('feat: add d (#5)', 'v1.2.0-rc.1')])
  const written = await run('v1.2.0-rc.1')
  expect(await run('v1.2.0-rc.1')).toBe(written)
})

test('a deleted commit that is rebased into a candidate needs no second write', async () => {
  const { run, push, edit } = await changelog([A, 'fix: repair b'])
  await run()
  edit(/^- Repair b.*\n/m, '')
  push([A, { m: 'fix: repair b', date: '2026-03-05', tag: 'v1.1.0-rc.1' }])
  const written = await run('v1.1.0-rc.1')
  expect(written).not.toContain('Repair b')
  expect(await run('v1.1.0-rc.1')).toBe(written)
})

test('a renamed section with an introduction is not made again', async () => {
  const { run, push, edit } = await changelog([A])
  await run()
  edit('### Added', '### News\n\nThere is a lot.')
  push([A, B])
  expect(await run()).toMatch(/### News\n\nThere is a lot\.\n\n- Add a .*\n- Add b /)
})
