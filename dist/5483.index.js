"use strict";
exports.id = 5483;
exports.ids = [5483,6922];
exports.modules = {

/***/ 59121:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ plan)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52869);
/* harmony import */ var _selection_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6074);


async function plan(template, request, workspace, diagnostics) {
    if (template.groups.length === 0 && !diagnostics.hasErrors) {
        const missing = template.format === 'legacy' ? 'entry under "builders"' : 'build block';
        diagnostics.error('nothing-to-build', 'Nothing to build', `"${template.path}" has no ${missing}. Add one.`, undefined);
    }
    const selected = (0,_selection_js__WEBPACK_IMPORTED_MODULE_0__/* .selectBuilds */ .wd)(template, request, diagnostics);
    const builds = [];
    for (const build of selected) {
        const planned = await planBuild(build, workspace, diagnostics);
        if (planned !== undefined)
            builds.push(planned);
    }
    return { selected, builds };
}
async function planBuild(build, workspace, diagnostics) {
    const { info, source, problems, errorsIfRun } = await checkBuilder(build, workspace);
    diagnostics.addAll(problems);
    const builder = source.configured;
    const values = { known: false, names: builder?.generatedNames };
    const request = { build: info, values, diagnostics };
    for (const use of [...build.provisioners, build.errorCleanupProvisioner]) {
        if (use !== undefined)
            await workspace.configure('provisioner', use, request);
    }
    for (const chain of build.postProcessorChains) {
        const otherChains = build.postProcessorChains.flatMap((other) => (other === chain ? [] : other.map(typeOf)));
        let builderId = builder?.yields ?? workspace.expectedBuilderId(build.builder);
        let madeBy = build.builder.type;
        for (const use of chain) {
            const input = builderId === undefined ? undefined : { builderId, madeBy, otherChains };
            const { configured } = await workspace.configure('post-processor', use, { ...request, input });
            const refusal = input && configured?.refusal(input);
            if (refusal !== undefined)
                diagnostics.error('artifact-refused', `"${use.type}" cannot take this artifact`, refusal, use.range);
            builderId = configured?.yields(builderId);
            madeBy = use.type;
        }
    }
    const { settings: builderSettings, isBuiltIn } = source;
    return builder && { build, info, builder, builderSettings, isBuiltIn, errorsIfRun };
}
/** A plugin's errors have no codes, so the only way to learn whether `force` would lift one is to ask again with it. */
async function checkBuilder(build, workspace) {
    const attempt = async (info) => {
        const diagnostics = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .Diagnostics */ .r();
        const request = { build: info, values: { known: false, names: [] }, diagnostics };
        const source = await workspace.configure('builder', build.builder, request);
        return { info, source, problems: diagnostics.all, errorsIfRun: [] };
    };
    const asAsked = await attempt(workspace.buildInfo(build));
    const errorsIfRun = asAsked.problems.filter(({ severity }) => severity === 'error');
    if (errorsIfRun.length === 0 || !workspace.maySkipBuilds)
        return asAsked;
    const forced = await attempt({ ...asAsked.info, force: true });
    return forced.source.configured === undefined ? asAsked : { ...forced, errorsIfRun };
}
function typeOf(use) {
    return use.type;
}


/***/ }),

/***/ 99961:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HF: () => (/* binding */ isPublished),
/* harmony export */   bs: () => (/* binding */ decodeRecords),
/* harmony export */   jc: () => (/* binding */ encodeRecords),
/* harmony export */   lt: () => (/* binding */ RECORD_FILE)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

const RECORD_FILE = 'packwright.json';
/** Version 2 only adds fields, so a file of version 1 is read as it is. */
const RECORD_VERSION = 2;
function isPublished({ digest, regions }) {
    return digest !== undefined || regions !== undefined;
}
function encodeRecords(file) {
    return `${JSON.stringify({ version: RECORD_VERSION, ...file }, undefined, 2)}\n`;
}
/** Throws an error whose message is a lower-case phrase. */
function decodeRecords(text) {
    const data = fieldsOf(parseJson(text));
    const { version, builds, unfinished = [] } = data;
    if (typeof version === 'number' && version > RECORD_VERSION)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('a newer Packwright wrote it');
    const isSound = isListOf(builds, isRecord) && isListOf(unfinished, (item) => hasTexts(item, 'name', 'status'));
    if ((version !== 1 && version !== RECORD_VERSION) || !isSound)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('it is not a record of builds');
    return data;
}
function isRecord(fields) {
    const { name, builtAt, entries, artifact, kept = [], parts = [], madeFrom, run } = fields;
    const { reusedStepsRanAt = builtAt, lateBlindSpots = [] } = fields;
    return (typeof name === 'string' &&
        typeof builtAt === 'number' &&
        typeof reusedStepsRanAt === 'number' &&
        isTexts(lateBlindSpots) &&
        Array.isArray(entries) &&
        (artifact === undefined || isArtifact(fieldsOf(artifact))) &&
        (madeFrom === undefined || isProvenance(fieldsOf(madeFrom))) &&
        (run === undefined || isRun(fieldsOf(run))) &&
        isListOf(kept, isArtifact) &&
        isListOf(parts, (part) => hasTexts(part, 'kind', 'block', 'name', 'fingerprint')));
}
function isArtifact({ id, files, tags = [] }) {
    return typeof id === 'string' && isTexts(files) && isTexts(tags);
}
function isProvenance({ template, base = {} }) {
    const { name = '', id = '', place = template } = fieldsOf(base);
    const isLine = (fields) => hasTexts(fields, 'fileName') && typeof fields.line === 'number';
    return base !== null && hasTexts({ name, id }, 'name', 'id') && isListOf([template, place], isLine);
}
function isRun({ id, number = '', attempt = '', commit = '' }) {
    return [id, number, attempt, commit].every((field) => typeof field === 'string');
}
function isTexts(list) {
    return Array.isArray(list) && list.every((item) => typeof item === 'string');
}
function hasTexts(fields, ...names) {
    return names.every((name) => typeof fields[name] === 'string');
}
function isListOf(list, isItem) {
    return Array.isArray(list) && list.every((item) => isItem(fieldsOf(item)));
}
function fieldsOf(value) {
    return typeof value === 'object' && value !== null ? value : {};
}
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 26595:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ FolderStore)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31424);
/* harmony import */ var _system_fs_atomic_write_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66922);
/* harmony import */ var _system_fs_make_folder_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(23228);
/* harmony import */ var _system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(54577);
/* harmony import */ var _cleanup_journal_file_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(97325);
/* harmony import */ var _build_record_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(99961);










const LIMITS = { recordsOfABuild: 50, builds: 2000 };
/** The time of the build, its fingerprint, and digests of the template's absolute and relative path. */
const FILE_NAME = /^(\d+)-([\da-f]+)-([\da-f]+)-([\da-f]+)\.json$/;
/** A draft that is this old was left by a run that was killed. */
const OLDEST_DRAFT_MILLISECONDS = 3_600_000;
/**
 * Keeps records in the state folder, with a folder for each build name and label. Each record is a file of its own that
 * is never changed, so runs side by side need no lock.
 */
class FolderStore {
    /** The warnings so far. Each was also sent as an event. */
    warnings = [];
    #session;
    #limits;
    #root;
    #absolute;
    #relative;
    /** `template` is the path that the command was given. */
    constructor(session, template, limits = LIMITS) {
        const { host } = session;
        this.#session = session;
        this.#limits = limits;
        this.#root = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname((0,_cleanup_journal_file_js__WEBPACK_IMPORTED_MODULE_8__/* .defaultJournalFolder */ .VA)(host)), 'records');
        this.#absolute = shortDigest((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(host, template));
        this.#relative = shortDigest(node_path__WEBPACK_IMPORTED_MODULE_2___default().relative(host.cwd, (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(host, template)));
    }
    async find(key) {
        let file = this.#folderOf(key);
        try {
            const names = await newestFirst(file);
            const chosen = this.#choose(names, key);
            if (chosen === undefined)
                return undefined;
            file = chosen.file;
            return (0,_build_record_js__WEBPACK_IMPORTED_MODULE_9__/* .decodeRecords */ .bs)(await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readFile(file, 'utf8')).builds[0];
        }
        catch (error) {
            // Another run may just have removed the file.
            if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOENT')
                return undefined;
            this.#warn('unreadable-file', 'Cannot use the record of an earlier build', `"${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`);
            return undefined;
        }
    }
    async save(record) {
        const folder = this.#folderOf(record);
        const name = `${record.builtAt}-${record.fingerprint}-${this.#absolute}-${this.#relative}.json`;
        try {
            await (0,_system_fs_make_folder_js__WEBPACK_IMPORTED_MODULE_6__/* .makeFolder */ .f)(folder, 0o700);
            await (0,_system_fs_atomic_write_js__WEBPACK_IMPORTED_MODULE_5__.writeFileAtomically)(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, name), (0,_build_record_js__WEBPACK_IMPORTED_MODULE_9__/* .encodeRecords */ .jc)({ builds: [record] }), 0o600);
        }
        catch (error) {
            const problem = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) ? `Cannot write to "${folder}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.` : (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error);
            this.#warn('write-failed', `Cannot keep the record of ${record.name}`, `${problem} It will be built again.`);
            return;
        }
        // A record that cannot be removed now does no harm, and the next run tries again.
        await this.#prune(folder).catch((error) => this.#session.host.debug((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)));
    }
    #choose(names, key) {
        // Other templates have builds of the same name. One at the same relative path is most likely another checkout.
        const own = names.filter(({ absolute, relative }) => absolute === this.#absolute || relative === this.#relative);
        // The latest build may have replaced a published image, whichever checkout it ran in.
        if (key.fingerprint === undefined)
            return own[0];
        return (names.find(({ fingerprint }) => fingerprint === key.fingerprint) ??
            own.find(({ absolute }) => absolute === this.#absolute) ??
            own[0]);
    }
    async #prune(folder) {
        const remove = (file) => node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(file, { force: true, recursive: true });
        const timeOf = (file) => (0,_system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_7__/* .statIfPresent */ .N)(file)?.mtimeMs ?? Date.now();
        const records = await newestFirst(folder);
        for (const { file } of records.slice(this.#limits.recordsOfABuild))
            await remove(file);
        const drafts = (await filesIn(folder)).filter((file) => file.endsWith('.tmp'));
        for (const file of drafts)
            if (Date.now() - timeOf(file) > OLDEST_DRAFT_MILLISECONDS)
                await remove(file);
        const others = (await filesIn(this.#root)).filter((other) => other !== folder);
        if (others.length < this.#limits.builds)
            return;
        const byAge = others.map((other) => ({ other, time: timeOf(other) })).sort((a, b) => b.time - a.time);
        for (const { other } of byAge.slice(this.#limits.builds - 1))
            await remove(other);
    }
    #folderOf({ name, label = '' }) {
        return node_path__WEBPACK_IMPORTED_MODULE_2___default().join(this.#root, shortDigest(JSON.stringify([name, label])));
    }
    #warn(code, summary, detail) {
        const diagnostic = this.#session.redacted({ severity: 'warning', code, summary, detail });
        this.warnings.push(diagnostic);
        this.#session.emit({ kind: 'diagnostic', diagnostic });
    }
}
function shortDigest(text) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('hex').slice(0, 16);
}
async function filesIn(folder) {
    const names = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readdir(folder);
    return names.map((name) => node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, name));
}
async function newestFirst(folder) {
    const records = (await filesIn(folder)).flatMap((file) => {
        const [, time, fingerprint = '', absolute = '', relative = ''] = FILE_NAME.exec(node_path__WEBPACK_IMPORTED_MODULE_2___default().basename(file)) ?? [];
        return time === undefined ? [] : [{ file, time: Number(time), fingerprint, absolute, relative }];
    });
    return records.sort((a, b) => b.time - a.time);
}


/***/ }),

/***/ 27568:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ parseDuration),
/* harmony export */   a: () => (/* binding */ formatDuration)
/* harmony export */ });
const MILLISECONDS = new Map([
    ['ns', 1e-6],
    ['us', 1e-3],
    ['µs', 1e-3],
    ['μs', 1e-3],
    ['ms', 1],
    ['s', 1000],
    ['m', 60_000],
    ['h', 3_600_000],
]);
/** Reads a Go duration such as `1h30m` into milliseconds. */
function parseDuration(text) {
    const unsigned = text.replace(/^[+-]/, '');
    if (unsigned === '0')
        return 0;
    let total = 0;
    let consumed = 0;
    for (const [whole, amount, unit] of unsigned.matchAll(/(\d+\.?\d*|\.\d+)(ns|[uµμm]?s|m|h)/gy)) {
        total += Number(amount) * (MILLISECONDS.get(unit ?? '') ?? 0);
        consumed += whole.length;
    }
    if (consumed === 0 || consumed < unsigned.length)
        return undefined;
    return text.startsWith('-') ? -total : total;
}
/** Writes milliseconds as Go would: `250ms`, `1.5s`, `1h0m30s`. */
function formatDuration(milliseconds) {
    const total = Math.round(milliseconds);
    if (total < 0)
        return `-${formatDuration(-total)}`;
    if (total > 0 && total < 1000)
        return `${total}ms`;
    const hours = Math.floor(total / 3_600_000);
    const minutes = Math.floor(total / 60_000) % 60;
    return `${hours > 0 ? `${hours}h` : ''}${total >= 60_000 ? `${minutes}m` : ''}${(total % 60_000) / 1000}s`;
}


/***/ }),

/***/ 66922:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ writePrivateFileAtomically),
/* harmony export */   writeFileAtomically: () => (/* binding */ writeFileAtomically)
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
 * owner where we may give it away, and its mode unless `mode` is given. A symbolic link keeps pointing at it.
 */
async function writeFileAtomically(file, content, mode) {
    const target = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().realpath(file).catch(() => file);
    const existing = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(target).catch(() => undefined);
    const finalMode = mode ?? (existing && existing.mode & 0o7777);
    await replaceWithDraft(file, target, async (draft) => {
        const handle = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().open(draft, 'wx', finalMode);
        try {
            await handle.writeFile(content);
            if (existing)
                await handle.chown(existing.uid, existing.gid).catch(() => undefined);
            if (finalMode !== undefined)
                await handle.chmod(finalMode);
            await handle.sync();
        }
        finally {
            await handle.close();
        }
    });
}
/** As `writeFileAtomically` with half the system calls, for a private file of our own that has nothing to keep. */
function writePrivateFileAtomically(file, content) {
    return replaceWithDraft(file, file, (draft) => node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().writeFile(draft, content, { flag: 'wx', mode: 0o600, flush: true }));
}
/** `file` is the name that an error shows, and `target` is the file that it leads to. */
async function replaceWithDraft(file, target, write) {
    const draft = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target), `.packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`);
    try {
        await write(draft);
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rename(draft, target);
    }
    catch (error) {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(draft, { force: true }).catch(() => undefined);
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot write "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    }
}


/***/ }),

/***/ 14445:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ parseAge),
/* harmony export */   Z: () => (/* binding */ AGE_ADVICE)
/* harmony export */ });
/* harmony import */ var _go_time_duration_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27568);

const DAY_MILLISECONDS = 86_400_000;
const AGE_ADVICE = 'Use a duration with its unit, such as 7d, 12h or 1h30m.';
/** Milliseconds, from a Go duration that may start with days. Undefined if the text is none, or is negative. */
function parseAge(text) {
    const [, days = '0', rest = ''] = /^(?:(\d+(?:\.\d+)?)d)?(.*)$/s.exec(text) ?? [];
    const milliseconds = (0,_go_time_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .parseDuration */ .E)(rest === '' ? '0' : rest);
    if (text === '' || milliseconds === undefined || milliseconds < 0)
        return undefined;
    return Number(days) * DAY_MILLISECONDS + milliseconds;
}


/***/ }),

/***/ 87489:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ck: () => (/* binding */ isTaken),
/* harmony export */   _n: () => (/* binding */ isAlive),
/* harmony export */   c_: () => (/* binding */ lifeOf),
/* harmony export */   wO: () => (/* binding */ identifyProcess)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _process_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79915);
/* harmony import */ var _windows_identity_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22821);



/** Call this only while the process is known to be running, since its id may be reused afterwards. */
function identifyProcess(pid) {
    return { pid, started: process.platform === 'win32' ? (0,_windows_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .windowsMark */ .fw)(pid) : (0,_process_table_js__WEBPACK_IMPORTED_MODULE_1__/* .processRow */ .Qu)(pid)?.started };
}
/** Also returns true if it is not certain that the process is the same one. So use `lifeOf` before ending a process. */
function isAlive(identity) {
    return lifeOf(identity) !== 'gone';
}
function lifeOf({ pid, started }) {
    if (!isTaken(pid))
        return 'gone';
    if (process.platform === 'win32')
        return started === undefined ? 'unknown' : (0,_windows_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .windowsLife */ .Q5)(pid, started);
    const row = (0,_process_table_js__WEBPACK_IMPORTED_MODULE_1__/* .processRow */ .Qu)(pid);
    if (row === undefined)
        return isTaken(pid) ? 'unknown' : 'gone';
    if (row.isZombie)
        return 'gone';
    if (started === undefined || started.startsWith(_process_table_js__WEBPACK_IMPORTED_MODULE_1__/* .PS_PREFIX */ .$x) !== row.started.startsWith(_process_table_js__WEBPACK_IMPORTED_MODULE_1__/* .PS_PREFIX */ .$x))
        return 'unknown';
    return started === row.started ? 'alive' : 'gone';
}
/** Whether any process has that id. A negative id asks for a process group. */
function isTaken(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(error) === 'EPERM';
    }
}


/***/ }),

/***/ 79915:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $x: () => (/* binding */ PS_PREFIX),
/* harmony export */   Qu: () => (/* binding */ processRow),
/* harmony export */   aW: () => (/* binding */ bootId),
/* harmony export */   dv: () => (/* binding */ sessionSerial),
/* harmony export */   oI: () => (/* binding */ processTable)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);


/**
 * The prefix of a start time that comes from `ps`. A start time from /proc is the boot's id, a slash, and the clock
 * ticks since the boot.
 */
const PS_PREFIX = 'ps:';
const PS_MILLISECONDS = 10_000;
const PS_LINE = /^\s*(\d+)\s+(\d+)\s+(\d+)\s+(\S+)\s+(\S.*?)\s*$/;
/** Returns undefined if there is no such process, or if the system cannot describe it. */
function processRow(pid) {
    const boot = bootId();
    return boot === undefined ? rowsFromPs(['-p', String(pid)])?.[0] : rowFromProc(pid, boot);
}
/** Lists all processes, or returns undefined if the system cannot list them. */
function processTable() {
    const boot = bootId();
    if (boot === undefined)
        return rowsFromPs(['-A']);
    const pids = node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync('/proc').filter((name) => /^\d+$/.test(name));
    return pids.flatMap((pid) => rowFromProc(Number(pid), boot) ?? []);
}
/** Returns the id of the current boot, or undefined on a system without /proc. */
function bootId() {
    return readProc('sys/kernel/random/boot_id')?.trim();
}
/** Most Linux kernels number each new session, and unlike a process id that number is not used again. */
function sessionSerial(pid) {
    return /^\/autogroup-(\d+)/.exec(readProc(`${pid}/autogroup`) ?? '')?.[1];
}
function rowFromProc(pid, boot) {
    const stat = readProc(`${pid}/stat`);
    if (stat === undefined)
        return undefined;
    // The command's name, in brackets, may hold spaces; the fields after it are fixed.
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const started = `${boot}/${fields[19] ?? ''}`;
    return { pid, parent: Number(fields[1]), leader: Number(fields[3]), started, isZombie: fields[0] === 'Z' };
}
function readProc(name) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(`/proc/${name}`, 'utf8');
    }
    catch {
        return undefined;
    }
}
function rowsFromPs(selection) {
    const columns = ['pid', 'ppid', 'pgid', 'stat', 'lstart'].flatMap((name) => ['-o', `${name}=`]);
    // The time must read the same whatever the language and time zone of the process that asks.
    const env = { PATH: '/bin:/usr/bin', LC_ALL: 'C', TZ: 'UTC' };
    const ps = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('ps', [...selection, ...columns], { env, encoding: 'utf8', timeout: PS_MILLISECONDS });
    if (ps.status !== 0)
        return undefined;
    return ps.stdout.split('\n').flatMap((line) => {
        const [, pid, parent, leader, state = '', time] = PS_LINE.exec(line) ?? [];
        if (time === undefined)
            return [];
        const ids = { pid: Number(pid), parent: Number(parent), leader: Number(leader) };
        return { ...ids, started: PS_PREFIX + time, isZombie: state.startsWith('Z') };
    });
}


/***/ }),

/***/ 22821:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q5: () => (/* binding */ windowsLife),
/* harmony export */   dh: () => (/* binding */ seenAt),
/* harmony export */   fw: () => (/* binding */ windowsMark),
/* harmony export */   lA: () => (/* binding */ CLOCK_SLACK_MILLISECONDS)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _windows_process_table_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93039);





const PIPE_FOLDER = '\\\\.\\pipe\\';
/** Node's clock and the times that Windows records can differ by a few clock ticks. */
const CLOCK_SLACK_MILLISECONDS = 100;
let ownPipe;
/**
 * Asking Windows for a start time is slow, so a process is told from later holders of its id in other ways. This
 * process holds a named pipe for as long as it lives. For another, we note a moment at which it was alive: any later
 * holder of the id was created after that.
 */
function windowsMark(pid) {
    if (pid !== process.pid)
        return `seen:${Date.now()}`;
    ownPipe ??= holdPipe();
    return ownPipe === undefined ? `seen:${Date.now()}` : `pipe:${ownPipe}`;
}
/** The moment at which the marked process was known to be alive. */
function seenAt(mark) {
    const time = /^seen:(\d+)$/.exec(mark ?? '')?.[1];
    return time === undefined ? undefined : Number(time);
}
/** Checks whether the process that now has this id is the marked one. */
function windowsLife(pid, mark) {
    const pipe = /^pipe:([\w-]+)$/.exec(mark)?.[1];
    if (pipe !== undefined)
        return pipeLife(pipe);
    const seen = seenAt(mark);
    const table = seen === undefined ? undefined : (0,_windows_process_table_js__WEBPACK_IMPORTED_MODULE_4__/* .windowsProcessTable */ .D)();
    if (seen === undefined || table === undefined)
        return 'unknown';
    const row = table.find((candidate) => candidate.pid === pid);
    if (row === undefined)
        return 'gone';
    if (row.createdAt === undefined)
        return 'unknown';
    return row.createdAt <= seen + CLOCK_SLACK_MILLISECONDS ? 'alive' : 'gone';
}
function holdPipe() {
    const name = `packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(12).toString('hex')}`;
    const server = node_net__WEBPACK_IMPORTED_MODULE_2___default().createServer((visitor) => visitor.destroy()).on('error', () => undefined);
    server.listen({ path: PIPE_FOLDER + name, exclusive: true }).unref();
    return server.listening ? name : undefined;
}
function pipeLife(name) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().closeSync(node_fs__WEBPACK_IMPORTED_MODULE_1___default().openSync(PIPE_FOLDER + name, 'r'));
        return 'alive';
    }
    catch (error) {
        // If the pipe is busy or denies this user access, its process is still alive.
        return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOENT' ? 'gone' : 'alive';
    }
}


/***/ }),

/***/ 93039:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ windowsProcessTable)
/* harmony export */ });
/* unused harmony export parseWindowsListing */
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);




/**
 * A script for Windows Script Host. We use it because Windows Server 2025 lacks `wmic`, and `tasklist` does not show
 * parents.
 */
const LISTING_SCRIPT = `var service = new ActiveXObject("WbemScripting.SWbemLocator").ConnectServer(".", "root\\\\cimv2");
var rows = service.ExecQuery("SELECT * FROM Win32_Process", "WQL", 0);
for (var index = 0, count = rows.Count; index < count; index++) {
  var row = rows.ItemIndex(index).Properties_, created = "";
  try { created = row.Item("CreationDate", 0).Value; } catch (error) {}
  WScript.Echo(row.Item("ProcessId", 0).Value + " " + row.Item("ParentProcessId", 0).Value + " " + created);
}`;
const LISTING_MILLISECONDS = 30_000;
const WMI_TIME = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d\.\d{3})\d*([+-]\d+)$/;
/** Lists all processes, or returns undefined if the system cannot list them. */
function windowsProcessTable() {
    try {
        const rows = parseWindowsListing(runListingScript());
        // A script that fails may still exit with status 0.
        return rows.some(({ pid }) => pid === process.pid) ? rows : undefined;
    }
    catch {
        return undefined;
    }
}
function parseWindowsListing(listing) {
    return Array.from(listing.matchAll(/^(\d+) (\d+) (\S*)/gm), ([, pid, parent, time = '']) => {
        const offsetMinutes = WMI_TIME.exec(time)?.[7];
        const localTime = Date.parse(time.replace(WMI_TIME, '$1-$2-$3T$4:$5:$6Z'));
        const createdAt = offsetMinutes === undefined ? undefined : localTime - Number(offsetMinutes) * 60_000;
        return { pid: Number(pid), parent: Number(parent), createdAt };
    });
}
function runListingScript() {
    const cwd = node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(node_os__WEBPACK_IMPORTED_MODULE_2___default().tmpdir(), 'packwright-'));
    try {
        const script = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(cwd, 'processes.js');
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(script, LISTING_SCRIPT);
        const options = { cwd, encoding: 'latin1', timeout: LISTING_MILLISECONDS, windowsHide: true };
        const { status, stdout } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('cscript.exe', ['//nologo', script], options);
        return status === 0 ? stdout : '';
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(cwd, { recursive: true, force: true });
    }
}


/***/ })

};
;