export const id = 777;
export const ids = [777];
export const modules = {

/***/ 9777:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   publishedRegions: () => (/* binding */ publishedRegions),
/* harmony export */   unwrittenReleases: () => (/* binding */ unwrittenReleases)
/* harmony export */ });
/* harmony import */ var _documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5311);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(192);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4646);
/* harmony import */ var _earlier_notes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7539);
/* harmony import */ var _files_changelog_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7489);
/* harmony import */ var _files_file_plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6809);
/* harmony import */ var _files_path_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8492);
/* harmony import */ var _notes_pr_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5862);
/* harmony import */ var _release_find_release_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8366);
/* harmony import */ var _site_catch_up_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3268);
/* harmony import */ var _site_plan_site_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5065);
// What earlier runs left in the places that this run publishes to.











async function regionsInFile(access, release, store) {
    const plan = new _files_file_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .FilePlan */ .wf(store);
    const path = release.config.layout === 'site' ? (0,_site_plan_site_js__WEBPACK_IMPORTED_MODULE_8__/* .siteOf */ .zU)(release).index : await plan.spelled((0,_files_path_js__WEBPACK_IMPORTED_MODULE_4__/* .pathInside */ ._)(access, release));
    const { from, family } = release.range;
    return (0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_0__/* .findRegions */ .zo)((await plan.read(path)) ?? '').filter(({ meta }) => meta.from === from?.name && (0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_0__/* .isOfFamily */ .E$)(meta, family));
}
const READERS = {
    async release(access, release) {
        const { found, earlier } = await (0,_release_find_release_js__WEBPACK_IMPORTED_MODULE_6__/* .findRelease */ .dv)(await access.github(), release, release.range.version ?? release.next.version);
        return [...(0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_0__/* .findRegions */ .zo)(found?.body ?? ''), ...[...(0,_earlier_notes_js__WEBPACK_IMPORTED_MODULE_1__/* .releasePullNotes */ .O)(release), ...earlier].reverse()];
    },
    async 'pull-request'(access) {
        const pull = await (await access.github()).get(`/pulls/${access.settings.pullRequest}`);
        return (0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_0__/* .findRegions */ .zo)(pull?.body ?? '');
    },
    file: (access, release) => regionsInFile(access, release, (0,_files_file_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .workspaceStore */ .x9)(access, release.range.to.sha)),
    async 'notes-pr'(access, release) {
        const { source, name } = await (0,_notes_pr_js__WEBPACK_IMPORTED_MODULE_5__/* .notesBranch */ .Wb)(access, release);
        return regionsInFile(access, release, (0,_files_file_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .revisionStore */ .hw)(source, `refs/heads/${name}`));
    },
};
async function publishedRegions(access, release) {
    return (await Promise.all(access.settings.publish.map((place) => READERS[place](access, release)))).flat();
}
/** Earlier releases that the files lack in any of those places, oldest first: a site's gaps, or a changelog's open sections. */
async function unwrittenReleases(access, release) {
    const { layout, site } = release.config;
    const find = layout === 'changelog' ? _files_changelog_js__WEBPACK_IMPORTED_MODULE_2__/* .findOvertaking */ .aw : layout === 'site' && site?.catchUp ? _site_catch_up_js__WEBPACK_IMPORTED_MODULE_7__/* .findGaps */ .$ : undefined;
    const { publish } = access.settings;
    if (!find)
        return [];
    const stores = [
        ...(publish.includes('file') ? [(0,_files_file_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .workspaceStore */ .x9)(access, release.range.to.sha)] : []),
        ...(publish.includes('notes-pr') ? [await (0,_notes_pr_js__WEBPACK_IMPORTED_MODULE_5__/* .notesPrStore */ .r9)(access, release)] : []),
    ];
    const gaps = await Promise.all(stores.map((store) => find(access, release, new _files_file_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .FilePlan */ .wf(store))));
    return (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_9__/* .uniqueBy */ .pD)(gaps.flat(), ({ to }) => to.name).sort((a, b) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_10__/* .compareText */ .n6)(a.to.date, b.to.date));
}


/***/ })

};
