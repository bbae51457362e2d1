export const id = 70;
export const ids = [70];
export const modules = {

/***/ 5070:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  publish: () => (/* binding */ publish)
});

// EXTERNAL MODULE: ./src/publish/files/publish-files.ts + 1 modules
var publish_files = __webpack_require__(7743);
// EXTERNAL MODULE: ./src/publish/notes-pr.ts
var notes_pr = __webpack_require__(4681);
// EXTERNAL MODULE: ./src/publish/pull-request.ts
var pull_request = __webpack_require__(4780);
// EXTERNAL MODULE: ./src/documents/merge/marker.ts
var marker = __webpack_require__(5311);
// EXTERNAL MODULE: ./src/documents/merge/region.ts + 1 modules
var region = __webpack_require__(318);
// EXTERNAL MODULE: ./src/history/version.ts
var history_version = __webpack_require__(5344);
// EXTERNAL MODULE: ./src/notes/release.ts
var notes_release = __webpack_require__(5740);
// EXTERNAL MODULE: ./src/render/render.ts + 11 modules
var render = __webpack_require__(8660);
// EXTERNAL MODULE: ./src/settings/drafter/rules.ts
var rules = __webpack_require__(481);
// EXTERNAL MODULE: ./src/publish/earlier-notes.ts
var earlier_notes = __webpack_require__(7539);
// EXTERNAL MODULE: ./src/publish/preview.ts
var preview = __webpack_require__(1703);
// EXTERNAL MODULE: ./src/publish/publication.ts + 1 modules
var publish_publication = __webpack_require__(9387);
// EXTERNAL MODULE: ./src/publish/release/find-release.ts
var find_release = __webpack_require__(8366);
;// CONCATENATED MODULE: ./src/publish/release/latest.ts
// Whether a release is marked as the repository's latest. GitHub keeps that only for a published, stable one.

const askedFor = ({ access, release }) => access.settings.makeLatest ?? release.config.drafter?.latest;
function isOldLine({ range }, tag) {
    const version = (0,history_version/* parseVersion */.ot)(tag);
    if (!version || version.prerelease)
        return false;
    return range.releases.some((other) => !other.prerelease && (0,history_version/* compareVersions */.Zy)(other, version) > 0 && !range.unpublished?.includes(other.tag));
}
function latestOnPublishing(publication, tag, isPrerelease) {
    const asked = askedFor(publication);
    if (isPrerelease && asked)
        publication.access.log.warn(`${tag} is a prerelease, which GitHub cannot make the latest.`);
    if (isPrerelease)
        return 'false';
    if (asked !== undefined)
        return `${asked}`;
    return isOldLine(publication.release, tag) ? 'false' : undefined;
}
/** `auto` leaves a published release as people have set it. */
async function latestToCorrect(publication, existing) {
    const asked = askedFor(publication);
    if (asked === undefined || existing.draft || existing.prerelease)
        return undefined;
    const latest = await (await publication.access.github()).get('/releases/latest');
    return (latest?.id === existing.id) === asked ? undefined : `${asked}`;
}
function warnOfLatestDraft(publication, tag) {
    const asked = askedFor(publication);
    if ((0,history_version/* parseVersion */.ot)(tag)?.prerelease || (asked ?? !isOldLine(publication.release, tag)))
        return;
    publication.access.log.warn(`${tag} is ${asked === false ? 'not to be the latest release' : 'on an older line'}, and a draft cannot record that. Untick "Set as the latest release" when you publish it, or publish it with "draft: false".`);
}

// EXTERNAL MODULE: ./src/history/github/failures.ts
var failures = __webpack_require__(9355);
// EXTERNAL MODULE: ./src/history/github/files.ts
var files = __webpack_require__(2717);
// EXTERNAL MODULE: ./src/history/github/github-source.ts + 4 modules
var github_source = __webpack_require__(5000);
// EXTERNAL MODULE: ./src/shared/errors.ts
var errors = __webpack_require__(8382);
;// CONCATENATED MODULE: ./src/publish/release/workflows-rule.ts
// GitHub refuses to write a release whose target has other workflow files than the default branch, unless the token may
// write workflows. An update is judged by the target that the release already has, even once that no longer matters.




const WORKFLOWS = '.github/workflows';
/** Costs nothing until a write is refused. Then it gets past the rule where that is harmless, and else names it. */
async function despiteWorkflowsRule(github, { tag, target, send }) {
    try {
        return await send({});
    }
    catch (error) {
        if (!target || !(error instanceof failures/* Refusal */.P_) || !error.isDenial)
            throw error;
        const source = (0,github_source/* openGitHubSource */.h)(github);
        const [branch, tagged, theirs, usual] = await Promise.all([
            source.defaultBranch(),
            source.commitAt(`refs/tags/${tag}`),
            (0,files/* objectId */.Tu)(github, target, WORKFLOWS),
            (0,files/* objectId */.Tu)(github, 'HEAD', WORKFLOWS),
        ]);
        if (theirs === usual)
            throw error;
        // Once the tag exists, the target decides nothing.
        if (tagged)
            return send({ target_commitish: branch });
        throw new errors/* UserError */.yo(`GitHub refused to write the release ${tag} (${error.status}: ${error.detail}). Its target, ${target}, has other files in ${WORKFLOWS} than ${branch}, so beside "contents: write" the token needs "workflows: write", which GITHUB_TOKEN cannot have. Pass an app's token as "token", or push the tag ${tag} first.`);
    }
}

;// CONCATENATED MODULE: ./src/publish/release/publish-release.ts












const BODY_LIMIT = 125_000;
/** A draft follows the suggested version until a person, or the `version` input, gives it another. */
function tagFor({ range, next }, existing) {
    const meta = existing && (0,find_release/* metaIn */.dd)(existing);
    const isChosen = meta && existing.tag_name !== meta.suggested && !existing.tag_name.startsWith('untagged-');
    return range.version ?? (isChosen ? existing.tag_name : next.version);
}
function nameFor({ config, range }, tag) {
    const naming = (0,rules/* namingIn */.YE)(range.family, config.drafter);
    const version = (0,rules/* versionInTag */.oT)(tag, naming);
    return naming.name && version ? (0,rules/* fillVersion */.SG)(naming.name, version, naming) : tag;
}
/** What a release needs when it is created, renamed or published. */
function identityOf(publication, tag, existing) {
    const { release, access } = publication;
    const { range } = release;
    // A flag that came with the draft's former tag goes with it. One that a person set stays.
    const isFlagged = Boolean(existing?.prerelease) && !(0,history_version/* parseVersion */.ot)(existing?.tag_name)?.prerelease;
    const prerelease = Boolean((0,history_version/* parseVersion */.ot)(tag)?.prerelease || release.config.drafter?.isPrerelease) || isFlagged;
    const isNamedByHand = existing?.name && ![existing.tag_name, nameFor(release, existing.tag_name)].includes(existing.name);
    const isTagged = range.to.kind === 'tag' && range.to.name === tag;
    return {
        name: isNamedByHand ? undefined : nameFor(release, tag),
        prerelease,
        // GitHub heeds this only in the request that publishes.
        make_latest: access.settings.draft ? undefined : latestOnPublishing(publication, tag, prerelease),
        // A draft is tagged when it is published, and by then its branch and its notes have moved on together.
        target_commitish: isTagged
            ? undefined
            : (access.settings.draft && !access.settings.baseBranch && range.branch) || range.to.sha,
    };
}
async function writeRelease(publication) {
    const { release, access } = publication;
    const { range, config } = release;
    const github = await access.github();
    const { found: listed, twins, earlier } = await (0,find_release/* findRelease */.dv)(github, release, range.version ?? release.next.version);
    // The listing may be stale, and a person may be typing.
    const existing = listed && (await github.get(`/releases/${listed.id}`));
    if (!existing && !(0,publish_publication/* isWorthCreating */.OC)(release))
        return undefined;
    if (existing && !existing.draft && (!range.version || existing.tag_name !== range.version))
        return existing;
    if (config.layout === 'site' && release.listed.length === 0)
        return existing;
    const tag = tagFor(release, existing);
    const isRolling = range.to.kind !== 'tag' && (existing?.draft ?? true) && access.settings.draft;
    const meta = {
        ...(0,publish_publication/* metaOf */.fX)(publication),
        ...(isRolling && { branch: (0,find_release/* branchOf */.W0)(release), suggested: range.version ? undefined : release.next.version }),
    };
    const place = config.foldReleaseBody ? 'folding' : 'below';
    // People publish a draft with a button, so its text already names the version.
    const notes = (0,render/* render */.X)({ ...publication, release: (0,notes_release/* withVersion */.$2)(release, tag) }, 'release');
    const { next, declined } = (0,earlier_notes/* withEditsFrom */.A)([...(0,earlier_notes/* releasePullNotes */.O)(release), ...earlier], (0,publish_publication/* blocksFor */.A8)(publication, notes));
    const body = (0,publish_publication/* fitBody */.KM)(publication, next, `the release ${tag}`, BODY_LIMIT, (blocks) => (0,region/* updateBody */.Et)(existing?.body ?? '', blocks, { meta, syntax: marker/* HTML_COMMENT */.Ox, declined }, place));
    (0,preview/* preview */.V)(publication, `the release ${tag}`, existing?.body ?? '', body);
    if (existing && twins.length > 0) {
        const others = twins.map(({ html_url }) => html_url).join(', ');
        access.log.warn(`There is more than one draft for ${tag}, as happens when two runs race. This run keeps ${existing.html_url}. Move any edits there and delete ${others}; a "concurrency" group prevents it.`);
    }
    const send = (action, method, path, fields) => (0,publish_publication/* write */.M9)(publication, action, 'contents: write', () => despiteWorkflowsRule(github, {
        tag,
        target: fields.target_commitish ?? existing?.target_commitish,
        // Without tag_name, GitHub renames a draft to "untagged-…".
        send: (more) => github.write(method, path, { ...fields, ...more, tag_name: tag, body }),
    }));
    const { draft } = access.settings;
    if (draft && (existing?.draft ?? true) && tag !== existing?.tag_name)
        warnOfLatestDraft(publication, tag);
    if (!existing)
        return send(`create the ${draft ? 'draft ' : ''}release ${tag}`, 'POST', '/releases', {
            ...identityOf(publication, tag, undefined),
            draft,
        });
    const publishes = existing.draft && !draft;
    const make_latest = await latestToCorrect(publication, existing);
    if (body === existing.body && tag === existing.tag_name && !publishes && !make_latest)
        return existing;
    const isRetargeted = tag !== existing.tag_name || publishes || /^[\da-f]{40}$/.test(existing.target_commitish);
    const fields = existing.draft && isRetargeted
        ? { ...identityOf(publication, tag, existing), ...(publishes && { draft: false }) }
        : { make_latest };
    return (await send(`update the release ${tag}`, 'PATCH', `/releases/${existing.id}`, fields)) ?? existing;
}
async function publishRelease(publication) {
    const { client } = await publication.access.github();
    const written = await client.converge(() => writeRelease(publication));
    return written
        ? { 'release-id': String(written.id), 'release-url': written.html_url, 'upload-url': written.upload_url }
        : {};
}

;// CONCATENATED MODULE: ./src/publish/publish.ts




/** Files come first: a bad path or a broken site then stops the run before anything is public. */
const PUBLISHERS = [
    ['file', publish_files/* publishFiles */.b],
    ['notes-pr', notes_pr/* publishNotesPr */.x1],
    ['pull-request', pull_request/* publishPullRequest */.gB],
    ['release', publishRelease],
];
async function publish(publication, report) {
    for (const [place, publisher] of PUBLISHERS) {
        if (publication.access.settings.publish.includes(place))
            report(await publisher(publication));
    }
}


/***/ })

};
