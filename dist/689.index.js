"use strict";
exports.id = 689;
exports.ids = [689];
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

/***/ 16223:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ workflowRunOf),
/* harmony export */   v: () => (/* binding */ repositoryPathOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
// What a record keeps of the GitHub workflow run that made it. Outside a workflow, all of this is undefined.


function workflowRunOf(env) {
    const { GITHUB_RUN_ID: id, GITHUB_RUN_NUMBER: number, GITHUB_RUN_ATTEMPT: attempt, GITHUB_SHA: commit } = env;
    return id ? { id, number, attempt, commit } : undefined;
}
/**
 * The path that an absolute file has in the workflow's repository, which may be checked out in a folder of the
 * workspace. It is undefined for a file outside the workspace, in a submodule or in a checkout of another repository.
 */
function repositoryPathOf(file, env) {
    if (!env.GITHUB_WORKSPACE)
        return undefined;
    const workspace = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(env.GITHUB_WORKSPACE);
    const relative = node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(workspace, file);
    const parts = relative.split((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep));
    if (parts[0] === '..' || node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(relative))
        return undefined;
    for (let depth = parts.length - 1; depth >= 0; depth--) {
        const gitFolder = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(workspace, ...parts.slice(0, depth), '.git');
        if (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(gitFolder))
            continue;
        const origin = originOf(gitFolder);
        const isOurs = origin === undefined ? depth === 0 : namesRepository(origin, env.GITHUB_REPOSITORY ?? '');
        return isOurs ? parts.slice(depth).join('/') : undefined;
    }
    // Without Git on the runner, actions/checkout unpacks an archive.
    return parts.join('/');
}
function originOf(gitFolder) {
    try {
        const config = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(gitFolder, 'config'), 'utf8');
        return /^\[remote "origin"\][^[]*?^\s*url\s*=\s*(\S+)/m.exec(config)?.[1];
    }
    catch {
        // In a submodule, `.git` is a file.
        return undefined;
    }
}
function namesRepository(url, repository) {
    const ownerAndName = url
        .replace(/\.git$/, '')
        .split(/[/:]/)
        .slice(-2)
        .join('/');
    return ownerAndName.toLowerCase() === repository.toLowerCase();
}


/***/ }),

/***/ 8246:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $2: () => (/* binding */ manifestText),
/* harmony export */   HN: () => (/* binding */ writeManifest),
/* harmony export */   sB: () => (/* binding */ readManifestEntries)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _components_core_post_processors_manifest_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84200);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _system_fs_atomic_write_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66922);





/** The entries of a manifest, or none if there is no file. Throws if the file is something else, which must not be lost. */
async function readManifestEntries(file) {
    try {
        const { builds } = (0,_components_core_post_processors_manifest_format_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeManifest */ .MK)(await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readFile(file));
        return builds.map((entry) => ({ ...entry }));
    }
    catch (error) {
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOENT')
            return [];
        throw error;
    }
}
/** One manifest for all the records. The entries of `history` come first, and a record does not repeat them. */
function manifestText(records, history = []) {
    const isNew = ({ name, packer_run_uuid }) => !history.some((earlier) => earlier.name === name && earlier.packer_run_uuid === packer_run_uuid);
    const builds = [...history, ...records.flatMap(({ entries }) => entries).filter(isNew)];
    const newest = records
        .filter(({ entries }) => entries.length > 0)
        .toSorted((a, b) => a.builtAt - b.builtAt)
        .at(-1);
    return (0,_components_core_post_processors_manifest_format_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeManifest */ .Gb)({ builds, last_run_uuid: newest?.entries.at(-1)?.packer_run_uuid ?? '' });
}
async function writeManifest(file, text) {
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdir(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), { recursive: true });
    await (0,_system_fs_atomic_write_js__WEBPACK_IMPORTED_MODULE_4__.writeFileAtomically)(file, text);
}


/***/ }),

/***/ 40689:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   recordRun: () => (/* binding */ recordRun)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _components_core_post_processors_manifest_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84200);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31424);
/* harmony import */ var _provenance_workflow_run_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16223);
/* harmony import */ var _run_manifest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8246);






/** Makes a record of each build that succeeded or was skipped, and the text of the run's manifest. Neither is redacted. */
async function recordRun({ runUuid, finished, histories, traced }, manifestPath, host) {
    const onDisk = manifestPath === undefined ? undefined : await examineManifest((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_3__/* .hostPath */ .y)(host, manifestPath), runUuid);
    const records = [];
    for (const { result, manifestEntries } of finished) {
        const { fingerprint, label, parts, earlier, findLateBlindSpots, completeArtifact } = histories.get(result.position) ?? {};
        // A skipped build has the same inputs as before, but their lines may have moved.
        const madeFrom = traced?.get(result.position)?.forRecord;
        if (earlier !== undefined)
            records.push({ ...skippedRecord(earlier, result), label, madeFrom });
        if (result.status !== 'succeeded')
            continue;
        const written = onDisk === undefined ? [] : await entriesIn(onDisk, manifestEntries);
        const record = await builtRecord(result, written, runUuid, host);
        const kept = [];
        for (const artifact of result.artifacts)
            kept.push(recorded((await completeArtifact?.(artifact)) ?? artifact));
        const templateWroteFile = onDisk?.isTemplates === true && record.artifact !== undefined;
        const run = (0,_provenance_workflow_run_js__WEBPACK_IMPORTED_MODULE_4__/* .workflowRunOf */ .o)(host.env);
        const late = await findLateBlindSpots?.();
        records.push({
            ...record,
            kept,
            ...(templateWroteFile && { templateWroteFile }),
            ...(result.resumed && { reusedStepsRanAt: result.resumed.startedAt }),
            ...(late && { lateBlindSpots: late.sentences }),
            label,
            fingerprint,
            parts,
            madeFrom,
            run,
        });
    }
    if (onDisk === undefined || onDisk.isTemplates)
        return { records };
    // A template that keeps the file adds to it run after run. Skipping its build must not wipe that history.
    const history = records.some(({ templateWroteFile }) => templateWroteFile) ? onDisk.entries : [];
    return { records, manifest: (0,_run_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .manifestText */ .$2)(records, history) };
}
async function examineManifest(file, runUuid) {
    try {
        const entries = await (0,_run_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .readManifestEntries */ .sB)(file);
        return { file, entries, isTemplates: entries.some((entry) => entry.packer_run_uuid === runUuid) };
    }
    catch {
        // A build has put a file of its own there, which is no manifest.
        return { file, entries: [], isTemplates: true };
    }
}
/** Those of a build's entries that went into the run's manifest. A template may write other manifests as well. */
async function entriesIn(onDisk, written) {
    const realPath = (file) => node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().realpath(file).catch(() => file);
    const target = await realPath(onDisk.file);
    const files = await Promise.all(written.map(({ file }) => realPath(file)));
    const entries = written.map(({ entry }) => entry);
    if (files.includes(target))
        return entries.filter((_entry, index) => files[index] === target);
    // A later post-processor may have moved or copied its manifest there.
    return entries.filter((entry) => onDisk.entries.some((other) => (0,node_util__WEBPACK_IMPORTED_MODULE_1__.isDeepStrictEqual)(other, entry)));
}
/** The last entry is about the final artifact. It is the template's own if there is one, since that has `custom_data`. */
async function builtRecord({ fullName, name, builderType, position, endedAt, artifacts }, written, runUuid, host) {
    const common = { name: fullName, position, builtAt: endedAt, skipped: false };
    const final = artifacts.at(-1);
    if (final === undefined)
        return { ...common, entries: [] };
    const { id, files, regions, tags, digest } = final;
    const finalEntry = written.findLast((entry) => entry.artifact_id === id) ??
        (await (0,_components_core_post_processors_manifest_format_js__WEBPACK_IMPORTED_MODULE_2__/* .manifestEntry */ .m6)(final, { host, build: { name, builderType, runUuid }, time: new Date(endedAt) }));
    return {
        ...common,
        artifact: { id, builder: builderType, files, regions, tags, digest },
        entries: [...written.filter((entry) => entry !== finalEntry), finalEntry],
    };
}
function recorded({ id, builderId, files, regions, tags, digest }) {
    return { id, builderId, files, regions, tags, digest };
}
/** The names in a stored record are redacted, so they are taken from the template at hand. */
function skippedRecord(earlier, { fullName, position, name, builderType }) {
    return {
        ...earlier,
        name: fullName,
        position,
        skipped: true,
        artifact: earlier.artifact && { ...earlier.artifact, builder: builderType },
        entries: earlier.entries.map((entry) => ({ ...entry, name, builder_type: builderType })),
    };
}


/***/ })

};
;