export const id = 265;
export const ids = [265,324];
export const modules = {

/***/ 1324:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ vetEditsFile),
/* harmony export */   writePrompt: () => (/* binding */ writePrompt),
/* harmony export */   writeReviewPrompt: () => (/* binding */ writeReviewPrompt)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(192);
/* harmony import */ var _apply_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(697);
/* harmony import */ var _briefs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4076);
/* harmony import */ var _edits_schema_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9054);
/* harmony import */ var _material_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59);
/* harmony import */ var _prompt_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7963);
/* harmony import */ var _review_prompt_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3964);
/* harmony import */ var _style_sample_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3951);
/* harmony import */ var _vetting_vetting_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(487);
// For a writer that this program does not call: the prompts for it and its second reader, and the vetting of the file that it returns.










async function writePrompt(source, log, contents, file) {
    const release = (0,_material_js__WEBPACK_IMPORTED_MODULE_4__/* .arrangeForWriter */ .$Z)(contents);
    const own = file ? (0,_edits_schema_js__WEBPACK_IMPORTED_MODULE_3__/* .readEdits */ .UU)(file) : {};
    const [records, styleSample] = await Promise.all([
        (0,_briefs_js__WEBPACK_IMPORTED_MODULE_2__/* .readRecords */ .T3)(source, release.history, (0,_material_js__WEBPACK_IMPORTED_MODULE_4__/* .withinBudget */ .xV)((0,_material_js__WEBPACK_IMPORTED_MODULE_4__/* .openChanges */ .eX)(release, own), 0, log)),
        (0,_style_sample_js__WEBPACK_IMPORTED_MODULE_7__/* .lastReleases */ .p)(source, release),
    ]);
    return (0,_prompt_js__WEBPACK_IMPORTED_MODULE_5__/* .promptFor */ .k)(release, { records, styleSample, outline: (0,_material_js__WEBPACK_IMPORTED_MODULE_4__/* .releaseOutline */ .MN)(release, own.changes) });
}
/** The changes whose sources bear on the edits: those named, and for a summary all that a writer is sent. */
function changesBehind(edits, release) {
    const summarized = edits.summary || edits.tagline ? (0,_material_js__WEBPACK_IMPORTED_MODULE_4__/* .openChanges */ .eX)(release, {}).slice(0, _briefs_js__WEBPACK_IMPORTED_MODULE_2__/* .BUDGET */ .o3.changes) : [];
    return (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)([...(0,_material_js__WEBPACK_IMPORTED_MODULE_4__/* .changesNamedIn */ .OM)(edits, release.changes), ...summarized]);
}
async function writeReviewPrompt(source, contents, file) {
    const edits = (0,_edits_schema_js__WEBPACK_IMPORTED_MODULE_3__/* .readEdits */ .UU)(file);
    // A file that cannot be applied is refused before anyone reviews it.
    (0,_apply_js__WEBPACK_IMPORTED_MODULE_1__/* .applyEdits */ .ct)(contents, edits, file.path);
    const release = (0,_material_js__WEBPACK_IMPORTED_MODULE_4__/* .arrangeForWriter */ .$Z)(contents);
    const records = await (0,_briefs_js__WEBPACK_IMPORTED_MODULE_2__/* .readRecords */ .T3)(source, release.history, changesBehind(edits, release));
    const outline = edits.summary || edits.tagline ? (0,_material_js__WEBPACK_IMPORTED_MODULE_4__/* .releaseOutline */ .MN)(release) : undefined;
    return (0,_review_prompt_js__WEBPACK_IMPORTED_MODULE_6__/* .reviewPromptFor */ .sY)(release, { records, outline }, edits);
}
function lineFinder(text) {
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    // An answer that was pasted from a chat may still have its fence.
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text.replace(/^`{3,}\w*\s*?$/gm, ''), { lineCounter });
    return (...path) => {
        const node = [path, path.slice(0, -1)].map((each) => document.getIn(each, true)).find(yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll);
        return node?.range ? lineCounter.linePos(node.range[0]).line : undefined;
    };
}
/** What the word rules would drop if the file were a model's answer. */
async function vetEditsFile(source, contents, file) {
    const edits = (0,_edits_schema_js__WEBPACK_IMPORTED_MODULE_3__/* .readEdits */ .UU)(file);
    const release = (0,_material_js__WEBPACK_IMPORTED_MODULE_4__/* .arrangeForWriter */ .$Z)(contents);
    const named = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)((0,_material_js__WEBPACK_IMPORTED_MODULE_4__/* .changesNamedIn */ .OM)(edits, release.changes));
    const material = await (0,_material_js__WEBPACK_IMPORTED_MODULE_4__/* .readMaterial */ .eY)(source, release, changesBehind(edits, release));
    const vetting = { final: material.final, config: release.config, origin: 'file' };
    const overview = await (0,_vetting_vetting_js__WEBPACK_IMPORTED_MODULE_8__/* .vetOverview */ .Bn)(edits, material.wholeRelease, vetting);
    const vettedEdits = await (0,_vetting_vetting_js__WEBPACK_IMPORTED_MODULE_8__/* .vetEdits */ .Nm)(edits, material.sourcesFor(named), vetting);
    const lineOf = lineFinder(file.text);
    const problem = (line, what, why) => ({
        level: 'error',
        line,
        message: `The ${what} does not hold: ${why}. Correct it, or take it out.`,
    });
    return [
        ...overview.objections.map(({ field = 'summary', why }) => problem(lineOf(field), field, why)),
        ...vettedEdits.flatMap((vetted, index) => vetted.objections.map(({ field, why }) => problem(lineOf('changes', index, field ?? 'edit'), (0,_vetting_vetting_js__WEBPACK_IMPORTED_MODULE_8__/* .partOf */ .BU)(vetted, field), why))),
    ].sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
}


/***/ }),

/***/ 3265:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  findProblems: () => (/* binding */ findProblems)
});

// EXTERNAL MODULE: ./src/editorial/edits-schema.ts
var edits_schema = __webpack_require__(9054);
// EXTERNAL MODULE: ./src/editorial/outside-writer.ts
var outside_writer = __webpack_require__(1324);
// EXTERNAL MODULE: ./src/notes/arrange.ts + 5 modules
var arrange = __webpack_require__(4427);
// EXTERNAL MODULE: ./src/history/version.ts
var history_version = __webpack_require__(5344);
// EXTERNAL MODULE: ./src/text/definitions.ts
var definitions = __webpack_require__(8353);
// EXTERNAL MODULE: ./src/documents/changelog/parse.ts
var parse = __webpack_require__(8736);
;// CONCATENATED MODULE: ./src/documents/changelog/for-check.ts



/**
 * Which lines, counted from 1, are about the release: all of them, unless the text is a changelog with several.
 * Undefined when such a changelog has no section for it, and none that is pending.
 */
function linesAbout({ sections, lines }, tag) {
    const version = (0,history_version/* parseVersion */.ot)(tag);
    const named = sections.filter((section) => section.version || section.isPending);
    if (new Set(named.map((section) => section.version?.bare)).size < 2)
        return () => true;
    const own = named.find((section) => (0,history_version/* isSameVersion */.p)(section.version, version)) ?? named.find(({ isPending }) => isPending);
    if (!own)
        return undefined;
    return (number) => (number > own.heading.start && number <= own.end) ||
        (0,history_version/* isSameVersion */.p)((0,parse/* versionIn */.It)((0,definitions/* labelOf */.Wy)(lines[number - 1] ?? '')), version);
}
/** Line for line, but with `#` headings, and each entry on its first line. */
function asPlainMarkdown({ lines, pieces, dialect }) {
    const plain = dialect === 'rst' ? lines.map((line) => line.replace(/^ *[~`]{3,}\s*$/, '')) : [...lines];
    for (const { type, start, end, level = 0, words } of pieces) {
        if (type === 'heading' && dialect === 'rst' && end > start + 1)
            plain.fill('', start, end)[start] = `${'#'.repeat(level)} ${words}`;
        if (type === 'comment' && dialect === 'rst')
            plain.fill('', start, end);
        if (type !== 'item')
            continue;
        const rest = lines.slice(start + 1, end).findIndex((line) => /^\S|^\s*(?:$|[-*+] |```|~~~)/.test(line));
        const last = rest < 0 ? end : start + 1 + rest;
        plain.fill('', start, last)[start] = lines
            .slice(start, last)
            .map((line) => line.trim())
            .join(' ');
    }
    return plain.join('\n');
}

// EXTERNAL MODULE: ./src/history/history.ts
var history_history = __webpack_require__(3328);
// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/notes/verify/claims.ts
var claims = __webpack_require__(1994);
// EXTERNAL MODULE: ./src/notes/verify/verify.ts
var verify = __webpack_require__(7510);
;// CONCATENATED MODULE: ./src/notes/verify/written-notes.ts
// The verifier, run on a file that someone else wrote.






async function problemsInNotes(findPulls, release, file) {
    const { history, range } = release;
    const document = (0,parse/* changelogIn */.Sl)(file.path, file.text);
    const isAbout = linesAbout(document, range.version);
    if (!isAbout)
        return [
            {
                level: 'error',
                message: `There is no section for ${range.version ?? 'unreleased changes'}. Add one, or set "version".`,
            },
        ];
    const lines = (0,claims/* readClaims */.I)(asPlainMarkdown(document), history.repository).filter(({ number }) => isAbout(number));
    const strangers = (0,lists/* unique */.Am)(lines.flatMap((line) => line.citations.map(({ number }) => number))).filter((number) => !history.pulls.has(number));
    if (strangers.length > 0)
        (0,history_history/* extendIndex */.Vf)(history, await findPulls(strangers));
    return (0,verify/* verify */.M)(release, lines);
}

// EXTERNAL MODULE: ./src/run/edit.ts
var edit = __webpack_require__(3601);
;// CONCATENATED MODULE: ./src/run/check.ts
// `check`: the verifier for someone's notes, or the vetting for an edits file.





async function findProblems(session, unedited, file, edits) {
    const { source, log } = session;
    if (file.path === edits?.path || (0,edits_schema/* isEditsFile */.Mh)(file))
        return (0,outside_writer/* vetEditsFile */.$)(source, unedited, file);
    const { contents } = await (0,edit/* withEdits */.Q)(session, unedited, edits);
    // A person may know what no source says, so edits that only accompany the notes fail nothing.
    for (const { line = 1, message } of edits ? await (0,outside_writer/* vetEditsFile */.$)(source, unedited, edits) : [])
        log.warn(`${edits?.path}, line ${line}: ${message}`);
    return problemsInNotes((numbers) => source.findPulls(numbers, []), (0,arrange/* arrange */.N)(contents), file);
}


/***/ })

};
