import { project, SOURCES, START } from '../../support/project.js'

const changeset = (steps, text) => `---\n${steps}\n---\n\n${text}\n`
const adding = (m, files) => ({ m, files: { [`src/${m.length}.c`]: m, ...files } })

describe.each(SOURCES)('from %s', (source) => {
  const notesOf = async (history, inputs) => (await project(history)).notes({ source, ...inputs })

  test("a package gets its own step and words, and none of another's", async () => {
    const manifests = { 'api/package.json': '{"name":"api"}', 'web/package.json': '{"name":"web"}' }
    const { text, report } = await notesOf(
      [
        { ...START, tag: 'web@1.0.0', files: manifests },
        {
          m: 'feat!: rework sign-in (#2)',
          files: {
            'web/a.ts': 'a',
            '.changeset/a.md': changeset('api: major', 'Remove the login route.'),
            '.changeset/b.md': changeset('api: major\nweb: patch', 'Fix the flicker.'),
          },
        },
        { m: 'feat: tokens (#3)', files: { 'web/b.ts': 'b', '.changeset/c.md': changeset('api: minor', 'Add keys.') } },
        {
          m: 'Shared code (#4)',
          files: { 'lib/a.ts': 'a', '.changeset/d.md': changeset('web: patch', 'Fix the logo.') },
        },
        { m: 'Docs (#5)', files: { 'web/c.ts': 'c', 'api/newsfragments/5.feature': 'Add quotas.' } },
      ],
      { 'tag-pattern': 'web@*', paths: 'web/**' },
    )
    expect(report.nextVersion).toBe('web@1.0.1')
    expect(text).toMatch(/flicker.*logo/s)
    expect(text).not.toMatch(/login route|keys|quotas|breaking/i)
  })

  test.each(['Delete a changeset that was added by mistake (#3)', 'Drop a note that is not for this release'])(
    'a changeset is withdrawn by "%s"',
    async (m) => {
      const { text, report } = await notesOf([
        { ...START, files: { '.changeset/config.json': '{}' } },
        adding('fix: repair the zoom (#2)', { '.changeset/a.md': changeset('widget: major', 'Remove the old API.') }),
        { m, files: { '.changeset/a.md': null } },
      ])
      expect([report.bump, text.includes('old API')]).toEqual(['patch', false])
    },
  )

  test('an empty changeset announces nothing, and "pr:" says whose another is', async () => {
    const { text, listed } = await notesOf([
      START,
      adding('Add a helper (#2)', { '.changeset/a.md': '---\n---\n' }),
      'Export (#3)',
      { m: 'chore: catch up (#4)', files: { '.changeset/b.md': changeset('widget: minor', 'pr: #3\n\nSave as CSV.') } },
    ])
    expect(listed).toEqual(['3'])
    expect(text).toContain('- Save as CSV')
  })

  test('every entry counts for the step, and "removal" also holds deprecations', async () => {
    const { text, report } = await notesOf([
      START,
      adding('Rework (#2)', { 'news/90.bugfix.md': 'The header stays.', 'news/90.removal.md': 'Deprecated `spin`.' }),
    ])
    expect(report.bump).toBe('minor')
    expect(text).toMatch(/### Deprecated\n\n- Deprecated `spin`/)
  })

  test("a table stays one, and reno's prelude opens the notes", async () => {
    const table = '| Old | New |\n| --- | --- |\n| zoomLevel | zoom |'
    const { text } = await notesOf([
      START,
      adding('Rename (#2)', { '.changeset/a.md': changeset('widget: minor', `Options are shorter.\n\n${table}`) }),
      adding('Prelude (#3)', { 'releasenotes/notes/a.yaml': 'prelude: This release is about speed.' }),
    ])
    expect(text).toContain(table.replace(/^/gm, '  '))
    expect(text).toMatch(/about speed.*Options/s)
  })

  test("a fragment without a number is cited by its change's", async () => {
    const { text } = await notesOf([START, adding('Work (#2)', { 'newsfragments/libfoo-1.2.bugfix': 'It opens.' })])
    expect(text).toMatch(/### Fixed\n\n- It opens .*#2/)
  })

  test('a renamed fragment is told once, in its last wording', async () => {
    const { text } = await notesOf([
      START,
      adding('Tabs (#2)', { 'news/0.feature.md': 'Tabs can be pined.' }),
      { m: 'Name the news (#3)', files: { 'news/0.feature.md': null, 'news/2.feature.md': 'Tabs can be pinned.' } },
    ])
    expect(text.match(/Tabs can be \w+/g)).toEqual(['Tabs can be pinned'])
  })

  test('what is passed over is named in a warning', async () => {
    const { warnings } = await notesOf([
      { ...START, files: { 'towncrier.toml': '[tool.towncrier]\ndirectory = "news"' } },
      adding('Work (#2)', {
        'news/2.feature': Buffer.from([0xcf, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2]),
        'news/2.feat.md': 'Tabs.',
        '.changeset/a.md': changeset('widget: huge', 'Tabs.'),
      }),
    ])
    expect(warnings).toEqual([
      expect.stringMatching(/news\/2\.feature: .*UTF-8/),
      expect.stringMatching(/\.changeset\/a\.md: .*changesets/),
      expect.stringMatching(/news\/2\.feat\.md: .*towncrier\.toml/),
    ])
  })
})

test('there is no limit to the number of fragments', async () => {
  const files = Array.from({ length: 2001 }, (_, at) => [`news/${at + 10}.bugfix.md`, `Case ${at} works.`])
  const { notes, repo, workspace } = await project([START, adding('Work (#2)', Object.fromEntries(files))])
  repo.lendTo(workspace)
  expect((await notes({ source: 'git' })).text.match(/Case \d+ works/g)).toHaveLength(2001)
})

test("go-changelog's bare name is told with its sort", async () => {
  const block = (type) => `\`\`\`release-note:${type}\nacme_gadget\n\`\`\`\n`
  const files = { 'src/a.go': 'x', '.changelog/2.txt': `${block('new-resource')}\n${block('new-data-source')}` }
  const { notes } = await project([START, { m: 'Support gadgets (#2)', files }])
  expect((await notes()).text).toContain(
    '### Added\n\n- New resource: `acme_gadget` (#2)\n- New data source: `acme_gadget` (#2)',
  )
})
