// Every parser of ours that reads other people's text, and the pieces that hostile inputs are built from.
import { codeExample } from '../../src/changes/description.js'
import { revertedSubject } from '../../src/changes/revert-title.js'
import { entriesIn } from '../../src/documents/changelog/entries.js'
import { parseChangelog } from '../../src/documents/changelog/parse.js'
import { updateChangelog } from '../../src/documents/changelog/update.js'
import { toBlocks } from '../../src/documents/merge/blocks.js'
import { HTML_COMMENT } from '../../src/documents/merge/marker.js'
import { updateBody } from '../../src/documents/merge/region.js'
import { briefOf } from '../../src/editorial/briefs.js'
import { findStrangeFigure } from '../../src/editorial/vetting/figures.js'
import { bareNamesIn, namesInExample } from '../../src/editorial/vetting/names.js'
import { sourcesOf } from '../../src/editorial/vetting/sources.js'
import { houseFormOf } from '../../src/evidence/house/house-form.js'
import { mailmap } from '../../src/facts/credits.js'
import { readSql } from '../../src/facts/sql.js'
import { namedPull } from '../../src/history/landings.js'
import { parseMessage } from '../../src/history/messages.js'
import { pickedShas, revertedShas, statedOriginals, trailerNumbers } from '../../src/history/origins.js'
import { parseVersion } from '../../src/history/version.js'
import { describedIn, symptomOf } from '../../src/notes/prose/lifted.js'
import { readClaims } from '../../src/notes/verify/claims.js'
import { disarm } from '../../src/publish/pull-request.js'
import { blockText, inlineText } from '../../src/render/escape.js'
import { definitionsIn } from '../../src/text/definitions.js'
import { sentencesOfBlocks } from '../../src/text/sentences.js'
import { fragmentAmong } from './fragments.js'
import { changeOf } from './plain.js'

export const PIECES = [
  ...[
    'a',
    '1',
    '.',
    ' ',
    '\n',
    '\n\n',
    '`',
    '```\n',
    '"',
    "'",
    '(',
    '[',
    '](',
    '<',
    '{',
    '\\',
    '#',
    '@',
    '-',
    '*',
    '_',
    '/',
    '|',
    '$$',
    ';',
    '✨',
  ],
  ...[
    ' (#1)',
    '#1, ',
    '1.',
    '- ',
    '> ',
    '# a\n',
    '- a (#1)\n',
    '## 1.0\n',
    'a: ',
    'fix(',
    'Revert "',
    'fixes ',
    'Bumps a from ',
    'https://a/b/c/pull/',
    '\nimport ',
  ],
  ...[
    '<!--',
    '<details>',
    '<!-- release-notes:start v1 base= -->\n',
    '<!-- release-notes:end',
    'BREAKING CHANGE: ',
    '## Breaking\n',
    '- [x] ',
    'Backport of ',
    'Github-Pull: ',
    'reverts commit abcdef1 ',
    'Co-authored-by: ',
    'ALTER TABLE a ADD b,',
    '/*',
  ],
]

const stamp = { meta: { version: 'v1.1.0' }, syntax: HTML_COMMENT }
const NOTES = '## [1.1.0]\n\n### Added\n\n- New (#999999)'

function readCommit(message: string) {
  const { subject, body } = parseMessage(message)
  return { subject, pull: namedPull({ subject, body }), reverted: revertedSubject(subject), change: changeOf(message) }
}

function readChangelog(text: string, dialect) {
  const changelog = parseChangelog(text, dialect)
  const notes = { changelog, sections: changelog.sections, path: 'CHANGELOG' }
  return [entriesIn(changelog.pieces, changelog), houseFormOf(notes, [], { repository: 'a/b', usesFragments: false })]
}

async function readerOf(path: string) {
  const { setup } = await fragmentAmong({}, path)
  return (text: string) => setup.read(path, text)
}
const fragmentReaders = await Promise.all(['changes/1.fix.md', '.chloggen/a.yaml'].map(readerOf))

export const PARSERS = {
  subject: (text: string) => readCommit(`a${text.replaceAll('\n', ' ')}`),
  body: (text: string) => [readCommit(`Bump a\n\nbreaking ${text}`), codeExample(text)],
  prose: (text: string) => [describedIn, symptomOf].map((lift) => lift(changeOf(`fix: a\n\n${text}`))),
  trailers: (body: string) => [
    pickedShas(body),
    revertedShas(body),
    trailerNumbers(body, 'a/b'),
    statedOriginals({ title: 'backport', body }, 'a/b'),
  ],
  version: parseVersion,
  markers: (text: string) => updateBody(text, toBlocks(NOTES), stamp).text,
  changelog: (text: string) =>
    updateChangelog(text, toBlocks(NOTES), {
      ...stamp,
      family: '',
      version: parseVersion('v1.1.0'),
      isTagged: false,
      releases: [],
      refs: new Set(),
    }).text,
  'Markdown entry': (text: string) => readChangelog(`## 1.0\n\n- a ${text}`, 'markdown'),
  'reStructuredText entry': (text: string) => readChangelog(`1.0\n---\n\n- a ${text}`, 'rst'),
  fragment: (text: string) => fragmentReaders.map((read) => read(text)),
  definitions: (text: string) => [`[a]: ${text}`, `.. _${text}`].map((each) => definitionsIn(each)),
  sql: readSql,
  mailmap,
  claims: (text: string) => readClaims(text, 'a/b'),
  escaping: (text: string) => [inlineText(text, 'mdx'), blockText(text, 'markdown'), disarm(text)],
  grounding(text: string) {
    const patches = ['docs/a.md', 'src/a.c'].map((path) => ({ path, hunks: `+${text}` }))
    const record = { change: changeOf('fix: a'), description: text, discussion: '', patches }
    const [sources, sentences] = [sourcesOf(record), sentencesOfBlocks(text.slice(0, 4000))]
    return [
      briefOf(record, 1),
      sentences.map(bareNamesIn),
      namesInExample(sentences, () => true),
      findStrangeFigure(sentences.join(' '), sources.everything),
    ]
  },
}
