import { symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratch } from '../support/processes.js'
import { project, SOURCES, START } from '../support/project.js'

const PATH = '.github/release-notes.yml'
const HISTORY = [START, 'feat: a (#2)', { m: 'feat: qualité (#3)', pr: { labels: ['Qualité'] } }]
const CONFIG = 'exclude:\n  titles: [qualité]\n'

const SAVED = [
  ['with a BOM and CRLF', Buffer.from(`\ufeff${CONFIG.replaceAll('\n', '\r\n')}`)],
  ['with CR', CONFIG.replaceAll('\n', '\r')],
  ['as UTF-16', Buffer.from(`\ufeff${CONFIG}`, 'utf16le')],
  ['as Windows-1252', Buffer.from(CONFIG, 'latin1')],
  ['from a web page', `\`\`\`yaml\n${CONFIG.replaceAll(' ', '\u00a0')}\`\`\`\n`],
  ['with decomposed accents', CONFIG.normalize('NFD')],
  [
    'in other letter case, with one item for a list and an empty key',
    'Exclude:\n  TITLES: QUALITÉ\nteam:\nProfile: Keep-A-Changelog\n',
  ],
]

test.each(SAVED)('a config saved %s reads the same, from the workspace or either source', async (_, bytes) => {
  const local = await project(HISTORY)
  local.write(PATH, bytes)
  const hosted = await project([{ ...START, files: { [PATH]: bytes } }, ...HISTORY.slice(1)])
  const runs = [await local.notes(), ...(await Promise.all(SOURCES.map((source) => hosted.notes({ source }))))]
  expect(runs.map(({ listed }) => listed)).toEqual([['2'], ['2'], ['2']])
})

test.each(
  [
    ['project: A\nexlude:\n  labels: [a]', 'line 2: unknown key "exlude". Did you mean "exclude"?'],
    [
      'sections:\n  - title: A\n    kinds: [addded]',
      'line 3: "sections[0].kinds[0]" is wrong: expected one of "added"',
    ],
    ['exclude:\n  titles: ["("]', 'line 2: "exclude.titles[0]" is wrong: not a valid regular expression'],
    ['project: A\nteam: [a\nbots: b', 'not valid YAML'],
    ['model-url: http://example.com', 'unknown key "model-url"'],
    [Buffer.from('team: [a]\nproject: \xcf\xf0\xe8\xe2\xe5\xf2', 'latin1'), 'line 2: the text is not valid UTF-8'],
    ['profile: lobhub', 'Unknown profile "lobhub". Did you mean "lobehub"?'],
    ['template: none.hbs', 'The template none.hbs was not found'],
    [`values:\n  a: &a [1]\n  b: [${'*a,'.repeat(300)}]`, 'aliases cannot be expanded'],
    ['values: &a\n  a: *a', 'aliases cannot be expanded'],
    [`# ${'x'.repeat(2 ** 20)}`, 'larger than the limit of 1 MiB'],
  ].map(([text, message]) => [message, text]),
)('a bad config says: %s', async (message, text) => {
  const { notes, write } = await project(HISTORY)
  write(PATH, text)
  await expect(notes()).rejects.toThrow(message)
})

test('inputs win over the config, which wins over the profile', async () => {
  const { notes } = await project(HISTORY, { profile: 'hotfix', sections: [{ title: 'Mine' }] })
  expect((await notes({ profile: 'opensearch', version: 'v2.0.0' })).text).toMatch(
    /^## Version 2\.0\.0 Release Notes\n\n### Mine/,
  )
})

test('a config cannot read files outside the workspace; an input can', async () => {
  const outside = join(scratch(), 'secret.hbs')
  writeFileSync(outside, 'secret')
  const { notes, configure, workspace } = await project(HISTORY)
  symlinkSync(outside, join(workspace, 'link.hbs'))
  for (const template of [outside, 'link.hbs', '.git/config']) {
    configure({ template })
    await expect(notes()).rejects.toThrow('outside the workspace')
  }
  expect((await notes({ template: outside })).text).toBe('secret\n')
})

test("GitHub's release.yml applies when there is no config and no profile input", async () => {
  const releaseYml = `changelog:
  exclude: { authors: [sync] }
  categories:
    - { title: Shiny, labels: [qualité, documentation], exclude: { labels: [later] } }
    - { title: The rest, labels: ['*'] }`
  const more = [
    { m: 'feat: c (#4)', by: 'sync[bot]' },
    { m: 'docs: d (#5)', pr: { labels: ['documentation'] } },
    { m: 'feat: e (#6)', pr: { labels: ['qualité', 'later'] } },
  ]
  const { notes, write } = await project([...HISTORY, ...more])
  write('.github/release.yaml', releaseYml)
  expect((await notes()).report.changes.map((change) => change.section)).toEqual([
    'The rest',
    'Shiny',
    null,
    'Shiny',
    'The rest',
  ])
  expect((await notes({ profile: 'keep-a-changelog' })).change(3).section).toBe('Added')
})

test.each([
  [{ publish: 'release, files' }, 'Unknown place to publish "files". Did you mean "file"?'],
  [{ publish: 'pull-request' }, 'needs a pull request'],
  [{ date: '2026-02-30' }, 'a real date'],
  [{ draft: 'maybe' }, 'true or false'],
  [{ repository: 'widget' }, 'owner/name'],
  [{ version: 'a b' }, 'a name that a tag can have'],
  [{ model: 'm' }, '"model" needs "model-url"'],
  [{ token: '' }, 'there is no token'],
  [{ config: 'none.yml' }, 'The config none.yml was not found'],
])('the inputs %j are refused', async (inputs, message) => {
  await expect((await project(HISTORY)).notes(inputs)).rejects.toThrow(message)
})

test("a release-notes.yml in the format of GitHub's release.yml is read as that", async () => {
  const changelog = { exclude: { labels: ['quiet'] }, categories: [{ title: 'Fresh', labels: ['*'] }] }
  const quiet = { m: 'feat: add a secret (#3)', pr: { labels: ['quiet'] } }
  const { notes } = await project([START, 'feat: add tabs (#2)', quiet], { changelog })
  const { change, listed } = await notes()
  expect([listed, change(2).section]).toEqual([['2'], 'Fresh'])
})
