"use strict";
exports.id = 3967;
exports.ids = [3967,3711];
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
    resumption: () => ({}),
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
/* harmony export */   qF: () => (/* binding */ powershellFile),
/* harmony export */   z0: () => (/* binding */ namesFolder)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70550);


const windowsScriptSchema = {
    binary: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.bool({ default: false, doc: 'Accepted for Packer: these scripts are always sent unchanged.' }),
};
function temporaryFile(stem, extension, id) {
    return `c:/Windows/Temp/${stem}-${id}.${extension}`;
}
/** A `remote_path` that ends in a separator names a folder. */
function namesFolder(remotePath) {
    return /[/\\]$/.test(remotePath);
}
function remoteScriptPath(remotePath, file) {
    return namesFolder(remotePath) ? remotePath + node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file) : remotePath;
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
/* harmony import */ var _sdk_running_script_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(93823);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(70550);
/* harmony import */ var _system_waiting_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(74362);
/* harmony import */ var _script_options_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(859);
/* harmony import */ var _host_file_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(92251);













/** Packer's exit status for a dropped connection. Templates list it in `valid_exit_codes`. */
const DISCONNECTED = 2_300_218;
const FIRST_RETRY_DELAY = 250;
const LONGEST_RETRY_DELAY = 2000;
const DEFAULT_START_TIMEOUT = 5 * 60_000;
/** The options of every provisioner that runs scripts on the guest. */
const guestScriptSchema = {
    ..._script_options_js__WEBPACK_IMPORTED_MODULE_11__/* .scriptSchema */ .dk,
    start_retry_timeout: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_9__/* .field */ .Z.duration({
        default: '5m',
        doc: 'How long to keep trying to upload and start a script, for a guest that is still restarting.',
    }),
};
const guestScriptChecks = [_script_options_js__WEBPACK_IMPORTED_MODULE_11__/* .requireOneScriptSource */ .er, ..._script_options_js__WEBPACK_IMPORTED_MODULE_11__/* .scriptChecks */ .Lk];
function guestScriptInputs(config) {
    return { files: (0,_script_options_js__WEBPACK_IMPORTED_MODULE_11__/* .scriptFiles */ .pe)(config) };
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
        return (0,_host_file_js__WEBPACK_IMPORTED_MODULE_12__/* .uploadHostFile */ .Q)(content.file, path, context);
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
    return config.expect_disconnect === true || (0,_script_options_js__WEBPACK_IMPORTED_MODULE_11__/* .validExitCodes */ .hs)(config).includes(DISCONNECTED) ? 'leave' : 'stop';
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
            await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_10__/* .sleep */ .yy)(Math.min(delay, left), signal);
        }
    }
}
/** `advice` says how to allow a dropped connection. */
function requireSuccess(config, status, file, advice = `add ${DISCONNECTED} to valid_exit_codes`) {
    if (status === DISCONNECTED && !(0,_script_options_js__WEBPACK_IMPORTED_MODULE_11__/* .validExitCodes */ .hs)(config).includes(status)) {
        throw new _sdk_running_script_js__WEBPACK_IMPORTED_MODULE_8__/* .ScriptFailure */ .g(file, `disconnected unexpectedly. If it restarts the machine or its network, ${advice}.`);
    }
    (0,_script_options_js__WEBPACK_IMPORTED_MODULE_11__/* .requireValidExit */ .qh)(config, status, file);
}
async function pauseAfter(milliseconds, { ui, signal }) {
    if (milliseconds === undefined || milliseconds <= 0)
        return;
    ui.say(`Pausing ${(0,_go_time_duration_js__WEBPACK_IMPORTED_MODULE_6__/* .formatDuration */ .a)(milliseconds)} after this provisioner...`);
    await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_10__/* .sleep */ .yy)(milliseconds, signal);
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

/***/ 859:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lk: () => (/* binding */ scriptChecks),
/* harmony export */   RF: () => (/* binding */ scriptVariables),
/* harmony export */   dk: () => (/* binding */ scriptSchema),
/* harmony export */   er: () => (/* binding */ requireOneScriptSource),
/* harmony export */   f0: () => (/* binding */ formatVariables),
/* harmony export */   hs: () => (/* binding */ validExitCodes),
/* harmony export */   pe: () => (/* binding */ scriptFiles),
/* harmony export */   qh: () => (/* binding */ requireValidExit),
/* harmony export */   uC: () => (/* binding */ checkVariableFormat),
/* harmony export */   vg: () => (/* binding */ escapeSingleQuotes)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _sdk_running_script_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93823);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70550);



/** The options of every component that runs scripts, on the guest or on the host. */
const scriptSchema = {
    inline: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z.strings({ doc: 'Commands, which are joined into one script with a line each.' }),
    script: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z.string({ doc: 'A script file to run.' }),
    scripts: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z.strings({ doc: 'Script files to run, in order.' }),
    env: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z.stringMap({ doc: 'Environment variables for the scripts. They win over `environment_vars`.' }),
    environment_vars: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z.strings({ doc: 'Environment variables for the scripts, each as `name=value`.' }),
    env_var_format: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z.string({
        doc: 'How one variable is written into `{{.Vars}}`: the first `%s` is its name and the second its value.',
    }),
    valid_exit_codes: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z.integers({ default: [0], doc: 'The exit statuses that count as success.' }),
};
/** For a component whose ways to give a script are `inline`, `script` and `scripts` alone. */
const requireOneScriptSource = (config, { error }) => {
    const [first, second] = ['inline', 'script', 'scripts'].filter((option) => config[option]?.length);
    if (first === undefined)
        error('inline', 'There is nothing to run. Set one of "inline", "script" and "scripts".');
    else if (second !== undefined)
        error(second, `Set "${first}" or "${second}", not both.`);
};
const scriptChecks = [
    ({ script }, { requirePath }) => {
        if (script !== undefined)
            requirePath('script', script, 'file');
    },
    ({ scripts }, { requirePath }) => scripts.forEach((file, index) => requirePath(['scripts', index], file, 'file')),
    ({ environment_vars }, { error }) => {
        for (const [index, entry] of environment_vars.entries()) {
            if (entry.indexOf('=') < 1)
                error(['environment_vars', index], `Write "${entry}" in the form "name=value".`);
        }
    },
    ({ env_var_format }, { error }) => {
        if (env_var_format !== undefined)
            checkVariableFormat(env_var_format, (detail) => error('env_var_format', detail));
    },
];
/** As the template wrote them. */
function scriptFiles({ script, scripts }) {
    return script === undefined ? scripts : [script];
}
const HTTP_VARIABLES = [
    ['PACKER_HTTP_ADDR', 'PackerHTTPAddr'],
    ['PACKER_HTTP_IP', 'PackerHTTPIP'],
    ['PACKER_HTTP_PORT', 'PackerHTTPPort'],
];
/** Packer's own variables and the template's, sorted by name. Values are not escaped. */
function scriptVariables(config, { build, generated }) {
    const variables = new Map([
        ['PACKER_BUILD_NAME', build.name],
        ['PACKER_BUILDER_TYPE', build.builderType],
    ]);
    for (const [name, key] of HTTP_VARIABLES) {
        const value = generated[key];
        // Builders without an HTTP server hand over a placeholder.
        const isReal = typeof value === 'number' || (typeof value === 'string' && !/^$|^ERR_HTTP_/.test(value));
        if (isReal)
            variables.set(name, String(value));
    }
    for (const entry of config.environment_vars) {
        const split = entry.indexOf('=');
        variables.set(entry.slice(0, split), entry.slice(split + 1));
    }
    for (const [name, value] of config.env)
        variables.set(name, value);
    return [...variables].sort(([a], [b]) => (a < b ? -1 : 1));
}
/** For a value that the format puts between a POSIX shell's single quotes. */
function escapeSingleQuotes(value) {
    return value.replaceAll("'", `'"'"'`);
}
/** Go's verbs, as far as they apply to two strings. */
const VERB = /%(?:\[(\d+)\])?([^]?)/g;
/** Writes each variable by a format such as `%s='%s' `. */
function formatVariables(variables, format, escape) {
    return variables.map(([name, value]) => formatVariable(format, [name, escape(value)])).join('');
}
function checkVariableFormat(format, report) {
    try {
        formatVariable(format, ['name', 'value']);
    }
    catch (error) {
        if (!(error instanceof _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR))
            throw error;
        report(error.message);
    }
}
function formatVariable(format, parts) {
    const wrongCount = 'The format needs two "%s": one for the name, then one for the value.';
    let next = 0;
    const text = format.replace(VERB, (whole, position, verb) => {
        if (verb === '%')
            return '%';
        if (!/[svq]/.test(verb))
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`The format cannot hold "${whole}". Write "%%" for a percent sign.`);
        if (position !== undefined)
            next = Number(position) - 1;
        const part = parts[next++];
        if (part === undefined)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(wrongCount);
        return verb === 'q' ? JSON.stringify(part) : part;
    });
    if (next < parts.length && !format.includes('%['))
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(wrongCount);
    return text;
}
function validExitCodes({ valid_exit_codes }) {
    return valid_exit_codes.length > 0 ? valid_exit_codes : [0];
}
/** `file` is undefined for commands that stand in the template. */
function requireValidExit(config, status, file) {
    const valid = validExitCodes(config);
    if (valid.includes(status))
        return;
    throw new _sdk_running_script_js__WEBPACK_IMPORTED_MODULE_1__/* .ScriptFailure */ .g(file, `ended with exit status ${status}; valid_exit_codes allows ${valid.join(', ')}.`);
}


/***/ }),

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

/***/ 93823:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ ScriptFailure)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

/** A failure whose message names the script. The engine adds the name to any other. */
class ScriptFailure extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    /** `what` goes on from "The script", as in "ended with exit status 1." */
    constructor(file, what) {
        super(`The script ${file === undefined ? '' : `"${file}" `}${what}`);
    }
}


/***/ }),

/***/ 89791:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ portableMode)
/* harmony export */ });
/**
 * The permission bits that a host file or folder gets on a guest or in an archive. Windows has no such bits. Node
 * reports 666 there for everything that can be written, which would close a folder and let anyone change a file.
 */
function portableMode(mode, isFolder, platform = process.platform) {
    if (platform !== 'win32')
        return mode & 0o777;
    if (isFolder)
        return 0o755;
    return mode & 0o200 ? 0o644 : 0o444;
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

/***/ 5436:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ shellQuote)
/* harmony export */ });
/** Quotes any text as one word for a POSIX shell. */
function shellQuote(text) {
    return `'${text.replaceAll("'", `'"'"'`)}'`;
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