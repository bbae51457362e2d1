// The files that are made from the option table and the schemas.
import { stringify } from 'yaml'
import { KIND_RULES } from '../../src/changes/kinds/rules.js'
import { FILING_RULES } from '../../src/notes/filing.js'
import { OPTIONS, type Option, OUTPUTS } from '../../src/settings/options.js'
import { KIND_WORDS } from '../../src/text/kind-words.js'
import { KINDS } from '../../src/text/kinds.js'

export function actionManifest() {
  const input = ({ description, otherwise, default: constant }) => ({
    description: otherwise ? `${description} Default: ${otherwise}.` : description,
    required: false,
    default: constant,
  })
  const manifest = {
    // The Marketplace refuses a name that an account has, and "release-notes" is one.
    name: 'Careful Release Notes',
    description: 'Release notes that account for every change, invent nothing and keep your edits.',
    branding: { icon: 'file-text', color: 'green' },
    inputs: Object.fromEntries(Object.entries(OPTIONS).map(([name, option]) => [name, input(option)])),
    outputs: Object.fromEntries(Object.entries(OUTPUTS).map(([name, description]) => [name, { description }])),
    runs: { using: 'node24', main: 'dist/action/index.js' },
  }
  return `# Made from src/settings/options.ts by "npm run docs".\n${stringify(manifest, { lineWidth: 0 })}`
}

const table = (columns: string[], rows: string[][]) =>
  [columns, columns.map(() => '---'), ...rows]
    .map((row) => `| ${row.map((cell) => cell.replaceAll('|', '\\|').replaceAll('<', '&lt;')).join(' | ')} |`)
    .join('\n')

export function inputsPage() {
  const inputs = Object.entries<Option>(OPTIONS).map(([name, option]) => [
    `\`${name}\``,
    option.description,
    option.default ? `\`${option.default}\`` : (option.otherwise ?? 'none'),
  ])
  const outputs = Object.entries(OUTPUTS).map(([name, description]) => [`\`${name}\``, description])
  return `<!-- Made from src/settings/options.ts by "npm run docs". -->

# Inputs and outputs

Every input is optional. Inputs win over the [config](config.md), which wins over the [profile](profiles.md). The
[CLI](cli.md) takes the same names as flags.

${table(['Input', 'Meaning', 'Default'], inputs)}

Outputs about the notes are set before anything is published, so a failed write loses nothing. A \`check\` run sets none.

${table(['Output', 'Meaning'], outputs)}
`
}

interface JsonSchema {
  type?: string
  description?: string
  enum?: string[]
  items?: JsonSchema
  anyOf?: JsonSchema[]
  propertyNames?: JsonSchema
  additionalProperties?: JsonSchema | boolean
  properties?: Record<string, JsonSchema>
}

function shapeOf({
  type,
  items,
  properties,
  anyOf,
  propertyNames,
  additionalProperties,
  enum: options,
}: JsonSchema): string {
  if (options) return options.join(' | ').replace(KINDS.join(' | '), 'kind')
  if (items) return `[${shapeOf(items)}]`
  if (properties) return `{ ${Object.keys(properties).join(', ')} }`
  if (propertyNames?.enum) return `{ ${shapeOf(propertyNames)}: ${shapeOf(additionalProperties as JsonSchema)} }`
  return anyOf?.map(shapeOf).join(' | ') ?? (type === 'object' ? '{ name: value }' : type)
}

const KEY_TABLE = /(<!-- keys: (.*) -->\n\n)(?:\|.*\n)*/g

export const keysOnPage = (page: string) => [...page.matchAll(KEY_TABLE)].flatMap(([, , names]) => names.split(' '))

/** The page as it is, with a table made anew under each comment that lists keys. */
export function withKeyTables(page: string, { properties }: JsonSchema) {
  const row = (name: string) => [`\`${name}\``, `\`${shapeOf(properties[name])}\``, properties[name].description]
  return page.replace(
    KEY_TABLE,
    (_, marker, names) => `${marker}${table(['Key', 'Shape', 'Meaning'], names.split(' ').map(row))}\n`,
  )
}

const code = (word: string) => `\`${word}\``

function kindRules(has: (rule) => unknown) {
  const rules = Object.entries(KIND_RULES).filter(([, rule]) => has(rule))
  return table(
    ['Rule', 'Evidence', 'When'],
    rules.map(([name, { source, about }]) => [code(name), source, about]),
  )
}

const RULE_TABLES = {
  words: () =>
    table(
      ['Kind', 'Words'],
      KINDS.map((kind) => [kind, KIND_WORDS[kind].names.split(' ').join(', ')]),
    ),
  deciding: () => kindRules(({ correct, appliedIn }) => !correct && !appliedIn),
  correcting: () => kindRules(({ correct, appliedIn }) => correct || appliedIn),
  filing: () =>
    table(
      ['Rule', 'When'],
      Object.entries(FILING_RULES).map(([name, { about }]) => [code(name), about]),
    ),
}

/** The page as it is, with a table made anew under each comment that names one. */
export const withRuleTables = (page: string) =>
  page.replace(/(<!-- table: (\w+) -->\n\n)(?:\|.*\n)*/g, (_, marker, name) => `${marker}${RULE_TABLES[name]()}\n`)
