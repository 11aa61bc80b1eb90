export const id = 6132;
export const ids = [6132];
export const modules = {

/***/ 99693:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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

/***/ 16132:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
// EXTERNAL MODULE: ./src/engine/build.ts + 7 modules
var build = __webpack_require__(36088);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
;// CONCATENATED MODULE: ./src/sdk/download-folder.ts


/** Where Packer and its plugins keep ISO files too. */
function downloadFolder(host) {
    const { PACKER_CACHE_DIR: chosen, XDG_CACHE_HOME: caches } = host.env;
    if (chosen || process.platform === 'win32')
        return (0,sdk_host/* hostPath */.y)(host, chosen || 'packer_cache');
    return (0,sdk_host/* hostPath */.y)(host, external_node_path_default().join(caches || external_node_path_default().join(host.homeDir, '.cache'), 'packer'));
}

;// CONCATENATED MODULE: ./src/action/caches/downloads.ts



function shortDigest(data) {
    return (0,external_node_crypto_.createHash)('sha256').update(JSON.stringify(data)).digest('hex').slice(0, 24);
}
/** Keeps the folder of ISO downloads in the Actions cache around `work`, and saves it only if its content has changed. */
async function withDownloadCache({ inputs, session, cache }, work) {
    if (!inputs.cacheDownloads)
        return work();
    const folder = downloadFolder(session.host);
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
    const result = await withDownloadCache(step, () => (0,build/* build */.j)({ ...inputs.request, path: template, journalFolder, chooseSkipped }, session));
    step.builds = result.builds;
    if (result.builds.length === 0)
        return result.ok;
    runner.setOutput('builds', JSON.stringify(result.builds.map(({ fullName }) => fullName)));
    for (const resource of result.builds.flatMap(({ leftovers }) => leftovers)) {
        reporter.warn(`Could not remove ${resource}. The end of the job tries again.`);
    }
    const { records, templateWroteFile } = await recordsOf(result, { digests, earlier }, step);
    await (0,run_manifest/* publishRecords */.i5)(records, { writesFile: !templateWroteFile }, step);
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
    const own = step.session.redactor
        .redactData(existing ?? [])
        .filter((entry) => entry.packer_run_uuid === runUuid);
    const templateWroteFile = existing === undefined || own.length > 0;
    const records = [];
    for (const result of builds) {
        const { fullName, position, status } = result;
        const record = status === 'succeeded' ? await (0,run_manifest/* recordOf */.zv)(result, { uuid: runUuid, own }, step) : known.earlier.get(fullName);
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
    return { records: withRest, templateWroteFile };
}


/***/ }),

/***/ 27718:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JOURNAL_STATE: () => (/* binding */ JOURNAL_STATE),
/* harmony export */   runPost: () => (/* binding */ runPost)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);


/** The state in which `main` leaves the folder of its clean-up journal. */
const JOURNAL_STATE = 'journal';
/** Finishes the clean-up of a `main` that was cancelled or killed. Nearly always there is none, and nothing is loaded. */
async function runPost() {
    const journalFolder = process.env[`STATE_${JOURNAL_STATE}`];
    if (!journalFolder || !node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(journalFolder) || node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(journalFolder).length === 0)
        return;
    const { finishCleanup } = await Promise.all(/* import() */[__webpack_require__.e(3838), __webpack_require__.e(5163), __webpack_require__.e(5130)]).then(__webpack_require__.bind(__webpack_require__, 85130));
    try {
        process.exitCode = (await finishCleanup(journalFolder)) ? 0 : 1;
    }
    catch (error) {
        process.stdout.write(`Cannot finish the clean-up: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}\n`);
        process.exitCode = 1;
    }
}


/***/ }),

/***/ 25337:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bs: () => (/* binding */ decodeRecords),
/* harmony export */   jc: () => (/* binding */ encodeRecords),
/* harmony export */   lt: () => (/* binding */ RECORD_FILE)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

const RECORD_FILE = 'packwright.json';
const RECORD_VERSION = 1;
function encodeRecords(file) {
    return `${JSON.stringify({ version: RECORD_VERSION, ...file }, undefined, 2)}\n`;
}
/** Throws an error whose message is a lower-case phrase. */
function decodeRecords(text) {
    const data = JSON.parse(text);
    if (typeof data?.version === 'number' && data.version > RECORD_VERSION)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('a newer Packwright wrote it');
    const isRecord = (item) => typeof item?.name === 'string' && typeof item.builtAt === 'number' && Array.isArray(item.entries);
    if (data?.version !== RECORD_VERSION || !Array.isArray(data.builds) || !data.builds.every(isRecord)) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('it is not a record of builds');
    }
    return data;
}


/***/ }),

/***/ 41270:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $2: () => (/* binding */ manifestText),
/* harmony export */   IN: () => (/* binding */ existingEntries),
/* harmony export */   i5: () => (/* binding */ publishRecords),
/* harmony export */   zv: () => (/* binding */ recordOf)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _components_post_processors_manifest_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55146);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _sdk_atomic_write_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(397);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31424);






/** An output may not be large: all those of a job share one megabyte. */
const LONGEST_OUTPUT = 100_000;
/** The entries of the file that the `manifest` input names. Throws if that is some other file, which must not be lost. */
async function existingEntries({ inputs, session }) {
    try {
        return (0,_components_post_processors_manifest_format_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeManifest */ .MK)(await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readFile((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(session.host, inputs.manifest))).builds.map((entry) => ({
            ...entry,
        }));
    }
    catch (error) {
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOENT')
            return [];
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`"${inputs.manifest}" cannot be replaced by this run's manifest: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}. Set the "manifest" input to another path.`);
    }
}
/** `own` are the entries that the template's post-processor wrote in this run, which have its `custom_data`. */
async function recordOf({ fullName, position, name, builderType, artifacts, endedAt }, run, { session }) {
    const final = artifacts.at(-1);
    const common = { name: fullName, position, builtAt: endedAt, skipped: false };
    if (final === undefined)
        return { ...common, entries: [] };
    const { id, files, regions, tags, digest } = final;
    const isOfThisBuild = (entry) => entry.name === name && entry.builder_type === builderType;
    // Builds can share a source, and so a name: each entry is claimed once.
    const claimed = run.own.findLastIndex((entry) => isOfThisBuild(entry) && entry.artifact_id === id);
    const build = { name, builderType, runUuid: run.uuid };
    const entries = claimed === -1
        ? [await (0,_components_post_processors_manifest_format_js__WEBPACK_IMPORTED_MODULE_2__/* .manifestEntry */ .m6)(final, { host: session.host, build, time: new Date(endedAt) })]
        : run.own.splice(claimed, 1);
    return { ...common, artifact: { id, builder: builderType, files, regions, tags, digest }, entries };
}
function manifestText(records) {
    const builds = records.flatMap(({ entries }) => entries);
    const newest = records
        .filter(({ entries }) => entries.length > 0)
        .toSorted((a, b) => a.builtAt - b.builtAt)
        .at(-1);
    return (0,_components_post_processors_manifest_format_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeManifest */ .Gb)({ builds, last_run_uuid: newest?.entries.at(-1)?.packer_run_uuid ?? '' });
}
/** Sets the outputs that describe images, and writes the manifest unless the template has. */
async function publishRecords(records, options, step) {
    const { runner, inputs, session, reporter } = step;
    const byName = (pick) => JSON.stringify(Object.fromEntries(records.map((record) => [record.name, pick(record)])));
    const text = manifestText(records);
    const file = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(session.host, inputs.manifest);
    step.records = records;
    runner.setOutput('artifact-id', records.findLast(({ artifact }) => artifact)?.artifact?.id ?? '');
    runner.setOutput('artifacts', byName(({ artifact }) => artifact));
    runner.setOutput('fingerprint', byName(({ fingerprint }) => fingerprint));
    runner.setOutput('skipped', JSON.stringify(records.flatMap(({ name, skipped }) => (skipped ? [name] : []))));
    runner.setOutput('manifest', text.length > LONGEST_OUTPUT ? '' : text);
    if (text.length > LONGEST_OUTPUT) {
        const detail = 'The manifest is over 100 kB, so the "manifest" output is empty. Read the file at "manifest-path".';
        reporter.diagnostic({ severity: 'notice', summary: 'Manifest too large for an output', detail });
    }
    if (records.length === 0)
        return;
    if (options.writesFile) {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdir(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), { recursive: true });
        await (0,_sdk_atomic_write_js__WEBPACK_IMPORTED_MODULE_4__/* .writeFileAtomically */ .l)(file, text);
    }
    runner.setOutput('manifest-path', file);
}


/***/ }),

/***/ 2914:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $$: () => (/* binding */ MANIFEST_PREFIX),
/* harmony export */   Kj: () => (/* binding */ uploadAttachments),
/* harmony export */   xg: () => (/* binding */ uploadManifest)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _build_record_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25337);
/* harmony import */ var _run_manifest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41270);






const MANIFEST_PREFIX = 'packwright-manifest-';
async function uploadManifest(records, step) {
    const { inputs, runner, session } = step;
    const { only, except, variables } = inputs.request;
    const open = variables?.filter((source) => source.kind === 'file' || !source.sensitive);
    const identity = JSON.stringify([
        runner.env.GITHUB_JOB,
        runner.env.GITHUB_ACTION,
        inputs.templates,
        only,
        except,
        open,
    ]);
    const origin = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(session.redactor.redact(identity)).digest('hex').slice(0, 8);
    const name = inputs.artifactName ?? `${MANIFEST_PREFIX}${slug(records.map((record) => record.name).join('-'))}-${origin}`;
    await upload(name, step, async (folder) => {
        const attempt = Number(runner.env.GITHUB_RUN_ATTEMPT ?? 1);
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().writeFile(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, 'manifest.json'), (0,_run_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .manifestText */ .$2)(records));
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().writeFile(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, _build_record_js__WEBPACK_IMPORTED_MODULE_4__/* .RECORD_FILE */ .lt), (0,_build_record_js__WEBPACK_IMPORTED_MODULE_4__/* .encodeRecords */ .jc)({ builds: records, origin, attempt }));
    });
}
/** Such as the screen of a virtual machine that never answered. */
async function uploadAttachments({ fullName, attachments }, step) {
    if (attachments.length === 0)
        return;
    await upload(`packwright-failure-${slug(fullName)}`, step, async (folder) => {
        for (const attachment of attachments)
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().copyFile(attachment.path, node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, slug(node_path__WEBPACK_IMPORTED_MODULE_2___default().basename(attachment.path))));
    });
}
function slug(text) {
    return text.replace(/[^\w.-]+/g, '-').slice(0, 80);
}
/** A service that is absent or failing is a warning. A name that is taken gets a random ending. */
async function upload(name, step, fill) {
    const { runner, reporter, inputs, session } = step;
    if (!runner.env.ACTIONS_RUNTIME_TOKEN || !runner.env.ACTIONS_RESULTS_URL) {
        reporter.warn(`This runner has no artifact service, so "${name}" is not uploaded.`);
        return;
    }
    const folder = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().mkdtemp(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(session.host.tempDir, 'packwright-upload-'));
    try {
        await fill(folder);
        const { default: client } = await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(8110), __webpack_require__.e(7458)]).then(__webpack_require__.bind(__webpack_require__, 67458));
        const files = (await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readdir(folder)).map((file) => node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, file));
        const send = (as) => client.uploadArtifact(as, files, folder, { retentionDays: inputs.retentionDays });
        await send(name).catch((error) => {
            if (!/\b409\b|already exists/.test((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)))
                throw error;
            const other = `${name}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(4).toString('hex')}`;
            reporter.log(`This run already has an artifact called "${name}", so this one is "${other}".`);
            return send(other);
        });
    }
    catch (error) {
        reporter.warn(`Cannot upload the artifact "${name}": ${session.redactor.redact((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error))}`);
    }
    finally {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(folder, { recursive: true, force: true });
    }
}


/***/ }),

/***/ 55146:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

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
    const { text, problem } = (0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g)(bytes);
    if (problem !== undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('it is not UTF-8 or UTF-16 text');
    const data = text.trim() === '' ? {} : parseJson(text);
    if (typeof data !== 'object' || data === null || Array.isArray(data))
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('it is not a JSON object');
    const { builds = null, last_run_uuid = null, ...others } = data;
    const [stranger] = Object.keys(others);
    if (stranger !== undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`it has the key "${stranger}", which a manifest does not have`);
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


/***/ })

};
