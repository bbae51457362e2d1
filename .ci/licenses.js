// The licences of the libraries that src/ imports, and of theirs. ncc's own list misses those in lazy chunks.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'

const read = (...path) => readFileSync(join(...path), 'utf8')

/** Where Node would find the package from that folder. Undefined for one that is optional and not installed. */
function locate(name, from) {
  const folder = join(from, 'node_modules', name)
  if (existsSync(folder)) return folder
  return from === '.' ? undefined : locate(name, dirname(from))
}

function notice(folder) {
  const { name, version, license } = JSON.parse(read(folder, 'package.json'))
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file))
  return [`${name} ${version} (${license})`, ...files.sort().map((file) => read(folder, file).trim())].join('\n\n')
}

export function thirdPartyLicenses() {
  const sources = readdirSync('src', { recursive: true }).filter((path) => path.endsWith('.ts'))
  const imported = sources.flatMap((path) => read('src', path).match(/(?<= from ')[@a-z][\w/-]*(?='$)/gm) ?? [])
  const folders = new Set(imported.flatMap((name) => locate(name, '.') ?? []))
  for (const folder of folders) {
    const { dependencies = {} } = JSON.parse(read(folder, 'package.json'))
    for (const found of Object.keys(dependencies).flatMap((name) => locate(name, folder) ?? [])) folders.add(found)
  }
  return `${[...folders]
    .map(notice)
    .sort()
    .join(`\n\n${'-'.repeat(80)}\n\n`)}\n`
}
