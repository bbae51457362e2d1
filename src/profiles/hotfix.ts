import type { Profile } from './profile.js'

export const hotfix: Profile = {
  sections: [{ title: "🐛 What's Fixed" }],
  entries: { most: 3 },
  facts: ['migrations', 'examples'],
  rules: [
    { require: String.raw`^\*\*Hotfix Scope:\*\* \S`, message: 'A hotfix states its scope in one line.' },
    {
      forbid: String.raw`^#+ \W*(?:Highlights|Contributors)|^\*\*(?:Since |Full Changelog)`,
      message: 'A hotfix has no metrics, highlights, contributors or compare link.',
    },
  ],
  voice:
    'A short notice for operators. Each title is the symptom that users saw; its details are the fix, in one sentence.',
}
