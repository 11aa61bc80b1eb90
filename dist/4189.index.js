"use strict";
exports.id = 4189;
exports.ids = [4189,550];
exports.modules = {

/***/ 42303:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   anyPluginBuilder: () => (/* binding */ anyPluginBuilder)
/* harmony export */ });
/* harmony import */ var _sdk_official_plugin_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19107);
/* harmony import */ var _boot_media_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49841);
/* harmony import */ var _iso_checksum_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4679);
/* harmony import */ var _iso_obtain_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41464);
/* harmony import */ var _iso_options_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38728);





/** The builders of every vendor take their ISO, CD and floppy options from Packer's SDK, so these always mean the same. */
const anyPluginBuilder = {
    async inputs(block, context) {
        const files = await (0,_boot_media_js__WEBPACK_IMPORTED_MODULE_1__/* .mediaFiles */ .eV)((0,_sdk_official_plugin_js__WEBPACK_IMPORTED_MODULE_0__/* .readOptions */ .Tt)(_boot_media_js__WEBPACK_IMPORTED_MODULE_1__/* .mediaSchema */ .qk, block), context.host);
        if (!block.settings.entries.has('iso_checksum'))
            return { files };
        const config = (0,_sdk_official_plugin_js__WEBPACK_IMPORTED_MODULE_0__/* .readOptions */ .Tt)(_iso_options_js__WEBPACK_IMPORTED_MODULE_4__/* .isoSchema */ .fr, block);
        if ((0,_iso_checksum_js__WEBPACK_IMPORTED_MODULE_2__/* .parseChecksum */ .tB)(config.iso_checksum).kind === 'none')
            return { files };
        const { base } = await (0,_iso_obtain_js__WEBPACK_IMPORTED_MODULE_3__/* .isoInputs */ .p)(config, context);
        return { base, files };
    },
};


/***/ }),

/***/ 52869:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ Diagnostics)
/* harmony export */ });
/** More would only lengthen the message. */
const MOST_FURTHER_PLACES = 10;
/** Collects problems so that all independent ones are reported in one run. Repeats are kept once. */
class Diagnostics {
    #byIdentity = new Map();
    #errorCount = 0;
    add(diagnostic) {
        const { severity, summary, detail, subject } = diagnostic;
        if (severity === 'error')
            this.#errorCount++;
        // A name that is misspelt where it is declared is missing wherever it is used, and that is still one mistake.
        const place = diagnostic.code === 'invalid-attribute' && subject !== undefined ? 'anywhere' : placeKey(subject);
        const identity = JSON.stringify([severity, summary, detail, place]);
        const earlier = this.#byIdentity.get(identity);
        this.#byIdentity.set(identity, earlier === undefined ? diagnostic : withPlacesOf(diagnostic, earlier));
    }
    addAll(diagnostics) {
        for (const diagnostic of diagnostics)
            this.add(diagnostic);
    }
    error(code, summary, detail, subject) {
        this.add({ severity: 'error', code, summary, detail, subject });
    }
    warning(code, summary, detail, subject) {
        this.add({ severity: 'warning', code, summary, detail, subject });
    }
    notice(code, summary, detail, subject) {
        this.add({ severity: 'notice', code, summary, detail, subject });
    }
    get all() {
        return [...this.#byIdentity.values()];
    }
    /** Counts repeats too, so a caller can tell whether the work it just did went wrong. */
    get errorCount() {
        return this.#errorCount;
    }
    get hasErrors() {
        return this.#errorCount > 0;
    }
}
function placeKey(range) {
    return JSON.stringify([range?.file.name, range?.start, range?.end]);
}
function withPlacesOf(repeat, first) {
    const places = [...(first.alsoAt ?? []), repeat.subject ?? [], ...(repeat.alsoAt ?? [])].flat();
    const others = new Map(places.map((place) => [placeKey(place), place]));
    others.delete(placeKey(first.subject));
    return others.size === 0 ? first : { ...first, alsoAt: [...others.values()].slice(0, MOST_FURTHER_PLACES) };
}


/***/ }),

/***/ 62830:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E4: () => (/* binding */ decodeSource),
/* harmony export */   Tw: () => (/* binding */ MAX_SOURCE_BYTES),
/* harmony export */   ht: () => (/* binding */ readSourceBytes),
/* harmony export */   o$: () => (/* binding */ readSource)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69449);
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19386);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91479);





const MAX_SOURCE_BYTES = 32 * 1024 * 1024;
/**
 * Decodes a file; all text that we parse goes through here. CRLF becomes LF, so a heredoc means the same wherever it
 * was saved.
 */
function decodeSource(bytes, origin, diagnostics) {
    const fits = (0,_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .watchingMemory */ .fw)(() => {
        (0,_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .useMemoryForText */ .R4)(bytes.length);
        return true;
    }, ({ message }) => {
        diagnostics.error('limit-exceeded', 'Template too large', `Cannot read "${origin.name}". ${message}`, undefined);
        return false;
    });
    if (!fits)
        return undefined;
    const { text, problem } = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(bytes);
    if (problem === undefined)
        return new _source_file_js__WEBPACK_IMPORTED_MODULE_4__/* .SourceFile */ .sC(origin.name, (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .withLineFeeds */ .gX)(text), origin.path);
    const asSaved = new _source_file_js__WEBPACK_IMPORTED_MODULE_4__/* .SourceFile */ .sC(origin.name, text, origin.path);
    diagnostics.error('invalid-encoding', 'Invalid text encoding', problem.detail, asSaved.range(problem.offset, problem.offset + 1));
    return undefined;
}
/** `mentionedAt` is the place that names the file, if it is named in other text. */
function readSource(origin, diagnostics) {
    let bytes;
    try {
        bytes = readSourceBytes(origin.path);
    }
    catch (error) {
        diagnostics.error('unreadable-file', 'Cannot read file', `Cannot read "${origin.name}": ${(0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .fileProblem */ .Wj)(error)}.`, origin.mentionedAt);
        return undefined;
    }
    return decodeSource(bytes, origin, diagnostics);
}
/** Reads in pieces, since a pipe or a device has no size to check first. */
function readSourceBytes(path) {
    const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(path, 'r');
    try {
        const pieces = [];
        for (let total = 0; total <= MAX_SOURCE_BYTES;) {
            const piece = Buffer.allocUnsafe(64 * 1024);
            const length = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(descriptor, piece);
            if (length === 0)
                return Buffer.concat(pieces);
            pieces.push(piece.subarray(0, length));
            total += length;
        }
        throw new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`it is larger than the limit of ${MAX_SOURCE_BYTES / 1024 / 1024} MiB`);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(descriptor);
    }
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

/***/ 93073:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ convert)
/* harmony export */ });
/* harmony import */ var _diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69449);
/* harmony import */ var _describe_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(42529);
/* harmony import */ var _equality_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84192);
/* harmony import */ var _number_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49753);
/* harmony import */ var _set_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58962);
/* harmony import */ var _type_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51548);
/* harmony import */ var _unify_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(26357);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(62811);








const BOOL_TEXTS = new Map([
    ['true', true],
    ['1', true],
    ['false', false],
    ['0', false],
]);
/** Converts a value to a type. A part of the result is sensitive if the part that it came from was. */
function convert(value, type) {
    const result = (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .watchingMemory */ .fw)(() => fit(value, type), () => mismatch("converting it needs more memory than Node's limit allows, which --max-old-space-size raises"));
    if (result.kind !== 'mismatch')
        return { value: result };
    const place = result.path.map((step) => `[${JSON.stringify(step)}]`).join('');
    return { problem: place === '' ? result.reason : `at ${place}, ${result.reason}` };
}
function mismatch(reason) {
    return { kind: 'mismatch', reason, path: [] };
}
function wrongType(given, wanted) {
    return mismatch(`${(0,_describe_js__WEBPACK_IMPORTED_MODULE_7__/* .describeTypeWithArticle */ .e)(wanted)} is required, not ${(0,_describe_js__WEBPACK_IMPORTED_MODULE_7__/* .describeTypeWithArticle */ .e)(given)}`);
}
function fit(value, type) {
    if (type.kind === 'dynamic' || (0,_equality_js__WEBPACK_IMPORTED_MODULE_1__/* .typesEqual */ .s8)(value.type, type))
        return value;
    const result = fitContent(value, type);
    if (!value.sensitive)
        return result;
    return result.kind === 'mismatch' ? mismatch(result.reason) : (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .markSensitive */ .yO)(result);
}
function fitContent(value, type) {
    switch (value.kind) {
        case 'null':
        case 'unknown':
            if (!(0,_unify_js__WEBPACK_IMPORTED_MODULE_5__/* .canConvert */ .yG)(value.type, type))
                return wrongType(value.type, type);
            return { kind: value.kind, type: settle(type, value.type) };
        case 'bool':
        case 'number':
            return type.kind === 'string' ? (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .stringValue */ .r$)(value.value.toString()) : wrongType(value.type, type);
        case 'string':
            return fitString(value.value, type) ?? wrongType(value.type, type);
        case 'sequence':
            if (type.kind === 'list' || type.kind === 'set')
                return fitSequence(value, type);
            return type.kind === 'tuple' && value.type.kind === 'tuple' ? fitTuple(value, type) : wrongType(value.type, type);
        case 'mapping':
            if (type.kind === 'object')
                return fitObject(value, type);
            return type.kind === 'map' ? fitMap(value, type) : wrongType(value.type, type);
    }
}
function fitString(text, type) {
    if (type.kind === 'number') {
        const number = _number_js__WEBPACK_IMPORTED_MODULE_2__/* .HclNumber */ .D.parse(text);
        return number ? (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .numberValue */ .Vg)(number) : mismatch('a number is required, and this string does not hold one');
    }
    if (type.kind !== 'bool')
        return undefined;
    const truth = BOOL_TEXTS.get(text);
    return truth === undefined ? mismatch('a bool is required: true or false, in lower case') : (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .boolValue */ .ks)(truth);
}
function fitSequence(value, type) {
    const { items: given } = value;
    // Most large lists are tuples that hold only strings already, and those need no copy.
    const isPlain = type.kind === 'list' && type.element.kind === 'string' && given.every(({ kind }) => kind === 'string');
    if (isPlain && given.length > 0)
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .listValue */ .a3)(type.element, given);
    const fitted = fitElements(value, numbered(value.items), type);
    if ('reason' in fitted)
        return fitted;
    const items = fitted.parts.map(([, item]) => item);
    if (type.kind === 'set')
        return (0,_set_js__WEBPACK_IMPORTED_MODULE_3__/* .setValue */ .KY)(fitted.element, items);
    const list = (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .listValue */ .a3)(fitted.element, items);
    // An unknown item may turn out to equal another item of the set, so neither the order nor the length is known.
    return value.type.kind === 'set' && items.length > 1 && !(0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .isWhollyKnown */ .nH)(value) ? (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .unknownValue */ .Uo)(list.type) : list;
}
function numbered(items) {
    return items.map((item, index) => {
        (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .useMemory */ .PA)();
        return [index, item];
    });
}
function fitMap(value, type) {
    const fitted = fitElements(value, [...value.entries], type);
    return 'reason' in fitted ? fitted : (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .mapValue */ .IS)(fitted.element, fitted.parts);
}
/** Converts to the wanted element type, then to one common type wherever that says `any`. */
function fitElements(container, given, type) {
    if (given.length === 0) {
        if (!(0,_unify_js__WEBPACK_IMPORTED_MODULE_5__/* .canConvert */ .yG)(container.type, type))
            return wrongType(container.type, type);
        return { element: settle(type.element, (0,_unify_js__WEBPACK_IMPORTED_MODULE_5__/* .partTypes */ .t2)(container.type)[0] ?? _type_js__WEBPACK_IMPORTED_MODULE_4__/* .DYNAMIC */ .u5), parts: [] };
    }
    let parts = fitParts(given, () => type.element);
    // One pass can decide a type that an earlier pass left as `any`, as for an empty list beside a full one. So we
    // repeat until nothing changes.
    for (let previous = type.element; !('reason' in parts);) {
        const element = (0,_unify_js__WEBPACK_IMPORTED_MODULE_5__/* .unify */ .QF)(parts.map(([, part]) => part.type));
        if (element !== undefined && parts.every(([, part]) => (0,_equality_js__WEBPACK_IMPORTED_MODULE_1__/* .typesEqual */ .s8)(part.type, element)))
            return { element, parts };
        if (element === undefined || (0,_equality_js__WEBPACK_IMPORTED_MODULE_1__/* .typesEqual */ .s8)(element, previous)) {
            const isStillOpen = parts.some(([, part]) => part.kind === 'unknown' && part.type.kind === 'dynamic');
            if (element !== undefined && isStillOpen)
                return { element, parts };
            return mismatch(`all elements of a ${type.kind} must have the same type`);
        }
        previous = element;
        parts = fitParts(parts, () => element);
    }
    return parts;
}
function fitTuple(value, type) {
    const { length } = type.elements;
    if (value.items.length !== length)
        return mismatch(`a tuple of length ${length} is required`);
    const parts = fitParts(numbered(value.items), (index) => type.elements[index]);
    return 'reason' in parts ? parts : (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .tupleValue */ .kq)(parts.map(([, item]) => item));
}
/** Attributes that the type does not name are dropped. */
function fitObject(value, type) {
    const given = [];
    for (const name of type.attributes.keys()) {
        const attribute = value.entries.get(name);
        if (!attribute && !type.optional?.has(name))
            return mismatch(`the attribute ${JSON.stringify(name)} is required`);
        given.push([name, attribute ?? (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .nullValue */ .Pv)()]);
    }
    const parts = fitParts(given, (name) => type.attributes.get(name));
    return 'reason' in parts ? parts : (0,_value_js__WEBPACK_IMPORTED_MODULE_6__/* .objectValue */ .ZH)(parts);
}
function fitParts(parts, typeAt) {
    const fitted = [];
    for (const [key, part] of parts) {
        (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .useMemory */ .PA)();
        const result = fit(part, typeAt(key) ?? _type_js__WEBPACK_IMPORTED_MODULE_4__/* .DYNAMIC */ .u5);
        if (result.kind === 'mismatch')
            return { ...result, path: [key, ...result.path] };
        fitted.push([key, result]);
    }
    return fitted;
}
/** The type of a value that has no parts to look at: `wanted`, with each `any` filled in from `given`. */
function settle(wanted, given) {
    const settlePart = (part, key) => settle(part, (0,_unify_js__WEBPACK_IMPORTED_MODULE_5__/* .partType */ .W_)(given, key) ?? _type_js__WEBPACK_IMPORTED_MODULE_4__/* .DYNAMIC */ .u5);
    if (wanted.kind === 'dynamic')
        return given;
    if (wanted.kind === 'tuple')
        return (0,_type_js__WEBPACK_IMPORTED_MODULE_4__/* .tupleOf */ .cF)(wanted.elements.map(settlePart));
    if (wanted.kind === 'object') {
        return (0,_type_js__WEBPACK_IMPORTED_MODULE_4__/* .objectOf */ .Xy)(Array.from(wanted.attributes, ([name, part]) => [name, settlePart(part, name)]));
    }
    if (!('element' in wanted))
        return wanted;
    return { kind: wanted.kind, element: settle(wanted.element, (0,_unify_js__WEBPACK_IMPORTED_MODULE_5__/* .unify */ .QF)((0,_unify_js__WEBPACK_IMPORTED_MODULE_5__/* .partTypes */ .t2)(given)) ?? _type_js__WEBPACK_IMPORTED_MODULE_4__/* .DYNAMIC */ .u5) };
}


/***/ }),

/***/ 42529:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ describeType),
/* harmony export */   e: () => (/* binding */ describeTypeWithArticle)
/* harmony export */ });
/** A short name for messages, with no article: `string`, `list of number`, `object`. */
function describeType(type) {
    switch (type.kind) {
        case 'list':
        case 'set':
        case 'map':
            return type.element.kind === 'dynamic' ? type.kind : `${type.kind} of ${describeType(type.element)}`;
        case 'dynamic':
            return 'value of any type';
        default:
            return type.kind;
    }
}
/** The result of `describeType` with "a" or "an" before it. */
function describeTypeWithArticle(type) {
    return `${type.kind === 'object' ? 'an' : 'a'} ${describeType(type)}`;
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

/***/ 58962:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KY: () => (/* binding */ setValue),
/* harmony export */   cu: () => (/* binding */ identityOf),
/* harmony export */   jP: () => (/* binding */ withoutRepeats)
/* harmony export */ });
/* harmony import */ var _diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69449);
/* harmony import */ var _go_fmt_decimal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(75205);
/* harmony import */ var _go_fmt_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88054);
/* harmony import */ var _type_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51548);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62811);





/** Every item must already have the type `element`. */
function setValue(element, items) {
    const ranked = withoutRepeats(items).map((item) => {
        (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .useMemory */ .PA)();
        return { item, text: isContainer(item) ? orderText(item) : '' };
    });
    ranked.sort((a, b) => compareItems(a.item, b.item) || (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .compareStrings */ .Kt)(a.text, b.text));
    return { kind: 'sequence', type: (0,_type_js__WEBPACK_IMPORTED_MODULE_2__/* .setOf */ .s4)(element), items: ranked.map(({ item }) => item) };
}
/**
 * Removes repeated values and keeps the first of each, which becomes sensitive if any repeat is. A value with an
 * unknown part is never removed.
 */
function withoutRepeats(items) {
    const kept = new Map();
    items.forEach((item, index) => {
        const identity = (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .isWhollyKnown */ .nH)(item) ? identityOf(item) : index;
        if (!kept.has(identity) || (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .containsSensitive */ .WW)(item))
            kept.set(identity, item);
    });
    return [...kept.values()];
}
/** Returns a key that two known values of one type share exactly when they are equal. */
function identityOf(value) {
    return spell(value, (number) => (number.sign === 0 ? '0' : number.toString()));
}
function isContainer(value) {
    return value.kind === 'sequence' || value.kind === 'mapping';
}
/** Sorts known values first, then unknown ones, then null. */
function compareItems(a, b) {
    if (a.kind === 'string' && b.kind === 'string')
        return (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .compareStrings */ .Kt)(a.value, b.value);
    if (a.kind === 'number' && b.kind === 'number')
        return a.value.compare(b.value);
    if (a.kind === 'bool' && b.kind === 'bool')
        return Number(a.value) - Number(b.value);
    const rank = ({ kind }) => ['unknown', 'null'].indexOf(kind);
    return rank(a) - rank(b);
}
/** Packer orders containers in a set by this text, so `[10]` comes before `[9]`. The order shows in every loop. */
function orderText(value) {
    return spell(value, (number) => {
        if (!number.isFinite)
            return number.toString();
        return (number.isNegative ? '-' : '') + (0,_go_fmt_decimal_js__WEBPACK_IMPORTED_MODULE_4__/* .generalText */ .S0)((0,_go_fmt_decimal_js__WEBPACK_IMPORTED_MODULE_4__/* .roundDecimal */ .QQ)(number.toDecimal('exact'), 10), 10);
    });
}
function spell(value, spellNumber) {
    (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .useMemoryForText */ .R4)(value.kind === 'string' ? value.value.length : 0);
    const spellAll = (parts) => Array.from(parts, (part) => `${spell(part, spellNumber)};`).join('');
    switch (value.kind) {
        case 'unknown':
            return '?';
        case 'null':
            return '~';
        case 'bool':
            return value.value ? 'T' : 'F';
        case 'number':
            return spellNumber(value.value);
        case 'string':
            return (0,_go_fmt_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .goQuote */ .d)(value.value);
        case 'sequence':
            return value.type.kind === 'tuple' ? `<${spellAll(value.items)}>` : `[${spellAll(value.items)}]`;
        case 'mapping':
            if (value.type.kind === 'object')
                return `<${spellAll(value.entries.values())}>`;
            return `{${Array.from(value.entries, ([key, entry]) => `${(0,_go_fmt_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .goQuote */ .d)(key)}:${spellAll([entry])}`).join('')}}`;
    }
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

/***/ 26626:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ blocksOf)
/* harmony export */ });
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11649);

/**
 * The nested blocks that a setting stands for. JSON writes one as an object, and several as an array of objects.
 * Returns undefined if the blocks are unknown, or after it has reported an error.
 */
function blocksOf(name, setting, diagnostics) {
    if (setting.kind === 'blocks')
        return setting.blocks;
    const { value, place, notation, nameRange } = setting;
    if (notation === 'hcl') {
        diagnostics.error('unknown-option', 'Unsupported argument', `"${name}" is a block, not an argument. Write "${name} { … }", with no "=".`, nameRange);
        return undefined;
    }
    if (value.kind === 'null')
        return [];
    const items = value.kind === 'sequence'
        ? value.items.map((item, index) => [item, (0,_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOfPart */ ._q)(place, index)])
        : [[value, place]];
    const blocks = [];
    for (const [item, itemPlace] of items) {
        if (item.kind !== 'mapping') {
            if (item.kind !== 'unknown')
                diagnostics.error('invalid-option', `Invalid option "${name}"`, `"${name}" takes an object of options.`, itemPlace.range);
            return undefined;
        }
        blocks.push((0,_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .settingsFromEntries */ .iW)(item.entries, itemPlace, notation));
    }
    return blocks;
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

/***/ 70550:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ field),
/* harmony export */   u: () => (/* binding */ unsupportedOptions)
/* harmony export */ });
function scalar(shape) {
    return (options) => ({ ...options, shape });
}
/** Empty when unset. */
function collection(kind, element) {
    return (options) => ({ ...options, shape: { kind, element } });
}
const STRING = { kind: 'string' };
const TEMPLATE = { kind: 'template' };
const field = {
    /** An empty string counts as unset. */
    string: scalar(STRING),
    /** As `string`, for the few options where the empty string is a value. */
    text: scalar({ kind: 'string', keepsEmpty: true }),
    integer: scalar({ kind: 'integer' }),
    number: scalar({ kind: 'number' }),
    /** Give it a default unless "unset" is a third state. */
    bool: scalar({ kind: 'bool' }),
    /** Written as `"1m30s"`, decoded to milliseconds. */
    duration: scalar({ kind: 'duration' }),
    /** Text whose `{{ }}` calls are checked now and rendered later, with data from the component. */
    template: scalar(TEMPLATE),
    choice(oneOf, options) {
        return { ...options, shape: { kind: 'string', oneOf } };
    },
    strings: collection('list', STRING),
    integers: collection('list', { kind: 'integer' }),
    templates: collection('list', TEMPLATE),
    stringLists: collection('list', { kind: 'list', element: STRING }),
    templateLists: collection('list', { kind: 'list', element: TEMPLATE }),
    stringMap: collection('map', STRING),
    /** Its keys are templates too. */
    templateMap: collection('map', TEMPLATE),
    /** Any value of an HCL type, left as a value. */
    value(type, options) {
        return { ...options, shape: { kind: 'value', type } };
    },
    /** A nested block that may appear once. */
    block(schema, options) {
        return { ...options, shape: { kind: 'block', schema } };
    },
    /** As `block`, for options that HCL2 writes as an object after an `=`. */
    object(schema, options) {
        return { ...options, shape: { kind: 'block', schema, isObject: true } };
    },
    blocks(schema, options) {
        return { ...options, shape: { kind: 'blocks', schema } };
    },
    /** An option of the official plugin that this built-in lacks. A block that sets it needs that plugin. */
    unsupported(advice) {
        return { doc: advice ?? '', shape: { kind: 'refused', advice, lacking: true } };
    },
    /** A name that no Packer component takes but that people write, with what to write instead. */
    mistake(advice) {
        return { doc: advice, shape: { kind: 'refused', advice, lacking: false } };
    },
};
/** Declares many unsupported options at once: `...unsupportedOptions('a', 'b')`. */
function unsupportedOptions(...names) {
    return Object.fromEntries(names.map((name) => [name, field.unsupported()]));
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

/***/ 79172:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HP: () => (/* binding */ ifKnown),
/* harmony export */   U3: () => (/* binding */ UnknownOption),
/* harmony export */   jG: () => (/* binding */ unlessUnknown)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

/** Thrown by a decoded configuration when an option is read whose value is not known. */
class UnknownOption extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    constructor(name) {
        super(`The value of "${name}" is not known yet.`);
    }
}
/** Throws again whatever is not an `UnknownOption`. */
function unlessUnknown(thrown) {
    if (!(thrown instanceof UnknownOption))
        throw thrown;
}
/** The result of `read`, or undefined if it needs an unknown option. */
function ifKnown(read) {
    try {
        return read();
    }
    catch (thrown) {
        unlessUnknown(thrown);
        return undefined;
    }
}


/***/ })

};
;