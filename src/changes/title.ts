// Takes a title apart: type, scope and markers on one side, the words on the other.

import { capitalize, wordSet } from '../shared/text.js'
import { kindOfWord } from '../text/kind-words.js'
import type { Kind } from '../text/kinds.js'
import { typePrefixOf } from '../text/type-prefix.js'
import { leadingVerb } from '../text/verbs.js'
import { BREAKING, EMOJI, TAG, withoutTickets, withUsualType } from './title-types.js'

export interface Title {
  words: string
  scope?: string
  /** The prefix or gitmoji that states a kind, as written. */
  type?: string
  kind?: Kind
  breaking: boolean
}

/** A type, or an area such as `net, p2p: `. Its name, its scope and its `!` are the groups. */
const PREFIX = /^([\w@./`*{},&+ -]{1,40}?) ?(?:\(([^()]{0,60})\))?(!?):(?: +|(?<! :)(?=[A-Za-z]{2,} ))/
const TICKET = /^[A-Z]{2,10}-\d+$|^#?\d+$|^(?:no[- _]?(?:ticket|jira|issue)|wip|minor|major|patch|trivial)$/i

/** Takes one marker off the front and records what it says. Returns the rest, or undefined when there is none. */
function peel(written: string, title: Title): string | undefined {
  const text = withUsualType(written)
  if (withoutTickets(text) !== text) return withoutTickets(text)
  const setType = (type: string, kind: Kind | undefined): void => {
    // A lipstick before "style" is about looks, not code formatting.
    if (kind && !(type === 'style' && title.kind === 'changed')) Object.assign(title, { type, kind })
  }
  const emoji = EMOJI.exec(text)
  if (emoji) {
    const name = emoji[1] ?? emoji[2] ?? ''
    title.breaking ||= name === '💥' || name === 'boom'
    setType(emoji[0].trim(), kindOfWord(name, 'gitmoji'))
    return text.slice(emoji[0].length)
  }
  if (BREAKING.test(text)) {
    title.breaking = true
    title.scope ??= BREAKING.exec(text)?.[1]
    return text.replace(BREAKING, '')
  }
  const prefix = typePrefixOf(text)
  if (prefix?.type === 'revert' && /^revert\w* /i.test(prefix.rest)) {
    title.scope ??= prefix.scope
    return prefix.rest
  }
  const [whole, name = '', scope, bang] = TAG.exec(text) ?? PREFIX.exec(text) ?? []
  if (!whole) return undefined
  const typed = kindOfWord(
    name
      .toLowerCase()
      .replace(/^bug fix$/, 'bugfix')
      .replace(/^docs?,.*/, 'docs'),
    'type',
  )
  // In "remove: improve the message", the prefix is the name of a command.
  const kind = /^(?:add|new|remove|change)$/.test(name) && leadingVerb(text.slice(whole.length)) ? undefined : typed
  const isArea =
    whole.startsWith('[') ||
    (whole.endsWith(' ') && /^\S+(?:,? \S+|(?:, \S+)+)?$/.test(name) && !(name.includes(' ') && leadingVerb(name)))
  if (kind && !kindOfWord(title.type ?? '', 'type') && !title.scope) {
    setType(name.toLowerCase(), kind)
    title.scope = scope || undefined
  } else if (isArea && !title.scope && !TICKET.test(name))
    title.scope = scope ? `${name}(${scope})` : name.replaceAll('`', '')
  else if (kind && !title.kind) setType(name.toLowerCase(), kind)
  else if (!TICKET.test(name) || /^CVE/i.test(name)) return undefined
  title.breaking ||= bang === '!'
  return text.slice(whole.length)
}

/** Tools that are written in lower case. So is any word without a vowel: `npm`, `ssh`, `tsc`. */
const LOWER_CASE_NAMES = wordSet(`curl esbuild eslint ffmpeg glibc iptables jq kubectl libc musl mypy nginx pip pipx
  pytest rsync rustc rustup setuptools stderr stdin stdout sudo systemd tmux tsconfig uv vcpkg webpack wget yum`)

export function isLowerCaseName(text: string): boolean {
  const word = /^[a-z]+\b/.exec(text)?.[0] ?? ''
  return LOWER_CASE_NAMES.has(word) || /^[^aeiouy]{3,}$/.test(word)
}

/** Names and identifiers keep their case: `npm`, `iOS`, `npm_config`, `read()`, `vite.config.ts`. */
export const sentenceCase = (text: string): string =>
  /^\p{Ll}+(?:['’-]\p{Ll}+)*(?:[ ,]|$)/u.test(text) && !isLowerCaseName(text) ? capitalize(text) : text

/** A branch's name, left as the title: `Update_the_template`. In lower case it could be a function's. */
const fromBranchName = (words: string): string =>
  /^[A-Z][a-z]+(?:[_-][a-z\d]+){2,}$/.test(words) && leadingVerb(words.replace(/[_-]/g, ' '))
    ? words.replace(/[_-]/g, ' ')
    : words

export function parseTitle(subject: string): Title {
  const title: Title = { words: subject, breaking: false }
  // The title that GitHub makes from a branch named feat/x.
  const usual = subject.replace(/^(feat|feature|fix|bugfix|hotfix|chore)\/(?=\w)/i, '$1: ')
  for (let rest = peel(usual, title); rest; rest = peel(rest, title)) title.words = rest
  const unmarked = title.words.replace(/ *[[(]breaking(?:[ -]changes?)?[\])]/i, '')
  title.breaking ||= unmarked !== title.words
  title.words = sentenceCase(fromBranchName(unmarked.replace(/(?<![.\s])\.$/, '').trim()) || subject)
  return title
}
