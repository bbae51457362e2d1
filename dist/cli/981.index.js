export const id = 981;
export const ids = [981];
export const modules = {

/***/ 5760:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y_: () => (/* binding */ isUndone),
/* harmony export */   qk: () => (/* binding */ isDowngrade),
/* harmony export */   vK: () => (/* binding */ chainBumps),
/* harmony export */   vT: () => (/* binding */ libraryOf),
/* harmony export */   wO: () => (/* binding */ isMajor),
/* harmony export */   xF: () => (/* binding */ foldBumps)
/* harmony export */ });
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5344);
// Which updates of a library follow on from each other, and how far each goes.

const STAGE = /^[-.]?(?:a|b|m|rc|alpha|beta|dev|pre|next|canary|snapshot)(?:[-.]?\d[\d.]*)?$/i;
/** The least version in `^1.2`, `<2,>=1.2` or `v5`. A commit's hash is none, and a flavour such as `-jre` no part of one. */
function versionIn(text = '') {
    const least = text.split(/, ?/).find((clause) => !clause.startsWith('<')) ?? text;
    const [, core, suffix = ''] = /^[<>=~^! ]*v?(\d{1,6}(?:\.\d+){0,3})([-.+][\w.+-]*|(?<=\.\d+)[a-z]+\d*)?(?:,|$)/i.exec(least) ?? [];
    return core ? (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(`${core}${core.includes('.') ? '' : '.0'}${STAGE.test(suffix) ? suffix : ''}`) : undefined;
}
/** A ceiling says nothing about a floor, nor a year about a number of the scheme that replaced it. */
function order(a = '', b = '') {
    const [left, right] = [versionIn(a), versionIn(b)];
    const schemeOf = (text, { numbers: [first = 0] }) => `${/^<[^>]*$/.test(text)} ${first > 1999}`;
    return left && right && schemeOf(a, left) === schemeOf(b, right) ? (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(left, right) : undefined;
}
function crossesMajor(a, b) {
    const [left, right] = [versionIn(a), versionIn(b)];
    return Boolean(left && right && left.numbers[0] !== right.numbers[0]);
}
const isDowngrade = ({ from, to, verb }) => (order(from, to) || Number(verb === 'downgrade')) > 0;
/** Before 1.0 the second number is the one that breaks. Renovate writes only the first number of a new major version. */
function isMajor({ from, to = '' }) {
    if (!from)
        return /^v\d+$/.test(to);
    const [before, after] = [versionIn(from)?.numbers, versionIn(to)?.numbers];
    return crossesMajor(from, to) || (before?.[0] === 0 && after?.[0] === 0 && before[1] !== after[1]);
}
const isUndone = ({ from, to }) => from !== undefined && from === to;
const libraryOf = (bump) => bump.name.toLowerCase();
/** An update that was not listed may lie between the two, but a step back or to another major means another copy. */
function continues(earlier, later) {
    const [here, there] = [earlier.folders, later.folders];
    if (here && there && !here.some((folder) => there.includes(folder)))
        return false;
    if (earlier.from === later.from && earlier.to === later.to)
        return true;
    if (!later.from)
        return later.verb === 'downgrade' || (order(earlier.to, later.to) ?? 0) <= 0;
    return (order(earlier.to, later.from) ?? 0) <= 0 && !crossesMajor(earlier.to, later.from);
}
/** `steps` has the bumps of each change, oldest change first. Two bumps of one change are never one chain. */
function chainBumps(steps) {
    const chains = [];
    const byLibrary = new Map();
    for (const step of steps) {
        for (const bump of step) {
            const known = byLibrary.get(libraryOf(bump)) ?? [];
            const open = known.filter((chain) => chain.slice(-1).some((last) => !step.includes(last) && continues(last, bump)));
            const chain = open.find((each) => each.at(-1)?.to === bump.from) ?? open.at(-1) ?? [];
            if (chain.push(bump) > 1)
                continue;
            chains.push(chain);
            byLibrary.set(libraryOf(bump), [...known, chain]);
        }
    }
    return chains;
}
/** Each chain once, from its first version to its last. */
const foldBumps = (steps) => chainBumps(steps).flatMap(([first, ...later]) => first ? { ...first, to: (later.at(-1) ?? first).to, verb: (later.at(-1) ?? first).verb } : []);


/***/ }),

/***/ 4768:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IT: () => (/* binding */ joinSamePull),
/* harmony export */   MZ: () => (/* binding */ joinBy),
/* harmony export */   kg: () => (/* binding */ combine)
/* harmony export */ });
/* harmony import */ var _settings_kinds_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5634);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(192);
/* harmony import */ var _bump_chains_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5760);
/* harmony import */ var _change_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1193);
// Makes one change of several.




/** One change with the lead's words and everyone's facts. */
function combine(parts, lead = parts[0]) {
    if (parts.length === 1)
        return lead;
    const all = (pick) => parts.flatMap((part) => pick(part) ?? []);
    return {
        ...lead,
        commits: all((part) => part.commits),
        pulls: (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(all((part) => part.pulls)),
        labels: (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(all((part) => part.labels)),
        issues: (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .uniqueBy */ .pD)(all((part) => part.issues), (issue) => issue.number),
        authors: (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .uniqueBy */ .pD)([...lead.authors, ...all((part) => part.authors)], (person) => person.login ?? person.name),
        files: parts.some((part) => part.files) ? (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(all((part) => part.files)) : undefined,
        breaking: parts.find((part) => part.breaking)?.breaking,
        migration: (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(parts.flatMap((part) => part.migration ?? [])).join('\n\n') || undefined,
        bumps: (0,_bump_chains_js__WEBPACK_IMPORTED_MODULE_0__/* .foldBumps */ .xF)(parts.map((part) => part.bumps)),
        highlight: parts.find((part) => part.highlight !== undefined)?.highlight,
        details: lead.details ?? parts.find((part) => part.details)?.details,
        notes: [...lead.notes],
    };
}
/** Joins changes that share a key, directly or through others, at the place of the first. */
function joinBy(changes, keysOf, join) {
    const leaders = changes.map((_, index) => index);
    const leaderOf = (index) => {
        let leader = index;
        while (leaders[leader] !== leader)
            leader = leaders[leader] ?? leader;
        leaders[index] = leader;
        return leader;
    };
    const firstWith = new Map();
    changes.forEach((change, index) => {
        for (const key of keysOf(change)) {
            const first = firstWith.get(key);
            if (first === undefined)
                firstWith.set(key, index);
            else {
                const [a, b] = [leaderOf(first), leaderOf(index)];
                leaders[Math.max(a, b)] = Math.min(a, b);
            }
        }
    });
    if (leaders.every((leader, index) => leader === index))
        return changes;
    const groups = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(changes.keys(), leaderOf);
    return [...groups.values()].map((group) => {
        const parts = group.map((index) => changes[index]);
        return parts.length > 1 ? join(parts) : parts[0];
    });
}
/** A pull request can arrive as several commits, or as an original and its backport. */
function joinSamePull(changes) {
    const keysOf = (change) => change.given ? [`${change.pulls} ${change.title}`] : (0,_change_js__WEBPACK_IMPORTED_MODULE_1__/* .countsForRelease */ .JM)(change) ? (0,_change_js__WEBPACK_IMPORTED_MODULE_1__/* .identitiesOf */ .UI)(change) : [];
    return joinBy(changes, keysOf, (parts) => {
        const lead = parts.find((part) => part.kind === 'security') ?? parts.find((part) => (0,_settings_kinds_js__WEBPACK_IMPORTED_MODULE_3__/* .isUserFacing */ .Qx)(part.kind));
        return combine(parts, lead);
    });
}


/***/ }),

/***/ 1531:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ meets),
/* harmony export */   PC: () => (/* binding */ labelsOf),
/* harmony export */   SM: () => (/* binding */ categoriesOf)
/* harmony export */ });
/* harmony import */ var _shared_globs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6762);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4646);
// The conditions by which a release-drafter config picks out changes.


const CONVENTIONAL = /^(\w+)(?:\((.*)\))?(!?): /;
function holds(wanted, mode, actual, fits) {
    if (wanted.length === 0)
        return true;
    const isMet = (wish) => actual.some((item) => fits(wish, item));
    if (mode === 'any')
        return wanted.some(isMet);
    const hasNoOthers = actual.length > 0 && actual.every((item) => wanted.some((wish) => fits(wish, item)));
    return (mode === 'only' || wanted.every(isMet)) && (mode === 'all' || hasNoOthers);
}
function isTitled(subject, { types, scopes, breaking }) {
    const [, type, scope, bang] = CONVENTIONAL.exec(subject) ?? [];
    return (type !== undefined &&
        (types.length === 0 || (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .includesText */ .by)(types, type)) &&
        (scopes.length === 0 || (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .includesText */ .by)(scopes, scope)) &&
        (breaking === undefined || breaking === (bang === '!')));
}
const meets = ({ labels, files = [], subject }, condition) => holds(condition.labels, condition.labelsMode, labels, _shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .sameText */ .QV) &&
    holds(condition.paths, condition.pathsMode, files, (glob, file) => (0,_shared_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .matchesGlobs */ .nJ)([glob], file)) &&
    (!condition.conventional || isTitled(subject, condition.conventional));
/** Every category whose conditions the change meets, up to the first exclusive one. */
function categoriesOf(change, categories = []) {
    const met = categories.filter(({ when }) => when?.some((condition) => meets(change, condition)));
    return met.slice(0, met.findIndex(({ exclusive }) => exclusive) + 1 || undefined);
}
const labelsOf = ({ when = [] }) => when.flatMap(({ labels }) => labels);


/***/ }),

/***/ 2435:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AH: () => (/* binding */ TRAILER),
/* harmony export */   Qo: () => (/* binding */ releaseNote),
/* harmony export */   RN: () => (/* binding */ ownBody),
/* harmony export */   U: () => (/* binding */ codeExample),
/* harmony export */   Vm: () => (/* binding */ asHeading),
/* harmony export */   ZE: () => (/* binding */ sectionOf),
/* harmony export */   _X: () => (/* binding */ saysNothing),
/* harmony export */   ab: () => (/* binding */ tickedBoxes),
/* harmony export */   tG: () => (/* binding */ isExample),
/* harmony export */   vz: () => (/* binding */ sourceOf)
/* harmony export */ });
/* harmony import */ var _shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1680);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4646);
// What can be lifted from a pull request's description or a commit's body.


const TRAILER = /^(?:[A-Z][a-z]+(?:-[A-Za-z]+)+: |(?:Refs?|Closes|Fixes|Resolves|Related|Issue)(?:: | #)|\(cherry picked from |-{5,}$)/i;
/** Answers that people give to a template's question when there is nothing to say. */
const NOTHING = new RegExp(`^\\W{0,8}(?:${[
    String.raw `(?:none|no|nope|nothing|nil|n/?a|not applicable|tbd|todo|false|no response|yes ?/ ?no)(?:[^\w ]|$| [-–—(]| (?:expected|known|needed|required|here|at |that |in this|for ))`,
    String.raw `(?:there (?:are|is) |(?:this|it)(?: pr| change)? (?:is|has|introduces|contains|does) )?(?:not?|non)\b[^.\n]{0,40}\b(?:breaking|changes?|break|migration|action|impact)\b`,
    '(?:(?:this|it|all|the)(?: pr| changes?)? (?:is|are) )?(?:fully |100% )?(?:backwards?[ -]compatible|additive)',
    // The template's own instruction, left in place.
    String.raw `(?:please |if )[^.\n]{0,80}\b(?:describe|list|explain)\b|(?:describe|list|explain) (?:any|the|here)`,
].join('|')})`, 'i');
const saysNothing = (text) => !/[\p{L}\p{N}]/u.test(text) || NOTHING.test(text.slice(0, 200).replace(/[*_]/g, '').trim());
const sourceOf = (block) => block.type === 'code'
    ? (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .fenced */ .OF)(block.text, block.language)
    : block.type === 'heading'
        ? `**${block.text}**`
        : block.text;
/** A heading, or a line in bold that stands for one. */
function asHeading(block) {
    if (block.type === 'heading')
        return { words: block.text, level: block.level ?? 1, rest: '' };
    const bold = block.type === 'paragraph' && /^\*\*([^*\n]{1,80}?)(?::\*\*|\*\*:|\*\*$)(.*)/ms.exec(block.text);
    return bold && bold.index === 0 ? { words: bold[1] ?? '', level: 7, rest: bold[2]?.trim() ?? '' } : undefined;
}
/** The text under the first heading whose words match, down to the next heading of its rank. */
function sectionOf(blocks, words) {
    const start = blocks.findIndex((block) => words.test((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)((asHeading(block)?.words ?? '').replace(/[^\p{L}\p{N}]/gu, ' '))));
    const heading = blocks[start] && asHeading(blocks[start]);
    if (!heading)
        return undefined;
    const parts = [heading.rest];
    for (const block of blocks.slice(start + 1)) {
        if ((asHeading(block)?.level ?? Infinity) <= heading.level ||
            TRAILER.test(block.text) ||
            /^[-*_]{3,}$/.test(block.text))
            break;
        parts.push(sourceOf(block));
    }
    return parts.filter(Boolean).join('\n\n');
}
function tickedBoxes(body) {
    if (!/\[x\]/i.test(body))
        return [];
    const lists = (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .parseBlocks */ .SV)(body).filter((block) => block.type === 'list');
    return lists.flatMap((list) => [...list.text.matchAll(/^ {0,8}[-*+] {1,4}\[x\] (.{1,200})/gim)].map(([, words = '']) => words));
}
/** The text of the `release-note` fences. Empty means that it was not filled in. */
function releaseNote(body) {
    if (!/[`~] ?release-note/i.test(body))
        return undefined;
    const blocks = (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .parseBlocks */ .SV)(body).filter(({ type, language = '' }) => type === 'code' && /^release-notes?(?::|$)/i.test(language));
    return (blocks
        .map((block) => block.text.trim())
        .filter(Boolean)
        .join('\n\n') || undefined);
}
/** A squash lists its commits, each after a star. The later ones answer reviews, and only the first tells the change. */
function ownBody({ body, commits }) {
    const isSquash = commits.some((commit) => commit.body.trim() === body.trim()) ||
        /^\* .*\n\n(?:.*\n)*?\* .*\n\n/.test(body.slice(0, 8000));
    return isSquash ? (body.replace(/^\s*\* .*/, '').split(/\n\n\* /)[0] ?? '') : body;
}
const NOT_EXAMPLES = /^(?:release-notes?.*|diff|patch|text|txt|log|mermaid|suggestion|output|traceback|pytb)$/i;
const isExample = ({ code, language }) => Boolean(language) &&
    !NOT_EXAMPLES.test(language ?? '') &&
    code.trim() !== '' &&
    code.split('\n').length <= 30 &&
    !/Traceback|\b(?:pytest|(?:npm|pnpm|yarn|go|cargo|make) test)\b/.test(code);
/** The first block of code that shows the change in use, not how it was tested or how it failed. */
function codeExample(body) {
    if (!body.includes('```') && !body.includes('~~~'))
        return undefined;
    let isUsage = true;
    for (const block of (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .parseBlocks */ .SV)(body)) {
        const heading = asHeading(block);
        if (heading)
            isUsage = !/test|before|repro|verif|valid|migrat|breaking|error|implement|internal|check/i.test(heading.words);
        const example = { code: block.text, language: block.language };
        if (block.type === 'code' && isUsage && isExample(example))
            return example;
    }
    return undefined;
}


/***/ }),

/***/ 7397:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qz: () => (/* binding */ outsidePaths),
/* harmony export */   R: () => (/* binding */ hidden),
/* harmony export */   Y6: () => (/* binding */ dependencyRank),
/* harmony export */   t7: () => (/* binding */ excluded)
/* harmony export */ });
/* harmony import */ var _shared_globs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6762);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4646);
/* harmony import */ var _change_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1193);
/* harmony import */ var _conditions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1531);
/* harmony import */ var _kinds_labels_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3354);
/* harmony import */ var _people_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4394);
/* harmony import */ var _selectors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2235);







/** `untouched` holds commits that come without files but are known to change nothing under the paths. */
function outsidePaths(change, paths, untouched) {
    if (!paths?.length)
        return undefined;
    const isInside = change.files
        ? change.files.some((file) => (0,_shared_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .matchesGlobs */ .nJ)(paths, file))
        : !change.commits.every((commit) => untouched.has(commit.sha));
    return isInside ? undefined : { reason: 'outside-paths', detail: `None of its files matches ${paths.join(', ')}.` };
}
function excludedByDrafter(change, { file, include, exclude, knowsLabels }) {
    const condition = exclude.find((each) => (0,_conditions_js__WEBPACK_IMPORTED_MODULE_2__/* .meets */ .D)(change, each));
    const label = condition && change.labels.find((name) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_6__/* .includesText */ .by)(condition.labels, name));
    if (condition) {
        const reason = label ?? (condition.paths.length ? 'excluded-path' : 'excluded-title');
        return { reason, detail: `${file} excludes it${label ? ` for the label "${label}"` : ''}.` };
    }
    // From git, asking for a label would leave out everything.
    const isIncluded = include.length === 0 || include.some((each) => (0,_conditions_js__WEBPACK_IMPORTED_MODULE_2__/* .meets */ .D)(change, knowsLabels ? each : { ...each, labels: [] }));
    return isIncluded ? undefined : { reason: 'not-included', detail: `It is not among what ${file} includes.` };
}
function excluded(change, { exclude = {}, drafter, listsEveryPull }) {
    const byDrafter = drafter && excludedByDrafter(change, drafter);
    if (byDrafter)
        return byDrafter;
    const label = change.labels.find((name) => ((0,_kinds_labels_js__WEBPACK_IMPORTED_MODULE_3__/* .isSkipLabel */ .w7)(name) && !listsEveryPull) || (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_6__/* .includesText */ .by)(exclude.labels, name));
    if (label)
        return { reason: label, detail: `It has the label "${label}".` };
    if ((0,_people_js__WEBPACK_IMPORTED_MODULE_4__/* .isNamedIn */ .x)(exclude.authors, change.authors[0]))
        return { reason: 'excluded-author', detail: 'Its author is in exclude.authors.' };
    const pattern = (0,_selectors_js__WEBPACK_IMPORTED_MODULE_5__/* .matchingPattern */ .Yn)(exclude.titles, change.subject);
    if (pattern)
        return { reason: 'excluded-title', detail: `Its title matches "${pattern}" in exclude.titles.` };
    const { paths = [] } = exclude;
    const isAllExcluded = paths.length > 0 && change.files?.length && change.files.every((file) => (0,_shared_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .matchesGlobs */ .nJ)(paths, file));
    return isAllExcluded ? { reason: 'excluded-path', detail: 'All of its files match exclude.paths.' } : undefined;
}
const librariesOf = ({ bumps, title, worded }) => bumps.length > 0 && !worded ? bumps.map(({ name }) => name).join(' ') : title;
const dependencyRank = (change, { dependencies }) => change.kind === 'dependency'
    ? (dependencies?.first?.findIndex((name) => librariesOf(change).toLowerCase().includes(name.toLowerCase())) ?? -1)
    : -1;
function hidden(change, config) {
    const { hide = [], sections = [] } = config;
    if ((0,_change_js__WEBPACK_IMPORTED_MODULE_1__/* .isGrave */ .IE)(change) || change.isAnnounced || dependencyRank(change, config) >= 0)
        return undefined;
    if (change.pulls.length > 0 && (config.listsEveryPull || (0,_conditions_js__WEBPACK_IMPORTED_MODULE_2__/* .categoriesOf */ .SM)(change, sections).length > 0))
        return undefined;
    if (change.housekeeping && (hide.includes('housekeeping') || change.pulls.length === 0)) {
        return { reason: 'housekeeping', detail: 'It is part of making a release.' };
    }
    if (hide.includes('bot-bumps') &&
        change.kind === 'dependency' &&
        change.authors.slice(0, 1).some((author) => (0,_people_js__WEBPACK_IMPORTED_MODULE_4__/* .isBot */ .w)(author, config))) {
        return { reason: 'bot-bump', detail: 'This profile leaves out updates by bots.' };
    }
    const hasOwnSection = sections.some((section) => section.kinds?.includes(change.kind)) || (0,_selectors_js__WEBPACK_IMPORTED_MODULE_5__/* .selectBy */ .Os)('labels', sections, change);
    return hide.includes(change.kind) && !hasOwnSection
        ? { reason: change.kind, detail: `This profile leaves out ${change.kind} changes.` }
        : undefined;
}


/***/ }),

/***/ 5576:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kd: () => (/* binding */ readBumps),
/* harmony export */   ct: () => (/* binding */ ownLabels),
/* harmony export */   zt: () => (/* binding */ isDependencyBot)
/* harmony export */ });
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(192);
/* harmony import */ var _shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1680);
/* harmony import */ var _shared_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(405);
/* harmony import */ var _shared_patterns_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4170);
/* harmony import */ var _people_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4394);
/* harmony import */ var _roles_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8256);
/* harmony import */ var _labels_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3354);
// Which libraries a change bumps, in the words of Dependabot, Renovate and people.







// \x60 is a backtick.
const VERSION = String.raw `\x60?((?:[<>=~^!]{1,2} ?)?(?:v?\d[\w.+*-]*|[\da-f]{7,40})(?:, ?[<>=]{1,2} ?[\d.]+)?)\x60?`;
const NAME = String.raw `\x60?([@\w][\w@./:-]*)\x60?`;
const VERB = `${(0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .either */ .gP)('bump, update, upgrade, downgrade, lower, pin, roll ?back, revert')}[sd]?`;
const BEFORE = `(?:the )?(?:${(0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .either */ .gP)('dependency, module, rust crate, gem')} )?`;
const AFTER = `(?: ${(0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .either */ .gP)('requirement, dependency, version, commit, crate, digest, action, monorepo, docker tag, docker digest')})?`;
const VERSIONS = `(?: (?:from )?${VERSION})? (?:to|→|->) (?:version )?${VERSION}`;
const REMARK = String.raw `(?: (?:in|across) .*| \[security\]| \(\w+\))?`;
const BUMP = new RegExp(`^${VERB} ${BEFORE}${NAME}${AFTER}${VERSIONS}${REMARK}$`, 'i');
const IN_BODY = new RegExp(String.raw `^(?:Bumps|Updates) \[?${NAME}(?:\]\([^)\n]{0,300}\))? from ${VERSION} to ${VERSION}`, 'gm');
const RENOVATE_ROW = /^\| \[?([@\w][\w@./:-]{0,200})[^\n`]{0,600}`([^`\n]{1,50})` (?:->|→) `([^`\n]{1,50})`/gm;
/** Dependabot's table of a large group, which is there even when the rest of the body was cut. */
const DEPENDABOT_ROW = /^\| \[?([@\w][\w@./:-]{0,200})[^\n|`]{0,600}\| `([^`\n]{1,50})` \| `([^`\n]{1,50})` \|/gm;
const trimDot = (version) => version?.replace(/\.$/, '');
const isDependencyBot = (unit) => /^(?:dependabot|renovate|pyup|depfu|snyk|greenkeeper|scala-steward)/i.test(unit.authors[0]?.login ?? unit.authors[0]?.name ?? '');
/** On a bot's bump, a label such as `major` is the library's step, and says nothing of this project's. */
function ownLabels(unit, config) {
    if (!unit.labels.some(_labels_js__WEBPACK_IMPORTED_MODULE_3__/* .stepOfLabel */ .Gm))
        return unit.labels;
    const isByBot = unit.authors.slice(0, 1).some((author) => (0,_people_js__WEBPACK_IMPORTED_MODULE_1__/* .isBot */ .w)(author, config));
    const isBotBump = isDependencyBot(unit) || (isByBot && unit.bumps.length > 0);
    return isBotBump ? unit.labels.filter((label) => !(0,_labels_js__WEBPACK_IMPORTED_MODULE_3__/* .stepOfLabel */ .Gm)(label)) : unit.labels;
}
/** Lock files are often shared by a whole workspace, so they count only when nothing else changed. */
function foldersOf({ files = [] }, title) {
    const named = / in (\/\S*)/.exec(title.words)?.[1];
    if (named)
        return [named.replace(/(?<=.)\/$/, '')];
    const manifests = files.filter((file) => (0,_roles_js__WEBPACK_IMPORTED_MODULE_2__/* .roleOf */ .kp)(file) === 'manifest');
    const declared = manifests.filter((file) => !/lock|\.sum$/.test((0,_shared_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .splitPath */ .U)(file)[1]));
    const folders = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)((declared.length ? declared : manifests).map((file) => `/${(0,_shared_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .splitPath */ .U)(file)[0]}`));
    return folders.length ? folders : undefined;
}
function listedIn(body) {
    const text = (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .visibleText */ .Q6)(body);
    const rows = [IN_BODY, RENOVATE_ROW, DEPENDABOT_ROW].flatMap((pattern) => [...text.matchAll(pattern)]);
    const bumps = rows.map(([, name = '', from, to]) => ({ name, from, to: trimDot(to) }));
    return (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .uniqueBy */ .pD)(bumps, (bump) => JSON.stringify(bump));
}
function readVersions(unit, { words }) {
    const [, name, from, to] = BUMP.exec(words) ?? [];
    const verb = /^(?:downgrade|lower|roll|revert)/i.test(words) ? 'downgrade' : /^pin/i.test(words) ? 'pin' : undefined;
    const titled = name && !/^(?:version|it|year|copyright)$/i.test(name) ? [{ name, from, to, verb }] : [];
    if (from || !(isDependencyBot(unit) || /^bump /i.test(words)))
        return titled;
    const listed = [unit.body, ...unit.commits.map((commit) => commit.body)].map(listedIn).find((bumps) => bumps.length) ?? [];
    if (titled.length === 0)
        return listed;
    return titled.map((bump) => ({ ...bump, ...listed.find((other) => other.name === bump.name) }));
}
/** The libraries that a change bumps. A long or grouped title leaves the versions to the body. */
function readBumps(unit, title) {
    const bumps = readVersions(unit, title);
    const folders = bumps.length ? foldersOf(unit, title) : undefined;
    return bumps.map((bump) => ({ ...bump, folders }));
}


/***/ }),

/***/ 3354:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gm: () => (/* binding */ stepOfLabel),
/* harmony export */   IC: () => (/* binding */ isBreakingLabel),
/* harmony export */   Lm: () => (/* binding */ isHighlightLabel),
/* harmony export */   UL: () => (/* binding */ isSideLabel),
/* harmony export */   W3: () => (/* binding */ isTooNarrow),
/* harmony export */   uy: () => (/* binding */ kindFromLabels),
/* harmony export */   w7: () => (/* binding */ isSkipLabel)
/* harmony export */ });
/* harmony import */ var _settings_kinds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5634);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(192);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4646);
// Labels in their usual spellings: `kind/bug`, `Type: Bug 🐛`, `C-bug`, `release_note:fix`.



const NAMESPACE = /^(?:release-notes?|changelog|type|kind|category|pr|issue|semver|impact|is|tag|flag|[ctk])-(?=.)/;
/** `BreakingChange` and `Breaking change` alike, as `breaking-change`. */
const dashed = (label) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(label.replace(/(?<!\w):[a-z_]+:(?!\w)/g, '').replace(/(?<=[a-z])(?=[A-Z])/g, ' '))
    .join('-')
    .replace(/\b(git)-(hub)\b|\b(change)-(log)\b|\b(sem)-(ver)\b/g, '$1$2$3$4$5$6');
const meaningOf = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((label) => dashed(label).replace(NAMESPACE, ''));
const KIND_OF = (0,_settings_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .kindTable */ .DR)({
    security: 'security vulnerability cve security-fix',
    deprecated: 'deprecation deprecations deprecated deprecate',
    removed: 'removal removed remove',
    dependency: 'dependencies dependency deps dependency-upgrade dependency-update',
    fixed: 'bug bugs bug-report bugfix bugfixes bug-fix bug-fixes fix fixed fixes regression defect hotfix hot-fix crash',
    added: 'feature features feat new-feature new-features newfeature feature-request enhancement enhancements added addition requirement',
    changed: 'improvement improvements perf performance changed change optimization',
    docs: 'documentation docs doc',
    internal: `internal chore ci ci-cd build test tests testing refactor refactoring maintenance infrastructure cleanup
    tooling housekeeping tech-debt flake github-actions`,
});
/** Where a change has several, the one that users most need to hear of decides. */
const PRECEDENCE = [...new Set(KIND_OF.values())];
const BREAKING = /^(?:(?:api-?|has-|contains-)?breaking(?:-?api)?(?:-?changes?)?|backwards?-?incompatible(?:-?changes?)?|incompatible-?changes?|(?:api|bc|backwards?|compat\w*)-?break(?:ing)?|breaks-(?:api|compat\w*)|action-?required)$/;
const SKIP = /^(?:(?:skip|no|ignore|exclude)-?(?:(?:for|from|in)-)?(?:changelog|news|release-?notes?)(?:-needed|-entry)?|ignore-for-release|(?:changelog|release-notes?)-(?:none|skip|ignore|exclude|not-needed))$/;
function isBreakingLabel(label) {
    // Any namespace will do, as in `topic: breaking` and `M-breaking-change`, but not one that doubts it.
    const inner = /^(?!no[nt]?\b|maybe|possibl|potential)(?:[\w ]+[:/]|[a-z]-)(.+)/i.exec(label)?.[1] ?? '';
    return BREAKING.test(meaningOf(label)) || BREAKING.test(dashed(inner)) || dashed(label) === 'semver-major';
}
const STEP = /^(?:(?:semver|release|version|bump|changelog|type|pr)-){0,2}(major|minor|patch)(?:-(?:release|version|bump|change))?$/;
/** `major`, `semver:minor` or `release/patch`, but not `priority: major`. */
const stepOfLabel = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((label) => STEP.exec(dashed(label))?.[1]);
const NARROW = /^(?:perf|optimiz|ci\b|build|test|refactor|flake|github-actions|regression|hot-?fix|crash)/;
/** Whether a label says more than its kind does, and the title does not: not every internal change is `ci`. */
function isTooNarrow(label, subject) {
    const word = NARROW.exec(meaningOf(label))?.[0];
    return word !== undefined && !new RegExp(String.raw `\b${word}`, 'i').test(subject);
}
const isSkipLabel = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .memoize */ .Bj)((label) => [dashed(label), (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_0__/* .wordsOf */ .Z9)(label).join('-')].some((words) => SKIP.test(words)));
const isHighlightLabel = (label) => /^(?:release-)?highlights?$/.test(meaningOf(label));
function kindFromLabels(labels, rule) {
    for (const kind of labels.length ? PRECEDENCE : []) {
        const label = labels.find((name) => KIND_OF.get(meaningOf(name)) === kind);
        if (label)
            return { kind, rule: `${rule} "${label}"` };
    }
    return undefined;
}
const ROLE_OF = {
    documentation: 'docs',
    docs: 'docs',
    doc: 'docs',
    test: 'test',
    tests: 'test',
    testing: 'test',
    ci: 'ci',
    'github-actions': 'ci',
    build: 'build',
    dependencies: 'manifest',
};
/** Bots label by path. On a change to product code that also has its docs or tests, such a label is not its kind. */
function isSideLabel(label, roles) {
    return (roles.has('product') && Object.hasOwn(ROLE_OF, meaningOf(label)) && roles.has(ROLE_OF[meaningOf(label)]));
}


/***/ }),

/***/ 4733:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cj: () => (/* binding */ namesDefect),
/* harmony export */   Cz: () => (/* binding */ UNDECIDED),
/* harmony export */   LM: () => (/* binding */ supportByWording),
/* harmony export */   MK: () => (/* binding */ withoutCode),
/* harmony export */   Ol: () => (/* binding */ securityByWording),
/* harmony export */   WJ: () => (/* binding */ verdict),
/* harmony export */   jj: () => (/* binding */ retirementByWording),
/* harmony export */   l7: () => (/* binding */ kindOfVerb),
/* harmony export */   nJ: () => (/* binding */ kindFromWording)
/* harmony export */ });
/* harmony import */ var _settings_kinds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5634);
/* harmony import */ var _shared_patterns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4170);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4646);
/* harmony import */ var _shared_verbs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8563);
// The last resort: what the words of a plain title say about its kind.




const SECURITY = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .anyWord */ .Ro)(String.raw `CVE-\d{4}-\d+, GHSA(?:-\w{4}){3}, RUSTSEC-[\d-]+, XSS, SSRF, ReDoS,
  vulnerabilit(?:y|ies)(?! scan| report| polic), (?:sql|command|header|shell|crlf) injection,
  (?:path|directory) traversal, prototype pollution, security (?:fix|issue|hole|advisory)`);
const PLATFORM = String.raw `(?:python|py|node(?:\.?js)?|go|ruby|java|jdk|php|django|rails|\.net|ios|android|macos) ?v?\d`;
const DROPS_SUPPORT = new RegExp(String.raw `^(?:drop|remov)\w* (?:(?:\S+ ){0,4}support\b|(?:EOL )?${PLATFORM})`, 'i');
const ADDS_SUPPORT = new RegExp(String.raw `^(?:(?:add|official|declare|ensure)\w* )*(?:support (?:for )?${PLATFORM}|${PLATFORM}[\d.]* (?:support|compatibility))`, 'i');
const DEFECT = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .anyWord */ .Ro)(`fix(?:es|ed|ing)?, bug(?:fix|s)?, crash(?:es|ing)?, regression, panic(?:s|king)?, segfault,
  deadlock, race, leaks?, hang(?:s|ing)?, incorrect(?:ly)?, wrong(?:ly)?, broken, correctly, properly,
  infinite (?:loop|recursion), NPE, off-by-one, false positives?, not working, work[- ]?around`);
/** Weaker than a defect: they describe what was wrong only when nothing else speaks. */
const SYMPTOM = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .anyWord */ .Ro)("should(?:n'?t)?, (?:does|did)(?:n'?t| not), to (?:prevent|avoid), fall ?back, overflow, missing");
const NEGATION = /^(?:don'?t|do not|never|no longer|always|only|actually|gracefully|safe(?:ly)?|be more|makes? sure)\b/i;
const CONDITION = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .anyWord */ .Ro)('when, if, unless, even');
const NOVELTY = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .anyWord */ .Ro)(String.raw `supports?$, (?:to )?supports? (?:for|\w+ing), ^new(?! crowdin| translations), option to, ability to, ^(?:\S+ ){1,3}(?:flag|option|command)$, (?:flag|option) (?:in|for|to)`);
/** What users can tell is gone. */
const PUBLIC_THING = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .anyWord */ .Ro)(`deprecated, legacy, old, support, options?, flags?, settings?, commands?, APIs?,
  endpoints?, features?, arguments?, parameters?, config`);
const VERB_KINDS = (0,_settings_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .kindTable */ .DR)({
    added: `add introduce support implement allow enable expose provide create offer generate integrate accept let permit
    teach export extend expand instrument show display suggest print`,
    removed: 'remove drop delete retire',
    deprecated: 'deprecate',
    fixed: `fix correct repair resolve patch prevent avoid handle ensure guard stop tolerate preserve keep restore respect
    honor honour catch escape close suppress ignore skip reject recover protect retain reset clear flush sanitize
    normalize consider check propagate override clamp mitigate treat fail throw encode decode align`,
    changed: `improve optimize optimise speed reduce increase update upgrade change rename replace switch simplify enhance
    migrate lower relax loosen require refine rework make`,
});
/** Verbs so plain that no other word of the title outweighs them. */
const DECISIVE = (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_3__/* .wordSet */ .dD)('fix deprecate introduce implement improve');
const verdict = (kind, evidence) => ({
    kind,
    rule: `wording: "${evidence.toLowerCase()}"`,
});
/** Words inside code spans are names, not statements. */
const withoutCode = (words) => words.replace(/`[^`]*`/g, 'x');
const kindOfVerb = (words) => VERB_KINDS.get((0,_shared_verbs_js__WEBPACK_IMPORTED_MODULE_0__/* .leadingVerb */ ._u)(words)?.verb ?? '');
const namesDefect = (words) => DEFECT.test(words.replace(/\bfix\w*/gi, ''));
function securityByWording(subject) {
    const word = SECURITY.exec(subject)?.[0] ?? /\[security\]/i.exec(subject)?.[0];
    return word ? verdict('security', word) : undefined;
}
/** Which platforms are supported matters to users, though it often changes only CI and manifests. */
function supportByWording(words) {
    const [dropped, added] = [DROPS_SUPPORT.exec(words)?.[0], ADDS_SUPPORT.exec(words)?.[0]];
    return dropped ? verdict('removed', dropped) : added ? verdict('added', added) : undefined;
}
/** "Remove the XML export" takes something away. "Remove the port from the pattern" only changes how a thing works. */
function retirementByWording(words) {
    const { verb = '', rest = '' } = (0,_shared_verbs_js__WEBPACK_IMPORTED_MODULE_0__/* .leadingVerb */ ._u)(withoutCode(words)) ?? {};
    const kind = VERB_KINDS.get(verb);
    const isDetail = (/ (?:from|for|in|on|of)\b|,/.test(rest) && !PUBLIC_THING.test(rest)) || CONDITION.test(rest);
    return kind === 'deprecated' || (kind === 'removed' && !isDetail) ? verdict(kind, verb) : undefined;
}
function byVerb(plain) {
    const { verb = '', rest = '' } = (0,_shared_verbs_js__WEBPACK_IMPORTED_MODULE_0__/* .leadingVerb */ ._u)(plain) ?? {};
    const kind = VERB_KINDS.get(verb);
    if (kind && DECISIVE.has(verb))
        return verdict(kind, verb);
    if (/^add\w* (?:a )?deprecat|^mark\w* .* as deprecated/i.test(plain))
        return verdict('deprecated', 'deprecation');
    if (verb === 'add' && /^missing\b/i.test(rest))
        return verdict('fixed', 'add missing');
    if (/^(?:raise|error|return)\w* (?:an? |out )?(?:\w*(?:error|exception)\b|when|if|on)/i.test(plain))
        return verdict('fixed', 'error');
    if (/^(?:[Ii]mpl|[Dd]erived?|[Rr]e-?export) (?:x\b|[A-Z])/.test(plain))
        return verdict('added', 'a new trait or export');
    if (verb === 'make' && /(?:able|optional)\b/.test(rest))
        return verdict('added', 'make possible');
    const defect = DEFECT.exec(plain)?.[0];
    if (defect && (kind !== 'added' || /\bto (?:fix|avoid|prevent)\b/i.test(plain)))
        return verdict('fixed', defect);
    if (kind === 'removed')
        return retirementByWording(plain);
    return kind && verdict(kind, verb);
}
function byContext({ body, branch = '' }) {
    const hint = /(?:^|[/_-])(?:(fix|bug|bugfix|hotfix)|feat|feature)(?:[/_-]|$)/i.exec(branch);
    if (hint)
        return { kind: hint[1] ? 'fixed' : 'added', rule: `wording: the branch "${branch}"` };
    const described = /\bfix(?:es)?(?=:? (?:#\d|https:))/i.exec(body) ?? DEFECT.exec(body.slice(0, 400).replace(/^\* .*/gm, ''));
    return described ? { kind: 'fixed', rule: `wording: "${described[0].toLowerCase()}" in its description` } : undefined;
}
const UNDECIDED = { kind: 'changed', rule: 'wording: nothing more specific' };
function kindFromWording(words, unit) {
    const plain = withoutCode(words);
    const by = (pattern, kind) => {
        const found = pattern.exec(plain)?.[0];
        return found ? verdict(kind, found) : undefined;
    };
    return (byVerb(plain) ??
        by(NEGATION, 'fixed') ??
        by(NOVELTY, 'added') ??
        by(SYMPTOM, 'fixed') ??
        byContext(unit) ??
        by(CONDITION, 'fixed') ??
        UNDECIDED);
}


/***/ }),

/***/ 4394:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ isBot),
/* harmony export */   x: () => (/* binding */ isNamedIn)
/* harmony export */ });
/* harmony import */ var _shared_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4170);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4646);


const LOOKS_LIKE_BOT = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)([
    /\[bot\]$|\(bot\)$|[-_ ](?:ro)?bot$|[-_ ]automation$/,
    `^${(0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)('dependabot, renovate, github[- ]actions?, merge-script, bors, web-flow, pre-commit-ci, mergify, semantic-release, release-please')}$`,
    /^(?:bot|ci|github|teamcity|azure pipelines|scala[- ]steward)$|^bot[-_]|^\w+ renovate$/,
    /^(?:travis|circle|gitlab)[- ]?ci$|^jenkins$|(?:merge|build|releaser?|deploy)bot$|^\w+ translate$|^chatgpt$/,
    /^(?:hosted |\w+ )?weblate(?: \w+)?$|^(?:crowdin|transifex)(?:[- ]\w+)?$/,
    /^(?:github[- ]|microsoft )?copilot(?:[- ](?:autofix|agent|swe-agent|chat|app|cli)\b.*)?$/,
    `^${(0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)('claude (?:code|opus|sonnet|haiku)(?: [\\d.]+)?, cursor ?agent, devin ai, openhands(?:-agent)?, (?:openai )?codex, gemini[- ](?:cli|code[- ]assist)')}$`,
]);
/** Only the capital tells `AcmeBot` from Talbot. */
const CAMEL_CASE_BOT = /^\w*[a-z]Bot(?:App)?$/;
/** Assistants are known by address, as Claude and Devin are also people's names. */
const BOT_ADDRESS = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)([
    `^no-?reply@${(0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)(String.raw `anthropic\.com, openai\.com, aider\.chat, opencode\.ai, coderabbit\.ai`)}$`,
    `^${(0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .either */ .gP)(String.raw `cursoragent@cursor\.com, codex@openai\.com, amp@ampcode\.com, openhands@all-hands\.dev`)}$`,
    /^(?:actions?|copilot)@github\.com$|\+copilot@users\.noreply\.github\.com$/,
    /^(?:hosted|noreply(?:[-+][\w-]+)?)@weblate\.org$|^(?:[\w.+-]+[-+])?bot@|^agent@/,
]);
/** Configs write `@ada`, `ada`, `renovate` and `renovate[bot]` alike. */
function isNamedIn(names, person) {
    const plain = (name) => name.replace(/^@|\[bot\]$/g, '');
    return person !== undefined && (names ?? []).some((name) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .sameText */ .QV)(plain(name), plain(person.login ?? person.name)));
}
const isBot = (person, config) => LOOKS_LIKE_BOT.test(person.login ?? '') ||
    LOOKS_LIKE_BOT.test(person.name) ||
    CAMEL_CASE_BOT.test(person.name) ||
    BOT_ADDRESS.test(person.email ?? '') ||
    isNamedIn(config.bots, person);


/***/ }),

/***/ 8256:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R7: () => (/* binding */ rolesOf),
/* harmony export */   jL: () => (/* binding */ hasOnly),
/* harmony export */   kp: () => (/* binding */ roleOf)
/* harmony export */ });
/* harmony import */ var _documents_changelog_places_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1927);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(192);
/* harmony import */ var _shared_patterns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4170);
// What a file is for, told by its path.



const file = (names) => `(?:^|/)${(0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .either */ .gP)(names)}$`;
const folder = (names) => `(?:^|/)${(0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .either */ .gP)(names)}/`;
const topFolder = (names) => `^${(0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .either */ .gP)(names)}/`;
const TEXT = String.raw `(?:\.(?:md|rst|txt|adoc))?`;
const NEWS = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)([
    folder(String.raw `\.changeset, changelog\.d, newsfragments, \.chloggen`),
    /^(?:docs?\/)?(?:changes|changelogs?|news|release[-_]?notes)\/.*\.(?:md|rst|txt|ya?ml)$/,
    file(`${(0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .either */ .gP)('change-?log, changes, news, history, release[-_]?notes')}${TEXT}`),
]);
const PEOPLE = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)([
    file((0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .either */ .gP)(String.raw `maintainers, codeowners, owners, owners_aliases, authors, contributors, contributing, governance,
    code_of_conduct, releasing, developer_guide, agents, claude, \.mailmap`) + TEXT),
]);
/** Dotfiles that users copy or consume are not the project's own tooling. */
const SHIPPED = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)([file(String.raw `\.env\.\w+, \.pre-commit-hooks\.yaml`), folder('src/main')], '');
const CI = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)([
    /^\.[^/]+(?:\/|$)/,
    topFolder('ci'),
    file(String.raw `Jenkinsfile, azure-pipelines\.ya?ml, appveyor\.yml, codecov\.ya?ml, renovate\.json5?, \.gitignore`),
], '');
const TEST = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)([
    folder(`tests?, __tests__, __mocks__, __snapshots__, testdata, test[-_]?(?:fixtures|utils|suite), fixtures, e2e,
    [a-z]+[-_]tests, integrationTest, benches, benchmarks?, fuzz, qa`),
    file(String.raw `test_[^/]+, conftest\.py, tests\.\w+`),
    /[._-]tests?\.\w+$|\.snap$/,
    // In other languages, `app_spec.go` is about a specification.
    /[._-]spec\.(?:[cm]?[jt]sx?|rb|lua|cr|coffee|exs|sh|vim)$/,
], '');
const MANIFEST = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)([
    file(String.raw `package(?:-lock)?\.json, pnpm-[\w-]+\.yaml, [\w.-]+\.lockb?, pyproject\.toml, setup\.(?:py|cfg),
    Cargo\.toml, go\.(?:mod|sum), pom\.xml, [\w-]+\.gradle(?:\.kts)?, [\w.-]+\.(?:gemspec|csproj), Gemfile,
    composer\.json, [\w-]*requirements[\w-]*\.(?:txt|in), libs\.versions\.toml`),
], '');
const BUILD = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)([
    topFolder('scripts, hack, gradle, cmake, buildSrc'),
    /^(?:verify|check|lint)[_-][\w-]+\.sh$/,
    file(String.raw `(?:GNU)?[Mm]akefile(?:\.\w+)?, CMakeLists\.txt, [Jj]ustfile, Rakefile, Taskfile\.ya?ml,
    gradlew(?:\.bat)?, gradle\.properties, (?:tox|mypy|pytest)\.ini, noxfile\.py, BUILD(?:\.bazel)?, biome\.jsonc?,
    tsconfig[\w.]*\.json, (?:jest|vitest|vite|eslint|prettier|rollup|webpack|babel|playwright|tsup)\.config\.\w+`),
], '');
const DOCS = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)([
    topFolder('docs?, documentation, website, examples?'),
    /\/docs\/|\.(?:mdx?|rst|adoc)$/,
    file(String.raw `README[^/]*, LICENSE[^/]*, mkdocs\.yml, doc\.go`),
]);
/** The first that matches. */
const ROLES = [
    ['people', PEOPLE],
    ['product', SHIPPED],
    ['ci', CI],
    ['test', TEST],
    ['manifest', MANIFEST],
    ['build', BUILD],
    ['docs', DOCS],
];
const roleOf = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((path) => {
    if (NEWS.test(path) || (0,_documents_changelog_places_js__WEBPACK_IMPORTED_MODULE_0__/* .isChangelogPath */ .On)(path) || (0,_documents_changelog_places_js__WEBPACK_IMPORTED_MODULE_0__/* .fragmentFormatOf */ .Hi)(path))
        return 'changelog';
    return ROLES.find(([, pattern]) => pattern.test(path))?.[0] ?? 'product';
});
const rolesOf = (files) => new Set(files?.map(roleOf));
const hasOnly = (roles, ...allowed) => roles.size > 0 && [...roles].every((role) => allowed.includes(role));


/***/ }),

/***/ 2235:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lt: () => (/* binding */ select),
/* harmony export */   Os: () => (/* binding */ selectBy),
/* harmony export */   Yn: () => (/* binding */ matchingPattern)
/* harmony export */ });
/* harmony import */ var _shared_globs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6762);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(192);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4646);
/* harmony import */ var _roles_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8256);




const compile = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((pattern) => new RegExp(pattern.normalize(), 'i'));
const matchingPattern = (patterns, text) => patterns?.find((pattern) => compile(pattern).test(text.normalize()));
/** Every prefix of a subject counts as a scope, first one first: `net, validation: …`, `bugfix: miner: …`. */
function scopesOf({ formerScope = '', scope = formerScope, subject, title = '' }) {
    // A contributor's own line keeps its prefix.
    const [prefixes, own] = [subject, title].map((text) => /^(?:[\w ,/-]{1,40}: ){1,3}/.exec(text)?.[0] ?? '');
    return `${prefixes},${scope},${own}`
        .split(/[:,/]/)
        .map((name) => name.trim())
        .filter(Boolean);
}
function mostlyIn(globs, files = []) {
    const product = files.filter((file) => (0,_roles_js__WEBPACK_IMPORTED_MODULE_1__/* .roleOf */ .kp)(file) === 'product');
    const counted = product.length ? product : files;
    return counted.filter((file) => (0,_shared_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .matchesGlobs */ .nJ)(globs, file)).length * 2 > counted.length;
}
/** The first rule that the change matches by one kind of selector. */
function selectBy(selector, rules, change) {
    const having = rules.filter((rule) => rule[selector]);
    if (having.length === 0)
        return undefined;
    if (selector === 'labels')
        return having.find((rule) => change.labels.some((label) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_3__/* .includesText */ .by)(rule.labels, label)));
    if (selector === 'titles')
        return having.find((rule) => matchingPattern(rule.titles, change.subject));
    if (selector === 'paths')
        return having.find((rule) => mostlyIn(rule.paths ?? [], change.files));
    return scopesOf(change).flatMap((scope) => having.find((rule) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_3__/* .includesText */ .by)(rule.scopes, scope)) ?? [])[0];
}
/** The rule with the most deliberate evidence: a label, then a scope, a title, and last the paths. */
function select(rules, change) {
    const by = (selector) => selectBy(selector, rules, change);
    return by('labels') ?? by('scopes') ?? by('titles') ?? by('paths');
}


/***/ }),

/***/ 3927:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $J: () => (/* binding */ EMOJI),
/* harmony export */   Dk: () => (/* binding */ TAG),
/* harmony export */   QE: () => (/* binding */ TYPES),
/* harmony export */   eo: () => (/* binding */ withoutTickets),
/* harmony export */   q4: () => (/* binding */ BREAKING),
/* harmony export */   rv: () => (/* binding */ withUsualType)
/* harmony export */ });
/* harmony import */ var _settings_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5634);
/* harmony import */ var _shared_verbs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8563);
// The type that a title starts with, as people really type it: loosely, and behind or before a ticket key.


const TYPES = (0,_settings_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .kindTable */ .DR)({
    added: 'feat feature features add added new enh enhancement',
    changed: 'perf performance change changed improve improvement impr',
    deprecated: 'deprecate deprecated deprecation depr',
    removed: 'remove removed removal',
    fixed: 'fix fixes fixed bug bugfix hotfix regr',
    security: 'security sec',
    dependency: 'deps dependencies deps-dev',
    docs: 'docs doc documentation readme faq',
    internal: `chore chores ci test tests tst qa build bld refactor refactoring ref style sty lint maint mnt maintenance
    cleanup cln internal meta infra release rel nit`,
});
const EMOJI = /^(?::([a-z\d_+-]{2,40}):|(\p{Extended_Pictographic})(?:\ufe0f|\u200d\p{Extended_Pictographic})*) */u;
const BREAKING = /^(?:breaking(?:[ -]changes?)?(?:\(([^()]{1,60})\))?[:!]+|[[(]breaking(?:[ -]changes?)?[\])]:?) */i;
const TAG = /^\[([^\]]{1,40})\](?!\()[:-]? */;
const KEY = String.raw `[[(【]?(?:[A-Za-z][A-Za-z\d_]{1,19}-|(?:AB)?#)\d+[\])】]?`;
const LEADING_KEYS = new RegExp(String.raw `^${KEY}(?:[ ,/&+]{0,3}${KEY}){0,4}(?: ?[:：|/–—-] ?| |(?<=[\])】]))`);
/** Before a type, less is needed to tell a key, or the words that stand in for one. */
const LOOSE_KEY = /^[[(]?(?:(?:[a-z][a-z\d]{1,19}[-_]|[a-z]{2,10} )?\d+|[a-z]{2,10}-\d[a-z\d]{4,12}|no[- _]?(?:ticket|jira|issue|task|ref))[\])]?(?: ?[:|-] ?|[ _])/i;
/** Names that are spelled like a ticket key. */
const STANDARD = /^\W?(?:CVE|CWE|UTF|SHA|AES|RSA|ISO|RFC|PEP|IEEE|ECMA|GPT|HTTP|TLS|X86)-/i;
/** A type as people mistype it: with spaces, in full-width characters, or with nothing after the colon. */
const LOOSE_TYPE = /^([A-Za-z-]+)(!)? ?(?:[(（[]([^()（）[\]]{0,60})[)）\]])? ?([!！])? ?(?::(?![:/])(?<! :(?=[a-z]))|：) ?/;
const isType = (name = '') => TYPES.has(name.toLowerCase()) || /^revert$/i.test(name);
function withoutLooseKey(text) {
    const key = LOOSE_KEY.exec(text)?.[0] ?? '';
    const rest = text.slice(key.length);
    // "Python 3 fix: …" starts with a name.
    const isName = /^\W?[A-Z]?[a-z]+ \d/.test(key) || STANDARD.test(key);
    return key && !isName && isType(LOOSE_TYPE.exec(rest)?.[1]) ? rest : text;
}
/** Drops the keys that a title starts with, where what follows is plainly a title of its own. */
function withoutTickets(text) {
    const keys = LEADING_KEYS.exec(text)?.[0];
    if (!keys)
        return withoutLooseKey(text);
    if (STANDARD.test(keys))
        return text;
    const rest = text.slice(keys.length);
    const isOrder = /^(?:[A-Z]|add|fix|remove|update)/.test(rest) && /^(?!(?:for|in|of|on|to)\b)./.test((0,_shared_verbs_js__WEBPACK_IMPORTED_MODULE_0__/* .leadingVerb */ ._u)(rest)?.rest ?? '');
    return isType(LOOSE_TYPE.exec(rest)?.[1]) ||
        EMOJI.test(rest) ||
        BREAKING.test(rest) ||
        ((isOrder || TAG.test(rest)) && /^\W?[A-Z]{2}/.test(keys))
        ? rest
        : text;
}
/** No sentence starts with these, so less is needed to take them for a type. */
const JARGON = '(?:feat|chore|perf|ci)';
const SCOPE = String.raw `\([^()]{1,60}\)`;
const NAME = '[a-z]{2,11}';
/** In each, the first group is a type with its scope, and the whole is what stands for `type(scope): `. */
const WITHOUT_COLON = [
    String.raw `\((${NAME})\):? `,
    String.raw `\[(revert)\]:? `,
    `(${NAME}(?:${SCOPE})?!?) [-–—|] `,
    String.raw `(${NAME}${SCOPE}!?|${JARGON}(?:${SCOPE})?!?) \[?[A-Za-z]\w{1,19}-\d+\]?: `,
    String.raw `(${NAME}(?:${SCOPE})?!?) ?(?:;|\p{Extended_Pictographic}\ufe0f? ?:) `,
    `(${NAME}${SCOPE}!?) (?=[a-z])`,
    `(${JARGON}) :(?=[a-z]+ )`,
].map((pattern) => new RegExp(`^${pattern}`, 'iu'));
function withColon(text) {
    const [whole, type = ''] = WITHOUT_COLON.map((pattern) => pattern.exec(text)).find(Boolean) ?? [];
    // "remove(key) returns the value" is about a function.
    const isCall = /^(?:add|new|remove|change|ref|release)\(/.test(type);
    return whole && !isCall && isType(/^\w+/.exec(type)?.[0]) ? `${type}: ${text.slice(whole.length)}` : text;
}
/** Rewrites a loose type as `type(scope)!: `. */
const withUsualType = (text) => withColon(text)
    .replace(/^【([^】]{1,40})】/, '[$1] ')
    .replace(LOOSE_TYPE, (whole, name, early, scope, late) => isType(name) || whole.includes('：')
    ? `${name}${scope ? `(${scope})` : ''}${(early ?? late) ? '!' : ''}: `
    : whole);


/***/ }),

/***/ 9919:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L3: () => (/* binding */ isLowerCaseName),
/* harmony export */   _x: () => (/* binding */ parseTitle),
/* harmony export */   o3: () => (/* binding */ sentenceCase)
/* harmony export */ });
/* harmony import */ var _settings_kinds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5634);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4646);
/* harmony import */ var _shared_verbs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8563);
/* harmony import */ var _title_types_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3927);
// Takes a title apart: type, scope and markers on one side, the words on the other.




const GITMOJI = (0,_settings_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .kindTable */ .DR)({
    added: '✨ sparkles 🎉 tada',
    changed: '⚡ zap 💄 lipstick 🚸 children_crossing ♿ wheelchair 🌐 globe_with_meridians 📱 iphone 💫 dizzy',
    deprecated: '🗑 wastebasket',
    fixed: '🐛 bug 🚑 ambulance 🩹 adhesive_bandage 🥅 goal_net',
    security: '🔒 lock',
    dependency: '⬆ arrow_up ⬇ arrow_down 📌 pushpin ➕ heavy_plus_sign ➖ heavy_minus_sign',
    docs: '📝 memo 📚 books ✏ pencil2 💡 bulb',
    internal: `♻ recycle ✅ white_check_mark 🧪 test_tube 👷 construction_worker 💚 green_heart 🔧 wrench
    🔨 hammer 🎨 art 🔖 bookmark 🚨 rotating_light 🙈 see_no_evil
    ⚰ coffin 👥 busts_in_silhouette 📸 camera_flash`,
});
const PREFIX = /^([\w@./`*{},&+ -]{1,40}?) ?(?:\(([^()]{0,60})\))?(!?):(?: +|(?<! :)(?=[A-Za-z]{2,} ))/;
const TICKET = /^(?:[A-Z]{2,10}|gh|bpo)-\d+$|^#?\d+$|^(?:wip|auto|draft|minor|major|patch|trivial)$/i;
/** Takes one marker off the front and records what it says. Returns the rest, or undefined when there is none. */
function peel(written, title) {
    const text = (0,_title_types_js__WEBPACK_IMPORTED_MODULE_1__/* .withUsualType */ .rv)(written);
    if ((0,_title_types_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutTickets */ .eo)(text) !== text)
        return (0,_title_types_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutTickets */ .eo)(text);
    const setType = (type, kind) => {
        // A lipstick before "style" is about looks, not code formatting.
        if (kind && !(type === 'style' && title.kind === 'changed'))
            Object.assign(title, { type, kind });
    };
    const emoji = _title_types_js__WEBPACK_IMPORTED_MODULE_1__/* .EMOJI */ .$J.exec(text);
    if (emoji) {
        const name = emoji[1] ?? emoji[2] ?? '';
        title.breaking ||= name === '💥' || name === 'boom';
        setType(emoji[0].trim(), GITMOJI.get(name));
        return text.slice(emoji[0].length);
    }
    if (_title_types_js__WEBPACK_IMPORTED_MODULE_1__/* .BREAKING */ .q4.test(text)) {
        title.breaking = true;
        title.scope ??= _title_types_js__WEBPACK_IMPORTED_MODULE_1__/* .BREAKING */ .q4.exec(text)?.[1];
        return text.replace(_title_types_js__WEBPACK_IMPORTED_MODULE_1__/* .BREAKING */ .q4, '');
    }
    const revert = /^revert(?:\(([^)]*)\))?: (?=revert\w* )/i.exec(text);
    if (revert) {
        title.scope ??= revert[1];
        return text.slice(revert[0].length);
    }
    const [whole, name = '', scope, bang] = _title_types_js__WEBPACK_IMPORTED_MODULE_1__/* .TAG */ .Dk.exec(text) ?? PREFIX.exec(text) ?? [];
    if (!whole)
        return undefined;
    const typed = _title_types_js__WEBPACK_IMPORTED_MODULE_1__/* .TYPES */ .QE.get(name
        .toLowerCase()
        .replace(/^bug fix$/, 'bugfix')
        .replace(/^docs?,.*/, 'docs'));
    // In "remove: improve the message", the prefix is the name of a command.
    const kind = /^(?:add|new|remove|change)$/.test(name) && (0,_shared_verbs_js__WEBPACK_IMPORTED_MODULE_0__/* .leadingVerb */ ._u)(text.slice(whole.length)) ? undefined : typed;
    const isArea = whole.startsWith('[') ||
        (whole.endsWith(' ') && /^\S+(?:,? \S+|(?:, \S+)+)?$/.test(name) && !(name.includes(' ') && (0,_shared_verbs_js__WEBPACK_IMPORTED_MODULE_0__/* .leadingVerb */ ._u)(name)));
    if (kind && !_title_types_js__WEBPACK_IMPORTED_MODULE_1__/* .TYPES */ .QE.has(title.type ?? '') && !title.scope) {
        setType(name.toLowerCase(), kind);
        title.scope = scope || undefined;
    }
    else if (isArea && !title.scope && !TICKET.test(name))
        title.scope = scope ? `${name}(${scope})` : name.replaceAll('`', '');
    else if (kind && !title.kind)
        setType(name.toLowerCase(), kind);
    else if (!TICKET.test(name) || /^CVE/i.test(name))
        return undefined;
    title.breaking ||= bang === '!';
    return text.slice(whole.length);
}
/** Tools that are written in lower case. So is any word without a vowel: `npm`, `ssh`, `tsc`. */
const LOWER_CASE_NAMES = (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_3__/* .wordSet */ .dD)(`curl esbuild eslint ffmpeg glibc iptables jq kubectl libc musl mypy nginx pip pipx
  pytest rsync rustc rustup setuptools stderr stdin stdout sudo systemd tmux tsconfig uv vcpkg webpack wget yum`);
function isLowerCaseName(text) {
    const word = /^[a-z]+\b/.exec(text)?.[0] ?? '';
    return LOWER_CASE_NAMES.has(word) || /^[^aeiouy]{3,}$/.test(word);
}
/** Names and identifiers keep their case: `npm`, `iOS`, `npm_config`, `read()`, `vite.config.ts`. */
const sentenceCase = (text) => /^\p{Ll}+(?:['’-]\p{Ll}+)*(?:[ ,]|$)/u.test(text) && !isLowerCaseName(text) ? (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_3__/* .capitalize */ .ZH)(text) : text;
/** A branch's name, left as the title: `Update_the_template`. In lower case it could be a function's. */
const fromBranchName = (words) => /^[A-Z][a-z]+(?:[_-][a-z\d]+){2,}$/.test(words) && (0,_shared_verbs_js__WEBPACK_IMPORTED_MODULE_0__/* .leadingVerb */ ._u)(words.replace(/[_-]/g, ' '))
    ? words.replace(/[_-]/g, ' ')
    : words;
function parseTitle(subject) {
    const title = { words: subject, breaking: false };
    // The title that GitHub makes from a branch named feat/x.
    const usual = subject.replace(/^(feat|feature|fix|bugfix|hotfix|chore)\/(?=\w)/i, '$1: ');
    for (let rest = peel(usual, title); rest; rest = peel(rest, title))
        title.words = rest;
    const unmarked = title.words.replace(/ *[[(]breaking(?:[ -]changes?)?[\])]/i, '');
    title.breaking ||= unmarked !== title.words;
    title.words = sentenceCase(fromBranchName(unmarked.replace(/(?<![.\s])\.$/, '').trim()) || subject);
    return title;
}


/***/ })

};
