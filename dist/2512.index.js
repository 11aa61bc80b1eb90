"use strict";
exports.id = 2512;
exports.ids = [2512];
exports.modules = {

/***/ 71540:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  X: () => (/* binding */ runOnGuest),
  B: () => (/* binding */ runStagedOnGuest)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/communicator.ts
var sdk_communicator = __webpack_require__(35497);
// EXTERNAL MODULE: ./src/system/process/capture.ts
var capture = __webpack_require__(86137);
// EXTERNAL MODULE: ./src/communicators/guest/posix-shell.ts + 3 modules
var posix_shell = __webpack_require__(83231);
// EXTERNAL MODULE: ./src/communicators/refusal.ts
var refusal = __webpack_require__(65060);
;// CONCATENATED MODULE: ./src/communicators/guest/staging-conditions.ts
// Shell tests that a plugin's guest must pass before a script is sent together with its command. We cannot see the
// options of a plugin's communicator, so the guest is asked for their effects.
/** A terminal would tamper with the script on its way in. Under Cygwin, an upload may see other paths than the shell. */
const HAS_NO_TERMINAL_AND_IS_NOT_WINDOWS = '[ ! -t 0 ] && [ "${OS-}" != Windows_NT ] && [ -z "${WINDIR-}" ]';
/**
 * The Docker plugin gives an upload to the container's user and, as a rule, to root's group, whoever runs the commands.
 * So a file that the shell writes is sure to have the same owner only if the shell and the container are both root's.
 */
const WRITES_AS_DOCKER_UPLOADS = `${isRoot('/proc/self/status')} && ${isRoot('/proc/1/status')}`;
/** It needs no `id` program. */
function isRoot(statusFile) {
    const printIds = 'while read -r key id rest; do case $key in ([UG]id:) echo "$id";; esac; done';
    return `[ "$(echo $(${printIds} <${statusFile}))" = "0 0" ]`;
}

// EXTERNAL MODULE: ./src/communicators/guest/staging.ts
var staging = __webpack_require__(13978);
;// CONCATENATED MODULE: ./src/communicators/guest/plugin-shell.ts







const hasPosixShell = new WeakMap();
/** The guests that have declined a staged script. Asking again would cost a call for every script. */
const declinesStaging = new WeakSet();
/**
 * Runs a command on the guest. A plugin's communicator would put it in process arguments and cannot end it, and the
 * Docker plugin's gives status 0 when its connection is cut. So on a POSIX guest the command goes through our shell.
 */
async function runOnGuest(command, options, guest) {
    const shell = await shellForPlugin(guest, options.signal);
    return (shell ?? guest.communicator).run(command, options);
}
/** As `Communicator.runStaged`, for a plugin's communicator too. */
async function runStagedOnGuest(files, command, options, guest) {
    const { communicator } = guest;
    if (communicator.runStaged)
        return communicator.runStaged(files, command, options);
    if (declinesStaging.has(communicator) || !(0,staging/* fitsInScript */.hS)(files))
        return undefined;
    const shell = await shellForPlugin(guest, options.signal);
    const status = await shell?.runStaged(files, command, options);
    if (status === undefined)
        declinesStaging.add(communicator);
    return status;
}
/** Undefined unless the communicator is a plugin's and reaches a POSIX shell through Docker or SSH. */
async function shellForPlugin({ communicator, generated }, signal) {
    const isDocker = generated.ConnType === 'docker';
    // A communicator that can stage files has that shell already.
    const lacksShell = (isDocker || generated.ConnType === 'ssh') && communicator.runStaged === undefined;
    if (!lacksShell || !(await isPosix(communicator, isDocker, signal)))
        return undefined;
    const conditions = [HAS_NO_TERMINAL_AND_IS_NOT_WINDOWS, ...(isDocker ? [WRITES_AS_DOCKER_UPLOADS] : [])];
    return new posix_shell/* PosixShell */.K((line, streams) => communicator.run(line, streams), {
        hidesDisconnects: isDocker,
        stagingCondition: conditions.join(' && '),
    });
}
async function isPosix(communicator, isDocker, signal) {
    const known = hasPosixShell.get(communicator);
    if (known !== undefined)
        return known;
    const stdout = new capture/* OutputTail */.gY(4096);
    const stderr = new capture/* OutputTail */.gY(4096);
    await communicator.run(posix_shell/* SHELL_PROBE */.U, { stdout, stderr, signal }).catch((error) => {
        // The caller's own command has not started, so it may be tried again.
        throw error instanceof sdk_communicator/* Disconnected */.M ? new failure/* Failure */.HR(error.message) : error;
    });
    const answer = /^"?po.*\r?\n/m.exec(stdout.text)?.[0].trim();
    // A Windows container has PowerShell, which prints "po". An empty answer must not be mistaken for PowerShell.
    if (answer === undefined && isDocker) {
        const said = `${stdout.text}${stderr.text}`.trim() || 'the connection to it was lost.';
        throw new refusal/* Refusal */.P(`Cannot run a command in the container: ${said}`);
    }
    hasPosixShell.set(communicator, answer === 'posix');
    return answer === 'posix';
}


/***/ }),

/***/ 4264:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ retryRemoval)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _system_waiting_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74362);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65060);



const USUAL_MILLISECONDS = 10_000;
/** Short, because a cancelled CI step has under ten seconds for everything. */
const AFTER_ABORT_MILLISECONDS = 4000;
const RETRY_MILLISECONDS = 500;
/**
 * Tries to take something off the guest after a step went wrong. It goes on although `signal` has aborted, but not
 * for long, and it tries again while the guest is out of reach.
 */
async function retryRemoval(signal, attempt) {
    let problem = new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('The machine does not answer.');
    const keepTrying = async (limited) => {
        for (;;) {
            try {
                await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .untilAborted */ .Eu)(attempt(limited), limited);
                return;
            }
            catch (error) {
                if (limited.aborted)
                    throw problem;
                if (error instanceof _refusal_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P || !(error instanceof Error))
                    throw error;
                problem = error;
            }
            await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .sleep */ .yy)(RETRY_MILLISECONDS, limited);
        }
    };
    const within = (milliseconds, outer) => (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .withDeadline */ .NE)({ milliseconds, signal: outer, onTimeout: () => problem }, keepTrying);
    if (signal.aborted)
        return within(AFTER_ABORT_MILLISECONDS, new AbortController().signal);
    return (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .withGraceAfter */ .ve)(signal, AFTER_ABORT_MILLISECONDS, (withGrace) => within(USUAL_MILLISECONDS, withGrace));
}


/***/ }),

/***/ 65060:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ transferFailure),
/* harmony export */   P: () => (/* binding */ Refusal)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

/** A failure that waiting will not cure. Retry loops pass it on at once. */
class Refusal extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    name = 'Refusal';
}
const PERMANENT_PROBLEM = /permission denied|no such file|(?:is|not) a directory|not a regular file/i;
/** Turns the guest's error about a file into a failure. A wrong path is not retried, but a busy file or a read-only disk is. */
function transferFailure(message) {
    return PERMANENT_PROBLEM.test(message) ? new Refusal(message) : new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(message);
}


/***/ }),

/***/ 23243:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   windowsRestartProvisioner: () => (/* binding */ windowsRestartProvisioner)
/* harmony export */ });
/* harmony import */ var _communicators_refusal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65060);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _sdk_define_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17223);
/* harmony import */ var _system_process_capture_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(86137);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70550);
/* harmony import */ var _system_waiting_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(74362);
/* harmony import */ var _go_time_duration_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(27568);
/* harmony import */ var _shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69031);
/* harmony import */ var _scripts_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(43588);









const SERVICING = String.raw `HKLM:SOFTWARE\Microsoft\Windows\CurrentVersion\Component Based Servicing`;
const PENDING_KEYS = ['RebootPending', 'PackagesPending', 'RebootInProgress'].map((name) => `${SERVICING}\\${name}`);
const USUAL_TIMEOUT = 5 * 60_000;
const schema = {
    restart_command: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.string({ default: 'shutdown /r /f /t 0 /c "packer restart"', doc: 'Starts the restart.' }),
    restart_check_command: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.string({ doc: 'Runs once the machine answers again, before the build goes on.' }),
    restart_timeout: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.duration({ default: '5m', doc: 'How long the restart may take.' }),
    check_registry: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.bool({ default: false, doc: 'Also waits until none of `registry_keys` exists.' }),
    registry_keys: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.strings({
        default: PENDING_KEYS,
        doc: 'Keys whose presence means that Windows is still installing updates.',
    }),
};
/** Windows' own statuses for a shutdown that is in progress or scheduled, or whose service has already gone. */
const SHUTTING_DOWN = [1115, 1190, 1717];
/** The pause between two looks at the machine doubles from the first to the longest. */
const FIRST_POLL_MILLISECONDS = 100;
const LONGEST_POLL_MILLISECONDS = 2000;
/** In UTC, so that a change of time zone does not look like a restart. PowerShell 2 has no `Get-CimInstance`. */
const PRINT_BOOT_TIME = '$system = Get-WmiObject Win32_OperatingSystem -ErrorAction Stop; ' +
    '$system.ConvertToDateTime($system.LastBootUpTime).ToFileTimeUtc()';
const READY = 'packwright-guest-is-ready';
const windowsRestartProvisioner = (0,_sdk_define_js__WEBPACK_IMPORTED_MODULE_2__/* .defineProvisioner */ .MA)({
    summary: 'Restarts a Windows machine and waits until it is back with a new boot time.',
    schema,
    async run(config, context) {
        const { ui, signal } = context;
        const milliseconds = config.restart_timeout || USUAL_TIMEOUT;
        const bootedBefore = await (0,_shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_7__/* .whenReachable */ .qk)(milliseconds, context, () => bootTime(context));
        if (bootedBefore === undefined)
            ui.message('The machine does not tell its boot time, so it counts as restarted once it has been out of reach.');
        ui.say('Restarting the machine');
        const status = await (0,_shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_7__/* .whenReachable */ .qk)(milliseconds, context, () => (0,_shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_7__/* .runShown */ .pN)(config.restart_command, context, 'leave'));
        if (![0, _shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_7__/* .DISCONNECTED */ ._N, ...SHUTTING_DOWN].includes(status))
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`The restart command ended with status ${status}.`);
        ui.say('Waiting until the machine is back...');
        let cause = 'No new start was seen. Check that restart_command restarts it.';
        const onTimeout = () => new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`The machine was not back within the restart_timeout of ${(0,_go_time_duration_js__WEBPACK_IMPORTED_MODULE_6__/* .formatDuration */ .a)(milliseconds)}. ${cause}`);
        await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_5__/* .withDeadline */ .NE)({ milliseconds, signal, onTimeout }, async (limited) => {
            const waiting = { ...context, signal: limited };
            if (bootedBefore !== undefined)
                await poll(() => hasNewBootTime(bootedBefore, waiting), limited);
            else if (status !== _shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_7__/* .DISCONNECTED */ ._N)
                await poll(() => isOutOfReach(waiting), limited);
            cause = 'It went down, but did not become ready.';
            await poll(() => unlessUnreachable(waiting, () => isReady(config, waiting)), limited);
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
/** Undefined if the guest cannot tell it. */
async function bootTime({ communicator, signal }) {
    const stdout = new _system_process_capture_js__WEBPACK_IMPORTED_MODULE_3__/* .OutputTail */ .gY(4096);
    const status = await communicator.run((0,_scripts_js__WEBPACK_IMPORTED_MODULE_8__/* .encodedCommand */ .gY)(PRINT_BOOT_TIME), { signal, stdout, isBrief: true });
    if (status === _shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_7__/* .DISCONNECTED */ ._N)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR('The connection to the machine dropped.');
    // A log-in script may print lines before it.
    const lastLine = stdout.text.trim().split('\n').at(-1) ?? '';
    return status === 0 && /\d/.test(lastLine) ? lastLine : undefined;
}
async function hasNewBootTime(before, context) {
    const now = await unlessUnreachable(context, () => bootTime(context));
    return now !== undefined && now !== before;
}
async function isOutOfReach(context) {
    const hasAnswered = await unlessUnreachable(context, () => bootTime(context).then(() => true));
    return hasAnswered === undefined;
}
async function poll(isDone, signal) {
    for (let pause = FIRST_POLL_MILLISECONDS; !(await isDone()); pause = Math.min(pause * 2, LONGEST_POLL_MILLISECONDS))
        await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_5__/* .sleep */ .yy)(pause, signal);
}
async function isReady(config, context) {
    const { communicator, signal } = context;
    const wanted = config.registry_keys.length > 0 ? config.registry_keys : PENDING_KEYS;
    const keys = config.check_registry ? wanted : [];
    const script = `if (@(${keys.map(_scripts_js__WEBPACK_IMPORTED_MODULE_8__/* .inSingleQuotes */ .dn).join(', ')}) | Where-Object { Test-Path $_ }) { 'pending' } else { '${READY}' }`;
    const stdout = new _system_process_capture_js__WEBPACK_IMPORTED_MODULE_3__/* .OutputTail */ .gY(4096);
    await communicator.run((0,_scripts_js__WEBPACK_IMPORTED_MODULE_8__/* .encodedCommand */ .gY)(script), { signal, stdout, isBrief: true });
    if (!stdout.text.includes(READY))
        return false;
    return (config.restart_check_command === undefined ||
        (await (0,_shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_7__/* .runShown */ .pN)(config.restart_check_command, context, 'leave')) !== _shared_scripts_guest_script_js__WEBPACK_IMPORTED_MODULE_7__/* .DISCONNECTED */ ._N);
}


/***/ }),

/***/ 43588:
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

/***/ 92251:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ uploadHostFile)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _communicators_refusal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65060);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73342);
/* harmony import */ var _system_fs_file_mode_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(89791);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31424);
/* harmony import */ var _system_fs_input_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31428);








/** A smaller file is sent so quickly that it gets no progress bar. */
const SHOW_PROGRESS_FROM = 8 * 1024 * 1024;
/** Streams a host file, named as the template wrote it, to the guest byte for byte and with its mode. */
async function uploadHostFile(file, destination, context) {
    const { communicator, host, signal, ui } = context;
    const stats = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().stat((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, file)).catch((error) => {
        throw new _communicators_refusal_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P(`Cannot read "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    });
    const name = node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file);
    const progress = stats.size >= SHOW_PROGRESS_FROM ? ui.progress(name, stats.size) : undefined;
    async function* counted() {
        for await (const chunk of (0,_system_fs_input_file_js__WEBPACK_IMPORTED_MODULE_6__/* .readInputFile */ .j)(host, file)) {
            progress?.add(chunk.length);
            yield chunk;
        }
    }
    const content = node_stream__WEBPACK_IMPORTED_MODULE_2__.Readable.from(counted(), { objectMode: false });
    // A pipe has no size, and a file under /proc claims to be empty.
    const size = stats.isFile() && stats.size > 0 ? { size: stats.size } : {};
    try {
        const mode = (0,_system_fs_file_mode_js__WEBPACK_IMPORTED_MODULE_7__/* .portableMode */ .B)(stats.mode, false);
        await communicator.upload(destination, { content, name, mode, modified: stats.mtime, ...size }, signal);
    }
    finally {
        content.destroy();
        progress?.close();
    }
}


/***/ }),

/***/ 69031:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Db: () => (/* binding */ guestScriptInputs),
/* harmony export */   Ld: () => (/* binding */ disconnectPolicy),
/* harmony export */   O4: () => (/* binding */ shownStatus),
/* harmony export */   Uq: () => (/* binding */ readScript),
/* harmony export */   _N: () => (/* binding */ DISCONNECTED),
/* harmony export */   hf: () => (/* binding */ uploadScript),
/* harmony export */   jL: () => (/* binding */ guestScriptChecks),
/* harmony export */   l0: () => (/* binding */ pauseAfter),
/* harmony export */   pN: () => (/* binding */ runShown),
/* harmony export */   qk: () => (/* binding */ whenReachable),
/* harmony export */   t3: () => (/* binding */ guestScriptSchema),
/* harmony export */   xJ: () => (/* binding */ runRequired),
/* harmony export */   z_: () => (/* binding */ requireSuccess)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _communicators_guest_plugin_shell_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71540);
/* harmony import */ var _communicators_refusal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65060);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62830);
/* harmony import */ var _sdk_communicator_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(35497);
/* harmony import */ var _go_time_duration_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(27568);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31424);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(70550);
/* harmony import */ var _system_waiting_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(74362);
/* harmony import */ var _script_options_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(859);
/* harmony import */ var _host_file_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(92251);












/** Packer's exit status for a dropped connection. Templates list it in `valid_exit_codes`. */
const DISCONNECTED = 2_300_218;
const FIRST_RETRY_DELAY = 250;
const LONGEST_RETRY_DELAY = 2000;
const DEFAULT_START_TIMEOUT = 5 * 60_000;
/** The options of every provisioner that runs scripts on the guest. */
const guestScriptSchema = {
    ..._script_options_js__WEBPACK_IMPORTED_MODULE_10__/* .scriptSchema */ .dk,
    start_retry_timeout: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_8__/* .field */ .Z.duration({
        default: '5m',
        doc: 'How long to keep trying to upload and start a script, for a guest that is still restarting.',
    }),
};
const guestScriptChecks = [_script_options_js__WEBPACK_IMPORTED_MODULE_10__/* .requireOneScriptSource */ .er, ..._script_options_js__WEBPACK_IMPORTED_MODULE_10__/* .scriptChecks */ .Lk];
function guestScriptInputs(config) {
    return { files: (0,_script_options_js__WEBPACK_IMPORTED_MODULE_10__/* .scriptFiles */ .pe)(config) };
}
/** `convert` gets the file as saved. Without it, a file of any size is sent unchanged. */
async function readScript(host, file, convert) {
    try {
        const { size } = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().stat((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_7__/* .hostPath */ .y)(host, file));
        if (size > _diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_4__/* .MAX_SOURCE_BYTES */ .Tw) {
            if (convert === undefined)
                return { file };
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`it is over ${_diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_4__/* .MAX_SOURCE_BYTES */ .Tw / 1024 / 1024} MiB. Set binary = true to send it unchanged`);
        }
        const saved = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readFile((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_7__/* .hostPath */ .y)(host, file));
        return convert?.(saved) ?? saved;
    }
    catch (error) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot read the script "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    }
}
async function uploadScript({ path, content, mode }, context) {
    if ('file' in content)
        return (0,_host_file_js__WEBPACK_IMPORTED_MODULE_11__/* .uploadHostFile */ .Q)(content.file, path, context);
    await context.communicator.upload(path, { content, mode: mode ?? 0o644 }, context.signal);
}
/** Shows a command's output, and gives `DISCONNECTED` as its status if the connection dropped under it. */
async function shownStatus({ ui, signal }, run) {
    try {
        return await (0,_sdk_communicator_js__WEBPACK_IMPORTED_MODULE_5__/* .withShownOutput */ .d)(ui, (output) => run({ ...output, signal }));
    }
    catch (error) {
        if (error instanceof _sdk_communicator_js__WEBPACK_IMPORTED_MODULE_5__/* .Disconnected */ .M && !signal.aborted)
            return DISCONNECTED;
        throw error;
    }
}
/** The command is ended if the connection drops under it, unless that is expected. */
function runShown(command, context, onDisconnect = 'stop') {
    return shownStatus(context, (options) => (0,_communicators_guest_plugin_shell_js__WEBPACK_IMPORTED_MODULE_1__/* .runOnGuest */ .X)(command, { ...options, onDisconnect }, context));
}
/** A script that the template allows to drop the connection must be left to run on. */
function disconnectPolicy(config) {
    return config.expect_disconnect === true || (0,_script_options_js__WEBPACK_IMPORTED_MODULE_10__/* .validExitCodes */ .hs)(config).includes(DISCONNECTED) ? 'leave' : 'stop';
}
/** Repeats `attempt` while the guest cannot be reached. The limit ends the retries, never a command that is running. */
async function whenReachable(milliseconds, { host, signal, ui }, attempt) {
    const limit = milliseconds > 0 ? milliseconds : DEFAULT_START_TIMEOUT;
    const deadline = performance.now() + limit;
    for (let delay = FIRST_RETRY_DELAY;; delay = Math.min(delay * 2, LONGEST_RETRY_DELAY)) {
        try {
            return await attempt();
        }
        catch (error) {
            if (signal.aborted || error instanceof _communicators_refusal_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P)
                throw error;
            const left = deadline - performance.now();
            if (left <= 0)
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)} Gave up after ${(0,_go_time_duration_js__WEBPACK_IMPORTED_MODULE_6__/* .formatDuration */ .a)(limit)}.`, { cause: error });
            if (delay === FIRST_RETRY_DELAY)
                ui.message(`${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)} Trying again for ${(0,_go_time_duration_js__WEBPACK_IMPORTED_MODULE_6__/* .formatDuration */ .a)(limit)}...`);
            else
                host.debug((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error));
            await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_9__/* .sleep */ .yy)(Math.min(delay, left), signal);
        }
    }
}
/** `advice` says how to allow a dropped connection. */
function requireSuccess(config, status, advice = `add ${DISCONNECTED} to valid_exit_codes`) {
    if (status === DISCONNECTED && !(0,_script_options_js__WEBPACK_IMPORTED_MODULE_10__/* .validExitCodes */ .hs)(config).includes(status)) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`The script disconnected unexpectedly. If it restarts the machine or its network, ${advice}.`);
    }
    (0,_script_options_js__WEBPACK_IMPORTED_MODULE_10__/* .requireValidExit */ .qh)(config, status);
}
async function pauseAfter(milliseconds, { ui, signal }) {
    if (milliseconds === undefined || milliseconds <= 0)
        return;
    ui.say(`Pausing ${(0,_go_time_duration_js__WEBPACK_IMPORTED_MODULE_6__/* .formatDuration */ .a)(milliseconds)} after this provisioner...`);
    await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_9__/* .sleep */ .yy)(milliseconds, signal);
}
/** For a command of our own or the template's that must succeed. `what` starts the sentence of its failure. */
async function runRequired(command, what, context) {
    const status = await runShown(command, context);
    if (status === DISCONNECTED)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${what} was cut off: the connection dropped.`);
    if (status !== 0)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${what} ended with exit status ${status}.${status === 127 ? ' A program that it needs is not installed on the guest.' : ''}`);
}


/***/ }),

/***/ 31428:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ readInputFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31424);



/** The bytes of a host file, named as the template wrote it. A file that cannot be read is a `Failure` that says so. */
async function* readInputFile(host, file) {
    const chunks = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_2__/* .hostPath */ .y)(host, file), {
        highWaterMark: 1024 * 1024,
    })[Symbol.asyncIterator]();
    try {
        for (;;) {
            // Only the read is guarded: a consumer that fails throws its own error in at the `yield`.
            const next = await chunks.next().catch((error) => {
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`Cannot read "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
            });
            if (next.done)
                return;
            yield next.value;
        }
    }
    finally {
        await chunks.return?.();
    }
}


/***/ })

};
;