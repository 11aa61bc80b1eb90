"use strict";
exports.id = 7135;
exports.ids = [7135,418,3810,2799];
exports.modules = {

/***/ 71397:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  finishStep: () => (/* binding */ finishStep)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/diagnostics/diagnostic.ts
var diagnostic = __webpack_require__(52869);
// EXTERNAL MODULE: ./src/engine/session/session.ts + 2 modules
var session_session = __webpack_require__(11439);
// EXTERNAL MODULE: ./src/action/artifact-service.ts
var artifact_service = __webpack_require__(32160);
// EXTERNAL MODULE: ./src/action/cache-service.ts
var cache_service = __webpack_require__(24698);
// EXTERNAL MODULE: ./src/engine/cleanup/recover.ts
var recover = __webpack_require__(50785);
// EXTERNAL MODULE: ./src/engine/session/faults/own-journal.ts
var own_journal = __webpack_require__(48037);
// EXTERNAL MODULE: ./src/action/report/faults.ts
var faults = __webpack_require__(76512);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/system/process/identity.ts
var identity = __webpack_require__(87489);
;// CONCATENATED MODULE: ./src/action/stop-main.ts



/** As long as the runner gives a cancelled step. The recovery that follows finishes a slower clean-up. */
const GRACE_MILLISECONDS = 10_000;
const POLL_MILLISECONDS = 50;
/**
 * In a job with `container:` the runner's signals reach only `docker exec`, so a cancelled `main` runs on. This cancels
 * it as the runner meant to, and kills it if that takes too long. Resolves to why it could not, or to undefined.
 */
async function stopMain(main, log) {
    const life = (0,identity/* lifeOf */.c_)(main);
    if (life === 'gone')
        return undefined;
    if (life === 'unknown')
        return 'this system cannot tell whether that id is still the same process';
    try {
        log(`The step is still running as process ${main.pid}. Cancelling it...`);
        if (await endsAfter('SIGTERM', main))
            return undefined;
        log('It has not ended in time. Killing it...');
        return (await endsAfter('SIGKILL', main)) ? undefined : 'it is still there after SIGKILL';
    }
    catch (error) {
        if ((0,failure/* codeOf */.$N)(error) === 'ESRCH')
            return undefined;
        if ((0,failure/* codeOf */.$N)(error) === 'EPERM')
            return 'this user may not signal it';
        throw error;
    }
}
async function endsAfter(signal, main) {
    process.kill(main.pid, signal);
    const deadline = performance.now() + GRACE_MILLISECONDS;
    while ((0,identity/* isAlive */._n)(main)) {
        if (performance.now() > deadline)
            return false;
        await (0,promises_.setTimeout)(POLL_MILLISECONDS);
    }
    return true;
}

;// CONCATENATED MODULE: ./src/action/finish-cleanup.ts






/** Resolves to whether `main` and all that it made are gone. */
async function finishCleanup({ runningMain, journalFolder }, watchdog, { session, reporter }) {
    let folder = journalFolder;
    const recoverJournal = async () => folder === undefined || (0,faults/* reportRecovery */.s)(await (0,recover/* recover */.l)({ journalFolder: folder }, session), reporter);
    watchdog.handler = {
        report: (fault) => (0,faults/* reportFault */.N)(fault, session),
        recover: recoverJournal,
    };
    if (runningMain !== undefined) {
        const obstacle = await stopMain(runningMain, (text) => reporter.log(text));
        if (obstacle !== undefined) {
            const detail = `Process ${runningMain.pid} may still be building: ${obstacle}.`;
            reporter.diagnostic({ severity: 'error', code: 'cleanup-failed', summary: 'Cannot stop the step', detail });
            return false;
        }
        folder ??= await findJournalFolder(runningMain, session.host.tempDir);
    }
    return recoverJournal();
}
/**
 * The runner reads the saved state at the moment that it gives up on `main`. If the build began after that, the state
 * lacks the journal's folder, so we look for it.
 */
async function findJournalFolder(main, tempDir) {
    const folders = external_node_fs_default().readdirSync(tempDir).filter((name) => name.startsWith('packwright-journal-'));
    for (const folder of folders.map((name) => external_node_path_default().join(tempDir, name))) {
        if (await (0,own_journal.holdsJournalOf)(main.pid, folder))
            return folder;
    }
    return undefined;
}

// EXTERNAL MODULE: ./src/action/inputs/input-reader.ts
var input_reader = __webpack_require__(97916);
// EXTERNAL MODULE: ./src/action/inputs/inputs.ts + 3 modules
var inputs_inputs = __webpack_require__(55155);
// EXTERNAL MODULE: ./src/action/inputs/secret-files.ts
var secret_files = __webpack_require__(63554);
// EXTERNAL MODULE: ./src/action/job-host.ts
var job_host = __webpack_require__(77052);
// EXTERNAL MODULE: ./src/action/report/reporter.ts + 1 modules
var report_reporter = __webpack_require__(81597);
// EXTERNAL MODULE: ./src/action/results/unfinished-builds.ts
var unfinished_builds = __webpack_require__(64266);
// EXTERNAL MODULE: ./src/action/runner.ts + 1 modules
var action_runner = __webpack_require__(25273);
// EXTERNAL MODULE: ./src/action/secret-files.ts
var action_secret_files = __webpack_require__(73810);
// EXTERNAL MODULE: ./src/action/state.ts
var state = __webpack_require__(33175);
// EXTERNAL MODULE: ./src/action/toolkit/toolkit-process.ts
var toolkit_process = __webpack_require__(48781);
;// CONCATENATED MODULE: ./src/action/finish-step.ts

















/** Does what `main` has left undone, and resolves to whether the clean-up succeeded. */
async function finishStep(unfinished, watchdog, { runner = (0,action_runner/* toolkitRunner */.h)(), openCache, artifacts }) {
    const reporter = new report_reporter/* Reporter */.a(runner);
    const { session, inputs } = await cleanupSession(runner, reporter);
    // The clean-up comes first: a cancelled job has five minutes left, and a machine that stays costs money.
    const isClean = await cleanUp(unfinished, watchdog, { session, reporter });
    const warn = (message) => runner.annotate('warning', session.redacted(message), {});
    const toolkit = new toolkit_process/* ToolkitProcess */.s(mainLauncher(), runner);
    if (unfinished.unfinishedBuilds !== undefined) {
        const service = artifacts ?? (0,artifact_service/* toolkitArtifacts */.m)(toolkit, runner.env);
        await (0,unfinished_builds/* uploadUnfinishedBuilds */.k)(unfinished.unfinishedBuilds, { session, reporter, inputs, warn, artifacts: service });
    }
    if (unfinished.unsentCheckpoints !== undefined) {
        const cache = openCache?.(warn) ?? (0,cache_service/* toolkitCache */.R)(toolkit, warn);
        const { sendUnsent } = await __webpack_require__.e(/* import() */ 896).then(__webpack_require__.bind(__webpack_require__, 68515));
        await sendUnsent(unfinished.unsentCheckpoints, { session, reporter, cache, warn });
    }
    return isClean;
}
async function cleanUp(unfinished, watchdog, step) {
    const { secretFiles = '[]' } = unfinished;
    const outcomes = [];
    try {
        outcomes.push(await finishCleanup(unfinished, watchdog, step));
    }
    finally {
        // The secret files go last, since a plugin may log in with one to remove its machine.
        outcomes.push(await (0,action_secret_files/* removeSecretFiles */.C)(secretFiles, step));
    }
    return !outcomes.includes(false);
}
/** It lies beside post.js, which is the script that runs now. */
function mainLauncher() {
    return external_node_path_default().join(external_node_path_default().dirname(process.argv[1] ?? ''), 'main.js');
}
/** Nothing cancels it: clean-up goes on until the runner kills us. */
async function cleanupSession(runner, reporter) {
    const keptSecrets = (0,state/* decodeSecrets */.g9)(runner.env[`STATE_${state/* SECRETS_STATE */.GM}`]);
    const reader = new input_reader/* InputReader */.i(runner.env, new diagnostic/* Diagnostics */.r());
    const cwd = external_node_path_default().resolve((0,job_host/* workspaceOf */.B3)(runner.env), reader.text('working-directory') ?? '.');
    const env = { ...(0,secret_files/* withoutSecretFileSources */.R)(runner.env), ...keptSecrets };
    const host = (0,job_host/* jobHost */.yJ)(env, external_node_fs_default().existsSync(cwd) ? cwd : (0,job_host/* workspaceOf */.B3)(runner.env));
    const session = new session_session/* Session */.N({ host, onEvent: reporter.onEvent, signal: new AbortController().signal });
    const inputs = await (0,inputs_inputs/* readInputs */.K)(reader);
    for (const secret of inputs.secrets)
        session.redactor.add(secret);
    return { session, inputs };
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

/***/ 73810:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ removeSecretFiles),
/* harmony export */   provideSecretFiles: () => (/* binding */ provideSecretFiles)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _engine_records_fingerprint_portable_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7308);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33175);





/** Writes the files of `secret-files`, and resolves to the inputs that gain their paths. */
async function provideSecretFiles(step) {
    const { inputs, runner, session } = step;
    // Fingerprints know this folder. A fixed name is safe, because a runner's temporary folder serves one job at a time.
    const pathOf = ({ variable }) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(session.host.tempDir, _engine_records_fingerprint_portable_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .SECRET_FILES_FOLDER */ .k, variable);
    // An empty secret gives an empty variable and no file, so that it is treated like an empty one in `secret-vars`.
    const files = inputs.secretFiles.filter(({ text }) => text.trim() !== '');
    if (files.length > 0)
        runner.saveState(_state_js__WEBPACK_IMPORTED_MODULE_4__/* .SECRET_FILES_STATE */ .Pu, JSON.stringify(files.map(pathOf)));
    for (const file of files)
        await write(file, pathOf(file));
    const assignments = inputs.secretFiles.map((file) => ({
        kind: 'assignment',
        name: file.variable,
        value: files.includes(file) ? pathOf(file) : '',
        origin: 'the "secret-files" input',
        // This makes all that the template derives from the file sensitive too, such as its Base64.
        sensitive: true,
    }));
    // Watching the files makes a changed secret force a rebuild, even where only a script reads it.
    const { ignoreVars = [], watch = [] } = inputs.recording;
    const watched = files.filter(({ variable }) => !ignoreVars.includes(variable)).map(pathOf);
    const request = { ...inputs.request, variables: [...(inputs.request.variables ?? []), ...assignments] };
    return { request, recording: { ...inputs.recording, watch: [...watch, ...watched] } };
}
/** Removes the files that `main` has listed in the state, and resolves to whether all are gone. */
async function removeSecretFiles(saved, { reporter }) {
    let areGone = true;
    for (const file of JSON.parse(saved)) {
        try {
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm(file, { recursive: true, force: true });
        }
        catch (error) {
            areGone = false;
            const detail = `"${file}" is still there: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fileProblem */ .Wj)(error)}.`;
            reporter.diagnostic({
                severity: 'error',
                code: 'cleanup-failed',
                summary: 'Cannot remove a secret file',
                detail,
            });
        }
        // The folder stays for as long as another step of the job has files in it.
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rmdir(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file)).catch(() => undefined);
    }
    return areGone;
}
async function write({ variable, text }, file) {
    try {
        await openPrivateFolder(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file));
        // An earlier step may have left a file of this name. Writing to it would keep its mode, or follow it if it is a link.
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm(file, { force: true });
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().writeFile(file, text, { mode: 0o600, flag: 'wx' });
    }
    catch (cause) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Cannot write the secret file for "${variable}" to "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fileProblem */ .Wj)(cause)}.`, { cause });
    }
}
async function openPrivateFolder(folder) {
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdir(folder, { mode: 0o700 }).catch((error) => {
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) !== 'EEXIST')
            throw error;
    });
    const stats = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().lstat(folder);
    const isOurs = stats.isDirectory() && stats.uid === (process.getuid?.() ?? stats.uid);
    if (!isOurs)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('something else has the name of its folder, such as a link or the folder of another user');
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().chmod(folder, 0o700);
}


/***/ }),

/***/ 27844:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  b3: () => (/* binding */ builtIns),
  Hz: () => (/* binding */ canResumeInPlaceOf),
  dA: () => (/* binding */ loadCleanupKind),
  Is: () => (/* binding */ loadPluginKnowledge),
  vx: () => (/* binding */ officialSource),
  ex: () => (/* binding */ standsInFor)
});

;// CONCATENATED MODULE: ./src/components/amazon/catalog.ts
const amazon = {
    plugin: 'amazon',
    components: {
        builder: { 'amazon-ebs': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(6142), __webpack_require__.e(3422)]).then(__webpack_require__.bind(__webpack_require__, 33422))).amazonEbsBuilder },
        datasource: {
            'amazon-ami': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(7699)]).then(__webpack_require__.bind(__webpack_require__, 17699))).amazonAmi,
            'amazon-parameterstore': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(7699)]).then(__webpack_require__.bind(__webpack_require__, 17699))).amazonParameterStore,
            'amazon-secretsmanager': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(7699)]).then(__webpack_require__.bind(__webpack_require__, 17699))).amazonSecretsManager,
        },
    },
    officialPlugin: {
        builder: {
            'amazon-chroot': async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5861), __webpack_require__.e(233), __webpack_require__.e(5193), __webpack_require__.e(5348), __webpack_require__.e(4026), __webpack_require__.e(6142), __webpack_require__.e(303), __webpack_require__.e(9016)]).then(__webpack_require__.bind(__webpack_require__, 69016))).pluginChrootBuilder,
            'amazon-ebs': async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5861), __webpack_require__.e(233), __webpack_require__.e(5193), __webpack_require__.e(5348), __webpack_require__.e(4026), __webpack_require__.e(6142), __webpack_require__.e(303), __webpack_require__.e(9016)]).then(__webpack_require__.bind(__webpack_require__, 69016))).pluginInstanceBuilder,
            'amazon-ebssurrogate': async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5861), __webpack_require__.e(233), __webpack_require__.e(5193), __webpack_require__.e(5348), __webpack_require__.e(4026), __webpack_require__.e(6142), __webpack_require__.e(303), __webpack_require__.e(9016)]).then(__webpack_require__.bind(__webpack_require__, 69016))).pluginInstanceBuilder,
            'amazon-ebsvolume': async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5861), __webpack_require__.e(233), __webpack_require__.e(5193), __webpack_require__.e(5348), __webpack_require__.e(4026), __webpack_require__.e(6142), __webpack_require__.e(303), __webpack_require__.e(9016)]).then(__webpack_require__.bind(__webpack_require__, 69016))).pluginInstanceBuilder,
            'amazon-instance': async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5861), __webpack_require__.e(233), __webpack_require__.e(5193), __webpack_require__.e(5348), __webpack_require__.e(4026), __webpack_require__.e(6142), __webpack_require__.e(303), __webpack_require__.e(9016)]).then(__webpack_require__.bind(__webpack_require__, 69016))).pluginInstanceBuilder,
        },
    },
    cleanups: { 'amazon-resource': async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5861), __webpack_require__.e(233), __webpack_require__.e(5193), __webpack_require__.e(4026), __webpack_require__.e(303), __webpack_require__.e(5242)]).then(__webpack_require__.bind(__webpack_require__, 90303))).amazonResource },
};

;// CONCATENATED MODULE: ./src/components/ansible/catalog.ts
const ansible = {
    plugin: 'ansible',
    components: {
        provisioner: {
            ansible: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(4955), __webpack_require__.e(3711)]).then(__webpack_require__.bind(__webpack_require__, 64955))).ansibleProvisioner,
            'ansible-local': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(3231), __webpack_require__.e(5090), __webpack_require__.e(4248)]).then(__webpack_require__.bind(__webpack_require__, 34248))).ansibleLocalProvisioner,
        },
    },
    officialPlugin: {
        provisioner: {
            ansible: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(3231), __webpack_require__.e(5090), __webpack_require__.e(4955), __webpack_require__.e(6084)]).then(__webpack_require__.bind(__webpack_require__, 96084))).pluginProvisioner,
            'ansible-local': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(3231), __webpack_require__.e(5090), __webpack_require__.e(4955), __webpack_require__.e(6084)]).then(__webpack_require__.bind(__webpack_require__, 96084))).pluginLocalProvisioner,
        },
    },
};

;// CONCATENATED MODULE: ./src/components/chef/catalog.ts
const chef = {
    plugin: 'chef',
    components: {
        provisioner: { 'chef-client': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(3231), __webpack_require__.e(5090), __webpack_require__.e(632)]).then(__webpack_require__.bind(__webpack_require__, 90632))).chefClientProvisioner },
    },
    officialPlugin: {
        provisioner: { 'chef-client': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(3231), __webpack_require__.e(5090), __webpack_require__.e(8258)]).then(__webpack_require__.bind(__webpack_require__, 48258))).pluginProvisioner },
    },
};

;// CONCATENATED MODULE: ./src/components/core/catalog.ts
const core = {
    components: {
        builder: {
            file: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(7357)]).then(__webpack_require__.bind(__webpack_require__, 17357))).fileBuilder,
            null: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(6142), __webpack_require__.e(9778)]).then(__webpack_require__.bind(__webpack_require__, 19778))).nullBuilder,
        },
        provisioner: {
            breakpoint: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(2931)]).then(__webpack_require__.bind(__webpack_require__, 72931))).breakpointProvisioner,
            file: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(2366)]).then(__webpack_require__.bind(__webpack_require__, 72366))).fileProvisioner,
            powershell: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(3231), __webpack_require__.e(5090), __webpack_require__.e(6264)]).then(__webpack_require__.bind(__webpack_require__, 66264))).powershellProvisioner,
            shell: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(3231), __webpack_require__.e(5090), __webpack_require__.e(8522)]).then(__webpack_require__.bind(__webpack_require__, 58522))).shellProvisioner,
            'shell-local': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(8555), __webpack_require__.e(157)]).then(__webpack_require__.bind(__webpack_require__, 80157))).shellLocalProvisioner,
            sleep: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(2725)]).then(__webpack_require__.bind(__webpack_require__, 72725))).sleepProvisioner,
            'windows-restart': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(3231), __webpack_require__.e(3967)]).then(__webpack_require__.bind(__webpack_require__, 23243))).windowsRestartProvisioner,
            'windows-shell': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(3231), __webpack_require__.e(5090), __webpack_require__.e(4566)]).then(__webpack_require__.bind(__webpack_require__, 54566))).windowsShellProvisioner,
        },
        'post-processor': {
            artifice: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(5528)]).then(__webpack_require__.bind(__webpack_require__, 25528))).artificePostProcessor,
            checksum: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(2110)]).then(__webpack_require__.bind(__webpack_require__, 32110))).checksumPostProcessor,
            compress: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(1930), __webpack_require__.e(3175)]).then(__webpack_require__.bind(__webpack_require__, 3175))).compressPostProcessor,
            manifest: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(1796)]).then(__webpack_require__.bind(__webpack_require__, 21796))).manifestPostProcessor,
            'shell-local': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(8555), __webpack_require__.e(5702)]).then(__webpack_require__.bind(__webpack_require__, 35702))).shellLocalPostProcessor,
        },
        datasource: {
            http: async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5348), __webpack_require__.e(9475)]).then(__webpack_require__.bind(__webpack_require__, 49475))).httpDatasource,
            null: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(8282)]).then(__webpack_require__.bind(__webpack_require__, 18282))).nullDatasource,
        },
    },
    cleanups: {
        'host-process': async () => (await __webpack_require__.e(/* import() */ 7027).then(__webpack_require__.bind(__webpack_require__, 57027))).hostProcess,
        'plugin-keeper': async (loadOther) => (await __webpack_require__.e(/* import() */ 1475).then(__webpack_require__.bind(__webpack_require__, 21475))).builderCleanup(loadOther),
        'ssh-guest-remains': async () => (await __webpack_require__.e(/* import() */ 2320).then(__webpack_require__.bind(__webpack_require__, 92320))).sshGuestRemains,
        'temporary-path': async () => (await __webpack_require__.e(/* import() */ 6580).then(__webpack_require__.bind(__webpack_require__, 66580))).temporaryPath,
    },
};

;// CONCATENATED MODULE: ./src/components/docker/catalog.ts
const docker = {
    plugin: 'docker',
    resumes: true,
    components: {
        builder: { docker: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(3231), __webpack_require__.e(6142), __webpack_require__.e(4009), __webpack_require__.e(2367), __webpack_require__.e(9348)]).then(__webpack_require__.bind(__webpack_require__, 59735))).dockerBuilder },
        'post-processor': {
            'docker-import': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(4009), __webpack_require__.e(2367), __webpack_require__.e(9030)]).then(__webpack_require__.bind(__webpack_require__, 49030))).dockerImport,
            'docker-push': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(4009), __webpack_require__.e(2367), __webpack_require__.e(9030)]).then(__webpack_require__.bind(__webpack_require__, 49030))).dockerPush,
            'docker-save': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(4009), __webpack_require__.e(2367), __webpack_require__.e(9030)]).then(__webpack_require__.bind(__webpack_require__, 49030))).dockerSave,
            'docker-tag': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(4009), __webpack_require__.e(2367), __webpack_require__.e(9030)]).then(__webpack_require__.bind(__webpack_require__, 49030))).dockerTag,
        },
    },
    officialPlugin: {
        builder: { docker: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(3231), __webpack_require__.e(6142), __webpack_require__.e(4009), __webpack_require__.e(2367), __webpack_require__.e(9348), __webpack_require__.e(642)]).then(__webpack_require__.bind(__webpack_require__, 50642))).pluginBuilder },
        'post-processor': { 'docker-push': async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(3231), __webpack_require__.e(6142), __webpack_require__.e(4009), __webpack_require__.e(2367), __webpack_require__.e(9348), __webpack_require__.e(642)]).then(__webpack_require__.bind(__webpack_require__, 50642))).pluginPush },
    },
    cleanups: {
        'docker-container': async () => (await Promise.all(/* import() */[__webpack_require__.e(4009), __webpack_require__.e(9377)]).then(__webpack_require__.bind(__webpack_require__, 53211))).dockerContainer,
        'docker-temporary-image': async () => (await Promise.all(/* import() */[__webpack_require__.e(4009), __webpack_require__.e(2367), __webpack_require__.e(3071)]).then(__webpack_require__.bind(__webpack_require__, 36094))).temporaryImage,
    },
};

;// CONCATENATED MODULE: ./src/components/qemu/catalog.ts
const qemu = {
    plugin: 'qemu',
    resumes: true,
    components: { builder: { qemu: async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5348), __webpack_require__.e(1930), __webpack_require__.e(6142), __webpack_require__.e(9736), __webpack_require__.e(5)]).then(__webpack_require__.bind(__webpack_require__, 40005))).qemuBuilder } },
    officialPlugin: {
        builder: { qemu: async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5348), __webpack_require__.e(1930), __webpack_require__.e(6142), __webpack_require__.e(9736), __webpack_require__.e(5), __webpack_require__.e(2954)]).then(__webpack_require__.bind(__webpack_require__, 62954))).pluginBuilder },
    },
};

;// CONCATENATED MODULE: ./src/components/vagrant/catalog.ts
const vagrant = {
    plugin: 'vagrant',
    components: {
        'post-processor': {
            vagrant: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(1930), __webpack_require__.e(2988)]).then(__webpack_require__.bind(__webpack_require__, 72988))).vagrantPostProcessor,
            'vagrant-cloud': async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5348), __webpack_require__.e(1930), __webpack_require__.e(2988), __webpack_require__.e(1912), __webpack_require__.e(7613)]).then(__webpack_require__.bind(__webpack_require__, 31087))).vagrantCloudPostProcessor,
        },
    },
    officialPlugin: {
        'post-processor': { vagrant: async () => (await Promise.all(/* import() */[__webpack_require__.e(5348), __webpack_require__.e(1930), __webpack_require__.e(2988), __webpack_require__.e(5045)]).then(__webpack_require__.bind(__webpack_require__, 35045))).pluginPostProcessor },
    },
};

;// CONCATENATED MODULE: ./src/components/registry.ts







const CATALOGS = [core, docker, amazon, qemu, ansible, chef, vagrant];
function builtIns(kind) {
    return CATALOGS.flatMap(({ plugin, components }) => Object.entries(components[kind] ?? {}).map(([type, load]) => ({
        type,
        plugin,
        load,
    })));
}
/** Whether `-prefer-builtin` has anything to offer for a plugin source such as `github.com/hashicorp/docker`. */
function standsInFor(source) {
    return CATALOGS.some(({ plugin }) => plugin !== undefined && source === officialSource(plugin));
}
/** Whether a built-in builder that takes checkpoints stands in for the plugin from `source`. */
function canResumeInPlaceOf(source) {
    return CATALOGS.some(({ plugin, resumes }) => resumes && plugin !== undefined && source === officialSource(plugin));
}
function officialSource(plugin) {
    return `github.com/hashicorp/${plugin}`;
}
async function loadCleanupKind(name) {
    const loaders = new Map(CATALOGS.flatMap(({ cleanups }) => Object.entries(cleanups ?? {})));
    return loaders.get(name)?.(loadCleanupKind);
}
/** What we know about a component of the plugin from `source`. A fork under another source gets no special treatment. */
async function loadPluginKnowledge(source, kind, type) {
    const catalog = CATALOGS.find(({ plugin }) => plugin !== undefined && source === officialSource(plugin));
    const load = catalog?.officialPlugin?.[kind]?.[type];
    if (load !== undefined)
        return load();
    if (kind === 'builder')
        return (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(1930), __webpack_require__.e(9736), __webpack_require__.e(4189)]).then(__webpack_require__.bind(__webpack_require__, 42303))).anyPluginBuilder;
    const builtIn = await catalog?.components[kind]?.[type]?.();
    return { schema: builtIn?.schema };
}


/***/ }),

/***/ 52869:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ Diagnostics)
/* harmony export */ });
/** More would only lengthen the message. */
const MOST_FURTHER_PLACES = 10;
/** Collects problems so that all independent ones are reported in one run. Repeats are kept once. */
class Diagnostics {
    #byIdentity = new Map();
    #errorCount = 0;
    add(diagnostic) {
        const { severity, summary, detail, subject } = diagnostic;
        if (severity === 'error')
            this.#errorCount++;
        // A name that is misspelt where it is declared is missing wherever it is used, and that is still one mistake.
        const place = diagnostic.code === 'invalid-attribute' && subject !== undefined ? 'anywhere' : placeKey(subject);
        const identity = JSON.stringify([severity, summary, detail, place]);
        const earlier = this.#byIdentity.get(identity);
        this.#byIdentity.set(identity, earlier === undefined ? diagnostic : withPlacesOf(diagnostic, earlier));
    }
    addAll(diagnostics) {
        for (const diagnostic of diagnostics)
            this.add(diagnostic);
    }
    error(code, summary, detail, subject) {
        this.add({ severity: 'error', code, summary, detail, subject });
    }
    warning(code, summary, detail, subject) {
        this.add({ severity: 'warning', code, summary, detail, subject });
    }
    notice(code, summary, detail, subject) {
        this.add({ severity: 'notice', code, summary, detail, subject });
    }
    get all() {
        return [...this.#byIdentity.values()];
    }
    /** Counts repeats too, so a caller can tell whether the work it just did went wrong. */
    get errorCount() {
        return this.#errorCount;
    }
    get hasErrors() {
        return this.#errorCount > 0;
    }
}
function placeKey(range) {
    return JSON.stringify([range?.file.name, range?.start, range?.end]);
}
function withPlacesOf(repeat, first) {
    const places = [...(first.alsoAt ?? []), repeat.subject ?? [], ...(repeat.alsoAt ?? [])].flat();
    const others = new Map(places.map((place) => [placeKey(place), place]));
    others.delete(placeKey(first.subject));
    return others.size === 0 ? first : { ...first, alsoAt: [...others.values()].slice(0, MOST_FURTHER_PLACES) };
}


/***/ }),

/***/ 97325:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $e: () => (/* binding */ saveOwnJournal),
/* harmony export */   I7: () => (/* binding */ isJournalEntry),
/* harmony export */   VA: () => (/* binding */ defaultJournalFolder),
/* harmony export */   WM: () => (/* binding */ JOURNAL_SUFFIX),
/* harmony export */   _e: () => (/* binding */ loadJournal),
/* harmony export */   dt: () => (/* binding */ JOURNAL_VERSION),
/* harmony export */   ot: () => (/* binding */ saveRecoveredJournal)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _system_fs_atomic_write_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66922);
/* harmony import */ var _system_fs_make_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23228);





/**
 * Version 2 has the layout of version 1. Its records may name the account or engine that owns a resource, which a
 * release that knows only version 1 would overlook.
 */
const JOURNAL_VERSION = 2;
const JOURNAL_SUFFIX = '.journal.json';
/** Journals are not kept in the temporary folder, because a reboot empties that while a cloud machine keeps running. */
function defaultJournalFolder({ env, homeDir, cwd }) {
    const stateFolder = env.PACKWRIGHT_STATE_DIR || node_path__WEBPACK_IMPORTED_MODULE_1___default().join(env.XDG_STATE_HOME || node_path__WEBPACK_IMPORTED_MODULE_1___default().join(homeDir, '.local', 'state'), 'packwright');
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, stateFolder, 'journals');
}
/** Saves the journal of this run. A step may wait for this, so the folder is made only if it turns out to be missing. */
async function saveOwnJournal(file, journal) {
    if (journal.entries.length === 0)
        return node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm(file, { force: true });
    const write = () => (0,_system_fs_atomic_write_js__WEBPACK_IMPORTED_MODULE_3__/* .writePrivateFileAtomically */ .w)(file, textOf(journal));
    await write().catch(async () => {
        await (0,_system_fs_make_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .makeFolder */ .f)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), 0o700);
        await write();
    });
}
/** Saves what is left of another run's journal. The file keeps its owner, also when root does the clean-up. */
async function saveRecoveredJournal(file, journal) {
    if (journal.entries.length === 0)
        return node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm(file, { force: true });
    await (0,_system_fs_make_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .makeFolder */ .f)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), 0o700);
    await (0,_system_fs_atomic_write_js__WEBPACK_IMPORTED_MODULE_3__.writeFileAtomically)(file, textOf(journal), 0o600);
}
function textOf(journal) {
    return `${JSON.stringify(journal, undefined, 2)}\n`;
}
async function loadJournal(file) {
    const { version, owner, entries } = fieldsOf(parseJson(await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readFile(file, 'utf8')));
    if (typeof version === 'number' && version > JOURNAL_VERSION)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('a newer Packwright wrote it');
    if ((version !== 1 && version !== JOURNAL_VERSION) || !Array.isArray(entries) || !isOwner(owner)) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('it is damaged, or is not a clean-up journal. Remove what it lists by hand, and then the file');
    }
    return { version, owner, entries };
}
function isJournalEntry(entry) {
    const { build, kind, record } = fieldsOf(entry);
    return typeof build === 'string' && typeof kind === 'string' && typeof record === 'object' && record !== null;
}
function isOwner(owner) {
    const { pid, started = '', hostname } = fieldsOf(owner);
    return Number.isInteger(pid) && Number(pid) > 0 && typeof started === 'string' && typeof hostname === 'string';
}
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
function fieldsOf(value) {
    return typeof value === 'object' && value !== null ? value : {};
}


/***/ }),

/***/ 50785:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ recover)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _components_registry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27844);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73342);
/* harmony import */ var _system_fs_file_lock_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90175);
/* harmony import */ var _system_process_identity_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87489);
/* harmony import */ var _session_session_ui_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(19328);
/* harmony import */ var _journal_file_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(97325);
/* harmony import */ var _removal_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2621);










/** Finishes the clean-up of runs that died. */
async function recover(request, session) {
    const folder = request.journalFolder ?? (0,_journal_file_js__WEBPACK_IMPORTED_MODULE_8__/* .defaultJournalFolder */ .VA)(session.host);
    const result = { removed: [], notFound: [], leftovers: [], untouched: [] };
    const names = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readdir(folder).catch((error) => {
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ENOENT')
            return [];
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`Cannot read the journals in "${folder}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .fileProblem */ .Wj)(error)}.`);
    });
    const files = names.filter((name) => name.endsWith(_journal_file_js__WEBPACK_IMPORTED_MODULE_8__/* .JOURNAL_SUFFIX */ .WM)).map((name) => node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, name));
    await Promise.all(files.map((file) => recoverFile(file, request, session, result)));
    return session.redacted(result);
}
async function recoverFile(file, request, session, result) {
    const journal = await readJournal(file, result);
    if (journal === undefined || !isAbandoned(file, journal, request, result))
        return;
    let recovery;
    const recoverOnce = () => {
        recovery ??= removeEntries(file, session, result);
        return recovery;
    };
    const say = (0,_removal_js__WEBPACK_IMPORTED_MODULE_9__/* .harmless */ .Is)((text) => new _session_session_ui_js__WEBPACK_IMPORTED_MODULE_7__/* .SessionUi */ .N(session).say(text));
    const onWait = () => say(`Waiting for another clean-up to finish with "${file}"...`);
    // A full or read-only disk allows no lock. Removing a resource twice does less harm than leaving it.
    await (0,_system_fs_file_lock_js__WEBPACK_IMPORTED_MODULE_5__/* .withFileLock */ .U)(file, { signal: session.signal, onWait }, recoverOnce).catch(recoverOnce);
}
/** Resolves to undefined if the journal is gone or cannot be read. The second counts as a leftover. */
function readJournal(file, result) {
    return (0,_journal_file_js__WEBPACK_IMPORTED_MODULE_8__/* .loadJournal */ ._e)(file).catch((error) => {
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== 'ENOENT')
            result.leftovers.push(`whatever "${file}" lists: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .fileProblem */ .Wj)(error)}`);
        return undefined;
    });
}
/** Whether the run that wrote the journal has ended. If it has not, or may not have, the result is told why. */
function isAbandoned(file, { owner }, request, result) {
    if (owner.hostname !== node_os__WEBPACK_IMPORTED_MODULE_1___default().hostname()) {
        result.untouched.push(`"${file}" was written on ${owner.hostname}, where its run may be alive`);
        return false;
    }
    if (request.includeOwn && owner.pid === process.pid)
        return true;
    const life = (0,_system_process_identity_js__WEBPACK_IMPORTED_MODULE_6__/* .lifeOf */ .c_)(owner);
    if (life === 'alive')
        result.untouched.push(`"${file}" belongs to process ${owner.pid}, which is still running`);
    if (life === 'unknown') {
        result.leftovers.push(`whatever "${file}" lists: this system cannot tell whether process ${owner.pid} is still the run that wrote it. ` +
            'Try again when that process has ended');
    }
    return life === 'gone';
}
async function removeEntries(file, session, result) {
    // Read again, since another clean-up may have held the lock before us.
    const journal = await readJournal(file, result);
    if (journal === undefined)
        return;
    const entries = journal.entries.filter(_journal_file_js__WEBPACK_IMPORTED_MODULE_8__/* .isJournalEntry */ .I7);
    if (entries.length < journal.entries.length)
        result.leftovers.push(`whatever the damaged entries in "${file}" list`);
    const remaining = new Set(journal.entries);
    let lastSave = Promise.resolve(undefined);
    const save = () => (0,_journal_file_js__WEBPACK_IMPORTED_MODULE_8__/* .saveRecoveredJournal */ .ot)(file, { ...journal, entries: [...remaining] }).then(() => undefined, _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .fileProblem */ .Wj);
    const strike = async (entry) => {
        remaining.delete(entry);
        lastSave = lastSave.then(save);
        await lastSave;
    };
    // Builds are independent; within one, a later resource may depend on an earlier one.
    const undoBuild = (build) => {
        const newestFirst = entries.filter((entry) => entry.build === build).reverse();
        return (0,_removal_js__WEBPACK_IMPORTED_MODULE_9__/* .runInTurn */ .Cl)(newestFirst.map((entry) => removalOf(entry, strike, session, result)));
    };
    await Promise.all([...new Set(entries.map(({ build }) => build))].map(undoBuild));
    const problem = await (journal.entries.length === 0 ? save() : lastSave);
    if (problem !== undefined)
        result.leftovers.push(`the finished entries of the journal "${file}": ${problem}`);
    if (remaining.size > 0)
        (0,_removal_js__WEBPACK_IMPORTED_MODULE_9__/* .harmless */ .Is)((text) => new _session_session_ui_js__WEBPACK_IMPORTED_MODULE_7__/* .SessionUi */ .N(session).say(text))(`What is left stays in "${file}".`);
}
function removalOf(entry, strike, session, result) {
    const ui = new _session_session_ui_js__WEBPACK_IMPORTED_MODULE_7__/* .SessionUi */ .N(session, { build: entry.build });
    const context = (0,_removal_js__WEBPACK_IMPORTED_MODULE_9__/* .withHarmlessLog */ ._)({ host: session.host, ui, signal: session.signal });
    let description = `${entry.kind} ${JSON.stringify(entry.record)}`;
    const run = async () => {
        try {
            const kind = await (0,_components_registry_js__WEBPACK_IMPORTED_MODULE_3__/* .loadCleanupKind */ .dA)(entry.kind);
            if (kind === undefined)
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR('this version of Packwright does not know that kind of resource');
            description = kind.describe(entry.record);
            const outcome = await (0,_removal_js__WEBPACK_IMPORTED_MODULE_9__/* .withinLimit */ .zl)(context, kind.limitMilliseconds, async (limited) => kind.remove(entry.record, limited));
            (outcome === 'not-found' ? result.notFound : result.removed).push(description);
        }
        catch (error) {
            result.leftovers.push(`${description}: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}`);
            return;
        }
        await strike(entry);
    };
    return { kind: entry.kind, run, onSlow: () => context.ui.say(`Still removing ${description}...`) };
}


/***/ }),

/***/ 2621:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cl: () => (/* binding */ runInTurn),
/* harmony export */   Is: () => (/* binding */ harmless),
/* harmony export */   _: () => (/* binding */ withHarmlessLog),
/* harmony export */   zl: () => (/* binding */ withinLimit)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _system_waiting_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74362);
/* harmony import */ var _go_time_duration_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27568);



/** Long enough for a cloud to terminate its slowest machines. */
const DEFAULT_LIMIT_MILLISECONDS = 30 * 60_000;
const DEFAULT_PATIENCE_MILLISECONDS = 15_000;
/** Runs removals one after another, but lets those of other kinds overtake one that is slow. */
async function runInTurn(removals) {
    const slowByKind = new Map();
    for (const removal of removals) {
        const kind = removal.kind ?? removal;
        const ahead = slowByKind.get(kind);
        if (ahead !== undefined) {
            slowByKind.set(kind, ahead.then(removal.run));
            continue;
        }
        const running = removal.run();
        if (await endsWithin(running, removal.patienceMilliseconds ?? DEFAULT_PATIENCE_MILLISECONDS))
            continue;
        removal.onSlow?.();
        slowByKind.set(kind, running);
    }
    await Promise.all(slowByKind.values());
}
function endsWithin(work, milliseconds) {
    let timer;
    const late = new Promise((resolve) => {
        timer = setTimeout(resolve, milliseconds, false);
    });
    return Promise.race([work.then(() => true), late]).finally(() => clearTimeout(timer));
}
/** Gives up on `remove` at the limit, even if it ignores its signal. */
function withinLimit(context, limitMilliseconds, remove) {
    const milliseconds = limitMilliseconds ?? DEFAULT_LIMIT_MILLISECONDS;
    const onTimeout = () => new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`its removal did not finish within ${(0,_go_time_duration_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a)(milliseconds)}`);
    return (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .withDeadline */ .NE)({ milliseconds, signal: context.signal, onTimeout }, (signal) => (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .untilAborted */ .Eu)(remove({ ...context, signal }), signal));
}
/** A log that cannot be written must not stop a removal. The front reports the log's failure. */
function withHarmlessLog({ host, ui, signal }) {
    return {
        signal,
        host: { ...host, debug: harmless(host.debug) },
        ui: {
            say: harmless((text) => ui.say(text)),
            message: harmless((text) => ui.message(text)),
            error: harmless((text) => ui.error(text)),
            output: (stream) => ui.output(stream),
            machine: (type, ...data) => ui.machine(type, ...data),
            progress: (label, totalBytes) => ui.progress(label, totalBytes),
            ask: (question, cancel) => ui.ask(question, cancel),
            addSecret: (secret) => ui.addSecret(secret),
        },
    };
}
function harmless(write) {
    return (text) => {
        try {
            write(text);
        }
        catch {
            // There is nowhere left to say so.
        }
    };
}


/***/ }),

/***/ 7308:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ SECRET_FILES_FOLDER),
/* harmony export */   m: () => (/* binding */ PortablePaths)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31424);
/* harmony import */ var _system_fs_checkout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44757);
/* harmony import */ var _system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54577);




/** A folder nearer to the root than this, such as `/var/tmp`, is as likely to mean a place on the guest. */
const FEWEST_LEVELS = 3;
/** In the host's temporary folder. A front keeps here the files that it makes for a template's secrets. */
const SECRET_FILES_FOLDER = 'packwright-secret-files';
/** Replaces the place of the checkout by a fixed word, so that the same files give the same fingerprint anywhere. */
class PortablePaths {
    #host;
    #folderAsWritten;
    /** The word for each spelling of a folder. */
    #words = new Map();
    #pattern;
    constructor(host, templatePath) {
        this.#host = host;
        const isFolder = (0,_system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_3__/* .statIfPresent */ .N)((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_1__/* .hostPath */ .y)(host, templatePath))?.isDirectory() === true;
        this.#folderAsWritten = isFolder ? templatePath : node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(templatePath);
        const folders = foldersThatMove(host.cwd, (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_1__/* .hostPath */ .y)(host, this.#folderAsWritten));
        folders.push(['<secret files>', node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(host.tempDir, SECRET_FILES_FOLDER)]);
        for (const [word, folder] of folders) {
            if (folder === node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(folder))
                continue;
            for (const spelling of [folder, withSlashes(folder)]) {
                if (!this.#words.has(spelling))
                    this.#words.set(spelling, word);
            }
        }
        const longestFirst = [...this.#words.keys()].sort((a, b) => b.length - a.length);
        const choices = longestFirst.map((folder) => folder.replace(/[^\w/]/g, '\\$&')).join('|');
        this.#pattern = choices === '' ? undefined : new RegExp(`(?<![\\w.])(?:${choices})(?![\\w.-])`, 'g');
    }
    /** For any text, since an absolute path can be part of a command. */
    inText = (text) => this.#pattern === undefined ? text : text.replace(this.#pattern, (folder) => this.#words.get(folder) ?? folder);
    ofFile(file) {
        return withSlashes(this.inText((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_1__/* .hostPath */ .y)(this.#host, file)));
    }
    /** For text that is known to name a file. `path.root` is often relative, and other text could start the same way. */
    ofWrittenFile(file) {
        const folder = withSlashes(this.#folderAsWritten);
        return file.startsWith(`${folder}/`) ? this.ofFile(folder) + file.slice(folder.length) : this.inText(file);
    }
    /** As reasons show it: from the working folder, unless the file lies outside the checkout. */
    shown(file) {
        const absolute = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_1__/* .hostPath */ .y)(this.#host, file);
        return withSlashes(this.inText(absolute) === absolute ? absolute : node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(this.#host.cwd, absolute) || '.');
    }
}
function withSlashes(file) {
    return file.replaceAll((node_path__WEBPACK_IMPORTED_MODULE_0___default().sep), '/');
}
function foldersThatMove(cwd, templateFolder) {
    const checkout = (0,_system_fs_checkout_js__WEBPACK_IMPORTED_MODULE_2__/* .checkoutOf */ .o)(templateFolder);
    const folders = Object.entries(checkout === undefined ? { '<template>': templateFolder, '<cwd>': cwd } : { '<checkout>': checkout, '<cwd>': cwd });
    if (checkout !== undefined)
        return folders;
    // Without Git the checkout's top is not known, so the parents stand in for it, as in `abspath("../shared")`.
    const parents = folders.map(([word, folder]) => [`${word}/..`, node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(folder)]);
    return [...folders, ...parents.filter(([, folder]) => folder.split((node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)).length > FEWEST_LEVELS)];
}


/***/ }),

/***/ 48037:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   holdsJournalOf: () => (/* binding */ holdsJournalOf),
/* harmony export */   recoverOwnJournal: () => (/* binding */ recoverOwnJournal)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69364);
/* harmony import */ var _cleanup_journal_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97325);
/* harmony import */ var _cleanup_recover_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50785);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(11439);






/** Removes what a run of this very process has made, once that run is stuck for good. */
async function recoverOwnJournal(run) {
    const { session, journalFolder = (0,_cleanup_journal_file_js__WEBPACK_IMPORTED_MODULE_2__/* .defaultJournalFolder */ .VA)(session.host) } = run;
    if (!(await holdsJournalOf(process.pid, journalFolder)))
        return { removed: [], notFound: [], leftovers: [], untouched: [] };
    // The stuck run's session is cancelled, so the recovery needs a new one. The old one still knows the secrets.
    const fresh = new _session_js__WEBPACK_IMPORTED_MODULE_4__/* .Session */ .N({
        host: { ...session.host, env: (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .mergeEnvironments */ .P)([session.host.env, session.recoverySecrets]) },
        signal: new AbortController().signal,
        onEvent: (event) => session.emit(event),
    });
    return session.redacted(await (0,_cleanup_recover_js__WEBPACK_IMPORTED_MODULE_3__/* .recover */ .l)({ journalFolder, includeOwn: true }, fresh));
}
/**
 * Whether the folder has a journal of that process. A journal that cannot be read counts as another process's, because a
 * process can always read its own, and journals are written atomically.
 */
async function holdsJournalOf(pid, folder) {
    const names = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readdir(folder).catch(() => []);
    for (const name of names.filter((candidate) => candidate.endsWith(_cleanup_journal_file_js__WEBPACK_IMPORTED_MODULE_2__/* .JOURNAL_SUFFIX */ .WM))) {
        const journal = await (0,_cleanup_journal_file_js__WEBPACK_IMPORTED_MODULE_2__/* .loadJournal */ ._e)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name)).catch(() => undefined);
        if (journal?.owner.pid === pid)
            return true;
    }
    return false;
}


/***/ }),

/***/ 62906:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ OutputLines)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46193);
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_string_decoder__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _plain_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35861);



/** A longer line is shown in pieces, so that memory stays flat. */
const LONGEST_LINE = 64 * 1024;
/** How far back from the end of a long line to look for a terminal sequence that is still arriving. */
const LONGEST_SEQUENCE = 256;
/**
 * Turns a program's bytes into whole lines, as many at a time as have arrived. `Session.emit` redacts them, unless a
 * control character could hide a secret from it: such lines are redacted here.
 */
class OutputLines extends node_stream__WEBPACK_IMPORTED_MODULE_0__.Writable {
    #decoder = new node_string_decoder__WEBPACK_IMPORTED_MODULE_1__.StringDecoder('utf8');
    #redactor;
    #show;
    #backlog;
    #unfinished = '';
    /** Whether all that has not been shown yet is plain ASCII. */
    #isPlain = true;
    constructor({ redactor, backlog }, show) {
        super();
        this.#redactor = redactor;
        this.#backlog = backlog;
        this.#show = show;
    }
    _write(chunk, _encoding, done) {
        const isChunkPlain = (0,_plain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .isPlainAscii */ ._1)(chunk);
        this.#isPlain &&= isChunkPlain;
        const arrived = this.#decoder.write(chunk);
        // Searching forwards is much faster, and a very long line has no line end in most of its chunks.
        const lineEnd = arrived.includes('\n') ? arrived.lastIndexOf('\n') : -1;
        if (lineEnd === -1) {
            this.#unfinished += arrived;
        }
        else {
            this.#flush(this.#unfinished + arrived.slice(0, lineEnd));
            this.#unfinished = arrived.slice(lineEnd + 1);
            this.#isPlain = isChunkPlain;
        }
        if (this.#unfinished.length > LONGEST_LINE)
            this.#flushStartOfLine();
        const backlog = this.#backlog();
        if (backlog === undefined)
            done();
        else
            void backlog.then(() => done());
    }
    _final(done) {
        const rest = this.#unfinished + this.#decoder.end();
        if (rest !== '')
            this.#flush(rest);
        done();
    }
    /** A long line loses its colours, because they would hide from `safeCut` where a secret stands. */
    #flushStartOfLine() {
        const line = this.#unfinished;
        const lastEscape = this.#isPlain ? -1 : line.lastIndexOf('\x1b');
        const settled = lastEscape >= line.length - LONGEST_SEQUENCE ? lastEscape : line.length;
        const plain = this.#isPlain ? line : (0,_plain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutTerminalSequences */ .$u)(line.slice(0, settled));
        const cut = this.#redactor.safeCut(plain);
        if (cut > 0)
            this.#flush(plain.slice(0, cut));
        this.#unfinished = plain.slice(cut) + line.slice(settled);
    }
    #flush(lines) {
        if (this.#isPlain) {
            this.#show(lines);
            return;
        }
        // Redaction comes first, because dropping the earlier drawings of a line could cut a secret in two.
        const redacted = (0,_plain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .logText */ .kc)(lines, this.#redactor);
        this.#show(redacted.includes('\r') ? redacted.split('\n').map(lastRedraw).join('\n') : redacted);
    }
}
/** A progress bar redraws its line after a carriage return; a log wants only the last drawing. */
function lastRedraw(line) {
    return line.split('\r').findLast((drawing) => (0,_plain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .withoutTerminalSequences */ .$u)(drawing) !== '') ?? '';
}


/***/ }),

/***/ 35861:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $u: () => (/* binding */ withoutTerminalSequences),
/* harmony export */   _1: () => (/* binding */ isPlainAscii),
/* harmony export */   kc: () => (/* binding */ logText),
/* harmony export */   wh: () => (/* binding */ plainText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _redactor_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83797);


/* eslint-disable no-control-regex -- Control characters are what this file is about. */
/** Any control character but a tab, a line feed and a carriage return. */
const CONTROL = /[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]/;
/** All but the tab and the line feed. */
const ASCII_CONTROLS = [...Array(0x20).keys(), 0x7f].filter((byte) => byte !== 0x09 && byte !== 0x0a);
/** The forms are those of ECMA-48. No sequence runs past the end of its line, so a broken one hides no later output. */
const TERMINAL_SEQUENCE = new RegExp([
    // Colours and cursor movements, such as `ESC [ 0 ; 3 1 m`.
    /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]?/,
    // Window titles, links and other strings, which end in BEL or `ESC \`.
    /(?:\x1b[\]PX^_]|\x9d)[^\x07\x1b\x9c\n]*(?:\x07|\x1b\\|\x9c)/,
    // Short ones, such as the `ESC ( B` of `tput sgr0`.
    /\x1b[ -/]*[0-~]/,
    CONTROL,
]
    .map(({ source }) => source)
    .join('|'), 'g');
/** Removes colour codes and other terminal sequences whole, and stray control characters. */
function withoutTerminalSequences(text) {
    return text.replace(TERMINAL_SEQUENCE, '');
}
/** Text without terminal sequences and without secrets. It may be cut anywhere afterwards. */
function plainText(text, { redact }) {
    if (!CONTROL.test(text))
        return redact(text);
    // Sequences go first, because one in the middle of a secret would keep the secret from being recognized.
    const strippedFirst = redact(withoutTerminalSequences(text));
    // But a stray ESC takes the next character with it, and that can be the start of a secret.
    const redactedFirst = redact(text);
    if (maskCount(redactedFirst) <= maskCount(strippedFirst))
        return strippedFirst;
    return redact(redactedFirst.split(_redactor_js__WEBPACK_IMPORTED_MODULE_1__/* .MASK */ .v).map(withoutTerminalSequences).join(_redactor_js__WEBPACK_IMPORTED_MODULE_1__/* .MASK */ .v));
}
/** Redacted text for the log. It keeps its colours, unless it holds a secret. */
function logText(text, redactor) {
    if (!redactor.hasSecrets)
        return text;
    const plain = plainText(text, redactor);
    return plain.includes(_redactor_js__WEBPACK_IMPORTED_MODULE_1__/* .MASK */ .v) ? plain : text;
}
/**
 * Whether the bytes are all printable ASCII, tabs and line feeds, as most output is. A program can print gigabytes, and a
 * native search for each other byte is several times as fast as one regular expression.
 */
function isPlainAscii(bytes) {
    return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isAscii)(bytes) && !ASCII_CONTROLS.some((control) => bytes.includes(control));
}
function maskCount(text) {
    return text.split(_redactor_js__WEBPACK_IMPORTED_MODULE_1__/* .MASK */ .v).length - 1;
}


/***/ }),

/***/ 19328:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ SessionUi)
/* harmony export */ });
/* harmony import */ var _output_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62906);
/* harmony import */ var _plain_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35861);


const PROGRESS_INTERVAL_MILLISECONDS = 200;
/** A component's `Ui`: everything that it shows becomes an event. */
class SessionUi {
    #session;
    #speaker;
    #onOutput;
    /** `onOutput` sees all that is shown. The text may still hold colours and secrets. */
    constructor(session, speaker = {}, onOutput) {
        this.#session = session;
        this.#speaker = speaker;
        this.#onOutput = onOutput;
    }
    say(text) {
        this.#show('say', text);
    }
    message(text) {
        this.#show('message', text);
    }
    error(text) {
        this.#show('error', text);
    }
    output(stream) {
        return new _output_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .OutputLines */ .p(this.#session, (lines) => this.#emit(stream, lines));
    }
    backlog() {
        return this.#session.backlog();
    }
    machine(type, ...data) {
        this.#session.emit({ kind: 'machine', speaker: this.#speaker, type, data });
    }
    progress(label, totalBytes) {
        const about = { speaker: this.#speaker, label, totalBytes };
        let doneBytes = 0;
        let lastSent = Date.now();
        return {
            add: (bytes) => {
                doneBytes += bytes;
                if (Date.now() - lastSent < PROGRESS_INTERVAL_MILLISECONDS)
                    return;
                lastSent = Date.now();
                this.#session.emit({ kind: 'progress', ...about, doneBytes, finished: false });
            },
            close: () => this.#session.emit({ kind: 'progress', ...about, doneBytes, finished: true }),
        };
    }
    ask(question, signal) {
        const { build } = this.#speaker;
        return this.#session.ask(build === undefined ? question : `==> ${build}: ${question}`, signal);
    }
    addSecret(secret) {
        this.#session.redactor.add(secret);
    }
    #show(level, text) {
        this.#emit(level, (0,_plain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .logText */ .kc)(text, this.#session.redactor));
    }
    #emit(level, text) {
        this.#onOutput?.(text);
        this.#session.emit({ kind: 'message', speaker: this.#speaker, level, text });
    }
}


/***/ }),

/***/ 79635:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NQ: () => (/* binding */ pluginName),
/* harmony export */   Nj: () => (/* binding */ sourceProblem),
/* harmony export */   PT: () => (/* binding */ BINARY_PREFIX),
/* harmony export */   _I: () => (/* binding */ isTypeOf)
/* harmony export */ });
const BINARY_PREFIX = 'packer-plugin-';
const FEWEST_PARTS = 3;
const MOST_PARTS = 16;
/** Says why the text is not a valid plugin source. The rules are strict because its parts become folder names. */
function sourceProblem(source) {
    const example = 'such as "github.com/hashicorp/docker"';
    if (source.includes('://'))
        return `A plugin source has no scheme: write a host and a path, ${example}.`;
    const parts = source.split('/');
    if (parts.includes(''))
        return `A plugin source is a host and a path with no empty part, ${example}.`;
    if (parts.length < FEWEST_PARTS)
        return `A plugin source names a host, an owner and a plugin, ${example}.`;
    if (parts.length > MOST_PARTS)
        return `A plugin source has at most ${MOST_PARTS} parts; this one has ${parts.length}.`;
    const odd = parts.find((part) => /^\.+$|[\\?#\s\p{Cc}]/u.test(part));
    if (odd !== undefined)
        return `${JSON.stringify(odd)} cannot be part of a plugin source, ${example}.`;
    const name = pluginName(source);
    if (name.startsWith('packer-')) {
        const plain = [...parts.slice(0, -1), name.replace(/^packer-(?:plugin-)?/, '')].join('/');
        return `A plugin source leaves out the "packer-plugin-" of the repository's name. Did you mean "${plain}"?`;
    }
    if (!/^[\p{L}\p{N}]+(?:-[\p{L}\p{N}]+)*$/u.test(name)) {
        return `The plugin name "${name}" may hold only letters, digits and single dashes between them.`;
    }
    return undefined;
}
/** Whether a component's type is one that a plugin of this name could have. */
function isTypeOf(name, type) {
    return type === name || type.startsWith(`${name}-`);
}
/** The last part of a source address. */
function pluginName(source) {
    return source.slice(source.lastIndexOf('/') + 1);
}


/***/ }),

/***/ 44757:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ checkoutOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** The top of the Git checkout that holds the folder, or undefined if it is in none. */
function checkoutOf(folder) {
    if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, '.git')))
        return folder;
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder) === folder ? undefined : checkoutOf(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder));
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


/***/ }),

/***/ 54577:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ statIfPresent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

/**
 * Returns undefined if the path cannot be reached. Node's `throwIfNoEntry: false` still throws for a path that leads
 * through a file.
 */
function statIfPresent(path) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(path);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 74362:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eu: () => (/* binding */ untilAborted),
/* harmony export */   NE: () => (/* binding */ withDeadline),
/* harmony export */   Z$: () => (/* binding */ LONGEST_TIMER),
/* harmony export */   ve: () => (/* binding */ withGraceAfter),
/* harmony export */   yy: () => (/* binding */ sleep)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

/** The longest delay that Node supports. A timer with a longer one fires at once. */
const LONGEST_TIMER = 2 ** 31 - 1;
/** Rejects with the signal's reason when it aborts. */
async function sleep(milliseconds, signal) {
    signal.throwIfAborted();
    for (let left = milliseconds; left > 0; left -= LONGEST_TIMER) {
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(Math.min(left, LONGEST_TIMER), undefined, { signal }).catch(() => signal.throwIfAborted());
    }
}
/** Runs `work` under a signal that also aborts at a deadline, in which case this rejects with `onTimeout()`. */
async function withDeadline(options, work) {
    const { milliseconds, signal, onTimeout } = options;
    signal.throwIfAborted();
    const limited = new AbortController();
    const follow = () => limited.abort(signal.reason);
    signal.addEventListener('abort', follow, { once: true });
    const timer = setTimeout(() => limited.abort(onTimeout()), Math.min(milliseconds, LONGEST_TIMER));
    try {
        return await work(limited.signal);
    }
    catch (error) {
        limited.signal.throwIfAborted();
        throw error;
    }
    finally {
        clearTimeout(timer);
        signal.removeEventListener('abort', follow);
    }
}
/** Stops waiting at an abort, for work that cannot itself be stopped. */
async function untilAborted(work, signal) {
    let stop = () => undefined;
    const aborted = new Promise((_, reject) => {
        stop = () => reject(signal.reason);
        if (signal.aborted)
            stop();
        signal.addEventListener('abort', stop, { once: true });
    });
    try {
        return await Promise.race([work, aborted]);
    }
    finally {
        signal.removeEventListener('abort', stop);
    }
}
/**
 * Runs `work` with a signal that aborts some time after `signal` does. This lets a call finish when clean-up needs to
 * know its outcome.
 */
async function withGraceAfter(signal, milliseconds, work) {
    signal.throwIfAborted();
    const patient = new AbortController();
    let timer;
    const follow = () => {
        timer = setTimeout(() => patient.abort(signal.reason), milliseconds);
    };
    signal.addEventListener('abort', follow, { once: true });
    try {
        return await work(patient.signal);
    }
    finally {
        clearTimeout(timer);
        signal.removeEventListener('abort', follow);
    }
}


/***/ })

};
;