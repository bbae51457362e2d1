export const id = 67;
export const ids = [67];
export const modules = {

/***/ 6067:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GitHubClient: () => (/* binding */ GitHubClient)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8321);
/* harmony import */ var node_stream_consumers__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream_consumers__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5071);
/* harmony import */ var _octokit_graphql__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9964);
/* harmony import */ var _shared_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8382);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9355);







const IN_FLIGHT = 6;
const ATTEMPTS = 5;
const RATE_LIMIT_WAITS = 3;
const LONGEST_WAIT_MS = 5 * 60_000;
const quiet = { debug() { }, info() { }, warn() { }, error() { } };
async function parseBody(stream) {
    const body = await (0,node_stream_consumers__WEBPACK_IMPORTED_MODULE_1__.json)(stream).catch(() => undefined);
    if (typeof body !== 'object' || body === null)
        throw new _failures_js__WEBPACK_IMPORTED_MODULE_5__/* .PassingFault */ .yg('an empty or cut-off answer');
    return body;
}
class GitHubClient {
    connection;
    log;
    octokit;
    slots = new Slots(IN_FLIGHT);
    /** Shut by a rate limit, it also holds back requests that already have a slot. */
    gate = new Slots(IN_FLIGHT);
    closed = new AbortController();
    resumeAt = 0;
    lastWriteAt = 0;
    constructor(connection, log) {
        this.connection = connection;
        this.log = log;
        this.octokit = (0,_actions_github__WEBPACK_IMPORTED_MODULE_3__/* .getOctokit */ .Q)(connection.token, {
            baseUrl: connection.apiUrl,
            userAgent: 'release-notes-action',
            log: quiet,
        });
        // Octokit's parser looks for big integers, at ten times the cost, and takes a cut-off body for an empty one.
        this.octokit.hook.wrap('request', async (request, options) => {
            options.request.parseSuccessResponseBody = false;
            const response = await request(options);
            return { ...response, data: await parseBody(response.data) };
        });
        (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, this.closed.signal);
    }
    /** Ends what is still under way, so that a failed run exits at once. */
    close() {
        this.closed.abort();
    }
    backOff(failures) {
        return this.wait(this.connection.timing.backoffMs * 2 ** Math.min(failures - 1, 4));
    }
    /** Runs `task` when fewer than six are running. Requests other than `get` are made inside one. */
    inSlot(task) {
        return this.slots.run(task);
    }
    /** A REST read, with retries. Undefined for 404. `path` is already URL-encoded. */
    async get(path, parameters = {}) {
        try {
            return await this.inSlot(() => this.retry(() => this.rest('GET', path, parameters), (count) => this.backOff(count)));
        }
        catch (error) {
            if (error instanceof _failures_js__WEBPACK_IMPORTED_MODULE_5__/* .Refusal */ .P_ && error.status === 404)
                return undefined;
            throw error;
        }
    }
    /** A REST write, sent once. Call it inside `converge`. */
    write(method, path, data) {
        this.lastWriteAt = Date.now();
        return this.rest(method, path, { data });
    }
    /**
     * Runs a step that reads GitHub's state and writes what is missing. When the answer to a write is lost, the whole
     * step runs again after a pause, so it sees a write that did land and does not repeat it.
     */
    async converge(step) {
        // The pause comes before the step's reading, not between that and its write.
        await this.wait(Math.max(0, this.lastWriteAt + this.connection.timing.writeGapMs - Date.now()));
        return this.retry(step, (count) => this.wait(this.connection.timing.settleMs * count));
    }
    /** One GraphQL exchange. Partial data comes back with its problems. */
    graphql(query, variables) {
        return this.send(async (signal) => {
            const graphql = (0,_octokit_graphql__WEBPACK_IMPORTED_MODULE_6__/* .withCustomRequest */ .n)(this.octokit.request).defaults({
                url: this.connection.graphqlUrl,
                request: { signal },
            });
            try {
                const data = await graphql(query, variables);
                if (!data)
                    throw new _failures_js__WEBPACK_IMPORTED_MODULE_5__/* .PassingFault */ .yg('an empty answer');
                return { data, problems: [] };
            }
            catch (error) {
                if (!(error instanceof _octokit_graphql__WEBPACK_IMPORTED_MODULE_6__/* .GraphqlResponseError */ .rp))
                    throw error;
                const problems = error.errors ?? [];
                if (problems.some(_failures_js__WEBPACK_IMPORTED_MODULE_5__/* .isRateLimit */ .a5))
                    throw (0,_failures_js__WEBPACK_IMPORTED_MODULE_5__/* .rateLimitFrom */ .U_)(error.headers);
                return { data: error.data, problems };
            }
        });
    }
    rest(method, path, parameters) {
        return this.send(async (signal) => {
            const { data } = await this.octokit.request(`${method} ${path}`, { ...parameters, request: { signal } });
            return data;
        });
    }
    async retry(attempt, pause) {
        for (let failures = 1;; failures++) {
            try {
                return await attempt();
            }
            catch (error) {
                if (!(error instanceof _failures_js__WEBPACK_IMPORTED_MODULE_5__/* .PassingFault */ .yg))
                    throw error;
                if (failures === ATTEMPTS)
                    throw (0,_failures_js__WEBPACK_IMPORTED_MODULE_5__/* .gaveUp */ .ly)(error, failures);
                await pause(failures);
            }
        }
    }
    /** Sends a request, and again after a rate limit, which means that it was not carried out. */
    async send(request) {
        for (let waits = 0;; waits++) {
            try {
                return await this.gate.run(() => this.withDeadline(request));
            }
            catch (error) {
                const failure = (0,_failures_js__WEBPACK_IMPORTED_MODULE_5__/* .classify */ .L8)(error);
                if (!(failure instanceof _failures_js__WEBPACK_IMPORTED_MODULE_5__/* .RateLimited */ .JH))
                    throw failure;
                this.slowDown(failure.waitMs ?? this.connection.timing.rateLimitMs * 2 ** waits, waits);
            }
        }
    }
    async withDeadline(request) {
        while (Date.now() < this.resumeAt)
            await this.wait(this.resumeAt - Date.now());
        this.closed.signal.throwIfAborted();
        const deadline = new AbortController();
        const abort = () => deadline.abort();
        const timer = setTimeout(abort, this.connection.timing.timeoutMs);
        this.closed.signal.addEventListener('abort', abort);
        try {
            return await request(deadline.signal);
        }
        catch (error) {
            throw deadline.signal.aborted ? new _failures_js__WEBPACK_IMPORTED_MODULE_5__/* .PassingFault */ .yg('no answer in time') : error;
        }
        finally {
            clearTimeout(timer);
            this.closed.signal.removeEventListener('abort', abort);
        }
    }
    slowDown(waitMs, waits) {
        if (waitMs > LONGEST_WAIT_MS || waits === RATE_LIMIT_WAITS) {
            const minutes = Math.max(1, Math.ceil(waitMs / 60_000));
            throw new _shared_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UserError */ .yo(`The token's GitHub rate limit is used up. Run again in ${minutes} minute(s), or use "source: git".`);
        }
        this.log.info(`GitHub asked for a pause of ${Math.ceil(waitMs / 1000)} s. Continuing one request at a time.`);
        this.slots.size = 1;
        this.gate.size = 1;
        this.resumeAt = Math.max(this.resumeAt, Date.now() + waitMs);
    }
    wait(ms) {
        return (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(ms, undefined, { signal: this.closed.signal });
    }
}
/** Lets a limited number of tasks run at once, in the order they came. */
class Slots {
    size;
    running = 0;
    waiting = [];
    constructor(size) {
        this.size = size;
    }
    async run(task) {
        await new Promise((start) => {
            this.waiting.push(start);
            this.admit();
        });
        try {
            return await task();
        }
        finally {
            this.running--;
            this.admit();
        }
    }
    admit() {
        while (this.running < this.size && this.waiting.length > 0) {
            this.running++;
            this.waiting.shift()?.();
        }
    }
}


/***/ })

};
