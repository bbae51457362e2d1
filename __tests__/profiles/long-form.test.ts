import { project, START } from '../support/project.js'

const notesOf = async (history, inputs, config?) => (await (await project(history, config)).notes(inputs)).text

test('a highlight that has the words of its entry is told once', async () => {
  const body = 'You can now follow a query as its rows change.'
  const history = [START, { m: 'feat: add a watch mode (#2)', pr: { body } }, 'feat: add charts (#3)']
  expect((await notesOf(history, { profile: 'lobehub' })).match(/^- .*/gm)).toEqual([
    `- **Watch mode** — ${body} (#2)`,
    '- **Charts** (#3)',
  ])
})

test('a hotfix in several areas says which fix is where', async () => {
  const history = [START, 'fix(cli): keep colors (#2)', 'fix(query): keep the header (#3)']
  expect((await notesOf(history, { profile: 'hotfix' })).match(/^- .*#\d\)$/gm)).toEqual([
    '- **CLI:** Keep colors (#2)',
    '- **Query:** Keep the header (#3)',
  ])
})

test('nasa-pds says so when nothing changes for users', async () => {
  const text = await notesOf([START, { m: 'ci: pin it (#2)', files: ['.github/a.yml'] }], { profile: 'nasa-pds' })
  expect(text).toContain('no user-facing changes')
})

test('a migration for two databases is told once, and a rename with its new name', async () => {
  const sql = 'ALTER TABLE a RENAME TO b; ALTER TABLE c RENAME COLUMN d TO e;'
  const history = [START, { m: 'Rename (#2)', files: { 'pg/migrations/1.sql': sql, 'lite/migrations/1.sql': sql } }]
  expect((await notesOf(history, { profile: 'db-migration' })).match(/^- .*`$/gm)).toEqual([
    '- Renamed table `a` to `b`',
    '- Renamed column `d` on `c` to `e`',
  ])
})

test('a package does not have a feature for which only its tests and generated code changed', async () => {
  const packages = [
    { name: 'server', paths: ['src'], tagPattern: 'v*' },
    { name: 'client', paths: ['client'], tagPattern: 'client-v*' },
  ]
  const files = ['src/a.py', 'client/__generated__/api.py', 'client/tests/a.py']
  const history = [
    { ...START, tag: ['v1.0.0', 'client-v2.0.0'] },
    { m: 'feat: add maps (#2)', files, tag: ['v1.1.0', 'client-v2.0.1'] },
  ]
  expect(await notesOf(history, { profile: 'phoenix', to: 'v1.1.0' }, { packages })).toContain(
    '**Available in server 1.1.0+**',
  )
})

describe('with lines in the changelog', () => {
  const noted = (m, heading, line, file = 'src/a.c') => [
    { ...START, files: { 'CHANGELOG.md': '# Changelog\n' } },
    { m, files: [file] },
    {
      m: 'Update the changelog',
      files: { 'CHANGELOG.md': `# Changelog\n\n## Unreleased\n\n### ${heading}\n\n- ${line}\n` },
    },
  ]

  test('a leading dependency leads, whatever its title and heading', async () => {
    const history = noted('Fix the build (#2)', 'Changed', 'Upgrade Lucene to 10.4.0 (#2)')
    const text = await notesOf(history, { profile: 'opensearch' }, { dependencies: { first: ['lucene'] } })
    expect(text).toContain('### Dependencies\n\n- Upgrade Lucene to 10.4.0')
  })

  test.each([
    ['test: widen the gate (#2)', 'test: widen the gate (#2)', '### Tests\n\n- #2 test: widen the gate'],
    ['Follow-ups (#2)', 'wallet: keep labels (#2)', '### Wallet\n\n- #2 wallet: keep labels'],
  ])('bitcoin files %j by its prefix, and keeps that', async (title, line, expected) => {
    expect(await notesOf(noted(title, 'Changed', line), { profile: 'bitcoin' })).toContain(expected)
  })

  test('a chore that a release tool copied is still a chore', async () => {
    const history = noted('chore: tune the release job (#2)', 'Miscellaneous Chores', 'tune the release job (#2)')
    expect(await notesOf(history, { profile: 'lobehub' })).not.toContain('#2')
  })
})

test('a link to the docs reads as the page is called, and never leads to other release notes', async () => {
  const files = { 'src/a.c': '', 'docs/use-maps.md': '', 'docs/a.md': '# Layers\n', 'docs/release-notes/1.md': '' }
  const config = { docLinks: [{ folder: 'docs', url: 'https://example.org/{page}' }] }
  expect(await notesOf([START, { m: 'feat!: redo maps (#2)', files }], { profile: 'phoenix' }, config)).toContain(
    'Read more in [Layers](https://example.org/a) and [Use maps](https://example.org/use-maps).',
  )
})

test('a release that only takes something away leads with that, and with the reason', async () => {
  const made = await project([START, 'feat!: remove the fax gateway (#2)\n\nIt was slow.', 'fix: repair sums (#3)'])
  made.write('t.hbs', '{{tagline}}{{#each highlights}}: {{explanation}}{{/each}}')
  expect((await made.notes({ template: 't.hbs' })).text.trim()).toBe('Remove the fax gateway: It was slow.')
})

test('a release with no theme has a tagline, and no focus', async () => {
  const made = await project([START, 'fix: keep the header row (#2)', 'fix: close the file (#3)'])
  made.write('t.hbs', '{{tagline}} [{{focus}}]')
  expect((await made.notes({ template: 't.hbs' })).text.trim()).toBe('Fixes []')
})

test('migrations are read from the two ends of the range, and owned by who wrote them', async () => {
  const sql = 'CREATE TABLE inbox (id int);'
  const shipped = 'CREATE TABLE jobs (id int);'
  const history = [
    { ...START, files: { 'pg/migrations/1_job.sql': shipped } },
    { m: 'Fix the retry delay (#2)', by: 'bo' },
    { m: 'Fix the clock (#3)', by: 'bo' },
    { m: 'test: cover the clock (#6)', by: 'bo' },
    { m: 'chore: add an inbox (#4)', by: 'cy', files: { 'pg/migrations/2_draft.sql': sql } },
    {
      m: 'Rename the migrations (#5)',
      by: 'cy',
      files: {
        'pg/migrations/1_job.sql': null,
        'pg/migrations/2_draft.sql': null,
        'pg/migrations/1_jobs.sql': shipped,
        'pg/migrations/2_inbox.sql': sql,
        'lite/migrations/2_inbox.sql': sql,
      },
    },
  ]
  const { notes } = await project(history)
  const { text } = await notes({ profile: 'db-migration' })
  expect(text).toContain('**Migration Scope:** 1 migration (`2_inbox`)')
  expect(text).toMatch(/overview\n\n- Added table `inbox`\n\n.*Owner\n\n@cy\n$/s)
  expect(text.match(/#\d/g)).toEqual(['#2', '#3', '#4', '#5'])
  expect((await notes({ profile: 'lobehub' })).text).toContain('has 1 database migration.')
})

test('the long form sets fixes apart, and a docs site gives a bare title no heading', async () => {
  const { notes } = await project([
    START,
    'perf: index rows (#2)',
    'fix: gh-58: Mouse capture (#3)',
    'feat: note bar (#4)',
  ])
  expect((await notes({ profile: 'lobehub' })).text).toMatch(/- Index rows \(#2\)\n\n### Fixes\n\n- .*Mouse capture/)
  expect((await notes({ profile: 'phoenix' })).text.match(/^[#-] .*/gm)).toEqual([
    '# New Features',
    '- Note bar',
    '# Improvements',
    '- Index rows',
    '# Fixes',
    '- Mouse capture',
  ])
})

test('grouped pull requests keep their own authors', async () => {
  const made = await project([START, { m: 'Add task budgets (#2)', by: 'bo' }, { m: 'Add more (#3)', by: 'cy' }])
  made.write('e.yml', 'changes: [{ pullRequests: [2, 3], title: Budgets }]')
  expect((await made.notes({ profile: 'huggingface', edits: 'e.yml' })).text).toContain('by @bo and @cy in #2, #3')
})

test('nasa-pds highlights plain features, and files a raised floor under Compatibility', async () => {
  const pom = (version) => ({ 'pom.xml': `<maven.compiler.release>${version}</maven.compiler.release>` })
  const history = [{ ...START, files: pom(11) }, { m: 'Tidy the build (#2)', files: pom(17) }, 'feat: add maps (#3)']
  const text = await notesOf(history, { profile: 'nasa-pds' })
  expect(text).toMatch(/## Highlights\n\n- Adds maps .*\n\n## Compatibility\n\n- Requires Java 17 or later/)
})

test.each([undefined, 'v1.1.0'])('a new warning in the pending section leads the notes of %s', async (tag) => {
  const log = (more) => ({
    'CHANGELOG.md': `# Log\n\n## Unreleased\n\n⚠️ Main is unstable.\n\n${more}## 1.0.0\n\n- Start\n`,
  })
  const files = { ...log('⚠️ Stop every worker first.\n\n'), 'src/a.c': '' }
  const text = await notesOf(
    [
      { ...START, files: log('') },
      { m: 'Store payloads (#2)', files, tag },
    ],
    { profile: 'lobehub', to: tag },
  )
  expect(text.match(/⚠️.*/g)).toEqual(['⚠️ Stop every worker first.'])
})

test.each(['lobehub', 'phoenix'])('in %s, a warning keeps its list and what is said after that', async (profile) => {
  const warning = '⚠️ A migration does this:\n\n- Drops a table.\n- Adds a column.\n\nStop every worker first.'
  const files = {
    'CHANGELOG.md': `# Log\n\n## 1.1.0\n\n${warning}\n\n### Added\n\nMaps, at last.\n\n## 1.0.0\n\n- Start\n`,
  }
  const text = await notesOf([START, { m: 'Store payloads (#2)', files, tag: 'v1.1.0' }], {
    profile,
    to: 'v1.1.0',
  })
  expect(text).toContain(warning)
  expect(text).not.toContain('at last')
})
