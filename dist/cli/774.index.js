export const id = 774;
export const ids = [774];
export const modules = {

/***/ 9774:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fromDrafter: () => (/* binding */ fromDrafter),
  fromNamedFile: () => (/* binding */ fromNamedFile),
  fromOwnFile: () => (/* binding */ fromOwnFile),
  fromReleaseYml: () => (/* binding */ fromReleaseYml),
  isReleaseYml: () => (/* binding */ isReleaseYml)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 17 modules
var schemas = __webpack_require__(8816);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
// EXTERNAL MODULE: ./src/history/github/github-source.ts + 2 modules
var github_source = __webpack_require__(1972);
// EXTERNAL MODULE: ./src/shared/errors.ts
var errors = __webpack_require__(8382);
// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/settings/settings.ts + 1 modules
var settings_settings = __webpack_require__(5899);
// EXTERNAL MODULE: ./src/settings/user-files.ts
var user_files = __webpack_require__(668);
;// CONCATENATED MODULE: ./src/settings/bases.ts
// Finds the config that another one extends, in this repository or another.







const FORMS = 'owner/repo, owner/repo:path or the path of a YAML or JSON file';
const isFileName = (text) => /\.(?:ya?ml|json)$|^\.{0,2}\//i.test(text);
function whereExtended({ path, text }) {
    return {
        file: path,
        line: text.split('\n').findIndex((line) => /^\W*_?extends\b/i.test(line) && !line.startsWith('#')) + 1 || 1,
    };
}
function baseError(file, written, cause) {
    const location = whereExtended(file);
    return new errors/* InputError */.dz(`${file.path}, line ${location.line}: cannot extend "${written}". ${cause}`, location);
}
/** release-drafter looks in `.github` first, and for a file of the same name. */
function baseAddress(written, file, own, isDrafter) {
    const [, first = '', second, ref] = /^(?:github:|file:)?([^:@]+)(?::(?!\/\/)([^:@]*))?(?:@([^\s:]+))?$/.exec(written.trim().replaceAll('\\', '/')) ?? [];
    const [named, path] = second === undefined && isFileName(first) ? [undefined, first] : [first, second?.trim()];
    const parent = file.origin ?? { path: file.path };
    const owner = (parent.repository ?? own)?.split('/')[0];
    const withOwner = (name) => (name.includes('/') || !owner ? name : `${owner}/${name}`);
    const full = named === undefined ? parent.repository : withOwner(named);
    if (full !== undefined && !settings_settings/* REPOSITORY_NAME */.Ni.test(full) && (own || !/^[\w.-]+$/.test(full)))
        throw baseError(file, written, `Write it as ${FORMS}.`);
    const repository = (0,shared_text/* sameText */.QV)(full, own) ? undefined : full;
    const isBeside = (0,shared_text/* sameText */.QV)(repository ?? '', parent.repository ?? '');
    const usualNames = isDrafter ? [external_node_path_.posix.basename(parent.path)] : ['release-notes.yml', 'release-notes.yaml'];
    const names = path ? [path] : usualNames;
    const usual = isDrafter || !path ? ['.github', '.'] : ['.', '.github'];
    const beside = isBeside && path && (isDrafter || !named) ? [external_node_path_.posix.dirname(parent.path)] : [];
    const folders = path?.startsWith('/') ? ['.'] : [...beside, ...usual];
    const paths = folders.flatMap((folder) => names.map((name) => external_node_path_.posix.join(folder, name)));
    return {
        repository,
        ref: ref ?? (isBeside ? parent.ref : undefined),
        paths: (0,lists/* unique */.Am)(paths).filter((each) => !/^(?:\.\.)?\/|^\w:/.test(each)),
    };
}
async function findAt({ files, source: own, github }, { repository, ref, paths }) {
    if (!repository && !ref)
        return files.find(...paths);
    const source = repository ? (0,github_source/* openGitHubSource */.h)((await github()).sibling(repository)) : own;
    const contents = await Promise.all(paths.map((path) => source.readFile(ref ?? 'HEAD', path)));
    const index = contents.findIndex(Boolean);
    const [path, bytes] = [paths[index], contents[index]];
    if (!path || !bytes)
        return undefined;
    const shown = `${repository ? `${repository}:` : ''}${path}${ref ? `@${ref}` : ''}`;
    return { ...(0,user_files/* toUserFile */.D)(shown, bytes), origin: { repository, ref, path } };
}
async function readBase(access, written, file, address) {
    const base = await findAt(access, address).catch((error) => {
        throw error instanceof errors/* InputError */.dz && !error.location ? baseError(file, written, error.message) : error;
    });
    if (base)
        return base;
    const { repository = 'the workspace or the repository', ref, paths } = address;
    const cause = paths.length
        ? `There is no ${paths.filter((path) => !path.startsWith('.github/.github/')).join(' or ')} in ${repository}${ref ? ` at ${ref}` : ''}.`
        : 'It is outside the repository.';
    throw baseError(file, written, `${cause} Write it as ${FORMS}.`);
}

// EXTERNAL MODULE: ./src/text/kinds.ts
var kinds = __webpack_require__(8908);
;// CONCATENATED MODULE: ./src/settings/config-schema.ts
// The config file. A profile is a value of the same type, so whatever a profile does, a config can do.



function compiles(pattern) {
    try {
        return Boolean(new RegExp(pattern));
    }
    catch {
        return false;
    }
}
const config_schema_text = schemas/* string */.YjP().min(1);
const texts = schemas/* array */.YOg(config_schema_text);
const count = schemas/* int */.Whr().min(0);
const pattern = config_schema_text.refine(compiles, 'not a valid regular expression');
const repository = schemas/* string */.YjP().regex(settings_settings/* REPOSITORY_NAME */.Ni, 'expected owner/name');
const FACTS = ['examples', 'migrations', 'credits', 'newContributors'];
const selectors = {
    labels: texts.optional().describe('Any of these labels.'),
    scopes: texts.optional().describe('Any of these scopes or area prefixes.'),
    titles: schemas/* array */.YOg(pattern).optional().describe('Regular expressions for the title; case is ignored.'),
    paths: texts.optional().describe('Globs that most of the changed files match.'),
};
const section = schemas/* strictObject */.rej({
    title: config_schema_text,
    ...selectors,
    kinds: schemas/* array */.YOg(schemas/* enum */.k5n(kinds/* KINDS */.G)).optional(),
    breaking: schemas/* boolean */.zMY().optional().describe('Takes the breaking changes.'),
    unlabelled: schemas/* boolean */.zMY().optional().describe('Takes pull requests without labels that only sound like additions.'),
    areas: schemas/* boolean */.zMY().optional().describe('Stands for one section for each of `areas`.'),
    exclude: schemas/* strictObject */.rej({ labels: texts.optional(), authors: texts.optional() }).optional(),
});
const selection = {
    extends: config_schema_text.describe('A base config: `owner/repo`, `owner/repo:path` or a path.'),
    profile: config_schema_text.describe('As the `profile` input: the style of the notes.'),
    project: config_schema_text.describe("The project's name. Default: the repository's, capitalized."),
    team: texts.describe("Handles of the project's own people; everyone else is community."),
    bots: texts.describe('Accounts to treat as bots, besides those that look like one.'),
    tagPattern: config_schema_text.describe('As the `tag-pattern` input: a glob for the tags that are releases.'),
    paths: texts.describe('As the `paths` input: a change counts if any of its files matches one of these globs.'),
    range: schemas/* strictObject */.rej({ cumulative: schemas/* boolean */.zMY(), ancestorOnly: schemas/* boolean */.zMY(), publishedOnly: schemas/* boolean */.zMY() })
        .partial()
        .describe('`cumulative`: a prerelease starts at the last stable release. `ancestorOnly`: stop if the previous tag is not an ancestor. `publishedOnly`: start only from a tag that has a published release.'),
    exclude: schemas/* strictObject */.rej({ labels: texts, authors: texts, titles: schemas/* array */.YOg(pattern), paths: texts })
        .partial()
        .describe('Changes to leave out. `titles` are regular expressions; `paths` must match every file of the change.'),
    kinds: schemas/* partialRecord */.jgl(schemas/* enum */.k5n(kinds/* KINDS */.G), schemas/* strictObject */.rej(selectors))
        .describe('Your own rules for the kind of a change. They win over all others.'),
    hide: schemas/* array */.YOg(schemas/* enum */.k5n([...kinds/* KINDS */.G, 'housekeeping', 'bot-bumps']))
        .describe('Kinds to leave out; also `housekeeping` (version bumps, changelog updates) and `bot-bumps`. It never hides a breaking or security change.'),
    keepFragments: schemas/* boolean */.zMY()
        .describe('`true` leaves news fragments in place when a release is written into the changelog. Default: `false`.'),
    ownWords: schemas/* boolean */.zMY().describe('`false` reads no changelog entries or news fragments. Default: `true`.'),
    unwritten: schemas/* enum */.k5n(['auto', 'add', 'suggest'])
        .describe('What a changelog gets for a change without a line: `add` writes one, and `suggest` only offers it. Default: `auto`, as the last releases did.'),
    startFrom: config_schema_text.describe("Path of another generator's Markdown list, to use in place of a range."),
};
const arrangement = {
    sections: schemas/* array */.YOg(section).min(1).describe('The sections, in order. One with only a title takes the rest.'),
    areas: schemas/* array */.YOg(schemas/* strictObject */.rej({ title: config_schema_text, ...selectors }))
        .describe('Product areas or themes, in order. They group entries and order highlights.'),
    entries: schemas/* strictObject */.rej({
        order: schemas/* enum */.k5n(['merged', 'number']),
        wording: schemas/* enum */.k5n(['as-written', 'present', 'verb-first']),
        citations: schemas/* boolean */.zMY(),
        fold: schemas/* boolean */.zMY(),
        most: count,
    })
        .partial()
        .describe('Order and wording of entries; `fold: false` keeps bumps and parts apart; `citations: false` takes numbers, hashes and install commands out of prose; more than `most` entries get a warning.'),
    dependencies: schemas/* strictObject */.rej({ first: texts })
        .partial()
        .describe('`first`: libraries that lead the dependency section and always show.'),
    highlights: schemas/* strictObject */.rej({ min: count, max: count, featureMax: count, repeat: schemas/* boolean */.zMY() })
        .partial()
        .describe('How many highlights; `featureMax` applies to a minor or major release. `repeat: false` takes them out of the sections.'),
    review: schemas/* array */.YOg(schemas/* enum */.k5n([...kinds/* KINDS */.G, 'breaking'])).describe('Kinds of change that always get a review note.'),
    audiences: schemas/* record */.g1P(schemas/* string */.YjP(), config_schema_text).describe('Label → the people that a change is for.'),
    callouts: schemas/* record */.g1P(schemas/* string */.YjP(), config_schema_text).describe('Label → a note to show with the change.'),
    links: schemas/* array */.YOg(schemas/* strictObject */.rej({
        pattern,
        url: schemas/* string */.YjP().regex(/^https?:\/\/\S*\{match\}\S*$/, 'expected a web address with {match} in it'),
    }))
        .describe('Tracker keys that become links: a regular expression, and an address with `{match}` in it.'),
    glossary: schemas/* strictObject */.rej({ terms: schemas/* record */.g1P(schemas/* string */.YjP(), config_schema_text), uiLabels: texts })
        .partial()
        .describe('`terms` are replaced outside code; `uiLabels` are set in bold.'),
};
const facts = {
    facts: schemas/* array */.YOg(schemas/* enum */.k5n(FACTS)).describe('Extra data to read. A custom template switches on those that it names.'),
    versionFile: schemas/* strictObject */.rej({
        path: config_schema_text,
        patterns: schemas/* record */.g1P(schemas/* string */.YjP(), pattern),
        format: config_schema_text,
        candidate: schemas/* string */.YjP().optional(),
    })
        .describe('Reads the version from a file. `format` names the `patterns` in braces; `candidate` is appended unless its values are 0.'),
    carryOver: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* strictObject */.rej({ path: config_schema_text.optional(), pattern, optional: schemas/* boolean */.zMY().optional() }))
        .describe("Sets `values` from the previous release's notes file: the first group of each pattern."),
    migrations: schemas/* strictObject */.rej({ paths: texts, envPaths: texts })
        .partial()
        .describe('Globs for migration files and for example environment files.'),
    knownIssues: schemas/* strictObject */.rej({
        label: config_schema_text,
        items: schemas/* array */.YOg(schemas/* strictObject */.rej({ symptom: config_schema_text, workaround: config_schema_text.optional(), link: config_schema_text.optional() })),
    })
        .partial()
        .describe('Known issues: listed here, or the open issues with a label.'),
    components: schemas/* array */.YOg(schemas/* strictObject */.rej({ repository, name: config_schema_text.optional(), from: config_schema_text.optional(), to: config_schema_text.optional() }))
        .describe('Other repositories to roll up. `to` defaults to the highest stable tag.'),
    docLinks: schemas/* array */.YOg(schemas/* strictObject */.rej({ folder: config_schema_text, url: config_schema_text, label: config_schema_text.optional() }))
        .describe('Maps changed pages under `folder` to `url`, where `{page}` is the path without its extension. With `label`, only for changes that have it.'),
    packages: schemas/* array */.YOg(schemas/* strictObject */.rej({ name: config_schema_text, paths: texts, tagPattern: config_schema_text.optional(), manifest: config_schema_text.optional() }))
        .describe('Packages of a monorepo. A version comes from the first tag that has the change, or from the manifest.'),
};
const output = {
    template: config_schema_text.describe('As the `template` input: the path of a Handlebars template.'),
    values: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J()).describe('Free values for templates.'),
    file: config_schema_text.describe('As the `file` input. May hold `{version}`, `{tag}` and `{name}`.'),
    layout: schemas/* enum */.k5n(['changelog', 'page', 'current', 'additive', 'site']).describe('How `publish: file` writes.'),
    site: schemas/* strictObject */.rej({ root: config_schema_text, navigation: config_schema_text, tab: config_schema_text, catchUp: count })
        .partial()
        .describe('For the `site` layout: the docs folder, the navigation file and its tab, and how many recent releases to catch up on.'),
    linkMentions: schemas/* boolean */.zMY().describe('Turns @mentions into links in pull request bodies, so that nobody is notified.'),
    foldReleaseBody: schemas/* boolean */.zMY().describe("Puts the notes above a release's earlier text, and folds that away."),
    notesPr: schemas/* strictObject */.rej({ branch: config_schema_text, signOff: schemas/* union */.KCZ([schemas/* boolean */.zMY(), config_schema_text]), fork: repository, footer: config_schema_text })
        .partial()
        .describe('For `publish: notes-pr`. `signOff` is true, or "Name <email>".'),
    rules: schemas/* array */.YOg(schemas/* strictObject */.rej({ forbid: pattern.optional(), require: pattern.optional(), message: config_schema_text }))
        .describe('Hard rules for `check`: a regular expression that no line, or at least one line, may match.'),
    citeOnce: schemas/* boolean */.zMY().describe('A hard rule for `check`: every listed pull request appears exactly once.'),
    voice: config_schema_text.describe('Tells a model how to write, and for whom.'),
};
const configSchema = schemas/* strictObject */.rej({ $schema: schemas/* string */.YjP(), ...selection, ...arrangement, ...facts, ...output })
    .partial();
const configJsonSchema = () => z.toJSONSchema(configSchema);
const exclusion = schemas/* object */.Ikc({ labels: texts.optional(), authors: texts.optional() }).optional();
/** GitHub's own .github/release.yml. Other tools use that name too, so unknown keys pass. */
const releaseYmlSchema = schemas/* object */.Ikc({
    changelog: schemas/* object */.Ikc({
        exclude: exclusion,
        categories: schemas/* array */.YOg(schemas/* object */.Ikc({ title: config_schema_text, labels: texts, exclude: exclusion })).optional(),
    })
        .optional(),
});

// EXTERNAL MODULE: ./src/settings/document.ts
var settings_document = __webpack_require__(5368);
// EXTERNAL MODULE: ./src/history/version.ts
var history_version = __webpack_require__(5344);
;// CONCATENATED MODULE: ./src/settings/conditions.ts
// Finer ways to pick out changes than a config's own selectors. Only a translated config of another tool sets them.
const MODES = ['any', 'all', 'only', 'exactly'];

;// CONCATENATED MODULE: ./src/settings/drafter/schema.ts
// The keys of a release-drafter config that have an effect here. All others pass, so that they can be named.




const schema_text = schemas/* string */.YjP().optional();
const schema_texts = schemas/* array */.YOg(schemas/* string */.YjP()).optional();
const flag = schemas/* boolean */.zMY().optional();
const step = schemas/* enum */.k5n(history_version/* STEPS */.UT).optional();
const mode = schemas/* enum */.k5n(MODES).optional();
const condition = schemas/* looseObject */._H3({
    label: schema_text,
    labels: schema_texts,
    'labels-mode': mode,
    path: schema_text,
    paths: schema_texts,
    'paths-mode': mode,
    conventional: schemas/* union */.KCZ([schemas/* literal */.euz(true), schemas/* object */.Ikc({ type: schema_text, types: schema_texts, scope: schema_text, scopes: schema_texts, breaking: flag })], {
        error: 'expected true, or any of type, types, scope, scopes and breaking',
    })
        .optional(),
});
const category = schemas/* looseObject */._H3({
    title: schema_text,
    type: schemas/* enum */.k5n(['changelog', 'pre-include', 'pre-exclude', 'version-resolver']).optional(),
    label: schema_text,
    labels: schema_texts,
    when: schemas/* array */.YOg(condition).optional(),
    exclusive: flag,
    'semver-increment': step,
    'collapse-after': schemas/* int */.Whr().optional(),
});
const labelled = schemas/* object */.Ikc({ labels: schema_texts }).optional();
const words = settings_document/* textOrEmpty */._c.optional();
const look = {
    template: words,
    header: words,
    footer: words,
    'category-template': words,
    'change-template': words,
    'change-title-escapes': words,
    'change-author-template': words,
    'change-authors-separator': words,
    'change-authors-final-separator': words,
    'no-changes-template': words,
    'no-contributors-template': words,
    'new-contributor-template': words,
    'no-new-contributor-template': words,
    'sort-by': schema_text,
    'sort-direction': schema_text,
    replacers: schemas/* array */.YOg(schemas/* object */.Ikc({ search: schemas/* string */.YjP().default(''), replace: schemas/* string */.YjP().default('') })).optional(),
};
const LOOK_KEYS = Object.keys(look);
const drafterSchema = schemas/* looseObject */._H3({
    ...look,
    _extends: schemas/* union */.KCZ([
        schemas/* string */.YjP(),
        schemas/* object */.Ikc({
            from: schemas/* string */.YjP(),
            strategy: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* enum */.k5n(['override', 'append', 'prepend'])).optional(),
        }),
    ], { error: 'expected a config, or "from" with a "strategy" of override, append or prepend for each key' })
        .optional(),
    categories: schemas/* array */.YOg(category).optional(),
    'exclude-labels': schema_texts,
    'include-labels': schema_texts,
    'exclude-paths': schema_texts,
    'include-paths': schema_texts,
    'exclude-contributors': schema_texts,
    'version-resolver': schemas/* object */.Ikc({ major: labelled, minor: labelled, patch: labelled, default: step }).optional(),
    'tag-prefix': schema_text,
    'tag-template': schema_text,
    'name-template': schema_text,
    'version-template': schema_text,
    prerelease: flag,
    'prerelease-identifier': schema_text,
    'include-pre-releases': flag,
    latest: flag,
});
const strangers = (written, known) => Object.keys(written).filter((key) => key !== '$schema' && !Object.hasOwn(known.shape, key));
const unusedKeys = (config) => [
    ...strangers(config, drafterSchema),
    ...(config.categories ?? []).flatMap((each) => [
        ...strangers(each, category),
        ...(each.when ?? []).flatMap((part) => strangers(part, condition)),
    ]),
];
/** A key replaces the base's, unless `_extends` gives it another strategy. */
function mergeDrafterConfigs(base, over) {
    const strategies = typeof over._extends === 'object' ? over._extends.strategy : undefined;
    const merged = { ...base, ...over };
    for (const [key, strategy] of Object.entries(strategies ?? {})) {
        const [inherited, own] = [base[key], over[key]];
        if (strategy !== 'override' && Array.isArray(inherited) && Array.isArray(own))
            merged[key] = strategy === 'append' ? [...inherited, ...own] : [...own, ...inherited];
    }
    return merged;
}

// EXTERNAL MODULE: ./src/shared/globs.ts
var globs = __webpack_require__(6762);
// EXTERNAL MODULE: ./src/settings/naming.ts
var settings_naming = __webpack_require__(9037);
// EXTERNAL MODULE: ./src/shared/patterns.ts
var patterns = __webpack_require__(4170);
;// CONCATENATED MODULE: ./src/settings/drafter/replacers.ts
// release-drafter's `replacers`: a search, and a replacement as VS Code writes one.

/** `/fix(es)?/gi`. Anything else is searched for as it stands. */
const BETWEEN_SLASHES = /^\/(.+)\/([AJUXgimsux]*)$/;
/** A group (`$1`, `$&`), a dollar (`$$`), a change of case (`\u`) or an escape (`\n`). */
const SPECIAL = /\$([1-9]\d?|[0&])|\$\$|\\([uUlLE])|\\[nt\\]/g;
const ESCAPES = { $$: '$', '\\n': '\n', '\\t': '\t', '\\\\': '\\' };
function toPattern(search) {
    const [, source = (0,patterns/* escapeRegExp */.Nt)(search), flags = 'g'] = BETWEEN_SLASHES.exec(search) ?? [];
    try {
        return new RegExp(source, [...'gimsu'].filter((flag) => flags.includes(flag)).join(''));
    }
    catch {
        return undefined;
    }
}
/** `u` and `l` change one letter, `U` and `L` all the rest, and `E` none. */
function recased(text, [change, ...later]) {
    if (!change || change === 'E')
        return text;
    const end = change === 'u' || change === 'l' ? 1 : text.length;
    const start = text.slice(0, end);
    return (/u/i.test(change) ? start.toUpperCase() : start.toLowerCase()) + recased(text.slice(end), later);
}
/** Where there is no twelfth group, `$12` is the first and a 2. */
function groupOf(groups, name) {
    const [whole, first] = [groups[name === '&' ? 0 : Number(name)], groups[Number(name[0])]];
    return whole ?? (first === undefined ? `$${name}` : first + name.slice(1));
}
function filled(replacement, groups) {
    const changes = [];
    return replacement.replace(SPECIAL, (written, group, change) => {
        if (group)
            return recased(groupOf(groups, group), changes.splice(0));
        if (change)
            changes.push(change);
        return ESCAPES[written] ?? '';
    });
}
/** Undefined where the search is empty, or no valid regular expression. */
function toReplacement(search, replacement) {
    const pattern = search ? toPattern(search) : undefined;
    return pattern && { pattern, replace: (groups) => filled(replacement, groups) };
}

;// CONCATENATED MODULE: ./src/settings/drafter/variables.ts
// release-drafter's variables for the version.

/** `$RESOLVED_VERSION`, `$NEXT_MINOR_VERSION_MAJOR` */
const VERSION_VARIABLE = /\$(?:RESOLVED|INPUT|NEXT_(MAJOR|MINOR|PATCH|PRERELEASE))_VERSION(?:_(MAJOR|MINOR|PATCH|PRERELEASE))?/g;
/** The first one in the text. */
function versionVariableIn(text = '') {
    const [[found, next, part = 'version'] = []] = text.matchAll(VERSION_VARIABLE);
    return found ? { step: history_version/* STEPS */.UT.find((step) => step === next?.toLowerCase()), part: part.toLowerCase() } : undefined;
}

;// CONCATENATED MODULE: ./src/settings/drafter/templates.ts
// From release-drafter's text templates to one Handlebars template.



const DEFAULTS = {
    template: '$CHANGES',
    header: '',
    footer: '',
    'category-template': '## $TITLE',
    'change-template': '* $TITLE (#$NUMBER) $AUTHORS',
    'change-title-escapes': '',
    'change-author-template': '$AUTHOR_MENTION',
    'change-authors-separator': ', ',
    'no-changes-template': '* No changes',
    'no-contributors-template': 'No contributors',
    'new-contributor-template': '* $AUTHOR_MENTION made their first contribution in #$NUMBER',
    'no-new-contributor-template': '* No new contributors',
};
/** With what may stand before it and fits only a pull request or an account: `#$NUMBER`, `/pull/$NUMBER`, `@$AUTHOR`. */
const VARIABLE = /(#|@|\/pull\/)?(\$[A-Z_]+)/g;
const CITES = /(?:#|\/pull\/)\$NUMBER|\$URL/;
/** A paragraph that opens with a tag such as `<details>` is HTML to its end, and Markdown's escapes do nothing there. */
const OPEN_HTML = /(?:^|\n) *(?:[-*+] +)?<(?:details|summary|div|p|h\d|table|tr|td|[uod]l|li|d[dt]|blockquote)\b(?!.*\n\s*\n)/is;
/** Writes Handlebars that holds none of the config's words: it refers to them by their place in `texts`. */
class Translator {
    ownStep;
    texts = [];
    /** `ownStep` is the one that the tag always takes. Its variable follows the release when that gets another version. */
    constructor(ownStep) {
        this.ownStep = ownStep;
    }
    version(name) {
        const { step, part } = versionVariableIn(name) ?? {};
        return part && `{{@root.${step && step !== this.ownStep ? `versionAfter.${step}` : 'versionParts'}.${part}}}`;
    }
    value(text) {
        if (!this.texts.includes(text))
            this.texts.push(text);
        return `@root.texts.[${this.texts.indexOf(text)}]`;
    }
    text(text) {
        return text && `{{${this.value(text)}}}`;
    }
    /** `inHtml` has the variables that are written another way there. One that is unknown stays as written. */
    template(written, variables, inHtml = {}) {
        let [result, offset] = ['', 0];
        for (const { 0: whole, 1: mark = '', 2: name = '', index } of written.matchAll(VARIABLE)) {
            const known = { ...EVERYWHERE, ...variables, ...(OPEN_HTML.test(written.slice(0, index)) && inHtml) };
            const alone = known[name] ?? this.version(name);
            if (!alone)
                continue;
            result += this.text(written.slice(offset, index)) + (known[whole] ?? this.text(mark) + alone);
            offset = index + whole.length;
        }
        return result + this.text(written.slice(offset));
    }
}
const EVERYWHERE = {
    $PREVIOUS_TAG: '{{@root.previousTag}}',
    $OWNER: '{{@root.repositoryOwner}}',
    $REPOSITORY: '{{@root.repositoryName}}',
};
const MENTION = '{{#if app}}[{{mention}}[bot]]({{url}}){{else}}{{mention}}{{/if}}';
const HANDLE = '{{or login name}}{{#if app}}[bot]{{/if}}';
const PERSON = {
    $AUTHOR: HANDLE,
    '@$AUTHOR': '{{mention}}{{#if app}}[bot]{{/if}}',
    $AUTHOR_MENTION: MENTION,
    $AUTHOR_URL: '{{url}}',
};
/** A direct commit has no number, and is cited by its hash. */
const citing = (reference) => ({
    $NUMBER: `{{or ${reference}.number ${reference}.text}}`,
    '#$NUMBER': `{{${reference}.text}}`,
    '/pull/$NUMBER': `{{#if ${reference}.sha}}/commit/{{${reference}.sha}}{{else}}/pull/{{${reference}.number}}{{/if}}`,
    $URL: `{{${reference}.url}}`,
});
function listOf(out, list, item, separator, last = separator) {
    const before = `{{#unless @first}}{{#if @last}}${out.text(last)}{{else}}${out.text(separator)}{{/if}}{{/unless}}`;
    return `{{#each ${list}}}${before}${item}{{/each}}`;
}
const either = (condition, then, otherwise) => `{{#if ${condition}}}${then}{{else}}${otherwise}{{/if}}`;
/** The lines of the `entries` at hand. */
function linesOf(out, keys, category) {
    const line = keys['change-template'];
    // In a line that cites nothing, the merge would take a number in the title for the change's own.
    const escapes = keys['change-title-escapes'] + (CITES.test(line) ? '' : '#');
    const author = (mark) => {
        const linked = either('app', `${mark}[${HANDLE}]({{url}})`, mark ? '{{mention}}' : HANDLE);
        return `{{#with author}}${linked}{{else}}ghost{{/with}}`;
    };
    const variables = {
        ...citing('merged.reference'),
        $TITLE: `{{escapeAlso merged.title ${out.value(escapes)}}}`,
        $BODY: '{{merged.body}}',
        $CATEGORY: category,
        $AUTHOR: author(''),
        '@$AUTHOR': author('@'),
        $AUTHOR_URL: '{{author.url}}',
        $AUTHORS: listOf(out, 'merged.authors', out.template(keys['change-author-template'], PERSON), keys['change-authors-separator'], keys['change-authors-final-separator']),
        $BASE_REF_NAME: '{{merged.baseBranch}}',
        $HEAD_REF_NAME: '{{merged.branch}}',
    };
    const inHtml = {
        $TITLE: '{{forHtml merged.title}}',
        $BODY: `${out.text('\n\n')}{{merged.body}}${out.text('\n')}`,
        $HEAD_REF_NAME: '{{forHtml merged.branch}}',
    };
    const sorted = `(sortBy entries "merged" "${keys['sort-by'] === 'title' ? 'plainTitle' : 'position'}")`;
    const ordered = keys['sort-direction'] === 'ascending' ? sorted : `(reverse ${sorted})`;
    return listOf(out, ordered, out.template(line, variables, inHtml), '\n');
}
/** What fits no category comes first, under no heading. */
function categoriesOf(out, keys) {
    const limits = (keys.categories ?? []).flatMap(({ title, 'collapse-after': most = -1 }) => title && most >= 0 ? `(and (eq title ${out.value(title)}) (gt entries.length ${most}))` : []);
    const ifLong = (text) => either(`(or ${limits.join(' ')})`, text, '');
    const gap = out.text('\n\n');
    const category = [
        out.template(keys['category-template'], { $TITLE: '{{title}}' }),
        gap,
        ifLong(`${out.text('<details>\n<summary>')}{{plural entries.length "change"}}</summary>${gap}`),
        linesOf(out, keys, '{{section.title}}'),
        ifLong(out.text('\n</details>')),
    ];
    return [
        `{{#each (where sections "other")}}${linesOf(out, keys, '{{""}}')}${gap}{{/each}}`,
        `{{#each (without sections "other") as |section|}}${category.join('')}${gap}{{/each}}`,
    ].join('');
}
function bodyOf(out, keys, hasCategories) {
    const changes = hasCategories ? categoriesOf(out, keys) : linesOf(out, keys, '{{""}}');
    const newcomer = out.template(keys['new-contributor-template'], { ...PERSON, ...citing('firstChange') });
    const words = (key) => out.template(keys[key], {});
    return out.template(keys.header + keys.template + keys.footer, {
        $CHANGES: either('entries', `{{#trim}}${changes}{{/trim}}`, words('no-changes-template')),
        $CONTRIBUTORS: either('credited', listOf(out, 'credited', MENTION, ', ', ' and '), words('no-contributors-template')),
        $NEW_CONTRIBUTORS: either('(where newContributors "firstChange")', listOf(out, '(sortBy (where newContributors "firstChange") "position")', newcomer, '\n'), words('no-new-contributor-template')),
    });
}
/** Undefined where the config says nothing of the look, or gives it up with an empty `template`. */
function lookOf(config, { file, hasCategories, step }) {
    const collapses = config.categories?.some((category) => category['collapse-after'] !== undefined);
    if (config.template === '' || !(collapses || LOOK_KEYS.some((key) => config[key] !== undefined)))
        return undefined;
    const keys = { ...DEFAULTS, ...config };
    const out = new Translator(step);
    const text = bodyOf(out, keys, hasCategories);
    return {
        template: { path: `that was made from ${file}`, text },
        texts: out.texts,
        replacements: (config.replacers ?? []).flatMap(({ search, replace }) => toReplacement(search, replace) ?? []),
        namesNewContributors: text.includes('newContributors'),
    };
}

;// CONCATENATED MODULE: ./src/settings/drafter/translate.ts
// From release-drafter's keys to our config.









const PART_VARIABLE = /\$(MAJOR|MINOR|PATCH|PRERELEASE)/g;
/** A release has one tag and one title, so there every variable stands for its version. */
const translate_toPattern = (template) => template?.replace(VERSION_VARIABLE, (variable) => `{${versionVariableIn(variable)?.part}}`);
const translate_all = (one, many = []) => [...many, one].filter(lists/* isDefined */.O9);
/** Its paths are written as in .gitignore: without a slash inside, a name matches at any depth. */
const toGlob = (path) => (/\/./.test(path) ? path.replace(/^\//, '') : `**/${path}`);
function toCondition({ conventional, ...written }, labels = []) {
    const title = conventional === true ? {} : conventional;
    return {
        labels: [...labels, ...translate_all(written.label, written.labels)],
        labelsMode: written['labels-mode'] ?? 'any',
        // There, each pattern stands alone, so a negated one has nothing to take back.
        paths: translate_all(written.path, written.paths)
            .filter((path) => !path.startsWith('!'))
            .map(toGlob),
        pathsMode: written['paths-mode'] ?? 'any',
        conventional: title && {
            types: translate_all(title.type, title.types),
            scopes: translate_all(title.scope, title.scopes),
            breaking: title.breaking,
        },
    };
}
/** A category's own labels, the older syntax, are part of each of its conditions. */
function conditionsOf({ when, label, labels }) {
    return (when?.length ? when : [{}])
        .map((each) => toCondition(each, translate_all(label, labels)))
        .filter((each) => each.labels.length > 0 || each.paths.length > 0 || each.conventional);
}
function toCategory(written) {
    const when = conditionsOf(written);
    return {
        when: when.length ? when : undefined,
        exclusive: written.exclusive,
        step: written['semver-increment'] ?? 'patch',
    };
}
const ofType = (config, wanted) => (config.categories ?? []).filter(({ type = 'changelog' }) => type === wanted);
/** Where only folders decide what belongs, they are our `paths`, which also find a package's changelog and people. */
function inclusionOf(config) {
    const older = conditionsOf({ when: [{ labels: config['include-labels'], paths: config['include-paths'] }] });
    const newer = ofType(config, 'pre-include').map(conditionsOf);
    const include = newer.some(({ length }) => length === 0) ? [] : [...newer.flat(), ...older];
    const isByPath = ({ labels, conventional, pathsMode }) => labels.length === 0 && !conventional && pathsMode === 'any';
    if (include.length === 0 || !include.every(isByPath))
        return { include };
    const paths = include.flatMap((each) => each.paths).map((glob) => glob.replace(/^\*\*\/(?=[^*?[]+$)/, ''));
    return { paths, include: [] };
}
function stepsOf(config, variable) {
    if (variable?.step)
        return { categories: [], resolvers: [{ step: variable.step }] };
    const older = config['version-resolver'];
    const resolvers = [
        ...ofType(config, 'version-resolver').map(toCategory),
        ...history_version/* STEPS */.UT.map((step) => ({ ...toCategory({ labels: older?.[step]?.labels }), step })).filter(({ when }) => when),
        ...(older?.default ? [{ step: older.default }] : []),
    ];
    const categories = ofType(config, 'changelog');
    const speaks = variable || resolvers.length > 0 || categories.some((each) => each['semver-increment']);
    return speaks ? { categories: categories.map(toCategory), resolvers } : undefined;
}
/** Leaves out a template that gives no tag of the family. */
function namingOf(config, tagPattern) {
    const [tag, name] = [translate_toPattern(config['tag-template']), translate_toPattern(config['name-template'])];
    const version = config['version-template']?.replace(PART_VARIABLE, (_, part) => `{${part.toLowerCase()}}`);
    const works = (naming) => {
        const sample = (0,settings_naming/* fillVersion */.SG)(tag ?? '', (0,history_version/* parseVersion */.ot)('1.2.3'), naming);
        return (sample !== tag &&
            (0,settings_settings/* isTagName */.Ij)(sample) &&
            Boolean((0,history_version/* parseVersion */.ot)(sample)) &&
            (!tagPattern || (0,globs/* tagMatcher */.RL)(tagPattern)(sample)));
    };
    return ([
        { tag, name, version },
        { tag, name },
    ].find(works) ?? (tag && tagPattern ? {} : { name, version }));
}
function translate(config, file, settings) {
    const { paths, include } = inclusionOf(config);
    const naming = namingOf(config, settings.tagPattern);
    const variable = versionVariableIn(naming.tag ? config['tag-template'] : naming.name && config['name-template']);
    const identifier = settings_settings/* PRERELEASE_WORD */.kP.exec(config['prerelease-identifier'] ?? '')?.[0];
    const categories = ofType(config, 'changelog').flatMap((each) => {
        const { when, exclusive } = toCategory(each);
        return each.title ? { title: each.title, when, exclusive } : [];
    });
    const translated = {
        paths,
        tagPattern: (0,settings_naming/* patternForPrefix */.gZ)(config['tag-prefix']),
        bots: config['exclude-contributors'],
        lacksLabels: settings.source !== 'github',
        categories,
        look: lookOf(config, { file, hasCategories: categories.length > 0, step: variable?.step }),
        filter: {
            file,
            include,
            exclude: [
                ...ofType(config, 'pre-exclude'),
                { when: [{ labels: config['exclude-labels'] }, { paths: config['exclude-paths'] }] },
            ].flatMap(conditionsOf),
        },
        steps: stepsOf(config, variable),
        naming,
        prereleaseWord: identifier,
        isPrerelease: config.prerelease,
        startsAtPrereleases: Boolean(config['include-pre-releases'] || config.prerelease || (0,settings_naming/* tagEnds */.Zm)(naming).end),
        makeLatest: config.latest,
    };
    const kept = {
        'tag-template': naming.tag,
        'name-template': naming.name,
        'version-template': naming.version,
        'prerelease-identifier': identifier,
    };
    const dropped = Object.entries(kept).flatMap(([key, value]) => (config[key] && !value ? key : []));
    const badSearches = (config.replacers ?? []).flatMap(({ search }) => (toReplacement(search, '') ? [] : search));
    return { config: translated, unused: (0,lists/* unique */.Am)([...unusedKeys(config), ...dropped]), badSearches };
}

// EXTERNAL MODULE: ./src/settings/merge-configs.ts
var merge_configs = __webpack_require__(615);
;// CONCATENATED MODULE: ./src/settings/config-files.ts
// Reads config files of each kind, with their bases. It brings zod and yaml, so it loads only when there is a file.









const keysIn = ({ path, text }) => Object.keys((0,settings_document/* readDocument */.u0)(text, path, schemas/* looseObject */._H3({})));
const isOurKey = (key) => key !== 'template' && key !== '$schema' && Object.hasOwn(configSchema.shape, key);
/** Projects also keep a config in the format of GitHub's release.yml under other names, ours among them. */
function isReleaseYml(file) {
    const keys = keysIn(file);
    return keys.includes('changelog') && !keys.some(isOurKey);
}
function fromReleaseYml({ text, path }) {
    const { exclude, categories } = (0,settings_document/* readDocument */.u0)(text, path, releaseYmlSchema).changelog ?? {};
    const sections = categories?.map(({ labels, ...category }) => labels.includes('*') ? category : { ...category, labels, isCategory: true });
    return { exclude, sections: sections?.length ? sections : undefined };
}
const isAmong = (chain, file) => chain.some(({ path }) => (0,shared_text/* sameText */.QV)(path, file.path));
/** Nobody chose this config for us, so a base that is out of reach, or a cycle that release-drafter allows, only warns. */
async function readDrafterChain(access, file, above) {
    const { settings, log } = access;
    const config = (0,settings_document/* readDocument */.u0)(file.text, file.path, drafterSchema);
    const written = typeof config._extends === 'object' ? config._extends.from : config._extends;
    if (!written?.trim())
        return config;
    const address = baseAddress(written, file, settings.repository, true);
    if (address.repository && !(settings.token && settings.repository)) {
        log.warn(`${file.path} extends ${written}, which is on GitHub and was not read. Set GITHUB_TOKEN to use it.`);
        return config;
    }
    const chain = [...above, file];
    const base = await readBase(access, written, file, address);
    if (!isAmong(chain, base))
        return mergeDrafterConfigs(await readDrafterChain(access, base, chain), config);
    log.warn(`${file.path} extends ${written}, which makes a cycle. That "_extends" was passed over.`);
    return config;
}
async function fromDrafter(access, file) {
    const { config, unused, badSearches } = translate(await readDrafterChain(access, file, []), file.path, access.settings);
    access.log.info(`Using release-drafter's config, ${file.path}.${unused.length ? ` These keys have no effect: ${unused.join(', ')}.` : ''}`);
    for (const search of badSearches)
        access.log.warn(`A replacer in ${file.path} was passed over: "${search}" is not a valid regular expression. Correct it.`);
    return config;
}
const DRAFTER_KEY = /^(?:_extends|categories|replacers|[a-z-]+-template|version-resolver|tag-prefix|(?:in|ex)clude-(?:labels|paths))$/;
/** Projects keep one for each package, under any name. A file with a key that only we have is ours, typos and all. */
function isDrafterFile(file) {
    const keys = keysIn(file);
    return (!keys.some(isOurKey) && (keys.some((key) => DRAFTER_KEY.test(key)) || /drafter/i.test(external_node_path_.posix.basename(file.path))));
}
/** The template of a base in another repository is that repository's file. */
async function withOwnTemplate(access, config, { origin }) {
    if (!origin || !config.template)
        return config;
    const file = await findAt(access, { ...origin, paths: [external_node_path_.posix.normalize(config.template)] });
    return file ? { ...config, template: file.path, baseTemplate: file } : config;
}
/** A file that an input or `extends` names may be in any of the three formats. */
async function fromNamedFile(access, file, above = []) {
    if (isReleaseYml(file))
        return fromReleaseYml(file);
    return isDrafterFile(file) ? fromDrafter(access, file) : fromOwnFile(access, file, above);
}
async function fromOwnFile(access, file, above = []) {
    const { extends: written, ...keys } = (0,settings_document/* readDocument */.u0)(file.text, file.path, configSchema);
    const config = await withOwnTemplate(access, keys, file);
    if (!written)
        return config;
    const chain = [...above, file];
    const base = await readBase(access, written, file, baseAddress(written, file, access.settings.repository, false));
    if (!isAmong(chain, base))
        return (0,merge_configs/* mergeConfigs */.S)(await fromNamedFile(access, base, chain), config);
    const cycle = [...chain, base].map(({ path }) => path).join(' → ');
    throw baseError(file, written, `That makes a cycle: ${cycle}. Remove one "extends".`);
}


/***/ }),

/***/ 5368:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DZ: () => (/* binding */ tidy),
/* harmony export */   _c: () => (/* binding */ textOrEmpty),
/* harmony export */   u0: () => (/* binding */ readDocument)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8815);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8816);
/* harmony import */ var _shared_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4156);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8382);
/* harmony import */ var _shared_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7193);
/* harmony import */ var _shared_lists_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(192);
/* harmony import */ var _shared_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4646);
// Reads a YAML or JSON file that a person wrote, and points at the line when something is wrong.







const loosely = (name) => name.toLowerCase().replace(/[-_ ]/g, '');
const required = (schema) => schema instanceof zod__WEBPACK_IMPORTED_MODULE_4__/* .ZodOptional */ .IiU ? schema.unwrap() : schema;
function keysOf(schema) {
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_4__/* .ZodObject */ .bvH)
        return Object.keys(schema.shape);
    return schema instanceof zod__WEBPACK_IMPORTED_MODULE_4__/* .ZodRecord */ .b8S && schema.keyType instanceof zod__WEBPACK_IMPORTED_MODULE_4__/* .ZodEnum */ .Vb4 ? schema.keyType.options.map(String) : [];
}
function childOf(schema, key) {
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_4__/* .ZodObject */ .bvH && Object.hasOwn(schema.shape, key))
        return required(schema.shape[String(key)]);
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_4__/* .ZodArray */ .naA)
        return schema.element;
    return schema instanceof zod__WEBPACK_IMPORTED_MODULE_4__/* .ZodRecord */ .b8S ? schema.valueType : zod__WEBPACK_IMPORTED_MODULE_4__/* .unknown */ .L5J();
}
/** Accepts what can mean only one thing: other letter case, one item for a list, an empty key, a number for a text. */
function tidy(value, schema) {
    const spelled = (name, known) => known.find((option) => loosely(option) === loosely(name)) ?? name;
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_4__/* .ZodArray */ .naA)
        return (Array.isArray(value) ? value : [value]).map((item) => tidy(item, childOf(schema, 0)));
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_4__/* .ZodEnum */ .Vb4 && typeof value === 'string')
        return spelled(value, schema.options.map(String));
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_4__/* .ZodString */ .NDH && typeof value === 'number')
        return String(value);
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_4__/* .ZodNumber */ .rSt && /^#?\d+(?:\.0)?$/.test(String(value)))
        return Number(String(value).replace('#', ''));
    if (schema instanceof zod__WEBPACK_IMPORTED_MODULE_4__/* .ZodBoolean */ .WFD && /^(yes|no|on|off|true|false)$/i.test(String(value)))
        return /^(yes|on|true)$/i.test(String(value));
    if (!(0,_shared_lists_js__WEBPACK_IMPORTED_MODULE_5__/* .isRecord */ .u4)(value) || schema instanceof zod__WEBPACK_IMPORTED_MODULE_4__/* .ZodUnknown */ ._aJ)
        return value;
    const keepsEmpty = (key) => childOf(schema, spelled(key, keysOf(schema))) === textOrEmpty;
    const entries = Object.entries(value).filter(([written, item]) => item !== null && (item !== '' || keepsEmpty(written)));
    return Object.fromEntries(entries.map(([written, item]) => {
        const key = spelled(written, keysOf(schema));
        return [key, tidy(item, childOf(schema, key))];
    }));
}
/** The offset of the deepest part of the path that the document has. */
function offsetOf(document, path) {
    let node = document.contents;
    let offset = 0;
    for (const key of path) {
        const pair = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(node) ? node.items.find((item) => loosely(String(item.key)) === loosely(String(key))) : undefined;
        node = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(node) ? node.items[Number(key)] : pair?.value;
        offset = (pair?.key ?? node)?.range?.[0] ?? offset;
    }
    return offset;
}
/** For a key whose empty value means something. Any other empty value counts as left out. */
const textOrEmpty = zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP();
function explain(issue, schema) {
    const name = (path) => path
        .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
        .join('')
        .slice(1);
    if (issue.code !== 'unrecognized_keys') {
        const subject = issue.path.length ? `"${name(issue.path)}"` : 'the file';
        return {
            path: issue.path,
            message: `${subject} is wrong: ${issue.message.replace(/^Invalid \w+: /, '').replace('received undefined', 'but it is missing')}.`,
        };
    }
    const [key = ''] = issue.keys;
    const known = keysOf(issue.path.reduce(childOf, schema)).filter((option) => option !== '$schema');
    const path = [...issue.path, key];
    return {
        path,
        message: `unknown key "${name(path)}".${(0,_shared_text_js__WEBPACK_IMPORTED_MODULE_6__/* .suggestion */ .h)(key, known) || ` Known keys: ${known.join(', ')}.`}`,
    };
}
/** Text pasted from a page or a chat brings a code fence, and no-break spaces where YAML needs real ones. */
const asTyped = (text) => (0,_shared_text_js__WEBPACK_IMPORTED_MODULE_6__/* .toLineFeeds */ .Zt)(text)
    .replace(/^\s*`{3,}\w*(\n.*\n)`{3,}\s*$/s, '$1')
    .replace(/^[ \u00a0]+|[:-]\u00a0/gm, (spacing) => spacing.replaceAll('\u00a0', ' '));
function readDocument(text, file, schema) {
    (0,_shared_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .checkSize */ .C1)(text.length, file, _shared_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.documentBytes);
    const lineCounter = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    const fail = (offset, message) => {
        const { line } = lineCounter.linePos(offset);
        throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz(`${file}, line ${line}: ${message}`, { file, line });
    };
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .parseDocument */ .Tp)(asTyped(text), {
        lineCounter,
        prettyErrors: false,
        merge: true,
        logLevel: 'error',
    });
    const [syntax] = document.errors;
    if (syntax)
        fail(syntax.pos[0], `not valid YAML (${syntax.message}). Indent with spaces, and quote values that hold ": " or start with a symbol.`);
    // A version such as 1.10, or a SHA such as 0123456, must not lose digits by passing through a number.
    (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .visit */ .YR)(document, (_, node) => {
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node) && typeof node.value === 'number' && String(node.value) !== node.source)
            node.value = node.source;
    });
    let data;
    try {
        data = document.toJS({ maxAliasCount: _shared_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.yamlAliases });
        JSON.stringify(data);
    }
    catch (error) {
        fail(0, `its aliases cannot be expanded (${(0,_shared_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error).split('\n')[0]}). Use at most ${_shared_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b.yamlAliases}, and none inside its own anchor.`);
    }
    const result = schema.safeParse(tidy(data ?? {}, schema));
    if (result.success)
        return result.data;
    const { issues } = result.error;
    const { path, message } = explain(issues.find((issue) => issue.code === 'unrecognized_keys') ?? issues[0], schema);
    return fail(offsetOf(document, path), message);
}


/***/ })

};
