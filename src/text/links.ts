// Reference links and relative ones mean nothing outside their file.

import { mapProse, maskCode } from './markdown.js'

/** What a file's links depend on. */
export interface LinkPlace {
  /** The addresses that reference links stand for, by their names in lower case. */
  addresses: Map<string, string>
  /** The file's own page. Without it, a relative link is left as its words. */
  page?: { root: string; path: string }
}

/** `[words]`, which may hold a badge: `[![build](ci.svg)]` */
const LABEL = String.raw`(!?)\[((?:[^[\]]|\[[^[\]]{0,200}\]){1,300})\]`
/** `(docs/a.md "title")` or `(<a b.md>)` */
const TARGET = String.raw`\((<[^<>]{0,300}>|(?:[^()\s]|\([^()\s]{0,50}\)){0,500})( +"[^"]{0,200}")?\)`
const LINK = new RegExp(String.raw`(?<!\\)${LABEL}(?:\[([^[\]]{0,100})\]|${TARGET}|(?!\())`, 'dg')
/** `<img src="docs/a.png"`, `<a href="docs/a.md"` */
const ATTRIBUTE = /(?<=<(?:a|img) [^<>]{0,200}?\b(src|href)=")[^"]{1,500}/g

function absolute(target: string, isImage: boolean, { page }: LinkPlace): string | undefined {
  if (/^(?:[a-z][\w+.-]*:|\/\/)/i.test(target)) return target
  if (!page) return undefined
  const root = isImage ? page.root.replace(/\/blob(?=\/[^/]+$)/, '/raw') : page.root
  const base = target.startsWith('/') ? `${root}/` : `${root}/${page.path}`
  const relative = target.replace(/^\//, '')
  return URL.canParse(relative, base) ? new URL(relative, base).href : undefined
}

/** A line of Markdown in which every link has its whole address. */
export function withWholeLinks(line: string, place: LinkPlace): string {
  let [result, done] = ['', 0]
  for (const match of maskCode(line).matchAll(LINK)) {
    const [whole = '', bang, label = '', name, target, title = ''] = (match.indices ?? []).map(
      (span) => span && line.slice(...span),
    )
    const written = target?.replace(/^<|>$/g, '') ?? place.addresses.get((name || label).toLowerCase())
    const words = label.includes('[') ? withWholeLinks(label, place) : label
    const url = written && absolute(written, Boolean(bang), place)
    const link = url ? `${bang}[${words}](${url === written ? (target ?? url) : url}${title})` : words
    result += line.slice(done, match.index) + (written === undefined ? whole.replace(label, () => words) : link)
    done = match.index + whole.length
  }
  return mapProse(result + line.slice(done), (prose) =>
    prose.replace(ATTRIBUTE, (target, attribute) => absolute(target, attribute === 'src', place) ?? target),
  )
}
