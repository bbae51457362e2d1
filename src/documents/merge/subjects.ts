import { indexBy, once, unique } from '../../shared/lists.js'
import { wordsOf } from '../../shared/text.js'
import { type Block, citesChange } from './blocks.js'

/** A change, as far as the merge needs to know it. */
export interface Subject {
  refs: string[]
  title: string
}

/** Comparing every uncited line with every title stops being cheap here. */
const MOST_COMPARISONS = 250_000

/** Gives generated blocks what they stand for but do not show: a commit's subject, or all of it where nothing is cited. */
export function withHiddenRefs(blocks: Block[], subjects: Subject[]): Block[] {
  const byRef = indexBy(subjects, ({ refs }) => refs)
  // A style may have put the first word into another tense.
  const stems = once(() =>
    subjects
      .map((subject) => ({
        subject,
        stem: wordsOf(subject.title)
          .slice(wordsOf(subject.title).length > 2 ? 1 : 0)
          .join(' '),
      }))
      .sort((a, b) => b.stem.length - a.stem.length),
  )
  const canCompare = blocks.length * subjects.length <= MOST_COMPARISONS && !blocks.some(citesChange)
  const toldBy = ({ text }: Block): string[] => {
    const words = `${wordsOf(text.split('\n\n', 1)[0] ?? '').join(' ')} `
    return stems().find(({ stem }) => stem && words.includes(`${stem} `))?.subject.refs ?? []
  }
  return blocks.map((block) => {
    const shown = block.refs.length === 0 && block.type === 'item' && canCompare ? toldBy(block) : block.refs
    const isNumbered = shown.some((ref) => /^\d/.test(ref))
    const keys = isNumbered
      ? []
      : shown.flatMap((ref) => byRef.get(ref)?.[0]?.refs.filter((other) => other.startsWith('k')) ?? [])
    return {
      ...block,
      refs: unique([...shown.filter((ref) => block.refs.length || !isNumbered || /^\d/.test(ref)), ...keys]),
    }
  })
}
