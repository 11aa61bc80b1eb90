"use strict";
exports.id = 3443;
exports.ids = [3443];
exports.modules = {

/***/ 65211:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ readVariables),
/* harmony export */   u: () => (/* binding */ readDocument)
/* harmony export */ });
/* harmony import */ var _diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19386);
/* harmony import */ var _diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60294);
/* harmony import */ var _hcl_syntax_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83593);
/* harmony import */ var _required_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74708);




const KEYS = [
    'builders',
    'description',
    'error-cleanup-provisioner',
    'min_packer_version',
    'post-processors',
    'provisioners',
    'push',
    'sensitive-variables',
    'variables',
];
/** Undefined when the text is no JSON object. Other mistakes are reported, and the part at fault is left out. */
function readDocument(file, diagnostics) {
    const root = (0,_hcl_syntax_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .q)(file, diagnostics);
    const properties = root && propertiesOf(root, 'A template', diagnostics);
    if (root === undefined || properties === undefined)
        return undefined;
    const sections = new Map();
    for (const { name, nameRange, value } of properties) {
        // Packer matches these without regard to case.
        if (KEYS.includes(name.toLowerCase()))
            sections.set(name.toLowerCase(), value);
        else if (!name.startsWith('_'))
            diagnostics.error('Unknown key', whyUnknown(name), nameRange);
    }
    const push = sections.get('push');
    if (push)
        diagnostics.warning('Unused section', '"push" belongs to a command that Packer no longer has.', push.range);
    const version = sections.get('min_packer_version');
    const minimumVersion = version && scalarText(version, '"min_packer_version"', diagnostics);
    if (version && minimumVersion)
        (0,_required_version_js__WEBPACK_IMPORTED_MODULE_1__/* .checkRequiredVersion */ .o)(`>= ${minimumVersion}`, version.range, diagnostics);
    const list = (key) => itemsOf(sections.get(key), `"${key}"`, diagnostics);
    const components = (nodes, kind) => nodes.flatMap((node) => readComponent(node, kind, diagnostics) ?? []);
    const [description, variables, onError] = ['description', 'variables', 'error-cleanup-provisioner'].map((key) => {
        const node = sections.get(key);
        return node?.kind === 'null' ? undefined : node;
    });
    return {
        description: description && scalarText(description, '"description"', diagnostics),
        minimumVersion,
        comments: properties.filter(({ name }) => name.startsWith('_')),
        variables: variables ? readVariables(variables, '"variables"', diagnostics) : [],
        sensitiveNames: new Set(list('sensitive-variables').flatMap((node) => scalarText(node, 'A name', diagnostics) ?? [])),
        builders: components(list('builders'), 'builder'),
        provisioners: components(list('provisioners'), 'provisioner'),
        errorCleanupProvisioner: onError && readComponent(onError, 'provisioner', diagnostics),
        postProcessorChains: list('post-processors').map((node) => components(node.kind === 'array' ? node.items : [node], 'post-processor')),
    };
}
/** The `variables` section, or a var-file. */
function readVariables(node, what, diagnostics) {
    if (node.kind !== 'object')
        propertiesOf(node, what, diagnostics);
    // Var-files in use repeat names, and the last one counts.
    return (node.kind === 'object' ? node.properties : []).map(({ name, nameRange, value }) => ({
        name,
        nameRange,
        text: value.kind === 'null' ? undefined : (scalarText(value, `The variable "${name}"`, diagnostics) ?? ''),
        range: value.range,
    }));
}
function whyUnknown(name) {
    const isHcl2 = ['source', 'build', 'variable', 'locals', 'packer'].includes(name);
    const advice = isHcl2
        ? ' If this is HCL2 in JSON syntax, end its name in .pkr.json.'
        : ' A comment\'s key starts with "_".';
    return `A legacy template has no section called "${name}".${(0,_diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .a)(name, KEYS) || advice}`;
}
function readComponent(node, kind, diagnostics) {
    if (node.kind === 'string' && kind === 'post-processor')
        return { type: node.value, typeRange: node.range, options: [] };
    const properties = propertiesOf(node, `A ${kind}`, diagnostics);
    if (properties === undefined)
        return undefined;
    const type = properties.find(({ name }) => name === 'type')?.value;
    if (type?.kind === 'string' && type.value !== '') {
        return { type: type.value, typeRange: type.range, options: properties.filter(({ name }) => name !== 'type') };
    }
    diagnostics.error('Missing type', `Every ${kind} needs a "type" that names it.`, type?.range ?? openingOf(node));
    return undefined;
}
function propertiesOf(node, what, diagnostics) {
    if (node.kind !== 'object') {
        reportKind(what, 'an object', node, diagnostics);
        return undefined;
    }
    const seen = new Map();
    for (const property of node.properties) {
        const { name, nameRange } = property;
        const earlier = seen.get(name);
        if (earlier === undefined)
            seen.set(name, property);
        else if (!name.startsWith('_')) {
            diagnostics.error('Duplicate key', `"${name}" is already set on ${(0,_diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .describePlace */ .df)(earlier.nameRange)}.`, nameRange);
        }
    }
    return [...seen.values()];
}
function itemsOf(node, what, diagnostics) {
    if (node?.kind === 'array')
        return node.items;
    if (node !== undefined && node.kind !== 'null')
        reportKind(what, 'an array', node, diagnostics);
    return [];
}
function scalarText(node, what, diagnostics) {
    if (node.kind === 'string' || node.kind === 'bool')
        return String(node.value);
    if (node.kind === 'number')
        return node.text;
    if (node.kind !== 'null')
        reportKind(what, 'a string', node, diagnostics);
    return undefined;
}
function reportKind(what, wanted, node, diagnostics) {
    diagnostics.error('Wrong kind of JSON value', `${what} must be ${wanted}.`, openingOf(node));
}
function openingOf({ range }) {
    return range.file.range(range.start, range.start + 1);
}


/***/ }),

/***/ 23443:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseLegacyTemplate: () => (/* binding */ parseLegacyTemplate)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/hcl/values/value.ts
var values_value = __webpack_require__(62811);
// EXTERNAL MODULE: ./src/template/interpolation/interpolator.ts + 1 modules
var interpolation_interpolator = __webpack_require__(82036);
// EXTERNAL MODULE: ./src/diagnostics/source-file.ts
var source_file = __webpack_require__(19386);
// EXTERNAL MODULE: ./src/sdk/schema/decode.ts + 1 modules
var decode = __webpack_require__(70490);
// EXTERNAL MODULE: ./src/sdk/schema/field.ts
var field = __webpack_require__(70550);
// EXTERNAL MODULE: ./src/sdk/schema/unknown-option.ts
var unknown_option = __webpack_require__(79172);
// EXTERNAL MODULE: ./src/template/build-values.ts
var build_values = __webpack_require__(30957);
// EXTERNAL MODULE: ./src/template/step-options.ts
var step_options = __webpack_require__(6429);
// EXTERNAL MODULE: ./src/diagnostics/suggestion.ts
var suggestion = __webpack_require__(60294);
// EXTERNAL MODULE: ./src/hcl/eval/evaluate.ts + 12 modules
var evaluate = __webpack_require__(88492);
// EXTERNAL MODULE: ./src/hcl/syntax/json-expression.ts
var json_expression = __webpack_require__(31416);
// EXTERNAL MODULE: ./src/template/place.ts
var place = __webpack_require__(48801);
// EXTERNAL MODULE: ./src/template/legacy/user-calls.ts
var user_calls = __webpack_require__(48137);
;// CONCATENATED MODULE: ./src/template/legacy/option-settings.ts






/** `{{ }}` calls are left for the component, but text that needs an unknown variable is itself unknown. */
function optionSettings(options, range, variables, diagnostics) {
    function valueOf(node) {
        if (node.kind === 'array')
            return (0,values_value/* tupleValue */.kq)(node.items.map(valueOf));
        if (node.kind === 'object')
            return (0,values_value/* objectValue */.ZH)(node.properties.map(({ name, value }) => [name, valueOf(value)]));
        const used = node.kind === 'string' ? (0,user_calls/* namesUsedIn */.n)(node.value) : [];
        for (const name of used.filter((other) => !variables.values.has(other) && !variables.unknown.has(other))) {
            const hint = (0,suggestion/* didYouMean */.a)(name, variables.values.keys()) || ' Declare it under "variables", or set it.';
            diagnostics.warning('Undeclared variable', `No variable is called "${name}", so this call gives nothing.${hint}`, node.range);
        }
        return used.some((name) => variables.unknown.has(name))
            ? (0,values_value/* unknownValue */.Uo)()
            : (0,evaluate/* evaluate */._)((0,json_expression/* jsonExpression */.Tl)(node), undefined, diagnostics);
    }
    const entries = options.map(({ name, nameRange, value }) => [
        name,
        { kind: 'value', value: valueOf(value), nameRange, place: (0,place/* placeOf */.$)((0,json_expression/* jsonExpression */.Tl)(value)), notation: 'loose' },
    ]);
    return { range, entries: new Map(entries) };
}

;// CONCATENATED MODULE: ./src/template/legacy/builds.ts








const NAME = { name: field/* field */.Z.string({ doc: 'The name of the build. By default, its type.' }) };
function readBuilds(document, context) {
    const builders = document.builders.map((component) => readBuilder(component, context));
    reportRepeatedNames(builders, context.diagnostics);
    const sourceNames = [...new Set(builders.flatMap(({ name, nameAsWritten }) => [name, nameAsWritten]))];
    const read = (kind, components) => components.map((component) => readStep(kind, component, sourceNames, context));
    const provisioners = read('provisioner', document.provisioners);
    const onError = read('provisioner', document.errorCleanupProvisioner ? [document.errorCleanupProvisioner] : []);
    const chains = document.postProcessorChains.map((chain) => read('post-processor', chain));
    const builds = builders.map((builder) => {
        const { name, settings } = builder;
        const { type, typeRange } = builder.component;
        const interpolation = { ...context.interpolation, build: { name, type } };
        const usesOf = (steps) => steps
            .filter(({ options }) => options.appliesTo(name))
            .map((step) => stepUse(step, builder, sourceNames, interpolation));
        const evaluated = { settings, interpolator: (0,interpolation_interpolator/* createInterpolator */.k)(interpolation) };
        return {
            fullName: name,
            nameAsWritten: builder.nameAsWritten,
            name,
            builder: { type, name, range: typeRange, typeRange, evaluate: () => Promise.resolve(evaluated) },
            provisioners: usesOf(provisioners),
            errorCleanupProvisioner: usesOf(onError)[0],
            postProcessorChains: chains.map(usesOf).filter((chain) => chain.length > 0),
        };
    });
    return {
        name: undefined,
        description: undefined,
        builds,
        provisionerTypes: provisioners,
        postProcessorTypes: chains,
    };
}
/** The options that the engine handles, and the rest. */
function splitOptions({ options, typeRange }, own, { variables, diagnostics }) {
    const part = (isOwn) => optionSettings(options.filter(({ name }) => own.includes(name) === isOwn), typeRange, variables, diagnostics);
    return [part(true), part(false)];
}
function readBuilder(component, context) {
    const [own, settings] = splitOptions(component, Object.keys(NAME), context);
    const interpolator = (0,interpolation_interpolator/* createInterpolator */.k)(context.interpolation);
    const decoded = (0,decode/* decodeSettings */.o)(NAME, own, {
        diagnostics: context.diagnostics,
        interpolator,
        addSecret: () => undefined,
    });
    const written = component.options.find(({ name }) => name === 'name')?.value;
    const nameAsWritten = (written?.kind === 'string' && written.value) || component.type;
    const name = (0,unknown_option/* ifKnown */.HP)(() => decoded.name ?? component.type) ?? nameAsWritten;
    return { component, name, nameAsWritten, settings };
}
function reportRepeatedNames(builders, diagnostics) {
    const seen = new Map();
    for (const { name, component } of builders) {
        const earlier = seen.get(name);
        if (earlier === undefined)
            seen.set(name, component);
        else {
            const detail = `The builder on ${(0,source_file/* describePlace */.df)(earlier.typeRange)} is also called "${name}". Give each its own "name".`;
            diagnostics.error('Duplicate builder', detail, component.typeRange);
        }
    }
}
function readStep(kind, component, sourceNames, context) {
    const { diagnostics, interpolation, variables } = context;
    const [own, settings] = splitOptions(component, Object.keys(step_options/* STEP_SCHEMAS */.Mt[kind]), context);
    const options = (0,step_options/* readStepOptions */.lb)(kind, own, {
        diagnostics,
        interpolator: (0,interpolation_interpolator/* createInterpolator */.k)(interpolation),
        sourceNames: sourceNames.some((name) => name.includes('{{')) && variables.unknown.size > 0 ? undefined : sourceNames,
        strayNames: 'error',
    });
    return { kind, type: component.type, typeRange: component.typeRange, name: options.name, options, settings };
}
function stepUse({ kind, type, typeRange, options, settings }, { name, nameAsWritten }, sourceNames, interpolation) {
    const isThisBuild = (key) => key === name || key === nameAsWritten;
    return {
        ...options,
        type,
        typeRange,
        range: typeRange,
        evaluate: (values, diagnostics) => Promise.resolve({
            settings: kind === 'provisioner'
                ? (0,step_options/* applyOverride */.T6)(settings, isThisBuild, { diagnostics, sourceNames, strayNames: 'error' })
                : settings,
            interpolator: (0,interpolation_interpolator/* createInterpolator */.k)({ ...interpolation, values: (0,build_values/* withCommonNames */.kP)(values) }),
        }),
    };
}

// EXTERNAL MODULE: ./src/template/legacy/document.ts
var legacy_document = __webpack_require__(65211);
// EXTERNAL MODULE: ./src/diagnostics/diagnostic.ts
var diagnostic = __webpack_require__(52869);
// EXTERNAL MODULE: ./src/diagnostics/read-source.ts
var read_source = __webpack_require__(62830);
// EXTERNAL MODULE: ./src/hcl/syntax/json.ts
var json = __webpack_require__(83593);
// EXTERNAL MODULE: ./src/hcl/values/json.ts
var values_json = __webpack_require__(6354);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/template/secret-values.ts
var secret_values = __webpack_require__(14375);
;// CONCATENATED MODULE: ./src/template/legacy/given-variables.ts








function gatherVariables(document, { variables: sources = [], varsInOrder = false }, context) {
    const written = new Map(document.variables.map((variable) => [variable.name, variable]));
    const sensitiveNames = new Set(document.sensitiveNames);
    const fromFlags = new Map();
    const maskIfSecret = ({ name, text }) => {
        if (sensitiveNames.has(name) && text !== undefined && !text.includes('{{'))
            context.secrets.add(text);
    };
    document.variables.forEach(maskIfSecret);
    for (const source of sources) {
        if (source.kind === 'assignment') {
            if (source.sensitive)
                sensitiveNames.add(source.name);
            fromFlags.set(source.name, source);
        }
        for (const variable of source.kind === 'file'
            ? readVariableFile(source.path, sensitiveNames, context)
            : [fromFlag(source)]) {
            maskIfSecret(variable);
            const flag = source.kind === 'file' && !varsInOrder ? fromFlags.get(variable.name) : undefined;
            if (flag === undefined)
                written.set(variable.name, variable);
            else if (written.get(variable.name)?.text !== variable.text)
                warnOfOrder(flag, variable, context.diagnostics);
        }
    }
    return { written, sensitiveNames, defaults: new Set(document.variables) };
}
function warnOfOrder({ name, origin }, { nameRange }, diagnostics) {
    const detail = `"${name}" is set by ${origin} and by this later var-file. As in Packer, ${origin} wins. With -vars-in-order the later one does.`;
    diagnostics.warning('Var-file value not used', detail, nameRange);
}
function fromFlag({ name, value, origin }) {
    const text = typeof value === 'string' ? value : textOf(value);
    const range = new source_file/* SourceFile */.sC(`<value of "${name}" from ${origin}>`, text).range();
    return { name, nameRange: range, text, range };
}
/** A list becomes the comma-joined string that fills an array option. */
function textOf(value) {
    if (value.kind === 'sequence')
        return value.items.map(textOf).join(',');
    if (value.kind === 'null')
        return '';
    return value.kind === 'string' ? value.value : (0,values_json/* encodeJson */.P)(value);
}
function readVariableFile(name, sensitiveNames, { host, diagnostics, secrets }) {
    if (name.endsWith('.hcl')) {
        diagnostics.error('Wrong kind of var-file', `"${name}" is HCL, but a legacy template takes JSON var-files.`, undefined);
        return [];
    }
    const file = (0,read_source/* readSource */.o$)({ name, path: (0,sdk_host/* hostPath */.y)(host, name) }, diagnostics);
    if (file === undefined)
        return [];
    const problems = new diagnostic/* Diagnostics */.r();
    const node = (0,json/* parseJson */.q)(file, problems);
    const variables = node ? (0,legacy_document/* readVariables */.C)(node, 'A var-file', problems) : [];
    if (problems.hasErrors)
        for (const text of (0,secret_values/* secretLinesIn */.J7)(file.text, (key) => sensitiveNames.has(key)))
            secrets.add(text);
    diagnostics.addAll(problems.all);
    return variables.map((variable) => ({ ...variable, text: variable.text ?? '' }));
}

// EXTERNAL MODULE: ./src/gotemplate/function.ts
var gotemplate_function = __webpack_require__(99862);
// EXTERNAL MODULE: ./src/gotemplate/render.ts + 1 modules
var render = __webpack_require__(13762);
// EXTERNAL MODULE: ./src/hcl/eval/not-ready.ts
var not_ready = __webpack_require__(18649);
// EXTERNAL MODULE: ./src/template/dependency-order.ts
var dependency_order = __webpack_require__(9832);
// EXTERNAL MODULE: ./src/template/interpolation/packer-functions.ts
var packer_functions = __webpack_require__(30765);
;// CONCATENATED MODULE: ./src/template/legacy/user-variables.ts











/** `{{ .Name }}` is left in a variable for the option that uses it. */
const FIELD_CALL = /\{\{\s?\..*?\}\}/g;
const USER_CALL = /\{\{\s*user\s*`[^`]*`\s*\}\}/;
/** How many variables may be waiting on one whose name is computed. */
const MAX_DEPTH = 50;
/** Ends the rendering of a variable that needs a value which is not to be had. */
class Unavailable extends Error {
}
/** The user variables of a legacy template, rendered. */
class UserVariables {
    values = new Map();
    /** Those that are unset, wrong, or need a secret that is not to be read. */
    unknown = new Set();
    #given;
    #context;
    #functions;
    #inProgress = new Set();
    /** Uses of a name that has no value, and the variables that they spoil. */
    #gaps = [];
    #incomplete = new Set();
    constructor(given, surroundings, context) {
        this.#given = given;
        this.#context = context;
        this.#functions = new Map(Object.entries({ ...(0,packer_functions/* commonFunctions */.t)(surroundings), ...this.#ownFunctions() }));
    }
    static async resolve(given, surroundings, context) {
        const variables = new UserVariables(given, surroundings, context);
        const { written } = given;
        const { order, cycles } = (0,dependency_order/* dependencyOrder */.g)(written.values(), ({ text = '' }) => (0,user_calls/* namesUsedIn */.n)(text).flatMap((name) => written.get(name) ?? []));
        for (const cycle of cycles) {
            const names = cycle.map(({ name }) => name);
            const detail = `These variables need each other's values: ${[...names, names[0]].join(' -> ')}.`;
            variables.#gaps.push({ summary: 'Dependency cycle', detail, subject: cycle[0]?.range });
            for (const name of names) {
                variables.values.set(name, '');
                variables.#incomplete.add(name);
            }
        }
        for (const variable of order)
            await (0,not_ready/* whenReady */.U)(() => variables.#resolve(variable));
        variables.#reportGaps();
        return variables;
    }
    /**
     * Packer misses a gap as soon as any variable uses another with success, and large projects rely on that. There, a
     * gap is a warning, and the values are Packer's.
     */
    #reportGaps() {
        const isTolerated = [...this.#given.written.values()].some(({ name, text = '' }) => !this.#incomplete.has(name) && USER_CALL.test(text));
        for (const gap of this.#gaps)
            this.#context.diagnostics.add({ ...gap, severity: isTolerated ? 'warning' : 'error' });
        for (const name of isTolerated ? [] : this.#incomplete) {
            this.values.delete(name);
            this.unknown.add(name);
        }
    }
    #resolve(variable) {
        const { name, nameRange, text, range } = variable;
        if (this.values.has(name) || this.unknown.has(name))
            return;
        const { diagnostics, mayBeUnset, secrets } = this.#context;
        const isSensitive = this.#given.sensitiveNames.has(name);
        let value;
        this.#inProgress.add(name);
        try {
            value = text === undefined ? undefined : this.#render(text);
            // Packer drops a default with a gap, and keeps the rest of a value that was given.
            if (this.#incomplete.has(name) && this.#given.defaults.has(variable))
                value = '';
        }
        catch (error) {
            if (error instanceof failure/* Failure */.HR)
                diagnostics.error(`Invalid value for variable "${name}"`, error.message, range);
            else if (!(error instanceof Unavailable))
                throw error;
        }
        finally {
            this.#inProgress.delete(name);
        }
        if (isSensitive && mayBeUnset === 'sensitive' && (text === undefined || value === '')) {
            (0,secret_values/* noteMissingSecret */.JB)(name, nameRange, diagnostics);
            value = undefined;
        }
        else if (text === undefined && mayBeUnset !== 'all') {
            diagnostics.error(`Unset variable "${name}"`, `"${name}" is required. Set it with -var or in a var-file.`, nameRange);
        }
        if (value === undefined)
            this.unknown.add(name);
        else
            this.values.set(name, value);
        if (!isSensitive || value === undefined)
            return;
        secrets.add(value);
        (0,secret_values/* warnIfUnmaskable */.D7)(name, (0,values_value/* stringValue */.r$)(value), nameRange, diagnostics);
    }
    #render(text) {
        if (!text.includes('{{'))
            return text;
        const template = (0,interpolation_interpolator/* parseCalls */.D)(text.replace(FIELD_CALL, (call) => `{{${JSON.stringify(call)}}}`), this.#functions);
        return (0,render/* renderGoTemplate */.dy)(template, { functions: this.#functions, onCall: (0,secret_values/* followSecrets */.tM)(this.#context.secrets) });
    }
    #valueOf(name) {
        const { written } = this.#given;
        const variable = written.get(name);
        const user = [...this.#inProgress].at(-1) ?? '';
        if (variable === undefined) {
            const detail = `"${user}" uses "${name}", but no variable is called that.${(0,suggestion/* didYouMean */.a)(name, written.keys())}`;
            this.#gaps.push({ summary: 'Undeclared variable', detail, subject: written.get(user)?.range });
            this.#incomplete.add(user);
            return '';
        }
        if (this.#inProgress.has(name))
            throw new failure/* Failure */.HR(`The variable "${name}" needs its own value.`);
        if (this.#inProgress.size > MAX_DEPTH)
            throw new failure/* Failure */.HR(`More than ${MAX_DEPTH} computed names lead from one to the next.`);
        this.#resolve(variable);
        const value = this.values.get(name);
        if (value === undefined)
            throw new Unavailable();
        if (this.#incomplete.has(name))
            this.#incomplete.add(user);
        return value;
    }
    #ownFunctions() {
        const { host, secretStores } = this.#context;
        const stores = () => {
            if (secretStores === undefined)
                throw new Unavailable();
            return secretStores;
        };
        return {
            user: (0,gotemplate_function/* typed */.n)(['string'], (name) => this.#valueOf(name)),
            env: (0,gotemplate_function/* typed */.n)(['string'], (name) => (Object.hasOwn(host.env, name) ? host.env[name] : undefined) ?? ''),
            vault: (0,gotemplate_function/* typed */.n)(['string', 'string'], (path, key) => stores().vault(path, key)),
            consul_key: (0,gotemplate_function/* typed */.n)(['string'], (key) => stores().consulKey(key)),
            aws_secretsmanager: (0,gotemplate_function/* typed */.n)(['string', 'string?'], (name, key) => stores().secretsManager(name, key ?? '')),
            aws_secretsmanager_raw: (0,gotemplate_function/* typed */.n)(['string'], (name) => stores().secretsManagerRaw(name)),
        };
    }
}

;// CONCATENATED MODULE: ./src/template/legacy/parse.ts








function parseLegacyTemplate(file, request, context) {
    const { diagnostics, host } = context;
    const document = (0,legacy_document/* readDocument */.u)(file, diagnostics);
    if (document === undefined)
        return undefined;
    const errorsBefore = diagnostics.errorCount;
    const given = gatherVariables(document, request, context);
    if (diagnostics.errorCount > errorsBefore)
        return undefined;
    const templateDir = file.path === undefined ? host.cwd : external_node_path_default().dirname(file.path);
    return {
        requiredPlugins: [],
        sensitiveNames: [...given.sensitiveNames],
        evaluate: (evaluation) => evaluateTemplate({ path: request.path, templateDir, document, given }, evaluation),
    };
}
async function evaluateTemplate({ path: templatePath, templateDir, document, given }, context) {
    const { host, entropy, secrets, diagnostics } = context;
    const surroundings = { host, entropy, secrets, templateDir };
    const variables = await UserVariables.resolve(given, surroundings, context);
    const interpolation = { ...surroundings, userVariables: variables.values };
    const declared = new Map(document.variables.map((variable) => [variable.name, variable]));
    return {
        format: 'legacy',
        path: templatePath,
        description: document.description,
        variables: Array.from(declared.values(), ({ name, nameRange, text }) => {
            const value = variables.values.get(name);
            return {
                name,
                range: nameRange,
                description: undefined,
                sensitive: given.sensitiveNames.has(name),
                value: value === undefined ? (0,values_value/* unknownValue */.Uo)() : (0,values_value/* stringValue */.r$)(value),
                default: text === undefined ? undefined : (0,values_value/* stringValue */.r$)(text),
            };
        }),
        locals: [],
        groups: document.builders.length === 0 ? [] : [readBuilds(document, { variables, interpolation, diagnostics })],
        evaluateText(text, problems) {
            try {
                return Promise.resolve((0,values_value/* stringValue */.r$)((0,interpolation_interpolator/* createInterpolator */.k)(interpolation).compile(text.text).render()));
            }
            catch (error) {
                if (!(error instanceof failure/* Failure */.HR))
                    throw error;
                problems.error('Invalid text', error.message, text.range());
                return Promise.resolve((0,values_value/* unknownValue */.Uo)());
            }
        },
    };
}


/***/ }),

/***/ 48137:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ namesUsedIn)
/* harmony export */ });
/* harmony import */ var _gotemplate_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83462);
/* harmony import */ var _gotemplate_parser_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71243);


/** The names that a text's `{{user}}` calls spell out. Text that does not parse is reported where it is rendered. */
function namesUsedIn(text) {
    if (!text.includes('{{'))
        return [];
    try {
        return (0,_gotemplate_parser_js__WEBPACK_IMPORTED_MODULE_1__/* .parseGoTemplate */ .a)(text).calls.flatMap(({ name, literal }) => name === 'user' && literal !== undefined ? [literal] : []);
    }
    catch (error) {
        if (error instanceof _gotemplate_error_js__WEBPACK_IMPORTED_MODULE_0__/* .TemplateError */ .$)
            return [];
        throw error;
    }
}


/***/ })

};
;