export const id = 973;
export const ids = [973];
export const modules = {

/***/ 2973:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  backfill: () => (/* binding */ backfill)
});

// EXTERNAL MODULE: ./src/documents/changelog/fill.ts
var fill = __webpack_require__(8642);
// EXTERNAL MODULE: ./src/documents/changelog/slots.ts
var slots = __webpack_require__(4410);
// EXTERNAL MODULE: ./src/documents/pieces.ts
var pieces = __webpack_require__(6215);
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

// EXTERNAL MODULE: ./src/history/read-ahead.ts
var read_ahead = __webpack_require__(7118);
// EXTERNAL MODULE: ./src/notes/arrange.ts + 6 modules
var arrange = __webpack_require__(1611);
// EXTERNAL MODULE: ./src/profiles/profiles.ts + 13 modules
var profiles = __webpack_require__(7001);
// EXTERNAL MODULE: ./src/render/render.ts + 10 modules
var render = __webpack_require__(3655);
// EXTERNAL MODULE: ./src/shared/errors.ts
var errors = __webpack_require__(8382);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
// EXTERNAL MODULE: ./src/run/lazy.ts
var lazy = __webpack_require__(3543);
// EXTERNAL MODULE: ./src/run/read-contents.ts + 14 modules
var read_contents = __webpack_require__(1876);
// EXTERNAL MODULE: ./src/run/read-facts.ts + 7 modules
var read_facts = __webpack_require__(5639);
// EXTERNAL MODULE: ./src/run/read-style.ts
var read_style = __webpack_require__(7457);
;// CONCATENATED MODULE: ./src/run/backfill.ts
// The notes of many past releases in one run.















/** Releases that are read together share their requests and processes. More would only take more memory. */
const AT_ONCE = 32;
/** Open issues and the newest releases of other repositories say nothing of the past. */
function configForThePast(config) {
    const { layout, file = '', startFrom } = (0,profiles/* withProfile */.o)(config);
    if (layout === 'site')
        throw new errors/* InputError */.dz('"backfill" cannot write a docs site. Set site.catchUp in the config for its missing releases.');
    if (startFrom)
        throw new errors/* InputError */.dz('"startFrom" is the list of one release, so it cannot go with "backfill".');
    const isOneFile = !/\{(?:tag|version)\}/.test(file);
    return { ...config, components: undefined, knownIssues: undefined, ...(isOneFile && { layout: 'changelog' }) };
}
/** Those that the workspace's changelog has need not be read. */
async function withoutWritten(session, request, releases) {
    const config = (0,profiles/* withProfile */.o)(request.config);
    if (session.settings.publish.join() !== 'file' || config.layout !== 'changelog')
        return releases;
    const { path = '', text = '' } = (await (0,lazy/* locateChangelog */.vI)(session, { ...request, config })) ?? {};
    const row = (0,slots/* slotsOf */.nK)(text, (0,pieces/* dialectOf */.E3)(path));
    const missing = releases.filter((release) => !(0,fill/* hasSection */.O)(text, row, release, request.range.family));
    const written = releases.length - missing.length;
    if (written > 0)
        session.log.info(`${path} already has ${written} of ${(0,shared_text/* plural */.LS)(releases.length, 'release')}.`);
    return missing;
}
/** Ranges that follow one another. What lies between two stretches is not read. */
function inStretches(ranges, isNext) {
    const stretches = [];
    for (const [index, range] of ranges.entries()) {
        const higher = ranges[index - 1];
        if (higher && isNext(higher, range))
            stretches.at(-1)?.push(range);
        else
            stretches.push([range]);
    }
    return stretches;
}
async function compose(session, request, style) {
    const release = (0,arrange/* arrange */.N)(await (0,read_contents/* readContents */.r)(session, request, style));
    return { release, template: request.template, facts: await (0,read_facts/* readFacts */.M)(session, release) };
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
/** Some styles leave the version to the title of a release or the name of a file. */
function headed(notes, tag = '') {
    const [first = ''] = notes.split('\n', 1);
    return /^#/.test(first) && first.includes((0,history_version/* parseVersion */.ot)(tag)?.core ?? tag) ? notes : `# ${tag}\n\n${notes}`;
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
    const { cumulative } = (0,profiles/* withProfile */.o)(request.config).range ?? {};
    const missing = await withoutWritten(session, request, recent);
    const ranges = await Promise.all(missing.map((release) => rangeOfRelease(source, range, release, cumulative)));
    const placeOf = ({ version }) => recent.findIndex(({ tag }) => tag === version);
    const stretches = inStretches(ranges, (higher, lower) => placeOf(lower) === placeOf(higher) + 1);
    if (ranges.length > 0)
        log.info(`Reading the history of ${(0,shared_text/* plural */.LS)(ranges.length, 'release')}.`);
    const all = [
        ...(isComing ? [await compose(session, request, style)] : []),
        ...(await composeAll(session, request, style, stretches)),
    ];
    const results = all.map((each) => ({
        ...each,
        notes: headed((0,render/* render */.X)(each, 'notes'), each.release.range.version),
    }));
    await reporter.backfilled(results);
    const [newest] = all;
    if (newest && settings.publish.length > 0)
        await (0,lazy/* publish */.mk)({ ...newest, access: session, backfill: all }, reporter.published);
}


/***/ })

};
