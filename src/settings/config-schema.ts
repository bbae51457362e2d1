// The config file. A profile is a value of the same type, so whatever a profile does, a config can do.

import * as z from 'zod'
import { KINDS } from '../text/kinds.js'
import type { Category, Filter, StepRules } from './conditions.js'
import type { Look } from './look.js'
import type { Naming } from './naming.js'
import { REPOSITORY_NAME } from './settings.js'
import type { UserFile } from './user-files.js'

function compiles(pattern: string): boolean {
  try {
    return Boolean(new RegExp(pattern))
  } catch {
    return false
  }
}

const text = z.string().min(1)
const texts = z.array(text)
const count = z.int().min(0)
const pattern = text.refine(compiles, 'not a valid regular expression')
const repository = z.string().regex(REPOSITORY_NAME, 'expected owner/name')

const FACTS = ['examples', 'migrations', 'credits', 'newContributors'] as const

const selectors = {
  labels: texts.optional().describe('Any of these labels.'),
  scopes: texts.optional().describe('Any of these scopes or area prefixes.'),
  titles: z.array(pattern).optional().describe('Regular expressions for the title; case is ignored.'),
  paths: texts.optional().describe('Globs that most of the changed files match.'),
}

const section = z.strictObject({
  title: text,
  ...selectors,
  kinds: z.array(z.enum(KINDS)).optional(),
  breaking: z.boolean().optional().describe('Takes the breaking changes.'),
  unlabelled: z.boolean().optional().describe('Takes pull requests without labels that only sound like additions.'),
  areas: z.boolean().optional().describe('Stands for one section for each of `areas`.'),
  exclude: z.strictObject({ labels: texts.optional(), authors: texts.optional() }).optional(),
})

const selection = {
  extends: text.describe('A base config: `owner/repo`, `owner/repo:path` or a path.'),
  profile: text.describe('As the `profile` input: the style of the notes.'),
  project: text.describe("The project's name. Default: the repository's, capitalized."),
  team: texts.describe("Handles of the project's own people; everyone else is community."),
  bots: texts.describe('Accounts to treat as bots, besides those that look like one.'),
  tagPattern: text.describe('As the `tag-pattern` input: a glob for the tags that are releases.'),
  paths: texts.describe('As the `paths` input: a change counts if any of its files matches one of these globs.'),
  range: z
    .strictObject({ cumulative: z.boolean(), ancestorOnly: z.boolean(), publishedOnly: z.boolean() })
    .partial()
    .describe(
      '`cumulative`: a prerelease starts at the last stable release. `ancestorOnly`: stop if the previous tag is not an ancestor. `publishedOnly`: start only from a tag that has a published release.',
    ),
  exclude: z
    .strictObject({ labels: texts, authors: texts, titles: z.array(pattern), paths: texts })
    .partial()
    .describe('Changes to leave out. `titles` are regular expressions; `paths` must match every file of the change.'),
  kinds: z
    .partialRecord(z.enum(KINDS), z.strictObject(selectors))
    .describe('Your own rules for the kind of a change. They win over all others.'),
  hide: z
    .array(z.enum([...KINDS, 'housekeeping', 'bot-bumps']))
    .describe(
      'Kinds to leave out; also `housekeeping` (version bumps, changelog updates) and `bot-bumps`. It never hides a breaking or security change.',
    ),
  keepFragments: z
    .boolean()
    .describe('`true` leaves news fragments in place when a release is written into the changelog. Default: `false`.'),
  ownWords: z.boolean().describe('`false` reads no changelog entries or news fragments. Default: `true`.'),
  unwritten: z
    .enum(['auto', 'add', 'suggest'])
    .describe(
      'What a changelog gets for a change without a line: `add` writes one, and `suggest` only offers it. Default: `auto`, as the last releases did.',
    ),
  startFrom: text.describe("Path of another generator's Markdown list, to use in place of a range."),
}

const arrangement = {
  sections: z.array(section).min(1).describe('The sections, in order. One with only a title takes the rest.'),
  areas: z
    .array(z.strictObject({ title: text, ...selectors }))
    .describe('Product areas or themes, in order. They group entries and order highlights.'),
  entries: z
    .strictObject({
      order: z.enum(['merged', 'number']),
      wording: z.enum(['as-written', 'present', 'verb-first']),
      citations: z.boolean(),
      fold: z.boolean(),
      most: count,
    })
    .partial()
    .describe(
      'Order and wording of entries; `fold: false` keeps bumps and parts apart; `citations: false` takes numbers, hashes and install commands out of prose; more than `most` entries get a warning.',
    ),
  dependencies: z
    .strictObject({ first: texts })
    .partial()
    .describe('`first`: libraries that lead the dependency section and always show.'),
  highlights: z
    .strictObject({ min: count, max: count, featureMax: count, repeat: z.boolean() })
    .partial()
    .describe(
      'How many highlights; `featureMax` applies to a minor or major release. `repeat: false` takes them out of the sections.',
    ),
  review: z.array(z.enum([...KINDS, 'breaking'])).describe('Kinds of change that always get a review note.'),
  audiences: z.record(z.string(), text).describe('Label → the people that a change is for.'),
  callouts: z.record(z.string(), text).describe('Label → a note to show with the change.'),
  links: z
    .array(
      z.strictObject({
        pattern,
        url: z.string().regex(/^https?:\/\/\S*\{match\}\S*$/, 'expected a web address with {match} in it'),
      }),
    )
    .describe('Tracker keys that become links: a regular expression, and an address with `{match}` in it.'),
  glossary: z
    .strictObject({ terms: z.record(z.string(), text), uiLabels: texts })
    .partial()
    .describe('`terms` are replaced outside code; `uiLabels` are set in bold.'),
}

const facts = {
  facts: z.array(z.enum(FACTS)).describe('Extra data to read. A custom template switches on those that it names.'),
  versionFile: z
    .strictObject({
      path: text,
      patterns: z.record(z.string(), pattern),
      format: text,
      candidate: z.string().optional(),
    })
    .describe(
      'Reads the version from a file. `format` names the `patterns` in braces; `candidate` is appended unless its values are 0.',
    ),
  carryOver: z
    .record(z.string(), z.strictObject({ path: text.optional(), pattern, optional: z.boolean().optional() }))
    .describe("Sets `values` from the previous release's notes file: the first group of each pattern."),
  migrations: z
    .strictObject({ paths: texts, envPaths: texts })
    .partial()
    .describe('Globs for migration files and for example environment files.'),
  knownIssues: z
    .strictObject({
      label: text,
      items: z.array(z.strictObject({ symptom: text, workaround: text.optional(), link: text.optional() })),
    })
    .partial()
    .describe('Known issues: listed here, or the open issues with a label.'),
  components: z
    .array(z.strictObject({ repository, name: text.optional(), from: text.optional(), to: text.optional() }))
    .describe('Other repositories to roll up. `to` defaults to the highest stable tag.'),
  docLinks: z
    .array(z.strictObject({ folder: text, url: text, label: text.optional() }))
    .describe(
      'Maps changed pages under `folder` to `url`, where `{page}` is the path without its extension. With `label`, only for changes that have it.',
    ),
  packages: z
    .array(z.strictObject({ name: text, paths: texts, tagPattern: text.optional(), manifest: text.optional() }))
    .describe('Packages of a monorepo. A version comes from the first tag that has the change, or from the manifest.'),
}

const output = {
  template: text.describe('As the `template` input: the path of a Handlebars template.'),
  values: z.record(z.string(), z.unknown()).describe('Free values for templates.'),
  file: text.describe('As the `file` input. May hold `{version}`, `{tag}` and `{name}`.'),
  layout: z.enum(['changelog', 'page', 'current', 'additive', 'site']).describe('How `publish: file` writes.'),
  site: z
    .strictObject({ root: text, navigation: text, tab: text, catchUp: count })
    .partial()
    .describe(
      'For the `site` layout: the docs folder, the navigation file and its tab, and how many recent releases to catch up on.',
    ),
  linkMentions: z.boolean().describe('Turns @mentions into links in pull request bodies, so that nobody is notified.'),
  foldReleaseBody: z.boolean().describe("Puts the notes above a release's earlier text, and folds that away."),
  notesPr: z
    .strictObject({ branch: text, signOff: z.union([z.boolean(), text]), fork: repository, footer: text })
    .partial()
    .describe('For `publish: notes-pr`. `signOff` is true, or "Name <email>".'),
  rules: z
    .array(z.strictObject({ forbid: pattern.optional(), require: pattern.optional(), message: text }))
    .describe('Hard rules for `check`: a regular expression that no line, or at least one line, may match.'),
  citeOnce: z.boolean().describe('A hard rule for `check`: every listed pull request appears exactly once.'),
  voice: text.describe('Tells a model how to write, and for whom.'),
}

export const configSchema = z
  .strictObject({ $schema: z.string(), ...selection, ...arrangement, ...facts, ...output })
  .partial()

export interface SectionRule extends z.infer<typeof section>, Category {
  /** It is one of .github/release.yml's, which can pick changes only by label. */
  isCategory?: boolean
  /** It takes the changes that raise the oldest supported runtime. */
  floors?: boolean
}

/** The keys, and what reading the files adds to them. */
export interface Config extends z.infer<typeof configSchema> {
  sections?: SectionRule[]
  /** The sections, unless a profile or `sections` is named. */
  categories?: SectionRule[]
  look?: Look
  filter?: Filter
  /** A change to a migration is listed whatever its kind. */
  listsMigrations?: boolean
  steps?: StepRules
  /** Git has no labels, so the kind of a change stands in for those that the conditions ask for. */
  lacksLabels?: boolean
  naming?: Naming
  /** Used where the `prerelease` input is not set. Its numbers start at 0. */
  prereleaseWord?: string
  /** Flags every release as a prerelease, whatever its tag. */
  isPrerelease?: boolean
  /** Whether an unversioned range may start at a prerelease. By default it may, unless it is for a draft. */
  startsAtPrereleases?: boolean
  makeLatest?: boolean
  /** Only the config's own exclusions leave a pull request out. */
  listsEveryPull?: boolean
  /** The template that a base in another repository names. */
  baseTemplate?: UserFile
}

export type Selectors = Pick<SectionRule, keyof typeof selectors>
export type Fact = (typeof FACTS)[number]

export const configJsonSchema = (): object => z.toJSONSchema(configSchema)

const exclusion = z.object({ labels: texts.optional(), authors: texts.optional() }).optional()

/** GitHub's own .github/release.yml. Other tools use that name too, so unknown keys pass. */
export const releaseYmlSchema = z.object({
  changelog: z
    .object({
      exclude: exclusion,
      categories: z.array(z.object({ title: text, labels: texts, exclude: exclusion })).optional(),
    })
    .optional(),
})
