// The made-up history behind the gallery.
import type { Step } from './history.js'

const CMAKE =
  'set(CLIENT_VERSION_MAJOR 2)\nset(CLIENT_VERSION_MINOR 0)\nset(CLIENT_VERSION_BUILD 0)\nset(CLIENT_VERSION_RC 0)\n'
const bump = (m: string): Step => ({ m, by: 'dependabot[bot]', files: ['build.gradle'] })
const text = (...paragraphs: string[]): string => `${paragraphs.join('\n\n')}\n`

const EARLIER_NOTES = text(
  'How to Upgrade\n==============',
  'Stop the server and wait until it has written its index, then replace the binary.',
  'Compatibility\n=============',
  'Runs on Linux 5.10+, macOS 14+ and Windows 11.',
)

const FILTERS_PAGE = text(
  '# Dataset filters',
  'A filter narrows a query to one dataset before it runs, so a large catalog is no longer scanned in full. It works in any WQL statement, and in Saved Queries too.',
  '```python\nclient.query("size > 10", dataset="mars")\n```',
)

const CLI_PAGE = text('# Command line', 'Run a query with `widget query`.')

const WATCH_SECTION = text(
  '## Watch mode',
  'With `--watch`, a query runs again whenever one of its datasets changes, and prints only the rows that differ. Press `q` to stop.',
  '```sh\nwidget query "status = failed" --watch\n```',
)

export const SAMPLE: Step[] = [
  {
    m: 'Start (#1)',
    tag: 'v1.4.0',
    files: {
      'CMakeLists.txt': CMAKE,
      '.mailmap': 'Bo Example <bo@users.noreply.github.com>\n',
      'doc/release-notes.md': EARLIER_NOTES,
      'docs/source/en/guides/cli.md': CLI_PAGE,
      'client/package.json': '{\n  "version": "0.8.0"\n}\n',
    },
  },
  {
    m: 'feat(query): add dataset filters to WQL (#11)',
    by: 'bo',
    files: {
      'src/query/filter.py': '',
      'client/filter.js': '',
      'client/package.json': '{\n  "version": "0.9.0"\n}\n',
      'docs/source/en/guides/filters.md': FILTERS_PAGE,
    },
    pr: {
      labels: ['highlight', 'api-users'],
      closes: [7],
      body: text('Rebased on #10, please take another look.', '## Test plan', '- [x] Ran the unit tests'),
    },
  },
  {
    m: 'feat(cli): add a watch mode (#12)',
    by: 'cy',
    files: { 'src/cli/watch.py': '', 'docs/source/en/guides/cli.md': `${CLI_PAGE}\n${WATCH_SECTION}` },
    pr: { labels: ['enterprise'] },
  },
  { m: 'fix(cli): keep colors when output is piped (#13)', files: ['src/cli/color.py'] },
  {
    m: 'wallet: fix a crash when the key store is empty (#14)',
    by: 'bo',
    files: ['src/wallet.py'],
    pr: { closes: [8] },
  },
  {
    m: 'feat(api)!: remove the v1 endpoints (#15)',
    files: ['src/api.py'],
    pr: {
      labels: ['api-users'],
      body: text(
        '## Migration',
        '1. Change the base URL from `/api/v1/` to `/api/v2/`.\n2. Send the token in the `Authorization` header.',
      ),
    },
  },
  { m: 'perf(query): cache parsed queries between requests (#16)', files: ['src/query/cache.py'] },
  { m: 'Deprecate the XML export in favor of JSON Lines (#17)', files: ['src/xml.py'] },
  {
    m: 'net: prevent header injection through dataset names, CVE-2026-12345 (#18)',
    files: ['src/net.py'],
    pr: { labels: ['operators'] },
  },
  bump('Bump jackson from 2.17.0 to 2.18.0 (#19)'),
  bump('Bump lucene from 9.11.0 to 9.12.0 (#20)'),
  bump('Bump lucene from 9.12.0 to 9.12.1 (#21)'),
  { m: 'feat: add telemetry (#22)', files: ['src/telemetry.py'] },
  { m: 'Revert "feat: add telemetry (#22)" (#23)', files: ['src/telemetry.py'] },
  { m: 'docs: describe proxy settings (#24)', by: 'cy', files: ['docs/source/en/guides/proxy.md'] },
  { m: 'ci: cache the toolchain (#25)', files: ['.github/workflows/ci.yml'], tag: 'v2.0.0' },
  {
    m: 'fix(query): invalidate cached results on every write (#26)',
    by: 'bo',
    files: ['src/query/cache.py'],
    pr: {
      closes: [{ number: 6, title: '[Bug] Queries return stale rows after an upload' }],
      body: 'A query now sees new rows as soon as the upload has finished.',
    },
    tag: 'v2.0.1',
  },
  {
    m: 'feat(db): add an audit log (#27)',
    files: {
      'db/migrations/0007_audit.sql':
        'CREATE TABLE audit_log (id int, at date);\nCREATE INDEX audit_at ON audit_log (at);\nALTER TABLE users DROP COLUMN legacy_id;\n',
    },
    tag: 'v2.0.2',
  },
]
