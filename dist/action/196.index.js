export const id = 196;
export const ids = [196];
export const modules = {

/***/ 1994:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ readClaims)
/* harmony export */ });
/* harmony import */ var _shared_patterns_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4170);
/* harmony import */ var _text_citations_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3685);
/* harmony import */ var _text_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6590);
// The facts that a text of notes states, line by line.



/** Words before a number that show it to be an issue's, or something past: "fixes #1", "since #2 and #3". */
const NOT_AN_ENTRY = new RegExp(String.raw `\b(?:${_text_citations_js__WEBPACK_IMPORTED_MODULE_0__/* .CLOSING_WORD */ .bZ}|${(0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .either */ .gP)('issues?, bugs?, see, refs?, reported in, introduced (?:in|by), since, reverts?, follow-up to')}):? \(?(?:#\d+,? (?:and )?){0,9}$`, 'i');
/** The end of an entry: "(#1, #2)", " in #1 by @ada". */
const CLOSING_REFERENCES = /(?:\(| in | )(?:#\d+(?:, | and | |\) \()?){1,50}\)?\.?(?: — .*| by @\S+| \(@\S+\))?$/;
const LINK = /\[[^[\]]{0,200}\]\((https?:[^)\s]{1,300})\)/g;
/** Writes each citation of this repository as `#N`, whatever its form, also where a link's words hide it. */
function plainReferences(text, repository) {
    if (!(0,_text_citations_js__WEBPACK_IMPORTED_MODULE_0__/* .mayCiteOtherwise */ .VC)(text))
        return text;
    const plain = ({ text: written, number, home, isIssue }) => {
        if (!number)
            return written;
        if (!(0,_text_citations_js__WEBPACK_IMPORTED_MODULE_0__/* .isOurs */ .MU)(home, repository))
            return 'elsewhere';
        // A link that shows one number and leads to another makes both claims.
        const shown = Number(/^\[#(\d+)\]\(/.exec(written)?.[1] ?? number);
        return `${isIssue ? 'issue ' : ''}${shown === number ? '' : `#${shown}, `}#${number}`;
    };
    return (0,_text_citations_js__WEBPACK_IMPORTED_MODULE_0__/* .replaceMarks */ .pL)(text, plain).replace(LINK, (link, address) => {
        const [mark] = (0,_text_citations_js__WEBPACK_IMPORTED_MODULE_0__/* .marksIn */ .MC)(address);
        return mark?.number ? plain(mark) : link;
    });
}
function citationsIn(text, isItem) {
    const tail = text.slice(-600);
    const found = isItem ? tail.search(CLOSING_REFERENCES) : -1;
    const closing = found < 0 ? Infinity : text.length - tail.length + found;
    return (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_2__/* .allMatches */ .fD)(text, /(?<![\w&/])(?<!\]\()#(\d{1,9})\b/g).map((match) => {
        const before = text.slice(Math.max(0, match.index - 120), match.index);
        const isCell = /^\|/.test(text) && /\| *$/.test(before);
        const isAtAnEnd = isCell ||
            (isItem && /^\s*[-*+] $/.test(before)) ||
            (match.index >= closing && /(?:\(|,| in| and) ?$/.test(before));
        // "Quick fix (#2)" cites an entry; "fixes #2" names an issue.
        const isIssue = NOT_AN_ENTRY.test(before) && !(isAtAnEnd && /\((?:#\d+,? )*$/.test(before));
        const role = isAtAnEnd ? 'entry' : 'prose';
        return { number: Number(match[1]), role: isIssue ? 'issue' : role };
    });
}
function readClaims(notes, repository) {
    const lines = [];
    let [number, heading, inComment] = [0, '', false];
    (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .eachLine */ .IM)(notes, (line, isFenced) => {
        number++;
        const opensComment = !isFenced && /^\s*(?:<!--|\{\/\*)/.test(line);
        const isComment = inComment || opensComment;
        inComment = isComment && !/-->|\*\/\}/.test(line);
        if (isComment)
            return;
        const raw = isFenced ? '```' : line.trimEnd();
        const text = isFenced ? '' : (0,_text_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .replaceCode */ .ml)(plainReferences(raw, repository), '…');
        const isItem = /^(?:> )?(?:[-*+]|\d+\.) /.test(text);
        if (/^#{1,6} /.test(text))
            heading = text;
        const handles = (text.includes('@') ? (0,_text_citations_js__WEBPACK_IMPORTED_MODULE_0__/* .marksIn */ .MC)(text) : []).flatMap((mark) => (mark.text.includes('@') && mark.person) || []);
        lines.push({
            number,
            raw,
            text,
            heading,
            isItem,
            citations: text.includes('#') ? citationsIn(text, isItem) : [],
            handles,
        });
    });
    return lines;
}


/***/ }),

/***/ 3601:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ withEdits)
/* harmony export */ });
/* harmony import */ var _publish_publish_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30);

/** The contents with the edits file and the model's wording, where there are any. */
async function withEdits(session, contents, file) {
    const { source, log, settings } = session;
    const { model, timing } = settings;
    if (!model && !file)
        return { contents };
    const { editContents } = await Promise.all(/* import() */[__webpack_require__.e(816), __webpack_require__.e(921), __webpack_require__.e(459)]).then(__webpack_require__.bind(__webpack_require__, 9459));
    if (!model)
        return editContents(contents, file);
    return editContents(contents, file, async (release) => ({
        model,
        timing,
        source,
        log,
        published: await (0,_publish_publish_js__WEBPACK_IMPORTED_MODULE_0__/* .publishedRegions */ .SH)(session, release),
    }));
}


/***/ }),

/***/ 8196:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runPipeline: () => (/* binding */ runPipeline)
});

// EXTERNAL MODULE: ./src/notes/arrange.ts + 5 modules
var arrange = __webpack_require__(4427);
// EXTERNAL MODULE: ./src/shared/errors.ts
var shared_errors = __webpack_require__(8382);
// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/notes/verify/claims.ts
var claims = __webpack_require__(1994);
// EXTERNAL MODULE: ./src/notes/verify/verify.ts
var verify = __webpack_require__(7510);
;// CONCATENATED MODULE: ./src/notes/verify/own-notes.ts
// The verifier, run on the notes that this run wrote.




/** Edits can put a wrong fact into words, and that stops the run. Anything else that the verifier doubts is a warning. */
function checkOwnNotes({ release, notes, borrowed, publishedEdits }, log) {
    const { listed, config, history } = release;
    if (listed.length === 0 || release.finished?.isNotes)
        return;
    const { most = Infinity } = config.entries ?? {};
    if (listed.length > most)
        log.warn(`These notes have ${listed.length} entries, and this style is for at most ${most}. All are kept.`);
    const problems = (0,verify/* verify */.M)(release, (0,claims/* readClaims */.I)(notes, history.repository), borrowed);
    const errors = (0,lists/* unique */.Am)(problems.flatMap(({ level, message }) => (level === 'error' ? message : [])));
    if (publishedEdits && errors.length > 0) {
        const file = publishedEdits.path;
        throw new shared_errors/* InputError */.dz(`The notes were not published: ${errors.join(' ')} Correct ${file}.`, { file });
    }
    for (const message of errors)
        log.warn(`The notes may be wrong: ${message}`);
}

// EXTERNAL MODULE: ./src/publish/publish.ts + 9 modules
var publish = __webpack_require__(30);
// EXTERNAL MODULE: ./src/render/held-back.ts
var held_back = __webpack_require__(5429);
// EXTERNAL MODULE: ./src/render/render.ts + 12 modules
var render = __webpack_require__(1740);
// EXTERNAL MODULE: ./src/documents/changelog/fill.ts
var fill = __webpack_require__(8642);
// EXTERNAL MODULE: ./src/documents/changelog/sections.ts
var sections = __webpack_require__(9527);
// EXTERNAL MODULE: ./src/history/baseline.ts
var baseline = __webpack_require__(5721);
// EXTERNAL MODULE: ./src/history/version.ts
var history_version = __webpack_require__(5344);
;// CONCATENATED MODULE: ./src/history/past-releases.ts
// Which releases a backfill tells of, and the range of each.


const publishedOf = ({ releases, unpublished = [] }) => releases.filter(({ tag }) => !unpublished.includes(tag));
/** A stable release reaches back to the stable one before it, and so tells of the prereleases between them. */
function withoutCovered(releases) {
    const isStable = ({ prerelease }) => !prerelease;
    const [highest, lowest] = [releases.findIndex(isStable), releases.findLastIndex(isStable)];
    return releases.filter((release, index) => (isStable(release) || index < highest || index > lowest) && !(0,history_version/* isSameVersion */.p)(release, releases[index - 1]));
}
/** The family's releases, highest first. Those ends of `range` that the user gave are bounds. */
async function pastReleases(source, range, given) {
    const all = publishedOf(range);
    const versionAt = async (ref) => {
        const named = ref?.kind === 'tag' ? (0,history_version/* parseVersion */.ot)(ref.name) : undefined;
        if (named || !ref)
            return named;
        const distances = await source.distances(all.map(({ tag }) => tag), ref.sha);
        return all.find((_, index) => distances[index]?.behind === 0);
    };
    const [highest, start] = await Promise.all([
        given.to ? versionAt(range.to) : all[0],
        given.from ? versionAt(range.from) : undefined,
    ]);
    return withoutCovered(all.filter((release) => highest && (0,history_version/* compareVersions */.Zy)(release, highest) <= 0)).filter((release) => !start || (0,history_version/* compareVersions */.Zy)(release, start) > 0);
}
/** The range that a run for this release alone would have. `range` is any of the same family. */
async function rangeOfRelease(source, range, release, cumulative = false) {
    const { family, releases, unpublished } = range;
    const to = await (0,baseline/* resolveBaseline */.oL)(source, release);
    const from = await (0,baseline/* releaseBefore */.PZ)(source, release, { releases: publishedOf(range), recent: [] }, cumulative, to);
    const why = from ? `${from.name} is the release before ${release.tag} in its tag family.` : 'It is the first release.';
    return { to, from, version: release.tag, family, releases, unpublished, why };
}
/** Ranges that follow one another among the `releases`. What lies between two stretches need not be read. */
function inStretches(ranges, releases) {
    const placeOf = ({ version }) => releases.findIndex(({ tag }) => tag === version);
    const stretches = [];
    for (const [index, range] of ranges.entries()) {
        const higher = ranges[index - 1];
        if (higher && placeOf(range) === placeOf(higher) + 1)
            stretches.at(-1)?.push(range);
        else
            stretches.push([range]);
    }
    return stretches;
}

// EXTERNAL MODULE: ./src/history/read-ahead.ts
var read_ahead = __webpack_require__(7118);
// EXTERNAL MODULE: ./src/profiles/profiles.ts + 13 modules
var profiles = __webpack_require__(7001);
// EXTERNAL MODULE: ./src/publish/files/changelog.ts + 3 modules
var changelog = __webpack_require__(2206);
// EXTERNAL MODULE: ./src/publish/files/layouts.ts + 6 modules
var layouts = __webpack_require__(6452);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
// EXTERNAL MODULE: ./src/text/dialect.ts
var dialect = __webpack_require__(605);
// EXTERNAL MODULE: ./src/run/read-contents.ts + 16 modules
var read_contents = __webpack_require__(543);
// EXTERNAL MODULE: ./src/history/range.ts
var history_range = __webpack_require__(3501);
// EXTERNAL MODULE: ./src/notes/notes-path.ts
var notes_path = __webpack_require__(2454);
// EXTERNAL MODULE: ./src/notes/release.ts
var notes_release = __webpack_require__(5740);
// EXTERNAL MODULE: ./src/changes/change.ts
var change = __webpack_require__(1193);
// EXTERNAL MODULE: ./src/changes/identity/groups.ts + 1 modules
var groups = __webpack_require__(2868);
// EXTERNAL MODULE: ./src/changes/people.ts
var people = __webpack_require__(4394);
// EXTERNAL MODULE: ./src/history/refs.ts
var refs = __webpack_require__(4104);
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
    const properName = mailmap((await (0,refs/* readText */.y)(source, to, '.mailmap')) ?? '');
    const authors = changes
        .filter(change/* countsForRelease */.JM)
        .flatMap((change) => change.commits.filter((commit) => !(0,groups/* isMerge */.F5)(commit)).map((commit) => commit.author));
    const names = authors.filter((author) => !(0,people/* isBot */.w2)(author, config)).map(properName);
    return (0,lists/* uniqueBy */.pD)(names, (name) => name.toLowerCase()).sort(shared_text/* compareText */.n6);
}

// EXTERNAL MODULE: ./src/changes/title.ts
var title = __webpack_require__(9919);
// EXTERNAL MODULE: ./src/changes/user-docs.ts
var user_docs = __webpack_require__(2156);
// EXTERNAL MODULE: ./src/notes/prose/page.ts
var prose_page = __webpack_require__(9058);
// EXTERNAL MODULE: ./src/shared/paths.ts
var shared_paths = __webpack_require__(405);
// EXTERNAL MODULE: ./src/facts/read-page.ts
var read_page = __webpack_require__(7943);
;// CONCATENATED MODULE: ./src/facts/doc-links.ts







const PAGE = /\.(?:mdx?|rst|adoc|html)$/i;
/** Notes of other releases are no documentation. */
const NOTES = /(?:^|\/)(?:release[-_]?notes|changelog)[/.]/i;
/** A change that touches more pages than this is a sweep, and no one page documents it. */
const MOST_PAGES = 8;
const nameInWords = (page) => (0,title/* sentenceCase */.o3)((0,shared_paths/* splitPath */.Uf)(page.replace(/\/(?:index|readme)$/i, ''))[1].replaceAll('-', ' '));
/** The page that explains the change comes first, and references last. */
function rankOf(path, { passage }) {
    if (path === passage?.page)
        return 0;
    return (0,user_docs/* isReferencePage */.l8)(path) ? 2 : 1;
}
/** Links to the pages that each change touched and that still exist at the end of the range. */
async function findDocLinks(source, sha, changes, mappings, highlights) {
    const namesIn = (0,lists/* memoize */.Bj)((folder) => source.listFolder(sha, folder));
    const byLabelFirst = mappings.toSorted((a, b) => Number(!a.label) - Number(!b.label));
    const prefixOf = (folder) => `${folder}/`.replace(/^\.?\/+/, '').replace(/\/+$/, '/');
    async function linkTo(path, change) {
        const { labels } = change;
        const mapping = byLabelFirst.find(({ folder, label }) => path.startsWith(prefixOf(folder)) && (!label || (0,shared_text/* includesText */.by)(labels, label)));
        const [parent, name] = (0,shared_paths/* splitPath */.Uf)(path);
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
        const links = await Promise.all((pages.length > MOST_PAGES ? [] : pages)
            .sort((a, b) => rankOf(a, change) - rankOf(b, change))
            .map((path) => linkTo(path, change)));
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
// EXTERNAL MODULE: ./src/text/markdown.ts
var markdown = __webpack_require__(6590);
// EXTERNAL MODULE: ./src/text/sentences.ts
var sentences = __webpack_require__(6981);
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

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/changes/roles.ts
var roles = __webpack_require__(8256);
// EXTERNAL MODULE: ./src/shared/encoding.ts
var encoding = __webpack_require__(4156);
// EXTERNAL MODULE: ./src/shared/globs.ts
var globs = __webpack_require__(6762);
// EXTERNAL MODULE: ./src/shared/patterns.ts
var patterns = __webpack_require__(4170);
;// CONCATENATED MODULE: ./src/facts/sql-effect.ts
// What the operations of a migration come to, taken together.

const isSame = (a, b) => a.object === b.object && a.name === b.name && (!a.table || a.table === b.table);
/** The copy by which a table or a column is rebuilt: set aside and dropped later, or made first and renamed later. */
function rebuildAround(rename, operations) {
    const { object, table, name, newName } = rename;
    if (!newName)
        return undefined;
    const at = operations.indexOf(rename);
    const is = (action, called) => (each) => each.action === action && each.object === object && each.table === table && each.name === called;
    const [earlier, later] = [operations.slice(0, at), operations.slice(at + 1)];
    const ways = [
        { name, made: later.find(is('added', name)), dropped: later.find(is('dropped', newName)) },
        { name: newName, made: earlier.findLast(is('added', name)), dropped: earlier.findLast(is('dropped', newName)) },
    ];
    // Without the copying of rows, the old data is simply gone.
    const copying = operations.find((each) => each.object === 'rows' && each.action !== 'dropped' && each.name === (table ?? name));
    const way = ways.find(({ made, dropped }) => made && dropped);
    return way && copying && { name: way.name, steps: [way.made, way.dropped, copying].filter(lists/* isDefined */.O9) };
}
/** SQLite can alter little, so its migrations copy a table to change it. Those steps are one operation. */
function withRebuilds(operations) {
    let result = operations;
    for (const rename of operations.filter(({ newName }) => newName)) {
        const { name, steps = [] } = rebuildAround(rename, result) ?? {};
        if (!name)
            continue;
        const rebuilt = { action: 'rebuilt', object: rename.object, name, table: rename.table, impact: 'risky' };
        result = result.filter((each) => !steps.includes(each)).map((each) => (each === rename ? rebuilt : each));
    }
    const isDroppedLater = (operation, at) => result.slice(at).some((other) => other.action === 'dropped' && isSame(operation, other));
    return result.filter((operation, at) => operation.action !== 'rebuilt' || !isDroppedLater(operation, at));
}
/** What the operations come to. Nothing can fail on, or be lost from, a table that they create and leave empty. */
function netEffect(steps) {
    const operations = withRebuilds(steps);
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


const TOKEN = (0,patterns/* anyOf */.EB)([
    /--[^\n]*|\/\*.*?(?:\*\/|$)/, // a comment
    /'(?:[^']|'')*(?:'|$)/, // 'it''s'
    /"[^"]*(?:"|$)|`[^`]*(?:`|$)|\[[\w ]{1,128}\]/, // "users", `users`, [users]
    /\$\w{0,63}\$/, // $body$
    /[\p{L}\p{N}_]+|\S/u, // a word or a sign
], 'gsu');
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
        if (token === '(')
            depth++;
        if (token === ')')
            depth--;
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
/** The file of a migration that is a folder: `0004_inbox/up.sql`. */
const NAMELESS_FILE = /\/(?:migration|up)\.sql$/i;
/** The folder of a database's migrations, and this one's name in it. */
function placeOf(path) {
    const [folder, file] = (0,shared_paths/* splitPath */.Uf)(path.replace(NAMELESS_FILE, ''));
    return { folder, name: file.replace(/(?:\.up)?\.[a-z]+$/i, '') };
}
async function readAt(source, sha, path) {
    try {
        const bytes = sha && (await source.readFile(sha, path));
        return bytes ? (0,encoding/* decode */.D4)(bytes, path).text : undefined;
    }
    catch (error) {
        if (error instanceof shared_errors/* InputError */.dz)
            return '';
        throw error;
    }
}
/** GitHub lists a renamed file under its new name only, so the old one is looked for beside it. */
async function goneBeside(source, { from, to }, paths) {
    if (!from)
        return [];
    const goneFrom = async (folder) => {
        const [before, after] = await Promise.all([source.listFolder(from.sha, folder), source.listFolder(to.sha, folder)]);
        return before.filter((name) => !after.includes(name)).map((name) => external_node_path_.posix.join(folder, name));
    };
    return (await Promise.all((0,lists/* unique */.Am)(paths.map((path) => (0,shared_paths/* splitPath */.Uf)(path)[0])).map(goneFrom))).flat();
}
/** What the release has that the last one had not. Drafts along the way, and files that only moved, are neither. */
async function readChangedFiles(source, range, paths) {
    const { from, to } = range;
    const files = await Promise.all((0,lists/* unique */.Am)([...paths, ...(await goneBeside(source, range, paths))]).map(async (path) => {
        const [before, after] = await Promise.all([readAt(source, from?.sha, path), readAt(source, to.sha, path)]);
        return { path, before, after };
    }));
    const gone = new Set(files.flatMap(({ before, after }) => (after === undefined && before) || []));
    return files.filter(({ before, after }) => after === '' || (after && after !== before && !gone.has(after)));
}
/** A file that had shipped may only have been edited. What it did then is not news. */
function newsIn({ path, before = '', after }) {
    if (!after || !/\.sql$/i.test(path))
        return { operations: [], unread: 1 };
    const shipped = new Set(readSql(before).operations.map((operation) => JSON.stringify(operation)));
    const { operations, unread } = readSql(after);
    return { unread, operations: operations.filter((operation) => !shipped.has(JSON.stringify(operation))) };
}
/** Beside the migrations lies the code that runs them, which has no number in its name. */
const isNewMigration = ({ path, before }) => before === undefined && (/\.sql$/i.test(path) || /\d/.test(placeOf(path).name));
async function readMigrations(source, range, changes, config) {
    const work = changes.filter(change/* countsForRelease */.JM);
    const touched = (0,lists/* unique */.Am)(work.flatMap((change) => change.files ?? [])).sort();
    const paths = touched.filter((path) => (0,roles/* isMigrationFile */.Pb)(path, config));
    const files = (await readChangedFiles(source, range, paths)).map((file) => ({ ...file, ...newsIn(file) }));
    const databases = [...(0,lists/* groupBy */.$z)(files, ({ path }) => placeOf(path).folder).values()];
    const operations = databases.flatMap((own) => netEffect(own.flatMap((file) => file.operations)));
    return {
        files: files.map(({ path }) => path),
        names: (0,lists/* unique */.Am)(files.filter(isNewMigration).map(({ path }) => placeOf(path).name)),
        changes: files.length ? work.filter((change) => change.files?.some((path) => paths.includes(path))) : [],
        // A project with several databases has each migration once for each.
        operations: (0,lists/* uniqueBy */.pD)(operations, (each) => JSON.stringify(each)),
        unreadable: files.filter(({ unread }) => unread).map(({ path }) => path),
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
    const previousFile = (0,notes_path/* notesPath */.T)((0,notes_release/* withVersion */.$2)(release, (0,history_range/* previousTagOf */.Tf)(range)));
    const [migrations, examples, credits, newContributors, docLinks, packages, knownIssues, carried] = await Promise.all([
        wants('migrations') && readMigrations(source, range, changes, config),
        wants('examples') && (0,facts_examples/* findExamples */.p)([...highlights, ...listed.filter((change) => change.breaking)]),
        wants('credits') && readCredits(source, range.to, changes, config),
        wants('newContributors') && findNewContributors(source, release),
        config.docLinks && findDocLinks(source, sha, listed, config.docLinks, highlights),
        config.packages || config.namesPackages ? (0,facts_packages/* findPackages */.tP)(source, release) : undefined,
        config.knownIssues && readKnownIssues(source, config.knownIssues, (0,notes_release/* webAddress */.Dy)(release)),
        (0,from_files/* carryOver */.Y)(source, range.from, unset, previousFile),
    ]);
    return { migrations, examples, credits, newContributors, docLinks, packages, knownIssues, carried, components };
}

// EXTERNAL MODULE: ./src/history/github/github-source.ts + 2 modules
var github_source = __webpack_require__(1972);
;// CONCATENATED MODULE: ./src/run/read-facts.ts
// What the notes need beside the release itself: extra facts, and other releases.









async function readComponent(session, config, { repository, name, from, to }) {
    if (session.source.name === 'git')
        throw new shared_errors/* InputError */.dz(`The component ${repository} can only be read from GitHub. Use "source: github", with a token that can read it.`);
    const source = (0,github_source/* openGitHubSource */.h)((await session.github()).sibling(repository));
    const end = to ?? (await (0,baseline/* readFamily */.LX)(source, undefined)).releases.find((release) => !release.prerelease)?.tag;
    if (!end)
        throw new shared_errors/* InputError */.dz(`The component ${repository} has no release tag. Give it a "to".`);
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
    for (const ends of await (0,publish/* unwrittenReleases */.Pi)(session, composition.release)) {
        const range = await (0,history_range/* chooseRange */.hK)(session.source, { ...ends, tagPattern: config.tagPattern });
        const release = (0,arrange/* arrange */.N)(await (0,read_contents/* readContents */.r)(undated, { range, config, template: composition.template }));
        earlier.push({ ...composition, release, facts: await readFacts(undated, release) });
    }
    return earlier;
}

// EXTERNAL MODULE: ./src/run/read-style.ts
var read_style = __webpack_require__(7457);
;// CONCATENATED MODULE: ./src/run/backfill.ts
// The notes of many past releases in one run.

















/** Releases that are read together share their requests and processes. More would only take more memory. */
const AT_ONCE = 32;
/** Open issues and the newest releases of other repositories say nothing of the past. */
function configForThePast(config) {
    const laidOut = (0,layouts/* withBackfillLayout */.Dz)(config);
    if (config.startFrom)
        throw new shared_errors/* InputError */.dz('"startFrom" is the list of one release, so it cannot go with "backfill".');
    return { ...laidOut, components: undefined, knownIssues: undefined };
}
/** Those that the workspace's changelog has need not be read. */
async function withoutWritten(session, request, releases) {
    const config = (0,profiles/* withProfile */.oO)(request.config);
    if (session.settings.publish.join() !== 'file' || !(0,layouts/* layoutOf */.aH)(config).isChangelog)
        return releases;
    const { path = '', text = '' } = (await (0,changelog/* locateChangelog */.v)(session, { ...request, config })) ?? {};
    const row = (0,sections/* findSections */.Kd)(text, (0,dialect/* dialectOf */.E)(path, text));
    const missing = releases.filter((release) => !(0,fill/* hasSection */.O)(text, row, release, request.range.family));
    const written = releases.length - missing.length;
    if (written > 0)
        session.log.info(`${path} already has ${written} of ${(0,shared_text/* plural */.LS)(releases.length, 'release')}.`);
    return missing;
}
async function compose(session, request, style) {
    const release = (0,arrange/* arrange */.N)(await (0,read_contents/* readContents */.r)(session, request, style));
    return { release, template: request.template, facts: await readFacts(session, release) };
}
async function composeAll(session, request, style, stretches) {
    const { settings, log } = session;
    const total = stretches.flat().length;
    const past = (source, range) => ({
        ...session,
        source,
        settings: { ...settings, from: undefined, date: undefined },
        // A path that an old release lacks is no mistake, and one that the newest lacks needs saying only once.
        log: { ...log, progress() { }, warn: range === stretches[0]?.[0] ? log.warn : () => { } },
    });
    const sources = await Promise.all(stretches.map((ranges) => (0,read_ahead/* readAhead */.Ek)(session.source, ranges)));
    const jobs = sources.flatMap((source, index) => (stretches[index] ?? []).map((range) => ({ source, range })));
    const all = [];
    while (all.length < total) {
        const wave = jobs.slice(all.length, all.length + AT_ONCE);
        all.push(...(await Promise.all(wave.map(({ source, range }) => compose(past(source, range), { ...request, range }, style)))));
        log.info(`Read ${all.length} of ${(0,shared_text/* plural */.LS)(total, 'release')}, back to ${wave.at(-1)?.range.version}.`);
    }
    return all;
}
async function backfill(session, asked, count, reporter) {
    const { source, settings, log } = session;
    const { range } = asked;
    const style = await (0,read_style/* readStyle */._)(session, { ...asked, config: configForThePast(asked.config) });
    const request = { ...asked, config: style.config };
    const version = (0,history_version/* parseVersion */.ot)(range.version);
    const isComing = version && !settings.from && !range.releases.some((release) => (0,history_version/* isSameVersion */.p)(release, version));
    const past = await pastReleases(source, range, { from: Boolean(settings.from), to: settings.isEndGiven });
    const recent = past.slice(0, count - (isComing ? 1 : 0));
    if (past.length === 0 && !isComing)
        log.warn('There are no releases to backfill. Check "tag-pattern", "from" and "to", and that the tags are there.');
    const { cumulative } = (0,profiles/* withProfile */.oO)(request.config).range ?? {};
    const missing = await withoutWritten(session, request, recent);
    const ranges = await Promise.all(missing.map((release) => rangeOfRelease(source, range, release, cumulative)));
    if (ranges.length > 0)
        log.info(`Reading the history of ${(0,shared_text/* plural */.LS)(ranges.length, 'release')}.`);
    const all = [
        ...(isComing ? [await compose(session, request, style)] : []),
        ...(await composeAll(session, request, style, inStretches(ranges, recent))),
    ];
    const results = all.map((each) => ({ ...each, notes: (0,render.renderWithVersion)(each) }));
    reporter.backfilled(results);
    const [newest] = all;
    if (newest && settings.publish.length > 0)
        await (0,publish/* publish */.mk)({ ...newest, access: session, backfill: all }, reporter.published);
}

// EXTERNAL MODULE: ./src/run/edit.ts
var edit = __webpack_require__(3601);
// EXTERNAL MODULE: ./src/evidence/finished/coverage.ts
var coverage = __webpack_require__(7515);
// EXTERNAL MODULE: ./src/documents/changelog/parse.ts
var parse = __webpack_require__(8736);
// EXTERNAL MODULE: ./src/documents/changelog/places.ts
var places = __webpack_require__(1927);
// EXTERNAL MODULE: ./src/settings/config.ts
var settings_config = __webpack_require__(9551);
// EXTERNAL MODULE: ./src/settings/settings.ts + 1 modules
var settings_settings = __webpack_require__(5899);
// EXTERNAL MODULE: ./src/evidence/find-changelog.ts
var find_changelog = __webpack_require__(225);
// EXTERNAL MODULE: ./src/evidence/read-files.ts
var read_files = __webpack_require__(4463);
// EXTERNAL MODULE: ./src/documents/changelog/meaning.ts
var meaning = __webpack_require__(6292);
// EXTERNAL MODULE: ./src/documents/merge/blocks.ts
var merge_blocks = __webpack_require__(3579);
// EXTERNAL MODULE: ./src/evidence/finished/section-text.ts
var section_text = __webpack_require__(3583);
;// CONCATENATED MODULE: ./src/evidence/finished/lead.ts
// What a finished section says before its changes, which notes in any style begin with.




const WARNING = (0,patterns/* anyOf */.EB)([
    // `> [!WARNING]`, `⚠️ Back up first`
    /^> ?\[!(?:warning|caution|important)\]|^\W{0,4}(?:⚠|🚨|:warning:)/,
    // `**Important:** …`, `Upgrade note: …`
    /^\W{0,6}(?:warning|caution|important|attention|(?:upgrade|migration) \w+)(?:\*\*|[:!])/,
]);
/** "Upgrading from 1.x", "Migration guide", "Action required" */
const UPGRADE_HEADING = /^\W*(?:(?:before (?:you )?|how to )?(?:upgrad(?:e|ing)|migrat(?:e|ing|ion))\b|action required|warnings?\W*$)/i;
/** Paragraphs, and callouts whole. */
function passagesOf(blocks) {
    const passages = [];
    for (const block of blocks) {
        if (block.gap === 0 && block.text.startsWith('>') && passages.at(-1)?.[0]?.text.startsWith('>'))
            passages.at(-1)?.push(block);
        else
            passages.push([block]);
    }
    return passages;
}
function leadOf(text) {
    const passages = passagesOf((0,merge_blocks/* toBlocks */.ij)(text)
        .slice(1)
        .filter((block) => !(0,section_text/* isOnlyDate */.V)(block)));
    const [opening, warnings] = [[], []];
    let isAtStart = true;
    let goesOn = false;
    let heading;
    let upgradeLevel = Infinity;
    for (const [index, passage] of passages.entries()) {
        const [first] = passage;
        const opensList = first.text.endsWith(':') && passages[index + 1]?.[0]?.type === 'item';
        isAtStart &&= first.type === 'text' && !opensList;
        if (first.type === 'heading' && first.level <= upgradeLevel) {
            heading = first;
            upgradeLevel = UPGRADE_HEADING.test(first.words ?? '') ? first.level : Infinity;
            continue;
        }
        const explainsBreak = first.type === 'text' && !opensList && (0,meaning/* meaningOfHeading */.Hv)(heading?.words ?? '').breaking;
        // At the top, a warning that introduces a list goes on through that, and through the prose and code after it.
        const isSecondList = first.type === 'item' && warnings.at(-1)?.type === 'text' && !warnings.at(-1)?.text.endsWith(':');
        goesOn &&= !heading && !isSecondList;
        const isWarning = upgradeLevel < Infinity || explainsBreak || goesOn || WARNING.test(first.text);
        goesOn ||= isWarning && opensList;
        // Code or a quotation near the top is meant to be seen, and is no part of a summary.
        if (isWarning || (isAtStart && /^(?:>|```|~~~)/.test(first.text)))
            warnings.push(...passage);
        else if (isAtStart && /^[^<|!]/.test(first.text))
            opening.push(first);
    }
    const spaced = (blocks) => (0,merge_blocks/* toText */.fE)(blocks.map((block, index) => ({ ...block, gap: block.type === blocks[index - 1]?.type ? block.gap : 1 }))) ||
        undefined;
    return { opening: spaced(opening), warnings: spaced(warnings) };
}

;// CONCATENATED MODULE: ./src/evidence/finished/finished-section.ts
// The section that people wrote for this release, in the changelog at the end of the range.














/** A start that the user gave may take in several releases, or a part of one. */
function isOneRelease(range, version) {
    const start = (0,history_version/* parseVersion */.ot)((0,history_range/* previousTagOf */.Tf)(range));
    const isBetween = (other) => !other.prerelease && (0,history_version/* compareVersions */.Zy)(other, version) < 0 && (0,history_version/* compareVersions */.Zy)(other, start ?? other) > 0;
    return start !== undefined && !range.releases.some(isBetween);
}
async function readChangelog({ source, settings, workspace }, { range, config }) {
    const files = (0,read_files/* filesAt */.Tl)(source, range.to.sha);
    const folders = (0,globs/* foldersOf */.pd)(config.paths);
    const named = config.file && (0,profiles/* isForChangelog */.UW)((0,profiles/* withProfile */.oO)(config)) && workspace.repositoryPath(config.file);
    if (named) {
        const [folder, name] = (0,shared_paths/* splitPath */.Uf)(named);
        const path = named.slice(0, -name.length) + (0,shared_paths/* spelledAmong */.E5)(await files.list(folder), name);
        return { path, text: (await files.read(path)) ?? '' };
    }
    const found = await (0,find_changelog/* findChangelog */.W)(files, { folders, range, project: (0,settings_settings/* repositoryName */.aR)(settings) });
    // A changelog above the paths tells of more than they hold.
    return found && (0,places/* isInside */.FK)(found.path, folders) ? found : undefined;
}
/** Several packages can reach the same version. A section is a package's if its heading or its file's folder names it. */
async function findSection(source, { sections }, path, version, isScoped) {
    const own = sections.filter((section) => (0,history_version/* isSameVersion */.p)(section.version, version));
    const name = (0,shared_text/* wordsOf */.Z9)((0,history_version/* familyOf */.Ap)(version)).at(-1);
    const names = (text = '') => (0,shared_text/* wordsOf */.Z9)(text).includes(name ?? '');
    const named = own.find(({ heading }) => names(heading.words?.replace(/\]\([^)]*\)/g, '')));
    if (named || !name || isScoped || names(path) || own.length === 0)
        return named ?? own[0];
    const others = (await source.tags('')).flatMap((tag) => (0,history_version/* parseVersion */.ot)(tag) ?? []);
    return others.some((other) => (0,history_version/* familyOf */.Ap)(other) !== (0,history_version/* familyOf */.Ap)(version) && (0,history_version/* isSameVersion */.p)(other, version))
        ? undefined
        : own[0];
}
/** Edits are made to generated notes, and `unwritten: add` asks for their lines. */
const isStyleNamed = ({ config, template, edits }) => Boolean(config.profile || template || (0,settings_config/* ownSections */.J)(config) || config.look || edits || config.unwritten === 'add');
function pendingWarnings(path, text) {
    const changelog = (0,parse/* changelogIn */.Sl)(path, text);
    const pending = changelog.sections.find(({ isPending }) => isPending);
    const markdown = pending && (0,section_text/* sectionText */.r)(pending, changelog, undefined);
    return (markdown && leadOf(markdown).warnings?.split('\n\n')) || [];
}
/** A section that is not finished has no opening words yet, but its warnings hold. Those that stood there before do not. */
async function readPendingWarnings(source, { from }, { path, text }) {
    const all = pendingWarnings(path, text);
    if (all.length === 0)
        return undefined;
    const standing = pendingWarnings(path, (await (0,read_files/* readEvidence */.At)(source, from?.sha, path)) ?? '');
    const warnings = all.filter((warning) => !standing.includes(warning)).join('\n\n');
    return warnings ? { path, text: warnings, warnings, isNotes: false } : undefined;
}
async function readFinishedSection(access, request) {
    const { settings, source } = access;
    const { range, config, startList } = request;
    const version = (0,history_version/* parseVersion */.ot)(range.version);
    const isRelease = version && (!settings.from || isOneRelease(range, version));
    if (startList || config.ownWords === false || !(isRelease || config.profile))
        return undefined;
    const file = await readChangelog(access, request);
    if (!file)
        return undefined;
    const { path } = file;
    const changelog = (0,parse/* changelogIn */.Sl)(path, file.text);
    const section = isRelease && (await findSection(source, changelog, path, version, (0,globs/* foldersOf */.pd)(config.paths).length > 0));
    const isTagged = range.to.kind === 'tag';
    if (!section || (section.isPending && !isTagged))
        return config.profile ? readPendingWarnings(source, range, file) : undefined;
    // The address of a file cannot tell a slash in a tag from one in a path.
    const revision = isTagged && !range.to.name.includes('/') ? (0,shared_text/* urlPath */.Lx)(range.to.name) : range.to.sha;
    const root = `${settings.serverUrl}/${settings.repository}/blob/${revision}`;
    const text = (0,section_text/* sectionText */.r)(section, changelog, settings.repository ? { root, path: (0,shared_text/* urlPath */.Lx)(path) } : undefined);
    return text === undefined ? undefined : { path, text, isNotes: !isStyleNamed(request), ...leadOf(text) };
}

;// CONCATENATED MODULE: ./src/run/finished.ts
// Where the changelog's finished section comes into a run.





const writesChangelog = ({ settings }, { config }) => (0,publish/* publishesFiles */.Nx)(settings) && Boolean((0,layouts/* layoutOf */.aH)((0,profiles/* withProfile */.oO)(config)).isChangelog);
/** A run that writes the changelog may yet add to the section, unless the release is tagged. */
async function readFinished(session, request) {
    if (!writesChangelog(session, request))
        return readFinishedSection(session, request);
    const section = request.range.to.kind === 'tag' ? await readFinishedSection(session, request) : undefined;
    return section?.isNotes ? { ...section, opening: undefined, warnings: undefined } : undefined;
}
/** The section is the notes. What a changelog gets is still for its own rules to say. */
function asFinished(session, contents, finished) {
    const profileWhy = `The notes are this release's section of ${finished.path}.`;
    session.log.info(profileWhy);
    if ((0,publish/* publishesFiles */.Nx)(session.settings))
        return { ...contents, finished };
    const changes = (0,coverage/* withCoverage */.X)(contents.changes, finished, contents.history.repository);
    return { ...contents, finished, changes, profileWhy, config: { ...contents.config, file: finished.path } };
}
/** The section's first words lead notes in another style. Only an edits file has the right to others. */
function ledBy(finished, contents, { edits }) {
    const summary = (edits && contents.summary) || (finished?.opening ?? contents.summary);
    return { ...contents, finished, summary };
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./src/changes/find-changes.ts + 6 modules
var find_changes = __webpack_require__(624);
// EXTERNAL MODULE: ./src/history/history.ts
var history_history = __webpack_require__(3328);
;// CONCATENATED MODULE: ./src/run/warm-up.ts
// Code, patterns and templates are compiled when they first run, which for a small release takes longer than the work.
// Doing that while GitHub's answer is awaited saves over a tenth of such a run.






const COMMITS = ['feat(a): add b (#1)', 'Fix c (#2)', 'Some words (#3)', 'More words'].map((subject, index) => ({
    sha: String(index),
    parents: [],
    subject,
    body: 'A description.',
    authoredAt: 0,
    author: { name: 'a' },
    coAuthors: [],
    files: [`${index}.c`],
}));
const HISTORY = (0,history_history/* historyOf */.om)(COMMITS);
/** Writes notes for made-up commits, and drops them. The user's config plays no part, so it cannot make this fail. */
async function warmUp({ settings: { source, timing, serverUrl } }, { range }) {
    if (source !== 'github' || !timing.headStartMs)
        return;
    // It blocks, so the requests leave first.
    await (0,promises_.setTimeout)(timing.headStartMs / 2);
    const config = (0,profiles/* withProfile */.oO)({});
    const changes = (0,find_changes/* selectChanges */.wW)((0,find_changes/* classifyUnits */.IA)((0,find_changes/* findUnits */.HH)(HISTORY), config), config);
    const date = range.to.date.slice(0, 10);
    const release = (0,arrange/* arrange */.N)({ config, range, history: HISTORY, changes, notes: [], date, project: '', serverUrl });
    (0,render.render)({ release, facts: { carried: {}, components: [] } }, 'notes');
}

;// CONCATENATED MODULE: ./src/run/pipeline.ts
// From what the user asked for to notes, and on to where they are published.












async function runPipeline(session, request, reporter) {
    const { settings } = session;
    if (settings.backfill)
        return backfill(session, request, settings.backfill, reporter);
    const { template, edits, toCheck } = request;
    const isForNotes = !toCheck && !reporter.prompted;
    const [unedited, finished] = await Promise.all([
        (0,read_contents/* readContents */.r)(session, request),
        isForNotes ? readFinished(session, request) : undefined,
        warmUp(session, request),
    ]);
    // editorial/ brings zod, which most runs need not load.
    if (toCheck) {
        const { findProblems } = await Promise.all(/* import() */[__webpack_require__.e(816), __webpack_require__.e(921), __webpack_require__.e(265)]).then(__webpack_require__.bind(__webpack_require__, 3265));
        return reporter.checked(toCheck.path, await findProblems(session, unedited, toCheck, edits));
    }
    if (reporter.promptedReview && edits) {
        const { writeReviewPrompt } = await Promise.all(/* import() */[__webpack_require__.e(816), __webpack_require__.e(921), __webpack_require__.e(324)]).then(__webpack_require__.bind(__webpack_require__, 1324));
        return reporter.promptedReview(await writeReviewPrompt(session.source, unedited, edits));
    }
    if (reporter.prompted) {
        const { writePrompt } = await Promise.all(/* import() */[__webpack_require__.e(816), __webpack_require__.e(921), __webpack_require__.e(324)]).then(__webpack_require__.bind(__webpack_require__, 1324));
        return reporter.prompted(await writePrompt(session.source, reporter, unedited, edits));
    }
    const { contents, editsFile, memory } = finished?.isNotes
        ? { contents: asFinished(session, unedited, finished) }
        : await (0,edit/* withEdits */.Q)(session, unedited, edits);
    const release = (0,arrange/* arrange */.N)(finished?.isNotes ? contents : ledBy(finished, contents, request));
    const composition = { release, template, facts: await readFacts(session, release) };
    const notes = (0,render.render)(composition, 'notes');
    reporter.rendered({ ...composition, notes, editsFile });
    (0,held_back/* warnOfHeldBack */.UD)(release, reporter);
    const isPublishing = settings.publish.length > 0;
    const borrowed = (0,render.borrowedTexts)(composition);
    checkOwnNotes({ release, notes, borrowed, publishedEdits: isPublishing ? edits : undefined }, reporter);
    if (!isPublishing)
        return finished?.isNotes ? undefined : (0,read_style/* pointToOwnStyle */.X)(session, request, reporter);
    const earlier = await readEarlierReleases(session, composition, request);
    const skipped = new Set();
    await (0,publish/* publish */.mk)({ ...composition, access: session, memory, earlier, skipped }, reporter.published);
    if (skipped.size > 0)
        reporter.skipped?.(composition, [...skipped]);
    (0,held_back/* warnOfHeldBack */.UD)(release, reporter, [...skipped]);
}


/***/ })

};
