// Which of a project's own headings or tags takes each kind of change.

import type { SectionRule } from '../../settings/config-schema.js'
import { commonest } from '../../shared/lists.js'
import { includesText, sameText } from '../../shared/text.js'
import { KINDS, type Kind } from '../../text/kinds.js'
import type { HouseGroup } from './groups.js'
import type { HouseForm } from './house-form.js'

const KEEP_A_CHANGELOG: [Kind, string][] = [
  ['added', 'Added'],
  ['changed', 'Changed'],
  ['deprecated', 'Deprecated'],
  ['removed', 'Removed'],
  ['fixed', 'Fixed'],
  ['security', 'Security'],
]

/** Where a kind goes when the project has nothing for it. `rest` is a heading such as "Other". */
const NEAREST: Record<Kind, (Kind | 'rest')[]> = {
  added: ['changed', 'rest'],
  changed: ['rest', 'added'],
  deprecated: ['changed', 'removed', 'rest', 'added'],
  removed: ['changed', 'rest', 'deprecated', 'added'],
  fixed: ['rest'],
  security: ['fixed', 'rest'],
  dependency: ['rest', 'changed', 'internal', 'added'],
  docs: ['rest', 'internal', 'changed', 'added'],
  internal: ['rest', 'changed', 'added'],
}

const REST = /^\W*(?:others?|misc\w*|general|minor|changes|what.s changed|other changes|uncategori[sz]ed)\W*$/i

function groupFor(kind: Kind | 'rest', groups: HouseGroup[]): HouseGroup | undefined {
  const fitting = groups.filter(({ name, kinds, breaking }) =>
    kind === 'rest' ? REST.test(name) : !breaking && kinds.includes(kind) && !/perf|optimi/i.test(name),
  )
  // "Major features" is for the few that somebody picked.
  const rank = ({ name, kinds, isPlain, count }: HouseGroup): number =>
    (isPlain && !/\b(?:major|notable)\b/i.test(name) ? 2e6 : 0) + (kinds[0] === kind ? 1e6 : 0) + count
  return fitting
    .filter((group) => group.isPlain || kind === 'rest' || group.count >= 1)
    .sort((a, b) => rank(b) - rank(a))[0]
}

/** The project's groups, with those that it has not needed yet in the same form. */
function completed({ groups }: HouseForm): HouseGroup[] {
  const [model] = groups
  const followsStandard =
    groups.filter(({ name }) => KEEP_A_CHANGELOG.some(([, title]) => sameText(title, name))).length * 2 > groups.length
  const all = [...groups]
  for (const [index, [kind, title]] of KEEP_A_CHANGELOG.entries()) {
    const hasPlace =
      groupFor(kind, all) ??
      (followsStandard || !model
        ? kind === 'changed' && groupFor('rest', all)
        : NEAREST[kind].some((other) => groupFor(other, all)))
    if (hasPlace) continue
    const name = model && model.name === model.name.toUpperCase() ? title.toUpperCase() : title
    const like = (text: string): string => text.replace(model?.name ?? '', name)
    const later = all.findIndex(({ kinds }) => KEEP_A_CHANGELOG.slice(index + 1).some(([other]) => kinds[0] === other))
    all.splice(later < 0 ? all.length : later, 0, {
      name,
      kinds: [kind],
      breaking: false,
      isPlain: true,
      count: 0,
      tag: model?.tag && like(model.tag),
    })
  }
  return all
}

/** Changesets' headings, which name a version step and no kind. */
const STEP_SECTIONS: SectionRule[] = [
  { title: 'Major Changes', kinds: [], breaking: true },
  { title: 'Minor Changes', kinds: ['added', 'deprecated', 'removed'] },
  { title: 'Patch Changes', kinds: ['changed', 'fixed', 'security', 'dependency', 'docs', 'internal'] },
]

/** The form with a group for every kind, and those groups as a config's sections. */
export function withSections(form: HouseForm): { form: HouseForm; sections: SectionRule[] } {
  const names = form.groups.map(({ name }) => name)
  if (includesText(names, 'Patch Changes')) {
    const others = names.filter((name) => !STEP_SECTIONS.some(({ title }) => sameText(title, name)))
    return { form, sections: [...STEP_SECTIONS, ...others.map((title) => ({ title, kinds: [] }))] }
  }
  const groups = completed(form)
  const homeOf = (kind: Kind): HouseGroup | undefined =>
    [kind, ...NEAREST[kind]].map((each) => groupFor(each, groups)).find(Boolean)
  const warning = commonest(groups.filter(({ breaking, isPlain }) => breaking && isPlain))
  const sections = groups.map((group) => ({
    title: group.name,
    kinds: KINDS.filter((kind) => homeOf(kind) === group),
    breaking: group === warning,
  }))
  return { form: { ...form, groups }, sections }
}
