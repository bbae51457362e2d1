// How each forge writes a reference to a pull request, and where it keeps its pages.

import { isOurs } from '../text/citations.js'
import type { Forge, History } from './history.js'

const FORGES: Record<Forge, { sign: string; pages: string; pulls?: string }> = {
  github: { sign: '#', pages: '', pulls: 'pull' },
  gitlab: { sign: '!', pages: '/-', pulls: 'merge_requests' },
  gitea: { sign: '#', pages: '', pulls: 'pulls' },
  bitbucket: { sign: '#', pages: '', pulls: 'pull-requests' },
  azure: { sign: '!', pages: '', pulls: 'pullrequest' },
  other: { sign: '#', pages: '' },
}

type Site = { serverUrl: string; history: Pick<History, 'pulls' | 'repository' | 'confirmed'> }

/** A server of one's own has any name, and then its merges tell what it is. */
function forgeOf({ serverUrl, history }: Site): Forge {
  if (history.confirmed || /\bgithub\b|\.ghe\.com$/.test(serverUrl)) return 'github'
  if (/\bgitlab\b/.test(serverUrl)) return 'gitlab'
  if (/\b(?:gitea|forgejo|codeberg)\b/.test(serverUrl)) return 'gitea'
  for (const { home } of history.pulls.values()) if (home) return home.forge
  return 'github'
}

/** What `/commit/…` and `/compare/…` are appended to. */
export const pagesAddress = (site: Site): string | undefined =>
  site.history.repository && `${site.serverUrl}/${site.history.repository}${FORGES[forgeOf(site)].pages}`

export const releaseAddress = (site: Site, tag: string): string | undefined =>
  site.history.repository && `${pagesAddress(site)}/releases/${forgeOf(site) === 'gitlab' ? '' : 'tag/'}${tag}`

/** In a mirror, a pull request of another forge has a link only if its merge gave the address. */
export function pullReference(site: Site, number: number): { text: string; url?: string } {
  const { repository, pulls } = site.history
  const [here, home] = [forgeOf(site), pulls.get(number)?.home]
  // On GitLab, "#12" in a subject is an issue.
  if (here === 'gitlab' && !home)
    return { text: `#${number}`, url: repository && `${pagesAddress(site)}/issues/${number}` }
  const { sign, pages, pulls: folder } = FORGES[home?.forge ?? here]
  const server = home?.server ?? (!home || home.forge === here ? site.serverUrl : undefined)
  const project = home?.project ?? repository
  return {
    text: `${home?.server || isOurs(project, repository) ? '' : project}${sign}${number}`,
    url: server && project && folder && `${server}/${project}${pages}/${folder}/${number}`,
  }
}
