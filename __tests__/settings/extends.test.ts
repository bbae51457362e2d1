import { host, project, SOURCES, START } from '../support/project.js'

const OWN = '.github/release-notes.yml'
const CHANGES = ['feat: a (#2)', 'feat: b (#3)', 'feat: c (#4)', 'feat: d (#5)']
const without = (letter: string) => `exclude: { titles: [': ${letter}$'] }\n`

async function extending(files: Record<string, string | Buffer>, shared: Record<string, string> = {}) {
  const scene = await project([{ ...START, files }, ...CHANGES])
  const history = [
    { m: 'First', tag: 'v1', files: { [OWN]: without('d') } },
    { m: 'Second', files: shared },
  ]
  scene.github.repos.push(host('acme/.github', history))
  return scene
}

describe.each(SOURCES)('from %s', (source) => {
  test.each([
    '.github/base.yml',
    'base.yml',
    './base.yml',
    '/.github/base.yml',
    'Acme/Widget:.github/base.yml',
    'base.yml@v1.0.0',
  ])('%s is a file of this repository, whose exclusions add up', async (base) => {
    const files = {
      [OWN]: `extends: ${base}\n${without('a')}`,
      '.github/base.yml': Buffer.from(`\ufeff${without('b')}`, 'utf16le'),
    }
    const { listed } = await (await extending(files)).notes({ source, ...(source === 'git' && { token: '' }) })
    expect(listed).toEqual(['4', '5'])
  })

  test.each([
    ['acme/.github', ['2', '5']],
    ['acme/.github:notes/base.yml', ['2', '3', '5']],
    ['acme/.github@v1', ['2', '3', '4']],
  ])("%s is another repository's, and so are the bases that it names", async (base, expected) => {
    const shared = { [OWN]: `extends: notes/base.yml\n${without('b')}`, 'notes/base.yml': without('c') }
    const { notes } = await extending({ [OWN]: `extends: ${base}`, 'notes/base.yml': without('a') }, shared)
    expect((await notes({ source })).listed).toEqual(expected)
  })
})

test("a config's own keys win, and a base's template is read from the base's repository", async () => {
  const shared = {
    [OWN]: 'project: Acme\ntemplate: notes.hbs\nvalues: { a: 1, b: 2 }',
    'notes.hbs': '{{project}} {{values.a}}{{values.b}}',
  }
  const { notes, write } = await extending({ [OWN]: 'extends: acme/.github\nproject: Mine\nvalues: { b: 3 }' }, shared)
  expect((await notes()).text).toBe('Mine 13\n')
  write('own.hbs', 'Own')
  expect((await notes({ template: 'own.hbs' })).text).toBe('Own\n')
})

test.each([
  ['release-notes.yml', `makes a cycle: ${OWN} → ${OWN}.`],
  [
    'acme/.github:back.yml',
    `acme/.github:back.yml, line 1: cannot extend "acme/widget". That makes a cycle: ${OWN} → acme/.github:back.yml → ${OWN}.`,
  ],
  [
    'none.yml',
    `${OWN}, line 2: cannot extend "none.yml". There is no .github/none.yml or none.yml in the workspace or the repository.`,
  ],
  ['acme/.github:none.yml', 'There is no none.yml or .github/none.yml in acme/.github.'],
  ['acme/gone', 'cannot extend "acme/gone". The repository acme/gone was not found.'],
  ['acme/.github:typo.yml', 'acme/.github:typo.yml, line 1: unknown key "exlude"'],
  ['../../outside.yml', 'It is outside the repository.'],
  ['https://example.com/base.yml', 'Write it as owner/repo, owner/repo:path or'],
  ['a/b/c', 'Write it as owner/repo, owner/repo:path or'],
])('extending %s is an error', async (base, message) => {
  const shared = { 'back.yml': 'extends: acme/widget', 'typo.yml': 'exlude: { labels: [a] }' }
  const { notes } = await extending({ [OWN]: `project: A\nextends: ${base}` }, shared)
  await expect(notes()).rejects.toThrow(message)
})

test("another repository's base needs a token", async () => {
  const { notes } = await extending({ [OWN]: 'extends: acme/.github' })
  await expect(notes({ source: 'git', token: '' })).rejects.toThrow(/cannot extend "acme\/.github".*there is no token/)
})

test('without a config, every place for one is asked in the first request', async () => {
  const { notes, github } = await project([START, ...CHANGES])
  await notes()
  const asking = github.requests.filter(({ body }) => JSON.stringify(body).includes('.github/release'))
  expect(asking).toEqual([github.requests[0]])
})
