const MONTHS = 'January February March April May June July August September October November December'.split(' ')

export function formatDate(date: string, format: string): string {
  const [year = '', month = '', day = ''] = date.split('-')
  const parts: Record<string, string | undefined> = {
    YYYY: year,
    MMMM: MONTHS[Number(month) - 1],
    MMM: MONTHS[Number(month) - 1]?.slice(0, 3),
    MM: month,
    DD: day,
    D: String(Number(day)),
  }
  return format.replace(/YYYY|MMMM|MMM|MM|DD|D/g, (token) => parts[token] ?? token)
}
