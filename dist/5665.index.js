"use strict";
exports.id = 5665;
exports.ids = [5665];
exports.modules = {

/***/ 35665:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   windowsRestartProvisioner: () => (/* binding */ windowsRestartProvisioner)
/* harmony export */ });
/* harmony import */ var _communicators_refusal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65060);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _sdk_define_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5277);
/* harmony import */ var _sdk_process_capture_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(39740);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70550);
/* harmony import */ var _sdk_waiting_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7107);
/* harmony import */ var _time_duration_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(12061);
/* harmony import */ var _guest_script_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(74558);
/* harmony import */ var _scripts_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(63686);









const SERVICING = String.raw `HKLM:SOFTWARE\Microsoft\Windows\CurrentVersion\Component Based Servicing`;
const schema = {
    restart_command: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.string({ default: 'shutdown /r /f /t 0 /c "packer restart"', doc: 'Starts the restart.' }),
    restart_check_command: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.string({ doc: 'Runs once the machine answers again, before the build goes on.' }),
    restart_timeout: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.duration({ default: '5m', doc: 'How long the restart may take.' }),
    check_registry: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.bool({ default: false, doc: 'Also waits until none of `registry_keys` exists.' }),
    registry_keys: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.strings({
        default: ['RebootPending', 'PackagesPending', 'RebootInProgress'].map((name) => `${SERVICING}\\${name}`),
        doc: 'Keys whose presence means that Windows is still installing updates.',
    }),
};
/** Windows' own statuses for a shutdown that is in progress or scheduled, or whose service has already gone. */
const SHUTTING_DOWN = [1115, 1190, 1717];
const POLL_MILLISECONDS = 5000;
const windowsRestartProvisioner = (0,_sdk_define_js__WEBPACK_IMPORTED_MODULE_2__/* .defineProvisioner */ .MA)({
    summary: 'Restarts a Windows machine and waits until it is back.',
    schema,
    async run(config, context) {
        const { ui, signal } = context;
        ui.say('Restarting the machine');
        const status = await (0,_guest_script_js__WEBPACK_IMPORTED_MODULE_7__/* .whenReachable */ .qk)(config.restart_timeout, context, () => (0,_guest_script_js__WEBPACK_IMPORTED_MODULE_7__/* .runShown */ .pN)(config.restart_command, context));
        if (![0, _guest_script_js__WEBPACK_IMPORTED_MODULE_7__/* .DISCONNECTED */ ._N, ...SHUTTING_DOWN].includes(status))
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`The restart command ended with status ${status}.`);
        ui.say('Waiting for the machine to restart...');
        const milliseconds = config.restart_timeout;
        const onTimeout = () => new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`The machine was not back within the restart_timeout of ${(0,_time_duration_js__WEBPACK_IMPORTED_MODULE_6__/* .formatDuration */ .a)(milliseconds)}.`);
        await (0,_sdk_waiting_js__WEBPACK_IMPORTED_MODULE_5__/* .withDeadline */ .NE)({ milliseconds, signal, onTimeout }, async (limited) => {
            const waiting = { ...context, signal: limited };
            while (await isStillGoingDown(waiting))
                await (0,_sdk_waiting_js__WEBPACK_IMPORTED_MODULE_5__/* .sleep */ .yy)(POLL_MILLISECONDS, limited);
            while (!(await unlessUnreachable(waiting, () => isReady(config, waiting))))
                await (0,_sdk_waiting_js__WEBPACK_IMPORTED_MODULE_5__/* .sleep */ .yy)(POLL_MILLISECONDS, limited);
        });
        ui.say('The machine has restarted.');
    },
});
async function unlessUnreachable({ signal, host }, ask) {
    try {
        return await ask();
    }
    catch (error) {
        if (signal.aborted || error instanceof _communicators_refusal_js__WEBPACK_IMPORTED_MODULE_0__/* .Refusal */ .P)
            throw error;
        host.debug(`While waiting for the restart: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
        return undefined;
    }
}
/** Asking for another restart is refused while one is under way. If it is granted, the first is over, and it is called off. */
async function isStillGoingDown(context) {
    const { communicator, signal } = context;
    const status = await unlessUnreachable(context, () => communicator.run('shutdown /r /f /t 60 /c "packer restart test"', { signal }));
    if (status === 0)
        await unlessUnreachable(context, () => communicator.run('shutdown /a', { signal }));
    return status !== undefined && SHUTTING_DOWN.includes(status);
}
async function isReady(config, context) {
    const { communicator, signal } = context;
    const keys = config.check_registry ? config.registry_keys : [];
    const script = `if (@(${keys.map(_scripts_js__WEBPACK_IMPORTED_MODULE_8__/* .inSingleQuotes */ .dn).join(', ')}) | Where-Object { Test-Path $_ }) { 'pending' } else { 'restarted.' }`;
    const stdout = new _sdk_process_capture_js__WEBPACK_IMPORTED_MODULE_3__/* .OutputTail */ .gY(4096);
    await communicator.run((0,_scripts_js__WEBPACK_IMPORTED_MODULE_8__/* .encodedCommand */ .gY)(script), { signal, stdout });
    if (!stdout.text.includes('restarted.'))
        return false;
    return (config.restart_check_command === undefined ||
        (await (0,_guest_script_js__WEBPACK_IMPORTED_MODULE_7__/* .runShown */ .pN)(config.restart_check_command, context)) !== _guest_script_js__WEBPACK_IMPORTED_MODULE_7__/* .DISCONNECTED */ ._N);
}


/***/ }),

/***/ 63686:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ic: () => (/* binding */ temporaryFile),
/* harmony export */   aH: () => (/* binding */ windowsScriptSchema),
/* harmony export */   dn: () => (/* binding */ inSingleQuotes),
/* harmony export */   f2: () => (/* binding */ remoteScriptPath),
/* harmony export */   gY: () => (/* binding */ encodedCommand),
/* harmony export */   j7: () => (/* binding */ escapeInDoubleQuotes),
/* harmony export */   qF: () => (/* binding */ powershellFile)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70550);



const windowsScriptSchema = {
    binary: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z.bool({ default: false, doc: 'Accepted for Packer: these scripts are always sent unchanged.' }),
};
function temporaryFile(stem, extension) {
    return `c:/Windows/Temp/${stem}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)()}.${extension}`;
}
/** A `remote_path` that ends in a separator names a folder. */
function remoteScriptPath(remotePath, file) {
    return /[/\\]$/.test(remotePath) ? remotePath + node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file) : remotePath;
}
/** PowerShell takes curly quotes for quotes too. */
function inSingleQuotes(text) {
    return `'${text.replace(/['\u2018-\u201b]/g, '$&$&')}'`;
}
function escapeInDoubleQuotes(text) {
    return text.replace(/[`$"'\u201c-\u201e]/g, '`$&');
}
/** Without the mark, Windows PowerShell reads a file in the machine's own code page. */
function powershellFile(text) {
    return Buffer.from(/\P{ASCII}/u.test(text) ? `\uFEFF${text}` : text);
}
/** A command line that means the same to cmd and to PowerShell, whichever is the guest's shell. */
function encodedCommand(script, program = 'powershell.exe') {
    const encoded = Buffer.from(`$ProgressPreference = 'SilentlyContinue'; ${script}`, 'utf16le').toString('base64');
    return `${program} -NoProfile -EncodedCommand ${encoded}`;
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
    const status = await (0,_program_js__WEBPACK_IMPORTED_MODULE_2__/* .runProgram */ .mB)(program, args, { ...options, stdout, stderr });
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


/***/ })

};
;