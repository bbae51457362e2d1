// From a template's text to a function that writes it.

import { existsSync, readFileSync } from 'node:fs'
import runtime from 'handlebars/runtime.js'
import type { UserFile } from '../settings/user-files.js'
import { memoize, once } from '../shared/lists.js'
import { handlebarsCompiler } from '../shared/on-demand.cjs'
import { packagePath } from '../shared/package-path.js'
import { toLineFeeds } from '../shared/text.js'
import { HELPERS } from './helpers.js'

// The runtime has all but the compiler, which its own types do not say.
const handlebars = (runtime as unknown as typeof Handlebars).create()
handlebars.unregisterHelper('log')
for (const [name, helper] of Object.entries(HELPERS))
  handlebars.registerHelper(name, (...args: unknown[]) => helper(...args.slice(0, -1)))

const shipped = (path: string): string | undefined =>
  existsSync(packagePath(path)) ? toLineFeeds(readFileSync(packagePath(path), 'utf8')) : undefined

const builtIn = memoize((name: string) => shipped(`templates/${name}.hbs`))

export const profileTemplate = (profile: string): UserFile => ({
  path: `templates/${profile}.hbs`,
  text: builtIn(profile) ?? '',
})

/** The compiler takes longer to start than a small release to write, so the bundle has its output, by template text. */
const precompiled = once(() => new Map<string, string>(JSON.parse(shipped('dist/templates.json') ?? '[]')))

function toFunction(text: string): HandlebarsTemplateDelegate {
  const code = precompiled().get(text) ?? handlebarsCompiler().precompile(text, { noEscape: true })
  return handlebars.template(new Function(`return ${code}`)())
}

export const checkSyntax = (text: string): void => void handlebarsCompiler().parse(text)

interface Compiled {
  run: HandlebarsTemplateDelegate
  /** Every word in its tags and in those of its partials. What is not named need not be fetched or computed. */
  names: Set<string>
}

export const compile = memoize((text: string): Compiled => {
  const tags = text.match(/\{\{[^{}]*\}\}/g)?.join(' ') ?? ''
  const inPartials = [...tags.matchAll(/> *["'(]?([\w-]+)/g)].flatMap(([, name = '']) => {
    const source = builtIn(`partials/${name}`)
    if (source === undefined) return []
    // A one-line partial is used inside lines, so it brings no line end.
    const partial = compile(source.trimEnd().includes('\n') ? source : source.trimEnd())
    handlebars.registerPartial(name, partial.run)
    return [...partial.names]
  })
  const write = once(() => toFunction(text))
  return {
    run: (context, options) => write()(context, options),
    names: new Set([...(tags.match(/\w+/g) ?? []), ...inPartials]),
  }
})
