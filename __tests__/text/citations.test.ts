import { closedIn, marksIn, mayCiteOtherwise, numbersIn } from '../../src/text/citations.js'
import { typePrefixOf } from '../../src/text/type-prefix.js'

const FORMS = ['#12', 'GH-12', 'acme/widget#12', 'https://github.com/acme/widget/pull/12']

test.each(FORMS)('%s is the same citation wherever it stands', (cited) => {
  expect(numbersIn(`Backport of ${cited}.`, 'acme/widget')).toEqual([12])
  expect(closedIn(`Fixes ${cited}`).map(({ number }) => number)).toEqual([12])
})

test.each([...FORMS.slice(1), 'widget#12', '\\#12', '[#12]', '(!12)', ':pr:`12`'])(
  'the quick test does not miss %s',
  (cited) => {
    expect(marksIn(`Fix it ${cited}`)).toMatchObject([{ number: 12 }])
    expect(mayCiteOtherwise(`Fix it ${cited}`)).toBe(true)
  },
)

test.each(['other/repo#12', '`#12`', 'C#12', '&#12;', 'https://github.com/acme/widget/issues/12'])(
  '%s is none of our pull requests',
  (text) => expect(numbersIn(text, 'acme/widget')).toEqual([]),
)

test.each([
  ['feat(cli)!: add a flag', { type: 'feat', scope: 'cli', isBreaking: true, rest: 'add a flag' }],
  ['Fix: read(x): keep it', { type: 'fix', isBreaking: false, rest: 'read(x): keep it' }],
  ['Fix read(x): keep it', undefined],
])('the prefix of "%s"', (title, prefix) => expect(typePrefixOf(title)).toEqual(prefix))
