// `--format prompt`, `--format review`, and `check` on the edits file that comes back.
import { parse, stringify } from 'yaml'
import { runCli } from '../support/processes.js'
import { project, SOURCES, START } from '../support/project.js'

const FILLER = '# a comment that fills the excerpt\n'.repeat(100)
const HISTORY = [
  { ...START, files: { 'src/api.py': 'class HfApi:\n    pass\n', 'src/files.py': 'def download_file(): pass\n' } },
  {
    m: 'feat: list hardware (#2)\n\nAdds `list_endpoint_hardware()` for 3 vendors, like `download_file`.',
    files: {
      'src/api.py': `class HfApi:\n${FILLER}    def list_endpoints_hardware(dry_run): pass\n    def show_prices(): pass\n`,
      'docs/api.md': 'Call `show_prices`, or pass `--dry-run`.\n',
    },
  },
  {
    m: 'feat: rename `show_prices` to `show_costs` (#3)',
    files: {
      'src/api.py': `class HfApi:\n${FILLER}    def list_endpoints_hardware(dry_run): pass\n    def show_costs(): pass\n`,
    },
  },
  { m: 'fix: survive a `JSONDecodeError` (#4)', files: { 'src/parse.py': 'parse(text or "{}")\n' } },
  'feat!: drop v1 (#5)',
]

async function checked(text, inputs = {}, name = 'answer.yml') {
  const { write, notes } = await project(HISTORY)
  write(name, text)
  write('notes.md', '- All (#2, #3, #4, #5)\n')
  return notes({ check: name, ...inputs })
}

test.each(SOURCES)('names are held against the final code, read from %s', async (source) => {
  const cases = [
    [2, 'Call `HfApi.list_endpoints_hardware()` for three vendors'],
    [2, 'Call `show_costs`, with `--dry-run` to try it'],
    [3, '`show_prices` is renamed to `show_costs`'],
    [4, 'No more `JSONDecodeError`'],
    [2, 'Call `list_endpoint_hardware()`', 'final code has no "list_endpoint_hardware"'],
    [2, 'Call `show_prices`', 'final code has no "show_prices"'],
    [2, 'Call show_prices', 'final code has no "show_prices"'],
    [2, 'Call `list_everything()`', "is not in the change's sources"],
    [2, 'Pass `--comment`', "is not in the change's sources"],
  ]
  const lines = cases.map(([number, title]) => `  - ${JSON.stringify({ pullRequests: [number], title })}`)
  const { problems } = await checked(`changes:\n${lines.join('\n')}`, { source })
  expect(problems).toEqual(
    cases.flatMap(([, , why], index) =>
      why ? { level: 'error', line: index + 2, message: expect.stringContaining(why) } : [],
    ),
  )
})

test('an example may be composed, of real names', async () => {
  const cases = [
    [
      'from api import HfApi\nmy_api = HfApi()\nall_rows = my_api.list_endpoints_hardware(dry_run=True)\nprint(all_rows)',
    ],
    ['curl --request PATCH "$API_HOST/v1/7" -d \'{"row_label": "Maps"}\' http://localhost:8080/a  # try_it'],
    ['download_file()'],
    ['HfApi().list_endpoints_hardware(\n    max_price=3,\n)', 'name "max_price"'],
    ['HfApi.purge()', 'name "purge"'],
    ['hardware --force-all', 'name "--force-all"'],
    ['show_prices()', 'final code has no "show_prices"'],
  ]
  const lines = cases.map(([code]) => `  - ${JSON.stringify({ pullRequests: [2], details: `~~~\n${code}\n~~~` })}`)
  const { problems } = await checked(`changes:\n${lines.join('\n')}`, { source: 'git' })
  expect(problems.map(({ message }) => message)).toEqual(
    cases.flatMap(([, why]) => (why ? expect.stringContaining(why) : [])),
  )
})

test("a reader's answer, with its fence and comments, is an edits file", async () => {
  const text =
    '````yaml\n# summary: not said\nchanges:\n  # - #2: contradicted\n  - pullRequests: [4]\n    title: Kept\n````\n'
  expect((await checked(text)).problems).toEqual([])
  expect((await checked(text, { check: undefined, edits: 'answer.yml' })).text).toContain('- Kept (#4)')
})

test('git finds a name in a file that the range never touched', async () => {
  const edits = { changes: [{ pullRequests: [2], title: 'List hardware, as you use `download_file`' }] }
  expect((await checked(stringify(edits), { source: 'git' })).problems).toEqual([])
})

test('an answer pasted from a chat is checked field by field, at its lines', async () => {
  const answer = {
    summary: 'Everything is 70% faster.',
    changes: [
      {
        pullRequests: [2],
        title: 'See hardware',
        details: 'It has 40 vendors.',
        kind: null,
        evidence: { title: ['list hardware'], details: ['many vendors'] },
      },
      { pullRequests: [5], exclude: true },
      { pullRequests: [77], title: 'Invented' },
    ],
  }
  const text = `\`\`\`json\n${JSON.stringify(answer, null, 2)}\n\`\`\`\n`
  const { problems } = await checked(text, {}, 'answer.md')
  expect(problems.map(({ line, message }) => [text.split('\n')[line - 1].trim(), message])).toEqual([
    ['"summary": "Everything is 70% faster.",', expect.stringContaining('"70%"')],
    ['"details": "It has 40 vendors.",', expect.stringMatching(/details for #2.*the figure "40"/)],
    ['"exclude": true', expect.stringContaining('hide a breaking')],
    ['{', expect.stringContaining('#77, which is not in the range')],
  ])
})

test("a person's edits only warn beside checked notes, and are applied whole", async () => {
  const text = 'changes: [{ pullRequests: [2], title: List 43 GPU types }]'
  const { problems, warnings } = await checked(text, { check: 'notes.md', edits: 'answer.yml' })
  expect([problems, warnings]).toEqual([[], [expect.stringMatching(/^answer\.yml, line 1: .*"43"/)]])
  expect((await checked(text, { check: undefined, edits: 'answer.yml' })).text).toContain('List 43 GPU types')
})

test('the prompt asks for what check and edits then take', async () => {
  const { workspace, checkOut, write } = await project(HISTORY)
  checkOut()
  const cli = (...args) => runCli(workspace, ['--source', 'git', ...args])
  const { stdout } = await cli('--format', 'prompt')
  const [instructions, yaml] = stdout.split('from here to the end.\n')
  const { wholeRelease, changes } = parse(yaml)
  expect([instructions, wholeRelease]).toEqual([
    expect.stringContaining('"sections"'),
    expect.stringContaining('breaking: Drop v1'),
  ])

  const edits = changes.map(({ pullRequests }) => ({
    pullRequests,
    title: 'Reworded',
  }))
  write('answer.json', JSON.stringify({ changes: edits, evidence: { summary: [] }, summary: null }))
  const [check, notes, clash, review, alone] = await Promise.all([
    cli('--check', 'answer.json'),
    cli('--edits', 'answer.json'),
    cli('--format', 'prompt', '--publish', 'file'),
    cli('--format', 'review', '--edits', 'answer.json'),
    cli('--format', 'review'),
  ])
  expect([check.code, notes.stdout.match(/Reworded/g).length]).toEqual([0, 4])
  expect([clash.code, clash.stderr]).toEqual([2, expect.stringContaining('cannot go with --publish')])
  expect([alone.code, alone.stderr]).toEqual([2, expect.stringContaining('--edits FILE')])
  const [shown, file] = [...review.stdout.matchAll(/^(`{3,})yaml\n(.*?)^\1$/gms)].map(([, , text]) => parse(text))
  expect([shown.sources.length, file]).toEqual([4, { changes: edits }])
  expect(JSON.stringify(shown)).toMatch(/^(?!.*Reworded).*3 vendors/)
})
