export const id = 324;
export const ids = [324];
export const modules = {

/***/ 1324:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   vetEditsFile: () => (/* binding */ vetEditsFile),
/* harmony export */   writePrompt: () => (/* binding */ writePrompt)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1193);
/* harmony import */ var _settings_document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5368);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(192);
/* harmony import */ var _briefs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4076);
/* harmony import */ var _desk_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5076);
/* harmony import */ var _edits_schema_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9054);
/* harmony import */ var _prompt_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7963);
/* harmony import */ var _vetting_vetting_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(897);
// For a writer that this program does not call: the prompt that it needs, and the vetting of the file that it returns.









async function writePrompt(source, log, contents, file) {
    const release = (0,_desk_js__WEBPACK_IMPORTED_MODULE_4__/* .arrangeForWriter */ .$Z)(contents);
    const own = file ? (0,_settings_document_js__WEBPACK_IMPORTED_MODULE_2__/* .readDocument */ .u)(file.text, file.path, _edits_schema_js__WEBPACK_IMPORTED_MODULE_5__/* .editsSchema */ .Ht) : {};
    const [dossiers, styleSample] = await Promise.all([
        (0,_briefs_js__WEBPACK_IMPORTED_MODULE_3__/* .readDossiers */ .F7)(source, release.history, (0,_desk_js__WEBPACK_IMPORTED_MODULE_4__/* .withinBudget */ .xV)((0,_desk_js__WEBPACK_IMPORTED_MODULE_4__/* .openChanges */ .eX)(release, own), 0, log)),
        (0,_desk_js__WEBPACK_IMPORTED_MODULE_4__/* .previousNotes */ .r1)(source, release),
    ]);
    return (0,_prompt_js__WEBPACK_IMPORTED_MODULE_6__/* .promptFor */ .k)(release, { dossiers, styleSample, outline: (0,_desk_js__WEBPACK_IMPORTED_MODULE_4__/* .outlineOf */ .W4)(release, own.changes) });
}
function lineFinder(text) {
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    // An answer that was pasted from a chat may still have its fence.
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(text.replace(/^```\w*\s*?$/gm, ''), { lineCounter });
    return (...path) => {
        const node = [path, path.slice(0, -1)].map((each) => document.getIn(each, true)).find(yaml__WEBPACK_IMPORTED_MODULE_0__/* .isNode */ .Ll);
        return node?.range ? lineCounter.linePos(node.range[0]).line : undefined;
    };
}
/** What would be dropped if the file were a model's answer. */
async function vetEditsFile(source, contents, file) {
    const edits = (0,_settings_document_js__WEBPACK_IMPORTED_MODULE_2__/* .readDocument */ .u)(file.text, file.path, _edits_schema_js__WEBPACK_IMPORTED_MODULE_5__/* .editsSchema */ .Ht);
    const release = (0,_desk_js__WEBPACK_IMPORTED_MODULE_4__/* .arrangeForWriter */ .$Z)(contents);
    const named = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)((0,_desk_js__WEBPACK_IMPORTED_MODULE_4__/* .changesNamedIn */ .OM)(edits, release.changes));
    const summarized = edits.summary || edits.tagline ? (0,_desk_js__WEBPACK_IMPORTED_MODULE_4__/* .openChanges */ .eX)(release, {}).slice(0, _briefs_js__WEBPACK_IMPORTED_MODULE_3__/* .BUDGET */ .o3.changes) : [];
    const desk = await (0,_desk_js__WEBPACK_IMPORTED_MODULE_4__/* .openDesk */ .A$)(source, release, (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_8__/* .unique */ .Am)([...named, ...summarized]));
    const vetting = { final: desk.final, origin: 'file' };
    const overview = await (0,_vetting_vetting_js__WEBPACK_IMPORTED_MODULE_7__/* .vetOverview */ .Bn)(edits, desk.wholeRelease, vetting);
    const rulings = await (0,_vetting_vetting_js__WEBPACK_IMPORTED_MODULE_7__/* .vetEdits */ .Nm)(edits, desk.sourcesFor(named), vetting);
    const lineOf = lineFinder(file.text);
    const problem = (line, what, why) => ({
        level: 'error',
        line,
        message: `The ${what} does not hold: ${why}. Correct it, or take it out.`,
    });
    return [
        ...overview.objections.map(({ field = 'summary', why }) => problem(lineOf(field), field, why)),
        ...rulings.flatMap(({ targets, objections }, index) => {
            const which = targets.length > 0 ? ` for ${targets.map(_changes_change_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb).join(', ')}` : '';
            return objections.map(({ field = 'edit', why }) => problem(lineOf('changes', index, field), `${field}${which}`, why));
        }),
    ].sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
}


/***/ })

};
