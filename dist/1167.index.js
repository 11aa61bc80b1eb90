"use strict";
exports.id = 1167;
exports.ids = [1167,550];
exports.modules = {

/***/ 40042:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ formatFloat),
/* harmony export */   q: () => (/* binding */ formatMagnitude)
/* harmony export */ });
/* harmony import */ var _decimal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75205);

const DEFAULT_PRECISION = 6;
/** Formats a number as Go's `%e`, `%f` or `%g` does, without its sign. */
function formatMagnitude(number, verb, precision) {
    if (verb === 'g' && precision === undefined)
        return (0,_decimal_js__WEBPACK_IMPORTED_MODULE_0__/* .generalText */ .S0)(number.toDecimal('shortest'), DEFAULT_PRECISION);
    const exact = number.toDecimal('exact');
    const places = precision ?? DEFAULT_PRECISION;
    if (verb === 'e')
        return (0,_decimal_js__WEBPACK_IMPORTED_MODULE_0__/* .scientificText */ .hj)((0,_decimal_js__WEBPACK_IMPORTED_MODULE_0__/* .roundDecimal */ .QQ)(exact, places + 1), places);
    if (verb === 'f')
        return (0,_decimal_js__WEBPACK_IMPORTED_MODULE_0__/* .positionalText */ .qG)((0,_decimal_js__WEBPACK_IMPORTED_MODULE_0__/* .roundDecimal */ .QQ)(exact, exact.point + places), places);
    const significant = Math.max(places, 1);
    return (0,_decimal_js__WEBPACK_IMPORTED_MODULE_0__/* .generalText */ .S0)((0,_decimal_js__WEBPACK_IMPORTED_MODULE_0__/* .roundDecimal */ .QQ)(exact, significant), significant);
}
/** Calls `formatMagnitude` for a finite JavaScript number. */
function formatFloat(value, verb, precision) {
    const magnitude = Math.abs(value);
    const source = {
        toDecimal: (length) => (length === 'exact' ? allDigits(magnitude) : shortestDigits(magnitude)),
    };
    return formatMagnitude(source, verb, precision);
}
function shortestDigits(value) {
    const [mantissa = '', exponent] = value.toExponential().split('e');
    return (0,_decimal_js__WEBPACK_IMPORTED_MODULE_0__/* .decimalOf */ .Bc)(mantissa.replace('.', ''), Number(exponent) + 1);
}
/** Doubling a float loses nothing, so we double it until it is a whole number. */
function allDigits(value) {
    let whole = value;
    let exponent = 0;
    for (; !Number.isInteger(whole); exponent--)
        whole *= 2;
    return (0,_decimal_js__WEBPACK_IMPORTED_MODULE_0__/* .exactDecimal */ .Z5)({ mantissa: BigInt(whole), exponent });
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

/***/ 72968:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  uA: () => (/* binding */ MAX_VALUE_CHARACTERS),
  NS: () => (/* binding */ MAX_VALUE_ELEMENTS),
  oA: () => (/* binding */ withinLimits)
});

// UNUSED EXPORTS: Budget

// EXTERNAL MODULE: ./src/diagnostics/memory.ts
var memory = __webpack_require__(69449);
// EXTERNAL MODULE: ./src/hcl/syntax/syntax-problem.ts
var syntax_problem = __webpack_require__(36242);
// EXTERNAL MODULE: ./src/hcl/eval/scope.ts
var eval_scope = __webpack_require__(46342);
// EXTERNAL MODULE: ./src/hcl/values/unify.ts
var unify = __webpack_require__(26357);
;// CONCATENATED MODULE: ./src/hcl/eval/value-size.ts

const NOTHING = { elements: 0, characters: 0, depth: 0 };
/** Sizes are cached only from this size up. Smaller values are cheaper to measure again. */
const SMALLEST_REMEMBERED = 32;
/**
 * Sizes are cached because values share their parts. A value that doubles with each local takes little memory, but
 * walking it takes exponential time.
 */
const remembered = new WeakMap();
function sizeOf(value) {
    if (value.kind === 'string')
        return { elements: 0, characters: value.value.length, depth: 0 };
    if (value.kind === 'number' || value.kind === 'bool')
        return NOTHING;
    const content = contentOf(value);
    // A null, unknown or empty value has no parts, but its type can grow in the same ways.
    if (content === undefined)
        return sizeOfType(value.type);
    return remembered.get(content) ?? remember(content, sum(content.values(), sizeOf, keyCharacters(value)));
}
/** The size of a value without the large parts that `sizeOf` has seen. */
function unmeasuredPartOf(value) {
    if (value.kind === 'string')
        return sizeOf(value);
    const content = contentOf(value);
    if (content === undefined || remembered.has(content))
        return NOTHING;
    const size = sum(content.values(), unmeasuredPartOf);
    // Measure the part now, because it may appear again in the same value, as with a YAML alias.
    sizeOf(value);
    return size;
}
function sizeOfType(type) {
    const parts = (0,unify/* partTypes */.t2)(type);
    return parts.length === 0 ? NOTHING : (remembered.get(type) ?? remember(type, sum(parts, sizeOfType)));
}
/**
 * Returns the array or map that holds a value's parts. It serves as the cache key, because marking a value as
 * sensitive copies the value but not this.
 */
function contentOf(value) {
    if (value.kind === 'sequence' && value.items.length > 0)
        return value.items;
    return value.kind === 'mapping' && value.entries.size > 0 ? value.entries : undefined;
}
function keyCharacters(value) {
    let characters = 0;
    if (value.kind === 'mapping')
        for (const key of value.entries.keys())
            characters += key.length;
    return characters;
}
function sum(parts, measure, characters = 0) {
    const total = { elements: 0, characters, depth: 0 };
    for (const part of parts) {
        const size = measure(part);
        total.elements += size.elements + 1;
        total.characters += size.characters;
        total.depth = Math.max(total.depth, size.depth + 1);
    }
    return total;
}
function remember(owner, size) {
    if (size.elements >= SMALLEST_REMEMBERED)
        remembered.set(owner, size);
    return size;
}

// EXTERNAL MODULE: ./src/hcl/eval/work-ledger.ts
var work_ledger = __webpack_require__(48971);
;// CONCATENATED MODULE: ./src/hcl/eval/limits.ts





/** The most elements in one value, counting all levels. An element that appears in several places counts each time. */
const MAX_VALUE_ELEMENTS = 2_000_000;
/** The most characters in one string, and in all the strings of one value together. */
const MAX_VALUE_CHARACTERS = 2 ** 26;
/** The most steps in one expression. Each loop iteration and each new element is a step. */
const MAX_STEPS = 2_000_000;
/** The most characters that one expression may produce, whether or not they end up in its value. */
const MAX_CHARACTERS_MADE = 2 ** 28;
/** The most steps in all the expressions of a template together. */
const MAX_TEMPLATE_STEPS = 10_000_000;
/** Making this much text counts as one step towards the template's limit. */
const CHARACTERS_PER_STEP = 128;
/** This error ends the whole evaluation, so that neither `try` nor an unused branch of a conditional can hide it. */
class LimitExceeded extends Error {
    diagnostic;
    constructor(summary, detail, subject) {
        super(summary);
        this.diagnostic = { severity: 'error', code: 'limit-exceeded', summary, detail, subject };
    }
}
/** Bounds the work of one expression, and the size of each value that it makes. */
class Budget {
    #steps = 0;
    #characters = 0;
    get cost() {
        return this.#steps + this.#characters / CHARACTERS_PER_STEP;
    }
    step(subject, count = 1) {
        (0,memory/* useMemory */.PA)();
        this.#steps += count;
        if (this.#steps > MAX_STEPS)
            throw tooMuchWork(MAX_STEPS, 'rounds of loops and new elements', subject);
    }
    /** Counts `added` new characters, which bring a string to `length`, against the limits. */
    grow(added, length, subject) {
        if (length > MAX_VALUE_CHARACTERS)
            throw tooLarge(MAX_VALUE_CHARACTERS, 'characters', subject);
        this.#characters += added;
        if (this.#characters > MAX_CHARACTERS_MADE)
            throw tooMuchWork(MAX_CHARACTERS_MADE, 'characters of text', subject);
    }
    /** Counts a newly built value against the limits, and returns it. */
    admit(value, subject) {
        const { elements, characters, depth } = sizeOf(value);
        if (elements > MAX_VALUE_ELEMENTS)
            throw tooLarge(MAX_VALUE_ELEMENTS, 'elements', subject);
        if (characters > MAX_VALUE_CHARACTERS)
            throw tooLarge(MAX_VALUE_CHARACTERS, 'characters', subject);
        if (depth > syntax_problem/* MAX_NESTING */.M1)
            throw tooLarge(syntax_problem/* MAX_NESTING */.M1, 'levels of nesting', subject);
        return value;
    }
    /**
     * Works like `admit` for a function's result. All of the result counts as new, except large parts that were measured
     * before.
     */
    admitResult(value, subject) {
        const { elements, characters } = unmeasuredPartOf(value);
        this.step(subject, elements);
        this.grow(characters, 0, subject);
        return this.admit(value, subject);
    }
}
/** The budget of the running evaluation. An evaluation that starts inside another, as in `templatefile`, shares it. */
let budgetInUse;
/** Expressions outside a template, such as those in a var-file, have one ledger for each file. */
const ledgersOfFiles = new WeakMap();
/**
 * Runs the work of the expression at `subject`. If the expression or its template exceeds a limit, this reports an
 * error and returns undefined.
 */
function withinLimits(subject, scope, diagnostics, run) {
    if (budgetInUse !== undefined)
        return run(budgetInUse);
    const chain = (0,eval_scope/* scopeChain */.e)(scope);
    const ledger = chain.find((link) => link.ledger)?.ledger ?? ledgerOfFile(subject.file);
    const refuse = (summary, detail) => {
        ledger.refusal ??= { severity: 'error', code: 'limit-exceeded', summary, detail, subject };
    };
    const budget = new Budget();
    let result;
    if (ledger.refusal === undefined) {
        result = (0,memory/* watchingMemory */.fw)(() => spend(budget, diagnostics, run), ({ message }) => refuse('Template too large', message));
    }
    ledger.record(subject, chain.find((link) => link.copy)?.copy ?? '', budget.cost);
    if (ledger.total > MAX_TEMPLATE_STEPS) {
        const detail = `With this expression, the template as a whole takes more than ${grouped(MAX_TEMPLATE_STEPS)} rounds of loops and new elements, which is the limit. Compute a large value once, in a local.`;
        refuse('Template too costly', detail);
    }
    if (ledger.refusal === undefined)
        return result;
    diagnostics.add(ledger.refusal);
    return undefined;
}
function spend(budget, diagnostics, run) {
    budgetInUse = budget;
    try {
        return run(budget);
    }
    catch (error) {
        if (!(error instanceof LimitExceeded))
            throw error;
        diagnostics.add(error.diagnostic);
        return undefined;
    }
    finally {
        budgetInUse = undefined;
    }
}
function ledgerOfFile(file) {
    const ledger = ledgersOfFiles.get(file) ?? new work_ledger/* WorkLedger */.N();
    ledgersOfFiles.set(file, ledger);
    return ledger;
}
function tooLarge(limit, unit, subject) {
    const detail = `This value would have more than ${grouped(limit)} ${unit}, which is the limit. Look for a value that repeats or multiplies another.`;
    return new LimitExceeded('Value too large', detail, subject);
}
function tooMuchWork(limit, unit, subject) {
    const detail = `This expression takes more than ${grouped(limit)} ${unit}, which is the limit. Look for loops inside loops.`;
    return new LimitExceeded('Expression too costly', detail, subject);
}
function grouped(count) {
    return count.toLocaleString('en-US');
}


/***/ }),

/***/ 46342:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ CallError),
/* harmony export */   e: () => (/* binding */ scopeChain)
/* harmony export */ });
/** A call that cannot succeed. The message is a sentence, and holds no sensitive value. */
class CallError extends Error {
    /** The index of the argument at fault, if it is just one. */
    argument;
    /** Problems in a file that the call read. They are reported at their own places, instead of the message. */
    problems;
    constructor(message, argument, problems = []) {
        super(message);
        this.problems = problems;
        this.argument = argument;
    }
}
/** A scope and its parents, innermost first. */
function scopeChain(scope) {
    const chain = [];
    for (let link = scope; link !== undefined; link = link.parent)
        chain.push(link);
    return chain;
}


/***/ }),

/***/ 48971:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ WorkLedger)
/* harmony export */ });
/** Less work than this is not recorded, or the ledger would grow with every argument of every block. */
const FEWEST_STEPS_RECORDED = 64;
/** The work of a whole template. An expression that is evaluated again counts once, at its highest cost. */
class WorkLedger {
    /** The error for an exceeded limit. Once it is set, every expression reports it and does no more work. */
    refusal;
    #stepsByPlace = new Map();
    #total = 0;
    get total() {
        return this.#total;
    }
    /** `copy` tells apart the copies of an expression that `dynamic` blocks make. */
    record({ file, start }, copy, steps) {
        if (steps < FEWEST_STEPS_RECORDED)
            return;
        const place = `${copy}:${start}:${file.name}`;
        const earlier = this.#stepsByPlace.get(place) ?? 0;
        if (steps <= earlier)
            return;
        this.#stepsByPlace.set(place, steps);
        this.#total += steps - earlier;
    }
}


/***/ }),

/***/ 31416:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ft: () => (/* binding */ jsonStringSource),
/* harmony export */   Tl: () => (/* binding */ jsonExpression),
/* harmony export */   ck: () => (/* binding */ jsonKey)
/* harmony export */ });
/* harmony import */ var _diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69449);
/* harmony import */ var _diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19386);


const BYTES_PER_OFFSET = 16;
function jsonExpression(node) {
    (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .useMemory */ .PA)();
    return { kind: 'json', node, range: node.range };
}
function jsonKey({ name, nameRange }) {
    return jsonExpression({ kind: 'string', value: name, range: nameRange });
}
/** Lets a string be parsed as native syntax, with ranges that point into the JSON file despite its escapes. */
function jsonStringSource({ value, range }) {
    const written = (0,_diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(range).slice(1, -1);
    const offsets = written.length === value.length ? undefined : writtenOffsets(written);
    const inFile = (offset) => range.start + 1 + (offsets?.[offset] ?? offset);
    return { text: value, range: (start, end) => range.file.range(inFile(start), inFile(end)) };
}
/**
 * Maps each offset in a decoded JSON string to its offset in the file. Each escape decodes to exactly one UTF-16 unit.
 */
function writtenOffsets(written) {
    (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .useMemory */ .PA)(BYTES_PER_OFFSET * written.length);
    const offsets = [0];
    for (let at = 0; at < written.length; offsets.push(at)) {
        if (written[at] !== '\\')
            at++;
        else
            at += written[at + 1] === 'u' ? 6 : 2;
    }
    return offsets;
}


/***/ }),

/***/ 47437:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dw: () => (/* binding */ listItems),
/* harmony export */   Ft: () => (/* binding */ references),
/* harmony export */   LU: () => (/* binding */ childrenOf),
/* harmony export */   S3: () => (/* binding */ itemsOf),
/* harmony export */   _v: () => (/* binding */ objectItems),
/* harmony export */   nI: () => (/* binding */ indexKeys),
/* harmony export */   y6: () => (/* binding */ asKeyword)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52869);
/* harmony import */ var _diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19386);
/* harmony import */ var _characters_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10215);
/* harmony import */ var _json_expression_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31416);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88586);





/** The variables that an expression takes from its scope, in source order. Those of its own loops are left out. */
function references(expression) {
    const found = [];
    collect(expression, new Set(), found);
    return found;
}
/** The name, if the expression is one bare name; in JSON, a string that holds one. */
function asKeyword(expression) {
    if (expression.kind === 'variable')
        return expression.name;
    let text = '';
    if (expression.kind === 'literal')
        text = (0,_diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(expression.range);
    if (expression.kind === 'json' && expression.node.kind === 'string')
        text = expression.node.value.trim();
    return (0,_characters_js__WEBPACK_IMPORTED_MODULE_3__/* .isName */ .Eo)(text) ? text : undefined;
}
/** The items, if the expression is written as a list. */
function listItems(expression) {
    if (expression.kind === 'tuple')
        return [...expression.items];
    if (expression.kind !== 'json' || expression.node.kind !== 'array')
        return undefined;
    return expression.node.items.map(_json_expression_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonExpression */ .Tl);
}
/** The keys and values, if the expression is written as an object. A bare key evaluates to its own name. */
function objectItems(expression) {
    if (expression.kind === 'object')
        return [...expression.items];
    if (expression.kind !== 'json' || expression.node.kind !== 'object')
        return undefined;
    return expression.node.properties.map((property) => ({
        key: (0,_json_expression_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonKey */ .ck)(property),
        value: (0,_json_expression_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonExpression */ .Tl)(property.value),
    }));
}
/** The items of a list, or the keys and values of an object. Undefined if the expression is written as neither. */
function itemsOf(expression) {
    return listItems(expression) ?? objectItems(expression)?.flatMap(({ key, value }) => [key, value]);
}
function collect(part, bound, found) {
    if (part === undefined || typeof part === 'string')
        return;
    const source = part.kind === 'traversal' ? part.source : part;
    if (source.kind === 'variable') {
        const steps = part.kind === 'traversal' ? part.steps : [];
        if (!bound.has(source.name))
            found.push(referenceTo(source.name, source.range, steps));
        for (const key of indexKeys(steps))
            collect(key, bound, found);
    }
    else if (part.kind === 'for' || part.kind === 'for-directive') {
        collect(part.loop.collection, bound, found);
        const inside = withLoopNames(bound, part.loop);
        for (const child of part.kind === 'for' ? [part.key, part.value, part.condition] : part.body)
            collect(child, inside, found);
    }
    else {
        for (const child of childrenOf(part))
            collect(child, bound, found);
    }
}
/** The expressions and texts directly inside a part. */
function childrenOf(part) {
    switch (part.kind) {
        case 'traversal':
            return [part.source, ...indexKeys(part.steps)];
        case 'call':
            return part.args;
        case 'unary':
            return [part.operand];
        case 'operators':
            return [part.first, ...part.rest.map(({ operand }) => operand)];
        case 'conditional':
            return [part.condition, part.whenTrue, part.whenFalse];
        case 'group':
            return [part.inner];
        case 'template':
            return part.parts;
        case 'if-directive':
            return [part.condition, ...part.whenTrue, ...part.whenFalse];
        case 'for':
            return [part.loop.collection, part.key, part.value, part.condition];
        case 'for-directive':
            return [part.loop.collection, ...part.body];
        case 'json':
        case 'tuple':
        case 'object':
            // A mistake in a JSON string is reported when it is evaluated.
            if (part.kind === 'json' && part.node.kind === 'string')
                return [(0,_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseTemplate */ .QC)((0,_json_expression_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonStringSource */ .Ft)(part.node), new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_4__/* .Diagnostics */ .r())];
            return itemsOf(part) ?? [];
        default:
            return [];
    }
}
function referenceTo(root, rootRange, steps) {
    const path = [];
    let range = rootRange;
    for (const step of steps) {
        const name = staticName(step);
        if (name === undefined)
            break;
        path.push(name);
        range = (0,_diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .spanning */ .Ds)(rootRange, step.range);
    }
    return { root, path, range };
}
function staticName(step) {
    if (step.kind === 'attribute')
        return step.name;
    return step.kind === 'index' && step.key.kind === 'literal' && step.key.value.kind === 'string'
        ? step.key.value.value
        : undefined;
}
function indexKeys(steps) {
    return steps.flatMap((step) => {
        if (step.kind === 'splat')
            return indexKeys(step.each);
        return step.kind === 'index' ? [step.key] : [];
    });
}
function withLoopNames(bound, { keyName, valueName }) {
    return new Set([...bound, valueName, keyName ?? valueName]);
}


/***/ }),

/***/ 36242:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M1: () => (/* binding */ MAX_NESTING),
/* harmony export */   UT: () => (/* binding */ reportingShortage),
/* harmony export */   bB: () => (/* binding */ SyntaxProblem),
/* harmony export */   vR: () => (/* binding */ nestedTooDeeply),
/* harmony export */   y2: () => (/* binding */ reportingProblem)
/* harmony export */ });
/* harmony import */ var _diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69449);

/** How deep blocks, brackets, strings and directives may nest. Everything that walks a tree relies on it. */
const MAX_NESTING = 256;
/**
 * Thrown to stop parsing the current item, so that one mistake gives one error. It is always caught within this
 * folder.
 */
class SyntaxProblem extends Error {
    diagnostic;
    constructor(summary, detail, subject, code = 'syntax-error') {
        super(summary);
        this.diagnostic = { severity: 'error', code, summary, detail, subject };
    }
}
/** Runs `parse`. If it throws a `SyntaxProblem`, this reports the problem and returns undefined. */
function reportingProblem(diagnostics, parse) {
    try {
        return parse();
    }
    catch (error) {
        if (!(error instanceof SyntaxProblem))
            throw error;
        diagnostics.add(error.diagnostic);
        return undefined;
    }
}
/** Runs `parse`. If memory runs out, this reports an error at the range that `reached` gives, and returns undefined. */
function reportingShortage(diagnostics, reached, parse) {
    return (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .watchingMemory */ .fw)(parse, ({ message }) => {
        // The text is not shown: the line may be megabytes long, and nothing has been masked in it yet.
        diagnostics.error('limit-exceeded', 'Template too large', message, { ...reached(), concealed: true });
        return undefined;
    });
}
function nestedTooDeeply(subject) {
    const detail = `Blocks and expressions can nest up to ${MAX_NESTING} levels deep. Move inner parts into values of their own.`;
    return new SyntaxProblem('Nested too deeply', detail, subject, 'limit-exceeded');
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


/***/ }),

/***/ 65211:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ch: () => (/* binding */ readVariables),
/* harmony export */   Lg: () => (/* binding */ concealValue),
/* harmony export */   lM: () => (/* binding */ documentOf),
/* harmony export */   u0: () => (/* binding */ readDocument)
/* harmony export */ });
/* harmony import */ var _diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19386);
/* harmony import */ var _diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60294);
/* harmony import */ var _hcl_syntax_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(83593);
/* harmony import */ var _model_required_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31906);
/* harmony import */ var _sensitive_secret_lines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35899);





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
const ONLY_A_LOOK_UP = /^\{\{\s*(?:env|user|vault|consul_key|aws_secretsmanager(?:_raw)?)\s[^{}]*\}\}$/;
/**
 * Reads a legacy template, or returns undefined if the text is not a JSON object. Any other mistake is reported, and
 * the faulty part is left out.
 */
function readDocument(file, diagnostics) {
    const root = (0,_sensitive_secret_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .parseConcealing */ .Jp)(file, _hcl_syntax_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .q, diagnostics);
    return root && documentOf(root, diagnostics);
}
/** Does the work of `readDocument` on JSON that is already parsed. */
function documentOf(root, diagnostics) {
    const properties = propertiesOf(root, 'A template', diagnostics);
    if (properties === undefined)
        return undefined;
    const sections = new Map();
    for (const { name, nameRange, value } of properties) {
        // Packer matches section names without regard to case.
        if (KEYS.includes(name.toLowerCase()))
            sections.set(name.toLowerCase(), value);
        else if (!name.startsWith('_'))
            diagnostics.error('unknown-option', 'Unknown key', whyUnknown(name), nameRange);
    }
    const push = sections.get('push');
    if (push)
        diagnostics.warning('unused-setting', 'Unused section', '"push" belongs to a command that Packer no longer has.', push.range);
    const version = sections.get('min_packer_version');
    const minimumVersion = version && scalarText(version, '"min_packer_version"', diagnostics);
    if (version && minimumVersion)
        (0,_model_required_version_js__WEBPACK_IMPORTED_MODULE_1__/* .checkRequiredVersion */ .o)(`>= ${minimumVersion}`, version.range, diagnostics);
    const list = (key) => itemsOf(sections.get(key), `"${key}"`, diagnostics);
    const components = (nodes, kind) => nodes.flatMap((node) => readComponent(node, kind, diagnostics) ?? []);
    const [description, variables, onError] = ['description', 'variables', 'error-cleanup-provisioner'].map((key) => {
        const node = sections.get(key);
        return node?.kind === 'null' ? undefined : node;
    });
    const builderNodes = list('builders');
    const document = {
        description: description && scalarText(description, '"description"', diagnostics),
        minimumVersion,
        comments: properties.filter(({ name }) => name.startsWith('_')),
        variables: variables ? readVariables(variables, '"variables"', diagnostics) : [],
        sensitiveNames: new Set(list('sensitive-variables').flatMap((node) => scalarText(node, 'A name', diagnostics) ?? [])),
        builders: components(builderNodes, 'builder'),
        provisioners: components(list('provisioners'), 'provisioner'),
        errorCleanupProvisioner: onError && readComponent(onError, 'provisioner', diagnostics),
        postProcessorChains: list('post-processors').map((node) => components(node.kind === 'array' ? node.items : [node], 'post-processor')),
    };
    for (const variable of document.variables)
        if (document.sensitiveNames.has(variable.name))
            concealValue(variable);
    return { ...document, lacksBuilder: document.builders.length < builderNodes.length };
}
/** Keeps a sensitive variable's line out of diagnostics, unless it only says where the secret is to be found. */
function concealValue({ text, range }) {
    if (text !== undefined && (0,_diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(range) !== '""' && !ONLY_A_LOOK_UP.test(text))
        range.file.conceal(range);
}
/** Reads the `variables` section, or a whole var-file. */
function readVariables(node, what, diagnostics) {
    if (node.kind !== 'object')
        propertiesOf(node, what, diagnostics);
    // Real var-files repeat names, so that is no error. The last value wins.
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
    return `A legacy template has no section called "${name}".${(0,_diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_4__/* .didYouMean */ .a)(name, KEYS) || advice}`;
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
    diagnostics.error('missing-option', 'Missing type', `Every ${kind} needs a "type" that names it.`, type?.range ?? openingOf(node));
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
            diagnostics.error('duplicate-definition', 'Duplicate key', `"${name}" is already set on ${(0,_diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .describePlace */ .df)(earlier.nameRange)}.`, nameRange);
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
    diagnostics.error('wrong-json-type', 'Wrong kind of JSON value', `${what} must be ${wanted}.`, openingOf(node));
}
function openingOf({ range }) {
    return range.file.range(range.start, range.start + 1);
}


/***/ }),

/***/ 23443:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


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
// EXTERNAL MODULE: ./src/diagnostics/suggestion.ts
var suggestion = __webpack_require__(60294);
// EXTERNAL MODULE: ./src/diagnostics/source-file.ts
var source_file = __webpack_require__(19386);
// EXTERNAL MODULE: ./src/sdk/schema/decode.ts + 1 modules
var decode = __webpack_require__(70490);
// EXTERNAL MODULE: ./src/sdk/schema/field.ts
var field = __webpack_require__(70550);
// EXTERNAL MODULE: ./src/sdk/schema/unknown-option.ts
var unknown_option = __webpack_require__(79172);
// EXTERNAL MODULE: ./src/template/model/build-values.ts
var build_values = __webpack_require__(51267);
// EXTERNAL MODULE: ./src/template/model/step-options.ts
var step_options = __webpack_require__(75419);
// EXTERNAL MODULE: ./src/hcl/eval/evaluate.ts + 12 modules
var evaluate = __webpack_require__(88492);
// EXTERNAL MODULE: ./src/hcl/syntax/json-expression.ts
var json_expression = __webpack_require__(31416);
// EXTERNAL MODULE: ./src/template/model/place.ts
var place = __webpack_require__(78475);
// EXTERNAL MODULE: ./src/template/legacy/user-calls.ts
var user_calls = __webpack_require__(48137);
;// CONCATENATED MODULE: ./src/template/legacy/option-settings.ts





/**
 * Turns options into settings. The component renders their `{{ }}` calls later, but text that uses an unknown variable
 * is unknown already.
 */
function optionSettings(options, range, variables, diagnostics) {
    function valueOf(node) {
        if (node.kind === 'array')
            return (0,values_value/* tupleValue */.kq)(node.items.map(valueOf));
        if (node.kind === 'object')
            return (0,values_value/* objectValue */.ZH)(node.properties.map(({ name, value }) => [name, valueOf(value)]));
        const used = node.kind === 'string' ? (0,user_calls/* namesUsedIn */.n)(node.value) : [];
        for (const name of used.filter((other) => !variables.values.has(other) && !variables.unknown.has(other))) {
            const hint = variables.suggester.didYouMean(name) || ' Declare it under "variables", or set it.';
            diagnostics.warning('undeclared-variable', 'Undeclared variable', `No variable is called "${name}", so this call gives nothing.${hint}`, node.range);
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
    // After a mistake that hides a builder's name, a step that names that builder is not wrong.
    const knowsAllNames = !document.lacksBuilder && !document.builders.some(misspellsName);
    const sourceNames = knowsAllNames
        ? [...new Set(builders.flatMap(({ name, nameAsWritten }) => [name, nameAsWritten]))]
        : undefined;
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
function misspellsName({ options }) {
    return options.some(({ name }) => (0,suggestion/* closestName */.N)(name, Object.keys(NAME)) !== undefined);
}
/** Splits a component's options into those that the engine handles and those that the component gets. */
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
            diagnostics.error('duplicate-definition', 'Duplicate builder', detail, component.typeRange);
        }
    }
}
function readStep(kind, component, sourceNames, context) {
    const { diagnostics, interpolation, variables } = context;
    const [own, settings] = splitOptions(component, Object.keys(step_options/* STEP_SCHEMAS */.Mt[kind]), context);
    const options = (0,step_options/* readStepOptions */.lb)(kind, own, {
        diagnostics,
        interpolator: (0,interpolation_interpolator/* createInterpolator */.k)(interpolation),
        sourceNames: sourceNames?.some((name) => name.includes('{{')) && variables.unknown.size > 0 ? undefined : sourceNames,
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
// EXTERNAL MODULE: ./src/diagnostics/concealment.ts
var concealment = __webpack_require__(84445);
// EXTERNAL MODULE: ./src/diagnostics/diagnostic.ts
var diagnostic = __webpack_require__(52869);
// EXTERNAL MODULE: ./src/hcl/syntax/json.ts
var json = __webpack_require__(83593);
// EXTERNAL MODULE: ./src/hcl/values/json.ts
var values_json = __webpack_require__(6354);
// EXTERNAL MODULE: ./src/sdk/hints.ts
var hints = __webpack_require__(7966);
// EXTERNAL MODULE: ./src/template/model/request.ts
var request = __webpack_require__(21621);
// EXTERNAL MODULE: ./src/template/sensitive/read-var-file.ts
var read_var_file = __webpack_require__(46100);
;// CONCATENATED MODULE: ./src/template/legacy/given-variables.ts










function gatherVariables(document, { variables: sources = [], varsInOrder = false }, context) {
    const written = new Map(document.variables.map((variable) => [variable.name, variable]));
    const sensitiveNames = new Set([...document.sensitiveNames, ...(0,request/* namesGivenAsSecrets */.v)(sources)]);
    const names = { declared: new Set(written.keys()), sensitive: sensitiveNames };
    const fromFlags = new Map();
    const maskIfSecret = (variable) => {
        const { name, text } = variable;
        if (!sensitiveNames.has(name))
            return;
        (0,legacy_document/* concealValue */.Lg)(variable);
        if (text !== undefined && !text.includes('{{'))
            context.secrets.add(text);
    };
    const hidingSources = sources.filter((source) => source.kind === 'assignment' && (0,request/* hidesDefault */.n)(source));
    const secretDefaults = new Set([...document.sensitiveNames, ...(0,request/* namesGivenAsSecrets */.v)(hidingSources)]);
    document.variables.filter(({ name }) => secretDefaults.has(name)).forEach(maskIfSecret);
    for (const source of sources) {
        if (source.kind === 'assignment')
            fromFlags.set(source.name, source);
        for (const variable of source.kind === 'file' ? readVariableFile(source, names, context) : [fromFlag(source)]) {
            maskIfSecret(variable);
            const flag = source.kind === 'file' && !varsInOrder ? fromFlags.get(variable.name) : undefined;
            if (flag === undefined)
                written.set(variable.name, variable);
            else if (written.get(variable.name)?.text !== variable.text)
                warnOfOrder(flag, variable, context);
        }
    }
    return { written, sensitiveNames, defaults: new Set(document.variables) };
}
function warnOfOrder({ name, origin }, { nameRange }, { host, diagnostics }) {
    const detail = `"${name}" is set by ${origin} and by this later var-file. As in Packer, ${origin} wins.${(0,hints/* hintsFor */.u)(host).varsInOrder}`;
    diagnostics.warning('unused-setting', 'Var-file value not used', detail, nameRange);
}
function fromFlag({ name, value, origin, place }) {
    const isUnknown = typeof value !== 'string' && !(0,values_value/* isWhollyKnown */.nH)(value);
    const text = typeof value === 'string' ? value : isUnknown ? '' : textOf(value);
    const range = new source_file/* SourceFile */.sC(`<value of "${name}" from ${origin}>`, text).range();
    return { name, nameRange: range, text, range, isUnknown, ...place };
}
/** A list becomes the comma-joined string that fills an array option. */
function textOf(value) {
    if (value.kind === 'sequence')
        return value.items.map(textOf).join(',');
    if (value.kind === 'null')
        return '';
    return value.kind === 'string' ? value.value : (0,values_json/* encodeJson */.P)(value);
}
function readVariableFile(varFile, names, context) {
    const { diagnostics } = context;
    const name = varFile.path;
    if (name.endsWith('.hcl')) {
        diagnostics.error('invalid-var-file', 'Wrong kind of var-file', `"${name}" is HCL, but a legacy template takes JSON var-files.`, undefined);
        return [];
    }
    const file = (0,read_var_file/* readVarFileSource */.f)(varFile, names, context);
    if (file === undefined)
        return [];
    const problems = new diagnostic/* Diagnostics */.r();
    const node = (0,json/* parseJson */.q)(file, problems);
    const variables = node ? (0,legacy_document/* readVariables */.Ch)(node, 'A var-file', problems) : [];
    diagnostics.addAll(problems.all.map(concealment/* withoutConcealedText */.Q));
    return variables.map((variable) => ({ ...variable, text: variable.text ?? '' }));
}

// EXTERNAL MODULE: ./src/go/template/function.ts
var template_function = __webpack_require__(22829);
// EXTERNAL MODULE: ./src/go/template/render.ts + 1 modules
var render = __webpack_require__(94232);
// EXTERNAL MODULE: ./src/hcl/eval/not-ready.ts
var not_ready = __webpack_require__(18649);
// EXTERNAL MODULE: ./src/system/environment.ts
var environment = __webpack_require__(69364);
// EXTERNAL MODULE: ./src/template/model/dependency-order.ts
var dependency_order = __webpack_require__(67922);
// EXTERNAL MODULE: ./src/template/interpolation/packer-functions.ts
var packer_functions = __webpack_require__(30765);
// EXTERNAL MODULE: ./src/template/model/name-suggester.ts
var name_suggester = __webpack_require__(8001);
// EXTERNAL MODULE: ./src/template/sensitive/secret-values.ts
var secret_values = __webpack_require__(44036);
;// CONCATENATED MODULE: ./src/template/legacy/user-variables.ts














/**
 * Matches a field such as `{{ .Name }}`. It stays unrendered in a variable, because only the option that uses the
 * variable has its data.
 */
const FIELD_CALL = /\{\{\s?\..*?\}\}/g;
const USER_CALL = /\{\{\s*user\s*`[^`]*`\s*\}\}/;
/** How long a chain of `{{user}}` calls with computed names may be. */
const MAX_DEPTH = 50;
/** Thrown to stop rendering a variable that needs an unknown variable, or a secret store that must not be read. */
class Unavailable extends Error {
}
/** The user variables of a legacy template, rendered. */
class UserVariables {
    values = new Map();
    /** The variables that are unset, are invalid, or need a secret store that must not be read. */
    unknown = new Set();
    suggester;
    #given;
    #context;
    #functions;
    #inProgress = new Set();
    /**
     * The problems with references to undeclared variables and with cycles. `#incomplete` holds the variables that they
     * affect.
     */
    #unresolved = [];
    #incomplete = new Set();
    constructor(given, interpolationContext, context) {
        this.#given = given;
        this.#context = context;
        this.suggester = new name_suggester/* NameSuggester */.j(given.written.keys());
        this.#functions = new Map(Object.entries({ ...(0,packer_functions/* commonFunctions */.t)(interpolationContext), ...this.#ownFunctions() }));
    }
    static async resolve(given, interpolationContext, context) {
        const variables = new UserVariables(given, interpolationContext, context);
        for (const [name, value] of context.standIns ?? []) {
            if (value.kind === 'string')
                variables.values.set(name, value.value);
        }
        const { written } = given;
        const { order, cycles } = (0,dependency_order/* dependencyOrder */.g)(written.values(), ({ text = '' }) => (0,user_calls/* namesUsedIn */.n)(text).flatMap((name) => written.get(name) ?? []));
        for (const cycle of cycles) {
            const names = cycle.map(({ name }) => name);
            const detail = `These variables need each other's values: ${[...names, names[0]].join(' -> ')}.`;
            variables.#unresolved.push({
                code: 'dependency-cycle',
                summary: 'Dependency cycle',
                detail,
                subject: cycle[0]?.range,
            });
            for (const name of names) {
                variables.values.set(name, '');
                variables.#incomplete.add(name);
            }
        }
        for (const variable of order)
            await (0,not_ready/* whenReady */.U)(() => variables.#resolve(variable));
        variables.#reportUnresolved();
        return variables;
    }
    /**
     * Packer overlooks unresolved references as soon as any variable uses another one successfully, and large projects
     * rely on that. In such a template we only warn, and give the variables the values that Packer gives them.
     */
    #reportUnresolved() {
        const isTolerated = [...this.#given.written.values()].some(({ name, text = '' }) => !this.#incomplete.has(name) && USER_CALL.test(text));
        for (const problem of this.#unresolved)
            this.#context.diagnostics.add({ ...problem, severity: isTolerated ? 'warning' : 'error' });
        for (const name of isTolerated ? [] : this.#incomplete) {
            this.values.delete(name);
            this.unknown.add(name);
        }
    }
    #resolve(variable) {
        const { name, nameRange, text, range } = variable;
        if (variable.isUnknown)
            this.unknown.add(name);
        if (this.values.has(name) || this.unknown.has(name))
            return;
        const { diagnostics, mayBeUnset, secrets } = this.#context;
        const isSensitive = this.#given.sensitiveNames.has(name);
        let value;
        this.#inProgress.add(name);
        try {
            value = text === undefined ? undefined : this.#render(text);
            // After an unresolved reference, Packer empties a default, but keeps the rest of a value from `-var` or a
            // var-file.
            if (this.#incomplete.has(name) && this.#given.defaults.has(variable))
                value = '';
        }
        catch (error) {
            if (error instanceof failure/* Failure */.HR) {
                const summary = `Invalid value for variable "${name}"`;
                diagnostics.add((0,concealment/* withoutConcealedText */.Q)({
                    severity: 'error',
                    code: 'invalid-interpolation',
                    summary,
                    detail: error.message,
                    subject: range,
                }));
            }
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
            diagnostics.error('unset-variable', `Unset variable "${name}"`, `"${name}" is required. Set it with ${(0,hints/* hintsFor */.u)(this.#context.host).vars} or in a var-file.`, nameRange);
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
            const detail = `"${user}" uses "${name}", but no variable is called that.${this.suggester.didYouMean(name)}`;
            this.#unresolved.push({
                code: 'undeclared-variable',
                summary: 'Undeclared variable',
                detail,
                subject: written.get(user)?.range,
            });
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
            user: (0,template_function/* typed */.n)(['string'], (name) => this.#valueOf(name)),
            env: (0,template_function/* typed */.n)(['string'], (name) => (0,environment/* environmentValue */.J)(host.env, name) ?? ''),
            vault: (0,template_function/* typed */.n)(['string', 'string'], (path, key) => stores().vault(path, key)),
            consul_key: (0,template_function/* typed */.n)(['string'], (key) => stores().consulKey(key)),
            aws_secretsmanager: (0,template_function/* typed */.n)(['string', 'string?'], (name, key) => stores().secretsManager(name, key ?? '')),
            aws_secretsmanager_raw: (0,template_function/* typed */.n)(['string'], (name) => stores().secretsManagerRaw(name)),
        };
    }
}

;// CONCATENATED MODULE: ./src/template/legacy/parse.ts








function parseLegacyTemplate(file, request, context) {
    const { diagnostics, host } = context;
    const document = (0,legacy_document/* readDocument */.u0)(file, diagnostics);
    if (document === undefined)
        return undefined;
    const errorsBefore = diagnostics.errorCount;
    const given = gatherVariables(document, request, context);
    if (diagnostics.errorCount > errorsBefore)
        return undefined;
    const templateDir = file.path === undefined ? host.cwd : external_node_path_default().dirname(file.path);
    return {
        requiredPlugins: [],
        variableNames: { declared: new Set(document.variables.map(({ name }) => name)), sensitive: given.sensitiveNames },
        evaluate: (evaluation) => evaluateTemplate({ path: request.path, templateDir, document, given }, evaluation),
    };
}
async function evaluateTemplate({ path: templatePath, templateDir, document, given }, context) {
    const { host, entropy, secrets, diagnostics } = context;
    const interpolationContext = { host, entropy, secrets, templateDir };
    const variables = await UserVariables.resolve(given, interpolationContext, context);
    const interpolation = { ...interpolationContext, userVariables: variables.values };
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
                problems.error('invalid-interpolation', 'Invalid text', error.message, text.range());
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
/* harmony import */ var _go_template_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(54827);
/* harmony import */ var _go_template_parser_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5390);


/**
 * Lists the variable names that a text passes to `{{user}}` as literals. Text that does not parse is reported later,
 * when it is rendered.
 */
function namesUsedIn(text) {
    if (!text.includes('{{'))
        return [];
    try {
        return (0,_go_template_parser_js__WEBPACK_IMPORTED_MODULE_1__/* .parseGoTemplate */ .a)(text).calls.flatMap(({ name, literal }) => name === 'user' && literal !== undefined ? [literal] : []);
    }
    catch (error) {
        if (error instanceof _go_template_error_js__WEBPACK_IMPORTED_MODULE_0__/* .TemplateError */ .$)
            return [];
        throw error;
    }
}


/***/ })

};
;