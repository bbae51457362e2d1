// Text that a released build wrote, and a person then edited, meets today's build and two more changes.
// Only what must hold for ever is asserted: nothing about a marker's bytes, or how a generated line is worded.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { text as readAll } from 'node:stream/consumers'
import { compile } from '@mdx-js/mdx'
import { readerAgainst } from '../support/model.js'
import { cleanups, project } from '../support/project.js'
import { listen } from '../support/server.js'
import { fixturesOf, RELEASES, SINCE, THEN } from './scenes.js'

const HISTORY = [...THEN, ...SINCE]

const shown = (text: string) => text.replace(/<!--.*?-->|\{\/\*.*?\*\/\}/gs, '')
const linesWith = (text: string, pattern: string | RegExp) =>
  shown(text)
    .split(/\r?\n/)
    .filter((line) => (typeof pattern === 'string' ? line.includes(pattern) : pattern.test(line)))

function expectOnce(text: string, patterns: (string | RegExp)[]): void {
  const counts = patterns.map((pattern) => [pattern, linesWith(text, pattern).length])
  expect(counts).toEqual(patterns.map((pattern) => [pattern, 1]))
}

const citing = (...numbers: number[]) => numbers.map((number) => new RegExp(`#${number}\\b`))

/** The draft, the pull request and the changelog were edited alike. */
function expectEditsAndNews(text: string): void {
  expectOnce(text, [
    ...citing(2, 4, 5, 6, 7, 8, 9),
    /Tables, at long last.*#2\b/,
    'Back up your data first.',
    'The installer is signed again',
  ])
  expect(shown(text)).not.toMatch(/telemetry|#3\b/i)
  // #6 was moved from the fixes to the features.
  expect(shown(text)).toMatch(/Back up your data first\..*#4\b.*#6\b.*^#+ .*#5\b/ms)
}

/** Runs twice: the first run must not warn, and the second must change nothing. */
async function settle({ notes, github }, inputs, read, trigger?) {
  expect((await notes(inputs, trigger)).warnings).toEqual([])
  const written = read()
  expect((await notes(inputs, trigger)).warnings).toEqual([])
  expect([read(), github.writes]).toEqual([written, []])
  return written
}

describe.each(RELEASES)('written by %s', (release) => {
  const fixture = fixturesOf(release)

  describe('a draft', () => {
    const tagged = [...HISTORY.slice(0, -1), { m: SINCE.at(-1), tag: 'v1.1.0' }]

    test.each([
      ['a push', HISTORY, undefined],
      ['the tag', tagged, { to: 'refs/tags/v1.1.0' }],
    ])('is found and updated by %s', async (_, history, trigger) => {
      const made = await project(history)
      made.repo.releases = [JSON.parse(fixture('draft.json'))]
      const body = await settle(made, { publish: 'release' }, () => made.repo.releases[0].body, trigger)
      expect(made.repo.releases).toMatchObject([{ id: 1, tag_name: 'v1.1.0' }])
      expectEditsAndNews(body)
      expect(body).toMatch(/^Welcome to the spring release\..*Thanks for reading\.\s*$/s)
    })

    test('follows the version when a breaking change lands', async () => {
      const made = await project([...HISTORY, 'feat!: drop the XML export (#10)'])
      made.repo.releases = [JSON.parse(fixture('draft.json'))]
      const body = await settle(made, { publish: 'release' }, () => made.repo.releases[0].body)
      expect(made.repo.releases).toMatchObject([{ id: 1, tag_name: 'v2.0.0', draft: true }])
      expectEditsAndNews(body)
      expect(shown(body)).toContain('#10')
    })
  })

  describe('a pull request', () => {
    test('is updated', async () => {
      const made = await project(HISTORY)
      made.repo.pulls.set(50, JSON.parse(fixture('pull-request.json')))
      const inputs = { publish: 'pull-request', 'pull-request': '50', version: 'v1.1.0' }
      const body = await settle(made, inputs, () => made.repo.pulls.get(50).body)
      expectEditsAndNews(body)
      expect(body).toMatch(/^Release checklist:\s+- \[x\] Staging is green.*Thanks for reading\.\s*$/s)
    })

    test('hands its edits to the release once it is merged', async () => {
      const { body } = JSON.parse(fixture('pull-request.json'))
      const made = await project([...HISTORY, { m: 'Release 1.1.0 (#50)', tag: 'v1.1.0', pr: { body } }])
      const released = await settle(made, { publish: 'release' }, () => made.repo.releases[0].body, {
        to: 'refs/tags/v1.1.0',
      })
      expectEditsAndNews(released)
      expect(released).not.toContain('Release checklist')
    })
  })

  test.each([
    ['stays unreleased', {}, /^## .*Unreleased/],
    ['becomes a version', { version: 'v1.1.0' }, /^## .*1\.1\.0/],
    ['is updated from git alone', { source: 'git' }, /^## .*Unreleased/],
  ])("a changelog's section %s", async (_, inputs, heading) => {
    const made = await project(HISTORY)
    made.write('CHANGELOG.md', fixture('CHANGELOG.md'))
    const text = await settle(made, { publish: 'file', ...inputs }, () => made.read('CHANGELOG.md'))
    expectEditsAndNews(text)
    expectOnce(text, [heading, '[1.0.0]: https://github.com/acme/widget/releases/tag/v1.0.0'])
    expect(text).toMatch(
      /^# Changelog\n\nAll notable changes, café included\.\n.*#9\b.*\n## \[1\.0\.0\] - 2026-01-01\n\n- First cut\.\n/s,
    )
  })

  test.each(['2026-03-23', '2026-03-24'])('the four files of a docs site are updated on %s', async (date) => {
    const [href] = /docs\/release-notes\/03-2026\/[\w-]+/.exec(fixture('site/docs.json'))
    const paths = [`${href}.mdx`, 'docs/release-notes.mdx', 'docs/release-notes/2026.mdx', 'docs.json']
    const made = await project(HISTORY)
    for (const path of paths) made.write(path, fixture(`site/${path}`))
    const inputs = { publish: 'file', profile: 'phoenix', version: 'v1.1.0', date }
    const [page, index, year, navigation] = await settle(made, inputs, () => paths.map(made.read))

    const files = readdirSync(join(made.workspace, 'docs'), { recursive: true })
    expect(files.filter((path) => path.endsWith('.mdx'))).toHaveLength(3)
    for (const text of [page, index, year]) await compile(text.replace(/^---\n.*?\n---\n/s, ''))
    for (const text of [index, year, navigation]) expectOnce(text, [href])
    for (const text of [page, index, year]) {
      expectOnce(text, ['New ways to look at data.'])
      expect(shown(text).replace(href, '')).not.toMatch(/telemetry|paging/i)
    }

    expectOnce(page, ['The spring release', 'Any result can now be shown as a table.', 'Back up your data first.'])
    expectOnce(page, [/^#+ .*tables/i, /^#+ .*charts/i, /^- .*maps/i, /totals/i, /sorting/i, /tooltips/i])
    expect(page).toMatch(/sorting.*Totals add up again/is)
    expectOnce(index, ['The spring release', 'Tables, at long last', /^- .*tables/i, /^- .*maps/i, 'Older news'])
    expectOnce(year, ['Our year so far.'])
    expect(navigation).toBe(fixture('site/docs.json'))
  })

  describe("a model's edits in a marker", () => {
    async function withModel(history) {
      const made = await project(history)
      made.repo.releases = [JSON.parse(fixture('model-draft.json'))]
      const asked: number[][] = []
      const { url, close } = await listen(async (request, response) => {
        const data = JSON.parse(JSON.parse(await readAll(request)).messages.at(-1).content)
        if (data.statements) return void response.end(JSON.stringify(readerAgainst()({ data }).json))
        asked.push(data.changes.flatMap((change) => change.pullRequests))
        const content = JSON.stringify({
          summary: 'Another summary.',
          changes: [{ pullRequests: [8], title: 'Put results on maps' }],
        })
        response.end(JSON.stringify({ choices: [{ finish_reason: 'stop', message: { content } }] }))
      })
      cleanups.push(close)
      const inputs = { publish: 'release', model: 'm', 'model-url': url }
      const body = await settle(made, inputs, () => made.repo.releases[0].body)
      expect(made.repo.releases).toHaveLength(1)
      expectOnce(body, [
        ...citing(2, 4, 5, 6, 7),
        'Data is easier to read.',
        /Show results as tables.*#2\b/,
        /Charts, in colour.*#4\b/,
        /Keep totals right while paging.*#5\b.*#6\b/,
      ])
      expect(shown(body)).not.toMatch(/telemetry|#3\b|Another summary/i)
      return { asked, body }
    }

    test('are not paid for again', async () => {
      expect((await withModel(THEN)).asked).toEqual([])
    })

    test('stay, and the model is asked only about what is new', async () => {
      const { asked, body } = await withModel(HISTORY)
      expect(asked.flat().sort()).toEqual([8, 9])
      expectOnce(body, [...citing(8, 9), 'Put results on maps'])
    })
  })
})

describe('written by 6fc3ca6 alone', () => {
  const fixture = fixturesOf('6fc3ca6')

  test('a hand-kept changelog keeps its edits and its style', async () => {
    const made = await project(HISTORY)
    made.write('CHANGELOG.md', fixture('hand-kept.md'))
    const text = await settle(made, { publish: 'file', version: 'v1.1.0' }, () => made.read('CHANGELOG.md'))
    expectOnce(text, [...citing(2, 4, 5, 6, 7, 8, 9), /^## 1\.1\.0 \(/, '* Tables, at long last (#2)', /^\* .*#8\b/])
    expect(shown(text)).not.toMatch(/telemetry/i)
    expect(text.split('## 1.0.0')[1]).toBe(fixture('hand-kept.md').split('## 1.0.0')[1])
  })

  test('a packed marker keeps an edit and a deletion among entries that share a hash', async () => {
    const numbers = Array.from({ length: 181 }, (_, index) => index + 2)
    const made = await project([THEN[0], ...numbers.map((number) => `fix: repair widget ${number} (#${number})`)])
    made.repo.releases = [JSON.parse(fixture('long-draft.json'))]
    const body = await settle(made, { publish: 'release' }, () => made.repo.releases[0].body)
    expectOnce(body, [...citing(...numbers.filter((number) => number !== 171)), /The last wobble is gone.*#170\b/])
    expect(shown(body)).not.toMatch(/#171\b/)
  })

  test('a config and its base give the same sections, exclusions and links', async () => {
    const { notes, write } = await project(HISTORY)
    for (const name of ['release-notes.yml', 'base.yml']) write(`.github/${name}`, fixture(name))
    const { text, warnings } = await notes()
    expect(warnings).toEqual([])
    expect(text.match(/(?<=^### ).*|#\d+/gm).join(' ')).toBe('New #2 #4 #8 Mended #5 #6 Everything else #7')
    expect(text).toContain('(https://docs.example/maps)')
  })

  test('an edits file is applied', async () => {
    const { notes, write } = await project(HISTORY)
    write('edits.yml', fixture('edits.yml'))
    const { text, warnings } = await notes({ edits: 'edits.yml' })
    expect(warnings).toEqual([])
    expectOnce(text, ['Data is easier to read.', /Show results as tables.*#2\b/, /Keep totals right.*#5\b.*#6\b/])
    expect(text).not.toMatch(/telemetry/i)
  })
})
