// What a commit's message alone says about how it landed.
import { namedPull } from '../../src/history/landings.js'
import { parseMessage } from '../../src/history/messages.js'
import { refsFooter } from '../../src/history/origins.js'
import { soundsPromoting } from '../../src/history/promotions.js'
import { promotedIn } from '../../src/history/squashes.js'

const PULL = 'https://github.com/acme/widget/pull/12'
const GITLAB = "Merge branch 'topic' into 'main'"

test.each([
  `Add a ruler\n\nPR-URL:  <${PULL}>`,
  `Add a ruler\n\nPR: ${PULL}`,
  `Add a ruler\n\nCloses ${PULL}`,
  `PR #12: Add a ruler\n\nCOPYBARA_INTEGRATE_REVIEW=${PULL} from bo:ruler`,
  'Merge pull request #12: Add a ruler',
  'Merge pull request #12\n\nAdd a ruler',
  "Merge 'Add a ruler' from Bo\n\nCloses acme/widget#12",
  'Pull request #12: Add a ruler\n\nMerge in ACME/widget from topic to main',
  'Add a ruler (acme/widget!12)',
  `${GITLAB}\n\nResolve "Add a ruler"\n\nSee merge request acme/widget!12 \n\nMerged-by: Ada`,
  `${GITLAB}\n\nDraft: Add a ruler\n\nSee merge request !12`,
])('%j landed "Add a ruler" as number 12', (message) => {
  expect(namedPull(parseMessage(message), 'acme/widget')).toMatchObject({ number: 12, title: 'Add a ruler' })
})

test.each(['Add a ruler\n\nCloses #12', `Add a ruler\n\nCloses ${PULL.replace('acme', 'other')}`])(
  '%j names no pull request',
  (message) => {
    expect(namedPull(parseMessage(message), 'acme/widget')).toBeUndefined()
  },
)

test('a title sounds like a promotion only if it says nothing else', () => {
  const promotions = [
    'chore: weekly rollout',
    'Ship sprint 12',
    'Release widget 1.1.0',
    'Release/autumn',
    'Update main with the latest from develop',
    'Bring staging -> production for the launch',
    'Rollup of 2 pull requests',
  ]
  const work = ['Sync settings between devices', 'Deploy to Kubernetes', 'Release the lock', 'Update next to 14.1']
  expect([...promotions, ...work].filter(soundsPromoting)).toEqual(promotions)
})

test.each([
  ['Release 1.1.0\n\nfeat: add tabs (#2)\nFix the scroll (#3)', ['feat: add tabs', 'Fix the scroll']],
  ['Develop\n\n* Add tabs\n\n* Fix the scroll', ['Add tabs', 'Fix the scroll']],
  [
    'Release\n\n* feat: add tabs (#2)\n\n* Add tabs\n\n* second try\n\n* fix the scroll',
    ['feat: add tabs', 'fix the scroll'],
  ],
  ['Sync settings between devices\n\n* feat: sync\n\n* fix: lint', []],
])('the squash %j promotes %j', (message, titles) => {
  const commit = { ...parseMessage(message), parents: ['a'] }
  expect(promotedIn(commit, undefined, 'acme/widget').map(({ title }) => title)).toEqual(titles)
})

test.each(['Refs: abcdef1, 1234abc', 'Refs:\n- abcdef1\n- 1234abc', 'Reverts: abcdef1\nReverts: 1234abc'])(
  'the footer %j lists two commits',
  (body) => {
    expect(refsFooter(body).shas).toEqual(['abcdef1', '1234abc'])
  },
)
