import { host, project, SOURCES, START } from '../support/project.js'

const fixes = (count) => Array.from({ length: count }, (_, index) => `fix: repair thing ${index} (#${index + 2})`)
const features = (count) => fixes(count).map((title) => title.replace('fix: repair', 'feat: add'))
const askedFor = (titles) => titles.map((m, index) => ({ m, pr: { closes: [100 + index] } }))
const under = (text, heading) => text.split(/^#+ /m).find((section) => section.includes(heading))

test('lobehub stops at a baseline that is no ancestor, unless "from" is given', async () => {
  const { notes } = await project([
    START,
    'feat: a (#2)',
    { m: 'fix: b (#3)', on: 'old', from: 'v1.0.0', tag: 'v1.0.1' },
  ])
  await expect(notes({ profile: 'lobehub', version: 'v1.1.0' })).rejects.toThrow('v1.0.1, is not an ancestor of')
  expect((await notes({ profile: 'lobehub', from: 'v1.0.1' })).listed).toEqual(['2'])
})

test.each([
  ['v1.0.1', askedFor(features(15)), 8],
  ['v1.1.0', askedFor(features(15)), 12],
  ['v1.1.0', features(15), 3],
  ['v1.0.1', fixes(5), 0],
])('lobehub %s has no more highlights than are earned', async (version, history, count) => {
  const { notes } = await project([START, ...history])
  const { text } = await notes({ profile: 'lobehub', version })
  expect(under(text, 'Highlights')?.match(/^- .+ \(#\d+\)$/gm) ?? []).toHaveLength(count)
})

test('highlights are ranked on evidence', async () => {
  const { notes } = await project(
    [
      START,
      'feat: plain (#2)',
      { m: 'feat: documented (#3)', files: ['src/a.c', 'docs/a.md'] },
      { m: 'fix: labelled (#4)', pr: { labels: ['highlight'] } },
      'feat!: breaking (#5)',
      { m: 'feat: asked for (#6)', pr: { closes: [90] } },
    ],
    { highlights: { featureMax: 4 } },
  )
  expect(under((await notes({ profile: 'lobehub' })).text, 'Highlights').match(/#\d/g)).toEqual(['#4', '#3', '#6'])
})

test.each(SOURCES)('from %s, co-authors count, bots stand apart, and first-timers are found', async (source) => {
  const coAuthored =
    'feat: a (#2)\n\nCo-authored-by: Cy <cy@users.noreply.github.com>\nCo-authored-by: x[bot] <x[bot]@users.noreply.github.com>'
  const history = [
    START,
    coAuthored,
    { m: 'fix: b (#3)', by: 'bo' },
    { m: 'ci: c (#4)', by: 'bo' },
    { m: 'fix: d (#5)', by: 'sync' },
  ]
  const { notes } = await project(history, { team: ['@Ada'], bots: ['sync'], facts: ['newContributors'] })
  const { text, report } = await notes({ profile: 'lobehub', source })
  expect(text).toContain('4 merged PRs · 3 contributors')
  expect(text).toContain(
    '@bo · @cy · @ada\n\nFirst contributions from @bo. Welcome!\n\nPlus @sync and @x for maintenance.',
  )
  expect(report.reviewNotes).toMatchObject([{ decision: 'Counted as community: bo, cy' }])
})

test('a hotfix with more than three fixes keeps them all, with a warning', async () => {
  const { notes } = await project([START, ...fixes(4), { m: 'fix: env', files: ['.env.example'] }])
  const { listed, warnings, text } = await notes({ profile: 'hotfix' })
  expect([listed.length, warnings]).toEqual([5, [expect.stringContaining('5 entries')]])
  expect(text).toContain('`.env.example` changed')
})

test.each([
  ['db-migration', [{ m: 'chore: schema (#2)', files: { 'db/migrations/1.sql': 'CREATE TABLE a (id int);' } }], 'main'],
  ['hotfix', [...fixes(3), 'ci: a (#9)'], 'main'],
  ['hotfix', features(5), 'hotfix/now'],
  ['hotfix', [{ m: 'Tune it (#2)', pr: { labels: ['hotfix'] } }], 'main'],
  ['lobehub', fixes(4), 'main'],
  ['lobehub', features(1), 'main'],
])('auto chooses %s, and says why', async (name, history, branch) => {
  const { notes, repo } = await project([START, ...history])
  expect((await notes({ profile: 'auto' }, { to: repo.commit('main').sha, branch })).report.profile).toMatchObject({
    name,
    why: expect.stringMatching(/\w\.$/),
  })
})

test('a migration that cannot be read is listed, and nothing is called additive', async () => {
  const files = {
    'migrations/1.sql': 'CREATE TABLE a (id int);',
    'migrations/2.py': 'op.drop_table("b")',
    'migrations/3.sql': 'CALL wipe();',
  }
  const { notes } = await project([START, { m: 'Migrate', files }])
  const { text } = await notes({ profile: 'db-migration' })
  expect(text).toMatch(/table `a`\n.*`migrations\/2\.py` could not be read.*\n.*`migrations\/3\.sql` could not be read/)
  expect(text).not.toMatch(/additive|safe/i)
  expect(text).toContain('**Not fully known.**')
})

describe.each(SOURCES)('bitcoin from %s', (source) => {
  const CONFIG = {
    profile: 'bitcoin',
    values: { downloadUrl: 'https://example.org/' },
    versionFile: {
      path: 'build.txt',
      patterns: { v: 'V (\\S+)', rc: 'RC (\\d+)' },
      format: '{v}',
      candidate: 'rc{rc}',
    },
  }
  const original = (number, title) => [
    { m: 'work', on: `pr${number}`, from: 'main' },
    { m: `Merge acme/widget#${number}: ${title}`, merge: `pr${number}` },
  ]
  const HISTORY = [
    { m: 'Start', tag: 'v29.2', files: { '.mailmap': '# Names\nBo Proper <bo@example.com> bo <bo@old.example>\n' } },
    ...original(102, 'net, validation: drop slow peers'),
    ...original(101, 'wallet: keep labels'),
    { m: 'peers\n\nGITHUB-PULL: 102', on: 'picks', from: 'v29.2', name: 'bo', email: 'bo@old.example' },
    { m: 'labels\n\nGithub-Pull: acme/widget#101', on: 'picks', name: 'Ada', tag: 'v29.3rc1' },
    { m: 'qt: wider dialog\n\nGithub-Pull: gui#101', on: 'picks', name: 'Ada' },
    { m: 'build: bump version to 29.3rc2', on: 'picks', name: 'Ada', files: { 'build.txt': 'V 29.3\nRC 2\n' } },
    {
      m: 'Merge acme/widget#110: [29.x] Backports',
      on: '29.x',
      from: 'v29.2',
      merge: 'picks',
      name: 'merge-script',
      files: { 'build.txt': 'V 29.3\nRC 2\n' },
    },
  ]

  test('the version comes from a file, candidates are cumulative, and names are mapped', async () => {
    const { text, report } = await (await project(HISTORY, CONFIG)).notes({ source, to: '29.x' })
    expect(report).toMatchObject({ version: '29.3rc2', previousTag: 'v29.2' })
    expect(text).toContain('<https://example.org/widget-29.3/test.rc2/>')
    expect(text.match(/^(###|-) .*/gm)).toEqual([
      '### P2P Network',
      '- #102 net, validation: drop slow peers',
      '### Wallet',
      '- #101 wallet: keep labels',
      '### Misc',
      '- gui#101 qt: wider dialog',
      '- Ada',
      '- Bo Proper',
    ])
  })

  test('the table of backports is a partial', async () => {
    const { notes, write } = await project([
      START,
      'Fix a (#10)',
      { m: 'Fix a (#10) (#20)', on: '1.0', from: 'v1.0.0' },
    ])
    write('t.hbs', '{{> backport-table}}')
    expect((await notes({ source, to: '1.0', template: 't.hbs' })).text).toMatch(
      /^\| \[#10\]\S+ \| Fix a \| \[#20\]\S+ \|$/m,
    )
  })
})

test.each([
  [
    { versionFile: { path: 'none.txt', patterns: { v: '(.+)' }, format: '{v}' } },
    'none.txt (versionFile.path) does not exist',
  ],
  [
    { versionFile: { path: 'a.txt', patterns: { v: 'V (.+)' }, format: '{v}' } },
    'Nothing in a.txt matches versionFile.patterns.v',
  ],
  [{ carryOver: { systems: { path: 'a.txt', pattern: 'Runs on (.+)' } } }, 'Nothing in a.txt at v1.0.0 matches'],
  [{ packages: [{ name: 'p', paths: ['src'], manifest: 'a.txt' }] }, 'a.txt, the manifest of p, states no version'],
  [{ startFrom: 'a.txt' }, 'a.txt (startFrom) has no list items'],
  [{ components: [{ repository: 'acme/none' }] }, 'acme/none was not found'],
])('a missing or malformed file is named: %j', async (config, message) => {
  const { notes } = await project([{ ...START, files: ['a.txt'] }, 'feat: a (#2)'], config)
  await expect(notes()).rejects.toThrow(message)
})

test('nasa-pds rolls up several repositories, and notes a major version with nothing breaking', async () => {
  const { notes, github } = await project([START, 'fix: repair a (#2)'], {
    components: [{ repository: 'acme/registry', name: 'Registry' }],
  })
  github.repos.push(
    host('acme/registry', [START, { m: 'feat: add search (#7)', tag: 'v1.1.0' }, 'feat: unreleased (#8)']),
  )
  const { text, report, warnings } = await notes({ profile: 'nasa-pds', version: 'v2.0.0' })
  expect(under(text, 'Highlights')).toMatch(
    /- Registry: Adds search \(\[acme\/registry#7\]\(\S+registry\/pull\/7\)\)\n\n$/,
  )
  expect(text).toContain('| Registry | [v1.1.0](https://github.com/acme/registry/releases/tag/v1.1.0) | v1.0.0 |')
  expect(text).not.toContain('No action needed.')
  expect([report.reviewNotes[0].decision, warnings]).toEqual(['Listed no breaking change', []])
})

test('huggingface links only to pages that exist, and never for internal work', async () => {
  const history = [
    { ...START, files: ['docs/old.md'] },
    { m: 'fix: a (#2)', files: { 'src/a.c': '', 'docs/old.md': null, 'docs/new page.md': '' } },
    { m: 'refactor: b (#3)', files: ['src/a.c', 'docs/new page.md'], tag: 'v1.1.0rc1' },
  ]
  const { notes } = await project(history, { docLinks: [{ folder: 'docs', url: 'https://example.org/{page}' }] })
  const { text } = await notes({ profile: 'huggingface', to: 'v1.1.0rc1' })
  expect(text.match(/^# \S+|^- .*/gm)).toEqual([
    '# [v1.1.0]',
    '- fix: a by @ada in #2 — [docs](https://example.org/new%20page)',
    '- refactor: b by @ada in #3',
  ])
})

test("elastic starts from another generator's list", async () => {
  const config = {
    profile: 'elastic',
    startFrom: 'list.md',
    values: { pullLink: { 'acme/widget': '{{w}}', 'acme/server': '{{s}}' } },
    glossary: { terms: { 'ES|QL': '{{esql}}' } },
  }
  const { notes, write } = await project(
    [
      START,
      { m: 'x (#2)', pr: { labels: ['release_note:fix'] } },
      { m: 'y (#3)', pr: { labels: ['release_note:skip'] } },
    ],
    config,
  )
  const list = [
    '## Features\n### Discover',
    '* [Team][UI] Added ES|QL help for `ES|QL` and max_rows - Part 1 #2(opens in a new tab or window)',
    '* Hidden [#3](https://github.com/acme/widget/pull/3)',
    '* Dark mode\n  * In charts\n  * In maps',
    '## Fixes',
    '* Handled timeouts https://github.com/acme/server/pull/9',
  ]
  write('list.md', list.join('\r\n'))
  const { text, report } = await notes()
  expect(
    text
      .split('\n')
      .filter((line) => /^ *(\*|###)/.test(line))
      .map((line) => line.replace(/ \[server.*/, '')),
  ).toEqual([
    '### Features and enhancements',
    '* Adds Dark mode',
    '  * In charts',
    '  * In maps',
    '### Fixes',
    '* Adds {{esql}} help for `ES|QL` and `max_rows` [#2]({{w}}2)',
    '* Handles timeouts [#9]({{s}}9)',
  ])
  expect(report.reviewNotes.map((note) => note.why)).toEqual([
    'It cites no pull request',
    'Its title does not start with one',
    'It cites another repository',
  ])
})

test('a feature names the first release of each package that has it', async () => {
  const packages = [
    { name: 'server', paths: ['src'], tagPattern: 'v*' },
    { name: 'client', paths: ['client'], tagPattern: 'client-v*' },
  ]
  const history = [
    { ...START, tag: ['v1.0.0', 'client-v2.0.0'] },
    { m: 'fix: c', files: ['client/a'], tag: 'client-v2.0.1' },
    { m: 'feat: both (#2)', files: ['src/a', 'client/a'], tag: ['v1.1.0', 'client-v2.1.0'] },
    { m: 'fix: later', tag: 'client-v2.2.0' },
  ]
  const { text } = await (await project(history, { packages })).notes({ profile: 'phoenix', to: 'v1.1.0' })
  expect(text).toContain('**Available in server 1.1.0+, client 2.1.0+**')
})

test('extra data is read only for a profile or template that uses it', async () => {
  const { notes, github, write } = await project([
    START,
    { m: 'feat: a (#2)', files: { 'src/a.c': '', 'docs/a.md': '```js\na()\n```\n' } },
  ])
  const diffs = () => github.requests.filter(({ line }) => line.endsWith('/files'))
  await notes()
  expect(diffs()).toHaveLength(0)
  write('t.hbs', '{{#each highlights}}{{example}}{{/each}}')
  expect((await notes({ template: 't.hbs' })).text).toBe('```js\na()\n```\n')
  expect(diffs()).toHaveLength(1)
})

test('what an edited migration did in an earlier release is not news', async () => {
  const files = (sql) => ({ 'migrations/1.sql': `DROP TABLE legacy;\n${sql}` })
  const { notes } = await project([
    { ...START, files: files('') },
    { m: 'Index it (#2)', files: files('CREATE INDEX i ON a (b);') },
  ])
  expect(under((await notes({ profile: 'db-migration' })).text, 'overview')).toBe(
    '🗄️ Migration overview\n\n- Added index `i` on `a`\n\n',
  )
})

test('nasa-pds files by label, and says who is affected', async () => {
  const labelled = (m, ...labels) => ({ m, pr: { labels } })
  const breaking = { m: '[BREAKING] Rename it (#6)', pr: { body: '## Who is affected\n\nScript authors.' } }
  const { notes } = await project([
    START,
    labelled('Add a (#2)', 'requirement'),
    'Add b (#3)',
    labelled('Add c (#4)', 'bug', 'security'),
    labelled('Add d (#5)', 'feature', 'deprecation'),
    breaking,
  ])
  const { report, text } = await notes({ profile: 'nasa-pds' })
  expect(report.changes.map((change) => change.section)).toEqual([
    'New',
    'Improvements',
    'Security',
    'Deprecations',
    '⚠️ Breaking Changes',
  ])
  expect(text).toContain('**Who is affected:** Script authors.')
})

test("every wording of another generator's list is kept, with its Markdown", async () => {
  const { notes, write } = await project([START, 'x (#2)'], {
    profile: 'elastic',
    startFrom: 'list.md',
    values: { pullLink: '{{p}}' },
  })
  write(
    'list.md',
    '* Adds **Save** #2\n* Support for [guides](https://example.com/a) #2\n* Users can now pin tabs, a feature\n',
  )
  expect((await notes()).text.match(/^\* .*/gm)).toEqual([
    '* Adds **Save** [#2]({{p}}2)',
    '* Adds support for [guides](https://example.com/a) [#2]({{p}}2)',
    '* Allows users to pin tabs, a feature',
  ])
})
