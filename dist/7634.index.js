"use strict";
exports.id = 7634;
exports.ids = [7634];
exports.modules = {

/***/ 52869:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ Diagnostics)
/* harmony export */ });
/** Collects problems so that all independent ones are reported in one run. Repeats are kept once. */
class Diagnostics {
    #byIdentity = new Map();
    #errorCount = 0;
    add(diagnostic) {
        const { severity, summary, detail, subject } = diagnostic;
        if (severity === 'error')
            this.#errorCount++;
        const identity = JSON.stringify([severity, summary, detail, subject?.file.name, subject?.start, subject?.end]);
        if (!this.#byIdentity.has(identity))
            this.#byIdentity.set(identity, diagnostic);
    }
    addAll(diagnostics) {
        for (const diagnostic of diagnostics)
            this.add(diagnostic);
    }
    error(summary, detail, subject) {
        this.add({ severity: 'error', summary, detail, subject });
    }
    warning(summary, detail, subject) {
        this.add({ severity: 'warning', summary, detail, subject });
    }
    notice(summary, detail, subject) {
        this.add({ severity: 'notice', summary, detail, subject });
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


/***/ }),

/***/ 19386:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ds: () => (/* binding */ spanning),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   df: () => (/* binding */ describePlace),
/* harmony export */   sC: () => (/* binding */ SourceFile)
/* harmony export */ });
/** Text that we parse: a file, or a value from a flag, the environment or an input. */
class SourceFile {
    /** As the user wrote it, or a phrase such as `<value of -var "region">`. */
    name;
    text;
    /** Absolute; absent when the text is no file. */
    path;
    #lineStarts;
    constructor(name, text, path) {
        this.name = name;
        this.text = text;
        this.path = path;
    }
    range(start = 0, end = this.text.length) {
        return { file: this, start, end };
    }
    position(offset) {
        const starts = this.#starts();
        let low = 0;
        let high = starts.length - 1;
        while (low < high) {
            const middle = (low + high + 1) >> 1;
            if ((starts[middle] ?? 0) <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
    }
    /** The text of a one-based line, without its line end. */
    line(line) {
        const starts = this.#starts();
        return this.text.slice(starts[line - 1] ?? this.text.length, starts[line]).replace(/\r?\n$/, '');
    }
    #starts() {
        if (this.#lineStarts === undefined) {
            this.#lineStarts = [0];
            for (let at = this.text.indexOf('\n'); at !== -1; at = this.text.indexOf('\n', at + 1)) {
                this.#lineStarts.push(at + 1);
            }
        }
        return this.#lineStarts;
    }
}
function spanning(first, last) {
    return { file: first.file, start: first.start, end: last.end };
}
function textOf(range) {
    return range.file.text.slice(range.start, range.end);
}
/** `FILE line N`, for messages that point at a second place. */
function describePlace({ file, start }) {
    return `${file.name} line ${file.position(start).line}`;
}


/***/ }),

/***/ 10215:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eo: () => (/* binding */ isName),
/* harmony export */   Hv: () => (/* binding */ OPEN_BRACE),
/* harmony export */   IQ: () => (/* binding */ PERCENT),
/* harmony export */   Ln: () => (/* binding */ ASTERISK),
/* harmony export */   N5: () => (/* binding */ MINUS),
/* harmony export */   R5: () => (/* binding */ trimSpaceStart),
/* harmony export */   Y5: () => (/* binding */ lineEndLength),
/* harmony export */   b9: () => (/* binding */ PLUS),
/* harmony export */   bC: () => (/* binding */ nameEnd),
/* harmony export */   du: () => (/* binding */ TILDE),
/* harmony export */   hr: () => (/* binding */ DOLLAR),
/* harmony export */   iH: () => (/* binding */ LESS_THAN),
/* harmony export */   id: () => (/* binding */ trimSpaceEnd),
/* harmony export */   jA: () => (/* binding */ QUOTE),
/* harmony export */   kR: () => (/* binding */ LINE_FEED),
/* harmony export */   o: () => (/* binding */ SLASH),
/* harmony export */   r_: () => (/* binding */ BACKSLASH),
/* harmony export */   rc: () => (/* binding */ CLOSE_BRACE),
/* harmony export */   t6: () => (/* binding */ SPACE),
/* harmony export */   u7: () => (/* binding */ CARRIAGE_RETURN),
/* harmony export */   v9: () => (/* binding */ HASH),
/* harmony export */   vT: () => (/* binding */ endOfLine),
/* harmony export */   wn: () => (/* binding */ TAB),
/* harmony export */   y0: () => (/* binding */ DOT),
/* harmony export */   yp: () => (/* binding */ isDigit)
/* harmony export */ });
const TAB = 0x09;
const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const HASH = 0x23;
const DOLLAR = 0x24;
const PERCENT = 0x25;
const ASTERISK = 0x2a;
const PLUS = 0x2b;
const MINUS = 0x2d;
const DOT = 0x2e;
const SLASH = 0x2f;
const LESS_THAN = 0x3c;
const BACKSLASH = 0x5c;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;
const TILDE = 0x7e;
const UNDERSCORE = 0x5f;
const UNICODE_NAME = /[\p{ID_Start}_][\p{ID_Continue}-]*/uy;
const WHITE_SPACE = /\p{White_Space}/u;
function isDigit(code) {
    return code >= 0x30 && code <= 0x39;
}
function isAsciiNameStart(code) {
    return (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a) || code === UNDERSCORE;
}
/** Where the name that begins at `start` ends; `start` itself if none begins there. */
function nameEnd(text, start) {
    let at = start;
    let code = text.charCodeAt(at);
    while (isAsciiNameStart(code) || (at > start && (isDigit(code) || code === MINUS)))
        code = text.charCodeAt(++at);
    if (!(code > 0x7f))
        return at;
    UNICODE_NAME.lastIndex = start;
    return UNICODE_NAME.test(text) ? UNICODE_NAME.lastIndex : start;
}
function isName(text) {
    return text !== '' && nameEnd(text, 0) === text.length;
}
/** The length of the line end at `at`: 1, 2, or 0 if there is none. */
function lineEndLength(text, at) {
    const code = text.charCodeAt(at);
    if (code === LINE_FEED)
        return 1;
    return code === CARRIAGE_RETURN && text.charCodeAt(at + 1) === LINE_FEED ? 2 : 0;
}
/** The offset of the next line end, or of the end of the text. */
function endOfLine(text, from) {
    const feed = text.indexOf('\n', from);
    if (feed === -1)
        return text.length;
    return feed > from && text.charCodeAt(feed - 1) === CARRIAGE_RETURN ? feed - 1 : feed;
}
/** Unicode's white space, which differs from that of `String.trimStart` in U+0085 and U+FEFF. */
function trimSpaceStart(text) {
    let start = 0;
    while (WHITE_SPACE.test(text.charAt(start)))
        start++;
    return text.slice(start);
}
function trimSpaceEnd(text) {
    let end = text.length;
    while (WHITE_SPACE.test(text.charAt(end - 1)))
        end--;
    return text.slice(0, end);
}


/***/ }),

/***/ 83593:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var _diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60294);
/* harmony import */ var _characters_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10215);
/* harmony import */ var _stray_character_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93452);
/* harmony import */ var _syntax_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36242);




/** Strict JSON, with a range on every node. Stops at the first mistake. */
function parseJson(file, diagnostics) {
    return (0,_syntax_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .reportingProblem */ .y2)(diagnostics, () => new JsonParser(file).document());
}
const NUMBER_LIKE = /[-+.\d][-+.\w]*/y;
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?$/;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const LONE_SURROGATE = /\p{Surrogate}/gu;
const KEYWORDS = ['true', 'false', 'null'];
class JsonParser {
    #file;
    #text;
    #at = 0;
    constructor(file) {
        this.#file = file;
        this.#text = file.text;
    }
    document() {
        const node = this.#value(0);
        if (this.#peek() !== '')
            throw this.#unexpected('nothing more after the JSON value');
        return node;
    }
    #value(depth) {
        const next = this.#peek();
        const start = this.#at;
        if (next === '"')
            return { kind: 'string', value: this.#string(), range: this.#rangeFrom(start) };
        if (next !== '{' && next !== '[')
            return this.#number() ?? this.#keyword();
        if (depth >= _syntax_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_NESTING */ .M1)
            throw (0,_syntax_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .nestedTooDeeply */ .vR)(this.#file.range(start, start + 1));
        if (next === '[') {
            return { kind: 'array', items: this.#list(']', () => this.#value(depth + 1)), range: this.#rangeFrom(start) };
        }
        return { kind: 'object', properties: this.#list('}', () => this.#property(depth)), range: this.#rangeFrom(start) };
    }
    #list(closer, readItem) {
        const open = this.#at++;
        const items = [];
        while (!this.#accept(closer)) {
            if (this.#peek() === '') {
                const opener = this.#text.charAt(open);
                throw this.#problem(`This "${opener}" is never closed. Add the missing "${closer}".`, open);
            }
            if (items.length > 0) {
                const comma = this.#at;
                if (!this.#accept(','))
                    throw this.#unexpected(`a comma or "${closer}"`);
                if (this.#peek() === closer)
                    throw this.#problem('JSON allows no comma after the last item. Remove it.', comma);
            }
            items.push(readItem());
        }
        return items;
    }
    #property(depth) {
        if (this.#peek() !== '"')
            throw this.#unexpected('a property name in double quotes');
        const start = this.#at;
        const name = this.#string();
        const nameRange = this.#rangeFrom(start);
        if (!this.#accept(':'))
            throw this.#unexpected('":" after the property name');
        return { name, nameRange, value: this.#value(depth + 1) };
    }
    #string() {
        const start = this.#at++;
        let hasEscapes = false;
        for (let code; (code = this.#text.charCodeAt(this.#at)) !== _characters_js__WEBPACK_IMPORTED_MODULE_2__/* .QUOTE */ .jA;) {
            if (code === _characters_js__WEBPACK_IMPORTED_MODULE_2__/* .BACKSLASH */ .r_) {
                hasEscapes = true;
                if (this.#match(ESCAPE) !== undefined)
                    continue;
                throw this.#problem('This is not a JSON escape. For a backslash itself, write "\\\\".', this.#at, 2);
            }
            if (Number.isNaN(code) || _characters_js__WEBPACK_IMPORTED_MODULE_2__/* .lineEndLength */ .Y5(this.#text, this.#at) > 0) {
                throw this.#problem('This string has no closing quote (") on its line.', start, this.#at - start);
            }
            if (code < _characters_js__WEBPACK_IMPORTED_MODULE_2__/* .SPACE */ .t6) {
                const escape = JSON.stringify(String.fromCharCode(code));
                throw this.#problem(`A string cannot hold this control character. Write it as ${escape}.`, this.#at);
            }
            this.#at++;
        }
        this.#at++;
        if (!hasEscapes)
            return this.#text.slice(start + 1, this.#at - 1);
        return JSON.parse(this.#text.slice(start, this.#at)).replace(LONE_SURROGATE, '\ufffd');
    }
    #number() {
        const start = this.#at;
        const text = this.#match(NUMBER_LIKE);
        if (text === undefined)
            return undefined;
        if (NUMBER.test(text))
            return { kind: 'number', text, range: this.#rangeFrom(start) };
        throw this.#problem('This is not a JSON number. If it is meant as text, put it in double quotes.', start, text.length);
    }
    #keyword() {
        const start = this.#at;
        const word = this.#text.slice(start, _characters_js__WEBPACK_IMPORTED_MODULE_2__/* .nameEnd */ .bC(this.#text, start));
        if (word === '')
            throw this.#unexpected('a value');
        if (!KEYWORDS.includes(word)) {
            const detail = `Only true, false and null are written without quotes.${(0,_diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_3__/* .didYouMean */ .a)(word, KEYWORDS)}`;
            throw this.#problem(detail, start, word.length);
        }
        this.#at += word.length;
        const range = this.#rangeFrom(start);
        return word === 'null' ? { kind: 'null', range } : { kind: 'bool', value: word === 'true', range };
    }
    /** Skips white space, and gives the next character; an empty string at the end. */
    #peek() {
        for (;; this.#at++) {
            const next = this.#text.charAt(this.#at);
            if (next !== ' ' && next !== '\n' && next !== '\t' && next !== '\r')
                return next;
        }
    }
    #accept(character) {
        const found = this.#peek() === character;
        if (found)
            this.#at++;
        return found;
    }
    #match(pattern) {
        pattern.lastIndex = this.#at;
        const text = pattern.exec(this.#text)?.[0];
        this.#at += text?.length ?? 0;
        return text;
    }
    #rangeFrom(start) {
        return this.#file.range(start, this.#at);
    }
    #unexpected(wanted) {
        const code = this.#text.codePointAt(this.#at);
        if (code === undefined)
            return this.#problem(`Expected ${wanted}, but found the end of the text.`, this.#at, 0);
        const found = String.fromCodePoint(code);
        const advice = found === '/' || found === '#' ? ' JSON has no comments.' : '';
        const detail = `Expected ${wanted}, but found ${found === '"' ? 'a string' : `"${found}"`}.${advice}`;
        const subject = this.#file.range(this.#at, this.#at + found.length);
        return (0,_stray_character_js__WEBPACK_IMPORTED_MODULE_0__/* .strayCharacter */ .d)(found, subject) ?? this.#problem(detail, this.#at, found.length);
    }
    #problem(detail, start, length = 1) {
        return new _syntax_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .SyntaxProblem */ .bB('Invalid JSON', detail, this.#file.range(start, Math.min(start + length, this.#text.length)));
    }
}


/***/ }),

/***/ 93452:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ invalidToken),
/* harmony export */   d: () => (/* binding */ strayCharacter)
/* harmony export */ });
/* harmony import */ var _syntax_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36242);

const ADVICE = [
    [
        /^[“”„‟‘’«»]/,
        'Curly quote',
        'This is a typographic ("curly") quote, as word processors and web pages make them. Use the straight quote (") instead.',
    ],
    [/^'/, 'Single quote', 'Strings go in double quotes ("), not in single quotes.'],
    [/^`/, 'Backtick', 'Strings go in double quotes ("), not in backticks.'],
    [/^[\u00a0\u202f\u2007]/, 'No-break space', 'This is a no-break space (CODE). Replace it with an ordinary space.'],
    [/^\r/, 'Stray carriage return', 'A line must end in LF or CRLF, not in a carriage return alone.'],
    [/^[\p{Z}\p{C}]/u, 'Invisible character', 'The invisible character CODE cannot stand here. Delete it.'],
    [/^[‐‑‒–—−]/, 'Typographic dash', 'This is a typographic dash (CODE). Use the plain "-" instead.'],
];
/** Explains a character that has no meaning where it stands, in terms that hold for native and JSON syntax alike. */
function strayCharacter(character, subject) {
    const advice = ADVICE.find(([pattern]) => pattern.test(character));
    if (advice === undefined)
        return undefined;
    const code = `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
    return new _syntax_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .SyntaxProblem */ .bB(advice[1], advice[2].replace('CODE', code), subject);
}
const NATIVE_ADVICE = new Map([
    [';', 'Put each argument on a line of its own, and use commas between the items of a list.'],
    ['&', 'The logical "and" is written "&&".'],
    ['|', 'The logical "or" is written "||".'],
    ['^', 'There is no such operator. For a power, use the function pow.'],
    ['$', 'An interpolation ("${...}") belongs inside a string. Outside one, write the expression alone.'],
    ['\\', 'A backslash does not continue a line. Put parentheses around an expression to spread it over lines.'],
]);
/** Explains a token of kind `invalid`. */
function invalidToken(text, subject) {
    if (text === '/*')
        return new _syntax_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .SyntaxProblem */ .bB('Unclosed comment', 'This comment needs a "*/" to end it.', subject);
    if (text.startsWith('<<')) {
        const detail = 'A heredoc opens with "<<" or "<<-" and an unquoted marker, as in <<EOT. Nothing may follow on that line, not even a space.';
        return new _syntax_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .SyntaxProblem */ .bB('Invalid heredoc', detail, subject);
    }
    const advice = NATIVE_ADVICE.get(text) ?? 'Remove it, or put the text in double quotes.';
    return (strayCharacter(text, subject) ??
        new _syntax_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .SyntaxProblem */ .bB('Invalid character', `"${text}" has no meaning here. ${advice}`, subject));
}


/***/ }),

/***/ 36242:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M1: () => (/* binding */ MAX_NESTING),
/* harmony export */   bB: () => (/* binding */ SyntaxProblem),
/* harmony export */   vR: () => (/* binding */ nestedTooDeeply),
/* harmony export */   y2: () => (/* binding */ reportingProblem)
/* harmony export */ });
/** How deep blocks, brackets, strings and directives may nest. Everything that walks a tree relies on it. */
const MAX_NESTING = 256;
/** Abandons what is being parsed, so that one mistake gives one error. Never leaves this folder. */
class SyntaxProblem extends Error {
    diagnostic;
    constructor(summary, detail, subject) {
        super(summary);
        this.diagnostic = { severity: 'error', summary, detail, subject };
    }
}
/** The result of `parse`, or nothing once the problem that stopped it has been reported. */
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
function nestedTooDeeply(subject) {
    const detail = `Blocks and expressions can nest up to ${MAX_NESTING} levels deep. Move inner parts into values of their own.`;
    return new SyntaxProblem('Nested too deeply', detail, subject);
}


/***/ }),

/***/ 31424:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ hostPathWithHome),
/* harmony export */   y: () => (/* binding */ hostPath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** Resolves a path from a template or a flag. */
function hostPath(host, file) {
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(host.cwd, file);
}
/** As `hostPath`, for the options in which Packer reads a leading `~`. */
function hostPathWithHome(host, file) {
    return /^~(?:$|[/\\])/.test(file) ? node_path__WEBPACK_IMPORTED_MODULE_0___default().join(host.homeDir, file.slice(1)) : hostPath(host, file);
}


/***/ }),

/***/ 91505:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pf: () => (/* binding */ agentFor),
/* harmony export */   YR: () => (/* binding */ parseProxy),
/* harmony export */   iJ: () => (/* binding */ proxyFor),
/* harmony export */   r_: () => (/* binding */ agentThrough)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44708);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_https__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var http_proxy_agent__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81970);
/* harmony import */ var http_proxy_agent__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(http_proxy_agent__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var https_proxy_agent__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3669);
/* harmony import */ var https_proxy_agent__WEBPACK_IMPORTED_MODULE_5___default = /*#__PURE__*/__webpack_require__.n(https_proxy_agent__WEBPACK_IMPORTED_MODULE_5__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73342);







/** An agent that reaches `url` directly, or through the proxy that the environment names for it. */
function agentFor(url, host, tls) {
    const target = new URL(url);
    return agentThrough(proxyFor(target, host.env), target, tls);
}
function agentThrough(proxy, target, tls = {}) {
    if (target.protocol !== 'https:')
        return proxy === undefined ? new (node_http__WEBPACK_IMPORTED_MODULE_0___default().Agent)() : new http_proxy_agent__WEBPACK_IMPORTED_MODULE_4__.HttpProxyAgent(proxy);
    return proxy === undefined ? new (node_https__WEBPACK_IMPORTED_MODULE_1___default().Agent)(tls) : new TunnelAgent(proxy, tls);
}
/** Go's rules, which are Packer's: upper case wins, and the machine itself is never reached through a proxy. */
function proxyFor(url, env) {
    const spellings = (name) => [name, name.toLowerCase()].filter((spelling) => env[spelling]);
    const [variable] = spellings(url.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY');
    if (variable === undefined)
        return undefined;
    const exceptions = (env[spellings('NO_PROXY')[0] ?? 'NO_PROXY'] ?? '').toLowerCase().split(',');
    const hostname = unbracketed(url.hostname);
    const port = url.port || (url.protocol === 'https:' ? '443' : '80');
    const isDirect = [...(hostname === 'localhost' ? ['*'] : ['127.0.0.0/8', '::1']), ...exceptions].some((entry) => covers(entry.trim(), hostname, port));
    return isDirect ? undefined : parseProxy(variable, env[variable] ?? '');
}
/** The value is left out of the message, since it may hold a password. */
function parseProxy(variable, value) {
    const address = value.includes('://') ? value : `http://${value}`;
    const proxy = URL.canParse(address) ? new URL(address) : undefined;
    if (proxy?.protocol === 'http:' || proxy?.protocol === 'https:')
        return proxy;
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .HR(`${variable} must be the address of an HTTP or HTTPS proxy, such as http://proxy:3128.`);
}
/** An entry is `*`, an address range, or an address or domain with an optional port. */
function covers(entry, hostname, port) {
    if (entry === '*')
        return true;
    const [, name = entry, onlyPort = port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
    if (name === '' || onlyPort !== port)
        return false;
    if (node_net__WEBPACK_IMPORTED_MODULE_2___default().isIP(hostname) !== 0)
        return coversAddress(unbracketed(name), hostname);
    // `example.com` covers itself and what is below it; `.example.com` and `*.example.com` only what is below.
    const domain = name.replace(/^\*\./, '.');
    return domain.startsWith('.') ? hostname.endsWith(domain) : `.${hostname}`.endsWith(`.${domain}`);
}
function coversAddress(range, address) {
    const [, base = range, bits] = /^(.*)\/(\d+)$/.exec(range) ?? [];
    const familyOf = (text) => (node_net__WEBPACK_IMPORTED_MODULE_2___default().isIPv4(text) ? 'ipv4' : 'ipv6');
    const allBits = node_net__WEBPACK_IMPORTED_MODULE_2___default().isIPv4(base) ? 32 : 128;
    if (node_net__WEBPACK_IMPORTED_MODULE_2___default().isIP(base) === 0 || Number(bits ?? 0) > allBits)
        return false;
    const list = new (node_net__WEBPACK_IMPORTED_MODULE_2___default().BlockList)();
    list.addSubnet(base, Number(bits ?? allBits), familyOf(base));
    return list.check(address, familyOf(address));
}
function unbracketed(hostname) {
    return hostname.replace(/^\[(.*)\]$/, '$1');
}
/** The library would give TLS options to the proxy's connection, and check an IP address against the proxy's name. */
class TunnelAgent extends https_proxy_agent__WEBPACK_IMPORTED_MODULE_5__.HttpsProxyAgent {
    #tls;
    constructor(proxy, tls) {
        super(proxy);
        this.#tls = tls;
    }
    connect(...[request, options]) {
        const name = this.#tls.servername ?? options.host ?? '';
        return super.connect(request, {
            ...options,
            ...this.#tls,
            secureEndpoint: true,
            checkServerIdentity: (_, certificate) => (0,node_tls__WEBPACK_IMPORTED_MODULE_3__.checkServerIdentity)(name, certificate),
        });
    }
}


/***/ }),

/***/ 3145:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Je: () => (/* binding */ stringOf),
/* harmony export */   Pf: () => (/* binding */ fieldsOf),
/* harmony export */   SF: () => (/* binding */ textAtKey),
/* harmony export */   r8: () => (/* binding */ parseQuietly)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52869);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19386);
/* harmony import */ var _diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60294);
/* harmony import */ var _hcl_syntax_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83593);





/** Not `JSON.parse`, which rounds a long number and quotes the text in its errors. */
function parseQuietly(text) {
    return (0,_hcl_syntax_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .q)(new _diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_2__/* .SourceFile */ .sC('answer', text), new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_3__/* .Diagnostics */ .r());
}
/** Undefined for anything but an object. */
function fieldsOf(node) {
    return node?.kind === 'object' ? new Map(node.properties.map(({ name, value }) => [name, value])) : undefined;
}
function stringOf(node) {
    return node?.kind === 'string' ? node.value : undefined;
}
/** `owner` starts a sentence: `The Vault secret "a/b"`. */
function textAtKey(fields, key, owner) {
    const node = fields.get(key);
    switch (node?.kind) {
        case undefined:
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${owner} has no key "${key}".${(0,_diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_4__/* .didYouMean */ .a)(key, fields.keys())}`);
        case 'string':
            return node.value;
        case 'number':
            return node.text;
        case 'bool':
            return String(node.value);
        default:
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${owner} has a JSON ${node?.kind ?? ''} under "${key}", where text is needed.`);
    }
}


/***/ })

};
;