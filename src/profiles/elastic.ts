import type { Profile } from './profile.js'

export const elastic: Profile = {
  entries: { wording: 'verb-first' },
  hide: ['docs', 'internal', 'dependency', 'housekeeping'],
  sections: [
    { title: 'Features and enhancements', kinds: ['added', 'changed', 'deprecated', 'removed'] },
    { title: 'Fixes', kinds: ['fixed', 'security'] },
  ],
  review: ['breaking', 'deprecated', 'security'],
  values: { anchor: 'serverless-changelog' },
  rules: [
    {
      forbid: String.raw`^###(?! (?:Features and enhancements|Fixes) \[)`,
      message: 'The only sub-headings are "Features and enhancements" and "Fixes", each with its anchor.',
    },
    { forbid: '^- ', message: 'Bullets start with "* ".' },
  ],
  voice:
    'Product documentation for end users. Each entry starts with a present-tense verb such as Adds or Fixes, has code terms in backticks, and no team or tracking jargon.',
}
