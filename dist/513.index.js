"use strict";
exports.id = 513;
exports.ids = [513];
exports.modules = {

/***/ 53502:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ PluginFinder)
/* harmony export */ });
/* harmony import */ var _plugins_requirement_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79635);
/* harmony import */ var _plugins_well_known_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93004);


/** Finds components in the installed plugins. The plugin host is loaded only when a template needs it. */
class PluginFinder {
    #load;
    #loading;
    constructor(load) {
        this.#load = load;
    }
    /** Returns undefined if the requirement is met, and otherwise a sentence for each file that could not be used. */
    async whyUnmet(requirement) {
        const installed = await this.#installed();
        const { plugin, passedOver } = await installed.required(requirement);
        return plugin === undefined ? passedOver : undefined;
    }
    /** Looks in the required plugins, at the required versions. A type may begin with an entry's name or its plugin's. */
    async inRequired(requirements, kind, type) {
        const searched = [];
        const passedOver = [];
        let unmet;
        for (const requirement of requirements) {
            const installed = await this.#installed();
            const choice = await installed.required(requirement);
            const name = (0,_plugins_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .isTypeOf */ ._I)(requirement.name, type) ? requirement.name : (0,_plugins_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .pluginName */ .NQ)(requirement.source);
            if (choice.plugin === undefined)
                unmet ??= requirement;
            else
                searched.push({ name, plugin: choice.plugin });
            passedOver.push(...choice.passedOver);
        }
        return { component: await this.#firstComponent(searched, kind, type), searched, passedOver, unmet };
    }
    /** Looks in the newest version of each installed plugin. The well-known plugin goes before a fork of the same name. */
    async inAny(kind, type, diagnostics) {
        const installed = await this.#installed();
        const { found, passedOver } = await installed.candidates(type, diagnostics);
        const original = (0,_plugins_well_known_js__WEBPACK_IMPORTED_MODULE_0__/* .wellKnownPlugin */ .p)(type)?.source;
        const isOriginal = ({ plugin }) => plugin.source === original;
        const searched = [...found.filter(isOriginal), ...found.filter((named) => !isOriginal(named))];
        return { component: await this.#firstComponent(searched, kind, type), searched, passedOver };
    }
    /** Ends every plugin process. Artifacts that plugins made can no longer be used. */
    async close() {
        const installed = await this.#loading?.catch(() => undefined);
        await installed?.close();
    }
    #installed() {
        this.#loading ??= this.#load();
        return this.#loading;
    }
    async #firstComponent(plugins, kind, type) {
        for (const named of plugins) {
            const installed = await this.#installed();
            const component = await installed.component(named, kind, type);
            if (component !== undefined)
                return component;
        }
        return undefined;
    }
}


/***/ }),

/***/ 6074:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WP: () => (/* binding */ postProcessorName),
/* harmony export */   wd: () => (/* binding */ selectBuilds),
/* harmony export */   xi: () => (/* binding */ compilePatterns)
/* harmony export */ });
/* harmony import */ var _diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(60294);
/* harmony import */ var _go_glob_name_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61845);


/** Applies `-only` and `-except`. An excepted post-processor takes the rest of its chain with it. */
function selectBuilds(template, request, diagnostics) {
    const all = template.groups.flatMap((group) => group.builds).map((build, position) => ({ ...build, position }));
    const only = compilePatterns('only', request.only, diagnostics);
    const except = compilePatterns('except', request.except, diagnostics);
    const matchesAny = (patterns, name) => [...patterns.values()].some((pattern) => pattern.test(name));
    const selected = all
        .filter(({ fullName }) => (only.size === 0 || matchesAny(only, fullName)) && !matchesAny(except, fullName))
        .map((build) => ({
        ...build,
        postProcessorChains: build.postProcessorChains
            .map((chain) => {
            const cut = chain.findIndex((use) => matchesAny(except, postProcessorName(use)));
            return cut === -1 ? chain : chain.slice(0, cut);
        })
            .filter((chain) => chain.length > 0),
    }));
    if (all.length === 0)
        return selected;
    const names = all.map(({ fullName }) => fullName);
    const listing = `The builds are: ${names.join(', ')}. A pattern may use "*", as in "*.${all[0]?.name ?? ''}".`;
    if (selected.length === 0) {
        const [hint = ''] = [...only.keys()].filter((text) => !names.includes(text)).map((text) => (0,_diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(text, names));
        diagnostics.error('nothing-to-build', 'No builds selected', `"only" and "except" leave nothing to build.${hint} ${listing}`, undefined);
        return selected;
    }
    const postProcessors = all.flatMap((build) => build.postProcessorChains.flat().map(postProcessorName));
    for (const [option, patterns, candidates] of [
        ['only', only, names],
        ['except', except, [...names, ...postProcessors]],
    ]) {
        for (const [text, pattern] of patterns) {
            if (candidates.some((name) => pattern.test(name)))
                continue;
            diagnostics.warning('unused-setting', `Unused "${option}" pattern`, `"${text}" matches nothing. ${listing}`, undefined);
        }
    }
    return selected;
}
function postProcessorName(use) {
    return use.name ?? use.type;
}
function compilePatterns(option, texts, diagnostics) {
    const patterns = new Map();
    for (const text of texts ?? []) {
        const pattern = (0,_go_glob_name_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .compileNameGlob */ .V)(text);
        if (pattern !== undefined)
            patterns.set(text, pattern);
        else
            diagnostics.error('invalid-selection', `Invalid "${option}" pattern`, `"${text}" has a bracket or brace that is wrong.`, undefined);
    }
    return patterns;
}


/***/ }),

/***/ 34912:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ Workspace),
  U: () => (/* binding */ realEntropy)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/diagnostics/diagnostic.ts
var diagnostic = __webpack_require__(52869);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/hcl/values/value.ts
var value = __webpack_require__(62811);
// EXTERNAL MODULE: ./src/plugins/requirement.ts
var requirement = __webpack_require__(79635);
// EXTERNAL MODULE: ./src/sdk/hints.ts
var hints = __webpack_require__(7966);
// EXTERNAL MODULE: ./src/sdk/schema/settings.ts
var schema_settings = __webpack_require__(11649);
// EXTERNAL MODULE: ./src/template/model/build-values.ts
var build_values = __webpack_require__(51267);
// EXTERNAL MODULE: ./src/template/load.ts
var load = __webpack_require__(42260);
;// CONCATENATED MODULE: ./src/engine/plan/built-in-limits.ts


/** Options that the built-ins have, but with some values that only the official plugin supports. */
const PARTLY_SUPPORTED = new Set(['communicator', 'iso_url', 'iso_urls', 'provider_override', 'windows_container']);
/** The `builderId` of the plugins' artifacts that only the official `vagrant` post-processor makes a box of. */
const BOXED_BY_PLUGIN_ALONE = Object.entries({
    azure: 'Azure.ResourceManagement.VMImage',
    digitalocean: 'pearkes.digitalocean',
    googlecompute: 'packer.googlecompute',
    hyperv: 'MSOpenTech.hyperv',
    lxc: 'ustream.lxc',
    parallels: 'packer.parallels',
    scaleway: 'hashicorp.scaleway',
});
/** Why a built-in that reported these problems cannot take its block. Undefined if nothing shows that it cannot. */
function needForPlugin(problems) {
    const first = problems.find(({ code }) => code === 'unsupported-option');
    return first && { reason: first.detail, subject: first.subject };
}
/**
 * Whether a block could need the official plugin, although nothing shows that it does. An option that the built-in has
 * never heard of may be a mistake, or may come from a newer plugin. A value that is unknown now may turn out to be WinRM.
 */
function mightNeedPlugin(problems, schema, settings) {
    return problems.some(({ code }) => code === 'unknown-option') || hasUndecidedOption(schema, settings);
}
function hasUndecidedOption(schema, settings) {
    return [...settings.entries].some(([name, setting]) => {
        const shape = schema[name]?.shape;
        if (shape === undefined || (0,schema_settings/* isKnownSetting */.GS)(setting))
            return false;
        if ('schema' in shape && setting.kind === 'blocks')
            return setting.blocks.some((block) => hasUndecidedOption(shape.schema, block));
        return shape.kind === 'refused' || PARTLY_SUPPORTED.has(name);
    });
}
/** Predicts the `builderId` of a plugin's artifact, for the builders where it decides which post-processor runs. */
function expectedBuilderId(builderType) {
    return BOXED_BY_PLUGIN_ALONE.find(([plugin]) => (0,requirement/* isTypeOf */._I)(plugin, builderType))?.[1];
}
/** Whether a post-processor's official plugin takes an artifact that its built-in refuses. */
function isTakenByPlugin(officialPlugin, builderId) {
    return officialPlugin === 'vagrant' && BOXED_BY_PLUGIN_ALONE.some(([, id]) => id === builderId);
}

;// CONCATENATED MODULE: ./src/engine/plan/block-router.ts


/** Gives each block to its component, and to the official plugin where that component is a built-in that cannot take it. */
class BlockRouter {
    #resolver;
    /** The plugin that the plan chose for each block of a build, so that the same one runs it. */
    #handedOver = new WeakMap();
    constructor(resolver) {
        this.#resolver = resolver;
    }
    /** Returns undefined when no component could be asked. The attempt's problems are left for the caller to report. */
    async route(block) {
        const { build, phase } = block.context;
        const choices = this.#handedOver.get(build) ?? new Map();
        this.#handedOver.set(build, choices);
        const chosen = choices.get(block.use);
        const first = await this.#attempt(chosen ?? (await this.#resolver.resolve(block)), block);
        if (first?.resolved.officialPlugin === undefined || phase === 'run')
            return first;
        const final = await this.#reconsider(first, first.resolved.officialPlugin, block);
        if (final !== undefined && final !== first)
            choices.set(block.use, final.resolved);
        return final;
    }
    async #reconsider(builtIn, officialPlugin, block) {
        const need = needForPlugin(builtIn.problems) ?? needOfInput(builtIn, officialPlugin, block);
        if (need !== undefined)
            return this.#attempt(await this.#resolver.neededPlugin(block, need), block);
        const schema = builtIn.resolved.component.schema ?? {};
        if (!mightNeedPlugin(builtIn.problems, schema, block.settings))
            return builtIn;
        const byPlugin = await this.#attempt(await this.#resolver.installedPlugin(block), block);
        return byPlugin?.configured === undefined ? builtIn : byPlugin;
    }
    async #attempt(resolved, { settings, context }) {
        // Checking a block starts its plugin, which may already download things. That is wasted on a run that must fail.
        if (resolved === undefined || (!resolved.isBuiltIn && this.#resolver.lacksPlugin))
            return undefined;
        const diagnostics = new diagnostic/* Diagnostics */.r();
        const configured = await resolved.component.configure(settings, { ...context, diagnostics });
        return { resolved, configured: configured, problems: diagnostics.all };
    }
}
function needOfInput({ configured }, officialPlugin, { input, use }) {
    if (input === undefined || !isTakenByPlugin(officialPlugin, input.builderId))
        return undefined;
    const postProcessor = configured;
    if (postProcessor?.refusal(input) === undefined)
        return undefined;
    return { reason: `The built-in post-processor cannot take the artifact of "${input.madeBy}".`, subject: use.range };
}

// EXTERNAL MODULE: ./src/engine/plan/component-resolver.ts + 1 modules
var component_resolver = __webpack_require__(85673);
// EXTERNAL MODULE: ./src/engine/plan/plugin-finder.ts
var plugin_finder = __webpack_require__(53502);
// EXTERNAL MODULE: ./src/engine/session/session-ui.ts
var session_ui = __webpack_require__(19328);
;// CONCATENATED MODULE: ./src/engine/plan/workspace.ts














/** A parsed template together with the components that it can use. */
class Workspace {
    runUuid;
    session;
    #request;
    #parsed;
    #resolver;
    #router;
    #datasourceResults = new Map();
    #sensitiveVariables = [];
    /** The format is set when the template is evaluated. Before that only data sources are configured, which means HCL2. */
    #format = 'hcl2';
    constructor(request, session, parsed, resolver) {
        this.runUuid = request.runUuid ?? (0,external_node_crypto_.randomUUID)();
        this.session = session;
        this.#request = request;
        this.#parsed = parsed;
        this.#resolver = resolver;
        this.#router = new BlockRouter(resolver);
    }
    /** Runs `work` if the template parses and its required plugins are installed, and ends their processes afterwards. */
    static async use(request, session, diagnostics, work) {
        const parsed = await (0,load/* loadTemplate */.PM)(request, { host: session.host, diagnostics, secrets: session.redactor });
        if (parsed === undefined)
            return undefined;
        const finder = new plugin_finder/* PluginFinder */.G(async () => {
            const { PluginCatalog } = await Promise.all(/* import() */[__webpack_require__.e(6384), __webpack_require__.e(5312)]).then(__webpack_require__.bind(__webpack_require__, 86023));
            return new PluginCatalog(session, !request.ignorePrereleasePlugins);
        });
        const resolver = new component_resolver/* ComponentResolver */.c(parsed.requiredPlugins, request, finder, (0,hints/* hintsFor */.u)(session.host));
        try {
            await resolver.checkRequirements(diagnostics);
            return resolver.lacksPlugin ? undefined : await work(new Workspace(request, session, parsed, resolver));
        }
        finally {
            await finder.close();
        }
    }
    get maySkipBuilds() {
        return this.#request.recording?.skipUnchanged !== undefined && !this.#request.force;
    }
    /** The `builderId` of the artifact that a plugin's builder will make, where we know it. */
    expectedBuilderId({ type }) {
        return expectedBuilderId(this.#resolver.withoutAlias(type));
    }
    /** Whether `required_plugins` names a plugin for the block, even one that is set aside. */
    hasRequiredPluginFor({ type }) {
        return this.#parsed.requiredPlugins.some(({ name }) => (0,requirement/* isTypeOf */._I)(name, type));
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
            standIns: options.standIns,
            warnOnUndeclared: warnOnUndeclared === undefined ? 'near' : warnOnUndeclared ? 'all' : 'none',
        });
        this.#sensitiveVariables = template.variables.filter(({ sensitive }) => sensitive).map(({ name }) => name);
        this.#format = template.format;
        return template;
    }
    buildInfo(build) {
        const { force = false, debug = false, onError = 'cleanup', path, namePrefix = '' } = this.#request;
        return {
            fullName: build === undefined ? '' : namePrefix + build.fullName,
            name: build?.name ?? '',
            builderType: build?.builder.type ?? '',
            runUuid: this.runUuid,
            force,
            debug,
            onError,
            templatePath: path,
            templateFormat: this.#format,
            sensitiveVariables: this.#sensitiveVariables,
        };
    }
    /** Evaluates a block and hands it to its component. */
    async configure(kind, use, { build, values, diagnostics, input, signal = this.session.signal }) {
        // This block gets its own collector, so that an error in a parallel build does not count as its error.
        const own = new diagnostic/* Diagnostics */.r();
        try {
            const { settings, interpolator } = await use.evaluate(values, own);
            const context = {
                phase: values.known ? 'run' : 'plan',
                host: this.session.host,
                build,
                interpolator,
                generatedNames: [...build_values/* COMMON_BUILD_VALUES */.Ae, ...(values.names ?? [])],
                signal,
                addSecret: (secret) => this.session.redactor.add(secret),
            };
            const format = build.templateFormat;
            const attempt = await this.#router.route({ kind, use, format, settings, context, input, diagnostics: own });
            if (attempt === undefined)
                return { configured: undefined, settings, isBuiltIn: false };
            own.addAll(attempt.problems);
            const { component, isBuiltIn } = attempt.resolved;
            const configured = own.hasErrors ? undefined : attempt.configured;
            return { configured, settings, isBuiltIn, schema: component.schema };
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
            return (0,value/* unknownValue */.Uo)();
        if (!options.readDatasources || this.#resolver.lacksPlugin || !(0,schema_settings/* isKnown */.qE)(settings))
            return configured.placeholder;
        const { host, signal } = this.session;
        try {
            const result = await configured.read({ host, signal, ui: new session_ui/* SessionUi */.N(this.session, { build: address }) });
            // Never cache a pure data source: it echoes its input, and fingerprinting evaluates that again with a fixed clock.
            if (configured.isPure !== true && use.type !== 'null')
                this.#datasourceResults.set(address, result);
            return result;
        }
        catch (error) {
            diagnostics.error('datasource-failed', `Cannot read ${address}`, (0,failure/* messageOf */.bD)(error), use.range);
            return configured.placeholder;
        }
    }
}
function realEntropy() {
    return { startedAt: new Date(), now: () => new Date(), randomBytes: external_node_crypto_.randomBytes };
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
    // The number is parsed from its text, so that 0.1 equals the 0.1 in a template and not the nearest double.
    if (typeof data === 'number')
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .numberValue */ .Vg)(_number_js__WEBPACK_IMPORTED_MODULE_0__/* .HclNumber */ .D.parse(String(data)) ?? data);
    if (Array.isArray(data))
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .tupleValue */ .kq)(data.map(fromPlain));
    if (typeof data !== 'object')
        throw new TypeError(`A ${typeof data} is not plain data.`);
    const entries = data instanceof Map ? [...data] : Object.entries(data);
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .objectValue */ .ZH)(entries.map(([key, entry]) => [String(key), fromPlain(entry)]));
}
/**
 * Converts a value to JSON-like data, dropping its sensitivity. A number becomes the nearest double, and an unknown
 * part becomes undefined.
 */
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

/***/ 11649:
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

/** The range of the deepest part of the path that is written out, or of the block if the option is not set. */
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

/***/ 51267:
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
/**
 * Makes the `build` object of an HCL2 template. If the builder's names are not known, the names that the step mentions
 * are used instead.
 */
function buildObject(groupName, values, mentioned) {
    const names = [...COMMON_BUILD_VALUES, ...(values.names ?? mentioned())];
    const entries = new Map(names.map((name) => [name, values.known ? (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .stringValue */ .r$)('') : (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .unknownValue */ .Uo)(name === 'Port' ? _hcl_values_type_js__WEBPACK_IMPORTED_MODULE_1__/* .NUMBER */ .uk : _hcl_values_type_js__WEBPACK_IMPORTED_MODULE_1__/* .STRING */ .An)]));
    for (const [name, value] of Object.entries(values.known ? values.generated : {})) {
        if (value !== undefined && value !== null)
            entries.set(name, (0,_hcl_values_plain_js__WEBPACK_IMPORTED_MODULE_0__/* .fromPlain */ .b)(value));
    }
    return (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .objectValue */ .ZH)(entries.set('name', groupName));
}


/***/ })

};
;