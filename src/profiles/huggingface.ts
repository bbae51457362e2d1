import type { Profile } from './profile.js'

export const huggingface: Profile = {
  range: { cumulative: true },
  hide: [],
  entries: { fold: false },
  highlights: { min: 0, max: 5, repeat: false },
  sections: [
    { title: '💔 Breaking Change', breaking: true },
    { title: 'Areas', areas: true },
    { title: '🔧 Other QoL Improvements', kinds: ['added', 'changed', 'deprecated', 'removed'] },
    { title: '📖 Documentation', kinds: ['docs'] },
    { title: '🐛 Bug and typo fixes', kinds: ['fixed', 'security'] },
    { title: '🏗️ Internal', kinds: ['internal', 'dependency'] },
  ],
  facts: ['examples'],
  file: 'RELEASE_NOTES_{tag}.md',
  citeOnce: true,
  rules: [
    { require: String.raw`^# \[[^\]]+\](?: \S|$)`, message: 'The title must be "# [version]", then any tagline.' },
  ],
  voice:
    'Friendly and concrete, for developers who use the library. A highlight has two to five sentences and a code example from its sources. The tagline names the main themes.',
}
