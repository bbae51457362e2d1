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

/** `answer` gets each request and its ordinal. Without a reply, the request hangs. */
export async function projectWithModel(history, answer) {
  const made = await project(history)
  const calls = []
  const { url, close } = await listen(async (request, response) => {
    const body = JSON.parse(await readAll(request))
    calls.push({
      ...body,
      url: request.url,
      authorization: request.headers.authorization,
      data: JSON.parse(body.messages[1].content),
    })
    const reply = answer(calls.at(-1), calls.length)
    if (reply) response.writeHead(reply.status ?? 200, reply.headers).end(reply.text ?? JSON.stringify(reply.json))
  })
  cleanups.push(close)
  const inputs = { model: 'm', 'model-url': `${url}/v1/`, 'model-key': KEY }
  return { ...made, calls, inputs, run: (more = {}) => made.notes({ ...inputs, ...more }) }
}

/** The pull requests that a request asks about. */
export const numbersIn = ({ data }): number[] =>
  data.changes.flatMap((change) => change.pullRequests).sort((a, b) => a - b)
