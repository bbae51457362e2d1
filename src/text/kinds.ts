export const KINDS = [
  'added',
  'changed',
  'deprecated',
  'removed',
  'fixed',
  'security',
  'dependency',
  'docs',
  'internal',
] as const

export type Kind = (typeof KINDS)[number]

/** Whether the kind changes what the product does for its users. */
export const isUserFacing = (kind: Kind): boolean => kind !== 'dependency' && kind !== 'docs' && kind !== 'internal'
