import { abridger } from '../../../src/evidence/own-words/abridge.js'

const release = (minor: number, body = `- Change ${minor}.`) => `## [1.${minor}.0]\n\n${body}\n\n`
const file = (...releases: string[]) => `# Changelog\n\n${releases.join('')}[1.6.0]: a\n[1.3.0]: b\n[docs]: c\n`
const OLD = [5, 4, 3, 2, 1].map((minor) => release(minor))

function abridged(before: string, after: string, encoding: BufferEncoding = 'utf8'): string[] {
  const [old, now] = [before, after].map((text) => Buffer.from(text, encoding))
  return [old, now].map(abridger(old, now)).map((bytes) => bytes.toString(encoding))
}
const versions = (text: string) => text.match(/(?<=^## \[1\.)\d/gm).join('')

test('releases that both have go, with their links, but for the first two and the last', () => {
  const texts = abridged(file(...OLD), file(release(6, '- Café.'), ...OLD))
  expect(texts.map(versions)).toEqual(['541', '6541'])
  expect(texts[1]).toMatch(/Café.*\[1\.6\.0\]: a\n\[docs\]: c\n$/s)
})

test.each([
  ['was corrected', '- Change.', '- Change, corrected.'],
  ['defines a link', '[guide]: https://example.com', undefined],
  ['opens a fence', '```', undefined],
  ['has a marker', '<!-- release-notes:end -->', undefined],
])('a release that %s stays', (_, before, after = before) => {
  const [old, now] = [before, after].map((body) => OLD.with(2, release(3, body)))
  expect(abridged(file(...old), file(release(6), ...now)).map(versions)).toEqual(['5431', '65431'])
})

test('UTF-16 stays whole', () => {
  const texts = [file(...OLD), file(release(6), ...OLD)]
  expect(abridged(texts[0], texts[1], 'utf16le')).toEqual(texts)
})
