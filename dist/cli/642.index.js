export const id = 642;
export const ids = [642];
export const modules = {

/***/ 8642:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ hasSection),
/* harmony export */   h: () => (/* binding */ withPastSections)
/* harmony export */ });
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5344);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(192);
/* harmony import */ var _shared_patterns_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4170);
/* harmony import */ var _merge_marker_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5311);
/* harmony import */ var _merge_region_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(318);
/* harmony import */ var _merge_splice_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3917);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3694);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8736);
/* harmony import */ var _slots_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4410);
/* harmony import */ var _update_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7478);
// Many past releases' sections at once. Nothing is merged, so the file is parsed once and not for each.










function hasSection(text, { slots }, version, family) {
    const isNamed = slots.some((slot) => !slot.isPending && (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameVersion */ .p)(slot.version, version) && (!slot.region || (0,_merge_marker_js__WEBPACK_IMPORTED_MODULE_1__/* .isOfFamily */ .E$)(slot.region.meta, family)));
    if (isNamed || (0,_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .versionIn */ .It)(version.bare))
        return isNamed;
    // In a heading, a date or a whole number is not taken for a version.
    const names = [version.tag, ...(version.numbers.length > 1 ? [version.bare] : [])].map(_shared_patterns_js__WEBPACK_IMPORTED_MODULE_7__/* .escapeRegExp */ .Nt).join('|');
    const heading = String.raw `^#+ .*(?<![\w.-])(?:${names})(?![\w.-])|^#+ \[?v?${(0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_7__/* .escapeRegExp */ .Nt)(version.bare)}(?![\w.-])`;
    return new RegExp(heading, 'm').test(text);
}
/** Only the part from the first definition on is searched and changed, as there may be thousands to place. */
function withDefinitions(text, sections) {
    const first = text.search(/^\[[^\]\n]{1,200}\]: /m);
    const [head, end] = [first < 0 ? text : text.slice(0, first), (0,_merge_splice_js__WEBPACK_IMPORTED_MODULE_8__/* .lineEndsLike */ ._T)(text)];
    let tail = text.slice(head.length);
    for (const { notes, meta } of sections) {
        for (const { text: line } of notes.filter(_links_js__WEBPACK_IMPORTED_MODULE_3__/* .isSharedDefinition */ .Hj)) {
            const label = line.slice(0, line.indexOf(']') + 1);
            const use = end(`${label}\n\n`);
            if (notes.some((block) => !(0,_links_js__WEBPACK_IMPORTED_MODULE_3__/* .isSharedDefinition */ .Hj)(block) && block.text.includes(label)))
                tail = (0,_links_js__WEBPACK_IMPORTED_MODULE_3__/* .placeDefinition */ .FO)(use + tail, line, meta.version).slice(use.length);
        }
    }
    return first < 0 && tail ? (0,_merge_splice_js__WEBPACK_IMPORTED_MODULE_8__/* .insertAt */ .PT)(head, head.length, tail.trim().replace(/\r\n?/g, '\n')) : head + tail;
}
/** `sections` are highest first, and the text has none of them. */
function withPastSections(text, sections, syntax) {
    const row = (0,_slots_js__WEBPACK_IMPORTED_MODULE_5__/* .slotsOf */ .nK)(text, (0,_merge_region_js__WEBPACK_IMPORTED_MODULE_2__/* .dialectFor */ .Sw)(syntax));
    const textOf = ({ notes, meta, isOpen }) => {
        const blocks = notes.filter((block) => !(0,_links_js__WEBPACK_IMPORTED_MODULE_3__/* .isSharedDefinition */ .Hj)(block));
        return isOpen ? (0,_merge_region_js__WEBPACK_IMPORTED_MODULE_2__/* .newRegion */ .x2)(blocks, { meta: { ...meta, state: 'tagged' }, syntax }) : (0,_update_js__WEBPACK_IMPORTED_MODULE_6__/* .finalText */ .cT)(blocks, meta, syntax);
    };
    const places = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_9__/* .groupBy */ .$z)((0,_slots_js__WEBPACK_IMPORTED_MODULE_5__/* .isOldestFirst */ .i6)(row) ? sections.toReversed() : sections, ({ version }) => (0,_slots_js__WEBPACK_IMPORTED_MODULE_5__/* .placeFor */ .vM)(version, row));
    const filled = [...places]
        .sort(([a], [b]) => b - a)
        .reduce((file, [offset, group]) => (0,_merge_splice_js__WEBPACK_IMPORTED_MODULE_8__/* .insertAt */ .PT)(file, offset, group.map(textOf).join('\n\n')), text);
    return withDefinitions(filled, sections);
}


/***/ }),

/***/ 1669:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ev: () => (/* binding */ preparedVersion),
/* harmony export */   TC: () => (/* binding */ successionOf),
/* harmony export */   YN: () => (/* binding */ finishedSlots),
/* harmony export */   Yw: () => (/* binding */ overtakingTags),
/* harmony export */   ti: () => (/* binding */ hasTag)
/* harmony export */ });
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5344);
/* harmony import */ var _merge_marker_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5311);
/* harmony import */ var _merge_refs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7391);
// A section is pending, then perhaps a candidate's, and then final. This finds which sections a run has to do with.



/** How many tags that were made without a run one run makes up for. */
const MOST_OVERTAKING = 10;
const isBelow = (a, b) => Boolean(b && (!a || (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(a, b) < 0));
const hasTag = (version, { releases }) => releases.some((release) => (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameVersion */ .p)(release, version));
const isOpen = ({ region }, family) => region !== undefined && (0,_merge_marker_js__WEBPACK_IMPORTED_MODULE_1__/* .isOfFamily */ .E$)(region.meta, family) && region.meta.state !== 'final';
const startOf = (slot) => (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(slot?.region?.meta.from);
/** A section that was written for a version that has not been tagged. Until it is, it goes on collecting what lands. */
function preparedVersion(slots, occasion) {
    const isPrepared = (slot) => isOpen(slot, occasion.family) && isBelow(occasion.from, slot.version) && !hasTag(slot.version, occasion);
    return slots.find(isPrepared)?.region?.meta.version;
}
/** The tags up to the start of the range that have overtaken an open section, oldest first. Each needs its own notes first. */
function overtakingTags(slots, { family, from, releases }) {
    const hasBeenReleased = ({ version }) => Boolean(version?.prerelease) &&
        releases.some((tag) => !tag.prerelease && isBelow(version, tag) && !isBelow(from, tag));
    const open = slots.filter((slot) => isOpen(slot, family) && (!slot.region?.meta.state || hasBeenReleased(slot)));
    const [origin] = open
        .filter((slot) => isBelow(startOf(slot), from))
        .sort((a, b) => Number(isBelow(startOf(a), startOf(b))) - Number(isBelow(startOf(b), startOf(a))));
    if (!origin || !from)
        return [];
    const isWritten = (version) => slots.some((slot) => !slot.isPending && (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameVersion */ .p)(slot.version, version) && (slot.region?.meta.state || !open.includes(slot)));
    // People have gone on by hand since, and the gaps that they left are theirs.
    const isLeftBehind = hasTag(origin.version, { releases }) &&
        slots.some((slot) => !slot.region && !slot.isPending && isBelow(origin.version, slot.version));
    const tags = releases.filter((tag) => isBelow(startOf(origin), tag) && !isBelow(from, tag) && (!isLeftBehind || (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameVersion */ .p)(tag, origin.version)));
    return tags
        .filter((tag) => !isWritten(tag) && !(tag.prerelease && tags.some((other) => !other.prerelease && isBelow(tag, other))))
        .reverse()
        .slice(0, MOST_OVERTAKING);
}
function successionOf(slots, occasion, textOf) {
    const { family, version, from, isTagged, releases, refs } = occasion;
    // Several packages may share a file, and their versions look alike.
    const isAnotherPackage = (slot) => {
        if (slot.region)
            return !(0,_merge_marker_js__WEBPACK_IMPORTED_MODULE_1__/* .isOfFamily */ .E$)(slot.region.meta, family);
        const cited = family ? [...(0,_merge_refs_js__WEBPACK_IMPORTED_MODULE_2__/* .citedIn */ .nz)(textOf(slot))].filter(_merge_refs_js__WEBPACK_IMPORTED_MODULE_2__/* .isChangeRef */ .AM) : [];
        return cited.length > 0 && !cited.some((ref) => refs.has(ref));
    };
    const own = slots.find((slot) => !slot.isPending && (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameVersion */ .p)(slot.version, version) && !isAnotherPackage(slot));
    const isOlderLine = !family &&
        version &&
        [...releases, ...slots.flatMap((slot) => (slot.isPending || slot.region ? [] : (slot.version ?? [])))].some((other) => isBelow(version, other) && !other.prerelease);
    const isPending = (slot) => {
        if (slot.region) {
            const isUnreleased = isOpen(slot, family) && !hasTag(slot.version, occasion);
            return isUnreleased && (isTagged ? isBelow(startOf(slot), version) : !isOlderLine);
        }
        const isLater = version &&
            isBelow(version, slot.version) &&
            slot.version?.core !== version.core &&
            slots.some((other) => other !== slot && other.isPending);
        return slot.isPending && !isLater && (isTagged || !isOlderLine);
    };
    const pending = slots.filter((slot) => slot !== own && isPending(slot));
    const firstPlain = pending.find((slot) => !slot.region && (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameVersion */ .p)(slot.version, version)) ?? pending.find((slot) => !slot.region);
    const within = slots.filter((slot) => slot !== own &&
        !slot.isPending &&
        !pending.includes(slot) &&
        isBelow(from, slot.version) &&
        (!version || isBelow(slot.version, version)) &&
        (!slot.region || !isAnotherPackage(slot)));
    const candidates = within.filter((slot) => version && slot.version?.prerelease && isOpen(slot, family));
    return {
        own,
        pending: pending.filter((slot) => slot.region || slot === firstPlain),
        candidates,
        covering: from ? within.filter((slot) => !candidates.includes(slot)) : [],
    };
}
/** Sections before the range that still have their markers, though no run will need them again. */
const finishedSlots = (slots, occasion) => slots.filter(({ version }, index) => {
    const isPast = hasTag(version, occasion) && occasion.from && !isBelow(occasion.from, version);
    return (isOpen(slots[index], occasion.family) && isPast && !(version?.prerelease && occasion.from?.prerelease));
});


/***/ }),

/***/ 3694:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FO: () => (/* binding */ placeDefinition),
/* harmony export */   Hj: () => (/* binding */ isSharedDefinition),
/* harmony export */   jP: () => (/* binding */ withoutUnusedDefinitions),
/* harmony export */   v6: () => (/* binding */ comparingFrom)
/* harmony export */ });
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5344);
/* harmony import */ var _shared_patterns_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4170);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4646);
/* harmony import */ var _merge_splice_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3917);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8736);
// The link definitions of a changelog.





const DEFINITION = /^\[([^\]\n]{1,200})\]: +(\S+)[^\r\n]*/gm;
const isUnreleased = (name) => /^unreleased$/i.test(name);
/** Those for releases, citations and people go with their like, and not into the section. */
const isSharedDefinition = ({ text }) => /^\[(?:unreleased|[v#@]?\d[^\]]*|@[\w-]+)\]: /i.test(text);
const definitionsIn = (text) => [...text.matchAll(DEFINITION)].map((match) => ({ name: match[1] ?? '', text: match[0], start: match.index }));
const above = (text, { start }, line) => (0,_merge_splice_js__WEBPACK_IMPORTED_MODULE_2__/* .splice */ .V4)(text, start, start, `${line}\n`);
function below(text, other, line) {
    const end = other && other.start + other.text.length;
    return end ? (0,_merge_splice_js__WEBPACK_IMPORTED_MODULE_2__/* .splice */ .V4)(text, end, end, `\n${line}`) : (0,_merge_splice_js__WEBPACK_IMPORTED_MODULE_2__/* .insertAt */ .PT)(text, text.length, line);
}
const comparingFrom = (text, tag) => text.replace(/(?<=\/compare\/)\S+?(?=\.\.\.?\w)/, () => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_3__/* .urlPath */ .Lx)(tag));
/** Adds a release's definition among the others, and lets Unreleased start from the newest release. */
function placeRelease(text, line, label, tag) {
    const known = definitionsIn(text).filter(({ name }) => isUnreleased(name) || /^v?\d+\.\d/.test(name));
    const version = (0,_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .versionIn */ .It)(label);
    const isLower = ({ name }) => !isUnreleased(name) && (!version || (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)((0,_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .versionIn */ .It)(name) ?? version, version) < 0);
    const unreleased = known.find(({ name }) => isUnreleased(name));
    const base = version ? tag : /\/compare\/(\S+?)\.\.\./.exec(line)?.[1];
    const isNewest = !version || known.every((each) => each === unreleased || each.name === label || isLower(each));
    const rebased = (file) => unreleased && base && isNewest ? file.replace(unreleased.text, (own) => comparingFrom(own, decodeURI(base))) : file;
    const isUsed = new RegExp(`^(?:#+ )?[^\\r\\n]{0,40}\\[${(0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .escapeRegExp */ .Nt)(label)}\\](?![(:])`, 'im').test(text);
    if (known.some(({ name }) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_3__/* .sameText */ .QV)(name, label)) || !isUsed)
        return rebased(text);
    const lower = known.find(isLower);
    return rebased(lower ? above(text, lower, line) : below(text, known.at(-1), line));
}
/** A citation's goes beside the nearest number, on the side that keeps the file's order. */
function placeCitation(text, line, label) {
    const all = definitionsIn(text);
    if (all.some(({ name }) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_3__/* .sameText */ .QV)(name, label)) || !text.includes(`[${label}]`))
        return text;
    const numberOf = (name) => Number(/^#?(\d+)$/.exec(name)?.[1]);
    if (label.startsWith('@')) {
        const people = all.filter(({ name }) => name.startsWith('@'));
        const later = people.find(({ name }) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_3__/* .compareText */ .n6)(name, label) > 0);
        return later ? above(text, later, line) : below(text, people.at(-1) ?? all.at(-1), line);
    }
    const numbered = all.filter(({ name }) => numberOf(name));
    const distance = ({ name }) => Math.abs(numberOf(name) - numberOf(label));
    const [nearest] = numbered.toSorted((a, b) => distance(a) - distance(b));
    if (!nearest)
        return below(text, all.at(-1), line);
    const rises = numbered.filter(({ name }, index) => numberOf(name) > numberOf(numbered[index - 1]?.name ?? '')).length;
    const isRising = rises * 2 >= numbered.length - 1;
    return numberOf(label) > numberOf(nearest.name) === isRising ? below(text, nearest, line) : above(text, nearest, line);
}
function placeDefinition(text, line, tag) {
    const label = definitionsIn(line)[0]?.name ?? '';
    return /^(?:@|#?\d+$)/.test(label) ? placeCitation(text, line, label) : placeRelease(text, line, label, tag);
}
/** Takes out the definitions of versions whose headings a run has replaced. */
function withoutUnusedDefinitions(text, before) {
    const isUsedIn = (file, name) => new RegExp(`\\[${(0,_shared_patterns_js__WEBPACK_IMPORTED_MODULE_4__/* .escapeRegExp */ .Nt)(name)}\\](?![(:])`).test(file);
    const unused = definitionsIn(text)
        .slice(0, 20)
        .filter(({ name }) => (0,_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .versionIn */ .It)(name) && !isUsedIn(text, name) && isUsedIn(before, name));
    return unused.reduceRight((file, { start, text: line }) => file.slice(0, start) + file.slice(start + line.length).replace(/^(?:\r\n?|\n)/, ''), text);
}


/***/ }),

/***/ 7824:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QO: () => (/* binding */ freshPending),
/* harmony export */   _v: () => (/* binding */ retitled),
/* harmony export */   eI: () => (/* binding */ splitOff),
/* harmony export */   wP: () => (/* binding */ asPending),
/* harmony export */   x1: () => (/* binding */ withoutScaffolding)
/* harmony export */ });
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5344);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4646);
/* harmony import */ var _merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3579);
/* harmony import */ var _merge_reading_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6457);
/* harmony import */ var _rst_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8055);
/* harmony import */ var _dates_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4074);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3694);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8736);
// What becomes of a pending section's text when a version takes it over.








const isPlaceholder = ({ type, text }) => type === 'item' && /^\W*(?:none|n\/a|nothing(?: yet)?|tb[ad]|your contribution here)?\W*$/i.test(text);
/** Without the empty headings and bullets that wait for contributors. */
const withoutScaffolding = (blocks) => (0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutEmptyHeadings */ .xD)((0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .keepBlocks */ .Cf)(blocks, (block) => !isPlaceholder(block)), (heading) => heading !== blocks[0], () => true);
/** Parts the entries of later work from a section. Other text goes with the larger part. */
function splitOff(standing, isLater) {
    const blocks = (0,_merge_reading_js__WEBPACK_IMPORTED_MODULE_2__/* .readPresent */ .I)(standing);
    const entries = blocks.filter((block) => block.type === 'item' && !isPlaceholder(block));
    const later = new Set(entries.filter(isLater));
    if (later.size === 0)
        return { own: standing };
    const isMostlyLater = later.size * 2 > entries.filter(({ refs }) => refs.length > 0 || standing.base.length === 0).length;
    const goesLater = (block) => {
        const entry = blocks[block.attachedTo ?? -1] ?? block;
        const isPlaced = entry.type === 'item' && (entry.refs.length > 0 || standing.base.length === 0);
        return isPlaced ? later.has(entry) : isMostlyLater;
    };
    const part = (side) => {
        const isShared = (block) => block.type === 'heading' || (block.isOurs && block.type === 'text');
        const gone = new Set(blocks.flatMap((block) => (isShared(block) || goesLater(block) === side ? [] : block.origin)));
        return {
            present: withoutScaffolding((0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .keepBlocks */ .Cf)(blocks, (block) => isShared(block) || goesLater(block) === side)),
            base: standing.base.filter((_, index) => !gone.has(index)),
            declined: standing.declined,
        };
    };
    return { own: part(false), later: part(true) };
}
/** What a title says beside its version, its date and that it is pending. */
function remarkIn(words, replacement) {
    const rest = (0,_dates_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutDates */ ._G)(words.replace(/\]\([^)]*\)|<[^>]*>`_*/g, '')).replace(new RegExp(`v?(?:${_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .VERSION_IN_TEXT */ .vm.source})`, 'i'), '');
    const remark = (_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .PENDING */ .eG.test(rest.trim()) ? rest.trim().replace(new RegExp(_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .PENDING */ .eG.source, 'gi'), '') : rest).replace(/^[^\p{L}]+|[^\p{L}\p{N}.!]+$/gu, '');
    const known = new Set((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_7__/* .wordsOf */ .Z9)(`${replacement} changes version release date next`));
    return (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_7__/* .wordsOf */ .Z9)(remark).every((word) => known.has(word)) ? '' : remark;
}
/** A title that a person wrote stays, unless it names another release than the section now is. */
function retitled(standing, next, version, dialect) {
    const [[title, ...rest], [wanted]] = [standing.present, next];
    const name = title?.type === 'heading' && (0,_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .releaseNamedBy */ .aZ)(title);
    if (!name ||
        wanted?.type !== 'heading' ||
        (version ? !name.isPending && (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameVersion */ .p)(name.version, version) : name.isPending))
        return standing;
    if ((0,_merge_reading_js__WEBPACK_IMPORTED_MODULE_2__/* .readPresent */ .I)(standing)[0]?.isOurs)
        return standing;
    const remark = remarkIn(title.words ?? '', wanted.words ?? '');
    const [line, underline] = wanted.text.split('\n').slice(-2);
    const text = !remark
        ? wanted.text
        : underline
            ? (0,_rst_js__WEBPACK_IMPORTED_MODULE_3__/* .underlined */ .dW)(`${line} - ${remark}`, underline.charAt(0))
            : `${wanted.text} - ${remark}`;
    // What a style puts between its title and its first list, such as a date, is news to a pending section.
    const opening = new Set(next
        .slice(1, next.findIndex(({ type }, index) => index > 0 && type !== 'text'))
        .map(({ hash }) => hash));
    return {
        ...standing,
        present: [{ ...(0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .toBlocks */ .ij)(text, dialect)[0], lead: title.lead }, ...rest],
        base: [
            wanted,
            ...standing.base.filter(({ type, hash }, index) => (index > 0 || type !== 'heading') && !opening.has(hash)),
        ],
    };
}
/** The title of later work that was collected under a version's name. */
function asPending(standing, dialect) {
    const [title, ...rest] = standing.present;
    const name = title?.type === 'heading' && (0,_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .releaseNamedBy */ .aZ)(title);
    if (!name || name.isPending)
        return standing;
    const hashes = /^#+ /.exec(title.text)?.[0];
    const text = hashes
        ? `${hashes}${title.words?.startsWith('[') ? '[Unreleased]' : 'Unreleased'}`
        : (0,_rst_js__WEBPACK_IMPORTED_MODULE_3__/* .underlined */ .dW)('Unreleased', title.text.slice(-1));
    const pending = (0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .toBlocks */ .ij)(text, dialect);
    return { ...standing, present: [...pending, ...rest], base: [...pending, ...standing.base.slice(1)] };
}
/**
 * The empty section that a project keeps for contributors. `previous` is the changelog at the last release, which shows
 * whether it keeps one, and with which headings.
 */
function freshPending(title, tag, previous, isHandWritten) {
    const name = title?.type === 'heading' ? (0,_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .releaseNamedBy */ .aZ)(title) : undefined;
    if (!title || !name?.isPending || name.version)
        return undefined;
    const heading = (0,_links_js__WEBPACK_IMPORTED_MODULE_5__/* .comparingFrom */ .v6)(title.text, tag);
    const [line = '', underline] = heading.split('\n').slice(-2);
    const fresh = underline && heading !== title.text ? (0,_rst_js__WEBPACK_IMPORTED_MODULE_3__/* .underlined */ .dW)(line, underline.charAt(0)) : heading;
    if (!previous?.sections.length)
        return isHandWritten ? fresh : undefined;
    const kept = previous.sections.find(({ isPending, version, start }) => isPending && !version && !previous.lines[start]?.includes('release-notes:'));
    if (!kept)
        return undefined;
    const body = previous.lines.slice(kept.heading.end, kept.end).join('\n');
    const isEmpty = (0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .toBlocks */ .ij)(body, previous.dialect).every((block) => block.type === 'heading' || isPlaceholder(block) || /:\W*$/.test(block.text));
    return isEmpty && body.trim() ? `${fresh}\n${body}` : fresh;
}


/***/ }),

/***/ 4410:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cY: () => (/* binding */ withRegionsRepaired),
/* harmony export */   i6: () => (/* binding */ isOldestFirst),
/* harmony export */   nK: () => (/* binding */ slotsOf),
/* harmony export */   vM: () => (/* binding */ placeFor)
/* harmony export */ });
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5344);
/* harmony import */ var _merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3579);
/* harmony import */ var _merge_marker_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5311);
/* harmony import */ var _merge_reading_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6457);
/* harmony import */ var _merge_region_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(318);
/* harmony import */ var _merge_splice_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3917);
/* harmony import */ var _scan_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(117);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8736);
// A changelog as a row of sections that a run can replace, with or without markers.








function headedSlots(text, dialect) {
    const { sections, lines, footer } = (0,_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .parseChangelog */ .EY)(text, dialect);
    const starts = [0, ...[...text.matchAll(/\r\n?|\n/g)].map((match) => match.index + match[0].length)];
    return {
        slots: sections.map(({ version, isPending, start, end }) => ({
            version,
            isPending,
            start: starts[start] ?? 0,
            end: (starts[end - 1] ?? 0) + (lines[end - 1]?.length ?? 0),
        })),
        footer: starts[footer] ?? text.length,
    };
}
/** Some styles have no version in their headings, so a region speaks for itself. */
function slotsOf(text, dialect) {
    const { slots, footer } = headedSlots(text, dialect);
    const regions = (0,_merge_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .findRegions */ .zo)(text);
    const marked = regions.map((region) => ({
        region,
        start: region.start,
        end: region.end,
        version: (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(region.meta.version),
        isPending: !region.meta.version,
    }));
    const plain = slots.flatMap((slot) => {
        const first = regions.find(({ start, end }) => end > slot.start && start < slot.end);
        // Its heading is the region's, or a directive above the marker leads to that.
        if (first &&
            !text
                .slice(slot.start, Math.max(slot.start, first.start))
                .split('\n')
                .some((line) => line.trim() && !(0,_scan_js__WEBPACK_IMPORTED_MODULE_5__/* .isDirective */ .qT)(line.trim())))
            return [];
        return { ...slot, end: first ? text.slice(0, first.start).trimEnd().length : slot.end };
    });
    return {
        slots: [...marked, ...plain].sort((a, b) => a.start - b.start),
        footer: Math.max(footer, regions.at(-1)?.end ?? 0),
    };
}
function isOldestFirst({ slots }) {
    const versions = slots.flatMap((slot) => slot.version ?? []);
    return (versions.length > 1 &&
        versions.every((each, index) => index === 0 || (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(versions[index - 1], each) < 0));
}
/** The offset at which a new section goes. Without a version, it is a pending one. */
function placeFor(version, row) {
    const isRising = isOldestFirst(row);
    const follows = (slot) => {
        if (isRising)
            return Boolean(version) && (!slot.version || (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(slot.version, version) > 0);
        return !version || (slot.version ? (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(slot.version, version) <= 0 : !slot.isPending);
    };
    return row.slots.find(follows)?.start ?? row.footer;
}
/** The region as its headings now describe it. */
function repaired(region, syntax) {
    const dialect = (0,_merge_region_js__WEBPACK_IMPORTED_MODULE_4__/* .dialectFor */ .Sw)(syntax);
    const standing = (0,_merge_region_js__WEBPACK_IMPORTED_MODULE_4__/* .standingOf */ .YP)(region, [], dialect);
    const blocks = (0,_merge_reading_js__WEBPACK_IMPORTED_MODULE_3__/* .readPresent */ .I)(standing);
    const titleLevel = blocks.find(({ type }) => type === 'heading')?.level ?? 0;
    const titles = [...blocks.keys()].filter((index) => blocks[index]?.level === titleLevel && (0,_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .releaseNamedBy */ .aZ)(blocks[index]));
    if (titles.every((index) => blocks[index]?.isOurs))
        return undefined;
    const parts = titles.map((start, at) => blocks.slice(at ? start : 0, titles[at + 1]));
    const entries = (part) => part.filter(({ type, origin }) => type === 'item' && origin !== undefined).length;
    const own = parts.reduce((best, part) => (entries(part) > entries(best) ? part : best));
    const index = parts.indexOf(own);
    const name = (0,_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .releaseNamedBy */ .aZ)(blocks[titles[index] ?? 0]);
    const [named, stamped] = [name?.isPending ? undefined : name?.version, (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(region.meta.version)];
    const isRenamed = named ? !(0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameVersion */ .p)(named, stamped) && named.core !== stamped?.core : name?.isPending && stamped;
    if (parts.length === 1 && !isRenamed)
        return undefined;
    const prefix = (stamped ?? (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(region.meta.from))?.prefix ?? region.meta.family ?? '';
    const meta = isRenamed ? { ...region.meta, version: named && prefix + named.bare, state: undefined } : region.meta;
    return parts.map((part) => (part === own ? (0,_merge_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .wrap */ .LV)((0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .toText */ .fE)(part), standing, meta, syntax) : (0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .toText */ .fE)(part))).join('\n\n');
}
/** People release by hand too: they rename the heading, and put a new Unreleased above it, all between the markers. */
function withRegionsRepaired(text, syntax) {
    return (0,_merge_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .findRegions */ .zo)(text).reduceRight((file, region) => {
        const replacement = region.meta.state ? undefined : repaired(region, syntax);
        return replacement ? (0,_merge_splice_js__WEBPACK_IMPORTED_MODULE_7__/* .splice */ .V4)(file, region.start, region.end, replacement) : file;
    }, text);
}


/***/ }),

/***/ 7478:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gl: () => (/* binding */ updateChangelog),
/* harmony export */   MT: () => (/* binding */ orNewChangelog),
/* harmony export */   cT: () => (/* binding */ finalText)
/* harmony export */ });
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5344);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(4646);
/* harmony import */ var _merge_adopt_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7631);
/* harmony import */ var _merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3579);
/* harmony import */ var _merge_carry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8962);
/* harmony import */ var _merge_marker_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5311);
/* harmony import */ var _merge_reading_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6457);
/* harmony import */ var _merge_refs_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7391);
/* harmony import */ var _merge_region_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(318);
/* harmony import */ var _merge_splice_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(3917);
/* harmony import */ var _rst_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8055);
/* harmony import */ var _life_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1669);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(3694);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(8736);
/* harmony import */ var _pending_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(7824);
/* harmony import */ var _slots_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(4410);
// One release's section of a changelog, in its place among the others.
















const textIn = (text, { start, end }) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_14__/* .toLineFeeds */ .Zt)(text.slice(start, end));
function standingIn(text, slot, next, dialect) {
    if (slot.region)
        return (0,_merge_region_js__WEBPACK_IMPORTED_MODULE_7__/* .standingOf */ .YP)(slot.region, next, dialect);
    const { before, inside, after } = (0,_merge_marker_js__WEBPACK_IMPORTED_MODULE_4__/* .splitAtRemains */ .Br)(textIn(text, slot));
    return { base: [], declined: [], present: (0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .toBlocks */ .ij)(before + inside + after, dialect) };
}
/** Of a pending section, a tag has only what had landed by then. */
function takePending(text, slot, next, stamp) {
    const { version, isTagged, refs, atTag, atStart, syntax, releases } = stamp;
    const dialect = (0,_merge_region_js__WEBPACK_IMPORTED_MODULE_7__/* .dialectFor */ .Sw)(syntax);
    const whole = standingIn(text, slot, next, dialect);
    const tagged = atTag && ` ${(0,_shared_text_js__WEBPACK_IMPORTED_MODULE_14__/* .wordsOf */ .Z9)(atTag).join(' ')} `;
    const isNewest = releases.every((release) => !version || (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .compareVersions */ .Zy)(release, version) <= 0);
    const isLater = (entry) => {
        if (!isTagged || entry.refs.some((ref) => refs.has(ref)))
            return false;
        if (entry.origin !== undefined)
            return (0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .citesChange */ .VV)(entry);
        const isUncommitted = slot.region && entry.refs.length === 0;
        return tagged && !isUncommitted ? !tagged.includes(` ${(0,_shared_text_js__WEBPACK_IMPORTED_MODULE_14__/* .wordsOf */ .Z9)(entry.text).join(' ')} `) : !isNewest;
    };
    const { own, later } = (0,_pending_js__WEBPACK_IMPORTED_MODULE_12__/* .splitOff */ .eI)(whole, isLater);
    if (later) {
        const rest = (0,_pending_js__WEBPACK_IMPORTED_MODULE_12__/* .asPending */ .wP)(later, dialect);
        const meta = { ...slot.region?.meta, from: stamp.meta.version, version: undefined };
        return {
            slot,
            standing: own,
            remainder: slot.region ? (0,_merge_marker_js__WEBPACK_IMPORTED_MODULE_4__/* .wrap */ .LV)((0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .toText */ .fE)(rest.present), rest, meta, syntax) : (0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .toText */ .fE)(rest.present),
        };
    }
    const isHandWritten = !slot.region || !(0,_merge_reading_js__WEBPACK_IMPORTED_MODULE_5__/* .readPresent */ .I)(whole)[0]?.isOurs;
    const previous = atStart === undefined ? undefined : (0,_parse_js__WEBPACK_IMPORTED_MODULE_11__/* .parseChangelog */ .EY)(atStart, dialect);
    return {
        slot,
        standing: own,
        remainder: version && (0,_pending_js__WEBPACK_IMPORTED_MODULE_12__/* .freshPending */ .QO)(own.present[0], stamp.meta.version ?? '', previous, isHandWritten),
    };
}
/** One text from several. The last source gives the frame, and nothing that a person wrote in the others is dropped. */
function mergeSources(sources, generated, stamp) {
    const dialect = (0,_merge_region_js__WEBPACK_IMPORTED_MODULE_7__/* .dialectFor */ .Sw)(stamp.syntax);
    const cited = (0,_merge_refs_js__WEBPACK_IMPORTED_MODULE_6__/* .citedIn */ .nz)(sources.map(({ standing }) => (0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .toText */ .fE)(standing.present)).join('\n'));
    const standings = sources.map(({ slot, standing }) => slot.region ? standing : (0,_merge_adopt_js__WEBPACK_IMPORTED_MODULE_1__/* .adopt */ .di)(standing.present, generated, cited));
    const frame = standings.pop() ?? { base: [], declined: [], present: [] };
    const { next, declined } = (0,_merge_carry_js__WEBPACK_IMPORTED_MODULE_3__/* .carry */ .U)(standings, generated, { keepsOrphans: true });
    const isAdopted = !sources.at(-1)?.slot.region && standings.length > 0;
    const carried = new Set(next.flatMap((block) => (block.shown || !isAdopted ? [] : block.hash)));
    const told = isAdopted
        ? (0,_merge_adopt_js__WEBPACK_IMPORTED_MODULE_1__/* .adopt */ .di)(frame.present, next.filter(({ hash }) => carried.has(hash)), (0,_merge_refs_js__WEBPACK_IMPORTED_MODULE_6__/* .citedIn */ .nz)((0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .toText */ .fE)(frame.present)))
        : frame;
    const merged = (0,_merge_region_js__WEBPACK_IMPORTED_MODULE_7__/* .mergeWith */ .XQ)((0,_pending_js__WEBPACK_IMPORTED_MODULE_12__/* .retitled */ ._v)(told, next, stamp.version, dialect), next, { ...stamp, declined });
    const kept = new Set(merged.blocks.map(({ hash }) => hash));
    const lost = standings
        .flatMap(_merge_reading_js__WEBPACK_IMPORTED_MODULE_5__/* .readPresent */ .I)
        .filter((block) => !block.isOurs && block.type !== 'heading' && !kept.has(block.hash));
    const blocks = [...merged.blocks, ...lost.map((block) => ({ ...block, gap: 1 }))];
    const wasPending = sources.some(({ slot }) => slot.isPending);
    return { ...merged, blocks: stamp.version && wasPending ? (0,_pending_js__WEBPACK_IMPORTED_MODULE_12__/* .withoutScaffolding */ .x1)(blocks) : blocks };
}
const namesVersion = ([title], version) => title?.type === 'heading' && (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .isSameVersion */ .p)((0,_parse_js__WEBPACK_IMPORTED_MODULE_11__/* .releaseNamedBy */ .aZ)(title)?.version, version);
/** A final section needs no marker, unless only that says whose it is. */
function finalText(blocks, { family, version }, syntax) {
    if (namesVersion(blocks, (0,_history_version_js__WEBPACK_IMPORTED_MODULE_0__/* .parseVersion */ .ot)(version)))
        return (0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .toText */ .fE)(blocks);
    return (0,_merge_marker_js__WEBPACK_IMPORTED_MODULE_4__/* .wrap */ .LV)((0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .toText */ .fE)(blocks), { base: [], declined: [] }, { family, version, state: 'final' }, syntax);
}
function sectionText(merged, { meta, syntax, version, isTagged }) {
    if (isTagged && !version?.prerelease)
        return finalText(merged.blocks, meta, syntax);
    return (0,_merge_marker_js__WEBPACK_IMPORTED_MODULE_4__/* .wrap */ .LV)((0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .toText */ .fE)(merged.blocks), merged, meta, syntax);
}
function replaced(text, { start, end }, replacement) {
    if (replacement)
        return (0,_merge_splice_js__WEBPACK_IMPORTED_MODULE_15__/* .splice */ .V4)(text, start, end, replacement);
    const rest = text.slice(end).replace(/^(?:[ \t]*(?:\r\n?|\n))+/, '');
    return rest ? text.slice(0, start) + rest : text.slice(0, start).replace(/(\r\n?|\n)\s*$/, '$1');
}
function inserted(text, section, { version, syntax }) {
    return (0,_merge_splice_js__WEBPACK_IMPORTED_MODULE_15__/* .insertAt */ .PT)(text, (0,_slots_js__WEBPACK_IMPORTED_MODULE_13__/* .placeFor */ .vM)(version, (0,_slots_js__WEBPACK_IMPORTED_MODULE_13__/* .slotsOf */ .nK)(text, (0,_merge_region_js__WEBPACK_IMPORTED_MODULE_7__/* .dialectFor */ .Sw)(syntax))), section);
}
function withFinishedSealed(text, stamp) {
    if ((0,_merge_marker_js__WEBPACK_IMPORTED_MODULE_4__/* .findRegions */ .zo)(text).length === 0)
        return text;
    const dialect = (0,_merge_region_js__WEBPACK_IMPORTED_MODULE_7__/* .dialectFor */ .Sw)(stamp.syntax);
    return (0,_life_js__WEBPACK_IMPORTED_MODULE_9__/* .finishedSlots */ .YN)((0,_slots_js__WEBPACK_IMPORTED_MODULE_13__/* .slotsOf */ .nK)(text, dialect).slots, stamp).reduceRight((file, slot) => replaced(file, slot, finalText((0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .toBlocks */ .ij)(slot.region?.body ?? '', dialect), slot.region?.meta ?? {}, stamp.syntax)), text);
}
function placeSection(text, next, given) {
    const dialect = (0,_merge_region_js__WEBPACK_IMPORTED_MODULE_7__/* .dialectFor */ .Sw)(given.syntax);
    const { own, pending, candidates, covering } = (0,_life_js__WEBPACK_IMPORTED_MODULE_9__/* .successionOf */ .TC)((0,_slots_js__WEBPACK_IMPORTED_MODULE_13__/* .slotsOf */ .nK)(text, dialect).slots, given, (slot) => textIn(text, slot));
    const hadMarkers = own && (0,_merge_marker_js__WEBPACK_IMPORTED_MODULE_4__/* .splitAtRemains */ .Br)(textIn(text, own)).hadMarkers;
    if (own && (own.region ? own.region.meta.state === 'final' : (0,_life_js__WEBPACK_IMPORTED_MODULE_9__/* .hasTag */ .ti)(own.version, given) && !hadMarkers))
        return { text, isFinal: true };
    const elsewhere = covering.flatMap((slot) => [
        ...(0,_merge_refs_js__WEBPACK_IMPORTED_MODULE_6__/* .citedIn */ .nz)(textIn(text, slot)),
        ...(0,_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .refsAmong */ .jx)(slot.region?.base ?? []),
        ...(slot.region?.declined ?? []),
    ]);
    const meta = { ...given.meta, state: given.isTagged ? 'tagged' : undefined };
    const stamp = { ...given, meta, told: [...(given.told ?? []), ...elsewhere.filter(_merge_refs_js__WEBPACK_IMPORTED_MODULE_6__/* .isChangeRef */ .AM)] };
    const whole = (slot) => ({ slot, standing: standingIn(text, slot, next, dialect) });
    const hasText = ({ standing }) => (0,_pending_js__WEBPACK_IMPORTED_MODULE_12__/* .withoutScaffolding */ .x1)(standing.present).length > 1;
    const taken = pending
        .map((slot) => takePending(text, slot, next, stamp))
        .filter((source) => source.slot.region ||
        hasText(source) ||
        (!own && !(source.remainder && stamp.isTagged && !source.slot.version)));
    const sources = [
        ...candidates.toReversed().map(whole),
        ...taken.toSorted((a, b) => Number(!b.slot.region) - Number(!a.slot.region)),
        ...(own ? [whole(own)] : []),
    ];
    const merged = mergeSources(sources, next, stamp);
    const wasAdopted = sources.some(({ slot }) => !slot.region && (0,_merge_marker_js__WEBPACK_IMPORTED_MODULE_4__/* .splitAtRemains */ .Br)(textIn(text, slot)).hadMarkers);
    const last = sources.at(-1);
    const isAlone = sources.length === 1 && last?.slot.region && !last.remainder && !stamp.isTagged;
    if (isAlone && (0,_merge_region_js__WEBPACK_IMPORTED_MODULE_7__/* .isUpToDate */ .xm)(last.slot.region, last.standing, merged, stamp))
        return { ...merged, text };
    const section = sectionText(merged, stamp);
    const home = last && (last.slot === own || !stamp.version) ? last : undefined;
    const cleared = sources
        .toSorted((a, b) => b.slot.start - a.slot.start)
        .reduce((file, source) => replaced(file, source.slot, source === home ? section : source.remainder), text);
    return { ...merged, wasAdopted, text: home ? cleared : inserted(cleared, section, stamp) };
}
function orNewChangelog(existing, dialect) {
    return existing?.trim() ? existing : `${dialect === 'rst' ? (0,_rst_js__WEBPACK_IMPORTED_MODULE_8__/* .underlined */ .dW)('Changelog', '=') : '# Changelog'}\n`;
}
function updateChangelog(existing, notes, stamp) {
    const text = (0,_slots_js__WEBPACK_IMPORTED_MODULE_13__/* .withRegionsRepaired */ .cY)(orNewChangelog(existing, (0,_merge_region_js__WEBPACK_IMPORTED_MODULE_7__/* .dialectFor */ .Sw)(stamp.syntax)), stamp.syntax);
    const update = placeSection(text, notes.filter((block) => !(0,_links_js__WEBPACK_IMPORTED_MODULE_10__/* .isSharedDefinition */ .Hj)(block)), stamp);
    const definitions = update.isFinal ? [] : notes.filter(_links_js__WEBPACK_IMPORTED_MODULE_10__/* .isSharedDefinition */ .Hj);
    const linked = definitions.reduce((file, block) => (0,_links_js__WEBPACK_IMPORTED_MODULE_10__/* .placeDefinition */ .FO)(file, block.text, stamp.meta.version), update.text);
    return { ...update, text: withFinishedSealed(linked === text ? text : (0,_links_js__WEBPACK_IMPORTED_MODULE_10__/* .withoutUnusedDefinitions */ .jP)(linked, text), stamp) };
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
/* harmony import */ var _merge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1340);
/* harmony import */ var _reading_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6457);
// Edits follow a release's text from one place to the next: from a candidate, a release pull request or a draft.




/** Without `keepsOrphans`, an edited entry that is no part of the new text is left where it was. */
function carry(earlier, generated, { keepsOrphans = false } = {}) {
    const ours = new Set(generated.map(({ hash }) => hash));
    const declined = new Set();
    const next = earlier.reduce((text, standing) => {
        const merged = (0,_merge_js__WEBPACK_IMPORTED_MODULE_2__/* .merge */ .h)(standing, text);
        for (const ref of merged.declined)
            declined.add(ref);
        let isLeft = false;
        const replaced = new Map((0,_reading_js__WEBPACK_IMPORTED_MODULE_3__/* .readPresent */ .I)(standing).map(({ hash, origin }) => [hash, standing.base[origin ?? -1]?.hash]));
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
const withOwnEditsOnly = (standing) => ({
    ...standing,
    base: standing.base.map((print) => (print.shown === print.hash ? { ...print, shown: undefined } : print)),
});


/***/ })

};
