"use strict";
exports.id = 1796;
exports.ids = [1796,6922];
exports.modules = {

/***/ 84200:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gb: () => (/* binding */ encodeManifest),
/* harmony export */   MK: () => (/* binding */ decodeManifest),
/* harmony export */   m6: () => (/* binding */ manifestEntry)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91479);
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62811);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31424);






async function manifestEntry(artifact, { host, build, time, stripPath = false, customData = new Map() }) {
    const files = await Promise.all(artifact.files.map(async (file) => ({
        name: stripPath ? node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file) : file,
        size: (await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().stat((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, file)).catch(() => undefined))?.size ?? 0,
    })));
    const custom = [...customData].sort(([a], [b]) => (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .compareStrings */ .Kt)(a, b));
    return {
        name: build.name,
        builder_type: build.builderType,
        ...(time && { build_time: Math.floor(time.getTime() / 1000) }),
        files: files.length > 0 ? files : null,
        artifact_id: artifact.id,
        packer_run_uuid: build.runUuid,
        custom_data: custom.length > 0 ? Object.fromEntries(custom) : null,
    };
}
/** Laid out and escaped as Packer writes it, with no last line end. */
function encodeManifest({ builds, last_run_uuid }) {
    return JSON.stringify({ builds, last_run_uuid }, undefined, 2).replace(/[<>&\u2028\u2029]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
/** An empty file is an empty manifest. Anything else that is no manifest is a `Failure` with a lower-case reason. */
function decodeManifest(bytes) {
    const { text, problem } = (0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(bytes);
    if (problem !== undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('it is not UTF-8 or UTF-16 text');
    const data = text.trim() === '' ? {} : parseJson(text);
    if (typeof data !== 'object' || data === null || Array.isArray(data))
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('it is not a JSON object');
    const { builds = null, last_run_uuid = null, ...others } = data;
    const [unknownKey] = Object.keys(others);
    if (unknownKey !== undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`it has the key "${unknownKey}", which a manifest does not have`);
    if (builds !== null && !Array.isArray(builds))
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('its "builds" is not a list');
    return { builds: builds ?? [], last_run_uuid: typeof last_run_uuid === 'string' ? last_run_uuid : '' };
}
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch (error) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`it is not valid JSON (${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)})`, { cause: error });
    }
}


/***/ }),

/***/ 21796:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   manifestPostProcessor: () => (/* binding */ manifestPostProcessor)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _system_fs_atomic_write_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66922);
/* harmony import */ var _sdk_define_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17223);
/* harmony import */ var _system_fs_file_lock_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90175);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31424);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70550);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(84200);








const manifestPostProcessor = (0,_sdk_define_js__WEBPACK_IMPORTED_MODULE_3__/* .definePostProcessor */ .CE)({
    summary: 'Adds an entry for the artifact to a JSON file, and passes the artifact on. Entries of earlier runs stay unless ' +
        '`-force` is given. Parallel builds and parallel runs may share one file.',
    schema: {
        output: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_6__/* .field */ .Z.string({ default: 'packer-manifest.json', doc: 'The file to add to. Its folder is made.' }),
        strip_path: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_6__/* .field */ .Z.bool({ default: false, doc: 'List files by their names alone, without their folders.' }),
        strip_time: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_6__/* .field */ .Z.bool({ default: false, doc: 'Leave `build_time` out.' }),
        custom_data: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_6__/* .field */ .Z.stringMap({ doc: 'Values of your own to store in the entry.' }),
    },
    yields: (_config, input) => input,
    async run(config, { artifact, build, host, signal, ui }) {
        const { output } = config;
        const entry = await (0,_format_js__WEBPACK_IMPORTED_MODULE_7__/* .manifestEntry */ .m6)(artifact, {
            host,
            build,
            time: config.strip_time ? undefined : new Date(),
            stripPath: config.strip_path,
            customData: config.custom_data,
        });
        const onWait = () => ui.message(`Waiting for another run to finish with ${output}`);
        await (0,_system_fs_file_lock_js__WEBPACK_IMPORTED_MODULE_4__/* .withFileLock */ .U)((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, output), { signal, onWait }, async () => {
            const existing = await readManifest(host, output);
            const kept = build.force && existing.last_run_uuid !== build.runUuid ? [] : existing.builds;
            const manifest = { builds: [...kept, entry], last_run_uuid: build.runUuid };
            await (0,_system_fs_atomic_write_js__WEBPACK_IMPORTED_MODULE_2__.writeFileAtomically)((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, output), (0,_format_js__WEBPACK_IMPORTED_MODULE_7__/* .encodeManifest */ .Gb)(manifest));
        });
        return { artifact, input: 'always-keep', manifestEntry: { file: (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, output), entry } };
    },
});
async function readManifest(host, file) {
    try {
        return (0,_format_js__WEBPACK_IMPORTED_MODULE_7__/* .decodeManifest */ .MK)(await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readFile((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, file)));
    }
    catch (error) {
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) === 'ENOENT')
            return { builds: [], last_run_uuid: '' };
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`Cannot add to the manifest "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .fileProblem */ .Wj)(error)}. It was left as it is. ` +
            'Mend or remove it, or set "output" to another file.', { cause: error });
    }
}


/***/ }),

/***/ 66922:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ writePrivateFileAtomically),
/* harmony export */   writeFileAtomically: () => (/* binding */ writeFileAtomically)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);




/**
 * Replaces a file so that a kill or a full disk leaves either the old content or the new. An existing file keeps its
 * owner where we may give it away, and its mode unless `mode` is given. A symbolic link keeps pointing at it.
 */
async function writeFileAtomically(file, content, mode) {
    const target = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().realpath(file).catch(() => file);
    const existing = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(target).catch(() => undefined);
    const finalMode = mode ?? (existing && existing.mode & 0o7777);
    await replaceWithDraft(file, target, async (draft) => {
        const handle = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().open(draft, 'wx', finalMode);
        try {
            await handle.writeFile(content);
            if (existing)
                await handle.chown(existing.uid, existing.gid).catch(() => undefined);
            if (finalMode !== undefined)
                await handle.chmod(finalMode);
            await handle.sync();
        }
        finally {
            await handle.close();
        }
    });
}
/** As `writeFileAtomically` with half the system calls, for a private file of our own that has nothing to keep. */
function writePrivateFileAtomically(file, content) {
    return replaceWithDraft(file, file, (draft) => node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().writeFile(draft, content, { flag: 'wx', mode: 0o600, flush: true }));
}
/** `file` is the name that an error shows, and `target` is the file that it leads to. */
async function replaceWithDraft(file, target, write) {
    const draft = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target), `.packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`);
    try {
        await write(draft);
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rename(draft, target);
    }
    catch (error) {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(draft, { force: true }).catch(() => undefined);
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot write "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    }
}


/***/ }),

/***/ 90175:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ withFileLock)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73342);
/* harmony import */ var _make_folder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23228);
/* harmony import */ var _process_identity_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87489);
/* harmony import */ var _waiting_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(74362);








const HEARTBEAT_MILLISECONDS = 5000;
const ABANDONED_AFTER_MILLISECONDS = 60_000;
/** The wait for a claim whose time is already that old. The time alone proves nothing, because clocks jump and differ. */
const OLD_CLAIM_MILLISECONDS = 2.5 * HEARTBEAT_MILLISECONDS;
const NOTICEABLE_MILLISECONDS = 1000;
const CLAIM_ATTEMPTS = 20;
const CLAIM_NAME = /^(?<machine>[0-9a-f]+)-(?<pid>\d+)-[0-9a-f]+$/;
/** The last waiter for each lock within this process, so that its own builds take turns without polling. */
const queues = new Map();
/**
 * Runs `work` while no other caller, in any process, holds the lock for `file`. `file` is absolute and need not exist;
 * its folder is made. The lock is not re-entrant.
 *
 * Node has no `flock`. The lock is a folder beside the file, held by whoever has the only claim in it. Each claim has
 * a name of its own, so removing that of a dead holder can never remove that of its successor.
 */
async function withFileLock(file, options, work) {
    const target = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().realpath(file).catch(() => file);
    const folder = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(node_path__WEBPACK_IMPORTED_MODULE_3___default().dirname(target), `.${node_path__WEBPACK_IMPORTED_MODULE_3___default().basename(target)}.lock`);
    const notice = setTimeout(() => options.onWait?.(), NOTICEABLE_MILLISECONDS);
    const ahead = queues.get(folder) ?? Promise.resolve();
    const turn = (0,_waiting_js__WEBPACK_IMPORTED_MODULE_7__/* .untilAborted */ .Eu)(ahead, options.signal).then(async () => {
        const claim = await acquire(folder, options.signal).catch((error) => {
            options.signal.throwIfAborted();
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`Cannot lock "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
        });
        clearTimeout(notice);
        return hold(claim, work);
    });
    const done = Promise.allSettled([ahead, turn]).then(() => queues.get(folder) === done && queues.delete(folder));
    queues.set(folder, done);
    return turn.finally(() => clearTimeout(notice));
}
async function acquire(folder, signal) {
    const machine = await machineId();
    const claim = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(folder, `${machine}-${process.pid}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}`);
    const heartbeats = new Map();
    for (let attempt = 1;; attempt++) {
        if ((await liveClaims(folder, machine, heartbeats)).length === 0) {
            let isHeld = false;
            try {
                await writeClaim(claim);
                const claims = await liveClaims(folder, machine, heartbeats);
                isHeld = claims.length === 1 && claims[0] === claim;
            }
            finally {
                if (!isHeld)
                    await withdraw(claim);
                heartbeats.delete(claim);
            }
            if (isHeld)
                return claim;
        }
        // The wait is random, so that two processes that collided do not collide again.
        await (0,_waiting_js__WEBPACK_IMPORTED_MODULE_7__/* .sleep */ .yy)((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomInt)(2, Math.min(10 * attempt, 250)), signal);
    }
}
async function hold(claim, work) {
    const heartbeat = setInterval(() => {
        node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().utimes(claim, new Date(), new Date()).catch(() => undefined);
    }, HEARTBEAT_MILLISECONDS).unref();
    try {
        return await work();
    }
    finally {
        clearInterval(heartbeat);
        await withdraw(claim);
    }
}
async function writeClaim(claim) {
    for (let attempt = 1;; attempt++) {
        try {
            await (0,_make_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .makeFolder */ .f)(node_path__WEBPACK_IMPORTED_MODULE_3___default().dirname(claim));
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().writeFile(claim, '');
            return;
        }
        catch (error) {
            // The last holder may have removed the folder just then. An error that stays has another cause.
            if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== 'ENOENT' || attempt === CLAIM_ATTEMPTS)
                throw error;
        }
    }
}
/** If a claim cannot be removed, its heartbeat stops, so other processes treat it as stale later. */
async function withdraw(claim) {
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(claim, { force: true }).catch(() => undefined);
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rmdir(node_path__WEBPACK_IMPORTED_MODULE_3___default().dirname(claim)).catch(() => undefined);
}
/** Lists the claims whose holders are alive, and removes the others. */
async function liveClaims(folder, machine, heartbeats) {
    const live = [];
    for (const name of await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readdir(folder).catch(whenMissing([]))) {
        const holder = CLAIM_NAME.exec(name)?.groups;
        if (holder === undefined)
            continue;
        const claim = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(folder, name);
        const hasDied = holder.machine === machine && !(0,_process_identity_js__WEBPACK_IMPORTED_MODULE_6__/* .isTaken */ .Ck)(Number(holder.pid));
        if (hasDied || (await isStale(claim, heartbeats)))
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(claim, { force: true });
        else
            live.push(claim);
    }
    return live;
}
/**
 * Whether we have watched a claim's heartbeat stand still for long enough. This catches holders whose process we cannot
 * see, or whose id has been reused.
 */
async function isStale(claim, heartbeats) {
    const stat = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(claim).catch(whenMissing(undefined));
    if (stat === undefined)
        return true;
    const { mtimeMs } = stat;
    if (heartbeats.get(claim)?.mtimeMs !== mtimeMs)
        heartbeats.set(claim, { mtimeMs, seenAt: performance.now() });
    const watched = performance.now() - (heartbeats.get(claim)?.seenAt ?? 0);
    const looksOld = Date.now() - mtimeMs > ABANDONED_AFTER_MILLISECONDS;
    return watched > (looksOld ? OLD_CLAIM_MILLISECONDS : ABANDONED_AFTER_MILLISECONDS);
}
/**
 * Returns an id that is equal for processes that share their process ids. Two containers with a shared folder get
 * different ids.
 */
async function machineId() {
    const pidNamespace = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readlink('/proc/self/ns/pid').catch(() => '');
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(`${node_os__WEBPACK_IMPORTED_MODULE_2___default().hostname()} ${pidNamespace}`).digest('hex').slice(0, 12);
}
function whenMissing(fallback) {
    return (error) => {
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ENOENT')
            return fallback;
        throw error;
    };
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