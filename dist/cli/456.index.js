export const id = 456;
export const ids = [456];
export const modules = {

/***/ 1075:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   publish: () => (/* binding */ publish)
/* harmony export */ });
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6736);
/* harmony import */ var _notes_pr_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5862);
/* harmony import */ var _pull_request_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4780);
/* harmony import */ var _release_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3162);




/** Files come first: a bad path or a broken site then stops the run before anything is public. */
const PUBLISHERS = [
    ['file', _files_js__WEBPACK_IMPORTED_MODULE_0__/* .publishFiles */ .bg],
    ['notes-pr', _notes_pr_js__WEBPACK_IMPORTED_MODULE_1__/* .publishNotesPr */ .x],
    ['pull-request', _pull_request_js__WEBPACK_IMPORTED_MODULE_2__/* .publishPullRequest */ .gB],
    ['release', _release_js__WEBPACK_IMPORTED_MODULE_3__/* .publishRelease */ .D],
];
async function publish(publication, report) {
    for (const [place, publisher] of PUBLISHERS) {
        if (publication.session.settings.publish.includes(place))
            report(await publisher(publication));
    }
}


/***/ })

};
