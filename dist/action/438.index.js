export const id = 438;
export const ids = [438];
export const modules = {

/***/ 8962:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ carry),
/* harmony export */   y: () => (/* binding */ withOwnEditsOnly)
/* harmony export */ });
/* harmony import */ var _changelog_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8736);
/* harmony import */ var _blocks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3579);
/* harmony import */ var _merge_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1340);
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
        const blocks = merged.blocks.filter((block) => {
            if (block.type !== 'text' || ours.has(block.hash))
                isLeft = !keepsOrphans && merged.orphans.includes(block);
            return !isLeft;
        });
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


/***/ }),

/***/ 7539:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ withEditsFrom),
/* harmony export */   O: () => (/* binding */ releasePullNotes)
/* harmony export */ });
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1193);
/* harmony import */ var _changes_kinds_bumps_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5576);
/* harmony import */ var _documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3579);
/* harmony import */ var _documents_merge_carry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8962);
/* harmony import */ var _documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5311);
/* harmony import */ var _documents_merge_region_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(318);
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5344);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(192);
// Where people may already have edited this release's notes: a merged release pull request, a candidate, a draft.








/** The notes in the bodies of the range's release pull requests, oldest first. */
function releasePullNotes({ changes, history, range }) {
    const isReleasePull = (change) => !(0,_changes_kinds_bumps_js__WEBPACK_IMPORTED_MODULE_1__/* .isDependencyBot */ .zt)(change) &&
        (change.housekeeping ||
            change.leftOut?.reason === 'promotion' ||
            change.commits.at(-1)?.sha === range.to.sha ||
            /^(?:release|hotfix)\b/i.test(change.branch ?? ''));
    const bodies = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(changes.filter(isReleasePull).flatMap((change) => history.pulls.get(change.pulls.at(-1) ?? 0)?.body ?? []));
    const known = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_7__/* .once */ .Oo)(() => new Set(changes.flatMap(_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .refsOf */ .gA)));
    // Anyone can quote another project's notes, markers and all.
    const isOurs = ({ meta, base }) => {
        const entries = base.filter(_documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .citesChange */ .VV);
        const isFromOurTag = !(0,_history_version_js__WEBPACK_IMPORTED_MODULE_6__/* .parseVersion */ .ot)(meta.from) || meta.from === range.from?.name || range.releases.some(({ tag }) => tag === meta.from);
        return ((0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_4__/* .isOfFamily */ .E$)(meta, range.family) &&
            isFromOurTag &&
            (entries.length === 0 || entries.some(({ refs }) => refs.some((ref) => known().has(ref)))));
    };
    return bodies.flatMap(_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_4__/* .findRegions */ .zo).filter(isOurs);
}
function withEditsFrom(regions, generated) {
    return (0,_documents_merge_carry_js__WEBPACK_IMPORTED_MODULE_3__/* .carry */ .U)(regions.map((region) => (0,_documents_merge_carry_js__WEBPACK_IMPORTED_MODULE_3__/* .withOwnEditsOnly */ .y)((0,_documents_merge_region_js__WEBPACK_IMPORTED_MODULE_5__/* .standingOf */ .YP)(region, generated))), generated);
}


/***/ }),

/***/ 4338:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ findOvertaking),
  e: () => (/* binding */ planChangelog)
});

// EXTERNAL MODULE: ./src/changes/change.ts
var change = __webpack_require__(1193);
// EXTERNAL MODULE: ./src/history/version.ts
var history_version = __webpack_require__(5344);
// EXTERNAL MODULE: ./src/documents/merge/marker.ts
var marker = __webpack_require__(5311);
// EXTERNAL MODULE: ./src/documents/merge/refs.ts
var merge_refs = __webpack_require__(7391);
;// CONCATENATED MODULE: ./src/documents/changelog/life.ts
// A section is pending, then perhaps a candidate's, and then final. This finds which sections a run has to do with.



/** How many tags that were made without a run one run makes up for. */
const MOST_OVERTAKING = 10;
const isBelow = (a, b) => Boolean(b && (!a || (0,history_version/* compareVersions */.Zy)(a, b) < 0));
const hasTag = (version, { releases }) => releases.some((release) => (0,history_version/* isSameVersion */.p)(release, version));
const isOpen = ({ region }, family) => region !== undefined && (0,marker/* isOfFamily */.E$)(region.meta, family) && region.meta.state !== 'final';
const startOf = (slot) => (0,history_version/* parseVersion */.ot)(slot?.region?.meta.from);
/** A section that was written for a version that has not been tagged. Until it is, it goes on collecting what lands. */
function preparedVersion(slots, occasion) {
    const isPrepared = (slot) => isOpen(slot, occasion.family) && isBelow(occasion.from, slot.version) && !hasTag(slot.version, occasion);
    return slots.find(isPrepared)?.region?.meta.version;
}
/** The tags up to the start of the range that have overtaken an open section, oldest first. Each needs its own notes first. */
function overtakingTags(slots, { family, from, releases }) {
    const open = slots.filter((slot) => isOpen(slot, family) && !slot.region?.meta.state);
    const [origin] = open
        .filter((slot) => isBelow(startOf(slot), from))
        .sort((a, b) => Number(isBelow(startOf(a), startOf(b))) - Number(isBelow(startOf(b), startOf(a))));
    if (!origin || !from)
        return [];
    const isWritten = (version) => slots.some((slot) => !slot.isPending && (0,history_version/* isSameVersion */.p)(slot.version, version) && !open.includes(slot));
    // People have gone on by hand since, and the gaps that they left are theirs.
    const isLeftBehind = hasTag(origin.version, { releases }) &&
        slots.some((slot) => !slot.region && !slot.isPending && isBelow(origin.version, slot.version));
    const tags = releases.filter((tag) => isBelow(startOf(origin), tag) && !isBelow(from, tag) && (!isLeftBehind || (0,history_version/* isSameVersion */.p)(tag, origin.version)));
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
            return !(0,marker/* isOfFamily */.E$)(slot.region.meta, family);
        const cited = family ? [...(0,merge_refs/* citedIn */.nz)(textOf(slot))].filter(merge_refs/* isChangeRef */.AM) : [];
        return cited.length > 0 && !cited.some((ref) => refs.has(ref));
    };
    const own = slots.find((slot) => !slot.isPending && (0,history_version/* isSameVersion */.p)(slot.version, version) && !isAnotherPackage(slot));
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
    const firstPlain = pending.find((slot) => !slot.region && (0,history_version/* isSameVersion */.p)(slot.version, version)) ?? pending.find((slot) => !slot.region);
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

// EXTERNAL MODULE: ./src/documents/merge/blocks.ts
var merge_blocks = __webpack_require__(3579);
// EXTERNAL MODULE: ./src/documents/merge/reading.ts
var reading = __webpack_require__(6457);
// EXTERNAL MODULE: ./src/documents/merge/region.ts + 1 modules
var merge_region = __webpack_require__(318);
// EXTERNAL MODULE: ./src/documents/merge/splice.ts
var splice = __webpack_require__(3917);
// EXTERNAL MODULE: ./src/documents/scan.ts + 1 modules
var scan = __webpack_require__(117);
// EXTERNAL MODULE: ./src/documents/changelog/parse.ts
var parse = __webpack_require__(8736);
;// CONCATENATED MODULE: ./src/documents/changelog/slots.ts
// A changelog as a row of sections that a run can replace, with or without markers.








function headedSlots(text, dialect) {
    const { sections, lines, footer } = (0,parse/* parseChangelog */.EY)(text, dialect);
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
    const regions = (0,marker/* findRegions */.zo)(text);
    const marked = regions.map((region) => ({
        region,
        start: region.start,
        end: region.end,
        version: (0,history_version/* parseVersion */.ot)(region.meta.version),
        isPending: !region.meta.version,
    }));
    const plain = slots.flatMap((slot) => {
        const first = regions.find(({ start, end }) => end > slot.start && start < slot.end);
        // Its heading is the region's, or a directive above the marker leads to that.
        if (first &&
            !text
                .slice(slot.start, Math.max(slot.start, first.start))
                .split('\n')
                .some((line) => line.trim() && !(0,scan/* isDirective */.qT)(line.trim())))
            return [];
        return { ...slot, end: first ? text.slice(0, first.start).trimEnd().length : slot.end };
    });
    return {
        slots: [...marked, ...plain].sort((a, b) => a.start - b.start),
        footer: Math.max(footer, regions.at(-1)?.end ?? 0),
    };
}
/** The region as its headings now describe it. */
function repaired(region, syntax) {
    const dialect = (0,merge_region/* dialectFor */.Sw)(syntax);
    const standing = (0,merge_region/* standingOf */.YP)(region, [], dialect);
    const blocks = (0,reading/* readPresent */.I)(standing);
    const titleLevel = blocks.find(({ type }) => type === 'heading')?.level ?? 0;
    const titles = [...blocks.keys()].filter((index) => blocks[index]?.level === titleLevel && (0,parse/* releaseNamedBy */.aZ)(blocks[index]));
    if (titles.every((index) => blocks[index]?.isOurs))
        return undefined;
    const parts = titles.map((start, at) => blocks.slice(at ? start : 0, titles[at + 1]));
    const entries = (part) => part.filter(({ type, origin }) => type === 'item' && origin !== undefined).length;
    const own = parts.reduce((best, part) => (entries(part) > entries(best) ? part : best));
    const index = parts.indexOf(own);
    const name = (0,parse/* releaseNamedBy */.aZ)(blocks[titles[index] ?? 0]);
    const [named, stamped] = [name?.isPending ? undefined : name?.version, (0,history_version/* parseVersion */.ot)(region.meta.version)];
    const isRenamed = named ? !(0,history_version/* isSameVersion */.p)(named, stamped) && named.core !== stamped?.core : name?.isPending && stamped;
    if (parts.length === 1 && !isRenamed)
        return undefined;
    const prefix = (stamped ?? (0,history_version/* parseVersion */.ot)(region.meta.from))?.prefix ?? region.meta.family ?? '';
    const meta = isRenamed ? { ...region.meta, version: named && prefix + named.bare, state: undefined } : region.meta;
    return parts.map((part) => (part === own ? (0,marker/* wrap */.LV)((0,merge_blocks/* toText */.fE)(part), standing, meta, syntax) : (0,merge_blocks/* toText */.fE)(part))).join('\n\n');
}
/** People release by hand too: they rename the heading, and put a new Unreleased above it, all between the markers. */
function withRegionsRepaired(text, syntax) {
    return (0,marker/* findRegions */.zo)(text).reduceRight((file, region) => {
        const replacement = region.meta.state ? undefined : repaired(region, syntax);
        return replacement ? (0,splice/* splice */.V4)(file, region.start, region.end, replacement) : file;
    }, text);
}

// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
// EXTERNAL MODULE: ./src/documents/merge/adopt.ts
var adopt = __webpack_require__(7631);
// EXTERNAL MODULE: ./src/documents/merge/carry.ts
var carry = __webpack_require__(8962);
// EXTERNAL MODULE: ./src/documents/rst.ts
var rst = __webpack_require__(8055);
// EXTERNAL MODULE: ./src/shared/patterns.ts
var patterns = __webpack_require__(4170);
;// CONCATENATED MODULE: ./src/documents/changelog/links.ts
// The link definitions of a changelog.





const DEFINITION = /^\[([^\]\n]{1,200})\]: +(\S+)[^\r\n]*/gm;
const isUnreleased = (name) => /^unreleased$/i.test(name);
/** Those for releases, citations and people go with their like, and not into the section. */
const isSharedDefinition = ({ text }) => /^\[(?:unreleased|[v#@]?\d[^\]]*|@[\w-]+)\]: /i.test(text);
const definitionsIn = (text) => [...text.matchAll(DEFINITION)].map((match) => ({ name: match[1] ?? '', text: match[0], start: match.index }));
const above = (text, { start }, line) => (0,splice/* splice */.V4)(text, start, start, `${line}\n`);
function below(text, other, line) {
    const end = other && other.start + other.text.length;
    return end ? (0,splice/* splice */.V4)(text, end, end, `\n${line}`) : (0,splice/* insertAt */.PT)(text, text.length, line);
}
const comparingFrom = (text, tag) => text.replace(/(?<=\/compare\/)\S+?(?=\.\.\.?\w)/, () => (0,shared_text/* urlPath */.Lx)(tag));
/** Adds a release's definition among the others, and lets Unreleased start from the newest release. */
function placeRelease(text, line, label, tag) {
    const known = definitionsIn(text).filter(({ name }) => isUnreleased(name) || /^v?\d+\.\d/.test(name));
    const version = (0,parse/* versionIn */.It)(label);
    const isLower = ({ name }) => !isUnreleased(name) && (!version || (0,history_version/* compareVersions */.Zy)((0,parse/* versionIn */.It)(name) ?? version, version) < 0);
    const unreleased = known.find(({ name }) => isUnreleased(name));
    const base = version ? tag : /\/compare\/(\S+?)\.\.\./.exec(line)?.[1];
    const isNewest = !version || known.every((each) => each === unreleased || each.name === label || isLower(each));
    const rebased = (file) => unreleased && base && isNewest ? file.replace(unreleased.text, (own) => comparingFrom(own, decodeURI(base))) : file;
    const isUsed = new RegExp(`^(?:#+ )?[^\\r\\n]{0,40}\\[${(0,patterns/* escapeRegExp */.Nt)(label)}\\](?![(:])`, 'im').test(text);
    if (known.some(({ name }) => (0,shared_text/* sameText */.QV)(name, label)) || !isUsed)
        return rebased(text);
    const lower = known.find(isLower);
    return rebased(lower ? above(text, lower, line) : below(text, known.at(-1), line));
}
/** A citation's goes beside the nearest number, on the side that keeps the file's order. */
function placeCitation(text, line, label) {
    const all = definitionsIn(text);
    if (all.some(({ name }) => (0,shared_text/* sameText */.QV)(name, label)) || !text.includes(`[${label}]`))
        return text;
    const numberOf = (name) => Number(/^#?(\d+)$/.exec(name)?.[1]);
    if (label.startsWith('@')) {
        const people = all.filter(({ name }) => name.startsWith('@'));
        const later = people.find(({ name }) => (0,shared_text/* compareText */.n6)(name, label) > 0);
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
    const isUsedIn = (file, name) => new RegExp(`\\[${(0,patterns/* escapeRegExp */.Nt)(name)}\\](?![(:])`).test(file);
    const unused = definitionsIn(text)
        .slice(0, 20)
        .filter(({ name }) => (0,parse/* versionIn */.It)(name) && !isUsedIn(text, name) && isUsedIn(before, name));
    return unused.reduceRight((file, { start, text: line }) => file.slice(0, start) + file.slice(start + line.length).replace(/^(?:\r\n?|\n)/, ''), text);
}

// EXTERNAL MODULE: ./src/documents/changelog/dates.ts
var dates = __webpack_require__(4074);
;// CONCATENATED MODULE: ./src/documents/changelog/pending.ts
// What becomes of a pending section's text when a version takes it over.








const isPlaceholder = ({ type, text }) => type === 'item' && /^\W*(?:none|n\/a|nothing(?: yet)?|tb[ad]|your contribution here)?\W*$/i.test(text);
/** Without the empty headings and bullets that wait for contributors. */
const withoutScaffolding = (blocks) => (0,merge_blocks/* withoutEmptyHeadings */.xD)(blocks.filter((block) => !isPlaceholder(block)), (heading) => heading !== blocks[0], () => true);
/** Parts the entries of later work from a section. Other text goes with the larger part. */
function splitOff(standing, isLater) {
    const blocks = (0,reading/* readPresent */.I)(standing);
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
            present: withoutScaffolding(blocks.filter((block) => isShared(block) || goesLater(block) === side)),
            base: standing.base.filter((_, index) => !gone.has(index)),
            declined: standing.declined,
        };
    };
    return { own: part(false), later: part(true) };
}
/** What a title says beside its version, its date and that it is pending. */
function remarkIn(words, replacement) {
    const rest = (0,dates/* withoutDates */._G)(words.replace(/\]\([^)]*\)|<[^>]*>`_*/g, '')).replace(new RegExp(`v?(?:${parse/* VERSION_IN_TEXT */.vm.source})`, 'i'), '');
    const remark = (parse/* PENDING */.eG.test(rest.trim()) ? rest.trim().replace(new RegExp(parse/* PENDING */.eG.source, 'gi'), '') : rest).replace(/^[^\p{L}]+|[^\p{L}\p{N}.!]+$/gu, '');
    const known = new Set((0,shared_text/* wordsOf */.Z9)(`${replacement} changes version release date next`));
    return (0,shared_text/* wordsOf */.Z9)(remark).every((word) => known.has(word)) ? '' : remark;
}
/** A title that a person wrote stays, unless it names another release than the section now is. */
function retitled(standing, next, version, dialect) {
    const [[title, ...rest], [wanted]] = [standing.present, next];
    const name = title?.type === 'heading' && (0,parse/* releaseNamedBy */.aZ)(title);
    if (!name ||
        wanted?.type !== 'heading' ||
        (version ? !name.isPending && (0,history_version/* isSameVersion */.p)(name.version, version) : name.isPending))
        return standing;
    if ((0,reading/* readPresent */.I)(standing)[0]?.isOurs)
        return standing;
    const remark = remarkIn(title.words ?? '', wanted.words ?? '');
    const [line, underline] = wanted.text.split('\n').slice(-2);
    const text = !remark
        ? wanted.text
        : underline
            ? (0,rst/* underlined */.dW)(`${line} - ${remark}`, underline.charAt(0))
            : `${wanted.text} - ${remark}`;
    // What a style puts between its title and its first list, such as a date, is news to a pending section.
    const opening = new Set(next
        .slice(1, next.findIndex(({ type }, index) => index > 0 && type !== 'text'))
        .map(({ hash }) => hash));
    return {
        ...standing,
        present: [{ ...(0,merge_blocks/* toBlocks */.ij)(text, dialect)[0], lead: title.lead }, ...rest],
        base: [
            wanted,
            ...standing.base.filter(({ type, hash }, index) => (index > 0 || type !== 'heading') && !opening.has(hash)),
        ],
    };
}
/** The title of later work that was collected under a version's name. */
function asPending(standing, dialect) {
    const [title, ...rest] = standing.present;
    const name = title?.type === 'heading' && (0,parse/* releaseNamedBy */.aZ)(title);
    if (!name || name.isPending)
        return standing;
    const hashes = /^#+ /.exec(title.text)?.[0];
    const text = hashes
        ? `${hashes}${title.words?.startsWith('[') ? '[Unreleased]' : 'Unreleased'}`
        : (0,rst/* underlined */.dW)('Unreleased', title.text.slice(-1));
    const pending = (0,merge_blocks/* toBlocks */.ij)(text, dialect);
    return { ...standing, present: [...pending, ...rest], base: [...pending, ...standing.base.slice(1)] };
}
/**
 * The empty section that a project keeps for contributors. `previous` is the changelog at the last release, which shows
 * whether it keeps one, and with which headings.
 */
function freshPending(title, tag, previous, isHandWritten) {
    const name = title?.type === 'heading' ? (0,parse/* releaseNamedBy */.aZ)(title) : undefined;
    if (!title || !name?.isPending || name.version)
        return undefined;
    const heading = comparingFrom(title.text, tag);
    const [line = '', underline] = heading.split('\n').slice(-2);
    const fresh = underline && heading !== title.text ? (0,rst/* underlined */.dW)(line, underline.charAt(0)) : heading;
    if (!previous?.sections.length)
        return isHandWritten ? fresh : undefined;
    const kept = previous.sections.find(({ isPending, version, start }) => isPending && !version && !previous.lines[start]?.includes('release-notes:'));
    if (!kept)
        return undefined;
    const body = previous.lines.slice(kept.heading.end, kept.end).join('\n');
    const isEmpty = (0,merge_blocks/* toBlocks */.ij)(body, previous.dialect).every((block) => block.type === 'heading' || isPlaceholder(block) || /:\W*$/.test(block.text));
    return isEmpty && body.trim() ? `${fresh}\n${body}` : fresh;
}

;// CONCATENATED MODULE: ./src/documents/changelog/update.ts
// One release's section of a changelog, in its place among the others.
















const textIn = (text, { start, end }) => (0,shared_text/* toLineFeeds */.Zt)(text.slice(start, end));
function standingIn(text, slot, next, dialect) {
    if (slot.region)
        return (0,merge_region/* standingOf */.YP)(slot.region, next, dialect);
    const { before, inside, after } = (0,marker/* splitAtRemains */.Br)(textIn(text, slot));
    return { base: [], declined: [], present: (0,merge_blocks/* toBlocks */.ij)(before + inside + after, dialect) };
}
/** Of a pending section, a tag has only what had landed by then. */
function takePending(text, slot, next, stamp) {
    const { version, isTagged, refs, atTag, atStart, syntax, releases } = stamp;
    const dialect = (0,merge_region/* dialectFor */.Sw)(syntax);
    const whole = standingIn(text, slot, next, dialect);
    const tagged = atTag && ` ${(0,shared_text/* wordsOf */.Z9)(atTag).join(' ')} `;
    const isNewest = releases.every((release) => !version || (0,history_version/* compareVersions */.Zy)(release, version) <= 0);
    const isLater = (entry) => {
        if (!isTagged || entry.refs.some((ref) => refs.has(ref)))
            return false;
        if (entry.origin !== undefined)
            return (0,merge_blocks/* citesChange */.VV)(entry);
        const isUncommitted = slot.region && entry.refs.length === 0;
        return tagged && !isUncommitted ? !tagged.includes(` ${(0,shared_text/* wordsOf */.Z9)(entry.text).join(' ')} `) : !isNewest;
    };
    const { own, later } = splitOff(whole, isLater);
    if (later) {
        const rest = asPending(later, dialect);
        const meta = { ...slot.region?.meta, from: stamp.meta.version, version: undefined };
        return {
            slot,
            standing: own,
            remainder: slot.region ? (0,marker/* wrap */.LV)((0,merge_blocks/* toText */.fE)(rest.present), rest, meta, syntax) : (0,merge_blocks/* toText */.fE)(rest.present),
        };
    }
    const isHandWritten = !slot.region || !(0,reading/* readPresent */.I)(whole)[0]?.isOurs;
    const previous = atStart === undefined ? undefined : (0,parse/* parseChangelog */.EY)(atStart, dialect);
    return {
        slot,
        standing: own,
        remainder: version && freshPending(own.present[0], stamp.meta.version ?? '', previous, isHandWritten),
    };
}
/** One text from several. The last source gives the frame, and nothing that a person wrote in the others is dropped. */
function mergeSources(sources, generated, stamp) {
    const dialect = (0,merge_region/* dialectFor */.Sw)(stamp.syntax);
    const cited = (0,merge_refs/* citedIn */.nz)(sources.map(({ standing }) => (0,merge_blocks/* toText */.fE)(standing.present)).join('\n'));
    const standings = sources.map(({ slot, standing }) => slot.region ? standing : (0,adopt/* adopt */.di)(standing.present, generated, cited));
    const frame = standings.pop() ?? { base: [], declined: [], present: [] };
    const { next, declined } = (0,carry/* carry */.U)(standings, generated, { keepsOrphans: true });
    const isAdopted = !sources.at(-1)?.slot.region && standings.length > 0;
    const carried = new Set(next.flatMap((block) => (block.shown || !isAdopted ? [] : block.hash)));
    const told = isAdopted
        ? (0,adopt/* adopt */.di)(frame.present, next.filter(({ hash }) => carried.has(hash)), (0,merge_refs/* citedIn */.nz)((0,merge_blocks/* toText */.fE)(frame.present)))
        : frame;
    const merged = (0,merge_region/* mergeWith */.XQ)(retitled(told, next, stamp.version, dialect), next, { ...stamp, declined });
    const kept = new Set(merged.blocks.map(({ hash }) => hash));
    const lost = standings
        .flatMap(reading/* readPresent */.I)
        .filter((block) => !block.isOurs && block.type !== 'heading' && !kept.has(block.hash));
    const blocks = [...merged.blocks, ...lost.map((block) => ({ ...block, gap: 1 }))];
    const wasPending = sources.some(({ slot }) => slot.isPending);
    return { ...merged, blocks: stamp.version && wasPending ? withoutScaffolding(blocks) : blocks };
}
const namesVersion = ([title], version) => title?.type === 'heading' && (0,history_version/* isSameVersion */.p)((0,parse/* releaseNamedBy */.aZ)(title)?.version, version);
/** A final section needs no marker, unless only that says whose it is. */
function finalText(blocks, { family, version }, syntax) {
    if (namesVersion(blocks, (0,history_version/* parseVersion */.ot)(version)))
        return (0,merge_blocks/* toText */.fE)(blocks);
    return (0,marker/* wrap */.LV)((0,merge_blocks/* toText */.fE)(blocks), { base: [], declined: [] }, { family, version, state: 'final' }, syntax);
}
function sectionText(merged, { meta, syntax, version, isTagged }) {
    if (isTagged && !version?.prerelease)
        return finalText(merged.blocks, meta, syntax);
    return (0,marker/* wrap */.LV)((0,merge_blocks/* toText */.fE)(merged.blocks), merged, meta, syntax);
}
function replaced(text, { start, end }, replacement) {
    if (replacement)
        return (0,splice/* splice */.V4)(text, start, end, replacement);
    const rest = text.slice(end).replace(/^(?:[ \t]*(?:\r\n?|\n))+/, '');
    return rest ? text.slice(0, start) + rest : text.slice(0, start).replace(/(\r\n?|\n)\s*$/, '$1');
}
function inserted(text, section, { version, syntax }) {
    const { slots, footer } = slotsOf(text, (0,merge_region/* dialectFor */.Sw)(syntax));
    const versions = slots.flatMap((slot) => slot.version ?? []);
    const isOldestFirst = versions.length > 1 &&
        versions.every((each, index) => index === 0 || (0,history_version/* compareVersions */.Zy)(versions[index - 1], each) < 0);
    const follows = (slot) => {
        if (isOldestFirst)
            return Boolean(version) && (!slot.version || (0,history_version/* compareVersions */.Zy)(slot.version, version) > 0);
        return !version || (slot.version ? (0,history_version/* compareVersions */.Zy)(slot.version, version) <= 0 : !slot.isPending);
    };
    return (0,splice/* insertAt */.PT)(text, slots.find(follows)?.start ?? footer, section);
}
function withFinishedSealed(text, stamp) {
    if ((0,marker/* findRegions */.zo)(text).length === 0)
        return text;
    const dialect = (0,merge_region/* dialectFor */.Sw)(stamp.syntax);
    return finishedSlots(slotsOf(text, dialect).slots, stamp).reduceRight((file, slot) => replaced(file, slot, finalText((0,merge_blocks/* toBlocks */.ij)(slot.region?.body ?? '', dialect), slot.region?.meta ?? {}, stamp.syntax)), text);
}
function placeSection(text, next, given) {
    const dialect = (0,merge_region/* dialectFor */.Sw)(given.syntax);
    const { own, pending, candidates, covering } = successionOf(slotsOf(text, dialect).slots, given, (slot) => textIn(text, slot));
    const hadMarkers = own && (0,marker/* splitAtRemains */.Br)(textIn(text, own)).hadMarkers;
    if (own && (own.region ? own.region.meta.state === 'final' : hasTag(own.version, given) && !hadMarkers))
        return { text, isFinal: true };
    const elsewhere = covering.flatMap((slot) => [
        ...(0,merge_refs/* citedIn */.nz)(textIn(text, slot)),
        ...(0,merge_blocks/* refsAmong */.jx)(slot.region?.base ?? []),
        ...(slot.region?.declined ?? []),
    ]);
    const meta = { ...given.meta, state: given.isTagged ? 'tagged' : undefined };
    const stamp = { ...given, meta, told: [...(given.told ?? []), ...elsewhere.filter(merge_refs/* isChangeRef */.AM)] };
    const whole = (slot) => ({ slot, standing: standingIn(text, slot, next, dialect) });
    const hasText = ({ standing }) => withoutScaffolding(standing.present).length > 1;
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
    const wasAdopted = sources.some(({ slot }) => !slot.region && (0,marker/* splitAtRemains */.Br)(textIn(text, slot)).hadMarkers);
    const last = sources.at(-1);
    const isAlone = sources.length === 1 && last?.slot.region && !last.remainder && !stamp.isTagged;
    if (isAlone && (0,merge_region/* isUpToDate */.xm)(last.slot.region, last.standing, merged, stamp))
        return { ...merged, text };
    const section = sectionText(merged, stamp);
    const home = last && (last.slot === own || !stamp.version) ? last : undefined;
    const cleared = sources
        .toSorted((a, b) => b.slot.start - a.slot.start)
        .reduce((file, source) => replaced(file, source.slot, source === home ? section : source.remainder), text);
    return { ...merged, wasAdopted, text: home ? cleared : inserted(cleared, section, stamp) };
}
function updateChangelog(existing, notes, stamp) {
    const title = (0,merge_region/* dialectFor */.Sw)(stamp.syntax) === 'rst' ? (0,rst/* underlined */.dW)('Changelog', '=') : '# Changelog';
    const text = withRegionsRepaired(existing?.trim() ? existing : `${title}\n`, stamp.syntax);
    const update = placeSection(text, notes.filter((block) => !isSharedDefinition(block)), stamp);
    const definitions = update.isFinal ? [] : notes.filter(isSharedDefinition);
    const linked = definitions.reduce((file, block) => placeDefinition(file, block.text, stamp.meta.version), update.text);
    return { ...update, text: withFinishedSealed(linked === text ? text : withoutUnusedDefinitions(linked, text), stamp) };
}

// EXTERNAL MODULE: ./src/documents/pieces.ts
var pieces = __webpack_require__(6215);
// EXTERNAL MODULE: ./src/history/range.ts
var history_range = __webpack_require__(3501);
// EXTERNAL MODULE: ./src/history/read-text.ts
var read_text = __webpack_require__(3184);
// EXTERNAL MODULE: ./src/history/refs.ts
var refs = __webpack_require__(4104);
// EXTERNAL MODULE: ./src/notes/release.ts
var notes_release = __webpack_require__(5740);
// EXTERNAL MODULE: ./src/publish/publication.ts + 1 modules
var publish_publication = __webpack_require__(9387);
// EXTERNAL MODULE: ./src/publish/files/markup.ts
var markup = __webpack_require__(3715);
// EXTERNAL MODULE: ./src/publish/files/path.ts
var files_path = __webpack_require__(8492);
;// CONCATENATED MODULE: ./src/publish/files/changelog.ts
// A file that holds every release's notes.














function occasionOf({ range, changes }) {
    const { family, releases, to } = range;
    const version = (0,history_version/* parseVersion */.ot)(range.version);
    const isTagged = to.kind === 'tag' && (0,history_version/* isSameVersion */.p)((0,history_version/* parseVersion */.ot)(to.name), version);
    // A start that is no tag is still after some release.
    const from = (0,history_version/* parseVersion */.ot)((0,history_range/* previousTagOf */.Tf)(range)) ??
        (range.from && releases.find((tag) => !version || (0,history_version/* compareVersions */.Zy)(tag, version) < 0));
    return { family, releases, version, from, isTagged, refs: new Set(changes.flatMap(change/* refsOf */.gA)) };
}
function slotsIn(text, path) {
    return (0,marker/* findRegions */.zo)(text).length ? slotsOf(withRegionsRepaired(text, (0,marker/* syntaxFor */.vf)(path)), (0,pieces/* dialectOf */.E3)(path)).slots : [];
}
/** The tags that were made since an open section was last written. */
async function findOvertaking(access, release, plan) {
    const path = await plan.spelled((0,files_path/* pathInside */._)(access, release));
    const tags = overtakingTags(slotsIn((await plan.read(path)) ?? '', path), occasionOf(release));
    return Promise.all(tags.map(async ({ tag }) => ({ to: await (0,refs/* resolveRef */.q)(access.source, `refs/tags/${tag}`, 'a release') })));
}
async function withSection(publication, path, text) {
    const { access, release } = publication;
    const { range, listed } = release;
    const occasion = occasionOf(release);
    const [atTag, atStart] = await Promise.all([occasion.isTagged ? range.to : undefined, range.version ? range.from : undefined].map((ref) => ref && (0,read_text/* readText */.y)(access.source, ref, path)));
    const told = listed.filter((change) => change.ownEntries?.some(({ file }) => file === path)).flatMap(change/* refsOf */.gA);
    const notes = (0,publish_publication/* blocksFor */.A8)(publication, (0,markup/* notesForFile */.V)(publication, path, text), (0,pieces/* dialectOf */.E3)(path));
    const update = updateChangelog(text, notes, {
        ...occasion,
        meta: (0,publish_publication/* metaOf */.fX)(publication),
        syntax: (0,marker/* syntaxFor */.vf)(path),
        told,
        atTag,
        atStart,
    });
    if (update.isFinal)
        access.log.info(`${path} has a section for ${range.version}, which is released, so that stays as it is. To have it written anew, delete it.`);
    (0,publish_publication/* warnOfConflicts */.Fj)(publication, update, path);
    return update.text;
}
async function planChangelog(given, path, existing) {
    const { access, release, earlier = [] } = given;
    let text = existing;
    for (const { tag } of overtakingTags(slotsIn(text ?? '', path), occasionOf(release))) {
        const composition = earlier.find((each) => each.release.range.to.name === tag);
        if (composition)
            text = await withSection({ ...composition, access }, path, text);
    }
    const slots = slotsIn(text ?? '', path);
    const version = release.range.version ?? preparedVersion(slots, occasionOf(release));
    // With nothing to say, only notes that are already there are brought up to date.
    const isThere = slots.some(({ region }) => region && region.meta.version === version && (0,marker/* isOfFamily */.E$)(region.meta, release.range.family));
    if (!(0,publish_publication/* isWorthCreating */.OC)(release) && !isThere)
        return text;
    return withSection({ ...given, release: (0,notes_release/* withVersion */.$2)(release, version) }, path, text);
}


/***/ }),

/***/ 6809:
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
            return original.text !== undefined && bytes.equals((0,_shared_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .encode */ .lF)(original))
                ? []
                : [{ path, bytes, before: original.text ?? '', after: text }];
        });
    }
}


/***/ }),

/***/ 3715:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ notesForFile)
/* harmony export */ });
/* harmony import */ var _documents_changelog_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8736);
/* harmony import */ var _documents_pieces_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6215);
/* harmony import */ var _documents_rst_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8055);
/* harmony import */ var _render_render_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1670);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(192);
/* harmony import */ var _shared_markdown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2133);
// Notes in the markup, and at the level of heading, that their file has.






/** Shifts the headings, so that the new release is neither inside its neighbours nor around them. */
function atLevel(notes, level) {
    if (!level || level > 6 || !notes.startsWith('## '))
        return notes;
    const lines = [];
    (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .eachLine */ .IM)(notes, (line, isFenced) => lines.push(isFenced ? line : line.replace(/^#+(?= )/, (marks) => '#'.repeat(Math.min(6, marks.length + level - 2)))));
    return lines.join('\n');
}
/** The characters under a release's heading and under those within it. */
function underlinesOf({ sections, lines }) {
    const headings = sections
        .flatMap(({ heading, body }) => [heading, ...body])
        .filter(({ type, start, end }) => type === 'heading' && end > start + 1);
    return (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(headings.map(({ end }) => lines[end - 1]?.charAt(0) ?? '-'));
}
/** `existing` is given for a changelog, whose other sections the notes should fit in with. */
function notesForFile(publication, path, existing = '') {
    const notes = (0,_render_render_js__WEBPACK_IMPORTED_MODULE_2__.render)(publication, 'file');
    const { house } = publication.release;
    const dialect = (0,_documents_pieces_js__WEBPACK_IMPORTED_MODULE_5__/* .dialectOf */ .E3)(path);
    if (house?.title && house.dialect === dialect && !publication.template)
        return notes;
    const changelog = (0,_documents_changelog_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseChangelog */ .EY)(existing, dialect);
    if (dialect === 'markdown')
        return atLevel(notes, changelog.sections.findLast(({ version }) => version)?.heading.level);
    // A user's template may be reStructuredText already.
    const isRst = publication.template && !/^#+ /m.test(notes) && /^([-=~^*])\1{2,}$/m.test(notes);
    return isRst ? notes : (0,_documents_rst_js__WEBPACK_IMPORTED_MODULE_1__/* .markdownToRst */ .QQ)(notes, underlinesOf(changelog));
}


/***/ }),

/***/ 8332:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ planPage),
/* harmony export */   v: () => (/* binding */ splitFrontMatter)
/* harmony export */ });
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1193);
/* harmony import */ var _documents_merge_adopt_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7631);
/* harmony import */ var _documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3579);
/* harmony import */ var _documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5311);
/* harmony import */ var _documents_merge_merge_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1340);
/* harmony import */ var _documents_merge_refs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7391);
/* harmony import */ var _documents_merge_region_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(318);
/* harmony import */ var _documents_merge_splice_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(3917);
/* harmony import */ var _documents_pieces_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(6215);
/* harmony import */ var _history_graph_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(7132);
/* harmony import */ var _history_range_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3501);
/* harmony import */ var _history_read_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3184);
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5344);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(4646);
/* harmony import */ var _publication_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9387);
/* harmony import */ var _markup_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3715);
// A file that holds one release's notes.
















/** Front matter must come first in a file, so it stays outside the markers. */
function splitFrontMatter(text) {
    const frontMatter = /^---\r?\n(?:[^\n]*\n){0,100}?---(?:\r?\n){1,2}/.exec(text)?.[0] ?? '';
    return [frontMatter, text.slice(frontMatter.length)];
}
/** A file that every release reuses still holds the last one's notes, and git keeps those. */
async function isLastReleasesFile({ access, release: { range } }, path, existing) {
    const previous = (0,_history_version_js__WEBPACK_IMPORTED_MODULE_9__/* .parseVersion */ .ot)((0,_history_range_js__WEBPACK_IMPORTED_MODULE_7__/* .previousTagOf */ .Tf)(range));
    if (!range.from || !previous || !existing.slice(0, 2000).includes(previous.core))
        return false;
    return (await (0,_history_read_text_js__WEBPACK_IMPORTED_MODULE_8__/* .readText */ .y)(access.source, range.from, path)) === (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_12__/* .printable */ .g$)(existing);
}
/** Whoever last edited the file saw everything before that commit, and chose what to leave out. */
async function addWhatLandedSince({ access, release }, path, existing, next) {
    const { range, history, changes } = release;
    const seen = (0,_history_graph_js__WEBPACK_IMPORTED_MODULE_13__/* .ancestorsOf */ .Gw)((await access.source.lastCommitTo(range.to.sha, path)) ?? '', (0,_history_graph_js__WEBPACK_IMPORTED_MODULE_13__/* .bySha */ .qP)(history.commits));
    const wasSeen = (change) => change.commits.every((commit) => seen.has(commit.sha));
    const earlier = changes.filter(wasSeen);
    const later = new Set(changes.flatMap((change) => (wasSeen(change) ? [] : change.authors.map((author) => author.login))));
    const settled = earlier.flatMap((change) => [
        ...(0,_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .refsOf */ .gA)(change),
        ...change.authors.flatMap(({ login }) => (login && !later.has(login) ? (0,_documents_merge_refs_js__WEBPACK_IMPORTED_MODULE_5__/* .handleRef */ .Go)(login) : [])),
    ]);
    const present = (0,_documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .toBlocks */ .ij)(existing, (0,_documents_pieces_js__WEBPACK_IMPORTED_MODULE_14__/* .dialectOf */ .E3)(path));
    if (/\bno breaking changes\b/i.test(existing) &&
        release.listed.some((change) => change.breaking && !wasSeen(change))) {
        access.log.warn(`${path} says that there are no breaking changes, but one has landed since. Correct that sentence.`);
    }
    const merged = (0,_documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .toText */ .fE)((0,_documents_merge_merge_js__WEBPACK_IMPORTED_MODULE_4__/* .merge */ .h)((0,_documents_merge_adopt_js__WEBPACK_IMPORTED_MODULE_1__/* .adopt */ .di)(present, next, new Set([...(0,_documents_merge_refs_js__WEBPACK_IMPORTED_MODULE_5__/* .citedIn */ .nz)((0,_shared_text_js__WEBPACK_IMPORTED_MODULE_12__/* .toLineFeeds */ .Zt)(existing)), ...settled])), next).blocks);
    return merged === (0,_documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_2__/* .toText */ .fE)(present) ? existing : (0,_documents_merge_splice_js__WEBPACK_IMPORTED_MODULE_15__/* .splice */ .V4)(existing, 0, existing.trimEnd().length, merged);
}
async function planPage(publication, path, existing) {
    const { release } = publication;
    const stamp = { meta: (0,_publication_js__WEBPACK_IMPORTED_MODULE_10__/* .metaOf */ .fX)(publication), syntax: (0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_3__/* .syntaxFor */ .vf)(path) };
    // With nothing to say, only notes that are already there are brought up to date.
    const regions = (0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_3__/* .findRegions */ .zo)(existing ?? '');
    if (!(0,_publication_js__WEBPACK_IMPORTED_MODULE_10__/* .isWorthCreating */ .OC)(release) &&
        !regions.some(({ meta }) => meta.version === stamp.meta.version && meta.from === stamp.meta.from))
        return undefined;
    const [frontMatter, body] = splitFrontMatter((0,_markup_js__WEBPACK_IMPORTED_MODULE_11__/* .notesForFile */ .V)(publication, path));
    const next = (0,_publication_js__WEBPACK_IMPORTED_MODULE_10__/* .blocksFor */ .A8)(publication, body, (0,_documents_pieces_js__WEBPACK_IMPORTED_MODULE_14__/* .dialectOf */ .E3)(path));
    const create = () => frontMatter + (0,_documents_merge_region_js__WEBPACK_IMPORTED_MODULE_6__/* .updateBody */ .Et)('', next, stamp).text;
    if (!existing?.trim())
        return create();
    const { layout } = release.config;
    if (layout === 'current' && (await isLastReleasesFile(publication, path, existing)))
        return (0,_documents_merge_splice_js__WEBPACK_IMPORTED_MODULE_15__/* .lineEndsLike */ ._T)(existing)(create());
    if (layout === 'additive' && regions.length === 0)
        return addWhatLandedSince(publication, path, existing, next);
    const [kept, rest] = splitFrontMatter(existing);
    const update = (0,_documents_merge_region_js__WEBPACK_IMPORTED_MODULE_6__/* .updateBody */ .Et)(rest, next, stamp);
    (0,_publication_js__WEBPACK_IMPORTED_MODULE_10__/* .warnOfConflicts */ .Fj)(publication, update, path);
    return kept + update.text;
}


/***/ }),

/***/ 8492:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ pathInside)
/* harmony export */ });
/* harmony import */ var _notes_notes_path_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2454);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8382);


function pathInside({ workspace }, release) {
    const path = (0,_notes_notes_path_js__WEBPACK_IMPORTED_MODULE_0__/* .notesPath */ .T9)(release);
    const inside = workspace.repositoryPath(path);
    if (!inside)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(`${path} is outside the workspace. Give a path inside the repository.`);
    return inside;
}


/***/ }),

/***/ 8710:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ publishFiles),
/* harmony export */   j: () => (/* binding */ planFiles)
/* harmony export */ });
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8382);
/* harmony import */ var _preview_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1703);
/* harmony import */ var _publication_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9387);
/* harmony import */ var _site_catch_up_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3268);
/* harmony import */ var _site_plan_site_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5065);
/* harmony import */ var _changelog_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4338);
/* harmony import */ var _file_plan_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6809);
/* harmony import */ var _page_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8332);
/* harmony import */ var _path_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8492);









/** Formats in which the notes and the markers would be damage. */
const OTHER_FORMATS = /\.(?:adoc|asciidoc|json|ya?ml|toml)$/i;
async function planNotesFile(publication, plan) {
    const { access, release } = publication;
    const path = await plan.spelled((0,_path_js__WEBPACK_IMPORTED_MODULE_8__/* .pathInside */ ._)(access, release));
    if (OTHER_FORMATS.test(path))
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(`${path} is neither Markdown nor reStructuredText, so it was left as it is. Set "file" to a .md or .rst path, or write that format with a template and read the "notes-file" output.`);
    const existing = await plan.read(path);
    const text = await (release.config.layout === 'changelog' ? _changelog_js__WEBPACK_IMPORTED_MODULE_5__/* .planChangelog */ .e : _page_js__WEBPACK_IMPORTED_MODULE_7__/* .planPage */ .j)(publication, path, existing);
    if (text !== undefined)
        plan.set(path, text);
}
async function planCatchUp({ access, release, earlier = [] }, plan) {
    const missing = new Set((await (0,_site_catch_up_js__WEBPACK_IMPORTED_MODULE_3__/* .findGaps */ .$)(access, release, plan)).map(({ to }) => to.name));
    for (const composition of earlier.filter((each) => missing.has(each.release.range.to.name)))
        await (0,_site_plan_site_js__WEBPACK_IMPORTED_MODULE_4__/* .planSite */ .hY)({ ...composition, access }, plan);
}
async function planFiles(publication, store) {
    const { layout, site } = publication.release.config;
    const plan = new _file_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .FilePlan */ .wf(store);
    if (layout === 'site' && site?.catchUp)
        await planCatchUp(publication, plan);
    await (layout === 'site' ? (0,_site_plan_site_js__WEBPACK_IMPORTED_MODULE_4__/* .planSite */ .hY)(publication, plan) : planNotesFile(publication, plan));
    return plan.changes;
}
async function publishFiles(publication) {
    const { access, release } = publication;
    const files = await planFiles(publication, (0,_file_plan_js__WEBPACK_IMPORTED_MODULE_6__/* .workspaceStore */ .x9)(access, release.range.to.sha));
    const names = files.map(({ path }) => path).join(', ');
    for (const { path, before, after } of files)
        (0,_preview_js__WEBPACK_IMPORTED_MODULE_1__/* .preview */ .V)(publication, path, before, after);
    if (files.length > 0)
        await (0,_publication_js__WEBPACK_IMPORTED_MODULE_2__/* .write */ .M9)(publication, `write ${names}`, '', async () => access.workspace.writeAll(files));
    return {};
}


/***/ }),

/***/ 4681:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Wb: () => (/* binding */ notesBranch),
/* harmony export */   r9: () => (/* binding */ notesPrStore),
/* harmony export */   x1: () => (/* binding */ publishNotesPr)
/* harmony export */ });
/* harmony import */ var _history_github_failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9355);
/* harmony import */ var _history_github_github_source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5000);
/* harmony import */ var _history_github_repository_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4260);
/* harmony import */ var _history_range_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3501);
/* harmony import */ var _notes_notes_path_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2454);
/* harmony import */ var _report_summary_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7994);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8382);
/* harmony import */ var _files_file_plan_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6809);
/* harmony import */ var _files_publish_files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8710);
/* harmony import */ var _preview_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1703);
/* harmony import */ var _publication_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(9387);
/* harmony import */ var _pull_request_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(4780);
// Commits the files to a branch through the API, and keeps one pull request open for it.












async function notesBranch(access, release) {
    const { fork, branch = 'release-notes-{version}' } = release.config.notesPr ?? {};
    const github = await access.github();
    const home = fork ? github.sibling(fork) : github;
    return { home, source: (0,_history_github_github_source_js__WEBPACK_IMPORTED_MODULE_1__/* .openGitHubSource */ .h)(home), name: (0,_notes_notes_path_js__WEBPACK_IMPORTED_MODULE_4__/* .fillNames */ ._E)(branch, release) };
}
const titleOf = ({ release }) => `Add release notes for ${release.range.version ?? 'the next release'}`;
function describe({ release }) {
    const { base, head } = (0,_history_range_js__WEBPACK_IMPORTED_MODULE_3__/* .rangeEnds */ .Cq)(release.range);
    const range = base ? `\`${base}..${head}\`` : `everything up to \`${head}\``;
    const calls = (0,_report_summary_js__WEBPACK_IMPORTED_MODULE_5__/* .borderlineCalls */ .uz)(release);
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
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo('GitHub did not say whose token this is. Set notesPr.signOff to "Name <email>".');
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
        throw new _history_github_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .PassingFault */ .yg(problem.message);
    throw new _history_github_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Refusal */ .P_(problem.type === 'FORBIDDEN' ? 403 : 422, problem.message);
}
async function findBase(access, release, github) {
    const source = (0,_history_github_github_source_js__WEBPACK_IMPORTED_MODULE_1__/* .openGitHubSource */ .h)(github);
    const name = access.settings.baseBranch ?? release.range.branch ?? (await source.defaultBranch()) ?? '';
    const tip = await source.commitAt(`refs/heads/${name}`);
    if (!tip)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UserError */ .yo(`The branch ${name} is not on GitHub, so a pull request cannot target it. Push it first.`);
    return { name, sha: tip.sha, source };
}
/** Where the next commit starts: on the branch as it stands, or afresh from the base. */
async function readBranchState(access, release) {
    const github = await access.github();
    const branch = await notesBranch(access, release);
    const head = `${branch.home.name.split('/')[0]}:${branch.name}`;
    const [base, tip, pulls = []] = await Promise.all([
        findBase(access, release, github),
        branch.source.commitAt(`refs/heads/${branch.name}`),
        github.get('/pulls', { head, state: 'all' }),
    ]);
    const open = pulls.find((pull) => pull.state === 'open');
    // Only a branch that was merged as it stands has nothing of anyone's left on it.
    const isSpent = !open && pulls.some((pull) => pull.merged_at && pull.head.sha === tip?.sha);
    const start = tip && !isSpent ? { source: branch.source, sha: tip.sha } : base;
    return { github, branch, head, base, tip, open, isSpent, start };
}
async function notesPrStore(access, release) {
    const { start } = await readBranchState(access, release);
    return (0,_files_file_plan_js__WEBPACK_IMPORTED_MODULE_7__/* .revisionStore */ .hw)(start.source, start.sha);
}
async function openOrUpdate(publication) {
    const { access, release } = publication;
    const { github, branch, head, base, tip, open, isSpent, start } = await readBranchState(access, release);
    const files = await (0,_files_publish_files_js__WEBPACK_IMPORTED_MODULE_8__/* .planFiles */ .j)(publication, (0,_files_file_plan_js__WEBPACK_IMPORTED_MODULE_7__/* .revisionStore */ .hw)(start.source, start.sha));
    if (files.length === 0 && (start === base || start.sha === base.sha))
        return open;
    for (const { path, before, after } of files)
        (0,_preview_js__WEBPACK_IMPORTED_MODULE_9__/* .preview */ .V)(publication, `${path} on ${branch.name}`, before, after);
    const inContents = (action, send) => (0,_publication_js__WEBPACK_IMPORTED_MODULE_10__/* .write */ .M9)(publication, `${action} in ${branch.home.name}`, 'contents: write', send);
    if (!tip)
        await inContents(`create the branch ${branch.name}`, () => branch.home.write('POST', '/git/refs', { ref: `refs/heads/${branch.name}`, sha: base.sha }));
    if (isSpent)
        await inContents(`restart the branch ${branch.name}`, () => branch.home.write('PATCH', `/git/refs/heads/${(0,_history_github_repository_js__WEBPACK_IMPORTED_MODULE_2__/* .encodePath */ .O0)(branch.name)}`, { sha: base.sha, force: true }));
    if (files.length > 0)
        await inContents(`commit ${files.map(({ path }) => path).join(', ')} to ${branch.name}`, () => commit(publication, branch, start.sha, files));
    if (open)
        return (0,_pull_request_js__WEBPACK_IMPORTED_MODULE_11__/* .updatePull */ .pZ)(publication, github, open.number, describe(publication));
    const fields = {
        title: titleOf(publication),
        head,
        // A fork in the same organization must be named. Only a fork's owner may let maintainers push, which is the default.
        ...(branch.home !== github && { head_repo: branch.home.name, maintainer_can_modify: false }),
        base: base.name,
        body: (0,_pull_request_js__WEBPACK_IMPORTED_MODULE_11__/* .pullBody */ .c2)(publication, '', describe(publication), 'the pull request'),
    };
    return (0,_publication_js__WEBPACK_IMPORTED_MODULE_10__/* .write */ .M9)(publication, `open a pull request from ${branch.name}`, 'pull-requests: write', () => github.write('POST', '/pulls', fields));
}
async function publishNotesPr(publication) {
    const { client } = await publication.access.github();
    const pull = await client.converge(() => openOrUpdate(publication));
    return pull ? { 'pull-request-url': pull.html_url } : {};
}


/***/ }),

/***/ 1703:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ preview)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7291);
/* harmony import */ var _documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5311);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4646);



/** Past this many differing lines the search for a short diff gets slow, and nobody reads it line by line. */
const MOST_EDITS = 3000;
/** In a dry run, shows what a reader of the place would see change. */
function preview({ access }, place, before, after) {
    if (!access.settings.dryRun)
        return;
    const [old, now] = [before, after].map((text) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_1__/* .toLineFeeds */ .Zt)((0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutMarkers */ .Y)(text)).replace(/(?<=[^\n])\n*$/, '\n'));
    if (old === now)
        return;
    const patch = (0,diff__WEBPACK_IMPORTED_MODULE_2__/* .createTwoFilesPatch */ .ss)(place, place, old, now, undefined, undefined, {
        context: 2,
        maxEditLength: MOST_EDITS,
    });
    const whole = () => [`--- ${place}`, `+++ ${place}`, old.replace(/^(?=.)/gm, '-') + now.replace(/^(?=.)/gm, '+')].join('\n');
    access.log.previewed(place, (patch?.replace(/^(?:Index: .*\n)?=+\n/, '') ?? whole()).trimEnd());
}


/***/ }),

/***/ 9387:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A8: () => (/* binding */ blocksFor),
  KM: () => (/* binding */ fitBody),
  OC: () => (/* binding */ isWorthCreating),
  fX: () => (/* binding */ metaOf),
  Fj: () => (/* binding */ warnOfConflicts),
  M9: () => (/* binding */ write)
});

// EXTERNAL MODULE: ./src/changes/change.ts
var changes_change = __webpack_require__(1193);
// EXTERNAL MODULE: ./src/documents/merge/blocks.ts
var merge_blocks = __webpack_require__(3579);
// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
;// CONCATENATED MODULE: ./src/documents/merge/subjects.ts



/** Comparing every uncited line with every title stops being cheap here. */
const MOST_COMPARISONS = 250_000;
/** Gives generated blocks what they stand for but do not show: a commit's subject, or all of it where nothing is cited. */
function identified(blocks, subjects) {
    const byRef = (0,lists/* indexBy */.wQ)(subjects, ({ refs }) => refs);
    // A style may have put the first word into another tense.
    const stems = (0,lists/* once */.Oo)(() => subjects
        .map((subject) => ({
        subject,
        stem: (0,shared_text/* wordsOf */.Z9)(subject.title)
            .slice((0,shared_text/* wordsOf */.Z9)(subject.title).length > 2 ? 1 : 0)
            .join(' '),
    }))
        .sort((a, b) => b.stem.length - a.stem.length));
    const canCompare = blocks.length * subjects.length <= MOST_COMPARISONS && !blocks.some(merge_blocks/* citesChange */.VV);
    const toldBy = ({ text }) => {
        const words = `${(0,shared_text/* wordsOf */.Z9)(text.split('\n\n', 1)[0] ?? '').join(' ')} `;
        return stems().find(({ stem }) => stem && words.includes(`${stem} `))?.subject.refs ?? [];
    };
    return blocks.map((block) => {
        const shown = block.refs.length === 0 && block.type === 'item' && canCompare ? toldBy(block) : block.refs;
        const isNumbered = shown.some((ref) => /^\d/.test(ref));
        const keys = isNumbered
            ? []
            : shown.flatMap((ref) => byRef.get(ref)?.[0]?.refs.filter((other) => other.startsWith('k')) ?? []);
        return {
            ...block,
            refs: (0,lists/* unique */.Am)([...shown.filter((ref) => block.refs.length || !isNumbered || /^\d/.test(ref)), ...keys]),
        };
    });
}

// EXTERNAL MODULE: ./src/history/github/failures.ts
var failures = __webpack_require__(9355);
// EXTERNAL MODULE: ./src/render/fit.ts
var fit = __webpack_require__(1363);
// EXTERNAL MODULE: ./src/shared/errors.ts
var errors = __webpack_require__(8382);
;// CONCATENATED MODULE: ./src/publish/publication.ts








const metaOf = ({ release: { range, config }, memory }) => ({
    profile: config.profile,
    family: range.family,
    from: range.from?.name,
    version: range.version,
    edits: memory,
});
/** The notes as blocks that know which changes they stand for. */
function blocksFor({ release }, notes, dialect) {
    return identified((0,merge_blocks/* toBlocks */.ij)(notes, dialect), release.listed.map((change) => ({ refs: (0,changes_change/* refsOf */.gA)(change), title: change.title })));
}
/** The person wins every conflict, but hears of those that may leave the notes wrong. */
function warnOfConflicts({ access: { log }, release }, { orphans = [], overruled = [], theirs = [], wasAdopted }, place) {
    const listed = new Set(release.listed.flatMap(changes_change/* refsOf */.gA));
    const grave = new Set(release.listed.filter(changes_change/* isGrave */.IE).flatMap(changes_change/* refsOf */.gA));
    const undone = new Set(release.changes
        .filter((change) => !(0,changes_change/* countsForRelease */.JM)(change))
        .flatMap(changes_change/* refsOf */.gA)
        .filter((ref) => !listed.has(ref)));
    const gone = [
        ...orphans.filter(({ refs }) => !refs.some((ref) => listed.has(ref))),
        ...theirs.filter(({ type, refs }) => type === 'item' && refs.some((ref) => undone.has(ref))),
    ];
    for (const { text } of (0,lists/* unique */.Am)(gone)) {
        log.warn(`An edited entry in ${place} tells of a change that is no longer part of this release. It was kept; correct or delete it: ${(0,shared_text/* clip */.$Q)(text, 200)}`);
    }
    for (const { text } of overruled.filter(({ refs }) => refs.some((ref) => grave.has(ref)))) {
        log.warn(`A breaking or security change has new text, but its entry in ${place} was edited and stays. Bring it up to date: ${(0,shared_text/* clip */.$Q)(text, 300)}`);
    }
    if (wasAdopted)
        log.warn(`The notes in ${place} had no usable markers. All text was kept, and only uncited changes were added; check versions and counts.`);
}
/** Merges the notes into a body that GitHub limits. Only generated text is ever cut. */
function fitBody(publication, whole, place, limit, update) {
    const blocks = (0,fit/* fit */.U)(whole, publication.release, (next) => update(next).text.length <= limit);
    const result = update(blocks);
    if (result.text.length > limit) {
        throw new errors/* UserError */.yo(`The text that people wrote in ${place} leaves no room for the notes within GitHub's ${limit} characters. Shorten it.`);
    }
    if (blocks !== whole)
        publication.access.log.warn(`The notes are too long for ${place} and were cut. "notes-file" has all of them.`);
    warnOfConflicts(publication, result, place);
    return result.text;
}
function remedyFor({ isDenial, detail }, permission, readOnlyToken) {
    if (/not permitted to create or approve/i.test(detail)) {
        return 'Turn on "Allow GitHub Actions to create and approve pull requests" under Settings > Actions > General.';
    }
    if (!isDenial)
        return 'Correct that, and run again.';
    return readOnlyToken
        ? `A run for a fork's pull request has a read-only token, even with "${permission}". Run from a branch of this repository.`
        : `Add "${permission}" to the job's permissions.`;
}
/** Runs a write unless this is a dry run, and explains a refusal. */
async function write({ access }, action, permission, send) {
    if (access.settings.dryRun) {
        access.log.info(`Dry run: would ${action}.`);
        return undefined;
    }
    try {
        const result = await send();
        access.log.info(`Done: ${action}.`);
        return result;
    }
    catch (error) {
        if (!(error instanceof failures/* Refusal */.P_))
            throw error;
        throw new errors/* UserError */.yo(`GitHub refused to ${action} (${error.status}: ${error.detail}). ${remedyFor(error, permission, access.settings.readOnlyToken)}`);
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
/* harmony import */ var _documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5311);
/* harmony import */ var _documents_merge_region_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(318);
/* harmony import */ var _render_render_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1670);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8382);
/* harmony import */ var _shared_markdown_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2133);
/* harmony import */ var _earlier_notes_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7539);
/* harmony import */ var _preview_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1703);
/* harmony import */ var _publication_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9387);








const BODY_LIMIT = 65_536;
const ISSUE = String.raw `(?:[\w.-]{1,100}/[\w.-]{1,100})?#\d+|GH-\d+|<?https?://[^\s)>]{1,200}/(?:issues|pull)/\d+>?`;
const CLOSING = new RegExp(String.raw `\b(close[sd]?|fix(?:e[sd])?|resolve[sd]?)([*_:]{0,4}\s{0,4})(\[[^\]\n]{1,100}\]\((?:${ISSUE})\)|${ISSUE})`, 'gi');
/** "Fixes #1" in a body closes the issue when the pull request merges. "Fixes (#1)" only links to it. */
const disarm = (text) => text.replace(CLOSING, '$1$2($3)');
const linkMentions = (text, serverUrl) => (0,_shared_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .mapProse */ .kP)(text, (prose) => prose.replace(/(?<![\w/[])@([A-Za-z\d][\w-]{0,38})/g, `[@$1](${serverUrl}/$1)`));
/** The body with the notes merged in. */
function pullBody(publication, existing, notes, place, earlier = []) {
    const { config, serverUrl } = publication.release;
    const text = disarm(config.linkMentions ? linkMentions(notes, serverUrl) : notes);
    const { next, declined } = (0,_earlier_notes_js__WEBPACK_IMPORTED_MODULE_5__/* .withEditsFrom */ .A)(earlier, (0,_publication_js__WEBPACK_IMPORTED_MODULE_7__/* .blocksFor */ .A8)(publication, text));
    const stamp = { meta: (0,_publication_js__WEBPACK_IMPORTED_MODULE_7__/* .metaOf */ .fX)(publication), syntax: _documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_0__/* .HTML_COMMENT */ .Ox, declined };
    const body = (0,_publication_js__WEBPACK_IMPORTED_MODULE_7__/* .fitBody */ .KM)(publication, next, place, BODY_LIMIT, (blocks) => (0,_documents_merge_region_js__WEBPACK_IMPORTED_MODULE_1__/* .updateBody */ .Et)(existing, blocks, stamp));
    (0,_preview_js__WEBPACK_IMPORTED_MODULE_6__/* .preview */ .V)(publication, place, existing, body);
    return body;
}
async function updatePull(publication, github, number, notes, earlier) {
    const pull = await github.get(`/pulls/${number}`);
    if (!pull)
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz(`Pull request #${number} was not found in ${github.name}. Check "pull-request".`);
    const body = pullBody(publication, pull.body ?? '', notes, `pull request #${number}`, earlier);
    if (body !== pull.body)
        await (0,_publication_js__WEBPACK_IMPORTED_MODULE_7__/* .write */ .M9)(publication, `update pull request #${number}`, 'pull-requests: write', () => github.write('PATCH', `/pulls/${number}`, { body }));
    return pull;
}
async function publishPullRequest(publication) {
    const { access } = publication;
    const github = await access.github();
    const notes = (0,_render_render_js__WEBPACK_IMPORTED_MODULE_2__.render)(publication, 'pull-request');
    if (!notes.trim())
        return {};
    const pull = await github.client.converge(() => updatePull(publication, github, access.settings.pullRequest ?? 0, notes, (0,_earlier_notes_js__WEBPACK_IMPORTED_MODULE_5__/* .releasePullNotes */ .O)(publication.release)));
    return { 'pull-request-url': pull.html_url };
}


/***/ }),

/***/ 8366:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W0: () => (/* binding */ branchOf),
/* harmony export */   dd: () => (/* binding */ metaIn),
/* harmony export */   dv: () => (/* binding */ findRelease)
/* harmony export */ });
/* harmony import */ var _changes_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1193);
/* harmony import */ var _documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3579);
/* harmony import */ var _documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5311);
/* harmony import */ var _documents_merge_reading_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6457);
/* harmony import */ var _documents_merge_refs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7391);
/* harmony import */ var _documents_merge_region_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(318);
/* harmony import */ var _history_github_repository_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4260);
/* harmony import */ var _history_github_tags_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4877);
/* harmony import */ var _history_range_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3501);
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5344);
/* harmony import */ var _notes_next_version_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(8538);
/* harmony import */ var _settings_kinds_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(5634);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(192);
// Which existing release, if any, these notes belong in.













/** GitHub lists no more than 1,000 releases. */
const MOST_PAGES = 10;
const metaIn = (release) => (0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .findRegions */ .zo)(release.body ?? '')[0]?.meta;
/** The branch whose rolling draft this run keeps. `main~1` is still main's. */
const branchOf = ({ range }) => range.branch ?? /^(.+?)[~^]/.exec(range.to.name)?.[1] ?? 'HEAD';
/** A draft that lost its markers is still ours if it has a tag that we could have suggested, and cites this range. */
function looksRolling(draft, { range, changes, date, next }) {
    const previous = (0,_history_version_js__WEBPACK_IMPORTED_MODULE_9__/* .parseVersion */ .ot)((0,_history_range_js__WEBPACK_IMPORTED_MODULE_8__/* .previousTagOf */ .Tf)(range));
    const suggestions = previous ? [next.version, ..._settings_kinds_js__WEBPACK_IMPORTED_MODULE_11__/* .STEPS */ .UT.map((step) => (0,_notes_next_version_js__WEBPACK_IMPORTED_MODULE_10__/* .bumped */ .E5)(previous, step, date, range))] : [];
    if (!suggestions.includes(draft.tag_name))
        return false;
    const cited = (0,_documents_merge_refs_js__WEBPACK_IMPORTED_MODULE_4__/* .citedIn */ .nz)(draft.body ?? '');
    return changes.some((change) => !change.isBackport && change.pulls.some((number) => cited.has(String(number))));
}
async function isRolling(github, draft, release) {
    const { range } = release;
    const [meta, version] = [metaIn(draft), (0,_history_version_js__WEBPACK_IMPORTED_MODULE_9__/* .parseVersion */ .ot)(range.version)];
    // A draft for a tag that exists is that release's. A candidate leaves the draft to the release it leads to.
    if (range.releases.some(({ tag }) => tag === draft.tag_name) || version?.prerelease)
        return false;
    if (!meta)
        return looksRolling(draft, release);
    if (!meta.branch || !(0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .isOfFamily */ .E$)(meta, range.family))
        return false;
    if (range.to.kind !== 'tag')
        return meta.branch === branchOf(release) && (!range.version || !meta.version || meta.version === range.version);
    const since = (0,_history_version_js__WEBPACK_IMPORTED_MODULE_9__/* .parseVersion */ .ot)(meta.from);
    if (!version || (since && (0,_history_version_js__WEBPACK_IMPORTED_MODULE_9__/* .compareVersions */ .Zy)(since, version) >= 0))
        return false;
    // A fix tagged on an earlier commit of the branch is not the release that the draft describes.
    const contents = new Set(release.changes.flatMap(_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .refsOf */ .gA));
    const entries = (0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .findRegions */ .zo)(draft.body ?? '')[0]?.base.filter((block) => block.type === 'item' && (0,_documents_merge_blocks_js__WEBPACK_IMPORTED_MODULE_1__/* .citesChange */ .VV)(block));
    if (entries?.some(({ refs }) => !refs.some((ref) => contents.has(ref))))
        return false;
    return (await (0,_history_github_tags_js__WEBPACK_IMPORTED_MODULE_7__/* .distanceFrom */ .CP)(github, `refs/heads/${meta.branch}`, range.to.sha)).ahead === 0;
}
/** A release's candidates lead to it, and a candidate starts from the draft of the release that it leads to. */
function notesLeadingTo({ range, changes }, tag, others) {
    const [version, from] = [(0,_history_version_js__WEBPACK_IMPORTED_MODULE_9__/* .parseVersion */ .ot)(tag), (0,_history_version_js__WEBPACK_IMPORTED_MODULE_9__/* .parseVersion */ .ot)((0,_history_range_js__WEBPACK_IMPORTED_MODULE_8__/* .previousTagOf */ .Tf)(range))];
    const isCandidate = (other) => Boolean(version &&
        other?.prerelease &&
        (0,_history_version_js__WEBPACK_IMPORTED_MODULE_9__/* .familyOf */ .Ap)(other) === range.family &&
        (0,_history_version_js__WEBPACK_IMPORTED_MODULE_9__/* .compareVersions */ .Zy)(other, version) < 0 &&
        (!from || (0,_history_version_js__WEBPACK_IMPORTED_MODULE_9__/* .compareVersions */ .Zy)(from, other) < 0));
    const candidates = others
        .flatMap((other) => {
        const named = (0,_history_version_js__WEBPACK_IMPORTED_MODULE_9__/* .parseVersion */ .ot)(other.tag_name);
        return isCandidate(named) ? { ...other, named } : [];
    })
        .sort((a, b) => (0,_history_version_js__WEBPACK_IMPORTED_MODULE_9__/* .compareVersions */ .Zy)(a.named, b.named));
    const contents = (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_12__/* .once */ .Oo)(() => new Set(changes.flatMap(_changes_change_js__WEBPACK_IMPORTED_MODULE_0__/* .refsOf */ .gA)));
    // The draft may have suggested another version than the one that people chose.
    const leadsHere = ({ tag_name, body }) => (0,_history_version_js__WEBPACK_IMPORTED_MODULE_9__/* .parseVersion */ .ot)(tag_name)?.core === version?.core ||
        (!range.releases.some((release) => release.tag === tag_name) &&
            (0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .findRegions */ .zo)(body ?? '').some(({ base }) => base.some(({ refs }) => refs.some((ref) => contents().has(ref)))));
    const drafts = version?.prerelease
        ? others.filter((other) => other.draft && metaIn(other)?.branch && leadsHere(other))
        : [];
    return (0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_12__/* .unique */ .Am)([...drafts, ...candidates].map(({ body }) => body ?? ''))
        .flatMap(_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .findRegions */ .zo)
        .filter(({ meta }) => (0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .isOfFamily */ .E$)(meta, range.family));
}
/** Of twin drafts, the one that someone has edited, or else the oldest, so that every run picks the same. */
function preferred(drafts) {
    const isEdited = ({ body }) => (0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_2__/* .findRegions */ .zo)(body ?? '').some((region) => {
        const blocks = (0,_documents_merge_reading_js__WEBPACK_IMPORTED_MODULE_3__/* .readPresent */ .I)((0,_documents_merge_region_js__WEBPACK_IMPORTED_MODULE_5__/* .standingOf */ .YP)(region, []));
        return (blocks.length !== region.base.length ||
            blocks.some(({ isOurs }) => !isOurs) ||
            body?.trim().length !== region.end - region.start);
    });
    return drafts.length < 2
        ? drafts
        : drafts.toSorted((a, b) => Number(isEdited(b)) - Number(isEdited(a)) || a.id - b.id);
}
/** Drafts can only be found by listing. */
async function findRelease(github, release, tag) {
    const readPage = async (page) => (await github.get('/releases', { per_page: _history_github_repository_js__WEBPACK_IMPORTED_MODULE_6__/* .PAGE_SIZE */ .md, page })) ?? [];
    const [published, first] = await Promise.all([
        tag ? github.get(`/releases/tags/${encodeURIComponent(tag)}`) : undefined,
        readPage(1),
    ]);
    const result = (found, ours = []) => ({
        found,
        twins: ours.filter((draft) => draft !== found),
        earlier: notesLeadingTo(release, tag, first.filter(({ id }) => id !== found?.id)),
    });
    if (published)
        return result(published);
    for (let [page, releases] = [1, first];; releases = await readPage(++page)) {
        const drafts = releases.filter((each) => each.draft);
        const verdicts = await Promise.all(drafts.map((draft) => isRolling(github, draft, release)));
        const rolling = drafts.filter((_, index) => verdicts[index]);
        // Two branches can suggest the same version, and each keeps its own draft.
        const isAnotherBranch = (draft) => !release.range.version && (metaIn(draft)?.branch ?? branchOf(release)) !== branchOf(release);
        const named = drafts.filter((draft) => draft.tag_name === tag && !isAnotherBranch(draft));
        const ours = preferred((0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_12__/* .unique */ .Am)([...named, ...rolling]).filter(metaIn));
        const found = ours[0] ?? rolling[0] ?? named[0];
        if (found || releases.length < _history_github_repository_js__WEBPACK_IMPORTED_MODULE_6__/* .PAGE_SIZE */ .md || page === MOST_PAGES)
            return result(found, ours);
    }
}


/***/ }),

/***/ 3268:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ findGaps)
/* harmony export */ });
/* harmony import */ var _documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5311);
/* harmony import */ var _facts_packages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7125);
/* harmony import */ var _history_refs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4104);
/* harmony import */ var _history_version_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5344);
/* harmony import */ var _shared_dates_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(228);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4646);
/* harmony import */ var _plan_site_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5065);
/* harmony import */ var _updates_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8065);
// Recent releases that the docs site has no entry for.








const NUMBERS = String.raw `v?(\d{1,9}(?:\.\d{1,9}){1,3})\+?`;
const NAMED = new RegExp(String.raw `(?<![\w.])(?:([@\w][\w@/.-]{0,99}) )?${NUMBERS}(?: ?(?:[–-]|through|to) ?${NUMBERS})?`, 'g');
/** One "Available in" line may name several packages, and spans: "19.1.0–19.4.0", "17.5 through 17.7". */
function versionsNamedIn(text) {
    return (text.match(/(?<=Available in )[^\n]{1,1000}/g) ?? []).flatMap((line) => {
        let name;
        return [...line.replace(/[`*\\]/g, '').matchAll(NAMED)].flatMap(([, word, first = '', last]) => {
            if (word && word !== 'and')
                name = word;
            const [low, high] = [(0,_history_version_js__WEBPACK_IMPORTED_MODULE_3__/* .parseVersion */ .ot)(first), (0,_history_version_js__WEBPACK_IMPORTED_MODULE_3__/* .parseVersion */ .ot)(last?.replace(/^\d+\.\d+$/, '$&.999999') ?? first)];
            return low && high ? { name, low, high } : [];
        });
    });
}
/** Whether the index tells of a release: by its version, by our marker, or by an entry of its day that names none. */
function announcedIn(index, release) {
    const ownName = (0,_facts_packages_js__WEBPACK_IMPORTED_MODULE_1__/* .ownPackageName */ .QS)(release).split(' ').at(-1);
    const isOwn = ({ name }) => !name || (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_7__/* .sameText */ .QV)(name, ownName);
    // Another package has versions of its own. A site that never uses our name has another word for it.
    const usesOurName = versionsNamedIn(index).some(isOwn);
    const named = versionsNamedIn(index).filter((each) => !usesOurName || isOwn(each));
    const marked = (0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_0__/* .findRegions */ .zo)(index).filter(({ meta }) => (0,_documents_merge_marker_js__WEBPACK_IMPORTED_MODULE_0__/* .isOfFamily */ .E$)(meta, release.range.family));
    const blocks = (0,_updates_js__WEBPACK_IMPORTED_MODULE_6__/* .updateBlocks */ .wS)(index);
    const versionless = blocks
        .filter((block, at) => versionsNamedIn(index.slice(block.index, blocks[at + 1]?.index)).length === 0)
        .map((block) => block[2]);
    return (version, date) => versionless.includes((0,_shared_dates_js__WEBPACK_IMPORTED_MODULE_4__/* .formatDate */ .Y)(date, 'MM.DD.YYYY')) ||
        named.some(({ low, high }) => (0,_history_version_js__WEBPACK_IMPORTED_MODULE_3__/* .compareVersions */ .Zy)(low, version) <= 0 && (0,_history_version_js__WEBPACK_IMPORTED_MODULE_3__/* .compareVersions */ .Zy)(version, high) <= 0) ||
        marked.some(({ meta }) => {
            const [from, to] = [(0,_history_version_js__WEBPACK_IMPORTED_MODULE_3__/* .parseVersion */ .ot)(meta.from), (0,_history_version_js__WEBPACK_IMPORTED_MODULE_3__/* .parseVersion */ .ot)(meta.version)];
            return to && (0,_history_version_js__WEBPACK_IMPORTED_MODULE_3__/* .compareVersions */ .Zy)(version, to) <= 0 && (from ? (0,_history_version_js__WEBPACK_IMPORTED_MODULE_3__/* .compareVersions */ .Zy)(from, version) < 0 : !meta.from);
        });
}
/** Oldest first. Releases that follow one another on one date make one gap. */
async function findGaps({ source }, release, plan) {
    const { range, config } = release;
    const isAnnounced = announcedIn(await (0,_plan_site_js__WEBPACK_IMPORTED_MODULE_5__/* .requireFile */ .Gz)(plan, (0,_plan_site_js__WEBPACK_IMPORTED_MODULE_5__/* .siteOf */ .zU)(release).index), release);
    const count = config.site?.catchUp ?? 0;
    // What the release's own range covers is no gap.
    const [start, newest] = [(0,_history_version_js__WEBPACK_IMPORTED_MODULE_3__/* .parseVersion */ .ot)(range.from?.name), (0,_history_version_js__WEBPACK_IMPORTED_MODULE_3__/* .parseVersion */ .ot)(range.version)];
    const recent = range.releases
        .filter((version) => !version.prerelease)
        .filter((version) => start ? (0,_history_version_js__WEBPACK_IMPORTED_MODULE_3__/* .compareVersions */ .Zy)(version, start) <= 0 : !newest || (0,_history_version_js__WEBPACK_IMPORTED_MODULE_3__/* .compareVersions */ .Zy)(version, newest) < 0)
        .slice(0, count + 1);
    const refs = await Promise.all(recent.map(({ tag }) => (0,_history_refs_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveRef */ .q)(source, `refs/tags/${tag}`, 'a release')));
    const dayOf = (ref) => ref.date.slice(0, 10);
    const gaps = [];
    for (const [at, to] of refs.slice(0, count).entries()) {
        if (isAnnounced(recent[at], dayOf(to)))
            continue;
        const [newer] = gaps;
        if (newer?.from === to && dayOf(newer.to) === dayOf(to))
            newer.from = refs[at + 1];
        else
            gaps.unshift({ to, from: refs[at + 1] });
    }
    return gaps;
}


/***/ }),

/***/ 5065:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  hY: () => (/* binding */ planSite),
  Gz: () => (/* binding */ requireFile),
  zU: () => (/* binding */ siteOf)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./src/documents/merge/adopt.ts
var adopt = __webpack_require__(7631);
// EXTERNAL MODULE: ./src/documents/merge/blocks.ts
var merge_blocks = __webpack_require__(3579);
// EXTERNAL MODULE: ./src/documents/merge/marker.ts
var marker = __webpack_require__(5311);
// EXTERNAL MODULE: ./src/documents/merge/region.ts + 1 modules
var merge_region = __webpack_require__(318);
// EXTERNAL MODULE: ./src/documents/merge/splice.ts
var splice = __webpack_require__(3917);
// EXTERNAL MODULE: ./src/notes/notes-path.ts
var notes_path = __webpack_require__(2454);
// EXTERNAL MODULE: ./src/render/render.ts + 8 modules
var render = __webpack_require__(1670);
// EXTERNAL MODULE: ./src/shared/dates.ts
var dates = __webpack_require__(228);
// EXTERNAL MODULE: ./src/shared/errors.ts
var shared_errors = __webpack_require__(8382);
// EXTERNAL MODULE: ./src/publish/files/page.ts
var files_page = __webpack_require__(8332);
// EXTERNAL MODULE: ./src/publish/publication.ts + 1 modules
var publish_publication = __webpack_require__(9387);
// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(9547);
// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
;// CONCATENATED MODULE: ./src/publish/site/navigation.ts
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
const groupName = (item) => ((0,lists/* isRecord */.u4)(item) ? String(item.group ?? '') : '');
const monthOf = (item) => sortableDate(groupName(item));
const yearOf = (item) => /^\d{4}$/.exec(groupName(item))?.[0];
/** A tab's or group's list, and every list nested in it, outermost first. */
function listsIn(node, path) {
    if (!(0,lists/* isRecord */.u4)(node))
        return [];
    return ['groups', 'pages'].flatMap((key) => {
        const items = node[key];
        if (!Array.isArray(items))
            return [];
        return [{ items, path: [...path, key] }, ...items.flatMap((item, at) => listsIn(item, [...path, key, at]))];
    });
}
/** Where a month that has no group yet goes: beside the other months, or into its year where years hold them. */
function placeOfMonth(lists, month, page) {
    const group = { group: month, pages: [page] };
    const year = month.slice(-4);
    const withMonths = lists.filter(({ items }) => items.some(monthOf));
    const within = ({ path }) => {
        const parent = lists.find((other) => other.path.join() === path.slice(0, -2).join());
        return yearOf(parent?.items[Number(path.at(-2))]);
    };
    const years = lists.find(({ items }) => items.some(yearOf));
    const ofYear = withMonths.find(({ items }) => items.some((item) => monthOf(item)?.startsWith(year)));
    const list = ofYear ?? lists.find((each) => within(each) === year) ?? withMonths.find((each) => !within(each));
    if (list)
        return { list, group };
    return years && withMonths.length > 0
        ? { list: years, group: { group: year, pages: [group] } }
        : { list: years ?? lists[0], group };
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
    const lists = found ? listsIn(found.tab, found.path) : [];
    if (lists.length === 0)
        throw new shared_errors/* InputError */.dz(`${file} has no tab "${tabName}" with groups or pages. Add it, or set site.tab.`, { file });
    const indent = /\n([ \t]+)/.exec(text)?.[1];
    const formattingOptions = indent
        ? { insertSpaces: !indent.includes('\t'), tabSize: indent.length, eol: text.includes('\r\n') ? '\r\n' : '\n' }
        : undefined;
    const insert = (path, value) => (0,main.applyEdits)(text, (0,main.modify)(text, path, value, { isArrayInsertion: true, formattingOptions }));
    if (lists.some(({ items }) => items.includes(page)))
        return text;
    const [own] = lists.flatMap(({ items, path }) => items.flatMap((item, at) => (groupName(item) === month ? listsIn(item, [...path, at]) : [])));
    if (own)
        return insert([...own.path, placeAmong(own.items.map(sortableDate), sortableDate(page) ?? '')], page);
    const { list, group } = placeOfMonth(lists, month, page);
    const dates = list.items.map((item) => monthOf(item) ?? yearOf(item));
    return insert([...list.path, placeAmong(dates, sortableDate(month) ?? '')], group);
}

// EXTERNAL MODULE: ./src/publish/site/updates.ts
var updates = __webpack_require__(8065);
;// CONCATENATED MODULE: ./src/publish/site/plan-site.ts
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
    const next = (0,merge_blocks/* toBlocks */.ij)(notes);
    const regions = (0,marker/* findRegions */.zo)(text).filter((region) => region.start >= start && region.end <= end);
    const family = regions.filter(({ meta }) => (0,marker/* isOfFamily */.E$)(meta, stamp.meta.family));
    const own = family.find(({ meta }) => meta.version === stamp.meta.version) ??
        family.find(({ meta }) => !meta.version || meta.from === stamp.meta.from);
    const hasLostMarkers = regions.length === 0 && (0,adopt/* resembles */.hw)((0,merge_blocks/* toBlocks */.ij)(text.slice(start, end)), next);
    if (!own && !hasLostMarkers)
        return (0,splice/* insertAt */.PT)(text, end, (0,merge_region/* newRegion */.x2)(next, stamp));
    const update = own ? (0,merge_region/* updateRegion */.M7)(text, own, next, stamp) : (0,merge_region/* adoptPart */.gZ)(text, start, end, next, stamp);
    (0,publish_publication/* warnOfConflicts */.Fj)(publication, update, path);
    return update.text;
}
const lineStart = (text, offset) => text.lastIndexOf('\n', offset - 1) + 1;
function addUpdate(publication, path, index, entry) {
    const { label } = entry;
    const blocks = (0,updates/* updateBlocks */.wS)(index);
    const own = blocks.find((block) => block[2] === label);
    if (!own) {
        const older = blocks.find((block) => (sortableDate(block[2]) ?? '~') < (sortableDate(label) ?? ''));
        const [open, close] = (0,updates/* updateTags */.Zg)(index, entry);
        const region = (0,merge_region/* newRegion */.x2)((0,merge_blocks/* toBlocks */.ij)((0,updates/* updateText */.Pq)(open, entry)), { meta: (0,publish_publication/* metaOf */.fX)(publication), syntax: marker/* MDX_COMMENT */.yD });
        const block = [open, region, close].join('\n\n');
        return (0,splice/* insertAt */.PT)(index, older ? lineStart(index, older.index) : index.length, block);
    }
    const [start, end] = [own.index + own[0].length, index.indexOf(`</${own[1]}>`, own.index)];
    if (end < 0)
        throw new shared_errors/* InputError */.dz(`${path} has an <${own[1]}> for ${label} that is never closed. Close it; no file was changed.`, { file: path });
    return placeWithin(publication, path, index, [start, end], (0,updates/* updateText */.Pq)(own[0], entry));
}
function addCard(existing, year, href, card) {
    const text = existing ?? `---\ntitle: "${year}"\n---\n\n<CardGroup>\n</CardGroup>\n`;
    if (text.includes(`"${href}"`))
        return text;
    const cards = [...text.matchAll(/^([ \t]{0,16})<Card\s[^>]{0,500}?href="([^"\n]{1,500})"/gm)];
    const older = cards.find((other) => (sortableDate(other[2]) ?? '~') < (sortableDate(href) ?? ''));
    const groupEnd = text.lastIndexOf('</CardGroup>');
    if (!older && groupEnd < 0)
        return (0,splice/* insertAt */.PT)(text, text.length, card);
    const offset = older?.index ?? lineStart(text, groupEnd);
    return (0,splice/* splice */.V4)(text, offset, offset, `${cards[0]?.[1] ?? '  '}${card}\n`);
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
/** At most eight words, and none that leaves it hanging. */
const pageSlug = (topic) => (0,notes_path/* slugOf */.tF)(topic)
    .split('-', 8)
    .join('-')
    .slice(0, 80)
    .replace(/(?:-(?:an?|the|and|more|for|in|of|on|to|with|))+$/, '') || 'release';
/** A release that already has an entry keeps that entry's date, though the notes are made again on another day. */
function dateOf({ range, date }, index) {
    const region = (0,marker/* findRegions */.zo)(index).find(({ meta }) => (0,marker/* isOfFamily */.E$)(meta, range.family) &&
        meta.from === range.from?.name &&
        (meta.version ?? range.version) === range.version);
    const label = region && (0,updates/* updateBlocks */.wS)(index).findLast((block) => block.index < region.start)?.[2];
    return /^\d{8}$/.exec(sortableDate(label) ?? '')?.[0].replace(/(....)(..)/, '$1-$2-') ?? date;
}
async function planSite(publication, plan) {
    if (publication.release.listed.length === 0)
        return;
    const site = siteOf(publication.release);
    const [index, navigation] = [await requireFile(plan, site.index), await requireFile(plan, site.navigation)];
    const release = { ...publication.release, date: dateOf(publication.release, index) };
    const dated = (format) => (0,dates/* formatDate */.Y)(release.date, format);
    const part = (text) => (0,render.render)({ ...publication, release, template: { path: 'the site', text } }, 'file').trim();
    const topic = part('{{theme}}');
    const folder = external_node_path_.posix.join(site.root, 'release-notes', dated('MM-YYYY'));
    const name = (await plan.list(folder)).find((file) => file.startsWith(dated('MM-DD-YYYY-')) && file.endsWith('.mdx'));
    const path = external_node_path_.posix.join(folder, name ?? `${dated('MM-DD-YYYY')}-${pageSlug(topic)}.mdx`);
    const base = external_node_path_.posix.dirname(site.navigation);
    const page = external_node_path_.posix.relative(base, path).replace(/\.mdx$/, '');
    const [frontMatter, body] = (0,files_page/* splitFrontMatter */.v)((0,render.render)({ ...publication, release }, 'file'));
    const text = (await plan.read(path)) ?? frontMatter;
    const start = (0,files_page/* splitFrontMatter */.v)(text)[0].length;
    // A single topic needs no heading on a page of its own, but does below another release's.
    const own = (0,marker/* findRegions */.zo)(text).find(({ meta }) => meta.from === release.range.from?.name);
    const isBelowOthers = text.slice(start, own?.start).trim() !== '' && !body.startsWith('#');
    const topics = isBelowOthers ? `# ${topic}\n\n${dated('MMMM D, YYYY')}\n\n${body}` : body;
    plan.set(path, placeWithin(publication, path, text, [start, text.length], topics));
    const digest = part('{{> available}}\n\n{{> digest}}');
    const entry = { label: dated('MM.DD.YYYY'), href: `/${page}`, title: topic, digest };
    plan.set(site.index, addUpdate(publication, site.index, index, entry));
    const yearPath = external_node_path_.posix.join(site.root, 'release-notes', dated('YYYY.mdx'));
    const yearPage = await plan.read(yearPath);
    plan.set(yearPath, addCard(yearPage, dated('YYYY'), entry.href, (0,updates/* cardFor */.U)(yearPage, entry, part('{{summary}}'))));
    plan.set(site.navigation, addToNavigation(navigation, site.navigation, site.tab, dated('MM.YYYY'), page));
    await checkLinks(plan, base, `${body}\n${(0,updates/* updateText */.Pq)('', entry)}`);
}


/***/ }),

/***/ 8065:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pq: () => (/* binding */ updateText),
/* harmony export */   U: () => (/* binding */ cardFor),
/* harmony export */   Zg: () => (/* binding */ updateTags),
/* harmony export */   wS: () => (/* binding */ updateBlocks)
/* harmony export */ });
/* harmony import */ var _render_helpers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8421);
// The form of the index's entries and of the year's cards. A new one looks like its neighbours.

const updateBlocks = (index) => [
    ...index.matchAll(/<(\w*Update)\s[^>]{0,500}?\blabel="([^"\n]{1,40})"(?:"[^"]{0,2000}"|[^>"]){0,500}>\r?\n?/g),
];
/** The site's own component, if its newest entry is one that makes the linked heading itself. */
function wrapperIn(index) {
    const [tag = '', name] = updateBlocks(index)[0] ?? [];
    return name !== 'Update' && /\shref="/.test(tag) && /\stitle="/.test(tag) ? name : undefined;
}
/** The tags of a new entry for the date. */
function updateTags(index, { label, href, title }) {
    const wrapper = wrapperIn(index);
    return wrapper
        ? [`<${wrapper} label="${label}" href="${href}" title="${(0,_render_helpers_js__WEBPACK_IMPORTED_MODULE_0__/* .attributeText */ .o)(title)}">`, `</${wrapper}>`]
        : [`<Update label="${label}">`, '</Update>'];
}
/** What goes between the tags. A heading is left to an opening tag that has one. */
const updateText = (open, { label, href, title, digest }) => /\stitle="/.test(open) && open.includes(`href="${href}"`) ? digest : `## [${label}: ${title}](${href})\n\n${digest}`;
function cardFor(yearPage, { label, href }, summary) {
    const neighbour = /<Card\s[^\n]{0,500}?\stitle="\d\d\.\d\d\.\d{4}"[^\n]{0,100}/.exec(yearPage ?? '')?.[0] ?? '';
    const arrow = /\sarrow(?:="true")?(?=\s)/.exec(neighbour)?.[0] ?? '';
    const icon = /\sicon="[\w-]+"/.exec(neighbour)?.[0] ?? ' icon="calendar"';
    return `<Card href="${href}"${arrow} title="${label}"${icon} description="${(0,_render_helpers_js__WEBPACK_IMPORTED_MODULE_0__/* .attributeText */ .o)(summary)}"/>`;
}


/***/ })

};
