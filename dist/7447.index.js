export const id = 7447;
export const ids = [7447];
export const modules = {

/***/ 77447:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   collectCommand: () => (/* binding */ collectCommand)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _actions_artifact__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67458);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_7___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_7__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _results_build_record_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25337);
/* harmony import */ var _results_run_manifest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41270);
/* harmony import */ var _results_upload_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2914);








/** Merges what the other jobs of this workflow run have uploaded. */
async function collectCommand(step) {
    const pattern = step.inputs.artifactName ?? `${_results_upload_js__WEBPACK_IMPORTED_MODULE_6__/* .MANIFEST_PREFIX */ .$$}*`;
    await (0,_results_run_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .existingEntries */ .IN)(step);
    const { artifacts } = await _actions_artifact__WEBPACK_IMPORTED_MODULE_2__["default"].listArtifacts().catch((cause) => {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot list this run's artifacts: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause)}`, { cause });
    });
    // An upload whose name was taken has a random ending.
    const matching = artifacts.filter(({ name }) => [name, name.replace(/-[\da-f]{8}$/, '')].some((each) => picomatch__WEBPACK_IMPORTED_MODULE_7___default().isMatch(each, pattern)));
    const files = [];
    for (const artifact of matching.sort((a, b) => a.id - b.id))
        files.push(...(await download(artifact, step)));
    if (files.length === 0) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`This run has no manifest in an artifact that matches "${pattern}". The job must come after the builds, through "needs".`);
    }
    const isSuperseded = ({ origin, attempt = 1 }, name) => files.some((other) => other.origin === origin && (other.attempt ?? 1) > attempt && other.builds.some((build) => build.name === name));
    const records = files
        .flatMap((file) => file.builds.filter(({ name }) => !isSuperseded(file, name)))
        .sort((a, b) => a.position - b.position);
    step.runner.setOutput('builds', JSON.stringify([...new Set(records.map(({ name }) => name))]));
    await (0,_results_run_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .publishRecords */ .i5)(records, { writesFile: true }, step);
    return true;
}
/** Empty for an artifact that is not one of ours. */
async function download({ id, name }, { session }) {
    const folder = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdtemp(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(session.host.tempDir, 'packwright-collect-'));
    try {
        await _actions_artifact__WEBPACK_IMPORTED_MODULE_2__["default"].downloadArtifact(id, { path: folder });
        return [(0,_results_build_record_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeRecords */ .bs)(await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readFile(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, _results_build_record_js__WEBPACK_IMPORTED_MODULE_4__/* .RECORD_FILE */ .lt), 'utf8'))];
    }
    catch (cause) {
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(cause) === 'ENOENT')
            return [];
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot read the artifact "${name}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause)}`, { cause });
    }
    finally {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm(folder, { recursive: true, force: true });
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


/***/ }),

/***/ 397:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ writeFileAtomically)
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
 * mode unless `mode` is given, and a symbolic link keeps pointing at it.
 */
async function writeFileAtomically(file, content, mode) {
    const target = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().realpath(file).catch(() => file);
    const existing = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(target).catch(() => undefined);
    const draft = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target), `.packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`);
    const finalMode = mode ?? (existing && existing.mode & 0o7777);
    try {
        const handle = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().open(draft, 'wx', finalMode);
        try {
            await handle.writeFile(content);
            if (finalMode !== undefined)
                await handle.chmod(finalMode);
            await handle.sync();
        }
        finally {
            await handle.close();
        }
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rename(draft, target);
    }
    catch (error) {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(draft, { force: true }).catch(() => undefined);
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot write "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    }
}


/***/ })

};
