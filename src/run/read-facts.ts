// What the notes need beside the release itself: extra facts, and other releases.

import { type Component, type Facts, gatherFacts } from '../facts/facts.js'
import { readFamily } from '../history/baseline.js'
import { openGitHubSource } from '../history/github/github-source.js'
import { chooseRange } from '../history/range.js'
import { resolveRef } from '../history/refs.js'
import { arrange } from '../notes/arrange.js'
import type { Release } from '../notes/release.js'
import { unwrittenReleases } from '../publish/publish.js'
import type { Composition } from '../render/render.js'
import type { Config } from '../settings/config-schema.js'
import type { Request } from '../settings/request.js'
import { InputError } from '../shared/errors.js'
import type { Session } from './open-session.js'
import { readContents } from './read-contents.js'

async function readComponent(
  session: Session,
  config: Config,
  { repository, name, from, to }: NonNullable<Config['components']>[number],
): Promise<Component> {
  if (session.source.name === 'git')
    throw new InputError(
      `The component ${repository} can only be read from GitHub. Use "source: github", with a token that can read it.`,
    )
  const source = openGitHubSource((await session.github()).sibling(repository))
  const end = to ?? (await readFamily(source, undefined)).releases.find((release) => !release.prerelease)?.tag
  if (!end) throw new InputError(`The component ${repository} has no release tag. Give it a "to".`)
  const role = `components: ${repository}`
  const range = await chooseRange(source, {
    to: await resolveRef(source, end, role),
    from: from ? await resolveRef(source, from, role) : undefined,
  })
  const settings = { ...session.settings, repository, from }
  const contents = await readContents(
    { ...session, source, settings },
    { range, config: { ...config, paths: undefined } },
  )
  return { name: name ?? repository.split('/')[1] ?? repository, release: arrange(contents) }
}

export async function readFacts(session: Session, release: Release): Promise<Facts> {
  const { config } = release
  const components = await Promise.all((config.components ?? []).map((each) => readComponent(session, config, each)))
  return gatherFacts(session.source, release, components)
}

/** The releases that must be written before this one, each dated by its own tag. */
export async function readEarlierReleases(
  session: Session,
  composition: Composition,
  { config }: Request,
): Promise<Composition[]> {
  const undated = { ...session, settings: { ...session.settings, date: undefined, from: undefined } }
  const earlier: Composition[] = []
  for (const ends of await unwrittenReleases(session, composition.release)) {
    const range = await chooseRange(session.source, { ...ends, tagPattern: config.tagPattern })
    const release = arrange(await readContents(undated, { range, config, template: composition.template }))
    earlier.push({ ...composition, release, facts: await readFacts(undated, release) })
  }
  return earlier
}
