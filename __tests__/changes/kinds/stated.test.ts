import { countsForRelease } from '../../../src/changes/change.js'
import { selectChanges } from '../../../src/changes/find-changes.js'
import { withUpgradeRisks } from '../../../src/changes/upgrade-risks.js'
import { withOwnWords } from '../../../src/evidence/own-words/apply.js'
import { KIND_WORDS } from '../../../src/text/kind-words.js'
import { readFragment } from '../../support/fragments.js'
import { changeOf } from '../../support/plain.js'

const files = ['src/a.py']

test.each([
  ['fix: remove duplicate support link', {}, 'fixed', 'type'],
  ['fix: drop support for Python 3.8', {}, 'fixed', 'type'],
  ['fix: add support for Python 3.13', {}, 'fixed', 'type'],
  ['perf: remove support checks', {}, 'changed', 'type'],
  ['refactor: remove unused locale support', {}, 'internal', 'type'],
  ['fix: update the schema to 1.2.3', {}, 'fixed', 'type'],
  ['feat: refresh dependencies on demand', {}, 'added', 'type'],
  ['perf: update changelog from a cache', {}, 'changed', 'type'],
  ['feat: delete accounts', {}, 'added', 'type'],
  ['feat: add an XSS filter', {}, 'added', 'type'],
  ['Delete accounts', { labels: ['enhancement'] }, 'added', 'label'],
  ['Remove stale support for tabs', { body: '- [x] Bug fix' }, 'fixed', 'ticked-box'],
  ['fix: remove the ruler', { given: {} }, 'fixed', 'type'],
  ['feat: drop support for Python 3.8', {}, 'removed', 'platform'],
  ['chore: remove Python 3.8', {}, 'removed', 'platform'],
  ['feat: remove the XML export', {}, 'removed', 'retirement'],
  ['feat: prevent XSS in names', {}, 'security', 'vulnerability'],
  ['fix: escape names (CVE-2026-12345)', {}, 'security', 'vulnerability'],
  ['fix: update lib to 1.2.3', { files: ['package.json'] }, 'dependency', 'bump'],
])('"%s" with %j is %s, by the rule %s', (title, facts, kind, rule) => {
  expect(changeOf(title, { files, ...facts })).toMatchObject({ kind, rule })
})

test('a fix that drops a platform still gets a warning', () => {
  const change = changeOf('fix: drop support for Python 3.8', { files })
  expect(withUpgradeRisks(change, undefined).mayBreak).toBe('It removes something')
})

async function kindWithFragment(title: string, file: string, text: string) {
  const change = changeOf(title, { files })
  return withOwnWords([change], [{ entry: (await readFragment(file, text))[0], file, changes: [change] }])[0].kind
}

test("a fix stays one where its own line's wording is all that says otherwise", async () => {
  const text = '---\nwidget: patch\n---\n\nRemove broken tab support'
  expect(await kindWithFragment('fix: tabs', '.changeset/a.md', text)).toBe('fixed')
})

test.each(Object.entries(KIND_WORDS))(
  'the names of %s mean it as a type, a label and a fragment',
  async (kind, { names }) => {
    for (const word of names.split(' ')) {
      const kinds = [
        changeOf(`${word}: totals`).kind,
        changeOf('Totals', { labels: [word] }).kind,
        changeOf('Totals', { files: [...files, `changelog.d/12.${word}.md`] }).kind,
        await kindWithFragment('Totals', `changelog.d/12.${word}.md`, 'Totals'),
      ]
      expect([word, ...kinds]).toEqual([word, kind, kind, kind, kind])
    }
  },
)

test('a label that is spelled like a reason is only a label', () => {
  const change = changeOf('feat: totals', { labels: ['reverted'] })
  const [excluded] = selectChanges([change], { exclude: { labels: ['reverted'] } })
  expect([excluded.leftOut.label, countsForRelease(excluded)]).toEqual(['reverted', true])
})

test('a change that is already left out keeps only the notes that question that', () => {
  const doubted = changeOf('Totals')
  const note = { decision: 'Held back', why: 'It has no line', isAboutLeavingOut: true }
  const change = { ...doubted, leftOut: { reason: 'habit' as const, detail: '' }, notes: [...doubted.notes, note] }
  expect([change.notes.length, selectChanges([change], {})[0].notes]).toEqual([2, [note]])
})
