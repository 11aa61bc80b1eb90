"use strict";
exports.id = 555;
exports.ids = [555];
exports.modules = {

/***/ 81222:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runKeeper: () => (/* binding */ runKeeper)
});

// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/waiting.ts
var waiting = __webpack_require__(7107);
// EXTERNAL MODULE: ./src/plugins/host/process.ts
var host_process = __webpack_require__(29798);
// EXTERNAL MODULE: ./src/plugins/wire/broker.ts + 2 modules
var broker = __webpack_require__(53543);
// EXTERNAL MODULE: ./src/plugins/wire/rpc.ts
var rpc = __webpack_require__(80963);
;// CONCATENATED MODULE: ./src/plugins/keeper/keeper.ts





const SETTLE_MILLISECONDS = 200;
const EXIT_MILLISECONDS = 300;
/**
 * Relays between the engine and a plugin's builder. A plugin exits, with no clean-up, the moment that its host is gone.
 * So if the engine dies during a build, the keeper cancels it and goes on answering until it has removed its machine.
 */
async function keepPlugin(launch, engineConnection, context) {
    const never = new AbortController().signal;
    const { connection, program } = await (0,host_process/* startPlugin */._)(launch, { ...context, signal: never });
    let run;
    const explainLoss = (fault) => {
        if (fault)
            context.log.write(`${fault.message}\n`);
        return Promise.resolve(fault ?? new failure/* Failure */.HR('The plugin crashed.'));
    };
    const plugin = new broker/* Broker */.eC(connection, { role: 'client', silenceMilliseconds: host_process/* SILENCE_MILLISECONDS */.h, explainLoss }, (id, stream) => {
        if (id === run?.callbackId)
            void relayCallbacks(stream, engine.dial(id));
        else
            join(stream, engine.dial(id));
    });
    const main = new rpc/* RpcClient */.XK(await plugin.dial(broker/* MAIN_CHANNEL */.WA));
    const engine = new broker/* Broker */.eC(engineConnection, { role: 'server' }, (id, stream) => {
        if (id !== broker/* MAIN_CHANNEL */.WA) {
            join(stream, plugin.dial(id));
            return;
        }
        void (0,rpc/* serveRpc */.bA)(stream, (method, argument) => {
            const result = main.call(method, argument);
            if (method === 'Builder.Run')
                run = { callbackId: argument, ended: result.catch(() => undefined) };
            // The engine learns of a crash from the lost connection, which comes with the plugin's log.
            return result.catch((error) => error instanceof rpc/* RemoteError */.Hi ? Promise.reject(error) : new Promise(() => undefined));
        });
    });
    await Promise.race([engine.session.ended, plugin.session.ended]);
    if (run !== undefined) {
        const cancel = (0,waiting/* sleep */.yy)(SETTLE_MILLISECONDS, never).then(() => main.call('Builder.Cancel'));
        await Promise.race([run.ended, cancel.catch(() => undefined).then(() => run?.ended)]);
    }
    plugin.session.close();
    await (0,waiting/* untilAborted */.Eu)(program.exited, AbortSignal.timeout(EXIT_MILLISECONDS)).catch(() => undefined);
    await program.stop();
}
function join(stream, dialled) {
    dialled.then((other) => {
        stream.on('error', () => (0,broker/* finishStream */.QM)(other)).pipe(other);
        other.on('error', () => (0,broker/* finishStream */.QM)(stream)).pipe(stream);
    }, () => (0,broker/* finishStream */.QM)(stream));
}
/** Once the engine is gone, messages are dropped and provisioning has failed. */
function relayCallbacks(stream, dialled) {
    const engine = dialled.then((other) => new rpc/* RpcClient */.XK(other));
    engine.catch(() => undefined);
    return (0,rpc/* serveRpc */.bA)(stream, async (method, argument) => {
        try {
            return await (await engine).call(method, argument);
        }
        catch (error) {
            if (error instanceof rpc/* RemoteError */.Hi)
                throw error;
            if (method === 'Hook.Run')
                throw new failure/* Failure */.HR('Packwright was stopped.');
            return method === 'Ui.Ask' || method === 'Ui.NewTrackProgress' ? '' : null;
        }
    });
}

// EXTERNAL MODULE: ./src/cli/process-host.ts
var process_host = __webpack_require__(27810);
;// CONCATENATED MODULE: ./src/cli/keeper.ts




/** The process that the engine starts in front of a plugin's builder. Its arguments are the plugin's command line. */
async function runKeeper() {
    const [program = '', ...args] = process.argv.slice(2);
    for (const stream of [process.stdout, process.stderr])
        stream.on('error', () => undefined);
    const engine = external_node_stream_.Duplex.from({ readable: process.stdin, writable: process.stdout });
    // The plugin's log must be drained even when nobody reads ours.
    const log = new external_node_stream_.Writable({
        write: (chunk, _encoding, done) => void process.stderr.write(chunk, () => done()),
    });
    try {
        await keepPlugin({ program, args, env: {} }, engine, {
            host: { ...(0,process_host/* processHost */.Q)(undefined), debug: () => undefined },
            log,
        });
    }
    catch (error) {
        process.stderr.write(`${(0,failure/* messageOf */.bD)(error)}\n`);
    }
    process.stderr.write('', () => process.exit(0));
}


/***/ }),

/***/ 27810:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ processHost)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);

function processHost(installDir) {
    return { cwd: process.cwd(), env: { ...process.env }, homeDir: node_os__WEBPACK_IMPORTED_MODULE_0___default().homedir(), tempDir: node_os__WEBPACK_IMPORTED_MODULE_0___default().tmpdir(), installDir };
}


/***/ }),

/***/ 73342:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   HR: () => (/* binding */ Failure),
/* harmony export */   Wj: () => (/* binding */ fileProblem),
/* harmony export */   bD: () => (/* binding */ messageOf)
/* harmony export */ });
/** An expected way for work to end badly. Its message is written for the user and is shown with no stack trace. */
class Failure extends Error {
    name = 'Failure';
    /** The place at fault, where the thrower knows a better one than the block that was running. */
    subject;
    constructor(message, options = {}) {
        super(message, { cause: options.cause });
        this.subject = options.subject;
    }
}
function messageOf(error) {
    if (error instanceof AggregateError && error.message === '')
        return error.errors.map(messageOf).join('; ');
    return error instanceof Error ? error.message : String(error);
}
/** The `code` of a system error, such as `ENOENT`. */
function codeOf(error) {
    return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}
const FILE_PROBLEMS = new Map([
    ['ENOENT', 'no such file or folder'],
    ['EACCES', 'permission denied'],
    ['EPERM', 'operation not permitted'],
    ['EISDIR', 'it is a folder'],
    ['ENOTDIR', 'a part of the path is not a folder'],
    ['ELOOP', 'its symbolic links form a loop'],
    ['ENOSPC', 'the disk is full'],
    ['EROFS', 'the file system is read-only'],
    ['ENAMETOOLONG', 'the name is too long'],
]);
/** Why a file operation failed, without the system call and absolute path that Node adds. */
function fileProblem(error) {
    return FILE_PROBLEMS.get(codeOf(error) ?? '') ?? messageOf(error);
}


/***/ }),

/***/ 42503:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C8: () => (/* binding */ Fields),
/* harmony export */   DW: () => (/* binding */ asTexts),
/* harmony export */   e1: () => (/* binding */ asText),
/* harmony export */   i: () => (/* binding */ asNumber),
/* harmony export */   qY: () => (/* binding */ asRecord),
/* harmony export */   zR: () => (/* binding */ asError)
/* harmony export */ });
/** Reads a decoded Go struct as Go would: a field that is missing, nil or of another type is its zero value. */
class Fields {
    #struct;
    constructor(struct) {
        this.#struct = asRecord(struct);
    }
    get(name) {
        return this.#struct[name];
    }
    text(name) {
        return asText(this.get(name));
    }
    texts(name) {
        return asTexts(this.get(name));
    }
    number(name) {
        return asNumber(this.get(name));
    }
    flag(name) {
        return this.get(name) === true;
    }
    bytes(name) {
        const value = this.get(name);
        return value instanceof Uint8Array ? value : new Uint8Array();
    }
    /** The message of a field that holds an error, or undefined if it holds none. */
    error(name) {
        return asError(this.get(name));
    }
}
function asRecord(value) {
    const isRecord = typeof value === 'object' && value !== null && !Array.isArray(value);
    return isRecord ? value : {};
}
function asText(value) {
    return typeof value === 'string' ? value : '';
}
function asTexts(value) {
    return Array.isArray(value) ? value.map(asText) : [];
}
function asNumber(value) {
    return typeof value === 'number' ? value : 0;
}
function asError(value) {
    return value === null || value === undefined ? undefined : asText(asRecord(value).Message).trim();
}


/***/ }),

/***/ 52086:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Xd: () => (/* binding */ startProgram),
/* harmony export */   i8: () => (/* binding */ signalGroup),
/* harmony export */   mB: () => (/* binding */ runProgram)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);




/** Short, because a cancelled CI step has under ten seconds for everything. */
const GRACE_MILLISECONDS = 2000;
/** Starts a program in a process group of its own, so that only we signal it and we can reach its children. */
function startProgram(program, args, options) {
    const { host, signal } = options;
    signal.throwIfAborted();
    host.debug(`Running: ${[program, ...args].join(' ')}`);
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, {
        cwd: options.cwd ?? host.cwd,
        env: { ...host.env, ...options.env },
        detached: process.platform !== 'win32',
        windowsHide: true,
    });
    const broken = {};
    connectStreams(child, options, (error) => {
        broken.error ??= error;
        void stop();
    });
    const gone = new Promise((resolve) => child.once('exit', resolve).once('error', () => resolve()));
    async function stop() {
        signalGroup(child, 'SIGTERM');
        const timer = setTimeout(() => signalGroup(child, 'SIGKILL'), GRACE_MILLISECONDS);
        await gone;
        clearTimeout(timer);
        signalGroup(child, 'SIGKILL');
        // A child that left the group could hold the pipes open for ever.
        setTimeout(() => child.stdio.forEach((stream) => stream?.destroy()), 200).unref();
    }
    const onAbort = () => void stop();
    signal.addEventListener('abort', onAbort, { once: true });
    const exited = new Promise((resolve, reject) => {
        child.once('error', (error) => reject(cannotStart(program, error)));
        child.once('close', (status, signalName) => {
            if (signal.aborted)
                reject(signal.reason);
            else if (broken.error)
                reject(broken.error);
            else
                resolve(status ?? 128 + (signalName ? (node_os__WEBPACK_IMPORTED_MODULE_1___default().constants).signals[signalName] : 0));
        });
    }).finally(() => signal.removeEventListener('abort', onAbort));
    // The owner may be busy elsewhere when it fails; it still sees the rejection when it looks.
    exited.catch(() => undefined);
    function abandon() {
        child.unref();
        for (const stream of child.stdio)
            stream?.destroy();
    }
    return { pid: child.pid, exited, stop, abandon };
}
async function runProgram(program, args, options) {
    return startProgram(program, args, options).exited;
}
function connectStreams(child, { stdin, stdout, stderr }, onBroken) {
    // A program may exit without reading its input; its status tells whether that matters.
    child.stdin.on('error', () => undefined);
    if (stdin instanceof node_stream__WEBPACK_IMPORTED_MODULE_2__.Readable)
        stdin.on('error', onBroken).pipe(child.stdin);
    else
        child.stdin.end(stdin);
    for (const [source, sink] of [
        [child.stdout, stdout],
        [child.stderr, stderr],
    ]) {
        if (sink === undefined) {
            source.resume();
            continue;
        }
        sink.on('error', onBroken);
        source.once('close', () => sink.off('error', onBroken)).pipe(sink, { end: false });
    }
}
function signalGroup({ pid }, name) {
    if (pid === undefined)
        return;
    if (process.platform === 'win32') {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore' }).on('error', () => undefined);
        return;
    }
    try {
        process.kill(-pid, name);
    }
    catch {
        // The group is gone already.
    }
}
function cannotStart(program, error) {
    const reason = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOENT' ? 'it is not installed, or not on PATH' : (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error);
    return new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot run "${program}": ${reason}.`, { cause: error });
}


/***/ }),

/***/ 7107:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eu: () => (/* binding */ untilAborted),
/* harmony export */   NE: () => (/* binding */ withDeadline),
/* harmony export */   ve: () => (/* binding */ withGraceAfter),
/* harmony export */   yy: () => (/* binding */ sleep)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

/** Node fires a longer timer at once. */
const LONGEST_TIMER = 2 ** 31 - 1;
/** Rejects with the signal's reason when it aborts. */
async function sleep(milliseconds, signal) {
    signal.throwIfAborted();
    for (let left = milliseconds; left > 0; left -= LONGEST_TIMER) {
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(Math.min(left, LONGEST_TIMER), undefined, { signal }).catch(() => signal.throwIfAborted());
    }
}
/** Runs `work` under a signal that also aborts at a deadline, in which case this rejects with `onTimeout()`. */
async function withDeadline(options, work) {
    const { milliseconds, signal, onTimeout } = options;
    signal.throwIfAborted();
    const limited = new AbortController();
    const follow = () => limited.abort(signal.reason);
    signal.addEventListener('abort', follow, { once: true });
    const timer = setTimeout(() => limited.abort(onTimeout()), Math.min(milliseconds, LONGEST_TIMER));
    try {
        return await work(limited.signal);
    }
    catch (error) {
        limited.signal.throwIfAborted();
        throw error;
    }
    finally {
        clearTimeout(timer);
        signal.removeEventListener('abort', follow);
    }
}
/** Stops waiting at an abort, for work that cannot itself be stopped. */
async function untilAborted(work, signal) {
    let stop = () => undefined;
    const aborted = new Promise((_, reject) => {
        stop = () => reject(signal.reason);
        if (signal.aborted)
            stop();
        signal.addEventListener('abort', stop, { once: true });
    });
    try {
        return await Promise.race([work, aborted]);
    }
    finally {
        signal.removeEventListener('abort', stop);
    }
}
/** Runs `work` under a signal that follows `signal` only after a delay, for a call whose outcome clean-up must know. */
async function withGraceAfter(signal, milliseconds, work) {
    signal.throwIfAborted();
    const patient = new AbortController();
    let timer;
    const follow = () => void (timer = setTimeout(() => patient.abort(signal.reason), milliseconds));
    signal.addEventListener('abort', follow, { once: true });
    try {
        return await work(patient.signal);
    }
    finally {
        clearTimeout(timer);
        signal.removeEventListener('abort', follow);
    }
}


/***/ })

};
;