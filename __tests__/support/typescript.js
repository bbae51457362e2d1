// Module hooks that let Node load TypeScript, for the tests and the benchmarks.
import { existsSync, readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { transformSync } from '@swc/core'

export const toJavaScript = (text, filename, sourceMaps) =>
  transformSync(text, { filename, sourceMaps, inlineSourcesContent: false, jsc: { target: 'es2023' } })

export async function resolve(specifier, context, next) {
  const isOurs = /^(\.|file:)/.test(specifier) && !context.parentURL?.includes('/node_modules/')
  const source = isOurs && new URL(specifier.replace(/\.js$/, '.ts'), context.parentURL)
  const found = await next(source && existsSync(source) ? source.href : specifier, context)
  // @actions/workflow-parser imports JSON without saying so.
  return found.url.endsWith('.json') ? { ...found, importAttributes: { type: 'json' } } : found
}

export function load(url, context, next) {
  if (!url.endsWith('.ts')) return next(url, context)
  const path = fileURLToPath(url)
  return { format: 'module', source: toJavaScript(readFileSync(path, 'utf8'), path, 'inline').code, shortCircuit: true }
}
