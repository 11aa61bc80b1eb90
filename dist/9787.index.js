"use strict";
exports.id = 9787;
exports.ids = [9787];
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

/***/ 49787:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52869);
/* harmony import */ var _engine_commands_init_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49311);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3567);
/* harmony import */ var _template_flags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1944);




const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_2__/* .defineCommand */ .N)({
    usage: '[flags] TEMPLATE',
    description: "Installs the plugins in a template's required_plugins. One that is installed already is left alone.",
    flags: {
        ..._template_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .TEMPLATE_FLAGS */ .nq,
        upgrade: { kind: 'switch', doc: 'Install the newest version that each constraint allows.' },
        force: { kind: 'switch', doc: 'Download the plugins again although they are installed.' },
    },
    async run(invocation) {
        const { flags, session, printer } = invocation;
        const diagnostics = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_3__/* .Diagnostics */ .r();
        const request = await (0,_template_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .templateRequest */ .sx)(invocation);
        const required = (await (0,_engine_commands_init_js__WEBPACK_IMPORTED_MODULE_0__/* .outlineTemplate */ .d)(request, session, diagnostics))?.plugins;
        if (!session.report(diagnostics, request).ok || required === undefined)
            return 1;
        if (required.length === 0)
            printer.say('The template requires no plugin that needs installing.');
        return (await (0,_engine_commands_init_js__WEBPACK_IMPORTED_MODULE_0__/* .installPlugins */ .w)(required, { upgrade: flags.upgrade, force: flags.force }, session)).ok ? 0 : 1;
    },
});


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

/***/ 49311:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ outlineTemplate),
/* harmony export */   w: () => (/* binding */ installPlugins)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(52869);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _project_project_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5459);
/* harmony import */ var _sdk_hints_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7966);
/* harmony import */ var _template_load_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42260);
/* harmony import */ var _plan_needed_requirements_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70376);
/* harmony import */ var _session_session_ui_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19328);







/** Undefined if the template or project file does not parse. */
async function outlineTemplate(request, session, diagnostics) {
    const projectFile = (0,_project_project_file_js__WEBPACK_IMPORTED_MODULE_1__/* .findProjectFile */ .f$)(request, session.host);
    if (projectFile !== undefined) {
        const { projectPlugins } = await Promise.all(/* import() */[__webpack_require__.e(8586), __webpack_require__.e(5390), __webpack_require__.e(513), __webpack_require__.e(9861), __webpack_require__.e(2945), __webpack_require__.e(5858), __webpack_require__.e(1212)]).then(__webpack_require__.bind(__webpack_require__, 77252));
        return projectPlugins({ ...request, path: projectFile }, session, diagnostics);
    }
    const parsed = await (0,_template_load_js__WEBPACK_IMPORTED_MODULE_3__/* .loadTemplate */ .PM)(request, { host: session.host, diagnostics, secrets: session.redactor });
    if (parsed === undefined)
        return undefined;
    diagnostics.addAll(parsed.requirementConflicts ?? []);
    return { plugins: await (0,_plan_needed_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .neededRequirements */ .A)(parsed, request, session), variableNames: parsed.variableNames };
}
/** Installs the plugins in parallel. One that fails does not stop the others. */
async function installPlugins(wanted, options, session) {
    const { installPlugin } = await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(663), __webpack_require__.e(6384), __webpack_require__.e(6554)]).then(__webpack_require__.bind(__webpack_require__, 94495));
    const { host, signal } = session;
    const githubToken = host.env.PACKER_GITHUB_API_TOKEN || options.githubToken;
    const ui = new _session_session_ui_js__WEBPACK_IMPORTED_MODULE_5__/* .SessionUi */ .N(session);
    const diagnostics = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_6__/* .Diagnostics */ .r();
    const distinct = new Map(wanted.map((plugin) => [`${plugin.source} ${plugin.version}`, plugin]));
    const outcomes = await Promise.all(Array.from(distinct.values(), async ({ source, version, range }) => {
        try {
            const plugin = await installPlugin({ ...options, source, version }, { host, signal, ui, githubToken });
            if (plugin.isNew)
                ui.say(`Installed plugin ${source} v${plugin.version} in "${plugin.path}"`);
            if (plugin.fallbackReason !== undefined) {
                const detail = `${plugin.fallbackReason} ${source} v${plugin.version} is the newest usable version on GitHub, which may lack newer releases. Upgrade when the site works again: ${(0,_sdk_hints_js__WEBPACK_IMPORTED_MODULE_2__/* .hintsFor */ .u)(host).upgrade}.`;
                diagnostics.warning('plugin-fallback', 'The plugin may be out of date', detail, range);
            }
            return [plugin];
        }
        catch (error) {
            diagnostics.error('plugin-install-failed', `Cannot install ${source}`, (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error), range);
            return [];
        }
    }));
    return { ...session.report(diagnostics), plugins: outcomes.flat() };
}


/***/ }),

/***/ 70376:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ neededRequirements)
/* harmony export */ });
/* harmony import */ var _component_resolver_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85673);

/** Under `-prefer-builtin`, an official plugin is needed only if some block is, or may be, beyond the built-ins. */
async function neededRequirements(parsed, request, session) {
    const { requiredPlugins } = parsed;
    if (!requiredPlugins.some((requirement) => (0,_component_resolver_js__WEBPACK_IMPORTED_MODULE_0__/* .isSetAside */ .J)(requirement, request)))
        return requiredPlugins;
    const { surveyPlugins } = await Promise.all(/* import() */[__webpack_require__.e(513), __webpack_require__.e(1896)]).then(__webpack_require__.bind(__webpack_require__, 71896));
    const { requirements } = await surveyPlugins(parsed, request, session);
    return requiredPlugins.filter((requirement) => requirements.has(requirement));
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