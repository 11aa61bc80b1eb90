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
    const schema = { ...STEP_SCHEMAS.provisioner, ...STEP_SCHEMAS['post-processor'] };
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


/***/ })

};
;