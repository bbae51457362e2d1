// A project with one open pull request, #50, and the runs that its events start.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fails, previewText } from '../../src/report/preview.js'
import { workflowSurroundings } from '../../src/settings/event.js'
import type { Inputs } from '../../src/settings/options.js'
import type { Step } from './history.js'
import type { Pull } from './hosted.js'
import { scratch } from './processes.js'
import { project } from './project.js'

export const changelog = (pending = '', released = ''): string =>
  `## Unreleased\n\n${pending && `${pending}\n\n`}## 1.1.0\n\n* Add themes. #2\n* Add splits. #3\n${released && `${released}\n`}\n## 1.0.0\n\n* Add tabs. #1\n`

const FIRST = '## 1.0.0\n\n* Add tabs. #1\n'
const withLines = (m: string, lines: string): Step => ({
  m,
  files: { 'src/a.c': m, 'CHANGELOG.md': `## Unreleased\n\n${lines}\n${FIRST}` },
})

export const BY_CONTRIBUTORS: Step[] = [
  { m: 'Start (#1)', tag: 'v1.0.0', files: { 'src/a.c': '', 'CHANGELOG.md': `## Unreleased\n\n${FIRST}` } },
  withLines('Add themes (#2)', '* Add themes. #2\n'),
  withLines('Add splits (#3)', '* Add themes. #2\n* Add splits. #3\n'),
  { m: 'Release 1.1.0', tag: 'v1.1.0', files: { 'CHANGELOG.md': changelog() } },
]

export const AT_RELEASE_TIME: Step[] = [
  BY_CONTRIBUTORS[0],
  { m: 'Add themes (#2)' },
  { m: 'Add splits (#3)' },
  BY_CONTRIBUTORS[3],
]

export const topic = (files: Step['files'] = ['src/rows.c']): Step => ({ m: 'wip', on: 'topic', from: 'main', files })

export async function proposed(history: (string | Step)[], facts: Partial<Pull> = {}, config?: object) {
  const made = await project(history, config)
  const { repo } = made
  const pull = repo.open({ number: 50, branch: 'topic', title: 'feat: add frozen rows', ...facts })

  const payload = () => ({
    pull_request: {
      number: 50,
      title: pull.title,
      body: pull.body,
      labels: pull.labels.map((name) => ({ name })),
      user: { login: pull.author },
      state: pull.state === 'OPEN' ? 'open' : 'closed',
      merged: pull.state === 'MERGED',
      merge_commit_sha: pull.merge?.sha,
      updated_at: pull.updatedAt ?? '2026-03-03T00:00:00Z',
      head: { ref: pull.branch, sha: pull.headSha, repo: { full_name: pull.isFromFork ? 'bo/widget' : repo.name } },
      base: { ref: pull.base, sha: repo.commit(pull.base).sha },
    },
  })

  async function preview(inputs: Inputs = {}, event: object = payload(), env: Record<string, string> = {}) {
    const path = join(scratch(), 'event.json')
    writeFileSync(path, JSON.stringify(event))
    const job = { GITHUB_EVENT_PATH: path, GITHUB_EVENT_NAME: 'pull_request', GITHUB_REPOSITORY: repo.name, ...env }
    const seen = await made.notes({ preview: 'require', ...inputs }, workflowSurroundings(job).trigger)
    const { each } = seen.previews
    return { ...seen, ...each[0], summary: previewText(each), fails: fails(seen.previews), bump: seen.report.bump }
  }
  return { ...made, pull, payload, preview }
}
