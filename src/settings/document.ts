// Reads a YAML or JSON file that a person wrote, and points at the line when something is wrong.

import { type Document, isMap, isScalar, isSeq, LineCounter, parseDocument, visit } from 'yaml'
import * as z from 'zod'
import { checkSize } from '../shared/encoding.js'
import { InputError, messageOf } from '../shared/errors.js'
import { LIMITS } from '../shared/limits.js'
import { isRecord } from '../shared/lists.js'
import { suggestion, toLineFeeds } from '../shared/text.js'

type Path = PropertyKey[]

const loosely = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, '')
const required = (schema: z.ZodType): z.ZodType =>
  schema instanceof z.ZodOptional ? (schema.unwrap() as z.ZodType) : schema

function keysOf(schema: z.ZodType): string[] {
  if (schema instanceof z.ZodObject) return Object.keys(schema.shape)
  return schema instanceof z.ZodRecord && schema.keyType instanceof z.ZodEnum ? schema.keyType.options.map(String) : []
}

function childOf(schema: z.ZodType, key: PropertyKey): z.ZodType {
  if (schema instanceof z.ZodObject && Object.hasOwn(schema.shape, key)) return required(schema.shape[String(key)])
  if (schema instanceof z.ZodArray) return schema.element as z.ZodType
  return schema instanceof z.ZodRecord ? (schema.valueType as z.ZodType) : z.unknown()
}

/** Accepts what can mean only one thing: other letter case, one item for a list, an empty key, a number for a text. */
export function tidy(value: unknown, schema: z.ZodType): unknown {
  const spelled = (name: string, known: string[]): string =>
    known.find((option) => loosely(option) === loosely(name)) ?? name
  if (schema instanceof z.ZodArray)
    return (Array.isArray(value) ? value : [value]).map((item) => tidy(item, childOf(schema, 0)))
  if (schema instanceof z.ZodEnum && typeof value === 'string') return spelled(value, schema.options.map(String))
  if (schema instanceof z.ZodString && typeof value === 'number') return String(value)
  if (schema instanceof z.ZodNumber && /^#?\d+(?:\.0)?$/.test(String(value)))
    return Number(String(value).replace('#', ''))
  if (schema instanceof z.ZodBoolean && /^(yes|no|on|off|true|false)$/i.test(String(value)))
    return /^(yes|on|true)$/i.test(String(value))
  if (!isRecord(value) || schema instanceof z.ZodUnknown) return value
  const keepsEmpty = (key: string): boolean => childOf(schema, spelled(key, keysOf(schema))) === textOrEmpty
  const entries = Object.entries(value).filter(
    ([written, item]) => item !== null && (item !== '' || keepsEmpty(written)),
  )
  return Object.fromEntries(
    entries.map(([written, item]) => {
      const key = spelled(written, keysOf(schema))
      return [key, tidy(item, childOf(schema, key))]
    }),
  )
}

/** The offset of the deepest part of the path that the document has. */
function offsetOf(document: Document, path: Path): number {
  let node: unknown = document.contents
  let offset = 0
  for (const key of path) {
    const pair = isMap(node) ? node.items.find((item) => loosely(String(item.key)) === loosely(String(key))) : undefined
    node = isSeq(node) ? node.items[Number(key)] : pair?.value
    offset = ((pair?.key ?? node) as { range?: number[] } | undefined)?.range?.[0] ?? offset
  }
  return offset
}

/** For a key whose empty value means something. Any other empty value counts as left out. */
export const textOrEmpty = z.string()

function explain(issue: z.core.$ZodIssue, schema: z.ZodType): { path: Path; message: string } {
  const name = (path: Path): string =>
    path
      .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
      .join('')
      .slice(1)
  if (issue.code !== 'unrecognized_keys') {
    const subject = issue.path.length ? `"${name(issue.path)}"` : 'the file'
    return {
      path: issue.path,
      message: `${subject} is wrong: ${issue.message.replace(/^Invalid \w+: /, '').replace('received undefined', 'but it is missing')}.`,
    }
  }
  const [key = ''] = issue.keys
  const known = keysOf(issue.path.reduce(childOf, schema)).filter((option) => option !== '$schema')
  const path = [...issue.path, key]
  return {
    path,
    message: `unknown key "${name(path)}".${suggestion(key, known) || ` Known keys: ${known.join(', ')}.`}`,
  }
}

/** Text pasted from a page or a chat brings a code fence, and no-break spaces where YAML needs real ones. */
const asTyped = (text: string): string =>
  toLineFeeds(text)
    .replace(/^\s*`{3,}\w*(\n.*\n)`{3,}\s*$/s, '$1')
    .replace(/^[ \u00a0]+|[:-]\u00a0/gm, (spacing) => spacing.replaceAll('\u00a0', ' '))

export function readDocument<T extends z.ZodType>(text: string, file: string, schema: T): z.infer<T> {
  checkSize(text.length, file, LIMITS.documentBytes)
  const lineCounter = new LineCounter()
  const fail = (offset: number, message: string): never => {
    const { line } = lineCounter.linePos(offset)
    throw new InputError(`${file}, line ${line}: ${message}`, { file, line })
  }
  const document = parseDocument(asTyped(text), {
    lineCounter,
    prettyErrors: false,
    merge: true,
    logLevel: 'error',
  })
  const [syntax] = document.errors
  if (syntax)
    fail(
      syntax.pos[0],
      `not valid YAML (${syntax.message}). Indent with spaces, and quote values that hold ": " or start with a symbol.`,
    )
  // A version such as 1.10, or a SHA such as 0123456, must not lose digits by passing through a number.
  visit(document, (_, node) => {
    if (isScalar(node) && typeof node.value === 'number' && String(node.value) !== node.source) node.value = node.source
  })

  let data: unknown
  try {
    data = document.toJS({ maxAliasCount: LIMITS.yamlAliases })
    JSON.stringify(data)
  } catch (error) {
    fail(
      0,
      `its aliases cannot be expanded (${messageOf(error).split('\n')[0]}). Use at most ${LIMITS.yamlAliases}, and none inside its own anchor.`,
    )
  }
  const result = schema.safeParse(tidy(data ?? {}, schema))
  if (result.success) return result.data
  const { issues } = result.error
  const { path, message } = explain(
    issues.find((issue) => issue.code === 'unrecognized_keys') ?? (issues[0] as z.core.$ZodIssue),
    schema,
  )
  return fail(offsetOf(document, path), message)
}
