export const id = 670;
export const ids = [670];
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
const DATE = new RegExp(String.raw `(?<![\w.])(?:${YEAR}([-/.])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2${YEAR}|${MONTH}\.? ${DAY},? ${YEAR}|${DAY}[ -](?:of )?${MONTH},?[ -]${YEAR}|${YEAR}[ -]${MONTH}[ -]${DAY}|${MONTH},? ${YEAR})(?!\.?\d)`);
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
    const isShared = (pattern) => patterns.filter((other) => other === pattern).length > 1;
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

/***/ 8421:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ attributeText),
/* harmony export */   q: () => (/* binding */ HELPERS)
/* harmony export */ });
/* harmony import */ var _shared_dates_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(228);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(192);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4646);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7789);




const attributeText = (text) => (0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .plainText */ .wh)(text).replace(/[&"<>{}]/g, (char) => `&#x${char.charCodeAt(0).toString(16)};`);
const isSet = (value) => (Array.isArray(value) ? value.length > 0 : Boolean(value));
const textOf = (value) => String(value ?? '');
const listOf = (value) => (value === undefined || value === null ? [] : [value].flat());
const fieldOf = (item, name) => typeof item === 'object' && item !== null && Object.hasOwn(item, textOf(name))
    ? item[textOf(name)]
    : undefined;
/** People, entries and references stand for their usual text. */
const labelOf = (item) => textOf(['mention', 'title', 'text', 'name'].map((name) => fieldOf(item, name)).find(Boolean) ?? item);
const matches = (item, name, values) => values.length ? values.includes(fieldOf(item, name)) : isSet(fieldOf(item, name));
const cell = (text) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(textOf(text)).replaceAll('|', '\\|');
/** A list of mappings, or one mapping, as a table. A text stays as it is. */
function asTable(value) {
    if (typeof value !== 'object' || value === null)
        return textOf(value);
    const rows = Array.isArray(value)
        ? value
        : Object.entries(value).map(([Component, Version]) => ({ Component, Version }));
    if (rows.some((row) => typeof row !== 'object' || row === null))
        return rows.join(', ');
    const columns = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(rows.flatMap((row) => Object.keys(row)));
    const lines = [columns, columns.map(() => '---'), ...rows.map((row) => columns.map((name) => fieldOf(row, name)))];
    return lines.map((line) => `| ${line.map(cell).join(' | ')} |`).join('\n');
}
/** Each takes the arguments that the template wrote, without Handlebars' options. A helper hides a field of its name. */
const HELPERS = {
    eq: (a, b) => a === b,
    gt: (a, b) => Number(a) > Number(b),
    not: (value) => !isSet(value),
    and: (...values) => values.every(isSet),
    or: (...values) => values.find(isSet) ?? '',
    where: (list, name, ...values) => listOf(list).filter((item) => matches(item, name, values)),
    without: (list, name, ...values) => listOf(list).filter((item) => !matches(item, name, values)),
    pluck: (list, name) => listOf(list).flatMap((item) => fieldOf(item, name) ?? []),
    first: (list, count = 1) => listOf(list).slice(0, Number(count)),
    join: (list, separator) => separator === undefined
        ? (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_2__/* .joinWithAnd */ .Ol)(listOf(list).map(labelOf))
        : listOf(list).map(labelOf).join(textOf(separator)),
    concat: (...values) => values.map(textOf).join(''),
    plural: (count, noun, many) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(Number(count), textOf(noun), many === undefined ? undefined : textOf(many)),
    increment: (number) => Number(number) + 1,
    capitalize: (text) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_2__/* .capitalize */ .ZH)(textOf(text)),
    slug: (text) => textOf(text)
        .toLowerCase()
        .replace(/\band\b/g, '')
        .match(/[\p{L}\p{N}]+/gu)
        ?.join('-'),
    formatDate: (date, format) => (0,_shared_dates_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDate */ .Y)(textOf(date), textOf(format)),
    indent: (text, width = 2) => textOf(text).replace(/\n(?=.)/g, `\n${' '.repeat(Number(width))}`),
    oneLine: (text) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(textOf(text)),
    underline: (text) => `${textOf(text)}\n${'='.repeat(textOf(text).length)}`,
    cell,
    asTable,
    asFolder: (url) => textOf(url).replace(/\/?$/, '/'),
    yaml: (text) => JSON.stringify((0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .plainText */ .wh)(textOf(text))).replaceAll('##[', '##\\u005b'),
    forRepository(value, pull) {
        if (typeof value !== 'object' || value === null)
            return fieldOf(pull, 'isOurs') ? value : undefined;
        return Object.entries(value).find(([name]) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_2__/* .sameText */ .QV)(name, textOf(fieldOf(pull, 'repository'))))?.[1];
    },
};


/***/ }),

/***/ 1670:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  inspectTemplate: () => (/* binding */ inspectTemplate),
  render: () => (/* binding */ render),
  warmUp: () => (/* binding */ warmUp)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./node_modules/handlebars/lib/index.js
var lib = __webpack_require__(8508);
var lib_default = /*#__PURE__*/__webpack_require__.n(lib);
// EXTERNAL MODULE: ./src/documents/pieces.ts
var pieces = __webpack_require__(6215);
// EXTERNAL MODULE: ./src/shared/errors.ts
var errors = __webpack_require__(8382);
// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/shared/markdown.ts + 13 modules
var markdown = __webpack_require__(2133);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
;// CONCATENATED MODULE: ./src/shared/package-path.ts


/** A file that ships with the package. This module and its bundles are both two folders below the root. */
const packagePath = (path) => [(0,external_node_path_.dirname)((0,external_node_url_.fileURLToPath)(import.meta.url)), '../..', path].reduce((folder, name) => (0,external_node_path_.join)(folder, name));

// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
// EXTERNAL MODULE: ./src/changes/change.ts
var changes_change = __webpack_require__(1193);
// EXTERNAL MODULE: ./src/facts/packages.ts + 1 modules
var facts_packages = __webpack_require__(7125);
// EXTERNAL MODULE: ./src/history/forges.ts
var forges = __webpack_require__(9662);
// EXTERNAL MODULE: ./src/history/range.ts
var history_range = __webpack_require__(3501);
// EXTERNAL MODULE: ./src/history/version.ts
var history_version = __webpack_require__(5344);
// EXTERNAL MODULE: ./src/notes/highlights.ts
var notes_highlights = __webpack_require__(5320);
// EXTERNAL MODULE: ./src/notes/next-version.ts + 1 modules
var next_version = __webpack_require__(8538);
// EXTERNAL MODULE: ./src/notes/prose/summary.ts
var prose_summary = __webpack_require__(7401);
// EXTERNAL MODULE: ./src/notes/release.ts
var notes_release = __webpack_require__(5740);
// EXTERNAL MODULE: ./src/settings/kinds.ts
var kinds = __webpack_require__(5634);
// EXTERNAL MODULE: ./src/changes/description.ts
var description = __webpack_require__(2435);
// EXTERNAL MODULE: ./src/changes/selectors.ts
var selectors = __webpack_require__(2235);
// EXTERNAL MODULE: ./src/changes/title.ts
var changes_title = __webpack_require__(9919);
// EXTERNAL MODULE: ./src/notes/prose/tense.ts
var prose_tense = __webpack_require__(2426);
// EXTERNAL MODULE: ./src/notes/prose/topic.ts
var topic = __webpack_require__(854);
;// CONCATENATED MODULE: ./src/notes/prose/entry.ts





const asSentence = (text) => (/[.!?]$/.test(text) ? text : `${text}.`);
function wordsOfEntry(change, { entries }) {
    if (entries?.wording === 'present')
        return (0,prose_tense/* presentTense */.Xg)(change.title) ?? change.title;
    if (entries?.wording !== 'verb-first')
        return change.title;
    return (0,prose_tense/* withCodeTerms */.Jb)(change.worded ? ((0,prose_tense/* presentTense */.Xg)(change.title) ?? change.title) : (0,prose_tense/* verbFirst */.CD)(change).text);
}
/** A list's items, or else the whole text as one step. */
function stepsOf(migration) {
    const [list, more] = (0,markdown/* parseBlocks */.SV)(migration);
    if (more || list?.type !== 'list')
        return [migration];
    return list.text
        .split(/^(?:[-*+]|\d+[.)]) +/m)
        .map((step) => step.trim())
        .filter(Boolean);
}
function proseOf(change) {
    const { details, title, worded } = change;
    const sentences = details ? [] : (0,description/* openingSentences */.r_)(change.body);
    const lead = details ? (0,markdown/* parseBlocks */.SV)(details).find((block) => block.type === 'paragraph')?.text : sentences[0];
    const name = lead || worded ? undefined : (0,topic/* shortName */.EU)(change);
    const present = (0,prose_tense/* presentTense */.Xg)(title);
    return {
        headline: name ?? title,
        topic: (change.kind === 'added' && !worded && (0,topic/* topicOf */.FW)(change)) || title,
        lead,
        gloss: name && asSentence(title),
        remainder: details?.replace(lead ?? '', ''),
        description: details ?? sentences.slice(0, 4).join(' '),
        announcement: asSentence(present ? `This release ${(0,shared_text/* uncapitalize */.YF)(present)}` : title),
        sentenceCount: details ? details.split(/[.!?]\s/).length : sentences.length,
    };
}

;// CONCATENATED MODULE: ./src/render/entry.ts
// A change as templates see it. Every text is already escaped.












const PROSE_NAMES = ['headline', 'topic', 'explanation', 'remainder', 'description', 'announcement', 'sentenceCount'];
/** A title is plain text, unless someone wrote it for the notes. */
const lineOf = (change, write) => change.worded || change.given ? write.prose : write.line;
function affectedBy({ breaking, body }, write) {
    const text = breaking && (0,description/* sectionOf */.ZE)((0,markdown/* parseBlocks */.SV)(body), /^(?:who is affected|affected users|impact)$/i);
    return text ? write.prose(text) : undefined;
}
function referencesOf(change, { release, component }) {
    const pullOf = (number, elsewhere = component && release.history.repository) => {
        const repository = elsewhere ?? release.history.repository;
        if (!elsewhere)
            return { number, ...(0,forges/* pullReference */.h3)(release, number), repository, isOurs: true };
        // `gui#12` does not say whose `gui`, so it gets no link.
        const url = repository?.includes('/') ? `${(0,notes_release/* webAddress */.Dy)(release, repository)}/pull/${number}` : undefined;
        return { number, text: `${elsewhere}#${number}`, url, repository, isOurs: false };
    };
    const [home, number] = change.foreignPull?.split('#') ?? [];
    const pulls = [...(number ? [pullOf(Number(number), home)] : []), ...change.pulls.map((each) => pullOf(each))];
    const address = (0,forges/* pagesAddress */.xq)(release);
    const commits = change.commits.map(({ sha }) => ({
        sha,
        text: sha.slice(0, 7),
        url: address && `${address}/commit/${sha}`,
    }));
    return { pulls, commits, references: pulls.length ? pulls : commits.slice(0, 5) };
}
function byLabel(table, change) {
    const texts = table && Object.entries(table).flatMap(([label, text]) => ((0,shared_text/* includesText */.by)(change.labels, label) ? text : []));
    return texts?.length ? (0,lists/* unique */.Am)(texts).join(', ') : undefined;
}
function packagesOf(change, { release, facts }) {
    const version = (0,history_version/* parseVersion */.ot)(release.range.version)?.bare;
    return facts?.packages?.get(change) ?? (version ? [{ name: (0,facts_packages/* ownPackageName */.QS)(release), version }] : []);
}
function proseView(change, write) {
    const { headline, topic, lead, gloss, remainder, description, announcement, sentenceCount } = proseOf(change);
    const line = lineOf(change, write);
    return {
        headline: line(headline),
        topic: line(topic),
        explanation: lead ? write.prose(lead) : gloss && write.line(gloss),
        remainder: (remainder && write.block(remainder)) || undefined,
        description: write.block(description) || undefined,
        announcement: line(announcement),
        sentenceCount,
    };
}
/** What the template does not name is not computed: on a long range, parsing every body would be most of the run. */
function toEntry(change, scene) {
    const { release, facts, write, names } = scene;
    const { config } = release;
    const example = change.details?.includes('```') ? undefined : facts?.examples?.get(change);
    const migration = change.migration && (0,changes_title/* sentenceCase */.o3)(change.migration);
    const { pulls, commits, references } = referencesOf(change, scene);
    const areaScope = change.scope ?? change.formerScope;
    const entry = {
        title: lineOf(change, write)(wordsOfEntry(change, config)),
        subject: names.has('subject')
            ? lineOf(change, write)(change.worded ? change.title : change.subject.replace(/^(?::\w+:|\p{Extended_Pictographic}\ufe0f?) */u, ''))
            : undefined,
        scope: change.scope && write.line(change.scope),
        area: (0,selectors/* select */.Lt)(config.areas ?? [], change)?.title ?? (areaScope && write.line((0,topic/* scopeName */.OK)(areaScope))),
        component: scene.component,
        kind: change.kind,
        breaking: Boolean(change.breaking),
        highlight: release.highlights.includes(change),
        backport: change.isBackport,
        pulls,
        commits,
        references,
        author: change.authors[0] && write.person(change.authors[0]),
        authors: names.has('authors') ? change.authors.map(write.person) : [],
        labels: names.has('labels') ? change.labels.map(write.line) : [],
        audience: byLabel(config.audiences, change),
        affected: affectedBy(change, write),
        callout: byLabel(config.callouts, change),
        details: change.details && write.block(change.details),
        migration: migration && write.block(migration),
        steps: migration ? stepsOf(migration).map(write.block) : [],
        example: example && write.code(example.code, example.language),
        docs: facts?.docLinks?.get(change)?.map(({ page, url }) => ({ page: write.line(page), url })) ?? [],
        packages: names.has('packages') ? packagesOf(change, scene) : [],
        bumps: change.bumps.map(({ name, from, to }) => ({
            name: write.line(name),
            from: from && write.line(from),
            to: to && write.line(to),
        })),
    };
    return PROSE_NAMES.some((name) => names.has(name)) ? { ...entry, ...proseView(change, write) } : entry;
}

// EXTERNAL MODULE: ./src/render/escape.ts
var render_escape = __webpack_require__(7789);
// EXTERNAL MODULE: ./src/shared/patterns.ts
var patterns = __webpack_require__(4170);
;// CONCATENATED MODULE: ./src/render/writer.ts
// Turns other people's text into template text: citations removed if the profile says so, escaped, glossary applied.




const INSTALL = /\b(?:pip3?|npm|pnpm|yarn|uv|brew|cargo|gem) (?:install|add|i)\b/;
const CITATION = [
    String.raw `(?<![\w&])(?:[\w.-]{1,60}/[\w.-]{1,60})?#\d+\b`,
    String.raw `https:\S{1,200}/(?:pull|issues|commit)/\w+`,
    String.raw `\b(?=[a-f]{0,39}\d)(?=\d{0,39}[a-f])[\da-f]{7,40}\b`,
].join('|');
const CITING = new RegExp(String.raw ` ?\((?:\w+ )?(?:(?:${CITATION})(?:, )?){1,20}\)| ?(?:\b(?:fix(?:es)?|closes|see|in|from|of|by|for) )?(?:${CITATION})`, 'gi');
const withoutCitations = (text) => (0,markdown/* mapProse */.kP)(text, (prose) => prose.replace(/\[([^\]]{1,200})\]\(\S{1,200}\/(?:pull|issues|commit)\/\w+\)/g, '$1').replace(CITING, ''));
const withoutInstalls = (text) => text
    .split('\n')
    .map((line) => INSTALL.test(line)
    ? line
        .split(/(?<=[.!?]) /)
        .filter((sentence) => !INSTALL.test(sentence))
        .join(' ')
    : line)
    .join('\n')
    .replace(/^```\w*\n+```$/gm, '');
function glossaryOf({ glossary }, flavor) {
    const replacements = new Map([
        ...(glossary?.uiLabels ?? []).map((label) => [(0,render_escape/* inlineText */.ln)(label, flavor), `**${(0,render_escape/* inlineText */.ln)(label, flavor)}**`]),
        ...Object.entries(glossary?.terms ?? {}).map(([term, replacement]) => [(0,render_escape/* inlineText */.ln)(term, flavor), replacement]),
    ]);
    if (replacements.size === 0)
        return (text) => text;
    const terms = [...replacements.keys()].sort((a, b) => b.length - a.length).map(patterns/* escapeRegExp */.Nt);
    const pattern = new RegExp(`(?<![\\w/{*-])(?:${terms.join('|')})(?![\\w}-])`, 'g');
    return (text) => (0,markdown/* mapProse */.kP)(text, (prose) => prose.replace(pattern, (term) => replacements.get(term) ?? term));
}
function writerFor({ config, serverUrl }, flavor) {
    const cites = config.entries?.citations !== false;
    const applyGlossary = glossaryOf(config, flavor);
    const nameText = (0,lists/* memoize */.Bj)((name) => (0,render_escape/* inlineText */.ln)(name, flavor));
    return {
        line: (text) => applyGlossary((0,render_escape/* inlineText */.ln)(cites ? text : withoutCitations(text), flavor)),
        prose: (text) => applyGlossary((0,render_escape/* inlineProse */.Vx)(cites ? text : withoutCitations(text), flavor)),
        block: (text) => applyGlossary((0,render_escape/* blockText */.dK)(cites ? text : withoutCitations(withoutInstalls(text)), flavor)),
        code(code, language) {
            const shown = (cites ? code : withoutInstalls(code)).replace(/^\n+/, '').trimEnd();
            return shown ? (0,markdown/* fenced */.OF)((0,render_escape/* defuseMarkers */.Um)(shown), language) : undefined;
        },
        person({ name, login }) {
            const handle = login?.replace(/\[bot\]$/, '');
            const url = handle && `${serverUrl}/${handle === login ? '' : 'apps/'}${handle}`;
            return { name: nameText(name), login: handle, mention: handle ? `@${handle}` : nameText(name), url };
        },
    };
}

;// CONCATENATED MODULE: ./src/render/context.ts
// The release as templates see it. docs/templates.md is the reference; what is here is public.















function versionView(release) {
    const { version: tag } = release.range;
    const version = (0,history_version/* parseVersion */.ot)(tag);
    return {
        version: tag,
        bareVersion: version?.bare ?? tag,
        coreVersion: version?.core ?? tag,
        prerelease: version?.prerelease,
        candidate: /^rc/i.test(version?.prerelease ?? ''),
        releaseUrl: tag && (0,forges/* releaseAddress */.mz)(release, (0,shared_text/* urlPath */.Lx)(tag)),
    };
}
/** An area earns a sub-heading with two entries, unless it is the only one. The rest come first, under none. */
function groupsOf(entries) {
    const byArea = (0,lists/* groupBy */.$z)(entries, (entry) => entry.area);
    const groups = (0,lists/* groupBy */.$z)(entries, ({ area }) => byArea.size > 1 && (byArea.get(area)?.length ?? 0) > 1 ? area : undefined);
    return [...groups]
        .map(([title, own]) => ({ title, entries: own }))
        .sort((a, b) => Number(Boolean(a.title)) - Number(Boolean(b.title)));
}
function migrationsView({ files, operations, unreadable, envFiles, isComplete }, write) {
    const code = (text) => write.line(`\`${text.replaceAll('`', '')}\``);
    const all = operations.map((operation) => ({
        ...operation,
        name: code(operation.name),
        table: operation.table && code(operation.table),
    }));
    const having = (impact) => all.filter((operation) => operation.impact === impact);
    return {
        files: files.map(code),
        unreadable: unreadable.map(code),
        envFiles: envFiles.map(code),
        operations: all,
        destructive: having('destructive'),
        risky: having('risky'),
        additive: isComplete && all.length > 0 && unreadable.length === 0 && having('additive').length === all.length,
        complete: isComplete,
    };
}
function peopleView({ contributors, listed, config }, facts, write) {
    const view = (contributor) => ({
        ...write.person(contributor.person),
        count: contributor.count,
        team: contributor.isTeam,
    });
    const people = contributors.filter(({ isBot }) => !isBot);
    const shown = new Set(listed);
    const led = (contributor) => contributor.changes.filter((change) => shown.has(change) && change.authors[0]?.login === contributor.person.login)
        .length;
    const [owner] = people
        .filter(({ person }) => person.login)
        .map((each) => ({ each, count: led(each) }))
        .filter(({ count }) => count > 0)
        .sort((a, b) => b.count - a.count)
        .map(({ each }) => each);
    const configured = [config.values?.contributors ?? []]
        .flat()
        .map((handle) => String(handle).replace(/^@/, ''))
        .map((login) => write.person({ name: login, login }));
    const everyone = (0,lists/* uniqueBy */.pD)([...people.map(view), ...configured], (person) => person.mention.toLowerCase());
    return {
        contributors: people.map(view),
        bots: contributors.filter(({ isBot }) => isBot).map(view),
        everyone: everyone.sort((a, b) => (0,shared_text/* compareText */.n6)(a.login ?? a.name, b.login ?? b.name)),
        newContributors: facts.newContributors?.map(view) ?? [],
        credits: facts.credits?.map((name) => write.person({ name }).name) ?? [],
        owner: owner && view(owner),
    };
}
/** A config's texts may name `{version}` and `{tag}`. Double braces are another tool's, and stay. */
function valuesOf({ config, range, next }, facts, flavor) {
    const tag = range.version ?? next.version;
    const names = { tag, version: (0,history_version/* parseVersion */.ot)(tag)?.bare ?? tag };
    const carried = Object.entries(facts.carried).map(([name, text]) => [name, (0,render_escape/* blockText */.dK)(text, flavor)]);
    const given = Object.entries(config.values ?? {}).map(([name, value]) => [
        name,
        typeof value === 'string' ? (0,shared_text/* fill */.GS)(value, names) : value,
    ]);
    return Object.fromEntries([...carried, ...given]);
}
function sectionView({ rule }, entries) {
    const groups = rule.kinds?.join() === 'docs' ? [{ title: undefined, entries }] : groupsOf(entries);
    return {
        title: rule.title,
        kind: rule.kinds?.[0],
        breaking: rule.breaking ?? false,
        entries,
        groups,
        packages: (0,facts_packages/* spanOf */.ee)(entries.flatMap((entry) => entry.packages)),
    };
}
function wordsView({ summary, tagline, listed }, highlights, write, names) {
    const isNeeded = names.has('summary') || names.has('tagline') || names.has('theme');
    const ranked = isNeeded
        ? (0,lists/* unique */.Am)([...highlights, ...(0,notes_highlights/* heaviestFirst */.O)(listed.filter((change) => (0,kinds/* isUserFacing */.Qx)(change.kind)))]).slice(0, 12)
        : [];
    return {
        intro: summary && write.block(summary),
        summary: write.line(summary ?? (0,prose_summary/* composeSummary */.lA)(ranked, listed)),
        theme: write.line(tagline ?? (0,prose_summary/* composeTagline */.fA)(ranked, listed)),
        tagline: write.line(tagline ?? (0,prose_summary/* composeTagline */.fA)(ranked, listed)),
    };
}
function toContext(release, facts, flavor, names) {
    const { config, listed, range } = release;
    const write = writerFor(release, flavor);
    const scene = { release, facts, write, names };
    const sceneOf = new Map(facts.components.flatMap(({ name, release: part }) => part.listed.map((change) => [change, { ...scene, release: part, facts: undefined, component: name }])));
    const entryOf = (0,lists/* memoize */.Bj)((change) => toEntry(change, sceneOf.get(change) ?? scene));
    const shared = [release, ...facts.components.map((component) => component.release)].flatMap((part) => part.highlights);
    const highlights = facts.components.length ? (0,notes_highlights/* heaviestFirst */.O)(shared).slice(0, config.highlights?.max) : shared;
    const everything = [...listed, ...sceneOf.keys()];
    const upgrades = everything
        .filter((change) => change.breaking || change.migration || change.mayBreak || change.floors)
        .map(entryOf);
    const entries = listed.map(entryOf);
    return {
        ...versionView(release),
        ...peopleView(release, facts, write),
        ...wordsView(release, highlights, write, names),
        project: release.project,
        repository: release.history.repository,
        repositoryUrl: (0,notes_release/* webAddress */.Dy)(release),
        previousTag: (0,history_range/* previousTagOf */.Tf)(range),
        nextVersion: release.next.version,
        bareNextVersion: (0,history_version/* parseVersion */.ot)(release.next.version)?.bare,
        date: release.date,
        compare: { ...(0,history_range/* rangeEnds */.Cq)(range), url: (0,notes_release/* compareUrl */.XH)(release) },
        metrics: release.metrics,
        values: valuesOf(release, facts, flavor),
        entries,
        packages: (0,facts_packages/* spanOf */.ee)(entries.flatMap((entry) => entry.packages)),
        areas: (0,lists/* unique */.Am)(entries.flatMap((entry) => entry.area ?? [])),
        highlights: highlights.map(entryOf),
        breaking: upgrades.filter((entry) => entry.breaking),
        upgradeSteps: upgrades.flatMap((entry) => (entry.migration ? entry.steps : [undefined]).map((text) => ({ text, entry }))),
        needsNoAction: upgrades.length === 0 &&
            (0,next_version/* stepTaken */.Ug)(range) !== 'major' &&
            !release.changes.some((change) => (0,changes_change/* countsForRelease */.JM)(change) && (change.breaking || change.floors)),
        sections: release.sections.map((section) => sectionView(section, section.changes.map(entryOf))),
        migrations: facts.migrations && migrationsView(facts.migrations, write),
        knownIssues: (facts.knownIssues ?? []).map((issue) => ({
            ...issue,
            symptom: write.line(issue.symptom),
            workaround: issue.workaround && write.line(issue.workaround),
        })),
        components: facts.components.map(({ name, release: part }) => ({
            name,
            ...versionView(part),
            previousTag: (0,history_range/* previousTagOf */.Tf)(part.range),
            compareUrl: (0,notes_release/* compareUrl */.XH)(part),
            changes: part.listed.length,
        })),
    };
}

// EXTERNAL MODULE: ./src/render/helpers.ts
var helpers = __webpack_require__(8421);
// EXTERNAL MODULE: ./src/changes/people.ts
var people = __webpack_require__(4394);
// EXTERNAL MODULE: ./src/documents/changelog/dates.ts
var dates = __webpack_require__(4074);
// EXTERNAL MODULE: ./src/documents/changelog/title-form.ts
var title_form = __webpack_require__(4324);
// EXTERNAL MODULE: ./src/documents/rst.ts
var rst = __webpack_require__(8055);
// EXTERNAL MODULE: ./src/shared/verbs.ts
var verbs = __webpack_require__(8563);
;// CONCATENATED MODULE: ./src/notes/prose/house-voice.ts
// A title in the tense and letter case that a project writes in.



const IRREGULAR_PAST = {
    bind: 'bound',
    bring: 'brought',
    build: 'built',
    catch: 'caught',
    fall: 'fell',
    give: 'gave',
    hide: 'hid',
    keep: 'kept',
    let: 'let',
    make: 'made',
    read: 'read',
    rebuild: 'rebuilt',
    reset: 'reset',
    rewrite: 'rewrote',
    run: 'ran',
    send: 'sent',
    set: 'set',
    speed: 'sped',
    split: 'split',
    teach: 'taught',
    throw: 'threw',
    write: 'wrote',
};
const DOUBLES = (0,shared_text/* wordSet */.dD)('ban cap drop emit log map omit permit pin prefer skip stop strip trim unpin wrap');
function pastOf(verb) {
    if (Object.hasOwn(IRREGULAR_PAST, verb))
        return IRREGULAR_PAST[verb] ?? verb;
    if (DOUBLES.has(verb))
        return `${verb}${verb.slice(-1)}ed`;
    return `${verb.replace(/e$/, '').replace(/(?<=[^aeiou])y$/, 'i')}ed`;
}
function inHouseVoice(title, { tense, isLowerCase }) {
    const { verb, rest = '' } = (0,verbs/* leadingVerb */._)(title) ?? {};
    const present = (0,prose_tense/* presentTense */.Xg)(title);
    // Only where the first word is surely a verb, and no second one would be left behind.
    if (!verb || present !== (0,shared_text/* capitalize */.ZH)(`${(0,verbs/* thirdPerson */.L)(verb)} ${rest}`))
        return tense === 'present' && verb && present ? present : title;
    const isEvent = tense === 'past' && !/^(?:ensure|allow|let|support)$/.test(verb);
    const word = tense === 'present'
        ? (0,verbs/* thirdPerson */.L)(verb)
        : isEvent || (tense === 'past' && /ed$/.test(title.split(' ', 1)[0] ?? ''))
            ? pastOf(verb)
            : verb;
    return `${isLowerCase ? word : (0,shared_text/* capitalize */.ZH)(word)} ${rest}`;
}
const NO_CHANGES = 'No user-facing changes.';

// EXTERNAL MODULE: ./src/documents/marks.ts
var marks = __webpack_require__(8476);
;// CONCATENATED MODULE: ./src/render/house-entry.ts
// One entry in a project's own form.




const CREDIT = /(?:[,;]? ?(?:[-–—]+ )?(?:\b(?:thanks|thank you|props|contributed|patch)\b,? )?(?:\b(?:by|via|to|from) )?)\ue001(?: for (?:the )?\w+)?!?/i;
/** The frame for a change that lacks a handle or a number, without the brackets that are then empty. */
const without = (masked, part) => masked
    .replace(part, '')
    .replace(/ ?[([][, ]*[)\]]/, '')
    .replace(/\([, ]+/, '(')
    .replace(/([.!]) ?\.$/, '$1');
function filled({ masked, patterns }, change, scene) {
    const [author] = change.authors;
    const person = author?.login && !scene.isBot(author) ? scene.write.person(author) : undefined;
    const use = (pattern, values) => {
        const own = scene.form.definitions.filter((definition) => Object.keys(values).some((name) => definition.includes(`{${name}}`)));
        for (const definition of own)
            scene.definitions.add((0,shared_text/* fill */.GS)(definition, values));
        return (0,shared_text/* fill */.GS)(pattern, values);
    };
    const citation = patterns.find((pattern) => pattern.includes('{number}')) ?? '';
    const credit = patterns.find((pattern) => pattern !== citation) ?? '';
    const isLinked = /\]\(|<http|^[:{]/.test(citation) || scene.form.definitions.length > 0;
    const commits = change.commits
        .slice(0, 5)
        .map(({ sha }) => isLinked && scene.address
        ? scene.convert(`[${sha.slice(0, 7)}](${scene.address}/commit/${sha})`)
        : sha.slice(0, 7));
    const pulls = [
        ...(change.foreignPull ? [change.foreignPull] : []),
        ...(citation ? change.pulls.map((number) => use(citation, { number: String(number) })) : []),
    ];
    const frame = person ? masked : without(masked, CREDIT);
    // A bare hash is only known for one inside brackets.
    const hashes = isLinked || frame.includes('(') ? commits.join(', ') : `(${commits.join(', ')})`;
    return (pulls.length ? frame : frame.replace(/\bPR (?=\ue000)/, '')).replace(marks/* ANY_MARK */.xT, (mark) => mark === marks/* CITED */.Kr ? pulls.join(', ') || hashes : use(credit, { login: person?.login, name: person?.name }));
}
/** Never before a word that would start a list or a heading, and never inside code or a link. */
function wrapped(line, width, indent) {
    const words = line.match(/(?:``.+?``|`[^`]+`|\[[^\]]*\]|\S)+(?: +(?:[-+*>#=|]+|\d+[.)])(?= |$))*/g) ?? [];
    const lines = [(/^ */.exec(line)?.[0] ?? '') + (words.shift() ?? '')];
    for (const [index, word] of words.entries()) {
        if (index > 0 && `${lines.at(-1)} ${word}`.length > width)
            lines.push(indent + word);
        else
            lines[lines.length - 1] += ` ${word}`;
    }
    return lines.join('\n');
}
function houseEntry(change, group, scene) {
    const { form, write, convert } = scene;
    const indent = ' '.repeat(form.bullet.length);
    const stop = form.hasFullStop ? '.' : '';
    const usual = {
        masked: `${stop} (${marks/* CITED */.Kr})`,
        patterns: [scene.address ? convert(`[#{number}](${scene.address}/pull/{number})`) : '#{number}'],
    };
    const isCited = change.pulls.length + change.commits.length > 0;
    const [lead, trail] = [
        form.lead,
        form.trail?.masked === '' && !form.lead?.masked ? { masked: stop, patterns: [] } : (form.trail ?? usual),
    ].map((frame) => (frame && isCited ? filled(frame, change, scene) : ''));
    const title = change.worded ? write.prose(change.title) : write.line(inHouseVoice(change.title, form));
    const isSaid = group?.tag && (0,shared_text/* sameText */.QV)(title.split(' ', 1)[0], group.name) && /ed$/.test(group.name);
    const words = [
        change.breaking && !group?.breaking ? form.breaking : '',
        change.scope ? (0,shared_text/* fill */.GS)(form.scope, { scope: write.line(change.scope) }) : '',
        isSaid ? title.slice(group.name.length + 1) : title,
    ].join('');
    const ending = /[.!?:]$/.test(words) ? trail?.replace(/^\./, '') : trail;
    const [, end = '', cited = ''] = (form.citesOnOwnLine && /^(\.?) +(.+)/.exec(ending ?? '')) || ['', ending];
    const opening = form.isTagFirst ? `${group?.tag ?? ''}${lead}` : `${lead}${group?.tag ?? ''}`;
    const line = `${form.bullet}${opening}${convert(words)}${end}`;
    const more = [change.details, change.migration && (0,changes_title/* sentenceCase */.o3)(change.migration)].flatMap((text) => text ? convert(write.block(text)) : []);
    return [
        `${form.width ? wrapped(line, form.width, indent) : line}${cited && `\n${indent}${cited}`}`,
        ...more.map((text) => text.replace(/^(?=.)/gm, indent)),
    ].join('\n\n');
}

;// CONCATENATED MODULE: ./src/render/house.ts
// A release in the project's own form. What a template does for other profiles, the learned form does here.










/** For GitHub, which shows only Markdown. */
function asMarkdown({ title, groups, entry }) {
    const hashed = (form, marks) => ({
        pattern: `${marks} ${(0,rst/* rstToMarkdown */.C7)(form.pattern).replace(/:$/, '')}`,
        gap: 1,
    });
    return {
        dialect: 'markdown',
        title: title && hashed(title, '##'),
        groups: groups.map((group) => ({ ...group, heading: group.heading && hashed(group.heading, '###') })),
        entry: { ...entry, lead: undefined, trail: undefined, definitions: [], width: undefined, citesOnOwnLine: false },
    };
}
function titleOf(release, { title, pending, dialect }, definitions) {
    const { range, date } = release;
    const url = (0,notes_release/* compareUrl */.XH)(release);
    const form = title ?? { pattern: '## {version} - {YYYY}-{MM}-{DD}', gap: 1 };
    const version = (0,history_version/* parseVersion */.ot)(range.version)?.bare ?? range.version;
    const space = '\n'.repeat(form.gap + 1);
    const isLinked = /\[[^\]]*\{version\}[^\]]*\](?![([])/.test(form.pattern);
    if (!version) {
        const line = `${/^#+ /.exec(form.pattern)?.[0] ?? ''}${isLinked ? '[Unreleased]' : 'Unreleased'}`;
        const heading = pending ?? (0,title_form/* writeHeading */._B)(form, line, dialect);
        if (url && /\[unreleased\](?!\()/i.test(heading))
            definitions.add(`[Unreleased]: ${url}`);
        return heading + space;
    }
    const previous = (0,history_version/* parseVersion */.ot)((0,history_range/* previousTagOf */.Tf)(range))?.bare ?? (0,history_range/* rangeEnds */.Cq)(range).base ?? version;
    const values = { ...(0,dates/* dateParts */.bV)(date), version, previous, dashed: version.replaceAll('.', '-') };
    if (form.definition)
        definitions.add((0,shared_text/* fill */.GS)(form.definition, values));
    const heading = (0,title_form/* writeHeading */._B)(form, (0,shared_text/* fill */.GS)(form.pattern, values), dialect);
    return form.opening ? `${heading}${space}${(0,shared_text/* fill */.GS)(form.opening, values)}\n\n` : heading + space;
}
/** `dialect` is that of the place where the notes go. Only a file needs links written out, and a title. */
function houseNotes(release, learned, write, place) {
    const form = learned.dialect === place.dialect || learned.dialect === 'markdown' ? learned : asMarkdown(learned);
    const definitions = new Set();
    const convert = (markdown) => (form.dialect === 'rst' ? (0,rst/* markdownToRst */.QQ)(markdown) : markdown);
    const address = place.isFile || form.entry.trail ? (0,notes_release/* webAddress */.Dy)(release) : undefined;
    const scene = {
        form: form.entry,
        write,
        convert,
        address,
        definitions,
        isBot: (person) => (0,people/* isBot */.w)(person, release.config),
    };
    const model = form.groups.find(({ heading }) => heading)?.heading;
    const between = '\n'.repeat(form.entry.gap + 1);
    const lists = release.sections.map(({ rule, changes }) => {
        const group = form.groups.find(({ name }) => name === rule.title);
        const heading = group
            ? group.heading
            : model && { ...model, pattern: `${/^#+ /.exec(model.pattern)?.[0] ?? ''}${rule.title}` };
        const entries = changes.map((change) => houseEntry(change, group, scene));
        const list = entries.reduce((text, entry, index) => text + (entries[index - 1]?.includes('\n\n') ? '\n\n' : between) + entry);
        return heading
            ? `${(0,title_form/* writeHeading */._B)(heading, heading.pattern, form.dialect)}${'\n'.repeat(heading.gap + 1)}${list}`
            : list;
    });
    const body = [
        release.summary && convert(write.block(release.summary)),
        lists.join(model ? '\n\n' : between) || NO_CHANGES,
    ];
    const title = form.title || place.isFile ? titleOf(release, form, definitions) : '';
    return title + [...body, [...definitions].join('\n')].filter(Boolean).join('\n\n');
}

;// CONCATENATED MODULE: ./src/render/render.ts












const handlebars = lib_default().create();
handlebars.unregisterHelper('log');
for (const [name, helper] of Object.entries(helpers/* HELPERS */.q))
    handlebars.registerHelper(name, (...args) => helper(...args.slice(0, -1)));
const builtIn = (0,lists/* memoize */.Bj)((name) => {
    const path = packagePath(`templates/${name}.hbs`);
    return (0,external_node_fs_.existsSync)(path) ? (0,shared_text/* toLineFeeds */.Zt)((0,external_node_fs_.readFileSync)(path, 'utf8')) : undefined;
});
const profileTemplate = (profile) => ({
    path: `templates/${profile}.hbs`,
    text: builtIn(profile) ?? '',
});
const compile = (0,lists/* memoize */.Bj)((text) => {
    const tags = text.match(/\{\{[^{}]*\}\}/g)?.join(' ') ?? '';
    const partials = [...tags.matchAll(/> *["'(]?([\w-]+)/g)].flatMap(([, name = '']) => {
        const source = builtIn(`partials/${name}`);
        if (source === undefined)
            return [];
        // A one-line partial is used inside lines, so it brings no line end.
        const partial = compile(source.trimEnd().includes('\n') ? source : source.trimEnd());
        handlebars.registerPartial(name, partial.run);
        return [partial, ...partial.partials];
    });
    const names = new Set([...(tags.match(/\w+/g) ?? []), ...partials.flatMap((partial) => [...partial.names])]);
    return { run: handlebars.compile(text, { noEscape: true }), names, partials };
});
/** Handlebars compiles on first use. Doing that while the range is being read takes it off the end of the run. */
function warmUp(template, profile) {
    const compiled = compile((template ?? profileTemplate(profile)).text);
    for (const { run } of [compiled, ...compiled.partials]) {
        try {
            run({});
        }
        catch {
            // A real fault shows again, with its explanation, when there is something to render.
        }
    }
}
function templateError({ path }, error) {
    const [first = '', excerpt = ''] = (0,errors/* messageOf */.bD)(error).split('\n');
    const line = Number(/on line (\d+)| - (\d+):\d+$/.exec(first)?.slice(1).find(Boolean)) || undefined;
    const cause = first.startsWith('Parse error') ? `a tag or block is not closed near "${excerpt.trim()}"` : first;
    const message = `The template ${path} is broken${line ? ` at line ${line}` : ''}: ${cause}. Correct it; docs/templates.md lists the helpers and partials.`;
    return new errors/* InputError */.dz(message, { file: path, line });
}
const FACT_NAMES = {
    example: 'examples',
    migrations: 'migrations',
    credits: 'credits',
    newContributors: 'newContributors',
};
/** Checks a user's template before anything is fetched, and says which facts it names. */
function inspectTemplate(template) {
    if (!template.text.trim())
        throw new errors/* InputError */.dz(`The template ${template.path} is empty. Write one, or remove "template".`);
    try {
        handlebars.parse(template.text);
    }
    catch (error) {
        throw templateError(template, error);
    }
    return Object.entries(FACT_NAMES).flatMap(([name, fact]) => (compile(template.text).names.has(name) ? fact : []));
}
/** Lets templates be generous with blank lines. Code is left as it is. */
function tidy(text) {
    const lines = [];
    (0,markdown/* eachLine */.IM)(text, (line, isFenced) => {
        if (isFenced || line.trim() || lines.at(-1))
            lines.push(isFenced || line.trim() ? line : '');
    });
    return `${lines.join('\n').trimEnd()}\n`;
}
function render(composition, target) {
    const { release, facts, template = profileTemplate(release.config.profile) } = composition;
    const isMdx = release.config.layout === 'site' || /\.mdx$/i.test(release.config.file ?? '');
    const { run, names } = compile(template.text);
    const flavor = isMdx && (target === 'notes' || target === 'file') ? 'mdx' : 'markdown';
    const context = toContext(release, facts, flavor, names);
    const dialect = target === 'file' ? (0,pieces/* dialectOf */.E3)(release.config.file ?? '') : 'markdown';
    const { house } = release;
    const notes = house && names.has('houseNotes')
        ? houseNotes(release, house, writerFor(release, flavor), { dialect, isFile: target === 'file' })
        : undefined;
    try {
        return tidy(run({ ...context, target, houseNotes: notes }));
    }
    catch (error) {
        throw templateError(template, error);
    }
}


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
