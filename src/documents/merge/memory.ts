// What a marker remembers between runs, and how that is written. This is stored data: see docs/marker.md.

import { deflateRawSync, inflateRawSync } from 'node:zlib'
import { LIMITS } from '../../shared/limits.js'
import { groupBy } from '../../shared/lists.js'
import type { Block, Fingerprint } from './blocks.js'
import { digest, isPullRef, isSubjectRef } from './refs.js'

export interface Memory {
  /** The blocks that were last generated. */
  base: Fingerprint[]
  /** Changes whose entries a person deleted. */
  declined: string[]
}

const TYPES = { h: 'heading', i: 'item', t: 'text' } as const
/** `hwk8lkok5st`, `ibaa7sy!k3x9q2.12`: type, hash, shape, the hash of what is shown, references. */
const FINGERPRINT = /^([hit])([\da-z]{6})([\da-z]{4})?(?:!([\da-z]{6}))?((?:\.[\da-z]{1,9})*)$/
/** `rx1y2z3~12~1~3.20`: a shared hash, then the entries #12, #13, and #16 with #20. */
const RUN = /^r([\da-z]{6})((?:~-?\d{0,9}(?:\.[\da-z]{1,9})*)+)$/

/** Opens the reference that is a block's `about`. */
const ABOUT = 'a'

/** Past this many blocks, entries share a hash with their neighbours, which keeps a marker small. */
const EXACT_BLOCKS = 150
const RUN_LENGTH = 20

const hashOfRun = (fingerprints: (Fingerprint | undefined)[]): string =>
  digest(fingerprints.map((fingerprint) => fingerprint?.hash).join(), 6)

/** A run's entries give their first number as the step from the one before. */
function writeRun(fingerprints: Fingerprint[]): string {
  let last = 0
  const entries = fingerprints.map(({ refs }) => {
    const [first = '', ...others] = refs.filter((ref) => !isSubjectRef(ref))
    if (!isPullRef(first)) return ['', first, ...others].join('.')
    const step = Number(first) - last
    last += step
    return [step, ...others].join('.')
  })
  return [`r${hashOfRun(fingerprints)}`, ...entries].join('~')
}

function readRun(hash: string, entries: string): Fingerprint[] {
  let last = 0
  return entries
    .split('~')
    .slice(1)
    .map((entry) => {
      const [step, ...others] = entry.split('.')
      last += Number(step)
      return { type: 'item', hash: `~${hash}`, refs: step ? [String(last), ...others] : others }
    })
}

export function writeBase(base: Fingerprint[]): string {
  const groups: { fingerprints: Fingerprint[]; isRun: boolean }[] = []
  for (const [index, fingerprint] of base.entries()) {
    const isRun =
      index >= EXACT_BLOCKS &&
      fingerprint.type === 'item' &&
      !fingerprint.shown &&
      fingerprint.refs.some((ref) => !isSubjectRef(ref))
    const last = groups.at(-1)
    if (isRun && last?.isRun && last.fingerprints.length < RUN_LENGTH) last.fingerprints.push(fingerprint)
    else groups.push({ fingerprints: [fingerprint], isRun })
  }
  const exact = ({ type, hash, shape = '', shown, refs, about }: Fingerprint): string =>
    [
      type.charAt(0) + hash + shape + (shown ? `!${shown}` : ''),
      ...refs,
      ...(about && !refs.includes(about) ? [ABOUT + about] : []),
    ].join('.')
  const plain = groups
    .map(({ fingerprints, isRun }) => (isRun ? writeRun(fingerprints) : exact(fingerprints[0] as Fingerprint)))
    .join(',')
  return base.length > EXACT_BLOCKS ? `z${deflateRawSync(plain).toString('base64url')}` : plain
}

function inflated(packed: string): string {
  try {
    return inflateRawSync(Buffer.from(packed, 'base64url'), { maxOutputLength: LIMITS.fileBytes }).toString()
  } catch {
    return '?'
  }
}

function readRefs(written: string): Pick<Fingerprint, 'refs' | 'about'> {
  const all = written.split('.').slice(1)
  const about = all.find((ref) => ref.startsWith(ABOUT))
  return { refs: all.filter((ref) => ref !== about), about: about?.slice(ABOUT.length) }
}

/** Undefined when any of it is damaged. */
export function readBase(written: string): Fingerprint[] | undefined {
  const base: Fingerprint[] = []
  for (const part of (written.startsWith('z') ? inflated(written.slice(1)) : written).split(',').filter(Boolean)) {
    const [, type, hash = '', shape, shown, refs = ''] = FINGERPRINT.exec(part) ?? []
    const run = RUN.exec(part)
    if (type) base.push({ type: TYPES[type as keyof typeof TYPES], hash, shape, shown, ...readRefs(refs) })
    else if (run) base.push(...readRun(run[1] ?? '', run[2] ?? ''))
    else return undefined
  }
  return base
}

/** For each fingerprint, the item of another text that cites the same. A change may be listed more than once. */
function counterparts(base: Fingerprint[], blocks: Block[]): (Block | undefined)[] {
  const keyOf = ({ type, refs }: Fingerprint): string => `${type} ${refs[0]}`
  const waiting = groupBy(blocks.toReversed(), keyOf)
  return base.map((fingerprint) => waiting.get(keyOf(fingerprint))?.pop())
}

/**
 * Gives the entries of runs their own hashes back, from whichever text still has the run whole. Failing that, an entry
 * that differs from the new text counts as edited, which keeps it.
 */
export function withRunsResolved(base: Fingerprint[], present: Block[], next: Block[]): Fingerprint[] {
  const runs = groupBy(
    [...base.keys()].filter((index) => base[index]?.hash.startsWith('~')),
    (index) => base[index]?.hash,
  )
  if (runs.size === 0) return base
  const [inPresent, inNext] = [counterparts(base, present), counterparts(base, next)]
  const resolved = [...base]
  for (const [hash, indexes] of runs) {
    const found = `~${hashOfRun(indexes.map((index) => inPresent[index]))}` === hash ? inPresent : inNext
    for (const index of indexes)
      resolved[index] = { ...(base[index] as Fingerprint), hash: found[index]?.hash ?? '000000' }
  }
  return resolved
}
