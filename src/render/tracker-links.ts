// Makes links of tracker keys, in text that is already escaped.

import { findKeys } from '../changes/tracker-keys.js'
import type { Config } from '../settings/config-schema.js'
import { urlPath } from '../shared/text.js'
import { mapProse } from '../text/markdown.js'

/** Links, addresses and character references, in which a key is part of something else. */
const TAKEN = /(\[[^[\]]{1,200}\]\(https?:\S{1,500}?\)|<?\b(?:https?:\/\/|www\.)\S+|&#?\w{1,32};)/

const hex = (char: string): string => `%${char.charCodeAt(0).toString(16).toUpperCase()}`

function linked(prose: string, config: Config): string {
  let [text, offset] = ['', 0]
  for (const { key, index, url } of findKeys(prose, config)) {
    const address = url
      .replaceAll('{match}', () => urlPath(key).replace(/[&+=]/g, hex))
      .replace(/[()<>[\]{}\\`|"]/g, hex)
    const [before, end] = [prose.slice(offset, index), index + key.length]
    const closer = before.endsWith('[') ? /^\\?\]/.exec(prose.slice(end))?.[0] : undefined
    text += closer ? before.replace(/\\?\[$/, '') : before
    // What stands before the bracket must neither make an image of the link nor escape it.
    const [, slashes = '', bang] = /(\\*)(!?)$/.exec(text.slice(-50)) ?? []
    if (bang && slashes.length % 2 === 0) text = `${text.slice(0, -1)}\\!`
    else if (!bang && slashes.length % 2) text += '\\'
    text += `[${key}](${address})`
    offset = end + (closer?.length ?? 0)
  }
  return text + prose.slice(offset)
}

export function withTrackerLinks(escaped: string, config: Config): string {
  if (!config.links?.length) return escaped
  return mapProse(escaped, (prose) =>
    prose
      .split(TAKEN)
      .map((part, index) => (index % 2 ? part : linked(part, config)))
      .join(''),
  )
}
