// Every workflow in the docs runs under act, for each event that it names. Those and our own are linted.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'yaml'
import { isOurStep, recipes, workflows } from '../__tests__/support/docs.js'
import { git, type Step } from '../__tests__/support/history.js'
import { completion, projectWithModel } from '../__tests__/support/model.js'
import { ROOT } from '../__tests__/support/processes.js'
import { act, copyAction, type Happening, stepsOf } from './act.js'
import { tool } from './tools.js'

const FILES = ['packages/api/a.c', 'packages/web/a.c']
const FIRST = '## 1.0.0\n\n### Added\n\n- Add tabs (#1)\n'
const HISTORY: Step[] = [
  { m: 'Add tabs (#1)', tag: ['v1.0.0', 'api-v1.0.0', 'web-v1.0.0'], files: { 'CHANGELOG.md': FIRST } },
  { m: 'feat: add CSV export (#2)', files: FILES },
]
/** The pull request that is open, and its place in the merge queue. */
const PROPOSED: Step[] = [
  { m: 'fix: keep the header row', on: 'release/1.1.0', from: 'main', files: FILES },
  { m: 'fix: keep the header row (#50)', on: 'queue', from: 'main', files: FILES, pr: false },
]

const ref = 'refs/heads/main'
const TAG = 'v1.1.0'

function pullRequest({ repo }, event: string): Omit<Happening, 'event'> {
  const { number, title, branch, headSha } = repo.pulls.get(50)
  const base = { ref: 'main', sha: repo.commit('main').sha }
  const head = { ref: branch, sha: headSha, repo: { full_name: repo.name } }
  const payload = { number, pull_request: { number, title, state: 'open', user: { login: 'bo' }, head, base } }
  return event === 'pull_request'
    ? { ref: 'refs/pull/50/merge', sha: headSha, payload }
    : { ref, sha: base.sha, payload }
}

/** What differs from a run on main's last commit. `trigger` is what the workflow says under the event. */
const OCCASIONS: Record<string, (scene, trigger) => Partial<Happening>> = {
  push: () => ({}),
  schedule: () => ({}),
  'push of a tag': () => ({ event: 'push', ref: `refs/tags/${TAG}` }),
  release({ repo }) {
    repo.releases = [{ id: 1, tag_name: TAG, body: '' }]
    return { ref: `refs/tags/${TAG}`, payload: { release: { tag_name: TAG } } }
  },
  workflow_dispatch: (_, trigger) => ({ payload: { inputs: trigger?.inputs?.version && { version: TAG } } }),
  pull_request: (scene) => pullRequest(scene, 'pull_request'),
  pull_request_target: (scene) => pullRequest(scene, 'pull_request_target'),
  merge_group({ repo }) {
    const [sha, base_sha] = ['queue', 'main'].map((name) => repo.commit(name).sha)
    const head_ref = `refs/heads/gh-readonly-queue/main/pr-50-${base_sha}`
    return { ref: head_ref, sha, payload: { merge_group: { head_sha: sha, head_ref, base_sha, base_ref: ref } } }
  },
}

function occasionsOf(workflow: string): string[] {
  const { on } = parse(workflow)
  const events: string[] = typeof on === 'string' || Array.isArray(on) ? [on].flat() : Object.keys(on)
  if (!on.push?.tags) return events
  return [...events.filter((event) => event !== 'push' || on.push.branches), 'push of a tag']
}

/** What the server holds once a step with these inputs has run. */
function expectWritten(inputs, { repo }, event: string): void {
  const places = inputs['dry-run'] ? '' : (inputs.publish ?? '')
  const told = expect.objectContaining({ body: expect.stringMatching(/CSV export.*#2/) })
  if (places.includes('release')) expect(repo.releases).toContainEqual(told)
  if (places.includes('release') && inputs.draft === false) expect(repo.releases[0].draft).toBeFalsy()
  if (places.includes('pull-request')) expect(repo.pulls.get(50)).toEqual(told)
  if (places.includes('notes-pr')) {
    const { head } = [...repo.pulls.values()].at(-1)
    expect(repo.git('show', `${head.split(':')[1]}:CHANGELOG.md`)).toMatch(/CSV export.*#2/)
  }
  if (inputs.preview?.includes('comment') && event !== 'merge_group')
    expect(JSON.stringify(repo.pulls.get(50).thread)).toContain('header row')
}

const runs = recipes.flatMap(([name, workflow]) => occasionsOf(workflow).map((occasion) => [name, occasion, workflow]))

test.each(runs)('%s runs under act, on %s', async (_, occasion, workflow) => {
  const { on, permissions, jobs } = parse(workflow)
  const inputsOfSteps = stepsOf(workflow)
    .filter(isOurStep)
    .map((step) => step.with ?? {})
  const isTagged = /tag|release/.test(occasion) || inputsOfSteps.some(({ backfill }) => backfill)
  const finished = { 'CHANGELOG.md': `## 1.1.0\n\n### Added\n\n- Add CSV export (#2)\n\n${FIRST}` }
  const last = {
    m: 'docs: tidy',
    tag: isTagged ? TAG : [],
    files: inputsOfSteps.some(({ check }) => check) ? finished : ['README.md'],
  }
  const scene = await projectWithModel([...HISTORY, last, ...PROPOSED], () => completion({ changes: [] }))
  const { repo, github } = scene
  repo.open({ number: 50, branch: 'release/1.1.0', title: 'fix: keep the header row' })
  repo.immutableTags = []
  const granted = Object.assign({}, permissions, ...Object.values<{ permissions }>(jobs).map((job) => job.permissions))
  github.denied = ['contents', 'pull-requests'].flatMap((name) => (granted[name] === 'write' ? [] : `${name}: write`))
  const happening = {
    event: occasion,
    ref,
    sha: repo.commit('main').sha,
    payload: {},
    ...OCCASIONS[occasion](scene, on[occasion]),
  }

  const { code, log, dockerCalls } = await act(workflow, happening, {
    origin: repo.dir,
    apiUrl: github.url,
    modelUrl: scene.inputs['model-url'],
  })
  const complaints = log.filter(({ level }) => code !== 0 || level !== 'info').map(({ msg }) => msg)
  expect({ code, complaints, dockerCalls }).toEqual({ code: 0, complaints: [], dockerCalls: [] })
  const succeeded = log.filter(({ stepResult, stage }) => stepResult === 'success' && stage === 'Main')
  expect(succeeded.length).toBeGreaterThanOrEqual(stepsOf(workflow).length)
  for (const inputs of inputsOfSteps) expectWritten(inputs, scene, happening.event)
  if (workflow.includes('upload-url')) expect(repo.releases[0].assets).toHaveLength(1)
})

/** A repository with the action and these workflows. */
function holding(files: string[][]): string {
  const folder = copyAction()
  git(folder, 'init', '-q')
  mkdirSync(join(folder, '.github/workflows'), { recursive: true })
  for (const [name, text] of files)
    writeFileSync(join(folder, '.github/workflows', `${name.match(/\w+/g).join('-')}.yml`), text)
  return folder
}

const UNSAFE = `on: issues
jobs:
  a:
    runs-on: ubuntu-latest
    steps:
      - run: echo \${{ github.event.issue.title }}
`

test.each([
  // It knows that action's inputs as of 3.0. In 3.1, `client-id` replaced `app-id`.
  ['actionlint', ['-ignore', 'input "(app|client)-id" .* "actions/create-github-app-token@v3"']],
  ['zizmor', ['--offline', '--strict-collection', `--config=${join(ROOT, 'real-tools/zizmor.yml')}`, '.']],
])('%s finds nothing in the workflows, and an injection in another', (linter, options) => {
  tool(holding(workflows), linter, ...options)
  expect(() => tool(holding([['unsafe', UNSAFE]]), linter, ...options)).toThrow('github.event.issue.title')
})
