export const id = 878;
export const ids = [878];
export const modules = {

/***/ 7789:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Um: () => (/* binding */ defuseMarkers),
/* harmony export */   Vx: () => (/* binding */ inlineProse),
/* harmony export */   dK: () => (/* binding */ blockText),
/* harmony export */   ln: () => (/* binding */ inlineText),
/* harmony export */   wh: () => (/* binding */ plainText)
/* harmony export */ });
/* harmony import */ var _shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2133);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4646);
// Other people's text goes in as text: no HTML, images, mentions or forged markers. Code stays as typed.


const MENTION = /(?<![A-Za-z\d/])@[A-Za-z\d][\w-]{0,100}(?:\/[\w.-]{0,100}\w)?/g;
/** Most titles have nothing to escape. */
const PLAIN = /^[A-Za-z](?: ?[A-Za-z\d,.:'"/()-])*$/;
const LINK = /(?<!!)(\[[^[\]<>{}\\`@]{1,200}\]\(https?:\/\/[\w./:%#?=&~+,@-]{1,500}\))/;
/** Escapes no more than it must, since changelogs are also read as plain text. */
function escapeText(text, flavor) {
    const special = flavor === 'mdx'
        ? /[\\<[\]{}]|&(?=#?\w{1,32};)/g
        : /\\(?![\p{L}\p{N} ])|<(?![\d =])|(?<=!|##)\[|\](?=[([:])|&(?=#?\w{1,32};)/gu;
    return text.replace(special, '\\$&').replaceAll('`', '&grave;');
}
/** Escapes the text between code spans. A mention becomes a span of its own. */
function escapeLine(line, escapeProse) {
    const pieces = (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .splitCodeSpans */ .ZT)(line).flatMap((piece, index) => index % 2
        ? [piece]
        : piece.split(new RegExp(`(${MENTION.source})`)).map((part, at) => (at % 2 ? `\`${part}\`` : escapeProse(part))));
    // Two spans that touch would be read as one with a longer delimiter.
    return pieces
        .filter(Boolean)
        .map((piece, index, all) => (piece.startsWith('`') && all[index - 1]?.endsWith('`') ? ` ${piece}` : piece))
        .join('');
}
/** MDX reads a line that starts with `import` or `export` as JavaScript. */
const defuseModules = (line, flavor) => flavor === 'mdx'
    ? line.replace(/(?<=^ {0,3})(?=(?:import|export)\b)./, (letter) => `&#x${letter.charCodeAt(0).toString(16)};`)
    : line;
/** For a title or a name: one line in which only code spans are Markdown. */
function inlineText(text, flavor) {
    if (PLAIN.test(text) && flavor === 'markdown')
        return text;
    const escaped = escapeLine((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(text), (prose) => escapeText(prose, flavor).replace(/\*|~(?=\S)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\$&'));
    return defuseModules(escaped.replace(/^(?=#{1,6}(?: |$)|[>+-] |>|-{3})/, '\\').replace(/^(\d{1,9})(?=[.)] )/, '$1\\'), flavor);
}
function proseLine(line, flavor) {
    const keepLinks = (prose) => prose
        .split(LINK)
        .map((part, index) => (index % 2 ? part : escapeText(part, flavor)))
        .join('');
    const heading = /^ {0,3}#{1,6} +(.*)/.exec(line)?.[1];
    const escaped = escapeLine(heading ?? line, keepLinks);
    return heading ? `**${escaped}**` : defuseModules(escaped.replace(/^( {0,3})(?=[=-]+$)|(?=~~~)/g, '$1\\'), flavor);
}
/** For a line that was written as Markdown: emphasis and links stay. */
const inlineProse = (text, flavor) => proseLine((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(text), flavor);
const defuseMarkers = (code) => code.replace(/release-notes:(?=start|end)/g, 'release-notes\u2060:');
/**
 * For lifted prose: lists, emphasis and links stay. Every code block is fenced again at the margin, so that one left
 * open, or nested in a way that parsers read differently, cannot swallow or expose what follows.
 */
function blockText(text, flavor) {
    const parts = [];
    let block;
    const close = () => {
        if (!block)
            return;
        const [, indent = '', marks = '', language] = /^(\s*)(`+|~+) ?(\S*)/.exec(block.opener) ?? [];
        const code = block.lines.at(-1)?.trim().startsWith(marks) ? block.lines.slice(0, -1) : block.lines;
        parts.push('', (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .fenced */ .OF)(defuseMarkers(code.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line)).join('\n')), language), '');
        block = undefined;
    };
    (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .eachLine */ .IM)((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(text).trim(), (line, isFenced, opens) => {
        if (!isFenced || opens)
            close();
        if (opens)
            block = { opener: line, lines: [] };
        else if (block)
            block.lines.push(line);
        else
            parts.push(proseLine(line.trimEnd(), flavor));
    });
    close();
    return parts.join('\n').trim();
}
/** Undoes the escapes, for places that are not Markdown: front matter and attributes. */
const plainText = (escaped) => (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .splitCodeSpans */ .ZT)(escaped)
    .map((piece, index) => index % 2 ? piece.replace(/^`+|`+$/g, '') : piece.replace(/\\(\W|_)/g, '$1').replaceAll('&grave;', '`'))
    .join('');


/***/ }),

/***/ 8421:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yq: () => (/* binding */ formatDate),
/* harmony export */   o$: () => (/* binding */ attributeText),
/* harmony export */   qf: () => (/* binding */ HELPERS)
/* harmony export */ });
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(192);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4646);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7789);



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
const attributeText = (text) => (0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .plainText */ .wh)(text).replace(/[&"<>{}]/g, (char) => `&#x${char.charCodeAt(0).toString(16)};`);
const isSet = (value) => (Array.isArray(value) ? value.length > 0 : Boolean(value));
const textOf = (value) => String(value ?? '');
const listOf = (value) => (value === undefined || value === null ? [] : [value].flat());
const fieldOf = (item, name) => typeof item === 'object' && item !== null && Object.hasOwn(item, textOf(name))
    ? item[textOf(name)]
    : undefined;
/** People, entries and references stand for their usual text. */
const labelOf = (item) => textOf(['mention', 'title', 'text', 'name'].map((name) => fieldOf(item, name)).find(Boolean) ?? item);
const matches = (item, name, values) => values.length ? values.includes(fieldOf(item, name)) : isSet(fieldOf(item, name));
const cell = (text) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(textOf(text)).replaceAll('|', '\\|');
/** A list of mappings, or one mapping, as a table. A text stays as it is. */
function asTable(value) {
    if (typeof value !== 'object' || value === null)
        return textOf(value);
    const rows = Array.isArray(value)
        ? value
        : Object.entries(value).map(([Component, Version]) => ({ Component, Version }));
    if (rows.some((row) => typeof row !== 'object' || row === null))
        return rows.join(', ');
    const columns = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(rows.flatMap((row) => Object.keys(row)));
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
        ? (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .joinWithAnd */ .Ol)(listOf(list).map(labelOf))
        : listOf(list).map(labelOf).join(textOf(separator)),
    concat: (...values) => values.map(textOf).join(''),
    plural: (count, noun, many) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(Number(count), textOf(noun), many === undefined ? undefined : textOf(many)),
    increment: (number) => Number(number) + 1,
    capitalize: (text) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .capitalize */ .ZH)(textOf(text)),
    slug: (text) => textOf(text)
        .toLowerCase()
        .replace(/\band\b/g, '')
        .match(/[\p{L}\p{N}]+/gu)
        ?.join('-'),
    formatDate: (date, format) => formatDate(textOf(date), textOf(format)),
    indent: (text, width = 2) => textOf(text).replace(/\n(?=.)/g, `\n${' '.repeat(Number(width))}`),
    oneLine: (text) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(textOf(text)),
    underline: (text) => `${textOf(text)}\n${'='.repeat(textOf(text).length)}`,
    cell,
    asTable,
    asFolder: (url) => textOf(url).replace(/\/?$/, '/'),
    yaml: (text) => JSON.stringify((0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .plainText */ .wh)(textOf(text))).replaceAll('##[', '##\\u005b'),
    forRepository(value, pull) {
        if (typeof value !== 'object' || value === null)
            return fieldOf(pull, 'isOurs') ? value : undefined;
        return Object.entries(value).find(([name]) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .sameText */ .QV)(name, textOf(fieldOf(pull, 'repository'))))?.[1];
    },
};


/***/ }),

/***/ 9878:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  inspectTemplate: () => (/* binding */ inspectTemplate),
  profileTemplate: () => (/* binding */ profileTemplate),
  render: () => (/* binding */ render),
  warmUp: () => (/* binding */ warmUp)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./node_modules/handlebars/lib/index.js
var lib = __webpack_require__(8508);
var lib_default = /*#__PURE__*/__webpack_require__.n(lib);
// EXTERNAL MODULE: ./src/shared/errors.ts
var errors = __webpack_require__(8382);
// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/shared/markdown.ts + 13 modules
var markdown = __webpack_require__(2133);
// EXTERNAL MODULE: ./src/shared/package-path.ts
var package_path = __webpack_require__(9033);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
// EXTERNAL MODULE: ./src/changes/kinds.ts
var kinds = __webpack_require__(842);
// EXTERNAL MODULE: ./src/notes/highlights.ts
var notes_highlights = __webpack_require__(5320);
// EXTERNAL MODULE: ./src/notes/prose.ts
var prose = __webpack_require__(7750);
// EXTERNAL MODULE: ./src/notes/release.ts
var notes_release = __webpack_require__(5740);
// EXTERNAL MODULE: ./src/source/range.ts
var source_range = __webpack_require__(7116);
// EXTERNAL MODULE: ./src/source/version.ts
var source_version = __webpack_require__(9373);
// EXTERNAL MODULE: ./src/changes/body.ts
var changes_body = __webpack_require__(4637);
// EXTERNAL MODULE: ./src/changes/selectors.ts
var selectors = __webpack_require__(2235);
// EXTERNAL MODULE: ./src/changes/title.ts
var title = __webpack_require__(9919);
;// CONCATENATED MODULE: ./src/render/entry.ts
// A change as templates see it. Every text is already escaped.









const PROSE_NAMES = ['headline', 'topic', 'explanation', 'remainder', 'description', 'announcement', 'sentenceCount'];
/** A title is plain text, unless someone wrote it for the notes. */
const lineOf = (change, write) => change.worded || change.given ? write.prose : write.line;
function affectedBy({ breaking, body }, write) {
    const text = breaking && (0,changes_body/* sectionOf */.ZE)((0,markdown/* parseBlocks */.SV)(body), /^(?:who is affected|affected users|impact)$/i);
    return text ? write.prose(text) : undefined;
}
function wordsOfEntry(change, { entries }) {
    if (entries?.wording === 'present')
        return (0,prose/* presentTense */.Xg)(change.title) ?? change.title;
    if (entries?.wording !== 'verb-first')
        return change.title;
    return (0,prose/* withCodeTerms */.Jb)(change.worded ? ((0,prose/* presentTense */.Xg)(change.title) ?? change.title) : (0,prose/* verbFirst */.CD)(change).text);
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
function referencesOf(change, { release, component }) {
    const pullOf = (number, elsewhere = component && release.history.repository) => {
        const repository = elsewhere ?? release.history.repository;
        // `gui#12` does not say whose `gui`, so it gets no link.
        const url = repository?.includes('/') ? `${(0,notes_release/* webAddress */.D)(release, repository)}/pull/${number}` : undefined;
        return { number, text: `${elsewhere ?? ''}#${number}`, url, repository, isOurs: !elsewhere };
    };
    const [home, number] = change.foreignPull?.split('#') ?? [];
    const pulls = [...(number ? [pullOf(Number(number), home)] : []), ...change.pulls.map((each) => pullOf(each))];
    const address = (0,notes_release/* webAddress */.D)(release);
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
function packagesOf(change, { range, history, project, config, facts }) {
    const version = (0,source_version/* parseVersion */.ot)(range.version);
    const name = config.project ?? (range.family.replace(/[-@/_]$/, '') || history.repository?.split('/')[1] || project);
    return facts?.packages?.get(change) ?? (version ? [{ name, version: version.bare }] : []);
}
/** The topic, unless that is nearly the whole title and there is a scope to say something else. */
function shortName(change) {
    const [topic, scope] = [(0,prose/* topicOf */.FW)(change), change.scope && (0,prose/* scopeName */.OK)(change.scope)];
    const repeatsTitle = topic && change.title.split(' ').length - topic.split(' ').length < 2;
    return (repeatsTitle ? scope || topic : topic || scope) || (0,shared_text/* capitalize */.ZH)(change.kind);
}
function proseOf(change, write) {
    const sentences = change.details ? [] : (0,changes_body/* openingSentences */.r_)(change.body);
    const lead = change.details
        ? (0,markdown/* parseBlocks */.SV)(change.details).find((block) => block.type === 'paragraph')?.text
        : sentences[0];
    // With a sentence to explain it, the title is the headline. Without one, the title explains a shorter name.
    const name = lead || change.worded ? undefined : shortName(change);
    const explanation = lead ?? (name && (0,prose/* asSentence */.KG)(change.title));
    const present = (0,prose/* presentTense */.Xg)(change.title);
    const line = lineOf(change, write);
    return {
        headline: line(name ?? change.title),
        topic: line((change.kind === 'added' && !change.worded && (0,prose/* topicOf */.FW)(change)) || change.title),
        explanation: explanation && (lead ? write.prose : write.line)(explanation),
        remainder: lead && change.details
            ? write.block(change.details.replace(lead, '')) || undefined
            : change.details && write.block(change.details),
        description: write.block(change.details ?? sentences.slice(0, 4).join(' ')) || undefined,
        announcement: line((0,prose/* asSentence */.KG)(present ? `This release ${(0,shared_text/* uncapitalize */.YF)(present)}` : change.title)),
        sentenceCount: change.details ? change.details.split(/[.!?]\s/).length : sentences.length,
    };
}
/** What the template does not name is not computed: on a long range, parsing every body would be most of the run. */
function toEntry(change, scene) {
    const { release, write, names } = scene;
    const { config, facts } = release;
    const example = change.details?.includes('```') ? undefined : facts?.examples?.get(change);
    const migration = change.migration && (0,title/* sentenceCase */.o)(change.migration);
    const { pulls, commits, references } = referencesOf(change, scene);
    const entry = {
        title: lineOf(change, write)(wordsOfEntry(change, config)),
        subject: names.has('subject')
            ? lineOf(change, write)(change.worded ? change.title : change.subject.replace(/^(?::\w+:|\p{Extended_Pictographic}\ufe0f?) */u, ''))
            : undefined,
        scope: change.scope && write.line(change.scope),
        area: (0,selectors/* select */.Lt)(config.areas ?? [], change)?.title ?? (change.scope && write.line((0,prose/* scopeName */.OK)(change.scope))),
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
        packages: names.has('packages') ? packagesOf(change, release) : [],
        bumps: change.bumps.map(({ name, from, to }) => ({
            name: write.line(name),
            from: from && write.line(from),
            to: to && write.line(to),
        })),
    };
    return PROSE_NAMES.some((name) => names.has(name)) ? { ...entry, ...proseOf(change, write) } : entry;
}

// EXTERNAL MODULE: ./src/render/escape.ts
var render_escape = __webpack_require__(7789);
// EXTERNAL MODULE: ./src/shared/patterns.ts
var patterns = __webpack_require__(4170);
;// CONCATENATED MODULE: ./src/render/writer.ts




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











function versionView(release) {
    const { version: tag } = release.range;
    const version = (0,source_version/* parseVersion */.ot)(tag);
    const address = (0,notes_release/* webAddress */.D)(release);
    return {
        version: tag,
        bareVersion: version?.bare ?? tag,
        coreVersion: version?.core ?? tag,
        prerelease: version?.prerelease,
        candidate: /^rc/i.test(version?.prerelease ?? ''),
        releaseUrl: address && tag && `${address}/releases/tag/${(0,shared_text/* urlPath */.Lx)(tag)}`,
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
function peopleView({ contributors, listed, facts, config }, write) {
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
function valuesOf({ config, facts, range, next }, flavor) {
    const tag = range.version ?? next.version;
    const names = { tag, version: (0,source_version/* parseVersion */.ot)(tag)?.bare ?? tag };
    const carried = Object.entries(facts.carried).map(([name, text]) => [name, (0,render_escape/* blockText */.dK)(text, flavor)]);
    const given = Object.entries(config.values ?? {}).map(([name, value]) => [
        name,
        typeof value === 'string' ? (0,shared_text/* fill */.GS)(value, names) : value,
    ]);
    return Object.fromEntries([...carried, ...given]);
}
function sectionView({ rule }, entries) {
    // Later entries overwrite earlier ones, which leaves the version that has them all.
    const packages = new Map(entries.flatMap((entry) => entry.packages).map((each) => [each.name, each]));
    const groups = rule.kinds?.join() === 'docs' ? [{ title: undefined, entries }] : groupsOf(entries);
    return {
        title: rule.title,
        kind: rule.kinds?.[0],
        breaking: rule.breaking ?? false,
        entries,
        groups,
        packages: [...packages.values()],
    };
}
function wordsView({ summary, tagline, listed }, highlights, write, names) {
    const isNeeded = names.has('summary') || names.has('tagline');
    const ranked = isNeeded
        ? (0,lists/* unique */.Am)([...highlights, ...(0,notes_highlights/* heaviestFirst */.O)(listed.filter((change) => (0,kinds/* isUserFacing */.Qx)(change.kind)))]).slice(0, 12)
        : [];
    return {
        intro: summary && write.block(summary),
        summary: write.line(summary ?? (0,prose/* composeSummary */.lA)(ranked, listed)),
        tagline: write.line(tagline ?? (0,prose/* composeTagline */.fA)(ranked, listed)),
    };
}
function toContext(release, flavor, names) {
    const { config, facts, listed, range } = release;
    const write = writerFor(release, flavor);
    const scene = { release, write, names };
    const sceneOf = new Map(facts.components.flatMap(({ name, release: part }) => part.listed.map((change) => [change, { ...scene, release: part, component: name }])));
    const entryOf = (0,lists/* memoize */.Bj)((change) => toEntry(change, sceneOf.get(change) ?? scene));
    const shared = [release, ...facts.components.map((component) => component.release)].flatMap((part) => part.highlights);
    const highlights = facts.components.length ? (0,notes_highlights/* heaviestFirst */.O)(shared).slice(0, config.highlights?.max) : shared;
    const everything = [...listed, ...sceneOf.keys()];
    const upgrades = everything.filter((change) => change.breaking || change.migration).map(entryOf);
    const entries = listed.map(entryOf);
    return {
        ...versionView(release),
        ...peopleView(release, write),
        ...wordsView(release, highlights, write, names),
        project: release.project,
        repository: release.history.repository,
        repositoryUrl: (0,notes_release/* webAddress */.D)(release),
        previousTag: (0,source_range/* previousTagOf */.Tf)(range),
        nextVersion: release.next.version,
        bareNextVersion: (0,source_version/* parseVersion */.ot)(release.next.version)?.bare,
        date: release.date,
        compare: { ...(0,source_range/* rangeEnds */.Cq)(range), url: (0,notes_release/* compareUrl */.X)(release) },
        metrics: release.metrics,
        values: valuesOf(release, flavor),
        entries,
        areas: (0,lists/* unique */.Am)(entries.flatMap((entry) => entry.area ?? [])),
        highlights: highlights.map(entryOf),
        breaking: upgrades.filter((entry) => entry.breaking),
        upgradeSteps: upgrades.flatMap((entry) => (entry.migration ? entry.steps : [undefined]).map((text) => ({ text, entry }))),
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
            previousTag: (0,source_range/* previousTagOf */.Tf)(part.range),
            compareUrl: (0,notes_release/* compareUrl */.X)(part),
            changes: part.listed.length,
        })),
    };
}

// EXTERNAL MODULE: ./src/render/helpers.ts
var helpers = __webpack_require__(8421);
;// CONCATENATED MODULE: ./src/render/render.ts









const handlebars = lib_default().create();
handlebars.unregisterHelper('log');
for (const [name, helper] of Object.entries(helpers/* HELPERS */.qf))
    handlebars.registerHelper(name, (...args) => helper(...args.slice(0, -1)));
const builtIn = (0,lists/* memoize */.Bj)((name) => {
    const path = (0,package_path/* packagePath */.C)(`templates/${name}.hbs`);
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
function warmUp(template) {
    const compiled = compile(template.text);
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
function render(release, template, target) {
    const isMdx = release.config.layout === 'site' || /\.mdx$/i.test(release.config.file ?? '');
    const { run, names } = compile(template.text);
    const context = toContext(release, isMdx && (target === 'notes' || target === 'file') ? 'mdx' : 'markdown', names);
    try {
        return tidy(run({ ...context, target }));
    }
    catch (error) {
        throw templateError(template, error);
    }
}


/***/ })

};
