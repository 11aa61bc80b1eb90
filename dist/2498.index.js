"use strict";
exports.id = 2498;
exports.ids = [2498];
exports.modules = {

/***/ 83462:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ TemplateError)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

/** A mistake in `{{ }}` text. It says where, but never quotes the text, which may be a piece of a secret. */
class TemplateError extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    constructor(source, offset, problem) {
        super(`In the {{ }} call at ${describeOffset(source, offset)} of this text: ${problem}`);
    }
}
function describeOffset(source, offset) {
    const lines = source.slice(0, offset).split('\n');
    const character = `character ${(lines.at(-1)?.length ?? 0) + 1}`;
    return lines.length === 1 ? character : `line ${lines.length}, ${character}`;
}


/***/ }),

/***/ 80226:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M1: () => (/* binding */ MAX_NESTING),
/* harmony export */   kN: () => (/* binding */ checkTextLength),
/* harmony export */   rh: () => (/* binding */ MAX_STEPS)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

/** Of parentheses, of `if`, `range` and `with`, and of `template` calls. */
const MAX_NESTING = 100;
/** Of the output, and of any string on the way to it. */
const MAX_TEXT_LENGTH = 16 * 1024 * 1024;
/** Commands and turns of a loop in one rendering. */
const MAX_STEPS = 1_000_000;
function checkTextLength(length) {
    if (length > MAX_TEXT_LENGTH)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`The text would be longer than ${MAX_TEXT_LENGTH / 2 ** 20} MiB.`);
}


/***/ }),

/***/ 70326:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $J: () => (/* binding */ parseNumber),
/* harmony export */   E7: () => (/* binding */ isCharacter),
/* harmony export */   _n: () => (/* binding */ unquote)
/* harmony export */ });
const SIMPLE_ESCAPES = new Map(Object.entries({ a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', '\\': '\\' }));
const PIECE = /[^\\]+|\\(?:x(\p{AHex}{2})|([0-3][0-7]{2})|u(\p{AHex}{4})|U(\p{AHex}{8})|([^]))/gu;
/** The value of a literal in `"` or `'`, given with its quotes. Undefined if an escape is not Go's. */
function unquote(literal) {
    const inner = literal.slice(1, -1);
    if (!inner.includes('\\'))
        return inner;
    const quote = literal.charAt(0);
    // In a string, \x and octal escapes are bytes, several of which may make one character.
    const byteEncoding = quote === '"' ? undefined : 'latin1';
    const pieces = [];
    for (const [whole, hex, octal, short, long, letter] of inner.matchAll(PIECE)) {
        const digits = short ?? long;
        if (hex !== undefined || octal !== undefined) {
            const byte = Buffer.of(hex === undefined ? parseInt(octal ?? '', 8) : parseInt(hex, 16));
            pieces.push(byteEncoding === undefined ? byte : Buffer.from(byte.toString(byteEncoding)));
        }
        else if (digits !== undefined) {
            const codePoint = parseInt(digits, 16);
            if (!isCharacter(codePoint))
                return undefined;
            pieces.push(Buffer.from(String.fromCodePoint(codePoint)));
        }
        else {
            const text = letter === undefined ? whole : letter === quote ? quote : SIMPLE_ESCAPES.get(letter);
            if (text === undefined)
                return undefined;
            pieces.push(Buffer.from(text));
        }
    }
    return Buffer.concat(pieces).toString();
}
function isCharacter(codePoint) {
    return codePoint >= 0 && codePoint <= 0x10ffff && (codePoint < 0xd800 || codePoint > 0xdfff);
}
const INTEGER = /^(?:0x(?:_?\p{AHex})+|0o?(?:_?[0-7])+|0b(?:_?[01])+|0|[1-9](?:_?\d)*)$/iu;
const DECIMAL = /^(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
/** Undefined if the text is no number that fits an `int` or a `float64`. */
function parseNumber(text) {
    const unsigned = text.replace(/^[+-]/, '');
    const negative = text.startsWith('-');
    if (INTEGER.test(unsigned)) {
        const magnitude = BigInt(unsigned.replaceAll('_', '').replace(/^0(?=\d)/, '0o'));
        const integer = negative ? -magnitude : magnitude;
        return BigInt.asIntN(64, integer) === integer ? integer : undefined;
    }
    const digits = unsigned.replace(/(?<=\d)_(?=\d)/g, '');
    if (!DECIMAL.test(digits) || !/[.e]/i.test(digits) || !Number.isFinite(Number(digits)))
        return undefined;
    return negative ? -Number(digits) : Number(digits);
}


/***/ }),

/***/ 71243:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  a: () => (/* binding */ parseGoTemplate)
});

// EXTERNAL MODULE: ./src/gotemplate/error.ts
var error = __webpack_require__(83462);
;// CONCATENATED MODULE: ./src/gotemplate/lexer.ts

const SPACE = ' \t\r\n';
const OPEN = /\{\{(?:-[ \t\r\n])?/y;
const CLOSE = /(?:[ \t\r\n]-)?\}\}/y;
/** In order of precedence. Quoted tokens are scanned by hand, since a regular expression would recurse on a long one. */
const PATTERNS = [
    ['number', /(?:[+-]\.?|\.)?\d(?:[eEpP][+-]|[\w.]){0,400}/y],
    ['field', /\.[\p{L}_][\p{L}\p{Nd}_]*/uy],
    ['variable', /\$[\p{L}\p{Nd}_]*/uy],
    ['word', /[\p{L}_][\p{L}\p{Nd}_]*/uy],
    ['symbol', /:=|[=|(),.]/y],
];
const QUOTES = new Map([
    ['"', 'string'],
    ['`', 'raw-string'],
    ["'", 'character'],
]);
/** Comments leave no token, and trim markers have already taken their white space. */
function tokenize(source) {
    return new Lexer(source).run();
}
class Lexer {
    #source;
    #tokens = [];
    #at = 0;
    constructor(source) {
        this.#source = source;
    }
    run() {
        const source = this.#source;
        while (this.#at < source.length) {
            const start = this.#at;
            const found = source.indexOf('{{', start);
            this.#at = found === -1 ? source.length : found;
            const open = this.#match(OPEN);
            let end = this.#at;
            if (open !== undefined && open !== '{{')
                while (end > start && SPACE.includes(source.charAt(end - 1)))
                    end--;
            if (end > start)
                this.#tokens.push({ kind: 'text', text: source.slice(start, end), offset: start, afterSpace: false });
            if (open === undefined)
                break;
            if (source.startsWith('/*', this.#at + open.length))
                this.#skipComment(open);
            else
                this.#readAction(open);
        }
        return this.#tokens;
    }
    #skipComment(open) {
        const start = this.#at;
        const end = this.#source.indexOf('*/', start + open.length + 2);
        this.#at = end + 2;
        const close = end === -1 ? undefined : this.#match(CLOSE);
        if (close === undefined)
            throw this.#error('A comment must end with "*/}}".', start);
        this.#at += close.length;
        this.#trimAfter(close);
    }
    #readAction(open) {
        const start = this.#at;
        this.#take('open', open);
        let afterSpace = false;
        for (;;) {
            const close = this.#match(CLOSE);
            if (close !== undefined) {
                this.#take('close', close);
                this.#trimAfter(close);
                return;
            }
            if (this.#at >= this.#source.length)
                throw this.#error('This "{{" is never closed with "}}".', start);
            const isSpace = SPACE.includes(this.#source.charAt(this.#at));
            if (isSpace)
                this.#at++;
            else
                this.#take(...this.#nextToken(), afterSpace);
            afterSpace = isSpace;
        }
    }
    #nextToken() {
        const [first = ''] = this.#source.slice(this.#at, this.#at + 2);
        const quoted = QUOTES.get(first);
        if (quoted !== undefined)
            return [quoted, this.#quotedText(first)];
        for (const [kind, pattern] of PATTERNS) {
            const text = this.#match(pattern);
            if (text !== undefined)
                return [kind, text];
        }
        throw this.#error(`The character ${JSON.stringify(first)} has no meaning here.`, this.#at);
    }
    #quotedText(quote) {
        const source = this.#source;
        const isRaw = quote === '`';
        for (let at = this.#at + 1; at < source.length && (isRaw || source[at] !== '\n'); at++) {
            if (source[at] === quote)
                return source.slice(this.#at, at + 1);
            if (!isRaw && source[at] === '\\')
                at++;
        }
        throw this.#error(`This ${quote} is never closed.`, this.#at);
    }
    #trimAfter(close) {
        if (close === '}}')
            return;
        while (this.#at < this.#source.length && SPACE.includes(this.#source.charAt(this.#at)))
            this.#at++;
    }
    #match(pattern) {
        pattern.lastIndex = this.#at;
        return pattern.exec(this.#source)?.[0];
    }
    #take(kind, text, afterSpace = false) {
        this.#tokens.push({ kind, text, offset: this.#at, afterSpace });
        this.#at += text.length;
    }
    #error(problem, offset) {
        return new error/* TemplateError */.$(this.#source, offset, problem);
    }
}

// EXTERNAL MODULE: ./src/gotemplate/limits.ts
var limits = __webpack_require__(80226);
// EXTERNAL MODULE: ./src/gotemplate/literals.ts
var literals = __webpack_require__(70326);
;// CONCATENATED MODULE: ./src/gotemplate/parser.ts




const CONSTANTS = new Map([
    ['true', true],
    ['false', false],
    ['nil', undefined],
]);
const KEYWORDS = new Set(['if', 'else', 'end', 'range', 'with', 'break', 'continue', 'define', 'block', 'template']);
/** Throws `TemplateError`. Whether its functions exist is left to the caller, who finds them in `calls`. */
function parseGoTemplate(source) {
    return new Parser(source).template();
}
class Parser {
    #source;
    #tokens;
    #definitions = new Map();
    #calls = [];
    #variables = ['$'];
    #readsData = false;
    #inLoop = false;
    #depth = 0;
    #at = 0;
    constructor(source) {
        this.#source = source;
        this.#tokens = tokenize(source);
    }
    template() {
        const body = this.#nodes();
        if (this.#peek().kind === 'open')
            throw this.#error(`This "${this.#peek(1).text}" has no "if", "range" or "with".`);
        return {
            source: this.#source,
            body,
            definitions: this.#definitions,
            calls: this.#calls,
            readsData: this.#readsData,
        };
    }
    /** Reads up to an `{{else}}`, an `{{end}}` or the end of the text. */
    #nodes() {
        const nodes = [];
        while (this.#peek().kind !== 'end-of-text' && !this.#atAction('else') && !this.#atAction('end')) {
            const token = this.#next();
            const node = token.kind === 'text' ? { kind: 'text', text: token.text } : this.#action(token);
            if (node !== undefined)
                nodes.push(node);
        }
        return nodes;
    }
    #action(open) {
        const { text } = this.#peek();
        switch (text) {
            case 'if':
            case 'with':
            case 'range':
                return this.#nested(() => this.#control(text));
            case 'break':
            case 'continue':
                if (!this.#inLoop)
                    throw this.#error(`"${text}" works only inside "range".`);
                this.#next();
                this.#close();
                return { kind: text };
            case 'define':
            case 'block':
            case 'template':
                return this.#namedTemplate();
            default: {
                const pipeline = this.#pipeline();
                const close = this.#close();
                return { kind: 'action', pipeline, source: this.#source.slice(open.offset, close.offset + close.text.length) };
            }
        }
    }
    /** control: keyword pipeline "}}" nodes ("{{else" control | ("{{else}}" nodes)? "{{end}}") */
    #control(kind) {
        const keyword = this.#next();
        const [outerVariables, outerLoop] = [this.#variables.length, this.#inLoop];
        const pipeline = this.#pipeline(kind === 'range' ? 2 : 1);
        this.#close();
        this.#inLoop ||= kind === 'range';
        const body = this.#nodes();
        this.#inLoop = outerLoop;
        const hasElse = this.#skipAction('else');
        let otherwise = [];
        if (hasElse && kind !== 'range' && this.#peek().text === kind) {
            otherwise = [this.#nested(() => this.#control(kind))];
        }
        else {
            if (hasElse) {
                this.#close();
                otherwise = this.#nodes();
            }
            this.#end(keyword);
        }
        this.#variables.length = outerVariables;
        return { kind, pipeline, body, otherwise };
    }
    /** `define` names a body, `template` renders one, and `block` does both. */
    #namedTemplate() {
        const keyword = this.#next();
        const isDefine = keyword.text === 'define';
        if (isDefine && this.#depth > 0)
            throw this.#error('"define" works only at the top level.', keyword);
        const name = this.#operand();
        if (name.kind !== 'literal' || typeof name.value !== 'string') {
            throw this.#error(`"${keyword.text}" needs a name in quotes.`, keyword);
        }
        const isBare = isDefine || (keyword.text === 'template' && this.#peek().kind === 'close');
        const pipeline = isBare ? undefined : this.#pipeline();
        this.#close();
        if (keyword.text !== 'template')
            this.#definitions.set(name.value, this.#definition(keyword));
        return isDefine ? undefined : { kind: 'template', name: name.value, pipeline, offset: keyword.offset };
    }
    #definition(keyword) {
        const outer = [this.#variables, this.#inLoop];
        [this.#variables, this.#inLoop] = [['$'], false];
        const body = this.#nested(() => this.#nodes());
        this.#end(keyword);
        [this.#variables, this.#inLoop] = outer;
        return body;
    }
    /** pipeline: (variable ("," variable)? (":=" | "="))? command ("|" command)* "|"? */
    #pipeline(mostTargets = 1) {
        const { offset } = this.#peek();
        const targets = this.#targets(mostTargets);
        const declares = targets.length > 0 && this.#next().text === ':=';
        if (!declares)
            for (const target of targets)
                this.#requireVariable(target);
        const commands = [this.#command()];
        while (this.#skipSymbol('|') && !this.#atCommandEnd())
            commands.push(this.#command(commands.at(-1)));
        const names = targets.map(({ text }) => text);
        if (declares)
            this.#variables.push(...names);
        return { targets: names, declares, commands, offset };
    }
    #targets(most) {
        const count = most === 2 && this.#peek(1).text === ',' ? 2 : 1;
        const targets = count === 2 ? [this.#peek(), this.#peek(2)] : [this.#peek()];
        const operator = this.#peek(count * 2 - 1).text;
        if (targets.some(({ kind }) => kind !== 'variable') || (operator !== ':=' && operator !== '='))
            return [];
        this.#at += count * 2 - 1;
        return targets;
    }
    /** command: operand (space operand)* */
    #command(previous) {
        const first = this.#peek();
        const call = this.#calls.length;
        const head = this.#operand();
        if (previous !== undefined && (head.kind === 'literal' || head.kind === 'dot')) {
            throw this.#error('Only a function can follow "|".', first);
        }
        const args = [];
        while (!this.#atCommandEnd()) {
            if (!this.#peek().afterSpace)
                throw this.#unexpected('a space');
            args.push(this.#operand());
        }
        const argument = args[0] ?? previous?.head;
        if (head.kind === 'function' && argument?.kind === 'literal' && typeof argument.value === 'string') {
            this.#calls[call] = { name: head.name, literal: argument.value, offset: first.offset };
        }
        return { head, args, offset: first.offset };
    }
    /** operand: term field* */
    #operand() {
        const names = this.#peek().kind === 'field' ? [this.#next().text.slice(1)] : [];
        const of = names.length > 0 ? this.#dot() : this.#term();
        const takesFields = names.length > 0 || (of.kind !== 'literal' && of.kind !== 'dot');
        while (takesFields && this.#peek().kind === 'field' && !this.#peek().afterSpace) {
            names.push(this.#next().text.slice(1));
        }
        return names.length === 0 ? of : { kind: 'fields', of, names };
    }
    /** term: "." | "(" pipeline ")" | variable | function | literal */
    #term() {
        if (this.#skipSymbol('.'))
            return this.#dot();
        if (this.#skipSymbol('(')) {
            const pipeline = this.#nested(() => this.#pipeline());
            if (!this.#skipSymbol(')'))
                throw this.#unexpected('")"');
            return { kind: 'group', pipeline };
        }
        const token = this.#peek();
        if (token.kind === 'symbol' || token.kind === 'close' || KEYWORDS.has(token.text))
            throw this.#unexpected('a value');
        this.#next();
        if (token.kind === 'variable') {
            this.#requireVariable(token);
            this.#readsData ||= token.text === '$';
            return { kind: 'variable', name: token.text };
        }
        if (token.kind !== 'word')
            return { kind: 'literal', value: this.#literal(token) };
        if (CONSTANTS.has(token.text))
            return { kind: 'literal', value: CONSTANTS.get(token.text) };
        this.#calls.push({ name: token.text, literal: undefined, offset: token.offset });
        return { kind: 'function', name: token.text };
    }
    #literal(token) {
        if (token.kind === 'raw-string')
            return token.text.slice(1, -1).replaceAll('\r', '');
        if (token.kind === 'number') {
            const number = (0,literals/* parseNumber */.$J)(token.text);
            if (number === undefined)
                throw this.#error('This is not a number that fits in 64 bits.', token);
            return number;
        }
        const text = (0,literals/* unquote */._n)(token.text);
        if (text === undefined)
            throw this.#error('This has an unknown "\\" escape. Write "\\\\", or use backticks.', token);
        if (token.kind === 'string')
            return text;
        if (!/^.$/su.test(text))
            throw this.#error('Single quotes hold one character. Put a string in backticks.', token);
        return BigInt(text.codePointAt(0) ?? 0);
    }
    #dot() {
        this.#readsData = true;
        return { kind: 'dot' };
    }
    #requireVariable(token) {
        if (!this.#variables.includes(token.text))
            throw this.#error(`The variable ${token.text} is not declared.`, token);
    }
    #nested(read) {
        if (++this.#depth > limits/* MAX_NESTING */.M1)
            throw this.#error(`This is nested more than ${limits/* MAX_NESTING */.M1} levels deep.`);
        const result = read();
        this.#depth--;
        return result;
    }
    #end(keyword) {
        if (!this.#skipAction('end'))
            throw this.#error(`This "${keyword.text}" is never closed with "{{end}}".`, keyword);
        this.#close();
    }
    #close() {
        if (this.#peek().kind !== 'close')
            throw this.#unexpected('"}}"');
        return this.#next();
    }
    #atCommandEnd() {
        const { kind, text } = this.#peek();
        return kind === 'close' || text === '|' || text === ')';
    }
    #atAction(keyword) {
        return this.#peek().kind === 'open' && this.#peek(1).text === keyword;
    }
    #skipAction(keyword) {
        const found = this.#atAction(keyword);
        if (found)
            this.#at += 2;
        return found;
    }
    #skipSymbol(symbol) {
        const found = this.#peek().text === symbol;
        if (found)
            this.#at++;
        return found;
    }
    #peek(ahead = 0) {
        const offset = this.#source.length;
        return this.#tokens[this.#at + ahead] ?? { kind: 'end-of-text', text: '', offset, afterSpace: false };
    }
    #next() {
        const token = this.#peek();
        this.#at++;
        return token;
    }
    #unexpected(wanted) {
        const { kind, text } = this.#peek();
        const found = kind === 'symbol' || kind === 'close' || KEYWORDS.has(text) ? `"${text.trim()}"` : `a ${kind.replace('-', ' ')}`;
        return this.#error(`Expected ${wanted}, but found ${found}.`);
    }
    #error(problem, token = this.#peek()) {
        return new error/* TemplateError */.$(this.#source, token.offset, problem);
    }
}


/***/ }),

/***/ 76309:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ runChecks),
/* harmony export */   b: () => (/* binding */ withAdvice)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31424);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9595);
/* harmony import */ var _unknown_option_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79172);





async function runChecks(checks, config, settings, { host, build, phase, diagnostics, pluginAdvice }) {
    const reporter = (severity, summary) => (option, detail) => {
        const path = typeof option === 'string' ? [option] : option;
        const name = path.filter((part) => typeof part === 'string').join('.');
        diagnostics.add({ severity, summary: `${summary} "${name}"`, detail, subject: (0,_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .rangeOfOption */ .A)(settings, path) });
    };
    const error = reporter('error', 'Invalid option');
    const context = {
        host,
        build,
        phase,
        error,
        warn: reporter('warning', 'Doubtful option'),
        needsPlugin: (option, detail) => reporter('error', 'Unsupported option')(option, withAdvice(detail, pluginAdvice)),
        requirePath(option, path, kind) {
            const problem = pathProblem((0,_host_js__WEBPACK_IMPORTED_MODULE_2__/* .hostPath */ .y)(host, path), kind);
            if (problem !== undefined)
                error(option, `Cannot use "${path}": ${problem}.`);
        },
    };
    for (const check of checks) {
        try {
            await check(config, context);
        }
        catch (thrown) {
            (0,_unknown_option_js__WEBPACK_IMPORTED_MODULE_4__/* .unlessUnknown */ .jG)(thrown);
        }
    }
}
function withAdvice(detail, advice) {
    return advice === undefined ? detail : `${detail} ${advice}`;
}
function pathProblem(path, kind) {
    try {
        const isFolder = node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(path).isDirectory();
        if (kind === 'file' && isFolder)
            return 'it is a folder';
        return kind === 'folder' && !isFolder ? 'it is not a folder' : undefined;
    }
    catch (error) {
        return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .fileProblem */ .Wj)(error);
    }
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
// EXTERNAL MODULE: ./src/sdk/schema/checks.ts
var checks = __webpack_require__(76309);
// EXTERNAL MODULE: ./src/hcl/values/convert.ts
var convert = __webpack_require__(93073);
// EXTERNAL MODULE: ./src/hcl/values/plain.ts
var plain = __webpack_require__(99766);
// EXTERNAL MODULE: ./src/hcl/values/type.ts
var type = __webpack_require__(51548);
// EXTERNAL MODULE: ./src/hcl/values/value.ts
var values_value = __webpack_require__(62811);
// EXTERNAL MODULE: ./src/time/duration.ts
var duration = __webpack_require__(12061);
// EXTERNAL MODULE: ./src/sdk/settings.ts
var settings = __webpack_require__(9595);
;// CONCATENATED MODULE: ./src/sdk/schema/decode-value.ts
var _a;







/** An option that cannot be read: its value is unknown, or an error about it has been reported. */
const UNKNOWN = Symbol('unknown');
/** Undefined when the value amounts to leaving the option out. */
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
/** Within it, `''` stands for "empty" whatever the shape. `place` is undefined for a field's own default. */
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
            this.#context.diagnostics.error(`Invalid option "${this.#name}"`, error.message, place?.range);
            return UNKNOWN;
        }
    }
    #decodeShape(shape, value, place) {
        if (value.kind === 'unknown')
            return UNKNOWN;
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
        // Not stringValue(): text from a legacy template must not be normalised.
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
            return numberOf(value, shape.kind);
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
        if (!this.#loose || value.kind === 'mapping') {
            throw new failure/* Failure */.HR(`A list is required, such as ${this.#name} = [ … ].`);
        }
        // A template is split as written, since its data comes later; other text is rendered first, and only once.
        const joined = value.kind === 'string' && element.kind !== 'template' ? this.#render(value.value) : value;
        if (joined === undefined)
            return UNKNOWN;
        const pieces = textOf(joined) === '' ? [] : textOf(joined).split(',');
        const once = new _a(this.#name, { ...this.#field, verbatim: true }, 'loose', this.#context);
        const items = pieces.map((piece) => once.#element(element, (0,values_value/* stringValue */.r$)(piece), place));
        return items.includes(UNKNOWN) ? UNKNOWN : items;
    }
    #map(element, value, place) {
        if (this.#loose && value.kind === 'sequence' && value.items.length === 0)
            return '';
        if (this.#loose && value.kind === 'string' && value.value === '')
            return '';
        if (value.kind !== 'mapping')
            throw new failure/* Failure */.HR(`A map is required, such as ${this.#name} = { key = "value" }.`);
        const entries = [...value.entries].map(([key, entry]) => {
            const renderedKey = this.#render(key);
            const decoded = this.#element(element, entry, place && (0,settings/* placeOfPart */._q)(place, key));
            if (renderedKey === undefined)
                return [key, UNKNOWN];
            return [textOf(renderedKey), decoded];
        });
        return entries.some(([, entry]) => entry === UNKNOWN) ? UNKNOWN : new Map(entries);
    }
    /** Inside a collection nothing can be left out, so "empty" becomes the zero of its shape. */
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
    reportStrayOptions(schema, settings, context);
    const config = {};
    for (const [name, field] of Object.entries(schema)) {
        const value = decodeField(name, field, settings, context);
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
function reportStrayOptions(schema, settings, { diagnostics }) {
    for (const [name, { kind, nameRange }] of settings.entries) {
        if (Object.hasOwn(schema, name) || Object.values(schema).some(({ aliases }) => aliases?.includes(name)))
            continue;
        const offered = Object.entries(schema).filter(([, { shape }]) => shape.kind !== 'refused' || shape.lacking);
        const hint = (0,suggestion/* didYouMean */.a)(name, offered.map(([known]) => known));
        const [summary, what] = kind === 'blocks' ? ['Unsupported block type', 'block'] : ['Unsupported argument', 'argument'];
        diagnostics.error(summary, `This block takes no ${what} called "${name}".${hint}`, nameRange);
    }
}
function decodeField(name, field, settings, context) {
    const setting = [name, ...(field.aliases ?? [])].map((spelling) => settings.entries.get(spelling)).find(isSet);
    const decoded = setting && decodeSetting(name, field, setting, context);
    if (decoded !== undefined)
        return decoded;
    if (!field.required)
        return defaultValue(field, context);
    const subject = setting?.nameRange ?? settings.range;
    context.diagnostics.error('Missing required argument', `This block needs a value for "${name}".`, subject);
    return UNKNOWN;
}
function isSet(setting) {
    if (setting?.kind !== 'value')
        return setting !== undefined && setting.blocks.length > 0;
    return setting.value.kind !== 'null';
}
/** Undefined when the setting amounts to leaving the option out. */
function decodeSetting(name, field, setting, context) {
    const { shape } = field;
    const fail = (summary, detail, subject = setting.nameRange) => {
        context.diagnostics.error(summary, detail, subject);
        return UNKNOWN;
    };
    if (shape.kind === 'refused') {
        if (!shape.lacking) {
            return fail('Unsupported argument', (0,checks/* withAdvice */.b)(`This block takes no argument called "${name}".`, shape.advice));
        }
        if (setting.kind === 'value' && isBlank(setting, context))
            return undefined;
        const detail = (0,checks/* withAdvice */.b)(`The built-in component does not support "${name}".`, shape.advice);
        return fail(`Unsupported option "${name}"`, (0,checks/* withAdvice */.b)(detail, context.pluginAdvice));
    }
    if (shape.kind !== 'block' && shape.kind !== 'blocks') {
        if (setting.kind === 'value')
            return decodeValue(name, field, setting, context);
        return fail('Unsupported block type', `"${name}" is an argument, not a block. Write "${name} = …" instead.`);
    }
    const blocks = (0,schema_blocks/* blocksOf */.S)(name, shape.isObject && setting.kind === 'value' ? { ...setting, notation: 'loose' } : setting, context.diagnostics);
    if (blocks === undefined)
        return UNKNOWN;
    const decoded = blocks.map((block) => decodeSettings(shape.schema, block, context));
    if (shape.kind === 'blocks')
        return decoded.length > 0 ? decoded : undefined;
    if (blocks[1] === undefined)
        return decoded[0];
    return fail('Duplicate block', `Only one "${name}" block is allowed here.`, blocks[1].range);
}
/** Templates pass `""`, `false`, `[]` and `{}` to mean "not used", which asks for nothing that we lack. */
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
    /** An option of the official plugin that this built-in lacks. Setting it is an error that shows the way to the plugin. */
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

/***/ 26250:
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
    // A range reaches a prerelease only by naming a prerelease of the same version.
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
    const [left, right] = [a.split('.'), b.split('.')];
    for (const [index, label] of left.entries()) {
        const other = right[index];
        const order = other === undefined ? 1 : compareLabels(label, other);
        if (order !== 0)
            return order;
    }
    return left.length - right.length;
}
/** Numbers go by value, and before words. */
function compareLabels(a, b) {
    const [aIsNumber, bIsNumber] = [/^\d+$/.test(a), /^\d+$/.test(b)];
    if (aIsNumber !== bIsNumber)
        return aIsNumber ? -1 : 1;
    return aIsNumber ? compare(BigInt(a), BigInt(b)) : compare(a, b);
}
function compare(a, b) {
    return Number(a > b) - Number(a < b);
}


/***/ }),

/***/ 74708:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ readConstraint),
/* harmony export */   o: () => (/* binding */ checkRequiredVersion)
/* harmony export */ });
/* harmony import */ var _sdk_version_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13160);
/* harmony import */ var _sdk_version_constraint_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26250);


function readConstraint(text, range, diagnostics) {
    const constraint = (0,_sdk_version_constraint_js__WEBPACK_IMPORTED_MODULE_0__/* .parseConstraint */ .FJ)(text);
    if (constraint !== undefined)
        return constraint;
    const detail = `"${text}" is not a version constraint. Write one such as ">= 1.7.0" or "~> 1.2, != 1.2.3".`;
    diagnostics.error('Invalid version constraint', detail, range);
    return undefined;
}
function checkRequiredVersion(text, range, diagnostics) {
    const constraint = readConstraint(text, range, diagnostics);
    if (constraint === undefined || (0,_sdk_version_constraint_js__WEBPACK_IMPORTED_MODULE_0__/* .satisfies */ .ib)(_sdk_version_js__WEBPACK_IMPORTED_MODULE_1__/* .PACKER_VERSION */ .s, constraint))
        return;
    const detail = `The template asks for Packer "${text}", and this release of Packwright stands in for Packer ${_sdk_version_js__WEBPACK_IMPORTED_MODULE_1__/* .PACKER_VERSION */ .s}.`;
    diagnostics.error('Unsupported Packer version', detail, range);
}


/***/ }),

/***/ 6429:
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
/* harmony import */ var _sdk_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9595);





const SELECTION = {
    name: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.string({ doc: 'A name for the step, for the log and for `-except`.' }),
    only: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.strings({ doc: 'Runs the step for these sources alone.' }),
    except: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.strings({ doc: 'Runs the step for all sources but these.' }),
};
/** The options that the engine handles for every component of a kind. `override` is read apart. */
const STEP_SCHEMAS = {
    provisioner: {
        ...SELECTION,
        pause_before: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.duration({ doc: 'How long to wait before the step.' }),
        timeout: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.duration({ doc: 'Ends the step, and what it started, after this long.' }),
        max_retries: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.integer({ doc: 'How often to run the step again when it fails.', default: 0 }),
        continue_on_error: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.bool({ doc: 'Goes on with the build when the step fails.', default: false }),
    },
    'post-processor': {
        ...SELECTION,
        keep_input_artifact: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.bool({ doc: 'Keeps or removes the artifact that the step is given.' }),
    },
};
/** `settings` holds the options of `STEP_SCHEMAS[kind]` and no others. */
function readStepOptions(kind, settings, context) {
    const schema = { ...STEP_SCHEMAS.provisioner, ...STEP_SCHEMAS[kind], ...STEP_SCHEMAS['post-processor'] };
    const options = (0,_sdk_schema_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeSettings */ .o)(schema, settings, { ...context, addSecret: () => undefined });
    const only = (0,_sdk_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_2__/* .ifKnown */ .HP)(() => options.only) ?? [];
    const except = (0,_sdk_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_2__/* .ifKnown */ .HP)(() => options.except) ?? [];
    if (only.length > 0 && except.length > 0) {
        const detail = `A ${kind} takes "only" or "except", not both.`;
        context.diagnostics.error('Conflicting options', detail, (0,_sdk_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .rangeOfOption */ .A)(settings, ['except']));
    }
    for (const [option, names] of Object.entries({ only, except })) {
        names.forEach((name, index) => reportStrayName(option, name, (0,_sdk_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .rangeOfOption */ .A)(settings, [option, index]), context));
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
/** Takes `override` out of a provisioner's settings, and lays its entry for one source over the rest. */
function applyOverride(settings, isThisSource, context) {
    const entries = new Map(settings.entries);
    const override = entries.get('override');
    entries.delete('override');
    let result = { range: settings.range, entries };
    for (const [key, options] of override === undefined ? [] : overridesIn(override, context.diagnostics)) {
        if (isThisSource(key))
            result = (0,_sdk_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .overrideSettings */ .I1)(result, options);
        else
            reportStrayName('override', key, options.range, context);
    }
    return result;
}
function overridesIn(setting, diagnostics) {
    const refuse = (subject) => {
        const detail = '"override" takes an object with an object of options for each source: { NAME = { … } }.';
        diagnostics.error('Invalid option "override"', detail, subject);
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
        const part = (0,_sdk_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .placeOfPart */ ._q)(place, key);
        if (options.kind === 'mapping')
            return [[key, (0,_sdk_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .settingsFromEntries */ .iW)(options.entries, part, 'loose')]];
        return options.kind === 'unknown' ? [] : refuse(part.range);
    });
}
function reportStrayName(option, name, subject, { sourceNames, strayNames, diagnostics }) {
    if (sourceNames === undefined || sourceNames.includes(name))
        return;
    const qualified = sourceNames.find((known) => known.endsWith(`.${name}`) || name.endsWith(`.${known}`));
    const hint = qualified === undefined ? (0,_diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_4__/* .didYouMean */ .a)(name, sourceNames) : ` Did you mean "${qualified}"?`;
    const detail = `"${name}" is not one of this build's sources.${hint || ` They are: ${sourceNames.join(', ')}.`}`;
    diagnostics.add({ severity: strayNames, summary: `Unknown name in "${option}"`, detail, subject });
}


/***/ }),

/***/ 12061:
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


/***/ })

};
;