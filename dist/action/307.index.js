export const id = 307;
export const ids = [307];
export const modules = {

/***/ 4307:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runPreview: () => (/* binding */ runPreview)
});

// EXTERNAL MODULE: ./src/evidence/find-changelog.ts
var find_changelog = __webpack_require__(225);
// EXTERNAL MODULE: ./src/evidence/read-files.ts
var read_files = __webpack_require__(4463);
// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/history/graph.ts
var graph = __webpack_require__(7132);
// EXTERNAL MODULE: ./src/history/history.ts
var history_history = __webpack_require__(3328);
// EXTERNAL MODULE: ./src/history/github/commits.ts
var github_commits = __webpack_require__(2168);
// EXTERNAL MODULE: ./src/history/github/pulls.ts
var github_pulls = __webpack_require__(6362);
// EXTERNAL MODULE: ./src/history/github/tags.ts
var tags = __webpack_require__(4877);
;// CONCATENATED MODULE: ./src/history/github/few-requests.ts
// Sources for a run that must take few requests, and can do with what is recent.






/** It reads each file and folder once, and no more than the newest 100 tags if they have the prefix. */
function sparing(source, github) {
    const newestTags = (0,lists/* once */.Oo)(() => (0,tags/* readNewestTags */.Es)(github));
    const filesAt = (0,lists/* memoize */.Bj)((revision) => (0,lists/* memoize */.Bj)((path) => source.readFile(revision, path)));
    const foldersAt = (0,lists/* memoize */.Bj)((revision) => (0,lists/* memoize */.Bj)((path) => source.listFolder(revision, path)));
    return {
        ...source,
        prefetch: () => void Promise.allSettled([newestTags(), source.defaultBranch()]),
        async tags(prefix) {
            const { revisions, isAll } = await newestTags();
            const names = [...revisions.keys()];
            return isAll || names.some((name) => name.startsWith(prefix)) ? names : source.tags(prefix);
        },
        commitAt: (0,lists/* memoize */.Bj)(async (expression) => {
            const tag = /^refs\/tags\/(.+)/.exec(expression)?.[1];
            return (tag && (await newestTags()).revisions.get(tag)) || source.commitAt(expression);
        }),
        readFile: (revision, path) => filesAt(revision)(path),
        listFolder: (revision, path) => foldersAt(revision)(path),
    };
}
/** With their pull requests, these weigh as much as a full batch of lookups. */
const RECENT_COMMITS = 50;
const firstPage = (page) => page && { ...page, pageInfo: { hasNextPage: false, endCursor: null } };
/** The last commits up to `sha`, newest first, and those of them that changed the file. */
async function readRecent(github, sha, path) {
    const pulls = 'pulls: associatedPullRequests(first: 1) { nodes { ...Pull baseRepository { nameWithOwner } } }';
    const all = `all: history(first: ${RECENT_COMMITS}) { nodes { ${github_commits/* HISTORY_NODE */.o5} ${pulls} } }`;
    const ofFile = `ofFile: history(first: ${RECENT_COMMITS}, path: $path) { nodes { oid } }`;
    const found = await github.lookup({
        field: `object(expression: $sha) { ... on Commit { ${all} ${ofFile} } }`,
        variables: { sha: ['String', sha], path: ['String', path || null] },
        fragment: github_pulls/* PULL_FRAGMENT */.ns,
        spare: 'files',
    });
    const nodes = (found?.all.nodes ?? []).filter(lists/* isDefined */.O9);
    const index = (0,history_history/* emptyIndex */.gW)();
    for (const { oid, pulls } of nodes) {
        const pull = pulls?.nodes?.[0];
        if (!pull?.mergeCommit || !github.isNamed(pull.baseRepository?.nameWithOwner))
            continue;
        const brief = { files: firstPage(pull.files), labels: firstPage(pull.labels), closingIssuesReferences: null };
        index.pulls.set(pull.number, await (0,github_pulls/* toPull */.Vl)(github, { ...pull, ...brief }));
        index.pullOf.set(oid, pull.number);
    }
    const commits = nodes.map(github_commits/* toCommit */.dO);
    return { commits, known: (0,graph/* bySha */.qP)(commits), index, writers: new Set(found?.ofFile.nodes?.map((node) => node?.oid)) };
}
/** A source whose history is the last commits up to `sha`, read in one request. It knows which changed `path`. */
function recentPast(source, github, sha, path) {
    const recent = (0,lists/* once */.Oo)(() => readRecent(github, sha, path));
    async function between(from, to) {
        const { commits, known, index } = await recent();
        const earlier = (0,graph/* ancestorsOf */.Gw)(from ?? '', known);
        const later = commits.filter((commit) => !earlier.has(commit.sha));
        return { commits: (0,graph/* inMergeOrder */.ke)(later, to), ...index };
    }
    /** `sha~150` is as far back as the commits go, unless they are the whole history. */
    async function oldest() {
        const { known } = await recent();
        let commit = known.get(sha);
        while (commit && known.has(commit.parents[0] ?? ''))
            commit = known.get(commit.parents[0] ?? '');
        return commit?.parents[0];
    }
    return {
        ...source,
        commits: between,
        async commitAt(expression) {
            if (expression.startsWith('refs/'))
                return source.commitAt(expression);
            const found = expression.startsWith(`${sha}~`) ? await oldest() : undefined;
            return found ? { sha: found, date: '' } : undefined;
        },
        async distances(tags, head) {
            const [{ known }, ...tips] = await Promise.all([
                recent(),
                ...tags.map((tag) => source.commitAt(`refs/tags/${tag}`)),
            ]);
            const distanceOf = async (tip = '') => known.has(tip)
                ? { ahead: (await between(tip, head)).commits.length, behind: 0 }
                : { ahead: Infinity, behind: 0 };
            return Promise.all(tips.map((tip) => distanceOf(tip?.sha)));
        },
        ancestors: async (tip, most) => (await between(undefined, tip)).commits.reverse().slice(0, most),
        withPulls: async (commits) => ({ commits, ...(await recent()).index }),
        findPulls: async () => (0,history_history/* emptyIndex */.gW)(),
        async changedPaths(commit, paths) {
            const { writers } = await recent();
            return paths.filter((each) => each === path && writers.has(commit.sha));
        },
    };
}

// EXTERNAL MODULE: ./src/history/github/repository.ts + 1 modules
var repository = __webpack_require__(4260);
;// CONCATENATED MODULE: ./src/history/github/open-pulls.ts
// A pull request as it is now, and its comments.



const COMMITS = 'commits(last: 100) { nodes { commit { oid parents(first: 2) { nodes { oid } } } } }';
async function readOpenPull(github, number) {
    const node = await github.lookup({
        field: `pullRequest(number: $number) { ...Pull baseRefOid updatedAt ${COMMITS} }`,
        variables: { number: ['Int!', number] },
        fragment: github_pulls/* PULL_FRAGMENT */.ns,
        spare: 'files',
    });
    if (!node)
        return undefined;
    return {
        ...(await (0,github_pulls/* toPull */.Vl)(github, node)),
        headSha: node.headRefOid,
        baseSha: node.baseRefOid,
        baseBranch: node.baseRefName,
        mergeSha: node.mergeCommit?.oid,
        isOpen: node.state === 'OPEN',
        isMerged: node.state === 'MERGED',
        updatedAt: node.updatedAt,
        commits: node.commits.nodes
            ?.filter(lists/* isDefined */.O9)
            .map(({ commit }) => ({ sha: commit.oid, parents: commit.parents.nodes.map(({ oid }) => oid) })),
    };
}
/** The comments that the token's owner wrote, oldest first. */
async function readOwnComments(github, number) {
    const read = async (after) => {
        const pull = await github.lookup({
            field: `pullRequest(number: $number) { comments(first: 100, after: $after) { nodes { id: fullDatabaseId body viewerDidAuthor } ${repository/* PAGE_INFO */.nW} } }`,
            variables: { number: ['Int!', number], after: ['String', after] },
        });
        return pull?.comments;
    };
    return (await (0,repository/* allNodes */.Bq)(await read(null), read)).filter(({ viewerDidAuthor }) => viewerDidAuthor);
}

// EXTERNAL MODULE: ./src/notes/arrange.ts + 5 modules
var arrange = __webpack_require__(4427);
// EXTERNAL MODULE: ./src/profiles/profiles.ts + 13 modules
var profiles = __webpack_require__(7001);
// EXTERNAL MODULE: ./src/documents/merge/refs.ts
var refs = __webpack_require__(7391);
// EXTERNAL MODULE: ./src/history/github/failures.ts
var failures = __webpack_require__(9355);
// EXTERNAL MODULE: ./src/report/preview.ts
var report_preview = __webpack_require__(5566);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
// EXTERNAL MODULE: ./src/publish/publication.ts
var publication = __webpack_require__(865);
;// CONCATENATED MODULE: ./src/publish/comment.ts
// The one comment that a preview keeps on a pull request.






/** Each package of a monorepo may have a step, and so a comment, of its own. */
const markerFor = ({ paths }) => `<!-- release-notes:preview${paths?.length ? ` ${(0,refs/* digest */.br)(paths.join(), 8)}` : ''} -->\n`;
async function keepComment(access, { number, preview, config, known }) {
    const { settings, log } = access;
    const github = await access.github();
    const marker = markerFor(config);
    const body = marker + (0,report_preview/* previewText */.W)([preview]).trimEnd();
    let attempts = 0;
    async function step() {
        // A write whose answer was lost may have landed.
        const comments = attempts++ === 0 ? known : await readOwnComments(github, number);
        const ours = comments.find((comment) => (0,shared_text/* toLineFeeds */.Zt)(comment.body).startsWith(marker));
        if (ours ? (0,shared_text/* toLineFeeds */.Zt)(ours.body).trimEnd() === body : preview.isQuiet)
            return;
        const action = `${ours ? 'update the' : 'write a'} comment on #${number}`;
        if (settings.dryRun)
            return log.info(`Dry run: would ${action}.`);
        if (ours)
            await github.write('PATCH', `/issues/comments/${ours.id}`, { body });
        else
            await github.write('POST', `/issues/${number}/comments`, { body });
        log.info(`Done: ${action}.`);
    }
    await github.client.converge(step).catch((error) => {
        if (!(error instanceof failures/* Refusal */.P_))
            throw error;
        const remedy = settings.readOnlyToken
            ? 'A run for a fork has a read-only token. To comment there too, run on pull_request_target.'
            : (0,publication/* remedyFor */.wJ)(error, 'pull-requests: write', false);
        log.notice(`GitHub refused the comment on #${number} (${error.status}: ${error.detail}), so the preview is only in the job summary. ${remedy}`);
    });
}

// EXTERNAL MODULE: ./src/publish/files/changelog.ts + 3 modules
var changelog = __webpack_require__(2206);
// EXTERNAL MODULE: ./src/render/held-back.ts
var held_back = __webpack_require__(5429);
// EXTERNAL MODULE: ./src/render/render.ts + 12 modules
var render = __webpack_require__(1740);
// EXTERNAL MODULE: ./src/settings/range.ts
var settings_range = __webpack_require__(2820);
// EXTERNAL MODULE: ./src/settings/settings.ts + 1 modules
var settings_settings = __webpack_require__(5899);
// EXTERNAL MODULE: ./src/changes/change.ts
var changes_change = __webpack_require__(1193);
// EXTERNAL MODULE: ./src/documents/changelog/places.ts
var places = __webpack_require__(1927);
// EXTERNAL MODULE: ./src/documents/fragment-places.ts
var fragment_places = __webpack_require__(765);
// EXTERNAL MODULE: ./src/shared/paths.ts
var shared_paths = __webpack_require__(405);
// EXTERNAL MODULE: ./src/evidence/fragments/project-files.ts
var project_files = __webpack_require__(4480);
// EXTERNAL MODULE: ./src/evidence/fragments/tools.ts + 10 modules
var tools = __webpack_require__(8288);
;// CONCATENATED MODULE: ./src/evidence/fragments/in-use.ts
// Which tool a project's contributors write fragments for, and what that tool would object to in a pull request.




async function findToolInUse(project, setups) {
    const look = async (setup) => {
        const folders = await (0,project_files/* likelyFolders */.kE)(project, [setup]);
        const paths = [...(await (0,read_files/* pathsIn */.Mr)(project.list, folders)), ...project.touched];
        const model = paths.findLast((path) => (0,tools/* setupFor */.D)(setups, path) === setup && setup.recognize(path) === 'fragment');
        return {
            setup,
            model,
            isSetUp: Boolean(setup.configFile) || folders.some((folder) => (0,shared_paths/* splitPath */.Uf)(folder)[1].startsWith('.')),
        };
    };
    const all = await Promise.all(setups.map(look));
    return all.find(({ isSetUp }) => isSetUp) ?? all.find(({ model }) => model);
}
/** Whether one of a change's files is a fragment that can be read. It may also add to one that is waiting. */
function hasFragment(files, setup, fragments) {
    const unread = fragments?.passedOver.map(({ path }) => path) ?? [];
    return files.some((path) => setup.recognize(path) === 'fragment' && !unread.includes(path));
}
const MOST_LINES_TRIED = 50;
/** The line without which the tool could read the file, or else the first. */
function brokenLine(setup, path, text = '') {
    const lines = text.split('\n');
    const isReadWithout = (_, index) => setup.read(path, lines.toSpliced(index, 1).join('\n'));
    return Math.max(0, lines.slice(0, MOST_LINES_TRIED).findIndex(isReadWithout)) + 1;
}
function faultsIn({ found, passedOver }) {
    const unread = passedOver.map(({ path, setup, text, why }) => ({
        file: path,
        line: brokenLine(setup, path, text),
        message: `This fragment would not be read: ${why}.`,
    }));
    const unknown = found.flatMap(({ path, setup, isThere, texts: [text = ''] }) => {
        const { word, known } = (isThere && setup.unknownIn?.(text)) || {};
        if (!word)
            return [];
        const index = text.split('\n').findIndex((each) => each.includes(word));
        const line = Math.max(0, index) + 1;
        return { file: path, line, message: `${setup.tool} knows no "${word}" here. Choose from: ${known?.join(', ')}.` };
    });
    return [...unread, ...unknown];
}

// EXTERNAL MODULE: ./src/documents/changelog/entries.ts
var entries = __webpack_require__(4207);
// EXTERNAL MODULE: ./src/documents/changelog/parse.ts
var parse = __webpack_require__(8736);
// EXTERNAL MODULE: ./src/documents/merge/blocks.ts
var blocks = __webpack_require__(3579);
// EXTERNAL MODULE: ./src/history/version.ts
var history_version = __webpack_require__(5344);
// EXTERNAL MODULE: ./src/text/dialect.ts
var text_dialect = __webpack_require__(605);
// EXTERNAL MODULE: ./src/text/scan.ts + 1 modules
var scan = __webpack_require__(6622);
// EXTERNAL MODULE: ./src/evidence/own-words/authorship.ts
var authorship = __webpack_require__(2361);
// EXTERNAL MODULE: ./src/evidence/own-words/new-entries.ts
var new_entries = __webpack_require__(1225);
;// CONCATENATED MODULE: ./src/evidence/own-words/placing.ts
// Where a pull request has put its lines in a changelog, and where a new one belongs.










/** For display. */
function placeForLine({ sections }) {
    const pending = sections.find(({ isPending }) => isPending)?.heading.words;
    return pending ? `under "${pending.replace(/\]\(.*?\)|[[\]]/g, '')}"` : 'with what is not released yet';
}
/** What to paste of a line and its heading, and where. The pending section may have that heading already. */
function whereToPaste(text, { path, text: whole = '' }) {
    const changelog = (0,parse/* changelogIn */.Sl)(path, whole);
    const [first, ...others] = (0,blocks/* toBlocks */.ij)(text, changelog.dialect);
    const isThere = ({ type, words }) => type === 'heading' && (0,shared_text/* sameText */.QV)(words, first?.words);
    const hasHeading = changelog.sections.find(({ isPending }) => isPending)?.body.some(isThere);
    const place = `${placeForLine(changelog)}${hasHeading ? ` and "${first?.words}"` : ''}`;
    return { instruction: `Add this to ${path}, ${place}:`, text: hasHeading ? (0,blocks/* toText */.fE)(others) : text };
}
/** `previous` is the last release. Without one, every version beside a pending section counts as released. */
async function readAddedLines(source, { from, to, pull }, file, previous) {
    const [before, after, own] = await Promise.all([from, to, pull.headSha].map((sha) => (0,read_files/* readEvidence */.At)(source, sha, file)));
    if (!before || !after || before === after)
        return [];
    const dialect = (0,text_dialect/* dialectOf */.E)(file, after);
    const [earlier, later] = [(0,parse/* parseChangelog */.EY)(before, dialect), (0,parse/* parseChangelog */.EY)(after, dialect)];
    const { gained, lost } = new new_entries/* ChangelogGrowth */.W(earlier, previous).compare(later);
    const isReleased = ({ version, isPending }) => {
        if (!version || isPending)
            return false;
        return previous ? (0,history_version/* compareVersions */.Zy)(version, previous) <= 0 : earlier.sections.some((each) => each.isPending);
    };
    /** A correction leaves a release as many lines as it had, and a release that is written late had none. */
    const hasGrown = (section) => {
        const old = earlier.sections.find((each) => !each.isPending && (0,history_version/* isSameVersion */.p)(each.version, section.version));
        return old !== undefined && (0,entries/* entriesIn */.s9)(section.body, later).length > (0,entries/* entriesIn */.s9)(old.body, earlier).length;
    };
    const ownLines = own?.split('\n') ?? [];
    return gained.flatMap((entry) => {
        const { piece, citations } = entry;
        const section = later.sections.find(({ body }) => body.includes(piece));
        const old = section && isReleased(section) ? section : undefined;
        if ((old && !hasGrown(old)) || (0,authorship/* isRewording */._2)(entry, lost))
            return [];
        const inBranch = own === after ? -1 : ownLines.indexOf(later.lines[piece.start] ?? '');
        return {
            file,
            text: (0,scan/* textOf */.b6)(piece, later.lines),
            line: (inBranch < 0 ? piece.start : inBranch) + 1,
            numbers: citations.flatMap(({ number }) => number ?? []),
            release: old?.version?.tag,
            place: placeForLine(later),
        };
    });
}

// EXTERNAL MODULE: ./src/history/landings.ts
var history_landings = __webpack_require__(2310);
;// CONCATENATED MODULE: ./src/history/proposal.ts
// Work that is not merged yet, presented as the one commit that it will be.



/** A pull request that only a commit tells of. */
const asPull = ({ subject, body, author }, ends) => ({
    ...ends,
    number: 0,
    title: subject,
    body,
    author,
    labels: [],
    issues: [],
    isOpen: true,
    isMerged: false,
});
/** The work in a merge group, in order. Each commit that names a pull request ends that one's work. */
function queuedIn(group, commits, repository) {
    const { headSha, baseSha, last } = group;
    const landings = [];
    for (let at = commits.get(headSha); at && at.sha !== baseSha; at = commits.get(at.parents[0] ?? '')) {
        const named = (0,history_landings/* namedPull */.rL)(at, repository);
        const number = (at.sha === headSha && last) || named?.number;
        const [later, from = baseSha] = [landings[0], at.parents[0]];
        if (later && (!number || number === later.pull.number))
            later.from = from;
        else
            landings.unshift({ pull: { ...asPull(at, group), ...named, number: number ?? 0 }, from, to: at.sha });
    }
    return landings;
}
/** Where the branch last met its base. `commits` are those that the base lacks. */
function lastMeeting(commits, head) {
    const own = new Set(commits.map(({ sha }) => sha));
    const parents = (0,graph/* inMergeOrder */.ke)(commits, head).flatMap((commit) => commit.parents);
    return parents.findLast((sha) => !own.has(sha));
}
/** A source in which the range is that one commit. */
function asMerged(source, { pull, from, to }) {
    const { number, title: subject, body, files, author = { name: '' } } = pull;
    const commit = { sha: to, parents: [from], subject, body, files, author, coAuthors: [], authoredAt: 0 };
    const index = () => ({
        pulls: new Map([[number, { ...pull, merge: { sha: to, subject } }]]),
        pullOf: new Map([[to, number]]),
    });
    return {
        ...source,
        // Labels count as known only in what comes from GitHub, as a pull request does with either source.
        name: number ? 'github' : 'git',
        commits: async (start, end) => end === to ? { commits: [commit], ...(number ? index() : (0,history_history/* emptyIndex */.gW)()) } : source.commits(start, end),
        // Each costs a request, and none changes a line.
        patches: async (targets) => targets.map(() => undefined),
    };
}

// EXTERNAL MODULE: ./src/history/range.ts
var range = __webpack_require__(3501);
// EXTERNAL MODULE: ./src/changes/kinds/bumps.ts
var bumps = __webpack_require__(5576);
// EXTERNAL MODULE: ./src/changes/kinds/rules.ts + 3 modules
var rules = __webpack_require__(6567);
// EXTERNAL MODULE: ./src/changes/people.ts
var people = __webpack_require__(4394);
// EXTERNAL MODULE: ./src/documents/merge/marker.ts
var marker = __webpack_require__(5311);
// EXTERNAL MODULE: ./src/evidence/house/unwritten.ts
var house_unwritten = __webpack_require__(8360);
// EXTERNAL MODULE: ./src/history/promotions.ts
var promotions = __webpack_require__(3428);
// EXTERNAL MODULE: ./src/text/kinds.ts
var text_kinds = __webpack_require__(8908);
// EXTERNAL MODULE: ./src/notes/prose/house-voice.ts
var house_voice = __webpack_require__(9654);
;// CONCATENATED MODULE: ./src/notes/required.ts
// What is asked of an open pull request, and what is not.














function countWaitingLines({ path, text = '' }) {
    const changelog = (0,parse/* changelogIn */.Sl)(path, text);
    const waiting = changelog.sections.flatMap(({ isPending, body }) => (isPending ? (0,entries/* entriesIn */.s9)(body, changelog) : []));
    // What a run of ours keeps up is nobody's practice.
    return (0,marker/* hasStartMarker */.hl)(text) ? 0 : waiting.length;
}
/** What contributors are asked for. They count as the writers even where a release adds the lines that they forgot. */
function askedOfContributors({ practice, earlyShare = 0 }, changelog, tool, { unwritten }) {
    const waiting = changelog ? countWaitingLines(changelog) : 0;
    if (practice === 'fragments' || (tool?.isSetUp && waiting === 0))
        return 'fragments';
    // Without a release to learn from, what waits for the next one shows the practice.
    if (practice ? earlyShare >= 0.5 : waiting >= house_unwritten/* ENOUGH_LINES */.d)
        return 'contributors';
    if (tool && (tool.isSetUp || !practice))
        return 'fragments';
    return changelog && unwritten === 'suggest' ? 'contributors' : undefined;
}
/** Reasons to leave it out that only the pull request shows, and no commit. */
function exemption(pull, change) {
    if (!pull.isOpen && !pull.isMerged)
        return { reason: 'closed', detail: 'It was closed without being merged.' };
    if ((0,range/* versionInBranch */.mO)(pull.branch) && !change.ownEntries && !(0,rules/* isStated */.oE)(change) && !/^hotfix/i.test(pull.branch ?? ''))
        return { reason: 'housekeeping', detail: 'Its branch is that of a release.' };
    const isPromotion = (0,promotions/* isFromIntegration */.R6)(pull) || ((0,promotions/* isLongLived */.ni)(pull.branch) && (0,promotions/* soundsPromoting */.mu)(pull.title));
    return isPromotion ? { reason: 'promotion', detail: 'It merges work that is listed on its own.' } : undefined;
}
/** The change of an open pull request. Where its author is asked for a line, it is listed as if it had one. */
function asProposed(change, pull, isLineAsked) {
    const exempt = exemption(pull, change);
    const isAwaited = isLineAsked && (0,changes_change/* isHeldBack */.PT)(change) && (0,text_kinds/* isUserFacing */.Q)(change.kind);
    return {
        ...change,
        // No commit of a branch is what its line will cite.
        commits: pull.number ? change.commits : [],
        ...(isAwaited && { leftOut: undefined, isAnnounced: true }),
        ...(exempt && { leftOut: exempt }),
    };
}
const lacksLine = (change) => (0,changes_change/* isListed */.yy)(change) && (0,text_kinds/* isUserFacing */.Q)(change.kind) && !change.ownEntries && !(0,bumps/* isDependencyBot */.zt)(change);
/** A maintainer who completes an old release does so in a change of its own, or under a skip label. */
function misplaced(added, change, { number }) {
    const isDeliberate = change.leftOut?.reason === 'excluded-label' || change.housekeeping || change.files?.every(places/* isChangelogPath */.On);
    return added
        .filter(({ release, numbers }) => release && (!isDeliberate || numbers.includes(number)))
        .map(({ file, line, release, place }) => ({
        file,
        line,
        message: `This line is under ${release}, which is released already. Put it ${place}.`,
    }));
}
function isWorthAComment(change, { config }, hasFaults) {
    if ((0,people/* isByBot */.Tf)(change, config))
        return false;
    return hasFaults || ((0,text_kinds/* isUserFacing */.Q)(change.kind) && (0,changes_change/* isNews */.Ms)(change));
}
/** What an open pull request has done wrong, or has yet to do. `release` has only its change. */
function judge(release, pull, added) {
    const change = (release.changes.find(changes_change/* isListed */.yy) ?? release.changes[0]);
    const isChecked = pull.isOpen && !exemption(pull, change);
    const inOldRelease = isChecked ? misplaced(added, change, pull) : [];
    const faults = [...inOldRelease, ...(isChecked && release.fragments ? faultsIn(release.fragments) : [])];
    return {
        change,
        faults,
        isLineWanted: isChecked && inOldRelease.length === 0 && lacksLine(change),
        isQuiet: !isWorthAComment(change, release, faults.length > 0),
    };
}
/** Who has another tool's categories or look publishes those, unless contributors write the changelog. */
const keepsOtherLook = ({ categories, look, profile }, wantsLines) => Boolean(categories?.length || look) && !profile && !wantsLines;
function draftOf(change, { house, next }, { number, author }) {
    const title = house && !change.worded ? (0,house_voice/* inHouseVoice */.g)(change, house.voice) : change.title;
    return {
        words: house?.line.hasFullStop ? title.replace(/(?<![.!?])$/, '.') : title,
        kind: change.kind,
        scope: change.scope,
        isBreaking: Boolean(change.breaking),
        step: next.bump === 'none' ? 'patch' : next.bump,
        number: number || undefined,
        login: author?.login,
        files: change.files ?? [],
    };
}

// EXTERNAL MODULE: ./src/changes/conditions.ts
var conditions = __webpack_require__(1531);
// EXTERNAL MODULE: ./src/changes/exclusion.ts
var exclusion = __webpack_require__(7397);
// EXTERNAL MODULE: ./src/changes/kinds/labels.ts
var labels = __webpack_require__(3354);
// EXTERNAL MODULE: ./src/changes/title.ts
var changes_title = __webpack_require__(9919);
// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/text/type-prefix.ts
var type_prefix = __webpack_require__(8840);
// EXTERNAL MODULE: ./src/changes/kinds/stated.ts
var stated = __webpack_require__(8110);
// EXTERNAL MODULE: ./src/notes/filing.ts
var filing = __webpack_require__(7456);
// EXTERNAL MODULE: ./src/shared/patterns.ts
var shared_patterns = __webpack_require__(4170);
;// CONCATENATED MODULE: ./src/report/moves.ts
// What would put a change elsewhere. Each idea is tried on the rules themselves, and kept only if it works.








const titlesOf = (change) => change.subjects ?? [change.subject];
function withTitles(selectors, change) {
    const patterns = titlesOf(change).map((title) => `^${(0,shared_patterns/* escapeRegExp */.Nt)(title)}$`);
    return { ...selectors, titles: (0,lists/* unique */.Am)([...(selectors.titles ?? []), ...patterns]) };
}
/** Where the change would be with other keys in the config. */
function sectionWith(keys, change, { config, history }) {
    return (0,filing/* filingOf */.HT)(change, (0,filing/* outlineOf */.W4)({ ...config, ...keys }, history.confirmed)).sections[0]?.title;
}
function moveByKind(kind, change, release) {
    const { config, house } = release;
    // Among titles the first kind wins, so a new one goes in front.
    const inFront = config.kinds?.[kind] ? {} : { [kind]: {} };
    const kinds = { ...inFront, ...config.kinds, [kind]: withTitles(config.kinds?.[kind] ?? {}, change) };
    const isTaken = (subject) => (0,stated/* configuredKind */.lX)({ ...change, subject, title: undefined, scope: (0,changes_title/* parseTitle */._x)(subject).scope }, kinds) === kind;
    const moved = {
        ...change,
        kind,
        rule: 'configured',
        filedUnder: undefined,
        isAnnounced: change.isAnnounced && change.ownEntries !== undefined,
        housekeeping: change.housekeeping && kind === 'internal',
    };
    // Learned sections have room for every kind, and that lists none of them.
    const isHidden = (0,exclusion/* hidden */.R)(moved, house ? { ...config, sections: undefined } : config);
    return titlesOf(change).every(isTaken) && !isHidden
        ? [{ to: sectionWith({}, moved, release), config: { kinds }, kind }]
        : [];
}
/** The kinds that a change is most often mistaken for come first. */
function movesByKind(change, release) {
    if (change.rule === 'edits')
        return [];
    const likely = (0,text_kinds/* isUserFacing */.Q)(change.kind) ? [change.kind, 'changed'] : ['changed'];
    const kinds = (0,lists/* unique */.Am)([...likely, ...text_kinds/* KINDS */.G]).filter((kind) => !(0,changes_change/* isListed */.yy)(change) || kind !== change.kind);
    return kinds.flatMap((kind) => moveByKind(kind, change, release));
}
function movesByTitle(key, change, release) {
    const list = release.config[key] ?? [];
    // Learned sections and other tools' categories are not in our config, so there is no list to add to.
    if (release.house || list.some(filing/* categoryLabels */.yB))
        return [];
    return list.flatMap((target) => {
        const config = { [key]: list.map((section) => (section === target ? withTitles(section, change) : section)) };
        const works = !(0,filing/* takesTheRest */.wt)(target) && sectionWith(config, change, release) === target.title;
        return works ? { to: target.title, config } : [];
    });
}
function movesByLabel(change, release) {
    if (change.pulls.length === 0 || !release.history.confirmed)
        return [];
    return (release.config.sections ?? []).flatMap((section) => {
        const works = (label) => sectionWith({}, { ...change, labels: [...change.labels, label] }, release) === section.title;
        const label = (0,filing/* categoryLabels */.yB)(section)?.find(works);
        return label ? { to: section.title, label } : [];
    });
}
function moveOut(change, { exclude = {} }) {
    const lists = Object.entries(withTitles(exclude, change)).filter(([, list]) => list.length > 0);
    return { config: { exclude: Object.fromEntries(lists) } };
}
function moveByEdit(change, release) {
    const [pull, commit] = [change.pulls[0], change.commits[0]?.sha.slice(0, 12)];
    if (!pull && !commit)
        return [];
    const target = pull ? { pullRequests: [pull] } : { commits: [commit ?? ''] };
    // An edit lists a hidden kind as changed.
    const listed = { ...change, housekeeping: false };
    const to = sectionWith({}, (0,exclusion/* hidden */.R)(listed, release.config) ? { ...listed, kind: 'changed' } : listed, release);
    return [{ to, edits: { changes: [{ ...target, exclude: false }] } }];
}
/** One move for each other place that the change can be given, the likeliest first. */
function movesFor(change, release) {
    const { leftOut } = change;
    if (!(0,changes_change/* countsForRelease */.JM)(change) || leftOut?.reason === 'edits')
        return [];
    if (leftOut) {
        // These hold whatever its kind is.
        const isBarred = leftOut.reason === 'release-note-none' || leftOut.reason === 'held-back' || (0,exclusion/* excluded */.t7)(change, release.config);
        const moves = isBarred ? [] : (0,lists/* uniqueBy */.pD)(movesByKind(change, release), ({ to }) => to);
        return moves.length > 0 ? moves : moveByEdit(change, release);
    }
    const moves = [
        ...movesByLabel(change, release),
        ...movesByKind(change, release),
        ...movesByTitle('areas', change, release),
        ...movesByTitle('sections', change, release),
        moveOut(change, release.config),
    ];
    const now = sectionWith({}, change, release);
    return (0,lists/* uniqueBy */.pD)(moves, ({ to }) => to).filter(({ to }) => to !== now);
}

// EXTERNAL MODULE: ./src/report/report.ts
var report = __webpack_require__(8850);
;// CONCATENATED MODULE: ./src/report/advice.ts
// What can be done on a pull request to change its line. Each idea is tried on the rules, and kept only if it works.













const sectionsIn = (release) => (0,shared_text/* joinWithAnd */.Ol)((0,lists/* unique */.Am)((0,report/* sectionTitles */.XG)(release).values()).filter(Boolean));
async function firstThatWorks({ tryOut }, ideas, works) {
    for (const { how, changed } of ideas) {
        const release = await tryOut(changed);
        if (works(release))
            return { how, release };
    }
    return undefined;
}
/** A branch has no labels. */
const labelled = ({ number, labels }, names) => (number ? names : [])
    .filter(lists/* isDefined */.O9)
    .map((name) => ({ how: `add the label "${name}"`, changed: { labels: [...labels, name] } }));
const unlabelled = ({ labels }) => labels.map((name) => ({
    how: `remove the label "${name}"`,
    changed: { labels: labels.filter((each) => each !== name) },
}));
/** `cli: add rows` starts with an area, and not with a type. */
const prefixOf = ({ title }) => ((0,changes_title/* parseTitle */._x)(title).kind ? (0,type_prefix/* typePrefixOf */.E)(title) : undefined);
function retitled(pull, type, mark = '') {
    const { scope, rest = pull.title } = prefixOf(pull) ?? {};
    const prefix = `${type}${scope?.match(/^[\w./-]+$/) ? `(${scope})` : ''}${mark}:`;
    return { how: `start the title with \`${prefix}\``, changed: { title: `${prefix} ${rest}` } };
}
/** What the author can do comes first, unless the config files changes by their labels. */
function ideasForKind({ pull, release }, change) {
    const ofCategories = movesFor(change, release).map(({ label }) => label);
    const types = change.kind === 'added' || !(0,text_kinds/* isUserFacing */.Q)(change.kind) ? ['fix', 'feat'] : ['feat', 'fix'];
    return [
        ...labelled(pull, ofCategories),
        ...types.map((type) => retitled(pull, type)),
        ...unlabelled(pull),
        ...labelled(pull, ['bug', 'enhancement']),
    ];
}
function aboutWords({ ownEntries, worded }, { number }) {
    if (ownEntries)
        return `The words are from ${ownEntries[0]?.file}. Edit them there.`;
    if (worded)
        return 'The words are from the release note in the description. Edit them there.';
    return number
        ? 'The words are from the title. Edit them there.'
        : "The words are from a commit, until a pull request's title gives them.";
}
async function aboutSection(trial, change) {
    const now = sectionsIn(trial.release);
    if (!now)
        return undefined;
    const [own] = change.ownEntries ?? [];
    if (own && change.rule === 'own-words' && own.group) {
        const how = own.fragment ? 'give the fragment another type' : 'move the line';
        return `It is listed under "${now}". For another section, ${how}.`;
    }
    const isElsewhere = (release) => release.listed.length > 0 && sectionsIn(release) !== now;
    const found = await firstThatWorks(trial, ideasForKind(trial, change), isElsewhere);
    return found && `It is listed under "${now}". For "${sectionsIn(found.release)}", ${found.how}.`;
}
async function aboutStep(trial, change) {
    const { pull, release } = trial;
    const now = `The version step is ${release.next.bump}`;
    const stated = change.ownEntries?.find(({ step }) => step);
    if (stated && !pull.labels.some(labels/* stepOfLabel */.Gm))
        return `${now}. For another, edit ${stated.file}.`;
    const { steps } = release.config;
    const configured = steps ? [...steps.resolvers, ...steps.categories].flatMap(conditions/* labelsOf */.PC) : [];
    const type = prefixOf(pull)?.type ?? (change.kind === 'fixed' ? 'fix' : 'feat');
    const isOther = ({ next }) => next.bump !== 'none' && next.bump !== release.next.bump;
    const marked = [retitled(pull, type, '!'), ...labelled(pull, ['breaking'])];
    const breaks = change.breaking || steps ? undefined : await firstThatWorks(trial, marked, isOther);
    if (breaks)
        return `${now}. If it breaks something for users, ${breaks.how} for ${breaks.release.next.bump}.`;
    const ideas = [...unlabelled(pull), ...labelled(pull, configured), retitled(pull, type), retitled(pull, 'fix')];
    const found = await firstThatWorks(trial, [...ideas, ...labelled(pull, ['patch', 'minor'])], isOther);
    const why = change.breaking ? `, since it is breaking by ${change.breaking}` : '';
    return `${now}${why}.${found ? ` For ${found.release.next.bump}, ${found.how}.` : ''}`;
}
async function aboutLeavingOut(trial, change) {
    const { pull, release } = trial;
    const { exclude, filter } = release.config;
    const own = [...(exclude?.labels ?? []), ...(filter?.exclude.flatMap(({ labels }) => labels) ?? [])];
    const ideas = [...labelled(pull, [...own, 'skip-changelog']), ...(change.ownEntries ? [] : [retitled(pull, 'chore')])];
    const found = await firstThatWorks(trial, ideas, ({ listed }) => listed.length === 0);
    return found && `If users will not notice it, ${found.how}.`;
}
const HIDDEN = {
    internal: 'It counts as internal',
    docs: 'It counts as documentation',
    dependency: 'It counts as a dependency update',
};
/** What the project announces does not change these. */
const FINAL = ['housekeeping', 'outside-paths', 'promotion', 'closed'];
async function aboutListing(trial, change, { reason, detail }) {
    const { pull, release, practice } = trial;
    const why = HIDDEN[reason] ? `${HIDDEN[reason]}, by its ${(0,rules/* sourceOf */.vz)(change)}: ${change.evidence}.` : detail;
    if (FINAL.includes(reason))
        return [why];
    if (reason === 'release-note-none')
        return [why, 'If users will notice it, write its line there.'];
    const firstToList = (ideas) => firstThatWorks(trial, ideas, ({ listed }) => listed.length > 0);
    const { include = [] } = release.config.filter ?? {};
    if ((0,exclusion/* excluded */.t7)(change, release.config)) {
        const found = await firstToList([
            ...unlabelled(pull),
            ...labelled(pull, include.flatMap(({ labels }) => labels)),
        ]);
        return found ? [why, `To list it, ${found.how}.`] : [why];
    }
    const note = {
        how: 'write its line in a `release-note` code block in the description',
        changed: { body: (0,markdown/* fenced */.OF)(change.title, 'release-note') },
    };
    // Nobody should call a change to the tests a fix, only to have it listed.
    const ideas = (0,rules/* sourceOf */.vz)(change) === 'files' ? [note, ...ideasForKind(trial, change)] : [...ideasForKind(trial, change), note];
    const written = practice ?? (release.house && `a line in ${release.config.file}`);
    const how = (practice ? undefined : await firstToList(ideas))?.how ?? (written && `give it ${written}`);
    return how ? [why, `If users will notice it, ${how}.`] : [why];
}
/** `isWanted`: its author is about to paste its line, and chooses the words and the section then. */
async function adviceFor(trial, isWanted) {
    const { release, pull } = trial;
    const change = release.changes.find(changes_change/* isListed */.yy) ?? release.changes[0];
    if (!change)
        return [];
    if (change.leftOut)
        return aboutListing(trial, change, change.leftOut);
    const sentences = await Promise.all([
        ...(isWanted ? [] : [aboutWords(change, pull), aboutSection(trial, change)]),
        aboutStep(trial, change),
        change.ownEntries ? undefined : aboutLeavingOut(trial, change),
    ]);
    return sentences.filter(lists/* isDefined */.O9);
}

// EXTERNAL MODULE: ./src/run/read-contents.ts + 16 modules
var read_contents = __webpack_require__(543);
;// CONCATENATED MODULE: ./src/run/preview-pull.ts
// The preview of one pull request.















/** A run's cautions are about a whole release. */
const SILENT = { progress() { }, info() { }, notice() { }, warn() { }, wouldChange() { } };
const compositionOf = ({ request }, release) => ({
    release,
    template: request.template,
    facts: { carried: {}, components: [] },
});
async function contentsOf(session, base, proposal) {
    const { request, style, wantsLines, tool } = base;
    const { from, to } = request.range;
    // The start keeps the previous release's name, which tells the released sections and the step.
    const range = {
        ...request.range,
        from: { ...(from ?? to), sha: proposal.from },
        to: { ...to, name: proposal.to, sha: proposal.to },
    };
    const source = asMerged(session.source, proposal);
    const contents = await (0,read_contents/* readContents */.r)({ ...session, source, log: SILENT }, { ...request, range }, style);
    const isLineAsked = Boolean(wantsLines || tool);
    return { ...contents, changes: contents.changes.map((change) => asProposed(change, proposal.pull, isLineAsked)) };
}
const MOST_FILES = 5;
async function addedLines({ source }, { changelog, request }, proposal) {
    const { files = changelog ? [changelog.path] : [] } = proposal.pull;
    const previous = (0,history_version/* parseVersion */.ot)((0,range/* previousTagOf */.Tf)(request.range));
    const paths = files.filter((path) => path === changelog?.path || (0,places/* isChangelogPath */.On)(path)).slice(0, MOST_FILES);
    // Other packages have other versions.
    const lists = paths.map((path) => readAddedLines(source, proposal, path, path === changelog?.path ? previous : undefined));
    return (await Promise.all(lists)).flat();
}
/** A fragment's reader asks for these one after another, which would take a request each. */
function readFragmentsAhead({ source }, { pull, from, to }) {
    const paths = pull.files?.filter(fragment_places/* mayBeFragment */.Xi).slice(0, MOST_FILES) ?? [];
    const ofPath = (path) => [
        (0,read_files/* readBytes */.io)(source, to, path),
        source.listFolder(from, (0,shared_paths/* splitPath */.Uf)(path)[0]),
        ...(0,shared_paths/* foldersAbove */.Zv)(path).map((folder) => source.listFolder(to, folder)),
    ];
    return Promise.all(paths.flatMap(ofPath));
}
/** Reads the files that the preview will, while the style is being learned. */
function readProposalAhead(session, base, proposal, setups) {
    const blank = {
        words: '',
        kind: 'changed',
        isBreaking: false,
        step: 'patch',
        files: proposal.pull.files ?? [],
    };
    const drafts = setups.map((setup) => setup.draft(blank));
    return Promise.all([contentsOf(session, base, proposal), addedLines(session, base, proposal), ...drafts]);
}
async function wantedOf(base, release, change, pull) {
    const { wantsLines, changelog, tool } = base;
    if (wantsLines && changelog)
        return whereToPaste((0,held_back/* linesFor */.be)(compositionOf(base, release), release.listed), changelog);
    if (!tool || hasFragment(change.files ?? [], tool.setup, release.fragments))
        return undefined;
    const { path, text } = await tool.setup.draft(draftOf(change, release, pull), tool.model);
    return { instruction: `Save this as \`${path}\`:`, text };
}
async function previewOf(session, base, proposal) {
    const { pull } = proposal;
    const [contents, added] = await Promise.all([
        contentsOf(session, base, proposal),
        addedLines(session, base, proposal),
    ]);
    const release = (0,arrange/* arrange */.N)(contents);
    const { change, faults, isLineWanted, isQuiet } = judge(release, pull, added);
    const wanted = isLineWanted ? await wantedOf(base, release, change, pull) : undefined;
    const preview = { contents, name: pull.number ? `#${pull.number}` : (pull.branch ?? 'HEAD'), wanted, faults, isQuiet };
    if (faults.length > 0)
        return { ...preview, lines: '', advice: [] };
    // A line in the changelog is published as it is written.
    const written = added.filter(({ file }) => release.house && (0,changes_change/* isListed */.yy)(change) && file === change.ownEntries?.[0]?.file);
    const lines = written.map(({ text }) => text).join('\n') || (0,held_back/* previewLines */.IE)(compositionOf(base, release));
    const practice = base.wantsLines
        ? `a line in ${base.changelog?.path}`
        : base.tool && `a fragment for ${base.tool.setup.tool}`;
    const tryOut = async (changed) => (0,arrange/* arrange */.N)(await contentsOf(session, base, { ...proposal, pull: { ...pull, ...changed } }));
    return { ...preview, lines, advice: await adviceFor({ pull, release, practice, tryOut }, Boolean(wanted)) };
}

// EXTERNAL MODULE: ./src/evidence/house/style.ts + 7 modules
var style = __webpack_require__(5192);
;// CONCATENATED MODULE: ./src/run/read-base.ts
// What the base branch of a preview says: the style of its next release, and what contributors are to write.







/** `known` are paths at which fragments have been. */
async function readTools(session, request, known = []) {
    const project = (0,project_files/* projectFiles */.x6)(session, request, known);
    const setups = await (0,tools/* findSetups */.E)(project);
    return { setups, findInUse: () => findToolInUse(project, setups) };
}
/** Learns the style of a release into the changelog. From GitHub, the commits are read once, and only the last ones. */
async function learner(session, { range }, changelog) {
    const source = session.source.name === 'github' && range.from
        ? recentPast(session.source, await session.github(), range.from.sha, changelog?.path ?? '')
        : session.source;
    return async (request) => changelog || (0,profiles/* withProfile */.oO)(request.config).learnsStyle
        ? (0,style/* learnStyle */.g)({ ...session, source }, request, changelog && { ...changelog, isWritten: true })
        : { config: request.config };
}
async function learnFromBase(session, request, changelog, findInUse) {
    const { config } = request;
    const learn = await learner(session, request, changelog);
    const [seen, learned] = await Promise.all([findInUse(), learn(request)]);
    const { precedent: past = {} } = learned;
    const asked = askedOfContributors(past, changelog, seen, config);
    // A release may have left no trace of the tool but the fragments that it deleted.
    const fromPast = async () => (await readTools(session, request, [past.lastFragment ?? ''])).findInUse();
    const tool = asked === 'fragments' ? (seen ?? (await fromPast())) : undefined;
    const wantsLines = asked === 'contributors';
    const base = { request, changelog, wantsLines, tool: tool && { ...tool, model: tool.model ?? past.lastFragment } };
    if (keepsOtherLook(config, wantsLines))
        return { ...base, style: { config } };
    // Contributors write in the file's own form, whichever style the notes have elsewhere.
    const plain = {
        range: request.range,
        config: { ...config, profile: 'house', template: undefined, sections: undefined },
    };
    const isRestyled = wantsLines && !learned.form;
    const style = isRestyled ? await learn(plain) : learned;
    const precedent = {
        ...style.precedent,
        practice: asked ?? past.practice,
        changelog: changelog && { path: changelog.path, waiting: [] },
        isPartial: true,
    };
    return { ...base, request: isRestyled ? plain : request, style: { ...style, precedent } };
}

// EXTERNAL MODULE: ./src/changes/find-changes.ts + 6 modules
var find_changes = __webpack_require__(624);
// EXTERNAL MODULE: ./src/history/git/local-clone.ts
var local_clone = __webpack_require__(8228);
// EXTERNAL MODULE: ./src/history/refs.ts
var history_refs = __webpack_require__(4104);
// EXTERNAL MODULE: ./src/shared/errors.ts
var errors = __webpack_require__(8382);
;// CONCATENATED MODULE: ./src/run/read-proposals.ts
// What a preview is about: the event's pull request, those of a merge group, or the current branch.








/** Undefined where GitHub cannot be asked. */
async function readLive({ settings, github }, number) {
    return settings.token && settings.repository ? readOpenPull(await github(), number) : undefined;
}
/** GitHub lists a pull request's files. A clone has to compare. */
async function withFiles({ source, settings }, { pull, from, to }) {
    const files = source.name === 'git' ? await (0,local_clone/* filesBetween */.W4)(settings.workspace, from, to) : pull.files;
    return { pull: { ...pull, files }, from, to };
}
/** The event can be older than the title or the labels. A clone has only the commits that it names. */
async function upToDate(session, told) {
    const { source, settings } = session;
    const isAsked = source.name === 'github' || settings.isRerun || settings.preview.includes('comment');
    const live = isAsked ? await readLive(session, told.number) : undefined;
    if (!live)
        return told;
    const { files, issues, commits, updatedAt = '' } = live;
    const isNewer = settings.isRerun || updatedAt > (told.updatedAt ?? updatedAt);
    const headSha = source.name === 'git' ? told.headSha : live.headSha;
    const now = isNewer && { ...live, headSha, baseSha: told.baseSha, mergeSha: live.mergeSha ?? told.mergeSha };
    return now || { ...told, files, issues, commits };
}
/**
 * GitHub's trial merge shows best what the pull request does: a line that it adds below "Unreleased" lands in a release
 * that was made meanwhile. Without that merge, the branch is compared with where it last met its base.
 */
async function ofPull(session, known, reading) {
    const { source } = session;
    const withParents = (ref) => Promise.all(['', '^1', '^2'].map((parent) => source.commitAt(ref + parent)));
    const refs = [known.mergeSha, `refs/pull/${known.number}/merge`].filter(lists/* isDefined */.O9);
    const [pull, merges] = await Promise.all([reading, Promise.all(refs.map(withParents))]);
    const [merge, base] = merges.find(([own, , head]) => head?.sha === pull.headSha || (known.isMerged && own?.sha === known.mergeSha)) ?? [];
    if (merge && base)
        return withFiles(session, { pull, from: base.sha, to: merge.sha });
    const { headSha, baseSha } = pull;
    if (source.name === 'git' && !(await source.commitAt(headSha)))
        throw new errors/* InputError */.dz(`The clone lacks the commits of #${pull.number}. Use "source: github", which needs no checkout, or run: git fetch origin pull/${pull.number}/head`);
    const { commits = [] } = source.name === 'git' ? await source.commits(baseSha, headSha) : pull;
    return withFiles(session, { pull, from: lastMeeting(commits, headSha) ?? baseSha, to: headSha });
}
/** Labels are on GitHub alone, so it is asked with either source. */
async function ofGroup(session, group) {
    const { source, settings } = session;
    const { headSha, baseSha, last } = group;
    const [commits, lastPull] = await Promise.all([
        source.ancestors(headSha, 100, [baseSha]).then(graph/* bySha */.qP),
        last ? readLive(session, last) : undefined,
    ]);
    return Promise.all(queuedIn(group, commits, settings.repository).map(async (landing) => {
        const { number } = landing.pull;
        const live = number === last ? lastPull : await readLive(session, number);
        return withFiles(session, { ...landing, pull: { ...(live ?? landing.pull), ...group, isOpen: true } });
    }));
}
/** Of the default branch and its remote copies, the base is the one that leaves the fewest commits. */
async function ofBranch(session) {
    const { source, settings } = session;
    const { sha: headSha } = await (0,history_refs/* resolveRef */.q)(source, settings.to, 'to');
    const baseBranch = settings.from ?? (await source.defaultBranch());
    if (!baseBranch)
        throw new errors/* InputError */.dz('The default branch is unknown. Name the one to compare with in --from.');
    const remote = ['upstream', 'origin'].map((name) => source.commitAt(`refs/remotes/${name}/${baseBranch}`));
    const tips = (await Promise.all([...remote, (0,history_refs/* resolveRef */.q)(source, baseBranch, 'from')])).filter(lists/* isDefined */.O9);
    const measured = await Promise.all(tips.map(async ({ sha }) => ({ sha, ...(await source.commits(sha, headSha)) })));
    const [base] = measured.sort((a, b) => a.commits.length - b.commits.length);
    const lead = base && (0,find_changes/* leadingCommit */.kX)(base.commits);
    if (!lead)
        throw new errors/* InputError */.dz(`There is nothing to preview: ${baseBranch} has every commit of ${settings.branch ?? 'HEAD'}. Commit on a branch, or name another base in --from.`);
    const ends = { headSha, baseSha: base.sha, baseBranch };
    const pull = { ...asPull(lead, ends), number: settings.pullRequest ?? 0, branch: settings.branch };
    return withFiles(session, { pull, from: lastMeeting(base.commits, headSha) ?? base.sha, to: headSha });
}
async function ofInputs(session) {
    const { source, settings } = session;
    const { pullRequest: number, whereabouts } = settings;
    if (!number || (whereabouts && source.name === 'git'))
        return ofBranch(session);
    const live = await readLive(session, number);
    if (!live)
        throw new errors/* InputError */.dz(`Pull request #${number} was not found in ${settings.repository}. Check "pull-request".`);
    return ofPull(session, live, live);
}
/** The base is known before the proposals, so that its config can share their request. */
async function findProposals(session) {
    const { pull, group, pullRequest } = session.settings;
    if (group && !pullRequest)
        return { base: group, reading: ofGroup(session, group) };
    if (pull && pull.number === pullRequest)
        return { base: pull, reading: Promise.all([ofPull(session, pull, upToDate(session, pull))]) };
    const proposal = await ofInputs(session);
    return { base: proposal.pull, reading: Promise.resolve([proposal]) };
}

// EXTERNAL MODULE: ./src/run/read-request.ts + 2 modules
var read_request = __webpack_require__(5441);
;// CONCATENATED MODULE: ./src/run/preview.ts
// `preview`: the pipeline for work that is not merged yet, with the config and the style of its base.
//
// Reads that start together share a request to GitHub, so they come in four rounds:
// 1. the pull request, its comments, the config, the tags, and the folders where a changelog may be;
// 2. the previous release, the base's changelog and the configs of fragment tools;
// 3. the commits before that release, and the files that the pull request changes;
// 4. the changelog as those commits left it.
















/** The session of a run for the next release of the base, which publishes nothing. */
function atBase(session, { baseSha, baseBranch }) {
    const ends = { to: baseSha, from: undefined, version: undefined, isEndGiven: true, branch: undefined, baseBranch };
    return { ...session, settings: { ...session.settings, ...ends, publish: [] } };
}
/** The second round of reading. Until the previous release is known, the base's files are read as if there were none. */
async function readBaseFiles(session, { to, readTemplate }, config, proposals) {
    const early = { config, range: { to, family: '', releases: [], why: '' } };
    const [range, template, tools] = await Promise.all([
        (0,settings_range/* readRange */.q)(session, { to }, (0,profiles/* withProfile */.oO)(config)),
        readTemplate(),
        readTools(session, early),
        (0,changelog/* locateChangelog */.v)(session, early),
        ...proposals.map((proposal) => readFragmentsAhead(session, proposal)),
    ]);
    if (template)
        (0,render.inspectTemplate)(template);
    const request = { config, range, template };
    return { request, changelog: await (0,changelog/* locateChangelog */.v)(session, request), ...tools };
}
async function runPreview(given, reporter) {
    const { settings } = given;
    if (settings.publish.length > 0)
        reporter.warn('A preview publishes nothing, so "publish" has no effect. Give it a step of its own.');
    const source = settings.source === 'github' ? sparing(given.source, await given.github()) : given.source;
    const number = settings.preview.includes('comment') ? settings.pullRequest : undefined;
    const { base: ends, reading } = await findProposals({ ...given, source });
    const session = atBase({ ...given, source }, ends);
    const { list } = (0,read_files/* filesAt */.Tl)(source, ends.baseSha);
    const [proposals, choices, known] = await Promise.all([
        reading,
        (0,read_request/* readChoices */.B)(session),
        number ? given.github().then((github) => readOwnComments(github, number)) : [],
        // Only so that the source has these folders when the changelog is looked for.
        (0,find_changelog/* listChangelogs */.C)(list, { folders: [], project: (0,settings_settings/* repositoryName */.aR)(settings) }),
    ]);
    const config = { ...choices.config, ...(proposals[0]?.pull.number && { lacksLabels: false }) };
    const { request, changelog, setups, findInUse } = await readBaseFiles(session, choices, config, proposals);
    const unstyled = { request, changelog, style: { config: { ...config, file: changelog?.path ?? config.file } } };
    const [base] = await Promise.all([
        learnFromBase(session, request, changelog, findInUse),
        ...proposals.map((proposal) => source.name === 'github' && readProposalAhead(session, unstyled, proposal, setups)),
    ]);
    const each = await Promise.all(proposals.map((proposal) => previewOf(session, base, proposal)));
    const last = each.at(-1);
    if (!last)
        return reporter.info('The merge group has no commits.');
    const release = (0,arrange/* arrange */.N)({ ...last.contents, changes: each.flatMap(({ contents }) => contents.changes) });
    const composition = compositionOf(base, release);
    const result = { ...composition, notes: (0,held_back/* previewLines */.IE)(composition) };
    reporter.previewed({ each, result, isRequired: settings.preview.includes('require') });
    if (number && proposals[0]?.pull.isOpen)
        await keepComment(session, { number, preview: last, config, known });
}


/***/ })

};
