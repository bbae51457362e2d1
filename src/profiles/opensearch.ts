import type { Profile } from './profile.js'

export const opensearch: Profile = {
  sections: [
    { title: 'Added', kinds: ['added'] },
    { title: 'Changed', kinds: ['changed'] },
    { title: 'Deprecated', kinds: ['deprecated'] },
    { title: 'Removed', kinds: ['removed'] },
    { title: 'Fixed', kinds: ['fixed', 'security'] },
    { title: 'Dependencies', kinds: ['dependency'] },
  ],
  file: 'release-notes/{name}.release-notes-{version}.md',
  notesPr: { signOff: true },
  rules: [
    { require: String.raw`^## Version \S+ Release Notes`, message: 'The title must be "## Version … Release Notes".' },
    {
      forbid: '^### (?!(?:Added|Changed|Deprecated|Removed|Fixed|Dependencies)$)',
      message: 'Sections are Added, Changed, Deprecated, Removed, Fixed and Dependencies.',
    },
  ],
  voice:
    'Terse one-line entries for operators and plugin developers. Name the feature or setting; leave out how it was built.',
}
