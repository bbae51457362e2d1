export const id = 130;
export const ids = [130];
export const modules = {

/***/ 576:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

// Create a simple path alias to allow browserify to resolve
// the runtime on a supported path.
module.exports = __webpack_require__(9476)["default"];


/***/ }),

/***/ 459:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ isMigrationFile)
/* harmony export */ });
/* harmony import */ var _shared_globs_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6762);
/* harmony import */ var _roles_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8256);


const MIGRATIONS = ['**/{migrations,migration,migrate}/**', '**/alembic/versions/**', '**/drizzle/*.sql'];
const BOOKKEEPING = /\/meta\/[^/]+\.json$|__init__\.py$|\.(?:md|lock|sum)$|migration_lock\.toml$|\.gitkeep$|[._/]down\.sql$/i;
function isMigrationFile(path, { migrations }) {
    if (BOOKKEEPING.test(path))
        return false;
    return migrations?.paths
        ? (0,_shared_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .matchesGlobs */ .nJ)(migrations.paths, path)
        : (0,_shared_globs_js__WEBPACK_IMPORTED_MODULE_0__/* .matchesGlobs */ .nJ)(MIGRATIONS, path) && !['test', 'docs'].includes((0,_roles_js__WEBPACK_IMPORTED_MODULE_1__/* .roleOf */ .kp)(path));
}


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

/***/ 9058:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bF: () => (/* binding */ statedIn),
/* harmony export */   lS: () => (/* binding */ withoutSiteLinks),
/* harmony export */   nK: () => (/* binding */ titleOfPage),
/* harmony export */   rr: () => (/* binding */ blocksOfPage)
/* harmony export */ });
/* harmony import */ var _documents_rst_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8055);
/* harmony import */ var _shared_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1680);
// A docs page as blocks of plain Markdown, whatever its site's dialect.


const FRONT_MATTER = /^---\n(?:[^\n]*\n){0,100}?---\n/;
const UNDERLINED = /^(?:([=~^*#-])\1{2,}\n)?(\S.*)\n([=~^*#-])\3{2,}$/gm;
const MOST_CHARACTERS = 400_000;
/** Components wrap and indent what they hold; without them it is a page like any other. */
function withoutComponents(text) {
    let indent = 0;
    return text
        .split('\n')
        .map((line) => {
        const [, margin, closes] = /^( *)<(\/?)(?:[A-Z]\w*|hfoptions?)\b[^\n]*>$/.exec(line) ?? [];
        if (margin === undefined)
            return line.replace(new RegExp(`^ {0,${indent}}`), '');
        indent = closes || line.endsWith('/>') ? 0 : margin.length;
        return '';
    })
        .join('\n');
}
function blocksOfPage(path, text) {
    const body = text.slice(0, MOST_CHARACTERS).replace(FRONT_MATTER, '');
    return (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .parseBlocks */ .SV)(/\.rst$/i.test(path) ? (0,_documents_rst_js__WEBPACK_IMPORTED_MODULE_0__/* .rstToMarkdown */ .C7)(body.replace(UNDERLINED, '## $2')) : withoutComponents(body));
}
/** Links within the site lead nowhere from the notes, so only their words stay. */
const withoutSiteLinks = (text) => text
    .replace(/\[`~?([^`\]\n]{1,100})`\](?![([])/g, '`$1`')
    .replace(/\[([^\]\n]{1,200})\](?:\((?!https?:)[^)\n]{0,300}\)|\[[^\]\n]{0,100}\])/g, '$1')
    .replace(/ ?(?:\{#[\w-]+\}|\[\[[\w-]+\]\])$/, '');
/** A one-line field of the front matter. */
function statedIn(text, field) {
    const line = new RegExp(`^${field}: *(["']?)([^>|\\s].{0,300}?)\\1 *$`, 'm');
    return line.exec(FRONT_MATTER.exec(text)?.[0] ?? '')?.[2];
}
function titleOfPage(path, text) {
    const stated = statedIn(text, 'title');
    const [first] = stated ? [] : blocksOfPage(path, text.slice(0, 4000)).filter(({ type }) => type === 'heading');
    return stated ?? (first && withoutSiteLinks(first.text));
}


/***/ }),

/***/ 1876:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  r: () => (/* binding */ readContents)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/changes/find-changes.ts + 14 modules
var find_changes = __webpack_require__(2870);
// EXTERNAL MODULE: ./src/changes/own-words/apply.ts
var apply = __webpack_require__(2914);
// EXTERNAL MODULE: ./src/changes/own-words/habits.ts
var habits = __webpack_require__(2931);
// EXTERNAL MODULE: ./src/changes/upgrade-risks.ts
var upgrade_risks = __webpack_require__(3004);
// EXTERNAL MODULE: ./src/changes/change.ts
var changes_change = __webpack_require__(1193);
// EXTERNAL MODULE: ./src/changes/user-docs.ts
var user_docs = __webpack_require__(2156);
// EXTERNAL MODULE: ./src/notes/highlights.ts + 1 modules
var highlights = __webpack_require__(2208);
// EXTERNAL MODULE: ./src/changes/description.ts
var description = __webpack_require__(2435);
// EXTERNAL MODULE: ./src/shared/sentences.ts
var shared_sentences = __webpack_require__(907);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
// EXTERNAL MODULE: ./src/shared/verbs.ts
var verbs = __webpack_require__(8563);
// EXTERNAL MODULE: ./src/notes/prose/page.ts
var page = __webpack_require__(9058);
// EXTERNAL MODULE: ./src/notes/prose/paragraph.ts
var paragraph = __webpack_require__(2951);
;// CONCATENATED MODULE: ./src/notes/prose/passage.ts







const NOT_PROSE = /^(?:[|!<>{]|:::|\.\. |\[\[|import |export |\*\*[^*]+\*\*:?$|\*{0,2}(?:note|tip|warning|available in)\b)/i;
const ABOUT_THE_PAGE = /\b(?:above|below|this (?:guide|page|section|tutorial|document|example)|for (?:more|details)|(?:see|check ?out|refer to|read) (?:the |also )?\S+.* (?:guide|docs|documentation|section|page|reference))\b|^See |\{\{|<\w/i;
/** Without what it introduces, it is half a sentence. */
const POINTS_AHEAD = /\b(?:following|as follows|like (?:this|so)|for (?:example|instance)|e\.g\.|such as|here(?:'s| is| are)|including|either|are|is|with|via|using|run|use)\W*:$|\bthe following\b/i;
const GENERIC_HEADING = /^(?:(?:basic|example) )?(?:usage|examples?|overview|introduction|options|configuration|api|notes?|getting started)$/i;
/** Above any detail of the page, and below its opening paragraph. */
const BLURB_SCORE = 11.5;
const spelled = (text) => (0,shared_text/* wordsOf */.Z9)(text).join(' ');
/** Whether the diff added a text, and did not merely move or reword it. */
function noveltyIn(hunks) {
    const side = (sign) => hunks
        .split('\n')
        .map((line) => (line.startsWith(sign) ? line.slice(1) : line.startsWith(' ') ? '' : undefined))
        .filter((line) => line !== undefined)
        .join('\n');
    const [added, removed] = [spelled(side('+').replace(/:\w+:(?=`)/g, '')), side('-')];
    const gone = removed
        .split(/\n\n+/)
        .flatMap(shared_sentences/* sentencesOf */.cj)
        .map((sentence) => new Set((0,shared_text/* wordsOf */.Z9)(sentence)));
    const moved = spelled(removed);
    return (text) => {
        const [words, own] = [spelled(text), new Set((0,shared_text/* wordsOf */.Z9)(text))];
        return (words !== '' && added.includes(words) && !moved.includes(words) && !gone.some((old) => (0,shared_text/* likeness */.$R)(old, own) > 0.7));
    };
}
function sentencesIn({ type, text }, isNew) {
    if (type !== 'paragraph' || NOT_PROSE.test(text))
        return [];
    const all = (0,shared_sentences/* sentencesOf */.cj)(text);
    const isUsable = (sentence) => isNew(sentence) && !ABOUT_THE_PAGE.test(sentence) && !POINTS_AHEAD.test(sentence) && sentence.length <= 400;
    const start = all.findIndex((sentence) => isUsable(sentence) && !(0,paragraph/* needsWhatCameBefore */.T)(sentence));
    const end = all.findIndex((sentence, at) => at > start && !isUsable(sentence));
    const kept = start < 0
        ? []
        : all
            .slice(start, end < 0 ? undefined : end)
            .map(page/* withoutSiteLinks */.lS)
            .map(shared_sentences/* asSentence */.KG);
    return (0,shared_sentences/* wordCount */.e)(kept.join(' ')) < 5 ? [] : kept;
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
    const isAboutPage = /^(?:learn|how|a guide|guide|documentation|reference|overview|everything)\b/i.test(blurb);
    return (0,shared_sentences/* wordCount */.e)(blurb) < 5 || isAboutPage || ABOUT_THE_PAGE.test(blurb) ? [] : (0,shared_sentences/* sentencesOf */.cj)(blurb).map(shared_sentences/* asSentence */.KG);
}
function candidatesIn({ path, text, hunks }, { title, kind }) {
    const isNew = noveltyIn(hunks);
    const blocks = (0,page/* blocksOfPage */.rr)(path, text);
    const isNewPage = /^@@ -0,0 /.test(hunks);
    // A page that comes with a fix or a restyling tells what the thing is, and not what has changed.
    if (isNewPage && kind !== 'added' && (0,shared_sentences/* sharedStems */._V)(title, (0,page/* titleOfPage */.nK)(path, text) ?? '') * 2 < (0,shared_sentences/* stemsOf */.gz)(title).size)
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
            const words = (0,shared_text/* oneLine */.TN)((0,page/* withoutSiteLinks */.lS)(block.text)).replace(/ \((?:advanced|optional|recommended)\)$/i, '');
            if (!GENERIC_HEADING.test(words))
                heading = isNew(block.text) ? words : undefined;
            opensSection = true;
            if ((block.level ?? 1) > 1 && !/^(?:overview|introduction)$/i.test(words))
                isOpening = false;
        }
        const sentences = withSubject(sentencesIn(block, isNew), heading);
        // "For example:" may stand between a paragraph and its code.
        const isLeadIn = blocks[at + 1]?.type === 'paragraph' && (0,shared_sentences/* wordCount */.e)(blocks[at + 1]?.text ?? '') < 8;
        const example = exampleAt(at) ??
            (sentences.length ? (exampleAt(at + 1) ?? (isLeadIn ? exampleAt(at + 2) : undefined)) : undefined);
        if (sentences.length === 0 && !example)
            continue;
        const named = heading && (0,shared_sentences/* sharedStems */._V)(heading, title) > 0 ? heading : undefined;
        const shared = (0,shared_sentences/* sharedStems */._V)(title, [heading, ...sentences, example?.code].join(' '));
        const isIntroduction = Boolean(heading) && opensSection && sentences.length > 0;
        if (sentences.length)
            opensSection = false;
        // A paragraph in an old section, with no code, that has just one of the title's words tells a detail.
        const needed = heading || example ? 1 : Math.min(2, (0,shared_sentences/* stemsOf */.gz)(title).size);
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

// EXTERNAL MODULE: ./src/settings/kinds.ts
var kinds = __webpack_require__(5634);
// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/shared/paths.ts
var paths = __webpack_require__(405);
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
        return (0,changes_change/* isListed */.yy)(change) && (0,kinds/* isUserFacing */.Qx)(change.kind) && length > 0 && length <= MOST_PAGES;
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
        const gone = new Set(edits.filter((_, at) => !pages[at]).map(({ path }) => (0,paths/* splitPath */.U)(path)[1]));
        const kept = pages.filter(lists/* isDefined */.O9).filter(({ path }) => !gone.has((0,paths/* splitPath */.U)(path)[1]));
        const newPages = kept.filter(({ hunks }) => hunks.startsWith('@@ -0,0 ')).map(({ path }) => path);
        return [change, { ...change, newPages, passage: choosePassage(kept, change) }];
    }
    const told = new Map(await Promise.all(documented.map(read)));
    return changes.map((change) => told.get(change) ?? change);
}

// EXTERNAL MODULE: ./src/changes/subject.ts
var subject = __webpack_require__(2057);
// EXTERNAL MODULE: ./src/history/history.ts
var history_history = __webpack_require__(3328);
// EXTERNAL MODULE: ./src/history/messages.ts
var messages = __webpack_require__(9254);
// EXTERNAL MODULE: ./src/shared/errors.ts
var errors = __webpack_require__(8382);
// EXTERNAL MODULE: ./src/shared/markdown.ts
var shared_markdown = __webpack_require__(1680);
;// CONCATENATED MODULE: ./src/facts/start-list.ts
// Another generator's Markdown list, read in place of a range.







const REFERENCE = /\[#?(\d+)[^\]]{0,60}\]\(([^)\s]{0,300})\)|(?<![\w&])([\w.-]{1,100}\/[\w.-]{1,100})?#(\d+)\b|https:\/\/[^/\s]+\/([^/\s]+\/[^/\s]+)\/pull\/(\d+)/g;
function toItem(text, label, repository) {
    const item = { words: '', numbers: [], nested: [], label };
    const line = (0,messages/* boundedTitle */.eq)(text).replace(/ ?\(opens in a new tab or window\)/gi, '');
    const rest = line.replace(REFERENCE, (_, linked, url = '', qualifier, plain, home, bare) => {
        const [number, owner] = [
            Number(linked ?? plain ?? bare),
            qualifier ?? home ?? /\/([^/]+\/[^/]+)\/pull\//.exec(url)?.[1],
        ];
        if ((0,messages/* isOurs */.MU)(owner, repository))
            item.numbers.push(number);
        else
            item.foreignPull = `${owner}#${number}`;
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
const KIND_WORD = /\b(?:breaking|deprecation|feature|enhancement)|(?:\b|bug)fix(?=(?:e[sd])?\b)/i;
/** Under a heading that names a kind come products, and "Security" or "Feature flags" may be one. */
function labelOfHeading(line, isUnderKind) {
    const words = (0,shared_text/* wordsOf */.Z9)(line.replace(/\[[\w-]+\]\s*$/, '')).join(' ');
    if (/^security (?:fix(?:es)?|advisories|vulnerabilities)$/.test(words))
        return 'security';
    if (words === 'security')
        return isUnderKind ? undefined : words;
    const isOnlyKind = /^(?:(?:new|bug|and|changes|breaking|deprecations?|features?|enhancements?|(?:bug)?fix(?:e[sd])?)(?: |$))+$/.test(words);
    return isOnlyKind || !isUnderKind ? KIND_WORD.exec(words)?.[0] : undefined;
}
function itemsOf(markdown, repository) {
    const items = [];
    let headings = [];
    for (const line of (0,shared_markdown/* visibleText */.Q6)((0,shared_text/* printable */.g$)(markdown)).split('\n')) {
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
async function readStartList(source, history, file) {
    const items = itemsOf(file.text, history.repository);
    if (items.length === 0)
        throw new errors/* InputError */.dz(`${file.path} (startFrom) has no list items. Give a Markdown list with one change in each item.`);
    const numbers = items.flatMap((item) => item.numbers);
    (0,history_history/* extendIndex */.V)(history, await source.findPulls((0,lists/* unique */.Am)(numbers), []));
    const repeated = (0,lists/* unique */.Am)(numbers.filter((number, index) => numbers.indexOf(number) < index));
    const units = items.map(({ words, numbers, foreignPull, nested, label }) => {
        const pulls = numbers.flatMap((number) => history.pulls.get(number) ?? []);
        const oddity = foreignPull
            ? 'It cites another repository'
            : numbers.length === 0
                ? 'It cites no pull request'
                : pulls.length < numbers.length
                    ? 'Its pull request was not found'
                    : undefined;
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

// EXTERNAL MODULE: ./src/history/range.ts
var history_range = __webpack_require__(3501);
// EXTERNAL MODULE: ./src/history/read-history.ts + 1 modules
var read_history = __webpack_require__(5694);
// EXTERNAL MODULE: ./src/changes/migration-files.ts
var migration_files = __webpack_require__(459);
;// CONCATENATED MODULE: ./src/notes/choose-profile.ts
// Which of the long form, the hotfix note and the migration notice suits a range.


const FEW = 3;
const HOTFIX = /(?:^|\W)hot-?fix(?:\W|$)/i;
const isFix = (change) => (change.kind === 'fixed' || change.kind === 'security') && !change.breaking;
function chooseProfile(changes, { branch = '' }, config) {
    const work = changes.filter((change) => (0,changes_change/* countsForRelease */.JM)(change) && !change.housekeeping);
    const migrating = work.filter((change) => change.files?.some((file) => (0,migration_files/* isMigrationFile */.P)(file, config)));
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
// EXTERNAL MODULE: ./src/profiles/profiles.ts + 13 modules
var profiles = __webpack_require__(7001);
// EXTERNAL MODULE: ./src/run/cautions.ts
var cautions = __webpack_require__(9195);
;// CONCATENATED MODULE: ./src/documents/runtime-floors.ts
// The oldest runtime that a manifest allows.


/** Each pattern's first group is a version or a constraint. */
const MANIFESTS = [
    [
        /^pyproject\.toml$/,
        'Python',
        [/^requires-python *= *["']([^"'\n]+)/m, /^\[tool\.poetry\.dependencies\][^[]*?^python *= *["']([^"'\n]+)/m],
    ],
    [/^setup\.(?:cfg|py)$/, 'Python', [/\bpython_requires *= *["']?([^"'\n]+)/]],
    [/^package\.json$/, 'Node.js', [/"engines"\s*:\s*\{[^}]*?"node"\s*:\s*"([^"]+)"/]],
    [/^go\.mod$/, 'Go', [/^go +(\d+\.\d+)/m]],
    [/^Cargo\.toml$/, 'Rust', [/^(?:package\.)?rust-version *= *["']([\d.]+)/m]],
    [/\.gemspec$/, 'Ruby', [/required_ruby_version *=[^\n]*?["']([^"'\n]+)/]],
    [
        /^pom\.xml$/,
        'Java',
        [/<(?:maven\.compiler\.)?release>(\d+)</, /<(?:maven\.compiler\.)?target>([\d.]+)</, /<java\.version>([\d.]+)</],
    ],
    [
        /^build\.gradle(?:\.kts)?$/,
        'Java',
        [
            /\brelease(?:\.set\(| *= *)(\d+)/,
            /\b(?:target|source)Compatibility *=? *(?:JavaVersion\.VERSION_|["'])?([\d._]+)/,
            /JavaLanguageVersion\.of\((\d+)\)/,
        ],
    ],
    [/^composer\.json$/, 'PHP', [/"require"\s*:\s*\{[^}]*?"php"\s*:\s*"([^"]+)"/]],
];
const manifestNamed = (0,lists/* memoize */.Bj)((path) => {
    const [, file] = (0,paths/* splitPath */.U)(path);
    return MANIFESTS.find(([name]) => name.test(file));
});
const canStateFloor = (path) => Boolean(manifestNamed(path));
const numbersOf = (version) => version.split('.').map(Number);
function compareFloors(a, b) {
    const [left, right] = [numbersOf(a), numbersOf(b)];
    return [0, 1, 2].map((index) => (left[index] ?? 0) - (right[index] ?? 0)).find(Boolean) ?? 0;
}
/** The lowest version that a constraint such as `^18.18 || >=20, !=21.1, <25` lets in. */
function lowestOf(constraint) {
    const bounds = [...constraint.replace(/ - \S+/g, '').matchAll(/(<=?|!=)? *v?(\d+(?:\.\d+){0,2})/g)];
    return bounds.flatMap(([, excludes, version = '']) => (excludes ? [] : version)).sort(compareFloors)[0];
}
function floorIn(path, text) {
    const [, runtime = '', patterns = []] = manifestNamed(path) ?? [];
    // A private package is not installed by anyone.
    if (runtime === 'Node.js' && path.includes('/') && /"private"\s*:\s*true/.test(text))
        return undefined;
    const stated = patterns.map((pattern) => pattern.exec(text)?.[1]).find(Boolean);
    const version = stated && lowestOf(runtime === 'Java' ? stated.replaceAll('_', '.').replace(/^1\./, '') : stated);
    return version ? { runtime, version } : undefined;
}

// EXTERNAL MODULE: ./src/shared/globs.ts
var globs = __webpack_require__(6762);
// EXTERNAL MODULE: ./src/run/find-changelog.ts
var find_changelog = __webpack_require__(7873);
// EXTERNAL MODULE: ./src/shared/encoding.ts
var encoding = __webpack_require__(4156);
;// CONCATENATED MODULE: ./src/run/touches.ts




const tipOf = (change) => change.commits.at(-1)?.sha ?? '';
/** These only carry other changes' work, files included. */
const isCarrier = ({ leftOut }) => ['merge-commit', 'promotion', 'batch-backport'].includes(leftOut?.reason ?? '');
/** Each such commit costs a lookup for each path. */
const MOST_PROBES = 500;
class Touches {
    source;
    byPath;
    changes;
    /** Commits without a pull request, which GitHub gives without their files. */
    blind;
    constructor(source, changes) {
        this.source = source;
        this.changes = changes.filter((change) => !isCarrier(change) && change.commits.length > 0);
        this.byPath = (0,lists/* indexBy */.wQ)(this.changes, (change) => change.files ?? []);
        this.blind = this.changes.filter((change) => !change.files).slice(-MOST_PROBES);
    }
    get paths() {
        return [...this.byPath.keys()];
    }
    /** In the order they were merged. */
    async of(path) {
        const probed = await this.blindOf(path);
        const known = this.byPath.get(path) ?? [];
        return probed.length ? this.changes.filter((change) => known.includes(change) || probed.includes(change)) : known;
    }
    known(path) {
        return this.byPath.get(path) ?? [];
    }
    async blindOf(path) {
        const changed = await Promise.all(this.blind.map(({ commits }) => this.source.changedPaths(commits.at(-1), [path])));
        return this.blind.filter((_, index) => changed[index]?.length);
    }
}
/** A file that cannot be read as text is no evidence, and no reason to stop. */
const ifUnreadable = (error) => {
    if (error instanceof errors/* InputError */.dz)
        return undefined;
    throw error;
};
const readBytes = async (source, sha, path) => sha ? source.readFile(sha, path).catch(ifUnreadable) : undefined;
function asEvidence(bytes, path) {
    try {
        return bytes && (0,shared_text/* printable */.g$)((0,encoding/* decode */.D4)(bytes, path).text);
    }
    catch (error) {
        return ifUnreadable(error);
    }
}
const readEvidence = async (source, sha, path) => asEvidence(await readBytes(source, sha, path), path);

;// CONCATENATED MODULE: ./src/run/read-floors.ts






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
    const folders = (0,find_changelog/* foldersOf */.p)(config.paths);
    const homes = touches.blind.length === 0 ? [] : folders.length ? folders : [''];
    const listed = await Promise.all(homes.map(async (home) => (await source.listFolder(to.sha, home)).map((name) => (home ? `${home}/${name}` : name))));
    const depthOf = (path) => path.split('/').length - 1;
    const isRelevant = (path) => folders.length
        ? (0,globs/* matchesGlobs */.nJ)(config.paths ?? [], path)
        : depthOf(path) <= 2 && !FOR_DEVELOPMENT.test(`${(0,paths/* splitPath */.U)(path)[0]}/`);
    const manifests = (0,lists/* unique */.Am)([...touches.paths, ...listed.flat()])
        .filter(canStateFloor)
        .filter(isRelevant)
        .sort((a, b) => depthOf(a) - depthOf(b));
    const floorAt = async (sha, path) => floorIn(path, (await readEvidence(source, sha, path)) ?? '');
    const read = await Promise.all(manifests.slice(0, MOST_MANIFESTS).map(async (path) => {
        const [before, after] = await Promise.all([floorAt(from.sha, path), floorAt(to.sha, path)]);
        return { path, before, after };
    }));
    const raised = read.flatMap(({ path, after, ...own }) => {
        // The statement may have moved to another manifest beside this one.
        const before = own.before ??
            read.find((other) => other.before?.runtime === after?.runtime && (0,paths/* splitPath */.U)(other.path)[0] === (0,paths/* splitPath */.U)(path)[0])
                ?.before;
        return before && after && compareFloors(after.version, before.version) > 0
            ? [{ runtime: after.runtime, from: before.version, to: after.version, file: path }]
            : [];
    });
    const floors = new Map();
    for (const floor of (0,lists/* uniqueBy */.pD)(raised, ({ runtime }) => runtime)) {
        const change = await firstAfterWhich(await touches.of(floor.file), async (each) => (await floorAt(tipOf(each), floor.file))?.version === floor.to);
        if (change)
            floors.set(change, [...(floors.get(change) ?? []), floor]);
    }
    return floors;
}

// EXTERNAL MODULE: ./src/documents/changelog/places.ts
var places = __webpack_require__(1927);
// EXTERNAL MODULE: ./src/history/version.ts
var history_version = __webpack_require__(5344);
// EXTERNAL MODULE: ./src/documents/changelog/entries.ts
var changelog_entries = __webpack_require__(4207);
;// CONCATENATED MODULE: ./src/documents/changelog/news.ts
// Which entries a changelog has gained.




const keyOf = (0,lists/* memoizeRecent */.EN)(5000, (words) => (0,shared_text/* wordsOf */.Z9)(words).join(' '));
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
    entriesOf = (0,lists/* memoize */.Bj)((body) => (0,changelog_entries/* entriesIn */.s9)(body, this.before));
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
            .flatMap(({ body, section }) => (0,changelog_entries/* entriesIn */.s9)(body, after).map((entry) => ({ ...entry, isInOldRelease: this.isOld(section) })));
        const identity = (entry) => `${entryKey(entry)} ${entry.citations.map(({ number }) => number)}`;
        const [known, kept] = [new Set(earlier.map(identity)), new Set(entries.map(identity))];
        return {
            gained: entries.filter((entry) => !known.has(identity(entry))),
            lost: earlier.filter((entry) => !kept.has(identity(entry))),
        };
    }
    isOld(section) {
        const { version, isPending } = section ?? {};
        return Boolean(version && !isPending && this.previous && (0,history_version/* compareVersions */.Zy)(version, this.previous) <= 0);
    }
}

// EXTERNAL MODULE: ./src/history/origins.ts
var origins = __webpack_require__(7783);
// EXTERNAL MODULE: ./src/shared/patterns.ts
var patterns = __webpack_require__(4170);
// EXTERNAL MODULE: ./src/changes/roles.ts
var roles = __webpack_require__(8256);
;// CONCATENATED MODULE: ./src/changes/own-words/authorship.ts
// Which change an entry of a changelog, or a fragment, is about.







/** The same line after a correction keeps about this share of its words. */
const REWORDED = 0.6;
/** A line that is this like a title was written from it. */
const FROM_TITLE = 0.7;
const wordsIn = (0,lists/* memoizeRecent */.EN)(2000, (text) => new Set((0,shared_text/* wordsOf */.Z9)(text)));
function mostLike(text, others, textOf, least) {
    const words = wordsIn(text);
    const [best] = others
        .map((other) => ({ other, score: (0,shared_text/* likeness */.$R)(words, wordsIn(textOf(other))) }))
        .sort((a, b) => b.score - a.score);
    return best && best.score >= least ? best.other : undefined;
}
const isRewording = (entry, earlier) => Boolean(mostLike(entry.words, earlier, ({ words }) => words, REWORDED));
/** Work on the notes or on the release, which writes other changes' lines. */
function isPaperwork({ subject, housekeeping, files, kind }) {
    const isAboutNotes = /change ?(?:log|s\b|set)|\bnews|\bnotes?\b|releas|\bprep/i.test(subject);
    if (housekeeping)
        return isAboutNotes || !(0,roles/* hasOnly */.jL)((0,roles/* rolesOf */.R7)(files), 'changelog') || /version|typo|\d\.\d/i.test(subject);
    return isAboutNotes && !(0,kinds/* isUserFacing */.Qx)(kind) && kind !== 'dependency' && !(0,roles/* rolesOf */.R7)(files).has('product');
}
/**
 * The change that first wrote each line, by the line's key. `states` are the range's new entries after each change that
 * touched the file, in order. A line that replaces a like one is that line reworded.
 */
function traceWriters(states) {
    const writers = new Map();
    let previous = [];
    for (const { change, entries } of states) {
        const keys = new Set(entries.map(entryKey));
        const gone = previous.filter((entry) => !keys.has(entryKey(entry)));
        const fresh = entries.filter((entry) => !writers.has(entryKey(entry)));
        for (const entry of fresh) {
            const isSwap = gone.length === 1 && fresh.length === 1 && isPaperwork(change);
            const original = isSwap
                ? gone[0]
                : mostLike(entry.words, gone, ({ words }) => words, isPaperwork(change) ? REWORDED / 2 : REWORDED);
            writers.set(entryKey(entry), (original && writers.get(entryKey(original))) ?? change);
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
    work = (0,lists/* once */.Oo)(() => this.changes.filter((change) => !isPaperwork(change)));
    bySha;
    /** `isOurs` says whether a citation is of this repository. */
    constructor(changes, isOurs) {
        this.changes = changes;
        this.isOurs = isOurs;
        const closed = (change) => [
            ...change.issues.map(({ number }) => number),
            ...(0,patterns/* allMatches */.fD)(`${change.subject}\n${change.body}`, /\b(?:fix(?:e[sd])?|close[sd]?|resolve[sd]?):? #(\d{1,9})/gi).map(([, number]) => Number(number)),
        ];
        this.byNumber = (0,lists/* indexBy */.wQ)(changes, (change) => change.pulls);
        this.byIssue = (0,lists/* once */.Oo)(() => (0,lists/* indexBy */.wQ)(changes, closed));
        this.bySha = (0,lists/* once */.Oo)(() => (0,lists/* indexBy */.wQ)(changes, (change) => change.commits.map(({ sha }) => sha.slice(0, 7))));
    }
    /** The changes of the range that it cites. */
    cited({ citations }) {
        return this.lookUp(citations, this.byNumber);
    }
    /** For an entry that cites no change of the range. `writer` is the change that added it, where that is known. */
    inferred(entry, writer, writtenWith = 1) {
        const isBulk = writer?.housekeeping && writtenWith > 3;
        if (writer && !isPaperwork(writer) && !isBulk)
            return [writer];
        const named = writer && writtenWith === 1 ? (0,origins/* numbersIn */.MC)(writer.subject, undefined).map((number) => ({ text: '', number })) : [];
        const titled = entry.citations.length === 0 && mostLike(entry.words, this.work(), ({ title }) => title, FROM_TITLE);
        const candidates = [
            this.lookUp(entry.citations, this.byIssue()),
            entry.citations.length ? [] : this.lookUp([...entry.mentions, ...named], this.byNumber),
            titled ? [titled] : [],
        ];
        return candidates.find((found) => found.length > 0) ?? [];
    }
    lookUp(marks, numbered) {
        return (0,lists/* unique */.Am)(marks
            .filter(this.isOurs)
            .flatMap(({ number, sha }) => (sha ? this.bySha().get(sha) : numbered.get(number ?? 0)) ?? []));
    }
}

;// CONCATENATED MODULE: ./src/documents/changelog/abridge.ts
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

// EXTERNAL MODULE: ./src/documents/changelog/parse.ts
var parse = __webpack_require__(8736);
;// CONCATENATED MODULE: ./src/documents/changelog/standalone.ts
/** Reference links and relative ones mean nothing outside their file. */
function standalone(entry, addresses) {
    const resolve = (text) => text
        .replace(/\[([^[\]]{1,200})\](?:\[([^[\]]{0,100})\]|\((?!https?:)[^)\s]{0,300}\)|(?![(:]))/g, (whole, label, name, at) => {
        const url = whole.endsWith(')') ? undefined : addresses.get((name || label).toLowerCase());
        const isCode = (text.slice(0, at).split('`').length & 1) === 0;
        return isCode
            ? whole
            : url?.startsWith('http')
                ? `[${label}](${url})`
                : whole.endsWith(')') || url
                    ? label
                    : whole;
    })
        .replace(/<(kbd|code|tt)>([^<>`]{1,100})<\/\1>/g, '`$2`');
    return { ...entry, words: resolve(entry.words), details: entry.details && resolve(entry.details) };
}

// EXTERNAL MODULE: ./src/documents/merge/region.ts + 1 modules
var region = __webpack_require__(318);
// EXTERNAL MODULE: ./src/documents/pieces.ts
var pieces = __webpack_require__(6215);
// EXTERNAL MODULE: ./src/documents/scan.ts + 1 modules
var scan = __webpack_require__(117);
;// CONCATENATED MODULE: ./src/run/read-changelog-words.ts
// The entries that the range added to a changelog, and whose they are.













/** Finding who wrote an uncited line takes the file as each change left it. */
const MOST_TRACED_CHARACTERS = 40_000_000;
async function readChangelogWords(source, { range, history }, changes, touches, file) {
    const [first, last] = await Promise.all([range.from?.sha, range.to.sha].map((sha) => readBytes(source, sha, file)));
    if (!last)
        return [];
    const abridge = abridger(first, last);
    const textIn = (bytes) => asEvidence(bytes && abridge(bytes), file) ?? '';
    const [before, text] = [textIn(first), textIn(last)];
    if (!text || text === before)
        return [];
    const dialect = (0,pieces/* dialectOf */.E3)(file);
    const after = (0,parse/* parseChangelog */.EY)(text, dialect);
    const growth = new ChangelogGrowth((0,parse/* parseChangelog */.EY)(before, dialect), (0,history_version/* parseVersion */.ot)((0,history_range/* previousTagOf */.Tf)(range)));
    const { gained, lost } = growth.compare(after);
    const generated = (0,region/* untouchedTexts */.u6)(text, dialect);
    const written = gained.filter(({ piece }) => !generated.has((0,scan/* textOf */.b6)(piece, after.lines)));
    const authorship = new Authorship(changes, (0,changelog_entries/* ownMarks */.hV)(gained, history.repository));
    const addresses = (0,parse/* definitionsOf */.mu)(after);
    const uncited = written.filter((entry) => authorship.cited(entry).length === 0 && !entry.isInOldRelease && !isRewording(entry, lost));
    const touching = uncited.length > 0 ? await touches.of(file) : [];
    const rest = growth.unchangedFrom(after);
    const stateAfter = async (change) => {
        if (change === touching.at(-1) && touching.length === 1)
            return { change, entries: gained };
        const bytes = await readBytes(source, tipOf(change), file);
        const cut = rest && bytes ? bytes.indexOf(`\n${rest}`) : -1;
        const state = textIn(cut < 0 ? bytes : bytes?.subarray(0, cut));
        return { change, entries: growth.compare((0,parse/* parseChangelog */.EY)(state, dialect), cut >= 0).gained };
    };
    const isTraceable = touching.length * last.length <= MOST_TRACED_CHARACTERS;
    const writers = traceWriters(isTraceable ? await Promise.all(touching.map(stateAfter)) : []);
    const writerOf = (entry) => writers.get(entryKey(entry));
    const byWriter = (0,lists/* groupBy */.$z)(gained, writerOf);
    const inferred = new Map(uncited.map((entry) => [entry, authorship.inferred(entry, writerOf(entry), byWriter.get(writerOf(entry))?.length)]));
    return written.map((entry) => ({
        entry: standalone(entry, addresses),
        file,
        changes: inferred.get(entry) ?? authorship.cited(entry),
    }));
}

// EXTERNAL MODULE: ./src/run/lazy.ts
var lazy = __webpack_require__(3543);
;// CONCATENATED MODULE: ./src/run/read-fragment-words.ts
// The news fragments that the range added, and whose they are.






const MOST_FRAGMENTS = 2000;
/** Each fragment's path, with the changes that touched it in order. */
async function findFragments(source, touches, sha) {
    const found = new Map(touches.paths.filter(places/* fragmentFormatOf */.Hi).map((path) => [path, touches.known(path)]));
    const root = touches.blind.length > 0 ? await source.listFolder(sha, '') : [];
    for (const folder of places/* FRAGMENT_FOLDERS */.Zp.filter((name) => root.includes(name.split('/')[0] ?? ''))) {
        const changes = await touches.blindOf(folder);
        const listings = await Promise.all(changes.map(({ commits }) => Promise.all([commits[0]?.parents[0], commits.at(-1)?.sha].map((at) => (at ? source.listFolder(at, folder) : [])))));
        for (const [index, [before = [], after = []]] of listings.entries()) {
            const added = after.filter((name) => !before.includes(name)).map((name) => `${folder}/${name}`);
            for (const path of added.filter(places/* fragmentFormatOf */.Hi))
                found.set(path, [changes[index], ...(found.get(path) ?? [])]);
        }
    }
    return found;
}
/** A release deletes fragments as it writes them into the changelog. Any other change that does so takes them back. */
const isRelease = (change) => change.housekeeping ||
    (change.files?.some(places/* isChangelogPath */.On) ?? true) ||
    (change.files?.filter(places/* fragmentFormatOf */.Hi).length ?? 0) > 3;
async function readFragmentWords(source, { range, history }, changes, touches) {
    const fragments = [...(await findFragments(source, touches, range.to.sha))].slice(0, MOST_FRAGMENTS);
    if (fragments.length === 0)
        return [];
    const authorship = new Authorship(changes, ({ home }) => (0,messages/* isOurs */.MU)(home, history.repository));
    const read = async ([file, touching]) => {
        const [before, ...texts] = await Promise.all([range.from?.sha, ...touching.map(tipOf)].map((sha) => readEvidence(source, sha, file)));
        const latest = texts.findLastIndex(lists/* isDefined */.O9);
        const deleter = touching[latest + 1];
        if (before !== undefined || latest < 0 || (deleter && !isRelease(deleter)))
            return [];
        return (await (0,lazy/* readFragment */.Bk)(file, texts[latest] ?? '')).map((entry) => {
            const cited = authorship.cited(entry);
            return {
                entry,
                file,
                changes: cited.length ? cited : authorship.inferred(entry, touching[texts.findIndex(lists/* isDefined */.O9)]),
            };
        });
    };
    return (await Promise.all(fragments.map(read))).flat();
}

;// CONCATENATED MODULE: ./src/run/read-own-words.ts





/** A monorepo's release can touch hundreds. */
const MOST_CHANGELOGS = 20;
/** What contributors wrote about each change. Where several places tell of one, the first is taken. */
async function readOwnWords(source, contents, changes, touches) {
    const { range, config } = contents;
    const folders = (0,find_changelog/* foldersOf */.p)(config.paths);
    const readChangelogs = async () => {
        const unseen = touches.blind.length > 0 ? await (0,find_changelog/* findChangelogs */.n)((folder) => source.listFolder(range.to.sha, folder), folders) : [];
        const named = config.layout === 'changelog' && touches.paths.includes(config.file ?? '') && !(0,places/* isChangelogPath */.On)(config.file ?? '')
            ? [config.file ?? '']
            : [];
        const files = [...named, ...(0,places/* rankChangelogs */.WO)((0,lists/* unique */.Am)([...touches.paths, ...unseen]), folders)].slice(0, MOST_CHANGELOGS);
        return Promise.all(files.map((file) => readChangelogWords(source, contents, changes, touches, file)));
    };
    const [changelogs, fragments] = await Promise.all([
        readChangelogs(),
        readFragmentWords(source, contents, changes, touches),
    ]);
    const told = new Set();
    // What a release wrote from fragments has lost their kinds and steps, so they come first.
    return [fragments, ...changelogs].flatMap((place) => {
        const untold = place.map((each) => ({ ...each, changes: each.changes.filter((change) => !told.has(change)) }));
        for (const change of untold.flatMap((each) => each.changes))
            told.add(change);
        return untold;
    });
}

// EXTERNAL MODULE: ./src/run/read-style.ts
var read_style = __webpack_require__(7457);
;// CONCATENATED MODULE: ./src/run/read-contents.ts
// From a range to its changes.

















/** The changes, with what the repository's files say of them. */
async function withEvidence(source, contents, changes) {
    const touches = new Touches(source, changes);
    const [attributions, floors] = await Promise.all([
        contents.config.ownWords === false ? [] : readOwnWords(source, contents, changes, touches),
        readRaisedFloors(source, contents, touches),
    ]);
    return (0,apply/* withOwnWords */.c)(changes, attributions).map((change, index) => (0,upgrade_risks/* withUpgradeRisks */.x)(change, floors.get(changes[index])));
}
async function readContents(session, request, style) {
    const { source, settings, log } = session;
    const { range, startList } = request;
    log.progress('Reading the range');
    const [history, { config: own, why, house }] = await Promise.all([
        (0,read_history/* readHistory */.Lu)(source, startList ? { ...range, from: range.to } : range, settings.repository),
        style ?? (0,read_style/* readStyle */._)(session, request),
    ]);
    const first = (0,profiles/* withProfile */.o)(own);
    if (settings.from && !startList && history.commits.length === 0 && range.from?.sha !== range.to.sha) {
        log.warn(`The range is empty, because ${settings.from} already has all of ${range.to.name}. Are "from" and "to" swapped?`);
    }
    if (first.facts?.includes('migrations'))
        await (0,read_history/* addFileLists */.bM)(source, history);
    const { units, notes } = startList
        ? await readStartList(source, history, startList)
        : { units: (0,find_changes/* findUnits */.HH)(history), notes: [] };
    const [untouched, described] = await Promise.all([
        (0,read_history/* probePaths */.H4)(source, history, first.paths ?? []),
        withEvidence(source, { range, history, config: first }, (0,find_changes/* classifyUnits */.IA)(units, first)),
        (0,cautions/* warnOfIdlePaths */.m)(session, range, history, first.paths),
    ]);
    const sectionOf = (kind) => first.sections?.find(({ kinds }) => kinds?.includes(kind))?.title;
    const habitual = house
        ? (0,habits/* withoutAsides */.Yg)(described.map((change) => (0,habits/* withHabits */.OF)(change, house.habits, sectionOf)))
        : described;
    // Learned sections have room for every kind, which is no wish to see them all.
    const changes = (0,find_changes/* selectChanges */.wW)(habitual, house ? { ...first, sections: request.config.sections } : first, untouched);
    const choice = first.standsForOthers ? chooseProfile(changes, range, first) : undefined;
    const config = choice ? (0,profiles/* withProfile */.o)(own, choice.name) : first;
    if (config.range?.ancestorOnly && !settings.from && !startList)
        (0,history_range/* requireAncestor */.Pn)(range, history.commits);
    return {
        config,
        profileWhy: choice?.why ?? why,
        house: house?.form,
        range,
        history,
        changes: await withAddedDocs(source, { range, history, config }, choice ? (0,find_changes/* selectChanges */.wW)(described, config, untouched) : changes),
        notes,
        date: settings.date ?? (range.to.kind === 'tag' ? range.to.date : new Date().toISOString()).slice(0, 10),
        project: config.project ?? (0,casing/* asProjectName */.Ro)(settings.repository?.split('/')[1] ?? (0,external_node_path_.basename)(settings.workspace)),
        serverUrl: settings.serverUrl,
    };
}


/***/ }),

/***/ 5639:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ readEarlierReleases),
  M: () => (/* binding */ readFacts)
});

// EXTERNAL MODULE: ./src/history/range.ts
var history_range = __webpack_require__(3501);
// EXTERNAL MODULE: ./src/notes/notes-path.ts
var notes_path = __webpack_require__(2454);
// EXTERNAL MODULE: ./src/notes/release.ts
var notes_release = __webpack_require__(5740);
// EXTERNAL MODULE: ./src/changes/change.ts
var change = __webpack_require__(1193);
// EXTERNAL MODULE: ./src/changes/identity/groups.ts + 2 modules
var groups = __webpack_require__(6845);
// EXTERNAL MODULE: ./src/changes/people.ts
var people = __webpack_require__(4394);
// EXTERNAL MODULE: ./src/history/read-text.ts
var read_text = __webpack_require__(3184);
// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
;// CONCATENATED MODULE: ./src/facts/credits.ts






/** Git's .mailmap, as far as names go. An entry with the commit's name beats one with only its address. */
function mailmap(text) {
    const names = new Map();
    const key = (email = '', name = '') => `${email} ${name}`.toLowerCase();
    for (const line of (0,shared_text/* printable */.g$)(text).split('\n')) {
        const [proper = '', email, name, oldEmail] = line.split(/[<>]/).map((part) => part.trim());
        if (proper && email && !proper.startsWith('#'))
            names.set(oldEmail && !name?.startsWith('#') ? key(oldEmail, name) : key(email), proper);
    }
    return (person) => names.get(key(person.email, person.name)) ?? names.get(key(person.email)) ?? person.name;
}
async function readCredits(source, to, changes, config) {
    const properName = mailmap((await (0,read_text/* readText */.y)(source, to, '.mailmap')) ?? '');
    const authors = changes
        .filter(change/* countsForRelease */.JM)
        .flatMap((change) => change.commits.filter((commit) => !(0,groups/* isMerge */.F5)(commit)).map((commit) => commit.author));
    const names = authors.filter((author) => !(0,people/* isBot */.w)(author, config)).map(properName);
    return (0,lists/* uniqueBy */.pD)(names, (name) => name.toLowerCase()).sort(shared_text/* compareText */.n6);
}

// EXTERNAL MODULE: ./src/changes/title.ts
var title = __webpack_require__(9919);
// EXTERNAL MODULE: ./src/changes/user-docs.ts
var user_docs = __webpack_require__(2156);
// EXTERNAL MODULE: ./src/notes/prose/page.ts
var prose_page = __webpack_require__(9058);
// EXTERNAL MODULE: ./src/shared/paths.ts
var paths = __webpack_require__(405);
// EXTERNAL MODULE: ./src/facts/read-page.ts
var read_page = __webpack_require__(7943);
;// CONCATENATED MODULE: ./src/facts/doc-links.ts







const PAGE = /\.(?:mdx?|rst|adoc|html)$/i;
/** Notes of other releases are no documentation. */
const NOTES = /(?:^|\/)(?:release[-_]?notes|changelog)[/.]/i;
/** A change that touches more pages than this is a sweep, and no one page documents it. */
const MOST_PAGES = 8;
const nameInWords = (page) => (0,title/* sentenceCase */.o3)((0,paths/* splitPath */.U)(page.replace(/\/(?:index|readme)$/i, ''))[1].replaceAll('-', ' '));
/** Links to the pages that each change touched and that still exist at the end of the range. */
async function findDocLinks(source, sha, changes, mappings, highlights) {
    const namesIn = (0,lists/* memoize */.Bj)((folder) => source.listFolder(sha, folder));
    const byLabelFirst = mappings.toSorted((a, b) => Number(!a.label) - Number(!b.label));
    const prefixOf = (folder) => `${folder}/`.replace(/^\.?\/+/, '').replace(/\/+$/, '/');
    async function linkTo(path, change) {
        const { labels } = change;
        const mapping = byLabelFirst.find(({ folder, label }) => path.startsWith(prefixOf(folder)) && (!label || (0,shared_text/* includesText */.by)(labels, label)));
        const [parent, name] = (0,paths/* splitPath */.U)(path);
        if (!mapping || !(await namesIn(parent)).includes(name))
            return undefined;
        const page = path.slice(prefixOf(mapping.folder).length).replace(PAGE, '');
        const text = highlights.includes(change) || change.breaking ? await (0,read_page/* readPage */.S)(source, sha, path) : undefined;
        return {
            page,
            title: (text && (0,prose_page/* titleOfPage */.nK)(path, text)) || nameInWords(page),
            url: (0,shared_text/* fill */.GS)(mapping.url, { page: (0,shared_text/* urlPath */.Lx)(page) }),
        };
    }
    const linksOf = async (change) => {
        const pages = change.kind === 'internal' || change.kind === 'dependency'
            ? []
            : (change.files?.filter((path) => PAGE.test(path) && !NOTES.test(path)) ?? []);
        const rank = (path) => (path === change.passage?.page ? 0 : (0,user_docs/* isReferencePage */.l8)(path) ? 2 : 1);
        const links = await Promise.all((pages.length > MOST_PAGES ? [] : pages).sort((a, b) => rank(a) - rank(b)).map((path) => linkTo(path, change)));
        return [change, links.filter(lists/* isDefined */.O9)];
    };
    return new Map(await Promise.all(changes.map(linksOf)));
}

// EXTERNAL MODULE: ./src/facts/examples.ts
var facts_examples = __webpack_require__(5548);
// EXTERNAL MODULE: ./src/facts/from-files.ts
var from_files = __webpack_require__(1461);
// EXTERNAL MODULE: ./src/changes/description.ts
var description = __webpack_require__(2435);
// EXTERNAL MODULE: ./src/notes/prose/paragraph.ts
var prose_paragraph = __webpack_require__(2951);
// EXTERNAL MODULE: ./src/shared/markdown.ts
var markdown = __webpack_require__(1680);
// EXTERNAL MODULE: ./src/shared/sentences.ts
var sentences = __webpack_require__(907);
;// CONCATENATED MODULE: ./src/facts/known-issues.ts




async function readKnownIssues(source, { label, items = [] }, address) {
    const open = label ? await source.openIssues(label) : [];
    const fromIssues = open.map(({ number, title, body }) => {
        const section = (0,description/* sectionOf */.ZE)((0,markdown/* parseBlocks */.SV)(body), /^work ?arounds?$/i) ?? /^work-?around: *(.+)/im.exec(body)?.[1] ?? '';
        const paragraph = (0,markdown/* parseBlocks */.SV)(section).find(({ type }) => type === 'paragraph')?.text;
        return {
            symptom: title,
            workaround: (paragraph && !(0,description/* saysNothing */._X)(paragraph) && (0,sentences/* asSentence */.KG)((0,prose_paragraph/* upTo */.j)((0,sentences/* sentencesOf */.cj)(paragraph)).join(' '))) || undefined,
            link: `${address}/issues/${number}`,
            number,
        };
    });
    return [...items, ...fromIssues];
}

// EXTERNAL MODULE: ./src/changes/migration-files.ts
var migration_files = __webpack_require__(459);
// EXTERNAL MODULE: ./src/shared/encoding.ts
var encoding = __webpack_require__(4156);
// EXTERNAL MODULE: ./src/shared/errors.ts
var errors = __webpack_require__(8382);
// EXTERNAL MODULE: ./src/shared/globs.ts
var globs = __webpack_require__(6762);
;// CONCATENATED MODULE: ./src/facts/sql-effect.ts
// What the operations of a migration come to, taken together.
const isSame = (a, b) => a.object === b.object && a.name === b.name && (!a.table || a.table === b.table);
/** What the operations come to. Nothing can fail on, or be lost from, a table that they create and leave empty. */
function netEffect(operations) {
    const tablesOf = (object) => operations.flatMap((each) => (each.action === 'added' && each.object === object ? each.name : []));
    const [created, filled] = [new Set(tablesOf('table')), new Set(tablesOf('rows'))];
    const replaced = new Set();
    return operations.flatMap((operation, at) => {
        // Generators drop a constraint or an index, if it exists, in order to add it.
        const isGuard = operation.action === 'dropped' && operation.impact === 'risky' && /^(?:constraint|index)$/.test(operation.object);
        const again = isGuard && operations.slice(at, at + 200).find((other) => other.action === 'added' && isSame(operation, other));
        if (again) {
            replaced.add(again);
            return [];
        }
        const { action, table = '' } = operation;
        const isAddition = action === 'added' || (action === 'changed' && /^(?:constraint|index)$/.test(operation.object));
        if (isAddition && created.has(table) && !filled.has(table))
            return { ...operation, action: 'added', impact: 'additive' };
        return replaced.has(operation) ? { ...operation, action: 'changed', impact: 'risky' } : operation;
    });
}

;// CONCATENATED MODULE: ./src/facts/sql.ts
// Reads what a SQL migration does. Whatever is not understood is reported, so it is never taken for harmless.

const TOKEN = /--[^\n]*|\/\*.*?(?:\*\/|$)|'(?:[^']|'')*(?:'|$)|"[^"]*(?:"|$)|`[^`]*(?:`|$)|\[[\w ]{1,128}\]|\$\w{0,63}\$|[\p{L}\p{N}_]+|\S/gsu;
const DOWN = /^--\s*(?:\+(?:goose|migrate) down|migrate:down|down$)/i;
/** The statements' tokens. A function's body is one token; a DO block's statements are read like any others. */
function statementsOf(sql) {
    const statements = [[]];
    let [openBody, openBlock, isCutOff] = ['', '', false];
    for (const [token] of sql.matchAll(TOKEN)) {
        const current = statements.at(-1);
        isCutOff = /^['"`]/.test(token)
            ? token.length < 2 || !token.endsWith(token.charAt(0))
            : token.startsWith('/*') && !token.endsWith('*/');
        if (openBody)
            openBody = token === openBody ? '' : openBody;
        else if (DOWN.test(token.trim()))
            break;
        else if (token === ';' || token === 'GO' || token === openBlock || /^--> ?statement-breakpoint/.test(token)) {
            if (token === openBlock)
                openBlock = '';
            statements.push([]);
        }
        else if (/^\$\w*\$$/.test(token)) {
            if (current.length === 1 && current[0]?.toUpperCase() === 'DO')
                [openBlock, current.length] = [token, 0];
            else
                openBody = token;
        }
        else if (!/^(?:--|\/\*)/.test(token))
            current.push(token);
    }
    return {
        statements: statements.filter((tokens) => tokens.length),
        isCutOff: isCutOff || openBody !== '' || openBlock !== '',
    };
}
/** Splits at the commas that are not inside parentheses. */
function clausesOf(tokens) {
    const clauses = [[]];
    let depth = 0;
    for (const token of tokens) {
        depth += token === '(' ? 1 : token === ')' ? -1 : 0;
        if (token === ',' && depth === 0)
            clauses.push([]);
        else
            clauses.at(-1)?.push(token);
    }
    return clauses;
}
class Cursor {
    tokens;
    at = 0;
    constructor(tokens) {
        this.tokens = tokens;
    }
    /** Moves past the first of the phrases that comes next, and returns it. */
    take(...phrases) {
        const found = phrases.find((phrase) => phrase.split(' ').every((word, index) => this.tokens[this.at + index]?.toUpperCase() === word));
        this.at += found?.split(' ').length ?? 0;
        return found;
    }
    name() {
        while (this.take('CONCURRENTLY', 'IF NOT EXISTS', 'IF EXISTS', 'ONLY'))
            ;
        const parts = [this.tokens[this.at++] ?? ''];
        while (this.take('.'))
            parts.push(this.tokens[this.at++] ?? '');
        return parts
            .map((part) => part.replace(/^["`[]|["`\]]$/g, ''))
            .join('.')
            .replace(/^public\./, '');
    }
    get rest() {
        return this.tokens.slice(this.at);
    }
    has(phrase) {
        return ` ${this.rest.join(' ').toUpperCase()} `.includes(` ${phrase} `);
    }
}
const OBJECTS = [
    'TABLE',
    'INDEX',
    'MATERIALIZED VIEW',
    'VIEW',
    'TYPE',
    'SEQUENCE',
    'SCHEMA',
    'DATABASE',
    'EXTENSION',
    'FUNCTION',
    'PROCEDURE',
    'TRIGGER',
    'POLICY',
];
const UNNAMED_CONSTRAINTS = ['PRIMARY KEY', 'FOREIGN KEY', 'UNIQUE', 'CHECK'];
function alteration(clause, table) {
    const verb = clause.take('ADD', 'DROP', 'ALTER', 'MODIFY', 'CHANGE', 'RENAME');
    if (!verb)
        return undefined;
    if (verb === 'RENAME' && clause.take('TO', 'AS'))
        return { action: 'changed', object: 'table', name: table, newName: clause.name(), impact: 'risky' };
    const unnamed = clause.take(...UNNAMED_CONSTRAINTS);
    const noun = unnamed ? 'CONSTRAINT' : clause.take('COLUMN', 'CONSTRAINT', 'INDEX', 'KEY', 'PARTITION');
    const object = noun === 'KEY' ? 'index' : (noun ?? 'column').toLowerCase();
    const subject = { object, name: unnamed?.toLowerCase() ?? clause.name(), table };
    if (verb === 'DROP')
        return {
            ...subject,
            action: 'dropped',
            impact: object === 'column' || object === 'partition' ? 'destructive' : 'risky',
        };
    if (verb === 'RENAME' && clause.take('TO'))
        return { ...subject, action: 'changed', newName: clause.name(), impact: 'risky' };
    if (verb !== 'ADD')
        return { ...subject, action: 'changed', impact: 'risky' };
    const canFail = object === 'constraint' || (clause.has('NOT NULL') && !clause.has('DEFAULT'));
    return { ...subject, action: 'added', impact: canFail ? 'risky' : 'additive' };
}
function creation(statement) {
    const modifier = statement.take('OR REPLACE', 'UNIQUE', 'TEMPORARY', 'TEMP', 'UNLOGGED');
    const object = statement.take(...OBJECTS)?.toLowerCase();
    if (!object)
        return undefined;
    const isUnnamed = object === 'index' && statement.take('ON', 'CONCURRENTLY ON');
    const name = isUnnamed ? 'unnamed' : statement.name();
    const table = isUnnamed || (object === 'index' && statement.take('ON')) ? statement.name() : undefined;
    return {
        action: modifier === 'OR REPLACE' ? 'changed' : 'added',
        object,
        name,
        table,
        impact: modifier === 'UNIQUE' || modifier === 'OR REPLACE' ? 'risky' : 'additive',
    };
}
/** An undefined element stands for something that was not understood. */
function operationsOf(tokens) {
    const statement = new Cursor(tokens);
    statement.take('BEGIN TRANSACTION', 'BEGIN');
    if (statement.rest.length === 0 ||
        statement.take('COMMIT', 'END', 'START TRANSACTION', 'SET', 'COMMENT ON', 'PRAGMA', 'ANALYZE'))
        return [];
    if (statement.take('EXCEPTION WHEN'))
        return statement.rest.slice(-2).join(' ').toUpperCase() === 'THEN NULL' ? [] : [undefined];
    if (statement.take('CREATE'))
        return [creation(statement)];
    if (statement.take('ALTER TABLE')) {
        const table = statement.name();
        return clausesOf(statement.rest).map((clause) => alteration(new Cursor(clause), table));
    }
    if (statement.take('ALTER TYPE'))
        return [
            {
                action: 'changed',
                object: 'type',
                name: statement.name(),
                impact: statement.take('ADD VALUE') ? 'additive' : 'risky',
            },
        ];
    if (statement.take('INSERT INTO'))
        return [
            {
                action: 'added',
                object: 'rows',
                name: statement.name(),
                impact: statement.has('UPDATE') ? 'risky' : 'additive',
            },
        ];
    if (statement.take('UPDATE'))
        return [{ action: 'changed', object: 'rows', name: statement.name(), impact: 'risky' }];
    const removal = statement.take('DELETE FROM', 'TRUNCATE TABLE', 'TRUNCATE', 'DROP');
    const object = removal === 'DROP' ? statement.take(...OBJECTS)?.toLowerCase() : removal && 'rows';
    if (!object)
        return [undefined];
    const impact = /^(?:rows|table|schema|database)$/.test(object) || statement.has('CASCADE') ? 'destructive' : 'risky';
    const names = removal === 'DELETE FROM'
        ? [statement.name()]
        : clausesOf(statement.rest).map((clause) => new Cursor(clause).name());
    return names.map((name) => ({ action: 'dropped', object, name, impact }));
}
function readSql(sql) {
    const { statements, isCutOff } = statementsOf(sql);
    const found = statements.flatMap(operationsOf);
    // Some dialects need no semicolons, so a statement may hide at the end of another.
    const hidden = statements.filter((tokens) => /\S (?:DROP TABLE|TRUNCATE|DELETE FROM) /i.test(tokens
        .slice(1)
        .join(' ')
        .replace(/'[^']*'/g, "''"))).length;
    const operations = found.filter((operation) => operation !== undefined);
    return {
        operations: netEffect(operations),
        unread: found.length - operations.length + hidden + Number(isCutOff),
    };
}

;// CONCATENATED MODULE: ./src/facts/migrations.ts








const ENV_EXAMPLES = ['**/.env.{example,sample,template}*', '**/{example,sample}.env', '**/env.{example,sample}'];
async function readMigration(source, sha, path) {
    try {
        const bytes = /\.sql$/i.test(path) && (await source.readFile(sha, path));
        if (bytes)
            return readSql((0,encoding/* decode */.D4)(bytes, path).text);
    }
    catch (error) {
        if (!(error instanceof errors/* InputError */.dz))
            throw error;
    }
    return { operations: [], unread: 1 };
}
/** A file that had shipped may only have been edited. What it did then is not news. */
async function readNews(source, { from, to }, path) {
    const [now, before] = await Promise.all([
        readMigration(source, to.sha, path),
        from && readMigration(source, from.sha, path),
    ]);
    const shipped = new Set(before?.operations.map((operation) => JSON.stringify(operation)));
    return { ...now, operations: now.operations.filter((operation) => !shipped.has(JSON.stringify(operation))) };
}
async function readMigrations(source, range, changes, config) {
    const work = changes.filter(change/* countsForRelease */.JM);
    const touched = (0,lists/* unique */.Am)(work.flatMap((change) => change.files ?? [])).sort();
    const files = touched.filter((path) => (0,migration_files/* isMigrationFile */.P)(path, config));
    const readings = await Promise.all(files.map((path) => readNews(source, range, path)));
    return {
        files,
        // A project with several databases has each migration once for each.
        operations: (0,lists/* uniqueBy */.pD)(netEffect(readings.flatMap((reading) => reading.operations)), (each) => JSON.stringify(each)),
        unreadable: files.filter((_, index) => readings[index]?.unread),
        envFiles: touched.filter((path) => (0,globs/* matchesGlobs */.nJ)(config.migrations?.envPaths ?? ENV_EXAMPLES, path)),
        isComplete: work.every((change) => change.files),
    };
}

// EXTERNAL MODULE: ./src/facts/packages.ts + 1 modules
var facts_packages = __webpack_require__(7125);
;// CONCATENATED MODULE: ./src/facts/facts.ts
// Data beyond the changes themselves. Each is read only when the profile, the config or the template asks for it.










/** In a first release everyone is new, which is not news. */
async function findNewContributors(source, { contributors, history, range }) {
    if (!range.from)
        return [];
    const people = contributors.filter(({ isBot, person, changes }) => !isBot && changes.some((change) => change.authors[0]?.login === person.login));
    const mergeDates = (change) => change.pulls.flatMap((number) => history.pulls.get(number)?.merge?.date ?? []);
    // Someone with direct commits only has no pull request to search by, so GitHub cannot tell.
    const candidates = people.filter(({ changes }) => !history.confirmed || changes.flatMap(mergeDates).length > 0);
    const asked = candidates.map(({ person, changes }) => ({
        person,
        since: changes.flatMap(mergeDates).sort()[0] ?? '',
    }));
    const answers = await source.areFirstTimers(asked, range.from.sha);
    return candidates.filter((_, index) => answers[index]);
}
async function gatherFacts(source, release, components) {
    const { config, range, changes, listed, highlights } = release;
    const { sha } = range.to;
    const wants = (fact) => config.facts?.includes(fact) || undefined;
    const unset = Object.fromEntries(Object.entries(config.carryOver ?? {}).filter(([name]) => config.values?.[name] === undefined));
    const previousFile = (0,notes_path/* notesPath */.T9)((0,notes_release/* withVersion */.$2)(release, (0,history_range/* previousTagOf */.Tf)(range)));
    const [migrations, examples, credits, newContributors, docLinks, packages, knownIssues, carried] = await Promise.all([
        wants('migrations') && readMigrations(source, range, changes, config),
        wants('examples') && (0,facts_examples/* findExamples */.p)([...highlights, ...listed.filter((change) => change.breaking)]),
        wants('credits') && readCredits(source, range.to, changes, config),
        wants('newContributors') && findNewContributors(source, release),
        config.docLinks && findDocLinks(source, sha, listed, config.docLinks, highlights),
        config.packages || config.layout === 'site' ? (0,facts_packages/* findPackages */.tP)(source, release) : undefined,
        config.knownIssues && readKnownIssues(source, config.knownIssues, (0,notes_release/* webAddress */.Dy)(release)),
        (0,from_files/* carryOver */.Y)(source, range.from, unset, previousFile),
    ]);
    return { migrations, examples, credits, newContributors, docLinks, packages, knownIssues, carried, components };
}

// EXTERNAL MODULE: ./src/history/baseline.ts
var baseline = __webpack_require__(5721);
// EXTERNAL MODULE: ./src/history/github/github-source.ts + 4 modules
var github_source = __webpack_require__(5000);
// EXTERNAL MODULE: ./src/history/refs.ts
var refs = __webpack_require__(4104);
// EXTERNAL MODULE: ./src/notes/arrange.ts + 6 modules
var arrange = __webpack_require__(1611);
// EXTERNAL MODULE: ./src/run/lazy.ts
var lazy = __webpack_require__(3543);
// EXTERNAL MODULE: ./src/run/read-contents.ts + 14 modules
var read_contents = __webpack_require__(1876);
;// CONCATENATED MODULE: ./src/run/read-facts.ts
// What the notes need beside the release itself: extra facts, and other releases.









async function readComponent(session, config, { repository, name, from, to }) {
    if (session.source.name === 'git')
        throw new errors/* InputError */.dz(`The component ${repository} can only be read from GitHub. Use "source: github", with a token that can read it.`);
    const source = (0,github_source/* openGitHubSource */.h)((await session.github()).sibling(repository));
    const end = to ?? (await (0,baseline/* readFamily */.LX)(source, undefined)).releases.find((release) => !release.prerelease)?.tag;
    if (!end)
        throw new errors/* InputError */.dz(`The component ${repository} has no release tag. Give it a "to".`);
    const role = `components: ${repository}`;
    const range = await (0,history_range/* chooseRange */.hK)(source, {
        to: await (0,refs/* resolveRef */.q)(source, end, role),
        from: from ? await (0,refs/* resolveRef */.q)(source, from, role) : undefined,
    });
    const settings = { ...session.settings, repository, from };
    const contents = await (0,read_contents/* readContents */.r)({ ...session, source, settings }, { range, config: { ...config, paths: undefined } });
    return { name: name ?? repository.split('/')[1] ?? repository, release: (0,arrange/* arrange */.N)(contents) };
}
async function readFacts(session, release) {
    const { config } = release;
    const components = await Promise.all((config.components ?? []).map((each) => readComponent(session, config, each)));
    return gatherFacts(session.source, release, components);
}
/** The releases that must be written before this one, each dated by its own tag. */
async function readEarlierReleases(session, composition, { config }) {
    const undated = { ...session, settings: { ...session.settings, date: undefined, from: undefined } };
    const earlier = [];
    for (const ends of await (0,lazy/* unwrittenReleases */.Pi)(session, composition.release)) {
        const range = await (0,history_range/* chooseRange */.hK)(session.source, { ...ends, tagPattern: config.tagPattern });
        const release = (0,arrange/* arrange */.N)(await (0,read_contents/* readContents */.r)(undated, { range, config, template: composition.template }));
        earlier.push({ ...composition, release, facts: await readFacts(undated, release) });
    }
    return earlier;
}


/***/ }),

/***/ 7457:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ readStyle)
/* harmony export */ });
/* harmony import */ var _documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5311);
/* harmony import */ var _profiles_profiles_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7001);
/* harmony import */ var _lazy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3543);
// Which profile and which file a run uses, where that depends on what the project has written before.



async function readStyle(session, request) {
    const { config, template, range } = request;
    const { layout, learnsStyle } = (0,_profiles_profiles_js__WEBPACK_IMPORTED_MODULE_1__/* .withProfile */ .o)(config);
    const isWriting = layout === 'changelog' && session.settings.publish.some((place) => place === 'file' || place === 'notes-pr');
    if (!isWriting && !learnsStyle)
        return { config };
    const file = await (0,_lazy_js__WEBPACK_IMPORTED_MODULE_2__/* .locateChangelog */ .vI)(session, request);
    const located = { ...config, file: config.file ?? file?.path };
    // A section goes on in the style that it began in.
    const begun = (0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_0__/* .findRegions */ .zo)(file?.text ?? '').find(({ meta }) => (0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_0__/* .isOfFamily */ .E$)(meta, range.family) &&
        (meta.state ? meta.state === 'tagged' && meta.version === range.version : meta.from === range.from?.name));
    const isLeftToUs = !config.profile && !template && !config.sections && (!begun || begun.meta.profile === 'house');
    const house = learnsStyle || isLeftToUs ? await (0,_lazy_js__WEBPACK_IMPORTED_MODULE_2__/* .readHouse */ .F7)(session, request, file, Boolean(learnsStyle)) : undefined;
    if (house)
        return {
            config: { ...located, profile: 'house', sections: config.sections ?? house.sections },
            why: house.why,
            house,
        };
    return learnsStyle
        ? { config: { ...located, profile: 'keep-a-changelog' }, why: 'There are no earlier notes to learn a style from.' }
        : { config: located };
}


/***/ })

};
