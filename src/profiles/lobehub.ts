import type { Profile } from './profile.js'

const words = (list: string): string[] => list.split(' ')

export const lobehub: Profile = {
  range: { ancestorOnly: true },
  hide: ['internal', 'housekeeping'],
  highlights: { min: 3, max: 8, featureMax: 12 },
  facts: ['migrations', 'examples'],
  sections: [
    { title: '🏗️ Core Product & Architecture', kinds: ['added', 'changed', 'deprecated', 'removed', 'fixed'] },
    {
      title: '📱 Platforms / Integrations',
      labels: words('platform integration desktop mobile'),
      scopes: words(
        'platform platforms integration integrations gateway provider providers plugin plugins desktop electron mobile ios android slack discord telegram',
      ),
      paths: ['**/{desktop,mobile,ios,android,integrations,platforms}/**'],
    },
    {
      title: '🖥️ CLI & User Experience',
      labels: words('cli ui ux'),
      scopes: words('cli tui ui ux a11y i18n theme onboarding'),
      titles: ['^(💄|:lipstick:|🚸)'],
      paths: ['**/{cli,locales}/**'],
    },
    { title: '🔧 Tooling', kinds: ['dependency'], scopes: words('tool tools tooling docker sdk eslint') },
    {
      title: '🔒 Security & Reliability',
      kinds: ['security'],
      labels: ['reliability'],
      scopes: words('auth reliability'),
    },
    { title: '📚 Documentation', kinds: ['docs'] },
  ],
  rules: [
    {
      require: String.raw`^# 🚀 .+ Release \(\d{8}\)`,
      message: 'The title must be "# 🚀 <Project> Release (YYYYMMDD)".',
    },
    { forbid: '^####', message: 'Headings go no deeper than ###.' },
  ],
  voice:
    'A confident product announcement for users and self-hosters, without hype. Lead with the capability, then why it matters. The summary is one thesis sentence.',
}
