"use strict";
exports.id = 2945;
exports.ids = [2945];
exports.modules = {

/***/ 18421:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ readTypeConstraint)
});

// EXTERNAL MODULE: ./src/diagnostics/suggestion.ts
var suggestion = __webpack_require__(60294);
// EXTERNAL MODULE: ./src/hcl/syntax/json-expression.ts
var json_expression = __webpack_require__(31416);
// EXTERNAL MODULE: ./src/hcl/syntax/parse.ts + 1 modules
var parse = __webpack_require__(88586);
// EXTERNAL MODULE: ./src/hcl/syntax/static.ts
var syntax_static = __webpack_require__(47437);
// EXTERNAL MODULE: ./src/hcl/values/convert.ts
var convert = __webpack_require__(93073);
// EXTERNAL MODULE: ./src/hcl/values/type.ts
var values_type = __webpack_require__(51548);
// EXTERNAL MODULE: ./src/hcl/eval/evaluate.ts + 12 modules
var evaluate = __webpack_require__(88492);
// EXTERNAL MODULE: ./src/hcl/values/value.ts
var values_value = __webpack_require__(62811);
// EXTERNAL MODULE: ./src/hcl/eval/marks.ts
var marks = __webpack_require__(29804);
;// CONCATENATED MODULE: ./src/hcl/eval/type-defaults.ts


/**
 * Fills in the defaults of optional attributes. A value of the wrong shape is left unchanged, and the conversion that
 * follows reports it.
 */
function applyDefaults(value, defaults) {
    if (defaults === undefined)
        return value;
    if (value.kind === 'sequence' && defaults.kind !== 'object') {
        const items = value.items.map((item, index) => applyDefaults(item, defaults.kind === 'tuple' ? defaults.elements[index] : defaults.element));
        return (0,marks/* derivedFrom */.kQ)((0,values_value/* tupleValue */.kq)(items), value);
    }
    if (value.kind !== 'mapping' || defaults.kind === 'tuple')
        return value;
    const entries = new Map(value.entries);
    for (const [name, fallback] of defaults.kind === 'object' ? defaults.fallbacks : []) {
        if ((entries.get(name)?.kind ?? 'null') === 'null')
            entries.set(name, fallback);
    }
    for (const [name, entry] of entries) {
        entries.set(name, applyDefaults(entry, defaults.kind === 'object' ? defaults.nested.get(name) : defaults.element));
    }
    return (0,marks/* derivedFrom */.kQ)((0,values_value/* objectValue */.ZH)(entries), value);
}

;// CONCATENATED MODULE: ./src/hcl/eval/type-constraint.ts








const KEYWORDS = new Map([
    ['string', values_type/* STRING */.An],
    ['number', values_type/* NUMBER */.uk],
    ['bool', values_type/* BOOL */.HX],
    ['any', values_type/* DYNAMIC */.u5],
]);
const EXAMPLES = new Map([
    ['list', 'list(string)'],
    ['set', 'set(string)'],
    ['map', 'map(string)'],
    ['tuple', 'tuple([string, number])'],
    ['object', 'object({ name = string })'],
]);
const ALL_TYPES = 'The types are string, number, bool, any, list(…), set(…), map(…), tuple([…]) and object({…}).';
/** Reads an expression such as `list(object({ size = optional(number, 8) }))`. Undefined once errors are reported. */
function readTypeConstraint(expression, diagnostics) {
    const errorsBefore = diagnostics.errorCount;
    const native = expression.kind === 'json' && expression.node.kind === 'string'
        ? (0,parse/* parseExpression */.YK)((0,json_expression/* jsonStringSource */.Ft)(expression.node), diagnostics)
        : expression;
    const { type, defaults } = new TypeReader(diagnostics).read(native);
    if (native.kind === 'invalid' || diagnostics.errorCount > errorsBefore)
        return undefined;
    return { type, applyDefaults: (value) => applyDefaults(value, defaults) };
}
class TypeReader {
    #diagnostics;
    constructor(diagnostics) {
        this.#diagnostics = diagnostics;
    }
    read(expression) {
        const { range } = expression;
        if (expression.kind === 'invalid')
            return { type: values_type/* DYNAMIC */.u5 };
        if (expression.kind === 'call')
            return this.#constructed(expression);
        if (expression.kind === 'variable') {
            const type = KEYWORDS.get(expression.name);
            return type ? { type } : this.#fail(explainName(expression.name), range);
        }
        const isQuoted = expression.kind === 'literal' && expression.value.kind === 'string';
        return this.#fail(`${isQuoted ? 'A type is written without quotes.' : 'This is not a type.'} ${ALL_TYPES}`, range);
    }
    #constructed({ name, nameRange, args, expandsLast, range }) {
        if (!EXAMPLES.has(name))
            return this.#fail(explainName(name), nameRange);
        const [argument] = args;
        if (argument === undefined || args.length > 1 || expandsLast)
            return this.#fail(explainName(name), range);
        if (name === 'list' || name === 'set' || name === 'map') {
            const { type, defaults } = this.read(argument);
            return { type: { kind: name, element: type }, defaults: defaults && { kind: 'collection', element: defaults } };
        }
        if (name === 'tuple' && argument.kind === 'tuple') {
            const parts = argument.items.map((item) => this.read(item));
            const elements = parts.map(({ defaults }) => defaults);
            const type = (0,values_type/* tupleOf */.cF)(parts.map((part) => part.type));
            return elements.some(Boolean) ? { type, defaults: { kind: 'tuple', elements } } : { type };
        }
        if (name === 'object' && argument.kind === 'object')
            return this.#object(argument);
        return this.#fail(explainName(name), argument.range);
    }
    #object({ items }) {
        const attributes = new Map();
        const optional = new Set();
        const fallbacks = new Map();
        const nested = new Map();
        for (const { key, value } of items) {
            const name = (0,syntax_static/* asKeyword */.y6)(key)?.normalize('NFC');
            if (name === undefined || attributes.has(name)) {
                this.#fail(name ? `The attribute "${name}" is named twice.` : 'An attribute has a bare name here.', key.range);
                continue;
            }
            const isOptional = value.kind === 'call' && value.name === 'optional';
            const { type, defaults, fallback } = isOptional
                ? this.#optional(value)
                : { ...this.read(value), fallback: undefined };
            attributes.set(name, type);
            if (isOptional)
                optional.add(name);
            if (fallback)
                fallbacks.set(name, fallback);
            if (defaults)
                nested.set(name, defaults);
        }
        const type = (0,values_type/* objectOf */.Xy)(attributes, optional.size > 0 ? optional : undefined);
        return fallbacks.size + nested.size > 0 ? { type, defaults: { kind: 'object', fallbacks, nested } } : { type };
    }
    #optional({ args, expandsLast, range }) {
        const [type, fallback] = args;
        if (type === undefined || args.length > 2 || expandsLast) {
            return this.#fail('"optional" takes a type and perhaps a default, as in optional(number, 8).', range);
        }
        const constraint = this.read(type);
        if (fallback === undefined)
            return constraint;
        const converted = (0,convert/* convert */.C)((0,evaluate/* evaluate */._)(fallback, undefined, this.#diagnostics), constraint.type);
        if ('value' in converted)
            return { ...constraint, fallback: converted.value };
        return this.#fail(`This default does not fit the type of its attribute: ${converted.problem}.`, fallback.range);
    }
    #fail(detail, subject) {
        this.#diagnostics.error('invalid-type', 'Invalid type specification', detail, subject);
        return { type: values_type/* DYNAMIC */.u5 };
    }
}
/** Explains why a name is not a valid type in the form in which it was written. */
function explainName(name) {
    const example = EXAMPLES.get(name);
    if (example !== undefined)
        return `"${name}" takes one argument that says what it holds, as in ${example}.`;
    if (KEYWORDS.has(name))
        return `The type "${name}" is written without parentheses.`;
    if (name === 'optional')
        return '"optional" is only for an attribute, as in object({ name = optional(string) }).';
    return `"${name}" is not a type.${(0,suggestion/* didYouMean */.a)(name, [...KEYWORDS.keys(), ...EXAMPLES.keys()]) || ` ${ALL_TYPES}`}`;
}


/***/ }),

/***/ 8199:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Oh: () => (/* binding */ defineFunction),
  LB: () => (/* binding */ defineTextFunction),
  uR: () => (/* reexport */ param),
  hD: () => (/* binding */ quote)
});

// EXTERNAL MODULE: ./src/hcl/eval/scope.ts
var scope = __webpack_require__(46342);
// EXTERNAL MODULE: ./src/hcl/values/convert.ts
var convert = __webpack_require__(93073);
// EXTERNAL MODULE: ./src/hcl/values/describe.ts
var describe = __webpack_require__(42529);
// EXTERNAL MODULE: ./src/hcl/values/number.ts
var number = __webpack_require__(49753);
// EXTERNAL MODULE: ./src/hcl/values/type.ts
var type = __webpack_require__(51548);
// EXTERNAL MODULE: ./src/hcl/values/value.ts
var values_value = __webpack_require__(62811);
;// CONCATENATED MODULE: ./src/hcl/functions/parameter.ts



function parameter(declaration, expected, extract) {
    return {
        ...declaration,
        count: 'one',
        read([value], position) {
            const extracted = value && extract(value);
            if (extracted !== undefined)
                return extracted;
            const isOtherType = value !== undefined && declaration.type.kind === 'dynamic';
            const found = isOtherType ? `, not ${(0,describe/* describeTypeWithArticle */.e)(value.type)}` : '';
            throw new scope/* CallError */.R(`The ${declaration.name} argument must be ${expected}${found}.`, position);
        },
    };
}
function sequenceOf(kinds) {
    return (value) => (value.kind === 'sequence' && kinds.includes(value.type.kind) ? value : undefined);
}
const param = {
    string: (name) => parameter({ name, type: type/* STRING */.An }, 'a string', (value) => (value.kind === 'string' ? value.value : undefined)),
    number: (name) => parameter({ name, type: type/* NUMBER */.uk }, 'a number', (value) => (value.kind === 'number' ? value.value : undefined)),
    /** A whole number of up to 64 bits, as the nearest double. */
    integer: (name) => parameter({ name, type: type/* NUMBER */.uk }, 'a whole number of at most 64 bits', (value) => {
        if (value.kind !== 'number' || !value.value.isInteger)
            return undefined;
        const integer = value.value.toBigInt();
        return BigInt.asIntN(64, integer) === integer ? Number(integer) : undefined;
    }),
    strings: (name) => parameter({ name, type: (0,type/* listOf */.c3)(type/* STRING */.An) }, 'a list of strings with no null in it', (value) => {
        if (value.kind !== 'sequence')
            return undefined;
        const texts = value.items.flatMap((item) => (item.kind === 'string' ? [item.value] : []));
        return texts.length === value.items.length ? texts : undefined;
    }),
    value: (name, options) => parameter({ name, type: type/* DYNAMIC */.u5, ...options }, 'a value', (value) => value),
    /** Converted to `type`, which is a list or set type. */
    collection: (name, type, options) => parameter({ name, type, ...options }, 'a list or set', sequenceOf(['list', 'set'])),
    /** A list or tuple, left as it is. */
    ordered: (name, options) => parameter({ name, type: type/* DYNAMIC */.u5, typeName: 'list', ...options }, 'a list or tuple', sequenceOf(['list', 'tuple'])),
    /** A list, set or tuple, left as it is. */
    sequence: (name, options) => parameter({ name, type: type/* DYNAMIC */.u5, typeName: 'list or set', ...options }, 'a list, set or tuple', sequenceOf(['list', 'set', 'tuple'])),
    /** A map or object, left as it is. */
    mapping: (name, options) => parameter({ name, type: type/* DYNAMIC */.u5, typeName: 'map', ...options }, 'a map or object', (value) => value.kind === 'mapping' ? value : undefined),
    optional: (single) => ({
        ...single,
        count: 'optional',
        read: (values, position) => (values.length === 0 ? undefined : single.read(values, position)),
    }),
    /** Any number of further arguments. */
    many: (single) => ({
        ...single,
        count: 'many',
        read: (values, position) => values.map((value, offset) => single.read([value], position + offset)),
    }),
};

// EXTERNAL MODULE: ./src/hcl/functions/sensitivity.ts
var sensitivity = __webpack_require__(66018);
;// CONCATENATED MODULE: ./src/hcl/functions/define.ts









const QUOTED = /"(?:[^"\\]|\\.)*"/g;
const LONGEST_QUOTE = 200;
/** Quotes text from an argument for a message. The text is removed from the message if the argument is sensitive. */
function quote(text) {
    return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}
/**
 * Adds what all functions share to `run`: it counts and converts the arguments, and makes the result unknown or
 * sensitive if an argument is.
 */
function defineFunction(definition) {
    const { doc, example, parameters, returns = type/* DYNAMIC */.u5 } = definition;
    function compute(args, scope) {
        if (!args.every(isKnownEnough)) {
            const unknown = (0,values_value/* unknownValue */.Uo)(returns);
            return args.some(({ value }) => (0,values_value/* containsSensitive */.WW)(value)) ? (0,values_value/* markSensitive */.yO)(unknown) : unknown;
        }
        const values = args.map(({ value }) => value);
        const read = parameters.map((parameter, position) => parameter.read(values.slice(position), position));
        const result = definition.run(read, scope);
        if (typeof result === 'string')
            return (0,values_value/* stringValue */.r$)(result);
        return typeof result === 'boolean' ? (0,values_value/* boolValue */.ks)(result) : result;
    }
    return {
        kind: 'value',
        reference: { doc, example, parameters: parameters.map(describeParameter) },
        call(given, scope) {
            const args = bind(parameters, given);
            let result;
            try {
                result = compute(args, scope);
            }
            catch (error) {
                throw fitToShow(error, given);
            }
            const secrets = args.flatMap(({ parameter, value }) => !parameter.keepsMarks && (0,values_value/* containsSensitive */.WW)(value) ? [value] : []);
            if (secrets.length === 0)
                return result;
            // A secret that only selects a part of another argument, as a key does, is not revealed by that part. So the
            // part needs no masking.
            if (!parameters.some((parameter) => parameter.keepsMarks))
                (0,sensitivity/* reportDerivedSecrets */.LJ)(result, secrets, scope);
            return (0,values_value/* markSensitive */.yO)(result);
        },
    };
}
/** A function from one string to another. */
function defineTextFunction(definition) {
    const parameters = [param.string('text')];
    return defineFunction({ ...definition, parameters, returns: type/* STRING */.An, run: ([text]) => definition.run(text) });
}
function bind(parameters, given) {
    const missing = parameters[given.length];
    if (missing?.count === 'one')
        throw new scope/* CallError */.R(`The ${missing.name} argument is missing.`);
    const repeated = parameters.find(({ count }) => count === 'many');
    return given.map((value, position) => {
        const parameter = parameters[position] ?? repeated;
        if (parameter === undefined) {
            throw new scope/* CallError */.R(`There are too many arguments: it takes ${describeCount(parameters)}.`, position);
        }
        if (value.kind === 'null' && !parameter.allowsNull) {
            throw new scope/* CallError */.R(`The ${parameter.name} argument must not be null.`, position);
        }
        const converted = (0,convert/* convert */.C)(value, parameter.type);
        if ('value' in converted)
            return { parameter, value: converted.value };
        throw new scope/* CallError */.R(`The ${parameter.name} argument does not fit: ${converted.problem}.`, position);
    });
}
function isKnownEnough({ parameter, value }) {
    if (parameter.allowsUnknown === 'whole')
        return true;
    // A set with unknown items has an unknown order and size.
    if (parameter.allowsUnknown === 'parts' && value.type.kind !== 'set')
        return value.kind !== 'unknown';
    return (0,values_value/* isWhollyKnown */.nH)(value);
}
function fitToShow(error, given) {
    if (error instanceof number/* ArithmeticError */.l)
        return new scope/* CallError */.R(error.message);
    if (!(error instanceof scope/* CallError */.R))
        return error;
    const atFault = given.filter((_, position) => position === (error.argument ?? position));
    if (!atFault.some(values_value/* containsSensitive */.WW))
        return error;
    return new scope/* CallError */.R(error.message.replace(QUOTED, '(sensitive)'), error.argument, error.problems);
}
function describeCount(parameters) {
    if (parameters.length === 0)
        return 'none';
    return `${parameters.every(({ count }) => count === 'one') ? '' : 'at most '}${parameters.length}`;
}
function describeParameter({ name, type, typeName, count }) {
    return { name, type: typeName ?? (type.kind === 'dynamic' ? 'any' : (0,describe/* describeType */.M)(type)), count };
}


/***/ }),

/***/ 36493:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   CM: () => (/* binding */ formatNetwork),
/* harmony export */   M0: () => (/* binding */ formatAddress),
/* harmony export */   MO: () => (/* binding */ parseNetwork)
/* harmony export */ });
/** A leading zero is refused, since other tools would read the part as octal. */
function parseIPv4(text) {
    const parts = text.split('.');
    if (parts.length !== 4 || !parts.every((part) => /^(?:0|[1-9]\d*)$/.test(part) && Number(part) <= 255))
        return undefined;
    return parts.reduce((address, part) => (address << 8n) | BigInt(part), 0n);
}
function parseIPv6(text) {
    const plain = text.replace(/(?<=:)[\d.]+\.\d+$/, (tail) => parseIPv4(tail)?.toString(16).padStart(8, '0').replace(/^.{4}/, '$&:') ?? tail);
    const [head = [], tail, extra] = plain.split('::').map((half) => (half === '' ? [] : half.split(':')));
    const missing = 8 - head.length - (tail?.length ?? 0);
    if (extra !== undefined || (tail === undefined ? missing !== 0 : missing < 1))
        return undefined;
    const groups = [...head, ...Array(missing).fill('0'), ...(tail ?? [])];
    if (!groups.every((group) => /^[\da-f]{1,4}$/i.test(group)))
        return undefined;
    return groups.reduce((address, group) => (address << 16n) | BigInt(`0x${group}`), 0n);
}
function parseNetwork(text) {
    const [, written = '', digits] = /^([^/]+)\/(\d+)$/.exec(text) ?? [];
    const bits = written.includes(':') ? 128 : 32;
    const address = bits === 32 ? parseIPv4(written) : parseIPv6(written);
    const length = Number(digits);
    if (address === undefined || length > bits)
        return undefined;
    return { base: address - (address % sizeOf({ length, bits })), length, bits };
}
function sizeOf({ length, bits }) {
    return 1n << BigInt(bits - length);
}
function formatAddress(address, bits) {
    if (bits === 32 || address >> 32n === 0xffffn)
        return [24n, 16n, 8n, 0n].map((shift) => (address >> shift) & 0xffn).join('.');
    const full = address
        .toString(16)
        .padStart(32, '0')
        .replace(/.{4}(?!$)/g, '$&:');
    // The `URL` class shortens an IPv6 address as RFC 5952 requires.
    return new URL(`http://[${full}]`).hostname.slice(1, -1);
}
function formatNetwork({ base, length, bits }) {
    return `${formatAddress(base, bits)}/${length}`;
}


/***/ }),

/***/ 66018:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LJ: () => (/* binding */ reportDerivedSecrets),
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   S3: () => (/* binding */ itemsOf),
/* harmony export */   Y5: () => (/* binding */ takenFrom)
/* harmony export */ });
/* harmony import */ var _values_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62811);

/** A shorter number is a count or a flag, and masking its text would blank out digits all over a log. */
const SHORTEST_SECRET_NUMBER = 4;
/** Returns a part of a container, marked as sensitive if the container is. */
function takenFrom(container, part) {
    return container.sensitive ? (0,_values_value_js__WEBPACK_IMPORTED_MODULE_0__/* .markSensitive */ .yO)(part) : part;
}
function itemsOf(sequence) {
    return sequence.sensitive ? sequence.items.map(_values_value_js__WEBPACK_IMPORTED_MODULE_0__/* .markSensitive */ .yO) : sequence.items;
}
function entriesOf(mapping) {
    return Array.from(mapping.entries, ([key, entry]) => [key, takenFrom(mapping, entry)]);
}
/**
 * Registers the strings in `result` for masking, unless masking the sensitive parts of `sources` already hides them.
 */
function reportDerivedSecrets(result, sources, scope) {
    const report = listenerOf(scope);
    if (report === undefined)
        return;
    const secrets = sources.flatMap((source) => secretsIn(source, false));
    if (secrets.length === 0)
        return;
    for (const text of stringsIn(result)) {
        if (text !== '' && !secrets.every((secret) => text.includes(secret)))
            report(text, secrets);
    }
}
function listenerOf(scope) {
    return scope && (scope.onDerivedSecret ?? listenerOf(scope.parent));
}
function partsOf(value) {
    if (value.kind === 'sequence')
        return value.items;
    return value.kind === 'mapping' ? [...value.entries.values()] : [];
}
function stringsIn(value) {
    return value.kind === 'string' ? [value.value] : partsOf(value).flatMap(stringsIn);
}
function secretsIn(value, isCovered) {
    const isSecret = isCovered || value.sensitive === true;
    if (value.kind !== 'string' && value.kind !== 'number')
        return partsOf(value).flatMap((part) => secretsIn(part, isSecret));
    const text = value.value.toString();
    return isSecret && text.length >= (value.kind === 'number' ? SHORTEST_SECRET_NUMBER : 1) ? [text] : [];
}


/***/ }),

/***/ 55161:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EH: () => (/* binding */ parseTimestamp),
/* harmony export */   Ey: () => (/* binding */ formatTimestamp),
/* harmony export */   VU: () => (/* binding */ offsetText),
/* harmony export */   Xb: () => (/* binding */ wallClock)
/* harmony export */ });
const RFC_3339 = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(\.\d+)?(?:Z|([+-])([01]\d|2[0-3]):([0-5]\d))$/;
const MINUTE = 60_000;
function parseTimestamp(text) {
    const match = RFC_3339.exec(text);
    if (match === null)
        return undefined;
    const [, local = '', fraction = '0', sign = '+', hours = '0', minutes = '0'] = match;
    const clock = new Date(`${local}Z`);
    // `Date` turns 30 February into a day in March, so we check that the date reads back unchanged.
    if (Number.isNaN(clock.getTime()) || !clock.toISOString().startsWith(local))
        return undefined;
    const offsetMinutes = Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes));
    return { milliseconds: clock.getTime() + Number(fraction) * 1000 - offsetMinutes * MINUTE, offsetMinutes };
}
/** Returns a `Date` whose UTC fields show the local time at the moment's own offset. */
function wallClock({ milliseconds, offsetMinutes }) {
    return new Date(Math.floor(milliseconds / 1000) * 1000 + offsetMinutes * MINUTE);
}
function offsetText({ offsetMinutes }, separator) {
    const parts = [Math.floor(Math.abs(offsetMinutes) / 60), Math.abs(offsetMinutes) % 60];
    return (offsetMinutes < 0 ? '-' : '+') + parts.map((part) => String(part).padStart(2, '0')).join(separator);
}
function formatTimestamp(moment) {
    const local = wallClock(moment)
        .toISOString()
        .replace(/^\+0*|\.\d+Z$/g, '');
    return local + (moment.offsetMinutes === 0 ? 'Z' : offsetText(moment, ':'));
}


/***/ }),

/***/ 33281:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ bodyAttributes),
  k: () => (/* binding */ bodyContent)
});

// EXTERNAL MODULE: ./src/diagnostics/suggestion.ts
var suggestion = __webpack_require__(60294);
;// CONCATENATED MODULE: ./src/hcl/syntax/body-schema.ts

function takesArgument({ attributes = [], required = [] }, name) {
    return attributes.includes(name) || required.includes(name);
}
function labelNamesOf({ blocks = {} }, type) {
    return Object.hasOwn(blocks, type) ? blocks[type] : undefined;
}
/** A JSON property could be meant as either an argument or a block. */
function reportUnknown(what, { name, subject }, schema, diagnostics) {
    const known = [...(schema.attributes ?? []), ...(schema.required ?? []), ...Object.keys(schema.blocks ?? {})];
    let advice = (0,suggestion/* didYouMean */.a)(name, known);
    if (takesArgument(schema, name))
        advice = ` It is an argument: write ${name} = VALUE.`;
    else if (labelNamesOf(schema, name))
        advice = ` It is a block: write ${name} { ... }, with no "=".`;
    diagnostics.error('unknown-option', `Unknown ${what}`, `No ${what} called "${name}" belongs here.${advice}`, subject);
}

// EXTERNAL MODULE: ./src/diagnostics/source-file.ts
var source_file = __webpack_require__(19386);
// EXTERNAL MODULE: ./src/hcl/syntax/body-parser.ts + 1 modules
var body_parser = __webpack_require__(79637);
// EXTERNAL MODULE: ./src/hcl/syntax/json-expression.ts
var json_expression = __webpack_require__(31416);
;// CONCATENATED MODULE: ./src/hcl/syntax/json-content.ts




const COMMENT = '//';
function jsonContent(body, schema, diagnostics) {
    const attributes = new Map();
    const blocks = [];
    const others = [];
    for (const property of propertiesOf(body.node, 'arguments and blocks', diagnostics)) {
        const { name, nameRange } = property;
        const labelNames = labelNamesOf(schema, name);
        if (takesArgument(schema, name))
            addAttribute(attributes, property, diagnostics);
        else if (labelNames)
            blocks.push(blocksOf({ type: name, typeRange: nameRange, labels: [] }, labelNames, property.value, diagnostics));
        else if (name === COMMENT)
            continue;
        else if (schema.keepRest)
            others.push(property);
        else
            reportUnknown('argument or block', { name, subject: nameRange }, schema, diagnostics);
    }
    const node = { kind: 'object', properties: others, range: body.node.range };
    return { attributes, blocks: blocks.flat(), rest: { ...body, node } };
}
function jsonAttributes({ node }, diagnostics) {
    if (node.kind !== 'object') {
        reportShape('an object of names and values', node.range, diagnostics);
        return [];
    }
    const attributes = new Map();
    for (const property of node.properties)
        if (property.name !== COMMENT)
            addAttribute(attributes, property, diagnostics);
    return [...attributes.values()];
}
function addAttribute(attributes, property, diagnostics) {
    const { name, nameRange, value } = property;
    const earlier = attributes.get(name);
    if (earlier)
        (0,body_parser/* reportRepeatedArgument */._)(earlier, nameRange, diagnostics);
    else
        attributes.set(name, {
            name,
            nameRange,
            expression: (0,json_expression/* jsonExpression */.Tl)(value),
            range: (0,source_file/* spanning */.Ds)(nameRange, value.range),
        });
}
/** Each label is one level of object keys; below the last comes a body, or an array of them. */
function blocksOf(header, labelNames, node, diagnostics) {
    const labelName = labelNames[header.labels.length];
    if (labelName !== undefined) {
        const keys = `the ${labelName} of each "${header.type}" block`;
        const errorsBefore = diagnostics.errorCount;
        const properties = propertiesOf(node, keys, diagnostics);
        if (properties.length === 0 && diagnostics.errorCount === errorsBefore) {
            diagnostics.error('invalid-block', 'Missing label', `Expected at least one property here, to give ${keys}.`, node.range);
        }
        return properties.flatMap(({ name, nameRange, value }) => {
            const label = { text: name, range: nameRange };
            return blocksOf({ ...header, labels: [...header.labels, label] }, labelNames, value, diagnostics);
        });
    }
    if (node.kind === 'null')
        return [];
    if (node.kind !== 'object' && node.kind !== 'array') {
        reportShape(`an object with the content of a "${header.type}" block, or an array of them`, node.range, diagnostics);
        return [];
    }
    return (node.kind === 'array' ? node.items : [node]).map((item) => ({
        ...header,
        headerRange: node.kind === 'array' ? openingOf(item) : (header.labels.at(-1)?.range ?? header.typeRange),
        body: { syntax: 'json', node: item, range: item.range },
    }));
}
function openingOf({ range }) {
    return range.file.range(range.start, range.start + 1);
}
/** An array of objects counts as one object with all their properties. */
function propertiesOf(node, keys, diagnostics) {
    if (node.kind === 'null')
        return [];
    return (node.kind === 'array' ? node.items : [node]).flatMap((item) => {
        if (item.kind === 'object')
            return item.properties;
        reportShape(`an object whose keys give ${keys}`, item.range, diagnostics);
        return [];
    });
}
function reportShape(wanted, subject, diagnostics) {
    diagnostics.error('wrong-json-type', 'Wrong kind of JSON value', `Expected ${wanted}.`, subject);
}

;// CONCATENATED MODULE: ./src/hcl/syntax/content.ts



/** Splits a body of either syntax into the arguments and blocks that a schema names, and reports anything else. */
function bodyContent(body, schema, diagnostics) {
    const content = body.syntax === 'json' ? jsonContent(body, schema, diagnostics) : nativeContent(body, schema, diagnostics);
    for (const name of schema.required ?? []) {
        if (content.attributes.has(name) || (!schema.keepRest && isMisspelt(name, body, schema)))
            continue;
        const { file, start, end } = body.range;
        diagnostics.error('missing-option', 'Missing argument', `The argument "${name}" is required here.`, file.range(start, Math.min(start + 1, end)));
    }
    return content;
}
/** Reads a body that takes arguments of any name and no blocks, such as `locals`. */
function bodyAttributes(body, diagnostics) {
    if (body.syntax === 'json')
        return jsonAttributes(body, diagnostics);
    for (const { type, typeRange } of body.blocks) {
        const detail = `Only arguments belong here, and "${type}" is written as a block. To set it, write ${type} = VALUE.`;
        diagnostics.error('unknown-option', 'Unexpected block', detail, typeRange);
    }
    return [...body.attributes];
}
function nativeContent(body, schema, diagnostics) {
    const attributes = new Map();
    const otherAttributes = [];
    for (const attribute of body.attributes) {
        const { name, nameRange } = attribute;
        if (takesArgument(schema, name))
            attributes.set(name, attribute);
        else if (schema.keepRest)
            otherAttributes.push(attribute);
        else
            reportUnknown('argument', { name, subject: nameRange }, schema, diagnostics);
    }
    const blocks = [];
    const otherBlocks = [];
    for (const block of body.blocks) {
        const labelNames = labelNamesOf(schema, block.type);
        if (labelNames?.length === block.labels.length)
            blocks.push(block);
        else if (labelNames)
            reportLabels(block, labelNames, diagnostics);
        else if (schema.keepRest)
            otherBlocks.push(block);
        else
            reportUnknown('block', { name: block.type, subject: block.typeRange }, schema, diagnostics);
    }
    return { attributes, blocks, rest: { ...body, attributes: otherAttributes, blocks: otherBlocks } };
}
function reportLabels({ type, labels, headerRange }, names, diagnostics) {
    const extra = labels[names.length];
    const count = names.length === 1 ? '1 label' : `${names.length || 'no'} labels`;
    const form = [type, ...names.map((name) => `"${name.toUpperCase()}"`)].join(' ');
    const detail = `A "${type}" block takes ${count}: ${form} { ... }.`;
    diagnostics.error('invalid-block', extra ? 'Too many labels' : 'Missing label', detail, extra?.range ?? headerRange);
}
/**
 * Whether the body misspells a required argument. The error for the misspelling already suggests it, so it need not be
 * reported as missing.
 */
function isMisspelt(required, body, schema) {
    let written = [];
    if (body.syntax === 'native')
        written = body.attributes;
    else if (body.node.kind === 'object')
        written = body.node.properties;
    return written.some(({ name }) => !takesArgument(schema, name) && (0,suggestion/* closestName */.N)(name, [required]) !== undefined);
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

/***/ 97697:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ PACKWRIGHT_VERSION),
/* harmony export */   s: () => (/* binding */ PACKER_VERSION)
/* harmony export */ });
const PACKWRIGHT_VERSION = '0.1.0';
/** The Packer release that we stand in for: what `required_version` and plugins see. */
const PACKER_VERSION = '1.16.0';


/***/ }),

/***/ 77184:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CW: () => (/* binding */ attributeValue),
/* harmony export */   Il: () => (/* binding */ declareWrittenSecret),
/* harmony export */   TF: () => (/* binding */ constantBool),
/* harmony export */   _w: () => (/* binding */ constantString),
/* harmony export */   gu: () => (/* binding */ settled),
/* harmony export */   r7: () => (/* binding */ textIn)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(52869);
/* harmony import */ var _hcl_eval_evaluate_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88492);
/* harmony import */ var _hcl_eval_not_ready_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18649);
/* harmony import */ var _hcl_values_convert_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93073);
/* harmony import */ var _hcl_values_type_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51548);
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62811);
/* harmony import */ var _sensitive_secret_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44036);







/**
 * Runs an evaluation, and repeats it whenever it had to wait for a module or a secret. Only the last attempt's
 * problems are reported.
 */
async function settled(diagnostics, attempt) {
    return (0,_hcl_eval_not_ready_js__WEBPACK_IMPORTED_MODULE_1__/* .whenReady */ .U)(() => {
        const own = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_6__/* .Diagnostics */ .r();
        const result = attempt(own);
        diagnostics.addAll(own.all);
        return result;
    });
}
/**
 * Evaluates an argument and converts it to `type`. The result is null if the argument is absent, and unknown after an
 * error.
 */
function attributeValue(attribute, type, scope, diagnostics) {
    if (attribute === undefined)
        return (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .nullValue */ .Pv)(type);
    const { name, expression } = attribute;
    const converted = (0,_hcl_values_convert_js__WEBPACK_IMPORTED_MODULE_2__/* .convert */ .C)((0,_hcl_eval_evaluate_js__WEBPACK_IMPORTED_MODULE_0__/* .evaluate */ ._)(expression, scope, diagnostics), type);
    if ('value' in converted)
        return converted.value;
    diagnostics.error('invalid-option', `Invalid "${name}"`, `The value does not fit: ${converted.problem}.`, expression.range);
    return (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .unknownValue */ .Uo)(type);
}
function textIn(value) {
    return value.kind === 'string' ? value.value : undefined;
}
function constantString(attribute, diagnostics) {
    return textIn(attributeValue(attribute, _hcl_values_type_js__WEBPACK_IMPORTED_MODULE_3__/* .STRING */ .An, undefined, diagnostics));
}
function constantBool(attribute, diagnostics) {
    const value = attributeValue(attribute, _hcl_values_type_js__WEBPACK_IMPORTED_MODULE_3__/* .BOOL */ .HX, undefined, diagnostics);
    return value.kind === 'bool' ? value.value : undefined;
}
/** Masks the literal values in a sensitive expression, since its line may be shown before anything is evaluated. */
function declareWrittenSecret(expression, secrets) {
    (0,_sensitive_secret_values_js__WEBPACK_IMPORTED_MODULE_5__/* .declareSecret */ .tG)((0,_hcl_eval_evaluate_js__WEBPACK_IMPORTED_MODULE_0__/* .evaluate */ ._)(expression, undefined, new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_6__/* .Diagnostics */ .r()), secrets);
}


/***/ }),

/***/ 30786:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   WP: () => (/* binding */ attributeSettings),
/* harmony export */   nM: () => (/* binding */ bodyReferences),
/* harmony export */   on: () => (/* binding */ extendSettings),
/* harmony export */   sj: () => (/* binding */ bodySettings)
/* harmony export */ });
/* harmony import */ var _diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(19386);
/* harmony import */ var _hcl_eval_evaluate_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88492);
/* harmony import */ var _hcl_syntax_content_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33281);
/* harmony import */ var _hcl_syntax_json_expression_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31416);
/* harmony import */ var _hcl_syntax_static_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47437);
/* harmony import */ var _model_place_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78475);
/* harmony import */ var _dynamic_blocks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19916);







/** Evaluates all of a component's block. No schema is needed, so a plugin that is missing hides no mistake. */
function bodySettings(body, range, scope, diagnostics) {
    const { attributes, blocks } = partsOf(body, diagnostics);
    const entries = new Map(attributeSettings(attributes, range, scope, diagnostics).entries);
    const nested = new Map();
    for (const { block, scope: inner } of (0,_dynamic_blocks_js__WEBPACK_IMPORTED_MODULE_5__/* .expandBlocks */ .Nr)(blocks, undefined, scope, diagnostics)) {
        const { type, typeRange, labels, headerRange } = block;
        if (labels[0] !== undefined) {
            diagnostics.error('invalid-block', 'Too many labels', `A "${type}" block takes no labels here.`, labels[0].range);
        }
        else if (entries.get(type)?.kind === 'value') {
            diagnostics.error('duplicate-definition', 'Duplicate option', `"${type}" is set both as an argument and as a block.`, typeRange);
        }
        else {
            const siblings = nested.get(type) ?? [];
            if (siblings.length === 0)
                entries.set(type, { kind: 'blocks', blocks: siblings, nameRange: typeRange });
            nested.set(type, siblings);
            siblings.push(bodySettings(block.body, headerRange, inner, diagnostics));
        }
    }
    return { range, entries };
}
function attributeSettings(attributes, range, scope, diagnostics) {
    const entries = Array.from(attributes, ({ name, nameRange, expression }) => {
        const value = (0,_hcl_eval_evaluate_js__WEBPACK_IMPORTED_MODULE_0__/* .evaluate */ ._)(expression, scope, diagnostics);
        const notation = expression.kind === 'json' ? 'json' : 'hcl';
        return [name, { kind: 'value', value, nameRange, place: (0,_model_place_js__WEBPACK_IMPORTED_MODULE_4__/* .placeOf */ .$)(expression), notation }];
    });
    return { range, entries: new Map(entries) };
}
/** A build's `source` block adds to the one that it names: it may repeat blocks, but not arguments. */
function extendSettings(base, addition, diagnostics) {
    const entries = new Map(base.entries);
    for (const [name, setting] of addition.entries) {
        const earlier = entries.get(name);
        if (earlier === undefined)
            entries.set(name, setting);
        else if (earlier.kind === 'blocks' && setting.kind === 'blocks') {
            entries.set(name, { ...earlier, blocks: [...earlier.blocks, ...setting.blocks] });
        }
        else {
            const detail = `"${name}" is already set on ${(0,_diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_6__/* .describePlace */ .df)(earlier.nameRange)}. A build can only add what its source leaves out.`;
            diagnostics.error('duplicate-definition', 'Duplicate argument', detail, setting.nameRange);
        }
    }
    return { range: base.range, entries };
}
/** Lists every variable that a body uses, except the iterators of its own `dynamic` blocks. */
function bodyReferences(body) {
    if (body.syntax === 'json')
        return (0,_hcl_syntax_static_js__WEBPACK_IMPORTED_MODULE_3__/* .references */ .Ft)((0,_hcl_syntax_json_expression_js__WEBPACK_IMPORTED_MODULE_2__/* .jsonExpression */ .Tl)(body.node));
    const inBlocks = body.blocks.flatMap((block) => {
        const found = bodyReferences(block.body);
        if (block.type !== 'dynamic' || block.body.syntax === 'json')
            return found;
        const named = (wanted) => block.body.syntax === 'native'
            ? block.body.attributes.find(({ name }) => name === wanted)?.expression
            : undefined;
        const iterator = named('iterator');
        const forEach = named('for_each');
        const name = iterator ? (0,_hcl_syntax_static_js__WEBPACK_IMPORTED_MODULE_3__/* .asKeyword */ .y6)(iterator) : block.labels[0]?.text;
        return [...(forEach ? (0,_hcl_syntax_static_js__WEBPACK_IMPORTED_MODULE_3__/* .references */ .Ft)(forEach) : []), ...found.filter(({ root }) => root !== name)];
    });
    return [...body.attributes.flatMap(({ expression }) => (0,_hcl_syntax_static_js__WEBPACK_IMPORTED_MODULE_3__/* .references */ .Ft)(expression)), ...inBlocks];
}
/**
 * Splits a body into arguments and blocks. In JSON only a schema could tell them apart, so a property is an argument
 * unless it holds a `dynamic` block.
 */
function partsOf(body, diagnostics) {
    if (body.syntax === 'native')
        return body;
    const properties = body.node.kind === 'object' ? body.node.properties : [];
    const made = properties.flatMap(({ name, value }) => name === 'dynamic' && value.kind === 'object' ? value.properties.map((property) => property.name) : []);
    const types = [...made, ...properties.filter(({ value }) => holdsDynamicBlock(value)).map(({ name }) => name)];
    const schema = {
        blocks: { ...Object.fromEntries(types.map((type) => [type, []])), dynamic: ['type'] },
        keepRest: true,
    };
    const { blocks, rest } = (0,_hcl_syntax_content_js__WEBPACK_IMPORTED_MODULE_1__/* .bodyContent */ .k)(body, schema, diagnostics);
    return { attributes: (0,_hcl_syntax_content_js__WEBPACK_IMPORTED_MODULE_1__/* .bodyAttributes */ .A)(rest, diagnostics), blocks };
}
function holdsDynamicBlock(node) {
    if (node.kind === 'array')
        return node.items.some(holdsDynamicBlock);
    if (node.kind !== 'object')
        return false;
    return node.properties.some(({ name, value }) => (name === 'dynamic' && value.kind === 'object') || holdsDynamicBlock(value));
}


/***/ }),

/***/ 21114:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CW: () => (/* binding */ buildContent),
/* harmony export */   Sz: () => (/* binding */ STEP_BLOCKS),
/* harmony export */   n8: () => (/* binding */ misspellsSources),
/* harmony export */   oW: () => (/* binding */ checkBuildBlock),
/* harmony export */   ro: () => (/* binding */ chainContent),
/* harmony export */   zz: () => (/* binding */ CHAIN_BLOCKS)
/* harmony export */ });
/* harmony import */ var _hcl_syntax_content_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33281);
/* harmony import */ var _misspellings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23468);


const CHAIN_BLOCKS = { 'post-processor': ['type'] };
const STEP_BLOCKS = {
    ...CHAIN_BLOCKS,
    source: ['reference'],
    provisioner: ['type'],
    'error-cleanup-provisioner': ['type'],
    'post-processors': [],
    hcp_packer_registry: [],
};
const BUILD_ARGUMENTS = ['name', 'description', 'sources'];
function buildContent({ body }, diagnostics) {
    const schema = { attributes: BUILD_ARGUMENTS, blocks: { ...STEP_BLOCKS, dynamic: ['type'] } };
    return (0,_hcl_syntax_content_js__WEBPACK_IMPORTED_MODULE_0__/* .bodyContent */ .k)(body, schema, diagnostics);
}
/** Whether a misspelt `sources` or `source` may hide some of a build's sources. */
function misspellsSources({ body }) {
    const known = [...BUILD_ARGUMENTS, ...Object.keys(STEP_BLOCKS), 'dynamic'];
    return (0,_misspellings_js__WEBPACK_IMPORTED_MODULE_1__/* .hasMisspelling */ .W)(body, 'sources', known) || (0,_misspellings_js__WEBPACK_IMPORTED_MODULE_1__/* .hasMisspelling */ .W)(body, 'source', known);
}
function chainContent({ body }, diagnostics) {
    return (0,_hcl_syntax_content_js__WEBPACK_IMPORTED_MODULE_0__/* .bodyContent */ .k)(body, { blocks: { ...CHAIN_BLOCKS, dynamic: ['type'] } }, diagnostics);
}
/** Reports what is wrong with the shape of a `build` block, which needs no values. */
function checkBuildBlock(build, diagnostics) {
    for (const block of buildContent(build, diagnostics).blocks) {
        if (block.type === 'post-processors')
            chainContent(block, diagnostics);
    }
}


/***/ }),

/***/ 18851:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gK: () => (/* binding */ BUILD_BLOCKS),
  I3: () => (/* binding */ checkName),
  xe: () => (/* binding */ declare),
  m2: () => (/* binding */ readDeclarations),
  px: () => (/* binding */ warnOfRegistry)
});

// EXTERNAL MODULE: ./src/diagnostics/diagnostic.ts
var diagnostic = __webpack_require__(52869);
// EXTERNAL MODULE: ./src/diagnostics/source-file.ts
var source_file = __webpack_require__(19386);
// EXTERNAL MODULE: ./src/diagnostics/suggestion.ts
var suggestion = __webpack_require__(60294);
// EXTERNAL MODULE: ./src/hcl/syntax/characters.ts
var characters = __webpack_require__(10215);
// EXTERNAL MODULE: ./src/hcl/syntax/content.ts + 2 modules
var content = __webpack_require__(33281);
// EXTERNAL MODULE: ./src/template/hcl2/attribute-value.ts
var attribute_value = __webpack_require__(77184);
// EXTERNAL MODULE: ./src/template/hcl2/build-schema.ts
var build_schema = __webpack_require__(21114);
// EXTERNAL MODULE: ./src/hcl/eval/evaluate.ts + 12 modules
var evaluate = __webpack_require__(88492);
// EXTERNAL MODULE: ./src/plugins/requirement.ts
var requirement = __webpack_require__(79635);
// EXTERNAL MODULE: ./src/sdk/schema/settings.ts
var settings = __webpack_require__(11649);
// EXTERNAL MODULE: ./src/template/model/place.ts
var model_place = __webpack_require__(78475);
// EXTERNAL MODULE: ./src/template/model/required-version.ts
var required_version = __webpack_require__(31906);
;// CONCATENATED MODULE: ./src/template/hcl2/packer-block.ts








const SCHEMA = { attributes: ['required_version'], blocks: { required_plugins: [] } };
const KEYS = ['source', 'version'];
/** Checks `required_version`, and returns the valid entries of `required_plugins`. */
function readPackerBlock({ body }, diagnostics) {
    const { attributes, blocks } = (0,content/* bodyContent */.k)(body, SCHEMA, diagnostics);
    const required = attributes.get('required_version');
    const constraint = (0,attribute_value/* constantString */._w)(required, diagnostics);
    if (required && constraint !== undefined)
        (0,required_version/* checkRequiredVersion */.o)(constraint, required.expression.range, diagnostics);
    return blocks
        .flatMap((block) => (0,content/* bodyAttributes */.A)(block.body, diagnostics))
        .flatMap((attribute) => readRequirement(attribute, diagnostics) ?? []);
}
function readRequirement({ name, nameRange, expression }, diagnostics) {
    const errorsBefore = diagnostics.errorCount;
    const entry = (0,evaluate/* evaluate */._)(expression, undefined, diagnostics);
    if (diagnostics.errorCount > errorsBefore)
        return undefined;
    const place = (0,model_place/* placeOf */.$)(expression);
    const refuse = (detail, key) => {
        diagnostics.error('invalid-requirement', 'Invalid required plugin', detail, key === undefined ? nameRange : (0,settings/* placeOfPart */._q)(place, key).range);
    };
    const form = `${name} = { source = "github.com/hashicorp/${name}", version = "~> 1" }`;
    if (!/^[\p{Ll}\p{N}]+(?:-[\p{Ll}\p{N}]+)*$/u.test(name)) {
        refuse(`The name "${name}" may hold only lower-case letters, digits and single dashes between them.`);
    }
    if (entry.kind !== 'mapping') {
        refuse(`An entry is an object, as in ${form}.`);
        return undefined;
    }
    for (const key of entry.entries.keys()) {
        if (!KEYS.includes(key))
            refuse(`An entry takes "source" and "version", not "${key}".${(0,suggestion/* didYouMean */.a)(key, KEYS)}`, key);
    }
    const [source, version] = KEYS.map((key) => {
        const value = entry.entries.get(key);
        const text = value && (0,attribute_value/* textIn */.r7)(value);
        if (text === undefined)
            refuse(`The entry needs a "${key}" that is a string, as in ${form}.`, value && key);
        return text;
    });
    if (source === undefined || version === undefined)
        return undefined;
    const problem = (0,requirement/* sourceProblem */.Nj)(source);
    if (problem !== undefined)
        refuse(problem, 'source');
    (0,required_version/* readConstraint */.a)(version, (0,settings/* placeOfPart */._q)(place, 'version').range, diagnostics);
    return diagnostics.errorCount > errorsBefore ? undefined : { name, source, version, range: nameRange };
}

// EXTERNAL MODULE: ./src/hcl/eval/type-constraint.ts + 1 modules
var type_constraint = __webpack_require__(18421);
// EXTERNAL MODULE: ./src/hcl/syntax/static.ts
var syntax_static = __webpack_require__(47437);
// EXTERNAL MODULE: ./src/template/hcl2/misspellings.ts
var misspellings = __webpack_require__(23468);
;// CONCATENATED MODULE: ./src/template/hcl2/variable-block.ts






const variable_block_SCHEMA = { attributes: ['description', 'default', 'type', 'sensitive'], blocks: { validation: [] } };
const HOLDS_NO_SECRET = /^(?:null|""|env\("\w+"\))$/;
function readVariableBlock(label, body, { diagnostics, secrets }) {
    const { attributes, blocks } = (0,content/* bodyContent */.k)(body, variable_block_SCHEMA, diagnostics);
    const type = attributes.get('type');
    const sensitive = (0,attribute_value/* constantBool */.TF)(attributes.get('sensitive'), diagnostics) ?? false;
    const fallback = attributes.get('default')?.expression;
    if (sensitive && fallback)
        (0,attribute_value/* declareWrittenSecret */.Il)(fallback, secrets);
    if (sensitive)
        concealDefault(body, fallback);
    return {
        name: label.text,
        range: label.range,
        description: (0,attribute_value/* constantString */._w)(attributes.get('description'), diagnostics),
        sensitive,
        constraint: type && (0,type_constraint/* readTypeConstraint */.o)(type.expression, diagnostics),
        default: fallback ??
            ((0,misspellings/* hasMisspelling */.W)(body, 'default', variable_block_SCHEMA.attributes) ? { kind: 'invalid', range: label.range } : undefined),
        rules: blocks.flatMap((block) => readRule(label.text, block, diagnostics) ?? []),
    };
}
/** An unknown argument may be a misspelt `default`, so it is concealed too. */
function concealDefault(body, fallback) {
    const { file } = body.range;
    if (fallback && !HOLDS_NO_SECRET.test((0,source_file/* textOf */.b6)(fallback.range)))
        file.conceal(fallback.range);
    const written = body.syntax === 'native'
        ? body.attributes
        : (body.node.kind === 'object' ? body.node.properties : []).map(({ name, nameRange }) => ({
            name,
            range: nameRange,
        }));
    for (const { name, range } of written) {
        if (name !== 'validation' && !variable_block_SCHEMA.attributes.includes(name))
            file.conceal(range);
    }
}
/** Declares a variable from one argument of a `variables` block. */
function shortVariable({ name, nameRange, expression }) {
    const unset = { description: undefined, sensitive: false, constraint: undefined, rules: [] };
    return { ...unset, name, range: nameRange, default: expression };
}
function readRule(variable, { body }, diagnostics) {
    const errorsBefore = diagnostics.errorCount;
    const { attributes } = (0,content/* bodyContent */.k)(body, { required: ['condition', 'error_message'] }, diagnostics);
    const condition = attributes.get('condition')?.expression;
    const message = (0,attribute_value/* constantString */._w)(attributes.get('error_message'), diagnostics)?.trim() ?? '';
    if (condition === undefined || diagnostics.errorCount > errorsBefore)
        return undefined;
    const used = (0,syntax_static/* references */.Ft)(condition);
    const other = used.find(({ root, path }) => root !== 'var' || path[0] !== variable);
    if (other !== undefined || used.length === 0) {
        const detail = `The condition must use var.${variable}, and can use nothing else.`;
        diagnostics.error('invalid-validation', 'Invalid validation condition', detail, (other ?? condition).range);
        return undefined;
    }
    if (!isSentence(message)) {
        const detail = 'Packer wants a sentence here: start with a capital letter, and end with ".", "?" or "!".';
        diagnostics.error('invalid-validation', 'Invalid validation message', detail, attributes.get('error_message')?.expression.range);
    }
    return { condition, message };
}
function isSentence(text) {
    return /[.?!]$/.test(text) && (!/^\p{L}/u.test(text) || /^\p{Lu}/u.test(text));
}

;// CONCATENATED MODULE: ./src/template/hcl2/declarations.ts









const BUILD_BLOCKS = { source: ['type', 'name'], build: [] };
const TOP_LEVEL = {
    ...BUILD_BLOCKS,
    packer: [],
    variable: ['name'],
    variables: [],
    local: ['name'],
    locals: [],
    data: ['type', 'name'],
    communicator: ['type', 'name'],
    hcp_packer_registry: [],
    dynamic: ['type'],
};
/** Blocks that people bring along from Terraform, or put one level too high. */
const MISPLACED = new Map([
    ['output', 'Templates have no outputs. The "manifest" post-processor records what was built.'],
    ['resource', 'Templates have no resources. A machine to build is a "source" block.'],
    ['provider', 'Templates have no providers. List plugins in packer { required_plugins { … } }.'],
    ['terraform', 'In a template this block is called "packer".'],
    ['required_plugins', 'It belongs inside a "packer" block.'],
    ...['provisioner', 'error-cleanup-provisioner', 'post-processor', 'post-processors'].map((type) => [type, 'It belongs inside a "build" block.']),
]);
function readDeclarations(bodies, context) {
    const { diagnostics } = context;
    const plugins = new Map();
    const conflicts = new diagnostic/* Diagnostics */.r();
    const variables = new Map();
    const locals = new Map();
    const datasources = new Map();
    const buildBlocks = [];
    for (const block of bodies.flatMap((body) => topLevelBlocks(body, diagnostics))) {
        const [first, second] = block.labels;
        switch (block.type) {
            case 'packer':
                for (const plugin of readPackerBlock(block, diagnostics)) {
                    declare(plugins, 'required plugin', plugin.name, plugin, conflicts);
                }
                break;
            case 'variable':
            case 'variables':
                for (const variable of first
                    ? [readVariableBlock(first, block.body, context)]
                    : (0,content/* bodyAttributes */.A)(block.body, diagnostics).map(shortVariable)) {
                    checkName('variable', variable.name, variable.range, diagnostics);
                    declare(variables, 'variable', variable.name, variable, diagnostics);
                }
                break;
            case 'local':
            case 'locals':
                for (const local of readLocals(block, diagnostics)) {
                    checkName('local', local.name, local.range, diagnostics);
                    declare(locals, 'local', local.name, local, diagnostics);
                }
                break;
            case 'data':
                for (const label of block.labels)
                    checkName('data source', label.text, label.range, diagnostics);
                declare(datasources, 'data source', `${first?.text ?? ''}.${second?.text ?? ''}`, { ...block, range: block.headerRange }, diagnostics);
                break;
            case 'communicator':
                diagnostics.warning('unused-setting', 'Unused block', 'Packer reads no "communicator" block. Set its options in the source.', block.headerRange);
                break;
            case 'hcp_packer_registry':
                warnOfRegistry(block, diagnostics);
                break;
            default:
                if (block.type === 'build')
                    (0,build_schema/* checkBuildBlock */.oW)(block, diagnostics);
                buildBlocks.push(block);
        }
    }
    return {
        requiredPlugins: [...plugins.values()],
        requirementConflicts: conflicts.all,
        variables,
        locals,
        datasources,
        buildBlocks,
    };
}
function warnOfRegistry({ headerRange }, diagnostics) {
    const detail = 'Packwright does not talk to HCP Packer. The images are built, but nothing is published there.';
    diagnostics.warning('hcp-not-supported', 'Nothing is published to HCP Packer', detail, headerRange);
}
/** Adds a declaration. If the name is taken, it reports an error and keeps the earlier declaration. */
function declare(declared, what, name, declaration, diagnostics) {
    const earlier = declared.get(name);
    if (earlier === undefined) {
        declared.set(name, declaration);
        return;
    }
    const detail = `The ${what} "${name}" is already declared on ${(0,source_file/* describePlace */.df)(earlier.range)}.`;
    diagnostics.error('duplicate-definition', `Duplicate ${what}`, detail, declaration.range);
}
function topLevelBlocks(body, diagnostics) {
    if (body.syntax === 'json')
        return (0,content/* bodyContent */.k)(body, { blocks: TOP_LEVEL }, diagnostics).blocks;
    const blocks = body.blocks.filter(({ type, typeRange }) => {
        const advice = MISPLACED.get(type);
        if (advice !== undefined)
            diagnostics.error('unknown-option', 'Unknown block', `No "${type}" block belongs here. ${advice}`, typeRange);
        return advice === undefined;
    });
    const known = new Set((0,content/* bodyContent */.k)({ ...body, blocks }, { blocks: TOP_LEVEL }, diagnostics).blocks);
    return blocks.flatMap((block) => (known.has(block) ? block : (respelt(block) ?? [])));
}
/** A block with a misspelt type has had its error. It is read as meant, so that what it declares is not missed too. */
function respelt(block) {
    const labelNames = new Map(Object.entries(TOP_LEVEL));
    const type = labelNames.has(block.type) ? undefined : (0,suggestion/* closestName */.N)(block.type, labelNames.keys());
    return type !== undefined && labelNames.get(type)?.length === block.labels.length ? { ...block, type } : undefined;
}
function readLocals({ labels: [label], body }, diagnostics) {
    if (label === undefined) {
        const attributes = (0,content/* bodyAttributes */.A)(body, diagnostics);
        return attributes.map(({ name, nameRange, expression }) => ({
            name,
            range: nameRange,
            expression,
            sensitive: false,
        }));
    }
    const { attributes } = (0,content/* bodyContent */.k)(body, { required: ['expression'], attributes: ['sensitive'] }, diagnostics);
    const expression = attributes.get('expression')?.expression ?? { kind: 'invalid', range: label.range };
    const sensitive = (0,attribute_value/* constantBool */.TF)(attributes.get('sensitive'), diagnostics) ?? false;
    return [{ name: label.text, range: label.range, expression, sensitive }];
}
function checkName(what, name, range, diagnostics) {
    if ((0,characters/* isName */.Eo)(name))
        return;
    const detail = `"${name}" will not do: a name starts with a letter or "_", and holds only letters, digits, "_" and "-".`;
    diagnostics.error('invalid-name', `Invalid ${what} name`, detail, range);
}


/***/ }),

/***/ 19916:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nr: () => (/* binding */ expandBlocks),
/* harmony export */   sO: () => (/* binding */ withVariables),
/* harmony export */   vG: () => (/* binding */ copiesWithin)
/* harmony export */ });
/* harmony import */ var _diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69449);
/* harmony import */ var _diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(60294);
/* harmony import */ var _hcl_eval_evaluate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88492);
/* harmony import */ var _hcl_eval_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72968);
/* harmony import */ var _hcl_eval_scope_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46342);
/* harmony import */ var _hcl_eval_marks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29804);
/* harmony import */ var _hcl_syntax_content_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(33281);
/* harmony import */ var _hcl_syntax_static_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(47437);
/* harmony import */ var _hcl_values_describe_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(42529);
/* harmony import */ var _hcl_values_type_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(51548);
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(62811);
/* harmony import */ var _attribute_value_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(77184);












const SCHEMA = { required: ['for_each'], attributes: ['iterator', 'labels'], blocks: { content: [] } };
/**
 * The most copies that nested `dynamic` blocks may make of one block. It also limits a build's sources times its
 * steps.
 */
const MAX_COPIES = 100_000;
const BYTES_PER_COPY = 1500;
function iteratorScopes(scope) {
    return (0,_hcl_eval_scope_js__WEBPACK_IMPORTED_MODULE_3__/* .scopeChain */ .e)(scope).filter((link) => 'iterator' in link);
}
/** Adds variables such as `source` to a scope. An iterator of the same name wins, as it must in `dynamic "source"`. */
function withVariables(parent, variables) {
    const visible = new Map(Object.entries(variables));
    for (const { iterator } of iteratorScopes(parent))
        visible.delete(iterator);
    return { variables: visible, functions: new Map(), parent };
}
/**
 * Multiplies `count` by the copies that the enclosing `dynamic` blocks make. Above the limit, it reports an error and
 * returns undefined.
 */
function copiesWithin(scope, count, range, diagnostics) {
    const copies = count * (iteratorScopes(scope)[0]?.copies ?? 1);
    if (copies <= MAX_COPIES) {
        return (0,_hcl_eval_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .withinLimits */ .oA)(range, scope, diagnostics, (budget) => {
            budget.step(range, count);
            (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .useMemory */ .PA)(count * BYTES_PER_COPY);
            return copies;
        });
    }
    const detail = `This would make more than ${MAX_COPIES.toLocaleString('en-US')} blocks, which is the limit.`;
    diagnostics.error('limit-exceeded', 'Too many blocks', detail, range);
    return undefined;
}
/**
 * Replaces each `dynamic` block by the blocks that it makes. An unknown `for_each` makes one block, so that its
 * content is still checked.
 */
function expandBlocks(blocks, types, scope, diagnostics) {
    return blocks.flatMap((block) => block.type === 'dynamic' ? expand(block, types, scope, diagnostics) : { block, scope });
}
function expand(dynamic, types, outer, diagnostics) {
    const [label, extra] = dynamic.labels;
    if (label === undefined || extra !== undefined) {
        const detail = 'A "dynamic" block takes one label, the type of the blocks that it makes.';
        diagnostics.error('invalid-block', 'Invalid dynamic block', detail, dynamic.headerRange);
        return [];
    }
    if (types !== undefined && !Object.hasOwn(types, label.text)) {
        const detail = `No "${label.text}" blocks can be made here.${(0,_diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_10__/* .didYouMean */ .a)(label.text, Object.keys(types))}`;
        diagnostics.error('invalid-block', 'Invalid dynamic block', detail, label.range);
        return [];
    }
    const errorsBefore = diagnostics.errorCount;
    const { attributes, blocks } = (0,_hcl_syntax_content_js__WEBPACK_IMPORTED_MODULE_5__/* .bodyContent */ .k)(dynamic.body, SCHEMA, diagnostics);
    const [content, second] = blocks;
    if (content === undefined || second !== undefined) {
        const subject = (second ?? dynamic).headerRange;
        diagnostics.error('invalid-block', 'Invalid dynamic block', 'A "dynamic" block needs exactly one "content" block.', subject);
    }
    const iterator = iteratorName(attributes.get('iterator'), diagnostics) ?? label.text;
    const labels = labelExpressions(dynamic, attributes.get('labels'), types?.[label.text] ?? [], diagnostics);
    const forEach = attributes.get('for_each');
    if (content === undefined || forEach === undefined || diagnostics.errorCount > errorsBefore)
        return [];
    const elements = elementsOf(forEach.expression, outer, diagnostics);
    const copies = copiesWithin(outer, elements.count, forEach.expression.range, diagnostics);
    if (copies === undefined)
        return [];
    const outerCopy = iteratorScopes(outer)[0]?.copy ?? '';
    return elements.list().flatMap(([key, value], index) => {
        const variables = new Map([[iterator, (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_8__/* .objectValue */ .ZH)(Object.entries({ key, value }))]]);
        const scope = {
            variables,
            functions: new Map(),
            parent: outer,
            iterator,
            copies,
            copy: `${outerCopy}/${index}`,
        };
        const known = labels.flatMap((expression) => evaluateLabel(expression, scope, diagnostics));
        if (known.length < labels.length)
            return [];
        return {
            scope,
            block: { ...dynamic, type: label.text, typeRange: label.range, labels: known, body: content.body },
        };
    });
}
function iteratorName(attribute, diagnostics) {
    const name = attribute && (0,_hcl_syntax_static_js__WEBPACK_IMPORTED_MODULE_6__/* .asKeyword */ .y6)(attribute.expression);
    if (attribute !== undefined && name === undefined) {
        diagnostics.error('invalid-block', 'Invalid iterator', 'The iterator is one name, with no quotes.', attribute.expression.range);
    }
    return name;
}
function labelExpressions({ headerRange }, attribute, wanted, diagnostics) {
    const items = attribute === undefined ? [] : (0,_hcl_syntax_static_js__WEBPACK_IMPORTED_MODULE_6__/* .listItems */ .Dw)(attribute.expression);
    if (items?.length === wanted.length)
        return items;
    const form = wanted.map((name) => `"${name.toUpperCase()}"`).join(', ');
    const detail = wanted.length === 0 ? 'These blocks take no labels.' : `These blocks need labels = [${form}].`;
    diagnostics.error('invalid-block', 'Invalid labels', detail, attribute?.expression.range ?? headerRange);
    return [];
}
function evaluateLabel(expression, scope, diagnostics) {
    const { range } = expression;
    const value = (0,_attribute_value_js__WEBPACK_IMPORTED_MODULE_9__/* .attributeValue */ .CW)({ name: 'labels', nameRange: range, range, expression }, _hcl_values_type_js__WEBPACK_IMPORTED_MODULE_7__/* .STRING */ .An, scope, diagnostics);
    if (value.kind === 'null')
        diagnostics.error('invalid-block', 'Invalid labels', 'A label cannot be null.', range);
    return value.kind === 'string' ? [{ text: value.value, range }] : [];
}
function elementsOf(expression, scope, diagnostics) {
    const collection = (0,_hcl_eval_evaluate_js__WEBPACK_IMPORTED_MODULE_1__/* .evaluate */ ._)(expression, scope, diagnostics);
    const { type } = collection;
    const part = (value) => (0,_hcl_eval_marks_js__WEBPACK_IMPORTED_MODULE_4__/* .derivedFrom */ .kQ)(value, collection);
    if (collection.kind === 'mapping') {
        const { entries } = collection;
        return {
            count: entries.size,
            list: () => Array.from(entries, ([key, value]) => [part((0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_8__/* .stringValue */ .r$)(key)), part(value)]),
        };
    }
    if (collection.kind === 'sequence') {
        const { items } = collection;
        return {
            count: items.length,
            list: () => items.map((item, index) => [type.kind === 'set' ? part(item) : (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_8__/* .numberValue */ .Vg)(index), part(item)]),
        };
    }
    if (collection.kind === 'unknown' && !['string', 'number', 'bool'].includes(type.kind)) {
        return { count: 1, list: () => [[(0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_8__/* .unknownValue */ .Uo)(), (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_8__/* .unknownValue */ .Uo)('element' in type ? type.element : undefined)]] };
    }
    const found = collection.kind === 'null' ? 'null' : (0,_hcl_values_describe_js__WEBPACK_IMPORTED_MODULE_11__/* .describeTypeWithArticle */ .e)(type);
    diagnostics.error('invalid-block', 'Invalid "for_each"', `It takes a list, set, map or object, not ${found}.`, expression.range);
    return { count: 0, list: () => [] };
}


/***/ }),

/***/ 44930:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  M1: () => (/* binding */ evaluateTemplate),
  Pu: () => (/* binding */ rootScope),
  Rh: () => (/* binding */ textEvaluator),
  cT: () => (/* binding */ withInputVariables)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/hcl/eval/evaluate.ts + 12 modules
var evaluate = __webpack_require__(88492);
// EXTERNAL MODULE: ./src/hcl/eval/work-ledger.ts
var work_ledger = __webpack_require__(48971);
// EXTERNAL MODULE: ./src/diagnostics/memory.ts
var memory = __webpack_require__(69449);
// EXTERNAL MODULE: ./src/hcl/eval/scope.ts
var eval_scope = __webpack_require__(46342);
// EXTERNAL MODULE: ./src/hcl/values/describe.ts
var describe = __webpack_require__(42529);
// EXTERNAL MODULE: ./src/hcl/values/equality.ts
var equality = __webpack_require__(84192);
// EXTERNAL MODULE: ./src/hcl/values/type.ts
var values_type = __webpack_require__(51548);
// EXTERNAL MODULE: ./src/hcl/values/value.ts
var values_value = __webpack_require__(62811);
// EXTERNAL MODULE: ./src/hcl/functions/define.ts + 1 modules
var functions_define = __webpack_require__(8199);
// EXTERNAL MODULE: ./src/hcl/functions/sensitivity.ts
var sensitivity = __webpack_require__(66018);
// EXTERNAL MODULE: ./src/hcl/values/graphemes.ts
var graphemes = __webpack_require__(13164);
// EXTERNAL MODULE: ./src/hcl/values/convert.ts
var convert = __webpack_require__(93073);
// EXTERNAL MODULE: ./src/hcl/values/unify.ts
var unify = __webpack_require__(26357);
;// CONCATENATED MODULE: ./src/hcl/functions/unified.ts



/** Converts a value or throws `CallError`. `position` is the argument that the error points at. */
function converted(value, type, position) {
    const result = (0,convert/* convert */.C)(value, type);
    if ('value' in result)
        return result.value;
    throw new eval_scope/* CallError */.R(`A value does not fit: ${result.problem}.`, position);
}
function commonType(types, position) {
    const type = (0,unify/* unify */.QF)(types);
    if (type === undefined)
        throw new eval_scope/* CallError */.R('The values must all have one type, or convert to one.', position);
    return type;
}

;// CONCATENATED MODULE: ./src/hcl/functions/collections.ts










const BOOLS = functions_define/* param */.uR.collection('list', (0,values_type/* listOf */.c3)(values_type/* BOOL */.HX), { allowsUnknown: 'parts' });
function lengthOf(value) {
    const { type } = value;
    if (type.kind === 'number' || type.kind === 'bool') {
        throw new eval_scope/* CallError */.R(`Only strings and collections have a length, not ${(0,describe/* describeTypeWithArticle */.e)(type)}.`, 0);
    }
    if (type.kind === 'tuple')
        return (0,values_value/* numberValue */.Vg)(type.elements.length);
    if (type.kind === 'object')
        return (0,values_value/* numberValue */.Vg)(type.attributes.size);
    if (value.kind === 'string')
        return (0,values_value/* numberValue */.Vg)((0,graphemes/* graphemeCount */.B)(value.value));
    if (value.kind === 'mapping')
        return (0,values_value/* numberValue */.Vg)(value.entries.size);
    const isCountable = value.kind === 'sequence' && (type.kind === 'list' || (0,values_value/* isWhollyKnown */.nH)(value));
    return isCountable ? (0,values_value/* numberValue */.Vg)(value.items.length) : (0,values_value/* unknownValue */.Uo)(values_type/* NUMBER */.uk);
}
/**
 * Lists of at least this length are indexed. Otherwise a loop that searches one long list for each element of another
 * would take quadratic time.
 */
const FEWEST_INDEXED = 64;
const BYTES_PER_INDEXED_STRING = 60;
const indexes = new WeakMap();
function stringsIn(items) {
    let index = indexes.get(items);
    if (index === undefined) {
        (0,memory/* useMemory */.PA)(BYTES_PER_INDEXED_STRING * items.length);
        index = new Set(items.filter((item) => item.kind === 'string').map(({ value }) => value));
        indexes.set(items, index);
    }
    return index;
}
const COLLECTION_FUNCTIONS = {
    alltrue: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Whether every element is true. An empty list gives true.',
        example: { call: 'alltrue([true, "true"])', result: 'true' },
        parameters: [BOOLS],
        returns: values_type/* BOOL */.HX,
        run([{ items }]) {
            const first = items.find((item) => item.kind !== 'bool' || !item.value);
            return first?.kind === 'unknown' ? (0,values_value/* unknownValue */.Uo)(values_type/* BOOL */.HX) : first === undefined;
        },
    }),
    anytrue: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Whether some element is true. An empty list gives false.',
        example: { call: 'anytrue([false, true])', result: 'true' },
        parameters: [BOOLS],
        returns: values_type/* BOOL */.HX,
        run([{ items }]) {
            if (items.some((item) => item.kind === 'bool' && item.value))
                return true;
            return items.some((item) => item.kind === 'unknown') ? (0,values_value/* unknownValue */.Uo)(values_type/* BOOL */.HX) : false;
        },
    }),
    coalesce: (0,functions_define/* defineFunction */.Oh)({
        doc: 'The first argument that is neither null nor an empty string.',
        example: { call: 'coalesce("", null, "edge")', result: '"edge"' },
        parameters: [functions_define/* param */.uR.many(functions_define/* param */.uR.value('values', { allowsNull: true, allowsUnknown: 'whole', keepsMarks: true }))],
        run([values]) {
            const type = commonType(values.map((value) => value.type));
            for (const value of values.map((given) => converted(given, type))) {
                if (value.kind !== 'null' && !(value.kind === 'string' && value.value === ''))
                    return value;
            }
            throw new eval_scope/* CallError */.R('Every argument is null or an empty string.');
        },
    }),
    contains: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Whether a list or set has a value. Nothing is converted, so `"1"` is not `1`.',
        example: { call: 'contains(["amd64", "arm64"], "arm64")', result: 'true' },
        parameters: [functions_define/* param */.uR.sequence('list', { allowsUnknown: 'parts' }), functions_define/* param */.uR.value('value')],
        returns: values_type/* BOOL */.HX,
        run([list, wanted]) {
            const { items } = list;
            if (wanted.kind === 'string' && items.length >= FEWEST_INDEXED && (0,values_value/* isWhollyKnown */.nH)(list))
                return stringsIn(items).has(wanted.value);
            const answers = items.map((item) => (0,equality/* areEqual */.t7)(item, wanted));
            return answers.includes(true) || !answers.includes(undefined)
                ? (0,values_value/* boolValue */.ks)(answers.includes(true))
                : (0,values_value/* unknownValue */.Uo)(values_type/* BOOL */.HX);
        },
    }),
    index: (0,functions_define/* defineFunction */.Oh)({
        doc: 'The position of the first element that equals a value. It is an error if there is none.',
        example: { call: 'index(["dev", "prod"], "prod")', result: '1' },
        parameters: [functions_define/* param */.uR.ordered('list', { allowsUnknown: 'parts' }), functions_define/* param */.uR.value('value')],
        returns: values_type/* NUMBER */.uk,
        run([{ items }, wanted]) {
            for (const [position, item] of items.entries()) {
                const isIt = (0,equality/* areEqual */.t7)(item, wanted);
                if (isIt !== false)
                    return isIt ? (0,values_value/* numberValue */.Vg)(position) : (0,values_value/* unknownValue */.Uo)(values_type/* NUMBER */.uk);
            }
            throw new eval_scope/* CallError */.R('The list has no such element.');
        },
    }),
    length: (0,functions_define/* defineFunction */.Oh)({
        doc: 'The number of elements in a collection, or of characters in a string.',
        example: { call: 'length("héllo")', result: '5' },
        parameters: [functions_define/* param */.uR.value('value', { allowsUnknown: 'whole', keepsMarks: true })],
        returns: values_type/* NUMBER */.uk,
        run: ([value]) => (0,sensitivity/* takenFrom */.Y5)(value, lengthOf(value)),
    }),
};

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/hcl/eval/not-ready.ts
var not_ready = __webpack_require__(18649);
;// CONCATENATED MODULE: ./src/hcl/functions/on-first-use.ts

/** A module that is loaded when a function first needs it. Until then the getter throws `NotReady`. */
function onFirstUse(load) {
    let loaded;
    let loading;
    return () => {
        if (loaded !== undefined)
            return loaded;
        loading ??= load().then((module) => {
            loaded = module;
        });
        throw new not_ready/* NotReady */.D(loading);
    };
}

// EXTERNAL MODULE: ./src/hcl/functions/text.ts
var functions_text = __webpack_require__(41094);
;// CONCATENATED MODULE: ./src/hcl/functions/crypto.ts






const bcrypt = onFirstUse(() => __webpack_require__.e(/* import() */ 6242).then(__webpack_require__.bind(__webpack_require__, 13861)));
/** Each step of the cost doubles the time, and a hash that is under way cannot be cancelled. */
const BCRYPT = { lowestCost: 4, usualCost: 10, highestCost: 18, saltBytes: 16, longestText: 72 };
const UUID = /^(?:urn:uuid:|\{)?([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|[\da-f]{32})\}?$/i;
const NAMESPACES = new Map(Object.entries({ dns: 0, url: 1, oid: 2, x500: 4 }).map(([name, digit]) => [
    name,
    `6ba7b81${digit}-9dad-11d1-80b4-00c04fd430c8`,
]));
function digestFunction(algorithm, label, startOfExample) {
    return (0,functions_define/* defineTextFunction */.LB)({
        doc: `The ${label} hash of a string, in hexadecimal.`,
        example: { call: `substr(${algorithm}("abc"), 0, 8)`, result: `"${startOfExample}"` },
        run: (text) => (0,external_node_crypto_.createHash)(algorithm).update(text).digest('hex'),
    });
}
function uuidOf(source, version) {
    const bytes = Buffer.from(source.subarray(0, 16));
    bytes.writeUInt8((bytes.readUInt8(6) & 0x0f) | (version << 4), 6);
    bytes.writeUInt8((bytes.readUInt8(8) & 0x3f) | 0x80, 8);
    return bytes.toString('hex').replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}
/**
 * Decrypts RSA and removes the PKCS #1 v1.5 padding itself. Node refuses to, because of a remote timing attack that
 * does not apply to a template's own call.
 */
function decryptRsa(ciphertext, key) {
    let block;
    try {
        block = (0,external_node_crypto_.privateDecrypt)({ key, padding: external_node_crypto_.constants.RSA_NO_PADDING }, ciphertext);
    }
    catch {
        throw new eval_scope/* CallError */.R('The key is no unencrypted RSA private key in PEM, or the text was not made for it.');
    }
    const paddingEnd = block.indexOf(0, 2);
    if (block.readUInt16BE(0) !== 2 || paddingEnd < 10)
        throw new eval_scope/* CallError */.R('The text was not encrypted for this key.');
    return block.subarray(paddingEnd + 1).toString();
}
function cryptoFunctions(environment) {
    return {
        bcrypt: (0,functions_define/* defineFunction */.Oh)({
            doc: 'A bcrypt hash with a new random salt. The cost is 10 unless given.',
            example: { call: 'bcrypt(var.password)' },
            parameters: [functions_define/* param */.uR.string('text'), functions_define/* param */.uR.optional(functions_define/* param */.uR.integer('cost'))],
            returns: values_type/* STRING */.An,
            run([text, cost = BCRYPT.usualCost]) {
                if (cost > BCRYPT.highestCost)
                    throw new eval_scope/* CallError */.R(`The cost is at most ${BCRYPT.highestCost}.`, 1);
                if (Buffer.byteLength(text) > BCRYPT.longestText)
                    throw new eval_scope/* CallError */.R(`bcrypt takes at most ${BCRYPT.longestText} bytes.`, 0);
                const { encodeBase64, hashSync } = bcrypt();
                const rounds = String(cost < BCRYPT.lowestCost ? BCRYPT.usualCost : cost).padStart(2, '0');
                return hashSync(text, `$2a$${rounds}$${encodeBase64(environment.randomBytes(BCRYPT.saltBytes), BCRYPT.saltBytes)}`);
            },
        }),
        md5: digestFunction('md5', 'MD5', '90015098'),
        rsadecrypt: (0,functions_define/* defineFunction */.Oh)({
            doc: 'Decrypts Base64 text that was encrypted with RSA and PKCS #1 v1.5 padding.',
            example: { call: 'rsadecrypt(var.password_data, file("key.pem"))' },
            parameters: [functions_define/* param */.uR.string('ciphertext'), functions_define/* param */.uR.string('key')],
            returns: values_type/* STRING */.An,
            run: ([ciphertext, key]) => decryptRsa((0,functions_text/* base64Bytes */.f5)(ciphertext, 0), key),
        }),
        sha1: digestFunction('sha1', 'SHA-1', 'a9993e36'),
        sha256: digestFunction('sha256', 'SHA-256', 'ba7816bf'),
        sha512: digestFunction('sha512', 'SHA-512', 'ddaf35a1'),
        uuidv4: (0,functions_define/* defineFunction */.Oh)({
            doc: 'A new random UUID at every call.',
            example: { call: 'uuidv4()' },
            parameters: [],
            returns: values_type/* STRING */.An,
            run: () => uuidOf(environment.randomBytes(16), 4),
        }),
        uuidv5: (0,functions_define/* defineFunction */.Oh)({
            doc: 'The UUID of a name in a namespace: `dns`, `url`, `oid`, `x500` or a UUID.',
            example: { call: 'uuidv5("dns", "www.example.com")', result: '"2ed6657d-e927-568b-95e1-2665a8aea6a2"' },
            parameters: [functions_define/* param */.uR.string('namespace'), functions_define/* param */.uR.string('name')],
            returns: values_type/* STRING */.An,
            run([namespace, name]) {
                const digits = UUID.exec(NAMESPACES.get(namespace) ?? namespace)?.[1]?.replaceAll('-', '');
                if (digits === undefined)
                    throw new eval_scope/* CallError */.R(`${(0,functions_define/* quote */.hD)(namespace)} is not dns, url, oid, x500 or a UUID.`, 0);
                return uuidOf((0,external_node_crypto_.createHash)('sha1').update(digits, 'hex').update(name).digest(), 5);
            },
        }),
    };
}

// EXTERNAL MODULE: ./src/diagnostics/diagnostic.ts
var diagnostic = __webpack_require__(52869);
// EXTERNAL MODULE: ./src/diagnostics/source-file.ts
var source_file = __webpack_require__(19386);
// EXTERNAL MODULE: ./src/diagnostics/text-encoding.ts
var text_encoding = __webpack_require__(91479);
// EXTERNAL MODULE: ./src/hcl/syntax/json.ts
var json = __webpack_require__(83593);
// EXTERNAL MODULE: ./src/hcl/values/json.ts
var values_json = __webpack_require__(6354);
// EXTERNAL MODULE: ./src/hcl/values/number.ts
var values_number = __webpack_require__(49753);
// EXTERNAL MODULE: ./src/hcl/values/plain.ts
var plain = __webpack_require__(99766);
;// CONCATENATED MODULE: ./src/hcl/functions/csv.ts






function decodeCsv(text) {
    (0,functions_text/* refuseUtf16 */.hQ)(text);
    const records = recordsOf(text.replace(/\r(?=\n|$)/g, ''));
    const first = records.next();
    if (first.done)
        throw new eval_scope/* CallError */.R('The text has no header line.');
    const header = first.value;
    const seen = new Set();
    for (const name of header) {
        if (seen.has(name))
            throw new eval_scope/* CallError */.R(`Two columns are called ${(0,functions_define/* quote */.hD)(name)}.`);
        seen.add(name);
    }
    // All rows share one type, which halves the memory that they take.
    const type = (0,values_type/* objectOf */.Xy)(header.map((name) => [name.normalize('NFC'), values_type/* STRING */.An]));
    const items = Array.from(records, (row, index) => {
        if (row.length !== header.length) {
            throw new eval_scope/* CallError */.R(`Record ${index + 2} has ${row.length} fields, but the header has ${header.length}.`);
        }
        return {
            ...(0,values_value/* mapValue */.IS)(values_type/* STRING */.An, header.map((name, column) => [name, (0,values_value/* stringValue */.r$)(row[column] ?? '')])),
            type,
        };
    });
    return (0,values_value/* listValue */.a3)(type, items);
}
/**
 * RFC 4180, with empty lines skipped. A carriage return alone ends a record too, unless the header ends in a line
 * feed: then it is part of its field, as in Packer.
 */
function* recordsOf(text) {
    let plainField = /[^",\r\n]*/y;
    let record = [];
    let count = 0;
    for (let start = 0; start < text.length || record.length > 0;) {
        (0,memory/* useMemory */.PA)();
        const isQuoted = text[start] === '"';
        const end = isQuoted ? endOfQuoted(text, start) : endOfMatch(plainField, text, start);
        const after = text.charAt(end);
        if (end === -1 || !',\r\n'.includes(after)) {
            throw new eval_scope/* CallError */.R(`Record ${count + 1} has a quote that is out of place or not closed.`);
        }
        const field = isQuoted ? text.slice(start + 1, end - 1).replaceAll('""', '"') : text.slice(start, end);
        const isEmptyLine = end === start && after !== ',' && record.length === 0;
        start = end + 1;
        if (isEmptyLine)
            continue;
        record.push(field);
        if (after === ',')
            continue;
        if (count++ === 0 && after === '\n')
            plainField = /[^",\n]*/y;
        yield record;
        record = [];
    }
}
/** Returns the offset just after the closing quote, or -1 if there is none. */
function endOfQuoted(text, start) {
    let close = text.indexOf('"', start + 1);
    while (close !== -1 && text[close + 1] === '"')
        close = text.indexOf('"', close + 2);
    return close === -1 ? -1 : close + 1;
}
function endOfMatch(pattern, text, start) {
    pattern.lastIndex = start;
    return pattern.test(text) ? pattern.lastIndex : start;
}

;// CONCATENATED MODULE: ./src/hcl/functions/yaml-encode.ts
const WIDTH = 80;
const STEP = 2;
const LONGEST_SIMPLE_KEY = 128;
const UNPRINTABLE = /[^\n -~\u00a0-\ud7ff\ue000-\ufefe\uff00-\ufffd]/u;
const BREAK = /[\r\n\u0085\u2028\u2029]/;
const ESCAPED = new RegExp(`${UNPRINTABLE.source}|["\\\\\\n\\u2028\\u2029]`, 'u');
const ESCAPES = new Map(Object.entries({
    '\0': '0',
    '\x07': 'a',
    '\b': 'b',
    '\t': 't',
    '\n': 'n',
    '\v': 'v',
    '\f': 'f',
    '\r': 'r',
    '\x1b': 'e',
}))
    .set('"', '"')
    .set('\\', '\\')
    .set('\u0085', 'N')
    .set('\u2028', 'L')
    .set('\u2029', 'P');
/** The layout of Packer's `yamlencode`, byte for byte. */
function encodeYaml(value) {
    const text = node(value, 0, 0, STEP);
    const isPlain = value.kind === 'null' || value.kind === 'number' || value.kind === 'bool';
    return endLine(text) + (isPlain ? '...\n' : '');
}
function endLine(text) {
    return text.endsWith('\n') ? text : `${text}\n`;
}
/**
 * Writes one value. `indent` is the column of a collection's second and later entries. A string starts at `column`,
 * and its further lines start at `textIndent`.
 */
function node(value, indent, column, textIndent = indent) {
    const joined = (entries) => entries.map((entry, index) => (index < entries.length - 1 ? endLine(entry) : entry)).join(' '.repeat(indent));
    const inner = indent + STEP;
    switch (value.kind) {
        case 'string':
            return fitsBlock(value.value)
                ? literalBlock(value.value, textIndent)
                : doubleQuoted(value.value, column, textIndent);
        case 'sequence':
            return joined(value.items.map((item) => `- ${node(item, inner, inner)}`)) || '[]';
        case 'mapping':
            return joined(Array.from(value.entries, ([key, entry]) => mappingEntry(key, entry, indent))) || '{}';
        case 'number':
        case 'bool':
            return value.value.toString();
        default:
            return 'null';
    }
}
function mappingEntry(key, value, indent) {
    const inner = indent + STEP;
    if (BREAK.test(key) || Buffer.byteLength(key) > LONGEST_SIMPLE_KEY) {
        const written = fitsBlock(key) ? literalBlock(key, inner) : doubleQuoted(key, inner, inner);
        return `? ${endLine(written)}${' '.repeat(indent)}: ${node(value, inner, inner)}`;
    }
    const head = `${doubleQuoted(key, -Infinity, 0)}:`;
    const below = (depth) => `${head}\n${' '.repeat(depth)}${node(value, depth, depth)}`;
    if (value.kind === 'sequence' && value.items.length > 0)
        return below(indent);
    if (value.kind === 'mapping' && value.entries.size > 0)
        return below(inner);
    return `${head} ${node(value, inner, indent + Array.from(head).length + 1)}`;
}
function fitsBlock(text) {
    return text.includes('\n') && !UNPRINTABLE.test(text) && !/ (?:[\n\u2028\u2029]|$)/.test(text);
}
function literalBlock(text, indent) {
    const chomping = /(?:^|[\n\u2028\u2029])[\n\u2028\u2029]$/.test(text)
        ? '+'
        : /[\n\u2028\u2029]$/.test(text)
            ? ''
            : '-';
    const header = `|${/^[ \n\u2028\u2029]/.test(text) ? STEP : ''}${chomping}`;
    return `${header}\n${text.replace(/^(?=.)/gm, ' '.repeat(indent))}`;
}
/** A line that has grown past the width is folded at its next space. */
function doubleQuoted(text, startColumn, indent) {
    const characters = Array.from(text);
    let result = '"';
    let column = startColumn + 1;
    for (const [index, character] of characters.entries()) {
        const isInside = index > 0 && index < characters.length - 1;
        if (character === ' ' && column > WIDTH && isInside && characters[index - 1] !== ' ') {
            const guard = characters[index + 1] === ' ' ? '\\' : '';
            result += `\n${' '.repeat(indent)}${guard}`;
            column = indent + guard.length;
        }
        else {
            const written = ESCAPED.test(character) ? yaml_encode_escape(character) : character;
            result += written;
            column += written.length;
        }
    }
    return `${result}"`;
}
function yaml_encode_escape(character) {
    const code = character.codePointAt(0) ?? 0;
    const [letter, digits] = code <= 0xff ? ['x', 2] : code <= 0xffff ? ['u', 4] : ['U', 8];
    return `\\${ESCAPES.get(character) ?? letter + code.toString(16).toUpperCase().padStart(digits, '0')}`;
}

;// CONCATENATED MODULE: ./src/hcl/functions/encoding.ts















const zlib = onFirstUse(() => Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 38522, 23)));
const charsets = onFirstUse(() => Promise.all(/* import() */[__webpack_require__.e(1748), __webpack_require__.e(7316)]).then(__webpack_require__.bind(__webpack_require__, 47316)));
const yaml = onFirstUse(() => Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(3977)]).then(__webpack_require__.bind(__webpack_require__, 53977)));
const TEXT = functions_define/* param */.uR.string('text');
const ENCODING = functions_define/* param */.uR.string('encoding');
const ANY = functions_define/* param */.uR.value('value', { allowsNull: true });
const GZIP_SYSTEM_BYTE = 9;
const UNKNOWN_SYSTEM = 0xff;
function decodeJson(text) {
    (0,functions_text/* refuseUtf16 */.hQ)(text);
    const problems = new diagnostic/* Diagnostics */.r();
    const node = (0,json/* parseJson */.q)(new source_file/* SourceFile */.sC('', (0,text_encoding/* withLineFeeds */.gX)(text)), problems);
    if (node !== undefined && !problems.hasErrors)
        return jsonValue(node);
    const { subject, summary = '' } = problems.all[0] ?? {};
    const { line, column } = subject?.file.position(subject.start) ?? { line: 1, column: 1 };
    throw new eval_scope/* CallError */.R(`The text is not valid JSON, at its line ${line}, column ${column}. ${summary}.`);
}
function jsonValue(node) {
    if (node.kind === 'array')
        return (0,values_value/* tupleValue */.kq)(node.items.map(jsonValue));
    if (node.kind === 'object')
        return (0,values_value/* objectValue */.ZH)(node.properties.map(({ name, value }) => [name, jsonValue(value)]));
    if (node.kind !== 'number')
        return (0,plain/* fromPlain */.b)(node.kind === 'null' ? null : node.value);
    const number = values_number/* HclNumber */.D.parse(node.text);
    if (number === undefined)
        throw new eval_scope/* CallError */.R('The JSON holds a number that is out of range.');
    return (0,values_value/* numberValue */.Vg)(number);
}
const ENCODING_FUNCTIONS = {
    base64decode: (0,functions_define/* defineTextFunction */.LB)({
        doc: 'Decodes Base64. The result must be UTF-8 text.',
        example: { call: 'base64decode("aGk=")', result: '"hi"' },
        run(text) {
            const decoded = (0,functions_text/* utf8Text */.Hp)((0,functions_text/* base64Bytes */.f5)(text, 0));
            if (decoded === undefined)
                throw new eval_scope/* CallError */.R('The decoded bytes are not UTF-8 text.', 0);
            return decoded;
        },
    }),
    base64encode: (0,functions_define/* defineTextFunction */.LB)({
        doc: 'The UTF-8 bytes of a string in Base64.',
        example: { call: 'base64encode("hi")', result: '"aGk="' },
        run: (text) => Buffer.from(text).toString('base64'),
    }),
    base64gzip: (0,functions_define/* defineTextFunction */.LB)({
        doc: "Compresses a string with gzip and encodes that in Base64. It unpacks to the same text as Packer's, though the bytes differ.",
        example: { call: 'base64gzip(file("user-data.yml"))' },
        run(text) {
            const packed = zlib().gzipSync(text);
            // The header names the operating system. Clear that, so that the result is the same everywhere.
            packed[GZIP_SYSTEM_BYTE] = UNKNOWN_SYSTEM;
            return packed.toString('base64');
        },
    }),
    csvdecode: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Reads CSV with a header line into a list of objects.',
        example: { call: 'csvdecode("os,size\\ndebian,8")', result: '[{ os = "debian", size = "8" }]' },
        parameters: [TEXT],
        run: ([text]) => decodeCsv(withoutMark(text)),
    }),
    jsondecode: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Reads JSON. Numbers stay exact.',
        example: { call: 'jsondecode("{\\"a\\": [1, null]}")', result: '{ a = [1, null] }' },
        parameters: [TEXT],
        run: ([text]) => decodeJson(withoutMark(text)),
    }),
    jsonencode: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Writes compact JSON, with sorted keys.',
        example: { call: 'jsonencode({ b = 1, a = [true] })', result: '"{\\"a\\":[true],\\"b\\":1}"' },
        parameters: [ANY],
        returns: values_type/* STRING */.An,
        run: ([value]) => (0,values_json/* encodeJson */.P)(value),
    }),
    textdecodebase64: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Decodes Base64 whose bytes are text in a named encoding.',
        example: { call: 'textdecodebase64("aABpAA==", "UTF-16LE")', result: '"hi"' },
        parameters: [TEXT, ENCODING],
        returns: values_type/* STRING */.An,
        run: ([text, encoding]) => charsets().decodeIn(encoding, (0,functions_text/* base64Bytes */.f5)(text, 0)),
    }),
    textencodebase64: (0,functions_define/* defineFunction */.Oh)({
        doc: 'The bytes of a string in a named encoding, in Base64. PowerShell wants `UTF-16LE`.',
        example: { call: 'textencodebase64("hi", "UTF-16LE")', result: '"aABpAA=="' },
        parameters: [TEXT, ENCODING],
        returns: values_type/* STRING */.An,
        run: ([text, encoding]) => charsets().encodeIn(encoding, text).toString('base64'),
    }),
    urlencode: (0,functions_define/* defineTextFunction */.LB)({
        doc: 'Escapes a string for the query of a URL.',
        example: { call: 'urlencode("a b&c")', result: '"a+b%26c"' },
        run: (text) => encodeURIComponent(Buffer.from(text).toString())
            .replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`)
            .replaceAll('%20', '+'),
    }),
    yamldecode: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Reads one YAML document. As in YAML 1.1, `yes`, `no`, `on` and `off` are booleans.',
        example: { call: 'yamldecode("a: [1, yes]")', result: '{ a = [1, true] }' },
        parameters: [TEXT],
        run: ([text]) => yaml().decodeYaml(text),
    }),
    yamlencode: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Writes YAML in block style, with every string and key quoted.',
        example: { call: 'yamlencode({ a = [1] })', result: '"\\"a\\":\\n- 1\\n"' },
        parameters: [ANY],
        returns: values_type/* STRING */.An,
        run: ([value]) => encodeYaml(value),
    }),
};
/** Removes a byte order mark. Excel and PowerShell write one, and `file()` keeps it. */
function withoutMark(text) {
    return text.replace(/^\uFEFF/, '');
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/diagnostics/read-source.ts
var read_source = __webpack_require__(62830);
// EXTERNAL MODULE: ./src/hcl/syntax/characters.ts
var characters = __webpack_require__(10215);
// EXTERNAL MODULE: ./src/hcl/syntax/parse.ts + 1 modules
var parse = __webpack_require__(88586);
// EXTERNAL MODULE: ./src/hcl/syntax/static.ts
var syntax_static = __webpack_require__(47437);
// EXTERNAL MODULE: ./src/hcl/values/set.ts
var set = __webpack_require__(58962);
;// CONCATENATED MODULE: ./src/hcl/functions/files.ts




















const fileSets = onFirstUse(() => __webpack_require__.e(/* import() */ 3550).then(__webpack_require__.bind(__webpack_require__, 73550)));
const PATH = functions_define/* param */.uR.string('path');
function fileFunctions(environment) {
    const { cwd, baseDir, baseDirAsWritten = baseDir, homeDir } = environment;
    function withHome(file) {
        if (!file.startsWith('~'))
            return file;
        if (homeDir !== undefined && /^~(?:$|[/\\])/.test(file))
            return external_node_path_default().join(homeDir, file.slice(1));
        throw new eval_scope/* CallError */.R('"~" can only stand for the home folder of the current user.', 0);
    }
    /** A path that starts with `path.root` already holds the template's folder. */
    function locate(file) {
        const inTemplate = external_node_path_default().resolve(cwd, baseDir, withHome(file));
        const holdsFolder = `${external_node_path_default().normalize(file)}${(external_node_path_default()).sep}`.startsWith(external_node_path_default().join(baseDirAsWritten, (external_node_path_default()).sep)) ||
            (file.startsWith(`${baseDirAsWritten.replaceAll((external_node_path_default()).sep, '/')}/`) && baseDirAsWritten !== '.');
        return holdsFolder && !external_node_fs_default().existsSync(inTemplate) ? external_node_path_default().resolve(cwd, file) : inTemplate;
    }
    function read(file, absolute = locate(file)) {
        try {
            return (0,read_source/* readSourceBytes */.ht)(absolute);
        }
        catch (error) {
            throw new eval_scope/* CallError */.R(`Cannot read ${(0,functions_define/* quote */.hD)(external_node_path_default().relative(cwd, absolute) || file)}: ${(0,failure/* fileProblem */.Wj)(error)}.`, 0);
        }
    }
    function readText(file) {
        const bytes = read(file);
        (0,memory/* useMemoryForText */.R4)(bytes.length);
        const text = (0,functions_text/* utf8Text */.Hp)(bytes);
        if (text !== undefined)
            return text;
        const advice = 'Save it as UTF-8, or use filebase64 for its bytes.';
        throw new eval_scope/* CallError */.R(`${(0,functions_define/* quote */.hD)(file)} is not UTF-8 text: ${whyNotUtf8(bytes)}. ${advice}`, 0);
    }
    return {
        abspath: (0,functions_define/* defineTextFunction */.LB)({
            doc: 'Makes a path absolute, from the working folder.',
            example: { call: 'abspath(path.root)' },
            run: (file) => external_node_path_default().resolve(cwd, file).replaceAll((external_node_path_default()).sep, '/'),
        }),
        basename: (0,functions_define/* defineTextFunction */.LB)({
            doc: 'The last part of a path.',
            example: { call: 'basename("iso/debian.iso")', result: '"debian.iso"' },
            run: (file) => external_node_path_default().basename(file) || (file === '' ? '.' : (external_node_path_default()).sep),
        }),
        dirname: (0,functions_define/* defineTextFunction */.LB)({
            doc: 'A path without its last part.',
            example: { call: 'dirname("iso/debian.iso")', result: '"iso"' },
            run: (file) => external_node_path_default().dirname(external_node_path_default().normalize(`${file}x`)),
        }),
        file: (0,functions_define/* defineFunction */.Oh)({
            doc: "The text of a UTF-8 file, unchanged. A relative path starts at the template's folder.",
            example: { call: 'file("motd.txt")' },
            parameters: [PATH],
            returns: values_type/* STRING */.An,
            run: ([file]) => readText(file),
        }),
        filebase64: (0,functions_define/* defineFunction */.Oh)({
            doc: "A file's bytes in Base64. A relative path starts at the working folder, as in Packer, or else at the template's.",
            example: { call: 'filebase64("logo.png")' },
            parameters: [PATH],
            returns: values_type/* STRING */.An,
            run([file]) {
                const here = external_node_path_default().resolve(cwd, file);
                return read(file, external_node_fs_default().existsSync(here) ? here : undefined).toString('base64');
            },
        }),
        fileexists: (0,functions_define/* defineFunction */.Oh)({
            doc: 'Whether a file exists. A folder of that name is an error.',
            example: { call: 'fileexists("extra.sh")' },
            parameters: [PATH],
            returns: values_type/* BOOL */.HX,
            run: ([file]) => isFile(locate(file), file),
        }),
        fileset: (0,functions_define/* defineFunction */.Oh)({
            doc: 'The files under a folder that match a pattern with `*`, `**`, `?`, `[a-z]` and `{a,b}`, as paths from that folder.',
            example: { call: 'fileset("scripts", "**/*.sh")' },
            parameters: [PATH, functions_define/* param */.uR.string('pattern')],
            returns: (0,values_type/* setOf */.s4)(values_type/* STRING */.An),
            run: ([folder, pattern]) => (0,set/* setValue */.KY)(values_type/* STRING */.An, fileSets().matchFiles(locate(folder), pattern).map(values_value/* stringValue */.r$)),
        }),
        pathexpand: (0,functions_define/* defineTextFunction */.LB)({
            doc: 'Replaces a leading `~` by the home folder.',
            example: { call: 'pathexpand("~/.ssh/id_ed25519")' },
            run: withHome,
        }),
        templatefile: (0,functions_define/* defineFunction */.Oh)({
            doc: 'Renders a file as a string template. It sees the given variables and all functions but this one.',
            example: { call: 'templatefile("preseed.pkrtpl.hcl", { user = "admin" })' },
            parameters: [PATH, functions_define/* param */.uR.mapping('variables', { allowsUnknown: 'parts', keepsMarks: true })],
            run([file, variables], scope) {
                const absolute = locate(file);
                const { text, problem } = (0,text_encoding/* decodeText */.g7)(read(file));
                if (problem !== undefined) {
                    throw new eval_scope/* CallError */.R(`Cannot read line ${lineAt(text, problem.offset)} of ${(0,functions_define/* quote */.hD)(file)}. ${problem.detail}`, 0);
                }
                return render(new source_file/* SourceFile */.sC(external_node_path_default().relative(cwd, absolute), text, absolute), variables, scope);
            },
        }),
    };
}
function whyNotUtf8(bytes) {
    const { text, encoding, problem } = (0,text_encoding/* decodeText */.g7)(bytes);
    if (encoding.name !== 'utf-8')
        return 'it looks like UTF-16';
    return `its line ${lineAt(text, problem?.offset ?? 0)} has other bytes, perhaps of Windows-1252 or Latin-1`;
}
function lineAt(text, offset) {
    const before = (0,text_encoding/* withLineFeeds */.gX)(text.slice(0, offset));
    return new source_file/* SourceFile */.sC('', before).position(before.length).line;
}
function isFile(absolute, name) {
    let stats;
    try {
        stats = external_node_fs_default().statSync(absolute);
    }
    catch (error) {
        if ((0,failure/* codeOf */.$N)(error) === 'ENOENT')
            return false;
        throw new eval_scope/* CallError */.R(`Cannot look at ${(0,functions_define/* quote */.hD)(name)}: ${(0,failure/* fileProblem */.Wj)(error)}.`, 0);
    }
    if (!stats.isFile())
        throw new eval_scope/* CallError */.R(`${(0,functions_define/* quote */.hD)(name)} is not a regular file.`, 0);
    return true;
}
const NESTED_TEMPLATE = (0,functions_define/* defineFunction */.Oh)({
    doc: '',
    example: { call: '' },
    parameters: [functions_define/* param */.uR.many(functions_define/* param */.uR.value('arguments'))],
    run() {
        throw new eval_scope/* CallError */.R('A template file cannot render another.');
    },
});
function render(file, given, caller) {
    const variables = new Map((0,sensitivity/* entriesOf */.Mc)(given));
    const odd = [...variables.keys()].find((name) => !(0,characters/* isName */.Eo)(name));
    if (odd !== undefined)
        throw new eval_scope/* CallError */.R(`${(0,functions_define/* quote */.hD)(odd)} cannot be the name of a variable.`, 1);
    const problems = new diagnostic/* Diagnostics */.r();
    const template = (0,parse/* parseTemplate */.QC)(file, problems);
    const chain = (0,eval_scope/* scopeChain */.e)(caller);
    const functions = new Map(chain.flatMap((scope) => [...scope.functions])).set('templatefile', NESTED_TEMPLATE);
    const onDerivedSecret = chain.find((scope) => scope.onDerivedSecret)?.onDerivedSecret;
    // Checked first, so that a branch which is not taken today cannot hide a missing variable.
    for (const { root, range } of (0,syntax_static/* references */.Ft)(template)) {
        const detail = `The call gives the template no "${root}". If it is meant as text, such as for a shell, write $\${${root}}.`;
        if (!variables.has(root))
            problems.error('unknown-variable', 'Unknown variable', detail, range);
    }
    const result = problems.hasErrors
        ? undefined
        : (0,evaluate/* evaluate */._)(template, { variables, functions, ...(onDerivedSecret && { onDerivedSecret }) }, problems);
    if (result === undefined || problems.hasErrors)
        throw new eval_scope/* CallError */.R('The template has errors.', undefined, problems.all);
    return result;
}

// EXTERNAL MODULE: ./src/go/fmt/float-format.ts
var float_format = __webpack_require__(40042);
// EXTERNAL MODULE: ./src/hcl/values/binary-float.ts
var binary_float = __webpack_require__(83990);
;// CONCATENATED MODULE: ./src/hcl/functions/format-number.ts



const BASES = {
    b: [2, '0b'],
    d: [10, ''],
    o: [8, '0'],
    x: [16, '0x'],
    X: [16, '0X'],
};
function formatInteger(number, verb) {
    if (!number.isInteger)
        throw new eval_scope/* CallError */.R(`%${verb.letter} needs a whole number.`);
    const [base = 10, prefix = ''] = BASES[verb.letter] ?? [];
    const integer = number.toBigInt();
    if (integer === 0n && verb.precision === 0)
        return '';
    const digits = (0,binary_float/* magnitudeOf */.eE)(integer)
        .toString(base)
        .padStart(verb.precision ?? 0, '0');
    const lead = signOf(integer < 0n, verb) + (verb.flags.includes('#') ? prefix : '');
    const fillsWithZeros = verb.flags.includes('0') && !verb.flags.includes('-') && verb.precision === undefined;
    return padded(lead, verb.letter === 'X' ? digits.toUpperCase() : digits, verb, fillsWithZeros);
}
function formatDecimal(number, verb) {
    const { flags, letter } = verb;
    if (!number.isFinite)
        return padded(signOf(number.isNegative, verb) || '+', 'Inf', verb, false);
    const digits = (0,float_format/* formatMagnitude */.q)(number, letter.toLowerCase(), verb.precision);
    const isUpper = letter === 'E' || letter === 'G';
    return padded(signOf(number.isNegative, verb), isUpper ? digits.toUpperCase() : digits, verb, flags.includes('0'));
}
function signOf(isNegative, { flags }) {
    return isNegative ? '-' : (['+', ' '].find((flag) => flags.includes(flag)) ?? '');
}
function padded(lead, digits, { flags, width }, withZeros) {
    if (withZeros)
        return lead + digits.padStart(width - lead.length, '0');
    return flags.includes('-') ? (lead + digits).padEnd(width) : (lead + digits).padStart(width);
}

;// CONCATENATED MODULE: ./src/hcl/functions/format.ts










const VERB = /%(?:%|([-+# 0]*)([1-9]\d*)?(?:(\.)(\d*))?(?:\[([1-9]\d*)\])?([A-Za-z])?)/g;
const PARAMETERS = [functions_define/* param */.uR.string('format'), functions_define/* param */.uR.many(functions_define/* param */.uR.value('values', { allowsNull: true }))];
function format(text, values) {
    let next = 1;
    let highest = 0;
    let length = 0;
    const result = text.replace(VERB, (written, flags, width, dot, precision, index, letter) => {
        if (written === '%%')
            return '%';
        if (letter === undefined)
            throw new eval_scope/* CallError */.R(`${(0,functions_define/* quote */.hD)(written)} is not a whole verb. For a percent sign, write %%.`);
        const position = index === undefined ? next : Number(index);
        const value = values[position - 1];
        if (value === undefined)
            throw new eval_scope/* CallError */.R(`There is no argument left for ${(0,functions_define/* quote */.hD)(written)}.`);
        next = position + 1;
        highest = Math.max(highest, position);
        const verb = {
            letter,
            flags: flags ?? '',
            width: Number(width ?? 0),
            precision: dot ? Number(precision) : undefined,
        };
        (0,functions_text/* checkLength */.Nv)(length + verb.width + (verb.precision ?? 0));
        const piece = formatValue(value, verb);
        length += piece.length;
        (0,functions_text/* checkLength */.Nv)(length);
        (0,memory/* useMemoryForText */.R4)(piece.length);
        return piece;
    });
    if (highest < values.length)
        throw new eval_scope/* CallError */.R('The format has no verb for this argument.', highest + 1);
    return result;
}
function formatValue(value, verb) {
    const { letter, flags, precision = 0 } = verb;
    if (letter === 'v') {
        if (flags.includes('#') || (value.kind !== 'string' && value.kind !== 'number'))
            return pad((0,values_json/* encodeJson */.P)(value), verb);
        const plain = { letter: 'g', flags: '', width: 0, precision: undefined };
        return pad(value.kind === 'string' ? value.value : formatDecimal(value.value, plain), verb);
    }
    if (!'tbdoxXeEfgGsq'.includes(letter))
        throw new eval_scope/* CallError */.R(`There is no verb %${letter}.`);
    const fitted = converted(value, letter === 't' ? values_type/* BOOL */.HX : 'sq'.includes(letter) ? values_type/* STRING */.An : values_type/* NUMBER */.uk);
    if (fitted.kind === 'bool')
        return String(fitted.value);
    if (fitted.kind === 'number')
        return ('bdoxX'.includes(letter) ? formatInteger : formatDecimal)(fitted.value, verb);
    if (fitted.kind !== 'string')
        throw new eval_scope/* CallError */.R(`%${letter} cannot format null.`);
    const text = precision > 0 ? (0,graphemes/* graphemesOf */.w)(fitted.value).slice(0, precision).join('') : fitted.value;
    return pad(letter === 'q' ? (0,values_json/* encodeJsonString */.m)(text) : text, verb);
}
function pad(text, { flags, width }) {
    if (width === 0)
        return text;
    const fill = (flags.includes('0') ? '0' : ' ').repeat(Math.max(0, width - (0,graphemes/* graphemeCount */.B)(text)));
    return flags.includes('-') ? text + fill : fill + text;
}
const FORMAT_FUNCTIONS = {
    format: (0,functions_define/* defineFunction */.Oh)({
        doc: "Formats values with Go's verbs: `%v %#v %t %b %d %o %x %X %e %E %f %g %G %s %q`, with flags, width, precision and `[n]`.",
        example: { call: 'format("%s-%03d", "web", 7)', result: '"web-007"' },
        parameters: PARAMETERS,
        returns: values_type/* STRING */.An,
        run: ([text, values]) => format(text, values),
    }),
    formatlist: (0,functions_define/* defineFunction */.Oh)({
        doc: 'As `format`, once for each element of the arguments that are lists. Those must be of one length.',
        example: { call: 'formatlist("%s=%s", ["A", "B"], "1")', result: '["A=1", "B=1"]' },
        parameters: PARAMETERS,
        returns: (0,values_type/* listOf */.c3)(values_type/* STRING */.An),
        run([text, values]) {
            const count = values.find((value) => value.kind === 'sequence')?.items.length ?? 1;
            const odd = values.findIndex((value) => value.kind === 'sequence' && value.items.length !== count);
            if (odd !== -1)
                throw new eval_scope/* CallError */.R(`This list differs in length from the first, which has ${count}.`, odd + 1);
            let length = 0;
            const lines = Array.from({ length: count }, (_, row) => {
                const line = format(text, values.map((value) => (value.kind === 'sequence' ? (value.items[row] ?? value) : value)));
                (0,functions_text/* checkLength */.Nv)((length += line.length));
                return (0,values_value/* stringValue */.r$)(line);
            });
            return (0,values_value/* listValue */.a3)(values_type/* STRING */.An, lines);
        },
    }),
};

// EXTERNAL MODULE: ./src/hcl/eval/type-constraint.ts + 1 modules
var type_constraint = __webpack_require__(18421);
;// CONCATENATED MODULE: ./src/hcl/functions/lazy.ts






/** Functions that are handed their arguments unevaluated. */
const LAZY_FUNCTIONS = {
    can: {
        kind: 'lazy',
        reference: {
            doc: 'Whether an expression can be evaluated without an error.',
            parameters: [{ name: 'expression', type: 'any', count: 'one' }],
            example: { call: 'can(regex("^ami-", "img-1"))', result: 'false' },
        },
        call([argument, ...extra]) {
            if (argument === undefined || extra.length > 0)
                throw new eval_scope/* CallError */.R('It takes one argument.');
            const outcome = argument();
            if ('problem' in outcome)
                return (0,values_value/* boolValue */.ks)(false);
            return (0,values_value/* isWhollyKnown */.nH)(outcome.value) ? (0,values_value/* boolValue */.ks)(true) : (0,values_value/* unknownValue */.Uo)(values_type/* BOOL */.HX);
        },
    },
    convert: {
        kind: 'lazy',
        reference: {
            doc: 'Converts a value to a type, written as in a `variable` block.',
            parameters: [
                { name: 'value', type: 'any', count: 'one' },
                { name: 'type', type: 'type', count: 'one' },
            ],
            example: { call: 'convert(["b", "a", "b"], set(string))', result: '["a", "b"]' },
        },
        call([argument], [, written, ...extra]) {
            if (!argument || !written || extra.length > 0)
                throw new eval_scope/* CallError */.R('It takes a value and a type.');
            const problems = new diagnostic/* Diagnostics */.r();
            const constraint = (0,type_constraint/* readTypeConstraint */.o)(written, problems);
            if (constraint === undefined)
                throw new eval_scope/* CallError */.R(problems.all[0]?.detail ?? 'This is not a type.', 1);
            const outcome = argument();
            if ('problem' in outcome)
                throw new eval_scope/* CallError */.R(outcome.problem, 0);
            return converted(constraint.applyDefaults(outcome.value), constraint.type, 0);
        },
    },
    try: {
        kind: 'lazy',
        reference: {
            doc: 'The first argument that can be evaluated without an error.',
            parameters: [{ name: 'expressions', type: 'any', count: 'many' }],
            example: { call: 'try({ a = 1 }.b, "none")', result: '"none"' },
        },
        call(args) {
            const problems = [];
            for (const argument of args) {
                const outcome = argument();
                // A value with an unknown part may still fail once that part is known.
                if ('value' in outcome)
                    return (0,values_value/* isWhollyKnown */.nH)(outcome.value) ? outcome.value : (0,values_value/* unknownValue */.Uo)();
                problems.push(`\n- ${outcome.problem}`);
            }
            throw new eval_scope/* CallError */.R(args.length === 0 ? 'It needs an argument.' : `Every argument has an error:${problems.join('')}`);
        },
    },
};

;// CONCATENATED MODULE: ./src/hcl/functions/lists.ts








const MOVED = { allowsUnknown: 'parts', keepsMarks: true };
const STRINGS = functions_define/* param */.uR.collection('list', (0,values_type/* listOf */.c3)(values_type/* STRING */.An), { keepsMarks: true });
function elementType({ type }) {
    return type.kind === 'tuple' ? values_type/* DYNAMIC */.u5 : type.element;
}
/** Wraps `items` in a tuple if `sequence` is a tuple, and otherwise in a list. */
function like(sequence, items) {
    return sequence.type.kind === 'tuple' ? (0,values_value/* tupleValue */.kq)(items) : (0,values_value/* listValue */.a3)(sequence.type.element, items);
}
/** Returns the elements at every depth, or undefined if an unknown part might itself be a list. */
function flattened(sequence) {
    if (sequence.type.kind === 'set' && !(0,values_value/* isWhollyKnown */.nH)(sequence))
        return undefined;
    const parts = (0,sensitivity/* itemsOf */.S3)(sequence).map((item) => {
        const mayBeList = ['list', 'set', 'tuple', 'dynamic'].includes(item.type.kind);
        if (item.kind === 'unknown' && mayBeList)
            return undefined;
        return item.kind === 'sequence' ? flattened(item) : [item];
    });
    return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}
const LIST_FUNCTIONS = {
    chunklist: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Cuts a list into lists of a size. A size of 0 gives one list.',
        example: { call: 'chunklist([1, 2, 3], 2)', result: '[[1, 2], [3]]' },
        parameters: [functions_define/* param */.uR.collection('list', (0,values_type/* listOf */.c3)(values_type/* DYNAMIC */.u5), MOVED), functions_define/* param */.uR.integer('size')],
        run([list, size]) {
            if (size < 0)
                throw new eval_scope/* CallError */.R('The size cannot be negative.', 1);
            const items = (0,sensitivity/* itemsOf */.S3)(list);
            const chunks = [];
            for (let start = 0; start < items.length; start += size || Infinity) {
                chunks.push(like(list, items.slice(start, start + (size || Infinity))));
            }
            return (0,values_value/* listValue */.a3)(list.type, chunks);
        },
    }),
    coalescelist: (0,functions_define/* defineFunction */.Oh)({
        doc: 'The first list that is not empty.',
        example: { call: 'coalescelist([], ["a"])', result: '["a"]' },
        parameters: [functions_define/* param */.uR.many(functions_define/* param */.uR.value('lists', { ...MOVED, allowsNull: true }))],
        run([lists]) {
            const odd = lists.findIndex(({ type }) => type.kind !== 'list' && type.kind !== 'tuple');
            if (odd !== -1)
                throw new eval_scope/* CallError */.R('Every argument must be a list or tuple.', odd);
            const found = lists.find((list) => list.kind === 'sequence' && list.items.length > 0);
            if (found === undefined)
                throw new eval_scope/* CallError */.R('No argument is a list with something in it.');
            return found;
        },
    }),
    compact: (0,functions_define/* defineFunction */.Oh)({
        doc: 'A list of strings without its empty and null ones.',
        example: { call: 'compact(["a", "", null])', result: '["a"]' },
        parameters: [STRINGS],
        returns: (0,values_type/* listOf */.c3)(values_type/* STRING */.An),
        run: ([list]) => like(list, (0,sensitivity/* itemsOf */.S3)(list).filter((item) => item.kind === 'string' && item.value !== '')),
    }),
    concat: (0,functions_define/* defineFunction */.Oh)({
        doc: 'The elements of several lists in one.',
        example: { call: 'concat(["a"], ["b", "c"])', result: '["a", "b", "c"]' },
        parameters: [functions_define/* param */.uR.ordered('list', MOVED), functions_define/* param */.uR.many(functions_define/* param */.uR.ordered('lists', MOVED))],
        run([first, others]) {
            const lists = [first, ...others];
            const items = lists.flatMap(sensitivity/* itemsOf */.S3);
            const type = lists.every((list) => list.type.kind === 'list') ? (0,unify/* unify */.QF)(lists.map(elementType)) : undefined;
            return type === undefined
                ? (0,values_value/* tupleValue */.kq)(items)
                : (0,values_value/* listValue */.a3)(type, items.map((item) => converted(item, type)));
        },
    }),
    distinct: (0,functions_define/* defineFunction */.Oh)({
        doc: 'A list without its repeats. Each value keeps its first place.',
        example: { call: 'distinct(["b", "a", "b"])', result: '["b", "a"]' },
        parameters: [functions_define/* param */.uR.collection('list', (0,values_type/* listOf */.c3)(values_type/* DYNAMIC */.u5), { keepsMarks: true })],
        run: ([list]) => like(list, (0,set/* withoutRepeats */.jP)((0,sensitivity/* itemsOf */.S3)(list))),
    }),
    element: (0,functions_define/* defineFunction */.Oh)({
        doc: 'The element at an index, which starts again from 0 past the end of the list.',
        example: { call: 'element(["a", "b"], 3)', result: '"b"' },
        parameters: [functions_define/* param */.uR.ordered('list', MOVED), functions_define/* param */.uR.integer('index')],
        run([list, index]) {
            if (index < 0)
                throw new eval_scope/* CallError */.R('The index cannot be negative.', 1);
            const item = (0,sensitivity/* itemsOf */.S3)(list)[index % list.items.length];
            if (item === undefined)
                throw new eval_scope/* CallError */.R('An empty list has no element.', 0);
            return item;
        },
    }),
    flatten: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Replaces each list inside a list by its elements, at every depth.',
        example: { call: 'flatten([["a", ["b"]], "c"])', result: '["a", "b", "c"]' },
        parameters: [functions_define/* param */.uR.sequence('list', MOVED)],
        run([list]) {
            const items = flattened(list);
            return items === undefined ? (0,values_value/* unknownValue */.Uo)() : (0,values_value/* tupleValue */.kq)(items);
        },
    }),
    reverse: (0,functions_define/* defineFunction */.Oh)({
        doc: 'The elements in reverse order.',
        example: { call: 'reverse([1, 2, 3])', result: '[3, 2, 1]' },
        parameters: [functions_define/* param */.uR.sequence('list', MOVED)],
        run: ([list]) => like(list, (0,sensitivity/* itemsOf */.S3)(list).toReversed()),
    }),
    slice: (0,functions_define/* defineFunction */.Oh)({
        doc: 'The elements from `start` up to, but not including, `end`.',
        example: { call: 'slice(["a", "b", "c"], 1, 3)', result: '["b", "c"]' },
        parameters: [functions_define/* param */.uR.ordered('list', MOVED), functions_define/* param */.uR.integer('start'), functions_define/* param */.uR.integer('end')],
        run([list, start, end]) {
            if (end < 0 || end > list.items.length)
                throw new eval_scope/* CallError */.R('The end must be from 0 to the length of the list.', 2);
            if (start < 0 || start > end)
                throw new eval_scope/* CallError */.R('The start must be from 0 to the end.', 1);
            return like(list, (0,sensitivity/* itemsOf */.S3)(list).slice(start, end));
        },
    }),
    sort: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Sorts strings by their code points. Numbers are sorted as text.',
        example: { call: 'sort(["b", "10", "9"])', result: '["10", "9", "b"]' },
        parameters: [STRINGS],
        returns: (0,values_type/* listOf */.c3)(values_type/* STRING */.An),
        run([list]) {
            const texts = (0,sensitivity/* itemsOf */.S3)(list).filter((item) => item.kind === 'string');
            if (texts.length < list.items.length)
                throw new eval_scope/* CallError */.R('A list with a null in it cannot be sorted.', 0);
            return like(list, texts.sort((a, b) => (0,values_value/* compareStrings */.Kt)(a.value, b.value)));
        },
    }),
};

;// CONCATENATED MODULE: ./src/hcl/functions/maps.ts







const maps_MOVED = { allowsUnknown: 'parts', keepsMarks: true };
const MAP = functions_define/* param */.uR.mapping('map', maps_MOVED);
const MAP_FUNCTIONS = {
    keys: (0,functions_define/* defineFunction */.Oh)({
        doc: 'The keys of a map or object, sorted.',
        example: { call: 'keys({ b = 1, a = 2 })', result: '["a", "b"]' },
        parameters: [MAP],
        run([map]) {
            const keys = Array.from(map.entries.keys(), values_value/* stringValue */.r$);
            return (0,sensitivity/* takenFrom */.Y5)(map, map.type.kind === 'object' ? (0,values_value/* tupleValue */.kq)(keys) : (0,values_value/* listValue */.a3)(values_type/* STRING */.An, keys));
        },
    }),
    lookup: (0,functions_define/* defineFunction */.Oh)({
        doc: 'The value at a key, or a default where the map lacks the key.',
        example: { call: 'lookup({ small = 2 }, "large", 8)', result: '8' },
        parameters: [MAP, functions_define/* param */.uR.string('key'), functions_define/* param */.uR.value('default', { ...maps_MOVED, allowsUnknown: 'whole' })],
        run([map, key, fallback]) {
            const otherwise = map.type.kind === 'object' ? fallback : converted(fallback, map.type.element, 2);
            return (0,sensitivity/* takenFrom */.Y5)(map, map.entries.get(key) ?? otherwise);
        },
    }),
    merge: (0,functions_define/* defineFunction */.Oh)({
        doc: 'The entries of several maps or objects in one. A later key wins, and null arguments are passed over.',
        example: { call: 'merge({ a = 1, b = 1 }, { b = 2 })', result: '{ a = 1, b = 2 }' },
        parameters: [functions_define/* param */.uR.many(functions_define/* param */.uR.value('maps', { ...maps_MOVED, allowsNull: true }))],
        run([maps]) {
            const entries = maps.flatMap((map, position) => {
                if (map.kind === 'mapping')
                    return (0,sensitivity/* entriesOf */.Mc)(map);
                if (map.kind === 'null' && ['map', 'object', 'dynamic'].includes(map.type.kind))
                    return [];
                throw new eval_scope/* CallError */.R('Every argument must be a map or an object.', position);
            });
            const type = maps[0]?.type;
            const isOneMapType = type?.kind === 'map' && maps.every((map) => (0,equality/* typesEqual */.s8)(map.type, type));
            return isOneMapType ? (0,values_value/* mapValue */.IS)(type.element, entries) : (0,values_value/* objectValue */.ZH)(entries);
        },
    }),
    values: (0,functions_define/* defineFunction */.Oh)({
        doc: 'The values of a map or object, in the order of its keys.',
        example: { call: 'values({ b = 1, a = 2 })', result: '[2, 1]' },
        parameters: [MAP],
        run([map]) {
            const items = (0,sensitivity/* entriesOf */.Mc)(map).map(([, entry]) => entry);
            return map.type.kind === 'object' ? (0,values_value/* tupleValue */.kq)(items) : (0,values_value/* listValue */.a3)(map.type.element, items);
        },
    }),
    zipmap: (0,functions_define/* defineFunction */.Oh)({
        doc: 'A map from a list of keys and a list of values of the same length.',
        example: { call: 'zipmap(["a", "b"], [1, 2])', result: '{ a = 1, b = 2 }' },
        parameters: [functions_define/* param */.uR.strings('keys'), functions_define/* param */.uR.ordered('values', maps_MOVED)],
        run([keys, values]) {
            if (keys.length !== values.items.length) {
                throw new eval_scope/* CallError */.R(`There are ${keys.length} keys but ${values.items.length} values.`);
            }
            const entries = (0,sensitivity/* itemsOf */.S3)(values).map((item, index) => [keys[index] ?? '', item]);
            return values.type.kind === 'tuple' ? (0,values_value/* objectValue */.ZH)(entries) : (0,values_value/* mapValue */.IS)(values.type.element, entries);
        },
    }),
};

// EXTERNAL MODULE: ./src/hcl/functions/ip-address.ts
var ip_address = __webpack_require__(36493);
;// CONCATENATED MODULE: ./src/hcl/functions/network.ts





const PREFIX = functions_define/* param */.uR.string('prefix');
const MOST_NEW_BITS = 32;
function networkIn(text) {
    const network = (0,ip_address/* parseNetwork */.MO)(text);
    if (network === undefined)
        throw new eval_scope/* CallError */.R(`${(0,functions_define/* quote */.hD)(text)} is not a network such as 10.0.0.0/16.`, 0);
    return network;
}
function wholeNumber(number, position) {
    if (!number.isInteger)
        throw new eval_scope/* CallError */.R('This must be a whole number.', position);
    return number.toBigInt();
}
function longerPrefix(network, newBits, fewest, position) {
    const most = Math.min(MOST_NEW_BITS, network.bits - network.length);
    if (newBits < fewest || newBits > most)
        throw new eval_scope/* CallError */.R(`This prefix can grow by ${fewest} to ${most} bits.`, position);
    return { ...network, length: network.length + newBits };
}
const NETWORK_FUNCTIONS = {
    cidrhost: (0,functions_define/* defineFunction */.Oh)({
        doc: 'The address of a host in a network. A negative number counts from the end.',
        example: { call: 'cidrhost("10.0.8.0/24", 5)', result: '"10.0.8.5"' },
        parameters: [PREFIX, functions_define/* param */.uR.number('host')],
        returns: values_type/* STRING */.An,
        run([prefix, number]) {
            const network = networkIn(prefix);
            const host = wholeNumber(number, 1);
            const size = (0,ip_address/* sizeOf */.$d)(network);
            if (host >= size || host < -size)
                throw new eval_scope/* CallError */.R(`The network has only ${size} addresses.`, 1);
            return (0,ip_address/* formatAddress */.M0)(network.base + (host < 0n ? size + host : host), network.bits);
        },
    }),
    cidrnetmask: (0,functions_define/* defineFunction */.Oh)({
        doc: "A network's mask, written as an address.",
        example: { call: 'cidrnetmask("172.16.0.0/12")', result: '"255.240.0.0"' },
        parameters: [PREFIX],
        returns: values_type/* STRING */.An,
        run([prefix]) {
            const network = networkIn(prefix);
            return (0,ip_address/* formatAddress */.M0)((0,ip_address/* sizeOf */.$d)({ ...network, length: 0 }) - (0,ip_address/* sizeOf */.$d)(network), network.bits);
        },
    }),
    cidrsubnet: (0,functions_define/* defineFunction */.Oh)({
        doc: 'One of the subnets whose prefix is longer by `newbits`.',
        example: { call: 'cidrsubnet("10.0.0.0/16", 8, 2)', result: '"10.0.2.0/24"' },
        parameters: [PREFIX, functions_define/* param */.uR.integer('newbits'), functions_define/* param */.uR.number('number')],
        returns: values_type/* STRING */.An,
        run([prefix, newBits, number]) {
            const subnet = longerPrefix(networkIn(prefix), newBits, 0, 1);
            const index = wholeNumber(number, 2);
            if (index < 0n || index >= 2 ** newBits)
                throw new eval_scope/* CallError */.R(`The subnets are numbered 0 to ${2 ** newBits - 1}.`, 2);
            return (0,ip_address/* formatNetwork */.CM)({ ...subnet, base: subnet.base + index * (0,ip_address/* sizeOf */.$d)(subnet) });
        },
    }),
    cidrsubnets: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Subnets that follow one another, one for each number of new bits.',
        example: { call: 'cidrsubnets("10.0.0.0/16", 8, 4)', result: '["10.0.0.0/24", "10.0.16.0/20"]' },
        parameters: [PREFIX, functions_define/* param */.uR.many(functions_define/* param */.uR.integer('newbits'))],
        returns: (0,values_type/* listOf */.c3)(values_type/* STRING */.An),
        run([prefix, sizes]) {
            const network = networkIn(prefix);
            let free = network.base;
            const subnets = sizes.map((newBits, index) => {
                const subnet = longerPrefix(network, newBits, 1, index + 1);
                const size = (0,ip_address/* sizeOf */.$d)(subnet);
                const base = ((free + size - 1n) / size) * size;
                free = base + size;
                if (free > network.base + (0,ip_address/* sizeOf */.$d)(network))
                    throw new eval_scope/* CallError */.R('The network has no room left for this subnet.', index + 1);
                return (0,values_value/* stringValue */.r$)((0,ip_address/* formatNetwork */.CM)({ ...subnet, base }));
            });
            return (0,values_value/* listValue */.a3)(values_type/* STRING */.An, subnets);
        },
    }),
};

;// CONCATENATED MODULE: ./src/hcl/functions/numbers.ts






const N = functions_define/* param */.uR.number('number');
const MORE = functions_define/* param */.uR.many(functions_define/* param */.uR.number('numbers'));
const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const MAX_DIGITS = 2500;
const MAX_RANGE = 1024;
const ZERO = values_number/* HclNumber */.D.of(0);
function parseInteger(given, base) {
    if (given.kind !== 'string')
        throw new eval_scope/* CallError */.R('The text argument must be a string.', 0);
    if (base < 2 || base > DIGITS.length)
        throw new eval_scope/* CallError */.R(`The base must be from 2 to ${DIGITS.length}.`, 1);
    const text = given.value.replace(/^[+-]/, '');
    const digits = Array.from(base > 36 ? text : text.toLowerCase(), (digit) => DIGITS.indexOf(digit));
    if (digits.length === 0 || digits.length > MAX_DIGITS || digits.some((digit) => digit < 0 || digit >= base)) {
        throw new eval_scope/* CallError */.R(`${(0,functions_define/* quote */.hD)(given.value)} is not a whole number in base ${base}.`, 0);
    }
    const magnitude = digits.reduce((total, digit) => total * BigInt(base) + BigInt(digit), 0n);
    return (0,values_value/* numberValue */.Vg)(given.value.startsWith('-') ? -magnitude : magnitude);
}
function numbersFrom(start, limit, step = values_number/* HclNumber */.D.of(limit.compare(start) < 0 ? -1 : 1)) {
    const direction = step.sign < 0 ? -1 : 1;
    if (limit.compare(start) * direction < 0) {
        throw new eval_scope/* CallError */.R(`The limit must be ${direction < 0 ? 'below' : 'above'} the start for this step.`, 1);
    }
    const items = [];
    for (let next = start; limit.compare(next) * direction > 0; next = next.add(step)) {
        if (items.push((0,values_value/* numberValue */.Vg)(next)) > MAX_RANGE)
            throw new eval_scope/* CallError */.R(`A range has at most ${MAX_RANGE} numbers.`);
    }
    return (0,values_value/* listValue */.a3)(values_type/* NUMBER */.uk, items);
}
const NUMBER_FUNCTIONS = {
    abs: (0,functions_define/* defineFunction */.Oh)({
        doc: 'The number without its sign.',
        example: { call: 'abs(-2.5)', result: '2.5' },
        parameters: [N],
        returns: values_type/* NUMBER */.uk,
        run: ([number]) => (0,values_value/* numberValue */.Vg)(number.isNegative ? number.negate() : number),
    }),
    ceil: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Rounds up to a whole number.',
        example: { call: 'ceil(4.1)', result: '5' },
        parameters: [N],
        returns: values_type/* NUMBER */.uk,
        run: ([number]) => (0,values_value/* numberValue */.Vg)(number.ceil()),
    }),
    floor: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Rounds down to a whole number.',
        example: { call: 'floor(-4.1)', result: '-5' },
        parameters: [N],
        returns: values_type/* NUMBER */.uk,
        run: ([number]) => (0,values_value/* numberValue */.Vg)(number.floor()),
    }),
    log: (0,functions_define/* defineFunction */.Oh)({
        doc: 'The logarithm of a number to a base.',
        example: { call: 'log(16, 2)', result: '4' },
        parameters: [N, functions_define/* param */.uR.number('base')],
        returns: values_type/* NUMBER */.uk,
        run: ([number, base]) => (0,values_value/* numberValue */.Vg)(values_number/* HclNumber */.D.ofDouble(Math.log(number.toNumber()) / Math.log(base.toNumber()))),
    }),
    max: (0,functions_define/* defineFunction */.Oh)({
        doc: 'The greatest of the numbers. For a list, write `max(list...)`.',
        example: { call: 'max(8, 32, 16)', result: '32' },
        parameters: [N, MORE],
        returns: values_type/* NUMBER */.uk,
        run: ([first, rest]) => (0,values_value/* numberValue */.Vg)(rest.reduce((best, next) => (next.compare(best) > 0 ? next : best), first)),
    }),
    min: (0,functions_define/* defineFunction */.Oh)({
        doc: 'The least of the numbers.',
        example: { call: 'min(8, 32, 16)', result: '8' },
        parameters: [N, MORE],
        returns: values_type/* NUMBER */.uk,
        run: ([first, rest]) => (0,values_value/* numberValue */.Vg)(rest.reduce((best, next) => (next.compare(best) < 0 ? next : best), first)),
    }),
    parseint: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Reads a whole number in a base from 2 to 62.',
        example: { call: 'parseint("755", 8)', result: '493' },
        parameters: [{ ...functions_define/* param */.uR.value('text'), typeName: 'string' }, functions_define/* param */.uR.integer('base')],
        returns: values_type/* NUMBER */.uk,
        run: ([text, base]) => parseInteger(text, base),
    }),
    pow: (0,functions_define/* defineFunction */.Oh)({
        doc: 'A number raised to a power.',
        example: { call: 'pow(2, 10)', result: '1024' },
        parameters: [N, functions_define/* param */.uR.number('power')],
        returns: values_type/* NUMBER */.uk,
        run: ([number, power]) => (0,values_value/* numberValue */.Vg)(values_number/* HclNumber */.D.ofDouble(raise(number.toNumber(), power.toNumber()))),
    }),
    range: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Counts from `start` up to, but not including, `limit`. One argument alone is the limit. At most 1,024 numbers.',
        example: { call: 'range(1, 10, 4)', result: '[1, 5, 9]' },
        parameters: [functions_define/* param */.uR.number('start'), functions_define/* param */.uR.optional(functions_define/* param */.uR.number('limit')), functions_define/* param */.uR.optional(functions_define/* param */.uR.number('step'))],
        returns: (0,values_type/* listOf */.c3)(values_type/* NUMBER */.uk),
        run: ([start, limit, step]) => (limit === undefined ? numbersFrom(ZERO, start) : numbersFrom(start, limit, step)),
    }),
    signum: (0,functions_define/* defineFunction */.Oh)({
        doc: 'The sign of a whole number: -1, 0 or 1.',
        example: { call: 'signum(-12)', result: '-1' },
        parameters: [functions_define/* param */.uR.integer('number')],
        returns: values_type/* NUMBER */.uk,
        run: ([number]) => (0,values_value/* numberValue */.Vg)(Math.sign(number)),
    }),
    sum: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Adds up a list or set of numbers, which must not be empty.',
        example: { call: 'sum([8, 20, 2.5])', result: '30.5' },
        parameters: [functions_define/* param */.uR.sequence('numbers')],
        returns: values_type/* NUMBER */.uk,
        run([{ items }]) {
            if (items.length === 0)
                throw new eval_scope/* CallError */.R('An empty list has no sum.', 0);
            const numbers = items.map((item) => N.read([converted(item, values_type/* NUMBER */.uk, 0)], 0));
            return (0,values_value/* numberValue */.Vg)(numbers.reduce((total, next) => total.add(next)));
        },
    }),
};
/** A whole power is multiplied out by squaring, because that rounds as Packer does and `**` does not. */
function raise(base, power) {
    let product = 1;
    if (Number.isSafeInteger(power)) {
        let square = base;
        for (let left = Math.abs(power); left > 0; left = Math.floor(left / 2)) {
            if (left % 2 === 1)
                product *= square;
            square *= square;
        }
    }
    if (product === 1 || product === 0 || !Number.isFinite(product))
        return base ** power;
    return power < 0 ? 1 / product : product;
}

;// CONCATENATED MODULE: ./src/hcl/functions/regex.ts








const engine = onFirstUse(() => __webpack_require__.e(/* import() */ 2856).then(__webpack_require__.bind(__webpack_require__, 2856)));
const PATTERN = functions_define/* param */.uR.string('pattern');
const regex_TEXT = functions_define/* param */.uR.string('text');
const GROUP_REFERENCE = /\$(?:(\$)|\{([\p{L}\p{Nd}_]+)\}|([\p{L}\p{Nd}_]+))/gu;
let lastCompiled;
function compile(pattern, position) {
    const { RE2JS } = engine();
    try {
        if (lastCompiled?.pattern() !== pattern)
            lastCompiled = RE2JS.compile(pattern);
        return lastCompiled;
    }
    catch (error) {
        const problem = (0,failure/* messageOf */.bD)(error)
            .replace(/^error parsing regexp: /, '')
            .replace(/`(.*)`$/s, (_, part) => (0,functions_define/* quote */.hD)(part));
        throw new eval_scope/* CallError */.R(`The pattern is not valid RE2: ${problem}.`, position);
    }
}
/** As in Go, an empty match right after another match does not count. */
function* matchesOf(pattern, text) {
    const matcher = pattern.matcher(text);
    for (let from = 0, lastEnd = -1; from <= text.length && matcher.find(from);) {
        (0,memory/* useMemory */.PA)();
        const start = matcher.start();
        const end = matcher.end();
        const groups = Array.from({ length: pattern.groupCount() + 1 }, (_, group) => matcher.group(group));
        if (end > start || start !== lastEnd)
            yield { start, end, groups };
        lastEnd = end;
        from = end > start ? end : end + ((text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1);
    }
}
function namedGroups(pattern) {
    return new Map(Object.entries(pattern.namedGroups()));
}
/** A match is a string without groups, a tuple with unnamed ones and an object with named ones. */
function matchShape(pattern) {
    const names = [...namedGroups(pattern)];
    const count = pattern.groupCount();
    const textOf = (group) => typeof group === 'string' ? (0,values_value/* stringValue */.r$)(group) : (0,values_value/* nullValue */.Pv)(values_type/* STRING */.An);
    if (count === 0)
        return { type: values_type/* STRING */.An, valueOf: ({ groups }) => textOf(groups[0]) };
    if (names.length === 0) {
        return {
            type: (0,values_type/* tupleOf */.cF)(Array(count).fill(values_type/* STRING */.An)),
            valueOf: ({ groups }) => (0,values_value/* tupleValue */.kq)(groups.slice(1).map(textOf)),
        };
    }
    if (names.length < count)
        throw new eval_scope/* CallError */.R('The pattern mixes named and unnamed groups. Name all or none.', 0);
    return {
        type: (0,values_type/* objectOf */.Xy)(names.map(([name]) => [name, values_type/* STRING */.An])),
        valueOf: ({ groups }) => (0,values_value/* objectValue */.ZH)(names.map(([name, group]) => [name, textOf(groups[group])])),
    };
}
function replaceMatches(text, pattern, replacement) {
    const names = namedGroups(pattern);
    let result = '';
    let done = 0;
    for (const { start, end, groups } of matchesOf(pattern, text)) {
        const expanded = replacement.replace(GROUP_REFERENCE, (_, dollar, braced, bare) => {
            const name = braced ?? bare ?? '';
            return dollar ?? groups[/^(?:0|[1-9]\d*)$/.test(name) ? Number(name) : (names.get(name) ?? -1)] ?? '';
        });
        (0,functions_text/* checkLength */.Nv)(result.length + expanded.length);
        result += text.slice(done, start) + expanded;
        done = end;
    }
    return result + text.slice(done);
}
const REGEX_FUNCTIONS = {
    regex: (0,functions_define/* defineFunction */.Oh)({
        doc: 'The first match of an RE2 pattern: a string, or a list or object of its groups. No match is an error.',
        example: { call: 'regex("(\\\\d+)\\\\.(\\\\d+)", "v1.22")', result: '["1", "22"]' },
        parameters: [PATTERN, regex_TEXT],
        run([source, text]) {
            const pattern = compile(source, 0);
            const { valueOf } = matchShape(pattern);
            const [first] = matchesOf(pattern, text);
            if (first === undefined)
                throw new eval_scope/* CallError */.R('The pattern matches no part of the text.');
            return valueOf(first);
        },
    }),
    regex_replace: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Replaces every match of an RE2 pattern. `$1` and `$${name}` stand for its groups.',
        example: { call: 'regex_replace("2024-03-05T07:08", "[-T:]", "")', result: '"202403050708"' },
        parameters: [regex_TEXT, PATTERN, functions_define/* param */.uR.string('replacement')],
        returns: values_type/* STRING */.An,
        run: ([text, source, replacement]) => replaceMatches(text, compile(source, 1), replacement),
    }),
    regexall: (0,functions_define/* defineFunction */.Oh)({
        doc: 'A list of all matches, each as `regex` gives it.',
        example: { call: 'regexall("[0-9]+", "a1b22")', result: '["1", "22"]' },
        parameters: [PATTERN, regex_TEXT],
        returns: (0,values_type/* listOf */.c3)({ kind: 'dynamic' }),
        run([source, text]) {
            const pattern = compile(source, 0);
            const { type, valueOf } = matchShape(pattern);
            return (0,values_value/* listValue */.a3)(type, Array.from(matchesOf(pattern, text), valueOf));
        },
    }),
};

// EXTERNAL MODULE: ./src/hcl/eval/limits.ts + 1 modules
var limits = __webpack_require__(72968);
;// CONCATENATED MODULE: ./src/hcl/functions/sets.ts









const sets_set = (name) => functions_define/* param */.uR.collection(name, (0,values_type/* setOf */.s4)(values_type/* DYNAMIC */.u5), { keepsMarks: true });
const factor = (name) => functions_define/* param */.uR.sequence(name, { keepsMarks: true });
function withOneType(sets) {
    const telling = sets.filter((one) => one.items.length > 0 || elementType(one).kind !== 'dynamic');
    const type = telling.length === 0 ? values_type/* DYNAMIC */.u5 : commonType(telling.map(elementType));
    return { type, members: sets.map((one, position) => (0,sensitivity/* itemsOf */.S3)(one).map((item) => converted(item, type, position))) };
}
function productOf(factors) {
    if (factors.reduce((size, { items }) => size * items.length, factors.length) > limits/* MAX_VALUE_ELEMENTS */.NS) {
        throw new eval_scope/* CallError */.R(`The result would have more than the limit of ${limits/* MAX_VALUE_ELEMENTS */.NS} elements.`);
    }
    const types = factors.map((one, position) => one.type.kind === 'tuple' && one.items.length > 0 ? commonType(one.type.elements, position) : elementType(one));
    let rows = factors.some(({ items }) => items.length === 0) ? [] : [[]];
    for (const [position, one] of factors.entries()) {
        const items = (0,sensitivity/* itemsOf */.S3)(one).map((item) => converted(item, types[position] ?? values_type/* DYNAMIC */.u5, position));
        rows = rows.flatMap((row) => items.map((item) => [...row, item]));
    }
    const make = factors.some(({ type }) => type.kind === 'set') ? set/* setValue */.KY : values_value/* listValue */.a3;
    return make((0,values_type/* tupleOf */.cF)(types), rows.map(values_value/* tupleValue */.kq));
}
const SET_FUNCTIONS = {
    setintersection: (0,functions_define/* defineFunction */.Oh)({
        doc: 'The elements that all the sets have.',
        example: { call: 'setintersection(["a", "b"], ["b", "c"])', result: '["b"]' },
        parameters: [sets_set('set'), functions_define/* param */.uR.many(sets_set('sets'))],
        run([first, others]) {
            const { type, members } = withOneType([first, ...others]);
            const identities = members.map((items) => new Set(items.map(set/* identityOf */.cu)));
            return (0,set/* setValue */.KY)(type, members.flat().filter((item) => identities.every((known) => known.has((0,set/* identityOf */.cu)(item)))));
        },
    }),
    setproduct: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Every way to take one element from each list or set.',
        example: { call: 'setproduct(["a", "b"], [1])', result: '[["a", 1], ["b", 1]]' },
        parameters: [factor('first'), factor('second'), functions_define/* param */.uR.many(factor('others'))],
        run: ([first, second, others]) => productOf([first, second, ...others]),
    }),
    setunion: (0,functions_define/* defineFunction */.Oh)({
        doc: 'The elements that any of the sets has.',
        example: { call: 'setunion(["b"], ["a", "b"])', result: '["a", "b"]' },
        parameters: [sets_set('set'), functions_define/* param */.uR.many(sets_set('sets'))],
        run([first, others]) {
            const { type, members } = withOneType([first, ...others]);
            return (0,set/* setValue */.KY)(type, members.flat());
        },
    }),
};

// EXTERNAL MODULE: ./src/go/fmt/letter-case.ts
var letter_case = __webpack_require__(27493);
;// CONCATENATED MODULE: ./src/hcl/functions/strings.ts








const strings_TEXT = functions_define/* param */.uR.string('text');
const WHITE_SPACE = /\p{White_Space}/u;
/** The start of a word: it follows white space, or ASCII that is no letter, digit or underscore. */
const WORD_START = /(?<=^|\p{White_Space}|[^\w\P{ASCII}])./gsu;
function trimWhile(text, isCut) {
    let start;
    let end = 0;
    let offset = 0;
    for (const character of text) {
        if (!isCut(character)) {
            start ??= offset;
            end = offset + character.length;
        }
        offset += character.length;
    }
    return text.slice(start, end);
}
const STRING_FUNCTIONS = {
    chomp: (0,functions_define/* defineTextFunction */.LB)({
        doc: 'Removes the line ends at the end of a string.',
        example: { call: 'chomp("ready\\r\\n")', result: '"ready"' },
        run(text) {
            let end = text.length;
            while (text[end - 1] === '\n' || text[end - 1] === '\r')
                end--;
            return text.slice(0, end);
        },
    }),
    endswith: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Whether a string ends with another.',
        example: { call: 'endswith("disk.qcow2", ".qcow2")', result: 'true' },
        parameters: [strings_TEXT, functions_define/* param */.uR.string('suffix')],
        returns: values_type/* BOOL */.HX,
        run: ([text, suffix]) => text.endsWith(suffix),
    }),
    indent: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Puts spaces before every line but the first.',
        example: { call: 'indent(2, "a\\nb")', result: '"a\\n  b"' },
        parameters: [functions_define/* param */.uR.integer('spaces'), strings_TEXT],
        returns: values_type/* STRING */.An,
        run([spaces, text]) {
            if (spaces < 0)
                throw new eval_scope/* CallError */.R('The number of spaces cannot be negative.', 0);
            const lines = (0,functions_text/* splitText */.Ad)(text, '\n');
            (0,functions_text/* checkLength */.Nv)(text.length + spaces * lines.length);
            return lines.join(`\n${' '.repeat(spaces)}`);
        },
    }),
    join: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Joins the strings of one or more lists, with a separator between them.',
        example: { call: 'join("-", ["web", 2])', result: '"web-2"' },
        parameters: [functions_define/* param */.uR.string('separator'), functions_define/* param */.uR.strings('list'), functions_define/* param */.uR.many(functions_define/* param */.uR.strings('lists'))],
        returns: values_type/* STRING */.An,
        run([separator, first, others]) {
            const texts = [first, ...others].flat();
            (0,functions_text/* checkLength */.Nv)(separator.length * texts.length);
            return texts.join(separator);
        },
    }),
    lower: (0,functions_define/* defineTextFunction */.LB)({
        doc: 'The string in lower case.',
        example: { call: 'lower("ARM64")', result: '"arm64"' },
        run: letter_case/* goLower */.s,
    }),
    replace: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Replaces every occurrence of plain text. For patterns there is `regex_replace`.',
        example: { call: 'replace("1.2.3", ".", "-")', result: '"1-2-3"' },
        parameters: [strings_TEXT, functions_define/* param */.uR.string('old'), functions_define/* param */.uR.string('new')],
        returns: values_type/* STRING */.An,
        run([text, old, replacement]) {
            const pieces = old === '' ? ['', ...(0,functions_text/* splitText */.Ad)(text, ''), ''] : (0,functions_text/* splitText */.Ad)(text, old);
            (0,functions_text/* checkLength */.Nv)(replacement.length * (pieces.length - 1));
            return pieces.join(replacement);
        },
    }),
    split: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Cuts a string at each separator.',
        example: { call: 'split(",", "a,,b")', result: '["a", "", "b"]' },
        parameters: [functions_define/* param */.uR.string('separator'), strings_TEXT],
        returns: (0,values_type/* listOf */.c3)(values_type/* STRING */.An),
        run([separator, text]) {
            // Stop one piece above the limit. That is enough for the check on the result to fail.
            const most = limits/* MAX_VALUE_ELEMENTS */.NS + 1;
            const pieces = separator === '' ? Array.from(text.slice(0, 2 * most)) : text.split(separator, most);
            return (0,values_value/* listValue */.a3)(values_type/* STRING */.An, pieces.slice(0, most).map(values_value/* stringValue */.r$));
        },
    }),
    startswith: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Whether a string starts with another.',
        example: { call: 'startswith("ubuntu-24", "debian")', result: 'false' },
        parameters: [strings_TEXT, functions_define/* param */.uR.string('prefix')],
        returns: values_type/* BOOL */.HX,
        run: ([text, prefix]) => text.startsWith(prefix),
    }),
    strcontains: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Whether a string holds another.',
        example: { call: 'strcontains("x86_64", "86")', result: 'true' },
        parameters: [strings_TEXT, functions_define/* param */.uR.string('part')],
        returns: values_type/* BOOL */.HX,
        run: ([text, part]) => text.includes(part),
    }),
    strrev: (0,functions_define/* defineTextFunction */.LB)({
        doc: 'The characters of a string in reverse order.',
        example: { call: 'strrev("héllo")', result: '"olléh"' },
        run: (text) => (0,graphemes/* graphemesOf */.w)(text).reverse().join(''),
    }),
    substr: (0,functions_define/* defineFunction */.Oh)({
        doc: 'A part of a string. A negative offset counts from the end, and a negative length takes all the rest.',
        example: { call: 'substr("3f9a2c71d", 0, 7)', result: '"3f9a2c7"' },
        parameters: [strings_TEXT, functions_define/* param */.uR.integer('offset'), functions_define/* param */.uR.integer('length')],
        returns: values_type/* STRING */.An,
        run([text, offset, length]) {
            const rest = (0,graphemes/* graphemesOf */.w)(text).slice(offset);
            // In Packer a length of zero also takes the rest once the offset is negative.
            return (length < 0 || (length === 0 && offset < 0) ? rest : rest.slice(0, length)).join('');
        },
    }),
    title: (0,functions_define/* defineTextFunction */.LB)({
        doc: 'Puts the first letter of each word in upper case.',
        example: { call: 'title("base image")', result: '"Base Image"' },
        run: (text) => text.replace(WORD_START, letter_case/* goUpper */.H),
    }),
    trim: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Removes any of the given characters from both ends of a string.',
        example: { call: 'trim("/srv/app/", "/")', result: '"srv/app"' },
        parameters: [strings_TEXT, functions_define/* param */.uR.string('characters')],
        returns: values_type/* STRING */.An,
        run: ([text, characters]) => trimWhile(text, (character) => characters.includes(character)),
    }),
    trimprefix: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Removes a prefix, if the string has it.',
        example: { call: 'trimprefix("v1.4", "v")', result: '"1.4"' },
        parameters: [strings_TEXT, functions_define/* param */.uR.string('prefix')],
        returns: values_type/* STRING */.An,
        run: ([text, prefix]) => (text.startsWith(prefix) ? text.slice(prefix.length) : text),
    }),
    trimspace: (0,functions_define/* defineTextFunction */.LB)({
        doc: 'Removes white space from both ends of a string.',
        example: { call: 'trimspace(" a b\\n")', result: '"a b"' },
        run: (text) => trimWhile(text, (character) => WHITE_SPACE.test(character)),
    }),
    trimsuffix: (0,functions_define/* defineFunction */.Oh)({
        doc: 'Removes a suffix, if the string has it.',
        example: { call: 'trimsuffix("root.tar.gz", ".gz")', result: '"root.tar"' },
        parameters: [strings_TEXT, functions_define/* param */.uR.string('suffix')],
        returns: values_type/* STRING */.An,
        run: ([text, suffix]) => (text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text),
    }),
    upper: (0,functions_define/* defineTextFunction */.LB)({
        doc: 'The string in upper case.',
        example: { call: 'upper("eu")', result: '"EU"' },
        run: letter_case/* goUpper */.H,
    }),
};

// EXTERNAL MODULE: ./src/go/time/calendar.ts
var calendar = __webpack_require__(67754);
// EXTERNAL MODULE: ./src/go/time/duration.ts
var time_duration = __webpack_require__(27568);
// EXTERNAL MODULE: ./src/go/time/strftime.ts
var strftime = __webpack_require__(85510);
// EXTERNAL MODULE: ./src/go/time/time-layout.ts
var time_layout = __webpack_require__(91012);
// EXTERNAL MODULE: ./src/hcl/functions/timestamp.ts
var timestamp = __webpack_require__(55161);
;// CONCATENATED MODULE: ./src/hcl/functions/date-format.ts




const TOKEN = /''|'((?:[^']|'')*)('?)|([A-Za-z])\3*/g;
/** The layout language of `formatdate`. */
function formatDate(layout, moment) {
    const fields = fieldsOf(moment);
    return layout.replace(TOKEN, (token, literal, closing) => {
        if (token === "''")
            return "'";
        if (closing === '')
            throw new eval_scope/* CallError */.R("The layout has a ' that is not closed.", 0);
        const text = literal?.replaceAll("''", "'") ?? fields.get(token);
        if (text !== undefined)
            return text;
        throw new eval_scope/* CallError */.R(`${(0,functions_define/* quote */.hD)(token)} means nothing in a layout. Put plain letters in single quotes.`, 0);
    });
}
function fieldsOf(moment) {
    const clock = (0,timestamp/* wallClock */.Xb)(moment);
    const year = clock.getUTCFullYear();
    const hour = clock.getUTCHours();
    const month = calendar/* MONTHS */.KR[clock.getUTCMonth()] ?? '';
    const weekday = calendar/* WEEKDAYS */.w4[clock.getUTCDay()] ?? '';
    const isUtc = moment.offsetMinutes === 0;
    const numbers = {
        M: clock.getUTCMonth() + 1,
        D: clock.getUTCDate(),
        h: hour,
        H: hour % 12 || 12,
        m: clock.getUTCMinutes(),
        s: clock.getUTCSeconds(),
    };
    const fields = new Map(Object.entries({
        YYYY: String(year).padStart(4, '0'),
        YY: String(year % 100).padStart(2, '0'),
        MMMM: month,
        MMM: month.slice(0, 3),
        EEEE: weekday,
        EEE: weekday.slice(0, 3),
        AA: hour < 12 ? 'AM' : 'PM',
        aa: hour < 12 ? 'am' : 'pm',
        Z: isUtc ? 'Z' : (0,timestamp/* offsetText */.VU)(moment, ':'),
        ZZZ: isUtc ? 'UTC' : (0,timestamp/* offsetText */.VU)(moment, ''),
        ZZZZ: (0,timestamp/* offsetText */.VU)(moment, ''),
        ZZZZZ: (0,timestamp/* offsetText */.VU)(moment, ':'),
    }));
    for (const [letter, number] of Object.entries(numbers)) {
        fields.set(letter, String(number)).set(letter + letter, String(number).padStart(2, '0'));
    }
    return fields;
}

;// CONCATENATED MODULE: ./src/hcl/functions/time.ts










const TIMESTAMP = functions_define/* param */.uR.string('timestamp');
const LAYOUT = functions_define/* param */.uR.optional(functions_define/* param */.uR.string('layout'));
function momentIn(text, position) {
    const moment = (0,timestamp/* parseTimestamp */.EH)(text);
    if (moment !== undefined)
        return moment;
    throw new eval_scope/* CallError */.R(`${(0,functions_define/* quote */.hD)(text)} is not an RFC 3339 timestamp, such as 2024-03-05T07:08:09Z.`, position);
}
function inUtc(date) {
    if (Number.isNaN(date.getTime()))
        throw new eval_scope/* CallError */.R('The time is out of range.');
    return { milliseconds: date.getTime(), offsetMinutes: 0 };
}
function partsOf(moment, more) {
    const clock = (0,timestamp/* wallClock */.Xb)(moment);
    const { year, week } = (0,calendar/* isoWeekOf */.$g)(clock);
    return (0,plain/* fromPlain */.b)({
        year: clock.getUTCFullYear(),
        year_day: (0,calendar/* dayOfYear */.vb)(clock),
        month: clock.getUTCMonth() + 1,
        month_name: calendar/* MONTHS */.KR[clock.getUTCMonth()],
        day: clock.getUTCDate(),
        weekday: clock.getUTCDay(),
        weekday_name: calendar/* WEEKDAYS */.w4[clock.getUTCDay()],
        hour: clock.getUTCHours(),
        minute: clock.getUTCMinutes(),
        second: clock.getUTCSeconds(),
        iso_year: year,
        iso_week: week,
        ...more,
    });
}
function timeFunctions(environment) {
    const start = environment.startedAt;
    return {
        formatdate: (0,functions_define/* defineFunction */.Oh)({
            doc: "Formats a timestamp. The layout has `YYYY YY MMMM MMM MM M DD D EEEE EEE hh h HH H AA aa mm m ss s ZZZZZ ZZZZ ZZZ Z`, and plain letters in `'quotes'`.",
            example: { call: 'formatdate("YYYYMMDD-hhmm", "2024-03-05T07:08:09Z")', result: '"20240305-0708"' },
            parameters: [functions_define/* param */.uR.string('layout'), TIMESTAMP],
            returns: values_type/* STRING */.An,
            run: ([layout, text]) => formatDate(layout, momentIn(text, 1)),
        }),
        legacy_isotime: (0,functions_define/* defineFunction */.Oh)({
            doc: 'When the run began, in a Go layout, as `{{isotime}}` gives it.',
            example: { call: 'legacy_isotime("2006-01-02")' },
            parameters: [LAYOUT],
            returns: values_type/* STRING */.An,
            run: ([layout]) => (layout === undefined ? (0,timestamp/* formatTimestamp */.Ey)(inUtc(start)) : (0,time_layout/* formatGoTime */.Z)(start, layout)),
        }),
        legacy_strftime: (0,functions_define/* defineFunction */.Oh)({
            doc: 'When the run began, in a `strftime` layout.',
            example: { call: 'legacy_strftime("%Y-%m-%d")' },
            parameters: [LAYOUT],
            returns: values_type/* STRING */.An,
            run: ([layout]) => (layout === undefined ? (0,timestamp/* formatTimestamp */.Ey)(inUtc(start)) : (0,strftime/* strftime */.d)(start, layout)),
        }),
        rfc3339_parse: (0,functions_define/* defineFunction */.Oh)({
            doc: 'The parts of a timestamp: `year`, `year_day`, `month`, `month_name`, `day`, `weekday`, `weekday_name`, `hour`, `minute`, `second`, `iso_year`, `iso_week` and `unix`.',
            example: { call: 'rfc3339_parse("2021-01-03T01:00:00Z").iso_week', result: '53' },
            parameters: [TIMESTAMP],
            run([text]) {
                const moment = momentIn(text.replace(/^(.{10}) /, '$1T'), 0);
                return partsOf(moment, { unix: Math.floor(moment.milliseconds / 1000) });
            },
        }),
        timeadd: (0,functions_define/* defineFunction */.Oh)({
            doc: 'Adds a duration such as `"-1h30m"` to a timestamp.',
            example: { call: 'timeadd("2024-02-28T23:00:00Z", "25h")', result: '"2024-03-01T00:00:00Z"' },
            parameters: [TIMESTAMP, functions_define/* param */.uR.string('duration')],
            returns: values_type/* STRING */.An,
            run([text, written]) {
                const moment = momentIn(text, 0);
                const duration = (0,time_duration/* parseDuration */.E)(written);
                if (duration === undefined)
                    throw new eval_scope/* CallError */.R(`${(0,functions_define/* quote */.hD)(written)} is not a duration, such as 1h30m.`, 1);
                return (0,timestamp/* formatTimestamp */.Ey)({
                    ...moment,
                    milliseconds: inUtc(new Date(moment.milliseconds + duration)).milliseconds,
                });
            },
        }),
        timestamp: (0,functions_define/* defineFunction */.Oh)({
            doc: 'The time of the call, in RFC 3339 and UTC. Keep it in a local to use one time throughout.',
            example: { call: 'timestamp()' },
            parameters: [],
            returns: values_type/* STRING */.An,
            run: () => (0,timestamp/* formatTimestamp */.Ey)(inUtc(environment.now())),
        }),
        unix_timestamp_parse: (0,functions_define/* defineFunction */.Oh)({
            doc: 'As `rfc3339_parse` for seconds since 1970, in UTC, with `rfc3339` in place of `unix`.',
            example: { call: 'unix_timestamp_parse(86400).rfc3339', result: '"1970-01-02T00:00:00Z"' },
            parameters: [functions_define/* param */.uR.integer('seconds')],
            run([seconds]) {
                const moment = inUtc(new Date(seconds * 1000));
                return partsOf(moment, { rfc3339: (0,timestamp/* formatTimestamp */.Ey)(moment) });
            },
        }),
    };
}

;// CONCATENATED MODULE: ./src/hcl/functions/standard.ts














/** The functions, grouped under the headings of the manual. */
function functionGroups(environment) {
    return {
        Strings: { ...STRING_FUNCTIONS, ...FORMAT_FUNCTIONS, ...REGEX_FUNCTIONS },
        Numbers: NUMBER_FUNCTIONS,
        Collections: { ...COLLECTION_FUNCTIONS, ...LIST_FUNCTIONS, ...MAP_FUNCTIONS, ...SET_FUNCTIONS },
        Encodings: ENCODING_FUNCTIONS,
        Files: fileFunctions(environment),
        Time: timeFunctions(environment),
        'Hashes and ids': cryptoFunctions(environment),
        Networks: NETWORK_FUNCTIONS,
        'Types and errors': LAZY_FUNCTIONS,
    };
}
/** Packer's functions by name, apart from those that reach a secret store or the process environment. */
function standardFunctions(environment) {
    return new Map(Object.values(functionGroups(environment)).flatMap((group) => Object.entries(group)));
}

// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/system/version.ts
var version = __webpack_require__(97697);
// EXTERNAL MODULE: ./src/template/interpolation/interpolator.ts + 1 modules
var interpolator = __webpack_require__(82036);
;// CONCATENATED MODULE: ./src/template/sensitive/secret-functions.ts





const NULLABLE_KEY = {
    name: 'key',
    type: values_type/* STRING */.An,
    count: 'optional',
    allowsNull: true,
    read: ([value]) => (value?.kind === 'string' ? value.value : ''),
};
/** The HCL functions that read secret stores. With no `stores` their results are unknown. */
function secretFunctions(stores) {
    function read(ask) {
        try {
            return stores === undefined ? (0,values_value/* unknownValue */.Uo)(values_type/* STRING */.An) : (0,values_value/* stringValue */.r$)(ask(stores));
        }
        catch (error) {
            throw error instanceof failure/* Failure */.HR ? new eval_scope/* CallError */.R(error.message) : error;
        }
    }
    return new Map(Object.entries({
        vault: (0,functions_define/* defineFunction */.Oh)({
            doc: 'One key of a secret in Vault. With version 2 of the kv engine the path has `data/` after the mount. The result is sensitive.',
            example: { call: 'vault("secret/data/builds", "password")' },
            parameters: [functions_define/* param */.uR.string('path'), functions_define/* param */.uR.string('key')],
            returns: values_type/* STRING */.An,
            run: ([path, key]) => (0,values_value/* markSensitive */.yO)(read((from) => from.vault(path, key))),
        }),
        consul_key: (0,functions_define/* defineFunction */.Oh)({
            doc: "The value of a key in Consul's key-value store.",
            example: { call: 'consul_key("images/base/version")' },
            parameters: [functions_define/* param */.uR.string('key')],
            returns: values_type/* STRING */.An,
            run: ([key]) => read((from) => from.consulKey(key)),
        }),
        aws_secretsmanager: (0,functions_define/* defineFunction */.Oh)({
            doc: 'One key of a JSON secret in AWS Secrets Manager, or a plain-text secret. A null key stands for the only one. The result is sensitive.',
            example: { call: 'aws_secretsmanager("builds/database", "password")' },
            parameters: [functions_define/* param */.uR.string('name'), NULLABLE_KEY],
            returns: values_type/* STRING */.An,
            run: ([name, key]) => (0,values_value/* markSensitive */.yO)(read((from) => from.secretsManager(name, key))),
        }),
        aws_secretsmanager_raw: (0,functions_define/* defineFunction */.Oh)({
            doc: 'The whole text of a secret in AWS Secrets Manager. The result is sensitive.',
            example: { call: 'jsondecode(aws_secretsmanager_raw("builds/database"))' },
            parameters: [functions_define/* param */.uR.string('name')],
            returns: values_type/* STRING */.An,
            run: ([name]) => (0,values_value/* markSensitive */.yO)(read((from) => from.secretsManagerRaw(name))),
        }),
    }));
}

// EXTERNAL MODULE: ./src/template/hcl2/attribute-value.ts
var attribute_value = __webpack_require__(77184);
// EXTERNAL MODULE: ./src/hcl/syntax/content.ts + 2 modules
var content = __webpack_require__(33281);
// EXTERNAL MODULE: ./src/template/model/build-values.ts
var build_values = __webpack_require__(51267);
// EXTERNAL MODULE: ./src/template/model/step-options.ts
var step_options = __webpack_require__(75419);
// EXTERNAL MODULE: ./src/template/hcl2/body-settings.ts
var body_settings = __webpack_require__(30786);
// EXTERNAL MODULE: ./src/template/hcl2/build-schema.ts
var build_schema = __webpack_require__(21114);
// EXTERNAL MODULE: ./src/diagnostics/suggestion.ts
var suggestion = __webpack_require__(60294);
// EXTERNAL MODULE: ./src/sdk/schema/settings.ts
var settings = __webpack_require__(11649);
// EXTERNAL MODULE: ./src/template/model/place.ts
var model_place = __webpack_require__(78475);
;// CONCATENATED MODULE: ./src/template/hcl2/build-sources.ts







const UNKNOWN_NAME = '<unknown>';
/** Finds a build's sources. `isComplete` is false if an error or an unknown value hides a source or its name. */
function usedSources(listed, blocks, { sources, scope }, diagnostics) {
    const list = (0,attribute_value/* attributeValue */.CW)(listed, (0,values_type/* listOf */.c3)(values_type/* STRING */.An), scope, diagnostics);
    const items = list.kind === 'sequence' ? list.items : [];
    const place = listed && (0,model_place/* placeOf */.$)(listed.expression);
    const fromList = items.map((item, index) => {
        if (item.kind === 'unknown' || place === undefined)
            return undefined;
        const base = findSource((0,attribute_value/* textIn */.r7)(item) ?? '', (0,settings/* placeOfPart */._q)(place, index).range, sources, diagnostics);
        return base && useOf(base, undefined, undefined);
    });
    const fromBlocks = blocks.map(({ block, scope: inner }) => {
        const [label] = block.labels;
        const base = label && findSource(label.text, label.range, sources, diagnostics);
        const { attributes, rest } = (0,content/* bodyContent */.k)(block.body, { attributes: ['name'], keepRest: true }, diagnostics);
        const name = (0,attribute_value/* attributeValue */.CW)(attributes.get('name'), values_type/* STRING */.An, inner, diagnostics);
        return base && useOf(base, name, { block: { ...block, body: rest }, scope: inner });
    });
    const all = [...fromList, ...fromBlocks];
    const used = all.filter((source) => source !== undefined);
    return { used, isComplete: (0,values_value/* isWhollyKnown */.nH)(list) && all.every((source) => source && (0,values_value/* isWhollyKnown */.nH)(source.value)) };
}
/** Variables often choose a build's sources, so a step may also name one that is declared and left out this time. */
function nameableSources(used, sources) {
    const bases = new Set(used.map(({ base }) => base));
    const unused = [...sources.values()].filter((source) => !bases.has(source));
    return [...used, ...unused.map((source) => useOf(source, undefined, undefined))];
}
function useOf(base, ownName, addition) {
    const [type = '', declaredName = ''] = base.block.labels.map(({ text }) => text);
    const isNamed = ownName !== undefined && ownName.kind !== 'null' && (0,attribute_value/* textIn */.r7)(ownName) !== '';
    const name = isNamed ? ownName : (0,values_value/* stringValue */.r$)(declaredName);
    const value = (0,values_value/* objectValue */.ZH)(Object.entries({ type: (0,values_value/* stringValue */.r$)(type), name }));
    return { type, declaredName, name: (0,attribute_value/* textIn */.r7)(name) ?? UNKNOWN_NAME, value, base, addition };
}
function findSource(text, range, sources, diagnostics) {
    const parts = text.split('.');
    // Packer ignores the first of three parts, and many templates write "sources.type.name".
    const key = (parts.length === 3 ? parts.slice(1) : parts).join('.');
    const found = parts.length > 1 && parts.length < 4 ? sources.get(key) : undefined;
    if (found !== undefined)
        return found;
    const known = [...sources.keys()].map((name) => `source.${name}`);
    const listing = known.length === 0 ? ' The template has no "source" block.' : ` There are: ${known.join(', ')}.`;
    const detail = `"${text}" is no source. A source is named as "source.TYPE.NAME".${(0,suggestion/* didYouMean */.a)(`source.${key}`, known) || listing}`;
    diagnostics.error('unknown-source', 'Unknown source', detail, range);
    return undefined;
}

// EXTERNAL MODULE: ./src/template/hcl2/declarations.ts + 2 modules
var declarations = __webpack_require__(18851);
// EXTERNAL MODULE: ./src/template/hcl2/dynamic-blocks.ts
var dynamic_blocks = __webpack_require__(19916);
;// CONCATENATED MODULE: ./src/template/hcl2/build-block.ts












/** Finds a build block's sources and steps. Their own options are evaluated later, for each build. */
function readBuildBlock({ block, scope: outer }, sources, interpolationContext, diagnostics) {
    const { attributes, blocks } = (0,build_schema/* buildContent */.CW)(block, diagnostics);
    const written = (0,attribute_value/* attributeValue */.CW)(attributes.get('name'), values_type/* STRING */.An, outer, diagnostics);
    const name = written.kind === 'null' ? (0,values_value/* stringValue */.r$)('') : written;
    const scope = (0,dynamic_blocks/* withVariables */.sO)(outer, { build: (0,values_value/* objectValue */.ZH)([['name', name]]) });
    const expanded = (0,dynamic_blocks/* expandBlocks */.Nr)(blocks, build_schema/* STEP_BLOCKS */.Sz, scope, diagnostics);
    const ofType = (...types) => expanded.filter((inner) => types.includes(inner.block.type));
    for (const registry of ofType('hcp_packer_registry'))
        (0,declarations/* warnOfRegistry */.px)(registry.block, diagnostics);
    const { used, isComplete: areAllFound } = usedSources(attributes.get('sources'), ofType('source'), { sources, scope }, diagnostics);
    const isComplete = areAllFound && !(0,build_schema/* misspellsSources */.n8)(block);
    if (used.length === 0 && isComplete) {
        const detail = 'A build needs at least one source. List them in sources = ["source.TYPE.NAME"].';
        diagnostics.error('missing-option', 'Missing source', detail, block.headerRange);
    }
    const group = { name, interpolationContext, sources: isComplete ? nameableSources(used, sources) : undefined };
    const provisioners = ofType('provisioner').map((step) => readStep('provisioner', step, group, diagnostics));
    const [onError, extra] = ofType('error-cleanup-provisioner').map((step) => readStep('provisioner', step, group, diagnostics));
    if (extra !== undefined)
        diagnostics.error('duplicate-definition', 'Duplicate block', 'A build takes one "error-cleanup-provisioner".', extra.range);
    const chains = ofType('post-processor', 'post-processors').map((chain) => chainSteps(chain, diagnostics).map((step) => readStep('post-processor', step, group, diagnostics)));
    const groupName = ((0,attribute_value/* textIn */.r7)(name) ?? UNKNOWN_NAME) || undefined;
    const stepCount = used.length * (provisioners.length + chains.flat().length);
    const isBounded = (0,dynamic_blocks/* copiesWithin */.vG)(outer, stepCount, block.headerRange, diagnostics) !== undefined;
    const builds = (isBounded ? used : []).map((source) => {
        const sourceName = `${source.type}.${source.name}`;
        const usesOf = (steps) => steps.filter(({ options }) => options.appliesTo(sourceName)).map((step) => stepUse(step, source, group));
        return {
            fullName: groupName === undefined ? sourceName : `${groupName}.${sourceName}`,
            name: source.declaredName,
            builder: builderUse(source, group),
            provisioners: usesOf(provisioners),
            errorCleanupProvisioner: usesOf(onError ? [onError] : [])[0],
            postProcessorChains: chains.map(usesOf).filter((chain) => chain.length > 0),
        };
    });
    const description = (0,attribute_value/* textIn */.r7)((0,attribute_value/* attributeValue */.CW)(attributes.get('description'), values_type/* STRING */.An, outer, diagnostics));
    return { name: groupName, description, builds, provisionerTypes: provisioners, postProcessorTypes: chains };
}
function chainSteps({ block, scope }, diagnostics) {
    if (block.type === 'post-processor')
        return [{ block, scope }];
    return (0,dynamic_blocks/* expandBlocks */.Nr)((0,build_schema/* chainContent */.ro)(block, diagnostics).blocks, build_schema/* CHAIN_BLOCKS */.zz, scope, diagnostics);
}
function readStep(kind, { block, scope }, group, diagnostics) {
    const { headerRange: range, labels } = block;
    const schema = { attributes: Object.keys(step_options/* STEP_SCHEMAS */.Mt[kind]), keepRest: true };
    const { attributes, rest } = (0,content/* bodyContent */.k)(block.body, schema, diagnostics);
    const options = (0,step_options/* readStepOptions */.lb)(kind, (0,body_settings/* attributeSettings */.WP)(attributes.values(), range, scope, diagnostics), {
        diagnostics,
        interpolator: (0,interpolator/* createInterpolator */.k)(group.interpolationContext),
        sourceNames: group.sources?.map(({ type, name }) => `${type}.${name}`),
        strayNames: 'warning',
    });
    const { text: type, range: typeRange } = labels[0] ?? { text: '', range };
    return { kind, type, name: options.name, range, typeRange, options, scope, block: { ...block, body: rest } };
}
function builderUse(source, { name, interpolationContext }) {
    const { type, declaredName, base, addition } = source;
    const range = base.block.headerRange;
    const variables = { source: source.value, build: (0,values_value/* objectValue */.ZH)([['name', name]]) };
    const settingsOf = ({ block, scope }, diagnostics) => (0,body_settings/* bodySettings */.sj)(block.body, range, (0,dynamic_blocks/* withVariables */.sO)(scope, variables), diagnostics);
    return {
        type,
        name: declaredName,
        range,
        typeRange: base.block.labels[0]?.range ?? range,
        evaluate: (_values, diagnostics) => (0,attribute_value/* settled */.gu)(diagnostics, (own) => ({
            settings: addition
                ? (0,body_settings/* extendSettings */.on)(settingsOf(base, own), settingsOf(addition, own), own)
                : settingsOf(base, own),
            interpolator: (0,interpolator/* createInterpolator */.k)({ ...interpolationContext, build: { name: declaredName, type } }),
        })),
    };
}
function stepUse(step, source, group) {
    const { kind, type, range, typeRange, block, options } = step;
    const mentioned = () => (0,body_settings/* bodyReferences */.nM)(block.body).flatMap(({ root, path }) => (root === 'build' ? path.slice(0, 1) : []));
    return {
        ...options,
        type,
        range,
        typeRange,
        evaluate: (values, diagnostics) => (0,attribute_value/* settled */.gu)(diagnostics, (own) => {
            const build = source.name === UNKNOWN_NAME ? (0,values_value/* unknownValue */.Uo)() : (0,build_values/* buildObject */.eo)(group.name, values, mentioned);
            const settings = (0,body_settings/* bodySettings */.sj)(block.body, range, (0,dynamic_blocks/* withVariables */.sO)(step.scope, { source: source.value, build }), own);
            const names = {
                diagnostics: own,
                sourceNames: group.sources?.map(({ name }) => name),
                strayNames: 'warning',
            };
            return {
                settings: kind === 'provisioner' ? (0,step_options/* applyOverride */.T6)(settings, (key) => key === source.name, names) : settings,
                interpolator: (0,interpolator/* createInterpolator */.k)({
                    ...group.interpolationContext,
                    build: { name: source.declaredName, type: source.type },
                    values: (0,build_values/* withCommonNames */.kP)(values),
                }),
            };
        }),
    };
}

// EXTERNAL MODULE: ./src/template/hcl2/value-graph.ts
var value_graph = __webpack_require__(84048);
// EXTERNAL MODULE: ./src/template/hcl2/variables.ts + 1 modules
var hcl2_variables = __webpack_require__(23497);
;// CONCATENATED MODULE: ./src/template/hcl2/evaluate-template.ts

















async function evaluateTemplate(template, context) {
    const { folder, declarations, assignments } = template;
    const { host, entropy, secrets, diagnostics } = context;
    diagnostics.addAll(declarations.requirementConflicts);
    const interpolationContext = { host, entropy, secrets, templateDir: (0,sdk_host/* hostPath */.y)(host, folder) };
    const root = rootScope(folder, context);
    const { variables, refusedNames } = await (0,hcl2_variables/* resolveVariables */.C)(declarations.variables, assignments, root.functions, context);
    // A name that was refused for lack of a declaration is unknown in expressions, so that its uses are no further errors.
    const refused = refusedNames.map((name) => ({ name, value: (0,values_value/* unknownValue */.Uo)() }));
    const withInputs = withInputVariables(root, [...variables, ...refused], context);
    const base = { scope: withInputs, interpolator: (0,interpolator/* createInterpolator */.k)(interpolationContext) };
    const { scope, locals } = await (0,value_graph/* evaluateValueGraph */.x)(declarations, base, context);
    return {
        format: 'hcl2',
        path: template.path,
        description: undefined,
        variables,
        locals,
        groups: await (0,attribute_value/* settled */.gu)(diagnostics, (own) => readGroups(declarations, scope, interpolationContext, own)),
        evaluateText: textEvaluator(scope),
    };
}
/** Adds `var` to a scope. */
function withInputVariables(root, variables, { standIns }) {
    const inputs = (0,values_value/* objectValue */.ZH)(variables.map(({ name, value }) => [name, standIns?.get(name) ?? value]));
    return (0,dynamic_blocks/* withVariables */.sO)(root, { var: inputs });
}
/** Each text gets a work limit of its own, so that a long console session never reaches the template's limit. */
function textEvaluator(scope) {
    return (text, problems) => (0,attribute_value/* settled */.gu)(problems, (own) => (0,evaluate/* evaluate */._)((0,parse/* parseExpression */.YK)(text, own), { ...scope, ledger: new work_ledger/* WorkLedger */.N() }, own));
}
/** The functions, `path` and `packer`. Relative paths in functions start at `folder`. */
function rootScope(folder, { host, entropy, secrets, secretStores }) {
    const withSlashes = (text) => (0,values_value/* stringValue */.r$)(text.replaceAll((external_node_path_default()).sep, '/'));
    const functions = standardFunctions({
        baseDir: (0,sdk_host/* hostPath */.y)(host, folder),
        baseDirAsWritten: folder,
        cwd: host.cwd,
        homeDir: host.homeDir,
        startedAt: entropy.startedAt,
        now: () => entropy.now(),
        randomBytes: (count) => entropy.randomBytes(count),
    });
    const registry = (0,values_value/* unknownValue */.Uo)(values_type/* STRING */.An);
    const objects = {
        path: { root: withSlashes(folder), cwd: withSlashes(host.cwd) },
        packer: { version: (0,values_value/* stringValue */.r$)(version/* PACKER_VERSION */.s), iterationID: registry, versionFingerprint: registry },
    };
    return {
        variables: new Map(Object.entries(objects).map(([name, parts]) => [name, (0,values_value/* objectValue */.ZH)(Object.entries(parts))])),
        functions: new Map([...functions, ...secretFunctions(secretStores)]),
        ledger: new work_ledger/* WorkLedger */.N(),
        onDerivedSecret: (text, sources) => secrets.addDerived(text, sources),
    };
}
function readGroups({ buildBlocks }, scope, interpolationContext, diagnostics) {
    const blocks = (0,dynamic_blocks/* expandBlocks */.Nr)(buildBlocks, declarations/* BUILD_BLOCKS */.gK, scope, diagnostics);
    const sources = new Map();
    for (const source of blocks.filter(({ block }) => block.type === 'source')) {
        const name = source.block.labels.map(({ text }) => text).join('.');
        (0,declarations/* declare */.xe)(sources, 'source', name, { ...source, range: source.block.headerRange }, diagnostics);
    }
    return blocks
        .filter(({ block }) => block.type === 'build')
        .map((build) => readBuildBlock(build, sources, interpolationContext, diagnostics));
}


/***/ }),

/***/ 23468:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ hasMisspelling)
/* harmony export */ });
/* harmony import */ var _diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60294);

/**
 * Whether the body has an unknown argument or block that was probably meant as `name`. That has been reported with the
 * right spelling, so the absence of `name` is not a second mistake.
 */
function hasMisspelling(body, name, known) {
    return writtenNames(body).some((written) => !known.includes(written) && (0,_diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_0__/* .closestName */ .N)(written, known) === name);
}
function writtenNames(body) {
    if (body.syntax === 'native')
        return [...body.attributes.map(({ name }) => name), ...body.blocks.map(({ type }) => type)];
    return body.node.kind === 'object' ? body.node.properties.map(({ name }) => name) : [];
}


/***/ }),

/***/ 92945:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseHcl2Template: () => (/* binding */ parseHcl2Template),
  K: () => (/* binding */ readInputs)
});

// EXTERNAL MODULE: ./src/hcl/syntax/parse.ts + 1 modules
var parse = __webpack_require__(88586);
// EXTERNAL MODULE: ./src/template/model/request.ts
var model_request = __webpack_require__(21621);
// EXTERNAL MODULE: ./src/template/sensitive/secret-lines.ts
var secret_lines = __webpack_require__(35899);
// EXTERNAL MODULE: ./src/diagnostics/concealment.ts
var concealment = __webpack_require__(84445);
// EXTERNAL MODULE: ./src/diagnostics/diagnostic.ts
var diagnostic = __webpack_require__(52869);
// EXTERNAL MODULE: ./src/diagnostics/source-file.ts
var source_file = __webpack_require__(19386);
// EXTERNAL MODULE: ./src/hcl/eval/evaluate.ts + 12 modules
var evaluate = __webpack_require__(88492);
// EXTERNAL MODULE: ./src/hcl/syntax/content.ts + 2 modules
var content = __webpack_require__(33281);
// EXTERNAL MODULE: ./src/template/model/name-suggester.ts
var name_suggester = __webpack_require__(8001);
// EXTERNAL MODULE: ./src/template/sensitive/read-var-file.ts
var read_var_file = __webpack_require__(46100);
// EXTERNAL MODULE: ./src/template/sensitive/secret-values.ts
var secret_values = __webpack_require__(44036);
;// CONCATENATED MODULE: ./src/template/hcl2/assignments.ts









const PREFIX = 'PKR_VAR_';
const MISTAKEN_PREFIXES = ['PACKER_VAR_', 'TF_VAR_'];
/** Lists the given values from the lowest precedence to the highest, and registers the sensitive ones for masking. */
function readAssignments(declared, names, sources, context) {
    const assignments = [
        ...fromEnvironment(declared, context),
        ...sources.flatMap((source) => (source.kind === 'file' ? fromFile(source, names, context) : [])),
        ...sources.flatMap((source) => source.kind === 'assignment' && (declared.has(source.name) || !source.ifDeclared) ? [fromFlag(source)] : []),
    ];
    for (const { name, value, range } of assignments) {
        if (!names.sensitive.has(name))
            continue;
        range.file.conceal(range);
        if (typeof value === 'string')
            context.secrets.add(value);
        else
            (0,secret_values/* declareSecret */.tG)(value, context.secrets);
    }
    return assignments;
}
function fromEnvironment(declared, { host, diagnostics }) {
    const suggester = new name_suggester/* NameSuggester */.j(declared.keys());
    return Object.entries(host.env).flatMap(([key, value]) => {
        const prefix = [PREFIX, ...MISTAKEN_PREFIXES].find((start) => key.startsWith(start));
        if (prefix === undefined || value === undefined)
            return [];
        const name = key.slice(prefix.length);
        if (prefix === PREFIX && declared.has(name)) {
            const range = new source_file/* SourceFile */.sC(`<value of ${key}>`, value).range();
            return [{ name, from: 'environment', origin: key, value, range, nameRange: undefined, sensitive: false }];
        }
        const meant = prefix === PREFIX ? suggester.closest(name) : name;
        const variable = meant === undefined ? undefined : declared.get(meant);
        if (variable !== undefined && host.env[PREFIX + variable.name] === undefined) {
            const detail = `${key} sets nothing. To set "${variable.name}", call it ${PREFIX}${variable.name}.`;
            diagnostics.warning('unused-setting', 'Unused environment variable', detail, variable.range);
        }
        return [];
    });
}
function fromFlag({ name, value, origin, place, sensitive = false, doubtfulEntry }) {
    if (place !== undefined && typeof value !== 'string')
        return { name, from: 'flag', origin, value, ...place, sensitive };
    const range = new source_file/* SourceFile */.sC(`<value of "${name}" from ${origin}>`, typeof value === 'string' ? value : '…').range();
    return { name, from: 'flag', origin, value, range, nameRange: undefined, sensitive, doubtfulEntry };
}
function fromFile(varFile, names, context) {
    const { diagnostics } = context;
    const name = varFile.path;
    if (!/\.(?:hcl|json)$/.test(name)) {
        const detail = `The name of the var-file "${name}" must end in .hcl or .json, which says how to read it.`;
        diagnostics.error('invalid-var-file', 'Unknown kind of var-file', detail, undefined);
        return [];
    }
    const file = (0,read_var_file/* readVarFileSource */.f)(varFile, names, context);
    if (file === undefined)
        return [];
    const problems = new diagnostic/* Diagnostics */.r();
    const assignments = attributesOf(file, problems).map(({ name: variable, nameRange, expression }) => ({
        name: variable,
        from: 'file',
        origin: name,
        value: (0,evaluate/* evaluate */._)(expression, undefined, problems),
        range: expression.range,
        nameRange,
        sensitive: false,
    }));
    diagnostics.addAll(problems.all.map(concealment/* withoutConcealedText */.Q));
    return assignments;
}
function attributesOf(file, diagnostics) {
    if (file.name.endsWith('.json'))
        return (0,content/* bodyAttributes */.A)((0,parse/* parseJsonBody */.Y2)(file, diagnostics), diagnostics);
    const body = (0,parse/* parseNative */.RF)(file, diagnostics);
    for (const { type, labels, headerRange } of body.blocks) {
        const name = type === 'variable' ? (labels[0]?.text ?? 'NAME') : type;
        const detail = `A var-file only gives values, and takes no blocks. Write ${name} = VALUE.`;
        diagnostics.error('invalid-var-file', 'Block in a var-file', detail, headerRange);
    }
    return [...body.attributes];
}

// EXTERNAL MODULE: ./src/template/hcl2/attribute-value.ts
var attribute_value = __webpack_require__(77184);
// EXTERNAL MODULE: ./src/template/hcl2/declarations.ts + 2 modules
var hcl2_declarations = __webpack_require__(18851);
// EXTERNAL MODULE: ./src/template/hcl2/evaluate-template.ts + 24 modules
var evaluate_template = __webpack_require__(44930);
// EXTERNAL MODULE: ./src/template/hcl2/variables.ts + 1 modules
var variables = __webpack_require__(23497);
;// CONCATENATED MODULE: ./src/template/hcl2/parse.ts








function parseHcl2Template({ files, folder }, request, context) {
    const { diagnostics } = context;
    const errorsBefore = diagnostics.errorCount;
    const bodies = files.map((file) => (0,secret_lines/* parseConcealing */.Jp)(file, parseBody, diagnostics));
    // Stop after a syntax error, since further errors would only follow from it.
    if (diagnostics.errorCount > errorsBefore)
        return undefined;
    const inputs = readInputs(bodies, request, context);
    if (inputs === undefined)
        return undefined;
    const { declarations, assignments, variableNames } = inputs;
    return {
        requiredPlugins: declarations.requiredPlugins,
        requirementConflicts: declarations.requirementConflicts,
        variableNames,
        evaluate: (evaluation) => (0,evaluate_template/* evaluateTemplate */.M1)({ path: request.path, folder, declarations, assignments }, evaluation),
    };
}
/** Returns undefined if a var-file cannot be read. */
function readInputs(bodies, request, context) {
    const { diagnostics } = context;
    const declarations = (0,hcl2_declarations/* readDeclarations */.m2)(bodies, context);
    (0,variables/* checkDefaults */.H)(declarations.variables.values(), context);
    for (const { sensitive, expression } of declarations.locals.values())
        if (sensitive)
            (0,attribute_value/* declareWrittenSecret */.Il)(expression, context.secrets);
    const errorsInDeclarations = diagnostics.errorCount;
    const sources = request.variables ?? [];
    const declaredSensitive = [...declarations.variables.values()].filter(({ sensitive }) => sensitive);
    const variableNames = {
        declared: new Set(declarations.variables.keys()),
        sensitive: new Set([...declaredSensitive.map(({ name }) => name), ...(0,model_request/* namesGivenAsSecrets */.v)(sources)]),
    };
    const assignments = readAssignments(declarations.variables, variableNames, sources, context);
    return diagnostics.errorCount > errorsInDeclarations ? undefined : { declarations, assignments, variableNames };
}
function parseBody(file, diagnostics) {
    return file.name.endsWith('.json') ? (0,parse/* parseJsonBody */.Y2)(file, diagnostics) : (0,parse/* parseNative */.RF)(file, diagnostics);
}


/***/ }),

/***/ 84048:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ reportCycle),
/* harmony export */   x: () => (/* binding */ evaluateValueGraph)
/* harmony export */ });
/* harmony import */ var _diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(60294);
/* harmony import */ var _hcl_eval_evaluate_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88492);
/* harmony import */ var _hcl_syntax_static_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47437);
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62811);
/* harmony import */ var _model_dependency_order_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(67922);
/* harmony import */ var _sensitive_secret_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44036);
/* harmony import */ var _attribute_value_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77184);
/* harmony import */ var _body_settings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30786);
/* harmony import */ var _dynamic_blocks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(19916);









const LONGEST_CYCLE_SHOWN = 20;
/** Evaluates locals and data sources, each after all that it uses. The scope returned has `local` and `data`. */
async function evaluateValueGraph({ locals, datasources }, base, context) {
    const localNodes = new Map([...locals.values()].map((local) => [local, localNode(local, context)]));
    const dataNodes = [...datasources.values()].map((block) => dataNode(block, base.interpolator, context));
    const nodes = [...localNodes.values(), ...dataNodes];
    const uses = findUses(nodes);
    const { order, cycles } = (0,_model_dependency_order_js__WEBPACK_IMPORTED_MODULE_7__/* .dependencyOrder */ .g)(nodes, (node) => uses.get(node)?.named ?? []);
    for (const cycle of cycles)
        reportCycle(cycle.map(({ path }) => path.join('.')), cycle[0]?.range, context.diagnostics);
    // A node that uses `local` or `data` as a whole is evaluated last, with the nodes that depend on it. It then sees as
    // many values as possible.
    const late = new Set();
    for (const node of order) {
        const use = uses.get(node);
        if (use?.whole || use?.named.some((other) => late.has(other)))
            late.add(node);
    }
    const values = new Map(cycles.flat().map((node) => [node, (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .unknownValue */ .Uo)()]));
    // Once a data source's type has been reported as unknown, a use of the type that was meant is no second mistake.
    let hasUnknownType = false;
    const scopeOf = (visible) => (0,_dynamic_blocks_js__WEBPACK_IMPORTED_MODULE_6__/* .withVariables */ .sO)(base.scope, { ...rootObjects(visible, values), ...(hasUnknownType && { data: (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .unknownValue */ .Uo)() }) });
    for (const node of [...order.filter((other) => !late.has(other)), ...late]) {
        const { named = [], whole, nearby = [] } = uses.get(node) ?? {};
        // The scope holds only the values that the node uses. Otherwise a long chain of locals would take quadratic time.
        const visible = [...(whole ? values.keys() : named), ...nearby];
        const errorsBefore = context.diagnostics.errorCount;
        if (!values.has(node))
            values.set(node, await node.compute(scopeOf(visible)));
        if (node.path[0] === 'data' && context.diagnostics.errorCount > errorsBefore) {
            hasUnknownType ||= context.diagnostics.all.some(({ code }) => code === 'unknown-component');
        }
    }
    return {
        scope: scopeOf(nodes),
        locals: Array.from(localNodes, ([{ name, range, sensitive }, node]) => {
            return { name, range, sensitive, value: values.get(node) ?? (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .unknownValue */ .Uo)() };
        }),
    };
}
function localNode(local, { diagnostics, secrets }) {
    const { name, range, expression, sensitive } = local;
    return {
        path: ['local', name],
        range,
        references: (0,_hcl_syntax_static_js__WEBPACK_IMPORTED_MODULE_1__/* .references */ .Ft)(expression),
        async compute(scope) {
            const value = await (0,_attribute_value_js__WEBPACK_IMPORTED_MODULE_4__/* .settled */ .gu)(diagnostics, (own) => (0,_hcl_eval_evaluate_js__WEBPACK_IMPORTED_MODULE_0__/* .evaluate */ ._)(expression, scope, own));
            if (sensitive)
                (0,_sensitive_secret_values_js__WEBPACK_IMPORTED_MODULE_3__/* .declareSecret */ .tG)(value, secrets);
            return sensitive ? (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .markSensitive */ .yO)(value) : value;
        },
    };
}
function dataNode(block, interpolator, context) {
    const [type, name] = block.labels;
    const path = ['data', type?.text ?? '', name?.text ?? ''];
    const range = block.headerRange;
    return {
        path,
        range,
        references: (0,_body_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .bodyReferences */ .nM)(block.body),
        async compute(scope) {
            const settings = await (0,_attribute_value_js__WEBPACK_IMPORTED_MODULE_4__/* .settled */ .gu)(context.diagnostics, (own) => (0,_body_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .bodySettings */ .sj)(block.body, range, scope, own));
            const use = {
                type: type?.text ?? '',
                name: name?.text,
                range,
                typeRange: type?.range ?? range,
                evaluate: () => Promise.resolve({ settings, interpolator }),
            };
            const result = await context.readDatasource(path.join('.'), use);
            if ((0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .containsSensitive */ .WW)(result))
                declareMarkedSecrets(result, context);
            return (0,_sensitive_secret_values_js__WEBPACK_IMPORTED_MODULE_3__/* .withSecretsMarked */ .aP)(result, context.secrets);
        },
    };
}
function declareMarkedSecrets(value, context) {
    if (value.sensitive)
        (0,_sensitive_secret_values_js__WEBPACK_IMPORTED_MODULE_3__/* .declareSecret */ .tG)(value, context.secrets);
    else if (value.kind === 'mapping')
        for (const part of value.entries.values())
            declareMarkedSecrets(part, context);
}
function findUses(nodes) {
    const byAddress = new Map(nodes.map((node) => [node.path.join('.'), node]));
    const byParent = new Map();
    for (const node of nodes) {
        for (const [depth, name] of node.path.entries()) {
            const parent = node.path.slice(0, depth).join('.');
            byParent.set(parent, (byParent.get(parent) ?? new Map()).set(name, node));
        }
    }
    return new Map(nodes.map((node) => {
        const uses = { named: [], whole: false, nearby: [] };
        for (const { root, path } of node.references) {
            if (root !== 'local' && root !== 'data')
                continue;
            const depth = root === 'local' ? 1 : 2;
            const address = [root, ...path.slice(0, depth)];
            const other = byAddress.get(address.join('.')) ?? withSimilarType(address, byParent);
            if (other !== undefined)
                uses.named.push(other);
            else if (path.length < depth)
                uses.whole = true;
            else
                uses.nearby.push(...nodesNear(address, byParent));
        }
        return [node, uses];
    }));
}
/** The data source of that name whose type is spelt nearly the same. It must be evaluated first, to tell which is wrong. */
function withSimilarType([root, type = '', name = ''], byParent) {
    if (root !== 'data' || byParent.has(`data.${type}`))
        return undefined;
    const similar = (0,_diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_8__/* .closestName */ .N)(type, byParent.get(root)?.keys() ?? []);
    return similar === undefined ? undefined : byParent.get(`data.${similar}`)?.get(name);
}
/** For each part of a path after the first, a node that has the same or the most similar name there. */
function nodesNear(path, byParent) {
    return path.slice(1).flatMap((name, index) => {
        const siblings = byParent.get(path.slice(0, index + 1).join('.'));
        return siblings?.get(name) ?? siblings?.get((0,_diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_8__/* .closestName */ .N)(name, siblings.keys()) ?? name) ?? [];
    });
}
function rootObjects(nodes, values) {
    const locals = new Map();
    const byType = new Map();
    for (const node of nodes) {
        const [root, first = '', second = ''] = node.path;
        const value = values.get(node) ?? (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .unknownValue */ .Uo)();
        if (root === 'local')
            locals.set(first, value);
        else
            byType.set(first, (byType.get(first) ?? new Map()).set(second, value));
    }
    const data = (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .objectValue */ .ZH)(Array.from(byType, ([type, results]) => [type, (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .objectValue */ .ZH)(results)]));
    return { local: (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_2__/* .objectValue */ .ZH)(locals), data };
}
function reportCycle(names, subject, diagnostics) {
    const shown = names.length > LONGEST_CYCLE_SHOWN ? [...names.slice(0, LONGEST_CYCLE_SHOWN), '…'] : names;
    const detail = `These need each other's values, so none can be computed: ${[...shown, names[0]].join(' -> ')}.`;
    diagnostics.error('dependency-cycle', 'Dependency cycle', detail, subject);
}


/***/ }),

/***/ 23497:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  H: () => (/* binding */ checkDefaults),
  C: () => (/* binding */ resolveVariables)
});

// EXTERNAL MODULE: ./src/diagnostics/concealment.ts
var concealment = __webpack_require__(84445);
// EXTERNAL MODULE: ./src/diagnostics/diagnostic.ts
var diagnostic = __webpack_require__(52869);
// EXTERNAL MODULE: ./src/diagnostics/suggestion.ts
var suggestion = __webpack_require__(60294);
// EXTERNAL MODULE: ./src/hcl/eval/evaluate.ts + 12 modules
var evaluate = __webpack_require__(88492);
// EXTERNAL MODULE: ./src/hcl/syntax/parse.ts + 1 modules
var parse = __webpack_require__(88586);
// EXTERNAL MODULE: ./src/hcl/values/convert.ts
var convert = __webpack_require__(93073);
// EXTERNAL MODULE: ./src/hcl/values/type.ts
var type = __webpack_require__(51548);
// EXTERNAL MODULE: ./src/hcl/values/value.ts
var values_value = __webpack_require__(62811);
// EXTERNAL MODULE: ./src/sdk/hints.ts
var hints = __webpack_require__(7966);
// EXTERNAL MODULE: ./src/template/model/name-suggester.ts
var name_suggester = __webpack_require__(8001);
// EXTERNAL MODULE: ./src/template/model/request.ts
var request = __webpack_require__(21621);
// EXTERNAL MODULE: ./src/template/sensitive/secret-values.ts
var secret_values = __webpack_require__(44036);
// EXTERNAL MODULE: ./src/template/sensitive/hidden-name.ts
var hidden_name = __webpack_require__(17397);
// EXTERNAL MODULE: ./src/template/hcl2/attribute-value.ts
var attribute_value = __webpack_require__(77184);
// EXTERNAL MODULE: ./src/hcl/functions/define.ts + 1 modules
var functions_define = __webpack_require__(8199);
// EXTERNAL MODULE: ./src/system/environment.ts
var environment = __webpack_require__(69364);
;// CONCATENATED MODULE: ./src/template/hcl2/env-function.ts



function envFunction(env) {
    return (0,functions_define/* defineFunction */.Oh)({
        doc: 'An environment variable, or `""` if it is unset. Only the default of a variable can call it.',
        example: { call: 'env("AWS_REGION")' },
        parameters: [functions_define/* param */.uR.string('name')],
        returns: type/* STRING */.An,
        run: ([name]) => (0,environment/* environmentValue */.J)(env, name) ?? '',
    });
}

;// CONCATENATED MODULE: ./src/template/hcl2/variables.ts















/** Gives every variable its value. One that is unset or wrong is reported, and is unknown. */
async function resolveVariables(declared, assignments, functions, context) {
    const byName = new Map();
    const suggester = new name_suggester/* NameSuggester */.j(declared.keys());
    for (const assignment of assignments.filter(({ name }) => declared.has(name))) {
        byName.set(assignment.name, [...(byName.get(assignment.name) ?? []), assignment]);
    }
    // If a stray value is meant for a variable that lacks one, the error about that variable tells of both.
    const lacking = [...declared.values()].filter((variable) => !byName.has(variable.name) && needsValue(variable, context));
    const lackingNames = lacking.map(({ name }) => name);
    const strayFor = new Map();
    const refusedNames = [];
    for (const assignment of assignments.filter(({ name }) => !declared.has(name))) {
        const meant = (0,suggestion/* closestName */.N)(assignment.name, lackingNames);
        const isExplained = meant !== undefined && (strayFor.get(meant) ?? assignment).name === assignment.name;
        if (isExplained)
            strayFor.set(meant, assignment);
        else
            reportUndeclared(assignment, suggester, context);
        if (isExplained || assignment.from === 'flag')
            refusedNames.push(assignment.name);
    }
    const variables = [];
    for (const declaration of declared.values()) {
        const given = byName.get(declaration.name) ?? [];
        variables.push(await (0,attribute_value/* settled */.gu)(context.diagnostics, (diagnostics) => resolveVariable(declaration, given, strayFor.get(declaration.name), functions, { ...context, diagnostics })));
    }
    return { variables, refusedNames };
}
function needsValue({ default: fallback, sensitive }, { mayBeUnset }) {
    return fallback === undefined && (mayBeUnset === 'none' || (mayBeUnset === 'sensitive' && !sensitive));
}
function resolveVariable(declaration, given, stray, functions, context) {
    const { name, range, description } = declaration;
    const { diagnostics, mayBeUnset } = context;
    const sensitive = declaration.sensitive || given.some((assignment) => assignment.sensitive);
    const mark = (value) => {
        if (!sensitive)
            return value;
        (0,secret_values/* declareSecret */.tG)(value, context.secrets);
        return (0,values_value/* markSensitive */.yO)(value);
    };
    const hasSecretDefault = declaration.sensitive || given.some(request/* hidesDefault */.n);
    const { constraint, fallback } = readDefault(declaration, hasSecretDefault ? mark : (value) => value, context);
    const withoutSecrets = sensitive && mayBeUnset === 'sensitive';
    const values = given.map((assignment) => withoutSecrets && assignment.value === ''
        ? (0,values_value/* stringValue */.r$)('')
        : fit(mark(readAssignment(assignment, constraint.type, diagnostics)), constraint, { ...assignment, name }, diagnostics));
    let value = values.at(-1) ?? fallback;
    if (withoutSecrets && (value === undefined || (value.kind === 'string' && value.value === ''))) {
        (0,secret_values/* noteMissingSecret */.JB)(name, range, diagnostics);
        value = (0,values_value/* unknownValue */.Uo)(constraint.type);
    }
    else if (value === undefined && mayBeUnset !== 'all') {
        const advice = stray === undefined
            ? `Set it with ${(0,hints/* hintsFor */.u)(context.host).vars}, in a var-file or as PKR_VAR_${name}.`
            : `"${stray.name}" has a value from ${stray.origin}, but the template declares no such variable. Did you mean "${name}"?`;
        const detail = `"${name}" has no default and was given no value. ${advice}`;
        diagnostics.error('unset-variable', `Unset variable "${name}"`, detail, range);
    }
    value = mark(value ?? (0,values_value/* unknownValue */.Uo)(constraint.type));
    if (sensitive)
        (0,secret_values/* warnIfUnmaskable */.D7)(name, value, range, diagnostics);
    const subject = given.at(-1)?.range ?? declaration.default?.range;
    checkRules(declaration, value, subject, functions, diagnostics);
    return { name, range, description, sensitive, value, default: fallback };
}
/** Packer finds a bad default while it parses, so `-syntax-only` does too. */
function checkDefaults(declared, context) {
    for (const variable of declared)
        readDefault(variable, variable.sensitive ? values_value/* markSensitive */.yO : (value) => value, context);
}
/** A variable with no `type` takes that of its default, unless an empty default says nothing about it. */
function readDefault({ name, constraint, default: expression }, mark, { host, diagnostics }) {
    const plain = (type) => ({ type, applyDefaults: (value) => value });
    if (expression === undefined)
        return { constraint: constraint ?? plain(type/* DYNAMIC */.u5), fallback: undefined };
    const problems = new diagnostic/* Diagnostics */.r();
    const scope = { variables: new Map(), functions: new Map([['env', envFunction(host.env)]]) };
    const written = mark((0,evaluate/* evaluate */._)(expression, scope, problems));
    for (const problem of problems.all.map(concealment/* withoutConcealedText */.Q)) {
        const needsLocal = problem.code === 'variables-not-allowed' || problem.code === 'unknown-function';
        const advice = needsLocal ? ' A default can call env() and nothing else; compute other values in a local.' : '';
        diagnostics.add({ ...problem, detail: problem.detail + advice });
    }
    if (constraint !== undefined) {
        const place = { name, origin: 'its default', range: expression.range };
        return { constraint, fallback: fit(written, constraint, place, diagnostics) };
    }
    const isEmpty = (written.kind === 'sequence' ? written.items.length : written.kind === 'mapping' && written.entries.size) === 0;
    return { constraint: plain(isEmpty ? type/* DYNAMIC */.u5 : written.type), fallback: written };
}
function readAssignment({ value, range }, type, diagnostics) {
    if (typeof value !== 'string')
        return value;
    if (type.kind === 'string' || type.kind === 'number' || type.kind === 'dynamic')
        return (0,values_value/* stringValue */.r$)(value);
    const problems = new diagnostic/* Diagnostics */.r();
    const parsed = (0,evaluate/* evaluate */._)((0,parse/* parseExpression */.YK)(range.file, problems), undefined, problems);
    if (!problems.hasErrors)
        return parsed;
    if (type.kind === 'bool')
        return (0,values_value/* stringValue */.r$)(value);
    const example = type.kind === 'map' || type.kind === 'object' ? '{ key = "value" }' : '["a", "b"]';
    for (const problem of problems.all.map(concealment/* withoutConcealedText */.Q)) {
        diagnostics.add({ ...problem, detail: `${problem.detail} This variable takes an HCL value, such as ${example}.` });
    }
    return (0,values_value/* unknownValue */.Uo)(type);
}
function fit(value, constraint, { name, origin, range }, diagnostics) {
    const converted = (0,convert/* convert */.C)(constraint.applyDefaults(value), constraint.type);
    if ('value' in converted)
        return converted.value;
    const detail = `The value from ${origin} does not fit the variable's type: ${converted.problem}.`;
    diagnostics.error('invalid-variable-value', `Invalid value for variable "${name}"`, detail, range);
    return (0,values_value/* unknownValue */.Uo)(constraint.type);
}
function checkRules({ name, rules }, value, subject, functions, diagnostics) {
    const scope = { variables: new Map([['var', (0,values_value/* objectValue */.ZH)([[name, value]])]]), functions };
    for (const { condition, message } of rules) {
        const result = (0,convert/* convert */.C)((0,evaluate/* evaluate */._)(condition, scope, diagnostics), type/* BOOL */.HX);
        if ('problem' in result || result.value.kind === 'null') {
            diagnostics.error('invalid-validation', 'Invalid validation condition', 'The condition must be true or false.', condition.range);
        }
        else if (result.value.kind === 'bool' && !result.value.value) {
            diagnostics.error('invalid-variable-value', `Invalid value for variable "${name}"`, message, subject);
        }
    }
}
function reportUndeclared({ name, from, origin, nameRange, doubtfulEntry }, suggester, { diagnostics, warnOnUndeclared }) {
    const hint = suggester.didYouMean(name);
    const detail = doubtfulEntry !== undefined && hint === ''
        ? (0,hidden_name/* hiddenNameDetail */.j)(doubtfulEntry, origin)
        : `"${name}" has a value from ${origin}, but the template declares no such variable.${hint || ` Add variable "${name}" {} to use it.`}`;
    // The line is not shown, because the value of an undeclared variable may be a secret.
    const subject = nameRange && { ...nameRange, concealed: true };
    if (from === 'flag')
        diagnostics.error('undeclared-variable', 'Undeclared variable', detail, subject);
    else if (warnOnUndeclared === 'all' || (warnOnUndeclared === 'near' && hint !== '')) {
        diagnostics.warning('undeclared-variable', 'Undeclared variable', detail, subject);
    }
}


/***/ }),

/***/ 17397:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ hiddenNameDetail)
/* harmony export */ });
/** Reports an undeclared name by its place, because the name may really be a later line of a secret. */
function hiddenNameDetail(entry, origin) {
    return (`Entry ${entry} of ${origin} names no declared variable. The name is not shown, since it may be a line of the ` +
        'secret before it. To pass a secret of several lines, write every entry as name: ${{ toJSON(secrets.X) }}.');
}


/***/ })

};
;