import { combine } from '../../src/changes/combine.js'
import { findContributors } from '../../src/notes/contributors.js'
import { changeOf } from '../support/plain.js'

const by = (person, number) => changeOf('fix: a thing', { authors: [person], pulls: [number] })
const counted = (changes) =>
  findContributors(changes, {}).map(({ person, count }) => `${person.login ?? person.name} ${count}`)

test.each([
  ['a name that is the handle', [{ name: 'Ada L', login: 'ada-lee' }, { name: 'Ada Lee' }], ['ada-lee 2']],
  [
    'a mailbox that is the handle',
    [
      { name: 'A', login: 'adalee' },
      { name: 'Ada', email: 'adalee@a.org' },
    ],
    ['adalee 2'],
  ],
  ['a name with and without its accent', [{ name: 'Zoé' }, { name: 'zoe' }], ['Zoé 2']],
  [
    'a name that leads to an address',
    [
      { name: 'Ada Lee', email: 'x@a.org' },
      { name: 'Ada', email: 'x@a.org' },
      { name: 'Ada', login: 'al' },
    ],
    ['al 3'],
  ],
  [
    'two handles with one name',
    [
      { name: 'Ada', login: 'a1' },
      { name: 'Ada', login: 'a2' },
    ],
    ['a1 1', 'a2 1'],
  ],
  [
    'one mailbox at two hosts',
    [
      { name: 'Ada', email: 'me@a.org' },
      { name: 'Bo', email: 'me@b.org' },
    ],
    ['Ada 1', 'Bo 1'],
  ],
])('people with %s', (_, people, expected) => {
  expect(counted(people.map((person, at) => by(person, at + 1)))).toEqual(expected)
})

test('in a group, each is counted for their own pull requests', () => {
  const [ada, bo] = [{ name: 'Ada' }, { name: 'Bo' }]
  expect(counted([combine([by(ada, 1), by(bo, 2), by(bo, 3)])])).toEqual(['Bo 2', 'Ada 1'])
})
