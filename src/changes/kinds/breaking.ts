// Only a deliberate marker makes a change breaking. Prose, comments and unticked boxes do not.

import { squashedIn } from '../../history/squashes.js'
import { unique } from '../../shared/lists.js'
import { oneLine } from '../../shared/text.js'
import { type MarkdownBlock, parseBlocks, visibleText } from '../../text/markdown.js'
import { typePrefixOf } from '../../text/type-prefix.js'
import type { Unit } from '../change.js'
import { saysNothing, sectionOf, sourceOf, TRAILER, tickedBoxes } from '../description.js'
import { parseRevert, revertedSubject } from '../revert-title.js'
import { parseTitle, type Title } from '../title.js'
import { isBreakingLabel } from './labels.js'

const FOOTER = /^BREAKING[ -]CHANGES?:/
/** The end of a line whose sentence goes on: "We avoid writing". */
const MID_SENTENCE = /(?:,|\b(?:an?|the|no|not|of|with|like|as|is|in|to|words?|text|says?|writ\w+|contain\w*))$/i
/** "This PR is a breaking change", but not "Breaking changes are documented". */
const BREAKING_BOX =
  /^\W{0,8}(?:yes\W+)?(?:this (?:is|pr is|pr (?:contains|introduces)) (?:a )?)?breaking(?: changes?)?\b(?! changes? (?:are|have|is))/i
/** A template's question, with "Yes" ticked among the options under it. */
const ANSWERED_YES = /breaking changes?\?[^\n]{0,20}\n\s{0,8}(?:[-*] \[ \][^\n]{0,80}\n\s{0,8})?[-*] \[x\] yes\b/i
/** "Breaking changes and migration notes" */
const BREAKING_HEADING =
  /^(?:breaking|backwards? incompatible)(?: changes?)?(?: (?:and )?migration(?: notes| guide)?| if any)?$/i
/** "Upgrade guide" */
const MIGRATION_HEADING =
  /^(?:migration|migrating|how to migrate|upgrade|upgrading)(?: (?:guide|notes?|steps|path|instructions))?$/i

/** A footer runs to the next trailer. One that starts a line only because a sentence wrapped is prose. */
function footerOf(blocks: MarkdownBlock[]): string | undefined {
  const isSquash = blocks[0]?.text.startsWith('* ') ?? false
  for (const [index, block] of blocks.entries()) {
    const isCallout = /^> \[!\w+\]/.test(block.text)
    const lines =
      block.type === 'paragraph' || block.type === 'list' || isCallout
        ? block.text.split('\n').map((line) => (isCallout ? line.replace(/^> ?/, '') : line))
        : []
    const start = lines.findIndex(
      (line, at) => FOOTER.test(line) && !MID_SENTENCE.test(lines[at - 1]?.slice(-20) ?? ''),
    )
    if (start < 0) continue
    const later = isCallout ? [] : blocks.slice(index + 1)
    // In a squash, a star with a blank line after it starts the next commit's message.
    const isNextCommit = ({ text }: MarkdownBlock): boolean =>
      text.startsWith('* ') && (typePrefixOf(text.slice(2)) !== undefined || (isSquash && /^.*(?:\n\n|$)/.test(text)))
    const end = later.findIndex((next) => next.type === 'heading' || isNextCommit(next))
    const text = [lines.slice(start).join('\n'), ...later.slice(0, end < 0 ? undefined : end).map(sourceOf)].join(
      '\n\n',
    )
    const all = text.split('\n').map((line) => line.replace(FOOTER, ''))
    const trailer = all.findIndex((line) => TRAILER.test(line))
    return all
      .slice(0, trailer < 0 ? undefined : trailer)
      .join('\n')
      .trim()
  }
  return undefined
}

/** The answer in a template's section, without its unticked boxes. */
function filledIn(section: string | undefined): string | undefined {
  const answer = section
    ?.replace(/^ {0,8}[-*+] \[ \].*\n?/gm, '')
    .replace(/^( {0,8}[-*+]) \[x\]/gim, '$1')
    .trim()
  return answer && !saysNothing(answer) ? answer : undefined
}

/** `> [!WARNING]`, "⚠️" or "**Upgrade note:**", with the mark of a quotation before it. */
const WARNING_MARK =
  /^[>\s*]*(?:\[!(?:warning|caution|important)\]|⚠\ufe0f?|:warning:|(?=upgrade note)|(?:warning|important)\**:)\**\s*/i
/** "Stop every worker before you upgrade", and not "Upgrade the linter before merging". */
const ON_UPGRADING = /\b(?:before|after|when|while|during|on|if) (?:you |the |an? )?upgrad|^upgrade note/i

/** Most warnings in a description are for reviewers. One about upgrading is for users. */
function upgradeWarningIn(blocks: MarkdownBlock[]): string | undefined {
  const warnings = blocks
    .filter(({ type, text }) => type !== 'code' && WARNING_MARK.test(text))
    .map(({ text }) => text.replace(WARNING_MARK, '').replace(/^> ?/gm, ''))
  return warnings.find((text) => ON_UPGRADING.test(oneLine(text)))?.replace(/^upgrade notes?[:*]+\s*/i, '')
}

function readBody(body: string): { marker?: string; text?: string; steps?: string } {
  if (!/breaking|migrat|upgrad|incompatible/i.test(body)) return {}
  const blocks = parseBlocks(body)
  const [footer, section] = [filledIn(footerOf(blocks)), filledIn(sectionOf(blocks, BREAKING_HEADING))]
  const box =
    tickedBoxes(body).some((words) => BREAKING_BOX.test(words) && !/\b(?:no|none|n\/a)\W*$/i.test(words)) ||
    ANSWERED_YES.test(visibleText(body))
  const marker =
    (footer && 'a BREAKING CHANGE footer') ??
    (section && 'a filled-in "Breaking changes" section') ??
    (box ? 'a ticked box' : undefined)
  const text = (footer ?? section)?.replace(/^(?:- )?yes\b[\s.,:!-]*/i, '')
  return { marker, text, steps: filledIn(sectionOf(blocks, MIGRATION_HEADING)) ?? upgradeWarningIn(blocks) }
}

/** The lines like `* feat!: …` that a squash kept of its commits, less those that a later one reverted. */
function breakingLines(body: string): string[] {
  if (!/![:：]/.test(body)) return []
  const prose = parseBlocks(body).filter((block) => block.type === 'paragraph')
  const titles = [
    ...squashedIn(visibleText(body)).map(({ title }) => title),
    ...prose.flatMap((block) =>
      block.text.split('\n').filter((_, at, [first = '']) => at === 0 || typePrefixOf(first)),
    ),
  ]
  const undone = titles.map(revertedSubject).flatMap((revert) => (revert && !revert.restores ? revert.subject : []))
  return titles
    .filter((line) => !undone.includes(line))
    .map(parseTitle)
    .flatMap(({ breaking, type = '', words }) => (breaking && /^\w/.test(type) ? words : []))
}

/** `quotesOthers`: the body is a bot's, and holds another project's changelog. */
export function readBreaking(
  unit: Unit,
  labels: string[],
  title: Title,
  note: string | undefined,
  quotesOthers: boolean,
): { breaking?: string; migration?: string } {
  const bodies = quotesOthers
    ? []
    : unique([unit.body, ...unit.commits.map((commit) => commit.body)].filter(Boolean)).map(readBody)
  const label = [...labels, unit.given?.label ?? ''].find(isBreakingLabel)
  const inCommit = unit.commits.some((commit) => typePrefixOf(commit.subject)?.isBreaking)
  const squashed =
    quotesOthers || parseRevert(unit.subject)
      ? []
      : unique(unit.commits.flatMap((commit) => breakingLines(commit.body)))
  const marked = bodies.find((body) => body.marker)
  const breaking =
    (label && `the label "${label}"`) ||
    (title.breaking && 'its title') ||
    marked?.marker ||
    (/(?<!\bno )action required/i.test(note ?? '') && '"action required" in its release note') ||
    (inCommit && "a commit's title") ||
    (squashed.length > 0 && "a squashed commit's title") ||
    undefined
  // Without a footer, the marked title is all that says what breaks.
  const marks = title.breaking ? [] : squashed.filter((words) => words !== title.words)
  const steps = bodies.find((body) => body.steps)?.steps
  const parts = [
    marked?.text ?? marks.map((words) => `${words}.`).join(' '),
    steps && !marked?.text?.includes(steps) ? steps : undefined,
  ]
  return { breaking, migration: parts.filter(Boolean).join('\n\n') || undefined }
}
