// Each tool builds a release from the same fragments as we do. Then it runs after us, and must find nothing left.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { git } from '../__tests__/support/history.js'
import { scratch } from '../__tests__/support/processes.js'
import { project, START, visible } from '../__tests__/support/project.js'
import { tool } from './tools.js'

/** A change for each file. */
const adding = (files) =>
  Object.entries(files).map(([path, text], at) => ({
    m: `Work (#${at + 2})`,
    files: { [`src/${at}.c`]: path, [path]: text },
  }))

/** Two checkouts of one history: ours, and one for the tool. */
async function twice(history) {
  const made = await project(history)
  made.checkOut()
  const theirs = scratch()
  made.repo.lendTo(theirs)
  git(theirs, 'reset', '-q', '--hard')
  return {
    ...made,
    theirs,
    readTheirs: (path) => readFileSync(join(theirs, path), 'utf8'),
    release: (inputs) => made.notes({ source: 'git', publish: 'file', version: 'v1.1.0', ...inputs }),
  }
}

/** The first release in a Markdown text, as its headings in order, each with its entries in any order. */
function sectionsOf(text) {
  const [, release] = visible(text).split(/^## .*\n/m)
  return release
    .split(/^### /m)
    .slice(1)
    .map((section) => {
      const [heading, ...entries] = section.split(/^[-*] /m).map((part) => part.replace(/ +$/gm, '').trim())
      return [heading, entries.sort()]
    })
}

test('towncrier', async () => {
  const config = '[tool.towncrier]\ndirectory = "news"\nfilename = "NEWS.md"\ntitle_format = "## {version}"\n'
  const old =
    '## 1.0.0\n\n### Features\n\n- Tabs exist. (#91)\n- Rows exist. (#92)\n\n### Bugfixes\n\n- Tabs close. (#93)\n'
  const news = `# News\n\n<!-- towncrier release notes start -->\n\n${old}`
  const { theirs, workspace, release, read, readTheirs } = await twice([
    { ...START, files: { 'towncrier.toml': config, 'NEWS.md': news, 'news/10.bugfix.md': 'An old note.\n' } },
    ...adding({
      'news/20.feature.md': 'Tabs can be *pinned*.\n',
      'news/21.feature.md': 'Tabs can be *pinned*.\n',
      'news/21.feature.1.md': 'Rows can be frozen.\n\nThey stay on top.\n',
      'news/+libfoo-1.2.bugfix': 'Connections through libfoo 1.2 open again.\n',
      'news/022.removal.md': 'Deprecated `spin()`.\n',
      'news/23.doc.md': 'Described the keys.\n',
      'news/24.misc': 'Never shown.\n',
      'news/25.unknown.md': 'No fragment.\n',
    }),
  ])
  tool(theirs, 'towncrier', 'build', '--yes', '--version', '1.1.0')
  await release()
  expect(sectionsOf(read('NEWS.md'))).toHaveLength(5)
  expect(sectionsOf(read('NEWS.md'))).toEqual(sectionsOf(readTheirs('NEWS.md')))
  expect(tool(workspace, 'towncrier', 'build', '--draft', '--version', '1.2.0')).toContain('No significant changes')
})

test('scriv', async () => {
  const config = '[tool.scriv]\nformat = "md"\nmd_header_level = "2"\nmd_html_anchors = false\n'
  const old = '## 1.0.0 — 2026-01-01\n\n### Added\n\n- Tabs exist.\n\n- Rows exist.\n\n### Fixed\n\n- Tabs close.\n'
  const files = { 'pyproject.toml': config, 'CHANGELOG.md': `# Changelog\n\n<!-- scriv-insert-here -->\n\n${old}` }
  const { theirs, workspace, release, read, readTheirs } = await twice([
    { ...START, files: { ...files, 'changelog.d/README.md': 'Put fragments here.\n' } },
    ...adding({
      'changelog.d/20260102_ada.md':
        '### Added\n\n- Tabs can be pinned,\n  as #3 asked.\n\n### Removed\n\n- The spinner.\n',
      'changelog.d/20260103_bo.md':
        '<!--\n### Added\n\n- A bullet.\n-->\n### Fixed\n\n- Rows sort.\n  - Also by date.\n',
      'changelog.d/tokens.md': '### Security\n\n- Tokens stay out of the log.\n',
    }),
  ])
  tool(theirs, 'scriv', 'collect', '--version', '1.1.0')
  await release()
  expect(sectionsOf(read('CHANGELOG.md'))).toHaveLength(4)
  expect(sectionsOf(read('CHANGELOG.md'))).toEqual(sectionsOf(readTheirs('CHANGELOG.md')))
  expect(() => tool(workspace, 'scriv', 'collect', '--version', '1.2.0')).toThrow('No changelog fragments to collect')
})

test('reno', async () => {
  const notes = {
    'releasenotes/notes/tabs-1111111111111111.yaml':
      'prelude: This release is about tabs.\nfeatures: [Tabs can be pinned.]\n',
    'releasenotes/notes/rows-2222222222222222.yaml':
      'fixes: [Rows sort again.]\ndeprecations: [The spinner will go.]\n',
  }
  const old = { 'releasenotes/notes/old-3333333333333333.yaml': 'fixes: [Tabs close.]\n' }
  const { theirs, workspace, release } = await twice([{ ...START, tag: '1.0.0', files: old }, ...adding(notes)])
  const reno = (folder, ...args) => tool(folder, 'reno', '-q', ...args)
  const sentences = (text) => text.match(/(?:This release|Tabs|Rows|The spinner)[ a-z]+[a-z]/g).sort()
  const [pending] = reno(theirs, 'report', '--no-show-source').split(/^1\.0\.0$/m)
  const { text, report } = await release({ version: '1.1.0' })
  expect(sentences(text)).toHaveLength(4)
  expect(sentences(text)).toEqual(sentences(pending))
  expect(pending).toMatch(/New Features\W+Tabs.*Deprecation Notes\W+The spinner.*Bug Fixes\W+Rows/s)
  expect(text).toMatch(/Added\W+Tabs.*Deprecated\W+The spinner.*Fixed\W+Rows/s)
  expect(report.nextVersion).toBe(reno(theirs, 'semver-next').trim())

  // reno goes by tags, so its notes must stay, and be told once.
  git(workspace, 'add', '.')
  git(workspace, '-c', 'user.name=Ada', '-c', 'user.email=ada@example.com', 'commit', '-qm', 'Release 1.1.0')
  git(workspace, 'tag', '1.1.0')
  expect(sentences(reno(workspace, 'report', '--no-show-source'))).toEqual([...sentences(text), 'Tabs close'].sort())
})

test('changesets', async () => {
  const changeset = (steps, text) => `---\n${steps}\n---\n\n${text}\n`
  const old = (name) => `# ${name}\n\n## 1.0.0\n\n### Patch Changes\n\n- Start.\n- Go on.\n`
  const files = {
    'package.json': '{"private":true,"name":"root","workspaces":["packages/*"]}',
    '.changeset/config.json': '{"baseBranch":"main"}',
    'packages/api/package.json': '{"name":"api","version":"1.0.0"}',
    'packages/web/package.json': '{"name":"web","version":"1.0.0"}',
    'packages/api/CHANGELOG.md': old('api'),
    'packages/web/CHANGELOG.md': old('web'),
  }
  const { theirs, workspace, notes, release, read, readTheirs } = await twice([
    { ...START, tag: 'web@1.0.0', files },
    ...adding({
      '.changeset/api.md': changeset('api: major', 'Drop the route.'),
      '.changeset/both.md': changeset('api: major\nweb: patch', 'Share the cache.'),
      '.changeset/config-loader.md': changeset('web: minor', 'Options are shorter.\n\n```js\nzoom(2);\n```'),
      '.changeset/empty.md': '---\n---\n',
    }),
  ])
  const web = { 'tag-pattern': 'web@*', paths: 'packages/web' }
  const uncited = (text) => sectionsOf(text.replace(/(?<=^- )[\da-f]{7}: | \(\[#\d+\]\S+\)/gm, ''))
  tool(theirs, 'changeset', 'version')
  const version = `web@${JSON.parse(readTheirs('packages/web/package.json')).version}`
  expect((await notes({ source: 'git', ...web })).report.nextVersion).toBe(version)
  await release({ ...web, version })
  const ours = read('packages/web/CHANGELOG.md')
  expect(uncited(ours)).toHaveLength(2)
  expect(uncited(ours)).toEqual(uncited(readTheirs('packages/web/CHANGELOG.md')))

  tool(workspace, 'changeset', 'version')
  expect(read('packages/web/CHANGELOG.md')).toBe(ours)
  expect(uncited(read('packages/api/CHANGELOG.md'))).toEqual(uncited(readTheirs('packages/api/CHANGELOG.md')))
})

test('changie', async () => {
  const config = `changesDir: .changes
unreleasedDir: unreleased
changelogPath: CHANGELOG.md
versionExt: md
versionFormat: '## {{.Version}}'
kindFormat: '### {{.Kind}}'
changeFormat: '* {{.Body}} (#{{.Custom.Issue}})'
newlines: { beforeChangelogVersion: 1, endOfVersion: 1 }
custom: [{ key: Issue, type: int }]
kinds: [{ label: Added, auto: minor }, { label: Changed, auto: major }, { label: Fixed, auto: patch }]
`
  const old = '## v1.0.0\n### Added\n* Tabs exist (#91)\n* Rows exist (#92)\n### Fixed\n* Tabs close (#93)\n'
  const change = (kind, body, issue) =>
    `kind: ${kind}\nbody: ${body}\ntime: 2026-01-02T10:00:00Z\ncustom: { Issue: "${issue}" }\n`
  const files = {
    '.changie.yaml': config,
    '.changes/v1.0.0.md': old,
    '.changes/unreleased/.gitkeep': '',
    'CHANGELOG.md': old,
  }
  const { theirs, workspace, notes, release, read, readTheirs, write } = await twice([
    { ...START, files },
    ...adding({
      '.changes/unreleased/a.yaml': change('Added', 'Tabs can be pinned', 20),
      '.changes/unreleased/b.yaml': change('Changed', 'Rows are taller', 21),
      '.changes/unreleased/c.yaml': change('Fixed', 'Rows sort', 22),
      '.changes/unreleased/d.yaml': change('Fixed', 'Rows sort', 23),
    }),
  ])
  const version = tool(theirs, 'changie', 'next', 'auto').trim()
  tool(theirs, 'changie', 'batch', 'auto')
  tool(theirs, 'changie', 'merge')
  expect((await notes({ source: 'git' })).report.nextVersion).toBe(version)
  const { warnings } = await release({ version })
  const ours = sectionsOf(read('CHANGELOG.md'))
  expect(ours).toHaveLength(3)
  expect(ours).toEqual(sectionsOf(readTheirs('CHANGELOG.md')))

  // With the warning's advice followed, rebuilding the file keeps the release.
  expect(warnings).toEqual([expect.stringContaining(`.changes/${version}.md`)])
  write(`.changes/${version}.md`, visible(read('CHANGELOG.md')).split('## v1.0.0')[0])
  tool(workspace, 'changie', 'merge')
  expect(sectionsOf(read('CHANGELOG.md'))).toEqual(ours)
  expect(() => tool(workspace, 'changie', 'next', 'auto')).toThrow(/no unreleased changes/i)
})
