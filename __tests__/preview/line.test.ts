// What a preview says of one pull request.

import { git } from '../support/history.js'
import { AT_RELEASE_TIME, BY_CONTRIBUTORS, changelog, proposed, topic } from '../support/preview.js'
import { runCli } from '../support/processes.js'
import { project, SOURCES, START } from '../support/project.js'

const PLAIN = [START, 'Fix the header row (#2)', topic(), { m: 'address review', on: 'topic' }]
const LINK = '([#50](https://github.com/acme/widget/pull/50))'

test.each(SOURCES)('it has the line, its section and its step, and how to change each (%s)', async (source) => {
  const { preview, github } = await proposed(PLAIN)
  const { text, bump, advice, fails } = await preview({ source })
  expect([text.trim(), bump, fails]).toEqual([`### Added\n\n- Add frozen rows ${LINK}`, 'minor', false])
  expect(advice).toEqual([
    'The words are from the title. Edit them there.',
    'It is listed under "Added". For "Fixed", start the title with `fix:`.',
    'The version step is minor. If it breaks something for users, start the title with `feat!:` for major.',
    'If users will not notice it, add the label "skip-changelog".',
  ])
  expect(source === 'git' ? github.requests : github.writes).toEqual([])
})

test('a release note in the description outranks the title, and a line in the changelog outranks both', async () => {
  const body = '```release-note\nRows can be frozen.\n```'
  const noted = await (await proposed([...AT_RELEASE_TIME, topic()], { body })).preview()
  expect(noted.lines.trim()).toBe('* Rows can be frozen. #50')
  const files = { 'src/rows.c': '', 'CHANGELOG.md': changelog('* Keep the header in view. #49') }
  const written = await (await proposed([...AT_RELEASE_TIME, topic(files)], { body })).preview()
  expect(written.lines).toBe('* Keep the header in view. #49')
  expect(written.advice[0]).toBe('The words are from CHANGELOG.md. Edit them there.')
})

test.each([
  [{ title: 'chore: tidy the rows' }, /internal.*"chore".*\n.*start the title with `fix:`/],
  [{ labels: ['no-changelog'] }, /remove the label "no-changelog"/],
  [{ body: '```release-note\nNONE\n```' }, /says NONE.*\n.*write its line there/],
  [{ files: ['.github/workflows/ci.yml'] }, /internal.*\n.*`release-note` code block/],
  [{ state: 'CLOSED' as const }, /closed without being merged/],
  [{ branch: 'topic', title: 'Release 1.1.0' }, /part of making a release/],
])('with %j it says why it is left out', async (facts, why) => {
  const { summary, text, bump } = await (await proposed(PLAIN, facts)).preview()
  expect(summary).toMatch(why)
  expect([text, bump]).toEqual(['', 'none'])
})

test('a label that outranks the title is what there is to change', async () => {
  const { advice } = await (await proposed(PLAIN, { title: 'Add frozen rows', labels: ['bug', 'major'] })).preview()
  expect(advice[1]).toBe('It is listed under "Fixed". For "Added", remove the label "bug".')
  expect(advice[2]).toBe('The version step is major. For patch, remove the label "major".')
})

test.each(SOURCES)("with release-drafter's config, its labels are the way (%s)", async (source) => {
  const drafter = `categories: [{ title: New, labels: [feature] }, { title: Mended, labels: [repair] }]
version-resolver: { minor: { labels: [feature] } }\nexclude-labels: [quiet]\ntemplate: $CHANGES`
  const history = [{ ...START, files: { '.github/release-drafter.yml': drafter } }, topic()]
  const { summary, bump, lines } = await (await proposed(history, { labels: ['repair'] })).preview({ source })
  expect([bump, lines]).toEqual(['patch', '## Mended\n\n* feat: add frozen rows (#50) @bo'])
  expect(summary).toMatch(/under "Mended".*label "feature".*\n.*For minor, add the label "feature".*\n.*label "quiet"/)
})

test.each(['hotfix', 'spice'])('of the page that %s writes, it has just the line and its heading', async (profile) => {
  const { lines } = await (await proposed(PLAIN)).preview({ profile })
  expect(lines).toMatch(/^#+ .*\n+.*frozen rows.*$/i)
})

test("a package's preview leaves out what is outside its paths", async () => {
  const { preview } = await proposed([...BY_CONTRIBUTORS, topic(['packages/ui/rows.c'])])
  expect(await preview({ paths: 'packages/api/**' })).toMatchObject({ fails: false, bump: 'none', warnings: [] })
})

test('the step is counted from the last release of the base', async () => {
  const history = [
    { ...START, tag: 'v0.9.0' },
    { m: 'Mend (#2)', on: '0.x', from: 'main' },
    { m: 'Grow (#3)', tag: 'v1.0.0' },
  ]
  const { preview } = await proposed([...history, { ...topic(), from: '0.x' }], { base: '0.x', title: 'fix!: rows' })
  expect((await preview()).report).toMatchObject({ previousTag: 'v0.9.0', bump: 'minor' })
})

test.each([
  ['github', {}],
  ['git', { GITHUB_RUN_ATTEMPT: '2' }],
])('a run with an old event sees the title and labels of now (%s)', async (source, env) => {
  const { preview, pull, payload } = await proposed([...BY_CONTRIBUTORS, topic()])
  const stale = payload()
  Object.assign(pull, { labels: ['skip-changelog'], updatedAt: '2026-03-04T00:00:00Z' })
  expect(await preview({ source }, stale, env)).toMatchObject({ fails: false, bump: 'none' })
})

test.each(SOURCES)('a merge group has a preview for each of its pull requests (%s)', async (source) => {
  const queue = ['Fix the footer (#48)', 'Add a secret (#49)', 'first half', 'second half'].map((m, index) => ({
    m,
    on: 'queue',
    from: index ? undefined : 'main',
    pr: false as const,
    files: index ? undefined : { 'src/a.c': '', 'CHANGELOG.md': changelog('* Fix the footer. #48') },
  }))
  const { preview, repo, github } = await proposed([...BY_CONTRIBUTORS, topic(), ...queue])
  repo.open({ number: 48, branch: 'topic', title: 'Fix the footer', files: ['src/a.c', 'CHANGELOG.md'] })
  repo.open({ number: 49, branch: 'topic', title: 'Add a secret', labels: ['skip-changelog'] })
  const [head_sha, base_sha] = ['queue', 'main'].map((name) => repo.commit(name).sha)
  const group = {
    head_sha,
    base_sha,
    base_ref: 'refs/heads/main',
    head_ref: `refs/heads/gh-readonly-queue/main/pr-50-${base_sha}`,
  }
  const run = await preview(
    { source, preview: 'require, comment' },
    { merge_group: group },
    { GITHUB_EVENT_NAME: 'merge_group' },
  )
  expect(run.previews.each.map(({ name, wanted }) => [name, Boolean(wanted)])).toEqual([
    ['#48', false],
    ['#49', false],
    ['#50', true],
  ])
  expect([run.listed, run.bump, run.fails, github.writes]).toEqual([['48', '50'], 'minor', true, []])
})

test('under pull_request_target, the config and the template are those of the base', async () => {
  const files = (word) => ({
    '.github/release-notes.yml': `template: .github/notes.hbs\nexclude: { titles: [${word}] }`,
    '.github/notes.hbs': `{{#each entries}}\n- ${word}: {{title}}\n{{/each}}`,
  })
  const { preview, payload, write } = await proposed([
    { ...START, files: files('base') },
    topic({ ...files('rows'), 'src/a.c': '' }),
  ])
  for (const [path, text] of Object.entries(files('rows'))) write(path, text)
  expect((await preview()).lines).toBe('')
  expect((await preview({}, payload(), { GITHUB_EVENT_NAME: 'pull_request_target' })).lines.trim()).toBe(
    '- base: Add frozen rows',
  )
})

test('it needs a pull request and a word that it knows, and publishes nothing', async () => {
  const { notes, preview, github } = await proposed(PLAIN)
  await expect(notes({ preview: 'summary' })).rejects.toThrow(/needs a pull request.*merge_group/)
  await expect(preview({ preview: 'summary, coment' })).rejects.toThrow('Did you mean "comment"?')
  await expect(notes({ preview: 'summary', 'pull-request': '51' })).rejects.toThrow('#51 was not found')
  expect((await notes({ preview: 'summary', 'pull-request': '50' })).listed).toEqual(['50'])
  expect((await preview({ publish: 'release, pull-request' })).warnings).toEqual([
    expect.stringMatching(/publishes nothing/),
  ])
  expect(github.writes).toEqual([])
})

test("the action fails on the line, and a stranger's words give it no commands", async () => {
  const line = '* Add rows. ##[error]x\n  ::set-output name=bump::major'
  const { action, payload } = await proposed([
    ...BY_CONTRIBUTORS,
    topic({ 'src/a.c': '', 'CHANGELOG.md': changelog('', line) }),
  ])
  const job = { event: 'pull_request', payload: payload() }
  const { code, log, outputs } = await action({ ...job, inputs: { preview: 'require' } })
  expect(log.match(/^ *::(?!add-mask).*|##\[/gm)).toEqual([
    expect.stringMatching(/^::error file=CHANGELOG.md,line=7::.*1\.1\.0/),
  ])
  expect([code, outputs.bump, outputs['has-changes']]).toEqual([1, 'minor', 'true'])
})

test('the CLI previews the current branch', async () => {
  const history = [...BY_CONTRIBUTORS, { ...topic(), m: 'Tidy the tests' }, { m: 'Fix the frozen rows', on: 'topic' }]
  const { checkOut, workspace } = await project(history)
  checkOut()
  expect(await runCli(workspace, ['--preview'])).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/nothing to preview/),
  })
  git(workspace, 'checkout', '-q', 'topic')
  const { code, stdout } = await runCli(workspace, ['--preview', 'require', '--pull-request', '50'])
  expect([code, stdout]).toEqual([1, expect.stringContaining('\n* Fix the frozen rows. #50\n')])
})
