export const id = 651;
export const ids = [651];
export const modules = {

/***/ 7539:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ withEditsFrom),
/* harmony export */   O: () => (/* binding */ releasePullNotes)
/* harmony export */ });
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1193);
/* harmony import */ var _changes_kinds_bumps_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5576);
/* harmony import */ var _documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3579);
/* harmony import */ var _documents_merge_carry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8962);
/* harmony import */ var _documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5311);
/* harmony import */ var _documents_merge_region_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(318);
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5344);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(192);
// Where people may already have edited this release's notes: a merged release pull request, a candidate, a draft.








/** The notes in the bodies of the range's release pull requests, oldest first. */
function releasePullNotes({ changes, history, range }) {
    const isReleasePull = (change) => !(0,_changes_kinds_bumps_js__WEBPACK_IMPORTED_MODULE_1__/* .isDependencyBot */ .zt)(change) &&
        (change.housekeeping ||
            change.leftOut?.reason === 'promotion' ||
            change.commits.at(-1)?.sha === range.to.sha ||
            /^(?:release|hotfix)\b/i.test(change.branch ?? ''));
    const bodies = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(changes.filter(isReleasePull).flatMap((change) => history.pulls.get(change.pulls.at(-1) ?? 0)?.body ?? []));
    const known = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_7__/* .once */ .Oo)(() => new Set(changes.flatMap(_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .refsOf */ .gA)));
    // Anyone can quote another project's notes, markers and all.
    const isOurs = ({ meta, base }) => {
        const entries = base.filter(_documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .citesChange */ .VV);
        const isFromOurTag = !(0,_history_version_js__WEBPACK_IMPORTED_MODULE_6__/* .parseVersion */ .ot)(meta.from) || meta.from === range.from?.name || range.releases.some(({ tag }) => tag === meta.from);
        return ((0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_4__/* .isOfFamily */ .E$)(meta, range.family) &&
            isFromOurTag &&
            (entries.length === 0 || entries.some(({ refs }) => refs.some((ref) => known().has(ref)))));
    };
    return bodies.flatMap(_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_4__/* .findRegions */ .zo).filter(isOurs);
}
function withEditsFrom(regions, generated) {
    return (0,_documents_merge_carry_js__WEBPACK_IMPORTED_MODULE_3__/* .carry */ .U)(regions.map((region) => (0,_documents_merge_carry_js__WEBPACK_IMPORTED_MODULE_3__/* .withOwnEditsOnly */ .y)((0,_documents_merge_region_js__WEBPACK_IMPORTED_MODULE_5__/* .standingOf */ .YP)(region, generated))), generated);
}


/***/ }),

/***/ 7489:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aw: () => (/* binding */ findOvertaking),
/* harmony export */   e4: () => (/* binding */ planChangelog),
/* harmony export */   iG: () => (/* binding */ withSection),
/* harmony export */   zC: () => (/* binding */ occasionOf)
/* harmony export */ });
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1193);
/* harmony import */ var _documents_changelog_life_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1669);
/* harmony import */ var _documents_changelog_slots_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4410);
/* harmony import */ var _documents_changelog_update_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7478);
/* harmony import */ var _documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5311);
/* harmony import */ var _documents_pieces_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(6215);
/* harmony import */ var _history_range_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3501);
/* harmony import */ var _history_read_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3184);
/* harmony import */ var _history_refs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4104);
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5344);
/* harmony import */ var _notes_release_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5740);
/* harmony import */ var _publication_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9387);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3715);
/* harmony import */ var _path_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(8492);
// A file that holds every release's notes.














function occasionOf({ range, changes }) {
    const { family, releases, to } = range;
    const version = (0,_history_version_js__WEBPACK_IMPORTED_MODULE_8__/* .parseVersion */ .ot)(range.version);
    const isTagged = to.kind === 'tag' && (0,_history_version_js__WEBPACK_IMPORTED_MODULE_8__/* .isSameVersion */ .p)((0,_history_version_js__WEBPACK_IMPORTED_MODULE_8__/* .parseVersion */ .ot)(to.name), version);
    // A start that is no tag is still after some release.
    const from = (0,_history_version_js__WEBPACK_IMPORTED_MODULE_8__/* .parseVersion */ .ot)((0,_history_range_js__WEBPACK_IMPORTED_MODULE_5__/* .previousTagOf */ .Tf)(range)) ??
        (range.from && releases.find((tag) => !version || (0,_history_version_js__WEBPACK_IMPORTED_MODULE_8__/* .compareVersions */ .Zy)(tag, version) < 0));
    return { family, releases, version, from, isTagged, refs: new Set(changes.flatMap(_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .refsOf */ .gA)) };
}
function slotsIn(text, path) {
    return (0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_4__/* .findRegions */ .zo)(text).length ? (0,_documents_changelog_slots_js__WEBPACK_IMPORTED_MODULE_2__/* .slotsOf */ .nK)((0,_documents_changelog_slots_js__WEBPACK_IMPORTED_MODULE_2__/* .withRegionsRepaired */ .cY)(text, (0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_4__/* .syntaxFor */ .vf)(path)), (0,_documents_pieces_js__WEBPACK_IMPORTED_MODULE_13__/* .dialectOf */ .E3)(path)).slots : [];
}
/** The tags that were made since an open section was last written. */
async function findOvertaking(access, release, plan) {
    const path = await plan.spelled((0,_path_js__WEBPACK_IMPORTED_MODULE_12__/* .pathInside */ ._)(access, release));
    const tags = (0,_documents_changelog_life_js__WEBPACK_IMPORTED_MODULE_1__/* .overtakingTags */ .Yw)(slotsIn((await plan.read(path)) ?? '', path), occasionOf(release));
    return Promise.all(tags.map(async ({ tag }) => ({ to: await (0,_history_refs_js__WEBPACK_IMPORTED_MODULE_7__/* .resolveRef */ .q)(access.source, `refs/tags/${tag}`, 'a release') })));
}
async function withSection(publication, path, text) {
    const { access, release } = publication;
    const { range, listed } = release;
    const occasion = occasionOf(release);
    const [atTag, atStart] = await Promise.all([occasion.isTagged ? range.to : undefined, range.version ? range.from : undefined].map((ref) => ref && (0,_history_read_text_js__WEBPACK_IMPORTED_MODULE_6__/* .readText */ .y)(access.source, ref, path)));
    const told = listed.filter((change) => change.ownEntries?.some(({ file }) => file === path)).flatMap(_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .refsOf */ .gA);
    const notes = (0,_publication_js__WEBPACK_IMPORTED_MODULE_10__/* .blocksFor */ .A8)(publication, (0,_markup_js__WEBPACK_IMPORTED_MODULE_11__/* .notesForFile */ .V)(publication, path, text), (0,_documents_pieces_js__WEBPACK_IMPORTED_MODULE_13__/* .dialectOf */ .E3)(path));
    const update = (0,_documents_changelog_update_js__WEBPACK_IMPORTED_MODULE_3__/* .updateChangelog */ .Gl)(text, notes, {
        ...occasion,
        meta: (0,_publication_js__WEBPACK_IMPORTED_MODULE_10__/* .metaOf */ .fX)(publication),
        syntax: (0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_4__/* .syntaxFor */ .vf)(path),
        told,
        // A backfill comes long after the tag. If the file was not there then, no pending line was.
        atTag: access.settings.backfill && occasion.isTagged ? atTag || '\n' : atTag,
        atStart,
    });
    if (update.isFinal)
        access.log.info(`${path} has a section for ${range.version}, which is released, so that stays as it is. To have it written anew, delete it.`);
    (0,_publication_js__WEBPACK_IMPORTED_MODULE_10__/* .warnOfConflicts */ .Fj)(publication, update, path);
    return update.text;
}
async function planChangelog(given, path, existing) {
    const { access, release, earlier = [] } = given;
    let text = existing;
    for (const { tag } of (0,_documents_changelog_life_js__WEBPACK_IMPORTED_MODULE_1__/* .overtakingTags */ .Yw)(slotsIn(text ?? '', path), occasionOf(release))) {
        const composition = earlier.find((each) => each.release.range.to.name === tag);
        if (composition)
            text = await withSection({ ...composition, access }, path, text);
    }
    const slots = slotsIn(text ?? '', path);
    const version = release.range.version ?? (0,_documents_changelog_life_js__WEBPACK_IMPORTED_MODULE_1__/* .preparedVersion */ .Ev)(slots, occasionOf(release));
    // With nothing to say, only notes that are already there are brought up to date.
    const isThere = slots.some(({ region }) => region && region.meta.version === version && (0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_4__/* .isOfFamily */ .E$)(region.meta, release.range.family));
    if (!(0,_publication_js__WEBPACK_IMPORTED_MODULE_10__/* .isWorthCreating */ .OC)(release) && !isThere)
        return text;
    return withSection({ ...given, release: (0,_notes_release_js__WEBPACK_IMPORTED_MODULE_9__/* .withVersion */ .$2)(release, version) }, path, text);
}


/***/ }),

/***/ 6809:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hw: () => (/* binding */ revisionStore),
/* harmony export */   wf: () => (/* binding */ FilePlan),
/* harmony export */   x9: () => (/* binding */ workspaceStore)
/* harmony export */ });
/* harmony import */ var _settings_workspace_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7180);
/* harmony import */ var _shared_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4156);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(192);
/* harmony import */ var _shared_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(405);




const revisionStore = (source, sha) => ({
    read: (path) => source.readFile(sha, path),
    list: (folder) => source.listFolder(sha, folder),
});
/** Without a checkout the workspace is empty, and a changelog must not start again from nothing. */
function workspaceStore({ workspace, source }, sha) {
    const repository = workspace.isCheckout ? undefined : revisionStore(source, sha);
    return {
        read: async (path) => workspace.read(path, { anywhere: false }) ?? repository?.read(path),
        list: async (folder) => (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([...(0,_settings_workspace_js__WEBPACK_IMPORTED_MODULE_0__/* .namesIn */ .w)(workspace.locate(folder || '.')), ...((await repository?.list(folder)) ?? [])]),
    };
}
/** Collects changes to files in memory, so that nothing is written until all of them are known to be good. */
class FilePlan {
    store;
    originals = new Map();
    texts = new Map();
    constructor(store) {
        this.store = store;
    }
    async list(folder) {
        const planned = [...this.texts.keys()].map(_shared_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .splitPath */ .U).flatMap(([parent, name]) => (parent === folder ? name : []));
        return (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([...(await this.store.list(folder)), ...planned]);
    }
    /** The path with its name spelled as the existing file's is. */
    async spelled(path) {
        const [folder, name] = (0,_shared_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .splitPath */ .U)(path);
        return path.slice(0, -name.length) + (0,_shared_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .spelledAmong */ .E)(await this.list(folder), name);
    }
    async read(path) {
        if (!this.originals.has(path)) {
            const bytes = await this.store.read(path);
            this.originals.set(path, bytes && (0,_shared_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decode */ .D4)(bytes, path));
        }
        return this.texts.get(path) ?? this.originals.get(path)?.text;
    }
    set(path, text) {
        this.texts.set(path, text);
    }
    /** The files that differ, each in the encoding it had. */
    get changes() {
        return [...this.texts].flatMap(([path, text]) => {
            const original = this.originals.get(path) ?? { text: undefined, charset: 'utf8', bom: false };
            const bytes = (0,_shared_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .encode */ .lF)({ ...original, text });
            return original.text !== undefined && bytes.equals((0,_shared_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .encode */ .lF)(original))
                ? []
                : [{ path, bytes, before: original.text ?? '', after: text }];
        });
    }
}


/***/ }),

/***/ 3715:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ notesForFile)
/* harmony export */ });
/* harmony import */ var _documents_changelog_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8736);
/* harmony import */ var _documents_pieces_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6215);
/* harmony import */ var _documents_rst_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8055);
/* harmony import */ var _render_render_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3655);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(192);
/* harmony import */ var _shared_markdown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1680);
// Notes in the markup, and at the level of heading, that their file has.






/** Shifts the headings, so that the new release is neither inside its neighbours nor around them. */
function atLevel(notes, level) {
    if (!level || level > 6 || !notes.startsWith('## '))
        return notes;
    const lines = [];
    (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .eachLine */ .IM)(notes, (line, isFenced) => lines.push(isFenced ? line : line.replace(/^#+(?= )/, (marks) => '#'.repeat(Math.min(6, marks.length + level - 2)))));
    return lines.join('\n');
}
/** The characters under a release's heading and under those within it. */
function underlinesOf({ sections, lines }) {
    const headings = sections
        .flatMap(({ heading, body }) => [heading, ...body])
        .filter(({ type, start, end }) => type === 'heading' && end > start + 1);
    return (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(headings.map(({ end }) => lines[end - 1]?.charAt(0) ?? '-'));
}
/** `existing` is given for a changelog, whose other sections the notes should fit in with. */
function notesForFile(publication, path, existing = '') {
    const notes = (0,_render_render_js__WEBPACK_IMPORTED_MODULE_2__/* .render */ .X)(publication, 'file');
    const { house } = publication.release;
    const dialect = (0,_documents_pieces_js__WEBPACK_IMPORTED_MODULE_5__/* .dialectOf */ .E3)(path);
    if (house?.title && house.dialect === dialect && !publication.template)
        return notes;
    const changelog = (0,_documents_changelog_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseChangelog */ .EY)(existing, dialect);
    if (dialect === 'markdown')
        return atLevel(notes, changelog.sections.findLast(({ version }) => version)?.heading.level);
    // A user's template may be reStructuredText already.
    const isRst = publication.template && !/^#+ /m.test(notes) && /^([-=~^*])\1{2,}$/m.test(notes);
    return isRst ? notes : (0,_documents_rst_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownToRst */ .QQ)(notes, underlinesOf(changelog));
}


/***/ }),

/***/ 8332:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ planPage),
/* harmony export */   v: () => (/* binding */ splitFrontMatter)
/* harmony export */ });
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1193);
/* harmony import */ var _documents_merge_adopt_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7631);
/* harmony import */ var _documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3579);
/* harmony import */ var _documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5311);
/* harmony import */ var _documents_merge_merge_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1340);
/* harmony import */ var _documents_merge_refs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7391);
/* harmony import */ var _documents_merge_region_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(318);
/* harmony import */ var _documents_merge_splice_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(3917);
/* harmony import */ var _documents_pieces_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(6215);
/* harmony import */ var _history_graph_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(7132);
/* harmony import */ var _history_range_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3501);
/* harmony import */ var _history_read_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3184);
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5344);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(4646);
/* harmony import */ var _publication_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9387);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3715);
// A file that holds one release's notes.
















/** Front matter must come first in a file, so it stays outside the markers. */
function splitFrontMatter(text) {
    const frontMatter = /^---\r?\n(?:[^\n]*\n){0,100}?---(?:\r?\n){1,2}/.exec(text)?.[0] ?? '';
    return [frontMatter, text.slice(frontMatter.length)];
}
/** A file that every release reuses still holds the last one's notes, and git keeps those. */
async function isLastReleasesFile({ access, release: { range } }, path, existing) {
    const previous = (0,_history_version_js__WEBPACK_IMPORTED_MODULE_9__/* .parseVersion */ .ot)((0,_history_range_js__WEBPACK_IMPORTED_MODULE_7__/* .previousTagOf */ .Tf)(range));
    if (!range.from || !previous || !existing.slice(0, 2000).includes(previous.core))
        return false;
    return (await (0,_history_read_text_js__WEBPACK_IMPORTED_MODULE_8__/* .readText */ .y)(access.source, range.from, path)) === (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_12__/* .printable */ .g$)(existing);
}
/** Whoever last edited the file saw everything before that commit, and chose what to leave out. */
async function addWhatLandedSince({ access, release }, path, existing, next) {
    const { range, history, changes } = release;
    const seen = (0,_history_graph_js__WEBPACK_IMPORTED_MODULE_13__/* .ancestorsOf */ .Gw)((await access.source.lastCommitTo(range.to.sha, path)) ?? '', (0,_history_graph_js__WEBPACK_IMPORTED_MODULE_13__/* .bySha */ .qP)(history.commits));
    const wasSeen = (change) => change.commits.every((commit) => seen.has(commit.sha));
    const earlier = changes.filter(wasSeen);
    const later = new Set(changes.flatMap((change) => (wasSeen(change) ? [] : change.authors.map((author) => author.login))));
    const settled = earlier.flatMap((change) => [
        ...(0,_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .refsOf */ .gA)(change),
        ...change.authors.flatMap(({ login }) => (login && !later.has(login) ? (0,_documents_merge_refs_js__WEBPACK_IMPORTED_MODULE_5__/* .handleRef */ .Go)(login) : [])),
    ]);
    const present = (0,_documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .toBlocks */ .ij)(existing, (0,_documents_pieces_js__WEBPACK_IMPORTED_MODULE_14__/* .dialectOf */ .E3)(path));
    if (/\bno breaking changes\b/i.test(existing) &&
        release.listed.some((change) => change.breaking && !wasSeen(change))) {
        access.log.warn(`${path} says that there are no breaking changes, but one has landed since. Correct that sentence.`);
    }
    const merged = (0,_documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .toText */ .fE)((0,_documents_merge_merge_js__WEBPACK_IMPORTED_MODULE_4__/* .merge */ .h)((0,_documents_merge_adopt_js__WEBPACK_IMPORTED_MODULE_1__/* .adopt */ .di)(present, next, new Set([...(0,_documents_merge_refs_js__WEBPACK_IMPORTED_MODULE_5__/* .citedIn */ .nz)((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_12__/* .toLineFeeds */ .Zt)(existing)), ...settled])), next).blocks);
    return merged === (0,_documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .toText */ .fE)(present) ? existing : (0,_documents_merge_splice_js__WEBPACK_IMPORTED_MODULE_15__/* .splice */ .V4)(existing, 0, existing.trimEnd().length, merged);
}
async function planPage(publication, path, existing) {
    const { release } = publication;
    const stamp = { meta: (0,_publication_js__WEBPACK_IMPORTED_MODULE_10__/* .metaOf */ .fX)(publication), syntax: (0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_3__/* .syntaxFor */ .vf)(path) };
    // With nothing to say, only notes that are already there are brought up to date.
    const regions = (0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_3__/* .findRegions */ .zo)(existing ?? '');
    if (!(0,_publication_js__WEBPACK_IMPORTED_MODULE_10__/* .isWorthCreating */ .OC)(release) &&
        !regions.some(({ meta }) => meta.version === stamp.meta.version && meta.from === stamp.meta.from))
        return undefined;
    const [frontMatter, body] = splitFrontMatter((0,_markup_js__WEBPACK_IMPORTED_MODULE_11__/* .notesForFile */ .V)(publication, path));
    const next = (0,_publication_js__WEBPACK_IMPORTED_MODULE_10__/* .blocksFor */ .A8)(publication, body, (0,_documents_pieces_js__WEBPACK_IMPORTED_MODULE_14__/* .dialectOf */ .E3)(path));
    const create = () => frontMatter + (0,_documents_merge_region_js__WEBPACK_IMPORTED_MODULE_6__/* .updateBody */ .Et)('', next, stamp).text;
    if (!existing?.trim())
        return create();
    const { layout } = release.config;
    if (layout === 'current' && (await isLastReleasesFile(publication, path, existing)))
        return (0,_documents_merge_splice_js__WEBPACK_IMPORTED_MODULE_15__/* .lineEndsLike */ ._T)(existing)(create());
    if (layout === 'additive' && regions.length === 0)
        return addWhatLandedSince(publication, path, existing, next);
    const [kept, rest] = splitFrontMatter(existing);
    const update = (0,_documents_merge_region_js__WEBPACK_IMPORTED_MODULE_6__/* .updateBody */ .Et)(rest, next, stamp);
    (0,_publication_js__WEBPACK_IMPORTED_MODULE_10__/* .warnOfConflicts */ .Fj)(publication, update, path);
    return kept + update.text;
}


/***/ }),

/***/ 8492:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ pathInside)
/* harmony export */ });
/* harmony import */ var _notes_notes_path_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2454);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8382);


function pathInside({ workspace }, release) {
    const path = (0,_notes_notes_path_js__WEBPACK_IMPORTED_MODULE_0__/* .notesPath */ .T9)(release);
    const inside = workspace.repositoryPath(path);
    if (!inside)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`${path} is outside the workspace. Give a path inside the repository.`);
    workspace.locate(path);
    return inside;
}


/***/ }),

/***/ 7743:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  j: () => (/* binding */ planFiles),
  b: () => (/* binding */ publishFiles)
});

// EXTERNAL MODULE: ./src/shared/errors.ts
var errors = __webpack_require__(8382);
// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/publish/preview.ts
var preview = __webpack_require__(1703);
// EXTERNAL MODULE: ./src/publish/publication.ts + 1 modules
var publish_publication = __webpack_require__(9387);
// EXTERNAL MODULE: ./src/publish/site/catch-up.ts
var catch_up = __webpack_require__(3268);
// EXTERNAL MODULE: ./src/publish/site/plan-site.ts + 1 modules
var plan_site = __webpack_require__(5065);
// EXTERNAL MODULE: ./src/documents/changelog/fill.ts
var fill = __webpack_require__(8642);
// EXTERNAL MODULE: ./src/documents/changelog/life.ts
var life = __webpack_require__(1669);
// EXTERNAL MODULE: ./src/documents/changelog/pending.ts
var changelog_pending = __webpack_require__(7824);
// EXTERNAL MODULE: ./src/documents/changelog/slots.ts
var slots = __webpack_require__(4410);
// EXTERNAL MODULE: ./src/documents/changelog/update.ts
var update = __webpack_require__(7478);
// EXTERNAL MODULE: ./src/documents/merge/blocks.ts
var blocks = __webpack_require__(3579);
// EXTERNAL MODULE: ./src/documents/merge/marker.ts
var marker = __webpack_require__(5311);
// EXTERNAL MODULE: ./src/documents/pieces.ts
var pieces = __webpack_require__(6215);
// EXTERNAL MODULE: ./src/history/version.ts
var history_version = __webpack_require__(5344);
// EXTERNAL MODULE: ./src/publish/files/changelog.ts
var changelog = __webpack_require__(7489);
// EXTERNAL MODULE: ./src/publish/files/markup.ts
var markup = __webpack_require__(3715);
;// CONCATENATED MODULE: ./src/publish/files/backfill.ts
// The notes of past releases, into the files that lack them.












/** A pending section that nobody closed holds the lines of the last few releases at most. */
const MOST_OVERTAKING = 10;
const versionOf = ({ release }) => (0,history_version/* parseVersion */.ot)(release.range.version);
/** Whether the file already says something of the release, under another heading. */
function isBegun({ release }, text, row, dialect, isRecent) {
    const occasion = (0,changelog/* occasionOf */.zC)(release);
    const textOf = ({ start, end }) => text.slice(start, end);
    const { pending, candidates, covering } = (0,life/* successionOf */.TC)(row.slots, occasion, textOf);
    const hasText = (slot) => Boolean(slot.region ?? slot.version) || (0,changelog_pending/* withoutScaffolding */.x1)((0,blocks/* toBlocks */.ij)(textOf(slot), dialect)).length > 1;
    return !occasion.isTagged || candidates.length + covering.length > 0 || (isRecent && pending.some(hasText));
}
function toSection(publication, path, sample) {
    const version = versionOf(publication);
    const isPassed = publication.release.range.releases.some((other) => !other.prerelease && (0,history_version/* compareVersions */.Zy)(other, version) > 0);
    return {
        version,
        notes: (0,publish_publication/* blocksFor */.A8)(publication, (0,markup/* notesForFile */.V)(publication, path, sample), (0,pieces/* dialectOf */.E3)(path)),
        meta: (0,publish_publication/* metaOf */.fX)(publication),
        isOpen: Boolean(version.prerelease) && !isPassed,
    };
}
/** `all` are highest first. */
async function fillChangelog(all, path, existing) {
    const dialect = (0,pieces/* dialectOf */.E3)(path);
    const before = (0,update/* orNewChangelog */.MT)(existing, dialect);
    const row = (0,slots/* slotsOf */.nK)(before, dialect);
    const missing = all.filter((each) => !(0,fill/* hasSection */.O)(before, row, versionOf(each), each.release.range.family));
    if (missing.length === 0)
        return existing;
    const begun = missing.filter((each, index) => isBegun(each, before, row, dialect, index < MOST_OVERTAKING));
    let text = before;
    for (const publication of begun.toReversed())
        text = await (0,changelog/* withSection */.iG)(publication, path, text);
    // These two show the levels of the file's headings.
    const released = row.slots.filter(({ version }) => version);
    const sample = [released[0], released.at(-1)].map((slot) => (slot ? before.slice(slot.start, slot.end) : ''));
    const sections = missing.flatMap((each) => (begun.includes(each) ? [] : toSection(each, path, sample.join('\n\n'))));
    return (0,fill/* withPastSections */.h)(text, sections, (0,marker/* syntaxFor */.vf)(path));
}

// EXTERNAL MODULE: ./src/publish/files/file-plan.ts
var file_plan = __webpack_require__(6809);
// EXTERNAL MODULE: ./src/publish/files/page.ts
var page = __webpack_require__(8332);
// EXTERNAL MODULE: ./src/publish/files/path.ts
var files_path = __webpack_require__(8492);
;// CONCATENATED MODULE: ./src/publish/files/publish-files.ts











/** Formats in which the notes and the markers would be damage. */
const OTHER_FORMATS = /\.(?:adoc|asciidoc|json|ya?ml|toml)$/i;
async function notesFile({ access, release }, plan) {
    const path = await plan.spelled((0,files_path/* pathInside */._)(access, release));
    if (OTHER_FORMATS.test(path))
        throw new errors/* InputError */.dz(`${path} is neither Markdown nor reStructuredText, so it was left as it is. Set "file" to a .md or .rst path, or write that format with a template and read the "notes-file" output.`);
    return path;
}
async function planNotesFile(publication, plan) {
    const { release } = publication;
    const path = await notesFile(publication, plan);
    const existing = await plan.read(path);
    const text = await (release.config.layout === 'changelog' ? changelog/* planChangelog */.e4 : page/* planPage */.j)(publication, path, existing);
    if (text !== undefined)
        plan.set(path, text);
}
async function planBackfill(all, plan) {
    const paths = await Promise.all(all.map((each) => notesFile(each, plan)));
    for (const [path, own] of (0,lists/* groupBy */.$z)(all, (each) => paths[all.indexOf(each)] ?? '')) {
        const [first] = own;
        const existing = await plan.read(path);
        if (first.release.config.layout === 'changelog') {
            const text = await fillChangelog(own, path, existing);
            if (text !== undefined)
                plan.set(path, text);
        }
        else if (!existing?.trim())
            await planNotesFile(first, plan);
    }
}
async function planCatchUp({ access, release, earlier = [] }, plan) {
    const missing = new Set((await (0,catch_up/* findGaps */.$)(access, release, plan)).map(({ to }) => to.name));
    for (const composition of earlier.filter((each) => missing.has(each.release.range.to.name)))
        await (0,plan_site/* planSite */.hY)({ ...composition, access }, plan);
}
async function planFiles(publication, store) {
    const { layout, site } = publication.release.config;
    const plan = new file_plan/* FilePlan */.wf(store);
    const { access, backfill } = publication;
    if (backfill) {
        await planBackfill(backfill.map((each) => ({ ...each, access })), plan);
        return plan.changes;
    }
    if (layout === 'site' && site?.catchUp)
        await planCatchUp(publication, plan);
    await (layout === 'site' ? (0,plan_site/* planSite */.hY)(publication, plan) : planNotesFile(publication, plan));
    return plan.changes;
}
async function publishFiles(publication) {
    const { access, release } = publication;
    const files = await planFiles(publication, (0,file_plan/* workspaceStore */.x9)(access, release.range.to.sha));
    const names = files.map(({ path }) => path).join(', ');
    for (const { path, before, after } of files)
        (0,preview/* preview */.V)(publication, path, before, after);
    if (files.length > 0)
        await (0,publish_publication/* write */.M9)(publication, `write ${names}`, '', async () => access.workspace.writeAll(files));
    return {};
}


/***/ }),

/***/ 5862:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Wb: () => (/* binding */ notesBranch),
  r9: () => (/* binding */ notesPrStore),
  x1: () => (/* binding */ publishNotesPr)
});

// EXTERNAL MODULE: ./src/history/github/failures.ts
var failures = __webpack_require__(9355);
// EXTERNAL MODULE: ./src/history/github/github-source.ts + 4 modules
var github_source = __webpack_require__(5000);
// EXTERNAL MODULE: ./src/history/github/repository.ts + 1 modules
var repository = __webpack_require__(4260);
// EXTERNAL MODULE: ./src/history/range.ts
var history_range = __webpack_require__(3501);
// EXTERNAL MODULE: ./src/notes/notes-path.ts
var notes_path = __webpack_require__(2454);
// EXTERNAL MODULE: ./src/changes/change.ts
var changes_change = __webpack_require__(1193);
// EXTERNAL MODULE: ./src/notes/verify/verify.ts
var verify = __webpack_require__(7510);
// EXTERNAL MODULE: ./src/render/escape.ts
var render_escape = __webpack_require__(7789);
// EXTERNAL MODULE: ./src/render/fit.ts
var fit = __webpack_require__(1363);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
// EXTERNAL MODULE: ./src/report/report.ts
var report = __webpack_require__(8850);
;// CONCATENATED MODULE: ./src/report/summary.ts
// The job summary: the notes, what was left out and why, and the calls worth a second look.






// With these bounds the summary stays under GitHub's 1 MiB even if every character takes three bytes.
const NOTES_LIMIT = 150_000;
const TABLE_LIMIT = 80_000;
function table(columns, rows, { limit, rest } = { limit: TABLE_LIMIT, rest: 'report' }) {
    if (rows.length === 0)
        return '';
    const line = (cells) => `| ${cells.join(' | ')} |\n`;
    let text = line(columns) + line(columns.map(() => '---'));
    for (const [index, row] of rows.entries()) {
        if (text.length > limit)
            return `${text}\n…and ${rows.length - index} more in the ${rest}.\n`;
        text += line(row.map((cell) => (0,render_escape/* inlineText */.ln)((0,shared_text/* clip */.$Q)(cell, 300), 'markdown').replaceAll('|', '\\|')));
    }
    return text;
}
const label = (change) => (change ? `${(0,changes_change/* nameOf */.Vb)(change)} ${change.title}` : '');
const borderlineCalls = (release) => table(['Change', 'Decision', 'Why', 'Alternative'], (0,report/* reviewNotes */.uX)(release).map((note) => [label(note.change), note.decision, note.why, note.alternative ?? '']));
function jobSummary(release, notes) {
    const why = ({ leftOut, kind, rule }) => (leftOut?.reason === kind ? rule : (leftOut?.detail ?? ''));
    const leftOut = table(['Change', 'Reason', 'Why'], release.changes.flatMap((change) => (change.leftOut ? [[label(change), change.leftOut.reason, why(change)]] : [])));
    const calls = borderlineCalls(release);
    return [
        fitText(notes, release, NOTES_LIMIT),
        leftOut && `---\n\n## Left out\n\n${leftOut}`,
        calls && `## Worth a second look\n\n${calls}`,
    ]
        .filter(Boolean)
        .join('\n');
}
const backfillSummary = (releases) => table(['Release', 'Since', 'Commits', 'Entries'], releases.map(({ range, history, listed }) => [
    range.version ?? '',
    range.from?.name ?? '',
    String(history.commits.length),
    String(listed.length),
]));
/** A step shows only ten annotations of each level, so this has them all, errors first. */
function checkSummary(file, problems) {
    const rows = problems
        .toSorted((a, b) => compareText(a.level, b.level))
        .map(({ level, line, message }) => [level, String(line ?? ''), message]);
    const heading = inlineText(tallyProblems(file, problems).message, 'markdown');
    return `${heading}\n\n${table(['Level', 'Line', 'Finding'], rows, { limit: NOTES_LIMIT, rest: 'log' })}`;
}

// EXTERNAL MODULE: ./src/shared/errors.ts
var errors = __webpack_require__(8382);
// EXTERNAL MODULE: ./src/publish/files/file-plan.ts
var file_plan = __webpack_require__(6809);
// EXTERNAL MODULE: ./src/publish/files/publish-files.ts + 1 modules
var publish_files = __webpack_require__(7743);
// EXTERNAL MODULE: ./src/publish/preview.ts
var preview = __webpack_require__(1703);
// EXTERNAL MODULE: ./src/publish/publication.ts + 1 modules
var publish_publication = __webpack_require__(9387);
// EXTERNAL MODULE: ./src/publish/pull-request.ts
var pull_request = __webpack_require__(4780);
;// CONCATENATED MODULE: ./src/publish/notes-pr.ts
// Commits the files to a branch through the API, and keeps one pull request open for it.












async function notesBranch(access, release) {
    const { fork, branch = 'release-notes-{version}' } = release.config.notesPr ?? {};
    const github = await access.github();
    const home = fork ? github.sibling(fork) : github;
    return { home, source: (0,github_source/* openGitHubSource */.h)(home), name: (0,notes_path/* fillNames */._E)(branch, release) };
}
const titleOf = ({ release, backfill }) => `Add release notes for ${backfill ? 'past releases' : (release.range.version ?? 'the next release')}`;
function describe({ release, backfill }) {
    const { base, head } = (0,history_range/* rangeEnds */.Cq)(release.range);
    const range = base && !backfill ? `\`${base}..${head}\`` : `everything up to \`${head}\``;
    const calls = !backfill && borderlineCalls(release);
    return [`Release notes for ${range}.`, calls && `## Borderline calls\n\n${calls}`, release.config.notesPr?.footer]
        .filter(Boolean)
        .join('\n\n');
}
/** The token's owner is always the commit's author, so a sign-off must name them. */
async function signOff({ release }, home) {
    const wanted = release.config.notesPr?.signOff;
    if (wanted !== true)
        return wanted ? `Signed-off-by: ${wanted}` : '';
    const viewer = await home.lookup({
        field: 'viewer { login name databaseId }',
        topLevel: true,
    });
    if (!viewer)
        throw new errors/* UserError */.yo('GitHub did not say whose token this is. Set notesPr.signOff to "Name <email>".');
    return `Signed-off-by: ${viewer.name || viewer.login} <${viewer.databaseId}+${viewer.login}@users.noreply.github.com>`;
}
/** Fails, and so starts over, if someone has pushed since `head` was read. */
async function commit(publication, { home, name }, head, files) {
    const input = {
        branch: { repositoryNameWithOwner: home.name, branchName: name },
        expectedHeadOid: head,
        message: { headline: titleOf(publication), body: await signOff(publication, home) },
        fileChanges: { additions: files.map(({ path, bytes }) => ({ path, contents: bytes.toString('base64') })) },
    };
    const mutation = 'mutation($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }';
    const [problem] = (await home.client.graphql(mutation, { input })).problems;
    if (!problem)
        return;
    if (!problem.type || /STALE_DATA|INTERNAL|SERVICE_UNAVAILABLE/.test(problem.type))
        throw new failures/* PassingFault */.yg(problem.message);
    throw new failures/* Refusal */.P_(problem.type === 'FORBIDDEN' ? 403 : 422, problem.message);
}
async function findBase(access, release, github) {
    const source = (0,github_source/* openGitHubSource */.h)(github);
    const name = access.settings.baseBranch ?? release.range.branch ?? (await source.defaultBranch()) ?? '';
    const tip = await source.commitAt(`refs/heads/${name}`);
    if (!tip)
        throw new errors/* UserError */.yo(`The branch ${name} is not on GitHub, so a pull request cannot target it. Push it first.`);
    return { name, sha: tip.sha, source };
}
/** Where the next commit starts: on the branch as it stands, or afresh from the base. */
async function readBranchState(access, release) {
    const github = await access.github();
    const branch = await notesBranch(access, release);
    const head = `${branch.home.name.split('/')[0]}:${branch.name}`;
    const [base, tip, pulls = []] = await Promise.all([
        findBase(access, release, github),
        branch.source.commitAt(`refs/heads/${branch.name}`),
        github.get('/pulls', { head, state: 'all' }),
    ]);
    const open = pulls.find((pull) => pull.state === 'open');
    // Only a branch that was merged as it stands has nothing of anyone's left on it.
    const isSpent = !open && pulls.some((pull) => pull.merged_at && pull.head.sha === tip?.sha);
    const start = tip && !isSpent ? { source: branch.source, sha: tip.sha } : base;
    return { github, branch, head, base, tip, open, isSpent, start };
}
async function notesPrStore(access, release) {
    const { start } = await readBranchState(access, release);
    return (0,file_plan/* revisionStore */.hw)(start.source, start.sha);
}
async function openOrUpdate(publication) {
    const { access, release } = publication;
    const { github, branch, head, base, tip, open, isSpent, start } = await readBranchState(access, release);
    const files = await (0,publish_files/* planFiles */.j)(publication, (0,file_plan/* revisionStore */.hw)(start.source, start.sha));
    if (files.length === 0 && (start === base || start.sha === base.sha))
        return open;
    for (const { path, before, after } of files)
        (0,preview/* preview */.V)(publication, `${path} on ${branch.name}`, before, after);
    const inContents = (action, send) => (0,publish_publication/* write */.M9)(publication, `${action} in ${branch.home.name}`, 'contents: write', send);
    if (!tip)
        await inContents(`create the branch ${branch.name}`, () => branch.home.write('POST', '/git/refs', { ref: `refs/heads/${branch.name}`, sha: base.sha }));
    if (isSpent)
        await inContents(`restart the branch ${branch.name}`, () => branch.home.write('PATCH', `/git/refs/heads/${(0,repository/* encodePath */.O0)(branch.name)}`, { sha: base.sha, force: true }));
    if (files.length > 0)
        await inContents(`commit ${files.map(({ path }) => path).join(', ')} to ${branch.name}`, () => commit(publication, branch, start.sha, files));
    if (open)
        return (0,pull_request/* updatePull */.pZ)(publication, github, open.number, describe(publication));
    const fields = {
        title: titleOf(publication),
        head,
        // A fork in the same organization must be named. Only a fork's owner may let maintainers push, which is the default.
        ...(branch.home !== github && { head_repo: branch.home.name, maintainer_can_modify: false }),
        base: base.name,
        body: (0,pull_request/* pullBody */.c2)(publication, '', describe(publication), 'the pull request'),
    };
    return (0,publish_publication/* write */.M9)(publication, `open a pull request from ${branch.name}`, 'pull-requests: write', () => github.write('POST', '/pulls', fields));
}
async function publishNotesPr(publication) {
    const { client } = await publication.access.github();
    const pull = await client.converge(() => openOrUpdate(publication));
    return pull ? { 'pull-request-url': pull.html_url } : {};
}


/***/ }),

/***/ 1703:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ preview)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7291);
/* harmony import */ var _documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5311);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4646);



/** Past this many differing lines the search for a short diff gets slow, and nobody reads it line by line. */
const MOST_EDITS = 3000;
/** In a dry run, shows what a reader of the place would see change. */
function preview({ access }, place, before, after) {
    if (!access.settings.dryRun)
        return;
    const [old, now] = [before, after].map((text) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .toLineFeeds */ .Zt)((0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutMarkers */ .Y)(text)).replace(/(?<=[^\n])\n*$/, '\n'));
    if (old === now)
        return;
    const patch = (0,diff__WEBPACK_IMPORTED_MODULE_2__/* .createTwoFilesPatch */ .ss)(place, place, old, now, undefined, undefined, {
        context: 2,
        maxEditLength: MOST_EDITS,
    });
    const whole = () => [`--- ${place}`, `+++ ${place}`, old.replace(/^(?=.)/gm, '-') + now.replace(/^(?=.)/gm, '+')].join('\n');
    access.log.previewed(place, (patch?.replace(/^(?:Index: .*\n)?=+\n/, '') ?? whole()).trimEnd());
}


/***/ }),

/***/ 9387:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A8: () => (/* binding */ blocksFor),
  KM: () => (/* binding */ fitBody),
  OC: () => (/* binding */ isWorthCreating),
  fX: () => (/* binding */ metaOf),
  Fj: () => (/* binding */ warnOfConflicts),
  M9: () => (/* binding */ write)
});

// EXTERNAL MODULE: ./src/changes/change.ts
var changes_change = __webpack_require__(1193);
// EXTERNAL MODULE: ./src/documents/merge/blocks.ts
var merge_blocks = __webpack_require__(3579);
// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
;// CONCATENATED MODULE: ./src/documents/merge/subjects.ts



/** Comparing every uncited line with every title stops being cheap here. */
const MOST_COMPARISONS = 250_000;
/** Gives generated blocks what they stand for but do not show: a commit's subject, or all of it where nothing is cited. */
function identified(blocks, subjects) {
    const byRef = (0,lists/* indexBy */.wQ)(subjects, ({ refs }) => refs);
    // A style may have put the first word into another tense.
    const stems = (0,lists/* once */.Oo)(() => subjects
        .map((subject) => ({
        subject,
        stem: (0,shared_text/* wordsOf */.Z9)(subject.title)
            .slice((0,shared_text/* wordsOf */.Z9)(subject.title).length > 2 ? 1 : 0)
            .join(' '),
    }))
        .sort((a, b) => b.stem.length - a.stem.length));
    const canCompare = blocks.length * subjects.length <= MOST_COMPARISONS && !blocks.some(merge_blocks/* citesChange */.VV);
    const toldBy = ({ text }) => {
        const words = `${(0,shared_text/* wordsOf */.Z9)(text.split('\n\n', 1)[0] ?? '').join(' ')} `;
        return stems().find(({ stem }) => stem && words.includes(`${stem} `))?.subject.refs ?? [];
    };
    return blocks.map((block) => {
        const shown = block.refs.length === 0 && block.type === 'item' && canCompare ? toldBy(block) : block.refs;
        const isNumbered = shown.some((ref) => /^\d/.test(ref));
        const keys = isNumbered
            ? []
            : shown.flatMap((ref) => byRef.get(ref)?.[0]?.refs.filter((other) => other.startsWith('k')) ?? []);
        return {
            ...block,
            refs: (0,lists/* unique */.Am)([...shown.filter((ref) => block.refs.length || !isNumbered || /^\d/.test(ref)), ...keys]),
        };
    });
}

// EXTERNAL MODULE: ./src/history/github/failures.ts
var failures = __webpack_require__(9355);
// EXTERNAL MODULE: ./src/render/fit.ts
var fit = __webpack_require__(1363);
// EXTERNAL MODULE: ./src/shared/errors.ts
var errors = __webpack_require__(8382);
;// CONCATENATED MODULE: ./src/publish/publication.ts








const metaOf = ({ release: { range, config }, memory }) => ({
    profile: config.profile,
    family: range.family,
    from: range.from?.name,
    version: range.version,
    edits: memory,
});
/** The notes as blocks that know which changes they stand for. */
function blocksFor({ release }, notes, dialect) {
    return identified((0,merge_blocks/* toBlocks */.ij)(notes, dialect), release.listed.map((change) => ({ refs: (0,changes_change/* refsOf */.gA)(change), title: change.title })));
}
/** The person wins every conflict, but hears of those that may leave the notes wrong. */
function warnOfConflicts({ access: { log }, release }, { orphans = [], overruled = [], theirs = [], wasAdopted }, place) {
    const listed = new Set(release.listed.flatMap(changes_change/* refsOf */.gA));
    const grave = new Set(release.listed.filter(changes_change/* isGrave */.IE).flatMap(changes_change/* refsOf */.gA));
    const undone = new Set(release.changes
        .filter((change) => !(0,changes_change/* countsForRelease */.JM)(change))
        .flatMap(changes_change/* refsOf */.gA)
        .filter((ref) => !listed.has(ref)));
    const gone = [
        ...orphans.filter(({ refs }) => !refs.some((ref) => listed.has(ref))),
        ...theirs.filter(({ type, refs }) => type === 'item' && refs.some((ref) => undone.has(ref))),
    ];
    for (const { text } of (0,lists/* unique */.Am)(gone)) {
        log.warn(`An edited entry in ${place} tells of a change that is no longer part of this release. It was kept; correct or delete it: ${(0,shared_text/* clip */.$Q)(text, 200)}`);
    }
    for (const { text } of overruled.filter(({ refs }) => refs.some((ref) => grave.has(ref)))) {
        log.warn(`A breaking or security change has new text, but its entry in ${place} was edited and stays. Bring it up to date: ${(0,shared_text/* clip */.$Q)(text, 300)}`);
    }
    if (wasAdopted)
        log.warn(`The notes in ${place} had no usable markers. All text was kept, and only uncited changes were added; check versions and counts.`);
}
/** Merges the notes into a body that GitHub limits. Only generated text is ever cut. */
function fitBody(publication, whole, place, limit, update) {
    const blocks = (0,fit/* fit */.Uj)(whole, publication.release, (next) => update(next).text.length <= limit);
    const result = update(blocks);
    if (result.text.length > limit) {
        throw new errors/* UserError */.yo(`The text that people wrote in ${place} leaves no room for the notes within GitHub's ${limit} characters. Shorten it.`);
    }
    if (blocks !== whole)
        publication.access.log.warn(`The notes are too long for ${place} and were cut. "notes-file" has all of them.`);
    warnOfConflicts(publication, result, place);
    return result.text;
}
function remedyFor({ isDenial, detail }, permission, readOnlyToken) {
    if (/not permitted to create or approve/i.test(detail)) {
        return 'Turn on "Allow GitHub Actions to create and approve pull requests" under Settings > Actions > General.';
    }
    if (!isDenial)
        return 'Correct that, and run again.';
    return readOnlyToken
        ? `A run for a fork's pull request has a read-only token, even with "${permission}". Run from a branch of this repository.`
        : `Add "${permission}" to the job's permissions.`;
}
/** Runs a write unless this is a dry run, and explains a refusal. */
async function write({ access }, action, permission, send) {
    if (access.settings.dryRun) {
        access.log.info(`Dry run: would ${action}.`);
        return undefined;
    }
    try {
        const result = await send();
        access.log.info(`Done: ${action}.`);
        return result;
    }
    catch (error) {
        if (!(error instanceof failures/* Refusal */.P_))
            throw error;
        throw new errors/* UserError */.yo(`GitHub refused to ${action} (${error.status}: ${error.detail}). ${remedyFor(error, permission, access.settings.readOnlyToken)}`);
    }
}
/** A tag that was pushed deserves its release even when nothing in it is for users. A docs site does not. */
function isWorthCreating({ listed, range, changes, config }) {
    return listed.length > 0 || (range.version !== undefined && changes.length > 0 && config.layout !== 'site');
}


/***/ }),

/***/ 4780:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c2: () => (/* binding */ pullBody),
/* harmony export */   gB: () => (/* binding */ publishPullRequest),
/* harmony export */   pZ: () => (/* binding */ updatePull)
/* harmony export */ });
/* unused harmony export disarm */
/* harmony import */ var _documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5311);
/* harmony import */ var _documents_merge_region_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(318);
/* harmony import */ var _render_render_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3655);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8382);
/* harmony import */ var _shared_markdown_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1680);
/* harmony import */ var _earlier_notes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7539);
/* harmony import */ var _preview_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1703);
/* harmony import */ var _publication_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9387);








const BODY_LIMIT = 65_536;
const ISSUE = String.raw `(?:[\w.-]{1,100}/[\w.-]{1,100})?#\d+|GH-\d+|<?https?://[^\s)>]{1,200}/(?:issues|pull)/\d+>?`;
const CLOSING = new RegExp(String.raw `\b(close[sd]?|fix(?:e[sd])?|resolve[sd]?)([*_:]{0,4}\s{0,4})(\[[^\]\n]{1,100}\]\((?:${ISSUE})\)|${ISSUE})`, 'gi');
/** "Fixes #1" in a body closes the issue when the pull request merges. "Fixes (#1)" only links to it. */
const disarm = (text) => text.replace(CLOSING, '$1$2($3)');
const linkMentions = (text, serverUrl) => (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .mapProse */ .kP)(text, (prose) => prose.replace(/(?<![\w/[])@([A-Za-z\d][\w-]{0,38})/g, `[@$1](${serverUrl}/$1)`));
/** The body with the notes merged in. */
function pullBody(publication, existing, notes, place, earlier = []) {
    const { config, serverUrl } = publication.release;
    const text = disarm(config.linkMentions ? linkMentions(notes, serverUrl) : notes);
    const { next, declined } = (0,_earlier_notes_js__WEBPACK_IMPORTED_MODULE_5__/* .withEditsFrom */ .A)(earlier, (0,_publication_js__WEBPACK_IMPORTED_MODULE_7__/* .blocksFor */ .A8)(publication, text));
    const stamp = { meta: (0,_publication_js__WEBPACK_IMPORTED_MODULE_7__/* .metaOf */ .fX)(publication), syntax: _documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_0__/* .HTML_COMMENT */ .Ox, declined };
    const body = (0,_publication_js__WEBPACK_IMPORTED_MODULE_7__/* .fitBody */ .KM)(publication, next, place, BODY_LIMIT, (blocks) => (0,_documents_merge_region_js__WEBPACK_IMPORTED_MODULE_1__/* .updateBody */ .Et)(existing, blocks, stamp));
    (0,_preview_js__WEBPACK_IMPORTED_MODULE_6__/* .preview */ .V)(publication, place, existing, body);
    return body;
}
async function updatePull(publication, github, number, notes, earlier) {
    const pull = await github.get(`/pulls/${number}`);
    if (!pull)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz(`Pull request #${number} was not found in ${github.name}. Check "pull-request".`);
    const body = pullBody(publication, pull.body ?? '', notes, `pull request #${number}`, earlier);
    if (body !== pull.body)
        await (0,_publication_js__WEBPACK_IMPORTED_MODULE_7__/* .write */ .M9)(publication, `update pull request #${number}`, 'pull-requests: write', () => github.write('PATCH', `/pulls/${number}`, { body }));
    return pull;
}
async function publishPullRequest(publication) {
    const { access } = publication;
    const github = await access.github();
    const notes = (0,_render_render_js__WEBPACK_IMPORTED_MODULE_2__/* .render */ .X)(publication, 'pull-request');
    if (!notes.trim())
        return {};
    const pull = await github.client.converge(() => updatePull(publication, github, access.settings.pullRequest ?? 0, notes, (0,_earlier_notes_js__WEBPACK_IMPORTED_MODULE_5__/* .releasePullNotes */ .O)(publication.release)));
    return { 'pull-request-url': pull.html_url };
}


/***/ }),

/***/ 8366:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W0: () => (/* binding */ branchOf),
/* harmony export */   dd: () => (/* binding */ metaIn),
/* harmony export */   dv: () => (/* binding */ findRelease)
/* harmony export */ });
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1193);
/* harmony import */ var _documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3579);
/* harmony import */ var _documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5311);
/* harmony import */ var _documents_merge_reading_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6457);
/* harmony import */ var _documents_merge_refs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7391);
/* harmony import */ var _documents_merge_region_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(318);
/* harmony import */ var _history_github_repository_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4260);
/* harmony import */ var _history_github_tags_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4877);
/* harmony import */ var _history_range_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3501);
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5344);
/* harmony import */ var _notes_next_version_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(8538);
/* harmony import */ var _settings_kinds_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(5634);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(192);
// Which existing release, if any, these notes belong in.













/** GitHub lists no more than 1,000 releases. */
const MOST_PAGES = 10;
const metaIn = (release) => (0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .findRegions */ .zo)(release.body ?? '')[0]?.meta;
/** The branch whose rolling draft this run keeps. `main~1` is still main's. */
const branchOf = ({ range }) => range.branch ?? /^(.+?)[~^]/.exec(range.to.name)?.[1] ?? 'HEAD';
/** A draft that lost its markers is still ours if it has a tag that we could have suggested, and cites this range. */
function looksRolling(draft, { range, changes, date, next }) {
    const previous = (0,_history_version_js__WEBPACK_IMPORTED_MODULE_9__/* .parseVersion */ .ot)((0,_history_range_js__WEBPACK_IMPORTED_MODULE_8__/* .previousTagOf */ .Tf)(range));
    const suggestions = previous ? [next.version, ..._settings_kinds_js__WEBPACK_IMPORTED_MODULE_11__/* .STEPS */ .UT.map((step) => (0,_notes_next_version_js__WEBPACK_IMPORTED_MODULE_10__/* .bumped */ .E5)(previous, step, date, range))] : [];
    if (!suggestions.includes(draft.tag_name))
        return false;
    const cited = (0,_documents_merge_refs_js__WEBPACK_IMPORTED_MODULE_4__/* .citedIn */ .nz)(draft.body ?? '');
    return changes.some((change) => !change.isBackport && change.pulls.some((number) => cited.has(String(number))));
}
async function isRolling(github, draft, release) {
    const { range } = release;
    const [meta, version] = [metaIn(draft), (0,_history_version_js__WEBPACK_IMPORTED_MODULE_9__/* .parseVersion */ .ot)(range.version)];
    // A draft for a tag that exists is that release's. A candidate leaves the draft to the release it leads to.
    if (range.releases.some(({ tag }) => tag === draft.tag_name) || version?.prerelease)
        return false;
    if (!meta)
        return looksRolling(draft, release);
    if (!meta.branch || !(0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .isOfFamily */ .E$)(meta, range.family))
        return false;
    if (range.to.kind !== 'tag')
        return meta.branch === branchOf(release) && (!range.version || !meta.version || meta.version === range.version);
    const since = (0,_history_version_js__WEBPACK_IMPORTED_MODULE_9__/* .parseVersion */ .ot)(meta.from);
    if (!version || (since && (0,_history_version_js__WEBPACK_IMPORTED_MODULE_9__/* .compareVersions */ .Zy)(since, version) >= 0))
        return false;
    // A fix tagged on an earlier commit of the branch is not the release that the draft describes.
    const contents = new Set(release.changes.flatMap(_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .refsOf */ .gA));
    const entries = (0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .findRegions */ .zo)(draft.body ?? '')[0]?.base.filter((block) => block.type === 'item' && (0,_documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .citesChange */ .VV)(block));
    if (entries?.some(({ refs }) => !refs.some((ref) => contents.has(ref))))
        return false;
    return (await (0,_history_github_tags_js__WEBPACK_IMPORTED_MODULE_7__/* .distanceFrom */ .CP)(github, `refs/heads/${meta.branch}`, range.to.sha)).ahead === 0;
}
/** A release's candidates lead to it, and a candidate starts from the draft of the release that it leads to. */
function notesLeadingTo({ range, changes }, tag, others) {
    const [version, from] = [(0,_history_version_js__WEBPACK_IMPORTED_MODULE_9__/* .parseVersion */ .ot)(tag), (0,_history_version_js__WEBPACK_IMPORTED_MODULE_9__/* .parseVersion */ .ot)((0,_history_range_js__WEBPACK_IMPORTED_MODULE_8__/* .previousTagOf */ .Tf)(range))];
    const isCandidate = (other) => Boolean(version &&
        other?.prerelease &&
        (0,_history_version_js__WEBPACK_IMPORTED_MODULE_9__/* .familyOf */ .Ap)(other) === range.family &&
        (0,_history_version_js__WEBPACK_IMPORTED_MODULE_9__/* .compareVersions */ .Zy)(other, version) < 0 &&
        (!from || (0,_history_version_js__WEBPACK_IMPORTED_MODULE_9__/* .compareVersions */ .Zy)(from, other) < 0));
    const candidates = others
        .flatMap((other) => {
        const named = (0,_history_version_js__WEBPACK_IMPORTED_MODULE_9__/* .parseVersion */ .ot)(other.tag_name);
        return isCandidate(named) ? { ...other, named } : [];
    })
        .sort((a, b) => (0,_history_version_js__WEBPACK_IMPORTED_MODULE_9__/* .compareVersions */ .Zy)(a.named, b.named));
    const contents = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_12__/* .once */ .Oo)(() => new Set(changes.flatMap(_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .refsOf */ .gA)));
    // The draft may have suggested another version than the one that people chose.
    const leadsHere = ({ tag_name, body }) => (0,_history_version_js__WEBPACK_IMPORTED_MODULE_9__/* .parseVersion */ .ot)(tag_name)?.core === version?.core ||
        (!range.releases.some((release) => release.tag === tag_name) &&
            (0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .findRegions */ .zo)(body ?? '').some(({ base }) => base.some(({ refs }) => refs.some((ref) => contents().has(ref)))));
    const drafts = version?.prerelease
        ? others.filter((other) => other.draft && metaIn(other)?.branch && leadsHere(other))
        : [];
    return (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_12__/* .unique */ .Am)([...drafts, ...candidates].map(({ body }) => body ?? ''))
        .flatMap(_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .findRegions */ .zo)
        .filter(({ meta }) => (0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .isOfFamily */ .E$)(meta, range.family));
}
/** Of twin drafts, the one that someone has edited, or else the oldest, so that every run picks the same. */
function preferred(drafts) {
    const isEdited = ({ body }) => (0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .findRegions */ .zo)(body ?? '').some((region) => {
        const blocks = (0,_documents_merge_reading_js__WEBPACK_IMPORTED_MODULE_3__/* .readPresent */ .I)((0,_documents_merge_region_js__WEBPACK_IMPORTED_MODULE_5__/* .standingOf */ .YP)(region, []));
        return (blocks.length !== region.base.length ||
            blocks.some(({ isOurs }) => !isOurs) ||
            body?.trim().length !== region.end - region.start);
    });
    return drafts.length < 2
        ? drafts
        : drafts.toSorted((a, b) => Number(isEdited(b)) - Number(isEdited(a)) || a.id - b.id);
}
/** Drafts can only be found by listing. */
async function findRelease(github, release, tag) {
    const readPage = async (page) => (await github.get('/releases', { per_page: _history_github_repository_js__WEBPACK_IMPORTED_MODULE_6__/* .PAGE_SIZE */ .md, page })) ?? [];
    const [published, first] = await Promise.all([
        tag ? github.get(`/releases/tags/${encodeURIComponent(tag)}`) : undefined,
        readPage(1),
    ]);
    const result = (found, ours = []) => ({
        found,
        twins: ours.filter((draft) => draft !== found),
        earlier: notesLeadingTo(release, tag, first.filter(({ id }) => id !== found?.id)),
    });
    if (published)
        return result(published);
    for (let [page, releases] = [1, first];; releases = await readPage(++page)) {
        const drafts = releases.filter((each) => each.draft);
        const verdicts = await Promise.all(drafts.map((draft) => isRolling(github, draft, release)));
        const rolling = drafts.filter((_, index) => verdicts[index]);
        // Two branches can suggest the same version, and each keeps its own draft.
        const isAnotherBranch = (draft) => !release.range.version && (metaIn(draft)?.branch ?? branchOf(release)) !== branchOf(release);
        const named = drafts.filter((draft) => draft.tag_name === tag && !isAnotherBranch(draft));
        const ours = preferred((0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_12__/* .unique */ .Am)([...named, ...rolling]).filter(metaIn));
        const found = ours[0] ?? rolling[0] ?? named[0];
        if (found || releases.length < _history_github_repository_js__WEBPACK_IMPORTED_MODULE_6__/* .PAGE_SIZE */ .md || page === MOST_PAGES)
            return result(found, ours);
    }
}


/***/ }),

/***/ 3268:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ findGaps)
/* harmony export */ });
/* harmony import */ var _documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5311);
/* harmony import */ var _facts_packages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7125);
/* harmony import */ var _history_refs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4104);
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5344);
/* harmony import */ var _shared_dates_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(228);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4646);
/* harmony import */ var _plan_site_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5065);
/* harmony import */ var _updates_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8065);
// Recent releases that the docs site has no entry for.








const NUMBERS = String.raw `v?(\d{1,9}(?:\.\d{1,9}){1,3})\+?`;
const NAMED = new RegExp(String.raw `(?<![\w.])(?:([@\w][\w@/.-]{0,99}) )?${NUMBERS}(?: ?(?:[–-]|through|to) ?${NUMBERS})?`, 'g');
/** One "Available in" line may name several packages, and spans: "19.1.0–19.4.0", "17.5 through 17.7". */
function versionsNamedIn(text) {
    return (text.match(/(?<=Available in )[^\n]{1,1000}/g) ?? []).flatMap((line) => {
        let name;
        return [...line.replace(/[`*\\]/g, '').matchAll(NAMED)].flatMap(([, word, first = '', last]) => {
            if (word && word !== 'and')
                name = word;
            const [low, high] = [(0,_history_version_js__WEBPACK_IMPORTED_MODULE_3__/* .parseVersion */ .ot)(first), (0,_history_version_js__WEBPACK_IMPORTED_MODULE_3__/* .parseVersion */ .ot)(last?.replace(/^\d+\.\d+$/, '$&.999999') ?? first)];
            return low && high ? { name, low, high } : [];
        });
    });
}
/** Whether the index tells of a release: by its version, by our marker, or by an entry of its day that names none. */
function announcedIn(index, release) {
    const ownName = (0,_facts_packages_js__WEBPACK_IMPORTED_MODULE_1__/* .ownPackageName */ .QS)(release).split(' ').at(-1);
    const isOwn = ({ name }) => !name || (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_7__/* .sameText */ .QV)(name, ownName);
    // Another package has versions of its own. A site that never uses our name has another word for it.
    const usesOurName = versionsNamedIn(index).some(isOwn);
    const named = versionsNamedIn(index).filter((each) => !usesOurName || isOwn(each));
    const marked = (0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_0__/* .findRegions */ .zo)(index).filter(({ meta }) => (0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_0__/* .isOfFamily */ .E$)(meta, release.range.family));
    const blocks = (0,_updates_js__WEBPACK_IMPORTED_MODULE_6__/* .updateBlocks */ .wS)(index);
    const versionless = blocks
        .filter((block, at) => versionsNamedIn(index.slice(block.index, blocks[at + 1]?.index)).length === 0)
        .map((block) => block[2]);
    return (version, date) => versionless.includes((0,_shared_dates_js__WEBPACK_IMPORTED_MODULE_4__/* .formatDate */ .Y)(date, 'MM.DD.YYYY')) ||
        named.some(({ low, high }) => (0,_history_version_js__WEBPACK_IMPORTED_MODULE_3__/* .compareVersions */ .Zy)(low, version) <= 0 && (0,_history_version_js__WEBPACK_IMPORTED_MODULE_3__/* .compareVersions */ .Zy)(version, high) <= 0) ||
        marked.some(({ meta }) => {
            const [from, to] = [(0,_history_version_js__WEBPACK_IMPORTED_MODULE_3__/* .parseVersion */ .ot)(meta.from), (0,_history_version_js__WEBPACK_IMPORTED_MODULE_3__/* .parseVersion */ .ot)(meta.version)];
            return to && (0,_history_version_js__WEBPACK_IMPORTED_MODULE_3__/* .compareVersions */ .Zy)(version, to) <= 0 && (from ? (0,_history_version_js__WEBPACK_IMPORTED_MODULE_3__/* .compareVersions */ .Zy)(from, version) < 0 : !meta.from);
        });
}
/** Oldest first. Releases that follow one another on one date make one gap. */
async function findGaps({ source }, release, plan) {
    const { range, config } = release;
    const isAnnounced = announcedIn(await (0,_plan_site_js__WEBPACK_IMPORTED_MODULE_5__/* .requireFile */ .Gz)(plan, (0,_plan_site_js__WEBPACK_IMPORTED_MODULE_5__/* .siteOf */ .zU)(release).index), release);
    const count = config.site?.catchUp ?? 0;
    // What the release's own range covers is no gap.
    const [start, newest] = [(0,_history_version_js__WEBPACK_IMPORTED_MODULE_3__/* .parseVersion */ .ot)(range.from?.name), (0,_history_version_js__WEBPACK_IMPORTED_MODULE_3__/* .parseVersion */ .ot)(range.version)];
    const recent = range.releases
        .filter((version) => !version.prerelease)
        .filter((version) => start ? (0,_history_version_js__WEBPACK_IMPORTED_MODULE_3__/* .compareVersions */ .Zy)(version, start) <= 0 : !newest || (0,_history_version_js__WEBPACK_IMPORTED_MODULE_3__/* .compareVersions */ .Zy)(version, newest) < 0)
        .slice(0, count + 1);
    const refs = await Promise.all(recent.map(({ tag }) => (0,_history_refs_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveRef */ .q)(source, `refs/tags/${tag}`, 'a release')));
    const dayOf = (ref) => ref.date.slice(0, 10);
    const gaps = [];
    for (const [at, to] of refs.slice(0, count).entries()) {
        if (isAnnounced(recent[at], dayOf(to)))
            continue;
        const [newer] = gaps;
        if (newer?.from === to && dayOf(newer.to) === dayOf(to))
            newer.from = refs[at + 1];
        else
            gaps.unshift({ to, from: refs[at + 1] });
    }
    return gaps;
}


/***/ }),

/***/ 5065:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  hY: () => (/* binding */ planSite),
  Gz: () => (/* binding */ requireFile),
  zU: () => (/* binding */ siteOf)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/documents/merge/adopt.ts
var adopt = __webpack_require__(7631);
// EXTERNAL MODULE: ./src/documents/merge/blocks.ts
var blocks = __webpack_require__(3579);
// EXTERNAL MODULE: ./src/documents/merge/marker.ts
var marker = __webpack_require__(5311);
// EXTERNAL MODULE: ./src/documents/merge/region.ts + 1 modules
var merge_region = __webpack_require__(318);
// EXTERNAL MODULE: ./src/documents/merge/splice.ts
var splice = __webpack_require__(3917);
// EXTERNAL MODULE: ./src/notes/notes-path.ts
var notes_path = __webpack_require__(2454);
// EXTERNAL MODULE: ./src/render/render.ts + 10 modules
var render = __webpack_require__(3655);
// EXTERNAL MODULE: ./src/shared/dates.ts
var dates = __webpack_require__(228);
// EXTERNAL MODULE: ./src/shared/errors.ts
var shared_errors = __webpack_require__(8382);
// EXTERNAL MODULE: ./src/publish/files/page.ts
var files_page = __webpack_require__(8332);
// EXTERNAL MODULE: ./src/publish/publication.ts + 1 modules
var publish_publication = __webpack_require__(9387);
// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(9547);
// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
;// CONCATENATED MODULE: ./src/publish/site/navigation.ts
// The release notes tab of a docs site's navigation file, edited in place.




function findTab(node, name, path = []) {
    if (typeof node !== 'object' || node === null)
        return undefined;
    if ((0,shared_text/* sameText */.QV)(String(node.tab), name))
        return { tab: node, path };
    for (const [key, child] of Object.entries(node)) {
        const found = findTab(child, name, [...path, Array.isArray(node) ? Number(key) : key]);
        if (found)
            return found;
    }
    return undefined;
}
/** `03.2026` and `…/03-23-2026-slug` as text that sorts by date. */
function sortableDate(text) {
    const [, month, day = '', year] = /(?:^|\/)(\d\d)[.-](?:(\d\d)[.-])?(\d{4})[^/]*$/.exec(String(text)) ?? [];
    return year ? `${year}${month}${day}` : undefined;
}
/** Where a date goes in a list that runs newest first. Undated items before the dated ones stay on top. */
function placeAmong(dates, date) {
    const older = dates.findIndex((other) => other !== undefined && other < date);
    return older >= 0 ? older : dates.findLastIndex(Boolean) + 1 || dates.length;
}
const groupName = (item) => ((0,lists/* isRecord */.u4)(item) ? String(item.group ?? '') : '');
const monthOf = (item) => sortableDate(groupName(item));
const yearOf = (item) => /^\d{4}$/.exec(groupName(item))?.[0];
/** A tab's or group's list, and every list nested in it, outermost first. */
function listsIn(node, path) {
    if (!(0,lists/* isRecord */.u4)(node))
        return [];
    return ['groups', 'pages'].flatMap((key) => {
        const items = node[key];
        if (!Array.isArray(items))
            return [];
        return [{ items, path: [...path, key] }, ...items.flatMap((item, at) => listsIn(item, [...path, key, at]))];
    });
}
/** Where a month that has no group yet goes: beside the other months, or into its year where years hold them. */
function placeOfMonth(lists, month, page) {
    const group = { group: month, pages: [page] };
    const year = month.slice(-4);
    const withMonths = lists.filter(({ items }) => items.some(monthOf));
    const within = ({ path }) => {
        const parent = lists.find((other) => other.path.join() === path.slice(0, -2).join());
        return yearOf(parent?.items[Number(path.at(-2))]);
    };
    const years = lists.find(({ items }) => items.some(yearOf));
    const ofYear = withMonths.find(({ items }) => items.some((item) => monthOf(item)?.startsWith(year)));
    const list = ofYear ?? lists.find((each) => within(each) === year) ?? withMonths.find((each) => !within(each));
    if (list)
        return { list, group };
    return years && withMonths.length > 0
        ? { list: years, group: { group: year, pages: [group] } }
        : { list: years ?? lists[0], group };
}
function addToNavigation(text, file, tabName, month, page) {
    const errors = [];
    const root = (0,main.parse)(text, errors, { allowTrailingComma: true });
    const [error] = errors;
    if (error) {
        const line = text.slice(0, error.offset).split('\n').length;
        throw new shared_errors/* InputError */.dz(`${file}, line ${line}: not valid JSON (${(0,main.printParseErrorCode)(error.error)}). Correct it; no file was changed.`, { file, line });
    }
    const found = findTab(root, tabName);
    const lists = found ? listsIn(found.tab, found.path) : [];
    if (lists.length === 0)
        throw new shared_errors/* InputError */.dz(`${file} has no tab "${tabName}" with groups or pages. Add it, or set site.tab.`, { file });
    const indent = /\n([ \t]+)/.exec(text)?.[1];
    const formattingOptions = indent
        ? { insertSpaces: !indent.includes('\t'), tabSize: indent.length, eol: text.includes('\r\n') ? '\r\n' : '\n' }
        : undefined;
    const insert = (path, value) => (0,main.applyEdits)(text, (0,main.modify)(text, path, value, { isArrayInsertion: true, formattingOptions }));
    if (lists.some(({ items }) => items.includes(page)))
        return text;
    const [own] = lists.flatMap(({ items, path }) => items.flatMap((item, at) => (groupName(item) === month ? listsIn(item, [...path, at]) : [])));
    if (own)
        return insert([...own.path, placeAmong(own.items.map(sortableDate), sortableDate(page) ?? '')], page);
    const { list, group } = placeOfMonth(lists, month, page);
    const dates = list.items.map((item) => monthOf(item) ?? yearOf(item));
    return insert([...list.path, placeAmong(dates, sortableDate(month) ?? '')], group);
}

// EXTERNAL MODULE: ./src/publish/site/updates.ts
var updates = __webpack_require__(8065);
;// CONCATENATED MODULE: ./src/publish/site/plan-site.ts
// A docs site with a page for each date, an index of updates, a card for each page in its year, and navigation.














function siteOf({ config }) {
    const { root = 'docs', navigation = 'docs.json', tab = 'Release Notes' } = config.site ?? {};
    return { root, index: external_node_path_.posix.join(root, 'release-notes.mdx'), navigation: external_node_path_.posix.normalize(navigation), tab };
}
async function requireFile(plan, path) {
    const text = await plan.read(path);
    if (text === undefined)
        throw new shared_errors/* InputError */.dz(`${path} does not exist, and the docs site needs it. Create it, or correct "site" in the config.`);
    return text;
}
/** Several releases can share a date, so each has its own region within `start` and `end`. */
function placeWithin(publication, path, text, [start, end], notes) {
    const stamp = { meta: (0,publish_publication/* metaOf */.fX)(publication), syntax: marker/* MDX_COMMENT */.yD };
    const next = (0,publish_publication/* blocksFor */.A8)(publication, notes);
    const regions = (0,marker/* findRegions */.zo)(text).filter((region) => region.start >= start && region.end <= end);
    const family = regions.filter(({ meta }) => (0,marker/* isOfFamily */.E$)(meta, stamp.meta.family));
    const own = family.find(({ meta }) => meta.version === stamp.meta.version) ??
        family.find(({ meta }) => !meta.version || meta.from === stamp.meta.from);
    const hasLostMarkers = regions.length === 0 && (0,adopt/* resembles */.hw)((0,blocks/* toBlocks */.ij)(text.slice(start, end)), next);
    if (!own && !hasLostMarkers)
        return (0,splice/* insertAt */.PT)(text, end, (0,merge_region/* newRegion */.x2)(next, stamp));
    const update = own ? (0,merge_region/* updateRegion */.M7)(text, own, next, stamp) : (0,merge_region/* adoptPart */.gZ)(text, start, end, next, stamp);
    (0,publish_publication/* warnOfConflicts */.Fj)(publication, update, path);
    return update.text;
}
const lineStart = (text, offset) => text.lastIndexOf('\n', offset - 1) + 1;
function addUpdate(publication, path, index, entry) {
    const { label } = entry;
    const blocks = (0,updates/* updateBlocks */.wS)(index);
    const own = blocks.find((block) => block[2] === label);
    if (!own) {
        const older = blocks.find((block) => (sortableDate(block[2]) ?? '~') < (sortableDate(label) ?? ''));
        const [open, close] = (0,updates/* updateTags */.Zg)(index, entry);
        const region = (0,merge_region/* newRegion */.x2)((0,publish_publication/* blocksFor */.A8)(publication, (0,updates/* updateText */.Pq)(open, entry)), {
            meta: (0,publish_publication/* metaOf */.fX)(publication),
            syntax: marker/* MDX_COMMENT */.yD,
        });
        const block = [open, region, close].join('\n\n');
        return (0,splice/* insertAt */.PT)(index, older ? lineStart(index, older.index) : index.length, block);
    }
    const [start, end] = [own.index + own[0].length, index.indexOf(`</${own[1]}>`, own.index)];
    if (end < 0)
        throw new shared_errors/* InputError */.dz(`${path} has an <${own[1]}> for ${label} that is never closed. Close it; no file was changed.`, { file: path });
    return placeWithin(publication, path, index, [start, end], (0,updates/* updateText */.Pq)(own[0], entry));
}
function addCard(existing, year, href, card) {
    const text = existing ?? `---\ntitle: "${year}"\n---\n\n<CardGroup>\n</CardGroup>\n`;
    if (text.includes(`"${href}"`))
        return text;
    const cards = [...text.matchAll(/^([ \t]{0,16})<Card\s[^>]{0,500}?href="([^"\n]{1,500})"/gm)];
    const older = cards.find((other) => (sortableDate(other[2]) ?? '~') < (sortableDate(href) ?? ''));
    const groupEnd = text.lastIndexOf('</CardGroup>');
    if (!older && groupEnd < 0)
        return (0,splice/* insertAt */.PT)(text, text.length, card);
    const offset = older?.index ?? lineStart(text, groupEnd);
    return (0,splice/* splice */.V4)(text, offset, offset, `${cards[0]?.[1] ?? '  '}${card}\n`);
}
async function checkLinks(plan, base, text) {
    for (const [, link = ''] of text.matchAll(/(?<!\\)\[[^\]\n]{1,200}\]\((\/[^)#?\s]+)/g)) {
        const [folder, name] = [external_node_path_.posix.join(base, external_node_path_.posix.dirname(link)), external_node_path_.posix.basename(link)];
        const names = await plan.list(folder.replace(/^\.\/?$|\/$/, ''));
        if (![`${name}.mdx`, `${name}.md`, name].some((candidate) => names.includes(candidate)) || /\.mdx?$/.test(name)) {
            throw new shared_errors/* InputError */.dz(`The notes link to ${link}, which is not a page of the site. Correct "docLinks" or the template; no file was changed.`);
        }
    }
}
/** At most eight words, and none that leaves it hanging. */
const pageSlug = (topic) => (0,notes_path/* slugOf */.tF)(topic)
    .split('-', 8)
    .join('-')
    .slice(0, 80)
    .replace(/(?:-(?:an?|the|and|more|for|in|of|on|to|with|))+$/, '') || 'release';
/** A release that already has an entry keeps that entry's date, though the notes are made again on another day. */
function dateOf({ range, date }, index) {
    const region = (0,marker/* findRegions */.zo)(index).find(({ meta }) => (0,marker/* isOfFamily */.E$)(meta, range.family) &&
        meta.from === range.from?.name &&
        (meta.version ?? range.version) === range.version);
    const label = region && (0,updates/* updateBlocks */.wS)(index).findLast((block) => block.index < region.start)?.[2];
    return /^\d{8}$/.exec(sortableDate(label) ?? '')?.[0].replace(/(....)(..)/, '$1-$2-') ?? date;
}
async function planSite(publication, plan) {
    if (publication.release.listed.length === 0)
        return;
    const site = siteOf(publication.release);
    const [index, navigation] = [await requireFile(plan, site.index), await requireFile(plan, site.navigation)];
    const release = { ...publication.release, date: dateOf(publication.release, index) };
    const dated = (format) => (0,dates/* formatDate */.Y)(release.date, format);
    const part = (text) => (0,render/* render */.X)({ ...publication, release, template: { path: 'the site', text } }, 'file').trim();
    const topic = part('{{theme}}');
    const folder = external_node_path_.posix.join(site.root, 'release-notes', dated('MM-YYYY'));
    const name = (await plan.list(folder)).find((file) => file.startsWith(dated('MM-DD-YYYY-')) && file.endsWith('.mdx'));
    const path = external_node_path_.posix.join(folder, name ?? `${dated('MM-DD-YYYY')}-${pageSlug(topic)}.mdx`);
    const base = external_node_path_.posix.dirname(site.navigation);
    const page = external_node_path_.posix.relative(base, path).replace(/\.mdx$/, '');
    const [frontMatter, body] = (0,files_page/* splitFrontMatter */.v)((0,render/* render */.X)({ ...publication, release }, 'file'));
    const text = (await plan.read(path)) ?? frontMatter;
    const start = (0,files_page/* splitFrontMatter */.v)(text)[0].length;
    // A single topic needs no heading on a page of its own, but does below another release's.
    const own = (0,marker/* findRegions */.zo)(text).find(({ meta }) => meta.from === release.range.from?.name);
    const isBelowOthers = text.slice(start, own?.start).trim() !== '' && !body.startsWith('#');
    const topics = isBelowOthers ? `# ${topic}\n\n${dated('MMMM D, YYYY')}\n\n${body}` : body;
    plan.set(path, placeWithin(publication, path, text, [start, text.length], topics));
    const digest = part('{{> available}}\n\n{{> digest}}');
    const entry = { label: dated('MM.DD.YYYY'), href: `/${page}`, title: topic, digest };
    plan.set(site.index, addUpdate(publication, site.index, index, entry));
    const yearPath = external_node_path_.posix.join(site.root, 'release-notes', dated('YYYY.mdx'));
    const yearPage = await plan.read(yearPath);
    plan.set(yearPath, addCard(yearPage, dated('YYYY'), entry.href, (0,updates/* cardFor */.U)(yearPage, entry, part('{{summary}}'))));
    plan.set(site.navigation, addToNavigation(navigation, site.navigation, site.tab, dated('MM.YYYY'), page));
    await checkLinks(plan, base, `${body}\n${(0,updates/* updateText */.Pq)('', entry)}`);
}


/***/ }),

/***/ 8065:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pq: () => (/* binding */ updateText),
/* harmony export */   U: () => (/* binding */ cardFor),
/* harmony export */   Zg: () => (/* binding */ updateTags),
/* harmony export */   wS: () => (/* binding */ updateBlocks)
/* harmony export */ });
/* harmony import */ var _render_helpers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8421);
// The form of the index's entries and of the year's cards. A new one looks like its neighbours.

const updateBlocks = (index) => [
    ...index.matchAll(/<(\w*Update)\s[^>]{0,500}?\blabel="([^"\n]{1,40})"(?:"[^"]{0,2000}"|[^>"]){0,500}>\r?\n?/g),
];
/** The site's own component, if its newest entry is one that makes the linked heading itself. */
function wrapperIn(index) {
    const [tag = '', name] = updateBlocks(index)[0] ?? [];
    return name !== 'Update' && /\shref="/.test(tag) && /\stitle="/.test(tag) ? name : undefined;
}
/** The tags of a new entry for the date. */
function updateTags(index, { label, href, title }) {
    const wrapper = wrapperIn(index);
    return wrapper
        ? [`<${wrapper} label="${label}" href="${href}" title="${(0,_render_helpers_js__WEBPACK_IMPORTED_MODULE_0__/* .attributeText */ .o)(title)}">`, `</${wrapper}>`]
        : [`<Update label="${label}">`, '</Update>'];
}
/** What goes between the tags. A heading is left to an opening tag that has one. */
const updateText = (open, { label, href, title, digest }) => /\stitle="/.test(open) && open.includes(`href="${href}"`) ? digest : `## [${label}: ${title}](${href})\n\n${digest}`;
function cardFor(yearPage, { label, href }, summary) {
    const neighbour = /<Card\s[^\n]{0,500}?\stitle="\d\d\.\d\d\.\d{4}"[^\n]{0,100}/.exec(yearPage ?? '')?.[0] ?? '';
    const arrow = /\sarrow(?:="true")?(?=\s)/.exec(neighbour)?.[0] ?? '';
    const icon = /\sicon="[\w-]+"/.exec(neighbour)?.[0] ?? ' icon="calendar"';
    return `<Card href="${href}"${arrow} title="${label}"${icon} description="${(0,_render_helpers_js__WEBPACK_IMPORTED_MODULE_0__/* .attributeText */ .o)(summary)}"/>`;
}


/***/ }),

/***/ 1363:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uj: () => (/* binding */ fit)
/* harmony export */ });
/* unused harmony exports fitText, fitReleases */
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1193);
/* harmony import */ var _documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3579);
/* harmony import */ var _notes_prose_summary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7401);
/* harmony import */ var _notes_release_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5740);
// Shortens notes that are too long for where they go, one whole entry at a time.




/** Ordinary entries go first, from the end; then other lines; breaking and security changes last. */
function cuttingOrder(blocks, { listed }) {
    const graveRefs = new Set(listed.filter(_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .isGrave */ .IE).flatMap(_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .refsOf */ .gA));
    const sections = (0,_documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .sectionsOf */ .Ks)(blocks);
    const rank = (block, index) => {
        const isKept = block.refs.some((ref) => graveRefs.has(ref)) ||
            /breaking/i.test(blocks[sections[index] ?? -1]?.text ?? '') ||
            /^- \*\*Breaking/.test(block.text);
        return isKept ? 3 : block.type !== 'item' ? 2 : (0,_documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .citesChange */ .VV)(block) ? 0 : 1;
    };
    const ranked = blocks
        .map((block, index) => ({ block, rank: rank(block, index) }))
        .filter(({ block }) => block.type !== 'heading');
    return ranked
        .reverse()
        .sort((a, b) => a.rank - b.rank)
        .map(({ block }) => block);
}
function without(blocks, cut, release) {
    const gone = new Set(cut);
    const kept = (0,_documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutEmptyHeadings */ .xD)(blocks.filter((block) => !gone.has(block)), (heading) => heading !== blocks[0], (block) => block.type === 'item' || !/^(?:\[.*\]: |---|\*\*Full)/.test(block.text));
    const count = cut.filter((block) => block.type === 'item').length || cut.length;
    return [...kept, ...(0,_documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .toBlocks */ .ij)(`\n${(0,_notes_prose_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .cutNotice */ .zm)(count, (0,_notes_release_js__WEBPACK_IMPORTED_MODULE_3__/* .compareUrl */ .XH)(release))}`)];
}
/** The longest version of the notes for which `fits` holds, or the shortest if none does. */
function fit(blocks, release, fits) {
    if (fits(blocks))
        return blocks;
    const order = cuttingOrder(blocks, release);
    let [tooFew, enough] = [0, order.length];
    while (enough - tooFew > 1) {
        const middle = (tooFew + enough) >> 1;
        if (fits(without(blocks, order.slice(0, middle), release)))
            enough = middle;
        else
            tooFew = middle;
    }
    return without(blocks, order.slice(0, enough), release);
}
const fitText = (text, release, limit) => text.length <= limit ? text : toText(fit(toBlocks(text), release, (blocks) => toText(blocks).length <= limit));
/** As many whole releases as fit, from the first. */
function fitReleases(all, limit) {
    let length = 0;
    const firstOver = all.findIndex(({ notes }) => {
        length += notes.length + 1;
        return length > limit;
    });
    if (firstOver === 0 && all[0])
        return fitText(all[0].notes, all[0].release, limit);
    return (firstOver < 0 ? all : all.slice(0, firstOver)).map(({ notes }) => notes).join('\n');
}


/***/ })

};
