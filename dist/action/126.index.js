export const id = 126;
export const ids = [126];
export const modules = {

/***/ 4207:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ef: () => (/* binding */ headingName),
/* harmony export */   hB: () => (/* binding */ readEntry),
/* harmony export */   hG: () => (/* binding */ under),
/* harmony export */   hV: () => (/* binding */ ownMarks),
/* harmony export */   s9: () => (/* binding */ entriesIn)
/* harmony export */ });
/* harmony import */ var _history_messages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9254);
/* harmony import */ var _shared_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7193);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(192);
/* harmony import */ var _shared_patterns_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4170);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4646);
/* harmony import */ var _shared_verbs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8563);
/* harmony import */ var _framing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(972);
/* harmony import */ var _pieces_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6215);
/* harmony import */ var _rst_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8055);
/* harmony import */ var _scan_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(117);
/* harmony import */ var _scan_markdown_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4967);
/* harmony import */ var _meaning_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6292);
// The entries of a changelog's section, each taken apart.












const TAGS = [
    /^(?<bold>\*{0,2}|_{0,2})[[(](?<name>[\w /&-]{2,40})[\])]:?\k<bold>:? +/,
    /^(?<bold>\*{0,2}|_{0,2})(?<name>[\w /&-]{2,40}?)(?:\((?<scope>[^()]{1,40})\))?(?<bang>!?)(?::\k<bold>|\k<bold>:| [-–—]) +/,
    /^(?<bold>\*\*|__)(?<name>[\w /&-]{2,40}?)[.!]?\k<bold> (?:[-–—] )?/,
];
const EMOJI = /^(?:\p{Extended_Pictographic}\ufe0f?|:[a-z_]{2,30}:(?= )) ?/u;
const BREAKING_WORDS = '(?:potential(?:ly)? |minor )?(?:breaking|bc[ -]break|backwards?[ -]incompatible)(?: changes?)?';
const BREAKING_MARK = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_8__/* .anyOf */ .EB)([
    String.raw `(?:\*{1,2}|_{1,2})[[(]?${BREAKING_WORDS}[:.!\])]{0,2}(?:\*{1,2}|_{1,2}):? ?`,
    String.raw `[[(]${BREAKING_WORDS}[\])]:? ?|(?<=^|[.:] )${BREAKING_WORDS}[:!] ?`,
]);
const SAYS_BREAKING = /\bBREAKING\b|\b(?:this|it|which) is (?:technically )?an? (?:\w+ )?breaking change/;
function readTag(text) {
    const emoji = EMOJI.exec(text)?.[0] ?? '';
    const match = TAGS.map((pattern) => pattern.exec(text.slice(emoji.length))).find(Boolean);
    const { name, scope, bang } = match?.groups ?? {};
    const tag = match && emoji + match[0];
    const meaning = name ? (0,_meaning_js__WEBPACK_IMPORTED_MODULE_7__/* .meaningOfTag */ .Nd)(name) : undefined;
    if (!tag || !name || !meaning)
        return { words: text, kinds: [], breaking: false };
    const rest = text.slice(tag.length);
    const inner = readTag(rest);
    const isVerb = /^(?:Added|Changed|Deprecated|Fixed|Removed)$/.test(name) && /^[`\p{Ll}]/u.test(rest) && !(0,_shared_verbs_js__WEBPACK_IMPORTED_MODULE_2__/* .leadingVerb */ ._u)(rest);
    const isOnlyMark = meaning.breaking && !/chang\w+ *[/&]|fix|feat|secur|remov/i.test(name);
    // Of "[CHANGE] Security: …" the first tag files the entry, and the second is part of its words.
    if (isOnlyMark)
        return { ...inner, tag: inner.tag ?? tag, group: inner.group ?? name, breaking: true };
    return {
        ...meaning,
        words: isVerb ? `${name} ${rest}` : rest,
        tag,
        scope,
        group: name,
        breaking: meaning.breaking || bang === '!',
    };
}
/** What changesets puts in front of the words. */
const withoutThanks = (words) => words.replace(/^(?:[\da-f]{7}: |Thanks \S{1,200}! - )/, '');
const blocksIn = (text) => {
    const lines = text.split('\n');
    return (0,_scan_markdown_js__WEBPACK_IMPORTED_MODULE_6__/* .scanMarkdown */ .N)(lines)
        .map((piece) => (piece.type === 'comment' ? '' : (0,_scan_js__WEBPACK_IMPORTED_MODULE_5__/* .textOf */ .b6)(piece, lines)))
        .filter(Boolean);
};
/** The item's content, as if it stood at the margin. */
function contentOf(item) {
    const [first = '', ...rest] = item.split('\n');
    const isIndented = rest.every((line) => !line.trim() || /^\s/.test(line));
    const others = rest.join('\n');
    return `${first.replace(_pieces_js__WEBPACK_IMPORTED_MODULE_9__/* .BULLET */ .zl, '')}\n${isIndented ? (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_10__/* .dedent */ .TW)(others) : others.replace(/^ {1,2}/gm, '')}`.trim();
}
const joinBlocks = (blocks) => blocks
    .reduce((text, block, index) => text + (_pieces_js__WEBPACK_IMPORTED_MODULE_9__/* .BULLET */ .zl.test(block) && _pieces_js__WEBPACK_IMPORTED_MODULE_9__/* .BULLET */ .zl.test(blocks[index - 1] ?? '') ? '\n' : '\n\n') + block, '')
    .trim();
/** Reads a list item's content, or a fragment's text. */
function readEntry(content, dialect) {
    const toMarkdown = (text) => (dialect === 'rst' ? (0,_rst_js__WEBPACK_IMPORTED_MODULE_4__/* .rstToMarkdown */ .C7)(text) : (0,_rst_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutRoles */ .eG)(text));
    const isSimple = !/\n\s*(?:\n|[-*+>|] |```|~~~|\d+[.)] |<!--)/.test(content);
    const [first = '', ...others] = isSimple ? [content] : blocksIn(content);
    const outer = readTag((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_10__/* .oneLine */ .TN)(first).slice(0, _shared_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.entryCharacters));
    const framed = (0,_framing_js__WEBPACK_IMPORTED_MODULE_3__/* .frame */ .G)(outer.words);
    const tagged = outer.tag ? { ...outer, words: framed.words } : readTag(withoutThanks(framed.words));
    const citations = [...framed.citations];
    const details = others.map((block) => {
        if (/^\s*(?:```|~~~|\.\. |[>|]| {2})/.test(block) || block.length > _shared_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.entryCharacters)
            return block;
        const inner = (0,_framing_js__WEBPACK_IMPORTED_MODULE_3__/* .frame */ .G)((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_10__/* .oneLine */ .TN)(block).replace(_pieces_js__WEBPACK_IMPORTED_MODULE_9__/* .BULLET */ .zl, ''));
        citations.push(...inner.citations);
        // A citation on a line of its own, or at the end of the last paragraph, is the entry's.
        return _pieces_js__WEBPACK_IMPORTED_MODULE_9__/* .BULLET */ .zl.test(block) && inner.words ? block : inner.citations.length ? inner.words && `${inner.words}.` : block;
    });
    const opensCode = dialect === 'rst' && first.endsWith('::');
    const more = toMarkdown(`${opensCode ? 'x::\n\n' : ''}${joinBlocks(details.filter(Boolean))}`).replace(/^x:\s+/, '');
    return {
        ...tagged,
        words: toMarkdown(tagged.words.replace(BREAKING_MARK, '').replace(/::$/, ':')).trim(),
        details: (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_10__/* .clip */ .$Q)(more.trim(), _shared_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.entryCharacters * 2) || undefined,
        breaking: tagged.breaking || BREAKING_MARK.test(content.slice(0, 4000)) || SAYS_BREAKING.test(content.slice(0, 4000)),
        citations,
        mentions: framed.mentions,
        framed,
    };
}
/** An item that only names a component stands for the items nested in it. */
function readItem(item, dialect) {
    const content = contentOf(item);
    const [first = '', ...nested] = /\n\s*[-*+] /.test(content) ? blocksIn(content) : [];
    const name = first.replace(/^(\*\*|__)(.*?):?\1/, '$2').replace(/:$/, '');
    const isGroup = nested.length > 0 &&
        nested.every((block) => _pieces_js__WEBPACK_IMPORTED_MODULE_9__/* .BULLET */ .zl.test(block)) &&
        /^[^\s#[]+(?: [^\s#[]+){0,2}$/.test(name) &&
        !(0,_shared_verbs_js__WEBPACK_IMPORTED_MODULE_2__/* .leadingVerb */ ._u)(name)?.rest;
    if (!isGroup)
        return [readEntry(content, dialect)];
    const meaning = (0,_meaning_js__WEBPACK_IMPORTED_MODULE_7__/* .meaningOfTag */ .Nd)(name);
    return nested.flatMap((block) => readItem(block, dialect).map((entry) => meaning ? under(entry, [name]) : { ...entry, scope: entry.scope ?? name.replaceAll('`', '') }));
}
/** The nearest heading that names a kind decides, unless the line's own tag does. */
function under(entry, headings) {
    const meanings = headings.map(_meaning_js__WEBPACK_IMPORTED_MODULE_7__/* .meaningOfHeading */ .Hv);
    const nearest = meanings.findLastIndex(({ kinds }) => kinds.length > 0);
    const isTagged = entry.kinds.length > 0 && (nearest < 0 || entry.kinds.includes('security'));
    return {
        ...entry,
        kinds: isTagged ? entry.kinds : (meanings[nearest]?.kinds ?? []),
        group: isTagged ? entry.group : (headings.at(nearest) ?? entry.group),
        breaking: entry.breaking || meanings.some(({ breaking }) => breaking),
    };
}
/** Every state of a changelog within a range has mostly the same items. */
const itemReader = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_11__/* .memoize */ .Bj)((dialect) => (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_11__/* .memoizeRecent */ .EN)(5000, (item) => readItem(item, dialect).filter(({ words }) => /[\p{L}\p{N}]{2}/u.test(words) &&
    !/^\W*(?:none|n\/a|nothing(?: yet)?|tb[ad]|your contribution here)\W*$/i.test(words))));
function entriesIn(body, { lines, dialect }) {
    let headings = [];
    let names = [];
    const entries = body.flatMap((piece) => {
        if (piece.type === 'heading') {
            headings = [...headings.filter(({ level = 0 }) => level < (piece.level ?? 0)), piece];
            names = headings.map(({ words = '' }) => headingName(words));
        }
        if (piece.type !== 'item' || names.some(_meaning_js__WEBPACK_IMPORTED_MODULE_7__/* .isAside */ .Zl))
            return [];
        const place = { piece, heading: headings.at(-1) };
        return itemReader(dialect)((0,_scan_js__WEBPACK_IMPORTED_MODULE_5__/* .textOf */ .b6)(piece, lines)).map((entry) => Object.assign(under(entry, names), place));
    });
    return (0,_meaning_js__WEBPACK_IMPORTED_MODULE_7__/* .withKindsLeftOver */ .$y)(entries);
}
const headingName = (words) => words
    .replace(/[*_]{2}/g, '')
    .replace(/:$/, '')
    .trim();
/** A repository that was renamed or moved goes on citing itself by its old name, which is then the usual one. */
function ownMarks(entries, repository) {
    const homes = entries.flatMap(({ citations }) => citations.map(({ home }) => home?.toLowerCase()));
    const usual = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_11__/* .commonest */ .mS)(homes);
    const isUsual = homes.filter((home) => home === usual).length >= 3;
    const nameOf = (home = '') => home.toLowerCase().replace(/.*\//, '');
    return ({ home }) => (0,_history_messages_js__WEBPACK_IMPORTED_MODULE_0__/* .isOurs */ .MU)(home, repository) || (isUsual && home?.toLowerCase() === usual) || nameOf(home) === nameOf(repository);
}


/***/ }),

/***/ 7126:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readFragment: () => (/* binding */ readFragment)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _shared_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7193);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(192);
/* harmony import */ var _shared_markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1680);
/* harmony import */ var _shared_paths_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(405);
/* harmony import */ var _pieces_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6215);
/* harmony import */ var _rst_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8055);
/* harmony import */ var _scan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(117);
/* harmony import */ var _entries_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4207);
/* harmony import */ var _places_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1927);
// News fragments: the small files in which contributors leave a line for the next release.










function fieldsOf(text) {
    try {
        const value = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text, { logLevel: 'error', maxAliasCount: _shared_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.yamlAliases, schema: 'failsafe' });
        return (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_7__/* .isRecord */ .u4)(value) ? value : {};
    }
    catch {
        // The project's own tool will complain of it. Here the change keeps its title.
        return {};
    }
}
const textsOf = (value) => [value].flat().filter((item) => typeof item === 'string' && item.trim() !== '');
const citing = (values) => textsOf(values).flatMap((text) => (text.match(/(?<![\w.-])\d{1,9}(?![\w.-])/g) ?? []).map((digits) => ({ text, number: Number(digits) })));
/** One entry, or one for each item where the text is a list. */
function entriesOfText(text, dialect, type, cited = []) {
    const lines = text.trim().split('\n');
    const pieces = (0,_scan_js__WEBPACK_IMPORTED_MODULE_4__/* .scan */ .SQ)(lines, dialect).filter((piece) => piece.type !== 'comment');
    const entries = /^(?:item|heading)$/.test(pieces[0]?.type ?? '') &&
        pieces.some((piece) => piece.type === 'item') &&
        !lines[0]?.endsWith(':')
        ? (0,_entries_js__WEBPACK_IMPORTED_MODULE_5__/* .entriesIn */ .s9)(pieces, { lines, dialect })
        : [
            (0,_entries_js__WEBPACK_IMPORTED_MODULE_5__/* .readEntry */ .hB)(lines
                .slice(pieces[0]?.start ?? lines.length)
                .join('\n')
                .replace(/^#+ /, ''), dialect),
        ];
    const group = type.replace(/[_-]/g, ' ').replace(/^misc$/, 'internal');
    return entries
        .filter(({ words }) => words)
        .map((entry) => ({ ...(0,_entries_js__WEBPACK_IMPORTED_MODULE_5__/* .under */ .hG)(entry, group ? [group] : []), citations: [...cited, ...entry.citations] }));
}
function readChangeset(text) {
    const [, header = '', body = ''] = /^\s*---[ \t]*\n(.*?)^---\s*$(.*)/ms.exec(text) ?? [];
    const step = ['major', 'minor', 'patch'].find((name) => new RegExp(`: *["']?${name}\\b`).test(header));
    if (!step)
        return [];
    return entriesOfText(body, 'markdown', '').map((entry) => step === 'major'
        ? { ...entry, step, breaking: true, details: undefined, migration: entry.details }
        : { ...entry, step });
}
function readReno(text) {
    const { upgrade, prelude: _, issues: __, ...sections } = fieldsOf(text);
    const read = (value, name) => textsOf(value).flatMap((note) => entriesOfText(note, 'rst', name));
    const [first, ...others] = Object.entries(sections).flatMap(([name, value]) => read(value, name === 'critical' ? 'fixes' : name));
    const migration = textsOf(upgrade)
        .map((note) => (0,_rst_js__WEBPACK_IMPORTED_MODULE_3__/* .rstToMarkdown */ .C7)(note).trim())
        .join('\n\n') || undefined;
    return first ? [{ ...first, migration }, ...others] : read(upgrade, 'changed');
}
function readScoped(words, type, scope, cited) {
    return entriesOfText(textsOf(words).join('\n\n'), 'markdown', textsOf(type)[0] ?? '', cited).map((entry) => ({
        ...entry,
        scope: textsOf(scope)[0] ?? entry.scope,
    }));
}
const READERS = {
    changeset: readChangeset,
    reno: readReno,
    scriv: (text, name) => entriesOfText(text, (0,_pieces_js__WEBPACK_IMPORTED_MODULE_8__/* .dialectOf */ .E3)(name), ''),
    towncrier(text, name) {
        const [id, type = ''] = name.split('.');
        return entriesOfText(text, /\.md$/.test(name) ? 'markdown' : 'rst', type, citing(id));
    },
    changie(text) {
        const { body, kind, component, custom } = fieldsOf(text);
        const numbers = Object.entries((0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_7__/* .isRecord */ .u4)(custom) ? custom : {}).flatMap(([key, value]) => /^(?:pr|pull|issue)/i.test(key) ? citing(value) : []);
        return readScoped(body, kind, component, numbers);
    },
    chloggen(text) {
        const { note, subtext, change_type: type, component, issues } = fieldsOf(text);
        return readScoped([note, subtext], type, component, citing(issues));
    },
    'go-changelog': (text, name) => (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .parseBlocks */ .SV)(text).flatMap(({ language = '', text: note }) => {
        const type = /^release-note:(?!none)([\w-]+)/.exec(language)?.[1];
        return type ? entriesOfText(note, 'markdown', type, citing(name.split('.')[0])) : [];
    }),
};
function readFragment(path, text) {
    const format = (0,_places_js__WEBPACK_IMPORTED_MODULE_6__/* .fragmentFormatOf */ .Hi)(path);
    // A fragment for a second issue is often a link to the first, which git stores as that file's name.
    const isLink = /^[\w+./-]+\.(?:md|rst|txt)$|^\d+\.[a-z]+$/.test(text.trim());
    return format && !isLink ? READERS[format](text.slice(0, _shared_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.bodyCharacters), (0,_shared_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .splitPath */ .U)(path)[1]) : [];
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
