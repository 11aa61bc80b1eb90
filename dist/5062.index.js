"use strict";
exports.id = 5062;
exports.ids = [5062,6922];
exports.modules = {

/***/ 32160:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ toolkitArtifacts)
/* harmony export */ });
function toolkitArtifacts(toolkit, env) {
    return {
        isAvailable: Boolean(env.ACTIONS_RUNTIME_TOKEN && env.ACTIONS_RESULTS_URL),
        upload: (name, folder, retentionDays) => toolkit.call('uploadArtifact', { name, folder, retentionDays }),
        list: () => toolkit.call('listArtifacts', {}),
        download: (id, folder) => toolkit.call('downloadArtifact', { id, folder }),
    };
}


/***/ }),

/***/ 24698:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ toolkitCache)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

function toolkitCache(toolkit, warn) {
    let isPresent;
    const reported = new Set();
    async function connect() {
        if (await toolkit.call('hasCache', {}))
            return true;
        warn('This runner has no Actions cache service, so nothing is restored or saved.');
        return false;
    }
    async function attempt(verb, key, { signal }, call) {
        try {
            isPresent ??= connect();
            return (await isPresent) ? await call() : undefined;
        }
        catch (error) {
            if (signal?.aborted)
                return undefined;
            // A step may look up dozens of keys, and the runner shows only ten warnings.
            const problem = `${verb} ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`;
            if (!reported.has(problem))
                warn(`Cannot ${verb} the cache "${key}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`);
            reported.add(problem);
            return undefined;
        }
    }
    return {
        find(paths, key, prefixes, options = {}) {
            return attempt('restore', key, options, () => toolkit.call('findCache', { paths, key, prefixes }, options.signal));
        },
        restore(paths, key, prefixes = [], options = {}) {
            const request = { paths, key, prefixes, root: options.root };
            return attempt('restore', key, options, () => toolkit.call('restoreCache', request, options.signal));
        },
        async save(paths, key, options = {}) {
            const request = { paths, key, root: options.root };
            const isSaved = await attempt('save', key, options, () => toolkit.call('saveCache', request, options.signal));
            return isSaved ?? false;
        },
    };
}


/***/ }),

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
    /** For an input that names one of the step's environment variables. */
    environmentVariable(name) {
        return Object.hasOwn(this.#env, name) ? this.#env[name] : undefined;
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

/***/ 55155:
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

// EXTERNAL MODULE: ./src/action/inputs/secret-files.ts
var secret_files = __webpack_require__(63554);
;// CONCATENATED MODULE: ./src/action/inputs/validation.ts
/** Refuses an input that none of the step's commands would honour. */
function readValidation(reader, commands) {
    const syntaxOnly = reader.boolean('syntax-only', false);
    const evaluateDatasources = reader.boolean('evaluate-datasources', false);
    const skipMissingPlugins = reader.boolean('skip-missing-plugins', false);
    const rejectWithoutValidate = (input) => {
        if (commands.has('validate'))
            return;
        reader.reject(input, `applies to "validate", and "command" is "${[...commands].join(' ')}". Set "command: validate".`);
    };
    if (syntaxOnly)
        rejectWithoutValidate('syntax-only');
    if (skipMissingPlugins)
        rejectWithoutValidate('skip-missing-plugins');
    // "plan" and "build" always read the data sources.
    if (evaluateDatasources && !commands.has('plan') && !commands.has('build')) {
        if (!syntaxOnly)
            rejectWithoutValidate('evaluate-datasources');
        else
            reader.reject('evaluate-datasources', 'cannot go with "syntax-only", which evaluates nothing.');
    }
    return { syntaxOnly, evaluateDatasources, skipMissingPlugins };
}

;// CONCATENATED MODULE: ./src/action/inputs/variables.ts
/** How YAML or JSON starts: with a brace, a document marker, or a key and a colon before any equals sign. */
const MAPPING_START = /^(?:\{|---(?:\s|$)|"[^"]*"\s*:|'[^']*'\s*:|[^\s=:]+\s*:(?:\s|$))/;
/** Base64 that is wrapped over several lines. Its last line ends in "=", and would be read as a variable's name. */
const WRAPPED_BASE64 = /(?:^|=)(?:[A-Za-z\d+/]{64}|[A-Za-z\d+/]{76})\n[A-Za-z\d+/]*[A-Z][A-Za-z\d+/]*==?$/;
/** What people write as a comment: "#" and a space, or an entry that is commented out. */
const COMMENT = /^#+(?:\s|$|[\w-]+\s*=)/;
const DOUBTFUL_LINE = 'a line that starts with "#" may belong to the secret above it, and would be lost. For a comment, put a space after "#".';
const SECRET_ADVICE = ' To pass any secret unchanged, write every line as name: ${{ toJSON(secrets.X) }}.';
/** Messages give a line number and never the line, which may hold a secret. */
async function readVariables(reader, input, builds) {
    const text = reader.block(input);
    const isSecret = input === 'secret-vars';
    const reject = (line, problem) => reader.reject(input, `is wrong on line ${line}: ${problem}${isSecret ? SECRET_ADVICE : ''}`);
    const values = MAPPING_START.test(reader.lines(input)[0] ?? '')
        ? (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(2983)]).then(__webpack_require__.bind(__webpack_require__, 2983))).readMapping(text, { isSecret, builds }, reject)
        : readLines(text, isSecret, reject);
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
function readLines(text, isSecret, reject) {
    const lines = text.split('\n').map((line) => line.trim());
    const firstEntry = lines.findIndex((line) => line !== '' && !line.startsWith('#'));
    return lines.flatMap((line, index) => {
        if (line === '')
            return [];
        if (line.startsWith('#')) {
            // Nobody sees a secret's lines in the workflow, so nobody would notice that one is missing.
            const mayBeSecret = isSecret && firstEntry >= 0 && index > firstEntry && !COMMENT.test(line);
            if (mayBeSecret)
                reject(index + 1, DOUBTFUL_LINE);
            return [];
        }
        const [, name, value] = /^([^\s=]+)\s*=\s*(.*)$/s.exec(line) ?? [];
        const isWrapped = WRAPPED_BASE64.test(`${lines[index - 1] ?? ''}\n${line}`) && line.length % 4 === 0;
        if (name !== undefined && value !== undefined && !isWrapped)
            return [{ name, value, texts: [value] }];
        reject(index + 1, 'expected name=value. For a value of several lines, write the input as a YAML or JSON mapping.');
        return [];
    });
}

;// CONCATENATED MODULE: ./src/action/inputs/inputs.ts





const TEMPLATE_COMMANDS = ['fmt', 'validate', 'inspect', 'plan', 'build', 'init'];
const LONE_COMMANDS = ['collect', 'setup'];
/** Mistakes are reported through the reader. */
async function readInputs(reader) {
    const commands = readCommands(reader);
    const plain = await readVariables(reader, 'vars', commands.has('build'));
    const secret = await readVariables(reader, 'secret-vars', commands.has('build'));
    const assigned = [...plain.assignments, ...secret.assignments].map(({ name }) => name);
    const secretFiles = (0,secret_files/* readSecretFiles */.E)(reader, assigned);
    const names = (input) => reader.lines(input).flatMap(name_glob/* splitNameGlobs */.T);
    const templates = reader.lines('template');
    const maxAgeMilliseconds = reader.duration('max-age');
    const watch = reader.lines('watch');
    const cacheCheckpoints = reader.boolean('cache-checkpoints', false);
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
            resuming: reader.boolean('resume', cacheCheckpoints) ? { maxAgeMilliseconds, watch } : undefined,
        },
        validation: readValidation(reader, commands),
        secretFiles,
        // A mask that covered a file's last line break would join the next line of the log to it.
        secrets: [...secret.texts, ...secretFiles.map(({ text }) => text.trim())],
        plugins: readPluginLines(reader),
        init: reader.boolean('init', true),
        upgrade: reader.boolean('upgrade', false),
        cache: reader.boolean('cache', true),
        cacheDownloads: reader.boolean('cache-downloads', false),
        cacheCheckpoints,
        skipUnchanged: reader.boolean('skip-unchanged', false),
        maxAgeMilliseconds,
        recording: {
            label: reader.text('label'),
            ignoreVars: reader.lines('ignore-vars').flatMap((line) => line.split(/[\s,]+/).filter(Boolean)),
            watch,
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
    if (lone !== undefined && commands.size > 1)
        reader.reject('command', `has "${lone}", which must stand alone.`);
    return commands;
}


/***/ }),

/***/ 63554:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ readSecretFiles),
/* harmony export */   R: () => (/* binding */ withoutSecretFileSources)
/* harmony export */ });
const INPUT = 'secret-files';
/** The template's variable also names the file, so it may hold nothing that is special in a path. */
const LINE = /^(\w[\w.-]*)\s*=\s*([A-Za-z_]\w*)$/;
/**
 * `taken` are the variables that other inputs set. Messages give a line number and never the line, which holds the
 * secret itself if the user has written that in place of a name.
 */
function readSecretFiles(reader, taken) {
    const files = [];
    for (const [index, untrimmed] of reader.block(INPUT).split('\n').entries()) {
        const line = untrimmed.trim();
        if (line === '' || line.startsWith('#'))
            continue;
        const reject = (problem) => reader.reject(INPUT, `is wrong on line ${index + 1}: ${problem}`);
        const [, variable, source] = LINE.exec(line) ?? [];
        if (variable === undefined || source === undefined) {
            reject('expected variable=ENV_NAME. Put the secret in the step\'s "env", and name that environment variable here.');
            // The lines that follow may be the rest of one secret.
            break;
        }
        if (taken.includes(variable))
            reject(`"vars" or "secret-vars" sets "${variable}" too.`);
        // On Windows and macOS, names that differ only in case would be one file.
        if (files.some((file) => file.variable.toLowerCase() === variable.toLowerCase())) {
            reject(`an earlier line sets "${variable}" too.`);
        }
        files.push({ variable, text: reader.environmentVariable(source) ?? '' });
    }
    return files;
}
/** The environment without the variables that `secret-files` names, for templates and child processes. */
function withoutSecretFileSources(env) {
    const lines = (env[`INPUT_${INPUT.toUpperCase()}`] ?? '').split(/[\r\n]/);
    const sources = new Set(lines.flatMap((line) => LINE.exec(line.trim())?.[2] ?? []));
    return Object.fromEntries(Object.entries(env).filter(([name]) => !sources.has(name)));
}


/***/ }),

/***/ 77052:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B3: () => (/* binding */ workspaceOf),
/* harmony export */   X5: () => (/* binding */ workspacePath),
/* harmony export */   l3: () => (/* binding */ tempDirOf),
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
    'secret-files',
    'var-files',
    'only',
    'except',
    'force',
    'on-error',
    'parallel-builds',
    'fail-fast',
    'strict',
    'syntax-only',
    'evaluate-datasources',
    'skip-missing-plugins',
    'prefer-builtin',
    'plugins',
    'init',
    'upgrade',
    'cache',
    'cache-downloads',
    'skip-unchanged',
    'resume',
    'cache-checkpoints',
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
function tempDirOf(env) {
    return env.RUNNER_TEMP ?? node_os__WEBPACK_IMPORTED_MODULE_0___default().tmpdir();
}
/** The machine as templates and child processes get to see it. */
function jobHost(env, cwd, installDir) {
    const visible = Object.entries(env).filter(([name]) => !PRIVATE_VARIABLES.has(name));
    return {
        front: 'action',
        cwd,
        installDir,
        env: { ...Object.fromEntries(visible), PWD: cwd },
        homeDir: env.HOME ?? node_os__WEBPACK_IMPORTED_MODULE_0___default().homedir(),
        tempDir: tempDirOf(env),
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

/***/ 81597:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ Reporter)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/diagnostics/report.ts
var report = __webpack_require__(99432);
// EXTERNAL MODULE: ./src/diagnostics/shortening.ts
var shortening = __webpack_require__(22465);
// EXTERNAL MODULE: ./src/presentation/closing-text.ts
var closing_text = __webpack_require__(80959);
// EXTERNAL MODULE: ./src/presentation/wording.ts
var wording = __webpack_require__(6984);
// EXTERNAL MODULE: ./src/action/job-host.ts
var job_host = __webpack_require__(77052);
;// CONCATENATED MODULE: ./src/action/report/failure-annotation.ts


/** The runner drops the end of a longer message, which is where the cause usually stands. */
const LONGEST_ANNOTATION = 4096;
/** The error, and as many of the last lines as fit. */
function failureAnnotation(failure) {
    const { detail, summary } = failure.diagnostic;
    const error = detail || summary;
    const lines = (0,closing_text/* lastLinesOf */.lS)(failure);
    if (lines.length === 0)
        return (0,shortening/* withoutMiddle */.M)(error, LONGEST_ANNOTATION);
    const start = `${(0,shortening/* withoutMiddle */.M)(error, LONGEST_ANNOTATION / 2)}\n\n${closing_text/* LAST_LINES_HEADING */.Yt}`;
    let end = '';
    for (const line of lines.toReversed()) {
        if (start.length + 1 + line.length + end.length > LONGEST_ANNOTATION)
            break;
        end = `\n${line}${end}`;
    }
    return start + end;
}

;// CONCATENATED MODULE: ./src/action/report/reporter.ts








/** The runner drops any more than these of each severity. */
const MOST_ANNOTATIONS = 10;
/** The runner obeys `::name::` at the start of a line, and `##[name]` anywhere in it. */
const LOOKS_LIKE_COMMAND = /^[\s\u0085]*::|##\[/m;
/** Turns the engine's events into the step's log and annotations. */
class Reporter {
    #runner;
    #diagnostics = new Map();
    #counts = { error: 0, warning: 0, notice: 0 };
    /** These can outnumber `#counts`, since a failure may be annotated at its script's line too. */
    #annotations = { error: 0, warning: 0, notice: 0 };
    #pace = new wording/* ProgressPace */.hY();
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
        const token = (0,external_node_crypto_.randomUUID)();
        this.#runner.write(`::stop-commands::${token}\n${text}\n::${token}::`);
    }
    /** `annotation` replaces the detail in the annotation. */
    diagnostic(diagnostic, annotation) {
        const identity = JSON.stringify(diagnostic);
        if (this.#diagnostics.has(identity) || this.#followsFailedInstall(diagnostic))
            return;
        this.#diagnostics.set(identity, diagnostic);
        this.#counts[diagnostic.severity]++;
        this.#endGroup();
        this.log(`${(0,report/* renderDiagnostic */.I)(diagnostic)}\n`);
        this.#annotate(diagnostic, annotation);
    }
    /** Ends the log of a run with a table of its builds, and then each failure again. */
    close(builds) {
        if (builds.length === 0)
            return;
        this.#endGroup();
        this.#annotateScriptLines(builds);
        this.log(`\n${(0,closing_text/* buildTable */.Zk)(builds)}`);
        for (const recap of (0,closing_text/* failureRecaps */.PH)(builds))
            this.log(`\n${recap}`);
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
                this.log((0,wording/* outcomeLine */.RW)(event.result));
                for (const failure of event.result.failures) {
                    const summary = `${event.result.fullName}: ${failure.diagnostic.summary}`;
                    this.diagnostic({ ...failure.diagnostic, summary }, failureAnnotation(failure));
                }
                break;
            default:
        }
    };
    /** The step checks a template even after a failed install, and then finds that same plugin missing. */
    #followsFailedInstall({ code, location }) {
        if (code !== 'missing-plugin' || location === undefined)
            return false;
        return this.diagnostics.some((earlier) => earlier.code === 'plugin-install-failed' && (0,external_node_util_.isDeepStrictEqual)(earlier.location, location));
    }
    #annotate(diagnostic, message = diagnostic.detail || diagnostic.summary) {
        const { severity } = diagnostic;
        this.#annotations[severity]++;
        if (this.#annotations[severity] > MOST_ANNOTATIONS)
            return;
        this.#runner.annotate(severity, (0,shortening/* withoutMiddle */.M)(message, LONGEST_ANNOTATION), this.#placeOf(diagnostic));
    }
    /** These come last, so that they take no failure's place among the ten. A line that fails in several builds gets one. */
    #annotateScriptLines(builds) {
        const annotated = new Set();
        for (const { scriptLine } of builds.flatMap(({ failures }) => failures)) {
            if (scriptLine === undefined)
                continue;
            const { file, startLine } = this.#placeOf(scriptLine);
            const place = JSON.stringify([file, startLine]);
            if (file === undefined || annotated.has(place))
                continue;
            annotated.add(place);
            this.#annotate(scriptLine);
        }
    }
    #say(speaker, text) {
        const name = (0,wording/* speakerName */.$P)(speaker);
        this.log(name === undefined ? text : (0,wording/* prefixLines */.mg)(`==> ${name}: `, text));
    }
    #explainSkip(event) {
        const { build, blindSpots, decision } = event;
        for (const line of (0,wording/* skipLines */.Ze)(event, 'action'))
            this.log(line);
        if (decision.reason !== 'blind-spots')
            return;
        const unseen = blindSpots.join(', and ') || 'a value is not known before the build';
        this.diagnostic({
            severity: 'notice',
            code: 'skip-undecided',
            summary: 'Cannot tell whether the image would change',
            detail: `${build} is built because ${unseen}. ${wording/* MAX_AGE_ADVICE */.C3}`,
        });
    }
    #progress(event) {
        if (this.#pace.isDue(event))
            this.#say(event.speaker, (0,wording/* describeProgress */.vk)(event));
    }
    #endGroup() {
        if (this.#isInGroup)
            this.#runner.endGroup();
        this.#isInGroup = false;
    }
    #placeOf({ summary, location }) {
        const file = location?.path === undefined ? undefined : (0,job_host/* workspacePath */.X5)((0,job_host/* workspaceOf */.B3)(this.#runner.env), location.path);
        if (location === undefined || file === undefined)
            return { title: summary };
        const { start, end } = location;
        // GitHub takes columns only within one line.
        const columns = start.line === end.line && { startColumn: start.column, endColumn: end.column };
        return { title: summary, file, startLine: start.line, endLine: end.line, ...columns };
    }
}


/***/ }),

/***/ 2914:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $$: () => (/* binding */ MANIFEST_PREFIX),
/* harmony export */   Ek: () => (/* binding */ manifestArtifact),
/* harmony export */   Kj: () => (/* binding */ uploadAttachments),
/* harmony export */   Sc: () => (/* binding */ uploadTexts),
/* harmony export */   xg: () => (/* binding */ uploadManifest),
/* harmony export */   y5: () => (/* binding */ attachmentsName)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _engine_records_build_record_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(99961);
/* harmony import */ var _engine_records_run_manifest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8246);
/* harmony import */ var _job_host_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(77052);
/* harmony import */ var _temporary_folder_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(82486);








const MANIFEST_PREFIX = 'packwright-manifest-';
/** Uploads what `collect` needs to know of this step, also of the builds that made no image. */
async function uploadManifest(results, step) {
    // A step that has only failed has enough to say without a warning about the service.
    if (results.builds.length === 0 && !step.artifacts.isAvailable)
        return undefined;
    return uploadTexts(manifestArtifact(results, step), step);
}
function manifestArtifact(results, { inputs, runner, session }) {
    const records = results.builds;
    const label = session.redacted(inputs.recording.label);
    const unfinished = (results.unfinished ?? []).map((build) => ({ ...build, label }));
    const { only, except, variables } = inputs.request;
    const openVariables = variables?.filter((source) => source.kind === 'file' || !source.sensitive);
    const identity = JSON.stringify([
        runner.env.GITHUB_JOB,
        runner.env.GITHUB_ACTION,
        runner.env.RUNNER_OS,
        runner.env.RUNNER_ARCH,
        node_path__WEBPACK_IMPORTED_MODULE_2___default().relative((0,_job_host_js__WEBPACK_IMPORTED_MODULE_6__/* .workspaceOf */ .B3)(runner.env), session.host.cwd),
        Object.entries(runner.env)
            .filter(([name]) => name.startsWith('PKR_VAR_'))
            .sort(),
        inputs.templates,
        only,
        except,
        openVariables,
        ...(label === undefined ? [] : [label]),
    ]);
    const origin = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(session.redacted(identity)).digest('hex').slice(0, 8);
    const names = [label ?? [], (records.length > 0 ? records : unfinished).map((build) => build.name)].flat();
    const wanted = inputs.artifactName ?? `${MANIFEST_PREFIX}${slug(names.join('-'))}-${origin}`;
    // With no image there is no manifest to download, so the name stays free for a later attempt.
    const name = records.length > 0 ? wanted : withRandomEnding(wanted);
    const attempt = Number(runner.env.GITHUB_RUN_ATTEMPT ?? 1);
    const files = { [_engine_records_build_record_js__WEBPACK_IMPORTED_MODULE_4__/* .RECORD_FILE */ .lt]: (0,_engine_records_build_record_js__WEBPACK_IMPORTED_MODULE_4__/* .encodeRecords */ .jc)({ builds: records, unfinished, origin, attempt }) };
    return { name, files: records.length > 0 ? { 'manifest.json': (0,_engine_records_run_manifest_js__WEBPACK_IMPORTED_MODULE_5__/* .manifestText */ .$2)(records), ...files } : files };
}
function uploadTexts({ name, files }, step) {
    return upload(name, step, async (folder) => {
        for (const [file, text] of Object.entries(files))
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().writeFile(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, file), text);
    });
}
/** Uploads the files that explain a failure, such as the screen of a virtual machine that never answered. */
async function uploadAttachments({ fullName, attachments }, step) {
    if (attachments.length === 0)
        return;
    await upload(attachmentsName(fullName, step.session.redacted(step.inputs.recording.label)), step, async (folder) => {
        for (const attachment of attachments)
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().copyFile(attachment.path, node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, slug(step.session.redacted(node_path__WEBPACK_IMPORTED_MODULE_2___default().basename(attachment.path)))));
    });
}
function attachmentsName(build, label) {
    return `packwright-failure-${slug(label === undefined ? build : `${label}-${build}`)}`;
}
/** `collect` matches a name without this ending too. */
function withRandomEnding(name) {
    return `${name}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(4).toString('hex')}`;
}
function slug(text) {
    return text.replace(/[^\w.-]+/g, '-').slice(0, 80);
}
/** A service that is absent or failing is a warning. A name that is taken gets a random ending. */
async function upload(name, step, fill) {
    const { artifacts, reporter, inputs, session, warn } = step;
    if (!artifacts.isAvailable) {
        warn(`This runner has no artifact service, so "${name}" is not uploaded.`);
        return undefined;
    }
    try {
        return await (0,_temporary_folder_js__WEBPACK_IMPORTED_MODULE_7__/* .withTemporaryFolder */ .E)(session.host.tempDir, 'upload', async (folder) => {
            await fill(folder);
            const id = await artifacts.upload(name, folder, inputs.retentionDays);
            if (id !== 'name-taken')
                return { name, id };
            const other = withRandomEnding(name);
            reporter.log(`This run already has an artifact called "${name}", so this one is "${other}".`);
            const otherId = await artifacts.upload(other, folder, inputs.retentionDays);
            if (otherId === 'name-taken')
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`"${other}" is taken too.`);
            return { name: other, id: otherId };
        });
    }
    catch (error) {
        warn(`Cannot upload the artifact "${name}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
        return undefined;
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

/***/ 82486:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ withTemporaryFolder)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** Runs `work` with a new, private folder below `parent`, and removes the folder afterwards. */
async function withTemporaryFolder(parent, purpose, work) {
    const folder = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdtemp(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(parent, `packwright-${purpose}-`));
    try {
        return await work(folder);
    }
    finally {
        // On Windows, a program that has just been killed holds its files for a moment.
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm(folder, { recursive: true, force: true, maxRetries: 5 });
    }
}


/***/ }),

/***/ 75075:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ TOOLKIT_ARGUMENT)
/* harmony export */ });
// The messages between a step and the process that runs the toolkit's cache and artifact clients for it.
/** Makes the Action's launcher serve calls to the toolkit, in place of running a step. */
const TOOLKIT_ARGUMENT = '--serve-toolkit-calls';


/***/ }),

/***/ 48781:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ ToolkitProcess)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _temporary_folder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82486);
/* harmony import */ var _inputs_secret_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63554);
/* harmony import */ var _job_host_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77052);
/* harmony import */ var _protocol_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(75075);






/** For this long after an outage, calls to that service fail at once. A build makes several, and each would wait. */
const OUTAGE_MILLISECONDS = 60_000;
const SERVICE_OF = {
    hasCache: 'cache',
    findCache: 'cache',
    restoreCache: 'cache',
    saveCache: 'cache',
    uploadArtifact: 'artifacts',
    listArtifacts: 'artifacts',
    downloadArtifact: 'artifacts',
};
/**
 * Runs the toolkit's clients in a process of their own, one call at a time. They cannot be cancelled, they print to
 * standard output, and they take their folder from the environment. In this process that would hold up a cancel, mix
 * their lines with those of the builds, and tie the cache to the workspace.
 */
class ToolkitProcess {
    #launcher;
    #runner;
    #outages = new Map();
    #child;
    #lastCall = Promise.resolve();
    /** `launcher` is the path of the Action's main.js. The process starts at the first call, and ends with this one. */
    constructor(launcher, runner) {
        this.#launcher = launcher;
        this.#runner = runner;
    }
    call(name, request, signal) {
        const result = this.#lastCall.then(() => this.#callNow(name, request, signal));
        this.#lastCall = result.catch(() => undefined);
        return result;
    }
    async #callNow(name, request, signal) {
        signal?.throwIfAborted();
        const service = SERVICE_OF[name];
        const outage = this.#outages.get(service);
        if (outage !== undefined && performance.now() < outage.endsAt)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(outage.reason);
        const outcome = await (0,_temporary_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .withTemporaryFolder */ .E)((0,_job_host_js__WEBPACK_IMPORTED_MODULE_3__/* .tempDirOf */ .l3)(this.#runner.env), 'toolkit', (tempDir) => this.#exchange({ name, request, tempDir }, signal));
        if (outcome.kind === 'returned')
            return outcome.result;
        signal?.throwIfAborted();
        const { reason, isOutage } = outcome;
        if (isOutage)
            this.#outages.set(service, { reason, endsAt: performance.now() + OUTAGE_MILLISECONDS });
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(reason);
    }
    /** After a failure the client may still be at work, so its process is ended before this resolves. */
    #exchange(message, signal) {
        signal?.throwIfAborted();
        this.#child ??= this.#start();
        const child = this.#child;
        return new Promise((resolve) => {
            let failure;
            let isStopping = false;
            const stop = () => {
                isStopping = true;
                killWithChildren(child);
            };
            const finish = (outcome) => {
                signal?.removeEventListener('abort', stop);
                child.off('message', onMessage).off('exit', onExit).off('error', onError);
                child.unref();
                child.channel?.unref();
                resolve(outcome);
            };
            const onMessage = (received) => {
                // An answer may still be on its way from a process that we have killed. The next call must not get that process.
                if (isStopping)
                    return;
                if (received.kind === 'returned')
                    finish(received);
                if (received.kind !== 'failed')
                    return;
                failure = received;
                stop();
            };
            const onError = (error) => finish({ kind: 'failed', reason: `its client cannot run: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`, isOutage: false });
            const onExit = (code, killedBy) => {
                const reason = `its client ended unexpectedly, with ${killedBy ?? `exit status ${code ?? 0}`}`;
                finish(failure ?? { kind: 'failed', reason, isOutage: false });
            };
            child.on('message', onMessage).on('exit', onExit).on('error', onError);
            signal?.addEventListener('abort', stop);
            child.ref();
            child.channel?.ref();
            // If the message cannot be sent, the process is gone, and its exit says why.
            if (child.connected)
                child.send(message, () => undefined);
        });
    }
    #start() {
        const env = (0,_inputs_secret_files_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutSecretFileSources */ .R)(this.#runner.env);
        const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(process.execPath, [this.#launcher, _protocol_js__WEBPACK_IMPORTED_MODULE_5__/* .TOOLKIT_ARGUMENT */ .d], {
            cwd: (0,_job_host_js__WEBPACK_IMPORTED_MODULE_3__/* .workspaceOf */ .B3)(env),
            env: Object.fromEntries(Object.entries(env).filter(([name]) => !/^(?:INPUT|STATE)_/.test(name))),
            stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
            detached: process.platform !== 'win32',
            windowsHide: true,
        });
        const forget = () => {
            if (this.#child === child)
                this.#child = undefined;
        };
        return child
            .on('exit', forget)
            .on('error', forget)
            .on('message', (received) => {
            if (received.kind === 'mask')
                this.#runner.mask(received.secret);
            if (received.kind === 'line' && env.RUNNER_DEBUG === '1')
                this.#runner.debug(received.text);
        });
    }
}
/** The process leads a group, so that `tar` ends with it. On Windows, Node's children end with it anyway. */
function killWithChildren(child) {
    if (child.pid === undefined)
        return;
    try {
        process.kill(process.platform === 'win32' ? child.pid : -child.pid, 'SIGKILL');
    }
    catch {
        // It has ended by itself.
    }
}


/***/ }),

/***/ 84200:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gb: () => (/* binding */ encodeManifest),
/* harmony export */   MK: () => (/* binding */ decodeManifest),
/* harmony export */   m6: () => (/* binding */ manifestEntry)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91479);
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62811);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31424);






async function manifestEntry(artifact, { host, build, time, stripPath = false, customData = new Map() }) {
    const files = await Promise.all(artifact.files.map(async (file) => ({
        name: stripPath ? node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file) : file,
        size: (await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().stat((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, file)).catch(() => undefined))?.size ?? 0,
    })));
    const custom = [...customData].sort(([a], [b]) => (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .compareStrings */ .Kt)(a, b));
    return {
        name: build.name,
        builder_type: build.builderType,
        ...(time && { build_time: Math.floor(time.getTime() / 1000) }),
        files: files.length > 0 ? files : null,
        artifact_id: artifact.id,
        packer_run_uuid: build.runUuid,
        custom_data: custom.length > 0 ? Object.fromEntries(custom) : null,
    };
}
/** Laid out and escaped as Packer writes it, with no last line end. */
function encodeManifest({ builds, last_run_uuid }) {
    return JSON.stringify({ builds, last_run_uuid }, undefined, 2).replace(/[<>&\u2028\u2029]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
/** An empty file is an empty manifest. Anything else that is no manifest is a `Failure` with a lower-case reason. */
function decodeManifest(bytes) {
    const { text, problem } = (0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(bytes);
    if (problem !== undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('it is not UTF-8 or UTF-16 text');
    const data = text.trim() === '' ? {} : parseJson(text);
    if (typeof data !== 'object' || data === null || Array.isArray(data))
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('it is not a JSON object');
    const { builds = null, last_run_uuid = null, ...others } = data;
    const [unknownKey] = Object.keys(others);
    if (unknownKey !== undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`it has the key "${unknownKey}", which a manifest does not have`);
    if (builds !== null && !Array.isArray(builds))
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('its "builds" is not a list');
    return { builds: builds ?? [], last_run_uuid: typeof last_run_uuid === 'string' ? last_run_uuid : '' };
}
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch (error) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`it is not valid JSON (${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)})`, { cause: error });
    }
}


/***/ }),

/***/ 22465:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ withoutMiddle)
/* harmony export */ });
const GAP = ' … ';
/** Fits text into `most` UTF-16 code units. Both ends stay, since an error's cause may be at either. Redact it first. */
function withoutMiddle(text, most) {
    if (text.length <= most)
        return text;
    const kept = Math.floor((most - GAP.length) / 2);
    // Half of a surrogate pair is no character.
    const start = text.slice(0, kept).replace(/[\ud800-\udbff]$/, '');
    const end = text.slice(text.length - kept).replace(/^[\udc00-\udfff]/, '');
    return start + GAP + end;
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

/***/ 8246:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $2: () => (/* binding */ manifestText),
/* harmony export */   HN: () => (/* binding */ writeManifest),
/* harmony export */   sB: () => (/* binding */ readManifestEntries)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _components_core_post_processors_manifest_format_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(84200);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _system_fs_atomic_write_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66922);





/** The entries of a manifest, or none if there is no file. Throws if the file is something else, which must not be lost. */
async function readManifestEntries(file) {
    try {
        const { builds } = (0,_components_core_post_processors_manifest_format_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeManifest */ .MK)(await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readFile(file));
        return builds.map((entry) => ({ ...entry }));
    }
    catch (error) {
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOENT')
            return [];
        throw error;
    }
}
/** One manifest for all the records. The entries of `history` come first, and a record does not repeat them. */
function manifestText(records, history = []) {
    const isNew = ({ name, packer_run_uuid }) => !history.some((earlier) => earlier.name === name && earlier.packer_run_uuid === packer_run_uuid);
    const builds = [...history, ...records.flatMap(({ entries }) => entries).filter(isNew)];
    const newest = records
        .filter(({ entries }) => entries.length > 0)
        .toSorted((a, b) => a.builtAt - b.builtAt)
        .at(-1);
    return (0,_components_core_post_processors_manifest_format_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeManifest */ .Gb)({ builds, last_run_uuid: newest?.entries.at(-1)?.packer_run_uuid ?? '' });
}
async function writeManifest(file, text) {
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdir(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), { recursive: true });
    await (0,_system_fs_atomic_write_js__WEBPACK_IMPORTED_MODULE_4__.writeFileAtomically)(file, text);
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

/***/ 80959:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PH: () => (/* binding */ failureRecaps),
/* harmony export */   Yt: () => (/* binding */ LAST_LINES_HEADING),
/* harmony export */   Zk: () => (/* binding */ buildTable),
/* harmony export */   lS: () => (/* binding */ lastLinesOf)
/* harmony export */ });
/* harmony import */ var _diagnostics_report_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99432);
/* harmony import */ var _short_time_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14394);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6984);



// How the log of a run ends, so that a reader who starts at the bottom finds what happened and why.
const RESULTS = {
    succeeded: 'built',
    failed: 'failed',
    cancelled: 'cancelled',
    skipped: 'skipped',
};
function buildTable(builds) {
    const rows = builds.map((build) => [build.fullName, RESULTS[build.status], timeOf(build), notesOn(build)]);
    const table = [['Build', 'Result', 'Time', rows.some((row) => row.at(-1) !== '') ? 'Notes' : ''], ...rows];
    const widthOf = (column) => Math.max(...table.map((row) => row[column]?.length ?? 0));
    const widths = [0, 1, 2].map(widthOf);
    const lineOf = (row) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ');
    return table.map((row) => lineOf(row).trimEnd()).join('\n');
}
function timeOf({ steps, status, startedAt, endedAt }) {
    const neverStarted = status !== 'succeeded' && steps.length === 0 && endedAt - startedAt <= 1;
    return neverStarted ? '-' : (0,_short_time_js__WEBPACK_IMPORTED_MODULE_2__/* .shortTime */ .M)(endedAt - startedAt);
}
function notesOn({ status, failures, resumed, leftovers }) {
    const notes = [...new Set(failures.map(({ step }) => `in ${step}`))];
    if (status === 'skipped')
        notes.push('unchanged');
    if (resumed !== undefined) {
        const saving = resumed.savedMilliseconds > 0 ? `, which saved ${(0,_short_time_js__WEBPACK_IMPORTED_MODULE_2__/* .shortTime */ .M)(resumed.savedMilliseconds)}` : '';
        notes.push(`resumed after ${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .hS)(resumed.steps.length, 'step')}${saving}`);
    }
    if (leftovers.length > 0)
        notes.push(`${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .hS)(leftovers.length, 'resource')} not removed`);
    return notes.join('; ');
}
/** Each failure once more, with its place and its last lines. */
function failureRecaps(builds) {
    return builds.flatMap(({ fullName, failures }) => failures.map((failure) => recapOf(fullName, failure)));
}
function recapOf(build, failure) {
    const { diagnostic, scriptLine } = failure;
    // The line of the script says more than the block's first line.
    const place = scriptLine?.location && { location: scriptLine.location };
    const error = (0,_diagnostics_report_js__WEBPACK_IMPORTED_MODULE_0__/* .renderDiagnostic */ .I)({ ...diagnostic, ...place, summary: `${build}: ${diagnostic.summary}` });
    const lines = lastLinesOf(failure).map((line) => `  | ${line}`.trimEnd());
    return lines.length === 0 ? error : [`${error}\n\n${LAST_LINES_HEADING}`, ...lines].join('\n');
}
const LAST_LINES_HEADING = 'Last lines of output:';
/** Leaves out the empty lines at both ends. */
function lastLinesOf({ lastOutput }) {
    const hasText = (line) => line.trim() !== '';
    return lastOutput.slice(lastOutput.findIndex(hasText), lastOutput.findLastIndex(hasText) + 1);
}


/***/ }),

/***/ 14394:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ shortTime)
/* harmony export */ });
/**
 * A length of time for a reader, to about three digits: `0.4 s`, `20.8 s`, `3 min 5 s`, `1 h 2 min`.
 * Each unit is chosen after rounding, so that 59.96 seconds reads `1 min` and never `60.0 s`.
 */
function shortTime(milliseconds) {
    // A clock that was set back during a step gives a negative length.
    const length = Math.max(0, milliseconds);
    const tenths = Math.round(length / 100);
    if (tenths < 600)
        return `${(tenths / 10).toFixed(1)} s`;
    const seconds = Math.round(length / 1000);
    if (seconds < 3600)
        return inTwoUnits(seconds, 'min', 's');
    return inTwoUnits(Math.round(length / 60_000), 'h', 'min');
}
/** `count` is in the small unit, of which sixty make the large one. */
function inTwoUnits(count, large, small) {
    const whole = `${String(Math.floor(count / 60))} ${large}`;
    const rest = count % 60;
    return rest === 0 ? whole : `${whole} ${String(rest)} ${small}`;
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


/***/ })

};
;