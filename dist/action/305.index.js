export const id = 305;
export const ids = [305];
export const modules = {

/***/ 8305:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  connectToGitHub: () => (/* binding */ connectToGitHub)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(8321);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js + 15 modules
var github = __webpack_require__(5071);
// EXTERNAL MODULE: ./node_modules/@octokit/graphql/dist-bundle/index.js
var dist_bundle = __webpack_require__(9964);
// EXTERNAL MODULE: ./src/shared/errors.ts
var errors = __webpack_require__(8382);
// EXTERNAL MODULE: ./src/history/github/failures.ts
var github_failures = __webpack_require__(9355);
;// CONCATENATED MODULE: ./src/history/github/slots.ts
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

;// CONCATENATED MODULE: ./src/history/github/client.ts








const IN_FLIGHT = 6;
const ATTEMPTS = 5;
const RATE_LIMIT_WAITS = 3;
const LONGEST_WAIT_MS = 5 * 60_000;
const quiet = { debug() { }, info() { }, warn() { }, error() { } };
async function parseBody(stream) {
    const body = await (0,consumers_.json)(stream).catch(() => undefined);
    if (typeof body !== 'object' || body === null)
        throw new github_failures/* PassingFault */.yg('an empty or cut-off answer');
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
        this.octokit = (0,github/* getOctokit */.Q)(connection.token, {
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
        (0,external_node_events_.setMaxListeners)(0, this.closed.signal);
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
            if (error instanceof github_failures/* Refusal */.P_ && error.status === 404)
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
            const graphql = (0,dist_bundle/* withCustomRequest */.n)(this.octokit.request).defaults({
                url: this.connection.graphqlUrl,
                request: { signal },
            });
            try {
                const data = await graphql(query, variables);
                if (!data)
                    throw new github_failures/* PassingFault */.yg('an empty answer');
                return { data, problems: [] };
            }
            catch (error) {
                if (!(error instanceof dist_bundle/* GraphqlResponseError */.rp))
                    throw error;
                const problems = error.errors ?? [];
                if (problems.some(github_failures/* isRateLimit */.a5))
                    throw (0,github_failures/* rateLimitFrom */.U_)(error.headers);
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
                if (!(error instanceof github_failures/* PassingFault */.yg))
                    throw error;
                if (failures === ATTEMPTS)
                    throw (0,github_failures/* gaveUp */.ly)(error, failures);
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
                const failure = (0,github_failures/* classify */.L8)(error);
                if (!(failure instanceof github_failures/* RateLimited */.JH))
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
            throw deadline.signal.aborted ? new github_failures/* PassingFault */.yg('no answer in time') : error;
        }
        finally {
            clearTimeout(timer);
            this.closed.signal.removeEventListener('abort', abort);
        }
    }
    slowDown(waitMs, waits) {
        if (waitMs > LONGEST_WAIT_MS || waits === RATE_LIMIT_WAITS) {
            const minutes = Math.max(1, Math.ceil(waitMs / 60_000));
            throw new errors/* UserError */.yo(`The token's GitHub rate limit is used up. Run again in ${minutes} minute(s), or use "source: git".`);
        }
        this.log.info(`GitHub asked for a pause of ${Math.ceil(waitMs / 1000)} s. Continuing one request at a time.`);
        this.slots.size = 1;
        this.gate.size = 1;
        this.resumeAt = Math.max(this.resumeAt, Date.now() + waitMs);
    }
    wait(ms) {
        return (0,promises_.setTimeout)(ms, undefined, { signal: this.closed.signal });
    }
}

// EXTERNAL MODULE: ./src/history/github/repository.ts + 1 modules
var github_repository = __webpack_require__(4260);
;// CONCATENATED MODULE: ./src/history/github/connect.ts


const connectToGitHub = (connection, repository, log) => new github_repository/* GitHubRepository */.so(new GitHubClient(connection, log), repository, log);


/***/ })

};
