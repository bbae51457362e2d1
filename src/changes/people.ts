import type { Person } from '../history/history.js'
import type { Config } from '../settings/config-schema.js'
import { sameText } from '../shared/text.js'

const LOOKS_LIKE_BOT =
  /\[bot\]$|[-_ ](?:ro)?bot$|^(?:dependabot|renovate|github[- ]actions?|merge-script|bors|copilot|web-flow|pre-commit-ci|mergify)$/i
const AGENT_ADDRESS = /^(?:noreply@anthropic\.com|cursoragent@cursor\.com|noreply@openai\.com|actions?@github\.com)$/i

/** Configs write `@ada`, `ada`, `renovate` and `renovate[bot]` alike. */
export function isNamedIn(names: string[] | undefined, person: Person | undefined): boolean {
  const plain = (name: string): string => name.replace(/^@|\[bot\]$/g, '')
  return person !== undefined && (names ?? []).some((name) => sameText(plain(name), plain(person.login ?? person.name)))
}

export const isBot = (person: Person, config: Config): boolean =>
  LOOKS_LIKE_BOT.test(person.login ?? '') ||
  LOOKS_LIKE_BOT.test(person.name) ||
  AGENT_ADDRESS.test(person.email ?? '') ||
  isNamedIn(config.bots, person)
