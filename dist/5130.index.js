"use strict";
exports.id = 5130;
exports.ids = [5130,397];
exports.modules = {

/***/ 85130:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   finishCleanup: () => (/* binding */ finishCleanup)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(52869);
/* harmony import */ var _engine_cleanup_recover_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50785);
/* harmony import */ var _engine_session_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35220);
/* harmony import */ var _inputs_input_reader_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97916);
/* harmony import */ var _inputs_inputs_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(53218);
/* harmony import */ var _job_host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(77052);
/* harmony import */ var _post_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(27718);
/* harmony import */ var _report_reporter_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(89880);
/* harmony import */ var _runner_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(75242);











/** Resolves to whether everything is gone. */
async function finishCleanup(journalFolder) {
    const runner = (0,_runner_js__WEBPACK_IMPORTED_MODULE_8__/* .toolkitRunner */ .h)();
    const reporter = new _report_reporter_js__WEBPACK_IMPORTED_MODULE_7__/* .Reporter */ .a(runner);
    const signal = new AbortController().signal;
    const kept = JSON.parse(Buffer.from(runner.env[`STATE_${_post_js__WEBPACK_IMPORTED_MODULE_6__.SECRETS_STATE}`] ?? '', 'base64').toString() || '{}');
    const reader = new _inputs_input_reader_js__WEBPACK_IMPORTED_MODULE_4__/* .InputReader */ .i(runner.env, new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_9__/* .Diagnostics */ .r());
    const cwd = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve((0,_job_host_js__WEBPACK_IMPORTED_MODULE_5__/* .workspaceOf */ .B3)(runner.env), reader.text('working-directory') ?? '.');
    const host = (0,_job_host_js__WEBPACK_IMPORTED_MODULE_5__/* .jobHost */ .yJ)({ ...runner.env, ...kept }, node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(cwd) ? cwd : (0,_job_host_js__WEBPACK_IMPORTED_MODULE_5__/* .workspaceOf */ .B3)(runner.env));
    const session = new _engine_session_js__WEBPACK_IMPORTED_MODULE_3__/* .Session */ .N({ host, onEvent: reporter.onEvent, signal });
    for (const secret of (await (0,_inputs_inputs_js__WEBPACK_IMPORTED_MODULE_10__/* .readInputs */ .K)(reader)).secrets)
        session.redactor.add(secret);
    const { removed, leftovers, untouched } = await (0,_engine_cleanup_recover_js__WEBPACK_IMPORTED_MODULE_2__/* .recover */ .l)({ journalFolder }, session);
    for (const resource of removed)
        reporter.log(`Removed ${resource}`);
    for (const reason of untouched)
        reporter.warn(`Not cleaned up: ${reason}.`);
    if (leftovers.length > 0)
        reporter.diagnostic({ severity: 'error', summary: 'These could not be removed', detail: leftovers.join('\n') });
    return leftovers.length === 0;
}


/***/ }),

/***/ 97916:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ InputReader)
/* harmony export */ });
/* harmony import */ var _diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60294);
/* harmony import */ var _time_duration_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12061);


const DAY_MILLISECONDS = 86_400_000;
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
        this.#diagnostics.error('Invalid input', `The "${name}" input ${problem}`, undefined);
    }
    /** Untrimmed, so that indentation and line numbers hold. */
    block(name) {
        return (this.#env[`INPUT_${name.toUpperCase()}`] ?? '').replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
    }
    text(name) {
        const text = this.block(name).trim();
        return text === '' ? undefined : text;
    }
    /** Without blank lines and `#` comments. */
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
        const [, days = '0', rest = ''] = /^(?:(\d+(?:\.\d+)?)d)?(.*)$/s.exec(text) ?? [];
        const milliseconds = (0,_time_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .parseDuration */ .E)(rest === '' ? '0' : rest);
        if (milliseconds !== undefined && milliseconds >= 0)
            return Number(days) * DAY_MILLISECONDS + milliseconds;
        this.reject(name, `is "${text}". Use a duration with its unit, such as 7d, 12h or 1h30m.`);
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

/***/ 53218:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ readInputs)
});

// EXTERNAL MODULE: ./src/engine/plan/name-glob.ts
var name_glob = __webpack_require__(40412);
;// CONCATENATED MODULE: ./src/action/inputs/variables.ts
/** A brace, a document marker, or a key and a colon before any equals sign. */
const MAPPING_START = /^(?:\{|---(?:\s|$)|"[^"]*"\s*:|'[^']*'\s*:|[^\s=:]+\s*:(?:\s|$))/;
/** The last line of such a value ends in padding, and would pass for a name. */
const WRAPPED_BASE64 = /(?:^|=)(?:[A-Za-z\d+/]{64}|[A-Za-z\d+/]{76})\n[A-Za-z\d+/]*[A-Z][A-Za-z\d+/]*==?$/;
/** Messages give a line number and never the line, which may hold a secret. */
async function readVariables(reader, input) {
    const text = reader.block(input);
    const reject = (line, problem) => reader.reject(input, `is wrong on line ${line}: ${problem}`);
    const values = MAPPING_START.test(reader.lines(input)[0] ?? '')
        ? (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(2983)]).then(__webpack_require__.bind(__webpack_require__, 2983))).readMapping(text, reject)
        : readLines(text, reject);
    return {
        assignments: values.map(({ name, value }) => ({
            kind: 'assignment',
            name,
            value,
            origin: `the "${input}" input`,
            sensitive: input === 'secret-vars',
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


const TEMPLATE_COMMANDS = ['fmt', 'validate', 'inspect', 'build'];
const LONE_COMMANDS = ['init', 'collect', 'setup'];
/** Mistakes are reported through the reader. */
async function readInputs(reader) {
    const [plain, secret] = [await readVariables(reader, 'vars'), await readVariables(reader, 'secret-vars')];
    const names = (input) => reader.lines(input).flatMap(name_glob/* splitNameGlobs */.T);
    const templates = reader.lines('template');
    const inputs = {
        commands: readCommands(reader),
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
        init: reader.boolean('init', true),
        upgrade: reader.boolean('upgrade', false),
        cache: reader.boolean('cache', true),
        cacheDownloads: reader.boolean('cache-downloads', false),
        skipUnchanged: reader.boolean('skip-unchanged', false),
        maxAgeMilliseconds: reader.duration('max-age'),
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
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** What the runner gives an action and withholds from a `run:` step, and the file that steers our `post`. */
const PRIVATE_VARIABLE = /^(?:INPUT_|STATE_|ACTIONS_RUNTIME_TOKEN$|GITHUB_STATE$)/;
function workspaceOf(env) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(env.GITHUB_WORKSPACE ?? '');
}
/** The machine as templates and child processes get to see it. */
function jobHost(env, cwd, installDir) {
    const visible = Object.entries(env).filter(([name]) => !PRIVATE_VARIABLE.test(name));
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

/***/ 89880:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ Reporter)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99432);
/* harmony import */ var _engine_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41466);
/* harmony import */ var _job_host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77052);




/** The runner drops any more than these of each severity. */
const MOST_ANNOTATIONS = 10;
/** The runner obeys `::name::` at the start of a line, and `##[name]` anywhere in it. */
const LOOKS_LIKE_COMMAND = /^[\s\u0085]*::|##\[/m;
/** Turns the engine's events into the step's log and annotations. */
class Reporter {
    #runner;
    #diagnostics = new Map();
    #pace = new _engine_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .ProgressPace */ .hY();
    #groupsSteps = false;
    #isInGroup = false;
    constructor(runner) {
        this.#runner = runner;
    }
    /** Each once, although several commands may have come upon it. */
    get diagnostics() {
        return [...this.#diagnostics.values()];
    }
    count(severity) {
        return this.diagnostics.filter((diagnostic) => diagnostic.severity === severity).length;
    }
    /** The text has been redacted, but is not trusted. */
    log(text) {
        if (!LOOKS_LIKE_COMMAND.test(text)) {
            this.#runner.write(text);
            return;
        }
        const token = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)();
        this.#runner.write(`::stop-commands::${token}\n${text}\n::${token}::`);
    }
    /** For trouble with the runner's services, which says nothing about the template and fails nothing. */
    warn(message) {
        this.#runner.annotate('warning', message, {});
    }
    diagnostic(diagnostic) {
        const identity = JSON.stringify(diagnostic);
        if (this.#diagnostics.has(identity))
            return;
        this.#diagnostics.set(identity, diagnostic);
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
                this.log((0,_engine_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .outcomeLine */ .RW)(event.result));
                for (const { diagnostic } of event.result.failures) {
                    this.diagnostic({ ...diagnostic, summary: `${event.result.fullName}: ${diagnostic.summary}` });
                }
                break;
            default:
        }
    };
    #say(speaker, text) {
        const name = (0,_engine_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .speakerName */ .$P)(speaker);
        this.log(name === undefined ? text : `==> ${name}: ${text.split('\n').join(`\n==> ${name}: `)}`);
    }
    #progress(event) {
        if (this.#pace.isDue(event))
            this.#say(event.speaker, (0,_engine_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .describeProgress */ .vk)(event));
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

/***/ 75242:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ cancellation),
/* harmony export */   h: () => (/* binding */ toolkitRunner)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33838);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);




function toolkitRunner() {
    // Clean-up must go on when nobody reads the log any more.
    process.stdout.on('error', () => undefined);
    return {
        env: { ...process.env },
        log: process.stdout,
        write: (text) => void process.stdout.write(text + (node_os__WEBPACK_IMPORTED_MODULE_1___default().EOL)),
        debug: _actions_core__WEBPACK_IMPORTED_MODULE_2__.debug,
        annotate: (severity, message, place) => _actions_core__WEBPACK_IMPORTED_MODULE_2__[severity](message, place),
        mask: _actions_core__WEBPACK_IMPORTED_MODULE_2__.setSecret,
        startGroup: _actions_core__WEBPACK_IMPORTED_MODULE_2__.startGroup,
        endGroup: _actions_core__WEBPACK_IMPORTED_MODULE_2__.endGroup,
        setOutput: _actions_core__WEBPACK_IMPORTED_MODULE_2__.setOutput,
        saveState: _actions_core__WEBPACK_IMPORTED_MODULE_2__.saveState,
        addPath: _actions_core__WEBPACK_IMPORTED_MODULE_2__.addPath,
        async appendSummary(markdown) {
            const file = process.env.GITHUB_STEP_SUMMARY;
            if (!file)
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR('this runner has no job summaries');
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().appendFile(file, markdown).catch((error) => Promise.reject(new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error))));
        },
    };
}
/** Aborts at the runner's first signal. Later ones change nothing: clean-up goes on until the runner kills us. */
function cancellation() {
    const controller = new AbortController();
    for (const name of ['SIGINT', 'SIGTERM']) {
        process.on(name, () => controller.abort(new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR('The step was cancelled.')));
    }
    return controller.signal;
}


/***/ }),

/***/ 52779:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  b3: () => (/* binding */ builtIns),
  dA: () => (/* binding */ loadCleanupKind),
  vx: () => (/* binding */ officialSource),
  ex: () => (/* binding */ standsInFor)
});

;// CONCATENATED MODULE: ./src/components/catalog/amazon.ts
const amazon = {
    plugin: 'amazon',
    components: {
        builder: { 'amazon-ebs': async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(5155), __webpack_require__.e(6344)]).then(__webpack_require__.bind(__webpack_require__, 96344))).amazonEbsBuilder },
        datasource: {
            'amazon-ami': async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(9898)]).then(__webpack_require__.bind(__webpack_require__, 17699))).amazonAmi,
            'amazon-parameterstore': async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(9898)]).then(__webpack_require__.bind(__webpack_require__, 17699))).amazonParameterStore,
            'amazon-secretsmanager': async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(9898)]).then(__webpack_require__.bind(__webpack_require__, 17699))).amazonSecretsManager,
        },
    },
    cleanups: { 'amazon-resource': async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5861), __webpack_require__.e(233), __webpack_require__.e(5193), __webpack_require__.e(8709), __webpack_require__.e(5534)]).then(__webpack_require__.bind(__webpack_require__, 93415))).amazonResource },
};

;// CONCATENATED MODULE: ./src/components/catalog/ansible.ts
const ansible = {
    plugin: 'ansible',
    components: {
        provisioner: {
            ansible: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(7920)]).then(__webpack_require__.bind(__webpack_require__, 7920))).ansibleProvisioner,
            'ansible-local': async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(3176), __webpack_require__.e(4248)]).then(__webpack_require__.bind(__webpack_require__, 34248))).ansibleLocalProvisioner,
        },
    },
};

;// CONCATENATED MODULE: ./src/components/catalog/chef.ts
const chef = {
    plugin: 'chef',
    components: {
        provisioner: { 'chef-client': async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(3176), __webpack_require__.e(9053)]).then(__webpack_require__.bind(__webpack_require__, 59053))).chefClientProvisioner },
    },
};

;// CONCATENATED MODULE: ./src/components/catalog/core.ts
const core = {
    components: {
        builder: {
            file: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(4323)]).then(__webpack_require__.bind(__webpack_require__, 84323))).fileBuilder,
            null: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(5155), __webpack_require__.e(9152)]).then(__webpack_require__.bind(__webpack_require__, 79152))).nullBuilder,
        },
        provisioner: {
            breakpoint: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(8188)]).then(__webpack_require__.bind(__webpack_require__, 70717))).breakpointProvisioner,
            file: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(3824)]).then(__webpack_require__.bind(__webpack_require__, 23824))).fileProvisioner,
            powershell: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(3176), __webpack_require__.e(6787)]).then(__webpack_require__.bind(__webpack_require__, 36787))).powershellProvisioner,
            shell: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(3176), __webpack_require__.e(5958)]).then(__webpack_require__.bind(__webpack_require__, 35958))).shellProvisioner,
            'shell-local': async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(93), __webpack_require__.e(8960)]).then(__webpack_require__.bind(__webpack_require__, 98960))).shellLocalProvisioner,
            sleep: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(3962)]).then(__webpack_require__.bind(__webpack_require__, 50595))).sleepProvisioner,
            'windows-restart': async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(3176), __webpack_require__.e(5665)]).then(__webpack_require__.bind(__webpack_require__, 35665))).windowsRestartProvisioner,
            'windows-shell': async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(3176), __webpack_require__.e(2044)]).then(__webpack_require__.bind(__webpack_require__, 42044))).windowsShellProvisioner,
        },
        'post-processor': {
            artifice: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(3574)]).then(__webpack_require__.bind(__webpack_require__, 73574))).artificePostProcessor,
            checksum: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(8112)]).then(__webpack_require__.bind(__webpack_require__, 8112))).checksumPostProcessor,
            compress: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(1982), __webpack_require__.e(3488)]).then(__webpack_require__.bind(__webpack_require__, 53488))).compressPostProcessor,
            manifest: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(4590)]).then(__webpack_require__.bind(__webpack_require__, 54590))).manifestPostProcessor,
            'shell-local': async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(93), __webpack_require__.e(7559)]).then(__webpack_require__.bind(__webpack_require__, 77559))).shellLocalPostProcessor,
        },
        datasource: {
            http: async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(9792)]).then(__webpack_require__.bind(__webpack_require__, 38385))).httpDatasource,
            null: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(2175)]).then(__webpack_require__.bind(__webpack_require__, 80900))).nullDatasource,
        },
    },
    cleanups: {
        'host-process': async () => (await __webpack_require__.e(/* import() */ 6601).then(__webpack_require__.bind(__webpack_require__, 56601))).hostProcess,
        'plugin-keeper': async () => (await __webpack_require__.e(/* import() */ 1475).then(__webpack_require__.bind(__webpack_require__, 21475))).keeperCleanup,
        'temporary-path': async () => (await __webpack_require__.e(/* import() */ 2523).then(__webpack_require__.bind(__webpack_require__, 22523))).temporaryPath,
    },
};

;// CONCATENATED MODULE: ./src/components/catalog/docker.ts
const docker = {
    plugin: 'docker',
    components: {
        builder: { docker: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(5155), __webpack_require__.e(8804)]).then(__webpack_require__.bind(__webpack_require__, 88804))).dockerBuilder },
        'post-processor': {
            'docker-import': async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(3256)]).then(__webpack_require__.bind(__webpack_require__, 3256))).dockerImport,
            'docker-push': async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(3256)]).then(__webpack_require__.bind(__webpack_require__, 3256))).dockerPush,
            'docker-save': async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(3256)]).then(__webpack_require__.bind(__webpack_require__, 3256))).dockerSave,
            'docker-tag': async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(3256)]).then(__webpack_require__.bind(__webpack_require__, 3256))).dockerTag,
        },
    },
    cleanups: { 'docker-container': async () => (await __webpack_require__.e(/* import() */ 1242).then(__webpack_require__.bind(__webpack_require__, 11242))).dockerContainer },
};

;// CONCATENATED MODULE: ./src/components/catalog/qemu.ts
const qemu = {
    plugin: 'qemu',
    components: { builder: { qemu: async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(5155), __webpack_require__.e(7331)]).then(__webpack_require__.bind(__webpack_require__, 17331))).qemuBuilder } },
};

;// CONCATENATED MODULE: ./src/components/catalog/vagrant.ts
const vagrant = {
    plugin: 'vagrant',
    components: {
        'post-processor': {
            vagrant: async () => (await Promise.all(/* import() */[__webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(1982), __webpack_require__.e(9051)]).then(__webpack_require__.bind(__webpack_require__, 69051))).vagrantPostProcessor,
            'vagrant-cloud': async () => (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(3189), __webpack_require__.e(5011), __webpack_require__.e(1982), __webpack_require__.e(9048)]).then(__webpack_require__.bind(__webpack_require__, 49048))).vagrantCloudPostProcessor,
        },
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
function officialSource(plugin) {
    return `github.com/hashicorp/${plugin}`;
}
async function loadCleanupKind(name) {
    const loaders = new Map(CATALOGS.flatMap(({ cleanups }) => Object.entries(cleanups ?? {})));
    return loaders.get(name)?.();
}


/***/ }),

/***/ 52869:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ Diagnostics)
/* harmony export */ });
/** Collects problems so that all independent ones are reported in one run. Repeats are kept once. */
class Diagnostics {
    #byIdentity = new Map();
    #errorCount = 0;
    add(diagnostic) {
        const { severity, summary, detail, subject } = diagnostic;
        if (severity === 'error')
            this.#errorCount++;
        const identity = JSON.stringify([severity, summary, detail, subject?.file.name, subject?.start, subject?.end]);
        if (!this.#byIdentity.has(identity))
            this.#byIdentity.set(identity, diagnostic);
    }
    addAll(diagnostics) {
        for (const diagnostic of diagnostics)
            this.add(diagnostic);
    }
    error(summary, detail, subject) {
        this.add({ severity: 'error', summary, detail, subject });
    }
    warning(summary, detail, subject) {
        this.add({ severity: 'warning', summary, detail, subject });
    }
    notice(summary, detail, subject) {
        this.add({ severity: 'notice', summary, detail, subject });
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
/* harmony import */ var _components_registry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52779);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73342);
/* harmony import */ var _sdk_process_identity_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30558);
/* harmony import */ var _session_ui_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(91993);
/* harmony import */ var _journal_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(97325);








/** Finishes the clean-up of runs that died. */
async function recover(request, session) {
    const folder = request.journalFolder ?? (0,_journal_file_js__WEBPACK_IMPORTED_MODULE_7__/* .defaultJournalFolder */ .VA)(session.host);
    const result = { removed: [], leftovers: [], untouched: [] };
    const names = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readdir(folder).catch((error) => {
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ENOENT')
            return [];
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`Cannot read the journals in "${folder}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .fileProblem */ .Wj)(error)}.`);
    });
    const files = names.filter((name) => name.endsWith(_journal_file_js__WEBPACK_IMPORTED_MODULE_7__/* .JOURNAL_SUFFIX */ .WM)).map((name) => node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, name));
    await Promise.all(files.map((file) => recoverFile(file, session, result)));
    return session.redactor.redactData(result);
}
async function recoverFile(file, session, result) {
    let journal;
    try {
        journal = await (0,_journal_file_js__WEBPACK_IMPORTED_MODULE_7__/* .loadJournal */ ._e)(file);
    }
    catch (error) {
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== 'ENOENT')
            result.leftovers.push(`whatever "${file}" lists: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .fileProblem */ .Wj)(error)}`);
        return;
    }
    const { owner } = journal;
    if (owner.hostname !== node_os__WEBPACK_IMPORTED_MODULE_1___default().hostname()) {
        result.untouched.push(`"${file}" was written on ${owner.hostname}, where its run may be alive`);
        return;
    }
    if ((0,_sdk_process_identity_js__WEBPACK_IMPORTED_MODULE_5__/* .isAlive */ ._)(owner)) {
        result.untouched.push(`"${file}" belongs to process ${owner.pid}, which is still running`);
        return;
    }
    const remaining = new Set(journal.entries);
    let lastSave = Promise.resolve();
    const builds = new Set(journal.entries.map(({ build }) => build));
    // Builds are independent; within one, a later resource may depend on an earlier one.
    const undoBuild = async (build) => {
        for (const entry of journal.entries.filter((candidate) => candidate.build === build).reverse()) {
            if (!(await removeEntry(entry, session, result)))
                continue;
            remaining.delete(entry);
            await (lastSave = lastSave.then(() => (0,_journal_file_js__WEBPACK_IMPORTED_MODULE_7__/* .saveJournal */ .XQ)(file, { ...journal, entries: [...remaining] })));
        }
    };
    await Promise.all([...builds].map(undoBuild));
}
async function removeEntry(entry, session, result) {
    let description = `${entry.kind} ${JSON.stringify(entry.record)}`;
    try {
        const kind = await (0,_components_registry_js__WEBPACK_IMPORTED_MODULE_3__/* .loadCleanupKind */ .dA)(entry.kind);
        if (kind === undefined)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR('this version of Packwright does not know that kind of resource');
        description = kind.describe(entry.record);
        const ui = new _session_ui_js__WEBPACK_IMPORTED_MODULE_6__/* .SessionUi */ .N(session, { build: entry.build });
        await kind.remove(entry.record, { host: session.host, ui, signal: session.signal });
        result.removed.push(description);
        return true;
    }
    catch (error) {
        result.leftovers.push(`${description}: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}`);
        return false;
    }
}


/***/ }),

/***/ 83551:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ OutputLines)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46193);
/* harmony import */ var node_string_decoder__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_string_decoder__WEBPACK_IMPORTED_MODULE_1__);


/** A longer line is shown in pieces, so that memory stays flat. */
const LONGEST_LINE = 64 * 1024;
/** Turns a program's bytes into whole, redacted lines, as many at a time as have arrived. */
class OutputLines extends node_stream__WEBPACK_IMPORTED_MODULE_0__.Writable {
    #decoder = new node_string_decoder__WEBPACK_IMPORTED_MODULE_1__.StringDecoder('utf8');
    #redactor;
    #show;
    #backlog;
    #unfinished = '';
    constructor({ redactor, backlog }, show) {
        super();
        this.#redactor = redactor;
        this.#backlog = backlog;
        this.#show = show;
    }
    _write(chunk, _encoding, done) {
        const arrived = this.#decoder.write(chunk);
        const lineEnd = arrived.lastIndexOf('\n');
        if (lineEnd === -1) {
            this.#unfinished += arrived;
        }
        else {
            this.#flush(this.#unfinished + arrived.slice(0, lineEnd));
            this.#unfinished = arrived.slice(lineEnd + 1);
        }
        const cut = this.#unfinished.length > LONGEST_LINE ? this.#redactor.safeCut(this.#unfinished) : 0;
        if (cut > 0) {
            this.#flush(this.#unfinished.slice(0, cut));
            this.#unfinished = this.#unfinished.slice(cut);
        }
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
    #flush(lines) {
        const redacted = this.#redactor.redact(lines);
        this.#show(redacted.includes('\r') ? redacted.split('\n').map(lastRedraw).join('\n') : redacted);
    }
}
/** A progress bar redraws its line after a carriage return; a log wants only the last drawing. */
function lastRedraw(line) {
    return line.split('\r').findLast((drawing) => drawing !== '') ?? '';
}


/***/ }),

/***/ 91993:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ SessionUi)
/* harmony export */ });
/* harmony import */ var _output_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83551);

const PROGRESS_INTERVAL_MILLISECONDS = 200;
/** A component's `Ui`: everything goes through the redactor and out as events. */
class SessionUi {
    #session;
    #speaker;
    #onOutput;
    /** `onOutput` sees all that is shown, already redacted. */
    constructor(session, speaker = {}, onOutput) {
        this.#session = session;
        this.#speaker = session.redactor.redactData(speaker);
        this.#onOutput = onOutput;
    }
    say(text) {
        this.#show('say', this.#session.redactor.redact(text));
    }
    message(text) {
        this.#show('message', this.#session.redactor.redact(text));
    }
    error(text) {
        this.#show('error', this.#session.redactor.redact(text));
    }
    output(stream) {
        return new _output_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .OutputLines */ .p(this.#session, (lines) => this.#show(stream, lines));
    }
    machine(type, ...data) {
        const record = this.#session.redactor.redactData({ type, data });
        this.#session.emit({ kind: 'machine', speaker: this.#speaker, ...record });
    }
    progress(label, totalBytes) {
        const about = { speaker: this.#speaker, label: this.#session.redactor.redact(label), totalBytes };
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
        this.#onOutput?.(text);
        this.#session.emit({ kind: 'message', speaker: this.#speaker, level, text });
    }
}


/***/ }),

/***/ 41466:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $P: () => (/* binding */ speakerName),
/* harmony export */   QF: () => (/* binding */ elapsedText),
/* harmony export */   RW: () => (/* binding */ outcomeLine),
/* harmony export */   hS: () => (/* binding */ counted),
/* harmony export */   hY: () => (/* binding */ ProgressPace),
/* harmony export */   kY: () => (/* binding */ failureText),
/* harmony export */   vk: () => (/* binding */ describeProgress)
/* harmony export */ });
// What both fronts say alike. Scripts search logs for some of these lines, so those keep Packer's form.
function speakerName({ build, postProcessor }) {
    return postProcessor === undefined ? build : `${build ?? ''} (${postProcessor})`;
}
function counted(count, noun) {
    return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
/** The two largest units, in words. */
function elapsedText(milliseconds) {
    const units = Object.entries({ hour: 3_600_000, minute: 60_000, second: 1000, millisecond: 1 });
    const amounts = units.map(([unit, size], index) => [unit, Math.floor((milliseconds % (units[index - 1]?.[1] ?? Infinity)) / size)]);
    const shown = amounts.filter(([, amount]) => amount > 0).slice(0, 2);
    return shown.map(([unit, amount]) => counted(amount, unit)).join(' ') || counted(0, 'millisecond');
}
function sizeText(bytes) {
    const power = Math.min(4, Math.floor(Math.log2(Math.max(1, bytes)) / 10));
    return power === 0 ? `${bytes} B` : `${(bytes / 1024 ** power).toFixed(1)} ${'KMGT'.charAt(power - 1)}iB`;
}
function describeProgress({ label, doneBytes, totalBytes }) {
    const whole = totalBytes ? ` of ${sizeText(totalBytes)} (${Math.floor((100 * doneBytes) / totalBytes)}%)` : '';
    return `${label}: ${sizeText(doneBytes)}${whole}`;
}
const PROGRESS_LINE_MILLISECONDS = 10_000;
/** For a log, where a line cannot be written over: one now and then, and none for work that is soon done. */
class ProgressPace {
    #lastShown = new Map();
    isDue({ speaker, label, finished }) {
        const key = `${speakerName(speaker) ?? ''} ${label}`;
        const since = this.#lastShown.get(key) ?? Date.now();
        const isDue = !finished && Date.now() - since >= PROGRESS_LINE_MILLISECONDS;
        if (finished)
            this.#lastShown.delete(key);
        else
            this.#lastShown.set(key, isDue ? Date.now() : since);
        return isDue;
    }
}
function failureText({ failures }) {
    return failures.map(({ diagnostic }) => diagnostic.detail).join('\n');
}
function outcomeLine(result) {
    const { fullName, status, startedAt, endedAt } = result;
    const elapsed = elapsedText(endedAt - startedAt);
    if (status === 'failed')
        return `Build '${fullName}' errored after ${elapsed}: ${failureText(result)}`;
    return `Build '${fullName}' ${status === 'succeeded' ? 'finished' : `was ${status}`} after ${elapsed}.`;
}


/***/ }),

/***/ 397:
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

/***/ 12061:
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


/***/ })

};
;