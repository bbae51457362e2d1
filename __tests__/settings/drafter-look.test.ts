import { stringify } from 'yaml'
import { withReplacements } from '../../src/render/replacements.js'
import { toReplacement } from '../../src/settings/drafter/replacers.js'
import type { Step } from '../support/history.js'
import { project, SOURCES, START, visible } from '../support/project.js'

const PATH = '.github/release-drafter.yml'
const publish = 'release'
const pull = (m: string, label: string, more: Partial<Step> = {}): Step => ({ m, pr: { labels: [label] }, ...more })

const HISTORY = [
  pull('feat(api): add tabs (#2)', 'feature', { by: 'bo' }),
  pull('Keep the header row (#3)', 'bug'),
  pull('Bump zod from 3.0.0 to 3.1.0 (#4)', 'misc', { by: 'dependabot[bot]' }),
  pull('Close the file (#5)\n\nCo-authored-by: Al <al@users.noreply.github.com>', 'bug', { by: 'cy' }),
]
const categories = [
  { title: 'New', label: 'feature' },
  { title: 'Mended', label: 'bug', 'collapse-after': 1 },
]

async function drafted(config: object, history: (string | Step)[] = HISTORY, start = START) {
  const scene = await project([start, ...history])
  const use = (other: object) => scene.write(PATH, stringify(other))
  use(config)
  /** Drafts the release as it stood at `revision`, and gives its text. */
  async function draft(revision = 'main'): Promise<string> {
    await scene.notes({ publish }, { to: scene.repo.commit(revision).sha, branch: 'main' })
    return visible(scene.repo.releases[0].body)
  }
  function edit(from: string | RegExp, to: string): void {
    const [release] = scene.repo.releases
    expect(release.body).toMatch(from)
    release.body = release.body.replace(from, to)
  }
  return { ...scene, use, draft, edit }
}

test('the draft has the header, template, footer and categories, with the default lines, newest first', async () => {
  const { notes, repo } = await drafted({
    categories,
    header: '# $REPOSITORY $RESOLVED_VERSION\n\n',
    template: '$CHANGES\n\nThanks to $CONTRIBUTORS, and @mentor.\n',
    footer: '\nhttps://github.com/$OWNER/$REPOSITORY/compare/$PREVIOUS_TAG...v$RESOLVED_VERSION costs $NOTHING',
    'category-template': '### $TITLE',
    'exclude-contributors': ['ada'],
  })
  const { text, warnings } = await notes({ publish })
  expect([visible(repo.releases[0].body), warnings]).toEqual([text.trim(), []])
  expect(text).toBe(`# widget 1.1.0

* Bump zod from 3.0.0 to 3.1.0 (#4) [@dependabot[bot]](https://github.com/apps/dependabot)

### New

* feat(api): add tabs (#2) @bo

### Mended

<details>
<summary>2 changes</summary>

* Close the file (#5) @cy, @al
* Keep the header row (#3) @ada
</details>

Thanks to @bo, @cy, [@dependabot[bot]](https://github.com/apps/dependabot) and @al, and @mentor.

https://github.com/acme/widget/compare/v1.0.0...v1.1.0 costs $NOTHING
`)
})

test('each key shapes the text', async () => {
  const { notes, use } = await drafted({})
  const numbers = { 'change-template': '$NUMBER' }
  const onlyNew = { categories, 'include-labels': ['feature'] }
  const cases: [object, string][] = [
    [numbers, '5\n4\n3\n2'],
    [{ ...numbers, 'sort-direction': 'ascending' }, '2\n3\n4\n5'],
    [{ ...numbers, 'sort-by': 'title', 'sort-direction': 'ascending' }, '4\n5\n3\n2'],
    [{ ...numbers, ...onlyNew, 'category-template': '' }, '2'],
    [
      { ...onlyNew, 'change-template': '$CATEGORY $URL $AUTHOR $AUTHOR_URL $HEAD_REF_NAME $BASE_REF_NAME' },
      '## New\n\nNew https://github.com/acme/widget/pull/2 bo https://github.com/bo pr-2 main',
    ],
    [
      {
        'include-labels': ['bug'],
        'change-template': '$AUTHORS',
        'change-author-template': '*$AUTHOR*',
        'change-authors-final-separator': ' & ',
      },
      '*cy* & *al*\n*ada*',
    ],
    [{ template: '$NEW_CONTRIBUTORS', 'exclude-labels': ['bug'] }, '* @bo made their first contribution in #2'],
    [{ template: '$CHANGES, $CONTRIBUTORS', 'include-labels': ['none'] }, '* No changes, No contributors'],
    [{ template: 'A$CHANGES.', 'include-labels': ['none'], 'no-changes-template': '' }, 'A.'],
    [{ template: '$RESOLVED_VERSION/$RESOLVED_VERSION_PATCH', 'version-template': '$MAJOR.$MINOR' }, '1.1/0'],
    [{ template: '$NEXT_MAJOR_VERSION $NEXT_PATCH_VERSION_PATCH' }, '2.0.0 1'],
    [{ template: '{{version}} \\{{#if}} "}}}" \\$PREVIOUS_TAG' }, '{{version}} \\{{#if}} "}}}" \\v1.0.0'],
  ]
  for (const [config, expected] of cases) {
    use(config)
    expect([config, (await notes()).text.trim()]).toEqual([config, expected])
  }
})

test("the variable that names the tag follows the release's version", async () => {
  const { notes } = await drafted({ 'tag-template': 'v$NEXT_PATCH_VERSION', template: 'Get $NEXT_PATCH_VERSION' })
  expect([(await notes()).text, (await notes({ version: '3.0.0' })).text]).toEqual(['Get 1.0.1\n', 'Get 3.0.0\n'])
})

test.each(SOURCES)('from %s, bumps stay apart, and a commit is cited by its hash', async (source) => {
  const line = '- $TITLE ([#$NUMBER](https://example.com/pull/$NUMBER)) @$AUTHOR'
  const { notes, repo } = await drafted({ 'change-template': line }, [
    'Bump zod from 3.0.0 to 3.1.0 (#2)',
    'Bump zod from 3.1.0 to 3.2.0 (#3)',
    { m: 'fix: keep rows', name: 'Di Park', email: 'di@example.com' },
  ])
  const { sha } = repo.commit('main')
  expect((await notes({ source })).text.split('\n')).toEqual([
    `- fix: keep rows ([${sha.slice(0, 7)}](https://example.com/commit/${sha})) Di Park`,
    '- Bump zod from 3.1.0 to 3.2.0 ([#3](https://example.com/pull/3)) @ada',
    '- Bump zod from 3.0.0 to 3.1.0 ([#2](https://example.com/pull/2)) @ada',
    '',
  ])
})

test("titles and bodies stay text, also inside the template's HTML", async () => {
  const body = '<!-- Describe it -->\n<details><summary>More</summary>\n\n![a](https://a.example/b) <script>'
  const { notes, use } = await drafted({}, [{ m: 'Show <img> and `<b>` to @bo, *a_b* #1 $OWNER (#2)', pr: { body } }])
  const textWith = async (config: object) => {
    use(config)
    return (await notes()).text.trim()
  }
  expect(await textWith({ 'change-template': '$TITLE $URL' })).toMatch(
    'Show \\<img> and `<b>` to `@bo`, *a_b* #1 $OWNER https',
  )
  expect(await textWith({ 'change-template': '$TITLE $URL', 'change-title-escapes': '\\<*_&#@`' })).toMatch(
    'Show \\<img> and `<b>` to `@bo`, \\*a\\_b\\* #<!---->1 $OWNER https',
  )
  expect(await textWith({ 'change-template': '<details><summary>$TITLE</summary>$BODY</details>' })).toBe(
    '<details><summary>Show &#x3c;img&#x3e; and &#x3c;b&#x3e; to @<!---->bo, *a_b* #1 $OWNER</summary>\n\nMore\n\n!\\[a\\](https://a.example/b) \\<script>\n</details>',
  )
})

test.each([
  ['/\\[?SHOP-(\\d+)\\]?:?/g', '[SHOP-$1](u/$1)', '[SHOP-1\\]: a SHOP-2', '[SHOP-1](u/1) a [SHOP-2](u/2)'],
  ['a.b', 'c', 'a.b axb a.b', 'c axb c'],
  ['/a/i', '', 'Aa', 'a'],
  ['/- (\\w)(\\w+)/', '- \\u$1\\U$2 $2', '- add', '- ADD dd'],
  ['/(a)(b)?/', '$&$0$$1$12$2$3\\n\\\\', 'a', 'aa$1a2$3\n\\'],
  ['/fix: (.*)/', '**$1**', 'fix: \\<img> 😀', '**\\<img> 😀**'],
  ['/<img>/', 'a picture', 'a \\<img> \\<b>', 'a a picture \\<b>'],
  ['/^/gm', '> ', 'a\nb', '> a\n> b'],
])('the replacer %s → %s makes %j into %j', (search, replace, text, expected) => {
  expect(withReplacements(text, [toReplacement(search, replace)])).toBe(expected)
})

test('replacers apply in order to the whole text, and a broken one costs a warning', async () => {
  const replacers = [
    { search: '/(/', replace: 'x' },
    { search: '/\\* \\[(SHOP-\\d+)\\]/g', replace: '* [$1](https://tracker.example/$1)' },
    { search: 'tracker', replace: 'shop' },
  ]
  const { notes } = await drafted({ template: 'See the tracker.\n\n$CHANGES', replacers }, ['[SHOP-12] Add tabs (#2)'])
  expect(await notes()).toMatchObject({
    text: 'See the shop.\n\n* [SHOP-12](https://shop.example/SHOP-12) Add tabs (#2) @ada\n',
    warnings: [expect.stringContaining('"/(/" is not a valid regular expression')],
  })
})

describe('edits to the draft', () => {
  const history = [
    'Add tabs (#2)',
    'Add spies (#3)',
    'Add maps (#4)',
    'Finish the work of #2 (#5)',
    'Add charts (#6)',
  ].map((m) => pull(m, 'feature'))

  test.each([
    '* $TITLE (#$NUMBER) $AUTHORS',
    '- #$NUMBER: $TITLE',
    '- [$TITLE]($URL) by @$AUTHOR',
    '- $TITLE',
    '- $TITLE (PR $NUMBER)',
    '$TITLE (#$NUMBER)\n',
    '<details>\n  <summary>$TITLE (#$NUMBER)</summary>\n\n  $BODY\n</details>\n',
  ])('survive with the line %j', async (line) => {
    const { draft, edit, use } = await drafted({}, history)
    use({ categories, 'change-template': line, template: 'Hello.\n\n$CHANGES\n\nBy $CONTRIBUTORS' })
    await draft('main~2')
    edit('Add tabs', 'Tabs at last')
    edit('Hello.', 'Spring is here.')
    edit(line.startsWith('<') ? /<details>\n.*Add spies[^/]*\/[^/]*\/details>\n/ : /^.*Add spies.*\n/m, '')
    const text = await draft()
    expect(text.match(/Hello|Spring|Add \w+|Finish|Tabs at last|By @ada/g)).toEqual([
      'Spring',
      'Add charts',
      'Finish',
      'Add maps',
      'Tabs at last',
      'By @ada',
    ])
    expect(text.split('<details>').length).toBe(text.split('</details>').length)
    expect(await draft()).toBe(text)
  })

  test('survive while categories grow long enough to fold', async () => {
    const folding = categories.map((category) => ({ ...category, 'collapse-after': 1 }))
    const { draft, edit } = await drafted({ categories: folding, 'change-template': '- $TITLE (#$NUMBER)' }, [
      pull('Add a (#2)', 'feature'),
      pull('Fix b (#3)', 'bug'),
      pull('Fix c (#4)', 'bug'),
      pull('Add d (#5)', 'feature'),
      pull('Fix e (#6)', 'bug'),
    ])
    await draft('main~2')
    edit('Add a', 'Bring a')
    edit('Fix b', 'Mend b')
    const folded = (count: number, lines: string) =>
      `<details>\n<summary>${count} changes</summary>\n\n${lines}\n</details>`
    expect((await draft()).replace('\n\n</details>', '\n</details>')).toBe(
      `## New\n\n${folded(2, '- Add d (#5)\n- Bring a (#2)')}\n\n## Mended\n\n${folded(3, '- Fix e (#6)\n- Fix c (#4)\n- Mend b (#3)')}`,
    )
  })

  test("survive in release-drafter's last draft, whose counts are brought up to date", async () => {
    const { draft, repo } = await drafted(
      { categories, 'tag-template': 'v$RESOLVED_VERSION', 'change-template': '- $TITLE (#$NUMBER)' },
      [pull('Fix b (#2)', 'bug'), pull('Fix c (#3)', 'bug'), pull('Fix d (#4)', 'bug')],
    )
    const body = '## Mended\n\n<details>\n<summary>2 changes</summary>\n\n- Fix c (#3)\n- Mend b (#2)\n</details>'
    repo.releases.unshift({ id: 9, tag_name: 'v1.0.1', draft: true, body })
    const text = await draft()
    expect(text.match(/\d changes|Fix \w|Mend b|<\/details>/g)).toEqual([
      '3 changes',
      'Fix d',
      'Fix c',
      'Mend b',
      '</details>',
    ])
    expect(await draft()).toBe(text)
  })

  test('survive a change from our look to theirs', async () => {
    const { draft, edit, use } = await drafted({ categories, template: '' })
    expect(await draft('main~2')).toMatch(/^## \[1.1.0\].*### New\n\n- \*\*api:\*\* Add tabs \(#2\)/s)
    edit('Keep the header row', 'Headers stay')
    use({ categories: categories.map(({ title, label }) => ({ title, label })), template: '$CHANGES' })
    const text = await draft()
    expect(text.match(/^#.*|#\d|Headers stay/gm)).toEqual([
      '#4',
      '## New',
      '#2',
      '## Mended',
      '#5',
      'Headers stay',
      '#3',
    ])
  })

  test('survive a new order, and the footer stays below the list', async () => {
    const { draft, edit, use } = await drafted({ template: '' }, ['Fix a (#2)', 'Fix b (#3)'])
    await draft()
    edit('Fix a', 'Mend a')
    use({ template: '### Fixed\n\n$CHANGES\n\nThat is all.' })
    expect((await draft()).match(/Mend a|Fix b|That is all/g)).toEqual(['Mend a', 'Fix b', 'That is all'])
  })

  test('and a title from an edits file takes the place of the one that was merged', async () => {
    const { notes, write } = await drafted({ 'change-template': '- $TITLE (#$NUMBER)' }, ['feat: add tabs (#2)'])
    write('edits.yml', 'changes: [{ pullRequests: [2], title: Tabs at last }]')
    expect((await notes({ edits: 'edits.yml' })).text).toBe('- Tabs at last (#2)\n')
  })
})

describe('the look', () => {
  const config = { categories, template: 'Get it.\n\n$CHANGES', replacers: [{ search: 'header', replace: 'top' }] }

  test('gives way to a profile, a template or sections', async () => {
    const { notes, write, configure } = await drafted(config)
    write('own.hbs', '{{#each entries}}{{title}}{{/each}}')
    const texts = [(await notes({ profile: 'keep-a-changelog' })).text, (await notes({ template: 'own.hbs' })).text]
    configure({ extends: 'release-drafter.yml', sections: [{ title: 'All' }] })
    for (const text of [...texts, (await notes()).text]) expect(text.match(/Get it|top|header/g)).toEqual(['header'])
  })

  test("is the draft's, though the changelog has the version's section", async () => {
    const files = { 'CHANGELOG.md': '# Changelog\n\n## 1.1.0\n\n- Tabs at last (#2)\n\n## 1.0.0\n\n- Start (#1)\n' }
    const { notes } = await drafted({ template: 'Get it.\n\n$CHANGES' }, [{ m: 'Add tabs (#2)', files }])
    expect((await notes({ version: 'v1.1.0' })).text).toBe('Get it.\n\n* Add tabs (#2) @ada\n')
  })

  test.each([
    ['a learned', { 'CHANGELOG.md': '# Changelog\n\n## 1.0.0\n\n### Bug fixes\n\n- Fix a (#1)\n- Fix b (#1)\n' }],
    ['a new', {}],
  ])('is in the release, and not in %s changelog', async (_, files) => {
    const { notes, read, repo } = await drafted(config, HISTORY, { ...START, files: { 'a.c': '', ...files } })
    await notes({ publish: 'file, release' })
    expect(read('CHANGELOG.md').match(/Get it|top row|details|^- Keep the header/gm)).toEqual(['- Keep the header'])
    expect(visible(repo.releases[0].body)).toMatch(/^Get it\..*\* Keep the top row \(#3\) @ada/s)
  })
})
