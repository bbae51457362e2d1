// Titles of the numbered parts of one piece of work.

export const PART =
  /[ ,:–—-]{0,4}[([]?\b(?:(?:part|pt\.?|phase) ?#?(?:\d+|[IVX]+\b)(?:(?:\/| of )(?:\d+|n))?[)\]]?|(?<=[([])\d+\/(?:\d+|n)[)\]]):?/i

export const withoutPart = (title: string): string => title.replace(PART, '').trim() || title

/** What the parts have in common: the words before the part's number, if there are any. */
export const stemOf = (title: string): string => title.slice(0, Math.max(0, title.search(PART))) || withoutPart(title)
