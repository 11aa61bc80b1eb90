"use strict";
exports.id = 4194;
exports.ids = [4194];
exports.modules = {

/***/ 51:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ CacheRecordStore),
/* harmony export */   r: () => (/* binding */ isPullRequest)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _engine_records_build_record_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(99961);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31424);
/* harmony import */ var _job_host_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77052);
/* harmony import */ var _staging_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(99693);








/**
 * Keeps each build record in an entry of the Actions cache. Entries are immutable, so a key ends in the fingerprint and
 * the build time, and we restore the newest by a prefix.
 */
class CacheRecordStore {
    #step;
    #template;
    #maker;
    #searched;
    /** A store for a plan passes over the records that a pull request made, so that it compares with the base branch. */
    constructor(step, template, purpose) {
        const { runner, session } = step;
        this.#step = step;
        const relative = node_path__WEBPACK_IMPORTED_MODULE_2___default().relative((0,_job_host_js__WEBPACK_IMPORTED_MODULE_6__/* .workspaceOf */ .B3)(runner.env), (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(session.host, template));
        this.#template = session.redacted(relative.replaceAll((node_path__WEBPACK_IMPORTED_MODULE_2___default().sep), '/'));
        this.#maker = isPullRequest(step) ? 'pr' : 'branch';
        this.#searched = this.#maker === 'pr' && purpose === 'build' ? ['pr', 'branch'] : ['branch'];
    }
    async find(key) {
        const prefixes = this.#searched.map((maker) => this.#prefix(key, maker));
        const { fingerprint } = key;
        // One search for both would let any record of this branch hide the right one of the default branch.
        const same = fingerprint === undefined ? undefined : await this.#restore(prefixes.map((start) => `${start}${fingerprint}-`));
        return (same ?? (await this.#restore(prefixes)))?.[0];
    }
    async findReleased(fingerprint) {
        const records = await this.#restore([`packwright-build-v1-${fingerprint}-`]);
        return records?.find((record) => record.fingerprint === fingerprint);
    }
    save(record) {
        const key = `${this.#prefix(record, this.#maker)}${record.fingerprint}-${record.builtAt}`;
        return (0,_staging_js__WEBPACK_IMPORTED_MODULE_7__/* .withStagingFolder */ .u)('build', this.#step.session.host.tempDir, async ({ paths, root, folder }) => {
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().writeFile(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, _engine_records_build_record_js__WEBPACK_IMPORTED_MODULE_4__/* .RECORD_FILE */ .lt), (0,_engine_records_build_record_js__WEBPACK_IMPORTED_MODULE_4__/* .encodeRecords */ .jc)({ builds: [record] }));
            await this.#step.cache.save(paths, key, { root });
        }).catch((error) => {
            // A build may well have filled the disk. Without its record, the image is at worst built again.
            this.#step.warn(`Cannot save the record of ${record.name} in the cache: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`);
        });
    }
    #prefix({ name, label = '' }, maker) {
        const identity = JSON.stringify([this.#template, name, label]);
        return `packwright-build-v2-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(identity).digest('hex').slice(0, 16)}-${maker}-`;
    }
    /** Undefined if there is no such entry, and empty if it is damaged. */
    #restore(prefixes) {
        return (0,_staging_js__WEBPACK_IMPORTED_MODULE_7__/* .withStagingFolder */ .u)('build', this.#step.session.host.tempDir, async ({ paths, root, folder }) => {
            if ((await this.#step.cache.restore(paths, prefixes[0] ?? '', prefixes, { root })) === undefined)
                return undefined;
            try {
                return (0,_engine_records_build_record_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeRecords */ .bs)(await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readFile(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, _engine_records_build_record_js__WEBPACK_IMPORTED_MODULE_4__/* .RECORD_FILE */ .lt), 'utf8')).builds;
            }
            catch (error) {
                this.#step.warn(`The record of an earlier build cannot be used: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) ?? (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}.`);
                return [];
            }
        });
    }
}
function isPullRequest({ runner: { env } }) {
    return (env.GITHUB_EVENT_NAME ?? '').startsWith('pull_request') || (env.GITHUB_REF ?? '').startsWith('refs/pull/');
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

/***/ 64194:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  buildCommand: () => (/* binding */ buildCommand)
});

// EXTERNAL MODULE: ./src/engine/commands/build.ts
var build = __webpack_require__(87701);
// EXTERNAL MODULE: ./src/engine/project/record-stores.ts
var record_stores = __webpack_require__(50742);
// EXTERNAL MODULE: ./src/engine/records/record-store.ts
var record_store = __webpack_require__(41074);
// EXTERNAL MODULE: ./src/action/caches/build-records.ts
var build_records = __webpack_require__(51);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: ./src/system/fs/download-folder.ts
var download_folder = __webpack_require__(31794);
;// CONCATENATED MODULE: ./src/action/caches/downloads.ts



function shortDigest(data) {
    return (0,external_node_crypto_.createHash)('sha256').update(JSON.stringify(data)).digest('hex').slice(0, 24);
}
/** Keeps the folder of ISO downloads in the Actions cache around `work`, and saves it only if its content has changed. */
async function withDownloadCache({ inputs, session, cache }, work) {
    if (!inputs.cacheDownloads)
        return work();
    const { signal } = session;
    const folder = (0,download_folder/* downloadFolder */.L)(session.host);
    const prefix = `packwright-downloads-v1-${shortDigest([inputs.templates, inputs.request.only, inputs.request.except])}-`;
    const restored = await cache.restore([folder], prefix, [prefix], { signal });
    try {
        return await work();
    }
    finally {
        // A download is named after its checksum, so the names stand for the content.
        const names = (await promises_default().readdir(folder).catch(() => [])).filter((name) => name !== 'port' && !/^\.|\.(?:lock|part)$/.test(name));
        const key = prefix + shortDigest(names.sort());
        if (names.length > 0 && key !== restored && !signal.aborted)
            await cache.save([folder], key, { signal });
    }
}

// EXTERNAL MODULE: ./src/action/journal-folder.ts
var journal_folder = __webpack_require__(16186);
// EXTERNAL MODULE: ./src/action/report/faults.ts
var faults = __webpack_require__(76512);
// EXTERNAL MODULE: ./src/action/results/outputs.ts + 1 modules
var outputs = __webpack_require__(40136);
// EXTERNAL MODULE: ./src/action/results/unfinished-builds.ts
var unfinished_builds = __webpack_require__(64266);
// EXTERNAL MODULE: ./src/action/results/upload.ts
var upload = __webpack_require__(2914);
;// CONCATENATED MODULE: ./src/action/commands/build.ts










async function buildCommand(template, step) {
    await (0,outputs/* checkManifestPath */.L)(step);
    const checkpoints = await openCheckpointCache(step);
    const stopTracking = (0,unfinished_builds/* trackUnfinishedBuilds */.g)(step);
    try {
        return await buildAndPublish(template, checkpoints, stopTracking, step);
    }
    finally {
        stopTracking();
        // This comes last, because it can take minutes. After a cancel it is left to `post`.
        await checkpoints?.sendOffered();
    }
}
async function openCheckpointCache(step) {
    const { cacheCheckpoints, request } = step.inputs;
    if (!cacheCheckpoints)
        return undefined;
    if (request.resuming === undefined) {
        step.reporter.diagnostic({
            severity: 'notice',
            code: 'unused-setting',
            summary: 'No checkpoints',
            detail: '"resume" is false, so this build neither uses nor takes checkpoints, although "cache-checkpoints" is true.',
        });
        return undefined;
    }
    const checkpoints = await __webpack_require__.e(/* import() */ 8515).then(__webpack_require__.bind(__webpack_require__, 68515));
    return new checkpoints.ActionsCheckpointCache(step);
}
async function buildAndPublish(template, cache, onUploaded, step) {
    const { inputs, session } = step;
    const journalFolder = (0,journal_folder/* newJournalFolder */.g)(step);
    const store = (0,record_stores/* savedOnce */.Vm)(new build_records/* CacheRecordStore */.T(step, template, 'build'));
    const skipUnchanged = inputs.skipUnchanged ? { store, maxAgeMilliseconds: inputs.maxAgeMilliseconds } : undefined;
    const recording = {
        ...inputs.recording,
        manifest: inputs.manifest,
        skipUnchanged,
        recordsOfEarlierJobs: () => earlierJobs(step),
    };
    const resuming = inputs.request.resuming && { ...inputs.request.resuming, cache };
    const result = await withDownloadCache(step, () => (0,build/* build */.j)({ ...inputs.request, path: template, journalFolder, recording, resuming }, session));
    if (result.builds.length === 0)
        return result;
    try {
        const uploaded = await publishRun(result, step);
        onUploaded();
        if (inputs.skipUnchanged)
            await (0,record_store/* rememberBuilds */.f)(result, store);
        for (const finished of result.builds)
            await (0,upload/* uploadAttachments */.Kj)(finished, step);
        return { ...result, uploaded };
    }
    catch (error) {
        // The images exist, so the summary must still show them.
        (0,faults/* reportFault */.N)(error, session);
        return { ...result, ok: false };
    }
}
/** Only a project asks for these, so the code that downloads them is loaded then. */
async function earlierJobs(step) {
    const { recordsOfEarlierJobs } = await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(2439)]).then(__webpack_require__.bind(__webpack_require__, 62439));
    return recordsOfEarlierJobs(step);
}
async function publishRun({ builds, records, unredacted }, step) {
    for (const resource of builds.flatMap(({ leftovers }) => leftovers)) {
        step.warn(`Could not remove ${resource}. The end of the job tries again.`);
    }
    await (0,outputs/* publishRecords */.i)(unredacted.reveal(), step);
    const unfinished = builds.flatMap(({ fullName, position, status }) => status === 'failed' || status === 'cancelled' ? [{ name: fullName, position, status }] : []);
    return step.inputs.uploadManifest ? (0,upload/* uploadManifest */.xg)({ builds: records, unfinished }, step) : undefined;
}


/***/ }),

/***/ 16186:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ newJournalFolder)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33175);



/** Names the folder for this step's clean-up journal, and tells `post` where it is. */
function newJournalFolder({ session, runner }) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(session.host.tempDir, `packwright-journal-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}`);
    runner.saveState(_state_js__WEBPACK_IMPORTED_MODULE_2__/* .JOURNAL_STATE */ .eL, folder);
    return folder;
}


/***/ }),

/***/ 40136:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ checkManifestPath),
  i: () => (/* binding */ publishRecords)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/engine/records/run-manifest.ts
var run_manifest = __webpack_require__(8246);
// EXTERNAL MODULE: ./src/engine/session/redactor.ts + 1 modules
var redactor = __webpack_require__(83797);
// EXTERNAL MODULE: ./src/sdk/host.ts
var host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/engine/records/build-record.ts
var build_record = __webpack_require__(99961);
;// CONCATENATED MODULE: ./src/action/results/image-id.ts

/** What one launches or pulls of a build: its AMI, `name@digest` of its pushed image, or else its final artifact's id. */
function imageIdOf({ artifact, kept = [] }) {
    // A later post-processor may have made the final artifact from the published one, such as a Vagrant box from an AMI.
    const image = kept.findLast(build_record/* isPublished */.HF) ?? artifact;
    if (image === undefined)
        return '';
    const { id, digest, regions = {} } = image;
    if (digest !== undefined)
        return `${id.replace(/@.*|:[^:/]+$/, '')}@${digest}`;
    // The region in which the build ran comes first.
    return Object.values(regions)[0] ?? id;
}

;// CONCATENATED MODULE: ./src/action/results/outputs.ts





/** GitHub allows one megabyte for all the outputs of a job together. */
const LONGEST_OUTPUT = 100_000;
/** Throws if the `manifest` input names a file that is no manifest, since that file would be overwritten. */
async function checkManifestPath({ inputs, session }) {
    try {
        await (0,run_manifest/* readManifestEntries */.sB)((0,host/* hostPath */.y)(session.host, inputs.manifest));
    }
    catch (error) {
        throw new failure/* Failure */.HR(`"${inputs.manifest}" cannot be replaced by this run's manifest: ${(0,failure/* fileProblem */.Wj)(error)}. Set the "manifest" input to another path.`);
    }
}
/**
 * Sets the outputs that describe images, and writes the manifest. Names, ids and paths stay whole, since later steps use
 * them and the runner masks them in logs. The `manifest` output is redacted, since it carries `custom_data`.
 */
async function publishRecords({ builds, records, manifest }, step) {
    const { runner, inputs, session } = step;
    const byName = (field) => JSON.stringify(Object.fromEntries(records.map((record) => [record.name, record[field]])));
    warnOfMaskedOutputs(records, manifest !== undefined, step);
    runner.setOutput('builds', JSON.stringify(builds));
    const last = records.findLast(({ artifact }) => artifact);
    runner.setOutput('artifact-id', last?.artifact?.id ?? '');
    runner.setOutput('image-id', last === undefined ? '' : imageIdOf(last));
    runner.setOutput('artifacts', byName('artifact'));
    runner.setOutput('fingerprint', byName('fingerprint'));
    runner.setOutput('skipped', JSON.stringify(records.filter(({ skipped }) => skipped).map(({ name }) => name)));
    setManifestOutput((0,run_manifest/* manifestText */.$2)(session.redacted(records)), step);
    if (records.length === 0)
        return;
    const file = (0,host/* hostPath */.y)(session.host, inputs.manifest);
    if (manifest !== undefined)
        await (0,run_manifest/* writeManifest */.HN)(file, manifest);
    runner.setOutput('manifest-path', file);
}
function setManifestOutput(text, { runner, reporter }) {
    const fits = text.length <= LONGEST_OUTPUT;
    runner.setOutput('manifest', fits ? text : '');
    if (fits)
        return;
    reporter.diagnostic({
        severity: 'notice',
        code: 'output-too-large',
        summary: 'Manifest too large for an output',
        detail: 'The manifest is over 100 kB, so the "manifest" output is empty. Read the file at "manifest-path".',
    });
}
/** For a build that was skipped or collected there is only the stored record, from which secrets were removed. */
function warnOfMaskedOutputs(records, writesManifest, { warn }) {
    const isMasked = (data) => JSON.stringify(data ?? '').includes(redactor/* MASK */.v);
    const last = records.findLast(({ artifact }) => artifact);
    for (const record of records) {
        const { name, artifact, entries, skipped } = record;
        const places = Object.entries({
            'the "builds" output': isMasked(name),
            'the "fingerprint" output': isMasked(name),
            'the "skipped" output': skipped && isMasked(name),
            'the "artifact-id" output': record === last && isMasked(artifact?.id),
            'the "image-id" output': record === last && isMasked(imageIdOf(record)),
            'the "artifacts" output': isMasked([name, artifact]),
            'the file at "manifest-path"': writesManifest && isMasked(entries),
        }).flatMap(([place, isAffected]) => (isAffected ? [place] : []));
        if (places.length === 0)
            continue;
        warn(`Only a redacted record of ${name} is at hand, so ${redactor/* MASK */.v} stands for part of a name, id or path in ${new Intl.ListFormat('en').format(places)}. Use a secret that is no part of these, or take them from the step that built the image.`);
    }
}


/***/ }),

/***/ 64266:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ trackUnfinishedBuilds),
/* harmony export */   k: () => (/* binding */ uploadUnfinishedBuilds)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33175);
/* harmony import */ var _upload_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2914);
// A step that times out is killed if its clean-up takes more than ten seconds, and then uploads nothing. So `main` keeps
// a file with the builds that have made no image yet, and `post` uploads that file if `main` has left it behind.






/** Keeps the file up to date from now on. Call the function that it returns once the step has made its own upload. */
function trackUnfinishedBuilds(step) {
    const { inputs, artifacts, runner, session, listeners } = step;
    if (!inputs.uploadManifest || !artifacts.isAvailable)
        return () => undefined;
    const file = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(session.host.tempDir, `packwright-unfinished-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.json`);
    runner.saveState(_state_js__WEBPACK_IMPORTED_MODULE_4__/* .UNFINISHED_STATE */ .Is, file);
    let unfinished = [];
    const onEvent = (event) => {
        const before = unfinished;
        unfinished = afterEvent(before, event);
        if (unfinished !== before)
            keep(file, unfinished, step);
    };
    listeners.add(onEvent);
    return () => {
        listeners.delete(onEvent);
        keep(file, [], step);
    };
}
/** A build counts as cancelled until it ends in another way. Gives the same list for an event that changes nothing. */
function afterEvent(unfinished, event) {
    // Redaction can give two builds one name, so only the first that is still open is taken.
    const openBuild = (name) => unfinished.find((build) => build.name === name && build.status === 'cancelled');
    if (event.kind === 'builds-planned') {
        return event.builds.map((name, position) => ({ name, position, status: 'cancelled' }));
    }
    if (event.kind === 'skip-decided' && event.decision.action === 'skip') {
        const skipped = openBuild(event.build);
        return unfinished.filter((build) => build !== skipped);
    }
    if (event.kind !== 'build-finished')
        return unfinished;
    const { fullName, status } = event.result;
    const ended = openBuild(fullName);
    if (status === 'succeeded' || status === 'skipped')
        return unfinished.filter((build) => build !== ended);
    return unfinished.map((build) => (build === ended ? { ...build, status } : build));
}
/** It is synchronous, so that writes cannot overtake each other. A full disk must not fail a build from here. */
function keep(file, unfinished, step) {
    try {
        if (unfinished.length === 0)
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(file, { force: true });
        else
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(file, JSON.stringify((0,_upload_js__WEBPACK_IMPORTED_MODULE_5__/* .manifestArtifact */ .Ek)({ builds: [], unfinished }, step)), { mode: 0o600 });
    }
    catch (error) {
        step.runner.debug(`Cannot keep the list of unfinished builds: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`);
    }
}
/** Tells `collect` of the builds that a killed `main` did not finish. */
async function uploadUnfinishedBuilds(file, step) {
    try {
        await (0,_upload_js__WEBPACK_IMPORTED_MODULE_5__/* .uploadTexts */ .Sc)(JSON.parse(node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(file, 'utf8')), step);
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(file);
    }
    catch (error) {
        // A `main` that was still running when `post` began has made its own upload since.
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOENT')
            return;
        step.warn(`Cannot tell "collect" which builds this step did not finish: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`);
    }
}


/***/ }),

/***/ 31794:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ downloadFolder)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31424);


/** The folder for downloads. Packer and its plugins keep their ISO files in the same place. */
function downloadFolder(host) {
    const { PACKER_CACHE_DIR: chosen, XDG_CACHE_HOME: caches } = host.env;
    if (chosen || process.platform === 'win32')
        return (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_1__/* .hostPath */ .y)(host, chosen || 'packer_cache');
    return (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_1__/* .hostPath */ .y)(host, node_path__WEBPACK_IMPORTED_MODULE_0___default().join(caches || node_path__WEBPACK_IMPORTED_MODULE_0___default().join(host.homeDir, '.cache'), 'packer'));
}


/***/ })

};
;