"use strict";
exports.id = 7447;
exports.ids = [7447];
exports.modules = {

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

/***/ 694:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ET: () => (/* binding */ redirectTarget),
/* harmony export */   aj: () => (/* binding */ httpRequest),
/* harmony export */   ls: () => (/* binding */ ConnectionFailure),
/* harmony export */   x8: () => (/* binding */ readBody)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44708);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_https__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _time_duration_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12061);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13160);
/* harmony import */ var _proxy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91505);






/** No answer came, or it broke off. */
class ConnectionFailure extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR {
    /** A phrase such as "the connection was refused". */
    problem;
    /** Whether another attempt could go better. */
    isTransient;
    constructor(url, cause) {
        const transient = TRANSIENT_PROBLEMS.get((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(cause) ?? '');
        const problem = transient ?? LASTING_PROBLEMS.get((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(cause) ?? '') ?? tlsProblem(cause);
        super(`Cannot reach ${url.origin}: ${problem}.`, { cause });
        this.problem = problem;
        this.isTransient = transient !== undefined || cause instanceof Silence;
    }
}
class Silence extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR {
}
const TRANSIENT_PROBLEMS = new Map([
    ['ECONNREFUSED', 'the connection was refused'],
    ['ECONNRESET', 'the connection was closed early'],
    ['EPIPE', 'the connection was closed early'],
    ['ETIMEDOUT', 'the connection timed out'],
    ['EHOSTUNREACH', 'there is no route to the host'],
    ['ENETUNREACH', 'the network is unreachable'],
    ['EAI_AGAIN', 'the name could not be looked up'],
]);
const LASTING_PROBLEMS = new Map([
    ['ENOTFOUND', 'there is no such host'],
    ['ENOENT', 'there is no such socket'],
]);
const REDIRECT_STATUSES = new Set([301, 302, 303, 307, 308]);
const HARMLESS_HEADER = /^(?:accept(?:-.*)?|content-type|user-agent|range|if-.*|cache-control)$/i;
/** Resolves for any status. Throws `Failure`, or the signal's reason. */
async function httpRequest(address, options) {
    const { redirects = 10 } = options;
    let url = parseHttpUrl(address);
    let current = options;
    for (let followed = 0;; followed++) {
        const response = await send(url, current);
        const next = redirects === 0 ? undefined : redirectTarget(response);
        if (next === undefined)
            return response;
        response.body.destroy();
        if (followed === redirects)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`${url.origin} redirected more than ${redirects} times.`);
        if (next.origin !== url.origin)
            current = withoutCredentials(current);
        if (response.status < 307 && current.method !== 'HEAD')
            current = { ...current, method: 'GET', body: undefined };
        url = next;
    }
}
/** Where a response sends us, if it is a redirect. */
function redirectTarget({ status, headers: { location }, url }) {
    return REDIRECT_STATUSES.has(status) && location !== undefined ? parseHttpUrl(location, url) : undefined;
}
/** The whole body, for answers that are meant to be small. */
async function readBody({ body, url }, maxBytes = 32 * 1024 * 1024) {
    const pieces = [];
    let total = 0;
    try {
        for await (const piece of body) {
            total += piece.length;
            if (total > maxBytes)
                break;
            pieces.push(piece);
        }
    }
    catch (error) {
        throw (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === undefined ? error : new ConnectionFailure(url, error);
    }
    if (total > maxBytes)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`The answer from ${url.origin} is larger than ${maxBytes} bytes.`);
    return Buffer.concat(pieces);
}
function parseHttpUrl(address, base) {
    const url = URL.canParse(String(address), base?.href) ? new URL(address, base) : undefined;
    if (url?.protocol === 'http:' || url?.protocol === 'https:')
        return url;
    if (base !== undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`${base.origin} redirected to something that is no HTTP address.`);
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`"${String(address).replace(/\/\/.*@/, '//')}" is not an http:// or https:// address.`);
}
function withoutCredentials(options) {
    const headers = Object.entries(options.headers ?? {}).filter(([name]) => HARMLESS_HEADER.test(name));
    const { ca, rejectUnauthorized = true } = options.tls ?? {};
    return { ...options, headers: Object.fromEntries(headers), tls: { ca, rejectUnauthorized }, socketPath: undefined };
}
function send(url, options) {
    const { host, signal, method = 'GET', timeoutMilliseconds = 60_000 } = options;
    signal.throwIfAborted();
    // The query is left out: signed addresses keep their credentials there.
    host.debug(`${method} ${url.origin}${url.pathname}`);
    const request = openRequest(url, options);
    return new Promise((resolve, reject) => {
        let body;
        const fail = (error) => {
            // Rejected here, since a request that still waits for a proxy reports nothing when it is destroyed.
            reject(error);
            (body ?? request).destroy(error);
        };
        const onAbort = () => fail(signal.reason);
        const onSilence = () => fail(new ConnectionFailure(url, new Silence(`it was silent for ${(0,_time_duration_js__WEBPACK_IMPORTED_MODULE_3__/* .formatDuration */ .a)(timeoutMilliseconds)}`)));
        const timeout = Math.min(timeoutMilliseconds, 2 ** 31 - 1);
        const timer = setTimeout(onSilence, timeout).unref();
        signal.addEventListener('abort', onAbort, { once: true });
        request.on('close', () => {
            clearTimeout(timer);
            signal.removeEventListener('abort', onAbort);
        });
        request.on('error', (error) => reject(new ConnectionFailure(url, error)));
        request.on('response', (response) => {
            clearTimeout(timer);
            request.setTimeout(timeout, onSilence);
            // A reader that comes later still sees the error; without a listener it would end the process.
            body = response.on('error', () => undefined);
            resolve({ status: response.statusCode ?? 0, headers: response.headers, url, body });
        });
        if (typeof options.body !== 'function') {
            request.end(options.body);
            return;
        }
        const source = options.body().on('error', fail);
        request.on('close', () => source.destroy());
        source.on('data', () => timer.refresh()).pipe(request);
    });
}
function openRequest(url, { host, method, headers = {}, body, tls, proxy, socketPath }) {
    const agent = (0,_proxy_js__WEBPACK_IMPORTED_MODULE_4__/* .agentThrough */ .r_)(socketPath === undefined ? (proxy ?? (0,_proxy_js__WEBPACK_IMPORTED_MODULE_4__/* .proxyFor */ .iJ)(url, host.env)) : undefined, url, tls);
    const given = Object.entries(headers).map(([name, value]) => [name.toLowerCase(), [value].flat()]);
    const allHeaders = {
        'user-agent': `Packwright/${_version_js__WEBPACK_IMPORTED_MODULE_5__/* .PACKWRIGHT_VERSION */ .k}`,
        ...(body !== undefined && typeof body !== 'function' && { 'content-length': Buffer.byteLength(body) }),
        ...Object.fromEntries(given.map(([name, values]) => [name, values.length === 1 ? values[0] : values])),
    };
    try {
        return (url.protocol === 'https:' ? (node_https__WEBPACK_IMPORTED_MODULE_1___default()) : (node_http__WEBPACK_IMPORTED_MODULE_0___default())).request(url, { method, headers: allHeaders, agent, socketPath });
    }
    catch (error) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Cannot send a request to ${url.origin}: ${tlsProblem(error)}.`, { cause: error });
    }
}
/** OpenSSL wraps its reason in codes and the names of its own source files. */
function tlsProblem(error) {
    const message = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error);
    const reason = /:error:\w+:[^:]*:[^:]*:([^:]+)/.exec(`:${message}`)?.[1];
    return reason === undefined ? message.replace(/\.?\s*$/, '') : `TLS failed (${reason})`;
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

/***/ 89387:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ isTransientStatus),
/* harmony export */   q: () => (/* binding */ httpRequestWithRetries)
/* harmony export */ });
/* harmony import */ var _waiting_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7107);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(694);


/** A server that asks for a longer wait is taken at its word, and its answer returned. */
const LONGEST_REQUESTED_WAIT = 60_000;
function isTransientStatus(status) {
    return status === 429 || (status >= 500 && status !== 501);
}
/** `httpRequest`, repeated after a passing failure. The last answer is returned whatever its status. */
async function httpRequestWithRetries(url, options, policy = {}) {
    const { retries = 2, delayMilliseconds = (retry) => 250 * 2 ** retry, retriesStatus = isTransientStatus } = policy;
    for (let retry = 1; retry <= retries; retry++) {
        let wait;
        try {
            const response = await (0,_client_js__WEBPACK_IMPORTED_MODULE_1__/* .httpRequest */ .aj)(url, options);
            wait = requestedWait(response);
            if (!retriesStatus(response.status) || (wait ?? 0) > LONGEST_REQUESTED_WAIT)
                return response;
            response.body.destroy();
        }
        catch (error) {
            if (!(error instanceof _client_js__WEBPACK_IMPORTED_MODULE_1__/* .ConnectionFailure */ .ls && error.isTransient))
                throw error;
        }
        await (0,_waiting_js__WEBPACK_IMPORTED_MODULE_0__/* .sleep */ .yy)(wait ?? delayMilliseconds(retry), options.signal);
    }
    return (0,_client_js__WEBPACK_IMPORTED_MODULE_1__/* .httpRequest */ .aj)(url, options);
}
/** `Retry-After` is a number of seconds or a date. */
function requestedWait({ headers }) {
    const value = headers['retry-after'] ?? '';
    const milliseconds = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
    return Number.isNaN(milliseconds) ? undefined : Math.max(0, milliseconds);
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

/***/ 7107:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eu: () => (/* binding */ untilAborted),
/* harmony export */   NE: () => (/* binding */ withDeadline),
/* harmony export */   ve: () => (/* binding */ withGraceAfter),
/* harmony export */   yy: () => (/* binding */ sleep)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

/** Node fires a longer timer at once. */
const LONGEST_TIMER = 2 ** 31 - 1;
/** Rejects with the signal's reason when it aborts. */
async function sleep(milliseconds, signal) {
    signal.throwIfAborted();
    for (let left = milliseconds; left > 0; left -= LONGEST_TIMER) {
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(Math.min(left, LONGEST_TIMER), undefined, { signal }).catch(() => signal.throwIfAborted());
    }
}
/** Runs `work` under a signal that also aborts at a deadline, in which case this rejects with `onTimeout()`. */
async function withDeadline(options, work) {
    const { milliseconds, signal, onTimeout } = options;
    signal.throwIfAborted();
    const limited = new AbortController();
    const follow = () => limited.abort(signal.reason);
    signal.addEventListener('abort', follow, { once: true });
    const timer = setTimeout(() => limited.abort(onTimeout()), Math.min(milliseconds, LONGEST_TIMER));
    try {
        return await work(limited.signal);
    }
    catch (error) {
        limited.signal.throwIfAborted();
        throw error;
    }
    finally {
        clearTimeout(timer);
        signal.removeEventListener('abort', follow);
    }
}
/** Stops waiting at an abort, for work that cannot itself be stopped. */
async function untilAborted(work, signal) {
    let stop = () => undefined;
    const aborted = new Promise((_, reject) => {
        stop = () => reject(signal.reason);
        if (signal.aborted)
            stop();
        signal.addEventListener('abort', stop, { once: true });
    });
    try {
        return await Promise.race([work, aborted]);
    }
    finally {
        signal.removeEventListener('abort', stop);
    }
}
/** Runs `work` under a signal that follows `signal` only after a delay, for a call whose outcome clean-up must know. */
async function withGraceAfter(signal, milliseconds, work) {
    signal.throwIfAborted();
    const patient = new AbortController();
    let timer;
    const follow = () => void (timer = setTimeout(() => patient.abort(signal.reason), milliseconds));
    signal.addEventListener('abort', follow, { once: true });
    try {
        return await work(patient.signal);
    }
    finally {
        clearTimeout(timer);
        signal.removeEventListener('abort', follow);
    }
}


/***/ }),

/***/ 66862:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ ClientEnvironment)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91479);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31424);






const BOOLEANS = /^(?:(1|t|T|true|True|TRUE)|0|f|F|false|False|FALSE)$/;
const CERTIFICATE = '-----BEGIN CERTIFICATE-----';
/** Reads a store's settings from the environment. An empty variable is an unset one, as it is to the Go clients. */
class ClientEnvironment {
    #host;
    constructor(host) {
        this.#host = host;
    }
    text(variable) {
        const value = this.#host.env[variable];
        return value === '' ? undefined : value;
    }
    /** `parse` gives undefined for text that is not `expected`. */
    parsed(variable, expected, parse) {
        const text = this.text(variable);
        const value = text === undefined ? undefined : parse(text);
        if (text !== undefined && value === undefined)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${variable} must be ${expected}.`);
        return value;
    }
    flag(variable) {
        return this.parsed(variable, 'true or false', (text) => {
            const match = BOOLEANS.exec(text);
            return match === null ? undefined : match[1] !== undefined;
        });
    }
    /** A value that goes into a header. */
    header(variable) {
        const expected = 'printable ASCII; look for a line end or a stray character in it';
        return this.parsed(variable, expected, (text) => (/^[ -~]+$/.test(text) ? text : undefined));
    }
    /** The text of the file that a variable names. */
    file(variable) {
        const name = this.text(variable);
        return name === undefined ? undefined : this.#reading(variable, name, readText);
    }
    /** The name that the server's certificate must have. A port after it is dropped. */
    serverName(variable) {
        const name = this.text(variable)?.replace(/^([^:]*):\d+$/, '$1');
        return name === undefined ? {} : { servername: name };
    }
    certificates(variables) {
        const [cert, key] = [this.file(variables.certificate), this.file(variables.key)];
        const pair = `${variables.certificate} and ${variables.key}`;
        if ((cert === undefined) !== (key === undefined))
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Set both ${pair}, or neither.`);
        try {
            if (cert !== undefined)
                (0,node_tls__WEBPACK_IMPORTED_MODULE_2__.createSecureContext)({ cert, key });
        }
        catch (error) {
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${pair} must name a PEM certificate and its own unencrypted key.`, { cause: error });
        }
        return { ca: this.#authorities(variables), cert, key };
    }
    /** The first of the three that is set replaces the system's authorities. */
    #authorities({ caFile, caText, caFolder }) {
        const variable = [caFile, caText, caFolder].find((name) => name !== undefined && this.text(name) !== undefined);
        if (variable === undefined)
            return undefined;
        const value = this.text(variable) ?? '';
        const read = variable === caFolder ? readFolder : (file) => [readText(file)];
        const texts = variable === caText ? [value] : this.#reading(variable, value, read);
        const certificates = texts.filter((text) => text.includes(CERTIFICATE));
        if (certificates.length === 0)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${variable} leads to no PEM certificate.`);
        return certificates;
    }
    #reading(variable, name, read) {
        // A key pasted where its path belongs must not be shown.
        if (name.includes('-----BEGIN'))
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${variable} must be the path of a file, not its content.`);
        try {
            return read((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(this.#host, name));
        }
        catch (error) {
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot read "${name}", which ${variable} names: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
        }
    }
}
function readText(file) {
    return (0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file)).text;
}
function readFolder(folder) {
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(folder, { recursive: true, encoding: 'utf8' })
        .map((name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name))
        .filter((file) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file).isFile())
        .map(readText);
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


/***/ }),

/***/ 83104:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HB: () => (/* binding */ unreachable),
/* harmony export */   Wn: () => (/* binding */ describeStatus),
/* harmony export */   kA: () => (/* binding */ ask),
/* harmony export */   or: () => (/* binding */ parseAddress),
/* harmony export */   rs: () => (/* binding */ urlOf)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _sdk_http_client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(694);
/* harmony import */ var _sdk_http_retry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89387);



const LONGEST_REASON = 300;
/** `unix://` is a socket; any other address may have a path, which prefixes every request. */
function parseAddress(text, variable) {
    if (text.startsWith('unix://'))
        return { address: new URL('http://localhost'), socketPath: text.slice(7) };
    if (/^https?:\/\//i.test(text) && URL.canParse(text))
        return { address: new URL(text) };
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${variable} must be an address that starts with https://, http:// or unix://.`);
}
/** `path` is taken literally: a `?` or `%` in it is part of a name. */
function urlOf({ address }, path) {
    const url = new URL(address);
    url.pathname = `${address.pathname.replace(/\/+$/, '')}/${path.split('/').map(encodeURIComponent).join('/')}`;
    return url;
}
/** Resolves for any status but a redirect. */
async function ask(server, url, request) {
    let options = { ...server.options, ...request, redirects: 0 };
    try {
        for (let current = url, followed = 0;; followed++) {
            const response = await (0,_sdk_http_retry_js__WEBPACK_IMPORTED_MODULE_2__/* .httpRequestWithRetries */ .q)(current, options, server.retry);
            const next = (0,_sdk_http_client_js__WEBPACK_IMPORTED_MODULE_1__/* .redirectTarget */ .ET)(response);
            if (next === undefined)
                return { status: response.status, text: (await (0,_sdk_http_client_js__WEBPACK_IMPORTED_MODULE_1__/* .readBody */ .x8)(response)).toString() };
            response.body.destroy();
            checkRedirect(server, current, next, followed);
            if (next.origin !== current.origin)
                options = { ...options, socketPath: undefined };
            current = next;
        }
    }
    catch (error) {
        throw error instanceof _sdk_http_client_js__WEBPACK_IMPORTED_MODULE_1__/* .ConnectionFailure */ .ls ? unreachable(server, error.problem) : error;
    }
}
function unreachable({ name, address, addressVariable, options }, problem) {
    return new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`Cannot reach ${name} at ${options.socketPath ?? address.origin}: ${problem}. The address comes from ${addressVariable}.`);
}
/** The token goes along, since a standby node sends its clients to the active one. */
function checkRedirect({ name, redirects }, from, to, followed) {
    const staysOnPlainHost = from.protocol === 'http:' && from.hostname === to.hostname;
    if (to.protocol === 'http:' && !staysOnPlainHost) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${name} redirected to ${to.origin}. A token is not sent after a redirect to plain HTTP.`);
    }
    if (followed < redirects)
        return;
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`${name} redirected to ${to.origin}, and at most ${redirects} redirects are followed.`);
}
/** `HTTP 403: permission denied`. A server or a proxy may echo the request, so `credentials` are taken out. */
function describeStatus(status, reason, credentials) {
    const safe = credentials.reduce((text, secret) => (secret ? text.replaceAll(secret, '…') : text), reason);
    const brief = safe.replace(/\s+/g, ' ').trim().slice(0, LONGEST_REASON);
    return brief === '' ? `HTTP ${status}` : `HTTP ${status}: ${brief}`;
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