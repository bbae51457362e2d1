// The section that people wrote for this release, in the changelog at the end of the range.

import { type Changelog, changelogIn } from '../../documents/changelog/parse.js'
import { isInside } from '../../documents/changelog/places.js'
import { previousTagOf, type Range } from '../../history/range.js'
import type { Source } from '../../history/source.js'
import { compareVersions, familyOf, isSameVersion, parseVersion, type Version } from '../../history/version.js'
import { isForChangelog, withProfile } from '../../profiles/profiles.js'
import type { Access } from '../../settings/access.js'
import { ownSections } from '../../settings/config.js'
import type { Request } from '../../settings/request.js'
import { repositoryName } from '../../settings/settings.js'
import { foldersOf } from '../../shared/globs.js'
import { spelledAmong, splitPath } from '../../shared/paths.js'
import { urlPath, wordsOf } from '../../shared/text.js'
import { findChangelog } from '../find-changelog.js'
import { filesAt, readEvidence } from '../read-files.js'
import { type Lead, leadOf } from './lead.js'
import { sectionText } from './section-text.js'

export interface FinishedSection extends Lead {
  path: string
  /** Markdown that can stand anywhere. */
  text: string
  /** It is the notes. Otherwise a style was named, and only its lead is used. */
  isNotes: boolean
}

/** A start that the user gave may take in several releases, or a part of one. */
function isOneRelease(range: Range, version: Version): boolean {
  const start = parseVersion(previousTagOf(range))
  const isBetween = (other: Version): boolean =>
    !other.prerelease && compareVersions(other, version) < 0 && compareVersions(other, start ?? other) > 0
  return start !== undefined && !range.releases.some(isBetween)
}

async function readChangelog({ source, settings, workspace }: Access, { range, config }: Request) {
  const files = filesAt(source, range.to.sha)
  const folders = foldersOf(config.paths)
  const named = config.file && isForChangelog(withProfile(config)) && workspace.repositoryPath(config.file)
  if (named) {
    const [folder, name] = splitPath(named)
    const path = named.slice(0, -name.length) + spelledAmong(await files.list(folder), name)
    return { path, text: (await files.read(path)) ?? '' }
  }
  const found = await findChangelog(files, { folders, range, project: repositoryName(settings) })
  // A changelog above the paths tells of more than they hold.
  return found && isInside(found.path, folders) ? found : undefined
}

/** Several packages can reach the same version. A section is a package's if its heading or its file's folder names it. */
async function findSection(source: Source, { sections }: Changelog, path: string, version: Version, isScoped: boolean) {
  const own = sections.filter((section) => isSameVersion(section.version, version))
  const name = wordsOf(familyOf(version)).at(-1)
  const names = (text = ''): boolean => wordsOf(text).includes(name ?? '')
  const named = own.find(({ heading }) => names(heading.words?.replace(/\]\([^)]*\)/g, '')))
  if (named || !name || isScoped || names(path) || own.length === 0) return named ?? own[0]
  const others = (await source.tags('')).flatMap((tag) => parseVersion(tag) ?? [])
  return others.some((other) => familyOf(other) !== familyOf(version) && isSameVersion(other, version))
    ? undefined
    : own[0]
}

/** Edits are made to generated notes, and `unwritten: add` asks for their lines. */
const isStyleNamed = ({ config, template, edits }: Request): boolean =>
  Boolean(config.profile || template || ownSections(config) || config.look || edits || config.unwritten === 'add')

function pendingWarnings(path: string, text: string): string[] {
  const changelog = changelogIn(path, text)
  const pending = changelog.sections.find(({ isPending }) => isPending)
  const markdown = pending && sectionText(pending, changelog, undefined)
  return (markdown && leadOf(markdown).warnings?.split('\n\n')) || []
}

/** A section that is not finished has no opening words yet, but its warnings hold. Those that stood there before do not. */
async function readPendingWarnings(
  source: Source,
  { from }: Range,
  { path, text }: { path: string; text: string },
): Promise<FinishedSection | undefined> {
  const all = pendingWarnings(path, text)
  if (all.length === 0) return undefined
  const standing = pendingWarnings(path, (await readEvidence(source, from?.sha, path)) ?? '')
  const warnings = all.filter((warning) => !standing.includes(warning)).join('\n\n')
  return warnings ? { path, text: warnings, warnings, isNotes: false } : undefined
}

export async function readFinishedSection(access: Access, request: Request): Promise<FinishedSection | undefined> {
  const { settings, source } = access
  const { range, config, startList } = request
  const version = parseVersion(range.version)
  const isRelease = version && (!settings.from || isOneRelease(range, version))
  if (startList || config.ownWords === false || !(isRelease || config.profile)) return undefined
  const file = await readChangelog(access, request)
  if (!file) return undefined

  const { path } = file
  const changelog = changelogIn(path, file.text)
  const section = isRelease && (await findSection(source, changelog, path, version, foldersOf(config.paths).length > 0))
  const isTagged = range.to.kind === 'tag'
  if (!section || (section.isPending && !isTagged))
    return config.profile ? readPendingWarnings(source, range, file) : undefined
  // The address of a file cannot tell a slash in a tag from one in a path.
  const revision = isTagged && !range.to.name.includes('/') ? urlPath(range.to.name) : range.to.sha
  const root = `${settings.serverUrl}/${settings.repository}/blob/${revision}`
  const text = sectionText(section, changelog, settings.repository ? { root, path: urlPath(path) } : undefined)
  return text === undefined ? undefined : { path, text, isNotes: !isStyleNamed(request), ...leadOf(text) }
}
