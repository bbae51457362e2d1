// GitHub cuts a long subject when it makes a pull request's title of it, and starts the description with the rest.

import { boundedTitle } from '../history/messages.js'
import { oneLine } from '../shared/text.js'
import { bareSubject } from './subject.js'

const CUT = /(?:…|\.{3})$/
/** A squash wraps the description, and so may break the rest into lines. */
const REST = /^(?:…|\.{3})((?:[^\n]{40,80}\n(?=[a-z])){0,5}[^\n]{1,500})\s*/
const TEMPLATE_COMMENT = /^<!--[^>]{0,2000}-->\s*/

/** The whole title, from the description or from one of the `subjects` that it may have been made of. */
export function rejoin(title: string, body: string, subjects: string[]): { title: string; body: string } {
  if (!CUT.test(title)) return { title, body }
  const start = title.replace(CUT, '')
  const written = body.replace(TEMPLATE_COMMENT, '')
  const [taken, rest] = REST.exec(written) ?? []
  if (taken) return { title: bareSubject(oneLine(start + rest)).subject, body: written.slice(taken.length) }
  const [firstLine = ''] = body.split('\n', 1)
  const isWhole = (line: string): boolean => line.startsWith(start) && line.length > title.length && !line.includes('…')
  if (isWhole(firstLine))
    return { title: bareSubject(boundedTitle(firstLine)).subject, body: body.slice(firstLine.length).trim() }
  return { title: subjects.map((subject) => bareSubject(subject).subject).find(isWhole) ?? title, body }
}
