import { project, SOURCES, START } from '../support/project.js'

const HISTORY = [
  { ...START, files: ['packages/api/a.ts'] },
  { m: 'Add tabs (#2)', files: ['packages/web/b.ts'] },
]

describe.each(SOURCES)('from %s', (source) => {
  test.each([
    ['packages/web/**', []],
    ['Packages/API/**', []],
    ['!docs/**', []],
    ['pakages/api/**', ['there is no pakages/api. Did you mean "packages"?']],
    ['packages/web, packages/gone', ['"packages/gone" in "paths" matches nothing']],
    ['*.ts', ['matches no file that the range changed']],
  ])('paths: %s', async (paths, expected) => {
    const { notes } = await project(HISTORY)
    expect((await notes({ source, paths })).warnings).toEqual(expected.map((text) => expect.stringContaining(text)))
  })
})

test('a file that nothing writes draws a warning', async () => {
  const { notes } = await project(HISTORY)
  expect((await notes({ file: 'NEWS.md' })).warnings).toEqual([expect.stringContaining('nothing is written')])
  expect((await notes({ file: 'NEWS.md', publish: 'file' })).warnings).toEqual([])
})
