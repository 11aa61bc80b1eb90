"use strict";
exports.id = 896;
exports.ids = [896,8515];
exports.modules = {

/***/ 68515:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ActionsCheckpointCache: () => (/* binding */ ActionsCheckpointCache),
/* harmony export */   sendUnsent: () => (/* binding */ sendUnsent)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _engine_checkpoints_store_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34496);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33175);
/* harmony import */ var _staging_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(99693);






const STAGING_NAME = 'checkpoint';
/** A look-up takes ten keys, and the first is given twice: as the key itself, and as a prefix. */
const PREFIXES_PER_LOOKUP = 9;
/**
 * Keeps checkpoints in the Actions cache. Entries are immutable, so a key ends in the time at which the checkpoint's
 * first step ran, and we look up the newest by a prefix. That time tells whether it has expired before we download it.
 */
class ActionsCheckpointCache {
    #step;
    /** The keys are the builds' names. */
    #unsent = new Map();
    constructor(step) {
        this.#step = step;
    }
    async fetch(keys, folder, signal, isWanted) {
        for await (const { key, entry, startedAt } of this.#entriesOf(keys, signal)) {
            if (isWanted(key, startedAt) && (await this.#download(entry, folder, signal)))
                return key;
        }
        return undefined;
    }
    offer(build, checkpoint) {
        this.#unsent.set(build, { ...checkpoint, build: this.#step.session.redacted(build) });
        this.#tellPost();
    }
    /** Sends each build's last checkpoint. Those that a cancel keeps from being sent are left to `post`. */
    async sendOffered() {
        const isCancelled = () => this.#step.session.signal.aborted;
        for (const [build, checkpoint] of [...this.#unsent]) {
            if (isCancelled())
                return;
            this.#unsent.set(build, { ...checkpoint, wasBegun: true });
            this.#tellPost();
            await send(checkpoint, this.#step);
            if (isCancelled())
                return;
            this.#unsent.delete(build);
            this.#tellPost();
        }
    }
    /** The newest entry of each key that has one, in the order of `keys`. */
    async *#entriesOf(keys, signal) {
        let left = keys;
        while (left.length > 0) {
            signal.throwIfAborted();
            const asked = left.slice(0, PREFIXES_PER_LOOKUP);
            const prefixes = asked.map(prefixOf);
            const entry = await this.#step.cache.find([(0,_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .stagedPath */ .w)(STAGING_NAME)], prefixes[0] ?? '', prefixes, { signal });
            const key = asked.find((each) => entry?.startsWith(prefixOf(each)));
            left = left.slice(key === undefined ? asked.length : asked.indexOf(key) + 1);
            if (entry === undefined || key === undefined)
                continue;
            yield { key, entry, startedAt: Number.parseInt(entry.slice(prefixOf(key).length), 10) };
        }
    }
    /**
     * Resolves to whether `folder` now has the entry's files. Staging inside it means that the files can be linked, and
     * that the clean-up after a kill removes them.
     */
    #download(entry, folder, signal) {
        const { cache, warn } = this.#step;
        return (0,_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .withStagingFolder */ .u)(STAGING_NAME, folder, async ({ paths, root, folder: staged }) => {
            if ((await cache.restore(paths, entry, [], { root, signal })) === undefined)
                return false;
            const problem = await whatIsNotPlain(staged);
            if (problem === undefined)
                await (0,_engine_checkpoints_store_js__WEBPACK_IMPORTED_MODULE_3__/* .linkFiles */ .w)(staged, folder);
            else
                warn(`The cache entry "${entry}" is not used as a checkpoint, because ${problem}.`);
            return problem === undefined;
        });
    }
    #tellPost() {
        const unsent = [...this.#unsent.values()];
        try {
            this.#step.runner.saveState(_state_js__WEBPACK_IMPORTED_MODULE_4__/* .CHECKPOINTS_STATE */ .g, unsent.length === 0 ? '' : JSON.stringify(unsent));
        }
        catch (error) {
            this.#step.warn(`${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)} If this step is cancelled, its last checkpoints may not reach the cache.`);
        }
    }
}
/** Sends the checkpoints that `main` has listed in the state. */
async function sendUnsent(saved, sender) {
    for (const checkpoint of JSON.parse(saved))
        await send(checkpoint, sender);
}
function prefixOf(key) {
    return `packwright-checkpoint-v1-${key}-`;
}
/** A failure is only a warning, since the build's result does not depend on it. */
async function send({ build, key, folder, startedAt, wasBegun }, sender) {
    const { session, reporter, cache, warn } = sender;
    const entry = `${prefixOf(key)}${startedAt}${wasBegun ? '-again' : ''}`;
    try {
        await (0,_staging_js__WEBPACK_IMPORTED_MODULE_5__/* .withStagingFolder */ .u)(STAGING_NAME, session.host.tempDir, async ({ paths, root, folder: staged }) => {
            await (0,_engine_checkpoints_store_js__WEBPACK_IMPORTED_MODULE_3__/* .linkFiles */ .w)(folder, staged).catch((error) => {
                if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) !== 'ENOENT')
                    throw error;
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('it has expired, or was removed to stay within PACKWRIGHT_CHECKPOINT_LIMIT');
            });
            const isSaved = await cache.save(paths, entry, { root, signal: session.signal });
            if (isSaved)
                reporter.log(`Saved the last checkpoint of ${build} in the cache.`);
        });
    }
    catch (error) {
        warn(`Cannot send the last checkpoint of ${build} to the cache: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fileProblem */ .Wj)(error)}.`);
    }
}
/** A checkpoint is a folder of plain files. A link in a restored entry could lead to any file of this runner. */
async function whatIsNotPlain(folder) {
    const stats = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().lstat(folder);
    if (!stats.isDirectory())
        return 'it is not a folder';
    for (const name of await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readdir(folder)) {
        const file = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().lstat(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name));
        if (!file.isFile())
            return `its ${JSON.stringify(name)} is not a plain file`;
    }
    return undefined;
}


/***/ }),

/***/ 99693:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ withStagingFolder),
/* harmony export */   w: () => (/* binding */ stagedPath)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _temporary_folder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82486);



/** The one path in an entry that was saved from a staging folder with this name. */
function stagedPath(name) {
    return `.packwright-cache-${name}`;
}
/**
 * Runs `work` with a new, private folder below `parent` to restore into or save from, and removes it afterwards.
 * `parent` must lie outside the workspace, where a build that runs meanwhile could upload or fingerprint the files.
 */
function withStagingFolder(name, parent, work) {
    return (0,_temporary_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .withTemporaryFolder */ .E)(parent, 'staging', async (root) => {
        const relative = stagedPath(name);
        const folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, relative);
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdir(folder);
        return work({ paths: [relative], root, folder });
    });
}


/***/ }),

/***/ 77342:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ identityOf),
/* harmony export */   y: () => (/* binding */ FileMeter)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_2__);



const READ_BYTES = 1024 * 1024;
/** Measures the files of one build's checkpoints. They share large files through hard links, and each is read once. */
class FileMeter {
    #known = new Map();
    async measure(folder, name, signal) {
        const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name);
        const identity = identityOf(await node_fs__WEBPACK_IMPORTED_MODULE_0___default().promises.stat(file, { bigint: true }));
        const measured = this.#known.get(identity) ?? (await read(file, signal));
        this.#known.set(identity, measured);
        return { name, ...measured };
    }
}
/** The links to one file have the same identity. The times tell it from an earlier file whose inode it has been given. */
function identityOf({ dev, ino, size, mtimeNs, birthtimeNs }) {
    return [dev, ino, size, mtimeNs, birthtimeNs].join(' ');
}
async function read(file, signal) {
    let bytes = 0;
    let sum = 0;
    const chunks = node_fs__WEBPACK_IMPORTED_MODULE_0___default().createReadStream(file, { signal, highWaterMark: READ_BYTES });
    for await (const chunk of chunks) {
        bytes += chunk.length;
        sum = (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.crc32)(chunk, sum);
    }
    return { bytes, crc32: sum };
}


/***/ }),

/***/ 41721:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $$: () => (/* binding */ bytesOf),
/* harmony export */   HN: () => (/* binding */ writeManifest),
/* harmony export */   WI: () => (/* binding */ readManifest),
/* harmony export */   h1: () => (/* binding */ MANIFEST_FILE),
/* harmony export */   xJ: () => (/* binding */ verifyFiles)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);




const MANIFEST_FILE = 'checkpoint.json';
const VERSION = 1;
/** Lists the files of a folder in a manifest, which makes the folder a checkpoint. */
async function writeManifest(folder, facts, meter, signal) {
    const files = [];
    for (const name of await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readdir(folder))
        files.push(await meter.measure(folder, name, signal));
    const manifest = { ...facts, files };
    const text = JSON.stringify({ version: VERSION, crc32: (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.crc32)(JSON.stringify(manifest)), manifest }, undefined, 2);
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().writeFile(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, MANIFEST_FILE), `${text}\n`, { mode: 0o600 });
    return manifest;
}
/** A `Failure` says what is wrong with it. */
async function readManifest(folder) {
    const text = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readFile(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, MANIFEST_FILE), 'utf8').catch((error) => {
        throw (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOENT' ? new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`its ${MANIFEST_FILE} is missing`) : error;
    });
    const { version, crc32: sum, manifest } = parseEnvelope(text);
    if (typeof version === 'number' && version !== VERSION)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR('another version of Packwright wrote it');
    const isWhole = version === VERSION && manifest !== undefined && sum === (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.crc32)(JSON.stringify(manifest));
    if (!isWhole)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`its ${MANIFEST_FILE} is damaged`);
    return manifest;
}
async function verifyFiles(folder, { files }, meter, signal) {
    const present = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readdir(folder);
    for (const { name, bytes, crc32: sum } of files) {
        if (!present.includes(name))
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`its ${name} is missing`);
        const found = await meter.measure(folder, name, signal);
        if (found.bytes !== bytes || found.crc32 !== sum)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`its ${name} is damaged`);
    }
}
function bytesOf({ files }) {
    return files.reduce((sum, { bytes }) => sum + bytes, 0);
}
function parseEnvelope(text) {
    try {
        return JSON.parse(text) ?? {};
    }
    catch {
        return {};
    }
}


/***/ }),

/***/ 34496:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ CheckpointStore),
/* harmony export */   w: () => (/* binding */ linkFiles)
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
/* harmony import */ var _system_fs_make_folder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23228);
/* harmony import */ var _system_fs_spare_room_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(59147);
/* harmony import */ var _system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(54577);
/* harmony import */ var _system_fs_temporary_path_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(66580);
/* harmony import */ var _system_process_identity_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(87489);
/* harmony import */ var _file_meter_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(77342);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(41721);












const KEY = /^[\da-f]{64}$/;
const WORK_PREFIX = 'work-';
const OWNER_FILE = 'owner.json';
/** If we cannot tell whether a work folder's process still runs, the folder is removed at this age. */
const OLDEST_WORK_MILLISECONDS = 7 * 86_400_000;
/**
 * A folder with a subfolder for each checkpoint, named by its key. A checkpoint is written in a work folder and then
 * renamed, it is never changed, and it is read through hard links. So builds side by side need no lock.
 */
class CheckpointStore {
    #root;
    constructor(root) {
        this.#root = root;
    }
    /** Makes the folder, or checks that it is this user's and closes it to others. */
    async open() {
        await (0,_system_fs_make_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .makeFolder */ .f)(this.#root, 0o700);
        await requireOwnFolder(this.#root, `"${this.#root}"`);
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().chmod(this.#root, 0o700);
    }
    folderOf(key) {
        return node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.#root, key);
    }
    has(key) {
        return (0,_system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_7__/* .statIfPresent */ .N)(this.folderOf(key)) !== undefined;
    }
    freeBytes() {
        return (0,_system_fs_spare_room_js__WEBPACK_IMPORTED_MODULE_6__/* .freeBytesAt */ .hh)(this.#root);
    }
    /** Makes an empty folder on the store's file system. `cleanups` removes it, unless it has been published. */
    async newDraft(cleanups) {
        const work = this.#newWorkPath();
        await cleanups.add(_system_fs_temporary_path_js__WEBPACK_IMPORTED_MODULE_8__.temporaryPath, { path: work }, { isNeverKept: true });
        const draft = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(work, 'files');
        await (0,_system_fs_make_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .makeFolder */ .f)(draft, 0o700);
        const owner = { ...(0,_system_process_identity_js__WEBPACK_IMPORTED_MODULE_9__/* .identifyProcess */ .wO)(process.pid), hostname: node_os__WEBPACK_IMPORTED_MODULE_2___default().hostname() };
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().writeFile(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(work, OWNER_FILE), JSON.stringify(owner));
        return draft;
    }
    /** Makes a draft the checkpoint for `key`, in place of any other. */
    async publish(draft, key) {
        await this.remove(key);
        await markUsed(draft);
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rename(draft, this.folderOf(key)).catch((error) => {
            // A parallel build has just stored the same steps.
            if (!this.has(key))
                throw error;
        });
    }
    /** Links a checkpoint's files into `draft`, where they stay readable whatever becomes of the checkpoint. */
    async checkOut(key, draft) {
        const folder = this.folderOf(key);
        await requireOwnFolder(folder, 'it');
        await linkFiles(folder, draft);
        await markUsed(folder);
    }
    async remove(key) {
        // Renaming first means that nobody ever finds half a checkpoint.
        const work = this.#newWorkPath();
        try {
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rename(this.folderOf(key), work);
        }
        catch (error) {
            if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ENOENT')
                return;
            throw error;
        }
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(work, { recursive: true, force: true });
    }
    /** Removes what has expired or was left by a killed run, and then the least recently used until the rest fits. */
    async prune(limitBytes) {
        const names = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readdir(this.#root).catch((error) => {
            if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ENOENT')
                return [];
            throw error;
        });
        for (const name of names.filter((each) => each.startsWith(WORK_PREFIX))) {
            const work = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.#root, name);
            if (await isAbandoned(work))
                await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(work, { recursive: true, force: true });
        }
        const usedAt = (key) => (0,_system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_7__/* .statIfPresent */ .N)(this.folderOf(key))?.mtimeMs ?? 0;
        const keys = names.filter((name) => KEY.test(name)).sort((a, b) => usedAt(b) - usedAt(a));
        let kept = new Map();
        let all = new Map();
        let count = 0;
        for (const key of keys) {
            const { isFresh, sizes } = await this.#examine(key);
            const withThis = new Map([...kept, ...sizes]);
            all = new Map([...all, ...sizes]);
            if (isFresh && totalOf(withThis) < limitBytes) {
                kept = withThis;
            }
            else {
                await this.remove(key);
                count++;
            }
        }
        return { count, bytes: totalOf(all) - totalOf(kept) };
    }
    /** One that cannot be read counts as expired. */
    async #examine(key) {
        const folder = this.folderOf(key);
        const sizes = new Map();
        try {
            const { files, expiresAt } = await (0,_manifest_js__WEBPACK_IMPORTED_MODULE_11__/* .readManifest */ .WI)(folder);
            for (const { name, bytes } of files) {
                sizes.set((0,_file_meter_js__WEBPACK_IMPORTED_MODULE_10__/* .identityOf */ .c)(await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(folder, name), { bigint: true })), bytes);
            }
            return { isFresh: expiresAt > Date.now(), sizes };
        }
        catch {
            return { isFresh: false, sizes };
        }
    }
    #newWorkPath() {
        return node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.#root, WORK_PREFIX + (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(8).toString('hex'));
    }
}
/** Links each file of a checkpoint into another folder, or copies it where that is on another file system. */
async function linkFiles(from, to) {
    for (const entry of await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readdir(from, { withFileTypes: true })) {
        if (!entry.isFile())
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`its ${entry.name} is not a plain file`);
        const source = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(from, entry.name);
        const target = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(to, entry.name);
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().link(source, target).catch(() => node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().copyFile(source, target, (node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().constants).COPYFILE_FICLONE));
    }
}
/** The least recently used checkpoints are the first to make room. */
async function markUsed(folder) {
    const now = new Date();
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().utimes(folder, now, now).catch(() => undefined);
}
function totalOf(sizes) {
    return [...sizes.values()].reduce((sum, bytes) => sum + bytes, 0);
}
async function requireOwnFolder(folder, name) {
    const stats = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(folder);
    if (!stats.isDirectory())
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`${name} is not a folder`);
    if (stats.uid !== (process.getuid?.() ?? stats.uid))
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`${name} belongs to another user`);
}
async function isAbandoned(work) {
    // Only a checkpoint that was being removed has its manifest at the top.
    if ((0,_system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_7__/* .statIfPresent */ .N)(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(work, _manifest_js__WEBPACK_IMPORTED_MODULE_11__/* .MANIFEST_FILE */ .h1)) !== undefined)
        return true;
    const owner = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readFile(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(work, OWNER_FILE), 'utf8')
        .then((text) => JSON.parse(text))
        .catch(() => undefined);
    if (owner?.hostname === node_os__WEBPACK_IMPORTED_MODULE_2___default().hostname())
        return (0,_system_process_identity_js__WEBPACK_IMPORTED_MODULE_9__/* .lifeOf */ .c_)(owner) === 'gone';
    return Date.now() - ((0,_system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_7__/* .statIfPresent */ .N)(work)?.mtimeMs ?? Date.now()) > OLDEST_WORK_MILLISECONDS;
}


/***/ }),

/***/ 59147:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DD: () => (/* binding */ LEAST_FREE_BYTES),
/* harmony export */   hh: () => (/* binding */ freeBytesAt),
/* harmony export */   wx: () => (/* binding */ canSpare)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);

/** What a file that we could do without, such as a checkpoint, must leave free for the build itself. */
const LEAST_FREE_BYTES = 512 * 1024 * 1024;
async function freeBytesAt(folder) {
    const { bavail, bsize } = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().statfs(folder);
    return bavail * bsize;
}
/** Whether this many bytes can be written to a folder without taking the room that the build needs. */
async function canSpare(folder, bytes) {
    return (await freeBytesAt(folder)) >= LEAST_FREE_BYTES + bytes;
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


/***/ })

};
;