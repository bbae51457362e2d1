// Finer ways to pick out changes than a config's own selectors. Only a translated config of another tool sets them.

import type { Step } from '../history/version.js'

export const MODES = ['any', 'all', 'only', 'exactly'] as const
export type Mode = (typeof MODES)[number]

/** Every part must hold. An empty list asks for nothing. */
export interface Condition {
  labels: string[]
  labelsMode: Mode
  paths: string[]
  pathsMode: Mode
  conventional?: { types: string[]; scopes: string[]; breaking?: boolean }
}

/** Takes a change that meets any of its conditions. Without any, it takes what no other does. */
export interface Category {
  when?: Condition[]
  /** Later categories do not see what this one takes. */
  exclusive?: boolean
}

export interface StepRule extends Category {
  step: Step
}

export interface StepRules {
  categories: StepRule[]
  resolvers: StepRule[]
}

export interface Filter {
  /** The config that says so. */
  file: string
  include: Condition[]
  exclude: Condition[]
}
