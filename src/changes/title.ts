// Takes a title apart: type, scope and markers on one side, the words on the other.

import { type Kind, kindTable } from '../settings/kinds.js'
import { capitalize } from '../shared/text.js'
import { leadingVerb } from '../shared/verbs.js'

export interface Title {
  words: string
  scope?: string
  /** The prefix or gitmoji that states a kind, as written. */
  type?: string
  kind?: Kind
  breaking: boolean
}

const TYPES = kindTable({
  added: 'feat feature features add added new enh enhancement',
  changed: 'perf performance change changed improve improvement impr',
  deprecated: 'deprecate deprecated deprecation depr',
  removed: 'remove removed removal',
  fixed: 'fix fixes fixed bug bugfix hotfix regr',
  security: 'security sec',
  dependency: 'deps dependencies deps-dev',
  docs: 'docs doc documentation readme faq',
  internal: `chore chores ci test tests tst qa build bld refactor refactoring ref style sty lint maint mnt maintenance
    cleanup cln internal meta infra release rel nit`,
})

const GITMOJI = kindTable({
  added: '✨ sparkles 🎉 tada',
  changed: '⚡ zap 💄 lipstick 🚸 children_crossing ♿ wheelchair 🌐 globe_with_meridians 📱 iphone 💫 dizzy',
  deprecated: '🗑 wastebasket',
  fixed: '🐛 bug 🚑 ambulance 🩹 adhesive_bandage 🥅 goal_net',
  security: '🔒 lock',
  dependency: '⬆ arrow_up ⬇ arrow_down 📌 pushpin ➕ heavy_plus_sign ➖ heavy_minus_sign',
  docs: '📝 memo 📚 books ✏ pencil2 💡 bulb',
  internal: `♻ recycle ✅ white_check_mark 🧪 test_tube 👷 construction_worker 💚 green_heart 🔧 wrench
    🔨 hammer 🎨 art 🔖 bookmark 🚨 rotating_light 🙈 see_no_evil
    ⚰ coffin 👥 busts_in_silhouette 📸 camera_flash`,
})

const EMOJI = /^(?::([a-z\d_+-]{2,40}):|(\p{Extended_Pictographic})(?:\ufe0f|\u200d\p{Extended_Pictographic})*) */u
const BREAKING = /^(?:breaking(?:[ -]changes?)?[:!]+|[[(]breaking(?:[ -]changes?)?[\])]:?) */i
const TAG = /^\[([^\]]{1,40})\](?!\()[:-]? */
const PREFIX = /^([\w@./`*{},&+ -]{1,40}?) ?(?:\(([^()]{0,60})\))?(!?):(?: +|(?=[A-Za-z]{2,} ))/
const TICKET = /^(?:[A-Z]{2,10}|gh|bpo)-\d+$|^#?\d+$|^(?:wip|auto|draft|minor|major|patch|trivial)$/i

/** Takes one marker off the front and records what it says. Returns the rest, or undefined when there is none. */
function peel(text: string, title: Title): string | undefined {
  const setType = (type: string, kind: Kind | undefined): void => {
    // A lipstick before "style" is about looks, not code formatting.
    if (kind && !(type === 'style' && title.kind === 'changed')) Object.assign(title, { type, kind })
  }
  const emoji = EMOJI.exec(text)
  if (emoji) {
    const name = emoji[1] ?? emoji[2] ?? ''
    title.breaking ||= name === '💥' || name === 'boom'
    setType(emoji[0].trim(), GITMOJI.get(name))
    return text.slice(emoji[0].length)
  }
  if (BREAKING.test(text)) {
    title.breaking = true
    return text.replace(BREAKING, '')
  }
  const [whole, name = '', scope, bang] = TAG.exec(text) ?? PREFIX.exec(text) ?? []
  if (!whole) return undefined
  const typed = TYPES.get(
    name
      .toLowerCase()
      .replace(/^bug fix$/, 'bugfix')
      .replace(/^docs?,.*/, 'docs'),
  )
  // In "remove: improve the message", the prefix is the name of a command.
  const kind = /^(?:add|new|remove|change)$/.test(name) && leadingVerb(text.slice(whole.length)) ? undefined : typed
  const isArea =
    whole.startsWith('[') ||
    (whole.endsWith(' ') && /^\S+(?:,? \S+|(?:, \S+)+)?$/.test(name) && !(name.includes(' ') && leadingVerb(name)))
  if (kind && !TYPES.has(title.type ?? '') && !title.scope) {
    setType(name.toLowerCase(), kind)
    title.scope = scope || undefined
  } else if (isArea && !title.scope && !TICKET.test(name))
    title.scope = scope ? `${name}(${scope})` : name.replaceAll('`', '')
  else if (kind && !title.kind) setType(name.toLowerCase(), kind)
  else if (!TICKET.test(name) || /^CVE/i.test(name)) return undefined
  title.breaking ||= bang === '!'
  return text.slice(whole.length)
}

/** Identifiers keep their case: `iOS`, `npm_config`, `read()`, `vite.config.ts`. */
export const sentenceCase = (text: string): string =>
  /^\p{Ll}+(?:['’-]\p{Ll}+)*(?:[ ,]|$)/u.test(text) ? capitalize(text) : text

export function parseTitle(subject: string): Title {
  const title: Title = { words: subject, breaking: false }
  // A full-width colon, or the title that GitHub makes from a branch named feat/x.
  const usual = subject
    .replace(/^(\w+(?:\([^()]*\))?!?)： ?/, '$1: ')
    .replace(/^(feat|feature|fix|bugfix|hotfix|chore)\/(?=\w)/i, '$1: ')
  for (let rest = peel(usual, title); rest; rest = peel(rest, title)) title.words = rest
  const unmarked = title.words.replace(/ *[[(]breaking(?:[ -]changes?)?[\])]/i, '')
  title.breaking ||= unmarked !== title.words
  title.words = sentenceCase(unmarked.replace(/(?<![.\s])\.$/, '').trim() || subject)
  return title
}
