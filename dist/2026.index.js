"use strict";
exports.id = 2026;
exports.ids = [2026,2439];
exports.modules = {

/***/ 52026:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  collectCommand: () => (/* binding */ collectCommand)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/engine/session/redactor.ts + 1 modules
var redactor = __webpack_require__(83797);
;// CONCATENATED MODULE: ./src/engine/records/merge.ts

/** Merges the records of several jobs into one list, in template order. A label goes before its builds' names. */
function mergeRecords(files) {
    const labelled = files.map((file) => ({ ...file, builds: file.builds.map(withLabelInName) }));
    return withDistinctNames(withoutEchoes(newestRecords(labelled)).sort((a, b) => a.position - b.position));
}
/** A job of a later stage lists the images that it built on as skipped. Each image is kept once, as built if it was. */
function withoutEchoes(records) {
    const imageOf = ({ name, fingerprint, builtAt }) => JSON.stringify([name, fingerprint, builtAt]);
    const listed = new Set(records.filter(({ skipped }) => !skipped).map(imageOf));
    return records.filter((record) => {
        const isEcho = record.skipped && listed.has(imageOf(record));
        listed.add(imageOf(record));
        return !isEcho;
    });
}
/** The builds that failed or were cancelled, unless their job has been run again since. */
function mergeUnfinished(files) {
    const isSuperseded = ({ origin, attempt = 1 }) => files.some((other) => other.origin === origin && (other.attempt ?? 1) > attempt);
    return files.flatMap((file) => (isSuperseded(file) ? [] : (file.unfinished ?? []).map(withLabelInName)));
}
function withLabelInName(build) {
    return build.label === undefined ? build : { ...build, name: `${build.label}/${build.name}` };
}
/** Redaction can give two builds one name, and then only the position tells them apart. */
function isSameBuild(a, b) {
    return a.name === b.name && (a.position === b.position || !a.name.includes(redactor/* MASK */.v));
}
/** Numbers the builds that share a redacted name, so that none replaces another in the outputs. */
function withDistinctNames(records) {
    return records.map((record) => records.some((other) => other.name === record.name && !isSameBuild(other, record))
        ? { ...record, name: `${record.name}#${record.position + 1}` }
        : record);
}
/**
 * A job that is run again replaces the records of its earlier attempts. Two jobs of a matrix can have the same `origin`,
 * which shows as two records in one attempt. A record is then replaced only by one with the same fingerprint.
 */
function newestRecords(files) {
    const all = files.flatMap(({ builds, origin, attempt = 1 }) => builds.map((record) => ({ record, origin, attempt })));
    return all.flatMap(({ record, origin, attempt }) => {
        const alike = all.filter((other) => other.origin === origin && isSameBuild(other.record, record));
        const isOriginShared = new Set(alike.map((other) => other.attempt)).size < alike.length;
        const isReplaced = alike.some((other) => other.attempt > attempt && (!isOriginShared || other.record.fingerprint === record.fingerprint));
        return isReplaced ? [] : [record];
    });
}

// EXTERNAL MODULE: ./src/engine/records/run-manifest.ts
var run_manifest = __webpack_require__(8246);
// EXTERNAL MODULE: ./src/action/results/download.ts
var download = __webpack_require__(62439);
// EXTERNAL MODULE: ./src/action/results/outputs.ts + 1 modules
var outputs = __webpack_require__(40136);
// EXTERNAL MODULE: ./src/action/results/upload.ts
var upload = __webpack_require__(2914);
;// CONCATENATED MODULE: ./src/action/commands/collect.ts






const NOTHING_BUILT = {
    severity: 'error',
    code: 'step-failed',
    summary: 'Nothing to collect',
    detail: 'No job of this run has made an image.',
};
/** Merges what the other jobs of this workflow run have uploaded. */
async function collectCommand(step) {
    const pattern = step.inputs.artifactName ?? `${upload/* MANIFEST_PREFIX */.$$}*`;
    await (0,outputs/* checkManifestPath */.L)(step);
    const files = await (0,download/* downloadRecordFiles */.X)(pattern, step);
    if (files.length === 0) {
        throw new failure/* Failure */.HR(`This run has no manifest in an artifact that matches "${pattern}". The job must come after the builds, through "needs".`);
    }
    const records = mergeRecords(files);
    const unfinished = mergeUnfinished(files);
    for (const { name, status } of unfinished) {
        step.warn(`${name} ${status === 'failed' ? status : 'was cancelled'} in its job, and made no image.`);
    }
    const names = records.map(({ name }) => name);
    for (const name of new Set(names.filter((each, index) => names.indexOf(each) !== index)))
        step.warn(`Several jobs built ${name}. The manifest has them all, and the "artifacts" output only the last. Give each job a "label".`);
    await (0,outputs/* publishRecords */.i)({ builds: [...new Set(names)], records, manifest: (0,run_manifest/* manifestText */.$2)(records) }, step);
    if (records.length === 0)
        step.reporter.diagnostic(NOTHING_BUILT);
    return { ok: records.length > 0, records, unfinished };
}


/***/ }),

/***/ 62439:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ downloadRecordFiles),
/* harmony export */   recordsOfEarlierJobs: () => (/* binding */ recordsOfEarlierJobs)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_6___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_6__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _engine_records_build_record_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99961);
/* harmony import */ var _upload_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2914);
/* harmony import */ var _temporary_folder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(82486);







/** Reads the record files that this workflow run has uploaded in artifacts that match `pattern`, oldest first. */
async function downloadRecordFiles(pattern, step) {
    const files = [];
    for (const artifact of await artifactsMatching(pattern, step))
        files.push(...(await download(artifact, step)));
    return files;
}
/** What the jobs of earlier stages have built or skipped. Without them an image is at worst built again. */
async function recordsOfEarlierJobs(step) {
    if (!step.artifacts.isAvailable)
        return [];
    const goOnWithout = (error) => {
        step.warn(`Some results of this run's earlier jobs cannot be used. ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`);
        return [];
    };
    const files = [];
    for (const artifact of await artifactsMatching(`${_upload_js__WEBPACK_IMPORTED_MODULE_4__/* .MANIFEST_PREFIX */ .$$}*`, step).catch(goOnWithout)) {
        files.push(...(await download(artifact, step).catch(goOnWithout)));
    }
    return files.flatMap(({ builds }) => builds);
}
async function artifactsMatching(pattern, step) {
    const artifacts = await step.artifacts.list().catch((cause) => {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Cannot list this run's artifacts: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(cause)}`, { cause });
    });
    // An upload whose name was taken has a random ending.
    const matching = artifacts.filter(({ name }) => [name, name.replace(/-[\da-f]{8}$/, '')].some((each) => picomatch__WEBPACK_IMPORTED_MODULE_6___default().isMatch(each, pattern)));
    return matching.sort((a, b) => a.id - b.id);
}
/** Resolves to the artifact's record file, or to an empty list if it has none. */
function download({ id, name }, { session, artifacts }) {
    return (0,_temporary_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .withTemporaryFolder */ .E)(session.host.tempDir, 'collect', async (folder) => {
        try {
            await artifacts.download(id, folder);
            return [(0,_engine_records_build_record_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeRecords */ .bs)(await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readFile(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, _engine_records_build_record_js__WEBPACK_IMPORTED_MODULE_3__/* .RECORD_FILE */ .lt), 'utf8'))];
        }
        catch (cause) {
            if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(cause) === 'ENOENT')
                return [];
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Cannot read the artifact "${name}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(cause)}`, { cause });
        }
    });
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


/***/ })

};
;