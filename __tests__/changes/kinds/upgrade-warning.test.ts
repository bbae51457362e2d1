import { changeOf } from '../../support/plain.js'

const STEP = 'Stop every worker before you upgrade.'

test.each([
  [`> [!WARNING]\n> ${STEP}`, STEP],
  [`Payloads are binary.\n\n⚠️ ${STEP}`, STEP],
  [`**Important:** ${STEP}`, STEP],
  ['**Upgrade note:** Clear the cache.', 'Clear the cache.'],
  ['> [!WARNING]\n> Upgrade the linter before merging.', undefined],
  [`<!-- ⚠️ ${STEP} -->`, undefined],
])('%j warns with %j, and marks nothing as breaking', (body, migration) => {
  expect(changeOf('Store payloads in a binary column', { body })).toMatchObject({ migration, breaking: undefined })
})
