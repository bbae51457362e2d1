// Every workflow, config and link in the docs and in .github/ is checked against the product.
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser'
import { parse } from 'yaml'
import { editsSchema } from '../src/editorial/edits-schema.js'
import { configSchema } from '../src/settings/config-schema.js'
import { isOurStep, otherSnippets, pages, workflows } from './support/docs.js'
import { readProjectFile } from './support/generated.js'
import { ROOT } from './support/processes.js'

const manifest = parse(readProjectFile('action.yml'))

const errorsIn = (content) =>
  parseWorkflow({ name: 'workflow.yml', content }, new NoOperationTraceWriter()).context.errors.getErrors().map(String)

test('the workflow parser finds a mistake', () => {
  expect(errorsIn('on: push\njobs:\n  a:\n    runs_on: x')).not.toEqual([])
})

test.each(workflows)('%s is a valid workflow for this action', (_, text) => {
  expect(errorsIn(text)).toEqual([])
  const { jobs, permissions } = parse(text)
  const steps = Object.values(jobs)
    .flatMap((job) => job.steps)
    .filter(isOurStep)
  for (const { with: inputs = {} } of steps) {
    expect(Object.keys(manifest.inputs)).toEqual(expect.arrayContaining(Object.keys(inputs)))
    const places = inputs['dry-run'] ? '' : (inputs.publish ?? '')
    if (/release|notes-pr/.test(places)) expect(permissions.contents).toBe('write')
    if (/pull-request|notes-pr/.test(places) || inputs.preview?.includes('comment'))
      expect(permissions['pull-requests']).toBe('write')
  }
  expect(Object.keys(manifest.outputs)).toEqual(
    expect.arrayContaining(text.match(/(?<=steps\.notes\.outputs\.)[\w-]+/g) ?? []),
  )
})

test.each(otherSnippets)('%s is a valid config or edits file', (_, text) => {
  expect((/^changes:/m.test(text) ? editsSchema : configSchema).safeParse(parse(text)).error).toBeUndefined()
})

test('links between pages resolve', () => {
  const links = pages.flatMap((page) =>
    [...readProjectFile(page).matchAll(/\]\((?!https:)([^)#]+)/g)].map(([, target]) => join(dirname(page), target)),
  )
  expect(links.filter((path) => !existsSync(join(ROOT, path)))).toEqual([])
})

test('links to headings resolve', () => {
  const anchorsIn = (page) =>
    readProjectFile(page)
      .match(/(?<=^#+ ).*/gm)
      .map((heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      )
  const broken = pages.flatMap((page) =>
    [...readProjectFile(page).matchAll(/\]\((?!https:)([^)#]*)#([^)]+)\)/g)]
      .filter(([, file, anchor]) => !anchorsIn(file ? join(dirname(page), file) : page).includes(anchor))
      .map(([link]) => `${page}: ${link}`),
  )
  expect(broken).toEqual([])
})

test('the bundle ships the licences of libraries that load late, too', () => {
  const names = readProjectFile('dist/licenses.txt').match(/^\S+(?= \d\S+ \()/gm)
  expect(names).toEqual(
    expect.arrayContaining([
      '@actions/core',
      '@octokit/graphql',
      'handlebars',
      'jsonc-parser',
      'undici',
      'yaml',
      'zod',
    ]),
  )
})
