import { allNodes, type GitHubRepository, PAGE_INFO, type Page } from './repository.js'

interface Listed {
  tagName: string
  isDraft: boolean
}

export async function readPublishedTags(github: GitHubRepository): Promise<Set<string>> {
  const read = (after: string | null): Promise<Page<Listed> | undefined> =>
    github.lookup({
      field: `releases(first: 100, after: $after) { nodes { tagName isDraft } ${PAGE_INFO} }`,
      variables: { after: ['String', after] },
    })
  const releases = await allNodes(await read(null), read)
  return new Set(releases.flatMap(({ tagName, isDraft }) => (isDraft ? [] : tagName)))
}
