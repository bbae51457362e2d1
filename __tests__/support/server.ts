// A stand-in for GitHub on loopback, with faults on demand.
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { answerGraphql } from './graphql.js'
import type { Hosted } from './hosted.js'
import { type Answer, answerRest } from './rest.js'

export interface Seen {
  /** Such as `GET /repos/acme/widget/releases`, or `mutation` or `query`. */
  line: string
  path: string
  body: { query?: string; variables?: Record<string, unknown> } & Record<string, unknown>
  isWrite: boolean
  /** How many requests were under way when it arrived, itself included. */
  inFlight: number
}

/** `lost`: the request is carried out, and then its answer never arrives. */
export type Fault = Answer | 'reset' | 'hang' | 'lost' | 'cut-off'

export async function listen(handle: (request: IncomingMessage, response: ServerResponse) => unknown) {
  const server = createServer(handle)
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  const close = () => server.close().closeAllConnections()
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, close }
}

export class FakeGitHub {
  url = ''
  close = () => {}
  requests: Seen[] = []
  latency = 0
  /** Permissions that the token lacks. */
  denied: string[] = []
  /** Called for each request with its ordinal, from 1. It may also change the state, as a person would. */
  fault: (ordinal: number, request: Seen) => Fault | undefined = () => undefined
  /** May change an answer on its way out. */
  tamper: (answer: Answer, request: Seen) => Answer = (answer) => answer
  private inFlight = 0

  constructor(readonly repos: Hosted[]) {}

  get writes(): Seen[] {
    return this.requests.filter((request) => request.isWrite)
  }

  async start(): Promise<this> {
    const { url, close } = await listen((request, response) => this.handle(request, response))
    for (const repo of this.repos) repo.apiUrl = url
    return Object.assign(this, { url, close })
  }

  private async answer(method: string, url: URL, { body, line, isWrite }: Seen): Promise<Answer> {
    if (body.query)
      return { json: await answerGraphql(this.repos, this.denied, { query: body.query, variables: body.variables }) }
    const permission = /\/(?:pulls|issues)/.test(line) ? 'pull-requests: write' : 'contents: write'
    if (isWrite && this.denied.includes(permission))
      return { status: 403, json: { message: 'Resource not accessible by integration' } }
    return answerRest(this.repos, this.denied, method, url, body as never)
  }

  private async handle(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const inFlight = ++this.inFlight
    response.on('close', () => this.inFlight--)
    const delay = sleep(this.latency)
    const url = new URL(request.url, this.url)
    const sent = await text(request).catch(() => '')
    const body = sent && !url.pathname.endsWith('/assets') ? JSON.parse(sent) : {}
    const line = body.query?.match(/^\w+/)[0] ?? `${request.method} ${url.pathname}`
    const seen = { line, path: url.pathname, body, inFlight, isWrite: /^(mutation|POST|PATCH)/.test(line) }
    const fault = this.fault(this.requests.push(seen), seen)
    if (fault === 'hang') return
    if (fault === 'reset') return request.socket.destroy()
    const answer = this.tamper(typeof fault === 'object' ? fault : await this.answer(request.method, url, seen), seen)
    if (fault === 'lost') return request.socket.destroy()
    const payload = answer.text ?? JSON.stringify(answer.json)
    await delay
    response.writeHead(answer.status ?? 200, { 'content-type': 'application/json; charset=utf-8', ...answer.headers })
    response.end(fault === 'cut-off' ? payload.slice(0, payload.length / 2) : payload)
  }
}
