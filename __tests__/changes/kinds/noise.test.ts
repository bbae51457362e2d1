import { isBreakingLabel, isSkipLabel } from '../../../src/changes/kinds/labels.js'
import { isBot } from '../../../src/changes/people.js'
import { personOf } from '../../../src/history/messages.js'
import { changeOf } from '../../support/plain.js'
import { project, SOURCES, START } from '../../support/project.js'

test('labels are understood when written as one word', () => {
  const breaking = [
    'BreakingChange',
    'breakingchange',
    'Type:BreakingChanges',
    'SemVerMajor',
    'HasBreakingChanges',
    'BackwardsIncompatible',
  ]
  expect([...breaking, 'NonBreaking', 'NotABreakingChange'].filter(isBreakingLabel)).toEqual(breaking)
  expect(['SkipChangelog', 'NoChangeLog', 'skip-changelog'].every((label) => isSkipLabel(label))).toBe(true)
  expect(
    ['NewFeature', 'BugFix', 'GitHubActions'].map((label) => changeOf('Totals', { labels: [label] }).kind),
  ).toEqual(['added', 'fixed', 'internal'])
})

test('a breaking label may be in any namespace that does not doubt it', () => {
  const breaking = ['M-breaking-change', 'topic: bc breaking', 'change/breaking', 'Breaks compatibility']
  expect([...breaking, 'maybe: breaking', 'non-breaking', 'area/line-breaking'].filter(isBreakingLabel)).toEqual(
    breaking,
  )
})

test.each([
  ['Travis CI', 'builds@example.com', true],
  ['Widget MergeBot', 'merges@example.com', true],
  ['Travis Jenkins', 'travis@example.com', false],
  ['Hosted Weblate', 'hosted@weblate.org', true],
  ['Anonymous', 'noreply@weblate.org', true],
  ['Weblate (bot)', 'weblate@users.noreply.github.com', true],
  ['GitHub Copilot', 'copilot@github.com', true],
  ['Copilot Autofix powered by AI', '62310815+Copilot@users.noreply.github.com', true],
  ['aider (some-model)', 'noreply@aider.chat', true],
  ['AcmeBot', 'ops@example.com', true],
  ['goreleaserbot', 'ops@example.com', true],
  ['Scala Steward', 'me@example.com', true],
  ['Talbot', 'talbot@example.com', false],
  ['Claude Talbot', 'talbot@example.com', false],
  ['Devin Lee', 'devin@weblate.org', false],
])('%s <%s> is a bot: %s', (name, email, expected) => {
  expect(isBot(personOf(name, email), {})).toBe(expected)
})

const by = (name, files, more = {}) => ({ authors: [{ name }], files, ...more })

test.each([
  ['Commiting src/VERSION.txt for stable release', by('Widget CI Bot', ['src/VERSION.txt']), true],
  ['Commiting src/VERSION.txt for stable release', by('Widget CI Bot', undefined), true],
  ['Update requirements', by('Widget CI Bot', ['docs/requirements/v1.md']), true],
  ['Automatic changelog for the day', by('github-actions[bot]', ['src/news.html']), true],
  ['Prepare for v2.0.0-beta release (version bump)', by('Ada', ['Cargo.toml', 'version.txt']), true],
  ['Start version 2.0.1', by('Ada', ['pyproject.toml']), true],
  ['[maven-release-plugin] prepare release REL4', by('Ada', ['pom.xml']), true],
  ["[Gradle Release Plugin] - new version commit: '1.2'.", by('Ada', ['gradle.properties']), true],
  ['Bump version: 1.0.0 → 1.1.0', by('Ada', ['setup.cfg', 'src/a.py']), true],
  ['bump: version 1.0.0 → 1.1.0', by('Ada', ['pyproject.toml', 'src/a.py']), true],
  ['Next development version', by('Ada', ['src/Version.java']), true],
  ['Update version to 0.19.2-beta', by('Ada', ['charts/values.yaml']), true],
  ['Update Helm chart for v0.19.1', by('Ada', ['charts/values.yaml']), true],
  ['Update Helm chart for Kubernetes 1.30', by('Ada', ['charts/values.yaml']), false],
  ['Increment version to 1.1.0-SNAPSHOT', by('Ada', ['build.gradle']), true],
  ['chore: bump version and drop a classifier', by('Ada', ['pyproject.toml']), true],
  ['Bump version', by('Ada', ['src/a.py']), true],
  ['Released version 1.1.0', by('Ada', ['src/a.py']), true],
  ['Update dist', by('github-actions[bot]', ['dist/index.js']), true],
  ['Update Homebrew formula for v1.1.0', by('goreleaserbot', ['Formula/widget.rb']), true],
  ['Update version.go for v1.1.0', by('github-actions[bot]', ['version.go'], { pulls: [2] }), true],
  ['Merge main into develop', by('Ada', ['src/a.py'], { pulls: [2] }), true],
  ['Merge main into production', by('Ada', ['src/a.py'], { pulls: [2] }), false],
  ['Publish', by('Ada', ['lerna.json']), true],
  ['Publish events to the bus', by('Ada', ['src/a.ts']), false],
  ['Update everything', by('Ada', ['src/a.ts'], { branch: 'changeset-release/main', pulls: [2] }), true],
  ['chore(main): ship', by('Ada', ['src/a.ts'], { branch: 'release-please--branches--main', pulls: [2] }), true],
  ['Show the version in the footer', by('Copilot', ['src/a.ts'], { pulls: [2] }), false],
  ['Show the version in the footer', by('Copilot', ['src/a.ts']), false],
  ['Update the icon set', by('github-actions[bot]', ['src/icons.ts']), false],
  ['Bump lib from 1.0.0 to 1.1.0', by('github-actions[bot]', ['package.json']), false],
])('"%s" with %j is housekeeping: %s', (title, facts, expected) => {
  expect(changeOf(title, facts).housekeeping).toBe(expected)
})

test.each([
  ['Add `unnest` support for remote plans', ['Cargo.toml', 'Cargo.lock'], 'added'],
  ['Support window functions', ['go.mod', 'go.sum'], 'added'],
  ['feat(deps): support window functions', ['Cargo.toml'], 'added'],
  ['Update the engine to support `unnest`', ['Cargo.toml', 'Cargo.lock'], 'added'],
  ['feat(deps): bump the engine to 2.0 for streaming', ['package.json'], 'added'],
  ['Fix the crash on empty plans', ['Cargo.lock'], 'fixed'],
  ['Add keywords to the package', ['package.json', 'package-lock.json'], 'internal'],
  ['Add eslint support', ['package.json', 'package-lock.json'], 'internal'],
  ['Bump lib from 1.0.0 to 1.1.0', ['Cargo.toml', 'Cargo.lock'], 'dependency'],
  ['Upgrade to lumen 10.5', ['build.gradle', 'src/main/Codec.java'], 'dependency'],
])('"%s" in %j is %s', (title, files, kind) => {
  expect(changeOf(title, { files }, { dependencies: { first: ['lumen'] } }).kind).toBe(kind)
})

test.each(SOURCES)("from %s, an unlabelled change goes in GitHub's category for its kind", async (source) => {
  const categories = [
    { title: 'Careful', labels: ['breaking-change'] },
    { title: 'New', labels: ['enhancement'] },
    { title: 'Bug fixes', labels: ['semver-patch'] },
    { title: 'Others', labels: ['*'] },
  ]
  const { notes, write } = await project([
    START,
    'Add CSV export (#2)',
    'Fix the header row (#3)',
    'feat!: drop XML (#4)',
    'Speed up sums (#5)',
    { m: 'Add a ruler (#6)', pr: { labels: ['size/M'] } },
  ])
  write('.github/release.yml', JSON.stringify({ changelog: { categories } }))
  const { change } = await notes({ source })
  expect([2, 3, 4, 5, 6].map((number) => change(number).section)).toEqual([
    'New',
    'Bug fixes',
    'Careful',
    'Others',
    source === 'git' ? 'New' : 'Others',
  ])
})

test.each(['style', 'Unit Test Suite Fixes', 'Fix Windows tests'])('"%s" is upkeep', (title) => {
  const files = title === 'style' ? ['src/a.py'] : ['src/a.py', 'CHANGELOG.md']
  expect(changeOf(title, { files }).kind).toBe('internal')
})

test('new translations are no feature', () => {
  expect(changeOf('New Crowdin updates').kind).toBe('changed')
})

test.each([
  ['impl Error for Ruler', ['src/a.rs'], 'added'],
  ['Derive Clone for Ruler', ['src/a.rs'], 'added'],
  ['Re-export Ruler', ['src/a.rs'], 'added'],
  ['Derive the key from the path', ['src/a.rs'], 'changed'],
  ['Return an error on an empty ruler', ['src/a.c'], 'fixed'],
  ['Bump lib commit from 33c0ba5 to 4eecd91', ['external/lib'], 'dependency'],
  ['Work around a slow ruler', ['src/a.c'], 'fixed'],
  ['Support rulers', ['app/app_spec.go'], 'added'],
  ['Support rulers', ['app/app_spec.rb'], 'internal'],
  ['Support rulers', ['spec/suites/RulerSpec.js'], 'internal'],
  ['Support rulers', ['notebooks/rulers.livemd', 'vignettes/rulers.Rmd'], 'docs'],
])('"%s" in %j is %s', (title, files, kind) => {
  expect(changeOf(title, { files }).kind).toBe(kind)
})

test.each([
  ['Fix the build', 'src/a.php'],
  ['Update analyser baseline', 'phpstan-baseline.neon'],
  ['Run the formatter', 'src/a.php'],
  ['Remove old TODOs', 'src/a.php'],
  ['refac: fold two private helpers', 'src/a.php'],
  ['Move to v1.3-dev', 'src/a.php'],
])('"%s" is upkeep, though it has no type and changes %s', (title, file) => {
  expect(changeOf(title, { files: [file] }).kind).toBe('internal')
})

test.each(['Fix the build on Windows', 'Fix comments in exported files'])('"%s" may be for users', (title) => {
  expect(changeOf(title, { files: ['src/a.c'] }).kind).not.toBe('internal')
})
