// Node starts a process by forking itself, which for a Jest worker costs several times what git then does. So a small
// Node process starts git. A thread talks to that process, which lets the caller wait without `await`.
import { fork, spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { MessageChannel, receiveMessageOnPort, Worker, workerData } from 'node:worker_threads'

const THIS_FILE = fileURLToPath(import.meta.url)

/** Else glibc gives memory back after each object that fast-import compresses, which is most of its time. */
const env = { ...process.env, MALLOC_TRIM_THRESHOLD_: '100000000', MALLOC_MMAP_THRESHOLD_: '10000000' }

function serve() {
  process.on('message', ({ cwd, args, input }) => {
    const { status, stdout, stderr, error } = spawnSync('git', args, { cwd, env, input, maxBuffer: Infinity })
    process.send({ status, stdout, problem: String(error ?? stderr) })
  })
}

function relay({ port, answered }) {
  const server = fork(THIS_FILE, { execArgv: [], serialization: 'advanced', stdio: 'ignore' })
  port.on('message', (job) => server.send(job))
  server.on('message', (result) => {
    port.postMessage(result)
    Atomics.store(answered, 0, 1)
    Atomics.notify(answered, 0)
  })
}

function connect() {
  const { port1, port2 } = new MessageChannel()
  const answered = new Int32Array(new SharedArrayBuffer(4))
  new Worker(THIS_FILE, { execArgv: [], workerData: { port: port2, answered }, transferList: [port2] }).unref()
  return { port: port1, answered }
}

let connection

/** As `execFileSync('git', args, { cwd, input })`. */
export function runGit(cwd, args, input) {
  connection ??= connect()
  const { port, answered } = connection
  Atomics.store(answered, 0, 0)
  port.postMessage({ cwd, args, input })
  if (Atomics.wait(answered, 0, 0, 120_000) === 'timed-out') throw new Error(`git ${args.join(' ')} did not end`)
  const { status, stdout, problem } = receiveMessageOnPort(port).message
  if (status !== 0) throw new Error(`git ${args.join(' ')} failed: ${problem}`)
  return Buffer.from(stdout)
}

if (workerData?.answered) relay(workerData)
else if (process.argv[1] === THIS_FILE) serve()
