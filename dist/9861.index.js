"use strict";
exports.id = 9861;
exports.ids = [9861];
exports.modules = {

/***/ 27493:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ goUpper),
/* harmony export */   s: () => (/* binding */ goLower)
/* harmony export */ });
/** The characters whose one-to-one lower case differs from what JavaScript's full case mapping gives. */
const SIMPLE_LOWER = new Map([['İ', 'i']]);
/** Go maps each character to exactly one other, so `ß` stays as it is, and a final `Σ` gets no special form. */
function goUpper(text) {
    return mapCharacters(text, (character) => character.toUpperCase());
}
function goLower(text) {
    return mapCharacters(text, (character) => SIMPLE_LOWER.get(character) ?? character.toLowerCase());
}
function mapCharacters(text, change) {
    return text.replace(/[A-Za-z]+|\P{ASCII}/gu, (part) => {
        const changed = change(part);
        return changed.length === part.length ? changed : part;
    });
}


/***/ }),

/***/ 22829:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ typed)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11476);


/** A function whose arguments are counted and checked. A `?` marks an optional one. */
function typed(parameters, call) {
    const fewest = parameters.filter((parameter) => !parameter.endsWith('?')).length;
    return (args) => {
        if (args.length < fewest || args.length > parameters.length) {
            const count = fewest === parameters.length ? `${fewest}` : `${fewest} to ${parameters.length}`;
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`It takes ${count} argument${count === '1' ? '' : 's'}, not ${args.length}.`);
        }
        return call(...args.map((value, index) => checked(parameters[index] ?? 'any', value, index)));
    };
}
function checked(parameter, value, index) {
    const wantsString = parameter.startsWith('string');
    if (parameter === 'any' || typeof value === (wantsString ? 'string' : 'bigint'))
        return value;
    if (!wantsString && typeof value === 'number' && Number.isInteger(value))
        return BigInt(value);
    const wanted = wantsString ? 'a string' : 'a whole number';
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`Argument ${index + 1} must be ${wanted}, not ${(0,_value_js__WEBPACK_IMPORTED_MODULE_1__/* .describeKind */ .SB)(value)}.`);
}


/***/ }),

/***/ 85994:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SZ: () => (/* binding */ printf),
/* harmony export */   jt: () => (/* binding */ printValue),
/* harmony export */   wi: () => (/* binding */ printLine),
/* harmony export */   yy: () => (/* binding */ print)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _fmt_float_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40042);
/* harmony import */ var _fmt_quote_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88054);
/* harmony import */ var _literals_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(37673);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11476);





const DIRECTIVE = /[^%]+|%([-+# 0]*)(?:\[(\d+)\])?(\*|\d*)(?:\.(\*|\d*))?(?:\[(\d+)\])?(.?)/gsu;
const MAX_WIDTH = 1_000_000;
/** Go's `%v`. */
function printValue(value) {
    return typeof value === 'string' ? value : format(value, { verb: 'v', flags: '' });
}
/** Go's `print`. It puts a space between two operands unless one of them is a string. */
function print(args) {
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .joinLimited */ .xw)(args, (value, index) => {
        const isApart = index > 0 && typeof value !== 'string' && typeof args[index - 1] !== 'string';
        return (isApart ? ' ' : '') + printValue(value);
    });
}
function printLine(args) {
    return `${spaced(args, printValue)}\n`;
}
/** As in Go, a directive that does not fit its argument shows in the text, as `%!d(string=x)`. */
function printf(template, args) {
    const cursor = { next: 0, hasJumped: false };
    const size = (text) => {
        const value = text === '*' ? args[cursor.next++] : BigInt(text ?? 0);
        if (typeof value === 'bigint' && Math.abs(Number(value)) <= MAX_WIDTH) {
            return text === undefined ? undefined : Number(value);
        }
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`A width or precision must be a whole number up to ${MAX_WIDTH}.`);
    };
    const jump = (position) => {
        if (position === undefined)
            return;
        cursor.next = Number(position) - 1;
        cursor.hasJumped = true;
        if (!(cursor.next in args))
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`There is no argument [${position}].`);
    };
    const text = (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .joinLimited */ .xw)(template.matchAll(DIRECTIVE), (match) => {
        const [whole, flags, earlyPosition, widthText, precisionText, position, verb = ''] = match;
        if (flags === undefined)
            return whole;
        jump(earlyPosition);
        const width = size(widthText) ?? 0;
        const precision = size(precisionText);
        jump(position);
        if (verb === '%' || verb === '')
            return verb || '%!(NOVERB)';
        if (cursor.next >= args.length)
            return `%!${verb}(MISSING)`;
        return format(args[cursor.next++], {
            verb,
            flags: width < 0 ? `${flags}-` : flags,
            width: Math.abs(width),
            precision: precision !== undefined && precision < 0 ? undefined : precision,
        });
    });
    if (cursor.hasJumped || cursor.next >= args.length)
        return text;
    const extra = (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .joinLimited */ .xw)(args.slice(cursor.next), (value, index) => (index > 0 ? ', ' : '') + withType(value));
    return `${text}%!(EXTRA ${extra})`;
}
function format(value, directive) {
    if (directive.verb === 'T')
        return pad((0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .typeName */ .go)(value), directive);
    if ((0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .isList */ .Lv)(value))
        return `[${spaced(value, (item) => format(item, directive))}]`;
    if ((0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .isMap */ .jh)(value)) {
        return `map[${spaced((0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .sortedEntries */ .CA)(value), ([key, item]) => `${format(key, directive)}:${format(item, directive)}`)}]`;
    }
    return formatScalar(value, directive) ?? `%!${directive.verb}(${withType(value, directive)})`;
}
function withType(value, directive = { verb: 'v', flags: '' }) {
    return value === undefined ? '<nil>' : `${(0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .typeName */ .go)(value)}=${format(value, { ...directive, verb: 'v' })}`;
}
/** Returns undefined if the verb does not apply to the value's type. */
function formatScalar(value, directive) {
    const { verb } = directive;
    if (typeof value === 'string')
        return formatString(value, directive);
    if (typeof value === 'bigint')
        return formatInteger(value, directive);
    if (typeof value === 'number')
        return formatDecimal(value, directive);
    if (value === undefined)
        return verb === 'v' ? pad('<nil>', directive) : undefined;
    return verb === 'v' || verb === 't' ? pad(String(value), directive) : undefined;
}
function formatString(value, directive) {
    const { verb, flags, precision } = directive;
    if (verb === 'x' || verb === 'X') {
        const hex = Buffer.from(value).subarray(0, precision).toString('hex');
        const prefix = flags.includes('#') && hex !== '' ? '0x' : '';
        const text = prefix + (flags.includes(' ') ? hex.replace(/..(?!$)/g, `$& ${prefix}`) : hex);
        return pad(verb === 'X' ? text.toUpperCase() : text, directive);
    }
    const text = precision === undefined ? value : Array.from(value).slice(0, precision).join('');
    if (verb === 'q' && flags.includes('#') && !/[`\uFEFF]|[^\t -~\x80-\u{10ffff}]/u.test(text))
        return pad(`\`${text}\``, directive);
    if (verb === 'q')
        return pad((0,_fmt_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .goQuote */ .d)(text, '"', flags.includes('+')), directive);
    if (verb === 'v' && flags.includes('#'))
        return pad((0,_fmt_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .goQuote */ .d)(text, '"', false), directive);
    return verb === 's' || verb === 'v' ? pad(text, directive) : undefined;
}
const BASES = new Map(Object.entries({ v: 10, d: 10, b: 2, o: 8, x: 16, X: 16 }));
const BASE_PREFIXES = new Map(Object.entries({ b: '0b', o: '0', x: '0x', X: '0x' }));
function formatInteger(value, directive) {
    const { verb, flags, precision, width = 0 } = directive;
    if (verb === 'c' || verb === 'q') {
        const character = (0,_literals_js__WEBPACK_IMPORTED_MODULE_2__/* .isCharacter */ .E7)(Number(value)) ? String.fromCodePoint(Number(value)) : '\uFFFD';
        return pad(verb === 'c' ? character : (0,_fmt_quote_js__WEBPACK_IMPORTED_MODULE_1__/* .goQuote */ .d)(character, "'", flags.includes('+')), directive);
    }
    const base = BASES.get(verb);
    if (base === undefined)
        return undefined;
    const sign = signOf(value < 0, directive);
    const fewest = precision ?? (padsWithZeros(directive) ? width - sign.length : 1);
    const digits = (value === 0n && precision === 0 ? '' : (value < 0 ? -value : value).toString(base)).padStart(fewest, '0');
    const hasPrefix = flags.includes('#') && digits !== '' && !(verb === 'o' && digits.startsWith('0'));
    const text = digits === '' ? '' : sign + (hasPrefix ? (BASE_PREFIXES.get(verb) ?? '') : '') + digits;
    return pad(verb === 'X' ? text.toUpperCase() : text, { ...directive, flags: flags.replaceAll('0', '') });
}
function formatDecimal(value, directive) {
    const { verb, precision, width = 0 } = directive;
    const style = verb === 'v' ? 'g' : verb.toLowerCase();
    if (style !== 'e' && style !== 'f' && style !== 'g')
        return undefined;
    const sign = signOf(value < 0 || Object.is(value, -0), directive);
    const digits = (0,_fmt_float_format_js__WEBPACK_IMPORTED_MODULE_4__/* .formatFloat */ .k)(value, style, precision).padStart(padsWithZeros(directive) ? width - sign.length : 0, '0');
    return pad(sign + (verb === 'E' || verb === 'G' ? digits.toUpperCase() : digits), directive);
}
function signOf(isNegative, { verb, flags }) {
    if (isNegative)
        return '-';
    if (flags.includes('+') && verb !== 'v')
        return '+';
    return flags.includes(' ') ? ' ' : '';
}
function padsWithZeros({ flags }) {
    return flags.includes('0') && !flags.includes('-');
}
function pad(text, directive) {
    const { width = 0, flags } = directive;
    if (width === 0)
        return text;
    const padding = (padsWithZeros(directive) ? '0' : ' ').repeat(Math.max(0, width - Array.from(text).length));
    return flags.includes('-') ? text + padding : padding + text;
}
function spaced(items, toText) {
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_3__/* .joinLimited */ .xw)(items, (item, index) => (index > 0 ? ' ' : '') + toText(item));
}


/***/ }),

/***/ 94232:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Cm: () => (/* binding */ checkFunctions),
  qi: () => (/* binding */ isBuiltIn),
  dy: () => (/* binding */ renderGoTemplate)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/diagnostics/memory.ts
var memory = __webpack_require__(69449);
// EXTERNAL MODULE: ./src/diagnostics/suggestion.ts
var suggestion = __webpack_require__(60294);
// EXTERNAL MODULE: ./src/go/template/function.ts
var template_function = __webpack_require__(22829);
// EXTERNAL MODULE: ./src/go/fmt/quote.ts
var quote = __webpack_require__(88054);
// EXTERNAL MODULE: ./src/go/template/print.ts
var print = __webpack_require__(85994);
// EXTERNAL MODULE: ./src/go/template/value.ts
var template_value = __webpack_require__(11476);
;// CONCATENATED MODULE: ./src/go/template/builtins.ts





/** These functions stop at the first argument that decides the result, so the renderer evaluates them itself. */
const SHORT_CIRCUITS = new Set(['and', 'or']);
/** The other functions that Go gives every template. */
const BUILTINS = new Map([
    ['not', (0,template_function/* typed */.n)(['any'], (value) => !(0,template_value/* isTruthy */.zz)(value))],
    ['eq', equalsAny],
    ['ne', (0,template_function/* typed */.n)(['any', 'any'], (a, b) => !equals(a, b))],
    ['lt', (0,template_function/* typed */.n)(['any', 'any'], (a, b) => compare(a, b) < 0)],
    ['le', (0,template_function/* typed */.n)(['any', 'any'], (a, b) => compare(a, b) <= 0)],
    ['gt', (0,template_function/* typed */.n)(['any', 'any'], (a, b) => compare(a, b) > 0)],
    ['ge', (0,template_function/* typed */.n)(['any', 'any'], (a, b) => compare(a, b) >= 0)],
    ['len', (0,template_function/* typed */.n)(['any'], (value) => BigInt((0,template_value/* isMap */.jh)(value) ? value.size : elementsOf(value).length))],
    ['index', index],
    ['slice', (0,template_function/* typed */.n)(['any', 'int?', 'int?'], slice)],
    ['print', print/* print */.yy],
    ['println', print/* printLine */.wi],
    ['printf', formatted],
    ['html', escaper(/[\0"'&<>]/g, escapeHtml)],
    ['js', escaper(/[\\'"<>&=]|[^ -\x7f]/gu, escapeJavaScript)],
    ['urlquery', escaper(/[^\w.~-]/gu, escapeQuery)],
]);
function equalsAny([first, ...others]) {
    if (others.length === 0)
        throw new failure/* Failure */.HR('It takes at least 2 arguments.');
    return others.some((other) => equals(first, other));
}
function equals(a, b) {
    if (a === undefined || b === undefined || (typeof a === typeof b && typeof a !== 'object'))
        return a === b;
    throw new failure/* Failure */.HR(`It cannot compare ${(0,template_value/* describeKind */.SB)(a)} with ${(0,template_value/* describeKind */.SB)(b)}.`);
}
function compare(a, b) {
    if (typeof a === 'string' && typeof b === 'string')
        return (0,template_value/* compareBytes */.Xo)(a, b);
    if (typeof a === 'bigint' && typeof b === 'bigint')
        return Number(a - b);
    if (typeof a === 'number' && typeof b === 'number')
        return a - b;
    throw new failure/* Failure */.HR(`It cannot order ${(0,template_value/* describeKind */.SB)(a)} and ${(0,template_value/* describeKind */.SB)(b)}.`);
}
/** Go indexes and slices a string by its bytes. */
function elementsOf(value) {
    if (typeof value === 'string')
        return Buffer.from(value);
    if ((0,template_value/* isList */.Lv)(value))
        return value;
    throw new failure/* Failure */.HR(`It needs a string or a collection, not ${(0,template_value/* describeKind */.SB)(value)}.`);
}
function index([collection, ...keys]) {
    if (collection === undefined)
        throw new failure/* Failure */.HR('It needs a string or a collection, not nothing.');
    return keys.reduce(elementAt, collection);
}
function elementAt(collection, key) {
    if ((0,template_value/* isMap */.jh)(collection) && typeof key === 'string')
        return collection.get(key);
    if ((0,template_value/* isMap */.jh)(collection) || typeof key !== 'bigint') {
        throw new failure/* Failure */.HR(`It cannot index ${(0,template_value/* describeKind */.SB)(collection)} with ${(0,template_value/* describeKind */.SB)(key)}.`);
    }
    const elements = elementsOf(collection);
    if (key < 0 || key >= elements.length)
        throw new failure/* Failure */.HR(`Index ${key.toString()} is out of range.`);
    return Buffer.isBuffer(elements) ? BigInt(elements.readUInt8(Number(key))) : elements[Number(key)];
}
function slice(value, from, to) {
    const elements = elementsOf(value);
    const start = Number(from ?? 0);
    const end = Number(to ?? elements.length);
    if (start < 0 || start > end || end > elements.length)
        throw new failure/* Failure */.HR(`${start} to ${end} is out of range.`);
    return Buffer.isBuffer(elements) ? elements.toString('utf8', start, end) : elements.slice(start, end);
}
function formatted([format, ...args]) {
    if (typeof format !== 'string')
        throw new failure/* Failure */.HR(`Argument 1 must be a string, not ${(0,template_value/* describeKind */.SB)(format)}.`);
    return (0,print/* printf */.SZ)(format, args);
}
function escaper(special, escape) {
    return (args) => (0,print/* print */.yy)(args.map((value) => value ?? '<no value>')).replace(special, escape);
}
const HTML_ENTITIES = new Map(Object.entries({ '\0': '\uFFFD', '&': '&amp;', '<': '&lt;', '>': '&gt;' }));
function escapeHtml(character) {
    return HTML_ENTITIES.get(character) ?? `&#${character.charCodeAt(0)};`;
}
function escapeJavaScript(character) {
    if (`\\'"`.includes(character))
        return `\\${character}`;
    if (character > '\x7f' && (0,quote/* isPrintable */.C)(character))
        return character;
    return `\\u${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}
function escapeQuery(character) {
    return character === ' ' ? '+' : Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&');
}

// EXTERNAL MODULE: ./src/go/template/error.ts
var template_error = __webpack_require__(54827);
// EXTERNAL MODULE: ./src/go/template/limits.ts
var limits = __webpack_require__(78253);
;// CONCATENATED MODULE: ./src/go/template/render.ts








function isBuiltIn(name) {
    return BUILTINS.has(name) || SHORT_CIRCUITS.has(name);
}
/** Throws for the first function that does not exist, even in a branch that would not be taken, as Go does. */
function checkFunctions({ source, calls }, functions) {
    for (const { name, offset } of calls) {
        if (functions.has(name) || isBuiltIn(name))
            continue;
        const hint = (0,suggestion/* didYouMean */.a)(name, [...functions.keys(), ...BUILTINS.keys()]) || ' For a plain "{{", write {{`{{`}}.';
        throw new template_error/* TemplateError */.$(source, offset, `There is no function called "${name}".${hint}`);
    }
}
/** Throws `TemplateError`. What a function throws passes through, unless it is a `Failure`. */
function renderGoTemplate(template, options) {
    checkFunctions(template, options.functions);
    return new Renderer(template, options).run();
}
class Renderer {
    #template;
    #options;
    #variables;
    #output = [];
    #outputLength = 0;
    #depth = 0;
    #steps = 0;
    /** The offset of the command that is running, for error messages. */
    #offset = 0;
    constructor(template, options) {
        this.#template = template;
        this.#options = options;
        this.#variables = [{ name: '$', value: options.data }];
    }
    run() {
        try {
            return (0,memory/* watchingMemory */.fw)(() => {
                this.#nodes(this.#template.body, this.#options.data);
                (0,memory/* useMemoryForText */.R4)(this.#outputLength);
                return this.#output.join('');
            });
        }
        catch (error) {
            throw error instanceof failure/* Failure */.HR ? new template_error/* TemplateError */.$(this.#template.source, this.#offset, error.message) : error;
        }
    }
    #nodes(nodes, dot) {
        // The parser limits all other nesting, so only recursive `template` calls can get this deep.
        if (this.#depth++ > limits/* MAX_NESTING */.M1)
            throw new failure/* Failure */.HR(`Templates call each other more than ${limits/* MAX_NESTING */.M1} levels deep.`);
        let jump;
        for (const node of nodes) {
            jump = this.#node(node, dot);
            if (jump !== undefined)
                break;
        }
        this.#depth--;
        return jump;
    }
    #node(node, dot) {
        this.#step();
        switch (node.kind) {
            case 'text':
                this.#write(node.text);
                return undefined;
            case 'action': {
                const value = this.#pipeline(node.pipeline, dot);
                if (node.pipeline.targets.length === 0)
                    this.#write((0,print/* printValue */.jt)(value ?? '<no value>'));
                return undefined;
            }
            case 'template':
                this.#include(node, dot);
                return undefined;
            case 'break':
            case 'continue':
                return node.kind;
            default:
                return this.#scoped(() => (node.kind === 'range' ? this.#loop(node, dot) : this.#branch(node, dot)));
        }
    }
    #branch({ kind, pipeline, body, otherwise }, dot) {
        const value = this.#pipeline(pipeline, dot);
        return (0,template_value/* isTruthy */.zz)(value) ? this.#nodes(body, kind === 'with' ? value : dot) : this.#nodes(otherwise, dot);
    }
    #loop({ pipeline, body, otherwise }, dot) {
        let isEmpty = true;
        for (const [key, item] of entriesOf(this.#pipeline(pipeline, dot), pipeline.targets.length)) {
            isEmpty = false;
            this.#step();
            pipeline.targets.forEach((name, index, { length }) => this.#assign(name, index === length - 1 ? item : key));
            if (this.#scoped(() => this.#nodes(body, item)) === 'break')
                break;
        }
        return isEmpty ? this.#nodes(otherwise, dot) : undefined;
    }
    #include({ name, pipeline, offset }, dot) {
        this.#offset = offset;
        const body = this.#template.definitions.get(name);
        if (body === undefined)
            throw new failure/* Failure */.HR(`No template is defined as "${name}".`);
        const value = pipeline && this.#pipeline(pipeline, dot);
        const outer = this.#variables;
        this.#variables = [{ name: '$', value }];
        this.#nodes(body, value);
        this.#variables = outer;
    }
    #pipeline({ targets, declares, commands }, dot) {
        let piped = [];
        for (const command of commands)
            piped = [this.#command(command, dot, piped)];
        const [value] = piped;
        for (const name of targets) {
            if (declares)
                this.#variables.push({ name, value });
            else
                this.#assign(name, value);
        }
        return value;
    }
    #command({ head, args, offset }, dot, piped) {
        this.#offset = offset;
        this.#step();
        if (head.kind === 'function')
            return this.#call(head.name, args, dot, piped);
        if (args.length + piped.length > 0)
            throw new failure/* Failure */.HR('Only a function takes arguments.');
        if (head.kind === 'literal' && head.value === undefined)
            throw new failure/* Failure */.HR('"nil" can only be an argument.');
        return this.#operand(head, dot);
    }
    #operand(operand, dot) {
        switch (operand.kind) {
            case 'literal':
                return operand.value;
            case 'dot':
                return dot;
            case 'variable':
                return this.#variable(operand.name).value;
            case 'function':
                return this.#call(operand.name, [], dot, []);
            case 'group':
                return this.#pipeline(operand.pipeline, dot);
            case 'fields':
                return operand.names.reduce(fieldOf, this.#operand(operand.of, dot));
        }
    }
    #call(name, operands, dot, piped) {
        const offset = this.#offset;
        const args = [];
        for (const operand of operands) {
            const value = this.#operand(operand, dot);
            if (SHORT_CIRCUITS.has(name) && (0,template_value/* isTruthy */.zz)(value) === (name === 'or'))
                return value;
            args.push(value);
        }
        args.push(...piped);
        this.#offset = offset;
        const call = this.#options.functions.get(name) ?? BUILTINS.get(name) ?? lastArgument;
        try {
            const result = call(args);
            if (typeof result === 'string')
                this.#spend(result.length);
            this.#options.onCall?.(name, args, result);
            return result;
        }
        catch (error) {
            throw error instanceof failure/* Failure */.HR ? new failure/* Failure */.HR(`"${name}" failed. ${error.message}`) : error;
        }
    }
    #variable(name) {
        const variable = this.#variables.findLast((candidate) => candidate.name === name);
        if (variable === undefined)
            throw new failure/* Failure */.HR(`The variable ${name} is declared in a branch that was not taken.`);
        return variable;
    }
    #assign(name, value) {
        this.#variable(name).value = value;
    }
    #scoped(work) {
        const { length } = this.#variables;
        const jump = work();
        this.#variables.length = length;
        return jump;
    }
    #write(text) {
        this.#outputLength += text.length;
        (0,limits/* checkTextLength */.kN)(this.#outputLength);
        this.#output.push(text);
    }
    /** Counts a long string as several steps. Otherwise a short loop could copy gigabytes. */
    #spend(length) {
        (0,limits/* checkTextLength */.kN)(length);
        (0,memory/* useMemoryForText */.R4)(length);
        this.#step(length >> 7);
    }
    #step(count = 1) {
        this.#steps += count;
        if (this.#steps > limits/* MAX_STEPS */.rh)
            throw new failure/* Failure */.HR(`Rendering takes more than ${limits/* MAX_STEPS */.rh} steps.`);
    }
}
/** `and` and `or` return their last argument when no earlier one decided the result. */
function lastArgument(args) {
    if (args.length === 0)
        throw new failure/* Failure */.HR('It takes at least 1 argument.');
    return args.at(-1);
}
function fieldOf(value, name) {
    if (value === undefined || (0,template_value/* isMap */.jh)(value))
        return value?.get(name);
    throw new failure/* Failure */.HR(`There is no field "${name}" in ${(0,template_value/* describeKind */.SB)(value)}.`);
}
function* entriesOf(value, targets) {
    if ((0,template_value/* isMap */.jh)(value))
        yield* (0,template_value/* sortedEntries */.CA)(value);
    else if ((0,template_value/* isList */.Lv)(value))
        yield* value.map((item, index) => [BigInt(index), item]);
    else if (typeof value === 'bigint' && targets < 2)
        for (let count = 0n; count < value; count++)
            yield [count, count];
    else if (value !== undefined)
        throw new failure/* Failure */.HR(`"range" cannot go over ${(0,template_value/* describeKind */.SB)(value)} in this way.`);
}


/***/ }),

/***/ 11476:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CA: () => (/* binding */ sortedEntries),
/* harmony export */   Lv: () => (/* binding */ isList),
/* harmony export */   SB: () => (/* binding */ describeKind),
/* harmony export */   Xo: () => (/* binding */ compareBytes),
/* harmony export */   go: () => (/* binding */ typeName),
/* harmony export */   jh: () => (/* binding */ isMap),
/* harmony export */   xw: () => (/* binding */ joinLimited),
/* harmony export */   z8: () => (/* binding */ toGoValue),
/* harmony export */   zz: () => (/* binding */ isTruthy)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78253);

function isList(value) {
    return Array.isArray(value);
}
function isMap(value) {
    return value instanceof Map;
}
/** Converts JSON-like data. A whole number becomes an `int`. */
function toGoValue(data) {
    if (typeof data === 'number')
        return Number.isInteger(data) ? BigInt(data) : data;
    if (typeof data === 'string' || typeof data === 'boolean')
        return data;
    if (Array.isArray(data))
        return data.map(toGoValue);
    if (typeof data !== 'object' || data === null)
        return undefined;
    return new Map(Object.entries(data).map(([key, value]) => [key, toGoValue(value)]));
}
function isTruthy(value) {
    if (isList(value))
        return value.length > 0;
    return isMap(value) ? value.size > 0 : Boolean(value);
}
function typeName(value) {
    if (value === undefined)
        return '<nil>';
    if (isList(value))
        return '[]interface {}';
    if (isMap(value))
        return 'map[string]interface {}';
    if (typeof value === 'string')
        return 'string';
    if (typeof value === 'boolean')
        return 'bool';
    return typeof value === 'bigint' ? 'int' : 'float64';
}
/** Names a value's kind for messages, as in "a string" or "a list". */
function describeKind(value) {
    if (value === undefined)
        return 'nothing';
    if (typeof value === 'object')
        return isList(value) ? 'a list' : 'a map';
    if (typeof value === 'bigint')
        return 'a whole number';
    return typeof value === 'number' ? 'a decimal number' : `a ${typeof value}`;
}
/** Go orders strings by their UTF-8 bytes. */
function compareBytes(a, b) {
    return Buffer.compare(Buffer.from(a), Buffer.from(b));
}
function sortedEntries(map) {
    return [...map].sort(([a], [b]) => compareBytes(a, b));
}
/** Joins the items' texts and checks the length after each, so that a result that is too long is never built. */
function joinLimited(items, toText) {
    let text = '';
    let index = 0;
    for (const item of items) {
        text += toText(item, index++);
        (0,_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .checkTextLength */ .kN)(text.length);
    }
    return text;
}


/***/ }),

/***/ 67754:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $g: () => (/* binding */ isoWeekOf),
/* harmony export */   KR: () => (/* binding */ MONTHS),
/* harmony export */   vb: () => (/* binding */ dayOfYear),
/* harmony export */   w4: () => (/* binding */ WEEKDAYS)
/* harmony export */ });
const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const DAY = 86_400_000;
/** Returns the day of the year in UTC, counted from 1. */
function dayOfYear(date) {
    return Math.round((date.getTime() - new Date(date).setUTCMonth(0, 1)) / DAY) + 1;
}
/** A week belongs to the year that its Thursday is in. */
function isoWeekOf(date) {
    const thursday = new Date(date.getTime() + (3 - ((date.getUTCDay() + 6) % 7)) * DAY);
    return { year: thursday.getUTCFullYear(), week: Math.ceil(dayOfYear(thursday) / 7) };
}


/***/ }),

/***/ 85510:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ strftime)
/* harmony export */ });
/* harmony import */ var _time_layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91012);

const LAYOUTS = {
    Y: '2006',
    y: '06',
    m: '01',
    B: 'January',
    b: 'Jan',
    d: '02',
    A: 'Monday',
    a: 'Mon',
    H: '15',
    I: '03',
    p: 'PM',
    M: '04',
    S: '05',
    L: '.000',
    Z: 'MST',
    z: '-0700',
    '%': '%',
};
/** Formats a time, in UTC, with the directives that Packer knows. As there, any other is left as it stands. */
function strftime(date, format) {
    return format.replace(/%(.)/gs, (directive, letter) => {
        const layout = LAYOUTS[letter];
        return layout === undefined ? directive : (0,_time_layout_js__WEBPACK_IMPORTED_MODULE_0__/* .formatGoTime */ .Z)(date, layout);
    });
}


/***/ }),

/***/ 91012:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ formatGoTime)
/* harmony export */ });
/* harmony import */ var _calendar_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67754);

/**
 * Matches the elements of Go's reference time, `Mon Jan 2 15:04:05 MST 2006`. Where one element starts with another,
 * the longer comes first.
 */
const ELEMENT = /January|Monday|(?:Jan|Mon)(?![a-z])|MST|2006|002|0[1-6]|15|__2|_2(?!006)|[1-5]|PM|pm|[-Z]07(?::00:00|0000|:00|00)?|[.,](?:0+|9+)(?!\d)/g;
/** Formats a time, in UTC, by a Go layout such as `2006-01-02`. */
function formatGoTime(date, layout) {
    const elements = elementsOf(date);
    return layout.replace(ELEMENT, (element) => {
        if (element.startsWith('Z'))
            return 'Z';
        if (element.startsWith('-'))
            return `+00${element.slice(3)}`;
        return elements[element] ?? fraction(date, element);
    });
}
function elementsOf(date) {
    const pad = (value, length = 2, filler = '0') => String(value).padStart(length, filler);
    const year = date.getUTCFullYear();
    const month = date.getUTCMonth();
    const day = date.getUTCDate();
    const hour = date.getUTCHours();
    const monthName = _calendar_js__WEBPACK_IMPORTED_MODULE_0__/* .MONTHS */ .KR[month];
    const weekday = _calendar_js__WEBPACK_IMPORTED_MODULE_0__/* .WEEKDAYS */ .w4[date.getUTCDay()];
    const numbered = [month + 1, day, hour % 12 || 12, date.getUTCMinutes(), date.getUTCSeconds()];
    return {
        ...Object.fromEntries(numbered.map((value, index) => [`${index + 1}`, String(value)])),
        ...Object.fromEntries(numbered.map((value, index) => [`0${index + 1}`, pad(value)])),
        January: monthName,
        Jan: monthName?.slice(0, 3),
        Monday: weekday,
        Mon: weekday?.slice(0, 3),
        MST: 'UTC',
        '2006': pad(year, 4),
        '06': pad(year % 100),
        '002': pad((0,_calendar_js__WEBPACK_IMPORTED_MODULE_0__/* .dayOfYear */ .vb)(date), 3),
        __2: pad((0,_calendar_js__WEBPACK_IMPORTED_MODULE_0__/* .dayOfYear */ .vb)(date), 3, ' '),
        _2: pad(day, 2, ' '),
        '15': pad(hour),
        PM: hour < 12 ? 'AM' : 'PM',
        pm: hour < 12 ? 'am' : 'pm',
    };
}
/** `.000` keeps trailing zeros and `.999` drops them. */
function fraction(date, element) {
    const digits = String(date.getUTCMilliseconds())
        .padStart(3, '0')
        .padEnd(9, '0')
        .slice(0, element.length - 1);
    const shown = element.endsWith('9') ? digits.replace(/0+$/, '') : digits;
    return shown === '' ? '' : element.charAt(0) + shown;
}


/***/ }),

/***/ 60894:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FJ: () => (/* binding */ parseConstraint),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   ib: () => (/* binding */ satisfies),
/* harmony export */   ot: () => (/* binding */ parseVersion)
/* harmony export */ });
/** Versions and constraints as Packer reads them. npm's semver differs: here `~> 1` has no upper limit. */
const LABELS = String.raw `[0-9A-Za-z~-]*(?:\.[0-9A-Za-z~-]+)*`;
const VERSION = new RegExp(String.raw `^v?(\d+(?:\.\d+)*)(?:-(\d${LABELS})|-?([A-Za-z~-]${LABELS}))?(?:\+[0-9A-Za-z~-]${LABELS})?$`);
const OPERATOR = /^(?:!=|>=|<=|~>|[=<>])/;
/** Build metadata is accepted and dropped, since it plays no part in ordering. */
function parseVersion(text) {
    const [, segments, numbered, named] = VERSION.exec(text) ?? [];
    if (segments === undefined)
        return undefined;
    return { segments: segments.split('.').map(BigInt), prerelease: numbered ?? named ?? '' };
}
/** Undefined for malformed text, the empty string included. */
function parseConstraint(text) {
    const clauses = [];
    for (const clause of text.split(',').map((part) => part.trim())) {
        const operator = OPERATOR.exec(clause)?.[0];
        const version = parseVersion(clause.slice(operator?.length).trim());
        if (version === undefined)
            return undefined;
        clauses.push({ operator: operator ?? '=', version });
    }
    return clauses;
}
/** False for a malformed version. */
function satisfies(version, constraint) {
    const parsed = parseVersion(version);
    return parsed !== undefined && constraint.every((clause) => holds(parsed, clause.operator, clause.version));
}
function compareVersions(a, b) {
    return compareSegments(a, b) || comparePrereleases(a.prerelease, b.prerelease);
}
function holds(version, operator, bound) {
    const order = compareVersions(version, bound);
    // A range matches a prerelease only if its bound is a prerelease of the same version.
    const inReach = version.prerelease === '' || (bound.prerelease !== '' && compareSegments(version, bound) === 0);
    switch (operator) {
        case '=':
            return order === 0;
        case '!=':
            return order !== 0;
        case '>':
            return inReach && order > 0;
        case '>=':
            return inReach && order >= 0;
        case '<':
            return inReach && order < 0;
        case '<=':
            return inReach && order <= 0;
        case '~>':
            return inReach && order >= 0 && sharesPinnedPart(version, bound);
    }
}
function sharesPinnedPart(version, bound) {
    if (bound.prerelease !== '' && version.prerelease === '')
        return false;
    return bound.segments.slice(0, -1).every((segment, index) => segment === (version.segments[index] ?? 0n));
}
function compareSegments(a, b) {
    for (let index = 0; index < Math.max(a.segments.length, b.segments.length); index++) {
        const order = compare(a.segments[index] ?? 0n, b.segments[index] ?? 0n);
        if (order !== 0)
            return order;
    }
    return 0;
}
function comparePrereleases(a, b) {
    if (a === '' || b === '')
        return Number(a === '') - Number(b === '');
    const left = a.split('.');
    const right = b.split('.');
    for (const [index, label] of left.entries()) {
        const other = right[index];
        const order = other === undefined ? 1 : compareLabels(label, other);
        if (order !== 0)
            return order;
    }
    return left.length - right.length;
}
/** Numeric labels are ordered by value, and come before all other labels. */
function compareLabels(a, b) {
    const aIsNumber = /^\d+$/.test(a);
    const bIsNumber = /^\d+$/.test(b);
    if (aIsNumber !== bIsNumber)
        return aIsNumber ? -1 : 1;
    return aIsNumber ? compare(BigInt(a), BigInt(b)) : compare(a, b);
}
function compare(a, b) {
    return Number(a > b) - Number(a < b);
}


/***/ }),

/***/ 88492:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ evaluate)
});

// EXTERNAL MODULE: ./src/hcl/values/value.ts
var values_value = __webpack_require__(62811);
// EXTERNAL MODULE: ./src/diagnostics/memory.ts
var memory = __webpack_require__(69449);
// EXTERNAL MODULE: ./src/diagnostics/source-file.ts
var source_file = __webpack_require__(19386);
// EXTERNAL MODULE: ./src/diagnostics/suggestion.ts
var diagnostics_suggestion = __webpack_require__(60294);
// EXTERNAL MODULE: ./src/hcl/values/describe.ts
var describe = __webpack_require__(42529);
// EXTERNAL MODULE: ./src/hcl/eval/marks.ts
var marks = __webpack_require__(29804);
// EXTERNAL MODULE: ./src/hcl/eval/scope.ts
var eval_scope = __webpack_require__(46342);
;// CONCATENATED MODULE: ./src/hcl/eval/call.ts







const EXPANDABLE = ['list', 'set', 'tuple', 'dynamic'];
const BYTES_PER_ARGUMENT = 200;
function evaluateCall(call, context) {
    const { scope } = context;
    const callee = findFunction(call.name, context);
    if (callee === undefined || scope === undefined)
        return unknownFunction(call, context);
    const problemsBefore = context.problemCount;
    const args = call.expandsLast ? expandLast(call.args, context) : call.args;
    if ('kind' in args)
        return args;
    const values = callee.kind === 'value' ? args.map((arg) => context.evaluate(arg)) : [];
    if (context.problemCount > problemsBefore)
        return (0,values_value/* unknownValue */.Uo)();
    try {
        if (callee.kind === 'lazy')
            return callee.call(args.map((arg) => deferred(arg, context)), args);
        return context.budget.admitResult(callee.call(values, scope), call.range);
    }
    catch (error) {
        if (!(error instanceof eval_scope/* CallError */.R))
            throw error;
        if (error.problems.length > 0) {
            const origin = ` The file is read by "${call.name}" on ${(0,source_file/* describePlace */.df)(call.range)}.`;
            context.report(error.problems.map((problem) => ({ ...problem, detail: problem.detail + origin })));
            return (0,values_value/* unknownValue */.Uo)();
        }
        const atFault = error.argument === undefined ? undefined : args[error.argument];
        const summary = atFault ? 'Invalid function argument' : 'Error in function call';
        return context.fail('function-failed', summary, `The call to "${call.name}" failed. ${error.message}`, (atFault ?? call).range);
    }
}
function findFunction(name, context) {
    for (let scope = context.scope; scope !== undefined; scope = scope.parent) {
        const found = scope.functions.get(name);
        if (found !== undefined)
            return found;
    }
    return undefined;
}
function unknownFunction({ name, nameRange }, context) {
    const known = (0,eval_scope/* scopeChain */.e)(context.scope).flatMap((scope) => [...scope.functions.keys()]);
    if (known.length === 0) {
        return context.fail('functions-not-allowed', 'Function calls not allowed', `"${name}" cannot be called here, nor can any function.`, nameRange);
    }
    const detail = `No function called "${name}" can be used here.${(0,diagnostics_suggestion/* didYouMean */.a)(name, known)}`;
    return context.fail('unknown-function', 'Call to unknown function', detail, nameRange);
}
/**
 * Expands a final `list...` argument into its elements. If that is not possible, it returns the unknown result of the
 * call instead.
 */
function expandLast(args, context) {
    const last = args.at(-1);
    if (last === undefined)
        return args;
    const { range } = last;
    const list = context.evaluate(last);
    if (list.kind === 'sequence') {
        (0,memory/* useMemory */.PA)(BYTES_PER_ARGUMENT * list.items.length);
        const elements = list.items.map((item) => ({ kind: 'literal', value: (0,marks/* derivedFrom */.kQ)(item, list), range }));
        return [...args.slice(0, -1), ...elements];
    }
    if (list.kind === 'unknown' && EXPANDABLE.includes(list.type.kind))
        return (0,marks/* derivedFrom */.kQ)((0,values_value/* unknownValue */.Uo)(), list);
    const found = list.kind === 'null' ? 'null' : (0,describe/* describeTypeWithArticle */.e)(list.type);
    return context.fail('function-failed', 'Invalid function argument', `"..." expands a list, set or tuple, but this is ${found}.`, range);
}
function deferred(expression, context) {
    return () => {
        const { value, problems } = context.attempt(expression);
        const [first] = problems;
        return first === undefined ? { value } : { problem: first.detail };
    };
}

// EXTERNAL MODULE: ./src/hcl/values/convert.ts
var convert = __webpack_require__(93073);
// EXTERNAL MODULE: ./src/hcl/values/type.ts
var values_type = __webpack_require__(51548);
// EXTERNAL MODULE: ./src/hcl/values/unify.ts
var unify = __webpack_require__(26357);
;// CONCATENATED MODULE: ./src/hcl/eval/conditional.ts






const CONDITION = {
    type: values_type/* BOOL */.HX,
    code: 'invalid-operation',
    summary: 'Invalid condition',
    name: 'The condition',
};
const INCONSISTENT = 'Inconsistent conditional result types';
/** Both results are evaluated, since they decide the type together; only the errors of the chosen one count. */
function evaluateConditional(expression, context) {
    const condition = context.evaluateAs(expression.condition, CONDITION);
    const whenTrue = context.attempt(expression.whenTrue);
    const whenFalse = context.attempt(expression.whenFalse);
    const type = commonType(whenTrue.value, whenFalse.value);
    if (type === undefined) {
        const detail = `Both results must convert to one type, but ${mismatch(whenTrue.value.type, whenFalse.value.type)}.`;
        return context.fail('invalid-operation', INCONSISTENT, detail, expression.range);
    }
    if (condition.kind !== 'bool') {
        const isNull = whenTrue.value.kind === 'null' && whenFalse.value.kind === 'null';
        return (0,marks/* derivedFrom */.kQ)(isNull ? (0,values_value/* nullValue */.Pv)(type) : (0,values_value/* unknownValue */.Uo)(type), condition, whenTrue.value, whenFalse.value);
    }
    const chosen = condition.value ? whenTrue : whenFalse;
    context.report(chosen.problems);
    const converted = (0,convert/* convert */.C)(chosen.value, type);
    if ('value' in converted)
        return (0,marks/* derivedFrom */.kQ)(converted.value, condition);
    const { range } = condition.value ? expression.whenTrue : expression.whenFalse;
    return context.fail('invalid-operation', INCONSISTENT, `This result does not fit the type of the other: ${converted.problem}.`, range);
}
/**
 * Finds the type of a conditional. A plain `null` takes the type of the other result. If a result's type is unknown,
 * so is this one.
 */
function commonType(a, b) {
    if (a.kind === 'null' && a.type.kind === 'dynamic')
        return b.type;
    if (b.kind === 'null' && b.type.kind === 'dynamic')
        return a.type;
    return a.type.kind === 'dynamic' || b.type.kind === 'dynamic' ? values_type/* DYNAMIC */.u5 : (0,unify/* unify */.QF)([a.type, b.type]);
}
/** Describes the innermost place where the two types differ. */
function mismatch(a, b, path = '') {
    for (const key of a.kind === b.kind ? keysOf(a) : []) {
        const ours = (0,unify/* partType */.W_)(a, key);
        const theirs = (0,unify/* partType */.W_)(b, key);
        if (ours && theirs && !(0,unify/* unify */.QF)([ours, theirs]))
            return mismatch(ours, theirs, `${path}[${JSON.stringify(key)}]`);
    }
    const place = path === '' ? '' : `at ${path} `;
    if ((0,describe/* describeType */.M)(a) === (0,describe/* describeType */.M)(b))
        return `${place}they are ${a.kind}s of different shapes with mixed types`;
    return `${place}the first is ${(0,describe/* describeTypeWithArticle */.e)(a)} and the second ${(0,describe/* describeTypeWithArticle */.e)(b)}`;
}
function keysOf(type) {
    if (type.kind === 'object')
        return type.attributes.keys();
    return type.kind === 'tuple' ? type.elements.keys() : [];
}

;// CONCATENATED MODULE: ./src/hcl/eval/context.ts




const NO_FUNCTIONS = new Map();
/** The state of an evaluation, together with the scope that is in effect. */
class Context {
    scope;
    #evaluation;
    constructor(evaluation, scope) {
        this.#evaluation = evaluation;
        this.scope = scope;
    }
    get budget() {
        return this.#evaluation.budget;
    }
    get problemCount() {
        return this.#evaluation.problems.length;
    }
    withVariables(variables) {
        const parent = this.scope;
        return new Context(this.#evaluation, { variables, functions: NO_FUNCTIONS, ...(parent && { parent }) });
    }
    evaluate(expression) {
        return this.#evaluation.dispatch(expression, this);
    }
    evaluateAs(expression, role) {
        return this.cast(this.evaluate(expression), role, expression.range);
    }
    attempt(expression) {
        const before = this.problemCount;
        return { value: this.evaluate(expression), problems: this.withdrawSince(before) };
    }
    /** Removes and returns the problems that were found since `problemCount` was `count`. */
    withdrawSince(count) {
        return this.#evaluation.problems.splice(count);
    }
    report(problems) {
        for (const problem of problems)
            this.#evaluation.problems.push(problem);
    }
    fail(code, summary, detail, subject) {
        (0,memory/* useMemoryForText */.R4)(detail.length);
        this.#evaluation.problems.push({ severity: 'error', code, summary, detail, subject });
        return (0,values_value/* unknownValue */.Uo)();
    }
    /**
     * Converts a value to the role's type. A null or a value of the wrong type is reported, and gives an unknown value.
     */
    cast(value, { type, code, summary, name }, subject) {
        if (value.kind === type.kind)
            return value;
        if (value.kind === 'null') {
            this.fail(code, summary, `${name} is null, but ${(0,describe/* describeTypeWithArticle */.e)(type)} is required.`, subject);
            return (0,values_value/* unknownValue */.Uo)(type);
        }
        const converted = (0,convert/* convert */.C)(value, type);
        if ('value' in converted)
            return converted.value;
        this.fail(code, summary, `${name} does not fit: ${converted.problem}.`, subject);
        return (0,values_value/* unknownValue */.Uo)(type);
    }
}

;// CONCATENATED MODULE: ./src/hcl/eval/literals.ts




const OBJECT_KEY = { type: values_type/* STRING */.An, code: 'invalid-operation', summary: 'Invalid key', name: 'The key' };
function evaluateTuple(items, range, context) {
    context.budget.step(range, items.length);
    return context.budget.admit((0,values_value/* tupleValue */.kq)(items.map((item) => context.evaluate(item))), range);
}
function evaluateObject({ items, range }, context) {
    const ambiguous = items.filter(({ key }) => isPlainReference(key));
    for (const { key } of ambiguous) {
        const text = (0,source_file/* textOf */.b6)(key.range);
        const detail = `Write (${text}) to use its value as the key, or put it in double quotes to use it as text.`;
        context.fail('invalid-operation', 'Ambiguous attribute key', detail, key.range);
    }
    return ambiguous.length > 0 ? (0,values_value/* unknownValue */.Uo)() : buildObject(items, range, 'last-wins', context);
}
function buildObject(items, range, repeatedKeys, context) {
    context.budget.step(range, items.length);
    const attributes = new Map();
    let areKeysKnown = true;
    let isSensitive = false;
    for (const item of items) {
        const key = context.evaluateAs(item.key, OBJECT_KEY);
        const value = context.evaluate(item.value);
        isSensitive ||= key.sensitive === true;
        if (key.kind !== 'string') {
            areKeysKnown = false;
        }
        else if (repeatedKeys === 'refused' && attributes.has(key.value)) {
            context.fail('duplicate-definition', 'Duplicate object key', `This object already has the key ${(0,marks/* quoteKey */._z)(key)}.`, item.key.range);
        }
        else {
            attributes.set(key.value, value);
        }
    }
    return (0,marks/* markedIf */.U4)(isSensitive, areKeysKnown ? context.budget.admit((0,values_value/* objectValue */.ZH)(attributes), range) : (0,values_value/* unknownValue */.Uo)());
}
/** Detects an ambiguous object key such as `a.b`, which could be a reference or a name with a dot in it. */
function isPlainReference(key) {
    if (key.kind !== 'traversal' || key.source.kind !== 'variable')
        return false;
    return key.steps.every((step) => step.kind === 'attribute' || (step.kind === 'index' && step.key.kind === 'literal'));
}

;// CONCATENATED MODULE: ./src/hcl/eval/loop.ts



const SUMMARY = 'Invalid "for" collection';
const PRIMITIVES = ['string', 'number', 'bool'];
/**
 * Calls `round` for each element, with the loop's variables in scope, and stops after a round that has a problem.
 * Returns the collection, or an unknown value if not all rounds could run.
 */
function runLoop(loop, context, round) {
    const { range } = loop.collection;
    const problemsBefore = context.problemCount;
    const collection = context.evaluate(loop.collection);
    if (collection.kind === 'null' || PRIMITIVES.includes(collection.type.kind)) {
        const found = collection.kind === 'null' ? 'null' : (0,describe/* describeTypeWithArticle */.e)(collection.type);
        return context.fail('invalid-operation', SUMMARY, `A "for" goes through a list, set, tuple, map or object, but this is ${found}.`, range);
    }
    // No value holds on to a scope, so all rounds can share one. That spares a large loop most of its garbage.
    const variables = new Map();
    const inside = context.withVariables(variables);
    const { keyName, valueName } = loop;
    const isSensitive = collection.sensitive === true;
    const keyAt = loop_keysOf(collection);
    let index = 0;
    for (const element of elementsOf(collection)) {
        if (context.problemCount > problemsBefore)
            break;
        context.budget.step(range);
        if (keyName !== undefined)
            variables.set(keyName, (0,marks/* markedIf */.U4)(isSensitive, keyAt(index++, element)));
        variables.set(valueName, (0,marks/* markedIf */.U4)(isSensitive, element));
        round(inside);
    }
    return context.problemCount > problemsBefore ? (0,values_value/* unknownValue */.Uo)() : collection;
}
function insideLoop({ keyName, valueName }, key, element, context) {
    const variables = new Map();
    if (keyName !== undefined)
        variables.set(keyName, key);
    return context.withVariables(variables.set(valueName, element));
}
function elementsOf(collection) {
    if (collection.kind === 'mapping')
        return collection.entries.values();
    return collection.kind === 'sequence' ? collection.items : [];
}
/** Returns a function that gives each element's key. The key of a set's element is the element itself. */
function loop_keysOf(collection) {
    if (collection.kind === 'mapping') {
        const names = [...collection.entries.keys()];
        return (index) => (0,values_value/* stringValue */.r$)(names[index] ?? '');
    }
    return collection.type.kind === 'set' ? (_index, element) => element : (index) => (0,values_value/* numberValue */.Vg)(index);
}

;// CONCATENATED MODULE: ./src/hcl/eval/for.ts





function evaluateFor(expression, context) {
    const { loop, key, condition } = expression;
    const collector = key === undefined ? tupleCollector(expression) : objectCollector(expression, key);
    // The conditions, the keys and the collection decide what the result contains. If one of them is unknown or
    // sensitive, the whole result is.
    const shape = { isKnown: true, isSensitive: false, rounds: 0 };
    const shapedBy = (value) => {
        shape.isKnown &&= value?.kind !== 'unknown';
        shape.isSensitive ||= value?.sensitive === true;
    };
    const collection = runLoop(loop, context, (inside) => {
        const verdict = condition && inside.evaluateAs(condition, CONDITION);
        shape.rounds++;
        shapedBy(verdict);
        if (verdict === undefined || (verdict.kind === 'bool' && verdict.value))
            shapedBy(collector.add(inside));
    });
    shapedBy(collection);
    if (shape.rounds === 0 && condition !== undefined && collection.type.kind !== 'dynamic') {
        // The condition is checked even if the loop never ran, so that an empty collection does not hide a mistake.
        insideLoop(loop, (0,values_value/* unknownValue */.Uo)(), (0,values_value/* unknownValue */.Uo)(), context).evaluateAs(condition, CONDITION);
    }
    const result = shape.isKnown ? context.budget.admit(collector.result(), expression.range) : (0,values_value/* unknownValue */.Uo)();
    return (0,marks/* markedIf */.U4)(shape.isSensitive, result);
}
function tupleCollector({ value }) {
    const items = [];
    return {
        add(inside) {
            items.push(inside.evaluate(value));
            return undefined;
        },
        result: () => (0,values_value/* tupleValue */.kq)(items),
    };
}
function objectCollector({ value, groups }, keyExpression) {
    const byKey = new Map();
    return {
        add(inside) {
            const key = inside.evaluateAs(keyExpression, OBJECT_KEY);
            if (key.kind !== 'string')
                return key;
            const group = byKey.get(key.value);
            if (group === undefined) {
                byKey.set(key.value, [inside.evaluate(value)]);
            }
            else if (groups) {
                group.push(inside.evaluate(value));
            }
            else {
                const detail = `Two elements give the key ${(0,marks/* quoteKey */._z)(key)}. To gather their values in a list, put "..." after the value.`;
                inside.fail('duplicate-definition', 'Duplicate object key', detail, keyExpression.range);
            }
            return key;
        },
        result: () => (0,values_value/* objectValue */.ZH)(Array.from(byKey, ([key, group]) => [key, groups ? (0,values_value/* tupleValue */.kq)(group) : group[0]])),
    };
}

// EXTERNAL MODULE: ./src/diagnostics/diagnostic.ts
var diagnostic = __webpack_require__(52869);
// EXTERNAL MODULE: ./src/hcl/syntax/json-expression.ts
var json_expression = __webpack_require__(31416);
// EXTERNAL MODULE: ./src/hcl/syntax/parse.ts + 1 modules
var parse = __webpack_require__(88586);
// EXTERNAL MODULE: ./src/hcl/syntax/static.ts
var syntax_static = __webpack_require__(47437);
// EXTERNAL MODULE: ./src/hcl/values/number.ts
var values_number = __webpack_require__(49753);
;// CONCATENATED MODULE: ./src/hcl/eval/json.ts







const TEMPLATE_SEQUENCE = /[$%]\{/;
function evaluateJson(expression, context) {
    const { node, range } = expression;
    switch (node.kind) {
        case 'null':
            return (0,values_value/* nullValue */.Pv)();
        case 'bool':
            return (0,values_value/* boolValue */.ks)(node.value);
        case 'number': {
            const number = values_number/* HclNumber */.D.parse(node.text);
            return number
                ? (0,values_value/* numberValue */.Vg)(number)
                : context.fail('syntax-error', 'Invalid number', 'This number is out of range.', range);
        }
        case 'string':
            return evaluateString(node, context);
        case 'array':
            return evaluateTuple(node.items.map(json_expression/* jsonExpression */.Tl), range, context);
        case 'object':
            return buildObject((0,syntax_static/* objectItems */._v)(expression) ?? [], range, 'refused', context);
    }
}
function evaluateString(node, context) {
    if (context.scope === undefined || !TEMPLATE_SEQUENCE.test(node.value))
        return (0,values_value/* stringValue */.r$)(node.value);
    const syntaxErrors = new diagnostic/* Diagnostics */.r();
    const template = (0,parse/* parseTemplate */.QC)((0,json_expression/* jsonStringSource */.Ft)(node), syntaxErrors);
    context.report(syntaxErrors.all);
    return context.evaluate(template);
}

// EXTERNAL MODULE: ./src/hcl/eval/limits.ts + 1 modules
var limits = __webpack_require__(72968);
// EXTERNAL MODULE: ./src/hcl/values/equality.ts
var equality = __webpack_require__(84192);
;// CONCATENATED MODULE: ./src/hcl/eval/operators.ts






const ON_NUMBERS = {
    '+': [values_type/* NUMBER */.uk, (a, b) => (0,values_value/* numberValue */.Vg)(a.add(b))],
    '-': [values_type/* NUMBER */.uk, (a, b) => (0,values_value/* numberValue */.Vg)(a.subtract(b))],
    '*': [values_type/* NUMBER */.uk, (a, b) => (0,values_value/* numberValue */.Vg)(a.multiply(b))],
    '/': [values_type/* NUMBER */.uk, (a, b) => (0,values_value/* numberValue */.Vg)(a.divide(b))],
    '%': [values_type/* NUMBER */.uk, (a, b) => (0,values_value/* numberValue */.Vg)(a.modulo(b))],
    '<': [values_type/* BOOL */.HX, (a, b) => (0,values_value/* boolValue */.ks)(a.compare(b) < 0)],
    '>': [values_type/* BOOL */.HX, (a, b) => (0,values_value/* boolValue */.ks)(a.compare(b) > 0)],
    '<=': [values_type/* BOOL */.HX, (a, b) => (0,values_value/* boolValue */.ks)(a.compare(b) < 0 || a.equals(b))],
    '>=': [values_type/* BOOL */.HX, (a, b) => (0,values_value/* boolValue */.ks)(a.compare(b) > 0 || a.equals(b))],
};
function evaluateUnary({ operator, operand }, context) {
    const value = context.evaluateAs(operand, operandRole(operator, operator === '!' ? values_type/* BOOL */.HX : values_type/* NUMBER */.uk));
    return value.kind === 'number' ? (0,marks/* derivedFrom */.kQ)((0,values_value/* numberValue */.Vg)(value.value.negate()), value) : not(value);
}
function evaluateOperators({ first, rest }, context) {
    const problemsBefore = context.problemCount;
    let left = { value: context.evaluate(first), range: first.range };
    for (const { operator, operand } of rest) {
        const value = operator === '&&' || operator === '||'
            ? applyLogic(operator, left, operand, problemsBefore, context)
            : apply(operator, left, { value: context.evaluate(operand), range: operand.range }, context);
        left = { value, range: (0,source_file/* spanning */.Ds)(first.range, operand.range) };
    }
    return left.value;
}
function apply(operator, left, right, context) {
    if (operator === '==')
        return (0,equality/* valuesEqual */.lu)(left.value, right.value);
    if (operator === '!=')
        return not((0,equality/* valuesEqual */.lu)(left.value, right.value));
    const [resultType, compute] = ON_NUMBERS[operator];
    const role = operandRole(operator, values_type/* NUMBER */.uk);
    const a = context.cast(left.value, role, left.range);
    const b = context.cast(right.value, role, right.range);
    try {
        if (a.kind === 'number' && b.kind === 'number')
            return (0,marks/* derivedFrom */.kQ)(compute(a.value, b.value), a, b);
    }
    catch (error) {
        if (!(error instanceof values_number/* ArithmeticError */.l))
            throw error;
        context.fail('invalid-operation', 'Operation failed', error.message, (0,source_file/* spanning */.Ds)(left.range, right.range));
    }
    return (0,marks/* derivedFrom */.kQ)((0,values_value/* unknownValue */.Uo)(resultType), a, b);
}
/**
 * Evaluates `&&` and `||`. If either operand decides the result alone, errors in the other are dropped, so `x != null
 * && x.a` works.
 */
function applyLogic(operator, left, operand, problemsBefore, context) {
    const role = operandRole(operator, values_type/* BOOL */.HX);
    const leftProblemsEnd = context.problemCount;
    const right = context.attempt(operand);
    // Packer treats a null as false wherever that decides the result.
    const asBool = (value, range) => value.kind === 'null' ? (0,marks/* derivedFrom */.kQ)((0,values_value/* boolValue */.ks)(false), value) : context.cast(value, role, range);
    const a = asBool(left.value, left.range);
    const b = asBool(right.value, operand.range);
    const settling = operator === '||';
    const settles = (value) => value.kind === 'bool' && value.value === settling;
    const bothFit = context.problemCount === leftProblemsEnd;
    if (bothFit && (settles(a) || settles(b))) {
        if (!settles(a))
            context.withdrawSince(problemsBefore);
        return (0,marks/* derivedFrom */.kQ)((0,values_value/* boolValue */.ks)(settling), a, b);
    }
    const leftMaySettle = a.kind === 'unknown' && context.problemCount === problemsBefore;
    if (!leftMaySettle)
        context.report(right.problems);
    if (a.kind === 'unknown' || b.kind === 'unknown')
        return (0,marks/* derivedFrom */.kQ)((0,values_value/* unknownValue */.Uo)(values_type/* BOOL */.HX), a, b);
    const operands = [context.cast(left.value, role, left.range), context.cast(right.value, role, operand.range)];
    return (0,marks/* derivedFrom */.kQ)(operands.find(({ kind }) => kind === 'unknown') ?? (0,values_value/* boolValue */.ks)(!settling), a, b);
}
function not(value) {
    return value.kind === 'bool' ? (0,marks/* derivedFrom */.kQ)((0,values_value/* boolValue */.ks)(!value.value), value) : value;
}
function operandRole(operator, type) {
    return { type, code: 'invalid-operation', summary: 'Invalid operand', name: `This operand of "${operator}"` };
}

;// CONCATENATED MODULE: ./src/hcl/eval/template.ts






const template_SUMMARY = 'Invalid template interpolation value';
function evaluateTemplate({ parts, range }, context) {
    const writer = new TemplateWriter(range);
    writer.write(parts, context);
    return writer.result;
}
class TemplateWriter {
    #range;
    #text = '';
    #isKnown = true;
    #isSensitive = false;
    constructor(range) {
        this.#range = range;
    }
    get result() {
        return (0,marks/* markedIf */.U4)(this.#isSensitive, this.#isKnown ? (0,values_value/* stringValue */.r$)(this.#text) : (0,values_value/* unknownValue */.Uo)(values_type/* STRING */.An));
    }
    write(parts, context) {
        for (const part of parts) {
            if (typeof part === 'string') {
                this.#append(part, context);
            }
            else if (part.kind === 'if-directive') {
                const condition = this.#dependOn(context.evaluateAs(part.condition, CONDITION));
                if (condition.kind === 'bool')
                    this.write(condition.value ? part.whenTrue : part.whenFalse, context);
            }
            else if (part.kind === 'for-directive') {
                this.#dependOn(runLoop(part.loop, context, (inside) => this.write(part.body, inside)));
            }
            else {
                this.#interpolate(part, context);
            }
        }
    }
    #interpolate(expression, context) {
        const value = this.#dependOn(context.evaluate(expression));
        if (value.kind === 'unknown')
            return;
        if ('value' in value)
            return this.#append(value.value.toString(), context);
        const detail = value.kind === 'null'
            ? 'This is null, which cannot be part of a string. Give it a fallback, such as with coalesce().'
            : `This is ${(0,describe/* describeTypeWithArticle */.e)(value.type)}, which cannot be part of a string. Use join() or jsonencode().`;
        this.#dependOn(context.fail('invalid-operation', template_SUMMARY, detail, expression.range));
    }
    #append(text, context) {
        context.budget.grow(text.length, this.#text.length + text.length, this.#range);
        this.#text += text;
    }
    #dependOn(value) {
        this.#isKnown &&= value.kind !== 'unknown';
        this.#isSensitive ||= value.sensitive === true;
        return value;
    }
}

;// CONCATENATED MODULE: ./src/hcl/eval/access.ts







const ATTRIBUTE = 'Unsupported attribute';
const INDEX = 'Invalid index';
const POSITION = { type: values_type/* NUMBER */.uk, code: 'invalid-index', summary: INDEX, name: 'The index' };
const KEY = { type: values_type/* STRING */.An, code: 'invalid-index', summary: INDEX, name: 'The key' };
const NULL_ADVICE = 'Check for null first, or use try().';
const SHORT_TEXT = /^.{1,60}$/;
/** `container.name` */
function attributeOf(container, name, access, context) {
    const fail = (problem) => context.fail('invalid-attribute', ATTRIBUTE, `${nameOf(access)} ${problem}`, access.subject);
    const { type } = container;
    if (container.kind === 'null')
        return fail(`is null, so it has no attribute "${name}". ${NULL_ADVICE}`);
    if (type.kind === 'dynamic')
        return container;
    if (type.kind !== 'object' && type.kind !== 'map') {
        return fail(`is ${(0,describe/* describeTypeWithArticle */.e)(type)}, which has no attributes.${splatAdvice(type, name)}`);
    }
    const key = (0,values_value/* stringValue */.r$)(name);
    return entryOf(container, key) ?? fail(lacksKey(container, key));
}
/** `container[key]` */
function elementOf(container, key, access, context) {
    const fail = (problem) => context.fail('invalid-index', INDEX, `${nameOf(access)} ${problem}`, access.subject);
    const { type } = container;
    if (container.kind === 'null')
        return fail(`is null, so it has no elements. ${NULL_ADVICE}`);
    if (key.kind === 'null')
        return fail('cannot be indexed with null.');
    if (type.kind === 'dynamic' || key.type.kind === 'dynamic')
        return (0,marks/* derivedFrom */.kQ)((0,values_value/* unknownValue */.Uo)(), container, key);
    if (type.kind === 'set')
        return fail('is a set, whose elements have no index. Turn it into a list first.');
    const isSequence = type.kind === 'list' || type.kind === 'tuple';
    if (!isSequence && type.kind !== 'map' && type.kind !== 'object') {
        return fail(`is ${(0,describe/* describeTypeWithArticle */.e)(type)}, which has no elements.`);
    }
    const index = context.cast(key, isSequence ? POSITION : KEY, access.subject);
    if (index.kind === 'string')
        return entryOf(container, index) ?? fail(lacksKey(container, index));
    if (index.kind === 'number')
        return itemOf(container, index) ?? fail(lacksPosition(container, index));
    return (0,marks/* derivedFrom */.kQ)((0,values_value/* unknownValue */.Uo)('element' in type ? type.element : undefined), container, key);
}
function entryOf(container, key) {
    const entry = container.kind === 'mapping' ? container.entries.get(key.value) : unknownPart(container, key.value);
    return entry && (0,marks/* derivedFrom */.kQ)(entry, container, key);
}
function itemOf(container, index) {
    if (!index.value.isInteger || index.value.sign < 0)
        return undefined;
    const position = index.value.toNumber();
    const item = container.kind === 'sequence' ? container.items[position] : unknownPart(container, position);
    return item && (0,marks/* derivedFrom */.kQ)(item, container, index);
}
function unknownPart(container, key) {
    const type = (0,unify/* partType */.W_)(container.type, key);
    return type && (0,values_value/* unknownValue */.Uo)(type);
}
function lacksKey(container, key) {
    const { type } = container;
    const problem = `has no ${type.kind === 'map' ? 'key' : 'attribute'} ${(0,marks/* quoteKey */._z)(key)}.`;
    if (container.sensitive || key.sensitive)
        return problem;
    if (container.kind === 'mapping')
        return problem + (0,diagnostics_suggestion/* didYouMean */.a)(key.value, container.entries.keys());
    return problem + (0,diagnostics_suggestion/* didYouMean */.a)(key.value, type.kind === 'object' ? type.attributes.keys() : []);
}
function lacksPosition(container, index) {
    const problem = `has no element ${index.sensitive ? 'at this index' : index.value.toString()}`;
    if (!index.value.isInteger || index.value.sign < 0)
        return `${problem}: an index is a whole number from 0 up.`;
    const { length } = container.kind === 'sequence' ? container.items : (0,unify/* partTypes */.t2)(container.type);
    if (container.sensitive)
        return `${problem}.`;
    return length === 0 ? `${problem}: it is empty.` : `${problem}: its last index is ${length - 1}.`;
}
function splatAdvice(type, name) {
    const [element] = (0,unify/* partTypes */.t2)(type);
    const hasIt = element?.kind === 'object' && element.attributes.has(name);
    return hasIt ? ` For the "${name}" of each element, write [*].${name}.` : '';
}
function nameOf({ source }) {
    if (source === undefined)
        return 'An element';
    return SHORT_TEXT.test((0,source_file/* textOf */.b6)(source)) ? (0,source_file/* textOf */.b6)(source) : 'This value';
}

;// CONCATENATED MODULE: ./src/hcl/eval/traversal.ts







function evaluateTraversal({ source, steps }, context) {
    return follow(context.evaluate(source), source.range, steps, context);
}
function follow(start, startRange, steps, context) {
    let value = start;
    let source = startRange;
    for (const step of steps) {
        const access = { source, subject: step.range };
        if (step.kind === 'attribute')
            value = attributeOf(value, step.name, access, context);
        else if (step.kind === 'index')
            value = elementOf(value, context.evaluate(step.key), access, context);
        else
            value = context.budget.admit((0,marks/* derivedFrom */.kQ)(splat(value, step, context), value), step.range);
        source &&= (0,source_file/* spanning */.Ds)(source, step.range);
    }
    return value;
}
/** Evaluates `[*]`. A value that is not a sequence is treated as a tuple of one element, and null as an empty tuple. */
function splat(source, step, context) {
    const { type } = source;
    const isCollection = type.kind === 'list' || type.kind === 'set';
    const isSequence = isCollection || type.kind === 'tuple';
    const typeAfter = (element) => follow((0,values_value/* unknownValue */.Uo)(element), undefined, step.each, context).type;
    if (source.kind === 'null') {
        if (!isSequence)
            return (0,values_value/* tupleValue */.kq)([]);
        return context.fail('invalid-operation', 'Invalid splat', `This ${type.kind} is null. Check for null first, or use try().`, step.range);
    }
    if (source.kind === 'unknown') {
        if (isCollection)
            return (0,values_value/* unknownValue */.Uo)((0,values_type/* listOf */.c3)(typeAfter(type.element)));
        if (isSequence)
            return (0,values_value/* unknownValue */.Uo)((0,values_type/* tupleOf */.cF)((0,unify/* partTypes */.t2)(type).map(typeAfter)));
        // The steps are checked against the type. The value may still turn out to be null, so even the length of the
        // result is unknown.
        typeAfter(type);
        return (0,values_value/* unknownValue */.Uo)();
    }
    const results = [];
    const problemsBefore = context.problemCount;
    for (const item of source.kind === 'sequence' ? source.items : [source]) {
        context.budget.step(step.range);
        results.push(follow((0,marks/* derivedFrom */.kQ)(item, source), undefined, step.each, context));
        if (context.problemCount > problemsBefore)
            return (0,values_value/* unknownValue */.Uo)();
    }
    if (!isCollection)
        return (0,values_value/* tupleValue */.kq)(results);
    const element = results[0]?.type ?? typeAfter(type.element);
    if (results.every((result) => (0,equality/* typesEqual */.s8)(result.type, element)))
        return (0,values_value/* listValue */.a3)(element, results);
    const detail = 'The results differ in type, so they cannot form a list. Use a "for" expression instead.';
    return context.fail('invalid-operation', 'Invalid splat', detail, step.range);
}

;// CONCATENATED MODULE: ./src/hcl/eval/variable.ts


function evaluateVariable(expression, context) {
    const { name, range } = expression;
    for (let scope = context.scope; scope !== undefined; scope = scope.parent) {
        const value = scope.variables.get(name);
        if (value !== undefined)
            return value;
    }
    const visible = (0,eval_scope/* scopeChain */.e)(context.scope).flatMap((scope) => [...scope.variables]);
    const advice = adviceOn(expression, visible);
    return visible.length === 0
        ? context.fail('variables-not-allowed', 'Variables not allowed', `"${name}" cannot be used here, nor can any variable.${advice}`, range)
        : context.fail('unknown-variable', 'Unknown variable', `Nothing is called "${name}" here.${advice}`, range);
}
function adviceOn({ name, range }, visible) {
    const holder = visible.find(([, value]) => value.kind === 'mapping' && !value.sensitive && value.entries.has(name));
    if (holder !== undefined)
        return ` Did you mean "${holder[0]}.${name}"?`;
    const suggestion = (0,diagnostics_suggestion/* didYouMean */.a)(name, [...visible.map(([known]) => known), 'true', 'false', 'null']);
    const { text } = range.file;
    if (suggestion !== '' || text[range.end] === '.' || text[range.end] === '[')
        return suggestion;
    return text.endsWith('${', range.start) && text[range.end] === '}'
        ? ` If "\${${name}}" is meant as text, such as for a shell, write "$\${${name}}".`
        : ' If it is meant as text, put it in double quotes.';
}

;// CONCATENATED MODULE: ./src/hcl/eval/evaluate.ts












const MAX_PROBLEMS = 100;
/**
 * The value of an expression. What an error leaves open is unknown, so one mistake is reported once.
 * Without a scope there are no variables or functions, and a JSON string is plain text rather than a template.
 * Lets `NotReady` through, with nothing reported.
 */
function evaluate(expression, scope, diagnostics) {
    const result = (0,limits/* withinLimits */.oA)(expression.range, scope, diagnostics, (budget) => {
        const context = new Context({ dispatch, budget, problems: [] }, scope);
        const { value, problems } = context.attempt(expression);
        diagnostics.addAll(problems.slice(0, MAX_PROBLEMS));
        const firstLeftOut = problems[MAX_PROBLEMS];
        if (firstLeftOut !== undefined) {
            const detail = `Only the first ${MAX_PROBLEMS} errors of an expression are shown, and this one has ${problems.length}.`;
            diagnostics.error('too-many-errors', 'Too many errors', detail, firstLeftOut.subject);
        }
        return value;
    });
    return result ?? (0,values_value/* unknownValue */.Uo)();
}
function dispatch(expression, context) {
    switch (expression.kind) {
        case 'literal':
            return expression.value;
        case 'variable':
            return evaluateVariable(expression, context);
        case 'traversal':
            return evaluateTraversal(expression, context);
        case 'group':
            return dispatch(expression.inner, context);
        case 'unary':
            return evaluateUnary(expression, context);
        case 'operators':
            return evaluateOperators(expression, context);
        case 'conditional':
            return evaluateConditional(expression, context);
        case 'template':
            return evaluateTemplate(expression, context);
        case 'json':
            return evaluateJson(expression, context);
        case 'tuple':
            return evaluateTuple(expression.items, expression.range, context);
        case 'object':
            return evaluateObject(expression, context);
        case 'for':
            return evaluateFor(expression, context);
        case 'call':
            return evaluateCall(expression, context);
        case 'invalid':
            return (0,values_value/* unknownValue */.Uo)();
    }
}


/***/ }),

/***/ 29804:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U4: () => (/* binding */ markedIf),
/* harmony export */   _z: () => (/* binding */ quoteKey),
/* harmony export */   kQ: () => (/* binding */ derivedFrom)
/* harmony export */ });
/* harmony import */ var _values_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62811);

const LONGEST_QUOTED_KEY = 100;
/** Returns `result`, marked as sensitive if any of its sources is. */
function derivedFrom(result, ...sources) {
    return markedIf(sources.some((source) => source.sensitive), result);
}
function markedIf(isSensitive, value) {
    return isSensitive && !value.sensitive ? (0,_values_value_js__WEBPACK_IMPORTED_MODULE_0__/* .markSensitive */ .yO)(value) : value;
}
/** Quotes a key for a message, unless the key is sensitive. */
function quoteKey({ value, sensitive }) {
    if (sensitive)
        return '(sensitive)';
    return JSON.stringify(value.length > LONGEST_QUOTED_KEY ? `${value.slice(0, LONGEST_QUOTED_KEY)}…` : value);
}


/***/ }),

/***/ 6354:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ encodeJson),
/* harmony export */   m: () => (/* binding */ encodeJsonString)
/* harmony export */ });
/* harmony import */ var _diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69449);
/* harmony import */ var _number_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49753);


/** Go escapes these too, so that its JSON is safe inside HTML. */
const HTML_SENSITIVE = /[<>&\u2028\u2029]/g;
/**
 * Compact JSON, byte for byte as Packer writes it. Marks are dropped, and an unknown part is written as null.
 * Throws `ArithmeticError` for an infinity.
 */
function encodeJson(value) {
    (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .useMemory */ .PA)();
    switch (value.kind) {
        case 'null':
        case 'unknown':
            return 'null';
        case 'bool':
            return String(value.value);
        case 'number':
            if (!value.value.isFinite)
                throw new _number_js__WEBPACK_IMPORTED_MODULE_1__/* .ArithmeticError */ .l('JSON has no way to write infinity.');
            return value.value.toString();
        case 'string':
            return encodeJsonString(value.value);
        case 'sequence':
            return `[${value.items.map(encodeJson).join(',')}]`;
        case 'mapping':
            return `{${Array.from(value.entries, ([key, entry]) => `${encodeJsonString(key)}:${encodeJson(entry)}`).join(',')}}`;
    }
}
function encodeJsonString(text) {
    (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .useMemoryForText */ .R4)(text.length);
    const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return JSON.stringify(text).replace(HTML_SENSITIVE, escape);
}


/***/ }),

/***/ 82036:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  k: () => (/* binding */ createInterpolator),
  D: () => (/* binding */ parseCalls)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/diagnostics/suggestion.ts
var suggestion = __webpack_require__(60294);
// EXTERNAL MODULE: ./src/go/template/error.ts
var error = __webpack_require__(54827);
// EXTERNAL MODULE: ./src/go/template/function.ts
var template_function = __webpack_require__(22829);
// EXTERNAL MODULE: ./src/go/template/parser.ts + 1 modules
var parser = __webpack_require__(5390);
// EXTERNAL MODULE: ./src/go/template/print.ts
var print = __webpack_require__(85994);
// EXTERNAL MODULE: ./src/go/template/render.ts + 1 modules
var render = __webpack_require__(94232);
// EXTERNAL MODULE: ./src/go/template/value.ts
var value = __webpack_require__(11476);
// EXTERNAL MODULE: ./src/template/sensitive/secret-values.ts
var secret_values = __webpack_require__(44036);
;// CONCATENATED MODULE: ./src/template/interpolation/misplaced-calls.ts
const SECRET_FUNCTIONS = ['vault', 'consul_key', 'aws_secretsmanager', 'aws_secretsmanager_raw'];
const ONLY_IN_VARIABLES = 'works only in the value of a variable. Set one with it, and read that with {{user `name`}}.';
const ONLY_IN_BUILDS = 'works only in the options of builders, provisioners and post-processors.';
const ONLY_IN_LEGACY = 'works only in legacy JSON templates.';
const IN_LEGACY = new Map([
    ...['env', ...SECRET_FUNCTIONS].map((name) => [name, ONLY_IN_VARIABLES]),
    ['build', 'works only in provisioners and post-processors.'],
    ['build_name', ONLY_IN_BUILDS],
    ['build_type', ONLY_IN_BUILDS],
    ['sed', 'is no longer part of Packer. Use "replace" or "replace_all".'],
]);
const IN_HCL2 = new Map([
    ...IN_LEGACY,
    ...SECRET_FUNCTIONS.map((name) => [name, `${ONLY_IN_LEGACY} Write \${${name}(…)} instead.`]),
    ['user', `${ONLY_IN_LEGACY} Write \${var.name} instead.`],
    ['env', `${ONLY_IN_LEGACY} Give a variable the default env("NAME") instead.`],
]);
/** Explains why one of Packer's functions cannot be used in this place. Returns undefined for any other name. */
function whyMisplaced(name, isLegacy) {
    const reason = (isLegacy ? IN_LEGACY : IN_HCL2).get(name);
    return reason === undefined ? undefined : `"${name}" ${reason}`;
}

// EXTERNAL MODULE: ./src/template/interpolation/packer-functions.ts
var packer_functions = __webpack_require__(30765);
;// CONCATENATED MODULE: ./src/template/interpolation/interpolator.ts











/** A variable's value may hold `{{ .Name }}`, which is left for the option that uses the variable. */
const DEFERRED_FIELD = /\{\{\s*\.(\w+)\s*\}\}/g;
const MAX_PASSES = 20;
const TIME_CALL = /^(?:timestamp|isotime|strftime)(?:\s+(?:"(?:[^"\\]|\\.)*"|`[^`]*`))?(?=\s*(?:[|)]|-?\}\}))/;
function createInterpolator(options) {
    return new PackerInterpolator(options);
}
/** Parses text, and refuses a function that does not exist or does not belong in this place. */
function parseCalls(text, functions) {
    const template = (0,parser/* parseGoTemplate */.a)(text);
    for (const { name, offset } of template.calls) {
        const reason = functions.has(name) ? undefined : whyMisplaced(name, functions.has('user'));
        if (reason !== undefined)
            throw new error/* TemplateError */.$(text, offset, reason);
    }
    (0,render/* checkFunctions */.Cm)(template, functions);
    return template;
}
/** Ends a rendering that needs a value which only a running build has. */
class NotKnownYet extends Error {
}
class PackerInterpolator {
    userVariables;
    #options;
    #ownFunctions;
    constructor(options) {
        this.#options = options;
        this.userVariables = options.userVariables;
    }
    render(text, extra) {
        if (!text.includes('{{'))
            return text;
        const functions = this.#functions(extra);
        const template = this.#parse(text, functions);
        if (template.readsData && this.#options.values?.known === false)
            return undefined;
        try {
            return this.#renderOnce(template, functions, {});
        }
        catch (error) {
            if (error instanceof NotKnownYet)
                return undefined;
            throw error;
        }
    }
    compile(source, extra) {
        if (!source.includes('{{'))
            return { source, render: () => source };
        const functions = this.#functions(extra);
        const template = this.#parse(source, functions);
        return { source, render: (data = {}) => this.#renderFully(template, functions, data) };
    }
    forPlugin(text) {
        if (!text.includes('{{'))
            return text;
        let handed = text;
        try {
            const { calls } = (0,parser/* parseGoTemplate */.a)(text);
            for (const { offset } of calls.toSorted((a, b) => b.offset - a.offset)) {
                const call = /\|\s*$/.test(text.slice(0, offset)) ? undefined : TIME_CALL.exec(text.slice(offset))?.[0];
                if (call !== undefined)
                    handed =
                        handed.slice(0, offset) + JSON.stringify(this.render(`{{${call}}}`)) + handed.slice(offset + call.length);
            }
            // We render the text only to mask what the plugin is about to compute from secrets. The result is not used.
            const foreign = calls.filter(({ name }) => !this.#functions(undefined).has(name) && !(0,render/* isBuiltIn */.qi)(name));
            this.compile(text, Object.fromEntries(foreign.map(({ name }) => [name, (piped) => piped]))).render();
        }
        catch (error) {
            // The plugin reports a mistake itself.
            if (!(error instanceof failure/* Failure */.HR || error instanceof NotKnownYet))
                throw error;
        }
        return handed;
    }
    /** As in Packer, the result is rendered again, so a variable can hold a boot command with `{{ .HTTPIP }}` in it. */
    #renderFully(template, functions, data) {
        const withData = new Map(functions);
        if (functions.has('user'))
            withData.set('user', (0,template_function/* typed */.n)(['string'], (name) => this.userVariables?.get(name) ?? ''));
        if (this.#options.values?.known === false)
            withData.set('build', (0,template_function/* typed */.n)(['string'], (name) => `<${name}>`));
        let current = template;
        for (let pass = 0; pass < MAX_PASSES; pass++) {
            const text = this.#renderOnce(current, withData, data);
            const bringsCalls = current.calls.some(({ name }) => name === 'user') && text.includes('{{');
            if (!bringsCalls || text === current.source)
                return text;
            current = this.#parse(text, functions);
        }
        throw new failure/* Failure */.HR(`The text still has {{ }} calls after it was rendered ${MAX_PASSES} times.`);
    }
    #renderOnce(template, functions, own) {
        const { values, secrets } = this.#options;
        const data = template.readsData ? (0,value/* toGoValue */.z8)({ ...(values?.known && values.generated), ...own }) : undefined;
        return (0,render/* renderGoTemplate */.dy)(template, { functions, data, onCall: (0,secret_values/* followSecrets */.tM)(secrets) });
    }
    #parse(text, functions) {
        const template = parseCalls(text, functions);
        for (const { name, literal, offset } of template.calls) {
            const problem = name === 'build' && literal !== undefined ? this.#buildNameProblem(literal) : undefined;
            if (problem !== undefined)
                throw new error/* TemplateError */.$(text, offset, problem);
        }
        return template;
    }
    #functions(extra) {
        this.#ownFunctions ??= this.#createFunctions();
        if (extra === undefined)
            return this.#ownFunctions;
        const added = Object.entries(extra).map(([name, call]) => [name, (0,template_function/* typed */.n)(['string'], call)]);
        return new Map([...this.#ownFunctions, ...added]);
    }
    #createFunctions() {
        const { build, values, userVariables } = this.#options;
        return new Map(Object.entries({
            ...(0,packer_functions/* commonFunctions */.t)(this.#options),
            ...(build && { build_name: (0,template_function/* typed */.n)([], () => build.name), build_type: (0,template_function/* typed */.n)([], () => build.type) }),
            ...(values && { build: (0,template_function/* typed */.n)(['string'], (name) => this.#buildValue(name)) }),
            ...(userVariables && {
                user: (0,template_function/* typed */.n)(['string'], (name) => this.#withBuildValues(userVariables.get(name) ?? '')),
            }),
        }));
    }
    #withBuildValues(text) {
        const isBuildValue = (name) => this.#buildNameProblem(name) === undefined;
        if (this.#options.values === undefined)
            return text;
        return text.replace(DEFERRED_FIELD, (call, name) => (isBuildValue(name) ? this.#buildValue(name) : call));
    }
    #buildValue(name) {
        const { values } = this.#options;
        const problem = this.#buildNameProblem(name);
        if (problem !== undefined)
            throw new failure/* Failure */.HR(problem);
        if (!values?.known)
            throw new NotKnownYet();
        return (0,print/* printValue */.jt)((0,value/* toGoValue */.z8)(values.generated[name]) ?? '');
    }
    #buildNameProblem(name) {
        const { values } = this.#options;
        if (values?.names === undefined || values.names.includes(name))
            return undefined;
        if (values.known && Object.hasOwn(values.generated, name))
            return undefined;
        const hint = (0,suggestion/* didYouMean */.a)(name, values.names) || ` It has ${values.names.join(', ')}.`;
        return `This builder has no value called "${name}".${hint}`;
    }
}


/***/ }),

/***/ 30765:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ commonFunctions)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _go_template_function_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22829);
/* harmony import */ var _go_template_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78253);
/* harmony import */ var _go_time_strftime_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85510);
/* harmony import */ var _go_time_time_layout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91012);
/* harmony import */ var _go_fmt_letter_case_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(27493);
/* harmony import */ var _system_version_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97697);







const RFC_3339 = '2006-01-02T15:04:05Z07:00';
/** Packer's `{{ }}` functions that mean the same everywhere in a template. */
function commonFunctions({ host, entropy, templateDir }) {
    return {
        timestamp: (0,_go_template_function_js__WEBPACK_IMPORTED_MODULE_1__/* .typed */ .n)([], () => String(Math.floor(entropy.startedAt.getTime() / 1000))),
        isotime: (0,_go_template_function_js__WEBPACK_IMPORTED_MODULE_1__/* .typed */ .n)(['string?'], (layout) => (0,_go_time_time_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .formatGoTime */ .Z)(entropy.startedAt, layout ?? RFC_3339)),
        strftime: (0,_go_template_function_js__WEBPACK_IMPORTED_MODULE_1__/* .typed */ .n)(['string'], (format) => (0,_go_time_strftime_js__WEBPACK_IMPORTED_MODULE_3__/* .strftime */ .d)(entropy.startedAt, format)),
        uuid: (0,_go_template_function_js__WEBPACK_IMPORTED_MODULE_1__/* .typed */ .n)([], () => timeOrderedUuid(entropy)),
        pwd: (0,_go_template_function_js__WEBPACK_IMPORTED_MODULE_1__/* .typed */ .n)([], () => host.cwd),
        template_dir: (0,_go_template_function_js__WEBPACK_IMPORTED_MODULE_1__/* .typed */ .n)([], () => templateDir),
        packer_version: (0,_go_template_function_js__WEBPACK_IMPORTED_MODULE_1__/* .typed */ .n)([], () => _system_version_js__WEBPACK_IMPORTED_MODULE_6__/* .PACKER_VERSION */ .s),
        split: (0,_go_template_function_js__WEBPACK_IMPORTED_MODULE_1__/* .typed */ .n)(['string', 'string', 'int'], pieceOf),
        replace: (0,_go_template_function_js__WEBPACK_IMPORTED_MODULE_1__/* .typed */ .n)(['string', 'string', 'int', 'string'], replace),
        replace_all: (0,_go_template_function_js__WEBPACK_IMPORTED_MODULE_1__/* .typed */ .n)(['string', 'string', 'string'], (from, to, text) => replace(from, to, -1n, text)),
        upper: (0,_go_template_function_js__WEBPACK_IMPORTED_MODULE_1__/* .typed */ .n)(['string'], _go_fmt_letter_case_js__WEBPACK_IMPORTED_MODULE_5__/* .goUpper */ .H),
        lower: (0,_go_template_function_js__WEBPACK_IMPORTED_MODULE_1__/* .typed */ .n)(['string'], _go_fmt_letter_case_js__WEBPACK_IMPORTED_MODULE_5__/* .goLower */ .s),
    };
}
/** Makes a UUID that starts with the time, so that names made from it sort by age. */
function timeOrderedUuid(entropy) {
    const seconds = Math.floor(entropy.now().getTime() / 1000)
        .toString(16)
        .padStart(8, '0');
    const random = Buffer.from(entropy.randomBytes(12)).toString('hex');
    return `${seconds}-${random.replace(/^(.{4})(.{4})(.{4})/, '$1-$2-$3-')}`;
}
function pieceOf(text, separator, index) {
    const pieces = separator === '' ? Array.from(text) : text.split(separator);
    const piece = pieces[Number(index)];
    if (piece !== undefined)
        return piece;
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`There is no piece ${index.toString()}: counting starts at 0, and the text has ${pieces.length}.`);
}
/** A negative `limit` replaces all. An empty `from` matches before and after each character. */
function replace(from, to, limit, text) {
    const pieces = from === '' ? ['', ...Array.from(text), ''] : text.split(from);
    const count = Math.min(limit < 0 ? Infinity : Number(limit), pieces.length - 1);
    (0,_go_template_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .checkTextLength */ .kN)(text.length + count * (to.length - from.length));
    return [pieces.slice(0, count + 1).join(to), ...pieces.slice(count + 1)].join(from);
}


/***/ }),

/***/ 67922:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ dependencyOrder)
/* harmony export */ });
/** A depth-first walk with a stack of its own, since a chain of locals may be thousands long. */
function dependencyOrder(nodes, dependenciesOf) {
    const order = [];
    const cycles = [];
    const states = new Map();
    const stack = [];
    const enter = (node) => {
        states.set(node, 'open');
        stack.push({ node, rest: new Set(dependenciesOf(node)).values() });
    };
    for (const start of nodes) {
        if (!states.has(start))
            enter(start);
        for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
            const next = top.rest.next();
            if (next.done) {
                stack.pop();
                states.set(top.node, 'done');
                order.push(top.node);
            }
            else if (!states.has(next.value)) {
                enter(next.value);
            }
            else if (states.get(next.value) === 'open') {
                const path = stack.map(({ node }) => node);
                cycles.push(path.slice(path.indexOf(next.value)));
            }
        }
    }
    return { order, cycles };
}


/***/ }),

/***/ 8001:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ NameSuggester)
/* harmony export */ });
/* harmony import */ var _diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60294);

/** How many pairs of names one suggester compares in full. */
const MOST_COMPARISONS = 20_000;
const LONGEST_INDEXED_NAME = 100;
/**
 * Suggests declared names for any number of undeclared ones, in linear time. The first names are compared with every
 * declared one. The rest are looked up in an index, which finds a single wrong, missing, extra or swapped letter.
 */
class NameSuggester {
    #declared;
    #comparisons = 0;
    #index;
    constructor(declared) {
        this.#declared = [...declared];
    }
    closest(name) {
        const isWithinBudget = this.#comparisons < MOST_COMPARISONS;
        this.#comparisons += this.#declared.length;
        if (isWithinBudget)
            return (0,_diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_0__/* .closestName */ .N)(name, this.#declared);
        this.#index ??= new Map(this.#declared.flatMap((declared) => shortenings(declared).map((key) => [key, declared])));
        const index = this.#index;
        return (0,_diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_0__/* .closestName */ .N)(name, new Set(shortenings(name).flatMap((key) => index.get(key) ?? [])));
    }
    /** A sentence to append to a detail, with its leading space; empty when nothing is near. */
    didYouMean(name) {
        const nearest = this.closest(name);
        return nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
    }
}
/** Returns the name in lower case, and every form of it with one letter left out. */
function shortenings(name) {
    const lower = name.toLowerCase();
    if (lower.length > LONGEST_INDEXED_NAME)
        return [lower];
    return Array.from({ length: lower.length + 1 }, (_, at) => lower.slice(0, at) + lower.slice(at + 1));
}


/***/ }),

/***/ 78475:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ placeOf)
/* harmony export */ });
/* harmony import */ var _hcl_syntax_static_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47437);

/** Gives the range of an expression, and the ranges of its parts if it is written as a list or an object. */
function placeOf(expression) {
    let parts;
    return {
        range: expression.range,
        part: (key) => {
            parts ??= partsOf(expression);
            return parts.get(key);
        },
    };
}
function partsOf(expression) {
    const parts = new Map((0,_hcl_syntax_static_js__WEBPACK_IMPORTED_MODULE_0__/* .listItems */ .Dw)(expression)?.map((item, index) => [index, placeOf(item)]));
    for (const { key, value } of (0,_hcl_syntax_static_js__WEBPACK_IMPORTED_MODULE_0__/* .objectItems */ ._v)(expression) ?? []) {
        const name = literalText(key);
        if (name !== undefined)
            parts.set(name, { ...placeOf(value), nameRange: key.range });
    }
    return parts;
}
function literalText(key) {
    if (key.kind === 'json')
        return key.node.kind === 'string' ? key.node.value : undefined;
    return key.kind === 'literal' && key.value.kind === 'string' ? key.value.value : undefined;
}


/***/ }),

/***/ 21621:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ hidesDefault),
/* harmony export */   v: () => (/* binding */ namesGivenAsSecrets)
/* harmony export */ });
/** The variables that are sensitive because of where their values come from. */
function namesGivenAsSecrets(sources) {
    return sources.flatMap((source) => (source.kind === 'assignment' && source.sensitive ? [source.name] : []));
}
/**
 * Whether an assignment suggests that the variable's default is a secret too. A value that is marked already does not:
 * it is a project file's secret, and other images may use the default in the open.
 */
function hidesDefault({ sensitive, value }) {
    return sensitive === true && (typeof value === 'string' || value.sensitive !== true);
}


/***/ }),

/***/ 31906:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ readConstraint),
/* harmony export */   o: () => (/* binding */ checkRequiredVersion)
/* harmony export */ });
/* harmony import */ var _system_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97697);
/* harmony import */ var _go_version_constraint_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60894);


function readConstraint(text, range, diagnostics) {
    const constraint = (0,_go_version_constraint_js__WEBPACK_IMPORTED_MODULE_0__/* .parseConstraint */ .FJ)(text);
    if (constraint !== undefined)
        return constraint;
    const detail = `"${text}" is not a version constraint. Write one such as ">= 1.7.0" or "~> 1.2, != 1.2.3".`;
    diagnostics.error('invalid-requirement', 'Invalid version constraint', detail, range);
    return undefined;
}
function checkRequiredVersion(text, range, diagnostics) {
    const constraint = readConstraint(text, range, diagnostics);
    if (constraint === undefined || (0,_go_version_constraint_js__WEBPACK_IMPORTED_MODULE_0__/* .satisfies */ .ib)(_system_version_js__WEBPACK_IMPORTED_MODULE_1__/* .PACKER_VERSION */ .s, constraint))
        return;
    const detail = `The template asks for Packer "${text}", and this release of Packwright stands in for Packer ${_system_version_js__WEBPACK_IMPORTED_MODULE_1__/* .PACKER_VERSION */ .s}.`;
    diagnostics.error('unsupported-version', 'Unsupported Packer version', detail, range);
}


/***/ }),

/***/ 75419:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mt: () => (/* binding */ STEP_SCHEMAS),
/* harmony export */   T6: () => (/* binding */ applyOverride),
/* harmony export */   lb: () => (/* binding */ readStepOptions)
/* harmony export */ });
/* harmony import */ var _diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60294);
/* harmony import */ var _sdk_schema_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70490);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70550);
/* harmony import */ var _sdk_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79172);
/* harmony import */ var _sdk_schema_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11649);





const SELECTION = {
    only: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.strings({ doc: 'Runs the step for these sources alone.' }),
    except: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.strings({ doc: 'Runs the step for all sources but these.' }),
};
/** The options that the engine handles for every step of a kind. `applyOverride` handles `override` separately. */
const STEP_SCHEMAS = {
    provisioner: {
        name: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.string({ doc: 'A name for the step in the log. `-except` does not skip provisioners.' }),
        ...SELECTION,
        pause_before: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.duration({ doc: 'How long to wait before the step.' }),
        timeout: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.duration({ doc: 'Ends the step, and what it started, after this long.' }),
        max_retries: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.integer({ doc: 'How often to run the step again when it fails.', default: 0 }),
        continue_on_error: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.bool({ doc: 'Goes on with the build when the step fails.', default: false }),
    },
    'post-processor': {
        name: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.string({ doc: 'A name for the step, for the log and for `-except`.' }),
        ...SELECTION,
        keep_input_artifact: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.bool({ doc: 'Keeps or removes the artifact that the step is given.' }),
    },
};
/** `settings` holds the options of `STEP_SCHEMAS[kind]` and no others. */
function readStepOptions(kind, settings, context) {
    const schema = { ...STEP_SCHEMAS.provisioner, ...STEP_SCHEMAS['post-processor'] };
    const options = (0,_sdk_schema_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeSettings */ .o)(schema, settings, { ...context, addSecret: () => undefined });
    const only = (0,_sdk_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_2__/* .ifKnown */ .HP)(() => options.only) ?? [];
    const except = (0,_sdk_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_2__/* .ifKnown */ .HP)(() => options.except) ?? [];
    if (only.length > 0 && except.length > 0) {
        const detail = `A ${kind} takes "only" or "except", not both.`;
        context.diagnostics.error('invalid-option', 'Conflicting options', detail, (0,_sdk_schema_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .rangeOfOption */ .A)(settings, ['except']));
    }
    for (const [option, names] of Object.entries({ only, except })) {
        names.forEach((name, index) => reportStrayName(option, name, (0,_sdk_schema_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .rangeOfOption */ .A)(settings, [option, index]), context));
    }
    return {
        name: (0,_sdk_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_2__/* .ifKnown */ .HP)(() => options.name),
        pauseBeforeMilliseconds: (0,_sdk_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_2__/* .ifKnown */ .HP)(() => options.pause_before) ?? 0,
        timeoutMilliseconds: (0,_sdk_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_2__/* .ifKnown */ .HP)(() => options.timeout) || undefined,
        maxRetries: (0,_sdk_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_2__/* .ifKnown */ .HP)(() => options.max_retries) ?? 0,
        continueOnError: (0,_sdk_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_2__/* .ifKnown */ .HP)(() => options.continue_on_error) ?? false,
        keepInputArtifact: (0,_sdk_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_2__/* .ifKnown */ .HP)(() => options.keep_input_artifact),
        appliesTo: (source) => (only.length === 0 || only.includes(source)) && !except.includes(source),
    };
}
/** Removes `override` from a provisioner's settings, and applies its entry for this source to the other settings. */
function applyOverride(settings, isThisSource, context) {
    const entries = new Map(settings.entries);
    const override = entries.get('override');
    entries.delete('override');
    let result = { range: settings.range, entries };
    for (const [key, options] of override === undefined ? [] : overridesIn(override, context.diagnostics)) {
        if (isThisSource(key))
            result = (0,_sdk_schema_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .overrideSettings */ .I1)(result, options);
        else
            reportStrayName('override', key, options.range, context);
    }
    return result;
}
function overridesIn(setting, diagnostics) {
    const refuse = (subject) => {
        const detail = '"override" takes an object with an object of options for each source: { NAME = { … } }.';
        diagnostics.error('invalid-option', 'Invalid option "override"', detail, subject);
        return [];
    };
    if (setting.kind === 'blocks')
        return refuse(setting.nameRange);
    const { value, place } = setting;
    if (value.kind === 'null' || value.kind === 'unknown')
        return [];
    if (value.kind !== 'mapping')
        return refuse(place.range);
    return [...value.entries].flatMap(([key, options]) => {
        const part = (0,_sdk_schema_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .placeOfPart */ ._q)(place, key);
        if (options.kind === 'mapping')
            return [[key, (0,_sdk_schema_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .settingsFromEntries */ .iW)(options.entries, part, 'loose')]];
        return options.kind === 'unknown' ? [] : refuse(part.range);
    });
}
function reportStrayName(option, name, subject, { sourceNames, strayNames, diagnostics }) {
    if (sourceNames === undefined || sourceNames.includes(name))
        return;
    const qualified = sourceNames.find((known) => known.endsWith(`.${name}`) || name.endsWith(`.${known}`));
    const hint = qualified === undefined ? (0,_diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_4__/* .didYouMean */ .a)(name, sourceNames) : ` Did you mean "${qualified}"?`;
    const detail = `"${name}" is not one of this build's sources.${hint || ` They are: ${sourceNames.join(', ')}.`}`;
    diagnostics.add({
        severity: strayNames,
        code: 'unknown-source',
        summary: `Unknown name in "${option}"`,
        detail,
        subject,
    });
}


/***/ }),

/***/ 46100:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ readVarFileSource)
/* harmony export */ });
/* harmony import */ var _diagnostics_concealment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84445);
/* harmony import */ var _diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62830);
/* harmony import */ var _model_file_origin_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49523);
/* harmony import */ var _secret_lines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35899);




/** Reads a var-file of either format, and conceals the lines that may hold a secret. Gives undefined after an error. */
function readVarFileSource({ path, isShared }, names, context) {
    return (0,_diagnostics_concealment_js__WEBPACK_IMPORTED_MODULE_3__/* .readConcealing */ .U)((problems) => (0,_diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_0__/* .readSource */ .o$)((0,_model_file_origin_js__WEBPACK_IMPORTED_MODULE_1__/* .fileOrigin */ .D)(path, context), problems), (source) => (0,_secret_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .concealInVarFile */ .Yz)(source, names, isShared), context.diagnostics);
}


/***/ })

};
;