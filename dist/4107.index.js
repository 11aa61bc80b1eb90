"use strict";
exports.id = 4107;
exports.ids = [4107,6922];
exports.modules = {

/***/ 97916:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ InputReader)
/* harmony export */ });
/* harmony import */ var _diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60294);
/* harmony import */ var _system_max_age_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14445);


/** Reads inputs by kind. An empty input, which is what an unset expression gives, means the default. */
class InputReader {
    #env;
    #diagnostics;
    constructor(env, diagnostics) {
        this.#env = env;
        this.#diagnostics = diagnostics;
    }
    /** `problem` completes "The "name" input …". */
    reject(name, problem) {
        this.#diagnostics.error('invalid-input', 'Invalid input', `The "${name}" input ${problem}`, undefined);
    }
    /** The whole text, not trimmed, so that indentation and line numbers hold. */
    block(name) {
        return (this.#env[`INPUT_${name.toUpperCase()}`] ?? '').replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
    }
    text(name) {
        const text = this.block(name).trim();
        return text === '' ? undefined : text;
    }
    /** The trimmed lines, without blank ones and `#` comments. */
    lines(name) {
        return this.block(name)
            .split('\n')
            .map((line) => line.trim())
            .filter((line) => line !== '' && !line.startsWith('#'));
    }
    boolean(name, fallback) {
        const text = this.text(name);
        if (text === undefined)
            return fallback;
        if (!/^(?:true|false)$/i.test(text))
            this.reject(name, `is "${text}". Use true or false.`);
        return text.toLowerCase() === 'true';
    }
    count(name) {
        const text = this.text(name) ?? '0';
        if (/^\d{1,9}$/.test(text))
            return Number(text);
        this.reject(name, `is "${text}". Use a whole number, 0 or more.`);
        return 0;
    }
    /** Milliseconds, from a Go duration that may start with days. */
    duration(name) {
        const text = this.text(name);
        if (text === undefined)
            return undefined;
        const milliseconds = (0,_system_max_age_js__WEBPACK_IMPORTED_MODULE_0__/* .parseAge */ .F)(text);
        if (milliseconds !== undefined)
            return milliseconds;
        this.reject(name, `is "${text}". ${_system_max_age_js__WEBPACK_IMPORTED_MODULE_0__/* .AGE_ADVICE */ .Z}`);
        return undefined;
    }
    /** `word` is the input's text, or one of its words. */
    choice(name, word, choices) {
        const chosen = choices.find((choice) => choice === word);
        if (chosen === undefined) {
            this.reject(name, `has "${word}", which is none of ${choices.join(', ')}.${(0,_diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(word, choices)}`);
        }
        return chosen;
    }
}


/***/ }),

/***/ 42035:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ readInputs)
});

// EXTERNAL MODULE: ./src/go/glob/name-glob.ts
var name_glob = __webpack_require__(61845);
// EXTERNAL MODULE: ./src/go/version/constraint.ts
var constraint = __webpack_require__(60894);
// EXTERNAL MODULE: ./src/plugins/requirement.ts
var requirement = __webpack_require__(79635);
;// CONCATENATED MODULE: ./src/action/inputs/plugin-lines.ts


/** Reads the `plugins` input: one `SOURCE [CONSTRAINT]` a line. Empty lines and `#` comments are passed over. */
function readPluginLines(reader) {
    const lines = reader.block('plugins').split('\n');
    return lines.flatMap((written, index) => {
        const line = written.replace(/(?:^|\s)#.*/, '').trim();
        if (line === '')
            return [];
        const [source = '', ...rest] = line.split(/\s+/);
        // People copy the constraint with the quotes that it has in a template or on a command line.
        const version = rest.join(' ').replace(/^(["'])(.*)\1$/, '$2');
        const problem = (0,requirement/* sourceProblem */.Nj)(source) ?? constraintProblem(version);
        if (problem === undefined)
            return [{ source, version }];
        reader.reject('plugins', `has "${line}" on line ${index + 1}, which is not "SOURCE [CONSTRAINT]". ${problem}`);
        return [];
    });
}
function constraintProblem(version) {
    if (version === '' || (0,constraint/* parseConstraint */.FJ)(version) !== undefined)
        return undefined;
    return `"${version}" is not a version or a constraint such as "~> 1.2". Give each plugin a line of its own.`;
}

;// CONCATENATED MODULE: ./src/action/inputs/variables.ts
/** How YAML or JSON starts: with a brace, a document marker, or a key and a colon before any equals sign. */
const MAPPING_START = /^(?:\{|---(?:\s|$)|"[^"]*"\s*:|'[^']*'\s*:|[^\s=:]+\s*:(?:\s|$))/;
/** Base64 that is wrapped over several lines. Its last line ends in "=", and would be read as a variable's name. */
const WRAPPED_BASE64 = /(?:^|=)(?:[A-Za-z\d+/]{64}|[A-Za-z\d+/]{76})\n[A-Za-z\d+/]*[A-Z][A-Za-z\d+/]*==?$/;
const SECRET_ADVICE = ' To pass any secret unchanged, write every line as name: ${{ toJSON(secrets.X) }}.';
/** Messages give a line number and never the line, which may hold a secret. */
async function readVariables(reader, input, builds) {
    const text = reader.block(input);
    const isSecret = input === 'secret-vars';
    const reject = (line, problem) => reader.reject(input, `is wrong on line ${line}: ${problem}${isSecret ? SECRET_ADVICE : ''}`);
    const values = MAPPING_START.test(reader.lines(input)[0] ?? '')
        ? (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(2983)]).then(__webpack_require__.bind(__webpack_require__, 2983))).readMapping(text, { isSecret, builds }, reject)
        : readLines(text, reject);
    return {
        assignments: values.map(({ name, value }, index) => ({
            kind: 'assignment',
            name,
            value,
            origin: `the "${input}" input`,
            sensitive: isSecret,
            ...(isSecret && index > 0 && { doubtfulEntry: index + 1 }),
        })),
        texts: values.flatMap(({ texts }) => texts),
    };
}
function readLines(text, reject) {
    return text.split('\n').flatMap((untrimmed, index, lines) => {
        const line = untrimmed.trim();
        if (line === '' || line.startsWith('#'))
            return [];
        const [, name, value] = /^([^\s=]+)\s*=\s*(.*)$/s.exec(line) ?? [];
        const isWrapped = WRAPPED_BASE64.test(`${lines[index - 1]?.trim() ?? ''}\n${line}`) && line.length % 4 === 0;
        if (name !== undefined && value !== undefined && !isWrapped)
            return [{ name, value, texts: [value] }];
        reject(index + 1, 'expected name=value. For a value of several lines, write the input as a YAML or JSON mapping.');
        return [];
    });
}

;// CONCATENATED MODULE: ./src/action/inputs/inputs.ts



const TEMPLATE_COMMANDS = ['fmt', 'validate', 'inspect', 'plan', 'build'];
const LONE_COMMANDS = ['init', 'collect', 'setup'];
/** Mistakes are reported through the reader. */
async function readInputs(reader) {
    const commands = readCommands(reader);
    const plain = await readVariables(reader, 'vars', commands.has('build'));
    const secret = await readVariables(reader, 'secret-vars', commands.has('build'));
    const names = (input) => reader.lines(input).flatMap(name_glob/* splitNameGlobs */.T);
    const templates = reader.lines('template');
    const inputs = {
        commands,
        templates: templates.length > 0 ? templates : ['.'],
        request: {
            variables: [
                ...reader.lines('var-files').map((path) => ({ kind: 'file', path })),
                ...plain.assignments,
                ...secret.assignments,
            ],
            only: names('only'),
            except: names('except'),
            force: reader.boolean('force', false),
            onError: reader.choice('on-error', reader.text('on-error') ?? 'cleanup', [
                'cleanup',
                'abort',
                'run-cleanup-provisioner',
            ]),
            parallelBuilds: reader.count('parallel-builds'),
            failFast: reader.boolean('fail-fast', false),
            strict: reader.boolean('strict', false),
            preferBuiltin: reader.boolean('prefer-builtin', false),
        },
        secrets: secret.texts,
        plugins: readPluginLines(reader),
        init: reader.boolean('init', true),
        upgrade: reader.boolean('upgrade', false),
        cache: reader.boolean('cache', true),
        cacheDownloads: reader.boolean('cache-downloads', false),
        skipUnchanged: reader.boolean('skip-unchanged', false),
        maxAgeMilliseconds: reader.duration('max-age'),
        recording: {
            label: reader.text('label'),
            ignoreVars: reader.lines('ignore-vars').flatMap((line) => line.split(/[\s,]+/).filter(Boolean)),
            watch: reader.lines('watch'),
        },
        manifest: reader.text('manifest') ?? 'manifest.json',
        uploadManifest: reader.boolean('upload-manifest', true),
        artifactName: reader.text('artifact-name'),
        retentionDays: reader.count('retention-days') || undefined,
        summary: reader.boolean('summary', true),
        githubToken: reader.text('github-token'),
    };
    if (inputs.commands.has('build') && /["\\/:<>|*?]/.test(inputs.artifactName ?? '')) {
        reader.reject('artifact-name', 'cannot hold any of " \\ / : < > | * ?');
    }
    return inputs;
}
function readCommands(reader) {
    const words = (reader.text('command') ?? 'build').split(/[\s,]+/).filter(Boolean);
    const commands = new Set(words.flatMap((word) => reader.choice('command', word, [...TEMPLATE_COMMANDS, ...LONE_COMMANDS]) ?? []));
    const lone = LONE_COMMANDS.find((name) => commands.has(name));
    if (words.length === 0)
        reader.reject('command', 'names no command.');
    if (commands.has('plan') && commands.has('build')) {
        reader.reject('command', 'has both "plan" and "build". With "skip-unchanged", a build logs its plan by itself.');
    }
    if (lone !== undefined && commands.size > 1) {
        reader.reject('command', `has "${lone}", which must stand alone.${lone === 'init' ? ' The other commands install plugins by themselves.' : ''}`);
    }
    return commands;
}


/***/ }),

/***/ 77052:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B3: () => (/* binding */ workspaceOf),
/* harmony export */   X5: () => (/* binding */ workspacePath),
/* harmony export */   yJ: () => (/* binding */ jobHost)
/* harmony export */ });
/* unused harmony export INPUT_NAMES */
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _state_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33175);



/** The inputs in action.yml. A job's own variables may start with INPUT_ or STATE_ too, so we hide ours by name. */
const INPUT_NAMES = [
    'command',
    'template',
    'working-directory',
    'vars',
    'secret-vars',
    'var-files',
    'only',
    'except',
    'force',
    'on-error',
    'parallel-builds',
    'fail-fast',
    'strict',
    'prefer-builtin',
    'plugins',
    'init',
    'upgrade',
    'cache',
    'cache-downloads',
    'skip-unchanged',
    'max-age',
    'ignore-vars',
    'watch',
    'label',
    'manifest',
    'upload-manifest',
    'artifact-name',
    'retention-days',
    'summary',
    'github-token',
];
/**
 * Templates and child processes do not see these. The runner gives them to an action but not to a `run:` step, except for
 * GITHUB_STATE, through which a script could tell our `post` what to remove.
 * The OIDC request token stays, as in a `run:` step: plugins and scripts log in to a cloud with it.
 */
const PRIVATE_VARIABLES = new Set([
    ...INPUT_NAMES.map((name) => `INPUT_${name.toUpperCase()}`),
    ..._state_js__WEBPACK_IMPORTED_MODULE_2__/* .STATE_NAMES */ .pk.map((name) => `STATE_${name}`),
    'ACTIONS_RUNTIME_TOKEN',
    'GITHUB_STATE',
]);
function workspaceOf(env) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(env.GITHUB_WORKSPACE ?? '');
}
/** The machine as templates and child processes get to see it. */
function jobHost(env, cwd, installDir) {
    const visible = Object.entries(env).filter(([name]) => !PRIVATE_VARIABLES.has(name));
    return {
        cwd,
        installDir,
        env: { ...Object.fromEntries(visible), PWD: cwd },
        homeDir: env.HOME ?? node_os__WEBPACK_IMPORTED_MODULE_0___default().homedir(),
        tempDir: env.RUNNER_TEMP ?? node_os__WEBPACK_IMPORTED_MODULE_0___default().tmpdir(),
    };
}
/** The path with forward slashes, as GitHub names files; undefined when it lies outside the workspace. */
function workspacePath(workspace, file) {
    const relative = node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(workspace, file);
    const parts = relative.split((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep));
    return parts[0] === '..' || node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(relative) ? undefined : parts.join('/');
}


/***/ }),

/***/ 76512:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ reportFault),
/* harmony export */   s: () => (/* binding */ reportRecovery)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _presentation_wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6984);


/** Shows a thrown error without its stack, which only debug logging gets. */
function reportFault(error, session) {
    const isExpected = error instanceof _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR || session.signal.aborted;
    if (!isExpected && error instanceof Error)
        session.host.debug(error.stack ?? error.message);
    const summary = isExpected ? 'The step cannot go on' : 'A fault in Packwright; debug logging shows where';
    session.emit({
        kind: 'diagnostic',
        diagnostic: { severity: 'error', code: 'step-failed', summary, detail: (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error) },
    });
}
/** Returns whether everything is gone. The folder is this step's alone, so a journal left untouched is a failure. */
function reportRecovery({ removed, notFound, leftovers, untouched }, reporter) {
    for (const resource of removed)
        reporter.log(`Removed ${resource}`);
    for (const resource of notFound)
        reporter.log((0,_presentation_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .notFoundLine */ .U5)(resource));
    for (const reason of untouched) {
        reporter.diagnostic({ severity: 'error', code: 'cleanup-failed', summary: 'Not cleaned up', detail: `${reason}.` });
    }
    if (leftovers.length > 0) {
        reporter.diagnostic({
            severity: 'error',
            code: 'cleanup-failed',
            summary: 'These could not be removed',
            detail: leftovers.join('\n'),
        });
    }
    return leftovers.length + untouched.length === 0;
}


/***/ }),

/***/ 89880:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ Reporter)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99432);
/* harmony import */ var _presentation_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6984);
/* harmony import */ var _job_host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77052);




/** The runner drops any more than these of each severity. */
const MOST_ANNOTATIONS = 10;
/** The runner obeys `::name::` at the start of a line, and `##[name]` anywhere in it. */
const LOOKS_LIKE_COMMAND = /^[\s\u0085]*::|##\[/m;
/** Turns the engine's events into the step's log and annotations. */
class Reporter {
    #runner;
    #diagnostics = new Map();
    #counts = { error: 0, warning: 0, notice: 0 };
    #pace = new _presentation_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .ProgressPace */ .hY();
    #groupsSteps = false;
    #isInGroup = false;
    constructor(runner) {
        this.#runner = runner;
    }
    /** The diagnostics shown so far. One that several commands report is shown and listed once. */
    get diagnostics() {
        return [...this.#diagnostics.values()];
    }
    count(severity) {
        return this.#counts[severity];
    }
    /** Writes redacted text to the log. A guest may have written it, so the runner is kept from obeying commands in it. */
    log(text) {
        if (!LOOKS_LIKE_COMMAND.test(text)) {
            this.#runner.write(text);
            return;
        }
        const token = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)();
        this.#runner.write(`::stop-commands::${token}\n${text}\n::${token}::`);
    }
    diagnostic(diagnostic) {
        const identity = JSON.stringify(diagnostic);
        if (this.#diagnostics.has(identity))
            return;
        this.#diagnostics.set(identity, diagnostic);
        this.#counts[diagnostic.severity]++;
        this.#endGroup();
        this.log(`${(0,_diagnostics_report_js__WEBPACK_IMPORTED_MODULE_1__/* .renderDiagnostic */ .I)(diagnostic)}\n`);
        const { severity, summary, detail } = diagnostic;
        if (this.count(severity) <= MOST_ANNOTATIONS)
            this.#runner.annotate(severity, detail || summary, this.#placeOf(diagnostic));
    }
    onEvent = (event) => {
        switch (event.kind) {
            case 'secret':
                // The runner would mask each line by itself, down to a lone brace. The lines that matter come separately.
                if (!/[\r\n]/.test(event.value))
                    this.#runner.mask(event.value);
                break;
            case 'diagnostic':
                this.diagnostic(event.diagnostic);
                break;
            case 'debug':
                if (!/^0?$/.test(this.#runner.env.PACKER_LOG ?? ''))
                    this.log(event.text);
                else if (this.#runner.env.RUNNER_DEBUG === '1')
                    this.#runner.debug(event.text);
                break;
            case 'message':
                this.#say(event.speaker, event.text);
                break;
            case 'progress':
                this.#progress(event);
                break;
            case 'skip-decided':
                this.#explainSkip(event);
                break;
            case 'builds-planned':
                this.#groupsSteps = event.parallel === 1;
                break;
            case 'step-started':
                this.#endGroup();
                this.#isInGroup = this.#groupsSteps;
                if (this.#isInGroup)
                    this.#runner.startGroup(`${event.build}: ${event.title}`);
                break;
            case 'step-finished':
                this.#endGroup();
                break;
            case 'build-finished':
                this.log((0,_presentation_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .outcomeLine */ .RW)(event.result));
                for (const { diagnostic } of event.result.failures) {
                    this.diagnostic({ ...diagnostic, summary: `${event.result.fullName}: ${diagnostic.summary}` });
                }
                break;
            default:
        }
    };
    #say(speaker, text) {
        const name = (0,_presentation_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .speakerName */ .$P)(speaker);
        this.log(name === undefined ? text : `==> ${name}: ${text.split('\n').join(`\n==> ${name}: `)}`);
    }
    #explainSkip(event) {
        const { build, blindSpots, decision } = event;
        for (const line of (0,_presentation_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .skipLines */ .Ze)(event))
            this.log(line);
        if (decision.reason !== 'blind-spots')
            return;
        const unseen = blindSpots.join(', and ') || 'a value is not known before the build';
        this.diagnostic({
            severity: 'notice',
            code: 'skip-undecided',
            summary: 'Cannot tell whether the image would change',
            detail: `${build} is built because ${unseen}. ${_presentation_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_AGE_ADVICE */ .C3}`,
        });
    }
    #progress(event) {
        if (this.#pace.isDue(event))
            this.#say(event.speaker, (0,_presentation_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .describeProgress */ .vk)(event));
    }
    #endGroup() {
        if (this.#isInGroup)
            this.#runner.endGroup();
        this.#isInGroup = false;
    }
    #placeOf({ summary, location }) {
        const file = location?.path === undefined ? undefined : (0,_job_host_js__WEBPACK_IMPORTED_MODULE_2__/* .workspacePath */ .X5)((0,_job_host_js__WEBPACK_IMPORTED_MODULE_2__/* .workspaceOf */ .B3)(this.#runner.env), location.path);
        if (location === undefined || file === undefined)
            return { title: summary };
        const { start, end } = location;
        // GitHub takes columns only within one line.
        const columns = start.line === end.line && { startColumn: start.column, endColumn: end.column };
        return { title: summary, file, startLine: start.line, endLine: end.line, ...columns };
    }
}


/***/ }),

/***/ 25273:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ toolkitRunner)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
;// CONCATENATED MODULE: ./src/action/command-files.ts


/**
 * Runs `append`, which adds one entry to a file that the runner reads after the step. If that fails, throws a `Failure`
 * that starts "Cannot `what`", and takes back the part that was written: the runner would use half a path, or reject the file.
 */
function appendWhole(variable, what, append) {
    const file = process.env[variable];
    let sizeBefore;
    try {
        if (file)
            sizeBefore = external_node_fs_default().statSync(file).size;
        append();
    }
    catch (error) {
        if (file && sizeBefore !== undefined)
            cutBack(file, sizeBefore);
        throw new failure/* Failure */.HR(`Cannot ${what} in "${file ?? ''}" (${variable}): ${(0,failure/* fileProblem */.Wj)(error)}.`, { cause: error });
    }
}
function cutBack(file, size) {
    try {
        external_node_fs_default().truncateSync(file, size);
    }
    catch {
        // The failed write is what the user needs to hear of.
    }
}

// EXTERNAL MODULE: ./src/action/state.ts
var state = __webpack_require__(33175);
;// CONCATENATED MODULE: ./src/action/runner.ts






function toolkitRunner() {
    const lostOutputs = [];
    const savedState = new Map();
    return {
        env: { ...process.env },
        log: process.stdout,
        write: (text) => void process.stdout.write(text + (external_node_os_default()).EOL),
        debug: core.debug,
        annotate: (severity, message, place) => core[severity](message, place),
        mask: core.setSecret,
        startGroup: core.startGroup,
        endGroup: core.endGroup,
        setOutput(name, value) {
            try {
                appendWhole('GITHUB_OUTPUT', `set the output "${name}"`, () => core.setOutput(name, value));
            }
            catch (error) {
                lostOutputs.push((0,failure/* messageOf */.bD)(error));
            }
        },
        lostOutputs,
        saveState(name, value) {
            // With debug logging the runner prints the state, and its masks for the keys do not match their Base64.
            if (name === state/* SECRETS_STATE */.GM)
                core.setSecret(value);
            appendWhole('GITHUB_STATE', 'save the state for the clean-up', () => core.saveState(name, value));
            savedState.set(name, value);
        },
        savedState,
        addPath: (folder) => appendWhole('GITHUB_PATH', 'add to PATH', () => core.addPath(folder)),
        async appendSummary(markdown) {
            const file = process.env.GITHUB_STEP_SUMMARY;
            if (!file)
                throw new failure/* Failure */.HR('this runner has no job summaries');
            await promises_default().appendFile(file, markdown).catch((error) => Promise.reject(new failure/* Failure */.HR((0,failure/* fileProblem */.Wj)(error))));
        },
    };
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

/***/ 60894:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FJ: () => (/* binding */ parseConstraint),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   ib: () => (/* binding */ satisfies),
/* harmony export */   ot: () => (/* binding */ parseVersion)
/* harmony export */ });
/** Versions and constraints as Packer reads them. npm's semver differs: here `~> 1` has no upper limit. */
const LABELS = String.raw `[0-9A-Za-z~-]*(?:\.[0-9A-Za-z~-]+)*`;
const VERSION = new RegExp(String.raw `^v?(\d+(?:\.\d+)*)(?:-(\d${LABELS})|-?([A-Za-z~-]${LABELS}))?(?:\+[0-9A-Za-z~-]${LABELS})?$`);
const OPERATOR = /^(?:!=|>=|<=|~>|[=<>])/;
/** Build metadata is accepted and dropped, since it plays no part in ordering. */
function parseVersion(text) {
    const [, segments, numbered, named] = VERSION.exec(text) ?? [];
    if (segments === undefined)
        return undefined;
    return { segments: segments.split('.').map(BigInt), prerelease: numbered ?? named ?? '' };
}
/** Undefined for malformed text, the empty string included. */
function parseConstraint(text) {
    const clauses = [];
    for (const clause of text.split(',').map((part) => part.trim())) {
        const operator = OPERATOR.exec(clause)?.[0];
        const version = parseVersion(clause.slice(operator?.length).trim());
        if (version === undefined)
            return undefined;
        clauses.push({ operator: operator ?? '=', version });
    }
    return clauses;
}
/** False for a malformed version. */
function satisfies(version, constraint) {
    const parsed = parseVersion(version);
    return parsed !== undefined && constraint.every((clause) => holds(parsed, clause.operator, clause.version));
}
function compareVersions(a, b) {
    return compareSegments(a, b) || comparePrereleases(a.prerelease, b.prerelease);
}
function holds(version, operator, bound) {
    const order = compareVersions(version, bound);
    // A range matches a prerelease only if its bound is a prerelease of the same version.
    const inReach = version.prerelease === '' || (bound.prerelease !== '' && compareSegments(version, bound) === 0);
    switch (operator) {
        case '=':
            return order === 0;
        case '!=':
            return order !== 0;
        case '>':
            return inReach && order > 0;
        case '>=':
            return inReach && order >= 0;
        case '<':
            return inReach && order < 0;
        case '<=':
            return inReach && order <= 0;
        case '~>':
            return inReach && order >= 0 && sharesPinnedPart(version, bound);
    }
}
function sharesPinnedPart(version, bound) {
    if (bound.prerelease !== '' && version.prerelease === '')
        return false;
    return bound.segments.slice(0, -1).every((segment, index) => segment === (version.segments[index] ?? 0n));
}
function compareSegments(a, b) {
    for (let index = 0; index < Math.max(a.segments.length, b.segments.length); index++) {
        const order = compare(a.segments[index] ?? 0n, b.segments[index] ?? 0n);
        if (order !== 0)
            return order;
    }
    return 0;
}
function comparePrereleases(a, b) {
    if (a === '' || b === '')
        return Number(a === '') - Number(b === '');
    const left = a.split('.');
    const right = b.split('.');
    for (const [index, label] of left.entries()) {
        const other = right[index];
        const order = other === undefined ? 1 : compareLabels(label, other);
        if (order !== 0)
            return order;
    }
    return left.length - right.length;
}
/** Numeric labels are ordered by value, and come before all other labels. */
function compareLabels(a, b) {
    const aIsNumber = /^\d+$/.test(a);
    const bIsNumber = /^\d+$/.test(b);
    if (aIsNumber !== bIsNumber)
        return aIsNumber ? -1 : 1;
    return aIsNumber ? compare(BigInt(a), BigInt(b)) : compare(a, b);
}
function compare(a, b) {
    return Number(a > b) - Number(a < b);
}


/***/ }),

/***/ 66922:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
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
    const draft = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target), `.packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`);
    const finalMode = mode ?? (existing && existing.mode & 0o7777);
    try {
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


/***/ })

};
;