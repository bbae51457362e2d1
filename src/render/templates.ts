// From a template's text to a function that writes it.

import { existsSync, readFileSync } from 'node:fs'
import Handlebars from 'handlebars'
import type { UserFile } from '../settings/user-files.js'
import { memoize } from '../shared/lists.js'
import { packagePath } from '../shared/package-path.js'
import { toLineFeeds } from '../shared/text.js'
import { BLOCK_HELPERS } from './block-helpers.js'
import { HELPERS } from './helpers.js'

const handlebars = Handlebars.create()
handlebars.unregisterHelper('log')
for (const [name, helper] of Object.entries(HELPERS))
  handlebars.registerHelper(name, (...args: unknown[]) => helper(...args.slice(0, -1)))
for (const [name, helper] of Object.entries(BLOCK_HELPERS))
  handlebars.registerHelper(name, function (this: unknown, ...args: unknown[]) {
    return helper((args.at(-1) as Handlebars.HelperOptions).fn(this), ...args.slice(0, -1))
  })

const builtIn = memoize((name: string): string | undefined => {
  const path = packagePath(`templates/${name}.hbs`)
  return existsSync(path) ? toLineFeeds(readFileSync(path, 'utf8')) : undefined
})

export const profileTemplate = (profile: string): UserFile => ({
  path: `templates/${profile}.hbs`,
  text: builtIn(profile) ?? '',
})

export const checkSyntax = (text: string): void => void handlebars.parse(text)

interface Compiled {
  run: HandlebarsTemplateDelegate
  /** Every word in its tags and in those of its partials. What is not named need not be fetched or computed. */
  names: Set<string>
}

/** `> entry`, with the name as a group. */
const PARTIAL = /> *["'(]?([\w-]+)/g

export const compile = memoize((text: string): Compiled => {
  const tags = text.match(/\{\{[^{}]*\}\}/g)?.join(' ') ?? ''
  const inPartials = [...tags.matchAll(PARTIAL)].flatMap(([, name = '']) => {
    const source = builtIn(`partials/${name}`)
    if (source === undefined) return []
    // A one-line partial is used inside lines, so it brings no line end.
    const partial = compile(source.trimEnd().includes('\n') ? source : source.trimEnd())
    handlebars.registerPartial(name, partial.run)
    return [...partial.names]
  })
  return {
    run: handlebars.compile(text, { noEscape: true }),
    names: new Set([...(tags.replace(PARTIAL, '').match(/\w+/g) ?? []), ...inPartials]),
  }
})
