import { updateChangelog } from '../../../src/documents/changelog/update.js'
import { toBlocks } from '../../../src/documents/merge/blocks.js'
import { HTML_COMMENT } from '../../../src/documents/merge/marker.js'
import { parseVersion } from '../../../src/history/version.js'

test('the example at the head of update.ts', () => {
  const older = '## 1.0.0\n\n- First cut\n'
  const before = `## Unreleased\n\n- Tabs at last! (#2)\n- Add maps (#4)\n\n${older}`
  const [version, from] = ['v1.1.0', 'v1.0.0'].map(parseVersion)
  const { text } = updateChangelog(before, toBlocks('## 1.1.0\n\n- Add tabs (#2)\n- Add charts (#3)'), {
    meta: { from: 'v1.0.0', version: 'v1.1.0' },
    syntax: HTML_COMMENT,
    family: '',
    version,
    from,
    releases: [version, from],
    isTagged: true,
    refs: new Set(['2', '3']),
    atTag: before.replace('- Add maps (#4)\n', ''),
  })
  expect(text).toBe(
    `## Unreleased\n\n- Add maps (#4)\n\n## 1.1.0\n\n- Tabs at last! (#2)\n- Add charts (#3)\n\n${older}`,
  )
})
