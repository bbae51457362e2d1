export const id = 774;
export const ids = [774];
export const modules = {

/***/ 6845:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a1: () => (/* binding */ dissolve),
  GF: () => (/* binding */ groupCommits),
  F5: () => (/* binding */ isMerge),
  wP: () => (/* binding */ isWhole)
});

// EXTERNAL MODULE: ./src/history/graph.ts
var graph = __webpack_require__(7132);
// EXTERNAL MODULE: ./src/history/imports.ts
var history_imports = __webpack_require__(7286);
// EXTERNAL MODULE: ./src/history/landings.ts
var landings = __webpack_require__(2310);
// EXTERNAL MODULE: ./src/history/promotions.ts
var promotions = __webpack_require__(3428);
// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
;// CONCATENATED MODULE: ./src/changes/identity/import-title.ts
// What to call the merge that imports another project's history.

/** Git's own words for such a merge hold only hashes and branch names. */
function importTitle(merge, imported) {
    const last = imported.at(-1);
    const folder = (0,history_imports/* subtreeFolder */.Ni)(merge) ?? (last && (0,history_imports/* subtreeFolder */.Ni)(last));
    if (!/^(?:Merge (?:(?:remote-tracking )?branch|commit|tag) '|Merge (?:https?:|git@|\.\.?\/)|Add '.*' from commit)/.test(merge.subject))
        return merge.subject;
    if (folder)
        return `${last?.parents.length && last.subject.startsWith('Squashed ') ? 'Update' : 'Import'} \`${folder}/\` from its own repository`;
    const name = /(?: of |^Merge (?=https?:|git@|\.))\S*?([\w.-]+?)(?:\.git)?(?: |$)/.exec(merge.subject) ??
        /(?:branch|tag) '([^']+)'/.exec(merge.subject);
    return `Import the history of ${name ? `\`${name[1]}\`` : 'another repository'}`;
}

// EXTERNAL MODULE: ./src/shared/verbs.ts
var verbs = __webpack_require__(8563);
// EXTERNAL MODULE: ./src/changes/title.ts
var changes_title = __webpack_require__(9919);
;// CONCATENATED MODULE: ./src/changes/identity/merge-title.ts
// A branch that was merged without a pull request, or by one of another repository, under
// a message that says what it was for.




const ABOUT_MERGING = /\b(?:merg\w+|conflicts?|pull|sync|rebase|upstream|main|master)\b/i;
const tellsOfChange = (subject) => Boolean((0,changes_title/* parseTitle */._x)(subject).kind ?? (0,verbs/* leadingVerb */._u)((0,changes_title/* parseTitle */._x)(subject).words));
/** The merge's own words, where one person's commits do not speak for themselves. */
function titleOfMerge({ subject, body }, commits) {
    const [title = ''] = subject.startsWith('Merge branch ')
        ? body.split('\n', 1)
        : [(0,landings/* namedPull */.rL)({ subject, body })?.title ?? subject];
    const isDraft = commits.some((commit) => !tellsOfChange(commit.subject)) &&
        commits.every((commit) => commit.parents.length === 1 &&
            commit.author.email === commits[0]?.author.email &&
            !(0,changes_title/* parseTitle */._x)(commit.subject).kind);
    return isDraft && tellsOfChange(title) && !ABOUT_MERGING.test(title) && !(0,promotions/* soundsPromoting */.mu)(title) ? title : undefined;
}

;// CONCATENATED MODULE: ./src/changes/identity/groups.ts
// Which commits belong together: one group for each pull request, however it was merged.








const isMerge = (commit) => commit.parents.length > 1;
/** Whether the marked commits are all of the work: its merge, or every commit that is not a merge. */
function isWhole({ commits }, marked) {
    const merges = commits.map(isMerge);
    return (Boolean(marked.at(-1) && merges.at(-1)) ||
        (marked.includes(true) && marked.every((mark, index) => mark || merges[index])));
}
/** The pull request that a commit is the merge or squash of. From git alone, each commit speaks for itself. */
function ownPull(commit, history) {
    if ((0,landings/* isQueueBatch */._Q)(commit))
        return undefined;
    const pull = history.pulls.get(history.pullOf.get(commit.sha) ?? 0);
    if (!pull || history.confirmed || pull.merge?.sha === commit.sha)
        return pull;
    return {
        ...pull,
        ...(0,landings/* namedPull */.rL)(commit, history.repository),
        files: commit.files,
        merge: { sha: commit.sha, subject: commit.subject },
    };
}
/** Gathers each commit under its own pull request, else under that of the merge that brought it in. */
function gather(commits, history) {
    const merges = (0,graph/* enclosingMerges */.SI)(commits);
    const groupOf = new Map();
    const numbered = new Map();
    const outerOf = new Map();
    // Newest first, so that a merge is placed before the commits it brought.
    for (const commit of commits.toReversed()) {
        const pull = ownPull(commit, history);
        const outer = groupOf.get(merges.get(commit.sha)?.sha ?? '');
        const isOuters = (outer?.pull ?? outer?.isBatch) && (!pull || pull.number === outer?.pull?.number);
        const known = isOuters ? outer : history.confirmed ? numbered.get(pull?.number ?? 0) : undefined;
        const group = known ?? { commits: [], pull, isBatch: isMerge(commit) && (0,landings/* isQueueBatch */._Q)(commit) };
        if (!known)
            outerOf.set(group, outer);
        if (pull)
            numbered.set(pull.number, group);
        group.commits.push(commit);
        groupOf.set(commit.sha, group);
    }
    const groups = [...outerOf.keys()].reverse();
    for (const group of groups)
        group.commits.reverse();
    return { groups, inner: (0,lists/* groupBy */.$z)(groups, (group) => outerOf.get(group)) };
}
/** The commits of a pull request that only carried others' work each stand alone; its merge is left out. */
function dissolve({ commits, pull }, leftOut) {
    const merges = commits.filter(isMerge);
    const loose = commits.filter((commit) => !isMerge(commit)).map((commit) => ({ commits: [commit] }));
    return merges.length ? [...loose, { commits: merges, pull, leftOut }] : loose;
}
/** Imported commits are accounted for, but give no entry, credit or version step. */
const importedGroup = (merge, commits) => ({
    commits,
    title: `Imported history: ${(0,shared_text/* plural */.LS)(commits.length, 'commit')}`,
    leftOut: { reason: 'imported', detail: `It is another project's, which ${merge.sha.slice(0, 7)} brought in.` },
});
const PROMOTION = { reason: 'promotion', detail: 'It merges work that is listed on its own.' };
/** GitHub gives every commit of a rebased promotion to that pull request. */
const isRebasedPromotion = ({ commits, pull }) => commits.length > 1 && ((0,promotions/* isFromIntegration */.R6)(pull) || ((0,promotions/* isLongLived */.ni)(pull?.branch) && (0,promotions/* soundsPromoting */.mu)(pull?.title ?? '')));
function groupCommits(commits, history) {
    const imports = (0,history_imports/* findImports */.Qx)(commits);
    const { groups, inner } = gather((0,history_imports/* withoutImported */.hN)(commits, imports), history);
    const absorbed = new Set();
    const absorb = (others) => {
        for (const other of others)
            absorbed.add(other);
        return others.flatMap((other) => other.commits);
    };
    const importEntry = (merge) => ({
        commits: [merge],
        title: importTitle(merge, imports.get(merge) ?? []),
    });
    const resolved = groups.flatMap((group) => {
        const { pull } = group;
        if (group.isBatch)
            return [group];
        if (!group.commits.some(isMerge))
            return isRebasedPromotion(group) ? dissolve(group, PROMOTION) : [group];
        const [merge] = group.commits;
        if (merge && imports.has(merge) && !pull)
            return [importEntry(merge)];
        const carried = inner.get(group) ?? [];
        if (!pull) {
            const title = merge &&
                carried.every((other) => !other.pull) &&
                titleOfMerge(merge, carried.flatMap((other) => other.commits));
            if (!title)
                return [{ ...group, leftOut: { reason: 'merge-commit', detail: 'It only joins branches.' } }];
            return [{ title, commits: [...absorb(carried), ...group.commits] }];
        }
        const numbers = (0,lists/* unique */.Am)(carried.map((other) => other.pull?.number).filter(lists/* isDefined */.O9));
        const [fromLongLived, titledSo] = [(0,promotions/* isLongLived */.ni)(pull.branch), (0,promotions/* soundsPromoting */.mu)(pull.title)];
        const hasOwnWork = !group.commits.every(isMerge);
        // Git cannot tell "(#12)" on a topic branch's commit from an issue's number, so one alone is taken for that.
        if (!history.confirmed &&
            numbers.length === 1 &&
            !fromLongLived &&
            !titledSo &&
            !carried.some((other) => other.commits.some(isMerge))) {
            return [{ pull, commits: [...absorb(carried), ...group.commits] }];
        }
        const isPromotion = numbers.length
            ? fromLongLived || titledSo || !hasOwnWork
            : fromLongLived && titledSo && group.commits.length > 2;
        if (!isPromotion)
            return [group];
        const importing = group.commits.slice(0, -1).filter((commit) => imports.has(commit));
        const rest = group.commits.filter((commit) => !importing.includes(commit));
        return [...importing.map(importEntry), ...dissolve({ ...group, commits: rest }, PROMOTION)];
    });
    const position = new Map(commits.map((commit, index) => [commit, index]));
    const end = (group) => position.get(group.commits.at(-1)) ?? 0;
    const foreign = [...imports].map(([merge, imported]) => importedGroup(merge, imported));
    return [...resolved.filter((group) => !absorbed.has(group)), ...foreign].sort((a, b) => end(a) - end(b));
}


/***/ }),

/***/ 7617:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ leadingDependencyVerdict),
/* harmony export */   m: () => (/* binding */ withLeadingDependency)
/* harmony export */ });
/* harmony import */ var _shared_patterns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4170);
/* harmony import */ var _change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1193);


const MOVES = '(?:upgrad|updat|bump|mov|migrat|switch)(?:e|e?s|ed|ing)?';
const VERSION = String.raw `v?\d+(?:\.\d+)*\b`;
function leadingDependencyVerdict(words, { dependencies }) {
    const name = dependencies?.first?.find((each) => {
        const library = String.raw `(?:\w+ )?\x60?${(0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegExp */ .Nt)(each)}[\w-]*\x60?`;
        return new RegExp(`^(?:${MOVES} (?:to ${library} |${library} (?:version )?(?:from \\S+ )?(?:to )?)|${library} (?:version )?(?:upgrade|update|bump) (?:to )?)${VERSION}|^${library} ${VERSION} (?:upgrade|update)$`, 'i').test(words);
    });
    return name ? { kind: 'dependency', rule: `config: dependencies.first names ${name}` } : undefined;
}
/** A contributor's line may name the upgrade where the title does not, and stand under any heading. */
function withLeadingDependency(change, config) {
    const verdict = change.ownEntries && !change.rule.startsWith('edits') && leadingDependencyVerdict(change.title, config);
    return verdict && !(0,_change_js__WEBPACK_IMPORTED_MODULE_0__/* .isGrave */ .IE)(change) ? { ...change, ...verdict, filedUnder: undefined } : change;
}


/***/ }),

/***/ 2057:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P6: () => (/* binding */ bareSubject),
/* harmony export */   Zm: () => (/* binding */ comparable),
/* harmony export */   xn: () => (/* binding */ areAlike)
/* harmony export */ });
/* harmony import */ var _history_messages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9254);
/* harmony import */ var _shared_patterns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4170);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4646);
// A subject without what merging and backporting added to it, and how two subjects compare.



const BRANCH = String.raw `(?:(?:release|stable|branch|maint)[-/ ]?)?v?\d+(?:\.(?:\d+|x))+(?:-(?:stable|lts))?|(?:release|stable)[-/][\w.-]+|v\d+`;
const PICK = 'back-?ports?|cherry[- ]?pick(?:ed)?';
const BACKPORT_TAG = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)([
    String.raw `^(?:\[(?:${BRANCH})\]|🍒):? *`,
    String.raw ` *(?:\[[^\]]{0,20}\b(?:${PICK})\b[^\]]{0,40}\]|\((?:[\w.]+ )?(?:${PICK})\b[^)]{0,40}\)):?`,
    String.raw `^(?:automated )?(?:${PICK})(?: ?\([^)]{1,30}\))?(?: (?:of|PR|to|for|on|branch|#\d+|${BRANCH}))*: +`,
], 'gi');
/** The title as its author meant it, without the numbers and tags that merging added. */
function bareSubject(title) {
    const unnumbered = (0,_history_messages_js__WEBPACK_IMPORTED_MODULE_0__/* .splitNumbers */ .bS)(title.replace(/ *\[(?:skip ci|ci skip|no ci)\]|^\[Merged by Bors\] - /gi, '')).title;
    const untagged = unnumbered.replace(BACKPORT_TAG, '').trim();
    const subject = (0,_history_messages_js__WEBPACK_IMPORTED_MODULE_0__/* .splitNumbers */ .bS)(untagged).title.replace(/ *\((?:(?:fix(?:es)?|closes?|resolves?|refs?|see):? #\d+|[\w./-]+#\d+)\)$/i, '');
    return { subject: subject || unnumbered || title, tagged: untagged !== unnumbered.trim() };
}
const comparable = (subject) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_2__/* .wordsOf */ .Z9)(subject).join(' ');
/** Whether two titles are the same but for small rewording. */
function areAlike(a, b) {
    const [left, right] = [new Set((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_2__/* .wordsOf */ .Z9)(bareSubject(a).subject)), new Set((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_2__/* .wordsOf */ .Z9)(bareSubject(b).subject))];
    const shared = [...left].filter((word) => right.has(word)).length;
    return left.has('revert') === right.has('revert') && shared >= 0.7 * Math.max(left.size, right.size);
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

/***/ 3074:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  locateChangelog: () => (/* binding */ locateChangelog),
  readHouse: () => (/* binding */ readHouse)
});

// EXTERNAL MODULE: ./src/changes/exclusion.ts
var exclusion = __webpack_require__(7397);
// EXTERNAL MODULE: ./src/changes/find-changes.ts + 14 modules
var find_changes = __webpack_require__(2870);
// EXTERNAL MODULE: ./src/changes/own-words/habits.ts
var habits = __webpack_require__(2931);
// EXTERNAL MODULE: ./src/documents/changelog/entries.ts
var entries = __webpack_require__(4207);
// EXTERNAL MODULE: ./src/history/version.ts
var history_version = __webpack_require__(5344);
// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
// EXTERNAL MODULE: ./src/documents/scan.ts + 1 modules
var scan = __webpack_require__(117);
// EXTERNAL MODULE: ./src/shared/patterns.ts
var patterns = __webpack_require__(4170);
// EXTERNAL MODULE: ./src/shared/verbs.ts
var verbs = __webpack_require__(8563);
// EXTERNAL MODULE: ./src/documents/pieces.ts
var documents_pieces = __webpack_require__(6215);
// EXTERNAL MODULE: ./src/documents/changelog/parse.ts
var parse = __webpack_require__(8736);
;// CONCATENATED MODULE: ./src/documents/changelog/entry-form.ts
// How a project writes one entry.






/** With fewer entries than this and no citation among them, the project may just not have had one to give. */
const ENOUGH_TO_OMIT = 8;
const share = (items, holds) => items.filter(holds).length / (items.length || 1);
function markPattern({ text, number, person }) {
    if (!person)
        return text.replaceAll(String(number), '{number}').replace('/issues/', '/pull/');
    return person.includes(' ')
        ? '{name}'
        : text.replaceAll(person, '{login}').replace(/^\[(?![@[`]|\{login\})[^\]]+\]/, '[{name}]');
}
const frameForm = ({ masked, marks }) => ({ masked, patterns: marks.map(markPattern) });
function framesOf(entries, isOurs) {
    const usable = entries.flatMap(({ framed: { lead, trail } }) => {
        const marks = [...lead.marks, ...trail.marks];
        const [citation, ...others] = marks.filter((mark) => !mark.person);
        const whole = lead.masked + trail.masked;
        const isBalanced = whole.split('(').length === whole.split(')').length;
        const isModel = citation?.number &&
            isOurs(citation) &&
            others.length === 0 &&
            marks.length <= 2 &&
            isBalanced &&
            !/fix|clos|resolv|report|issue|`_$/i.test(whole + citation.text.slice(-2));
        return isModel ? [{ lead: frameForm(lead), trail: frameForm(trail), isIssue: citation.isIssue }] : [];
    });
    const ofPulls = usable.filter(({ isIssue }) => !isIssue);
    const models = ofPulls.length
        ? ofPulls
        : usable.filter(({ lead, trail }) => ![...lead.patterns, ...trail.patterns].some((pattern) => /^[:{]issue/.test(pattern)));
    // The citation's form is settled first, so that credits and full stops do not split the vote.
    const citationOf = ({ lead, trail }) => [lead, trail]
        .map(({ masked, patterns }) => `${/[([]*\ue000/.exec(masked)}${patterns.filter((pattern) => pattern.includes('{number}'))}`)
        .join();
    const usual = (0,lists/* commonest */.mS)(models.map(citationOf));
    const model = (0,lists/* commonest */.mS)(models.filter((each) => citationOf(each) === usual), ({ lead, trail }) => JSON.stringify([lead, trail]));
    if (model)
        return { lead: model.lead, trail: model.trail };
    const none = { masked: '', patterns: [] };
    return entries.length >= ENOUGH_TO_OMIT && entries.every(({ citations }) => citations.length === 0)
        ? { lead: none, trail: none }
        : {};
}
/** The patterns of the definitions that the entries' reference links have. */
function definitionPatterns(entries, changelog) {
    const addresses = (0,parse/* definitionsOf */.mu)(changelog);
    const patterns = entries.flatMap(({ framed: { lead, trail } }) => [...lead.marks, ...trail.marks].flatMap((mark) => {
        const name = /\[([^[\]]+)\]+(?:\[\])?$/.exec(mark.text)?.[1];
        const address = name && addresses.get(name.toLowerCase());
        const isOwn = address &&
            !mark.isIssue &&
            !address.includes('/issues/') &&
            address.toLowerCase().includes(String(mark.number ?? mark.person).toLowerCase());
        return isOwn ? markPattern({ ...mark, text: `[${name}]: ${address}` }).replace(/^\[\{name\}\]/, '[{login}]') : [];
    }));
    return ['{number}', '{login}'].flatMap((name) => (0,lists/* commonest */.mS)(patterns.filter((pattern) => pattern.includes(name))) ?? []);
}
const SCOPES = [
    [/^\*\*[^*:]{1,40}:\*\* /, '**{scope}:** '],
    [/^\*\*[^*:]{1,40}\*\*: /, '**{scope}**: '],
    [/^`\[[^\]]{1,60}\]` /, '`[{scope}]` '],
    [/^\[[^\]]{1,40}\] /, '[{scope}] '],
    [/^`[^`]{1,60}`: /, '`{scope}`: '],
    [/^[\w/-]{1,40}: /, '{scope}: '],
];
const withoutScope = (words) => words.replace(SCOPES.find(([pattern]) => pattern.test(words))?.[0] ?? '', '');
function tenseOf(words) {
    const verb = (0,verbs/* leadingVerb */._u)(words)?.verb;
    const first = words.split(' ', 1)[0]?.toLowerCase();
    return verb === undefined
        ? undefined
        : first === verb
            ? 'imperative'
            : first === (0,verbs/* thirdPerson */.L2)(verb)
                ? 'present'
                : 'past';
}
function widthOf(items) {
    const prose = (line) => line.replace(/\]\(\S+\)|https?:\S+/g, '');
    const long = items.filter((lines) => prose(lines.join(' ')).length > 100);
    const isWrapped = (lines) => lines.some((line, index) => lines[index + 1] &&
        /[\p{L},`]$/u.test(line) &&
        !/^\s*(?:[-*+] |[([]*(?:#|http|PR|:\w+:))/.test(lines[index + 1] ?? ''));
    if (long.length < 2 || share(long, isWrapped) < 0.7)
        return undefined;
    const lengths = long
        .flat()
        .filter((line) => !/https?:/.test(line))
        .map(({ length }) => length)
        .sort((a, b) => a - b);
    return [72, 80, 88, 100, 120].find((width) => width >= (lengths[Math.floor(lengths.length * 0.9)] ?? 0));
}
function entryFormOf(entries, changelog, isOurs) {
    const pieces = (0,lists/* unique */.Am)(entries.map(({ piece }) => piece));
    const items = pieces.map((piece) => (0,scan/* textOf */.b6)(piece, changelog.lines));
    const sentences = entries.map(({ words }) => withoutScope(words));
    const scopes = entries.flatMap(({ words }) => SCOPES.find(([pattern]) => pattern.test(words))?.[1] ?? []);
    const neighbours = pieces.flatMap((piece, index) => {
        const gap = (pieces[index + 1]?.start ?? -1) - piece.end;
        return gap === 0 || gap === 1 ? gap : [];
    });
    const cited = entries.filter(({ framed }) => framed.trail.marks.length > 0);
    const tagged = entries.filter(({ tag }) => tag);
    const tenses = sentences.flatMap((words) => tenseOf(words) ?? []);
    const marks = items.flatMap((item) => /^\s*\S+ +((?:\*{1,2}|_{1,2}|\[)?breaking(?: change)?[:\]*_]{1,4} )/i.exec(item)?.[1] ?? []);
    return {
        bullet: (0,lists/* commonest */.mS)(items.flatMap((item) => /^ {0,3}[-*+] {1,3}/.exec(item)?.[0] ?? [])) ?? '- ',
        ...framesOf(entries, isOurs),
        definitions: definitionPatterns(entries, changelog),
        hasFullStop: entries.length > 1 && share(entries, ({ framed }) => framed.trail.masked.includes('.')) > 0.5,
        citesOnOwnLine: share(cited, ({ piece, framed }) => new RegExp(`\\n\\s*[([]?${(0,patterns/* escapeRegExp */.Nt)(framed.trail.marks[0]?.text ?? '')}`).test((0,scan/* textOf */.b6)(piece, changelog.lines))) > 0.6,
        isTagFirst: share(tagged, ({ piece, tag = '' }) => changelog.lines[piece.start]?.replace(documents_pieces/* BULLET */.zl, '').startsWith(tag)) >= 0.5,
        tense: tenses.length >= 3 ? ((0,lists/* commonest */.mS)(tenses) ?? 'imperative') : 'imperative',
        isLowerCase: sentences.length >= 3 && share(sentences.filter(verbs/* leadingVerb */._u), (words) => /^\p{Ll}/u.test(words)) > 0.7,
        scope: (0,lists/* commonest */.mS)(scopes) ?? '{scope}: ',
        breaking: (0,lists/* commonest */.mS)(marks) ?? '**Breaking:** ',
        width: widthOf(items.map((item) => item.split('\n\n', 1)[0]?.split('\n') ?? [])),
        gap: (0,lists/* commonest */.mS)(neighbours) ?? 0,
    };
}

// EXTERNAL MODULE: ./src/documents/changelog/meaning.ts
var meaning = __webpack_require__(6292);
// EXTERNAL MODULE: ./src/documents/changelog/title-form.ts
var title_form = __webpack_require__(4324);
;// CONCATENATED MODULE: ./src/documents/changelog/house-form.ts
// The form of a project's release notes, read from the newest sections that people wrote.








/** The form follows the newest few, but a heading that is seldom needed may be further down. */
const FEWEST_ENTRIES = 12;
const FEWEST_SECTIONS = 3;
const MOST_SECTIONS = 20;
/** A first release's "Initial release." does not show that a project does without headings. */
const FEWEST_IN_PLAIN_LIST = 3;
/** Sections that people wrote, newest first, leaving out any after `version`. */
function sectionsByPeople({ sections, lines }, version) {
    const isOurs = ({ start, heading }) => lines.slice(start, heading.start).some((line) => line.includes('release-notes:start'));
    const earlier = sections.filter((section) => !isOurs(section) &&
        (section.isPending || !version || !section.version || (0,history_version/* compareVersions */.Zy)(section.version, version) <= 0));
    const [first, last] = [
        earlier.find((section) => section.version)?.version,
        earlier.findLast((section) => section.version)?.version,
    ];
    return (first && last && (0,history_version/* compareVersions */.Zy)(first, last) < 0 ? earlier.toReversed() : earlier).slice(0, MOST_SECTIONS);
}
const keyOf = (name) => (0,shared_text/* wordsOf */.Z9)(name).join(' ').replace(/e?s$/, '');
function groupOf({ heading, tag, group = '' }, body, lines, isTagged) {
    if (isTagged)
        return tag && !/[/(!]/.test(tag) ? { ...(0,meaning/* meaningOfHeading */.Hv)(group), name: group, tag } : undefined;
    // Under a heading for a kind, the ones for components are too particular to continue.
    const headings = body.filter((piece) => piece.type === 'heading' && heading && piece.start <= heading.start);
    const named = headings.findLast(({ words = '' }) => (0,entries/* headingName */.ef)(words) === group) ?? heading;
    const name = (0,entries/* headingName */.ef)(named?.words ?? '');
    return (named && { ...(0,meaning/* meaningOfHeading */.Hv)(name), name, heading: (0,title_form/* headingFormOf */.Gf)(named, body[body.indexOf(named) + 1], lines) });
}
function standardGroups(title, dialect) {
    const marks = /^#{1,5}(?= )/.exec(title?.pattern ?? '')?.[0] ?? '##';
    const underline = dialect === 'rst' && (title?.underline === '~' ? '^' : '~');
    return ['Added', 'Changed', 'Fixed'].map((name) => ({
        ...(0,meaning/* meaningOfHeading */.Hv)(name),
        name,
        heading: underline ? { pattern: name, underline, gap: 1 } : { pattern: `${marks}# ${name}`, gap: 1 },
    }));
}
/** One order from many sections, each of which has only some of the groups. */
function inOrder(sections) {
    const groups = [];
    for (const section of sections) {
        const keys = (0,lists/* unique */.Am)(section.map(({ name }) => keyOf(name)));
        const indexOf = (key) => groups.findIndex(({ name }) => keyOf(name) === key);
        for (const [at, key] of keys.entries()) {
            const own = section.filter(({ name }) => keyOf(name) === key);
            const [known, before, after] = [
                groups[indexOf(key)],
                indexOf(keys[at - 1] ?? '\n'),
                keys
                    .slice(at + 1)
                    .map(indexOf)
                    .find((index) => index >= 0),
            ];
            if (known)
                known.count += own.length;
            else
                groups.splice(before >= 0 ? before + 1 : (after ?? groups.length), 0, {
                    ...own[0],
                    count: own.length,
                });
        }
    }
    return groups;
}
/** Undefined when the sections show too little to follow. */
function houseFormOf(changelog, sections, repository) {
    const read = sections.map((section) => ({ section, entries: (0,entries/* entriesIn */.s9)(section.body, changelog) }));
    const recent = [];
    const written = read.filter(({ entries }) => entries.length > 0);
    for (const [index, { entries }] of written.entries())
        if (index < FEWEST_SECTIONS || recent.length < FEWEST_ENTRIES)
            recent.push(...entries);
    const title = (0,title_form/* titleFormOf */.og)(sections.filter(({ isPending }) => !isPending), changelog);
    if (recent.length === 0 && !title)
        return undefined;
    const newest = written.slice(0, FEWEST_SECTIONS).map(({ entries }) => entries);
    const isUsual = (has) => newest.filter((entries) => entries.filter(has).length * 2 >= entries.length).length * 2 > newest.length;
    const isHeaded = isUsual(({ heading }) => heading) ||
        (newest.length === 2 && newest.some((entries) => entries.every(({ heading }) => heading)));
    const isTagged = !isHeaded && isUsual(({ tag }) => tag);
    const groups = isHeaded || isTagged
        ? read.map(({ section, entries }) => entries.flatMap((entry) => groupOf(entry, section.body, changelog.lines, isTagged) ?? []))
        : [];
    // Empty headings of a pending section show what the project has ready.
    const waiting = isHeaded
        ? sections
            .filter(({ isPending }) => isPending)
            .map(({ body }) => body.flatMap((heading) => (heading.type === 'heading' && groupOf({ heading }, body, changelog.lines, false)) || []))
        : [];
    const pending = sections.find(({ isPending }) => isPending);
    const isUnknown = groups.length === 0 && recent.length < FEWEST_IN_PLAIN_LIST;
    return {
        dialect: changelog.dialect,
        title,
        pending: pending && (0,scan/* textOf */.b6)(pending.heading, changelog.lines),
        groups: inOrder([...waiting, ...(isUnknown ? [standardGroups(title, changelog.dialect)] : groups)]),
        entry: entryFormOf(recent, changelog, (0,entries/* ownMarks */.hV)(recent, repository)),
    };
}

// EXTERNAL MODULE: ./src/history/range.ts
var history_range = __webpack_require__(3501);
// EXTERNAL MODULE: ./src/history/read-history.ts + 1 modules
var read_history = __webpack_require__(5694);
// EXTERNAL MODULE: ./src/settings/kinds.ts
var kinds = __webpack_require__(5634);
;// CONCATENATED MODULE: ./src/notes/house-sections.ts
// Which of a project's own headings or tags takes each kind of change.



const KEEP_A_CHANGELOG = [
    ['added', 'Added'],
    ['changed', 'Changed'],
    ['deprecated', 'Deprecated'],
    ['removed', 'Removed'],
    ['fixed', 'Fixed'],
    ['security', 'Security'],
];
/** Where a kind goes when the project has nothing for it. `rest` is a heading such as "Other". */
const NEAREST = {
    added: ['changed', 'rest'],
    changed: ['rest', 'added'],
    deprecated: ['changed', 'removed', 'rest', 'added'],
    removed: ['changed', 'rest', 'deprecated', 'added'],
    fixed: ['rest'],
    security: ['fixed', 'rest'],
    dependency: ['rest', 'changed', 'internal', 'added'],
    docs: ['rest', 'internal', 'changed', 'added'],
    internal: ['rest', 'changed', 'added'],
};
const REST = /^\W*(?:others?|misc\w*|general|minor|changes|what.s changed|other changes|uncategori[sz]ed)\W*$/i;
function groupFor(kind, groups) {
    const fitting = groups.filter(({ name, kinds, breaking }) => kind === 'rest' ? REST.test(name) : !breaking && kinds.includes(kind) && !/perf|optimi/i.test(name));
    const rank = ({ kinds, isPlain, count }) => (isPlain ? 2e6 : 0) + (kinds[0] === kind ? 1e6 : 0) + count;
    return fitting
        .filter((group) => group.isPlain || kind === 'rest' || group.count >= 3)
        .sort((a, b) => rank(b) - rank(a))[0];
}
/** The project's groups, with those that it has not needed yet in the same form. */
function completed({ groups }) {
    const [model] = groups;
    const followsStandard = groups.filter(({ name }) => KEEP_A_CHANGELOG.some(([, title]) => (0,shared_text/* sameText */.QV)(title, name))).length * 2 > groups.length;
    const all = [...groups];
    for (const [index, [kind, title]] of KEEP_A_CHANGELOG.entries()) {
        const hasPlace = groupFor(kind, all) ??
            (followsStandard || !model
                ? kind === 'changed' && groupFor('rest', all)
                : NEAREST[kind].some((other) => groupFor(other, all)));
        if (hasPlace)
            continue;
        const name = model && model.name === model.name.toUpperCase() ? title.toUpperCase() : title;
        const like = (text) => text.replace(model?.name ?? '', name);
        const later = all.findIndex(({ kinds }) => KEEP_A_CHANGELOG.slice(index + 1).some(([other]) => kinds[0] === other));
        all.splice(later < 0 ? all.length : later, 0, {
            name,
            kinds: [kind],
            breaking: false,
            isPlain: true,
            count: 0,
            tag: model?.tag && like(model.tag),
            heading: model?.heading && { ...model.heading, pattern: like(model.heading.pattern) },
        });
    }
    return all;
}
/** The form with a group for every kind, and those groups as a config's sections. */
function withSections(form) {
    const groups = completed(form);
    const homeOf = (kind) => [kind, ...NEAREST[kind]].map((each) => groupFor(each, groups)).find(Boolean);
    const warning = (0,lists/* commonest */.mS)(groups.filter(({ breaking, isPlain }) => breaking && isPlain));
    const sections = groups.map((group) => ({
        title: group.name,
        kinds: kinds/* KINDS */.GW.filter((kind) => homeOf(kind) === group),
        breaking: group === warning,
    }));
    return { form: { ...form, groups }, sections };
}

// EXTERNAL MODULE: ./src/publish/files/file-plan.ts
var file_plan = __webpack_require__(6809);
// EXTERNAL MODULE: ./src/run/find-changelog.ts
var find_changelog = __webpack_require__(7873);
;// CONCATENATED MODULE: ./src/run/read-house.ts
// The project's own style: where its notes are, their form, and what it announces.















const MOST_RELEASES = 6;
const MOST_COMMITS = 300;
/** The changelog that `publish` writes to, or else the one at the end of the range. */
async function locateChangelog(access, { range, config }) {
    const isWriting = access.settings.publish.includes('file');
    const plan = new file_plan/* FilePlan */.wf(isWriting ? (0,file_plan/* workspaceStore */.x9)(access, range.to.sha) : (0,file_plan/* revisionStore */.hw)(access.source, range.to.sha));
    // Refused here, the error names the file and not its folder.
    if (isWriting && config.file)
        access.workspace.locate(config.file);
    const given = config.file && (access.workspace.repositoryPath(config.file) ?? config.file);
    const path = given
        ? await plan.spelled(given)
        : (await (0,find_changelog/* findChangelogs */.n)((folder) => plan.list(folder), (0,find_changelog/* foldersOf */.p)(config.paths)))[0];
    return path ? { path, text: await plan.read(path) } : undefined;
}
/** GitHub's generated list is nobody's style. */
const isByPeople = (body) => !body.includes('release-notes:start') && !/^## What's Changed\n\* .* by @\S+ in http/m.test(body);
async function notesOfReleases(source, { from, releases }) {
    const last = (0,history_version/* parseVersion */.ot)(from?.name);
    const tags = releases
        .filter((tag) => !tag.prerelease && (!last || (0,history_version/* compareVersions */.Zy)(tag, last) <= 0))
        .slice(0, MOST_RELEASES);
    const bodies = await Promise.all(tags.map(async ({ tag }) => (0,shared_text/* toLineFeeds */.Zt)((await source.releaseNotes(tag)) ?? '')));
    const changelog = { dialect: 'markdown', lines: [], pieces: [], sections: [], footer: 0 };
    for (const [index, body] of bodies.entries()) {
        const [offset, lines] = [changelog.lines.length, isByPeople(body) ? body.split('\n') : []];
        const pieces = (0,scan/* scan */.SQ)(lines, 'markdown').map((piece) => ({
            ...piece,
            start: piece.start + offset,
            end: piece.end + offset,
        }));
        const [heading] = pieces;
        changelog.lines.push(...lines);
        changelog.pieces.push(...pieces);
        const isTitle = (piece) => piece === heading && piece.type === 'heading' && Boolean((0,parse/* releaseNamedBy */.aZ)(piece));
        if (heading)
            changelog.sections.push({
                version: tags[index],
                isPending: false,
                heading,
                body: pieces.filter((piece) => !isTitle(piece)),
                start: offset,
                end: changelog.lines.length,
            });
    }
    return { changelog, sections: changelog.sections, place: 'the last GitHub releases' };
}
/** Holds the changes of the last few releases against what was written for them. */
async function readHabits({ source, settings }, { range, config }, { changelog, sections }) {
    const last = (0,history_version/* parseVersion */.ot)((0,history_range/* previousTagOf */.Tf)(range));
    if (!range.from || !last)
        return new Map();
    const past = sections.filter(({ version, isPending }) => version && !isPending && (0,history_version/* compareVersions */.Zy)(version, last) <= 0);
    const tags = past
        .flatMap(({ version }) => range.releases.find((tag) => (0,history_version/* isSameVersion */.p)(tag, version)) ?? [])
        .filter((tag) => (0,history_version/* compareVersions */.Zy)(tag, last) < 0)
        .slice(0, MOST_RELEASES * 2);
    const distances = await source.distances(tags.map(({ tag }) => tag), range.from.sha);
    const start = tags.findLast((_, index) => (distances[index]?.ahead ?? Infinity) <= MOST_COMMITS);
    const base = await source.commitAt(start ? `refs/tags/${start.tag}` : `${range.from.sha}~${MOST_COMMITS / 2}`);
    if (!base || !past.some(({ version }) => (0,history_version/* isSameVersion */.p)(version, last)))
        return new Map();
    const from = { ...base, name: base.sha, kind: 'commit' };
    const history = await (0,read_history/* readHistory */.Lu)(source, { ...range, from, to: range.from }, settings.repository);
    const earlier = (0,find_changes/* classifyUnits */.IA)((0,find_changes/* findUnits */.HH)(history), config).filter((change) => !(0,exclusion/* outsidePaths */.Qz)(change, config.paths, new Set()));
    const since = start ?? tags[0];
    const written = past.filter(({ version }) => !since || (0,history_version/* compareVersions */.Zy)(version, since) > 0);
    return (0,habits/* habitsOf */.$I)(earlier, written.flatMap(({ body }) => (0,entries/* entriesIn */.s9)(body, changelog)));
}
/** Undefined where people have written nothing to learn from. */
async function readHouse(access, request, file, orReleases) {
    const changelog = (0,parse/* parseChangelog */.EY)(file?.text ?? '', (0,documents_pieces/* dialectOf */.E3)(file?.path ?? ''));
    const sections = sectionsByPeople(changelog, (0,history_version/* parseVersion */.ot)(request.range.version));
    const isInFile = sections.some(({ body }) => body.length > 0);
    if (!isInFile && !orReleases)
        return undefined;
    const notes = isInFile
        ? { changelog, sections, place: file?.path ?? '' }
        : await notesOfReleases(access.source, request.range);
    const form = houseFormOf(notes.changelog, notes.sections, access.settings.repository);
    if (!form)
        return undefined;
    return {
        ...withSections(isInFile ? form : { ...form, title: undefined }),
        why: `The style is that of ${notes.place}.`,
        habits: await readHabits(access, request, notes),
    };
}


/***/ })

};
