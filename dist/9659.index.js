"use strict";
exports.id = 9659;
exports.ids = [9659];
exports.modules = {

/***/ 59659:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  BuildCheckpoints: () => (/* binding */ BuildCheckpoints)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/diagnostics/diagnostic.ts
var diagnostic = __webpack_require__(52869);
// EXTERNAL MODULE: ./src/sdk/schema/settings.ts
var schema_settings = __webpack_require__(11649);
// EXTERNAL MODULE: ./src/template/model/build-values.ts
var build_values = __webpack_require__(51267);
// EXTERNAL MODULE: ./src/engine/records/fingerprint/material.ts
var fingerprint_material = __webpack_require__(87531);
// EXTERNAL MODULE: ./src/engine/records/fingerprint/portable-paths.ts
var portable_paths = __webpack_require__(7308);
// EXTERNAL MODULE: ./src/engine/records/fingerprint/watched-files.ts
var watched_files = __webpack_require__(46492);
// EXTERNAL MODULE: ./src/engine/run/step-title.ts + 1 modules
var step_title = __webpack_require__(85343);
// EXTERNAL MODULE: ./src/hcl/values/value.ts
var values_value = __webpack_require__(62811);
;// CONCATENATED MODULE: ./src/engine/checkpoints/first-scripts.ts

/**
 * The provisioner as it would be with only the first `count` of its `scripts`. An option that is not written as a list
 * stays as it is, so the keys then also change with the names of later scripts.
 */
function withFirstScripts(use, count) {
    return {
        ...use,
        async evaluate(values, diagnostics) {
            const evaluated = await use.evaluate(values, diagnostics);
            return { ...evaluated, settings: shortened(evaluated.settings, count) };
        },
    };
}
function shortened(settings, count) {
    const scripts = settings.entries.get('scripts');
    if (scripts?.kind !== 'value' || scripts.value.kind !== 'sequence')
        return settings;
    const value = { ...scripts.value, ...(0,values_value/* tupleValue */.kq)(scripts.value.items.slice(0, count)) };
    return { ...settings, entries: new Map(settings.entries).set('scripts', { ...scripts, value }) };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/go/glob/file-tree.ts
var file_tree = __webpack_require__(99020);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/engine/records/fingerprint/file-digest.ts + 1 modules
var file_digest = __webpack_require__(86345);
// EXTERNAL MODULE: ./src/engine/records/fingerprint/late-texts.ts
var late_texts = __webpack_require__(39843);
// EXTERNAL MODULE: ./src/engine/session/redactor.ts + 1 modules
var redactor = __webpack_require__(83797);
;// CONCATENATED MODULE: ./src/engine/checkpoints/step-digest.ts










/** Changing what goes into a key means a new number here. */
const HEADING = 'packwright checkpoint 1';
const NO_SECRETS = new redactor/* Redactor */.p(() => undefined);
/**
 * Digests a step for a checkpoint's key. Unlike a fingerprint it takes the real time, random values and secrets, since
 * a later step of a resumed build must find in the guest exactly what a fresh build would have put there.
 */
class StepDigest {
    #source;
    #session;
    #paths;
    constructor(source, session, paths) {
        this.#source = source;
        this.#session = session;
        this.#paths = paths;
    }
    async digest() {
        const material = await this.#whole(NO_SECRETS, this.#session.signal);
        return material.exactDigest();
    }
    /** Whether a value that is known to be secret occurs in its options or files. */
    async holdsSecret(signal) {
        const { redactor } = this.#session;
        const options = await this.#options(redactor);
        if (options.holdsSecret || !redactor.hasSecrets)
            return options.holdsSecret;
        const whole = await this.#whole(redactor, signal);
        return whole.holdsSecret;
    }
    /** Is quick, and differs after any change to the step, even to a file that has been changed back since. */
    async stamp() {
        const options = await this.#options(NO_SECRETS);
        const hash = (0,external_node_crypto_.createHash)('sha256').update(options.exactDigest());
        for (const file of this.#source.files) {
            const top = (0,sdk_host/* hostPath */.y)(this.#session.host, file);
            const below = [...(0,file_tree/* entriesUnder */.X)(top, { depth: Infinity })].map(({ relativePath }) => relativePath);
            for (const name of ['', ...below])
                hash.update(`${name} ${changeMark(external_node_path_default().join(top, name))}\n`);
        }
        return hash.digest('hex');
    }
    async #options(redactor) {
        const { use, values, optionsLeftOut, files, texts } = this.#source;
        const portable = (text) => (files.includes(text) ? this.#portableName(text) : text);
        const material = new fingerprint_material/* Material */.im(redactor, { heading: HEADING, portable });
        const evaluated = await use.evaluate(values, new diagnostic/* Diagnostics */.r());
        for (const text of [use.type, ...texts, ...(0,late_texts/* valuesInLateTexts */.s)(evaluated, optionsLeftOut)])
            material.add(text);
        material.addSettings(evaluated.settings, evaluated.interpolator, optionsLeftOut);
        return material;
    }
    /** The copy of a folder takes the folder's name, so that counts even for the checkout, whose place does not. */
    #portableName(file) {
        const lastName = /[/\\]$/.test(file) ? '' : external_node_path_default().basename(file);
        return `${this.#paths.ofWrittenFile(file)} ${lastName}`;
    }
    async #whole(redactor, signal) {
        const { host } = this.#session;
        const { use, values, files } = this.#source;
        const whole = await this.#options(redactor);
        const { interpolator } = await use.evaluate(values, new diagnostic/* Diagnostics */.r());
        const newMaterial = () => new fingerprint_material/* Material */.im(redactor, { heading: HEADING });
        const { userVariables } = interpolator;
        const context = { signal, redactor, newMaterial, userVariables, searchesLargeFiles: redactor.hasSecrets };
        for (const file of files) {
            whole.addExact(this.#paths.ofFile(file));
            for (const { material } of await (0,file_digest/* digestPath */.G)((0,sdk_host/* hostPath */.y)(host, file), context))
                whole.addMaterial(material);
        }
        return whole;
    }
}
function changeMark(file) {
    try {
        const stats = external_node_fs_default().statSync(file, { bigint: true });
        // A folder's time also moves when an editor makes a file in it and removes it again. Its entries speak for it.
        return stats.isDirectory() ? String(stats.mode) : [stats.ino, stats.size, stats.ctimeNs].join(' ');
    }
    catch {
        return 'absent';
    }
}

;// CONCATENATED MODULE: ./src/engine/checkpoints/chain.ts











/** A resumed build cannot skip this step. The message completes a sentence that starts with the step's name. */
class Obstacle extends Error {
}
/**
 * Stored checkpoints have one key for all the scripts of these provisioners, and it must stay the same. So the key after
 * a script is the one that the whole provisioner would have if that script were its last.
 */
const KEYED_AS_A_WHOLE = new Set(['powershell', 'windows-shell']);
/** Finds a build's stops, up to the first step that a resumed build could not safely pass over. */
async function chainOf(planned, watch, workspace, context) {
    const paths = new portable_paths/* PortablePaths */.m(context.host, planned.info.templatePath);
    const stops = [];
    for (const provisioner of [undefined, ...planned.build.provisioners]) {
        try {
            const steps = provisioner
                ? await provisionerSteps(provisioner, planned, workspace, context)
                : [await builderStep(planned, watch, context)];
            const found = [];
            for (const step of steps) {
                const before = step.coversEarlierScripts ? stops.at(-1) : (found.at(-1) ?? stops.at(-1));
                found.push(await stopAfter(step, before, new StepDigest(step, workspace.session, paths)));
            }
            stops.push(...found);
        }
        catch (error) {
            context.signal.throwIfAborted();
            const reason = error instanceof Obstacle ? error.message : unseen((0,failure/* withoutFullStop */.Qu)((0,failure/* fileProblem */.Wj)(error)));
            return { stops, end: { provisioner, reason } };
        }
    }
    return { stops };
}
async function stopAfter({ provisioner, script, title }, before, step) {
    // The stamp comes first, so that it also notices a change during the digest.
    const stamp = await step.stamp();
    const hash = (0,external_node_crypto_.createHash)('sha256').update(before?.key ?? '');
    return {
        key: hash.update(await step.digest()).digest('hex'),
        provisioner,
        script,
        title,
        isUnchanged: async () => stamp === (await step.stamp()),
        holdsSecret: (signal) => step.holdsSecret(signal),
    };
}
async function builderStep({ build, builder, info }, watch, context) {
    const inputs = await builder.inputs(context);
    const watched = (0,watched_files/* findWatchedFiles */.n)(watch, context.host);
    const [unmatched] = watched.unmatched;
    if (unmatched !== undefined)
        throw new Obstacle(unseen(`the watched "${unmatched}" matches no file`));
    return {
        use: build.builder,
        values: { known: false, names: [] },
        optionsLeftOut: new Set(builder.resumption?.optionsOutsideKey),
        files: [...visibleFiles(inputs), ...watched.files],
        // Scripts see the name as PACKER_BUILD_NAME. A base that cannot be seen yet is part of the builder's platform.
        texts: [info.name, inputs.base ?? ''],
        provisioner: undefined,
        script: undefined,
        title: undefined,
    };
}
async function provisionerSteps(use, { builder, info }, workspace, context) {
    const values = { known: false, names: builder.generatedNames };
    const diagnostics = new diagnostic/* Diagnostics */.r();
    const { configured, isBuiltIn } = await workspace.configure('provisioner', use, { build: info, values, diagnostics });
    if (!isBuiltIn)
        throw new Obstacle('comes from a plugin, which may do more than change the guest');
    const evaluated = await use.evaluate(values, diagnostics);
    if (usesBuildValue(evaluated, values)) {
        throw new Obstacle('uses a value of this one machine, such as build.ID');
    }
    const resumption = configured?.resumption;
    if (configured === undefined || resumption === undefined)
        throw new Obstacle('can have effects outside the guest');
    if (resumption.obstacle !== undefined)
        throw new Obstacle(resumption.obstacle);
    const files = visibleFiles(await configured.inputs(context));
    const whole = { use, values, provisioner: use };
    const { scripts = [] } = resumption;
    if (scripts.length === 0) {
        const title = (0,step_title/* stepTitle */.F)('provisioner', use, evaluated, workspace.session.redactor);
        return [{ ...whole, title, optionsLeftOut: new Set(), files, texts: [], script: undefined }];
    }
    const otherFiles = files.filter((file) => !scripts.includes(file));
    return scripts.map((script, index) => {
        const step = { ...whole, title: `${(0,step_title/* blockTitle */.o)('provisioner', use)}: ${script}`, script };
        if (!KEYED_AS_A_WHOLE.has(use.type)) {
            return { ...step, optionsLeftOut: new Set(['scripts']), files: [script, ...otherFiles], texts: [String(index)] };
        }
        const count = index + 1;
        return {
            ...step,
            use: count === scripts.length ? use : withFirstScripts(use, count),
            optionsLeftOut: new Set(),
            files: [...scripts.slice(0, count), ...otherFiles],
            texts: [],
            coversEarlierScripts: true,
        };
    });
}
function visibleFiles({ files = [], blindSpots: [blindSpot] = [] }) {
    if (blindSpot !== undefined)
        throw new Obstacle(unseen(blindSpot));
    return files;
}
function unseen(why) {
    return `has inputs that cannot be seen: ${why}`;
}
/** In `{{ }}` a value can be reached in many ways, also through a legacy variable. So any mention of its name counts. */
function usesBuildValue({ settings, interpolator }, { names = [] }) {
    if (!(0,schema_settings/* isKnown */.qE)(settings))
        return true;
    const callsIn = (text) => text.match(/\{\{.*?\}\}/gs) ?? [];
    const calls = (0,fingerprint_material/* textsIn */.Ej)(settings).flatMap(callsIn);
    const variables = [...(interpolator.userVariables ?? [])].filter(([name]) => calls.join().includes(name));
    const words = [...calls, ...variables.flatMap(([, value]) => callsIn(value))].flatMap((call) => call.split(/\W+/));
    return [...build_values/* COMMON_BUILD_VALUES */.Ae, ...names].some((name) => words.includes(name));
}

// EXTERNAL MODULE: ./src/engine/records/fingerprint/steps.ts
var steps = __webpack_require__(31175);
// EXTERNAL MODULE: ./src/engine/session/session-ui.ts
var session_ui = __webpack_require__(19328);
;// CONCATENATED MODULE: ./src/engine/checkpoints/checkpoint-log.ts


/** Tells the user of one build's checkpoints. A reason that holds for many of them is given once. */
class CheckpointLog {
    #planned;
    #session;
    #givenReasons = new Set();
    constructor(planned, session) {
        this.#planned = planned;
        this.#session = session;
    }
    /** Names a provisioner as the reasons for a rebuild do, or the builder if there is none. */
    blockName(provisioner) {
        const { build } = this.#planned;
        return (0,steps/* stepsOf */.B)(build).find(({ use }) => use === (provisioner ?? build.builder))?.title ?? '';
    }
    /** Names the step that comes before a stop. */
    stepName({ provisioner, script }) {
        return script ?? this.blockName(provisioner);
    }
    say(text) {
        new session_ui/* SessionUi */.N(this.#session, { build: this.#planned.info.fullName }).say(text);
    }
    explain(what, reason) {
        if (this.#isNew(reason))
            this.say(`${what}, because ${asSentenceEnd(reason)}`);
    }
    warn(summary, what, reason) {
        if (!this.#isNew(reason))
            return;
        const detail = `${this.#planned.info.fullName}: ${what}: ${asSentenceEnd(reason)}`;
        const diagnostic = { severity: 'warning', code: 'checkpoint-failed', summary, detail };
        this.#session.emit({ kind: 'diagnostic', diagnostic });
    }
    warnOfDrop(stop, reason) {
        this.warn('A checkpoint was dropped', `the checkpoint after ${this.stepName(stop)} cannot be used`, reason);
    }
    #isNew(reason) {
        const isNew = !this.#givenReasons.has(reason);
        this.#givenReasons.add(reason);
        return isNew;
    }
}
function asSentenceEnd(reason) {
    return reason.endsWith('.') ? reason : `${reason}.`;
}

// EXTERNAL MODULE: ./src/engine/checkpoints/file-meter.ts
var file_meter = __webpack_require__(77342);
;// CONCATENATED MODULE: ./src/engine/checkpoints/offers.ts
/** Offers a build's checkpoints to the cache, up to the first secret. Pull requests can read what is in a cache. */
class Offers {
    #parts;
    #stopsWithoutSecret = new Set();
    constructor(parts) {
        this.#parts = parts;
    }
    /** `stops` are those that the checkpoint stands for. */
    async offer(manifest, stops, signal) {
        const { build, cache, store, log, redactor } = this.#parts;
        const { key, startedAt, platform } = manifest;
        // The platform has the options that the guest is given although no key covers them, such as QEMU's `vm_name`.
        const holdsSecret = manifest.holdsSecret || Object.values(platform).some((text) => redactor.redact(text) !== text);
        const unchecked = stops.filter((stop) => !this.#stopsWithoutSecret.has(stop));
        const secretStop = holdsSecret ? stops[0] : await firstWithSecret(unchecked, signal);
        if (secretStop === undefined) {
            for (const stop of unchecked)
                this.#stopsWithoutSecret.add(stop);
            cache.offer(build, { key, startedAt, folder: store.folderOf(key) });
            return;
        }
        const what = `The checkpoints from ${log.stepName(secretStop)} on stay out of the cache`;
        log.explain(what, 'a secret has reached the guest');
    }
}
/** The stops that the cache may be asked for. The key of any later one would confirm a guess at a secret. */
async function stopsBeforeSecret(stops, signal) {
    const secretStop = await firstWithSecret(stops, signal);
    return secretStop === undefined ? stops : stops.slice(0, stops.indexOf(secretStop));
}
async function firstWithSecret(stops, signal) {
    for (const stop of stops) {
        // A file that has since been edited or removed may have held a secret when it was used.
        const mayHoldSecret = await stop.holdsSecret(signal).catch(() => true);
        signal.throwIfAborted();
        if (mayHoldSecret || !(await stop.isUnchanged()))
            return stop;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/engine/checkpoints/pacing.ts
/** Less work than this is quicker to do again than to save and load. */
const LEAST_WORK_MILLISECONDS = 4000;
/** The share of a build's time for which it may stand still. A short build is allowed a few seconds in any case. */
const PAUSE_SHARE = 0.07;
const PAUSE_ALLOWANCE_MILLISECONDS = 3000;
/** The last step is the one that is edited most, so the checkpoint before it need only save this many times its cost. */
const PAYOFF_BEFORE_LAST_STEP = 3;
/** Decides where enough work lies behind a checkpoint to pay for it. It expects each to cost what the one before did. */
class Pacing {
    #interval;
    #now;
    #startedAt;
    #inheritedWork = 0;
    #savedWork = 0;
    #allPauses = 0;
    #allowance = PAUSE_ALLOWANCE_MILLISECONDS;
    #lastPause = 0;
    #lastWrite = 0;
    #hasResumed = false;
    constructor(intervalMilliseconds, now = () => performance.now()) {
        this.#interval = intervalMilliseconds;
        this.#now = now;
        this.#startedAt = now();
    }
    /** How long all steps so far took, also those that an earlier build ran. */
    get workMilliseconds() {
        return this.#inheritedWork + this.#ownWork();
    }
    /** Returns the time that resuming has saved. */
    resumedFrom({ workMilliseconds, pauseMilliseconds = 0, writeMilliseconds = 0, }) {
        const saved = Math.max(0, workMilliseconds - this.#ownWork());
        this.#inheritedWork = workMilliseconds;
        this.#lastPause = pauseMilliseconds;
        this.#lastWrite = writeMilliseconds;
        this.#hasResumed = true;
        this.#startedAt = this.#now();
        return saved;
    }
    /** The checkpoint of an installed system is taken whatever it costs, so it must not use up the allowance of the steps. */
    startProvisioning() {
        this.#allowance += this.#allPauses;
    }
    isDue(stepsLeft) {
        const unsavedWork = this.#ownWork() - this.#savedWork;
        if (this.#interval !== undefined)
            return unsavedWork >= this.#interval;
        if (unsavedWork < LEAST_WORK_MILLISECONDS)
            return false;
        if (stepsLeft === 1 && unsavedWork >= PAYOFF_BEFORE_LAST_STEP * this.#lastPause)
            return true;
        // After the last step there is no work left for the writing to hide behind.
        const cost = this.#lastPause + (stepsLeft === 0 ? this.#lastWrite : 0);
        // Whoever resumes is mostly editing a step, and the next edit makes a checkpoint of the finished machine useless.
        const allowance = stepsLeft === 0 && this.#hasResumed ? 0 : this.#allowance;
        return this.#allPauses + cost <= Math.max(allowance, PAUSE_SHARE * this.#ownWork());
    }
    /** Runs the part of a checkpoint for which the build stands still. It resolves to whether the machine was captured. */
    async pause(capture) {
        const work = this.#ownWork();
        const startedAt = this.#now();
        const isCaptured = await capture();
        const milliseconds = this.#now() - startedAt;
        this.#allPauses += milliseconds;
        if (!isCaptured)
            return;
        this.#lastPause = milliseconds;
        this.#savedWork = work;
    }
    /** Runs the part of a checkpoint that goes on beside the build. */
    async write(finish) {
        const startedAt = this.#now();
        await finish();
        this.#lastWrite = this.#now() - startedAt;
    }
    #ownWork() {
        return this.#now() - this.#startedAt - this.#allPauses;
    }
}

// EXTERNAL MODULE: ./src/engine/checkpoints/manifest.ts
var checkpoints_manifest = __webpack_require__(41721);
;// CONCATENATED MODULE: ./src/engine/checkpoints/finder.ts


/** How far another host's clock may be ahead of ours. */
const CLOCK_SKEW_MILLISECONDS = 5 * 60_000;
/** Finds the checkpoint that stands for the most steps, and drops the unusable ones that it meets on its way. */
async function findLatest(search, context) {
    const { store, log } = search;
    for await (const { stop, isFromCache } of candidates(search, context)) {
        try {
            const found = await checkOut(stop, search, context);
            if (found !== undefined)
                return { ...found, isFromCache };
            explainExpiry(stop, log);
        }
        catch (error) {
            context.signal.throwIfAborted();
            log.warnOfDrop(stop, (0,failure/* fileProblem */.Wj)(error));
        }
        await store.remove(stop.key);
    }
    return undefined;
}
/** The stops that have a checkpoint, latest first. The cache is asked for those that are later than the next stored one. */
async function* candidates(search, context) {
    let left = search.stops.toReversed();
    while (left.length > 0) {
        const stored = left.find(({ key }) => search.store.has(key));
        const later = stored === undefined ? left : left.slice(0, left.indexOf(stored));
        const wanted = later.filter((stop) => search.cacheableStops.includes(stop));
        const fetched = await fetchFirst(wanted, search, context);
        const stop = fetched ?? stored;
        if (stop === undefined)
            return;
        yield { stop, isFromCache: stop === fetched };
        left = left.slice(left.indexOf(stop) + 1);
    }
}
/** Brings one checkpoint from the cache into the store, and resolves to its stop. */
async function fetchFirst(stops, { store, cache, maxAgeMilliseconds, log }, { cleanups, signal }) {
    if (cache === undefined || stops.length === 0)
        return undefined;
    const draft = await store.newDraft(cleanups);
    const keys = stops.map(({ key }) => key);
    const isWanted = (key, startedAt) => {
        const expired = hasExpired(startedAt, maxAgeMilliseconds) ? stops.find((stop) => stop.key === key) : undefined;
        if (expired !== undefined)
            explainExpiry(expired, log);
        return expired === undefined;
    };
    const key = await cache.fetch(keys, draft, signal, isWanted);
    signal.throwIfAborted();
    if (key !== undefined)
        await store.publish(draft, key);
    return stops.find((stop) => stop.key === key);
}
/** Resolves to undefined if the checkpoint has expired. */
async function checkOut(stop, { store, meter, platform, maxAgeMilliseconds }, { cleanups, signal }) {
    const folder = await store.newDraft(cleanups);
    await store.checkOut(stop.key, folder);
    const manifest = await (0,checkpoints_manifest/* readManifest */.WI)(folder);
    if (manifest.key !== stop.key)
        throw new failure/* Failure */.HR('it belongs to other steps');
    if (hasExpired(manifest.startedAt, maxAgeMilliseconds))
        return undefined;
    if (manifest.startedAt > Date.now() + CLOCK_SKEW_MILLISECONDS)
        throw new failure/* Failure */.HR('it is dated in the future');
    for (const name of Object.keys({ ...manifest.platform, ...platform })) {
        const then = manifest.platform[name] ?? 'none';
        const now = platform[name] ?? 'none';
        if (then !== now)
            throw new failure/* Failure */.HR(`its ${name} is ${then}, and this build's is ${now}`);
    }
    await (0,checkpoints_manifest/* verifyFiles */.xJ)(folder, manifest, meter, signal);
    return { stop, manifest, folder };
}
function hasExpired(startedAt, maxAgeMilliseconds) {
    return Date.now() - startedAt >= maxAgeMilliseconds;
}
function explainExpiry(stop, log) {
    log.explain(`The checkpoint after ${log.stepName(stop)} is not used`, 'it has expired');
}

;// CONCATENATED MODULE: ./src/engine/checkpoints/restore.ts



/** Has the builder load the latest checkpoint that holds. Whatever goes wrong is a warning, and the build starts afresh. */
async function restoreLatest(wanted, load, context) {
    const { store, log } = wanted;
    const found = await find(wanted, context);
    if (found === undefined)
        return undefined;
    const { stop, manifest, folder } = found;
    log.say(`Resuming from the checkpoint after ${log.stepName(stop)}`);
    try {
        return { found, loaded: await load({ folder, data: manifest.data }) };
    }
    catch (error) {
        context.signal.throwIfAborted();
        log.warnOfDrop(stop, (0,failure/* messageOf */.bD)(error));
        await store.remove(stop.key).catch(() => undefined);
        return undefined;
    }
}
async function find(wanted, context) {
    const { stops, store, cache, log } = wanted;
    try {
        if (context.build.force) {
            // Otherwise a later build could resume from the very state that the user has just asked to be rid of.
            for (const { key } of stops)
                await store.remove(key);
            return undefined;
        }
        const cacheableStops = cache === undefined ? [] : await stopsBeforeSecret(stops, context.signal);
        return await findLatest({ ...wanted, cacheableStops }, context);
    }
    catch (error) {
        context.signal.throwIfAborted();
        log.warn('Cannot look for a checkpoint', 'the build starts afresh', (0,failure/* fileProblem */.Wj)(error));
        return undefined;
    }
}

// EXTERNAL MODULE: ./src/engine/checkpoints/settings.ts
var settings = __webpack_require__(43837);
// EXTERNAL MODULE: ./src/engine/checkpoints/store.ts
var checkpoints_store = __webpack_require__(34496);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: ./src/system/fs/spare-room.ts
var spare_room = __webpack_require__(59147);
// EXTERNAL MODULE: ./src/system/waiting.ts
var waiting = __webpack_require__(74362);
;// CONCATENATED MODULE: ./src/engine/checkpoints/writer.ts






/** How long a checkpoint may go on after a cancel. A cancelled CI step has ten seconds in all. */
const CANCEL_GRACE_MILLISECONDS = 3000;
/** Captures a machine while the build waits, and stores the captures one at a time while the build goes on. */
class CheckpointWriter {
    #parts;
    #jobs = [];
    #lastWrite = Promise.resolve();
    #newest;
    #lastBytes = 0;
    constructor(parts) {
        this.#parts = parts;
    }
    /** Resolves as soon as the build may go on: to what stood in the way, or else to whether the machine was captured. */
    capture(saver, facts) {
        return new Promise((release) => {
            const job = this.#withCaptureContext(async (context) => {
                const startedAt = performance.now();
                const captured = (await this.#lackOfRoom()) ?? (await saver.capture(context));
                const pauseMilliseconds = Math.round(performance.now() - startedAt);
                release('obstacle' in captured ? captured : true);
                if (!('obstacle' in captured))
                    await this.#storeInTurn(captured, { ...facts, pauseMilliseconds }, context);
            });
            const report = (error) => {
                if (!this.#parts.state.signal.aborted)
                    this.#parts.onFailure((0,failure/* fileProblem */.Wj)(error));
            };
            this.#jobs.push(job.catch(report).finally(() => release(false)));
        });
    }
    /** Waits until each capture is stored or given up, and its temporary resources are gone. */
    async finish() {
        await Promise.all(this.#jobs);
    }
    async #withCaptureContext(work) {
        const { state, store } = this.#parts;
        await (0,waiting/* withGraceAfter */.ve)(state.signal, CANCEL_GRACE_MILLISECONDS, (signal) => state.withCleanups({ ui: state.ui, signal }, async ({ cleanups }) => {
            await work({ folder: await store.newDraft(cleanups), signal, cleanups });
        }));
    }
    async #lackOfRoom() {
        const hasRoom = (await this.#parts.store.freeBytes()) >= spare_room/* LEAST_FREE_BYTES */.DD + 2 * this.#lastBytes;
        return hasRoom ? undefined : { obstacle: 'the disk of the state folder is nearly full' };
    }
    /** A capture that is still waiting for its turn when a later one arrives is given up, so that no backlog grows. */
    #storeInTurn(capture, facts, context) {
        this.#newest = capture;
        const write = this.#lastWrite.then(async () => {
            const isOvertaken = this.#newest !== capture && capture.finish !== undefined;
            if (!isOvertaken)
                await this.#parts.pacing.write(() => this.#store(capture, facts, context));
        });
        this.#lastWrite = write.catch(() => undefined);
        return write;
    }
    async #store({ data, holdsSecret = false, finish }, facts, context) {
        const { store, meter, limitBytes, onStored } = this.#parts;
        const { folder, signal } = context;
        const startedAt = performance.now();
        await finish?.();
        const writeMilliseconds = Math.round(performance.now() - startedAt);
        const manifest = await (0,checkpoints_manifest/* writeManifest */.HN)(folder, { ...facts, data, holdsSecret, writeMilliseconds }, meter, signal);
        this.#lastBytes = await unsharedBytes(folder);
        if ((0,checkpoints_manifest/* bytesOf */.$$)(manifest) >= limitBytes)
            throw new failure/* Failure */.HR('it is larger than PACKWRIGHT_CHECKPOINT_LIMIT allows');
        if ((await store.freeBytes()) < spare_room/* LEAST_FREE_BYTES */.DD)
            throw new failure/* Failure */.HR('it would nearly fill the disk');
        await store.publish(folder, manifest.key);
        await store.prune(limitBytes);
        await onStored(manifest, signal);
    }
}
/** A file with another link was there before the checkpoint, and took no room. */
async function unsharedBytes(folder) {
    let bytes = 0;
    for (const name of await promises_default().readdir(folder)) {
        const { nlink, size } = await promises_default().stat(external_node_path_default().join(folder, name));
        if (nlink === 1 && name !== checkpoints_manifest/* MANIFEST_FILE */.h1)
            bytes += size;
    }
    return bytes;
}

;// CONCATENATED MODULE: ./src/engine/checkpoints/build-checkpoints.ts










const DEFAULT_MAX_AGE_MILLISECONDS = 86_400_000;
/** The checkpoints of one running build. The builder restores and saves the machine, and this decides when. */
class BuildCheckpoints {
    /** Set once the build has started from a checkpoint. */
    resumed;
    #state;
    #workspace;
    #options;
    #maxAgeMilliseconds;
    #log;
    #store;
    #meter = new file_meter/* FileMeter */.y();
    #pacing;
    #writer;
    #offers;
    #chain = { stops: [] };
    #platform = {};
    #saver;
    #startedAt = Date.now();
    /** The stops that the restored checkpoint stands for. */
    #reused = [];
    /** The provisioner between whose scripts the restored checkpoint was taken. */
    #unfinished;
    #hasEnded = false;
    constructor(state, workspace, options) {
        const { folder, limitBytes, intervalMilliseconds } = (0,settings/* storeSettings */.l)(workspace.session.host);
        const log = new CheckpointLog(state.planned, workspace.session);
        const store = new checkpoints_store/* CheckpointStore */.c(folder);
        const { redactor } = workspace.session;
        this.#state = state;
        this.#workspace = workspace;
        this.#options = options;
        this.#maxAgeMilliseconds = options.maxAgeMilliseconds ?? DEFAULT_MAX_AGE_MILLISECONDS;
        this.#log = log;
        this.#store = store;
        this.#pacing = new Pacing(intervalMilliseconds);
        this.#offers =
            options.cache && new Offers({ build: state.planned.info.fullName, cache: options.cache, store, log, redactor });
        this.#writer = new CheckpointWriter({
            state,
            store,
            meter: this.#meter,
            limitBytes,
            pacing: this.#pacing,
            onStored: (manifest, signal) => this.#offer(manifest, signal),
            onFailure: (reason) => this.#giveUp(reason),
        });
    }
    /**
     * Works out the keys, and gives the builder its part, or undefined if the build can have no checkpoints. Call it before
     * the builder reads its inputs, so that a later change to them is noticed.
     */
    async prepare(context) {
        try {
            await this.#store.open();
        }
        catch (error) {
            this.#giveUp(`the state folder cannot be used: ${(0,failure/* fileProblem */.Wj)(error)}`);
            return undefined;
        }
        this.#chain = await chainOf(this.#state.planned, this.#options.watch ?? [], this.#workspace, context);
        const { stops, end } = this.#chain;
        const cause = end && `${this.#log.blockName(end.provisioner)} ${end.reason}`;
        if (cause !== undefined && stops.length === 0) {
            this.#end('No checkpoints', cause);
            return undefined;
        }
        if (cause !== undefined)
            this.#log.say(`Checkpoints end where ${cause}.`);
        return {
            decline: (reason) => this.#end('No checkpoints', reason),
            restore: (platform, load) => this.#restore(platform, load, context),
            saveWith: (saver) => void (this.#saver = saver),
        };
    }
    async beforeProvisioning() {
        const [first] = this.#chain.stops;
        const isWanted = this.#saver?.savesBeforeProvisioning === true && this.#reused.length === 0;
        if (first !== undefined && isWanted)
            await this.#take(first);
        this.#pacing.startProvisioning();
    }
    /** Runs a provisioner, unless the restored checkpoint stands for it, and takes a checkpoint after it if one is due. */
    async provisioner(use, run) {
        const last = this.#chain.stops.findLast(({ provisioner }) => provisioner === use);
        if (last !== undefined && this.#reused.includes(last) && use !== this.#unfinished)
            return;
        await run();
        if (last !== undefined && this.#isDue(last))
            await this.#take(last);
    }
    /** Runs one of a provisioner's `scripts`, unless the restored checkpoint stands for it, and takes a checkpoint if one is due. */
    async script(use, index, run) {
        const stops = this.#chain.stops.filter(({ provisioner }) => provisioner === use);
        const stop = stops[index];
        if (stop !== undefined && this.#reused.includes(stop))
            return;
        await run();
        // The time that a checkpoint takes would count towards the provisioner's timeout.
        if (stop === undefined || stop === stops.at(-1) || use.timeoutMilliseconds)
            return;
        if (this.#isDue(stop))
            await this.#take(stop, { isInsideProvisioner: true });
    }
    /** A failure may not happen again, so nothing that follows one is saved. A retry runs all of the provisioner's scripts. */
    afterFailure(use) {
        this.#hasEnded = true;
        this.#reused = this.#reused.filter(({ provisioner }) => provisioner !== use);
    }
    /** Waits for the checkpoints that are still being written. */
    finish() {
        return this.#writer.finish();
    }
    async #restore(platform, load, context) {
        this.#platform = platform;
        if (this.#hasEnded)
            return undefined;
        const wanted = { stops: this.#chain.stops, platform, maxAgeMilliseconds: this.#maxAgeMilliseconds };
        const restored = await restoreLatest({ ...wanted, store: this.#store, meter: this.#meter, cache: this.#options.cache, log: this.#log }, (saved) => this.#state.timed('builder', 'Restore the checkpoint', () => load(saved)), context);
        if (restored !== undefined)
            await this.#adopt(restored.found);
        return restored?.loaded;
    }
    async #adopt({ stop, manifest, isFromCache }) {
        this.#reused = this.#stopsUpTo(stop.key);
        this.#unfinished = manifest.isInsideProvisioner ? stop.provisioner : undefined;
        this.#startedAt = manifest.startedAt;
        this.resumed = {
            steps: this.#reused.map((reused) => reused.title ?? this.#log.stepName(reused)),
            savedMilliseconds: this.#pacing.resumedFrom(manifest),
            startedAt: manifest.startedAt,
        };
        if (!isFromCache)
            await this.#offer(manifest, this.#state.signal);
    }
    #isDue(stop) {
        const { stops, end } = this.#chain;
        // The provisioners after the end of the chain count as one step.
        const stepsLeft = stops.length - 1 - stops.indexOf(stop) + (end === undefined ? 0 : 1);
        return this.#pacing.isDue(stepsLeft);
    }
    async #take(stop, { isInsideProvisioner = false } = {}) {
        const saver = this.#saver;
        if (saver === undefined || this.#hasEnded)
            return;
        if (this.#state.planned.info.debug) {
            this.#end('No new checkpoints', '-debug lets a person change the guest');
            return;
        }
        const facts = {
            key: stop.key,
            platform: this.#platform,
            startedAt: this.#startedAt,
            expiresAt: this.#startedAt + this.#maxAgeMilliseconds,
            workMilliseconds: Math.round(this.#pacing.workMilliseconds),
            isInsideProvisioner,
        };
        const place = `after ${this.#log.stepName(stop)}`;
        await this.#pacing.pause(async () => {
            if (!(await this.#stepsMatchTheirKeys(stop)))
                return false;
            const outcome = await this.#writer.capture(saver, facts);
            if (outcome === true)
                this.#log.say(`Taking a checkpoint ${place}`);
            if (typeof outcome === 'object')
                this.#log.explain(`No checkpoint ${place}`, outcome.obstacle);
            return outcome === true;
        });
        this.#state.signal.throwIfAborted();
    }
    /** People edit scripts while a long build runs. What then ran is not what the key stands for. */
    async #stepsMatchTheirKeys(last) {
        for (const stop of this.#stopsUpTo(last.key)) {
            if (await stop.isUnchanged())
                continue;
            this.#end('No more checkpoints', `the inputs of ${this.#log.stepName(stop)} have changed since the build began`);
            return false;
        }
        return true;
    }
    async #offer(manifest, signal) {
        await this.#offers?.offer(manifest, this.#stopsUpTo(manifest.key), signal);
    }
    #stopsUpTo(key) {
        const { stops } = this.#chain;
        return stops.slice(0, stops.findIndex((stop) => stop.key === key) + 1);
    }
    #end(what, reason) {
        this.#hasEnded = true;
        this.#log.explain(what, reason);
    }
    #giveUp(reason) {
        this.#hasEnded = true;
        this.#log.warn('Cannot keep a checkpoint', 'the build goes on without more checkpoints', reason);
    }
}


/***/ }),

/***/ 77342:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ identityOf),
/* harmony export */   y: () => (/* binding */ FileMeter)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_2__);



const READ_BYTES = 1024 * 1024;
/** Measures the files of one build's checkpoints. They share large files through hard links, and each is read once. */
class FileMeter {
    #known = new Map();
    async measure(folder, name, signal) {
        const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name);
        const identity = identityOf(await node_fs__WEBPACK_IMPORTED_MODULE_0___default().promises.stat(file, { bigint: true }));
        const measured = this.#known.get(identity) ?? (await read(file, signal));
        this.#known.set(identity, measured);
        return { name, ...measured };
    }
}
/** The links to one file have the same identity. The times tell it from an earlier file whose inode it has been given. */
function identityOf({ dev, ino, size, mtimeNs, birthtimeNs }) {
    return [dev, ino, size, mtimeNs, birthtimeNs].join(' ');
}
async function read(file, signal) {
    let bytes = 0;
    let sum = 0;
    const chunks = node_fs__WEBPACK_IMPORTED_MODULE_0___default().createReadStream(file, { signal, highWaterMark: READ_BYTES });
    for await (const chunk of chunks) {
        bytes += chunk.length;
        sum = (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.crc32)(chunk, sum);
    }
    return { bytes, crc32: sum };
}


/***/ }),

/***/ 41721:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $$: () => (/* binding */ bytesOf),
/* harmony export */   HN: () => (/* binding */ writeManifest),
/* harmony export */   WI: () => (/* binding */ readManifest),
/* harmony export */   h1: () => (/* binding */ MANIFEST_FILE),
/* harmony export */   xJ: () => (/* binding */ verifyFiles)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);




const MANIFEST_FILE = 'checkpoint.json';
const VERSION = 1;
/** Lists the files of a folder in a manifest, which makes the folder a checkpoint. */
async function writeManifest(folder, facts, meter, signal) {
    const files = [];
    for (const name of await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readdir(folder))
        files.push(await meter.measure(folder, name, signal));
    const manifest = { ...facts, files };
    const text = JSON.stringify({ version: VERSION, crc32: (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.crc32)(JSON.stringify(manifest)), manifest }, undefined, 2);
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().writeFile(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, MANIFEST_FILE), `${text}\n`, { mode: 0o600 });
    return manifest;
}
/** A `Failure` says what is wrong with it. */
async function readManifest(folder) {
    const text = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readFile(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, MANIFEST_FILE), 'utf8').catch((error) => {
        throw (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOENT' ? new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`its ${MANIFEST_FILE} is missing`) : error;
    });
    const { version, crc32: sum, manifest } = parseEnvelope(text);
    if (typeof version === 'number' && version !== VERSION)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR('another version of Packwright wrote it');
    const isWhole = version === VERSION && manifest !== undefined && sum === (0,node_zlib__WEBPACK_IMPORTED_MODULE_2__.crc32)(JSON.stringify(manifest));
    if (!isWhole)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`its ${MANIFEST_FILE} is damaged`);
    return manifest;
}
async function verifyFiles(folder, { files }, meter, signal) {
    const present = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readdir(folder);
    for (const { name, bytes, crc32: sum } of files) {
        if (!present.includes(name))
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`its ${name} is missing`);
        const found = await meter.measure(folder, name, signal);
        if (found.bytes !== bytes || found.crc32 !== sum)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`its ${name} is damaged`);
    }
}
function bytesOf({ files }) {
    return files.reduce((sum, { bytes }) => sum + bytes, 0);
}
function parseEnvelope(text) {
    try {
        return JSON.parse(text) ?? {};
    }
    catch {
        return {};
    }
}


/***/ }),

/***/ 43837:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ checkpointFolder),
/* harmony export */   l: () => (/* binding */ storeSettings)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _system_max_age_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14445);
/* harmony import */ var _cleanup_journal_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97325);




const DEFAULT_LIMIT = '20G';
const UNITS = 'KMGT';
function checkpointFolder(host) {
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().join(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname((0,_cleanup_journal_file_js__WEBPACK_IMPORTED_MODULE_3__/* .defaultJournalFolder */ .VA)(host)), 'checkpoints');
}
/** Reads the environment variables, and throws a `Failure` for a wrong one. */
function storeSettings(host) {
    const limit = host.env.PACKWRIGHT_CHECKPOINT_LIMIT || DEFAULT_LIMIT;
    const [, amount, unit] = /^(\d+(?:\.\d+)?) ?([KMGT])(?:i?B)?$/.exec(limit) ?? [];
    if (unit === undefined) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`PACKWRIGHT_CHECKPOINT_LIMIT is "${limit}". Use a size with its unit, such as 500M or 50G.`);
    }
    const interval = host.env.PACKWRIGHT_CHECKPOINT_INTERVAL;
    const intervalMilliseconds = interval ? (0,_system_max_age_js__WEBPACK_IMPORTED_MODULE_2__/* .parseAge */ .F)(interval) : undefined;
    if (interval && intervalMilliseconds === undefined) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`PACKWRIGHT_CHECKPOINT_INTERVAL is "${interval}". ${_system_max_age_js__WEBPACK_IMPORTED_MODULE_2__/* .AGE_ADVICE */ .Z}`);
    }
    const limitBytes = Number(amount) * 1024 ** (UNITS.indexOf(unit) + 1);
    return { folder: checkpointFolder(host), limitBytes, intervalMilliseconds };
}


/***/ }),

/***/ 34496:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ CheckpointStore),
/* harmony export */   w: () => (/* binding */ linkFiles)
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
/* harmony import */ var _system_fs_make_folder_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23228);
/* harmony import */ var _system_fs_spare_room_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(59147);
/* harmony import */ var _system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(54577);
/* harmony import */ var _system_fs_temporary_path_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(66580);
/* harmony import */ var _system_process_identity_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(87489);
/* harmony import */ var _file_meter_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(77342);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(41721);












const KEY = /^[\da-f]{64}$/;
const WORK_PREFIX = 'work-';
const OWNER_FILE = 'owner.json';
/** If we cannot tell whether a work folder's process still runs, the folder is removed at this age. */
const OLDEST_WORK_MILLISECONDS = 7 * 86_400_000;
/**
 * A folder with a subfolder for each checkpoint, named by its key. A checkpoint is written in a work folder and then
 * renamed, it is never changed, and it is read through hard links. So builds side by side need no lock.
 */
class CheckpointStore {
    #root;
    constructor(root) {
        this.#root = root;
    }
    /** Makes the folder, or checks that it is this user's and closes it to others. */
    async open() {
        await (0,_system_fs_make_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .makeFolder */ .f)(this.#root, 0o700);
        await requireOwnFolder(this.#root, `"${this.#root}"`);
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().chmod(this.#root, 0o700);
    }
    folderOf(key) {
        return node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.#root, key);
    }
    has(key) {
        return (0,_system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_7__/* .statIfPresent */ .N)(this.folderOf(key)) !== undefined;
    }
    freeBytes() {
        return (0,_system_fs_spare_room_js__WEBPACK_IMPORTED_MODULE_6__/* .freeBytesAt */ .hh)(this.#root);
    }
    /** Makes an empty folder on the store's file system. `cleanups` removes it, unless it has been published. */
    async newDraft(cleanups) {
        const work = this.#newWorkPath();
        await cleanups.add(_system_fs_temporary_path_js__WEBPACK_IMPORTED_MODULE_8__.temporaryPath, { path: work }, { isNeverKept: true });
        const draft = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(work, 'files');
        await (0,_system_fs_make_folder_js__WEBPACK_IMPORTED_MODULE_5__/* .makeFolder */ .f)(draft, 0o700);
        const owner = { ...(0,_system_process_identity_js__WEBPACK_IMPORTED_MODULE_9__/* .identifyProcess */ .wO)(process.pid), hostname: node_os__WEBPACK_IMPORTED_MODULE_2___default().hostname() };
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().writeFile(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(work, OWNER_FILE), JSON.stringify(owner));
        return draft;
    }
    /** Makes a draft the checkpoint for `key`, in place of any other. */
    async publish(draft, key) {
        await this.remove(key);
        await markUsed(draft);
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rename(draft, this.folderOf(key)).catch((error) => {
            // A parallel build has just stored the same steps.
            if (!this.has(key))
                throw error;
        });
    }
    /** Links a checkpoint's files into `draft`, where they stay readable whatever becomes of the checkpoint. */
    async checkOut(key, draft) {
        const folder = this.folderOf(key);
        await requireOwnFolder(folder, 'it');
        await linkFiles(folder, draft);
        await markUsed(folder);
    }
    async remove(key) {
        // Renaming first means that nobody ever finds half a checkpoint.
        const work = this.#newWorkPath();
        try {
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rename(this.folderOf(key), work);
        }
        catch (error) {
            if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ENOENT')
                return;
            throw error;
        }
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(work, { recursive: true, force: true });
    }
    /** Removes what has expired or was left by a killed run, and then the least recently used until the rest fits. */
    async prune(limitBytes) {
        const names = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readdir(this.#root).catch((error) => {
            if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ENOENT')
                return [];
            throw error;
        });
        for (const name of names.filter((each) => each.startsWith(WORK_PREFIX))) {
            const work = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.#root, name);
            if (await isAbandoned(work))
                await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(work, { recursive: true, force: true });
        }
        const usedAt = (key) => (0,_system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_7__/* .statIfPresent */ .N)(this.folderOf(key))?.mtimeMs ?? 0;
        const keys = names.filter((name) => KEY.test(name)).sort((a, b) => usedAt(b) - usedAt(a));
        let kept = new Map();
        let all = new Map();
        let count = 0;
        for (const key of keys) {
            const { isFresh, sizes } = await this.#examine(key);
            const withThis = new Map([...kept, ...sizes]);
            all = new Map([...all, ...sizes]);
            if (isFresh && totalOf(withThis) < limitBytes) {
                kept = withThis;
            }
            else {
                await this.remove(key);
                count++;
            }
        }
        return { count, bytes: totalOf(all) - totalOf(kept) };
    }
    /** One that cannot be read counts as expired. */
    async #examine(key) {
        const folder = this.folderOf(key);
        const sizes = new Map();
        try {
            const { files, expiresAt } = await (0,_manifest_js__WEBPACK_IMPORTED_MODULE_11__/* .readManifest */ .WI)(folder);
            for (const { name, bytes } of files) {
                sizes.set((0,_file_meter_js__WEBPACK_IMPORTED_MODULE_10__/* .identityOf */ .c)(await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(folder, name), { bigint: true })), bytes);
            }
            return { isFresh: expiresAt > Date.now(), sizes };
        }
        catch {
            return { isFresh: false, sizes };
        }
    }
    #newWorkPath() {
        return node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.#root, WORK_PREFIX + (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(8).toString('hex'));
    }
}
/** Links each file of a checkpoint into another folder, or copies it where that is on another file system. */
async function linkFiles(from, to) {
    for (const entry of await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readdir(from, { withFileTypes: true })) {
        if (!entry.isFile())
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`its ${entry.name} is not a plain file`);
        const source = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(from, entry.name);
        const target = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(to, entry.name);
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().link(source, target).catch(() => node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().copyFile(source, target, (node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().constants).COPYFILE_FICLONE));
    }
}
/** The least recently used checkpoints are the first to make room. */
async function markUsed(folder) {
    const now = new Date();
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().utimes(folder, now, now).catch(() => undefined);
}
function totalOf(sizes) {
    return [...sizes.values()].reduce((sum, bytes) => sum + bytes, 0);
}
async function requireOwnFolder(folder, name) {
    const stats = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(folder);
    if (!stats.isDirectory())
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`${name} is not a folder`);
    if (stats.uid !== (process.getuid?.() ?? stats.uid))
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`${name} belongs to another user`);
}
async function isAbandoned(work) {
    // Only a checkpoint that was being removed has its manifest at the top.
    if ((0,_system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_7__/* .statIfPresent */ .N)(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(work, _manifest_js__WEBPACK_IMPORTED_MODULE_11__/* .MANIFEST_FILE */ .h1)) !== undefined)
        return true;
    const owner = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readFile(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(work, OWNER_FILE), 'utf8')
        .then((text) => JSON.parse(text))
        .catch(() => undefined);
    if (owner?.hostname === node_os__WEBPACK_IMPORTED_MODULE_2___default().hostname())
        return (0,_system_process_identity_js__WEBPACK_IMPORTED_MODULE_9__/* .lifeOf */ .c_)(owner) === 'gone';
    return Date.now() - ((0,_system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_7__/* .statIfPresent */ .N)(work)?.mtimeMs ?? Date.now()) > OLDEST_WORK_MILLISECONDS;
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

/***/ 59147:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DD: () => (/* binding */ LEAST_FREE_BYTES),
/* harmony export */   hh: () => (/* binding */ freeBytesAt),
/* harmony export */   wx: () => (/* binding */ canSpare)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);

/** What a file that we could do without, such as a checkpoint, must leave free for the build itself. */
const LEAST_FREE_BYTES = 512 * 1024 * 1024;
async function freeBytesAt(folder) {
    const { bavail, bsize } = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().statfs(folder);
    return bavail * bsize;
}
/** Whether this many bytes can be written to a folder without taking the room that the build needs. */
async function canSpare(folder, bytes) {
    return (await freeBytesAt(folder)) >= LEAST_FREE_BYTES + bytes;
}


/***/ }),

/***/ 66580:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   makePrivateFolder: () => (/* binding */ makePrivateFolder),
/* harmony export */   temporaryPath: () => (/* binding */ temporaryPath),
/* harmony export */   withPrivateFolder: () => (/* binding */ withPrivateFolder)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _make_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23228);





/** A file or folder on the host that must not outlive the work that made it. `path` is absolute. */
const temporaryPath = {
    name: 'temporary-path',
    describe: (record) => `temporary file ${record.path}`,
    limitMilliseconds: 5 * 60_000,
    async remove(record) {
        if (!node_path__WEBPACK_IMPORTED_MODULE_2___default().isAbsolute(record.path))
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR('its record holds no absolute path');
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(record.path, { force: true, recursive: true }).catch((error) => {
            // Nothing can exist below a file.
            if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) !== 'ENOTDIR')
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error), { cause: error });
        });
    },
};
/** Makes a journalled folder that only this user can enter. */
async function makePrivateFolder({ host, cleanups }) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(host.tempDir, `packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(8).toString('hex')}`);
    const entry = await cleanups.add(temporaryPath, { path: folder });
    await (0,_make_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .makeFolder */ .f)(folder, 0o700).catch((error) => {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot make a folder in "${host.tempDir}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    });
    return { path: folder, remove: () => entry.remove() };
}
/** For files that hold secrets: the folder is removed as soon as `work` ends, under `-on-error=abort` too. */
async function withPrivateFolder(context, work) {
    const folder = await makePrivateFolder(context);
    try {
        return await work(folder.path);
    }
    finally {
        await folder.remove();
    }
}


/***/ })

};
;