export const id = 453;
export const ids = [453];
export const modules = {

/***/ 1193:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IE: () => (/* binding */ isGrave),
/* harmony export */   JM: () => (/* binding */ countsForRelease),
/* harmony export */   UI: () => (/* binding */ identitiesOf),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   gA: () => (/* binding */ refsOf),
/* harmony export */   yy: () => (/* binding */ isListed)
/* harmony export */ });
/* harmony import */ var _documents_merge_refs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7391);

const isListed = (change) => !change.leftOut;
/** `#12`, or a short SHA. */
const nameOf = (unit) => unit.pulls[0] ? `#${unit.pulls[0]}` : (unit.foreignPull ?? unit.commits[0]?.sha.slice(0, 7) ?? unit.subject);
/** A copy and its original share one of these, and so do two copies of the same thing. */
const identitiesOf = (unit) => [
    ...unit.pulls.map((number) => `#${number}`),
    ...(unit.foreignPull ? [unit.foreignPull] : []),
];
/** Work that came to nothing, or that an earlier release has, earns no credit and no version bump. */
const countsForRelease = ({ leftOut }) => !leftOut ||
    !['reverted', 'already-shipped', 'outside-paths', 'merge-commit', 'promotion', 'batch-backport', 'imported'].includes(leftOut.reason);
/** What must never be buried. */
const isGrave = (change) => Boolean(change.breaking) || change.kind === 'security';
/** Every way in which the notes can cite the change. */
const refsOf = ({ pulls, commits }) => [
    ...pulls.map(String),
    ...commits.map(({ sha }) => `c${sha.slice(0, 7)}`),
    ...(pulls.length ? [] : commits.map(({ subject }) => (0,_documents_merge_refs_js__WEBPACK_IMPORTED_MODULE_0__/* .subjectRef */ .Qj)(subject))),
];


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


/***/ }),

/***/ 972:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ frame)
/* harmony export */ });
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4646);
/* harmony import */ var _marks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8476);
// Parts the words of an entry from the citations and credits around them.


const GLUE = (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordSet */ .dD)(`by in via see and thanks thank you to for the pr prs pull request fix fixes fixed closes close
  resolves issue issues ref refs from contributed reported reporting props patch report commit also`);
/** Glue that a sentence does not end in, so that it belongs to the citation even with no bracket before it. */
const OPENS_CITATION = (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordSet */ .dD)('by in via see pr prs thanks props contributed reported');
const TOKEN = /[\p{L}\p{N}]+|\S/gu;
const LONGEST_FRAME = 600;
const isMark = (token) => token === _marks_js__WEBPACK_IMPORTED_MODULE_0__/* .CITED */ .Kr || token === _marks_js__WEBPACK_IMPORTED_MODULE_0__/* .CREDITED */ .fx;
const isGlue = (token) => isMark(token) || /^[-–—()[\],.;:!&/]$/.test(token) || GLUE.has(token.toLowerCase());
const isAllGlue = (text) => (text.match(TOKEN) ?? []).every(isGlue);
function trailStart(masked) {
    const offset = Math.max(0, masked.length - LONGEST_FRAME);
    const tokens = [...masked.slice(offset).matchAll(TOKEN)];
    const run = tokens.slice(tokens.findLastIndex(([token]) => !isGlue(token)) + 1);
    const firstMark = run.findIndex(([token]) => isMark(token));
    if (firstMark < 0)
        return masked.length - Number(/[^.]\.$/.test(masked));
    // Empty brackets are the end of a function's name.
    const own = run.slice(0, firstMark).findLastIndex(([token]) => /^[)\]!/]$/.test(token)) + 1;
    const first = run.slice(own).find(([token]) => !/\p{L}/u.test(token) || OPENS_CITATION.has(token.toLowerCase()));
    return masked.slice(0, offset + (first?.index ?? 0)).trimEnd().length;
}
const LEAD = /^[([]?(?:PR )?\ue000(?:[-–—)\],:&/ ]{0,4}(?:and |PR |by )?[([]?[\ue000\ue001]){0,20}[)\]]?[-–—:, ]*(?=\S)/;
function frame(line) {
    const { masked, marks } = (0,_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .maskMarks */ .Fe)(line);
    const end = trailStart(masked);
    const start = LEAD.exec(masked.slice(0, end))?.[0].length ?? 0;
    const take = (part) => ({ masked: part, marks: marks.splice(0, part.match(_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .ANY_MARK */ .xT)?.length ?? 0) });
    const lead = take(masked.slice(0, start));
    const [cited, mentions] = [[], []];
    const words = masked.slice(start, end).replace(/ ?\([^()]{1,200}\)|[\ue000\ue001]/g, (part) => {
        const inside = take(part).marks;
        const isOwn = part.length > 1 && part.includes(_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .CITED */ .Kr) && isAllGlue(part);
        (isOwn ? cited : mentions).push(...inside);
        return isOwn ? '' : part.replace(_marks_js__WEBPACK_IMPORTED_MODULE_0__/* .ANY_MARK */ .xT, () => inside.shift()?.text ?? '');
    });
    const trail = take(masked.slice(end));
    const isLeftOpen = /\([^)]*$/.test(words.slice(-200)) && /^[^(]*\)/.test(trail.masked);
    const isCitation = (mark) => !mark.person;
    return {
        lead,
        words: isLeftOpen ? `${words})` : words,
        trail,
        citations: [...lead.marks, ...cited, ...trail.marks].filter(isCitation),
        mentions: mentions.filter(isCitation),
    };
}


/***/ }),

/***/ 8476:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fe: () => (/* binding */ maskMarks),
/* harmony export */   Kr: () => (/* binding */ CITED),
/* harmony export */   fx: () => (/* binding */ CREDITED),
/* harmony export */   xT: () => (/* binding */ ANY_MARK)
/* harmony export */ });
/* harmony import */ var _shared_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4170);
// Citations and credits, in the many ways that changelogs write them.

/** What stands for a mark in a masked text. They are private-use characters, which no real text has. */
const CITED = '\ue000';
const CREDITED = '\ue001';
const ANY_MARK = /[\ue000\ue001]/g;
// \x60 is a backtick. Code spans are matched so that nothing inside one is.
const TOKEN = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)([
    String.raw `[:{](?<role>[\w-]{2,20})[:}]\x60(?<target>[^\x60\n]{1,100})\x60`,
    String.raw `\x60(?<rstLabel>[^\x60<]{1,100})<(?<rstUrl>[^>\s]{1,300})>\x60__?`,
    String.raw `\x60(?<rstName>(?:PR ?)?#\d{1,9})\x60_`,
    String.raw `(?<ticks>\x60{1,3})[^\x60].{0,500}?\k<ticks>`,
    String.raw `\[(?<label>\[?[^[\]]{1,200}\]?)\]\((?<url>[^)\s]{1,300})\)`,
    String.raw `\[\[(?<nested>[#@][\w-]{1,39})\]\]`,
    String.raw `\[(?<name>(?:PR ?|GH-)?\\?#?\d{1,9}(?=\]\[)|(?:PR ?)?\\?#\d{1,9}|@[\w-]{1,39})\](?:\[[^[\]]{0,60}\])?`,
    String.raw `<(?<angled>https?://[^>\s]{1,300})>|(?<bare>https?://[^\s)>\]]{0,300}[\w/])`,
    String.raw `(?<![\w&/#.-])(?<plain>(?:[\w.-]{1,100}/)?[\w.-]{0,100}\\?#\d{1,9}|GH-\d{1,9}|(?<=[ ([])!\d{1,9})\b`,
    String.raw `(?<![\w/.@\\])(?<handle>@[a-z\d][\w-]{0,38})(?![\w/-])`,
    String.raw `(?<=\(|, | in )(?<sha>[\da-f]{7}(?:[\da-f]{33})?)(?=[),]| —|$)`,
], 'gi');
function fromAddress(url, label) {
    const [, home, kind, id = ''] = /^https?:\/\/[^/]+\/(.+?)(?:\/-)?\/(pull|pulls|issues|merge_requests|commit)\/(\w{1,40})/.exec(url) ?? [];
    if (kind === 'commit')
        return { sha: id.slice(0, 7), home };
    // A link in the middle of a sentence, such as "the new parser", is part of the sentence.
    const isCitation = /^\d{1,9}$/.test(id) && (!label || /\d\]?$/.test(label));
    if (isCitation)
        return { number: Number(id), home, isIssue: kind === 'issues' && !/^(?:PR|pull)/i.test(label) };
    const shown = /^#(\d{1,9})$/.exec(label)?.[1];
    if (shown)
        return { number: Number(shown) };
    const account = /^https:\/\/github\.com\/(?:apps\/)?([\w-]+)\/?$/.exec(url)?.[1];
    return /^@[\w-]+$/.test(label) ? { person: label.slice(1) } : label && account ? { person: account } : undefined;
}
function fromName(name) {
    if (name.startsWith('@'))
        return { person: name.slice(1) };
    const home = /^(.+?)\\?#/.exec(name)?.[1]?.replace(/^(?:PR|GH-?|issue|pull) ?$/i, '');
    return { number: Number(/\d+$/.exec(name)?.[0]), home: home?.replace('\\', '') || undefined };
}
function fromRole(role, target) {
    if (/user$/.test(role))
        return { person: target };
    const number = /^#?(\d{1,9})\b/.exec(target)?.[1];
    const isCitation = number && /(?:^gh|pr|pull|pull-request|issue|bug|ticket)$/.test(role);
    return isCitation ? { number: Number(number), isIssue: /issue|bug|ticket/.test(role) } : undefined;
}
function markOf(groups) {
    const { role, target = '', sha } = groups;
    const url = groups.url ?? groups.rstUrl ?? groups.angled ?? groups.bare;
    const name = groups.rstName ?? groups.nested ?? groups.name ?? groups.plain ?? groups.handle;
    if (role)
        return fromRole(role, target);
    if (url)
        return fromAddress(url, (groups.label ?? groups.rstLabel ?? '').replace(/[`\\]/g, '').trim());
    return name ? fromName(name) : sha ? { sha: sha.slice(0, 7) } : undefined;
}
/** A name that shares its brackets with a citation: `(#12, Ada Lovelace)`. */
const NAME = /(?<=\ue000,? )\p{Lu}[\p{L}.'-]{1,30}(?: \p{Lu}[\p{L}.'-]{0,30}){1,3}(?=\))/u;
/** One line with a single character in place of each mark, and the marks in order. */
function maskMarks(line) {
    const marks = [];
    const masked = line.replace(ANY_MARK, '').replace(TOKEN, (text, ...rest) => {
        const mark = markOf(rest.at(-1));
        if (!mark)
            return text;
        marks.push({ ...mark, text });
        return mark.person ? CREDITED : CITED;
    });
    const name = NAME.exec(masked);
    if (!name)
        return { masked, marks };
    const before = masked.slice(0, name.index);
    marks.splice(before.match(ANY_MARK)?.length ?? 0, 0, { text: name[0], person: name[0] });
    return { masked: before + CREDITED + masked.slice(name.index + name[0].length), marks };
}


/***/ }),

/***/ 7391:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AM: () => (/* binding */ isChangeRef),
/* harmony export */   Go: () => (/* binding */ handleRef),
/* harmony export */   Qj: () => (/* binding */ subjectRef),
/* harmony export */   UQ: () => (/* binding */ refsOfEntry),
/* harmony export */   br: () => (/* binding */ digest),
/* harmony export */   nz: () => (/* binding */ citedIn)
/* harmony export */ });
/* harmony import */ var _shared_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7193);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(192);
/* harmony import */ var _shared_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1680);
/* harmony import */ var _shared_on_demand_cjs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7719);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4646);
/* harmony import */ var _framing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(972);
/* harmony import */ var _marks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8476);
/* harmony import */ var _pieces_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6215);
// What a block stands for: `12` a pull request, `c1a2b3c4` a commit, `k…` a commit by its subject, `u…` a handle.








const digest = (text, length) => (0,_shared_on_demand_cjs__WEBPACK_IMPORTED_MODULE_2__/* .crypto */ .Et)().createHash('sha1').update(text).digest().readUIntBE(0, 6).toString(36).padStart(10, '0').slice(-length);
const handleRef = (handle) => `u${digest(handle.toLowerCase(), 5)}`;
/** It outlasts a rebase, which a SHA does not. */
const subjectRef = (subject) => `k${digest(subject, 6)}`;
const isChangeRef = (ref) => !ref.startsWith('u');
const refsOfMarks = (marks) => (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(marks.flatMap(({ number, sha }) => (sha ? `c${sha}` : number ? String(number) : [])));
/** Every change and person that a text names anywhere. */
function citedIn(text) {
    const marks = [];
    (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .eachLine */ .IM)(text.replace(/^~{3,}$/gm, ''), (line, isFenced) => isFenced || marks.push(...(0,_marks_js__WEBPACK_IMPORTED_MODULE_4__/* .maskMarks */ .Fe)(line).marks));
    return new Set([...refsOfMarks(marks), ...marks.flatMap(({ person }) => (person ? handleRef(person) : []))]);
}
/** An entry is known by the citations around its first paragraph; its words may mention other numbers. */
function refsOfEntry(text) {
    if (!/\d|@|[a-f]{7}/.test(text))
        return [];
    const [first = ''] = text.replace(/^(?:> ?)+/gm, '').split(/\n\s*(?:\n|[-*+] |```)/, 1);
    const line = (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_6__/* .oneLine */ .TN)(first.replace(_pieces_js__WEBPACK_IMPORTED_MODULE_7__/* .BULLET */ .zl, '')).slice(0, _shared_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.entryCharacters * 2);
    const handle = _pieces_js__WEBPACK_IMPORTED_MODULE_7__/* .BULLET */ .zl.test(first) && /^\[?@([\w-]+)\]?(?:\(\S+\))?$/.exec(line)?.[1];
    if (handle)
        return [handleRef(handle)];
    const { citations, mentions } = (0,_framing_js__WEBPACK_IMPORTED_MODULE_3__/* .frame */ .G)(line.replace(/ — \[docs\]\(\S+\)$/, ''));
    if (citations.length > 0 || mentions.length > 0)
        return refsOfMarks(citations.length ? citations : mentions);
    return first === text ? [] : [...citedIn(text)].filter(isChangeRef);
}


/***/ }),

/***/ 6215:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E3: () => (/* binding */ dialectOf),
/* harmony export */   Qf: () => (/* binding */ withoutTrailingBlanks),
/* harmony export */   d_: () => (/* binding */ LABEL),
/* harmony export */   y0: () => (/* binding */ labelAt),
/* harmony export */   zl: () => (/* binding */ BULLET)
/* harmony export */ });
// The top-level pieces of a document, by line. Everything that reads or merges people's notes starts from these.
/** The rank of a line such as `Bug fixes:`, which does a heading's job. */
const LABEL = 6.5;
const BULLET = /^ {0,3}(?:[-*+]|\d{1,9}[.)])(?:[ \t]+|$)/;
const dialectOf = (path) => (/\.rst$/i.test(path) ? 'rst' : 'markdown');
const LABEL_LINE = /^(?:(\*\*|__)([^*_\n]{1,60}?):?\1:?|([^\s#>|<*+-][^:.`\n]{1,40}):|(v?\d+\.\d+[^\n]{0,50}))\s*$/;
/** The words of a line that stands alone above a list, as its heading. */
function labelAt(lines, index) {
    const [, , bold, plain, version] = LABEL_LINE.exec(lines[index] ?? '') ?? [];
    const words = bold ?? plain ?? version;
    if (!words || (plain && plain.split(' ').length > 4))
        return undefined;
    const above = lines[index - 1]?.trim() ?? '';
    // Under another line, plain words may only be the end of a wrapped sentence.
    if (above && !/^(?:#|[-=~^*]{3,}$|<!--)/.test(above) && !bold && words !== words.toUpperCase())
        return undefined;
    const below = lines.slice(index + 1, index + 4).find((line) => line.trim()) ?? '';
    return BULLET.test(below) ? words : undefined;
}
function withoutTrailingBlanks(piece, lines) {
    let { end } = piece;
    while (end > piece.start + 1 && !lines[end - 1]?.trim())
        end--;
    return { ...piece, end };
}


/***/ }),

/***/ 5634:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DR: () => (/* binding */ kindTable),
/* harmony export */   GW: () => (/* binding */ KINDS),
/* harmony export */   Qx: () => (/* binding */ isUserFacing),
/* harmony export */   UT: () => (/* binding */ STEPS)
/* harmony export */ });
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4646);

const KINDS = [
    'added',
    'changed',
    'deprecated',
    'removed',
    'fixed',
    'security',
    'dependency',
    'docs',
    'internal',
];
/** Whether the kind changes what the product does for its users. */
const isUserFacing = (kind) => kind !== 'dependency' && kind !== 'docs' && kind !== 'internal';
/** Looks a word up in a table written as kind → words. */
function kindTable(table) {
    const entries = Object.entries(table);
    return new Map(entries.flatMap(([kind, words]) => [...(0,_shared_text_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)(words)].map((word) => [word, kind])));
}
/** The steps that a version can take, largest first. */
const STEPS = ['major', 'minor', 'patch'];


/***/ })

};
