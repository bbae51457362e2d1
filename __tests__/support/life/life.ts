// One project's life, played against real git and the loopback server, with a model of what its notes must hold.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { Step } from '../history.js'
import { project, START, visible } from '../project.js'
import { countOf, EDITS, entryAround, formatted, itemWith } from './people.js'

export type Place = 'file' | 'release' | 'pull-request'

interface Work {
  word: string
  step: Step
  /** What the next text for its release must have. */
  fate: 'open' | 'listed' | 'deleted' | 'reverted'
  /** The words that people put in or under its entry. */
  words: string[]
  /** The version that has it. */
  release?: string
}

const PROFILES = [undefined, 'keep-a-changelog', 'opensearch']
const FIRST_FILE =
  '# Changelog\n\n## 1.0.0 (2026-01-01)\n\n### Features\n\n- Add a (#1)\n- Add b (#1)\n\n### Bug fixes\n\n- Fix c (#1)\n'

export class Life {
  private history: Step[] = [START]
  private work: Work[] = []
  /** Words that people wrote for no one entry. */
  private remarks: string[] = []
  private serial = 1
  private minor = 1
  private candidates = 0
  /** Versions that no run has written. */
  private skipped: string[] = []
  private config: { profile?: string; paths?: string[] } = {}
  private pull = 1000
  private releaseId?: number
  private isPushed = true
  /** What a tag without a run has, and the next run must make up for. */
  private owed: Work[] = []
  private warnings: string[] = []

  private constructor(
    private place: Place,
    private source: string,
    private made: Awaited<ReturnType<typeof project>>,
  ) {}

  static async begin(place: Place, source: string, hasFile: boolean): Promise<Life> {
    const life = new Life(place, source, await project([START]))
    if (hasFile) life.made.write('CHANGELOG.md', FIRST_FILE)
    life.openPull()
    return life
  }

  /** The text that people edit: the one that was last written. */
  private get text(): string {
    const { repo, read, workspace } = this.made
    if (this.place === 'file') return existsSync(join(workspace, 'CHANGELOG.md')) ? read('CHANGELOG.md') : ''
    return (this.releaseId ? repo.releases.find(({ id }) => id === this.releaseId) : repo.pulls.get(this.pull)).body
  }

  private set text(body: string) {
    const { repo, write } = this.made
    if (this.place === 'file') write('CHANGELOG.md', body)
    else
      (this.releaseId ? repo.releases.find(({ id }) => id === this.releaseId) : repo.pulls.get(this.pull)).body = body
  }

  private get texts(): string[] {
    const { releases, pulls } = this.made.repo
    return this.place === 'file' ? [this.text] : [...releases, pulls.get(this.pull)].map(({ body }) => body)
  }

  private get untagged(): Step[] {
    return this.history.slice(this.history.findLastIndex(({ tag }) => tag) + 1)
  }

  private openPull(): void {
    this.made.repo.pulls.delete(this.pull)
    this.made.repo.pulls.set(++this.pull, { number: this.pull, state: 'OPEN', body: '' })
  }

  private push(step: Step): Step {
    this.history.push(step)
    this.isPushed = false
    return step
  }

  land(choice: number): void {
    const number = ++this.serial
    const [word, isDirect] = [`gadget${number}`, choice % 5 === 0]
    const m = `${['feat: add', 'fix: repair', 'perf: speed up'][choice % 3]} ${word}${isDirect ? '' : ` (#${number})`}`
    const step = this.push({ m, id: word, files: [`${choice % 4 ? 'core' : 'extra'}/${word}.c`] })
    this.work.push({ word, step, fate: 'open', words: [] })
  }

  revert(choice: number): void {
    const recent = this.work.filter(({ step, fate }) => fate !== 'reverted' && this.untagged.includes(step))
    const work = recent[choice % recent.length]
    if (!work) return
    const files = { [work.step.files[0]]: null }
    this.push({ m: `Revert "${work.step.m}" (#${++this.serial})\n\nThis reverts commit <sha:${work.word}>.`, files })
    work.fate = 'reverted'
  }

  rebase(): void {
    const [first] = this.untagged
    if (first) first.date = new Date(Date.UTC(2026, 2, 3, 0, ++this.serial)).toISOString()
    this.isPushed = false
  }

  /** The workflow commits the changelog. */
  commit(): void {
    if (this.place === 'file' && this.text)
      this.push({ m: 'chore: update the changelog', files: { 'CHANGELOG.md': this.text } })
  }

  switchProfile(choice: number): void {
    this.config.profile = PROFILES[choice % PROFILES.length]
  }

  switchPaths(): void {
    this.config.paths = this.config.paths ? undefined : ['core/**']
    for (const work of this.work) if (work.fate === 'listed' && !this.isInPaths(work)) work.fate = 'open'
  }

  private isInPaths = ({ step }: Work): boolean => !this.config.paths || step.files[0].startsWith('core/')

  format(): void {
    if (this.text) this.text = formatted(this.text)
  }

  /** `change` gets an unreleased entry's lines, and gives those that take their place. */
  private withEntry(choice: number, change: (item: string[], work: Work) => string[]): void {
    const lines = this.text.split('\n')
    const shown = this.work.filter(({ word, release }) => !release && countOf(visible(this.text), word))
    const work = shown[choice % shown.length]
    if (!work) return
    const [start, end] = itemWith(lines, work.word)
    this.text = lines.toSpliced(start, end - start, ...change(lines.slice(start, end), work)).join('\n')
  }

  edit(choice: number): void {
    const edits = Object.values(EDITS)
    this.withEntry(Math.floor(choice / edits.length), (item, work) => {
      work.words.push(`mine${++this.serial}`)
      return edits[choice % edits.length](item, work.words.at(-1))
    })
  }

  delete(choice: number): void {
    this.withEntry(choice, (item, work) => {
      if (work.words.length > 0 || work.fate === 'reverted') return item
      work.fate = 'deleted'
      return []
    })
  }

  remark(choice: number): void {
    this.withEntry(choice, (item) => {
      this.remarks.push(`mine${++this.serial}`)
      return [`${item[0].charAt(0)} Also ${this.remarks.at(-1)}`, ...item]
    })
  }

  private tag(name: string): boolean {
    if (!this.work.some(({ step, fate }) => fate !== 'reverted' && this.untagged.includes(step))) return false
    this.history.at(-1).tag = name
    this.isPushed = false
    return true
  }

  async candidate(choice: number): Promise<void> {
    const name = `v1.${this.minor}.0-rc.${this.candidates + 1}`
    if (!this.tag(name)) return
    this.candidates++
    if (choice % 3 && this.place !== 'pull-request') await this.run(name)
  }

  async release(choice: number): Promise<void> {
    const name = `v1.${this.minor}.0`
    if (!this.tag(name)) return
    if (this.place === 'pull-request') {
      this.history.at(-1).tag = undefined
      const pr = { body: this.made.repo.pulls.get(this.pull).body }
      this.push({ m: `chore: release ${name} (#${this.pull})`, tag: name, pr, files: ['VERSION'] })
      this.openPull()
    }
    const shipped = this.work.filter(({ release }) => !release)
    for (const work of shipped) work.release = name
    this.minor++
    this.candidates = 0
    if (choice % 3 || this.place === 'pull-request') return this.run(name)
    this.skipped.push(name)
    // An open section is completed by the next run, with what landed after it was last written.
    const isOpen = this.place === 'file' && shipped.some(({ fate }) => fate === 'listed')
    for (const work of shipped) if (isOpen && work.fate === 'open' && this.isInPaths(work)) this.owed.push(work)
  }

  async runForOlderTag(choice: number): Promise<void> {
    if (this.minor > 1 && this.place !== 'pull-request') await this.run(`v1.${1 + (choice % (this.minor - 1))}.0`, true)
  }

  async run(tag?: string, isOlder = false): Promise<void> {
    const { repo, configure, notes, checkOut } = this.made
    if (!this.isPushed) repo.replay(this.history)
    if (this.source === 'git' && !this.isPushed) {
      const { text } = this
      checkOut()
      if (text) this.text = text
    }
    this.isPushed = true
    configure({ ...this.config, layout: 'changelog', file: 'CHANGELOG.md' })
    const publish = tag && this.place === 'pull-request' ? 'release' : this.place
    const inputs = { publish, source: this.source, 'pull-request': String(this.pull) }
    const trigger = tag ? { to: `refs/tags/${tag}` } : { to: repo.commit('main').sha, branch: 'main' }
    const { result, outputs, infos, warnings } = await notes(inputs, trigger)

    this.warnings.push(...warnings)
    const written = repo.releases.find(({ id }) => String(id) === outputs['release-id'])
    if (written && this.place === 'release' && !isOlder) this.releaseId = written.id
    const text = visible(written?.body ?? (publish === 'release' ? '' : this.text))
    const listed = this.work.filter(({ word }) =>
      result.release.listed.some(({ commits }) => commits.some(({ subject }) => countOf(subject, word))),
    )
    const isUnbroken = (work: Work): boolean => this.place === 'file' || !this.skipped.includes(work.release)
    if (!infos.some((info) => info.includes('which is released')))
      for (const work of [...listed, ...(tag ? [] : this.owed.splice(0))])
        if (work.fate === 'open' && this.isInPaths(work)) work.fate = 'listed'
    this.expectEntries(text, this.place === 'file' ? this.work : listed.filter(isUnbroken))
    for (const work of this.work.filter(({ fate, release }) => fate === 'reverted' && release === tag))
      if (countOf(text, work.word) && !isOlder)
        expect([work.words.length > 0, countOf(this.warnings.join(), work.word) > 0, text]).toEqual([true, true, text])
    this.expectWords()

    const before = this.texts
    await notes(inputs, trigger)
    expect(this.texts).toEqual(before)
    if (written && tag) written.draft = false
  }

  private expectEntries(text: string, works: Work[]): void {
    const counts = works.map(({ word, fate, words }) => {
      const count = countOf(text, word)
      const isRight = { listed: count === 1, deleted: count === 0 }[fate] ?? count <= 1
      const apart = fate === 'listed' ? words.filter((mine) => !countOf(entryAround(text, mine), word)) : []
      return isRight && apart.length === 0 ? [] : `${word} is ${fate}, is there ${count} times, and lacks [${apart}]`
    })
    expect([counts.flat(), text]).toEqual([[], text])
  }

  private expectWords(): void {
    const texts = [...this.texts, ...this.history.map(({ pr }) => pr?.body ?? '')].map(visible)
    const lost = [
      ...this.work.flatMap(({ word, words }) =>
        words.filter((mine) => !texts.some((text) => countOf(entryAround(text, mine), word))),
      ),
      ...this.remarks.filter((mine) => !texts.some((text) => countOf(text, mine))),
    ]
    const words = [...this.remarks, ...this.work.flatMap((work) => work.words)]
    const doubled = words.filter((mine) => texts.some((text) => countOf(text, mine) > 1))
    expect({ lost, doubled, texts }).toEqual({ lost: [], doubled: [], texts })
  }
}
