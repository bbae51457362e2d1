export const id = 949;
export const ids = [949];
export const modules = {

/***/ 8821:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W5: () => (/* binding */ sharesText),
/* harmony export */   di: () => (/* binding */ adopt),
/* harmony export */   hw: () => (/* binding */ resembles),
/* harmony export */   nz: () => (/* binding */ citedIn)
/* harmony export */ });
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(192);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9021);
/* harmony import */ var _merge_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4702);
// Text without a usable marker: keep everything, and add only what it does not cite yet.



function citedIn(text) {
    const handles = [...text.matchAll(/(?<!\w)@([\w-]{1,39})/g)].map(([, handle = '']) => (0,_blocks_js__WEBPACK_IMPORTED_MODULE_0__/* .handleRef */ .Go)(handle));
    return new Set([...(0,_blocks_js__WEBPACK_IMPORTED_MODULE_0__/* .refsIn */ .A5)(text), ...handles]);
}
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
    const cited = new Set(next.flatMap((block) => block.refs.filter(_blocks_js__WEBPACK_IMPORTED_MODULE_0__/* .isChangeRef */ .AM)));
    const told = [...cited].filter((ref) => listed.has(ref)).length;
    const sharesHeading = next.some(({ type, hash }) => type === 'heading' && present.some((block) => block.hash === hash));
    return sharesText(present, next) || (told > 0 && (sharesHeading || told * 2 >= cited.size));
}
/** A merge whose base is the new text without the news, so that all else counts as the person's decision. */
function adopt(present, next, cited) {
    const isUncited = (block) => block.refs.some((ref) => !cited.has(ref));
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
    const base = next.filter((block, index) => !(entriesUnder.size > 0 ? isNews : isUnseen)(block, index));
    return (0,_merge_js__WEBPACK_IMPORTED_MODULE_1__/* .merge */ .h)(base, present, next).blocks;
}


/***/ }),

/***/ 9021:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A5: () => (/* binding */ refsIn),
/* harmony export */   AM: () => (/* binding */ isChangeRef),
/* harmony export */   Go: () => (/* binding */ handleRef),
/* harmony export */   Ks: () => (/* binding */ sectionsOf),
/* harmony export */   VV: () => (/* binding */ citesChange),
/* harmony export */   fE: () => (/* binding */ toText),
/* harmony export */   gA: () => (/* binding */ refsOf),
/* harmony export */   ij: () => (/* binding */ toBlocks),
/* harmony export */   xD: () => (/* binding */ withoutEmptyHeadings)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(192);
/* harmony import */ var _shared_markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2133);
// Notes as a list of blocks, the unit that a merge keeps, replaces or drops. It knows Markdown, but no template.



const digest = (text, length) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha1').update(text).digest().readUIntBE(0, 6).toString(36).padStart(10, '0').slice(-length);
/** Formatters and editors change these without changing what is said. */
const normalized = (text) => text
    .replace(/^[*+] /, '- ')
    .replace(/&#(\d{3,6});/g, (_, code) => String.fromCodePoint(Number(code)))
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)
    .join('\n');
const REF = /(?:(?<![\w&])#|\/pull\/)(\d{1,9})\b|(?:\/commit\/|\(|, | in )([\da-f]{7})(?:[\da-f]{33})?(?=[),]| —|$)/g;
function refsIn(text) {
    const refs = [];
    (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .mapProse */ .kP)(text, (prose) => {
        for (const [, number, sha] of prose.matchAll(REF))
            refs.push(number ?? `c${sha}`);
        return '';
    });
    return (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(refs);
}
/** Every way in which a block can cite the change. */
const refsOf = ({ pulls, commits }) => [
    ...pulls.map(String),
    ...commits.map(({ sha }) => `c${sha.slice(0, 7)}`),
];
const handleRef = (handle) => `u${digest(handle.toLowerCase(), 5)}`;
/** As opposed to a handle's. */
const isChangeRef = (ref) => !ref.startsWith('u');
const citesChange = ({ refs }) => refs.some(isChangeRef);
/** An entry is known by the references that end its first line; a title may mention other numbers. */
function refsOfBlock(type, text) {
    const [first = ''] = text.split('\n', 1);
    if (type === 'heading' || /^\s*(?:```|~~~|<!--)/.test(first))
        return [];
    const handle = type === 'item' && /^[-*+] \[?@([\w-]+)\]?(?:\(\S+\))?$/.exec(first)?.[1];
    if (handle)
        return [handleRef(handle)];
    const tail = Math.max(first.lastIndexOf(' ('), first.lastIndexOf(' in '));
    const leading = /^[-*+] #(\d{1,9}) /.exec(first)?.[1];
    const closing = leading ? [leading] : refsIn(first.slice(Math.max(0, tail)));
    return closing.length ? closing : refsIn(first);
}
function toBlock(lines, gap) {
    const text = lines.join('\n');
    const hashes = /^(#{1,6})(?: |$)/.exec(text)?.[1]?.length;
    const level = hashes ?? (lines.length === 2 && /^={3,}\s*$/.test(lines[1] ?? '') ? 1 : 7);
    const type = level < 7 ? 'heading' : ITEM.test(text) ? 'item' : 'text';
    const letters = type === 'item' ? '' : text.toLowerCase().replace(/s\b|\P{L}/gu, '');
    return {
        type,
        text,
        gap,
        level,
        hash: digest(normalized(text), 6),
        refs: refsOfBlock(type, text),
        shape: letters ? digest(letters, 4) : undefined,
    };
}
const ITEM = /^(?:[-*+]|\d{1,9}[.)]) /;
/** A list item with its indented lines, a code block, a comment, a heading, or any other single line. */
function toBlocks(text) {
    const groups = [];
    let blanks = [];
    let inComment = false;
    (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .eachLine */ .IM)(text, (line, isFenced, opens) => {
        const last = groups.at(-1);
        // An entry added inside someone's comment would never be seen.
        const isCode = (isFenced && !opens) || inComment;
        inComment = (inComment || (!isFenced && /^\s*<!--/.test(line))) && !line.includes('-->');
        if (!isCode && !line.trim()) {
            blanks.push(line);
            return;
        }
        const isNested = /^[ \t]/.test(line) && ITEM.test(last?.lines[0] ?? '');
        const isUnderline = blanks.length === 0 && last?.lines.length === 1 && /^={3,}\s*$/.test(line);
        if (last && (isCode || isNested || isUnderline))
            last.lines.push(...blanks, line);
        else
            groups.push({ lines: [line], gap: blanks.length });
        blanks = [];
    });
    return groups.map(({ lines, gap }) => toBlock(lines, gap));
}
const toText = (blocks) => blocks.map(({ text, gap }, index) => (index ? '\n'.repeat(gap + 1) : '') + text).join('');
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


/***/ }),

/***/ 2965:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hw: () => (/* binding */ revisionStore),
/* harmony export */   wf: () => (/* binding */ FilePlan),
/* harmony export */   x9: () => (/* binding */ workspaceStore)
/* harmony export */ });
/* harmony import */ var _settings_workspace_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7180);
/* harmony import */ var _shared_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4156);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(192);
/* harmony import */ var _shared_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(405);




const revisionStore = (source, sha) => ({
    read: (path) => source.readFile(sha, path),
    list: (folder) => source.listFolder(sha, folder),
});
/** Without a checkout the workspace is empty, and a changelog must not start again from nothing. */
function workspaceStore({ workspace, source }, sha) {
    const repository = workspace.isCheckout ? undefined : revisionStore(source, sha);
    return {
        read: async (path) => workspace.read(path, { anywhere: false }) ?? repository?.read(path),
        list: async (folder) => (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([...(0,_settings_workspace_js__WEBPACK_IMPORTED_MODULE_0__/* .namesIn */ .w)(workspace.locate(folder || '.')), ...((await repository?.list(folder)) ?? [])]),
    };
}
/** Collects changes to files in memory, so that nothing is written until all of them are known to be good. */
class FilePlan {
    store;
    originals = new Map();
    texts = new Map();
    constructor(store) {
        this.store = store;
    }
    async list(folder) {
        const planned = [...this.texts.keys()].map(_shared_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .splitPath */ .U).flatMap(([parent, name]) => (parent === folder ? name : []));
        return (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)([...(await this.store.list(folder)), ...planned]);
    }
    /** The path with its name spelled as the existing file's is. */
    async spelled(path) {
        const [folder, name] = (0,_shared_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .splitPath */ .U)(path);
        return path.slice(0, -name.length) + (0,_shared_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .spelledAmong */ .E)(await this.list(folder), name);
    }
    async read(path) {
        if (!this.originals.has(path)) {
            const bytes = await this.store.read(path);
            this.originals.set(path, bytes && (0,_shared_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decode */ .D4)(bytes, path));
        }
        return this.texts.get(path) ?? this.originals.get(path)?.text;
    }
    set(path, text) {
        this.texts.set(path, text);
    }
    /** The files that differ, each in the encoding it had. */
    get changes() {
        return [...this.texts].flatMap(([path, text]) => {
            const original = this.originals.get(path) ?? { text: undefined, charset: 'utf8', bom: false };
            const bytes = (0,_shared_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .encode */ .lF)({ ...original, text });
            return original.text !== undefined && bytes.equals((0,_shared_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .encode */ .lF)(original)) ? [] : [{ path, bytes }];
        });
    }
}


/***/ }),

/***/ 6736:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _l: () => (/* binding */ pathInside),
  jP: () => (/* binding */ planFiles),
  bg: () => (/* binding */ publishFiles)
});

// EXTERNAL MODULE: ./src/compose.ts + 21 modules
var compose = __webpack_require__(5947);
// EXTERNAL MODULE: ./src/render/render.ts + 3 modules
var render = __webpack_require__(9878);
// EXTERNAL MODULE: ./src/shared/errors.ts
var errors = __webpack_require__(8382);
// EXTERNAL MODULE: ./src/render/helpers.ts
var helpers = __webpack_require__(8421);
// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/source/refs.ts
var source_refs = __webpack_require__(595);
// EXTERNAL MODULE: ./src/source/version.ts
var source_version = __webpack_require__(9373);
// EXTERNAL MODULE: ./src/publish/site.ts + 1 modules
var publish_site = __webpack_require__(1431);
;// CONCATENATED MODULE: ./src/publish/catch-up.ts





/** An entry may cover several releases: "19.1.0–19.4.0", or "17.5–17.7". */
function isNamedIn(index, release) {
    return [...index.matchAll(/(?<![\d.])(\d{1,9}(?:\.\d{1,9}){1,3})(?: ?[–-] ?(\d{1,9}(?:\.\d{1,9}){1,3}))?/g)].some(([, low = '', high]) => {
        const [first, last] = [
            (0,source_version/* parseVersion */.ot)(low),
            (0,source_version/* parseVersion */.ot)(high ? `${high}${high.split('.').length < 3 ? '.999999' : ''}` : low),
        ];
        return first && last && (0,source_version/* compareVersions */.Zy)(first, release) <= 0 && (0,source_version/* compareVersions */.Zy)(release, last) <= 0;
    });
}
/** Oldest first, one for each date. */
async function findGaps(source, { range, config }, index) {
    const count = config.site?.catchUp ?? 0;
    const newest = (0,source_version/* parseVersion */.ot)(range.version);
    const recent = range.releases
        .filter((release) => !release.prerelease && (!newest || (0,source_version/* compareVersions */.Zy)(release, newest) < 0))
        .slice(0, count + 1);
    const refs = await Promise.all(recent.map(({ tag }) => (0,source_refs/* resolveRef */.q)(source, `refs/tags/${tag}`, 'a release')));
    const labels = new Set((0,publish_site/* updateBlocks */.wS)(index).map((block) => block[2]));
    const availability = index.match(/Available in [^\n]*/g)?.join('\n') ?? '';
    const missing = refs
        .map((to, at) => ({ to, from: refs[at + 1], date: to.date.slice(0, 10), version: recent[at] }))
        .slice(0, count)
        .filter(({ date, version }) => !labels.has((0,helpers/* formatDate */.Yq)(date, 'MM.DD.YYYY')) && !isNamedIn(availability, version));
    return [...(0,lists/* groupBy */.$z)(missing, ({ date }) => date).values()]
        .map((day) => ({ to: day[0]?.to, from: day.at(-1)?.from }))
        .reverse();
}

// EXTERNAL MODULE: ./src/publish/blocks.ts
var publish_blocks = __webpack_require__(9021);
// EXTERNAL MODULE: ./src/shared/patterns.ts
var patterns = __webpack_require__(4170);
// EXTERNAL MODULE: ./src/publish/changelog-outline.ts
var changelog_outline = __webpack_require__(8910);
// EXTERNAL MODULE: ./src/publish/region.ts
var publish_region = __webpack_require__(2935);
;// CONCATENATED MODULE: ./src/publish/changelog-links.ts
// The link definitions at the foot of a changelog.




const isDefinition = ({ text }) => /^\[(?:unreleased|v?\d[^\]]*)\]: /i.test(text);
/** Adds the section's link definition among the others, and lets Unreleased start from the newest release. */
function placeDefinition(text, definition, tag) {
    const [, label = '', url = ''] = changelog_outline/* DEFINITION */.ye.exec(definition) ?? [];
    const lines = (0,changelog_outline/* linesOf */.Dx)(text);
    const known = lines.flatMap((line) => {
        const name = changelog_outline/* DEFINITION */.ye.exec(line.text)?.[1];
        return name && ((0,changelog_outline/* isUnreleased */.Ni)(name) || /^v?\d/.test(name)) ? [{ ...line, name }] : [];
    });
    const version = (0,changelog_outline/* versionIn */.It)(label);
    const isLower = (name) => !(0,changelog_outline/* isUnreleased */.Ni)(name) && (!version || (0,source_version/* compareVersions */.Zy)((0,changelog_outline/* versionIn */.It)(name) ?? version, version) < 0);
    const rebase = (target, line, base) => (0,publish_region/* splice */.V4)(target, line.start, line.start + line.text.length, line.text.replace(/(?<=\/compare\/)\S+?(?=\.\.\.)/, () => base));
    const unreleased = known.find(({ name }) => (0,changelog_outline/* isUnreleased */.Ni)(name));
    const base = /\/compare\/(\S+?)\.\.\./.exec(url)?.[1];
    if (!version && unreleased)
        return base ? rebase(text, unreleased, base) : text;
    if (known.some(({ name }) => name === label) ||
        !new RegExp(`^#+ .*\\[${(0,patterns/* escapeRegExp */.Nt)(label)}\\](?!\\()`, 'im').test(text))
        return text;
    const [lower, last] = [known.find(({ name }) => isLower(name)), known.at(-1)];
    const end = last && last.start + last.text.length;
    const added = lower
        ? (0,publish_region/* splice */.V4)(text, lower.start, lower.start, `${definition}\n`)
        : end
            ? (0,publish_region/* splice */.V4)(text, end, end, `\n${definition}`)
            : (0,publish_region/* insertAt */.PT)(text, text.length, definition);
    const isNewest = known.every(({ name }) => (0,changelog_outline/* isUnreleased */.Ni)(name) || isLower(name));
    const moved = (0,changelog_outline/* linesOf */.Dx)(added).find((line) => line.text === unreleased?.text);
    return moved && tag && isNewest ? rebase(added, moved, tag) : added;
}

// EXTERNAL MODULE: ./src/publish/marker.ts
var marker = __webpack_require__(8953);
;// CONCATENATED MODULE: ./src/publish/changelog.ts






/** Unreleased counts as the highest. */
const compare = (a, b) => a && b ? (0,source_version/* compareVersions */.Zy)(a, b) : Number(Boolean(b)) - Number(Boolean(a));
const ofFamily = (text, { family }) => (0,marker/* findRegions */.zo)(text).filter(({ meta }) => (0,marker/* isOfFamily */.E$)(meta, family));
/** Some styles have no version in their headings, so a region speaks for itself. */
function sectionsOf(text) {
    const lines = (0,changelog_outline/* linesOf */.Dx)(text);
    const [headings, regions] = [(0,changelog_outline/* releaseHeadings */.$X)(lines), (0,marker/* findRegions */.zo)(text)];
    const isIn = (region, offset) => region.start <= offset && offset < region.end;
    return [
        ...regions.map((region) => ({
            region,
            start: region.start,
            version: (0,source_version/* parseVersion */.ot)(region.meta.version) ??
                headings.find((heading) => heading.version && isIn(region, heading.start))?.version,
        })),
        ...headings
            .filter(({ start }) => !regions.some((region) => isIn(region, start)))
            .map((heading) => ({ start: (0,changelog_outline/* startOf */.GH)(heading, lines), version: heading.version })),
    ].sort((a, b) => a.start - b.start);
}
/** A section that was written for this same range under a version that has not been tagged. */
function preparedRegion(text, meta, { releases }) {
    const isPending = (version) => version !== undefined && !releases.some((release) => (0,source_version/* compareVersions */.Zy)(release, version) === 0);
    return ofFamily(text, meta).find((region) => region.meta.from === meta.from && isPending((0,source_version/* parseVersion */.ot)(region.meta.version)));
}
/** An Unreleased section that a release has overtaken is that release's now. The next run must not take it back. */
function sealOvertaken(text, { meta, syntax }, { from }) {
    const release = from?.kind === 'tag' ? (0,source_version/* parseVersion */.ot)(from.name) : undefined;
    const region = ofFamily(text, meta).find((each) => !each.meta.version);
    if (!from || !release || !region || compare((0,source_version/* parseVersion */.ot)(region.meta.from) ?? (0,source_version/* parseVersion */.ot)('0.0'), release) >= 0)
        return text;
    const sections = sectionsOf(text);
    const named = sections.find((section) => section.start === region.start)?.version;
    if (!named && sections.some((section) => compare(section.version, release) === 0))
        return text;
    const rename = (block) => !named && block.type === 'heading' && (0,changelog_outline/* isUnreleased */.Ni)(block.text)
        ? { ...block, text: `${'#'.repeat(block.level)} ${release.bare} - ${from.date.slice(0, 10)}` }
        : block;
    const version = named && compare(named, release) !== 0 ? named.tag : from.name;
    return (0,publish_region/* splice */.V4)(text, region.start, region.end, (0,marker/* wrap */.LV)((0,publish_blocks/* toText */.fE)((0,publish_region/* blocksOf */.SH)(region.body).map(rename)), region.base, { ...region.meta, version }, syntax));
}
function ownRegion(text, { meta }, sections, known) {
    const [family, version] = [ofFamily(text, meta), (0,source_version/* parseVersion */.ot)(meta.version)];
    const isOurs = (region) => version ? compare(version, (0,source_version/* parseVersion */.ot)(region.meta.version)) === 0 : region.meta.version === meta.version;
    // Unreleased becomes the version, unless that is a fix on an older line.
    const isNewest = Boolean(meta.family) || sections.every((section) => !section.version || compare(section.version, version) <= 0);
    return (family.find(isOurs) ??
        (isNewest ? family.find((region) => !region.meta.version) : undefined) ??
        preparedRegion(text, meta, known));
}
function placeSection(text, next, stamp, known) {
    const sections = sectionsOf(text);
    const region = ownRegion(text, stamp, sections, known);
    if (region)
        return (0,publish_region/* updateRegion */.M7)(text, region, next, stamp);
    const version = (0,source_version/* parseVersion */.ot)(stamp.meta.version);
    const versions = sections.flatMap((section) => section.version ?? []);
    const direction = versions.length > 1 && versions.every((each, index) => index === 0 || compare(versions[index - 1], each) < 0)
        ? -1
        : 1;
    const index = sections.findIndex((section) => compare(section.version, version) * direction <= 0);
    const [section, lines] = [sections[index], (0,changelog_outline/* linesOf */.Dx)(text)];
    const startAt = (at) => sections[at]?.start ?? (0,changelog_outline/* footerStart */.wu)(lines, text.length);
    const isNamed = !stamp.meta.version || (version && (!(0,source_version/* familyOf */.Ap)(version) || sections.every((each) => !each.region)));
    if (section && !section.region && isNamed && compare(section.version, version) === 0) {
        return (0,publish_region/* adoptPart */.gZ)(text, section.start, (0,changelog_outline/* endOf */.pJ)(section.start, startAt(index + 1), lines), next, stamp);
    }
    return { text: (0,publish_region/* insertAt */.PT)(text, startAt(index), (0,publish_region/* newRegion */.x2)(next, stamp)) };
}
/** Shifts the headings, so that the new release is neither inside its neighbours nor around them. */
function atLevelOf(text, blocks) {
    const [first] = blocks;
    const level = (0,changelog_outline/* releaseHeadings */.$X)((0,changelog_outline/* linesOf */.Dx)(text)).findLast((heading) => heading.version)?.level;
    if (!level || first?.level !== 2)
        return blocks;
    const shifted = (block) => block.text.replace(/^#+/, '#'.repeat(Math.min(6, block.level + level - 2)));
    return (0,publish_region/* blocksOf */.SH)((0,publish_blocks/* toText */.fE)(blocks.map((block) => (block.type === 'heading' ? { ...block, text: shifted(block) } : block))));
}
function updateChangelog(existing, notes, stamp, known) {
    const text = sealOvertaken(existing?.trim() ? existing : '# Changelog\n', stamp, known);
    const blocks = (0,publish_region/* blocksOf */.SH)(notes);
    const update = placeSection(text, atLevelOf(text, blocks.filter((block) => !isDefinition(block))), stamp, known);
    return {
        ...update,
        text: blocks
            .filter(isDefinition)
            .reduce((file, block) => placeDefinition(file, block.text, stamp.meta.version), update.text),
    };
}

// EXTERNAL MODULE: ./src/publish/file-plan.ts
var file_plan = __webpack_require__(2965);
// EXTERNAL MODULE: ./src/publish/notes-path.ts
var notes_path = __webpack_require__(2700);
// EXTERNAL MODULE: ./src/publish/page.ts
var page = __webpack_require__(6208);
// EXTERNAL MODULE: ./src/publish/publication.ts
var publish_publication = __webpack_require__(865);
;// CONCATENATED MODULE: ./src/publish/files.ts












function pathInside({ workspace }, findings) {
    const path = (0,notes_path/* notesPath */.T9)(findings);
    const inside = workspace.repositoryPath(path);
    if (!inside)
        throw new errors/* InputError */.dz(`${path} is outside the workspace. Give a path inside the repository.`);
    return inside;
}
function planChangelog(given, path, existing) {
    const { range } = given.release;
    // Until it is tagged, a section that was prepared for a version goes on collecting what lands.
    const version = range.version ?? preparedRegion(existing ?? '', (0,publish_publication/* metaOf */.fX)(given), range)?.meta.version;
    const publication = { ...given, release: { ...given.release, range: { ...range, version } } };
    const notes = (0,render.render)(publication.release, given.template, 'file');
    const update = updateChangelog(existing, notes, { meta: (0,publish_publication/* metaOf */.fX)(publication), syntax: (0,marker/* syntaxFor */.vf)(path) }, range);
    if (version && update.text !== existing && (0,changelog_outline/* hasHandWrittenUnreleased */.L1)(update.text)) {
        given.session.log.warn(`${path} has hand-written entries under Unreleased. They were left there; move those that are part of ${version}.`);
    }
    return update;
}
/** Formats in which Markdown and the markers would be damage. */
const OTHER_FORMATS = /\.(?:rst|adoc|asciidoc|json|ya?ml|toml)$/i;
async function planNotesFile(publication, plan) {
    const { session, release } = publication;
    const path = await plan.spelled(pathInside(session, release));
    if (OTHER_FORMATS.test(path))
        throw new errors/* InputError */.dz(`${path} is not a Markdown file, so it was left as it is. Set "file" to a .md path, or write that format with a template and read the "notes-file" output.`);
    const existing = await plan.read(path);
    // With nothing to say, only notes that are already there are brought up to date.
    const { version, from } = (0,publish_publication/* metaOf */.fX)(publication);
    const isThere = (0,marker/* findRegions */.zo)(existing ?? '').some(({ meta }) => meta.version === version && meta.from === from);
    if (!(0,publish_publication/* isWorthCreating */.OC)(release) && !isThere)
        return;
    const update = await (release.config.layout === 'changelog' ? planChangelog : page/* planPage */.j)(publication, path, existing);
    (0,publish_publication/* warnOfConflicts */.Fj)(publication, update, path);
    plan.set(path, update.text);
}
async function planCatchUp(publication, plan) {
    const { session, release, template } = publication;
    const gaps = await findGaps(session.source, release, await (0,publish_site/* requireFile */.Gz)(plan, (0,publish_site/* siteOf */.zU)(release).index));
    for (const gap of gaps)
        await (0,publish_site/* planSite */.hY)({ session, template, release: await (0,compose/* composeRange */.uU)(session, release.config, gap) }, plan);
}
async function planFiles(publication, store) {
    const { layout, site } = publication.release.config;
    const plan = new file_plan/* FilePlan */.wf(store);
    if (layout === 'site' && site?.catchUp)
        await planCatchUp(publication, plan);
    await (layout === 'site' ? (0,publish_site/* planSite */.hY)(publication, plan) : planNotesFile(publication, plan));
    return plan.changes;
}
async function publishFiles(publication) {
    const { session, release } = publication;
    const files = await planFiles(publication, (0,file_plan/* workspaceStore */.x9)(session, release.range.to.sha));
    const names = files.map(({ path }) => path).join(', ');
    if (files.length > 0)
        await (0,publish_publication/* write */.M9)(publication, `write ${names}`, '', async () => session.workspace.writeAll(files));
    return {};
}


/***/ }),

/***/ 2524:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W0: () => (/* binding */ branchOf),
/* harmony export */   dd: () => (/* binding */ metaIn),
/* harmony export */   dv: () => (/* binding */ findRelease)
/* harmony export */ });
/* harmony import */ var _github_repository_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6579);
/* harmony import */ var _github_tags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8882);
/* harmony import */ var _notes_next_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6609);
/* harmony import */ var _source_range_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7116);
/* harmony import */ var _source_version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9373);
/* harmony import */ var _adopt_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8821);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9021);
/* harmony import */ var _marker_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8953);
// Which existing release, if any, these notes belong in.








/** GitHub lists no more than 1,000 releases. */
const MOST_PAGES = 10;
const metaIn = (release) => (0,_marker_js__WEBPACK_IMPORTED_MODULE_7__/* .findRegions */ .zo)(release.body ?? '')[0]?.meta;
/** The branch whose rolling draft this run keeps. `main~1` is still main's. */
const branchOf = ({ range }) => range.branch ?? /^(.+?)[~^]/.exec(range.to.name)?.[1] ?? 'HEAD';
/** A draft that lost its markers is still ours if it has a tag that we could have suggested, and cites this range. */
function looksRolling(draft, { range, changes, date }) {
    const previous = (0,_source_version_js__WEBPACK_IMPORTED_MODULE_4__/* .parseVersion */ .ot)((0,_source_range_js__WEBPACK_IMPORTED_MODULE_3__/* .previousTagOf */ .Tf)(range));
    if (!previous ||
        !['major', 'minor', 'patch'].some((level) => (0,_notes_next_version_js__WEBPACK_IMPORTED_MODULE_2__/* .bumped */ .E5)(previous, level, date) === draft.tag_name))
        return false;
    const cited = (0,_adopt_js__WEBPACK_IMPORTED_MODULE_5__/* .citedIn */ .nz)(draft.body ?? '');
    return changes.some((change) => !change.isBackport && change.pulls.some((number) => cited.has(String(number))));
}
async function isRolling(github, draft, findings) {
    const { range } = findings;
    const [meta, version] = [metaIn(draft), (0,_source_version_js__WEBPACK_IMPORTED_MODULE_4__/* .parseVersion */ .ot)(range.version)];
    // A draft for a tag that exists is that release's. A candidate leaves the draft to the release it leads to.
    if (range.releases.some(({ tag }) => tag === draft.tag_name) || version?.prerelease)
        return false;
    if (!meta)
        return looksRolling(draft, findings);
    if (!meta.branch || !(0,_marker_js__WEBPACK_IMPORTED_MODULE_7__/* .isOfFamily */ .E$)(meta, range.family))
        return false;
    if (range.to.kind !== 'tag')
        return meta.branch === branchOf(findings) && (!range.version || !meta.version || meta.version === range.version);
    const since = (0,_source_version_js__WEBPACK_IMPORTED_MODULE_4__/* .parseVersion */ .ot)(meta.from);
    if (!version || (since && (0,_source_version_js__WEBPACK_IMPORTED_MODULE_4__/* .compareVersions */ .Zy)(since, version) >= 0))
        return false;
    // A fix tagged on an earlier commit of the branch is not the release that the draft describes.
    const contents = new Set(findings.changes.flatMap(_blocks_js__WEBPACK_IMPORTED_MODULE_6__/* .refsOf */ .gA));
    const entries = (0,_marker_js__WEBPACK_IMPORTED_MODULE_7__/* .findRegions */ .zo)(draft.body ?? '')[0]?.base.filter((block) => block.type === 'item' && (0,_blocks_js__WEBPACK_IMPORTED_MODULE_6__/* .citesChange */ .VV)(block));
    if (entries?.some(({ refs }) => !refs.some((ref) => contents.has(ref))))
        return false;
    return (await (0,_github_tags_js__WEBPACK_IMPORTED_MODULE_1__/* .distanceFrom */ .CP)(github, `refs/heads/${meta.branch}`, range.to.sha)).ahead === 0;
}
/** Drafts can only be found by listing. */
async function findRelease(github, findings, tag) {
    const readPage = async (page) => (await github.get('/releases', { per_page: _github_repository_js__WEBPACK_IMPORTED_MODULE_0__.PAGE_SIZE, page })) ?? [];
    const [published, first] = await Promise.all([
        tag ? github.get(`/releases/tags/${encodeURIComponent(tag)}`) : undefined,
        readPage(1),
    ]);
    if (published)
        return published;
    for (let [page, releases] = [1, first];; releases = await readPage(++page)) {
        const drafts = releases.filter((release) => release.draft);
        const rolling = await Promise.all(drafts.map((draft) => isRolling(github, draft, findings)));
        // Two branches can suggest the same version, and each keeps its own draft.
        const isAnotherBranch = (draft) => !findings.range.version && (metaIn(draft)?.branch ?? branchOf(findings)) !== branchOf(findings);
        const named = drafts.filter((draft) => draft.tag_name === tag && !isAnotherBranch(draft));
        const found = named.find(metaIn) ?? drafts.find((_, index) => rolling[index]) ?? named[0];
        if (found || releases.length < _github_repository_js__WEBPACK_IMPORTED_MODULE_0__.PAGE_SIZE || page === MOST_PAGES)
            return found;
    }
}


/***/ }),

/***/ 5240:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ fit)
/* harmony export */ });
/* unused harmony export fitText */
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1193);
/* harmony import */ var _notes_release_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5740);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4646);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9021);
// Shortens notes that are too long for where they go, one whole entry at a time.




/** Ordinary entries go first, from the end; then other lines; breaking and security changes last. */
function cuttingOrder(blocks, { listed }) {
    const graveRefs = new Set(listed.filter(_changes_change_js__WEBPACK_IMPORTED_MODULE_2__/* .isGrave */ .IE).flatMap(_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .refsOf */ .gA));
    const sections = (0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .sectionsOf */ .Ks)(blocks);
    const rank = (block, index) => {
        const isKept = block.refs.some((ref) => graveRefs.has(ref)) ||
            /breaking/i.test(blocks[sections[index] ?? -1]?.text ?? '') ||
            /^- \*\*Breaking/.test(block.text);
        return isKept ? 3 : block.type !== 'item' ? 2 : (0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .citesChange */ .VV)(block) ? 0 : 1;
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
    const kept = (0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutEmptyHeadings */ .xD)(blocks.filter((block) => !gone.has(block)), (heading) => heading !== blocks[0], (block) => block.type === 'item' || !/^(?:\[.*\]: |---|\*\*Full)/.test(block.text));
    const url = (0,_notes_release_js__WEBPACK_IMPORTED_MODULE_0__/* .compareUrl */ .X)(release);
    const count = cut.filter((block) => block.type === 'item').length || cut.length;
    const notice = `…and ${(0,_shared_text_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(count, 'more entry', 'more entries')} that did not fit.${url ? ` [See every change](${url}).` : ''}`;
    return [...kept, ...(0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .toBlocks */ .ij)(`\n${notice}`)];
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
const fitText = (text, release, limit) => text.length <= limit ? text : toText(fit(toBlocks(text), release, (blocks) => toText(blocks).length <= limit));


/***/ }),

/***/ 8953:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Br: () => (/* binding */ splitAtRemains),
/* harmony export */   E$: () => (/* binding */ isOfFamily),
/* harmony export */   LV: () => (/* binding */ wrap),
/* harmony export */   Ox: () => (/* binding */ HTML_COMMENT),
/* harmony export */   vf: () => (/* binding */ syntaxFor),
/* harmony export */   yD: () => (/* binding */ MDX_COMMENT),
/* harmony export */   zo: () => (/* binding */ findRegions)
/* harmony export */ });
const FORMAT = 'v1';
const FIELDS = ['family', 'from', 'version', 'branch', 'suggested', 'edits'];
/** A marker leaves the family out when the tags have no prefix. */
const isOfFamily = (meta, family = '') => (meta.family ?? '') === family;
const HTML_COMMENT = ['<!--', '-->'];
const MDX_COMMENT = ['{/*', '*/}'];
const syntaxFor = (path) => (/\.mdx$/i.test(path) ? MDX_COMMENT : HTML_COMMENT);
const TYPES = { h: 'heading', i: 'item', t: 'text' };
const PRINT = /^([hit])([\da-z]{6})([\da-z]{4})?((?:\.[\da-z]{1,9})*)$/;
/** Nothing in a value can end the comment. */
const encodeValue = (value) => encodeURIComponent(value).replaceAll('*', '%2A').replaceAll('--', '-%2D');
function wrap(body, base, meta, [open, close]) {
    const fields = FIELDS.flatMap((name) => (meta[name] ? `${name}=${encodeValue(meta[name])}` : []));
    const prints = base.map(({ type, hash, shape = '', refs }) => [type.charAt(0) + hash + shape, ...refs].join('.'));
    const start = [open, 'release-notes:start', FORMAT, ...fields, `base=${prints.join(',')}`, close].join(' ');
    return `${start}\n\n${body}\n\n${open} release-notes:end ${close}`;
}
function parseStart(content) {
    const [format, ...words] = content.trim().split(' ');
    const fields = new URLSearchParams(words.join('&'));
    const prints = fields
        .get('base')
        ?.split(',')
        .filter(Boolean)
        .map((print) => PRINT.exec(print));
    if (format !== FORMAT || !prints)
        return undefined;
    const base = [];
    for (const print of prints) {
        if (!print)
            return undefined;
        const [, type, hash = '', shape, refs = ''] = print;
        base.push({ type: TYPES[type], hash, shape, refs: refs.split('.').slice(1) });
    }
    return {
        base,
        meta: Object.fromEntries(FIELDS.flatMap((name) => (fields.has(name) ? [[name, fields.get(name)]] : []))),
    };
}
/** A marker starts a line, which escaped titles never do. One that lost its closing is matched as far as it goes. */
const MARKER = /^[ \t]{0,8}(?:<!--|\{\/\*) ?release-notes:(start|end)((?: (?:v\d+|[a-z]+=[\w%.,~!'()-]*))*)( ?(?:-->|\*\/\}))?/gm;
/** The regions whose markers are both whole. */
function findRegions(text) {
    const markers = [...text.matchAll(MARKER)];
    return markers.flatMap((start, index) => {
        const end = markers[index + 1];
        const parsed = start[1] === 'start' && start[3] && end?.[1] === 'end' && end[3] && parseStart(start[2] ?? '');
        if (!parsed)
            return [];
        return [
            {
                ...parsed,
                start: start.index,
                end: end.index + end[0].length,
                body: text.slice(start.index + start[0].length, end.index),
            },
        ];
    });
}
/** A whole comment whatever it holds, or else as much of a marker as can be recognized. */
const REMAINS = new RegExp(String.raw `(?:^[ \t]{0,8}(?:<!--|\{/\*) ?release-notes:(?:start|end)[^\n]*?(?:-->|\*/\})|${MARKER.source})(?:\r?\n)?`, 'gm');
/** Takes out what is left of markers, and says where the generated text lay as far as they tell. */
function splitAtRemains(text) {
    const remains = [...text.matchAll(REMAINS)];
    const start = remains.find((marker) => marker[0].includes('release-notes:start'))?.index ?? 0;
    const last = remains.at(-1);
    const end = last?.[0].includes('release-notes:end') && last.index >= start ? last.index + last[0].trimEnd().length : text.length;
    const clean = (part) => part.replace(REMAINS, '');
    return {
        before: clean(text.slice(0, start)),
        inside: clean(text.slice(start, end)),
        after: text.slice(end),
        hadMarkers: remains.length > 0,
    };
}


/***/ }),

/***/ 4702:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ merge)
});

// EXTERNAL MODULE: ./src/publish/blocks.ts
var publish_blocks = __webpack_require__(9021);
// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
;// CONCATENATED MODULE: ./src/publish/pairing.ts
// Finds, for each block of the base, the block of another text that it has become.


class Pairing {
    forward = new Map();
    backward = new Map();
    add(base, other) {
        this.forward.set(base, other);
        this.backward.set(other, base);
    }
}
/** The surest evidence first: the same text in the same section, down to the same words around other numbers. */
const EVIDENCE = [
    (block, section) => [`${section} ${block.hash}`],
    (block, section) => block.refs.map((ref) => `${section} ${block.type} ${ref}`),
    (block) => [block.hash],
    (block) => block.refs.map((ref) => `${block.type} ${ref}`),
    (block) => (block.shape ? [`${block.type} ${block.shape}`] : []),
];
function keyer(blocks, keys) {
    const sections = (0,publish_blocks/* sectionsOf */.Ks)(blocks);
    return (index) => keys(blocks[index], blocks[sections[index] ?? -1]?.hash ?? '');
}
function pair(base, other) {
    const pairing = new Pairing();
    const { forward, backward } = pairing;
    for (const keys of EVIDENCE) {
        // Reversed, so that taking the first is a pop.
        const free = (0,lists/* indexBy */.wQ)([...other.keys()].filter((index) => !backward.has(index)).reverse(), keyer(other, keys));
        const keysOf = keyer(base, keys);
        for (const index of base.keys()) {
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
    // What is left has been rewritten whole. A heading is known by what follows it, and prose by what it follows.
    for (const [index, { type, refs }] of base.entries()) {
        if (forward.has(index) || type === 'item' || refs.length > 0)
            continue;
        const place = index === 0 ? 0 : type === 'heading' ? (forward.get(index + 1) ?? -1) - 1 : (forward.get(index - 1) ?? -2) + 1;
        if (other[place]?.type === type && !backward.has(place))
            pairing.add(index, place);
    }
    return pairing;
}

;// CONCATENATED MODULE: ./src/publish/placing.ts
// Where the blocks that a merge adds go, and the blank lines around them.

/** Puts each arrival after the nearest block that precedes it in the new text and is still in that section. */
function insert(kept, arrivals, present, next) {
    const inPresent = (0,publish_blocks/* sectionsOf */.Ks)(present);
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
    for (const [index, block] of next.entries()) {
        const placed = { ...block, next: index, isOurs: true };
        const place = placeOf.get(index);
        if (block.type === 'heading') {
            // A section comes back for its news. A title that a person removed does not.
            const isTitle = index === 0 && !arrivals.has(index) && next.some(({ type, level }) => type === 'heading' && level > block.level);
            waiting = place === undefined && !isTitle ? [...waiting.filter(({ level }) => level < block.level), placed] : [];
            home = place;
            anchor = place ?? anchor;
            lastHome = place ?? lastHome;
            continue;
        }
        if (place !== undefined && inPresent[place] === home)
            anchor = place;
        if (!arrivals.has(index))
            continue;
        const [heading] = waiting;
        while (heading && !endsSection(anchor + 1, heading))
            anchor++;
        if (!inserted.has(anchor))
            inserted.set(anchor, []);
        inserted.get(anchor)?.push(...waiting.splice(0), placed);
    }
    return [
        ...(inserted.get(-1) ?? []),
        ...kept.flatMap((block, index) => [...(block ? [block] : []), ...(inserted.get(index) ?? [])]),
    ];
}
/** Neighbours keep the spacing they had. New neighbours get a tight list, or a blank line. */
function spaced(blocks, present, next) {
    return blocks.map((block, index) => {
        const before = blocks[index - 1];
        const follows = (side) => before?.[side] !== undefined && before[side] + 1 === block[side];
        const isList = block.type === 'item' && before?.type === 'item' && !before.text.includes('\n\n');
        const source = follows('present')
            ? present[block.present ?? -1]
            : follows('next')
                ? next[block.next ?? -1]
                : undefined;
        return { ...block, gap: source?.gap ?? (isList ? 0 : 1) };
    });
}

;// CONCATENATED MODULE: ./src/publish/merge.ts
// The three-way merge of the last generated text, the present text and the new text. The person wins.



const refsAmong = (blocks) => new Set(blocks.flatMap((block) => block.refs));
/** Decides the fate of each present block, and which new blocks are news. */
function survey(base, present, next) {
    const [toPresent, toNext] = [pair(base, present), pair(base, next)];
    const [inBase, inPresent, inNext] = [(0,publish_blocks/* sectionsOf */.Ks)(base), (0,publish_blocks/* sectionsOf */.Ks)(present), (0,publish_blocks/* sectionsOf */.Ks)(next)];
    const [wasCited, isCited] = [refsAmong(base), refsAmong(present)];
    const arrivals = new Set([...next.keys()].filter((index) => !toNext.backward.has(index)));
    const orphans = [];
    const kept = present.map((block, index) => {
        const origin = toPresent.backward.get(index) ?? -1;
        const successor = toNext.forward.get(origin);
        const isOurs = block.hash === base[origin]?.hash;
        const place = { present: index, next: successor, isOurs };
        const update = next[successor ?? -1];
        if (!isOurs && origin >= 0 && !update && block.refs.length > 0)
            orphans.push(block);
        if (!isOurs || (!update && block.type === 'heading'))
            return { ...block, ...place };
        if (!update || successor === undefined)
            return undefined;
        const section = inBase[origin] ?? -1;
        const isRefiled = (toNext.forward.get(section) ?? -1) !== inNext[successor];
        const wasMoved = (toPresent.forward.get(section) ?? -1) !== inPresent[index];
        if (block.type !== 'item' || !isRefiled || wasMoved)
            return { ...(update.hash === block.hash ? block : update), ...place };
        arrivals.add(successor);
        return undefined;
    });
    const written = kept.filter((block) => block && !toPresent.backward.has(block.present ?? -1));
    const writtenTexts = new Set(written.map((block) => block.hash));
    const writtenRefs = refsAmong(written.filter((block) => block.type === 'item'));
    const updated = new Set(kept.flatMap((block) => (block?.isOurs ? block.next : [])));
    for (const [index, { refs, hash, type }] of next.entries()) {
        const isDeclined = refs.length > 0 && refs.every((ref) => writtenRefs.has(ref) || (wasCited.has(ref) && !isCited.has(ref)));
        const twin = type === 'heading' &&
            arrivals.has(index) &&
            written.find((block) => block.hash === hash && block.next === undefined);
        if (twin)
            twin.next = index;
        if (!toNext.backward.has(index) && (isDeclined || writtenTexts.has(hash)))
            arrivals.delete(index);
        // A pull request that joined an entry which a person had rewritten or deleted must still be told.
        else if (type === 'item' && !updated.has(index) && refs.some((ref) => !wasCited.has(ref) && !isCited.has(ref)))
            arrivals.add(index);
    }
    const overruled = next.filter(({ hash }, index) => !updated.has(index) && !arrivals.has(index) && hash !== base[toNext.backward.get(index) ?? -1]?.hash);
    return { kept, arrivals, orphans, overruled };
}
const areSame = (a, b) => a.length === b.length && a.every((block, index) => block.hash === b[index]?.hash);
function merge(base, present, next) {
    if (areSame(base, next))
        return { blocks: present, orphans: [], overruled: [] };
    if (areSame(base, present))
        return { blocks: next, orphans: [], overruled: [] };
    const surveyed = survey(base, present, next);
    const isStale = (heading) => heading.isOurs && heading.next === undefined;
    const blocks = (0,publish_blocks/* withoutEmptyHeadings */.xD)(insert(surveyed.kept, surveyed.arrivals, present, next), isStale, (block) => !block.isOurs || block.type === 'item');
    return { blocks: spaced(blocks, present, next), orphans: surveyed.orphans, overruled: surveyed.overruled };
}


/***/ }),

/***/ 5862:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  W: () => (/* binding */ notesBranch),
  x: () => (/* binding */ publishNotesPr)
});

// EXTERNAL MODULE: ./src/github/failures.ts
var failures = __webpack_require__(8112);
// EXTERNAL MODULE: ./src/github/repository.ts + 1 modules
var repository = __webpack_require__(6579);
// EXTERNAL MODULE: ./src/changes/change.ts
var changes_change = __webpack_require__(1193);
// EXTERNAL MODULE: ./src/publish/fit.ts
var fit = __webpack_require__(5240);
// EXTERNAL MODULE: ./src/render/escape.ts
var render_escape = __webpack_require__(7789);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
// EXTERNAL MODULE: ./src/report/report.ts
var report = __webpack_require__(8850);
;// CONCATENATED MODULE: ./src/report/summary.ts
// The job summary: the notes, what was left out and why, and the calls worth a second look.





// With these bounds the summary stays under GitHub's 1 MiB even if every character takes three bytes.
const NOTES_LIMIT = 150_000;
const TABLE_LIMIT = 80_000;
function table(columns, rows) {
    if (rows.length === 0)
        return '';
    const line = (cells) => `| ${cells.join(' | ')} |\n`;
    let text = line(columns) + line(columns.map(() => '---'));
    for (const [index, row] of rows.entries()) {
        if (text.length > TABLE_LIMIT)
            return `${text}\n…and ${rows.length - index} more in the report.\n`;
        text += line(row.map((cell) => (0,render_escape/* inlineText */.ln)((0,shared_text/* clip */.$Q)(cell, 300), 'markdown').replaceAll('|', '\\|')));
    }
    return text;
}
const label = (change) => (change ? `${(0,changes_change/* nameOf */.Vb)(change)} ${change.title}` : '');
const borderlineCalls = (release) => table(['Change', 'Decision', 'Why', 'Alternative'], (0,report/* reviewNotes */.uX)(release).map((note) => [label(note.change), note.decision, note.why, note.alternative ?? '']));
function jobSummary(release, notes) {
    const why = ({ leftOut, kind, rule }) => (leftOut?.reason === kind ? rule : (leftOut?.detail ?? ''));
    const leftOut = table(['Change', 'Reason', 'Why'], release.changes.flatMap((change) => (change.leftOut ? [[label(change), change.leftOut.reason, why(change)]] : [])));
    const calls = borderlineCalls(release);
    return [
        fitText(notes, release, NOTES_LIMIT),
        leftOut && `---\n\n## Left out\n\n${leftOut}`,
        calls && `## Worth a second look\n\n${calls}`,
    ]
        .filter(Boolean)
        .join('\n');
}

// EXTERNAL MODULE: ./src/shared/errors.ts
var errors = __webpack_require__(8382);
// EXTERNAL MODULE: ./src/source/github.ts + 3 modules
var source_github = __webpack_require__(4091);
// EXTERNAL MODULE: ./src/source/range.ts
var source_range = __webpack_require__(7116);
// EXTERNAL MODULE: ./src/publish/file-plan.ts
var file_plan = __webpack_require__(2965);
// EXTERNAL MODULE: ./src/publish/files.ts + 3 modules
var publish_files = __webpack_require__(6736);
// EXTERNAL MODULE: ./src/publish/notes-path.ts
var notes_path = __webpack_require__(2700);
// EXTERNAL MODULE: ./src/publish/publication.ts
var publish_publication = __webpack_require__(865);
// EXTERNAL MODULE: ./src/publish/pull-request.ts
var pull_request = __webpack_require__(4780);
;// CONCATENATED MODULE: ./src/publish/notes-pr.ts
// Commits the files to a branch through the API, and keeps one pull request open for it.











async function notesBranch(session, findings) {
    const { fork, branch = 'release-notes-{version}' } = findings.config.notesPr ?? {};
    const github = await session.github();
    const home = fork ? github.sibling(fork) : github;
    return { home, source: (0,source_github/* openGitHubSource */.h)(home), name: (0,notes_path/* fillNames */._E)(branch, findings) };
}
const titleOf = ({ release }) => `Add release notes for ${release.range.version ?? 'the next release'}`;
function describe({ release }) {
    const { base, head } = (0,source_range/* rangeEnds */.Cq)(release.range);
    const range = base ? `\`${base}..${head}\`` : `everything up to \`${head}\``;
    const calls = borderlineCalls(release);
    return [`Release notes for ${range}.`, calls && `## Borderline calls\n\n${calls}`, release.config.notesPr?.footer]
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
        fileChanges: { additions: files.map(({ path, bytes }) => ({ path, contents: bytes.toString('base64') })) },
    };
    const mutation = 'mutation($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }';
    const [problem] = (await home.client.graphql(mutation, { input })).problems;
    if (!problem)
        return;
    if (!problem.type || /STALE_DATA|INTERNAL|SERVICE_UNAVAILABLE/.test(problem.type))
        throw new failures/* PassingFault */.yg(problem.message);
    throw new failures/* Refusal */.P_(problem.type === 'FORBIDDEN' ? 403 : 422, problem.message);
}
async function findBase({ session, release }, github) {
    const source = (0,source_github/* openGitHubSource */.h)(github);
    const name = session.settings.baseBranch ?? release.range.branch ?? (await source.defaultBranch()) ?? '';
    const tip = await source.commitAt(`refs/heads/${name}`);
    if (!tip)
        throw new errors/* UserError */.yo(`The branch ${name} is not on GitHub, so a pull request cannot target it. Push it first.`);
    return { name, sha: tip.sha, source };
}
async function openOrUpdate(publication) {
    const github = await publication.session.github();
    const branch = await notesBranch(publication.session, publication.release);
    const head = `${branch.home.name.split('/')[0]}:${branch.name}`;
    const [base, tip, pulls = []] = await Promise.all([
        findBase(publication, github),
        branch.source.commitAt(`refs/heads/${branch.name}`),
        github.get('/pulls', { head, state: 'all' }),
    ]);
    const open = pulls.find((pull) => pull.state === 'open');
    // Only a branch that was merged as it stands has nothing of anyone's left on it.
    const isSpent = !open && pulls.some((pull) => pull.merged_at && pull.head.sha === tip?.sha);
    const start = tip && !isSpent ? { source: branch.source, sha: tip.sha } : base;
    const files = await (0,publish_files/* planFiles */.jP)(publication, (0,file_plan/* revisionStore */.hw)(start.source, start.sha));
    if (files.length === 0 && (start === base || start.sha === base.sha))
        return open;
    const inContents = (action, send) => (0,publish_publication/* write */.M9)(publication, `${action} in ${branch.home.name}`, 'contents: write', send);
    if (!tip)
        await inContents(`create the branch ${branch.name}`, () => branch.home.write('POST', '/git/refs', { ref: `refs/heads/${branch.name}`, sha: base.sha }));
    if (isSpent)
        await inContents(`restart the branch ${branch.name}`, () => branch.home.write('PATCH', `/git/refs/heads/${(0,repository.encodePath)(branch.name)}`, { sha: base.sha, force: true }));
    if (files.length > 0)
        await inContents(`commit ${files.map(({ path }) => path).join(', ')} to ${branch.name}`, () => commit(publication, branch, start.sha, files));
    if (open)
        return (0,pull_request/* updatePull */.pZ)(publication, github, open.number, describe(publication));
    const fields = {
        title: titleOf(publication),
        head,
        // Needed when the fork belongs to the same organization.
        head_repo: branch.home === github ? undefined : branch.home.name,
        base: base.name,
        body: (0,pull_request/* pullBody */.c2)(publication, '', describe(publication), 'the pull request'),
    };
    return (0,publish_publication/* write */.M9)(publication, `open a pull request from ${branch.name}`, 'pull-requests: write', () => github.write('POST', '/pulls', fields));
}
async function publishNotesPr(publication) {
    const { client } = await publication.session.github();
    const pull = await client.converge(() => openOrUpdate(publication));
    return pull ? { 'pull-request-url': pull.html_url } : {};
}


/***/ }),

/***/ 6208:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ planPage),
/* harmony export */   v: () => (/* binding */ splitFrontMatter)
/* harmony export */ });
/* harmony import */ var _facts_from_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1461);
/* harmony import */ var _render_render_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9878);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4646);
/* harmony import */ var _source_graph_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4453);
/* harmony import */ var _source_range_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7116);
/* harmony import */ var _source_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9373);
/* harmony import */ var _adopt_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8821);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9021);
/* harmony import */ var _marker_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8953);
/* harmony import */ var _publication_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(865);
/* harmony import */ var _region_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(2935);











/** Front matter must come first in a file, so it stays outside the markers. */
function splitFrontMatter(text) {
    const frontMatter = /^---\r?\n(?:[^\n]*\n){0,100}?---(?:\r?\n){1,2}/.exec(text)?.[0] ?? '';
    return [frontMatter, text.slice(frontMatter.length)];
}
/** A file that every release reuses still holds the last one's notes, and git keeps those. */
async function isLastReleasesFile({ session, release: { range } }, path, existing) {
    const previous = (0,_source_version_js__WEBPACK_IMPORTED_MODULE_3__/* .parseVersion */ .ot)((0,_source_range_js__WEBPACK_IMPORTED_MODULE_2__/* .previousTagOf */ .Tf)(range));
    if (!range.from || !previous || !existing.slice(0, 2000).includes(previous.core))
        return false;
    return (await (0,_facts_from_files_js__WEBPACK_IMPORTED_MODULE_0__/* .readText */ .yR)(session.source, range.from, path)) === (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_9__/* .printable */ .g$)(existing);
}
/** Whoever last edited the file saw everything before that commit, and chose what to leave out. */
async function addWhatLandedSince({ session, release }, path, existing, notes) {
    const { range, history, changes } = release;
    const seen = (0,_source_graph_js__WEBPACK_IMPORTED_MODULE_10__/* .ancestorsOf */ .Gw)((await session.source.lastCommitTo(range.to.sha, path)) ?? '', (0,_source_graph_js__WEBPACK_IMPORTED_MODULE_10__/* .bySha */ .qP)(history.commits));
    const wasSeen = (change) => change.commits.every((commit) => seen.has(commit.sha));
    const earlier = changes.filter(wasSeen);
    const later = new Set(changes.flatMap((change) => (wasSeen(change) ? [] : change.authors.map((author) => author.login))));
    const settled = earlier.flatMap((change) => [
        ...(0,_blocks_js__WEBPACK_IMPORTED_MODULE_5__/* .refsOf */ .gA)(change),
        ...change.authors.flatMap(({ login }) => (login && !later.has(login) ? (0,_blocks_js__WEBPACK_IMPORTED_MODULE_5__/* .handleRef */ .Go)(login) : [])),
    ]);
    const present = (0,_region_js__WEBPACK_IMPORTED_MODULE_8__/* .blocksOf */ .SH)(existing);
    if (/\bno breaking changes\b/i.test(existing) &&
        release.listed.some((change) => change.breaking && !wasSeen(change))) {
        session.log.warn(`${path} says that there are no breaking changes, but one has landed since. Correct that sentence.`);
    }
    const merged = (0,_blocks_js__WEBPACK_IMPORTED_MODULE_5__/* .toText */ .fE)((0,_adopt_js__WEBPACK_IMPORTED_MODULE_4__/* .adopt */ .di)(present, (0,_region_js__WEBPACK_IMPORTED_MODULE_8__/* .blocksOf */ .SH)(notes), new Set([...(0,_adopt_js__WEBPACK_IMPORTED_MODULE_4__/* .citedIn */ .nz)((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_9__/* .toLineFeeds */ .Zt)(existing)), ...settled])));
    return merged === (0,_blocks_js__WEBPACK_IMPORTED_MODULE_5__/* .toText */ .fE)(present) ? existing : (0,_region_js__WEBPACK_IMPORTED_MODULE_8__/* .splice */ .V4)(existing, 0, existing.trimEnd().length, merged);
}
async function planPage(publication, path, existing) {
    const { layout } = publication.release.config;
    const stamp = { meta: (0,_publication_js__WEBPACK_IMPORTED_MODULE_7__/* .metaOf */ .fX)(publication), syntax: (0,_marker_js__WEBPACK_IMPORTED_MODULE_6__/* .syntaxFor */ .vf)(path) };
    const [frontMatter, body] = splitFrontMatter((0,_render_render_js__WEBPACK_IMPORTED_MODULE_1__.render)(publication.release, publication.template, 'file'));
    const create = () => frontMatter + (0,_region_js__WEBPACK_IMPORTED_MODULE_8__/* .updateBody */ .Et)('', (0,_region_js__WEBPACK_IMPORTED_MODULE_8__/* .blocksOf */ .SH)(body), stamp).text;
    if (!existing?.trim())
        return { text: create() };
    if (layout === 'current' && (await isLastReleasesFile(publication, path, existing)))
        return { text: (0,_region_js__WEBPACK_IMPORTED_MODULE_8__/* .lineEndsLike */ ._T)(existing)(create()) };
    if (layout === 'additive' && (0,_marker_js__WEBPACK_IMPORTED_MODULE_6__/* .findRegions */ .zo)(existing).length === 0)
        return { text: await addWhatLandedSince(publication, path, existing, body) };
    const [kept, rest] = splitFrontMatter(existing);
    const update = (0,_region_js__WEBPACK_IMPORTED_MODULE_8__/* .updateBody */ .Et)(rest, (0,_region_js__WEBPACK_IMPORTED_MODULE_8__/* .blocksOf */ .SH)(body), stamp);
    return { ...update, text: kept + update.text };
}


/***/ }),

/***/ 865:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fj: () => (/* binding */ warnOfConflicts),
/* harmony export */   KM: () => (/* binding */ fitBody),
/* harmony export */   M9: () => (/* binding */ write),
/* harmony export */   OC: () => (/* binding */ isWorthCreating),
/* harmony export */   fX: () => (/* binding */ metaOf)
/* harmony export */ });
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1193);
/* harmony import */ var _github_failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8112);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8382);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4646);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9021);
/* harmony import */ var _fit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5240);
/* harmony import */ var _region_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2935);







const metaOf = ({ release: { range }, memory }) => ({
    family: range.family,
    from: range.from?.name,
    version: range.version,
    edits: memory,
});
/** The person wins every conflict, but hears of those that may leave the notes wrong. */
function warnOfConflicts({ session: { log }, release }, { orphans = [], overruled = [], wasAdopted }, place) {
    const listed = new Set(release.listed.flatMap(_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .refsOf */ .gA));
    const grave = new Set(release.listed.filter(_changes_change_js__WEBPACK_IMPORTED_MODULE_5__/* .isGrave */ .IE).flatMap(_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .refsOf */ .gA));
    for (const { text } of orphans.filter(({ refs }) => !refs.some((ref) => listed.has(ref)))) {
        log.warn(`An edited entry in ${place} is no longer part of this release. It was kept; delete it if it is wrong: ${(0,_shared_text_js__WEBPACK_IMPORTED_MODULE_6__/* .clip */ .$Q)(text, 200)}`);
    }
    for (const { text } of overruled.filter(({ refs }) => refs.some((ref) => grave.has(ref)))) {
        log.warn(`A breaking or security change has new text, but its entry in ${place} was edited and stays. Bring it up to date: ${(0,_shared_text_js__WEBPACK_IMPORTED_MODULE_6__/* .clip */ .$Q)(text, 300)}`);
    }
    if (wasAdopted)
        log.warn(`The notes in ${place} had no usable markers. All text was kept, and only uncited changes were added; check versions and counts.`);
}
/** Merges the notes into a body that GitHub limits. Only generated text is ever cut. */
function fitBody(publication, notes, place, limit, update) {
    const whole = (0,_region_js__WEBPACK_IMPORTED_MODULE_4__/* .blocksOf */ .SH)(notes);
    const blocks = (0,_fit_js__WEBPACK_IMPORTED_MODULE_3__/* .fit */ .U)(whole, publication.release, (next) => update(next).text.length <= limit);
    const result = update(blocks);
    if (result.text.length > limit) {
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`The text that people wrote in ${place} leaves no room for the notes within GitHub's ${limit} characters. Shorten it.`);
    }
    if (blocks !== whole)
        publication.session.log.warn(`The notes are too long for ${place} and were cut. "notes-file" has all of them.`);
    warnOfConflicts(publication, result, place);
    return result.text;
}
function remedyFor({ status, detail }, permission, readOnlyToken) {
    if (/not permitted to create or approve/i.test(detail)) {
        return 'Turn on "Allow GitHub Actions to create and approve pull requests" under Settings > Actions > General.';
    }
    if (status !== 403 && status !== 404)
        return 'Correct that, and run again.';
    if (readOnlyToken)
        return `A run for a fork's or Dependabot's pull request has a read-only token, even with "${permission}". Run from a branch of this repository.`;
    const workflows = permission.startsWith('contents')
        ? ' If it has that, the target may change .github/workflows, which needs a token that may write workflows.'
        : '';
    return `Add "${permission}" to the job's permissions.${workflows}`;
}
/** Runs a write unless this is a dry run, and explains a refusal. */
async function write({ session }, action, permission, send) {
    if (session.settings.dryRun) {
        session.log.info(`Dry run: would ${action}.`);
        return undefined;
    }
    try {
        const result = await send();
        session.log.info(`Done: ${action}.`);
        return result;
    }
    catch (error) {
        if (!(error instanceof _github_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Refusal */ .P_))
            throw error;
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UserError */ .yo(`GitHub refused to ${action} (${error.status}: ${error.detail}). ${remedyFor(error, permission, session.settings.readOnlyToken)}`);
    }
}
/** A tag that was pushed deserves its release even when nothing in it is for users. A docs site does not. */
function isWorthCreating({ listed, range, changes, config }) {
    return listed.length > 0 || (range.version !== undefined && changes.length > 0 && config.layout !== 'site');
}


/***/ }),

/***/ 4780:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c2: () => (/* binding */ pullBody),
/* harmony export */   gB: () => (/* binding */ publishPullRequest),
/* harmony export */   pZ: () => (/* binding */ updatePull)
/* harmony export */ });
/* unused harmony export disarm */
/* harmony import */ var _render_render_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9878);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8382);
/* harmony import */ var _shared_markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2133);
/* harmony import */ var _marker_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8953);
/* harmony import */ var _publication_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(865);
/* harmony import */ var _region_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2935);






const BODY_LIMIT = 65_536;
const ISSUE = String.raw `(?:[\w.-]{1,100}/[\w.-]{1,100})?#\d+|GH-\d+|<?https?://[^\s)>]{1,200}/(?:issues|pull)/\d+>?`;
const CLOSING = new RegExp(String.raw `\b(close[sd]?|fix(?:e[sd])?|resolve[sd]?)([*_:]{0,4}\s{0,4})(\[[^\]\n]{1,100}\]\((?:${ISSUE})\)|${ISSUE})`, 'gi');
/** "Fixes #1" in a body closes the issue when the pull request merges. "Fixes (#1)" only links to it. */
const disarm = (text) => text.replace(CLOSING, '$1$2($3)');
const linkMentions = (text, serverUrl) => (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .mapProse */ .kP)(text, (prose) => prose.replace(/(?<![\w/[])@([A-Za-z\d][\w-]{0,38})/g, `[@$1](${serverUrl}/$1)`));
/** The body with the notes merged in. */
function pullBody(publication, existing, notes, place) {
    const { config, serverUrl } = publication.release;
    const text = disarm(config.linkMentions ? linkMentions(notes, serverUrl) : notes);
    const stamp = { meta: (0,_publication_js__WEBPACK_IMPORTED_MODULE_4__/* .metaOf */ .fX)(publication), syntax: _marker_js__WEBPACK_IMPORTED_MODULE_3__/* .HTML_COMMENT */ .Ox };
    return (0,_publication_js__WEBPACK_IMPORTED_MODULE_4__/* .fitBody */ .KM)(publication, text, place, BODY_LIMIT, (next) => (0,_region_js__WEBPACK_IMPORTED_MODULE_5__/* .updateBody */ .Et)(existing, next, stamp));
}
async function updatePull(publication, github, number, notes) {
    const pull = await github.get(`/pulls/${number}`);
    if (!pull)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`Pull request #${number} was not found in ${github.name}. Check "pull-request".`);
    const body = pullBody(publication, pull.body ?? '', notes, `pull request #${number}`);
    if (body !== pull.body)
        await (0,_publication_js__WEBPACK_IMPORTED_MODULE_4__/* .write */ .M9)(publication, `update pull request #${number}`, 'pull-requests: write', () => github.write('PATCH', `/pulls/${number}`, { body }));
    return pull;
}
async function publishPullRequest(publication) {
    const { session, release, template } = publication;
    const github = await session.github();
    const notes = (0,_render_render_js__WEBPACK_IMPORTED_MODULE_0__.render)(release, template, 'pull-request');
    if (!notes.trim())
        return {};
    const pull = await github.client.converge(() => updatePull(publication, github, session.settings.pullRequest ?? 0, notes));
    return { 'pull-request-url': pull.html_url };
}


/***/ }),

/***/ 2935:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Et: () => (/* binding */ updateBody),
/* harmony export */   M7: () => (/* binding */ updateRegion),
/* harmony export */   PT: () => (/* binding */ insertAt),
/* harmony export */   SH: () => (/* binding */ blocksOf),
/* harmony export */   V4: () => (/* binding */ splice),
/* harmony export */   _T: () => (/* binding */ lineEndsLike),
/* harmony export */   gZ: () => (/* binding */ adoptPart),
/* harmony export */   x2: () => (/* binding */ newRegion)
/* harmony export */ });
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4646);
/* harmony import */ var _adopt_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8821);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9021);
/* harmony import */ var _marker_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8953);
/* harmony import */ var _merge_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4702);
// Puts generated notes into a text that people edit too. Releases, pull requests and files all come through here.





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
const blocksOf = (text) => (0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .toBlocks */ .ij)((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_4__/* .toLineFeeds */ .Zt)(text));
const newRegion = (next, { meta, syntax }) => (0,_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .wrap */ .LV)((0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .toText */ .fE)(next), next, meta, syntax);
/** Replaces a part of the text, unless only line ends would change. */
function splice(text, start, end, replacement) {
    if ((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_4__/* .toLineFeeds */ .Zt)(text.slice(start, end)) === replacement)
        return text;
    return text.slice(0, start) + lineEndsLike(text)(replacement) + text.slice(end);
}
/** Inserts a block of lines at the start of a line, or at the end, with a blank line on both sides. */
function insertAt(text, offset, lines) {
    const before = (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_4__/* .toLineFeeds */ .Zt)(text.slice(Math.max(0, offset - 4), offset));
    const lead = offset === 0 || before.endsWith('\n\n') ? '' : before.endsWith('\n') ? '\n' : '\n\n';
    return splice(text, offset, offset, `${lead}${lines}\n${offset < text.length ? '\n' : ''}`);
}
function updateRegion(text, region, next, { meta, syntax }) {
    const present = blocksOf(region.body);
    const { blocks, ...findings } = (0,_merge_js__WEBPACK_IMPORTED_MODULE_3__/* .merge */ .h)(region.base, present, next);
    const body = (0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .toText */ .fE)(blocks);
    const isUnchanged = body === (0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .toText */ .fE)(present) && (0,_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .wrap */ .LV)('', next, meta, syntax) === (0,_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .wrap */ .LV)('', region.base, region.meta, syntax);
    return {
        text: isUnchanged ? text : splice(text, region.start, region.end, (0,_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .wrap */ .LV)(body, next, meta, syntax)),
        ...findings,
    };
}
/** Takes over the part of a text that holds these notes but has no usable markers. */
function adoptPart(text, start, end, next, { meta, syntax }) {
    const part = text.slice(start, end);
    const { before, inside, after } = (0,_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .splitAtRemains */ .Br)(part);
    const region = (0,_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .wrap */ .LV)((0,_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .toText */ .fE)((0,_adopt_js__WEBPACK_IMPORTED_MODULE_0__/* .adopt */ .di)(blocksOf(inside), next, (0,_adopt_js__WEBPACK_IMPORTED_MODULE_0__/* .citedIn */ .nz)((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_4__/* .toLineFeeds */ .Zt)(before + inside + after)))), next, meta, syntax);
    const trailing = inside.slice(inside.trimEnd().length);
    return {
        text: text.slice(0, start) + before + lineEndsLike(text)(region) + (after || trailing) + text.slice(end),
        wasAdopted: true,
    };
}
/** For a text that holds one release's notes. `place` says where they go when it has none yet. */
function updateBody(text, next, stamp, place = 'below') {
    const [region] = (0,_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .findRegions */ .zo)(text);
    if (region)
        return updateRegion(text, region, next, stamp);
    if (!text.trim())
        return { text: `${newRegion(next, stamp)}\n` };
    // Folding is for another tool's list of the same changes, which resembles ours by design.
    const isOurs = (0,_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .splitAtRemains */ .Br)(text).hadMarkers || (place === 'below' ? _adopt_js__WEBPACK_IMPORTED_MODULE_0__/* .resembles */ .hw : _adopt_js__WEBPACK_IMPORTED_MODULE_0__/* .sharesText */ .W5)(blocksOf(text), next);
    if (isOurs)
        return adoptPart(text, 0, text.length, next, stamp);
    if (place === 'below')
        return { text: insertAt(text, text.length, newRegion(next, stamp)) };
    const asExisting = lineEndsLike(text);
    return {
        text: asExisting(`${newRegion(next, stamp)}\n\n<details>\n<summary>Earlier notes</summary>\n\n`) +
            text +
            asExisting('\n\n</details>\n'),
    };
}


/***/ }),

/***/ 3162:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ publishRelease),
/* harmony export */   O: () => (/* binding */ releasePullNotes)
/* harmony export */ });
/* harmony import */ var _render_render_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9878);
/* harmony import */ var _source_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9373);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9021);
/* harmony import */ var _find_release_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2524);
/* harmony import */ var _marker_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8953);
/* harmony import */ var _merge_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4702);
/* harmony import */ var _publication_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(865);
/* harmony import */ var _region_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2935);








const BODY_LIMIT = 125_000;
/** The notes in the body of the merged release pull request, which people may have edited there. */
function releasePullNotes({ changes, history, range }) {
    const isReleasePull = (change) => change.housekeeping ||
        change.leftOut?.reason === 'promotion' ||
        change.commits.at(-1)?.sha === range.to.sha ||
        /^(?:release|hotfix)\b/i.test(change.branch ?? '');
    const bodies = changes
        .filter(isReleasePull)
        .flatMap((change) => history.pulls.get(change.pulls.at(-1) ?? 0)?.body ?? []);
    return bodies.flatMap(_marker_js__WEBPACK_IMPORTED_MODULE_4__/* .findRegions */ .zo).findLast(({ meta }) => (0,_marker_js__WEBPACK_IMPORTED_MODULE_4__/* .isOfFamily */ .E$)(meta, range.family));
}
function notesFor({ release, template }, tag) {
    // People publish a draft with a button, so its text already names the version.
    const notes = (0,_render_render_js__WEBPACK_IMPORTED_MODULE_0__.render)({ ...release, range: { ...release.range, version: tag } }, template, 'release');
    const edited = releasePullNotes(release);
    return edited ? (0,_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .toText */ .fE)((0,_merge_js__WEBPACK_IMPORTED_MODULE_5__/* .merge */ .h)(edited.base, (0,_region_js__WEBPACK_IMPORTED_MODULE_7__/* .blocksOf */ .SH)(edited.body), (0,_region_js__WEBPACK_IMPORTED_MODULE_7__/* .blocksOf */ .SH)(notes)).blocks) : notes;
}
/** A draft follows the suggested version until a person, or the `version` input, gives it another. */
function tagFor({ range, next }, existing) {
    const meta = existing && (0,_find_release_js__WEBPACK_IMPORTED_MODULE_3__/* .metaIn */ .dd)(existing);
    const isChosen = meta && existing.tag_name !== meta.suggested && !existing.tag_name.startsWith('untagged-');
    return range.version ?? (isChosen ? existing.tag_name : next.version);
}
/** What a release needs when it is created, renamed or published. */
function identityOf({ release, session }, tag, existing) {
    const { range } = release;
    const version = (0,_source_version_js__WEBPACK_IMPORTED_MODULE_1__/* .parseVersion */ .ot)(tag);
    const isOldLine = version && range.releases.some((other) => !other.prerelease && (0,_source_version_js__WEBPACK_IMPORTED_MODULE_1__/* .compareVersions */ .Zy)(other, version) > 0);
    const isTagged = range.to.kind === 'tag' && range.to.name === tag;
    return {
        name: !existing?.name || existing.name === existing.tag_name ? tag : undefined,
        prerelease: Boolean(version?.prerelease) || (existing?.prerelease ?? false),
        make_latest: isOldLine || version?.prerelease ? 'false' : undefined,
        // A draft is tagged when it is published, and by then its branch and its notes have moved on together.
        target_commitish: isTagged
            ? undefined
            : (session.settings.draft && !session.settings.baseBranch && range.branch) || range.to.sha,
    };
}
async function writeRelease(publication) {
    const { release, session } = publication;
    const { range, config } = release;
    const github = await session.github();
    const listed = await (0,_find_release_js__WEBPACK_IMPORTED_MODULE_3__/* .findRelease */ .dv)(github, release, range.version ?? release.next.version);
    // The listing may be stale, and a person may be typing.
    const existing = listed && (await github.get(`/releases/${listed.id}`));
    if (!existing && !(0,_publication_js__WEBPACK_IMPORTED_MODULE_6__/* .isWorthCreating */ .OC)(release))
        return undefined;
    if (existing && !existing.draft && (!range.version || existing.tag_name !== range.version))
        return existing;
    if (config.layout === 'site' && release.listed.length === 0)
        return existing;
    const tag = tagFor(release, existing);
    const isRolling = range.to.kind !== 'tag' && (existing?.draft ?? true) && session.settings.draft;
    const meta = {
        ...(0,_publication_js__WEBPACK_IMPORTED_MODULE_6__/* .metaOf */ .fX)(publication),
        ...(isRolling && { branch: (0,_find_release_js__WEBPACK_IMPORTED_MODULE_3__/* .branchOf */ .W0)(release), suggested: range.version ? undefined : release.next.version }),
    };
    const place = config.foldReleaseBody ? 'folding' : 'below';
    const body = (0,_publication_js__WEBPACK_IMPORTED_MODULE_6__/* .fitBody */ .KM)(publication, notesFor(publication, tag), `the release ${tag}`, BODY_LIMIT, (next) => (0,_region_js__WEBPACK_IMPORTED_MODULE_7__/* .updateBody */ .Et)(existing?.body ?? '', next, { meta, syntax: _marker_js__WEBPACK_IMPORTED_MODULE_4__/* .HTML_COMMENT */ .Ox }, place));
    const send = (action, method, path, fields) => 
    // Without tag_name, GitHub renames a draft to "untagged-…".
    (0,_publication_js__WEBPACK_IMPORTED_MODULE_6__/* .write */ .M9)(publication, action, 'contents: write', () => github.write(method, path, { ...fields, tag_name: tag, body }));
    const { draft } = session.settings;
    if (!existing)
        return send(`create the ${draft ? 'draft ' : ''}release ${tag}`, 'POST', '/releases', {
            ...identityOf(publication, tag, undefined),
            draft,
        });
    const publishes = existing.draft && !draft;
    if (body === existing.body && tag === existing.tag_name && !publishes)
        return existing;
    const isRetargeted = tag !== existing.tag_name || publishes || /^[\da-f]{40}$/.test(existing.target_commitish);
    const fields = existing.draft && isRetargeted
        ? { ...identityOf(publication, tag, existing), ...(publishes && { draft: false }) }
        : {};
    return (await send(`update the release ${tag}`, 'PATCH', `/releases/${existing.id}`, fields)) ?? existing;
}
async function publishRelease(publication) {
    const { client } = await publication.session.github();
    const written = await client.converge(() => writeRelease(publication));
    return written
        ? { 'release-id': String(written.id), 'release-url': written.html_url, 'upload-url': written.upload_url }
        : {};
}


/***/ }),

/***/ 1431:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  hY: () => (/* binding */ planSite),
  Gz: () => (/* binding */ requireFile),
  zU: () => (/* binding */ siteOf),
  wS: () => (/* binding */ updateBlocks)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/render/helpers.ts
var helpers = __webpack_require__(8421);
// EXTERNAL MODULE: ./src/render/render.ts + 3 modules
var render = __webpack_require__(9878);
// EXTERNAL MODULE: ./src/shared/errors.ts
var shared_errors = __webpack_require__(8382);
// EXTERNAL MODULE: ./src/publish/adopt.ts
var adopt = __webpack_require__(8821);
// EXTERNAL MODULE: ./src/publish/marker.ts
var marker = __webpack_require__(8953);
// EXTERNAL MODULE: ./src/publish/notes-path.ts
var notes_path = __webpack_require__(2700);
// EXTERNAL MODULE: ./src/publish/page.ts
var publish_page = __webpack_require__(6208);
// EXTERNAL MODULE: ./src/publish/publication.ts
var publish_publication = __webpack_require__(865);
// EXTERNAL MODULE: ./src/publish/region.ts
var region = __webpack_require__(2935);
// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(9547);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
;// CONCATENATED MODULE: ./src/publish/site-navigation.ts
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
function addToNavigation(text, file, tabName, month, page) {
    const errors = [];
    const root = (0,main.parse)(text, errors, { allowTrailingComma: true });
    const [error] = errors;
    if (error) {
        const line = text.slice(0, error.offset).split('\n').length;
        throw new shared_errors/* InputError */.dz(`${file}, line ${line}: not valid JSON (${(0,main.printParseErrorCode)(error.error)}). Correct it; no file was changed.`, { file, line });
    }
    const found = findTab(root, tabName);
    const key = ['groups', 'pages'].find((name) => Array.isArray(found?.tab[name]));
    if (!found || !key)
        throw new shared_errors/* InputError */.dz(`${file} has no tab "${tabName}" with groups or pages. Add it, or set site.tab.`, { file });
    const indent = /\n([ \t]+)/.exec(text)?.[1];
    const formattingOptions = indent
        ? { insertSpaces: !indent.includes('\t'), tabSize: indent.length, eol: text.includes('\r\n') ? '\r\n' : '\n' }
        : undefined;
    const insert = (path, value) => (0,main.applyEdits)(text, (0,main.modify)(text, [...found.path, key, ...path], value, { isArrayInsertion: true, formattingOptions }));
    const groups = found.tab[key];
    const index = groups.findIndex((group) => group?.group === month && Array.isArray(group.pages));
    if (index < 0) {
        const dates = groups.map((group) => sortableDate(group?.group) ?? /^\d{4}$/.exec(String(group?.group))?.[0]);
        return insert([placeAmong(dates, sortableDate(month) ?? '')], { group: month, pages: [page] });
    }
    const pages = groups[index]?.pages;
    return pages.includes(page)
        ? text
        : insert([index, 'pages', placeAmong(pages.map(sortableDate), sortableDate(page) ?? '')], page);
}

;// CONCATENATED MODULE: ./src/publish/site.ts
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
    const stamp = { meta: (0,publish_publication/* metaOf */.fX)(publication), syntax: marker/* MDX_COMMENT */.yD };
    const next = (0,region/* blocksOf */.SH)(notes);
    const regions = (0,marker/* findRegions */.zo)(text).filter((region) => region.start >= start && region.end <= end);
    const family = regions.filter(({ meta }) => (0,marker/* isOfFamily */.E$)(meta, stamp.meta.family));
    const own = family.find(({ meta }) => meta.version === stamp.meta.version) ??
        family.find(({ meta }) => !meta.version || meta.from === stamp.meta.from);
    const hasLostMarkers = regions.length === 0 && (0,adopt/* resembles */.hw)((0,region/* blocksOf */.SH)(text.slice(start, end)), next);
    if (!own && !hasLostMarkers)
        return (0,region/* insertAt */.PT)(text, end, (0,region/* newRegion */.x2)(next, stamp));
    const update = own ? (0,region/* updateRegion */.M7)(text, own, next, stamp) : (0,region/* adoptPart */.gZ)(text, start, end, next, stamp);
    (0,publish_publication/* warnOfConflicts */.Fj)(publication, update, path);
    return update.text;
}
const lineStart = (text, offset) => text.lastIndexOf('\n', offset - 1) + 1;
const updateBlocks = (index) => [
    ...index.matchAll(/<(\w*Update)\s[^>]{0,500}?\blabel="([^"\n]{1,40})"(?:"[^"]{0,2000}"|[^>"]){0,500}>\r?\n?/g),
];
function addUpdate(publication, path, index, label, digest) {
    const blocks = updateBlocks(index);
    const own = blocks.find((block) => block[2] === label);
    if (!own) {
        const older = blocks.find((block) => (sortableDate(block[2]) ?? '~') < (sortableDate(label) ?? ''));
        const block = `<Update label="${label}">\n\n${(0,region/* newRegion */.x2)((0,region/* blocksOf */.SH)(digest), { meta: (0,publish_publication/* metaOf */.fX)(publication), syntax: marker/* MDX_COMMENT */.yD })}\n\n</Update>`;
        return (0,region/* insertAt */.PT)(index, older ? lineStart(index, older.index) : index.length, block);
    }
    const [start, end] = [own.index + own[0].length, index.indexOf(`</${own[1]}>`, own.index)];
    if (end < 0)
        throw new shared_errors/* InputError */.dz(`${path} has an <${own[1]}> for ${label} that is never closed. Close it; no file was changed.`, { file: path });
    return placeWithin(publication, path, index, [start, end], digest);
}
function addCard(existing, year, href, card) {
    const text = existing ?? `---\ntitle: "${year}"\n---\n\n<CardGroup>\n</CardGroup>\n`;
    if (text.includes(`"${href}"`))
        return text;
    const cards = [...text.matchAll(/^([ \t]{0,16})<Card\s[^>]{0,500}?href="([^"\n]{1,500})"/gm)];
    const older = cards.find((other) => (sortableDate(other[2]) ?? '~') < (sortableDate(href) ?? ''));
    const groupEnd = text.lastIndexOf('</CardGroup>');
    if (!older && groupEnd < 0)
        return (0,region/* insertAt */.PT)(text, text.length, card);
    const offset = older?.index ?? lineStart(text, groupEnd);
    return (0,region/* splice */.V4)(text, offset, offset, `${cards[0]?.[1] ?? '  '}${card}\n`);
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
/** A release that already has an entry keeps that entry's date, though the notes are made again on another day. */
function dateOf({ range, date }, index) {
    const region = (0,marker/* findRegions */.zo)(index).find(({ meta }) => (0,marker/* isOfFamily */.E$)(meta, range.family) &&
        meta.from === range.from?.name &&
        (meta.version ?? range.version) === range.version);
    const label = region && updateBlocks(index).findLast((block) => block.index < region.start)?.[2];
    return /^\d{8}$/.exec(sortableDate(label) ?? '')?.[0].replace(/(....)(..)/, '$1-$2-') ?? date;
}
async function planSite(publication, plan) {
    const { template } = publication;
    if (publication.release.listed.length === 0)
        return;
    const site = siteOf(publication.release);
    const [index, navigation] = [await requireFile(plan, site.index), await requireFile(plan, site.navigation)];
    const release = { ...publication.release, date: dateOf(publication.release, index) };
    const dated = (format) => (0,helpers/* formatDate */.Yq)(release.date, format);
    const part = (text) => (0,render.render)(release, { path: template.path, text }, 'file').trim();
    const tagline = part('{{tagline}}');
    const folder = external_node_path_.posix.join(site.root, 'release-notes', dated('MM-YYYY'));
    const name = (await plan.list(folder)).find((file) => file.startsWith(dated('MM-DD-YYYY-')) && file.endsWith('.mdx'));
    const path = external_node_path_.posix.join(folder, name ?? `${dated('MM-DD-YYYY')}-${(0,notes_path/* slugOf */.tF)(tagline).split('-').slice(0, 8).join('-').slice(0, 80) || 'release'}.mdx`);
    const base = external_node_path_.posix.dirname(site.navigation);
    const page = external_node_path_.posix.relative(base, path).replace(/\.mdx$/, '');
    const [frontMatter, body] = (0,publish_page/* splitFrontMatter */.v)((0,render.render)(release, template, 'file'));
    const text = (await plan.read(path)) ?? frontMatter;
    const start = (0,publish_page/* splitFrontMatter */.v)(text)[0].length;
    // A single topic needs no heading on a page of its own, but does below another release's.
    const own = (0,marker/* findRegions */.zo)(text).find(({ meta }) => meta.from === release.range.from?.name);
    const isBelowOthers = text.slice(start, own?.start).trim() !== '' && !body.startsWith('#');
    const topics = isBelowOthers ? `# ${part('{{entries.[0].title}}')}\n\n${dated('MMMM D, YYYY')}\n\n${body}` : body;
    plan.set(path, placeWithin(publication, path, text, [start, text.length], topics));
    const digest = `## [${tagline}](/${page})\n\n${part('{{> available}}\n\n{{> digest}}')}`;
    plan.set(site.index, addUpdate(publication, site.index, index, dated('MM.DD.YYYY'), digest));
    const yearPath = external_node_path_.posix.join(site.root, 'release-notes', dated('YYYY.mdx'));
    const card = `<Card href="/${page}" title="${dated('MM.DD.YYYY')}" icon="calendar" description="${(0,helpers/* attributeText */.o$)(part('{{summary}}'))}"/>`;
    plan.set(yearPath, addCard(await plan.read(yearPath), dated('YYYY'), `/${page}`, card));
    plan.set(site.navigation, addToNavigation(navigation, site.navigation, site.tab, dated('MM.YYYY'), page));
    await checkLinks(plan, base, `${body}\n${digest}`);
}


/***/ })

};
