"use strict";
exports.id = 2137;
exports.ids = [2137];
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

/***/ 80401:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ tokenize)
/* harmony export */ });
/* harmony import */ var _characters_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10215);

/** Splits any text into tokens, the last of kind `end`. Mistakes become tokens too, for the parser to explain. */
function tokenize(text, as) {
    return new Lexer(text, as).run();
}
// prettier-ignore
const LONGEST_FIRST = [
    '...', '==', '!=', '<=', '>=', '&&', '||', '=>', '::',
    '[', ']', '(', ')', ',', '.', ':', '?', '=', '!', '<', '>', '+', '-', '*', '/', '%',
];
const PUNCTUATION = new Map(LONGEST_FIRST.map((kind) => [kind.charCodeAt(0), LONGEST_FIRST.filter((other) => other[0] === kind[0])]));
const REST_OF_BROKEN_STRING = /[^"]*"[ \t]*[,)\]]*[ \t]*(?:\r?\n|$)/y;
class Lexer {
    #text;
    #tokens = [];
    #outerModes = [];
    #mode;
    #at = 0;
    constructor(text, as) {
        this.#text = text;
        this.#mode = as === 'code' ? { kind: 'code', braces: 0 } : { kind: 'template' };
    }
    run() {
        while (this.#at < this.#text.length) {
            const mode = this.#mode;
            if (mode.kind === 'code')
                this.#readCode(mode);
            else if (mode.kind === 'quoted')
                this.#readQuoted();
            else if (mode.kind === 'template' || !this.#readHeredocEnd(mode.marker))
                this.#readTemplateLine();
        }
        this.#emit('end', this.#at);
        return this.#tokens;
    }
    #readCode(mode) {
        const at = this.#at;
        const code = this.#code(at);
        const inSequence = mode.braces === 0 && this.#outerModes.length > 0;
        switch (code) {
            case _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .SPACE */ .t6:
            case _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .TAB */ .wn:
                this.#at++;
                return;
            case _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .LINE_FEED */ .kR:
                return this.#emit('newline', at + 1);
            case _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .CARRIAGE_RETURN */ .u7:
                if (this.#code(at + 1) === _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .LINE_FEED */ .kR)
                    return this.#emit('newline', at + 2);
                break;
            case _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .HASH */ .v9:
                return this.#emit('line-comment', _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .endOfLine */ .vT(this.#text, at));
            case _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .SLASH */ .o:
                if (this.#code(at + 1) === _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .SLASH */ .o)
                    return this.#emit('line-comment', _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .endOfLine */ .vT(this.#text, at));
                if (this.#code(at + 1) === _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .ASTERISK */ .Ln)
                    return this.#readInlineComment();
                break;
            case _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .QUOTE */ .jA:
                return this.#enter({ kind: 'quoted', start: at }, 'open-quote', at + 1);
            case _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .LESS_THAN */ .iH:
                if (this.#code(at + 1) === _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .LESS_THAN */ .iH)
                    return this.#readHeredocStart();
                break;
            case _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .OPEN_BRACE */ .Hv:
                mode.braces++;
                return this.#emit('{', at + 1);
            case _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .CLOSE_BRACE */ .rc:
                if (inSequence)
                    return this.#leave('sequence-end', at + 1);
                mode.braces--;
                return this.#emit('}', at + 1);
            case _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .TILDE */ .du:
                if (inSequence && this.#code(at + 1) === _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .CLOSE_BRACE */ .rc)
                    return this.#leave('sequence-end', at + 2);
                break;
        }
        this.#readWordOrPunctuation(code);
    }
    #readWordOrPunctuation(code) {
        const at = this.#at;
        if (_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .isDigit */ .yp(code))
            return this.#readNumber();
        const nameEnd = _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .nameEnd */ .bC(this.#text, at);
        if (nameEnd > at)
            return this.#emit('name', nameEnd);
        const kind = PUNCTUATION.get(code)?.find((candidate) => this.#text.startsWith(candidate, at));
        if (kind !== undefined)
            return this.#emit(kind, at + kind.length);
        this.#emit('invalid', at + ((this.#text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1));
    }
    /** Takes `1.2.3` whole, so that it can be refused as one mistake. A number never ends in a dot. */
    #readNumber() {
        let end = this.#at;
        for (let at = end;; at++) {
            const code = this.#code(at);
            if (_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .isDigit */ .yp(code)) {
                end = at + 1;
            }
            else if (this.#text[at] === 'e' || this.#text[at] === 'E') {
                if (this.#code(at + 1) === _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .PLUS */ .b9 || this.#code(at + 1) === _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .MINUS */ .N5)
                    at++;
                if (!_characters_js__WEBPACK_IMPORTED_MODULE_0__/* .isDigit */ .yp(this.#code(at + 1)))
                    break;
            }
            else if (code !== _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .DOT */ .y0) {
                break;
            }
        }
        this.#emit('number', end);
    }
    #readInlineComment() {
        const close = this.#text.indexOf('*/', this.#at + 2);
        if (close !== -1)
            return this.#emit('inline-comment', close + 2);
        this.#emit('invalid', this.#at + 2);
        this.#at = this.#text.length;
    }
    #readHeredocStart() {
        const markerStart = this.#at + (this.#code(this.#at + 2) === _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .MINUS */ .N5 ? 3 : 2);
        const markerEnd = _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .nameEnd */ .bC(this.#text, markerStart);
        if (markerEnd === markerStart)
            return this.#emit('invalid', markerStart);
        const mode = { kind: 'heredoc', marker: this.#text.slice(markerStart, markerEnd) };
        const lineEnd = _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .lineEndLength */ .Y5(this.#text, markerEnd);
        if (lineEnd > 0)
            return this.#enter(mode, 'open-heredoc', markerEnd + lineEnd);
        // The lines below are still meant as text, and would give a flood of errors if read as code.
        this.#emit('invalid', markerEnd);
        this.#enter(mode, 'open-heredoc', markerEnd);
    }
    #readHeredocEnd(marker) {
        if (this.#code(this.#at - 1) !== _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .LINE_FEED */ .kR)
            return false;
        const end = _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .endOfLine */ .vT(this.#text, this.#at);
        const line = _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .trimSpaceStart */ .R5(this.#text.slice(this.#at, end));
        if (!line.startsWith(marker) || _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .trimSpaceEnd */ .id(line) !== marker)
            return false;
        this.#leave('close-heredoc', end);
        return true;
    }
    #readTemplateLine() {
        if (this.#readSequenceStart())
            return;
        let end = this.#at;
        while (end < this.#text.length && !this.#startsSequence(end)) {
            end += this.#literalLength(end);
            if (this.#code(end - 1) === _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .LINE_FEED */ .kR)
                break;
        }
        this.#emit('text', end);
    }
    #readQuoted() {
        if (this.#code(this.#at) === _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .QUOTE */ .jA)
            return this.#leave('close-quote', this.#at + 1);
        if (this.#breaksLine(this.#at))
            return this.#abandonString();
        if (this.#readSequenceStart())
            return;
        let end = this.#at;
        for (; end < this.#text.length;) {
            const code = this.#code(end);
            if (code === _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .QUOTE */ .jA || this.#breaksLine(end) || this.#startsSequence(end))
                break;
            end += code === _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .BACKSLASH */ .r_ && !this.#breaksLine(end + 1) ? 2 : this.#literalLength(end);
        }
        this.#emit('text', Math.min(end, this.#text.length));
    }
    /** Ends every string that began on this line, and skips the rest of one that was meant to span lines. */
    #abandonString() {
        const lineStart = this.#text.lastIndexOf('\n', this.#at - 1) + 1;
        this.#leave('unclosed', this.#at);
        for (let outer = this.#outerModes.at(-1); outer?.kind === 'quoted' && outer.start >= lineStart;) {
            this.#outerModes.pop();
            this.#leave('unclosed', this.#at);
            outer = this.#outerModes.at(-1);
        }
        REST_OF_BROKEN_STRING.lastIndex = this.#at;
        if (REST_OF_BROKEN_STRING.test(this.#text))
            this.#at = this.#text.indexOf('"', this.#at) + 1;
    }
    #readSequenceStart() {
        const at = this.#at;
        if (!this.#startsSequence(at))
            return false;
        const kind = this.#code(at) === _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .DOLLAR */ .hr ? '${' : '%{';
        this.#enter({ kind: 'code', braces: 0 }, kind, at + (this.#code(at + 2) === _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .TILDE */ .du ? 3 : 2));
        return true;
    }
    #startsSequence(at) {
        const code = this.#code(at);
        return (code === _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .DOLLAR */ .hr || code === _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .PERCENT */ .IQ) && this.#code(at + 1) === _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .OPEN_BRACE */ .Hv;
    }
    /** The escapes `$${` and `%%{` are stepped over whole. */
    #literalLength(at) {
        return this.#code(at) === this.#code(at + 1) && this.#startsSequence(at + 1) ? 3 : 1;
    }
    #breaksLine(at) {
        const code = this.#code(at);
        return code === _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .LINE_FEED */ .kR || code === _characters_js__WEBPACK_IMPORTED_MODULE_0__/* .CARRIAGE_RETURN */ .u7;
    }
    #code(at) {
        return this.#text.charCodeAt(at);
    }
    #emit(kind, end) {
        this.#tokens.push({ kind, start: this.#at, end });
        this.#at = end;
    }
    #enter(mode, kind, end) {
        this.#emit(kind, end);
        this.#outerModes.push(this.#mode);
        this.#mode = mode;
    }
    #leave(kind, end) {
        this.#emit(kind, end);
        this.#mode = this.#outerModes.pop() ?? this.#mode;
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


/***/ })

};
;