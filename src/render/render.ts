import { readdirSync, readFileSync } from 'node:fs'
import Handlebars from 'handlebars'
import type { Release } from '../notes/release.js'
import type { Fact } from '../settings/config-schema.js'
import type { UserFile } from '../settings/user-files.js'
import { InputError, messageOf } from '../shared/errors.js'
import { memoize, once } from '../shared/lists.js'
import { eachLine } from '../shared/markdown.js'
import { packagePath } from '../shared/package-path.js'
import { toLineFeeds } from '../shared/text.js'
import { toContext } from './context.js'
import { HELPERS } from './helpers.js'

/** Where the text is going. A template may word itself to suit. */
export type Target = 'notes' | 'release' | 'pull-request' | 'file'

const read = (path: string): string => toLineFeeds(readFileSync(packagePath(`templates/${path}`), 'utf8'))

const engine = once(() => {
  const handlebars = Handlebars.create()
  handlebars.unregisterHelper('log')
  for (const [name, helper] of Object.entries(HELPERS))
    handlebars.registerHelper(name, (...args: unknown[]) => helper(...args.slice(0, -1)))
  for (const file of readdirSync(packagePath('templates/partials'))) {
    const source = read(`partials/${file}`)
    // A one-line partial is used inside lines, so it brings no line end.
    handlebars.registerPartial(file.replace(/\.hbs$/, ''), source.trimEnd().includes('\n') ? source : source.trimEnd())
  }
  return handlebars
})

const compile = memoize((source: string) => engine().compile(source, { noEscape: true }))

export const profileTemplate = memoize(
  (profile: string): UserFile => ({ path: `templates/${profile}.hbs`, text: read(`${profile}.hbs`) }),
)

function templateError({ path }: UserFile, error: unknown): InputError {
  const [first = '', ...rest] = messageOf(error).split('\n')
  const line = Number(/on line (\d+)| - (\d+):\d+$/.exec(first)?.slice(1).find(Boolean)) || undefined
  const cause = first.startsWith('Parse error')
    ? `${rest[0]?.trim()} is not complete, or a block before it is not closed`
    : first
  return new InputError(
    `The template ${path} is broken${line ? ` at line ${line}` : ''}: ${cause}. Correct it; docs/templates.md lists the helpers and partials.`,
    { file: path, line },
  )
}

const FACT_NAMES: Record<Fact, RegExp> = {
  examples: /example/,
  migrations: /migrations|operation/,
  credits: /credits/,
  newContributors: /newContributors|new-contributors/,
}

/** Checks a user's template before anything is fetched, and says which facts it names. */
export function inspectTemplate(template: UserFile): Fact[] {
  try {
    engine().parse(template.text)
  } catch (error) {
    throw templateError(template, error)
  }
  const tags = template.text.match(/\{\{[^{}]*\}\}/g)?.join(' ') ?? ''
  return (Object.keys(FACT_NAMES) as Fact[]).filter((fact) => FACT_NAMES[fact].test(tags))
}

/** Lets templates be generous with blank lines. Code is left as it is. */
function tidy(text: string): string {
  const lines: string[] = []
  eachLine(text, (line, isFenced) => {
    if (isFenced || line.trim() || lines.at(-1)) lines.push(isFenced || line.trim() ? line : '')
  })
  return `${lines.join('\n').trimEnd()}\n`
}

export function render(release: Release, template: UserFile, target: Target): string {
  const isMdx = release.config.layout === 'site' || /\.mdx$/i.test(release.config.file ?? '')
  const context = toContext(release, isMdx && (target === 'notes' || target === 'file') ? 'mdx' : 'markdown')
  try {
    return tidy(compile(template.text)(Object.assign(context, { target })))
  } catch (error) {
    throw templateError(template, error)
  }
}
