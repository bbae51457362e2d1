// What someone at a terminal means by giving no flags: the package that they stand in, and the release that HEAD is.

import { overlookedTag, readFamily } from '../../history/baseline.js'
import { familiesAmong } from '../../history/families.js'
import { tagsAt } from '../../history/git/local-clone.js'
import { chooseRange } from '../../history/range.js'
import { type ResolvedRef, resolveRef } from '../../history/refs.js'
import { familyOf, parseVersion, type Version } from '../../history/version.js'
import { isForChangelog, withProfile } from '../../profiles/profiles.js'
import type { Access } from '../../settings/access.js'
import type { Config } from '../../settings/config-schema.js'
import { publishedTags } from '../../settings/range.js'
import { type Whereabouts, writesFiles } from '../../settings/settings.js'
import { InputError } from '../../shared/errors.js'
import { foldersOf } from '../../shared/globs.js'
import { announce, type Choice, hasOwnChangelog, mainPackage, packageAround } from './packages.js'

/** At the root, where the plain tags are not what is meant. `here` are the tags at HEAD, if those count. */
async function chooseAtRoot(access: Access, config: Config, here: string[]): Promise<Choice | undefined> {
  const { source } = access
  const { releases: plain } = await readFamily(source, undefined)
  if (plain.some(({ tag }) => here.includes(tag))) return undefined
  const isPlainGivenUp = Boolean(await overlookedTag(source, plain[0]))
  if (!isPlainGivenUp && here.length === 0) return undefined

  const families = familiesAmong(await source.tags(''))
  const [folder, another] = foldersOf(config.paths)
  const inPaths = isPlainGivenUp && folder && !another ? await packageAround(access, families, folder) : undefined
  if (inPaths?.scope.tagPattern) return inPaths
  const prefixed = families.filter(({ name }) => name)
  const tagged = prefixed.filter(({ releases }) => releases.some(({ tag }) => here.includes(tag)))
  const candidates = tagged.length > 0 || !isPlainGivenUp ? tagged : prefixed
  return candidates.length > 0 ? mainPackage(access, families, candidates) : undefined
}

/** Whether `--version` tells which tags are meant. A plain one does, unless the plain tags stopped far from it. */
async function namesItsTags({ settings, source }: Access, inPackage: Choice | undefined): Promise<boolean> {
  const version = parseVersion(settings.version)
  if (!version || familyOf(version)) return Boolean(version)
  if (inPackage?.scope.tagPattern) return false
  const { releases } = await readFamily(source, undefined)
  const [major = 0, minor = 0] = version.numbers
  const leadsToIt = ({ numbers: [first] }: Version): boolean => first === major || (first === major - 1 && minor === 0)
  return releases.some(leadsToIt)
}

/** A package without tags is released with the rest, so a changelog outside it must get their changes too. */
async function packageMeant(access: Access, config: Config, folder: string): Promise<Choice | undefined> {
  const around = await packageAround(access, familiesAmong(await access.source.tags('')), folder)
  const isWriting = writesFiles(access.settings)
  if (!around || around.scope.tagPattern || !isWriting || !isForChangelog(withProfile(config))) return around
  const { subject: home } = around
  const isOwn = config.file
    ? access.workspace.repositoryPath(config.file)?.startsWith(`${home}/`)
    : await hasOwnChangelog(access, home)
  return isOwn ? around : undefined
}

async function guessScope(access: Access, config: Config, folder: string, to: ResolvedRef, here: string[]) {
  const { settings } = access
  const around = folder ? await packageMeant(access, config, folder) : undefined
  const namesFamily =
    config.tagPattern ||
    to.kind === 'tag' ||
    (await namesItsTags(access, around)) ||
    (folder ? parseVersion(settings.from) : settings.from)
  const atRoot = namesFamily || around?.scope.tagPattern ? undefined : await chooseAtRoot(access, config, here)
  const { tagPattern, paths, file } = { ...atRoot?.scope, ...around?.scope }
  const scope = {
    ...(tagPattern && !namesFamily && { tagPattern }),
    ...(paths && !config.paths && { paths }),
    ...(file && !config.file && isForChangelog(withProfile(config)) && { file }),
  }
  announce(access, (around ?? atRoot)?.subject ?? '', scope)
  return scope
}

async function latestRelease(access: Access, config: Config, to: ResolvedRef): Promise<ResolvedRef> {
  const { source, settings } = access
  const { tagPattern } = config
  const published = await publishedTags(access, config)
  const { from } = await chooseRange(source, { to, branch: settings.branch, tagPattern, published })
  if (from) return from
  throw new InputError(
    `--latest found no release tag${tagPattern ? ` like ${tagPattern}` : ''}. Fetch the tags (git fetch --tags), or leave the flag out.`,
  )
}

/** Whatever a flag or the config says stays. */
export async function guess(
  access: Access,
  { folder, wants }: Whereabouts,
  given: { config: Config; to: ResolvedRef },
): Promise<{ config: Config; to: ResolvedRef }> {
  const { settings, source } = access
  const { from, version, prerelease, backfill, isEndGiven } = settings
  const isEndOpen = !(from || version || prerelease || backfill || isEndGiven || given.config.startFrom)
  const here = isEndOpen && wants !== 'unreleased' ? await tagsAt(settings.workspace, given.to.sha) : []
  const scope = await guessScope(access, given.config, folder, given.to, wants ? [] : here)
  const config = { ...given.config, ...scope }
  const { releases = [] } = here.length > 0 ? await readFamily(source, config.tagPattern) : {}
  const release = releases.find(({ tag }) => here.includes(tag))
  if (release) return { config, to: await resolveRef(source, `refs/tags/${release.tag}`, 'the tag at HEAD') }
  return { config, to: wants === 'latest' ? await latestRelease(access, config, given.to) : given.to }
}
