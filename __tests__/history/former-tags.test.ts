import { project, SOURCES } from '../support/project.js'

const tagged = (tags: string[]) => tags.map((tag, index) => ({ m: `feat: add part ${index} (#${index + 1})`, tag }))

describe.each(SOURCES)('from %s', (source) => {
  test.each([
    [['widget-1.0.0', 'widget-1.1.0', 'v1.2.0'], 'widget-1.1.0', 'widget-1.1.0'],
    [['v1.0.0', 'v1.1.0-rc.1', 'widget-v1.1.0'], 'v1.0.0', 'v1.0.0'],
    [['gadget-2.9', '98.v0a1b2c3d4e5f'], 'gadget-2.9', 'gadget-2.9'],
    [['98.v0a1b2c3d4e5f', '123.vabcdef', '130.v5a_b_c1d2e3f4'], '123.vabcdef', undefined],
    [['2.4-98.vabcdef', '2.4-123.v012345', '2.4-130.vfedcba'], '2.4-123.v012345', undefined],
    [['aardvark', 'badger', 'nightly', 'coyote'], 'badger', 'badger'],
    [['v1.0.0', 'widget-1.1.0', 'widget-1.2.0', 'v2.0.0'], 'v1.0.0', 'widget-1.2.0'],
    [['v3.0.0', 'helper-v0.1.0'], null, undefined],
  ])('the last of %j starts at %s, with a warning that names %s', async (tags, start, named) => {
    const { notes } = await project(tagged(tags))
    const { report, warnings } = await notes({ source }, { to: `refs/tags/${tags.at(-1)}` })
    expect(report.previousTag).toBe(start)
    expect(warnings).toEqual(named ? [expect.stringContaining(named)] : [])
  })
})

test('a published release is the start, whatever its tag, and a draft is not', async () => {
  const { notes, repo } = await project([...tagged(['spring', 'summer', 'autumn']), 'fix: a (#4)'])
  repo.releases = [
    { id: 2, tag_name: 'autumn', draft: true },
    { id: 1, tag_name: 'summer' },
  ]
  expect((await notes()).listed).toEqual(['3', '4'])
})
