"use strict";
exports.id = 2461;
exports.ids = [2461];
exports.modules = {

/***/ 42235:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ssmOf: () => (/* binding */ ssmOf)
/* harmony export */ });
/* harmony import */ var _aws_sdk_client_ssm__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34736);
/* harmony import */ var _service_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78557);


const COMMANDS = {
    GetParameter: _aws_sdk_client_ssm__WEBPACK_IMPORTED_MODULE_1__/* .GetParameterCommand */ .lhy,
    StartSession: _aws_sdk_client_ssm__WEBPACK_IMPORTED_MODULE_1__/* .StartSessionCommand */ .EMb,
    TerminateSession: _aws_sdk_client_ssm__WEBPACK_IMPORTED_MODULE_1__/* .TerminateSessionCommand */ .nv5,
};
function ssmOf(account) {
    return new _service_js__WEBPACK_IMPORTED_MODULE_0__/* .Service */ .kl(new _aws_sdk_client_ssm__WEBPACK_IMPORTED_MODULE_1__/* .SSMClient */ .jBj(account.clientConfig('SSM')), COMMANDS, account.signal);
}


/***/ }),

/***/ 72461:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   openSessionTunnel: () => (/* binding */ openSessionTunnel),
/* harmony export */   requireSessionHelper: () => (/* binding */ requireSessionHelper)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _sdk_ports_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56616);
/* harmony import */ var _sdk_process_capture_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39740);
/* harmony import */ var _sdk_process_find_program_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46446);
/* harmony import */ var _sdk_process_program_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52086);
/* harmony import */ var _sdk_waiting_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7107);
/* harmony import */ var _api_ssm_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(42235);







const HELPER = 'session-manager-plugin';
/** Given in place of the session itself, whose token would show in the process list. */
const SESSION_VARIABLE = 'AWS_SSM_START_SESSION_RESPONSE';
const RETRY_MILLISECONDS = 2000;
const END_MILLISECONDS = 10_000;
function requireSessionHelper(host) {
    if ((0,_sdk_process_find_program_js__WEBPACK_IMPORTED_MODULE_3__/* .findProgram */ .K)(HELPER, host) === undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`ssh_interface = "session_manager" needs AWS's "${HELPER}" on PATH.`);
}
/** Forwards a local port to the instance's SSH, anew whenever the session ends, as it does at a restart. */
async function openSessionTunnel(build, Target) {
    const { config, account, context } = build;
    const { host, ui } = context;
    await (0,_sdk_waiting_js__WEBPACK_IMPORTED_MODULE_5__/* .sleep */ .yy)(config.pause_before_ssm ?? 0, context.signal);
    const port = config.session_manager_port || (await (0,_sdk_ports_js__WEBPACK_IMPORTED_MODULE_1__/* .freePort */ .o)());
    const request = {
        Target,
        DocumentName: 'AWS-StartPortForwardingSession',
        Parameters: { portNumber: [`${config.ssh_port}`], localPortNumber: [`${port}`] },
    };
    const closing = new AbortController();
    const start = (signal) => startSession(build, request, signal);
    async function keepOpen(first) {
        for (let session = first; !closing.signal.aborted;) {
            try {
                session ??= await start(closing.signal);
                const endpoint = account.clientConfig('SSM').endpoint ?? `https://ssm.${account.region}.amazonaws.com`;
                const args = [
                    SESSION_VARIABLE,
                    account.region,
                    'StartSession',
                    config.profile ?? '',
                    JSON.stringify(request),
                    endpoint,
                ];
                const output = new _sdk_process_capture_js__WEBPACK_IMPORTED_MODULE_2__/* .OutputTail */ .gY(2000);
                const options = {
                    host,
                    signal: closing.signal,
                    env: { [SESSION_VARIABLE]: JSON.stringify(session) },
                    stdout: output,
                    stderr: output,
                };
                if ((await (0,_sdk_process_program_js__WEBPACK_IMPORTED_MODULE_4__/* .runProgram */ .m)(HELPER, args, options)) !== 0)
                    ui.error(`${HELPER} ended: ${output.text.trim()}`);
            }
            catch (error) {
                host.debug(`Session Manager: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`);
            }
            const ending = (0,_api_ssm_js__WEBPACK_IMPORTED_MODULE_6__.ssmOf)(account.under(AbortSignal.timeout(END_MILLISECONDS)));
            if (session)
                await ending.call('TerminateSession', { SessionId: session.SessionId }).catch(() => undefined);
            session = undefined;
            await (0,_sdk_waiting_js__WEBPACK_IMPORTED_MODULE_5__/* .sleep */ .yy)(RETRY_MILLISECONDS, closing.signal).catch(() => undefined);
        }
    }
    ui.say(`Opening a Session Manager tunnel from port ${port}...`);
    const kept = keepOpen(await start(context.signal));
    context.cleanups.defer(() => {
        closing.abort();
        return kept;
    });
    return port;
}
async function startSession({ account, context }, request, signal) {
    // The agent on a new instance takes a while to register.
    const { SessionId, TokenValue, StreamUrl } = await (0,_api_ssm_js__WEBPACK_IMPORTED_MODULE_6__.ssmOf)(account.under(signal)).call('StartSession', request, {
        outwait: /^TargetNotConnected/,
    });
    context.ui.addSecret(TokenValue ?? '');
    return { SessionId, TokenValue, StreamUrl };
}


/***/ }),

/***/ 56616:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ listenInRange),
/* harmony export */   o: () => (/* binding */ freePort)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);




const ANY_LOOPBACK_PORT = { address: '127.0.0.1', min: 0, max: 0 };
/** Ports that were found for a program that has yet to listen on them, so that a parallel build takes another. */
const promised = new Map();
const PROMISE_MILLISECONDS = 60_000;
/** Listens on the first free port from a random start, and resolves to it. */
async function listenInRange(server, { address, min, max } = ANY_LOOPBACK_PORT) {
    const count = max - min + 1;
    const start = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomInt)(count);
    const ports = Array.from({ length: count }, (_, index) => min + ((start + index) % count));
    const isPromised = (port) => Number((promised.get(port) ?? 0) > Date.now());
    for (const port of ports.sort((a, b) => isPromised(a) - isPromised(b))) {
        try {
            await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(server.listen(port, address), 'listening');
            return server.address().port;
        }
        catch (cause) {
            if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(cause) !== 'EADDRINUSE')
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot listen on ${address} port ${port}: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause)}.`, { cause });
        }
    }
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(min === max ? `Port ${min} on ${address} is in use.` : `No port from ${min} to ${max} on ${address} is free.`);
}
/** For another program to listen on. */
async function freePort(range) {
    const server = node_net__WEBPACK_IMPORTED_MODULE_2___default().createServer();
    const port = await listenInRange(server, range);
    promised.set(port, Date.now() + PROMISE_MILLISECONDS);
    await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(server.close(), 'close');
    return port;
}


/***/ }),

/***/ 39740:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ci: () => (/* binding */ programOutput),
/* harmony export */   gY: () => (/* binding */ OutputTail),
/* harmony export */   rg: () => (/* binding */ captureProgram)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52086);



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
/** For programs whose output is short and is read rather than shown. */
async function captureProgram(program, args, options) {
    const [stdout, stderr] = [new OutputTail(), new OutputTail()];
    const status = await (0,_program_js__WEBPACK_IMPORTED_MODULE_2__/* .runProgram */ .m)(program, args, { ...options, stdout, stderr });
    return { status, stdout: stdout.text, stderr: stderr.text };
}
/** The standard output of a program that must succeed. */
async function programOutput(program, args, options) {
    const { status, stdout, stderr } = await captureProgram(program, args, options);
    if (status === 0)
        return stdout;
    const said = (stderr.trim() || stdout.trim()).slice(-4000);
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`"${[program, ...args.slice(0, 1)].join(' ')}" exited with status ${status}${said ? `: ${said}` : '.'}`);
}


/***/ }),

/***/ 46446:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ findProgram)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31424);



/** Where a program would be found: on the host's `PATH`, or at the path given if the name has a separator. */
function findProgram(name, host) {
    const onWindows = process.platform === 'win32';
    const extensions = onWindows ? ['', ...(host.env.PATHEXT ?? '.EXE;.CMD;.BAT').split(';')] : [''];
    const searchPath = host.env.PATH ?? host.env.Path ?? '';
    const folders = node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(name) === name ? searchPath.split((node_path__WEBPACK_IMPORTED_MODULE_1___default().delimiter)).filter(Boolean) : ['.'];
    return folders
        .flatMap((folder) => extensions.map((extension) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve((0,_host_js__WEBPACK_IMPORTED_MODULE_2__/* .hostPath */ .y)(host, folder), name + extension)))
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

/***/ 52086:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ startProgram),
/* harmony export */   m: () => (/* binding */ runProgram)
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


/***/ })

};
;