import { project, SOURCES } from '../../support/project.js'

const CHANGES = 'Changes\n~~~~~~~\n\n1.0.0\n-----\n\n- Add ``tabs`` (#1)\n- Add splits (#1)\n- Add panes (#1)\n'
const start = (files) => ({ m: 'Start (#1)', tag: 'v1.0.0', files })

describe.each(SOURCES)('from %s', (source) => {
  test('a CHANGES.txt in reStructuredText gets that, and no live directive', async () => {
    const { notes, read } = await project([
      start({ 'CHANGES.txt': CHANGES }),
      { m: 'Spin (#3)', files: { 'a.py': 'x', 'newsfragments/3.feature.rst': 'Add spin::\n\n    spin()\n' } },
      { m: 'Turn (#4)', files: { 'b.py': 'x', 'newsfragments/4.feature.rst': 'Add turn\n\n.. include:: a.txt\n' } },
    ])
    await notes({ source, publish: 'file', version: 'v1.1.0' })
    const text = read('CHANGES.txt')
    expect(text).toContain('1.1.0\n-----\n')
    expect(text).toContain('- Add spin: (#3)\n\n  ::\n\n      spin()\n')
    expect(text).toContain('\\.. include:\\: a.txt')
    expect(text).not.toMatch(/<!--|^#|^ *\.\. include/m)
  })

  test('a changelog that cannot be read is named', async () => {
    const deep = `## Unreleased\n\n${'- '.repeat(3000)}Add tabs\n`
    const { notes } = await project([start({}), { m: 'Add tabs (#2)', files: { 'a.py': 'x', 'CHANGELOG.md': deep } }])
    const { listed, warnings } = await notes({ source })
    expect(listed).toEqual(['2'])
    expect(warnings.join()).toContain('Passed over CHANGELOG.md: a list is nested too deep')
  })
})
