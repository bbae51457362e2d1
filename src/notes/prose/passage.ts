// The passage of the user docs in which a change explains itself.

import type { Change, Passage } from '../../changes/change.js'
import { type CodeExample, isExample } from '../../changes/description.js'
import { isReferencePage } from '../../changes/user-docs.js'
import { anyOf } from '../../shared/patterns.js'
import { oneLine, uncapitalize, wordsOf } from '../../shared/text.js'
import type { MarkdownBlock } from '../../text/markdown.js'
import { asSentence, sentencesOf, wordCount } from '../../text/sentences.js'
import { leadingVerb, thirdPerson } from '../../text/verbs.js'
import { likeness, sharedStems, stemsOf } from '../../text/words.js'
import { blocksOfPage, statedIn, titleOfPage, withoutSiteLinks } from './page.js'
import { needsWhatCameBefore, upTo } from './paragraph.js'

export interface EditedPage {
  path: string
  /** At the end of the range, so that nothing is lifted that a later change took back. */
  text: string
  /** The change's diff of it. */
  hunks: string
}

/** A table, an image, markup of the site's own, a line in bold, or an aside: "Note: …". */
const NOT_PROSE = /^(?:[|!<>{]|:::|\.\. |import |\*\*[^*]+\*\*:?$|\*{0,2}(?:note|warning)\b)/i
/** "This guide shows…", "See the setup page" */
const ABOUT_THE_PAGE = anyOf([
  /\b(?:above|below|this (?:guide|page|section|tutorial|document|example)|for (?:more|details))\b/,
  /^See |\{\{|<\w/,
])
/** Without what it introduces, it is half a sentence: "For example:". */
const POINTS_AHEAD = /\b(?:as follows|like (?:this|so)|for example|are|is|with|using|run|use)\W*:$|\bthe following\b/i
/** Under "Usage", the heading above still says what the text is about. */
const GENERIC_HEADING = /^(?:(?:basic|example) )?(?:usage|examples?|overview|introduction|configuration|notes?)$/i

/** Above any detail of the page, and below its opening paragraph. */
const BLURB_SCORE = 11.5

const spelled = (text: string): string => wordsOf(text).join(' ')

/** Whether the diff added a text, and did not merely move or reword it. */
function noveltyIn(hunks: string): (text: string) => boolean {
  const side = (sign: string): string =>
    hunks
      .split('\n')
      .filter((line) => line.startsWith(sign) || line.startsWith(' '))
      .map((line) => (line.startsWith(sign) ? line.slice(1) : ''))
      .join('\n')
  const [added, removed] = [spelled(side('+').replace(/:\w+:(?=`)/g, '')), side('-')]
  const gone = removed
    .split(/\n\n+/)
    .flatMap(sentencesOf)
    .map((sentence) => new Set(wordsOf(sentence)))
  const moved = spelled(removed)
  return (text) => {
    const [words, own] = [spelled(text), new Set(wordsOf(text))]
    return (
      words !== '' && added.includes(words) && !moved.includes(words) && !gone.some((old) => likeness(old, own) > 0.7)
    )
  }
}

function sentencesIn({ type, text }: MarkdownBlock, isNew: (text: string) => boolean): string[] {
  if (type !== 'paragraph' || NOT_PROSE.test(text)) return []
  const all = sentencesOf(text)
  const isUsable = (sentence: string): boolean =>
    isNew(sentence) && !ABOUT_THE_PAGE.test(sentence) && !POINTS_AHEAD.test(sentence) && sentence.length <= 400
  const start = all.findIndex((sentence) => isUsable(sentence) && !needsWhatCameBefore(sentence))
  if (start < 0) return []
  const end = all.findIndex((sentence, at) => at > start && !isUsable(sentence))
  const kept = all
    .slice(start, end < 0 ? undefined : end)
    .map(withoutSiteLinks)
    .map(asSentence)
  return wordCount(kept.join(' ')) < 5 ? [] : kept
}

/** A reference leaves the subject to its heading: "Returns the handle." */
function withSubject([first, ...more]: string[], heading = ''): string[] {
  if (!first) return []
  const name = /^`?([\w.]*(?:[a-z][A-Z]|[_.])[\w.]*(?:\(\))?)`?$/.exec(heading)?.[1]
  const verb = leadingVerb(first)?.verb
  const lacksSubject = name && verb && first.toLowerCase().startsWith(`${thirdPerson(verb)} `)
  return [lacksSubject ? `\`${name}\` ${uncapitalize(first)}` : first, ...more]
}

/** What a new page says of itself, unless that is about the page: "Learn how to…". */
function blurbOf(text: string): string[] {
  const blurb = statedIn(text, 'description') ?? ''
  const isAboutPage = /^(?:learn|how)\b/i.test(blurb)
  return wordCount(blurb) < 5 || isAboutPage ? [] : sentencesOf(blurb).map(asSentence)
}

type Subject = Pick<Change, 'title' | 'kind'>

interface Candidate extends Passage {
  score: number
}

function candidatesIn({ path, text, hunks }: EditedPage, { title, kind }: Subject): Candidate[] {
  const isNew = noveltyIn(hunks)
  const blocks = blocksOfPage(path, text)
  const isNewPage = /^@@ -0,0 /.test(hunks)
  // A page that comes with a fix or a restyling tells what the thing is, and not what has changed.
  if (isNewPage && kind !== 'added' && sharedStems(title, titleOfPage(path, text) ?? '') * 2 < stemsOf(title).size)
    return []
  const exampleAt = (at: number): CodeExample | undefined => {
    const { type, text: code = '', language } = blocks[at] ?? {}
    return type === 'code' && isExample({ code, language }) && isNew(code) ? { code, language } : undefined
  }
  const candidates: Candidate[] = []
  let heading = isNewPage ? titleOfPage(path, text) : undefined
  let opensSection = true
  const blurb = isNewPage ? blurbOf(text) : []
  if (blurb.length) candidates.push({ page: path, heading, sentences: blurb, score: BLURB_SCORE })
  // Further down, a new page has moved on from what the thing is to its details.
  let isOpening = isNewPage
  for (const [at, block] of blocks.entries()) {
    if (block.type === 'heading') {
      const words = oneLine(withoutSiteLinks(block.text)).replace(/ \(advanced\)$/i, '')
      if (!GENERIC_HEADING.test(words)) heading = isNew(block.text) ? words : undefined
      opensSection = true
      if ((block.level ?? 1) > 1 && !/^overview$/i.test(words)) isOpening = false
    }
    const sentences = withSubject(sentencesIn(block, isNew), heading)
    // "For example:" may stand between a paragraph and its code.
    const isLeadIn = blocks[at + 1]?.type === 'paragraph' && wordCount(blocks[at + 1]?.text ?? '') < 8
    const below = exampleAt(at + 1) ?? (isLeadIn ? exampleAt(at + 2) : undefined)
    const example = exampleAt(at) ?? (sentences.length ? below : undefined)
    if (sentences.length === 0 && !example) continue
    const named = heading && sharedStems(heading, title) > 0 ? heading : undefined
    const shared = sharedStems(title, [heading, ...sentences, example?.code].join(' '))
    const isIntroduction = Boolean(heading) && opensSection && sentences.length > 0
    if (sentences.length) opensSection = false
    // A paragraph in an old section, with no code, that has just one of the title's words tells a detail.
    const needed = heading || example ? 1 : Math.min(2, stemsOf(title).size)
    if (shared < needed && !isNewPage && !(example && sentences.length)) continue
    const form = (sentences.length ? 4 : 0) + (example ? 2 : 0) + (isIntroduction ? 2 : 0) + (named ? 1 : 0)
    const place = (isOpening && isIntroduction ? 5 : 0) - (isReferencePage(path) ? 4 : 0)
    const score = form + place + Math.min(4, shared)
    // In a new section, the paragraph before a lone sentence says what that one is for.
    const reason =
      heading && sentences.length === 1 && blocks[at - 1] ? sentencesIn(blocks[at - 1] as MarkdownBlock, isNew) : []
    const whole = [...reason, ...sentences]
    const told = upTo(whole).length === whole.length ? whole : upTo(sentences)
    candidates.push({ page: path, heading: named, sentences: told, example, score })
  }
  return candidates
}

/** Best is a new section about the title's subject, with code under its first paragraph. */
export function choosePassage(pages: EditedPage[], subject: Subject): Passage | undefined {
  const ranked = pages.flatMap((page) => candidatesIn(page, subject)).sort((a, b) => b.score - a.score)
  const [best] = ranked
  if (!best) return undefined
  const { page, heading, sentences } = best
  return {
    page,
    heading,
    sentences,
    example: best.example ?? ranked.find((other) => other.page === page && other.example)?.example,
  }
}
