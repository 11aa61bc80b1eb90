"use strict";
exports.id = 9569;
exports.ids = [9569];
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
    #lastUse = Promise.resolve();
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
        return this.#staged(async (paths, folder) => {
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().writeFile(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, _engine_records_build_record_js__WEBPACK_IMPORTED_MODULE_4__/* .RECORD_FILE */ .lt), (0,_engine_records_build_record_js__WEBPACK_IMPORTED_MODULE_4__/* .encodeRecords */ .jc)({ builds: [record] }));
            await this.#step.cache.save(paths, key);
        });
    }
    #prefix({ name, label = '' }, maker) {
        const identity = JSON.stringify([this.#template, name, label]);
        return `packwright-build-v2-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(identity).digest('hex').slice(0, 16)}-${maker}-`;
    }
    /** Undefined if there is no such entry, and empty if it is damaged. */
    #restore(prefixes) {
        return this.#staged(async (paths, folder) => {
            if ((await this.#step.cache.restore(paths, prefixes[0] ?? '', prefixes)) === undefined)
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
    /** There is one staging folder, so templates that are built side by side take turns. */
    #staged(work) {
        const result = this.#lastUse.then(() => (0,_staging_js__WEBPACK_IMPORTED_MODULE_7__/* .withStagingFolder */ .u)('build', this.#step, work));
        this.#lastUse = result.catch(() => undefined);
        return result;
    }
}
function isPullRequest({ runner: { env } }) {
    return (env.GITHUB_EVENT_NAME ?? '').startsWith('pull_request') || (env.GITHUB_REF ?? '').startsWith('refs/pull/');
}


/***/ }),

/***/ 99693:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ withStagingFolder)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _job_host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77052);



/**
 * Runs `work` with an empty folder to restore into or save from, and removes the folder afterwards. The path is part of
 * a cache entry's identity, so it is relative to the workspace and the same on every runner. `work` gets that relative
 * path, for the cache, and the absolute one.
 */
async function withStagingFolder(name, { runner }, work) {
    const relative = `.packwright-cache-${name}`;
    const folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_job_host_js__WEBPACK_IMPORTED_MODULE_2__/* .workspaceOf */ .B3)(runner.env), relative);
    const remove = () => node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm(folder, { recursive: true, force: true });
    // Empty the folder first, because a pull request could have put files in it.
    await remove();
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdir(folder);
    return work([relative], folder).finally(remove);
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

/***/ 95438:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ planTemplate)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(52869);
/* harmony import */ var _cleanup_journal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42042);
/* harmony import */ var _cleanup_journal_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97325);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59121);
/* harmony import */ var _plan_workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(34912);
/* harmony import */ var _records_earlier_builds_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47488);
/* harmony import */ var _session_session_ui_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19328);







/** Says what `buildTemplate` would do with the same request. Variables may be given unknown values. */
async function planTemplate(request, session) {
    const diagnostics = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_6__/* .Diagnostics */ .r();
    const builds = await _plan_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .Workspace */ .a.use(request, session, diagnostics, async (workspace) => {
        const plans = await planWith('sensitive', request, workspace, diagnostics);
        const lacksSecret = diagnostics.all.some(({ code }) => code === 'secret-unavailable');
        if (!lacksSecret || plans.every(({ action }) => action === 'skip'))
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
    const checked = { builds, variables: template.variables, request, options, workspace };
    (0,_records_earlier_builds_js__WEBPACK_IMPORTED_MODULE_4__.checkRecording)(checked, diagnostics);
    if (diagnostics.hasErrors)
        return [];
    const folder = request.journalFolder ?? (0,_cleanup_journal_file_js__WEBPACK_IMPORTED_MODULE_1__/* .defaultJournalFolder */ .VA)(session.host);
    const journal = new _cleanup_journal_js__WEBPACK_IMPORTED_MODULE_0__/* .Journal */ .C(folder, workspace.runUuid, new _session_session_ui_js__WEBPACK_IMPORTED_MODULE_5__/* .SessionUi */ .N(session), session.keepForRecovery);
    const examined = await (0,_records_earlier_builds_js__WEBPACK_IMPORTED_MODULE_4__.examineBuilds)(checked, journal);
    return examined.map(({ build, decision, earlier }, index) => ({
        name: builds[index]?.info.fullName ?? build,
        action: earlier === undefined ? 'build' : 'skip',
        reasons: decision?.action === 'build' ? decision.reasons : [],
        record: earlier,
    }));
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
/* harmony import */ var _plan_template_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95438);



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
        const { planProject } = await Promise.all(/* import() */[__webpack_require__.e(8586), __webpack_require__.e(5950), __webpack_require__.e(2945), __webpack_require__.e(5858), __webpack_require__.e(7243), __webpack_require__.e(8369)]).then(__webpack_require__.bind(__webpack_require__, 68369));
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