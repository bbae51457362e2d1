// Every parser of ours that reads other people's text, and the pieces that hostile inputs are built from.
import { codeExample, openingSentences } from '../../src/changes/description.js'
import { revertedSubject } from '../../src/changes/revert-title.js'
import { updateChangelog } from '../../src/documents/changelog/update.js'
import { toBlocks } from '../../src/documents/merge/blocks.js'
import { HTML_COMMENT } from '../../src/documents/merge/marker.js'
import { updateBody } from '../../src/documents/merge/region.js'
import { findInvention } from '../../src/editorial/grounding.js'
import { mailmap } from '../../src/facts/credits.js'
import { readSql } from '../../src/facts/sql.js'
import { namedPull } from '../../src/history/landings.js'
import { parseMessage } from '../../src/history/messages.js'
import { pickedShas, revertedShas, statedOriginals, trailerNumbers } from '../../src/history/origins.js'
import { parseVersion } from '../../src/history/version.js'
import { readClaims } from '../../src/notes/verify/claims.js'
import { disarm } from '../../src/publish/pull-request.js'
import { blockText, inlineText } from '../../src/render/escape.js'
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

export const PARSERS = {
  subject: (text: string) => readCommit(`a${text.replaceAll('\n', ' ')}`),
  body: (text: string) => [readCommit(`Bump a\n\nbreaking ${text}`), openingSentences(text), codeExample(text)],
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
  sql: readSql,
  mailmap,
  claims: (text: string) => readClaims(text, 'a/b'),
  escaping: (text: string) => [inlineText(text, 'mdx'), blockText(text, 'markdown'), disarm(text)],
  grounding: (text: string) => findInvention(text.slice(0, 4000), text),
}
