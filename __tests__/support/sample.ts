// The made-up history behind the gallery.
import type { Step } from './history.js'

const CMAKE =
  'set(CLIENT_VERSION_MAJOR 2)\nset(CLIENT_VERSION_MINOR 0)\nset(CLIENT_VERSION_BUILD 0)\nset(CLIENT_VERSION_RC 0)\n'
const bump = (m: string): Step => ({ m, by: 'dependabot[bot]', files: ['build.gradle'] })

export const SAMPLE: Step[] = [
  {
    m: 'Start (#1)',
    tag: 'v1.4.0',
    files: {
      'CMakeLists.txt': CMAKE,
      '.mailmap': 'Bo Example <bo@users.noreply.github.com>\n',
      'doc/release-notes.md': 'Compatibility\n=============\n\nRuns on Linux 5.10+, macOS 14+ and Windows 11.\n',
    },
  },
  {
    m: 'feat(query): add dataset filters to WQL (#11)',
    by: 'bo',
    files: {
      'src/query/filter.py': '',
      'client/package.json': '{\n  "version": "0.9.0"\n}\n',
      'docs/source/en/guides/filters.md': '# Filters\n\n```python\nclient.query("size > 10", dataset="mars")\n```\n',
    },
    pr: {
      labels: ['highlight', 'api-users'],
      closes: [7],
      body: '## Summary\n\nLarge catalogs can be narrowed to one dataset before a query runs. Filters also apply to Saved Queries.',
    },
  },
  { m: 'feat(cli): add a watch mode (#12)', by: 'cy', files: ['src/cli/watch.py'], pr: { labels: ['enterprise'] } },
  { m: 'fix(cli): keep colors when output is piped (#13)', files: ['src/cli/color.py'] },
  { m: 'wallet: fix a crash on an empty key_store (#14)', by: 'bo', files: ['src/wallet.py'], pr: { closes: [8] } },
  {
    m: 'feat(api)!: remove the v1 endpoints (#15)',
    files: ['src/api.py'],
    pr: {
      labels: ['api-users'],
      body: '## Migration\n\n1. Change the base URL from `/api/v1/` to `/api/v2/`.\n2. Send the token in a header.',
    },
  },
  { m: 'perf(query): cache parsed queries (#16)', files: ['src/query/cache.py'] },
  { m: 'Deprecate the XML export (#17)', files: ['src/xml.py'] },
  { m: 'net: escape header values, CVE-2026-12345 (#18)', files: ['src/net.py'], pr: { labels: ['operators'] } },
  bump('Bump jackson from 2.17.0 to 2.18.0 (#19)'),
  bump('Bump lucene from 9.11.0 to 9.12.0 (#20)'),
  bump('Bump lucene from 9.12.0 to 9.12.1 (#21)'),
  { m: 'feat: add telemetry (#22)', files: ['src/telemetry.py'] },
  { m: 'Revert "feat: add telemetry (#22)" (#23)', files: ['src/telemetry.py'] },
  { m: 'docs: describe proxy settings (#24)', by: 'cy', files: ['docs/source/en/guides/proxy.md'] },
  { m: 'ci: cache the toolchain (#25)', files: ['.github/workflows/ci.yml'], tag: 'v2.0.0' },
  {
    m: 'fix(query): stop returning stale results after a dataset changes (#26)',
    by: 'bo',
    files: ['src/query/cache.py'],
    pr: { body: 'The cache is now cleared whenever a dataset is written.' },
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
