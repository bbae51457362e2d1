// Reads what a SQL migration does. Whatever is not understood is reported, so it is never taken for harmless.
import { anyOf } from '../shared/patterns.js'
import { netEffect, type Operation } from './sql-effect.js'

export interface Reading {
  operations: Operation[]
  /** Statements that were not understood. */
  unread: number
}

type Tokens = string[]

const TOKEN = anyOf(
  [
    /--[^\n]*|\/\*.*?(?:\*\/|$)/, // a comment
    /'(?:[^']|'')*(?:'|$)/, // 'it''s'
    /"[^"]*(?:"|$)|`[^`]*(?:`|$)|\[[\w ]{1,128}\]/, // "users", `users`, [users]
    /\$\w{0,63}\$/, // $body$
    /[\p{L}\p{N}_]+|\S/u, // a word or a sign
  ],
  'gsu',
)
const DOWN = /^--\s*(?:\+(?:goose|migrate) down|migrate:down|down$)/i

/** The statements' tokens. A function's body is one token; a DO block's statements are read like any others. */
function statementsOf(sql: string): { statements: Tokens[]; isCutOff: boolean } {
  const statements: Tokens[] = [[]]
  let [openBody, openBlock, isCutOff] = ['', '', false]
  for (const [token] of sql.matchAll(TOKEN)) {
    const current = statements.at(-1) as Tokens
    isCutOff = /^['"`]/.test(token)
      ? token.length < 2 || !token.endsWith(token.charAt(0))
      : token.startsWith('/*') && !token.endsWith('*/')
    if (openBody) openBody = token === openBody ? '' : openBody
    else if (DOWN.test(token.trim())) break
    else if (token === ';' || token === 'GO' || token === openBlock || /^--> ?statement-breakpoint/.test(token)) {
      if (token === openBlock) openBlock = ''
      statements.push([])
    } else if (/^\$\w*\$$/.test(token)) {
      if (current.length === 1 && current[0]?.toUpperCase() === 'DO') [openBlock, current.length] = [token, 0]
      else openBody = token
    } else if (!/^(?:--|\/\*)/.test(token)) current.push(token)
  }
  return {
    statements: statements.filter((tokens) => tokens.length),
    isCutOff: isCutOff || openBody !== '' || openBlock !== '',
  }
}

/** Splits at the commas that are not inside parentheses. */
function clausesOf(tokens: Tokens): Tokens[] {
  const clauses: Tokens[] = [[]]
  let depth = 0
  for (const token of tokens) {
    if (token === '(') depth++
    if (token === ')') depth--
    if (token === ',' && depth === 0) clauses.push([])
    else clauses.at(-1)?.push(token)
  }
  return clauses
}

class Cursor {
  private at = 0

  constructor(private readonly tokens: Tokens) {}

  /** Moves past the first of the phrases that comes next, and returns it. */
  take(...phrases: string[]): string | undefined {
    const found = phrases.find((phrase) =>
      phrase.split(' ').every((word, index) => this.tokens[this.at + index]?.toUpperCase() === word),
    )
    this.at += found?.split(' ').length ?? 0
    return found
  }

  name(): string {
    while (this.take('CONCURRENTLY', 'IF NOT EXISTS', 'IF EXISTS', 'ONLY'));
    const parts = [this.tokens[this.at++] ?? '']
    while (this.take('.')) parts.push(this.tokens[this.at++] ?? '')
    return parts
      .map((part) => part.replace(/^["`[]|["`\]]$/g, ''))
      .join('.')
      .replace(/^public\./, '')
  }

  get rest(): Tokens {
    return this.tokens.slice(this.at)
  }

  has(phrase: string): boolean {
    return ` ${this.rest.join(' ').toUpperCase()} `.includes(` ${phrase} `)
  }
}

const OBJECTS = [
  'TABLE',
  'INDEX',
  'MATERIALIZED VIEW',
  'VIEW',
  'TYPE',
  'SEQUENCE',
  'SCHEMA',
  'DATABASE',
  'EXTENSION',
  'FUNCTION',
  'PROCEDURE',
  'TRIGGER',
  'POLICY',
]
const UNNAMED_CONSTRAINTS = ['PRIMARY KEY', 'FOREIGN KEY', 'UNIQUE', 'CHECK']

function alteration(clause: Cursor, table: string): Operation | undefined {
  const verb = clause.take('ADD', 'DROP', 'ALTER', 'MODIFY', 'CHANGE', 'RENAME')
  if (!verb) return undefined
  if (verb === 'RENAME' && clause.take('TO', 'AS'))
    return { action: 'changed', object: 'table', name: table, newName: clause.name(), impact: 'risky' }
  const unnamed = clause.take(...UNNAMED_CONSTRAINTS)
  const noun = unnamed ? 'CONSTRAINT' : clause.take('COLUMN', 'CONSTRAINT', 'INDEX', 'KEY', 'PARTITION')
  const object = noun === 'KEY' ? 'index' : (noun ?? 'column').toLowerCase()
  const subject = { object, name: unnamed?.toLowerCase() ?? clause.name(), table }
  if (verb === 'DROP')
    return {
      ...subject,
      action: 'dropped',
      impact: object === 'column' || object === 'partition' ? 'destructive' : 'risky',
    }
  if (verb === 'RENAME' && clause.take('TO'))
    return { ...subject, action: 'changed', newName: clause.name(), impact: 'risky' }
  if (verb !== 'ADD') return { ...subject, action: 'changed', impact: 'risky' }
  const canFail = object === 'constraint' || (clause.has('NOT NULL') && !clause.has('DEFAULT'))
  return { ...subject, action: 'added', impact: canFail ? 'risky' : 'additive' }
}

function creation(statement: Cursor): Operation | undefined {
  const modifier = statement.take('OR REPLACE', 'UNIQUE', 'TEMPORARY', 'TEMP', 'UNLOGGED')
  const object = statement.take(...OBJECTS)?.toLowerCase()
  if (!object) return undefined
  const isUnnamed = object === 'index' && statement.take('ON', 'CONCURRENTLY ON')
  const name = isUnnamed ? 'unnamed' : statement.name()
  const table = isUnnamed || (object === 'index' && statement.take('ON')) ? statement.name() : undefined
  return {
    action: modifier === 'OR REPLACE' ? 'changed' : 'added',
    object,
    name,
    table,
    impact: modifier === 'UNIQUE' || modifier === 'OR REPLACE' ? 'risky' : 'additive',
  }
}

/** An undefined element stands for something that was not understood. */
function operationsOf(tokens: Tokens): (Operation | undefined)[] {
  const statement = new Cursor(tokens)
  statement.take('BEGIN TRANSACTION', 'BEGIN')
  if (
    statement.rest.length === 0 ||
    statement.take('COMMIT', 'END', 'START TRANSACTION', 'SET', 'COMMENT ON', 'PRAGMA', 'ANALYZE')
  )
    return []
  if (statement.take('EXCEPTION WHEN'))
    return statement.rest.slice(-2).join(' ').toUpperCase() === 'THEN NULL' ? [] : [undefined]
  if (statement.take('CREATE')) return [creation(statement)]
  if (statement.take('ALTER TABLE')) {
    const table = statement.name()
    return clausesOf(statement.rest).map((clause) => alteration(new Cursor(clause), table))
  }
  if (statement.take('ALTER TYPE'))
    return [
      {
        action: 'changed',
        object: 'type',
        name: statement.name(),
        impact: statement.take('ADD VALUE') ? 'additive' : 'risky',
      },
    ]
  if (statement.take('INSERT INTO'))
    return [
      {
        action: 'added',
        object: 'rows',
        name: statement.name(),
        impact: statement.has('UPDATE') ? 'risky' : 'additive',
      },
    ]
  if (statement.take('UPDATE')) return [{ action: 'changed', object: 'rows', name: statement.name(), impact: 'risky' }]
  const removal = statement.take('DELETE FROM', 'TRUNCATE TABLE', 'TRUNCATE', 'DROP')
  const object = removal === 'DROP' ? statement.take(...OBJECTS)?.toLowerCase() : removal && 'rows'
  if (!object) return [undefined]
  const impact = /^(?:rows|table|schema|database)$/.test(object) || statement.has('CASCADE') ? 'destructive' : 'risky'
  const names =
    removal === 'DELETE FROM'
      ? [statement.name()]
      : clausesOf(statement.rest).map((clause) => new Cursor(clause).name())
  return names.map((name) => ({ action: 'dropped', object, name, impact }))
}

export function readSql(sql: string): Reading {
  const { statements, isCutOff } = statementsOf(sql)
  const found = statements.flatMap(operationsOf)
  // Some dialects need no semicolons, so a statement may hide at the end of another.
  const hidden = statements.filter((tokens) =>
    /\S (?:DROP TABLE|TRUNCATE|DELETE FROM) /i.test(
      tokens
        .slice(1)
        .join(' ')
        .replace(/'[^']*'/g, "''"),
    ),
  ).length
  const operations = found.filter((operation) => operation !== undefined)
  return {
    operations: netEffect(operations),
    unread: found.length - operations.length + hidden + Number(isCutOff),
  }
}
