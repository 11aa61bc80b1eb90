"use strict";
exports.id = 4505;
exports.ids = [4505,5364,7107];
exports.modules = {

/***/ 56912:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FX: () => (/* binding */ BUILD_FLAGS),
/* harmony export */   LZ: () => (/* binding */ recordingOf),
/* harmony export */   ex: () => (/* binding */ refuseIdleFlags),
/* harmony export */   mK: () => (/* binding */ buildRequest)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _engine_project_record_stores_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50742);
/* harmony import */ var _engine_records_folder_store_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26595);
/* harmony import */ var _system_max_age_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14445);
/* harmony import */ var _template_flags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1944);





const RECORD_FLAGS = {
    'max-age': {
        kind: 'text',
        placeholder: 'AGE',
        doc: 'Use no earlier build or checkpoint that is older than this, such as 7d or 12h.',
    },
    'ignore-var': {
        kind: 'list',
        placeholder: 'NAME',
        doc: 'A variable whose value forces no rebuild. May be repeated.',
    },
    watch: { kind: 'list', placeholder: 'GLOB', doc: 'More files whose change forces a rebuild. May be repeated.' },
    label: { kind: 'text', placeholder: 'TEXT', doc: 'Keep separate records, for a run with other variables.' },
};
/** For `build` and `plan`. */
const BUILD_FLAGS = {
    ..._template_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .TEMPLATE_FLAGS */ .nq,
    force: {
        kind: 'switch',
        doc: 'Replace the artifacts of an earlier build, skip nothing, and start from no checkpoint.',
    },
    'skip-unchanged': { kind: 'switch', doc: 'Skip the builds that have been made from the same inputs before.' },
    resume: { kind: 'switch', doc: 'Keep checkpoints, and start from the latest one whose inputs are unchanged.' },
    ...RECORD_FLAGS,
    'on-error': {
        kind: 'choice',
        choices: ['cleanup', 'abort', 'ask', 'run-cleanup-provisioner'],
        doc: 'After a failure: clean up (the default), leave everything, ask, or run only the error-cleanup-provisioner.',
    },
    'parallel-builds': {
        kind: 'count',
        placeholder: 'N',
        doc: 'Run at most this many builds at once. 0 sets no limit.',
    },
    'fail-fast': { kind: 'switch', doc: 'Cancel the other builds when one fails.' },
    debug: { kind: 'switch', doc: 'Run one build at a time and pause before each step.' },
    color: { kind: 'switch', doc: 'Colour the output. The default is to do so on a terminal.' },
    'timestamp-ui': { kind: 'switch', doc: 'Start each line with the time.' },
    'warn-on-undeclared-var': { kind: 'switch', doc: 'Warn of every name in a var-file that the template lacks.' },
    'skip-enforcement': {
        kind: 'switch',
        doc: 'Accepted for Packer: no provisioner is fetched from HCP Packer anyway.',
    },
};
/** Also sets the printer up as the flags ask. */
async function buildRequest(invocation) {
    const { flags, printer } = invocation;
    printer.colour = flags.color ?? printer.colour;
    printer.timestamps = flags['timestamp-ui'] ?? false;
    return {
        ...(await (0,_template_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .templateRequest */ .sx)(invocation)),
        force: flags.force,
        debug: flags.debug,
        onError: flags['on-error'],
        parallelBuilds: flags['parallel-builds'],
        failFast: flags['fail-fast'],
        resuming: flags.resume ? { maxAgeMilliseconds: maxAgeOf(invocation), watch: flags.watch } : undefined,
        warnOnUndeclared: flags['warn-on-undeclared-var'],
    };
}
/** Refuses the flags that mean nothing to a build that neither skips nor resumes. */
function refuseIdleFlags({ flags, given }) {
    if (flags['skip-unchanged'])
        return;
    for (const [name] of given.filter(([each]) => Object.hasOwn(RECORD_FLAGS, each))) {
        const servesResume = name === 'max-age' || name === 'watch';
        if (servesResume && flags.resume)
            continue;
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`The flag -${name} has no effect without -skip-unchanged${servesResume ? ' or -resume' : ''}.`);
    }
}
/** Asks to skip what the records in the state folder stand for. */
function recordingOf(invocation, template) {
    const { flags, session } = invocation;
    const maxAgeMilliseconds = maxAgeOf(invocation);
    const store = new _engine_records_folder_store_js__WEBPACK_IMPORTED_MODULE_1__/* .FolderStore */ .c(session, template);
    const options = { label: flags.label || undefined, ignoreVars: flags['ignore-var'], watch: flags.watch };
    return { recording: { ...options, skipUnchanged: { store: (0,_engine_project_record_stores_js__WEBPACK_IMPORTED_MODULE_4__/* .savedOnce */ .Vm)(store), maxAgeMilliseconds } }, store };
}
function maxAgeOf({ flags: { 'max-age': age } }) {
    if (age === undefined)
        return undefined;
    const milliseconds = (0,_system_max_age_js__WEBPACK_IMPORTED_MODULE_2__/* .parseAge */ .F)(age);
    if (milliseconds === undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`The flag -max-age is "${age}". ${_system_max_age_js__WEBPACK_IMPORTED_MODULE_2__/* .AGE_ADVICE */ .Z}`);
    return milliseconds;
}


/***/ }),

/***/ 3567:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ defineCommand)
/* harmony export */ });
function defineCommand(command) {
    return command;
}


/***/ }),

/***/ 31754:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _engine_commands_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(72718);
/* harmony import */ var _presentation_plan_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9261);
/* harmony import */ var _build_flags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56912);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3567);
/* harmony import */ var _json_report_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87805);
/* harmony import */ var _template_flags_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1944);






const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_3__/* .defineCommand */ .N)({
    usage: '[flags] TEMPLATE',
    description: 'Says which builds "build -skip-unchanged" would run with the same flags, and why. It starts none.',
    flags: { ..._build_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .BUILD_FLAGS */ .FX, ..._template_flags_js__WEBPACK_IMPORTED_MODULE_2__/* .JSON_FLAG */ .KH },
    async run(invocation) {
        const { flags, session, printer } = invocation;
        printer.showsDiagnostics = !flags.json;
        printer.keepsOutputFree = flags.json ?? false;
        invocation.fallBackOnJournal();
        const request = await (0,_build_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .buildRequest */ .mK)(invocation);
        const { recording, store } = (0,_build_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .recordingOf */ .LZ)(invocation, request.path);
        const { ok, diagnostics, builds, stages } = await (0,_engine_commands_plan_js__WEBPACK_IMPORTED_MODULE_0__.plan)({ ...request, recording }, session);
        if (flags.json)
            (0,_json_report_js__WEBPACK_IMPORTED_MODULE_4__/* .printJsonReport */ .o)({ ok, diagnostics: [...diagnostics, ...store.warnings] }, { builds, stages }, printer);
        else if (builds.length > 0)
            printer.say((0,_presentation_plan_text_js__WEBPACK_IMPORTED_MODULE_5__/* .planText */ .P)(builds));
        return ok ? 0 : 1;
    },
});


/***/ }),

/***/ 87805:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ printJsonReport)
/* harmony export */ });
const FORMAT_VERSION = 1;
/** The output of `-json`. */
function printJsonReport({ ok, diagnostics }, more, printer) {
    printer.write(`${JSON.stringify({ version: FORMAT_VERSION, ok, diagnostics, ...more }, undefined, 2)}\n`);
}


/***/ }),

/***/ 1944:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KH: () => (/* binding */ JSON_FLAG),
/* harmony export */   ag: () => (/* binding */ requestOptions),
/* harmony export */   iW: () => (/* binding */ onlyOperand),
/* harmony export */   nq: () => (/* binding */ TEMPLATE_FLAGS),
/* harmony export */   sx: () => (/* binding */ templateRequest)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

/** For every command that loads a template. */
const TEMPLATE_FLAGS = {
    var: { kind: 'list', placeholder: 'NAME=VALUE', doc: 'Set a variable. May be repeated.' },
    'var-file': { kind: 'list', placeholder: 'FILE', doc: 'Read variables from an HCL or JSON file. May be repeated.' },
    'vars-in-order': { kind: 'switch', doc: 'In a legacy template, let a -var-file beat an earlier -var.' },
    'config-type': {
        kind: 'choice',
        choices: ['hcl2', 'json'],
        doc: 'The format of a template whose name does not tell it.',
    },
    only: { kind: 'names', placeholder: 'PATTERNS', doc: 'Take only the builds whose names match.' },
    except: {
        kind: 'names',
        placeholder: 'PATTERNS',
        doc: 'Leave out the builds and post-processors whose names match.',
    },
    'prefer-builtin': { kind: 'switch', doc: "Let built-in components stand in for HashiCorp's required plugins." },
    'ignore-prerelease-plugins': { kind: 'switch', doc: 'Pass over installed plugins whose version ends in -dev.' },
    'use-sequential-evaluation': {
        kind: 'switch',
        doc: 'Accepted for Packer: locals and data sources work in any order.',
    },
    strict: { kind: 'switch', doc: 'Fail on warnings too.' },
};
const JSON_FLAG = { json: { kind: 'switch', doc: 'Print the result as JSON.' } };
function onlyOperand(operands, what) {
    const [first, second] = operands;
    if (first === undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`Name ${what}. Use -h for help.`);
    if (second !== undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`Name just one: "${second}" follows "${first}". If it belongs to a flag, quote the flag's value.`);
    return first;
}
/** `-` reads the template from standard input. */
async function templateRequest(invocation) {
    const path = onlyOperand(invocation.operands, 'a template: a file, or a folder such as "."');
    return { ...requestOptions(invocation), path, ...(path === '-' && { content: await invocation.terminal.readAll() }) };
}
function requestOptions({ flags, given }) {
    const format = flags['config-type'] === 'json' ? 'legacy' : flags['config-type'];
    return {
        format,
        variables: given.flatMap(([name, text]) => variableSource(name, text)),
        varsInOrder: flags['vars-in-order'],
        only: flags.only,
        except: flags.except,
        preferBuiltin: flags['prefer-builtin'],
        ignorePrereleasePlugins: flags['ignore-prerelease-plugins'],
        strict: flags.strict,
    };
}
function variableSource(flag, text) {
    if (flag === 'var-file')
        return [{ kind: 'file', path: text }];
    if (flag !== 'var')
        return [];
    const equals = text.indexOf('=');
    // The text is not shown: it may be a secret whose name was left out.
    if (equals < 1)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('The flag -var takes NAME=VALUE, and one was given with no name and "=" in it.');
    return [{ kind: 'assignment', name: text.slice(0, equals), value: text.slice(equals + 1), origin: '-var' }];
}


/***/ }),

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

/***/ 88054:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ isPrintable),
/* harmony export */   d: () => (/* binding */ goQuote)
/* harmony export */ });
const ESCAPE_LETTERS = new Map(Object.entries({ '\x07': 'a', '\b': 'b', '\f': 'f', '\n': 'n', '\r': 'r', '\t': 't', '\v': 'v' }));
/** Writes a literal as Go's `%q` does, between two of `mark`. `asciiOnly` escapes all other characters, as `%+q` does. */
function goQuote(text, mark = '"', asciiOnly = false) {
    const escaped = text.replace(/["'\\]|[^ -~]/gu, (character) => {
        const code = character.codePointAt(0) ?? 0;
        if (character === mark || character === '\\')
            return `\\${character}`;
        if (isPrintable(character) && (code < 0x80 || !asciiOnly))
            return character;
        const [letter, length] = code < 0x80 ? ['x', 2] : code < 0x10000 ? ['u', 4] : ['U', 8];
        return `\\${ESCAPE_LETTERS.get(character) ?? letter + code.toString(16).padStart(length, '0')}`;
    });
    return mark + escaped + mark;
}
function isPrintable(character) {
    return /[\p{L}\p{M}\p{N}\p{P}\p{S} ]/u.test(character);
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

/***/ 36242:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M1: () => (/* binding */ MAX_NESTING),
/* harmony export */   UT: () => (/* binding */ reportingShortage),
/* harmony export */   bB: () => (/* binding */ SyntaxProblem),
/* harmony export */   vR: () => (/* binding */ nestedTooDeeply),
/* harmony export */   y2: () => (/* binding */ reportingProblem)
/* harmony export */ });
/* harmony import */ var _diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69449);

/** How deep blocks, brackets, strings and directives may nest. Everything that walks a tree relies on it. */
const MAX_NESTING = 256;
/**
 * Thrown to stop parsing the current item, so that one mistake gives one error. It is always caught within this
 * folder.
 */
class SyntaxProblem extends Error {
    diagnostic;
    constructor(summary, detail, subject, code = 'syntax-error') {
        super(summary);
        this.diagnostic = { severity: 'error', code, summary, detail, subject };
    }
}
/** Runs `parse`. If it throws a `SyntaxProblem`, this reports the problem and returns undefined. */
function reportingProblem(diagnostics, parse) {
    try {
        return parse();
    }
    catch (error) {
        if (!(error instanceof SyntaxProblem))
            throw error;
        diagnostics.add(error.diagnostic);
        return undefined;
    }
}
/** Runs `parse`. If memory runs out, this reports an error at the range that `reached` gives, and returns undefined. */
function reportingShortage(diagnostics, reached, parse) {
    return (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .watchingMemory */ .fw)(parse, ({ message }) => {
        // The text is not shown: the line may be megabytes long, and nothing has been masked in it yet.
        diagnostics.error('limit-exceeded', 'Template too large', message, { ...reached(), concealed: true });
        return undefined;
    });
}
function nestedTooDeeply(subject) {
    const detail = `Blocks and expressions can nest up to ${MAX_NESTING} levels deep. Move inner parts into values of their own.`;
    return new SyntaxProblem('Nested too deeply', detail, subject, 'limit-exceeded');
}


/***/ }),

/***/ 84192:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lu: () => (/* binding */ valuesEqual),
/* harmony export */   s8: () => (/* binding */ typesEqual),
/* harmony export */   t7: () => (/* binding */ areEqual)
/* harmony export */ });
/* harmony import */ var _type_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51548);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62811);


function typesEqual(a, b) {
    return a === b || typesAgree(a, b, false);
}
/**
 * Implements HCL's `==`. Nothing is converted, and any two nulls are equal. The result is unknown if it depends on an
 * unknown part.
 */
function valuesEqual(a, b) {
    const verdict = areEqual(a, b);
    const result = verdict === undefined ? (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .unknownValue */ .Uo)(_type_js__WEBPACK_IMPORTED_MODULE_0__/* .BOOL */ .HX) : (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .boolValue */ .ks)(verdict);
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .containsSensitive */ .WW)(a) || (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .containsSensitive */ .WW)(b) ? (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .markSensitive */ .yO)(result) : result;
}
/** Compares like `valuesEqual`, but ignores sensitivity and returns undefined if the result is unknown. */
function areEqual(a, b) {
    if (a.kind === 'unknown' || b.kind === 'unknown') {
        return a.kind === 'null' || b.kind === 'null' || typesAgree(a.type, b.type, true) ? undefined : false;
    }
    if (a.kind === 'null' || b.kind === 'null')
        return a.kind === b.kind;
    if (!typesEqual(a.type, b.type)) {
        return typesAgree(a.type, b.type, true) && !((0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isWhollyKnown */ .nH)(a) && (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isWhollyKnown */ .nH)(b)) ? undefined : false;
    }
    if (a.kind === 'sequence' && b.kind === 'sequence') {
        if (a.type.kind === 'set' && !((0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isWhollyKnown */ .nH)(a) && (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isWhollyKnown */ .nH)(b)))
            return undefined;
        return a.items.length === b.items.length && allEqual(a.items.entries(), (index) => b.items[index]);
    }
    if (a.kind === 'mapping' && b.kind === 'mapping') {
        return a.entries.size === b.entries.size && allEqual(a.entries, (key) => b.entries.get(key));
    }
    if (a.kind === 'number' && b.kind === 'number')
        return a.value.equals(b.value);
    return 'value' in a && 'value' in b && a.value === b.value;
}
function allEqual(parts, twinOf) {
    for (const [key, part] of parts) {
        const twin = twinOf(key);
        const verdict = twin !== undefined && areEqual(part, twin);
        if (verdict !== true)
            return verdict;
    }
    return true;
}
function typesAgree(a, b, dynamicIsWild) {
    if (a === b || (dynamicIsWild && (a.kind === 'dynamic' || b.kind === 'dynamic')))
        return true;
    if (a.kind !== b.kind)
        return false;
    const agree = (part, twin) => twin !== undefined && typesAgree(part, twin, dynamicIsWild);
    if (a.kind === 'tuple' && b.kind === 'tuple') {
        return a.elements.length === b.elements.length && a.elements.every((type, index) => agree(type, b.elements[index]));
    }
    if (a.kind === 'object' && b.kind === 'object') {
        if (a.attributes.size !== b.attributes.size)
            return false;
        for (const [name, type] of a.attributes) {
            if (!agree(type, b.attributes.get(name)))
                return false;
            if ((a.optional?.has(name) ?? false) !== (b.optional?.has(name) ?? false))
                return false;
        }
        return true;
    }
    return 'element' in a && 'element' in b ? agree(a.element, b.element) : true;
}


/***/ }),

/***/ 26357:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QF: () => (/* binding */ unify),
/* harmony export */   W_: () => (/* binding */ partType),
/* harmony export */   t2: () => (/* binding */ partTypes),
/* harmony export */   yG: () => (/* binding */ canConvert)
/* harmony export */ });
/* harmony import */ var _equality_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84192);
/* harmony import */ var _type_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51548);


/** The one type to which values of all these types convert, if there is one. */
function unify(types) {
    const [first] = types;
    if (first === undefined || types.every((type) => (0,_equality_js__WEBPACK_IMPORTED_MODULE_0__/* .typesEqual */ .s8)(type, first)))
        return first;
    const settled = types.filter((type) => type.kind !== 'dynamic');
    const common = unifySettled(settled);
    if (settled.length === types.length)
        return common;
    // `any` beside a primitive type becomes that type. Beside container types, the result stays `any`.
    const isOneKind = new Set(settled.map((type) => type.kind)).size === 1;
    const kinds = settled.map((type) => type.kind);
    if (kinds.includes('object') && kinds.includes('tuple'))
        return undefined;
    return common === undefined || (isOneKind && !isPrimitive(common)) ? _type_js__WEBPACK_IMPORTED_MODULE_1__/* .DYNAMIC */ .u5 : common;
}
/** Whether some value of the type `from` converts to the type `to`. */
function canConvert(from, to) {
    if (from === to || from.kind === 'dynamic')
        return true;
    switch (to.kind) {
        case 'dynamic':
            return true;
        case 'string':
            return isPrimitive(from);
        case 'number':
        case 'bool':
            return from.kind === to.kind || from.kind === 'string';
        case 'list':
        case 'set':
            return ['list', 'set', 'tuple'].includes(from.kind) && canHoldParts(from, to.element);
        case 'map':
            return ['map', 'object'].includes(from.kind) && canHoldParts(from, to.element);
        case 'tuple':
            return (from.kind === 'tuple' &&
                from.elements.length === to.elements.length &&
                from.elements.every((type, index) => canConvert(type, to.elements[index] ?? _type_js__WEBPACK_IMPORTED_MODULE_1__/* .DYNAMIC */ .u5)));
        case 'object':
            return ((from.kind === 'map' || from.kind === 'object') &&
                [...to.attributes].every(([name, wanted]) => {
                    const isOptional = to.optional?.has(name) ?? false;
                    const given = partType(from, name);
                    return given === undefined ? isOptional : canConvert(given, wanted) || (isOptional && from.kind === 'map');
                }));
    }
}
/** The types of what a container holds: one for a collection, and one for each part of a tuple or object. */
function partTypes(type) {
    if (type.kind === 'tuple')
        return type.elements;
    if (type.kind === 'object')
        return [...type.attributes.values()];
    return 'element' in type ? [type.element] : [];
}
/** The type of what a container holds at an index or key. */
function partType(type, key) {
    if (type.kind === 'tuple')
        return type.elements[Number(key)];
    if (type.kind === 'object')
        return type.attributes.get(String(key));
    return 'element' in type ? type.element : undefined;
}
function isPrimitive({ kind }) {
    return kind === 'string' || kind === 'number' || kind === 'bool';
}
function canHoldParts(container, element) {
    const parts = partTypes(container);
    if (element.kind !== 'dynamic')
        return parts.every((part) => canConvert(part, element));
    return parts.length === 0 || unify(parts) !== undefined;
}
function unifySettled(types) {
    const kinds = new Set(types.map((type) => type.kind));
    const only = (...allowed) => [...kinds].every((kind) => allowed.includes(kind));
    if (only('string', 'number', 'bool'))
        return kinds.size === 1 ? types[0] : kinds.has('string') ? _type_js__WEBPACK_IMPORTED_MODULE_1__/* .STRING */ .An : undefined;
    if (only('tuple', 'object'))
        return kinds.size === 1 ? unifyStructures(types) : undefined;
    if (only('map', 'object'))
        return unifyAsCollection('map', types) ?? firstThatTakesAll(types);
    if (only('list', 'tuple'))
        return unifyAsCollection('list', types) ?? firstThatTakesAll(types);
    if (only('set'))
        return unifyAsCollection('set', types);
    return only('list', 'set', 'tuple') ? firstThatTakesAll(types) : undefined;
}
/** Tuples or objects of one shape unify part by part; those of several shapes become a list or a map. */
function unifyStructures(types) {
    const [first = _type_js__WEBPACK_IMPORTED_MODULE_1__/* .DYNAMIC */ .u5] = types;
    const keys = first.kind === 'object' ? [...first.attributes.keys()] : [...partTypes(first).keys()];
    const hasShape = (type) => partTypes(type).length === keys.length && keys.every((key) => partType(type, key) !== undefined);
    if (!types.every(hasShape)) {
        const element = unify(types.flatMap(partTypes));
        return element && (first.kind === 'object' ? (0,_type_js__WEBPACK_IMPORTED_MODULE_1__/* .mapOf */ .A7)(element) : (0,_type_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(element));
    }
    const parts = [];
    for (const key of keys) {
        const part = unify(types.map((type) => partType(type, key) ?? _type_js__WEBPACK_IMPORTED_MODULE_1__/* .DYNAMIC */ .u5));
        if (part === undefined)
            return undefined;
        parts.push([String(key), part]);
    }
    return first.kind === 'object' ? (0,_type_js__WEBPACK_IMPORTED_MODULE_1__/* .objectOf */ .Xy)(parts) : (0,_type_js__WEBPACK_IMPORTED_MODULE_1__/* .tupleOf */ .cF)(parts.map(([, part]) => part));
}
/** Unifies the parts of the tuples or objects first, and then unifies that type with the collections' element types. */
function unifyAsCollection(kind, types) {
    const elements = types.filter((type) => type.kind === kind).flatMap(partTypes);
    const structures = types.filter((type) => type.kind !== kind);
    if (structures.length > 0) {
        const shared = unify(structures.flatMap(partTypes));
        if (shared === undefined)
            return undefined;
        elements.push(shared);
    }
    const element = unify(elements);
    return element && { kind, element };
}
function firstThatTakesAll(types) {
    const preference = ({ kind }) => ['list', 'map', 'tuple', 'object', 'set'].indexOf(kind);
    const holdsText = (type) => Number(partTypes(type).some((part) => part.kind === 'string'));
    const candidates = types.toSorted((a, b) => preference(a) - preference(b) || holdsText(b) - holdsText(a));
    return candidates.find((candidate) => types.every((type) => canConvert(type, candidate)));
}


/***/ }),

/***/ 9261:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ planTotal),
/* harmony export */   P: () => (/* binding */ planText)
/* harmony export */ });
/** The text of `plan`: each build, with its reasons under it. */
function planText(builds) {
    const lines = builds.flatMap(({ name, action, reasons }) => action === 'skip' ? [`Would skip ${name}: it is unchanged.`] : [`Would build ${name}:`, ...reasons.map(listItem)]);
    return [...lines, '', planTotal(builds)].join('\n');
}
function planTotal(builds) {
    const toBuild = builds.filter(({ action }) => action === 'build').length;
    return `${toBuild} to build, ${builds.length - toBuild} to skip.`;
}
function listItem(reason) {
    return `  - ${reason}`;
}


/***/ }),

/***/ 5459:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f$: () => (/* binding */ findProjectFile)
/* harmony export */ });
/* unused harmony exports PROJECT_FILE, isProjectFile */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31424);
/* harmony import */ var _template_load_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42260);




const PROJECT_FILE = 'packwright.hcl';
function isProjectFile(file) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file) === PROJECT_FILE;
}
/**
 * The project file that a request names, or undefined if it names a template. A folder stands for its project file
 * only if it holds no template of its own, so that adding a project file never changes what a command builds.
 */
function findProjectFile(request, host) {
    if (isProjectFile(request.path))
        return request.path;
    const inFolder = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(request.path, PROJECT_FILE);
    if (request.content !== undefined || !node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_2__/* .hostPath */ .y)(host, inFolder)))
        return undefined;
    const entries = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_2__/* .hostPath */ .y)(host, request.path));
    const holdsTemplate = entries.some((name) => _template_load_js__WEBPACK_IMPORTED_MODULE_3__/* .HCL2_ENDINGS */ .Vc.some((ending) => name.endsWith(ending)));
    return holdsTemplate ? undefined : inFolder;
}


/***/ })

};
;