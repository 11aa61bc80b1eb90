"use strict";
exports.id = 6685;
exports.ids = [6685];
exports.modules = {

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

/***/ 99862:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ typed)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63461);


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

/***/ 67983:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C2: () => (/* binding */ isPrintable),
/* harmony export */   SZ: () => (/* binding */ printf),
/* harmony export */   jt: () => (/* binding */ printValue),
/* harmony export */   wi: () => (/* binding */ printLine),
/* harmony export */   yy: () => (/* binding */ print)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _float_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12008);
/* harmony import */ var _literals_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70326);
/* harmony import */ var _value_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63461);




const DIRECTIVE = /[^%]+|%([-+# 0]*)(?:\[(\d+)\])?(\*|\d*)(?:\.(\*|\d*))?(?:\[(\d+)\])?(.?)/gsu;
const MAX_WIDTH = 1_000_000;
/** Go's `%v`. */
function printValue(value) {
    return typeof value === 'string' ? value : format(value, { verb: 'v', flags: '' });
}
/** With a space between two operands unless one is a string. */
function print(args) {
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .joinLimited */ .xw)(args, (value, index) => {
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
    const text = (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .joinLimited */ .xw)(template.matchAll(DIRECTIVE), (match) => {
        const [whole, flags, earlyPosition, widthText, precisionText, position, verb = ''] = match;
        if (flags === undefined)
            return whole;
        jump(earlyPosition);
        const [width = 0, precision] = [size(widthText), size(precisionText)];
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
    const extra = (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .joinLimited */ .xw)(args.slice(cursor.next), (value, index) => (index > 0 ? ', ' : '') + withType(value));
    return `${text}%!(EXTRA ${extra})`;
}
function isPrintable(character) {
    return /[\p{L}\p{M}\p{N}\p{P}\p{S} ]/u.test(character);
}
function format(value, directive) {
    if (directive.verb === 'T')
        return pad((0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .typeName */ .go)(value), directive);
    if ((0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .isList */ .Lv)(value))
        return `[${spaced(value, (item) => format(item, directive))}]`;
    if ((0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .isMap */ .jh)(value)) {
        return `map[${spaced((0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .sortedEntries */ .CA)(value), ([key, item]) => `${format(key, directive)}:${format(item, directive)}`)}]`;
    }
    return formatScalar(value, directive) ?? `%!${directive.verb}(${withType(value, directive)})`;
}
function withType(value, directive = { verb: 'v', flags: '' }) {
    return value === undefined ? '<nil>' : `${(0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .typeName */ .go)(value)}=${format(value, { ...directive, verb: 'v' })}`;
}
/** Undefined when the verb is not for this type. */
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
        return pad(quote(text, '"', flags.includes('+')), directive);
    if (verb === 'v' && flags.includes('#'))
        return pad(quote(text, '"', false), directive);
    return verb === 's' || verb === 'v' ? pad(text, directive) : undefined;
}
const BASES = new Map(Object.entries({ v: 10, d: 10, b: 2, o: 8, x: 16, X: 16 }));
const BASE_PREFIXES = new Map(Object.entries({ b: '0b', o: '0', x: '0x', X: '0x' }));
function formatInteger(value, directive) {
    const { verb, flags, precision, width = 0 } = directive;
    if (verb === 'c' || verb === 'q') {
        const character = (0,_literals_js__WEBPACK_IMPORTED_MODULE_1__/* .isCharacter */ .E7)(Number(value)) ? String.fromCodePoint(Number(value)) : '\uFFFD';
        return pad(verb === 'c' ? character : quote(character, "'", flags.includes('+')), directive);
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
    const digits = (0,_float_format_js__WEBPACK_IMPORTED_MODULE_3__/* .formatFloat */ .k)(value, style, precision).padStart(padsWithZeros(directive) ? width - sign.length : 0, '0');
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
const ESCAPE_LETTERS = new Map(Object.entries({ '\x07': 'a', '\b': 'b', '\f': 'f', '\n': 'n', '\r': 'r', '\t': 't', '\v': 'v' }));
function quote(text, mark, asciiOnly) {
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
function spaced(items, toText) {
    return (0,_value_js__WEBPACK_IMPORTED_MODULE_2__/* .joinLimited */ .xw)(items, (item, index) => (index > 0 ? ' ' : '') + toText(item));
}


/***/ }),

/***/ 13762:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Cm: () => (/* binding */ checkFunctions),
  qi: () => (/* binding */ isBuiltIn),
  dy: () => (/* binding */ renderGoTemplate)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/diagnostics/suggestion.ts
var suggestion = __webpack_require__(60294);
// EXTERNAL MODULE: ./src/gotemplate/function.ts
var gotemplate_function = __webpack_require__(99862);
// EXTERNAL MODULE: ./src/gotemplate/print.ts
var print = __webpack_require__(67983);
// EXTERNAL MODULE: ./src/gotemplate/value.ts
var gotemplate_value = __webpack_require__(63461);
;// CONCATENATED MODULE: ./src/gotemplate/builtins.ts




/** They stop at the first argument that settles the result, so the renderer evaluates them itself. */
const SHORT_CIRCUITS = new Set(['and', 'or']);
/** The other functions that Go gives every template. */
const BUILTINS = new Map([
    ['not', (0,gotemplate_function/* typed */.n)(['any'], (value) => !(0,gotemplate_value/* isTruthy */.zz)(value))],
    ['eq', equalsAny],
    ['ne', (0,gotemplate_function/* typed */.n)(['any', 'any'], (a, b) => !equals(a, b))],
    ['lt', (0,gotemplate_function/* typed */.n)(['any', 'any'], (a, b) => compare(a, b) < 0)],
    ['le', (0,gotemplate_function/* typed */.n)(['any', 'any'], (a, b) => compare(a, b) <= 0)],
    ['gt', (0,gotemplate_function/* typed */.n)(['any', 'any'], (a, b) => compare(a, b) > 0)],
    ['ge', (0,gotemplate_function/* typed */.n)(['any', 'any'], (a, b) => compare(a, b) >= 0)],
    ['len', (0,gotemplate_function/* typed */.n)(['any'], (value) => BigInt((0,gotemplate_value/* isMap */.jh)(value) ? value.size : elementsOf(value).length))],
    ['index', index],
    ['slice', (0,gotemplate_function/* typed */.n)(['any', 'int?', 'int?'], slice)],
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
    throw new failure/* Failure */.HR(`It cannot compare ${(0,gotemplate_value/* describeKind */.SB)(a)} with ${(0,gotemplate_value/* describeKind */.SB)(b)}.`);
}
function compare(a, b) {
    if (typeof a === 'string' && typeof b === 'string')
        return (0,gotemplate_value/* compareBytes */.Xo)(a, b);
    if (typeof a === 'bigint' && typeof b === 'bigint')
        return Number(a - b);
    if (typeof a === 'number' && typeof b === 'number')
        return a - b;
    throw new failure/* Failure */.HR(`It cannot order ${(0,gotemplate_value/* describeKind */.SB)(a)} and ${(0,gotemplate_value/* describeKind */.SB)(b)}.`);
}
/** To Go, a string is its bytes. */
function elementsOf(value) {
    if (typeof value === 'string')
        return Buffer.from(value);
    if ((0,gotemplate_value/* isList */.Lv)(value))
        return value;
    throw new failure/* Failure */.HR(`It needs a string or a collection, not ${(0,gotemplate_value/* describeKind */.SB)(value)}.`);
}
function index([collection, ...keys]) {
    if (collection === undefined)
        throw new failure/* Failure */.HR('It needs a string or a collection, not nothing.');
    return keys.reduce(elementAt, collection);
}
function elementAt(collection, key) {
    if ((0,gotemplate_value/* isMap */.jh)(collection) && typeof key === 'string')
        return collection.get(key);
    if ((0,gotemplate_value/* isMap */.jh)(collection) || typeof key !== 'bigint') {
        throw new failure/* Failure */.HR(`It cannot index ${(0,gotemplate_value/* describeKind */.SB)(collection)} with ${(0,gotemplate_value/* describeKind */.SB)(key)}.`);
    }
    const elements = elementsOf(collection);
    if (key < 0 || key >= elements.length)
        throw new failure/* Failure */.HR(`Index ${key.toString()} is out of range.`);
    return Buffer.isBuffer(elements) ? BigInt(elements.readUInt8(Number(key))) : elements[Number(key)];
}
function slice(value, from, to) {
    const elements = elementsOf(value);
    const [start, end] = [Number(from ?? 0), Number(to ?? elements.length)];
    if (start < 0 || start > end || end > elements.length)
        throw new failure/* Failure */.HR(`${start} to ${end} is out of range.`);
    return Buffer.isBuffer(elements) ? elements.toString('utf8', start, end) : elements.slice(start, end);
}
function formatted([format, ...args]) {
    if (typeof format !== 'string')
        throw new failure/* Failure */.HR(`Argument 1 must be a string, not ${(0,gotemplate_value/* describeKind */.SB)(format)}.`);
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
    if (character > '\x7f' && (0,print/* isPrintable */.C2)(character))
        return character;
    return `\\u${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}
function escapeQuery(character) {
    return character === ' ' ? '+' : Buffer.from(character).toString('hex').toUpperCase().replace(/../g, '%$&');
}

// EXTERNAL MODULE: ./src/gotemplate/error.ts
var gotemplate_error = __webpack_require__(83462);
// EXTERNAL MODULE: ./src/gotemplate/limits.ts
var limits = __webpack_require__(80226);
;// CONCATENATED MODULE: ./src/gotemplate/render.ts







function isBuiltIn(name) {
    return BUILTINS.has(name) || SHORT_CIRCUITS.has(name);
}
/** Throws for the first function that does not exist, even in a branch that would not be taken, as Go does. */
function checkFunctions({ source, calls }, functions) {
    for (const { name, offset } of calls) {
        if (functions.has(name) || isBuiltIn(name))
            continue;
        const hint = (0,suggestion/* didYouMean */.a)(name, [...functions.keys(), ...BUILTINS.keys()]) || ' For a plain "{{", write {{`{{`}}.';
        throw new gotemplate_error/* TemplateError */.$(source, offset, `There is no function called "${name}".${hint}`);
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
    #output = '';
    #depth = 0;
    #steps = 0;
    /** Of the command that is running. */
    #offset = 0;
    constructor(template, options) {
        this.#template = template;
        this.#options = options;
        this.#variables = [{ name: '$', value: options.data }];
    }
    run() {
        try {
            this.#nodes(this.#template.body, this.#options.data);
            return this.#output;
        }
        catch (error) {
            throw error instanceof failure/* Failure */.HR ? new gotemplate_error/* TemplateError */.$(this.#template.source, this.#offset, error.message) : error;
        }
    }
    #nodes(nodes, dot) {
        // Only `template` can get past the parser's own limit.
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
        return (0,gotemplate_value/* isTruthy */.zz)(value) ? this.#nodes(body, kind === 'with' ? value : dot) : this.#nodes(otherwise, dot);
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
            if (SHORT_CIRCUITS.has(name) && (0,gotemplate_value/* isTruthy */.zz)(value) === (name === 'or'))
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
        (0,limits/* checkTextLength */.kN)(this.#output.length + text.length);
        this.#output += text;
    }
    /** Long strings count for more, or a short loop could copy gigabytes. */
    #spend(length) {
        (0,limits/* checkTextLength */.kN)(length);
        this.#step(length >> 7);
    }
    #step(count = 1) {
        this.#steps += count;
        if (this.#steps > limits/* MAX_STEPS */.rh)
            throw new failure/* Failure */.HR(`Rendering takes more than ${limits/* MAX_STEPS */.rh} steps.`);
    }
}
/** What `and` and `or` give when no earlier argument settled them. */
function lastArgument(args) {
    if (args.length === 0)
        throw new failure/* Failure */.HR('It takes at least 1 argument.');
    return args.at(-1);
}
function fieldOf(value, name) {
    if (value === undefined || (0,gotemplate_value/* isMap */.jh)(value))
        return value?.get(name);
    throw new failure/* Failure */.HR(`There is no field "${name}" in ${(0,gotemplate_value/* describeKind */.SB)(value)}.`);
}
function* entriesOf(value, targets) {
    if ((0,gotemplate_value/* isMap */.jh)(value))
        yield* (0,gotemplate_value/* sortedEntries */.CA)(value);
    else if ((0,gotemplate_value/* isList */.Lv)(value))
        yield* value.map((item, index) => [BigInt(index), item]);
    else if (typeof value === 'bigint' && targets < 2)
        for (let count = 0n; count < value; count++)
            yield [count, count];
    else if (value !== undefined)
        throw new failure/* Failure */.HR(`"range" cannot go over ${(0,gotemplate_value/* describeKind */.SB)(value)} in this way.`);
}


/***/ }),

/***/ 63461:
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
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80226);

function isList(value) {
    return Array.isArray(value);
}
function isMap(value) {
    return value instanceof Map;
}
/** From JSON-like data, in which a whole number is taken for an `int`. */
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
/** For messages: "a string", "a list". */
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
/** Joins as it goes, so that too long a result is refused before it is built. */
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

/***/ 88492:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ evaluate)
});

// EXTERNAL MODULE: ./src/hcl/values/value.ts
var values_value = __webpack_require__(62811);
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
        return context.fail(summary, `The call to "${call.name}" failed. ${error.message}`, (atFault ?? call).range);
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
        return context.fail('Function calls not allowed', `"${name}" cannot be called here, nor can any function.`, nameRange);
    }
    const detail = `No function called "${name}" can be used here.${(0,diagnostics_suggestion/* didYouMean */.a)(name, known)}`;
    return context.fail('Call to unknown function', detail, nameRange);
}
/** The arguments with the last replaced by its elements, or the unknown result of the call if they cannot be had. */
function expandLast(args, context) {
    const last = args.at(-1);
    if (last === undefined)
        return args;
    const { range } = last;
    const list = context.evaluate(last);
    if (list.kind === 'sequence') {
        const elements = list.items.map((item) => ({ kind: 'literal', value: (0,marks/* derivedFrom */.kQ)(item, list), range }));
        return [...args.slice(0, -1), ...elements];
    }
    if (list.kind === 'unknown' && EXPANDABLE.includes(list.type.kind))
        return (0,marks/* derivedFrom */.kQ)((0,values_value/* unknownValue */.Uo)(), list);
    const found = list.kind === 'null' ? 'null' : (0,describe/* describeTypeWithArticle */.e)(list.type);
    return context.fail('Invalid function argument', `"..." expands a list, set or tuple, but this is ${found}.`, range);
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






const CONDITION = { type: values_type/* BOOL */.HX, summary: 'Invalid condition', name: 'The condition' };
const INCONSISTENT = 'Inconsistent conditional result types';
/** Both results are evaluated, since they decide the type together; only the errors of the chosen one count. */
function evaluateConditional(expression, context) {
    const condition = context.evaluateAs(expression.condition, CONDITION);
    const whenTrue = context.attempt(expression.whenTrue);
    const whenFalse = context.attempt(expression.whenFalse);
    const type = commonType(whenTrue.value, whenFalse.value);
    if (type === undefined) {
        const detail = `Both results must convert to one type, but ${mismatch(whenTrue.value.type, whenFalse.value.type)}.`;
        return context.fail(INCONSISTENT, detail, expression.range);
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
    return context.fail(INCONSISTENT, `This result does not fit the type of the other: ${converted.problem}.`, range);
}
/** A bare `null` takes the type of the other result, while an unknown type leaves the outcome open. */
function commonType(a, b) {
    if (a.kind === 'null' && a.type.kind === 'dynamic')
        return b.type;
    if (b.kind === 'null' && b.type.kind === 'dynamic')
        return a.type;
    return a.type.kind === 'dynamic' || b.type.kind === 'dynamic' ? values_type/* DYNAMIC */.u5 : (0,unify/* unify */.QF)([a.type, b.type]);
}
/** Names the innermost place where the two types part ways. */
function mismatch(a, b, path = '') {
    for (const key of a.kind === b.kind ? keysOf(a) : []) {
        const [ours, theirs] = [(0,unify/* partType */.W_)(a, key), (0,unify/* partType */.W_)(b, key)];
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
/** An evaluation, as seen from one scope. */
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
    /** Takes back the problems found since `problemCount` was `count`. */
    withdrawSince(count) {
        return this.#evaluation.problems.splice(count);
    }
    report(problems) {
        for (const problem of problems)
            this.#evaluation.problems.push(problem);
    }
    fail(summary, detail, subject) {
        this.#evaluation.problems.push({ severity: 'error', summary, detail, subject });
        return (0,values_value/* unknownValue */.Uo)();
    }
    /** The value as the role's type. It is unknown if it was so, or once a null or a misfit has been reported. */
    cast(value, { type, summary, name }, subject) {
        if (value.kind === type.kind)
            return value;
        if (value.kind === 'null') {
            this.fail(summary, `${name} is null, but ${(0,describe/* describeTypeWithArticle */.e)(type)} is required.`, subject);
            return (0,values_value/* unknownValue */.Uo)(type);
        }
        const converted = (0,convert/* convert */.C)(value, type);
        if ('value' in converted)
            return converted.value;
        this.fail(summary, `${name} does not fit: ${converted.problem}.`, subject);
        return (0,values_value/* unknownValue */.Uo)(type);
    }
}

;// CONCATENATED MODULE: ./src/hcl/eval/literals.ts




const OBJECT_KEY = { type: values_type/* STRING */.An, summary: 'Invalid key', name: 'The key' };
function evaluateTuple(items, range, context) {
    context.budget.step(range, items.length);
    return context.budget.admit((0,values_value/* tupleValue */.kq)(items.map((item) => context.evaluate(item))), range);
}
function evaluateObject({ items, range }, context) {
    const ambiguous = items.filter(({ key }) => isPlainReference(key));
    for (const { key } of ambiguous) {
        const text = (0,source_file/* textOf */.b6)(key.range);
        const detail = `Write (${text}) to use its value as the key, or put it in double quotes to use it as text.`;
        context.fail('Ambiguous attribute key', detail, key.range);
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
            context.fail('Duplicate object key', `This object already has the key ${(0,marks/* quoteKey */._z)(key)}.`, item.key.range);
        }
        else {
            attributes.set(key.value, value);
        }
    }
    return (0,marks/* markedIf */.U4)(isSensitive, areKeysKnown ? context.budget.admit((0,values_value/* objectValue */.ZH)(attributes), range) : (0,values_value/* unknownValue */.Uo)());
}
/** `a.b` before the `=` could be a reference or a name with a dot in it. */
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
        return context.fail(SUMMARY, `A "for" goes through a list, set, tuple, map or object, but this is ${found}.`, range);
    }
    for (const [key, element] of elementsOf(collection)) {
        if (context.problemCount > problemsBefore)
            break;
        context.budget.step(range);
        round(insideLoop(loop, (0,marks/* derivedFrom */.kQ)(key, collection), (0,marks/* derivedFrom */.kQ)(element, collection), context));
    }
    return context.problemCount > problemsBefore ? (0,values_value/* unknownValue */.Uo)() : collection;
}
function insideLoop({ keyName, valueName }, key, element, context) {
    const variables = new Map();
    if (keyName !== undefined)
        variables.set(keyName, key);
    return context.withVariables(variables.set(valueName, element));
}
/** The keys and values that a loop sees. The key of a set's element is the element itself. */
function* elementsOf(collection) {
    if (collection.kind === 'mapping') {
        for (const [key, entry] of collection.entries)
            yield [(0,values_value/* stringValue */.r$)(key), entry];
    }
    else if (collection.kind === 'sequence') {
        const isSet = collection.type.kind === 'set';
        for (const [index, item] of collection.items.entries())
            yield [isSet ? item : (0,values_value/* numberValue */.Vg)(index), item];
    }
}

;// CONCATENATED MODULE: ./src/hcl/eval/for.ts





function evaluateFor(expression, context) {
    const { loop, key, condition } = expression;
    const collector = key === undefined ? tupleCollector(expression) : objectCollector(expression, key);
    // The conditions, the keys and the collection shape the result: if one is unknown or sensitive, all of it is.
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
        // A condition that could never work is a mistake even while there is nothing to filter.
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
                inside.fail('Duplicate object key', detail, keyExpression.range);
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
// EXTERNAL MODULE: ./src/hcl/syntax/parse.ts
var parse = __webpack_require__(14584);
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
            return number ? (0,values_value/* numberValue */.Vg)(number) : context.fail('Invalid number', 'This number is out of range.', range);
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
        context.fail('Operation failed', error.message, (0,source_file/* spanning */.Ds)(left.range, right.range));
    }
    return (0,marks/* derivedFrom */.kQ)((0,values_value/* unknownValue */.Uo)(resultType), a, b);
}
/** An operand that settles the result, on either side, excuses errors inside the other: `x != null && x.a`. */
function applyLogic(operator, left, operand, problemsBefore, context) {
    const role = operandRole(operator, values_type/* BOOL */.HX);
    const leftProblemsEnd = context.problemCount;
    const right = context.attempt(operand);
    // Packer lets a null pass as false wherever that settles the result.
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
    return { type, summary: 'Invalid operand', name: `This operand of "${operator}"` };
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
        this.#dependOn(context.fail(template_SUMMARY, detail, expression.range));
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
const POSITION = { type: values_type/* NUMBER */.uk, summary: INDEX, name: 'The index' };
const KEY = { type: values_type/* STRING */.An, summary: INDEX, name: 'The key' };
const NULL_ADVICE = 'Check for null first, or use try().';
const SHORT_TEXT = /^.{1,60}$/;
/** `container.name` */
function attributeOf(container, name, access, context) {
    const fail = (problem) => context.fail(ATTRIBUTE, `${nameOf(access)} ${problem}`, access.subject);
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
    const fail = (problem) => context.fail(INDEX, `${nameOf(access)} ${problem}`, access.subject);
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
/** A value that is no sequence counts as a tuple of itself, or as an empty one if it is null. */
function splat(source, step, context) {
    const { type } = source;
    const isCollection = type.kind === 'list' || type.kind === 'set';
    const isSequence = isCollection || type.kind === 'tuple';
    const typeAfter = (element) => follow((0,values_value/* unknownValue */.Uo)(element), undefined, step.each, context).type;
    if (source.kind === 'null') {
        if (!isSequence)
            return (0,values_value/* tupleValue */.kq)([]);
        return context.fail('Invalid splat', `This ${type.kind} is null. Check for null first, or use try().`, step.range);
    }
    if (source.kind === 'unknown') {
        if (isCollection)
            return (0,values_value/* unknownValue */.Uo)((0,values_type/* listOf */.c3)(typeAfter(type.element)));
        if (isSequence)
            return (0,values_value/* unknownValue */.Uo)((0,values_type/* tupleOf */.cF)((0,unify/* partTypes */.t2)(type).map(typeAfter)));
        // Its steps are checked, but it may yet be null, so not even the length of the result is known.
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
    return context.fail('Invalid splat', detail, step.range);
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
        ? context.fail('Variables not allowed', `"${name}" cannot be used here, nor can any variable.${advice}`, range)
        : context.fail('Unknown variable', `Nothing is called "${name}" here.${advice}`, range);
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












/**
 * The value of an expression. What an error leaves open is unknown, so one mistake is reported once.
 * Without a scope there are no variables or functions, and a JSON string is plain text rather than a template.
 * Lets `NotReady` through, with nothing reported.
 */
function evaluate(expression, scope, diagnostics) {
    return (0,limits/* withinLimits */.oA)(diagnostics, (budget) => {
        const context = new Context({ dispatch, budget, problems: [] }, scope);
        const { value, problems } = context.attempt(expression);
        diagnostics.addAll(problems);
        return value;
    });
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

/***/ 72968:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  uA: () => (/* binding */ MAX_VALUE_CHARACTERS),
  NS: () => (/* binding */ MAX_VALUE_ELEMENTS),
  oA: () => (/* binding */ withinLimits)
});

// UNUSED EXPORTS: Budget

// EXTERNAL MODULE: ./src/hcl/syntax/syntax-problem.ts
var syntax_problem = __webpack_require__(36242);
// EXTERNAL MODULE: ./src/hcl/values/value.ts
var value = __webpack_require__(62811);
// EXTERNAL MODULE: ./src/hcl/values/unify.ts
var unify = __webpack_require__(26357);
;// CONCATENATED MODULE: ./src/hcl/eval/value-size.ts

const NOTHING = { elements: 0, characters: 0, depth: 0 };
/** Measuring a smaller value again is cheaper than remembering it. */
const SMALLEST_REMEMBERED = 32;
/** Values share their parts, so one that doubles with each local is small in memory and endless to walk. */
const remembered = new WeakMap();
function sizeOf(value) {
    if (value.kind === 'string')
        return { elements: 0, characters: value.value.length, depth: 0 };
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
    // Now, since it may stand elsewhere in the same value, as after a YAML alias.
    sizeOf(value);
    return size;
}
function sizeOfType(type) {
    const parts = (0,unify/* partTypes */.t2)(type);
    return parts.length === 0 ? NOTHING : (remembered.get(type) ?? remember(type, sum(parts, sizeOfType)));
}
/** What holds the parts, if there are any. Unlike the value, it stays the same object when a mark is added. */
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

;// CONCATENATED MODULE: ./src/hcl/eval/limits.ts



/** Elements in one value, at all its levels. One that stands in several places counts for each. */
const MAX_VALUE_ELEMENTS = 2_000_000;
/** Characters in one string, and in all the strings of one value together. */
const MAX_VALUE_CHARACTERS = 2 ** 26;
/** Rounds of loops plus elements made, in one expression. */
const MAX_STEPS = 2_000_000;
/** Characters made in one expression, whether or not they end up in its value. */
const MAX_CHARACTERS_MADE = 2 ** 28;
/** Ends the whole evaluation, so that neither `try` nor a branch not taken can hide it and carry on. */
class LimitExceeded extends Error {
    diagnostic;
    constructor(summary, detail, subject) {
        super(summary);
        this.diagnostic = { severity: 'error', summary, detail, subject };
    }
}
/** Bounds the work of one expression, and the size of each value that it makes. */
class Budget {
    #steps = 0;
    #characters = 0;
    step(subject, count = 1) {
        this.#steps += count;
        if (this.#steps > MAX_STEPS)
            throw tooMuchWork(MAX_STEPS, 'rounds of loops and new elements', subject);
    }
    /** Accounts for `added` characters that bring a string to `length`. */
    grow(added, length, subject) {
        if (length > MAX_VALUE_CHARACTERS)
            throw tooLarge(MAX_VALUE_CHARACTERS, 'characters', subject);
        this.#characters += added;
        if (this.#characters > MAX_CHARACTERS_MADE)
            throw tooMuchWork(MAX_CHARACTERS_MADE, 'characters of text', subject);
    }
    /** Accounts for a value that has just been put together, and hands it back. */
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
    /** As `admit`, for what a function returns: all of it counts as new, but for large parts that were met before. */
    admitResult(value, subject) {
        const { elements, characters } = unmeasuredPartOf(value);
        this.step(subject, elements);
        this.grow(characters, 0, subject);
        return this.admit(value, subject);
    }
}
/** Evaluation is synchronous, so one that begins during another is part of it, as with `templatefile`. */
let budgetInUse;
function withinLimits(diagnostics, run) {
    if (budgetInUse !== undefined)
        return run(budgetInUse);
    budgetInUse = new Budget();
    try {
        return run(budgetInUse);
    }
    catch (error) {
        if (!(error instanceof LimitExceeded))
            throw error;
        diagnostics.add(error.diagnostic);
        return (0,value/* unknownValue */.Uo)();
    }
    finally {
        budgetInUse = undefined;
    }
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

/***/ 29804:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U4: () => (/* binding */ markedIf),
/* harmony export */   _z: () => (/* binding */ quoteKey),
/* harmony export */   kQ: () => (/* binding */ derivedFrom)
/* harmony export */ });
/* harmony import */ var _values_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62811);

const LONGEST_QUOTED_KEY = 100;
/** `result`, marked sensitive if one of the values that it comes from is. */
function derivedFrom(result, ...sources) {
    return markedIf(sources.some((source) => source.sensitive), result);
}
function markedIf(isSensitive, value) {
    return isSensitive && !value.sensitive ? (0,_values_value_js__WEBPACK_IMPORTED_MODULE_0__/* .markSensitive */ .yO)(value) : value;
}
/** A key as a message may show it. */
function quoteKey({ value, sensitive }) {
    if (sensitive)
        return '(sensitive)';
    return JSON.stringify(value.length > LONGEST_QUOTED_KEY ? `${value.slice(0, LONGEST_QUOTED_KEY)}…` : value);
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
    /** Problems in other text that the call read. They are reported at their own places, in place of the message. */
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

/***/ 31416:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ft: () => (/* binding */ jsonStringSource),
/* harmony export */   Tl: () => (/* binding */ jsonExpression),
/* harmony export */   ck: () => (/* binding */ jsonKey)
/* harmony export */ });
/* harmony import */ var _diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19386);

function jsonExpression(node) {
    return { kind: 'json', node, range: node.range };
}
function jsonKey({ name, nameRange }) {
    return jsonExpression({ kind: 'string', value: name, range: nameRange });
}
/** Lets a string be parsed as native syntax, with ranges that point into the JSON file despite its escapes. */
function jsonStringSource({ value, range }) {
    const written = (0,_diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(range).slice(1, -1);
    const offsets = written.length === value.length ? undefined : writtenOffsets(written);
    const inFile = (offset) => range.start + 1 + (offsets?.[offset] ?? offset);
    return { text: value, range: (start, end) => range.file.range(inFile(start), inFile(end)) };
}
/** Each escape gives exactly one UTF-16 unit. */
function writtenOffsets(written) {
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
/* harmony export */   _v: () => (/* binding */ objectItems),
/* harmony export */   y6: () => (/* binding */ asKeyword)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52869);
/* harmony import */ var _diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19386);
/* harmony import */ var _characters_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10215);
/* harmony import */ var _json_expression_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31416);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14584);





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
        text = (0,_diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(expression.range);
    if (expression.kind === 'json' && expression.node.kind === 'string')
        text = expression.node.value.trim();
    return (0,_characters_js__WEBPACK_IMPORTED_MODULE_2__/* .isName */ .Eo)(text) ? text : undefined;
}
/** The items, if the expression is written as a list. */
function listItems(expression) {
    if (expression.kind === 'tuple')
        return [...expression.items];
    if (expression.kind !== 'json' || expression.node.kind !== 'array')
        return undefined;
    return expression.node.items.map(_json_expression_js__WEBPACK_IMPORTED_MODULE_3__/* .jsonExpression */ .Tl);
}
/** The keys and values, if the expression is written as an object. A bare key evaluates to its own name. */
function objectItems(expression) {
    if (expression.kind === 'object')
        return [...expression.items];
    if (expression.kind !== 'json' || expression.node.kind !== 'object')
        return undefined;
    return expression.node.properties.map((property) => ({
        key: (0,_json_expression_js__WEBPACK_IMPORTED_MODULE_3__/* .jsonKey */ .ck)(property),
        value: (0,_json_expression_js__WEBPACK_IMPORTED_MODULE_3__/* .jsonExpression */ .Tl)(property.value),
    }));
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
        case 'json':
        case 'tuple':
        case 'object':
            // A mistake in a JSON string is reported when it is evaluated.
            if (part.kind === 'json' && part.node.kind === 'string')
                return [(0,_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .parseTemplate */ .QC)((0,_json_expression_js__WEBPACK_IMPORTED_MODULE_3__/* .jsonStringSource */ .Ft)(part.node), new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_4__/* .Diagnostics */ .r())];
            return listItems(part) ?? objectItems(part)?.flatMap(({ key, value }) => [key, value]) ?? [];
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
        range = (0,_diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_1__/* .spanning */ .Ds)(rootRange, step.range);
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

/***/ 71311:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ goUpper),
/* harmony export */   s: () => (/* binding */ goLower)
/* harmony export */ });
/** Where Unicode's one-to-one mapping is not the first character of its full mapping. */
const SIMPLE_LOWER = new Map([['İ', 'i']]);
/** Go changes case one character to one, so `ß` stays as it is, and a final `Σ` is like any other. */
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

/***/ 6354:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ encodeJson),
/* harmony export */   m: () => (/* binding */ encodeJsonString)
/* harmony export */ });
/* harmony import */ var _number_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49753);

/** Go escapes these too, so that its JSON is safe inside HTML. */
const HTML_SENSITIVE = /[<>&\u2028\u2029]/g;
/**
 * Compact JSON, byte for byte as Packer writes it. Marks are dropped, and an unknown part is written as null.
 * Throws `ArithmeticError` for an infinity.
 */
function encodeJson(value) {
    switch (value.kind) {
        case 'null':
        case 'unknown':
            return 'null';
        case 'bool':
            return String(value.value);
        case 'number':
            if (!value.value.isFinite)
                throw new _number_js__WEBPACK_IMPORTED_MODULE_0__/* .ArithmeticError */ .l('JSON has no way to write infinity.');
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
    const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    return JSON.stringify(text).replace(HTML_SENSITIVE, escape);
}


/***/ }),

/***/ 13160:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ PACKWRIGHT_VERSION),
/* harmony export */   s: () => (/* binding */ PACKER_VERSION)
/* harmony export */ });
const PACKWRIGHT_VERSION = '0.1.0';
/** The Packer release that we stand in for: what `required_version` and plugins see. */
const PACKER_VERSION = '1.16.0';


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


/***/ }),

/***/ 9832:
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
// EXTERNAL MODULE: ./src/gotemplate/error.ts
var error = __webpack_require__(83462);
// EXTERNAL MODULE: ./src/gotemplate/function.ts
var gotemplate_function = __webpack_require__(99862);
// EXTERNAL MODULE: ./src/gotemplate/parser.ts + 1 modules
var parser = __webpack_require__(71243);
// EXTERNAL MODULE: ./src/gotemplate/print.ts
var print = __webpack_require__(67983);
// EXTERNAL MODULE: ./src/gotemplate/render.ts + 1 modules
var render = __webpack_require__(13762);
// EXTERNAL MODULE: ./src/gotemplate/value.ts
var value = __webpack_require__(63461);
// EXTERNAL MODULE: ./src/template/secret-values.ts
var secret_values = __webpack_require__(14375);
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
/** Why one of Packer's functions is missing from a place that does not provide it. Undefined for any other name. */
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
            // The result is dropped: this is for the secrets that the plugin is about to compute.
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
            withData.set('user', (0,gotemplate_function/* typed */.n)(['string'], (name) => this.userVariables?.get(name) ?? ''));
        if (this.#options.values?.known === false)
            withData.set('build', (0,gotemplate_function/* typed */.n)(['string'], (name) => `<${name}>`));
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
        const added = Object.entries(extra).map(([name, call]) => [name, (0,gotemplate_function/* typed */.n)(['string'], call)]);
        return new Map([...this.#ownFunctions, ...added]);
    }
    #createFunctions() {
        const { build, values, userVariables } = this.#options;
        return new Map(Object.entries({
            ...(0,packer_functions/* commonFunctions */.t)(this.#options),
            ...(build && { build_name: (0,gotemplate_function/* typed */.n)([], () => build.name), build_type: (0,gotemplate_function/* typed */.n)([], () => build.type) }),
            ...(values && { build: (0,gotemplate_function/* typed */.n)(['string'], (name) => this.#buildValue(name)) }),
            ...(userVariables && {
                user: (0,gotemplate_function/* typed */.n)(['string'], (name) => this.#withBuildValues(userVariables.get(name) ?? '')),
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
/* harmony import */ var _gotemplate_function_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99862);
/* harmony import */ var _gotemplate_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80226);
/* harmony import */ var _time_strftime_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73767);
/* harmony import */ var _time_time_layout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44407);
/* harmony import */ var _hcl_values_go_case_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71311);
/* harmony import */ var _sdk_version_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13160);







const RFC_3339 = '2006-01-02T15:04:05Z07:00';
/** Packer's `{{ }}` functions that mean the same everywhere in a template. */
function commonFunctions({ host, entropy, templateDir }) {
    return {
        timestamp: (0,_gotemplate_function_js__WEBPACK_IMPORTED_MODULE_1__/* .typed */ .n)([], () => String(Math.floor(entropy.startedAt.getTime() / 1000))),
        isotime: (0,_gotemplate_function_js__WEBPACK_IMPORTED_MODULE_1__/* .typed */ .n)(['string?'], (layout) => (0,_time_time_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .formatGoTime */ .Z)(entropy.startedAt, layout ?? RFC_3339)),
        strftime: (0,_gotemplate_function_js__WEBPACK_IMPORTED_MODULE_1__/* .typed */ .n)(['string'], (format) => (0,_time_strftime_js__WEBPACK_IMPORTED_MODULE_3__/* .strftime */ .d)(entropy.startedAt, format)),
        uuid: (0,_gotemplate_function_js__WEBPACK_IMPORTED_MODULE_1__/* .typed */ .n)([], () => timeOrderedUuid(entropy)),
        pwd: (0,_gotemplate_function_js__WEBPACK_IMPORTED_MODULE_1__/* .typed */ .n)([], () => host.cwd),
        template_dir: (0,_gotemplate_function_js__WEBPACK_IMPORTED_MODULE_1__/* .typed */ .n)([], () => templateDir),
        packer_version: (0,_gotemplate_function_js__WEBPACK_IMPORTED_MODULE_1__/* .typed */ .n)([], () => _sdk_version_js__WEBPACK_IMPORTED_MODULE_6__/* .PACKER_VERSION */ .s),
        split: (0,_gotemplate_function_js__WEBPACK_IMPORTED_MODULE_1__/* .typed */ .n)(['string', 'string', 'int'], pieceOf),
        replace: (0,_gotemplate_function_js__WEBPACK_IMPORTED_MODULE_1__/* .typed */ .n)(['string', 'string', 'int', 'string'], replace),
        replace_all: (0,_gotemplate_function_js__WEBPACK_IMPORTED_MODULE_1__/* .typed */ .n)(['string', 'string', 'string'], (from, to, text) => replace(from, to, -1n, text)),
        upper: (0,_gotemplate_function_js__WEBPACK_IMPORTED_MODULE_1__/* .typed */ .n)(['string'], _hcl_values_go_case_js__WEBPACK_IMPORTED_MODULE_5__/* .goUpper */ .H),
        lower: (0,_gotemplate_function_js__WEBPACK_IMPORTED_MODULE_1__/* .typed */ .n)(['string'], _hcl_values_go_case_js__WEBPACK_IMPORTED_MODULE_5__/* .goLower */ .s),
    };
}
/** It starts with the time, so that names made from it sort by age. */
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
    (0,_gotemplate_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .checkTextLength */ .kN)(text.length + count * (to.length - from.length));
    return [pieces.slice(0, count + 1).join(to), ...pieces.slice(count + 1)].join(from);
}


/***/ }),

/***/ 48801:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ placeOf)
/* harmony export */ });
/* harmony import */ var _hcl_syntax_static_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47437);

/** Where an expression stands, and where its parts do if it is written as a list or an object. */
function placeOf(expression) {
    let parts;
    return { range: expression.range, part: (key) => (parts ??= partsOf(expression)).get(key) };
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

/***/ 84051:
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
/** From 1, in UTC. */
function dayOfYear(date) {
    return Math.round((date.getTime() - new Date(date).setUTCMonth(0, 1)) / DAY) + 1;
}
/** A week belongs to the year that its Thursday is in. */
function isoWeekOf(date) {
    const thursday = new Date(date.getTime() + (3 - ((date.getUTCDay() + 6) % 7)) * DAY);
    return { year: thursday.getUTCFullYear(), week: Math.ceil(dayOfYear(thursday) / 7) };
}


/***/ }),

/***/ 73767:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ strftime)
/* harmony export */ });
/* harmony import */ var _time_layout_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44407);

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

/***/ 44407:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ formatGoTime)
/* harmony export */ });
/* harmony import */ var _calendar_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84051);

/** The pieces of Go's reference time, `Mon Jan 2 15:04:05 MST 2006`, with the longer of two rivals first. */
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
    const [year, month, day, hour] = [date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate(), date.getUTCHours()];
    const [monthName, weekday] = [_calendar_js__WEBPACK_IMPORTED_MODULE_0__/* .MONTHS */ .KR[month], _calendar_js__WEBPACK_IMPORTED_MODULE_0__/* .WEEKDAYS */ .w4[date.getUTCDay()]];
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


/***/ })

};
;