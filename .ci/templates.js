// The built-in templates as Handlebars compiles them, by their text. src/render/templates.ts looks them up.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import Handlebars from 'handlebars'

/** Without the indentation, and the source positions that only errors use. */
const compile = (text) =>
  Handlebars.precompile(text, { noEscape: true }).replace(/^ +|,"loc":\{"start":\{[^}]*\},"end":\{[^}]*\}\}/gm, '')

export function precompiledTemplates() {
  const paths = readdirSync('templates', { recursive: true }).filter((path) => path.endsWith('.hbs'))
  const texts = paths.sort().map((path) => readFileSync(join('templates', path), 'utf8'))
  const asUsed = texts.map((text) => (text.trimEnd().includes('\n') ? text : text.trimEnd()))
  const compiled = asUsed.map((text) => [text, compile(text)])
  return `${JSON.stringify(compiled)}\n`
}
