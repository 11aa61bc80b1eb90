"use strict";
exports.id = 2489;
exports.ids = [2489];
exports.modules = {

/***/ 12489:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  j: () => (/* binding */ build)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: ./src/diagnostics/diagnostic.ts
var diagnostic = __webpack_require__(52869);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/sdk/process/identity.ts
var identity = __webpack_require__(30558);
// EXTERNAL MODULE: ./src/engine/cleanup/journal-file.ts
var journal_file = __webpack_require__(97325);
;// CONCATENATED MODULE: ./src/engine/cleanup/journal.ts





/** Keeps a run's temporary resources on disk, so that a later process can remove them if this one dies. */
class Journal {
    /** Hands the front what recovery needs but the file may not hold. */
    keepSecrets;
    #file;
    #ui;
    #entries = new Map();
    #lastSave = Promise.resolve();
    #waitingSave;
    #hasWarned = false;
    constructor(folder, runUuid, ui, keepSecrets = () => undefined) {
        this.keepSecrets = keepSecrets;
        this.#file = external_node_path_default().join(folder, runUuid + journal_file/* JOURNAL_SUFFIX */.WM);
        this.#ui = ui;
    }
    /** Adds or replaces the entry under `key`, and resolves once it is on disk. */
    put(key, entry) {
        this.#entries.set(key, entry);
        return this.#save();
    }
    async strike(key) {
        if (this.#entries.delete(key))
            await this.#save();
    }
    /** Changes made while one save runs share the next, so many parallel builds cost few writes. */
    #save() {
        this.#waitingSave ??= this.#lastSave = this.#lastSave.then(() => {
            this.#waitingSave = undefined;
            return this.#write();
        });
        return this.#waitingSave;
    }
    async #write() {
        const owner = { ...(0,identity/* identifyProcess */.w)(process.pid), hostname: external_node_os_default().hostname() };
        try {
            await (0,journal_file/* saveJournal */.XQ)(this.#file, { version: journal_file/* JOURNAL_VERSION */.dt, owner, entries: [...this.#entries.values()] });
        }
        catch (error) {
            // The build can still clean up after itself, so a read-only home is no reason to refuse it.
            if (this.#hasWarned)
                return;
            this.#hasWarned = true;
            this.#ui.error(`Warning: cannot keep a clean-up journal in "${external_node_path_default().dirname(this.#file)}" (${(0,failure/* fileProblem */.Wj)(error)}). ` +
                'If this process is killed, "packwright cleanup" will not know its resources. Set PACKWRIGHT_STATE_DIR.');
        }
    }
}

// EXTERNAL MODULE: ./src/engine/plan/plan.ts
var plan = __webpack_require__(59121);
// EXTERNAL MODULE: ./src/engine/plan/workspace.ts
var workspace = __webpack_require__(6493);
// EXTERNAL MODULE: ./src/diagnostics/report.ts
var report = __webpack_require__(99432);
// EXTERNAL MODULE: ./src/engine/cleanup/cleanup-stack.ts
var cleanup_stack = __webpack_require__(74648);
// EXTERNAL MODULE: ./src/engine/session-ui.ts
var session_ui = __webpack_require__(91993);
;// CONCATENATED MODULE: ./src/engine/run/build-state.ts





const LAST_LINES = 20;
const LAST_CHARACTERS = 4000;
/** One running build: what it has done so far, and the ways of running a piece of it that all its parts share. */
class BuildState {
    planned;
    signal;
    ui;
    steps = [];
    failures = [];
    attachments = [];
    /** All that post-processors returned, kept or not. */
    processedArtifacts = [];
    leftovers = [];
    /** Whether a failure leaves the machine as it is, to be looked at. `-on-error=ask` may turn it on. */
    keepsResources;
    /** The `build.*` values, from the moment that the builder gives them. */
    generated;
    #environment;
    #recentOutput = '';
    constructor(planned, environment) {
        this.planned = planned;
        this.signal = environment.signal;
        this.#environment = environment;
        this.ui = this.uiFor();
        this.keepsResources = ['abort', 'run-cleanup-provisioner'].includes(planned.info.onError);
        this.generated = { PackerRunUUID: planned.info.runUuid };
    }
    uiFor(postProcessor) {
        const speaker = { build: this.planned.info.fullName, ...(postProcessor !== undefined && { postProcessor }) };
        return new session_ui/* SessionUi */.N(this.#environment.workspace.session, speaker, (lines) => {
            this.#recentOutput = `${this.#recentOutput}\n${lines.slice(-LAST_CHARACTERS)}`.slice(-LAST_CHARACTERS);
        });
    }
    /** Configures a block again, now with the real `build.*` values. */
    async configure(kind, use, generated) {
        const diagnostics = new diagnostic/* Diagnostics */.r();
        const { configured } = await this.#environment.workspace.configure(kind, use, {
            build: this.planned.info,
            values: { known: true, names: this.planned.builder.generatedNames, generated },
            diagnostics,
            signal: this.signal,
        });
        if (configured !== undefined)
            return configured;
        const errors = diagnostics.all.filter(({ severity }) => severity === 'error');
        const message = errors.map(({ summary, detail }) => `${summary}: ${detail}`).join('\n');
        throw new failure/* Failure */.HR(message, { subject: errors[0]?.subject });
    }
    /** Runs a component with a clean-up stack of its own, and unwinds that afterwards. */
    async withCleanups(options, work) {
        const { ui, signal, holdsMachine = false } = options;
        const { host, redactor } = this.#environment.workspace.session;
        const keeps = () => holdsMachine && this.keepsResources;
        const journal = keeps() ? undefined : this.#environment.journal;
        const neverAborted = new AbortController().signal;
        const build = this.planned.info;
        const cleanups = new cleanup_stack/* CleanupStack */.z(journal, redactor.redact(build.fullName), { host, ui, signal: neverAborted });
        let succeeded = false;
        try {
            const result = await work({ host, build, ui, signal, cleanups });
            succeeded = true;
            return result;
        }
        finally {
            const unwind = async () => {
                this.leftovers.push(...(await cleanups.unwind(succeeded ? 'succeeded' : keeps() ? 'aborted' : 'failed')));
            };
            await (holdsMachine && cleanups.holdsResources ? this.timed('cleanup', 'Clean-up', unwind) : unwind());
        }
    }
    async timed(kind, name, work) {
        const { session } = this.#environment.workspace;
        const [build, title] = [session.redactor.redact(this.planned.info.fullName), session.redactor.redact(name)];
        const startedAt = Date.now();
        let succeeded = false;
        if (kind !== 'cleanup')
            this.#recentOutput = '';
        session.emit({ kind: 'step-started', build, title });
        try {
            const result = await work();
            succeeded = true;
            return result;
        }
        finally {
            const step = { title, kind, startedAt, endedAt: Date.now(), succeeded };
            this.steps.push(step);
            session.emit({ kind: 'step-finished', build, step });
        }
    }
    /** Records why the build fails. What breaks because of a cancel is no failure of its own. */
    fail(step, use, error) {
        if (this.signal.aborted)
            return;
        const { host, redactor } = this.#environment.workspace.session;
        if (error instanceof Error && !(error instanceof failure/* Failure */.HR))
            host.debug(error.stack ?? error.message);
        const subject = (error instanceof failure/* Failure */.HR ? error.subject : undefined) ?? use.range;
        const diagnostic = { severity: 'error', summary: `${step} failed`, detail: (0,failure/* messageOf */.bD)(error), subject };
        const lastOutput = this.#recentOutput.split('\n').slice(1).slice(-LAST_LINES);
        this.failures.push({ step, diagnostic: (0,report/* toReported */.J)(diagnostic, redactor.redact), lastOutput });
    }
    /** Tells the run that this build is lost, so that `-fail-fast` need not wait for its clean-up. */
    giveUp() {
        if (this.failures.length > 0)
            this.#environment.onFailure();
    }
}

;// CONCATENATED MODULE: ./src/engine/run/interaction.ts

/** Under `-debug`, waits for the user before a step. */
async function pauseIfDebugging({ planned, ui, signal }, title) {
    if (!planned.info.debug)
        return;
    const answer = await ui.ask(`Pausing before: ${title}. Press enter to continue.`, signal);
    if (answer === undefined)
        ui.say(`Not pausing before: ${title}. -debug needs a terminal to wait on, and there is none.`);
}
/** Under `-on-error=ask`, lets the user retry a failed step, or keep the machine. */
async function askingOnFailure(state, title, work) {
    const { planned, ui, signal } = state;
    for (;;) {
        try {
            return await work();
        }
        catch (error) {
            if (planned.info.onError !== 'ask' || !planned.isBuiltIn || signal.aborted)
                throw error;
            ui.error(`${title} failed: ${(0,failure/* messageOf */.bD)(error)}`);
            const choice = await askWhatNext(state);
            if (choice === 'a')
                state.keepsResources = true;
            if (choice !== 'r')
                throw error;
        }
    }
}
async function askWhatNext({ ui, signal }) {
    for (;;) {
        const answer = await ui.ask('[c] clean up and exit, [a] abort without cleaning up, or [r] retry the step?', signal);
        if (answer === undefined) {
            ui.say('-on-error=ask needs a terminal to ask on, and there is none. Cleaning up.');
            return 'c';
        }
        const choice = answer.trim().toLowerCase().charAt(0) || 'c';
        if ('car'.includes(choice))
            return choice;
    }
}

;// CONCATENATED MODULE: ./src/engine/run/post-processing.ts

/** Runs every chain on the builder's artifact, and returns the artifacts that are kept. */
async function postProcess(state, original) {
    const chains = state.planned.build.postProcessorChains;
    const kept = [];
    let keepsOriginal = chains.length === 0;
    for (const chain of chains) {
        const result = await runChain(state, chain, original);
        kept.push(...result.kept);
        keepsOriginal ||= result.keepsOriginal;
    }
    if (keepsOriginal)
        return [original, ...kept];
    await discard(state, original, kept);
    return kept;
}
/** A chain that fails or is cancelled keeps its input: an hour's build is not thrown away for a failed upload. */
async function runChain(state, chain, original) {
    const kept = [];
    let keepsOriginal = false;
    let input = original;
    for (const [index, use] of chain.entries()) {
        const result = await runOne(state, use, input);
        const keepsInput = result === undefined || keeps(use, result);
        if (index === 0)
            keepsOriginal = keepsInput;
        else if (keepsInput)
            kept.push(input);
        else
            await discard(state, input, result.artifact ? [result.artifact] : []);
        if (result?.artifact === undefined)
            return { kept, keepsOriginal };
        input = result.artifact;
        state.processedArtifacts.push(input);
    }
    return { kept: [...kept, input], keepsOriginal };
}
function keeps(use, { input }) {
    return input === 'always-keep' || (use.keepInputArtifact ?? input === 'keep');
}
async function runOne(state, use, artifact) {
    const { type, name = type } = use;
    const title = `post-processor "${type}"${name === type ? '' : ` (${name})`}`;
    if (state.signal.aborted)
        return undefined;
    try {
        return await state.timed('post-processor', title, async () => {
            state.ui.say(`Running post-processor: ${name === type ? type : `${name} (type ${type})`}`);
            const generated = { ...state.generated, ...(await artifact.state('generated_data')) };
            const postProcessor = await state.configure('post-processor', use, generated);
            return state.withCleanups({ ui: state.uiFor(type), signal: state.signal }, (context) => postProcessor.run({ ...context, artifact, generated }));
        });
    }
    catch (error) {
        state.fail(title, use, error);
        return undefined;
    }
}
/** Spares an artifact that a post-processor handed on as its own result. */
async function discard(state, artifact, results) {
    if (results.includes(artifact))
        return;
    try {
        await artifact.destroy();
    }
    catch (error) {
        state.ui.error(`Could not remove an artifact that is no longer needed: ${(0,failure/* messageOf */.bD)(error)}`);
        state.leftovers.push(artifact.description);
    }
}

// EXTERNAL MODULE: ./src/time/duration.ts
var duration = __webpack_require__(12061);
// EXTERNAL MODULE: ./src/sdk/waiting.ts
var waiting = __webpack_require__(7107);
;// CONCATENATED MODULE: ./src/engine/run/provisioning.ts




/** Runs a build's provisioners in order, and its error-cleanup-provisioner if one fails. */
async function provision(state, guest, generated) {
    const { build, info } = state.planned;
    state.generated = { ...state.generated, ...generated };
    maskGeneratedSecrets(state);
    // A plugin's builder calls again when the user chooses to retry.
    state.failures.length = 0;
    for (const use of build.provisioners) {
        const title = titleOf('provisioner', use);
        try {
            await pauseIfDebugging(state, title);
            await askingOnFailure(state, title, () => runTolerantly(state, use, title, guest));
        }
        catch (error) {
            if (!guest.signal.aborted)
                state.fail(title, use, error);
            const wantsCleanup = !state.keepsResources || info.onError === 'run-cleanup-provisioner';
            if (wantsCleanup && !guest.signal.aborted)
                await runErrorCleanup(state, guest);
            throw error;
        }
    }
}
function titleOf(block, { type, name }) {
    return `${block} "${type}"${name === undefined ? '' : ` (${name})`}`;
}
/** A password written in the template is often a common word, and is masked only if the template says so. */
function maskGeneratedSecrets({ generated, planned, ui }) {
    const hasOwnPassword = ['ssh_password', 'winrm_password'].some((name) => planned.builderSettings.entries.has(name));
    for (const name of hasOwnPassword ? ['SSHPrivateKey'] : ['SSHPrivateKey', 'Password', 'WinRMPassword']) {
        const value = generated[name];
        if (typeof value === 'string')
            ui.addSecret(value);
    }
}
async function runErrorCleanup(state, guest) {
    const use = state.planned.build.errorCleanupProvisioner;
    if (use === undefined)
        return;
    const title = titleOf('error-cleanup-provisioner', use);
    state.ui.say('Provisioning failed. Running the error-cleanup-provisioner...');
    await runTolerantly(state, use, title, guest).catch((error) => {
        state.ui.error(`${title} failed too: ${(0,failure/* messageOf */.bD)(error)}`);
    });
}
/** Applies `max_retries` and `continue_on_error`. */
async function runTolerantly(state, use, title, guest) {
    try {
        await state.timed('provisioner', title, async () => {
            for (let retriesLeft = use.maxRetries;; retriesLeft--) {
                try {
                    await runOnce(state, use, guest);
                    return;
                }
                catch (error) {
                    if (retriesLeft <= 0 || guest.signal.aborted)
                        throw error;
                    state.ui.say(`The provisioner failed: ${(0,failure/* messageOf */.bD)(error)}\nTrying again (${retriesLeft} left)...`);
                }
            }
        });
    }
    catch (error) {
        if (!use.continueOnError || guest.signal.aborted)
            throw error;
        state.ui.say(`Warning: the provisioner failed: ${(0,failure/* messageOf */.bD)(error)}\nGoing on, because continue_on_error is set.`);
    }
}
/** Applies `pause_before` and `timeout`. As in Packer, the pause counts towards the time allowed. */
async function runOnce(state, use, guest) {
    const { ui, generated } = state;
    const { communicator } = guest;
    const work = async (signal) => {
        signal.throwIfAborted();
        if (use.pauseBeforeMilliseconds > 0) {
            ui.say(`Pausing ${(0,duration/* formatDuration */.a)(use.pauseBeforeMilliseconds)} before the next provisioner...`);
            await (0,waiting/* sleep */.yy)(use.pauseBeforeMilliseconds, signal);
        }
        const provisioner = await state.configure('provisioner', use, generated);
        await state.withCleanups({ ui, signal }, (context) => provisioner.run({ ...context, communicator, generated }));
    };
    const milliseconds = use.timeoutMilliseconds ?? 0;
    if (milliseconds <= 0)
        return work(guest.signal);
    const onTimeout = () => new failure/* Failure */.HR(`The provisioner was stopped at its timeout of ${(0,duration/* formatDuration */.a)(milliseconds)}.`);
    await (0,waiting/* withDeadline */.NE)({ milliseconds, signal: guest.signal, onTimeout }, work);
}

;// CONCATENATED MODULE: ./src/engine/run/run-build.ts




/** Runs one build to its end. A failure is part of the result, not thrown. */
async function runBuild(planned, environment) {
    const { session } = environment.workspace;
    const state = new BuildState(planned, environment);
    const blank = notRun(planned, 'cancelled', session);
    session.emit({ kind: 'build-started', build: blank.fullName });
    const built = await runBuilder(state);
    const artifacts = (built?.artifact ? await postProcess(state, built.artifact) : []).map(summarize);
    const wasCut = built === undefined || (state.signal.aborted && !finishedEveryChain(state));
    state.giveUp();
    const { name, builderType } = planned.info;
    environment.onProduct?.({ position: blank.position, name, builderType, artifacts });
    const { steps, failures, attachments, leftovers } = state;
    const result = {
        ...blank,
        status: failures.length > 0 ? 'failed' : wasCut ? 'cancelled' : 'succeeded',
        endedAt: Date.now(),
        ...session.redactor.redactData({ steps, failures, artifacts, leftovers }),
        attachments,
    };
    await Promise.allSettled([built?.artifact, ...state.processedArtifacts].map(async (artifact) => artifact?.release?.()));
    session.emit({ kind: 'build-finished', result });
    return result;
}
function notRun({ info, build }, status, session) {
    const { fullName, name, builderType } = info;
    return {
        ...session.redactor.redactData({ fullName, name, builderType }),
        position: build.position,
        status,
        startedAt: Date.now(),
        endedAt: Date.now(),
        steps: [],
        artifacts: [],
        failures: [],
        attachments: [],
        leftovers: [],
    };
}
/** Undefined when the builder failed or was cancelled. */
async function runBuilder(state) {
    const { builder, build } = state.planned;
    const { ui, signal } = state;
    const step = async (title, work) => {
        signal.throwIfAborted();
        await pauseIfDebugging(state, title);
        return askingOnFailure(state, title, () => state.timed('builder', title, work));
    };
    return state
        .withCleanups({ ui, signal, holdsMachine: true }, async (context) => {
        try {
            const artifact = await builder.run({
                ...context,
                step,
                provision: (communicator, generated, stop) => provision(state, { communicator, signal: stop ? AbortSignal.any([signal, stop]) : signal }, generated),
                attach: (attachment) => state.attachments.push(attachment),
            });
            // A plugin's builder reports a cancel as "no artifact, no error".
            if (artifact === undefined)
                signal.throwIfAborted();
            return { artifact };
        }
        catch (error) {
            // A provisioner's failure comes back through the builder, and is already recorded at its own block.
            if (state.failures.length === 0)
                state.fail(`builder "${build.builder.type}"`, build.builder, error);
            state.giveUp();
            throw error;
        }
    })
        .catch(() => undefined);
}
function finishedEveryChain({ planned, steps }) {
    const finished = steps.filter(({ kind, succeeded }) => kind === 'post-processor' && succeeded);
    return finished.length === planned.build.postProcessorChains.flat().length;
}
function summarize({ id, builderId, description, files, details }) {
    return { id, builderId, description, files, ...details };
}

;// CONCATENATED MODULE: ./src/engine/build.ts









const FOR_BUILDING = { readDatasources: true, askSecretStores: true, mayBeUnset: 'none' };
/** Checks every selected build and, only if all are sound, runs them. */
async function build(request, session) {
    const diagnostics = new diagnostic/* Diagnostics */.r();
    const result = await workspace/* Workspace */.a.use(request, session, diagnostics, async (workspace) => {
        const template = await workspace.evaluate(FOR_BUILDING, diagnostics);
        const planned = (await (0,plan/* plan */.e)(template, request, workspace, diagnostics)).builds;
        const checked = session.report(diagnostics, request);
        const builds = checked.ok ? await runAll(planned, request, workspace) : [];
        const ok = checked.ok && builds.every(({ status }) => status === 'succeeded' || status === 'skipped');
        return { ...checked, ok, runUuid: workspace.runUuid, builds };
    });
    return {
        ...(result ?? { ...session.report(diagnostics), runUuid: '', builds: [] }),
        cancelled: session.signal.aborted,
    };
}
async function runAll(planned, request, workspace) {
    const { session } = workspace;
    const journalFolder = request.journalFolder ?? (0,journal_file/* defaultJournalFolder */.VA)(session.host);
    const journal = new Journal(journalFolder, workspace.runUuid, new session_ui/* SessionUi */.N(session), request.keepSecrets);
    const skipped = await chooseSkipped(planned, request, workspace, journal);
    const queue = planned.filter((build) => !skipped.has(build));
    const parallel = request.debug ? 1 : Math.min(request.parallelBuilds || Infinity, queue.length);
    session.emit({ kind: 'builds-planned', builds: queue.map((build) => shownName(build, session)), parallel });
    const failFast = new AbortController();
    const signal = AbortSignal.any([session.signal, failFast.signal]);
    (0,external_node_events_.setMaxListeners)(0, signal);
    const results = new Map();
    const takeBuilds = async () => {
        for (let next = queue.shift(); next !== undefined && !signal.aborted; next = queue.shift()) {
            const onFailure = () => {
                if (request.failFast)
                    failFast.abort(new failure/* Failure */.HR('Cancelled, because another build failed.'));
            };
            results.set(next, await runBuild(next, { workspace, journal, signal, onFailure, onProduct: request.onProduct }));
        }
    };
    await Promise.all(Array.from({ length: parallel }, takeBuilds));
    return planned.map((build) => results.get(build) ?? notRun(build, skipped.has(build) ? 'skipped' : 'cancelled', session));
}
async function chooseSkipped(planned, request, workspace, journal) {
    if (request.chooseSkipped === undefined)
        return new Set();
    const { fingerprintBuilds } = await __webpack_require__.e(/* import() */ 5252).then(__webpack_require__.bind(__webpack_require__, 15252));
    const names = await request.chooseSkipped(await fingerprintBuilds(planned, request, FOR_BUILDING, workspace, journal));
    return new Set(planned.filter((build) => names.has(shownName(build, workspace.session))));
}
function shownName({ info }, session) {
    return session.redactor.redact(info.fullName);
}


/***/ }),

/***/ 74648:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ CleanupStack)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

/** What one builder, provisioner or post-processor has to undo. */
class CleanupStack {
    #pending = new Set();
    #journal;
    #build;
    #context;
    /** With no journal, nothing removes the resources after a kill: that is what `-on-error=abort` asks for. */
    constructor(journal, build, context) {
        this.#journal = journal;
        this.#build = build;
        this.#context = context;
    }
    get holdsResources() {
        return [...this.#pending].some(({ resource }) => resource !== undefined);
    }
    async add(kind, initial, options = {}) {
        let record = initial;
        const undo = {
            resource: { describe: () => kind.describe(record), onlyOnFailure: options.onlyOnFailure ?? false },
            remove: async () => {
                if (!this.#pending.has(undo))
                    return;
                await (options.remove ? options.remove(record, this.#context) : kind.remove(record, this.#context));
                await undo.forget();
            },
            forget: async () => {
                this.#pending.delete(undo);
                await this.#journal?.strike(undo);
            },
        };
        const update = async (next) => {
            record = next;
            if (this.#pending.has(undo))
                await this.#journal?.put(undo, { build: this.#build, kind: kind.name, record });
        };
        if (options.secretVariables)
            this.#journal?.keepSecrets(options.secretVariables);
        this.#pending.add(undo);
        await update(initial);
        return { update, remove: undo.remove, forget: undo.forget };
    }
    defer(close) {
        this.#pending.add({ remove: async () => close(), forget: () => Promise.resolve() });
    }
    /** Undoes everything, newest first, and names what could not be removed. That stays in the journal. */
    async unwind(outcome) {
        const { ui, host } = this.#context;
        const newestFirst = [...this.#pending].reverse();
        const isKept = ({ resource }) => resource !== undefined && (outcome === 'aborted' || (outcome === 'succeeded' && resource.onlyOnFailure));
        // Struck off before the slow part, so that a kill during it cannot cost a finished image.
        for (const undo of newestFirst.filter(isKept)) {
            if (outcome === 'aborted')
                ui.error(`Kept, as asked: ${undo.resource?.describe() ?? ''}`);
            await undo.forget();
        }
        const leftovers = [];
        for (const { resource, remove } of newestFirst) {
            try {
                await remove();
            }
            catch (error) {
                if (resource === undefined) {
                    host.debug(`While closing: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`);
                    continue;
                }
                ui.error(`Could not remove ${resource.describe()}: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`);
                leftovers.push(resource.describe());
            }
        }
        this.#pending.clear();
        return leftovers;
    }
}


/***/ }),

/***/ 97325:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VA: () => (/* binding */ defaultJournalFolder),
/* harmony export */   WM: () => (/* binding */ JOURNAL_SUFFIX),
/* harmony export */   XQ: () => (/* binding */ saveJournal),
/* harmony export */   _e: () => (/* binding */ loadJournal),
/* harmony export */   dt: () => (/* binding */ JOURNAL_VERSION)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _sdk_atomic_write_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(397);




const JOURNAL_VERSION = 1;
const JOURNAL_SUFFIX = '.journal.json';
/** Not the temporary folder: a cloud machine outlives the reboot that empties it. */
function defaultJournalFolder({ env, homeDir, cwd }) {
    const stateFolder = env.PACKWRIGHT_STATE_DIR || node_path__WEBPACK_IMPORTED_MODULE_1___default().join(env.XDG_STATE_HOME || node_path__WEBPACK_IMPORTED_MODULE_1___default().join(homeDir, '.local', 'state'), 'packwright');
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, stateFolder, 'journals');
}
async function saveJournal(file, journal) {
    if (journal.entries.length === 0)
        return node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm(file, { force: true });
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdir(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), { recursive: true, mode: 0o700 });
    await (0,_sdk_atomic_write_js__WEBPACK_IMPORTED_MODULE_3__.writeFileAtomically)(file, `${JSON.stringify(journal, undefined, 2)}\n`, 0o600);
}
async function loadJournal(file) {
    const journal = JSON.parse(await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readFile(file, 'utf8'));
    if (typeof journal?.version === 'number' && journal.version > JOURNAL_VERSION) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('a newer Packwright wrote it');
    }
    if (journal?.version !== JOURNAL_VERSION || !Array.isArray(journal.entries) || !(journal.owner instanceof Object)) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('it is not a clean-up journal');
    }
    return journal;
}


/***/ }),

/***/ 30558:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ isAlive),
/* harmony export */   w: () => (/* binding */ identifyProcess)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);


function identifyProcess(pid) {
    return { pid, started: linuxStatus(pid)?.started };
}
function isAlive({ pid, started }) {
    const status = linuxStatus(pid);
    if (status !== undefined)
        return !status.isZombie && (started === undefined || started === status.started);
    try {
        process.kill(pid, 0);
        return true;
    }
    catch (error) {
        return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) === 'EPERM';
    }
}
function linuxStatus(pid) {
    try {
        const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(`/proc/${pid}/stat`, 'utf8');
        // The command's name, in brackets, may hold spaces; the fields after it are fixed.
        const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
        const boot = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim();
        return { started: `${boot}/${fields[19] ?? ''}`, isZombie: fields[0] === 'Z' };
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 7107:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eu: () => (/* binding */ untilAborted),
/* harmony export */   NE: () => (/* binding */ withDeadline),
/* harmony export */   ve: () => (/* binding */ withGraceAfter),
/* harmony export */   yy: () => (/* binding */ sleep)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

/** Node fires a longer timer at once. */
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
/** Runs `work` under a signal that follows `signal` only after a delay, for a call whose outcome clean-up must know. */
async function withGraceAfter(signal, milliseconds, work) {
    signal.throwIfAborted();
    const patient = new AbortController();
    let timer;
    const follow = () => void (timer = setTimeout(() => patient.abort(signal.reason), milliseconds));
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