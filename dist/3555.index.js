"use strict";
exports.id = 3555;
exports.ids = [3555,7107];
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

/***/ 73057:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PQ: () => (/* binding */ asWarning),
/* harmony export */   m: () => (/* binding */ planTemplate),
/* harmony export */   ro: () => (/* binding */ withoutSomeSecret),
/* harmony export */   tO: () => (/* binding */ lacksSecret)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(52869);
/* harmony import */ var _cleanup_journal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42042);
/* harmony import */ var _cleanup_journal_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97325);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59121);
/* harmony import */ var _plan_workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34912);
/* harmony import */ var _records_earlier_builds_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(27202);
/* harmony import */ var _session_session_ui_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19328);







/** Says what `buildTemplate` would do with the same request. Variables may be given unknown values. */
async function planTemplate(request, session) {
    const diagnostics = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_6__/* .Diagnostics */ .r();
    const builds = await _plan_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .Workspace */ .a.use(request, session, diagnostics, async (workspace) => {
        const plans = await planWith('sensitive', request, workspace, diagnostics);
        const hasUnsetSecret = diagnostics.all.some(({ code }) => code === 'secret-unavailable');
        if (!hasUnsetSecret || plans.every(({ action }) => action === 'skip'))
            return plans;
        // An empty secret was taken for a missing one. If it is meant to be empty, a record was made with it that way.
        const asBuilt = await planWith('none', request, workspace, new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_6__/* .Diagnostics */ .r());
        return plans.map((build) => asBuilt.find(({ name, action }) => name === build.name && action === 'skip') ?? build);
    });
    return { ...session.report(diagnostics, request), builds: builds ?? [] };
}
async function planWith(mayBeUnset, request, workspace, diagnostics) {
    const { session } = workspace;
    const { template, options } = await evaluateWithWhatIsAtHand(mayBeUnset, workspace, diagnostics);
    const { builds } = await (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .plan */ .e)(template, request, workspace, diagnostics);
    const asked = lacksSecret(options, diagnostics) ? withoutSomeSecret(request) : request;
    const checked = { builds, variables: template.variables, request: asked, options, workspace };
    (0,_records_earlier_builds_js__WEBPACK_IMPORTED_MODULE_4__.checkRecording)(checked, diagnostics);
    if (diagnostics.hasErrors)
        return [];
    const folder = request.journalFolder ?? (0,_cleanup_journal_file_js__WEBPACK_IMPORTED_MODULE_1__/* .defaultJournalFolder */ .VA)(session.host);
    const journal = new _cleanup_journal_js__WEBPACK_IMPORTED_MODULE_0__/* .Journal */ .C(folder, workspace.runUuid, new _session_session_ui_js__WEBPACK_IMPORTED_MODULE_5__/* .SessionUi */ .N(session), session.keepForRecovery);
    const examined = await (0,_records_earlier_builds_js__WEBPACK_IMPORTED_MODULE_4__.examineBuilds)(checked, journal);
    const toRun = builds.filter((_build, index) => examined[index]?.earlier === undefined);
    diagnostics.addAll(toRun.flatMap(({ errorsIfRun }) => errorsIfRun.map(asWarning)));
    return examined.map(({ build, decision, earlier }, index) => ({
        name: builds[index]?.info.fullName ?? build,
        action: earlier === undefined ? 'build' : 'skip',
        reasons: decision?.action === 'build' ? decision.reasons : [],
        record: earlier,
    }));
}
/** Whether an evaluation had to do without a sensitive variable, a secret store or a data source. */
function lacksSecret({ askSecretStores }, { all }) {
    return !askSecretStores || all.some(({ code }) => code === 'secret-unavailable' || code === 'datasource-failed');
}
/** The same request, marked so that its reasons allow for a secret that cannot be masked. */
function withoutSomeSecret(request) {
    const { recording } = request;
    return { ...request, recording: { ...recording, skipUnchanged: { ...recording.skipUnchanged, lacksSecret: true } } };
}
/** A plan needs no secrets. What a secret store or a data source does not give is unknown, with a notice. */
async function evaluateWithWhatIsAtHand(mayBeUnset, workspace, diagnostics) {
    const attempt = async (askSecretStores) => {
        const options = { readDatasources: true, askSecretStores, mayBeUnset };
        const found = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_6__/* .Diagnostics */ .r();
        const template = await workspace.evaluate(options, found);
        const problems = found.all.map((problem) => (problem.code === 'datasource-failed' ? asNotice(problem) : problem));
        return { template, options, problems, errors: problems.filter(({ severity }) => severity === 'error') };
    };
    const asking = await attempt(true);
    const chosen = asking.errors.length === 0 ? asking : await attempt(false);
    diagnostics.addAll(chosen.problems);
    if (chosen.errors.length === 0)
        diagnostics.addAll(asking.errors.map(asNotice));
    return chosen;
}
/** What would stop a build does not stop its plan. */
function asWarning(problem) {
    return { ...problem, severity: 'warning' };
}
function asNotice(problem) {
    return { ...problem, severity: 'notice' };
}


/***/ }),

/***/ 97873:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  buildProject: () => (/* binding */ buildProject)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/diagnostics/diagnostic.ts
var diagnostic = __webpack_require__(52869);
// EXTERNAL MODULE: ./src/system/waiting.ts
var waiting = __webpack_require__(74362);
// EXTERNAL MODULE: ./src/engine/commands/build-template.ts + 8 modules
var build_template = __webpack_require__(95025);
// EXTERNAL MODULE: ./src/engine/records/record-store.ts
var record_store = __webpack_require__(41074);
// EXTERNAL MODULE: ./src/engine/run/build-limiter.ts
var build_limiter = __webpack_require__(64505);
// EXTERNAL MODULE: ./src/engine/project/check-project.ts
var check_project = __webpack_require__(31268);
// EXTERNAL MODULE: ./src/engine/project/forecast.ts
var project_forecast = __webpack_require__(79843);
// EXTERNAL MODULE: ./src/diagnostics/report.ts
var diagnostics_report = __webpack_require__(99432);
// EXTERNAL MODULE: ./src/engine/session/session-ui.ts
var session_ui = __webpack_require__(19328);
// EXTERNAL MODULE: ./src/engine/project/image-problems.ts
var image_problems = __webpack_require__(53814);
// EXTERNAL MODULE: ./src/engine/project/image-request.ts
var image_request = __webpack_require__(86177);
// EXTERNAL MODULE: ./src/engine/project/image-results.ts + 1 modules
var image_results = __webpack_require__(40687);
// EXTERNAL MODULE: ./src/engine/project/image-session.ts
var image_session = __webpack_require__(71232);
;// CONCATENATED MODULE: ./src/engine/project/image-runner.ts









/** Builds single images, and hands the result of each to those that need it. */
class ImageRunner {
    #parts;
    /** The images whose builds all succeeded or were skipped. */
    #finished = new Map();
    constructor(parts) {
        this.#parts = parts;
    }
    /** Call this when every image that it needs has ended, well or not. */
    async run(expected) {
        const { target } = expected;
        const missing = target.image.needs.map(({ name }) => name).filter((name) => !this.#finished.has(name));
        if (missing.length > 0) {
            this.#tell(target, 'error', `Not built, because it needs ${(0,image_problems/* abridged */.$y)(missing)}, which did not succeed.`);
            return notRun(target, 'cancelled');
        }
        if (expected.redactedFor !== undefined) {
            this.#tell(target, 'say', `Building, because ${(0,project_forecast/* redactedRecordReason */.o)(expected.redactedFor)}.`);
        }
        const run = await this.#build(expected);
        if (run.builds.every(({ status }) => status === 'succeeded' || status === 'skipped')) {
            this.#finished.set(target.image.name, (0,image_results/* finishedImage */.C6)(target, run.records, run.builds));
        }
        return run;
    }
    async #build({ target, needsLocalResults, redactedFor }) {
        const { session, requests, problems } = this.#parts;
        const found = new diagnostic/* Diagnostics */.r();
        const skipping = { needsLocalResults, ignoresRecords: redactedFor !== undefined };
        const request = await requests.requestFor(target, (name) => this.#finished.get(name), skipping, found);
        if (request === undefined)
            return this.#refused(target, found.all);
        const warnings = [];
        const imageSession = new image_session/* ImageSession */.I(session, {
            workingDirectory: target.options.workingDirectory,
            onDiagnostics(all, ok) {
                found.addAll(all);
                if (!ok)
                    return;
                problems.add(target.image, all);
                warnings.push(...session.report(problems.moveTo()).diagnostics);
            },
        });
        const { builds, records } = await (0,build_template/* buildTemplate */.Z)(request, imageSession, this.#parts);
        return builds.length === 0 ? this.#refused(target, found.all) : { target, builds, records, diagnostics: warnings };
    }
    /** Fails the builds of an image whose template turned out to be wrong once its data sources and inputs were known. */
    #refused(target, found) {
        const { session, limiter } = this.#parts;
        if (limiter.signal.aborted)
            return notRun(target, 'cancelled');
        limiter.onFailure();
        const errors = found.filter(({ severity }) => severity === 'error');
        // Without an error, it was a warning under "strict".
        const causes = errors.length > 0 ? errors : found.filter(({ severity }) => severity === 'warning');
        const report = (0,diagnostics_report/* diagnosticReporter */.X)(session.redactor.redact);
        const failures = causes.map((cause) => {
            const subject = cause.subject ?? (0,image_problems/* placeInProject */.eA)(target.image, cause);
            return {
                step: 'the check of its inputs',
                diagnostic: report({ ...cause, severity: 'error', subject }),
                lastOutput: [],
            };
        });
        const run = notRun(target, 'failed', failures);
        for (const result of run.builds)
            session.emit({ kind: 'build-finished', result });
        return run;
    }
    #tell({ image, builds }, level, text) {
        for (const { fullName } of builds) {
            const ui = new session_ui/* SessionUi */.N(this.#parts.session, { build: (0,image_request/* buildName */.A)(image, fullName) });
            ui[level](text);
        }
    }
}
function notRun(target, status, failures = []) {
    const now = Date.now();
    const builds = target.builds.map(({ fullName, name, builder, position }) => ({
        fullName: (0,image_request/* buildName */.A)(target.image, fullName),
        name,
        builderType: builder.type,
        position,
        status,
        startedAt: now,
        endedAt: now,
        steps: [],
        artifacts: [],
        failures,
        attachments: [],
        leftovers: [],
    }));
    return { target, builds, records: [], diagnostics: [] };
}

// EXTERNAL MODULE: ./src/engine/project/image-selection.ts
var image_selection = __webpack_require__(57474);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/components/core/post-processors/manifest/format.ts
var format = __webpack_require__(84200);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/engine/records/run-manifest.ts
var run_manifest = __webpack_require__(8246);
;// CONCATENATED MODULE: ./src/engine/project/project-outputs.ts





/** A manifest entry has its source's name, which many images share, so this key of `custom_data` names the image. */
const IMAGE_KEY = 'packwright_image';
/** Joins the runs of a project's images into one, whose paths start at the user's folder. */
async function combineRuns(runs, project, { recording }, host) {
    const runByImage = new Map(runs.map((run) => [run.target.image.name, run]));
    const builds = [];
    const records = [];
    // The builds that are not selected are counted too, so that the positions from several jobs fit together.
    let offset = 0;
    for (const { image, template, options } of project.images) {
        const run = runByImage.get(image.name) ?? { builds: [], records: [] };
        const forUser = (file) => pathFrom(host.cwd, options.workingDirectory, file);
        for (const build of run.builds) {
            const artifacts = build.artifacts.map((artifact) => ({ ...artifact, files: artifact.files.map(forUser) }));
            builds.push({ ...build, position: offset + build.position, artifacts });
        }
        for (const record of run.records) {
            records.push({ ...projectRecord(record, image.name, forUser), position: offset + record.position });
        }
        const written = template.groups.flatMap((group) => group.builds).length;
        offset += run.builds.reduce((count, { position }) => Math.max(count, position + 1), written);
    }
    if (recording?.manifest === undefined)
        return { builds, records };
    return { builds, records, manifest: await manifestOf(records, (0,sdk_host/* hostPath */.y)(host, recording.manifest)) };
}
function pathFrom(userFolder, workingDirectory, file) {
    if (userFolder === workingDirectory || external_node_path_default().isAbsolute(file))
        return file;
    return external_node_path_default().relative(userFolder, external_node_path_default().resolve(workingDirectory, file));
}
/** A skipped build's record was converted when it was made. `kept` tells which paths still start at the image's folder. */
function projectRecord(record, image, forUser) {
    const artifact = (0,image_results/* finalArtifact */.xE)(record);
    const ownFiles = new Set(record.kept?.flatMap(({ files }) => files));
    return {
        ...record,
        artifact: artifact && { ...artifact, files: artifact.files.map(forUser) },
        entries: record.entries.map((entry) => ({
            ...entry,
            files: entry.files?.map((file) => (ownFiles.has(file.name) ? { ...file, name: forUser(file.name) } : file)) ?? null,
            custom_data: { ...entry.custom_data, [IMAGE_KEY]: image },
        })),
    };
}
/** One manifest for all the images. If a template keeps that file itself, what it holds stays, and the rest is added. */
async function manifestOf(records, file) {
    const text = (0,run_manifest/* manifestText */.$2)(records);
    if (!records.some(({ templateWroteFile }) => templateWroteFile))
        return text;
    const onDisk = await (0,run_manifest/* readManifestEntries */.sB)(file).catch(() => undefined);
    // A build has put a file of its own there, which is no manifest and not ours to replace.
    if (onDisk === undefined)
        return undefined;
    const present = new Set(onDisk.map(identityOf));
    const added = records.flatMap(({ entries }) => entries).filter((entry) => !present.has(identityOf(entry)));
    return (0,format/* encodeManifest */.Gb)({ ...(0,format/* decodeManifest */.MK)(Buffer.from(text)), builds: [...onDisk, ...added] });
}
function identityOf({ name, packer_run_uuid, build_time, artifact_id, files }) {
    const described = files?.map((file) => [external_node_path_default().basename(file.name), file.size]);
    return JSON.stringify([name, packer_run_uuid, build_time, artifact_id, described]);
}

// EXTERNAL MODULE: ./src/engine/project/project-requests.ts + 1 modules
var project_requests = __webpack_require__(80830);
;// CONCATENATED MODULE: ./src/engine/project/build-project.ts












/** Data sources are read at each image's turn, since one may look for an image that this run makes. */
const BEFORE_BUILDING = { readDatasources: false, askSecretStores: true, mayBeUnset: 'none' };
/** Checks every selected image and, only if all are sound, builds each as soon as those that it needs are built. */
async function buildProject(projectRequest, session) {
    const runUuid = (0,external_node_crypto_.randomUUID)();
    const request = { ...projectRequest, runUuid };
    const diagnostics = new diagnostic/* Diagnostics */.r();
    const project = await (0,check_project/* checkProject */.s)(request, BEFORE_BUILDING, session, diagnostics);
    if (project !== undefined)
        (0,project_requests/* checkIgnoredVariables */.e)(request, project, diagnostics);
    const checked = session.report(diagnostics, request);
    if (project === undefined || !checked.ok)
        return { ...checked, runUuid, builds: [], records: [] };
    const { selected, problems, errorsIfRun } = project;
    const hasUnwanted = selected.some(({ isWanted }) => !isWanted);
    const ofEarlierJobs = hasUnwanted ? await request.recording?.recordsOfEarlierJobs?.() : undefined;
    const requests = new project_requests/* ProjectRequests */.Y(request, project, session, ofEarlierJobs);
    const forecast = new project_forecast/* Forecast */.A(selected, requests, session);
    await forecast.decide({ leavesOutLoneImages: errorsIfRun.size === 0 });
    for (const expected of forecast.images) {
        for (const name of forecast.buildsToRun(expected))
            problems.add(expected.target.image, errorsIfRun.get(name) ?? []);
    }
    const errors = problems.moveTo().all;
    if (errors.length > 0)
        return { ...(0,build_template/* withLateErrors */.yd)(checked, errors, session), runUuid, builds: [], records: [] };
    const onFault = new AbortController();
    const limiter = new build_limiter/* BuildLimiter */.F(request, AbortSignal.any([session.signal, onFault.signal]));
    const names = (0,image_selection/* buildNames */.r7)(selected);
    session.emit({ kind: 'builds-planned', builds: names, parallel: Math.min(limiter.limit, names.length) });
    const runner = new ImageRunner({
        session,
        requests,
        problems,
        limiter,
        journal: (0,build_template/* openJournal */._0)(request, runUuid, session),
    });
    // An open template may hold plugin processes, so no more images are open than builds may run.
    const openImages = new build_limiter/* BuildLimiter */.F(request, limiter.signal);
    const runs = await inDependencyOrder(forecast.images, async (expected) => {
        try {
            const run = (await openImages.run(() => runner.run(expected))) ?? notRun(expected.target, 'cancelled');
            await rememberAtOnce(run, request, session);
            return run;
        }
        catch (fault) {
            onFault.abort(fault);
            throw fault;
        }
    });
    const combined = await combineRuns(runs, project, request, session.host);
    return {
        ...combined,
        ok: combined.builds.every(({ status }) => status === 'succeeded' || status === 'skipped'),
        diagnostics: [...checked.diagnostics, ...runs.flatMap((run) => run.diagnostics)],
        runUuid,
        graph: (0,image_selection/* buildGraph */.ZG)(selected),
    };
}
/**
 * Saves an image's records without waiting for the end of the run, so that a run that is killed later does not lose
 * them. A store can be slow, so after a cancel this is left to the front, which first hands on the results.
 */
async function rememberAtOnce({ records }, { recording }, session) {
    const { signal } = session;
    const store = recording?.skipUnchanged?.store;
    if (store === undefined || signal.aborted)
        return;
    await (0,waiting/* untilAborted */.Eu)((0,record_store/* rememberBuilds */.f)(session.redacted({ records }), store), signal).catch((error) => {
        if (!signal.aborted)
            throw error;
    });
}
/** Starts each image when those that it needs have ended. After a fault it still waits for all, so that they clean up. */
async function inDependencyOrder(images, run) {
    const runs = new Map();
    for (const expected of images) {
        const { name, needs } = expected.target.image;
        const needed = Promise.allSettled(needs.flatMap((need) => runs.get(need.name) ?? []));
        runs.set(name, needed.then(() => run(expected)));
    }
    await Promise.allSettled(runs.values());
    return Promise.all(runs.values());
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

/***/ 99020:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ TreeEntry),
/* harmony export */   X: () => (/* binding */ entriesUnder)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);



/**
 * A file or folder in a walk that follows links. Nothing is read before it is asked for, and each method throws as
 * `node:fs` does, so that the caller decides what an unreadable entry means.
 */
class TreeEntry {
    /** Bytes if a name in it is not UTF-8, since no string could open it. */
    path;
    /** The real paths of the folders through which the walk came. */
    #ancestors;
    /** Spares a system call for each plain file of a large folder. */
    #isListedAsFile;
    #stats;
    #realPath;
    constructor(file, ancestors = [], isListedAsFile = false) {
        this.path = file;
        this.#ancestors = ancestors;
        this.#isListedAsFile = isListedAsFile;
    }
    /** For matching and for messages. Bytes that are not UTF-8 show as U+FFFD. */
    get name() {
        return node_path__WEBPACK_IMPORTED_MODULE_2___default().basename(this.path.toString());
    }
    /** The name as it is on disk. */
    get exactName() {
        return typeof this.path === 'string' ? this.name : this.path.subarray(this.path.lastIndexOf((node_path__WEBPACK_IMPORTED_MODULE_2___default().sep)) + 1);
    }
    /** Returns the entry's stats. For a link, these are the stats of its target. */
    stats() {
        this.#stats ??= node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(this.path);
        return this.#stats;
    }
    kind() {
        if (this.#isListedAsFile || this.stats().isFile())
            return 'file';
        if (!this.stats().isDirectory())
            return 'other';
        return this.#ancestors.includes(this.#resolved()) ? 'loop' : 'folder';
    }
    /** A folder's entries, sorted by name. */
    children() {
        const ancestors = [...this.#ancestors, this.#resolved()];
        if (typeof this.path === 'string') {
            const folder = this.path;
            const entries = node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(folder, { withFileTypes: true });
            if (!entries.some(({ name }) => name.includes('\uFFFD'))) {
                return entries
                    .sort((a, b) => (a.name < b.name ? -1 : 1))
                    .map((entry) => new TreeEntry(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, entry.name), ancestors, entry.isFile()));
            }
        }
        const prefix = typeof this.path === 'string' ? [node_path__WEBPACK_IMPORTED_MODULE_2___default().join(this.path, (node_path__WEBPACK_IMPORTED_MODULE_2___default().sep))] : [this.path, (node_path__WEBPACK_IMPORTED_MODULE_2___default().sep)];
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(this.path, { encoding: 'buffer' })
            .sort(byName)
            .map((name) => Buffer.concat([...prefix.map((part) => Buffer.from(part)), name]))
            .map((file) => new TreeEntry((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(file) ? file.toString() : file, ancestors));
    }
    #resolved() {
        // Only the native call keeps bytes that are not UTF-8.
        this.#realPath ??= typeof this.path === 'string' ? node_fs__WEBPACK_IMPORTED_MODULE_1___default().realpathSync(this.path) : node_fs__WEBPACK_IMPORTED_MODULE_1___default().realpathSync.native(this.path);
        return this.#realPath;
    }
}
/** Orders names as their text does, which fingerprints rely on. The bytes decide between two that read the same. */
function byName(a, b) {
    if (a.toString() === b.toString())
        return a.compare(b);
    return a.toString() < b.toString() ? -1 : 1;
}
/** Lists everything under a folder, so that the caller can match a pattern against it. */
function entriesUnder(folder, { depth, notEntered, onUnreadable }) {
    function* list(parent, prefix, levelsLeft) {
        for (const entry of attempt(() => parent.children(), onUnreadable) ?? []) {
            const found = { relativePath: prefix + entry.name, kind: attempt(() => entry.kind()) };
            yield found;
            if (found.kind === 'folder' && levelsLeft > 1 && !notEntered?.has(entry.name))
                yield* list(entry, `${found.relativePath}/`, levelsLeft - 1);
        }
    }
    return list(new TreeEntry(folder), '', depth);
}
function attempt(read, onError) {
    try {
        return read();
    }
    catch (error) {
        onError?.(error);
        return undefined;
    }
}


/***/ }),

/***/ 36242:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M1: () => (/* binding */ MAX_NESTING),
/* harmony export */   UT: () => (/* binding */ reportingShortage),
/* harmony export */   bB: () => (/* binding */ SyntaxProblem),
/* harmony export */   vR: () => (/* binding */ nestedTooDeeply),
/* harmony export */   y2: () => (/* binding */ reportingProblem)
/* harmony export */ });
/* harmony import */ var _diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69449);

/** How deep blocks, brackets, strings and directives may nest. Everything that walks a tree relies on it. */
const MAX_NESTING = 256;
/**
 * Thrown to stop parsing the current item, so that one mistake gives one error. It is always caught within this
 * folder.
 */
class SyntaxProblem extends Error {
    diagnostic;
    constructor(summary, detail, subject, code = 'syntax-error') {
        super(summary);
        this.diagnostic = { severity: 'error', code, summary, detail, subject };
    }
}
/** Runs `parse`. If it throws a `SyntaxProblem`, this reports the problem and returns undefined. */
function reportingProblem(diagnostics, parse) {
    try {
        return parse();
    }
    catch (error) {
        if (!(error instanceof SyntaxProblem))
            throw error;
        diagnostics.add(error.diagnostic);
        return undefined;
    }
}
/** Runs `parse`. If memory runs out, this reports an error at the range that `reached` gives, and returns undefined. */
function reportingShortage(diagnostics, reached, parse) {
    return (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .watchingMemory */ .fw)(parse, ({ message }) => {
        // The text is not shown: the line may be megabytes long, and nothing has been masked in it yet.
        diagnostics.error('limit-exceeded', 'Template too large', message, { ...reached(), concealed: true });
        return undefined;
    });
}
function nestedTooDeeply(subject) {
    const detail = `Blocks and expressions can nest up to ${MAX_NESTING} levels deep. Move inner parts into values of their own.`;
    return new SyntaxProblem('Nested too deeply', detail, subject, 'limit-exceeded');
}


/***/ })

};
;