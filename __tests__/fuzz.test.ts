// For a long run: RUNS=3000 SEED=2 npm test -- fuzz
import { compile } from '@mdx-js/mdx'
import fc from 'fast-check'
import MarkdownIt from 'markdown-it'
import { compareVersions, parseVersion } from '../src/history/version.js'
import { blockText, inlineText } from '../src/render/escape.js'
import { PARSERS, PIECES } from './support/parsers.js'

const seed = Number(process.env.SEED ?? 20260323)
const RUNS = Number(process.env.RUNS ?? 100)
const textOf = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' }).map((parts) => parts.join(''))
const text = textOf(PIECES)

test.each(Object.keys(PARSERS))('the %s parser accepts anything, short or at the limit', (name) => {
  const accepts = (input) => expect(() => PARSERS[name](input)).not.toThrow()
  fc.assert(fc.property(text, accepts), { seed, numRuns: RUNS })
  fc.assert(
    fc.property(text, (unit) => accepts(''.padEnd(65_536, unit))),
    { seed, numRuns: Math.ceil(RUNS / 100) },
  )
})

test('a commit always gets a one-line title of bounded length', () => {
  const holds = (input) => expect(PARSERS.subject(input.repeat(40)).change.title).toMatch(/^.{1,520}$/)
  fc.assert(fc.property(text, holds), { seed, numRuns: RUNS })
})

test('whatever surrounds it, a new entry reaches a body or a changelog', () => {
  const holds = (input) => {
    for (const update of [PARSERS.markers, PARSERS.changelog]) expect(update(input)).toContain('- New (#999999)')
  }
  fc.assert(fc.property(text, holds), { seed, numRuns: RUNS * 3 })
})

const markup = textOf([
  ...PIECES.slice(0, 26),
  '<b>',
  '![a](b)',
  '[a](https://a.example)',
  '@ada',
  '    ',
  '- ',
  '> ',
  '~~~',
  '&lt;',
  'import ',
  '``',
  '}',
  ']: x',
])

test('escaped text has no HTML, image or mention outside code', () => {
  const markdown = new MarkdownIt({ html: true })
  const holds = (input) => {
    const html = markdown.render(`- ${inlineText(input, 'markdown')} (#1)\n\n${blockText(input, 'markdown')}\n\nEnd.`)
    expect(html.replace(/<code.*?<\/code>/gs, 'x')).not.toMatch(/<(b|img)\b|(?<![\w/])@ada/)
    expect(html).toMatch(/<p>End\.<\/p>\n$/)
  }
  fc.assert(fc.property(markup, holds), { seed, numRuns: RUNS * 8 })
})

test('escaped text compiles as MDX', async () => {
  const holds = async (input) => {
    const [line, block] = [inlineText(input, 'mdx'), blockText(input, 'mdx')]
    await expect(
      compile(`# ${line}\n\n${line}\n\n${block}\n\n- a\n\n  ${block.replaceAll('\n', '\n  ')}`),
    ).resolves.toBeDefined()
  }
  await fc.assert(fc.asyncProperty(markup, holds), { seed, numRuns: RUNS })
})

test('versions have one order', () => {
  const version = fc
    .tuple(
      fc.array(fc.nat(2), { minLength: 2, maxLength: 4 }),
      fc.constantFrom('', '-rc.1', 'rc10', '.rc2', '-beta', 'a1', '.dev0', '.post1', '-1'),
    )
    .map(([numbers, suffix]) => parseVersion(`v${numbers.join('.')}${suffix}`))
  const holds = (versions) => {
    const [a, b, c] = versions.sort(compareVersions)
    expect([compareVersions(a, b) <= 0, compareVersions(a, c) <= 0, compareVersions(c, b) >= 0]).toEqual([
      true,
      true,
      true,
    ])
  }
  fc.assert(fc.property(fc.array(version, { minLength: 3, maxLength: 3 }), holds), { seed, numRuns: RUNS * 3 })
})
