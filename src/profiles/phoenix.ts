import type { Profile } from './profile.js'

export const phoenix: Profile = {
  entries: { citations: false },
  hide: ['docs', 'internal', 'dependency', 'housekeeping'],
  highlights: { min: 6, max: 6, repeat: false },
  sections: [
    { title: 'Breaking Changes', breaking: true },
    { title: 'Security', kinds: ['security'] },
    { title: 'New Features', kinds: ['added'] },
    { title: 'Improvements', kinds: ['changed', 'deprecated', 'removed'] },
    { title: 'Fixes', kinds: ['fixed'] },
  ],
  facts: ['examples'],
  layout: 'site',
  foldReleaseBody: true,
  rules: [
    {
      forbid: String.raw`(?<![\w&])#\d+\b|/(?:pull|commit)/\w`,
      message: 'These notes have no pull request numbers or hashes.',
    },
    { forbid: String.raw`\b(?:pip|npm|pnpm) install\b`, message: 'These notes have no install commands.' },
  ],
  voice:
    'A docs page for users. Say what they can now do, not what was changed in the code. No pull request numbers, hashes or install commands.',
}
