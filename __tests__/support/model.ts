// A scripted OpenAI-style endpoint on loopback.
import { text as readAll } from 'node:stream/consumers'
import { cleanups, project } from './project.js'
import { listen } from './server.js'

export const KEY = 'key-abcdef123456'

export const completion = (content, extra = {}) => ({
  json: {
    choices: [
      {
        finish_reason: 'stop',
        message: { content: typeof content === 'string' ? content : JSON.stringify(content) },
        ...extra,
      },
    ],
  },
})

/** A second reader that contradicts the statements which match, and supports the others. */
export const readerAgainst =
  (pattern?: RegExp) =>
  ({ data }) =>
    completion({
      verdicts: data.statements.map(({ id, ...statement }) => ({
        id,
        reason: 'Its reason.',
        verdict: pattern?.test(JSON.stringify(statement)) ? 'contradicted' : 'supported',
      })),
    })

/** `answer` gets each request to write and its ordinal, and `judge` each to review. Without a reply, the request hangs. */
export async function projectWithModel(history, answer, judge = readerAgainst()) {
  const made = await project(history)
  const [calls, reviews] = [[], []]
  const { url, close } = await listen(async (request, response) => {
    const body = JSON.parse(await readAll(request))
    const data = JSON.parse(body.messages[1].content)
    const [requests, replyTo] = data.statements ? [reviews, judge] : [calls, answer]
    requests.push({
      ...body,
      url: request.url,
      authorization: request.headers.authorization,
      apiKey: request.headers['api-key'],
      data,
    })
    const reply = replyTo(requests.at(-1), requests.length)
    if (reply) response.writeHead(reply.status ?? 200, reply.headers).end(reply.text ?? JSON.stringify(reply.json))
  })
  cleanups.push(close)
  const inputs = { model: 'm', 'model-url': `${url}/v1/`, 'model-key': KEY }
  return { ...made, calls, reviews, inputs, run: (more = {}) => made.notes({ ...inputs, ...more }) }
}

/** The pull requests that a request asks about. */
export const numbersIn = ({ data }): number[] =>
  data.changes.flatMap((change) => change.pullRequests).sort((a, b) => a - b)
