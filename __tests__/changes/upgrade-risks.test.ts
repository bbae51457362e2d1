import { withUpgradeRisks } from '../../src/changes/upgrade-risks.js'
import { changeOf } from '../support/plain.js'

const riskOf = (title) => withUpgradeRisks(changeOf(title, { files: ['src/a.c'] }), undefined)

test.each([
  ['Remove the `--fast` flag', 'It removes something'],
  ['Rename `retries` to `attempts`', 'It renames something that users may refer to'],
  ['Change the default timeout to 30 seconds', 'It changes a default'],
  ['Enable colours by default', 'It changes a default'],
])('"%s" gets a review note, and no mark', (title, why) => {
  expect(riskOf(title)).toMatchObject({ breaking: undefined, mayBreak: why })
  expect(riskOf(title).notes).toContainEqual(
    expect.objectContaining({ decision: 'Not marked, but may be breaking', why }),
  )
})

test.each([
  'feat!: remove the `--fast` flag',
  'test: rename `make_box`',
  'Add a default theme',
  'Fix a crash when a file is renamed',
])('"%s" needs none', (title) => expect(riskOf(title).mayBreak).toBeUndefined())
