// An OpenAI-compatible chat endpoint.

import { setTimeout as sleep } from 'node:timers/promises'
import { HttpClient } from '@actions/http-client'
import type { Timing } from '../../history/github/timing.js'
import type { ModelSettings } from '../../settings/settings.js'
import { codeOf } from '../../shared/errors.js'
import { anyOf } from '../../shared/patterns.js'
import type { AnswerForm, Message } from '../prompt.js'

/** Its message never quotes the server, which might repeat the key. */
export class ModelFailure extends Error {
  constructor(
    message: string,
    /** What may help: another try, a request that is smaller or is answered sooner, asking about other changes, or nothing. */
    readonly remedy: 'retry' | 'smaller' | 'sooner' | 'others' | 'none' = 'others',
  ) {
    super(message)
  }
}

interface Reply {
  status: number
  /** In seconds. */
  retryAfter?: number
  text: string
}

interface Completion {
  choices?: { finish_reason?: string; message?: { content?: unknown; refusal?: unknown } }[]
  usage?: { prompt_tokens?: unknown }
}

const LONGEST_ANSWER = 1024 * 1024
const LONGEST_PAUSE_SECONDS = 60
const RETRIES = 3
/** How servers say that a request is too large: "maximum context length exceeded", "prompt is too long". */
const OVERFLOW = anyOf([
  /context[ _-]?(?:length|size|window|limit)/,
  /(?:request|prompt|input|messages?)\b[^.]{0,30}too (?:long|large)/,
  /too many (?:input )?tokens|token limit/,
  /max(?:imum)?[ _](?:\w+[ _]){0,2}(?:length|tokens)/,
])

/** From the strictest down, for servers that refuse one. */
const formatsFor = (form: AnswerForm): (object | undefined)[] => [
  { type: 'json_schema', json_schema: { ...form, strict: true } },
  { type: 'json_object' },
  undefined,
]

/** Azure's deployment URLs take a key in `api-key`. A sign-in token, which is a JWT, goes as a bearer there too. */
function keyHeaders({ pathname }: URL, key: string): Record<string, string> {
  const wantsApiKey = pathname.includes('/openai/deployments/') && !key.startsWith('eyJ')
  return { authorization: `Bearer ${key}`, ...(wantsApiKey && { 'api-key': key }) }
}

function secondsIn(retryAfter = ''): number | undefined {
  const seconds = /^[\d.]+$/.test(retryAfter) ? Number(retryAfter) : (Date.parse(retryAfter) - Date.now()) / 1000
  return Number.isNaN(seconds) ? undefined : Math.max(0, seconds)
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    throw new ModelFailure('its answer was not JSON')
  }
}

/** Some servers cut a prompt to their context without a word. Only the count of its tokens tells. */
function wasCut(messages: Message[], tokens: unknown): boolean {
  if (typeof tokens !== 'number' || tokens < 2000) return false
  const characters = messages.reduce((sum, { content }) => sum + content.length, 0)
  const fillsContext = Math.abs(2 ** Math.round(Math.log2(tokens)) - tokens) <= 8
  return characters / tokens > (fillsContext ? 3 : 7)
}

function answerIn(reply: string, messages: Message[]): unknown {
  const { choices, usage } = (parseJson(reply) as Completion | null) ?? {}
  if (wasCut(messages, usage?.prompt_tokens)) throw new ModelFailure('it read only part of the request', 'smaller')
  const choice = choices?.[0]
  const parts = choice?.message?.content
  const content = Array.isArray(parts) ? parts.map((part) => part?.text ?? '').join('') : parts
  if (choice?.message?.refusal || choice?.finish_reason === 'content_filter') throw new ModelFailure('it refused')
  if (choice?.finish_reason === 'length') throw new ModelFailure('its answer was cut off', 'smaller')
  if (typeof content !== 'string') throw new ModelFailure('its answer was empty')
  // Without structured output, models think aloud and put the JSON in a fence.
  const answer = content.split('</think>').at(-1) ?? ''
  return parseJson(answer.slice(answer.indexOf('{'), answer.lastIndexOf('}') + 1))
}

function failureOf({ status, text }: Reply): ModelFailure {
  // A rate limit on tokens speaks of limits too, but only a request that is "too large" can never pass it.
  const overflows =
    status === 429 ? /request too large/i.test(text) : [400, 422, 500].includes(status) && OVERFLOW.test(text)
  if (status === 413 || overflows)
    return new ModelFailure(`the request was too large for it (HTTP ${status})`, 'smaller')
  const mayPass = status === 408 || status >= 500 || (status === 429 && !text.includes('insufficient_quota'))
  return new ModelFailure(`the endpoint answered HTTP ${status}`, mayPass ? 'retry' : 'none')
}

const lacksFormat = ({ status, text }: Reply): boolean =>
  [400, 422, 501].includes(status) || (status === 500 && /response_format|json_schema/.test(text))

export class Endpoint {
  private format = 0

  constructor(
    private readonly model: ModelSettings,
    private readonly timing: Timing,
  ) {}

  async ask(messages: Message[], form: AnswerForm): Promise<unknown> {
    const formats = formatsFor(form)
    for (let retries = 0; ; ) {
      const reply = await this.post({ model: this.model.name, messages, response_format: formats[this.format] })
      if (reply instanceof ModelFailure) await this.pause(reply, retries++)
      else if (reply.status === 200) return this.withoutKey(answerIn(reply.text, messages))
      else {
        const failure = failureOf(reply)
        if (failure.remedy !== 'smaller' && lacksFormat(reply) && this.format < formats.length - 1) this.format++
        else await this.pause(failure, retries++, reply.retryAfter)
      }
    }
  }

  /** Waits for the next try, or throws the failure if there is to be none. */
  private async pause(failure: ModelFailure, retries: number, seconds?: number): Promise<void> {
    if (failure.remedy !== 'retry' || retries >= RETRIES) throw failure
    if (seconds !== undefined && seconds > LONGEST_PAUSE_SECONDS) throw new ModelFailure(failure.message, 'none')
    await sleep(seconds === undefined ? this.timing.backoffMs * 4 * 2 ** retries : seconds * 1000)
  }

  private withoutKey(answer: unknown): unknown {
    const { key = '' } = this.model
    if (key.length >= 8 && JSON.stringify(answer).includes(key))
      throw new ModelFailure('its answer repeats the key', 'none')
    return answer
  }

  private async post(body: object): Promise<Reply | ModelFailure> {
    const url = new URL(this.model.url)
    url.pathname = `${url.pathname.replace(/\/+$/, '').replace(/\/chat\/completions$/, '')}/chat/completions`
    // A redirect could carry the key to another host.
    const client = new HttpClient('release-notes-action', [], {
      allowRedirects: false,
      keepAlive: true,
      socketTimeout: this.timing.modelTimeoutMs * 2,
    })
    const timer = new AbortController()
    const exchange = async (): Promise<Reply> => {
      const headers = {
        'content-type': 'application/json',
        ...(this.model.key && keyHeaders(url, this.model.key)),
      }
      const { message } = await client.post(url.href, JSON.stringify(body), headers)
      let text = ''
      for await (const chunk of message.setEncoding('utf8')) {
        text += chunk
        if (text.length > LONGEST_ANSWER) throw new ModelFailure('its answer was too long')
      }
      return { status: message.statusCode ?? 0, retryAfter: secondsIn(message.headers['retry-after']), text }
    }
    const deadline = async (): Promise<never> => {
      await sleep(this.timing.modelTimeoutMs, undefined, { signal: timer.signal })
      throw new ModelFailure('it did not answer in time', 'sooner')
    }
    try {
      return await Promise.race([exchange(), deadline()])
    } catch (error) {
      if (error instanceof ModelFailure) return error
      const code = codeOf(error) ?? 'no connection'
      return new ModelFailure(`the endpoint could not be reached (${code})`, code === 'ECONNRESET' ? 'retry' : 'none')
    } finally {
      timer.abort()
      client.dispose()
    }
  }
}
