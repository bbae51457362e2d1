export const id = 73;
export const ids = [73];
export const modules = {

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
// EXTERNAL MODULE: ./src/render/render.ts + 10 modules
var render = __webpack_require__(3655);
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
