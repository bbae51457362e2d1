export const id = 51;
export const ids = [51];
export const modules = {

/***/ 2870:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  IA: () => (/* binding */ classifyUnits),
  HH: () => (/* binding */ findUnits),
  wW: () => (/* binding */ selectChanges)
});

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
// EXTERNAL MODULE: ./src/shared/verbs.ts
var verbs = __webpack_require__(8563);
// EXTERNAL MODULE: ./src/shared/patterns.ts
var patterns = __webpack_require__(4170);
// EXTERNAL MODULE: ./src/changes/people.ts
var people = __webpack_require__(4394);
// EXTERNAL MODULE: ./src/changes/roles.ts
var changes_roles = __webpack_require__(8256);
// EXTERNAL MODULE: ./src/changes/kinds/bumps.ts
var kinds_bumps = __webpack_require__(5576);
// EXTERNAL MODULE: ./src/changes/kinds/wording.ts
var wording = __webpack_require__(4733);
;// CONCATENATED MODULE: ./src/changes/kinds/housekeeping.ts
// The machinery of releasing: version bumps, changelog updates, snapshots.






const VERSION = String.raw `(?:[\w@/.-]{0,60}[@ -])?v?\d+(?:\.(?:\d+|x))+\S*`;
const ALWAYS = (0,patterns/* anyOf */.EB)([
    `^(?:(?:released?|version|prepare|prep|preparing|finali[sz]e|cut|tag|publish)(?: for| the)?(?: release| version)? )?${VERSION}(?: release)?$`,
    String.raw `^(?:post-release:? )?(?:bump|increment|set)\w* (?:the |up |to )?(?:(?:package|project|crate|app|gem|chart|release|patch|minor|major|next(?: \S+)?|dev) )?versions?(?: numbers?)?(?:$| to\b| for\b| and\b| from\b| after\b)`,
    String.raw `^(?:(?:auto\w* )?version bump|version packages|prepare (?:for |the |a )?(?:next )?(?:release|development)|back to development|start (?:new|next) release cycle|bump to v?\d|release$)`,
    String.raw `^version \S+ (?:→|->) \S+$|^(?:prepar\w+ |back to |next |new ){1,2}(?:development version|snapshot$|version commit)`,
    String.raw `^publish$|^releasing \d+ package|^applying package updates`,
    String.raw `^updat\w+ (?:the )?(?:version to|(?:helm )?chart(?: version)? (?:for|to)) v?\d+\.\d+\.\d\S*$`,
    `^clean ?up after ${VERSION} release$`,
    String.raw `^(?:update|generate|regenerate) (?:the )?(?:man(?:ual)? ?pages|acknowledge?ments|(?:\w+ )?snapshots)\b`,
]);
const PAPERWORK = /^(?:add|updat|merg|fix|prepar|writ|finali[sz]|draft)\w* (?:the |a |to )?(?:v?[\d.]+ )?(?:change ?log|release[- ]notes?|news)(?:\.\w+)?(?:$| for\b| from\b| entry| entries| v?\d)/i;
/** The branches of changesets, release-please and release-plz. */
const RELEASE_TOOL_BRANCH = /^(?:changeset-release\/|release-please--|release-plz[-/])/;
const ABOUT_RELEASING = /\b(?:releases?|releasing|versions?|change ?log|snapshot|development iteration)\b|^(?:\w+ )?v?\d+\.\d+\.\d|\b(?:brew|homebrew|scoop|winget) (?:formula|cask|manifest|update)|^(?:update|(?:re)?build) (?:the )?dist\b/i;
const RELEASE_BOT = /release|publish|deploy|jenkins|\bci\b|actions/i;
const VERSION_FILE = /(?:^|\/)_{0,2}version_{0,2}(?:\.\w+)?$/i;
/** Whether any of the files is the product, and more than where its version is written. */
const changesProduct = (files = []) => files.some((file) => (0,changes_roles/* roleOf */.kp)(file) === 'product' && !VERSION_FILE.test(file));
/** Assistants are bots too and write real changes, so the words or the files must be those of a release. */
function isReleaseBotsWork(unit, title, config) {
    const [author] = unit.authors;
    if (!author ||
        (0,kinds_bumps/* isDependencyBot */.zt)(unit) ||
        unit.isBackport ||
        title.kind === 'dependency' ||
        /^deps/.test(title.scope ?? ''))
        return false;
    const isReleaser = RELEASE_BOT.test(author.name);
    if (!(0,people/* isBot */.w)(author, config) && !/ CI$|^(?:ci|jenkins)$/i.test(author.name))
        return false;
    if ((0,wording/* kindOfVerb */.l7)(title.words) === 'fixed' || (0,wording/* securityByWording */.Ol)(title.words))
        return false;
    const isDirect = unit.pulls.length === 0;
    const isOnlyPaperwork = unit.files !== undefined && !changesProduct(unit.files);
    // A version in the title of anything else is a dependency's.
    const namesVersion = /\d\.\d/.test(title.words);
    if (!ABOUT_RELEASING.test(title.words))
        return isDirect && isReleaser && isOnlyPaperwork && !namesVersion;
    const hasVersionFile = unit.files?.some((file) => VERSION_FILE.test(file));
    return isDirect ? isReleaser || isOnlyPaperwork : isOnlyPaperwork && (!namesVersion || Boolean(hasVersionFile));
}
function isHousekeeping(unit, title, roles, config) {
    if (RELEASE_TOOL_BRANCH.test(unit.branch ?? '') ||
        /^(?:release|rel|🔖|:bookmark:)$/.test(title.type ?? '') ||
        /^\[\w+[- ]release[- ]plugin\]|^\(cargo-release\)|^bump version: \S+ (?:→|->)/i.test(unit.subject) ||
        (title.scope === 'release' && title.kind === 'internal'))
        return true;
    if (title.kind === 'added' || title.kind === 'fixed')
        return (0,changes_roles/* hasOnly */.jL)(roles, 'changelog');
    // "Support 2.0" and "Python 3.12" end in a version too.
    const endsInVersion = /^(?!release|version|prep|finali|cut|tag|publish)[a-z]+ \S*\d\S*$/i.test(title.words);
    return ((ALWAYS.test(title.words) && !endsInVersion) ||
        PAPERWORK.test(title.words) ||
        (0,promotions/* isBackMerge */.YI)(title.words) ||
        (0,changes_roles/* hasOnly */.jL)(roles, 'changelog') ||
        isReleaseBotsWork(unit, title, config));
}

// EXTERNAL MODULE: ./src/history/messages.ts
var messages = __webpack_require__(9254);
// EXTERNAL MODULE: ./src/changes/title-types.ts
var title_types = __webpack_require__(3927);
;// CONCATENATED MODULE: ./src/changes/revert-title.ts
// What the title of a revert says.


const REVERT_VERB = /^(?:(?:⏪\ufe0f?|:rewind:) *)?(?:(?:chore|fix)(?:\([^)]*\))?: )?(revert(?:s|ed|ing)?|reapply|re-apply|reland|re-land)(?:\(([^)]*)\))?!?:? +(?:of +)?(.+)/i;
/** In `revert: Revert "A"`, the type was put in front to please a linter. It is one revert, not two. */
const TYPED_TWICE = /^(revert(?:\([^)]*\))?!?: )revert(?:s|ed)? (?!:)/i;
const QUOTED = /^["'“‘](.*)["'”’](?: *\(#\d+\))*[^"'”’]*$/;
const unquote = (text) => (0,messages/* splitNumbers */.bS)(QUOTED.exec(text)?.[1] ?? text).title;
function parseRevert(subject) {
    const usual = (0,title_types/* withUsualType */.rv)((0,title_types/* withoutTickets */.eo)(subject));
    const [whole, verb, scope, rest] = REVERT_VERB.exec(usual.replace(TYPED_TWICE, '$1')) ?? [];
    if (!whole || !verb || !rest)
        return undefined;
    const isTyped = /: +$/.test(whole.slice(0, -rest.length)) && !TYPED_TWICE.test(usual);
    return { verb, scope, rest, quotes: isTyped || /^["'“‘]|^[a-z]+(?:\([^)]*\))?!?: /.test(rest) };
}
/** What a revert's title names, with nested reverts unwrapped. `restores` when they come to a re-application. */
function revertedSubject(subject) {
    const revert = parseRevert(subject);
    if (!revert)
        return undefined;
    const named = unquote(revert.rest);
    const inner = revertedSubject(named);
    const isUndo = /^revert/i.test(revert.verb);
    return { subject: inner?.subject ?? named, restores: isUndo !== (inner?.restores ?? true) };
}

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

// EXTERNAL MODULE: ./src/changes/identity/groups.ts + 2 modules
var groups = __webpack_require__(6845);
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
    if (mentionsBackport(title) || parseRevert(title))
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
    const isSquashedBranch = (0,promotions/* isFromIntegration */.R6)(pull) && !(0,groups/* isMerge */.F5)(commit) && changesProduct(files);
    const title = (0,changes_subject/* bareSubject */.P6)(pull?.title ?? commit.subject).subject;
    if (items.length === 0)
        return [{ ...group, hidesWork: isSquashedBranch && !/^(?:docs?|ci|tests?)\b/i.test(title) }];
    const fresh = items.filter(({ number }) => !number || !landed.has(number));
    // A release's pull request quotes the changelog. It changes no product code, and what it lists has landed already.
    const onlyQuotes = (files && !changesProduct(files)) || (fresh.length * 2 < items.length && !isSquashedBranch);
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

// EXTERNAL MODULE: ./src/changes/change.ts
var changes_change = __webpack_require__(1193);
;// CONCATENATED MODULE: ./src/changes/identity/reverts.ts
// A change and its revert cancel out; a revert of that revert brings the change back.







const BY_NUMBER = /^(?:This (?:PR |pull request |commit |change )?)?reverts? (?:PRs? |pull requests? )?((?:[\w./:-]{0,200}(?:#|\/pull\/)\d{1,9}(?:,? and |, | )?){1,50})/gim;
const ONLY_NUMBERS = /^(?:(?:PRs?|pull requests?|commits?|changes (?:from|in|of)) )?((?:(?:[\w./-]*#\d+|[\da-f]{7,40})\b(?:,? and |, | )?)+)/i;
function claimOf(unit, repository) {
    const bodies = (0,lists/* unique */.Am)([unit.body, ...unit.commits.map((commit) => commit.body)]);
    const texts = bodies.filter((text) => /revert/i.test(text));
    const { verb = '', rest = '' } = parseRevert(unit.subject) ?? {};
    if ((!verb && texts.length === 0) ||
        /\bpartial(?:ly)? revert|\brevert\w* parts? of/i.test(`${unit.subject}\n${unit.body}`))
        return undefined;
    const listed = ONLY_NUMBERS.exec(rest.replace(/^(PR|pull request) (?=\d)/i, '$1 #'))?.[1] ?? '';
    const isUndo = !/^re-?(?:apply|land)/i.test(verb);
    const named = [...(listed.replace(/#\d+/g, '').match(/[\da-f]{7,40}/gi) ?? []), ...texts.flatMap(history_origins/* revertedShas */.vr)];
    const footer = (0,history_origins/* refsFooter */.cH)(verb && isUndo ? bodies.join('\n') : '');
    const shas = named.length ? named : footer.shas;
    const own = new Set(unit.commits.map((commit) => commit.sha.slice(0, 7)));
    // The number of the reverted pull request often stays at the end of the revert's subject.
    const inSubjects = verb ? [rest, ...unit.commits.map((commit) => commit.subject).filter(parseRevert)] : [];
    const stacked = inSubjects.flatMap((subject) => [...subject.matchAll(/\(#(\d+)\)/g)].map((match) => Number(match[1])));
    const stated = (0,history_origins/* numbersIn */.MC)([listed, ...texts.flatMap((text) => [...text.matchAll(BY_NUMBER)].map(([, list]) => list))].join(' '), repository);
    const requests = texts.flatMap((text) => text.match(/(?<=^This reverts merge request !)\d{1,9}/gm) ?? []).map(Number);
    const branch = /^revert-(\d+)-/.exec(unit.branch ?? '')?.[1];
    const titles = [unquote(rest), ...[...rest.matchAll(/"([^"]+)"/g)].map(([, title = '']) => title)];
    return {
        shas: (0,lists/* unique */.Am)(shas).filter((sha) => !own.has(sha.slice(0, 7))),
        numbers: (0,lists/* unique */.Am)([...stated, ...requests, ...(isUndo ? stacked : []), ...(branch ? [Number(branch)] : [])]).filter((number) => !unit.pulls.includes(number)),
        stated: (0,lists/* unique */.Am)(stated).length,
        related: (0,history_origins/* numbersIn */.MC)(footer.list, repository),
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
/** Whether the SHAs undo all of the unit, and not just one commit of several. */
function coversWhole(unit, shas) {
    const isNamed = unit.commits.map((commit) => (0,history_origins/* shasOf */.Bj)(commit).some((own) => shas.some((sha) => (0,history_origins/* isSameSha */.bK)(own, sha))));
    return (0,groups/* isWhole */.wP)(unit, isNamed);
}
/** The earlier units that a revert undoes, and whether it also undoes something that is not among them. */
function targetsOf(revert, claim, earlier, history) {
    const bySha = claim.shas.map((sha) => {
        const touched = earlier(sha.slice(0, 7));
        // A commit outside the range may be the original of a backport inside it.
        return touched.length
            ? touched.filter((unit) => coversWhole(unit, claim.shas))
            : earlier(`#${history.pullOf.get(sha)}`);
    });
    const byNumber = claim.numbers.map((number) => earlier(`#${number}`));
    // Git's own words are exact. The number beside them may be the whole pull request's, when one commit was reverted.
    const isPartial = claim.shas.some((sha, index) => earlier(sha.slice(0, 7)).length > 0 && bySha[index]?.length === 0);
    const exact = (0,lists/* unique */.Am)([...bySha, ...(isPartial ? [] : byNumber)].flat());
    const reachesBack = (claim.shas.length > 1 ? bySha : claim.stated > 1 ? byNumber : []).some((units) => units.length === 0);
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
    // Newest first: a revert that has itself been reverted undoes nothing.
    for (const [revert, claim] of [...claims].reverse()) {
        if (!(0,changes_change/* isListed */.yy)(revert))
            continue;
        // `Revert "Revert "A (#1)""` names #1 too, but undoes only the revert.
        const restores = revertedSubject(revert.subject)?.restores;
        const earlier = (key) => (index.get(key) ?? []).filter((unit) => (position.get(unit) ?? 0) < (position.get(revert) ?? 0) && (!restores || claims.has(unit)));
        const { targets, reachesBack } = targetsOf(revert, claim, earlier, history);
        const live = targets.filter(changes_change/* isListed */.yy);
        for (const target of live)
            target.leftOut = { reason: 'reverted', detail: `${(0,changes_change/* nameOf */.Vb)(revert)} reverts it.` };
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
    const files = unit.files?.filter((file) => (0,changes_roles/* roleOf */.kp)(file) !== 'changelog') ?? [];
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
    return sameFiles ? 'files' : sameAuthor && !(unit.files && other.files) ? 'author' : undefined;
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
    const carriers = (0,lists/* indexBy */.wQ)(shipped, (unit) => (changesProduct(unit.files) && !parseRevert(unit.subject) ? unit.commits : [])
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
        const number = promoted.get(unit.commits.at(-1)?.sha ?? '');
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
                    why: `It matches ${(0,changes_change/* nameOf */.Vb)(copy)} by title, not by number`,
                    alternative: 'List it',
                });
            }
        }
    }
}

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

;// CONCATENATED MODULE: ./src/changes/identity/units.ts
// Describes each group of commits: by its original where it is a backport, else by its own pull request or commit.







const personKey = (person) => (person.login ?? person.email ?? person.name).toLowerCase();
/** A merge that gives no title leaves the branch's name, and a branch's only commit says more. */
function ownWordsOf({ commits, pull, title }) {
    const [only, another] = commits.filter((commit) => !(0,groups/* isMerge */.F5)(commit));
    const isUntitled = !pull?.title || (pull.title === pull.branch && !another);
    const written = title ?? (isUntitled ? (only ?? commits.at(-1))?.subject : pull.title) ?? '';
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

// EXTERNAL MODULE: ./src/settings/kinds.ts
var kinds = __webpack_require__(5634);
// EXTERNAL MODULE: ./src/shared/limits.ts
var limits = __webpack_require__(7193);
// EXTERNAL MODULE: ./src/changes/description.ts
var description = __webpack_require__(2435);
// EXTERNAL MODULE: ./src/changes/selectors.ts
var selectors = __webpack_require__(2235);
// EXTERNAL MODULE: ./src/shared/markdown.ts
var markdown = __webpack_require__(1680);
// EXTERNAL MODULE: ./src/changes/kinds/labels.ts
var labels = __webpack_require__(3354);
;// CONCATENATED MODULE: ./src/changes/kinds/breaking.ts
// Only a deliberate marker makes a change breaking. Prose, comments and unticked boxes do not.







const FOOTER = /^BREAKING[ -]CHANGES?:/;
const MID_SENTENCE = /(?:,|\b(?:an?|the|no|not|of|with|like|as|is|in|to|words?|text|says?|writ\w+|contain\w*))$/i;
const BREAKING_BOX = /^\W{0,8}(?:yes\W+)?(?:this (?:is|pr is|pr (?:contains|introduces)) (?:a )?)?breaking(?: changes?)?\b(?! changes? (?:are|have|is))/i;
/** A template's question, with "Yes" ticked among the options under it. */
const ANSWERED_YES = /breaking changes?\?[^\n]{0,20}\n\s{0,8}(?:[-*] \[ \][^\n]{0,80}\n\s{0,8})?[-*] \[x\] yes\b/i;
const BREAKING_HEADING = /^(?:breaking|backwards? incompatible)(?: changes?)?(?: (?:and )?migration(?: notes| guide)?| if any)?$/i;
const MIGRATION_HEADING = /^(?:migration|migrating|how to migrate|upgrade|upgrading)(?: (?:guide|notes?|steps|path|instructions))?$/i;
/** A footer runs to the next trailer. One that starts a line only because a sentence wrapped is prose. */
function footerOf(blocks) {
    const isSquash = blocks[0]?.text.startsWith('* ') ?? false;
    for (const [index, block] of blocks.entries()) {
        const isCallout = /^> \[!\w+\]/.test(block.text);
        const lines = block.type === 'paragraph' || block.type === 'list' || isCallout
            ? block.text.split('\n').map((line) => (isCallout ? line.replace(/^> ?/, '') : line))
            : [];
        const start = lines.findIndex((line, at) => FOOTER.test(line) && !MID_SENTENCE.test(lines[at - 1]?.slice(-20) ?? ''));
        if (start < 0)
            continue;
        const later = isCallout ? [] : blocks.slice(index + 1);
        // In a squash, a star with a blank line after it starts the next commit's message.
        const isNextCommit = ({ text }) => /^\* \w+(?:\([^)\n]*\))?!?: /.test(text) || (isSquash && /^\* .*(?:\n\n|$)/.test(text));
        const end = later.findIndex((next) => next.type === 'heading' || isNextCommit(next));
        const text = [lines.slice(start).join('\n'), ...later.slice(0, end < 0 ? undefined : end).map(description/* sourceOf */.vz)].join('\n\n');
        const all = text.split('\n').map((line) => line.replace(FOOTER, ''));
        const trailer = all.findIndex((line) => description/* TRAILER */.AH.test(line));
        return all
            .slice(0, trailer < 0 ? undefined : trailer)
            .join('\n')
            .trim();
    }
    return undefined;
}
/** The answer in a template's section, without its unticked boxes. */
function filledIn(section) {
    const answer = section
        ?.replace(/^ {0,8}[-*+] \[ \].*\n?/gm, '')
        .replace(/^( {0,8}[-*+]) \[x\]/gim, '$1')
        .trim();
    return answer && !(0,description/* saysNothing */._X)(answer) ? answer : undefined;
}
function readBody(body) {
    if (!/breaking|migrat|upgrad|incompatible/i.test(body))
        return {};
    const blocks = (0,markdown/* parseBlocks */.SV)(body);
    const [footer, section] = [filledIn(footerOf(blocks)), filledIn((0,description/* sectionOf */.ZE)(blocks, BREAKING_HEADING))];
    const box = (0,description/* tickedBoxes */.ab)(body).some((words) => BREAKING_BOX.test(words) && !/\b(?:no|none|n\/a)\W*$/i.test(words)) ||
        ANSWERED_YES.test((0,markdown/* visibleText */.Q6)(body));
    const marker = footer
        ? 'a BREAKING CHANGE footer'
        : section
            ? 'a filled-in "Breaking changes" section'
            : box
                ? 'a ticked box'
                : undefined;
    const text = (footer ?? section)?.replace(/^(?:- )?yes\b[\s.,:!-]*/i, '');
    return { marker, text, steps: filledIn((0,description/* sectionOf */.ZE)(blocks, MIGRATION_HEADING)) };
}
const TYPED = /^\w+(?:\([^)]*\))?!?: /;
const MARKED_TYPE = /^\w+(?:\([^)]*\))?!: /;
/** The lines like `* feat!: …` that a squash kept of its commits, less those that a later one reverted. */
function breakingLines(body) {
    if (!/![:：]/.test(body))
        return [];
    const prose = (0,markdown/* parseBlocks */.SV)(body).filter((block) => block.type === 'paragraph');
    const titles = [
        ...(0,squashes/* squashedIn */.W)((0,markdown/* visibleText */.Q6)(body)).map(({ title }) => title),
        ...prose.flatMap((block) => block.text.split('\n').filter((_, at, [first = '']) => at === 0 || TYPED.test(first))),
    ];
    const undone = titles.map(revertedSubject).flatMap((revert) => (revert && !revert.restores ? revert.subject : []));
    return titles
        .filter((line) => !undone.includes(line))
        .map(changes_title/* parseTitle */._x)
        .flatMap(({ breaking, type = '', words }) => (breaking && /^\w/.test(type) ? words : []));
}
/** `quotesOthers`: the body is a bot's, and holds another project's changelog. */
function readBreaking(unit, title, note, quotesOthers) {
    const bodies = quotesOthers
        ? []
        : [...new Set([unit.body, ...unit.commits.map((commit) => commit.body)])].map(readBody);
    const label = [...unit.labels, unit.given?.label ?? ''].find(labels/* isBreakingLabel */.IC);
    const inCommit = unit.commits.some((commit) => MARKED_TYPE.test(commit.subject));
    const squashed = quotesOthers || parseRevert(unit.subject)
        ? []
        : (0,lists/* unique */.Am)(unit.commits.flatMap((commit) => breakingLines(commit.body)));
    const marked = bodies.find((body) => body.marker);
    const breaking = (label && `the label "${label}"`) ||
        (title.breaking && 'its title') ||
        marked?.marker ||
        (/(?<!\bno )action required/i.test(note ?? '') && '"action required" in its release note') ||
        (inCommit && "a commit's title") ||
        (squashed.length > 0 && "a squashed commit's title") ||
        undefined;
    // Without a footer, the marked title is all that says what breaks.
    const marks = title.breaking ? [] : squashed.filter((words) => words !== title.words);
    const steps = bodies.find((body) => body.steps)?.steps;
    const parts = [
        marked?.text ?? marks.map((words) => `${words}.`).join(' '),
        steps && !marked?.text?.includes(steps) ? steps : undefined,
    ];
    return { breaking, migration: parts.filter(Boolean).join('\n\n') || undefined };
}

;// CONCATENATED MODULE: ./src/changes/kinds/dependencies.ts
// Whether a change updates a dependency, and whether that one reaches users.




const UPDATES = String.raw `^${(0,patterns/* either */.gP)('bump, update, upgrade, refresh, pin')}\w*`;
const GENERAL = (0,patterns/* anyOf */.EB)([
    String.raw `${UPDATES} the \S+ group`,
    String.raw `${UPDATES} (?:[\w-]+ ){0,2}${(0,patterns/* either */.gP)('dependencies, deps, lock ?files?, requirements$')}\b`,
    /^lock file maintenance/,
]);
const CONSTRAINT = (0,patterns/* anyOf */.EB)([
    /^(?:bump|updat|upgrad|downgrad|lower|pin|unpin|allow|requir|loosen|relax|rais|widen|constrain|cap)\w* /,
    /\b(?:dependency|dependencies|requirement|(?:upper|lower) bound)$/,
]);
const TOOLS = (0,patterns/* anyWord */.Ro)(String.raw `actions/[\w-]+, [\w./-]*-action, github[- ]actions?, actions group,
  dev[- ]?dependenc\w+, @types/[\w.-]+, types-[\w-]+, [\w@/-]*(?:eslint|playwright)[\w/-]*, prettier[\w-]*, jest, vitest,
  mocha, pytest[\w-]*, mypy, ruff, black, flake8, isort, tox, coverage, [\w.:-]*(?:junit|mockito)[\w.:-]*, checkstyle,
  [\w.]*spotless, gradle, mkdocs[\w-]*, sphinx[\w-]*, pre-commit, [\w./]*golangci[\w/-]*, rubocop[\w-]*`);
function isForDevelopment(unit, title, roles) {
    const types = unit.commits.flatMap((commit) => commit.body.match(/dependency-type: \S+/g) ?? []);
    return (/dev/.test(title.scope ?? '') ||
        /^(?:deps-dev|ci|tests?|docs?)$/.test(title.type ?? '') ||
        (types.length > 0 && types.every((type) => type.endsWith('development'))) ||
        (/\| devDependencies \|/.test(unit.body) && !/\| dependencies \|/.test(unit.body)) ||
        (0,changes_roles/* hasOnly */.jL)(roles, 'ci', 'test', 'docs') ||
        (unit.files?.length !== 0 &&
            unit.files?.every((file) => /(?:^|[/_-])(?:dev|docs?|tests?|tools|examples?|website)[/_.-]/.test(file))) ||
        TOOLS.test(title.words));
}
/** "Update timeout to 30" reads like a bump, so a person's title needs a manifest, or a real version, to count. */
function dependencyVerdict(unit, title, bumps, roles) {
    const isVersioned = bumps.some((bump) => /\d\.\d/.test(bump.to ?? '')) &&
        (!unit.files || bumps.some((bump) => /\d\.\d+\.\d/.test(bump.to ?? '')));
    const isUpdate = (0,kinds_bumps/* isDependencyBot */.zt)(unit) ||
        title.kind === 'dependency' ||
        /^(?:deps|dependencies)\b/.test(title.scope ?? '') ||
        GENERAL.test(title.words) ||
        isVersioned ||
        (bumps.some(({ from, to }) => from || /\D/.test(to ?? '')) && /^bump /i.test(title.words)) ||
        (roles.has('manifest') && (bumps.length > 0 || (!roles.has('product') && CONSTRAINT.test(title.words))));
    if (!isUpdate)
        return undefined;
    return isForDevelopment(unit, title, roles)
        ? { kind: 'internal', rule: 'dependencies: a development tool' }
        : { kind: 'dependency', rule: 'dependencies: a library update' };
}
const PACKAGING = (0,patterns/* anyWord */.Ro)(String.raw `dependenc\w+, deps?, dev, lock ?files?, requirements?, \S+\.\w{2,}, metadata, licen[cs]e,
  keywords?, classifiers?, authors?, urls?, links?, fields?, scripts?, versions?, build\w*, compil\w+, ci, tests?, lint\w*,
  docs?, config\w*, plugins?, extras?, warnings?, typos?, releases?, publish\w*, packag\w+, crates?, workspaces?`);
/** A feature or a fix can arrive as a newer pin of the library that holds it, so that only manifests change. */
function arrivesByPin(unit, title, roles) {
    const movesPin = unit.files?.some((file) => (0,changes_roles/* roleOf */.kp)(file) === 'manifest' && /lock|go\.(?:mod|sum)$/.test(file));
    if (!roles.has('manifest') || roles.has('product') || (0,kinds_bumps/* isDependencyBot */.zt)(unit))
        return undefined;
    const plain = (0,wording/* withoutCode */.MK)(title.words);
    // "Update the engine to support joins" says what the pin is for.
    const hasPurpose = /\b(?:to (?:support|add|enable)|for \w+ support)\b/i.test(plain);
    const kind = title.kind ?? (hasPurpose ? 'added' : (0,wording/* kindOfVerb */.l7)(plain));
    const isNews = hasPurpose ||
        (title.type === 'feat' && /\d.* (?:for|with) /.test(plain)) ||
        /\bsupports?\b/i.test(plain) ||
        (movesPin && /^(?:add|fix|enable|implement|introduce)\w* \S+ \S/i.test(plain));
    if (!isNews ||
        (kind !== 'added' && kind !== 'fixed') ||
        PACKAGING.test(plain) ||
        isForDevelopment(unit, title, roles))
        return undefined;
    return { kind, rule: 'dependencies: a pin that its title calls a feature or a fix' };
}
/** The config names the libraries that matter, so an upgrade of one counts however it is worded and whatever it touches. */
function namedLibraryVerdict({ words }, { dependencies }) {
    const isNamed = (name) => new RegExp(String.raw `${UPDATES} (?:to |the )?\S*${(0,patterns/* escapeRegExp */.Nt)(name)}\S* (?:\S+ ){0,3}v?\d`, 'i').test(words);
    return dependencies?.first?.some(isNamed)
        ? { kind: 'dependency', rule: 'dependencies: a library in dependencies.first' }
        : undefined;
}

;// CONCATENATED MODULE: ./src/changes/kinds/doubts.ts
// Verdicts that a maintainer might see differently.


const SOUNDS_BREAKING = /(?<!not |no )\b(?:(?:backwards?[ -])?incompatible|requires? (?:a )?migration)\b/i;
function doubtsAbout(change, title, roles) {
    const { kind, rule } = change;
    const notes = [];
    const doubt = (decision, why, alternative) => notes.push({ decision, why, alternative });
    if (!(0,kinds/* isUserFacing */.Qx)(kind) && rule.startsWith('wording'))
        doubt(`Treated as ${kind}`, `Only its title says so (${rule})`, 'List it as changed');
    if (!(0,kinds/* isUserFacing */.Qx)(kind) && /^(?:files|labels)/.test(rule) && title.kind && (0,kinds/* isUserFacing */.Qx)(title.kind)) {
        doubt(`Treated as ${kind}`, `It is titled "${title.type}", but another rule came first (${rule})`, `List it as ${title.kind}`);
    }
    if (rule === wording/* UNDECIDED */.Cz.rule && !roles.has('changelog'))
        doubt('Listed as changed', 'Nothing says what kind of change it is', 'Leave it out as internal');
    const hint = (0,kinds/* isUserFacing */.Qx)(kind) &&
        !change.breaking &&
        (SOUNDS_BREAKING.exec(change.subject) ?? SOUNDS_BREAKING.exec(change.body));
    if (hint)
        doubt('Not marked as breaking', `It says "${hint[0]}", but has no breaking marker`, 'Label it as breaking');
    return notes;
}

;// CONCATENATED MODULE: ./src/changes/kinds/files.ts
// What a change's files say about its kind.


/** Tests, CI, build files and lists of maintainers: nothing that ships. */
function internalByFiles(roles) {
    if (!(0,changes_roles/* hasOnly */.jL)(roles, 'test', 'ci', 'build', 'people'))
        return undefined;
    return {
        kind: 'internal',
        rule: `files: only ${[...roles].sort().join(' and ').replace('people', 'maintainer')} files`,
    };
}
const FRAGMENT_KINDS = (0,kinds/* kindTable */.DR)({
    added: 'feature feat added',
    changed: 'change changed improvement',
    deprecated: 'deprecation deprecated',
    removed: 'removal removed',
    fixed: 'bugfix bug fix fixed',
    security: 'security',
    docs: 'doc docs',
});
function kindFromFiles(files, roles) {
    for (const file of roles.has('changelog') && roles.has('product') ? files : []) {
        const kind = (0,changes_roles/* roleOf */.kp)(file) === 'changelog' && FRAGMENT_KINDS.get(/\.([a-z]+)(?:\.\d+)?\.\w+$/.exec(file)?.[1] ?? '');
        if (kind)
            return { kind, rule: `files: the news fragment ${file}` };
    }
    if (roles.size === 0 || roles.has('product'))
        return undefined;
    if (roles.has('docs') && !roles.has('manifest'))
        return { kind: 'docs', rule: 'files: only documentation' };
    // A changelog entry says that its author thought users would care.
    if (roles.has('changelog') && (roles.has('manifest') || roles.has('build')))
        return undefined;
    return { kind: 'internal', rule: 'files: no product code' };
}

// EXTERNAL MODULE: ./src/changes/kinds/leading-dependency.ts
var leading_dependency = __webpack_require__(7617);
;// CONCATENATED MODULE: ./src/changes/kinds/upkeep.ts
// Titles that say a change is for the project's own sake, though it touches product code.


const CHORES = [
    /^(?:add|fix|updat|improv|remov|skip|disabl|enabl)\w* (?:(?!and )\S+ ){0,3}(?:tests|benchmarks|test cases?|linter)(?= for| to| of| that| on| in| with|$)/i,
    /^add\w* (?:an? )?(?:(?!and )\w+ ){0,2}(?:test|benchmark)(?= for| to| that| with|$)/i,
    /^(?:move|extract|split)\w* .* (?:modules?|files?|packages?|crates?|functions?|class|helpers?)$/i,
    /^(?:remov|delet|drop)\w* (?:an? |some |the )?(?:unused|dead|unneeded|obsolete|outdated|leftover)\b/i,
    /^(?:style|format(?:ting)?|fmt|nits?)$|^(?:unit |integration )?tests?(?: suite)? (?:fix(?:es)?|clean-?up)$/i,
    /^(?:(?:more )?wip\b|oops$|fixup!|address\w* (?:review|comments|feedback)|apply suggestions|fix(?:ed|es)? CI\b)/i,
    /\b(?:in|from) test_\w+| in CI$|\binternal\/\w+`? (?:package|pkg)/,
];
const ABOUT_DOCS = (0,patterns/* anyWord */.Ro)(`typos?, spelling, doc ?strings?, (?:java|go|rust|js)docs?, readme$, docs,
  documentation, ^document(?:s|ed)?, (?:doc|code) comments?, ^(?:update|fix|clarify|improve) (?:a |the |some )?comments?,
  (?:^|(?:fix|correct|improve|minor|and) )grammar(?=$| in | and | fix| error| mistake)`);
const ABOUT_CODE = (0,patterns/* anyWord */.Ro)(String.raw `refactor\w*, clean[- ]?ups?(?! .*(?:behaviou?r|when|after|on )), tidy\w*,
  reformat\w*, lint(?:s|er|ers|ing)?, clippy, mypy, pyright, flake8, ruff, rubocop, eslint, gofmt, rustfmt,
  pre-commit(?! hook), type[- ]?check(?:s|ing)?, type annotations, dead code, flaky, test coverage,
  unused (?:\w+ )?(?:code|imports?|variables?|functions?|param\w*|methods?|files?|fields?),
  (?:unit|integration|e2e|regression) tests?$, (?:compiler|build) warnings?`);
const TOPIC = (0,patterns/* either */.gP)(String.raw `docs, documentation, documents?, spelling, lint\w*, refactor\w*, clean-?up`);
/** Some products deal in documents or in code, and then those words name their features. */
const ABOUT_FEATURE = (0,patterns/* anyOf */.EB)([
    String.raw `\b${TOPIC} ${(0,patterns/* either */.gP)('viewer, editor, panel, browser, search, checker, suggestions, tool, command, endpoint')}\b`,
    /^(?:search|sort|filter|share|upload|download)\w* (?:the )?(?:docs|documentation)\b/,
    /^documents? (?:(?!that |how |why |when |what |which |x )\w+ )?(?:can|now|no longer|supports)\b/,
    /\b(?:speed up|faster)\b/,
]);
function upkeepByWording(words) {
    const chore = CHORES.flatMap((pattern) => pattern.exec(words)?.[0] ?? [])[0];
    if (chore)
        return (0,wording/* verdict */.WJ)('internal', chore.trim());
    const plain = (0,wording/* withoutCode */.MK)(words);
    // "Add a lint command" and "Fix a crash in the docs generator" are about the product.
    const isOffer = (0,wording/* kindOfVerb */.l7)(words) === 'added' && !/(?:docs|doc ?strings?|documentation|readme|annotations)$/i.test(plain);
    if (isOffer || (0,wording/* namesDefect */.Cj)(plain) || ABOUT_FEATURE.test(plain))
        return undefined;
    const [docs, code] = [ABOUT_DOCS.exec(plain)?.[0], ABOUT_CODE.exec(plain)?.[0]];
    // A typo outside prose may be one that users see.
    if (docs && !/\b(?:message|option|flag|command|output|cli|help|error)\b/i.test(plain))
        return (0,wording/* verdict */.WJ)('docs', docs);
    return code ? (0,wording/* verdict */.WJ)('internal', code) : undefined;
}

;// CONCATENATED MODULE: ./src/changes/kinds/classify.ts
// Gives a piece of work its words and its kind. The most deliberate evidence wins.



















const isUpkeepType = (title) => title.kind === 'docs' || /^(?:ci|tests?)$/.test(title.type ?? '');
function byConfig({ unit, title }, config) {
    const rules = Object.entries(config.kinds ?? {}).map(([kind, selectors]) => ({ ...selectors, kind: kind }));
    const kind = (0,selectors/* select */.Lt)(rules, { ...unit, scope: title.scope })?.kind;
    return kind ? { kind, rule: `config: kinds.${kind}` } : (0,leading_dependency/* leadingDependencyVerdict */.L)(title.words, config);
}
function byType({ unit, title, roles }) {
    if (!title.kind)
        return undefined;
    const scope = title.scope?.toLowerCase() ?? '';
    if (scope === 'security' && title.kind === 'fixed')
        return { kind: 'security', rule: 'title: the scope "security"' };
    if (/^docs?$/.test(scope))
        return { kind: 'docs', rule: `title: the scope "${scope}"` };
    if (scope === 'ci' ||
        (scope === 'release' && !roles.has('product')) ||
        (!unit.files && /^(?:tests?|e2e)$/.test(scope)))
        return { kind: 'internal', rule: `title: the scope "${scope}"` };
    if (title.kind === 'internal' && roles.has('changelog') && roles.has('product') && !/^tests?$/.test(title.type ?? ''))
        return undefined;
    return { kind: title.kind, rule: `title: the prefix "${title.type}"` };
}
function byBoxes({ unit }) {
    const names = (0,description/* tickedBoxes */.ab)(unit.body).map((words) => words
        .replace(/^[^\p{L}]+/u, '')
        .split(/ ?[(:]| [-–—] /)[0]
        ?.replace(/ (?:update|change|only)s?\W*$/i, '') ?? '');
    // "Tests" and "Documentation" are also items of a checklist, so they count only when ticked alone.
    const verdict = (0,labels/* kindFromLabels */.uy)(names, 'body: the ticked box');
    const isChecklist = names.length > 1 || /check ?list/i.test(unit.body.slice(0, unit.body.search(/\[x\]/i)));
    return verdict && ((0,kinds/* isUserFacing */.Qx)(verdict.kind) || !isChecklist) ? verdict : undefined;
}
function byWording({ unit, title, roles }) {
    const upkeep = roles.has('changelog') && !/\btests?\b/i.test(title.words) ? undefined : upkeepByWording(title.words);
    return upkeep ?? (0,wording/* kindFromWording */.nJ)(title.words, unit);
}
function decide(evidence, config) {
    const { unit, title, roles, bumps } = evidence;
    const labelled = (0,labels/* kindFromLabels */.uy)(unit.labels.filter((label) => !(0,labels/* isSideLabel */.UL)(label, roles)), 'labels:');
    const dependency = dependencyVerdict(unit, title, bumps, roles);
    if (labelled)
        return labelled.kind === 'dependency' ? (dependency ?? labelled) : labelled;
    if (unit.given)
        return (0,labels/* kindFromLabels */.uy)([unit.given.label ?? ''], 'labels: the heading') ?? (0,wording/* kindFromWording */.nJ)(title.words, unit);
    if (evidence.housekeeping)
        return { kind: 'internal', rule: 'housekeeping: part of making a release' };
    return ((isUpkeepType(title) ? undefined : (0,wording/* supportByWording */.LM)(title.words)) ??
        namedLibraryVerdict(title, config) ??
        internalByFiles(roles) ??
        arrivesByPin(unit, title, roles) ??
        dependency ??
        byType(evidence) ??
        byBoxes(evidence) ??
        (0,labels/* kindFromLabels */.uy)(unit.issues.flatMap((issue) => issue.labels), "labels: a linked issue's") ??
        kindFromFiles(unit.files ?? [], roles) ??
        byWording(evidence));
}
/** `feat`, `fix` and their labels are coarser than the kinds, so the words may narrow them. */
function refine(verdict, { unit, title, roles }, isBreaking) {
    const { kind } = verdict;
    // A fix for a vulnerability often changes only a manifest, and is titled as a chore.
    const reachesUsers = (0,kinds/* isUserFacing */.Qx)(kind) ||
        kind === 'dependency' ||
        (!isUpkeepType(title) && !verdict.rule.endsWith('tool') && (roles.has('manifest') || roles.has('product')));
    const security = reachesUsers ? (0,wording/* securityByWording */.Ol)(unit.subject) : undefined;
    if (security)
        return security;
    const isHiddenBreak = isBreaking && !(0,kinds/* isUserFacing */.Qx)(kind);
    const retirement = kind === 'added' || isHiddenBreak ? (0,wording/* retirementByWording */.jj)(title.words) : undefined;
    return retirement ?? (isHiddenBreak ? { kind: 'changed', rule: 'breaking: it is never internal' } : verdict);
}
/** A revert of shipped work is of interest to users exactly when that work was. */
function titleOf(subject) {
    const title = (0,changes_title/* parseTitle */._x)(subject);
    const [revert, undone] = [parseRevert(subject), revertedSubject(subject)];
    if (!revert?.quotes || !undone?.subject)
        return title;
    const inner = (0,changes_title/* parseTitle */._x)(undone.subject);
    if (undone.restores)
        return inner;
    const kind = inner.kind && (0,kinds/* isUserFacing */.Qx)(inner.kind) ? 'changed' : inner.kind;
    return {
        ...title,
        scope: revert.scope ?? inner.scope,
        words: `Revert "${inner.words}"`,
        type: 'revert',
        kind: kind ?? 'changed',
    };
}
/** Whoever wrote a release note meant it to be read, in those words. */
function withReleaseNote(change, note) {
    if (/^\W*(?:none|n\/a)\W*$/i.test(note)) {
        return (0,changes_change/* isGrave */.IE)(change)
            ? change
            : { ...change, leftOut: change.leftOut ?? { reason: 'release-note-none', detail: 'Its release note says NONE.' } };
    }
    const [lead = '', ...more] = note.split(/\n[ \t]*\n|\n(?=[-*] )/);
    const isOverruled = change.kind === 'internal' && !change.rule.startsWith('config');
    return {
        ...change,
        ...(isOverruled && { kind: 'changed', rule: 'body: it has a release note' }),
        title: (0,changes_title/* sentenceCase */.o3)((0,shared_text/* clip */.$Q)((0,shared_text/* oneLine */.TN)(lead), limits/* LIMITS */.b.titleCharacters * 2).replace(/^[-*] /, '')),
        details: more.join('\n\n').replace(/^([-*] .*)\n\n(?=[-*] )/gm, '$1\n') || undefined,
        worded: true,
    };
}
function asSquashedPromotion(change) {
    const note = {
        decision: 'Listed as one entry',
        why: 'It squashes a long-lived branch, and does not say what was on it',
        alternative: 'Promote with a merge commit',
    };
    return {
        ...change,
        kind: 'changed',
        rule: 'housekeeping: a squashed promotion',
        housekeeping: false,
        notes: [note],
    };
}
function classify(unit, config) {
    const title = titleOf(unit.subject);
    const roles = (0,changes_roles/* rolesOf */.R7)(unit.files);
    const bumps = (0,kinds_bumps/* readBumps */.Kd)(unit, title);
    const evidence = { unit, title, roles, bumps, housekeeping: isHousekeeping(unit, title, roles, config) };
    const quotesOthers = (0,kinds_bumps/* isDependencyBot */.zt)(unit) || evidence.housekeeping || unit.body.startsWith('Bumps ');
    const note = quotesOthers ? undefined : (0,description/* releaseNote */.Qo)(unit.body);
    const labels = unit.labels.length ? (0,kinds_bumps/* ownLabels */.ct)({ ...unit, bumps }, config) : unit.labels;
    const { breaking, migration } = readBreaking({ ...unit, labels }, title, note, quotesOthers);
    const { kind, rule } = byConfig(evidence, config) ?? refine(decide(evidence, config), evidence, Boolean(breaking));
    const isBump = kind === 'dependency' && bumps.length > 0;
    const change = {
        ...unit,
        kind,
        rule,
        title: title.words,
        scope: kind === 'dependency' || /^(?:deps|deps-dev|\*|all|misc|other|security)$/i.test(title.scope ?? '')
            ? undefined
            : title.scope,
        details: unit.given?.details,
        breaking,
        migration,
        housekeeping: evidence.housekeeping && kind === 'internal',
        bumps: isBump ? bumps : [],
    };
    if (unit.hidesWork && !(0,kinds/* isUserFacing */.Qx)(kind) && !/^(?:config|labels)/.test(rule))
        return asSquashedPromotion(change);
    return note
        ? withReleaseNote(change, note)
        : { ...change, notes: [...unit.notes, ...doubtsAbout(change, title, roles)] };
}

;// CONCATENATED MODULE: ./src/changes/find-changes.ts








const unitsOf = (commits, history) => withCarried((0,groups/* groupCommits */.GF)(commits, history), history).flatMap((group) => toUnits(group, history));
function leaveOut(change, config, untouched) {
    const leftOut = change.leftOut ?? (0,changes_exclusion/* outsidePaths */.Qz)(change, config.paths, untouched);
    // Doubts about its kind do not matter to a change that is gone for another reason.
    if (leftOut)
        return { ...change, leftOut, notes: change.notes.filter(({ decision }) => decision.startsWith('Left out')) };
    const exclusion = (0,changes_exclusion/* excluded */.t7)(change, config);
    if (!exclusion)
        return { ...change, leftOut: (0,changes_exclusion/* hidden */.R)(change, config) };
    const gravity = change.breaking ? 'breaking' : change.kind === 'security' ? 'a security fix' : undefined;
    const notes = gravity
        ? [{ decision: `Left out, though it is ${gravity}`, why: exclusion.detail, alternative: 'List it' }]
        : [];
    return { ...change, leftOut: exclusion, notes };
}
const classifyUnits = (units, config) => (0,combine/* joinSamePull */.IT)(units.map((unit) => classify(unit, config)));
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


/***/ }),

/***/ 2931:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $I: () => (/* binding */ habitsOf),
/* harmony export */   OF: () => (/* binding */ withHabits),
/* harmony export */   Yg: () => (/* binding */ withoutAsides)
/* harmony export */ });
/* harmony import */ var _documents_changelog_meaning_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6292);
/* harmony import */ var _settings_kinds_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5634);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(192);
/* harmony import */ var _change_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1193);
/* harmony import */ var _kinds_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4733);
/* harmony import */ var _roles_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8256);
// What a project announces, and where, as its last few releases show.






function sortOf({ kind, rule, files }) {
    if (rule === _kinds_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .UNDECIDED */ .Cz.rule)
        return 'undecided';
    return kind === 'internal' && (0,_roles_js__WEBPACK_IMPORTED_MODULE_3__/* .rolesOf */ .R7)(files).has('product') ? 'rework' : kind;
}
/** `earlier` are changes as the rules see them, and `entries` what was written for their releases. */
function habitsOf(earlier, entries) {
    const habits = new Map();
    const citing = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_4__/* .indexBy */ .wQ)(entries, ({ citations, mentions }) => [...citations, ...mentions].map(({ number }) => number));
    const work = earlier.filter((change) => (0,_change_js__WEBPACK_IMPORTED_MODULE_1__/* .countsForRelease */ .JM)(change) && !change.housekeeping && change.pulls.length > 0);
    const entryOf = ({ pulls, issues }) => [...pulls, ...issues.map(({ number }) => number)].flatMap((number) => citing.get(number) ?? [])[0];
    // Notes that cite little do not show what they left out.
    const isTraceable = new Set(work.map(entryOf)).size * 2 > entries.length;
    for (const change of work) {
        const habit = habits.get(sortOf(change)) ?? { seen: 0, announced: 0, groups: new Map() };
        const entry = entryOf(change);
        if (isTraceable && !(0,_roles_js__WEBPACK_IMPORTED_MODULE_3__/* .rolesOf */ .R7)(change.files).has('changelog')) {
            habit.seen++;
            habit.announced += Number(Boolean(entry));
        }
        if (entry?.group)
            habit.groups.set(entry.group, (habit.groups.get(entry.group) ?? 0) + 1);
        habits.set(sortOf(change), habit);
    }
    return habits;
}
/** What is expected of a kind counts as this many observations, so that a few real ones move it and one does not. */
const PRIOR = 2;
const NOUNS = {
    added: 'additions',
    changed: 'other changes',
    deprecated: 'deprecations',
    removed: 'removals',
    fixed: 'fixes',
    security: 'security fixes',
    dependency: 'dependency updates',
    docs: 'documentation changes',
    internal: 'internal changes',
    undecided: 'changes of no clear kind',
    rework: 'internal changes to the code',
};
/** Leaving out what users can notice takes far more evidence than listing what they cannot. */
function isAnnounced(kind, { seen, announced }) {
    if ((0,_settings_kinds_js__WEBPACK_IMPORTED_MODULE_5__/* .isUserFacing */ .Qx)(kind))
        return seen < 10 || announced / seen > (kind === 'changed' ? 0.1 : 0);
    const expected = kind === 'dependency' ? 0.8 : 0.1;
    return (announced + PRIOR * expected) / (seen + PRIOR) > (kind === 'dependency' ? 0.2 : 0.41);
}
/** No habit makes a fix of a feature, or the reverse, or guesses that a change to the code is upkeep. */
function contradicts(group, sort) {
    const { kinds } = (0,_documents_changelog_meaning_js__WEBPACK_IMPORTED_MODULE_0__/* .meaningOfHeading */ .Hv)(group);
    if (sort === 'undecided')
        return kinds.length > 0 && !kinds.some(_settings_kinds_js__WEBPACK_IMPORTED_MODULE_5__/* .isUserFacing */ .Qx);
    return sort === 'added' ? kinds.join() === 'fixed' : sort === 'fixed' && kinds.includes('added');
}
/** What a title states gives way only to a clear majority. Where it states nothing, the likeliest heading will do. */
function usualGroup({ groups }, sort, expected) {
    const [group, count = 0] = [...groups].sort((a, b) => b[1] - a[1])[0] ?? [];
    const total = [...groups.values()].reduce((sum, each) => sum + each, 0);
    const share = sort === 'undecided' ? 0 : sort === 'added' || sort === 'fixed' ? 2 / 3 : 1 / 2;
    const isUsual = count >= (groups.get(expected ?? '') ?? 0) + PRIOR && count >= total * share;
    return group && isUsual && !contradicts(group, sort) ? group : undefined;
}
/** `expectedGroup` is where a kind goes when nothing is known. */
function withHabits(change, habits, expectedGroup) {
    if (change.ownEntries)
        return { ...change, isAnnounced: true };
    const sort = sortOf(change);
    const habit = habits.get(sort);
    if (!habit || change.leftOut || change.housekeeping || change.rule.startsWith('config'))
        return change;
    const isCalledFeature = change.kind === 'added' && /^(?:title|labels)/.test(change.rule);
    const isListed = (0,_change_js__WEBPACK_IMPORTED_MODULE_1__/* .isGrave */ .IE)(change) || isCalledFeature || Boolean(change.floors) || isAnnounced(change.kind, habit);
    const group = usualGroup(habit, sort, expectedGroup(change.kind));
    const counts = [
        habit.seen > 0 && `announced ${habit.announced} of ${habit.seen} ${NOUNS[sort]}`,
        group && `put ${habit.groups.get(group)} ${NOUNS[sort]} under "${group}"`,
    ].filter(Boolean);
    const evidence = counts.length ? `The last releases ${counts.join(', and ')}.` : undefined;
    const isUnusual = !isListed && ((0,_settings_kinds_js__WEBPACK_IMPORTED_MODULE_5__/* .isUserFacing */ .Qx)(change.kind) || change.kind === 'dependency');
    return {
        ...change,
        habit: evidence,
        isAnnounced: isListed,
        filedUnder: group,
        leftOut: isUnusual ? { reason: 'habit', detail: evidence ?? '' } : undefined,
        notes: isUnusual && (0,_settings_kinds_js__WEBPACK_IMPORTED_MODULE_5__/* .isUserFacing */ .Qx)(change.kind)
            ? [{ decision: 'Left out by habit', why: evidence ?? '', alternative: 'Give it a line in the changelog' }]
            : change.notes,
    };
}
/** Where contributors write the changelog, a direct commit without a line, and with no telling title, was not meant for it. */
function withoutAsides(changes) {
    const told = changes.filter(({ ownEntries }) => ownEntries).length;
    const isAside = (change) => change.pulls.length === 0 && change.rule === _kinds_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .UNDECIDED */ .Cz.rule && !change.leftOut && !(0,_change_js__WEBPACK_IMPORTED_MODULE_1__/* .isGrave */ .IE)(change);
    if (told < PRIOR + 1)
        return changes;
    const detail = `It is a direct commit without a line in the changelog, where ${told} other changes have one.`;
    const notes = [{ decision: 'Left out by habit', why: detail, alternative: 'Give it a line in the changelog' }];
    return changes.map((change) => isAside(change) ? { ...change, isAnnounced: false, leftOut: { reason: 'habit', detail }, notes } : change);
}


/***/ }),

/***/ 4207:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ef: () => (/* binding */ headingName),
/* harmony export */   hB: () => (/* binding */ readEntry),
/* harmony export */   hG: () => (/* binding */ under),
/* harmony export */   hV: () => (/* binding */ ownMarks),
/* harmony export */   s9: () => (/* binding */ entriesIn)
/* harmony export */ });
/* harmony import */ var _history_messages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9254);
/* harmony import */ var _shared_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7193);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(192);
/* harmony import */ var _shared_patterns_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4170);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4646);
/* harmony import */ var _shared_verbs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8563);
/* harmony import */ var _framing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(972);
/* harmony import */ var _pieces_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6215);
/* harmony import */ var _rst_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8055);
/* harmony import */ var _scan_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(117);
/* harmony import */ var _scan_markdown_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4967);
/* harmony import */ var _meaning_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6292);
// The entries of a changelog's section, each taken apart.












const TAGS = [
    /^(?<bold>\*{0,2}|_{0,2})[[(](?<name>[\w /&-]{2,40})[\])]:?\k<bold>:? +/,
    /^(?<bold>\*{0,2}|_{0,2})(?<name>[\w /&-]{2,40}?)(?:\((?<scope>[^()]{1,40})\))?(?<bang>!?)(?::\k<bold>|\k<bold>:| [-–—]) +/,
    /^(?<bold>\*\*|__)(?<name>[\w /&-]{2,40}?)[.!]?\k<bold> (?:[-–—] )?/,
];
const EMOJI = /^(?:\p{Extended_Pictographic}\ufe0f?|:[a-z_]{2,30}:(?= )) ?/u;
const BREAKING_WORDS = '(?:potential(?:ly)? |minor )?(?:breaking|bc[ -]break|backwards?[ -]incompatible)(?: changes?)?';
const BREAKING_MARK = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_8__/* .anyOf */ .EB)([
    String.raw `(?:\*{1,2}|_{1,2})[[(]?${BREAKING_WORDS}[:.!\])]{0,2}(?:\*{1,2}|_{1,2}):? ?`,
    String.raw `[[(]${BREAKING_WORDS}[\])]:? ?|(?<=^|[.:] )${BREAKING_WORDS}[:!] ?`,
]);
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
    const isVerb = /^(?:Added|Changed|Deprecated|Fixed|Removed)$/.test(name) && /^[`\p{Ll}]/u.test(rest) && !(0,_shared_verbs_js__WEBPACK_IMPORTED_MODULE_2__/* .leadingVerb */ ._u)(rest);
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
const withoutThanks = (words) => words.replace(/^(?:[\da-f]{7}: |Thanks \S{1,200}! - )/, '');
const blocksIn = (text) => {
    const lines = text.split('\n');
    return (0,_scan_markdown_js__WEBPACK_IMPORTED_MODULE_6__/* .scanMarkdown */ .N)(lines)
        .map((piece) => (piece.type === 'comment' ? '' : (0,_scan_js__WEBPACK_IMPORTED_MODULE_5__/* .textOf */ .b6)(piece, lines)))
        .filter(Boolean);
};
/** The item's content, as if it stood at the margin. */
function contentOf(item) {
    const [first = '', ...rest] = item.split('\n');
    const isIndented = rest.every((line) => !line.trim() || /^\s/.test(line));
    const others = rest.join('\n');
    return `${first.replace(_pieces_js__WEBPACK_IMPORTED_MODULE_9__/* .BULLET */ .zl, '')}\n${isIndented ? (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_10__/* .dedent */ .TW)(others) : others.replace(/^ {1,2}/gm, '')}`.trim();
}
const joinBlocks = (blocks) => blocks
    .reduce((text, block, index) => text + (_pieces_js__WEBPACK_IMPORTED_MODULE_9__/* .BULLET */ .zl.test(block) && _pieces_js__WEBPACK_IMPORTED_MODULE_9__/* .BULLET */ .zl.test(blocks[index - 1] ?? '') ? '\n' : '\n\n') + block, '')
    .trim();
/** Reads a list item's content, or a fragment's text. */
function readEntry(content, dialect) {
    const toMarkdown = (text) => (dialect === 'rst' ? (0,_rst_js__WEBPACK_IMPORTED_MODULE_4__/* .rstToMarkdown */ .C7)(text) : (0,_rst_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutRoles */ .eG)(text));
    const isSimple = !/\n\s*(?:\n|[-*+>|] |```|~~~|\d+[.)] |<!--)/.test(content);
    const [first = '', ...others] = isSimple ? [content] : blocksIn(content);
    const outer = readTag((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_10__/* .oneLine */ .TN)(first).slice(0, _shared_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.entryCharacters));
    const framed = (0,_framing_js__WEBPACK_IMPORTED_MODULE_3__/* .frame */ .G)(outer.words);
    const tagged = outer.tag ? { ...outer, words: framed.words } : readTag(withoutThanks(framed.words));
    const citations = [...framed.citations];
    const details = others.map((block) => {
        if (/^\s*(?:```|~~~|\.\. |[>|]| {2})/.test(block) || block.length > _shared_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.entryCharacters)
            return block;
        const inner = (0,_framing_js__WEBPACK_IMPORTED_MODULE_3__/* .frame */ .G)((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_10__/* .oneLine */ .TN)(block).replace(_pieces_js__WEBPACK_IMPORTED_MODULE_9__/* .BULLET */ .zl, ''));
        citations.push(...inner.citations);
        // A citation on a line of its own, or at the end of the last paragraph, is the entry's.
        return _pieces_js__WEBPACK_IMPORTED_MODULE_9__/* .BULLET */ .zl.test(block) && inner.words ? block : inner.citations.length ? inner.words && `${inner.words}.` : block;
    });
    const opensCode = dialect === 'rst' && first.endsWith('::');
    const more = toMarkdown(`${opensCode ? 'x::\n\n' : ''}${joinBlocks(details.filter(Boolean))}`).replace(/^x:\s+/, '');
    return {
        ...tagged,
        words: toMarkdown(tagged.words.replace(BREAKING_MARK, '').replace(/::$/, ':')).trim(),
        details: (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_10__/* .clip */ .$Q)(more.trim(), _shared_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.entryCharacters * 2) || undefined,
        breaking: tagged.breaking || BREAKING_MARK.test(content.slice(0, 4000)) || SAYS_BREAKING.test(content.slice(0, 4000)),
        citations,
        mentions: framed.mentions,
        framed,
    };
}
/** An item that only names a component stands for the items nested in it. */
function readItem(item, dialect) {
    const content = contentOf(item);
    const [first = '', ...nested] = /\n\s*[-*+] /.test(content) ? blocksIn(content) : [];
    const name = first.replace(/^(\*\*|__)(.*?):?\1/, '$2').replace(/:$/, '');
    const isGroup = nested.length > 0 &&
        nested.every((block) => _pieces_js__WEBPACK_IMPORTED_MODULE_9__/* .BULLET */ .zl.test(block)) &&
        /^[^\s#[]+(?: [^\s#[]+){0,2}$/.test(name) &&
        !(0,_shared_verbs_js__WEBPACK_IMPORTED_MODULE_2__/* .leadingVerb */ ._u)(name)?.rest;
    if (!isGroup)
        return [readEntry(content, dialect)];
    const meaning = (0,_meaning_js__WEBPACK_IMPORTED_MODULE_7__/* .meaningOfTag */ .Nd)(name);
    return nested.flatMap((block) => readItem(block, dialect).map((entry) => meaning ? under(entry, [name]) : { ...entry, scope: entry.scope ?? name.replaceAll('`', '') }));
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
const itemReader = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_11__/* .memoize */ .Bj)((dialect) => (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_11__/* .memoizeRecent */ .EN)(5000, (item) => readItem(item, dialect).filter(({ words }) => /[\p{L}\p{N}]{2}/u.test(words) &&
    !/^\W*(?:none|n\/a|nothing(?: yet)?|tb[ad]|your contribution here)\W*$/i.test(words))));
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
        return itemReader(dialect)((0,_scan_js__WEBPACK_IMPORTED_MODULE_5__/* .textOf */ .b6)(piece, lines)).map((entry) => Object.assign(under(entry, names), place));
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
    return ({ home }) => (0,_history_messages_js__WEBPACK_IMPORTED_MODULE_0__/* .isOurs */ .MU)(home, repository) || (isUsual && home?.toLowerCase() === usual) || nameOf(home) === nameOf(repository);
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
// EXTERNAL MODULE: ./src/history/graph.ts
var graph = __webpack_require__(7132);
// EXTERNAL MODULE: ./src/history/imports.ts
var imports = __webpack_require__(7286);
// EXTERNAL MODULE: ./src/history/messages.ts
var messages = __webpack_require__(9254);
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
const titleKey = (title) => (0,shared_text/* wordsOf */.Z9)((0,messages/* splitNumbers */.bS)(title).title).join(' ');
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
        copies.some((copy) => body.includes(copy.sha) || subject.includes((0,messages/* splitNumbers */.bS)(copy.subject).title));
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
        (0,history_history/* extendIndex */.V)(history, found);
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
        (0,history_history/* extendIndex */.V)(history, list);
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
    const blind = withoutFiles(history).filter((commit) => commit.parents.length < 2);
    if (blind.length > MOST_FILE_LISTS)
        return;
    const patches = await source.patches(blind.map((commit) => ({ commits: [commit.sha] })));
    for (const [index, commit] of blind.entries())
        commit.files = patches[index]?.map((patch) => patch.path);
}
const withoutFiles = (history) => history.commits.filter((commit) => !commit.files && !history.pullOf.has(commit.sha));
/** GraphQL lists no files for a commit without a pull request, but can tell in bulk whether a folder changed. */
async function probePaths(source, history, globs) {
    const roots = globs.filter((glob) => !glob.startsWith('!')).map(shared_globs/* globRoot */.Hc);
    if (roots.length === 0 || roots.includes(''))
        return new Set();
    const blind = withoutFiles(history);
    const changed = await Promise.all(blind.map((commit) => source.changedPaths(commit, roots)));
    return new Set(blind.filter((_, index) => changed[index]?.length === 0).map((commit) => commit.sha));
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

/***/ 6575:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ squashedIn),
/* harmony export */   q: () => (/* binding */ promotedIn)
/* harmony export */ });
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(192);
/* harmony import */ var _shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1680);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4646);
/* harmony import */ var _shared_verbs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8563);
/* harmony import */ var _landings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2310);
/* harmony import */ var _messages_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9254);
/* harmony import */ var _origins_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7783);
/* harmony import */ var _promotions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3428);
// The commits and pull requests that a squash lists in its message.








const MOST_SQUASHED = 1000;
const TYPED = /^(?:feat|fix)(?:\([^)]*\))?!?: /;
/** In a pasted log, nothing but its form marks a line as a subject. */
const BARE_SUBJECT = /^(?:feat|fix|perf|chore|docs|ci|build|refactor|test)(?:\([^)]*\))?!?: | \(#\d+\)$/;
function messagesIn(body) {
    // As `git merge --squash` writes them: newest first, and indented.
    if (/^commit [\da-f]{40}/m.test(body)) {
        const logged = body.split(/^commit [\da-f]{40}.*/m).slice(1);
        return logged.map((entry) => (entry.match(/(?<=^ {4}).*/gm) ?? []).join('\n')).reverse();
    }
    // GitHub starts each with a star, so a dash there is a list inside one message.
    const bullet = /^\* /m.test(body) ? /^\* / : /^(?:-|\d{1,4}\.) (?:\[[ x]\] )?/;
    const start = body.split('\n').some((line) => bullet.test(line)) ? bullet : BARE_SUBJECT;
    const messages = [];
    (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .eachLine */ .IM)(body, (line, isFenced) => {
        if (!isFenced && start.test(line))
            messages.push(line.replace(bullet, ''));
        else if (messages.length > 0)
            messages[messages.length - 1] += `\n${line}`;
    });
    return messages;
}
/** A description cites its pull requests in any way. In a commit's message, such a number is as likely an issue's. */
function withUsualNumber(text, repository) {
    const [line = ''] = text.split('\n', 1);
    const [, title = '', citation = ''] = /^(.{0,500}?)(?:(?: by @[\w-]+)? in |^| )(https:\/\/\S+\/pull\/\d+|#\d+)(?: @[\w-]+)?$/.exec(line) ?? [];
    const [number] = (0,_origins_js__WEBPACK_IMPORTED_MODULE_4__/* .numbersIn */ .MC)(citation, repository);
    return number ? `#${number} ${title}${text.slice(line.length)}` : text;
}
function toSquashed(text, repository) {
    const message = (0,_messages_js__WEBPACK_IMPORTED_MODULE_3__/* .parseMessage */ .vY)(text.split(/^-{5,}$/m)[0] ?? '');
    const named = (0,_landings_js__WEBPACK_IMPORTED_MODULE_2__/* .namedPull */ .rL)(message, repository);
    const [, number, title = ''] = /^#(\d{1,9})\b:? ?(.*?)(?: @[\w-]+)?$/.exec(message.subject) ?? [];
    return (named ??
        (number ? { number: Number(number), title, body: message.body } : { title: message.subject, body: message.body }));
}
/**
 * A pull request that was itself squashed brings its own list, which looks like the direct commits after it. Only lines
 * that repeat its title or tell of nothing, such as "second try", can be told from those.
 */
function withoutInnerLists(items) {
    const plain = (title) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_6__/* .wordsOf */ .Z9)(title.replace(/^\S+: /, '')).join(' ');
    return items.filter(({ number, title }, index) => {
        const owner = items.findLast((item, at) => at < index && item.number);
        if (number || !owner || /^\S+!: /.test(title))
            return true;
        return plain(title) !== plain(owner.title) && (!/^[a-z]+(?: |$)/.test(title) || (0,_shared_verbs_js__WEBPACK_IMPORTED_MODULE_1__/* .leadingVerb */ ._u)(title) !== undefined);
    });
}
/** Oldest first. Where branches were merged with the button, each merge stands for the commits before it. */
function squashedIn(body, repository, isDescription = false) {
    const messages = messagesIn(body)
        .slice(0, MOST_SQUASHED)
        .map((message) => (isDescription ? withUsualNumber(message, repository) : message));
    const lastMerge = messages.findLastIndex((message) => message.startsWith('Merge pull request '));
    return messages
        .map((message) => toSquashed(message, repository))
        .filter(({ number, title }, index) => number || (index > lastMerge && title && !/^Merge (?:remote-tracking )?(?:branch|tag)/.test(title)));
}
/** What a commit lists, if it may be a squashed promotion. Its pull request's description stands in for an empty list. */
function promotedIn(commit, pull, repository) {
    if (commit.parents.length > 1 || (pull && pull.merge?.sha !== commit.sha))
        return [];
    const title = pull?.title ?? commit.subject;
    const isAnnounced = (0,_promotions_js__WEBPACK_IMPORTED_MODULE_5__/* .soundsPromoting */ .mu)(title) ||
        /^Squashed commit of/.test(commit.subject) ||
        ((0,_promotions_js__WEBPACK_IMPORTED_MODULE_5__/* .isLongLived */ .ni)(pull?.branch) && !pull?.isFromFork);
    if (!isAnnounced && !/^\* .*\(#\d+\)$/m.test(commit.body))
        return [];
    const numbersOf = (items) => (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(items.flatMap(({ number }) => number ?? []));
    const lists = [commit.body, isAnnounced ? (pull?.body ?? '') : ''].map((body) => squashedIn((0,_messages_js__WEBPACK_IMPORTED_MODULE_3__/* .withoutOwnNotes */ ._x)(body), repository, body !== commit.body).filter(({ number }) => !number || number !== pull?.number));
    const listed = withoutInnerLists(lists.find((items) => numbersOf(items).length > 0) ?? lists[0] ?? []);
    const count = numbersOf(listed).length;
    const isWhole = (0,_promotions_js__WEBPACK_IMPORTED_MODULE_5__/* .soundsPromoting */ .mu)(title) && ((0,_promotions_js__WEBPACK_IMPORTED_MODULE_5__/* .isFromIntegration */ .R6)(pull) || (0,_promotions_js__WEBPACK_IMPORTED_MODULE_5__/* .namesIntegration */ .XI)(title));
    if (isWhole || (isAnnounced && (count > 0 || listed.some((item) => TYPED.test(item.title)))))
        return listed;
    return count > 1 && count * 2 > listed.length ? listed : [];
}


/***/ })

};
