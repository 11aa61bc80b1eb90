"use strict";
exports.id = 173;
exports.ids = [173,397];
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

/***/ 80177:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _diagnostics_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99432);
/* harmony import */ var _engine_build_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12489);
/* harmony import */ var _engine_wording_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41466);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3567);
/* harmony import */ var _template_flags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1944);






const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_4__/* .defineCommand */ .N)({
    usage: '[flags] TEMPLATE',
    description: 'Checks every selected build of a template and, if all are sound, runs them side by side.',
    flags: {
        ..._template_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .TEMPLATE_FLAGS */ .nq,
        force: { kind: 'switch', doc: 'Replace the artifacts of an earlier build.' },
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
    },
    async run(invocation) {
        const { flags, session, printer } = invocation;
        if (flags.debug && printer.isMachineReadable) {
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('-debug waits for a person, so it cannot be used with -machine-readable.');
        }
        printer.colour = flags.color ?? printer.colour;
        printer.timestamps = flags['timestamp-ui'] ?? false;
        const request = {
            ...(await (0,_template_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .templateRequest */ .sx)(invocation)),
            force: flags.force,
            debug: flags.debug,
            onError: flags['on-error'],
            parallelBuilds: flags['parallel-builds'],
            failFast: flags['fail-fast'],
            warnOnUndeclared: flags['warn-on-undeclared-var'],
        };
        const startedAt = Date.now();
        const result = await (0,_engine_build_js__WEBPACK_IMPORTED_MODULE_2__/* .build */ .j)(request, session);
        if (result.builds.length > 0)
            printClosing(result, Date.now() - startedAt, printer);
        return result.ok ? 0 : 1;
    },
});
function printClosing({ builds, cancelled }, elapsed, printer) {
    printer.say(`\n==> Wait completed after ${(0,_engine_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .elapsedText */ .QF)(elapsed)}`);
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
    if (productive.length > 0)
        printer.say('\n==> Builds finished. The artifacts of successful builds are:');
    else if (!cancelled)
        printer.say('\n==> Builds finished but no artifacts were created.');
    for (const result of productive)
        printArtifacts(result, printer);
}
function printFailures(failed, printer) {
    printer.machine('', 'error-count', failed.length);
    printer.error("\n==> Some builds didn't complete successfully and had errors:");
    for (const result of failed) {
        printer.machine(result.fullName, 'error', (0,_engine_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .failureText */ .kY)(result));
        printer.error(`--> ${result.fullName}: ${(0,_engine_wording_js__WEBPACK_IMPORTED_MODULE_5__/* .failureText */ .kY)(result)}`);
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

/***/ 59121:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ plan)
/* harmony export */ });
/* harmony import */ var _selection_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6074);

async function plan(template, request, workspace, diagnostics) {
    if (template.groups.length === 0 && !diagnostics.hasErrors) {
        const missing = template.format === 'legacy' ? 'entry under "builders"' : 'build block';
        diagnostics.error('Nothing to build', `"${template.path}" has no ${missing}. Add one.`, undefined);
    }
    const selected = (0,_selection_js__WEBPACK_IMPORTED_MODULE_0__/* .selectBuilds */ .w)(template, request, diagnostics);
    const builds = [];
    for (const build of selected) {
        const planned = await planBuild(build, workspace, diagnostics);
        if (planned !== undefined)
            builds.push(planned);
    }
    return { selected, builds };
}
async function planBuild(build, workspace, diagnostics) {
    const info = workspace.buildInfo(build);
    const source = await workspace.configure('builder', build.builder, {
        build: info,
        values: { known: false, names: [] },
        diagnostics,
    });
    const builder = source.configured;
    const values = { known: false, names: builder?.generatedNames };
    const request = { build: info, values, diagnostics };
    for (const use of [...build.provisioners, build.errorCleanupProvisioner]) {
        if (use !== undefined)
            await workspace.configure('provisioner', use, request);
    }
    for (const chain of build.postProcessorChains) {
        const otherChains = build.postProcessorChains.flatMap((other) => (other === chain ? [] : other.map(typeOf)));
        let input = { builderId: builder?.yields, madeBy: build.builder.type };
        for (const use of chain) {
            const { configured } = await workspace.configure('post-processor', use, request);
            if (configured !== undefined)
                checkInput(configured, use, { ...input, otherChains }, diagnostics);
            input = { builderId: configured?.yields(input.builderId), madeBy: use.type };
        }
    }
    const isBuiltIn = source.component?.reference !== undefined;
    return builder && { build, info, builder, builderSettings: source.settings, isBuiltIn };
}
function typeOf(use) {
    return use.type;
}
function checkInput(postProcessor, use, { builderId, ...rest }, diagnostics) {
    const refusal = builderId === undefined ? undefined : postProcessor.refusal({ builderId, ...rest });
    if (refusal !== undefined)
        diagnostics.error(`"${use.type}" cannot take this artifact`, refusal, use.range);
}


/***/ }),

/***/ 6074:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ selectBuilds)
/* harmony export */ });
/* harmony import */ var _name_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(40412);

/** Applies `-only` and `-except`. An excepted post-processor takes the rest of its chain with it. */
function selectBuilds(template, request, diagnostics) {
    const all = template.groups.flatMap((group) => group.builds).map((build, position) => ({ ...build, position }));
    const only = compile('only', request.only, diagnostics);
    const except = compile('except', request.except, diagnostics);
    const matchesAny = (patterns, name) => [...patterns.values()].some((pattern) => pattern.test(name));
    const selected = all
        .filter(({ fullName }) => (only.size === 0 || matchesAny(only, fullName)) && !matchesAny(except, fullName))
        .map((build) => ({
        ...build,
        postProcessorChains: build.postProcessorChains
            .map((chain) => {
            const cut = chain.findIndex((use) => matchesAny(except, nameOf(use)));
            return cut === -1 ? chain : chain.slice(0, cut);
        })
            .filter((chain) => chain.length > 0),
    }));
    if (all.length === 0)
        return selected;
    const names = all.map(({ fullName }) => fullName);
    const listing = `The builds are: ${names.join(', ')}. A pattern may use "*", as in "*.${all[0]?.name ?? ''}".`;
    if (selected.length === 0) {
        diagnostics.error('No builds selected', `"only" and "except" leave nothing to build. ${listing}`, undefined);
        return selected;
    }
    const postProcessors = all.flatMap((build) => build.postProcessorChains.flat().map(nameOf));
    for (const [option, patterns, candidates] of [
        ['only', only, names],
        ['except', except, [...names, ...postProcessors]],
    ]) {
        for (const [text, pattern] of patterns) {
            if (candidates.some((name) => pattern.test(name)))
                continue;
            diagnostics.warning(`Unused "${option}" pattern`, `"${text}" matches nothing. ${listing}`, undefined);
        }
    }
    return selected;
}
function nameOf(use) {
    return use.name ?? use.type;
}
function compile(option, texts, diagnostics) {
    const patterns = new Map();
    for (const text of texts ?? []) {
        const pattern = (0,_name_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .compileNameGlob */ .V)(text);
        if (pattern !== undefined)
            patterns.set(text, pattern);
        else
            diagnostics.error(`Invalid "${option}" pattern`, `"${text}" has a bracket or brace that is wrong.`, undefined);
    }
    return patterns;
}


/***/ }),

/***/ 6493:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ Workspace)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(52869);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62811);
/* harmony import */ var _sdk_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9595);
/* harmony import */ var _template_build_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30957);
/* harmony import */ var _template_load_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42260);
/* harmony import */ var _component_resolver_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56784);
/* harmony import */ var _session_ui_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(91993);









/** A parsed template together with the components that it can use. Close it to end their plugin processes. */
class Workspace {
    runUuid = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)();
    session;
    #request;
    #parsed;
    #resolver;
    #datasourceResults = new Map();
    #sensitiveVariables = [];
    constructor(request, session, parsed, resolver) {
        this.session = session;
        this.#request = request;
        this.#parsed = parsed;
        this.#resolver = resolver;
    }
    /** Runs `work` if the template parses, and closes the workspace afterwards. */
    static async use(request, session, diagnostics, work) {
        const parsed = await (0,_template_load_js__WEBPACK_IMPORTED_MODULE_5__/* .loadTemplate */ .P)(request, { host: session.host, diagnostics, secrets: session.redactor });
        if (parsed === undefined)
            return undefined;
        const resolver = await _component_resolver_js__WEBPACK_IMPORTED_MODULE_6__/* .ComponentResolver */ .cQ.open(parsed.requiredPlugins, request, session, diagnostics);
        try {
            return await work(new Workspace(request, session, parsed, resolver));
        }
        finally {
            await resolver.close();
        }
    }
    /** Data sources and secrets are read once, however often this is called. */
    async evaluate(options, diagnostics, entropy = realEntropy()) {
        const { warnOnUndeclared } = this.#request;
        const template = await this.#parsed.evaluate({
            host: this.session.host,
            diagnostics,
            secrets: this.session.redactor,
            entropy,
            secretStores: options.askSecretStores ? this.session.secretStores : undefined,
            readDatasource: (address, use) => this.#datasource(address, use, options, diagnostics),
            mayBeUnset: options.mayBeUnset,
            warnOnUndeclared: warnOnUndeclared === undefined ? 'near' : warnOnUndeclared ? 'all' : 'none',
        });
        this.#sensitiveVariables = template.variables.filter(({ sensitive }) => sensitive).map(({ name }) => name);
        return template;
    }
    buildInfo(build) {
        const { force = false, debug = false, onError = 'cleanup', path } = this.#request;
        return {
            fullName: build?.fullName ?? '',
            name: build?.name ?? '',
            builderType: build?.builder.type ?? '',
            runUuid: this.runUuid,
            force,
            debug,
            onError,
            templatePath: path,
            sensitiveVariables: this.#sensitiveVariables,
        };
    }
    /** Evaluates a block and hands it to its component. `configured` is undefined after an error, or with no component. */
    async configure(kind, use, { build, values, diagnostics, signal = this.session.signal }) {
        // Its own collector, so that work running beside this cannot make it look failed.
        const own = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_8__/* .Diagnostics */ .r();
        try {
            const resolved = await this.#resolver.resolve(kind, use, own);
            const { settings, interpolator } = await use.evaluate(values, own);
            if (resolved === undefined)
                return { configured: undefined, settings };
            const isLegacy = interpolator.userVariables !== undefined;
            const advice = resolved.officialPlugin === undefined ? undefined : (0,_component_resolver_js__WEBPACK_IMPORTED_MODULE_6__/* .pluginAdvice */ .AW)(resolved.officialPlugin, isLegacy);
            const context = {
                phase: values.known ? 'run' : 'plan',
                host: this.session.host,
                build,
                interpolator,
                generatedNames: [..._template_build_values_js__WEBPACK_IMPORTED_MODULE_4__/* .COMMON_BUILD_VALUES */ .Ae, ...(values.names ?? [])],
                signal,
                addSecret: (secret) => this.session.redactor.add(secret),
                ...(advice !== undefined && { pluginAdvice: advice }),
            };
            const first = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_8__/* .Diagnostics */ .r();
            let { component } = resolved;
            let configured = await component.configure(settings, { ...context, diagnostics: first });
            const needsPlugin = isLegacy && advice !== undefined && first.all.some(({ detail }) => detail.includes(advice));
            const installed = needsPlugin ? await this.#resolver.installed(kind, use.type, own) : undefined;
            if (installed === undefined) {
                own.addAll(first.all);
            }
            else {
                ({ component } = installed);
                configured = await component.configure(settings, { ...context, diagnostics: own });
            }
            return { configured: own.hasErrors ? undefined : configured, settings, component };
        }
        finally {
            diagnostics.addAll(own.all);
        }
    }
    async #datasource(address, use, options, diagnostics) {
        const earlier = this.#datasourceResults.get(address);
        if (earlier !== undefined)
            return earlier;
        const request = { build: this.buildInfo(), values: { known: false, names: [] }, diagnostics };
        const { configured, settings } = await this.configure('datasource', use, request);
        if (configured === undefined)
            return (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .unknownValue */ .Uo)();
        if (!options.readDatasources || !(0,_sdk_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .isKnown */ .qE)(settings))
            return configured.placeholder;
        const { host, signal } = this.session;
        try {
            const result = await configured.read({ host, signal, ui: new _session_ui_js__WEBPACK_IMPORTED_MODULE_7__/* .SessionUi */ .N(this.session, { build: address }) });
            // That one reads nothing, and must follow its input when a fingerprint pins the clock.
            if (use.type !== 'null')
                this.#datasourceResults.set(address, result);
            return result;
        }
        catch (error) {
            diagnostics.error(`Cannot read ${address}`, (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error), use.range);
            return configured.placeholder;
        }
    }
}
function realEntropy() {
    return { startedAt: new Date(), now: () => new Date(), randomBytes: node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes };
}


/***/ }),

/***/ 99766:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ toPlain),
/* harmony export */   b: () => (/* binding */ fromPlain)
/* harmony export */ });
/* harmony import */ var _number_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49753);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62811);


/** Arrays become tuples, objects and `Map`s become objects, and undefined is null. */
function fromPlain(data) {
    if (data === null || data === undefined)
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .nullValue */ .Pv)();
    if (typeof data === 'string')
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .stringValue */ .r$)(data);
    if (typeof data === 'boolean')
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .boolValue */ .ks)(data);
    if (typeof data === 'bigint' || data instanceof _number_js__WEBPACK_IMPORTED_MODULE_0__/* .HclNumber */ .D)
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .numberValue */ .Vg)(data);
    // Read from its text, so that 0.1 is the 0.1 of a template and not the double nearest to it.
    if (typeof data === 'number')
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .numberValue */ .Vg)(_number_js__WEBPACK_IMPORTED_MODULE_0__/* .HclNumber */ .D.parse(String(data)) ?? data);
    if (Array.isArray(data))
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .tupleValue */ .kq)(data.map(fromPlain));
    if (typeof data !== 'object')
        throw new TypeError(`A ${typeof data} is not plain data.`);
    const entries = data instanceof Map ? [...data] : Object.entries(data);
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .objectValue */ .ZH)(entries.map(([key, entry]) => [String(key), fromPlain(entry)]));
}
/** JSON-like data with no marks. A number becomes the nearest double, and an unknown part undefined. */
function toPlain(value) {
    switch (value.kind) {
        case 'unknown':
            return undefined;
        case 'null':
            return null;
        case 'number':
            return value.value.toNumber();
        case 'sequence':
            return value.items.map(toPlain);
        case 'mapping':
            return Object.fromEntries(Array.from(value.entries, ([key, entry]) => [key, toPlain(entry)]));
        default:
            return value.value;
    }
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

/***/ 9595:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ rangeOfOption),
/* harmony export */   GS: () => (/* binding */ isKnownSetting),
/* harmony export */   I1: () => (/* binding */ overrideSettings),
/* harmony export */   _q: () => (/* binding */ placeOfPart),
/* harmony export */   iW: () => (/* binding */ settingsFromEntries),
/* harmony export */   qE: () => (/* binding */ isKnown)
/* harmony export */ });
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62811);

/** The tightest range on the way to an option; the block's own if the option is not set. */
function rangeOfOption(settings, [name, ...rest]) {
    const setting = typeof name === 'string' ? settings.entries.get(name) : undefined;
    if (setting === undefined)
        return settings.range;
    if (setting.kind === 'blocks') {
        const [index, inner] = typeof rest[0] === 'number' ? [rest[0], rest.slice(1)] : [0, rest];
        const block = setting.blocks[index];
        return block === undefined ? setting.nameRange : rangeOfOption(block, inner);
    }
    return rest.reduce(placeOfPart, setting.place).range;
}
function placeOfPart(place, key) {
    return place.part?.(key) ?? { range: place.range };
}
function isKnown(settings) {
    return [...settings.entries.values()].every(isKnownSetting);
}
function isKnownSetting(setting) {
    return setting.kind === 'value' ? (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_0__/* .isWhollyKnown */ .nH)(setting.value) : setting.blocks.every(isKnown);
}
/** `override` replaces whole options of `base`. */
function overrideSettings(base, override) {
    return { range: base.range, entries: new Map([...base.entries, ...override.entries]) };
}
/** Reads an object as a block, as JSON and `override` write one. */
function settingsFromEntries(entries, place, notation) {
    const settings = [...entries].map(([name, value]) => {
        const part = placeOfPart(place, name);
        return [name, { kind: 'value', value, nameRange: part.nameRange ?? part.range, place: part, notation }];
    });
    return { range: place.nameRange ?? place.range, entries: new Map(settings) };
}


/***/ }),

/***/ 30957:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ae: () => (/* binding */ COMMON_BUILD_VALUES),
/* harmony export */   eo: () => (/* binding */ buildObject),
/* harmony export */   kP: () => (/* binding */ withCommonNames)
/* harmony export */ });
/* harmony import */ var _hcl_values_plain_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99766);
/* harmony import */ var _hcl_values_type_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51548);
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62811);



/** The `build.*` names that every builder has. */
const COMMON_BUILD_VALUES = [
    'ID',
    'Host',
    'Port',
    'User',
    'Password',
    'ConnType',
    'PackerRunUUID',
    'PackerHTTPPort',
    'PackerHTTPIP',
    'PackerHTTPAddr',
    'SSHPublicKey',
    'SSHPrivateKey',
    'WinRMPassword',
];
function withCommonNames(values) {
    return { ...values, names: values.names && [...COMMON_BUILD_VALUES, ...values.names] };
}
/** The `build` object of an HCL2 template. `mentioned` stands in for the builder's names where those are not known. */
function buildObject(groupName, values, mentioned) {
    const names = [...COMMON_BUILD_VALUES, ...(values.names ?? mentioned())];
    const entries = new Map(names.map((name) => [name, values.known ? (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .stringValue */ .r$)('') : (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .unknownValue */ .Uo)(name === 'Port' ? _hcl_values_type_js__WEBPACK_IMPORTED_MODULE_1__/* .NUMBER */ .uk : _hcl_values_type_js__WEBPACK_IMPORTED_MODULE_1__/* .STRING */ .An)]));
    for (const [name, value] of Object.entries(values.known ? values.generated : {})) {
        if (value !== undefined && value !== null)
            entries.set(name, (0,_hcl_values_plain_js__WEBPACK_IMPORTED_MODULE_0__/* .fromPlain */ .b)(value));
    }
    return (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .objectValue */ .ZH)(entries.set('name', groupName));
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