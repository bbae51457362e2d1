// A preview where contributors write fragments.
import { BY_CONTRIBUTORS, proposed, topic } from '../support/preview.js'
import { START } from '../support/project.js'

const CHANGELOG = { 'CHANGELOG.md': '## 1.0.0\n\n- Add tabs\n' }
const CHANGESETS = { ...CHANGELOG, '.changeset/config.json': '{}', 'package.json': '{"name":"widget"}' }
const TOWNCRIER = { ...CHANGELOG, 'pyproject.toml': '[tool.towncrier]\ndirectory = "news"\nfilename = "CHANGELOG.md"' }
const CHANGIE = {
  '.changie.yaml':
    'kinds: [{ label: Mended }, { label: New features, key: new }]\ncustom: [{ key: Issue }, { key: Author }]',
}
const RENO = { 'releasenotes/notes/tabs-0123456789abcdef.yaml': 'features: [Add tabs]' }
const WORKSPACE = {
  '.changeset/config.json': '{}',
  'package.json': '{"private":true,"workspaces":["src"]}',
  'src/package.json': '{"name":"@acme/rows"}',
}

const withTool = (files: Record<string, string>, own: Record<string, string> = {}, facts = {}) =>
  proposed([{ m: 'Begin', tag: 'v0.9.0' }, { ...START, files }, topic({ 'src/rows.c': '', ...own })], facts)

test.each([
  ['changesets', CHANGESETS, '.changeset/add-frozen-rows.md', '---\n"widget": minor\n---\n\nAdd frozen rows'],
  ['a workspace', WORKSPACE, '.changeset/add-frozen-rows.md', '---\n"@acme/rows": minor\n---\n\nAdd frozen rows'],
  ['towncrier', TOWNCRIER, 'news/50.feature.md', 'Add frozen rows'],
  ['scriv', { 'setup.cfg': '[scriv]\n' }, 'changelog.d/add-frozen-rows.rst', 'Added\n-----\n\n- Add frozen rows'],
  [
    'changie',
    CHANGIE,
    '.changes/unreleased/add-frozen-rows.yaml',
    'kind: new\nbody: Add frozen rows\ncustom:\n  Issue: "50"\n  Author: bo\n',
  ],
  [
    'reno',
    RENO,
    expect.stringMatching(/^releasenotes\/notes\/add-frozen-rows-[\da-f]{16}\.yaml$/),
    '---\nfeatures:\n  - |\n    Add frozen rows',
  ],
  ['go-changelog', { '.changelog/1.txt': '' }, '.changelog/50.txt', '```release-note:feature\nAdd frozen rows\n```'],
  [
    'chloggen',
    { '.chloggen/config.yaml': '' },
    '.chloggen/add-frozen-rows.yaml',
    'change_type: enhancement\ncomponent: ""\nnote: Add frozen rows\nissues:\n  - 50\n',
  ],
])(
  'with %s, the file that it offers makes the check pass, and both take five requests at most',
  async (_, files, path, text) => {
    const without = await withTool(files)
    const { wanted, fails } = await without.preview({ preview: 'require, comment' })
    const offered = /`(.*)`/.exec(wanted.instruction)[1]
    expect([fails, offered, wanted.text]).toEqual([true, path, text])
    const pasted = await withTool(files, { [offered]: `${text}\n` }, { title: 'Rows' })
    expect(await pasted.preview({ preview: 'require, comment' })).toMatchObject({
      fails: false,
      lines: expect.stringContaining('frozen rows'),
    })
    expect(Math.max(without.github.requests.length, pasted.github.requests.length)).toBeLessThanOrEqual(5)
  },
)

test.each(['github', 'git'])(
  'a tool without a config is known by the fragments that a release took (%s)',
  async (source) => {
    const { preview } = await proposed(
      [
        { ...START, files: CHANGELOG },
        { m: 'Add themes (#2)', files: { 'src/a.c': '', 'changes/2.feature': 'Add themes' } },
        {
          m: 'Release 1.1.0',
          tag: 'v1.1.0',
          files: {
            'changes/2.feature': null,
            'CHANGELOG.md': `## 1.1.0\n\n- Add themes (#2)\n\n${CHANGELOG['CHANGELOG.md']}`,
          },
        },
        topic(),
      ],
      { title: 'Fix the rows' },
    )
    expect((await preview({ source })).wanted).toEqual({
      instruction: 'Save this as `changes/50.bugfix`:',
      text: 'Fix the rows',
    })
  },
)

test.each([
  [CHANGESETS, '.changeset/a.md', '---\n"widget": minr\n---\n\nRows', 2, /not in the form that changesets reads/],
  [CHANGESETS, '.changeset/a.md', 'Rows', 1, /not in the form/],
  [CHANGESETS, '.changeset/a.md', '---\n"wigdet": minor\n---\n\nRows', 2, /no "wigdet" here. Choose from: widget/],
  [TOWNCRIER, 'news/50.feat.md', 'Rows', 1, /no file of that name/],
  [CHANGIE, '.changes/unreleased/a.yaml', 'body: Rows\nkind: Added', 2, /Choose from: Mended, new/],
  [RENO, 'releasenotes/notes/a.yaml', '---\nfeature:\n  - Rows', 2, /no "feature" here/],
])('a fragment that its tool would not read is an error on its line (%#)', async (files, file, text, line, message) => {
  const { faults, fails } = await (await withTool(files, { [file]: text })).preview()
  expect([fails, faults]).toEqual([true, [{ file, line, message: expect.stringMatching(message) }]])
})

test('an empty changeset says that there is nothing to announce', async () => {
  const { preview } = await withTool(CHANGESETS, { '.changeset/a.md': '---\n---\n' })
  expect(await preview()).toMatchObject({ fails: false, bump: 'none' })
})

test('a tool that was set up since the last release is what counts', async () => {
  const { preview } = await proposed([...BY_CONTRIBUTORS, { m: 'Use changie (#4)', files: CHANGIE }, topic()])
  expect((await preview()).wanted.instruction).toContain('.changes/unreleased/')
})
