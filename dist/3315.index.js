"use strict";
exports.id = 3315;
exports.ids = [3315];
exports.modules = {

/***/ 56912:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FX: () => (/* binding */ BUILD_FLAGS),
/* harmony export */   LZ: () => (/* binding */ recordingOf),
/* harmony export */   Y9: () => (/* binding */ RECORD_FLAGS),
/* harmony export */   mK: () => (/* binding */ buildRequest)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _engine_records_folder_store_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26595);
/* harmony import */ var _system_max_age_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14445);
/* harmony import */ var _template_flags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1944);




/** These only mean something to a run that skips. */
const RECORD_FLAGS = {
    'max-age': { kind: 'text', placeholder: 'AGE', doc: 'Build again what is older than this, such as 7d or 12h.' },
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
    force: { kind: 'switch', doc: 'Replace the artifacts of an earlier build, and skip nothing.' },
    'skip-unchanged': { kind: 'switch', doc: 'Skip the builds that have been made from the same inputs before.' },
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
        warnOnUndeclared: flags['warn-on-undeclared-var'],
    };
}
/** Asks to skip what the records in the state folder stand for. */
function recordingOf({ flags, session }, template) {
    const age = flags['max-age'];
    const maxAgeMilliseconds = age === undefined ? undefined : (0,_system_max_age_js__WEBPACK_IMPORTED_MODULE_2__/* .parseAge */ .F)(age);
    if (age !== undefined && maxAgeMilliseconds === undefined) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`The flag -max-age is "${age}". ${_system_max_age_js__WEBPACK_IMPORTED_MODULE_2__/* .AGE_ADVICE */ .Z}`);
    }
    const store = new _engine_records_folder_store_js__WEBPACK_IMPORTED_MODULE_1__/* .FolderStore */ .c(session, template);
    const options = { label: flags.label || undefined, ignoreVars: flags['ignore-var'], watch: flags.watch };
    return { recording: { ...options, skipUnchanged: { store, maxAgeMilliseconds } }, store };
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

/***/ 80177:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _diagnostics_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99432);
/* harmony import */ var _engine_commands_build_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87701);
/* harmony import */ var _engine_records_record_store_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41074);
/* harmony import */ var _presentation_wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65877);
/* harmony import */ var _presentation_wording_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6984);
/* harmony import */ var _build_flags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56912);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3567);







const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_4__/* .defineCommand */ .N)({
    usage: '[flags] TEMPLATE',
    description: 'Checks every selected build of a template and, if all are sound, runs them side by side.',
    flags: _build_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .BUILD_FLAGS */ .FX,
    async run(invocation) {
        const { flags, session, printer } = invocation;
        if (flags.debug && printer.isMachineReadable) {
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('-debug waits for a person, so it cannot be used with -machine-readable.');
        }
        const idle = invocation.given.find(([name]) => Object.hasOwn(_build_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .RECORD_FLAGS */ .Y9, name) && !flags['skip-unchanged']);
        if (idle !== undefined)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`The flag -${idle[0]} has no effect without -skip-unchanged.`);
        invocation.fallBackOnJournal();
        const request = await (0,_build_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .buildRequest */ .mK)(invocation);
        const skipping = flags['skip-unchanged'] ? (0,_build_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .recordingOf */ .LZ)(invocation, request.path) : undefined;
        const startedAt = Date.now();
        const result = await (0,_engine_commands_build_js__WEBPACK_IMPORTED_MODULE_2__/* .build */ .j)({ ...request, recording: skipping?.recording }, session);
        if (skipping !== undefined)
            await (0,_engine_records_record_store_js__WEBPACK_IMPORTED_MODULE_5__/* .rememberBuilds */ .f)(result, skipping.store);
        if (result.builds.length > 0)
            printClosing(result, Date.now() - startedAt, printer);
        // A machine that could not be removed may still run, and nothing but "packwright cleanup" will try again.
        const hasLeftovers = result.builds.some(({ leftovers }) => leftovers.length > 0);
        return result.ok && !hasLeftovers ? 0 : 1;
    },
});
function printClosing({ builds, records, cancelled }, elapsed, printer) {
    printer.say(`\n==> Wait completed after ${(0,_presentation_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .elapsedText */ .Q)(elapsed)}`);
    const leftovers = builds.flatMap((result) => result.leftovers);
    if (leftovers.length > 0) {
        printer.error(['\n==> These could not be removed. "packwright cleanup" tries again:', ...leftovers].join('\n--> '));
    }
    if (cancelled && leftovers.length === 0)
        printer.say('Cleanly cancelled builds after being interrupted.');
    const failed = builds.filter(({ status }) => status === 'failed');
    if (failed.length > 0)
        printFailures(failed, printer);
    const productive = builds.filter(({ artifacts }) => artifacts.length > 0);
    const skipped = records.filter((record) => record.skipped);
    if (productive.length > 0)
        printer.say('\n==> Builds finished. The artifacts of successful builds are:');
    else if (!cancelled && skipped.length < builds.length)
        printer.say('\n==> Builds finished but no artifacts were created.');
    for (const result of productive)
        printArtifacts(result, printer);
    if (skipped.length > 0)
        printer.say('\n==> These builds were skipped. Their earlier artifacts are:');
    for (const { name, kept = [] } of skipped) {
        const artifacts = kept.map(({ id, files, builderId = '' }) => {
            return { id, files, builderId, description: [id, ...files].join(' ') };
        });
        if (artifacts.length === 0)
            printer.say(`--> ${name}: none`);
        else
            printArtifacts({ fullName: name, artifacts }, printer);
    }
}
function printFailures(failed, printer) {
    printer.machine('', 'error-count', failed.length);
    printer.error("\n==> Some builds didn't complete successfully and had errors:");
    for (const result of failed) {
        printer.machine(result.fullName, 'error', (0,_presentation_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .failureText */ .kY)(result));
        printer.error(`--> ${result.fullName}: ${(0,_presentation_wording_js__WEBPACK_IMPORTED_MODULE_7__/* .failureText */ .kY)(result)}`);
        for (const { diagnostic } of result.failures)
            printer.error(`\n${(0,_diagnostics_report_js__WEBPACK_IMPORTED_MODULE_1__/* .renderDiagnostic */ .I)({ ...diagnostic, detail: '' })}`);
    }
}
function printArtifacts({ fullName, artifacts }, printer) {
    printer.machine(fullName, 'artifact-count', artifacts.length);
    for (const [index, { builderId, id, description, files }] of artifacts.entries()) {
        const records = [
            ['builder-id', builderId],
            ['id', id],
            ['string', description],
            ['files-count', files.length],
            ...files.map((file, position) => ['file', position, file]),
            ['end'],
        ];
        for (const record of records)
            printer.machine(fullName, 'artifact', index, ...record);
        printer.say(`--> ${fullName}: ${description}`);
    }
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