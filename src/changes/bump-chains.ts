// Which updates of a library follow on from each other, and how far each goes.
import { compareVersions, parseVersion, type Version } from '../history/version.js'
import type { Bump } from './change.js'

const STAGE = /^[-.]?(?:a|b|m|rc|alpha|beta|dev|pre|next|canary|snapshot)(?:[-.]?\d[\d.]*)?$/i

/** The least version in `^1.2`, `<2,>=1.2` or `v5`. A commit's hash is none, and a flavour such as `-jre` no part of one. */
function versionIn(text = ''): Version | undefined {
  const least = text.split(/, ?/).find((clause) => !clause.startsWith('<')) ?? text
  const [, core, suffix = ''] =
    /^[<>=~^! ]*v?(\d{1,6}(?:\.\d+){0,3})([-.+][\w.+-]*|(?<=\.\d+)[a-z]+\d*)?(?:,|$)/i.exec(least) ?? []
  return core ? parseVersion(`${core}${core.includes('.') ? '' : '.0'}${STAGE.test(suffix) ? suffix : ''}`) : undefined
}

/** A ceiling says nothing about a floor, nor a year about a number of the scheme that replaced it. */
function order(a = '', b = ''): number | undefined {
  const [left, right] = [versionIn(a), versionIn(b)]
  const schemeOf = (text: string, { numbers: [first = 0] }: Version): string =>
    `${/^<[^>]*$/.test(text)} ${first > 1999}`
  return left && right && schemeOf(a, left) === schemeOf(b, right) ? compareVersions(left, right) : undefined
}

function crossesMajor(a: string | undefined, b: string | undefined): boolean {
  const [left, right] = [versionIn(a), versionIn(b)]
  return Boolean(left && right && left.numbers[0] !== right.numbers[0])
}

export const isDowngrade = ({ from, to, verb }: Bump): boolean => (order(from, to) || Number(verb === 'downgrade')) > 0

/** Before 1.0 the second number is the one that breaks. Renovate writes only the first number of a new major version. */
export function isMajor({ from, to = '' }: Bump): boolean {
  if (!from) return /^v\d+$/.test(to)
  const [before, after] = [versionIn(from)?.numbers, versionIn(to)?.numbers]
  return crossesMajor(from, to) || (before?.[0] === 0 && after?.[0] === 0 && before[1] !== after[1])
}

export const isUndone = ({ from, to }: Bump): boolean => from !== undefined && from === to

export const libraryOf = (bump: Bump): string => bump.name.toLowerCase()

/** An update that was not listed may lie between the two, but a step back or to another major means another copy. */
function continues(earlier: Bump, later: Bump): boolean {
  const [here, there] = [earlier.folders, later.folders]
  if (here && there && !here.some((folder) => there.includes(folder))) return false
  if (earlier.from === later.from && earlier.to === later.to) return true
  if (!later.from) return later.verb === 'downgrade' || (order(earlier.to, later.to) ?? 0) <= 0
  return (order(earlier.to, later.from) ?? 0) <= 0 && !crossesMajor(earlier.to, later.from)
}

/** `steps` has the bumps of each change, oldest change first. Two bumps of one change are never one chain. */
export function chainBumps(steps: Bump[][]): Bump[][] {
  const chains: Bump[][] = []
  const byLibrary = new Map<string, Bump[][]>()
  for (const step of steps) {
    for (const bump of step) {
      const known = byLibrary.get(libraryOf(bump)) ?? []
      const open = known.filter((chain) =>
        chain.slice(-1).some((last) => !step.includes(last) && continues(last, bump)),
      )
      const chain = open.find((each) => each.at(-1)?.to === bump.from) ?? open.at(-1) ?? []
      if (chain.push(bump) > 1) continue
      chains.push(chain)
      byLibrary.set(libraryOf(bump), [...known, chain])
    }
  }
  return chains
}

/** Each chain once, from its first version to its last. */
export const foldBumps = (steps: Bump[][]): Bump[] =>
  chainBumps(steps).flatMap(([first, ...later]) =>
    first ? { ...first, to: (later.at(-1) ?? first).to, verb: (later.at(-1) ?? first).verb } : [],
  )
