"use strict";
exports.id = 331;
exports.ids = [331];
exports.modules = {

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

/***/ 30331:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  buildCommand: () => (/* binding */ buildCommand)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/engine/build.ts + 6 modules
var build = __webpack_require__(12489);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: ./src/sdk/download-folder.ts
var download_folder = __webpack_require__(81491);
;// CONCATENATED MODULE: ./src/action/caches/downloads.ts



function shortDigest(data) {
    return (0,external_node_crypto_.createHash)('sha256').update(JSON.stringify(data)).digest('hex').slice(0, 24);
}
/** Keeps the folder of ISO downloads in the Actions cache around `work`, and saves it only if its content has changed. */
async function withDownloadCache({ inputs, session, cache }, work) {
    if (!inputs.cacheDownloads)
        return work();
    const folder = (0,download_folder/* downloadFolder */.L)(session.host);
    const prefix = `packwright-downloads-v1-${shortDigest([inputs.templates, inputs.request.only, inputs.request.except])}-`;
    const restored = await cache.restore([folder], prefix, [prefix]);
    try {
        return await work();
    }
    finally {
        // A download is named after its checksum, so the names stand for the content.
        const names = (await promises_default().readdir(folder).catch(() => [])).filter((name) => name !== 'port' && !/^\.|\.(?:lock|part)$/.test(name));
        const key = prefix + shortDigest(names.sort());
        if (names.length > 0 && key !== restored && !session.signal.aborted)
            await cache.save([folder], key);
    }
}

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/engine/wording.ts
var wording = __webpack_require__(41466);
// EXTERNAL MODULE: ./src/action/results/build-record.ts
var build_record = __webpack_require__(25337);
// EXTERNAL MODULE: ./src/action/caches/staging.ts
var staging = __webpack_require__(99693);
;// CONCATENATED MODULE: ./src/action/caches/earlier-builds.ts






/** The time follows, since an entry cannot be replaced and a rebuild must supersede it. */
function keyPrefix(fingerprint) {
    return `packwright-build-v1-${fingerprint}-`;
}
/** The record of an earlier build that can stand for this one. The log says why, either way. */
async function findEarlierBuild({ build, digest, blindSpots }, step) {
    const { inputs, reporter } = step;
    const { maxAgeMilliseconds: maxAge } = inputs;
    if (blindSpots.length > 0 && maxAge === undefined) {
        const detail = `${build} is built because ${blindSpots.join(', and ')}. Set "max-age" to skip it for that long all the same.`;
        reporter.diagnostic({ severity: 'notice', summary: 'Cannot tell whether the image would change', detail });
        return undefined;
    }
    const record = await restoreRecord(digest, step);
    const age = Date.now() - (record?.builtAt ?? 0);
    const isFresh = record !== undefined && age < (maxAge ?? Infinity);
    if (record === undefined)
        reporter.log(`Building ${build}: nothing has been built from these inputs.`);
    else
        reporter.log(`${isFresh ? 'Skipping' : 'Building'} ${build}: it is unchanged, and was built ${(0,wording/* elapsedText */.QF)(age)} ago.`);
    if (isFresh && blindSpots.length > 0)
        reporter.log(`Only "max-age" bounds this, since ${blindSpots.join(', and ')}.`);
    return isFresh ? { ...record, skipped: true } : undefined;
}
function restoreRecord(digest, step) {
    return (0,staging/* withStagingFolder */.u)('build', step, async (paths, folder) => {
        if ((await step.cache.restore(paths, keyPrefix(digest), [keyPrefix(digest)])) === undefined)
            return undefined;
        try {
            return (0,build_record/* decodeRecords */.bs)(await promises_default().readFile(external_node_path_default().join(folder, build_record/* RECORD_FILE */.lt), 'utf8')).builds.find(({ fingerprint }) => fingerprint === digest);
        }
        catch (error) {
            step.reporter.warn(`The record of an earlier build cannot be used: ${(0,failure/* codeOf */.$N)(error) ?? (0,failure/* messageOf */.bD)(error)}.`);
            return undefined;
        }
    });
}
async function rememberBuild(record, step) {
    const { fingerprint, builtAt } = record;
    if (fingerprint === undefined || record.skipped)
        return;
    await (0,staging/* withStagingFolder */.u)('build', step, async (paths, folder) => {
        await promises_default().writeFile(external_node_path_default().join(folder, build_record/* RECORD_FILE */.lt), (0,build_record/* encodeRecords */.jc)({ builds: [record] }));
        await step.cache.save(paths, `${keyPrefix(fingerprint)}${builtAt}`);
    });
}

// EXTERNAL MODULE: ./src/action/post.ts
var post = __webpack_require__(27718);
// EXTERNAL MODULE: ./src/action/results/run-manifest.ts
var run_manifest = __webpack_require__(41270);
// EXTERNAL MODULE: ./src/action/results/upload.ts
var upload = __webpack_require__(2914);
;// CONCATENATED MODULE: ./src/action/commands/build.ts








async function buildCommand(template, step) {
    const { inputs, session, runner, reporter } = step;
    await (0,run_manifest/* existingEntries */.IN)(step);
    const journalFolder = external_node_path_default().join(session.host.tempDir, `packwright-journal-${(0,external_node_crypto_.randomBytes)(6).toString('hex')}`);
    runner.saveState(post.JOURNAL_STATE, journalFolder);
    const kept = {};
    const keepSecrets = (variables) => runner.saveState(post.SECRETS_STATE, Buffer.from(JSON.stringify(Object.assign(kept, variables))).toString('base64'));
    const digests = new Map();
    const earlier = new Map();
    const chooseSkipped = async (fingerprints) => {
        for (const fingerprint of fingerprints) {
            digests.set(fingerprint.build, fingerprint.digest);
            const record = inputs.skipUnchanged && !inputs.request.force ? await findEarlierBuild(fingerprint, step) : undefined;
            if (record !== undefined)
                earlier.set(fingerprint.build, record);
        }
        return new Set(earlier.keys());
    };
    const products = [];
    const onProduct = (product) => void products.push(product);
    const result = await withDownloadCache(step, () => (0,build/* build */.j)({ ...inputs.request, path: template, journalFolder, keepSecrets, chooseSkipped, onProduct }, session));
    step.builds = result.builds;
    if (result.builds.length === 0)
        return result.ok;
    runner.setOutput('builds', JSON.stringify(result.builds.map(({ fullName }) => fullName)));
    for (const resource of result.builds.flatMap(({ leftovers }) => leftovers)) {
        reporter.warn(`Could not remove ${resource}. The end of the job tries again.`);
    }
    const { plain, onDisk } = await recordsOf(result, { digests, earlier, products }, step);
    const records = plain.map((record) => (0,run_manifest/* redactedRecord */.Up)(record, session.redactor));
    await (0,run_manifest/* publishRecords */.i5)(records, onDisk, step);
    if (inputs.uploadManifest && records.length > 0)
        await (0,upload/* uploadManifest */.xg)(records, step);
    for (const record of inputs.skipUnchanged ? records : [])
        await rememberBuild(record, step);
    for (const failed of result.builds)
        await (0,upload/* uploadAttachments */.Kj)(failed, step);
    return result.ok;
}
async function recordsOf({ builds, runUuid }, known, step) {
    // A build may have put a file of its own there, which is then left alone too.
    const existing = await (0,run_manifest/* existingEntries */.IN)(step).catch(() => undefined);
    const own = (existing ?? []).filter((entry) => entry.packer_run_uuid === runUuid);
    const templateWroteFile = existing === undefined || own.length > 0;
    const records = [];
    for (const result of builds) {
        const { fullName, position, status } = result;
        const product = status === 'succeeded' ? known.products.find((each) => each.position === position) : undefined;
        const record = product
            ? await (0,run_manifest/* recordOf */.zv)(result, product, { uuid: runUuid, own, templateWroteFile }, step)
            : known.earlier.get(fullName);
        if (record !== undefined)
            records.push({ ...record, position, fingerprint: known.digests.get(fullName) });
    }
    // What is left was written for artifacts that a later post-processor replaced.
    const withRest = records.map((record) => {
        const isAlike = ({ name, builder_type }) => name === record.entries[0]?.name && builder_type === record.entries[0].builder_type;
        const rest = own.filter(isAlike);
        own.splice(0, own.length, ...own.filter((entry) => !isAlike(entry)));
        return { ...record, entries: [...rest, ...record.entries] };
    });
    if (templateWroteFile)
        return { plain: withRest, onDisk: undefined };
    const history = withRest.some((record) => record.templateWroteFile) ? existing : [];
    return { plain: withRest, onDisk: (0,run_manifest/* manifestText */.$2)(withRest, history) };
}


/***/ }),

/***/ 27718:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JOURNAL_STATE: () => (/* binding */ JOURNAL_STATE),
/* harmony export */   SECRETS_STATE: () => (/* binding */ SECRETS_STATE),
/* harmony export */   runPost: () => (/* binding */ runPost)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);


/** The state in which `main` leaves the folder of its clean-up journal. */
const JOURNAL_STATE = 'journal';
/** And, as Base64 of JSON, credentials that the template held. The runner shows state to this action alone. */
const SECRETS_STATE = 'secrets';
/** Finishes the clean-up of a `main` that was cancelled or killed. Nearly always there is none, and nothing is loaded. */
async function runPost() {
    const journalFolder = process.env[`STATE_${JOURNAL_STATE}`];
    if (!journalFolder || !node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(journalFolder) || node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(journalFolder).length === 0)
        return;
    const { finishCleanup } = await Promise.all(/* import() */[__webpack_require__.e(3838), __webpack_require__.e(8410), __webpack_require__.e(5130)]).then(__webpack_require__.bind(__webpack_require__, 85130));
    try {
        process.exitCode = (await finishCleanup(journalFolder)) ? 0 : 1;
    }
    catch (error) {
        process.stdout.write(`Cannot finish the clean-up: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}\n`);
        process.exitCode = 1;
    }
}


/***/ }),

/***/ 81491:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ downloadFolder)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31424);


/** Where Packer and its plugins keep ISO files too. */
function downloadFolder(host) {
    const { PACKER_CACHE_DIR: chosen, XDG_CACHE_HOME: caches } = host.env;
    if (chosen || process.platform === 'win32')
        return (0,_host_js__WEBPACK_IMPORTED_MODULE_1__/* .hostPath */ .y)(host, chosen || 'packer_cache');
    return (0,_host_js__WEBPACK_IMPORTED_MODULE_1__/* .hostPath */ .y)(host, node_path__WEBPACK_IMPORTED_MODULE_0___default().join(caches || node_path__WEBPACK_IMPORTED_MODULE_0___default().join(host.homeDir, '.cache'), 'packer'));
}


/***/ })

};
;