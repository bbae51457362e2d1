// From release-drafter's text templates to one Handlebars template.

import type { Step } from '../../history/version.js'
import type { Look } from '../look.js'
import { toReplacement } from './replacers.js'
import { type DrafterConfig, LOOK_KEYS } from './schema.js'
import { versionVariableIn } from './variables.js'

const DEFAULTS = {
  template: '$CHANGES',
  header: '',
  footer: '',
  'category-template': '## $TITLE',
  'change-template': '* $TITLE (#$NUMBER) $AUTHORS',
  'change-title-escapes': '',
  'change-author-template': '$AUTHOR_MENTION',
  'change-authors-separator': ', ',
  'no-changes-template': '* No changes',
  'no-contributors-template': 'No contributors',
  'new-contributor-template': '* $AUTHOR_MENTION made their first contribution in #$NUMBER',
  'no-new-contributor-template': '* No new contributors',
}

/** With what may stand before it and fits only a pull request or an account: `#$NUMBER`, `/pull/$NUMBER`, `@$AUTHOR`. */
const VARIABLE = /(#|@|\/pull\/)?(\$[A-Z_]+)/g
const CITES = /(?:#|\/pull\/)\$NUMBER|\$URL/
/** A paragraph that opens with a tag such as `<details>` is HTML to its end, and Markdown's escapes do nothing there. */
const OPEN_HTML =
  /(?:^|\n) *(?:[-*+] +)?<(?:details|summary|div|p|h\d|table|tr|td|[uod]l|li|d[dt]|blockquote)\b(?!.*\n\s*\n)/is

/** The Handlebars for each variable. */
type Variables = Record<string, string>

/** Writes Handlebars that holds none of the config's words: it refers to them by their place in `texts`. */
class Translator {
  readonly texts: string[] = []

  /** `ownStep` is the one that the tag always takes. Its variable follows the release when that gets another version. */
  constructor(private readonly ownStep: Step | undefined) {}

  private version(name: string): string | undefined {
    const { step, part } = versionVariableIn(name) ?? {}
    return part && `{{@root.${step && step !== this.ownStep ? `versionAfter.${step}` : 'versionParts'}.${part}}}`
  }

  value(text: string): string {
    if (!this.texts.includes(text)) this.texts.push(text)
    return `@root.texts.[${this.texts.indexOf(text)}]`
  }

  text(text: string): string {
    return text && `{{${this.value(text)}}}`
  }

  /** `inHtml` has the variables that are written another way there. One that is unknown stays as written. */
  template(written: string, variables: Variables, inHtml: Variables = {}): string {
    let [result, offset] = ['', 0]
    for (const { 0: whole, 1: mark = '', 2: name = '', index } of written.matchAll(VARIABLE)) {
      const known = { ...EVERYWHERE, ...variables, ...(OPEN_HTML.test(written.slice(0, index)) && inHtml) }
      const alone = known[name] ?? this.version(name)
      if (!alone) continue
      result += this.text(written.slice(offset, index)) + (known[whole] ?? this.text(mark) + alone)
      offset = index + whole.length
    }
    return result + this.text(written.slice(offset))
  }
}

const EVERYWHERE: Variables = {
  $PREVIOUS_TAG: '{{@root.previousTag}}',
  $OWNER: '{{@root.repositoryOwner}}',
  $REPOSITORY: '{{@root.repositoryName}}',
}

const MENTION = '{{#if app}}[{{mention}}[bot]]({{url}}){{else}}{{mention}}{{/if}}'
const HANDLE = '{{or login name}}{{#if app}}[bot]{{/if}}'
const PERSON: Variables = {
  $AUTHOR: HANDLE,
  '@$AUTHOR': '{{mention}}{{#if app}}[bot]{{/if}}',
  $AUTHOR_MENTION: MENTION,
  $AUTHOR_URL: '{{url}}',
}

/** A direct commit has no number, and is cited by its hash. */
const citing = (reference: string): Variables => ({
  $NUMBER: `{{or ${reference}.number ${reference}.text}}`,
  '#$NUMBER': `{{${reference}.text}}`,
  '/pull/$NUMBER': `{{#if ${reference}.sha}}/commit/{{${reference}.sha}}{{else}}/pull/{{${reference}.number}}{{/if}}`,
  $URL: `{{${reference}.url}}`,
})

type Keys = DrafterConfig & typeof DEFAULTS

function listOf(out: Translator, list: string, item: string, separator: string, last = separator): string {
  const before = `{{#unless @first}}{{#if @last}}${out.text(last)}{{else}}${out.text(separator)}{{/if}}{{/unless}}`
  return `{{#each ${list}}}${before}${item}{{/each}}`
}

const either = (condition: string, then: string, otherwise: string): string =>
  `{{#if ${condition}}}${then}{{else}}${otherwise}{{/if}}`

/** The lines of the `entries` at hand. */
function linesOf(out: Translator, keys: Keys, category: string): string {
  const line = keys['change-template']
  // In a line that cites nothing, the merge would take a number in the title for the change's own.
  const escapes = keys['change-title-escapes'] + (CITES.test(line) ? '' : '#')
  const author = (mark: string): string => {
    const linked = either('app', `${mark}[${HANDLE}]({{url}})`, mark ? '{{mention}}' : HANDLE)
    return `{{#with author}}${linked}{{else}}ghost{{/with}}`
  }
  const variables = {
    ...citing('merged.reference'),
    $TITLE: `{{escapeAlso merged.title ${out.value(escapes)}}}`,
    $BODY: '{{merged.body}}',
    $CATEGORY: category,
    $AUTHOR: author(''),
    '@$AUTHOR': author('@'),
    $AUTHOR_URL: '{{author.url}}',
    $AUTHORS: listOf(
      out,
      'merged.authors',
      out.template(keys['change-author-template'], PERSON),
      keys['change-authors-separator'],
      keys['change-authors-final-separator'],
    ),
    $BASE_REF_NAME: '{{merged.baseBranch}}',
    $HEAD_REF_NAME: '{{merged.branch}}',
  }
  const inHtml = {
    $TITLE: '{{forHtml merged.title}}',
    $BODY: `${out.text('\n\n')}{{merged.body}}${out.text('\n')}`,
    $HEAD_REF_NAME: '{{forHtml merged.branch}}',
  }
  const sorted = `(sortBy entries "merged" "${keys['sort-by'] === 'title' ? 'plainTitle' : 'position'}")`
  const ordered = keys['sort-direction'] === 'ascending' ? sorted : `(reverse ${sorted})`
  return listOf(out, ordered, out.template(line, variables, inHtml), '\n')
}

/** What fits no category comes first, under no heading. */
function categoriesOf(out: Translator, keys: Keys): string {
  const limits = (keys.categories ?? []).flatMap(({ title, 'collapse-after': most = -1 }) =>
    title && most >= 0 ? `(and (eq title ${out.value(title)}) (gt entries.length ${most}))` : [],
  )
  const ifLong = (text: string): string => either(`(or ${limits.join(' ')})`, text, '')
  const gap = out.text('\n\n')
  const category = [
    out.template(keys['category-template'], { $TITLE: '{{title}}' }),
    gap,
    ifLong(`${out.text('<details>\n<summary>')}{{plural entries.length "change"}}</summary>${gap}`),
    linesOf(out, keys, '{{section.title}}'),
    ifLong(out.text('\n</details>')),
  ]
  return [
    `{{#each (where sections "other")}}${linesOf(out, keys, '{{""}}')}${gap}{{/each}}`,
    `{{#each (without sections "other") as |section|}}${category.join('')}${gap}{{/each}}`,
  ].join('')
}

function bodyOf(out: Translator, keys: Keys, hasCategories: boolean): string {
  const changes = hasCategories ? categoriesOf(out, keys) : linesOf(out, keys, '{{""}}')
  const newcomer = out.template(keys['new-contributor-template'], { ...PERSON, ...citing('firstChange') })
  const words = (key: keyof typeof DEFAULTS): string => out.template(keys[key], {})
  return out.template(keys.header + keys.template + keys.footer, {
    $CHANGES: either('entries', `{{#trim}}${changes}{{/trim}}`, words('no-changes-template')),
    $CONTRIBUTORS: either(
      'credited',
      listOf(out, 'credited', MENTION, ', ', ' and '),
      words('no-contributors-template'),
    ),
    $NEW_CONTRIBUTORS: either(
      '(where newContributors "firstChange")',
      listOf(out, '(sortBy (where newContributors "firstChange") "position")', newcomer, '\n'),
      words('no-new-contributor-template'),
    ),
  })
}

interface Circumstances {
  file: string
  hasCategories: boolean
  step?: Step
}

/** Undefined where the config says nothing of the look, or gives it up with an empty `template`. */
export function lookOf(config: DrafterConfig, { file, hasCategories, step }: Circumstances): Look | undefined {
  const collapses = config.categories?.some((category) => category['collapse-after'] !== undefined)
  if (config.template === '' || !(collapses || LOOK_KEYS.some((key) => config[key] !== undefined))) return undefined
  const keys = { ...DEFAULTS, ...config } as Keys
  const out = new Translator(step)
  const text = bodyOf(out, keys, hasCategories)
  return {
    template: { path: `that was made from ${file}`, text },
    texts: out.texts,
    replacements: (config.replacers ?? []).flatMap(({ search, replace }) => toReplacement(search, replace) ?? []),
    namesNewContributors: text.includes('newContributors'),
  }
}
