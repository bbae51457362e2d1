export const id = 357;
export const ids = [357];
export const modules = {

/***/ 4074:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _G: () => (/* binding */ withoutDates),
/* harmony export */   bE: () => (/* binding */ dateFormatOf),
/* harmony export */   bV: () => (/* binding */ dateParts),
/* harmony export */   m7: () => (/* binding */ dateIn)
/* harmony export */ });
/* harmony import */ var _shared_dates_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(228);
// Dates as people write them in headings, and a format that writes another date the same way.

const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6}';
const DAY = String.raw `\d{1,2}(?:st|nd|rd|th)?`;
const YEAR = String.raw `(?:19|20)\d\d`;
const DATE = new RegExp(String.raw `(?<![A-Za-z\d.])(?:${YEAR}([-/.])\d\d?\1\d\d?|\d\d?([-/.])\d\d?\2${YEAR}|${MONTH}\.? ${DAY},? ${YEAR}|${DAY}[ -](?:of )?${MONTH},?[ -]${YEAR}|${YEAR}[ -]${MONTH}[ -]${DAY}|${MONTH},? ${YEAR})(?!\.?\d)`);
const withoutDates = (text) => text.replace(DATE, '');
const dateIn = (text) => DATE.exec(text)?.[0];
/** A format such as `{MMMM} {D}, {YYYY}`. One date may leave a choice open, which the others then settle. */
function dateFormatOf(date, others) {
    const all = [date, ...others];
    const month = all.map((each) => /[A-Z][a-z]+/.exec(each)?.[0]).find((name) => name && name !== 'May');
    const isNamed = /[A-Z]/.test(date);
    const numbers = all.map((each) => each.match(/(?<!\d)\d\d?(?!\d)/g) ?? []);
    const isPadded = isNamed
        ? numbers.flat().some((number) => number.startsWith('0'))
        : numbers.flat().every((number) => number.length === 2);
    const isMonthFirst = /^\d{4}/.test(date) || numbers.some(([, second]) => Number(second) > 12);
    const [day, numberOfMonth] = isPadded ? ['{DD}', '{MM}'] : ['{D}', '{M}'];
    const slots = isNamed ? [day] : isMonthFirst ? [numberOfMonth, day] : [day, numberOfMonth];
    return date.replace(/\d{4}|\d\d?(st|nd|rd|th)?|[A-Z][a-z]+/g, (part, ordinal) => {
        if (ordinal)
            return '{Do}';
        if (/^\d/.test(part))
            return part.length === 4 ? '{YYYY}' : (slots.shift() ?? part);
        return (month?.length ?? 9) <= 3 || month === 'Sept' ? '{MMM}' : '{MMMM}';
    });
}
function dateParts(date) {
    const parts = Object.fromEntries(['YYYY', 'MMMM', 'MMM', 'MM', 'DD', 'D'].map((name) => [name, (0,_shared_dates_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDate */ .Y)(date, name)]));
    const day = Number(parts.D);
    const suffix = (day < 11 || day > 13) && ['th', 'st', 'nd', 'rd'][day % 10];
    return { ...parts, M: String(Number(parts.MM)), Do: `${day}${suffix || 'th'}` };
}


/***/ }),

/***/ 8736:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EY: () => (/* binding */ parseChangelog),
/* harmony export */   It: () => (/* binding */ versionIn),
/* harmony export */   aZ: () => (/* binding */ releaseNamedBy),
/* harmony export */   eG: () => (/* binding */ PENDING),
/* harmony export */   mu: () => (/* binding */ definitionsOf),
/* harmony export */   vm: () => (/* binding */ VERSION_IN_TEXT)
/* harmony export */ });
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5344);
/* harmony import */ var _shared_patterns_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4170);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4646);
/* harmony import */ var _pieces_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6215);
/* harmony import */ var _scan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(117);
/* harmony import */ var _dates_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4074);
// Where the releases are in a changelog. Reading, writing and `check` all start here.






const PENDING = (0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_3__/* .anyOf */ .EB)([
    /\b(?:unreleased|unversioned|upcoming(?: release| version)?|not (?:yet )?released|(?:in|under) development|to be released|tb[ad])\b/,
    /^\W*(?:v?next|main|master|dev|develop|development|head|current|trunk|git|pending|wip)(?: (?:version|release|branch|changes))?\W*$/,
    /\b(?:yyyy|\d{4}|x{4})-(?:mm|xx)-(?:dd|xx)\b|\?\?/,
]);
const VERSION_IN_TEXT = /\d{1,14}(?:\.\d{1,14}){1,3}(?:[-.]?(?:alpha|beta|rc|preview|pre|dev|post|a|b)(?:[.-]?\d{1,10}){0,3}(?![a-z]))?/i;
const withoutAddresses = (text) => text.slice(0, 300).replace(/\]\([^)]*\)|<[^>]*>/g, ']');
const versionIn = (text) => (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(VERSION_IN_TEXT.exec(withoutAddresses(text))?.[0]);
/** What a heading says of a release, if it could be a release's. */
function releaseNamedBy({ words = '', level = 0 }) {
    const text = withoutAddresses(words);
    const before = (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_4__/* .wordsOf */ .Z9)(text.slice(0, Math.max(0, text.search(VERSION_IN_TEXT))));
    const isSubject = before.length > 5 || before.some((word) => /^(?:to|from|since|with|on|in)$/.test(word));
    const version = isSubject && !/^changes in/i.test(text) ? undefined : versionIn(text);
    const isPending = PENDING.test(text) || /^dev\W*0?$/i.test(version?.prerelease ?? '');
    const isDated = level > 1 && level < _pieces_js__WEBPACK_IMPORTED_MODULE_5__/* .LABEL */ .d_ && /\b(?:19|20)\d\d\b/.test(text);
    if (level === _pieces_js__WEBPACK_IMPORTED_MODULE_5__/* .LABEL */ .d_ && !/^\W*(?:v(?:ersion )?)?\d|^unreleased/i.test(text))
        return undefined;
    return version || isPending || isDated ? { version, isPending } : undefined;
}
/** "1.2.0 (never released)" waits for nothing once its line has gone on, or its date has been left behind. */
function isAbandoned({ version }, { words = '' }, released) {
    const lineOf = ({ numbers }) => numbers.slice(0, 2).join();
    return released.some((later) => version && (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(later, version) > 0 && (lineOf(later) === lineOf(version) || (0,_dates_js__WEBPACK_IMPORTED_MODULE_2__/* .dateIn */ .m7)(words)));
}
/** Releases are at the level of the first one, but some tools give patches a heading of lower rank. */
function releaseHeadings(pieces) {
    const named = pieces.flatMap((piece) => {
        const name = piece.type === 'heading' && releaseNamedBy(piece);
        return name ? [{ piece, name, level: piece.level ?? 0 }] : [];
    });
    const [first, second] = named;
    // "# Changelog for 3.1" is the file's title.
    const isTitle = first &&
        second &&
        first.level < second.level &&
        /change ?log|history|release notes/i.test(first.piece.words ?? '') &&
        !named.some((other) => other !== first && other.level === first.level);
    const all = named.slice(isTitle ? 1 : 0);
    const deepest = Math.max(2, all[0]?.level ?? 2);
    const hasVersions = all.some(({ name }) => name.version);
    const isRelease = ({ piece, name, level }, index) => {
        if (level > deepest)
            return level < _pieces_js__WEBPACK_IMPORTED_MODULE_5__/* .LABEL */ .d_ && /^\W*v?\d+\.\d+\.\d/.test(piece.words ?? '');
        // "Development" below the releases is about working on the project.
        const isLate = index > 0 && index < all.length - 1 && !/unreleased|unversioned/i.test(piece.words ?? '');
        return Boolean(name.version) || !hasVersions || !(name.isPending && isLate);
    };
    const releases = all.filter(isRelease);
    const released = releases.flatMap(({ name }) => (name.isPending ? [] : (name.version ?? [])));
    return new Map(releases.map(({ piece, name }) => [
        piece,
        name.isPending && isAbandoned(name, piece, released) ? { ...name, isPending: false } : name,
    ]));
}
function parseChangelog(text, dialect) {
    const lines = (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_4__/* .toLineFeeds */ .Zt)(text).split('\n');
    const pieces = (0,_scan_js__WEBPACK_IMPORTED_MODULE_1__/* .scan */ .SQ)(lines, dialect);
    const names = releaseHeadings(pieces);
    const firstLine = (piece) => lines[piece?.start ?? -1] ?? '';
    const isTrailing = (piece) => piece.type === 'comment'
        ? !firstLine(piece).includes('release-notes:end')
        : piece.type === 'definition' || piece.type === 'rule' || (0,_scan_js__WEBPACK_IMPORTED_MODULE_1__/* .isDirective */ .qT)((0,_scan_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(piece, lines));
    const leadsIn = (piece) => piece !== undefined && ((0,_scan_js__WEBPACK_IMPORTED_MODULE_1__/* .isDirective */ .qT)((0,_scan_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(piece, lines)) || firstLine(piece).includes('release-notes:start'));
    const indexes = [...pieces.keys()].filter((index) => names.has(pieces[index]));
    const sections = indexes.map((index, at) => {
        const heading = pieces[index];
        const following = pieces.slice(index + 1, indexes[at + 1]);
        const body = following.slice(0, following.findLastIndex((piece) => !isTrailing(piece)) + 1);
        let first = index;
        while (leadsIn(pieces[first - 1]))
            first--;
        const { start } = pieces[first];
        return { ...names.get(heading), heading, body, start, end: (body.at(-1) ?? heading).end };
    });
    const last = pieces.findLastIndex((piece) => piece.type === 'rule' || !isTrailing(piece));
    return { dialect, lines, pieces, sections, footer: pieces[last + 1]?.start ?? lines.length };
}
/** The addresses that reference links stand for, by their names in lower case. */
function definitionsOf({ lines, pieces }) {
    return new Map(pieces.flatMap(({ type, start }) => {
        const [, name, url] = (type === 'definition' && /^(?:\[|\.\. _`?)(.+?)[\]`]?: +<?([^\s>]+)/.exec(lines[start] ?? '')) || [];
        return name && url ? [[name.toLowerCase(), url]] : [];
    }));
}


/***/ }),

/***/ 4967:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ scanMarkdown)
/* harmony export */ });
/* harmony import */ var _shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1680);
/* harmony import */ var _pieces_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6215);


const FRONT_MATTER_LINES = 100;
function frontMatterEnd(lines) {
    const fence = lines[0]?.trimEnd();
    if ((fence !== '---' && fence !== '+++') || !/^(?:[\w-]+ ?[:=]|# ?\S)/.test(lines[1] ?? ''))
        return 0;
    const end = lines.slice(1, FRONT_MATTER_LINES).findIndex((line) => line.trimEnd() === fence);
    return end >= 0 && lines.slice(1, end + 1).some((line) => /^[\w-]+ ?[:=]/.test(line)) ? end + 2 : 0;
}
/** What a Markdown parser would run together with its neighbours, or not report at all. */
function standingAlone(lines) {
    const body = frontMatterEnd(lines);
    const pieces = body ? [{ type: 'other', start: 0, end: body }] : [];
    let [index, isInItem] = [-1, false];
    let comment;
    (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .eachLine */ .IM)(lines.join('\n'), (line, isFenced) => {
        index++;
        if (index < body || (isFenced && !comment))
            return;
        const here = { start: index, end: index + 1 };
        if (/^\S/.test(line) || _pieces_js__WEBPACK_IMPORTED_MODULE_1__/* .BULLET */ .zl.test(line))
            isInItem = _pieces_js__WEBPACK_IMPORTED_MODULE_1__/* .BULLET */ .zl.test(line);
        if (!comment && (isInItem ? /^(?:<!--|\{\/\*)/ : /^ {0,8}(?:<!--|\{\/\*)/).test(line)) {
            comment = { type: 'comment', ...here };
            pieces.push(comment);
        }
        if (comment) {
            comment.end = index + 1;
            // One of our markers that lost its closing must not swallow the notes.
            if (/-->|\*\/\}|release-notes:(?:start|end)/.test(line))
                comment = undefined;
        }
        else if (/^\[[^\]]{1,200}\]: +\S+(?: +["'(].*)?\s*$/.test(line))
            pieces.push({ type: 'definition', ...here });
        else if (/^<(?:\/\w+|a (?:name|id)=[^>]*>\s*<\/a|a (?:name|id)=[^>]*|[A-Z]\w*(?: [^>]*)?)>\s*$/.test(line))
            pieces.push({ type: 'other', ...here });
        else {
            const words = /^(?:={3,}|-{3,})\s*$/.test(lines[index + 1] ?? '') ? undefined : (0,_pieces_js__WEBPACK_IMPORTED_MODULE_1__/* .labelAt */ .y0)(lines, index);
            if (words)
                pieces.push({ type: 'heading', level: _pieces_js__WEBPACK_IMPORTED_MODULE_1__/* .LABEL */ .d_, words, ...here });
        }
    });
    return pieces;
}
/** Rows of a table, and the parts of a callout, come and go one at a time. */
function splitRows(piece, lines) {
    const rows = [];
    const standsAlone = (line = '') => /^ *(?:\||>\s*$|> \[!)/.test(line);
    for (let index = piece.start; index < piece.end; index++) {
        const last = rows.at(-1);
        const isNew = standsAlone(lines[index]) || standsAlone(lines[index - 1]) || /^> ?[-*+] /.test(lines[index] ?? '');
        if (last && !isNew)
            last.end++;
        else
            rows.push({ ...piece, start: index, end: index + 1 });
    }
    return rows;
}
const TYPES = { list_item_open: 'item', paragraph_open: 'paragraph', hr: 'rule' };
function scanMarkdown(lines) {
    const alone = standingAlone(lines);
    const masked = [...lines];
    // A rule ends whatever is open, and starts nothing.
    for (const { start, end } of alone)
        masked.fill('___', start, end);
    const tokens = (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .blockParser */ .LN)().parse(masked.join('\n'), {});
    const parsed = tokens.flatMap(({ type, level, map, tag }, index) => {
        if (!map || level !== (type === 'list_item_open' ? 1 : 0) || type.endsWith('list_open'))
            return [];
        const [start, end] = map;
        if (masked[start] !== lines[start])
            return [];
        if (type === 'heading_open')
            return [{ type: 'heading', start, end, level: Number(tag.slice(1)), words: tokens[index + 1]?.content ?? '' }];
        const piece = (0,_pieces_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutTrailingBlanks */ .Qf)({ type: TYPES[type] ?? 'other', start, end }, lines);
        return type === 'table_open' || type === 'blockquote_open' ? splitRows(piece, lines) : [piece];
    });
    return withEveryLine([...alone, ...parsed].sort((a, b) => a.start - b.start), lines);
}
/** The parser reports no wrapped link definition, and a code block may hold what was set apart. No line may be lost or doubled. */
function withEveryLine(pieces, lines) {
    const all = [];
    let next = 0;
    const fillTo = (end) => {
        for (; next < end; next++)
            if (lines[next]?.trim())
                all.push({ type: 'other', start: next, end: next + 1 });
    };
    for (const piece of pieces) {
        if (piece.end <= next)
            continue;
        fillTo(piece.start);
        all.push({ ...piece, start: next });
        next = piece.end;
    }
    fillTo(lines.length);
    return all;
}


/***/ }),

/***/ 117:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  qT: () => (/* binding */ isDirective),
  SQ: () => (/* binding */ scan),
  b6: () => (/* binding */ textOf)
});

// EXTERNAL MODULE: ./src/shared/patterns.ts
var patterns = __webpack_require__(4170);
// EXTERNAL MODULE: ./src/documents/scan-markdown.ts
var scan_markdown = __webpack_require__(4967);
// EXTERNAL MODULE: ./src/documents/pieces.ts
var documents_pieces = __webpack_require__(6215);
;// CONCATENATED MODULE: ./src/documents/scan-rst.ts
// reStructuredText, as far as changelogs use it.

const ADORNMENT = /^([-=~^+*#"'`:._])\1{2,}\s*$/;
function directiveType(line) {
    if (/^\.\. _[^\n]+: +\S/.test(line))
        return 'definition';
    return /^\.\. [\w|: -]+::/.test(line) ? 'other' : 'comment';
}
/** A heading's rank is the order in which its kind of underline first appears. */
function scanRst(lines) {
    const pieces = [];
    const ranks = [];
    const at = (index) => lines[index] ?? '';
    const isTitle = (index) => /\S/.test(at(index)) && !ADORNMENT.test(at(index)) && !documents_pieces/* BULLET */.zl.test(at(index)) && ADORNMENT.test(at(index + 1));
    const endOf = (start, continues) => {
        let end = start + 1;
        while (end < lines.length && continues(at(end)))
            end++;
        return end;
    };
    function pieceAt(start) {
        const line = at(start);
        const title = ADORNMENT.test(line) && isTitle(start + 1) ? start + 1 : start;
        if (isTitle(title)) {
            const adornment = `${at(title + 1).charAt(0)}${title - start}`;
            if (!ranks.includes(adornment))
                ranks.push(adornment);
            const level = Math.min(6, ranks.indexOf(adornment) + 1);
            return { type: 'heading', start, end: title + 2, level, words: at(title).trim() };
        }
        if (ADORNMENT.test(line))
            return { type: 'rule', start, end: start + 1 };
        const words = (0,documents_pieces/* labelAt */.y0)(lines, start);
        if (words)
            return { type: 'heading', start, end: start + 1, level: documents_pieces/* LABEL */.d_, words };
        const isDeeper = (other) => !other.trim() || other.search(/\S/) > line.search(/\S/);
        if (documents_pieces/* BULLET */.zl.test(line))
            return { type: 'item', start, end: endOf(start, isDeeper) };
        if (line.startsWith('.. release-notes:'))
            return { type: 'comment', start, end: start + 1 };
        if (/^\.\.(?: |$)/.test(line))
            return { type: directiveType(line), start, end: endOf(start, isDeeper) };
        const end = endOf(start, (other) => /\S/.test(other) && !documents_pieces/* BULLET */.zl.test(other));
        return { type: 'paragraph', start, end: at(end - 1).endsWith('::') ? endOf(end - 1, isDeeper) : end };
    }
    for (let index = 0; index < lines.length; index++) {
        if (!at(index).trim())
            continue;
        const piece = (0,documents_pieces/* withoutTrailingBlanks */.Qf)(pieceAt(index), lines);
        pieces.push(piece);
        index = piece.end - 1;
    }
    return pieces;
}

;// CONCATENATED MODULE: ./src/documents/scan.ts



const scan = (lines, dialect) => dialect === 'rst' ? scanRst(lines) : (0,scan_markdown/* scanMarkdown */.N)(lines);
const textOf = ({ start, end }, lines) => lines.slice(start, end).join('\n');
const DIRECTIVE = (0,patterns/* anyOf */.EB)([
    /^(?:<!--|\{\/\*) *[\w:-]*(?:disable-next[\w-]*|ignore(?:-next[\w-]*)?|lint ignore)(?![\w-])/,
    /^<a (?:name|id)=|^\.\. _[^\n]+:\s*$|^\([\w.-]+\)=\s*$/,
]);
/** A lint directive or an anchor, which says something about the piece below it and must stay there. */
const isDirective = (text) => DIRECTIVE.test(text) && !text.includes('\n');


/***/ }),

/***/ 9357:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writeOutput: () => (/* binding */ writeOutput)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _documents_changelog_parse_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8736);
/* harmony import */ var _documents_pieces_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6215);
/* harmony import */ var _shared_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4156);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8382);
// The CLI's --output, which replaces a file as a shell's > does.






/** One release's notes may replace another's. Put in place of a whole changelog, they would wipe out its history. */
function refuseToLoseReleases(path, text) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isFile())
        return;
    const { sections } = (0,_documents_changelog_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .parseChangelog */ .EY)((0,_shared_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decode */ .D4)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path), path).text, (0,_documents_pieces_js__WEBPACK_IMPORTED_MODULE_5__/* .dialectOf */ .E3)(path));
    const kept = new Set((0,_documents_changelog_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .parseChangelog */ .EY)(text, 'markdown').sections.map(({ version }) => version?.core));
    const lost = sections.filter(({ version }) => version && !kept.has(version.core));
    if (lost.length > 1)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz(`${path} has the notes of ${lost.length} other releases, which --output would erase. To add to it, use --publish file --file ${path}; to start over, delete it.`);
}
function writeOutput(path, text) {
    try {
        refuseToLoseReleases(path, text);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, text);
    }
    catch (error) {
        if (error instanceof _shared_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo)
            throw error;
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`${path} cannot be written (${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) ?? (0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}). Check the path and its permissions.`);
    }
}


/***/ }),

/***/ 228:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ formatDate)
/* harmony export */ });
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
function formatDate(date, format) {
    const [year = '', month = '', day = ''] = date.split('-');
    const parts = {
        YYYY: year,
        MMMM: MONTHS[Number(month) - 1],
        MMM: MONTHS[Number(month) - 1]?.slice(0, 3),
        MM: month,
        DD: day,
        D: String(Number(day)),
    };
    return format.replace(/YYYY|MMMM|MMM|MM|DD|D/g, (token) => parts[token] ?? token);
}


/***/ })

};
