// The words that name each kind, wherever they are written.

import { memoize } from '../shared/lists.js'
import { wordSet } from '../shared/text.js'
import type { Kind } from './kinds.js'

/** A title's type or tag, a label, a heading or a line's tag, a fragment's type, a gitmoji, and a title's first verb. */
export type Place = 'type' | 'label' | 'heading' | 'fragment' | 'gitmoji' | 'verb'

/**
 * `names` mean the same as a type, a label, a heading and a fragment's type. The other lists have what means the kind
 * only in that place: a label "new" is about triage, and a type "dev" or "update" may be a command's name.
 * Where a change has labels of several kinds, the first kind here decides.
 */
export const KIND_WORDS: Record<Kind, Partial<Record<Place | 'names', string>>> = {
  security: {
    names: 'security vulnerability vulnerabilities',
    type: 'sec',
    label: 'cve security-fix',
    gitmoji: '🔒 lock',
  },
  deprecated: {
    names: 'deprecate deprecated deprecation deprecations',
    type: 'depr',
    gitmoji: '🗑 wastebasket',
    verb: 'deprecate',
  },
  removed: {
    names: 'remove removed removal removals',
    heading: 'deleted dropped',
    verb: 'remove drop delete',
  },
  dependency: {
    names: 'deps dependency dependencies',
    type: 'deps-dev',
    label: 'dependency-upgrade dependency-update',
    gitmoji: '⬆ arrow_up ⬇ arrow_down 📌 pushpin ➕ heavy_plus_sign ➖ heavy_minus_sign',
  },
  fixed: {
    names: 'fix fixes fixed bug bugs bugfix bugfixes hotfix',
    type: 'regr',
    label: 'bug-report bug-fix bug-fixes hot-fix regression defect crash',
    gitmoji: '🐛 bug 🚑 ambulance 🩹 adhesive_bandage 🥅 goal_net',
    verb: `fix correct repair resolve patch prevent avoid handle ensure guard stop preserve keep restore
      respect honor honour catch escape close ignore skip reject protect reset clear flush
      sanitize normalize consider check propagate override clamp treat fail throw encode align`,
  },
  added: {
    names: 'feat feature features added addition additions enhancement enhancements',
    type: 'add new enh',
    label: 'new-feature new-features newfeature feature-request requirement',
    heading: 'add new',
    gitmoji: '✨ sparkles 🎉 tada',
    verb: `add introduce support implement allow enable expose provide create offer generate integrate accept let
      export extend expand show display suggest print`,
  },
  changed: {
    names: 'change changed improve improvement improvements perf performance optimization optimizations',
    type: 'impr',
    heading: 'update updated modified optimized',
    gitmoji: '⚡ zap 💄 lipstick 🚸 children_crossing ♿ wheelchair 🌐 globe_with_meridians 📱 iphone 💫 dizzy',
    verb: `improve optimize optimise speed reduce increase update upgrade change rename replace switch simplify
      enhance migrate relax require rework make`,
  },
  docs: {
    names: 'doc docs documentation',
    type: 'readme faq',
    gitmoji: '📝 memo 📚 books ✏ pencil2 💡 bulb',
  },
  internal: {
    names: 'internal chore chores ci test tests refactor refactoring maintenance housekeeping cleanup',
    type: 'tst qa build bld ref refac style sty lint maint mnt cln meta infra release rel nit',
    label: 'ci-cd build testing infrastructure tooling tech-debt flake github-actions',
    heading: `internals testing dev development developer developers contrib contributor refactors infrastructure
      trivial tooling`,
    fragment: 'misc',
    gitmoji: `♻ recycle ✅ white_check_mark 🧪 test_tube 👷 construction_worker 💚 green_heart 🔧 wrench 🔨 hammer
      🎨 art 🔖 bookmark 🚨 rotating_light 🙈 see_no_evil ⚰ coffin 👥 busts_in_silhouette 📸 camera_flash`,
  },
}

/** As a heading, these hold both additions and other changes, so each line's own words choose. */
export const BETTERMENT_HEADINGS = wordSet(
  'enhancement enhancements enhanced improvement improvements improved improve improv',
)

const wordsIn = memoize((place: Place): Map<string, Kind> => {
  const takesNames = place !== 'gitmoji' && place !== 'verb'
  const pairs = Object.entries(KIND_WORDS).flatMap(([kind, lists]) => {
    const words = wordSet(`${takesNames ? lists.names : ''} ${lists[place] ?? ''}`)
    return [...words].filter(Boolean).map((word) => [word, kind as Kind] as const)
  })
  return new Map(pairs)
})

/** `word` is in case, and a verb in its base form. */
export const kindOfWord = (word: string, place: Place): Kind | undefined => wordsIn(place).get(word)
