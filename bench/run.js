// Times the built action and CLI as whole processes, then each parser on hostile input.
// usage: npm run bench [-- PULL_REQUESTS...]
import { register } from 'node:module'

register('../__tests__/support/typescript.js', import.meta.url)
const support = (name) => import(`../__tests__/support/${name}.js`)
const [{ buildHistory, longHistory }, { Hosted }, { FakeGitHub }, { pointsOf }, { PARSERS, PIECES }, processes] =
  await Promise.all(['history', 'hosted', 'server', 'graphql', 'parsers', 'processes'].map(support))

const LATENCY_MS = 150
const env = {
  NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent("process.on('exit',()=>console.error('rss',process.resourceUsage().maxRSS))")}`,
}

async function median(task) {
  const runs = []
  for (let round = 0; round < 3; round++) {
    const started = performance.now()
    const { code, log, stderr } = await task()
    if (code !== 0) throw new Error(log ?? stderr)
    runs.push({
      ms: Math.round(performance.now() - started),
      MB: Math.round(/rss (\d+)/.exec(log ?? stderr)[1] / 1024),
    })
  }
  return runs.sort((a, b) => a.ms - b.ms)[1]
}

async function timeRange(count) {
  const dir = processes.scratch()
  const github = await new FakeGitHub([new Hosted('acme/widget', dir, buildHistory(dir, longHistory(count)))]).start()
  github.latency = LATENCY_MS
  const action = await median(() => {
    github.requests = []
    return processes.runAction({ apiUrl: github.url, workspace: processes.scratch(), ref: 'refs/tags/v1.1.0', env })
  })
  github.close()
  const points = github.requests.reduce((sum, { body }) => sum + (body.query ? pointsOf(body.query) : 0), 0)
  const cli = await median(() => processes.runCli(dir, ['--source', 'git', '--to', 'v1.1.0'], env))
  return [
    { run: 'action', pulls: count, ...action, requests: github.requests.length, points },
    { run: 'cli, git', pulls: count, ...cli },
  ]
}

/** The slowest input made of one piece, or of two, repeated. Four times the length should take four times as long. */
function timeParser([parser, parse]) {
  const time = (unit, length) => {
    const [input, started] = [''.padEnd(length, unit), performance.now()]
    parse(input)
    return performance.now() - started
  }
  const units = PIECES.flatMap((piece, index) => [piece, piece + PIECES[(index * 7 + 3) % PIECES.length]])
  const [worst] = units.map((unit) => ({ unit, ms: time(unit, 65_536) })).sort((a, b) => b.ms - a.ms)
  const best = (length) => Math.round(Math.min(time(worst.unit, length), time(worst.unit, length)))
  return { parser, slowest: worst.unit, 'ms at 16,384': best(16_384), 'ms at 65,536': best(65_536) }
}

const counts = process.argv.slice(2).map(Number)
const rows = []
for (const count of counts.length ? counts : [100, 1000, 10_000]) rows.push(...(await timeRange(count)))
processes.removeScratch()
console.table(rows)
console.table(Object.entries(PARSERS).map(timeParser))
