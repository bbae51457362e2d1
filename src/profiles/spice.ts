import type { Profile } from './profile.js'

export const spice: Profile = {
  hide: ['internal', 'housekeeping', 'bot-bumps'],
  highlights: { min: 3, max: 8, repeat: false },
  sections: [
    { title: 'Breaking Changes', breaking: true },
    { title: 'Security', kinds: ['security'] },
    { title: 'New Features', kinds: ['added'] },
    { title: 'Improvements', kinds: ['changed', 'deprecated', 'removed'] },
    { title: 'Bug Fixes', kinds: ['fixed'] },
    { title: 'Documentation', kinds: ['docs'] },
    { title: 'Dependency Updates', kinds: ['dependency'] },
  ],
  facts: ['examples'],
  file: 'docs/release_notes/v{version}.md',
  layout: 'additive',
  rules: [{ require: "^## What's Changed", message: 'The notes need a "What\'s Changed" section.' }],
  voice:
    'A technical announcement for engineers. Explain each major feature with its configuration. A breaking change shows before and after.',
}
