// An OpenAI-compatible chat endpoint.
import { setTimeout as sleep } from 'node:timers/promises'
import { HttpClient } from '@actions/http-client'
import type { ModelSettings } from '../settings/settings.js'
import { codeOf } from '../shared/errors.js'
import { ANSWER_SCHEMA, type Message } from './prompt.js'

/** Its message never quotes the server, which might repeat the key. */
export class ModelFailure extends Error {
  constructor(
    message: string,
    /** Asking about other changes would fail the same way. */
    readonly isLasting = false,
  ) {
    super(message)
  }
}

interface Reply {
  status: number
  retryAfter: number
  text: string
}

interface Completion {
  choices?: { finish_reason?: string; message?: { content?: unknown; refusal?: unknown } }[]
}

const LONGEST_ANSWER = 1024 * 1024
const LONGEST_PAUSE_SECONDS = 20

/** From the strictest down, for servers that refuse one. */
const FORMATS = [
  { type: 'json_schema', json_schema: { name: 'edits', strict: true, schema: ANSWER_SCHEMA } },
  { type: 'json_object' },
  undefined,
]

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    throw new ModelFailure('its answer was not JSON')
  }
}

function answerIn(reply: string): unknown {
  const [choice] = (parseJson(reply) as Completion | null)?.choices ?? []
  const parts = choice?.message?.content
  const content = Array.isArray(parts) ? parts.map((part) => part?.text ?? '').join('') : parts
  if (choice?.message?.refusal || choice?.finish_reason === 'content_filter') throw new ModelFailure('it refused')
  if (choice?.finish_reason === 'length') throw new ModelFailure('its answer was cut off')
  if (typeof content !== 'string') throw new ModelFailure('its answer was empty')
  // Without structured output, models think aloud and put the JSON in a fence.
  const answer = content.split('</think>').at(-1) ?? ''
  return parseJson(answer.slice(answer.indexOf('{'), answer.lastIndexOf('}') + 1))
}

export class Endpoint {
  private format = 0

  constructor(
    private readonly model: ModelSettings,
    private readonly timeoutMs: number,
  ) {}

  async ask(messages: Message[]): Promise<unknown> {
    for (let hasPaused = false; ; ) {
      const { status, retryAfter, text } = await this.post({
        model: this.model.name,
        messages,
        response_format: FORMATS[this.format],
      })
      if (status === 200) return answerIn(text)
      const lacksFormat =
        status === 400 ||
        status === 422 ||
        status === 501 ||
        (status === 500 && /response_format|json_schema/.test(text))
      if (lacksFormat && this.format < FORMATS.length - 1) this.format++
      else if (status === 429 && !hasPaused && retryAfter <= LONGEST_PAUSE_SECONDS)
        hasPaused = await sleep(retryAfter * 1000, true)
      else throw new ModelFailure(`the endpoint answered HTTP ${status}`, status < 500 && status !== 413)
    }
  }

  private async post(body: object): Promise<Reply> {
    const url = new URL(this.model.url)
    url.pathname = `${url.pathname.replace(/\/+$/, '').replace(/\/chat\/completions$/, '')}/chat/completions`
    // A redirect could carry the key to another host.
    const client = new HttpClient('release-notes-action', [], {
      allowRedirects: false,
      keepAlive: true,
      socketTimeout: this.timeoutMs * 2,
    })
    const timer = new AbortController()
    const exchange = async (): Promise<Reply> => {
      const headers = {
        'content-type': 'application/json',
        ...(this.model.key && { authorization: `Bearer ${this.model.key}` }),
      }
      const { message } = await client.post(url.href, JSON.stringify(body), headers)
      let text = ''
      for await (const chunk of message.setEncoding('utf8')) {
        text += chunk
        if (text.length > LONGEST_ANSWER) throw new ModelFailure('its answer was too long')
      }
      return { status: message.statusCode ?? 0, retryAfter: Number(message.headers['retry-after']), text }
    }
    const deadline = async (): Promise<never> => {
      await sleep(this.timeoutMs, undefined, { signal: timer.signal })
      throw new ModelFailure('it did not answer in time', true)
    }
    try {
      return await Promise.race([exchange(), deadline()])
    } catch (error) {
      throw error instanceof ModelFailure
        ? error
        : new ModelFailure(`the endpoint could not be reached (${codeOf(error) ?? 'no connection'})`, true)
    } finally {
      timer.abort()
      client.dispose()
    }
  }
}
