"use strict";
exports.id = 7718;
exports.ids = [7718];
exports.modules = {

/***/ 27718:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runPost: () => (/* binding */ runPost)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _system_process_identity_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87489);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33175);




/**
 * Finishes the work of a `main` that was cancelled or killed, removes the secret files, and resolves to the exit code.
 * Nearly always there is nothing to do, so the rest of the code, the default runner included, is loaded only on need.
 */
async function runPost(watchdog, runner, openCache, artifacts) {
    const env = runner?.env ?? process.env;
    const savedMain = env[`STATE_${_state_js__WEBPACK_IMPORTED_MODULE_3__/* .MAIN_STATE */ .A8}`];
    const main = savedMain ? JSON.parse(savedMain) : undefined;
    const journalFolder = env[`STATE_${_state_js__WEBPACK_IMPORTED_MODULE_3__/* .JOURNAL_STATE */ .eL}`] || undefined;
    // Check `main` before the folder: while `main` runs, it could still write a journal into an empty folder.
    const runningMain = main !== undefined && (0,_system_process_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .isAlive */ ._n)(main) ? main : undefined;
    const unsentCheckpoints = env[`STATE_${_state_js__WEBPACK_IMPORTED_MODULE_3__/* .CHECKPOINTS_STATE */ .g}`] || undefined;
    const secretFiles = env[`STATE_${_state_js__WEBPACK_IMPORTED_MODULE_3__/* .SECRET_FILES_STATE */ .Pu}`] || undefined;
    const savedBuilds = env[`STATE_${_state_js__WEBPACK_IMPORTED_MODULE_3__/* .UNFINISHED_STATE */ .Is}`];
    const unfinishedBuilds = savedBuilds && (runningMain || node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(savedBuilds)) ? savedBuilds : undefined;
    if (!runningMain && !holdsFiles(journalFolder) && !secretFiles && !unsentCheckpoints && !unfinishedBuilds)
        return 0;
    const { finishStep } = await Promise.all(/* import() */[__webpack_require__.e(3838), __webpack_require__.e(7957), __webpack_require__.e(8453), __webpack_require__.e(5062), __webpack_require__.e(7135)]).then(__webpack_require__.bind(__webpack_require__, 71397));
    const unfinished = { runningMain, journalFolder, secretFiles, unsentCheckpoints, unfinishedBuilds };
    return (await finishStep(unfinished, watchdog, { runner, openCache, artifacts })) ? 0 : 1;
}
function holdsFiles(folder) {
    if (folder === undefined)
        return false;
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(folder).length > 0;
    }
    catch (error) {
        // A folder that cannot be read may well hold a journal. The recovery says what is wrong with it.
        return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) !== 'ENOENT';
    }
}


/***/ }),

/***/ 33175:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A8: () => (/* binding */ MAIN_STATE),
/* harmony export */   GM: () => (/* binding */ SECRETS_STATE),
/* harmony export */   Is: () => (/* binding */ UNFINISHED_STATE),
/* harmony export */   Pu: () => (/* binding */ SECRET_FILES_STATE),
/* harmony export */   eL: () => (/* binding */ JOURNAL_STATE),
/* harmony export */   g: () => (/* binding */ CHECKPOINTS_STATE),
/* harmony export */   g9: () => (/* binding */ decodeSecrets),
/* harmony export */   k7: () => (/* binding */ encodeSecrets),
/* harmony export */   pk: () => (/* binding */ STATE_NAMES)
/* harmony export */ });
// What `main` saves for `post`. The runner hands each entry to this Action alone, as the variable STATE_<name>.
/** The process of `main`, as JSON. */
const MAIN_STATE = 'main';
/** The folder of the clean-up journal. */
const JOURNAL_STATE = 'journal';
/** Credentials that the template held, as Base64 of JSON. */
const SECRETS_STATE = 'secrets';
/** The checkpoints that have yet to be sent to the cache, as JSON. It is empty when there are none. */
const CHECKPOINTS_STATE = 'checkpoints';
/** The paths of the files that `secret-files` makes, as JSON. */
const SECRET_FILES_STATE = 'secret_files';
/** The file that lists the builds that have made no image yet. It exists only until the step has uploaded its results. */
const UNFINISHED_STATE = 'unfinished';
const STATE_NAMES = [
    MAIN_STATE,
    JOURNAL_STATE,
    SECRETS_STATE,
    CHECKPOINTS_STATE,
    SECRET_FILES_STATE,
    UNFINISHED_STATE,
];
function encodeSecrets(variables) {
    return Buffer.from(JSON.stringify(variables)).toString('base64');
}
/** Damaged text gives no secrets, so that clean-up still removes whatever needs none. */
function decodeSecrets(saved) {
    try {
        return { ...JSON.parse(Buffer.from(saved ?? '', 'base64').toString()) };
    }
    catch {
        return {};
    }
}


/***/ }),

/***/ 87489:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ck: () => (/* binding */ isTaken),
/* harmony export */   _n: () => (/* binding */ isAlive),
/* harmony export */   c_: () => (/* binding */ lifeOf),
/* harmony export */   wO: () => (/* binding */ identifyProcess)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _process_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79915);
/* harmony import */ var _windows_identity_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22821);



/** Call this only while the process is known to be running, since its id may be reused afterwards. */
function identifyProcess(pid) {
    return { pid, started: process.platform === 'win32' ? (0,_windows_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .windowsMark */ .fw)(pid) : (0,_process_table_js__WEBPACK_IMPORTED_MODULE_1__/* .processRow */ .Qu)(pid)?.started };
}
/** Also returns true if it is not certain that the process is the same one. So use `lifeOf` before ending a process. */
function isAlive(identity) {
    return lifeOf(identity) !== 'gone';
}
function lifeOf({ pid, started }) {
    if (!isTaken(pid))
        return 'gone';
    if (process.platform === 'win32')
        return started === undefined ? 'unknown' : (0,_windows_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .windowsLife */ .Q5)(pid, started);
    const row = (0,_process_table_js__WEBPACK_IMPORTED_MODULE_1__/* .processRow */ .Qu)(pid);
    if (row === undefined)
        return isTaken(pid) ? 'unknown' : 'gone';
    if (row.isZombie)
        return 'gone';
    if (started === undefined || started.startsWith(_process_table_js__WEBPACK_IMPORTED_MODULE_1__/* .PS_PREFIX */ .$x) !== row.started.startsWith(_process_table_js__WEBPACK_IMPORTED_MODULE_1__/* .PS_PREFIX */ .$x))
        return 'unknown';
    return started === row.started ? 'alive' : 'gone';
}
/** Whether any process has that id. A negative id asks for a process group. */
function isTaken(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(error) === 'EPERM';
    }
}


/***/ }),

/***/ 79915:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $x: () => (/* binding */ PS_PREFIX),
/* harmony export */   Qu: () => (/* binding */ processRow),
/* harmony export */   aW: () => (/* binding */ bootId),
/* harmony export */   dv: () => (/* binding */ sessionSerial),
/* harmony export */   oI: () => (/* binding */ processTable)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);


/**
 * The prefix of a start time that comes from `ps`. A start time from /proc is the boot's id, a slash, and the clock
 * ticks since the boot.
 */
const PS_PREFIX = 'ps:';
const PS_MILLISECONDS = 10_000;
const PS_LINE = /^\s*(\d+)\s+(\d+)\s+(\d+)\s+(\S+)\s+(\S.*?)\s*$/;
/** Returns undefined if there is no such process, or if the system cannot describe it. */
function processRow(pid) {
    const boot = bootId();
    return boot === undefined ? rowsFromPs(['-p', String(pid)])?.[0] : rowFromProc(pid, boot);
}
/** Lists all processes, or returns undefined if the system cannot list them. */
function processTable() {
    const boot = bootId();
    if (boot === undefined)
        return rowsFromPs(['-A']);
    const pids = node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync('/proc').filter((name) => /^\d+$/.test(name));
    return pids.flatMap((pid) => rowFromProc(Number(pid), boot) ?? []);
}
/** Returns the id of the current boot, or undefined on a system without /proc. */
function bootId() {
    return readProc('sys/kernel/random/boot_id')?.trim();
}
/** Most Linux kernels number each new session, and unlike a process id that number is not used again. */
function sessionSerial(pid) {
    return /^\/autogroup-(\d+)/.exec(readProc(`${pid}/autogroup`) ?? '')?.[1];
}
function rowFromProc(pid, boot) {
    const stat = readProc(`${pid}/stat`);
    if (stat === undefined)
        return undefined;
    // The command's name, in brackets, may hold spaces; the fields after it are fixed.
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const started = `${boot}/${fields[19] ?? ''}`;
    return { pid, parent: Number(fields[1]), leader: Number(fields[3]), started, isZombie: fields[0] === 'Z' };
}
function readProc(name) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(`/proc/${name}`, 'utf8');
    }
    catch {
        return undefined;
    }
}
function rowsFromPs(selection) {
    const columns = ['pid', 'ppid', 'pgid', 'stat', 'lstart'].flatMap((name) => ['-o', `${name}=`]);
    // The time must read the same whatever the language and time zone of the process that asks.
    const env = { PATH: '/bin:/usr/bin', LC_ALL: 'C', TZ: 'UTC' };
    const ps = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('ps', [...selection, ...columns], { env, encoding: 'utf8', timeout: PS_MILLISECONDS });
    if (ps.status !== 0)
        return undefined;
    return ps.stdout.split('\n').flatMap((line) => {
        const [, pid, parent, leader, state = '', time] = PS_LINE.exec(line) ?? [];
        if (time === undefined)
            return [];
        const ids = { pid: Number(pid), parent: Number(parent), leader: Number(leader) };
        return { ...ids, started: PS_PREFIX + time, isZombie: state.startsWith('Z') };
    });
}


/***/ }),

/***/ 22821:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q5: () => (/* binding */ windowsLife),
/* harmony export */   dh: () => (/* binding */ seenAt),
/* harmony export */   fw: () => (/* binding */ windowsMark),
/* harmony export */   lA: () => (/* binding */ CLOCK_SLACK_MILLISECONDS)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _windows_process_table_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93039);





const PIPE_FOLDER = '\\\\.\\pipe\\';
/** Node's clock and the times that Windows records can differ by a few clock ticks. */
const CLOCK_SLACK_MILLISECONDS = 100;
let ownPipe;
/**
 * Asking Windows for a start time is slow, so a process is told from later holders of its id in other ways. This
 * process holds a named pipe for as long as it lives. For another, we note a moment at which it was alive: any later
 * holder of the id was created after that.
 */
function windowsMark(pid) {
    if (pid !== process.pid)
        return `seen:${Date.now()}`;
    ownPipe ??= holdPipe();
    return ownPipe === undefined ? `seen:${Date.now()}` : `pipe:${ownPipe}`;
}
/** The moment at which the marked process was known to be alive. */
function seenAt(mark) {
    const time = /^seen:(\d+)$/.exec(mark ?? '')?.[1];
    return time === undefined ? undefined : Number(time);
}
/** Checks whether the process that now has this id is the marked one. */
function windowsLife(pid, mark) {
    const pipe = /^pipe:([\w-]+)$/.exec(mark)?.[1];
    if (pipe !== undefined)
        return pipeLife(pipe);
    const seen = seenAt(mark);
    const table = seen === undefined ? undefined : (0,_windows_process_table_js__WEBPACK_IMPORTED_MODULE_4__/* .windowsProcessTable */ .D)();
    if (seen === undefined || table === undefined)
        return 'unknown';
    const row = table.find((candidate) => candidate.pid === pid);
    if (row === undefined)
        return 'gone';
    if (row.createdAt === undefined)
        return 'unknown';
    return row.createdAt <= seen + CLOCK_SLACK_MILLISECONDS ? 'alive' : 'gone';
}
function holdPipe() {
    const name = `packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(12).toString('hex')}`;
    const server = node_net__WEBPACK_IMPORTED_MODULE_2___default().createServer((visitor) => visitor.destroy()).on('error', () => undefined);
    server.listen({ path: PIPE_FOLDER + name, exclusive: true }).unref();
    return server.listening ? name : undefined;
}
function pipeLife(name) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().closeSync(node_fs__WEBPACK_IMPORTED_MODULE_1___default().openSync(PIPE_FOLDER + name, 'r'));
        return 'alive';
    }
    catch (error) {
        // If the pipe is busy or denies this user access, its process is still alive.
        return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOENT' ? 'gone' : 'alive';
    }
}


/***/ }),

/***/ 93039:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ windowsProcessTable)
/* harmony export */ });
/* unused harmony export parseWindowsListing */
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);




/**
 * A script for Windows Script Host. We use it because Windows Server 2025 lacks `wmic`, and `tasklist` does not show
 * parents.
 */
const LISTING_SCRIPT = `var service = new ActiveXObject("WbemScripting.SWbemLocator").ConnectServer(".", "root\\\\cimv2");
var rows = service.ExecQuery("SELECT * FROM Win32_Process", "WQL", 0);
for (var index = 0, count = rows.Count; index < count; index++) {
  var row = rows.ItemIndex(index).Properties_, created = "";
  try { created = row.Item("CreationDate", 0).Value; } catch (error) {}
  WScript.Echo(row.Item("ProcessId", 0).Value + " " + row.Item("ParentProcessId", 0).Value + " " + created);
}`;
const LISTING_MILLISECONDS = 30_000;
const WMI_TIME = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d\.\d{3})\d*([+-]\d+)$/;
/** Lists all processes, or returns undefined if the system cannot list them. */
function windowsProcessTable() {
    try {
        const rows = parseWindowsListing(runListingScript());
        // A script that fails may still exit with status 0.
        return rows.some(({ pid }) => pid === process.pid) ? rows : undefined;
    }
    catch {
        return undefined;
    }
}
function parseWindowsListing(listing) {
    return Array.from(listing.matchAll(/^(\d+) (\d+) (\S*)/gm), ([, pid, parent, time = '']) => {
        const offsetMinutes = WMI_TIME.exec(time)?.[7];
        const localTime = Date.parse(time.replace(WMI_TIME, '$1-$2-$3T$4:$5:$6Z'));
        const createdAt = offsetMinutes === undefined ? undefined : localTime - Number(offsetMinutes) * 60_000;
        return { pid: Number(pid), parent: Number(parent), createdAt };
    });
}
function runListingScript() {
    const cwd = node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(node_os__WEBPACK_IMPORTED_MODULE_2___default().tmpdir(), 'packwright-'));
    try {
        const script = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(cwd, 'processes.js');
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(script, LISTING_SCRIPT);
        const options = { cwd, encoding: 'latin1', timeout: LISTING_MILLISECONDS, windowsHide: true };
        const { status, stdout } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('cscript.exe', ['//nologo', script], options);
        return status === 0 ? stdout : '';
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(cwd, { recursive: true, force: true });
    }
}


/***/ })

};
;