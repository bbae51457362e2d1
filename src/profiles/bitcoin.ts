import type { Profile } from './profile.js'

/** Every paragraph down to the next heading, underlined or not. */
const textUnder = (heading: string) => ({
  pattern: String.raw`^(?:${heading}\n[=-]+|#+ ${heading})\n+((?:(?!.+\n[=-]{3,}$|#+ |<!--).*(?:\n|$(?!\n)))+)`,
  optional: true,
})

export const bitcoin: Profile = {
  range: { cumulative: true },
  hide: ['housekeeping'],
  entries: { order: 'number', fold: false },
  sections: [
    { title: 'Validation', scopes: ['validation', 'consensus'] },
    { title: 'P2P Network', scopes: ['net', 'p2p'] },
    { title: 'Mempool', scopes: ['mempool', 'policy', 'fee est'] },
    { title: 'Wallet', scopes: ['wallet', 'wallettool'] },
    { title: 'Mining', scopes: ['miner', 'mining'] },
    { title: 'Build', scopes: ['build', 'guix', 'depends'] },
    { title: 'Tests', scopes: ['test', 'tests', 'qa'] },
    { title: 'Docs', scopes: ['doc', 'docs'] },
    { title: 'Misc' },
  ],
  facts: ['credits'],
  carryOver: { upgrade: textUnder('How to Upgrade'), supportedSystems: textUnder('Compatibility') },
  file: 'doc/release-notes.md',
  layout: 'current',
  rules: [
    { require: '^Notable changes$', message: 'The notes need a "Notable changes" heading.' },
    { require: '^Credits$', message: 'The notes need a "Credits" heading.' },
  ],
  voice:
    "Sober maintenance notes for node operators. Keep each pull request's title and its prefix unless it misleads.",
}
