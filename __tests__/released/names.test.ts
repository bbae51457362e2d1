// A released name stays. New ones may come.
import { parse } from 'yaml'
import { readProjectFile } from '../support/generated.js'
import { ROOT, runCli } from '../support/processes.js'
import { project } from '../support/project.js'
import { contextTemplate, FULL_RANGE, fullRelease, namesInContext, namesInSchema, namesInValue } from './names.js'
import { fixturesOf, RELEASES, THEN } from './scenes.js'

const LISTS: Record<string, string[]>[] = RELEASES.map((release) => JSON.parse(fixturesOf(release)('names.json')))
const RELEASED = Object.fromEntries(
  Object.keys(LISTS[0]).map((kind) => [kind, [...new Set(LISTS.flatMap((names) => names[kind]))]]),
)
const lost = (kind: string, present: string[]) => RELEASED[kind].filter((name) => !present.includes(name))

async function rendered(template: string) {
  const { notes, write } = await project(THEN)
  write('notes.hbs', template)
  return (await notes({ template: 'notes.hbs' })).text
}

// generated.test.ts holds action.yml and the schemas to the code.
test.each(['inputs', 'outputs'])('the %s are kept', (kind) => {
  expect(lost(kind, Object.keys(parse(readProjectFile('action.yml'))[kind]))).toEqual([])
})

test.each(['config', 'edits'])('the keys and choices of the %s file are kept', (kind) => {
  expect(lost(kind, namesInSchema(JSON.parse(readProjectFile(`docs/${kind}.schema.json`))))).toEqual([])
})

test('the flags are kept', async () => {
  expect(lost('flags', (await runCli(ROOT, ['--help'])).stdout.match(/--[a-z-]+/g))).toEqual([])
})

test('the profiles are kept', async () => {
  const { notes } = await project(THEN)
  for (const profile of RELEASED.profiles) expect((await notes({ profile, version: 'v1.1.0' })).text).toMatch(/tables/i)
})

test('the fields of the report are kept', async () => {
  const { notes } = await fullRelease()
  expect(lost('report', namesInValue((await notes(FULL_RANGE)).report))).toEqual([])
})

test('the fields of the template context are kept', async () => {
  const { notes, write } = await fullRelease()
  write('fields.hbs', contextTemplate([...new Set(RELEASED.context.flatMap((path) => path.split('.')))]))
  expect(lost('context', namesInContext((await notes({ ...FULL_RANGE, template: 'fields.hbs' })).text))).toEqual([])
})

test('the helpers are kept', async () => {
  // With arguments, an unknown helper is an error and not an empty field.
  const calls = RELEASED.helpers.map((name) => `{{${name} "1" "1"}}`)
  expect(await rendered(`${calls.join('\n')}\nEnd`)).toContain('End')
  await expect(rendered('{{unknown "1" "1"}}')).rejects.toThrow('unknown')
})

test('the partials are kept', async () => {
  const calls = RELEASED.partials.map((name) => `{{> ${name}}}`)
  expect(await rendered(`{{#each (first entries)}}\n${calls.join('\n')}\n{{/each}}\nEnd`)).toContain('End')
  await expect(rendered('{{> unknown}}')).rejects.toThrow('unknown')
})
