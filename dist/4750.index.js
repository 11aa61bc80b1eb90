"use strict";
exports.id = 4750;
exports.ids = [4750,1896,6922];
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

/***/ 34750:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  command: () => (/* binding */ hcl2_upgrade_command)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/diagnostics/diagnostic.ts
var diagnostic = __webpack_require__(52869);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/engine/plan/plugin-survey.ts
var plugin_survey = __webpack_require__(71896);
// EXTERNAL MODULE: ./src/plugins/requirement.ts
var requirement = __webpack_require__(79635);
// EXTERNAL MODULE: ./src/plugins/store/installed.ts + 2 modules
var store_installed = __webpack_require__(6384);
// EXTERNAL MODULE: ./src/template/legacy/parse.ts + 4 modules
var parse = __webpack_require__(23443);
// EXTERNAL MODULE: ./src/system/fs/atomic-write.ts
var atomic_write = __webpack_require__(66922);
// EXTERNAL MODULE: ./src/sdk/host.ts
var host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/template/legacy/document.ts
var legacy_document = __webpack_require__(65211);
// EXTERNAL MODULE: ./src/components/registry.ts + 7 modules
var registry = __webpack_require__(27844);
// EXTERNAL MODULE: ./src/diagnostics/source-file.ts
var source_file = __webpack_require__(19386);
// EXTERNAL MODULE: ./src/hcl/format/format.ts + 3 modules
var format = __webpack_require__(12115);
// EXTERNAL MODULE: ./src/template/model/step-options.ts
var step_options = __webpack_require__(75419);
// EXTERNAL MODULE: ./src/hcl/syntax/characters.ts
var characters = __webpack_require__(10215);
;// CONCATENATED MODULE: ./src/template/upgrade/hcl-text.ts

/** Text as it must stand between the quotes of an HCL string. */
function escapeText(text) {
    return JSON.stringify(text)
        .slice(1, -1)
        .replace(/\\[\\bf]/g, (escape) => ({ '\\b': '\\u0008', '\\f': '\\u000c' })[escape] ?? escape)
        .replace(/[$%]\{/g, (start) => start.charAt(0) + start);
}
function quoted(text) {
    return `"${escapeText(text)}"`;
}
/** One string from plain text and expressions. */
function joinParts(parts) {
    const merged = [];
    for (const part of parts) {
        const last = merged.at(-1);
        if (typeof part === 'string' && typeof last === 'string')
            merged[merged.length - 1] = last + part;
        else if (part !== '')
            merged.push(part);
    }
    const [only] = merged;
    if (merged.length === 1 && typeof only === 'object')
        return only.expression;
    // A "$" right before an interpolation would escape it.
    const text = (part, index) => escapeText(part).replace(/\$+$/, (marks) => (index < merged.length - 1 ? `\${"${marks}"}` : marks));
    return `"${merged.map((part, index) => (typeof part === 'string' ? text(part, index) : `\${${part.expression}}`)).join('')}"`;
}
function asName(text) {
    const name = text.replace(/[^\p{L}\p{N}_-]+/gu, '_');
    return (0,characters/* isName */.Eo)(name) ? name : `_${name}`;
}
/** Returns `wanted`, with a number added if that name is taken, and adds the result to `taken`. */
function claimName(wanted, taken) {
    let name = wanted;
    for (let count = 2; taken.has(name); count++)
        name = `${wanted}_${count}`;
    taken.add(name);
    return name;
}
/** The lines are not indented, because the formatter does that afterwards. */
function blockText(header, lines) {
    return [`${header} {`, ...lines, '}'].join('\n');
}
function commentText(text) {
    return text.replace(/^/gm, '# ').replace(/ +$/gm, '');
}

;// CONCATENATED MODULE: ./src/template/upgrade/options.ts


/** For a plugin's options, of which we have no schema: the names that the official plugins give to maps. */
const MAP_NAME = /(?:^|_)(?:tags?|labels|filters|metadata|env|data|vars|variables|content|parameters|json|volumes|properties|ids)$/;
/** The lines of a block for a component's options. Where there is a schema, loose values are given their types. */
function optionLines(options, schema, variables) {
    const attributes = [];
    const blocks = [];
    for (const { name, value } of options) {
        const shape = schema && Object.hasOwn(schema, name) ? schema[name]?.shape : undefined;
        const objects = (value.kind === 'array' ? value.items : [value]).filter((item) => item.kind === 'object');
        const nested = shape && 'schema' in shape && !shape.isObject ? shape.schema : undefined;
        const isBlock = shape && shape.kind !== 'refused'
            ? nested !== undefined
            : objects.length > 0 && (value.kind === 'array' || !MAP_NAME.test(name));
        if (isBlock)
            blocks.push(...objects.map(({ properties }) => `\n${blockText(name, optionLines(properties, nested, variables))}`));
        else
            attributes.push(`${name} = ${valueText(value, shape, variables)}`);
    }
    return [...attributes, ...blocks].map((line, index) => (index === 0 ? line.trimStart() : line));
}
function valueText(node, shape, variables) {
    const element = shape && 'element' in shape ? shape.element : undefined;
    switch (node.kind) {
        case 'array': {
            const items = node.items.map((item) => valueText(item, element, variables));
            return items.join().length <= 80 && !items.join().includes('\n')
                ? `[${items.join(', ')}]`
                : `[\n${items.map((item) => `${item},\n`).join('')}]`;
        }
        case 'object': {
            const keyText = ({ name, nameRange }) => (0,characters/* isName */.Eo)(name) && name !== 'for' ? name : inBrackets(variables.translate(name, nameRange));
            const entries = node.properties.map((property) => `${keyText(property)} = ${valueText(property.value, element, variables)}\n`);
            return entries.length === 0 ? '{}' : `{\n${entries.join('')}}`;
        }
        case 'string':
            return typed(variables.translate(node.value, node.range), node.value.includes('{{'), shape);
        case 'null':
            return 'null';
        default: {
            const text = node.kind === 'number' ? node.text : String(node.value);
            if (shape?.kind === 'bool' && node.kind === 'number')
                return String(Number(text) !== 0);
            return shape?.kind === 'list' ? `[${text}]` : text;
        }
    }
}
function inBrackets(expression) {
    return expression.startsWith('"') ? expression : `(${expression})`;
}
/** In a legacy template a comma-joined string fills a list, and an empty one means "unset". */
function typed(expression, isComputed, shape) {
    if (shape?.kind === 'list')
        return isComputed || /^""$|,/.test(expression) ? `compact(split(",", ${expression}))` : `[${expression}]`;
    if (!['integer', 'number', 'bool'].includes(shape?.kind ?? ''))
        return expression;
    if (isComputed)
        return `${expression} == "" ? null : ${expression}`;
    if (shape?.kind === 'bool' && /^"[01tf]"$/i.test(expression))
        return String(/[1t]/i.test(expression));
    return expression === '""'
        ? 'null'
        : expression.replace(/^"(true|false|[1-9]\d*|0)"$/i, (_, plain) => plain.toLowerCase());
}

// EXTERNAL MODULE: ./src/plugins/well-known.ts
var well_known = __webpack_require__(93004);
;// CONCATENATED MODULE: ./src/template/upgrade/required-plugins.ts



/** The `required_plugins` block for an upgraded template, or nothing if the built-ins take all of it. */
function requiredPluginsBlock(document, { typesForPlugins, installed }, diagnostics) {
    const { builders, provisioners, errorCleanupProvisioner, postProcessorChains } = document;
    const components = [...builders, ...provisioners, errorCleanupProvisioner, ...postProcessorChains.flat()];
    const entries = new Map();
    for (const type of typesForPlugins) {
        const plugin = pluginOf(type, installed);
        if (plugin === undefined) {
            const detail = `No built-in, installed or well-known plugin provides "${type}". Add its plugin to "required_plugins" in the new template.`;
            const subject = components.find((component) => component?.type === type)?.typeRange;
            diagnostics.warning('upgrade-incomplete', 'Unknown plugin', detail, subject);
            continue;
        }
        const lines = [`source = ${quoted(plugin.source)}`, `version = ${quoted(plugin.version)}`];
        entries.set(plugin.name, blockText(`${plugin.name} =`, lines));
    }
    return entries.size === 0 ? [] : [blockText('required_plugins', [...entries.values()].sort())];
}
/** A fork is chosen only where it is installed and the well-known plugin is not. */
function pluginOf(type, installed) {
    const known = (0,well_known/* wellKnownPlugin */.p)(type);
    const candidates = installed.filter(({ name }) => (0,requirement/* isTypeOf */._I)(name, type));
    return candidates.some(({ source }) => source === known?.source) ? known : (candidates[0] ?? known);
}

// EXTERNAL MODULE: ./src/go/template/parser.ts + 1 modules
var parser = __webpack_require__(5390);
// EXTERNAL MODULE: ./src/template/legacy/user-calls.ts
var user_calls = __webpack_require__(48137);
// EXTERNAL MODULE: ./src/go/template/render.ts + 1 modules
var render = __webpack_require__(94232);
;// CONCATENATED MODULE: ./src/template/upgrade/calls.ts




const TRANSLATIONS = new Map(Object.entries({
    isotime: (args) => `legacy_isotime(${args.join(', ')})`,
    strftime: (args) => `legacy_strftime(${args.join(', ')})`,
    uuid: () => 'uuidv4()',
    pwd: () => 'path.cwd',
    template_dir: () => 'abspath(path.root)',
    packer_version: () => 'packer.version',
    build_name: () => 'source.name',
    build_type: () => 'source.type',
    build: ([name = '']) => ((0,characters/* isName */.Eo)(name.slice(1, -1)) ? `build.${name.slice(1, -1)}` : undefined),
    split: ([text, separator, index]) => index && `split(${separator ?? ''}, ${text ?? ''})[${index}]`,
    replace_all: ([from, to, text]) => text && `replace(${text}, ${from ?? ''}, ${to ?? ''})`,
    replace: ([from, to, count, text]) => text && count?.startsWith('-') ? `replace(${text}, ${from ?? ''}, ${to ?? ''})` : undefined,
    printf: (args) => (/^"(?:[^%"]|%s)*"$/.test(args[0] ?? '') ? `format(${args.join(', ')})` : undefined),
    aws_secretsmanager: ([name = '', key = 'null']) => `aws_secretsmanager(${name}, ${key})`,
    ...Object.fromEntries(['upper', 'lower', 'vault', 'consul_key', 'aws_secretsmanager_raw'].map((name) => [
        name,
        (args) => `${name}(${args.join(', ')})`,
    ])),
}));
const VARIABLE_CALL = /\b(user|env)\s+(?:`([^`]*)`|"([^"\\]*)")/g;
/**
 * An HCL expression for a legacy string. What HCL has no form for, such as `{{ .Path }}` or `{{if}}`, stays a `{{ }}`
 * call for the component, with the values of its variables put in. Throws `TemplateError`.
 */
function translateText(text, references) {
    if (!text.includes('{{'))
        return quoted(text);
    const parts = [];
    for (const node of (0,parser/* parseGoTemplate */.a)(text).body) {
        if (node.kind === 'text')
            parts.push(node.text);
        else if (node.kind !== 'action' || node.pipeline.targets.length > 0)
            return joinParts(keptAsCalls(text, references));
        else {
            const isLiteral = node.pipeline.commands.every(({ head }) => head.kind === 'literal');
            const expression = isLiteral ? undefined : translatePipeline(node.pipeline, references);
            parts.push(...(expression === undefined ? keptAsCalls(node.source, references) : [{ expression }]));
        }
    }
    return joinParts(parts);
}
/** The calls in a text that stay `{{ }}` text because they use a Packer function in a way that has no HCL2 form. */
function legacyOnlyCalls(text) {
    if (!text.includes('{{'))
        return [];
    const { body, calls } = (0,parser/* parseGoTemplate */.a)(text);
    const usesPacker = (used) => used.some(({ name }) => !(0,render/* isBuiltIn */.qi)(name) && name !== 'user' && name !== 'env');
    const anything = () => '""';
    const references = { user: anything, env: anything, timestamp: anything };
    const kept = [];
    for (const node of body) {
        if (node.kind === 'text')
            continue;
        if (node.kind !== 'action' || node.pipeline.targets.length > 0)
            return usesPacker(calls) ? [text] : [];
        const isKept = translatePipeline(node.pipeline, references) === undefined;
        if (isKept && usesPacker((0,parser/* parseGoTemplate */.a)(node.source).calls))
            kept.push(node.source);
    }
    return kept;
}
function keptAsCalls(text, references) {
    return text.split(/(\{\{.*?\}\})/s).flatMap((piece, index) => {
        if (index % 2 === 0)
            return [piece];
        const parts = [];
        let done = 0;
        for (const { 0: call, 1: kind, 2: raw, 3: plain, index: at } of piece.matchAll(VARIABLE_CALL)) {
            // A JSON string is a Go string too.
            parts.push(piece.slice(done, at), {
                expression: `jsonencode(${references[kind === 'env' ? 'env' : 'user'](raw ?? plain ?? '')})`,
            });
            done = at + call.length;
        }
        return [...parts, piece.slice(done)];
    });
}
function translatePipeline({ commands }, references) {
    let piped = [];
    for (const command of commands) {
        const expression = translateCommand(command, piped, references);
        if (expression === undefined)
            return undefined;
        piped = [expression];
    }
    return piped[0];
}
function translateCommand({ head, args }, piped, references) {
    if (head.kind !== 'function')
        return args.length + piped.length === 0 ? translateOperand(head, references) : undefined;
    if (head.name === 'timestamp')
        return references.timestamp();
    if (head.name === 'user' || head.name === 'env') {
        const [name] = args;
        return name?.kind === 'literal' && typeof name.value === 'string' ? references[head.name](name.value) : undefined;
    }
    const translated = args.map((operand) => translateOperand(operand, references));
    return translated.every((each) => each !== undefined)
        ? TRANSLATIONS.get(head.name)?.([...translated, ...piped])
        : undefined;
}
function translateOperand(operand, references) {
    if (operand.kind === 'group')
        return translatePipeline(operand.pipeline, references);
    if (operand.kind === 'function')
        return translateCommand({ head: operand, args: [], offset: 0 }, [], references);
    if (operand.kind !== 'literal' || operand.value === undefined)
        return undefined;
    return typeof operand.value === 'string' ? quoted(operand.value) : String(operand.value);
}

;// CONCATENATED MODULE: ./src/template/upgrade/variables.ts






/** A call that is more than a `{{ .Field }}`. */
const KEPT_CALL = /\{\{(?![\s-]*\.\w+[\s-]*\}\})/;
const PLAIN_USE = /\{\{\s*user\s+(?:`[^`]*`|"[^"]*")\s*\}\}/g;
/** Translates a legacy template's strings, and gathers the variables and locals that they turn out to need. */
class UpgradedVariables {
    #document;
    #diagnostics;
    #declared;
    /** HCL2 names, by what they stand for. */
    #names = new Map();
    #taken;
    /** The lines of each block that the legacy template has no variable for. */
    #implied = new Map();
    #references;
    constructor(document, diagnostics) {
        this.#document = document;
        this.#diagnostics = diagnostics;
        this.#declared = new Map(document.variables.map((variable) => [variable.name, variable]));
        this.#taken = new Set([...this.#declared.keys()].filter(characters/* isName */.Eo));
        for (const name of this.#taken)
            this.#names.set(`user ${name}`, name);
        const implied = (kind, name, ...lines) => {
            this.#implied.set(`${kind} "${name}"`, lines);
            return `${kind === 'local' ? 'local' : 'var'}.${name}`;
        };
        this.#references = {
            user: (name) => {
                const variable = this.#declared.get(name);
                const own = this.#nameFor(`user ${name}`, name);
                if (variable === undefined)
                    return implied('variable', own, 'default = ""', ...this.#sensitivity(name));
                return `${isComputed(variable) ? 'local' : 'var'}.${own}`;
            },
            env: (name) => implied('variable', this.#nameFor(`env ${name}`, `env_${name}`), `default = env(${quoted(name)})`),
            timestamp: () => implied('local', this.#nameFor('timestamp', 'build_timestamp'), 'expression = format("%d", rfc3339_parse(legacy_isotime()).unix)'),
        };
    }
    translate(text, range, references = this.#references) {
        try {
            const expression = translateText(text, references);
            if (/\{\{[^}]*\b(?:user|env) /.test(expression))
                throw new failure/* Failure */.HR('HCL2 has no way to use a variable whose name is computed.');
            const late = (0,user_calls/* namesUsedIn */.n)(text.replace(PLAIN_USE, '')).find((name) => this.#staysCalls(name));
            if (late !== undefined)
                throw new failure/* Failure */.HR(`HCL2 has no form for the calls in the variable "${late}", so its value can be put in but not worked on. Give it a plain value, convert, and then write it as an expression.`);
            for (const call of legacyOnlyCalls(text)) {
                const detail = `HCL2 has no form for ${call}, so it stays {{ }} text, which Packer and its plugins may refuse in an HCL2 template. Write it as an expression before you build: regex_replace() does the job of clean_resource_name, for example.`;
                this.#diagnostics.warning('upgrade-incomplete', 'Call for legacy templates only', detail, range);
            }
            return expression;
        }
        catch (error) {
            if (!(error instanceof failure/* Failure */.HR))
                throw error;
            this.#diagnostics.error('upgrade-incomplete', 'Cannot convert this text', error.message, range);
            return quoted(text);
        }
    }
    /** The `variable` and `local` blocks. Call this last, because translating a text can add to them. */
    blocks() {
        const own = [...this.#declared.values()].flatMap((variable) => this.#blocksOf(variable));
        const all = [...own, ...Array.from(this.#implied, ([header, lines]) => blockText(header, lines))];
        return [...all.filter((text) => text.startsWith('variable')), ...all.filter((text) => text.startsWith('local'))];
    }
    #blocksOf(variable) {
        const { name, text, range } = variable;
        const own = this.#nameFor(`user ${name}`, name);
        const sensitive = this.#sensitivity(name);
        const declaration = (...fallback) => blockText(`variable "${own}"`, ['type = string', ...fallback, ...sensitive]);
        if (text === undefined)
            return [declaration()];
        const inDefault = { ...this.#references, env: (key) => `env(${quoted(key)})` };
        if (!isComputed(variable))
            return [declaration(`default = ${this.translate(text, range, inDefault)}`)];
        // A legacy variable that uses itself is empty, and a local that did would be a cycle.
        const computed = (0,user_calls/* namesUsedIn */.n)(text).includes(name) ? '""' : this.translate(text, range);
        return [
            declaration('default = null'),
            blockText(`local "${own}"`, [`expression = var.${own} != null ? var.${own} : ${computed}`, ...sensitive]),
        ];
    }
    #sensitivity(name) {
        return this.#document.sensitiveNames.has(name) ? ['sensitive = true'] : [];
    }
    #nameFor(meaning, wanted) {
        const name = this.#names.get(meaning) ?? claimName(asName(wanted), this.#taken);
        this.#names.set(meaning, name);
        return name;
    }
    /** Whether the variable becomes `{{ }}` text, which is rendered only in the option that it ends up in. */
    #staysCalls(name, seen = new Set()) {
        const { text = '' } = this.#declared.get(name) ?? {};
        if (seen.has(name))
            return false;
        seen.add(name);
        const anything = () => '""';
        return (KEPT_CALL.test(translateText(text, { user: anything, env: anything, timestamp: anything })) ||
            (0,user_calls/* namesUsedIn */.n)(text).some((other) => this.#staysCalls(other, seen)));
    }
}
/** The default of an HCL2 variable can call `env` and nothing else. */
function isComputed({ text = '' }) {
    try {
        const { calls, body } = (0,parser/* parseGoTemplate */.a)(text);
        return (calls.some(({ name }) => name !== 'env') ||
            (calls.length > 0 && body.some(({ kind }) => kind !== 'text' && kind !== 'action')));
    }
    catch {
        return false;
    }
}

;// CONCATENATED MODULE: ./src/template/upgrade/upgrade.ts








const NOTES = {
    variables: 'Set a variable with -var, -var-file or PKR_VAR_name. Where a default has to be computed, a local of the same name does that.',
    sources: 'A source says how to make one machine. It was an entry under "builders".',
    build: 'A build runs its provisioners, then its post-processors, for each of its sources.',
};
/** A formatted HCL2 template that builds the same thing. */
async function upgradeTemplate(document, { withNotes, plugins }, diagnostics) {
    const variables = new UpgradedVariables(document, diagnostics);
    const drafts = document.builders.map((component, index) => sourceOf(component, index, variables));
    const labels = new Set(drafts.flatMap(({ label, ownName }) => (ownName === undefined ? [label] : [])));
    const sources = drafts.map((source) => source.ownName === undefined ? source : { ...source, label: claimName(source.label, labels) });
    const step = (header, kind, component) => stepBlock(header, kind, component, sources, variables);
    const sourceBlocks = [];
    for (const { component, label } of sources) {
        const options = component.options.filter(({ name }) => name !== 'name');
        sourceBlocks.push(blockText(`source ${quoted(component.type)} ${quoted(label)}`, optionLines(options, await schemaOf('builder', component), variables)));
    }
    const steps = [];
    for (const component of document.provisioners)
        steps.push(await step('provisioner', 'provisioner', component));
    if (document.errorCleanupProvisioner)
        steps.push(await step('error-cleanup-provisioner', 'provisioner', document.errorCleanupProvisioner));
    for (const chain of document.postProcessorChains) {
        const blocks = await Promise.all(chain.map((component) => step('post-processor', 'post-processor', component)));
        steps.push(blocks.length === 1 ? blocks.join('') : blockText('post-processors', [blocks.join('\n\n')]));
    }
    const note = (name, blocks) => blocks.map((text, index) => (withNotes && index === 0 ? `${commentText(NOTES[name])}\n${text}` : text));
    const { comments, minimumVersion } = document;
    const requirements = [
        ...(minimumVersion ? [`required_version = ${quoted(`>= ${minimumVersion}`)}`] : []),
        ...requiredPluginsBlock(document, plugins, diagnostics),
    ];
    const sections = [
        ...comments.map(({ value }) => commentText(value.kind === 'string' ? value.value : (0,source_file/* textOf */.b6)(value.range))),
        ...(requirements.length > 0 ? [blockText('packer', requirements)] : []),
        ...note('variables', variables.blocks()),
        ...note('sources', sourceBlocks),
        ...note('build', [blockText('build', [[...buildHead(document, sources), ...steps].join('\n\n')])]),
    ];
    return (0,format/* formatHcl */.d)(`${sections.join('\n\n')}\n`);
}
async function schemaOf(kind, { type }) {
    const builtIn = (0,registry/* builtIns */.b3)(kind).find((candidate) => candidate.type === type);
    const component = await builtIn?.load();
    return component?.schema;
}
function sourceOf(component, index, variables) {
    const node = component.options.find(({ name }) => name === 'name')?.value;
    const written = (node?.kind === 'string' && node.value) || component.type;
    if (node === undefined || asName(written) === written)
        return { component, written, label: written, ownName: undefined };
    const label = written.includes('{{') ? `build_${index + 1}` : asName(written);
    return { component, written, label, ownName: variables.translate(written, node.range) };
}
function buildHead({ description }, sources) {
    const reference = ({ component, label }) => quoted(`source.${component.type}.${label}`);
    const plain = sources.filter(({ ownName }) => ownName === undefined);
    const attributes = [
        ...(description ? [`description = ${quoted(description)}`] : []),
        ...(plain.length > 0 ? [`sources = [${plain.map(reference).join(', ')}]`] : []),
    ];
    const renamed = sources.flatMap((source) => source.ownName === undefined ? [] : [blockText(`source ${reference(source)}`, [`name = ${source.ownName}`])]);
    return [...(attributes.length > 0 ? [attributes.join('\n')] : []), ...renamed];
}
async function stepBlock(header, kind, component, sources, variables) {
    const schema = { ...(await schemaOf(kind, component)), ...step_options/* STEP_SCHEMAS */.Mt[kind] };
    const fullName = (node) => {
        const source = sources.find(({ written }) => node.kind === 'string' && written === node.value);
        if (source === undefined)
            return valueText(node, undefined, variables);
        const { ownName, written } = source;
        return joinParts([
            `${source.component.type}.`,
            ownName !== undefined && written.includes('{{') ? { expression: ownName } : written,
        ]);
    };
    const isAboutSources = ({ name }) => ['only', 'except', 'override'].includes(name) && (kind === 'provisioner' || name !== 'override');
    const selection = component.options
        .filter(isAboutSources)
        .map(({ name, value }) => name === 'override'
        ? `override = ${valueText(value, undefined, variables)}`
        : `${name} = [${(value.kind === 'array' ? value.items : [value]).map(fullName).join(', ')}]`);
    const options = component.options.filter((option) => !isAboutSources(option));
    return blockText(`${header} ${quoted(component.type)}`, [...selection, ...optionLines(options, schema, variables)]);
}

// EXTERNAL MODULE: ./src/cli/command.ts
var command = __webpack_require__(3567);
// EXTERNAL MODULE: ./src/cli/legacy-operand.ts
var legacy_operand = __webpack_require__(50503);
;// CONCATENATED MODULE: ./src/cli/commands/hcl2-upgrade.ts














const hcl2_upgrade_command = (0,command/* defineCommand */.N)({
    usage: '[flags] TEMPLATE',
    description: 'Writes an HCL2 template that builds the same thing as a legacy JSON one.',
    flags: {
        'output-file': {
            kind: 'text',
            placeholder: 'FILE',
            doc: 'The file to write. By default, the name of the template and .pkr.hcl.',
        },
        'with-annotations': { kind: 'switch', doc: 'Add comments that explain the blocks.' },
    },
    async run(invocation) {
        const { flags, session, printer } = invocation;
        const diagnostics = new diagnostic/* Diagnostics */.r();
        const file = await (0,legacy_operand/* readLegacyOperand */.H)(invocation, diagnostics);
        const document = file && (0,legacy_document/* readDocument */.u0)(file, diagnostics);
        const withNotes = flags['with-annotations'] ?? false;
        const text = document &&
            (await upgradeTemplate(document, { withNotes, plugins: await pluginFacts(file, session, diagnostics) }, diagnostics));
        if (!session.report(diagnostics).ok || file === undefined || text === undefined)
            return 1;
        const output = flags['output-file'] ?? (file.path && `${file.name}.pkr.hcl`);
        if (output === undefined)
            throw new failure/* Failure */.HR('A template on standard input needs -output-file.');
        const target = (0,host/* hostPath */.y)(session.host, output);
        if (target === file.path)
            throw new failure/* Failure */.HR('-output-file names the template itself, which would be lost.');
        await promises_default().mkdir(external_node_path_default().dirname(target), { recursive: true });
        await (0,atomic_write.writeFileAtomically)(target, text);
        printer.say(`Successfully created ${output}.`);
        return 0;
    },
});
/** Finds the blocks that need a plugin in the same way as `validate` and `build` do. */
async function pluginFacts(file, session, diagnostics) {
    const request = { path: file.name };
    const parsed = (0,parse.parseLegacyTemplate)(file, request, { host: session.host, diagnostics, secrets: session.redactor });
    const survey = parsed && (await (0,plugin_survey.surveyPlugins)(parsed, request, session));
    const installed = new store_installed/* PluginStore */.df(session).files.map(({ source, version }) => ({
        name: (0,requirement/* pluginName */.NQ)(source),
        source,
        version: `>= ${version.replace(/-.*/, '')}`,
    }));
    return { typesForPlugins: survey?.otherTypes ?? new Set(), installed };
}


/***/ }),

/***/ 50503:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ readLegacyOperand)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62830);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31424);
/* harmony import */ var _template_flags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1944);




/** The file of a command that takes only legacy templates. */
async function readLegacyOperand({ operands, session, terminal }, diagnostics) {
    const name = (0,_template_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .onlyOperand */ .iW)(operands, 'a legacy JSON template');
    if (/\.pkr\.(?:hcl|json)$/.test(name))
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`"${name}" is HCL2. This command is for legacy JSON templates.`);
    if (name === '-')
        return (0,_diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeSource */ .E4)(await terminal.readAll(), { name: '<standard input>' }, diagnostics);
    return (0,_diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_1__/* .readSource */ .o$)({ name, path: (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_2__/* .hostPath */ .y)(session.host, name) }, diagnostics);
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

/***/ 71896:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   surveyPlugins: () => (/* binding */ surveyPlugins)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52869);
/* harmony import */ var _sdk_hints_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7966);
/* harmony import */ var _component_resolver_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85673);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59121);
/* harmony import */ var _plugin_finder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53502);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34912);






/**
 * Plans a template as if no plugin were installed, and notes which plugins the plan looks for. It starts no plugin and
 * reads no data source or secret store. Mistakes in the template are left for `validate` and `build` to report.
 */
async function surveyPlugins(parsed, request, session) {
    const requirements = new Set();
    const otherTypes = new Set();
    const nothingInstalled = {
        required(requirement) {
            requirements.add(requirement);
            return Promise.resolve({ plugin: undefined, passedOver: [] });
        },
        candidates(type) {
            otherTypes.add(type);
            return Promise.resolve({ found: [], passedOver: [] });
        },
        component: () => Promise.resolve(undefined),
        close: () => Promise.resolve(),
    };
    const finder = new _plugin_finder_js__WEBPACK_IMPORTED_MODULE_3__/* .PluginFinder */ .G(() => Promise.resolve(nothingInstalled));
    const resolver = new _component_resolver_js__WEBPACK_IMPORTED_MODULE_1__/* .ComponentResolver */ .c(parsed.requiredPlugins, request, finder, (0,_sdk_hints_js__WEBPACK_IMPORTED_MODULE_0__/* .hintsFor */ .u)(session.host));
    const workspace = new _workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .Workspace */ .a(request, session, parsed, resolver);
    const ignored = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_5__/* .Diagnostics */ .r();
    await resolver.checkRequirements(ignored);
    const template = await workspace.evaluate({ readDatasources: false, askSecretStores: false, mayBeUnset: 'all' }, ignored);
    await (0,_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .plan */ .e)(template, request, workspace, ignored);
    return { requirements, otherTypes };
}


/***/ }),

/***/ 12115:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d: () => (/* binding */ formatHcl)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/diagnostics/memory.ts
var memory = __webpack_require__(69449);
// EXTERNAL MODULE: ./src/hcl/syntax/lexer.ts + 1 modules
var lexer = __webpack_require__(83527);
// EXTERNAL MODULE: ./src/hcl/values/graphemes.ts
var graphemes = __webpack_require__(13164);
;// CONCATENATED MODULE: ./src/hcl/format/indentation.ts
const SPACES_PER_LEVEL = 2;
function isOpener(kind) {
    return kind === '{' || kind === '[' || kind === '(' || kind === '${' || kind === '%{';
}
function isCloser(kind) {
    return kind === '}' || kind === ']' || kind === ')' || kind === 'sequence-end';
}
/** Counts the opening brackets and subtracts the closing ones. */
function bracketBalance(tokens, start, end = tokens.length) {
    let balance = 0;
    for (let index = start; index < end; index++) {
        const kind = tokens[index]?.kind ?? 'end';
        balance += Number(isOpener(kind)) - Number(isCloser(kind));
    }
    return balance;
}
/** A line that leaves brackets open adds one level, however many they are, and that level lasts until all are closed. */
class Indentation {
    #openBrackets = 0;
    /** For each level, how many brackets were open before the line that began it. */
    #levels = [];
    /** Returns the indentation of the next line. Brackets after the start of a heredoc do not count. */
    next(tokens) {
        const heredoc = tokens.findIndex(({ kind }) => kind === 'open-heredoc');
        const before = this.#openBrackets;
        this.#openBrackets = Math.max(0, before + bracketBalance(tokens, 0, heredoc === -1 ? tokens.length : heredoc));
        while ((this.#levels.at(-1) ?? -1) >= this.#openBrackets)
            this.#levels.pop();
        const spaces = this.#levels.length * SPACES_PER_LEVEL;
        if (this.#openBrackets > before)
            this.#levels.push(before);
        return spaces;
    }
}

;// CONCATENATED MODULE: ./src/hcl/format/spacing.ts


const NO_SPACE_BEFORE = new Set(['.', ',', '...', 'text', 'close-quote', 'close-heredoc']);
const NO_SPACE_AFTER = new Set(['.', '!', 'text', 'open-quote', 'open-heredoc']);
/**
 * After these tokens, a minus is a sign and gets no space after it. Packer's list lacks `=>`, `${` and keywords, so
 * ours does too.
 */
// prettier-ignore
const BEFORE_A_SIGN = new Set([
    '(', '[', '{', ',', '=', ':', '?', '!',
    '+', '-', '*', '/', '%', '==', '!=', '<', '<=', '>', '>=', '&&', '||',
]);
/** The text of tokens on one line, with one space or none between each two. */
function spaced(source, tokens) {
    const pieces = [];
    let earlier;
    let left;
    for (const token of tokens) {
        if (left !== undefined && takesSpace(source, earlier, left, token.kind))
            pieces.push(' ');
        (0,memory/* useMemory */.PA)();
        pieces.push(source.slice(token.start, token.end));
        earlier = left?.kind;
        left = token;
    }
    return pieces.join('');
}
function takesSpace(source, earlier, left, right) {
    if (NO_SPACE_AFTER.has(left.kind) || NO_SPACE_BEFORE.has(right))
        return false;
    switch (left.kind) {
        case ',':
            return true;
        case '-':
            return earlier !== undefined && !BEFORE_A_SIGN.has(earlier);
        case '{':
            return right !== '}';
        case '::':
            return right !== 'name';
        case 'name':
            if (right === '(' || right === '::')
                return false;
            // In `for x in [1]`, the bracket starts a list and is not an index, so it gets a space.
            if (earlier === 'name' && source.slice(left.start, left.end) === 'in')
                return true;
            break;
        default:
    }
    return takesSpaceAroundBrackets(left.kind, right);
}
/** Braces have spaces inside them, as in `{ a = 1 }` and `"${ { a = 1 } }"`; other brackets have none. */
function takesSpaceAroundBrackets(left, right) {
    switch (right) {
        case '}':
            return true;
        case '{':
            return left !== '(' && left !== '[';
        case '[':
            return left !== 'name' && left !== 'number' && !isOpener(left) && !isCloser(left);
        case 'sequence-end':
            return left === '}';
        case '${':
        case '%{':
            return false;
        default:
            return !isOpener(left) && !isCloser(right);
    }
}

;// CONCATENATED MODULE: ./src/hcl/format/lines.ts





const ONE_COLUMN_EACH = /^[\t\n -~]*$/;
/** One column of a line (its head, its value or its comment), with the spaces between its tokens already decided. */
class Cell {
    text;
    #source;
    #tokens;
    constructor(source, tokens) {
        this.text = spaced(source, tokens);
        this.#source = source;
        this.#tokens = tokens;
    }
    /** The width in visible characters, where a letter with its accents counts as one. */
    get width() {
        if (ONE_COLUMN_EACH.test(this.text))
            return this.text.length;
        return this.#tokens.reduce((width, { start, end }) => width - (end - start) + (0,graphemes/* graphemeCount */.B)(this.#source.slice(start, end)), this.text.length);
    }
}
/** `HEAD = VALUE # COMMENT`. A heredoc or a block comment belongs to one line, however many it spans. */
class Line {
    /** The spaces that alignment adds before a cell, on top of the single space that it always has. */
    padding = { assignment: 0, comment: 0 };
    #indent;
    #head;
    #assignment;
    #comment;
    #end;
    /** `tokens` do not include the line end, which is passed as `end`. */
    constructor(source, tokens, end, indentation) {
        const comment = trailingComment(tokens, end);
        const code = comment ? tokens.slice(0, -1) : tokens;
        const equals = assignmentStart(code);
        const head = equals === undefined ? code : code.slice(0, equals);
        this.#indent = tokens.length === 0 ? 0 : indentation.next(head);
        this.#head = new Cell(source, head);
        this.#assignment = equals === undefined ? undefined : new Cell(source, code.slice(equals));
        this.#comment = comment && source.slice(comment.start, comment.end);
        this.#end = end;
    }
    has(cell) {
        return (cell === 'assignment' ? this.#assignment : this.#comment) !== undefined;
    }
    /** The width of all that comes before a cell. */
    columnOf(cell) {
        const head = this.#indent + this.#head.width;
        if (cell === 'assignment' || this.#assignment === undefined)
            return head;
        return head + this.padding.assignment + 1 + this.#assignment.width;
    }
    toString() {
        let text = ' '.repeat(this.#indent) + this.#head.text;
        if (this.#assignment !== undefined)
            text += ' '.repeat(this.padding.assignment + 1) + this.#assignment.text;
        if (this.#comment !== undefined)
            text += ' '.repeat(this.padding.comment + 1) + this.#comment;
        return text + this.#end;
    }
}
/** The lines of a text, indented and spaced but not yet aligned with each other. */
function layOutLines(source) {
    const lines = [];
    const indentation = new Indentation();
    let tokens = [];
    let previousEnd = 0;
    for (const token of (0,lexer/* tokenList */.K)(source, 'code')) {
        (0,memory/* useMemory */.PA)();
        if (token.kind === 'newline' || token.kind === 'end') {
            // Packer keeps blanks at the very end of a file, each as a space.
            const end = token.kind === 'end' ? ' '.repeat(token.start - previousEnd) : source.slice(token.start, token.end);
            lines.push(new Line(source, tokens, end, indentation));
            tokens = [];
        }
        else {
            tokens.push(token);
        }
        previousEnd = token.end;
    }
    return lines;
}
function trailingComment(tokens, lineEnd) {
    const last = tokens.length > 1 ? tokens.at(-1) : undefined;
    const endsFile = !lineEnd.endsWith('\n');
    return last?.kind === 'line-comment' || (last?.kind === 'inline-comment' && endsFile) ? last : undefined;
}
/** Only the first `=` of a line is aligned, and only if as many brackets close after it as open. */
function assignmentStart(tokens) {
    const index = tokens.findIndex(({ kind }, position) => kind === '=' && position > 0);
    return index !== -1 && bracketBalance(tokens, index) === 0 ? index : undefined;
}

;// CONCATENATED MODULE: ./src/hcl/format/format.ts



/** One very long line among many short ones that align with it could otherwise ask for gigabytes of spaces. */
const MAX_PADDING = 2 ** 26;
/**
 * The text as `packer fmt` writes it. Only spaces and tabs between tokens change, so every line keeps its number and
 * its line end. The text is expected to parse.
 */
function formatHcl(text) {
    return (0,memory/* watchingMemory */.fw)(() => alignedText(text), ({ message }) => {
        throw new failure/* Failure */.HR(`The file is too large to format. ${message}`);
    });
}
function alignedText(text) {
    const lines = layOutLines(text);
    // Comments are aligned second, because aligning the values moves the comments that follow them.
    const padding = alignRuns(lines, 'assignment') + alignRuns(lines, 'comment');
    if (padding > MAX_PADDING) {
        throw new failure/* Failure */.HR(`Aligning neighbouring lines would add more than ${MAX_PADDING / 2 ** 20} MiB of spaces. Put blank lines around the longest ones.`);
    }
    (0,memory/* useMemoryForText */.R4)(text.length + padding);
    return lines
        .map((line) => {
        (0,memory/* useMemory */.PA)();
        return line.toString();
    })
        .join('');
}
/** Starts a cell in the same column on consecutive lines that have it. Returns the number of spaces added. */
function alignRuns(lines, cell) {
    let added = 0;
    for (const run of runsWith(lines, cell)) {
        const columns = run.map((line) => line.columnOf(cell));
        const rightmost = columns.reduce((a, b) => Math.max(a, b));
        for (const [index, line] of run.entries()) {
            line.padding[cell] = rightmost - (columns[index] ?? 0);
            added += line.padding[cell];
        }
    }
    return added;
}
function* runsWith(lines, cell) {
    for (let start = 0, end = 0; start < lines.length; start = ++end) {
        while (lines[end]?.has(cell))
            end++;
        if (end - start > 1)
            yield lines.slice(start, end);
    }
}


/***/ }),

/***/ 13164:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ graphemeCount),
/* harmony export */   w: () => (/* binding */ graphemesOf)
/* harmony export */ });
/* harmony import */ var _diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69449);

const SIMPLE = /^[^\r\u0080-\uffff]*$/;
/**
 * `Intl.Segmenter` takes quadratic time on Node 20, so long text is first cut between ASCII characters, which never
 * form one grapheme.
 */
const SAFE_CUT = /(?<=[ -~\n])(?=[ -~])/;
const BYTES_PER_SIMPLE_CHARACTER = 16;
const BYTES_PER_CHARACTER = 40;
let segmenter;
/** Splits text into graphemes, the units that a reader sees as single characters. */
function graphemesOf(text) {
    const isSimple = SIMPLE.test(text);
    (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .useMemory */ .PA)(text.length * (isSimple ? BYTES_PER_SIMPLE_CHARACTER : BYTES_PER_CHARACTER));
    if (isSimple)
        return text.split('');
    segmenter ??= new Intl.Segmenter();
    const cutter = segmenter;
    return text
        .split(SAFE_CUT)
        .flatMap((piece) => (piece.length === 1 ? piece : Array.from(cutter.segment(piece), ({ segment }) => segment)));
}
function graphemeCount(text) {
    return SIMPLE.test(text) ? text.length : graphemesOf(text).length;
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


/***/ })

};
;