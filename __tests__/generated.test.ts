import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { editsJsonSchema } from '../src/editorial/edits-schema.js'
import { HELPERS } from '../src/render/helpers.js'
import { configJsonSchema, configSchema } from '../src/settings/config-schema.js'
import { expectFresh, readProjectFile } from './support/generated.js'
import { ROOT } from './support/processes.js'
import { actionManifest, inputsPage, keysOnPage, withKeyTables, withRuleTables } from './support/reference.js'

const KEY_PAGES = ['docs/config.md', 'docs/profiles.md']

const json = (value) => `${JSON.stringify(value, null, 2)}\n`

test.each([
  ['action.yml', actionManifest],
  ['docs/inputs.md', inputsPage],
  ...KEY_PAGES.map(
    (page) => [page, () => withKeyTables(readProjectFile(page), configJsonSchema())] as [string, () => string],
  ),
  ['docs/changes.md', () => withRuleTables(readProjectFile('docs/changes.md'))],
  ['docs/config.schema.json', () => json(configJsonSchema())],
  ['docs/edits.schema.json', () => json(editsJsonSchema())],
])('%s is up to date', (path, make) => expectFresh(path, make()))

test('the template reference names every helper and partial', () => {
  const partials = readdirSync(join(ROOT, 'templates/partials')).map((file) => file.replace('.hbs', ''))
  const page = readProjectFile('docs/templates.md')
  expect([...Object.keys(HELPERS), ...partials].filter((name) => !new RegExp(`\`${name}[\` ]`).test(page))).toEqual([])
})

test('every config key is in exactly one table', () => {
  const documented = KEY_PAGES.map(readProjectFile).flatMap(keysOnPage)
  expect([...documented, '$schema'].sort()).toEqual(Object.keys(configSchema.shape).sort())
})
