export const id = 898;
export const ids = [898];
export const modules = {

/***/ 3579:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cf: () => (/* binding */ keepBlocks),
/* harmony export */   Ks: () => (/* binding */ sectionsOf),
/* harmony export */   VV: () => (/* binding */ citesChange),
/* harmony export */   fE: () => (/* binding */ toText),
/* harmony export */   ij: () => (/* binding */ toBlocks),
/* harmony export */   jx: () => (/* binding */ refsAmong),
/* harmony export */   xD: () => (/* binding */ withoutEmptyHeadings)
/* harmony export */ });
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4646);
/* harmony import */ var _scan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(117);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7391);
// Notes as a list of blocks, the unit that a merge keeps, replaces or drops. It knows the markup, but no template.



/** Formatters and editors change these without changing what is said. */
const normalized = (text) => text
    .replace(/&#(\d{3,6});/g, (_, code) => String.fromCodePoint(Number(code)))
    .replace(/^[ \t]*(?:[-*+]|\d{1,9}[.)])(?=[ \t])/gm, '-')
    .replace(/^(?:> ?)+|\\/gm, '')
    .replaceAll('_', '*')
    .replace(/([-*])\1{2,}/g, '---')
    .replace(/\s+/g, ' ')
    .trim();
function toBlock({ type: kind, level = 7, words }, text, gap) {
    const type = kind === 'heading' || kind === 'item' ? kind : 'text';
    const letters = type === 'item' ? '' : text.toLowerCase().replace(/s\b|\P{L}/gu, '');
    const canCite = type !== 'heading' && kind !== 'comment' && kind !== 'definition' && !/^\s*(?:```|~~~)/.test(text);
    return {
        type,
        text,
        gap,
        level,
        words,
        hash: (0,_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .br)(normalized(words === undefined ? text : `${level} ${words}`), 6),
        refs: canCite ? (0,_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .refsOfEntry */ .UQ)(text) : [],
        shape: letters ? (0,_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .digest */ .br)(letters, 4) : undefined,
    };
}
function toBlocks(text, dialect = 'markdown') {
    const lines = (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_2__/* .toLineFeeds */ .Zt)(text).split('\n');
    const pieces = (0,_scan_js__WEBPACK_IMPORTED_MODULE_0__/* .scan */ .SQ)(lines, dialect);
    const blocks = [];
    let first = 0;
    for (const [index, piece] of pieces.entries()) {
        const own = (0,_scan_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(piece, lines);
        if ((0,_scan_js__WEBPACK_IMPORTED_MODULE_0__/* .isDirective */ .qT)(own) && index < pieces.length - 1)
            continue;
        const { start } = pieces[first];
        const lead = start < piece.start ? `${lines.slice(start, piece.start).join('\n')}\n` : undefined;
        blocks.push({ ...toBlock(piece, own, start - (pieces[first - 1]?.end ?? 0)), lead });
        first = index + 1;
    }
    return blocks;
}
const toText = (blocks) => blocks.map(({ text, gap, lead = '' }, index) => (index ? '\n'.repeat(gap + 1) : '') + lead + text).join('');
const citesChange = ({ refs }) => refs.some(_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .isChangeRef */ .AM);
const refsAmong = (blocks) => new Set(blocks.flatMap((block) => block.refs));
/** For each block, the index of the heading it is under (its own, for a heading), or -1. */
function sectionsOf(blocks) {
    let section = -1;
    return blocks.map(({ type }, index) => {
        if (type === 'heading')
            section = index;
        return section;
    });
}
/** Drops those of the `optional` headings that have no content left under them. */
function withoutEmptyHeadings(blocks, optional, isContent) {
    const kept = [];
    // Walking backwards: the deepest heading that what has been seen so far is still under.
    let contentLevel = 0;
    for (const block of blocks.toReversed()) {
        if (block.type === 'heading' && optional(block) && contentLevel <= block.level)
            continue;
        if (block.type === 'heading' || isContent(block))
            contentLevel = block.level;
        kept.push(block);
    }
    return kept.reverse();
}
/** As `filter`, but an entry that comes to open its list stands as far below the heading as the first one did. */
function keepBlocks(blocks, keeps) {
    let last = -1;
    return blocks.flatMap((block, index) => {
        if (!keeps(block))
            return [];
        const opensList = block.type === 'item' && blocks[last]?.type !== 'item';
        const { gap } = (opensList && blocks[last + 1]) || block;
        last = index;
        return gap === block.gap ? block : { ...block, gap };
    });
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

/***/ 9662:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h3: () => (/* binding */ pullReference),
/* harmony export */   mz: () => (/* binding */ releaseAddress),
/* harmony export */   xq: () => (/* binding */ pagesAddress)
/* harmony export */ });
/* harmony import */ var _messages_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9254);

const FORGES = {
    github: { sign: '#', pages: '', pulls: 'pull' },
    gitlab: { sign: '!', pages: '/-', pulls: 'merge_requests' },
    gitea: { sign: '#', pages: '', pulls: 'pulls' },
    bitbucket: { sign: '#', pages: '', pulls: 'pull-requests' },
    azure: { sign: '!', pages: '', pulls: 'pullrequest' },
    other: { sign: '#', pages: '' },
};
/** A server of one's own has any name, and then its merges tell what it is. */
function forgeOf({ serverUrl, history }) {
    if (history.confirmed || /\bgithub\b|\.ghe\.com$/.test(serverUrl))
        return 'github';
    if (/\bgitlab\b/.test(serverUrl))
        return 'gitlab';
    if (/\b(?:gitea|forgejo|codeberg)\b/.test(serverUrl))
        return 'gitea';
    for (const { home } of history.pulls.values())
        if (home)
            return home.forge;
    return 'github';
}
/** What `/commit/…` and `/compare/…` are appended to. */
const pagesAddress = (site) => site.history.repository && `${site.serverUrl}/${site.history.repository}${FORGES[forgeOf(site)].pages}`;
const releaseAddress = (site, tag) => site.history.repository && `${pagesAddress(site)}/releases/${forgeOf(site) === 'gitlab' ? '' : 'tag/'}${tag}`;
/** In a mirror, a pull request of another forge has a link only if its merge gave the address. */
function pullReference(site, number) {
    const { repository, pulls } = site.history;
    const [here, home] = [forgeOf(site), pulls.get(number)?.home];
    // On GitLab, "#12" in a subject is an issue.
    if (here === 'gitlab' && !home)
        return { text: `#${number}`, url: repository && `${pagesAddress(site)}/issues/${number}` };
    const { sign, pages, pulls: folder } = FORGES[home?.forge ?? here];
    const server = home?.server ?? (!home || home.forge === here ? site.serverUrl : undefined);
    const project = home?.project ?? repository;
    return {
        text: `${home?.server || (0,_messages_js__WEBPACK_IMPORTED_MODULE_0__/* .isOurs */ .MU)(project, repository) ? '' : project}${sign}${number}`,
        url: server && project && folder && `${server}/${project}${pages}/${folder}/${number}`,
    };
}


/***/ }),

/***/ 5030:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jb: () => (/* binding */ withCodeTerms),
/* harmony export */   Ro: () => (/* binding */ asProjectName),
/* harmony export */   kt: () => (/* binding */ midSentence)
/* harmony export */ });
/* harmony import */ var _shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1680);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4646);


const NEVER_NAMES = (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordSet */ .dD)(`a an the all some any no new more better faster initial basic optional automatic missing wrong
  incorrect broken users user you it when if ability option support`);
/** The start of a title, for the middle of a sentence: in lower case only where its author also wrote it so. */
function midSentence(text, { subject, body }) {
    const word = /^\p{Lu}\p{Ll}*(?=[ -]|$)/u.exec(text)?.[0].toLowerCase();
    if (!word)
        return text;
    const inLowerCase = new RegExp(`(?:^| )${word}(?=[ ,-]|$)`, 'm');
    return NEVER_NAMES.has(word) || inLowerCase.test(`${subject}\n${body.slice(0, 2000)}`) ? (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .uncapitalize */ .YF)(text) : text;
}
const CODE_TERM = /(?<![\w./@:-])(?:--[a-z][\w-]*|(?:GET|POST|PUT|PATCH|DELETE) \/[\w/{}:-]*[\w}]|[A-Za-z]\w*\.[a-z]+(?:_[a-z\d]+)+(?:\(\))?|[a-z_][\w.]*\(\)|_?[A-Za-z][A-Za-z\d]*(?:_[A-Za-z\d]+)+|_[a-z]+|[a-z]{2,}(?:[A-Z][a-z\d]+)+|[a-z]{2,}(?:\.[a-z_]\w+){2,}|\/[a-z_]+(?:\/[\w-]+)+)(?![\w/-]|\.\w)/g;
/** Sets what looks like code in backticks, but for the `names` of products. */
const withCodeTerms = (text, names = []) => (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .outsideCode */ .vT)(text, (prose) => prose.replace(CODE_TERM, (term) => (names.includes(term) ? term : `\`${term}\``)));
/** `widget` reads as a word, and `lobe-ui` or `openAPI` as a name with a spelling of its own. */
const asProjectName = (repository) => /^\p{Ll}+$/u.test(repository) ? (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .capitalize */ .ZH)(repository) : repository;


/***/ }),

/***/ 7401:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HS: () => (/* binding */ composeTitle),
/* harmony export */   R4: () => (/* binding */ composeScope),
/* harmony export */   fA: () => (/* binding */ composeTagline),
/* harmony export */   lA: () => (/* binding */ composeSummary),
/* harmony export */   zm: () => (/* binding */ cutNotice)
/* harmony export */ });
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1193);
/* harmony import */ var _changes_roles_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8256);
/* harmony import */ var _settings_kinds_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5634);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(192);
/* harmony import */ var _shared_sentences_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(907);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4646);
/* harmony import */ var _tense_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2426);
/* harmony import */ var _topic_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(854);
// One sentence, or a few words, for the whole release.








const COUNTED = [
    [['added'], 'new feature'],
    [['changed'], 'improvement'],
    [['removed'], 'removal'],
    [['deprecated'], 'deprecation'],
    [['security'], 'security fix', 'security fixes'],
    [['fixed'], 'fix', 'fixes'],
];
const MOST_NAMED = 3;
function countsOf(changes) {
    const counts = COUNTED.flatMap(([kinds, one, many]) => {
        const { length } = changes.filter((change) => !change.breaking && kinds.includes(change.kind));
        return length ? (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_5__/* .plural */ .LS)(length, one, many) : [];
    });
    const breaking = changes.filter((change) => change.breaking).length;
    return [...(breaking ? [(0,_shared_text_js__WEBPACK_IMPORTED_MODULE_5__/* .plural */ .LS)(breaking, 'breaking change')] : []), ...counts];
}
const firstSentence = ({ title }) => ((0,_shared_sentences_js__WEBPACK_IMPORTED_MODULE_2__/* .sentencesOf */ .cj)(title)[0] ?? title).replace(/\.$/, '');
/** "adds a watch mode to the CLI". Undefined where the title does not fit into a sentence. */
function clauseOf(change) {
    const present = (0,_tense_js__WEBPACK_IMPORTED_MODULE_3__/* .presentTense */ .Xg)(firstSentence(change));
    if (present && present.length <= 80 && !/[:;,]/.test(present))
        return (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_5__/* .uncapitalize */ .YF)(change.kind === 'added' ? present.replace(/^Supports /, 'Adds support for ') : present);
    const topic = (0,_topic_js__WEBPACK_IMPORTED_MODULE_4__/* .topicOf */ .FW)(change);
    return topic && `adds ${topic.phrase}`;
}
const listOf = (items) => items.length === 2 && items[0]?.includes(' and ') ? items.join(', and ') : (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_5__/* .joinWithAnd */ .Ol)(items);
/** New things share one verb, and lose their places: in "adds tables and charts to reports", one would go for both. */
function joinClauses(changes) {
    // "X support" would claim too much without its "for Y".
    const things = changes.filter((change) => (0,_topic_js__WEBPACK_IMPORTED_MODULE_4__/* .topicOf */ .FW)(change) && !/\S support (?:for|in|to) /.test(change.title.replace(/^\w+ /, '')));
    if (things.length < 2)
        return listOf(changes.map(clauseOf).filter(_shared_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .isDefined */ .O9));
    const isSupport = (change) => /^(?:Add\w* )?support/i.test(change.title);
    const phrasesOf = (some) => (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(some.flatMap((change) => (0,_topic_js__WEBPACK_IMPORTED_MODULE_4__/* .topicOf */ .FW)(change)?.phrase ?? []));
    const supported = listOf(phrasesOf(things.filter(isSupport)));
    const objects = [
        ...phrasesOf(things.filter((change) => !isSupport(change))),
        ...(supported ? [`support for ${supported}`] : []),
    ];
    const others = changes.filter((change) => !things.includes(change));
    return listOf([`adds ${listOf(objects)}`, ...others.map(clauseOf).filter(_shared_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .isDefined */ .O9)]);
}
/** What must not be missed is counted by name. Failing that, the fixes are. */
function countOfRest(changes) {
    const named = changes.filter(changes.some(_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .isGrave */ .IE) ? _changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .isGrave */ .IE : ({ kind }) => kind === 'fixed');
    const others = changes.length - named.length;
    return (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_5__/* .joinWithAnd */ .Ol)([...countsOf(named), ...(others ? [(0,_shared_text_js__WEBPACK_IMPORTED_MODULE_5__/* .plural */ .LS)(others, 'other change')] : [])]);
}
/** One sentence: what the release leads with, best first, and a count of the rest. */
function composeSummary(leading, listed, needsNoAction) {
    const forUsers = listed.filter((change) => (0,_settings_kinds_js__WEBPACK_IMPORTED_MODULE_7__/* .isUserFacing */ .Qx)(change.kind));
    const canNameAll = forUsers.length <= MOST_NAMED && forUsers.every(clauseOf);
    const candidates = canNameAll ? (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([...leading, ...forUsers]) : leading;
    const named = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .uniqueBy */ .pD)(candidates.filter(clauseOf), clauseOf);
    // A new thing says more than work on an old one.
    const things = named.filter(_topic_js__WEBPACK_IMPORTED_MODULE_4__/* .topicOf */ .FW);
    const told = (things.length > 1 && !canNameAll ? things : named).slice(0, MOST_NAMED);
    const clauses = joinClauses(told);
    const rest = countOfRest(forUsers.filter((change) => !told.includes(change)));
    if (clauses)
        return `This release ${clauses}${rest && `, along with ${rest}`}.`;
    if (rest)
        return `This release brings ${(0,_shared_text_js__WEBPACK_IMPORTED_MODULE_5__/* .joinWithAnd */ .Ol)(countsOf(forUsers))}.`;
    return needsNoAction && listed.length === 0
        ? 'This is a maintenance release with no user-facing changes.'
        : 'This is a maintenance release.';
}
const isWords = (name) => !/^`-/.test(name) && (0,_shared_sentences_js__WEBPACK_IMPORTED_MODULE_2__/* .wordCount */ .e)(name) <= 6;
function namesOf(changes) {
    const names = changes.flatMap((change, at) => {
        const topic = (0,_topic_js__WEBPACK_IMPORTED_MODULE_4__/* .topicOf */ .FW)(change);
        const heading = change.passage?.heading;
        if (topic && isWords(topic.name))
            return [[topic.name, topic.phrase.replace(/^(?:an? |the )?(?:new )?/, '')]];
        const chosen = heading ?? (change.breaking || (change.worded && !change.ownEntries) ? change.title : undefined);
        return chosen && at === 0 && changes.length === 1 && isWords(chosen) ? [[chosen, chosen]] : [];
    });
    const shown = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .uniqueBy */ .pD)(names, ([name]) => name)
        .slice(0, 3)
        .map(([name = '', phrase = ''], at) => (at ? phrase : name));
    return (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_5__/* .joinWithAnd */ .Ol)(shown.join().length > 70 ? shown.slice(0, 2) : shown) || undefined;
}
/** The theme: what the highlights are, or the one area that most of the release is about. Else there is none. */
function composeTagline(highlights, listed, config) {
    const forUsers = listed.filter((change) => (0,_settings_kinds_js__WEBPACK_IMPORTED_MODULE_7__/* .isUserFacing */ .Qx)(change.kind));
    const [area, own = []] = [...(0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(forUsers, (change) => (0,_topic_js__WEBPACK_IMPORTED_MODULE_4__/* .areaOf */ .d6)(change, config))].sort((a, b) => b[1].length - a[1].length)[0] ?? [];
    const isTheme = area && own.length > 1 && own.length * 3 >= forUsers.length * 2;
    const work = own.every(({ kind }) => kind === 'fixed' || kind === 'security') ? 'fixes' : 'improvements';
    return namesOf(highlights) ?? (isTheme ? `${area.replace(/^[^\p{L}\p{N}]+/u, '')} ${work}` : undefined);
}
/** For a page that must have a title, with or without a theme. */
function composeTitle(ranked, listed) {
    const [only] = [ranked, listed].find(({ length }) => length === 1) ?? [];
    const named = namesOf(ranked.filter(({ kind }) => kind === 'added'));
    if (named)
        return named;
    if (only && (0,_shared_sentences_js__WEBPACK_IMPORTED_MODULE_2__/* .wordCount */ .e)(firstSentence(only)) <= 12)
        return firstSentence(only);
    const nouns = { added: 'new features', changed: 'improvements', fixed: 'fixes' };
    const kinds = Object.entries(nouns).flatMap(([kind, noun]) => listed.some((change) => change.kind === kind) ? noun : []);
    return (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_5__/* .capitalize */ .ZH)((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_5__/* .joinWithAnd */ .Ol)(kinds)) || 'Maintenance release';
}
const PLAIN_FOLDER = /^(?:src|lib|app|apps|packages?|pkg|internal|main|java|crates|server|core|index|utils?|common|mod|__init__|.{1,2}|.*\d.*)$/i;
/** Where the product changed: the deepest name that all of a change's files have in their paths. */
function placeOf({ files = [] }) {
    const [first = [], ...others] = files
        .filter((file) => (0,_changes_roles_js__WEBPACK_IMPORTED_MODULE_1__/* .roleOf */ .kp)(file) === 'product')
        .map((file) => file.replace(/\.\w+$/, '').split('/'));
    const name = first.findLast((part, at) => !PLAIN_FOLDER.test(part) && others.every((other) => other[at] === part));
    return name && `\`${name}\``;
}
/** The parts of the product that the changes are in, or else how many they are. */
function composeScope(listed, config) {
    const places = listed.map((change) => (0,_topic_js__WEBPACK_IMPORTED_MODULE_4__/* .areaOf */ .d6)(change, config) ?? placeOf(change));
    return ((places.every(_shared_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .isDefined */ .O9) && (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(places).join(', ')) || (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_5__/* .capitalize */ .ZH)((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_5__/* .joinWithAnd */ .Ol)(countsOf(listed))) || 'Maintenance');
}
const cutNotice = (count, url) => `…and ${(0,_shared_text_js__WEBPACK_IMPORTED_MODULE_5__/* .plural */ .LS)(count, 'more entry', 'more entries')} that did not fit.${url ? ` [See every change](${url}).` : ''}`;


/***/ }),

/***/ 2426:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ni: () => (/* binding */ NAMES_WORK),
/* harmony export */   Xg: () => (/* binding */ presentTense),
/* harmony export */   as: () => (/* binding */ certainVerb)
/* harmony export */ });
/* harmony import */ var _shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1680);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4646);
/* harmony import */ var _shared_verbs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8563);
// A title in the tense that a style wants. It reuses the title's words and adds no facts.



/** Words that make the first one a noun: "Log level is ignored", "Cache of tokens". */
const NOUN_FOLLOWS = /^(?:of\b|(?:\S+ ){0,2}(?:is|are|was|should|must|can|now|does(?:n't)?|fails?|fix)\b)/i;
/** "Copy panel refactor": a thing, and the work that was done on it. */
const NAMES_WORK = /^((?:(?!(?:a|an|the|for|of|in|on|to|with|from|after|before|and)\b)\S+ ){1,4})(refactor(?:ing)?|redesign|rework|clean-?up|fix(?:es)?|improvements?|enhancements?|updates?|tweaks|changes)$/i;
/** What can only be a verb's object: "Cache the result", "Cache parsed queries", "Sort rows by name". */
const OBJECT_FOLLOWS = /^(?:(?:an?|the|all|any|each|every|no|only|more|less|its|their|your|this|that|it|them|up|out|off|down|back|when|if|whether|why|how)\b|`|[a-z]{3,}ed \w|(?:\S+ ){1,3}(?:as|by|into|when|before|after|instead|once|only|if|until|unless|while|so) |(?:\S+ ){0,2}\S+s (?:to|from) )/;
const SECOND_VERB = /((?:^|,? )and|, then|,) (add|remove|fix|update|drop|improve|make|use|deprecate|rename|introduce|allow|expose|avoid|enable|disable|keep|upgrade|perform) (?!of\b|to\b|for\b|in\b)/g;
/** Any word is a verb before a pronoun: "and thread it through". */
const VERB_BEFORE_PRONOUN = /( and) (?!(?:for|to|in|on|of|with|if|when|so|then|now|that|as)\b)([a-z]{2,}(?:ss|[^s\W]))(?<!ed|ing|ly) (?=(?:it|them) )/g;
/** The verb that a title starts with, unless the word may as well be a noun or a name. */
function certainVerb(title) {
    const found = (0,_shared_verbs_js__WEBPACK_IMPORTED_MODULE_1__/* .leadingVerb */ ._u)(title);
    if (!found?.rest)
        return undefined;
    const { verb, rest } = found;
    if (/^(?:fix|ensure|add|make)$/.test(verb))
        return found;
    if (NOUN_FOLLOWS.test(rest) || (/^\w+ing$/.test(title.split(' ')[0] ?? '') && !OBJECT_FOLLOWS.test(rest)))
        return undefined;
    if (!(0,_shared_verbs_js__WEBPACK_IMPORTED_MODULE_1__/* .mayBeNoun */ .tH)(verb))
        return found;
    // "Supports" and "Exports" before a plain word are already in the tense; nothing is changed by taking them so.
    const isInflected = title.toLowerCase().startsWith(`${(0,_shared_verbs_js__WEBPACK_IMPORTED_MODULE_1__/* .thirdPerson */ .L2)(verb)} `) &&
        !/^(?:for|in|on|to|with|page|tab|view|panel)\b/.test(rest);
    return !NAMES_WORK.test(title) && (isInflected || OBJECT_FOLLOWS.test(rest)) ? found : undefined;
}
const conjugated = (_, and, verb) => `${and} ${(0,_shared_verbs_js__WEBPACK_IMPORTED_MODULE_1__/* .thirdPerson */ .L2)(verb)} `;
/** "Add X and drop Y" → "Adds X and drops Y". Undefined when the title does not start with a verb. */
function presentTense(title) {
    const [, adverb, afterAdverb = title] = /^(Always|Only|Never|Correctly|Properly|Automatically|Gracefully|Don['’]?t|Do not|No longer) (.+)/i.exec(title) ??
        [];
    const { verb, rest = '' } = (adverb && !/^only/i.test(adverb) ? _shared_verbs_js__WEBPACK_IMPORTED_MODULE_1__/* .leadingVerb */ ._u : certainVerb)(afterAdverb) ?? {};
    if (!verb || !rest)
        return undefined;
    if (verb === 'support' && rest.startsWith('for '))
        return `Adds support ${rest}`;
    // After "stop" and "let", a second verb may belong to the object.
    const object = (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .outsideCode */ .vT)(verb === 'fix' ? rest.replace(/^for:? /, '') : rest, (text) => /^(?:let|make|allow)$/.test(verb) || (/ to \w/.test(text) && !/^(?:add|fix)$/.test(verb))
        ? text
        : text.replace(SECOND_VERB, conjugated).replace(VERB_BEFORE_PRONOUN, conjugated));
    const opening = adverb?.replace(/^do.*/i, 'No longer');
    return (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_2__/* .capitalize */ .ZH)(`${opening ? `${opening} ` : ''}${(0,_shared_verbs_js__WEBPACK_IMPORTED_MODULE_1__/* .thirdPerson */ .L2)(verb)} ${object}`);
}


/***/ }),

/***/ 854:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FW: () => (/* binding */ topicOf),
/* harmony export */   OK: () => (/* binding */ scopeName),
/* harmony export */   YJ: () => (/* binding */ firstClause),
/* harmony export */   d6: () => (/* binding */ areaOf),
/* harmony export */   ii: () => (/* binding */ isClause)
/* harmony export */ });
/* harmony import */ var _changes_selectors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2235);
/* harmony import */ var _changes_title_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9919);
/* harmony import */ var _shared_markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1680);
/* harmony import */ var _shared_sentences_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(907);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4646);
/* harmony import */ var _shared_verbs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8563);
/* harmony import */ var _casing_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5030);
/* harmony import */ var _tense_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2426);
// Short names for what a change is about.








/** After these comes the new thing itself. After "migrate" or "refine" comes one that was there already. */
const INTRODUCES = /^(?:add|introduce|support|implement|expose|provide|offer)$/;
/** Where a name has ended, and what it is for, or how it works, begins. */
const PURPOSE = / (?:when|while|that|which|so|if|after|before|during|instead|built|based|using|by|via|(?:and|&|\+) (?:add|fix|remove|support|update|use|make|allow)\w*) |[,;:] | \(| [-–—] /;
const FLAGS = /^(?:`?--[\w-]+`?, )+(?=(?:and )?`?--)/;
const PLACE = / (?:to|for|in|on|with|from|as|into|inside|over|across|at) /;
const VAGUE = /^(?:(?:an?|the|new|more|some|missing|initial|basic|optional|config|configuration) )*(?:(?:option|support|ability|possibility|flag|parameter|argument|setting|field|method|function|command|endpoint|logic|way|check|helper|it|this)s?)?$|^(?:for|to|up|on|if|when|that) /i;
/** "A runtime parameter for X" is about X. */
const CARRIER = /^(?:an? )?(?:new )?(?:runtime|config|configuration|command[- ]line|CLI|REST|API|HTTP) (?:option|flag|parameter|setting|endpoint)s?$/i;
const isClause = (text) => /\b(?:is|are|was|were|can|cannot|now|will|should|must|has|have|does|do|no longer)\b/i.test(outsideSpans(text));
/** The text with its code spans masked, and every position kept. */
const outsideSpans = (text) => (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .splitCodeSpans */ .ZT)(text)
    .map((piece, index) => (index % 2 ? 'x'.repeat(piece.length) : piece))
    .join('');
function before(text, end) {
    const at = outsideSpans(text).search(end);
    return at < 0 ? text : text.slice(0, at);
}
/** "deepinfra support" is about a name. */
const asName = (phrase) => /^\S+ (?:support|provider|integration|connector|backend|plugin)\b/.test(phrase)
    ? phrase
    : (0,_changes_title_js__WEBPACK_IMPORTED_MODULE_1__/* .sentenceCase */ .o3)(phrase.replace(/^(?:an? |the )?(?:new )?/i, ''));
function thingIn(title, change) {
    const { verb, rest = '' } = (0,_tense_js__WEBPACK_IMPORTED_MODULE_6__/* .certainVerb */ .as)(title) ?? {};
    if (verb)
        return INTRODUCES.test(verb) ? rest.replace(/^(?:support )?for /, '') : undefined;
    const isThing = change.kind === 'added' && !isClause(before(title, PURPOSE)) && !_tense_js__WEBPACK_IMPORTED_MODULE_6__/* .NAMES_WORK */ .Ni.test(title);
    // An unknown verb shows by its object: "Wire the panel", "Pluralize `name`".
    const mayBeOrder = /^\S+ (?:an? |the |all |up |`)|^\w+(?:ize|ise|ify|ly) |^\S+: |^\S+ \S+ as /.test(title) ||
        ((0,_shared_verbs_js__WEBPACK_IMPORTED_MODULE_4__/* .leadingVerb */ ._u)(title) && (0,_shared_sentences_js__WEBPACK_IMPORTED_MODULE_3__/* .wordCount */ .e)(title) > 3);
    return isThing && !mayBeOrder ? (0,_casing_js__WEBPACK_IMPORTED_MODULE_5__/* .midSentence */ .kt)(title, change) : undefined;
}
/** The new thing that a title announces. Undefined when that is not clear. */
function topicOf(change) {
    const thing = thingIn(((0,_shared_sentences_js__WEBPACK_IMPORTED_MODULE_3__/* .sentencesOf */ .cj)(change.title)[0] ?? '').replace(/\.$/, ''), change);
    if (!thing)
        return undefined;
    const flags = FLAGS.exec(thing)?.[0] ?? '';
    const whole = flags + before(thing.slice(flags.length), PURPOSE);
    // Any other list that was cut at its first comma would name a part for the whole.
    if (/^, (?!so|which|with|\w+ing)/.test(thing.slice(whole.length)))
        return undefined;
    const phrase = (0,_casing_js__WEBPACK_IMPORTED_MODULE_5__/* .withCodeTerms */ .Jb)(before(whole, PLACE));
    if (VAGUE.test(phrase) ||
        CARRIER.test(phrase) ||
        (0,_shared_sentences_js__WEBPACK_IMPORTED_MODULE_3__/* .wordCount */ .e)(outsideSpans(phrase)) > 6 ||
        /[*[\]]/.test(outsideSpans(phrase)))
        return undefined;
    // "To the CLI" is a place, and "to list them" a purpose.
    const placed = before(whole, / to (?!the |an? |all |[A-Zx]{2}|[A-Z])/).replace(/ to /, (to) => /^Add/i.test(change.title) && !/ (?:from|support) |\b(?:export|link|access|conversion)s? to /.test(whole)
        ? ' in '
        : to);
    return {
        phrase,
        name: asName(phrase),
        fullName: asName((0,_shared_sentences_js__WEBPACK_IMPORTED_MODULE_3__/* .wordCount */ .e)(outsideSpans(placed)) > 9 ? phrase : (0,_casing_js__WEBPACK_IMPORTED_MODULE_5__/* .withCodeTerms */ .Jb)(placed)),
    };
}
/** A long title up to its second clause, for a heading with more below it. */
function firstClause(title) {
    const clause = before(title, /,? (?:and|&|\+) (?:add|fix|remove|support|update|use|make|allow)\w* |; | [-–—] | \(/);
    return (0,_shared_sentences_js__WEBPACK_IMPORTED_MODULE_3__/* .wordCount */ .e)(title) > 8 && (0,_shared_sentences_js__WEBPACK_IMPORTED_MODULE_3__/* .wordCount */ .e)(clause) > 3 ? clause : title;
}
/** A scope as a heading: `base-ui` → "Base UI". */
const scopeName = (scope) => (0,_changes_title_js__WEBPACK_IMPORTED_MODULE_1__/* .isLowerCaseName */ .L3)(scope) && !/^(?:css|sdk|sql|rpc|mcp|llm|http)\b/.test(scope)
    ? scope
    : (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_7__/* .capitalize */ .ZH)(scope
        .replace(/(?<=[a-z])-(?=[a-z])/g, ' ')
        .replace(/\b(?:ui|ux|cli|api|sdk|db|tui|rpc|css|sql|mcp|llm|http)\b/g, (word) => word.toUpperCase()));
const areaOf = (change, { areas = [] }) => (0,_changes_selectors_js__WEBPACK_IMPORTED_MODULE_0__/* .select */ .Lt)(areas, change)?.title ?? (change.scope && scopeName(change.scope));


/***/ }),

/***/ 5740:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $2: () => (/* binding */ withVersion),
/* harmony export */   Dy: () => (/* binding */ webAddress),
/* harmony export */   XH: () => (/* binding */ compareUrl)
/* harmony export */ });
/* harmony import */ var _history_forges_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9662);
/* harmony import */ var _history_range_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3501);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4646);



const webAddress = ({ serverUrl, history }, repository = history.repository) => repository && `${serverUrl}/${repository}`;
function compareUrl(release) {
    const [address, { base, head }] = [(0,_history_forges_js__WEBPACK_IMPORTED_MODULE_0__/* .pagesAddress */ .xq)(release), (0,_history_range_js__WEBPACK_IMPORTED_MODULE_1__/* .rangeEnds */ .Cq)(release.range)];
    return (address && (base ? `${address}/compare/${(0,_shared_text_js__WEBPACK_IMPORTED_MODULE_2__/* .urlPath */ .Lx)(base)}...${(0,_shared_text_js__WEBPACK_IMPORTED_MODULE_2__/* .urlPath */ .Lx)(head)}` : `${address}/commits/${(0,_shared_text_js__WEBPACK_IMPORTED_MODULE_2__/* .urlPath */ .Lx)(head)}`));
}
const withVersion = (release, version) => ({
    ...release,
    range: { ...release.range, version },
});


/***/ }),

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

/***/ 1363:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Op: () => (/* binding */ fitReleases),
/* harmony export */   Uj: () => (/* binding */ fit),
/* harmony export */   vY: () => (/* binding */ fitText)
/* harmony export */ });
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1193);
/* harmony import */ var _documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3579);
/* harmony import */ var _notes_prose_summary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7401);
/* harmony import */ var _notes_release_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5740);
// Shortens notes that are too long for where they go, one whole entry at a time.




/** Ordinary entries go first, from the end; then other lines; breaking and security changes last. */
function cuttingOrder(blocks, { listed }) {
    const graveRefs = new Set(listed.filter(_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .isGrave */ .IE).flatMap(_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .refsOf */ .gA));
    const sections = (0,_documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .sectionsOf */ .Ks)(blocks);
    const rank = (block, index) => {
        const isKept = block.refs.some((ref) => graveRefs.has(ref)) ||
            /breaking/i.test(blocks[sections[index] ?? -1]?.text ?? '') ||
            /^- \*\*Breaking/.test(block.text);
        return isKept ? 3 : block.type !== 'item' ? 2 : (0,_documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .citesChange */ .VV)(block) ? 0 : 1;
    };
    const ranked = blocks
        .map((block, index) => ({ block, rank: rank(block, index) }))
        .filter(({ block }) => block.type !== 'heading');
    return ranked
        .reverse()
        .sort((a, b) => a.rank - b.rank)
        .map(({ block }) => block);
}
function without(blocks, cut, release) {
    const gone = new Set(cut);
    const kept = (0,_documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutEmptyHeadings */ .xD)(blocks.filter((block) => !gone.has(block)), (heading) => heading !== blocks[0], (block) => block.type === 'item' || !/^(?:\[.*\]: |---|\*\*Full)/.test(block.text));
    const count = cut.filter((block) => block.type === 'item').length || cut.length;
    return [...kept, ...(0,_documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .toBlocks */ .ij)(`\n${(0,_notes_prose_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .cutNotice */ .zm)(count, (0,_notes_release_js__WEBPACK_IMPORTED_MODULE_3__/* .compareUrl */ .XH)(release))}`)];
}
/** The longest version of the notes for which `fits` holds, or the shortest if none does. */
function fit(blocks, release, fits) {
    if (fits(blocks))
        return blocks;
    const order = cuttingOrder(blocks, release);
    let [tooFew, enough] = [0, order.length];
    while (enough - tooFew > 1) {
        const middle = (tooFew + enough) >> 1;
        if (fits(without(blocks, order.slice(0, middle), release)))
            enough = middle;
        else
            tooFew = middle;
    }
    return without(blocks, order.slice(0, enough), release);
}
const fitText = (text, release, limit) => text.length <= limit ? text : (0,_documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .toText */ .fE)(fit((0,_documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .toBlocks */ .ij)(text), release, (blocks) => (0,_documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .toText */ .fE)(blocks).length <= limit));
/** As many whole releases as fit, from the first. */
function fitReleases(all, limit) {
    let length = 0;
    const firstOver = all.findIndex(({ notes }) => {
        length += notes.length + 1;
        return length > limit;
    });
    if (firstOver === 0 && all[0])
        return fitText(all[0].notes, all[0].release, limit);
    return (firstOver < 0 ? all : all.slice(0, firstOver)).map(({ notes }) => notes).join('\n');
}


/***/ }),

/***/ 6898:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   backfilled: () => (/* binding */ backfilled),
/* harmony export */   checked: () => (/* binding */ checked),
/* harmony export */   rendered: () => (/* binding */ rendered)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3340);
/* harmony import */ var _history_range_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3501);
/* harmony import */ var _notes_verify_verify_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7510);
/* harmony import */ var _render_fit_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1363);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(192);
/* harmony import */ var _shared_log_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(1827);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(4646);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8850);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7650);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(7994);
// A run's results as the action's outputs, files, annotations and job summary.













/** A job's outputs may take 1 MB together, counted as UTF-16. */
const OUTPUT_LIMIT = 450_000;
const say = (message) => (0,_actions_core__WEBPACK_IMPORTED_MODULE_3__/* .info */ .pq)((0,_shared_log_js__WEBPACK_IMPORTED_MODULE_10__/* .forLog */ .I)(message));
const folder = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_11__/* .once */ .Oo)(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(process.env.RUNNER_TEMP || (0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), 'release-notes-')));
function save(name, text) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder(), name), text);
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder(), name);
}
const versionOutputs = ({ range, next }) => ({
    version: range.version,
    'previous-tag': (0,_history_range_js__WEBPACK_IMPORTED_MODULE_4__/* .previousTagOf */ .Tf)(range),
    'next-version': next.version,
    bump: next.bump,
});
function backfilled(results) {
    const releases = results.map(({ release }) => release);
    (0,_runner_js__WEBPACK_IMPORTED_MODULE_8__/* .setOutputs */ .n0)({
        notes: (0,_render_fit_js__WEBPACK_IMPORTED_MODULE_6__/* .fitReleases */ .Op)(results, OUTPUT_LIMIT).trimEnd(),
        'notes-file': save('notes.md', results.map(({ notes }) => notes).join('\n')),
        'report-file': save('report.json', (0,_report_js__WEBPACK_IMPORTED_MODULE_7__/* .backfillJson */ .Ny)(results)),
        'has-changes': String(releases.some(({ listed }) => listed.length > 0)),
        ...(releases[0] ? versionOutputs(releases[0]) : { bump: 'none' }),
    });
    (0,_runner_js__WEBPACK_IMPORTED_MODULE_8__/* .addToSummary */ .Dg)((0,_summary_js__WEBPACK_IMPORTED_MODULE_9__/* .backfillSummary */ .fj)(releases));
}
function rendered(result) {
    const { release, notes, editsFile } = result;
    (0,_runner_js__WEBPACK_IMPORTED_MODULE_8__/* .setOutputs */ .n0)({
        notes: (0,_render_fit_js__WEBPACK_IMPORTED_MODULE_6__/* .fitText */ .vY)(notes, release, OUTPUT_LIMIT).trimEnd(),
        'notes-file': save('notes.md', notes),
        'report-file': save('report.json', (0,_report_js__WEBPACK_IMPORTED_MODULE_7__/* .reportJson */ .l4)(result)),
        'edits-file': editsFile && save('edits.yml', editsFile),
        'has-changes': String(release.listed.length > 0),
        ...versionOutputs(release),
    });
    (0,_runner_js__WEBPACK_IMPORTED_MODULE_8__/* .addToSummary */ .Dg)((0,_summary_js__WEBPACK_IMPORTED_MODULE_9__/* .jobSummary */ .sp)(release, notes));
    say(`${release.range.why} ${(0,_shared_text_js__WEBPACK_IMPORTED_MODULE_12__/* .plural */ .LS)(release.history.commits.length, 'commit')} gave ${(0,_shared_text_js__WEBPACK_IMPORTED_MODULE_12__/* .plural */ .LS)(release.listed.length, 'entry', 'entries')}.`);
}
function checked(file, problems) {
    for (const { level, line, message } of problems)
        (level === 'error' ? _actions_core__WEBPACK_IMPORTED_MODULE_3__/* .error */ .z3 : _actions_core__WEBPACK_IMPORTED_MODULE_3__/* .warning */ .$e)((0,_shared_log_js__WEBPACK_IMPORTED_MODULE_10__/* .forLog */ .I)(message), (0,_runner_js__WEBPACK_IMPORTED_MODULE_8__.at)({ file, line }));
    (0,_runner_js__WEBPACK_IMPORTED_MODULE_8__/* .addToSummary */ .Dg)((0,_summary_js__WEBPACK_IMPORTED_MODULE_9__/* .checkSummary */ .Z4)(file, problems));
    const tally = (0,_notes_verify_verify_js__WEBPACK_IMPORTED_MODULE_5__/* .tallyProblems */ .r)(file, problems);
    say(tally.message);
    if (tally.errors > 0)
        process.exitCode = 1;
}


/***/ }),

/***/ 8850:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ny: () => (/* binding */ backfillJson),
/* harmony export */   l4: () => (/* binding */ reportJson),
/* harmony export */   uX: () => (/* binding */ reviewNotes)
/* harmony export */ });
/* unused harmony exports sectionTitles, toReport */
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1193);
/* harmony import */ var _history_range_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3501);
// The ledger: every commit of the range in exactly one change, with the rule that decided it. Its fields are public.


const reviewNotes = ({ changes, notes }) => [
    ...changes.flatMap((change) => change.notes.map((note) => ({ ...note, change }))),
    ...notes,
];
function sectionTitles({ sections, highlights }) {
    const filed = sections.flatMap(({ rule, changes }) => changes.map((change) => [change, rule.title]));
    return new Map([...highlights.map((change) => [change, 'Highlights']), ...filed.reverse()]);
}
function toReport({ release, facts }) {
    const { range, config } = release;
    const sections = sectionTitles(release);
    const end = ({ name, sha }) => ({ name, sha });
    // A change that has several entries has a row for each, and its commits in the first.
    const accounted = new Set();
    const isFirstTold = (sha) => !accounted.has(sha) && Boolean(accounted.add(sha));
    return {
        schemaVersion: 1,
        repository: release.history.repository ?? null,
        profile: { name: config.profile, why: release.profileWhy ?? null, voice: config.voice },
        range: { from: range.from ? end(range.from) : null, to: end(range.to), why: range.why },
        version: range.version ?? null,
        previousTag: (0,_history_range_js__WEBPACK_IMPORTED_MODULE_1__/* .previousTagOf */ .Tf)(range) ?? null,
        nextVersion: release.next.version,
        bump: release.next.bump,
        date: release.date,
        metrics: { ...release.metrics, issues: release.metrics.issues ?? null },
        changes: release.changes.map((change) => ({
            pullRequests: change.pulls,
            commits: change.commits.map((commit) => commit.sha).filter(isFirstTold),
            title: change.title,
            originalTitle: change.subject,
            scope: change.scope ?? null,
            kind: change.kind,
            rule: change.rule,
            ownWords: change.ownEntries?.[0]?.file ?? null,
            section: sections.get(change) ?? null,
            reason: change.leftOut?.reason ?? null,
            explanation: change.leftOut?.detail ?? null,
            breaking: Boolean(change.breaking),
            migration: change.migration ?? null,
            highlight: release.highlights.includes(change),
            backport: change.isBackport,
            authors: change.authors.map(({ name, login }) => ({ name, login: login ?? null })),
            labels: change.labels,
            issues: change.issues.map((issue) => issue.number),
            files: change.files ?? null,
            body: change.body,
        })),
        contributors: release.contributors.map((contributor) => ({
            name: contributor.person.name,
            login: contributor.person.login ?? null,
            pullRequests: contributor.count,
            bot: contributor.isBot,
            team: contributor.isTeam,
            firstTime: facts.newContributors?.includes(contributor) ?? null,
        })),
        reviewNotes: reviewNotes(release).map(({ change, decision, why, alternative }) => ({
            change: change ? (0,_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(change) : null,
            decision,
            why,
            alternative: alternative ?? null,
        })),
    };
}
const reportJson = (composition) => `${JSON.stringify(toReport(composition), null, 2)}\n`;
const backfillJson = (all) => `${JSON.stringify({ schemaVersion: 1, releases: all.map(toReport) }, null, 2)}\n`;


/***/ }),

/***/ 7994:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z4: () => (/* binding */ checkSummary),
/* harmony export */   fj: () => (/* binding */ backfillSummary),
/* harmony export */   sp: () => (/* binding */ jobSummary),
/* harmony export */   uz: () => (/* binding */ borderlineCalls)
/* harmony export */ });
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1193);
/* harmony import */ var _notes_verify_verify_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7510);
/* harmony import */ var _render_escape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7789);
/* harmony import */ var _render_fit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1363);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4646);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8850);
// The job summary: the notes, what was left out and why, and the calls worth a second look.






// With these bounds the summary stays under GitHub's 1 MiB even if every character takes three bytes.
const NOTES_LIMIT = 150_000;
const TABLE_LIMIT = 80_000;
function table(columns, rows, { limit, rest } = { limit: TABLE_LIMIT, rest: 'report' }) {
    if (rows.length === 0)
        return '';
    const line = (cells) => `| ${cells.join(' | ')} |\n`;
    let text = line(columns) + line(columns.map(() => '---'));
    for (const [index, row] of rows.entries()) {
        if (text.length > limit)
            return `${text}\n…and ${rows.length - index} more in the ${rest}.\n`;
        text += line(row.map((cell) => (0,_render_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .inlineText */ .ln)((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_5__/* .clip */ .$Q)(cell, 300), 'markdown').replaceAll('|', '\\|')));
    }
    return text;
}
const label = (change) => (change ? `${(0,_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOf */ .Vb)(change)} ${change.title}` : '');
const borderlineCalls = (release) => table(['Change', 'Decision', 'Why', 'Alternative'], (0,_report_js__WEBPACK_IMPORTED_MODULE_4__/* .reviewNotes */ .uX)(release).map((note) => [label(note.change), note.decision, note.why, note.alternative ?? '']));
function jobSummary(release, notes) {
    const why = ({ leftOut, kind, rule }) => (leftOut?.reason === kind ? rule : (leftOut?.detail ?? ''));
    const leftOut = table(['Change', 'Reason', 'Why'], release.changes.flatMap((change) => (change.leftOut ? [[label(change), change.leftOut.reason, why(change)]] : [])));
    const calls = borderlineCalls(release);
    return [
        (0,_render_fit_js__WEBPACK_IMPORTED_MODULE_3__/* .fitText */ .vY)(notes, release, NOTES_LIMIT),
        leftOut && `---\n\n## Left out\n\n${leftOut}`,
        calls && `## Worth a second look\n\n${calls}`,
    ]
        .filter(Boolean)
        .join('\n');
}
const backfillSummary = (releases) => table(['Release', 'Since', 'Commits', 'Entries'], releases.map(({ range, history, listed }) => [
    range.version ?? '',
    range.from?.name ?? '',
    String(history.commits.length),
    String(listed.length),
]));
/** A step shows only ten annotations of each level, so this has them all, errors first. */
function checkSummary(file, problems) {
    const rows = problems
        .toSorted((a, b) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_5__/* .compareText */ .n6)(a.level, b.level))
        .map(({ level, line, message }) => [level, String(line ?? ''), message]);
    const heading = (0,_render_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .inlineText */ .ln)((0,_notes_verify_verify_js__WEBPACK_IMPORTED_MODULE_1__/* .tallyProblems */ .r)(file, problems).message, 'markdown');
    return `${heading}\n\n${table(['Level', 'Line', 'Finding'], rows, { limit: NOTES_LIMIT, rest: 'log' })}`;
}


/***/ }),

/***/ 907:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JJ: () => (/* binding */ saysMoreThan),
/* harmony export */   KG: () => (/* binding */ asSentence),
/* harmony export */   _V: () => (/* binding */ sharedStems),
/* harmony export */   cj: () => (/* binding */ sentencesOf),
/* harmony export */   e: () => (/* binding */ wordCount),
/* harmony export */   gz: () => (/* binding */ stemsOf)
/* harmony export */ });
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1680);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4646);
// Sentences, and how much one says that another does not.


const BREAK = /(?<=[^.][.!?]\)?)(?<!\b(?:e\.g|i\.e|vs|etc|cf)\.) (?=\(?(?:[\p{Lu}`[]|\*\*|\p{Ll}+\p{Lu}))/gu;
/** A full stop inside a code span ends nothing. */
function sentencesOf(paragraph) {
    const text = (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(paragraph);
    const masked = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .splitCodeSpans */ .ZT)(text)
        .map((piece, index) => (index % 2 ? '`'.repeat(piece.length) : piece))
        .join('');
    const starts = [0, ...[...masked.matchAll(BREAK)].map(({ index }) => index + 1)];
    return starts.map((start, at) => text.slice(start, starts[at + 1]).trim()).filter(Boolean);
}
const asSentence = (text) => (/[.!?]\)?$/.test(text) ? text : `${text.replace(/:$/, '')}.`);
const wordCount = (text) => text.split(' ').length;
const EMPTY_WORDS = (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordSet */ .dD)(`a an the and or but of to for in on at by with from as into is are be been was were it its
  this that these those now new also can will not no when if so we you your has have add adds added adding support
  supports supported fix fixes fixed feat feature introduce introduces implement implements allow allows use uses
  using pr change changes release option`);
/** The words that carry meaning, cut short so that the forms of one word are equal. */
const stemsOf = (text) => new Set((0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .wordsOf */ .Z9)(text)
    .filter((word) => !EMPTY_WORDS.has(word) && word.length > 1)
    .map((word) => word.replace(/(?<=...)(?:ies|ied|ing|ed|es|e|s|y)$/, '').slice(0, 6)));
function sharedStems(a, b) {
    const known = stemsOf(b);
    return [...stemsOf(a)].filter((stem) => known.has(stem)).length;
}
/** Whether a reader who has read `known` learns anything from the text. */
const saysMoreThan = (text, known) => stemsOf(text).size - sharedStems(text, known) >= 2;


/***/ })

};
