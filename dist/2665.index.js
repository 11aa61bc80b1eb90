"use strict";
exports.id = 2665;
exports.ids = [2665];
exports.modules = {

/***/ 52665:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nn: () => (/* binding */ inspect),
/* harmony export */   Zs: () => (/* binding */ inspectTemplate),
/* harmony export */   gf: () => (/* binding */ inspectValue),
/* harmony export */   t3: () => (/* binding */ withTemplate)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(52869);
/* harmony import */ var _hcl_values_plain_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99766);
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62811);
/* harmony import */ var _project_project_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5459);
/* harmony import */ var _plan_selection_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6074);
/* harmony import */ var _plan_workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(34912);
/* harmony import */ var _session_redactor_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83797);
/* harmony import */ var _session_unredacted_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(80222);
/* harmony import */ var _value_display_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48231);









async function inspect(request, session) {
    const { result, ...checked } = await withTemplate(request, session, (template, project) => Promise.resolve({
        inspection: { ...inspectTemplate(template, session, request), ...project },
        builds: project?.selected ?? selectedNames(template, request),
    }));
    const unredacted = new _session_unredacted_js__WEBPACK_IMPORTED_MODULE_7__/* .Unredacted */ .O({ builds: result?.builds ?? [] });
    return session.redacted({ ...checked, ...(result && { inspection: result.inspection }), unredacted });
}
function selectedNames(template, selection) {
    return (0,_plan_selection_js__WEBPACK_IMPORTED_MODULE_3__/* .selectBuilds */ .wd)(template, selection, new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_8__/* .Diagnostics */ .r()).map(({ fullName }) => fullName);
}
/**
 * Evaluates a template leniently, so that one that could not be built can still be looked at. Only a file or a value that
 * does not parse is an error. A value that is unset, or that cannot be computed, is unknown and gives a warning.
 */
async function withTemplate(request, session, work) {
    const diagnostics = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_8__/* .Diagnostics */ .r();
    const projectFile = (0,_project_project_file_js__WEBPACK_IMPORTED_MODULE_2__/* .findProjectFile */ .f$)(request, session.host);
    if (projectFile !== undefined) {
        const { viewProject } = await Promise.all(/* import() */[__webpack_require__.e(8586), __webpack_require__.e(5390), __webpack_require__.e(9861), __webpack_require__.e(2945), __webpack_require__.e(5858), __webpack_require__.e(1392)]).then(__webpack_require__.bind(__webpack_require__, 8652));
        const view = await viewProject({ ...request, path: projectFile }, session, diagnostics);
        if (view === undefined)
            return session.report(diagnostics);
        const { template, ...project } = view;
        return { ...session.report(diagnostics, request), result: await work(template, project) };
    }
    const lenient = { ...request, skipMissingPlugins: true };
    const outcome = await _plan_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .Workspace */ .a.use(lenient, session, diagnostics, async (workspace) => {
        if (diagnostics.hasErrors)
            return undefined;
        const problems = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_8__/* .Diagnostics */ .r();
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
    return sensitive && (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isWhollyKnown */ .nH)(value) ? _session_redactor_js__WEBPACK_IMPORTED_MODULE_5__/* .MASK */ .v : (0,_value_display_js__WEBPACK_IMPORTED_MODULE_6__/* .displayValue */ .K)(value, redactor);
}
function inspectValue({ name, value, sensitive }, redactor) {
    const known = (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .isWhollyKnown */ .nH)(value);
    const hidden = sensitive || (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_1__/* .containsSensitive */ .WW)(value);
    const plain = hidden ? _session_redactor_js__WEBPACK_IMPORTED_MODULE_5__/* .MASK */ .v : redactor.redactData((0,_hcl_values_plain_js__WEBPACK_IMPORTED_MODULE_0__/* .toPlain */ .U)(value));
    return { name, sensitive: hidden, known, value: known ? plain : null, display: display(value, sensitive, redactor) };
}
function inspectTemplate(template, session, selection = {}) {
    const { redactor } = session;
    return session.redacted({
        format: template.format,
        description: template.description,
        variables: template.variables.map((variable) => ({
            ...inspectValue(variable, redactor),
            description: variable.description,
            required: variable.default === undefined,
            default: variable.default === undefined ? '' : display(variable.default, variable.sensitive, redactor),
        })),
        locals: template.locals.map((local) => inspectValue(local, redactor)),
        selected: selectedNames(template, selection),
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

/***/ 48231:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ displayValue)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69449);
/* harmony import */ var _go_fmt_quote_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88054);
/* harmony import */ var _go_fmt_float_format_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(40042);
/* harmony import */ var _hcl_functions_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41094);
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62811);
/* harmony import */ var _session_redactor_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(83797);







/** A value as Packer's `console` and `inspect` print it. */
function displayValue(value, redactor) {
    if (!(0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_4__/* .isWhollyKnown */ .nH)(value))
        return '<unknown>';
    return (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_1__/* .watchingMemory */ .fw)(() => redactor.redact(value.kind === 'string' && !value.sensitive ? value.value : display(value, redactor)), ({ message }) => {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`A value is too large to show. ${message}`);
    });
}
function display(value, redactor) {
    const nested = (text) => {
        (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_1__/* .useMemoryForText */ .R4)(text.length);
        return `  ${text.includes('\n') ? (0,_hcl_functions_text_js__WEBPACK_IMPORTED_MODULE_3__/* .splitText */ .Ad)(text, '\n').join('\n  ') : text}`;
    };
    if (value.sensitive) {
        // Text that merely embeds a secret loses only the secret.
        const redacted = value.kind === 'string' ? redactor.redact(value.value) : '';
        return redacted.includes(_session_redactor_js__WEBPACK_IMPORTED_MODULE_5__/* .MASK */ .v) ? redacted : _session_redactor_js__WEBPACK_IMPORTED_MODULE_5__/* .MASK */ .v;
    }
    switch (value.kind) {
        case 'string':
            return (0,_go_fmt_quote_js__WEBPACK_IMPORTED_MODULE_2__/* .goQuote */ .d)(redactor.redact(value.value));
        case 'number':
            return displayNumber(value.value);
        case 'bool':
            return String(value.value);
        case 'sequence':
            return lines('[', value.items.map((item) => `${nested(display(item, redactor))},`), ']');
        case 'mapping': {
            const entries = [...value.entries].filter(([, entry]) => entry.kind !== 'null');
            return lines('{', entries.map(([key, entry]) => nested(`${(0,_go_fmt_quote_js__WEBPACK_IMPORTED_MODULE_2__/* .goQuote */ .d)(key)} = ${display(entry, redactor)}`)), '}');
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
    return (double < 0 ? '-' : '') + (0,_go_fmt_float_format_js__WEBPACK_IMPORTED_MODULE_6__/* .formatFloat */ .k)(Math.abs(double), 'g', undefined);
}


/***/ }),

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

/***/ 41094:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ad: () => (/* binding */ splitText),
/* harmony export */   Hp: () => (/* binding */ utf8Text),
/* harmony export */   Nv: () => (/* binding */ checkLength),
/* harmony export */   f5: () => (/* binding */ base64Bytes),
/* harmony export */   hQ: () => (/* binding */ refuseUtf16)
/* harmony export */ });
/* harmony import */ var _diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69449);
/* harmony import */ var _eval_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72968);
/* harmony import */ var _eval_scope_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46342);



/**
 * Refuses a string that would be too long. Call it before building a string that can be far longer than the arguments.
 */
function checkLength(length) {
    if (length <= _eval_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_VALUE_CHARACTERS */ .uA)
        return;
    throw new _eval_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .CallError */ .R(`The result would be longer than the limit of ${_eval_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_VALUE_CHARACTERS */ .uA} characters.`);
}
const BYTES_PER_PIECE = 40;
/**
 * Works like `text.split(separator)`, but an empty separator splits into code points, and the memory is checked first.
 */
function splitText(text, separator) {
    let count = separator === '' ? text.length : 1;
    if (separator !== '') {
        for (let at = text.indexOf(separator); at !== -1; at = text.indexOf(separator, at + separator.length))
            count++;
    }
    (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .useMemory */ .PA)(count * BYTES_PER_PIECE);
    return separator === '' ? Array.from(text) : text.split(separator);
}
const UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
/** Decodes UTF-8, or returns undefined if the bytes are not valid UTF-8. */
function utf8Text(bytes) {
    try {
        return UTF8.decode(bytes);
    }
    catch {
        return undefined;
    }
}
/** Refuses UTF-16 without a byte order mark, which decodes as UTF-8 in which every other character is zero. */
function refuseUtf16(text) {
    if (text.length < 2 || !text.slice(0, 2).includes('\0'))
        return;
    throw new _eval_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .CallError */ .R('The text looks like UTF-16. Save its file as UTF-8.');
}
const BASE64 = /^[A-Za-z0-9+/]*={0,2}$/;
/** Decodes Base64 as strictly as Go does. Node alone would skip invalid characters. */
function base64Bytes(text, position) {
    const compact = text.replace(/[\r\n]/g, '');
    if (compact.length % 4 === 0 && BASE64.test(compact))
        return Buffer.from(compact, 'base64');
    throw new _eval_scope_js__WEBPACK_IMPORTED_MODULE_2__/* .CallError */ .R('The text is not valid Base64.', position);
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