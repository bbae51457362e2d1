import { project, SOURCES, START } from '../support/project.js'

const packages = [{ name: 'client', paths: ['client'], manifest: 'client/package.json' }]
const stating = (version) => ({ 'client/package.json': `{"version":"${version}"}` })
const bump = (version, more = {}) => ({ m: 'chore: version packages', files: stating(version), ...more })
const feature = (more = {}) => ({ m: 'feat: add profiles (#2)', files: ['client/a.ts'], ...more })
const tag = 'v1.1.0'

describe.each(SOURCES)('from %s, a manifest gives the version that first shipped a change', (source) => {
  test.each([
    ['set within the range', [feature(), bump('1.4.0'), bump('1.5.0', { tag })], '1.4.0'],
    ['set after the range', [bump('1.3.2'), feature({ tag }), bump('1.4.0'), bump('1.5.0')], '1.4.0'],
    ['not set yet', [feature({ tag })], undefined],
  ])('%s', async (_, steps, version) => {
    const { notes } = await project([{ ...START, files: stating('1.3.1') }, ...steps], { packages })
    expect(/Available in client ([\d.]+)/.exec((await notes({ profile: 'phoenix', to: tag, source })).text)?.[1]).toBe(
      version,
    )
  })
})

test('a change that an earlier release of the range shipped names that release', async () => {
  const { notes } = await project([START, feature({ tag }), { m: 'ci: a', tag: 'v1.2.0' }])
  expect((await notes({ profile: 'phoenix', from: 'v1.0.0', to: 'v1.2.0' })).text).toContain('widget 1.1.0+')
})
