// Collects public names. The lists in the fixtures were made by these functions, from the released build.
import type { Step } from '../support/history.js'
import { host, project } from '../support/project.js'
import { SAMPLE } from '../support/sample.js'

interface Schema {
  enum?: unknown[]
  properties?: Record<string, Schema>
  items?: Schema
  additionalProperties?: Schema
  anyOf?: Schema[]
}

/** Keys as `a.b`, and the values of an enum as `a.b=c`. */
export const namesInSchema = (schema: Schema, at = ''): string[] => [
  ...(schema.enum ?? []).map((value) => `${at}=${value}`),
  ...Object.entries(schema.properties ?? {}).flatMap(([key, inner]) => {
    const path = at ? `${at}.${key}` : key
    return [path, ...namesInSchema(inner, path)]
  }),
  ...[schema.items, schema.additionalProperties, ...(schema.anyOf ?? [])].flatMap((inner) =>
    inner ? namesInSchema(inner, at) : [],
  ),
]

export function namesInValue(value: unknown, at = ''): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => namesInValue(item, at))
  if (typeof value !== 'object' || value === null) return []
  return Object.entries(value).flatMap(([key, inner]) => [at + key, ...namesInValue(inner, `${at}${key}.`)])
}

/** Prints the path of every field. It mentions `words`, because costly fields are filled only when they are named. */
export const contextTemplate = (words: string[]): string => `
{{#if false}}${words.map((word) => `{{this.${word}}}`).join('')}{{/if}}
{{#*inline "fields"}}
{{#each value}}
{{../path}}.{{@key}}
{{#if (gt 8 ../depth)}}{{> fields value=this path=(concat ../path "." @key) depth=(increment ../depth)}}{{/if}}
{{/each}}
{{/inline}}
{{> fields value=this path="" depth=1}}`

export const namesInContext = (printed: string): string[] =>
  printed.match(/^\.\S+/gm).map((path) => path.replace(/\.\d+/g, '').slice(1))

const MORE: Step[] = [
  {
    m: 'feat(db): widen names (#28)',
    files: { 'db/migrations/0008_names.sql': 'ALTER TABLE users ALTER COLUMN name TYPE text;\n' },
  },
  { m: 'Tidy the reader (#29)' },
  { m: 'Fix a crash on start', by: 'di', tag: 'v3.0.0' },
]

export const FULL_RANGE = { from: 'v1.4.0', to: 'v3.0.0' }

/** A release in which every list of the context and of the report has an item. */
export async function fullRelease() {
  const made = await project([...SAMPLE, ...MORE], {
    facts: ['examples', 'migrations', 'credits', 'newContributors'],
    knownIssues: {
      label: 'known-issue',
      items: [{ symptom: 'Slow', workaround: 'Wait', link: 'https://example.com' }],
    },
    components: [{ repository: 'acme/registry', name: 'Registry' }],
    docLinks: [{ folder: 'docs/source/en', url: 'https://example.com/{page}' }],
  })
  made.repo.issues = [{ number: 9, title: 'Exports time out', body: '', labels: ['known-issue'] }]
  made.github.repos.push(
    host('acme/registry', [
      { m: 'Start (#1)', tag: 'v1.0.0' },
      { m: 'feat: add search (#7)', tag: 'v1.1.0' },
    ]),
  )
  return made
}
