"use strict";
exports.id = 8572;
exports.ids = [8572];
exports.modules = {

/***/ 88572:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   providePlugins: () => (/* binding */ providePlugins)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _engine_init_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6698);
/* harmony import */ var _plugins_install_place_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73419);
/* harmony import */ var _plugins_store_installed_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(29912);
/* harmony import */ var _plugins_store_layout_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(36726);
/* harmony import */ var _staging_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(99693);








const KEY_PREFIX = `packwright-plugins-v1-${_plugins_store_layout_js__WEBPACK_IMPORTED_MODULE_6__/* .PLATFORM */ .i9}`;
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
    const store = new _plugins_store_installed_js__WEBPACK_IMPORTED_MODULE_5__/* .PluginStore */ .df(session);
    const areHere = required.every(({ source, version }) => store.matching(source, version).length > 0);
    const prefix = `${KEY_PREFIX}-${digestOf(required)}-`;
    const restored = inputs.cache && !areHere ? await restore(prefix, required, step) : undefined;
    const { ok, plugins } = await (0,_engine_init_js__WEBPACK_IMPORTED_MODULE_3__/* .installPlugins */ .w)(required, { upgrade: inputs.upgrade, githubToken: inputs.githubToken }, session);
    const hasNew = plugins.some(({ isNew }) => isNew);
    runner.setOutput('cache-hit', String(ok && restored !== undefined && !hasNew));
    const key = prefix + digestOf(plugins);
    // An earlier step of this job may have fetched the upgrade, for a template with another key.
    if (!ok || !inputs.cache || !(hasNew || (inputs.upgrade && key !== restored)))
        return ok;
    await (0,_staging_js__WEBPACK_IMPORTED_MODULE_7__/* .withStagingFolder */ .u)('plugins', step, async (paths, folder) => {
        for (const file of plugins.flatMap((plugin) => [plugin.path, plugin.path + _plugins_store_layout_js__WEBPACK_IMPORTED_MODULE_6__/* .CHECKSUM_SUFFIX */ .qP])) {
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().cp(file, node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, node_path__WEBPACK_IMPORTED_MODULE_2___default().relative(store.folder, file)));
        }
        await cache.save(paths, key);
    });
    return true;
}
function restore(prefix, required, step) {
    const { session, cache } = step;
    return (0,_staging_js__WEBPACK_IMPORTED_MODULE_7__/* .withStagingFolder */ .u)('plugins', step, async (paths, folder) => {
        const key = await cache.restore(paths, prefix, [prefix]);
        const { host, signal } = session;
        const cached = new _plugins_store_installed_js__WEBPACK_IMPORTED_MODULE_5__/* .PluginStore */ .df({ signal, host: { ...host, env: { ...host.env, PACKER_PLUGIN_PATH: folder } } });
        for (const { source, version } of required) {
            const { plugin } = await cached.choose(cached.matching(source, version));
            if (plugin !== undefined)
                await (0,_plugins_install_place_js__WEBPACK_IMPORTED_MODULE_4__/* .installFromFile */ .Gd)(source, plugin.path, session);
        }
        return key;
    });
}


/***/ }),

/***/ 99693:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ withStagingFolder)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _job_host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77052);



/**
 * A folder to restore into or save from, which is gone afterwards. A cache entry is tied to the text of its path, so
 * this one is relative to the workspace and means the same on every runner. `work` gets that text and the real path.
 */
async function withStagingFolder(name, { runner }, work) {
    const relative = `.packwright-cache-${name}`;
    const folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_job_host_js__WEBPACK_IMPORTED_MODULE_2__/* .workspaceOf */ .B3)(runner.env), relative);
    const remove = () => node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm(folder, { recursive: true, force: true });
    // A pull request could have put files there.
    await remove();
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdir(folder);
    return work([relative], folder).finally(remove);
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
/* harmony import */ var _sdk_atomic_write_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(397);
/* harmony import */ var _sdk_file_digest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(99805);
/* harmony import */ var _sdk_file_lock_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(33701);
/* harmony import */ var _store_description_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90448);
/* harmony import */ var _store_layout_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36726);








/** A release that is whole and untampered but of no use, so that an older one may be taken. */
class UnfitRelease extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR {
}
/**
 * Has `prepare` make a binary out of sight, checks it, and moves it into the plugin folder. It counts as installed only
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
            throw new UnfitRelease(`The binary cannot be used: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fileProblem */ .Wj)(cause).replace(/\.$/, '')}.`, { cause });
        });
        const name = (0,_store_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .binaryName */ .fW)(source, version);
        if (version !== (wanted.version ?? version))
            throw new UnfitRelease(`The binary says that it is version ${version}.`);
        if ((0,_store_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .versionInName */ .vy)(source, name) === undefined)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`The version "${version}" is neither a release nor ends in -dev.`);
        const target = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, ...source.split('/'), name);
        const digest = await (0,_sdk_file_digest_js__WEBPACK_IMPORTED_MODULE_4__/* .digestOfFile */ .M)(binary, 'sha256', context.signal);
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdir(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(target), { recursive: true });
        await (0,_sdk_file_lock_js__WEBPACK_IMPORTED_MODULE_5__/* .withFileLock */ .U)(target, context, async () => {
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rename(binary, target);
            await (0,_sdk_atomic_write_js__WEBPACK_IMPORTED_MODULE_3__.writeFileAtomically)(target + _store_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .CHECKSUM_SUFFIX */ .qP, digest, 0o644);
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

/***/ 33701:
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
/* harmony import */ var _waiting_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7107);






const HEARTBEAT_MILLISECONDS = 5000;
const ABANDONED_AFTER_MILLISECONDS = 60_000;
const NOTICEABLE_MILLISECONDS = 1000;
const CLAIM_NAME = /^(?<machine>[0-9a-f]+)-(?<pid>\d+)-[0-9a-f]+$/;
/** The last in line for each lock within this process, so that its own builds take turns without polling. */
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
    const turn = (0,_waiting_js__WEBPACK_IMPORTED_MODULE_5__/* .untilAborted */ .Eu)(ahead, options.signal).then(async () => {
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
    for (let attempt = 1;; attempt++) {
        if ((await liveClaims(folder, machine)).length === 0 && (await stake(claim))) {
            const claims = await liveClaims(folder, machine);
            if (claims.length === 1 && claims[0] === claim)
                return claim;
            await withdraw(claim);
        }
        // Random, so that two who collided do not collide again.
        await (0,_waiting_js__WEBPACK_IMPORTED_MODULE_5__/* .sleep */ .yy)((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomInt)(2, Math.min(10 * attempt, 250)), signal);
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
/** False if the last holder removed the folder just then. */
async function stake(claim) {
    const staked = node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().mkdir(node_path__WEBPACK_IMPORTED_MODULE_3___default().dirname(claim), { recursive: true }).then(() => node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().writeFile(claim, ''));
    return staked.then(() => true, whenMissing(false));
}
async function withdraw(claim) {
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(claim, { force: true });
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rmdir(node_path__WEBPACK_IMPORTED_MODULE_3___default().dirname(claim)).catch(() => undefined);
}
/** Removes the claims of dead holders on the way. */
async function liveClaims(folder, machine) {
    const live = [];
    for (const name of await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readdir(folder).catch(whenMissing([]))) {
        const holder = CLAIM_NAME.exec(name)?.groups;
        if (holder === undefined)
            continue;
        const claim = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(folder, name);
        const hasDied = holder.machine === machine && !isRunning(Number(holder.pid));
        if (hasDied || (await hasFallenSilent(claim)))
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(claim, { force: true });
        else
            live.push(claim);
    }
    return live;
}
/** For holders whose process we cannot see, or whose id has been reused. */
async function hasFallenSilent(claim) {
    return node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(claim).then(({ mtimeMs }) => Date.now() - mtimeMs > ABANDONED_AFTER_MILLISECONDS, whenMissing(false));
}
function isRunning(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== 'ESRCH';
    }
}
/** Equal for processes that see the same process ids, which containers that share a folder do not. */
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


/***/ })

};
;