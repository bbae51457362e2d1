/** Each is far above what real projects bring, and is listed in docs/limits.md. */
export const LIMITS = {
  commits: 100_000,
  fileBytes: 10 * 1024 * 1024,
  documentBytes: 1024 * 1024,
  yamlAliases: 200,
  listDepth: 40,
  titleCharacters: 500,
  entryCharacters: 2000,
  bodyCharacters: 65_536,
} as const
