// Changelogs as projects keep them, each with the notes that a run would write in its form.

export interface Form {
  isRst?: boolean
  /** What stands above the sections. */
  head?: string
  /** The pending section that the project keeps between releases. */
  pending?: (next: string) => string
  title: (version: string) => string
  group?: (name: string) => string
  line: (words: string, number: number) => string
  definition?: (number: number) => string
  /** What follows the last section. */
  foot?: string
  crlf?: boolean
}

const underlined = (text: string, mark: string): string => `${text}\n${mark.repeat(text.length)}`
const ADDRESS = 'https://example.org/widget'
const PLAIN: Form = {
  head: '# Changelog\n\n',
  title: (version) => `## ${version} (2026-01-01)\n`,
  line: (words, number) => `- ${words} (#${number})`,
}
const group = (name: string): string => `### ${name}\n`
const uncited = (words: string): string => `* ${words}.`
const RST = { ...PLAIN, isRst: true, head: 'Changes\n=======\n\n' }

export const FORMS: Record<string, Form> = {
  plain: PLAIN,
  uncited: { ...PLAIN, line: uncited, pending: () => '## main' },
  'with groups': {
    ...PLAIN,
    group,
    title: (version) => `## [${version}] - 2026-01-01\n`,
    pending: () => '## [Unreleased]\n\n### Added\n\n### Fixed',
    foot: `\n[Unreleased]: ${ADDRESS}/compare/v1.0.0...HEAD\n`,
  },
  'groups as list items': {
    ...PLAIN,
    group: (name) => `* ${name}`,
    line: (words) => `  * ${words}`,
    pending: () => '## Unreleased',
  },
  'labels, without blank lines': {
    ...PLAIN,
    title: (version) => `## ${version}`,
    group: (name) => `**${name}**`,
    pending: () => '## Master (Unreleased)',
  },
  'next version opened': { ...PLAIN, head: '', group, pending: (next) => `## ${next} - TBD` },
  'date on its own line': {
    ...PLAIN,
    title: (version) => `## Version ${version}\n\nReleased 2026-01-01\n`,
    pending: (next) => `## Version ${next}\n\nUnreleased`,
  },
  placeholder: { ...PLAIN, crlf: true, pending: () => '## Unreleased\n\n- Nothing changed yet.' },
  notice: { ...PLAIN, group, pending: () => '## Unreleased\n\nAdd your line below.' },
  'development version': {
    head: '',
    title: (version) => `# widget ${version}\n`,
    line: uncited,
    pending: () => '# widget (development version)',
  },
  'definitions in sections': {
    ...PLAIN,
    line: (words, number) => `- ${words} ([#${number}])`,
    definition: (number) => `[#${number}]: ${ADDRESS}/pull/${number}`,
  },
  'template at the foot': { ...PLAIN, foot: '\n## Unreleased\n\n- Describe your change here\n' },
  reStructuredText: {
    ...RST,
    title: (version) => `${underlined(`${version} (2026-01-01)`, '-')}\n`,
    group: (name) => `${underlined(name, '~')}\n`,
    pending: () => underlined('Unreleased', '-'),
  },
  'insertion comment': {
    ...RST,
    head: `${RST.head}.. towncrier release notes start\n\n`,
    title: (version) => `${underlined(version, '-')}\n`,
  },
}

export interface Line {
  words: string
  number: number
  group: string
}

/** Without a version, the notes of what is pending. */
export function notesIn(form: Form, version: string | undefined, lines: Line[]): string {
  const list = (own: Line[]): string => own.map(({ words, number }) => form.line(words, number)).join('\n')
  const groups = ['Added', 'Fixed'].flatMap((name) => {
    const own = lines.filter((line) => line.group === name)
    return own.length > 0 ? `${form.group?.(name)}\n${list(own)}` : []
  })
  const level = /^#+/.exec(form.title('1.0.0'))?.[0]
  const pending = level ? `${level} Unreleased\n` : `${underlined('Unreleased', '-')}\n`
  const definitions = lines.flatMap(({ number }) => form.definition?.(number) ?? []).join('\n')
  const body = (form.group ? groups.join('\n\n') : list(lines)) || 'No user-facing changes.'
  return `${version ? form.title(version) : pending}\n${body}${definitions && `\n\n${definitions}`}`
}

/** The two releases that every life starts from. */
export const pastIn = (form: Form): string =>
  ['1.0.0', '0.9.0']
    .map((version, index) =>
      notesIn(form, version, [{ words: `Add part ${index}`, number: 900 + index, group: 'Added' }]),
    )
    .join('\n\n')

export function firstFile(form: Form): string {
  const text = `${form.head}${form.pending ? `${form.pending('1.1.0')}\n\n` : ''}${pastIn(form)}\n${form.foot ?? ''}`
  return form.crlf ? text.replaceAll('\n', '\r\n') : text
}
