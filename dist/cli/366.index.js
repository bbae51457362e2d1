export const id = 366;
export const ids = [366];
export const modules = {

/***/ 7631:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W5: () => (/* binding */ sharesText),
/* harmony export */   di: () => (/* binding */ adopt),
/* harmony export */   hw: () => (/* binding */ resembles)
/* harmony export */ });
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(192);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3579);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7391);
// Text without a usable marker: keep everything, and add only what it does not cite yet.



/** A list item that cites a change where entries do, at its start or its end. A checklist's "wait for #4 to land" does not. */
const isEntry = ({ type, text }) => type === 'item' &&
    /^. #\d|[\d)]\.?\s*$/.test(text.split('\n', 1)[0]?.slice(0, 2000) ?? '') &&
    !/^. \[[ x]\]/i.test(text);
const sharesText = (present, next) => {
    const hashes = new Set(present.map((block) => block.hash));
    return next.some((block) => block.type !== 'heading' && block.text.length > 10 && hashes.has(block.hash));
};
/** Whether the text is some version of these notes, and not just something that shares their page. */
function resembles(present, next) {
    const listed = new Set(present.filter(isEntry).flatMap((block) => block.refs));
    const cited = new Set(next.flatMap((block) => block.refs.filter(_refs_js__WEBPACK_IMPORTED_MODULE_1__/* .isChangeRef */ .AM)));
    const told = [...cited].filter((ref) => listed.has(ref)).length;
    const sharesHeading = next.some(({ type, hash }) => type === 'heading' && present.some((block) => block.hash === hash));
    return sharesText(present, next) || (told > 0 && (sharesHeading || told * 2 >= cited.size));
}
/** Makes up a memory: the new text without the news, so that all else counts as the person's decision. */
function adopt(present, next, cited) {
    const isUncited = (block) => block.refs.some((ref) => ref.startsWith('k'))
        ? block.refs.every((ref) => !cited.has(ref))
        : block.refs.some((ref) => !cited.has(ref));
    const sections = (0,_blocks_js__WEBPACK_IMPORTED_MODULE_0__/* .sectionsOf */ .Ks)(next);
    const hasItems = next.some((block) => block.type === 'item' && block.refs.length > 0);
    const entriesUnder = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)([...next.keys()].filter((index) => next[index]?.refs.length), (index) => sections[index]);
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
        base: next.filter(isKnown).map((block) => (block.type === 'item' ? { ...block, shown: block.hash } : block)),
        declined: [],
        present,
    };
}


/***/ }),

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

/***/ 5311:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Br: () => (/* binding */ splitAtRemains),
/* harmony export */   E$: () => (/* binding */ isOfFamily),
/* harmony export */   GW: () => (/* binding */ RST_COMMENT),
/* harmony export */   LV: () => (/* binding */ wrap),
/* harmony export */   Ox: () => (/* binding */ HTML_COMMENT),
/* harmony export */   Y: () => (/* binding */ withoutMarkers),
/* harmony export */   vf: () => (/* binding */ syntaxFor),
/* harmony export */   yD: () => (/* binding */ MDX_COMMENT),
/* harmony export */   zo: () => (/* binding */ findRegions)
/* harmony export */ });
/* harmony import */ var _pieces_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6215);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2265);
// The comments around generated text. This is stored data: docs/publishing.md has the format, and it may only grow.


const FORMAT = 2;
const FIELDS = ['family', 'from', 'version', 'state', 'profile', 'branch', 'suggested', 'edits'];
/** A marker leaves the family out when the tags have no prefix. */
const isOfFamily = (meta, family = '') => (meta.family ?? '') === family;
const HTML_COMMENT = ['<!--', '-->'];
const MDX_COMMENT = ['{/*', '*/}'];
const RST_COMMENT = ['..', '..'];
const syntaxFor = (path) => /\.mdx$/i.test(path) ? MDX_COMMENT : (0,_pieces_js__WEBPACK_IMPORTED_MODULE_1__/* .dialectOf */ .E3)(path) === 'rst' ? RST_COMMENT : HTML_COMMENT;
/** Nothing in a value can end the comment. */
const encodeValue = (value) => encodeURIComponent(value).replaceAll('%2C', ',').replaceAll('*', '%2A').replaceAll('--', '-%2D');
function wrap(body, { base, declined }, meta, [open, close]) {
    const fields = [...FIELDS.map((name) => [name, meta[name]]), ['declined', declined.join('.')]];
    const written = fields.flatMap(([name, value]) => (value ? `${name}=${encodeValue(value)}` : []));
    const start = [
        open,
        'release-notes:start',
        `v${FORMAT}`,
        ...written,
        `base=${encodeValue((0,_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .writeBase */ .Z8)(base))}`,
        close,
    ].join(' ');
    return `${start}\n\n${body}\n\n${open} release-notes:end ${close}`;
}
function parseStart(content) {
    const [version, ...words] = content.trim().split(' ');
    const format = ['v1', 'v2'].indexOf(version ?? '') + 1;
    const fields = new URLSearchParams(words.join('&'));
    const base = format && fields.has('base') && (0,_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .readBase */ .wZ)(fields.get('base') ?? '');
    if (!base)
        return undefined;
    return {
        format,
        base,
        declined: fields.get('declined')?.split('.') ?? [],
        meta: Object.fromEntries(FIELDS.flatMap((name) => (fields.has(name) ? [[name, fields.get(name)]] : []))),
    };
}
const OPEN = String.raw `^[ \t]{0,8}(?:<!--|\{/\*|\.\.) ?release-notes:`;
const CLOSE = String.raw `-->|\*/\}|(?<= )\.\.(?!\S)`;
/** A marker starts a line, which escaped titles never do. One that lost its closing is matched as far as it goes. */
const MARKER = new RegExp(String.raw `${OPEN}(start|end)((?: (?:v\d+|[a-z]+=[\w%.,~!'()-]*))*)( ?(?:${CLOSE}))?`, 'gm');
/** A whole comment whatever it holds, or else as much of a marker as can be recognized. */
const REMAINS = new RegExp(String.raw `(?:${OPEN}(?:start|end)[^\n]*?(?:${CLOSE})|${MARKER.source})(?:\r?\n)?`, 'gm');
/** Bots that quote another project's release keep its comments, and defuse its citations like this. */
const DEFUSED = /#&#8203;|#\u200b|\/\/redirect\.github\.com\/|\/\/togithub\.com\//;
/** The markers that we wrote, as opposed to those that the text shows as code or quotes. */
function ownMarkers(text, pattern) {
    const all = [...text.matchAll(pattern)];
    const fences = all.length ? [...text.matchAll(/^ {0,8}(`{3,})[^`\n]*$/gm)] : [];
    const isFenced = (offset) => fences.findIndex(({ index }) => index > offset) % 2 === 1;
    const isQuoted = (start, end) => start?.[0].includes(':start') === true &&
        (isFenced(start.index) ||
            (/<details/i.test(text.slice(0, start.index)) && DEFUSED.test(text.slice(start.index, end?.index))));
    return all.filter((marker, index) => !(marker[0].includes(':start') ? isQuoted(marker, all[index + 1]) : isQuoted(all[index - 1], marker)));
}
/** The regions whose markers are both whole. */
function findRegions(text) {
    const markers = ownMarkers(text, MARKER);
    return markers.flatMap((start, index) => {
        const end = markers[index + 1];
        const parsed = start[1] === 'start' && start[3] && end?.[1] === 'end' && end[3] && parseStart(start[2] ?? '');
        if (!parsed)
            return [];
        const body = text.slice(start.index + start[0].length, end.index);
        return [{ ...parsed, start: start.index, end: end.index + end[0].length, body }];
    });
}
/** The text without what is left of markers, and where the generated text lay as far as they tell. */
function splitAtRemains(text) {
    const remains = ownMarkers(text, REMAINS);
    const start = remains.find((marker) => marker[0].includes('release-notes:start'))?.index ?? 0;
    const last = remains.at(-1);
    const end = last?.[0].includes('release-notes:end') && last.index >= start ? last.index + last[0].trimEnd().length : text.length;
    const clean = (from, to) => remains
        .filter(({ index }) => index >= from && index < to)
        .reduceRight((part, marker) => part.slice(0, marker.index - from) + part.slice(marker.index - from + marker[0].length), text.slice(from, to));
    return { before: clean(0, start), inside: clean(start, end), after: text.slice(end), hadMarkers: remains.length > 0 };
}
/** The text as a reader sees it. */
const withoutMarkers = (text) => text.replace(new RegExp(`${REMAINS.source}(?:\\r?\\n)?`, 'gm'), '');


/***/ }),

/***/ 2265:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NL: () => (/* binding */ withRunsResolved),
/* harmony export */   Z8: () => (/* binding */ writeBase),
/* harmony export */   wZ: () => (/* binding */ readBase)
/* harmony export */ });
/* harmony import */ var _shared_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7193);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(192);
/* harmony import */ var _shared_on_demand_cjs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7719);
/* harmony import */ var _refs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7391);
// What a marker remembers between runs, and how that is written. This is stored data: see docs/publishing.md.




const TYPES = { h: 'heading', i: 'item', t: 'text' };
const PRINT = /^([hit])([\da-z]{6})([\da-z]{4})?(?:!([\da-z]{6}))?((?:\.[\da-z]{1,9})*)$/;
const RUN = /^r([\da-z]{6})((?:~-?\d{0,9}(?:\.[\da-z]{1,9})*)+)$/;
/** Past this many blocks, entries share a hash with their neighbours, which keeps a marker small. */
const EXACT_BLOCKS = 150;
const RUN_LENGTH = 20;
const hashOfRun = (prints) => (0,_refs_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .br)(prints.map((print) => print?.hash).join(), 6);
/** A run's entries give their first number as the step from the one before. */
function writeRun(prints) {
    let last = 0;
    const entries = prints.map(({ refs }) => {
        const [first = '', ...others] = refs.filter((ref) => !ref.startsWith('k'));
        if (!/^\d/.test(first))
            return ['', first, ...others].join('.');
        const step = Number(first) - last;
        last += step;
        return [step, ...others].join('.');
    });
    return [`r${hashOfRun(prints)}`, ...entries].join('~');
}
function readRun(hash, entries) {
    let last = 0;
    return entries
        .split('~')
        .slice(1)
        .map((entry) => {
        const [step, ...others] = entry.split('.');
        last += Number(step);
        return { type: 'item', hash: `~${hash}`, refs: step ? [String(last), ...others] : others };
    });
}
function writeBase(base) {
    const groups = [];
    for (const [index, print] of base.entries()) {
        const isRun = index >= EXACT_BLOCKS && print.type === 'item' && !print.shown && print.refs.some((ref) => !ref.startsWith('k'));
        const last = groups.at(-1);
        if (isRun && last?.isRun && last.prints.length < RUN_LENGTH)
            last.prints.push(print);
        else
            groups.push({ prints: [print], isRun });
    }
    const exact = ({ type, hash, shape = '', shown, refs }) => [type.charAt(0) + hash + shape + (shown ? `!${shown}` : ''), ...refs].join('.');
    const plain = groups.map(({ prints, isRun }) => (isRun ? writeRun(prints) : exact(prints[0]))).join(',');
    return base.length > EXACT_BLOCKS ? `z${(0,_shared_on_demand_cjs__WEBPACK_IMPORTED_MODULE_1__/* .zlib */ .w5)().deflateRawSync(plain).toString('base64url')}` : plain;
}
function inflated(packed) {
    try {
        return (0,_shared_on_demand_cjs__WEBPACK_IMPORTED_MODULE_1__/* .zlib */ .w5)().inflateRawSync(Buffer.from(packed, 'base64url'), { maxOutputLength: _shared_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.fileBytes }).toString();
    }
    catch {
        return '?';
    }
}
/** Undefined when any of it is damaged. */
function readBase(written) {
    const base = [];
    for (const part of (written.startsWith('z') ? inflated(written.slice(1)) : written).split(',').filter(Boolean)) {
        const [, type, hash = '', shape, shown, refs = ''] = PRINT.exec(part) ?? [];
        const run = RUN.exec(part);
        if (type)
            base.push({ type: TYPES[type], hash, shape, shown, refs: refs.split('.').slice(1) });
        else if (run)
            base.push(...readRun(run[1] ?? '', run[2] ?? ''));
        else
            return undefined;
    }
    return base;
}
/** For each print, the item of another text that cites the same. A change may be listed more than once. */
function counterparts(base, blocks) {
    const keyOf = ({ type, refs }) => `${type} ${refs[0]}`;
    const waiting = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(blocks.toReversed(), keyOf);
    return base.map((print) => waiting.get(keyOf(print))?.pop());
}
/**
 * Gives the entries of runs their own hashes back, from whichever text still has the run whole. Failing that, an entry
 * that differs from the new text counts as edited, which keeps it.
 */
function withRunsResolved(base, present, next) {
    const runs = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)([...base.keys()].filter((index) => base[index]?.hash.startsWith('~')), (index) => base[index]?.hash);
    if (runs.size === 0)
        return base;
    const [inPresent, inNext] = [counterparts(base, present), counterparts(base, next)];
    const resolved = [...base];
    for (const [hash, indexes] of runs) {
        const found = `~${hashOfRun(indexes.map((index) => inPresent[index]))}` === hash ? inPresent : inNext;
        for (const index of indexes)
            resolved[index] = { ...base[index], hash: found[index]?.hash ?? '000000' };
    }
    return resolved;
}


/***/ }),

/***/ 1340:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ merge)
});

// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
// EXTERNAL MODULE: ./src/documents/framing.ts
var framing = __webpack_require__(972);
// EXTERNAL MODULE: ./src/documents/merge/blocks.ts
var merge_blocks = __webpack_require__(3579);
// EXTERNAL MODULE: ./src/documents/merge/pairing.ts
var pairing = __webpack_require__(7321);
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
    const inPresent = (0,merge_blocks/* sectionsOf */.Ks)(present);
    const placeOf = new Map(kept.flatMap((block) => (block?.next === undefined ? [] : [[block.next, block.present ?? -1]])));
    const inserted = new Map();
    // Indexes in the present text: the block to insert after, the current section's heading, and the last one it has.
    let anchor = -1;
    let home = -1;
    let lastHome = -1;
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
    const isPassed = (at, arrival) => {
        const block = kept[at];
        if (!block || block.isOurs)
            return false;
        const isIntroduction = block.type === 'text' && block.next === undefined && present[at - 1]?.type === 'heading';
        return (present[at]?.attachedTo !== undefined || (arrival.type === 'item' && (block.type === 'item' || isIntroduction)));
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
            continue;
        }
        if (place !== undefined && inPresent[place] === home)
            anchor = place;
        const arriving = arrivals.get(index);
        if (!arriving)
            continue;
        const [heading] = waiting;
        if (heading)
            while (!endsSection(anchor + 1, heading))
                anchor++;
        else if (home !== undefined)
            while (isPassed(anchor + 1, block))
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
/** Neighbours keep the spacing they had. New neighbours are spaced like others of their types. */
function spaced(blocks, present, next) {
    const usualGap = (type) => (0,lists/* commonest */.mS)([present, next]
        .map((text) => text.filter((block, index) => block.type === 'item' && text[index - 1]?.type === type && !text[index - 1]?.text.includes('\n\n')))
        .find((found) => found.length) ?? [], ({ gap }) => gap)?.gap;
    const beforeItem = { item: usualGap('item') ?? 0, heading: usualGap('heading') ?? 1, text: 1 };
    return blocks.map((block, index) => {
        const before = blocks[index - 1];
        const follows = (side) => before?.[side] !== undefined && before[side] + 1 === block[side];
        const isList = block.type === 'item' && before && !before.text.includes('\n\n');
        const source = follows('present')
            ? present[block.present ?? -1]
            : follows('next') && !isList && block.type !== 'item'
                ? next[block.next ?? -1]
                : undefined;
        return { ...block, gap: source?.gap ?? (isList ? beforeItem[before.type] : 1) };
    });
}
function place(placement) {
    const { present, next } = placement;
    const inNext = (0,merge_blocks/* sectionsOf */.Ks)(next);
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
;// CONCATENATED MODULE: ./src/documents/merge/merge.ts
// The three-way merge of the last generated text, the present text and the new text. The person wins.







/** A person's line this like a new entry tells the same change, though it cites nothing. */
const SAME_CHANGE = 0.75;
/** Decides the fate of each present block: it stays, is brought up to date, moves to another section, or goes. */
function settle({ base, present, next, toNext }) {
    const [inBase, inPresent, inNext] = [(0,merge_blocks/* sectionsOf */.Ks)(base), (0,merge_blocks/* sectionsOf */.Ks)(present), (0,merge_blocks/* sectionsOf */.Ks)(next)];
    const attachments = (0,lists/* groupBy */.$z)(present.keys(), (index) => present[index]?.attachedTo);
    const kept = present.map((block, index) => ({
        ...block,
        present: index,
        next: toNext.forward.get(block.origin ?? -1),
    }));
    const arrivals = new Map();
    for (const [index, { origin, isOurs, type, hash, lead }] of present.entries()) {
        if (origin === undefined)
            continue;
        const successor = toNext.forward.get(origin);
        const [update, attached] = [next[successor ?? -1], attachments.get(index) ?? []];
        if (!update || successor === undefined) {
            if (isOurs && type !== 'heading')
                kept[index] = attached.length ? { ...kept[index], isOurs: false } : undefined;
            continue;
        }
        // An edit that went to a candidate, and was edited further there, comes back once.
        const isOutdated = isOurs || (update.replaces === hash && base[origin]?.hash !== update.hash);
        if (isOutdated && update.hash !== hash)
            kept[index] = { ...update, lead, present: index, next: successor, isOurs: true };
        const [section, heading] = [inBase[origin] ?? -1, present[inPresent[index] ?? -1]];
        const home = toNext.forward.get(section);
        const wasMoved = (heading ? heading.origin : -1) !== section;
        // An edited entry stays where it is for as long as its section does.
        const isRefiled = (home ?? -1) !== inNext[successor] && (isOurs || (home === undefined && heading?.isOurs));
        if (type !== 'item' || !isRefiled || wasMoved)
            continue;
        arrivals.set(successor, [index, ...attached].map((at) => kept[at]));
        for (const at of [index, ...attached])
            kept[at] = undefined;
    }
    return { kept, arrivals };
}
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
/** Adds the blocks of the new text that nobody has seen yet, or decided against. */
function addNews({ base, present, next, toNext }, { kept, arrivals }, settled) {
    const standing = [...kept, ...[...arrivals.values()].flat()].filter(lists/* isDefined */.O9);
    const theirs = standing.filter((block) => !block.isOurs);
    const [texts, told] = [
        new Set(theirs.map(({ hash }) => hash)),
        (0,merge_blocks/* refsAmong */.jx)(theirs.filter(({ type }) => type === 'item')),
    ];
    const unknown = theirs
        .filter(({ type, refs }) => type === 'item' && refs.length === 0)
        .map(({ text }) => new Set((0,shared_text/* wordsOf */.Z9)(text)));
    const isRetold = ({ type, text }) => {
        const words = type === 'item' && unknown.length > 0 && new Set((0,shared_text/* wordsOf */.Z9)((0,framing/* frame */.G)((0,shared_text/* oneLine */.TN)(text)).words));
        return words && words.size > 2 && unknown.some((other) => (0,shared_text/* likeness */.$R)(words, other) >= SAME_CHANGE);
    };
    const [wasCited, isCited] = [(0,merge_blocks/* refsAmong */.jx)(base), (0,merge_blocks/* refsAmong */.jx)(present)];
    const free = (0,lists/* indexBy */.wQ)(theirs, twinKeys);
    const placed = new Map(standing.map((block) => [block.next, block]));
    /** A commit is one change under its SHA and its subject. */
    const changesIn = ({ refs }) => refs.some((ref) => ref.startsWith('k')) ? [refs] : refs.map((ref) => [ref]);
    const isAmong = (set) => (refs) => refs.some((ref) => set.has(ref));
    for (const [index, block] of next.entries()) {
        const twin = placed.has(index) ? undefined : twinOf(block, index, free);
        if (twin)
            twin.next = index;
        const open = changesIn(block).filter((refs) => !isAmong(told)(refs) && !isAmong(settled)(refs));
        const isNews = toNext.backward.has(index)
            ? // A pull request that joined an entry which a person had rewritten or deleted must still be told.
                block.type === 'item' &&
                    !placed.get(index)?.isOurs &&
                    open.some((refs) => !isAmong(wasCited)(refs) && !isAmong(isCited)(refs))
            : (block.refs.length === 0 || open.length > 0) && !texts.has(block.hash) && !isRetold(block);
        if (isNews)
            arrivals.set(index, [...(arrivals.get(index) ?? []), { ...block, next: index, isOurs: true }]);
    }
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
        const print = block.next === undefined && block.type === 'item' && base[present[block.present ?? -1]?.origin ?? -1];
        return print ? { ...print, shown: block.hash } : [];
    });
    return [...next.map((block, index) => ({ ...block, shown: replacing.get(index)?.hash ?? block.shown })), ...left];
}
/** `told` are changes that people have told of in a way that the text does not show. */
function merge(standing, next, told = []) {
    const { base } = standing;
    const present = (0,reading/* readPresent */.I)(standing);
    const declined = (0,reading/* declinedIn */.E)(standing, present);
    // Where a change loses one of its entries, that is not the one that a person wrote, and rather one that they deleted.
    const owners = new Map(present.map(({ origin, isOurs }) => [origin, Number(isOurs)]));
    const order = [...base.keys()].sort((a, b) => (owners.get(a) ?? 2) - (owners.get(b) ?? 2));
    const sides = { base, present, next, toNext: (0,pairing/* pair */.V2)(base, next, { order }) };
    const settled = new Set([...declined, ...told]);
    const isUntouched = present.length === base.length &&
        present.every(({ isOurs, origin, lead }, index) => isOurs && origin === index && !lead);
    const placement = isUntouched && !next.some(({ refs }) => refs.some((ref) => settled.has(ref))) ? undefined : settle(sides);
    if (placement)
        addNews(sides, placement, settled);
    const blocks = withBulletsOf(present, placement ? place({ ...placement, present, next }) : renewed(sides));
    const updated = new Set(blocks.flatMap((block) => (block.isOurs ? block.next : [])));
    const theirs = blocks.filter((block) => !block.isOurs);
    // A deleted commit that was rebased is known by its subject, and stays deleted under its new SHA.
    const rebased = next.filter(({ refs }) => refs.some((ref) => ref.startsWith('k') && declined.has(ref)));
    return {
        blocks,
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
/* harmony export */   V2: () => (/* binding */ pair),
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
/** The surest evidence first: the same text in the same section, down to the same words around other numbers. */
const EVIDENCE = [
    (block, section) => [`${section} ${block.hash}`],
    (block, section) => block.refs.map((ref) => `${section} ${block.type} ${ref}`),
    (block) => [block.hash],
    (block) => block.refs.map((ref) => `${block.type} ${ref}`),
    (block) => (block.shape ? [`${block.type} ${block.shape}`] : []),
];
function keyer(blocks, keys) {
    const sections = (0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .sectionsOf */ .Ks)(blocks);
    return (index) => keys(blocks[index], blocks[sections[index] ?? -1]?.hash ?? '');
}
const isFreeText = (blocks, paired, at) => blocks[at]?.type === 'text' && !paired.has(at);
/** What is left has been rewritten whole. A heading is known by what follows it, and anything else by what it follows. */
function pairByPlace(pairing, base, other, withEntries) {
    const { forward, backward } = pairing;
    for (const [index, block] of base.entries()) {
        const { type, refs } = block;
        if (forward.has(index) || ((type === 'item' || refs.length > 0) && !withEntries))
            continue;
        const near = index === 0 ? 0 : type === 'heading' ? (forward.get(index + 1) ?? -1) - 1 : (forward.get(index - 1) ?? -2) + 1;
        // Where one paragraph has become two, a line in bold is the one that is new.
        const hasBecomeTwo = type === 'text' && isFreeText(other, backward, near + 1) && !isFreeText(base, forward, index + 1);
        const place = hasBecomeTwo && /^\*\*[^*]+\*\*$/.test(other[near]?.text ?? '') ? near + 1 : near;
        const found = other[place];
        if (found?.type !== type || backward.has(place) || (found.refs.length > 0 && (type === 'item' || refs.length > 0)))
            continue;
        const kinds = index > 0 && type === 'heading' ? [block, found].map(kindOfHeading) : [];
        if (!kinds[0] || !kinds[1] || kinds[0] === kinds[1])
            pairing.add(index, place);
    }
}
/**
 * `order` lists the base's indexes by who gets first choice. With `withEntries`, an entry whose citation was taken out
 * is paired too.
 */
function pair(base, other, { order = [...base.keys()], withEntries = false } = {}) {
    const pairing = new Pairing();
    const { forward, backward } = pairing;
    for (const keys of EVIDENCE) {
        // Reversed, so that taking the first is a pop.
        const free = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .indexBy */ .wQ)([...other.keys()].filter((index) => !backward.has(index)).reverse(), keyer(other, keys));
        const keysOf = keyer(base, keys);
        for (const index of order) {
            for (const key of forward.has(index) ? [] : keysOf(index)) {
                const candidates = free.get(key) ?? [];
                while (backward.has(candidates.at(-1) ?? -1))
                    candidates.pop();
                const found = forward.has(index) ? undefined : candidates.pop();
                if (found !== undefined)
                    pairing.add(index, found);
            }
        }
    }
    pairByPlace(pairing, base, other, withEntries);
    return pairing;
}


/***/ }),

/***/ 6457:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ declinedIn),
/* harmony export */   I: () => (/* binding */ readPresent)
/* harmony export */ });
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(192);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3579);
/* harmony import */ var _pairing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7321);
// The present text in the light of what was generated: whose each block is, and what it stands for.



/** What closes a list, and is about none of its entries. */
const CLOSING = /^(?:\W*(?:full change ?log|thanks?\b|see also)|[-*_]{3,}\s*$|\[[^\]]+\]: |<\/)/i;
function readPresent({ base, present }) {
    const shown = base.map((print) => ({ ...print, hash: print.shown ?? print.hash }));
    const { backward } = (0,_pairing_js__WEBPACK_IMPORTED_MODULE_1__/* .pair */ .V2)(shown, present, { withEntries: true });
    let entry;
    return present.map((block, index) => {
        const origin = backward.get(index);
        const print = base[origin ?? -1];
        const isAttached = block.type === 'text' && !print && !CLOSING.test(block.text);
        if (!isAttached)
            entry = block.type === 'item' ? index : undefined;
        return {
            ...block,
            origin,
            refs: (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([
                ...block.refs,
                ...(print?.refs.filter((ref) => block.refs.length === 0 || ref.startsWith('k')) ?? []),
            ]),
            isOurs: block.hash === print?.hash && !print.shown,
            attachedTo: isAttached ? entry : undefined,
        };
    });
}
/** The changes that are nowhere in the text, though they once were. */
function declinedIn({ base, declined }, blocks) {
    const cited = (0,_blocks_js__WEBPACK_IMPORTED_MODULE_0__/* .refsAmong */ .jx)(blocks);
    const deleted = base.flatMap(({ refs }) => refs.every((ref) => !cited.has(ref)) ? refs : refs.filter((ref) => /^\d/.test(ref)));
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
  YP: () => (/* binding */ standingOf),
  u6: () => (/* binding */ untouchedTexts),
  Et: () => (/* binding */ updateBody),
  M7: () => (/* binding */ updateRegion)
});

// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
// EXTERNAL MODULE: ./src/documents/merge/adopt.ts
var adopt = __webpack_require__(7631);
// EXTERNAL MODULE: ./src/documents/merge/blocks.ts
var blocks = __webpack_require__(3579);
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
/** Replaces each print whose text is still among the blocks. The others keep what they cite, and are paired by that. */
function fromFormat1(base, blocks) {
    const starting = (0,lists/* groupBy */.$z)(blocks.flatMap((block) => formsOf(block).map((hashes) => ({ block, hashes }))), ({ hashes }) => hashes[0]);
    const prints = [];
    for (let index = 0; index < base.length;) {
        const print = base[index];
        const found = starting
            .get(print.hash)
            ?.find(({ hashes }) => hashes.every((hash, at) => base[index + at]?.hash === hash));
        prints.push(found?.block ?? print);
        index += found?.hashes.length ?? 1;
    }
    return prints;
}

// EXTERNAL MODULE: ./src/documents/merge/marker.ts
var marker = __webpack_require__(5311);
// EXTERNAL MODULE: ./src/documents/merge/memory.ts
var memory = __webpack_require__(2265);
// EXTERNAL MODULE: ./src/documents/merge/merge.ts + 1 modules
var merge = __webpack_require__(1340);
// EXTERNAL MODULE: ./src/documents/merge/reading.ts
var reading = __webpack_require__(6457);
// EXTERNAL MODULE: ./src/documents/merge/splice.ts
var splice = __webpack_require__(3917);
;// CONCATENATED MODULE: ./src/documents/merge/region.ts
// Puts generated notes into a text that people edit too. Releases, pull requests and files all come through here.











const dialectFor = (syntax) => (syntax === marker/* RST_COMMENT */.GW ? 'rst' : 'markdown');
/** A region's text and memory, whichever format it was stored in. */
function standingOf(region, next, dialect) {
    const present = (0,blocks/* toBlocks */.ij)(region.body, dialect);
    const base = region.format === 1 ? fromFormat1(region.base, [...next, ...present]) : (0,memory/* withRunsResolved */.NL)(region.base, present, next);
    return { base, present, declined: region.declined };
}
/** The text of the generated blocks that nobody has touched. */
function untouchedTexts(text, dialect) {
    const standings = (0,marker/* findRegions */.zo)(text).map((region) => standingOf(region, (0,blocks/* toBlocks */.ij)(region.body, dialect), dialect));
    return new Set(standings.flatMap(reading/* readPresent */.I).flatMap((block) => (block.isOurs ? block.text : [])));
}
const mergeWith = (standing, next, { told, declined = [] }) => (0,merge/* merge */.h)({ ...standing, declined: (0,lists/* unique */.Am)([...standing.declined, ...declined]) }, next, told);
const newRegion = (next, { meta, syntax, declined = [] }) => (0,marker/* wrap */.LV)((0,blocks/* toText */.fE)(next), { base: next, declined }, meta, syntax);
/** While the text stays the same and no change is new to it, the old marker still describes it. */
function isUpToDate(region, { present }, merged, { meta, syntax }) {
    const known = new Set([...(0,blocks/* refsAmong */.jx)(region.base), ...region.declined]);
    const stamped = (fields) => (0,marker/* wrap */.LV)('', { base: [], declined: [] }, { ...fields, profile: undefined }, syntax);
    return ((0,blocks/* toText */.fE)(merged.blocks) === (0,blocks/* toText */.fE)(present) &&
        stamped(meta) === stamped(region.meta) &&
        [...(0,blocks/* refsAmong */.jx)(merged.base)].every((ref) => known.has(ref) || ref.startsWith('k')));
}
function updateRegion(text, region, next, stamp) {
    const standing = standingOf(region, next, dialectFor(stamp.syntax));
    const merged = mergeWith(standing, next, stamp);
    if (isUpToDate(region, standing, merged, stamp))
        return { ...merged, text };
    return {
        ...merged,
        text: (0,splice/* splice */.V4)(text, region.start, region.end, (0,marker/* wrap */.LV)((0,blocks/* toText */.fE)(merged.blocks), merged, stamp.meta, stamp.syntax)),
    };
}
/** Takes over the part of a text that holds these notes but has no usable markers. */
function adoptPart(text, start, end, next, stamp) {
    const { before, inside, after } = (0,marker/* splitAtRemains */.Br)(text.slice(start, end));
    const present = (0,blocks/* toBlocks */.ij)(inside, dialectFor(stamp.syntax));
    const merged = mergeWith((0,adopt/* adopt */.di)(present, next, (0,refs/* citedIn */.nz)((0,shared_text/* toLineFeeds */.Zt)(before + inside + after))), next, stamp);
    const region = (0,marker/* wrap */.LV)((0,blocks/* toText */.fE)(merged.blocks), merged, stamp.meta, stamp.syntax);
    const trailing = inside.slice(inside.trimEnd().length);
    return {
        text: text.slice(0, start) + before + (0,splice/* lineEndsLike */._T)(text)(region) + (after || trailing) + text.slice(end),
        wasAdopted: true,
    };
}
/** For a text that holds one release's notes. `place` says where they go when it has none yet. */
function updateBody(text, next, stamp, place = 'below') {
    const [region] = (0,marker/* findRegions */.zo)(text);
    if (region)
        return updateRegion(text, region, next, stamp);
    if (!text.trim())
        return { text: `${newRegion(next, stamp)}\n` };
    // Folding is for another tool's list of the same changes, which resembles ours by design.
    const isOurs = (0,marker/* splitAtRemains */.Br)(text).hadMarkers ||
        (place === 'below' ? adopt/* resembles */.hw : adopt/* sharesText */.W5)((0,blocks/* toBlocks */.ij)(text, dialectFor(stamp.syntax)), next);
    if (isOurs)
        return adoptPart(text, 0, text.length, next, stamp);
    if (place === 'below')
        return { text: (0,splice/* insertAt */.PT)(text, text.length, newRegion(next, stamp)) };
    const asExisting = (0,splice/* lineEndsLike */._T)(text);
    return {
        text: asExisting(`${newRegion(next, stamp)}\n\n<details>\n<summary>Earlier notes</summary>\n\n`) +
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

/** Gives new text the line ends that most of the existing text has. */
function lineEndsLike(existing) {
    const crlf = existing.split('\r\n').length - 1;
    const end = crlf * 2 > existing.split('\n').length - 1
        ? '\r\n'
        : existing.includes('\r') && !existing.includes('\n')
            ? '\r'
            : '\n';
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
    const lead = offset === 0 || before.endsWith('\n\n') ? '' : before.endsWith('\n') ? '\n' : '\n\n';
    return splice(text, offset, offset, `${lead}${lines}\n${offset < text.length ? '\n' : ''}`);
}


/***/ }),

/***/ 7125:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  tP: () => (/* binding */ findPackages),
  QS: () => (/* binding */ ownPackageName),
  ee: () => (/* binding */ spanOf)
});

// EXTERNAL MODULE: ./src/changes/roles.ts
var roles = __webpack_require__(8256);
// EXTERNAL MODULE: ./src/history/baseline.ts
var baseline = __webpack_require__(5721);
// EXTERNAL MODULE: ./src/history/refs.ts
var refs = __webpack_require__(4104);
// EXTERNAL MODULE: ./src/history/version.ts
var version = __webpack_require__(5344);
// EXTERNAL MODULE: ./src/shared/globs.ts
var globs = __webpack_require__(6762);
// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/history/read-text.ts
var read_text = __webpack_require__(3184);
// EXTERNAL MODULE: ./src/shared/errors.ts
var errors = __webpack_require__(8382);
;// CONCATENATED MODULE: ./src/facts/manifest-versions.ts
// A manifest states the last version that was released, so a change ships with the next one that it states.




const STATED = /^[ \t{]{0,4}"?_{0,2}version_{0,2}"? ?[:=] ?["']?(\d[\w.+-]*)/m;
/** Each costs three lookups. */
const MOST_LATER_EDITS = 30;
const statedIn = (text) => STATED.exec(String(text ?? ''))?.[1];
const isDevelopment = (version) => /dev|snapshot/i.test(version);
/** Walks back through the manifest's edits on the default branch, until it states `current` again. */
async function versionAfter(source, manifest, current) {
    const branch = await source.defaultBranch();
    let at = branch && (await source.commitAt(branch))?.sha;
    let next;
    for (let edits = 0; at && edits < MOST_LATER_EDITS; edits++) {
        const version = statedIn(await source.readFile(at, manifest));
        if (version === current)
            return next;
        if (version && !isDevelopment(version))
            next = version;
        const edit = await source.lastCommitTo(at, manifest);
        at = edit && (await source.commitAt(`${edit}^`))?.sha;
    }
    return undefined;
}
/** For each commit, the first version that the manifest was given with it or after it. */
async function manifestVersions(source, { range, history, changes }, name, manifest, shas) {
    const text = await (0,read_text/* readText */.y)(source, range.to, manifest);
    const current = statedIn(text);
    if (!current)
        throw new errors/* InputError */.dz(`${manifest}, the manifest of ${name}, ${text === undefined ? 'does not exist' : 'states no version'} at ${range.to.name}. Correct "packages".`);
    const placeOf = new Map(history.commits.map(({ sha }, place) => [sha, place]));
    const tips = new Set(changes.map(({ files, commits }) => files?.includes(manifest) !== false && commits.at(-1)?.sha));
    const edits = history.commits.flatMap(({ sha }) => (tips.has(sha) ? sha : []));
    const stated = await Promise.all([range.from?.sha, ...edits].map(async (sha) => sha && statedIn(await source.readFile(sha, manifest))));
    const bumps = edits.flatMap((sha, index) => {
        const version = stated[index + 1];
        return version && version !== stated[index] && !isDevelopment(version)
            ? { version, place: placeOf.get(sha) ?? 0 }
            : [];
    });
    // Where the release's own version was set early, all that follows ships with it.
    const isThisRelease = bumps.length > 0 && current === (0,version/* parseVersion */.ot)(range.version)?.bare;
    const later = (0,lists/* once */.Oo)(() => versionAfter(source, manifest, current));
    return Promise.all(shas.map((sha) => bumps.find(({ place }) => place >= (placeOf.get(sha) ?? Infinity))?.version ??
        (isThisRelease ? current : later())));
}

;// CONCATENATED MODULE: ./src/facts/packages.ts
// Which version of which package first has a change.







const MOST_RELEASES = 20;
const tipOf = (change) => change.commits.at(-1)?.sha ?? '';
/** The name of what the release's own tag versions. */
function ownPackageName({ config, range, history, project }) {
    const tag = range.version ?? range.releases[0]?.tag ?? '';
    const configured = config.packages?.find(({ tagPattern }) => tagPattern && (0,globs/* tagMatcher */.RL)(tagPattern)(tag))?.name;
    return (configured ??
        config.project ??
        (range.family.replace(/[-@/_]$/, '') || history.repository?.split('/')[1] || project));
}
/** The first of the releases, oldest first, that has each commit. */
async function firstReleases(source, { from }, releases, shas) {
    const versions = new Map();
    let start = from?.sha;
    for (const release of releases.slice(0, MOST_RELEASES)) {
        if (shas.every((sha) => versions.has(sha)))
            break;
        const { sha: end } = await (0,refs/* resolveRef */.q)(source, `refs/tags/${release.tag}`, 'a package tag');
        for (const { sha } of (await source.commits(start, end)).commits)
            if (!versions.has(sha))
                versions.set(sha, release.bare);
        start = end;
    }
    return versions;
}
const stableAfter = (releases, before) => releases.filter((release) => !release.prerelease && (!before || (0,version/* compareVersions */.Zy)(release, before) > 0)).reverse();
async function taggedVersions(source, range, pattern, shas) {
    const family = await (0,baseline/* readFamily */.LX)(source, pattern);
    const before = range.from && (await (0,baseline/* nearestTag */.DW)(source, family, range.from.sha, false));
    const tagged = await firstReleases(source, range, stableAfter(family.releases, before), shas);
    // The release that these notes are for may have no tag yet.
    const coming = range.version && (0,globs/* tagMatcher */.RL)(pattern)(range.version) ? (0,version/* parseVersion */.ot)(range.version)?.bare : undefined;
    return shas.map((sha) => tagged.get(sha) ?? coming);
}
const GENERATED = /(?:^|[/_.-])generated[/_.-]/i;
/** A test, a page or a generated client that a feature brings up to date does not put the feature into that package. */
function shippedFiles({ files = [] }) {
    const code = files.filter((file) => /^(?:product|manifest)$/.test((0,roles/* roleOf */.kp)(file)) && !GENERATED.test(file));
    return code.length ? code : files;
}
async function versionsIn(source, release, each) {
    const touching = release.listed.filter((change) => shippedFiles(change).some((file) => (0,globs/* matchesGlobs */.nJ)(each.paths, file)));
    if (touching.length === 0)
        return new Map();
    const shas = touching.map(tipOf);
    const tagged = each.tagPattern ? await taggedVersions(source, release.range, each.tagPattern, shas) : [];
    const stated = each.manifest ? await manifestVersions(source, release, each.name, each.manifest, shas) : [];
    return new Map(touching.map((change, index) => [change, tagged[index] ?? stated[index]]));
}
/** A range may hold earlier releases, and what they shipped did not wait for this one. */
async function ownVersions(source, release) {
    const { range, listed } = release;
    const [start, end] = [(0,version/* parseVersion */.ot)(range.from?.name), (0,version/* parseVersion */.ot)(range.version)];
    const within = start
        ? stableAfter(range.releases, start).filter((each) => !end || (0,version/* compareVersions */.Zy)(each, end) < 0)
        : [];
    const earlier = await firstReleases(source, range, within, listed.map(tipOf));
    const name = ownPackageName(release);
    return new Map(listed.map((change) => {
        const version = earlier.get(tipOf(change)) ?? end?.bare;
        return [change, version ? [{ name, version }] : []];
    }));
}
/** A package that has not released a change yet is left out of that change's list. */
async function findPackages(source, release) {
    const { packages } = release.config;
    if (!packages)
        return ownVersions(source, release);
    const found = await Promise.all(packages.map((each) => versionsIn(source, release, each)));
    const versionsOf = (change) => packages.flatMap(({ name }, index) => {
        const version = found[index]?.get(change);
        return version ? [{ name, version }] : [];
    });
    return new Map(release.listed.map((change) => [change, versionsOf(change)]));
}
function byVersion(a, b) {
    const [left, right] = [(0,version/* parseVersion */.ot)(a), (0,version/* parseVersion */.ot)(b)];
    return left && right ? (0,version/* compareVersions */.Zy)(left, right) : 0;
}
/** Each package once, with the version that has all of the changes. */
const spanOf = (versions) => [...(0,lists/* groupBy */.$z)(versions, ({ name }) => name)].map(([name, own]) => {
    const sorted = own.flatMap(({ earliest, version }) => [earliest ?? version, version]).sort(byVersion);
    const version = sorted.at(-1);
    return { name, version, earliest: sorted[0] === version ? undefined : sorted[0] };
});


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

/***/ 7789:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Um: () => (/* binding */ defuseMarkers),
/* harmony export */   Vx: () => (/* binding */ inlineProse),
/* harmony export */   dK: () => (/* binding */ blockText),
/* harmony export */   ln: () => (/* binding */ inlineText),
/* harmony export */   wh: () => (/* binding */ plainText)
/* harmony export */ });
/* harmony import */ var _shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1680);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4646);
// Other people's text goes in as text: no HTML, images, mentions or forged markers. Code stays as typed.


const MENTION = /(?<![A-Za-z\d/])@[A-Za-z\d][\w-]{0,100}(?:\/[\w.-]{0,100}\w)?/g;
/** Bare or in angle brackets, but not as a link's target, and without the punctuation that follows it. */
const ADDRESS = /<https?:\/\/[\w./:%#?=&~+,@*!;()-]{1,500}>|(?<=^|\s|(?<!\])\()(?:https?:\/\/|www\.)(?:[\w./:%#?=&~+,@*!;-]|\([\w.-]{1,50}\)){0,500}(?:[\w/=]|\([\w.-]{1,50}\))(?=[.,:;!?)]*(?:\s|$))/;
const SET_OFF = new RegExp(`(${ADDRESS.source}|${MENTION.source})`);
/** Most titles have nothing to escape. */
const PLAIN = /^[A-Za-z](?: ?[A-Za-z\d,.:'"/()-])*$/;
const LINK = /(?<!!)(\[[^[\]<>{}\\`@]{1,200}\]\(https?:\/\/[\w./:%#?=&~+,@-]{1,500}\))/;
/** Escapes no more than it must, since changelogs are also read as plain text. */
function escapeText(text, flavor) {
    const special = flavor === 'mdx'
        ? /[\\<[\]{}]|&(?=#?\w{1,32};)/g
        : /\\(?![\p{L}\p{N} ])|<(?![\d =])|(?<=!|##)\[|\](?=[([:])|&(?=#?\w{1,32};)/gu;
    return text.replace(special, '\\$&').replaceAll('`', '&grave;');
}
/** A backslash would become part of an address, so one that needs any is set off whole instead. */
function keepAddress(written, escapeProse, flavor) {
    if (escapeProse(written) === written)
        return written;
    const address = written.replace(/^<|>$/g, '');
    return flavor === 'markdown' && /^http/i.test(address) ? `<${address}>` : `\`${address}\``;
}
/** Escapes the text between code spans. A mention becomes a span of its own. */
function escapeLine(line, escapeProse, flavor) {
    const escapePart = (part, at) => {
        if (at % 2 === 0)
            return escapeProse(part);
        return part.startsWith('@') ? `\`${part}\`` : keepAddress(part, escapeProse, flavor);
    };
    const pieces = (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .splitCodeSpans */ .ZT)(line).flatMap((piece, index) => index % 2 ? [piece] : piece.split(SET_OFF).map(escapePart));
    // Two spans that touch would be read as one with a longer delimiter.
    return pieces
        .filter(Boolean)
        .map((piece, index, all) => (piece.startsWith('`') && all[index - 1]?.endsWith('`') ? ` ${piece}` : piece))
        .join('');
}
/** MDX reads a line that starts with `import` or `export` as JavaScript. */
const defuseModules = (line, flavor) => flavor === 'mdx'
    ? line.replace(/(?<=^ {0,3})(?=(?:import|export)\b)./, (letter) => `&#x${letter.charCodeAt(0).toString(16)};`)
    : line;
/** Emphasis, and words in brackets: a changelog defines `[Unreleased]` and `[1.2.0]` as links. */
const INLINE_SYNTAX = /\*|~(?=\S)|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|(?<![\p{L}\p{N}\\])\[(?!\\?\])/gu;
/** For a title or a name: one line in which only code spans are Markdown. */
function inlineText(text, flavor) {
    if (PLAIN.test(text) && flavor === 'markdown')
        return text;
    const escaped = escapeLine((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(text), (prose) => escapeText(prose, flavor).replace(INLINE_SYNTAX, '\\$&'), flavor);
    return defuseModules(escaped.replace(/^(?=#{1,6}(?: |$)|[>+-] |>|-{3})/, '\\').replace(/^(\d{1,9})(?=[.)] )/, '$1\\'), flavor);
}
function proseLine(line, flavor) {
    const keepLinks = (prose) => prose
        .split(LINK)
        .map((part, index) => (index % 2 ? part : escapeText(part, flavor)))
        .join('');
    const heading = /^ {0,3}#{1,6} +(.*)/.exec(line)?.[1];
    const escaped = escapeLine(heading ?? line, keepLinks, flavor);
    return heading ? `**${escaped}**` : defuseModules(escaped.replace(/^( {0,3})(?=[=-]+$)|(?=~~~)/g, '$1\\'), flavor);
}
/** For a line that was written as Markdown: emphasis and links stay. */
const inlineProse = (text, flavor) => proseLine((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(text), flavor);
const defuseMarkers = (code) => code.replace(/release-notes:(?=start|end)/g, 'release-notes\u2060:');
/**
 * For lifted prose: lists, emphasis and links stay. Every code block is fenced again at the margin, so that one left
 * open, or nested in a way that parsers read differently, cannot swallow or expose what follows.
 */
function blockText(text, flavor) {
    const parts = [];
    let block;
    const close = () => {
        if (!block)
            return;
        const [, indent = '', marks = '', language] = /^(\s*)(`+|~+) ?(\S*)/.exec(block.opener) ?? [];
        const code = block.lines.at(-1)?.trim().startsWith(marks) ? block.lines.slice(0, -1) : block.lines;
        parts.push('', (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .fenced */ .OF)(defuseMarkers(code.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line)).join('\n')), language), '');
        block = undefined;
    };
    (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .eachLine */ .IM)((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(text).trim(), (line, isFenced, opens) => {
        if (!isFenced || opens)
            close();
        if (opens)
            block = { opener: line, lines: [] };
        else if (block)
            block.lines.push(line);
        else
            parts.push(proseLine(line.trimEnd(), flavor));
    });
    close();
    return parts.join('\n').trim();
}
/** Undoes the escapes, for places that are not Markdown: front matter and attributes. */
const plainText = (escaped) => (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .splitCodeSpans */ .ZT)(escaped)
    .map((piece, index) => index % 2
    ? piece.replace(/^`+|`+$/g, '')
    : piece
        .replace(/(?<!\\)<(https?:[^\s>]+)>|\[([^[\]\\]+)\]\(https?:[^\s)]+\)|\\(\W|_)/g, '$1$2$3')
        .replaceAll('&grave;', '`'))
    .join('');


/***/ }),

/***/ 8421:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ attributeText),
/* harmony export */   q: () => (/* binding */ HELPERS)
/* harmony export */ });
/* harmony import */ var _shared_dates_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(228);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(192);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4646);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7789);




const attributeText = (text) => (0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .plainText */ .wh)(text).replace(/[&"<>{}]/g, (char) => `&#x${char.charCodeAt(0).toString(16)};`);
const isSet = (value) => (Array.isArray(value) ? value.length > 0 : Boolean(value));
const textOf = (value) => String(value ?? '');
const listOf = (value) => (value === undefined || value === null ? [] : [value].flat());
const fieldOf = (item, name) => typeof item === 'object' && item !== null && Object.hasOwn(item, textOf(name))
    ? item[textOf(name)]
    : undefined;
/** People, entries and references stand for their usual text. */
const labelOf = (item) => textOf(['mention', 'title', 'text', 'name'].map((name) => fieldOf(item, name)).find(Boolean) ?? item);
const matches = (item, name, values) => values.length ? values.includes(fieldOf(item, name)) : isSet(fieldOf(item, name));
const cell = (text) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(textOf(text)).replaceAll('|', '\\|');
/** A list of mappings, or one mapping, as a table. A text stays as it is. */
function asTable(value) {
    if (typeof value !== 'object' || value === null)
        return textOf(value);
    const rows = Array.isArray(value)
        ? value
        : Object.entries(value).map(([Component, Version]) => ({ Component, Version }));
    if (rows.some((row) => typeof row !== 'object' || row === null))
        return rows.join(', ');
    const columns = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(rows.flatMap((row) => Object.keys(row)));
    const lines = [columns, columns.map(() => '---'), ...rows.map((row) => columns.map((name) => fieldOf(row, name)))];
    return lines.map((line) => `| ${line.map(cell).join(' | ')} |`).join('\n');
}
/** Each takes the arguments that the template wrote, without Handlebars' options. A helper hides a field of its name. */
const HELPERS = {
    eq: (a, b) => a === b,
    gt: (a, b) => Number(a) > Number(b),
    not: (value) => !isSet(value),
    and: (...values) => values.every(isSet),
    or: (...values) => values.find(isSet) ?? '',
    where: (list, name, ...values) => listOf(list).filter((item) => matches(item, name, values)),
    without: (list, name, ...values) => listOf(list).filter((item) => !matches(item, name, values)),
    pluck: (list, name) => listOf(list).flatMap((item) => fieldOf(item, name) ?? []),
    first: (list, count = 1) => listOf(list).slice(0, Number(count)),
    join: (list, separator) => separator === undefined
        ? (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_2__/* .joinWithAnd */ .Ol)(listOf(list).map(labelOf))
        : listOf(list).map(labelOf).join(textOf(separator)),
    concat: (...values) => values.map(textOf).join(''),
    plural: (count, noun, many) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(Number(count), textOf(noun), many === undefined ? undefined : textOf(many)),
    increment: (number, offset = 0) => Number(number) + Number(offset) + 1,
    capitalize: (text) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_2__/* .capitalize */ .ZH)(textOf(text)),
    slug: (text) => textOf(text)
        .toLowerCase()
        .replace(/\band\b/g, '')
        .match(/[\p{L}\p{N}]+/gu)
        ?.join('-'),
    formatDate: (date, format) => (0,_shared_dates_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDate */ .Y)(textOf(date), textOf(format)),
    indent: (text, width = 2) => textOf(text).replace(/\n(?=.)/g, `\n${' '.repeat(Number(width))}`),
    oneLine: (text) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(textOf(text)),
    underline: (text) => `${textOf(text)}\n${'='.repeat(textOf(text).length)}`,
    cell,
    asTable,
    asFolder: (url) => textOf(url).replace(/\/?$/, '/'),
    yaml: (text) => JSON.stringify((0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .plainText */ .wh)(textOf(text))).replaceAll('##[', '##\\u005b'),
    forRepository(value, pull) {
        if (typeof value !== 'object' || value === null)
            return fieldOf(pull, 'isOurs') ? value : undefined;
        return Object.entries(value).find(([name]) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_2__/* .sameText */ .QV)(name, textOf(fieldOf(pull, 'repository'))))?.[1];
    },
};


/***/ }),

/***/ 3655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ inspectTemplate),
  X: () => (/* binding */ render)
});

// EXTERNAL MODULE: ./src/documents/pieces.ts
var pieces = __webpack_require__(6215);
// EXTERNAL MODULE: ./src/shared/errors.ts
var errors = __webpack_require__(8382);
// EXTERNAL MODULE: ./src/shared/markdown.ts
var markdown = __webpack_require__(1680);
// EXTERNAL MODULE: ./src/changes/change.ts
var changes_change = __webpack_require__(1193);
// EXTERNAL MODULE: ./src/facts/packages.ts + 1 modules
var facts_packages = __webpack_require__(7125);
// EXTERNAL MODULE: ./src/history/forges.ts
var forges = __webpack_require__(9662);
// EXTERNAL MODULE: ./src/history/range.ts
var history_range = __webpack_require__(3501);
// EXTERNAL MODULE: ./src/history/version.ts
var history_version = __webpack_require__(5344);
// EXTERNAL MODULE: ./src/notes/highlights.ts + 1 modules
var notes_highlights = __webpack_require__(2208);
// EXTERNAL MODULE: ./src/notes/next-version.ts + 1 modules
var next_version = __webpack_require__(8538);
// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
;// CONCATENATED MODULE: ./src/notes/prose/requirements.ts
// What must be in place before upgrading.


/** One sentence for each runtime whose oldest version the release raises, though the change that did it be hidden. */
function requirementsOf(changes) {
    const floors = changes.filter(changes_change/* countsForRelease */.JM).flatMap((change) => change.floors ?? []);
    return [...(0,lists/* groupBy */.$z)(floors, ({ runtime }) => runtime)].map(([runtime, own]) => {
        const [first, last] = [own[0], own.at(-1)];
        return `Requires ${runtime} ${last.to} or later (was ${first.from}).`;
    });
}
/** A change's migration text, for notes that give the requirements a place of their own. */
const withoutRequirement = ({ migration, floors }) => floors ? migration?.replace(/(?:^|\n\n)Requires [^\n]* \(was [^\n]*\)\.$/, '') || undefined : migration;

// EXTERNAL MODULE: ./src/notes/prose/summary.ts
var prose_summary = __webpack_require__(7401);
// EXTERNAL MODULE: ./src/notes/release.ts
var notes_release = __webpack_require__(5740);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
// EXTERNAL MODULE: ./src/changes/description.ts
var description = __webpack_require__(2435);
// EXTERNAL MODULE: ./src/changes/selectors.ts
var selectors = __webpack_require__(2235);
// EXTERNAL MODULE: ./src/changes/title.ts
var changes_title = __webpack_require__(9919);
// EXTERNAL MODULE: ./src/changes/tracker-keys.ts
var tracker_keys = __webpack_require__(6418);
// EXTERNAL MODULE: ./src/shared/sentences.ts
var shared_sentences = __webpack_require__(907);
// EXTERNAL MODULE: ./src/notes/prose/casing.ts
var casing = __webpack_require__(5030);
// EXTERNAL MODULE: ./src/notes/prose/lifted.ts
var prose_lifted = __webpack_require__(8717);
// EXTERNAL MODULE: ./src/notes/prose/paragraph.ts
var paragraph = __webpack_require__(2951);
// EXTERNAL MODULE: ./src/notes/prose/tense.ts
var prose_tense = __webpack_require__(2426);
// EXTERNAL MODULE: ./src/notes/prose/topic.ts
var prose_topic = __webpack_require__(854);
// EXTERNAL MODULE: ./src/notes/prose/verb-first.ts
var verb_first = __webpack_require__(3055);
;// CONCATENATED MODULE: ./src/notes/prose/entry.ts










const MOST_HEADLINE_WORDS = 14;
const MOST_LEAD_CHARACTERS = 280;
/** A sentence this short takes the next one along, if that one goes on about it. */
const SHORT_CHARACTERS = 100;
function wordsOfEntry(change, config) {
    const { wording } = config.entries ?? {};
    if (wording === 'present')
        return (0,prose_tense/* presentTense */.Xg)(change.title) ?? change.title;
    if (wording !== 'verb-first')
        return change.title;
    const words = change.worded
        ? ((0,prose_tense/* presentTense */.Xg)(change.title) ?? change.title)
        : (0,verb_first/* withProduct */._g)((0,verb_first/* verbFirst */.CD)(change).text, change, config);
    return (0,casing/* withCodeTerms */.Jb)(words, (0,verb_first/* productNames */.Ej)(config));
}
/** A list's items, or else the whole text as one step. */
function stepsOf(migration) {
    const [list, more] = (0,markdown/* parseBlocks */.SV)(migration);
    if (more || list?.type !== 'list')
        return [migration];
    return list.text
        .split(/^(?:[-*+]|\d+[.)]) +/m)
        .map((step) => step.trim())
        .filter(Boolean);
}
const asStatement = (title) => (0,shared_sentences/* asSentence */.KG)((0,prose_tense/* presentTense */.Xg)(title) ?? title);
/** A contributor's text may be a paragraph. Its first sentence, or else the pull request's title, is then the title. */
function ownWordsOf(change) {
    const { title, details, worded, subject } = change;
    const [first = title, ...more] = worded ? (0,shared_sentences/* sentencesOf */.cj)(title) : [];
    const isLong = worded && (0,shared_sentences/* wordCount */.e)(first) > MOST_HEADLINE_WORDS;
    const short = isLong ? (0,changes_title/* parseTitle */._x)(subject).words : first.replace(/(?<!\.)\.$/, '');
    const opening = isLong && short !== first ? [asStatement(first), ...more] : more;
    const [block] = opening.length === 0 && details ? (0,markdown/* parseBlocks */.SV)(details) : [];
    return block?.type === 'paragraph'
        ? { title: short, sentences: [block.text], blocks: details?.replace(block.text, '').trim() }
        : { title: short, sentences: opening.map(shared_sentences/* asSentence */.KG), blocks: details };
}
/** Docs often lead up to their point, which is the sentence that has the most of the title's words. */
function leadAmong(sentences, title) {
    const [lead] = sentences
        .filter((sentence, at) => (at === 0 || !(0,paragraph/* needsWhatCameBefore */.T)(sentence)) && sentence.length <= MOST_LEAD_CHARACTERS)
        .filter((sentence) => (0,shared_sentences/* saysMoreThan */.JJ)(sentence, title))
        .sort((a, b) => Math.min(2, (0,shared_sentences/* sharedStems */._V)(title, b)) - Math.min(2, (0,shared_sentences/* sharedStems */._V)(title, a)));
    const next = lead && lead.length < SHORT_CHARACTERS && sentences[sentences.indexOf(lead) + 1];
    return next && (0,paragraph/* needsWhatCameBefore */.T)(next) && `${lead} ${next}`.length <= MOST_LEAD_CHARACTERS
        ? `${lead} ${next}`
        : lead;
}
/** A short name needs a line after it. With nothing but the title to make one from, the title stands alone. */
function listItemOf(change, { title, topic, documentedAs, told, symptom }) {
    if (symptom)
        return [symptom, !change.worded && told && /\bnow\b|no longer/.test(told) ? told : asStatement(title)];
    if (told && !change.worded && (0,prose_lifted/* tellsFault */.Pr)(told, change) && (0,shared_sentences/* wordCount */.e)(told) <= MOST_HEADLINE_WORDS)
        return [(0,changes_title/* sentenceCase */.o3)(told.replace(/^Previously,? |\.$/g, '')), asStatement(title)];
    if (!topic)
        return [
            (told && !change.worded && change.kind === 'added' && change.newPages?.length && documentedAs) || title,
            told,
        ];
    const isWhole = !(0,shared_sentences/* saysMoreThan */.JJ)(title, topic.fullName);
    if (!told)
        return [isWhole ? topic.fullName : title];
    // A short name may drop nothing that was written for the notes.
    if (change.worded)
        return [isWhole ? topic.fullName : title, told];
    return [(0,shared_sentences/* saysMoreThan */.JJ)(title, topic.name) && (0,shared_sentences/* wordCount */.e)(topic.name) > 1 ? topic.name : topic.fullName, told];
}
function headingOf({ title, topic, documentedAs }, hasText) {
    // One word of the docs says less than the title's name for it.
    if (documentedAs && ((0,shared_sentences/* wordCount */.e)(documentedAs) > 1 || !topic))
        return documentedAs;
    if (topic && (hasText || !(0,shared_sentences/* saysMoreThan */.JJ)(title, topic.fullName)))
        return topic.fullName;
    return (0,casing/* withCodeTerms */.Jb)(hasText ? (0,prose_topic/* firstClause */.YJ)(title) : title);
}
/** Own words come first, then the docs that the change added, then its description. */
function proseOf(change) {
    const own = ownWordsOf(change);
    const { title } = own;
    const documented = change.passage?.sentences ?? [];
    const lifted = own.sentences.length > 0 ? [] : documented.length > 0 ? documented : (0,prose_lifted/* describedIn */.lz)(change);
    const told = own.sentences.join(' ') ||
        leadAmong(lifted, title) ||
        (documented.length ? leadAmong((0,prose_lifted/* describedIn */.lz)(change), title) : undefined) ||
        (0,prose_lifted/* reasonForLoss */.TU)(change)[0];
    // Whoever wrote an edit chose its title.
    const isChosen = change.worded && !change.ownEntries && title === change.title;
    const issue = change.worded && own.sentences.length > 0 ? undefined : (0,prose_lifted/* symptomOf */.L5)(change);
    const symptom = issue && (0,shared_sentences/* saysMoreThan */.JJ)(issue, title) ? issue : undefined;
    const topic = isChosen ? undefined : (0,prose_topic/* topicOf */.FW)({ ...change, title });
    const words = { title, told, symptom, topic, documentedAs: isChosen ? undefined : change.passage?.heading };
    const [headline, lead] = listItemOf(change, words);
    const body = [...own.sentences, ...lifted];
    const heading = isChosen ? title : headingOf(words, body.length > 0);
    const opening = (change.worded || body.length === 0) && (0,shared_sentences/* saysMoreThan */.JJ)(title, heading) ? [asStatement(title)] : [];
    const reported = symptom && body.length === 0 ? [`Fixes the reported problem: ${(0,shared_sentences/* asSentence */.KG)(symptom)}`] : [];
    const sentences = [...opening, ...body, ...reported];
    const present = (0,prose_tense/* presentTense */.Xg)(title);
    return {
        headline,
        lead,
        remainder: own.blocks,
        topic: heading,
        description: [sentences.join(' '), own.blocks].filter(Boolean).join('\n\n'),
        announcement: (0,shared_sentences/* asSentence */.KG)(present ? `This release ${(0,shared_text/* uncapitalize */.YF)(present)}` : title),
        repeatsTitle: headline === title || lead === asStatement(title) || Boolean(symptom || change.worded),
        namesTitle: headline === topic?.fullName && !(0,shared_sentences/* saysMoreThan */.JJ)(title, headline),
        sentenceCount: sentences.flatMap(shared_sentences/* sentencesOf */.cj).length,
    };
}

;// CONCATENATED MODULE: ./src/render/entry.ts
// A change as templates see it. Every text is already escaped.














const PROSE_NAMES = ['headline', 'topic', 'explanation', 'remainder', 'description', 'announcement', 'sentenceCount'];
/** A title is plain text, unless someone wrote it for the notes. */
const lineOf = (change, write) => change.worded || change.given ? write.prose : write.line;
/** The title with its prefix. Own words that merely repeat it have lost that. */
function subjectOf({ subject, title, worded, ownEntries }) {
    const isReworded = worded && !(ownEntries && subject.toLowerCase().endsWith(title.toLowerCase()));
    return isReworded ? title : subject.replace(/^(?::\w+:|\p{Extended_Pictographic}\ufe0f?) */u, '');
}
function affectedBy({ breaking, body }, write) {
    const text = breaking && (0,description/* sectionOf */.ZE)((0,markdown/* parseBlocks */.SV)(body), /^(?:who is affected|affected users|impact)$/i);
    return text ? write.prose(text) : undefined;
}
function referencesOf(change, { release, component }) {
    const pullOf = (number, elsewhere = component && release.history.repository) => {
        const repository = elsewhere ?? release.history.repository;
        if (!elsewhere)
            return { number, ...(0,forges/* pullReference */.h3)(release, number), repository, isOurs: true };
        // `gui#12` does not say whose `gui`, so it gets no link.
        const url = repository?.includes('/') ? `${(0,notes_release/* webAddress */.Dy)(release, repository)}/pull/${number}` : undefined;
        return { number, text: `${elsewhere}#${number}`, url, repository, isOurs: false };
    };
    const [home, number] = change.foreignPull?.split('#') ?? [];
    const pulls = [...(number ? [pullOf(Number(number), home)] : []), ...change.pulls.map((each) => pullOf(each))];
    const address = (0,forges/* pagesAddress */.xq)(release);
    const commits = change.commits.map(({ sha }) => ({
        sha,
        text: sha.slice(0, 7),
        url: address && `${address}/commit/${sha}`,
    }));
    return { pulls, commits, references: pulls.length ? pulls : commits.slice(0, 5) };
}
function byLabel(table, change) {
    const texts = table && Object.entries(table).flatMap(([label, text]) => ((0,shared_text/* includesText */.by)(change.labels, label) ? text : []));
    return texts?.length ? (0,lists/* unique */.Am)(texts).join(', ') : undefined;
}
function packagesOf(change, { release, facts }) {
    const version = (0,history_version/* parseVersion */.ot)(release.range.version)?.bare;
    return facts?.packages?.get(change) ?? (version ? [{ name: (0,facts_packages/* ownPackageName */.QS)(release), version }] : []);
}
function proseView(change, { write, release: { config } }) {
    const { headline, topic, lead, remainder, description, announcement, sentenceCount, repeatsTitle, namesTitle } = proseOf(change);
    const line = lineOf(change, write);
    return {
        headline: line(lead ? headline : (0,tracker_keys/* withKeys */.jR)(headline, change, config)),
        topic: line(topic),
        explanation: lead && write.prose((0,tracker_keys/* withKeys */.jR)(lead, change, config, headline)),
        remainder: (remainder && write.block(remainder)) || undefined,
        description: write.block(description) || undefined,
        announcement: line(announcement),
        sentenceCount,
        repeatsTitle,
        namesTitle,
    };
}
/** What the template does not name is not computed: on a long range, parsing every body would be most of the run. */
function toEntry(change, scene) {
    const { release, facts, write, names } = scene;
    const { config } = release;
    const example = change.details?.includes('```') ? undefined : facts?.examples?.get(change);
    const steps = names.has('requirements') ? withoutRequirement(change) : change.migration;
    const migration = steps && (0,changes_title/* sentenceCase */.o3)(steps);
    const { pulls, commits, references } = referencesOf(change, scene);
    const areaScope = change.scope ?? change.formerScope;
    const entry = {
        title: lineOf(change, write)((0,tracker_keys/* withKeys */.jR)(wordsOfEntry(change, config), change, config, change.scope)),
        subject: names.has('subject') ? lineOf(change, write)(subjectOf(change)) : undefined,
        scope: change.scope && write.line(change.scope),
        area: (0,selectors/* select */.Lt)(config.areas ?? [], change)?.title ?? (areaScope && write.line((0,prose_topic/* scopeName */.OK)(areaScope))),
        component: scene.component,
        kind: change.kind,
        breaking: Boolean(change.breaking),
        mayBreak: Boolean(change.mayBreak) && !change.floors,
        highlight: release.highlights.includes(change),
        backport: change.isBackport,
        pulls,
        commits,
        references,
        author: change.authors[0] && write.person(change.authors[0]),
        authors: names.has('authors') ? change.authors.map(write.person) : [],
        labels: names.has('labels') ? change.labels.map(write.line) : [],
        audience: byLabel(config.audiences, change),
        affected: affectedBy(change, write),
        callout: byLabel(config.callouts, change),
        details: change.details && write.block(change.details),
        migration: migration && write.block(migration),
        steps: migration ? stepsOf(migration).map(write.block) : [],
        example: example && write.code(example.code, example.language),
        docs: facts?.docLinks
            ?.get(change)
            ?.map(({ page, title, url }) => ({ page: write.line(page), title: write.line(title), url })) ?? [],
        packages: names.has('packages') ? packagesOf(change, scene) : [],
        bumps: change.bumps.map(({ name, from, to }) => ({
            name: write.line(name),
            from: from && write.line(from),
            to: to && write.line(to),
        })),
    };
    const prose = PROSE_NAMES.some((name) => names.has(name))
        ? proseView(change, scene)
        : {};
    return { ...entry, ...prose };
}
/** One entry for a feature: its leading change's words, with what all of its changes cite and link. */
function toFeature(parts) {
    const [lead, ...others] = parts;
    return {
        ...lead,
        parts,
        others,
        pulls: parts.flatMap((part) => part.pulls),
        commits: parts.flatMap((part) => part.commits),
        references: (0,lists/* uniqueBy */.pD)(parts.flatMap((part) => part.references), ({ text }) => text),
        docs: (0,lists/* uniqueBy */.pD)(parts.flatMap((part) => part.docs), ({ url }) => url),
        packages: (0,facts_packages/* spanOf */.ee)(parts.flatMap((part) => part.packages)),
        example: parts.find((part) => part.example)?.example,
        migration: (0,lists/* unique */.Am)(parts.flatMap((part) => part.migration ?? [])).join('\n\n') || undefined,
    };
}

// EXTERNAL MODULE: ./src/render/escape.ts
var render_escape = __webpack_require__(7789);
// EXTERNAL MODULE: ./src/shared/patterns.ts
var patterns = __webpack_require__(4170);
;// CONCATENATED MODULE: ./src/render/tracker-links.ts
// Makes links of tracker keys, in text that is already escaped.



/** Links, addresses and character references, in which a key is part of something else. */
const TAKEN = /(\[[^[\]]{1,200}\]\(https?:\S{1,500}?\)|<?\b(?:https?:\/\/|www\.)\S+|&#?\w{1,32};)/;
const hex = (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`;
function linked(prose, config) {
    let [text, offset] = ['', 0];
    for (const { key, index, url } of (0,tracker_keys/* findKeys */.WB)(prose, config)) {
        const address = url
            .replaceAll('{match}', () => (0,shared_text/* urlPath */.Lx)(key).replace(/[&+=]/g, hex))
            .replace(/[()<>[\]{}\\`|"]/g, hex);
        const [before, end] = [prose.slice(offset, index), index + key.length];
        const closer = before.endsWith('[') ? /^\\?\]/.exec(prose.slice(end))?.[0] : undefined;
        text += closer ? before.replace(/\\?\[$/, '') : before;
        // What stands before the bracket must neither make an image of the link nor escape it.
        const [, slashes = '', bang] = /(\\*)(!?)$/.exec(text.slice(-50)) ?? [];
        if (bang && slashes.length % 2 === 0)
            text = `${text.slice(0, -1)}\\!`;
        else if (!bang && slashes.length % 2)
            text += '\\';
        text += `[${key}](${address})`;
        offset = end + (closer?.length ?? 0);
    }
    return text + prose.slice(offset);
}
function withTrackerLinks(escaped, config) {
    if (!config.links?.length)
        return escaped;
    return (0,markdown/* mapProse */.kP)(escaped, (prose) => prose
        .split(TAKEN)
        .map((part, index) => (index % 2 ? part : linked(part, config)))
        .join(''));
}

;// CONCATENATED MODULE: ./src/render/writer.ts
// Turns other people's text into template text: citations removed if the profile says so, escaped, glossary and links applied.





const INSTALL = /\b(?:pip3?|npm|pnpm|yarn|uv|brew|cargo|gem) (?:install|add|i)\b/;
const CITATION = [
    String.raw `(?<![\w&])(?:[\w.-]{1,60}/[\w.-]{1,60})?#\d+\b`,
    String.raw `https:\S{1,200}/(?:pull|issues|commit)/\w+`,
    String.raw `\b(?=[a-f]{0,39}\d)(?=\d{0,39}[a-f])[\da-f]{7,40}\b`,
].join('|');
const CITING = new RegExp(String.raw ` ?\((?:\w+ )?(?:(?:${CITATION})(?:, )?){1,20}\)| ?(?:\b(?:fix(?:es)?|closes|see|in|from|of|by|for) )?(?:${CITATION})`, 'gi');
const withoutCitations = (text) => (0,markdown/* mapProse */.kP)(text, (prose) => prose.replace(/\[([^\]]{1,200})\]\(\S{1,200}\/(?:pull|issues|commit)\/\w+\)/g, '$1').replace(CITING, ''));
const withoutInstalls = (text) => text
    .split('\n')
    .map((line) => INSTALL.test(line)
    ? line
        .split(/(?<=[.!?]) /)
        .filter((sentence) => !INSTALL.test(sentence))
        .join(' ')
    : line)
    .join('\n')
    .replace(/^```\w*\n+```$/gm, '');
function glossaryOf({ glossary }, flavor) {
    const replacements = new Map([
        ...(glossary?.uiLabels ?? []).map((label) => [(0,render_escape/* inlineText */.ln)(label, flavor), `**${(0,render_escape/* inlineText */.ln)(label, flavor)}**`]),
        ...Object.entries(glossary?.terms ?? {}).map(([term, replacement]) => [(0,render_escape/* inlineText */.ln)(term, flavor), replacement]),
    ]);
    if (replacements.size === 0)
        return (text) => text;
    const terms = [...replacements.keys()].sort((a, b) => b.length - a.length).map(patterns/* escapeRegExp */.Nt);
    const pattern = new RegExp(`(?<![\\w/{*-])(?:${terms.join('|')})(?![\\w}-])`, 'g');
    return (text) => (0,markdown/* mapProse */.kP)(text, (prose) => prose.replace(pattern, (term) => replacements.get(term) ?? term));
}
function writerFor({ config, serverUrl }, flavor) {
    const cites = config.entries?.citations !== false;
    const applyGlossary = glossaryOf(config, flavor);
    const finish = (escaped) => withTrackerLinks(applyGlossary(escaped), config);
    const nameText = (0,lists/* memoize */.Bj)((name) => (0,render_escape/* inlineText */.ln)(name, flavor));
    return {
        line: (text) => finish((0,render_escape/* inlineText */.ln)(cites ? text : withoutCitations(text), flavor)),
        prose: (text) => finish((0,render_escape/* inlineProse */.Vx)(cites ? text : withoutCitations(text), flavor)),
        block: (text) => finish((0,render_escape/* blockText */.dK)(cites ? text : withoutCitations(withoutInstalls(text)), flavor)),
        code(code, language) {
            const shown = (cites ? code : withoutInstalls(code)).replace(/^\n+/, '').trimEnd();
            return shown ? (0,markdown/* fenced */.OF)((0,render_escape/* defuseMarkers */.Um)(shown), language) : undefined;
        },
        person({ name, login }) {
            const handle = login?.replace(/\[bot\]$/, '');
            const url = handle && `${serverUrl}/${handle === login ? '' : 'apps/'}${handle}`;
            return { name: nameText(name), login: handle, mention: handle ? `@${handle}` : nameText(name), url };
        },
    };
}

;// CONCATENATED MODULE: ./src/render/context.ts
// The release as templates see it. docs/templates.md is the reference; what is here is public.















function versionView(release) {
    const { version: tag } = release.range;
    const version = (0,history_version/* parseVersion */.ot)(tag);
    return {
        version: tag,
        bareVersion: version?.bare ?? tag,
        coreVersion: version?.core ?? tag,
        prerelease: version?.prerelease,
        candidate: /^rc/i.test(version?.prerelease ?? ''),
        releaseUrl: tag && (0,forges/* releaseAddress */.mz)(release, (0,shared_text/* urlPath */.Lx)(tag)),
    };
}
/** An area earns a sub-heading with two entries, unless it is the only one. The rest come first, under none. */
function groupsOf(entries) {
    const byArea = (0,lists/* groupBy */.$z)(entries, (entry) => entry.area);
    const groups = (0,lists/* groupBy */.$z)(entries, ({ area }) => byArea.size > 1 && (byArea.get(area)?.length ?? 0) > 1 ? area : undefined);
    return [...groups]
        .map(([title, own]) => ({ title, entries: own }))
        .sort((a, b) => Number(Boolean(a.title)) - Number(Boolean(b.title)));
}
function migrationsView({ files, operations, unreadable, envFiles, isComplete }, write) {
    const code = (text) => write.line(`\`${text.replaceAll('`', '')}\``);
    const all = operations.map((operation) => ({
        ...operation,
        name: code(operation.name),
        table: operation.table && code(operation.table),
        newName: operation.newName && code(operation.newName),
    }));
    const having = (impact) => all.filter((operation) => operation.impact === impact);
    return {
        files: files.map(code),
        unreadable: unreadable.map(code),
        envFiles: envFiles.map(code),
        operations: all,
        destructive: having('destructive'),
        risky: having('risky'),
        additive: isComplete && all.length > 0 && unreadable.length === 0 && having('additive').length === all.length,
        complete: isComplete,
    };
}
function peopleView({ contributors, listed, config }, facts, write) {
    const view = (contributor) => ({
        ...write.person(contributor.person),
        count: contributor.count,
        team: contributor.isTeam,
    });
    const people = contributors.filter(({ isBot }) => !isBot);
    const shown = new Set(listed);
    const led = (contributor) => contributor.changes.filter((change) => shown.has(change) && change.authors[0]?.login === contributor.person.login)
        .length;
    const [owner] = people
        .filter(({ person }) => person.login)
        .map((each) => ({ each, count: led(each) }))
        .filter(({ count }) => count > 0)
        .sort((a, b) => b.count - a.count)
        .map(({ each }) => each);
    const configured = [config.values?.contributors ?? []]
        .flat()
        .map((handle) => String(handle).replace(/^@/, ''))
        .map((login) => write.person({ name: login, login }));
    const everyone = (0,lists/* uniqueBy */.pD)([...people.map(view), ...configured], (person) => person.mention.toLowerCase());
    return {
        contributors: people.map(view),
        bots: contributors.filter(({ isBot }) => isBot).map(view),
        everyone: everyone.sort((a, b) => (0,shared_text/* compareText */.n6)(a.login ?? a.name, b.login ?? b.name)),
        newContributors: facts.newContributors?.map(view) ?? [],
        credits: facts.credits?.map((name) => write.person({ name }).name) ?? [],
        owner: owner && view(owner),
    };
}
/** A config's texts may name `{version}` and `{tag}`. Double braces are another tool's, and stay. */
function valuesOf({ config, range, next }, facts, flavor) {
    const tag = range.version ?? next.version;
    const names = { tag, version: (0,history_version/* parseVersion */.ot)(tag)?.bare ?? tag };
    const carried = Object.entries(facts.carried).map(([name, text]) => [name, (0,render_escape/* blockText */.dK)(text, flavor)]);
    const given = Object.entries(config.values ?? {}).map(([name, value]) => [
        name,
        typeof value === 'string' ? (0,shared_text/* fill */.GS)(value, names) : value,
    ]);
    return Object.fromEntries([...carried, ...given]);
}
function sectionView({ rule }, entries) {
    const groups = rule.kinds?.join() === 'docs' ? [{ title: undefined, entries }] : groupsOf(entries);
    return {
        title: rule.title,
        kind: rule.kinds?.[0],
        breaking: rule.breaking ?? false,
        entries,
        groups,
        packages: (0,facts_packages/* spanOf */.ee)(entries.flatMap((entry) => entry.packages)),
    };
}
function wordsView(release, leading, needsNoAction, write, names) {
    const { summary, tagline, listed, config } = release;
    const named = (name, compose) => write.line((names.has(name) && compose()) || '');
    const theme = (0,lists/* once */.Oo)(() => tagline ?? (0,prose_summary/* composeTagline */.fA)(leading, listed, config));
    // What a highlight's further changes add is part of it, and not counted again.
    const parts = new Set(release.features.flatMap((feature) => feature.slice(1)));
    const features = (0,lists/* once */.Oo)(() => (0,notes_highlights/* heaviestFirst */.O7)(listed.filter(({ kind }) => kind === 'added')).slice(0, 12));
    return {
        intro: summary && write.block(summary),
        summary: named('summary', () => summary ??
            (0,prose_summary/* composeSummary */.lA)(leading.length ? leading : features(), listed.filter((change) => !parts.has(change)), needsNoAction)),
        tagline: named('tagline', theme),
        theme: named('theme', () => theme() ?? (0,prose_summary/* composeTitle */.HS)(features(), listed)),
        extent: named('extent', () => (0,prose_summary/* composeScope */.R4)(listed, config)),
    };
}
/** A highlight that has its entry's words is not told again. A list of one kind stays whole, unless word for word. */
function isToldAbove(entry, features, { rule }) {
    const feature = features.find(({ parts }) => parts[0] === entry);
    if (!feature?.headline || entry.breaking || entry.kind === 'security')
        return false;
    return !feature.explanation || Boolean(feature.repeatsTitle || (feature.namesTitle && rule.kinds?.length !== 1));
}
function toContext(release, facts, flavor, names) {
    const { config, listed, range } = release;
    const write = writerFor(release, flavor);
    const scene = { release, facts, write, names };
    const sceneOf = new Map(facts.components.flatMap(({ name, release: part }) => part.listed.map((change) => [change, { ...scene, release: part, facts: undefined, component: name }])));
    const entryOf = (0,lists/* memoize */.Bj)((change) => toEntry(change, sceneOf.get(change) ?? scene));
    const shared = [release, ...facts.components.map((component) => component.release)].flatMap((part) => part.features);
    const featureOf = new Map(shared.map((parts) => [parts[0], parts]));
    const everything = [...listed, ...sceneOf.keys()];
    const leads = [...featureOf.keys()];
    // A roll-up shows nothing else of its components, so their new features need no more evidence.
    const leading = facts.components.length
        ? (0,notes_highlights/* heaviestFirst */.O7)((0,lists/* unique */.Am)([
            ...leads,
            ...[...sceneOf.keys()].filter((change) => (0,notes_highlights/* isNewThing */.n2)(change) && !shared.flat().includes(change)),
        ])).slice(0, config.highlights?.max)
        : leads;
    const highlights = leading.map((lead) => toFeature((featureOf.get(lead) ?? [lead]).map(entryOf)));
    const upgrades = everything.filter((change) => change.breaking || change.migration || change.mayBreak || change.floors);
    const entries = listed.map(entryOf);
    const needsNoAction = upgrades.length === 0 &&
        (0,next_version/* stepTaken */.Ug)(range) !== 'major' &&
        !release.changes.some((change) => (0,changes_change/* countsForRelease */.JM)(change) && (change.breaking || change.floors));
    return {
        ...versionView(release),
        ...peopleView(release, facts, write),
        ...wordsView(release, leading, needsNoAction, write, names),
        project: release.project,
        repository: release.history.repository,
        repositoryUrl: (0,notes_release/* webAddress */.Dy)(release),
        previousTag: (0,history_range/* previousTagOf */.Tf)(range),
        nextVersion: release.next.version,
        bareNextVersion: (0,history_version/* parseVersion */.ot)(release.next.version)?.bare,
        date: release.date,
        compare: { ...(0,history_range/* rangeEnds */.Cq)(range), url: (0,notes_release/* compareUrl */.XH)(release) },
        metrics: release.metrics,
        values: valuesOf(release, facts, flavor),
        entries,
        packages: (0,facts_packages/* spanOf */.ee)(entries.flatMap((entry) => entry.packages)),
        areas: (0,lists/* unique */.Am)(entries.flatMap((entry) => entry.area ?? [])),
        highlights,
        breaking: upgrades.filter((change) => change.breaking).map(entryOf),
        upgradeSteps: upgrades.flatMap((change) => {
            const entry = entryOf(change);
            if (entry.migration)
                return entry.steps.map((text) => ({ text, entry }));
            // A raised floor is its own step.
            if (!change.floors || change.breaking)
                return [{ text: undefined, entry }];
            return names.has('requirements')
                ? []
                : requirementsOf([change]).map((text) => ({ text: write.line(text), entry }));
        }),
        requirements: requirementsOf([...release.changes, ...sceneOf.keys()]).map(write.line),
        needsNoAction,
        sections: release.sections.map((section) => sectionView(section, section.changes.map(entryOf))),
        otherSections: (names.has('otherSections') ? release.sections : [])
            .map((section) => sectionView(section, section.changes.map(entryOf).filter((entry) => !isToldAbove(entry, highlights, section))))
            .filter((section) => section.entries.length > 0),
        migrations: facts.migrations && migrationsView(facts.migrations, write),
        knownIssues: (facts.knownIssues ?? []).map((issue) => ({
            ...issue,
            symptom: write.line(issue.symptom),
            workaround: issue.workaround && write.line(issue.workaround),
        })),
        components: facts.components.map(({ name, release: part }) => ({
            name,
            ...versionView(part),
            previousTag: (0,history_range/* previousTagOf */.Tf)(part.range),
            compareUrl: (0,notes_release/* compareUrl */.XH)(part),
            changes: part.listed.length,
        })),
    };
}

// EXTERNAL MODULE: ./src/changes/people.ts
var people = __webpack_require__(4394);
// EXTERNAL MODULE: ./src/documents/changelog/dates.ts
var dates = __webpack_require__(4074);
// EXTERNAL MODULE: ./src/documents/changelog/title-form.ts
var title_form = __webpack_require__(4324);
// EXTERNAL MODULE: ./src/documents/rst.ts
var rst = __webpack_require__(8055);
// EXTERNAL MODULE: ./src/shared/verbs.ts
var verbs = __webpack_require__(8563);
;// CONCATENATED MODULE: ./src/notes/prose/house-voice.ts
// A title in the tense and letter case that a project writes in.



const IRREGULAR_PAST = {
    bind: 'bound',
    bring: 'brought',
    build: 'built',
    catch: 'caught',
    fall: 'fell',
    give: 'gave',
    hide: 'hid',
    keep: 'kept',
    let: 'let',
    make: 'made',
    override: 'overrode',
    read: 'read',
    rebuild: 'rebuilt',
    reset: 'reset',
    rewrite: 'rewrote',
    run: 'ran',
    send: 'sent',
    set: 'set',
    speed: 'sped',
    split: 'split',
    teach: 'taught',
    throw: 'threw',
    write: 'wrote',
};
const DOUBLES = (0,shared_text/* wordSet */.dD)('ban cap drop emit log map omit permit pin prefer skip stop strip trim unpin wrap');
function pastOf(verb) {
    if (Object.hasOwn(IRREGULAR_PAST, verb))
        return IRREGULAR_PAST[verb] ?? verb;
    if (DOUBLES.has(verb))
        return `${verb}${verb.slice(-1)}ed`;
    return `${verb.replace(/e$/, '').replace(/(?<=[^aeiou])y$/, 'i')}ed`;
}
function inHouseVoice(title, { tense, isLowerCase }) {
    const { verb, rest = '' } = (0,verbs/* leadingVerb */._u)(title) ?? {};
    const present = (0,prose_tense/* presentTense */.Xg)(title);
    // Only where the first word is surely a verb, and no second one would be left behind.
    if (!verb || present !== (0,shared_text/* capitalize */.ZH)(`${(0,verbs/* thirdPerson */.L2)(verb)} ${rest}`))
        return tense === 'present' && verb && present ? present : title;
    const isEvent = tense === 'past' && !/^(?:ensure|allow|let|support)$/.test(verb);
    const word = tense === 'present'
        ? (0,verbs/* thirdPerson */.L2)(verb)
        : isEvent || (tense === 'past' && /ed$/.test(title.split(' ', 1)[0] ?? ''))
            ? pastOf(verb)
            : verb;
    return `${isLowerCase ? word : (0,shared_text/* capitalize */.ZH)(word)} ${rest}`;
}
const NO_CHANGES = 'No user-facing changes.';

// EXTERNAL MODULE: ./src/documents/marks.ts
var marks = __webpack_require__(8476);
;// CONCATENATED MODULE: ./src/render/house-entry.ts
// One entry in a project's own form.





const CREDIT = /(?:[,;]? ?(?:[-–—]+ )?(?:\b(?:thanks|thank you|props|contributed|patch)\b,? )?(?:\b(?:by|via|to|from) )?)\ue001(?: for (?:the )?\w+)?!?(?: in(?= \ue000))?/i;
/** The frame for a change that lacks a handle or a number, without the brackets that are then empty. */
const without = (masked, part) => masked
    .replace(part, '')
    .replace(/ ?[([][, ]*[)\]]/, '')
    .replace(/\([, ]+/, '(')
    .replace(/([.!]) ?\.$/, '$1');
function filled({ masked, patterns }, change, scene) {
    const [author] = change.authors;
    const person = author?.login && !scene.isBot(author) ? scene.write.person(author) : undefined;
    const use = (pattern, values) => {
        const own = scene.form.definitions.filter((definition) => Object.keys(values).some((name) => definition.includes(`{${name}}`)));
        for (const definition of own)
            scene.definitions.add((0,shared_text/* fill */.GS)(definition, values));
        return (0,shared_text/* fill */.GS)(pattern, values);
    };
    const citation = patterns.find((pattern) => pattern.includes('{number}')) ?? '';
    const credit = patterns.find((pattern) => pattern !== citation) ?? '';
    const isLinked = /\]\(|<http|^[:{]|^$/.test(citation) || scene.form.definitions.length > 0;
    const commits = change.commits
        .slice(0, 5)
        .map(({ sha }) => isLinked && scene.address
        ? scene.convert(`[${sha.slice(0, 7)}](${scene.address}/commit/${sha})`)
        : sha.slice(0, 7));
    const pulls = [
        ...(change.foreignPull ? [change.foreignPull] : []),
        ...change.pulls.map((number) => citation ? use(citation, { number: String(number) }) : scene.convert(scene.pull(number))),
    ];
    const frame = person ? masked : without(masked, CREDIT);
    // A bare hash is only known for one inside brackets.
    const hashes = isLinked || frame.includes('(') ? commits.join(', ') : `(${commits.join(', ')})`;
    return (pulls.length ? frame : frame.replace(/\bPR (?=\ue000)/, '')).replace(marks/* ANY_MARK */.xT, (mark) => mark === marks/* CITED */.Kr ? pulls.join(', ') || hashes : use(credit, { login: person?.login, name: person?.name }));
}
/** Never before a word that would start a list or a heading, and never inside code or a link. */
function wrapped(line, width, indent) {
    const words = line.match(/(?:``.+?``|`[^`]+`|\[[^\]]*\]|\S)+(?: +(?:[-+*>#=|]+|\d+[.)])(?= |$))*/g) ?? [];
    const lines = [(/^ */.exec(line)?.[0] ?? '') + (words.shift() ?? '')];
    for (const [index, word] of words.entries()) {
        if (index > 0 && `${lines.at(-1)} ${word}`.length > width)
            lines.push(indent + word);
        else
            lines[lines.length - 1] += ` ${word}`;
    }
    return lines.join('\n');
}
function houseEntry(change, group, scene) {
    const { form, write, convert } = scene;
    const indent = ' '.repeat(form.bullet.length);
    const stop = form.hasFullStop ? '.' : '';
    const usual = { masked: `${stop} (${marks/* CITED */.Kr})`, patterns: [] };
    const isCited = change.pulls.length + change.commits.length > 0;
    const [lead, trail] = [
        form.lead,
        form.trail?.masked === '' && !form.lead?.masked ? { masked: stop, patterns: [] } : (form.trail ?? usual),
    ].map((frame) => (frame && isCited ? filled(frame, change, scene) : ''));
    const keyed = (text) => (0,tracker_keys/* withKeys */.jR)(text, change, scene.config, change.scope);
    const title = change.worded ? write.prose(keyed(change.title)) : write.line(keyed(inHouseVoice(change.title, form)));
    const isSaid = group?.tag && (0,shared_text/* sameText */.QV)(title.split(' ', 1)[0], group.name) && /ed$/.test(group.name);
    const words = [
        change.breaking && !group?.breaking ? form.breaking : '',
        change.scope ? (0,shared_text/* fill */.GS)(form.scope, { scope: write.line(change.scope) }) : '',
        isSaid ? title.slice(group.name.length + 1) : title,
    ].join('');
    const ending = /[.!?:]$/.test(words) ? trail?.replace(/^\./, '') : trail;
    const [, end = '', cited = ''] = (form.citesOnOwnLine && /^(\.?) +(.+)/.exec(ending ?? '')) || ['', ending];
    const opening = form.isTagFirst ? `${group?.tag ?? ''}${lead}` : `${lead}${group?.tag ?? ''}`;
    const line = `${form.bullet}${opening}${convert(words)}${end}`;
    const more = [change.details, change.migration && (0,changes_title/* sentenceCase */.o3)(change.migration)].flatMap((text) => text ? convert(write.block(text)) : []);
    return [
        `${form.width ? wrapped(line, form.width, indent) : line}${cited && `\n${indent}${cited}`}`,
        ...more.map((text) => text.replace(/^(?=.)/gm, indent)),
    ].join('\n\n');
}

;// CONCATENATED MODULE: ./src/render/house.ts
// A release in the project's own form. What a template does for other profiles, the learned form does here.











/** For GitHub, which shows only Markdown. */
function asMarkdown({ title, groups, entry }) {
    const hashed = (form, marks) => ({
        pattern: `${marks} ${(0,rst/* rstToMarkdown */.C7)(form.pattern).replace(/:$/, '')}`,
        gap: 1,
    });
    return {
        dialect: 'markdown',
        title: title && hashed(title, '##'),
        groups: groups.map((group) => ({ ...group, heading: group.heading && hashed(group.heading, '###') })),
        entry: { ...entry, lead: undefined, trail: undefined, definitions: [], width: undefined, citesOnOwnLine: false },
    };
}
function titleOf(release, { title, pending, dialect }, definitions) {
    const { range, date } = release;
    const url = (0,notes_release/* compareUrl */.XH)(release);
    const form = title ?? { pattern: '## {version} - {YYYY}-{MM}-{DD}', gap: 1 };
    const version = (0,history_version/* parseVersion */.ot)(range.version)?.bare ?? range.version;
    const space = '\n'.repeat(form.gap + 1);
    const isLinked = /\[[^\]]*\{version\}[^\]]*\](?![([])/.test(form.pattern);
    if (!version) {
        const line = `${/^#+ /.exec(form.pattern)?.[0] ?? ''}${isLinked ? '[Unreleased]' : 'Unreleased'}`;
        const heading = pending ?? (0,title_form/* writeHeading */._B)(form, line, dialect);
        if (url && /\[unreleased\](?!\()/i.test(heading))
            definitions.add(`[Unreleased]: ${url}`);
        return heading + space;
    }
    const previous = (0,history_version/* parseVersion */.ot)((0,history_range/* previousTagOf */.Tf)(range))?.bare ?? (0,history_range/* rangeEnds */.Cq)(range).base ?? version;
    const values = { ...(0,dates/* dateParts */.bV)(date), version, previous, dashed: version.replaceAll('.', '-') };
    if (form.definition)
        definitions.add((0,shared_text/* fill */.GS)(form.definition, values));
    const heading = (0,title_form/* writeHeading */._B)(form, (0,shared_text/* fill */.GS)(form.pattern, values), dialect);
    return form.opening ? `${heading}${space}${(0,shared_text/* fill */.GS)(form.opening, values)}\n\n` : heading + space;
}
/** `dialect` is that of the place where the notes go. Only a file needs links written out, and a title. */
function houseNotes(release, learned, write, place) {
    const form = learned.dialect === place.dialect || learned.dialect === 'markdown' ? learned : asMarkdown(learned);
    const definitions = new Set();
    const convert = (markdown) => (form.dialect === 'rst' ? (0,rst/* markdownToRst */.QQ)(markdown) : markdown);
    const address = place.isFile || form.entry.trail ? (0,forges/* pagesAddress */.xq)(release) : undefined;
    const scene = {
        form: form.entry,
        config: release.config,
        write,
        convert,
        address,
        pull: (number) => {
            const { text, url } = (0,forges/* pullReference */.h3)(release, number);
            return address && url ? `[${text}](${url})` : text;
        },
        definitions,
        isBot: (person) => (0,people/* isBot */.w)(person, release.config),
    };
    const model = form.groups.find(({ heading }) => heading)?.heading;
    const between = '\n'.repeat(form.entry.gap + 1);
    const lists = release.sections.map(({ rule, changes }) => {
        const group = form.groups.find(({ name }) => name === rule.title);
        const heading = group
            ? group.heading
            : model && { ...model, pattern: `${/^#+ /.exec(model.pattern)?.[0] ?? ''}${rule.title}` };
        const entries = changes.map((change) => houseEntry(change, group, scene));
        const list = entries.reduce((text, entry, index) => text + (entries[index - 1]?.includes('\n\n') ? '\n\n' : between) + entry);
        return heading
            ? `${(0,title_form/* writeHeading */._B)(heading, heading.pattern, form.dialect)}${'\n'.repeat(heading.gap + 1)}${list}`
            : list;
    });
    const body = [
        release.summary && convert(write.block(release.summary)),
        lists.join(model ? '\n\n' : between) || NO_CHANGES,
    ];
    const title = form.title || place.isFile ? titleOf(release, form, definitions) : '';
    return title + [...body, [...definitions].join('\n')].filter(Boolean).join('\n\n');
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./node_modules/handlebars/runtime.js
var runtime = __webpack_require__(576);
var runtime_default = /*#__PURE__*/__webpack_require__.n(runtime);
// EXTERNAL MODULE: ./src/shared/on-demand.cjs
var on_demand = __webpack_require__(7719);
// EXTERNAL MODULE: ./src/shared/package-path.ts
var package_path = __webpack_require__(9033);
// EXTERNAL MODULE: ./src/render/helpers.ts
var helpers = __webpack_require__(8421);
;// CONCATENATED MODULE: ./src/render/templates.ts
// From a template's text to a function that writes it.







// The runtime has all but the compiler, which its own types do not say.
const handlebars = runtime_default().create();
handlebars.unregisterHelper('log');
for (const [name, helper] of Object.entries(helpers/* HELPERS */.q))
    handlebars.registerHelper(name, (...args) => helper(...args.slice(0, -1)));
const shipped = (path) => (0,external_node_fs_.existsSync)((0,package_path/* packagePath */.C)(path)) ? (0,shared_text/* toLineFeeds */.Zt)((0,external_node_fs_.readFileSync)((0,package_path/* packagePath */.C)(path), 'utf8')) : undefined;
const builtIn = (0,lists/* memoize */.Bj)((name) => shipped(`templates/${name}.hbs`));
const profileTemplate = (profile) => ({
    path: `templates/${profile}.hbs`,
    text: builtIn(profile) ?? '',
});
/** The compiler takes longer to start than a small release to write, so the bundle has its output, by template text. */
const precompiled = (0,lists/* once */.Oo)(() => new Map(JSON.parse(shipped('dist/templates.json') ?? '[]')));
function toFunction(text) {
    const code = precompiled().get(text) ?? (0,on_demand/* handlebarsCompiler */.Y7)().precompile(text, { noEscape: true });
    return handlebars.template(new Function(`return ${code}`)());
}
const checkSyntax = (text) => void (0,on_demand/* handlebarsCompiler */.Y7)().parse(text);
const compile = (0,lists/* memoize */.Bj)((text) => {
    const tags = text.match(/\{\{[^{}]*\}\}/g)?.join(' ') ?? '';
    const inPartials = [...tags.matchAll(/> *["'(]?([\w-]+)/g)].flatMap(([, name = '']) => {
        const source = builtIn(`partials/${name}`);
        if (source === undefined)
            return [];
        // A one-line partial is used inside lines, so it brings no line end.
        const partial = compile(source.trimEnd().includes('\n') ? source : source.trimEnd());
        handlebars.registerPartial(name, partial.run);
        return [...partial.names];
    });
    const write = (0,lists/* once */.Oo)(() => toFunction(text));
    return {
        run: (context, options) => write()(context, options),
        names: new Set([...(tags.match(/\w+/g) ?? []), ...inPartials]),
    };
});

;// CONCATENATED MODULE: ./src/render/render.ts







function templateError({ path }, error) {
    const [first = '', excerpt = ''] = (0,errors/* messageOf */.bD)(error).split('\n');
    const line = Number(/on line (\d+)| - (\d+):\d+$/.exec(first)?.slice(1).find(Boolean)) || undefined;
    const cause = first.startsWith('Parse error') ? `a tag or block is not closed near "${excerpt.trim()}"` : first;
    const message = `The template ${path} is broken${line ? ` at line ${line}` : ''}: ${cause}. Correct it; docs/templates.md lists the helpers and partials.`;
    return new errors/* InputError */.dz(message, { file: path, line });
}
const FACT_NAMES = {
    example: 'examples',
    highlights: 'examples',
    migrations: 'migrations',
    credits: 'credits',
    newContributors: 'newContributors',
};
/** Checks a user's template before anything is fetched, and says which facts it names. */
function inspectTemplate(template) {
    if (!template.text.trim())
        throw new errors/* InputError */.dz(`The template ${template.path} is empty. Write one, or remove "template".`);
    try {
        checkSyntax(template.text);
    }
    catch (error) {
        throw templateError(template, error);
    }
    return Object.entries(FACT_NAMES).flatMap(([name, fact]) => (compile(template.text).names.has(name) ? fact : []));
}
/** Lets templates be generous with blank lines. Code is left as it is. */
function tidy(text) {
    const lines = [];
    (0,markdown/* eachLine */.IM)(text, (line, isFenced) => {
        if (isFenced || line.trim() || lines.at(-1))
            lines.push(isFenced || line.trim() ? line : '');
    });
    return `${lines.join('\n').trimEnd()}\n`;
}
function render(composition, target) {
    const { release, facts, template = profileTemplate(release.config.profile) } = composition;
    const isMdx = release.config.layout === 'site' || /\.mdx$/i.test(release.config.file ?? '');
    const { run, names } = compile(template.text);
    const flavor = isMdx && (target === 'notes' || target === 'file') ? 'mdx' : 'markdown';
    const context = toContext(release, facts, flavor, names);
    const dialect = target === 'file' ? (0,pieces/* dialectOf */.E3)(release.config.file ?? '') : 'markdown';
    const { house } = release;
    const notes = house && names.has('houseNotes')
        ? houseNotes(release, house, writerFor(release, flavor), { dialect, isFile: target === 'file' })
        : undefined;
    try {
        return tidy(run({ ...context, target, houseNotes: notes }));
    }
    catch (error) {
        throw templateError(template, error);
    }
}


/***/ })

};
