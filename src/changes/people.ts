import type { Person } from '../history/history.js'
import type { Config } from '../settings/config-schema.js'
import { anyOf, either } from '../shared/patterns.js'
import { sameText } from '../shared/text.js'

const LOOKS_LIKE_BOT = anyOf([
  /\[bot\]$|\(bot\)$|[-_ ](?:ro)?bot$|[-_ ]automation$/,
  `^${either('dependabot, renovate, github[- ]actions?, merge-script, bors, web-flow, pre-commit-ci, mergify, semantic-release, release-please')}$`,
  /^(?:bot|ci|github|teamcity|azure pipelines|scala[- ]steward)$|^bot[-_]|^\w+ renovate$/,
  /^(?:travis|circle|gitlab)[- ]?ci$|^jenkins$|(?:merge|build|releaser?|deploy)bot$|^\w+ translate$|^chatgpt$/,
  /^(?:hosted |\w+ )?weblate(?: \w+)?$|^(?:crowdin|transifex)(?:[- ]\w+)?$/,
  /^(?:github[- ]|microsoft )?copilot(?:[- ](?:autofix|agent|swe-agent|chat|app|cli)\b.*)?$/,
  `^${either('claude (?:code|opus|sonnet|haiku)(?: [\\d.]+)?, cursor ?agent, devin ai, openhands(?:-agent)?, (?:openai )?codex, gemini[- ](?:cli|code[- ]assist)')}$`,
])
/** Only the capital tells `AcmeBot` from Talbot. */
const CAMEL_CASE_BOT = /^\w*[a-z]Bot(?:App)?$/
/** Assistants are known by address, as Claude and Devin are also people's names. */
const BOT_ADDRESS = anyOf([
  `^no-?reply@${either(String.raw`anthropic\.com, openai\.com, aider\.chat, opencode\.ai, coderabbit\.ai`)}$`,
  `^${either(String.raw`cursoragent@cursor\.com, codex@openai\.com, amp@ampcode\.com, openhands@all-hands\.dev`)}$`,
  /^(?:actions?|copilot)@github\.com$|\+copilot@users\.noreply\.github\.com$/,
  /^(?:hosted|noreply(?:[-+][\w-]+)?)@weblate\.org$|^(?:[\w.+-]+[-+])?bot@|^agent@/,
])

/** Configs write `@ada`, `ada`, `renovate` and `renovate[bot]` alike. */
export function isNamedIn(names: string[] | undefined, person: Person | undefined): boolean {
  const plain = (name: string): string => name.replace(/^@|\[bot\]$/g, '')
  return person !== undefined && (names ?? []).some((name) => sameText(plain(name), plain(person.login ?? person.name)))
}

export const isBot = (person: Person, config: Config): boolean =>
  LOOKS_LIKE_BOT.test(person.login ?? '') ||
  LOOKS_LIKE_BOT.test(person.name) ||
  CAMEL_CASE_BOT.test(person.name) ||
  BOT_ADDRESS.test(person.email ?? '') ||
  isNamedIn(config.bots, person)

/** Its first author, who opened it, is a bot. */
export const isByBot = ({ authors }: { authors: Person[] }, config: Config): boolean =>
  authors.slice(0, 1).some((author) => isBot(author, config))
