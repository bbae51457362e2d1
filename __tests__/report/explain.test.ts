import { parse } from 'yaml'
import { explain } from '../../src/report/explain.js'
import { movesFor } from '../../src/report/moves.js'
import { project, START } from '../support/project.js'

const HISTORY = [
  START,
  'fix(cli): count $1 (and [more]) (#2)',
  'ci: cache (#3)',
  { m: 'feat: a ruler (#4)', pr: { labels: ['skip-changelog'] } },
  'Bump a from 1.0.0 to 1.1.0 (#5)',
  'Bump a from 1.1.0 to 1.2.0 (#6)',
]

const movesOf = ({ result: { release } }, number: number) =>
  movesFor(
    release.changes.find(({ pulls }) => pulls.includes(number)),
    release,
  )

test('--explain names both rules, and its YAML moves the change when pasted', async () => {
  const { notes, configure } = await project(HISTORY)
  const text = explain((await notes()).result.release, '2')
  expect(text).toMatch(
    /Kind: +fixed, by title: the prefix "fix" \[type\]\n +Section: +The section takes its kind \[kind\]/,
  )
  configure(parse(/under "Changed", set `kinds` in the config to:\n\n(.*?)\n\n/s.exec(text)[1]))
  expect((await notes()).change(2).section).toBe('Changed')
  expect(text).toContain('Or put the title under added for "Added", deprecated for')
})

test.each([
  [3, { kinds: { internal: { titles: ['^ci'] } } }, ['Changed', 'Added']],
  [5, { sections: [{ title: 'New', kinds: ['added'] }, { title: 'Rest' }] }, ['New', undefined]],
  [
    2,
    {
      sections: [
        { title: 'CLI', scopes: ['cli'] },
        { title: 'UI', scopes: ['ui'] },
      ],
    },
    [undefined],
  ],
  [2, { sections: [{ title: 'UI', scopes: ['ui'] }, { title: 'Rest' }] }, ['UI', undefined]],
])('the moves for #%d under %j start with %j, and work', async (number, config, places) => {
  const { notes, configure } = await project(HISTORY, config)
  const moves = movesOf(await notes(), number).slice(0, 2)
  expect(moves.map(({ to }) => to)).toEqual(places)
  for (const move of moves) {
    configure({ ...config, ...move.config })
    const { change } = await notes()
    const moved = number === 5 ? [5, 6] : [number]
    expect(moved.map((each) => change(each).section)).toEqual(moved.map(() => move.to ?? null))
  }
})

test('an excluded change comes back by an edits file', async () => {
  const { notes, write } = await project(HISTORY)
  const [{ to, edits }] = movesOf(await notes(), 4)
  write('edits.json', JSON.stringify(edits))
  expect([to, (await notes({ edits: 'edits.json' })).change(4).section]).toEqual(['Added', 'Added'])
})

test("one of GitHub's categories is reached by its label", async () => {
  const { notes, write } = await project([START, 'Totals (#2)', { m: 'Totals again (#3)', pr: { labels: ['ui'] } }])
  const categories = [
    { title: 'Looks', labels: ['ui'] },
    { title: 'Others', labels: ['*'] },
  ]
  write('.github/release.yml', JSON.stringify({ changelog: { categories } }))
  const result = await notes()
  expect([movesOf(result, 2)[0], result.change(3).section]).toEqual([{ to: 'Looks', label: 'ui' }, 'Looks'])
})
