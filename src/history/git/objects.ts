// Objects by name, from one `git cat-file` that stays open. Starting a process costs more than most reads.

import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Git, Running } from './process.js'

export interface GitObject {
  sha: string
  type: string
  content: Buffer
}

interface Question {
  name: string
  resolve(object: GitObject | undefined): void
  reject(error: unknown): void
}

/** Takes git's output in pieces of any size. An answer is a line, and for an object that exists its bytes and a line end. */
function answerParser(answer: (object: GitObject | undefined) => void): (chunk: Buffer) => void {
  let line = ''
  let object: GitObject | undefined
  let filled = 0
  return (chunk) => {
    for (let at = 0; at < chunk.length; ) {
      if (object && filled < object.content.length) {
        const count = chunk.copy(object.content, filled, at)
        filled += count
        at += count
        continue
      }
      const end = chunk.indexOf(10, at)
      line += chunk.toString('latin1', at, end < 0 ? undefined : end)
      if (end < 0) return
      const [, sha, type = '', size] = /^([\da-f]+) (\w+) (\d+)$/.exec(line) ?? []
      if (!sha) answer(object)
      object = sha ? { sha, type, content: Buffer.allocUnsafe(Number(size)) } : undefined
      line = ''
      filled = 0
      at = end + 1
    }
  }
}

export class GitObjects {
  private running?: Running
  private isClosed = false
  private sending = Promise.resolve()
  private unsent: Question[] = []
  private sent: Question[] = []
  private readonly underway = new Map<string, Promise<GitObject | undefined>>()

  /** `prepare` gets the names before git does: all that were asked for together, or while it was last at work. */
  constructor(
    private readonly git: Git,
    private readonly prepare?: (names: string[]) => Promise<void>,
  ) {}

  async read(name: string): Promise<GitObject | undefined> {
    if (/[\n\r\0]/.test(name)) return undefined
    const answer =
      this.underway.get(name) ??
      new Promise<GitObject | undefined>((resolve, reject) => {
        if (this.unsent.push({ name, resolve, reject }) > 1) return
        this.sending = this.sending.then(() => nextTurn()).then(() => this.send())
      }).finally(() => this.underway.delete(name))
    this.underway.set(name, answer)
    return answer
  }

  /** Git ends once it has answered. A read that comes later, as after another's failure, gets a process of its own. */
  close(): void {
    this.isClosed = true
    this.running?.child.stdin.end()
    this.running = undefined
  }

  private async send(): Promise<void> {
    const questions = this.unsent.splice(0)
    const names = questions.map(({ name }) => name)
    try {
      await this.prepare?.(names)
    } catch (error) {
      for (const { reject } of questions) reject(error)
      return
    }
    this.running ??= this.start()
    for (const question of questions) this.sent.push(question)
    this.running.child.stdin.write(`${names.join('\n')}\n`)
    if (this.isClosed) this.close()
  }

  private start(): Running {
    const running = this.git.start(['cat-file', '--batch'])
    const sent: Question[] = []
    this.sent = sent
    running.child.stdout.on(
      'data',
      answerParser((object) => sent.shift()?.resolve(object)),
    )
    running.done.catch((error) => {
      if (this.running === running) this.running = undefined
      for (const { reject } of sent.splice(0)) reject(error)
    })
    return running
  }
}

/** The ids of a folder's entries, by name. A tree is a row of "mode name", a zero byte and the bytes of an id. */
export function entriesOfTree({ sha, content }: GitObject): Map<string, string> {
  const entries = new Map<string, string>()
  for (let at = 0, end = content.indexOf(0); end > 0; end = content.indexOf(0, at)) {
    const name = content.toString('utf8', content.indexOf(32, at) + 1, end)
    at = end + 1 + sha.length / 2
    entries.set(name, content.toString('hex', end + 1, at))
  }
  return entries
}
