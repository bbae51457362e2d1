export const id = 543;
export const ids = [543];
export const modules = {

/***/ 624:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  IA: () => (/* binding */ classifyUnits),
  HH: () => (/* binding */ findUnits),
  kX: () => (/* binding */ leadingCommit),
  wW: () => (/* binding */ selectChanges)
});

// EXTERNAL MODULE: ./src/history/history.ts
var history_history = __webpack_require__(3328);
// EXTERNAL MODULE: ./src/text/kinds.ts
var kinds = __webpack_require__(8908);
// EXTERNAL MODULE: ./src/changes/change.ts
var changes_change = __webpack_require__(1193);
// EXTERNAL MODULE: ./src/changes/combine.ts
var combine = __webpack_require__(4768);
// EXTERNAL MODULE: ./src/changes/exclusion.ts
var changes_exclusion = __webpack_require__(7397);
// EXTERNAL MODULE: ./src/history/landings.ts
var landings = __webpack_require__(2310);
// EXTERNAL MODULE: ./src/history/promotions.ts
var promotions = __webpack_require__(3428);
// EXTERNAL MODULE: ./src/history/squashes.ts
var squashes = __webpack_require__(6575);
// EXTERNAL MODULE: ./src/text/verbs.ts
var verbs = __webpack_require__(5593);
// EXTERNAL MODULE: ./src/changes/kinds/housekeeping.ts
var housekeeping = __webpack_require__(6878);
// EXTERNAL MODULE: ./src/changes/revert-title.ts
var revert_title = __webpack_require__(6076);
// EXTERNAL MODULE: ./src/changes/subject.ts
var changes_subject = __webpack_require__(2057);
// EXTERNAL MODULE: ./src/changes/title.ts
var changes_title = __webpack_require__(9919);
// EXTERNAL MODULE: ./src/history/origins.ts
var history_origins = __webpack_require__(7783);
// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
;// CONCATENATED MODULE: ./src/changes/identity/backports.ts
// Which pull requests a commit or pull request is a copy of.



const mentionsBackport = (title) => (0,changes_subject/* bareSubject */.P6)(title).tagged || /^(?:back-?ports?|cherry[- ]?picks?)\b/i.test(title);
const isInRange = (pull, history) => history.shas.has(pull?.merge?.sha ?? '');
/** A number after a title may be an issue's or another repository's. It counts when that pull request says the same. */
function stackedOriginals(message, own, history) {
    const numbers = (0,history_origins/* stackedNumbers */.qK)(message).filter((number) => number !== own);
    if (numbers.length === 0 || (/^revert/i.test(message.subject) && numbers.length > 1))
        return [];
    const isCopy = mentionsBackport(message.subject) || (0,history_origins/* pickedShas */._H)(message.body).length > 0;
    return numbers.filter((number) => {
        const pull = history.pulls.get(number);
        const inSubject = message.subject.includes(`#${number})`);
        if (!pull)
            return !history.confirmed && inSubject && mentionsBackport(message.subject);
        const isAlike = [pull.title, pull.merge?.subject ?? ''].some((title) => (0,changes_subject/* areAlike */.xn)(title, message.subject));
        // Some projects end every commit of a rebased pull request with its number.
        const isSibling = own === undefined && isInRange(pull, history);
        return isAlike || (inSubject && (isCopy || isSibling));
    });
}
/** From git alone a number is believed; GitHub knows when it is no pull request's. */
const existing = (numbers, history) => numbers.filter((number) => !history.confirmed || history.pulls.has(number));
function commitOriginals(commit, pull, history) {
    const own = pull?.number;
    const sources = (0,history_origins/* pickedShas */._H)(commit.body);
    // From git alone, a branch commit's number may be known from nothing but that commit.
    const isHearsay = (number) => history.pulls.get(number)?.merge?.sha === commit.sha && !mentionsBackport(pull?.title ?? '') && sources.length === 0;
    const picked = sources.map((sha) => history.pullOf.get(sha)).filter(lists/* isDefined */.O9);
    const named = [
        ...existing([...(0,history_origins/* trailerNumbers */.c)(commit.body, history.repository), ...(0,history_origins/* pickedMerge */.N7)(commit, history.repository)], history),
        ...stackedOriginals(commit, own, history).filter((number) => !isHearsay(number)),
    ];
    // A squashed pull request that picked one commit among its own is no backport of it.
    const isCopy = (number) => own === undefined ||
        !/^\* /m.test(commit.body) ||
        mentionsBackport(commit.subject) ||
        (0,changes_subject/* areAlike */.xn)(history.pulls.get(number)?.title ?? '', commit.subject);
    return (0,lists/* unique */.Am)([...named, ...picked.filter(isCopy)]).filter((number) => number !== own);
}
function pullOriginals(pull, history) {
    const stated = existing((0,history_origins/* statedOriginals */.EG)(pull, history.repository), history);
    return [...stated, ...stackedOriginals({ subject: pull.title, body: '' }, pull.number, history)].filter((number) => number !== pull.number);
}
/** Follows backports of backports. The earliest pull request comes first. */
function withTheirOriginals(numbers, history) {
    const all = new Set(numbers);
    for (const number of all) {
        const pull = history.pulls.get(number);
        for (const original of pull ? pullOriginals(pull, history) : [])
            all.add(original);
    }
    return [...all].sort((a, b) => a - b);
}

// EXTERNAL MODULE: ./src/changes/identity/groups.ts + 1 modules
var groups = __webpack_require__(2868);
;// CONCATENATED MODULE: ./src/changes/identity/carried.ts
// Pull requests that have no commit of their own in the range: those inside a squashed promotion or a queue's batch.










const PROMOTION = { reason: 'promotion', detail: 'It squashes work that is listed on its own.' };
/** From git alone a number is believed. One that GitHub has no pull request for stays in the words. */
function toCarried(item, { author, files }, carrier, history) {
    const known = history.pulls.get(item.number ?? 0);
    if (history.confirmed && known)
        return { commits: [], pull: known };
    const words = history.confirmed && item.number && item.title
        ? { number: undefined, title: `${item.title} (#${item.number})` }
        : {};
    return { commits: [], carried: { ...item, ...words, author, files: carrier?.files ?? files } };
}
/** A feature whose parts were pull requests is still one feature, and a copy is known by the title that it copies. */
function isOwnWork(title, items, pull) {
    if ((0,promotions/* isFromIntegration */.R6)(pull))
        return false;
    if (mentionsBackport(title) || (0,revert_title/* parseRevert */.eF)(title))
        return true;
    const { kind, words } = (0,changes_title/* parseTitle */._x)(title);
    if ((0,promotions/* soundsPromoting */.mu)(title) || (0,promotions/* soundsPromoting */.mu)(words))
        return false;
    const isTask = kind ? kind !== 'internal' : (0,verbs/* leadingVerb */._u)(words) !== undefined;
    return isTask || items.some((item) => (0,changes_subject/* areAlike */.xn)(item.title, title));
}
/** The groups inside a squashed promotion, then the promotion itself. `landed` has the pull requests with commits here. */
function openSquash(group, landed, history) {
    const { commits, pull } = group;
    const [commit, another] = commits;
    if (!commit || another || group.leftOut)
        return [group];
    const files = pull?.files ?? commit.files;
    const items = (0,squashes/* promotedIn */.q)(commit, pull, history.repository);
    const isSquashedBranch = (0,promotions/* isFromIntegration */.R6)(pull) && !(0,groups/* isMerge */.F5)(commit) && (0,housekeeping/* changesProduct */.B)(files);
    const title = (0,changes_subject/* bareSubject */.P6)(pull?.title ?? commit.subject).subject;
    if (items.length === 0)
        return [{ ...group, hidesWork: isSquashedBranch && !/^(?:docs?|ci|tests?)\b/i.test(title) }];
    const fresh = items.filter(({ number }) => !number || !landed.has(number));
    // A release's pull request quotes the changelog. It changes no product code, and what it lists has landed already.
    const onlyQuotes = (files && !(0,housekeeping/* changesProduct */.B)(files)) || (fresh.length * 2 < items.length && !isSquashedBranch);
    if (onlyQuotes || isOwnWork(title, items, pull))
        return [group];
    const inside = fresh
        .map((item) => toCarried(item, commit, pull, history))
        .filter((each) => each.pull ?? each.carried?.title);
    return inside.length ? [...inside, { ...group, leftOut: PROMOTION }] : [group];
}
function openBatch(group, landed, history) {
    const merge = group.commits.at(-1);
    const inside = (0,landings/* queuedPulls */.kL)(merge)
        .filter(({ number }) => !landed.has(number))
        .map((named) => toCarried(named, { ...merge, author: named.author ?? merge.author }, undefined, history));
    if (inside.every((each) => each.pull ?? each.carried?.title))
        return [
            ...inside,
            { ...group, leftOut: { reason: 'promotion', detail: 'It merges pull requests that are listed on their own.' } },
        ];
    // The message does not say what they were, so the commits have to.
    return (0,groups/* dissolve */.a1)(group, { reason: 'merge-commit', detail: 'It only joins branches.' });
}
/** Puts a group for each carried pull request before the one that carries it. */
function withCarried(groups, history) {
    const landed = new Set(groups.map((group) => group.pull?.number));
    return groups.flatMap((group) => (group.isBatch ? openBatch : openSquash)(group, landed, history));
}

// EXTERNAL MODULE: ./src/text/citations.ts
var citations = __webpack_require__(3685);
;// CONCATENATED MODULE: ./src/changes/identity/reverts.ts
// A change and its revert cancel out; a revert of that revert brings the change back.









/** "This PR reverts #12 and #13" */
const BY_NUMBER = new RegExp(`^(?:This (?:PR |pull request |commit |change )?)?reverts? (?:PRs? |pull requests? )?(${citations/* CITATION_LIST */.p8})`, 'gim');
/** What follows "Revert" in "Revert commits 1a2b3c4 and #12". */
const ONLY_NUMBERS = new RegExp(String.raw `^(?:(?:PRs?|pull requests?|commits?|changes (?:from|in|of)) )?((?:${citations/* CITATION_LIST */.p8}|[\da-f]{7,40}\b(?:,? and |, | )?){1,50})`, 'i');
function claimOf(unit, repository) {
    const bodies = (0,lists/* unique */.Am)([unit.body, ...unit.commits.map((commit) => commit.body)]);
    const texts = bodies.filter((text) => /revert/i.test(text));
    const { verb = '', rest = '' } = (0,revert_title/* parseRevert */.eF)(unit.subject) ?? {};
    if ((!verb && texts.length === 0) ||
        /\bpartial(?:ly)? revert|\brevert\w* parts? of/i.test(`${unit.subject}\n${unit.body}`))
        return undefined;
    const listed = ONLY_NUMBERS.exec(rest.replace(/^(PR|pull request) (?=\d)/i, '$1 #'))?.[1] ?? '';
    const isUndo = !/^re-?(?:apply|land)/i.test(verb);
    const named = [
        ...((0,citations/* replaceMarks */.pL)(listed, (mark) => (mark.sha ? mark.text : '')).match(/[\da-f]{7,40}/gi) ?? []),
        ...texts.flatMap(history_origins/* revertedShas */.vr),
    ];
    const footer = (0,history_origins/* refsFooter */.cH)(verb && isUndo ? bodies.join('\n') : '');
    const shas = named.length ? named : footer.shas;
    const own = new Set(unit.commits.map((commit) => commit.sha.slice(0, 7)));
    // The number of the reverted pull request often stays at the end of the revert's subject.
    const inSubjects = verb ? [rest, ...unit.commits.map((commit) => commit.subject).filter(revert_title/* parseRevert */.eF)] : [];
    const stacked = inSubjects.flatMap((subject) => [...subject.matchAll(/\(#(\d+)\)/g)].map((match) => Number(match[1])));
    const stated = (0,citations/* numbersIn */.tf)([listed, ...texts.flatMap((text) => [...text.matchAll(BY_NUMBER)].map(([, list]) => list))].join(' '), repository);
    const requests = texts.flatMap((text) => text.match(/(?<=^This reverts merge request !)\d{1,9}/gm) ?? []).map(Number);
    const branch = /^revert-(\d+)-/.exec(unit.branch ?? '')?.[1];
    const titles = [(0,revert_title/* unquote */._n)(rest), ...[...rest.matchAll(/"([^"]+)"/g)].map(([, title = '']) => title)];
    return {
        shas: (0,lists/* unique */.Am)(shas).filter((sha) => !own.has(sha.slice(0, 7))),
        numbers: (0,lists/* unique */.Am)([...stated, ...requests, ...(isUndo ? stacked : []), ...(branch ? [Number(branch)] : [])]).filter((number) => !unit.pulls.includes(number)),
        stated: (0,lists/* unique */.Am)(stated).length,
        related: (0,citations/* numbersIn */.tf)(footer.list, repository),
        titles: verb ? titles.map((title) => `${isUndo ? '' : 'revert '}${(0,changes_subject/* bareSubject */.P6)(title).subject}`) : [],
        isPure: Boolean(verb) || (/^(?:This )?reverts? /i.test(unit.body) && (0,changes_title/* parseTitle */._x)(unit.subject).kind !== 'added'),
    };
}
const titleKey = (title) => `title ${(0,changes_subject/* comparable */.Zm)(title.replace(/\(#\d+\)/g, ''))}`;
function keysOf(unit) {
    const titles = [
        unit.subject,
        (0,changes_title/* parseTitle */._x)(unit.subject).words,
        ...(unit.commits.length === 1 ? unit.commits.map((commit) => (0,changes_subject/* bareSubject */.P6)(commit.subject).subject) : []),
    ];
    return (0,lists/* unique */.Am)([
        ...unit.pulls.map((number) => `#${number}`),
        ...unit.commits.flatMap(history_origins/* shasOf */.Bj).map((sha) => sha.slice(0, 7)),
        ...titles.map(titleKey),
    ]);
}
/** "fixup! Add tabs", "Address review comments", "Fix lint" */
const FOLLOW_UP = /^(?:fixup|squash|amend)!|^(?:\w+ ){0,2}(?:review|feedback|typos?|lint|formatting|changelog|tests?)(?: comments)?\.?$/i;
function isUpkeep({ subject }) {
    const { kind } = (0,changes_title/* parseTitle */._x)(subject);
    return FOLLOW_UP.test(subject) || (kind !== undefined && !(0,kinds/* isUserFacing */.Q)(kind));
}
const isAmong = (commit, shas) => (0,history_origins/* shasOf */.Bj)(commit).some((own) => shas.some((sha) => (0,history_origins/* isSameSha */.bK)(own, sha)));
/** Whether the SHAs undo what the unit announces, and not just one of its several pieces of work. */
function coversWhole(unit, shas) {
    const isNamed = unit.commits.map((commit) => isAmong(commit, shas));
    if ((0,groups/* isWhole */.wP)(unit, isNamed))
        return true;
    const undone = unit.commits.filter((commit, index) => isNamed[index] && !(0,groups/* isMerge */.F5)(commit));
    const left = unit.commits.filter((commit, index) => !isNamed[index] && !(0,groups/* isMerge */.F5)(commit));
    const wordsOf = (subject) => titleKey((0,changes_title/* parseTitle */._x)(subject).words);
    if (undone.some(({ subject }) => wordsOf(subject) === wordsOf(unit.subject)))
        return !left.some(({ subject }) => (0,changes_title/* parseTitle */._x)(subject).kind === 'added');
    return !undone.every(isUpkeep) && left.every(isUpkeep);
}
/** The earlier units that a revert undoes, and whether it also undoes something that is not among them. */
function targetsOf(revert, claim, earlier, history, undoneShas) {
    const bySha = claim.shas.map((sha) => {
        const touched = earlier(sha.slice(0, 7));
        // A commit outside the range may be the original of a backport inside it.
        return touched.length
            ? touched.filter((unit) => coversWhole(unit, [...claim.shas, ...undoneShas]))
            : earlier(`#${history.pullOf.get(sha)}`);
    });
    const byNumber = claim.numbers.map((number) => earlier(`#${number}`));
    // Git's own words are exact. The number beside them may be the whole pull request's, when one commit was reverted.
    const isPartial = claim.shas.some((sha, index) => earlier(sha.slice(0, 7)).length > 0 && bySha[index]?.length === 0);
    const exact = (0,lists/* unique */.Am)([...bySha, ...(isPartial ? [] : byNumber)].flat());
    const named = claim.shas.length > 1 ? bySha : byNumber;
    const reachesBack = (claim.shas.length > 1 || claim.stated > 1) && named.some((units) => units.length === 0);
    if (exact.length > 0 || isPartial)
        return { targets: exact, reachesBack };
    // It names something that is not in the range, so a namesake is a different change, unless one of them is a copy.
    const namesAnother = claim.numbers.length > 0 || claim.shas.some((sha) => history.revertedElsewhere.has(sha));
    const namesakes = (0,lists/* unique */.Am)(claim.titles.flatMap((title) => earlier(titleKey(title)).slice(-1)));
    const related = (0,lists/* unique */.Am)(claim.related.flatMap((number) => earlier(`#${number}`)));
    if (!namesAnother && related.length > 0 && namesakes.every((unit) => related.includes(unit)))
        return {
            targets: related,
            reachesBack: claim.related.some((number) => history.pulls.has(number) && !earlier(`#${number}`).length),
        };
    return { targets: namesakes.filter((unit) => !namesAnother || unit.isBackport || revert.isBackport), reachesBack };
}
function cancelReverts(units, history) {
    const claims = new Map(units.filter(changes_change/* isListed */.yy).flatMap((unit) => {
        const claim = claimOf(unit, history.repository);
        return claim ? [[unit, claim]] : [];
    }));
    if (claims.size === 0)
        return;
    const index = (0,lists/* indexBy */.wQ)(units, keysOf);
    const position = new Map(units.map((unit, at) => [unit, at]));
    // `git revert` of several commits makes a revert for each.
    const named = [...claims.values()].flatMap(({ shas }) => shas);
    const undoneShas = [...claims].flatMap(([revert, { shas }]) => (coversWhole(revert, named) ? [] : shas));
    const undone = new Set();
    // Newest first: a revert that has itself been reverted undoes nothing.
    for (const [revert, claim] of [...claims].reverse()) {
        if (!(0,changes_change/* isListed */.yy)(revert))
            continue;
        // `Revert "Revert "A (#1)""` names #1 too, but undoes only the revert.
        const restores = (0,revert_title/* revertedSubject */.KL)(revert.subject)?.restores;
        const earlier = (key) => (index.get(key) ?? []).filter((unit) => (position.get(unit) ?? 0) < (position.get(revert) ?? 0) && (!restores || claims.has(unit)));
        const { targets, reachesBack } = targetsOf(revert, claim, earlier, history, undoneShas);
        const live = targets.filter((target) => (0,changes_change/* isListed */.yy)(target) || undone.has(target));
        for (const target of live)
            target.leftOut = { reason: 'reverted', detail: `${(0,changes_change/* nameOf */.Vb)(revert)} reverts it.` };
        for (const target of live)
            if (target.commits.length > 1)
                undone.add(target);
        const undoesShipped = reachesBack || targets.some((target) => target.leftOut?.reason === 'already-shipped');
        if (claim.isPure && live.length > 0 && !undoesShipped) {
            revert.leftOut = {
                reason: 'reverted',
                detail: `It reverts ${live.map(changes_change/* nameOf */.Vb).join(', ')}, which no release has had.`,
            };
        }
    }
}

// EXTERNAL MODULE: ./src/history/graph.ts
var graph = __webpack_require__(7132);
// EXTERNAL MODULE: ./src/changes/roles.ts
var roles = __webpack_require__(8256);
;// CONCATENATED MODULE: ./src/changes/identity/shipped.ts
// Leaves out what the previous release already carried on its own branch.











const shipped_short = (sha) => sha.slice(0, 7);
/** A rebase and a cherry-pick keep all three, so together they name a commit as well as its SHA does. */
const authorship = ({ author, authoredAt, subject }) => `${author.email} ${authoredAt} ${subject}`;
function sharesCommit(unit, shipped) {
    const copyOf = (sha) => shipped.get(shipped_short(sha))?.find((other) => other.commits.flatMap(history_origins/* shasOf */.Bj).some((theirs) => (0,history_origins/* isSameSha */.bK)(sha, theirs)));
    const copies = unit.commits.map((commit) => (0,history_origins/* shasOf */.Bj)(commit).map(copyOf).find(Boolean) ?? shipped.get(authorship(commit))?.[0]);
    return (0,groups/* isWhole */.wP)(unit, copies.map(Boolean)) ? copies.find(Boolean) : undefined;
}
/** The commits of the range that a shipped pull request had on its branch when it was squashed or rebased. */
function promotedCommits(history) {
    const known = (0,graph/* bySha */.qP)(history.commits);
    const pulls = history.shipped.flatMap((commit) => history.pulls.get(history.pullOf.get(commit.sha) ?? 0) ?? []);
    return new Map((0,lists/* unique */.Am)(pulls)
        .filter((pull) => !isInRange(pull, history))
        .flatMap(({ headSha = '', number }) => [...(0,graph/* ancestorsOf */.Gw)(headSha, known)].map((sha) => [sha, number])));
}
/** An equal title proves little: the shorter or the more common it is, the more else must agree. */
function corroboration(unit, other, isRepeated) {
    const [ours, theirs] = [unit.commits[0], other.commits[0]];
    // What a squash lists has no author or files of its own, and its number, if any, has been compared already.
    if (!ours || !theirs)
        return unit.pulls.length && other.pulls.length ? undefined : 'a squash lists it';
    const sameAuthor = ours.author.email === theirs.author.email;
    const files = unit.files?.filter((file) => (0,roles/* roleOf */.kp)(file) !== 'changelog') ?? [];
    const sameFiles = files.length > 0 && files.every((file) => other.files?.includes(file));
    const marked = unit.isBackport || other.isBackport;
    if (sameAuthor && ours.authoredAt === theirs.authoredAt)
        return 'author and date';
    if (isRepeated)
        return undefined;
    if ((0,changes_subject/* comparable */.Zm)(unit.subject).split(' ').length < 4)
        return sameFiles && marked ? 'files, and one of them is marked as a backport' : undefined;
    if (marked)
        return 'one of them is marked as a backport';
    if (sameFiles)
        return 'files';
    return sameAuthor && !(unit.files && other.files) ? 'author' : undefined;
}
/** A hotfix that is also merged into develop, or main merged back: the branch that it joins was released already. */
function bringsNothingNew({ commits }, history) {
    const sides = commits.flatMap((commit) => commit.parents.slice(1));
    const isOwn = (sha) => commits.some((commit) => commit.sha === sha);
    return sides.length > 0 && commits.every(groups/* isMerge */.F5) && sides.every((sha) => isOwn(sha) || !history.shas.has(sha));
}
/** Whatever else a squash is, a line with the number and the title of a pull request means that it had that one. */
function markListed(units, shipped, repository) {
    const keyOf = (number, title) => `${number} ${(0,changes_subject/* comparable */.Zm)(title)}`;
    const carriers = (0,lists/* indexBy */.wQ)(shipped, (unit) => ((0,housekeeping/* changesProduct */.B)(unit.files) && !(0,revert_title/* parseRevert */.eF)(unit.subject) ? unit.commits : [])
        .flatMap((commit) => (0,squashes/* squashedIn */.W)(commit.body, repository))
        .flatMap(({ number, title }) => (number ? keyOf(number, title) : [])));
    for (const unit of carriers.size ? units.filter(changes_change/* isListed */.yy) : []) {
        const [carrier] = carriers.get(keyOf(unit.pulls[0], unit.subject)) ?? [];
        if (carrier)
            unit.leftOut = { reason: 'already-shipped', detail: `The previous release has it as part of ${(0,changes_change/* nameOf */.Vb)(carrier)}.` };
    }
}
function markShipped(units, shippedUnits, history) {
    for (const unit of units.filter((each) => (0,changes_change/* isListed */.yy)(each) && bringsNothingNew(each, history)))
        unit.leftOut = { reason: 'already-shipped', detail: 'It merges only what the previous release has.' };
    if (shippedUnits.length === 0)
        return;
    const shipped = shippedUnits.filter(changes_change/* isListed */.yy);
    const byIdentity = (0,lists/* indexBy */.wQ)(shipped, changes_change/* identitiesOf */.UI);
    const byCommit = (0,lists/* indexBy */.wQ)(shipped, (unit) => unit.commits.flatMap((commit) => [...(0,history_origins/* shasOf */.Bj)(commit).map(shipped_short), authorship(commit)]));
    const matched = new Set();
    const mark = (unit, copy, evidence) => {
        const name = copy.pulls.length ? `#${copy.pulls.at(-1)}` : (0,changes_change/* nameOf */.Vb)(copy);
        unit.leftOut = { reason: 'already-shipped', detail: `The previous release has it as ${name}: ${evidence}.` };
        matched.add(copy);
    };
    for (const unit of units.filter(changes_change/* isListed */.yy)) {
        const numbered = (0,changes_change/* identitiesOf */.UI)(unit).flatMap((identity) => byIdentity.get(identity) ?? [])[0];
        const copy = numbered ?? sharesCommit(unit, byCommit);
        if (copy)
            mark(unit, copy, numbered ? 'the same pull request' : 'a cherry-pick');
    }
    const promoted = promotedCommits(history);
    for (const unit of units.filter(changes_change/* isListed */.yy)) {
        const number = promoted.get((0,changes_change/* tipOf */.nM)(unit));
        if (number)
            unit.leftOut = { reason: 'already-shipped', detail: `The previous release has it as part of #${number}.` };
    }
    markListed(units, shipped, history.repository);
    const titleOf = (unit) => (0,changes_subject/* comparable */.Zm)(unit.subject);
    const unmatched = (0,lists/* groupBy */.$z)(shipped.filter((unit) => !matched.has(unit)), titleOf);
    for (const [title, namesakes] of (0,lists/* groupBy */.$z)(units.filter(changes_change/* isListed */.yy), titleOf)) {
        const copies = unmatched.get(title) ?? [];
        for (const unit of namesakes) {
            for (const copy of copies) {
                const evidence = (0,changes_change/* isListed */.yy)(unit) && !matched.has(copy) && corroboration(unit, copy, namesakes.length + copies.length > 2);
                if (!evidence)
                    continue;
                mark(unit, copy, `the same title and ${evidence}`);
                unit.notes.push({
                    decision: 'Left out as already shipped',
                    isAboutLeavingOut: true,
                    why: `It matches ${(0,changes_change/* nameOf */.Vb)(copy)} by title, not by number`,
                    alternative: 'List it',
                });
            }
        }
    }
}

// EXTERNAL MODULE: ./src/history/messages.ts
var messages = __webpack_require__(9254);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
;// CONCATENATED MODULE: ./src/changes/cut-title.ts
// GitHub cuts a long subject when it makes a pull request's title of it, and starts the description with the rest.



const CUT = /(?:…|\.{3})$/;
/** A squash wraps the description, and so may break the rest into lines. */
const REST = /^(?:…|\.{3})((?:[^\n]{40,80}\n(?=[a-z])){0,5}[^\n]{1,500})\s*/;
const TEMPLATE_COMMENT = /^<!--[^>]{0,2000}-->\s*/;
/** The whole title, from the description or from one of the `subjects` that it may have been made of. */
function rejoin(title, body, subjects) {
    if (!CUT.test(title))
        return { title, body };
    const start = title.replace(CUT, '');
    const written = body.replace(TEMPLATE_COMMENT, '');
    const [taken, rest] = REST.exec(written) ?? [];
    if (taken)
        return { title: (0,changes_subject/* bareSubject */.P6)((0,shared_text/* oneLine */.TN)(start + rest)).subject, body: written.slice(taken.length) };
    const [firstLine = ''] = body.split('\n', 1);
    const isWhole = (line) => line.startsWith(start) && line.length > title.length && !line.includes('…');
    if (isWhole(firstLine))
        return { title: (0,changes_subject/* bareSubject */.P6)((0,messages/* boundedTitle */.eq)(firstLine)).subject, body: body.slice(firstLine.length).trim() };
    return { title: subjects.map((subject) => (0,changes_subject/* bareSubject */.P6)(subject).subject).find(isWhole) ?? title, body };
}

// EXTERNAL MODULE: ./src/changes/identity/merge-title.ts
var merge_title = __webpack_require__(9327);
;// CONCATENATED MODULE: ./src/changes/identity/units.ts
// Describes each group of commits: by its original where it is a backport, else by its own pull request or commit.








const personKey = (person) => (person.login ?? person.email ?? person.name).toLowerCase();
const subjectOf = (commit) => commit && (0,merge_title/* isFromAdvisory */.sm)(commit) ? (0,merge_title/* titleOfAdvisoryFix */.Mu)(commit) : commit?.subject;
/** A merge that gives no title leaves the branch's name, and a branch's only commit says more. */
function ownWordsOf({ commits, pull, title }) {
    const [only, another] = commits.filter((commit) => !(0,groups/* isMerge */.F5)(commit));
    const isUntitled = !pull?.title || (pull.title === pull.branch && !another);
    const written = title ?? (isUntitled ? subjectOf(only ?? commits.at(-1)) : pull.title) ?? '';
    const { subject, tagged } = (0,changes_subject/* bareSubject */.P6)(written);
    const body = pull?.body || (commits.length === 1 && !title ? (commits[0]?.body ?? '') : '');
    const subjects = commits.flatMap((commit) => [commit.subject, ...(commit.body.match(/(?<=^\* ).*/gm) ?? [])]);
    const whole = rejoin(subject, body, subjects);
    return { subject: whole.title, tagged, body: whole.body };
}
function describeCarried({ number, title, body, author, files }) {
    const pulls = number ? [number] : [];
    const subject = number ? (0,changes_subject/* bareSubject */.P6)(title).subject : title;
    return {
        commits: [],
        pulls,
        subject,
        body,
        labels: [],
        issues: [],
        authors: [author],
        files,
        isBackport: false,
        notes: [],
    };
}
function describe(group, originals, history) {
    const { commits, pull, leftOut, hidesWork } = group;
    const last = commits.at(-1);
    const known = originals.map((number) => history.pulls.get(number)).filter(lists/* isDefined */.O9);
    const own = ownWordsOf(group);
    // Several unrelated originals in one commit make one entry, which tells them all.
    const isBatch = known.some((other) => !(0,changes_subject/* areAlike */.xn)(other.title, known[0]?.title ?? '') && !mentionsBackport(other.title));
    const isSibling = !pull && isInRange(known[0], history);
    const original = isBatch || isSibling ? undefined : known[0];
    const lead = original ?? pull;
    const work = commits.filter((commit) => !(0,groups/* isMerge */.F5)(commit));
    // A pull request's author stands for the commit that squashed it, whatever address that has.
    const committers = lead && (original || commits.length === 1) ? [] : work.map((commit) => commit.author);
    const author = lead?.author ?? (work[0] ?? last)?.author;
    const wordsOfPull = (each) => ownWordsOf({ commits: [], pull: each });
    const body = (original && wordsOfPull(original).body) || own.body;
    return {
        commits,
        pulls: (0,lists/* unique */.Am)([...originals, pull?.number].filter(lists/* isDefined */.O9)),
        foreignPull: (0,history_origins/* foreignTrailer */.Yo)(last?.body ?? '', history.repository),
        subject: isBatch || original
            ? (0,lists/* unique */.Am)((isBatch ? known : known.slice(0, 1)).map((each) => wordsOfPull(each).subject)).join('; ')
            : own.subject,
        body: (0,messages/* withoutOwnNotes */._x)(body),
        labels: (0,lists/* unique */.Am)([...known, pull].flatMap((each) => each?.labels ?? [])),
        issues: (0,lists/* uniqueBy */.pD)([...known, pull].flatMap((each) => each?.issues ?? []), (issue) => issue.number),
        branch: lead?.branch,
        authors: (0,lists/* uniqueBy */.pD)([author, ...committers, ...commits.flatMap((commit) => commit.coAuthors)].filter(lists/* isDefined */.O9), personKey),
        files: pull?.files ?? original?.files ?? last?.files,
        isBackport: own.tagged || originals.length > 0 || (0,history_origins/* pickedShas */._H)(last?.body ?? '').length > 0,
        hidesWork,
        leftOut,
        notes: [],
    };
}
/** Whether the commits are mostly copies, so that the pull request is only their vehicle. */
function isVehicle({ commits, pull }, copies) {
    return mentionsBackport(pull?.title ?? '') || copies * 2 > commits.filter((commit) => !(0,groups/* isMerge */.F5)(commit)).length;
}
/** One unit for the group, or several where it is a batch of backports. */
function toUnits(group, history) {
    const { commits, pull } = group;
    if (group.carried)
        return [describeCarried(group.carried)];
    if (group.leftOut)
        return [describe(group, [], history)];
    const perCommit = commits.map((commit) => ((0,groups/* isMerge */.F5)(commit) ? [] : commitOriginals(commit, pull, history)));
    const origins = commits.flatMap((commit, index) => perCommit[index]?.[0] ?? (0,history_origins/* foreignTrailer */.Yo)(commit.body, history.repository) ?? []);
    const carriesCopies = origins.length > 0 && (commits.length === 1 || isVehicle(group, origins.length));
    if (carriesCopies && (0,lists/* unique */.Am)(origins).length > 1) {
        const parts = (0,groups/* dissolve */.a1)(group, {
            reason: 'batch-backport',
            detail: 'It carries backports that are listed on their own.',
        });
        return parts.flatMap((part) => toUnits(part, history));
    }
    const originals = [...(carriesCopies ? perCommit.flat() : []), ...(pull ? pullOriginals(pull, history) : [])];
    return [
        describe(group, withTheirOriginals(originals, history).filter((number) => number !== pull?.number), history),
    ];
}

// EXTERNAL MODULE: ./src/changes/kinds/classify.ts + 1 modules
var classify = __webpack_require__(2972);
;// CONCATENATED MODULE: ./src/changes/find-changes.ts











const unitsOf = (commits, history) => withCarried((0,groups/* groupCommits */.GF)(commits, history), history).flatMap((group) => toUnits(group, history));
function leaveOut(change, config, untouched) {
    const leftOut = ((0,changes_change/* countsForRelease */.JM)(change) && (0,changes_exclusion/* outsidePaths */.Qz)(change, config.paths, untouched)) || change.leftOut;
    // Doubts about its kind do not matter to a change that is gone for another reason.
    if (leftOut)
        return { ...change, leftOut, notes: change.notes.filter((note) => note.isAboutLeavingOut) };
    const exclusion = (0,changes_exclusion/* excluded */.t7)(change, config);
    if (!exclusion) {
        const hiding = (0,changes_exclusion/* hidden */.R)(change, config);
        return hiding ? { ...change, leftOut: hiding } : change;
    }
    const decision = `Left out, though it is ${change.breaking ? 'breaking' : 'a security fix'}`;
    const notes = (0,changes_change/* isGrave */.IE)(change) ? [{ decision, why: exclusion.detail, alternative: 'List it' }] : [];
    return { ...change, leftOut: exclusion, notes };
}
const classifyUnits = (units, config) => (0,combine/* joinSamePull */.IT)(units.map((unit) => (0,classify/* classify */.L)(unit, config)));
/** Marks what the config does not want. */
const selectChanges = (changes, config, untouched = new Set()) => changes.map((change) => leaveOut(change, config, untouched));
/** Puts every commit of the range into exactly one unit, and marks those that shipped before or were undone. */
function findUnits(history) {
    const shipped = unitsOf(history.shipped, history);
    cancelReverts(shipped, history);
    const units = unitsOf(history.commits, history);
    markShipped(units, shipped, history);
    cancelReverts(units, history);
    return units;
}
/** The commit that tells best what a branch is for: the first that users would notice. */
function leadingCommit(commits) {
    const units = findUnits((0,history_history/* historyOf */.om)(commits));
    const changes = units.filter(({ leftOut }) => !leftOut).map((unit) => (0,classify/* classify */.L)(unit, {}));
    const forUsers = changes.filter(({ kind }) => (0,kinds/* isUserFacing */.Q)(kind));
    return (forUsers.find(({ rule }) => rule !== 'undecided') ?? forUsers[0] ?? changes[0])?.commits[0] ?? commits[0];
}


/***/ }),

/***/ 2868:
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

/** "Merge branch 'main' of ../tool", "Add 'tool/' from commit '1a2b3c4'" */
const BY_GIT = /^(?:Merge (?:(?:remote-tracking )?branch|commit|tag) '|Merge (?:https?:|git@|\.\.?\/)|Add '.*' from commit)/;
/** Git's own words for such a merge hold only hashes and branch names. */
function importTitle(merge, imported) {
    const last = imported.at(-1);
    const folder = (0,history_imports/* subtreeFolder */.Ni)(merge) ?? (last && (0,history_imports/* subtreeFolder */.Ni)(last));
    if (!BY_GIT.test(merge.subject))
        return merge.subject;
    if (folder)
        return `${last?.parents.length && last.subject.startsWith('Squashed ') ? 'Update' : 'Import'} \`${folder}/\` from its own repository`;
    const name = /(?: of |^Merge (?=https?:|git@|\.))\S*?([\w.-]+?)(?:\.git)?(?: |$)/.exec(merge.subject) ??
        /(?:branch|tag) '([^']+)'/.exec(merge.subject);
    return `Import the history of ${name ? `\`${name[1]}\`` : 'another repository'}`;
}

// EXTERNAL MODULE: ./src/changes/identity/merge-title.ts
var merge_title = __webpack_require__(9327);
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
        const ofSamePull = history.confirmed ? numbered.get(pull?.number ?? 0) : undefined;
        const known = isOuters ? outer : ofSamePull;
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
                (0,merge_title/* titleOfMerge */.cL)(merge, carried.flatMap((other) => other.commits));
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

/***/ 4207:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ contentOf),
/* harmony export */   ef: () => (/* binding */ headingName),
/* harmony export */   hB: () => (/* binding */ readEntry),
/* harmony export */   hG: () => (/* binding */ under),
/* harmony export */   hV: () => (/* binding */ ownMarks),
/* harmony export */   s9: () => (/* binding */ entriesIn)
/* harmony export */ });
/* harmony import */ var _shared_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7193);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(192);
/* harmony import */ var _shared_patterns_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4170);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4646);
/* harmony import */ var _text_citations_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3685);
/* harmony import */ var _text_framing_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(645);
/* harmony import */ var _text_from_rst_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8919);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6590);
/* harmony import */ var _text_scan_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6622);
/* harmony import */ var _text_verbs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5593);
/* harmony import */ var _meaning_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6292);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8736);
// The entries of a changelog's section, each taken apart.












const TAGS = [
    // `[FEATURE] `, `**(fix):** `
    /^(?<bold>\*{0,2}|_{0,2})[[(](?<name>[\w /&-]{2,40})[\])]:?\k<bold>:? +/,
    // `Fixed: `, `**feat(ui)!:** `, `Security - `
    /^(?<bold>\*{0,2}|_{0,2})(?<name>[\w /&-]{2,40}?)(?:\((?<scope>[^()]{1,40})\))?(?<bang>!?)(?::\k<bold>|\k<bold>:| [-–—]) +/,
    // `**Added** `
    /^(?<bold>\*\*|__)(?<name>[\w /&-]{2,40}?)[.!]?\k<bold> (?:[-–—] )?/,
];
/** `✨ `, `:sparkles: ` */
const EMOJI = /^(?:\p{Extended_Pictographic}\ufe0f?|:[a-z_]{2,30}:(?= )) ?/u;
const BREAKING_WORDS = '(?:potential(?:ly)? |minor )?(?:breaking|bc[ -]break|backwards?[ -]incompatible)(?: changes?)?';
/** `**Breaking:** `, `[BC break] `, `Breaking change: ` */
const BREAKING_MARK = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_9__/* .anyOf */ .EB)([
    String.raw `(?:\*{1,2}|_{1,2})[[(]?${BREAKING_WORDS}[:.!\])]{0,2}(?:\*{1,2}|_{1,2}):? ?`,
    String.raw `[[(]${BREAKING_WORDS}[\])]:? ?|(?<=^|[.:] )${BREAKING_WORDS}[:!] ?`,
]);
/** "BREAKING", "this is technically a breaking change" */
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
    const isVerb = /^(?:Added|Changed|Deprecated|Fixed|Removed)$/.test(name) && /^[`\p{Ll}]/u.test(rest) && !(0,_text_verbs_js__WEBPACK_IMPORTED_MODULE_6__/* .leadingVerb */ ._u)(rest);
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
const withoutThanks = (words) => words.replace(/^Thanks \S{1,200}! - /, '');
function blocksIn(text, dialect) {
    const lines = text.split('\n');
    const blocks = [];
    for (const piece of (0,_text_scan_js__WEBPACK_IMPORTED_MODULE_5__/* .scan */ .SQ)(lines, dialect)) {
        const last = blocks.at(-1);
        // A table or a quote is scanned row by row.
        if (piece.type === 'other' && last?.type === 'other' && last.end === piece.start)
            last.end = piece.end;
        else if (piece.type !== 'comment')
            blocks.push({ ...piece });
    }
    // A literal block is scanned with the paragraph that announces it.
    return blocks.flatMap((piece) => {
        const block = (0,_text_scan_js__WEBPACK_IMPORTED_MODULE_5__/* .textOf */ .b6)(piece, lines);
        return piece.type === 'paragraph' ? block.split(/(?<=::)\n\s*\n(.*)/s, 2) : [block];
    });
}
/** Code, a directive, a quote, a table or a heading, whose lines must stay as they are. */
const LAID_OUT = /^\s*(?:```|~~~|\.\. |[>|]| {2})|\n *[|+=:-][ |+=:-]{4,}(?:\n|$)|::$/;
/** The item's content, as if it stood at the margin. */
function contentOf(item) {
    const [first = '', ...rest] = item.replace(/^[ \u00a0]+/gm, _text_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .withPlainSpaces */ .um).split('\n');
    // Below "::" in reStructuredText, deeper indentation is what makes code.
    const isIndented = !/::$|^\S+ +\.\. /.test(first) && rest.every((line) => !line.trim() || /^\s/.test(line));
    const others = rest.join('\n');
    const margin = new RegExp(`^ {1,${Math.max(2, _text_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .BULLET */ .zl.exec(first)?.[0].length ?? 0)}}`, 'gm');
    return `${first.replace(_text_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .BULLET */ .zl, '')}\n${isIndented ? (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_10__/* .dedent */ .TW)(others) : others.replace(margin, '')}`.trim();
}
const joinBlocks = (blocks) => blocks.reduce((text, block, index) => text + (_text_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .BULLET */ .zl.test(block) && _text_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .BULLET */ .zl.test(blocks[index - 1] ?? '') ? '\n' : '\n\n') + block, '');
/** Reads a list item's content, or a fragment's text. */
function readEntry(content, dialect) {
    const toMarkdown = (text) => (dialect === 'rst' ? (0,_text_from_rst_js__WEBPACK_IMPORTED_MODULE_3__/* .rstToMarkdown */ .C)(text) : (0,_text_from_rst_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutRoles */ .e)(text));
    const isSimple = !/\n\s*(?:\n|[-*+>]\s|\||```|~~~|\d+[.)] |<!--)/.test(content);
    const [first = '', ...others] = isSimple ? [content] : blocksIn(content, dialect);
    const outer = readTag((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_10__/* .oneLine */ .TN)(first).slice(0, _shared_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.entryCharacters));
    const framed = (0,_text_framing_js__WEBPACK_IMPORTED_MODULE_2__/* .frame */ .G)(outer.words);
    const tagged = outer.tag ? { ...outer, words: framed.words } : readTag(withoutThanks(framed.words));
    const citations = [...framed.citations];
    const details = others.map((block) => {
        if (LAID_OUT.test(block) || block.length > _shared_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.entryCharacters)
            return block;
        const inner = (0,_text_framing_js__WEBPACK_IMPORTED_MODULE_2__/* .frame */ .G)((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_10__/* .oneLine */ .TN)(block).replace(_text_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .BULLET */ .zl, ''));
        citations.push(...inner.citations);
        // A citation on a line of its own, or at the end of the last paragraph, is the entry's.
        if (inner.citations.length === 0 || (_text_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .BULLET */ .zl.test(block) && inner.words))
            return block;
        return inner.words && `${inner.words}.`;
    });
    const opensCode = dialect === 'rst' && first.endsWith('::') && /^\s/.test(details[0] ?? '');
    const more = toMarkdown(`${opensCode ? '::' : ''}${joinBlocks(details.filter(Boolean))}`);
    return {
        ...tagged,
        words: (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_10__/* .oneLine */ .TN)(toMarkdown(tagged.words.replace(BREAKING_MARK, '').replace(/ ?::$/, ':'))),
        details: (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_10__/* .clip */ .$Q)(more.trim(), _shared_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.entryCharacters * 2) || undefined,
        breaking: tagged.breaking || BREAKING_MARK.test(content.slice(0, 4000)) || SAYS_BREAKING.test(content.slice(0, 4000)),
        citations,
        mentions: framed.mentions,
        framed,
    };
}
/** An item that only names a component stands for the items nested in it. */
function readItem(item, dialect, depth = 0) {
    const content = contentOf(item);
    const [first = '', ...nested] = /\n\s*[-*+]\s/.test(content) ? blocksIn(content, dialect) : [];
    const name = first.replace(/^(\*\*|__)(.*?):?\1/, '$2').replace(/:$/, '');
    const isGroup = depth < _shared_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.listDepth &&
        nested.length > 0 &&
        nested.every((block) => _text_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .BULLET */ .zl.test(block)) &&
        /^[^\s#[]+(?: [^\s#[]+){0,2}$/.test(name) &&
        !(0,_text_verbs_js__WEBPACK_IMPORTED_MODULE_6__/* .leadingVerb */ ._u)(name)?.rest;
    if (!isGroup)
        return [readEntry(content, dialect)];
    const meaning = (0,_meaning_js__WEBPACK_IMPORTED_MODULE_7__/* .meaningOfTag */ .Nd)(name);
    return nested.flatMap((block) => readItem(block, dialect, depth + 1).map((entry) => meaning ? under(entry, [name]) : { ...entry, scope: entry.scope ?? name.replaceAll('`', '') }));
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
const itemReader = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_11__/* .memoize */ .Bj)((dialect) => (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_11__/* .memoizeRecent */ .EN)(5000, (item) => readItem(item, dialect).filter(({ words }) => /[\p{L}\p{N}]{2}/u.test(words) && !_parse_js__WEBPACK_IMPORTED_MODULE_8__/* .PLACEHOLDER */ .Kx.test(words))));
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
        return itemReader(dialect)((0,_text_scan_js__WEBPACK_IMPORTED_MODULE_5__/* .textOf */ .b6)(piece, lines)).map((entry) => Object.assign(under(entry, names), place));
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
    return ({ home }) => (0,_text_citations_js__WEBPACK_IMPORTED_MODULE_1__/* .isOurs */ .MU)(home, repository) || (isUsual && home?.toLowerCase() === usual) || nameOf(home) === nameOf(repository);
}


/***/ }),

/***/ 8642:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ hasSection),
/* harmony export */   h: () => (/* binding */ withPastSections)
/* harmony export */ });
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5344);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(192);
/* harmony import */ var _shared_patterns_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4170);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4646);
/* harmony import */ var _text_definitions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8353);
/* harmony import */ var _merge_marker_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5311);
/* harmony import */ var _merge_region_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(318);
/* harmony import */ var _merge_splice_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3917);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3694);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8736);
/* harmony import */ var _sections_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9527);
/* harmony import */ var _update_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1805);
// Many past releases' sections at once. Nothing is merged, so the file is parsed once and not for each.












function hasSection(text, { sections }, version, family) {
    const isNamed = sections.some((section) => !section.isPending &&
        (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameVersion */ .p)(section.version, version) &&
        (!section.region || (0,_merge_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .isOfFamily */ .E$)(section.region.meta, family)));
    if (isNamed || (0,_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .versionIn */ .It)(version.bare))
        return isNamed;
    // In a heading, a date or a whole number is not taken for a version.
    const names = [version.tag, ...(version.numbers.length > 1 ? [version.bare] : [])].map(_shared_patterns_js__WEBPACK_IMPORTED_MODULE_8__/* .escapeRegExp */ .Nt).join('|');
    const heading = String.raw `^#+ .*(?<![\w.-])(?:${names})(?![\w.-])|^#+ \[?v?${(0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_8__/* .escapeRegExp */ .Nt)(version.bare)}(?![\w.-])`;
    return new RegExp(heading, 'm').test(text);
}
/** Only the part from the first definition on is searched and changed, as there may be thousands to place. */
function withDefinitions(text, past) {
    const first = (0,_text_definitions_js__WEBPACK_IMPORTED_MODULE_1__/* .plainDefinitionsIn */ .cr)(text)[0]?.start ?? -1;
    const [head, end] = [first < 0 ? text : text.slice(0, first), (0,_merge_splice_js__WEBPACK_IMPORTED_MODULE_9__/* .lineEndsLike */ ._T)(text)];
    let tail = text.slice(head.length);
    for (const { notes, meta } of past) {
        for (const { text: line } of notes.filter(_links_js__WEBPACK_IMPORTED_MODULE_4__/* .isSharedDefinition */ .Hj)) {
            const label = (0,_text_definitions_js__WEBPACK_IMPORTED_MODULE_1__/* .labelOf */ .Wy)(line);
            const use = end(`[${label}]\n\n`);
            if (notes.some((block) => !(0,_links_js__WEBPACK_IMPORTED_MODULE_4__/* .isSharedDefinition */ .Hj)(block) && (0,_links_js__WEBPACK_IMPORTED_MODULE_4__/* .usesLabel */ .Z2)(block.text, label)))
                tail = (0,_links_js__WEBPACK_IMPORTED_MODULE_4__/* .placeDefinition */ .FO)(use + tail, line, meta.version).slice(use.length);
        }
    }
    return first < 0 && tail ? (0,_merge_splice_js__WEBPACK_IMPORTED_MODULE_9__/* .insertAt */ .PT)(head, head.length, tail.trim().replace(/\r\n?/g, '\n')) : head + tail;
}
/** `past` are highest first, and the text has none of them. */
function withPastSections(text, past, syntax) {
    const outline = (0,_sections_js__WEBPACK_IMPORTED_MODULE_6__/* .findSections */ .Kd)(text, (0,_merge_region_js__WEBPACK_IMPORTED_MODULE_3__/* .dialectFor */ .Sw)(syntax));
    // A few releases are enough to show whether a section has its own definitions.
    const [first, , , fourth] = outline.sections.filter(({ isPending }) => !isPending);
    const models = first ? `\n\n${(0,_shared_text_js__WEBPACK_IMPORTED_MODULE_10__/* .toLineFeeds */ .Zt)(text.slice(first.start, fourth?.start))}` : '';
    const hasOwnDefinitions = (0,_text_definitions_js__WEBPACK_IMPORTED_MODULE_1__/* .plainDefinitionsIn */ .cr)(models).length > 0;
    const textOf = ({ notes, meta, isOpen }) => {
        const blocks = notes.filter((block) => !(0,_links_js__WEBPACK_IMPORTED_MODULE_4__/* .isSharedDefinition */ .Hj)(block));
        if (isOpen)
            return (0,_merge_region_js__WEBPACK_IMPORTED_MODULE_3__/* .newRegion */ .x2)(blocks, { meta: { ...meta, state: 'tagged' }, syntax });
        const section = (0,_update_js__WEBPACK_IMPORTED_MODULE_7__/* .finalText */ .cT)(blocks, meta, syntax);
        const lines = notes.filter(_links_js__WEBPACK_IMPORTED_MODULE_4__/* .isSharedDefinition */ .Hj).map((block) => block.text);
        if (lines.length === 0 || !hasOwnDefinitions)
            return section;
        return (0,_links_js__WEBPACK_IMPORTED_MODULE_4__/* .withDefinitionsInSection */ .jl)(section + models, lines, meta.version, (0,_merge_region_js__WEBPACK_IMPORTED_MODULE_3__/* .dialectFor */ .Sw)(syntax)).slice(0, -models.length);
    };
    const places = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_11__/* .groupBy */ .$z)((0,_sections_js__WEBPACK_IMPORTED_MODULE_6__/* .isOldestFirst */ .i6)(outline) ? past.toReversed() : past, ({ version }) => (0,_sections_js__WEBPACK_IMPORTED_MODULE_6__/* .placeFor */ .vM)(version, outline));
    const filled = [...places]
        .sort(([a], [b]) => b - a)
        .reduce((file, [offset, group]) => (0,_merge_splice_js__WEBPACK_IMPORTED_MODULE_9__/* .insertAt */ .PT)(file, offset, group.map(textOf).join('\n\n')), text);
    return withDefinitions(filled, past);
}


/***/ }),

/***/ 1669:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CD: () => (/* binding */ preparedWithoutMarker),
/* harmony export */   Ev: () => (/* binding */ preparedVersion),
/* harmony export */   Yw: () => (/* binding */ overtakingTags),
/* harmony export */   b6: () => (/* binding */ finishedSections),
/* harmony export */   q6: () => (/* binding */ relatedSections),
/* harmony export */   ti: () => (/* binding */ hasTag)
/* harmony export */ });
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5344);
/* harmony import */ var _merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3579);
/* harmony import */ var _merge_marker_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5311);
/* harmony import */ var _merge_refs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7391);
/* harmony import */ var _pending_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7824);
/* harmony import */ var _sections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9527);
// A section is pending, then perhaps a candidate's, and then final. This finds which sections a run has to do with.






/** How many tags that were made without a run one run makes up for. */
const MOST_OVERTAKING = 10;
const isBelow = (a, b) => Boolean(b && (!a || (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(a, b) < 0));
const hasTag = (version, { releases }) => releases.some((release) => (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameVersion */ .p)(release, version));
const isOpen = ({ region }, family) => region !== undefined && (0,_merge_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .isOfFamily */ .E$)(region.meta, family) && region.meta.state !== 'final';
const startOf = (section) => (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(section?.region?.meta.from);
/** A section that was written for a version that has not been tagged. Until it is, it goes on collecting what lands. */
function preparedVersion(sections, target) {
    const isPrepared = (section) => isOpen(section, target.family) && isBelow(target.from, section.version) && !hasTag(section.version, target);
    return sections.find(isPrepared)?.region?.meta.version;
}
/** The same without a marker: the file's one section since the last tag, unless people already collect for a later one. */
function preparedWithoutMarker(text, dialect, target) {
    const { from } = target;
    const { sections } = (0,_sections_js__WEBPACK_IMPORTED_MODULE_5__/* .findSections */ .Kd)(text, dialect);
    const [section, another] = sections.filter(({ version, isPending }) => !isPending && isBelow(from, version));
    const isCollecting = sections.some((each) => each.isPending && (0,_pending_js__WEBPACK_IMPORTED_MODULE_4__/* .hasContent */ .ov)((0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .toBlocks */ .ij)((0,_sections_js__WEBPACK_IMPORTED_MODULE_5__/* .textIn */ .r7)(text, each), dialect)));
    if (!from || !section?.version || another || isCollecting || section.region)
        return undefined;
    return hasTag(section.version, target) ? undefined : from.prefix + section.version.bare;
}
/** The tags up to the start of the range that have overtaken an open section, oldest first. Each needs its own notes first. */
function overtakingTags(sections, { family, from, releases }) {
    const hasBeenReleased = ({ version }) => Boolean(version?.prerelease) &&
        releases.some((tag) => !tag.prerelease && isBelow(version, tag) && !isBelow(from, tag));
    const open = sections.filter((section) => isOpen(section, family) && (!section.region?.meta.state || hasBeenReleased(section)));
    const [origin] = open
        .filter((section) => isBelow(startOf(section), from))
        .sort((a, b) => Number(isBelow(startOf(a), startOf(b))) - Number(isBelow(startOf(b), startOf(a))));
    if (!origin || !from)
        return [];
    const isWritten = (version) => sections.some((section) => !section.isPending &&
        (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameVersion */ .p)(section.version, version) &&
        (section.region?.meta.state || !open.includes(section)));
    // People have gone on by hand since, and the gaps that they left are theirs.
    const isLeftBehind = hasTag(origin.version, { releases }) &&
        sections.some((section) => !section.region && !section.isPending && isBelow(origin.version, section.version));
    const tags = releases.filter((tag) => isBelow(startOf(origin), tag) && !isBelow(from, tag) && (!isLeftBehind || (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameVersion */ .p)(tag, origin.version)));
    return tags
        .filter((tag) => !isWritten(tag) && !(tag.prerelease && tags.some((other) => !other.prerelease && isBelow(tag, other))))
        .reverse()
        .slice(0, MOST_OVERTAKING);
}
function relatedSections(text, sections, target) {
    const { family, version, from, isTagged, releases, refs } = target;
    // Several packages may share a file, and their versions look alike.
    const isAnotherPackage = (section) => {
        if (section.region)
            return !(0,_merge_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .isOfFamily */ .E$)(section.region.meta, family);
        const cited = family ? [...(0,_merge_refs_js__WEBPACK_IMPORTED_MODULE_3__/* .citedIn */ .nz)((0,_sections_js__WEBPACK_IMPORTED_MODULE_5__/* .textIn */ .r7)(text, section))].filter(_merge_refs_js__WEBPACK_IMPORTED_MODULE_3__/* .isChangeRef */ .AM) : [];
        return cited.length > 0 && !cited.some((ref) => refs.has(ref)) && !target.isAboutRange?.((0,_sections_js__WEBPACK_IMPORTED_MODULE_5__/* .textIn */ .r7)(text, section));
    };
    const own = sections.find((section) => !section.isPending && (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameVersion */ .p)(section.version, version) && !isAnotherPackage(section));
    // A fix for 1.x has no claim on what is pending for 2.x.
    const isOlderLine = !family &&
        version &&
        [
            ...releases,
            ...sections.flatMap((section) => (section.isPending || section.region ? [] : (section.version ?? []))),
        ].some((other) => isBelow(version, other) && !other.prerelease);
    const isPending = (section) => {
        if (section.region) {
            const isUnreleased = isOpen(section, family) && !hasTag(section.version, target);
            return isUnreleased && (isTagged ? isBelow(startOf(section), version) : !isOlderLine);
        }
        // Of two pending sections, one that names a higher version is a later release's.
        const isLater = version &&
            isBelow(version, section.version) &&
            section.version?.core !== version.core &&
            sections.some((other) => other !== section && other.isPending);
        return section.isPending && !isLater && (isTagged || !isOlderLine);
    };
    const pending = sections.filter((section) => section !== own && isPending(section));
    const firstPlain = pending.find((section) => !section.region && (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameVersion */ .p)(section.version, version)) ??
        pending.find((section) => !section.region);
    // Once the version's heading is finished, a later run would take "Unreleased" above it, so this one does.
    const above = pending.find((section) => !section.region && !section.version && section.start < (firstPlain?.start ?? 0));
    const within = sections.filter((section) => section !== own &&
        !section.isPending &&
        !pending.includes(section) &&
        isBelow(from, section.version) &&
        (!version || isBelow(section.version, version)) &&
        (!section.region || !isAnotherPackage(section)));
    const isLate = (section) => !section.region && Boolean(target.lateCandidates?.some((candidate) => (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameVersion */ .p)(candidate, section.version)));
    const candidates = within.filter((section) => version && section.version?.prerelease && (isOpen(section, family) || isLate(section)));
    return {
        own,
        pending: pending.filter((section) => section.region || section === firstPlain || section === above),
        candidates,
        covering: from ? within.filter((section) => !candidates.includes(section)) : [],
    };
}
/** Sections before the range that still have their markers, though no run will need them again. */
const finishedSections = (sections, target) => sections.filter(({ version }, index) => {
    const isPast = hasTag(version, target) && target.from && !isBelow(target.from, version);
    return (isOpen(sections[index], target.family) && isPast && !(version?.prerelease && target.from?.prerelease));
});


/***/ }),

/***/ 3694:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B8: () => (/* binding */ isUnreleasedLink),
/* harmony export */   FO: () => (/* binding */ placeDefinition),
/* harmony export */   Hj: () => (/* binding */ isSharedDefinition),
/* harmony export */   Z2: () => (/* binding */ usesLabel),
/* harmony export */   jP: () => (/* binding */ withoutUnusedDefinitions),
/* harmony export */   jl: () => (/* binding */ withDefinitionsInSection),
/* harmony export */   v6: () => (/* binding */ comparingFrom)
/* harmony export */ });
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5344);
/* harmony import */ var _shared_patterns_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4170);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4646);
/* harmony import */ var _text_definitions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8353);
/* harmony import */ var _merge_splice_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3917);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8736);
/* harmony import */ var _sections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9527);
// The link definitions of a changelog.







const isUnreleased = (name) => /^unreleased$/i.test(name);
const isUnreleasedLink = ({ text }) => isUnreleased((0,_text_definitions_js__WEBPACK_IMPORTED_MODULE_1__/* .labelOf */ .Wy)(text));
/** Those for releases, citations and people go with their like, and not into the section. */
const isSharedDefinition = ({ text }) => /^(?:unreleased$|[v#]?\d|@[\w-]+$)/i.test((0,_text_definitions_js__WEBPACK_IMPORTED_MODULE_1__/* .labelOf */ .Wy)(text));
function kindOf(label) {
    if (label.startsWith('@'))
        return 'person';
    if (/^#?\d+$/.test(label))
        return 'citation';
    return isUnreleased(label) || /^v?\d/.test(label) ? 'release' : 'other';
}
function usesLabel(text, label) {
    const name = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .escapeRegExp */ .Nt)(label);
    return new RegExp(`(?<!^)\\[${name}\\](?!\\()|\\[${name}\\](?![(:])|\`${name}\`_|(?<![\\w.])${name}_(?!\\w)`, 'im').test(text);
}
const above = (text, { start }, line) => (0,_merge_splice_js__WEBPACK_IMPORTED_MODULE_5__/* .splice */ .V4)(text, start, start, `${line}\n`);
function below(text, other, line) {
    const end = other && other.start + other.text.length;
    return end ? (0,_merge_splice_js__WEBPACK_IMPORTED_MODULE_5__/* .splice */ .V4)(text, end, end, `\n${line}`) : (0,_merge_splice_js__WEBPACK_IMPORTED_MODULE_5__/* .insertAt */ .PT)(text, text.length, line);
}
/** A comparison of two branches, such as `main...develop`, stays as it is. */
const comparingFrom = (text, tag) => text.replace(/(?<=\/compare\/)\S+?(?=\.\.\.?\w)/, (base) => (/\d/.test(base) ? (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_6__/* .urlPath */ .Lx)(tag) : base));
/** Adds a release's definition among the others, and lets Unreleased start from the newest release. */
function placeRelease(text, line, label, tag) {
    const known = (0,_text_definitions_js__WEBPACK_IMPORTED_MODULE_1__/* .plainDefinitionsIn */ .cr)(text).filter(({ name }) => isUnreleased(name) || /^v?\d+\.\d/.test(name));
    const version = (0,_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .versionIn */ .It)(label);
    const isLower = ({ name }) => !isUnreleased(name) && (!version || (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)((0,_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .versionIn */ .It)(name) ?? version, version) < 0);
    const unreleased = known.find(({ name }) => isUnreleased(name));
    const base = version ? tag : /\/compare\/(\S+?)\.\.\./.exec(line)?.[1];
    const isNewest = !version || known.every((each) => each === unreleased || each.name === label || isLower(each));
    const rebased = (file) => unreleased && base && isNewest ? file.replace(unreleased.text, (own) => comparingFrom(own, decodeURI(base))) : file;
    if (known.some(({ name }) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_6__/* .sameText */ .QV)(name, label)) || !usesLabel(text, label))
        return rebased(text);
    const lower = known.find(isLower);
    return rebased(lower ? above(text, lower, line) : below(text, known.at(-1), line));
}
/** A citation's goes beside the nearest number, on the side that keeps the file's order. */
function placeCitation(text, line, label) {
    const all = (0,_text_definitions_js__WEBPACK_IMPORTED_MODULE_1__/* .plainDefinitionsIn */ .cr)(text);
    if (all.some(({ name }) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_6__/* .sameText */ .QV)(name, label)) || !usesLabel(text, label))
        return text;
    const numberOf = (name) => Number(/^#?(\d+)$/.exec(name)?.[1]);
    if (label.startsWith('@')) {
        const people = all.filter(({ name }) => name.startsWith('@'));
        const later = people.find(({ name }) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_6__/* .compareText */ .n6)(name, label) > 0);
        return later ? above(text, later, line) : below(text, people.at(-1) ?? all.at(-1), line);
    }
    const numbered = all.filter(({ name }) => numberOf(name));
    const distance = ({ name }) => Math.abs(numberOf(name) - numberOf(label));
    const [nearest] = numbered.toSorted((a, b) => distance(a) - distance(b));
    if (!nearest || !numberOf(label))
        return below(text, all.at(-1), line);
    const rises = numbered.filter(({ name }, index) => numberOf(name) > numberOf(numbered[index - 1]?.name ?? '')).length;
    const isRising = rises * 2 >= numbered.length - 1;
    return numberOf(label) > numberOf(nearest.name) === isRising ? below(text, nearest, line) : above(text, nearest, line);
}
/** Among the others of its kind, or else at the foot. */
function placeDefinition(text, line, tag) {
    const label = (0,_text_definitions_js__WEBPACK_IMPORTED_MODULE_1__/* .labelOf */ .Wy)(line);
    return kindOf(label) === 'release' ? placeRelease(text, line, label, tag) : placeCitation(text, line, label);
}
/** A heading with or without an underline, and the line ends after it. */
const HEADING = /^(?:[^\r\n]*\r?\n){0,3}?(?:#+ [^\r\n]*|[^\r\n]+\r?\n[-=~^*+]{3,})(?=\s*[\r\n])/;
/** Right under the heading, with the blank lines around it that it has in `model`. Undefined if it is elsewhere there. */
function underHeading(part, line, model) {
    const below = (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_6__/* .toLineFeeds */ .Zt)(model.replace(HEADING, ''));
    const [, before, first = '', after] = /^(\n+)([^\n]+)(\n*)/.exec(below) ?? [];
    const heading = HEADING.exec(part)?.[0];
    if (!heading || kindOf((0,_text_definitions_js__WEBPACK_IMPORTED_MODULE_1__/* .labelOf */ .Wy)(first)) !== 'release')
        return undefined;
    const rest = part.slice(heading.length).replace(/^[\r\n]+/, '');
    return (0,_merge_splice_js__WEBPACK_IMPORTED_MODULE_5__/* .splice */ .V4)(part, heading.length, part.length - rest.length, `${before}${line}${after}`);
}
/** In the release's own section, where the releases beside it have theirs. Any others are left to `placeDefinition`. */
function withDefinitionsInSection(text, lines, tag, dialect) {
    const { sections } = (0,_sections_js__WEBPACK_IMPORTED_MODULE_3__/* .findSections */ .Kd)(text, dialect);
    const index = sections.findIndex((each) => tag ? !each.isPending && (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameVersion */ .p)(each.version, (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(tag)) : each.isPending);
    const own = sections[index];
    if (!own)
        return text;
    const partAt = (at) => text.slice(sections[at]?.start, sections[at + 1]?.start);
    const models = [index + 1, index + 2, index - 1].filter((at) => sections[at] && !sections[at].isPending);
    const defined = new Set((0,_text_definitions_js__WEBPACK_IMPORTED_MODULE_1__/* .plainDefinitionsIn */ .cr)(text).map(({ name }) => name.toLowerCase()));
    const last = (0,_text_definitions_js__WEBPACK_IMPORTED_MODULE_1__/* .plainDefinitionsIn */ .cr)(partAt(index)).at(-1);
    const end = Math.max(own.end, last ? own.start + last.start + last.text.length : 0);
    const placed = (part, line) => {
        const label = (0,_text_definitions_js__WEBPACK_IMPORTED_MODULE_1__/* .labelOf */ .Wy)(line);
        const at = models.find((each) => (0,_text_definitions_js__WEBPACK_IMPORTED_MODULE_1__/* .plainDefinitionsIn */ .cr)(partAt(each)).some(({ name }) => kindOf(name) === kindOf(label)));
        if (at === undefined || defined.has(label.toLowerCase()) || !usesLabel(part, label))
            return part;
        const headed = kindOf(label) === 'release' && !own.region ? underHeading(part, line, partAt(at)) : undefined;
        // What follows the last section is the foot of the file.
        return headed ?? (at === sections.length - 1 ? part : placeDefinition(part, line, undefined).trimEnd());
    };
    return text.slice(0, own.start) + lines.reduce(placed, text.slice(own.start, end)) + text.slice(end);
}
/** Takes out the definitions of versions whose headings a run has replaced. */
function withoutUnusedDefinitions(text, before) {
    const unused = (0,_text_definitions_js__WEBPACK_IMPORTED_MODULE_1__/* .plainDefinitionsIn */ .cr)(text)
        .slice(0, 20)
        .filter(({ name }) => (0,_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .versionIn */ .It)(name) && !usesLabel(text, name) && usesLabel(before, name));
    return unused.reduceRight((file, { start, text: line }) => file.slice(0, start) + file.slice(start + line.length).replace(/^(?:\r\n?|\n)/, ''), text);
}


/***/ }),

/***/ 7824:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DC: () => (/* binding */ isDated),
/* harmony export */   Gu: () => (/* binding */ isWaiting),
/* harmony export */   T5: () => (/* binding */ hasEntries),
/* harmony export */   Yv: () => (/* binding */ withoutPendingLine),
/* harmony export */   _v: () => (/* binding */ retitled),
/* harmony export */   eI: () => (/* binding */ splitOff),
/* harmony export */   ov: () => (/* binding */ hasContent),
/* harmony export */   wK: () => (/* binding */ isPlaceholder),
/* harmony export */   wP: () => (/* binding */ asPending),
/* harmony export */   x1: () => (/* binding */ withoutScaffolding),
/* harmony export */   yO: () => (/* binding */ withoutFrame)
/* harmony export */ });
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5344);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4646);
/* harmony import */ var _text_dates_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8230);
/* harmony import */ var _text_rst_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5070);
/* harmony import */ var _merge_blocks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3579);
/* harmony import */ var _merge_reading_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6457);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8736);
// What becomes of a pending section's text when a version takes it over.







const isPlaceholder = ({ type, text }) => (type === 'item' || (type === 'text' && /^[*_(> ]*\w/.test(text))) && _parse_js__WEBPACK_IMPORTED_MODULE_5__/* .PLACEHOLDER */ .Kx.test(text);
/** `- None`, `Coming soon`, or `Unreleased` where the date will be. */
const isWaiting = (block) => block.type !== 'heading' && (isPlaceholder(block) || (0,_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .isPendingLine */ .OB)(block.text));
/** Whether a section has more than headings and what waits for contributors. */
const hasContent = (blocks) => blocks.some((block) => block.type !== 'heading' && !isWaiting(block));
const hasEntries = (blocks) => blocks.some((block) => ((0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .isUncitedBullet */ .ve)(block) && !isPlaceholder(block) && !/:\W*$/.test(block.text)) ||
    (block.type === 'item' && (0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .citesChange */ .VV)(block)) ||
    (0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .isTopic */ .EL)(block));
/** Without the empty headings and bullets that wait for contributors. */
const withoutScaffolding = (blocks) => (0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutEmptyHeadings */ .xD)((0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .keepBlocks */ .Cf)(blocks, (block) => !isPlaceholder(block)), (heading) => heading !== blocks[0], () => true);
/** Parts the entries of later work from a section. Other text goes with the larger part. */
function splitOff(saved, isLater) {
    const blocks = (0,_merge_reading_js__WEBPACK_IMPORTED_MODULE_4__/* .readPresent */ .I)(saved);
    const entries = blocks.filter((block) => block.type === 'item' && !isPlaceholder(block));
    const later = new Set(entries.filter(isLater));
    if (later.size === 0)
        return { own: saved };
    const isMostlyLater = later.size * 2 > entries.filter(({ refs }) => refs.length > 0 || saved.base.length === 0).length;
    const goesLater = (block) => {
        const entry = blocks[block.attachedTo ?? -1] ?? block;
        const isPlaced = entry.type === 'item' && (entry.refs.length > 0 || saved.base.length === 0);
        return isPlaced ? later.has(entry) : isMostlyLater;
    };
    const part = (side) => {
        const isShared = (block) => block.type === 'heading' || (block.isOurs && block.type === 'text');
        const gone = new Set(blocks.flatMap((block) => (isShared(block) || goesLater(block) === side ? [] : block.origin)));
        return {
            present: withoutScaffolding((0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .keepBlocks */ .Cf)(blocks, (block) => isShared(block) || goesLater(block) === side)),
            base: saved.base.filter((_, index) => !gone.has(index)),
            declined: saved.declined,
        };
    };
    return { own: part(false), later: part(true) };
}
/** Words that only say that a section is pending. */
const PENDING_WORDS = `changes change version release released releasedate date next main master trunk head dev develop
  development current branch pending wip yet x`;
/** What a title says beside its version, its date and that it is pending, such as a code name. */
function remarkIn(words, replacement) {
    const rest = (0,_text_dates_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutDates */ ._G)(words.replace(/\]\([^)]*\)|<[^>]*>`_*/g, '')).replace(new RegExp(`v?(?:${_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .VERSION_IN_TEXT */ .vm.source})`, 'gi'), '');
    const remark = (_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .PENDING */ .eG.test(rest.trim()) ? rest.trim().replace(new RegExp(_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .PENDING */ .eG.source, 'gi'), '') : rest).replace(/^[^\p{L}]+|[^\p{L}\p{N}.!]+$/gu, '');
    const known = new Set((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_6__/* .wordsOf */ .Z9)(`${replacement} ${PENDING_WORDS}`));
    return (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_6__/* .wordsOf */ .Z9)(remark).every((word) => known.has(word) || /^(?:x+|y+|m+|d+)$/.test(word)) ? '' : remark;
}
function withRemark(title, remark) {
    const [line, underline] = title.split('\n').slice(-2);
    return underline ? (0,_text_rst_js__WEBPACK_IMPORTED_MODULE_2__/* .underlined */ .dW)(`${line} - ${remark}`, underline.charAt(0)) : `${title} - ${remark}`;
}
const isDateLine = (block) => block?.type === 'text' && block.text.length < 40 && Boolean((0,_text_dates_js__WEBPACK_IMPORTED_MODULE_1__/* .dateIn */ .m7)(block.text));
/** In its heading, or on the line below. */
const isDated = ([title, first]) => Boolean((0,_text_dates_js__WEBPACK_IMPORTED_MODULE_1__/* .dateIn */ .m7)(title?.text ?? '')) || isDateLine(first);
const withoutPendingLine = (saved) => ({
    ...saved,
    present: saved.present.filter(({ text }, index) => index !== 1 || !(0,_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .isPendingLine */ .OB)(text)),
});
/** A section without a marker that is merged into another brings its lines, and neither its date nor the lack of one. */
function withoutFrame(saved) {
    const { base, present, declined } = withoutPendingLine(saved);
    const kept = present.filter((block, index) => index !== 1 || !isDateLine(block));
    const hashes = new Set(kept.map(({ hash }) => hash));
    return { base: base.filter(({ type, hash }) => type !== 'text' || hashes.has(hash)), present: kept, declined };
}
/** What a style puts between its title and its first list, such as a date. */
function openingOf(next) {
    const end = next.findIndex(({ type }, index) => index > 0 && type !== 'text');
    return next.slice(1, end < 0 ? undefined : end);
}
/** A title that a person wrote stays, unless it names another release than the section now is, or lacks its date. */
function retitled(saved, next, { version, summary = '', lacksDate }, dialect) {
    const [[title, ...below], [wanted]] = [saved.present, next];
    const name = title?.type === 'heading' && (0,_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .releaseNamedBy */ .aZ)(title);
    if (!name || wanted?.type !== 'heading')
        return saved;
    const waitsForDate = below[0]?.type === 'text' && (0,_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .isPendingLine */ .OB)(below[0].text);
    const isPending = name.isPending || waitsForDate;
    if (version ? !isPending && !lacksDate && (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameVersion */ .p)(name.version, version) : isPending)
        return saved;
    if ((0,_merge_reading_js__WEBPACK_IMPORTED_MODULE_4__/* .readPresent */ .I)(saved)[0]?.isOurs && !waitsForDate && !lacksDate)
        return saved;
    const remark = remarkIn(title.words ?? '', wanted.words ?? '');
    const text = remark ? withRemark(wanted.text, remark) : wanted.text;
    const opening = openingOf(next);
    const [first] = opening;
    const ownLine = first && ((0,_text_dates_js__WEBPACK_IMPORTED_MODULE_1__/* .dateIn */ .m7)(first.text) || first.text.includes('/compare/')) ? [first] : [];
    // A candidate's date is not the release's.
    const replacesLine = waitsForDate || (!isPending && ownLine.length > 0 && isDateLine(below[0]));
    const rest = below.slice(Number(replacesLine));
    const hasDateLine = isDateLine(rest[0]);
    const dateLines = hasDateLine ? [] : ownLine;
    // The rest of the opening is news to a pending section, unless it may only say that there are no entries.
    const isNews = (block) => !dateLines.includes(block) &&
        !(hasDateLine && (0,_text_dates_js__WEBPACK_IMPORTED_MODULE_1__/* .dateIn */ .m7)(block.text)) &&
        (hasEntries(next) || !hasContent(rest) || (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_6__/* .wordsOf */ .Z9)(block.text).join() === (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_6__/* .wordsOf */ .Z9)(summary).join());
    const news = new Set(opening.filter(isNews).map(({ hash }) => hash));
    const body = dateLines.length > 0 && !replacesLine ? rest.map((block, index) => (index ? block : { ...block, gap: 1 })) : rest;
    return {
        ...saved,
        present: [{ ...(0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .toBlocks */ .ij)(text, dialect)[0], lead: title.lead }, ...dateLines, ...body],
        base: [
            wanted,
            ...dateLines,
            ...saved.base.filter(({ type, hash }, index) => (index > 0 || type !== 'heading') && !news.has(hash) && hash !== dateLines[0]?.hash),
        ],
    };
}
/** The title of later work that was collected under a version's name. */
function asPending(saved, dialect) {
    const [title, ...rest] = saved.present;
    const name = title?.type === 'heading' && (0,_parse_js__WEBPACK_IMPORTED_MODULE_5__/* .releaseNamedBy */ .aZ)(title);
    if (!name || name.isPending)
        return saved;
    const hashes = /^#+ /.exec(title.text)?.[0];
    const words = title.words?.startsWith('[') ? '[Unreleased]' : 'Unreleased';
    const text = hashes ? hashes + words : (0,_text_rst_js__WEBPACK_IMPORTED_MODULE_2__/* .underlined */ .dW)('Unreleased', title.text.slice(-1));
    const pending = (0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .toBlocks */ .ij)(text, dialect);
    return { ...saved, present: [...pending, ...rest], base: [...pending, ...saved.base.slice(1)] };
}


/***/ }),

/***/ 9527:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kd: () => (/* binding */ findSections),
/* harmony export */   cY: () => (/* binding */ withRegionsRepaired),
/* harmony export */   i6: () => (/* binding */ isOldestFirst),
/* harmony export */   r7: () => (/* binding */ textIn),
/* harmony export */   vM: () => (/* binding */ placeFor)
/* harmony export */ });
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5344);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4646);
/* harmony import */ var _text_scan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6622);
/* harmony import */ var _merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3579);
/* harmony import */ var _merge_marker_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5311);
/* harmony import */ var _merge_reading_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6457);
/* harmony import */ var _merge_region_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(318);
/* harmony import */ var _merge_splice_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3917);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8736);
// A changelog as a row of sections that a run can replace, with or without markers.









function headedSections(text, dialect) {
    const { sections: parsed, lines, footer } = (0,_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .parseChangelog */ .EY)(text, dialect);
    const starts = [0, ...[...text.matchAll(/\r\n?|\n/g)].map((match) => match.index + match[0].length)];
    return {
        sections: parsed.map(({ version, isPending, start, end }) => ({
            version,
            isPending,
            start: starts[start] ?? 0,
            end: (starts[end - 1] ?? 0) + (lines[end - 1]?.length ?? 0),
        })),
        footer: starts[footer] ?? text.length,
    };
}
/** Some styles have no version in their headings, so a region speaks for itself. */
function findSections(text, dialect) {
    const { sections, footer } = headedSections(text, dialect);
    const regions = (0,_merge_marker_js__WEBPACK_IMPORTED_MODULE_3__/* .findRegions */ .zo)(text);
    const marked = regions.map((region) => ({
        region,
        start: region.start,
        end: region.end,
        version: (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(region.meta.version),
        isPending: !region.meta.version,
    }));
    const plain = sections.flatMap((section) => {
        const first = regions.find(({ start, end }) => end > section.start && start < section.end);
        // Its heading is the region's, or a directive above the marker leads to that.
        if (first &&
            !text
                .slice(section.start, Math.max(section.start, first.start))
                .split('\n')
                .some((line) => line.trim() && !(0,_text_scan_js__WEBPACK_IMPORTED_MODULE_1__/* .isDirective */ .qT)(line.trim())))
            return [];
        return { ...section, end: first ? text.slice(0, first.start).trimEnd().length : section.end };
    });
    return {
        sections: [...marked, ...plain].sort((a, b) => a.start - b.start),
        footer: Math.max(footer, regions.at(-1)?.end ?? 0),
    };
}
function isOldestFirst({ sections }) {
    const versions = sections.flatMap((section) => section.version ?? []);
    return (versions.length > 1 &&
        versions.every((each, index) => index === 0 || (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(versions[index - 1], each) < 0));
}
/** The offset at which a new section goes. Without a version, it is a pending one. */
function placeFor(version, outline) {
    const isRising = isOldestFirst(outline);
    const follows = (section) => {
        if (isRising)
            return Boolean(version) && (!section.version || (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(section.version, version) > 0);
        return !version || (section.version ? (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(section.version, version) <= 0 : !section.isPending);
    };
    return outline.sections.find(follows)?.start ?? outline.footer;
}
/** The region as its headings now describe it. */
function repaired(region, syntax) {
    const dialect = (0,_merge_region_js__WEBPACK_IMPORTED_MODULE_5__/* .dialectFor */ .Sw)(syntax);
    const saved = (0,_merge_region_js__WEBPACK_IMPORTED_MODULE_5__/* .readRegion */ .XP)(region, [], dialect);
    const blocks = (0,_merge_reading_js__WEBPACK_IMPORTED_MODULE_4__/* .readPresent */ .I)(saved);
    const titleLevel = blocks.find(({ type }) => type === 'heading')?.level ?? 0;
    const titles = [...blocks.keys()].filter((index) => blocks[index]?.level === titleLevel && (0,_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .releaseNamedBy */ .aZ)(blocks[index]));
    if (titles.every((index) => blocks[index]?.isOurs))
        return undefined;
    const parts = titles.map((start, at) => blocks.slice(at ? start : 0, titles[at + 1]));
    const entries = (part) => part.filter(({ type, origin }) => type === 'item' && origin !== undefined).length;
    const own = parts.reduce((best, part) => (entries(part) > entries(best) ? part : best));
    const index = parts.indexOf(own);
    const titled = (0,_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .releaseNamedBy */ .aZ)(blocks[titles[index] ?? 0]);
    const name = (0,_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .isPendingLine */ .OB)(blocks[(titles[index] ?? 0) + 1]?.text ?? '')
        ? { isPending: true }
        : titled;
    const [named, inMarker] = [name?.isPending ? undefined : name?.version, (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(region.meta.version)];
    const isRenamed = named
        ? !(0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameVersion */ .p)(named, inMarker) && named.core !== inMarker?.core
        : name?.isPending && inMarker;
    if (parts.length === 1 && !isRenamed)
        return undefined;
    const prefix = (inMarker ?? (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(region.meta.from))?.prefix ?? region.meta.family ?? '';
    const meta = isRenamed ? { ...region.meta, version: named && prefix + named.bare, state: undefined } : region.meta;
    return parts.map((part) => (part === own ? (0,_merge_marker_js__WEBPACK_IMPORTED_MODULE_3__/* .wrap */ .LV)((0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .toText */ .fE)(part), saved, meta, syntax) : (0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .toText */ .fE)(part))).join('\n\n');
}
/** People release by hand too: they rename the heading, and put a new Unreleased above it, all between the markers. */
function withRegionsRepaired(text, syntax) {
    return (0,_merge_marker_js__WEBPACK_IMPORTED_MODULE_3__/* .findRegions */ .zo)(text).reduceRight((file, region) => {
        const replacement = region.meta.state ? undefined : repaired(region, syntax);
        return replacement ? (0,_merge_splice_js__WEBPACK_IMPORTED_MODULE_7__/* .splice */ .V4)(file, region.start, region.end, replacement) : file;
    }, text);
}
const textIn = (text, { start, end }) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_8__/* .toLineFeeds */ .Zt)(text.slice(start, end));


/***/ }),

/***/ 1805:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cT: () => (/* binding */ finalText),
  MT: () => (/* binding */ orNewChangelog),
  Gl: () => (/* binding */ updateChangelog)
});

// EXTERNAL MODULE: ./src/history/version.ts
var history_version = __webpack_require__(5344);
// EXTERNAL MODULE: ./src/text/definitions.ts
var text_definitions = __webpack_require__(8353);
// EXTERNAL MODULE: ./src/text/rst.ts + 4 modules
var rst = __webpack_require__(5070);
// EXTERNAL MODULE: ./src/documents/merge/blocks.ts
var merge_blocks = __webpack_require__(3579);
// EXTERNAL MODULE: ./src/documents/merge/marker.ts
var marker = __webpack_require__(5311);
// EXTERNAL MODULE: ./src/documents/merge/refs.ts
var refs = __webpack_require__(7391);
// EXTERNAL MODULE: ./src/documents/merge/region.ts + 1 modules
var region = __webpack_require__(318);
// EXTERNAL MODULE: ./src/documents/changelog/life.ts
var life = __webpack_require__(1669);
// EXTERNAL MODULE: ./src/documents/changelog/links.ts
var changelog_links = __webpack_require__(3694);
// EXTERNAL MODULE: ./src/documents/changelog/parse.ts
var parse = __webpack_require__(8736);
// EXTERNAL MODULE: ./src/documents/changelog/pending.ts
var changelog_pending = __webpack_require__(7824);
// EXTERNAL MODULE: ./src/documents/changelog/sections.ts
var sections = __webpack_require__(9527);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
// EXTERNAL MODULE: ./src/documents/merge/adopt.ts
var adopt = __webpack_require__(7631);
// EXTERNAL MODULE: ./src/documents/merge/carry.ts
var carry = __webpack_require__(8962);
// EXTERNAL MODULE: ./src/documents/merge/reading.ts
var reading = __webpack_require__(6457);
;// CONCATENATED MODULE: ./src/documents/changelog/fresh.ts
// The pending section that a project keeps between releases. The changelog at the last tag shows what it has in it.






/** The pending section of people's own, with the blocks under its heading. */
function keptIn({ sections, lines, dialect }) {
    const section = sections.find(({ isPending, start }) => isPending && !lines[start]?.includes('release-notes:'));
    return section && { section, blocks: (0,merge_blocks/* toBlocks */.ij)(lines.slice(section.heading.start, section.end).join('\n'), dialect) };
}
/** Notices and hints that were there at the last release too, and so are part of none. */
function standingBlocks(present, previous) {
    const { blocks = [] } = (previous && keptIn(previous)) ?? {};
    const hashes = new Set((0,changelog_pending/* hasEntries */.T5)(blocks) ? [] : blocks.flatMap(({ type, hash }) => (type === 'text' ? hash : [])));
    return present.filter((block) => hashes.has(block.hash) || (0,changelog_links/* isUnreleasedLink */.B8)(block));
}
/** If 1.2.1 was opened when 1.2.0 was released, then 1.3.1 is when 1.3.0 is. */
function following(version, last, opened) {
    const step = opened.numbers.findIndex((number, index) => number !== last.numbers[index]);
    return version.numbers.map((number, index) => (index > step ? 0 : number + Number(index === step))).join('.');
}
function withLine(heading, change) {
    const [line = '', underline] = heading.split('\n').slice(-2);
    if (!underline)
        return change(line);
    return change(line).length === line.length
        ? heading.replace(line, () => change(line))
        : (0,rst/* underlined */.dW)(change(line), underline.charAt(0));
}
/** What takes the place of a pending section that is released, if the project keeps one. */
function freshPending(present, { version, from, previous, isHandWritten }) {
    const [title] = present;
    if (title?.type !== 'heading')
        return undefined;
    const name = (0,parse/* releaseNamedBy */.aZ)(title);
    const kept = previous && keptIn(previous);
    const withBody = (heading, body) => (0,merge_blocks/* toText */.fE)([
        { ...title, lead: undefined, text: withLine(heading, (line) => (0,changelog_links/* comparingFrom */.v6)(line, version.tag)) },
        ...body,
    ]);
    const links = present.filter(changelog_links/* isUnreleasedLink */.B8);
    if (!previous?.sections.length)
        return isHandWritten && name?.isPending && !name.version ? withBody(title.text, links) : undefined;
    if (!kept)
        return undefined;
    const [keptTitle = title, ...keptBody] = kept.blocks;
    const hashes = new Set(present.map(({ hash }) => hash));
    const isStanding = (block) => block.type !== 'text' || hashes.has(block.hash) || (0,changelog_pending/* isWaiting */.Gu)(block);
    const body = (0,changelog_pending/* hasEntries */.T5)(keptBody)
        ? []
        : (0,merge_blocks/* keepBlocks */.Cf)(keptBody, (block) => isStanding(block) && !(0,changelog_links/* isUnreleasedLink */.B8)(block));
    const opened = kept.section.version;
    if (!opened)
        return name?.isPending && !name.version ? withBody(title.text, [...links, ...body]) : undefined;
    // A section with entries was not opened by that release: it was a later one's, or was finished after the tag.
    if (!from || (0,changelog_pending/* hasEntries */.T5)(keptBody) || (0,history_version/* compareVersions */.Zy)(opened, from) <= 0 || version.prerelease)
        return undefined;
    const heading = withLine(keptTitle.text, (line) => line.replaceAll(opened.core, following(version, from, opened)));
    return withBody(heading, body);
}

;// CONCATENATED MODULE: ./src/documents/changelog/take-over.ts
// The text that a release takes over: its own section, the pending ones and its candidates', merged with the notes.













function readSection(text, section, next, options) {
    const dialect = (0,region/* dialectFor */.Sw)(options.syntax);
    if (section.region)
        return (0,region/* readRegion */.XP)(section.region, next, dialect, options.changes);
    const { before, inside, after } = (0,marker/* splitAtMarkers */.rz)((0,sections/* textIn */.r7)(text, section));
    return { base: [], declined: [], present: (0,merge_blocks/* toBlocks */.ij)(before + inside + after, dialect) };
}
/** Which entries of a pending section landed after the release's tag. */
function landedLater(section, options) {
    const { version, isTagged, refs, atTag, releases } = options;
    const wordsAtTag = atTag && ` ${(0,shared_text/* wordsOf */.Z9)(atTag).join(' ')} `;
    const isNewest = releases.every((release) => !version || (0,history_version/* compareVersions */.Zy)(release, version) <= 0);
    return (entry) => {
        if (!isTagged || entry.refs.some((ref) => refs.has(ref)))
            return false;
        // We wrote it, for a change outside the range.
        if (entry.origin !== undefined)
            return (0,merge_blocks/* citesChange */.VV)(entry);
        // A person wrote it. The file at the tag tells when, unless the line may never have been committed.
        const isUncommitted = section.region && entry.refs.length === 0;
        if (!wordsAtTag || isUncommitted)
            return !isNewest;
        return !wordsAtTag.includes(` ${(0,shared_text/* wordsOf */.Z9)(entry.text).join(' ')} `);
    };
}
/** Of a pending section, a tag has only what had landed by then. */
function takePending(text, section, next, options) {
    const { version, from, atStart, syntax } = options;
    const dialect = (0,region/* dialectFor */.Sw)(syntax);
    const whole = readSection(text, section, next, options);
    const { own, later } = (0,changelog_pending/* splitOff */.eI)(whole, landedLater(section, options));
    if (later) {
        const rest = (0,changelog_pending/* asPending */.wP)(later, dialect);
        const meta = { ...section.region?.meta, from: options.meta.version, version: undefined };
        return {
            section,
            saved: own,
            remainder: section.region ? (0,marker/* wrap */.LV)((0,merge_blocks/* toText */.fE)(rest.present), rest, meta, syntax) : (0,merge_blocks/* toText */.fE)(rest.present),
        };
    }
    if (!version)
        return { section, saved: own };
    const isHandWritten = !section.region || !(0,reading/* readPresent */.I)(whole)[0]?.isOurs;
    const previous = atStart === undefined ? undefined : (0,parse/* parseChangelog */.EY)(atStart, dialect);
    const standing = standingBlocks(own.present, previous);
    // The line that waits for the date is replaced along with the title.
    const isReleased = (block) => (block === own.present[1] && block.type === 'text' && (0,parse/* isPendingLine */.OB)(block.text)) ||
        (!standing.includes(block) && !(0,changelog_pending/* isPlaceholder */.wK)(block));
    return {
        section,
        saved: { ...own, present: (0,merge_blocks/* keepBlocks */.Cf)(own.present, isReleased) },
        remainder: freshPending(own.present, { version, from, previous, isHandWritten }),
    };
}
/** A pending section without entries, above the place where a tool inserts releases, only points to the fragments. */
function isNotice(text, section, dialect) {
    const below = text
        .slice(section.end, section.end + 200)
        .trim()
        .split('\n', 1)[0] ?? '';
    const blocks = (0,merge_blocks/* toBlocks */.ij)((0,sections/* textIn */.r7)(text, section), dialect);
    return (!section.region &&
        !section.version &&
        parse/* INSERTION_COMMENT */.IN.test(below) &&
        (0,changelog_pending/* hasContent */.ov)(blocks) &&
        !blocks.some(({ type }) => type === 'item'));
}
/** In the order of merging: candidates from the oldest, then pending sections, then the release's own. */
function takeSections(text, { own, pending, candidates }, next, options) {
    const whole = (section) => ({ section, saved: readSection(text, section, next, options) });
    const isNeeded = ({ section, saved, remainder }) => {
        if (section.region || (0,changelog_pending/* hasContent */.ov)(saved.present))
            return true;
        // An empty pending section is left alone if the release has another, or if it would only be put back.
        const isPutBack = remainder && options.isTagged && !section.version;
        return !own && section === pending.findLast(({ region }) => !region) && !isPutBack;
    };
    const taken = pending
        .filter((section) => !isNotice(text, section, (0,region/* dialectFor */.Sw)(options.syntax)))
        .map((section) => takePending(text, section, next, options))
        .filter(isNeeded);
    return [
        ...candidates.toReversed().map(whole),
        ...taken.filter(({ section }) => section.region),
        ...taken.filter(({ section }) => !section.region),
        ...(own ? [whole(own)] : []),
    ];
}
/** The notes come without the changes that people have told of, so an entry that cites nothing is news too. */
function adoptSection(present, next) {
    const cited = (0,refs/* citedIn */.nz)((0,merge_blocks/* toText */.fE)(present));
    const adopted = (0,adopt/* adopt */.di)(present, next, cited);
    const known = new Set([...cited, ...(0,merge_blocks/* refsAmong */.jx)(next), ...present.map(({ hash }) => hash)]);
    const isNews = (block) => (0,merge_blocks/* isUncitedBullet */.ve)(block) && !known.has(block.hash) && !known.has(block.about ?? '');
    if (!(0,changelog_pending/* hasContent */.ov)(present))
        return { ...adopted, base: adopted.base.filter(({ type }) => type === 'heading') };
    // Notes without entries only say that there are none.
    if (!(0,changelog_pending/* hasEntries */.T5)(next) && !next.some(merge_blocks/* citesChange */.VV))
        return { ...adopted, base: next };
    return { ...adopted, base: adopted.base.filter((block) => !isNews(block)) };
}
/** One text from several. The last section gives the frame, and nothing that a person wrote in the others is dropped. */
function mergeSections(taken, generated, options) {
    const dialect = (0,region/* dialectFor */.Sw)(options.syntax);
    const all = taken.map(({ section, saved }) => (section.region ? saved : adoptSection(saved.present, generated)));
    const last = all.pop() ?? { base: [], declined: [], present: [] };
    const others = all.map((saved, index) => taken[index]?.section.region ? (0,changelog_pending/* withoutPendingLine */.Yv)(saved) : (0,changelog_pending/* withoutFrame */.yO)(saved));
    const { next, declined } = (0,carry/* carry */.U)(others, generated, { keepsOrphans: true });
    // A frame without a marker is adopted again, so that the edits that were carried into the notes are news to it.
    const isAdoptedAgain = !taken.at(-1)?.section.region && others.length > 0;
    const unedited = next.filter((block) => !block.shown);
    const frame = isAdoptedAgain ? adoptSection(last.present, unedited) : last;
    // A candidate's lines are why their changes count as told, so they must still come along, under their headings.
    const carried = new Set((0,merge_blocks/* refsAmong */.jx)(next.filter((block) => block.shown)));
    const told = [...(options.told ?? [])].filter((ref) => !carried.has(ref));
    const merged = (0,region/* mergeWith */.XQ)((0,changelog_pending/* retitled */._v)(frame, next, options, dialect), next, { ...options, declined, told });
    const kept = new Set(merged.blocks.map(({ hash }) => hash));
    const lost = others
        .flatMap(reading/* readPresent */.I)
        .filter((block) => !block.isOurs && block.type !== 'heading' && !kept.has(block.hash));
    const blocks = [...merged.blocks, ...lost.map((block) => ({ ...block, gap: 1 }))];
    const wasPending = taken.some(({ section }) => section.isPending);
    return { ...merged, blocks: options.version && wasPending ? (0,changelog_pending/* withoutScaffolding */.x1)(blocks) : blocks };
}

// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/documents/merge/splice.ts
var splice = __webpack_require__(3917);
;// CONCATENATED MODULE: ./src/documents/changelog/write-section.ts
// Where a written section goes, and the blank lines around it.








/** The comments, rules and link definitions between a section and the next. */
function textAfter(text, section, { sections }) {
    const next = sections.find(({ start }) => start >= section.end);
    return (0,shared_text/* toLineFeeds */.Zt)(text.slice(section.end, next?.start));
}
/** Blank lines, with or without a rule among them. */
const SEPARATOR = /\n(?:\s*\n)?(?:(?:-{3,}|\*{3,}|_{3,})\s*\n)?$/;
/** What stands between the last few releases. */
function usualSeparator(text, outline) {
    const released = outline.sections.slice(0, -1).filter(({ isPending, region }) => !isPending && !region);
    const recent = (0,sections/* isOldestFirst */.i6)(outline) ? released.slice(-3).reverse() : released.slice(0, 3);
    const found = recent.flatMap((section) => SEPARATOR.exec(textAfter(text, section, outline).slice(-40))?.[0] ?? []);
    return (0,lists/* commonest */.mS)(found.filter((each) => each !== '\n')) ?? '\n\n';
}
/** Blocks know how many blank lines are between them, but not the spaces that an editor left on those. */
function withBlankLinesOf(old, text) {
    const spaced = [...(0,shared_text/* toLineFeeds */.Zt)(old).matchAll(/^(.+)\n((?:[ \t]*\n)+)/gm)].filter(([, , blank = '']) => /[ \t]/.test(blank));
    return spaced.reduce((result, [whole, line, blank = '']) => result.replace(`${line}\n${blank.replace(/[ \t]/g, '')}`, () => whole), text);
}
function replaced(text, { start, end }, replacement) {
    if (replacement)
        return (0,splice/* splice */.V4)(text, start, end, withBlankLinesOf(text.slice(start, end), replacement));
    const rest = text.slice(end).replace(/^(?:[ \t]*(?:\r\n?|\n))+/, '');
    return rest ? text.slice(0, start) + rest : text.slice(0, start).replace(/(\r\n?|\n)\s*$/, '$1');
}
/** What followed the pending section at the last release. */
function afterPendingIn(text, dialect) {
    const outline = (0,sections/* findSections */.Kd)(text ?? '', dialect);
    const pending = outline.sections.find(({ isPending }) => isPending);
    return pending && textAfter(text ?? '', pending, outline);
}
/** A pending section becomes the release where it stands, so that the comments and definitions under it go along. */
function staysInPlace(text, taken, outline, options) {
    const { section, saved, remainder } = taken.at(-1);
    const others = outline.sections.filter(({ start }) => !taken.some((each) => each.section.start === start));
    const place = (0,sections/* placeFor */.vM)(options.version, { ...outline, sections: others });
    const isInOrder = place >= section.end && !others.some(({ start }) => start > section.start && start < place);
    const after = textAfter(text, section, outline).trim();
    if (!isInOrder || parse/* INSERTION_COMMENT */.IN.test(after))
        return false;
    if (!remainder || !after || (0,sections/* isOldestFirst */.i6)(outline))
        return true;
    return (0,changelog_pending/* hasContent */.ov)(saved.present) && after !== afterPendingIn(options.atStart, (0,region/* dialectFor */.Sw)(options.syntax))?.trim();
}
/** `<a name="1.2.0"></a>` or `.. _changelog-1-2-0:`, as the last release has one above its heading. */
function withAnchor(written, text, { version, syntax }) {
    const dialect = (0,region/* dialectFor */.Sw)(syntax);
    const last = (0,sections/* findSections */.Kd)(text, dialect).sections.find((each) => each.version && !each.isPending && !each.region);
    const { lead = '' } = (last && (0,merge_blocks/* toBlocks */.ij)((0,sections/* textIn */.r7)(text, last), dialect)[0]) ?? {};
    if (!version || !last?.version || (0,merge_blocks/* toBlocks */.ij)(written, dialect)[0]?.lead)
        return written;
    const spelled = (of, mark) => of.bare.replaceAll('.', mark);
    const mark = ['.', '-', '_'].find((each) => lead.includes(spelled(last.version, each)));
    return mark ? lead.replaceAll(spelled(last.version, mark), spelled(version, mark)) + written : written;
}
function inVersionOrder(text, written, { version, syntax }) {
    const outline = (0,sections/* findSections */.Kd)(text, (0,region/* dialectFor */.Sw)(syntax));
    const offset = (0,sections/* placeFor */.vM)(version, outline);
    if (!outline.sections.some(({ start }) => start === offset))
        return (0,splice/* insertAt */.PT)(text, offset, written);
    return (0,splice/* splice */.V4)(text, offset, offset, written + usualSeparator(text, outline));
}
/** Puts the section into the file, and leaves what remains of those that it took over. */
function writeSection(text, written, taken, own, options) {
    const outline = (0,sections/* findSections */.Kd)(text, (0,region/* dialectFor */.Sw)(options.syntax));
    const last = taken.at(-1);
    const isHome = last && (last.section === own || !options.version || staysInPlace(text, taken, outline, options));
    const withRemainder = ({ remainder }) => {
        const parts = (0,sections/* isOldestFirst */.i6)(outline) ? [written, remainder] : [remainder, written];
        return parts.filter(Boolean).join(usualSeparator(text, outline));
    };
    const cleared = taken
        .toSorted((a, b) => b.section.start - a.section.start)
        .reduce((file, each) => replaced(file, each.section, isHome && each === last ? withRemainder(each) : each.remainder), text);
    return isHome ? cleared : inVersionOrder(cleared, written, options);
}

;// CONCATENATED MODULE: ./src/documents/changelog/update.ts
// Writes one release's section of a changelog, in its place among the others.
//
// v1.1.0 is tagged with #2 and #3 in it. A contributor wrote a line for #2, and #4 has landed since the tag.
//
//   the file                 the notes              the file afterwards
//   ## Unreleased            ## 1.1.0               ## Unreleased
//   - Tabs at last! (#2)     - Add tabs (#2)        - Add maps (#4)
//   - Add maps (#4)          - Add charts (#3)      ## 1.1.0
//   ## 1.0.0                                        - Tabs at last! (#2)
//   - First cut                                     - Add charts (#3)
//                                                   ## 1.0.0
//                                                   - First cut
//
// 1. `relatedSections` finds the sections that the release has to do with: here, Unreleased.
// 2. `takeSections` takes from them what is the release's, #2. The remainder, #4, stays.
// 3. `mergeSections` merges that with the notes. The contributor's line wins, and #3 is added.
// 4. `writeSection` puts the result in version order. It is final, so it gets no markers.
// 5. `updateChangelog` then places link definitions, and takes the markers off older sections.














const namesVersion = ([title], version) => title?.type === 'heading' && (0,history_version/* isSameVersion */.p)((0,parse/* releaseNamedBy */.aZ)(title)?.version, version);
/** A final section needs no marker, unless only that says whose it is. */
function finalText(blocks, { family, version }, syntax) {
    if (namesVersion(blocks, (0,history_version/* parseVersion */.ot)(version)))
        return (0,merge_blocks/* toText */.fE)(blocks);
    return (0,marker/* wrap */.LV)((0,merge_blocks/* toText */.fE)(blocks), { base: [], declined: [] }, { family, version, state: 'final' }, syntax);
}
/** A section that already has markers keeps them until it is final. */
function sectionText(merged, own, options) {
    const { meta, syntax, version, isTagged, isTracked } = options;
    if (isTagged && !version?.prerelease)
        return finalText(merged.blocks, meta, syntax);
    if (isTracked && !own?.region && namesVersion(merged.blocks, version))
        return (0,merge_blocks/* toText */.fE)(merged.blocks);
    return (0,marker/* wrap */.LV)((0,merge_blocks/* toText */.fE)(merged.blocks), merged, meta, syntax);
}
function withoutOldMarkers(text, options) {
    if ((0,marker/* findRegions */.zo)(text).length === 0)
        return text;
    const dialect = (0,region/* dialectFor */.Sw)(options.syntax);
    return (0,life/* finishedSections */.b6)((0,sections/* findSections */.Kd)(text, dialect).sections, options).reduceRight((file, section) => replaced(file, section, finalText((0,merge_blocks/* toBlocks */.ij)(section.region?.body ?? '', dialect), section.region?.meta ?? {}, options.syntax)), text);
}
const hasDamagedMarkers = (text, section) => !section.region && (0,marker/* splitAtMarkers */.rz)((0,sections/* textIn */.r7)(text, section)).hadMarkers;
function isFinal(text, section, target) {
    if (section.region)
        return section.region.meta.state === 'final';
    return (0,life/* hasTag */.ti)(section.version, target) && !hasDamagedMarkers(text, section);
}
/** The changes that a section cites, or from which a person deleted them. */
const changesSettledIn = (text, section) => [
    ...(0,refs/* citedIn */.nz)((0,sections/* textIn */.r7)(text, section)),
    ...(0,merge_blocks/* refsAmong */.jx)(section.region?.base ?? []),
    ...(section.region?.declined ?? []),
].filter(refs/* isChangeRef */.AM);
/** Whether the newest section names its version, and has not yet the date that the two before it have. */
function waitsForDate(text, own, outline, dialect) {
    const released = outline.sections.filter(({ isPending }) => !isPending);
    const [newest, ...before] = (0,sections/* isOldestFirst */.i6)(outline) ? released.toReversed() : released;
    const hasDate = (section) => (0,changelog_pending/* isDated */.DC)((0,merge_blocks/* toBlocks */.ij)((0,sections/* textIn */.r7)(text, section), dialect));
    if (!own || own !== newest || own.region || hasDate(own))
        return false;
    return before.length > 0 && before.slice(0, 2).every(hasDate);
}
function placeSection(text, next, given) {
    const dialect = (0,region/* dialectFor */.Sw)(given.syntax);
    const outline = (0,sections/* findSections */.Kd)(text, dialect);
    const related = (0,life/* relatedSections */.q6)(text, outline.sections, given);
    const lacksDate = !given.isOnlyPrepared && (0,changelog_pending/* isDated */.DC)(next) && waitsForDate(text, related.own, outline, dialect);
    if (related.own && !(lacksDate && given.isTagged) && isFinal(text, related.own, given))
        return { text, isFinal: true };
    const options = {
        ...given,
        lacksDate,
        meta: { ...given.meta, state: given.isTagged ? 'tagged' : undefined },
        told: [...(given.told ?? []), ...related.covering.flatMap((section) => changesSettledIn(text, section))],
    };
    const taken = takeSections(text, related, next, options);
    const merged = mergeSections(taken, next, options);
    const [only, another] = taken;
    const staysOpen = only && !another && !only.remainder && !options.isTagged;
    if (staysOpen && only.section.region && (0,region/* isUpToDate */.xm)(only.section.region, only.saved, merged, options))
        return { ...merged, text };
    // People's own section needs no marker while it gains nothing.
    const isAsWritten = staysOpen &&
        !(options.version && only.section.isPending) &&
        !only.section.region &&
        (0,merge_blocks/* toText */.fE)(merged.blocks) === (0,merge_blocks/* toText */.fE)(only.saved.present);
    if (isAsWritten && !hasDamagedMarkers(text, only.section))
        return { ...merged, text };
    const written = sectionText(merged, related.own, options);
    const isNew = !related.own && (0,marker/* findRegions */.zo)(written).length === 0;
    return {
        ...merged,
        wasAdopted: taken.some(({ section }) => hasDamagedMarkers(text, section)),
        text: writeSection(text, isNew ? withAnchor(written, text, options) : written, taken, related.own, options),
    };
}
function orNewChangelog(existing, dialect) {
    return existing?.trim() ? existing : `${dialect === 'rst' ? (0,rst/* underlined */.dW)('Changelog', '=') : '# Changelog'}\n`;
}
function updateChangelog(existing, notes, options) {
    const text = (0,sections/* withRegionsRepaired */.cY)(orNewChangelog(existing, (0,region/* dialectFor */.Sw)(options.syntax)), options.syntax);
    const update = placeSection(text, notes.filter((block) => !(0,changelog_links/* isSharedDefinition */.Hj)(block)), options);
    const definitions = update.isFinal ? [] : notes.flatMap((block) => ((0,text_definitions/* labelOf */.Wy)(block.text) ? block.text : []));
    const tag = options.meta.version;
    const linked = definitions.reduce((file, line) => (0,changelog_links/* placeDefinition */.FO)(file, line, tag), definitions.length
        ? (0,changelog_links/* withDefinitionsInSection */.jl)(update.text, definitions, tag, (0,region/* dialectFor */.Sw)(options.syntax))
        : update.text);
    return {
        ...update,
        text: withoutOldMarkers(linked === text ? text : (0,changelog_links/* withoutUnusedDefinitions */.jP)(linked, text), options),
    };
}


/***/ }),

/***/ 7631:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W5: () => (/* binding */ sharesText),
/* harmony export */   di: () => (/* binding */ adopt),
/* harmony export */   hw: () => (/* binding */ resembles)
/* harmony export */ });
/* harmony import */ var _shared_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7193);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(192);
/* harmony import */ var _text_citations_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3685);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6590);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3579);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7391);
// Text without a usable marker: keep everything, and add only what it does not cite yet.






/** `#4 Add maps`, `Add maps in #4`, `Add maps (#4, @ada).` */
const CITES_AT_AN_END = new RegExp(String.raw `^${_text_citations_js__WEBPACK_IMPORTED_MODULE_1__/* .CITED */ .Kr}|[${_text_citations_js__WEBPACK_IMPORTED_MODULE_1__/* .CITED */ .Kr})]\.?\s*$`);
/** A list item that cites a change where entries do, at its start or its end. A checklist's "wait for #4 to land" does not. */
function isEntry({ type, text }) {
    const line = (text.split('\n', 1)[0] ?? '').replace(_text_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .BULLET */ .zl, '').slice(0, _shared_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.entryCharacters);
    return type === 'item' && !/^\[[ x]\]/i.test(line) && CITES_AT_AN_END.test((0,_text_citations_js__WEBPACK_IMPORTED_MODULE_1__/* .maskMarks */ .Fe)(line).masked);
}
const sharesText = (present, next) => {
    const hashes = new Set(present.map((block) => block.hash));
    return next.some((block) => block.type !== 'heading' && block.text.length > 10 && hashes.has(block.hash));
};
/** Whether the text is some version of these notes, and not just something that shares their page. */
function resembles(present, next) {
    const listed = new Set(present.filter(isEntry).flatMap((block) => block.refs));
    const cited = new Set(next.flatMap((block) => block.refs.filter(_refs_js__WEBPACK_IMPORTED_MODULE_4__/* .isChangeRef */ .AM)));
    const told = [...cited].filter((ref) => listed.has(ref)).length;
    const sharesHeading = next.some(({ type, hash }) => type === 'heading' && present.some((block) => block.hash === hash));
    return sharesText(present, next) || (told > 0 && (sharesHeading || told * 2 >= cited.size));
}
/** A fold that differs only in its count, as in "2 changes", is as a tool wrote it. Remembered so, it is brought up to date. */
function withEarlierCounts(next, present) {
    const placeOf = (blocks, index) => `${blocks[index - 1]?.hash} ${blocks[index]?.shape}`;
    const folds = new Map(present.flatMap((block, index) => ((0,_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .isFoldTag */ .iv)(block) ? [[placeOf(present, index), block]] : [])));
    return next.map((block, index) => ((0,_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .isFoldTag */ .iv)(block) && folds.get(placeOf(next, index))) || block);
}
/** Makes up a memory: the new text without the news, so that all else counts as the person's decision. */
function adopt(present, next, cited) {
    // A commit has two references, of which one is enough. Several pull requests must each be cited.
    const isUncited = (block) => block.refs.some(_refs_js__WEBPACK_IMPORTED_MODULE_4__/* .isSubjectRef */ .o7)
        ? block.refs.every((ref) => !cited.has(ref))
        : block.refs.some((ref) => !cited.has(ref));
    const sections = (0,_blocks_js__WEBPACK_IMPORTED_MODULE_3__/* .headingIndexes */ .Jn)(next);
    const hasItems = next.some((block) => block.type === 'item' && block.refs.length > 0);
    const entriesUnder = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)([...next.keys()].filter((index) => next[index]?.refs.length), (index) => sections[index]);
    // The prose that introduces one new change comes along with its entry; the prose around a list does not.
    const isOwnSection = (index) => {
        const [entry = -1, another] = entriesUnder.get(sections[index]) ?? [];
        return (sections[index] ?? 0) > 0 && another === undefined && index <= entry && isUncited(next[entry]);
    };
    const isNews = (block, index) => block.type !== 'heading' && (isOwnSection(index) || (isUncited(block) && (block.type === 'item' || !hasItems)));
    // Notes that cite nothing can only be told by their words.
    const hashes = new Set(present.map((block) => block.hash));
    const isUnseen = (block, index) => block.type !== 'heading' &&
        !hashes.has((block.type === 'item' ? block : (next[sections[index] ?? -1] ?? block)).hash) &&
        (block.type === 'item' || (sections[index] ?? -1) >= 0);
    const news = next.map(entriesUnder.size > 0 ? isNews : isUnseen);
    const known = new Set(sections.filter((_, index) => !news[index] && next[index]?.type !== 'heading'));
    // A heading with nothing but news under it is news too. The title is not, unless it is one topic's among others.
    const isTitle = !next.slice(1).some(({ level }) => level <= (next[0]?.level ?? 0));
    const isKnown = ({ type }, index) => type === 'heading'
        ? known.has(index) || next[index + 1]?.type === 'heading' || (index === 0 && isTitle)
        : !news[index];
    // An entry that is there is a person's, even where it reads like ours.
    return {
        base: withEarlierCounts(next, present)
            .filter(isKnown)
            .map((block) => (block.type === 'item' ? { ...block, shown: block.hash } : block)),
        declined: [],
        present,
    };
}


/***/ }),

/***/ 8962:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ carry),
/* harmony export */   y: () => (/* binding */ withOwnEditsOnly)
/* harmony export */ });
/* harmony import */ var _changelog_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8736);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3579);
/* harmony import */ var _merge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4126);
// Edits follow a release's text from one place to the next: from a candidate, a release pull request or a draft.



/** Without `keepsOrphans`, an edited entry that is no part of the new text is left where it was. */
function carry(earlier, generated, { keepsOrphans = false } = {}) {
    const ours = new Set(generated.map(({ hash }) => hash));
    const declined = new Set();
    const next = earlier.reduce((text, saved) => {
        const merged = (0,_merge_js__WEBPACK_IMPORTED_MODULE_2__/* .merge */ .h)(saved, text);
        for (const ref of merged.declined)
            declined.add(ref);
        const replaced = new Map(merged.before.map(({ hash, origin }) => [hash, saved.base[origin ?? -1]?.hash]));
        // What a person put under an entry stays behind with it.
        let isLeft = false;
        const kept = merged.blocks.filter((block) => {
            if (block.type !== 'text' || ours.has(block.hash))
                isLeft = !keepsOrphans && merged.orphans.includes(block);
            return !isLeft;
        });
        const blocks = kept.map((block) => ({ ...block, replaces: replaced.get(block.hash) ?? block.replaces }));
        // The title names the place's own release.
        const titled = generated[0]?.type === 'heading' && blocks[0]?.level === generated[0].level && (0,_changelog_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .releaseNamedBy */ .aZ)(blocks[0])
            ? [generated[0], ...blocks.slice(1)]
            : blocks;
        return (0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutEmptyHeadings */ .xD)(titled, (heading) => heading !== titled[0] && !ours.has(heading.hash), () => true);
    }, generated);
    return {
        next: next.map((block) => ({ ...block, shown: ours.has(block.hash) ? undefined : block.hash })),
        declined: [...declined],
    };
}
/** Leaves out the edits that were only carried here, so that they do not travel back in an older wording. */
const withOwnEditsOnly = (saved) => ({
    ...saved,
    base: saved.base.map((fingerprint) => fingerprint.shown === fingerprint.hash ? { ...fingerprint, shown: undefined } : fingerprint),
});


/***/ }),

/***/ 4126:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ merge)
});

// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/documents/merge/blocks.ts
var merge_blocks = __webpack_require__(3579);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
// EXTERNAL MODULE: ./src/text/framing.ts
var framing = __webpack_require__(645);
// EXTERNAL MODULE: ./src/text/words.ts
var text_words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/documents/merge/pairing.ts
var pairing = __webpack_require__(7321);
// EXTERNAL MODULE: ./src/documents/merge/refs.ts
var merge_refs = __webpack_require__(7391);
;// CONCATENATED MODULE: ./src/documents/merge/news.ts
// Which blocks of the new text a merge adds: those that nobody has seen yet, written first, or decided against.







/** A person's line this like a new entry tells the same change, though it cites nothing. */
const SAME_CHANGE = 0.75;
const twinKeys = (block) => [
    block.hash,
    ...(block.type === 'item' ? block.refs : []),
    ...(block.type === 'heading' ? [(0,pairing/* kindOfHeading */.op)(block) ?? []].flat() : []),
];
/** What a person wrote, before we did, in place of a block. A title is no section, whatever its words. */
function twinOf(block, index, theirs) {
    const keys = index === 0 ? [block.hash] : twinKeys(block);
    const isFree = (other) => other.next === undefined && (other.present !== 0 || other.type !== 'heading' || other.hash === block.hash);
    return keys.flatMap((key) => theirs.get(key)?.find(isFree) ?? [])[0];
}
/** Whether an entry says what one of `theirs` already does, which cites nothing. */
function retells(theirs) {
    const uncited = theirs.filter(merge_blocks/* isUncitedBullet */.ve).map(({ text }) => new Set((0,shared_text/* wordsOf */.Z9)(text)));
    return ({ type, text }) => {
        if (type !== 'item' || uncited.length === 0)
            return false;
        const words = new Set((0,shared_text/* wordsOf */.Z9)((0,framing/* frame */.G)((0,shared_text/* oneLine */.TN)(text)).words));
        return words.size > 2 && uncited.some((other) => (0,text_words/* likeness */.$R)(words, other) >= SAME_CHANGE);
    };
}
/** The references of each change in a block. A commit is one change under its SHA and its subject. */
const changesIn = ({ refs }) => (refs.some(merge_refs/* isSubjectRef */.o7) ? [refs] : refs.map((ref) => [ref]));
/** A new section to which no entry comes does not need the lines that open it, such as a date. */
function dropEmptyOpenings({ next, toNext }, arrivals) {
    for (const [index, { type, level, about }] of next.entries()) {
        if (type !== 'heading' || about || toNext.backward.has(index))
            continue;
        const end = next.findIndex((block, at) => at > index && block.level <= level);
        const isTitle = index === 0 && end < 0;
        const own = [...next.keys()].slice(index, end < 0 ? undefined : end);
        const entries = own.filter((at) => next[at]?.type === 'item');
        const hasTopics = own.some((at) => (0,merge_blocks/* isTopic */.EL)(next[at]));
        if (isTitle || hasTopics || entries.some((at) => arrivals.has(at)))
            continue;
        for (let at = index; at < (entries[0] ?? 0); at++)
            arrivals.delete(at);
    }
}
/** `settled` are changes that people have deleted or told elsewhere; `unwanted`, indexes in the new text. */
function addNews(sides, { kept, arrivals }, settled, unwanted) {
    const { base, present, next, toNext } = sides;
    const staying = [...kept, ...[...arrivals.values()].flat()].filter(lists/* isDefined */.O9);
    const placed = new Map(staying.map((block) => [block.next, block]));
    const theirs = staying.filter((block) => !block.isOurs);
    const theirTexts = new Set(theirs.map(({ hash }) => hash));
    const twins = (0,lists/* indexBy */.wQ)(theirs, twinKeys);
    const isRetold = retells(theirs);
    const told = new Set([...settled, ...(0,merge_blocks/* refsAmong */.jx)(theirs.filter(({ type }) => type === 'item'))]);
    // A line that every topic has, such as a date, is needed in a new one whoever has it in another.
    const repeated = (0,merge_blocks/* repeatedIn */.E$)(next);
    const isRepeated = (block) => (0,merge_blocks/* isFoldTag */.iv)(block) || (block.type === 'text' && repeated.has(block.hash));
    const seen = new Set([...base, ...present].flatMap(({ refs, about }) => (about ? [...refs, about] : refs)));
    const isNews = (block, index) => {
        const untold = changesIn(block).filter((refs) => !refs.some((ref) => told.has(ref)));
        if (toNext.backward.has(index)) {
            // The block is not new. But if a person has rewritten or deleted it, a change that has joined it must be told.
            const hasNewChange = untold.some((refs) => !refs.some((ref) => seen.has(ref)));
            return block.type === 'item' && !placed.get(index)?.isOurs && hasNewChange;
        }
        const isAllTold = block.refs.length > 0 && untold.length === 0;
        const isTheirs = theirTexts.has(block.hash) && !isRepeated(block);
        return !isAllTold && !unwanted.has(index) && !isTheirs && !isRetold(block);
    };
    for (const [index, block] of next.entries()) {
        const twin = placed.has(index) || isRepeated(block) ? undefined : twinOf(block, index, twins);
        if (twin)
            twin.next = index;
        if (isNews(block, index))
            arrivals.set(index, [...(arrivals.get(index) ?? []), { ...block, next: index, isOurs: true }]);
    }
    dropEmptyOpenings(sides, arrivals);
}

// EXTERNAL MODULE: ./src/text/pieces.ts
var pieces = __webpack_require__(6884);
;// CONCATENATED MODULE: ./src/documents/merge/placing.ts
// Where the blocks that a merge adds go, and the blank lines around them.



/** A heading that only repeats the one above it. People often leave it out, and their list is then the same list. */
function isOnlyChild(next, index) {
    const [parent, own] = [next[index - 1], next[index]];
    const sibling = next.slice(index + 1).find(({ level }) => level <= (own?.level ?? 0));
    return (index > 1 && parent?.type === 'heading' && parent.level < (own?.level ?? 0) && (sibling?.level ?? 0) <= parent.level);
}
/** Puts each arrival after the nearest block that precedes it in the new text and is still in that section. */
function insert({ kept, arrivals, present, next }) {
    const inPresent = (0,merge_blocks/* headingIndexes */.Jn)(present);
    const placeOf = new Map(kept.flatMap((block) => (block?.next === undefined ? [] : [[block.next, block.present ?? -1]])));
    const inserted = new Map();
    // Indexes in the present text: the block to insert after, the current section's heading, and the last one it has.
    let anchor = -1;
    let home = -1;
    let lastHome = -1;
    /** Of the section's blocks so far, the lowest in the present text, which may have them in another order. */
    let lowest = -1;
    /** Headings that are new, or were deleted, wait until something arrives under them. */
    let waiting = [];
    const endsSection = (at, heading) => {
        const block = kept[at];
        if (block?.type === 'text')
            return (block.next ?? -1) > (heading.next ?? -1);
        if (block?.type !== 'heading')
            return at >= kept.length;
        // With no generated sibling before it, a new section goes after those that a person wrote, not above them.
        const hasSibling = (present[lastHome]?.level ?? 7) >= heading.level;
        return block.next !== undefined || block.level < heading.level || (block.level === heading.level && hasSibling);
    };
    /** An entry goes after what people wrote there, and nothing comes between an entry and what they put under it. */
    const isPassed = (at, arrival, index) => {
        const block = kept[at];
        // An entry that was only reworded keeps its place in the order.
        if (!block || block.isOurs || (present[at]?.origin !== undefined && (block.next ?? -1) > index))
            return false;
        const isIntroduction = block.type === 'text' && block.next === undefined && present[at - 1]?.type === 'heading';
        // A group that is a list item ends where the nesting does.
        const isSibling = block.type === 'item' && ((0,merge_blocks/* indentOf */._j)(block) > 0 || (0,merge_blocks/* indentOf */._j)(arrival) === 0 || present[home ?? -1]?.level !== pieces/* LABEL */.d_);
        return present[at]?.attachedTo !== undefined || (arrival.type === 'item' && (isSibling || isIntroduction));
    };
    for (const [index, block] of next.entries()) {
        const place = placeOf.get(index);
        if (block.type === 'heading') {
            if (place === undefined && home !== undefined && present[home + 1]?.type === 'item' && isOnlyChild(next, index))
                continue;
            // A section comes back for its news. A title that a person removed does not.
            const isTitle = index === 0 && !arrivals.has(index) && next.some(({ type, level }) => type === 'heading' && level > block.level);
            const heading = { ...block, next: index, isOurs: true };
            waiting = place === undefined && !isTitle ? [...waiting.filter(({ level }) => level < block.level), heading] : [];
            home = place;
            anchor = place ?? anchor;
            lastHome = place ?? lastHome;
            lowest = -1;
            continue;
        }
        if (place !== undefined && inPresent[place] === home)
            anchor = place;
        lowest = Math.max(lowest, anchor);
        const arriving = arrivals.get(index);
        if (!arriving)
            continue;
        // What closes a list goes below all of it.
        if (block.type === 'text')
            anchor = lowest;
        const [heading] = waiting;
        if (heading)
            while (!endsSection(anchor + 1, heading))
                anchor++;
        else if (home !== undefined)
            while (isPassed(anchor + 1, block, index))
                anchor++;
        if (!inserted.has(anchor))
            inserted.set(anchor, []);
        // A new heading must not come between a section and the entries that are still to join it.
        const list = inserted.get(anchor) ?? [];
        const firstHeading = home === undefined ? -1 : list.findIndex(({ type }) => type === 'heading');
        list.splice(firstHeading < 0 ? list.length : firstHeading, 0, ...waiting.splice(0), ...arriving);
    }
    return [
        ...(inserted.get(-1) ?? []),
        ...kept.flatMap((block, index) => [...(block ? [block] : []), ...(inserted.get(index) ?? [])]),
    ];
}
/** A long item, or the end of a nested list, has a blank line after it whatever the list's habit. */
const showsGap = (before, item) => !before.text.includes('\n\n') && (before.type !== 'item' || (0,merge_blocks/* indentOf */._j)(before) === (0,merge_blocks/* indentOf */._j)(item));
/** Neighbours keep the spacing they had. New neighbours are spaced like others of their types. */
function spaced(blocks, present, next) {
    const usualGap = (type) => (0,lists/* commonest */.mS)([present, next]
        .map((text) => text.filter((block, index) => block.type === 'item' && text[index - 1]?.type === type && showsGap(text[index - 1], block)))
        .find((found) => found.length) ?? [], ({ gap }) => gap)?.gap;
    const beforeItem = { item: usualGap('item') ?? 0, heading: usualGap('heading') ?? 1, text: 1 };
    return blocks.map((block, index) => {
        const before = blocks[index - 1];
        const follows = (side) => before?.[side] !== undefined && before[side] + 1 === block[side];
        const isList = block.type === 'item' && before && !before.text.includes('\n\n');
        const endsNestedList = isList && block.present !== undefined && (0,merge_blocks/* indentOf */._j)(before) > (0,merge_blocks/* indentOf */._j)(block);
        if (follows('present') || endsNestedList)
            return { ...block, gap: present[block.present ?? -1]?.gap ?? 1 };
        if (follows('next') && block.type !== 'item')
            return { ...block, gap: next[block.next ?? -1]?.gap ?? 1 };
        return { ...block, gap: isList ? beforeItem[before.type] : 1 };
    });
}
function place(placement) {
    const { present, next } = placement;
    const inNext = (0,merge_blocks/* headingIndexes */.Jn)(next);
    const lists = new Set(inNext.filter((_, index) => next[index]?.type === 'item'));
    const isContent = (block) => !block.isOurs || block.type === 'item';
    const wasEmpty = ({ present: at, level }) => {
        const below = present.find((block, index) => index > (at ?? -1) && (block.level <= level || isContent(block)));
        return (below?.level ?? 0) <= level;
    };
    const isNeedless = (heading) => heading.isOurs &&
        (heading.next === undefined || (heading.next > 0 && lists.has(heading.next) && !wasEmpty(heading)));
    return spaced((0,merge_blocks/* withoutEmptyHeadings */.xD)(insert(placement), isNeedless, isContent), present, next);
}
/** Another bullet would start another list. */
function withBulletsOf(present, blocks) {
    const bullets = new Set(present.flatMap(({ type, text }) => (type === 'item' ? (/^[-*+]/.exec(text)?.[0] ?? []) : [])));
    const [bullet, another] = bullets;
    if (!bullet || another)
        return blocks;
    return blocks.map((block) => block.isOurs && block.type === 'item' ? { ...block, text: block.text.replace(/^[-*+]/, bullet) } : block);
}

// EXTERNAL MODULE: ./src/documents/merge/reading.ts
var reading = __webpack_require__(6457);
;// CONCATENATED MODULE: ./src/documents/merge/topics.ts
// A change is told either as a bullet or as a topic: a heading with text under it. It may go from one to the other
// between runs, and what a person did to the old form then holds for the new one.



const changeOf = ({ about, refs }) => about ?? (0,merge_refs/* lastingRef */.G8)(refs);
/** The indexes of the blocks under each heading, with its own. */
function byHeading(blocks) {
    const headings = (0,merge_blocks/* headingIndexes */.Jn)(blocks);
    return (0,lists/* groupBy */.$z)(blocks.keys(), (index) => headings[index]);
}
function readTopicEdits({ base, present, next, toNext }) {
    if (!base.some(merge_blocks/* isTopic */.EL) && !next.some(merge_blocks/* isTopic */.EL))
        return { unwanted: new Set(), keptWhole: new Set() };
    const [inBase, inPresent, inNext] = [byHeading(base), byHeading(present), byHeading(next)];
    const presentIndex = new Map(present.map(({ origin }, index) => [origin, index]));
    const newIndexes = [...next.keys()].filter((index) => !toNext.backward.has(index));
    const newBullets = (0,lists/* groupBy */.$z)(newIndexes.filter((index) => next[index]?.type === 'item'), (index) => changeOf(next[index]));
    const topics = new Map(next.flatMap((block, index) => ((0,merge_blocks/* isTopic */.EL)(block) ? [[block.about, index]] : [])));
    /** Without any other change that has joined it, which is still news. */
    const blocksOfTopic = (change) => {
        const own = topics.has(change) ? (inNext.get(topics.get(change)) ?? []) : [];
        return own.filter((index) => (changeOf(next[index]) ?? change) === change);
    };
    const unwanted = [];
    const keptWhole = [];
    for (const [index, block] of base.entries()) {
        const change = changeOf(block);
        if (!change)
            continue;
        const at = presentIndex.get(index);
        if (block.type === 'item') {
            const hasBecomeTopic = !toNext.forward.has(index) && !toNext.backward.has(topics.get(change) ?? -1);
            if (hasBecomeTopic && !present[at ?? -1]?.isOurs)
                unwanted.push(...blocksOfTopic(change));
        }
        if (!(0,merge_blocks/* isTopic */.EL)(block))
            continue;
        const bullets = topics.has(change) ? [] : (newBullets.get(change) ?? []);
        const own = inPresent.get(at) ?? [];
        const isDeleted = inBase.get(index)?.every((each) => !presentIndex.has(each));
        const isEdited = own.some((each) => !present[each]?.isOurs);
        if (isDeleted)
            unwanted.push(...blocksOfTopic(change));
        if (isDeleted || isEdited)
            unwanted.push(...bullets);
        if (isEdited && bullets.length > 0)
            keptWhole.push(...own);
    }
    return { unwanted: new Set(unwanted), keptWhole: new Set(keptWhole) };
}

;// CONCATENATED MODULE: ./src/documents/merge/merge.ts
// The three-way merge of the last generated text, the present text and the new text. The person wins.
//
//   base: last generated    present: as edited      next: generated now     result
//   3 changes               3 changes               4 changes               4 changes
//   - Add tabs (#1)         - Tabs at last! (#1)    - Add tabs (#1)         - Tabs at last! (#1)
//   - Add spies (#2)        - Add mpas (#3)         - Add spies (#2)        - Add maps (#3)
//   - Add mpas (#3)                                 - Add maps (#3)         - Add charts (#4)
//                                                   - Add charts (#4)
//
// Of the base, the marker keeps only a fingerprint of each block: a hash, and what it cites.
//
// 1. `readPresent` pairs the present text with the base. The count and #3 have their old hashes, so they are ours.
//    #1 has another, so it is theirs. #2 is gone, so it is declined.
// 2. `pairWithNext` pairs the base with the new text: entries by what they cite, the count by its letters.
// 3. `updateExisting` brings our blocks up to date, and leaves theirs.
// 4. `addNews` picks what is to be added: #4, and not #2. `place` finds where.
// 5. `remember` makes the base for the next run.








/** Decides the fate of each present block: it stays, is brought up to date, moves to another section, or goes. */
function updateExisting({ base, present, next, toNext }, keptWhole) {
    const [inBase, inPresent, inNext] = [(0,merge_blocks/* headingIndexes */.Jn)(base), (0,merge_blocks/* headingIndexes */.Jn)(present), (0,merge_blocks/* headingIndexes */.Jn)(next)];
    const attachments = (0,lists/* groupBy */.$z)(present.keys(), (index) => present[index]?.attachedTo);
    const kept = present.map((block, index) => ({
        ...block,
        present: index,
        next: toNext.forward.get(block.origin ?? -1),
    }));
    const arrivals = new Map();
    /** Whether an entry follows the new text into another section. */
    const changesSection = (index, origin, successor) => {
        const section = inBase[origin] ?? -1;
        const heading = present[inPresent[index] ?? -1];
        const sectionInNext = toNext.forward.get(section);
        const wasMovedByHand = (heading ? heading.origin : -1) !== section;
        if (wasMovedByHand || (sectionInNext ?? -1) === inNext[successor])
            return false;
        // An edited entry moves only when its section is about to go.
        return Boolean(present[index]?.isOurs || (sectionInNext === undefined && heading?.isOurs));
    };
    for (const [index, { origin, isOurs, type, hash, lead }] of present.entries()) {
        if (origin === undefined)
            continue;
        const attached = attachments.get(index) ?? [];
        const successor = toNext.forward.get(origin);
        if (successor === undefined) {
            // Our block goes, unless a person's text depends on it. Headings go later, once they are empty.
            if (attached.length > 0 || keptWhole.has(index))
                kept[index] = { ...kept[index], isOurs: false };
            else if (isOurs && type !== 'heading')
                kept[index] = undefined;
            continue;
        }
        const update = next[successor];
        // A person's text is replaced only by their own later wording. Say they reword an entry in the draft, a candidate
        // takes that over, and they reword it again there: the new block then says that it replaces this very text.
        // If the base has that block already, it has come here once, and they have changed it back.
        const hasLaterWording = update.replaces === hash && base[origin]?.hash !== update.hash;
        if ((isOurs || hasLaterWording) && update.hash !== hash)
            kept[index] = { ...update, lead, present: index, next: successor, isOurs: true };
        if (type !== 'item' || !changesSection(index, origin, successor))
            continue;
        const moving = [index, ...attached];
        arrivals.set(successor, moving.map((at) => kept[at]));
        for (const at of moving)
            kept[at] = undefined;
    }
    return { kept, arrivals };
}
/** Where people have edited, their text with the changes worked in. */
function workedIn(sides, settled) {
    const { unwanted, keptWhole } = readTopicEdits(sides);
    const placement = updateExisting(sides, keptWhole);
    addNews(sides, placement, settled, unwanted);
    return place({ ...placement, present: sides.present, next: sides.next });
}
/** Where nobody has edited, the new text in its own order. What a formatter made of a block stays. */
function renewed({ present, next, toNext: { backward } }) {
    return next.map((block, index) => {
        const origin = backward.get(index) ?? -1;
        const old = present[origin];
        const text = old?.hash === block.hash ? old.text : block.text;
        const gap = old && backward.get(index - 1) === origin - 1 ? old.gap : block.gap;
        return { ...block, text, gap, next: index, isOurs: true };
    });
}
/** The new base: the new text, with what people wrote in place of it, and what they kept that it no longer has. */
function remember({ base, present, next }, blocks) {
    const theirs = blocks.filter((block) => !block.isOurs);
    const replacing = new Map(theirs.map((block) => [block.next, block]));
    const left = theirs.flatMap((block) => {
        const fingerprint = block.next === undefined && block.type === 'item' && base[present[block.present ?? -1]?.origin ?? -1];
        return fingerprint ? { ...fingerprint, shown: block.hash } : [];
    });
    return [...next.map((block, index) => ({ ...block, shown: replacing.get(index)?.hash ?? block.shown })), ...left];
}
/** `told` are changes that people have told of in a way that the text does not show. */
function merge(saved, next, told = []) {
    const { base } = saved;
    const present = (0,reading/* readPresent */.I)(saved);
    const declined = (0,reading/* declinedIn */.E)(saved, present);
    // A change may be listed twice in the base and once in the new text. An edited entry is paired first, a deleted one last.
    const owners = new Map(present.map(({ origin, isOurs }) => [origin, Number(isOurs)]));
    const order = [...base.keys()].sort((a, b) => (owners.get(a) ?? 2) - (owners.get(b) ?? 2));
    const sides = { base, present, next, toNext: (0,pairing/* pairWithNext */.kT)(base, next, order) };
    const settled = new Set([...declined, ...told]);
    const isUntouched = present.length === base.length &&
        present.every(({ isOurs, origin, lead }, index) => isOurs && origin === index && !lead);
    const hasSettled = next.some(({ refs }) => refs.some((ref) => settled.has(ref)));
    const blocks = withBulletsOf(present, isUntouched && !hasSettled ? renewed(sides) : workedIn(sides, settled));
    const updated = new Set(blocks.flatMap((block) => (block.isOurs ? block.next : [])));
    const theirs = blocks.filter((block) => !block.isOurs);
    // A deleted commit that was rebased is known by its subject, and stays deleted under its new SHA.
    const rebased = next.filter(({ refs }) => refs.some((ref) => (0,merge_refs/* isSubjectRef */.o7)(ref) && declined.has(ref)));
    return {
        blocks,
        before: present,
        base: remember(sides, blocks),
        declined: [...new Set([...declined, ...(0,merge_blocks/* refsAmong */.jx)(rebased)])],
        theirs,
        orphans: theirs.filter((block) => block.next === undefined && block.refs.length > 0 && present[block.present ?? -1]?.origin !== undefined),
        overruled: next.filter(({ hash }, index) => !updated.has(index) && hash !== base[sides.toNext.backward.get(index) ?? -1]?.hash),
    };
}


/***/ }),

/***/ 7321:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aE: () => (/* binding */ pairWithPresent),
/* harmony export */   kT: () => (/* binding */ pairWithNext),
/* harmony export */   op: () => (/* binding */ kindOfHeading)
/* harmony export */ });
/* unused harmony export Pairing */
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(192);
/* harmony import */ var _changelog_meaning_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6292);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3579);
// Finds, for each block of the base, the block of another text that it has become.



class Pairing {
    forward = new Map();
    backward = new Map();
    add(base, other) {
        this.forward.set(base, other);
        this.backward.set(other, base);
    }
}
const kindOfHeading = ({ words }) => {
    const { kinds, breaking } = (0,_changelog_meaning_js__WEBPACK_IMPORTED_MODULE_0__/* .meaningOfHeading */ .Hv)(words ?? '');
    return breaking ? 'breaking' : kinds[0];
};
/** The same text, or the same change, in the same section. */
const IN_SECTION = [
    (block, section) => [`${section} ${block.hash}`],
    (block, section) => block.refs.map((ref) => `${section} ${block.type} ${ref}`),
    (block, section) => (block.about ? [`${section} ${block.type} ${block.about}`] : []),
];
/** The same text, the same change, or the same words around other numbers, in any section. */
const ANYWHERE = [
    (block) => [block.hash],
    (block) => block.refs.map((ref) => `${block.type} ${ref}`),
    (block) => (block.about ? [`${block.type} ${block.about}`] : []),
    (block) => (block.shape ? [`${block.type} ${block.shape}`] : []),
];
/** For each block, what tells its section from others. A heading that comes more than once needs the one before it. */
function sectionKeys(blocks, repeated) {
    let [outer, section] = ['', ''];
    return blocks.map(({ type, hash }) => {
        if (type !== 'heading')
            return section;
        if (!repeated.has(hash))
            outer = hash;
        section = `${outer} ${hash}`;
        return section;
    });
}
/** Pairs free blocks that share a key. `order` lists the base's indexes by who gets first choice. */
function pairByKeys(pairing, base, other, keys, order) {
    const { forward, backward } = pairing;
    const repeated = new Set([...(0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .repeatedIn */ .E$)(base), ...(0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .repeatedIn */ .E$)(other)]);
    const inBase = sectionKeys(base, repeated);
    const inOther = sectionKeys(other.map((block, index) => base[backward.get(index) ?? -1] ?? block), repeated);
    const keysInOther = (index) => keys(other[index], inOther[index] ?? '');
    // Reversed, so that taking the first is a pop.
    const free = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .indexBy */ .wQ)([...other.keys()].filter((index) => !backward.has(index)).reverse(), keysInOther);
    for (const index of order.filter((each) => !forward.has(each))) {
        for (const key of keys(base[index], inBase[index] ?? '')) {
            const candidates = free.get(key) ?? [];
            while (backward.has(candidates.at(-1) ?? -1))
                candidates.pop();
            const found = forward.has(index) ? undefined : candidates.pop();
            if (found !== undefined)
                pairing.add(index, found);
        }
    }
}
/** A topic is known by its change. Where a person has renamed it, it is known by a block that only it had. */
function pairTopics(base, other) {
    const pairing = new Pairing();
    const topics = new Map(base.flatMap((block, index) => ((0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .isTopic */ .EL)(block) ? [[block.about, index]] : [])));
    if (topics.size === 0)
        return pairing;
    const [inBase, inOther] = [(0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .headingIndexes */ .Jn)(base), (0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .headingIndexes */ .Jn)(other)];
    const byHash = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(base.keys(), (index) => base[index]?.hash);
    for (const [index, block] of other.entries()) {
        const heading = inOther[index] ?? -1;
        const { about, hash } = other[heading] ?? {};
        const [same = -1, another] = byHash.get(block.hash) ?? [];
        const isTelling = another === undefined && (index === heading || !byHash.has(hash));
        const byText = isTelling ? inBase[same] : undefined;
        const topic = (about ? topics.get(about) : byText) ?? -1;
        const isFree = !pairing.forward.has(topic) && !pairing.backward.has(heading);
        if (hash && (0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .isTopic */ .EL)(base[topic]) && isFree)
            pairing.add(topic, heading);
    }
    return pairing;
}
const isFreeText = (blocks, paired, at) => blocks[at]?.type === 'text' && !paired.has(at);
/** Where the block would be, had it been rewritten in place: a heading above what it had, all else below its neighbour. */
function placeOf({ forward, backward }, base, other, index) {
    const { type } = base[index];
    const isTitle = index === 0 && !(0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .isTopic */ .EL)(other[0]);
    if (type === 'heading') {
        let above = (forward.get(index + 1) ?? -1) - 1;
        // A person may have put an introduction under it too.
        while (isFreeText(other, backward, above))
            above--;
        return isTitle ? 0 : above;
    }
    const near = index === 0 ? 0 : (forward.get(index - 1) ?? -2) + 1;
    // Where one paragraph has become two, a line in bold is the one that is new.
    const hasBecomeTwo = type === 'text' && isFreeText(other, backward, near + 1) && !isFreeText(base, forward, index + 1);
    return hasBecomeTwo && /^\*\*[^*]+\*\*$/.test(other[near]?.text ?? '') ? near + 1 : near;
}
/** What is left has been rewritten whole. `indexes` are those of the base that may be paired so. */
function pairByPlace(pairing, base, other, indexes) {
    for (const index of indexes.filter((each) => !pairing.forward.has(each))) {
        const block = base[index];
        const place = placeOf(pairing, base, other, index);
        const found = other[place];
        if (found?.type !== block.type || pairing.backward.has(place))
            continue;
        const isAnotherChange = found.refs.length > 0 && (block.type === 'item' || block.refs.length > 0);
        const [kind, foundKind] = index > 0 && block.type === 'heading' ? [block, found].map(kindOfHeading) : [];
        const isAnotherSection = kind && foundKind && kind !== foundKind;
        if (!isAnotherChange && !isAnotherSection)
            pairing.add(index, place);
    }
}
/**
 * An older marker may not tell which change a bullet was about. If the same list now has an unpaired bullet for a
 * change that the notes already cited elsewhere, that is its new wording. A change that is new is never taken for it.
 */
function pairUnknownBullets(pairing, base, next, order) {
    const cited = (0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .refsAmong */ .jx)(base);
    const candidates = new Set([...base.filter(({ about }) => !about), ...next.filter(({ about }) => about && cited.has(about))].filter(_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .isUncitedBullet */ .ve));
    const unknown = order.filter((index) => candidates.has(base[index]));
    if (unknown.length > 0)
        pairByKeys(pairing, base, next, (block, section) => (candidates.has(block) ? [section] : []), unknown);
}
/** With the text as people left it, in which anything may have been rewritten. */
function pairWithPresent(base, present) {
    const all = [...base.keys()];
    const pairing = pairTopics(base, present);
    for (const keys of [...IN_SECTION, ...ANYWHERE])
        pairByKeys(pairing, base, present, keys, all);
    pairByPlace(pairing, base, present, all);
    return pairing;
}
/** With the new text, in which another entry or topic in the same place is another change. */
function pairWithNext(base, next, order) {
    const pairing = pairTopics(base, next);
    for (const keys of IN_SECTION)
        pairByKeys(pairing, base, next, keys, order);
    // A fold belongs to its section, whatever it counts.
    const folds = new Set(next.filter(_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .isFoldTag */ .iv).map(({ shape }) => shape));
    pairByKeys(pairing, base, next, ({ shape }, section) => (folds.has(shape) ? [`${section} ${shape}`] : []), order);
    // Lines that every topic has, such as its date or "See #12", do not move from one to another.
    const hasTopics = base.some(_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .isTopic */ .EL) || next.some(_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .isTopic */ .EL);
    const repeated = new Set(hasTopics ? [...(0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .repeatedIn */ .E$)(base), ...(0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .repeatedIn */ .E$)(next)] : []);
    const headings = (0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .headingIndexes */ .Jn)(base);
    const movable = order.filter((index) => {
        const { type, hash, refs, shape } = base[index];
        if (folds.has(shape))
            return false;
        return !repeated.has(hash) && !(type === 'text' && refs.length > 0 && (0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .isTopic */ .EL)(base[headings[index] ?? -1]));
    });
    for (const keys of ANYWHERE)
        pairByKeys(pairing, base, next, keys, movable);
    const prose = base.flatMap(({ type, refs, about }, index) => type === 'item' || refs.length > 0 || about ? [] : index);
    pairByPlace(pairing, base, next, prose);
    pairUnknownBullets(pairing, base, next, order);
    return pairing;
}


/***/ }),

/***/ 6457:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ declinedIn),
/* harmony export */   I: () => (/* binding */ readPresent)
/* harmony export */ });
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(192);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3579);
/* harmony import */ var _pairing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7321);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7391);
// The present text in the light of what was generated: whose each block is, and what it stands for.




/** What closes a list, and is about none of its entries: `**Full Changelog**`, `---`, `[1.0]: …`, `</details>`. */
const CLOSING = /^(?:\W*(?:full change ?log|thanks?\b|see also)|[-*_]{3,}\s*$|\[[^\]]+\]: |<\/)/i;
function readPresent({ base, present }) {
    const shown = base.map((fingerprint) => ({ ...fingerprint, hash: fingerprint.shown ?? fingerprint.hash }));
    const { backward } = (0,_pairing_js__WEBPACK_IMPORTED_MODULE_1__/* .pairWithPresent */ .aE)(shown, present);
    let entry;
    return present.map((block, index) => {
        const origin = backward.get(index);
        const fingerprint = base[origin ?? -1];
        const isAttached = block.type === 'text' && !fingerprint && !CLOSING.test(block.text);
        if (!isAttached)
            entry = block.type === 'item' ? index : undefined;
        return {
            ...block,
            origin,
            about: fingerprint?.about,
            refs: (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([
                ...block.refs,
                ...(fingerprint?.refs.filter((ref) => block.refs.length === 0 || (0,_refs_js__WEBPACK_IMPORTED_MODULE_2__/* .isSubjectRef */ .o7)(ref)) ?? []),
            ]),
            isOurs: block.hash === fingerprint?.hash && !fingerprint.shown,
            attachedTo: isAttached ? entry : undefined,
        };
    });
}
/** The changes that are nowhere in the text, though they once were. */
function declinedIn({ base, declined }, blocks) {
    const cited = (0,_blocks_js__WEBPACK_IMPORTED_MODULE_0__/* .refsAmong */ .jx)(blocks);
    const deleted = base.flatMap(({ refs }) => (refs.every((ref) => !cited.has(ref)) ? refs : refs.filter(_refs_js__WEBPACK_IMPORTED_MODULE_2__/* .isPullRef */ .Nb)));
    return new Set([...declined, ...deleted].filter((ref) => !cited.has(ref)));
}


/***/ }),

/***/ 318:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gZ: () => (/* binding */ adoptPart),
  Sw: () => (/* binding */ dialectFor),
  xm: () => (/* binding */ isUpToDate),
  XQ: () => (/* binding */ mergeWith),
  x2: () => (/* binding */ newRegion),
  XP: () => (/* binding */ readRegion),
  u6: () => (/* binding */ untouchedTexts),
  Et: () => (/* binding */ updateBody),
  M7: () => (/* binding */ updateRegion)
});

// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/documents/merge/adopt.ts
var adopt = __webpack_require__(7631);
// EXTERNAL MODULE: ./src/documents/merge/blocks.ts
var merge_blocks = __webpack_require__(3579);
// EXTERNAL MODULE: ./src/documents/merge/refs.ts
var refs = __webpack_require__(7391);
;// CONCATENATED MODULE: ./src/documents/merge/format-1.ts
// Version 1 of the marker hashed a text line by line, and took a wrapped line for an edit.



function hashOf(text) {
    const lines = text
        .replace(/^[*+] /, '- ')
        .replace(/&#(\d{3,6});/g, (_, code) => String.fromCodePoint(Number(code)))
        .split('\n');
    return (0,refs/* digest */.br)(lines
        .map((line) => line.trim())
        .filter(Boolean)
        .join('\n'), 6);
}
/** The ways in which version 1 could have stored a block, as its hashes in a row. */
const formsOf = ({ text }) => [
    [hashOf(text)],
    [hashOf((0,shared_text/* oneLine */.TN)(text))],
    text
        .split('\n')
        .filter((line) => line.trim())
        .map(hashOf),
];
/** Replaces each fingerprint whose text is still among the blocks. The others keep what they cite, and are paired by that. */
function fromFormat1(base, blocks) {
    const starting = (0,lists/* groupBy */.$z)(blocks.flatMap((block) => formsOf(block).map((hashes) => ({ block, hashes }))), ({ hashes }) => hashes[0]);
    const fingerprints = [];
    for (let index = 0; index < base.length;) {
        const fingerprint = base[index];
        const matches = (starting.get(fingerprint.hash) ?? []).filter(({ hashes }) => hashes.every((hash, at) => base[index + at]?.hash === hash));
        // The same line in bold is a heading above a list, and text anywhere else.
        const isAboveList = base[index + 1]?.type === 'item';
        const found = matches.find(({ block }) => (block.type === 'heading') === isAboveList) ?? matches[0];
        fingerprints.push(found?.block ?? fingerprint);
        index += found?.hashes.length ?? 1;
    }
    return fingerprints;
}

// EXTERNAL MODULE: ./src/documents/merge/marker.ts
var marker = __webpack_require__(5311);
// EXTERNAL MODULE: ./src/documents/merge/memory.ts
var memory = __webpack_require__(2265);
// EXTERNAL MODULE: ./src/documents/merge/merge.ts + 3 modules
var merge = __webpack_require__(4126);
// EXTERNAL MODULE: ./src/documents/merge/reading.ts
var reading = __webpack_require__(6457);
// EXTERNAL MODULE: ./src/documents/merge/splice.ts
var splice = __webpack_require__(3917);
// EXTERNAL MODULE: ./src/documents/merge/uncited.ts
var uncited = __webpack_require__(3665);
;// CONCATENATED MODULE: ./src/documents/merge/region.ts
// Puts generated notes into a text that people edit too. Releases, pull requests and files all come through here.













const dialectFor = (syntax) => (syntax === marker/* RST_COMMENT */.GW ? 'rst' : 'markdown');
/** A region's text and memory, whichever format it was stored in. */
function readRegion(region, next, dialect, changes = []) {
    const present = (0,merge_blocks/* toBlocks */.ij)(region.body, dialect);
    const possible = (0,lists/* once */.Oo)(() => (0,uncited/* possibleBlocks */.on)(present, changes));
    const base = region.format === 1
        ? fromFormat1(region.base, [...next, ...possible()])
        : (0,memory/* withRunsResolved */.NL)(region.base, present, next);
    return { base: (0,uncited/* withChangesRecalled */.QQ)(base, next, possible), present, declined: region.declined };
}
/** The text of the generated blocks that nobody has touched. */
function untouchedTexts(text, dialect) {
    const allSaved = (0,marker/* findRegions */.zo)(text).map((region) => readRegion(region, (0,merge_blocks/* toBlocks */.ij)(region.body, dialect), dialect));
    const blocks = allSaved.flatMap(reading/* readPresent */.I);
    // To other readers, a group that is a list item is one piece with the entries in it.
    const groups = blocks.flatMap((heading, index) => {
        if (heading.type !== 'heading' || !markdown/* BULLET */.zl.test(heading.text))
            return [];
        const end = blocks.findIndex((block, at) => at > index && (0,merge_blocks/* indentOf */._j)(block) <= (0,merge_blocks/* indentOf */._j)(heading));
        const group = blocks.slice(index, end < 0 ? undefined : end);
        return group.every(({ isOurs }) => isOurs) ? (0,merge_blocks/* toText */.fE)(group) : [];
    });
    return new Set([...blocks.flatMap((block) => (block.isOurs ? block.text : [])), ...groups]);
}
const mergeWith = (saved, next, { told, declined = [] }) => (0,merge/* merge */.h)({ ...saved, declined: (0,lists/* unique */.Am)([...saved.declined, ...declined]) }, next, told);
const newRegion = (next, { meta, syntax, declined = [] }) => (0,marker/* wrap */.LV)((0,merge_blocks/* toText */.fE)(next), { base: next, declined }, meta, syntax);
/** While the text stays the same and no change is new to it, the old marker still describes it. */
function isUpToDate(region, { present }, merged, { meta, syntax }) {
    const known = new Set([...(0,merge_blocks/* refsAmong */.jx)(region.base), ...region.declined]);
    const inMarker = (fields) => (0,marker/* wrap */.LV)('', { base: [], declined: [] }, { ...fields, profile: undefined }, syntax);
    return ((0,merge_blocks/* toText */.fE)(merged.blocks) === (0,merge_blocks/* toText */.fE)(present) &&
        inMarker(meta) === inMarker(region.meta) &&
        [...(0,merge_blocks/* refsAmong */.jx)(merged.base)].every((ref) => known.has(ref) || (0,refs/* isSubjectRef */.o7)(ref)));
}
function updateRegion(text, region, next, options) {
    const saved = readRegion(region, next, dialectFor(options.syntax), options.changes);
    const merged = mergeWith(saved, next, options);
    if (isUpToDate(region, saved, merged, options))
        return { ...merged, text };
    return {
        ...merged,
        text: (0,splice/* splice */.V4)(text, region.start, region.end, (0,marker/* wrap */.LV)((0,merge_blocks/* toText */.fE)(merged.blocks), merged, options.meta, options.syntax)),
    };
}
/** Takes over the part of a text that holds these notes but has no usable markers. */
function adoptPart(text, start, end, next, options) {
    const { before, inside, after } = (0,marker/* splitAtMarkers */.rz)(text.slice(start, end));
    const present = (0,merge_blocks/* toBlocks */.ij)(inside, dialectFor(options.syntax));
    const merged = mergeWith((0,adopt/* adopt */.di)(present, next, (0,refs/* citedIn */.nz)((0,shared_text/* toLineFeeds */.Zt)(before + inside + after))), next, options);
    const region = (0,marker/* wrap */.LV)((0,merge_blocks/* toText */.fE)(merged.blocks), merged, options.meta, options.syntax);
    const trailing = inside.slice(inside.trimEnd().length);
    return {
        text: text.slice(0, start) + before + (0,splice/* lineEndsLike */._T)(text)(region) + (after || trailing) + text.slice(end),
        wasAdopted: true,
    };
}
/** For a text that holds one release's notes. `place` says where they go when it has none yet. */
function updateBody(text, next, options, place = 'below') {
    const [region] = (0,marker/* findRegions */.zo)(text);
    if (region)
        return updateRegion(text, region, next, options);
    if (!text.trim())
        return { text: `${newRegion(next, options)}\n` };
    // Folding is for another tool's list of the same changes, which resembles ours by design.
    const isOurs = (0,marker/* splitAtMarkers */.rz)(text).hadMarkers ||
        (place === 'below' ? adopt/* resembles */.hw : adopt/* sharesText */.W5)((0,merge_blocks/* toBlocks */.ij)(text, dialectFor(options.syntax)), next);
    if (isOurs)
        return adoptPart(text, 0, text.length, next, options);
    if (place === 'below')
        return { text: (0,splice/* insertAt */.PT)(text, text.length, newRegion(next, options)) };
    const asExisting = (0,splice/* lineEndsLike */._T)(text);
    return {
        text: asExisting(`${newRegion(next, options)}\n\n<details>\n<summary>Earlier notes</summary>\n\n`) +
            text +
            asExisting('\n\n</details>\n'),
    };
}


/***/ }),

/***/ 3917:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PT: () => (/* binding */ insertAt),
/* harmony export */   V4: () => (/* binding */ splice),
/* harmony export */   _T: () => (/* binding */ lineEndsLike)
/* harmony export */ });
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4646);
// Changes a part of a text, and leaves every other byte as it is.

function usualLineEnd(text) {
    const count = (end) => text.split(end).length - 1;
    if (count('\r\n') * 2 > count('\n'))
        return '\r\n';
    return text.includes('\r') && !text.includes('\n') ? '\r' : '\n';
}
/** Gives new text the line ends that most of the existing text has. */
function lineEndsLike(existing) {
    const end = usualLineEnd(existing);
    return (text) => text.replaceAll('\n', end);
}
/** Replaces a part of the text, unless only line ends would change. */
function splice(text, start, end, replacement) {
    if ((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_0__/* .toLineFeeds */ .Zt)(text.slice(start, end)) === replacement)
        return text;
    return text.slice(0, start) + lineEndsLike(text)(replacement) + text.slice(end);
}
/** Inserts a block of lines at the start of a line, or at the end, with a blank line on both sides. */
function insertAt(text, offset, lines) {
    const before = (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_0__/* .toLineFeeds */ .Zt)(text.slice(Math.max(0, offset - 4), offset));
    const lead = offset === 0 ? '' : '\n\n'.slice(/\n{0,2}$/.exec(before)?.[0].length);
    return splice(text, offset, offset, `${lead}${lines}\n${offset < text.length ? '\n' : ''}`);
}


/***/ }),

/***/ 3665:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QQ: () => (/* binding */ withChangesRecalled),
/* harmony export */   on: () => (/* binding */ possibleBlocks),
/* harmony export */   vY: () => (/* binding */ withHiddenRefs)
/* harmony export */ });
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(192);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4646);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3579);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7391);
// Which change a block tells of when it cites none, as a highlight or a docs site's topic does.




/** Comparing every uncited line with every title stops being cheap here. */
const MOST_COMPARISONS = 250_000;
/** And trying every wording of every change, here. */
const MOST_CHANGES = 500;
const plainWords = (text) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_2__/* .wordsOf */ .Z9)(text).join(' ');
/** A title without its first word, which a style may have put into another tense. */
function stemOf(title) {
    const words = (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_2__/* .wordsOf */ .Z9)(title);
    return words.slice(words.length > 2 ? 1 : 0).join(' ');
}
/** A heading right above a list, or above another heading, is a section's. */
const mayBeTopic = (blocks, index) => blocks[index]?.type === 'heading' && blocks[index + 1]?.type === 'text';
/** The change that each uncited block tells of, as far as its words show. */
function changesToldBy(blocks, changes) {
    if (blocks.length * changes.length > MOST_COMPARISONS)
        return [];
    const byName = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .indexBy */ .wQ)(changes, (change) => change.names().map(plainWords)));
    const named = (name) => (name ? byName().get(plainWords(name))?.[0] : undefined);
    const stems = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => changes.map((change) => ({ change, stem: stemOf(change.title) })).sort((a, b) => b.stem.length - a.stem.length));
    return blocks.map((block, index) => {
        const { text, words = '' } = block;
        // A topic's heading may have a label: "Breaking Change: XML reader".
        if (mayBeTopic(blocks, index))
            return named(words) ?? named(words.split(': ')[1]);
        if (!(0,_blocks_js__WEBPACK_IMPORTED_MODULE_0__/* .isUncitedBullet */ .ve)(block))
            return undefined;
        const line = `${plainWords(text.split('\n\n', 1)[0] ?? '')} `;
        const boldName = /^. \*\*(.*?[^:])\*\*/.exec(text)?.[1];
        return named(boldName) ?? stems().find(({ stem }) => stem && line.includes(`${stem} `))?.change;
    });
}
/** Gives generated blocks what they stand for but do not show. */
function withHiddenRefs(blocks, changes) {
    const byRef = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .indexBy */ .wQ)(changes, ({ refs }) => refs);
    const told = changesToldBy(blocks, changes);
    const citesNothing = !blocks.some(_blocks_js__WEBPACK_IMPORTED_MODULE_0__/* .citesChange */ .VV);
    return blocks.map((block, index) => {
        const hidden = told[index]?.refs ?? [];
        const about = (0,_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .lastingRef */ .G8)(hidden);
        // In notes without any citations, a bullet is its change's entry, and not just a mention of it.
        if (about && citesNothing && block.type === 'item')
            return { ...block, about, refs: (0,_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .isPullRef */ .Nb)(about) ? hidden.filter(_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .isPullRef */ .Nb) : hidden };
        if (block.refs.some(_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .isPullRef */ .Nb))
            return block;
        const subjects = block.refs.flatMap((ref) => byRef.get(ref)?.[0]?.refs.filter(_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .isSubjectRef */ .o7) ?? []);
        return { ...block, about, refs: (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...block.refs, ...subjects]) };
    });
}
/** Blocks that earlier runs may have written, each with the change that it is about. */
function possibleBlocks(present, changes) {
    const told = changesToldBy(present, changes);
    const worded = (changes.length > MOST_CHANGES ? [] : changes).flatMap((change) => change.wordings().flatMap((text) => (0,_blocks_js__WEBPACK_IMPORTED_MODULE_0__/* .toBlocks */ .ij)(text).map((block) => ({ ...block, about: (0,_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .lastingRef */ .G8)(change.refs) }))));
    return [...present.map((block, index) => ({ ...block, about: (0,_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .lastingRef */ .G8)(told[index]?.refs ?? []) })), ...worded];
}
/**
 * Older markers do not say what an uncited block is about, and its text may have been deleted or reworded since. Only
 * its hash is left, so that is looked up among the new blocks and the `possible` ones.
 */
function withChangesRecalled(base, next, possible) {
    const inNext = new Map(next.map(({ hash, about }) => [hash, about]));
    const elsewhere = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .once */ .Oo)(() => new Map(possible().flatMap(({ hash, about }) => (about ? [[hash, about]] : []))));
    return base.map((block, index) => {
        if (block.about || !(mayBeTopic(base, index) || (0,_blocks_js__WEBPACK_IMPORTED_MODULE_0__/* .isUncitedBullet */ .ve)(block)))
            return block;
        return { ...block, about: (inNext.has(block.hash) ? inNext : elsewhere()).get(block.hash) };
    });
}


/***/ }),

/***/ 7515:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ withCoverage)
/* harmony export */ });
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1193);
/* harmony import */ var _changes_subject_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2057);
/* harmony import */ var _documents_changelog_entries_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4207);
/* harmony import */ var _documents_merge_refs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7391);
/* harmony import */ var _text_kinds_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8908);
/* harmony import */ var _text_scan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6622);
/* harmony import */ var _text_sentences_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6981);
/* harmony import */ var _house_line_up_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5962);
/* harmony import */ var _own_words_apply_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3590);
// Which changes a finished section tells of. The others are held back.









/** These reasons only say that a sort of change is usually left out. */
const isLeftOutByDefault = ({ leftOut, kind }) => leftOut?.reason === kind;
function withCoverage(all, { path, text }, repository) {
    const lines = text.split('\n');
    const body = (0,_text_scan_js__WEBPACK_IMPORTED_MODULE_4__/* .scan */ .SQ)(lines, 'markdown').slice(1);
    const entries = (0,_documents_changelog_entries_js__WEBPACK_IMPORTED_MODULE_2__/* .entriesIn */ .s9)(body, { lines, dialect: 'markdown' });
    const isOurs = (0,_documents_changelog_entries_js__WEBPACK_IMPORTED_MODULE_2__/* .ownMarks */ .hV)(entries, repository);
    const wordings = new Set(entries.map(({ words }) => (0,_changes_subject_js__WEBPACK_IMPORTED_MODULE_1__/* .comparable */ .Zm)(words)));
    const hasLine = ({ ownEntries = [] }) => ownEntries.some(({ title }) => wordings.has((0,_changes_subject_js__WEBPACK_IMPORTED_MODULE_1__/* .comparable */ .Zm)(title)));
    const sentences = body
        .filter(({ type }) => type === 'paragraph')
        .flatMap((piece) => (0,_text_sentences_js__WEBPACK_IMPORTED_MODULE_5__/* .sentencesOf */ .cj)((0,_text_scan_js__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)(piece, lines)))
        .map((sentence) => (0,_documents_changelog_entries_js__WEBPACK_IMPORTED_MODULE_2__/* .readEntry */ .hB)(sentence, 'markdown'));
    const open = all.filter((change) => (0,_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .countsForRelease */ .JM)(change) && !hasLine(change));
    const free = (0,_house_line_up_js__WEBPACK_IMPORTED_MODULE_6__/* .unclaimed */ .h)(entries, all);
    const told = (0,_house_line_up_js__WEBPACK_IMPORTED_MODULE_6__/* .lineUp */ .G)([...free, ...sentences], open, isOurs);
    // A line that another change wrote may well tell of this one too, but likeness must not silence a warning.
    const ordinary = open.filter((change) => !(0,_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .isGrave */ .IE)(change));
    const shared = (0,_house_line_up_js__WEBPACK_IMPORTED_MODULE_6__/* .lineUp */ .G)(entries.filter((entry) => !told.has(entry)), ordinary, isOurs);
    const matched = new Set([...told.values(), ...shared.values()].flat());
    const cited = (0,_documents_merge_refs_js__WEBPACK_IMPORTED_MODULE_3__/* .citedIn */ .nz)(text);
    const isCovered = (change) => hasLine(change) || matched.has(change) || change.pulls.some((number) => cited.has(String(number)));
    const worded = (0,_own_words_apply_js__WEBPACK_IMPORTED_MODULE_7__/* .withOwnWords */ .c)(all, free.map((entry) => ({ entry, file: path, changes: told.get(entry) ?? [] })));
    return worded.map((change, index) => {
        if (isCovered(all[index]))
            return isLeftOutByDefault(all[index]) ? { ...change, leftOut: undefined } : change;
        if (change.leftOut)
            return change;
        const reason = (0,_text_kinds_js__WEBPACK_IMPORTED_MODULE_8__/* .isUserFacing */ .Q)(change.kind) || (0,_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .isGrave */ .IE)(change) ? 'held-back' : 'habit';
        const detail = `The notes are this release's section of ${path}, which has no line for it.`;
        return { ...change, leftOut: { reason, detail }, notes: [] };
    });
}


/***/ }),

/***/ 3583:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ isOnlyDate),
/* harmony export */   r: () => (/* binding */ sectionText)
/* harmony export */ });
/* harmony import */ var _documents_changelog_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8736);
/* harmony import */ var _documents_changelog_pending_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7824);
/* harmony import */ var _documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3579);
/* harmony import */ var _text_dates_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8230);
/* harmony import */ var _text_definitions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8353);
/* harmony import */ var _text_from_rst_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8919);
/* harmony import */ var _text_links_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4930);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6590);
/* harmony import */ var _text_pieces_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6884);
/* harmony import */ var _text_scan_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6622);
// A changelog's section as Markdown that can stand anywhere else.










/** `guide_`, which is short for `` `guide`_ `` */
const BARE_REFERENCE = /(?<![`\w])(\w[\w.-]{0,100})_(?![\w`])/g;
/** ``:user:`ada` `` or ``{user}`Ada <ada>` `` */
const USER_ROLE = /[:{](?:gh)?user[:}]`(?:[^`<]{1,100}<)?([\w-]{1,39})>?`/g;
/** The pieces of a file do not show these. */
const looseDefinitionsIn = (text) => (0,_text_definitions_js__WEBPACK_IMPORTED_MODULE_4__/* .definitionsIn */ .kM)(text).filter(({ isLoose }) => isLoose);
const addressesIn = (changelog) => new Map([...(0,_text_definitions_js__WEBPACK_IMPORTED_MODULE_4__/* .addressesOf */ .sO)(looseDefinitionsIn(changelog.lines.join('\n'))), ...(0,_documents_changelog_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .definitionsOf */ .mu)(changelog)]);
function fromRst(text, addresses) {
    const quoted = text.replace(BARE_REFERENCE, (whole, name) => addresses.has(name.toLowerCase()) ? `\`${name}\`_` : whole);
    return (0,_text_from_rst_js__WEBPACK_IMPORTED_MODULE_5__/* .rstToMarkdown */ .C)(quoted, addresses);
}
function markdownOf({ heading, body }, changelog, { addresses }) {
    const { lines, dialect } = changelog;
    const isRst = dialect === 'rst';
    // Its ranks are counted from the file's title, which stays behind.
    const shift = isRst ? 2 - (heading.level ?? 2) : 0;
    const convert = (piece) => {
        const { type, level = _text_pieces_js__WEBPACK_IMPORTED_MODULE_8__/* .LABEL */ .d_, words } = piece;
        const isTitle = piece === heading && level === _text_pieces_js__WEBPACK_IMPORTED_MODULE_8__/* .LABEL */ .d_;
        const rank = isTitle ? 2 : Math.min(6, Math.max(1, level + shift));
        const text = type === 'heading' && (level < _text_pieces_js__WEBPACK_IMPORTED_MODULE_8__/* .LABEL */ .d_ || isTitle) ? `${'#'.repeat(rank)} ${words}` : (0,_text_scan_js__WEBPACK_IMPORTED_MODULE_9__/* .textOf */ .b6)(piece, lines);
        const credited = text.replace(USER_ROLE, '@$1');
        return isRst ? fromRst(credited, addresses) : credited;
    };
    const shown = [heading, ...body].filter((piece) => piece.type !== 'comment' && piece.type !== 'definition' && !(0,_text_scan_js__WEBPACK_IMPORTED_MODULE_9__/* .isDirective */ .qT)((0,_text_scan_js__WEBPACK_IMPORTED_MODULE_9__/* .textOf */ .b6)(piece, lines)));
    const touches = (piece, index) => shown[index - 1]?.end === piece.start;
    const text = shown.map((piece, index) => (touches(piece, index) ? '\n' : '\n\n') + convert(piece)).join('');
    if (isRst)
        return (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_7__/* .unwrapped */ .DE)(text).replace(/\n{3,}/g, '\n\n');
    const bare = (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_7__/* .mapLines */ .YX)((0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_7__/* .withoutComments */ .fx)(text), (line) => (looseDefinitionsIn(line).length > 0 ? '' : line));
    return (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_7__/* .mapLines */ .YX)((0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_7__/* .unwrapped */ .DE)(bare), _text_from_rst_js__WEBPACK_IMPORTED_MODULE_5__/* .withoutRoles */ .e);
}
/** `Released 2026-03-01`, `*Release date: May 1, 2026*` */
const isOnlyDate = ({ type, text }) => type === 'text' &&
    (0,_text_dates_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutDates */ ._G)(text) !== text &&
    /^\W*(?:released?(?: on| date)?|date)?\W*$/i.test((0,_text_dates_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutDates */ ._G)(text));
/** Undefined for a section that says nothing yet. GitHub shows each line end of a release, so paragraphs are unwrapped. */
function sectionText(section, changelog, page) {
    const place = { addresses: addressesIn(changelog), page };
    const text = (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_7__/* .mapLines */ .YX)(markdownOf(section, changelog, place), (line) => (0,_text_links_js__WEBPACK_IMPORTED_MODULE_6__/* .withWholeLinks */ .V)(line, place));
    const all = (0,_documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .toBlocks */ .ij)(text.trim());
    const blocks = (0,_documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutEmptyHeadings */ .xD)((0,_documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .keepBlocks */ .Cf)(all, (block) => !(0,_documents_changelog_pending_js__WEBPACK_IMPORTED_MODULE_1__/* .isWaiting */ .Gu)(block)), (heading) => heading !== all[0], () => true);
    if (blocks.every((block) => block.type === 'heading' || isOnlyDate(block) || !/\p{L}/u.test(block.text)))
        return undefined;
    // It is released now, whatever its heading says.
    const titled = section.isPending ? [...(0,_documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .toBlocks */ .ij)(`## ${section.version?.bare}`), ...blocks.slice(1)] : blocks;
    return `${(0,_documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .toText */ .fE)(titled)}\n`;
}


/***/ }),

/***/ 4480:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bf: () => (/* binding */ firstConfig),
/* harmony export */   CB: () => (/* binding */ textsOf),
/* harmony export */   U7: () => (/* binding */ inEachHome),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   kE: () => (/* binding */ likelyFolders),
/* harmony export */   r7: () => (/* binding */ textIn),
/* harmony export */   x6: () => (/* binding */ projectFiles)
/* harmony export */ });
/* harmony import */ var _shared_globs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6762);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(192);
/* harmony import */ var _shared_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(405);
/* harmony import */ var _text_yaml_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7256);
/* harmony import */ var _read_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4463);
// The files in which tools are set up, as they are at the end of the range.





const listOf = (value) => (Array.isArray(value) ? value : []);
const textsOf = (value) => [value].flat().filter((item) => typeof item === 'string' && item.trim() !== '');
const textIn = (value) => textsOf(value)[0];
async function parseToml(path, text, log) {
    const { parse } = await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 3292));
    try {
        return parse(text, { integersAsBigInt: 'asNeeded' });
    }
    catch {
        log.warn(`${path} is not valid TOML, so its settings for news fragments were passed over. Correct it.`);
        return undefined;
    }
}
function projectFiles({ source, log }, { range, config }, touched) {
    const folders = (0,_shared_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .foldersOf */ .pd)(config.paths);
    const inside = [...folders.map((folder) => (0,_shared_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, '*')), config.file ?? '', ...touched];
    const list = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)((folder) => source.listFolder(range.to.sha, folder));
    const text = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_4__/* .memoize */ .Bj)(async (path) => {
        const folder = (0,_shared_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .foldersAbove */ .Zv)(path).at(-1) ?? '';
        const isThere = (await list(folder)).some((name) => (0,_shared_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(folder, name) === path);
        return isThere ? (0,_read_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readEvidence */ .At)(source, range.to.sha, path) : undefined;
    });
    return {
        homes: (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(inside.flatMap(_shared_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .foldersAbove */ .Zv)),
        touched,
        release: { folders, family: range.family, changelog: config.file },
        list,
        text,
        async fields(path, word = '') {
            const found = await text(path);
            if (!found?.includes(word))
                return undefined;
            return path.endsWith('.toml') ? parseToml(path, found, log) : (0,_text_yaml_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .yamlFields */ .z)(found);
        },
    };
}
/** Those of the setups' folders that the project may have. A look at its root rules out the others. */
async function likelyFolders(project, setups) {
    const root = await project.list('');
    return (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(setups.flatMap(({ folders }) => folders)).filter((folder) => root.includes(folder.split('/')[0] ?? ''));
}
/** The setups that `read` finds in the folders where a config may lie. */
async function inEachHome({ homes }, read) {
    return (await Promise.all(homes.map(read))).flatMap((found) => found ?? []);
}
/** The first of the files that is there. */
async function firstConfig(project, home, names, word) {
    const files = names.map((name) => (0,_shared_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .joinPath */ .uJ)(home, name));
    const found = await Promise.all(files.map(async (file) => ({ file, fields: await project.fields(file, word) })));
    return found.find(({ fields }) => fields);
}


/***/ }),

/***/ 3172:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ SectionWords)
/* harmony export */ });
/* harmony import */ var _shared_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7193);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(192);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4646);
/* harmony import */ var _text_scan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6622);
// Whether a changelog has a fragment's words, whatever markup and citations were put around them.




function hasInOrder(all, words) {
    let at = 0;
    for (const word of words) {
        at = all.indexOf(word, at) + 1;
        if (at === 0)
            return false;
    }
    return true;
}
/** The words of some sections of a changelog. */
class SectionWords {
    all;
    piecesWith;
    constructor(sections, lines) {
        const pieces = sections.flatMap(({ body }) => body.map((piece) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_2__/* .wordsOf */ .Z9)((0,_text_scan_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(piece, lines))));
        this.all = pieces.flat();
        this.piecesWith = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .indexBy */ .wQ)(pieces, (words) => new Set(words));
    }
    /** Whether one item or paragraph has all of the text's words, in their order. */
    has(text = '') {
        const words = (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_2__/* .wordsOf */ .Z9)(text);
        return this.piecesWith.get(words[0] ?? '')?.some((piece) => hasInOrder(piece, words)) ?? false;
    }
    /** Whether nothing that the entry says is missing. Only the text as written is sure to be whole when it is long. */
    hasAllOf({ fragment, words, details = '', migration = '' }) {
        if (this.has(fragment?.text))
            return true;
        const isWhole = (fragment?.text.length ?? 0) <= _shared_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.entryCharacters;
        return isWhole && this.has(words) && [details, migration].every((more) => hasInOrder(this.all, (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_2__/* .wordsOf */ .Z9)(more)));
    }
}


/***/ }),

/***/ 8288:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  E: () => (/* binding */ findSetups),
  D: () => (/* binding */ setupFor)
});

// EXTERNAL MODULE: ./src/documents/fragment-places.ts
var fragment_places = __webpack_require__(765);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./src/history/version.ts
var version = __webpack_require__(5344);
// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/shared/paths.ts
var paths = __webpack_require__(405);
// EXTERNAL MODULE: ./src/text/front-matter.ts
var front_matter = __webpack_require__(564);
// EXTERNAL MODULE: ./src/text/yaml-fields.ts
var yaml_fields = __webpack_require__(7256);
// EXTERNAL MODULE: ./src/documents/changelog/meaning.ts
var meaning = __webpack_require__(6292);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
// EXTERNAL MODULE: ./src/text/kind-words.ts
var kind_words = __webpack_require__(7965);
// EXTERNAL MODULE: ./src/text/to-rst.ts + 1 modules
var to_rst = __webpack_require__(990);
;// CONCATENATED MODULE: ./src/evidence/fragments/draft.ts
// The fragment that a change lacks: which tool a project uses, and what that tool needs to know to draft one.




/** For the file: its first words. */
const nameFor = ({ words }) => (0,shared_text/* slugOf */.tF)(words).split('-', 5).join('-').slice(0, 50) || 'change';
const wordsIn = ({ words }, dialect) => dialect === 'rst' ? (0,to_rst/* markdownToRst */.Q)(words).trim() : words;
/** Where a tool has no type for a kind, these are the next best. */
const NEXT_BEST = {
    security: ['fixed'],
    deprecated: ['removed', 'changed'],
    removed: ['changed', 'deprecated'],
};
/** The type of a tool that suits the change best. Each goes by a key and perhaps a heading. */
function fittest(types, namesOf, { kind, isBreaking }) {
    const having = (fits) => types.find((type) => namesOf(type).some((name) => name && fits(name)));
    const ofKind = (wanted) => having((name) => (0,kind_words/* kindOfWord */.OT)(name.toLowerCase(), 'fragment') === wanted) ??
        having((name) => !(0,meaning/* meaningOfHeading */.Hv)(name).breaking && (0,meaning/* meaningOfHeading */.Hv)(name).kinds.includes(wanted));
    const breaking = isBreaking ? having((name) => (0,meaning/* meaningOfHeading */.Hv)(name).breaking) : undefined;
    const kinds = [kind, ...(NEXT_BEST[kind] ?? []), 'changed', 'added'];
    return breaking ?? kinds.map(ofKind).find(Boolean) ?? types[0];
}

// EXTERNAL MODULE: ./src/documents/changelog/entries.ts
var entries = __webpack_require__(4207);
// EXTERNAL MODULE: ./src/text/definitions.ts
var text_definitions = __webpack_require__(8353);
// EXTERNAL MODULE: ./src/text/scan.ts + 1 modules
var scan = __webpack_require__(6622);
// EXTERNAL MODULE: ./src/evidence/own-words/standalone.ts
var standalone = __webpack_require__(7195);
// EXTERNAL MODULE: ./src/evidence/fragments/project-files.ts
var project_files = __webpack_require__(4480);
;// CONCATENATED MODULE: ./src/evidence/fragments/entries.ts
// A fragment's text as entries, each with the words as they were written.






/** The whole numbers among the values: `12`, `#12` or `12, 13`, but not `1.2` or `PROJ-12`. */
const numbersAmong = (values) => (0,project_files/* textsOf */.CB)(values).flatMap((text) => (text.match(/(?<![\w.-])\d{1,9}(?![\w.-])/g) ?? []).map(Number));
const asMark = (number) => ({ text: `#${number}`, number });
/** `definitions` give the addresses of the text's links. */
function entryOf(text, filing, definitions = []) {
    const { dialect, type = '', heading, scope, numbers } = filing;
    const addresses = (0,text_definitions/* addressesOf */.sO)((0,text_definitions/* definitionsIn */.kM)(definitions.join('\n'), dialect));
    const read = (0,entries/* readEntry */.hB)(text.replace(/^#+ /, ''), dialect);
    const entry = addresses.size > 0 ? (0,standalone/* standalone */.g)(read, addresses) : read;
    const filed = (0,entries/* under */.hG)(entry, (0,project_files/* textsOf */.CB)([type.replace(/[_-]/g, ' '), heading]));
    const kind = (0,kind_words/* kindOfWord */.OT)(type.toLowerCase(), 'fragment');
    // As a heading, "enhancement" leaves a choice. As a type it does not.
    const isSettled = kind && (filed.kinds.length === 0 || filed.kinds.includes(kind));
    // The exception is a heading such as "Deprecations and Removals".
    const isShared = kind === 'removed' && filed.kinds.includes('deprecated');
    const settled = isSettled ? [kind] : filed.kinds;
    // A target without a name belongs to a link by its place.
    const named = definitions.filter((line) => !/^(?:\.\. )?__/.test(line));
    const placed = definitions.filter((line) => !named.includes(line));
    return {
        ...filed,
        kinds: isShared ? ['removed', 'deprecated'] : settled,
        group: heading ?? filed.group,
        scope: scope ?? entry.scope,
        citations: [...(numbers ?? []).map(asMark), ...entry.citations],
        fragment: { text: [text, ...placed].join('\n\n'), definitions: named, dialect, numbers },
    };
}
/** A text's pieces without its comments, and with its link definitions apart. */
function piecesOf(text, dialect) {
    const lines = text
        .replace(/^\s*\n/, '')
        .trimEnd()
        .split('\n');
    const all = (0,scan/* scan */.SQ)(lines, dialect);
    const isDefinition = ({ type }) => type === 'definition';
    return {
        lines,
        pieces: all.filter((piece) => piece.type !== 'comment' && !isDefinition(piece)),
        definitions: all.filter(isDefinition).map((piece) => (0,scan/* textOf */.b6)(piece, lines)),
    };
}
/** The pieces' text, with blank lines only where they had some between them. */
const joined = (pieces, lines) => pieces
    .map((piece, index) => (piece.start === pieces[index - 1]?.end ? '' : '\n') + (0,scan/* textOf */.b6)(piece, lines))
    .join('\n')
    .trim();
/** Each definition goes with the first text that uses it, or else with the last. */
function entriesOf(parts, definitions) {
    const flat = (text) => text.toLowerCase().replace(/\s+/g, ' ');
    const userOf = (definition) => parts.find(({ text }) => flat(text).includes(flat((0,text_definitions/* labelOf */.Wy)(definition)))) ?? parts.at(-1);
    return parts.map((part) => entryOf(part.text, part.filing, definitions.filter((definition) => userOf(definition) === part)));
}
/** One entry, or one for each item where the text is nothing but a list. */
function entriesOfText(text, filing) {
    const { lines, pieces, definitions } = piecesOf(text, filing.dialect);
    const isList = pieces.length > 0 && pieces.every(({ type }) => type === 'item');
    const texts = isList ? pieces.map((piece) => (0,entries/* contentOf */.$E)((0,scan/* textOf */.b6)(piece, lines))) : [joined(pieces, lines)];
    return entriesOf(texts.map((each) => ({ text: each, filing })), definitions);
}

;// CONCATENATED MODULE: ./src/evidence/fragments/changesets.ts
// changesets: `.changeset/*.md`, whose front matter gives each package its step.









/** In prerelease mode, newer versions move the used ones to `pre/`. */
const CHANGESET = /(?:^|\/)\.changeset\/(?:pre\/)?(?!\.|(?:readme|agents|claude|gemini)\.md$)[^/]+\.md$/i;
/** Lines that name what is to be cited, and are no part of the text. */
const PULL = /^[ \t]*(?:pr|pull|pull[ \t]+request):[ \t]*#?(\d{1,9})\b[ \t]*\n?/im;
const COMMIT = /^[ \t]*commit:[ \t]*([\da-f]{7,40})[ \t]*$\n?/im;
const AUTHOR = /^[ \t]*(?:author|user):[ \t]*@?([\w[\]-]+)[ \t]*$\n?/gim;
const CODE_BLOCK = /(^[ \t]*```[\s\S]*?^[ \t]*```)/m;
function readSummary(body) {
    const parts = body.split(CODE_BLOCK);
    const prose = parts.filter((_, index) => index % 2 === 0).join('\n');
    const bare = (part) => part.replace(PULL, '').replace(COMMIT, '').replace(AUTHOR, '');
    const pull = PULL.exec(prose)?.[1];
    return {
        text: parts.map((part, index) => (index % 2 ? part : bare(part).replace(/\n{3,}/g, '\n\n'))).join(''),
        pulls: pull ? [Number(pull)] : undefined,
        commits: (0,project_files/* textsOf */.CB)(COMMIT.exec(prose)?.[1]).map((sha) => ({ text: sha, sha: sha.slice(0, 7) })),
        logins: [...prose.matchAll(AUTHOR)].map(([, login = '']) => login),
    };
}
/** With no `own` packages, the release is that of all of them. */
function readChangeset(file, own) {
    const [header, body] = (0,front_matter/* splitFrontMatter */.v)(file.trimStart(), Infinity);
    const steps = Object.entries((0,yaml_fields/* yamlFields */.z)(header));
    const isEmpty = !/^[^-#\s]/m.test(header);
    const isValid = steps.every(([, step]) => step === 'none' || version/* STEPS */.UT.some((known) => known === step));
    if (!header || !isValid || (steps.length === 0 && !isEmpty))
        return undefined;
    const others = own.length ? steps.filter(([name]) => !own.some((each) => each.name === name)) : [];
    const ours = steps.filter((each) => !others.includes(each));
    const packages = { hasOurs: ours.length > 0, breaksOthers: others.some(([, step]) => step === 'major') };
    const rest = others.length ? `---\n${(0,dist/* stringify */.As)(Object.fromEntries(others))}---\n\n${body}` : undefined;
    const step = version/* STEPS */.UT.find((known) => ours.some(([, asked]) => asked === known));
    if (!step)
        return { entries: [], packages: steps.length ? packages : undefined, rest };
    const { text, pulls, commits, logins } = readSummary(body);
    const entries = entriesOfText(text, { dialect: 'markdown', numbers: pulls }).map((entry) => ({
        ...entry,
        step,
        pulls,
        logins,
        citations: [...entry.citations, ...commits],
        ...(step === 'major' && { breaking: true, details: undefined, migration: entry.details }),
    }));
    return { entries, packages, rest };
}
async function packageAt(project, folder) {
    const manifest = (0,paths/* joinPath */.uJ)(folder, 'package.json');
    const fields = await project.fields(manifest);
    const name = (0,project_files/* textIn */.r7)(fields?.name);
    return name ? { name, manifest, fields: (0,lists/* fieldsOf */.Pf)(fields) } : undefined;
}
/** The package around a folder of `paths`, or else those directly in it. */
async function packagesOf(project, folder, root) {
    const around = (0,paths/* foldersAbove */.Zv)((0,paths/* joinPath */.uJ)(folder, '*')).filter((each) => each.length > root.length);
    const nearest = (await Promise.all(around.map((each) => packageAt(project, each)))).findLast(lists/* isDefined */.O9);
    if (nearest)
        return [nearest];
    const inner = (await project.list(folder)).map((name) => packageAt(project, (0,paths/* joinPath */.uJ)(folder, name)));
    return (await Promise.all(inner)).filter(lists/* isDefined */.O9);
}
/** The packages that are being released: by their tags, by `paths`, by the changelog's place, or the one at the root. */
async function ownPackages(project, root) {
    const { folders, family, changelog = '' } = project.release;
    const places = folders.length ? folders : (0,project_files/* textsOf */.CB)((0,paths/* splitPath */.Uf)(changelog)[0]);
    const [top, pnpm, ...found] = await Promise.all([
        packageAt(project, root),
        project.fields((0,paths/* joinPath */.uJ)(root, 'pnpm-workspace.yaml')),
        ...places.map((folder) => packagesOf(project, folder, root)),
    ]);
    const { workspaces, private: isPrivate } = top?.fields ?? {};
    // pnpm's file may hold only settings.
    const isWorkspace = Boolean(workspaces) || (0,project_files/* textsOf */.CB)(pnpm?.packages).some((folder) => folder !== '.');
    const all = (0,lists/* uniqueBy */.pD)(found.flat(), ({ name }) => name);
    const tagged = family.endsWith('@') ? family.slice(0, -1) : undefined;
    const named = [...all, top].find((each) => each?.name === tagged);
    if (named)
        return { own: [named], isWorkspace };
    if (all.length > 0)
        return { own: all, isWorkspace };
    if (tagged)
        return { own: [{ name: tagged }], isWorkspace };
    const isOneOfSeveral = workspaces ? (0,project_files/* textsOf */.CB)(workspaces).includes('.') : isWorkspace && isPrivate !== 'true';
    return { own: top && isOneOfSeveral ? [top] : [], isWorkspace };
}
const MOST_FOLDERS = 15;
/** The packages whose files a change touches. */
async function packagesTouched(project, files, root) {
    const around = (file) => (0,paths/* foldersAbove */.Zv)(file)
        .filter((each) => each.length > root.length)
        .slice(0, 3);
    const folders = (0,lists/* unique */.Am)(files.flatMap(around)).slice(0, MOST_FOLDERS);
    const found = await Promise.all(folders.map((folder) => packageAt(project, folder)));
    const nearest = (file) => around(file)
        .map((folder) => found[folders.indexOf(folder)])
        .findLast(lists/* isDefined */.O9);
    const touched = (0,lists/* unique */.Am)(files.map(nearest).filter(lists/* isDefined */.O9));
    const published = touched.filter(({ fields }) => fields.private !== 'true');
    return (published.length > 0 ? published : touched).map(({ name }) => name);
}
function draftChangeset(change, folder, names) {
    const steps = names.map((name) => `${JSON.stringify(name)}: ${change.step}\n`);
    return { path: `${folder}/${nameFor(change)}.md`, text: `---\n${steps.join('')}---\n\n${change.words}` };
}
/** In a workspace, only a look into every folder would tell the names. */
function unknownPackage(text, known) {
    const names = Object.keys((0,yaml_fields/* yamlFields */.z)((0,front_matter/* splitFrontMatter */.v)(text.trimStart(), Infinity)[0]));
    return { word: known.length > 0 ? names.find((name) => !known.includes(name)) : undefined, known };
}
async function versionToSet(manifest, { version, removedAny, files }) {
    if (!removedAny || (0,yaml_fields/* yamlFields */.z)((await files.read(manifest)) ?? '').version === version)
        return undefined;
    return `The changesets of ${version} are used up, so "changeset version" will not raise the version in ${manifest}, or in the packages that depend on it. Set it there, for example with "npm version ${version} --no-git-tag-version".`;
}
async function setUp(project, root) {
    const folder = (0,paths/* joinPath */.uJ)(root, '.changeset');
    const isInside = (path) => path.startsWith(`${folder}/`);
    if (!project.touched.some(isInside) && !(await project.list(root)).includes('.changeset'))
        return undefined;
    const [{ own, isWorkspace }, top, pre] = await Promise.all([
        ownPackages(project, root),
        packageAt(project, root),
        project.fields(`${folder}/pre.json`),
    ]);
    const isAlone = !isWorkspace && own.length === 0 && top?.fields.private !== 'true';
    const names = (top && isAlone ? [top] : own).map(({ name }) => name);
    return {
        tool: 'changesets',
        folders: [folder, `${folder}/pre`],
        recognize: (path) => (isInside(path) && CHANGESET.test(path) ? 'fragment' : undefined),
        read: (_, text) => readChangeset(text, own),
        async draft(change) {
            const fallback = names.length > 0 ? names : [top?.name ?? 'PACKAGE'];
            const touched = top && isAlone ? [] : await packagesTouched(project, change.files, root);
            return draftChangeset(change, folder, touched.length > 0 ? touched : fallback);
        },
        unknownIn: (text) => unknownPackage(text, isAlone ? names : []),
        // The stable release is made of its prereleases' changesets, and each package's changelog of its own.
        keepsFragments: pre?.mode === 'pre' || (isWorkspace && own.length !== 1),
        leftToDo: (release) => versionToSet(own[0]?.manifest ?? (0,paths/* joinPath */.uJ)(root, 'package.json'), release),
    };
}
const changesets = (project) => (0,project_files/* inEachHome */.U7)(project, (home) => setUp(project, home));

;// CONCATENATED MODULE: ./src/evidence/fragments/changie.ts
// changie: `.changes/unreleased/*.yaml`, with a kind, a body and the fields that the project asks for.









const UNRELEASED = /(?:^|\/)\.?changes\/unreleased\/[^/.][^/]*\.ya?ml$/;
/** Some projects keep each release's fragments, in a folder that is named for it. */
const KEPT = /(?:^|\/)\.?changes\/v?\d[^/]*\/[^/.][^/]*\.ya?ml$/;
/** `PR`, `pr_number`, `Issue` */
const CITING_FIELD = /^(?:pr(?:s|_?n\w*)?$|pull|issue)/i;
/** `own` is the key of the project that is being released, where the config has several. */
function readChange(text, config, own) {
    const { body, kind: key, component, custom, project } = (0,yaml_fields/* yamlFields */.z)(text);
    if (body === undefined && key === undefined)
        return undefined;
    const packages = own && project ? { hasOurs: project === own, breaksOthers: false } : undefined;
    if (packages && !packages.hasOurs)
        return { entries: [], packages };
    const kind = (0,project_files/* listOf */.c3)(config.kinds)
        .map(lists/* fieldsOf */.Pf)
        .find((each) => (each.key ?? each.label) === key);
    const cited = Object.entries((0,lists/* fieldsOf */.Pf)(custom)).filter(([name]) => CITING_FIELD.test(name));
    const entries = entriesOfText((0,project_files/* textIn */.r7)(body) ?? '', {
        dialect: 'markdown',
        type: (0,project_files/* textIn */.r7)(key),
        heading: (0,project_files/* textIn */.r7)(kind?.label) ?? (0,project_files/* textIn */.r7)(key),
        scope: (0,project_files/* textIn */.r7)(component),
        numbers: cited.length ? cited.flatMap(([, value]) => numbersAmong(value)) : undefined,
    });
    const step = version/* STEPS */.UT.find((name) => name === kind?.auto);
    return { entries: entries.map((entry) => ({ ...entry, step })), packages };
}
const DEFAULT_KINDS = ['Added', 'Changed', 'Deprecated', 'Removed', 'Fixed', 'Security'].map((label) => ({ label }));
const keyOf = ({ key, label }) => (0,project_files/* textIn */.r7)(key) ?? (0,project_files/* textIn */.r7)(label) ?? '';
/** A field that the project asks for and that nothing tells is left for the contributor to fill in. */
function draftChange(change, folder, config, project) {
    const kinds = (0,project_files/* listOf */.c3)(config.kinds).map(lists/* fieldsOf */.Pf);
    const kind = fittest(kinds, (each) => [keyOf(each), (0,project_files/* textIn */.r7)(each.label)], change);
    const answerTo = (name) => {
        if (CITING_FIELD.test(name))
            return String(change.number ?? '');
        return /author|user/i.test(name) ? (change.login ?? '') : '';
    };
    const asked = (0,project_files/* listOf */.c3)(config.custom)
        .map(lists/* fieldsOf */.Pf)
        .filter(({ optional }) => optional !== 'true');
    const components = (0,project_files/* textsOf */.CB)(config.components);
    const fields = {
        project,
        component: components.find((name) => (0,shared_text/* sameText */.QV)(name, change.scope)) ?? components[0],
        kind: kind && keyOf(kind),
        body: change.words,
        custom: asked.length ? Object.fromEntries(asked.map((each) => [keyOf(each), answerTo(keyOf(each))])) : undefined,
    };
    return { path: `${folder}/${nameFor(change)}.yaml`, text: (0,dist/* stringify */.As)(fields, { lineWidth: 0 }) };
}
function unknownKind(text, config) {
    const known = (0,project_files/* listOf */.c3)(config.kinds).map(lists/* fieldsOf */.Pf).map(keyOf);
    const kind = (0,project_files/* textIn */.r7)((0,yaml_fields/* yamlFields */.z)(text).kind);
    return { word: kind && known.length > 0 && !known.includes(kind) ? kind : undefined, known };
}
async function sectionToSave(folder, ending, { version, changelog, files }) {
    const names = await files.list(folder);
    if (names.some((name) => name.replace(/^v/, '') === `${version}.${ending}`))
        return undefined;
    const prefix = names.some((name) => /^\d/.test(name)) ? '' : 'v';
    return `"changie merge" rebuilds ${changelog} from the files in ${folder}, which would erase this release. Save its section as ${folder}/${prefix}${version}.${ending} too.`;
}
async function configured(project, home) {
    const { file, fields: config } = (await (0,project_files/* firstConfig */.Bf)(project, home, ['.changie.yaml', '.changie.yml'])) ?? {};
    if (!config)
        return undefined;
    const root = (0,paths/* joinPath */.uJ)(home, (0,project_files/* textIn */.r7)(config.changesDir) ?? '.changes');
    const folder = (0,paths/* joinPath */.uJ)(root, (0,project_files/* textIn */.r7)(config.unreleasedDir) ?? 'unreleased');
    const { folders, family, changelog } = project.release;
    const projects = (0,project_files/* listOf */.c3)(config.projects).map(lists/* fieldsOf */.Pf);
    const pathOf = (each) => (0,paths/* joinPath */.uJ)(home, (0,project_files/* textIn */.r7)(each.changelog));
    const own = projects.find((each) => each.key === family.replace(/\W$/, '')) ??
        projects.find((each) => pathOf(each) === changelog || folders.some((inside) => (0,paths/* isWithin */.UO)(pathOf(each), inside)));
    const key = (0,project_files/* textIn */.r7)(own?.key);
    return {
        tool: 'changie',
        configFile: file,
        folders: [folder],
        headings: (0,project_files/* listOf */.c3)(config.kinds).flatMap((kind) => (0,project_files/* textIn */.r7)((0,lists/* fieldsOf */.Pf)(kind).label) ?? []),
        changelog: own ? undefined : (0,project_files/* textIn */.r7)(config.changelogPath),
        keepsFragments: projects.length > 0 && !own,
        recognize(path) {
            const [parent, name] = (0,paths/* splitPath */.Uf)(path);
            if (parent !== folder || name.startsWith('.'))
                return undefined;
            return name.endsWith('.yaml') ? 'fragment' : 'misnamed';
        },
        read: (_, text) => readChange(text, config, key),
        draft: (change) => draftChange(change, folder, config, key),
        unknownIn: (text) => unknownKind(text, config),
        leftToDo: (release) => sectionToSave((0,paths/* joinPath */.uJ)(root, key), (0,project_files/* textIn */.r7)(config.versionExt) ?? 'md', release),
    };
}
const usual = (place) => ({
    tool: 'changie',
    folders: [],
    recognize: (path) => (place.test(path) ? 'fragment' : undefined),
    read: (_, text) => readChange(text, {}),
    draft: (change) => draftChange(change, '.changes/unreleased', { kinds: DEFAULT_KINDS }),
});
const changie = async (project) => [
    ...(await (0,project_files/* inEachHome */.U7)(project, (home) => configured(project, home))),
    { ...usual(UNRELEASED), folders: ['.changes/unreleased'] },
    { ...usual(KEPT), keepsFragments: true },
];

;// CONCATENATED MODULE: ./src/evidence/fragments/chloggen.ts
// OpenTelemetry's chloggen: `.chloggen/*.yaml`.





const ENTRY = /(?:^|\/)\.chloggen\/(?!(?:template|config)\.)[^/.][^/]*\.ya?ml$/i;
function readEntryFile(text) {
    const { note, subtext, change_type: type, component, issues } = (0,yaml_fields/* yamlFields */.z)(text);
    if (!(0,project_files/* textIn */.r7)(note))
        return undefined;
    const filing = { type: (0,project_files/* textIn */.r7)(type), scope: (0,project_files/* textIn */.r7)(component), numbers: numbersAmong(issues) };
    return { entries: entriesOfText((0,project_files/* textsOf */.CB)([note, subtext]).join('\n\n'), { ...filing, dialect: 'markdown' }) };
}
const TYPES = { fixed: 'bug_fix', security: 'bug_fix', deprecated: 'deprecation' };
function draftEntry(change) {
    const { isBreaking, kind, scope = '', words, number } = change;
    const type = isBreaking ? 'breaking' : (TYPES[kind] ?? 'enhancement');
    const fields = { change_type: type, component: scope, note: words, issues: number ? [number] : [] };
    return { path: `.chloggen/${nameFor(change)}.yaml`, text: (0,dist/* stringify */.As)(fields, { lineWidth: 0 }) };
}
const chloggen = async () => [
    {
        tool: 'chloggen',
        folders: ['.chloggen'],
        recognize: (path) => (ENTRY.test(path) ? 'fragment' : undefined),
        read: (_, text) => readEntryFile(text),
        draft: draftEntry,
    },
];

;// CONCATENATED MODULE: ./src/evidence/fragments/elastic.ts
// Elastic's changelog tool: `changelog/fragments/*.yaml`, with a kind and a summary.





const FRAGMENT = /(?:^|\/)changelog\/fragments\/[^/.][^/]*\.ya?ml$/;
/** Its kinds that go by another name elsewhere. */
const elastic_TYPES = {
    'bug-fix': 'bugfix',
    'breaking-change': 'breaking',
    enhancement: 'changed',
    upgrade: 'changed',
    'known-issue': 'changed',
    other: 'changed',
};
function readFragment(text) {
    const { kind, summary, description, impact, action } = (0,yaml_fields/* yamlFields */.z)(text);
    const [type, words] = [(0,project_files/* textIn */.r7)(kind), (0,project_files/* textIn */.r7)(summary)];
    if (!type || !words)
        return undefined;
    const title = type === 'known-issue' ? `Known issue: ${words}` : words;
    // The description of a fix is mostly its cause, which Elastic's own notes leave out.
    const told = type === 'bug-fix' ? [title] : (0,project_files/* textsOf */.CB)([title, description]);
    const entry = entryOf(told.join('\n\n'), { dialect: 'markdown', type: elastic_TYPES[type] ?? type });
    const migration = (0,project_files/* textsOf */.CB)([impact, action]).join('\n\n').trim();
    return { entries: [migration ? { ...entry, migration } : entry] };
}
const KINDS = {
    added: 'feature',
    fixed: 'bug-fix',
    security: 'security',
    deprecated: 'deprecation',
};
function draftFragment(change) {
    const kind = change.isBreaking ? 'breaking-change' : (KINDS[change.kind] ?? 'enhancement');
    const fields = { kind, summary: change.words, component: change.scope ?? '' };
    return { path: `changelog/fragments/${nameFor(change)}.yaml`, text: (0,dist/* stringify */.As)(fields, { lineWidth: 0 }) };
}
const elastic = async () => [
    {
        tool: 'elastic-agent-changelog-tool',
        folders: ['changelog/fragments'],
        // The tool builds `changelog/<version>.yaml` from them, which we do not write.
        keepsFragments: true,
        recognize: (path) => (FRAGMENT.test(path) ? 'fragment' : undefined),
        read: (_, text) => readFragment(text),
        draft: draftFragment,
    },
];

// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
;// CONCATENATED MODULE: ./src/evidence/fragments/go-changelog.ts
// HashiCorp's go-changelog: `.changelog/12.txt`, with a code block for each entry. Its files stay after their release.




/** Without the dot, the folder may hold anything, so there the name must be a number. */
const go_changelog_ENTRY = /(?:^|\/)(?:\.changelog\/(?!readme\.)[^/.]+|changelog\/_?\d+)\.txt$/i;
/** Under a type such as `new-data-source` stands only a name, and the tool's template says what it is. */
function withItsSort(note, type) {
    const name = /^`?([\w./-]+)`?$/.exec(note.trim())?.[1];
    return name && type.startsWith('new-') ? `${(0,shared_text/* capitalize */.ZH)(type.replaceAll('-', ' '))}: \`${name}\`` : note;
}
function readBlocks(path, text) {
    const numbers = numbersAmong((0,paths/* splitPath */.Uf)(path)[1].replace('.txt', ''));
    const notes = (0,markdown/* parseBlocks */.SV)(text).flatMap(({ language = '', text: note }) => {
        const type = /^release-note:([\w-]+)/.exec(language)?.[1];
        return type ? { type, note } : [];
    });
    const entries = notes
        .filter(({ type }) => type !== 'none')
        .flatMap(({ type, note }) => entriesOfText(withItsSort(note, type), { dialect: 'markdown', type, numbers }));
    return notes.length ? { entries } : undefined;
}
const go_changelog_TYPES = {
    added: 'feature',
    fixed: 'bug',
    security: 'security',
    deprecated: 'deprecation',
};
function draftBlock({ isBreaking, kind, words, number }, model = '.changelog/') {
    const type = isBreaking ? 'breaking-change' : (go_changelog_TYPES[kind] ?? 'enhancement');
    return {
        path: `${(0,paths/* splitPath */.Uf)(model)[0]}/${number ?? 'NUMBER'}.txt`,
        text: `\`\`\`release-note:${type}\n${words}\n\`\`\``,
    };
}
const goChangelog = async () => [
    {
        tool: 'go-changelog',
        folders: ['.changelog', 'changelog'],
        keepsFragments: true,
        recognize: (path) => (go_changelog_ENTRY.test(path) ? 'fragment' : undefined),
        read: readBlocks,
        draft: draftBlock,
    },
];

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./src/text/from-rst.ts
var from_rst = __webpack_require__(8919);
;// CONCATENATED MODULE: ./src/evidence/fragments/reno.ts
// reno: `releasenotes/notes/*.yaml`, with a key for each section. Its notes stay, since it reads them from history.








const SECTIONS = [
    ['features', 'New Features'],
    ['issues', 'Known Issues'],
    ['upgrade', 'Upgrade Notes'],
    ['deprecations', 'Deprecation Notes'],
    ['critical', 'Critical Issues'],
    ['security', 'Security Issues'],
    ['fixes', 'Bug Fixes'],
    ['other', 'Other Notes'],
];
/** Keys that name no kind of their own. */
const reno_TYPES = { critical: 'fixes', upgrade: 'changed', issues: 'changed' };
const asMarkdown = (notes) => (0,project_files/* textsOf */.CB)(notes)
    .map((note) => (0,from_rst/* rstToMarkdown */.C)(note).trim())
    .join('\n\n') || undefined;
function readNote(text, config) {
    const fields = (0,yaml_fields/* yamlFields */.z)(text);
    if (Object.keys(fields).length === 0)
        return undefined;
    const headings = new Map((0,project_files/* listOf */.c3)(config.sections ?? SECTIONS).map((pair) => [(0,project_files/* textsOf */.CB)(pair)[0], (0,project_files/* textsOf */.CB)(pair)[1]]));
    const read = (key) => {
        const step = version/* STEPS */.UT.find((name) => (0,project_files/* textsOf */.CB)(config[`semver_${name}`]).includes(key));
        return (0,project_files/* textsOf */.CB)(fields[key])
            .flatMap((note) => entriesOfText(note, { dialect: 'rst', type: reno_TYPES[key] ?? key, heading: headings.get(key), numbers: [] }))
            .map((entry) => ({ ...entry, step }));
    };
    const prelude = (0,project_files/* textIn */.r7)(config.prelude_section_name) ?? 'prelude';
    const keys = Object.keys(fields).filter((key) => ![prelude, 'upgrade', 'issues'].includes(key));
    const [first, ...others] = keys.flatMap(read);
    const upgrade = read('upgrade');
    // An upgrade note says what to do about the file's change, so it goes with that entry.
    const step = version/* STEPS */.UT.find((name) => name === first?.step || name === upgrade[0]?.step);
    const lead = first && upgrade.length ? { ...first, step, migration: asMarkdown(fields.upgrade), fragment: undefined } : first;
    const issues = read('issues').map((entry) => ({ ...entry, words: `Known issue: ${entry.words}` }));
    return { entries: [...(lead ? [lead, ...others] : upgrade), ...issues], opening: asMarkdown(fields[prelude]) };
}
const keysOf = (config) => (0,project_files/* listOf */.c3)(config.sections ?? SECTIONS).flatMap((pair) => (0,project_files/* textsOf */.CB)(pair)[0] ?? []);
/** reno tells its notes apart by the 16 digits that end their names. */
function draftNote(change, folder, config) {
    const keys = keysOf(config);
    const usual = change.isBreaking || change.kind === 'removed' ? 'upgrade' : change.kind === 'changed' && 'other';
    const key = keys.find((each) => each === usual) ?? fittest(keys, (each) => [each], change);
    const id = (0,external_node_crypto_.createHash)('sha1').update(`${change.number} ${change.words}`).digest('hex').slice(0, 16);
    return {
        path: `${folder}/${nameFor(change)}-${id}.yaml`,
        text: `---\n${key}:\n  - |\n    ${wordsIn(change, 'rst').replaceAll('\n', '\n    ')}`,
    };
}
function unknownSection(text, config) {
    const known = [...keysOf(config), (0,project_files/* textIn */.r7)(config.prelude_section_name) ?? 'prelude'];
    const keys = Object.keys((0,yaml_fields/* yamlFields */.z)(text));
    // Other tools keep their notes in a folder of this name too, with keys of their own.
    return { word: keys.includes('apiVersion') ? undefined : keys.find((key) => !known.includes(key)), known };
}
async function reno_setUp(project, home) {
    const root = (0,paths/* joinPath */.uJ)(home, 'releasenotes');
    const isUsed = (await project.list(home)).includes('releasenotes') || project.touched.some((path) => (0,paths/* isWithin */.UO)(path, root));
    if (!isUsed)
        return undefined;
    const { file, fields: config = {} } = (await (0,project_files/* firstConfig */.Bf)(project, home, ['releasenotes/config.yaml', 'reno.yaml'])) ?? {};
    const folder = (0,paths/* joinPath */.uJ)(root, (0,project_files/* textIn */.r7)(config.notesdir) ?? 'notes');
    // Either a file's name, or the id that ends it.
    const isIgnored = (name) => (0,project_files/* textsOf */.CB)(config.ignore_notes).some((each) => (0,paths/* splitPath */.Uf)(each)[1] === name || name.endsWith(`-${each}.yaml`));
    return {
        tool: 'reno',
        configFile: file,
        folders: [folder],
        keepsFragments: true,
        recognize(path) {
            if (!(0,paths/* isWithin */.UO)(path, folder))
                return undefined;
            if (path.endsWith('.yml'))
                return 'misnamed';
            return path.endsWith('.yaml') && !isIgnored((0,paths/* splitPath */.Uf)(path)[1]) ? 'fragment' : 'other';
        },
        read: (_, text) => readNote(text, config),
        draft: (change) => draftNote(change, folder, config),
        unknownIn: (text) => unknownSection(text, config),
    };
}
const reno = (project) => (0,project_files/* inEachHome */.U7)(project, (home) => reno_setUp(project, home));

// EXTERNAL MODULE: ./src/shared/globs.ts
var globs = __webpack_require__(6762);
// EXTERNAL MODULE: ./src/text/dialect.ts
var text_dialect = __webpack_require__(605);
// EXTERNAL MODULE: ./src/text/pieces.ts
var text_pieces = __webpack_require__(6884);
;// CONCATENATED MODULE: ./src/evidence/fragments/scriv.ts
// scriv: `changelog.d/*.md` and `*.rst`, each a small changelog with headings of its own.









const FOLDER = 'changelog.d';
const CATEGORIES = ['Removed', 'Added', 'Changed', 'Deprecated', 'Fixed', 'Security'];
/** Each item and each paragraph is an entry. Code, a table, and a list that a paragraph leads to go with what is above. */
function readScriv(path, text) {
    const dialect = (0,text_dialect/* dialectOf */.E)(path);
    const { lines, pieces, definitions } = piecesOf(text, dialect);
    const parts = [];
    let heading;
    let open = [];
    for (const piece of pieces) {
        const [first] = open;
        const leadsToList = first && first.type !== 'item' && lines[first.end - 1]?.trimEnd().endsWith(':');
        const isEntry = piece.type === 'item' ? !leadsToList : piece.type === 'paragraph' || piece.type === 'heading';
        if (piece.type === 'heading' && (piece.level !== text_pieces/* LABEL */.d_ || !heading)) {
            heading = (0,entries/* headingName */.ef)(piece.words ?? '');
            open = [];
        }
        else if (first && !isEntry)
            open.push(piece);
        else {
            open = [piece];
            parts.push({ pieces: open, heading });
        }
    }
    const textOfPart = ([first, ...more]) => first?.type === 'item'
        ? `${(0,entries/* contentOf */.$E)(joined([first], lines))}\n\n${joined(more, lines)}`.trim()
        : joined(first ? [first, ...more] : [], lines);
    const texts = parts.map((part) => ({
        text: textOfPart(part.pieces),
        filing: { dialect, heading: part.heading, numbers: [] },
    }));
    return { entries: entriesOf(texts, definitions) };
}
/** The keys of an INI file's `[scriv]` or `[tool.scriv]`. */
function iniSection(text = '') {
    const section = text.split(/^(?=\[)/m).find((each) => /^\[(?:tool\.)?scriv\]/.test(each));
    const pairs = section?.matchAll(/^(\w+) *[=:](.*(?:\n[ \t]+.*)*)/gm);
    return pairs && Object.fromEntries([...pairs].map(([, key, value = '']) => [key, value.trim()]));
}
function draftScriv(change, path, categories) {
    const dialect = (0,text_dialect/* dialectOf */.E)(path);
    const category = fittest(categories, (name) => [name], change);
    const heading = dialect === 'rst' ? `${category}\n${'-'.repeat(category?.length ?? 0)}` : `### ${category}`;
    return { path, text: `${category ? `${heading}\n\n` : ''}- ${wordsIn(change, dialect)}` };
}
function setupOf(config, own, isFolder = (folder) => folder === own) {
    const skipped = [(0,project_files/* textIn */.r7)(config.skip_fragments) ?? 'README.*', 'README.*'];
    const { categories = CATEGORIES } = config;
    const headings = (0,project_files/* textsOf */.CB)(typeof categories === 'string' ? categories.split(/\s*[,\n]\s*/) : categories);
    return {
        tool: 'scriv',
        folders: [own],
        headings,
        changelog: (0,project_files/* textIn */.r7)(config.changelog),
        recognize(path) {
            const [folder, name] = (0,paths/* splitPath */.Uf)(path);
            if (!isFolder(folder))
                return undefined;
            return /^[^.].*\.(?:md|rst)$/.test(name) && !(0,globs/* matchesGlobs */.nJ)(skipped, name) ? 'fragment' : 'other';
        },
        read: readScriv,
        draft(change, model) {
            const ending = (0,project_files/* textIn */.r7)(config.format) ?? (model?.endsWith('.md') ? 'md' : 'rst');
            return draftScriv(change, `${own}/${nameFor(change)}.${ending}`, headings);
        },
    };
}
/** A later file's settings outrank an earlier one's. */
async function scriv_configured(project, home) {
    const read = async (name) => {
        const file = (0,paths/* joinPath */.uJ)(home, name);
        const fields = name.endsWith('.toml')
            ? (0,lists/* fieldsOf */.Pf)((await project.fields(file, 'scriv'))?.tool).scriv
            : iniSection(await project.text(file));
        return fields ? [{ file, fields: (0,lists/* fieldsOf */.Pf)(fields) }] : [];
    };
    const merged = (all) => Object.assign({}, ...all.map(({ fields }) => fields));
    const outer = (await Promise.all(['setup.cfg', 'tox.ini', 'pyproject.toml'].map(read))).flat();
    const directory = (0,project_files/* textIn */.r7)(merged(outer).fragment_directory) ?? FOLDER;
    const mayHaveOwn = outer.length > 0 || (await project.list(home)).includes(FOLDER);
    const all = [...outer, ...(mayHaveOwn ? await read((0,paths/* joinPath */.uJ)(directory, 'scriv.ini')) : [])];
    const folder = (0,paths/* joinPath */.uJ)(home, directory);
    return all[0] && { ...setupOf(merged(all), folder), configFile: all[0].file };
}
const scriv = async (project) => [
    ...(await (0,project_files/* inEachHome */.U7)(project, (home) => scriv_configured(project, home))),
    {
        ...setupOf({ skip_fragments: '{_,}template.*' }, FOLDER, (folder) => (0,paths/* splitPath */.Uf)(folder)[1] === FOLDER),
        headings: [],
    },
];

;// CONCATENATED MODULE: ./src/evidence/fragments/towncrier.ts
// towncrier: one text to a file, whose name gives its issue and its type, as in `12.bugfix.rst`.









const DEFAULT_TYPES = [
    { name: 'feature', heading: 'Features' },
    { name: 'bugfix', heading: 'Bugfixes' },
    { name: 'doc', heading: 'Improved Documentation' },
    { name: 'removal', heading: 'Deprecations and Removals' },
    { name: 'misc', heading: 'Misc', hidesText: true },
];
/** `12`, `#12` or `gh-12` */
const ISSUE = /^(?:#|gh-?)?(\d{1,9})$/i;
function typesOf(config) {
    const tables = Object.entries((0,lists/* fieldsOf */.Pf)(config.fragment)).map(([name, options]) => ({
        name: (0,shared_text/* capitalize */.ZH)(name),
        ...(0,lists/* fieldsOf */.Pf)(options),
        directory: name,
    }));
    const given = tables.length
        ? tables.sort((a, b) => a.directory.localeCompare(b.directory))
        : (0,project_files/* listOf */.c3)(config.type).map(lists/* fieldsOf */.Pf);
    const types = given.map(({ directory, name, showcontent }) => ({
        name: (0,project_files/* textIn */.r7)(directory) ?? (0,project_files/* textIn */.r7)(name)?.toLowerCase() ?? '',
        heading: (0,project_files/* textIn */.r7)(name),
        hidesText: showcontent === false,
    }));
    return types.length ? types : DEFAULT_TYPES;
}
/** `citation` is the line of a type that hides its text. It is undefined where the project may not print one. */
function readText(text, type, issue, filing, citation) {
    const number = ISSUE.exec(issue)?.[1];
    const filed = { ...filing, type: type.name, heading: type.heading, numbers: number ? [Number(number)] : [] };
    if (!type.hidesText || !issue)
        return { entries: entriesOfText(text, filed) };
    if (!citation)
        return { entries: [] };
    const fragment = { text: citation, dialect: filing.dialect, numbers: [] };
    return { entries: [{ ...entryOf('', filed), kinds: ['internal'], fragment }] };
}
/** Each folder, from the package's own, with the name of its section. */
function sectionsOf(config, projectName) {
    const sections = (0,project_files/* listOf */.c3)(config.section).map(lists/* fieldsOf */.Pf);
    const directory = (0,project_files/* textIn */.r7)(config.directory);
    const inPackage = (0,paths/* joinPath */.uJ)((0,project_files/* textIn */.r7)(config.package_dir), (0,project_files/* textIn */.r7)(config.package) ?? projectName);
    return (sections.length ? sections : [{}]).map(({ path, name }) => ({
        folder: directory ? (0,paths/* joinPath */.uJ)(directory, (0,project_files/* textIn */.r7)(path)) : (0,paths/* joinPath */.uJ)(inPackage, (0,project_files/* textIn */.r7)(path), 'newsfragments'),
        name: (0,project_files/* textIn */.r7)(name),
    }));
}
/** Without an ending, a text is in the markup of the changelog that it is copied into. */
const dialectFor = (path, changelog = '') => (0,text_dialect/* dialectOfName */.H)(path) ?? (0,text_dialect/* dialectOfName */.H)(changelog) ?? 'rst';
function draftText(change, types, folder, model, changelog) {
    const shown = types.filter(({ hidesText }) => !hidesText);
    const type = fittest(shown, ({ name, heading }) => [name, heading], change);
    const dialect = dialectFor(model ?? '', changelog);
    const usualEnding = dialect === 'rst' ? '.rst' : '.md';
    const ending = model ? (/\.(?:md|rst|txt)$/.exec(model)?.[0] ?? '') : usualEnding;
    const issue = change.number ?? `+${nameFor(change)}`;
    return { path: `${folder}/${issue}.${type?.name}${ending}`, text: wordsIn(change, dialect) };
}
async function towncrier_configured(project, home) {
    const found = await (0,project_files/* firstConfig */.Bf)(project, home, ['towncrier.toml', 'pyproject.toml'], 'towncrier');
    const given = (0,lists/* fieldsOf */.Pf)(found?.fields?.tool).towncrier;
    if (!found || !given)
        return undefined;
    const config = (0,lists/* fieldsOf */.Pf)(given);
    const pyproject = await project.fields((0,paths/* joinPath */.uJ)(home, 'pyproject.toml'), '[project]');
    const sections = sectionsOf(config, (0,project_files/* textIn */.r7)((0,lists/* fieldsOf */.Pf)(pyproject?.project).name));
    const types = typesOf(config);
    const typeNamed = (name) => types.find((type) => type.name === name);
    const changelog = (0,project_files/* textIn */.r7)(config.filename);
    const template = (0,project_files/* textIn */.r7)(config.template);
    const ignored = ['readme', 'readme.*', ...(0,project_files/* textsOf */.CB)((0,paths/* splitPath */.Uf)(template ?? '')[1]), ...(0,project_files/* textsOf */.CB)(config.ignore)];
    const folders = sections.map(({ folder }) => (0,paths/* joinPath */.uJ)(home, folder));
    // A monorepo's packages can share one config, and each have the folder that it names.
    const sectionOf = (path) => sections.find((_, index) => folders[index] === (0,paths/* splitPath */.Uf)(path)[0]) ??
        sections.find(({ folder }) => (0,paths/* isWithin */.UO)(path, home) && (0,paths/* splitPath */.Uf)(path)[0].endsWith(`/${folder}`));
    return {
        tool: 'towncrier',
        configFile: found.file,
        folders,
        headings: types.flatMap(({ heading }) => heading ?? []),
        joinsSameText: true,
        changelog,
        draft: (change, model) => draftText(change, types, folders[0] ?? '', model, changelog),
        recognize(path) {
            const name = (0,paths/* splitPath */.Uf)(path)[1];
            if (!sectionOf(path))
                return undefined;
            if (name.startsWith('.') || (0,globs/* matchesGlobs */.nJ)(ignored, name))
                return 'other';
            if ((0,fragment_places/* towncrierNameOf */.k)(name, typeNamed))
                return 'fragment';
            return folders.includes((0,paths/* splitPath */.Uf)(path)[0]) ? 'misnamed' : undefined;
        },
        read(path, text) {
            const { issue = '', type } = (0,fragment_places/* towncrierNameOf */.k)((0,paths/* splitPath */.Uf)(path)[1], typeNamed) ?? {};
            const own = issue.startsWith((0,project_files/* textIn */.r7)(config.orphan_prefix) ?? '+') ? '' : issue;
            const format = (0,project_files/* textIn */.r7)(config.issue_format) ?? (/^\d+$/.test(own) ? '#{issue}' : '{issue}');
            const filing = { dialect: dialectFor(path, changelog ?? 'NEWS.rst'), scope: sectionOf(path)?.name };
            return type && readText(text, type, own, filing, template ? undefined : (0,shared_text/* fill */.GS)(format, { issue: own }));
        },
    };
}
const towncrier_usual = (project, configs) => ({
    tool: 'towncrier',
    folders: fragment_places/* USUAL_FOLDERS */.BH,
    joinsSameText: true,
    draft: (change, model = '') => draftText(change, DEFAULT_TYPES, (0,paths/* splitPath */.Uf)(model)[0], model, project.release.changelog),
    recognize(path) {
        const isRuledOut = configs.some(({ configFile = '' }) => (0,paths/* isWithin */.UO)(path, (0,paths/* splitPath */.Uf)(configFile)[0]));
        if (!(0,fragment_places/* usualTowncrierName */.hv)(path))
            return undefined;
        return isRuledOut ? 'other' : 'fragment';
    },
    read(path, text) {
        const { issue = '', type: name = '' } = (0,fragment_places/* usualTowncrierName */.hv)(path) ?? {};
        const type = DEFAULT_TYPES.find((each) => each.name === name) ?? { name };
        return readText(text, type, issue.startsWith('+') ? '' : issue, {
            dialect: dialectFor(path, project.release.changelog),
        });
    },
});
const towncrier = async (project) => {
    const configs = await (0,project_files/* inEachHome */.U7)(project, (home) => towncrier_configured(project, home));
    return [...configs.toReversed(), towncrier_usual(project, configs)];
};

;// CONCATENATED MODULE: ./src/evidence/fragments/tools.ts
// The tools whose fragments are read.









/** Where two would take a file, the earlier one gets it. */
const TOOLS = [changesets, chloggen, changie, elastic, reno, goChangelog, towncrier, scriv];
/** Those that a config sets up come first. */
async function findSetups(project) {
    const all = (await Promise.all(TOOLS.map((tool) => tool(project)))).flat();
    return all.toSorted((a, b) => Number(!a.configFile) - Number(!b.configFile));
}
const setupFor = (setups, path) => (0,fragment_places/* isOtherPeoples */.Nv)(path) ? undefined : setups.find((setup) => setup.recognize(path));


/***/ }),

/***/ 8723:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ habitsOf),
/* harmony export */   C: () => (/* binding */ habitFor)
/* harmony export */ });
/* harmony import */ var _changes_kinds_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6567);
/* harmony import */ var _changes_roles_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8256);
/* harmony import */ var _changes_title_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9919);
/* harmony import */ var _documents_changelog_meaning_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6292);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(192);
/* harmony import */ var _shared_patterns_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4170);
/* harmony import */ var _text_kinds_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8908);
// Which sorts of change a project announces, and where, as its last releases show.







/** What each sort is called, and the share that is announced where nothing else is known. */
const SORTS = {
    added: ['additions', 0.85],
    changed: ['other changes', 0.7],
    deprecated: ['deprecations', 0.9],
    removed: ['removals', 0.8],
    fixed: ['fixes', 0.85],
    security: ['security fixes', 0.95],
    dependency: ['dependency updates', 0.3],
    docs: ['documentation changes', 0.1],
    internal: ['internal changes', 0.1],
    undecided: ['changes of no clear kind', 0.6],
    vague: ['changes whose titles say nothing', 0.2],
    rework: ['internal changes to the code', 0.15],
};
/** "Update main.c", as GitHub's editor suggests, or "Various small fixes". */
const VAGUE = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .anyOf */ .EB)([
    /^(?:update|create|delete)[ds]? [\w/.-]+\.[a-z]{1,4}$/,
    /^(?:(?:an?|various|some|several|more|minor|small|misc|other|and|fix\w*|bug\w*|issues?|changes?|updat\w+|improv\w+|tweaks?|stuff|things|code)(?: |$))+$/,
]);
function sortOf({ kind, rule, files, title }) {
    if ((0,_text_kinds_js__WEBPACK_IMPORTED_MODULE_5__/* .isUserFacing */ .Q)(kind) && VAGUE.test(title))
        return 'vague';
    if (rule === 'undecided')
        return 'undecided';
    return kind === 'internal' && (0,_changes_roles_js__WEBPACK_IMPORTED_MODULE_1__/* .rolesOf */ .R7)(files).has('product') ? 'rework' : kind;
}
/** A commit that nobody reviewed, and that neither adds nor fixes, is most often a maintainer tidying up. */
function expectedOf(change) {
    const sort = sortOf(change);
    const isTidying = change.pulls.length === 0 && !(0,_changes_kinds_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .isStated */ .oE)(change) && ['changed', 'removed', 'undecided'].includes(sort);
    return SORTS[sort][1] * (isTidying ? 0.5 : 1);
}
const typeOf = ({ subject }) => (0,_changes_title_js__WEBPACK_IMPORTED_MODULE_2__/* .parseTitle */ ._x)(subject).type;
/** From coarse to fine: its sort, how it landed, and the type that its title states, by which generators go. */
function keysOf(change) {
    const sort = sortOf(change);
    const landing = `${sort} ${change.pulls.length > 0 ? 'pull' : 'direct'}`;
    return [sort, landing, `${landing} ${typeOf(change) ?? ''}`];
}
function casesOf({ changes, told, isPartial }, early, weight) {
    const entriesOf = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .indexBy */ .wQ)(told.keys(), (entry) => told.get(entry) ?? []);
    const work = changes.filter((change) => !change.housekeeping);
    const hadLine = (change) => (0,_changes_roles_js__WEBPACK_IMPORTED_MODULE_1__/* .rolesOf */ .R7)(change.files).has('changelog') || (entriesOf.get(change)?.some((entry) => early.has(entry)) ?? false);
    const untraced = [...told].filter(([entry, about]) => about.length === 0 && !early.has(entry)).length;
    const untold = work.filter((change) => (0,_text_kinds_js__WEBPACK_IMPORTED_MODULE_5__/* .isUserFacing */ .Q)(change.kind) && !entriesOf.has(change) && !hadLine(change));
    const chance = isPartial ? 0 : Math.min(1, untraced / untold.length);
    return work.map((change) => {
        const [entry] = entriesOf.get(change) ?? [];
        // "Update dependencies (#1, #2, #3)" is no habit of giving each bump a line.
        const sharers = change.kind === 'dependency' ? (entry && told.get(entry)?.length) || 1 : 1;
        const lineShare = entry ? 1 / sharers : 0;
        const unsure = untold.includes(change) ? chance : 0;
        return {
            change,
            weight,
            group: entry?.group,
            announced: hadLine(change) ? undefined : lineShare || unsure,
        };
    });
}
/** What is expected counts as this many cases, so that a few real ones move it and one does not. */
const PRIOR = 2;
/** What a release counts for, against the one after it. */
const FADING = 0.85;
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const decided = (cases = []) => cases.filter(({ announced }) => announced !== undefined);
const weightOf = (cases) => sum(cases.map(({ weight }) => weight));
const announcedOf = (cases) => sum(cases.map(({ announced = 0, weight }) => announced * weight));
const estimate = (expected, cases) => (announcedOf(cases) + PRIOR * expected) / (weightOf(cases) + PRIOR);
/** "Updated dependencies", "Various dependency updates": it names no library and no version. */
const ABOUT_ALL_BUMPS = /^(?=.*\b(?:updat|bump|upgrad))[^\d`]{0,20}\b(?:dependenc(?:y|ies)|deps)\b[^\d`]{0,20}$/i;
/** The newest such line, if most of the releases that had updates have one. */
function bumpLineOf(examples, early) {
    const lines = examples
        .filter(({ changes }) => changes.some(({ kind }) => kind === 'dependency'))
        .map(({ told }) => [...told.keys()].find((entry) => !early.has(entry) && ABOUT_ALL_BUMPS.test(entry.words)));
    const found = lines.filter(Boolean);
    return found.length > 1 && found.length * 2 >= lines.length ? found[0] : undefined;
}
/** `early` are the entries that did not wait for their release, and so show nothing of what a release adds. */
function habitsOf(examples, early, isGenerated = false) {
    const all = examples.flatMap((example, age) => casesOf(example, early, FADING ** age));
    const forUsers = decided(all).filter(({ change }) => (0,_text_kinds_js__WEBPACK_IMPORTED_MODULE_5__/* .isUserFacing */ .Q)(change.kind));
    const expected = sum(forUsers.map(({ change, weight }) => weight * expectedOf(change)));
    return {
        cases: (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .indexBy */ .wQ)(all, ({ change }) => keysOf(change)),
        byType: (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(all, ({ change }) => typeOf(change)),
        isGenerated,
        bumpLine: isGenerated ? undefined : bumpLineOf(examples, early),
        readiness: Math.min(1.15, (announcedOf(forUsers) + 2 * PRIOR) / (expected + 2 * PRIOR)),
    };
}
/** The chance that the project would announce it. Each finer key corrects the estimate of the one before. */
function chanceOf(change, { cases, byType, readiness, isGenerated }) {
    const levels = keysOf(change).map((key) => decided(cases.get(key)));
    const distinct = levels.filter((own, index) => own.length !== levels[index - 1]?.length);
    const type = typeOf(change);
    // Until it is seen to do otherwise, a generator is taken to list what its title calls a feature or a fix.
    const isNews = isGenerated && (type === 'feat' || type === 'fix');
    const expected = isNews ? SORTS.fixed[1] : expectedOf(change) * readiness;
    const ofType = type && isGenerated ? decided(byType.get(type)) : [];
    const sameScope = ofType.filter((each) => (each.change.kind === 'dependency') === (change.kind === 'dependency'));
    if (isNews || sameScope.length > 0)
        return [sameScope, sameScope].reduce(estimate, expected);
    return [ofType, ...distinct].reduce(estimate, expected);
}
/** No habit raises an alarm, makes a fix of a feature or the reverse, or guesses that a change to the code is upkeep. */
function contradicts(group, sort) {
    const { kinds, breaking } = (0,_documents_changelog_meaning_js__WEBPACK_IMPORTED_MODULE_3__/* .meaningOfHeading */ .Hv)(group);
    if (breaking || (kinds.join() === 'security' && sort !== 'security'))
        return true;
    if (sort === 'undecided')
        return kinds.length > 0 && !kinds.some(_text_kinds_js__WEBPACK_IMPORTED_MODULE_5__/* .isUserFacing */ .Q);
    return sort === 'added' ? kinds.join() === 'fixed' : sort === 'fixed' && kinds.includes('added');
}
/** How often each heading was chosen, the commonest first. */
function tally(cases = []) {
    const groups = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(cases, ({ group }) => group);
    return [...groups]
        .flatMap(([group, own]) => (group ? [[group, weightOf(own)]] : []))
        .sort((a, b) => b[1] - a[1]);
}
/** The commonest heading, if it has that share of all and that lead over the one expected. */
function winner(cases, share, lead, expected) {
    const counts = tally(cases);
    const [group, count = 0] = counts[0] ?? [];
    const rival = group === expected ? 0 : (new Map(counts).get(expected ?? '') ?? 0);
    return count >= rival + lead && count >= share * sum(counts.map(([, each]) => each)) ? group : undefined;
}
/** The share of a sort's entries that moves it. Where a title states nothing, the likeliest heading will do. */
const SHARE_NEEDED = { added: 2 / 3, fixed: 2 / 3, undecided: 0 };
/** The heading that changes with the same type got, else those of the same sort. */
function usualGroup(change, { cases, byType, isGenerated }, expected) {
    const [sort, type] = [sortOf(change), typeOf(change)];
    const ofType = type ? byType.get(type) : undefined;
    // A generator never varies, so one case will do.
    const lead = isGenerated || !(0,_text_kinds_js__WEBPACK_IMPORTED_MODULE_5__/* .isUserFacing */ .Q)(change.kind) ? 0.1 : PRIOR - 0.5;
    const groups = [
        winner(ofType?.filter((each) => sortOf(each.change) === sort), 0.7, lead),
        isGenerated || change.kind !== 'dependency' ? winner(ofType, 0.8, lead) : undefined,
        winner(cases.get(sort), SHARE_NEEDED[sort] ?? 1 / 2, PRIOR - 0.5, expected),
    ];
    return groups.find((group) => group && !contradicts(group, sort));
}
const STEADY = 0.75;
/** `expectedGroup` is where its kind goes when nothing is known. */
function habitFor(change, habits, expectedGroup) {
    const sort = sortOf(change);
    const [noun] = SORTS[sort];
    const outcomes = decided(habits.cases.get(sort)).map(({ announced = 0 }) => announced);
    const group = usualGroup(change, habits, expectedGroup);
    const counts = [
        outcomes.length > 0 && `announced ${Math.round(sum(outcomes))} of ${outcomes.length} ${noun}`,
        group && `put such ${noun} under "${group}"`,
    ].filter(Boolean);
    const closest = keysOf(change)
        .map((key) => decided(habits.cases.get(key)))
        .findLast(({ length }) => length > 1) ?? [];
    const isCalledFeature = change.kind === 'added' && (0,_changes_kinds_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .isStated */ .oE)(change);
    return {
        chance: Math.max(chanceOf(change, habits), isCalledFeature ? habits.readiness * 0.7 : 0),
        isKnown: habits.cases.size > 0,
        isSteady: habits.isGenerated || announcedOf(closest) >= STEADY * weightOf(closest),
        group,
        evidence: counts.length ? `The last releases ${counts.join(', and ')}.` : undefined,
    };
}


/***/ }),

/***/ 5962:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ lineUp),
/* harmony export */   h: () => (/* binding */ unclaimed)
/* harmony export */ });
/* harmony import */ var _changes_subject_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2057);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(192);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1670);
/* harmony import */ var _own_words_authorship_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2361);
// Which entry of a project's notes tells of which change.




/** People shorten and lengthen a title, so the words that two texts share are measured against the shorter. */
function overlap(a, b) {
    const [shared, shorter] = [(0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .countShared */ .TP)(a, b), Math.min(a.size, b.size)];
    return shared > 1 || (shared === 1 && shorter === 1 && a.size + b.size < 5) ? shared / shorter : 0;
}
const ENOUGH_OVERLAP = 0.5;
/** Past this many pairs, only citations count. */
const MOST_COMPARISONS = 250_000;
/** By what an entry cites, else by its words. The likeliest pairs go first, and each takes its change. */
function lineUp(entries, changes, isOurs) {
    const authorship = new _own_words_authorship_js__WEBPACK_IMPORTED_MODULE_2__/* .Authorship */ .EX(changes, isOurs);
    const told = new Map(entries.map((entry) => [entry, authorship.named(entry)]));
    const taken = new Set([...told.values()].flat());
    const open = entries.filter((entry) => told.get(entry)?.length === 0);
    const free = changes.filter((change) => !taken.has(change) && !change.housekeeping);
    if (open.length * free.length > MOST_COMPARISONS)
        return told;
    const titles = free.map((change) => ({ change, stems: (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .stemsOf */ .gz)(`${change.scope ?? ''} ${change.title}`) }));
    const pairs = open.flatMap((entry) => {
        const words = (0,_text_words_js__WEBPACK_IMPORTED_MODULE_1__/* .stemsOf */ .gz)(entry.words);
        return titles.map(({ change, stems }) => ({ entry, change, score: overlap(words, stems) }));
    });
    for (const { entry, change } of pairs
        .filter(({ score }) => score >= ENOUGH_OVERLAP)
        .sort((a, b) => b.score - a.score)) {
        if (taken.has(change) || told.get(entry)?.length)
            continue;
        told.set(entry, [change]);
        taken.add(change);
    }
    return told;
}
/** The entries that are not yet any change's own words. */
function unclaimed(entries, changes) {
    const taken = new Set(changes.flatMap(({ ownEntries = [] }) => ownEntries.map(({ title }) => (0,_changes_subject_js__WEBPACK_IMPORTED_MODULE_0__/* .comparable */ .Zm)(title))));
    return entries.filter(({ words }) => !taken.has((0,_changes_subject_js__WEBPACK_IMPORTED_MODULE_0__/* .comparable */ .Zm)(words)));
}


/***/ }),

/***/ 8164:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ notesInFile),
/* harmony export */   N: () => (/* binding */ notesOfReleases)
/* harmony export */ });
/* harmony import */ var _documents_changelog_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8736);
/* harmony import */ var _documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5311);
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5344);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4646);
/* harmony import */ var _text_scan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6622);
// What a project has written before: in its changelog, or as GitHub releases.





const MOST_SECTIONS = 20;
const MOST_RELEASES = 6;
/** The pending section, and those before `version`. Its own is what a run may have written, and so no model. */
function notesInFile(path, text, version) {
    const changelog = (0,_documents_changelog_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .changelogIn */ .Sl)(path, text);
    const { lines } = changelog;
    const isMarked = ({ start, heading }) => lines.slice(start, heading.start).some(_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_1__/* .hasStartMarker */ .hl);
    const isEarlier = (section) => !isMarked(section) && (!version || !section.version || (0,_history_version_js__WEBPACK_IMPORTED_MODULE_2__/* .compareVersions */ .Zy)(section.version, version) < 0);
    const sections = changelog.sections.filter((section) => section.isPending || isEarlier(section));
    const versions = sections.flatMap((section) => section.version ?? []);
    const isOldestFirst = versions.length > 1 && (0,_history_version_js__WEBPACK_IMPORTED_MODULE_2__/* .compareVersions */ .Zy)(versions[0], versions.at(-1)) < 0;
    return { changelog, path, sections: (isOldestFirst ? sections.toReversed() : sections).slice(0, MOST_SECTIONS) };
}
/** GitHub's generated list is nobody's style. */
const isByPeople = (body) => !(0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_1__/* .hasStartMarker */ .hl)(body) && !/^## What's Changed\n\* .* by @\S+ in http/m.test(body);
async function notesOfReleases(source, { from, releases }) {
    const last = (0,_history_version_js__WEBPACK_IMPORTED_MODULE_2__/* .parseVersion */ .ot)(from?.name);
    const tags = releases
        .filter((tag) => !tag.prerelease && (!last || (0,_history_version_js__WEBPACK_IMPORTED_MODULE_2__/* .compareVersions */ .Zy)(tag, last) <= 0))
        .slice(0, MOST_RELEASES);
    const bodies = await Promise.all(tags.map(async ({ tag }) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_4__/* .toLineFeeds */ .Zt)((await source.releaseNotes(tag)) ?? '')));
    const changelog = { dialect: 'markdown', lines: [], pieces: [], sections: [], footer: 0 };
    for (const [index, body] of bodies.entries()) {
        const [start, lines] = [changelog.lines.length, isByPeople(body) ? body.split('\n') : []];
        const pieces = (0,_text_scan_js__WEBPACK_IMPORTED_MODULE_3__/* .scan */ .SQ)(lines, 'markdown').map((piece) => ({
            ...piece,
            start: piece.start + start,
            end: piece.end + start,
        }));
        const [heading] = pieces;
        changelog.lines.push(...lines);
        changelog.pieces.push(...pieces);
        if (!heading)
            continue;
        const hasTitle = heading.type === 'heading' && (0,_documents_changelog_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .releaseNamedBy */ .aZ)(heading);
        const section = { version: tags[index], isPending: false, heading, start, end: changelog.lines.length };
        changelog.sections.push({ ...section, body: pieces.slice(hasTitle ? 1 : 0) });
    }
    return { changelog, sections: changelog.sections };
}


/***/ }),

/***/ 5192:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ hasOwnStyle),
  g: () => (/* binding */ learnStyle)
});

// EXTERNAL MODULE: ./src/documents/changelog/entries.ts
var changelog_entries = __webpack_require__(4207);
// EXTERNAL MODULE: ./src/documents/merge/marker.ts
var marker = __webpack_require__(5311);
// EXTERNAL MODULE: ./src/history/version.ts
var history_version = __webpack_require__(5344);
// EXTERNAL MODULE: ./src/profiles/profiles.ts + 13 modules
var profiles = __webpack_require__(7001);
// EXTERNAL MODULE: ./src/settings/config.ts
var settings_config = __webpack_require__(9551);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
// EXTERNAL MODULE: ./src/changes/change.ts
var changes_change = __webpack_require__(1193);
// EXTERNAL MODULE: ./src/changes/exclusion.ts
var exclusion = __webpack_require__(7397);
// EXTERNAL MODULE: ./src/changes/find-changes.ts + 6 modules
var find_changes = __webpack_require__(624);
// EXTERNAL MODULE: ./src/history/graph.ts
var graph = __webpack_require__(7132);
// EXTERNAL MODULE: ./src/history/range.ts
var history_range = __webpack_require__(3501);
// EXTERNAL MODULE: ./src/history/read-history.ts + 1 modules
var read_history = __webpack_require__(5694);
// EXTERNAL MODULE: ./src/evidence/house/line-up.ts
var line_up = __webpack_require__(5962);
;// CONCATENATED MODULE: ./src/evidence/house/examples.ts
// The last few releases as worked examples: their changes, and what was written for them.









const MOST_RELEASES = 8;
const MOST_COMMITS = 300;
/** The previous release and the tags before it on the same branch, newest first, as far as they are near enough. */
async function findStops(source, range, sections) {
    const last = (0,history_version/* parseVersion */.ot)((0,history_range/* previousTagOf */.Tf)(range));
    if (!range.from || !last)
        return [];
    const sectionOf = (version) => sections.find((section) => !section.isPending && (0,history_version/* isSameVersion */.p)(section.version, version));
    const older = range.releases
        .filter((tag) => (0,history_version/* compareVersions */.Zy)(tag, last) < 0 && (sectionOf(tag) || !tag.prerelease))
        .slice(0, MOST_RELEASES * 2);
    const tags = older.map(({ tag }) => tag);
    const [distances, commits] = await Promise.all([
        source.distances(tags, range.from.sha),
        Promise.all(tags.map((tag) => source.commitAt(`refs/tags/${tag}`))),
    ]);
    const near = older.flatMap((version, index) => {
        const { ahead = Infinity, behind = 0 } = distances[index] ?? {};
        // A release is often tagged a commit or two to the side of its branch.
        const isOnBranch = behind <= 2 && ahead > 0 && ahead <= MOST_COMMITS;
        return isOnBranch ? { version, section: sectionOf(version), sha: commits[index]?.sha ?? '' } : [];
    });
    return [{ version: last, section: sectionOf(last), sha: range.from.sha }, ...near.slice(0, MOST_RELEASES)];
}
/** Newest first. Only released sections are examples, so that a second run learns what the first did. */
async function readExamples({ source, settings }, { range, config }, { changelog, sections }) {
    const stops = await findStops(source, range, sections);
    const [newest, oldest] = [stops[0], stops.at(-1)];
    if (!range.from || !newest || !oldest || !stops.some(({ section }) => section))
        return [];
    const isPartial = stops.length === 1;
    const base = isPartial ? (await source.commitAt(`${newest.sha}~${MOST_COMMITS / 2}`))?.sha : oldest.sha;
    // Nothing came before a first release, so its section tells what the project is, and not what it announces.
    if (!base)
        return [];
    const from = { ...range.from, sha: base, name: base, kind: 'commit' };
    const history = await (0,read_history/* readHistory */.Lu)(source, { ...range, from, to: range.from }, settings.repository);
    const all = (0,find_changes/* classifyUnits */.IA)((0,find_changes/* findUnits */.HH)(history), config).filter((change) => (0,changes_change/* countsForRelease */.JM)(change) && !(0,exclusion/* outsidePaths */.Qz)(change, config.paths, new Set()));
    const commits = (0,graph/* bySha */.qP)(history.commits);
    const shippedBy = async (stop) => {
        if (!stop || stop === oldest)
            return new Set();
        const aside = commits.has(stop.sha) ? [] : await source.ancestors(stop.sha, 4);
        return (0,graph/* ancestorsOf */.Gw)(aside.find(({ sha }) => commits.has(sha))?.sha ?? stop.sha, commits);
    };
    const shipped = [history.shas, ...(await Promise.all(stops.slice(1).map(shippedBy)))];
    return stops.slice(0, isPartial ? 1 : -1).flatMap(({ version, section }, index) => {
        if (!section)
            return [];
        const before = stops[index + 1]?.version;
        const isBetween = (other) => Boolean(before && other.version && !other.isPending) &&
            (0,history_version/* compareVersions */.Zy)(before, other.version) < 0 &&
            (0,history_version/* compareVersions */.Zy)(other.version, version) < 0;
        const entries = [section, ...sections.filter(isBetween)].flatMap(({ body }) => (0,changelog_entries/* entriesIn */.s9)(body, changelog));
        const changes = all.filter((change) => shipped[index]?.has((0,changes_change/* tipOf */.nM)(change)) && !shipped[index + 1]?.has((0,changes_change/* tipOf */.nM)(change)));
        const told = (0,line_up/* lineUp */.G)(entries, changes, (0,changelog_entries/* ownMarks */.hV)(entries, settings.repository));
        return entries.length > 0 && changes.length > 0 ? [{ version, section, changes, told, isPartial }] : [];
    });
}

// EXTERNAL MODULE: ./src/evidence/house/habits.ts
var habits = __webpack_require__(8723);
// EXTERNAL MODULE: ./src/documents/merge/region.ts + 1 modules
var region = __webpack_require__(318);
// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/text/scan.ts + 1 modules
var scan = __webpack_require__(6622);
// EXTERNAL MODULE: ./src/documents/changelog/meaning.ts
var changelog_meaning = __webpack_require__(6292);
// EXTERNAL MODULE: ./src/text/kinds.ts
var kinds = __webpack_require__(8908);
// EXTERNAL MODULE: ./src/text/pieces.ts
var pieces = __webpack_require__(6884);
// EXTERNAL MODULE: ./src/text/rst.ts + 4 modules
var rst = __webpack_require__(5070);
// EXTERNAL MODULE: ./src/text/scan-rst.ts
var scan_rst = __webpack_require__(9402);
// EXTERNAL MODULE: ./src/text/words.ts
var words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/documents/changelog/parse.ts
var parse = __webpack_require__(8736);
// EXTERNAL MODULE: ./src/text/dates.ts
var text_dates = __webpack_require__(8230);
;// CONCATENATED MODULE: ./src/evidence/house/heading-form.ts
// How a project heads a release: its earlier headings, with placeholders for the version, the tags and the date.






function headingFormOf(heading, below, lines) {
    const own = lines.slice(heading.start, heading.end).map((line) => line.trimEnd());
    const [pattern = '', underline] = own.slice(-2);
    return {
        pattern,
        underline: underline?.charAt(0),
        hasOverline: own.length === 3,
        width: underline && Math.abs(underline.length - pattern.length) > 1 ? underline.length : undefined,
        gap: Math.min(1, below ? below.start - heading.end : 1),
    };
}
const VERSIONS = new RegExp(parse/* VERSION_IN_TEXT */.vm.source, 'gi');
function patternOf(line, version) {
    const date = (0,text_dates/* dateIn */.m7)(line.replace(version.bare, ''));
    return (line
        .replace(date ?? '\n', '{date}')
        .replace(/(?<=\/compare\/)[^\s)>]+?(\.\.\.?)(?=\w)[^\s)>#?]+/, '{base}$1{tag}')
        .replace(/(?<=\/releases\/tag\/)[^\s)>]+/, '{tag}')
        .replace(VERSIONS, (written) => ((0,history_version/* isSameVersion */.p)((0,history_version/* parseVersion */.ot)(written), version) ? '{version}' : '{previous}'))
        // An anchor spells the version with other marks.
        .replaceAll(version.core.replaceAll('.', '-'), '{dashed}'));
}
/** Words in a row, outside placeholders and addresses, with the separator before them and any quotes or brackets. */
const PHRASE = /\{\w+\}|\]\([^)]*\)|<[^>]*>|(?:\s*[-–—:|,/~]+)?\s*[*_"“'([]*(\p{L}[\p{L}\p{N}\p{M} '’.!&-]*?)[*_"”')\]]*(?=\s*(?:[-–—:|,/]\s|[{([]|$))/gu;
const SAYS_NOTHING_OF_ITS_OWN = /^(?:(?:released?|version|on|changes|notes|v) ?)+$/i;
/** What follows the version and is not the same from one series to the next: a code name, a person, "[YANKED]". */
function withoutOwnText({ pattern }, samples) {
    const isShared = (phrase) => {
        const having = samples.filter((other) => (0,shared_text/* wordsOf */.Z9)(other.pattern).join(' ').includes((0,shared_text/* wordsOf */.Z9)(phrase).join(' ')));
        const series = (0,lists/* unique */.Am)(having.map(({ version }) => version.numbers.slice(0, 2).join()));
        return SAYS_NOTHING_OF_ITS_OWN.test(phrase) || (series.length > 1 && having.length * 4 > samples.length * 3);
    };
    const start = Math.max(0, pattern.indexOf('{version}'));
    const rest = pattern
        .slice(start)
        .replace(PHRASE, (whole, phrase) => (!phrase || isShared(phrase) ? whole : ''));
    return (pattern.slice(0, start) +
        rest.replace(/(?:\s*[-–—:])?\s*\p{Extended_Pictographic}\ufe0f?/gu, (emoji) => samples.every((other) => other.pattern.includes(emoji)) ? emoji : '')).trimEnd();
}
const isPatch = (version) => Boolean(version?.numbers[2]);
/** Some generators give a patch a smaller heading. */
function ofTheSameStep(samples, version) {
    const [patches, others] = [
        samples.filter((each) => isPatch(each.version)),
        samples.filter((each) => !isPatch(each.version)),
    ];
    const isSmaller = patches.length > 0 &&
        others.length > 0 &&
        patches.slice(0, 3).every(({ level }) => others.slice(0, 3).every((other) => level > other.level));
    if (!isSmaller)
        return samples;
    return isPatch(version) ? patches : others;
}
/** `[1.2.0]`, `[v1.2.0][label]` or `` `1.2.0`_ `` */
const LINK_NAME = /\[([^[\]]*\{version\}[^[\]]*)\](?!\(|\[[^\]])|`([^`<]*\{version\}[^`<]*)`_/;
function definitionOf(pattern, samples, changelog) {
    const [, name, rstName] = LINK_NAME.exec(pattern) ?? [];
    const addresses = (0,parse/* definitionsOf */.mu)(changelog);
    for (const { version } of name || rstName ? samples : []) {
        const address = addresses.get((0,shared_text/* fill */.GS)(name ?? rstName ?? '', { version: version.bare }).toLowerCase());
        if (!address)
            continue;
        // A first release has nothing to compare with, so its link is no model.
        const link = patternOf(address, version);
        const isFirst = version === samples.at(-1)?.version && !addresses.has((0,shared_text/* fill */.GS)(name ?? '', { version: samples[1]?.version.bare }));
        const modelled = isFirst ? link.replace('/releases/tag/{tag}', '/compare/{base}...{tag}') : link;
        return name ? `[${name}]: ${modelled}` : `.. _${rstName}: ${modelled}`;
    }
    return undefined;
}
/** ` ({date})` or ` - {date}` */
const DATE_IN_PATTERN = /\s*\(\{date\}\)|\s*[-–—,/]?\s*\{date\}/;
/** The pending section keeps a line for its date, which the heading then need not repeat. */
function hasDateLine({ sections, lines }) {
    const [first] = sections.find(({ isPending }) => isPending)?.body ?? [];
    return first?.type === 'paragraph' && (0,parse/* isPendingLine */.OB)((0,scan/* textOf */.b6)(first, lines).trim());
}
const hasOnlyValues = (pattern) => !/\p{L}/u.test(pattern.replace(/\{\w+\}|released?|on\b/gi, ''));
/** The date may follow some words of thanks. */
function openingIn(body, lines) {
    const end = body.findIndex(({ type }) => type !== 'paragraph');
    const paragraphs = body.slice(0, end < 0 ? undefined : end).map((piece) => (0,scan/* textOf */.b6)(piece, lines).trim());
    return paragraphs.find((text) => (0,text_dates/* dateIn */.m7)(text) && hasOnlyValues((0,text_dates/* withoutDates */._G)(text))) ?? paragraphs[0] ?? '';
}
/** A change of habit shows first in the newest heading. One that lacks the usual date or link is more likely a slip. */
function currentOf([newest, ...older]) {
    const valuesIn = (pattern = '') => pattern.split('{').length;
    return older[0] === older[1] && valuesIn(newest) < valuesIn(older[0]) ? older[0] : newest;
}
/** `sections` are released ones, newest first, and `coming` is the version that gets the heading. */
function titleFormOf(sections, changelog, coming) {
    const { lines } = changelog;
    const versioned = sections.filter((section) => section.version);
    const stable = versioned.filter(({ version }) => !version?.prerelease);
    const all = (stable.length ? stable : versioned).map(({ heading, body, version }) => {
        const form = headingFormOf(heading, body[0], lines);
        return {
            form,
            level: heading.level ?? 0,
            version: version,
            pattern: patternOf(form.pattern, version),
            first: openingIn(body, lines),
        };
    });
    const samples = ofTheSameStep(all, coming).slice(0, 5);
    const general = samples.map((sample) => withoutOwnText(sample, all.slice(0, 10)));
    const pattern = currentOf(general);
    const sample = samples[general.indexOf(pattern ?? '')];
    if (!pattern || !sample)
        return undefined;
    const [opening = '', another] = samples.map(({ first, version }) => patternOf(first, version));
    const dateOf = ({ form, first, version }) => (0,text_dates/* dateIn */.m7)(form.pattern.replace(version.bare, '')) ?? (0,text_dates/* dateIn */.m7)(first);
    const dates = [sample, ...samples].flatMap((each) => dateOf(each) ?? []);
    return {
        ...sample.form,
        pattern: hasDateLine(changelog) ? pattern.replace(DATE_IN_PATTERN, '') : pattern,
        dateFormat: dates[0] ? (0,text_dates/* dateFormatOf */.bE)(dates[0], dates) : 'YYYY-MM-DD',
        width: samples.filter(({ form }) => form.width === sample.form.width).length > 1 ? sample.form.width : undefined,
        opening: /\{\w+\}/.test(opening) && (opening === another || hasOnlyValues(opening)) ? opening : undefined,
        definition: definitionOf(pattern, all, changelog),
    };
}

;// CONCATENATED MODULE: ./src/evidence/house/groups.ts
// The groups that a project sorts its entries into: headings, list items with the entries inside, or a tag on each line.











const titled = (form, name) => ({
    ...form,
    pattern: form.pattern.replace(name, '{title}'),
});
function asHeading(heading, { body }, { lines }) {
    const name = (0,changelog_entries/* headingName */.ef)(heading.words ?? '');
    const at = body.indexOf(heading);
    const form = titled(headingFormOf(heading, body[at + 1], lines), name);
    const parent = body.slice(0, at).findLast(({ type, level = 0 }) => type === 'heading' && level < (heading.level ?? 0));
    return { name, form, within: parent && { parent: (0,changelog_entries/* headingName */.ef)(parent.words ?? ''), heading: form } };
}
const byHeading = ({ heading, group }, section, changelog) => {
    // Under a heading for a kind, the ones for components are too particular to continue.
    const above = section.body.filter(({ type, start }) => type === 'heading' && heading && start <= heading.start);
    const named = above.findLast(({ words = '' }) => (0,changelog_entries/* headingName */.ef)(words) === group) ?? heading;
    return named && asHeading(named, section, changelog);
};
const byListItem = ({ heading, tag, group, piece }, _, { lines }) => {
    const [line = '', next = ''] = lines.slice(piece.start);
    if (heading || tag || !group || !markdown/* BULLET */.zl.test(line))
        return undefined;
    return { name: group, form: titled({ pattern: line.trimEnd(), gap: Number(!next.trim()) }, group) };
};
const byTag = ({ tag, group = '' }) => (tag && !/[/(!]/.test(tag) ? { name: group, tag } : undefined);
const keyOf = (name) => (0,shared_text/* wordsOf */.Z9)(name).map(words/* stemOfWord */.FY).join(' ');
/** A heading that the project has given up must not outweigh its successor. */
const FADING = 0.6;
/** For a group that was never seen beside the others: features go above fixes. */
function usualPlace({ kinds: [kind] }, groups) {
    const later = kinds/* KINDS */.G.slice(kind ? kinds/* KINDS */.G.indexOf(kind) + 1 : kinds/* KINDS */.G.length);
    const place = groups.findIndex(({ kinds: [other], breaking }) => other && !breaking && later.includes(other));
    return place < 0 ? groups.length : place;
}
/** One order from many sections, each of which has only some of the groups. */
function inOrder(sections) {
    const groups = [];
    const indexOf = (key) => groups.findIndex(({ name }) => keyOf(name) === key);
    for (const [age, section] of sections.entries()) {
        const keys = (0,lists/* unique */.Am)(section.map(({ name }) => keyOf(name)));
        for (const [at, key] of keys.entries()) {
            const own = section.filter(({ name }) => keyOf(name) === key);
            const count = own.length * FADING ** age;
            const known = groups[indexOf(key)];
            if (known) {
                known.count += count;
                continue;
            }
            const { name, tag, within } = own[0];
            const before = indexOf(keys[at - 1]);
            const after = keys
                .slice(at + 1)
                .map(indexOf)
                .find((index) => index >= 0);
            const meaning = (0,changelog_meaning/* meaningOfHeading */.Hv)(name);
            const place = before >= 0 ? before + 1 : (after ?? usualPlace(meaning, groups));
            groups.splice(place, 0, { ...meaning, name, tag, within, count });
        }
    }
    return groups;
}
/** A group stays within another only where its heading is not the usual one, and then follows it at once. */
function underParents(all, usual) {
    const isUsual = ({ pattern, underline }) => pattern === usual?.pattern && underline === usual.underline;
    const groups = all.map((group) => group.within && isUsual(group.within.heading) ? { ...group, within: undefined } : group);
    const families = (0,lists/* groupBy */.$z)(groups, ({ name, within }) => keyOf(within?.parent ?? name));
    return [...families.values()].flatMap((family) => family.toSorted((a, b) => Number(!b.within) - Number(!a.within)));
}
/** In reStructuredText a rank cannot be skipped, so a group under a release takes the rank right below it. */
function rankedBelow(form, { section }, changelog) {
    const level = (section.heading.level ?? 0) + 1;
    const model = changelog.pieces.find((piece) => piece.type === 'heading' && piece.level === level && level < pieces/* LABEL */.d_);
    if (changelog.dialect !== 'rst' || !form?.underline || !model)
        return form;
    const { underline, hasOverline } = headingFormOf(model, undefined, changelog.lines);
    return { ...form, underline, hasOverline };
}
/** The blank lines between each heading and a list above it. */
const gapsAboveGroups = ({ section: { body } }) => body.flatMap(({ type, start, level = 0 }, index) => {
    const above = body[index - 1];
    return type === 'heading' && level < pieces/* LABEL */.d_ && above?.type === 'item' ? start - above.end : [];
});
const NEWEST = 3;
/** A first release's "Initial release." does not show that a project does without headings. */
const FEWEST_IN_PLAIN_LIST = 3;
/** Keep a Changelog's first headings, one rank below the title. */
function standardGrouping(title, changelog) {
    const marks = /^#{1,5}(?= )/.exec(title?.pattern ?? '')?.[0] ?? '##';
    const used = (0,scan_rst/* headingStyles */.P)(changelog);
    const rank = used.findIndex(({ char, hasOverline }) => char === title?.underline && hasOverline === !!title.hasOverline);
    const [below] = (0,rst/* stylesBelow */.g9)(used, rank < 0 ? used.length : rank + 1);
    const underlined = { pattern: '{title}', underline: below?.char, hasOverline: below?.hasOverline, gap: 1 };
    return {
        groups: inOrder([['Added', 'Changed', 'Fixed'].map((name) => ({ name }))]),
        heading: changelog.dialect === 'rst' ? underlined : { pattern: `${marks}# {title}`, gap: 1 },
        isNested: false,
    };
}
/** `all` are newest first. */
function groupingOf(all, title, changelog) {
    const newest = all.filter(({ entries }) => entries.length > 0).slice(0, NEWEST);
    const seenIn = (read, { section, entries }) => entries.flatMap((entry) => read(entry, section, changelog) ?? []);
    const isUsual = (read) => (0,lists/* shareOf */.tC)(newest, (each) => seenIn(read, each).length * 2 >= each.entries.length) >= 0.5;
    const read = [byHeading, byListItem, byTag].find(isUsual);
    if (!read) {
        const isPlain = newest.length > 1 || newest.flatMap(({ entries }) => entries).length >= FEWEST_IN_PLAIN_LIST;
        return isPlain ? { groups: [], isNested: false } : standardGrouping(title, changelog);
    }
    // Empty headings of a pending section show what the project has ready.
    const waiting = all
        .filter(({ section }) => section.isPending && read === byHeading)
        .map(({ section }) => section.body.flatMap((piece) => (piece.type === 'heading' ? asHeading(piece, section, changelog) : [])));
    const seen = newest.flatMap((each) => seenIn(read, each));
    const outer = seen.filter(({ within }) => !within);
    const forms = (outer.length > 0 ? outer : seen).flatMap(({ form }) => form ?? []);
    const heading = (0,lists/* commonest */.mS)(forms, ({ pattern, underline, gap }) => [pattern, underline, gap].join());
    return {
        groups: underParents(inOrder([...waiting, ...all.map((each) => seenIn(read, each))]), heading),
        heading: rankedBelow(heading && { ...heading, width: undefined }, newest[0], changelog),
        isNested: read === byListItem,
        isTight: changelog.dialect !== 'rst' &&
            !heading?.underline &&
            (0,lists/* shareOf */.tC)(newest.flatMap(gapsAboveGroups), (gap) => gap === 0) > 0.75,
    };
}

// EXTERNAL MODULE: ./src/evidence/house/line-form.ts
var line_form = __webpack_require__(8617);
// EXTERNAL MODULE: ./src/changes/subject.ts
var changes_subject = __webpack_require__(2057);
// EXTERNAL MODULE: ./src/changes/title.ts
var title = __webpack_require__(9919);
// EXTERNAL MODULE: ./src/text/verbs.ts
var verbs = __webpack_require__(5593);
;// CONCATENATED MODULE: ./src/evidence/house/voice.ts
// How a project words an entry, and lays it out.





/** A few words that punctuation sets off at the start of a line: `grid: `, `**grid:** `, `**(grid)** `, `[grid] `. */
const SCOPED = /^([*_`([]{0,4})([\w@][\w@/.-]{0,40}(?:,? [\w@/.-]{1,30}){0,2}?)([*_`]{0,2}[:)\]][:*_`]{0,3} )/;
/** In "`a: b` is new", the colon is inside code, and sets off no scope. */
const isBalanced = (marks) => [/`/g, /\*/g, /_/g, /[()]/g, /[[\]]/g].every((mark) => (marks.match(mark)?.length ?? 0) % 2 === 0);
const withoutScope = (words) => words.replace(SCOPED, '');
/** The newest few that have a scope show how one is written, however far down they are. */
function scopeFormOf(samples, all) {
    const patterns = all.flatMap((entry) => {
        const [, before, , after] = SCOPED.exec(entry.words) ?? [];
        return after && isBalanced(before + after) ? `${before}{scope}${after}` : [];
    });
    const scoped = samples.filter(({ change }) => change?.scope);
    const isDropped = scoped.length > 1 && (0,lists/* shareOf */.tC)(scoped, ({ entry }) => entry.scope ?? SCOPED.test(entry.words)) < 0.3;
    return isDropped ? undefined : ((0,lists/* commonest */.mS)(patterns.slice(0, 9)) ?? '{scope}: ');
}
function tenseOf(words) {
    const verb = (0,verbs/* leadingVerb */._u)(words)?.verb;
    const first = words.split(' ', 1)[0]?.toLowerCase();
    if (verb === undefined)
        return undefined;
    if (first === verb)
        return 'imperative';
    return first === (0,verbs/* thirdPerson */.L2)(verb) ? 'present' : 'past';
}
/** What a generator puts after a title and we do not take for a credit: ` (@renovate[bot])`. */
const LAST_BRACKETS = / \([^()]*\)$/;
function copyingOf(samples) {
    // A change may have further lines, which its author wrote for the generator.
    const pairs = (0,lists/* uniqueBy */.pD)(samples, ({ change }) => change).flatMap(({ entry, change }) => change
        ? { line: (entry.tag ?? '') + entry.words, subject: change.subject, words: (0,title/* parseTitle */._x)(change.subject).words }
        : []);
    const isCopied = ({ line, words }) => [line, line.replace(LAST_BRACKETS, '')].some((text) => (0,changes_subject/* comparable */.Zm)(text).endsWith((0,changes_subject/* comparable */.Zm)(words)));
    if (pairs.length < 3 || (0,lists/* shareOf */.tC)(pairs, isCopied) < 0.75)
        return undefined;
    const prefixed = pairs.filter(({ subject, words }) => (0,changes_subject/* comparable */.Zm)(subject) !== (0,changes_subject/* comparable */.Zm)(words));
    return (0,lists/* shareOf */.tC)(prefixed, ({ line, subject }) => line.startsWith(subject.slice(0, 20))) > 0.7 ? 'subject' : 'words';
}
/** `**Breaking:** `, `[BREAKING CHANGE] ` */
const BREAKING_MARK = /^\s*\S+ +((?:\*{1,2}|_{1,2}|\[)?breaking(?: change)?[:\]*_]{1,4} )/i;
function voiceOf(samples, all, { lines }) {
    const sentences = samples.map(({ entry }) => withoutScope(entry.words));
    const tenses = sentences.flatMap((words) => tenseOf(words) ?? []);
    const marks = samples.flatMap(({ entry }) => BREAKING_MARK.exec((0,scan/* textOf */.b6)(entry.piece, lines))?.[1] ?? []);
    return {
        copies: copyingOf(samples),
        tense: (tenses.length >= 3 && (0,lists/* commonest */.mS)(tenses)) || 'imperative',
        isLowerCase: sentences.length >= 3 && (0,lists/* shareOf */.tC)(sentences.filter(verbs/* leadingVerb */._u), (words) => /^\p{Ll}/u.test(words)) > 0.7,
        scope: scopeFormOf(samples, all),
        breaking: (0,lists/* commonest */.mS)(marks) ?? '**Breaking:** ',
    };
}
const USUAL_WIDTHS = [72, 80, 88, 100, 120];
/** A nested item or a citation, which starts a line by choice. */
const OWN_LINE = /^\s*(?:[-*+] |[([]*(?:#|http|PR|:\w+:))/;
function widthOf(paragraphs) {
    const prose = (line) => line.replace(/\]\(\S+\)|https?:\S+/g, '');
    const long = paragraphs.filter((lines) => prose(lines.join(' ')).length > 100);
    const isWrapped = (lines) => lines.slice(1).some((line, index) => /[\p{L},`]$/u.test(lines[index] ?? '') && !OWN_LINE.test(line));
    if (long.length < 2 || (0,lists/* shareOf */.tC)(long, isWrapped) < 0.7)
        return undefined;
    const lengths = long
        .flat()
        .filter((line) => !/https?:/.test(line))
        .map(({ length }) => length)
        .sort((a, b) => a - b);
    return USUAL_WIDTHS.find((width) => width >= (lengths[Math.floor(lengths.length * 0.9)] ?? 0));
}
/** Where groups are list items, the entries are the items within them. */
function listFormOf(samples, { lines }, isNested) {
    const pieces = (0,lists/* unique */.Am)(samples.map(({ entry }) => entry.piece));
    const items = pieces.map((piece) => (0,scan/* textOf */.b6)(piece, lines));
    const bullets = items.flatMap((item) => (isNested ? /(?<=\n) +[-*+] {1,3}/ : /^ {0,3}[-*+] {1,3}/).exec(item)?.[0] ?? []);
    const gaps = pieces.flatMap(({ end }, index) => {
        const gap = (pieces[index + 1]?.start ?? -1) - end;
        return gap === 0 || (gap === 1 && !lines[end]?.trim()) ? gap : [];
    });
    return {
        bullet: (0,lists/* commonest */.mS)(bullets) ?? '- ',
        width: widthOf(items.map((item) => item.split('\n\n', 1)[0]?.split('\n') ?? [])),
        hasBlankLines: !isNested && (0,lists/* commonest */.mS)(gaps) === 1,
    };
}

;// CONCATENATED MODULE: ./src/evidence/house/house-form.ts
// The form of a project's release notes, read from the newest sections that people wrote.









/** The form follows the newest few, but a heading that is seldom needed may be further down. */
const FEWEST_ENTRIES = 12;
const FEWEST_SECTIONS = 3;
/** Undefined when the notes show too little to follow. */
function houseFormOf({ changelog, sections, path }, examples, { repository, version, usesFragments }) {
    const { lines, dialect } = changelog;
    const generated = (0,region/* untouchedTexts */.u6)(lines.join('\n'), dialect);
    const written = sections.map((section) => ({
        section,
        entries: (0,changelog_entries/* entriesIn */.s9)(section.body, changelog).filter(({ piece }) => !generated.has((0,scan/* textOf */.b6)(piece, lines))),
    }));
    const recent = [];
    for (const [index, { entries }] of written.filter(({ entries }) => entries.length > 0).entries())
        if (index < FEWEST_SECTIONS || recent.length < FEWEST_ENTRIES)
            recent.push(...entries);
    const released = sections.filter(({ isPending }) => !isPending);
    const title = path ? titleFormOf(released, changelog, version) : undefined;
    if (recent.length === 0 && !title)
        return undefined;
    const keyOf = ({ piece, words }) => `${piece.start} ${words}`;
    const changeOf = new Map(examples.flatMap(({ told }) => [...told].map(([entry, [change]]) => [keyOf(entry), change])));
    const samples = recent.map((entry) => ({ entry, change: changeOf.get(keyOf(entry)) }));
    const grouping = groupingOf(written, title, changelog);
    const pending = sections.find(({ isPending }) => isPending);
    const startsWithTag = ({ piece, tag = '' }) => lines[piece.start]?.replace(markdown/* BULLET */.zl, '').startsWith(tag);
    return {
        ...grouping,
        dialect,
        title,
        pending: pending && (0,scan/* textOf */.b6)(pending.heading, lines),
        isTagFirst: (0,lists/* shareOf */.tC)(recent.filter(({ tag }) => tag), startsWithTag) >= 0.5,
        line: (0,line_form/* lineFormOf */.U)(samples, changelog, (0,changelog_entries/* ownMarks */.hV)(recent, repository), usesFragments),
        voice: voiceOf(samples, written.flatMap(({ entries }) => entries), changelog),
        list: listFormOf(samples, changelog, grouping.isNested),
    };
}

// EXTERNAL MODULE: ./src/evidence/house/past-notes.ts
var past_notes = __webpack_require__(8164);
// EXTERNAL MODULE: ./src/changes/roles.ts
var roles = __webpack_require__(8256);
// EXTERNAL MODULE: ./src/documents/fragment-places.ts
var fragment_places = __webpack_require__(765);
// EXTERNAL MODULE: ./src/evidence/own-words/authorship.ts
var authorship = __webpack_require__(2361);
// EXTERNAL MODULE: ./src/evidence/read-files.ts
var read_files = __webpack_require__(4463);
// EXTERNAL MODULE: ./src/evidence/touches.ts
var touches = __webpack_require__(2674);
;// CONCATENATED MODULE: ./src/evidence/house/practice.ts
// Who writes a project's changelog lines, as its last releases show.










/** Each takes a few readings of the file. */
const practice_MOST_RELEASES = 5;
const MOST_STATES = 3;
/** Up to this share of lines may be an afterthought, and from the rest of it on, few were there before. */
const FEW = 0.15;
const commitBefore = ({ commits }) => (commits.findLast(({ parents }) => parents.length > 1) === commits.at(-1) ? commits.at(-1) : commits[0])?.parents[0];
/** What people had written for the release at that commit, and whether its heading was finished. */
async function stateAt(source, sha, notes, { version, section }) {
    const path = notes.path ?? '';
    const whole = (await (0,read_files/* readEvidence */.At)(source, sha, path)) ?? '';
    // Older releases need not be parsed.
    const third = notes.sections[notes.sections.indexOf(section) + 3];
    const end = third && third.start > section.start ? whole.indexOf(`\n${notes.changelog.lines[third.heading.start]}\n`) : -1;
    const text = end > 0 ? whole.slice(0, end) : whole;
    const changelog = (0,parse/* parseChangelog */.EY)(text, notes.changelog.dialect);
    const { sections, pieces, lines } = changelog;
    const open = sections.filter((each) => each.isPending || (each.version && (0,history_version/* compareVersions */.Zy)(each.version, version) >= 0));
    const top = pieces.filter((piece) => piece.end <= (sections[0]?.start ?? 0));
    // What a run of ours keeps up is nobody's practice.
    const generated = (0,region/* untouchedTexts */.u6)(text, changelog.dialect);
    return {
        isFinished: open.some((each) => !each.isPending && (0,history_version/* isSameVersion */.p)(each.version, version)),
        entries: [top, ...open.map(({ body }) => body)]
            .flatMap((body) => (0,changelog_entries/* entriesIn */.s9)(body, changelog))
            .filter(({ piece }) => !generated.has((0,scan/* textOf */.b6)(piece, lines))),
    };
}
/** The entries that were waiting when the section was finished. */
async function waitingEntries(source, notes, example, writers) {
    let latest;
    for (const writer of writers.slice(-MOST_STATES).reverse()) {
        const { isFinished, entries } = await stateAt(source, commitBefore(writer), notes, example);
        if (!isFinished)
            return entries;
        latest ??= entries;
    }
    // The heading had its version from the start, so the last writer is the only one that may have been the release.
    return latest ?? [];
}
const hasFragment = ({ files = [] }) => files.some(fragment_places/* looksLikeFragment */.iI);
const fragmentsOf = (examples) => examples.flatMap(({ changes }) => changes.flatMap(({ files = [] }) => files.filter(fragment_places/* looksLikeFragment */.iI)));
const cameFromFragments = ({ changes, told }) => changes.filter((change) => hasFragment(change) && !change.housekeeping).length * 3 >= told.size;
const sharesCitation = (a, b) => a.citations.some(({ number }) => number && b.citations.some((other) => other.number === number));
async function earlyEntries(source, notes, example) {
    const entries = [...example.told.keys()];
    if (cameFromFragments(example))
        return entries;
    const writers = await new touches/* Touches */.C(source, example.changes).of(notes.path ?? '');
    const waiting = await waitingEntries(source, notes, example, writers);
    const bringsItsLine = (change) => !change.housekeeping && writers.includes(change) && (!change.files || (0,roles/* rolesOf */.R7)(change.files).size > 1);
    const isOwnSection = ({ piece }) => example.section.body.includes(piece);
    return entries.filter((entry) => (!isOwnSection(entry) && waiting.length > 0) ||
        example.told.get(entry)?.some(bringsItsLine) ||
        waiting.some((other) => sharesCitation(entry, other)) ||
        (0,authorship/* isRewording */._2)(entry, waiting));
}
/** The examples that it had to read are the ones that count. */
async function readPractice(source, notes, examples) {
    if (!notes.path || examples.length === 0)
        return { early: new Set() };
    const lists = await Promise.all(examples.map((example) => earlyEntries(source, notes, example)));
    const early = new Set(lists.flat());
    const recent = examples.slice(0, practice_MOST_RELEASES);
    if (recent.slice(0, 3).filter(cameFromFragments).length * 2 > Math.min(3, recent.length))
        return { practice: 'fragments', early, lastFragment: fragmentsOf(recent)[0] };
    // Each release counts once, and the middle one speaks for them, so that one hurried release decides nothing.
    const shares = recent.map(({ told }, index) => (lists[index]?.length ?? 0) / told.size).sort((a, b) => a - b);
    const share = ((shares[Math.floor((shares.length - 1) / 2)] ?? 0) + (shares[Math.floor(shares.length / 2)] ?? 0)) / 2;
    if (share >= 1 - FEW)
        return { practice: 'contributors', early, earlyShare: share };
    return { practice: share <= FEW ? 'release-time' : 'mixed', early, earlyShare: share };
}

;// CONCATENATED MODULE: ./src/evidence/house/sections.ts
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
    // "Major features" is for the few that somebody picked.
    const rank = ({ name, kinds, isPlain, count }) => (isPlain && !/\b(?:major|notable)\b/i.test(name) ? 2e6 : 0) + (kinds[0] === kind ? 1e6 : 0) + count;
    return fitting
        .filter((group) => group.isPlain || kind === 'rest' || group.count >= 1)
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
        });
    }
    return all;
}
/** Changesets' headings, which name a version step and no kind. */
const STEP_SECTIONS = [
    { title: 'Major Changes', kinds: [], breaking: true },
    { title: 'Minor Changes', kinds: ['added', 'deprecated', 'removed'] },
    { title: 'Patch Changes', kinds: ['changed', 'fixed', 'security', 'dependency', 'docs', 'internal'] },
];
/** The form with a group for every kind, and those groups as a config's sections. */
function withSections(form) {
    const names = form.groups.map(({ name }) => name);
    if ((0,shared_text/* includesText */.by)(names, 'Patch Changes')) {
        const others = names.filter((name) => !STEP_SECTIONS.some(({ title }) => (0,shared_text/* sameText */.QV)(title, name)));
        return { form, sections: [...STEP_SECTIONS, ...others.map((title) => ({ title, kinds: [] }))] };
    }
    const groups = completed(form);
    const homeOf = (kind) => [kind, ...NEAREST[kind]].map((each) => groupFor(each, groups)).find(Boolean);
    const warning = (0,lists/* commonest */.mS)(groups.filter(({ breaking, isPlain }) => breaking && isPlain));
    const sections = groups.map((group) => ({
        title: group.name,
        kinds: kinds/* KINDS */.G.filter((kind) => homeOf(kind) === group),
        breaking: group === warning,
    }));
    return { form: { ...form, groups }, sections };
}

;// CONCATENATED MODULE: ./src/evidence/house/style.ts
// Which profile a run uses and what it goes by, where that depends on what the project has written before.












/** Whether nobody has chosen a style. A section goes on in the one that it began in. */
function isLeftToUs({ config, template, range }, text, { sections }) {
    const regions = (0,marker/* findRegions */.zo)(text);
    const own = regions.find(({ meta }) => (0,marker/* isOfFamily */.E$)(meta, range.family) &&
        (meta.state ? meta.state === 'tagged' && meta.version === range.version : meta.from === range.from?.name));
    // Until a file has a release, an edit to what we wrote is no style to follow.
    const begun = own ?? (sections.every(({ isPending }) => isPending) ? regions[0] : undefined);
    return !config.profile && !template && !(0,settings_config/* ownSections */.J)(config) && (!begun || begun.meta.profile === 'house');
}
/** The lines that people have ready for this release. Those between markers are the merge's to look after. */
function linesWaiting({ changelog, path = '' }, { range }) {
    const version = (0,history_version/* parseVersion */.ot)(range.version);
    const open = changelog.sections.filter(({ isPending, version: named, start, end }) => (isPending || (0,history_version/* isSameVersion */.p)(named, version)) && !changelog.lines.slice(start, end).some(marker/* hasStartMarker */.hl));
    return { path, waiting: open.flatMap(({ body }) => (0,changelog_entries/* entriesIn */.s9)(body, changelog)) };
}
const isKept = ({ sections }) => sections.some(({ body }) => body.length > 0);
/** Whether a run that wrote into this changelog would follow its style. */
function hasOwnStyle(request, { path, text = '' }) {
    const notes = (0,past_notes/* notesInFile */.D)(path, text, (0,history_version/* parseVersion */.ot)(request.range.version));
    return isKept(notes) && isLeftToUs(request, text, notes);
}
async function learnStyle(access, request, file) {
    const { source, settings } = access;
    const { learnsStyle } = (0,profiles/* withProfile */.oO)(request.config);
    const config = { ...request.config, file: request.config.file ?? file?.path };
    const version = (0,history_version/* parseVersion */.ot)(request.range.version);
    const inFile = (0,past_notes/* notesInFile */.D)(file?.path ?? '', file?.text ?? '', version);
    const notes = isKept(inFile) || !learnsStyle ? inFile : await (0,past_notes/* notesOfReleases */.N)(source, request.range);
    const examples = await readExamples(access, request, notes);
    const isForChangelog = file?.isWritten && !settings.backfill;
    const { practice, early, ...shown } = await readPractice(source, notes, file?.isWritten ? examples : []);
    const precedent = { practice, ...shown, changelog: isForChangelog ? linesWaiting(inFile, request) : undefined };
    const isFollowed = learnsStyle || (isKept(inFile) && isLeftToUs(request, file?.text ?? '', inFile));
    const usesFragments = practice === 'fragments';
    const learned = isFollowed && houseFormOf(notes, examples, { repository: settings.repository, version, usesFragments });
    if (!learned) {
        const why = 'There are no earlier notes to learn a style from.';
        return learnsStyle ? { config: { ...config, profile: 'keep-a-changelog' }, why, precedent } : { config, precedent };
    }
    const { form, sections } = withSections(learned);
    const withLabels = (rule) => ({
        ...rule,
        labels: config.sections?.find(({ title }) => (0,shared_text/* sameText */.QV)(title, rule.title))?.labels,
    });
    // A generator has a line for each change, and folds none.
    const entries = form.voice.copies ? { fold: false, ...config.entries } : config.entries;
    return {
        config: { ...config, profile: 'house', sections: (0,settings_config/* ownSections */.J)(config) ?? sections.map(withLabels), entries },
        why: `The style is that of ${notes.path ?? 'the last GitHub releases'}.`,
        form,
        precedent: {
            ...precedent,
            habits: (0,habits/* habitsOf */.$)(examples, isForChangelog && practice === 'mixed' ? early : new Set(), Boolean(form.voice.copies)),
        },
    };
}


/***/ }),

/***/ 8360:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ ENOUGH_LINES),
/* harmony export */   l: () => (/* binding */ withPrecedent)
/* harmony export */ });
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1193);
/* harmony import */ var _changes_exclusion_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7397);
/* harmony import */ var _changes_kinds_rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6567);
/* harmony import */ var _changes_title_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9919);
/* harmony import */ var _documents_changelog_entries_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4207);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4646);
/* harmony import */ var _text_kinds_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8908);
/* harmony import */ var _own_words_apply_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3590);
/* harmony import */ var _habits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8723);
/* harmony import */ var _line_up_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5962);
// What becomes of a change for which nobody wrote a line: it gets one, or is held back and offered.










const WHY_HELD = {
    contributors: 'Contributors write the changelog as work lands, and it has no line.',
    fragments: 'The changelog is made from fragments, and it has none.',
};
/** With no earlier release to go by, this many changes with a line of their own show the practice. */
const ENOUGH_LINES = 3;
function countLines(changes) {
    const open = changes.filter(({ leftOut }) => !leftOut);
    const written = open.filter(({ ownEntries }) => ownEntries);
    // One or two lines under an old release are slips, and no sign that people are writing this one.
    const isStray = ({ ownEntries = [] }) => ownEntries.every(({ isInOldRelease }) => isInOldRelease);
    return {
        written: written.length < ENOUGH_LINES && written.every(isStray) ? 0 : written.length,
        unwritten: open.filter(({ ownEntries, kind }) => !ownEntries && (0,_text_kinds_js__WEBPACK_IMPORTED_MODULE_8__/* .isUserFacing */ .Q)(kind)).length,
    };
}
function practiceNow(changes, { practice, changelog, isPartial }) {
    if (isPartial)
        return practice;
    const { written, unwritten } = countLines(changes);
    // If nobody has written for this release, there would be nothing but a heading.
    if (!changelog?.waiting.length && written === 0)
        return undefined;
    if (practice && practice !== 'release-time')
        return practice;
    return written >= ENOUGH_LINES && written >= unwritten ? 'contributors' : practice;
}
/** How likely a change for users must be to get a line. */
function chanceNeeded(changes, { changelog, practice }, isLeftToUs) {
    // Elsewhere, what is left out is not offered.
    if (!changelog || !isLeftToUs)
        return 0.1;
    // Nobody wrote a line this time. Changes without one were seldom announced, since the others came with theirs.
    if (practice && WHY_HELD[practice])
        return 1 / 3;
    // The more lines people wrote for this release, the more a missing one was their choice.
    const { written, unwritten } = countLines(changes);
    return Math.min(0.8, 0.45 + (0.6 * written) / (written + unwritten + 1));
}
function isLikely(change, { chance, isKnown, isSteady }, needed) {
    if ((0,_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .isGrave */ .IE)(change) || change.floors)
        return true;
    if ((0,_text_kinds_js__WEBPACK_IMPORTED_MODULE_8__/* .isUserFacing */ .Q)(change.kind))
        return chance > needed;
    return isKnown ? chance > Math.max(0.5, needed) && isSteady : change.kind === 'dependency';
}
/** Updates with one title and no library are folded into one entry. */
const inOneLine = (change, { words, group }) => ({
    ...change,
    title: words,
    scope: undefined,
    bumps: [],
    filedUnder: group,
    isAnnounced: true,
});
/** A maintainer often writes the line in a commit of its own, so that only its words show which change it is about. */
function withWaitingLines(changes, { changelog }, { ownWords }, repository) {
    if (!changelog || ownWords === false)
        return changes;
    const entries = (0,_line_up_js__WEBPACK_IMPORTED_MODULE_7__/* .unclaimed */ .h)(changelog.waiting, changes);
    const unwritten = changes.filter((change) => !change.ownEntries && (0,_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .countsForRelease */ .JM)(change));
    const told = (0,_line_up_js__WEBPACK_IMPORTED_MODULE_7__/* .lineUp */ .G)(entries, unwritten, (0,_documents_changelog_entries_js__WEBPACK_IMPORTED_MODULE_4__/* .ownMarks */ .hV)(entries, repository));
    return (0,_own_words_apply_js__WEBPACK_IMPORTED_MODULE_5__/* .withOwnWords */ .c)(changes, [...told].map(([entry, about]) => ({ entry, file: changelog.path, changes: about })));
}
function withPrecedent(all, precedent, config, repository) {
    const { habits, changelog } = precedent;
    const changes = withWaitingLines(all, precedent, config, repository);
    const { unwritten = 'auto', sections } = config;
    const practice = changelog && unwritten === 'auto' ? practiceNow(changes, precedent) : undefined;
    const whyHeld = changelog && unwritten === 'suggest' ? 'The config has "unwritten: suggest".' : practice && WHY_HELD[practice];
    const needed = chanceNeeded(changes, precedent, unwritten === 'auto');
    // Where contributors choose the file to write in, a line in another is none in this one.
    const hasLine = ({ ownEntries }) => ownEntries?.some(({ file, fragment }) => !whyHeld || fragment || file === changelog?.path) ?? false;
    const heldBack = (change, detail) => {
        const reason = changelog && ((0,_text_kinds_js__WEBPACK_IMPORTED_MODULE_8__/* .isUserFacing */ .Q)(change.kind) || unwritten === 'suggest') ? 'held-back' : 'habit';
        const isDoubtful = reason === 'habit' && (0,_text_kinds_js__WEBPACK_IMPORTED_MODULE_8__/* .isUserFacing */ .Q)(change.kind);
        const note = {
            decision: 'Left out by habit',
            why: detail,
            alternative: 'Give it a line in the changelog',
            isAboutLeavingOut: true,
        };
        return { ...change, isAnnounced: false, leftOut: { reason, detail }, notes: isDoubtful ? [note] : [] };
    };
    return changes.map((change) => {
        if (hasLine(change))
            return habits ? { ...change, isAnnounced: true } : change;
        if (change.leftOut || change.housekeeping || (0,_changes_exclusion_js__WEBPACK_IMPORTED_MODULE_1__/* .excluded */ .t7)(change, config))
            return change;
        const expectedGroup = sections?.find(({ kinds }) => kinds?.includes(change.kind))?.title;
        const habit = habits && !(0,_changes_kinds_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .isSetByHand */ .XS)(change) ? (0,_habits_js__WEBPACK_IMPORTED_MODULE_6__/* .habitFor */ .C)(change, habits, expectedGroup) : undefined;
        // A generator shows every scope, even one that says little, such as `deps`.
        const scope = habits?.isGenerated ? (0,_changes_title_js__WEBPACK_IMPORTED_MODULE_3__/* .parseTitle */ ._x)(change.subject).scope : change.scope;
        const isSaid = (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_9__/* .sameText */ .QV)(scope ?? '', habit?.group ?? '');
        const known = { ...change, scope: isSaid ? undefined : scope, habit: habit?.evidence, filedUnder: habit?.group };
        const isListedAnyway = (0,_text_kinds_js__WEBPACK_IMPORTED_MODULE_8__/* .isUserFacing */ .Q)(change.kind) || change.kind === 'dependency';
        if (whyHeld)
            return isListedAnyway ? heldBack(known, whyHeld) : known;
        if (!habit)
            return change;
        if (habits?.bumpLine && change.kind === 'dependency' && !(0,_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .isGrave */ .IE)(change) && !change.floors)
            return inOneLine(known, habits.bumpLine);
        if (isLikely(change, habit, needed))
            return { ...known, isAnnounced: true };
        return isListedAnyway
            ? heldBack(known, habit.evidence ?? 'The last releases announced few changes like it.')
            : known;
    });
}


/***/ }),

/***/ 2361:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EX: () => (/* binding */ Authorship),
/* harmony export */   Yq: () => (/* binding */ traceWriters),
/* harmony export */   _2: () => (/* binding */ isRewording)
/* harmony export */ });
/* harmony import */ var _changes_roles_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8256);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(192);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4646);
/* harmony import */ var _text_citations_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3685);
/* harmony import */ var _text_kinds_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8908);
/* harmony import */ var _text_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1670);
/* harmony import */ var _new_entries_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1225);
// Which change an entry of a changelog, or a fragment, is about.







/** The same line after a correction keeps about this share of its words. */
const REWORDED = 0.6;
/** A line that is this like a title was written from it. */
const FROM_TITLE = 0.7;
const wordsIn = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_4__/* .memoizeRecent */ .EN)(2000, (text) => new Set((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_5__/* .wordsOf */ .Z9)(text)));
function mostLike(text, others, textOf, least) {
    const words = wordsIn(text);
    const [best] = others
        .map((other) => ({ other, score: (0,_text_words_js__WEBPACK_IMPORTED_MODULE_2__/* .likeness */ .$R)(words, wordsIn(textOf(other))) }))
        .sort((a, b) => b.score - a.score);
    return best && best.score >= least ? best.other : undefined;
}
const isRewording = (entry, earlier) => Boolean(mostLike(entry.words, earlier, ({ words }) => words, REWORDED));
/** Work on the notes or on the release, which writes other changes' lines. */
function isPaperwork({ subject, housekeeping, files, kind }) {
    const isAboutNotes = /change ?(?:log|s\b|set)|\bnews|\bnotes?\b|releas|\bprep/i.test(subject);
    if (housekeeping)
        return isAboutNotes || !(0,_changes_roles_js__WEBPACK_IMPORTED_MODULE_0__/* .hasOnly */ .jL)((0,_changes_roles_js__WEBPACK_IMPORTED_MODULE_0__/* .rolesOf */ .R7)(files), 'changelog') || /version|typo|\d\.\d/i.test(subject);
    return isAboutNotes && !(0,_text_kinds_js__WEBPACK_IMPORTED_MODULE_6__/* .isUserFacing */ .Q)(kind) && kind !== 'dependency' && !(0,_changes_roles_js__WEBPACK_IMPORTED_MODULE_0__/* .rolesOf */ .R7)(files).has('product');
}
/**
 * The change that first wrote each line, by the line's key. `states` are the range's new entries after each change that
 * touched the file, in order. A line that replaces a like one is that line reworded.
 */
function traceWriters(states) {
    const writers = new Map();
    let previous = [];
    for (const { change, entries } of states) {
        const keys = new Set(entries.map(_new_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .entryKey */ .k));
        const gone = previous.filter((entry) => !keys.has((0,_new_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .entryKey */ .k)(entry)));
        const fresh = entries.filter((entry) => !writers.has((0,_new_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .entryKey */ .k)(entry)));
        for (const entry of fresh) {
            const isSwap = gone.length === 1 && fresh.length === 1 && isPaperwork(change);
            const original = isSwap
                ? gone[0]
                : mostLike(entry.words, gone, ({ words }) => words, isPaperwork(change) ? REWORDED / 2 : REWORDED);
            writers.set((0,_new_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .entryKey */ .k)(entry), (original && writers.get((0,_new_entries_js__WEBPACK_IMPORTED_MODULE_3__/* .entryKey */ .k)(original))) ?? change);
        }
        previous = entries;
    }
    return writers;
}
class Authorship {
    changes;
    isOurs;
    byNumber;
    byIssue;
    work = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => this.changes.filter((change) => !isPaperwork(change)));
    bySha;
    /** `isOurs` says whether a citation is of this repository. */
    constructor(changes, isOurs) {
        this.changes = changes;
        this.isOurs = isOurs;
        const closed = (change) => [
            ...change.issues.map(({ number }) => number),
            ...(0,_text_citations_js__WEBPACK_IMPORTED_MODULE_1__/* .closedIn */ .s0)(`${change.subject}\n${change.body}`).flatMap((mark) => (isOurs(mark) && mark.number) || []),
        ];
        this.byNumber = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_4__/* .indexBy */ .wQ)(changes, (change) => change.pulls);
        this.byIssue = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_4__/* .indexBy */ .wQ)(changes, closed));
        this.bySha = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_4__/* .indexBy */ .wQ)(changes, (change) => change.commits.map(({ sha }) => sha.slice(0, 7))));
    }
    /** The changes of the range that it cites. */
    cited({ citations }) {
        return this.lookUp(citations, this.byNumber);
    }
    /** The same, or else those that close an issue which it cites, or that its words mention. */
    named(entry) {
        const found = [
            this.cited(entry),
            this.lookUp(entry.citations, this.byIssue()),
            this.lookUp(entry.mentions, this.byNumber),
        ];
        return found.find(({ length }) => length > 0) ?? [];
    }
    /** For an entry that cites no change of the range. `writer` is the change that added it, where that is known. */
    inferred(entry, writer, writtenWith = 1) {
        const isBulk = writer?.housekeeping && writtenWith > 3;
        if (writer && !isPaperwork(writer) && !isBulk)
            return [writer];
        const named = writer && writtenWith === 1 ? (0,_text_citations_js__WEBPACK_IMPORTED_MODULE_1__/* .numbersIn */ .tf)(writer.subject, undefined).map((number) => ({ text: '', number })) : [];
        const titled = entry.citations.length === 0 && mostLike(entry.words, this.work(), ({ title }) => title, FROM_TITLE);
        const candidates = [
            this.lookUp(entry.citations, this.byIssue()),
            entry.citations.length ? [] : this.lookUp([...entry.mentions, ...named], this.byNumber),
            titled ? [titled] : [],
        ];
        return candidates.find((found) => found.length > 0) ?? [];
    }
    lookUp(marks, numbered) {
        return (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(marks
            .filter(this.isOurs)
            .flatMap(({ number, sha }) => (sha ? this.bySha().get(sha) : numbered.get(number ?? 0)) ?? []));
    }
}


/***/ }),

/***/ 1225:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ ChangelogGrowth),
/* harmony export */   k: () => (/* binding */ entryKey)
/* harmony export */ });
/* harmony import */ var _documents_changelog_entries_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4207);
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5344);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(192);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4646);
// Which entries a changelog has gained.




const keyOf = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .memoizeRecent */ .EN)(5000, (words) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_3__/* .wordsOf */ .Z9)(words).join(' '));
const entryKey = ({ words }) => keyOf(words);
/** Each section's pieces, and those above the first, where some projects collect what is not released. */
function partsOf({ pieces, sections, lines, }) {
    const top = pieces.filter(({ end }) => end <= (sections[0]?.start ?? lines.length));
    return [{ body: top }, ...sections.map((section) => ({ body: section.body, section }))].map((part) => ({
        ...part,
        text: lines.slice(part.body[0]?.start ?? 0, part.body.at(-1)?.end ?? 0).join('\n'),
    }));
}
/** Compares later states of a changelog with the one at the start of a range. */
class ChangelogGrowth {
    before;
    previous;
    parts;
    texts;
    entriesOf = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .Bj)((body) => (0,_documents_changelog_entries_js__WEBPACK_IMPORTED_MODULE_0__/* .entriesIn */ .s9)(body, this.before));
    constructor(before, 
    /** The release that the range starts from. */
    previous) {
        this.before = before;
        this.previous = previous;
        this.parts = partsOf(before);
        this.texts = new Set(this.parts.map(({ text }) => text));
    }
    /** The heading from which the rest of `after` is as it was. Other states need only be read down to there. */
    unchangedFrom(after) {
        const parts = partsOf(after);
        const rest = parts[parts.findLastIndex(({ text, section }) => !this.texts.has(text) && !this.isOld(section)) + 2];
        return rest?.section && after.lines[rest.section.heading.start];
    }
    /** Its entries that are not in the earlier text, and those of that text that have changed or gone. */
    compare(after, isCut = false) {
        const parts = partsOf(after);
        const now = new Set(parts.map(({ text }) => text));
        const changed = this.parts.filter(({ text, section }) => !now.has(text) && !(isCut && this.isOld(section)));
        const earlier = changed.flatMap(({ body }) => this.entriesOf(body));
        const entries = parts
            .filter(({ text }) => !this.texts.has(text))
            .flatMap(({ body, section }) => (0,_documents_changelog_entries_js__WEBPACK_IMPORTED_MODULE_0__/* .entriesIn */ .s9)(body, after).map((entry) => ({ ...entry, isInOldRelease: this.isOld(section) })));
        const identity = (entry) => `${entryKey(entry)} ${entry.citations.map(({ number }) => number)}`;
        const [known, kept] = [new Set(earlier.map(identity)), new Set(entries.map(identity))];
        return {
            gained: entries.filter((entry) => !known.has(identity(entry))),
            lost: earlier.filter((entry) => !kept.has(identity(entry))),
        };
    }
    isOld(section) {
        const { version, isPending } = section ?? {};
        return Boolean(version && !isPending && this.previous && (0,_history_version_js__WEBPACK_IMPORTED_MODULE_1__/* .compareVersions */ .Zy)(version, this.previous) <= 0);
    }
}


/***/ }),

/***/ 7195:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ standalone)
/* harmony export */ });
/* harmony import */ var _text_links_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4930);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6590);


/** The entry in a form that can stand outside its file, among text that allows no HTML. */
function standalone(entry, addresses) {
    const resolve = (text) => (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .mapLines */ .YX)(text, (line) => (0,_text_links_js__WEBPACK_IMPORTED_MODULE_0__/* .withWholeLinks */ .V)(line, { addresses })).replace(/<(kbd|code|tt)>([^<>`]{1,100})<\/\1>/g, '`$2`');
    return { ...entry, words: resolve(entry.words), details: entry.details && resolve(entry.details) };
}


/***/ }),

/***/ 2674:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ Touches)
/* harmony export */ });
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1193);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(192);
// Which changes touched a file, also where the source lists no files.


/** Each commit without a list of files costs a lookup for each path. */
const MOST_PROBES = 500;
class Touches {
    source;
    byPath;
    changes;
    /** Commits without a pull request, which GitHub gives without their files. */
    blind;
    constructor(source, changes) {
        this.source = source;
        // A carrier only brings other changes' work, files included.
        this.changes = changes.filter((change) => !(0,_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .isCarrier */ .FX)(change) && change.commits.length > 0);
        this.byPath = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_1__/* .indexBy */ .wQ)(this.changes, (change) => change.files ?? []);
        this.blind = this.changes.filter((change) => !change.files).slice(-MOST_PROBES);
    }
    get paths() {
        return [...this.byPath.keys()];
    }
    /** In the order they were merged. */
    async of(path) {
        const probed = await this.blindOf(path);
        const known = this.byPath.get(path) ?? [];
        return probed.length ? this.inOrder([...known, ...probed]) : known;
    }
    inOrder(changes) {
        return this.changes.filter((change) => changes.includes(change));
    }
    known(path) {
        return this.byPath.get(path) ?? [];
    }
    async blindOf(path) {
        const changed = await Promise.all(this.blind.map(({ commits }) => this.source.changedPaths(commits.at(-1), [path])));
        return this.blind.filter((_, index) => changed[index]?.length);
    }
}


/***/ }),

/***/ 5548:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ diffTargetOf),
/* harmony export */   p: () => (/* binding */ findExamples)
/* harmony export */ });
/* harmony import */ var _changes_description_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2435);
/* harmony import */ var _changes_identity_groups_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2868);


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

/***/ 7943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ readPage)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8382);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4646);


/** A page that is gone or too large gives no prose, and is no reason to stop. */
async function readPage(source, sha, path) {
    try {
        const bytes = await source.readFile(sha, path);
        return bytes && (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(bytes.toString());
    }
    catch (error) {
        if (error instanceof _shared_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz)
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 5694:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  bM: () => (/* binding */ addFileLists),
  H4: () => (/* binding */ probePaths),
  Lu: () => (/* binding */ readHistory)
});

// EXTERNAL MODULE: ./src/shared/globs.ts
var shared_globs = __webpack_require__(6762);
// EXTERNAL MODULE: ./src/shared/lists.ts
var shared_lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
// EXTERNAL MODULE: ./src/text/citations.ts
var citations = __webpack_require__(3685);
// EXTERNAL MODULE: ./src/history/graph.ts
var graph = __webpack_require__(7132);
// EXTERNAL MODULE: ./src/history/imports.ts
var imports = __webpack_require__(7286);
// EXTERNAL MODULE: ./src/history/origins.ts
var origins = __webpack_require__(7783);
// EXTERNAL MODULE: ./src/history/promotions.ts
var promotions = __webpack_require__(3428);
// EXTERNAL MODULE: ./src/history/squashes.ts
var squashes = __webpack_require__(6575);
;// CONCATENATED MODULE: ./src/history/earlier-copies.ts
// A branch that left before the previous release can bring work of which that release already has a copy. So can a
// squashed promotion, whose list starts where its branch last met this one.








/** How far back to look: one request's worth for a topic branch, and more for a long-lived one. */
const DEPTH = { topic: 100, longLived: 500 };
const titleKey = (title) => (0,shared_text/* wordsOf */.Z9)((0,citations/* splitNumbers */.bS)(title).title).join(' ');
/** Whatever a copy may have in common with its original. `changes/identity/shipped.ts` decides whether it is one. */
function keysInMessage(commit, repository) {
    const numbers = [
        ...(0,origins/* stackedNumbers */.qK)(commit),
        ...(0,origins/* pickedMerge */.N7)(commit, repository),
        ...(0,origins/* trailerNumbers */.c)(commit.body, repository),
        ...(0,origins/* statedOriginals */.EG)({ title: commit.subject, body: commit.body }, repository),
    ];
    return [
        ...(0,origins/* shasOf */.Bj)(commit).map((sha) => sha.slice(0, 7)),
        ...numbers.map((number) => `#${number}`),
        ...(commit.parents.length > 1 ? [] : [titleKey(commit.subject)]),
    ];
}
/** The releases of a backfill look back over the same commits. */
const readersFor = (0,shared_lists/* memoize */.Bj)((repository) => ({
    own: (0,shared_lists/* memoizeWeakly */.qe)((commit) => keysInMessage(commit, repository)),
    listed: (0,shared_lists/* memoizeWeakly */.qe)(({ body }) => (0,squashes/* squashedIn */.W)(body, repository).map(({ number, title }) => (number ? `#${number}` : titleKey(title)))),
}));
function keysOf(commit, { repository, pullOf }) {
    const [number, keys] = [pullOf.get(commit.sha), readersFor(repository).own(commit)];
    return number ? [`#${number}`, ...keys] : keys;
}
/** For each commit that descends from none of `known`, the commits before the range that it does descend from. */
function basesOf(commits, known, { shas }) {
    const bases = new Map();
    for (const { sha, parents } of commits)
        bases.set(sha, (0,shared_lists/* unique */.Am)(parents.flatMap((parent) => (shas.has(parent) ? (bases.get(parent) ?? []) : parent))));
    const own = commits.map((commit) => [commit, bases.get(commit.sha) ?? []]);
    return new Map(own.filter(([, list]) => list.length > 0 && !list.some((sha) => known.includes(sha))));
}
/**
 * The commits up to `from` that may be copies of something in the range. Nothing is read unless the range has an old
 * branch or a squashed promotion. What follows `fork` is known already.
 */
async function findEarlierCopies(source, history, from, fork) {
    const { repository, pulls, pullOf } = history;
    const commits = (0,imports/* withoutImported */.hN)(history.commits);
    const pullAt = (commit) => pulls.get(pullOf.get(commit.sha) ?? 0);
    const isStraight = commits.every(({ parents }) => parents.length < 2);
    const old = basesOf(isStraight ? [] : commits, [from, fork], history);
    const promoted = commits.flatMap((commit) => (0,squashes/* promotedIn */.q)(commit, pullAt(commit), repository));
    if (old.size + promoted.length === 0)
        return [];
    // Pull requests are merged into a long-lived branch, and a topic branch has only commits.
    const isLong = promoted.length > 0 || [...old.keys()].some((commit) => pullAt(commit)?.merge?.sha === commit.sha);
    const until = promoted.length ? undefined : (0,shared_lists/* unique */.Am)([...old.values()].flat());
    const earlier = await source.ancestors(from, isLong ? DEPTH.longLived : DEPTH.topic, until);
    const known = (0,graph/* bySha */.qP)(earlier);
    const behind = (0,shared_lists/* memoize */.Bj)((base) => (0,graph/* ancestorsOf */.Gw)(base, known));
    const byKey = (0,shared_lists/* indexBy */.wQ)(old.keys(), (commit) => keysOf(commit, history));
    const repeated = new Set(promoted.map(({ number, title }) => (number ? `#${number}` : titleKey(title))));
    const isApart = (commit, other) => !old.get(other)?.some((base) => behind(base).has(commit.sha));
    const copies = earlier.filter((commit) => {
        const [own, listed] = [keysOf(commit, history), readersFor(repository).listed(commit)];
        if ([...listed, ...own.filter((key) => key.startsWith('#'))].some((key) => repeated.has(key)))
            return true;
        // Only GitHub can say what a promotion without a list had on its branch.
        const mayPromote = isLong && history.confirmed && commit.parents.length === 1 && (0,promotions/* soundsPromoting */.mu)(commit.subject);
        const others = mayPromote ? [...old.keys()] : [...own, ...listed].flatMap((key) => byKey.get(key) ?? []);
        return others.some((other) => isApart(commit, other));
    });
    // A copy that was reverted did not ship.
    const undoes = ({ subject, body }) => /^revert/i.test(subject) &&
        copies.some((copy) => body.includes(copy.sha) || subject.includes((0,citations/* splitNumbers */.bS)(copy.subject).title));
    const wanted = new Set([...copies, ...earlier.filter(undoes)]);
    return earlier.filter((commit) => wanted.has(commit)).reverse();
}

// EXTERNAL MODULE: ./src/history/history.ts
var history_history = __webpack_require__(3328);
;// CONCATENATED MODULE: ./src/history/read-history.ts








/** A backport of a backport of a backport is the longest chain followed. */
const LONGEST_CHAIN = 3;
function promotedNumbers(commit, { pulls, pullOf, repository }) {
    return (0,squashes/* promotedIn */.q)(commit, pulls.get(pullOf.get(commit.sha) ?? 0), repository).flatMap(({ number }) => number ?? []);
}
async function addOriginals(source, history, since) {
    const { repository } = history;
    const commits = [...(0,imports/* withoutImported */.hN)(history.commits), ...history.shipped];
    const namedBy = (pull) => [
        ...(0,origins/* statedOriginals */.EG)(pull, repository),
        ...(0,origins/* stackedNumbers */.qK)({ subject: pull.title, body: '' }),
    ];
    let numbers = [
        ...commits.flatMap((commit) => [...(0,origins/* stackedNumbers */.qK)(commit), ...(0,origins/* trailerNumbers */.c)(commit.body, repository)]),
        ...[...history.pulls.values()].flatMap(namedBy),
        ...(history.confirmed ? commits.flatMap((commit) => promotedNumbers(commit, history)) : []),
    ];
    let shas = (0,shared_lists/* unique */.Am)([...commits.flatMap((commit) => (0,origins/* pickedShas */._H)(commit.body)), ...history.revertedElsewhere]).filter((sha) => !history.pullOf.has(sha));
    for (let round = 0; round < LONGEST_CHAIN; round++) {
        numbers = (0,shared_lists/* unique */.Am)(numbers).filter((number) => !history.pulls.has(number));
        if (numbers.length + shas.length === 0)
            return;
        const found = await source.findPulls(numbers, shas, since);
        (0,history_history/* extendIndex */.Vf)(history, found);
        numbers = [...found.pulls.values()].flatMap(namedBy);
        shas = [];
    }
}
/** What the previous release has that may turn up again in the range. */
async function addShipped(source, history, from, fork) {
    // Measured from the fork point, this also finds a release branch that has been merged back.
    const [branch, copies] = await Promise.all([
        fork === from ? undefined : source.commits(fork, from),
        findEarlierCopies(source, history, from, fork),
    ]);
    const onBranch = new Set(branch?.commits.map((commit) => commit.sha));
    const earlier = await source.withPulls(copies.filter((commit) => !onBranch.has(commit.sha)));
    const lists = [earlier, branch].filter(shared_lists/* isDefined */.O9);
    history.shipped = lists.flatMap((list) => list.commits);
    for (const list of lists)
        (0,history_history/* extendIndex */.Vf)(history, list);
}
async function findRevertedElsewhere(source, history) {
    const namedBy = ({ subject, body }) => [
        ...(0,origins/* revertedShas */.vr)(body),
        ...(/revert/i.test(subject) ? (0,origins/* refsFooter */.cH)(body).shas : []),
    ];
    const reverts = history.commits.filter(({ subject, body }) => /revert/i.test(subject) || /revert/i.test(body));
    const shas = (0,shared_lists/* unique */.Am)(reverts.flatMap(namedBy)).filter((sha) => !history.shas.has(sha));
    const found = await Promise.all(shas.map((sha) => source.commitAt(sha)));
    history.revertedElsewhere = new Set(shas.filter((_, index) => found[index] && !history.shas.has(found[index].sha)));
}
/** Each costs a request, so only a short range gets them, and only for a profile that must know what was touched. */
const MOST_FILE_LISTS = 10;
async function addFileLists(source, history) {
    const unlisted = withoutFiles(history).filter((commit) => commit.parents.length < 2);
    if (unlisted.length > MOST_FILE_LISTS)
        return;
    const patches = await source.patches(unlisted.map((commit) => ({ commits: [commit.sha] })));
    for (const [index, commit] of unlisted.entries())
        commit.files = patches[index]?.map((patch) => patch.path);
}
const withoutFiles = (history) => history.commits.filter((commit) => !commit.files && !history.pullOf.has(commit.sha));
/** GraphQL lists no files for a commit without a pull request, but can tell in bulk whether a folder changed. */
async function probePaths(source, history, globs) {
    const roots = (0,shared_globs/* foldersOf */.pd)(globs);
    if (roots.length === 0)
        return new Set();
    const unlisted = withoutFiles(history);
    const changed = await Promise.all(unlisted.map((commit) => source.changedPaths(commit, roots)));
    return new Set(unlisted.filter((_, index) => changed[index]?.length === 0).map((commit) => commit.sha));
}
async function readHistory(source, { from, to }, repository) {
    const listed = await source.commits(from?.sha, to.sha);
    const shas = new Set(listed.commits.map((commit) => commit.sha));
    const history = {
        ...listed,
        shas,
        repository,
        shipped: [],
        revertedElsewhere: new Set(),
        confirmed: source.name === 'github',
    };
    const fork = (0,graph/* forkPoint */.tw)(history.commits);
    if (from && fork)
        await addShipped(source, history, from.sha, fork);
    await findRevertedElsewhere(source, history);
    await addOriginals(source, history, fork);
    return history;
}


/***/ }),

/***/ 2454:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ notesPath),
/* harmony export */   _: () => (/* binding */ fillNames)
/* harmony export */ });
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5344);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4646);


/** Fills `{tag}`, `{version}` and `{name}`. Candidates that are cumulative share their release's file. */
function fillNames(pattern, { range, config, project }) {
    const parsed = (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(range.version);
    const version = parsed && (config.range?.cumulative ? parsed.core : parsed.bare);
    const tag = parsed ? parsed.prefix + version : range.version;
    const safe = (name = 'unreleased') => name.replace(/[^\w.+-]+/g, '-').replace(/^-/, '');
    return (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .fill */ .GS)(pattern, { version: safe(version ?? tag), tag: safe(tag), name: (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .slugOf */ .tF)(project) });
}
const notesPath = (release) => fillNames(release.config.file ?? '', release);


/***/ }),

/***/ 9058:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bF: () => (/* binding */ statedIn),
/* harmony export */   lS: () => (/* binding */ withoutSiteLinks),
/* harmony export */   nK: () => (/* binding */ titleOfPage),
/* harmony export */   rr: () => (/* binding */ blocksOfPage)
/* harmony export */ });
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4646);
/* harmony import */ var _text_from_rst_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8919);
/* harmony import */ var _text_front_matter_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(564);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6590);
/* harmony import */ var _text_yaml_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7256);
// A docs page as blocks of plain Markdown, whatever its site's dialect.





/** A reStructuredText heading: "Usage" with `=====` under it, and perhaps above. */
const UNDERLINED = /^(?:([=~^*#-])\1{2,}\n)?(\S.*)\n([=~^*#-])\3{2,}$/gm;
const MOST_CHARACTERS = 400_000;
const MOST_FIELD_CHARACTERS = 300;
/** Components wrap and indent what they hold; without them it is a page like any other. */
function withoutComponents(text) {
    let indent = 0;
    return text
        .split('\n')
        .map((line) => {
        const [, margin, closes] = /^( *)<(\/?)[A-Z]\w*\b[^\n]*>$/.exec(line) ?? [];
        if (margin === undefined)
            return line.replace(new RegExp(`^ {0,${indent}}`), '');
        indent = closes || line.endsWith('/>') ? 0 : margin.length;
        return '';
    })
        .join('\n');
}
function blocksOfPage(path, text) {
    const [, body] = (0,_text_front_matter_js__WEBPACK_IMPORTED_MODULE_3__/* .splitFrontMatter */ .v)(text.slice(0, MOST_CHARACTERS));
    return (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .parseBlocks */ .SV)(/\.rst$/i.test(path) ? (0,_text_from_rst_js__WEBPACK_IMPORTED_MODULE_0__/* .rstToMarkdown */ .C)(body.replace(UNDERLINED, '## $2')) : withoutComponents(body));
}
/** `[setup](./setup.md)`, `[setup][1]` */
const SITE_LINK = /\[([^\]\n]{1,200})\](?:\((?!https?:)[^)\n]{0,300}\)|\[[^\]\n]{0,100}\])/g;
/** Links within the site lead nowhere from the notes, so only their words stay. */
const withoutSiteLinks = (text) => text
    .replace(/\[`~?([^`\]\n]{1,100})`\](?![([])/g, '`$1`')
    .replace(SITE_LINK, '$1')
    .replace(/ ?(?:\{#[\w-]+\}|\[\[[\w-]+\]\])$/, '');
/** A short field of the front matter. */
function statedIn(text, field) {
    const value = (0,_text_yaml_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .yamlFields */ .z)((0,_text_front_matter_js__WEBPACK_IMPORTED_MODULE_3__/* .splitFrontMatter */ .v)(text)[0])[field];
    return typeof value === 'string' && value.length <= MOST_FIELD_CHARACTERS ? (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_4__/* .oneLine */ .TN)(value) || undefined : undefined;
}
function titleOfPage(path, text) {
    const stated = statedIn(text, 'title');
    const [first] = stated ? [] : blocksOfPage(path, text.slice(0, 4000)).filter(({ type }) => type === 'heading');
    return stated ?? (first && withoutSiteLinks(first.text));
}


/***/ }),

/***/ 2206:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  j: () => (/* binding */ changelogLayout),
  v: () => (/* binding */ locateChangelog)
});

// EXTERNAL MODULE: ./src/documents/changelog/life.ts
var life = __webpack_require__(1669);
// EXTERNAL MODULE: ./src/documents/changelog/sections.ts
var changelog_sections = __webpack_require__(9527);
// EXTERNAL MODULE: ./src/documents/merge/marker.ts
var marker = __webpack_require__(5311);
// EXTERNAL MODULE: ./src/evidence/find-changelog.ts
var find_changelog = __webpack_require__(225);
// EXTERNAL MODULE: ./src/history/refs.ts
var refs = __webpack_require__(4104);
// EXTERNAL MODULE: ./src/notes/release.ts
var notes_release = __webpack_require__(5740);
// EXTERNAL MODULE: ./src/settings/settings.ts + 1 modules
var settings = __webpack_require__(5899);
// EXTERNAL MODULE: ./src/shared/globs.ts
var globs = __webpack_require__(6762);
// EXTERNAL MODULE: ./src/text/dialect.ts
var text_dialect = __webpack_require__(605);
// EXTERNAL MODULE: ./src/publish/publication.ts
var publish_publication = __webpack_require__(865);
// EXTERNAL MODULE: ./src/documents/changelog/fill.ts
var fill = __webpack_require__(8642);
// EXTERNAL MODULE: ./src/documents/changelog/pending.ts
var changelog_pending = __webpack_require__(7824);
// EXTERNAL MODULE: ./src/documents/changelog/update.ts + 3 modules
var changelog_update = __webpack_require__(1805);
// EXTERNAL MODULE: ./src/documents/merge/blocks.ts
var blocks = __webpack_require__(3579);
// EXTERNAL MODULE: ./src/history/version.ts
var history_version = __webpack_require__(5344);
// EXTERNAL MODULE: ./src/changes/change.ts
var changes_change = __webpack_require__(1193);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
// EXTERNAL MODULE: ./src/documents/changelog/entries.ts
var entries = __webpack_require__(4207);
// EXTERNAL MODULE: ./src/documents/changelog/parse.ts
var parse = __webpack_require__(8736);
;// CONCATENATED MODULE: ./src/documents/changelog/told.ts
// Which changes a changelog has dealt with where no marker says so. They are left out of the notes that it is given.







const plainWords = (text) => (0,shared_text/* wordsOf */.Z9)(text).join(' ');
/** Their lines may have been reworded since, but one that stands under another release tells nothing here. */
function withOwnLines(text, own, changes, dialect) {
    const written = changes.filter(({ lines }) => lines.length > 0);
    if (written.length === 0)
        return [];
    const linesIn = (part) => {
        const changelog = (0,parse/* parseChangelog */.EY)(part, dialect);
        return new Set((0,entries/* entriesIn */.s9)(changelog.pieces, changelog).map(({ words }) => plainWords(words)));
    };
    const here = linesIn(own.map((section) => (0,changelog_sections/* textIn */.r7)(text, section)).join('\n\n'));
    const unfound = written.filter(({ lines }) => !lines.some((line) => here.has(plainWords(line))));
    const anywhere = linesIn(unfound.length > 0 ? text : '');
    const elsewhere = new Set(unfound.filter(({ lines }) => lines.every((line) => anywhere.has(plainWords(line)))));
    return written.filter((change) => !elsewhere.has(change));
}
async function toldChanges(text, changes, target, history) {
    const { dialect } = target;
    const { own, pending, candidates, covering } = (0,life/* relatedSections */.q6)(text, (0,changelog_sections/* findSections */.Kd)(text, dialect).sections, target);
    const taken = [...(own ? [own] : []), ...pending, ...candidates];
    const written = [...taken, ...covering].filter((section) => (0,changelog_pending/* hasContent */.ov)((0,blocks/* toBlocks */.ij)((0,changelog_sections/* textIn */.r7)(text, section), dialect)));
    const seen = own && !own.region && written.includes(own) ? await history.seenBy((0,changelog_sections/* textIn */.r7)(text, own)) : [];
    const isUncommitted = !seen && history.isTracked;
    const released = written.filter((section) => section !== own && !section.region && !section.isPending);
    const shipped = new Set((await Promise.all(released.map(history.shippedIn))).flat());
    const isClosed = isUncommitted || (own && !own.region && (0,life/* hasTag */.ti)(own.version, target));
    const passedOver = (isClosed ? changes : (seen ?? [])).filter((change) => !shipped.has(change));
    if (isUncommitted)
        return { changes: new Set(changes), passedOver, isUncommitted };
    const told = [...(seen ?? []), ...shipped, ...(written.length ? withOwnLines(text, written, changes, dialect) : [])];
    // The merge keeps track of what a marker knows.
    const marked = (0,blocks/* refsAmong */.jx)(taken.flatMap(({ region }) => region?.base ?? []));
    return { changes: new Set(told.filter(({ refs }) => !refs.some((ref) => marked.has(ref)))), passedOver };
}

// EXTERNAL MODULE: ./src/documents/merge/refs.ts
var merge_refs = __webpack_require__(7391);
// EXTERNAL MODULE: ./src/history/range.ts
var history_range = __webpack_require__(3501);
// EXTERNAL MODULE: ./src/publish/files/markup.ts
var files_markup = __webpack_require__(3715);
// EXTERNAL MODULE: ./src/publish/files/seen.ts
var seen = __webpack_require__(8556);
;// CONCATENATED MODULE: ./src/publish/files/changelog-section.ts
// Writes one release's section into a changelog's text.















/** People cite the issue as often as the pull request, and a line that came with a change is its own whatever it cites. */
function tellsOf(text, changes) {
    const cited = (0,merge_refs/* citedIn */.nz)(text);
    const words = (0,shared_text/* wordsOf */.Z9)(text).join(' ');
    return changes.some(({ issues, ownEntries = [] }) => issues.some(({ number }) => cited.has(String(number))) ||
        ownEntries.some(({ title }) => title && words.includes((0,shared_text/* wordsOf */.Z9)(title).join(' '))));
}
function targetOf({ range, changes }) {
    const { family, releases, to } = range;
    const version = (0,history_version/* parseVersion */.ot)(range.version);
    const isTagged = to.kind === 'tag' && (0,history_version/* isSameVersion */.p)((0,history_version/* parseVersion */.ot)(to.name), version);
    // A start that is no tag is still after some release.
    const from = (0,history_version/* parseVersion */.ot)((0,history_range/* previousTagOf */.Tf)(range)) ??
        (range.from && releases.find((tag) => !version || (0,history_version/* compareVersions */.Zy)(tag, version) < 0));
    return {
        family,
        releases,
        version,
        from,
        isTagged,
        refs: new Set(changes.flatMap(changes_change/* refsOf */.gA)),
        isAboutRange: (text) => tellsOf(text, changes),
    };
}
/** A workspace that is no clone may never be committed. */
const isTracked = ({ access, notesBranch }) => Boolean(notesBranch) || access.workspace.isCheckout;
/** The candidates since the last release whose sections the file did not have at their tags. */
async function lateCandidates({ access }, path, target) {
    const candidates = target.releases.filter((tag) => tag.prerelease && tag.core === target.version?.core && (0,history_version/* compareVersions */.Zy)(tag, target.version) < 0);
    const had = await Promise.all(candidates.map((each) => (0,seen/* hasReleaseAt */.HD)(access.source, `refs/tags/${each.tag}`, path, each)));
    return candidates.filter((_, index) => !had[index]);
}
/** The changes that the file has dealt with, though no marker says so. */
async function findTold(publication, path, text, target) {
    const { access, release, notesBranch } = publication;
    const { range, history } = release;
    const landed = release.listed.map((change) => ({
        change,
        refs: (0,changes_change/* refsOf */.gA)(change),
        lines: change.ownEntries?.flatMap(({ file, title }) => (file === path ? title : [])) ?? [],
    }));
    const among = (changes) => {
        const given = new Set(changes);
        return landed.filter(({ change }) => given.has(change));
    };
    const { changes, passedOver, isUncommitted } = await toldChanges(text, landed, { ...target, dialect: (0,text_dialect/* dialectOf */.E)(path, text) }, {
        isTracked: isTracked(publication),
        async seenBy(section) {
            if (notesBranch?.seen && history.shas.has(notesBranch.seen))
                return among((0,seen/* landedBy */.OI)(release, notesBranch.seen));
            const committed = (0,shared_text/* toLineFeeds */.Zt)((await (0,refs/* readText */.y)(access.source, range.to, path)) ?? '');
            const { sections } = (0,changelog_sections/* findSections */.Kd)(committed, (0,text_dialect/* dialectOf */.E)(path, text));
            if (sections.some((each) => (0,changelog_sections/* textIn */.r7)(committed, each) === (0,shared_text/* printable */.g$)(section)))
                return among(await (0,seen/* landedByLastEdit */.CY)(publication, path));
            // On a branch whose record is lost, what the section cites must tell.
            return notesBranch && [];
        },
        async shippedIn({ version }) {
            const tag = target.releases.find((each) => (0,history_version/* isSameVersion */.p)(each, version))?.tag;
            if (!tag)
                return among(await (0,seen/* landedBySection */.lX)(publication, path, version));
            return among((0,seen/* landedBy */.OI)(release, (await access.source.commitAt(`refs/tags/${tag}`))?.sha));
        },
    });
    if (isUncommitted && !(0,life/* hasTag */.ti)(target.version, target))
        access.log.info(`The section for ${range.version} in ${path} is not committed yet, so nothing was added to it. Commit it, and the next run adds what lands after that.`);
    return {
        changes: new Set([...changes].map(({ change }) => change)),
        passedOver: passedOver.map(({ change }) => change),
    };
}
/** Summaries and counts still speak of the whole release. */
function without(release, told) {
    const sections = release.sections.flatMap((section) => {
        const changes = section.changes.filter((change) => !told.has(change));
        return changes.length === 0 && section.changes.length > 0 ? [] : { ...section, changes };
    });
    return { ...release, sections };
}
/** `isOnlyPrepared`: the version is the one that the file is ready for, and the run was given none. */
async function withSection(publication, path, text, isOnlyPrepared = false) {
    const { access, release } = publication;
    const { range } = release;
    const target = targetOf(release);
    if (isTracked(publication))
        target.lateCandidates = await lateCandidates(publication, path, target);
    const [atTag, atStart] = await Promise.all([target.isTagged ? range.to : undefined, range.version ? range.from : undefined].map((ref) => ref && (0,refs/* readText */.y)(access.source, ref, path)));
    const { changes: told, passedOver } = await findTold(publication, path, text ?? '', target);
    const markup = (0,files_markup/* markupOf */.C)(path, text);
    const notes = (0,files_markup/* notesForFile */.V)({ ...publication, release: without(release, told) }, markup);
    const update = (0,changelog_update/* updateChangelog */.Gl)(text, (0,publish_publication/* blocksFor */.A8)(publication, notes, markup.dialect), {
        ...target,
        ...(0,publish_publication/* mergeOptionsOf */.e1)(publication, (0,marker/* syntaxFor */.vf)(path, text)),
        told: [...told].flatMap(changes_change/* refsOf */.gA),
        isTracked: isTracked(publication),
        isOnlyPrepared,
        summary: release.summary,
        // A backfill comes long after the tag. If the file was not there then, no pending line was.
        atTag: access.settings.backfill && target.isTagged ? atTag || '\n' : atTag,
        atStart,
    });
    if (update.isFinal)
        access.log.info(`${path} has a section for ${range.version}, which is released, so that stays as it is. To have it written anew, delete it.`);
    (0,publish_publication/* warnOfConflicts */.Fj)(publication, update, path);
    for (const change of (0,seen/* withoutLine */.Hx)(passedOver, release, path, update.text))
        publication.skipped?.add(change);
    return update.text;
}

;// CONCATENATED MODULE: ./src/publish/files/backfill.ts
// The notes of past releases, into the files that lack them.












/** A pending section that nobody closed holds the lines of the last few releases at most. */
const MOST_OVERTAKING = 10;
const versionOf = ({ release }) => (0,history_version/* parseVersion */.ot)(release.range.version);
/** Whether the file already says something of the release, under another heading. */
function isBegun({ release }, text, outline, dialect, isRecent) {
    const target = targetOf(release);
    const { pending, candidates, covering } = (0,life/* relatedSections */.q6)(text, outline.sections, target);
    const hasText = (section) => Boolean(section.region ?? section.version) || (0,changelog_pending/* hasContent */.ov)((0,blocks/* toBlocks */.ij)((0,changelog_sections/* textIn */.r7)(text, section), dialect));
    return !target.isTagged || candidates.length + covering.length > 0 || (isRecent && pending.some(hasText));
}
function toSection(publication, markup) {
    const version = versionOf(publication);
    const isPassed = publication.release.range.releases.some((other) => !other.prerelease && (0,history_version/* compareVersions */.Zy)(other, version) > 0);
    return {
        version,
        notes: (0,publish_publication/* blocksFor */.A8)(publication, (0,files_markup/* notesForFile */.V)(publication, markup), markup.dialect),
        meta: (0,publish_publication/* metaOf */.fX)(publication),
        isOpen: Boolean(version.prerelease) && !isPassed && !isTracked(publication),
    };
}
/** `all` are highest first. */
async function fillChangelog(all, path, existing) {
    const dialect = (0,text_dialect/* dialectOf */.E)(path, existing);
    const before = (0,changelog_update/* orNewChangelog */.MT)(existing, dialect);
    const outline = (0,changelog_sections/* findSections */.Kd)(before, dialect);
    const missing = all.filter((each) => !(0,fill/* hasSection */.O)(before, outline, versionOf(each), each.release.range.family));
    if (missing.length === 0)
        return existing;
    const begun = missing.filter((each, index) => isBegun(each, before, outline, dialect, index < MOST_OVERTAKING));
    let text = before;
    for (const publication of begun.toReversed())
        text = await withSection(publication, path, text);
    const markup = (0,files_markup/* markupOf */.C)(path, before);
    const past = missing.flatMap((each) => (begun.includes(each) ? [] : toSection(each, markup)));
    return (0,fill/* withPastSections */.h)(text, past, (0,marker/* syntaxFor */.vf)(path, before));
}

// EXTERNAL MODULE: ./src/publish/files/file-plan.ts
var file_plan = __webpack_require__(6809);
// EXTERNAL MODULE: ./src/publish/files/layout.ts
var layout = __webpack_require__(8489);
;// CONCATENATED MODULE: ./src/publish/files/changelog.ts
// The layout `changelog`: a file that holds every release's notes.














function markedSections(text, path) {
    return (0,marker/* findRegions */.zo)(text).length
        ? (0,changelog_sections/* findSections */.Kd)((0,changelog_sections/* withRegionsRepaired */.cY)(text, (0,marker/* syntaxFor */.vf)(path, text)), (0,text_dialect/* dialectOf */.E)(path, text)).sections
        : [];
}
/** The tags that were made since an open section was last written. */
async function findOvertaking(access, release, plan) {
    const path = await (0,layout/* notesFile */.Y)(release, plan);
    const tags = (0,life/* overtakingTags */.Yw)(markedSections((await plan.read(path)) ?? '', path), targetOf(release));
    return Promise.all(tags.map(async ({ tag }) => ({ to: await (0,refs/* resolveRef */.q)(access.source, `refs/tags/${tag}`, 'a release') })));
}
async function planChangelog(given, path, existing) {
    const { access, release, notesBranch, earlier = [] } = given;
    let text = existing;
    for (const { tag } of (0,life/* overtakingTags */.Yw)(markedSections(text ?? '', path), targetOf(release))) {
        const composition = earlier.find((each) => each.release.range.to.name === tag);
        if (composition)
            text = await withSection({ ...composition, access, notesBranch }, path, text);
    }
    const sections = markedSections(text ?? '', path);
    const target = targetOf(release);
    const version = release.range.version ??
        (0,life/* preparedVersion */.Ev)(sections, target) ??
        (text && isTracked(given) ? (0,life/* preparedWithoutMarker */.CD)(text, (0,text_dialect/* dialectOf */.E)(path, text), target) : undefined);
    // With nothing to say, only notes that are already there are brought up to date.
    const isThere = sections.some(({ region }) => region && region.meta.version === version && (0,marker/* isOfFamily */.E$)(region.meta, release.range.family));
    if (!(0,publish_publication/* isWorthCreating */.OC)(release) && !isThere)
        return text;
    return withSection({ ...given, release: (0,notes_release/* withVersion */.$2)(release, version) }, path, text, !release.range.version);
}
const changelogLayout = {
    ...(0,layout/* oneFile */.V)(planChangelog),
    findGaps: findOvertaking,
    backfill: (all, path, plan) => plan.rewrite(path, (existing) => fillChangelog(all, path, existing)),
    isChangelog: true,
};
/** The changelog that `publish` writes to, or else the one at the end of the range. */
async function locateChangelog(access, { range, config }) {
    const isWriting = access.settings.publish.includes('file');
    const plan = isWriting ? (0,file_plan/* workspacePlan */.rz)(access, range.to.sha) : (0,file_plan/* revisionPlan */.vY)(access, range.to.sha);
    const subject = { folders: (0,globs/* foldersOf */.pd)(config.paths), range, project: (0,settings/* repositoryName */.aR)(access.settings) };
    const path = config.file ? await plan.spelled(config.file) : (await (0,find_changelog/* findChangelog */.W)(plan, subject))?.path;
    return path ? { path, text: await plan.read(path) } : undefined;
}


/***/ }),

/***/ 6809:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eZ: () => (/* binding */ namesOf),
/* harmony export */   rz: () => (/* binding */ workspacePlan),
/* harmony export */   vY: () => (/* binding */ revisionPlan)
/* harmony export */ });
/* unused harmony export FilePlan */
/* harmony import */ var _settings_workspace_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7180);
/* harmony import */ var _shared_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4156);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(192);
/* harmony import */ var _shared_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(405);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4646);





const revisionStore = (source, sha) => ({
    read: (path) => source.readFile(sha, path),
    list: (folder) => source.listFolder(sha, folder),
    // A branch that started before the file was added has never had it.
    isOutOfReach: async (path) => !(await source.readFile(sha, path)) && !(await source.lastCommitTo(sha, path)),
});
/** Without a checkout the workspace is empty, and a changelog must not start again from nothing. */
function workspacePlan({ workspace, source }, sha) {
    const repository = workspace.isCheckout ? undefined : revisionStore(source, sha);
    return new FilePlan(workspace, {
        read: async (path) => workspace.read(path, { anywhere: false }) ?? repository?.read(path),
        list: async (folder) => (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...(0,_settings_workspace_js__WEBPACK_IMPORTED_MODULE_0__/* .namesIn */ .w)(workspace.locate(folder || '.')), ...((await repository?.list(folder)) ?? [])]),
        isOutOfReach: async (path) => !workspace.isCheckout && !workspace.read(path, { anywhere: false }),
    });
}
/** The files of a commit. */
const revisionPlan = ({ workspace, source }, sha) => new FilePlan(workspace, revisionStore(source, sha));
/** For a message: `NEWS.rst`, or `NEWS.rst and the removal of news/2.feature`. */
function namesOf(files) {
    const written = files.flatMap(({ path, bytes }) => (bytes ? path : [])).join(', ');
    const removed = (0,_shared_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .listPaths */ .Pe)(files.flatMap(({ path, bytes }) => (bytes ? [] : path)));
    return [written, removed && `the removal of ${removed}`].filter(Boolean).join(' and ');
}
/** Collects changes to files in memory, so that nothing is written until all of them are known to be good. */
class FilePlan {
    workspace;
    store;
    originals = new Map();
    texts = new Map();
    removals = [];
    constructor(workspace, store) {
        this.workspace = workspace;
        this.store = store;
    }
    async list(folder) {
        const planned = [...this.texts.keys()].map(_shared_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .splitPath */ .Uf).flatMap(([parent, name]) => (parent === folder ? name : []));
        return (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...(await this.store.list(folder)), ...planned]);
    }
    /** A user's path as the repository names it, in the letter case of the existing file. One that leads outside is refused. */
    async spelled(given) {
        this.workspace.locate(given);
        const path = this.workspace.repositoryPath(given) ?? given;
        const [folder, name] = (0,_shared_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .splitPath */ .Uf)(path);
        return path.slice(0, -name.length) + (0,_shared_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .spelledAmong */ .E5)(await this.list(folder), name);
    }
    async read(path) {
        if (!this.originals.has(path)) {
            const bytes = await this.store.read(path);
            this.originals.set(path, bytes && (0,_shared_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decode */ .D4)(bytes, path));
        }
        return this.texts.get(path) ?? this.originals.get(path)?.text;
    }
    /** As the file was, whatever its encoding. */
    readBytes(path) {
        return this.store.read(path);
    }
    isOutOfReach(path) {
        return this.store.isOutOfReach(path);
    }
    remove(path, before) {
        this.removals.push({ path, before, after: '' });
    }
    set(path, text) {
        this.texts.set(path, text);
    }
    /** Where `change` gives undefined, the file stays as it is. */
    async rewrite(path, change) {
        const text = await change(await this.read(path));
        if (text !== undefined)
            this.set(path, text);
    }
    /** The files that differ, each in the encoding it had. */
    get changes() {
        const written = [...this.texts].flatMap(([path, text]) => {
            const original = this.originals.get(path) ?? { text: undefined, charset: 'utf8', bom: false };
            const bytes = (0,_shared_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .encode */ .lF)({ ...original, text });
            return original.text !== undefined && bytes.equals((0,_shared_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .encode */ .lF)(original))
                ? []
                : [{ path, bytes, before: original.text ?? '', after: text }];
        });
        return [...written, ...this.removals.toSorted((a, b) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(a.path, b.path))];
    }
}


/***/ }),

/***/ 8489:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ oneFile),
/* harmony export */   Y: () => (/* binding */ notesFile)
/* harmony export */ });
/* harmony import */ var _notes_notes_path_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2454);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8382);
// What every layout of files provides, and what those that write one file have in common.


/** Formats in which the notes and the markers would be damage. */
const OTHER_FORMATS = /\.(?:adoc|asciidoc|json|ya?ml|toml)$/i;
/** The path that the config's `file` gives the release. */
async function notesFile(release, plan) {
    const path = await plan.spelled((0,_notes_notes_path_js__WEBPACK_IMPORTED_MODULE_0__/* .notesPath */ .T)(release));
    if (OTHER_FORMATS.test(path))
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`${path} is neither Markdown nor reStructuredText, so it was left as it is. Set "file" to a .md or .rst path, or write that format with a template and read the "notes-file" output.`);
    return path;
}
/** A layout that writes the config's `file` and no other. */
const oneFile = (rewrite) => ({
    markedFile: notesFile,
    async plan(publication, plan) {
        const path = await notesFile(publication.release, plan);
        await plan.rewrite(path, (existing) => rewrite(publication, path, existing));
    },
});


/***/ }),

/***/ 6452:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  aH: () => (/* binding */ layoutOf),
  jP: () => (/* binding */ planFiles),
  s9: () => (/* binding */ regionsInFiles),
  Dz: () => (/* binding */ withBackfillLayout)
});

// EXTERNAL MODULE: ./src/documents/merge/marker.ts
var marker = __webpack_require__(5311);
// EXTERNAL MODULE: ./src/profiles/profiles.ts + 13 modules
var profiles = __webpack_require__(7001);
// EXTERNAL MODULE: ./src/shared/errors.ts
var shared_errors = __webpack_require__(8382);
// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/facts/packages.ts + 1 modules
var facts_packages = __webpack_require__(7125);
// EXTERNAL MODULE: ./src/history/refs.ts
var history_refs = __webpack_require__(4104);
// EXTERNAL MODULE: ./src/history/version.ts
var history_version = __webpack_require__(5344);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
// EXTERNAL MODULE: ./src/text/dates.ts
var dates = __webpack_require__(8230);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/documents/merge/adopt.ts
var adopt = __webpack_require__(7631);
// EXTERNAL MODULE: ./src/documents/merge/blocks.ts
var blocks = __webpack_require__(3579);
// EXTERNAL MODULE: ./src/documents/merge/region.ts + 1 modules
var merge_region = __webpack_require__(318);
// EXTERNAL MODULE: ./src/documents/merge/splice.ts
var splice = __webpack_require__(3917);
// EXTERNAL MODULE: ./src/render/render.ts + 12 modules
var render = __webpack_require__(1740);
// EXTERNAL MODULE: ./src/text/front-matter.ts
var front_matter = __webpack_require__(564);
// EXTERNAL MODULE: ./src/publish/publication.ts
var publish_publication = __webpack_require__(865);
// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(9547);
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

// EXTERNAL MODULE: ./src/render/helpers.ts
var helpers = __webpack_require__(8421);
;// CONCATENATED MODULE: ./src/publish/site/updates.ts
// The form of the index's entries and of the year's cards. A new one looks like its neighbours.

/** `<Update label="03.23.2026">` */
const OPENING_TAG = /<(\w*Update)\s[^>]{0,500}?\blabel="([^"\n]{1,40})"(?:"[^"]{0,2000}"|[^>"]){0,500}>\r?\n?/g;
/** The opening tags, each with its name and its label. */
const updateBlocks = (index) => [...index.matchAll(OPENING_TAG)];
/** The site's own component, if its newest entry is one that makes the linked heading itself. */
function wrapperIn(index) {
    const [tag = '', name] = updateBlocks(index)[0] ?? [];
    return name !== 'Update' && /\shref="/.test(tag) && /\stitle="/.test(tag) ? name : undefined;
}
/** The tags of a new entry for the date. */
function updateTags(index, { label, href, title }) {
    const wrapper = wrapperIn(index);
    return wrapper
        ? [`<${wrapper} label="${label}" href="${href}" title="${(0,helpers/* attributeText */.o)(title)}">`, `</${wrapper}>`]
        : [`<Update label="${label}">`, '</Update>'];
}
/** What goes between the tags. A heading is left to an opening tag that has one. */
const updateText = (open, { label, href, title, digest }) => /\stitle="/.test(open) && open.includes(`href="${href}"`) ? digest : `## [${label}: ${title}](${href})\n\n${digest}`;
function cardFor(yearPage, { label, href }, summary) {
    const neighbour = /<Card\s[^\n]{0,500}?\stitle="\d\d\.\d\d\.\d{4}"[^\n]{0,100}/.exec(yearPage ?? '')?.[0] ?? '';
    const arrow = /\sarrow(?:="true")?(?=\s)/.exec(neighbour)?.[0] ?? '';
    const icon = /\sicon="[\w-]+"/.exec(neighbour)?.[0] ?? ' icon="calendar"';
    return `<Card href="${href}"${arrow} title="${label}"${icon} description="${(0,helpers/* attributeText */.o)(summary)}"/>`;
}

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
    const options = (0,publish_publication/* mergeOptionsOf */.e1)(publication, marker/* MDX_COMMENT */.yD);
    const next = (0,publish_publication/* blocksFor */.A8)(publication, notes);
    const regions = (0,marker/* findRegions */.zo)(text).filter((region) => region.start >= start && region.end <= end);
    const family = regions.filter(({ meta }) => (0,marker/* isOfFamily */.E$)(meta, options.meta.family));
    const own = family.find(({ meta }) => meta.version === options.meta.version) ??
        family.find(({ meta }) => !meta.version || meta.from === options.meta.from);
    const hasLostMarkers = regions.length === 0 && (0,adopt/* resembles */.hw)((0,blocks/* toBlocks */.ij)(text.slice(start, end)), next);
    if (!own && !hasLostMarkers)
        return (0,splice/* insertAt */.PT)(text, end, (0,merge_region/* newRegion */.x2)(next, options));
    const update = own ? (0,merge_region/* updateRegion */.M7)(text, own, next, options) : (0,merge_region/* adoptPart */.gZ)(text, start, end, next, options);
    (0,publish_publication/* warnOfConflicts */.Fj)(publication, update, path);
    return update.text;
}
const lineStart = (text, offset) => text.lastIndexOf('\n', offset - 1) + 1;
function addUpdate(publication, path, index, entry) {
    const { label } = entry;
    const blocks = updateBlocks(index);
    const own = blocks.find((block) => block[2] === label);
    if (!own) {
        const older = blocks.find((block) => (sortableDate(block[2]) ?? '~') < (sortableDate(label) ?? ''));
        const [open, close] = updateTags(index, entry);
        const region = (0,merge_region/* newRegion */.x2)((0,publish_publication/* blocksFor */.A8)(publication, updateText(open, entry)), (0,publish_publication/* mergeOptionsOf */.e1)(publication, marker/* MDX_COMMENT */.yD));
        const block = [open, region, close].join('\n\n');
        return (0,splice/* insertAt */.PT)(index, older ? lineStart(index, older.index) : index.length, block);
    }
    const [start, end] = [own.index + own[0].length, index.indexOf(`</${own[1]}>`, own.index)];
    if (end < 0)
        throw new shared_errors/* InputError */.dz(`${path} has an <${own[1]}> for ${label} that is never closed. Close it; no file was changed.`, { file: path });
    return placeWithin(publication, path, index, [start, end], updateText(own[0], entry));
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
const pageSlug = (topic) => (0,shared_text/* slugOf */.tF)(topic)
    .split('-', 8)
    .join('-')
    .slice(0, 80)
    .replace(/(?:-(?:an?|the|and|more|for|in|of|on|to|with|))+$/, '') || 'release';
/** A release that already has an entry keeps that entry's date, though the notes are made again on another day. */
function dateOf({ range, date }, index) {
    const region = (0,marker/* findRegions */.zo)(index).find(({ meta }) => (0,marker/* isOfFamily */.E$)(meta, range.family) &&
        meta.from === range.from?.name &&
        (meta.version ?? range.version) === range.version);
    const label = region && updateBlocks(index).findLast((block) => block.index < region.start)?.[2];
    return /^\d{8}$/.exec(sortableDate(label) ?? '')?.[0].replace(/(....)(..)/, '$1-$2-') ?? date;
}
async function planSite(publication, plan) {
    if (publication.release.listed.length === 0)
        return;
    const site = siteOf(publication.release);
    const [index, navigation] = [await requireFile(plan, site.index), await requireFile(plan, site.navigation)];
    const release = { ...publication.release, date: dateOf(publication.release, index) };
    const dated = (format) => (0,dates/* formatDate */.Yq)(release.date, format);
    const part = (text) => (0,render.render)({ ...publication, release, template: { path: 'the site', text } }, 'file').trim();
    const topic = part('{{theme}}');
    const folder = external_node_path_.posix.join(site.root, 'release-notes', dated('MM-YYYY'));
    const name = (await plan.list(folder)).find((file) => file.startsWith(dated('MM-DD-YYYY-')) && file.endsWith('.mdx'));
    const path = external_node_path_.posix.join(folder, name ?? `${dated('MM-DD-YYYY')}-${pageSlug(topic)}.mdx`);
    const base = external_node_path_.posix.dirname(site.navigation);
    const page = external_node_path_.posix.relative(base, path).replace(/\.mdx$/, '');
    const [frontMatter, body] = (0,front_matter/* splitFrontMatter */.v)((0,render.render)({ ...publication, release }, 'file'));
    const text = (await plan.read(path)) ?? frontMatter;
    const start = (0,front_matter/* splitFrontMatter */.v)(text)[0].length;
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
    plan.set(yearPath, addCard(yearPage, dated('YYYY'), entry.href, cardFor(yearPage, entry, part('{{summary}}'))));
    plan.set(site.navigation, addToNavigation(navigation, site.navigation, site.tab, dated('MM.YYYY'), page));
    await checkLinks(plan, base, `${body}\n${updateText('', entry)}`);
}

;// CONCATENATED MODULE: ./src/publish/site/site.ts
// The layout `site`: writes a release, after the recent ones that the docs site has no entry for.








const NUMBERS = String.raw `v?(\d{1,9}(?:\.\d{1,9}){1,3})\+?`;
/** `widget 1.2.0+`, `@acme/ui 17.5 through 17.7` */
const NAMED = new RegExp(String.raw `(?<![\w.])(?:([@\w][\w@/.-]{0,99}) )?${NUMBERS}(?: ?(?:[–-]|through|to) ?${NUMBERS})?`, 'g');
/** One "Available in" line may name several packages, and spans: "19.1.0–19.4.0", "17.5 through 17.7". */
function versionsNamedIn(text) {
    return (text.match(/(?<=Available in )[^\n]{1,1000}/g) ?? []).flatMap((line) => {
        let name;
        return [...line.replace(/[`*\\]/g, '').matchAll(NAMED)].flatMap(([, word, first = '', last]) => {
            if (word && word !== 'and')
                name = word;
            const [low, high] = [(0,history_version/* parseVersion */.ot)(first), (0,history_version/* parseVersion */.ot)(last?.replace(/^\d+\.\d+$/, '$&.999999') ?? first)];
            return low && high ? { name, low, high } : [];
        });
    });
}
/** Whether the index tells of a release: by its version, by our marker, or by an entry of its day that names none. */
function announcedIn(index, release) {
    const ownName = (0,facts_packages/* ownPackageName */.QS)(release).split(' ').at(-1);
    const isOwn = ({ name }) => !name || (0,shared_text/* sameText */.QV)(name, ownName);
    // Another package has versions of its own. A site that never uses our name has another word for it.
    const usesOurName = versionsNamedIn(index).some(isOwn);
    const named = versionsNamedIn(index).filter((each) => !usesOurName || isOwn(each));
    const marked = (0,marker/* findRegions */.zo)(index).filter(({ meta }) => (0,marker/* isOfFamily */.E$)(meta, release.range.family));
    const blocks = updateBlocks(index);
    const versionless = blocks
        .filter((block, at) => versionsNamedIn(index.slice(block.index, blocks[at + 1]?.index)).length === 0)
        .map((block) => block[2]);
    return (version, date) => versionless.includes((0,dates/* formatDate */.Yq)(date, 'MM.DD.YYYY')) ||
        named.some(({ low, high }) => (0,history_version/* compareVersions */.Zy)(low, version) <= 0 && (0,history_version/* compareVersions */.Zy)(version, high) <= 0) ||
        marked.some(({ meta }) => {
            const [from, to] = [(0,history_version/* parseVersion */.ot)(meta.from), (0,history_version/* parseVersion */.ot)(meta.version)];
            return to && (0,history_version/* compareVersions */.Zy)(version, to) <= 0 && (from ? (0,history_version/* compareVersions */.Zy)(from, version) < 0 : !meta.from);
        });
}
/** Oldest first. Releases that follow one another on one date make one gap. */
async function findGaps({ source }, release, plan) {
    const { range, config } = release;
    const count = config.site?.catchUp;
    if (!count)
        return [];
    const isAnnounced = announcedIn(await requireFile(plan, siteOf(release).index), release);
    // What the release's own range covers is no gap.
    const [start, newest] = [(0,history_version/* parseVersion */.ot)(range.from?.name), (0,history_version/* parseVersion */.ot)(range.version)];
    const recent = range.releases
        .filter((version) => !version.prerelease)
        .filter((version) => start ? (0,history_version/* compareVersions */.Zy)(version, start) <= 0 : !newest || (0,history_version/* compareVersions */.Zy)(version, newest) < 0)
        .slice(0, count + 1);
    const refs = await Promise.all(recent.map(({ tag }) => (0,history_refs/* resolveRef */.q)(source, `refs/tags/${tag}`, 'a release')));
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
const siteLayout = {
    async plan(publication, plan) {
        const { access, release, earlier = [] } = publication;
        const missing = new Set((await findGaps(access, release, plan)).map(({ to }) => to.name));
        for (const composition of earlier.filter((each) => missing.has(each.release.range.to.name)))
            await planSite({ ...composition, access }, plan);
        await planSite(publication, plan);
    },
    markedFile: async (release) => siteOf(release).index,
    findGaps,
    refusesBackfill: '"backfill" cannot write a docs site. Set site.catchUp in the config for its missing releases.',
    skipsEmptyReleases: true,
};

// EXTERNAL MODULE: ./src/publish/files/changelog.ts + 3 modules
var changelog = __webpack_require__(2206);
// EXTERNAL MODULE: ./src/publish/files/layout.ts
var files_layout = __webpack_require__(8489);
// EXTERNAL MODULE: ./src/changes/change.ts
var changes_change = __webpack_require__(1193);
// EXTERNAL MODULE: ./src/documents/merge/merge.ts + 3 modules
var merge = __webpack_require__(4126);
// EXTERNAL MODULE: ./src/documents/merge/refs.ts
var refs = __webpack_require__(7391);
// EXTERNAL MODULE: ./src/history/range.ts
var history_range = __webpack_require__(3501);
// EXTERNAL MODULE: ./src/text/dialect.ts
var dialect = __webpack_require__(605);
// EXTERNAL MODULE: ./src/publish/files/markup.ts
var markup = __webpack_require__(3715);
// EXTERNAL MODULE: ./src/publish/files/seen.ts
var files_seen = __webpack_require__(8556);
;// CONCATENATED MODULE: ./src/publish/files/page.ts
// The layouts `page`, `current` and `additive`: a file that holds one release's notes.


















/** A file that every release reuses still holds the last one's notes, and git keeps those. */
async function isLastReleasesFile({ access, release: { range } }, path, existing) {
    const previous = (0,history_version/* parseVersion */.ot)((0,history_range/* previousTagOf */.Tf)(range));
    if (!range.from || !previous || !existing.slice(0, 2000).includes(previous.core))
        return false;
    return (await (0,history_refs/* readText */.y)(access.source, range.from, path)) === (0,shared_text/* printable */.g$)(existing);
}
async function addWhatLandedSince(publication, path, existing, next) {
    const { access, release } = publication;
    const { changes } = release;
    const earlier = await (0,files_seen/* landedByLastEdit */.CY)(publication, path);
    const seen = new Set(earlier);
    const wasSeen = (change) => seen.has(change);
    const later = new Set(changes.flatMap((change) => (wasSeen(change) ? [] : change.authors.map((author) => author.login))));
    const settled = earlier.flatMap((change) => [
        ...(0,changes_change/* refsOf */.gA)(change),
        ...change.authors.flatMap(({ login }) => (login && !later.has(login) ? (0,refs/* handleRef */.Go)(login) : [])),
    ]);
    const present = (0,blocks/* toBlocks */.ij)(existing, (0,dialect/* dialectOf */.E)(path));
    if (/\bno breaking changes\b/i.test(existing) &&
        release.listed.some((change) => change.breaking && !wasSeen(change))) {
        access.log.warn(`${path} says that there are no breaking changes, but one has landed since. Correct that sentence.`);
    }
    const merged = (0,blocks/* toText */.fE)((0,merge/* merge */.h)((0,adopt/* adopt */.di)(present, next, new Set([...(0,refs/* citedIn */.nz)((0,shared_text/* toLineFeeds */.Zt)(existing)), ...settled])), next).blocks);
    return merged === (0,blocks/* toText */.fE)(present) ? existing : (0,splice/* splice */.V4)(existing, 0, existing.trimEnd().length, merged);
}
/** With nothing to say, only notes that are already there are brought up to date. */
function isWorthWriting({ release }, existing = '') {
    const { version, from } = release.range;
    const isThere = (0,marker/* findRegions */.zo)(existing).some(({ meta }) => meta.version === version && meta.from === from?.name);
    return isThere || (0,publish_publication/* isWorthCreating */.OC)(release);
}
function pageFor(publication, path) {
    // Front matter must come first in a file, so it stays outside the markers.
    const [frontMatter, body] = (0,front_matter/* splitFrontMatter */.v)((0,markup/* notesForFile */.V)(publication, (0,markup/* markupOf */.C)(path)));
    return { frontMatter, next: (0,publish_publication/* blocksFor */.A8)(publication, body, (0,dialect/* dialectOf */.E)(path)) };
}
function updatePage(publication, path, existing = '') {
    const { frontMatter, next } = pageFor(publication, path);
    const [kept, rest] = existing.trim() ? (0,front_matter/* splitFrontMatter */.v)(existing) : [frontMatter, ''];
    const update = (0,merge_region/* updateBody */.Et)(rest, next, (0,publish_publication/* mergeOptionsOf */.e1)(publication, (0,marker/* syntaxFor */.vf)(path)));
    (0,publish_publication/* warnOfConflicts */.Fj)(publication, update, path);
    return kept + update.text;
}
const onePage = (rewrite) => (0,files_layout/* oneFile */.V)(async (publication, path, existing) => isWorthWriting(publication, existing) ? rewrite(publication, path, existing) : undefined);
const pageLayout = onePage(async (publication, path, existing) => updatePage(publication, path, existing));
const currentLayout = onePage(async (publication, path, existing = '') => {
    if (!(await isLastReleasesFile(publication, path, existing)))
        return updatePage(publication, path, existing);
    return (0,splice/* lineEndsLike */._T)(existing)(updatePage(publication, path));
});
const additiveLayout = onePage(async (publication, path, existing = '') => {
    const isKeptByHand = existing.trim() && (0,marker/* findRegions */.zo)(existing).length === 0;
    if (!isKeptByHand)
        return updatePage(publication, path, existing);
    return addWhatLandedSince(publication, path, existing, pageFor(publication, path).next);
});

// EXTERNAL MODULE: ./src/documents/changelog/parse.ts
var parse = __webpack_require__(8736);
// EXTERNAL MODULE: ./src/evidence/fragments/section-words.ts
var section_words = __webpack_require__(3172);
// EXTERNAL MODULE: ./src/evidence/read-files.ts
var read_files = __webpack_require__(4463);
// EXTERNAL MODULE: ./src/shared/paths.ts
var shared_paths = __webpack_require__(405);
;// CONCATENATED MODULE: ./src/publish/files/used-fragments.ts
// Removes the fragments that a release used, so that their tool does not announce them again.








/** Why a fragment stays, with the fix. */
const STAYING = {
    untold: 'Not all of the words are in the release. Add them, or delete what is not to be announced',
    edited: 'The text is no longer the one that was read. Bring the release up to date, and delete it',
    outOfReach: 'It is not where the changelog is written. Add a checkout step, or update the branch of the notes pull request, and run again',
};
/** Whether the tool would write to this changelog, and not to another of the repository. */
const writesTo = (path, { changelog }, home) => changelog && !changelog.includes('{') ? (0,shared_text/* sameText */.QV)((0,shared_paths/* joinPath */.uJ)(home, changelog), path) : (0,shared_paths/* isWithin */.UO)(path, home);
/** A fragment's words may have given way to an edit, or to the change's title where it has none. */
function toldTest({ listed }, told) {
    const byFile = (0,lists/* indexBy */.wQ)(listed, ({ ownEntries = [] }) => ownEntries.map(({ file }) => file));
    return ({ path, entries }) => entries.every((entry) => told.hasAllOf(entry) ||
        // Only the number of an internal one would have been shown.
        (!entry.words && entry.kinds[0] === 'internal') ||
        byFile.get(path)?.some(({ rule, title }) => (rule === 'edits' || !entry.words) && told.has(title)));
}
async function planUsedFragments({ access, release }, plan) {
    const { found = [], setups = [] } = release.fragments ?? {};
    const version = (0,history_version/* parseVersion */.ot)(release.range.version);
    if (!version || release.config.keepFragments || (found.length === 0 && !setups.some(({ leftToDo }) => leftToDo)))
        return;
    const path = await (0,files_layout/* notesFile */.Y)(release, plan);
    const changelog = (await plan.read(path)) ?? '';
    const { sections, lines } = (0,parse/* changelogIn */.Sl)(path, changelog);
    const own = sections.filter((section) => (0,history_version/* isSameVersion */.p)(section.version, version));
    if (own.length === 0)
        return;
    const isTold = toldTest(release, new section_words/* SectionWords */.n(own, lines));
    const settle = async (fragment) => {
        const bytes = await plan.readBytes(fragment.path);
        if (!isTold(fragment))
            return bytes && !fragment.isShared ? 'untold' : undefined;
        if (await plan.isOutOfReach(fragment.path))
            return 'outOfReach';
        const text = (0,read_files/* asEvidence */.QF)(bytes, fragment.path);
        if (!bytes || text === fragment.rest)
            return undefined;
        if (text === undefined || !fragment.texts.includes(text))
            return 'edited';
        if (fragment.rest)
            await plan.rewrite(fragment.path, async () => fragment.rest);
        else
            plan.remove(fragment.path, text);
        return 'used';
    };
    const waiting = found.filter(({ isThere, setup, home, packages, entries, isShared }) => isThere &&
        !setup.keepsFragments &&
        packages?.hasOurs !== false &&
        (entries.length > 0 || !isShared) &&
        writesTo(path, setup, home));
    const outcomes = await Promise.all(waiting.map(settle));
    for (const [reason, why] of Object.entries(STAYING)) {
        const paths = waiting.filter((_, index) => outcomes[index] === reason).map((each) => each.path);
        if (paths.length > 0)
            access.log.warn(`Left ${(0,shared_paths/* listPaths */.Pe)(paths)} in place, to be announced again. ${why}.`);
    }
    for (const setup of setups) {
        const removedAny = waiting.some((each, index) => each.setup === setup && outcomes[index] === 'used');
        const bare = release.range.version?.slice(version.prefix.length) ?? version.core;
        const isItsFile = writesTo(path, setup, (0,shared_paths/* splitPath */.Uf)(setup.configFile ?? '')[0]);
        const message = isItsFile && (await setup.leftToDo?.({ version: bare, changelog: path, removedAny, files: plan }));
        if (message)
            access.log.warn(message);
    }
}

;// CONCATENATED MODULE: ./src/publish/files/layouts.ts
// The layouts that the config can name. To add one, write its `Layout` and list it here.









const LAYOUTS = {
    changelog: changelog/* changelogLayout */.j,
    page: pageLayout,
    current: currentLayout,
    additive: additiveLayout,
    site: siteLayout,
};
/** For a config that has its profile's defaults. */
const layoutOf = ({ layout = 'page' }) => LAYOUTS[layout];
/** The user's config with the layout that a backfill writes. One file for many releases is a changelog. */
function withBackfillLayout(config) {
    const { layout, file = '' } = (0,profiles/* withProfile */.oO)(config);
    const { refusesBackfill } = layoutOf({ layout });
    if (refusesBackfill)
        throw new shared_errors/* InputError */.dz(refusesBackfill);
    return /\{(?:tag|version)\}/.test(file) ? config : { ...config, layout: 'changelog' };
}
async function planBackfill(layout, all, plan) {
    const paths = await Promise.all(all.map(({ release }) => (0,files_layout/* notesFile */.Y)(release, plan)));
    for (const [path, own] of (0,lists/* groupBy */.$z)(all, (each) => paths[all.indexOf(each)] ?? '')) {
        if (layout.backfill)
            await layout.backfill(own, path, plan);
        else if (!(await plan.read(path))?.trim())
            await layout.plan(own[0], plan);
    }
}
async function planFiles(publication, plan) {
    const { access, release, notesBranch } = publication;
    const layout = layoutOf(release.config);
    const past = publication.backfill?.map((each) => ({ ...each, access, notesBranch }));
    if (past)
        await planBackfill(layout, past, plan);
    else
        await layout.plan(publication, plan);
    if (!past && layout.isChangelog)
        await planUsedFragments(publication, plan);
    return plan.changes;
}
async function regionsInFiles(release, plan) {
    const { from, family } = release.range;
    const text = await plan.read(await layoutOf(release.config).markedFile(release, plan));
    return (0,marker/* findRegions */.zo)(text ?? '').filter(({ meta }) => meta.from === from?.name && (0,marker/* isOfFamily */.E$)(meta, family));
}


/***/ }),

/***/ 3715:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ markupOf),
/* harmony export */   V: () => (/* binding */ notesForFile)
/* harmony export */ });
/* harmony import */ var _documents_changelog_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8736);
/* harmony import */ var _documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3579);
/* harmony import */ var _render_render_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1740);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(192);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6590);
/* harmony import */ var _text_pieces_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6884);
/* harmony import */ var _text_rst_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5070);
/* harmony import */ var _text_scan_rst_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9402);
/* harmony import */ var _text_to_rst_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(990);
// Notes in the markup, and at the level of heading, that their file has.









/** Shifts the headings, so that the new release is neither inside its neighbours nor around them. */
function atLevel(notes, level) {
    if (!level || level > 6 || !notes.startsWith('## '))
        return notes;
    const lines = [];
    (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .eachLine */ .IM)(notes, (line, isFenced) => lines.push(isFenced ? line : line.replace(/^#+(?= )/, (marks) => '#'.repeat(Math.min(6, marks.length + level - 2)))));
    return lines.join('\n');
}
function wideGapsOf(sections) {
    const recent = sections.filter(({ isPending }) => !isPending).slice(0, 5);
    const gaps = recent.map(({ heading, body }) => body.flatMap(({ type, start }, index) => (type === 'heading' ? start - (body[index - 1] ?? heading).end : [])));
    const isUsual = (some) => (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_8__/* .shareOf */ .tC)(some, (gap) => gap === 2) > 0.7;
    const first = gaps.flatMap((each) => each.slice(0, 1));
    const later = gaps.flatMap((each) => each.slice(1));
    return { first: isUsual(first), later: isUsual(later.length > 0 ? later : first) };
}
/** A template cannot leave two blank lines, since the renderer makes them one. */
function withWideGaps(notes, { dialect, isWide }) {
    if (!isWide.first && !isWide.later)
        return notes;
    const blocks = (0,_documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .toBlocks */ .ij)(notes, dialect);
    const [first, ...later] = blocks.slice(1).filter(({ type }) => type === 'heading');
    const wide = new Set([...(isWide.first ? [first] : []), ...(isWide.later ? later : [])]);
    return `${(0,_documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .toText */ .fE)(blocks.map((block) => (wide.has(block) ? { ...block, gap: 2 } : block)))}\n`;
}
/** `existing` is given for a changelog, whose other sections the notes should fit in with. */
function markupOf(path, existing = '') {
    const changelog = (0,_documents_changelog_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .changelogIn */ .Sl)(path, existing);
    const level = changelog.sections.findLast(({ version }) => version)?.heading.level;
    const used = (0,_text_scan_rst_js__WEBPACK_IMPORTED_MODULE_6__/* .headingStyles */ .P)(changelog);
    // Without a release to go by, the first heading is the file's title.
    const rank = level ?? changelog.sections[0]?.heading.level ?? 2;
    return {
        dialect: changelog.dialect,
        level,
        styles: (0,_text_rst_js__WEBPACK_IMPORTED_MODULE_5__/* .stylesBelow */ .g9)(used, rank < _text_pieces_js__WEBPACK_IMPORTED_MODULE_4__/* .LABEL */ .d_ ? rank - 1 : 1),
        isWide: wideGapsOf(changelog.sections),
    };
}
function notesForFile(publication, markup) {
    const { dialect, level, styles } = markup;
    const notes = (0,_render_render_js__WEBPACK_IMPORTED_MODULE_2__.render)(publication, 'file');
    const { house } = publication.release;
    if (house?.title && house.dialect === dialect && !publication.template)
        return withWideGaps(notes, markup);
    if (dialect === 'markdown')
        return atLevel(notes, level);
    // A user's template may be reStructuredText already.
    const isRst = publication.template && !/^#+ /m.test(notes) && /^([-=~^*])\1{2,}$/m.test(notes);
    return isRst ? notes : (0,_text_to_rst_js__WEBPACK_IMPORTED_MODULE_7__/* .markdownToRst */ .Q)(notes, styles);
}


/***/ }),

/***/ 8556:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CY: () => (/* binding */ landedByLastEdit),
/* harmony export */   HD: () => (/* binding */ hasReleaseAt),
/* harmony export */   Hx: () => (/* binding */ withoutLine),
/* harmony export */   OI: () => (/* binding */ landedBy),
/* harmony export */   lX: () => (/* binding */ landedBySection)
/* harmony export */ });
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1193);
/* harmony import */ var _documents_changelog_parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8736);
/* harmony import */ var _evidence_finished_coverage_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7515);
/* harmony import */ var _evidence_finished_section_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3583);
/* harmony import */ var _evidence_read_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4463);
/* harmony import */ var _evidence_touches_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2674);
/* harmony import */ var _history_graph_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7132);
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5344);
// Whoever writes a file has seen what landed before, and has chosen what to leave out.








/** None, for a commit outside the range. */
function landedBy({ history, changes }, sha = '') {
    const seen = (0,_history_graph_js__WEBPACK_IMPORTED_MODULE_7__/* .ancestorsOf */ .Gw)(sha, (0,_history_graph_js__WEBPACK_IMPORTED_MODULE_7__/* .bySha */ .qP)(history.commits));
    return changes.filter(({ commits }) => commits.every((commit) => seen.has(commit.sha)));
}
async function landedByLastEdit({ access, release }, path) {
    return landedBy(release, await access.source.lastCommitTo(release.range.to.sha, path));
}
const hasReleaseAt = async (source, ref, path, version) => (0,_documents_changelog_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .hasRelease */ .aW)((0,_documents_changelog_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .changelogIn */ .Sl)(path, (await (0,_evidence_read_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readEvidence */ .At)(source, ref, path)) ?? ''), version);
/** Each takes a reading of the file. */
const MOST_EDITS = 20;
/** For a release whose tag was never pushed: what had landed when the file first had its finished section. */
async function landedBySection({ access: { source }, release }, path, version) {
    const hasSection = (sha) => hasReleaseAt(source, sha, path, version);
    if (!release.range.from || (await hasSection(release.range.from.sha)))
        return [];
    const editors = await new _evidence_touches_js__WEBPACK_IMPORTED_MODULE_5__/* .Touches */ .C(source, release.changes).of(path);
    let writer;
    for (const sha of editors.map(_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .tipOf */ .nM).slice(-MOST_EDITS).reverse()) {
        if (await hasSection(sha))
            writer = sha;
        else if (writer)
            break;
    }
    return landedBy(release, writer);
}
/** Of some changes, those for users that the version's section does not tell of. */
function withoutLine(some, { changes, range, history }, path, file) {
    // A first release's section tells what the project is, and lacks no line for the steps that led there.
    if (some.length === 0 || !range.from)
        return [];
    const changelog = (0,_documents_changelog_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .changelogIn */ .Sl)(path, file);
    const own = changelog.sections.filter(({ version }) => (0,_history_version_js__WEBPACK_IMPORTED_MODULE_6__/* .isSameVersion */ .p)(version, (0,_history_version_js__WEBPACK_IMPORTED_MODULE_6__/* .parseVersion */ .ot)(range.version)));
    const text = own.map((section) => (0,_evidence_finished_section_text_js__WEBPACK_IMPORTED_MODULE_3__/* .sectionText */ .r)(section, changelog, undefined) ?? '').join('\n');
    const covered = (0,_evidence_finished_coverage_js__WEBPACK_IMPORTED_MODULE_2__/* .withCoverage */ .X)(changes, { path, text }, history.repository);
    const lacking = new Set(changes.filter((_, index) => (0,_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .isHeldBack */ .PT)(covered[index])));
    return some.filter((change) => lacking.has(change));
}


/***/ }),

/***/ 6764:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ knownChanges)
/* harmony export */ });
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1193);
/* harmony import */ var _changes_title_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9919);
/* harmony import */ var _notes_prose_casing_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5030);
/* harmony import */ var _notes_prose_entry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9013);
/* harmony import */ var _render_escape_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7789);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(192);
// The release's changes as the merge knows them: by their references, and by the words that stand for them.






/** The released versions named a feature by the start of its title's object: "Watch mode", "Watch mode in the CLI". */
function shortNamesOf({ title, kind }) {
    const object = kind === 'added' ? title.replace(/^\w+ (?:support )?(?:for )?(?:an? |the )?(?:new )?/, '') : '';
    const words = (0,_notes_prose_casing_js__WEBPACK_IMPORTED_MODULE_2__/* .withCodeTerms */ .Jb)((0,_changes_title_js__WEBPACK_IMPORTED_MODULE_1__/* .sentenceCase */ .o3)(object)).split(' ').slice(0, 9);
    const starts = object ? words.map((_, at) => words.slice(0, at + 1).join(' ')) : [];
    return starts.flatMap((start) => [start, start.replace(' to ', ' in ')]);
}
/** How the released versions wrote a change without citing it. Their markers hold only the hashes of these lines. */
function wordingsOf(change) {
    const { headline, topic, lead } = (0,_notes_prose_entry_js__WEBPACK_IMPORTED_MODULE_3__/* .proseOf */ .jv)(change);
    const wordings = ['markdown', 'mdx'].flatMap((flavor) => {
        const names = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([change.title, headline, topic, ...shortNamesOf(change)]).map((name) => (0,_render_escape_js__WEBPACK_IMPORTED_MODULE_4__/* .inlineText */ .ln)(name, flavor));
        return names.flatMap((name) => [
            `- ${name}`,
            `- **${name}**`,
            ...(change.scope ? [`- **${change.scope}:** ${name}`] : []),
            ...(lead ? [`- **${name}** — ${lead}`] : []),
            ...(change.breaking ? [`- **Breaking Change:** ${name}`, `# Breaking Change: ${name}`] : []),
            `# ${name}`,
            `## ${name}`,
            `### ${name}`,
        ]);
    });
    return (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(wordings);
}
function featuredNames(change) {
    const { headline, topic } = (0,_notes_prose_entry_js__WEBPACK_IMPORTED_MODULE_3__/* .proseOf */ .jv)(change);
    return [change.title, headline, topic];
}
const knownChanges = ({ listed, highlights }) => listed.map((change) => ({
    refs: (0,_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .refsOf */ .gA)(change),
    title: change.title,
    names: () => (change.breaking || highlights.includes(change) ? featuredNames(change) : []),
    wordings: (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_5__/* .once */ .Oo)(() => wordingsOf(change)),
}));


/***/ }),

/***/ 865:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A8: () => (/* binding */ blocksFor),
/* harmony export */   Fj: () => (/* binding */ warnOfConflicts),
/* harmony export */   KM: () => (/* binding */ fitBody),
/* harmony export */   M9: () => (/* binding */ write),
/* harmony export */   OC: () => (/* binding */ isWorthCreating),
/* harmony export */   e1: () => (/* binding */ mergeOptionsOf),
/* harmony export */   fX: () => (/* binding */ metaOf),
/* harmony export */   wJ: () => (/* binding */ remedyFor)
/* harmony export */ });
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1193);
/* harmony import */ var _documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3579);
/* harmony import */ var _documents_merge_uncited_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3665);
/* harmony import */ var _history_github_failures_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9355);
/* harmony import */ var _render_fit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1363);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8382);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(192);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4646);
/* harmony import */ var _known_changes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6764);









const metaOf = ({ release: { range, config }, memory }) => ({
    profile: config.profile,
    family: range.family,
    from: range.from?.name,
    version: range.version,
    edits: memory,
});
const mergeOptionsOf = (publication, syntax) => ({
    meta: metaOf(publication),
    syntax,
    changes: (0,_known_changes_js__WEBPACK_IMPORTED_MODULE_6__/* .knownChanges */ .$)(publication.release),
});
/** The notes as blocks that know which changes they stand for. */
function blocksFor({ release }, notes, dialect) {
    return (0,_documents_merge_uncited_js__WEBPACK_IMPORTED_MODULE_2__/* .withHiddenRefs */ .vY)((0,_documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .toBlocks */ .ij)(notes, dialect), (0,_known_changes_js__WEBPACK_IMPORTED_MODULE_6__/* .knownChanges */ .$)(release));
}
/** The person wins every conflict, but hears of those that may leave the notes wrong. */
function warnOfConflicts({ access: { log }, release }, { orphans = [], overruled = [], theirs = [], wasAdopted }, place) {
    const listed = new Set(release.listed.flatMap(_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .refsOf */ .gA));
    const grave = new Set(release.listed.filter(_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .isGrave */ .IE).flatMap(_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .refsOf */ .gA));
    const undone = new Set(release.changes
        .filter((change) => !(0,_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .countsForRelease */ .JM)(change))
        .flatMap(_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .refsOf */ .gA)
        .filter((ref) => !listed.has(ref)));
    const gone = [
        ...orphans.filter(({ refs }) => !refs.some((ref) => listed.has(ref))),
        ...theirs.filter(({ type, refs }) => type === 'item' && refs.some((ref) => undone.has(ref))),
    ];
    for (const { text } of (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(gone)) {
        log.warn(`An edited entry in ${place} tells of a change that is no longer part of this release. It was kept; correct or delete it: ${(0,_shared_text_js__WEBPACK_IMPORTED_MODULE_8__/* .clip */ .$Q)(text, 200)}`);
    }
    for (const { text } of overruled.filter(({ refs, about = '' }) => [...refs, about].some((ref) => grave.has(ref)))) {
        log.warn(`A breaking or security change has new text, but its entry in ${place} was edited and stays. Bring it up to date: ${(0,_shared_text_js__WEBPACK_IMPORTED_MODULE_8__/* .clip */ .$Q)(text, 300)}`);
    }
    if (wasAdopted)
        log.warn(`The notes in ${place} had no usable markers. All text was kept, and only uncited changes were added; check versions and counts.`);
}
/** Merges the notes into a body that GitHub limits. Only generated text is ever cut. */
function fitBody(publication, whole, place, limit, update) {
    const blocks = (0,_render_fit_js__WEBPACK_IMPORTED_MODULE_4__/* .fit */ .Uj)(whole, publication.release, (next) => update(next).text.length <= limit);
    const result = update(blocks);
    if (result.text.length > limit) {
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`The text that people wrote in ${place} leaves no room for the notes within GitHub's ${limit} characters. Shorten it.`);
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
    if (/was used by an immutable release/i.test(detail))
        return 'The tag of an immutable release cannot be used again, even once that is deleted. Set "version" to another.';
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
        if (!(error instanceof _history_github_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P_))
            throw error;
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UserError */ .yo(`GitHub refused to ${action} (${error.status}: ${error.detail}). ${remedyFor(error, permission, access.settings.readOnlyToken)}`);
    }
}
/** A tag that was pushed deserves its release even when nothing in it is for users. */
function isWorthCreating({ listed, range, changes }) {
    return listed.length > 0 || (range.version !== undefined && changes.length > 0);
}


/***/ }),

/***/ 30:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  mk: () => (/* binding */ publish),
  SH: () => (/* binding */ publishedRegions),
  Nx: () => (/* binding */ publishesFiles),
  Pi: () => (/* binding */ unwrittenReleases)
});

// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
// EXTERNAL MODULE: ./src/publish/files/layouts.ts + 6 modules
var layouts = __webpack_require__(6452);
// EXTERNAL MODULE: ./node_modules/diff/libesm/patch/create.js + 2 modules
var create = __webpack_require__(7291);
// EXTERNAL MODULE: ./src/documents/merge/marker.ts
var marker = __webpack_require__(5311);
;// CONCATENATED MODULE: ./src/publish/dry-run.ts



/** Past this many differing lines the search for a short diff gets slow, and nobody reads it line by line. */
const MOST_EDITS = 3000;
/** In a dry run, shows what a reader of the place would see change. */
function showDryRun({ access }, place, before, after) {
    if (!access.settings.dryRun)
        return;
    const [old, now] = [before, after].map((text) => (0,shared_text/* toLineFeeds */.Zt)((0,marker/* withoutMarkers */.Y)(text)).replace(/(?<=[^\n])\n*$/, '\n'));
    if (old === now)
        return;
    const patch = (0,create/* createTwoFilesPatch */.ss)(place, place, old, now, undefined, undefined, {
        context: 2,
        maxEditLength: MOST_EDITS,
    });
    const whole = () => [`--- ${place}`, `+++ ${place}`, old.replace(/^(?=.)/gm, '-') + now.replace(/^(?=.)/gm, '+')].join('\n');
    access.log.wouldChange(place, (patch?.replace(/^(?:Index: .*\n)?=+\n/, '') ?? whole()).trimEnd());
}

// EXTERNAL MODULE: ./src/publish/publication.ts
var publish_publication = __webpack_require__(865);
// EXTERNAL MODULE: ./src/publish/files/file-plan.ts
var file_plan = __webpack_require__(6809);
;// CONCATENATED MODULE: ./src/publish/files/publish-files.ts
// The destination `file`: files in the workspace.




const workspaceFiles = {
    async publish(publication) {
        const { access, release } = publication;
        const files = await (0,layouts/* planFiles */.jP)(publication, (0,file_plan/* workspacePlan */.rz)(access, release.range.to.sha));
        for (const { path, before, after } of files)
            showDryRun(publication, path, before, after);
        if (files.length > 0)
            await (0,publish_publication/* write */.M9)(publication, `write ${(0,file_plan/* namesOf */.eZ)(files)}`, '', async () => access.workspace.writeAll(files));
        return {};
    },
    readRegions: (access, release) => (0,layouts/* regionsInFiles */.s9)(release, (0,file_plan/* workspacePlan */.rz)(access, release.range.to.sha)),
    openFiles: async (access, release) => (0,file_plan/* workspacePlan */.rz)(access, release.range.to.sha),
};

// EXTERNAL MODULE: ./src/history/github/failures.ts
var failures = __webpack_require__(9355);
// EXTERNAL MODULE: ./src/history/github/github-source.ts + 2 modules
var github_source = __webpack_require__(1972);
// EXTERNAL MODULE: ./src/history/github/repository.ts + 1 modules
var repository = __webpack_require__(4260);
// EXTERNAL MODULE: ./src/history/range.ts
var history_range = __webpack_require__(3501);
// EXTERNAL MODULE: ./src/notes/notes-path.ts
var notes_path = __webpack_require__(2454);
// EXTERNAL MODULE: ./src/render/held-back.ts
var held_back = __webpack_require__(5429);
// EXTERNAL MODULE: ./src/report/summary.ts
var summary = __webpack_require__(7994);
// EXTERNAL MODULE: ./src/shared/errors.ts
var errors = __webpack_require__(8382);
// EXTERNAL MODULE: ./src/documents/merge/region.ts + 1 modules
var merge_region = __webpack_require__(318);
// EXTERNAL MODULE: ./src/render/render.ts + 12 modules
var render = __webpack_require__(1740);
// EXTERNAL MODULE: ./src/text/citations.ts
var citations = __webpack_require__(3685);
// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/changes/change.ts
var changes_change = __webpack_require__(1193);
// EXTERNAL MODULE: ./src/changes/kinds/bumps.ts
var bumps = __webpack_require__(5576);
// EXTERNAL MODULE: ./src/documents/merge/blocks.ts
var blocks = __webpack_require__(3579);
// EXTERNAL MODULE: ./src/documents/merge/carry.ts
var carry = __webpack_require__(8962);
// EXTERNAL MODULE: ./src/history/version.ts
var history_version = __webpack_require__(5344);
// EXTERNAL MODULE: ./src/publish/known-changes.ts
var known_changes = __webpack_require__(6764);
;// CONCATENATED MODULE: ./src/publish/earlier-notes.ts
// Where people may already have edited this release's notes: a merged release pull request, a candidate, a draft.









/** The notes in the bodies of the range's release pull requests, oldest first. */
function releasePullNotes({ changes, history, range }) {
    const isReleasePull = (change) => !(0,bumps/* isDependencyBot */.zt)(change) &&
        (change.housekeeping ||
            change.leftOut?.reason === 'promotion' ||
            (0,changes_change/* tipOf */.nM)(change) === range.to.sha ||
            /^(?:release|hotfix)\b/i.test(change.branch ?? ''));
    const bodies = (0,lists/* unique */.Am)(changes.filter(isReleasePull).flatMap((change) => history.pulls.get(change.pulls.at(-1) ?? 0)?.body ?? []));
    const known = (0,lists/* once */.Oo)(() => new Set(changes.flatMap(changes_change/* refsOf */.gA)));
    // Anyone can quote another project's notes, markers and all.
    const isOurs = ({ meta, base }) => {
        const entries = base.filter(blocks/* citesChange */.VV);
        const isFromOurTag = !(0,history_version/* parseVersion */.ot)(meta.from) || meta.from === range.from?.name || range.releases.some(({ tag }) => tag === meta.from);
        return ((0,marker/* isOfFamily */.E$)(meta, range.family) &&
            isFromOurTag &&
            (entries.length === 0 || entries.some(({ refs }) => refs.some((ref) => known().has(ref)))));
    };
    return bodies.flatMap(marker/* findRegions */.zo).filter(isOurs);
}
function withEditsFrom(release, regions, generated) {
    return (0,carry/* carry */.U)(regions.map((region) => (0,carry/* withOwnEditsOnly */.y)((0,merge_region/* readRegion */.XP)(region, generated, 'markdown', (0,known_changes/* knownChanges */.$)(release)))), generated);
}

;// CONCATENATED MODULE: ./src/publish/pull-request.ts
// The destination `pull-request`: the body of a pull request.









const BODY_LIMIT = 65_536;
/** `Fixes #1`, `**Closes:** <https://…/issues/1>`, `fixed [the crash](https://…/issues/1)` */
const CLOSING = new RegExp(String.raw `\b(${citations/* CLOSING_WORD */.bZ})([*_:]{0,4}\s{0,4})(\[[^\]\n]{1,100}\]\(<?${citations/* CITATION */.gj}>?\)|<${citations/* CITATION */.gj}>|${citations/* CITATION */.gj})`, 'gi');
/** "Fixes #1" in a body closes the issue when the pull request merges. "Fixes (#1)" only links to it. */
const disarm = (text) => text.replace(CLOSING, '$1$2($3)');
const linkMentions = (text, serverUrl) => (0,markdown/* mapProse */.kP)(text, (prose) => prose.replace(/(?<![\w/[])@([A-Za-z\d][\w-]{0,38})/g, `[@$1](${serverUrl}/$1)`));
/** The body with the notes merged in. */
function pullBody(publication, existing, notes, place, earlier = []) {
    const { config, serverUrl } = publication.release;
    const text = disarm(config.linkMentions ? linkMentions(notes, serverUrl) : notes);
    const { next, declined } = withEditsFrom(publication.release, earlier, (0,publish_publication/* blocksFor */.A8)(publication, text));
    const merging = (0,publish_publication/* mergeOptionsOf */.e1)(publication, marker/* HTML_COMMENT */.Ox);
    const options = { ...merging, meta: { ...merging.meta, seen: publication.notesBranch?.seen }, declined };
    const body = (0,publish_publication/* fitBody */.KM)(publication, next, place, BODY_LIMIT, (blocks) => (0,merge_region/* updateBody */.Et)(existing, blocks, options));
    showDryRun(publication, place, existing, body);
    return body;
}
async function updatePull(publication, github, number, notes, earlier) {
    const pull = await github.get(`/pulls/${number}`);
    if (!pull)
        throw new errors/* InputError */.dz(`Pull request #${number} was not found in ${github.name}. Check "pull-request".`);
    const body = pullBody(publication, pull.body ?? '', notes, `pull request #${number}`, earlier);
    if (body !== pull.body)
        await (0,publish_publication/* write */.M9)(publication, `update pull request #${number}`, 'pull-requests: write', () => github.write('PATCH', `/pulls/${number}`, { body }));
    return pull;
}
async function publishPullRequest(publication) {
    const { access } = publication;
    const github = await access.github();
    const notes = (0,render.render)(publication, 'pull-request');
    if (!notes.trim())
        return {};
    const pull = await github.client.converge(() => updatePull(publication, github, access.settings.pullRequest ?? 0, notes, releasePullNotes(publication.release)));
    return { 'pull-request-url': pull.html_url };
}
const pullRequest = {
    publish: publishPullRequest,
    async readRegions(access) {
        const github = await access.github();
        const pull = await github.get(`/pulls/${access.settings.pullRequest}`);
        return (0,marker/* findRegions */.zo)(pull?.body ?? '');
    },
};

;// CONCATENATED MODULE: ./src/publish/notes-pr.ts
// The destination `notes-pr`: commits the files to a branch through the API, and keeps one pull request open for it.














async function notesBranch(access, release) {
    const { fork, branch = 'release-notes-{version}' } = release.config.notesPr ?? {};
    const github = await access.github();
    const home = fork ? github.sibling(fork) : github;
    return { home, source: (0,github_source/* openGitHubSource */.h)(home), name: (0,notes_path/* fillNames */._)(branch, release) };
}
const titleOf = ({ release, backfill }) => `Add release notes for ${backfill ? 'past releases' : (release.range.version ?? 'the next release')}`;
function describe(publication) {
    const { release, backfill, skipped = [] } = publication;
    const { base, head } = (0,history_range/* rangeEnds */.Cq)(release.range);
    const range = base && !backfill ? `\`${base}..${head}\`` : `everything up to \`${head}\``;
    const calls = !backfill && (0,summary/* borderlineCalls */.uz)(release);
    return [
        `Release notes for ${range}.`,
        (0,summary/* heldBackOffer */.xC)(publication, [...(0,held_back/* offered */.Ix)(release), ...skipped]).trimEnd(),
        calls && `## Borderline calls\n\n${calls}`,
        release.config.notesPr?.footer,
    ]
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
        fileChanges: {
            additions: files.flatMap(({ path, bytes }) => (bytes ? { path, contents: bytes.toString('base64') } : [])),
            deletions: files.flatMap(({ path, bytes }) => (bytes ? [] : { path })),
        },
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
async function openOrUpdate(given) {
    const { access, release } = given;
    const { github, branch, head, base, tip, open, isSpent, start } = await readBranchState(access, release);
    // The branch does not have what has landed since it began, so the body records how far its notes go.
    const seen = (0,marker/* findRegions */.zo)(open?.body ?? '')[0]?.meta.seen;
    const publication = { ...given, notesBranch: { seen: release.range.to.sha } };
    const files = await (0,layouts/* planFiles */.jP)({ ...given, notesBranch: { seen } }, (0,file_plan/* revisionPlan */.vY)({ ...access, source: start.source }, start.sha));
    if (files.length === 0 && (start === base || start.sha === base.sha))
        return open;
    for (const { path, before, after } of files)
        showDryRun(publication, `${path} on ${branch.name}`, before, after);
    const inContents = (action, send) => (0,publish_publication/* write */.M9)(publication, `${action} in ${branch.home.name}`, 'contents: write', send);
    if (!tip)
        await inContents(`create the branch ${branch.name}`, () => branch.home.write('POST', '/git/refs', { ref: `refs/heads/${branch.name}`, sha: base.sha }));
    if (isSpent)
        await inContents(`restart the branch ${branch.name}`, () => branch.home.write('PATCH', `/git/refs/heads/${(0,repository/* encodePath */.O0)(branch.name)}`, { sha: base.sha, force: true }));
    if (files.length > 0)
        await inContents(`commit ${(0,file_plan/* namesOf */.eZ)(files)} to ${branch.name}`, () => commit(publication, branch, start.sha, files));
    if (open)
        return updatePull(publication, github, open.number, describe(publication));
    const fields = {
        title: titleOf(publication),
        head,
        // A fork in the same organization must be named. Only a fork's owner may let maintainers push, which is the default.
        ...(branch.home !== github && { head_repo: branch.home.name, maintainer_can_modify: false }),
        base: base.name,
        body: pullBody(publication, '', describe(publication), 'the pull request'),
    };
    return (0,publish_publication/* write */.M9)(publication, `open a pull request from ${branch.name}`, 'pull-requests: write', () => github.write('POST', '/pulls', fields));
}
const notesPr = {
    async publish(publication) {
        const { client } = await publication.access.github();
        const pull = await client.converge(() => openOrUpdate(publication));
        return pull ? { 'pull-request-url': pull.html_url } : {};
    },
    async readRegions(access, release) {
        const { branch, open } = await readBranchState(access, release);
        const files = (0,file_plan/* revisionPlan */.vY)({ ...access, source: branch.source }, `refs/heads/${branch.name}`);
        return [...(await (0,layouts/* regionsInFiles */.s9)(release, files)), ...(0,marker/* findRegions */.zo)(open?.body ?? '')];
    },
    async openFiles(access, release) {
        const { start } = await readBranchState(access, release);
        return (0,file_plan/* revisionPlan */.vY)({ ...access, source: start.source }, start.sha);
    },
};

// EXTERNAL MODULE: ./src/notes/release.ts
var notes_release = __webpack_require__(5740);
// EXTERNAL MODULE: ./src/settings/naming.ts
var settings_naming = __webpack_require__(9037);
// EXTERNAL MODULE: ./src/documents/merge/reading.ts
var reading = __webpack_require__(6457);
// EXTERNAL MODULE: ./src/documents/merge/refs.ts
var refs = __webpack_require__(7391);
// EXTERNAL MODULE: ./src/history/github/tags.ts
var tags = __webpack_require__(4877);
// EXTERNAL MODULE: ./src/notes/next-version.ts + 1 modules
var next_version = __webpack_require__(8538);
;// CONCATENATED MODULE: ./src/publish/release/find-release.ts
// Which existing release, if any, these notes belong in.












/** GitHub lists no more than 1,000 releases. */
const MOST_PAGES = 10;
const metaIn = (release) => (0,marker/* findRegions */.zo)(release.body ?? '')[0]?.meta;
/** The branch whose rolling draft this run keeps. `main~1` is still main's. */
const branchOf = ({ range }) => range.branch ?? /^(.+?)[~^]/.exec(range.to.name)?.[1] ?? 'HEAD';
/** A draft that lost its markers is still ours if it has a tag that we could have suggested, and cites this range. */
function looksRolling(draft, { range, changes, date, next }) {
    const previous = (0,history_version/* parseVersion */.ot)((0,history_range/* previousTagOf */.Tf)(range));
    const suggestions = previous ? [next.version, ...history_version/* STEPS */.UT.map((step) => (0,next_version/* bumped */.E5)(previous, step, date, range))] : [];
    if (!suggestions.includes(draft.tag_name))
        return false;
    const cited = (0,refs/* citedIn */.nz)(draft.body ?? '');
    return changes.some((change) => !change.isBackport && change.pulls.some((number) => cited.has(String(number))));
}
async function isRolling(github, draft, release) {
    const { range } = release;
    const [meta, version] = [metaIn(draft), (0,history_version/* parseVersion */.ot)(range.version)];
    // A draft for a tag that exists is that release's. A candidate leaves the draft to the release it leads to.
    if (range.releases.some(({ tag }) => tag === draft.tag_name) || version?.prerelease)
        return false;
    if (!meta)
        return looksRolling(draft, release);
    if (!meta.branch || !(0,marker/* isOfFamily */.E$)(meta, range.family))
        return false;
    if (range.to.kind !== 'tag')
        return meta.branch === branchOf(release) && (!range.version || !meta.version || meta.version === range.version);
    const since = (0,history_version/* parseVersion */.ot)(meta.from);
    if (!version || (since && (0,history_version/* compareVersions */.Zy)(since, version) >= 0))
        return false;
    // A fix tagged on an earlier commit of the branch is not the release that the draft describes.
    const contents = new Set(release.changes.flatMap(changes_change/* refsOf */.gA));
    const entries = (0,marker/* findRegions */.zo)(draft.body ?? '')[0]?.base.filter((block) => block.type === 'item' && (0,blocks/* citesChange */.VV)(block));
    if (entries?.some(({ refs }) => !refs.some((ref) => contents.has(ref))))
        return false;
    return (await (0,tags/* distanceFrom */.CP)(github, `refs/heads/${meta.branch}`, range.to.sha)).ahead === 0;
}
/** A release's candidates lead to it, and a candidate starts from the draft of the release that it leads to. */
function notesLeadingTo({ range, changes }, tag, others) {
    const [version, from] = [(0,history_version/* parseVersion */.ot)(tag), (0,history_version/* parseVersion */.ot)((0,history_range/* previousTagOf */.Tf)(range))];
    const isCandidate = (other) => Boolean(version &&
        other?.prerelease &&
        (0,history_version/* familyOf */.Ap)(other) === range.family &&
        (0,history_version/* compareVersions */.Zy)(other, version) < 0 &&
        (!from || (0,history_version/* compareVersions */.Zy)(from, other) < 0));
    const candidates = others
        .flatMap((other) => {
        const named = (0,history_version/* parseVersion */.ot)(other.tag_name);
        return isCandidate(named) ? { ...other, named } : [];
    })
        .sort((a, b) => (0,history_version/* compareVersions */.Zy)(a.named, b.named));
    const contents = (0,lists/* once */.Oo)(() => new Set(changes.flatMap(changes_change/* refsOf */.gA)));
    // The draft may have suggested another version than the one that people chose.
    const leadsHere = ({ tag_name, body }) => (0,history_version/* parseVersion */.ot)(tag_name)?.core === version?.core ||
        (!range.releases.some((release) => release.tag === tag_name) &&
            (0,marker/* findRegions */.zo)(body ?? '').some(({ base }) => base.some(({ refs }) => refs.some((ref) => contents().has(ref)))));
    const drafts = version?.prerelease
        ? others.filter((other) => other.draft && metaIn(other)?.branch && leadsHere(other))
        : [];
    return (0,lists/* unique */.Am)([...drafts, ...candidates].map(({ body }) => body ?? ''))
        .flatMap(marker/* findRegions */.zo)
        .filter(({ meta }) => (0,marker/* isOfFamily */.E$)(meta, range.family));
}
/** Of twin drafts, the one that someone has edited, or else the oldest, so that every run picks the same. */
function preferred(drafts) {
    const isEdited = ({ body }) => (0,marker/* findRegions */.zo)(body ?? '').some((region) => {
        const blocks = (0,reading/* readPresent */.I)((0,merge_region/* readRegion */.XP)(region, []));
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
    const readPage = async (page) => (await github.get('/releases', { per_page: repository/* PAGE_SIZE */.md, page })) ?? [];
    const [published, first] = await Promise.all([
        tag ? github.get(`/releases/tags/${encodeURIComponent(tag)}`) : undefined,
        readPage(1),
    ]);
    const result = (found, ours = []) => ({
        found,
        recent: first,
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
        const ours = preferred((0,lists/* unique */.Am)([...named, ...rolling]).filter(metaIn));
        const found = ours[0] ?? rolling[0] ?? named[0];
        if (found || releases.length < repository/* PAGE_SIZE */.md || page === MOST_PAGES)
            return result(found, ours);
    }
}

;// CONCATENATED MODULE: ./src/publish/release/latest.ts
// Whether a release is marked as the repository's latest. GitHub keeps that only for a published, stable one.


const askedFor = ({ access, release }) => access.settings.makeLatest ?? release.config.makeLatest;
/** A higher tag does not count while its release is a draft or is flagged as a prerelease. */
function isOldLine({ range }, tag, listed) {
    const version = (0,history_version/* parseVersion */.ot)(tag);
    if (!version || version.prerelease)
        return false;
    const byTag = (0,lists/* groupBy */.$z)(listed, ({ tag_name }) => tag_name);
    const isOut = (name) => byTag.get(name)?.some(({ draft, prerelease }) => !draft && !prerelease) ?? !range.unpublished?.includes(name);
    return range.releases.some((other) => !other.prerelease && (0,history_version/* compareVersions */.Zy)(other, version) > 0 && isOut(other.tag));
}
function latestOnPublishing(publication, tag, { isPrerelease, isOld }) {
    const asked = askedFor(publication);
    if (isPrerelease && asked)
        publication.access.log.warn(`${tag} is a prerelease, which GitHub cannot make the latest.`);
    if (isPrerelease)
        return 'false';
    if (asked !== undefined)
        return `${asked}`;
    return isOld ? 'false' : undefined;
}
/** `auto` leaves a published release as people have set it. */
async function latestToCorrect(publication, existing) {
    const asked = askedFor(publication);
    if (asked === undefined || existing.draft || existing.prerelease)
        return undefined;
    const latest = await (await publication.access.github()).get('/releases/latest');
    return (latest?.id === existing.id) === asked ? undefined : `${asked}`;
}
function warnOfLatestDraft(publication, tag, isOld) {
    const asked = askedFor(publication);
    if ((0,history_version/* parseVersion */.ot)(tag)?.prerelease || (asked ?? !isOld))
        return;
    publication.access.log.warn(`${tag} is ${asked === false ? 'not to be the latest release' : 'on an older line'}, and a draft cannot record that. Untick "Set as the latest release" when you publish it, or publish it with "draft: false".`);
}

// EXTERNAL MODULE: ./src/history/github/files.ts
var files = __webpack_require__(2717);
;// CONCATENATED MODULE: ./src/publish/release/workflows-rule.ts
// GitHub refuses to write a release whose target has other workflow files than the default branch, unless the token may
// write workflows. An update is judged by the target that the release already has, even once that no longer matters.




const WORKFLOWS = '.github/workflows';
/** Costs nothing until a write is refused. Then it gets past the rule where that is harmless, and else names it. */
async function despiteWorkflowsRule(github, { tag, target, isImmutable, send }) {
    try {
        return await send({});
    }
    catch (error) {
        if (!target || !(error instanceof failures/* Refusal */.P_) || !error.isDenial)
            throw error;
        const source = (0,github_source/* openGitHubSource */.h)(github);
        const [branch, tagged, theirs, usual] = await Promise.all([
            source.defaultBranch(),
            source.commitAt(`refs/tags/${tag}`),
            (0,files/* objectId */.Tu)(github, target, WORKFLOWS),
            (0,files/* objectId */.Tu)(github, 'HEAD', WORKFLOWS),
        ]);
        if (theirs === usual)
            throw error;
        // Once the tag exists, the target decides nothing.
        if (tagged && !isImmutable)
            return send({ target_commitish: branch });
        const otherWay = isImmutable
            ? 'edit the release by hand: it is immutable, so its target cannot be moved'
            : `push the tag ${tag} first`;
        throw new errors/* UserError */.yo(`GitHub refused to write the release ${tag} (${error.status}: ${error.detail}). Its target, ${target}, has other files in ${WORKFLOWS} than ${branch}, so beside "contents: write" the token needs "workflows: write", which GITHUB_TOKEN cannot have. Pass an app's token as "token", or ${otherWay}.`);
    }
}

;// CONCATENATED MODULE: ./src/publish/release/publish-release.ts
// The destination `release`: a GitHub release or its draft.













const publish_release_BODY_LIMIT = 125_000;
/** A draft follows the suggested version until a person, or the `version` input, gives it another. */
function tagFor({ range, next }, existing) {
    const meta = existing && metaIn(existing);
    const isChosen = meta && existing.tag_name !== meta.suggested && !existing.tag_name.startsWith('untagged-');
    return range.version ?? (isChosen ? existing.tag_name : next.version);
}
function nameFor({ config, range }, tag) {
    const naming = (0,settings_naming/* namingIn */.YE)(range.family, config.naming);
    const version = (0,settings_naming/* versionInTag */.oT)(tag, naming);
    return naming.name && version ? (0,settings_naming/* fillVersion */.SG)(naming.name, version, naming) : tag;
}
/** What a release needs when it is created, renamed or published. */
function identityOf(publication, tag, existing, isOld) {
    const { release, access } = publication;
    const { range } = release;
    // A flag that came with the draft's former tag goes with it. One that a person set stays.
    const isFlagged = Boolean(existing?.prerelease) && !(0,history_version/* parseVersion */.ot)(existing?.tag_name)?.prerelease;
    const prerelease = Boolean((0,history_version/* parseVersion */.ot)(tag)?.prerelease || release.config.isPrerelease) || isFlagged;
    const isNamedByHand = existing?.name && ![existing.tag_name, nameFor(release, existing.tag_name)].includes(existing.name);
    const isTagged = range.to.kind === 'tag' && range.to.name === tag;
    return {
        name: isNamedByHand ? undefined : nameFor(release, tag),
        prerelease,
        // GitHub heeds this only in the request that publishes.
        make_latest: access.settings.draft
            ? undefined
            : latestOnPublishing(publication, tag, { isPrerelease: prerelease, isOld }),
        // A draft is tagged when it is published, and by then its branch and its notes have moved on together.
        target_commitish: isTagged
            ? undefined
            : (access.settings.draft && !access.settings.baseBranch && range.branch) || range.to.sha,
    };
}
async function writeRelease(publication) {
    const { release, access } = publication;
    const { range, config } = release;
    const github = await access.github();
    const { found: listed, twins, earlier, recent, } = await findRelease(github, release, range.version ?? release.next.version);
    // The listing may be stale, and a person may be typing.
    const existing = listed && (await github.get(`/releases/${listed.id}`));
    if (!existing && !(0,publish_publication/* isWorthCreating */.OC)(release))
        return undefined;
    if (existing && !existing.draft && (!range.version || existing.tag_name !== range.version))
        return existing;
    if ((0,layouts/* layoutOf */.aH)(config).skipsEmptyReleases && release.listed.length === 0)
        return existing;
    const tag = tagFor(release, existing);
    const isRolling = range.to.kind !== 'tag' && (existing?.draft ?? true) && access.settings.draft;
    const options = (0,publish_publication/* mergeOptionsOf */.e1)(publication, marker/* HTML_COMMENT */.Ox);
    const meta = {
        ...options.meta,
        ...(isRolling && { branch: branchOf(release), suggested: range.version ? undefined : release.next.version }),
    };
    const place = config.foldReleaseBody ? 'folding' : 'below';
    // People publish a draft with a button, so its text already names the version.
    const notes = (0,render.render)({ ...publication, release: (0,notes_release/* withVersion */.$2)(release, tag) }, 'release');
    const { next, declined } = withEditsFrom(release, [...releasePullNotes(release), ...earlier], (0,publish_publication/* blocksFor */.A8)(publication, notes));
    const body = (0,publish_publication/* fitBody */.KM)(publication, next, `the release ${tag}`, publish_release_BODY_LIMIT, (blocks) => (0,merge_region/* updateBody */.Et)(existing?.body ?? '', blocks, { ...options, meta, declined }, place));
    showDryRun(publication, `the release ${tag}`, existing?.body ?? '', body);
    if (existing && twins.length > 0) {
        const others = twins.map(({ html_url }) => html_url).join(', ');
        access.log.warn(`There is more than one draft for ${tag}, as happens when two runs race. This run keeps ${existing.html_url}. Move any edits there and delete ${others}; a "concurrency" group prevents it.`);
    }
    // Without tag_name, GitHub renames a draft to "untagged-…".
    const tag_name = existing?.immutable ? undefined : tag;
    const send = (action, method, path, fields) => (0,publish_publication/* write */.M9)(publication, action, 'contents: write', () => despiteWorkflowsRule(github, {
        tag,
        target: fields.target_commitish ?? existing?.target_commitish,
        isImmutable: existing?.immutable,
        send: (more) => github.write(method, path, { ...fields, ...more, tag_name, body }),
    }));
    const { draft } = access.settings;
    const isOld = isOldLine(release, tag, recent);
    if (draft && (existing?.draft ?? true) && tag !== existing?.tag_name)
        warnOfLatestDraft(publication, tag, isOld);
    if (!existing)
        return send(`create the ${draft ? 'draft ' : ''}release ${tag}`, 'POST', '/releases', {
            ...identityOf(publication, tag, undefined, isOld),
            draft,
        });
    const publishes = existing.draft && !draft;
    const make_latest = await latestToCorrect(publication, existing);
    if (body === existing.body && tag === existing.tag_name && !publishes && !make_latest)
        return existing;
    const isRetargeted = tag !== existing.tag_name || publishes || /^[\da-f]{40}$/.test(existing.target_commitish);
    const fields = existing.draft && isRetargeted
        ? { ...identityOf(publication, tag, existing, isOld), ...(publishes && { draft: false }) }
        : { make_latest };
    return (await send(`update the release ${tag}`, 'PATCH', `/releases/${existing.id}`, fields)) ?? existing;
}
async function publishRelease(publication) {
    const { client } = await publication.access.github();
    const written = await client.converge(() => writeRelease(publication));
    if (written?.immutable)
        publication.access.log.info(`The release ${written.tag_name} is immutable, so no file can be added to it. To attach files, upload them to a draft, and then run again with "draft: false".`);
    return written
        ? { 'release-id': String(written.id), 'release-url': written.html_url, 'upload-url': written.upload_url }
        : {};
}
const githubRelease = {
    publish: publishRelease,
    async readRegions(access, release) {
        const tag = release.range.version ?? release.next.version;
        const { found, earlier } = await findRelease(await access.github(), release, tag);
        return [...(0,marker/* findRegions */.zo)(found?.body ?? ''), ...[...releasePullNotes(release), ...earlier].reverse()];
    },
};

;// CONCATENATED MODULE: ./src/publish/publish.ts
// The places that notes are published to. To add one, write its `Destination` and list it here.







/** In the order of writing. Files come first: a bad path or a broken site then stops the run before anything is public. */
const DESTINATIONS = {
    file: workspaceFiles,
    'notes-pr': notesPr,
    'pull-request': pullRequest,
    release: githubRelease,
};
const destinationsOf = ({ publish }) => publish.map((name) => DESTINATIONS[name]);
async function publish(publication, report) {
    const chosen = destinationsOf(publication.access.settings);
    for (const destination of Object.values(DESTINATIONS)) {
        if (chosen.includes(destination))
            report(await destination.publish(publication));
    }
}
/** Whether the run writes files, in the workspace or on a branch. */
const publishesFiles = (settings) => destinationsOf(settings).some((destination) => destination.openFiles);
/** What earlier runs left of this release, in the places that this run publishes to. */
async function publishedRegions(access, release) {
    const found = destinationsOf(access.settings).map((destination) => destination.readRegions(access, release));
    return (await Promise.all(found)).flat();
}
/** Earlier releases that the files lack in any of those places, oldest first. */
async function unwrittenReleases(access, release) {
    const { findGaps } = (0,layouts/* layoutOf */.aH)(release.config);
    if (!findGaps)
        return [];
    const plans = await Promise.all(destinationsOf(access.settings).flatMap((each) => each.openFiles?.(access, release) ?? []));
    const gaps = await Promise.all(plans.map((plan) => findGaps(access, release, plan)));
    return (0,lists/* uniqueBy */.pD)(gaps.flat(), ({ to }) => to.name).sort((a, b) => (0,shared_text/* compareText */.n6)(a.to.date, b.to.date));
}


/***/ }),

/***/ 543:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ readContents)
});

// EXTERNAL MODULE: ./src/changes/find-changes.ts + 6 modules
var find_changes = __webpack_require__(624);
// EXTERNAL MODULE: ./src/changes/upgrade-risks.ts
var upgrade_risks = __webpack_require__(3004);
// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/documents/changelog/parse.ts
var parse = __webpack_require__(8736);
// EXTERNAL MODULE: ./src/documents/changelog/places.ts
var places = __webpack_require__(1927);
// EXTERNAL MODULE: ./src/documents/fragment-places.ts
var fragment_places = __webpack_require__(765);
// EXTERNAL MODULE: ./src/history/packages.ts
var history_packages = __webpack_require__(4163);
// EXTERNAL MODULE: ./src/history/version.ts
var history_version = __webpack_require__(5344);
// EXTERNAL MODULE: ./src/shared/globs.ts
var globs = __webpack_require__(6762);
// EXTERNAL MODULE: ./src/shared/paths.ts
var shared_paths = __webpack_require__(405);
// EXTERNAL MODULE: ./src/evidence/read-files.ts
var read_files = __webpack_require__(4463);
// EXTERNAL MODULE: ./src/changes/change.ts
var changes_change = __webpack_require__(1193);
// EXTERNAL MODULE: ./src/shared/encoding.ts
var encoding = __webpack_require__(4156);
// EXTERNAL MODULE: ./src/shared/errors.ts
var errors = __webpack_require__(8382);
// EXTERNAL MODULE: ./src/shared/limits.ts
var limits = __webpack_require__(7193);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
// EXTERNAL MODULE: ./src/evidence/find-changelog.ts
var find_changelog = __webpack_require__(225);
// EXTERNAL MODULE: ./src/evidence/fragments/project-files.ts
var project_files = __webpack_require__(4480);
// EXTERNAL MODULE: ./src/evidence/fragments/tools.ts + 10 modules
var tools = __webpack_require__(8288);
;// CONCATENATED MODULE: ./src/evidence/fragments/files.ts
// Which fragment files a range has, with their last text and the change that added each.












/** "Release 1.2", "Version Packages", but not "Remove a note that is not for this release" */
const RELEASE_TITLE = /^(?!.*\b(?:remov|delet|drop|revert|withdr)).*(?:\breleas|\bversion|\bprepar|\d\.\d)/i;
/** The files that each commit without a file list added to a folder of fragments, or took from it. */
async function blindTouches({ source, touches, project, setups }) {
    const inFolder = async (folder, change) => {
        const ends = [change.commits[0]?.parents[0], (0,changes_change/* tipOf */.nM)(change)];
        const [before = [], after = []] = await Promise.all(ends.map((at) => (at ? source.listFolder(at, folder) : [])));
        const [had, has] = [new Set(before), new Set(after)];
        const changed = [...after.filter((name) => !had.has(name)), ...before.filter((name) => !has.has(name))];
        return changed.map((name) => [(0,shared_paths/* joinPath */.uJ)(folder, name), change]);
    };
    const found = (await (0,project_files/* likelyFolders */.kE)(project, setups)).map(async (folder) => Promise.all((await touches.blindOf(folder)).map((change) => inFolder(folder, change))));
    return (await Promise.all(found)).flat(2);
}
/** Each path that may be a fragment, with the changes that touched it. */
async function candidatesOf(search) {
    const { touches, project, setups, takesOld } = search;
    const found = new Map(touches.paths.filter((path) => (0,tools/* setupFor */.D)(setups, path)).map((path) => [path, touches.known(path)]));
    for (const [path, change] of touches.blind.length > 0 ? await blindTouches(search) : [])
        found.set(path, touches.inOrder([change, ...(found.get(path) ?? [])]));
    const waiting = takesOld ? await (0,read_files/* pathsIn */.Mr)(project.list, await (0,project_files/* likelyFolders */.kE)(project, setups)) : [];
    for (const path of waiting)
        if (!found.has(path))
            found.set(path, []);
    return found;
}
/** A release deletes fragments as it writes them into the changelog. Any other change that does so takes them back. */
function releaseTest({ source, contents, project }) {
    const named = contents.config.file;
    return (0,lists/* memoize */.Bj)(async ({ files, commits, subject, housekeeping }) => {
        if (housekeeping && RELEASE_TITLE.test(subject))
            return true;
        if (files)
            return files.some((file) => file === named || (0,places/* isChangelogPath */.On)(file));
        const changelogs = [named ?? [], await (0,find_changelog/* listChangelogs */.C)(project.list, project.release)].flat();
        const changed = await Promise.all(commits.map((commit) => source.changedPaths(commit, changelogs)));
        return changed.flat().length > 0;
    });
}
const UNREADABLE = { text: undefined };
/** Undefined where the file is not there. */
async function stateAt(source, sha, path) {
    try {
        const bytes = sha ? await source.readFile(sha, path) : undefined;
        if (!bytes)
            return undefined;
        const text = (0,shared_text/* printable */.g$)((0,encoding/* decode */.D4)(bytes, path).text);
        return text.length > limits/* LIMITS */.b.bodyCharacters ? UNREADABLE : { text };
    }
    catch (error) {
        if (error instanceof errors/* InputError */.dz)
            return UNREADABLE;
        throw error;
    }
}
/** A fragment that was moved or renamed is told once, from its new place, and is still its first writer's. */
function withoutMoved(files, unreleased) {
    const present = files.filter(({ isThere }) => isThere);
    const byName = new Map(present.map((file) => [(0,shared_paths/* splitPath */.Uf)(file.path)[1], file]));
    const byText = new Map(present.map((file) => [file.text, file]));
    for (const gone of files.filter(({ isThere }) => !isThere)) {
        const moved = byName.get((0,shared_paths/* splitPath */.Uf)(gone.path)[1]) ?? (unreleased.has(gone) ? byText.get(gone.text) : undefined);
        if (!moved)
            continue;
        unreleased.add(gone);
        moved.isOld ||= gone.isOld;
        if (gone.changes.some((change) => moved.changes.includes(change)) || gone.changes.length === 1)
            moved.changes = (0,lists/* unique */.Am)([...gone.changes, ...moved.changes]);
    }
    return files.filter((file) => !unreleased.has(file));
}
async function findFragmentFiles(search) {
    const { source, contents, project, setups, takesOld } = search;
    const { from, to } = contents.range;
    const isRelease = releaseTest(search);
    const namesIn = (list) => (0,lists/* memoize */.Bj)(async (folder) => new Set(await list(folder)));
    const atStart = namesIn(async (folder) => (from ? source.listFolder(from.sha, folder) : []));
    const atEnd = namesIn(project.list);
    const locate = async ([path, changes]) => {
        const setup = (0,tools/* setupFor */.D)(setups, path);
        if (!setup || setup.recognize(path) === 'other')
            return [];
        const [folder, name] = (0,shared_paths/* splitPath */.Uf)(path);
        const [before, after] = await Promise.all([atStart(folder), atEnd(folder)]);
        const isOld = before.has(name);
        return isOld && (!takesOld || setup.keepsFragments)
            ? []
            : [{ path, setup, changes, isOld, isThere: after.has(name) }];
    };
    const located = (await Promise.all([...(await candidatesOf(search))].map(locate))).flat();
    const unreleased = new Set();
    const readGone = async (file) => {
        const [previous, last] = [file.changes.at(-2), file.changes.at(-1)];
        if (!last)
            return undefined;
        const places = [(0,changes_change/* tipOf */.nM)(last), previous ? (0,changes_change/* tipOf */.nM)(previous) : last.commits[0]?.parents[0]];
        const [after, before] = await Promise.all(places.map((sha) => stateAt(source, sha, file.path)));
        if (!after && !before)
            return undefined;
        const found = { ...file, ...(after ?? before) };
        // GitHub lists a renamed file only under its new name, so nobody may seem to have deleted it.
        if (after || !(await isRelease(last)))
            unreleased.add(found);
        return found;
    };
    const readPresent = async (file) => {
        const [previous, last] = [file.changes.at(-2), file.changes.at(-1)];
        const earlier = previous && last?.files?.some(places/* isChangelogPath */.On) ? (0,changes_change/* tipOf */.nM)(previous) : undefined;
        const [now, before] = await Promise.all([to.sha, earlier].map((sha) => stateAt(source, sha, file.path)));
        return now && { ...file, ...now, textBeforeRelease: before?.text };
    };
    const isMisnamed = ({ setup, path }) => setup.recognize(path) === 'misnamed';
    const read = located.filter((file) => !isMisnamed(file)).map((file) => (file.isThere ? readPresent : readGone)(file));
    return {
        files: withoutMoved((await Promise.all(read)).filter(lists/* isDefined */.O9), unreleased),
        misnamed: located.filter((file) => isMisnamed(file) && file.isThere && file.changes.length > 0),
    };
}

// EXTERNAL MODULE: ./src/evidence/fragments/section-words.ts
var section_words = __webpack_require__(3172);
;// CONCATENATED MODULE: ./src/evidence/fragments/fragments.ts
// News fragments: the small files in which contributors leave a line for the next release.













const NO_FRAGMENTS = { setups: [], found: [], passedOver: [] };
const openingOf = ({ found }) => found.flatMap(({ opening }) => opening ?? []).join('\n\n') || undefined;
/** A fragment for a second issue is often a symbolic link to the first, which git stores as that file's name. */
function linkedText({ path, text = '' }, byPath) {
    let [place, target] = [path, text];
    for (let hops = 0; hops < 5; hops++) {
        place = (0,shared_paths/* joinPath */.uJ)((0,shared_paths/* splitPath */.Uf)(place)[0], target.trim());
        target = byPath.get(place)?.text ?? target;
    }
    return target;
}
/** `12.bugfix.md`, `../13.feature` */
const LINK = /^[\w+./-]+\.(?:md|rst|txt)$|^[./]*\d+\.[a-z]+$/;
async function homeOf(project, path) {
    const folders = (0,shared_paths/* foldersAbove */.Zv)((0,shared_paths/* splitPath */.Uf)(path)[0]);
    const listings = await Promise.all(folders.map((folder) => project.list(folder)));
    const isHome = (names = []) => names.some((name) => (0,history_packages/* isManifest */.Yh)(name) || (0,places/* isChangelogPath */.On)(name));
    const isDocs = (folder) => /(?:^|\/)docs?(?:\/|$)/.test(folder);
    return folders.findLast((folder, index) => !isDocs(folder) && isHome(listings[index])) ?? '';
}
/** What the changelog says of earlier releases. */
async function readEarlier(source, { range }, path) {
    const text = (await (0,read_files/* readEvidence */.At)(source, range.to.sha, path)) ?? '';
    const { sections, lines } = (0,parse/* changelogIn */.Sl)(path, text);
    const version = (0,history_version/* parseVersion */.ot)(range.version);
    return new section_words/* SectionWords */.n(sections.filter((section) => !section.isPending && !(0,history_version/* isSameVersion */.p)(section.version, version)), lines);
}
const PASSED_OVER = {
    unreadable: () => 'it is too long, or its encoding cannot be told. Save it as UTF-8',
    broken: ({ tool }) => `it is not in the form that ${tool} reads. Correct it`,
    misnamed: ({ tool, configFile }) => `${tool} takes no file of that name${configFile ? `, as ${configFile} sets it up` : ''}. Rename it`,
    announced: ({ tool }) => `an earlier release has its words, and ${tool} would announce them again. Delete it`,
};
function warnOf(log, reason, files) {
    for (const [setup, own] of (0,lists/* groupBy */.$z)(files, (file) => file.setup)) {
        const paths = (0,shared_paths/* listPaths */.Pe)(own.map(({ path }) => path));
        log.warn(`Passed over ${paths}: ${own.length > 1 ? 'in each case, ' : ''}${PASSED_OVER[reason](setup)}.`);
    }
}
/** Whether a file's place makes it this package's, another's, or that of any package below its folder. */
function ownerOf(path, home, paths = []) {
    if (paths.length === 0 || (0,globs/* matchesGlobs */.nJ)(paths, path))
        return 'ours';
    if (!home)
        return (0,globs/* foldersOf */.pd)(paths).length > 0 ? 'shared' : 'ours';
    return (0,globs/* foldersOf */.pd)(paths).some((folder) => (0,shared_paths/* isWithin */.UO)(folder, home)) ? 'ours' : 'other';
}
async function readFile(file, text, project, { config }) {
    const { path, setup, isOld, changes, textBeforeRelease = '' } = file;
    const home = await homeOf(project, path);
    const owner = ownerOf(path, home, config.paths);
    if (owner === 'other')
        return owner;
    if (file.text === undefined)
        return 'unreadable';
    const now = setup.read(path, LINK.test(text.trim()) ? '' : text);
    if (!now)
        return 'broken';
    const earlier = now.packages?.hasOurs === false ? setup.read(path, textBeforeRelease) : undefined;
    const fragment = earlier?.packages?.hasOurs ? earlier : now;
    const isShared = owner === 'shared' && !fragment.packages;
    if (isOld && isShared)
        return 'other';
    const writer = isOld ? undefined : changes[0];
    const isThere = file.isThere && fragment === now;
    return { ...fragment, path, setup, isThere, texts: [file.text, text], writer, home, isShared };
}
/** Those from before the range whose words an earlier release has. */
async function findAnnounced(source, contents, all, changelog = '') {
    const old = all.filter(({ writer }) => !writer);
    if (old.length === 0)
        return [];
    const earlier = await readEarlier(source, contents, changelog);
    return old.filter(({ entries }) => entries.some(({ words, fragment }) => earlier.has(words) || earlier.has(fragment?.text)));
}
/**
 * The fragments that the range added for what is being released. Where the notes go into a `changelog`, those that have
 * waited longer count too, as they would for their tool.
 */
async function readFragments(access, contents, touches, changelog) {
    const { source, log } = access;
    const touched = touches.paths.filter(fragment_places/* mayBeFragment */.Xi);
    if (touched.length === 0 && touches.blind.length === 0 && !changelog)
        return NO_FRAGMENTS;
    const project = (0,project_files/* projectFiles */.x6)(access, contents, touched);
    const setups = await (0,tools/* findSetups */.E)(project);
    const search = { source, contents, touches, project, setups, takesOld: Boolean(changelog) };
    const { files, misnamed } = await findFragmentFiles(search);
    const byPath = new Map(files.map((file) => [file.path, file]));
    const outcomes = await Promise.all(files.map((file) => readFile(file, linkedText(file, byPath), project, contents)));
    const all = outcomes.filter((outcome) => typeof outcome !== 'string');
    const announced = await findAnnounced(source, contents, all, changelog);
    const byOutcome = (0,lists/* groupBy */.$z)(files, (file) => outcomes[files.indexOf(file)]).set('misnamed', misnamed);
    const passedOver = ['unreadable', 'broken', 'misnamed'].flatMap((reason) => {
        const unread = byOutcome.get(reason) ?? [];
        warnOf(log, reason, unread);
        return unread.map((file) => ({ ...file, why: PASSED_OVER[reason](file.setup) }));
    });
    const repeats = announced.filter(({ isThere }) => isThere);
    warnOf(log, 'announced', repeats);
    return { setups, found: all.filter((each) => !announced.includes(each)), passedOver };
}

// EXTERNAL MODULE: ./src/changes/kinds/classify.ts + 1 modules
var classify = __webpack_require__(2972);
// EXTERNAL MODULE: ./src/text/citations.ts
var text_citations = __webpack_require__(3685);
// EXTERNAL MODULE: ./src/evidence/own-words/authorship.ts
var own_words_authorship = __webpack_require__(2361);
;// CONCATENATED MODULE: ./src/evidence/fragments/writers.ts
// Which changes each fragment is about.





/** Stands for the work of a fragment that no change of the range added. */
function earlierWork(subject, { config }) {
    const nothing = { commits: [], pulls: [], labels: [], issues: [], authors: [], notes: [] };
    return { ...(0,classify/* classify */.L)({ ...nothing, subject, body: '', isBackport: false }, config), housekeeping: false };
}
/** One entry under all the numbers of those that have its text. */
function joinedEntry(entries) {
    const first = entries[0];
    if (entries.length === 1 || !first.fragment)
        return first;
    const numbers = (0,lists/* unique */.Am)(entries.flatMap(({ fragment }) => fragment?.numbers ?? [])).sort((a, b) => a - b);
    return {
        ...first,
        citations: entries.flatMap(({ citations }) => citations),
        fragment: { ...first.fragment, numbers },
    };
}
/** A number that the text has is not added to it again. */
function citedOnce(entry, changes) {
    const { fragment, citations, mentions } = entry;
    if (!fragment)
        return entry;
    const marked = [...citations, ...mentions]
        .filter(({ text }) => fragment.text.includes(text))
        .map(({ number }) => number);
    const written = [...(0,text_citations/* anyNumbersIn */.uJ)(fragment.text), ...marked];
    const all = fragment.numbers ?? changes.flatMap(({ pulls }) => pulls);
    const numbers = all.filter((number) => !written.includes(number));
    return numbers.length < all.length ? { ...entry, fragment: { ...fragment, numbers } } : entry;
}
/** The changes that it is about may include one that stands for earlier work. */
function attribute(fragments, changes, contents) {
    const authorship = new own_words_authorship/* Authorship */.EX(changes, ({ home }) => (0,text_citations/* isOurs */.MU)(home, contents.history.repository));
    const all = fragments.flatMap((file) => file.entries.map((entry) => ({ entry, file })));
    const sameEntries = (0,lists/* groupBy */.$z)(all, ({ entry, file }) => file.setup.joinsSameText && entry.fragment?.text
        ? [file.home, entry.group, entry.scope, entry.fragment.text].join('\n')
        : entry);
    return [...sameEntries.values()].flatMap((same) => {
        const about = same.flatMap(({ entry, file: { writer } }) => {
            const found = [authorship.cited(entry), writer ? authorship.inferred(entry, writer) : [], writer ? [writer] : []];
            return found.find(({ length }) => length > 0) ?? [];
        });
        const entry = joinedEntry(same.map((each) => each.entry));
        const { path, packages, isShared } = same[0].file;
        const words = entry.words || entry.fragment?.text;
        if (about.length === 0 && !words)
            return [];
        const own = about.length ? (0,lists/* unique */.Am)(about) : [earlierWork(words ?? '', contents)];
        const isOurPackage = packages ? packages.hasOurs : !isShared;
        return { entry: { ...citedOnce(entry, own), isOurPackage }, file: path, changes: own };
    });
}
/** What its fragments say of a change besides their entries: that it is nothing to announce, or another package's. */
function asFragmentsRate(change, own) {
    const { ownEntries = [] } = change;
    const isOthersBreak = own.some(({ packages }) => packages?.breaksOthers) && !ownEntries.some(({ breaking }) => breaking);
    const rated = isOthersBreak ? { ...change, breaking: undefined, migration: undefined } : change;
    if (ownEntries.length > 0 || own.some(({ entries, opening }) => entries.length > 0 || opening))
        return rated;
    const silent = own.find(({ packages }) => packages?.hasOurs !== false);
    if (!silent)
        return { ...rated, isForOthers: true };
    if ((0,changes_change/* isGrave */.IE)(rated) || rated.leftOut)
        return rated;
    return { ...rated, leftOut: { reason: 'release-note-none', detail: `${silent.path} gives it no line.` } };
}
/** `described` are the `changes` with their own words, in the same order. */
function withRatings(described, changes, fragments) {
    const byWriter = (0,lists/* groupBy */.$z)(fragments, ({ writer }) => writer);
    return described.map((change, index) => {
        const own = changes[index] && byWriter.get(changes[index]);
        return own ? asFragmentsRate(change, own) : change;
    });
}

// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var dist = __webpack_require__(3292);
;// CONCATENATED MODULE: ./src/evidence/manifests/java-floors.ts
// The Java version that a build compiles its main code for. Tests, profiles and single steps may have another.
/** Comments, and the parts of a pom that hold for only some builds or some steps. */
const ASIDE = /<!--.*?-->|<(profiles|execution|reporting)>.*?<\/\1>/gs;
const PLUGIN = /<plugin>.*?<\/plugin>/gs;
function javaOfPom(text) {
    const pom = text.replace(ASIDE, '');
    const element = (name, within = pom) => within.split(`<${name}>`)[1]?.split('<')[0]?.trim();
    if (element('maven.deploy.skip') === 'true')
        return undefined;
    const compiler = pom.match(PLUGIN)?.filter((plugin) => plugin.includes('>maven-compiler-plugin<')) ?? [];
    const setting = (name) => element(name, compiler.join('')) ?? element(`maven.compiler.${name}`);
    const stated = setting('release') ?? setting('target') ?? element('java.version');
    // A property may name another.
    const resolved = (value = '') => value.replace(/^\$\{(.+)\}$/, (_, name) => element(name) ?? '');
    return resolved(resolved(stated));
}
/** A string, which stays, or a comment. */
const STRING_OR_COMMENT = /("[^"\n]*"|'[^'\n]*')|\/\/.*|\/\*[\s\S]*?\*\//g;
/** Words that narrow a setting to some tasks or some builds: `compileTestJava`, `java9`, `register(`, `if (`. */
const NARROWS = /[tT]est|[jJ]mh|[jJ]ava\d|[mM]odule|[jJ]avadoc|[lL]auncher|\b(?:register|create|task|if|else|project)\b(?!\.)/;
/** By rank. Without a stated target, the toolchain's own version is the target. */
const GRADLE_SETTINGS = [
    /\b(?:release\.set\(|options\.release *= *|release *= *(?=\d))(.+)/,
    /\btargetCompatibility *=? *(.+)/,
    /\bsourceCompatibility *=? *(.+)/,
    /(?:JavaLanguageVersion\.of|jvmToolchain)\((.+)/,
];
/** The statements that hold for the whole build. */
function generalStatements(script) {
    const statements = [];
    let narrowedDepth = 0;
    for (const [, statement = '', end] of script.replace(STRING_OR_COMMENT, '$1').matchAll(/([^{}\n;]*)([{}\n;]|$)/g)) {
        const isNarrowed = narrowedDepth > 0 || NARROWS.test(statement);
        if (!isNarrowed)
            statements.push(statement);
        if (end === '{' && isNarrowed)
            narrowedDepth++;
        if (end === '}' && narrowedDepth > 0)
            narrowedDepth--;
    }
    return statements;
}
/** A subproject is published by a plugin of its own, one of the build's conventions, or the root's script. */
const PUBLISHES = /publish|convention|java-library/i;
function javaOfGradle(script, root) {
    if (script !== root && !PUBLISHES.test(`${script}\n${root}`.replace(STRING_OR_COMMENT, '$1')))
        return undefined;
    const general = generalStatements(script).join('\n');
    const stated = GRADLE_SETTINGS.map((pattern) => pattern.exec(general)?.[1]).find(Boolean);
    // A variable's value is not known.
    return /^(?:JavaVersion\.VERSION_|["'])?([\d._]+)/.exec(stated ?? '')?.[1]?.replaceAll('_', '.');
}

;// CONCATENATED MODULE: ./src/evidence/manifests/runtime-floors.ts
// The oldest runtime that a manifest allows.




/** The fields of a manifest, each by its path: `package.publish`. A broken one has none. */
function fieldFinder(parse, text) {
    try {
        const all = parse(text);
        return (path) => path.split('.').reduce((value, key) => ((0,lists/* isRecord */.u4)(value) ? value[key] : undefined), all);
    }
    catch {
        return () => undefined;
    }
}
const ofPyproject = (text) => {
    const field = fieldFinder(dist.parse, text);
    const classifiers = [field('project.classifiers'), field('tool.poetry.classifiers')].flat();
    const isPrivate = classifiers.some((name) => String(name).startsWith('Private ::')) ||
        [field('tool.poetry.package-mode'), field('tool.uv.package')].includes(false);
    return isPrivate ? undefined : (field('project.requires-python') ?? field('tool.poetry.dependencies.python'));
};
const ofPackageJson = (text) => {
    const field = fieldFinder(JSON.parse, text);
    return field('private') ? undefined : field('engines.node');
};
const ofCargo = (text, root) => {
    const field = fieldFinder(dist.parse, text);
    const isPublished = (publish) => publish !== false && String(publish) !== '';
    const publish = field('package.publish.workspace')
        ? fieldFinder(dist.parse, root)('workspace.package.publish')
        : field('package.publish');
    const own = field('package.rust-version');
    if (typeof own === 'string' && isPublished(publish))
        return own;
    return isPublished(field('workspace.package.publish')) ? field('workspace.package.rust-version') : undefined;
};
/** For a manifest that is code. The pattern's group is the constraint. */
const matching = (pattern) => (text) => pattern.exec(text.replace(/(?:^|\s)#.*/g, ''))?.[1];
const MANIFESTS = [
    [/^pyproject\.toml$/, 'Python', ofPyproject],
    [/^setup\.cfg$/, 'Python', matching(/^python_requires *= *(.+)/m)],
    [/^setup\.py$/, 'Python', matching(/\bpython_requires *= *["']([^"'\n]+)/)],
    [/^package\.json$/, 'Node.js', ofPackageJson],
    [/^go\.mod$/, 'Go', matching(/^go +(\d+\.\d+)/m)],
    [/^Cargo\.toml$/, 'Rust', ofCargo],
    [/\.gemspec$/, 'Ruby', matching(/required_ruby_version *=[^\n"']*(["'].+["'])/)],
    [/^pom\.xml$/, 'Java', javaOfPom],
    [/^build\.gradle(?:\.kts)?$/, 'Java', javaOfGradle],
    [/^composer\.json$/, 'PHP', (text) => fieldFinder(JSON.parse, text)('require.php')],
];
const manifestNamed = (0,lists/* memoize */.Bj)((path) => {
    const [, file] = (0,shared_paths/* splitPath */.Uf)(path);
    return MANIFESTS.find(([name]) => name.test(file));
});
const canStateFloor = (path) => Boolean(manifestNamed(path));
const numbersOf = (version) => version.split('.').map(Number);
function compareFloors(a, b) {
    const [left, right] = [numbersOf(a), numbersOf(b)];
    return [0, 1, 2].map((index) => (left[index] ?? 0) - (right[index] ?? 0)).find(Boolean) ?? 0;
}
/** The lowest version that a constraint such as `^18.18 || >=20, !=21.1, <25` lets in. `-0` and `rc1` are suffixes. */
function lowestOf(constraint) {
    const bounds = [...constraint.replace(/ - \S+/g, '').matchAll(/(<=?|!=)? *v?(\d+(?:\.\d+){0,2})[\w.+-]*/g)];
    return bounds.flatMap(([, excludes, version = '']) => (excludes ? [] : version)).sort(compareFloors)[0];
}
function floorIn(path, text, root = text) {
    const [, runtime = '', read] = manifestNamed(path) ?? [];
    const stated = read?.(text, root);
    if (typeof stated !== 'string')
        return undefined;
    const version = lowestOf(runtime === 'Java' ? stated.replace(/^1\./, '') : stated);
    return version ? { runtime, version } : undefined;
}

;// CONCATENATED MODULE: ./src/evidence/manifests/raised-floors.ts
// The runtimes whose oldest supported version the range raised, and the change that did it.






const MOST_MANIFESTS = 8;
/** How many states of a manifest are read at a time in search of the change. */
const SAMPLES = 8;
const FOR_DEVELOPMENT = /(?:^|[/_.-])(?:docs?|tests?|testing|e2e|examples?|samples?|demos?|tools?|tooling|scripts|hack|internal|bench\w*|fixtures?|website|site|fuzz|ci|build\w*|vendor|xtask)[/_.-].*\/?[^/]*$/i;
/** The first of the changes after which `holds`, as it does after the last. */
async function firstAfterWhich(changes, holds) {
    if (changes.length < 2)
        return changes[0];
    const size = Math.ceil(changes.length / SAMPLES);
    const runs = Array.from({ length: Math.ceil(changes.length / size) }, (_, index) => changes.slice(index * size, (index + 1) * size));
    const found = await Promise.all(runs.slice(0, -1).map((run) => holds(run.at(-1))));
    return firstAfterWhich(runs.at(found.indexOf(true)) ?? [], holds);
}
async function readRaisedFloors(source, { range: { from, to }, config }, touches) {
    if (!from)
        return new Map();
    const folders = (0,globs/* foldersOf */.pd)(config.paths);
    const homes = folders.length ? folders : [''];
    const listed = touches.blind.length > 0 ? await (0,read_files/* pathsIn */.Mr)((0,read_files/* filesAt */.Tl)(source, to.sha).list, homes) : [];
    const depthOf = (path) => path.split('/').length - 1;
    const isRelevant = (path) => {
        const home = folders.findLast((folder) => path.startsWith(`${folder}/`)) ?? '';
        const isInScope = folders.length ? (0,globs/* matchesGlobs */.nJ)(config.paths ?? [], path) : depthOf(path) <= 2;
        return isInScope && !FOR_DEVELOPMENT.test(`${(0,shared_paths/* splitPath */.Uf)(path)[0].slice(home.length)}/`);
    };
    const manifests = (0,lists/* unique */.Am)([...touches.paths, ...listed])
        .filter(canStateFloor)
        .filter(isRelevant)
        .sort((a, b) => depthOf(a) - depthOf(b));
    const floorAt = async (sha, path) => {
        const text = (await (0,read_files/* readEvidence */.At)(source, sha, path)) ?? '';
        const [folder, name] = (0,shared_paths/* splitPath */.Uf)(path);
        // A crate or a Gradle subproject may leave it to the root whether it is published.
        const inherits = /^publish\b.*\bworkspace\b/m.test(text) || (name.includes('.gradle') && !homes.includes(folder));
        return floorIn(path, text, inherits ? ((await (0,read_files/* readEvidence */.At)(source, sha, name)) ?? '') : text);
    };
    const read = await Promise.all(manifests.slice(0, MOST_MANIFESTS).map(async (path) => {
        const [before, after] = await Promise.all([floorAt(from.sha, path), floorAt(to.sha, path)]);
        return { path, before, after };
    }));
    const raised = read.flatMap(({ path, after, ...own }) => {
        // The statement may have moved to another manifest beside this one.
        const before = own.before ??
            read.find((other) => other.before?.runtime === after?.runtime && (0,shared_paths/* splitPath */.Uf)(other.path)[0] === (0,shared_paths/* splitPath */.Uf)(path)[0])
                ?.before;
        return before && after && compareFloors(after.version, before.version) > 0
            ? [{ runtime: after.runtime, from: before.version, to: after.version, file: path }]
            : [];
    });
    const floors = new Map();
    for (const floor of (0,lists/* uniqueBy */.pD)(raised, ({ runtime }) => runtime)) {
        const change = await firstAfterWhich(await touches.of(floor.file), async (each) => (await floorAt((0,changes_change/* tipOf */.nM)(each), floor.file))?.version === floor.to);
        if (change)
            floors.set(change, [...(floors.get(change) ?? []), floor]);
    }
    return floors;
}

// EXTERNAL MODULE: ./src/evidence/own-words/apply.ts
var apply = __webpack_require__(3590);
// EXTERNAL MODULE: ./src/profiles/profiles.ts + 13 modules
var profiles = __webpack_require__(7001);
// EXTERNAL MODULE: ./src/documents/changelog/entries.ts
var entries = __webpack_require__(4207);
// EXTERNAL MODULE: ./src/documents/changelog/recognize.ts
var recognize = __webpack_require__(9923);
// EXTERNAL MODULE: ./src/documents/merge/region.ts + 1 modules
var region = __webpack_require__(318);
// EXTERNAL MODULE: ./src/history/range.ts
var history_range = __webpack_require__(3501);
// EXTERNAL MODULE: ./src/text/scan.ts + 1 modules
var scan = __webpack_require__(6622);
;// CONCATENATED MODULE: ./src/evidence/own-words/abridge.ts
// Two states of a long changelog differ in a section or two. The others need not be decoded or parsed.

/** Each byte is a character here, which is quick to make and to undo. UTF-16 has no such headings, and stays whole. */
const BYTES = 'latin1';
const RELEASE_START = /\n(?=#{1,3} [^\n]{0,60}\d\.\d|\r?\n[^\s#*-][^\n]{0,60}\d\.\d[^\n]{0,80}\n[-=~^]{3})/g;
/** These reach beyond their section. */
const DEFINITION = /\n(?:\[[^\]\n]{1,200}\]:|\.\. _[^\n]{1,200}: )/;
const count = (text, mark) => text.split(mark).length - 1;
function isSelfContained(section) {
    if (!/```|~~~|<!--|-->|release-notes:/.test(section))
        return true;
    const isClosed = count(section, '```') % 2 === 0 && count(section, '~~~') % 2 === 0;
    return isClosed && count(section, '<!--') === count(section, '-->') && !section.includes('release-notes:');
}
/** What precedes the first release, and then each release. */
function split(bytes) {
    const text = bytes.toString(BYTES);
    const starts = [0, ...Array.from(text.matchAll(RELEASE_START), ({ index }) => index + 1)];
    return starts.map((start, at) => text.slice(start, starts[at + 1]));
}
const sectionsOf = (0,lists/* memoizeWeakly */.qe)(split);
const headingOf = (section) => section.slice(0, section.indexOf('\n', 2));
/** A file ends with a link for each release, those that were taken out too. */
function withoutUnusedLinks(text) {
    const used = new Set(text.match(/\[v?\d+\.\d[^\]\n]{0,60}\](?!:)/g));
    return text.replace(/\n(\[v?\d+\.\d[^\]\n]{0,60}\]): [^\n]*/g, (line, label) => (used.has(label) ? line : ''));
}
/** The first shared releases stay, as they show how the file heads one, and where the news ends. */
const KEPT = 2;
/** A function that takes the releases which `before` and `after` share out of either, or out of a state between them. */
function abridger(before, after) {
    const [old, now] = [before ? sectionsOf(before) : [], sectionsOf(after)];
    const [earlier, later] = [(0,lists/* groupBy */.$z)(old.slice(1, -1), headingOf), (0,lists/* groupBy */.$z)(now.slice(1, -1), headingOf)];
    const shared = [...later].flatMap(([heading, [section = '', twin]]) => {
        const [same, another] = earlier.get(heading) ?? [];
        return section === same && !twin && !another ? section : [];
    });
    const isNeedless = (section) => isSelfContained(section) && !DEFINITION.test(section);
    const dropped = new Set(shared.slice(KEPT).filter(isNeedless).map(headingOf));
    return (bytes) => {
        if (dropped.size === 0)
            return bytes;
        const sections = sectionsOf(bytes);
        const kept = sections.filter((section, at) => at === 0 || at === sections.length - 1 || !dropped.has(headingOf(section)));
        return Buffer.from(withoutUnusedLinks(kept.join('')), BYTES);
    };
}

// EXTERNAL MODULE: ./src/evidence/own-words/new-entries.ts
var new_entries = __webpack_require__(1225);
// EXTERNAL MODULE: ./src/evidence/own-words/standalone.ts
var standalone = __webpack_require__(7195);
// EXTERNAL MODULE: ./src/changes/roles.ts
var roles = __webpack_require__(8256);
// EXTERNAL MODULE: ./src/text/kinds.ts
var text_kinds = __webpack_require__(8908);
;// CONCATENATED MODULE: ./src/evidence/own-words/stray-lines.ts
// A branch that was opened before a release often brings its line under that release, though its work is for the next.





/** More at once are an old release's notes being completed. */
const MOST_PER_CHANGE = 2;
/** Each takes a reading of the file. */
const MOST_EDITORS = 50;
/** Of some new entries, those under an old release that came with a change's code, each with that change. */
async function traceStrays(source, touches, { file, lines }, entries) {
    const strays = entries.filter(({ isInOldRelease }) => isInOldRelease);
    const editors = strays.length > 0 ? await touches.of(file) : [];
    if (editors.length > MOST_EDITORS)
        return [];
    const texts = await Promise.all(editors.map((change) => (0,read_files/* readEvidence */.At)(source, (0,changes_change/* tipOf */.nM)(change), file)));
    const writerOf = ({ piece }) => editors.find((_, index) => texts[index]?.includes(lines[piece.start] ?? ''));
    return [...(0,lists/* groupBy */.$z)(strays, writerOf)].flatMap(([change, own]) => {
        const isWork = change && (0,text_kinds/* isUserFacing */.Q)(change.kind) && (0,roles/* rolesOf */.R7)(change.files).has('product');
        return isWork && own.length <= MOST_PER_CHANGE ? own.map((entry) => [entry, [change]]) : [];
    });
}

;// CONCATENATED MODULE: ./src/evidence/own-words/changelog-words.ts
// The entries that the range added to a changelog, and whose they are.















/** Finding who wrote an uncited line takes the file as each change left it. */
const MOST_TRACED_CHARACTERS = 40_000_000;
async function readChangelogWords({ source, log }, { range, history, config }, changes, touches, file) {
    const [first, last] = await Promise.all([range.from?.sha, range.to.sha].map((sha) => (0,read_files/* readBytes */.io)(source, sha, file)));
    if (!last)
        return { words: [] };
    const abridge = abridger(first, last);
    const textIn = (bytes) => (0,read_files/* asEvidence */.QF)(bytes && abridge(bytes), file) ?? '';
    const before = textIn(first);
    const text = (0,read_files/* asEvidence */.QF)(abridge(last), file, () => log.warn(`Passed over ${file}: a list is nested too deep, or its encoding cannot be told. Flatten it, or save it as UTF-8.`));
    if (!text || text === before || (file !== config.file && !(0,recognize/* isChangelog */.$)(file, text)))
        return { words: [] };
    const after = (0,parse/* changelogIn */.Sl)(file, text);
    const { dialect } = after;
    const growth = new new_entries/* ChangelogGrowth */.W((0,parse/* parseChangelog */.EY)(before, dialect), (0,history_version/* parseVersion */.ot)((0,history_range/* previousTagOf */.Tf)(range)));
    const { gained, lost } = growth.compare(after);
    const generated = (0,region/* untouchedTexts */.u6)(text, dialect);
    const written = gained.filter(({ piece }) => !generated.has((0,scan/* textOf */.b6)(piece, after.lines)));
    const authorship = new own_words_authorship/* Authorship */.EX(changes, (0,entries/* ownMarks */.hV)(gained, history.repository));
    const addresses = (0,parse/* definitionsOf */.mu)(after);
    const unplaced = written.filter((entry) => authorship.cited(entry).length === 0 && !(0,own_words_authorship/* isRewording */._2)(entry, lost));
    const uncited = unplaced.filter(({ isInOldRelease }) => !isInOldRelease);
    const touching = uncited.length > 0 ? await touches.of(file) : [];
    const rest = growth.unchangedFrom(after);
    const stateAfter = async (change) => {
        if (change === touching.at(-1) && touching.length === 1)
            return { change, entries: gained };
        const bytes = await (0,read_files/* readBytes */.io)(source, (0,changes_change/* tipOf */.nM)(change), file);
        const cut = rest && bytes ? bytes.indexOf(`\n${rest}`) : -1;
        const state = textIn(cut < 0 ? bytes : bytes?.subarray(0, cut));
        return { change, entries: growth.compare((0,parse/* parseChangelog */.EY)(state, dialect), cut >= 0).gained };
    };
    const isTraceable = touching.length * last.length <= MOST_TRACED_CHARACTERS;
    const writers = (0,own_words_authorship/* traceWriters */.Yq)(isTraceable ? await Promise.all(touching.map(stateAfter)) : []);
    const writerOf = (entry) => writers.get((0,new_entries/* entryKey */.k)(entry));
    const byWriter = (0,lists/* groupBy */.$z)(gained, writerOf);
    const inferred = new Map([
        ...uncited.map((entry) => [
            entry,
            authorship.inferred(entry, writerOf(entry), byWriter.get(writerOf(entry))?.length),
        ]),
        ...(await traceStrays(source, touches, { file, lines: after.lines }, unplaced)),
    ]);
    const words = written.map((entry) => ({
        entry: (0,standalone/* standalone */.g)(entry, addresses),
        file,
        changes: inferred.get(entry) ?? authorship.cited(entry),
    }));
    return { words, isNew: !first };
}

;// CONCATENATED MODULE: ./src/evidence/own-words/own-words.ts









/** A monorepo's release can touch hundreds. */
const MOST_CHANGELOGS = 20;
/** A changelog that the range created may be a copy of another, and its lines are then not the copier's. */
function withoutCopies(changelogs) {
    const keysOf = ({ words }) => words.map(({ entry }) => (0,new_entries/* entryKey */.k)(entry));
    const known = new Set(changelogs.filter(({ isNew }) => !isNew).flatMap(keysOf));
    return changelogs.map((changelog) => {
        if (!changelog.isNew)
            return changelog.words;
        const own = changelog.words.filter(({ entry }) => !known.has((0,new_entries/* entryKey */.k)(entry)));
        for (const key of keysOf(changelog))
            known.add(key);
        return own;
    });
}
/** What contributors wrote about each change. Where several places tell of one, the first is taken. */
async function readOwnWords(access, contents, changes, touches, readingFragments) {
    const { source } = access;
    const { range, config } = contents;
    const project = contents.history.repository?.split('/').at(-1);
    const folders = (0,globs/* foldersOf */.pd)(config.paths);
    const readChangelogs = async () => {
        const { list } = (0,read_files/* filesAt */.Tl)(source, range.to.sha);
        const unseen = touches.blind.length > 0 ? await (0,find_changelog/* listChangelogs */.C)(list, { folders, range, project }) : [];
        const { file = '' } = config;
        const named = (0,profiles/* isForChangelog */.UW)(config) && touches.paths.includes(file) && !(0,places/* isChangelogPath */.On)(file) ? [file] : [];
        const paths = [...named, ...(0,places/* rankChangelogs */.WO)((0,lists/* unique */.Am)([...touches.paths, ...unseen]), folders)];
        const read = (path) => readChangelogWords(access, contents, changes, touches, path);
        return withoutCopies(await Promise.all(paths.slice(0, MOST_CHANGELOGS).map(read)));
    };
    const [changelogs, { found }] = await Promise.all([readChangelogs(), readingFragments]);
    const fragments = attribute(found, changes, contents);
    const told = new Set();
    // What a release wrote from fragments has lost their kinds and steps, so they come first.
    return [fragments, ...changelogs].flatMap((place) => {
        const untold = place.map((each) => ({ ...each, changes: each.changes.filter((change) => !told.has(change)) }));
        for (const change of untold.flatMap((each) => each.changes))
            told.add(change);
        return untold;
    });
}

// EXTERNAL MODULE: ./src/evidence/touches.ts
var evidence_touches = __webpack_require__(2674);
;// CONCATENATED MODULE: ./src/evidence/evidence.ts








/** The changes, with what the repository's files say of them. `changelog` is the file that the notes go into. */
async function withEvidence(access, contents, changes, changelog) {
    const { source } = access;
    const touches = new evidence_touches/* Touches */.C(source, changes);
    const isRead = contents.config.ownWords !== false;
    // Where fragments are kept, those from before the range have had their release.
    const waitingFor = contents.config.keepFragments ? undefined : changelog;
    const reading = isRead ? readFragments(access, contents, touches, waitingFor) : Promise.resolve(NO_FRAGMENTS);
    const [attributions, floors, fragments] = await Promise.all([
        isRead ? readOwnWords(access, contents, changes, touches, reading) : [],
        readRaisedFloors(source, contents, touches),
        reading,
    ]);
    // A fragment that has waited since before the range brings a change of its own.
    const all = (0,lists/* unique */.Am)([...changes, ...attributions.flatMap((each) => each.changes)]);
    const described = withRatings((0,apply/* withOwnWords */.c)(all, attributions), all, fragments.found);
    return {
        changes: described.map((change, index) => (0,upgrade_risks/* withUpgradeRisks */.x)(change, floors.get(all[index]))),
        fragments,
    };
}

;// CONCATENATED MODULE: ./src/evidence/fragments/headings.ts
// Joins the headings that a tool's config names with those that the last releases happened to need.


/** Other sections keep their places. */
function withHeadings(sections, headings, needed) {
    const known = (title) => sections.find((section) => (0,shared_text/* sameText */.QV)(section.title, title));
    const inOrder = headings.flatMap((title) => known(title) ?? (needed.has(title) ? { title, kinds: [] } : []));
    const replaced = sections.flatMap((section) => (0,shared_text/* includesText */.by)(headings, section.title) ? (inOrder.shift() ?? []) : section);
    return [...replaced, ...inOrder];
}
/** The config with a section for every heading that a fragment needs, in the tool's order. */
function withFragmentHeadings(config, { found }) {
    let { sections = [] } = config;
    for (const [{ configFile, headings = [] }, own] of (0,lists/* groupBy */.$z)(found, ({ setup }) => setup)) {
        const needed = new Set(own.flatMap(({ entries }) => entries.map(({ group }) => group)));
        if (configFile)
            sections = withHeadings(sections, (0,lists/* unique */.Am)(headings), needed);
    }
    return { ...config, sections };
}

// EXTERNAL MODULE: ./src/evidence/house/unwritten.ts
var unwritten = __webpack_require__(8360);
// EXTERNAL MODULE: ./src/changes/user-docs.ts
var user_docs = __webpack_require__(2156);
// EXTERNAL MODULE: ./src/notes/highlights.ts + 1 modules
var highlights = __webpack_require__(2208);
// EXTERNAL MODULE: ./src/changes/description.ts
var description = __webpack_require__(2435);
// EXTERNAL MODULE: ./src/shared/patterns.ts
var patterns = __webpack_require__(4170);
// EXTERNAL MODULE: ./src/text/sentences.ts
var text_sentences = __webpack_require__(6981);
// EXTERNAL MODULE: ./src/text/verbs.ts
var verbs = __webpack_require__(5593);
// EXTERNAL MODULE: ./src/text/words.ts
var text_words = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/notes/prose/page.ts
var page = __webpack_require__(9058);
// EXTERNAL MODULE: ./src/notes/prose/paragraph.ts
var paragraph = __webpack_require__(2951);
;// CONCATENATED MODULE: ./src/notes/prose/passage.ts
// The passage of the user docs in which a change explains itself.









/** A table, an image, markup of the site's own, a line in bold, or an aside: "Note: …". */
const NOT_PROSE = /^(?:[|!<>{]|:::|\.\. |import |\*\*[^*]+\*\*:?$|\*{0,2}(?:note|warning)\b)/i;
/** "This guide shows…", "See the setup page" */
const ABOUT_THE_PAGE = (0,patterns/* anyOf */.EB)([
    /\b(?:above|below|this (?:guide|page|section|tutorial|document|example)|for (?:more|details))\b/,
    /^See |\{\{|<\w/,
]);
/** Without what it introduces, it is half a sentence: "For example:". */
const POINTS_AHEAD = /\b(?:as follows|like (?:this|so)|for example|are|is|with|using|run|use)\W*:$|\bthe following\b/i;
/** Under "Usage", the heading above still says what the text is about. */
const GENERIC_HEADING = /^(?:(?:basic|example) )?(?:usage|examples?|overview|introduction|configuration|notes?)$/i;
/** Above any detail of the page, and below its opening paragraph. */
const BLURB_SCORE = 11.5;
const spelled = (text) => (0,shared_text/* wordsOf */.Z9)(text).join(' ');
/** Whether the diff added a text, and did not merely move or reword it. */
function noveltyIn(hunks) {
    const side = (sign) => hunks
        .split('\n')
        .filter((line) => line.startsWith(sign) || line.startsWith(' '))
        .map((line) => (line.startsWith(sign) ? line.slice(1) : ''))
        .join('\n');
    const [added, removed] = [spelled(side('+').replace(/:\w+:(?=`)/g, '')), side('-')];
    const gone = removed
        .split(/\n\n+/)
        .flatMap(text_sentences/* sentencesOf */.cj)
        .map((sentence) => new Set((0,shared_text/* wordsOf */.Z9)(sentence)));
    const moved = spelled(removed);
    return (text) => {
        const [words, own] = [spelled(text), new Set((0,shared_text/* wordsOf */.Z9)(text))];
        return (words !== '' && added.includes(words) && !moved.includes(words) && !gone.some((old) => (0,text_words/* likeness */.$R)(old, own) > 0.7));
    };
}
function sentencesIn({ type, text }, isNew) {
    if (type !== 'paragraph' || NOT_PROSE.test(text))
        return [];
    const all = (0,text_sentences/* sentencesOf */.cj)(text);
    const isUsable = (sentence) => isNew(sentence) && !ABOUT_THE_PAGE.test(sentence) && !POINTS_AHEAD.test(sentence) && sentence.length <= 400;
    const start = all.findIndex((sentence) => isUsable(sentence) && !(0,paragraph/* needsWhatCameBefore */.T)(sentence));
    if (start < 0)
        return [];
    const end = all.findIndex((sentence, at) => at > start && !isUsable(sentence));
    const kept = all
        .slice(start, end < 0 ? undefined : end)
        .map(page/* withoutSiteLinks */.lS)
        .map(text_sentences/* asSentence */.KG);
    return (0,text_sentences/* wordCount */.e)(kept.join(' ')) < 5 ? [] : kept;
}
/** A reference leaves the subject to its heading: "Returns the handle." */
function withSubject([first, ...more], heading = '') {
    if (!first)
        return [];
    const name = /^`?([\w.]*(?:[a-z][A-Z]|[_.])[\w.]*(?:\(\))?)`?$/.exec(heading)?.[1];
    const verb = (0,verbs/* leadingVerb */._u)(first)?.verb;
    const lacksSubject = name && verb && first.toLowerCase().startsWith(`${(0,verbs/* thirdPerson */.L2)(verb)} `);
    return [lacksSubject ? `\`${name}\` ${(0,shared_text/* uncapitalize */.YF)(first)}` : first, ...more];
}
/** What a new page says of itself, unless that is about the page: "Learn how to…". */
function blurbOf(text) {
    const blurb = (0,page/* statedIn */.bF)(text, 'description') ?? '';
    const isAboutPage = /^(?:learn|how)\b/i.test(blurb);
    return (0,text_sentences/* wordCount */.e)(blurb) < 5 || isAboutPage ? [] : (0,text_sentences/* sentencesOf */.cj)(blurb).map(text_sentences/* asSentence */.KG);
}
function candidatesIn({ path, text, hunks }, { title, kind }) {
    const isNew = noveltyIn(hunks);
    const blocks = (0,page/* blocksOfPage */.rr)(path, text);
    const isNewPage = /^@@ -0,0 /.test(hunks);
    // A page that comes with a fix or a restyling tells what the thing is, and not what has changed.
    if (isNewPage && kind !== 'added' && (0,text_words/* sharedStems */._V)(title, (0,page/* titleOfPage */.nK)(path, text) ?? '') * 2 < (0,text_words/* stemsOf */.gz)(title).size)
        return [];
    const exampleAt = (at) => {
        const { type, text: code = '', language } = blocks[at] ?? {};
        return type === 'code' && (0,description/* isExample */.tG)({ code, language }) && isNew(code) ? { code, language } : undefined;
    };
    const candidates = [];
    let heading = isNewPage ? (0,page/* titleOfPage */.nK)(path, text) : undefined;
    let opensSection = true;
    const blurb = isNewPage ? blurbOf(text) : [];
    if (blurb.length)
        candidates.push({ page: path, heading, sentences: blurb, score: BLURB_SCORE });
    // Further down, a new page has moved on from what the thing is to its details.
    let isOpening = isNewPage;
    for (const [at, block] of blocks.entries()) {
        if (block.type === 'heading') {
            const words = (0,shared_text/* oneLine */.TN)((0,page/* withoutSiteLinks */.lS)(block.text)).replace(/ \(advanced\)$/i, '');
            if (!GENERIC_HEADING.test(words))
                heading = isNew(block.text) ? words : undefined;
            opensSection = true;
            if ((block.level ?? 1) > 1 && !/^overview$/i.test(words))
                isOpening = false;
        }
        const sentences = withSubject(sentencesIn(block, isNew), heading);
        // "For example:" may stand between a paragraph and its code.
        const isLeadIn = blocks[at + 1]?.type === 'paragraph' && (0,text_sentences/* wordCount */.e)(blocks[at + 1]?.text ?? '') < 8;
        const below = exampleAt(at + 1) ?? (isLeadIn ? exampleAt(at + 2) : undefined);
        const example = exampleAt(at) ?? (sentences.length ? below : undefined);
        if (sentences.length === 0 && !example)
            continue;
        const named = heading && (0,text_words/* sharedStems */._V)(heading, title) > 0 ? heading : undefined;
        const shared = (0,text_words/* sharedStems */._V)(title, [heading, ...sentences, example?.code].join(' '));
        const isIntroduction = Boolean(heading) && opensSection && sentences.length > 0;
        if (sentences.length)
            opensSection = false;
        // A paragraph in an old section, with no code, that has just one of the title's words tells a detail.
        const needed = heading || example ? 1 : Math.min(2, (0,text_words/* stemsOf */.gz)(title).size);
        if (shared < needed && !isNewPage && !(example && sentences.length))
            continue;
        const form = (sentences.length ? 4 : 0) + (example ? 2 : 0) + (isIntroduction ? 2 : 0) + (named ? 1 : 0);
        const place = (isOpening && isIntroduction ? 5 : 0) - ((0,user_docs/* isReferencePage */.l8)(path) ? 4 : 0);
        const score = form + place + Math.min(4, shared);
        // In a new section, the paragraph before a lone sentence says what that one is for.
        const reason = heading && sentences.length === 1 && blocks[at - 1] ? sentencesIn(blocks[at - 1], isNew) : [];
        const whole = [...reason, ...sentences];
        const told = (0,paragraph/* upTo */.j)(whole).length === whole.length ? whole : (0,paragraph/* upTo */.j)(sentences);
        candidates.push({ page: path, heading: named, sentences: told, example, score });
    }
    return candidates;
}
/** Best is a new section about the title's subject, with code under its first paragraph. */
function choosePassage(pages, subject) {
    const ranked = pages.flatMap((page) => candidatesIn(page, subject)).sort((a, b) => b.score - a.score);
    const [best] = ranked;
    if (!best)
        return undefined;
    const { page, heading, sentences } = best;
    return {
        page,
        heading,
        sentences,
        example: best.example ?? ranked.find((other) => other.page === page && other.example)?.example,
    };
}

// EXTERNAL MODULE: ./src/facts/examples.ts
var examples = __webpack_require__(5548);
// EXTERNAL MODULE: ./src/facts/read-page.ts
var read_page = __webpack_require__(7943);
;// CONCATENATED MODULE: ./src/facts/added-docs.ts
// What each change added to the user docs.










/** On GitHub each diff costs a request. */
const MOST_DIFFS = 24;
/** A change that touches more pages than this is a sweep. */
const MOST_PAGES = 12;
const pagesOf = ({ files = [], scope }) => files.filter((path) => (0,user_docs/* isPageFor */.r5)(path, scope));
/** Gives changes their `passage` and `newPages`. It reads nothing for a style that shows neither. */
async function withAddedDocs(source, { range, history, config }, changes) {
    if (!config.facts?.includes('examples'))
        return changes;
    const documented = (0,highlights/* heaviestFirst */.O7)(changes.filter((change) => {
        const { length } = pagesOf(change);
        return (0,changes_change/* isListed */.yy)(change) && (0,text_kinds/* isUserFacing */.Q)(change.kind) && length > 0 && length <= MOST_PAGES;
    })).slice(0, MOST_DIFFS);
    const patches = await source.patches(documented.map((change) => (0,examples/* diffTargetOf */.e)(change, history)));
    const textOf = (0,lists/* memoize */.Bj)((path) => (0,read_page/* readPage */.S)(source, range.to.sha, path));
    async function read(change, index) {
        const edits = (patches[index] ?? []).filter(({ path }) => (0,user_docs/* isPageFor */.r5)(path, change.scope));
        const pages = await Promise.all(edits.map(async ({ path, hunks = '' }) => {
            const text = await textOf(path);
            return text === undefined ? undefined : { path, text, hunks: (0,shared_text/* printable */.g$)(hunks) };
        }));
        // A page that was moved is not new.
        const gone = new Set(edits.filter((_, at) => !pages[at]).map(({ path }) => (0,shared_paths/* splitPath */.Uf)(path)[1]));
        const kept = pages.filter(lists/* isDefined */.O9).filter(({ path }) => !gone.has((0,shared_paths/* splitPath */.Uf)(path)[1]));
        const newPages = kept.filter(({ hunks }) => hunks.startsWith('@@ -0,0 ')).map(({ path }) => path);
        return [change, { ...change, newPages, passage: choosePassage(kept, change) }];
    }
    const told = new Map(await Promise.all(documented.map(read)));
    return changes.map((change) => told.get(change) ?? change);
}

// EXTERNAL MODULE: ./src/changes/kinds/labels.ts
var labels = __webpack_require__(3354);
// EXTERNAL MODULE: ./src/changes/subject.ts
var subject = __webpack_require__(2057);
// EXTERNAL MODULE: ./src/documents/changelog/meaning.ts
var meaning = __webpack_require__(6292);
// EXTERNAL MODULE: ./src/history/history.ts
var history_history = __webpack_require__(3328);
// EXTERNAL MODULE: ./src/history/messages.ts
var messages = __webpack_require__(9254);
// EXTERNAL MODULE: ./src/text/markdown.ts
var text_markdown = __webpack_require__(6590);
;// CONCATENATED MODULE: ./src/facts/start-list.ts
// Another generator's Markdown list, read in place of a range.











function toItem(text, label, repository) {
    const item = { words: '', numbers: [], nested: [], label };
    const line = (0,messages/* boundedTitle */.eq)(text).replace(/ ?\(opens in a new tab or window\)/gi, '');
    const rest = (0,text_citations/* replaceMarks */.pL)(line, ({ text: written, number, home }) => {
        if (!number)
            return written;
        if ((0,text_citations/* isOurs */.MU)(home, repository))
            item.numbers.push(number);
        else
            item.foreignPull = `${home}#${number}`;
        return '';
    });
    return {
        ...item,
        words: rest
            .replace(/\([ ,]*\)/g, '')
            .replace(/ by @[\w-]+ in *$/, '')
            .replace(/[ ,.]+$/, '')
            .trim(),
    };
}
/** The word of a heading that names a kind for users, or a break. */
function labelOfHeading(line, isUnderKind) {
    const words = (0,shared_text/* wordsOf */.Z9)(line.replace(/\[[\w-]+\]\s*$/, ''));
    const { kinds, breaking, isPlain } = (0,meaning/* meaningOfHeading */.Hv)(words.join(' '));
    // Under a heading that names a kind come products, and "Security", "Performance" or "Feature flags" may be one.
    const mayBeProduct = !isPlain || (words.length === 1 && (kinds[0] === 'security' || kinds.join() === 'changed'));
    if (isUnderKind && mayBeProduct)
        return undefined;
    if (breaking)
        return 'breaking';
    return words.find((word) => kinds.some((kind) => (0,text_kinds/* isUserFacing */.Q)(kind) && kind === (0,labels/* kindOfLabel */.w9)(word)));
}
function itemsOf(markdown, repository) {
    const items = [];
    let headings = [];
    for (const line of (0,text_markdown/* visibleText */.Q6)((0,shared_text/* printable */.g$)(markdown)).split('\n')) {
        const bullet = /^[-*+] +(.+)/.exec(line)?.[1];
        if (bullet)
            items.push(toItem(bullet, headings.findLast(({ label }) => label)?.label, repository));
        else if (/^\s+\S/.test(line))
            items.at(-1)?.nested.push(line.replace(/^(?: {1,4}|\t)/, ''));
        else if (line.startsWith('#')) {
            const level = line.search(/[^#]|$/);
            headings = headings.filter((outer) => outer.level < level);
            headings.push({
                level,
                label: labelOfHeading(line, headings.some(({ label }) => label)),
            });
        }
    }
    return items;
}
function oddityOf({ foreignPull, numbers }, found) {
    if (foreignPull)
        return 'It cites another repository';
    if (numbers.length === 0)
        return 'It cites no pull request';
    return found < numbers.length ? 'Its pull request was not found' : undefined;
}
async function readStartList(source, history, file) {
    const items = itemsOf(file.text, history.repository);
    if (items.length === 0)
        throw new errors/* InputError */.dz(`${file.path} (startFrom) has no list items. Give a Markdown list with one change in each item.`);
    const numbers = items.flatMap((item) => item.numbers);
    (0,history_history/* extendIndex */.Vf)(history, await source.findPulls((0,lists/* unique */.Am)(numbers), []));
    const repeated = (0,lists/* unique */.Am)(numbers.filter((number, index) => numbers.indexOf(number) < index));
    const units = items.map(({ words, numbers, foreignPull, nested, label }) => {
        const pulls = numbers.flatMap((number) => history.pulls.get(number) ?? []);
        const oddity = oddityOf({ foreignPull, numbers }, pulls.length);
        return {
            commits: [],
            pulls: numbers,
            foreignPull,
            subject: (0,subject/* bareSubject */.P6)(words || (pulls[0]?.title ?? '')).subject,
            body: pulls[0]?.body ?? '',
            labels: pulls.flatMap((pull) => pull.labels),
            issues: pulls.flatMap((pull) => pull.issues),
            authors: pulls.flatMap((pull) => pull.author ?? []),
            isBackport: false,
            given: { label, details: nested.join('\n') || undefined },
            notes: oddity ? [{ decision: 'Kept as the list has it', why: oddity, alternative: `Correct ${file.path}` }] : [],
        };
    });
    return {
        units,
        notes: repeated.map((number) => ({
            decision: `Kept each wording of #${number}`,
            why: `${file.path} has it more than once`,
        })),
    };
}

// EXTERNAL MODULE: ./src/history/read-history.ts + 1 modules
var read_history = __webpack_require__(5694);
;// CONCATENATED MODULE: ./src/notes/choose-profile.ts
// Which of the long form, the hotfix note and the migration notice suits a range.


const FEW = 3;
const HOTFIX = /(?:^|\W)hot-?fix(?:\W|$)/i;
const isFix = (change) => (change.kind === 'fixed' || change.kind === 'security') && !change.breaking;
function chooseProfile(changes, { branch = '' }, config) {
    const work = changes.filter((change) => (0,changes_change/* countsForRelease */.JM)(change) && !change.housekeeping);
    const migrating = work.filter((change) => change.files?.some((file) => (0,roles/* isMigrationFile */.Pb)(file, config)));
    const listed = work.filter((change) => (0,changes_change/* isListed */.yy)(change) || migrating.includes(change));
    if (migrating.length > 0 && listed.length <= FEW && migrating.length * 2 >= listed.length) {
        return { name: 'db-migration', why: 'The range has at most three changes, and is about migrations.' };
    }
    if (HOTFIX.test(branch))
        return { name: 'hotfix', why: `The branch is ${branch}.` };
    // One hotfix among a week's features does not make the release one.
    const isMarked = work.some((change) => [...change.labels, change.branch ?? ''].some((name) => HOTFIX.test(name)));
    if (isMarked && (listed.length <= FEW || listed.every(isFix)))
        return { name: 'hotfix', why: 'A change has a hotfix label or branch.' };
    if (listed.length > 0 && listed.length <= FEW && listed.every(isFix))
        return { name: 'hotfix', why: 'The range has at most three fixes and nothing else.' };
    return { name: 'lobehub', why: 'The range is neither a small migration nor a hotfix.' };
}

// EXTERNAL MODULE: ./src/notes/prose/casing.ts
var casing = __webpack_require__(5030);
// EXTERNAL MODULE: ./src/settings/cautions.ts
var cautions = __webpack_require__(5055);
// EXTERNAL MODULE: ./src/settings/settings.ts + 1 modules
var settings_settings = __webpack_require__(5899);
// EXTERNAL MODULE: ./src/run/read-style.ts
var read_style = __webpack_require__(7457);
;// CONCATENATED MODULE: ./src/run/read-contents.ts
// From a range to its changes.















async function readContents(session, request, style) {
    const { source, settings, log } = session;
    const { range, startList } = request;
    log.progress('Reading the range');
    const [history, { config: own, why, form, precedent }] = await Promise.all([
        (0,read_history/* readHistory */.Lu)(source, startList ? { ...range, from: range.to } : range, settings.repository),
        style ?? (0,read_style/* readStyle */._)(session, request),
    ]);
    const first = (0,profiles/* withProfile */.oO)(own);
    if (!startList)
        (0,cautions/* warnOfSwappedEnds */.Od)(session, range, history);
    if (first.facts?.includes('migrations'))
        await (0,read_history/* addFileLists */.bM)(source, history);
    const { units, notes } = startList
        ? await readStartList(source, history, startList)
        : { units: (0,find_changes/* findUnits */.HH)(history), notes: [] };
    const [untouched, { changes: described, fragments }] = await Promise.all([
        (0,read_history/* probePaths */.H4)(source, history, first.paths ?? []),
        withEvidence(session, { range, history, config: first }, (0,find_changes/* classifyUnits */.IA)(units, first), precedent?.isPartial ? undefined : precedent?.changelog?.path),
        (0,cautions/* warnOfIdlePaths */.mx)(session, range, history, first.paths),
    ]);
    const habitual = precedent ? (0,unwritten/* withPrecedent */.l)(described, precedent, first, history.repository) : described;
    // Learned sections have room for every kind, which is no wish to see them all.
    const changes = (0,find_changes/* selectChanges */.wW)(habitual, form ? { ...first, sections: request.config.sections } : first, untouched);
    const choice = first.standsForOthers ? chooseProfile(changes, range, first) : undefined;
    const config = choice ? (0,profiles/* withProfile */.oO)(own, choice.name) : first;
    if (config.range?.ancestorOnly && !settings.from && !startList)
        (0,history_range/* requireAncestor */.Pn)(range, history.commits);
    return {
        config: form && !request.config.sections ? withFragmentHeadings(config, fragments) : config,
        profileWhy: choice?.why ?? why,
        house: form,
        range,
        history,
        changes: await withAddedDocs(source, { range, history, config }, choice ? (0,find_changes/* selectChanges */.wW)(described, config, untouched) : changes),
        notes,
        fragments,
        summary: openingOf(fragments),
        date: settings.date ?? (range.to.kind === 'tag' ? range.to.date : new Date().toISOString()).slice(0, 10),
        project: config.project ?? (0,casing/* asProjectName */.Ro)((0,settings_settings/* repositoryName */.aR)(settings)),
        serverUrl: settings.serverUrl,
    };
}


/***/ }),

/***/ 7457:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ pointToOwnStyle),
/* harmony export */   _: () => (/* binding */ readStyle)
/* harmony export */ });
/* harmony import */ var _evidence_house_style_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5192);
/* harmony import */ var _profiles_profiles_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7001);
/* harmony import */ var _publish_files_changelog_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2206);
/* harmony import */ var _publish_files_layouts_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6452);
/* harmony import */ var _publish_publish_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30);





/** The project's earlier notes are read only where the run writes its changelog, or asks for its style. */
async function readStyle(session, request) {
    const { layout, learnsStyle } = (0,_profiles_profiles_js__WEBPACK_IMPORTED_MODULE_1__/* .withProfile */ .oO)(request.config);
    const isWritten = Boolean((0,_publish_files_layouts_js__WEBPACK_IMPORTED_MODULE_3__/* .layoutOf */ .aH)({ layout }).isChangelog) && (0,_publish_publish_js__WEBPACK_IMPORTED_MODULE_4__/* .publishesFiles */ .Nx)(session.settings);
    if (!isWritten && !learnsStyle)
        return { config: request.config };
    const file = await (0,_publish_files_changelog_js__WEBPACK_IMPORTED_MODULE_2__/* .locateChangelog */ .v)(session, request);
    return (0,_evidence_house_style_js__WEBPACK_IMPORTED_MODULE_0__/* .learnStyle */ .g)(session, request, file && { ...file, isWritten });
}
async function pointToOwnStyle(session, request, reporter) {
    const file = reporter.foundOwnStyle && (await (0,_publish_files_changelog_js__WEBPACK_IMPORTED_MODULE_2__/* .locateChangelog */ .v)(session, request));
    if (file && (0,_evidence_house_style_js__WEBPACK_IMPORTED_MODULE_0__/* .hasOwnStyle */ .A)(request, file))
        reporter.foundOwnStyle?.(file.path);
}


/***/ }),

/***/ 4930:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ withWholeLinks)
/* harmony export */ });
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6590);
// Reference links and relative ones mean nothing outside their file.

/** `[words]`, which may hold a badge: `[![build](ci.svg)]` */
const LABEL = String.raw `(!?)\[((?:[^[\]]|\[[^[\]]{0,200}\]){1,300})\]`;
/** `(docs/a.md "title")` or `(<a b.md>)` */
const TARGET = String.raw `\((<[^<>]{0,300}>|(?:[^()\s]|\([^()\s]{0,50}\)){0,500})( +"[^"]{0,200}")?\)`;
const LINK = new RegExp(String.raw `(?<!\\)${LABEL}(?:\[([^[\]]{0,100})\]|${TARGET}|(?!\())`, 'dg');
/** `<img src="docs/a.png"`, `<a href="docs/a.md"` */
const ATTRIBUTE = /(?<=<(?:a|img) [^<>]{0,200}?\b(src|href)=")[^"]{1,500}/g;
function absolute(target, isImage, { page }) {
    if (/^(?:[a-z][\w+.-]*:|\/\/)/i.test(target))
        return target;
    if (!page)
        return undefined;
    const root = isImage ? page.root.replace(/\/blob(?=\/[^/]+$)/, '/raw') : page.root;
    const base = target.startsWith('/') ? `${root}/` : `${root}/${page.path}`;
    const relative = target.replace(/^\//, '');
    return URL.canParse(relative, base) ? new URL(relative, base).href : undefined;
}
/** A line of Markdown in which every link has its whole address. */
function withWholeLinks(line, place) {
    let [result, done] = ['', 0];
    for (const match of (0,_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .maskCode */ .xI)(line).matchAll(LINK)) {
        const [whole = '', bang, label = '', name, target, title = ''] = (match.indices ?? []).map((span) => span && line.slice(...span));
        const written = target?.replace(/^<|>$/g, '') ?? place.addresses.get((name || label).toLowerCase());
        const words = label.includes('[') ? withWholeLinks(label, place) : label;
        const url = written && absolute(written, Boolean(bang), place);
        const link = url ? `${bang}[${words}](${url === written ? (target ?? url) : url}${title})` : words;
        result += line.slice(done, match.index) + (written === undefined ? whole.replace(label, () => words) : link);
        done = match.index + whole.length;
    }
    return (0,_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .mapProse */ .kP)(result + line.slice(done), (prose) => prose.replace(ATTRIBUTE, (target, attribute) => absolute(target, attribute === 'src', place) ?? target));
}


/***/ }),

/***/ 7256:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ yamlFields)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var _shared_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7193);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(192);



/** The fields of a project's own YAML or front matter, as text. A broken one has none: their own tools report that. */
function yamlFields(text) {
    try {
        // The line that closes front matter opens a second, empty document.
        const [document] = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseAllDocuments */ .hR)(text, { logLevel: 'error', schema: 'failsafe' });
        const value = document?.errors.length === 0 && document.toJS({ maxAliasCount: _shared_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.yamlAliases });
        return (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .isRecord */ .u4)(value) ? value : {};
    }
    catch {
        return {};
    }
}


/***/ })

};
