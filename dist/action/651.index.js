export const id = 651;
export const ids = [651];
export const modules = {

/***/ 6651:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   configJsonSchema: () => (/* binding */ configJsonSchema),
/* harmony export */   configSchema: () => (/* binding */ configSchema),
/* harmony export */   releaseYmlSchema: () => (/* binding */ releaseYmlSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2311);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8439);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5634);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5899);
// The config file. A profile is a value of the same type, so whatever a profile does, a config can do.



function compiles(pattern) {
    try {
        return Boolean(new RegExp(pattern));
    }
    catch {
        return false;
    }
}
const text = zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().min(1);
const texts = zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(text);
const count = zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr().min(0);
const pattern = text.refine(compiles, 'not a valid regular expression');
const repository = zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().regex(_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .REPOSITORY_NAME */ .Ni, 'expected owner/name');
const FACTS = ['examples', 'migrations', 'credits', 'newContributors'];
const selectors = {
    labels: texts.optional().describe('Any of these labels.'),
    scopes: texts.optional().describe('Any of these scopes or area prefixes.'),
    titles: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(pattern).optional().describe('Regular expressions for the title; case is ignored.'),
    paths: texts.optional().describe('Globs that most of the changed files match.'),
};
const section = zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({
    title: text,
    ...selectors,
    kinds: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .KINDS */ .GW)).optional(),
    breaking: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional().describe('Takes the breaking changes.'),
    unlabelled: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional().describe('Takes pull requests without labels that only sound like additions.'),
    areas: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional().describe('Stands for one section for each of `areas`.'),
    exclude: zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({ labels: texts.optional(), authors: texts.optional() }).optional(),
});
const selection = {
    profile: text.describe('The style profile.'),
    project: text.describe("The project's name. Default: the repository's, capitalized."),
    team: texts.describe("Handles of the project's own people; everyone else is community."),
    bots: texts.describe('Accounts to treat as bots, besides those that look like one.'),
    tagPattern: text.describe('As the `tag-pattern` input.'),
    paths: texts.describe('As the `paths` input.'),
    range: zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({ cumulative: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY(), ancestorOnly: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY(), publishedOnly: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY() })
        .partial()
        .describe('`cumulative`: a prerelease starts at the last stable release. `ancestorOnly`: stop if the previous tag is not an ancestor. `publishedOnly`: start only from a tag that has a published release.'),
    exclude: zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({ labels: texts, authors: texts, titles: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(pattern), paths: texts })
        .partial()
        .describe('Changes to leave out. `titles` are regular expressions; `paths` must match every file of the change.'),
    kinds: zod__WEBPACK_IMPORTED_MODULE_1__/* .partialRecord */ .jgl(zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .KINDS */ .GW), zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej(selectors))
        .describe('Your own rules for the kind of a change. They win over all others.'),
    hide: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n([..._kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .KINDS */ .GW, 'housekeeping', 'bot-bumps']))
        .describe('Kinds to leave out; also `housekeeping` (version bumps, changelog updates) and `bot-bumps`. It never hides a breaking or security change.'),
    ownWords: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().describe('`false` reads no changelog entries or news fragments. Default: `true`.'),
    startFrom: text.describe("Path of another generator's Markdown list, to use in place of a range."),
};
const arrangement = {
    sections: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(section).min(1).describe('The sections, in order. One with only a title takes the rest.'),
    areas: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({ title: text, ...selectors }))
        .describe('Product areas or themes, in order. They group entries and order highlights.'),
    entries: zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({
        order: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['merged', 'number']),
        wording: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['as-written', 'present', 'verb-first']),
        citations: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY(),
        fold: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY(),
        most: count,
    })
        .partial()
        .describe('Order and wording of entries; `fold: false` keeps bumps and parts apart; `citations: false` takes numbers, hashes and install commands out of prose; more than `most` entries get a warning.'),
    dependencies: zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({ first: texts })
        .partial()
        .describe('`first`: libraries that lead the dependency section and always show.'),
    highlights: zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({ min: count, max: count, featureMax: count, repeat: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY() })
        .partial()
        .describe('How many highlights; `featureMax` applies to a minor or major release. `repeat: false` takes them out of the sections.'),
    review: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n([..._kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .KINDS */ .GW, 'breaking'])).describe('Kinds of change that always get a review note.'),
    audiences: zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), text).describe('Label → the people that a change is for.'),
    callouts: zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), text).describe('Label → a note to show with the change.'),
    glossary: zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({ terms: zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), text), uiLabels: texts })
        .partial()
        .describe('`terms` are replaced outside code; `uiLabels` are set in bold.'),
};
const facts = {
    facts: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(FACTS)).describe('Extra data to read. A custom template switches on those that it names.'),
    versionFile: zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({
        path: text,
        patterns: zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), pattern),
        format: text,
        candidate: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    })
        .describe('Reads the version from a file. `format` names the `patterns` in braces; `candidate` is appended unless its values are 0.'),
    carryOver: zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({ path: text.optional(), pattern, optional: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional() }))
        .describe("Sets `values` from the previous release's notes file: the first group of each pattern."),
    migrations: zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({ paths: texts, envPaths: texts })
        .partial()
        .describe('Globs for migration files and for example environment files.'),
    knownIssues: zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({
        label: text,
        items: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({ symptom: text, workaround: text.optional(), link: text.optional() })),
    })
        .partial()
        .describe('Known issues: listed here, or the open issues with a label.'),
    components: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({ repository, name: text.optional(), from: text.optional(), to: text.optional() }))
        .describe('Other repositories to roll up. `to` defaults to the highest stable tag.'),
    docLinks: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({ folder: text, url: text, label: text.optional() }))
        .describe('Maps changed pages under `folder` to `url`, where `{page}` is the path without its extension. With `label`, only for changes that have it.'),
    packages: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({ name: text, paths: texts, tagPattern: text.optional(), manifest: text.optional() }))
        .describe('Packages of a monorepo. A version comes from the first tag that has the change, or from the manifest.'),
};
const output = {
    template: text.describe('As the `template` input.'),
    values: zod__WEBPACK_IMPORTED_MODULE_1__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .unknown */ .L5J()).describe('Free values for templates.'),
    file: text.describe('As the `file` input. May hold `{version}`, `{tag}` and `{name}`.'),
    layout: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(['changelog', 'page', 'current', 'additive', 'site']).describe('How `publish: file` writes.'),
    site: zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({ root: text, navigation: text, tab: text, catchUp: count })
        .partial()
        .describe('For the `site` layout: the docs folder, the navigation file and its tab, and how many recent releases to catch up on.'),
    linkMentions: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().describe('Turns @mentions into links in pull request bodies, so that nobody is notified.'),
    foldReleaseBody: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().describe("Puts the notes above a release's earlier text, and folds that away."),
    notesPr: zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({ branch: text, signOff: zod__WEBPACK_IMPORTED_MODULE_1__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY(), text]), fork: repository, footer: text })
        .partial()
        .describe('For `publish: notes-pr`. `signOff` is true, or "Name <email>".'),
    rules: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({ forbid: pattern.optional(), require: pattern.optional(), message: text }))
        .describe('Hard rules for `check`: a regular expression that no line, or at least one line, may match.'),
    citeOnce: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().describe('A hard rule for `check`: every listed pull request appears exactly once.'),
    voice: text.describe('Tells a model how to write, and for whom.'),
};
const configSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .strictObject */ .rej({ $schema: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), ...selection, ...arrangement, ...facts, ...output })
    .partial();
const configJsonSchema = () => zod__WEBPACK_IMPORTED_MODULE_3__/* .toJSONSchema */ .bl(configSchema);
const exclusion = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ labels: texts.optional(), authors: texts.optional() }).optional();
/** GitHub's own .github/release.yml. Other tools use that name too, so unknown keys pass. */
const releaseYmlSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    changelog: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
        exclude: exclusion,
        categories: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ title: text, labels: texts, exclude: exclusion })).optional(),
    })
        .optional(),
});


/***/ })

};
