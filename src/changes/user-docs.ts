// The pages that users read, as against those that a project keeps for itself.
import { anyOf, either } from '../shared/patterns.js'
import { roleOf } from './roles.js'

const NOT_FOR_USERS = anyOf([
  `(?:^|/)${either(String.raw`\.\w+, internal[\w-]*, adrs?, decisions, rfcs?, proposals, designs?, specs?, plans, dev,
    development, contributing, skills, prompts, criteria, release[-_]?notes, blog, examples?, stories`)}/`,
  `(?:^|/)${either('roadmap, todo, development, architecture, skill, licen[sc]e, security, acknowledge?ments')}\\.\\w+$`,
])

/** A plan, a design or the like, which may tell of what was never built. */
export const isForMaintainers = (path: string): boolean => NOT_FOR_USERS.test(path)

const DOCS_FOLDER = /(?:^|\/)(?:docs?|documentation|website|site|guides?|manual|book|content)\//i

const PACKAGE_PAGE = /(?:^|\/)(?:packages|crates)\/[^/]+\/readme\.\w+$/i

/** Beside the code, only the front page, a package's own, and a docs site's own pages count. */
export const isUserPage = (path: string): boolean =>
  /\.(?:mdx?|rst)$/i.test(path) &&
  roleOf(path) === 'docs' &&
  !NOT_FOR_USERS.test(path) &&
  (DOCS_FOLDER.test(path) || !path.includes('/') || PACKAGE_PAGE.test(path) || /\.mdx$/i.test(path))

/** The README of the folder that a change is scoped to is that part's front page. */
export const isPageFor = (path: string, scope: string | undefined): boolean =>
  isUserPage(path) ||
  (Boolean(scope) &&
    !NOT_FOR_USERS.test(path) &&
    roleOf(path) === 'docs' &&
    `/${path}`.toLowerCase().endsWith(`/${scope}/readme.md`.toLowerCase()))

/** Such a page lists everything, and is often generated. */
export const isReferencePage = (path: string): boolean => /(?:^|[/_-])(?:api|reference)(?:[/_-]|\.\w+$)/i.test(path)
