import type { Profile } from './profile.js'

export const nasaPds: Profile = {
  entries: { wording: 'present' },
  highlights: { min: 3, max: 6 },
  hide: ['docs', 'internal', 'dependency', 'housekeeping'],
  sections: [
    { title: '⚠️ Breaking Changes', breaking: true },
    { title: 'New', kinds: ['added'] },
    { title: 'Improvements', kinds: ['changed', 'removed'], unlabelled: true },
    { title: 'Fixes', kinds: ['fixed'] },
    { title: 'Security', kinds: ['security'] },
    { title: 'Deprecations', kinds: ['deprecated'] },
    { title: 'Compatibility', floors: true },
  ],
  facts: ['examples'],
  rules: [
    { forbid: String.raw`^[-*] .*[^)>\s]$`, message: 'Every bullet ends in a link.' },
    { require: '^## Upgrade notes', message: 'The notes need an "Upgrade notes" section.' },
  ],
  voice:
    'For data providers, operators and scientists who scan quickly. Present tense, outcome first, no jargon. A breaking change says who is affected and how to migrate.',
}
