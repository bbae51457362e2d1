export const id = 315;
export const ids = [315];
export const modules = {

/***/ 4074:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _G: () => (/* binding */ withoutDates),
/* harmony export */   bE: () => (/* binding */ dateFormatOf),
/* harmony export */   bV: () => (/* binding */ dateParts),
/* harmony export */   m7: () => (/* binding */ dateIn)
/* harmony export */ });
/* harmony import */ var _shared_dates_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(228);
// Dates as people write them in headings, and a format that writes another date the same way.

const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6}';
const DAY = String.raw `\d{1,2}(?:st|nd|rd|th)?`;
const YEAR = String.raw `(?:19|20)\d\d`;
const DATE = new RegExp(String.raw `(?<![A-Za-z\d.])(?:${YEAR}([-/.])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2${YEAR}|${MONTH}\.? ${DAY},? ${YEAR}|${DAY}[ -](?:of )?${MONTH},?[ -]${YEAR}|${YEAR}[ -]${MONTH}[ -]${DAY}|${MONTH},? ${YEAR})(?!\.?\d)`);
const withoutDates = (text) => text.replace(DATE, '');
const dateIn = (text) => DATE.exec(text)?.[0];
/** A format such as `{MMMM} {D}, {YYYY}`. One date may leave a choice open, which the others then settle. */
function dateFormatOf(date, others) {
    const all = [date, ...others];
    const month = all.map((each) => /[A-Z][a-z]+/.exec(each)?.[0]).find((name) => name && name !== 'May');
    const isNamed = /[A-Z]/.test(date);
    const numbers = all.map((each) => each.match(/(?<!\d)\d\d?(?!\d)/g) ?? []);
    const isPadded = isNamed
        ? numbers.flat().some((number) => number.startsWith('0'))
        : numbers.flat().every((number) => number.length === 2);
    const isMonthFirst = /^\d{4}/.test(date) || numbers.some(([, second]) => Number(second) > 12);
    const [day, numberOfMonth] = isPadded ? ['{DD}', '{MM}'] : ['{D}', '{M}'];
    const slots = isNamed ? [day] : isMonthFirst ? [numberOfMonth, day] : [day, numberOfMonth];
    return date.replace(/\d{4}|\d\d?(st|nd|rd|th)?|[A-Z][a-z]+/g, (part, ordinal) => {
        if (ordinal)
            return '{Do}';
        if (/^\d/.test(part))
            return part.length === 4 ? '{YYYY}' : (slots.shift() ?? part);
        return (month?.length ?? 9) <= 3 || month === 'Sept' ? '{MMM}' : '{MMMM}';
    });
}
function dateParts(date) {
    const parts = Object.fromEntries(['YYYY', 'MMMM', 'MMM', 'MM', 'DD', 'D'].map((name) => [name, (0,_shared_dates_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDate */ .Y)(date, name)]));
    const day = Number(parts.D);
    const suffix = (day < 11 || day > 13) && ['th', 'st', 'nd', 'rd'][day % 10];
    return { ...parts, M: String(Number(parts.MM)), Do: `${day}${suffix || 'th'}` };
}


/***/ }),

/***/ 6292:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $y: () => (/* binding */ withKindsLeftOver),
/* harmony export */   Hv: () => (/* binding */ meaningOfHeading),
/* harmony export */   Nd: () => (/* binding */ meaningOfTag),
/* harmony export */   Zl: () => (/* binding */ isAside)
/* harmony export */ });
/* harmony import */ var _settings_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5634);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(192);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4646);
// What a heading, a line's tag or a fragment's type says about the entries under it.



const KIND_OF = (0,_settings_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .kindTable */ .DR)({
    security: 'security vulnerabilities vulnerability',
    docs: 'doc docs documentation',
    dependency: 'dependencies dependency deps',
    internal: `internal internals chore chores maintenance ci test tests testing dev development developer developers contrib
    contributor refactor refactors refactoring infrastructure housekeeping trivial tooling cleanup`,
    deprecated: 'deprecated deprecation deprecations deprecate',
    removed: 'removed removal removals remove deleted dropped',
    fixed: 'fix fixes fixed bug bugs bugfix bugfixes hotfix',
    added: 'added add additions addition feature features feat new',
    changed: 'changed change updated update modified performance perf optimized optimization optimizations',
});
const BETTERMENT = (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordSet */ .dD)('enhancement enhancements enhanced improvement improvements improved improve improv');
const BREAKING = /(?<!non-?|no |not )(?:breaking|\bbc[ -]breaks?\b|incompatib)|^\W*major changes\W*$/i;
const FILLER = (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordSet */ .dD)(`and or the of changes updates upgrades only facing other minor major notable breaking bc break
  breaks backward backwards incompatible code build advisories what s potentially`);
/** These hide an entry or raise an alarm, so "Test runner" and "Acme Security" must not be taken for them. */
const WEIGHTY = ['security', 'docs', 'dependency', 'internal'];
function readMeaning(name) {
    const words = (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(name.replace(/:\w+:|\{#.*\}/g, ''));
    const isPlain = words.length > 0 && words.every((word) => KIND_OF.has(word) || BETTERMENT.has(word) || FILLER.has(word));
    const breaking = BREAKING.test(name);
    const named = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(words.flatMap((word) => KIND_OF.get(word) ?? []));
    const weighty = isPlain ? WEIGHTY.find((kind) => named.includes(kind)) : undefined;
    const ordinary = named.filter((kind) => !WEIGHTY.includes(kind));
    if (weighty === 'security' || (weighty && !/ (?:and|&) .*(?:fix|feat)|(?:fix|feat).* (?:and|&) /i.test(name)))
        return { kinds: [weighty], breaking, isPlain };
    if (/^\W*what.s (?:changed|new)\W*$/i.test(name))
        return { kinds: /new/i.test(name) ? ['added'] : [], breaking, isPlain };
    const isBetter = words.some((word) => BETTERMENT.has(word)) && !ordinary.includes('changed');
    const kinds = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([...ordinary, ...(isBetter ? ['changed', 'added'] : [])]);
    return {
        kinds: breaking && kinds.every((kind) => kind === 'changed') ? ['changed', 'removed'] : kinds,
        breaking,
        isPlain,
    };
}
const known = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)(readMeaning);
const meaningOfHeading = (name) => known(name);
/** Undefined for words that could as well be the name of a component. */
function meaningOfTag(name) {
    const meaning = known(name);
    return meaning.isPlain && !/^(?:code|build|the)$/i.test(name) ? meaning : undefined;
}
/** A list under such a heading is not a list of changes. */
const isAside = (name) => /\b(?:contributors|thanks|credits|acknowledg\w+|known (?:issues|problems)|checksums|downloads|sponsors)\b|^\W*(?:migrat\w+|upgrad(?:e|ing))(?: (?:guide|tips|steps|instructions))?\W*$/i.test(name);
const VAGUE = /^\W*(?:changes|minor|major)\W*$/i;
const ANY_KIND = ['changed', 'added', 'fixed', 'removed', 'deprecated', 'dependency'];
/** "Changes" alone can hold anything. Beside "Features" and "Bug fixes" it holds neither. */
function withKindsLeftOver(entries) {
    const taken = new Set(entries.flatMap(({ kinds }) => (kinds.length === 1 ? kinds : [])));
    if (!taken.has('added') && !taken.has('fixed'))
        return entries;
    const kinds = ANY_KIND.filter((kind) => kind === 'changed' || !taken.has(kind));
    return entries.map((entry) => entry.kinds.length === 0 && VAGUE.test(entry.group ?? '') ? { ...entry, kinds } : entry);
}


/***/ }),

/***/ 8736:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EY: () => (/* binding */ parseChangelog),
/* harmony export */   It: () => (/* binding */ versionIn),
/* harmony export */   aZ: () => (/* binding */ releaseNamedBy),
/* harmony export */   eG: () => (/* binding */ PENDING),
/* harmony export */   mu: () => (/* binding */ definitionsOf),
/* harmony export */   vm: () => (/* binding */ VERSION_IN_TEXT)
/* harmony export */ });
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5344);
/* harmony import */ var _shared_patterns_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4170);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4646);
/* harmony import */ var _pieces_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6215);
/* harmony import */ var _scan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(117);
/* harmony import */ var _dates_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4074);
// Where the releases are in a changelog. Reading, writing and `check` all start here.






const PENDING = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .anyOf */ .EB)([
    /\b(?:unreleased|unversioned|upcoming(?: release| version)?|not (?:yet )?released|(?:in|under) development|to be released|tb[ad])\b/,
    /^\W*(?:v?next|main|master|dev|develop|development|head|current|trunk|git|pending|wip)(?: (?:version|release|branch|changes))?\W*$/,
    /\b(?:yyyy|\d{4}|x{4})-(?:mm|xx)-(?:dd|xx)\b|\?\?/,
]);
const VERSION_IN_TEXT = /\d{1,14}(?:\.\d{1,14}){1,3}(?:[-.]?(?:alpha|beta|rc|preview|pre|dev|post|a|b)(?:[.-]?\d{1,10}){0,3}(?![a-z]))?/i;
const withoutAddresses = (text) => text.slice(0, 300).replace(/\]\([^)]*\)|<[^>]*>/g, ']');
const versionIn = (text) => (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(VERSION_IN_TEXT.exec(withoutAddresses(text))?.[0]);
/** What a heading says of a release, if it could be a release's. */
function releaseNamedBy({ words = '', level = 0 }) {
    const text = withoutAddresses(words);
    const before = (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_4__/* .wordsOf */ .Z9)(text.slice(0, Math.max(0, text.search(VERSION_IN_TEXT))));
    const isSubject = before.length > 5 || before.some((word) => /^(?:to|from|since|with|on|in)$/.test(word));
    const version = isSubject && !/^changes in/i.test(text) ? undefined : versionIn(text);
    const isPending = PENDING.test(text) || /^dev\W*0?$/i.test(version?.prerelease ?? '');
    const isDated = level > 1 && level < _pieces_js__WEBPACK_IMPORTED_MODULE_5__/* .LABEL */ .d_ && /\b(?:19|20)\d\d\b/.test(text);
    if (level === _pieces_js__WEBPACK_IMPORTED_MODULE_5__/* .LABEL */ .d_ && !/^\W*(?:v(?:ersion )?)?\d|^unreleased/i.test(text))
        return undefined;
    return version || isPending || isDated ? { version, isPending } : undefined;
}
/** "1.2.0 (never released)" waits for nothing once its line has gone on, or its date has been left behind. */
function isAbandoned({ version }, { words = '' }, released) {
    const lineOf = ({ numbers }) => numbers.slice(0, 2).join();
    return released.some((later) => version && (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(later, version) > 0 && (lineOf(later) === lineOf(version) || (0,_dates_js__WEBPACK_IMPORTED_MODULE_2__/* .dateIn */ .m7)(words)));
}
/** Releases are at the level of the first one, but some tools give patches a heading of lower rank. */
function releaseHeadings(pieces) {
    const named = pieces.flatMap((piece) => {
        const name = piece.type === 'heading' && releaseNamedBy(piece);
        return name ? [{ piece, name, level: piece.level ?? 0 }] : [];
    });
    const [first, second] = named;
    // "# Changelog for 3.1" is the file's title.
    const isTitle = first &&
        second &&
        first.level < second.level &&
        /change ?log|history|release notes/i.test(first.piece.words ?? '') &&
        !named.some((other) => other !== first && other.level === first.level);
    const all = named.slice(isTitle ? 1 : 0);
    const deepest = Math.max(2, all[0]?.level ?? 2);
    const hasVersions = all.some(({ name }) => name.version);
    const isRelease = ({ piece, name, level }, index) => {
        if (level > deepest)
            return level < _pieces_js__WEBPACK_IMPORTED_MODULE_5__/* .LABEL */ .d_ && /^\W*v?\d+\.\d+\.\d/.test(piece.words ?? '');
        // "Development" below the releases is about working on the project.
        const isLate = index > 0 && index < all.length - 1 && !/unreleased|unversioned/i.test(piece.words ?? '');
        return Boolean(name.version) || !hasVersions || !(name.isPending && isLate);
    };
    const releases = all.filter(isRelease);
    const released = releases.flatMap(({ name }) => (name.isPending ? [] : (name.version ?? [])));
    return new Map(releases.map(({ piece, name }) => [
        piece,
        name.isPending && isAbandoned(name, piece, released) ? { ...name, isPending: false } : name,
    ]));
}
function parseChangelog(text, dialect) {
    const lines = (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_4__/* .toLineFeeds */ .Zt)(text).split('\n');
    const pieces = (0,_scan_js__WEBPACK_IMPORTED_MODULE_1__/* .scan */ .SQ)(lines, dialect);
    const names = releaseHeadings(pieces);
    const firstLine = (piece) => lines[piece?.start ?? -1] ?? '';
    const isTrailing = (piece) => piece.type === 'comment'
        ? !firstLine(piece).includes('release-notes:end')
        : piece.type === 'definition' || piece.type === 'rule' || (0,_scan_js__WEBPACK_IMPORTED_MODULE_1__/* .isDirective */ .qT)((0,_scan_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(piece, lines));
    const leadsIn = (piece) => piece !== undefined && ((0,_scan_js__WEBPACK_IMPORTED_MODULE_1__/* .isDirective */ .qT)((0,_scan_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(piece, lines)) || firstLine(piece).includes('release-notes:start'));
    const indexes = [...pieces.keys()].filter((index) => names.has(pieces[index]));
    const sections = indexes.map((index, at) => {
        const heading = pieces[index];
        const following = pieces.slice(index + 1, indexes[at + 1]);
        const body = following.slice(0, following.findLastIndex((piece) => !isTrailing(piece)) + 1);
        let first = index;
        while (leadsIn(pieces[first - 1]))
            first--;
        const { start } = pieces[first];
        return { ...names.get(heading), heading, body, start, end: (body.at(-1) ?? heading).end };
    });
    const last = pieces.findLastIndex((piece) => piece.type === 'rule' || !isTrailing(piece));
    return { dialect, lines, pieces, sections, footer: pieces[last + 1]?.start ?? lines.length };
}
/** The addresses that reference links stand for, by their names in lower case. */
function definitionsOf({ lines, pieces }) {
    return new Map(pieces.flatMap(({ type, start }) => {
        const [, name, url] = (type === 'definition' && /^(?:\[|\.\. _`?)(.+?)[\]`]?: +<?([^\s>]+)/.exec(lines[start] ?? '')) || [];
        return name && url ? [[name.toLowerCase(), url]] : [];
    }));
}


/***/ }),

/***/ 4324:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gf: () => (/* binding */ headingFormOf),
/* harmony export */   _B: () => (/* binding */ writeHeading),
/* harmony export */   og: () => (/* binding */ titleFormOf)
/* harmony export */ });
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5344);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(192);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4646);
/* harmony import */ var _rst_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8055);
/* harmony import */ var _scan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(117);
/* harmony import */ var _dates_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4074);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8736);
// How a project heads a release. Patterns have `{version}`, `{previous}` and the parts of a date in braces.







function headingFormOf(heading, below, lines) {
    const own = lines.slice(heading.start, heading.end).map((line) => line.trimEnd());
    const [pattern = '', underline] = own.slice(-2);
    return {
        pattern,
        underline: underline?.charAt(0),
        hasOverline: own.length === 3,
        width: underline && Math.abs(underline.length - pattern.length) > 1 ? underline.length : undefined,
        gap: Math.min(1, below ? below.start - heading.end : 1),
    };
}
function writeHeading({ underline, hasOverline, width }, line, dialect) {
    if (!underline)
        return line;
    const full = (0,_rst_js__WEBPACK_IMPORTED_MODULE_1__/* .underlined */ .dW)(line, underline).split('\n')[1] ?? '';
    const rule = width && (dialect === 'markdown' || width > full.length) ? underline.repeat(width) : full;
    return [...(hasOverline ? [rule] : []), line, rule].join('\n');
}
const VERSIONS = new RegExp(_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .VERSION_IN_TEXT */ .vm.source, 'gi');
function patternOf(line, version, dates) {
    const date = (0,_dates_js__WEBPACK_IMPORTED_MODULE_3__/* .dateIn */ .m7)(line.replace(version.bare, ''));
    const dated = date ? line.replace(date, () => (0,_dates_js__WEBPACK_IMPORTED_MODULE_3__/* .dateFormatOf */ .bE)(date, dates)) : line;
    const withVersions = dated.replace(VERSIONS, (written) => (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameVersion */ .p)((0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(written), version) ? '{version}' : '{previous}');
    // An anchor spells the version with other marks.
    return withVersions.replaceAll(version.core.replaceAll('.', '-'), '{dashed}');
}
/** A release's own name, or "[YANKED]", is no part of the form. */
const withoutRemark = (pattern) => pattern.replace(/^(.*\}[^\s:,]*)[:,]? +(?:[-–—:|] +)?[^{}]*\p{L}[^{}]*$/u, (whole, kept) => /\]\([^)]*$/.test(kept) ? whole : kept);
/** `sections` are released ones, newest first. */
function titleFormOf(sections, changelog) {
    const { lines } = changelog;
    const versioned = sections.filter((section) => section.version);
    const stable = versioned.filter(({ version }) => !version?.prerelease);
    const samples = (stable.length ? stable : versioned).slice(0, 5).map(({ heading, body: [first], version }) => ({
        form: headingFormOf(heading, first, lines),
        first: first?.type === 'paragraph' ? (0,_scan_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(first, lines).trim() : '',
        version: version,
    }));
    const dates = samples.flatMap(({ form, first }) => (0,_dates_js__WEBPACK_IMPORTED_MODULE_3__/* .dateIn */ .m7)(form.pattern) ?? (0,_dates_js__WEBPACK_IMPORTED_MODULE_3__/* .dateIn */ .m7)(first) ?? []);
    const patterns = samples.map(({ form, version }) => patternOf(form.pattern, version, dates));
    // Two releases in a row may have the same remark by chance.
    const isShared = (pattern) => patterns.filter((other) => other === pattern).length >= Math.max(2, Math.min(3, patterns.length));
    const general = patterns.map((pattern) => (isShared(pattern) ? pattern : withoutRemark(pattern)));
    // The two newest settle a change of habit.
    const pattern = general[0] === general[1] ? general[0] : (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_5__/* .commonest */ .mS)(general.slice(0, 3));
    const sample = samples[general.indexOf(pattern ?? '')];
    if (!pattern || !sample)
        return undefined;
    const [opening = '', another] = samples.map(({ first, version }) => patternOf(first, version, dates));
    const isUsual = /\{\w+\}/.test(opening) && (opening === another || !/\p{L}/u.test(opening.replace(/\{\w+\}/g, '')));
    const label = /\[([^\]]*\{version\}[^\]]*)\](?![([])/.exec(pattern)?.[1];
    const address = label
        ? (0,_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .definitionsOf */ .mu)(changelog).get((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_6__/* .fill */ .GS)(label, { version: sample.version.bare }).toLowerCase())
        : undefined;
    // A first release has nothing to compare with, so its link is no model.
    const link = versioned.length > 1
        ? address
        : address?.replace(/\/releases\/tag\/(.*?)[\d.]+$/, '/compare/$1{previous}...$1{version}');
    return {
        ...sample.form,
        pattern,
        width: samples.filter(({ form }) => form.width === sample.form.width).length > 1 ? sample.form.width : undefined,
        opening: isUsual ? opening : undefined,
        definition: link ? `[${label}]: ${patternOf(link, sample.version, [])}` : undefined,
    };
}


/***/ }),

/***/ 8055:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C7: () => (/* binding */ rstToMarkdown),
/* harmony export */   QQ: () => (/* binding */ markdownToRst),
/* harmony export */   dW: () => (/* binding */ underlined),
/* harmony export */   eG: () => (/* binding */ withoutRoles)
/* harmony export */ });
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(192);
/* harmony import */ var _shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1680);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4646);
// Between reStructuredText and Markdown, for the markup that release notes use.



const ROLE = /(?::[\w-]+){1,2}:`([^`\n]{1,200})`|\{[\w:-]{2,20}\}`([^`\n]{1,200})`/g;
/** A Sphinx role as code, or as the text that it shows. MyST has them in Markdown too. */
const withoutRoles = (text) => text.replace(ROLE, (whole, rst, myst) => {
    const target = rst ?? myst ?? '';
    const shown = /^(.+?) ?<[^<>]+>$/.exec(target)?.[1];
    if (/^[:{](?:pep|rfc)\b/.test(whole))
        return `${whole.slice(1, 4).toUpperCase()} ${target}`;
    if (/^[:{](?:pr|pull|issue)\b/.test(whole))
        return `#${target}`;
    return (shown ??
        `\`${target.startsWith('~') ? target.split('.').at(-1)?.replace('~', '') : target.replace(/^[!.]/, '')}\``);
});
function rstToMarkdown(text) {
    const withFences = text.replace(/(?:^ *\.\. code(?:-block)?:: *(\w*)|(?<=\S):(?<=::))\n\n((?: {2,}.*(?:\n+|$))+)/gm, (_, language = '', code) => `\n\n${(0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .fenced */ .OF)((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .dedent */ .TW)(code).trimEnd(), language)}\n\n`);
    const inline = (line) => line
        .split(/``(.+?)``/)
        .map((part, index) => index % 2
        ? `\`${part}\``
        : withoutRoles(part)
            .replace(/`([^`<]{1,200}?) ?<([^>\s]{1,500})>`__?/g, '[$1]($2)')
            .replace(/`([^`]{1,200})`__?(?!\w)/g, '$1'))
        .join('');
    const lines = [];
    (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .eachLine */ .IM)(withFences, (line, isFenced) => lines.push(isFenced ? line : inline(line)));
    return lines.join('\n');
}
function proseToRst(prose) {
    return (prose
        .replace(/(?<!\\)\[([^\]]{1,200})\]\((\S{1,500}?)\)/g, (_, label, url) => `\ue002${label.replaceAll('<', '\\<')} <${url}>\ue003`)
        .replace(/\\([[\]<>#&~])/g, '$1')
        .replace(/&grave;|`/g, '\\`')
        // These start a substitution and end a reference.
        .replace(/(?<![\w\\])\|(?=\S)|(?<=[\p{L}\p{N}\]])_(?![\p{L}\p{N}_])(?![^\ue002]*\ue003)/gu, '\\$&')
        .replaceAll('\ue002', '`')
        .replaceAll('\ue003', '`__'));
}
/** One line of escaped Markdown. Markup there must not touch a word, so an escaped space parts them. */
function inlineToRst(line) {
    // A link cannot hold code.
    const flat = line.replace(/\[([^\]]{1,200})\](?=\(http)/g, (label) => label.replaceAll('`', ''));
    return (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .splitCodeSpans */ .ZT)(flat)
        .map((piece, index, all) => {
        if (index % 2 === 0)
            return proseToRst(piece);
        const before = /[^\s([{<'"/:-]$/.test(all[index - 1] ?? '') ? '\\ ' : '';
        const after = /^[^\s)\]}>'"/:.,;!?-]/.test(all[index + 1] ?? '') ? '\\ ' : '';
        return `${before}\`\`${piece.replace(/^`+ ?| ?`+$/g, '')}\`\`${after}`;
    })
        .join('');
}
const underlined = (title, char) => {
    // An underline is measured in columns, and emoji and East Asian letters take two.
    const wide = title.match(/[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uff00-\uff60]/g)?.length ?? 0;
    return `${title}\n${char.repeat(Math.max(3, title.length + wide))}`;
};
/** `underlines` are for the text's first rank of heading, its second, and so on. */
function markdownToRst(markdown, underlines = []) {
    const definitions = new Map([...markdown.matchAll(/^\[([^\]]+)\]: (\S+)$/gm)].map(([, name, url]) => [name, url]));
    const chars = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([...underlines, '-', '~', '^', '"', '+', "'"]);
    const ranks = [];
    const lines = [];
    let codeIndent;
    (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .eachLine */ .IM)(markdown.replace(/^(.+)\n={3,}$/gm, '# $1'), (line, isFenced, opens) => {
        const [, indent = '', language] = /^( *)[`~]{3,}(\S*)/.exec(line) ?? [];
        if (opens) {
            codeIndent = indent;
            lines.push(language ? `${indent}.. code:: ${language}` : `${indent}::`, '');
        }
        else if (isFenced) {
            if (language === undefined || indent !== codeIndent)
                lines.push(line && `   ${line}`);
        }
        else if (!/^\[[^\]]+\]: \S+$|^-{3,}$|^> \[!\w+\]$/.test(line)) {
            const [, hashes, words = ''] = /^(#{1,6}) +(.*)/.exec(line) ?? [];
            if (hashes && !ranks.includes(hashes.length))
                ranks.push(hashes.length);
            const linked = words.replace(/\[([^\]]+)\](?!\()/g, (whole, name) => (definitions.has(name) ? name : whole));
            // A nested list needs a blank line above it.
            if (/^ +[-*+] /.test(line) && /^[-*+] /.test(lines.at(-1) ?? ''))
                lines.push('');
            lines.push(hashes
                ? underlined(inlineToRst(linked), chars[ranks.indexOf(hashes.length)] ?? '.')
                : inlineToRst(line.replace(/^> ?/, '')));
        }
    });
    return lines.join('\n').replace(/\n{3,}/g, '\n\n');
}


/***/ }),

/***/ 4967:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ scanMarkdown)
/* harmony export */ });
/* harmony import */ var _shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1680);
/* harmony import */ var _pieces_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6215);


const FRONT_MATTER_LINES = 100;
function frontMatterEnd(lines) {
    const fence = lines[0]?.trimEnd();
    if ((fence !== '---' && fence !== '+++') || !/^(?:[\w-]+ ?[:=]|# ?\S)/.test(lines[1] ?? ''))
        return 0;
    const end = lines.slice(1, FRONT_MATTER_LINES).findIndex((line) => line.trimEnd() === fence);
    return end >= 0 && lines.slice(1, end + 1).some((line) => /^[\w-]+ ?[:=]/.test(line)) ? end + 2 : 0;
}
/** What a Markdown parser would run together with its neighbours, or not report at all. */
function standingAlone(lines) {
    const body = frontMatterEnd(lines);
    const pieces = body ? [{ type: 'other', start: 0, end: body }] : [];
    let [index, isInItem] = [-1, false];
    let comment;
    (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .eachLine */ .IM)(lines.join('\n'), (line, isFenced) => {
        index++;
        if (index < body || (isFenced && !comment))
            return;
        const here = { start: index, end: index + 1 };
        if (/^\S/.test(line) || _pieces_js__WEBPACK_IMPORTED_MODULE_1__/* .BULLET */ .zl.test(line))
            isInItem = _pieces_js__WEBPACK_IMPORTED_MODULE_1__/* .BULLET */ .zl.test(line);
        if (!comment && (isInItem ? /^(?:<!--|\{\/\*)/ : /^ {0,8}(?:<!--|\{\/\*)/).test(line)) {
            comment = { type: 'comment', ...here };
            pieces.push(comment);
        }
        if (comment) {
            comment.end = index + 1;
            // One of our markers that lost its closing must not swallow the notes.
            if (/-->|\*\/\}|release-notes:(?:start|end)/.test(line))
                comment = undefined;
        }
        else if (/^\[[^\]]{1,200}\]: +\S+(?: +["'(].*)?\s*$/.test(line))
            pieces.push({ type: 'definition', ...here });
        else if (/^<(?:\/\w+|a (?:name|id)=[^>]*>\s*<\/a|a (?:name|id)=[^>]*|[A-Z]\w*(?: [^>]*)?)>\s*$/.test(line))
            pieces.push({ type: 'other', ...here });
        else {
            const words = /^(?:={3,}|-{3,})\s*$/.test(lines[index + 1] ?? '') ? undefined : (0,_pieces_js__WEBPACK_IMPORTED_MODULE_1__/* .labelAt */ .y0)(lines, index);
            if (words)
                pieces.push({ type: 'heading', level: _pieces_js__WEBPACK_IMPORTED_MODULE_1__/* .LABEL */ .d_, words, ...here });
        }
    });
    return pieces;
}
/** Rows of a table, and the parts of a callout, come and go one at a time. */
function splitRows(piece, lines) {
    const rows = [];
    const standsAlone = (line = '') => /^ *(?:\||>\s*$|> \[!)/.test(line);
    for (let index = piece.start; index < piece.end; index++) {
        const last = rows.at(-1);
        const isNew = standsAlone(lines[index]) || standsAlone(lines[index - 1]) || /^> ?[-*+] /.test(lines[index] ?? '');
        if (last && !isNew)
            last.end++;
        else
            rows.push({ ...piece, start: index, end: index + 1 });
    }
    return rows;
}
const TYPES = { list_item_open: 'item', paragraph_open: 'paragraph', hr: 'rule' };
function scanMarkdown(lines) {
    const alone = standingAlone(lines);
    const masked = [...lines];
    // A rule ends whatever is open, and starts nothing.
    for (const { start, end } of alone)
        masked.fill('___', start, end);
    const tokens = (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .blockParser */ .LN)().parse(masked.join('\n'), {});
    const parsed = tokens.flatMap(({ type, level, map, tag }, index) => {
        if (!map || level !== (type === 'list_item_open' ? 1 : 0) || type.endsWith('list_open'))
            return [];
        const [start, end] = map;
        if (masked[start] !== lines[start])
            return [];
        if (type === 'heading_open')
            return [{ type: 'heading', start, end, level: Number(tag.slice(1)), words: tokens[index + 1]?.content ?? '' }];
        const piece = (0,_pieces_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutTrailingBlanks */ .Qf)({ type: TYPES[type] ?? 'other', start, end }, lines);
        return type === 'table_open' || type === 'blockquote_open' ? splitRows(piece, lines) : [piece];
    });
    return withEveryLine([...alone, ...parsed].sort((a, b) => a.start - b.start), lines);
}
/** The parser reports no wrapped link definition, and a code block may hold what was set apart. No line may be lost or doubled. */
function withEveryLine(pieces, lines) {
    const all = [];
    let next = 0;
    const fillTo = (end) => {
        for (; next < end; next++)
            if (lines[next]?.trim())
                all.push({ type: 'other', start: next, end: next + 1 });
    };
    for (const piece of pieces) {
        if (piece.end <= next)
            continue;
        fillTo(piece.start);
        all.push({ ...piece, start: next });
        next = piece.end;
    }
    fillTo(lines.length);
    return all;
}


/***/ }),

/***/ 117:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  qT: () => (/* binding */ isDirective),
  SQ: () => (/* binding */ scan),
  b6: () => (/* binding */ textOf)
});

// EXTERNAL MODULE: ./src/shared/patterns.ts
var patterns = __webpack_require__(4170);
// EXTERNAL MODULE: ./src/documents/scan-markdown.ts
var scan_markdown = __webpack_require__(4967);
// EXTERNAL MODULE: ./src/documents/pieces.ts
var documents_pieces = __webpack_require__(6215);
;// CONCATENATED MODULE: ./src/documents/scan-rst.ts
// reStructuredText, as far as changelogs use it.

const ADORNMENT = /^([-=~^+*#"'`:._])\1{2,}\s*$/;
function directiveType(line) {
    if (/^\.\. _[^\n]+: +\S/.test(line))
        return 'definition';
    return /^\.\. [\w|: -]+::/.test(line) ? 'other' : 'comment';
}
/** A heading's rank is the order in which its kind of underline first appears. */
function scanRst(lines) {
    const pieces = [];
    const ranks = [];
    const at = (index) => lines[index] ?? '';
    const isTitle = (index) => /\S/.test(at(index)) && !ADORNMENT.test(at(index)) && !documents_pieces/* BULLET */.zl.test(at(index)) && ADORNMENT.test(at(index + 1));
    const endOf = (start, continues) => {
        let end = start + 1;
        while (end < lines.length && continues(at(end)))
            end++;
        return end;
    };
    function pieceAt(start) {
        const line = at(start);
        const title = ADORNMENT.test(line) && isTitle(start + 1) ? start + 1 : start;
        if (isTitle(title)) {
            const adornment = `${at(title + 1).charAt(0)}${title - start}`;
            if (!ranks.includes(adornment))
                ranks.push(adornment);
            const level = Math.min(6, ranks.indexOf(adornment) + 1);
            return { type: 'heading', start, end: title + 2, level, words: at(title).trim() };
        }
        if (ADORNMENT.test(line))
            return { type: 'rule', start, end: start + 1 };
        const words = (0,documents_pieces/* labelAt */.y0)(lines, start);
        if (words)
            return { type: 'heading', start, end: start + 1, level: documents_pieces/* LABEL */.d_, words };
        const isDeeper = (other) => !other.trim() || other.search(/\S/) > line.search(/\S/);
        if (documents_pieces/* BULLET */.zl.test(line))
            return { type: 'item', start, end: endOf(start, isDeeper) };
        if (line.startsWith('.. release-notes:'))
            return { type: 'comment', start, end: start + 1 };
        if (/^\.\.(?: |$)/.test(line))
            return { type: directiveType(line), start, end: endOf(start, isDeeper) };
        const end = endOf(start, (other) => /\S/.test(other) && !documents_pieces/* BULLET */.zl.test(other));
        return { type: 'paragraph', start, end: at(end - 1).endsWith('::') ? endOf(end - 1, isDeeper) : end };
    }
    for (let index = 0; index < lines.length; index++) {
        if (!at(index).trim())
            continue;
        const piece = (0,documents_pieces/* withoutTrailingBlanks */.Qf)(pieceAt(index), lines);
        pieces.push(piece);
        index = piece.end - 1;
    }
    return pieces;
}

;// CONCATENATED MODULE: ./src/documents/scan.ts



const scan = (lines, dialect) => dialect === 'rst' ? scanRst(lines) : (0,scan_markdown/* scanMarkdown */.N)(lines);
const textOf = ({ start, end }, lines) => lines.slice(start, end).join('\n');
const DIRECTIVE = (0,patterns/* anyOf */.EB)([
    /^(?:<!--|\{\/\*) *[\w:-]*(?:disable-next[\w-]*|ignore(?:-next[\w-]*)?|lint ignore)(?![\w-])/,
    /^<a (?:name|id)=|^\.\. _[^\n]+:\s*$|^\([\w.-]+\)=\s*$/,
]);
/** A lint directive or an anchor, which says something about the piece below it and must stay there. */
const isDirective = (text) => DIRECTIVE.test(text) && !text.includes('\n');


/***/ }),

/***/ 228:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ formatDate)
/* harmony export */ });
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
function formatDate(date, format) {
    const [year = '', month = '', day = ''] = date.split('-');
    const parts = {
        YYYY: year,
        MMMM: MONTHS[Number(month) - 1],
        MMM: MONTHS[Number(month) - 1]?.slice(0, 3),
        MM: month,
        DD: day,
        D: String(Number(day)),
    };
    return format.replace(/YYYY|MMMM|MMM|MM|DD|D/g, (token) => parts[token] ?? token);
}


/***/ })

};
