"use strict";
exports.id = 5364;
exports.ids = [5364];
exports.modules = {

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


/***/ })

};
;