import { stringify } from 'yaml'
import type { Step } from '../support/history.js'
import { host, project, SOURCES, START } from '../support/project.js'

const PATH = '.github/release-drafter.yml'
const publish = 'release'
const pull = (m: string, labels: string[], more: Partial<Step> = {}): Step => ({ m, pr: { labels }, ...more })

async function drafted(config: object, history: (string | Step)[], start = START) {
  const scene = await project([start, ...history])
  scene.write(PATH, stringify(config))
  return scene
}

const filed = ({ result }) =>
  Object.fromEntries(
    result.release.sections.map(({ rule, changes }) => [
      rule.title,
      changes.map(({ pulls, title }) => pulls[0] ?? title),
    ]),
  )

const LABELLED = [
  pull('Tabs (#2)', ['feature']),
  pull('Totals (#3)', ['bug', 'ui']),
  pull('ci: cache the build (#4)', ['chore']),
  pull('Add a secret mode (#5)', ['quiet', 'major']),
  'fix: round the total (#6)',
  pull('docs: explain tabs (#7)', ['skip-changelog']),
  'ci: push directly',
]
const OLDER = {
  categories: [
    { title: 'New', label: 'feature' },
    { title: 'Mended', labels: ['bug'] },
    { title: 'Upkeep', labels: ['chore'] },
  ],
  'exclude-labels': ['quiet'],
  'version-resolver': { major: { labels: ['major'] }, minor: { labels: ['chore'] } },
}
const NEWER = {
  categories: [
    { title: 'New', when: { label: 'feature' } },
    { title: 'Mended', when: [{ labels: ['bug'] }] },
    { title: 'Upkeep', when: { label: 'chore' }, 'semver-increment': 'minor' },
    { type: 'pre-exclude', when: { label: 'quiet' } },
    { type: 'version-resolver', when: { label: 'major' }, 'semver-increment': 'major' },
  ],
}

describe.each([
  ['older', OLDER],
  ['newer', NEWER],
])('in the %s syntax', (_, config) => {
  test('every pull request that is not excluded is listed, and an unlabelled one by its kind', async () => {
    const run = await (await drafted(config, LABELLED)).notes()
    expect(filed(run)).toEqual({ New: [2], Mended: [3, 6], Upkeep: [4], 'Other changes': [7] })
    expect([run.change(5).reason, run.report.nextVersion]).toEqual(['quiet', 'v1.1.0'])
  })

  test('from git, which has no labels, kinds stand in for them', async () => {
    const run = await (await drafted(config, ['feat!: a (#2)', 'fix: b (#3)', 'ci: c (#4)'])).notes({ source: 'git' })
    expect([filed(run), run.report.nextVersion]).toEqual([{ New: [2], Mended: [3] }, 'v2.0.0'])
  })
})

test('an unlabelled change is not filed under a label that says more than its title', async () => {
  const categories = ['performance', 'refactor', 'ci', 'chore'].map((label) => ({ title: label, label }))
  const history = ['perf: cache a (#2)', 'Change the default of b (#3)', 'ci: cache c (#4)', 'chore: tidy d (#5)']
  const run = await (await drafted({ categories }, history)).notes()
  expect(filed(run)).toEqual({ performance: [2], ci: [4], chore: [5], 'Other changes': [3] })
})

test('keys without effect are named once', async () => {
  const { infos, warnings } = await (
    await drafted({ ...OLDER, template: '$CHANGES', autolabeler: [], 'history-limit': 5 }, LABELLED)
  ).notes({ publish })
  expect([...infos, ...warnings].filter((line) => line.includes('release-drafter'))).toEqual([
    `Using release-drafter's config, ${PATH}. These keys have no effect: autolabeler, history-limit.`,
  ])
})

test.each([
  [{ labels: ['a', 'b'] }, [2, 3, 4]],
  [{ labels: ['a', 'b'], 'labels-mode': 'all' }, [3, 4]],
  [{ labels: ['a', 'b'], 'labels-mode': 'only' }, [2, 3]],
  [{ labels: ['a', 'b'], 'labels-mode': 'exactly' }, [3]],
  [{ path: '*.md' }, [2, 3]],
  [{ path: '/*.md' }, [2]],
  [{ paths: ['api/', '*.md'], 'paths-mode': 'all' }, [3]],
  [{ path: 'api', 'paths-mode': 'only' }, [3, 5]],
  [{ conventional: true }, [2, 3, 4]],
  [{ conventional: { type: 'feat', scopes: ['api'] } }, [3]],
  [{ conventional: { breaking: true } }, [4]],
  [{ label: 'b', conventional: { types: ['feat'] } }, [3]],
])('the condition %j takes %j', async (when, expected) => {
  const { notes } = await drafted({ categories: [{ title: 'Rest' }, { title: 'Taken', when }] }, [
    pull('feat: one (#2)', ['a'], { files: ['README.md', 'src/a.c'] }),
    pull('feat(api): two (#3)', ['a', 'b'], { files: ['api/guide.md', 'api/a.c'] }),
    pull('fix!: three (#4)', ['a', 'b', 'c']),
    pull('Add four (#5)', [], { files: ['src/api/b.c'] }),
  ])
  const { Taken, Rest } = filed(await notes())
  expect([Taken.sort(), Taken.length + Rest.length]).toEqual([expected, 4])
})

test('a change is in every category that it fits, up to an exclusive one, and each entry keeps its edit', async () => {
  const categories = [
    { title: 'Mended', label: 'bug' },
    { title: 'Looks', label: 'ui', exclusive: true },
    { title: 'Never', label: 'ui' },
  ]
  const { notes, repo } = await drafted({ categories }, [
    pull('Totals (#2)', ['bug', 'ui']),
    pull('Colours (#3)', ['bug', 'ui']),
  ])
  await notes({ publish }, { to: repo.commit('main~1').sha, branch: 'main' })
  repo.releases[0].body = repo.releases[0].body.replace('- Totals', '- Sums')
  const run = await notes({ publish })
  expect([filed(run), run.change(2).section, run.warnings]).toEqual([{ Mended: [2, 3], Looks: [2, 3] }, 'Mended', []])
  expect(repo.releases[0].body.match(/(?<=^- )\w+/gm)).toEqual(['Sums', 'Colours', 'Totals', 'Colours'])
})

const PACKAGES = [
  pull('feat: a (#2)', ['public'], { files: ['cli/a.c'] }),
  pull('feat: b (#3)', ['public'], { files: ['web/b.c'] }),
  pull('feat: c (#4)', [], { files: ['cli/c.c', 'cli/vendor/c.c'] }),
  { m: 'feat: pushed', files: ['web/d.c'] },
]

test.each([
  ['github', { 'include-labels': ['public'] }, ['2', '3']],
  ['git', { 'include-labels': ['public'] }, ['2', '3', '4', 'Pushed']],
  ['github', { 'include-labels': ['public'], 'include-paths': ['cli'] }, ['2']],
  ...SOURCES.flatMap((source) => [
    [source, { 'include-paths': ['cli'] }, ['2', '4']],
    [source, { categories: [{ type: 'pre-include', when: { path: 'cli/**' } }], 'exclude-paths': ['vendor/'] }, ['2']],
  ]),
] as [string, object, string[]][])('from %s, %j lists %j', async (source, config, expected) => {
  expect((await (await drafted(config, PACKAGES)).notes({ source })).listed).toEqual(expected)
})

const RESOLVED = 'v$RESOLVED_VERSION'

test.each([
  [{}, 'v1.1.0', 'v1.1.0'],
  [{ 'tag-template': RESOLVED, 'name-template': 'Widget $RESOLVED_VERSION' }, 'v1.0.1', 'Widget 1.0.1'],
  [{ 'version-resolver': { default: 'major', minor: { labels: ['none'] } } }, 'v2.0.0', 'v2.0.0'],
  [{ 'version-resolver': { default: 'major', patch: { labels: ['small'] } } }, 'v1.0.1', 'v1.0.1'],
  [{ 'version-resolver': { major: { labels: ['major'] } } }, 'v1.0.1', 'v1.0.1'],
  [
    {
      'tag-template': '$NEXT_MINOR_VERSION',
      'version-template': '$MAJOR.$MINOR',
      'name-template': 'No. $NEXT_MINOR_VERSION_MINOR',
    },
    '1.1',
    'No. 1',
  ],
  [{ 'tag-template': `widget-${RESOLVED}` }, 'widget-v1.0.1', 'widget-v1.0.1'],
  [{ 'tag-template': `${RESOLVED}-beta`, 'name-template': `${RESOLVED} beta` }, 'v1.0.1-beta', 'v1.0.1 beta'],
  [{ 'tag-template': 'no tag' }, 'v1.1.0', 'v1.1.0'],
  [{ 'tag-template': RESOLVED, 'prerelease-identifier': 'alpha' }, 'v1.0.1-alpha.0', 'v1.0.1-alpha.0'],
])('%j drafts %s, named %s', async (config, tag_name, name) => {
  const { notes, repo } = await drafted(config, [
    pull('feat: a (#2)', ['small']),
    pull('Bump zod from 3.0.0 to 4.0.0 (#3)', ['major'], { by: 'dependabot[bot]' }),
  ])
  await notes({ publish })
  expect(repo.releases).toMatchObject([{ tag_name, name }])
})

test('the name follows the version until a person changes it', async () => {
  const config = { ...OLDER, 'tag-template': RESOLVED, 'name-template': 'Widget $RESOLVED_VERSION', prerelease: true }
  const { notes, repo } = await drafted(config, LABELLED)
  await notes({ publish }, { to: repo.commit('main~6').sha, branch: 'main' })
  await notes({ publish })
  expect(repo.releases).toMatchObject([{ name: 'Widget 1.1.0', prerelease: true }])
  repo.releases[0].name = 'Spring'
  await notes({ publish, version: '3.0.0' })
  expect(repo.releases).toMatchObject([{ tag_name: 'v3.0.0', name: 'Spring' }])
})

test.each([
  [{ 'tag-prefix': 'cli-' }, 'cli-v3.0.0'],
  [{ 'tag-template': `cli-${RESOLVED}` }, 'cli-v3.0.0'],
  [{ 'tag-prefix': 'v' }, 'v1.0.0'],
  [{ 'include-pre-releases': true }, 'v1.1.0-rc.1'],
])('with %j, the range starts at %s', async (config, expected) => {
  const history = [{ m: 'feat: a (#2)', tag: 'v1.1.0-rc.1' }, 'fix: b (#3)']
  const { notes } = await drafted(config, history, { ...START, tag: ['v1.0.0', 'cli-v3.0.0'] })
  for (const source of SOURCES) expect((await notes({ source })).report.previousTag).toBe(expected)
})

test("the templates do not name another package's release", async () => {
  const config = { 'tag-template': RESOLVED, 'name-template': 'Widget $RESOLVED_VERSION' }
  const { notes, repo } = await drafted(config, ['fix: a (#2)'], { ...START, tag: ['v1.0.0', 'cli-v3.0.0'] })
  await notes({ publish, from: 'cli-v3.0.0' })
  expect(repo.releases).toMatchObject([{ tag_name: 'cli-v3.0.1', name: 'cli-v3.0.1' }])
})

describe('_extends', () => {
  async function extending(config: object) {
    const scene = await drafted(config, LABELLED)
    scene.github.repos.push(host('acme/.github', [{ m: 'Share', files: { [PATH]: stringify(OLDER) } }]))
    return scene
  }
  const categories = [{ title: 'Looks', label: 'ui', exclusive: true }]

  test.each([
    ['.github', ['Looks', 'Other changes']],
    ['acme/.github:release-drafter.yml', ['Looks', 'Other changes']],
    [
      { from: 'acme/.github', strategy: { categories: 'append' } },
      ['New', 'Mended', 'Upkeep', 'Looks', 'Other changes'],
    ],
    [{ from: '.github', strategy: { categories: 'prepend' } }, ['Looks', 'New', 'Mended', 'Upkeep', 'Other changes']],
  ])('%j gives the sections %j', async (_extends, titles) => {
    const run = await (await extending({ _extends, categories })).notes()
    expect([Object.keys(filed(run)), run.change(5).reason]).toEqual([titles, 'quiet'])
  })

  test('a missing base is an error in a file that was named; a cycle, or no token, only warns', async () => {
    await expect((await extending({ _extends: '.github:none.yml' })).notes({ config: PATH })).rejects.toThrow(
      'There is no .github/none.yml',
    )
    expect((await (await extending({ _extends: 'widget' })).notes()).warnings).toEqual([
      expect.stringContaining('a cycle'),
    ])
    const { warnings } = await (await extending({ _extends: '.github' })).notes({ source: 'git', token: '' })
    expect(warnings).toEqual([expect.stringContaining('Set GITHUB_TOKEN')])
  })
})

test('a config of ours replaces it or extends it, and the input can name it', async () => {
  const { notes, configure, write } = await drafted(OLDER, LABELLED)
  configure({ project: 'Widget' })
  expect((await notes()).change(5).section).toBe('Added')
  configure({ extends: 'release-drafter.yml', hide: ['docs'] })
  expect(filed(await notes())).toEqual({ New: [2], Mended: [3, 6], Upkeep: [4, 'Push directly'] })
  write('typo.yml', 'project: A\ncategories: []')
  await expect(notes({ config: 'typo.yml' })).rejects.toThrow('unknown key "categories"')
  write('cli.json', JSON.stringify(NEWER, null, 2))
  expect((await notes({ config: 'cli.json' })).change(2).section).toBe('New')
})

test("a named profile, or a changelog's own style, keeps its sections and takes the rest", async () => {
  const changelog = '# Changelog\n\n## 1.0.0\n\n### Novelties\n\n- Add a.\n\n### Bug fixes\n\n- Fix b.\n'
  const { notes } = await drafted(OLDER, LABELLED, { ...START, files: { 'CHANGELOG.md': changelog } })
  const named = await notes({ profile: 'opensearch' })
  expect([filed(named), named.report.nextVersion]).toEqual([{ Added: [2], Fixed: [3, 6] }, 'v1.1.0'])
  expect(filed(await notes({ publish: 'file' }))).toMatchObject({ 'Bug fixes': [3, 6] })
})

test('a wrong value gives its line, and stops the run only if the file was named', async () => {
  const broken = { template: '$CHANGES', categories: [{ title: 'A', type: 'preexclusion' }] }
  const { notes } = await drafted(broken, ['feat: add tabs (#2)'])
  const cause = `${PATH}, line 4: "categories[0].type" is wrong`
  await expect(notes({ config: PATH })).rejects.toThrow(cause)
  expect(await notes()).toMatchObject({ listed: ['2'], warnings: [expect.stringContaining(cause)] })
})

test.each([
  ['is not YAML', 'categories: ['],
  ['is not text', 'a\0b\0\0'],
  ['extends a file that is gone', '_extends: gone.yml'],
])('a config that nobody named and that %s costs a warning', async (_, text) => {
  const { notes, write } = await project([START, 'feat: add tabs (#2)'])
  write(PATH, text)
  expect(await notes()).toMatchObject({ listed: ['2'], warnings: [expect.stringContaining('was passed over')] })
})

test('an empty config of ours, or a named release.yml, keeps it from being read', async () => {
  const { notes, write } = await drafted(OLDER, [pull('Tabs (#2)', ['feature'])])
  write('.github/release.yml', 'changelog: { categories: [{ title: Fresh, labels: [feature] }] }')
  expect(filed(await notes({ config: '.github/release.yml' }))).toEqual({ Fresh: [2] })
  write('.github/release-notes.yml', '')
  expect(filed(await notes())).toEqual({ Added: [2] })
})
