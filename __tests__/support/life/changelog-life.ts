// One changelog's life, played on the pure writer. A clock stands in for git's history.
import { preparedVersion, preparedWithoutMarker } from '../../../src/documents/changelog/life.js'
import { findSections, textIn } from '../../../src/documents/changelog/sections.js'
import { toldChanges } from '../../../src/documents/changelog/told.js'
import { updateChangelog } from '../../../src/documents/changelog/update.js'
import { toBlocks } from '../../../src/documents/merge/blocks.js'
import { HTML_COMMENT, RST_COMMENT } from '../../../src/documents/merge/marker.js'
import { withHiddenRefs } from '../../../src/documents/merge/uncited.js'
import { parseVersion } from '../../../src/history/version.js'
import { type Form, firstFile, type Line, notesIn, pastIn } from './forms.js'
import { countOf } from './people.js'

interface Work extends Line {
  word: string
  refs: string[]
  /** The words of the line that its author wrote. */
  lines: string[]
  landed: number
  fate: 'open' | 'listed' | 'deleted'
}

const toLineFeeds = (text: string): string => text.replaceAll('\r\n', '\n')

export class ChangelogLife {
  private text: string
  private committed: string
  private clock = 1
  private lastCommit = 0
  private work: Work[] = []
  /** Words that people wrote. */
  private theirs: string[] = []
  private tags: { name: string; time: number; text: string }[]
  private minor = 1
  private dialect: 'rst' | 'markdown'

  constructor(
    private form: Form,
    private isTracked: boolean,
  ) {
    this.text = this.committed = firstFile(form)
    this.tags = [{ name: 'v1.0.0', time: 0, text: this.text }]
    this.dialect = form.isRst ? 'rst' : 'markdown'
  }

  private get start() {
    return this.tags.findLast(({ name }) => !name.includes('-'))
  }

  private get unreleased(): Work[] {
    return this.work.filter(({ landed }) => landed > this.start.time)
  }

  private sectionsOf = (text: string) => findSections(text, this.dialect).sections

  private withEnds = (text: string): string => (this.form.crlf ? text.replaceAll('\n', '\r\n') : text)

  land(choice: number): Work {
    const number = ++this.clock
    const [verb, group] = choice % 2 ? ['Add', 'Added'] : ['Repair', 'Fixed']
    const word = `gadget${number}`
    const work = { word, words: `${verb} the ${word}`, number, group, refs: [`${number}`], lines: [], landed: number }
    this.work.push({ ...work, fate: 'open' })
    return this.work.at(-1)
  }

  /** A contributor writes a line that cites nothing, in words of their own. */
  landWithLine(choice: number): void {
    const pending = this.sectionsOf(this.text).find(({ isPending }) => isPending)
    if (!pending || pending.region) return
    const work = this.land(choice)
    work.lines = [`Now ${work.word} is here`]
    work.fate = 'listed'
    this.theirs.push(work.lines[0])
    const opening =
      this.form.group && !textIn(this.text, pending).includes('gadget') ? `${this.form.group('Security')}\n` : ''
    const line = `${/^\W+/.exec(this.form.line('a', 1))[0]}${work.lines[0]}`
    this.text = this.text.slice(0, pending.end) + this.withEnds(`\n\n${opening}${line}`) + this.text.slice(pending.end)
    this.commit()
  }

  commit(): void {
    if (this.text !== this.committed) this.lastCommit = ++this.clock
    this.committed = this.text
  }

  private withLine(choice: number, change: (line: string, work: Work) => string): void {
    const shown = this.unreleased.filter(({ word, lines }) => lines.length === 0 && countOf(this.text, word))
    const work = shown[choice % shown.length]
    if (work)
      this.text = this.text.replace(new RegExp(`^.*\\b${work.word}\\b.*\\r?\\n`, 'm'), (line) => change(line, work))
  }

  edit(choice: number): void {
    this.withLine(choice, (line, { word }) => {
      this.theirs.push(`mine${++this.clock}`)
      return line.replace(word, `${word} ${this.theirs.at(-1)}`)
    })
  }

  delete(choice: number): void {
    this.withLine(choice, (line, work) => {
      const isLastOfList =
        this.unreleased.filter(({ fate, group }) => fate === 'listed' && group === work.group).length < 2
      if (line.includes('mine') || isLastOfList) return line
      work.fate = 'deleted'
      return ''
    })
  }

  /** Only a version that is about to be tagged is prepared, so nothing lands with a line in between. */
  prepare = () => this.run(`v1.${this.minor}.0`)

  async release(): Promise<void> {
    if (this.unreleased.length === 0) return
    const tag = { name: `v1.${this.minor}.0`, time: ++this.clock, text: this.committed }
    await this.run(tag.name, tag)
    this.tags.push(tag)
    this.minor++
    this.commit()
  }

  private async written(text: string, given: string | undefined, tag): Promise<{ text: string; owed: Work[] }> {
    const { dialect, isTracked, unreleased, start } = this
    const releases = [...this.tags, ...(tag ? [tag] : [])].map(({ name }) => parseVersion(name)).reverse()
    const refs = new Set(unreleased.flatMap((work) => work.refs))
    const range = { family: '', releases, from: parseVersion(start.name), isTagged: Boolean(tag), refs }
    const name =
      given ??
      preparedVersion(this.sectionsOf(text), range) ??
      (isTracked ? preparedWithoutMarker(text, dialect, range) : undefined)
    const target = { ...range, version: parseVersion(name), dialect }
    const isCommitted = (section: string) =>
      this.sectionsOf(this.committed).some((each) => textIn(this.committed, each) === section)
    const told = await toldChanges(text, unreleased, target, {
      isTracked,
      seenBy: async (section) =>
        isCommitted(section) ? unreleased.filter(({ landed }) => landed <= this.lastCommit) : undefined,
      shippedIn: async () => [],
    })
    const untold = unreleased.filter((work) => !told.changes.has(work))
    const changes = unreleased.map(({ refs, words }) => ({ refs, title: words, names: () => [], wordings: () => [] }))
    const notes = withHiddenRefs(toBlocks(notesIn(this.form, name?.slice(1), untold), dialect), changes)
    const update = updateChangelog(text, notes, {
      ...target,
      meta: { from: start.name, version: name },
      syntax: this.form.isRst ? RST_COMMENT : HTML_COMMENT,
      changes,
      told: [...told.changes].flatMap((work) => work.refs),
      isTracked,
      atTag: tag?.text,
      atStart: name && start.text,
    })
    const wasWritten = this.sectionsOf(text).some(
      ({ version, isPending, region }) => version?.core === `1.${this.minor}.0` && !isPending && !region,
    )
    const isOwed = ({ landed }: Work) => !update.isFinal && text === this.committed && landed > this.lastCommit
    return { text: update.text, owed: wasWritten ? unreleased.filter(isOwed) : unreleased }
  }

  async run(version?: string, tag?): Promise<void> {
    if (this.unreleased.length === 0) return
    const before = this.text
    const { text, owed } = await this.written(before, version, tag)
    const again = await this.written(text, version, tag)
    for (const work of owed) if (work.fate === 'open') work.fate = 'listed'
    this.text = text
    const faults = [...this.faults(version), ...(again.text === text ? [] : [`a second run gives\n${again.text}`])]
    if (faults.length > 0) throw new Error(`${faults.join('\n')}\n--- before\n${before}\n--- after\n${text}`)
  }

  private *faults(version: string | undefined): Generator<string> {
    const { text, form } = this
    for (const { word, fate } of this.work) {
      const count = countOf(text, word)
      if (count > 1 || (fate !== 'open' && count !== Number(fate === 'listed')))
        yield `${word} is ${fate}, and there ${count} times`
    }
    for (const words of this.theirs) if (countOf(text, words) !== 1) yield `"${words}" is not there once`
    if (!toLineFeeds(text).includes(pastIn(form))) yield 'older releases have changed'
    if (form.crlf && /(?<!\r)\n/.test(text)) yield 'line ends are mixed'
    const own = this.sectionsOf(text).find((each) => !each.isPending && `v${each.version?.bare}` === version)
    if (version && !own) yield 'the release has no section'
    if (own?.region && this.isTracked) yield 'the release has a marker'
    const leftOver =
      own && /unreleased|master|main|TBD|development|nothing|describe|no user-facing/i.exec(textIn(text, own))
    if (leftOver) yield `the release has "${leftOver}"`
  }
}
