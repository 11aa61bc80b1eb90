"use strict";
exports.id = 4398;
exports.ids = [4398];
exports.modules = {

/***/ 74398:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nn: () => (/* binding */ inspect),
/* harmony export */   Zs: () => (/* binding */ inspectTemplate),
/* harmony export */   gf: () => (/* binding */ inspectValue),
/* harmony export */   t3: () => (/* binding */ withTemplate)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52869);
/* harmony import */ var _hcl_values_plain_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99766);
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62811);
/* harmony import */ var _plan_selection_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6074);
/* harmony import */ var _plan_workspace_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6493);
/* harmony import */ var _redactor_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(61916);
/* harmony import */ var _value_display_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4028);







async function inspect(request, session) {
    const { result, ...checked } = await withTemplate(request, session, (template) => Promise.resolve(inspectTemplate(template, session.redactor, request)));
    return { ...checked, ...(result && { inspection: result }) };
}
/**
 * For looking at a template that could not be built as it stands. Only files and values that do not parse are errors;
 * what is unset, missing or failing is unknown, with a warning.
 */
async function withTemplate(request, session, work) {
    const diagnostics = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_5__/* .Diagnostics */ .r();
    const lenient = { ...request, skipMissingPlugins: true };
    const outcome = await _plan_workspace_js__WEBPACK_IMPORTED_MODULE_2__/* .Workspace */ .a.use(lenient, session, diagnostics, async (workspace) => {
        if (diagnostics.hasErrors)
            return undefined;
        const problems = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_5__/* .Diagnostics */ .r();
        const options = { readDatasources: true, askSecretStores: true, mayBeUnset: 'all' };
        const template = await workspace.evaluate(options, problems);
        for (const problem of problems.all) {
            diagnostics.add(problem.severity === 'error' ? { ...problem, severity: 'warning' } : problem);
        }
        return { ...session.report(diagnostics, request), result: await work(template) };
    });
    return outcome ?? session.report(diagnostics);
}
function display(value, sensitive, redactor) {
    return sensitive && (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isWhollyKnown */ .nH)(value) ? _redactor_js__WEBPACK_IMPORTED_MODULE_3__/* .MASK */ .v : (0,_value_display_js__WEBPACK_IMPORTED_MODULE_4__/* .displayValue */ .K)(value, redactor);
}
function inspectValue({ name, value, sensitive }, redactor) {
    const known = (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isWhollyKnown */ .nH)(value);
    const hidden = sensitive || (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .containsSensitive */ .WW)(value);
    const plain = hidden ? _redactor_js__WEBPACK_IMPORTED_MODULE_3__/* .MASK */ .v : redactor.redactData((0,_hcl_values_plain_js__WEBPACK_IMPORTED_MODULE_0__/* .toPlain */ .U)(value));
    return { name, sensitive: hidden, known, value: known ? plain : null, display: display(value, sensitive, redactor) };
}
function inspectTemplate(template, redactor, selection = {}) {
    return redactor.redactData({
        format: template.format,
        description: template.description,
        variables: template.variables.map((variable) => ({
            ...inspectValue(variable, redactor),
            description: variable.description,
            required: variable.default === undefined,
            default: variable.default === undefined ? '' : display(variable.default, variable.sensitive, redactor),
        })),
        locals: template.locals.map((local) => inspectValue(local, redactor)),
        selected: (0,_plan_selection_js__WEBPACK_IMPORTED_MODULE_6__/* .selectBuilds */ .w)(template, selection, new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_5__/* .Diagnostics */ .r()).map(({ fullName }) => fullName),
        groups: template.groups.map((group) => ({
            name: group.name,
            description: group.description,
            builds: group.builds.map(({ fullName, nameAsWritten = fullName, builder }) => ({
                name: fullName,
                nameAsWritten,
                type: builder.type,
            })),
            provisioners: group.provisionerTypes.map(({ type, name }) => ({ type, name })),
            postProcessors: group.postProcessorTypes.map((chain) => chain.map(({ type, name }) => ({ type, name }))),
        })),
    });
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

/***/ 4028:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ displayValue)
/* harmony export */ });
/* harmony import */ var _hcl_values_go_quote_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81887);
/* harmony import */ var _gotemplate_float_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12008);
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62811);
/* harmony import */ var _redactor_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61916);




/** A value as Packer's `console` and `inspect` print it. */
function displayValue(value, redactor) {
    if (!(0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isWhollyKnown */ .nH)(value))
        return '<unknown>';
    return redactor.redact(value.kind === 'string' && !value.sensitive ? value.value : display(value, redactor));
}
function display(value, redactor) {
    const nested = (text) => `  ${text.replaceAll('\n', '\n  ')}`;
    if (value.sensitive) {
        // Text that merely embeds a secret loses only the secret.
        const redacted = value.kind === 'string' ? redactor.redact(value.value) : '';
        return redacted.includes(_redactor_js__WEBPACK_IMPORTED_MODULE_2__/* .MASK */ .v) ? redacted : _redactor_js__WEBPACK_IMPORTED_MODULE_2__/* .MASK */ .v;
    }
    switch (value.kind) {
        case 'string':
            return (0,_hcl_values_go_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .goQuote */ .d)(redactor.redact(value.value));
        case 'number':
            return displayNumber(value.value);
        case 'bool':
            return String(value.value);
        case 'sequence':
            return lines('[', value.items.map((item) => `${nested(display(item, redactor))},`), ']');
        case 'mapping': {
            const entries = [...value.entries].filter(([, entry]) => entry.kind !== 'null');
            return lines('{', entries.map(([key, entry]) => nested(`${(0,_hcl_values_go_quote_js__WEBPACK_IMPORTED_MODULE_0__/* .goQuote */ .d)(key)} = ${display(entry, redactor)}`)), '}');
        }
        default:
            return 'null';
    }
}
function lines(open, parts, close) {
    return parts.length === 0 ? open + close : [open, ...parts, close].join('\n');
}
/** Packer prints what fits 64 bits as an integer, and the rest as the nearest double. */
function displayNumber(number) {
    if (number.isFinite && number.isInteger && BigInt.asIntN(64, number.toBigInt()) === number.toBigInt()) {
        return number.toBigInt().toString();
    }
    const double = number.toNumber();
    if (!Number.isFinite(double))
        return double < 0 ? '-Inf' : '+Inf';
    return (double < 0 ? '-' : '') + (0,_gotemplate_float_format_js__WEBPACK_IMPORTED_MODULE_3__/* .formatFloat */ .k)(Math.abs(double), 'g', undefined);
}


/***/ }),

/***/ 12008:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ formatFloat)
/* harmony export */ });
/** Go's `%e`, `%f` and `%g` for a finite number, without its sign. With no precision, the shortest exact form. */
function formatFloat(value, verb, precision) {
    const magnitude = Math.abs(value);
    if (verb === 'f') {
        const exact = exactDecimal(magnitude);
        return fixed(rounded(exact, exact.point + (precision ?? 6)), precision ?? 6);
    }
    if (verb === 'e')
        return scientific(rounded(exactDecimal(magnitude), (precision ?? 6) + 1), precision ?? 6);
    const wanted = precision === undefined ? undefined : Math.max(precision, 1);
    const decimal = wanted === undefined ? shortestDecimal(magnitude) : rounded(exactDecimal(magnitude), wanted);
    const { digits, point } = decimal;
    if (digits !== '' && (point < -3 || point > (wanted ?? 6)))
        return scientific(decimal, digits.length - 1);
    return fixed(decimal, Math.max(0, digits.length - point));
}
function shortestDecimal(value) {
    const [mantissa = '', exponent] = value.toExponential().split('e');
    return normalized(mantissa.replace('.', ''), Number(exponent) + 1);
}
/** Doubling is exact, and dividing by two is multiplying by five and moving the point. */
function exactDecimal(value) {
    let whole = value;
    let doublings = 0;
    for (; !Number.isInteger(whole); doublings++)
        whole *= 2;
    const digits = (BigInt(whole) * 5n ** BigInt(doublings)).toString();
    return normalized(digits, digits.length - doublings);
}
/** To `count` digits, ties to even; `toFixed` would round them up. */
function rounded(decimal, count) {
    const { digits, point } = decimal;
    if (count >= digits.length)
        return decimal;
    if (count < 0)
        return normalized('', 0);
    const kept = BigInt(digits.slice(0, count));
    const dropped = digits.slice(count);
    const result = (dropped > '5' || (dropped === '5' && kept % 2n === 1n) ? kept + 1n : kept).toString();
    return normalized(result, point + result.length - count);
}
function normalized(digits, point) {
    const significant = digits.replace(/0+$/, '');
    return { digits: significant, point: significant === '' ? 1 : point };
}
function fixed({ digits, point }, decimals) {
    const whole = point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0';
    const fraction = '0'.repeat(Math.max(0, -point)) + digits.slice(Math.max(0, point));
    return decimals === 0 ? whole : `${whole}.${fraction.padEnd(decimals, '0')}`;
}
function scientific({ digits, point }, decimals) {
    const exponent = String(Math.abs(point - 1)).padStart(2, '0');
    return `${fixed({ digits, point: 1 }, decimals)}e${point < 1 ? '-' : '+'}${exponent}`;
}


/***/ }),

/***/ 81887:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ goQuote)
/* harmony export */ });
const NEEDS_ESCAPE = /["\\]|[^\p{L}\p{M}\p{N}\p{P}\p{S} ]/gu;
const NAMED_ESCAPES = new Map([
    ['"', '\\"'],
    ['\\', '\\\\'],
    ['\x07', '\\a'],
    ['\b', '\\b'],
    ['\f', '\\f'],
    ['\n', '\\n'],
    ['\r', '\\r'],
    ['\t', '\\t'],
    ['\v', '\\v'],
]);
/** A string literal as Go's `%q` writes it. */
function goQuote(text) {
    return `"${text.replace(NEEDS_ESCAPE, (character) => NAMED_ESCAPES.get(character) ?? numericEscape(character))}"`;
}
function numericEscape(character) {
    const code = character.codePointAt(0) ?? 0;
    const hex = (width) => code.toString(16).padStart(width, '0');
    if (code < 0x80)
        return `\\x${hex(2)}`;
    return code <= 0xffff ? `\\u${hex(4)}` : `\\U${hex(8)}`;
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


/***/ })

};
;