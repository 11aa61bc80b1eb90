"use strict";
exports.id = 4615;
exports.ids = [4615];
exports.modules = {

/***/ 94615:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  serveCalls: () => (/* binding */ serveCalls)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./src/action/toolkit/printed-lines.ts
const ESCAPES = { '%0D': '\r', '%0A': '\n', '%25': '%' };
function parsePrinted(output) {
    const lines = output.split(/\r?\n/).filter((line) => line !== '');
    return lines.map((line) => {
        const [, command, data] = /^::([\w-]+)(?: .*?)?::(.*)$/s.exec(line) ?? [];
        if (data === undefined)
            return { command: undefined, text: line };
        return { command, text: data.replace(/%(?:0D|0A|25)/g, (escape) => ESCAPES[escape] ?? escape) };
    });
}
/** The wait before a retry that a line announces. A wait that the service has asked for, with status 429, is not given. */
function announcedWait({ text }) {
    const [, milliseconds] = /^Attempt \d+ of \d+ failed .* Retrying request in (\d+) ms/s.exec(text) ?? [];
    return milliseconds === undefined || text.includes('(429)') ? undefined : Number(milliseconds);
}
/** The cache client prints its failures and returns as if all was well. This finds the reason, if it has failed. */
function cacheFailureIn(lines) {
    const reasonAfter = (start) => lines.findLast(({ text }) => start.test(text))?.text.replace(start, '');
    // Whatever kept it from reserving the key, the client says "another job" in the open, and the truth in a debug line.
    const reason = reasonAfter(/^Failed to reserve cache: (?:Error: )?/) ??
        reasonAfter(/^Failed to (?:restore|save): /) ??
        refusalAfterUpload(lines);
    if (reason === undefined || isConflict(reason) || reason.includes('another job may be creating'))
        return undefined;
    const programError = lines.find(({ command, text }) => !command && /^\S*(?:tar|zstd|gzip)\w*: /.test(text));
    return programError === undefined ? reason : `${reason} (${programError.text})`;
}
/** The service may refuse an entry once it has seen its size. The client then prints its words alone, as a warning. */
function refusalAfterUpload(lines) {
    const isRefused = lines.some(({ text }) => text === 'FinalizeCacheEntryUploadResponse: false');
    return isRefused ? lines.findLast(({ command }) => command === 'warning')?.text : undefined;
}
/** The toolkit gives the HTTP status only in its message. */
function isConflict(message) {
    return /\b409\b|already exists/.test(message);
}

;// CONCATENATED MODULE: ./src/action/toolkit/client-calls.ts




const NOT_SAVED = -1;
const REAL_CLIENTS = {
    cache: () => Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(2271), __webpack_require__.e(142)]).then(__webpack_require__.bind(__webpack_require__, 60142)),
    async artifacts() {
        const { default: client } = await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(2271), __webpack_require__.e(7888)]).then(__webpack_require__.bind(__webpack_require__, 37888));
        return client;
    },
};
/** Makes the calls with the toolkit's clients. `printed` holds what they have printed during the current call. */
function clientCalls(printed, clients = REAL_CLIENTS) {
    async function cacheCall(root, call) {
        const result = await (root === undefined ? call() : withWorkspace(root, call));
        const reason = cacheFailureIn(printed);
        if (reason !== undefined)
            throw new failure/* Failure */.HR(reason);
        return result;
    }
    return {
        async hasCache() {
            const client = await clients.cache();
            return client.isFeatureAvailable();
        },
        async findCache({ paths, key, prefixes }) {
            const client = await clients.cache();
            return cacheCall(undefined, () => client.restoreCache([...paths], key, [...prefixes], { lookupOnly: true }));
        },
        async restoreCache({ paths, key, prefixes, root }) {
            const client = await clients.cache();
            return cacheCall(root, () => client.restoreCache([...paths], key, [...prefixes]));
        },
        async saveCache({ paths, key, root }) {
            const client = await clients.cache();
            const id = await cacheCall(root, () => client.saveCache([...paths], key));
            return id !== NOT_SAVED;
        },
        async uploadArtifact({ name, folder, retentionDays }) {
            const client = await clients.artifacts();
            const names = await promises_default().readdir(folder);
            const files = names.map((file) => external_node_path_default().join(folder, file));
            try {
                const { id } = await client.uploadArtifact(name, files, folder, { retentionDays });
                if (id === undefined)
                    throw new failure/* Failure */.HR('the service gave it no id');
                return id;
            }
            catch (error) {
                if (isConflict((0,failure/* messageOf */.bD)(error)))
                    return 'name-taken';
                throw error;
            }
        },
        async listArtifacts() {
            const client = await clients.artifacts();
            const { artifacts } = await client.listArtifacts();
            return artifacts.map(({ id, name }) => ({ id, name }));
        },
        async downloadArtifact({ id, folder }) {
            const client = await clients.artifacts();
            await client.downloadArtifact(id, { path: folder });
        },
    };
}
/** The cache client finds relative paths from the working folder, and packs and unpacks them from the workspace. */
async function withWorkspace(folder, work) {
    const workspace = process.env.GITHUB_WORKSPACE;
    const cwd = process.cwd();
    process.chdir(folder);
    // The two must be spelt alike, and the working folder has its links resolved.
    process.env.GITHUB_WORKSPACE = process.cwd();
    try {
        return await work();
    }
    finally {
        process.chdir(cwd);
        process.env.GITHUB_WORKSPACE = workspace ?? cwd;
    }
}

;// CONCATENATED MODULE: ./src/action/toolkit/stall-detector.ts
const PATIENCE_SECONDS = 10;
/**
 * A service that has already moved a large entry is working, and may need longer to finish with it. Also, some
 * megabytes count as sent while they still wait in the system's buffer.
 */
const LONG_PATIENCE_SECONDS = 60;
const LARGE_BYTES = 1024 * 1024;
/** Less than this in a second, after a failed request, is only another try that fails. */
const LEAST_BYTES_AFTER_FAILURE = 64 * 1024;
/** Tells a call that has stopped from one that is only slow. A large entry may take as long as it needs. */
class StallDetector {
    #bytes = 0;
    #idleSeconds = 0;
    /** Call it once a second. It returns the reason to give up, or undefined to go on waiting. */
    check({ bytes, isWorkingLocally, lastFailure }) {
        const hasMoved = bytes - this.#bytes > (lastFailure === undefined ? 0 : LEAST_BYTES_AFTER_FAILURE);
        this.#bytes = bytes;
        this.#idleSeconds = hasMoved || isWorkingLocally ? 0 : this.#idleSeconds + 1;
        const patience = bytes > LARGE_BYTES ? LONG_PATIENCE_SECONDS : PATIENCE_SECONDS;
        if (this.#idleSeconds < patience)
            return undefined;
        return lastFailure === undefined
            ? `the service has not answered for ${patience} seconds`
            : `the service has been failing for ${patience} seconds: ${lastFailure}`;
    }
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
var external_node_child_process_default = /*#__PURE__*/__webpack_require__.n(external_node_child_process_);
// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(98995);
;// CONCATENATED MODULE: ./src/action/toolkit/tar-paths.ts
// The cache client writes the workspace and the path of its archive into tar's command line without quotes, and then
// splits that line at every space. It has no setting for that, so we put the pieces together before tar starts.



/** No argument can hold this character. */
const SEPARATOR = '\0';
/** Call this only in the toolkit's own process, since it concerns every program that is started from then on. */
function keepTarPathsWhole() {
    (external_node_child_process_default()).spawn = new Proxy((external_node_child_process_default()).spawn, {
        apply(original, self, [program, args, ...rest]) {
            const folders = [process.env.GITHUB_WORKSPACE ?? '', process.env.RUNNER_TEMP ?? ''];
            const whole = Array.isArray(args) ? withWholeFolders(args, folders) : args;
            return Reflect.apply(original, self, [program, whole, ...rest]);
        },
    });
    (0,external_node_module_.syncBuiltinESMExports)();
}
/** Joins the arguments into which one of `folders` has been split. The client writes every path with forward slashes. */
function withWholeFolders(args, folders) {
    // One folder may start with the other, so the longer one goes first.
    const longestFirst = folders
        .map((folder) => folder.replaceAll((external_node_path_default()).sep, '/'))
        .sort((one, other) => other.length - one.length);
    let line = args.join(SEPARATOR);
    for (const folder of longestFirst)
        line = line.replaceAll(folder.replace(/ +/g, SEPARATOR), () => folder);
    return args.length === 0 ? [] : line.split(SEPARATOR);
}

// EXTERNAL MODULE: external "node:diagnostics_channel"
var external_node_diagnostics_channel_ = __webpack_require__(53053);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
var external_node_net_default = /*#__PURE__*/__webpack_require__.n(external_node_net_);
;// CONCATENATED MODULE: ./src/action/toolkit/traffic.ts



/** Watches every connection of this process, since the toolkit's clients tell nothing of their progress. */
class Traffic {
    #sockets = new Set();
    #bytesBefore = 0;
    #hasConnected = false;
    #lastFailure;
    constructor() {
        // Node has a diagnostics channel for new sockets, but Node 20 leaves TLS out of it.
        const { prototype } = (external_node_net_default()).Socket;
        const connect = new Proxy(Reflect.get(prototype, 'connect'), {
            apply: (original, socket, args) => {
                this.#sockets.add(socket);
                this.#hasConnected = true;
                socket.on(external_node_events_.errorMonitor, (error) => (this.#lastFailure = error.message));
                return Reflect.apply(original, socket, args);
            },
        });
        prototype.connect = connect;
        (0,external_node_diagnostics_channel_.subscribe)('http.client.response.finish', (message) => {
            const { statusCode = 0, statusMessage = '' } = message.response;
            this.#lastFailure = statusCode >= 400 ? `(${statusCode}) ${statusMessage}` : undefined;
        });
    }
    /** Starts counting afresh, for the next call. */
    reset() {
        for (const socket of this.#sockets)
            if (socket.destroyed)
                this.#sockets.delete(socket);
        this.#bytesBefore = this.#totalBytes();
        this.#hasConnected = false;
        this.#lastFailure = undefined;
    }
    activity() {
        const bytes = this.#totalBytes() - this.#bytesBefore;
        const hasAsked = this.#hasConnected || bytes > 0;
        return {
            bytes,
            isWorkingLocally: !hasAsked || process.getActiveResourcesInfo().includes('ProcessWrap'),
            lastFailure: this.#lastFailure,
        };
    }
    #totalBytes() {
        return [...this.#sockets].reduce((sum, socket) => sum + socket.bytesRead + (socket.bytesWritten || 0), 0);
    }
}

;// CONCATENATED MODULE: ./src/action/toolkit/serve-calls.ts







const RETRY_WAIT_MILLISECONDS = 1000;
/** The whole work of the toolkit's process: it answers the step's calls until the step has ended. */
async function serveCalls() {
    keepTarPathsWhole();
    const server = new CallServer();
    process.on('message', (message) => void server.answer(message));
    if (process.connected)
        await (0,external_node_events_.once)(process, 'disconnect');
    // The step may have been killed in the middle of a call. Ending the process group ends `tar` too.
    process.kill(process.platform === 'win32' ? process.pid : -process.pid, 'SIGKILL');
    return 0;
}
function send(message) {
    // A message is lost only if the step has ended.
    process.send?.(message, () => undefined);
}
class CallServer {
    #printed = [];
    #calls = clientCalls(this.#printed);
    #traffic = new Traffic();
    #announcedWait;
    #hasRetried = false;
    constructor() {
        // The cache client's failures are known only from what it prints.
        process.stdout.write = (output) => {
            for (const line of parsePrinted(Buffer.from(output).toString()))
                this.#onPrinted(line);
            return true;
        };
        // The clients try a request five times, with waits of up to 80 seconds in all, and have no setting for that.
        // They announce each wait just before they start its timer, which is how we know the timer to shorten.
        globalThis.setTimeout = new Proxy(setTimeout, {
            apply: (original, self, [callback, milliseconds, ...rest]) => {
                const isRetryWait = milliseconds !== undefined && milliseconds === this.#announcedWait;
                this.#announcedWait = undefined;
                return Reflect.apply(original, self, [callback, isRetryWait ? RETRY_WAIT_MILLISECONDS : milliseconds, ...rest]);
            },
        });
    }
    async answer(message) {
        process.env.RUNNER_TEMP = message.tempDir;
        this.#printed.length = 0;
        this.#hasRetried = false;
        this.#traffic.reset();
        const detector = new StallDetector();
        const checks = setInterval(() => {
            const reason = detector.check(this.#traffic.activity());
            if (reason !== undefined)
                send({ kind: 'failed', reason, isOutage: true });
        }, 1000);
        const outcome = await this.#outcomeOf(message);
        clearInterval(checks);
        send(outcome);
    }
    async #outcomeOf({ name, request }) {
        const call = this.#calls[name];
        try {
            return { kind: 'returned', result: await call(request) };
        }
        catch (error) {
            const reason = (0,failure/* messageOf */.bD)(error);
            const { lastFailure } = this.#traffic.activity();
            // An error page that is not JSON is reported by the clients as a syntax error, without its status.
            const status = lastFailure?.startsWith('(') && !reason.includes(lastFailure) ? `${lastFailure}: ` : '';
            return { kind: 'failed', reason: status + reason, isOutage: this.#hasRetried };
        }
    }
    #onPrinted(line) {
        if (line.command === 'add-mask') {
            send({ kind: 'mask', secret: line.text });
            return;
        }
        this.#printed.push(line);
        this.#announcedWait = announcedWait(line);
        if (this.#announcedWait !== undefined)
            this.#hasRetried = true;
        send({ kind: 'line', text: line.text });
    }
}


/***/ })

};
;