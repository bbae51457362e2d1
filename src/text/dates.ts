// Dates as people write them in headings, and a format that writes another date the same way.

const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6}'
const DAY = String.raw`\d{1,2}(?:st|nd|rd|th)?`
const YEAR = String.raw`(?:19|20)\d\d`
const FORMS = [
  String.raw`${YEAR}([-/.])\d\d?\1\d\d?`, // 2024-05-01
  String.raw`\d\d?([-/.])\d\d?\2${YEAR}`, // 1.5.2024
  String.raw`${MONTH}\.? ${DAY},? ${YEAR}`, // May 1st, 2024
  `${DAY}[ -](?:of )?${MONTH},?[ -]${YEAR}`, // 1 May 2024
  `${YEAR}[ -]${MONTH}[ -]${DAY}`, // 2024-May-01
  `${MONTH},? ${YEAR}`, // May 2024
]
const DATE = new RegExp(String.raw`(?<![A-Za-z\d.])(?:${FORMS.join('|')})(?!\.?\d)`)

export const withoutDates = (text: string): string => text.replace(DATE, '')

export const dateIn = (text: string): string | undefined => DATE.exec(text)?.[0]

/** A format such as `MMMM D, YYYY`. One date may leave a choice open, which the others then settle. */
export function dateFormatOf(date: string, others: string[]): string {
  const all = [date, ...others]
  const month = all.map((each) => /[A-Z][a-z]+/.exec(each)?.[0]).find((name) => name && name !== 'May')
  const isNamed = /[A-Z]/.test(date)
  const numbers = all.map((each) => each.match(/(?<!\d)\d\d?(?!\d)/g) ?? [])
  const isPadded = isNamed
    ? numbers.flat().some((number) => number.startsWith('0'))
    : numbers.flat().every((number) => number.length === 2)
  const isMonthFirst = /^\d{4}/.test(date) || numbers.some(([, second]) => Number(second) > 12)
  const [day, numberOfMonth] = isPadded ? ['DD', 'MM'] : ['D', 'M']
  const inNumbers = isMonthFirst ? [numberOfMonth, day] : [day, numberOfMonth]
  const slots = isNamed ? [day] : inNumbers
  return date.replace(/\d{4}|\d\d?(st|nd|rd|th)?|[A-Z][a-z]+/g, (part, ordinal) => {
    if (ordinal) return 'Do'
    if (/^\d/.test(part)) return part.length === 4 ? 'YYYY' : (slots.shift() ?? part)
    return (month?.length ?? 9) <= 3 || month === 'Sept' ? 'MMM' : 'MMMM'
  })
}

const MONTHS = 'January February March April May June July August September October November December'.split(' ')

const ordinal = (day: number): string =>
  `${day}${((day < 11 || day > 13) && ['th', 'st', 'nd', 'rd'][day % 10]) || 'th'}`

export function formatDate(date: string, format: string): string {
  const [year = '', month = '', day = ''] = date.split('-')
  const parts: Record<string, string | undefined> = {
    YYYY: year,
    MMMM: MONTHS[Number(month) - 1],
    MMM: MONTHS[Number(month) - 1]?.slice(0, 3),
    MM: month,
    DD: day,
    M: String(Number(month)),
    D: String(Number(day)),
    Do: ordinal(Number(day)),
  }
  return format.replace(/YYYY|MMMM|MMM|MM|DD|\bDo\b|D|\bM\b/g, (token) => parts[token] ?? token)
}
