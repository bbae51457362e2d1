export const id = 459;
export const ids = [459];
export const modules = {

/***/ 9459:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  editContents: () => (/* binding */ editContents)
});

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./src/editorial/apply.ts
var apply = __webpack_require__(697);
// EXTERNAL MODULE: ./src/editorial/edits-schema.ts
var edits_schema = __webpack_require__(9054);
// EXTERNAL MODULE: ./src/editorial/material.ts + 1 modules
var editorial_material = __webpack_require__(59);
// EXTERNAL MODULE: ./src/changes/change.ts
var changes_change = __webpack_require__(1193);
// EXTERNAL MODULE: ./src/shared/text.ts
var shared_text = __webpack_require__(4646);
// EXTERNAL MODULE: ./src/editorial/briefs.ts
var briefs = __webpack_require__(4076);
// EXTERNAL MODULE: ./src/editorial/style-sample.ts
var style_sample = __webpack_require__(3951);
// EXTERNAL MODULE: ./src/editorial/vetting/vetting.ts + 3 modules
var vetting_vetting = __webpack_require__(487);
// EXTERNAL MODULE: ./src/editorial/prompt.ts
var editorial_prompt = __webpack_require__(7963);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./node_modules/@actions/http-client/lib/index.js + 1 modules
var lib = __webpack_require__(4942);
// EXTERNAL MODULE: ./src/shared/errors.ts
var errors = __webpack_require__(8382);
// EXTERNAL MODULE: ./src/shared/patterns.ts
var patterns = __webpack_require__(4170);
;// CONCATENATED MODULE: ./src/editorial/model/endpoint.ts
// An OpenAI-compatible chat endpoint.




/** Its message never quotes the server, which might repeat the key. */
class ModelFailure extends Error {
    remedy;
    constructor(message, 
    /** What may help: another try, a request that is smaller or is answered sooner, asking about other changes, or nothing. */
    remedy = 'others') {
        super(message);
        this.remedy = remedy;
    }
}
const LONGEST_ANSWER = 1024 * 1024;
const LONGEST_PAUSE_SECONDS = 60;
const RETRIES = 3;
/** How servers say that a request is too large: "maximum context length exceeded", "prompt is too long". */
const OVERFLOW = (0,patterns/* anyOf */.EB)([
    /context[ _-]?(?:length|size|window|limit)/,
    /(?:request|prompt|input|messages?)\b[^.]{0,30}too (?:long|large)/,
    /too many (?:input )?tokens|token limit/,
    /max(?:imum)?[ _](?:\w+[ _]){0,2}(?:length|tokens)/,
]);
/** From the strictest down, for servers that refuse one. */
const formatsFor = (form) => [
    { type: 'json_schema', json_schema: { ...form, strict: true } },
    { type: 'json_object' },
    undefined,
];
/** Azure's deployment URLs take a key in `api-key`. A sign-in token, which is a JWT, goes as a bearer there too. */
function keyHeaders({ pathname }, key) {
    const wantsApiKey = pathname.includes('/openai/deployments/') && !key.startsWith('eyJ');
    return { authorization: `Bearer ${key}`, ...(wantsApiKey && { 'api-key': key }) };
}
function secondsIn(retryAfter = '') {
    const seconds = /^[\d.]+$/.test(retryAfter) ? Number(retryAfter) : (Date.parse(retryAfter) - Date.now()) / 1000;
    return Number.isNaN(seconds) ? undefined : Math.max(0, seconds);
}
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        throw new ModelFailure('its answer was not JSON');
    }
}
/** Some servers cut a prompt to their context without a word. Only the count of its tokens tells. */
function wasCut(messages, tokens) {
    if (typeof tokens !== 'number' || tokens < 2000)
        return false;
    const characters = messages.reduce((sum, { content }) => sum + content.length, 0);
    const fillsContext = Math.abs(2 ** Math.round(Math.log2(tokens)) - tokens) <= 8;
    return characters / tokens > (fillsContext ? 3 : 7);
}
function answerIn(reply, messages) {
    const { choices, usage } = parseJson(reply) ?? {};
    if (wasCut(messages, usage?.prompt_tokens))
        throw new ModelFailure('it read only part of the request', 'smaller');
    const choice = choices?.[0];
    const parts = choice?.message?.content;
    const content = Array.isArray(parts) ? parts.map((part) => part?.text ?? '').join('') : parts;
    if (choice?.message?.refusal || choice?.finish_reason === 'content_filter')
        throw new ModelFailure('it refused');
    if (choice?.finish_reason === 'length')
        throw new ModelFailure('its answer was cut off', 'smaller');
    if (typeof content !== 'string')
        throw new ModelFailure('its answer was empty');
    // Without structured output, models think aloud and put the JSON in a fence.
    const answer = content.split('</think>').at(-1) ?? '';
    return parseJson(answer.slice(answer.indexOf('{'), answer.lastIndexOf('}') + 1));
}
function failureOf({ status, text }) {
    // A rate limit on tokens speaks of limits too, but only a request that is "too large" can never pass it.
    const overflows = status === 429 ? /request too large/i.test(text) : [400, 422, 500].includes(status) && OVERFLOW.test(text);
    if (status === 413 || overflows)
        return new ModelFailure(`the request was too large for it (HTTP ${status})`, 'smaller');
    const mayPass = status === 408 || status >= 500 || (status === 429 && !text.includes('insufficient_quota'));
    return new ModelFailure(`the endpoint answered HTTP ${status}`, mayPass ? 'retry' : 'none');
}
const lacksFormat = ({ status, text }) => [400, 422, 501].includes(status) || (status === 500 && /response_format|json_schema/.test(text));
class Endpoint {
    model;
    timing;
    format = 0;
    constructor(model, timing) {
        this.model = model;
        this.timing = timing;
    }
    async ask(messages, form) {
        const formats = formatsFor(form);
        for (let retries = 0;;) {
            const reply = await this.post({ model: this.model.name, messages, response_format: formats[this.format] });
            if (reply instanceof ModelFailure)
                await this.pause(reply, retries++);
            else if (reply.status === 200)
                return this.withoutKey(answerIn(reply.text, messages));
            else {
                const failure = failureOf(reply);
                if (failure.remedy !== 'smaller' && lacksFormat(reply) && this.format < formats.length - 1)
                    this.format++;
                else
                    await this.pause(failure, retries++, reply.retryAfter);
            }
        }
    }
    /** Waits for the next try, or throws the failure if there is to be none. */
    async pause(failure, retries, seconds) {
        if (failure.remedy !== 'retry' || retries >= RETRIES)
            throw failure;
        if (seconds !== undefined && seconds > LONGEST_PAUSE_SECONDS)
            throw new ModelFailure(failure.message, 'none');
        await (0,promises_.setTimeout)(seconds === undefined ? this.timing.backoffMs * 4 * 2 ** retries : seconds * 1000);
    }
    withoutKey(answer) {
        const { key = '' } = this.model;
        if (key.length >= 8 && JSON.stringify(answer).includes(key))
            throw new ModelFailure('its answer repeats the key', 'none');
        return answer;
    }
    async post(body) {
        const url = new URL(this.model.url);
        url.pathname = `${url.pathname.replace(/\/+$/, '').replace(/\/chat\/completions$/, '')}/chat/completions`;
        // A redirect could carry the key to another host.
        const client = new lib/* HttpClient */.Qq('release-notes-action', [], {
            allowRedirects: false,
            keepAlive: true,
            socketTimeout: this.timing.modelTimeoutMs * 2,
        });
        const timer = new AbortController();
        const exchange = async () => {
            const headers = {
                'content-type': 'application/json',
                ...(this.model.key && keyHeaders(url, this.model.key)),
            };
            const { message } = await client.post(url.href, JSON.stringify(body), headers);
            let text = '';
            for await (const chunk of message.setEncoding('utf8')) {
                text += chunk;
                if (text.length > LONGEST_ANSWER)
                    throw new ModelFailure('its answer was too long');
            }
            return { status: message.statusCode ?? 0, retryAfter: secondsIn(message.headers['retry-after']), text };
        };
        const deadline = async () => {
            await (0,promises_.setTimeout)(this.timing.modelTimeoutMs, undefined, { signal: timer.signal });
            throw new ModelFailure('it did not answer in time', 'sooner');
        };
        try {
            return await Promise.race([exchange(), deadline()]);
        }
        catch (error) {
            if (error instanceof ModelFailure)
                return error;
            const code = (0,errors/* codeOf */.$N)(error) ?? 'no connection';
            return new ModelFailure(`the endpoint could not be reached (${code})`, code === 'ECONNRESET' ? 'retry' : 'none');
        }
        finally {
            timer.abort();
            client.dispose();
        }
    }
}

// EXTERNAL MODULE: ./src/shared/lists.ts
var lists = __webpack_require__(192);
// EXTERNAL MODULE: ./src/editorial/review-prompt.ts
var review_prompt = __webpack_require__(3964);
;// CONCATENATED MODULE: ./src/editorial/model/second-reader.ts
// Asks the model, in a request of its own, whether the sources bear out what it wrote. Only what they do stays.






/** The fields that state a fact. The others only arrange. */
const STATING = ['title', 'kind', 'breaking', 'section', 'details', 'migration'];
function statingFields({ accepted, targets }) {
    const keepsKind = targets.every(({ kind }) => kind === accepted.kind);
    return STATING.filter((field) => accepted[field] && !(field === 'kind' && keepsKind));
}
/** Undefined only if there is a verdict on the statement, and none but "supported". */
function objectionIn(verdicts, id) {
    const own = verdicts
        .filter((each) => Number(each.id) === id)
        .map(({ verdict, reason }) => ({ verdict: (0,shared_text/* oneLine */.TN)(String(verdict).toLowerCase().replace('_', ' ')), reason }));
    const against = own.find(({ verdict }) => verdict !== 'supported');
    if (own.length > 0 && !against)
        return undefined;
    if (!against || !review_prompt/* VERDICTS */.bk.some((known) => known === against.verdict))
        return 'the review gave no verdict on it';
    const reason = typeof against.reason === 'string' ? (0,shared_text/* oneLine */.TN)(against.reason) : '';
    return `the review found it ${against.verdict} in the sources${reason && `: ${reason}`}`;
}
async function verdictsOn(endpoint, release, question, statements) {
    try {
        const { verdicts } = (0,lists/* fieldsOf */.Pf)(await endpoint.ask((0,review_prompt/* reviewMessages */.Hl)(release, question, statements), review_prompt/* VERDICTS_FORM */.ih));
        if (!Array.isArray(verdicts) || verdicts.length === 0)
            throw new ModelFailure('its answer had no verdicts');
        return verdicts.map(lists/* fieldsOf */.Pf);
    }
    catch (error) {
        if (!(error instanceof ModelFailure))
            throw error;
        throw new ModelFailure(`what it wrote could not be reviewed, as ${error.message}`, error.remedy);
    }
}
/** The reader gets the sources that the writer had. If it fails, this throws, and nothing that was written is kept. */
async function review(endpoint, release, question, written) {
    const { vettedEdits, overview } = written;
    const ofEdits = vettedEdits.flatMap((edit) => statingFields(edit).map((field) => ({ edit, field })));
    const ofOverview = vetting_vetting/* OVERVIEW_FIELDS */.Cr.filter((field) => overview?.accepted[field]);
    const statements = [
        ...ofEdits.map(({ edit, field }) => ({ ...(0,briefs/* namesOf */.eZ)(edit.targets), [field]: edit.accepted[field] })),
        ...ofOverview.map((field) => ({ [field]: overview?.accepted[field] })),
    ];
    if (statements.length === 0)
        return written;
    const records = question.records.filter(({ change }) => ofEdits.some(({ edit }) => edit.targets.includes(change)));
    const shown = ofOverview.length > 0 ? question : { records, scale: question.scale };
    const verdicts = await verdictsOn(endpoint, release, shown, statements);
    const reviewed = new Map(vettedEdits.map((edit) => [edit, edit]));
    for (const [index, { edit, field }] of ofEdits.entries()) {
        const why = objectionIn(verdicts, index + 1);
        if (why)
            reviewed.set(edit, (0,vetting_vetting/* withObjection */.am)(reviewed.get(edit) ?? edit, field, why));
    }
    const kept = { accepted: {}, objections: [...(overview?.objections ?? [])] };
    for (const [index, field] of ofOverview.entries()) {
        const why = objectionIn(verdicts, ofEdits.length + index + 1);
        if (why)
            kept.objections.push({ field, why });
        else
            kept.accepted[field] = overview?.accepted[field];
    }
    return { vettedEdits: [...reviewed.values()], overview: overview && kept };
}

;// CONCATENATED MODULE: ./src/editorial/model/conversation.ts
// Asks the model about each batch of changes, and once more about what the word rules or the review refused.







/** After so many failed requests in a row, the rest are left for the next run. */
const PATIENCE = 3;
const editsOf = (vettedEdits) => vettedEdits.filter(vetting_vetting/* stands */.Ed).map(({ targets, accepted }) => ({ ...(0,briefs/* namesOf */.eZ)(targets), ...accepted }));
async function ask({ material, endpoint }, question) {
    const { release, final } = material;
    const answer = await endpoint.ask((0,editorial_prompt/* messagesFor */.kP)(release, question), editorial_prompt/* EDITS_FORM */.$z);
    const { records, outline } = question;
    const seen = records.map(({ change }) => change);
    const vetting = { final, config: release.config, origin: 'answer' };
    const written = {
        vettedEdits: await (0,vetting_vetting/* vetEdits */.Nm)(answer, material.sourcesFor(seen), vetting),
        overview: outline ? await (0,vetting_vetting/* vetOverview */.Bn)(answer, () => material.wholeRelease(outline), vetting) : undefined,
    };
    return { ...(await review(endpoint, release, question, written)), seen };
}
/** Takes from the second answer only what was refused in the first. */
function amended(first, second) {
    const mended = first.objections.flatMap(({ field }) => field && second?.accepted[field] !== undefined ? [field] : []);
    return {
        ...first,
        accepted: { ...first.accepted, ...Object.fromEntries(mended.map((field) => [field, second?.accepted[field]])) },
        objections: first.objections.filter(({ field }) => !field || !mended.includes(field)),
    };
}
function withSecondTry(first, second) {
    const standing = second.filter(vetting_vetting/* stands */.Ed);
    return first.flatMap((vetted) => {
        const within = standing.filter(({ targets }) => targets.every((change) => vetted.targets.includes(change)));
        if ((0,vetting_vetting/* stands */.Ed)(vetted))
            return amended(vetted, within.find(({ targets }) => targets.length === vetted.targets.length));
        // A group that fell may come back whole, or as its parts.
        const taken = new Set(first.filter(vetting_vetting/* stands */.Ed).flatMap(({ targets }) => targets));
        const parts = within.filter(({ targets }) => !targets.some((change) => taken.has(change)));
        for (const part of parts)
            standing.splice(standing.indexOf(part), 1);
        return parts.length > 0 ? parts : vetted;
    });
}
async function askAgain(conversation, question, first) {
    const refused = first.vettedEdits.filter(({ targets, objections }) => targets.length > 0 && objections.length > 0);
    const ofOverview = first.overview?.objections ?? [];
    const objections = [
        ...refused.flatMap(({ targets, objections }) => objections.map((each) => ({ ...(0,briefs/* namesOf */.eZ)(targets), ...each }))),
        ...ofOverview,
    ];
    if (objections.length === 0)
        return first;
    const again = refused.flatMap(({ targets }) => targets);
    try {
        const second = await ask(conversation, {
            scale: question.scale,
            records: question.records.filter(({ change }) => again.includes(change)),
            outline: ofOverview.length > 0 ? question.outline : undefined,
            objections,
        });
        return {
            ...first,
            vettedEdits: withSecondTry(first.vettedEdits, second.vettedEdits),
            overview: first.overview && amended(first.overview, second.overview),
        };
    }
    catch (error) {
        if (error instanceof ModelFailure)
            return first;
        throw error;
    }
}
/** Deals changes into requests, and makes those smaller when the model cannot take them. */
class Batches {
    /** The part of the budget that each text of a request gets. */
    scale = 1;
    mostChanges = briefs/* BUDGET */.o3.changesPerRequest;
    mostCharacters = briefs/* BUDGET */.o3.charactersPerRequest;
    /** The first of the waiting changes that fit one request. */
    next(waiting) {
        let size = 0;
        const end = waiting.slice(0, this.mostChanges).findIndex((record, index) => {
            size += (0,briefs/* sizeOf */.$d)([record], this.scale);
            return index > 0 && size > this.mostCharacters;
        });
        return waiting.slice(0, end < 0 ? this.mostChanges : end);
    }
    /** Halves this request and all later ones: first the number of changes, then their texts. False if it cannot. */
    halve(batch) {
        if (batch.length > 1) {
            this.mostChanges = Math.ceil(batch.length / 2);
            this.mostCharacters = Math.min(this.mostCharacters, (0,briefs/* sizeOf */.$d)(batch, this.scale) * 0.6);
            return true;
        }
        if (this.scale <= briefs/* SMALLEST_SCALE */.X9)
            return false;
        this.scale /= 2;
        return true;
    }
}
async function askAbout(conversation, records) {
    const { log, settled, styleSample } = conversation;
    const all = { vettedEdits: [], seen: [] };
    const batches = new Batches();
    const failures = new Set();
    let [waiting, failedInARow, hasTimedOut] = [records, 0, false];
    while (waiting.length > 0 && failedInARow < PATIENCE) {
        const batch = batches.next(waiting);
        const soFar = [...(settled.changes ?? []), ...editsOf(all.vettedEdits)];
        // The summary comes last, when the other changes have their words.
        const wantsSummary = batch.length === waiting.length && !(settled.summary && settled.tagline);
        const outline = wantsSummary ? (0,editorial_material/* releaseOutline */.MN)(conversation.material.release, soFar) : undefined;
        const question = { records: batch, scale: batches.scale, styleSample, outline };
        log.progress(`Asking the model about ${(0,shared_text/* plural */.LS)(batch.length, 'change')}`);
        try {
            const { vettedEdits, overview, seen } = await askAgain(conversation, question, await ask(conversation, question));
            Object.assign(all, { vettedEdits: [...all.vettedEdits, ...vettedEdits], seen: [...all.seen, ...seen], overview });
            failedInARow = 0;
        }
        catch (error) {
            if (!(error instanceof ModelFailure))
                throw error;
            const isSlow = error.remedy === 'sooner' && !hasTimedOut;
            hasTimedOut ||= isSlow;
            if ((error.remedy === 'smaller' || isSlow) && batches.halve(isSlow ? batch.slice(0, 8) : batch))
                continue;
            failures.add(error.message);
            failedInARow = error.remedy === 'none' || error.remedy === 'sooner' ? PATIENCE : failedInARow + 1;
        }
        waiting = waiting.slice(batch.length);
    }
    for (const failure of failures)
        log.warn(`The model was not used for some changes: ${failure}. They keep their plain entries until the next run.`);
    return all;
}

// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./src/shared/limits.ts
var limits = __webpack_require__(7193);
;// CONCATENATED MODULE: ./src/editorial/model/memory.ts
// The model's accepted edits ride in the marker, so that a re-run neither pays for them again nor rewords them.



/** An edit without words records that the model saw the change. `before` names what was published before it came. */
const memorySchema = edits_schema/* editsSchema */.Ht.extend({ before: edits_schema/* editSchema */.kA.optional() });
const pack = (memory) => (0,external_node_zlib_.deflateRawSync)(JSON.stringify(memorySchema.parse(memory))).toString('base64url');
/** Anyone who can edit the text can edit this, so it is vetted again. */
function unpack(packed) {
    try {
        const json = (0,external_node_zlib_.inflateRawSync)(Buffer.from(packed ?? '', 'base64url'), { maxOutputLength: limits/* LIMITS */.b.documentBytes });
        return memorySchema.parse(JSON.parse(json.toString()));
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/editorial/model/review-notes.ts
// What a person should know about the model's work.



const dropped = (what, why) => ({
    decision: `Dropped the model's ${what}`,
    why: (0,shared_text/* clip */.$Q)((0,shared_text/* capitalize */.ZH)(why), 300),
    alternative: 'Write it in an edits file',
});
function judgementIn({ accepted: edit, targets, doubt }) {
    const names = targets.map(changes_change/* nameOf */.Vb).join(', ');
    const note = (decision, alternative) => [
        { decision, why: doubt ? (0,shared_text/* clip */.$Q)(doubt, 300) : "The model's judgement", alternative },
    ];
    if (edit.exclude)
        return note(`The model left out ${names}`, 'List it');
    if (edit.breaking)
        return note(`The model marked ${names} as breaking`, 'Set "breaking: false" in an edits file');
    if (targets.length > 1)
        return note(`The model grouped ${names}`, 'List each on its own');
    if (edit.kind && edit.kind !== targets[0]?.kind)
        return note(`The model filed ${names} as ${edit.kind}`, `File it as ${targets[0]?.kind}`);
    if (edit.title && targets.some(changes_change/* isGrave */.IE))
        return note(`The model reworded ${names}, a breaking or security change`, 'Keep its own title');
    if (edit.title && targets.some((change) => change.ownEntries?.length))
        return note(`The model reworded ${names}, whose author wrote its entry`, "Keep the author's words");
    return doubt ? note(`The model was unsure of ${names}`, 'Check the wording') : [];
}
function reviewNotesOf(vettedEdits, overviews) {
    const ofEdits = vettedEdits.flatMap((vetted) => [
        ...vetted.objections.map(({ field, why }) => dropped((0,vetting_vetting/* partOf */.BU)(vetted, field), why)),
        ...((0,vetting_vetting/* stands */.Ed)(vetted) ? judgementIn(vetted) : []),
    ]);
    const ofOverviews = overviews.flatMap(({ objections }) => objections.map(({ field = 'summary', why }) => dropped(field, why)));
    return [...ofEdits, ...ofOverviews];
}

;// CONCATENATED MODULE: ./src/editorial/model/model-writer.ts











/** The entries that were published before a model was set. They keep their words. */
function publishedBefore(open, regions, memory) {
    if (memory)
        return memory.before ? (0,apply/* targetsOf */.QR)(memory.before, open).targets : [];
    const published = new Set(regions.flatMap(({ base }) => base.flatMap((block) => block.refs)));
    return open.filter((change) => (0,changes_change/* refsOf */.gA)(change).some((ref) => published.has(ref)));
}
async function recall(material, memory, recalled) {
    const vetting = { final: material.final, config: material.release.config, origin: 'stored' };
    const changes = memory?.changes?.filter((edit) => (0,apply/* targetsOf */.QR)(edit, recalled).unknown.length === 0);
    const vettedEdits = await (0,vetting_vetting/* vetEdits */.Nm)({ changes }, material.sourcesFor(recalled), vetting);
    // A summary may speak of a change that has gone since.
    const overview = await (0,vetting_vetting/* vetOverview */.Bn)(changes?.length === memory?.changes?.length ? memory : {}, material.wholeRelease, vetting);
    // An edit that no longer holds, as when a later change renamed what it names, is written anew.
    const sound = vettedEdits.filter(({ objections }) => objections.length === 0);
    const refused = vettedEdits.flatMap((vetted) => vetted.objections.slice(0, 1).map(({ why }) => ({ ...vetted, objections: [{ why }] })));
    return { vettedEdits: sound, refused, overview, seen: sound.flatMap(({ targets }) => targets) };
}
const saysAnything = ({ pullRequests = [], commits = [], ...fields }) => Object.keys(fields).length > 0 || pullRequests.length + commits.length > 1;
function report(log, { vettedEdits, overview }) {
    const dropped = vettedEdits.flatMap(({ objections }) => objections).length + (overview?.objections.length ?? 0);
    if (dropped > 0)
        log.warn(`${(0,shared_text/* plural */.LS)(dropped, 'piece')} of the model's answer could not be used. The review notes say why.`);
}
/** `own` are the edits that a person supplied; the model is not asked about those changes. */
async function writeWithModel(access, release, own) {
    const { model, timing, source, log, published } = access;
    const memory = published.flatMap(({ meta }) => unpack(meta.edits) ?? [])[0];
    const open = (0,editorial_material/* openChanges */.eX)(release, own);
    const [before, stored] = [publishedBefore(open, published, memory), (0,editorial_material/* changesNamedIn */.OM)(memory, open)];
    const recalled = open.filter((change) => stored.includes(change));
    const fresh = open.filter((change) => !stored.includes(change) && !before.includes(change));
    const material = await (0,editorial_material/* readMaterial */.eY)(source, release, [...recalled, ...(0,editorial_material/* withinBudget */.xV)(fresh, recalled.length, log)]);
    const old = await recall(material, memory, recalled);
    const waiting = material.records.filter(({ change }) => !old.seen.includes(change));
    const answers = await askAbout({
        material,
        log,
        endpoint: new Endpoint(model, timing),
        styleSample: waiting.length > 0 ? await (0,style_sample/* lastReleases */.p)(source, release) : undefined,
        settled: { ...old.overview.accepted, ...own, changes: [...editsOf(old.vettedEdits), ...(own.changes ?? [])] },
    }, waiting);
    report(log, answers);
    const vettedEdits = [...old.vettedEdits, ...answers.vettedEdits];
    const edits = { ...answers.overview?.accepted, ...old.overview.accepted, changes: editsOf(vettedEdits) };
    const edited = (0,editorial_material/* changesNamedIn */.OM)(edits, open);
    const unedited = answers.seen.filter((change) => !edited.includes(change)).map((change) => (0,briefs/* namesOf */.eZ)([change]));
    return {
        edits: { ...edits, changes: edits.changes.filter(saysAnything) },
        notes: reviewNotesOf([...old.refused, ...vettedEdits], answers.overview ? [old.overview, answers.overview] : [old.overview]),
        memory: pack({
            ...edits,
            changes: [...edits.changes, ...unedited],
            before: before.length > 0 ? (0,briefs/* namesOf */.eZ)(before) : undefined,
        }),
    };
}

;// CONCATENATED MODULE: ./src/editorial/editorial.ts





/** A person's edits win: the model is not asked about those changes, and its highlights come after theirs. */
async function editContents(contents, file, modelFor) {
    const own = file ? (0,edits_schema/* readEdits */.UU)(file) : {};
    const edited = file ? (0,apply/* applyEdits */.ct)(contents, own, file.path) : contents;
    if (!modelFor)
        return { contents: edited };
    const release = (0,editorial_material/* arrangeForWriter */.$Z)(contents);
    const { edits, notes, memory } = await writeWithModel(await modelFor(release), release, own);
    const all = { ...edits, ...own, changes: [...(own.changes ?? []), ...(edits.changes ?? [])] };
    const written = (0,apply/* applyEdits */.ct)(edited, { ...all, changes: edits.changes }, 'the model');
    return { contents: { ...written, notes: [...written.notes, ...notes] }, editsFile: (0,dist/* stringify */.As)(all), memory };
}


/***/ })

};
