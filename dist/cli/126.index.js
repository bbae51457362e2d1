export const id = 126;
export const ids = [126];
export const modules = {

/***/ 7126:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readFragment: () => (/* binding */ readFragment)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _shared_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7193);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(192);
/* harmony import */ var _shared_markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2133);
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
    const [, header = '', body = ''] = /^\s*---\n(.*?)^---\s*$(.*)/ms.exec(text) ?? [];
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
    return format ? READERS[format](text.slice(0, _shared_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.bodyCharacters), (0,_shared_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .splitPath */ .U)(path)[1]) : [];
}


/***/ })

};
