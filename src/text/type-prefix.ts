// The `type(scope)!: ` that opens a conventional title.

export interface TypePrefix {
  /** In lower case. */
  type: string
  scope?: string
  isBreaking: boolean
  /** The title after it. */
  rest: string
}

/** `feat(cli)!: ` */
const PREFIX = /^(\w+)(?:\(([^\n]{0,100}?)\))?(!?): +/

/** Only the strict form. changes/title.ts rewrites the looser ones that people type into it. */
export function typePrefixOf(title: string): TypePrefix | undefined {
  const [whole, type = '', scope, bang] = PREFIX.exec(title) ?? []
  if (!whole) return undefined
  return { type: type.toLowerCase(), scope, isBreaking: bang === '!', rest: title.slice(whole.length) }
}

export const hasType = (title: string, ...types: string[]): boolean => types.includes(typePrefixOf(title)?.type ?? '')
