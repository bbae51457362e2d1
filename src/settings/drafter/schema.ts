// The keys of a release-drafter config that have an effect here. All others pass, so that they can be named.
import * as z from 'zod'
import { STEPS } from '../../history/version.js'
import { MODES } from '../conditions.js'
import { textOrEmpty } from '../document.js'

const text = z.string().optional()
const texts = z.array(z.string()).optional()
const flag = z.boolean().optional()
const step = z.enum(STEPS).optional()
const mode = z.enum(MODES).optional()

const condition = z.looseObject({
  label: text,
  labels: texts,
  'labels-mode': mode,
  path: text,
  paths: texts,
  'paths-mode': mode,
  conventional: z
    .union([z.literal(true), z.object({ type: text, types: texts, scope: text, scopes: texts, breaking: flag })], {
      error: 'expected true, or any of type, types, scope, scopes and breaking',
    })
    .optional(),
})

const category = z.looseObject({
  title: text,
  type: z.enum(['changelog', 'pre-include', 'pre-exclude', 'version-resolver']).optional(),
  label: text,
  labels: texts,
  when: z.array(condition).optional(),
  exclusive: flag,
  'semver-increment': step,
  'collapse-after': z.int().optional(),
})

const labelled = z.object({ labels: texts }).optional()

const words = textOrEmpty.optional()

const look = {
  template: words,
  header: words,
  footer: words,
  'category-template': words,
  'change-template': words,
  'change-title-escapes': words,
  'change-author-template': words,
  'change-authors-separator': words,
  'change-authors-final-separator': words,
  'no-changes-template': words,
  'no-contributors-template': words,
  'new-contributor-template': words,
  'no-new-contributor-template': words,
  'sort-by': text,
  'sort-direction': text,
  replacers: z.array(z.object({ search: z.string().default(''), replace: z.string().default('') })).optional(),
}

export const LOOK_KEYS = Object.keys(look)

export const drafterSchema = z.looseObject({
  ...look,
  _extends: z
    .union(
      [
        z.string(),
        z.object({
          from: z.string(),
          strategy: z.record(z.string(), z.enum(['override', 'append', 'prepend'])).optional(),
        }),
      ],
      { error: 'expected a config, or "from" with a "strategy" of override, append or prepend for each key' },
    )
    .optional(),
  categories: z.array(category).optional(),
  'exclude-labels': texts,
  'include-labels': texts,
  'exclude-paths': texts,
  'include-paths': texts,
  'exclude-contributors': texts,
  'version-resolver': z.object({ major: labelled, minor: labelled, patch: labelled, default: step }).optional(),
  'tag-prefix': text,
  'tag-template': text,
  'name-template': text,
  'version-template': text,
  prerelease: flag,
  'prerelease-identifier': text,
  'include-pre-releases': flag,
  latest: flag,
})

export type DrafterConfig = z.infer<typeof drafterSchema>
export type WrittenCategory = z.infer<typeof category>
export type WrittenCondition = z.infer<typeof condition>

const strangers = (written: object, known: z.ZodObject): string[] =>
  Object.keys(written).filter((key) => key !== '$schema' && !Object.hasOwn(known.shape, key))

export const unusedKeys = (config: DrafterConfig): string[] => [
  ...strangers(config, drafterSchema),
  ...(config.categories ?? []).flatMap((each) => [
    ...strangers(each, category),
    ...(each.when ?? []).flatMap((part) => strangers(part, condition)),
  ]),
]

/** A key replaces the base's, unless `_extends` gives it another strategy. */
export function mergeDrafterConfigs(base: DrafterConfig, over: DrafterConfig): DrafterConfig {
  const strategies = typeof over._extends === 'object' ? over._extends.strategy : undefined
  const merged = { ...base, ...over }
  for (const [key, strategy] of Object.entries(strategies ?? {})) {
    const [inherited, own] = [base[key], over[key]]
    if (strategy !== 'override' && Array.isArray(inherited) && Array.isArray(own))
      merged[key] = strategy === 'append' ? [...inherited, ...own] : [...own, ...inherited]
  }
  return merged
}
