"use strict";
exports.id = 2297;
exports.ids = [2297,550];
exports.modules = {

/***/ 95025:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Z: () => (/* binding */ buildTemplate),
  _0: () => (/* binding */ openJournal),
  yd: () => (/* binding */ withLateErrors)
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
var diagnostics_failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/engine/cleanup/cleanup-stack.ts
var cleanup_stack = __webpack_require__(74648);
// EXTERNAL MODULE: ./src/engine/session/session-ui.ts
var session_ui = __webpack_require__(19328);
// EXTERNAL MODULE: ./src/diagnostics/report.ts
var diagnostics_report = __webpack_require__(99432);
// EXTERNAL MODULE: ./src/sdk/running-script.ts
var running_script = __webpack_require__(93823);
// EXTERNAL MODULE: ./src/engine/session/plain-text.ts
var plain_text = __webpack_require__(35861);
;// CONCATENATED MODULE: ./src/engine/run/explain-failure.ts




/** Gathers what a reader needs to find the cause: the error, the script, its last lines and the line at fault. */
function explainFailure({ step, error, script, lastOutput }, redactor) {
    const plain = (text) => (0,plain_text/* plainText */.wh)(text, redactor);
    const report = (0,diagnostics_report/* diagnosticReporter */.X)(plain);
    const file = script?.file;
    const namesScript = file === undefined || error instanceof running_script/* ScriptFailure */.g;
    const diagnostic = report({
        severity: 'error',
        code: 'build-failed',
        summary: `${step.block} failed`,
        detail: plain(namesScript ? (0,diagnostics_failure/* messageOf */.bD)(error) : `${(0,diagnostics_failure/* messageOf */.bD)(error)} It was running "${file}".`),
        subject: (error instanceof diagnostics_failure/* Failure */.HR ? error.subject : undefined) ?? step.use.range,
    });
    const failure = { step: file === undefined ? step.title : plain(`${step.block}: ${file}`), diagnostic, lastOutput };
    // The file of a diagnostic is not redacted, since a front must be able to open it.
    const blamed = redactor.holdsSecret(file ?? '') ? undefined : script?.blamedLine(lastOutput);
    if (blamed === undefined)
        return failure;
    const { subject, message: detail } = blamed;
    const summary = 'The shell reported an error on this line';
    return { ...failure, scriptLine: report({ severity: 'error', code: 'script-line', summary, detail, subject }) };
}

// EXTERNAL MODULE: ./src/diagnostics/shortening.ts
var shortening = __webpack_require__(22465);
;// CONCATENATED MODULE: ./src/engine/run/recent-output.ts


const MOST_LINES = 20;
const LONGEST_LINE = 1000;
/** The last lines that a build has shown. A build can show gigabytes, so all work on them waits until they are asked for. */
class RecentOutput {
    /** Each text has one line or more. */
    #texts = [];
    plainLines(redactor) {
        if (this.#texts.length === 0)
            return [];
        // A secret can have several lines, so they are redacted together.
        const lines = (0,plain_text/* plainText */.wh)(this.#texts.join('\n'), redactor).split('\n');
        return lines.slice(-MOST_LINES).map((line) => (0,shortening/* withoutMiddle */.M)(line, LONGEST_LINE));
    }
    add(text) {
        // Large chunks that are kept for long make the heap grow, so the earlier ones go as soon as they are not needed.
        if (text.split('\n', MOST_LINES).length === MOST_LINES)
            this.clear();
        this.#texts.push(text);
        if (this.#texts.length > MOST_LINES)
            this.#texts.shift();
    }
    keepLastLine() {
        this.#texts = this.#texts.slice(-1).map((text) => text.slice(text.lastIndexOf('\n') + 1));
    }
    clear() {
        this.#texts = [];
    }
}

// EXTERNAL MODULE: ./src/engine/run/step-title.ts + 1 modules
var step_title = __webpack_require__(85343);
;// CONCATENATED MODULE: ./src/engine/run/build-state.ts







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
    #recentOutput = new RecentOutput();
    /** The script that is running, or the last one that failed. */
    #script;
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
        return new session_ui/* SessionUi */.N(this.#environment.workspace.session, speaker, (lines) => this.#recentOutput.add(lines));
    }
    /** Lets the component of a block say which of its scripts is running. */
    scriptRunner(use) {
        return async (running, run) => {
            this.#script = { use, running };
            // That line announces the script. What came before it is another script's.
            this.#recentOutput.keepLastLine();
            await run();
            this.#script = undefined;
        };
    }
    async named(kind, use) {
        const { redactor } = this.#environment.workspace.session;
        const block = (0,step_title/* blockTitle */.o)(kind, use);
        // A block that cannot be evaluated says so when it is configured.
        const evaluated = await use.evaluate(this.#values(this.generated), new diagnostic/* Diagnostics */.r()).catch(() => undefined);
        return { use, block, title: evaluated === undefined ? block : (0,step_title/* stepTitle */.F)(kind, use, evaluated, redactor) };
    }
    #values(generated) {
        return { known: true, names: this.planned.builder.generatedNames, generated };
    }
    /** Configures a block again, now with the real `build.*` values. */
    async configure(kind, use, generated) {
        const diagnostics = new diagnostic/* Diagnostics */.r();
        const { configured } = await this.#environment.workspace.configure(kind, use, {
            build: this.planned.info,
            values: this.#values(generated),
            diagnostics,
            signal: this.signal,
        });
        if (configured !== undefined)
            return configured;
        const errors = diagnostics.all.filter(({ severity }) => severity === 'error');
        const message = errors.map(({ summary, detail }) => `${summary}: ${detail}`).join('\n');
        throw new diagnostics_failure/* Failure */.HR(message, { subject: errors[0]?.subject });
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
    /** Runs one step, and records its result. A step that is no block of the template is given by its title alone. */
    async timed(kind, named, work) {
        const name = typeof named === 'string' ? { title: named } : { title: named.title, type: named.use.type };
        const { session } = this.#environment.workspace;
        const build = this.planned.info.fullName;
        const startedAt = Date.now();
        let succeeded = false;
        if (kind !== 'cleanup')
            this.#recentOutput.clear();
        session.emit({ kind: 'step-started', build, title: name.title });
        try {
            const result = await work();
            succeeded = true;
            return result;
        }
        finally {
            const step = { ...name, kind, startedAt, endedAt: Date.now(), succeeded };
            this.steps.push(step);
            session.emit({ kind: 'step-finished', build, step });
        }
    }
    /** Records why the build fails. An error that follows a cancel is not recorded, since the cancel caused it. */
    fail(step, error) {
        if (this.signal.aborted)
            return;
        const { host, redactor } = this.#environment.workspace.session;
        if (error instanceof Error && !(error instanceof diagnostics_failure/* Failure */.HR))
            host.debug(error.stack ?? error.message);
        const script = this.#script?.use === step.use ? this.#script.running : undefined;
        this.failures.push(explainFailure({ step, error, script, lastOutput: this.#recentOutput.plainLines(redactor) }, redactor));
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
            ui.error(`${title} failed: ${(0,diagnostics_failure/* messageOf */.bD)(error)}`);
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
    const step = await state.named('post-processor', use);
    if (state.signal.aborted)
        return undefined;
    try {
        return await state.timed('post-processor', step, async () => {
            state.ui.say(`Running post-processor: ${name === type ? type : `${name} (type ${type})`}`);
            const generated = { ...state.generated, ...(await artifact.state('generated_data')) };
            const postProcessor = await state.configure('post-processor', use, generated);
            return state.withCleanups({ ui: state.uiFor(type), signal: state.signal }, (context) => postProcessor.run({ ...context, artifact, generated, asScript: state.scriptRunner(use) }));
        });
    }
    catch (error) {
        state.fail(step, error);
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
        state.ui.error(`Could not remove an artifact that is no longer needed: ${(0,diagnostics_failure/* messageOf */.bD)(error)}`);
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
    await guest.checkpoints?.beforeProvisioning();
    for (const use of build.provisioners) {
        const step = await state.named('provisioner', use);
        const run = async () => {
            await pauseIfDebugging(state, step.block);
            await askingOnFailure(state, step.block, () => runTolerantly(state, step, guest));
        };
        try {
            await (guest.checkpoints?.provisioner(use, run) ?? run());
        }
        catch (error) {
            if (!guest.signal.aborted)
                state.fail(step, error);
            const wantsCleanup = !state.keepsResources || info.onError === 'run-cleanup-provisioner';
            if (wantsCleanup && !guest.signal.aborted)
                await runErrorCleanup(state, guest);
            throw error;
        }
    }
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
    const step = await state.named('error-cleanup-provisioner', use);
    state.ui.say('Provisioning failed. Running the error-cleanup-provisioner...');
    await runTolerantly(state, step, guest).catch((error) => {
        state.ui.error(`${step.block} failed too: ${(0,diagnostics_failure/* messageOf */.bD)(error)}`);
    });
}
/** Applies `max_retries` and `continue_on_error`. */
async function runTolerantly(state, step, guest) {
    const { use } = step;
    try {
        await state.timed('provisioner', step, async () => {
            for (let retriesLeft = use.maxRetries;; retriesLeft--) {
                try {
                    await runOnce(state, use, guest);
                    return;
                }
                catch (error) {
                    guest.checkpoints?.afterFailure(use);
                    if (retriesLeft <= 0 || guest.signal.aborted)
                        throw error;
                    state.ui.say(`The provisioner failed: ${(0,diagnostics_failure/* messageOf */.bD)(error)}\nTrying again (${retriesLeft} left)...`);
                }
            }
        });
    }
    catch (error) {
        if (!use.continueOnError || guest.signal.aborted)
            throw error;
        state.ui.say(`Warning: the provisioner failed: ${(0,diagnostics_failure/* messageOf */.bD)(error)}\nGoing on, because continue_on_error is set.`);
    }
}
/** Applies `pause_before` and `timeout`. As in Packer, the pause counts towards the time allowed. */
async function runOnce(state, use, guest) {
    const { ui, generated } = state;
    const { communicator, checkpoints } = guest;
    const eachScript = checkpoints?.script.bind(checkpoints, use);
    const work = async (signal) => {
        signal.throwIfAborted();
        if (use.pauseBeforeMilliseconds > 0) {
            ui.say(`Pausing ${(0,duration/* formatDuration */.a)(use.pauseBeforeMilliseconds)} before the next provisioner...`);
            await (0,waiting/* sleep */.yy)(use.pauseBeforeMilliseconds, signal);
        }
        const provisioner = await state.configure('provisioner', use, generated);
        await state.withCleanups({ ui, signal }, (context) => provisioner.run({ ...context, communicator, generated, eachScript, asScript: state.scriptRunner(use) }));
    };
    const milliseconds = use.timeoutMilliseconds ?? 0;
    if (milliseconds <= 0)
        return work(guest.signal);
    const onTimeout = () => new diagnostics_failure/* Failure */.HR(`The provisioner was stopped at its timeout of ${(0,duration/* formatDuration */.a)(milliseconds)}.`);
    await (0,waiting/* withDeadline */.NE)({ milliseconds, signal: guest.signal, onTimeout }, work);
}

;// CONCATENATED MODULE: ./src/engine/run/run-build.ts




/** Runs one build to its end. A failure is part of the result, not thrown. */
async function runBuild(planned, environment) {
    const { session } = environment.workspace;
    const state = new BuildState(planned, environment);
    const atStart = emptyResult(planned, 'cancelled');
    session.emit({ kind: 'build-started', build: atStart.fullName });
    const checkpoints = await checkpointsOf(state, environment);
    const built = await runBuilder(state, checkpoints);
    let result;
    try {
        const artifacts = built?.artifact ? await postProcess(state, built.artifact) : [];
        const status = statusOf(state, built !== undefined);
        state.giveUp();
        await checkpoints?.finish();
        const { steps, failures, attachments, leftovers } = state;
        const details = { steps, failures, attachments, leftovers, artifacts: artifacts.map(summarize) };
        result = { ...atStart, ...details, status, resumed: checkpoints?.resumed, endedAt: Date.now() };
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
async function checkpointsOf(state, { workspace, resuming }) {
    if (resuming === undefined || state.planned.builder.resumption === undefined)
        return undefined;
    const { BuildCheckpoints } = await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(3889), __webpack_require__.e(9659)]).then(__webpack_require__.bind(__webpack_require__, 59659));
    return new BuildCheckpoints(state, workspace, resuming);
}
/** Undefined when the builder failed or was cancelled. */
async function runBuilder(state, checkpoints) {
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
                checkpoints: await checkpoints?.prepare(context),
                step,
                provision: (communicator, generated, stop) => provision(state, { communicator, checkpoints, signal: stop ? AbortSignal.any([signal, stop]) : signal }, generated),
                attach: (attachment) => state.attachments.push(attachment),
            });
            // A plugin's builder reports a cancel as "no artifact, no error".
            if (artifact === undefined)
                signal.throwIfAborted();
            return { artifact };
        }
        catch (error) {
            // A provisioner's failure comes back through the builder, and is already recorded at its own block.
            const block = `builder "${build.builder.type}"`;
            if (state.failures.length === 0)
                state.fail({ use: build.builder, title: block, block }, error);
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
async function runBuilds(builds, limiter, shared) {
    const { limit, signal, onFailure } = limiter;
    const names = builds.map(({ info }) => info.fullName);
    shared.workspace.session.emit({ kind: 'builds-planned', builds: names, parallel: Math.min(limit, builds.length) });
    const finished = new Map();
    const runs = builds.map((build) => limiter.run(async () => finished.set(build, await runBuild(build, { ...shared, signal, onFailure }))));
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
            const { checkRecording } = await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(8586), __webpack_require__.e(5390), __webpack_require__.e(3889), __webpack_require__.e(7202), __webpack_require__.e(7107)]).then(__webpack_require__.bind(__webpack_require__, 27202));
            checkRecording(planned, diagnostics);
        }
        if (request.resuming !== undefined) {
            const { checkResuming } = await __webpack_require__.e(/* import() */ 5463).then(__webpack_require__.bind(__webpack_require__, 75463));
            checkResuming(builds, workspace, diagnostics);
        }
        const checked = session.report(diagnostics, request);
        const ending = checked.ok ? await runPlanned(planned, checked, shared) : { checked, run: NOTHING_RAN };
        return { ...ending, runUuid: workspace.runUuid };
    });
    const { checked, run, runUuid } = outcome ?? { checked: session.report(diagnostics), run: NOTHING_RAN, runUuid: '' };
    const ok = checked.ok && run.builds.every(({ status }) => status === 'succeeded' || status === 'skipped');
    return { ok, diagnostics: checked.diagnostics, runUuid, ...run };
}
async function runPlanned(template, checked, shared) {
    const { builds: planned, request, workspace } = template;
    const { session, runUuid } = workspace;
    const limiter = shared?.limiter ?? new build_limiter/* BuildLimiter */.F(request, session.signal);
    const journal = shared?.journal ?? openJournal(request, runUuid, session);
    const histories = await lookUpHistories(template, journal);
    const isSkipped = ({ build }) => histories.get(build.position)?.earlier !== undefined;
    const toRun = planned.filter((build) => !isSkipped(build));
    const errors = toRun.flatMap(({ errorsIfRun }) => errorsIfRun);
    if (errors.length > 0)
        return { checked: withLateErrors(checked, errors, session), run: NOTHING_RAN };
    const traced = await traceIfRecording(template, histories);
    const ran = await runBuilds(toRun, limiter, { workspace, journal, resuming: request.resuming });
    const finished = planned.map((build) => ran.get(build) ?? notRun(build, isSkipped(build) ? 'skipped' : 'cancelled'));
    if (request.recording === undefined) {
        return { checked, run: { builds: finished.map(({ result }) => result), records: [] } };
    }
    const builds = finished.map(({ result }) => ({ ...result, madeFrom: traced.get(result.position)?.forResult }));
    const { recordRun } = await __webpack_require__.e(/* import() */ 689).then(__webpack_require__.bind(__webpack_require__, 40689));
    const recorded = await recordRun({ finished, histories, traced, runUuid }, request.recording.manifest, session.host);
    return { checked, run: { builds, ...recorded } };
}
/** Reports errors that have turned up after the first report, and adds them to its result. */
function withLateErrors(checked, errors, session) {
    const late = new diagnostic/* Diagnostics */.r();
    late.addAll(errors);
    return { ok: false, diagnostics: [...checked.diagnostics, ...session.report(late).diagnostics] };
}
function openJournal({ journalFolder }, runUuid, session) {
    const folder = journalFolder ?? (0,journal_file/* defaultJournalFolder */.VA)(session.host);
    return new journal/* Journal */.C(folder, runUuid, new session_ui/* SessionUi */.N(session), session.keepForRecovery);
}
async function traceIfRecording(template, histories) {
    if (template.request.recording === undefined)
        return new Map();
    const { traceBuilds } = await Promise.all(/* import() */[__webpack_require__.e(5390), __webpack_require__.e(1644)]).then(__webpack_require__.bind(__webpack_require__, 71644));
    return traceBuilds(template, histories);
}
/** Tells the front why each build runs or is skipped. The keys are the builds' positions. */
async function lookUpHistories(template, journal) {
    if (template.request.recording === undefined)
        return new Map();
    const { examineBuilds } = await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(8586), __webpack_require__.e(5390), __webpack_require__.e(3889), __webpack_require__.e(7202), __webpack_require__.e(7107)]).then(__webpack_require__.bind(__webpack_require__, 27202));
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
/* harmony import */ var _build_template_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95025);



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
    const { buildProject } = await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(8586), __webpack_require__.e(5390), __webpack_require__.e(9861), __webpack_require__.e(2945), __webpack_require__.e(3889), __webpack_require__.e(7202), __webpack_require__.e(5858), __webpack_require__.e(6805), __webpack_require__.e(3555)]).then(__webpack_require__.bind(__webpack_require__, 97873));
    return buildProject({ ...request, path: projectFile }, session);
}


/***/ }),

/***/ 50742:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vm: () => (/* binding */ savedOnce),
/* harmony export */   mb: () => (/* binding */ askedOnce),
/* harmony export */   xX: () => (/* binding */ storeOf)
/* harmony export */ });
/** Asks a store each question once. That saves requests, and gives the forecast and the build the same answer. */
function askedOnce(store) {
    const answers = new Map();
    return {
        find(key) {
            const question = JSON.stringify([key.name, key.label, key.fingerprint]);
            const answer = answers.get(question) ?? store.find(key);
            answers.set(question, answer);
            return answer;
        },
        save: (record) => store.save(record),
    };
}
/**
 * Saves each record once. A project saves an image's records as soon as that image has ended, and the front saves all
 * of a run's records at its end. The second call then only waits for the first.
 */
function savedOnce(store) {
    const saves = new Map();
    return {
        find: (key) => store.find(key),
        findReleased: store.findReleased?.bind(store),
        save(record) {
            const identity = JSON.stringify([record.name, record.label, record.fingerprint, record.builtAt]);
            const saving = saves.get(identity) ?? store.save(record);
            saves.set(identity, saving);
            return saving;
        },
    };
}
/** A store that has these records and keeps no others. */
function storeOf(records) {
    const newestFirst = records.toSorted((a, b) => b.builtAt - a.builtAt);
    return {
        find({ name, label, fingerprint }) {
            const ofBuild = newestFirst.filter((record) => record.name === name && record.label === label);
            return Promise.resolve(ofBuild.find((record) => record.fingerprint === fingerprint) ?? ofBuild[0]);
        },
        save: () => Promise.reject(new Error('The records of earlier jobs cannot be changed.')),
    };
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

/***/ 85343:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ blockTitle),
  F: () => (/* binding */ stepTitle)
});

// EXTERNAL MODULE: ./src/diagnostics/diagnostic.ts
var diagnostic = __webpack_require__(52869);
// EXTERNAL MODULE: ./src/hcl/values/value.ts
var value = __webpack_require__(62811);
// EXTERNAL MODULE: ./src/sdk/schema/decode.ts + 1 modules
var decode = __webpack_require__(70490);
// EXTERNAL MODULE: ./src/sdk/schema/field.ts
var field = __webpack_require__(70550);
// EXTERNAL MODULE: ./src/sdk/schema/unknown-option.ts
var unknown_option = __webpack_require__(79172);
// EXTERNAL MODULE: ./src/engine/session/plain-text.ts
var plain_text = __webpack_require__(35861);
// EXTERNAL MODULE: ./src/engine/session/redactor.ts + 1 modules
var session_redactor = __webpack_require__(83797);
;// CONCATENATED MODULE: ./src/engine/run/spelt-out.ts

const LETTERS_AND_DIGITS = /[\p{L}\p{N}]+/gu;
const vocabularies = new WeakMap();
/**
 * Replaces each word of a command that the template's file does not spell out with "…". Such a word came from a
 * variable or a file, and may be a password that nobody has marked. The Actions runner could not mask it either, once
 * a title has been cut or escaped.
 */
function onlySpeltOut(command, file) {
    const vocabulary = vocabularyOf(file);
    const isSpeltOut = (word) => partsOf(word.replaceAll(session_redactor/* MASK */.v, ' ')).every((part) => vocabulary.has(part));
    return command.replace(/\S+/g, (word) => (isSpeltOut(word) ? word : '…')).replace(/…(?: …)+/g, '…');
}
function vocabularyOf(file) {
    let vocabulary = vocabularies.get(file);
    if (vocabulary === undefined) {
        // In a quoted string, the letter of an escape such as \n is no part of the next word. In a heredoc it is.
        vocabulary = new Set([...partsOf(file.text), ...partsOf(file.text.replace(/\\[nrt]/g, ' '))]);
        vocabularies.set(file, vocabulary);
    }
    return vocabulary;
}
function partsOf(text) {
    return text.match(LETTERS_AND_DIGITS) ?? [];
}

;// CONCATENATED MODULE: ./src/engine/run/step-title.ts








/** The options that say what a step does, the most telling first. Plugins use these names too. */
const TELLING_OPTIONS = {
    playbook_file: field/* field */.Z.string({ doc: '' }),
    playbook_files: field/* field */.Z.strings({ doc: '' }),
    script: field/* field */.Z.string({ doc: '' }),
    scripts: field/* field */.Z.strings({ doc: '' }),
    inline: field/* field */.Z.strings({ doc: '' }),
    command: field/* field */.Z.string({ doc: '' }),
    source: field/* field */.Z.string({ doc: '' }),
    sources: field/* field */.Z.strings({ doc: '' }),
    destination: field/* field */.Z.string({ doc: '' }),
};
const LONGEST_SUBJECT = 60;
/** Lines with which many scripts begin, and which therefore tell none of them apart. */
const PREAMBLE = /^(?:$|#|::|rem\s|@echo off$|set(?: +(?:[-+]\w+|pipefail|errexit|nounset|xtrace))+;?$|\$ErrorActionPreference\b[^;]*;?$)/i;
/** Names a step by its block: `provisioner "shell"`. */
function blockTitle(block, { type, name = type }) {
    return `${block} "${type}"${name === type ? '' : ` (${name})`}`;
}
/** Adds what the step does, if an option tells: `provisioner "shell": setup.sh`. */
function stepTitle(block, step, evaluated, redactor) {
    const subject = subjectOf(evaluated, redactor);
    return subject === undefined ? blockTitle(block, step) : `${blockTitle(block, step)}: ${subject}`;
}
function subjectOf({ settings, interpolator }, redactor) {
    for (const [option, shape] of Object.entries(TELLING_OPTIONS)) {
        const setting = settings.entries.get(option);
        if (setting?.kind !== 'value')
            continue;
        // The component reports what is wrong with its options.
        const context = { diagnostics: new diagnostic/* Diagnostics */.r(), interpolator, addSecret: () => undefined };
        const decoded = (0,decode/* decodeSettings */.o)({ value: shape }, { ...settings, entries: new Map([['value', setting]]) }, context);
        const texts = [(0,unknown_option/* ifKnown */.HP)(() => decoded.value) ?? []].flat().map((text) => (0,plain_text/* plainText */.wh)(text, redactor));
        // A secret of one or two characters is not masked, so text that is made of one is not shown at all.
        if ((0,value/* containsSensitive */.WW)(setting.value) && !texts.some((text) => text.includes(session_redactor/* MASK */.v)))
            return undefined;
        const isCommand = option === 'inline' || option === 'command';
        const subject = isCommand ? firstCommand(texts, setting.nameRange.file) : firstFile(texts);
        if (subject !== undefined)
            return subject;
    }
    return undefined;
}
function firstCommand(commands, writtenIn) {
    const lines = commands.flatMap((command) => command.split(/[\r\n]/)).map((line) => line.trim());
    const first = lines.find((line) => !PREAMBLE.test(line)) ?? lines.find((line) => line !== '');
    if (first === undefined)
        return undefined;
    const characters = Array.from(onlySpeltOut(first.replace(/\s+/g, ' '), writtenIn));
    return characters.length > LONGEST_SUBJECT
        ? `${characters.slice(0, LONGEST_SUBJECT - 1).join('')}…`
        : characters.join('');
}
/** A long path loses its start, since the file's own name says the most. */
function firstFile([first, ...others]) {
    if (first === undefined)
        return undefined;
    const characters = Array.from(first.replace(/\s+/g, ' '));
    const path = characters.length > LONGEST_SUBJECT ? `…${characters.slice(1 - LONGEST_SUBJECT).join('')}` : characters.join('');
    return others.length === 0 ? path : `${path} and ${others.length} more`;
}


/***/ }),

/***/ 93823:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ ScriptFailure)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

/** A failure whose message names the script. The engine adds the name to any other. */
class ScriptFailure extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    /** `what` goes on from "The script", as in "ended with exit status 1." */
    constructor(file, what) {
        super(`The script ${file === undefined ? '' : `"${file}" `}${what}`);
    }
}


/***/ }),

/***/ 70550:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ field),
/* harmony export */   u: () => (/* binding */ unsupportedOptions)
/* harmony export */ });
function scalar(shape) {
    return (options) => ({ ...options, shape });
}
/** Empty when unset. */
function collection(kind, element) {
    return (options) => ({ ...options, shape: { kind, element } });
}
const STRING = { kind: 'string' };
const TEMPLATE = { kind: 'template' };
const field = {
    /** An empty string counts as unset. */
    string: scalar(STRING),
    /** As `string`, for the few options where the empty string is a value. */
    text: scalar({ kind: 'string', keepsEmpty: true }),
    integer: scalar({ kind: 'integer' }),
    number: scalar({ kind: 'number' }),
    /** Give it a default unless "unset" is a third state. */
    bool: scalar({ kind: 'bool' }),
    /** Written as `"1m30s"`, decoded to milliseconds. */
    duration: scalar({ kind: 'duration' }),
    /** Text whose `{{ }}` calls are checked now and rendered later, with data from the component. */
    template: scalar(TEMPLATE),
    choice(oneOf, options) {
        return { ...options, shape: { kind: 'string', oneOf } };
    },
    strings: collection('list', STRING),
    integers: collection('list', { kind: 'integer' }),
    templates: collection('list', TEMPLATE),
    stringLists: collection('list', { kind: 'list', element: STRING }),
    templateLists: collection('list', { kind: 'list', element: TEMPLATE }),
    stringMap: collection('map', STRING),
    /** Its keys are templates too. */
    templateMap: collection('map', TEMPLATE),
    /** Any value of an HCL type, left as a value. */
    value(type, options) {
        return { ...options, shape: { kind: 'value', type } };
    },
    /** A nested block that may appear once. */
    block(schema, options) {
        return { ...options, shape: { kind: 'block', schema } };
    },
    /** As `block`, for options that HCL2 writes as an object after an `=`. */
    object(schema, options) {
        return { ...options, shape: { kind: 'block', schema, isObject: true } };
    },
    blocks(schema, options) {
        return { ...options, shape: { kind: 'blocks', schema } };
    },
    /** An option of the official plugin that this built-in lacks. A block that sets it needs that plugin. */
    unsupported(advice) {
        return { doc: advice ?? '', shape: { kind: 'refused', advice, lacking: true } };
    },
    /** A name that no Packer component takes but that people write, with what to write instead. */
    mistake(advice) {
        return { doc: advice, shape: { kind: 'refused', advice, lacking: false } };
    },
};
/** Declares many unsupported options at once: `...unsupportedOptions('a', 'b')`. */
function unsupportedOptions(...names) {
    return Object.fromEntries(names.map((name) => [name, field.unsupported()]));
}


/***/ })

};
;