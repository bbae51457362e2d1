export const id = 794;
export const ids = [794];
export const modules = {

/***/ 2859:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   s3: () => (/* binding */ PART),
/* harmony export */   yB: () => (/* binding */ withoutPart)
/* harmony export */ });
// Titles of the numbered parts of one piece of work.
const PART = /[ ,:–—-]{0,4}[([]?\b(?:(?:part|pt\.?|phase) ?#?(?:\d+|[IVX]+\b)(?:(?:\/| of )(?:\d+|n))?[)\]]?|(?<=[([])\d+\/(?:\d+|n)[)\]]):?/i;
const withoutPart = (title) => title.replace(PART, '').trim() || title;
/** What the parts have in common: the words before the part's number, if there are any. */
const stemOf = (title) => title.slice(0, Math.max(0, title.search(PART))) || withoutPart(title);


/***/ }),

/***/ 6418:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OB: () => (/* binding */ withoutKeyScope),
/* harmony export */   WB: () => (/* binding */ findKeys),
/* harmony export */   jR: () => (/* binding */ withKeys)
/* harmony export */ });
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(192);
/* harmony import */ var _shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1680);
// The keys of other trackers, such as SHOP-41, that the config's `links` name.


const compile = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((pattern) => new RegExp(String.raw `(?<!\w)(?:${pattern})(?!\w)`, 'g'));
/** Whole words only, in order. Where two overlap, the one that starts first counts, and then the earlier rule. */
function findKeys(text, { links = [] }) {
    const found = links.flatMap(({ pattern, url }) => [...text.matchAll(compile(pattern))].map(({ 0: key, index }) => ({ key, index, url })));
    const keys = [];
    for (const each of found.sort((a, b) => a.index - b.index)) {
        const last = keys.at(-1);
        const isFree = !last || last.index + last.key.length <= each.index;
        // A loose pattern can take in markup, which would end the link.
        if (isFree && /^[^\s[\]\\`<>*{}|](?:[^[\]\\`<>*{}|]{0,100})$/.test(each.key))
            keys.push(each);
    }
    return keys;
}
const keysIn = (text, config) => (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .splitCodeSpans */ .ZT)(text).flatMap((piece, index) => (index % 2 ? [] : findKeys(piece, config).map(({ key }) => key)));
/** In `fix(SHOP-41): …`, the key is no area of the product. */
function withoutKeyScope(change, config) {
    const keys = change.scope && config.links?.length ? keysIn(change.scope, config) : [];
    const rest = keys.reduce((scope, key) => scope.replace(key, ''), change.scope ?? '');
    return keys.length > 0 && !/\w/.test(rest) ? { ...change, scope: undefined } : change;
}
/** Titles lose the keys that they start with. This puts those behind the words, unless `beside` shows them. */
function withKeys(words, { subject }, config, beside = '') {
    if (!config.links?.length)
        return words;
    const shown = keysIn(`${words} ${beside}`, config);
    const lost = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(keysIn(subject, config)).filter((key) => !shown.includes(key));
    return lost.length ? words.replace(/\.?$/, (stop) => ` (${lost.join(', ')})${stop}`) : words;
}


/***/ }),

/***/ 2156:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z8: () => (/* binding */ isUserPage),
/* harmony export */   l8: () => (/* binding */ isReferencePage),
/* harmony export */   r5: () => (/* binding */ isPageFor)
/* harmony export */ });
/* harmony import */ var _shared_patterns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4170);
/* harmony import */ var _roles_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8256);
// The pages that users read, as against those that a project keeps for itself.


const NOT_FOR_USERS = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)([
    `(?:^|/)${(0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .either */ .gP)(String.raw `\.\w+, internal[\w-]*, adrs?, decisions, rfcs?, proposals, designs?, specs?, plans, dev,
    development, contributing, skills, prompts, criteria, release[-_]?notes, blog, examples?, stories`)}/`,
    `(?:^|/)${(0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .either */ .gP)('roadmap, todo, development, architecture, skill, licen[sc]e, security, acknowledge?ments')}\\.\\w+$`,
]);
const DOCS_FOLDER = /(?:^|\/)(?:docs?|documentation|website|site|guides?|manual|book|content)\//i;
const PACKAGE_PAGE = /(?:^|\/)(?:packages|crates)\/[^/]+\/readme\.\w+$/i;
/** Beside the code, only the front page, a package's own, and a docs site's own pages count. */
const isUserPage = (path) => /\.(?:mdx?|rst)$/i.test(path) &&
    (0,_roles_js__WEBPACK_IMPORTED_MODULE_0__/* .roleOf */ .kp)(path) === 'docs' &&
    !NOT_FOR_USERS.test(path) &&
    (DOCS_FOLDER.test(path) || !path.includes('/') || PACKAGE_PAGE.test(path) || /\.mdx$/i.test(path));
/** The README of the folder that a change is scoped to is that part's front page. */
const isPageFor = (path, scope) => isUserPage(path) ||
    (Boolean(scope) &&
        !NOT_FOR_USERS.test(path) &&
        (0,_roles_js__WEBPACK_IMPORTED_MODULE_0__/* .roleOf */ .kp)(path) === 'docs' &&
        `/${path}`.toLowerCase().endsWith(`/${scope}/readme.md`.toLowerCase()));
/** Such a page lists everything, and is often generated. */
const isReferencePage = (path) => /(?:^|[/_-])(?:api|reference)(?:[/_-]|\.\w+$)/i.test(path);


/***/ }),

/***/ 9662:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h3: () => (/* binding */ pullReference),
/* harmony export */   mz: () => (/* binding */ releaseAddress),
/* harmony export */   xq: () => (/* binding */ pagesAddress)
/* harmony export */ });
/* harmony import */ var _messages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9254);

const FORGES = {
    github: { sign: '#', pages: '', pulls: 'pull' },
    gitlab: { sign: '!', pages: '/-', pulls: 'merge_requests' },
    gitea: { sign: '#', pages: '', pulls: 'pulls' },
    bitbucket: { sign: '#', pages: '', pulls: 'pull-requests' },
    azure: { sign: '!', pages: '', pulls: 'pullrequest' },
    other: { sign: '#', pages: '' },
};
/** A server of one's own has any name, and then its merges tell what it is. */
function forgeOf({ serverUrl, history }) {
    if (history.confirmed || /\bgithub\b|\.ghe\.com$/.test(serverUrl))
        return 'github';
    if (/\bgitlab\b/.test(serverUrl))
        return 'gitlab';
    if (/\b(?:gitea|forgejo|codeberg)\b/.test(serverUrl))
        return 'gitea';
    for (const { home } of history.pulls.values())
        if (home)
            return home.forge;
    return 'github';
}
/** What `/commit/…` and `/compare/…` are appended to. */
const pagesAddress = (site) => site.history.repository && `${site.serverUrl}/${site.history.repository}${FORGES[forgeOf(site)].pages}`;
const releaseAddress = (site, tag) => site.history.repository && `${pagesAddress(site)}/releases/${forgeOf(site) === 'gitlab' ? '' : 'tag/'}${tag}`;
/** In a mirror, a pull request of another forge has a link only if its merge gave the address. */
function pullReference(site, number) {
    const { repository, pulls } = site.history;
    const [here, home] = [forgeOf(site), pulls.get(number)?.home];
    // On GitLab, "#12" in a subject is an issue.
    if (here === 'gitlab' && !home)
        return { text: `#${number}`, url: repository && `${pagesAddress(site)}/issues/${number}` };
    const { sign, pages, pulls: folder } = FORGES[home?.forge ?? here];
    const server = home?.server ?? (!home || home.forge === here ? site.serverUrl : undefined);
    const project = home?.project ?? repository;
    return {
        text: `${home?.server || (0,_messages_js__WEBPACK_IMPORTED_MODULE_0__/* .isOurs */ .MU)(project, repository) ? '' : project}${sign}${number}`,
        url: server && project && folder && `${server}/${project}${pages}/${folder}/${number}`,
    };
}


/***/ }),

/***/ 2208:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O7: () => (/* binding */ heaviestFirst),
  n2: () => (/* binding */ isNewThing),
  XJ: () => (/* binding */ pickHighlights)
});

// UNUSED EXPORTS: isChosen

// EXTERNAL MODULE: ./src/changes/kinds/labels.ts
var labels = __webpack_require__(3354);
// EXTERNAL MODULE: ./src/changes/kinds/wording.ts
var wording = __webpack_require__(4733);
// EXTERNAL MODULE: ./src/changes/roles.ts
var roles = __webpack_require__(8256);
// EXTERNAL MODULE: ./src/changes/selectors.ts
var selectors = __webpack_require__(2235);
// EXTERNAL MODULE: ./src/changes/user-docs.ts
var user_docs = __webpack_require__(2156);
// EXTERNAL MODULE: ./src/settings/kinds.ts
var kinds = __webpack_require__(5634);
// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/changes/combine.ts
var combine = __webpack_require__(4768);
// EXTERNAL MODULE: ./src/shared/sentences.ts
var sentences = __webpack_require__(907);
;// CONCATENATED MODULE: ./src/notes/features.ts



const IDENTIFIER = /`[^`]{3,80}`|--[a-z][\w-]+|\b\w+(?:_\w+|[a-z][A-Z]\w+)\b/g;
function keysOf({ title, scope, issues, files = [], newPages = [] }, allNewPages) {
    const stems = [...(0,sentences/* stemsOf */.gz)(title)];
    const pairs = stems.slice(1).map((stem, at) => `${stems[at]} ${stem}`);
    const identifiers = title.match(IDENTIFIER)?.map((name) => name.replace(/`|\(\)/g, '')) ?? [];
    const pages = files.filter((file) => (0,user_docs/* isUserPage */.Z8)(file) && !(0,user_docs/* isReferencePage */.l8)(file));
    return [
        ...issues.map(({ number }) => `issue ${number}`),
        ...(scope ? [...identifiers, ...pairs].map((name) => `scope ${scope.toLowerCase()} ${name}`) : []),
        ...(pages.length > 3 ? newPages : pages.filter((page) => allNewPages.has(page))).map((page) => `page ${page}`),
        // Much goes into a long-standing page, so there the titles must agree too.
        ...(pages.length === 1 ? stems.map((stem) => `page ${pages[0]} ${stem}`) : []),
    ];
}
/** Each change is in exactly one group. Only additions and improvements join, and a group has an addition. */
function intoFeatures(changes) {
    const newPages = new Set(changes.flatMap((change) => change.newPages ?? []).filter((page) => !/readme/i.test(page)));
    const canJoin = ({ kind, breaking }) => !breaking && (kind === 'added' || kind === 'changed');
    const partsOf = new Map();
    const firsts = (0,combine/* joinBy */.MZ)(changes, (change) => (canJoin(change) ? keysOf(change, newPages) : []), (parts) => {
        partsOf.set(parts[0], parts);
        return parts[0];
    });
    return firsts.flatMap((first) => {
        const parts = partsOf.get(first) ?? [first];
        return parts.some(({ kind }) => kind === 'added') ? [parts] : parts.map((part) => [part]);
    });
}

// EXTERNAL MODULE: ./src/notes/prose/lifted.ts
var lifted = __webpack_require__(8717);
// EXTERNAL MODULE: ./src/notes/prose/tense.ts
var tense = __webpack_require__(2426);
;// CONCATENATED MODULE: ./src/notes/highlights.ts










const KIND_WEIGHT = { security: 4, added: 3, removed: 1.5, deprecated: 1, changed: 1 };
const CHOSEN = 100;
const MOST_DESCRIPTIONS_READ = 20;
const isChosen = (change) => change.highlight ?? change.labels.some(labels/* isHighlightLabel */.Lm);
/** What people did that shows a change to matter. Its size is no such thing. */
function evidenceFor(change) {
    const { kind, issues, newPages, passage, ownEntries, pulls, isBackport } = change;
    const asked = Math.min(3, issues.length);
    const isStep = ownEntries?.some(({ step }) => step === 'minor' || step === 'major');
    const stated = (isChosen(change) ? CHOSEN : 0) + (isStep ? 3 : 0);
    // A fix is seldom why people upgrade, unless many asked for it.
    if (kind !== 'added' && kind !== 'changed')
        return stated + (asked > 1 ? asked / 2 : 0);
    const isExplained = passage && !(0,user_docs/* isReferencePage */.l8)(passage.page) && Boolean(passage.example ?? passage.heading);
    const isFeature = kind === 'added';
    return (stated +
        (newPages?.length ? 4 : isExplained && isFeature ? 3 : 0) +
        (isFeature || asked > 1 ? asked : 0) +
        (isFeature && pulls.length > 1 && !isBackport ? 2 : 0));
}
function weightOf(change) {
    const size = Math.log2(1 + (change.files?.filter((file) => (0,roles/* roleOf */.kp)(file) === 'product').length ?? 0));
    return evidenceFor(change) + (change.breaking ? 4 : 0) + (KIND_WEIGHT[change.kind] ?? 0) + Math.min(4, size) / 4;
}
function byWeight(items, weigh) {
    return items
        .map((item) => ({ item, weight: weigh(item) }))
        .sort((a, b) => b.weight - a.weight)
        .map(({ item }) => item);
}
const heaviestFirst = (changes) => byWeight(changes, weightOf);
/** "feat: refine the layout" and "feat: frame refactor" bring nothing new, whatever their prefix. */
const isNewThing = ({ kind, title, breaking }) => kind === 'added' && !breaking && !tense/* NAMES_WORK */.Ni.test(title) && ((0,wording/* kindOfVerb */.l7)(title) ?? 'added') === 'added';
/** New features with no evidence, those first that have more to say than a title. A section needs that. */
function plainFeatures(changes, { facts, highlights, layout }) {
    const features = heaviestFirst(changes.filter(({ kind, title, breaking }) => kind === 'added' && !breaking && !tense/* NAMES_WORK */.Ni.test(title)));
    const described = (facts?.includes('examples') ? features : [])
        .slice(0, MOST_DESCRIPTIONS_READ)
        .filter((change) => change.details || change.passage?.sentences.length || (0,lifted/* describedIn */.lz)(change).length);
    const canStandAlone = highlights?.repeat || layout === 'site';
    return (0,lists/* unique */.Am)([...described, ...(canStandAlone ? features.filter(isNewThing) : [])]);
}
/** In a release with nothing new, what it breaks is the news, where someone has said why. */
const explainedBreaks = (changes, { facts }) => (facts?.includes('examples') ? changes.filter((change) => change.breaking) : [])
    .slice(0, MOST_DESCRIPTIONS_READ)
    .filter((change) => (0,lifted/* describedIn */.lz)(change).length);
/** A feature is told by the change that someone chose, else by the one that introduced it. */
const leadFirst = (parts) => byWeight(parts, (part) => (isChosen(part) ? CHOSEN : 0) +
    (part.kind === 'added' ? 4 : 0) +
    (part.newPages?.length ? 2 : 0) +
    (part.passage ? 1 : 0));
/** The highlighted features, each as its changes, the leading one first. */
function pickHighlights(listed, config, isFeatureRelease) {
    const { min = 0, max = 0, featureMax = max, repeat } = config.highlights ?? {};
    // Where a change appears once, a breaking one belongs in the section that warns of it.
    const isTaken = (change) => !repeat && Boolean(change.breaking) && Boolean(config.sections?.some((rule) => rule.breaking));
    const candidates = listed.filter((change) => change.highlight !== false && ((0,kinds/* isUserFacing */.Qx)(change.kind) || isChosen(change)) && !isTaken(change));
    const earned = byWeight(intoFeatures(candidates).filter((parts) => parts.length > 1 || parts.some(evidenceFor)), (parts) => Math.max(...parts.map(weightOf)) + Math.min(4, 2 * (parts.length - 1))).map(leadFirst);
    // They stand in where nothing stands out. On a docs site, each also needs a topic for its own version line.
    const open = earned.length === 0 || config.layout === 'site' ? Math.max(0, min - earned.length) : 0;
    const taken = new Set(earned.flat());
    const others = open ? candidates.filter((change) => !taken.has(change)) : [];
    const plain = plainFeatures(others, config);
    const standIns = plain.length > 0 || !repeat ? plain : explainedBreaks(others, config);
    const features = [...earned, ...standIns.slice(0, open).map((change) => [change])];
    const count = Math.max(features.filter((parts) => parts.some(isChosen)).length, isFeatureRelease ? featureMax : max);
    const areas = config.areas ?? [];
    const theme = ([lead]) => {
        const area = lead && (0,selectors/* select */.Lt)(areas, lead);
        return area ? areas.indexOf(area) : areas.length;
    };
    return features.slice(0, count).sort((a, b) => theme(a) - theme(b));
}


/***/ }),

/***/ 8538:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E5: () => (/* binding */ bumped),
  yU: () => (/* binding */ nextVersion),
  CO: () => (/* binding */ previousVersion),
  Ug: () => (/* binding */ stepTaken)
});

// EXTERNAL MODULE: ./src/changes/change.ts
var change = __webpack_require__(1193);
// EXTERNAL MODULE: ./src/history/prerelease.ts
var history_prerelease = __webpack_require__(4356);
// EXTERNAL MODULE: ./src/history/range.ts
var history_range = __webpack_require__(3501);
// EXTERNAL MODULE: ./src/history/version.ts
var history_version = __webpack_require__(5344);
// EXTERNAL MODULE: ./src/settings/drafter/rules.ts
var rules = __webpack_require__(481);
// EXTERNAL MODULE: ./src/settings/kinds.ts
var kinds = __webpack_require__(5634);
;// CONCATENATED MODULE: ./src/notes/calendar.ts
const partsOf = ({ core }) => core.split(/\D/);
const isPadded = (part = '') => /^0\d$/.test(part);
const isYear = (number = 0) => number >= 2000 && number < 2200;
const isCompactDate = ({ core }) => /^20\d\d(?:0[1-9]|1[0-2])(?:[0-3]\d)?(?!\d)/.test(core);
/** A short year is known by a padded month, as in 25.04. */
function isCalendar(version, releases) {
    const isShort = ({ numbers: [year = 0, month = 0] }) => year >= 10 && year < 100 && month >= 1 && month <= 12;
    const hasPaddedMonth = (other) => isShort(other) && isPadded(partsOf(other)[1]);
    return (isYear(version.numbers[0]) ||
        isCompactDate(version) ||
        (isShort(version) && [version, ...releases].some(hasPaddedMonth)));
}
/** A third number is the day if it is ever padded. It counts the month's releases if it is ever 0 or cannot be a day. */
function hasDay(previous, peers, previousDate = '') {
    const [year, month, third] = previous.numbers;
    if (third === undefined)
        return false;
    if (previous.separator === '-' || peers.some((peer) => isPadded(partsOf(peer)[2])))
        return true;
    if (peers.some(({ numbers: [, , other = 1] }) => other === 0 || other > 31))
        return false;
    const [, madeMonth, madeDay] = previousDate.split(/\D/).map(Number);
    const follows = peers.some(({ numbers }) => numbers.slice(0, 3).join() === [year, month, third - 1].join());
    return !follows && (third > 12 || (third > 1 && madeMonth === month && madeDay === third));
}
/** The date's numbers if they are later than the previous version's, else that version with its counter raised. */
function advance(previous, today, counterStart) {
    const differing = today.findIndex((part, index) => Number(part) !== previous.numbers[index]);
    if (Number(today[differing]) > (previous.numbers[differing] ?? 0))
        return [...today, ...counterStart]
            .map((part, index) => (index ? (previous.core.match(/\D/g)?.[index - 1] ?? previous.separator) : '') + part)
            .join('');
    if (previous.numbers.length <= today.length)
        return `${previous.core}${previous.separator === '_' ? '_' : '.'}1`;
    return previous.core.replace(/\d+$/, (counter) => String(Number(counter) + 1).padStart(counter.length, '0'));
}
/** The first of a day's releases has a counter only where every release has one. */
function counterAfter(dateParts, previous, peers) {
    const counters = [previous, ...peers].map((peer) => partsOf(peer).slice(dateParts).join('-'));
    const least = counters.find((counter) => /^0+$/.test(counter)) ?? counters.find((counter) => /^0*1$/.test(counter));
    return least && counters.every(Boolean) ? [least] : [];
}
function nextCalendar(previous, date, { releases, previousDate }) {
    const [fullYear = '', month = '', day = ''] = date.split('-');
    const written = partsOf(previous);
    if (isCompactDate(previous))
        return advance(previous, [(fullYear + month + day).slice(0, written[0]?.length)], counterAfter(1, previous, releases));
    const peers = [
        previous,
        ...releases.filter((other) => partsOf(other)[0]?.length === written[0]?.length && isCalendar(other, releases)),
    ];
    const year = fullYear.slice(-(written[0]?.length ?? 4));
    const isDaily = hasDay(previous, peers, previousDate);
    const dated = peers.flatMap((peer) => partsOf(peer).slice(1, isDaily ? 3 : 2));
    // Where no number has been below ten, a whole date is written as ISO writes it.
    const pads = dated.some(isPadded) || ((isDaily || previous.separator === '-') && dated.every((part) => part.length > 1));
    const spelled = (part) => (pads ? part : String(Number(part)));
    if (isDaily)
        return advance(previous, [year, spelled(month), spelled(day)], counterAfter(3, previous, peers));
    // With two numbers and no padding, the second counts the year's releases.
    if (written.length === 1 || (written.length === 2 && !pads))
        return advance(previous, [year], written.length > 1 ? ['1'] : []);
    return advance(previous, [year, spelled(month)], written.length > 2 ? ['0'] : []);
}

// EXTERNAL MODULE: ./src/notes/step.ts
var notes_step = __webpack_require__(3907);
;// CONCATENATED MODULE: ./src/notes/next-version.ts








function bumped(previous, step, date, { releases, from }) {
    const { prefix, numbers, core, separator } = previous;
    const index = Math.min(kinds/* STEPS */.UT.indexOf(step), numbers.length - 1);
    // 1.1.0-rc.1 already is a minor step, so only a major one goes past it.
    if (previous.prerelease && numbers.slice(index + 1).every((number) => number === 0))
        return prefix + core;
    // A build number passes through the years' numbers too, one at a time.
    const isCounter = numbers.length === 1 && core.length < 6 && Math.abs(Number(core) - Number(date.slice(0, 4))) > 1;
    if (isCalendar(previous, releases) && !isCounter)
        return prefix + nextCalendar(previous, date, { releases, previousDate: from?.date });
    const stepped = core.split(separator).map((part, at) => {
        const number = at < index ? Number(part) : at === index ? Number(part) + 1 : 0;
        return String(number).padStart(part.startsWith('0') ? part.length : 0, '0');
    });
    return prefix + stepped.join(separator);
}
/** The version that the next one is counted from. */
const previousVersion = (range) => (0,history_version/* parseVersion */.ot)((0,history_range/* previousTagOf */.Tf)(range)) ?? (range.from && range.releases.find((release) => release.tag !== range.version));
/** A tag without a release is no start, but its name cannot be used again. */
function untaken(tag, date, range) {
    const taken = tag !== range.version && range.unpublished?.includes(tag) && (0,history_version/* parseVersion */.ot)(tag);
    const next = taken ? bumped(taken, 'patch', date, range) : tag;
    return next === tag ? tag : untaken(next, date, range);
}
function asPrerelease(tag, { prerelease, version }) {
    const stable = (0,history_version/* parseVersion */.ot)(tag);
    return prerelease && stable ? (version ?? (0,history_prerelease/* nextPrerelease */.E)(stable, prerelease)) : tag;
}
function stableAfter(previous, step, date, range, drafter) {
    const naming = (0,rules/* namingIn */.YE)(range.family, drafter);
    const first = step === 'major' ? '1.0.0' : step === 'patch' && drafter?.steps ? '0.0.1' : '0.1.0';
    const tag = previous
        ? bumped((0,rules/* versionInTag */.oT)(previous.tag, naming) ?? previous, step, date, range)
        : `${range.family}v${first}`;
    const version = (0,history_version/* parseVersion */.ot)(tag);
    return naming.tag && version ? (0,rules/* fillVersion */.SG)(naming.tag, version, naming) : tag;
}
function nextVersion({ changes, range, date, config, }) {
    const previous = previousVersion(range);
    const step = (0,notes_step/* stepFor */.y)(changes, previous, config);
    const computed = stableAfter(previous, step, date, range, config.drafter);
    const [highest] = (0,history_version/* releasesAmong */.Fu)([computed, range.leadsTo ?? computed]);
    return {
        bump: changes.some(change/* isListed */.yy) ? step : 'none',
        version: asPrerelease(untaken(highest?.tag ?? computed, date, range), range),
    };
}
/** The step that the version itself takes, which may not be the one that the changes call for. */
function stepTaken(range) {
    const [version, previous] = [(0,history_version/* parseVersion */.ot)(range.version), (0,history_version/* parseVersion */.ot)((0,history_range/* previousTagOf */.Tf)(range))];
    if (!version || !previous || (0,history_version/* isSerial */.pY)(version) || isCalendar(version, range.releases))
        return undefined;
    return kinds/* STEPS */.UT.find((_, index) => version.numbers[index] !== previous.numbers[index]) ?? 'patch';
}


/***/ }),

/***/ 2454:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T9: () => (/* binding */ notesPath),
/* harmony export */   _E: () => (/* binding */ fillNames),
/* harmony export */   tF: () => (/* binding */ slugOf)
/* harmony export */ });
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5344);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4646);


const slugOf = (text) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(text.normalize('NFKD').replace(/\p{M}/gu, '')).join('-');
/** Fills `{tag}`, `{version}` and `{name}`. Candidates that are cumulative share their release's file. */
function fillNames(pattern, { range, config, project }) {
    const parsed = (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(range.version);
    const version = parsed && (config.range?.cumulative ? parsed.core : parsed.bare);
    const tag = parsed ? parsed.prefix + version : range.version;
    const safe = (name = 'unreleased') => name.replace(/[^\w.+-]+/g, '-').replace(/^-/, '');
    return (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .fill */ .GS)(pattern, { version: safe(version ?? tag), tag: safe(tag), name: slugOf(project) });
}
const notesPath = (release) => fillNames(release.config.file ?? '', release);


/***/ }),

/***/ 5030:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jb: () => (/* binding */ withCodeTerms),
/* harmony export */   Ro: () => (/* binding */ asProjectName),
/* harmony export */   kt: () => (/* binding */ midSentence)
/* harmony export */ });
/* harmony import */ var _shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1680);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4646);


const NEVER_NAMES = (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordSet */ .dD)(`a an the all some any no new more better faster initial basic optional automatic missing wrong
  incorrect broken users user you it when if ability option support`);
/** The start of a title, for the middle of a sentence: in lower case only where its author also wrote it so. */
function midSentence(text, { subject, body }) {
    const word = /^\p{Lu}\p{Ll}*(?=[ -]|$)/u.exec(text)?.[0].toLowerCase();
    if (!word)
        return text;
    const inLowerCase = new RegExp(`(?:^| )${word}(?=[ ,-]|$)`, 'm');
    return NEVER_NAMES.has(word) || inLowerCase.test(`${subject}\n${body.slice(0, 2000)}`) ? (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .uncapitalize */ .YF)(text) : text;
}
const CODE_TERM = /(?<![\w./@:-])(?:--[a-z][\w-]*|(?:GET|POST|PUT|PATCH|DELETE) \/[\w/{}:-]*[\w}]|[A-Za-z]\w*\.[a-z]+(?:_[a-z\d]+)+(?:\(\))?|[a-z_][\w.]*\(\)|_?[A-Za-z][A-Za-z\d]*(?:_[A-Za-z\d]+)+|_[a-z]+|[a-z]{2,}(?:[A-Z][a-z\d]+)+|[a-z]{2,}(?:\.[a-z_]\w+){2,}|\/[a-z_]+(?:\/[\w-]+)+)(?![\w/-]|\.\w)/g;
/** Sets what looks like code in backticks, but for the `names` of products. */
const withCodeTerms = (text, names = []) => (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .outsideCode */ .vT)(text, (prose) => prose.replace(CODE_TERM, (term) => (names.includes(term) ? term : `\`${term}\``)));
/** `widget` reads as a word, and `lobe-ui` or `openAPI` as a name with a spelling of its own. */
const asProjectName = (repository) => /^\p{Ll}+$/u.test(repository) ? (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .capitalize */ .ZH)(repository) : repository;


/***/ }),

/***/ 8717:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L5: () => (/* binding */ symptomOf),
/* harmony export */   Pr: () => (/* binding */ tellsFault),
/* harmony export */   TU: () => (/* binding */ reasonForLoss),
/* harmony export */   lz: () => (/* binding */ describedIn)
/* harmony export */ });
/* harmony import */ var _changes_description_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2435);
/* harmony import */ var _changes_kinds_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4733);
/* harmony import */ var _changes_title_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9919);
/* harmony import */ var _shared_markdown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1680);
/* harmony import */ var _shared_patterns_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4170);
/* harmony import */ var _shared_sentences_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(907);
/* harmony import */ var _shared_verbs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8563);
/* harmony import */ var _paragraph_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2951);
/* harmony import */ var _tense_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2426);









const FOR_REVIEWERS = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_7__/* .anyWord */ .Ro)(`tests?, test(?:ing|ed), checks?, check ?list, verif\\w+, validation, qa, screenshots?,
  review\\w*, implementation, internals?, technical, design, approach, how(?! to use), notes?, todo, follow[- ]?ups?,
  related, links?, references?, type, risks?, rollback, migrat\\w+, breaking, upgrad\\w+, root cause, alternatives?,
  files, out of scope, disclosure, licen[sc]e, affected`);
const FOR_USERS = /user[- ]facing|for users|you get|release notes?|what.s new|changelog/i;
const BACKGROUND = /^\W*(?:why|motivation|background|context|problem|rationale|before)/i;
const REVIEW_TALK = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_7__/* .anyOf */ .EB)([
    (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_7__/* .anyWord */ .Ro)(`I, I['’](?:m|ve|d|ll), my, me, we, we['’]\\w+, our, us, let['’]s, please, thanks?, PTAL, LGTM, WIP, TODO, nit,
    reviewers?, review (?:comments?|feedback), as (?:discussed|requested|suggested), rebased?, landed, cherry-?pick\\w*,
    (?:this|that|the|feature|base) branch, (?:this|that|previous|next|separate|later|another|other) (?:PRs?|commits?),
    follow[- ]?up, stacked, supersedes, requested by, generated (?:by|with), slack thread, CI, lint(?:er|ing)?,
    (?:unit|integration|regression|e2e|new|existing|the|with|adds?|added|and|all) tests?, tests? (?:pass|cover|now|suite|plan)\\w*,
    tested, test coverage, fixtures?, mock(?:s|ed)?, refactor\\w*, call sites?, docstrings?, typos?, docs page,
    regression coverage, (?:adds?|added|updates?|updated) (?:a |the )?comments?, reviewed, regenerat\\w+, helpers?, should (?:fix|help|resolve),
    above, below, implementation, codebase`),
    /(?<![\w&])#\d+|https?:|(?<![\w`])@\w|\b(?=[a-f]*\d)(?=\d*[a-f])[\da-f]{7,40}\b|\?$|^\W*\[[ x]\]|<\w| -> |\|/,
    `^${(0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_7__/* .either */ .gP)('describe, explain, provide a, include a, list any, link to, write a, replace this, delete this, make sure')}\\b`,
    /^(?:a )?(?:clear|brief|short)\b.*\b(?:description|summary)\b|\b(?:your|the) (?:changes?|PR|pull request)\b/,
]);
/** A private name, or a source file. */
const INTERNALS = /`_\w|\b(?:src|lib|tests?|internal|pkg|crates)\/\w|\w\.(?:py|tsx?|rs|go|java|cpp|rb)\b/;
const GAIN = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_7__/* .anyOf */ .EB)([
    (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_7__/* .anyWord */ .Ro)(`now, no longer, lets, letting, allows?, allowing, enables, so (?:that )?(?:you|users), makes it possible`),
    /\b(?:you|users?|callers?) can\b(?!['’]t| only)|\bcan (?:also )?be \w+ed\b/,
]);
/** Of a fix, the same verbs tell how it was made. */
const OFFER = /^(?:Adds|Introduces|Exposes|Supports|Provides)\b/;
const MENDED = /^(?:Fixes|Resolves) (?:an? |the )?(?:\w+ )?(?:issue|bug|crash|regression|problem|panic|race|leak|error)\b/;
/** How things stood before, which would be false in the notes of a feature. */
const OLD_STATE = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_7__/* .anyWord */ .Ro)(`currently, today, previously, until now, right now, at the moment, before, used to, was, were,
  had, did(?:n['’]t)?, could(?:n['’]t)?, would, never, no way, cannot, can['’]t, (?:does|do|is|are)(?: not|n['’]t), lacks?,
  missing, only, but, should, needs?, requires?, ha(?:s|ve) to, there is no, has no`);
const AS_IT_STANDS = /\b(?:right|until|for) now\b|\bcurrently\b/i;
const FAILURE = /n['’]t\b|\b(?:not|never|failed|crashed|raised|threw|hung|lost|wrong|ignored|stale)\b/;
const PAST_SYMPTOM = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_7__/* .anyWord */ .Ro)(`was, were, did(?: not|n['’]t), never \\w+ed, could(?: not|n['’]t)?, used to, previously, failed, crashed,
  raised, threw, hung, returned, caused`);
/** "This PR adds X" and "This adds X" lose their subject. */
const withoutSubject = (sentence) => (0,_changes_title_js__WEBPACK_IMPORTED_MODULE_2__/* .sentenceCase */ .o3)(sentence
    .replace(/^This (?:(?:PR|pull request|commit|patch|change) (?:also )?(?=\p{Ll}+s )|(?=(?:adds|introduces|fixes|exposes) ))/u, '')
    .replace(/^(?:With|After|In) this (?:PR|pull request|commit|patch|change), /, ''));
function textsIn({ type, text }) {
    if (type === 'paragraph')
        return /^[|!<>]|^BREAKING[ -]CHANGE/.test(text) || _changes_description_js__WEBPACK_IMPORTED_MODULE_0__/* .TRAILER */ .AH.test(text) ? [] : [text];
    return type === 'list' ? text.split(/^(?:[-*+]|\d+[.)]) +/m).map((item) => item.split(/\n\s+[-*+] /)[0] ?? '') : [];
}
function paragraphsOf(body) {
    let rank = 1;
    let settledLevel = Infinity;
    return (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .parseBlocks */ .SV)(body.slice(0, 12_000)).flatMap((block) => {
        const heading = (0,_changes_description_js__WEBPACK_IMPORTED_MODULE_0__/* .asHeading */ .Vm)(block);
        if (heading && heading.level <= settledLevel) {
            const { words } = heading;
            rank = FOR_USERS.test(words) ? 0 : FOR_REVIEWERS.test(words) ? undefined : BACKGROUND.test(words) ? 2 : 1;
            // What stands under "Problem" is background, whatever its sub-headings are called.
            settledLevel = rank === undefined || (rank === 2 && heading.level < 7) ? heading.level : Infinity;
        }
        const own = rank;
        if (own === undefined || /^(?:test plan|testing|tests?|notes?)\b[^\n.]{0,20}:/i.test(block.text))
            return [];
        return (heading ? [heading.rest] : textsIn(block))
            .filter((text) => text.trim() && !(0,_changes_description_js__WEBPACK_IMPORTED_MODULE_0__/* .saysNothing */ ._X)(text))
            .map((text) => ({ sentences: (0,_shared_sentences_js__WEBPACK_IMPORTED_MODULE_4__/* .sentencesOf */ .cj)(text).map(withoutSubject), rank: own, isItem: block.type === 'list' }));
    });
}
const prosePart = (sentence) => (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .splitCodeSpans */ .ZT)(sentence)
    .map((piece, index) => (index % 2 ? 'code' : piece))
    .join('');
function isForUsers(sentence) {
    const isTitle = (0,_changes_title_js__WEBPACK_IMPORTED_MODULE_2__/* .parseTitle */ ._x)(sentence).type !== undefined;
    const isFit = (0,_shared_sentences_js__WEBPACK_IMPORTED_MODULE_4__/* .wordCount */ .e)(sentence) >= 4 && sentence.length <= 320 && !sentence.endsWith(':');
    return isFit && !isTitle && !REVIEW_TALK.test(prosePart(sentence)) && !INTERNALS.test(sentence);
}
/** "Register the task on the provider" and "Modified the class" tell what was done to the code. */
function isOrder(sentence) {
    const word = /^\w+/.exec(sentence)?.[0].toLowerCase() ?? '';
    const verb = (0,_shared_verbs_js__WEBPACK_IMPORTED_MODULE_5__/* .leadingVerb */ ._u)(sentence)?.verb;
    if (!verb)
        return /i[sz]e$|ify$/.test(word);
    return word !== (0,_shared_verbs_js__WEBPACK_IMPORTED_MODULE_5__/* .thirdPerson */ .L2)(verb) && !word.endsWith('ing') && (0,_tense_js__WEBPACK_IMPORTED_MODULE_6__/* .presentTense */ .Xg)(sentence) !== undefined;
}
const asStatement = (sentence) => (0,_shared_sentences_js__WEBPACK_IMPORTED_MODULE_4__/* .asSentence */ .KG)((0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .outsideCode */ .vT)((isOrder(sentence) && (0,_tense_js__WEBPACK_IMPORTED_MODULE_6__/* .presentTense */ .Xg)(sentence)) || sentence, (text) => text.replaceAll(' -- ', ' — ')));
const isFix = ({ kind }) => kind === 'fixed' || kind === 'security';
/** A fix that is told in names which its title does not have is told from the inside. */
const isFromInside = (sentence, change) => isFix(change) &&
    (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .splitCodeSpans */ .ZT)(sentence).filter((piece, index) => index % 2 && !(0,_shared_sentences_js__WEBPACK_IMPORTED_MODULE_4__/* .sharedStems */ ._V)(piece, change.subject)).length > 1;
/** The kinds of sentence that a description for users can start with, best first. */
function openersFor(change, paragraphs, isCommitMessage) {
    const isAbout = (sentence) => (0,_shared_sentences_js__WEBPACK_IMPORTED_MODULE_4__/* .sharedStems */ ._V)(sentence, change.subject) > 0;
    const tellsGain = (sentence, { rank, isItem }) => {
        const prose = prosePart(asStatement(sentence));
        if (rank === 0)
            return true;
        if (rank === 2 || AS_IT_STANDS.test(prose))
            return false;
        const isOwnKind = isFix(change) ? MENDED.test(prose) : change.kind === 'added' && OFFER.test(prose);
        const isWork = isFix(change) && !isOwnKind && (0,_tense_js__WEBPACK_IMPORTED_MODULE_6__/* .presentTense */ .Xg)(prose) !== undefined;
        return (isOwnKind || (GAIN.test(prose) && !isWork)) && (isAbout(sentence) || !(isItem || isCommitMessage));
    };
    const isPlainOpening = (sentence, paragraph, at) => {
        if (at > 0 || paragraph !== paragraphs[0] || paragraph.isItem)
            return false;
        const prose = prosePart(sentence);
        // What the description of a fix states in the present tense is mostly the fault, and is no longer true.
        if (isFix(change))
            return PAST_SYMPTOM.test(prose) && !isOrder(sentence);
        if (paragraph.rank === 2 || OLD_STATE.test(prose))
            return false;
        // So does a commit's message open with the code as it was.
        if (isCommitMessage && (paragraph.sentences.length > 1 || paragraphs.length > 1 || isOrder(sentence)))
            return false;
        const tellsChange = (0,_tense_js__WEBPACK_IMPORTED_MODULE_6__/* .presentTense */ .Xg)(sentence) !== undefined;
        return tellsChange
            ? isAbout(sentence)
            : change.kind === 'added' && !mendsOldThing(change.title) && (isAbout(sentence) || !isCommitMessage);
    };
    // In a commit's message, what a fix "now" does is mostly how it works.
    return isFix(change) && isCommitMessage ? [isPlainOpening, tellsGain] : [tellsGain, isPlainOpening];
}
const mendsOldThing = (title) => ((0,_changes_kinds_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .kindOfVerb */ .l7)(title) ?? 'added') !== 'added';
/** Whoever loses something wants to know why, and "It was slow." is enough. */
function reasonForLoss(change) {
    if (change.kind !== 'removed' && change.kind !== 'deprecated')
        return [];
    const [sentence = ''] = paragraphsOf((0,_changes_description_js__WEBPACK_IMPORTED_MODULE_0__/* .ownBody */ .RN)(change))[0]?.sentences ?? [];
    const isReason = /^(?:It|They) (?:was|were|is|are|has|have|had|never) \S+[^:]{0,200}$/.test(sentence);
    const isFit = isReason && !REVIEW_TALK.test(prosePart(sentence)) && !INTERNALS.test(sentence);
    return isFit ? [(0,_shared_sentences_js__WEBPACK_IMPORTED_MODULE_4__/* .asSentence */ .KG)(sentence)] : [];
}
/** Empty where the description says nothing to users, or nothing that the title does not. */
function describedIn(change) {
    const isCommitMessage = change.commits.some((commit) => commit.body === change.body);
    const paragraphs = paragraphsOf((0,_changes_description_js__WEBPACK_IMPORTED_MODULE_0__/* .ownBody */ .RN)(change)).sort((a, b) => a.rank - b.rank);
    const canOpen = (sentence) => isForUsers(sentence) &&
        (0,_shared_sentences_js__WEBPACK_IMPORTED_MODULE_4__/* .saysMoreThan */ .JJ)(sentence, change.subject) &&
        !isFromInside(sentence, change) &&
        !(0,_paragraph_js__WEBPACK_IMPORTED_MODULE_8__/* .needsWhatCameBefore */ .T)(sentence.replace(/^This (?=lets|allows|enables|makes)/, 'X '));
    const ends = (sentence) => !isForUsers(sentence) ||
        isOrder(sentence) ||
        AS_IT_STANDS.test(sentence) ||
        PAST_SYMPTOM.test(sentence) ||
        isFromInside(sentence, change);
    for (const opens of openersFor(change, paragraphs, isCommitMessage)) {
        for (const paragraph of paragraphs) {
            const { sentences } = paragraph;
            const start = sentences.findIndex((sentence, at) => canOpen(sentence) && opens(sentence, paragraph, at));
            if (start < 0)
                continue;
            const end = sentences.findIndex((sentence, at) => at > start && ends(sentence));
            return (0,_paragraph_js__WEBPACK_IMPORTED_MODULE_8__/* .upTo */ .j)(sentences.slice(start, end < 0 ? undefined : end).map(asStatement), isCommitMessage ? 2 : undefined);
        }
    }
    return reasonForLoss(change);
}
/** Whether a sentence tells the fault that a fix removed. */
const tellsFault = (sentence, change) => isFix(change) &&
    PAST_SYMPTOM.test(prosePart(sentence)) &&
    FAILURE.test(sentence) &&
    !GAIN.test(sentence) &&
    !MENDED.test(sentence);
const NO_SYMPTOM = /^(?:as an? |how |can |could |please |feature|request|support |add |allow |question|tracking|epic)|\?$/i;
/** What users saw, in the words of the one who reported it. */
function symptomOf(change) {
    if (!isFix(change))
        return undefined;
    return change.issues
        .map(({ title = '' }) => (0,_changes_title_js__WEBPACK_IMPORTED_MODULE_2__/* .parseTitle */ ._x)(title.replace(/^\W*(?:bug|issue|error)(?: report)?(?:\]:?| ?[:-]) +/i, '')).words)
        .find((title) => (0,_shared_sentences_js__WEBPACK_IMPORTED_MODULE_4__/* .wordCount */ .e)(title) >= 3 &&
        title.length <= 120 &&
        !NO_SYMPTOM.test(title) &&
        !isOrder(title) &&
        !/\b(?:I|my)\b|#\d|https?:/.test(title));
}


/***/ }),

/***/ 2951:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ needsWhatCameBefore),
/* harmony export */   j: () => (/* binding */ upTo)
/* harmony export */ });
// What makes lifted sentences a paragraph that can stand alone.
const MOST_SENTENCES = 4;
const MOST_CHARACTERS = 600;
/** "Use it to open the popup." */
const ORDER_ABOUT_IT = /^\p{Lu}\p{Ll}+ (?:it|them|this|these|that)(?:$|[.,]| (?:to|when|if|in|on|with|for|as|from|by)\b)/u;
const needsWhatCameBefore = (sentence) => ORDER_ABOUT_IT.test(sentence) ||
    /^(?:\(|(?:It|Its|They|Their|That|These|Those|Both|Such|So|But|And|Or|Also|Then|Instead|Otherwise|However|Alternatively|Additionally|Similarly|Finally|Here|Now (?:it|they|\w+ed)|You can (?:now )?\w+ (?:it|them)|All other|The same|To do (?:so|this)|This(?! (?:change|release)\b))\b)/.test(sentence);
/** The first sentences, as many as make a short paragraph. */
const upTo = (sentences, most = MOST_SENTENCES) => sentences.slice(0, most).filter((_, at) => at === 0 || sentences.slice(0, at + 1).join(' ').length <= MOST_CHARACTERS);


/***/ }),

/***/ 2426:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ni: () => (/* binding */ NAMES_WORK),
/* harmony export */   Xg: () => (/* binding */ presentTense),
/* harmony export */   as: () => (/* binding */ certainVerb)
/* harmony export */ });
/* harmony import */ var _shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1680);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4646);
/* harmony import */ var _shared_verbs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8563);
// A title in the tense that a style wants. It reuses the title's words and adds no facts.



/** Words that make the first one a noun: "Log level is ignored", "Cache of tokens". */
const NOUN_FOLLOWS = /^(?:of\b|(?:\S+ ){0,2}(?:is|are|was|should|must|can|now|does(?:n't)?|fails?|fix)\b)/i;
/** "Copy panel refactor": a thing, and the work that was done on it. */
const NAMES_WORK = /^((?:(?!(?:a|an|the|for|of|in|on|to|with|from|after|before|and)\b)\S+ ){1,4})(refactor(?:ing)?|redesign|rework|clean-?up|fix(?:es)?|improvements?|enhancements?|updates?|tweaks|changes)$/i;
/** What can only be a verb's object: "Cache the result", "Cache parsed queries", "Sort rows by name". */
const OBJECT_FOLLOWS = /^(?:(?:an?|the|all|any|each|every|no|only|more|less|its|their|your|this|that|it|them|up|out|off|down|back|when|if|whether|why|how)\b|`|[a-z]{3,}ed \w|(?:\S+ ){1,3}(?:as|by|into|when|before|after|instead|once|only|if|until|unless|while|so) |(?:\S+ ){0,2}\S+s (?:to|from) )/;
const SECOND_VERB = /((?:^|,? )and|, then|,) (add|remove|fix|update|drop|improve|make|use|deprecate|rename|introduce|allow|expose|avoid|enable|disable|keep|upgrade|perform) (?!of\b|to\b|for\b|in\b)/g;
/** Any word is a verb before a pronoun: "and thread it through". */
const VERB_BEFORE_PRONOUN = /( and) (?!(?:for|to|in|on|of|with|if|when|so|then|now|that|as)\b)([a-z]{2,}(?:ss|[^s\W]))(?<!ed|ing|ly) (?=(?:it|them) )/g;
/** The verb that a title starts with, unless the word may as well be a noun or a name. */
function certainVerb(title) {
    const found = (0,_shared_verbs_js__WEBPACK_IMPORTED_MODULE_1__/* .leadingVerb */ ._u)(title);
    if (!found?.rest)
        return undefined;
    const { verb, rest } = found;
    if (/^(?:fix|ensure|add|make)$/.test(verb))
        return found;
    if (NOUN_FOLLOWS.test(rest) || (/^\w+ing$/.test(title.split(' ')[0] ?? '') && !OBJECT_FOLLOWS.test(rest)))
        return undefined;
    if (!(0,_shared_verbs_js__WEBPACK_IMPORTED_MODULE_1__/* .mayBeNoun */ .tH)(verb))
        return found;
    // "Supports" and "Exports" before a plain word are already in the tense; nothing is changed by taking them so.
    const isInflected = title.toLowerCase().startsWith(`${(0,_shared_verbs_js__WEBPACK_IMPORTED_MODULE_1__/* .thirdPerson */ .L2)(verb)} `) &&
        !/^(?:for|in|on|to|with|page|tab|view|panel)\b/.test(rest);
    return !NAMES_WORK.test(title) && (isInflected || OBJECT_FOLLOWS.test(rest)) ? found : undefined;
}
const conjugated = (_, and, verb) => `${and} ${(0,_shared_verbs_js__WEBPACK_IMPORTED_MODULE_1__/* .thirdPerson */ .L2)(verb)} `;
/** "Add X and drop Y" → "Adds X and drops Y". Undefined when the title does not start with a verb. */
function presentTense(title) {
    const [, adverb, afterAdverb = title] = /^(Always|Only|Never|Correctly|Properly|Automatically|Gracefully|Don['’]?t|Do not|No longer) (.+)/i.exec(title) ??
        [];
    const { verb, rest = '' } = (adverb && !/^only/i.test(adverb) ? _shared_verbs_js__WEBPACK_IMPORTED_MODULE_1__/* .leadingVerb */ ._u : certainVerb)(afterAdverb) ?? {};
    if (!verb || !rest)
        return undefined;
    if (verb === 'support' && rest.startsWith('for '))
        return `Adds support ${rest}`;
    // After "stop" and "let", a second verb may belong to the object.
    const object = (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .outsideCode */ .vT)(verb === 'fix' ? rest.replace(/^for:? /, '') : rest, (text) => /^(?:let|make|allow)$/.test(verb) || (/ to \w/.test(text) && !/^(?:add|fix)$/.test(verb))
        ? text
        : text.replace(SECOND_VERB, conjugated).replace(VERB_BEFORE_PRONOUN, conjugated));
    const opening = adverb?.replace(/^do.*/i, 'No longer');
    return (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_2__/* .capitalize */ .ZH)(`${opening ? `${opening} ` : ''}${(0,_shared_verbs_js__WEBPACK_IMPORTED_MODULE_1__/* .thirdPerson */ .L2)(verb)} ${object}`);
}


/***/ }),

/***/ 854:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FW: () => (/* binding */ topicOf),
/* harmony export */   OK: () => (/* binding */ scopeName),
/* harmony export */   YJ: () => (/* binding */ firstClause),
/* harmony export */   d6: () => (/* binding */ areaOf),
/* harmony export */   ii: () => (/* binding */ isClause)
/* harmony export */ });
/* harmony import */ var _changes_selectors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2235);
/* harmony import */ var _changes_title_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9919);
/* harmony import */ var _shared_markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1680);
/* harmony import */ var _shared_sentences_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(907);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4646);
/* harmony import */ var _shared_verbs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8563);
/* harmony import */ var _casing_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5030);
/* harmony import */ var _tense_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2426);
// Short names for what a change is about.








/** After these comes the new thing itself. After "migrate" or "refine" comes one that was there already. */
const INTRODUCES = /^(?:add|introduce|support|implement|expose|provide|offer)$/;
/** Where a name has ended, and what it is for, or how it works, begins. */
const PURPOSE = / (?:when|while|that|which|so|if|after|before|during|instead|built|based|using|by|via|(?:and|&|\+) (?:add|fix|remove|support|update|use|make|allow)\w*) |[,;:] | \(| [-–—] /;
const FLAGS = /^(?:`?--[\w-]+`?, )+(?=(?:and )?`?--)/;
const PLACE = / (?:to|for|in|on|with|from|as|into|inside|over|across|at) /;
const VAGUE = /^(?:(?:an?|the|new|more|some|missing|initial|basic|optional|config|configuration) )*(?:(?:option|support|ability|possibility|flag|parameter|argument|setting|field|method|function|command|endpoint|logic|way|check|helper|it|this)s?)?$|^(?:for|to|up|on|if|when|that) /i;
/** "A runtime parameter for X" is about X. */
const CARRIER = /^(?:an? )?(?:new )?(?:runtime|config|configuration|command[- ]line|CLI|REST|API|HTTP) (?:option|flag|parameter|setting|endpoint)s?$/i;
const isClause = (text) => /\b(?:is|are|was|were|can|cannot|now|will|should|must|has|have|does|do|no longer)\b/i.test(outsideSpans(text));
/** The text with its code spans masked, and every position kept. */
const outsideSpans = (text) => (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .splitCodeSpans */ .ZT)(text)
    .map((piece, index) => (index % 2 ? 'x'.repeat(piece.length) : piece))
    .join('');
function before(text, end) {
    const at = outsideSpans(text).search(end);
    return at < 0 ? text : text.slice(0, at);
}
/** "deepinfra support" is about a name. */
const asName = (phrase) => /^\S+ (?:support|provider|integration|connector|backend|plugin)\b/.test(phrase)
    ? phrase
    : (0,_changes_title_js__WEBPACK_IMPORTED_MODULE_1__/* .sentenceCase */ .o3)(phrase.replace(/^(?:an? |the )?(?:new )?/i, ''));
function thingIn(title, change) {
    const { verb, rest = '' } = (0,_tense_js__WEBPACK_IMPORTED_MODULE_6__/* .certainVerb */ .as)(title) ?? {};
    if (verb)
        return INTRODUCES.test(verb) ? rest.replace(/^(?:support )?for /, '') : undefined;
    const isThing = change.kind === 'added' && !isClause(before(title, PURPOSE)) && !_tense_js__WEBPACK_IMPORTED_MODULE_6__/* .NAMES_WORK */ .Ni.test(title);
    // An unknown verb shows by its object: "Wire the panel", "Pluralize `name`".
    const mayBeOrder = /^\S+ (?:an? |the |all |up |`)|^\w+(?:ize|ise|ify|ly) |^\S+: |^\S+ \S+ as /.test(title) ||
        ((0,_shared_verbs_js__WEBPACK_IMPORTED_MODULE_4__/* .leadingVerb */ ._u)(title) && (0,_shared_sentences_js__WEBPACK_IMPORTED_MODULE_3__/* .wordCount */ .e)(title) > 3);
    return isThing && !mayBeOrder ? (0,_casing_js__WEBPACK_IMPORTED_MODULE_5__/* .midSentence */ .kt)(title, change) : undefined;
}
/** The new thing that a title announces. Undefined when that is not clear. */
function topicOf(change) {
    const thing = thingIn(((0,_shared_sentences_js__WEBPACK_IMPORTED_MODULE_3__/* .sentencesOf */ .cj)(change.title)[0] ?? '').replace(/\.$/, ''), change);
    if (!thing)
        return undefined;
    const flags = FLAGS.exec(thing)?.[0] ?? '';
    const whole = flags + before(thing.slice(flags.length), PURPOSE);
    // Any other list that was cut at its first comma would name a part for the whole.
    if (/^, (?!so|which|with|\w+ing)/.test(thing.slice(whole.length)))
        return undefined;
    const phrase = (0,_casing_js__WEBPACK_IMPORTED_MODULE_5__/* .withCodeTerms */ .Jb)(before(whole, PLACE));
    if (VAGUE.test(phrase) ||
        CARRIER.test(phrase) ||
        (0,_shared_sentences_js__WEBPACK_IMPORTED_MODULE_3__/* .wordCount */ .e)(outsideSpans(phrase)) > 6 ||
        /[*[\]]/.test(outsideSpans(phrase)))
        return undefined;
    // "To the CLI" is a place, and "to list them" a purpose.
    const placed = before(whole, / to (?!the |an? |all |[A-Zx]{2}|[A-Z])/).replace(/ to /, (to) => /^Add/i.test(change.title) && !/ (?:from|support) |\b(?:export|link|access|conversion)s? to /.test(whole)
        ? ' in '
        : to);
    return {
        phrase,
        name: asName(phrase),
        fullName: asName((0,_shared_sentences_js__WEBPACK_IMPORTED_MODULE_3__/* .wordCount */ .e)(outsideSpans(placed)) > 9 ? phrase : (0,_casing_js__WEBPACK_IMPORTED_MODULE_5__/* .withCodeTerms */ .Jb)(placed)),
    };
}
/** A long title up to its second clause, for a heading with more below it. */
function firstClause(title) {
    const clause = before(title, /,? (?:and|&|\+) (?:add|fix|remove|support|update|use|make|allow)\w* |; | [-–—] | \(/);
    return (0,_shared_sentences_js__WEBPACK_IMPORTED_MODULE_3__/* .wordCount */ .e)(title) > 8 && (0,_shared_sentences_js__WEBPACK_IMPORTED_MODULE_3__/* .wordCount */ .e)(clause) > 3 ? clause : title;
}
/** A scope as a heading: `base-ui` → "Base UI". */
const scopeName = (scope) => (0,_changes_title_js__WEBPACK_IMPORTED_MODULE_1__/* .isLowerCaseName */ .L3)(scope) && !/^(?:css|sdk|sql|rpc|mcp|llm|http)\b/.test(scope)
    ? scope
    : (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_7__/* .capitalize */ .ZH)(scope
        .replace(/(?<=[a-z])-(?=[a-z])/g, ' ')
        .replace(/\b(?:ui|ux|cli|api|sdk|db|tui|rpc|css|sql|mcp|llm|http)\b/g, (word) => word.toUpperCase()));
const areaOf = (change, { areas = [] }) => (0,_changes_selectors_js__WEBPACK_IMPORTED_MODULE_0__/* .select */ .Lt)(areas, change)?.title ?? (change.scope && scopeName(change.scope));


/***/ }),

/***/ 3055:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CD: () => (/* binding */ verbFirst),
/* harmony export */   Ej: () => (/* binding */ productNames),
/* harmony export */   _g: () => (/* binding */ withProduct)
/* harmony export */ });
/* harmony import */ var _changes_parts_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2859);
/* harmony import */ var _changes_title_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9919);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4646);
/* harmony import */ var _shared_verbs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8563);
/* harmony import */ var _casing_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5030);
/* harmony import */ var _tense_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2426);
/* harmony import */ var _topic_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(854);







const TAGS = /^(?:\[[^\]]*\] *)+(?!\()/;
const NAMES_FAULT = /^(?:missing|wrong|incorrect|broken) /i;
/** "Anomaly Detection: Add a filter" */
const PLACE_FIRST = /^((?:\p{Lu}\S* ){0,3}\p{Lu}\S*): (.+)/u;
const FOR_A_THING = { added: 'Adds', removed: 'Removes', deprecated: 'Deprecates' };
const FOR_WORK = [
    [/^fix/i, 'Fixes'],
    [/^(?:improve|enhance)/i, 'Improves'],
    [/^refactor/i, 'Refactors'],
    [/^redesign/i, 'Redesigns'],
];
/** The names that the config knows: its glossary's terms and labels, and its areas. */
const productNames = ({ glossary, areas = [] }) => [
    ...Object.keys(glossary?.terms ?? {}),
    ...(glossary?.uiLabels ?? []),
    ...areas.map(({ title }) => title),
];
const placedIn = (text, place) => / in |: /.test(text) ? `${text} (${place})` : `${text} in ${place}`;
/** A tag that names a product says where the change is, so it moves into the sentence. */
function withProduct(text, { subject, scope }, config) {
    const tags = [...(TAGS.exec(subject)?.[0].split(/[[\]]/) ?? []), scope].map((tag) => tag?.trim());
    const product = productNames(config).find((name) => tags.some((tag) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_5__/* .sameText */ .QV)(tag, name)));
    if (!product || text.toLowerCase().includes(product.toLowerCase()))
        return text;
    return placedIn(text, product);
}
function withVerbInFront(plain, change) {
    const [, thing, work = ''] = _tense_js__WEBPACK_IMPORTED_MODULE_3__/* .NAMES_WORK */ .Ni.exec(plain) ?? [];
    if (thing)
        return `${FOR_WORK.find(([noun]) => noun.test(work))?.[1] ?? 'Updates'} ${(0,_casing_js__WEBPACK_IMPORTED_MODULE_2__/* .midSentence */ .kt)(thing.trim(), change)}`;
    const words = (0,_casing_js__WEBPACK_IMPORTED_MODULE_2__/* .midSentence */ .kt)(plain, change);
    if (change.kind === 'fixed')
        return `Fixes ${NAMES_FAULT.test(plain) && !(0,_topic_js__WEBPACK_IMPORTED_MODULE_4__/* .isClause */ .ii)(plain) ? '' : 'an issue: '}${words}`;
    if (change.kind === 'security')
        return `Fixes a security issue: ${words}`;
    const [, who, what] = /^((?:\S+ ){1,5})can (?:now )?(?!not\b|no\b|only\b)(.+)/.exec(words) ?? [];
    if (who)
        return `Allows ${who}to ${what}`;
    const verb = FOR_A_THING[change.kind];
    // No verb can be put before a sentence, or before what may be one, without saying something else.
    return verb && !(0,_topic_js__WEBPACK_IMPORTED_MODULE_4__/* .isClause */ .ii)(plain) && !(0,_shared_verbs_js__WEBPACK_IMPORTED_MODULE_1__/* .leadingVerb */ ._u)(plain) ? `${verb} ${words}` : plain;
}
/** `isGuess` when the title did not clearly start with a verb. */
function verbFirst(change) {
    const plain = (0,_changes_title_js__WEBPACK_IMPORTED_MODULE_0__/* .sentenceCase */ .o3)((0,_changes_parts_js__WEBPACK_IMPORTED_MODULE_6__/* .withoutPart */ .yB)(change.title).replace(TAGS, '')) || change.title;
    const [, place, order = ''] = PLACE_FIRST.exec(plain) ?? [];
    const there = place && (0,_tense_js__WEBPACK_IMPORTED_MODULE_3__/* .presentTense */ .Xg)((0,_changes_title_js__WEBPACK_IMPORTED_MODULE_0__/* .sentenceCase */ .o3)(order));
    const present = there ? placedIn(there, place) : (0,_tense_js__WEBPACK_IMPORTED_MODULE_3__/* .presentTense */ .Xg)(plain);
    return present ? { text: present, isGuess: false } : { text: withVerbInFront(plain, change), isGuess: true };
}


/***/ }),

/***/ 5740:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $2: () => (/* binding */ withVersion),
/* harmony export */   Dy: () => (/* binding */ webAddress),
/* harmony export */   XH: () => (/* binding */ compareUrl)
/* harmony export */ });
/* harmony import */ var _history_forges_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9662);
/* harmony import */ var _history_range_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3501);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4646);



const webAddress = ({ serverUrl, history }, repository = history.repository) => repository && `${serverUrl}/${repository}`;
function compareUrl(release) {
    const [address, { base, head }] = [(0,_history_forges_js__WEBPACK_IMPORTED_MODULE_0__/* .pagesAddress */ .xq)(release), (0,_history_range_js__WEBPACK_IMPORTED_MODULE_1__/* .rangeEnds */ .Cq)(release.range)];
    return (address && (base ? `${address}/compare/${(0,_shared_text_js__WEBPACK_IMPORTED_MODULE_2__/* .urlPath */ .Lx)(base)}...${(0,_shared_text_js__WEBPACK_IMPORTED_MODULE_2__/* .urlPath */ .Lx)(head)}` : `${address}/commits/${(0,_shared_text_js__WEBPACK_IMPORTED_MODULE_2__/* .urlPath */ .Lx)(head)}`));
}
const withVersion = (release, version) => ({
    ...release,
    range: { ...release.range, version },
});


/***/ }),

/***/ 3907:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ breakingStep),
/* harmony export */   y: () => (/* binding */ stepFor)
/* harmony export */ });
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1193);
/* harmony import */ var _changes_conditions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1531);
/* harmony import */ var _changes_exclusion_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7397);
/* harmony import */ var _changes_kinds_bumps_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5576);
/* harmony import */ var _changes_kinds_labels_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3354);
/* harmony import */ var _settings_kinds_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5634);
// How large a step the changes call for.






const largest = (steps) => _settings_kinds_js__WEBPACK_IMPORTED_MODULE_5__/* .STEPS */ .UT.find((step) => steps.includes(step));
/** What a person asked for, with a label or in a changeset. It counts even on a change that the notes leave out. */
const statedStep = (change, config) => largest((0,_changes_kinds_bumps_js__WEBPACK_IMPORTED_MODULE_3__/* .ownLabels */ .ct)(change, config).map(_changes_kinds_labels_js__WEBPACK_IMPORTED_MODULE_4__/* .stepOfLabel */ .Gm)) ?? largest(change.ownEntries?.map(({ step }) => step) ?? []);
/** Before 1.0, a breaking change is a minor step: going to 1.0 is a decision, not a consequence. */
const breakingStep = (previous) => previous && previous.numbers[0] !== 0 ? 'major' : 'minor';
function impliedStep(change, previous) {
    if (!(0,_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .isListed */ .yy)(change))
        return undefined;
    if (change.breaking)
        return breakingStep(previous);
    return ['added', 'deprecated', 'removed'].includes(change.kind) ? 'minor' : 'patch';
}
/** A category without conditions counts for each change that no other takes; such a resolver, only if none matches. */
function drafterStep(changes, { categories, resolvers }, config) {
    const fallback = (rules) => rules.find(({ when }) => !when)?.step;
    const stepBy = (rules, change) => largest((0,_changes_conditions_js__WEBPACK_IMPORTED_MODULE_1__/* .categoriesOf */ .SM)({ ...change, labels: (0,_changes_kinds_bumps_js__WEBPACK_IMPORTED_MODULE_3__/* .ownLabels */ .ct)(change, config) }, rules).map(({ step }) => step));
    const included = changes.filter((change) => (change.pulls.length > 0 || (0,_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .isListed */ .yy)(change)) && !(0,_changes_exclusion_js__WEBPACK_IMPORTED_MODULE_2__/* .excluded */ .t7)(change, config));
    return largest([
        ...included.map((change) => stepBy(categories, change) ?? fallback(categories)),
        largest(included.map((change) => stepBy(resolvers, change))) ?? fallback(resolvers),
    ]);
}
function stepFor(changes, previous, config) {
    const counted = changes.filter(_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .countsForRelease */ .JM);
    const own = largest(counted.map((change) => statedStep(change, config) ?? impliedStep(change, previous)));
    const { steps, knowsLabels } = config.drafter ?? {};
    if (!steps)
        return own ?? 'patch';
    const missesLabels = !knowsLabels && [...steps.categories, ...steps.resolvers].flatMap(_changes_conditions_js__WEBPACK_IMPORTED_MODULE_1__/* .labelsOf */ .PC).length > 0;
    return largest([drafterStep(counted, steps, config), missesLabels ? own : undefined]) ?? 'patch';
}


/***/ }),

/***/ 907:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JJ: () => (/* binding */ saysMoreThan),
/* harmony export */   KG: () => (/* binding */ asSentence),
/* harmony export */   _V: () => (/* binding */ sharedStems),
/* harmony export */   cj: () => (/* binding */ sentencesOf),
/* harmony export */   e: () => (/* binding */ wordCount),
/* harmony export */   gz: () => (/* binding */ stemsOf)
/* harmony export */ });
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1680);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4646);
// Sentences, and how much one says that another does not.


const BREAK = /(?<=[^.][.!?]\)?)(?<!\b(?:e\.g|i\.e|vs|etc|cf)\.) (?=\(?(?:[\p{Lu}`[]|\*\*|\p{Ll}+\p{Lu}))/gu;
/** A full stop inside a code span ends nothing. */
function sentencesOf(paragraph) {
    const text = (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(paragraph);
    const masked = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .splitCodeSpans */ .ZT)(text)
        .map((piece, index) => (index % 2 ? '`'.repeat(piece.length) : piece))
        .join('');
    const starts = [0, ...[...masked.matchAll(BREAK)].map(({ index }) => index + 1)];
    return starts.map((start, at) => text.slice(start, starts[at + 1]).trim()).filter(Boolean);
}
const asSentence = (text) => (/[.!?]\)?$/.test(text) ? text : `${text.replace(/:$/, '')}.`);
const wordCount = (text) => text.split(' ').length;
const EMPTY_WORDS = (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordSet */ .dD)(`a an the and or but of to for in on at by with from as into is are be been was were it its
  this that these those now new also can will not no when if so we you your has have add adds added adding support
  supports supported fix fixes fixed feat feature introduce introduces implement implements allow allows use uses
  using pr change changes release option`);
/** The words that carry meaning, cut short so that the forms of one word are equal. */
const stemsOf = (text) => new Set((0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(text)
    .filter((word) => !EMPTY_WORDS.has(word) && word.length > 1)
    .map((word) => word.replace(/(?<=...)(?:ies|ied|ing|ed|es|e|s|y)$/, '').slice(0, 6)));
function sharedStems(a, b) {
    const known = stemsOf(b);
    return [...stemsOf(a)].filter((stem) => known.has(stem)).length;
}
/** Whether a reader who has read `known` learns anything from the text. */
const saysMoreThan = (text, known) => stemsOf(text).size - sharedStems(text, known) >= 2;


/***/ })

};
