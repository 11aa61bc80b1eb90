"use strict";
exports.id = 2575;
exports.ids = [2575];
exports.modules = {

/***/ 3567:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ defineCommand)
/* harmony export */ });
function defineCommand(command) {
    return command;
}


/***/ }),

/***/ 12575:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _engine_commands_validate_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90699);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3567);
/* harmony import */ var _json_report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87805);
/* harmony import */ var _template_flags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1944);




const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_2__/* .defineCommand */ .N)({
    usage: '[flags] TEMPLATE',
    description: 'Checks a template as far as it can be checked without building, and reports every problem.',
    flags: {
        ..._template_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .TEMPLATE_FLAGS */ .nq,
        'syntax-only': { kind: 'switch', doc: 'Check the syntax alone. No variable or plugin is needed.' },
        'evaluate-datasources': { kind: 'switch', doc: 'Run data sources. Otherwise their results are unknown.' },
        'skip-missing-plugins': { kind: 'switch', doc: 'Warn of a plugin that is not installed, and check all the rest.' },
        'no-warn-undeclared-var': { kind: 'switch', doc: 'Say nothing of names in a var-file that the template lacks.' },
        ..._template_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .JSON_FLAG */ .KH,
    },
    async run(invocation) {
        const { flags, session, printer } = invocation;
        const request = {
            ...(await (0,_template_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .templateRequest */ .sx)(invocation)),
            syntaxOnly: flags['syntax-only'],
            evaluateDatasources: flags['evaluate-datasources'],
            skipMissingPlugins: flags['skip-missing-plugins'],
            warnOnUndeclared: !flags['no-warn-undeclared-var'],
        };
        printer.showsDiagnostics = !flags.json;
        const result = await (0,_engine_commands_validate_js__WEBPACK_IMPORTED_MODULE_0__/* .validate */ .t)(request, session);
        if (flags.json)
            (0,_json_report_js__WEBPACK_IMPORTED_MODULE_3__/* .printJsonReport */ .o)(result, { builds: result.builds }, printer);
        else if (result.ok)
            printer.say(request.syntaxOnly ? 'Syntax-only check passed. Nothing else was checked.' : 'The configuration is valid.');
        return result.ok ? 0 : 1;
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

/***/ 90699:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ validate)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52869);
/* harmony import */ var _project_project_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5459);
/* harmony import */ var _template_load_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42260);
/* harmony import */ var _plan_check_template_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88575);
/* harmony import */ var _session_unredacted_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80222);





/** Checks a template or a project as far as it can be checked without building. */
async function validate(request, session) {
    const diagnostics = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_3__/* .Diagnostics */ .r();
    const names = (await check(request, session, diagnostics)) ?? { builds: [], variables: [] };
    const checked = session.report(diagnostics, request);
    return session.redacted({ ...checked, builds: names.builds, unredacted: new _session_unredacted_js__WEBPACK_IMPORTED_MODULE_4__/* .Unredacted */ .O(names) });
}
/** Resolves to undefined if the template was not evaluated. */
async function check(request, session, diagnostics) {
    const options = {
        readDatasources: request.evaluateDatasources ?? false,
        askSecretStores: !request.withoutSecrets,
        mayBeUnset: request.withoutSecrets ? 'sensitive' : 'none',
    };
    const projectFile = (0,_project_project_file_js__WEBPACK_IMPORTED_MODULE_0__/* .findProjectFile */ .f$)(request, session.host);
    if (projectFile !== undefined) {
        const { validateProject } = await Promise.all(/* import() */[__webpack_require__.e(8586), __webpack_require__.e(5390), __webpack_require__.e(9861), __webpack_require__.e(2945), __webpack_require__.e(5858), __webpack_require__.e(4196)]).then(__webpack_require__.bind(__webpack_require__, 39228));
        return validateProject({ ...request, path: projectFile }, options, session, diagnostics);
    }
    if (!request.syntaxOnly)
        return (await (0,_plan_check_template_js__WEBPACK_IMPORTED_MODULE_2__/* .checkTemplate */ .B)(request, options, session, diagnostics))?.names;
    await (0,_template_load_js__WEBPACK_IMPORTED_MODULE_1__/* .loadTemplate */ .PM)(request, { host: session.host, diagnostics, secrets: session.redactor });
    return undefined;
}


/***/ }),

/***/ 88575:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ checkTemplate)
/* harmony export */ });
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59121);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34912);


/** Evaluates a template and checks every block of its selected builds. Resolves to undefined if it was not evaluated. */
function checkTemplate(request, options, session, diagnostics) {
    return _workspace_js__WEBPACK_IMPORTED_MODULE_1__/* .Workspace */ .a.use(request, session, diagnostics, async (workspace) => {
        const template = await workspace.evaluate(options, diagnostics);
        const { selected, builds } = await (0,_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .plan */ .e)(template, request, workspace, diagnostics);
        const names = {
            builds: selected.map(({ fullName }) => fullName),
            variables: template.variables.map(({ name }) => name),
        };
        const withErrors = builds.filter(({ errorsIfRun }) => errorsIfRun.length > 0);
        return { names, errorsIfRun: new Map(withErrors.map(({ info, errorsIfRun }) => [info.fullName, errorsIfRun])) };
    });
}


/***/ }),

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