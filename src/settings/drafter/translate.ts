// From release-drafter's keys to our config.

import { parseVersion, STEPS, type Version } from '../../history/version.js'
import { tagMatcher } from '../../shared/globs.js'
import { isDefined, unique } from '../../shared/lists.js'
import type { Condition, StepRule, StepRules } from '../conditions.js'
import type { Config } from '../config-schema.js'
import type { Naming } from '../naming.js'
import { fillVersion, patternForPrefix, tagEnds } from '../naming.js'
import { isTagName, PRERELEASE_WORD, type Settings } from '../settings.js'
import { toReplacement } from './replacers.js'
import { type DrafterConfig, unusedKeys, type WrittenCategory, type WrittenCondition } from './schema.js'
import { lookOf } from './templates.js'
import { VERSION_VARIABLE, type VersionVariable, versionVariableIn } from './variables.js'

const PART_VARIABLE = /\$(MAJOR|MINOR|PATCH|PRERELEASE)/g

/** A release has one tag and one title, so there every variable stands for its version. */
const toPattern = (template: string | undefined): string | undefined =>
  template?.replace(VERSION_VARIABLE, (variable) => `{${versionVariableIn(variable)?.part}}`)

const all = (one: string | undefined, many: string[] = []): string[] => [...many, one].filter(isDefined)

/** Its paths are written as in .gitignore: without a slash inside, a name matches at any depth. */
const toGlob = (path: string): string => (/\/./.test(path) ? path.replace(/^\//, '') : `**/${path}`)

function toCondition({ conventional, ...written }: WrittenCondition, labels: string[] = []): Condition {
  const title = conventional === true ? {} : conventional
  return {
    labels: [...labels, ...all(written.label, written.labels)],
    labelsMode: written['labels-mode'] ?? 'any',
    // There, each pattern stands alone, so a negated one has nothing to take back.
    paths: all(written.path, written.paths)
      .filter((path) => !path.startsWith('!'))
      .map(toGlob),
    pathsMode: written['paths-mode'] ?? 'any',
    conventional: title && {
      types: all(title.type, title.types),
      scopes: all(title.scope, title.scopes),
      breaking: title.breaking,
    },
  }
}

/** A category's own labels, the older syntax, are part of each of its conditions. */
function conditionsOf({ when, label, labels }: WrittenCategory): Condition[] {
  return (when?.length ? when : [{}])
    .map((each) => toCondition(each, all(label, labels)))
    .filter((each) => each.labels.length > 0 || each.paths.length > 0 || each.conventional)
}

function toCategory(written: WrittenCategory): StepRule {
  const when = conditionsOf(written)
  return {
    when: when.length ? when : undefined,
    exclusive: written.exclusive,
    step: written['semver-increment'] ?? 'patch',
  }
}

const ofType = (config: DrafterConfig, wanted: WrittenCategory['type']): WrittenCategory[] =>
  (config.categories ?? []).filter(({ type = 'changelog' }) => type === wanted)

/** Where only folders decide what belongs, they are our `paths`, which also find a package's changelog and people. */
function inclusionOf(config: DrafterConfig): { paths?: string[]; include: Condition[] } {
  const older = conditionsOf({ when: [{ labels: config['include-labels'], paths: config['include-paths'] }] })
  const newer = ofType(config, 'pre-include').map(conditionsOf)
  const include = newer.some(({ length }) => length === 0) ? [] : [...newer.flat(), ...older]
  const isByPath = ({ labels, conventional, pathsMode }: Condition): boolean =>
    labels.length === 0 && !conventional && pathsMode === 'any'
  if (include.length === 0 || !include.every(isByPath)) return { include }
  const paths = include.flatMap((each) => each.paths).map((glob) => glob.replace(/^\*\*\/(?=[^*?[]+$)/, ''))
  return { paths, include: [] }
}

function stepsOf(config: DrafterConfig, variable: VersionVariable | undefined): StepRules | undefined {
  if (variable?.step) return { categories: [], resolvers: [{ step: variable.step }] }
  const older = config['version-resolver']
  const resolvers = [
    ...ofType(config, 'version-resolver').map(toCategory),
    ...STEPS.map((step) => ({ ...toCategory({ labels: older?.[step]?.labels }), step })).filter(({ when }) => when),
    ...(older?.default ? [{ step: older.default }] : []),
  ]
  const categories = ofType(config, 'changelog')
  const speaks = variable || resolvers.length > 0 || categories.some((each) => each['semver-increment'])
  return speaks ? { categories: categories.map(toCategory), resolvers } : undefined
}

/** Leaves out a template that gives no tag of the family. */
function namingOf(config: DrafterConfig, tagPattern: string | undefined): Naming {
  const [tag, name] = [toPattern(config['tag-template']), toPattern(config['name-template'])]
  const version = config['version-template']?.replace(PART_VARIABLE, (_, part) => `{${part.toLowerCase()}}`)
  const works = (naming: Naming): boolean => {
    const sample = fillVersion(tag ?? '', parseVersion('1.2.3') as Version, naming)
    return (
      sample !== tag &&
      isTagName(sample) &&
      Boolean(parseVersion(sample)) &&
      (!tagPattern || tagMatcher(tagPattern)(sample))
    )
  }
  return (
    [
      { tag, name, version },
      { tag, name },
    ].find(works) ?? (tag && tagPattern ? {} : { name, version })
  )
}

export function translate(
  config: DrafterConfig,
  file: string,
  settings: Settings,
): { config: Config; unused: string[]; badSearches: string[] } {
  const { paths, include } = inclusionOf(config)
  const naming = namingOf(config, settings.tagPattern)
  const variable = versionVariableIn(naming.tag ? config['tag-template'] : naming.name && config['name-template'])
  const identifier = PRERELEASE_WORD.exec(config['prerelease-identifier'] ?? '')?.[0]
  const categories = ofType(config, 'changelog').flatMap((each) => {
    const { when, exclusive } = toCategory(each)
    return each.title ? { title: each.title, when, exclusive } : []
  })
  const translated: Config = {
    paths,
    tagPattern: patternForPrefix(config['tag-prefix']),
    bots: config['exclude-contributors'],
    lacksLabels: settings.source !== 'github',
    categories,
    look: lookOf(config, { file, hasCategories: categories.length > 0, step: variable?.step }),
    filter: {
      file,
      include,
      exclude: [
        ...ofType(config, 'pre-exclude'),
        { when: [{ labels: config['exclude-labels'] }, { paths: config['exclude-paths'] }] },
      ].flatMap(conditionsOf),
    },
    steps: stepsOf(config, variable),
    naming,
    prereleaseWord: identifier,
    isPrerelease: config.prerelease,
    startsAtPrereleases: Boolean(config['include-pre-releases'] || config.prerelease || tagEnds(naming).end),
    makeLatest: config.latest,
  }
  const kept = {
    'tag-template': naming.tag,
    'name-template': naming.name,
    'version-template': naming.version,
    'prerelease-identifier': identifier,
  }
  const dropped = Object.entries(kept).flatMap(([key, value]) => (config[key] && !value ? key : []))
  const badSearches = (config.replacers ?? []).flatMap(({ search }) => (toReplacement(search, '') ? [] : search))
  return { config: translated, unused: unique([...unusedKeys(config), ...dropped]), badSearches }
}
