"use strict";
exports.id = 3414;
exports.ids = [3414];
exports.modules = {

/***/ 74648:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ CleanupStack)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _removal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2621);


/** Closing a connection is quick unless its link is frozen, and a cancelled CI step has only seconds. */
const CLOSING_PATIENCE_MILLISECONDS = 2000;
const CLOSING_LIMIT_MILLISECONDS = 15_000;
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
        this.#context = (0,_removal_js__WEBPACK_IMPORTED_MODULE_1__/* .withHarmlessLog */ ._)(context);
    }
    get holdsResources() {
        return [...this.#pending].some(({ resource }) => resource !== undefined);
    }
    async add(kind, initial, options = {}) {
        let record = initial;
        const undo = {
            resource: {
                kind: kind.name,
                describe: () => kind.describe(record),
                onlyOnFailure: options.onlyOnFailure ?? false,
                isNeverKept: options.isNeverKept ?? false,
            },
            remove: async () => {
                if (!this.#pending.has(undo))
                    return;
                await (0,_removal_js__WEBPACK_IMPORTED_MODULE_1__/* .withinLimit */ .zl)(this.#context, kind.limitMilliseconds, async (context) => options.remove ? options.remove(record, context) : kind.remove(record, context));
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
        const remove = () => (0,_removal_js__WEBPACK_IMPORTED_MODULE_1__/* .withinLimit */ .zl)(this.#context, CLOSING_LIMIT_MILLISECONDS, async () => close());
        this.#pending.add({ remove, forget: () => Promise.resolve() });
    }
    /** Undoes everything, newest first, and returns the names of the resources that could not be removed, which stay in the journal. */
    async unwind(outcome) {
        const { ui } = this.#context;
        const newestFirst = [...this.#pending].reverse();
        const isKept = ({ resource }) => resource?.isNeverKept === false && (outcome === 'aborted' || (outcome === 'succeeded' && resource.onlyOnFailure));
        // What is kept leaves the journal first. Otherwise, after a kill during the removals, a recovery would delete it.
        for (const undo of newestFirst.filter(isKept)) {
            if (outcome === 'aborted')
                ui.error(`Kept, as asked: ${undo.resource?.describe() ?? ''}`);
            await undo.forget();
        }
        const leftovers = [];
        await (0,_removal_js__WEBPACK_IMPORTED_MODULE_1__/* .runInTurn */ .Cl)(newestFirst.map((undo) => this.#removalOf(undo, leftovers)));
        this.#pending.clear();
        return leftovers;
    }
    #removalOf({ resource, remove }, leftovers) {
        const { ui, host } = this.#context;
        if (resource === undefined) {
            return {
                patienceMilliseconds: CLOSING_PATIENCE_MILLISECONDS,
                run: () => remove().catch((error) => host.debug(`While closing: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`)),
            };
        }
        return {
            kind: resource.kind,
            onSlow: () => ui.say(`Still removing ${resource.describe()}...`),
            run: () => remove().catch((error) => {
                ui.error(`Could not remove ${resource.describe()}: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`);
                leftovers.push(resource.describe());
            }),
        };
    }
}


/***/ }),

/***/ 97325:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I7: () => (/* binding */ isJournalEntry),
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
async function saveJournal(file, journal) {
    if (journal.entries.length === 0)
        return node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm(file, { force: true });
    await (0,_system_fs_make_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .makeFolder */ .f)(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), 0o700);
    await (0,_system_fs_atomic_write_js__WEBPACK_IMPORTED_MODULE_3__.writeFileAtomically)(file, `${JSON.stringify(journal, undefined, 2)}\n`, 0o600);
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

/***/ 42042:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ Journal)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _system_process_identity_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87489);
/* harmony import */ var _journal_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97325);
/* harmony import */ var _removal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2621);






/** Keeps a run's temporary resources on disk, so that a later process can remove them if this one dies. */
class Journal {
    /** Passes on the credentials that a recovery needs. They must not be written to the journal. */
    keepSecrets;
    #file;
    #warn;
    #entries = new Map();
    #lastSave = Promise.resolve();
    #waitingSave;
    #owner;
    #isOnDisk = false;
    #hasWarned = false;
    constructor(folder, runUuid, ui, keepSecrets = () => undefined) {
        this.keepSecrets = keepSecrets;
        this.#file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, runUuid + _journal_file_js__WEBPACK_IMPORTED_MODULE_4__/* .JOURNAL_SUFFIX */ .WM);
        this.#warn = (0,_removal_js__WEBPACK_IMPORTED_MODULE_5__/* .harmless */ .Is)((text) => ui.error(text));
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
    /** All changes made during one write are saved together by the next, so many parallel builds cost few writes. */
    #save() {
        this.#waitingSave ??= this.#lastSave.then(() => {
            this.#waitingSave = undefined;
            return this.#write();
        });
        this.#lastSave = this.#waitingSave;
        return this.#waitingSave;
    }
    async #write() {
        this.#owner ??= { ...(0,_system_process_identity_js__WEBPACK_IMPORTED_MODULE_3__/* .identifyProcess */ .wO)(process.pid), hostname: node_os__WEBPACK_IMPORTED_MODULE_0___default().hostname() };
        const entries = [...this.#entries.values()];
        try {
            await (0,_journal_file_js__WEBPACK_IMPORTED_MODULE_4__/* .saveJournal */ .XQ)(this.#file, { version: _journal_file_js__WEBPACK_IMPORTED_MODULE_4__/* .JOURNAL_VERSION */ .dt, owner: this.#owner, entries });
            this.#isOnDisk = entries.length > 0;
        }
        catch (error) {
            // The build can still clean up after itself, so a read-only home is no reason to refuse it.
            if (this.#hasWarned)
                return;
            this.#hasWarned = true;
            const stale = ` "${this.#file}" is out of date: if it outlasts this run, it may list results as things to remove.`;
            this.#warn(`Warning: cannot keep a clean-up journal in "${node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(this.#file)}" (${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fileProblem */ .Wj)(error)}). ` +
                'If this process is killed, "packwright cleanup" will not know its resources. Set PACKWRIGHT_STATE_DIR.' +
                (this.#isOnDisk ? stale : ''));
        }
    }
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

/***/ 1474:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ buildTemplate),
  _: () => (/* binding */ openJournal)
});

// EXTERNAL MODULE: ./src/diagnostics/diagnostic.ts
var diagnostic = __webpack_require__(52869);
// EXTERNAL MODULE: ./src/engine/cleanup/journal.ts
var journal = __webpack_require__(42042);
// EXTERNAL MODULE: ./src/engine/cleanup/journal-file.ts
var journal_file = __webpack_require__(97325);
// EXTERNAL MODULE: ./src/engine/plan/plan.ts
var plan = __webpack_require__(59121);
// EXTERNAL MODULE: ./src/engine/plan/workspace.ts + 2 modules
var workspace = __webpack_require__(34912);
// EXTERNAL MODULE: ./src/engine/run/build-limiter.ts
var build_limiter = __webpack_require__(64505);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/diagnostics/report.ts
var report = __webpack_require__(99432);
// EXTERNAL MODULE: ./src/engine/cleanup/cleanup-stack.ts
var cleanup_stack = __webpack_require__(74648);
// EXTERNAL MODULE: ./src/engine/session/session-ui.ts
var session_ui = __webpack_require__(19328);
;// CONCATENATED MODULE: ./src/engine/run/build-state.ts





const LAST_LINES = 20;
const LAST_CHARACTERS = 4000;
/** What a running build has done so far, with the methods that its builder, provisioners and post-processors run under. */
class BuildState {
    planned;
    signal;
    ui;
    steps = [];
    failures = [];
    attachments = [];
    /** All that post-processors returned, kept or not. */
    processedArtifacts = [];
    manifestEntries = [];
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
        const { session } = this.#environment.workspace;
        const { host } = session;
        const keeps = () => holdsMachine && this.keepsResources;
        const journal = keeps() ? undefined : this.#environment.journal;
        const neverAborted = new AbortController().signal;
        const build = this.planned.info;
        const cleanups = new cleanup_stack/* CleanupStack */.z(journal, session.redacted(build.fullName), { host, ui, signal: neverAborted });
        let succeeded = false;
        try {
            const result = await work({ host, build, ui, signal, cleanups });
            succeeded = true;
            return result;
        }
        finally {
            const failure = keeps() ? 'aborted' : 'failed';
            await this.#unwind(cleanups, succeeded ? 'succeeded' : failure, holdsMachine && cleanups.holdsResources);
        }
    }
    async #unwind(cleanups, outcome, isShownAsStep) {
        let unwinding;
        const unwindOnce = () => {
            unwinding ??= cleanups.unwind(outcome).then((leftovers) => void this.leftovers.push(...leftovers));
            return unwinding;
        };
        try {
            if (isShownAsStep)
                await this.timed('cleanup', 'Clean-up', unwindOnce);
        }
        finally {
            // Announcing the step calls the front, which may throw. The resources must be removed all the same.
            await unwindOnce();
        }
    }
    async timed(kind, title, work) {
        const { session } = this.#environment.workspace;
        const build = this.planned.info.fullName;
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
    /** Records why the build fails. An error that follows a cancel is not recorded, since the cancel caused it. */
    fail(step, use, error) {
        if (this.signal.aborted)
            return;
        const { host, redactor } = this.#environment.workspace.session;
        if (error instanceof Error && !(error instanceof failure/* Failure */.HR))
            host.debug(error.stack ?? error.message);
        const subject = (error instanceof failure/* Failure */.HR ? error.subject : undefined) ?? use.range;
        const diagnostic = {
            severity: 'error',
            code: 'build-failed',
            summary: `${step} failed`,
            detail: (0,failure/* messageOf */.bD)(error),
            subject,
        };
        const lastOutput = this.#recentOutput.split('\n').slice(1).slice(-LAST_LINES);
        this.failures.push({ step, diagnostic: (0,report/* diagnosticReporter */.X)(redactor.redact)(diagnostic), lastOutput });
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
        const answer = await ui.ask('What now? Run the step again [r], stop and keep what was made [a], or stop and remove it [c, the default]:', signal);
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
        if (result?.manifestEntry)
            state.manifestEntries.push(result.manifestEntry);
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
/** Destroys an artifact, unless a post-processor handed it on as its own result. */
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

// EXTERNAL MODULE: ./src/go/time/duration.ts
var duration = __webpack_require__(27568);
// EXTERNAL MODULE: ./src/system/waiting.ts
var waiting = __webpack_require__(74362);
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
    const atStart = emptyResult(planned, 'cancelled');
    session.emit({ kind: 'build-started', build: atStart.fullName });
    const built = await runBuilder(state);
    let result;
    try {
        const artifacts = built?.artifact ? await postProcess(state, built.artifact) : [];
        const status = statusOf(state, built !== undefined);
        state.giveUp();
        const { steps, failures, attachments, leftovers } = state;
        const details = { steps, failures, attachments, leftovers, artifacts: artifacts.map(summarize) };
        result = { ...atStart, ...details, status, endedAt: Date.now() };
    }
    finally {
        await Promise.allSettled([built?.artifact, ...state.processedArtifacts].map(async (artifact) => artifact?.release?.()));
    }
    session.emit({ kind: 'build-finished', result });
    return { result, manifestEntries: state.manifestEntries };
}
function notRun(planned, status) {
    return { result: emptyResult(planned, status), manifestEntries: [] };
}
function statusOf(state, builderSucceeded) {
    if (state.failures.length > 0)
        return 'failed';
    const wasCutShort = !builderSucceeded || (state.signal.aborted && !finishedEveryChain(state));
    return wasCutShort ? 'cancelled' : 'succeeded';
}
function emptyResult({ info, build }, status) {
    const { fullName, name, builderType } = info;
    return {
        fullName,
        name,
        builderType,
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

;// CONCATENATED MODULE: ./src/engine/run/run-builds.ts

/** Runs builds side by side, as many at once as the limiter allows. A build that a cancel kept from starting is absent. */
async function runBuilds(builds, limiter, { workspace, journal }) {
    const { limit, signal, onFailure } = limiter;
    const names = builds.map(({ info }) => info.fullName);
    workspace.session.emit({ kind: 'builds-planned', builds: names, parallel: Math.min(limit, builds.length) });
    const finished = new Map();
    const runs = builds.map((build) => limiter.run(async () => finished.set(build, await runBuild(build, { workspace, journal, signal, onFailure }))));
    try {
        await Promise.all(runs);
    }
    finally {
        // After a fault the caller stops the plugins, and the other builds need them in order to clean up.
        await Promise.allSettled(runs);
    }
    return finished;
}

;// CONCATENATED MODULE: ./src/engine/commands/build-template.ts









const FOR_BUILDING = { readDatasources: true, askSecretStores: true, mayBeUnset: 'none' };
const NOTHING_RAN = { builds: [], records: [] };
/** Checks every selected build of one template and, only if all are sound, runs them. Several calls may run at once. */
async function buildTemplate(request, session, shared) {
    const diagnostics = new diagnostic/* Diagnostics */.r();
    const outcome = await workspace/* Workspace */.a.use(request, session, diagnostics, async (workspace) => {
        const template = await workspace.evaluate(FOR_BUILDING, diagnostics);
        const { builds } = await (0,plan/* plan */.e)(template, request, workspace, diagnostics);
        const planned = { builds, variables: template.variables, request, options: FOR_BUILDING, workspace };
        if (request.recording !== undefined) {
            const { checkRecording } = await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(7488), __webpack_require__.e(2139)]).then(__webpack_require__.bind(__webpack_require__, 47488));
            checkRecording(planned, diagnostics);
        }
        const checked = session.report(diagnostics, request);
        const run = checked.ok ? await runPlanned(planned, shared) : NOTHING_RAN;
        return { checked, run, runUuid: workspace.runUuid };
    });
    const { checked, run, runUuid } = outcome ?? { checked: session.report(diagnostics), run: NOTHING_RAN, runUuid: '' };
    const ok = checked.ok && run.builds.every(({ status }) => status === 'succeeded' || status === 'skipped');
    return { ok, diagnostics: checked.diagnostics, runUuid, ...run };
}
async function runPlanned(template, shared) {
    const { builds: planned, request, workspace } = template;
    const { session, runUuid } = workspace;
    const limiter = shared?.limiter ?? new build_limiter/* BuildLimiter */.F(request, session.signal);
    const journal = shared?.journal ?? openJournal(request, runUuid, session);
    const histories = await lookUpHistories(template, journal);
    const isSkipped = ({ build }) => histories.get(build.position)?.earlier !== undefined;
    const toRun = planned.filter((build) => !isSkipped(build));
    const ran = await runBuilds(toRun, limiter, { workspace, journal });
    const finished = planned.map((build) => ran.get(build) ?? notRun(build, isSkipped(build) ? 'skipped' : 'cancelled'));
    const builds = finished.map(({ result }) => result);
    if (request.recording === undefined)
        return { builds, records: [] };
    const { recordRun } = await __webpack_require__.e(/* import() */ 689).then(__webpack_require__.bind(__webpack_require__, 40689));
    const recorded = await recordRun({ finished, histories, runUuid }, request.recording.manifest, session.host);
    return { builds, ...recorded };
}
function openJournal({ journalFolder }, runUuid, session) {
    const folder = journalFolder ?? (0,journal_file/* defaultJournalFolder */.VA)(session.host);
    return new journal/* Journal */.C(folder, runUuid, new session_ui/* SessionUi */.N(session), session.keepForRecovery);
}
/** Tells the front why each build runs or is skipped. The keys are the builds' positions. */
async function lookUpHistories(template, journal) {
    if (template.request.recording === undefined)
        return new Map();
    const { examineBuilds } = await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(7488), __webpack_require__.e(2139)]).then(__webpack_require__.bind(__webpack_require__, 47488));
    const examined = await examineBuilds(template, journal);
    for (const { build, blindSpots, decision } of examined) {
        if (decision !== undefined)
            template.workspace.session.emit({ kind: 'skip-decided', build, blindSpots, decision });
    }
    return new Map(examined.map((build) => [build.position, build]));
}


/***/ }),

/***/ 87701:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ build)
/* harmony export */ });
/* harmony import */ var _project_project_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5459);
/* harmony import */ var _session_unredacted_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80222);
/* harmony import */ var _build_template_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1474);



/** Checks every selected build of a template or a project and, only if all are sound, runs them. */
async function build(request, session) {
    const { manifest, ...run } = await buildTemplateOrProject(request, session);
    const names = run.builds.map(({ fullName }) => fullName);
    return session.redacted({
        ...run,
        cancelled: session.signal.aborted,
        unredacted: new _session_unredacted_js__WEBPACK_IMPORTED_MODULE_2__/* .Unredacted */ .O({ builds: names, records: run.records, manifest }),
    });
}
async function buildTemplateOrProject(request, session) {
    const projectFile = (0,_project_project_file_js__WEBPACK_IMPORTED_MODULE_0__/* .findProjectFile */ .f$)(request, session.host);
    if (projectFile === undefined)
        return (0,_build_template_js__WEBPACK_IMPORTED_MODULE_1__/* .buildTemplate */ .Z)(request, session);
    const { buildProject } = await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(8586), __webpack_require__.e(5950), __webpack_require__.e(2945), __webpack_require__.e(7488), __webpack_require__.e(5858), __webpack_require__.e(7243), __webpack_require__.e(8763)]).then(__webpack_require__.bind(__webpack_require__, 97873));
    return buildProject({ ...request, path: projectFile }, session);
}


/***/ }),

/***/ 41074:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ rememberBuilds)
/* harmony export */ });
/**
 * Stores the records of what a run has built. A skipped build is not stored again, so its age keeps growing.
 * A store can be slow and a cancelled run has only seconds, so call this after the results have been handed on.
 */
async function rememberBuilds({ records }, store) {
    for (const record of records) {
        const { fingerprint, skipped } = record;
        if (fingerprint !== undefined && !skipped)
            await store.save({ ...record, fingerprint });
    }
}


/***/ }),

/***/ 64505:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ BuildLimiter)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);


/** Holds builds to `-parallel-builds` and `-fail-fast`. Templates that are built together share one. */
class BuildLimiter {
    /** How many builds may run at once. It is infinite if there is no limit. */
    limit;
    /** Aborted when the run is cancelled, or when a failure cancels the other builds. */
    signal;
    #failsFast;
    #cancellation = new AbortController();
    #waiting = [];
    #running = 0;
    constructor(request, runSignal) {
        this.limit = request.debug ? 1 : request.parallelBuilds || Infinity;
        this.#failsFast = request.failFast ?? false;
        this.signal = AbortSignal.any([runSignal, this.#cancellation.signal]);
        (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, this.signal);
    }
    /** Runs `work` when its turn comes. Resolves to undefined if a cancel came first. */
    async run(work) {
        if (this.#running < this.limit)
            this.#running++;
        else
            await new Promise((resolve) => this.#waiting.push(resolve));
        try {
            return this.signal.aborted ? undefined : await work();
        }
        catch (fault) {
            this.#cancelOthers();
            throw fault;
        }
        finally {
            const next = this.#waiting.shift();
            if (next === undefined)
                this.#running--;
            else
                next();
        }
    }
    /** Call this as soon as a build is bound to fail. */
    onFailure = () => {
        if (this.#failsFast)
            this.#cancelOthers();
    };
    #cancelOthers() {
        this.#cancellation.abort(new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR('Cancelled, because another build failed.'));
    }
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