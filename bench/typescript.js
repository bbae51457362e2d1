// A module hook that lets the benchmark use the tests' TypeScript helpers.
import { existsSync, readFileSync } from 'node:fs'
import { transformSync } from '@swc/core'

export function resolve(specifier, context, next) {
  const source = specifier.startsWith('.') && new URL(specifier.replace(/\.js$/, '.ts'), context.parentURL)
  return next(
    source && !source.pathname.includes('node_modules') && existsSync(source) ? source.href : specifier,
    context,
  )
}

export function load(url, context, next) {
  if (!url.endsWith('.ts')) return next(url, context)
  const { code } = transformSync(readFileSync(new URL(url), 'utf8'), {
    jsc: { parser: { syntax: 'typescript' }, target: 'es2023' },
  })
  return { format: 'module', source: code, shortCircuit: true }
}
