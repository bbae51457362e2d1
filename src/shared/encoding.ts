import { isUtf8 } from 'node:buffer'
import { InputError } from './errors.js'
import { LIMITS } from './limits.js'

type Charset = 'utf8' | 'utf16le' | 'utf16be' | 'latin1'

/** A file's text, with what it takes to write the same bytes back. Line ends are left as they are. */
export interface Decoded {
  text: string
  charset: Charset
  bom: boolean
}

export function checkSize(bytes: number, name: string, limit: number = LIMITS.fileBytes): void {
  if (bytes > limit)
    throw new InputError(`${name} is larger than the limit of ${limit / 2 ** 20} MiB. Split or shorten it.`)
}

function charsetOf(bytes: Buffer): Charset {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf16le'
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf16be'
  if (bytes.length % 2 === 0 && bytes[0] && bytes[1] === 0) return 'utf16le'
  if (bytes.length % 2 === 0 && bytes[0] === 0 && bytes[1]) return 'utf16be'
  return isUtf8(bytes) ? 'utf8' : 'latin1'
}

// Windows-1252 differs from Latin-1 only at 0x80 to 0x9f. Node 20's TextDecoder gets that range wrong.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/** Western text has an accent here and there. A run of high bytes is another code page, and a UTF-8 sequence means damage. */
function checkWestern(text: string, name: string): void {
  if (!/[\x80-\xff]{4}|[\xc2-\xc5][\x80-\xbf]|\xe2\x80|^\xef\xbb\xbf/.test(text)) return
  const line = text.split('\n').findIndex((each) => !isUtf8(Buffer.from(each, 'latin1'))) + 1
  throw new InputError(
    `${name}, line ${line}: the text is not valid UTF-8, and its encoding cannot be told. Save it as UTF-8.`,
    { file: name, line },
  )
}

/** The indentation and the bullets that open a line: `  - 1. ` */
const BULLETS = /^[ \t]*(?:(?:[-*+]|\d{1,9}[.)])[ \t]+){1,100}/

/** Each level of a list is read anew, so a very deep one takes minutes. */
function checkDepth(text: string, name: string): void {
  if (!new RegExp(`^[-*+.)\\d \\t]{${LIMITS.listDepth}}`, 'm').test(text)) return
  const open: number[] = []
  for (const [index, line] of text.split('\n').entries()) {
    // A row of dashes is a rule.
    if (!/[\p{L}\p{N}]/u.test(line)) continue
    for (const { index: column } of BULLETS.exec(line)?.[0].matchAll(/\S+/g) ?? []) {
      while ((open.at(-1) ?? -1) >= column) open.pop()
      open.push(column)
    }
    if (open.length > LIMITS.listDepth)
      throw new InputError(
        `${name}, line ${index + 1}: a list is nested deeper than the limit of ${LIMITS.listDepth} levels. Flatten it.`,
        { file: name, line: index + 1 },
      )
  }
}

/** Reads UTF-8 and UTF-16, with or without a byte-order mark, and Windows-1252. */
export function decode(bytes: Buffer, name: string): Decoded {
  checkSize(bytes.length, name)
  const charset = charsetOf(bytes)
  const whole = bytes.subarray(0, charset.startsWith('utf16') ? bytes.length - (bytes.length % 2) : undefined)
  let text = charset === 'utf16be' ? Buffer.from(whole).swap16().toString('utf16le') : whole.toString(charset)
  if (text.includes('\0')) throw new InputError(`${name} is not a text file that can be read. Save it as UTF-8.`)
  if (charset === 'latin1') {
    checkWestern(text, name)
    text = text.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252.charAt(char.charCodeAt(0) - 0x80))
  }
  checkDepth(text, name)
  const bom = text.startsWith('\ufeff')
  return { text: bom ? text.slice(1) : text, charset, bom }
}

export function encode({ text, charset, bom }: Decoded): Buffer {
  const marked = bom ? `\ufeff${text}` : text
  if (charset === 'utf16be') return Buffer.from(marked, 'utf16le').swap16()
  if (charset !== 'latin1') return Buffer.from(marked, charset)
  // Markdown shows a character reference as the character, so nothing is lost in a code page that lacks it.
  const narrow = (char: string): string =>
    WINDOWS_1252.includes(char) ? String.fromCharCode(0x80 + WINDOWS_1252.indexOf(char)) : `&#${char.codePointAt(0)};`
  return Buffer.from(marked.replace(/[\u0100-\u{10ffff}]/gu, narrow), 'latin1')
}
