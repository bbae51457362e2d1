import type { Profile } from './profile.js'

export const keepAChangelog: Profile = {
  sections: [
    { title: 'Added', kinds: ['added'] },
    { title: 'Changed', kinds: ['changed'] },
    { title: 'Deprecated', kinds: ['deprecated'] },
    { title: 'Removed', kinds: ['removed'] },
    { title: 'Fixed', kinds: ['fixed'] },
    { title: 'Security', kinds: ['security'] },
    { title: 'Dependencies', kinds: ['dependency'] },
  ],
  file: 'CHANGELOG.md',
  layout: 'changelog',
  voice:
    'A changelog for the people who use the project. One plain line a change, in the imperative, about what they will notice.',
}
