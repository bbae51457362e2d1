// Builds dist/ with ncc: one bundle for the action and one for the CLI.
import { execFile } from 'node:child_process'
import { rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { promisify } from 'node:util'
import { thirdPartyLicenses } from './licenses.js'

const ncc = createRequire(import.meta.url).resolve('@vercel/ncc/dist/ncc/cli.js')
const options = ['--minify', '--no-cache', '--quiet', '--target', 'es2022']

rmSync('dist', { recursive: true, force: true })
const build = (name) =>
  promisify(execFile)(process.execPath, [ncc, 'build', `src/${name}.ts`, '--out', `dist/${name}`, ...options])
await Promise.all(['action', 'cli'].map(build))
writeFileSync('dist/licenses.txt', thirdPartyLicenses())
