"use strict";
exports.id = 246;
exports.ids = [246];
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

/***/ 80246:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   planCommand: () => (/* binding */ planCommand)
/* harmony export */ });
/* harmony import */ var _engine_commands_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72718);
/* harmony import */ var _presentation_plan_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9261);
/* harmony import */ var _caches_build_records_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51);
/* harmony import */ var _journal_folder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16186);




async function planCommand(template, step) {
    const { inputs, session, runner, reporter } = step;
    const store = new _caches_build_records_js__WEBPACK_IMPORTED_MODULE_1__/* .CacheRecordStore */ .T(step, template, 'plan');
    const recording = { ...inputs.recording, skipUnchanged: { store, maxAgeMilliseconds: inputs.maxAgeMilliseconds } };
    const request = { ...inputs.request, path: template, journalFolder: (0,_journal_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .newJournalFolder */ .g)(step), recording };
    const { ok, builds, unredacted } = await (0,_engine_commands_plan_js__WEBPACK_IMPORTED_MODULE_0__.plan)(request, session);
    if (builds.length === 0)
        return { ok };
    if ((0,_caches_build_records_js__WEBPACK_IMPORTED_MODULE_1__/* .isPullRequest */ .r)(step))
        reporter.log('This is a pull request, so it is compared with the records of its base branch.');
    reporter.log((0,_presentation_plan_text_js__WEBPACK_IMPORTED_MODULE_3__/* .planText */ .P)(builds));
    const names = unredacted.reveal();
    for (const output of ['builds', 'skipped', 'stages'])
        runner.setOutput(output, JSON.stringify(names[output]));
    return { ok, plan: builds };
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

/***/ 72718:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   plan: () => (/* binding */ plan)
/* harmony export */ });
/* harmony import */ var _project_project_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5459);
/* harmony import */ var _session_unredacted_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80222);
/* harmony import */ var _plan_template_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73057);



/** Says what `build` would do with the same request, and why. It starts no build and changes no record. */
async function plan(request, session) {
    const planned = await planTemplateOrProject(request, session);
    const { builds, stages } = planned;
    const names = { builds: namesTo('build', builds), skipped: namesTo('skip', builds), stages };
    return session.redacted({ ...planned, unredacted: new _session_unredacted_js__WEBPACK_IMPORTED_MODULE_2__/* .Unredacted */ .O(names) });
}
async function planTemplateOrProject(request, session) {
    const projectFile = (0,_project_project_file_js__WEBPACK_IMPORTED_MODULE_0__/* .findProjectFile */ .f$)(request, session.host);
    if (projectFile !== undefined) {
        const { planProject } = await Promise.all(/* import() */[__webpack_require__.e(9861), __webpack_require__.e(2945), __webpack_require__.e(5858), __webpack_require__.e(6805), __webpack_require__.e(567)]).then(__webpack_require__.bind(__webpack_require__, 68369));
        return planProject({ ...request, path: projectFile }, session);
    }
    const { builds: plans, ...checked } = await (0,_plan_template_js__WEBPACK_IMPORTED_MODULE_1__/* .planTemplate */ .m)(request, session);
    const builds = plans.map(({ name, action, reasons }) => ({ name, action, reasons, needs: [] }));
    return { ...checked, builds, stages: [namesTo('build', builds)].filter((stage) => stage.length > 0) };
}
function namesTo(wanted, builds) {
    return builds.filter(({ action }) => action === wanted).map(({ name }) => name);
}


/***/ })

};
;