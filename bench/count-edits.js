// How far our section for a release is from the one that its maintainers wrote.
import { register } from 'node:module'

register('../__tests__/support/typescript.js', import.meta.url)
const { entriesIn } = await import('../src/documents/changelog/entries.js')
const { parseChangelog } = await import('../src/documents/changelog/parse.js')
const { isSameVersion, parseVersion } = await import('../src/history/version.js')
const { commonest, countShared } = await import('../src/shared/lists.js')
const { dateIn } = await import('../src/text/dates.js')
const { dialectOf } = await import('../src/text/dialect.js')
const { textOf } = await import('../src/text/scan.js')
const { stemsOf } = await import('../src/text/words.js')

/** A text without what differs from one release or change to the next. */
const outline = (text) =>
  text
    .replace(/https?:[^\s)>]+/g, '')
    .replace(dateIn(text) ?? '\0', 'date')
    .replace(/\d+/g, '0')
    .replace(/\s+/g, ' ')

function sectionsIn(file, text) {
  const changelog = parseChangelog(text, dialectOf(file, text))
  const { lines } = changelog
  const describe = (entry) => ({
    line: `${entry.words} ${entry.citations.map(({ number }) => number)}`,
    stems: stemsOf(entry.words),
    numbers: new Set(entry.citations.flatMap(({ number }) => number ?? [])),
    heading: entry.heading && lines[entry.heading.start].trim(),
    form: formOf(entry, lines),
  })
  return changelog.sections.map((section) => ({
    ...section,
    title: outline(lines[section.heading.end - (lines[section.heading.start].startsWith('#') ? 1 : 2)] ?? ''),
    entries: entriesIn(section.body, changelog).map(describe),
  }))
}

/** Its bullet, where and how it cites, and whether it links a commit. */
function formOf({ piece, framed: { lead, trail } }, lines) {
  const cited = ({ marks }) => outline(marks.find(({ number }) => number)?.text ?? '')
  const hasHash = [...lead.marks, ...trail.marks].some(({ sha }) => sha)
  return [textOf(piece, lines).trim().charAt(0), cited(lead), cited(trail), hasHash].join()
}

/** Two entries are about one change if they cite it, or share half of the shorter one's words. */
function closeness(a, b) {
  if (a.line === b.line) return Infinity
  const words = countShared(a.stems, b.stems) / Math.max(1, Math.min(a.stems.size, b.stems.size))
  return words + Math.min(1, countShared(a.numbers, b.numbers))
}

/** Each of `entries` with its counterpart, the closest first. */
function match(entries, others) {
  const candidates = entries.flatMap((entry) => others.map((other) => [closeness(entry, other), entry, other]))
  const [found, used] = [new Map(), new Set()]
  for (const [, entry, other] of candidates.filter(([score]) => score >= 0.5).sort(([a], [b]) => b - a || 0)) {
    if (found.has(entry) || used.has(other)) continue
    found.set(entry, other)
    used.add(other)
  }
  return found
}

/** The three texts are the changelog before the release, after our run, and at the tag. */
export function countEdits({ file, tag, ...texts }) {
  const [earlier, ours, theirs] = [texts.earlier, texts.ours, texts.theirs].map((text) => sectionsIn(file, text))
  const releaseIn = (sections) =>
    sections.find(({ version }) => isSameVersion(version, parseVersion(tag))) ?? { entries: [] }
  const linesOf = (sections) => new Set(sections.flatMap(({ entries }) => entries.map(({ line }) => line)))
  const [written, wanted, before] = [releaseIn(ours), releaseIn(theirs), linesOf(earlier)]

  const found = match(written.entries, wanted.entries)
  const added = written.entries.filter(({ line }) => !before.has(line))
  const welcome = added.filter((entry) => found.has(entry))
  const usualForm = (entries) => commonest(entries.map(({ form }) => form))
  const faultsOfForm = [
    written.isPending || written.title !== wanted.title,
    usualForm(welcome) !== usualForm(welcome.map((entry) => found.get(entry))),
    texts.ours.includes('release-notes:start'),
  ]
  const misfiled = welcome.filter((entry) => entry.heading !== found.get(entry).heading)
  // To replace a line is one edit.
  const lines = Math.max(added.length - welcome.length, wanted.entries.length - found.size)

  const waiting = earlier.filter(({ isPending }) => isPending).flatMap(({ entries }) => entries)
  const [kept, published] = [linesOf(ours), linesOf(theirs)]
  return {
    entries: wanted.entries.length,
    edits: lines + misfiled.length + faultsOfForm.filter(Boolean).length,
    // The heading, and each line that was not waiting.
    byHand: 1 + wanted.entries.length - match(waiting, wanted.entries).size,
    lost: [...before].filter((line) => published.has(line) && !kept.has(line)).length,
  }
}
