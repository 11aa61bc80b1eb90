"use strict";
exports.id = 5781;
exports.ids = [5781];
exports.modules = {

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

/***/ 25781:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  pluginInputs: () => (/* binding */ pluginInputs)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/official-plugin.ts
var official_plugin = __webpack_require__(19107);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/system/fs/is-within.ts
var is_within = __webpack_require__(62981);
// EXTERNAL MODULE: ./src/hcl/values/value.ts
var value = __webpack_require__(62811);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/system/fs/checkout.ts
var checkout = __webpack_require__(44757);
// EXTERNAL MODULE: ./src/system/fs/glob-matches.ts
var glob_matches = __webpack_require__(14431);
;// CONCATENATED MODULE: ./src/plugins/host/mentioned-files.ts
// A plugin does not say what it reads, so its files are guessed from the texts in its options.








/** Options that name what a plugin writes, or a place on the guest. A `containerfile` is neither. */
const NOT_AN_INPUT = /output|export|target|destination|remote|staging|container(?!_?file)|mount|device|^ssh_|^winrm_/;
/** These words name an output only at the end of an option's name: `log_file` is one, and `log_config_file` is not. */
const ENDS_AS_OUTPUT = /(?:^|_)(?:log|out|dest|report|download)(?:_(?:file|path|dir|directory))?$/;
const LEAVES_FILES_OUT = /exclude|ignore|skip/;
/** In any other option, `*` or `.` is more likely a filter than the whole working folder. */
const TAKES_FILES = /(?:^|_)(?:sources?|src|upload|files|scripts|include|context|local)(?:_(?:path|dir|directory)s?)?$/;
/** As in `--vars=prod.yml` and `@prod.yml`. */
const BEFORE_A_PATH = /^(?:--?[\w-]+=@?|@)/;
function mentionedFiles(kind, settings, context) {
    const mentions = mentionsIn(settings, context);
    const plain = mentions.flatMap((mention) => plainPath(mention, context.host));
    const indirect = mentions.flatMap((mention) => indirectPaths(mention, context.host));
    // A post-processor's options often name what the build has made.
    if (kind === 'post-processor')
        return { files: [], likelyFiles: [...plain, ...indirect] };
    return { files: plain, likelyFiles: indirect };
}
function mentionsIn(settings, context) {
    return [...settings.entries].flatMap(([option, setting]) => {
        if (NOT_AN_INPUT.test(option) || ENDS_AS_OUTPUT.test(option))
            return [];
        if (setting.kind === 'blocks')
            return setting.blocks.flatMap((block) => mentionsIn(block, context));
        const texts = [...(0,value/* walkValue */.VE)(setting.value)].map((part) => part.kind === 'string' ? render(part.value, context) : '');
        return texts.filter((text) => text !== '').map((text) => ({ option, text }));
    });
}
function render(written, { interpolator }) {
    try {
        return interpolator.render(written) ?? '';
    }
    catch {
        // The text has `{{ }}` calls that only the plugin can render.
        return '';
    }
}
/** The text itself, if it is a path that exists in the checkout. */
function plainPath({ option, text }, host) {
    const file = (0,sdk_host/* hostPath */.y)(host, text);
    if (text === '' || !external_node_fs_default().existsSync(file))
        return [];
    // Every builder takes this option from Packer's SDK, so it is no guess, even if it names the working folder.
    if (option === 'http_directory')
        return [text];
    return isNear(text, host) && !(0,is_within/* isWithin */.U)(file, host.cwd) ? [text] : [];
}
/** The path inside a flag, the matches of a pattern, or the working folder itself. */
function indirectPaths({ option, text }, host) {
    if (LEAVES_FILES_OUT.test(option) || text.includes('\n'))
        return [];
    if (external_node_fs_default().existsSync((0,sdk_host/* hostPath */.y)(host, text))) {
        const isAroundUs = !external_node_path_default().isAbsolute(text) && (0,is_within/* isWithin */.U)((0,sdk_host/* hostPath */.y)(host, text), host.cwd);
        return TAKES_FILES.test(option) && (isAroundUs || (0,sdk_host/* hostPath */.y)(host, text) === host.cwd) ? [text] : [];
    }
    const bare = text.replace(BEFORE_A_PATH, '');
    const { base, glob } = picomatch_default().scan(bare.replaceAll((external_node_path_default()).sep, '/'));
    if (glob === '')
        return plainPath({ option, text: bare }, host);
    const namesSomething = /\w/.test(bare.replace(/\[.*?\]/g, ''));
    const isPattern = /[*?[{]/.test(glob) && !/^!|[()|]/.test(bare) && (namesSomething || TAKES_FILES.test(option));
    return isPattern && isNear(base, host) && external_node_fs_default().existsSync((0,sdk_host/* hostPath */.y)(host, base)) ? (0,glob_matches/* globMatches */.m)(bare, host) : [];
}
function isNear(text, host) {
    const file = (0,sdk_host/* hostPath */.y)(host, text);
    return text.startsWith('..') || file.startsWith(host.cwd) || (0,is_within/* isWithin */.U)((0,checkout/* checkoutOf */.o)(host.cwd) ?? host.cwd, file);
}

;// CONCATENATED MODULE: ./src/plugins/host/inputs.ts



/** What a fingerprint covers of a plugin's block: what we know of the component, and a guess for its other options. */
async function pluginInputs(kind, block, { inputs, schema }, context) {
    const { settings } = block;
    if (inputs !== undefined) {
        const others = new Map([...settings.entries].filter(([name]) => !(0,official_plugin/* implementsOption */.CR)(schema, name)));
        try {
            const known = await inputs(block, context);
            const guessed = mentionedFiles(kind, { ...settings, entries: others }, block.context);
            return { ...known, ...guessed, files: [...(known.files ?? []), ...guessed.files] };
        }
        catch (error) {
            // If the base cannot be looked up, "max-age" may still skip the build, so its files must be in the fingerprint.
            if (kind !== 'builder' || context.signal.aborted)
                throw error;
            context.ui.say(`Cannot look up the image that the plugin starts from: ${(0,failure/* messageOf */.bD)(error)}`);
        }
    }
    return mentionedFiles(kind, settings, block.context);
}


/***/ }),

/***/ 19107:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CR: () => (/* binding */ implementsOption),
/* harmony export */   Sn: () => (/* binding */ sensitiveOptionsOf),
/* harmony export */   Tt: () => (/* binding */ readOptions),
/* harmony export */   e$: () => (/* binding */ sameInputsAs)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52869);
/* harmony import */ var _schema_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70490);
// What Packwright knows about the components of HashiCorp's plugins, beyond what the plugin protocol tells it.


/** Empty for a built-in, whose schema tells, and for a plugin that we know nothing about. */
async function sensitiveOptionsOf(configured) {
    const hosted = configured ?? {};
    return (await hosted.sensitiveOptions?.()) ?? new Set();
}
/** Whether the built-in with that schema implements the option. */
function implementsOption(schema, name) {
    const shape = schema?.[name]?.shape;
    return shape !== undefined && shape.kind !== 'refused';
}
/** Discards a built-in's errors about a block, since the plugin that runs the block has accepted it. */
class IgnoredDiagnostics extends _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .Diagnostics */ .r {
    add() {
        // Nothing is kept.
    }
}
function lenient(context) {
    return { ...context, diagnostics: new IgnoredDiagnostics(), addSecret: () => undefined };
}
function withoutRefusedOptions(schema, { range, entries }) {
    return { range, entries: new Map([...entries].filter(([name]) => schema?.[name]?.shape.kind !== 'refused')) };
}
/** Reads the options of a plugin's block that a built-in's schema has too. */
function readOptions(schema, { settings, context }) {
    return (0,_schema_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeSettings */ .o)(schema, withoutRefusedOptions(schema, settings), lenient(context));
}
/** The plugin's component has the inputs that the built-in would have for the same block. */
function sameInputsAs(builtIn) {
    const schema = builtIn.schema;
    return {
        schema,
        async inputs({ settings, context }, run) {
            const configured = await builtIn.configure(withoutRefusedOptions(schema, settings), lenient(context));
            return (await configured?.inputs(run)) ?? {};
        },
    };
}


/***/ }),

/***/ 70490:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ decodeSettings)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/diagnostics/suggestion.ts
var suggestion = __webpack_require__(60294);
// EXTERNAL MODULE: ./src/sdk/schema/blocks.ts
var schema_blocks = __webpack_require__(26626);
// EXTERNAL MODULE: ./src/hcl/values/convert.ts
var convert = __webpack_require__(93073);
// EXTERNAL MODULE: ./src/hcl/values/plain.ts
var plain = __webpack_require__(99766);
// EXTERNAL MODULE: ./src/hcl/values/type.ts
var type = __webpack_require__(51548);
// EXTERNAL MODULE: ./src/hcl/values/value.ts
var values_value = __webpack_require__(62811);
// EXTERNAL MODULE: ./src/go/time/duration.ts
var duration = __webpack_require__(27568);
// EXTERNAL MODULE: ./src/sdk/schema/settings.ts
var settings = __webpack_require__(11649);
;// CONCATENATED MODULE: ./src/sdk/schema/decode-value.ts
var _a;







/** Marks an option that cannot be read, because its value is unknown or an error about it has been reported. */
const UNKNOWN = Symbol('unknown');
/** Returns undefined when the value means the same as leaving the option out. */
function decodeValue(name, field, { value, place, notation }, context) {
    const decoded = new ValueDecoder(name, field, notation, context).decode(field.shape, value, place);
    if (decoded === '' && !(field.shape.kind === 'string' && field.shape.keepsEmpty))
        return undefined;
    if (Array.isArray(decoded) && decoded.length === 0)
        return undefined;
    return decoded instanceof Map && decoded.size === 0 ? undefined : decoded;
}
function defaultValue(field, context) {
    if (field.default !== undefined) {
        const decoder = new ValueDecoder('', { ...field, sensitive: false }, 'hcl', context);
        return decoder.decode(field.shape, (0,plain/* fromPlain */.b)(field.default), undefined);
    }
    if (field.shape.kind === 'list' || field.shape.kind === 'blocks')
        return [];
    return field.shape.kind === 'map' ? new Map() : undefined;
}
const LOOSE_BOOLEANS = /^(?:(1|t|T|true|True|TRUE)|0|f|F|false|False|FALSE)$/;
/**
 * Decodes one option. Its methods return `''` for an empty value of any shape. `place` is undefined when the value is
 * the field's default, which is written in no template.
 */
class ValueDecoder {
    #name;
    #field;
    #loose;
    #context;
    constructor(name, field, notation, context) {
        this.#name = name;
        this.#field = field;
        this.#loose = notation === 'loose';
        this.#context = context;
    }
    decode(shape, value, place) {
        try {
            return this.#decodeShape(shape, value, place);
        }
        catch (error) {
            if (!(error instanceof failure/* Failure */.HR))
                throw error;
            this.#context.diagnostics.error('invalid-option', `Invalid option "${this.#name}"`, error.message, place?.range);
            return UNKNOWN;
        }
    }
    #decodeShape(shape, value, place) {
        if (value.kind === 'unknown')
            return UNKNOWN;
        // An option that is null counts as unset and never gets here.
        if (value.kind === 'null' && !this.#loose && (shape.kind === 'list' || shape.kind === 'map'))
            throw new failure/* Failure */.HR('An element cannot be null.');
        switch (shape.kind) {
            case 'list':
                return this.#list(shape.element, value, place);
            case 'map':
                return this.#map(shape.element, value, place);
            case 'value':
                return (0,values_value/* isWhollyKnown */.nH)(value) ? converted(value, shape.type) : UNKNOWN;
            case 'template': {
                const source = textOf(value);
                return source === '' ? '' : this.#context.interpolator.compile(source, this.#context.functions);
            }
            default: {
                const rendered = value.kind === 'string' ? this.#render(value.value) : value;
                return rendered === undefined ? UNKNOWN : this.#scalar(shape, rendered);
            }
        }
    }
    #render(text) {
        const { interpolator, functions } = this.#context;
        const rendered = this.#field.verbatim ? text : interpolator.render(text, functions);
        // stringValue() would normalise the Unicode text, and a legacy template's text must stay as it is.
        return rendered === undefined ? undefined : { kind: 'string', type: type/* STRING */.An, value: rendered };
    }
    #scalar(shape, value) {
        if (value.kind === 'null') {
            if (this.#loose)
                return '';
            throw new failure/* Failure */.HR('An element cannot be null.');
        }
        if (value.kind === 'string' && value.value === '' && (this.#loose || !['bool', 'integer'].includes(shape.kind))) {
            return '';
        }
        if (shape.kind === 'bool')
            return this.#bool(value);
        if (shape.kind === 'integer' || shape.kind === 'number')
            return numberOf(this.#loose ? looseNumber(value, shape.kind) : value, shape.kind);
        // Go counts a bare number as nanoseconds.
        if (this.#loose && shape.kind === 'duration' && value.kind === 'number')
            return value.value.toNumber() / 1e6;
        const text = textOf(value);
        if (shape.kind === 'duration')
            return this.#duration(text);
        if (this.#field.sensitive)
            this.#context.addSecret(text);
        if (shape.kind === 'string' && shape.oneOf?.includes(text) === false) {
            throw new failure/* Failure */.HR(`"${text}" is not one of ${shape.oneOf.map((choice) => `"${choice}"`).join(', ')}.`);
        }
        return text;
    }
    #bool(value) {
        const loosely = this.#loose ? LOOSE_BOOLEANS.exec(textOf(value)) : null;
        if (loosely !== null)
            return loosely[1] !== undefined;
        const bool = converted(value, type/* BOOL */.HX);
        return bool.kind === 'bool' && bool.value;
    }
    #duration(text) {
        const milliseconds = (0,duration/* parseDuration */.E)(text);
        if (milliseconds !== undefined)
            return milliseconds;
        throw new failure/* Failure */.HR(`"${text}" is not a duration. Give "${this.#name}" a unit, as in "30s", "5m" or "1h30m".`);
    }
    #list(element, value, place) {
        if (value.kind === 'sequence') {
            const items = value.items.map((item, index) => this.#element(element, item, place && (0,settings/* placeOfPart */._q)(place, index)));
            return items.includes(UNKNOWN) ? UNKNOWN : items;
        }
        if (this.#loose && value.kind === 'mapping' && value.entries.size === 0)
            return [];
        if (!this.#loose || value.kind === 'mapping')
            throw new failure/* Failure */.HR(`A list is required, such as ${this.#example('[ … ]')}.`);
        // A `{{ }}` template is split as written, because it is rendered later. Other text is rendered before it is split,
        // and its pieces are not rendered again.
        const joined = value.kind === 'string' && element.kind !== 'template' ? this.#render(value.value) : value;
        if (joined === undefined)
            return UNKNOWN;
        const pieces = textOf(joined) === '' ? [] : textOf(joined).split(',');
        const once = new _a(this.#name, { ...this.#field, verbatim: true }, 'loose', this.#context);
        const items = pieces.map((piece) => once.#element(element, (0,values_value/* stringValue */.r$)(piece), place));
        return items.includes(UNKNOWN) ? UNKNOWN : items;
    }
    #map(element, value, place) {
        if (this.#loose && value.kind === 'sequence' && value.items.every((item) => item.kind === 'mapping'))
            return this.#map(element, (0,values_value/* objectValue */.ZH)(value.items.flatMap((item) => [...item.entries])), place);
        if (this.#loose && value.kind === 'string' && value.value === '')
            return '';
        if (value.kind !== 'mapping')
            throw new failure/* Failure */.HR(`A map is required, such as ${this.#example(this.#loose ? '{ "key": "value" }' : '{ key = "value" }')}.`);
        const entries = [...value.entries].map(([key, entry]) => {
            const decoded = this.#element(element, entry, place && (0,settings/* placeOfPart */._q)(place, key));
            if (element.kind === 'template')
                return [this.#context.interpolator.compile(key, this.#context.functions), decoded];
            const renderedKey = this.#render(key);
            if (renderedKey === undefined)
                return [key, UNKNOWN];
            return [textOf(renderedKey), decoded];
        });
        return entries.some(([, entry]) => entry === UNKNOWN) ? UNKNOWN : new Map(entries);
    }
    #example(value) {
        return this.#loose ? `"${this.#name}": ${value}` : `${this.#name} = ${value}`;
    }
    /** An element of a list or map cannot be left out, so an empty one becomes 0 or an empty template. */
    #element(shape, value, place) {
        const decoded = this.decode(shape, value, place);
        if (decoded !== '' || shape.kind === 'string')
            return decoded;
        return shape.kind === 'template' ? this.#context.interpolator.compile('') : 0;
    }
}
_a = ValueDecoder;
function converted(value, type) {
    const result = (0,convert/* convert */.C)(value, type);
    if ('value' in result)
        return result.value;
    throw new failure/* Failure */.HR(`The value does not fit: ${result.problem}.`);
}
function textOf(value) {
    const text = value.kind === 'string' ? value : converted(value, type/* STRING */.An);
    return text.kind === 'string' ? text.value : '';
}
/** A legacy template's integers are read as Go's literals are, so `010` is 8. */
function looseNumber(value, kind) {
    if (value.kind === 'bool')
        return (0,values_value/* numberValue */.Vg)(Number(value.value));
    if (value.kind !== 'string' || kind !== 'integer')
        return value;
    const literal = value.value.replace(/^0(?=[0-7]+$)/, '0o');
    return /^0(?:x[\da-f]+|o[0-7]+|b[01]+)$/i.test(literal) ? (0,values_value/* numberValue */.Vg)(BigInt(literal)) : value;
}
function numberOf(value, kind) {
    const exact = converted(value, type/* NUMBER */.uk);
    const number = exact.kind === 'number' ? exact.value.toNumber() : 0;
    if (kind === 'integer' && !Number.isSafeInteger(number))
        throw new failure/* Failure */.HR('A whole number is required.');
    return number;
}

// EXTERNAL MODULE: ./src/sdk/schema/unknown-option.ts
var unknown_option = __webpack_require__(79172);
;// CONCATENATED MODULE: ./src/sdk/schema/decode.ts





/** Decodes a block, reporting every problem. Reading an option that is unknown or was wrong throws `UnknownOption`. */
function decodeSettings(schema, written, context) {
    const settings = withSchemaCase(schema, written);
    const misspelt = reportStrayOptions(schema, settings, context);
    const config = {};
    for (const [name, field] of Object.entries(schema)) {
        // A misspelt option has had its error. As an unknown, it is not missed again, here or by a check.
        const value = misspelt.has(name) && !settings.entries.has(name) ? UNKNOWN : decodeField(name, field, settings, context);
        const unknown = () => {
            throw new unknown_option/* UnknownOption */.U3(name);
        };
        Object.defineProperty(config, name, { enumerable: true, ...(value === UNKNOWN ? { get: unknown } : { value }) });
    }
    return config;
}
/** In a legacy template, the case of an option's name does not matter. */
function withSchemaCase(schema, { range, entries }) {
    const respelt = Array.from(entries, ([name, setting]) => {
        if (setting.kind !== 'value' || setting.notation !== 'loose' || Object.hasOwn(schema, name))
            return [name, setting];
        const known = Object.keys(schema).find((each) => each.toLowerCase() === name.toLowerCase() && !entries.has(each));
        return [known ?? name, setting];
    });
    return { range, entries: new Map(respelt) };
}
/** Returns the options that the stray ones were probably meant as. */
function reportStrayOptions(schema, settings, { diagnostics }) {
    const meant = new Set();
    for (const [name, { kind, nameRange }] of settings.entries) {
        if (Object.hasOwn(schema, name) || Object.values(schema).some(({ aliases }) => aliases?.includes(name)))
            continue;
        const offered = Object.entries(schema).filter(([, { shape }]) => shape.kind !== 'refused' || shape.lacking);
        const nearest = (0,suggestion/* closestName */.N)(name, offered.map(([known]) => known));
        if (nearest !== undefined)
            meant.add(nearest);
        const hint = (0,suggestion/* didYouMean */.a)(name, nearest === undefined ? [] : [nearest]);
        const [summary, what] = kind === 'blocks' ? ['Unsupported block type', 'block'] : ['Unsupported argument', 'argument'];
        diagnostics.error('unknown-option', summary, `This block takes no ${what} called "${name}".${hint}`, nameRange);
    }
    return meant;
}
function decodeField(name, field, settings, context) {
    const setting = [name, ...(field.aliases ?? [])].map((spelling) => settings.entries.get(spelling)).find(isSet);
    const decoded = setting && decodeSetting(name, field, setting, context);
    if (decoded !== undefined)
        return decoded;
    if (!field.required)
        return defaultValue(field, context);
    const subject = setting?.nameRange ?? settings.range;
    context.diagnostics.error('missing-option', 'Missing required argument', `This block needs a value for "${name}".`, subject);
    return UNKNOWN;
}
function isSet(setting) {
    if (setting?.kind !== 'value')
        return setting !== undefined && setting.blocks.length > 0;
    return setting.value.kind !== 'null';
}
/** Returns undefined when the setting means the same as leaving the option out. */
function decodeSetting(name, field, setting, context) {
    const { shape } = field;
    const fail = (code, summary, detail, subject = setting.nameRange) => {
        context.diagnostics.error(code, summary, detail, subject);
        return UNKNOWN;
    };
    if (shape.kind === 'refused') {
        if (!shape.lacking) {
            return fail('unknown-option', 'Unsupported argument', withAdvice(`This block takes no argument called "${name}".`, shape.advice));
        }
        if (setting.kind === 'value' && isBlank(setting, context))
            return undefined;
        const detail = withAdvice(`The built-in component does not support "${name}".`, shape.advice);
        return fail('unsupported-option', `Unsupported option "${name}"`, detail);
    }
    if (shape.kind !== 'block' && shape.kind !== 'blocks') {
        if (setting.kind === 'value')
            return decodeValue(name, field, setting, context);
        return fail('unknown-option', 'Unsupported block type', `"${name}" is an argument, not a block. Write "${name} = …" instead.`);
    }
    const blocks = (0,schema_blocks/* blocksOf */.S)(name, shape.isObject && setting.kind === 'value' ? { ...setting, notation: 'loose' } : setting, context.diagnostics);
    if (blocks === undefined)
        return UNKNOWN;
    const decoded = blocks.map((block) => decodeSettings(shape.schema, block, context));
    if (shape.kind === 'blocks')
        return decoded.length > 0 ? decoded : undefined;
    if (blocks[1] === undefined)
        return decoded[0];
    return fail('duplicate-definition', 'Duplicate block', `Only one "${name}" block is allowed here.`, blocks[1].range);
}
function withAdvice(detail, advice) {
    return advice === undefined ? detail : `${detail} ${advice}`;
}
/** Templates pass `""`, `false`, `[]` and `{}` to mean "not used", so such a value is accepted for an unsupported option. */
function isBlank({ value }, { interpolator }) {
    if (value.kind === 'sequence')
        return value.items.length === 0;
    if (value.kind === 'mapping')
        return value.entries.size === 0;
    if (value.kind === 'bool')
        return !value.value;
    if (value.kind !== 'string')
        return value.kind === 'unknown';
    try {
        return /^(?:false)?$/.test(interpolator.render(value.value) ?? '');
    }
    catch (error) {
        if (error instanceof failure/* Failure */.HR)
            return false;
        throw error;
    }
}


/***/ }),

/***/ 44757:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ checkoutOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


/** The top of the Git checkout that holds the folder, or undefined if it is in none. */
function checkoutOf(folder) {
    if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, '.git')))
        return folder;
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder) === folder ? undefined : checkoutOf(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder));
}


/***/ }),

/***/ 14431:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ globMatches),
/* harmony export */   n: () => (/* binding */ GIT_FOLDERS)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _go_glob_file_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99020);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31424);




const GIT_FOLDERS = new Set(['.git']);
/** The absolute paths of the files and folders that a glob matches, outside `.git`. A plain path matches nothing. */
function globMatches(written, host) {
    const { base, glob } = picomatch__WEBPACK_IMPORTED_MODULE_3___default().scan(written.replaceAll((node_path__WEBPACK_IMPORTED_MODULE_0___default().sep), '/').replace(/\/+$/, ''), { unescape: true });
    if (glob === '')
        return [];
    const folder = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_2__/* .hostPath */ .y)(host, base);
    const matches = picomatch__WEBPACK_IMPORTED_MODULE_3___default()(glob, { dot: true });
    const depth = glob.includes('**') ? Infinity : glob.split('/').length;
    return [...(0,_go_glob_file_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .entriesUnder */ .X)(folder, { depth, notEntered: GIT_FOLDERS })]
        .filter(({ relativePath, kind }) => kind !== 'loop' && matches(relativePath) && node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(relativePath) !== '.git')
        .map(({ relativePath }) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, relativePath));
}


/***/ }),

/***/ 62981:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ isWithin)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** Whether an absolute path is the folder itself or lies below it. */
function isWithin(folder, file) {
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().join(file, (node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)).startsWith(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, (node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)));
}


/***/ })

};
;