import { rejoin } from '../../src/changes/cut-title.js'
import { inlineProse, inlineText, plainText } from '../../src/render/escape.js'
import { changeOf } from '../support/plain.js'
import { project, SOURCES, START } from '../support/project.js'

test.each([
  ['OPS-7 feat: rotate keys', 'added', undefined, 'Rotate keys'],
  ['OPS-7, OPS-8 fix(api): rotate keys', 'fixed', 'api', 'Rotate keys'],
  ['ops-7 - chore: rotate keys', 'internal', undefined, 'Rotate keys'],
  ['(A1B-7) feat: rotate keys', 'added', undefined, 'Rotate keys'],
  ['#12 feat: rotate keys', 'added', undefined, 'Rotate keys'],
  ['AB#12 | fix: rotate keys', 'fixed', undefined, 'Rotate keys'],
  ['feat: OPS-7 add keys', 'added', undefined, 'Add keys'],
  ['OPS-7 [Auth] Add keys', 'added', 'Auth', 'Add keys'],
  ['OPS-7 Fix the keys', 'fixed', undefined, 'Fix the keys'],
  ['feat: GPT-4 support for tools', 'added', undefined, 'GPT-4 support for tools'],
  ['UTF-8 Fix the names', 'fixed', undefined, 'UTF-8 Fix the names'],
  ['OPS_7 feat: rotate keys', 'added', undefined, 'Rotate keys'],
  ['OPS 7 feat: rotate keys', 'added', undefined, 'Rotate keys'],
  ['1234 - fix: rotate keys', 'fixed', undefined, 'Rotate keys'],
  ['[NO-TICKET] chore: rotate keys', 'internal', undefined, 'Rotate keys'],
  ['NO-TICKET: Auth: Add keys', 'added', 'Auth', 'Add keys'],
  ['NOJIRA fix(api): rotate keys', 'fixed', 'api', 'Rotate keys'],
  ['MY_PROJ-7 feat: rotate keys', 'added', undefined, 'Rotate keys'],
  ['CU-86a1b2c3d feat: rotate keys', 'added', undefined, 'Rotate keys'],
  ['OPS-7_feat: rotate keys', 'added', undefined, 'Rotate keys'],
  ['chore(api) OPS-7: rotate keys', 'internal', 'api', 'Rotate keys'],
  ['(feat): rotate keys', 'added', undefined, 'Rotate keys'],
  ['chore - rotate keys', 'internal', undefined, 'Rotate keys'],
  ['feat(api) rotate keys', 'added', 'api', 'Rotate keys'],
  ['feat :rotate keys', 'added', undefined, 'Rotate keys'],
  ['feat✨: rotate keys', 'added', undefined, 'Rotate keys'],
  ['Add_csv_export', 'added', undefined, 'Add csv export'],
  ['feat: get_user_name', 'added', undefined, 'get_user_name'],
  ['remove(key) returns the value', 'changed', undefined, 'remove(key) returns the value'],
  ['Python 3 fix: rotate keys', 'fixed', undefined, 'Python 3 fix: rotate keys'],
  ['feat!(ui): rotate keys', 'added', 'ui', 'Rotate keys'],
  ['feat[ui]: rotate keys', 'added', 'ui', 'Rotate keys'],
  ['【feat】新增导出功能', 'added', undefined, '新增导出功能'],
  ['feat : rotate keys', 'added', undefined, 'Rotate keys'],
  ['fix (ui) : rotate keys', 'fixed', 'ui', 'Rotate keys'],
  ['feat:新增导出功能', 'added', undefined, '新增导出功能'],
  ['fix（ui）：ボタンの色を直す', 'fixed', 'ui', 'ボタンの色を直す'],
  ['chore:정리', 'internal', undefined, '정리'],
  ['Add :through associations', 'added', undefined, 'Add :through associations'],
  ['fix: npm install hangs', 'fixed', undefined, 'npm install hangs'],
  ['feat: webpack 5 builds', 'added', undefined, 'webpack 5 builds'],
  ['revert: feat: add a clock', 'changed', undefined, 'Revert "Add a clock"'],
  ['revert(ui): add a clock', 'changed', 'ui', 'Revert "Add a clock"'],
  ['revert: Revert "feat(ui): add a clock"', 'changed', 'ui', 'Revert "Add a clock"'],
  ['revert(ui): revert to the old clock', 'changed', 'ui', 'Revert to the old clock'],
  ['Revert feat: add a clock', 'changed', undefined, 'Revert "Add a clock"'],
  ['[Revert] add a clock', 'changed', undefined, 'Revert "Add a clock"'],
  ['OPS-7 revert : add a clock', 'changed', undefined, 'Revert "Add a clock"'],
  ['revert: revert: feat: add a clock', 'added', undefined, 'Add a clock'],
])('"%s" is %s, in the scope %s, as "%s"', (message, kind, scope, title) => {
  expect(changeOf(message)).toMatchObject({ kind, scope, title })
})

test.each([
  ['Keep what is hid…', '…den from view\n\nMore.', [], 'Keep what is hidden from view', 'More.'],
  ['Keep what is hid…', '<!-- Say why. -->\n…den', [], 'Keep what is hidden', ''],
  [
    'Keep wh…',
    `…at is ${'well '.repeat(12)}\nhidden\n\nMore.`,
    [],
    `Keep what is ${'well '.repeat(12)}hidden`,
    'More.',
  ],
  ['Keep what is…', '… hidden (#2)', [], 'Keep what is hidden', ''],
  ['Keep what is hid…', 'Keep what is hidden\n\nMore.', [], 'Keep what is hidden', 'More.'],
  ['Keep what is hid…', 'More.', ['Keep what is hidden'], 'Keep what is hidden', 'More.'],
  ['Rename "Open…" to Load…', 'More.', [], 'Rename "Open…" to Load…', 'More.'],
])('the cut title "%s" is completed from %j or %j', (cut, description, subjects, title, body) => {
  expect(rejoin(cut, description, subjects)).toEqual({ title, body })
})

test.each(SOURCES)('from %s, a squash and a merge both get their whole title', async (source) => {
  const { notes } = await project([
    START,
    'fix: keep what is hid… (#2)\n\n…den from view',
    { m: 'Add a ruler to the editor', on: 'topic', from: 'main' },
    { m: 'Merge pull request #3 from bo/topic\n\nAdd a ruler to the ed…', merge: 'topic' },
  ])
  const { change } = await notes({ source })
  expect([change(2).title, change(3).title]).toEqual(['Keep what is hidden from view', 'Add a ruler to the editor'])
})

test.each([
  ['See https://example.com/__init__.py.', 'markdown', 'See <https://example.com/__init__.py>.'],
  ['See (https://example.com/~bo/_a?by=@bo) *now*', 'markdown', 'See (<https://example.com/~bo/_a?by=@bo>) \\*now\\*'],
  ['See https://example.com/a_b', 'markdown', 'See https://example.com/a_b'],
  ['See https://example.com/a_', 'markdown', 'See <https://example.com/a_>'],
  ['See https://example.com/A_(b)_c', 'markdown', 'See <https://example.com/A_(b)_c>'],
  ['See www.example.com/_a', 'markdown', 'See `www.example.com/_a`'],
  ['See https://example.com/_a', 'mdx', 'See `https://example.com/_a`'],
  ['Parse the [Unreleased] heading of a[0] and []', 'markdown', 'Parse the \\[Unreleased] heading of a[0] and []'],
])('"%s" is written in %s as "%s"', (text, flavor, written) => {
  expect([inlineText(text, flavor), plainText(written)]).toEqual([written, text])
})

test('prose keeps its links and its addresses in angle brackets', () => {
  const text = 'See <https://example.com/a> and [the guide](https://example.com/_b).'
  expect(inlineProse(text, 'markdown')).toBe(text)
})

test('"breaking" may be a type with a scope', () => {
  expect(changeOf('breaking(db): use 64 bits')).toMatchObject({
    title: 'Use 64 bits',
    scope: 'db',
    breaking: 'its title',
  })
})

test('a type with a scope needs no colon', () => {
  expect(changeOf('fix(db) use a signed length')).toMatchObject({ title: 'Use a signed length', scope: 'db' })
})
