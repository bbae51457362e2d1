export const id = 73;
export const ids = [73];
export const modules = {

/***/ 7510:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ verify),
/* harmony export */   r: () => (/* binding */ tallyProblems)
/* harmony export */ });
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1193);
/* harmony import */ var _history_messages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9254);
/* harmony import */ var _history_range_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3501);
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5344);
/* harmony import */ var _settings_kinds_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5634);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(192);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4646);
// Checks notes, whoever wrote them, against the range.







const error = (line, message) => ({
    level: 'error',
    line: line?.number,
    message,
});
const warning = (line, message) => ({
    level: 'warning',
    line: line?.number,
    message,
});
function checkCitations({ release, lines, boilerplate }) {
    const { changes, history, listed } = release;
    const byNumber = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_4__/* .indexBy */ .wQ)(changes, (change) => change.pulls);
    const carriers = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => new Set(history.commits.map((commit) => history.pullOf.get(commit.sha))));
    const issues = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => new Set(changes.flatMap((change) => [
        ...change.issues.map((issue) => issue.number),
        Number(change.foreignPull?.split('#')[1]),
    ])));
    const mentioned = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_4__/* .once */ .Oo)(() => {
        const texts = [
            boilerplate,
            ...changes.flatMap((change) => [
                change.body,
                change.subject,
                ...change.commits.flatMap((commit) => [commit.subject, commit.body]),
            ]),
        ];
        return new Set(texts.flatMap((text) => text.match(/(?<=#|\/issues\/|\/pull\/)\d+/g) ?? []).map(Number));
    });
    const digitsOf = (number) => [...String(number)].sort().join('');
    return lines.flatMap((line) => line.citations.flatMap(({ number, role }) => {
        const own = byNumber.get(number);
        const gone = own?.every(({ leftOut }) => leftOut?.reason === 'reverted' || leftOut?.reason === 'already-shipped') &&
            own[0]?.leftOut;
        if (gone && role === 'entry')
            return [warning(line, `#${number} is listed, but is ${gone.reason.replace('-', ' ')}. ${gone.detail}`)];
        if (own || role === 'issue' || carriers().has(number) || issues().has(number))
            return [];
        const isPull = history.pulls.has(number);
        if (role === 'entry' ? !isPull && mentioned().has(number) : !isPull || mentioned().has(number))
            return [];
        const twin = listed.flatMap((change) => change.pulls).find((other) => digitsOf(other) === digitsOf(number));
        return [error(line, `#${number} is not a pull request of this range.${twin ? ` Did you mean #${twin}?` : ''}`)];
    }));
}
/** Highlights, warnings and full changelogs repeat entries by design. */
const REPEATS = /highlight|breaking|upgrad|changelog|🚀 .* Release/i;
function checkCoverage({ release: { listed, config }, lines }) {
    if (config.entries?.citations === false)
        return [];
    const level = config.citeOnce ? error : warning;
    const cited = new Set(lines.flatMap((line) => line.citations.map(({ number }) => number)));
    const isMissing = (change) => change.pulls.length > 0 && !change.pulls.some((number) => cited.has(number));
    const missing = listed.filter((change) => (config.citeOnce || (0,_settings_kinds_js__WEBPACK_IMPORTED_MODULE_5__/* .isUserFacing */ .Qx)(change.kind)) && isMissing(change));
    const entries = lines
        .filter((line) => config.citeOnce || !REPEATS.test(line.heading))
        .flatMap((line) => line.citations.filter(({ role }) => role === 'entry').map(({ number }) => ({ number, line })));
    const repeats = [...(0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(entries, ({ number }) => number).values()].flatMap((same) => same.slice(1, 2).map((again) => ({ ...again, first: same[0]?.line.number })));
    return [
        ...missing.map((change) => level(undefined, `${(0,_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(change)} (${(0,_shared_text_js__WEBPACK_IMPORTED_MODULE_6__/* .clip */ .$Q)(change.title, 80)}) is not in the notes.`)),
        ...repeats.map(({ number, line, first }) => level(line, `#${number} is listed twice; it is also on line ${first}.`)),
    ];
}
function checkBase({ release: { range, history }, lines }) {
    const { base } = (0,_history_range_js__WEBPACK_IMPORTED_MODULE_2__/* .rangeEnds */ .Cq)(range);
    const isBase = (name) => name === base ||
        name === (0,_history_version_js__WEBPACK_IMPORTED_MODULE_3__/* .parseVersion */ .ot)(base)?.bare ||
        (name.length >= 7 && Boolean(range.from?.sha.startsWith(name)));
    return lines.flatMap((line) => {
        const link = /\/([\w.-]{1,100}\/[\w.-]{1,100})\/compare\/(\S{1,200}?)\.\.\.?\w/.exec(line.text);
        const named = [
            /^\W{0,4}(?:Changes since|Since) ([\w@/.+-]{0,100}\d\.\d[\w.+-]{0,100}?)\.?(?:[:*, ]|$)/i.exec(line.text)?.[1],
            link &&
                (0,_history_messages_js__WEBPACK_IMPORTED_MODULE_1__/* .isOurs */ .MU)(link[1], history.repository) &&
                link[2]?.replace(/%[\dA-F]{2}/gi, (code) => String.fromCharCode(Number.parseInt(code.slice(1), 16))),
            !link && /^\W{0,4}Full changelog\W{1,6}([\w@][\w@/.+-]{0,200}?)\.\.\.?\w/i.exec(line.text)?.[1],
        ];
        const wrong = named.find((name) => name && !isBase(name));
        return wrong
            ? [error(line, `The notes start from ${wrong}, but the range starts from ${base ?? 'the first commit'}.`)]
            : [];
    });
}
function checkCounts({ release: { metrics, changes }, lines, boilerplate }) {
    const actual = (noun) => /^contrib/i.test(noun)
        ? metrics.contributors
        : /^resolved/i.test(noun)
            ? metrics.issues
            : /^commit/i.test(noun)
                ? metrics.commits
                : metrics.pullRequests;
    const isQuoted = (claim) => boilerplate.includes(claim) ||
        changes.some((change) => change.subject.includes(claim) || change.body.includes(claim));
    return lines
        .filter((line) => !line.isItem)
        .flatMap((line) => [
        ...line.text.matchAll(/(?<![\w.,#])(\d[\d,]{0,9})\*{0,2} (merged (?:PRs?|pull requests?)|PRs|pull requests|resolved issues?|contributors?|commits)\b/gi),
    ].flatMap(([claim, count = '', noun = '']) => {
        const right = actual(noun);
        return right === undefined || right === Number(count.replaceAll(',', '')) || isQuoted(claim)
            ? []
            : [error(line, `The notes say "${claim}", but the range has ${right}.`)];
    }));
}
function checkHandles({ release: { contributors, listed }, lines, boilerplate }) {
    if (lines.every(({ handles }) => handles.length === 0))
        return [];
    const people = [...contributors.map(({ person }) => person), ...listed.flatMap((change) => change.authors)];
    const known = new Set([...people.map(({ login = '' }) => login.replace('[bot]', '')), ...(boilerplate.match(/[\w-]+/g) ?? [])].map((name) => name.toLowerCase()));
    // From git alone, most people's handles are unknown, so a stranger cannot be told from one of them.
    const unnamed = people.some((person) => !person.login);
    const strangers = lines.flatMap((line) => line.handles
        .filter((handle) => !known.has(handle.toLowerCase()) && !people.some(({ name }) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_6__/* .sameText */ .QV)(name, handle)))
        .map((handle) => ({ line, handle })));
    return strangers.map(({ line, handle }) => unnamed
        ? warning(line, `@${handle} is not a known contributor, though some contributors' handles are unknown.`)
        : error(line, `@${handle} contributed nothing to this range.`));
}
function checkRules({ release: { config }, lines }) {
    const broken = (config.rules ?? []).flatMap(({ forbid, require, message }) => {
        const matching = (pattern) => {
            const compiled = new RegExp(pattern);
            return lines.filter((line) => compiled.test(line.raw));
        };
        return [
            ...(forbid ? matching(forbid).map((line) => error(line, message)) : []),
            ...(require && matching(require).length === 0 ? [error(undefined, message)] : []),
        ];
    });
    const written = lines.filter((line) => line.raw);
    const levelOf = (line) => (line ? (/^#{1,6}(?= )/.exec(line.raw)?.[0].length ?? 7) : 0);
    const empty = written.filter((line, index) => index > 0 && levelOf(line) < 7 && levelOf(written[index + 1]) <= levelOf(line));
    const placeholders = written.filter((line) => /^[-*>\s]{0,8}[[<]?(?:TODO|TBD|FIXME)[\]>.:]?$/.test(line.raw));
    return [
        ...broken,
        ...empty.map((line) => error(line, 'This section is empty.')),
        ...placeholders.map((line) => error(line, 'This is a placeholder.')),
    ];
}
const verify = (verification) => [checkCitations, checkBase, checkCounts, checkHandles, checkRules, checkCoverage]
    .flatMap((check) => check(verification))
    .sort((a, b) => (a.line ?? Infinity) - (b.line ?? Infinity) || 0);
function tallyProblems(file, problems) {
    const errors = problems.filter(({ level }) => level === 'error').length;
    return {
        errors,
        message: `Checked ${file}: ${(0,_shared_text_js__WEBPACK_IMPORTED_MODULE_6__/* .plural */ .LS)(errors, 'error')}, ${(0,_shared_text_js__WEBPACK_IMPORTED_MODULE_6__/* .plural */ .LS)(problems.length - errors, 'warning')}.`,
    };
}


/***/ }),

/***/ 2073:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  arrange: () => (/* reexport */ arrange/* arrange */.N),
  checkOwnNotes: () => (/* reexport */ checkOwnNotes),
  findProblems: () => (/* reexport */ findProblems),
  inspectTemplate: () => (/* reexport */ render/* inspectTemplate */.Z),
  readContents: () => (/* reexport */ read_contents/* readContents */.r),
  readEarlierReleases: () => (/* reexport */ read_facts/* readEarlierReleases */.B),
  readFacts: () => (/* reexport */ read_facts/* readFacts */.M),
  rehearse: () => (/* reexport */ rehearse),
  render: () => (/* reexport */ render/* render */.X),
  withEdits: () => (/* reexport */ withEdits)
});

// EXTERNAL MODULE: ./src/notes/arrange.ts + 6 modules
var arrange = __webpack_require__(1611);
// EXTERNAL MODULE: ./src/render/render.ts + 11 modules
var render = __webpack_require__(8660);
// EXTERNAL MODULE: ./src/changes/change.ts
var change = __webpack_require__(1193);
// EXTERNAL MODULE: ./src/history/version.ts
var history_version = __webpack_require__(5344);
// EXTERNAL MODULE: ./src/documents/marks.ts
var documents_marks = __webpack_require__(8476);
// EXTERNAL MODULE: ./src/documents/changelog/parse.ts
var parse = __webpack_require__(8736);
;// CONCATENATED MODULE: ./src/documents/changelog/outline.ts



/**
 * Which lines, counted from 1, are about the release: all of them, unless the text is a changelog with several.
 * Undefined when such a changelog has no section for it, and none that is pending.
 */
function linesAbout({ sections, lines }, tag) {
    const version = (0,history_version/* parseVersion */.ot)(tag);
    const named = sections.filter((section) => section.version || section.isPending);
    if (new Set(named.map((section) => section.version?.bare)).size < 2)
        return () => true;
    const own = named.find((section) => (0,history_version/* isSameVersion */.p)(section.version, version)) ?? named.find(({ isPending }) => isPending);
    if (!own)
        return undefined;
    return (number) => (number > own.heading.start && number <= own.end) ||
        (0,history_version/* isSameVersion */.p)((0,parse/* versionIn */.It)(/^\[(v?\d[^\]]{0,200})\]: /.exec(lines[number - 1] ?? '')?.[1] ?? ''), version);
}
/** Line for line, but with `#` headings, each entry on its first line, and every citation of ours as `#N` or a link. */
function asPlainMarkdown({ lines, pieces, dialect }) {
    const plain = dialect === 'rst' ? lines.map((line) => line.replace(/^ *[~`]{3,}\s*$/, '')) : [...lines];
    const cited = (line) => {
        const { masked, marks } = (0,documents_marks/* maskMarks */.Fe)(line);
        return masked.replace(documents_marks/* ANY_MARK */.xT, () => {
            const { text = '', number, home, isIssue } = marks.shift() ?? {};
            const isForeignForm = number && !/^\[[^[\]]*\]\(|^<?http/.test(text);
            if (!isForeignForm)
                return text;
            return /<http/.test(text)
                ? (/<(.*)>/.exec(text)?.[1] ?? text)
                : `${isIssue ? 'issue ' : ''}${home ?? ''}#${number}`;
        });
    };
    for (const { type, start, end, level = 0, words } of pieces) {
        if (type === 'heading' && dialect === 'rst' && end > start + 1)
            plain.fill('', start, end)[start] = `${'#'.repeat(level)} ${words}`;
        if (type === 'comment' && dialect === 'rst')
            plain.fill('', start, end);
        if (type !== 'item')
            continue;
        const rest = lines.slice(start + 1, end).findIndex((line) => /^\S|^\s*(?:$|[-*+] |```|~~~)/.test(line));
        const last = rest < 0 ? end : start + 1 + rest;
        plain.fill('', start, last)[start] = cited(lines
            .slice(start, last)
            .map((line) => line.trim())
            .join(' '));
    }
    return plain.join('\n');
}

// EXTERNAL MODULE: ./src/documents/pieces.ts
var pieces = __webpack_require__(6215);
// EXTERNAL MODULE: ./src/history/history.ts
var history_history = __webpack_require__(3328);
// EXTERNAL MODULE: ./src/history/messages.ts
var messages = __webpack_require__(9254);
// EXTERNAL MODULE: ./src/shared/markdown.ts
var markdown = __webpack_require__(1680);
// EXTERNAL MODULE: ./src/shared/patterns.ts
var patterns = __webpack_require__(4170);
;// CONCATENATED MODULE: ./src/notes/verify/claims.ts
// The facts that a text of notes states, line by line.



const LINK = /(?:\[([^[\]]{0,200})\]\()?<?https?:\/\/[^/\s]{1,100}\/([\w.-]{1,100}\/[\w.-]{1,100})\/(pull|issues)\/(\d{1,9})[\w/#-]{0,100}[>)]?/g;
const NOT_AN_ENTRY = /\b(?:issues?|bugs?|fix(?:e[sd])?|close[sd]?|resolve[sd]?|see|refs?|reported in|introduced (?:in|by)|since|reverts?|follow-up to):? \(?(?:#\d+,? (?:and )?){0,9}$/i;
const CLOSING_REFERENCES = /(?:\(| in | )(?:#\d+(?:, | and | |\) \()?){1,50}\)?\.?(?: — .*| by @\S+| \(@\S+\))?$/;
/** Writes links to pull requests and issues as plain references. */
function plainReferences(text, repository) {
    const plain = text.replace(LINK, (whole, label, home, kind, number) => {
        const closer = label === undefined && whole.endsWith(')') ? ')' : '';
        if (!(0,messages/* isOurs */.MU)(home, repository))
            return `elsewhere${closer}`;
        const shown = /^#(\d+)$/.exec(label ?? '')?.[1];
        return `${kind === 'issues' ? 'issue ' : ''}${shown && shown !== number ? `#${shown}, ` : ''}#${number}${closer}`;
    });
    return plain
        .replace(/(?<=[ ([])!(?=\d)/g, '#')
        .replace(/\[(#\d+)\]\([^)\s]{0,300}\)/g, '$1')
        .replace(/(?<![\w./-])([\w.-]{1,100}\/[\w.-]{1,100})(?=#\d)/g, (name) => repository && (0,messages/* isOurs */.MU)(name, repository) ? '' : name);
}
function citationsIn(text, isItem) {
    const tail = text.slice(-600);
    const found = isItem ? tail.search(CLOSING_REFERENCES) : -1;
    const closing = found < 0 ? Infinity : text.length - tail.length + found;
    return (0,patterns/* allMatches */.fD)(text, /(?<![\w&/])(?<!\]\()#(\d{1,9})\b/g).map((match) => {
        const before = text.slice(Math.max(0, match.index - 120), match.index);
        const isCell = /^\|/.test(text) && /\| *$/.test(before);
        const isAtAnEnd = isCell ||
            (isItem && /^\s*[-*+] $/.test(before)) ||
            (match.index >= closing && /(?:\(|,| in| and) ?$/.test(before));
        // "Quick fix (#2)" cites an entry; "fixes #2" names an issue.
        const isIssue = NOT_AN_ENTRY.test(before) && !(isAtAnEnd && /\((?:#\d+,? )*$/.test(before));
        return { number: Number(match[1]), role: isIssue ? 'issue' : isAtAnEnd ? 'entry' : 'prose' };
    });
}
function readClaims(notes, repository) {
    const lines = [];
    let [number, heading, inComment] = [0, '', false];
    (0,markdown/* eachLine */.IM)(notes, (line, isFenced) => {
        number++;
        const opensComment = !isFenced && /^\s*(?:<!--|\{\/\*)/.test(line);
        const isComment = inComment || opensComment;
        inComment = isComment && !/-->|\*\/\}/.test(line);
        if (isComment)
            return;
        const raw = isFenced ? '```' : line.trimEnd();
        const text = isFenced
            ? ''
            : plainReferences((0,markdown/* splitCodeSpans */.ZT)(raw)
                .map((piece, index) => (index % 2 ? '…' : piece))
                .join(''), repository);
        const isItem = /^(?:> )?(?:[-*+]|\d+\.) /.test(text);
        if (/^#{1,6} /.test(text))
            heading = text;
        const handles = (0,patterns/* allMatches */.fD)(text, /(?<![\w/\\])@([A-Za-z\d][A-Za-z\d-]{0,38})(?![\w/-])/g).map(([, handle = '']) => handle);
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

// EXTERNAL MODULE: ./src/notes/verify/verify.ts
var verify = __webpack_require__(7510);
// EXTERNAL MODULE: ./src/shared/errors.ts
var shared_errors = __webpack_require__(8382);
// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/run/lazy.ts
var lazy = __webpack_require__(3543);
;// CONCATENATED MODULE: ./src/run/edit.ts

/** The contents with the edits file and the model's wording, where there are any. */
async function withEdits(session, contents, file) {
    const { source, log, settings } = session;
    const { model, timing } = settings;
    if (!model)
        return file ? (0,lazy/* editContents */.BJ)(contents, file) : { contents };
    return (0,lazy/* editContents */.BJ)(contents, file, async (release) => ({
        model,
        timing,
        source,
        log,
        published: await (0,lazy/* publishedRegions */.SH)(session, release),
    }));
}

;// CONCATENATED MODULE: ./src/run/check.ts
// The verifier, run on someone's notes or on our own, and the vetting of an edits file.












const boilerplateOf = ({ config }, template) => JSON.stringify([config.values, config.knownIssues, config.callouts, config.audiences, template?.text]).replaceAll('\\n', ' ');
/** Told by its first key, since an assistant's answer gets saved under any name, and perhaps in its fence. */
function isEditsFile({ path, text }) {
    const start = text.split('\n').filter((line) => line.trim() && !/^(?:```|---|#)/.test(line));
    const opening = /^\s*(\{\s*)?"?(?:\$schema|summary|tagline|evidence|changes)"? *:/.exec(start.join('\n'));
    return opening !== null && (Boolean(opening[1]) || !/\.mdx?$/i.test(path));
}
async function problemsInNotes({ source }, release, file) {
    const { history, range } = release;
    const document = (0,parse/* parseChangelog */.EY)(file.text, (0,pieces/* dialectOf */.E3)(file.path));
    const isAbout = linesAbout(document, range.version);
    if (!isAbout)
        return [
            {
                level: 'error',
                message: `There is no section for ${range.version ?? 'unreleased changes'}. Add one, or set "version".`,
            },
        ];
    const lines = readClaims(asPlainMarkdown(document), history.repository).filter(({ number }) => isAbout(number));
    const strangers = (0,lists/* unique */.Am)(lines.flatMap((line) => line.citations.map(({ number }) => number))).filter((number) => !history.pulls.has(number));
    if (strangers.length > 0)
        (0,history_history/* extendIndex */.V)(history, await source.findPulls(strangers, []));
    return (0,verify/* verify */.M)({ release, lines, boilerplate: boilerplateOf(release) });
}
async function findProblems(session, unedited, file, edits) {
    const { source, log } = session;
    if (file.path === edits?.path || isEditsFile(file))
        return (0,lazy/* vetEditsFile */.$o)(source, unedited, file);
    const { contents } = await withEdits(session, unedited, edits);
    // A person may know what no source says, so edits that only accompany the notes fail nothing.
    for (const { line = 1, message } of edits ? await (0,lazy/* vetEditsFile */.$o)(source, unedited, edits) : [])
        log.warn(`${edits?.path}, line ${line}: ${message}`);
    return problemsInNotes(session, (0,arrange/* arrange */.N)(contents), file);
}
/** Edits can put a wrong fact into words, and that stops the run. Anything else that the verifier doubts is a warning. */
function checkOwnNotes({ log, settings }, { release, facts, template }, notes, edits) {
    if (release.listed.length === 0)
        return;
    const { most = Infinity } = release.config.entries ?? {};
    if (release.listed.length > most)
        log.warn(`These notes have ${release.listed.length} entries, and this style is for at most ${most}. All are kept.`);
    const { carried, components } = facts;
    const rolledUp = components.flatMap((component) => component.release.listed.map(change/* nameOf */.Vb));
    const boilerplate = [boilerplateOf(release, template), ...Object.values(carried), ...rolledUp].join(' ');
    const errors = (0,verify/* verify */.M)({ release, lines: readClaims(notes, release.history.repository), boilerplate }).filter(({ level }) => level === 'error');
    const messages = (0,lists/* unique */.Am)(errors.map(({ message }) => message));
    if (edits && messages.length > 0 && settings.publish.length > 0) {
        throw new shared_errors/* InputError */.dz(`The notes were not published: ${messages.join(' ')} Correct ${edits.path}.`, {
            file: edits.path,
        });
    }
    for (const message of messages)
        log.warn(`The notes may be wrong: ${message}`);
}

// EXTERNAL MODULE: ./src/run/read-contents.ts + 14 modules
var read_contents = __webpack_require__(1876);
// EXTERNAL MODULE: ./src/run/read-facts.ts + 7 modules
var read_facts = __webpack_require__(5639);
// EXTERNAL MODULE: ./src/changes/find-changes.ts + 14 modules
var find_changes = __webpack_require__(2870);
// EXTERNAL MODULE: ./src/changes/upgrade-risks.ts
var upgrade_risks = __webpack_require__(3004);
// EXTERNAL MODULE: ./src/render/escape.ts
var render_escape = __webpack_require__(7789);
;// CONCATENATED MODULE: ./src/run/rehearse.ts
// Code and patterns are compiled when they first run, which for a small release takes longer than the work itself.





const SUBJECTS = ['feat(a): add b (#1)', 'Fix c (#2)', 'Some words', 'More words', 'Bump d from 1.0 to 1.1 (#3)'];
const toCommit = (subject, index) => ({
    sha: String(index),
    parents: [],
    subject,
    body: 'A description.',
    authoredAt: 0,
    author: { name: 'a' },
    coAuthors: [],
    files: [`${index}.c`],
});
/** Runs the rules on made-up commits and drops the result. It is for time that would be spent waiting. */
function rehearse() {
    (0,markdown/* blockParser */.LN)();
    const commits = SUBJECTS.map(toCommit);
    const shas = new Set(commits.map(({ sha }) => sha));
    const history = { ...(0,history_history/* emptyIndex */.g)(), commits, shas, shipped: [], revertedElsewhere: new Set(), confirmed: true };
    for (const change of (0,find_changes/* classifyUnits */.IA)((0,find_changes/* findUnits */.HH)(history), {}))
        (0,render_escape/* inlineText */.ln)((0,upgrade_risks/* withUpgradeRisks */.x)(change, undefined).title, 'markdown');
}

;// CONCATENATED MODULE: ./src/run/stage-bundle.ts
// What stages.ts loads, as one piece.









/***/ })

};
