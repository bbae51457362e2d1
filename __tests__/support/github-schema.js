// GitHub's published schema. Plain JavaScript, because Node loads it outside Jest's sandbox: see transform.js.
import { schema as published } from '@octokit/graphql-schema'
import { buildClientSchema, execute, parse, validate } from 'graphql'

const schema = buildClientSchema(published.json, { assumeValid: true })
const checked = new Map()

function check(query) {
  try {
    const document = parse(query)
    return { document, errors: validate(schema, document) }
  } catch (error) {
    return { errors: [error] }
  }
}

export { GraphQLError, parse } from 'graphql'

/** Every query is validated; the verdict on a text is remembered. */
export async function answer(query, variableValues, rootValue) {
  if (!checked.has(query)) checked.set(query, check(query))
  const { document, errors } = checked.get(query)
  return errors.length ? { errors } : execute({ schema, document, variableValues, rootValue })
}
