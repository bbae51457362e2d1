// Installs the tools that requirements.txt, programs.txt and package.json pin, unless those versions are there already.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const here = fileURLToPath(new URL('.', import.meta.url))
const installed = join(here, '.installed')

function run(command, ...args) {
  try {
    execFileSync(command, args, { cwd: installed, stdio: 'inherit' })
  } catch ({ code }) {
    console.error(
      code === 'ENOENT' ? `${command} was not found. Install it, and run this again.` : `${command} failed.`,
    )
    process.exit(1)
  }
}

/** A copy of the list tells what was installed last. */
function install(list, steps) {
  const wanted = readFileSync(join(here, list), 'utf8')
  const record = join(installed, `${list}.done`)
  if (existsSync(record) && readFileSync(record, 'utf8') === wanted) return
  writeFileSync(join(installed, list), wanted)
  steps()
  writeFileSync(record, wanted)
}

mkdirSync(installed, { recursive: true })
install('requirements.txt', () => {
  run('python3', '-m', 'venv', 'venv')
  run(join(installed, 'venv/bin/pip'), 'install', '--quiet', '--disable-pip-version-check', '-r', 'requirements.txt')
})
install('programs.txt', () => {
  const from = ['--override-channels', '--channel', 'conda-forge', '--file', 'programs.txt']
  run('micromamba', 'create', '--yes', '--quiet', '--prefix', join(installed, 'programs'), ...from)
})
install('package.json', () => run('npm', 'install', '--no-audit', '--no-fund', '--ignore-scripts'))
