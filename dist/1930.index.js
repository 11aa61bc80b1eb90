"use strict";
exports.id = 1930;
exports.ids = [1930,7027,6580];
exports.modules = {

/***/ 2446:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ textMember),
/* harmony export */   g: () => (/* binding */ fileMembers)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62811);
/* harmony import */ var _system_fs_file_mode_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(89791);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31424);
/* harmony import */ var _system_fs_input_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31428);







function textMember(name, text) {
    const bytes = Buffer.from(text);
    return { name, size: bytes.length, mode: 0o644, modified: new Date(), read: () => [bytes] };
}
/**
 * A host file under `name`, or all the files of a folder below `name`. Symbolic links are followed. `onFolder` is given
 * the name of each folder, for callers that must keep the empty ones.
 */
async function fileMembers(host, file, name, onFolder) {
    const unreadable = (error) => {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Cannot read "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    };
    const stat = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().stat((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(host, file)).catch(unreadable);
    if (stat.isFile()) {
        const { size, mode, mtime } = stat;
        return [{ name, size, mode: (0,_system_fs_file_mode_js__WEBPACK_IMPORTED_MODULE_6__/* .portableMode */ .B)(mode, false), modified: mtime, read: () => readWhole(host, file, size) }];
    }
    if (!stat.isDirectory())
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Cannot archive "${file}": it is neither a file nor a folder.`);
    onFolder?.(name);
    const members = [];
    for (const child of (await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readdir((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(host, file)).catch(unreadable)).sort(_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_3__/* .compareStrings */ .Kt)) {
        members.push(await fileMembers(host, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(file, child), node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.join(name, child), onFolder));
    }
    return members.flat();
}
async function* readWhole(host, file, size) {
    let read = 0;
    for await (const chunk of (0,_system_fs_input_file_js__WEBPACK_IMPORTED_MODULE_5__/* .readInputFile */ .j)(host, file)) {
        read += chunk.length;
        if (read > size)
            break;
        yield chunk;
    }
    if (read !== size)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`"${file}" changed its size while it was being archived.`);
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

/***/ 23228:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ makeFolder)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);



/** Makes a folder and its parents. Node's own recursive `mkdir` reports a read-only disk as a missing file. */
async function makeFolder(folder, mode) {
    const make = () => node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdir(folder, { mode }).catch(async (error) => {
        // Windows refuses to make the root of a drive with another code than EEXIST.
        const exists = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'EEXIST' || (await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().stat(folder).catch(() => undefined)) !== undefined;
        if (!exists)
            throw error;
    });
    try {
        await make();
    }
    catch (error) {
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) !== 'ENOENT' || node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder) === folder)
            throw error;
        await makeFolder(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder), mode);
        await make();
    }
}


/***/ }),

/***/ 2327:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BF: () => (/* binding */ writeOutputFile),
/* harmony export */   Or: () => (/* binding */ isSystemError),
/* harmony export */   jK: () => (/* binding */ draftPath)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73342);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31424);
/* harmony import */ var _temporary_path_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66580);







/**
 * Streams a result into `file`, as the template wrote it, making its folder. The file appears whole or not at all:
 * after a failure, a cancel or a kill, what was there before is untouched. `write` may end the stream or leave it open.
 */
async function writeOutputFile(file, { host, cleanups, mode }, write) {
    const target = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().realpath((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, file)).catch(() => (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, file));
    const existing = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(target).catch(() => undefined);
    try {
        // A device or a pipe cannot be replaced, and a folder fails here, before the work is done.
        if (existing?.isFile() === false) {
            await fill(await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().open(target, 'w'), write);
            return;
        }
        const draft = await draftPath(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target));
        const entry = await cleanups.add(_temporary_path_js__WEBPACK_IMPORTED_MODULE_6__.temporaryPath, { path: draft });
        try {
            await fill(await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().open(draft, 'wx', existing?.mode ?? mode), write);
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().mkdir(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target), { recursive: true });
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rename(draft, target);
        }
        catch (error) {
            await entry.remove();
            throw error;
        }
        await entry.forget();
    }
    catch (error) {
        if (!isSystemError(error))
            throw error;
        const problem = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'EEXIST' ? 'a part of the path is not a folder' : (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .fileProblem */ .Wj)(error);
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`Cannot write "${file}": ${problem}.`, { cause: error });
    }
}
/**
 * A hidden name for a result that is not whole yet. It is in `folder`, or else in the nearest parent that exists, so
 * that a failure leaves no new folder. Being on the same disk, the draft can be renamed into place.
 */
async function draftPath(folder) {
    const isMissing = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(folder).then(() => false, (error) => (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ENOENT');
    if (isMissing && node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(folder) !== folder)
        return draftPath(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(folder));
    return node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, `.packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`);
}
async function fill(handle, write) {
    const sink = handle.createWriteStream({ highWaterMark: 1024 * 1024 });
    const closed = (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.finished)(sink);
    closed.catch(() => undefined);
    try {
        await write(sink);
        sink.end();
    }
    catch (error) {
        // The stream's own error, such as a full disk, explains more than the error that the writer threw because of it.
        const cause = isSystemError(sink.errored) ? sink.errored : error;
        sink.destroy();
        await closed.catch(() => undefined);
        throw cause;
    }
    await closed;
}
function isSystemError(error) {
    return error instanceof Error && 'syscall' in error;
}


/***/ }),

/***/ 66580:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   makePrivateFolder: () => (/* binding */ makePrivateFolder),
/* harmony export */   temporaryPath: () => (/* binding */ temporaryPath),
/* harmony export */   withPrivateFolder: () => (/* binding */ withPrivateFolder)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _make_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23228);





/** A file or folder on the host that must not outlive the work that made it. `path` is absolute. */
const temporaryPath = {
    name: 'temporary-path',
    describe: (record) => `temporary file ${record.path}`,
    limitMilliseconds: 5 * 60_000,
    async remove(record) {
        if (!node_path__WEBPACK_IMPORTED_MODULE_2___default().isAbsolute(record.path))
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR('its record holds no absolute path');
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(record.path, { force: true, recursive: true }).catch((error) => {
            // Nothing can exist below a file.
            if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) !== 'ENOTDIR')
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error), { cause: error });
        });
    },
};
/** Makes a journalled folder that only this user can enter. */
async function makePrivateFolder({ host, cleanups }) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(host.tempDir, `packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(8).toString('hex')}`);
    const entry = await cleanups.add(temporaryPath, { path: folder });
    await (0,_make_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .makeFolder */ .f)(folder, 0o700).catch((error) => {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot make a folder in "${host.tempDir}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    });
    return { path: folder, remove: () => entry.remove() };
}
/** For files that hold secrets: the folder is removed as soon as `work` ends, under `-on-error=abort` too. */
async function withPrivateFolder(context, work) {
    const folder = await makePrivateFolder(context);
    try {
        return await work(folder.path);
    }
    finally {
        await folder.remove();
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

/***/ 57027:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  EndedByCleanup: () => (/* binding */ EndedByCleanup),
  hostProcess: () => (/* reexport */ hostProcess),
  journalProcess: () => (/* binding */ journalProcess),
  journalledOutput: () => (/* binding */ journalledOutput),
  runJournalled: () => (/* binding */ runJournalled),
  startService: () => (/* binding */ startService)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/system/process/capture.ts
var capture = __webpack_require__(86137);
// EXTERNAL MODULE: ./src/system/waiting.ts
var waiting = __webpack_require__(74362);
// EXTERNAL MODULE: ./src/system/process/identity.ts
var identity = __webpack_require__(87489);
// EXTERNAL MODULE: ./src/system/process/process-table.ts
var process_table = __webpack_require__(79915);
// EXTERNAL MODULE: ./src/system/process/windows-identity.ts
var windows_identity = __webpack_require__(22821);
// EXTERNAL MODULE: ./src/system/process/windows-process-table.ts
var windows_process_table = __webpack_require__(93039);
;// CONCATENATED MODULE: ./src/system/process/host-process.ts






const HEARTBEAT_MILLISECONDS = 2000;
const POLL_MILLISECONDS = 50;
const GRACE_MILLISECONDS = 2000;
const GIVE_UP_MILLISECONDS = 15_000;
/** A program on this machine that would run on if we were killed, with all that it has started. */
const hostProcess = {
    name: 'host-process',
    describe: ({ program, pid }) => `${program} process ${pid}`,
    async remove(record, { signal }) {
        // Signalling an id below 2 would reach the system's first process, or many processes at once.
        if (!Number.isInteger(record.pid) || record.pid < 2)
            throw new failure/* Failure */.HR('its record holds no valid process id');
        const findFamily = process.platform === 'win32' ? () => windowsFamily(record) : posixFamilyFinder(record);
        const asked = new Set();
        const start = performance.now();
        for (let family = findFamily(); family.length > 0; family = findFamily()) {
            const waited = performance.now() - start;
            if (waited > GIVE_UP_MILLISECONDS && family.some((pid) => asked.has(pid)))
                throw new failure/* Failure */.HR(`these processes could not be ended, and may be another user's: ${family.join(', ')}`);
            for (const pid of family) {
                if (waited > GRACE_MILLISECONDS)
                    send(pid, 'SIGKILL');
                else if (!asked.has(pid))
                    send(pid, 'SIGTERM');
                asked.add(pid);
            }
            await (0,waiting/* sleep */.yy)(POLL_MILLISECONDS, signal);
        }
    },
};
function hostProcessRecord(pid, program) {
    return { ...(0,identity/* identifyProcess */.wO)(pid), program, session: (0,process_table/* sessionSerial */.dv)(pid) };
}
/**
 * Returns a function that lists the recorded process and its descendants that still run. It remembers them, since a
 * child cannot be traced once its parent has ended.
 */
function posixFamilyFinder(record) {
    const known = new Map();
    return () => {
        const table = (0,process_table/* processTable */.oI)()?.filter(({ isZombie }) => !isZombie);
        if (table === undefined || record.started === undefined) {
            if ((0,identity/* isTaken */.Ck)(record.pid) || (0,identity/* isTaken */.Ck)(-record.pid))
                throw cannotTell([record.pid]);
            return [];
        }
        const remembered = table.filter(({ pid, started }) => known.get(pid) === started);
        const family = new Set([...remembered, ...followersOf(record, table)]);
        for (const member of family) {
            known.set(member.pid, member.started);
            for (const row of table)
                if (row.parent === member.pid)
                    family.add(row);
        }
        return Array.from(family, ({ pid }) => pid).filter((pid) => pid !== process.pid);
    };
}
/** Finds the recorded process and the members of its session or group, even if the process itself has ended. */
function followersOf(record, table) {
    const { pid, started = '', session } = record;
    const followers = table.filter((row) => row.leader === pid || row.pid === pid);
    if (followers.some((row) => row.pid === pid && row.started === started))
        return followers;
    if (followers.some((row) => row.pid === pid)) {
        if ((0,identity/* lifeOf */.c_)(record) === 'unknown')
            throw cannotTell([pid]);
        // The system reuses an id only when no process is left in its session or group.
        return [];
    }
    if (followers.length === 0)
        return [];
    if (started.startsWith(process_table/* PS_PREFIX */.$x)) {
        // The system's first process started at the boot, and nothing from before that can still run.
        const timeOf = (mark = '') => Date.parse(`${mark.slice(process_table/* PS_PREFIX */.$x.length)} UTC`);
        return timeOf(table.find((row) => row.pid === 1)?.started) > timeOf(started) ? [] : followers;
    }
    if (!started.startsWith(`${(0,process_table/* bootId */.aW)() ?? ''}/`))
        return [];
    return followers.filter((row) => session === undefined || (0,process_table/* sessionSerial */.dv)(row.pid) === session);
}
function windowsFamily(record) {
    const table = (0,windows_process_table/* windowsProcessTable */.D)();
    if (table === undefined)
        throw new failure/* Failure */.HR('Windows does not list its processes, so the programs that it started may still run');
    return familyInWindowsTable(record, table);
}
/**
 * On Windows the process ends with the run that started it, but its children do not. They are found by their parent's
 * id.
 */
function familyInWindowsTable(record, table) {
    const related = table.filter(({ pid, parent }) => pid === record.pid || parent === record.pid);
    if (related.length === 0)
        return [];
    const seen = (0,windows_identity/* seenAt */.dh)(record.started);
    if (seen === undefined || related.some(({ createdAt }) => createdAt === undefined))
        throw cannotTell(related.map(({ pid }) => pid));
    const holder = related.find(({ pid }) => pid === record.pid);
    const holderCreatedAt = holder?.createdAt ?? Infinity;
    const isSame = holderCreatedAt <= seen + windows_identity/* CLOCK_SLACK_MILLISECONDS */.lA;
    // Children that were created outside this time span belong to another process with the same id.
    const from = isSame ? holderCreatedAt : seen - windows_identity/* CLOCK_SLACK_MILLISECONDS */.lA;
    const until = isSame ? Infinity : Math.min(holderCreatedAt, (record.lastSeen ?? seen) + 2 * HEARTBEAT_MILLISECONDS);
    const family = new Set(related.filter(({ createdAt = 0 }) => createdAt >= from && createdAt < until));
    for (const { pid, createdAt = 0 } of family) {
        for (const row of table)
            if (row.parent === pid && (row.createdAt ?? 0) >= createdAt)
                family.add(row);
    }
    return Array.from(family, ({ pid }) => pid);
}
function cannotTell(pids) {
    return new failure/* Failure */.HR(`this system cannot tell whether these processes are still the build's: ${pids.join(', ')}`);
}
function send(pid, name) {
    try {
        process.kill(pid, name);
    }
    catch {
        // It has just ended, or it is another user's. The next look at the processes tells which.
    }
}

// EXTERNAL MODULE: ./src/system/process/program.ts + 1 modules
var process_program = __webpack_require__(99826);
;// CONCATENATED MODULE: ./src/system/process/service.ts





/** `runJournalled` rejects with this if the clean-up ends its program. The caller must not start the program again. */
class EndedByCleanup extends failure/* Failure */.HR {
}
/**
 * Records a process in the journal. If we are killed before the entry is removed, a later clean-up ends the process
 * and its children.
 */
async function journalProcess({ pid, exited, stop }, program, { cleanups, isNeverKept = true }) {
    if (pid === undefined)
        return undefined;
    const record = hostProcessRecord(pid, program);
    const entry = await cleanups.add(hostProcess, record, { remove: stop, isNeverKept });
    if (process.platform === 'win32') {
        const renew = () => void entry.update({ ...record, lastSeen: Date.now() });
        const heartbeat = setInterval(renew, HEARTBEAT_MILLISECONDS).unref();
        exited.finally(() => clearInterval(heartbeat)).catch(() => undefined);
    }
    return entry;
}
/**
 * Works like `runProgram`, for programs that may run for long. The program starts its work only when its journal entry
 * is on disk.
 */
async function runJournalled(program, args, options) {
    const unwound = new AbortController();
    const signal = AbortSignal.any([options.signal, unwound.signal]);
    let entry;
    try {
        const { exited } = await (0,process_program/* startRecordedProgram */.$H)(program, args, { ...options, signal }, async (held) => {
            const stop = () => {
                unwound.abort(new EndedByCleanup(`"${program}" was ended by the clean-up.`));
                return held.stop();
            };
            entry = await journalProcess({ ...held, stop }, program, { cleanups: options.cleanups });
        });
        return await exited;
    }
    finally {
        await entry?.forget();
    }
}
/** Works like `programOutput`, but records the program in the journal because it may run for long. */
async function journalledOutput(program, args, options) {
    const stdout = new capture/* OutputTail */.gY();
    const stderr = new capture/* OutputTail */.gY();
    const status = await runJournalled(program, args, { ...options, stdout, stderr });
    return (0,capture/* outputOfSuccess */.gp)(program, args, { status, stdout: stdout.text, stderr: stderr.text });
}
/** Starts a program that runs until the clean-ups end it, once its journal entry is on disk. */
async function startService(program, args, { host, signal, cleanups }) {
    signal.throwIfAborted();
    const output = new capture/* OutputTail */.gY(4000);
    const options = { host, signal: new AbortController().signal, stdout: output, stderr: output };
    const running = await (0,process_program/* startRecordedProgram */.$H)(program, args, options, async (held) => {
        cleanups.defer(held.abandon);
        await journalProcess(held, program, { cleanups, isNeverKept: false });
    });
    const ended = running.exited.then((status) => ({ status, output: output.text.trim() }));
    if (running.pid === undefined)
        await ended;
    return { ended, stop: running.stop };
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