export const id = 84;
export const ids = [84];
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

/***/ 2914:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ toldBy),
/* harmony export */   c: () => (/* binding */ withOwnWords)
/* harmony export */ });
/* harmony import */ var _settings_kinds_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5634);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(192);
/* harmony import */ var _change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1193);
/* harmony import */ var _kinds_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4733);
/* harmony import */ var _subject_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2057);
/* harmony import */ var _title_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9919);






const DEFAULT_KINDS = ['added', 'changed', 'deprecated', 'removed', 'fixed', 'security', 'dependency'];
/** Where the heading leaves a choice, the line's own words make it, and then the change's kind. */
function kindOf({ kinds, words, step }, change) {
    const allowed = kinds.length ? kinds : DEFAULT_KINDS;
    const isSecurity = allowed.includes('fixed') && (0,_kinds_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .securityByWording */ .Ol)(words);
    if (isSecurity)
        return 'security';
    const sentence = words.replace(/^(?:`?\[[^\]]{1,60}\]`?:?|\S{1,60}:|\*\*[^*]{1,60}\*\*:?) +/, '');
    // Release tools copy a chore's title too, under a heading that names no kind.
    const isChore = change.kind === 'internal' && (0,_title_js__WEBPACK_IMPORTED_MODULE_3__/* .parseTitle */ ._x)(change.subject).kind === 'internal';
    if (kinds.length === 0 && isChore && (0,_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .comparable */ .Zm)(sentence) === (0,_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .comparable */ .Zm)(change.title))
        return 'internal';
    const stated = (0,_kinds_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .kindOfVerb */ .l7)(sentence);
    const isDeliberate = /^(?:labels|title)/.test(change.rule) || change.kind === 'dependency';
    const guesses = [
        (0,_kinds_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .supportByWording */ .LM)(sentence)?.kind,
        isDeliberate ? change.kind : undefined,
        stated && (0,_kinds_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .kindFromWording */ .nJ)(sentence, { body: '' }).kind,
        step === 'minor' ? 'added' : undefined,
        change.rule === _kinds_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .UNDECIDED */ .Cz.rule ? undefined : change.kind,
        (0,_kinds_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .kindFromWording */ .nJ)(sentence, { body: '' }).kind,
    ];
    return guesses.find((kind) => kind && allowed.includes(kind)) ?? kinds[0] ?? 'changed';
}
function toOwnEntry({ entry, file, changes }) {
    const { words, details, scope, group, breaking, migration, step } = entry;
    const kind = kindOf(entry, changes.find((change) => (0,_settings_kinds_js__WEBPACK_IMPORTED_MODULE_4__/* .isUserFacing */ .Qx)(change.kind)) ?? changes[0]);
    const title = (0,_title_js__WEBPACK_IMPORTED_MODULE_3__/* .sentenceCase */ .o3)(words);
    return {
        file,
        title,
        details,
        scope,
        kind: breaking && !(0,_settings_kinds_js__WEBPACK_IMPORTED_MODULE_4__/* .isUserFacing */ .Qx)(kind) ? 'changed' : kind,
        group,
        breaking,
        migration,
        step,
    };
}
/** Release tools write "**scope**: title" from the commit, which is nobody's wording of it. */
const isEcho = ({ title, details }, change) => !details && /^\*\*/.test(title) && (0,_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .comparable */ .Zm)(title.replace(/^\*\*[^*]{1,60}\*\*:?/, '')) === (0,_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .comparable */ .Zm)(change.title);
/** The change as one of its entries tells it. */
function toldBy(change, entry) {
    const { title, file, group } = entry;
    const isConfigured = change.rule.startsWith('config') || change.rule.startsWith('edits');
    const hasOwnScope = /^\S+:? ?\S*: |^[`*[]/.test(title) || title.toLowerCase().includes(change.scope?.toLowerCase() ?? '');
    // Nothing that a change's own markers make grave is played down.
    const isKept = isConfigured || (change.kind === 'security' && entry.kind === 'fixed');
    const kind = isKept ? change.kind : (0,_change_js__WEBPACK_IMPORTED_MODULE_0__/* .isGrave */ .IE)(change) && !(0,_settings_kinds_js__WEBPACK_IMPORTED_MODULE_4__/* .isUserFacing */ .Qx)(entry.kind) ? 'changed' : entry.kind;
    return {
        ...change,
        title,
        kind,
        rule: isKept ? change.rule : `own words: ${group ? `"${group}" in ` : ''}${file}`,
        scope: entry.scope ?? (hasOwnScope ? undefined : change.scope),
        filedUnder: isKept ? undefined : group,
        details: entry.details,
        worded: true,
        housekeeping: false,
        bumps: kind === 'dependency' ? change.bumps : [],
        ...(isEcho(entry, change) && { title: change.title, scope: change.scope, worded: change.worded }),
    };
}
/** A bump that is told as a bump folds with its library's others, as if nobody had written it. */
const isPlainBump = ({ title, kind, details }, change) => kind === 'dependency' && change.kind === 'dependency' && change.bumps.length > 0 && !details && /^bump /i.test(title);
function withOwnWords(changes, attributions) {
    const told = attributions
        .filter(({ changes: about }) => about.length > 0)
        .map((each) => ({ about: each.changes, entry: toOwnEntry(each) }));
    const toldOf = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_5__/* .indexBy */ .wQ)(told, ({ about }) => about);
    return changes.map((change) => {
        if (!toldOf.has(change))
            return change;
        const entries = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_5__/* .uniqueBy */ .pD)(toldOf.get(change)?.map(({ entry }) => entry) ?? [], ({ title }) => (0,_subject_js__WEBPACK_IMPORTED_MODULE_2__/* .comparable */ .Zm)(title));
        const rank = ({ breaking, kind }) => (breaking ? 0 : (0,_settings_kinds_js__WEBPACK_IMPORTED_MODULE_4__/* .isUserFacing */ .Qx)(kind) ? 1 : 2);
        const ownEntries = entries.filter((entry) => !isPlainBump(entry, change)).sort((a, b) => rank(a) - rank(b));
        const [first] = ownEntries;
        if (!first)
            return change;
        return {
            ...toldBy(change, first),
            ownEntries,
            breaking: change.breaking ?? (first.breaking ? `its entry in ${first.file}` : undefined),
            migration: first.migration ?? change.migration,
            leftOut: change.leftOut?.reason === 'release-note-none' ? undefined : change.leftOut,
            notes: change.notes.filter(({ decision }) => decision.startsWith('Left out')),
        };
    });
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

/***/ 3004:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ withUpgradeRisks)
/* harmony export */ });
/* harmony import */ var _settings_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5634);
/* harmony import */ var _shared_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4170);
// What may break for people who upgrade, though nobody said so.


const NAME = String.raw `(?:\x60[^\x60]+\x60|--?[a-z][\w-]*|\w+(?:[_.]\w+|\(\)|[a-z][A-Z]\w*)+)`;
const RENAME = new RegExp(String.raw `\b[Rr]enam(?:e[sd]?|ing)\b.{0,80}(?:${NAME}|\b(?:option|flag|setting|parameter|argument|command|field|key|method|endpoint|variable)s?\b)|${NAME}.{0,40} renamed\b`);
const NEW_DEFAULT = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .anyOf */ .EB)([
    /\b(?:chang|switch|increas|decreas|rais|lower|reduc|bump|updat|flip)\w* (?:\S+ ){0,4}defaults?\b/,
    /\b(?:now defaults?|defaults? (?:\S+ ){0,4}(?:is now|changed|from \S+ to)|the new default|(?:now|no longer) (?:\S+ ){1,3}by default)\b/,
    /^(?:enabl|disabl|turn|mak|us)\w* .*\b(?:by|the|as) default\b|^default\w* (?:\S+ ){0,3}to /,
]);
function riskOf({ kind, title, breaking }) {
    if (breaking || !(0,_settings_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isUserFacing */ .Qx)(kind))
        return undefined;
    if (kind === 'removed')
        return 'It removes something';
    if (RENAME.test(title.slice(0, 300)))
        return 'It renames something that users may refer to';
    // A new feature's own default changes nothing for anyone.
    const isNew = kind === 'added' && !/^(?:enabl|disabl|turn)/i.test(title);
    return !isNew && NEW_DEFAULT.test(title.slice(0, 300)) ? 'It changes a default' : undefined;
}
function withUpgradeRisks(change, floors) {
    const raised = floors?.map(({ runtime, from, to, file }) => `${file} raises the oldest ${runtime} from ${from} to ${to}`);
    const mayBreak = change.breaking ? undefined : (raised?.join('; ') ?? riskOf(change));
    if (!mayBreak && !floors)
        return change;
    const isUpkeep = floors && !(0,_settings_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isUserFacing */ .Qx)(change.kind) && !change.rule.startsWith('config');
    const notes = mayBreak
        ? [{ decision: 'Not marked, but may be breaking', why: mayBreak, alternative: 'Label it as breaking' }]
        : [];
    return {
        ...change,
        ...(isUpkeep && { kind: 'changed', rule: `manifest: ${floors[0]?.file}`, housekeeping: false, bumps: [] }),
        floors,
        mayBreak,
        notes: [...(isUpkeep ? [] : change.notes), ...notes],
    };
}


/***/ }),

/***/ 5548:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ diffTargetOf),
/* harmony export */   p: () => (/* binding */ findExamples)
/* harmony export */ });
/* harmony import */ var _changes_description_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2435);
/* harmony import */ var _changes_identity_groups_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6845);


function diffTargetOf({ commits }, history) {
    const last = commits.at(-1);
    // A merge's diff already holds its branch's.
    const shas = (last && (0,_changes_identity_groups_js__WEBPACK_IMPORTED_MODULE_1__/* .isMerge */ .F5)(last) ? [last] : commits.slice(-3)).map((commit) => commit.sha);
    return { pull: history.pullOf.get(last?.sha ?? ''), commits: shas };
}
/** From the docs that a change added, where the example was reviewed, else from its description. */
const findExamples = (changes) => new Map(changes.flatMap((change) => {
    const example = change.passage?.example ?? (0,_changes_description_js__WEBPACK_IMPORTED_MODULE_0__/* .codeExample */ .U)((0,_changes_description_js__WEBPACK_IMPORTED_MODULE_0__/* .ownBody */ .RN)(change));
    return example ? [[change, example]] : [];
}));


/***/ }),

/***/ 1611:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ arrange)
});

// EXTERNAL MODULE: ./src/changes/change.ts
var changes_change = __webpack_require__(1193);
// EXTERNAL MODULE: ./src/changes/kinds/leading-dependency.ts
var leading_dependency = __webpack_require__(7617);
// EXTERNAL MODULE: ./src/changes/tracker-keys.ts
var tracker_keys = __webpack_require__(6418);
// EXTERNAL MODULE: ./src/changes/people.ts
var people = __webpack_require__(4394);
// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
;// CONCATENATED MODULE: ./src/notes/contributors.ts




/** One person can appear with a handle on one commit and only a name or an address on another. */
function identifier(people) {
    const keysOf = ({ email, name }) => [email, name].flatMap((key) => key?.toLowerCase() || []);
    const known = new Map();
    const identify = (person) => person.login?.toLowerCase() ??
        keysOf(person).flatMap((key) => known.get(key) ?? [])[0] ??
        `name ${person.name.toLowerCase()}`;
    for (const person of people.toSorted((a, b) => Number(!a.login) - Number(!b.login))) {
        for (const key of keysOf(person))
            if (!known.has(key))
                known.set(key, identify(person));
    }
    return identify;
}
/** The community before the team, each by number of pull requests. */
function findContributors(changes, config) {
    const credits = changes
        .filter(changes_change/* countsForRelease */.JM)
        .flatMap((change) => change.authors.map((person) => ({ person, change })));
    const identify = identifier(credits.map(({ person }) => person));
    const contributors = [...(0,lists/* groupBy */.$z)(credits, ({ person }) => identify(person)).values()].map((own) => {
        const { person } = own.find((credit) => credit.person.login) ?? own[0];
        const theirs = (0,lists/* unique */.Am)(own.map(({ change }) => change));
        const work = (change) => change.pulls.length ? change.pulls.slice(0, change.isBackport ? 1 : undefined) : [change.commits[0] ?? change];
        const count = (0,lists/* unique */.Am)(theirs.flatMap(work)).length;
        return { person, changes: theirs, count, isBot: (0,people/* isBot */.w)(person, config), isTeam: (0,people/* isNamedIn */.x)(config.team, person) };
    });
    const label = ({ person }) => person.login ?? person.name;
    return contributors
        .filter(label)
        .sort((a, b) => Number(a.isTeam) - Number(b.isTeam) || b.count - a.count || (0,shared_text/* compareText */.n6)(label(a), label(b)));
}
/** Counts the whole range, hidden changes too. A backport and its original are one pull request. */
function measure(changes, contributors, history) {
    const inside = changes.filter((change) => change.leftOut?.reason !== 'outside-paths');
    const pullsOf = (change) => {
        const merged = change.commits
            .flatMap((commit) => history.pullOf.get(commit.sha) ?? [])
            .filter((number) => change.pulls.includes(number));
        return merged.length ? merged : change.pulls.slice(0, 1);
    };
    const issues = inside.filter(changes_change/* countsForRelease */.JM).flatMap((change) => change.issues.map((issue) => issue.number));
    return {
        commits: (0,lists/* unique */.Am)(inside.flatMap((change) => change.commits)).length,
        pullRequests: (0,lists/* unique */.Am)(inside.flatMap(pullsOf)).length,
        issues: history.confirmed ? (0,lists/* unique */.Am)(issues).length : undefined,
        contributors: contributors.filter((contributor) => !contributor.isBot).length,
    };
}

// EXTERNAL MODULE: ./src/changes/bump-chains.ts
var bump_chains = __webpack_require__(5760);
// EXTERNAL MODULE: ./src/changes/combine.ts
var combine = __webpack_require__(4768);
// EXTERNAL MODULE: ./src/changes/parts.ts
var changes_parts = __webpack_require__(2859);
// EXTERNAL MODULE: ./src/changes/subject.ts
var subject = __webpack_require__(2057);
// EXTERNAL MODULE: ./src/settings/kinds.ts
var kinds = __webpack_require__(5634);
// EXTERNAL MODULE: ./src/shared/verbs.ts
var verbs = __webpack_require__(8563);
;// CONCATENATED MODULE: ./src/notes/prose/bumps.ts



const MOST_NAMED = 6;
const verbOf = (bump) => (0,bump_chains/* isDowngrade */.qk)(bump) ? 'downgrade' : bump.verb === 'pin' && !bump.from ? 'pin' : 'bump';
const describe = ({ name, from, to, place }) => [`\`${name}\``, from && `from ${from}`, to && `to ${to}`, place && `in \`${place}\``].filter(Boolean).join(' ');
/** A long list is cut short, but never by a major version or a downgrade. */
function listOf(bumps) {
    const weighty = bumps.filter((bump) => (0,bump_chains/* isMajor */.wO)(bump) || (0,bump_chains/* isDowngrade */.qk)(bump));
    const named = bumps.length > MOST_NAMED
        ? (0,lists/* unique */.Am)([...weighty, ...bumps]).slice(0, Math.max(MOST_NAMED - 1, weighty.length))
        : bumps;
    const more = bumps.length - named.length;
    return (0,shared_text/* joinWithAnd */.Ol)([...named.map(describe), ...(more ? [`${more} more`] : [])]);
}
function describeBumps(bumps) {
    const moved = bumps.every(bump_chains/* isUndone */.Y_) ? bumps : bumps.filter((bump) => !(0,bump_chains/* isUndone */.Y_)(bump));
    return (0,shared_text/* capitalize */.ZH)([...(0,lists/* groupBy */.$z)(moved, verbOf)].map(([verb, own]) => `${verb} ${listOf(own)}`).join('; '));
}
/** Bots and people word a bump in many ways, and the notes in one. */
const withBumpTitle = (change) => change.bumps.length > 0 && !change.worded ? { ...change, title: describeBumps(change.bumps) } : change;

;// CONCATENATED MODULE: ./src/notes/folding.ts
// Joins changes that readers think of as one.










const isFoldable = (change) => (0,changes_change/* isListed */.yy)(change) && change.kind === 'dependency' && !change.worded;
/** Says where, for a library that is updated in more than one folder. */
function withPlaces(changes) {
    const copies = (0,lists/* groupBy */.$z)(changes.filter(isFoldable).flatMap((change) => change.bumps), bump_chains/* libraryOf */.vT);
    const placeOf = (bump) => {
        const [folder, another] = bump.folders ?? [];
        const isAlsoElsewhere = copies
            .get((0,bump_chains/* libraryOf */.vT)(bump))
            ?.some(({ folders }) => folders && !folders.includes(folder ?? ''));
        return isAlsoElsewhere && !another && folder !== '/' ? folder : undefined;
    };
    return changes.map((change) => isFoldable(change) && change.bumps.some(placeOf)
        ? withBumpTitle({ ...change, bumps: change.bumps.map((bump) => ({ ...bump, place: placeOf(bump) })) })
        : change);
}
function foldDependencies(changes) {
    const chains = (0,bump_chains/* chainBumps */.vK)(changes.filter(isFoldable).map((change) => change.bumps));
    const chainOf = new Map(chains.flatMap((chain, index) => chain.map((bump) => [bump, index])));
    const keysOf = (change) => {
        if (!isFoldable(change))
            return [];
        return change.bumps.length
            ? change.bumps.map((bump) => `chain ${chainOf.get(bump)}`)
            : [`title ${(0,subject/* comparable */.Zm)(change.title)}`];
    };
    const joined = (0,combine/* joinBy */.MZ)(changes, keysOf, (parts) => {
        const folded = (0,combine/* combine */.kg)(parts);
        const { title } = withBumpTitle(folded);
        const leftOut = folded.bumps.length > 0 && folded.bumps.every(bump_chains/* isUndone */.Y_)
            ? { reason: 'reverted', detail: 'The library is back at the version it started from.' }
            : undefined;
        return { ...folded, title, subject: title, leftOut };
    });
    return withPlaces(joined);
}
const topicWords = ({ title }) => (0,shared_text/* wordsOf */.Z9)((0,verbs/* leadingVerb */._u)(title)?.rest ?? title)
    .filter((word) => word.length > 3 && !/^(?:support|with|from|when|option)$/.test(word))
    .map((word) => word.replace(/s$/, ''));
/** Only clear evidence joins: numbered parts of one title, alike features that close one issue, a stated follow-up. */
function groupParts(changes) {
    const keysOf = (change) => {
        if (!(0,changes_change/* isListed */.yy)(change) || (0,changes_change/* isGrave */.IE)(change) || change.worded || change.given)
            return [];
        // Upkeep that a project announces by habit is often a bot's, with one title every week.
        if (change.isAnnounced && change.kind === 'internal')
            return [`upkeep ${change.scope} ${change.title}`];
        if (!(0,kinds/* isUserFacing */.Qx)(change.kind))
            return [];
        const stem = changes_parts/* PART */.s3.test(change.title) ? (0,changes_parts/* stemOf */.Vc)(change.title) : '';
        const followed = /^follow[- ]?up (?:to|for|on|of) #(\d+)$/i.exec(change.title)?.[1];
        return [
            ...(stem.includes(' ') ? [`parts ${change.kind} ${change.scope} ${(0,subject/* comparable */.Zm)(stem)}`] : []),
            ...(change.kind === 'added'
                ? change.issues.flatMap((issue) => topicWords(change).map((word) => `issue ${issue.number} ${word}`))
                : []),
            // Commits without a pull request that say the same thing, such as a bot's, are told once.
            change.pulls.length ? `#${followed ?? change.pulls[0]}` : `title ${change.scope} ${change.title}`,
        ];
    };
    return (0,combine/* joinBy */.MZ)(changes, keysOf, (parts) => {
        const group = (0,combine/* combine */.kg)(parts);
        const note = {
            decision: `Grouped ${parts.map(changes_change/* nameOf */.Vb).join(', ')}`,
            why: 'They are parts of one feature',
            alternative: 'List each on its own',
        };
        return { ...group, title: (0,changes_parts/* stemOf */.Vc)(group.title), subject: (0,changes_parts/* stemOf */.Vc)(group.subject), notes: [...group.notes, note] };
    });
}

// EXTERNAL MODULE: ./src/notes/highlights.ts + 1 modules
var notes_highlights = __webpack_require__(2208);
// EXTERNAL MODULE: ./src/notes/next-version.ts + 1 modules
var next_version = __webpack_require__(8538);
// EXTERNAL MODULE: ./src/changes/exclusion.ts
var exclusion = __webpack_require__(7397);
// EXTERNAL MODULE: ./src/changes/own-words/apply.ts
var apply = __webpack_require__(2914);
// EXTERNAL MODULE: ./src/changes/upgrade-risks.ts
var upgrade_risks = __webpack_require__(3004);
;// CONCATENATED MODULE: ./src/notes/own-entries.ts
// One entry for each line that contributors wrote: a change may have several, and a line several changes.








/** Under "Removed", a line may be only a name. Anywhere else that would announce the thing. */
function withVerb(change, { sections = [] }) {
    const { kind, title } = change;
    const isSaid = /remov|drop|delet|deprecat|no longer|gone|retir|\bnot\b/i.test(title) || (0,verbs/* leadingVerb */._u)(title);
    if ((kind !== 'removed' && kind !== 'deprecated') || isSaid || sections.some(({ kinds }) => kinds?.join() === kind))
        return change;
    return { ...change, title: `${(0,shared_text/* capitalize */.ZH)(kind)}: ${title}` };
}
function entryFor(entry, parts, config) {
    // A change's marks go with its first line.
    const told = parts.map((part) => part.ownEntries?.[0] === entry
        ? part
        : {
            ...(0,apply/* toldBy */.H)({ ...part, breaking: undefined, kind: /^(?:config|edits)/.test(part.rule) ? part.kind : entry.kind }, entry),
            breaking: entry.breaking ? `its entry in ${entry.file}` : undefined,
            migration: entry.migration,
            floors: undefined,
            mayBreak: undefined,
            highlight: false,
            notes: [],
        });
    const lead = told.find((part) => part.ownEntries?.[0] === entry) ?? told[0];
    const change = withVerb({ ...(0,combine/* combine */.kg)(told, lead), ownEntries: [entry] }, config);
    const isFurther = parts.every((part) => part.ownEntries?.[0] !== entry);
    return isFurther
        ? { ...(change.breaking ? change : (0,upgrade_risks/* withUpgradeRisks */.x)(change, undefined)), leftOut: (0,exclusion/* hidden */.R)(change, config) }
        : change;
}
/** For a style that names each pull request once, and never folds. */
function withFurtherAsDetails(change, config) {
    const further = change.ownEntries?.slice(1).map(({ title }) => `- ${title}`) ?? [];
    const details = [change.details, further.join('\n')].filter(Boolean).join('\n\n') || undefined;
    return change.ownEntries ? withVerb({ ...change, details }, config) : change;
}
function oneForEachEntry(changes, config) {
    if (config.entries?.fold === false)
        return changes.map((change) => withFurtherAsDetails(change, config));
    const entriesOf = (change) => ((0,changes_change/* isListed */.yy)(change) && change.ownEntries) || [];
    const partsOf = (0,lists/* indexBy */.wQ)(changes, entriesOf);
    return changes.flatMap((change) => entriesOf(change).length === 0
        ? change
        : entriesOf(change).flatMap((entry) => {
            const parts = partsOf.get(entry) ?? [];
            return parts[0] === change ? entryFor(entry, parts, config) : [];
        }));
}

;// CONCATENATED MODULE: ./src/notes/prose/floors.ts

/** Says what is required now, and what was. Where the title is about other work, that is the entry. */
function withFloorText(change) {
    if (!change.floors)
        return change;
    const required = (0,shared_text/* joinWithAnd */.Ol)(change.floors.map(({ runtime, from, to }) => `${runtime} ${to} or later (was ${from})`));
    const step = `Requires ${required}.`;
    if (change.rule.startsWith('manifest') && !change.worded)
        return { ...change, title: `Require ${required}`, scope: undefined, worded: true };
    return { ...change, migration: [change.migration, step].filter(Boolean).join('\n\n') };
}

// EXTERNAL MODULE: ./src/notes/prose/verb-first.ts
var verb_first = __webpack_require__(3055);
// EXTERNAL MODULE: ./src/changes/conditions.ts
var conditions = __webpack_require__(1531);
// EXTERNAL MODULE: ./src/changes/kinds/labels.ts
var labels = __webpack_require__(3354);
// EXTERNAL MODULE: ./src/changes/selectors.ts
var selectors = __webpack_require__(2235);
;// CONCATENATED MODULE: ./src/notes/sections.ts








/** So that no listed change can fall between a config's sections. */
const OTHER = { title: 'Other changes' };
const takesTheRest = (rule) => !(rule.kinds || rule.labels || rule.scopes || rule.titles || rule.paths || rule.breaking || rule.when);
/** The category that an unlabelled change would be in if it had the label of its kind. */
function categoryFor(change, rules) {
    const categories = change.labels.length ? [] : rules.filter((rule) => rule.isCategory || rule.when);
    const byLabel = (means) => categories.find((rule) => (rule.labels ?? (0,conditions/* labelsOf */.PC)(rule)).some(means)) ??
        categories.find(({ title }) => means(title));
    const ofKind = (kind) => byLabel((name) => (0,labels/* kindFromLabels */.uy)([name], '')?.kind === kind && !(0,labels/* isTooNarrow */.W3)(name, change.subject));
    return ((change.breaking ? byLabel(labels/* isBreakingLabel */.IC) : undefined) ??
        ofKind(change.kind) ??
        (change.kind === 'security' ? ofKind('fixed') : undefined));
}
function sectionFor(change, all, knowsLabels) {
    const rules = all.filter(({ exclude }) => !exclude ||
        !(change.labels.some((label) => (0,shared_text/* includesText */.by)(exclude.labels, label)) ||
            (0,people/* isNamedIn */.x)(exclude.authors, change.authors[0])));
    const byKind = rules.find((rule) => rule.kinds?.includes(change.kind));
    // A test for the CLI is internal before it is about the CLI.
    const kindComesFirst = byKind && (!(0,kinds/* isUserFacing */.Qx)(change.kind) || change.kind === 'security');
    const isUnlabelled = knowsLabels && change.labels.length === 0 && change.kind === 'added' && change.rule.startsWith('wording');
    const named = rules.find((rule) => (0,shared_text/* sameText */.QV)(rule.title, change.filedUnder));
    return ((change.isAnnounced && change.ownEntries ? named : undefined) ??
        rules.find((rule) => rule.breaking && change.breaking) ??
        (change.isAnnounced && change.kind !== 'security' ? named : undefined) ??
        (kindComesFirst
            ? ((0,selectors/* selectBy */.Os)('labels', rules.filter((rule) => !rule.areas), change) ?? byKind)
            : undefined) ??
        (0,selectors/* select */.Lt)(rules, change) ??
        rules.find((rule) => rule.unlabelled && isUnlabelled) ??
        byKind ??
        categoryFor(change, rules) ??
        rules.find(takesTheRest) ??
        OTHER);
}
function inOrder(changes, config) {
    if (config.entries?.order === 'number')
        return changes.toSorted((a, b) => (a.pulls[0] ?? 1e12) - (b.pulls[0] ?? 1e12));
    const rank = (change) => {
        const pinned = (0,exclusion/* dependencyRank */.Y6)(change, config);
        return change.breaking ? 0 : change.kind === 'security' ? 1 : change.highlight ? 2 : pinned >= 0 ? 3 + pinned : 1e6;
    };
    return changes.toSorted((a, b) => rank(a) - rank(b));
}
function intoSections(changes, config, knowsLabels) {
    const areas = (config.areas ?? []).map((area) => ({ ...area, areas: true }));
    const rules = (config.sections ?? []).flatMap((rule) => (rule.areas ? areas : [rule]));
    // release-drafter's own place for a pull request that fits no category outranks a guess from its kind.
    const rest = config.listsEveryPull ? rules.find(takesTheRest) : undefined;
    const filed = (0,lists/* indexBy */.wQ)(changes, (change) => {
        const categories = (0,conditions/* categoriesOf */.SM)(change, rules);
        if (categories.length > 0)
            return categories;
        return [rest && change.pulls.length > 0 ? rest : sectionFor(change, rules, knowsLabels)];
    });
    return [...rules, OTHER].flatMap((rule) => {
        const own = filed.get(rule);
        return own ? [{ rule, changes: inOrder(own, config) }] : [];
    });
}

// EXTERNAL MODULE: ./src/notes/step.ts
var step = __webpack_require__(3907);
;// CONCATENATED MODULE: ./src/notes/arrange.ts













function withProfileNotes(change, { review = [], entries }) {
    if (!(0,changes_change/* isListed */.yy)(change))
        return change;
    const notes = [...change.notes];
    const flagged = review.find((kind) => (kind === 'breaking' ? change.breaking : kind === change.kind));
    if (flagged)
        notes.push({
            decision: 'Listed with the ordinary changes',
            why: `It is a ${flagged} change`,
            alternative: 'Announce it separately',
        });
    if (entries?.wording === 'verb-first' && !change.worded && (0,verb_first/* verbFirst */.CD)(change).isGuess) {
        notes.push({
            decision: (0,verb_first/* verbFirst */.CD)(change).text === change.title ? 'Kept its wording' : 'Put a verb in front',
            why: 'Its title does not start with one',
            alternative: 'Reword it in an edits file',
        });
    }
    return { ...change, notes };
}
/** A label or a config can ask for less than a breaking change needs. */
function stepNotes(range, listed, { bump }) {
    const breaking = listed.find((change) => change.breaking);
    if (!breaking || range.version || bump === 'major' || bump === (0,step/* breakingStep */.s)((0,next_version/* previousVersion */.CO)(range)))
        return [];
    const why = `A label or the config asks for it, though ${(0,changes_change/* nameOf */.Vb)(breaking)} is breaking`;
    return [{ decision: `Suggested a ${bump} step`, why, alternative: 'Set "version"' }];
}
function releaseNotes({ config, range }, listed, contributors) {
    const notes = [];
    if ((0,next_version/* stepTaken */.Ug)(range) === 'major' && !listed.some((change) => change.breaking)) {
        notes.push({
            decision: 'Listed no breaking change',
            why: `${range.version} is a major version, but no change is marked as breaking`,
            alternative: 'Label the changes that break',
        });
    }
    const outsiders = config.team?.length ? contributors.filter(({ isBot, isTeam }) => !isBot && !isTeam) : [];
    if (outsiders.length > 0) {
        const names = outsiders.map(({ person }) => person.login ?? person.name).join(', ');
        notes.push({
            decision: `Counted as community: ${names}`,
            why: 'They are not on the roster',
            alternative: 'Add them to "team"',
        });
    }
    return notes;
}
function arrange(contents) {
    const { config, range, history } = contents;
    // Folding comes after edits, so that an edit can single out one part.
    const titled = oneForEachEntry(contents.changes
        .map((change) => (0,leading_dependency/* withLeadingDependency */.m)(change, config))
        .map(withBumpTitle)
        .map(withFloorText), config);
    const folded = config.entries?.fold === false ? titled : groupParts(foldDependencies(titled));
    const changes = folded.map((change) => withProfileNotes((0,tracker_keys/* withoutKeyScope */.OB)(change, config), config));
    const listed = changes.filter(changes_change/* isListed */.yy);
    // Folding mixes labels and authors, so the step is read before it.
    const { bump, version } = (0,next_version/* nextVersion */.yU)(contents);
    const next = { bump: listed.length ? bump : 'none', version };
    const features = (0,notes_highlights/* pickHighlights */.XJ)(listed, config, ((0,next_version/* stepTaken */.Ug)(range) ?? next.bump) !== 'patch');
    const highlights = features.flat();
    const filed = config.highlights?.repeat ? listed : listed.filter((change) => !highlights.includes(change));
    const contributors = findContributors(changes, config);
    return {
        ...contents,
        changes,
        listed,
        next,
        highlights,
        features,
        sections: intoSections(filed, config, history.confirmed),
        contributors,
        metrics: measure(changes, contributors, history),
        notes: [...contents.notes, ...stepNotes(range, listed, next), ...releaseNotes(contents, listed, contributors)],
    };
}


/***/ })

};
