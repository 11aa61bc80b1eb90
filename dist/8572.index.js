"use strict";
exports.id = 8572;
exports.ids = [8572];
exports.modules = {

/***/ 88572:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   providePlugins: () => (/* binding */ providePlugins)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _engine_commands_init_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49311);
/* harmony import */ var _plugins_install_place_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(73419);
/* harmony import */ var _plugins_store_installed_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6384);
/* harmony import */ var _plugins_store_layout_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36726);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(69364);
/* harmony import */ var _staging_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(99693);










const KEY_PREFIX = `packwright-plugins-v1-${_plugins_store_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .PLATFORM */ .i9}`;
function digestOf(plugins) {
    const lines = new Set(plugins.map(({ source, version }) => `${source} ${version.replace(/\s/g, '')}`));
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256')
        .update([...lines].sort().join('\n'))
        .digest('hex')
        .slice(0, 24);
}
/**
 * Installs plugins through the Actions cache. An entry's key ends in the versions that it holds and is looked up without
 * them, so an upgrade makes a new entry, and later runs get that one.
 */
async function providePlugins(required, step) {
    const { inputs, session, cache, runner } = step;
    const store = new _plugins_store_installed_js__WEBPACK_IMPORTED_MODULE_6__/* .PluginStore */ .df(session);
    const areHere = required.every(({ source, version }) => store.matching(source, version).length > 0);
    const prefix = `${KEY_PREFIX}-${digestOf(required)}-`;
    const restored = inputs.cache && !areHere ? await restore(prefix, required, step) : undefined;
    const { ok, plugins } = await (0,_engine_commands_init_js__WEBPACK_IMPORTED_MODULE_4__/* .installPlugins */ .w)(required, { upgrade: inputs.upgrade, githubToken: inputs.githubToken }, session);
    const hasNew = plugins.some(({ isNew }) => isNew);
    runner.setOutput('cache-hit', String(ok && restored !== undefined && !hasNew));
    const key = prefix + digestOf(plugins);
    const mayBeOutdated = await noteFallbacks(plugins, session.host.tempDir);
    // An earlier step of this job may have fetched the upgrade, for a template with another key.
    if (!ok || !inputs.cache || mayBeOutdated || !(hasNew || (inputs.upgrade && key !== restored)))
        return ok;
    await (0,_staging_js__WEBPACK_IMPORTED_MODULE_8__/* .withStagingFolder */ .u)('plugins', session.host.tempDir, async ({ paths, root, folder }) => {
        for (const file of plugins.flatMap((plugin) => [plugin.path, plugin.path + _plugins_store_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .CHECKSUM_SUFFIX */ .qP])) {
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default().cp(file, node_path__WEBPACK_IMPORTED_MODULE_3___default().join(folder, node_path__WEBPACK_IMPORTED_MODULE_3___default().relative(store.folder, file)));
        }
        await cache.save(paths, key, { root });
    });
    return true;
}
/**
 * Returns whether any of the plugins is a fallback, which the cache must not keep: later runs would take it for the
 * newest version. A marker file tells the later steps of this job, which find the plugin already installed.
 */
async function noteFallbacks(plugins, tempDir) {
    const markerOf = (plugin) => node_path__WEBPACK_IMPORTED_MODULE_3___default().join(tempDir, `packwright-plugin-fallback-${digestOf([plugin])}`);
    for (const plugin of plugins) {
        if (plugin.fallbackReason !== undefined)
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default().writeFile(markerOf(plugin), '');
    }
    return plugins.some((plugin) => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)(markerOf(plugin)));
}
function restore(prefix, required, step) {
    const { session, cache } = step;
    return (0,_staging_js__WEBPACK_IMPORTED_MODULE_8__/* .withStagingFolder */ .u)('plugins', session.host.tempDir, async ({ paths, root, folder }) => {
        const key = await cache.restore(paths, prefix, [prefix], { root });
        const { host, signal } = session;
        const env = (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_9__/* .mergeEnvironments */ .P)([host.env, { PACKER_PLUGIN_PATH: folder }]);
        const cached = new _plugins_store_installed_js__WEBPACK_IMPORTED_MODULE_6__/* .PluginStore */ .df({ signal, host: { ...host, env } });
        for (const { source, version } of required) {
            const { plugin } = await cached.choose(cached.matching(source, version));
            if (plugin !== undefined)
                await (0,_plugins_install_place_js__WEBPACK_IMPORTED_MODULE_5__/* .installFromFile */ .Gd)(source, plugin.path, session);
        }
        return key;
    });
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

/***/ 73419:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F1: () => (/* binding */ placePlugin),
/* harmony export */   Gd: () => (/* binding */ installFromFile),
/* harmony export */   iz: () => (/* binding */ UnfitRelease)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _system_fs_atomic_write_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66922);
/* harmony import */ var _system_fs_file_digest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56968);
/* harmony import */ var _system_fs_file_lock_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90175);
/* harmony import */ var _store_description_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90448);
/* harmony import */ var _store_layout_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36726);








/** A release that matches its checksum but cannot be used. An older release may be installed in its place. */
class UnfitRelease extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR {
}
/**
 * Has `prepare` put a binary in a staging folder, checks it, and moves it into the plugin folder. It counts as installed only
 * once its checksum is there, so a job that shares the folder never sees half a plugin.
 */
async function placePlugin(wanted, context, prepare) {
    const { source } = wanted;
    const root = (0,_store_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .pluginFolder */ .S$)(context.host);
    const folder = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdir(root, { recursive: true })
        .then(() => node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdtemp(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, '.installing-')))
        .catch((cause) => Promise.reject(new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Cannot write to the plugin folder "${root}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fileProblem */ .Wj)(cause)}.`)));
    try {
        const binary = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, `plugin${_store_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .EXTENSION */ .Ys}`);
        await prepare({ folder, binary });
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().chmod(binary, 0o755);
        const { version } = await (0,_store_description_js__WEBPACK_IMPORTED_MODULE_6__/* .describePlugin */ .d)(binary, context).catch((cause) => {
            throw new UnfitRelease(`The binary cannot be used: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutFullStop */ .Qu)((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fileProblem */ .Wj)(cause))}.`, { cause });
        });
        const name = (0,_store_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .binaryName */ .fW)(source, version);
        if (version !== (wanted.version ?? version))
            throw new UnfitRelease(`The binary says that it is version ${version}.`);
        if ((0,_store_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .versionInName */ .vy)(source, name) === undefined)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`The version "${version}" is neither a release nor ends in -dev.`);
        const target = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, ...source.split('/'), name);
        const digest = await (0,_system_fs_file_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .digestOfFile */ .M)(binary, 'sha256', context.signal);
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdir(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(target), { recursive: true });
        await (0,_system_fs_file_lock_js__WEBPACK_IMPORTED_MODULE_5__/* .withFileLock */ .U)(target, context, async () => {
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rename(binary, target);
            await (0,_system_fs_atomic_write_js__WEBPACK_IMPORTED_MODULE_3__.writeFileAtomically)(target + _store_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .CHECKSUM_SUFFIX */ .qP, digest, 0o644);
        });
        return { source, version, path: target };
    }
    finally {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm(folder, { recursive: true, force: true });
    }
}
function installFromFile(source, file, context) {
    return placePlugin({ source }, context, ({ binary }) => node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().copyFile(file, binary)
        .catch((cause) => Promise.reject(new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Cannot read "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fileProblem */ .Wj)(cause)}.`))));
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


/***/ })

};
;