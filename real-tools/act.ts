// Runs a workflow under act, on this machine and with no container, against the loopback server.
import { spawn } from 'node:child_process'
import { cpSync, writeFileSync } from 'node:fs'
import { networkInterfaces } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { parse, stringify } from 'yaml'
import { isOurStep } from '../__tests__/support/docs.js'
import { ROOT, scratch, TOKEN } from '../__tests__/support/processes.js'
import { listen } from '../__tests__/support/server.js'
import { TOOL_ENV } from './tools.js'

export interface Happening {
  event: string
  ref: string
  sha: string
  payload: object
}

interface Surroundings {
  /** The repository that `actions/checkout` clones. */
  origin: string
  apiUrl: string
  /** The value of any variable whose name ends in `URL`. */
  modelUrl: string
}

/** In place of another action: it runs the script, and gives a token to a step that asks for one. */
function standIn(run: string): string {
  const folder = scratch()
  const action = {
    name: 'Stand-in',
    description: 'Stands for another action.',
    outputs: { token: { description: 'A token.', value: TOKEN } },
    runs: { using: 'composite', steps: [{ shell: 'sh', run }] },
  }
  writeFileSync(join(folder, 'action.yml'), stringify(action))
  return folder
}

export const stepsOf = (workflow: string) =>
  Object.values<{ steps }>(parse(workflow).jobs).flatMap(({ steps }) => steps)

/** Our action as a release has it: without node_modules. */
export function copyAction(): string {
  const folder = scratch()
  for (const path of ['action.yml', 'package.json', 'dist', 'templates'])
    cpSync(join(ROOT, path), join(folder, path), { recursive: true })
  return folder
}

function localActions(workflow: string, { origin }: Surroundings): string[] {
  const checkOut = `git clone --quiet '${origin}' . && git checkout --quiet "$GITHUB_SHA"`
  const folderOf = (step): string =>
    isOurStep(step) ? copyAction() : standIn(step.uses.startsWith('actions/checkout@') ? checkOut : 'true')
  return stepsOf(workflow)
    .filter(({ uses }) => uses)
    .map((step) => `--local-repository=${step.uses}=${folderOf(step)}`)
}

function valuesFor(workflow: string, { modelUrl }: Surroundings): string[] {
  return [...workflow.matchAll(/\b(var|secret)s\.(\w+)/g)].map(
    ([, kind, name]) => `--${kind}=${name}=${name.endsWith('URL') ? modelUrl : 'stand-in-0123456789'}`,
  )
}

function requireOwnNetwork(): void {
  if (Object.keys(networkInterfaces()).join() !== 'lo')
    throw new Error(
      'act runs only where loopback is the whole network. Use "npm run test:real" on Linux, with unshare and ip.',
    )
}

/** Its log, as one object for each line. */
export async function act(workflow: string, { event, ref, sha, payload }: Happening, surroundings: Surroundings) {
  requireOwnNetwork()
  const { apiUrl } = surroundings
  const home = scratch()
  writeFileSync(join(home, 'workflow.yml'), workflow)
  writeFileSync(join(home, 'event.json'), JSON.stringify(payload))
  const dockerCalls: string[] = []
  const docker = await listen((request, response) => {
    dockerCalls.push(request.url)
    response.writeHead(404).end()
  })
  const context = {
    GITHUB_REPOSITORY: 'acme/widget',
    GITHUB_SERVER_URL: apiUrl,
    GITHUB_API_URL: apiUrl,
    GITHUB_GRAPHQL_URL: `${apiUrl}/graphql`,
    GITHUB_REF: ref,
    SHA_REF: sha,
  }
  const options = [
    '--json',
    `--workflows=${join(home, 'workflow.yml')}`,
    `--eventpath=${join(home, 'event.json')}`,
    '--platform=ubuntu-latest=-self-hosted',
    '--container-daemon-socket=-',
    // The artifact server starts only when it is given a path.
    '--no-cache-server',
    '--action-offline-mode',
    '--no-skip-checkout',
    // Without a token, act asks the gh command for the user's own.
    `--secret=GITHUB_TOKEN=${TOKEN}`,
    ...Object.entries(context).map(([name, value]) => `--env=${name}=${value}`),
    ...localActions(workflow, surroundings),
    ...valuesFor(workflow, surroundings),
  ]
  const env = {
    PATH: TOOL_ENV.PATH,
    HOME: home,
    ACT_DISABLE_VERSION_CHECK: '1',
    DOCKER_HOST: docker.url.replace('http', 'tcp'),
  }
  const child = spawn('act', [event, ...options], { cwd: home, env })
  const [stdout, stderr, code] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    new Promise((done, fail) => child.on('close', done).on('error', fail)),
  ]).finally(docker.close)
  const lines = `${stdout}${stderr}`.split('\n').filter(Boolean)
  return { code, dockerCalls, log: lines.map((line) => (line.startsWith('{') ? JSON.parse(line) : { msg: line })) }
}
