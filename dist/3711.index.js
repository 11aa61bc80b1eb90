"use strict";
exports.id = 3711;
exports.ids = [3711];
exports.modules = {

/***/ 62830:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E4: () => (/* binding */ decodeSource),
/* harmony export */   Tw: () => (/* binding */ MAX_SOURCE_BYTES),
/* harmony export */   ht: () => (/* binding */ readSourceBytes),
/* harmony export */   o$: () => (/* binding */ readSource)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69449);
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19386);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91479);





const MAX_SOURCE_BYTES = 32 * 1024 * 1024;
/**
 * Decodes a file; all text that we parse goes through here. CRLF becomes LF, so a heredoc means the same wherever it
 * was saved.
 */
function decodeSource(bytes, origin, diagnostics) {
    const fits = (0,_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .watchingMemory */ .fw)(() => {
        (0,_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .useMemoryForText */ .R4)(bytes.length);
        return true;
    }, ({ message }) => {
        diagnostics.error('limit-exceeded', 'Template too large', `Cannot read "${origin.name}". ${message}`, undefined);
        return false;
    });
    if (!fits)
        return undefined;
    const { text, problem } = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(bytes);
    if (problem === undefined)
        return new _source_file_js__WEBPACK_IMPORTED_MODULE_4__/* .SourceFile */ .sC(origin.name, (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .withLineFeeds */ .gX)(text), origin.path);
    const asSaved = new _source_file_js__WEBPACK_IMPORTED_MODULE_4__/* .SourceFile */ .sC(origin.name, text, origin.path);
    diagnostics.error('invalid-encoding', 'Invalid text encoding', problem.detail, asSaved.range(problem.offset, problem.offset + 1));
    return undefined;
}
/** `mentionedAt` is the place that names the file, if it is named in other text. */
function readSource(origin, diagnostics) {
    let bytes;
    try {
        bytes = readSourceBytes(origin.path);
    }
    catch (error) {
        diagnostics.error('unreadable-file', 'Cannot read file', `Cannot read "${origin.name}": ${(0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .fileProblem */ .Wj)(error)}.`, origin.mentionedAt);
        return undefined;
    }
    return decodeSource(bytes, origin, diagnostics);
}
/** Reads in pieces, since a pipe or a device has no size to check first. */
function readSourceBytes(path) {
    const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(path, 'r');
    try {
        const pieces = [];
        for (let total = 0; total <= MAX_SOURCE_BYTES;) {
            const piece = Buffer.allocUnsafe(64 * 1024);
            const length = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(descriptor, piece);
            if (length === 0)
                return Buffer.concat(pieces);
            pieces.push(piece.subarray(0, length));
            total += length;
        }
        throw new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`it is larger than the limit of ${MAX_SOURCE_BYTES / 1024 / 1024} MiB`);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(descriptor);
    }
}


/***/ }),

/***/ 35497:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ Disconnected),
/* harmony export */   d: () => (/* binding */ withShownOutput)
/* harmony export */ });
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);


/** The connection dropped while a command ran. The next call reconnects. */
class Disconnected extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR {
    name = 'Disconnected';
}
/** Gives `work` a pair of streams whose lines reach the user, and flushes them when it ends. */
async function withShownOutput(ui, work) {
    const output = { stdout: ui.output('stdout'), stderr: ui.output('stderr') };
    try {
        return await work(output);
    }
    finally {
        await Promise.all([(0,node_stream_promises__WEBPACK_IMPORTED_MODULE_0__.finished)(output.stdout.end()), (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_0__.finished)(output.stderr.end())]);
    }
}


/***/ }),

/***/ 86137:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ci: () => (/* binding */ programOutput),
/* harmony export */   gY: () => (/* binding */ OutputTail),
/* harmony export */   gp: () => (/* binding */ outputOfSuccess),
/* harmony export */   rg: () => (/* binding */ captureProgram)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99826);



/** Keeps the end of what is written to it, so memory stays flat however much that is. */
class OutputTail extends node_stream__WEBPACK_IMPORTED_MODULE_0__.Writable {
    #limit;
    #kept = Buffer.alloc(0);
    constructor(limitBytes = 1024 * 1024) {
        super();
        this.#limit = limitBytes;
    }
    _write(chunk, _encoding, done) {
        this.#kept = Buffer.concat([this.#kept, chunk]).subarray(-this.#limit);
        done();
    }
    get text() {
        return this.#kept.toString('utf8');
    }
}
/** Runs a program and returns its output. It is meant for short output that we parse and do not show. */
async function captureProgram(program, args, options) {
    const stdout = new OutputTail();
    const stderr = new OutputTail();
    const status = await (0,_program_js__WEBPACK_IMPORTED_MODULE_2__/* .runProgram */ .mB)(program, args, { ...options, stdout, stderr });
    return { status, stdout: stdout.text, stderr: stderr.text };
}
/** The standard output of a program that must succeed. */
async function programOutput(program, args, options) {
    return outputOfSuccess(program, args, await captureProgram(program, args, options));
}
/**
 * Returns the standard output of a program that succeeded. Otherwise it throws a `Failure` with the program's own
 * error text.
 */
function outputOfSuccess(program, args, captured) {
    const { status, stdout, stderr } = captured;
    if (status === 0)
        return stdout;
    const said = (stderr.trim() || stdout.trim()).slice(-4000);
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`"${[program, ...args.slice(0, 1)].join(' ')}" exited with status ${status}${said ? `: ${said}` : '.'}`);
}


/***/ }),

/***/ 39693:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ findProgram)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31424);



/** Where a program would be found: on the host's `PATH`, or at the path given if the name has a separator. */
function findProgram(name, host) {
    const onWindows = process.platform === 'win32';
    const extensions = onWindows ? ['', ...(host.env.PATHEXT ?? '.EXE;.CMD;.BAT').split(';')] : [''];
    const searchPath = host.env.PATH ?? host.env.Path ?? '';
    const folders = node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(name) === name ? searchPath.split((node_path__WEBPACK_IMPORTED_MODULE_1___default().delimiter)).filter(Boolean) : ['.'];
    return folders
        .flatMap((folder) => extensions.map((extension) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_2__/* .hostPath */ .y)(host, folder), name + extension)))
        .find(isExecutableFile);
}
function isExecutableFile(file) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().accessSync(file, (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).X_OK);
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file).isFile();
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 99826:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  mB: () => (/* binding */ runProgram),
  Xd: () => (/* binding */ startProgram),
  $H: () => (/* binding */ startRecordedProgram)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/system/environment.ts
var environment = __webpack_require__(69364);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/system/process/find-program.ts
var find_program = __webpack_require__(39693);
;// CONCATENATED MODULE: ./src/system/process/gate.ts




/** The gate opens when a line arrives on this descriptor. If the descriptor closes first, the program never runs. */
const GATE_DESCRIPTOR = 3;
const SHELL = '/bin/sh';
const ENV = '/usr/bin/env';
const GATE = `read -r packwright_gate <&${GATE_DESCRIPTOR} && exec "$@" ${GATE_DESCRIPTOR}<&-`;
const PATH_WHEN_UNSET = '/usr/bin:/bin';
let envExpandsVariables;
/**
 * Wraps a command in a shell that waits and then becomes the program, under the same process id.
 *
 * Undefined for a program that cannot start, so that spawning it gives the system's own error. Undefined on Windows
 * too, which has no `exec` and needs no gate: Node puts each child in a job that ends when Node does.
 */
function behindGate({ program, args, env }, host) {
    if (process.platform === 'win32' || !external_node_fs_default().existsSync(SHELL))
        return undefined;
    const file = (0,find_program/* findProgram */.K)(program, { ...host, env: { PATH: env.PATH ?? PATH_WHEN_UNSET } });
    if (file === undefined || lacksInterpreter(file, host))
        return undefined;
    envExpandsVariables ??= probeEnv();
    // `env` would take a program with "=" in its name for a variable.
    const command = envExpandsVariables && !program.includes('=') ? withExactEnvironment(program, args, env) : undefined;
    const inner = command ?? { program, args, env };
    return { program: SHELL, args: ['-c', GATE, 'sh', inner.program, ...inner.args], env: inner.env };
}
/**
 * A shell changes variables such as PWD, and dash drops names such as "my-token". So each variable passes the shell
 * under a harmless name, and `env -S` unpacks it. No value appears in the arguments, which other users can read.
 */
function withExactEnvironment(program, args, env) {
    const assignments = Object.entries(env).flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`));
    const carriers = Object.fromEntries(assignments.map((assignment, index) => [`V${index}`, assignment]));
    const references = Object.keys(carriers).map((name) => `\${${name}}`);
    return { program: ENV, args: ['-S', ['-i', '--', ...references].join(' '), program, ...args], env: carriers };
}
/**
 * Checks whether `env` supports `-S`. BusyBox's does not, but its shell keeps every variable name, so it needs none.
 */
function probeEnv() {
    const { program, args, env } = withExactEnvironment(ENV, [], { 'a-b': 'c d' });
    return (0,external_node_child_process_.spawnSync)(program, args, { env, encoding: 'utf8' }).stdout === 'a-b=c d\n';
}
function lacksInterpreter(file, { cwd }) {
    const start = Buffer.alloc(256);
    try {
        const descriptor = external_node_fs_default().openSync(file, 'r');
        external_node_fs_default().readSync(descriptor, start);
        external_node_fs_default().closeSync(descriptor);
    }
    catch {
        // A program can be executable without being readable.
        return false;
    }
    const interpreter = /^#![ \t]*([^ \t\n\0]+)[ \t\n]/.exec(start.toString())?.[1];
    return interpreter !== undefined && !external_node_fs_default().existsSync(external_node_path_default().resolve(cwd, interpreter));
}

;// CONCATENATED MODULE: ./src/system/process/program.ts






/**
 * How long a program gets to exit before it is killed. It is short because a cancelled CI step has under ten seconds
 * for everything.
 */
const GRACE_MILLISECONDS = 2000;
/** Starts a program in a process group of its own, so that only we signal it and we can reach its children. */
function startProgram(program, args, options) {
    return launch(program, args, options, () => undefined).running;
}
/**
 * As `startProgram`, but the program has only its process id until `record` has resolved. If that rejects, or if we
 * are killed first, the program never runs.
 */
async function startRecordedProgram(program, args, options, record) {
    const host = { ...options.host, cwd: options.cwd ?? options.host.cwd };
    const { running, gate } = launch(program, args, options, (command) => behindGate(command, host));
    // The gate's process may have been stopped by the time that we write to it.
    gate?.on('error', () => undefined).resume();
    try {
        await record(running);
    }
    catch (error) {
        await running.stop();
        throw error;
    }
    gate?.end('\n');
    return running;
}
function launch(program, args, options, addGate) {
    const { host, signal } = options;
    signal.throwIfAborted();
    host.debug(`Running: ${[program, ...args].join(' ')}`);
    const plain = { program, args, env: { ...(0,environment/* mergeEnvironments */.P)([host.env, options.env]) } };
    const gated = addGate(plain);
    const command = gated ?? plain;
    const child = (0,external_node_child_process_.spawn)(command.program, command.args, {
        cwd: options.cwd ?? host.cwd,
        env: command.env,
        stdio: gated ? ['pipe', 'pipe', 'pipe', 'pipe'] : 'pipe',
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
                resolve(status ?? 128 + (signalName ? (external_node_os_default()).constants.signals[signalName] : 0));
        });
    }).finally(() => signal.removeEventListener('abort', onAbort));
    // This prevents an unhandled rejection. The caller still gets the error when it awaits `exited`.
    exited.catch(() => undefined);
    function abandon() {
        child.unref();
        for (const stream of child.stdio)
            stream?.destroy();
    }
    const gate = child.stdio[GATE_DESCRIPTOR];
    return { running: { pid: child.pid, exited, stop, abandon }, gate };
}
async function runProgram(program, args, options) {
    return startProgram(program, args, options).exited;
}
function connectStreams(child, { stdin, stdout, stderr }, onBroken) {
    // A program may exit without reading its input; its status tells whether that matters.
    child.stdin.on('error', () => undefined);
    if (stdin instanceof external_node_stream_.Readable)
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
function signalGroup({ pid, exitCode }, name) {
    if (pid === undefined)
        return;
    if (process.platform === 'win32') {
        // Windows soon gives the id of an ended process to another.
        if (exitCode !== null)
            return;
        (0,external_node_child_process_.spawn)('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore' }).on('error', () => undefined);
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
    const reason = (0,failure/* codeOf */.$N)(error) === 'ENOENT' ? 'it is not installed, or not on PATH' : (0,failure/* fileProblem */.Wj)(error);
    return new failure/* Failure */.HR(`Cannot run "${program}": ${reason}.`, { cause: error });
}


/***/ }),

/***/ 74362:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eu: () => (/* binding */ untilAborted),
/* harmony export */   NE: () => (/* binding */ withDeadline),
/* harmony export */   Z$: () => (/* binding */ LONGEST_TIMER),
/* harmony export */   ve: () => (/* binding */ withGraceAfter),
/* harmony export */   yy: () => (/* binding */ sleep)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

/** The longest delay that Node supports. A timer with a longer one fires at once. */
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
/**
 * Runs `work` with a signal that aborts some time after `signal` does. This lets a call finish when clean-up needs to
 * know its outcome.
 */
async function withGraceAfter(signal, milliseconds, work) {
    signal.throwIfAborted();
    const patient = new AbortController();
    let timer;
    const follow = () => {
        timer = setTimeout(() => patient.abort(signal.reason), milliseconds);
    };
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