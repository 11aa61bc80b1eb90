"use strict";
exports.id = 8586;
exports.ids = [8586];
exports.modules = {

/***/ 79637:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ BodyParser),
  _: () => (/* binding */ reportRepeatedArgument)
});

// EXTERNAL MODULE: ./src/diagnostics/source-file.ts
var source_file = __webpack_require__(19386);
// EXTERNAL MODULE: ./src/hcl/syntax/expression-parser.ts + 2 modules
var expression_parser = __webpack_require__(34214);
;// CONCATENATED MODULE: ./src/hcl/syntax/recovery.ts
/**
 * Skips an argument or block, from its first token, to where the next one can be trusted to start: the first line end
 * outside its brackets, or the `}` of the block around it. `reached` is how far parsing got.
 */
function skipItem(tokens, reached) {
    const open = [];
    let openBraces = 0;
    let openStrings = 0;
    const start = tokens.position;
    for (; !tokens.at('end'); tokens.next()) {
        const { kind } = tokens.peek();
        if (kind === 'open-quote' || kind === 'open-heredoc')
            openStrings++;
        else if (kind === 'close-quote' || kind === 'close-heredoc' || kind === 'unclosed')
            openStrings--;
        if (openStrings > 0)
            continue;
        if (kind === '{' || kind === '[' || kind === '(') {
            open.push(kind);
            if (kind === '{')
                openBraces++;
        }
        else if (kind === ']' || kind === ')') {
            if (open.at(-1) !== '{')
                open.pop();
        }
        else if (kind === '}' && openBraces > 0) {
            open.length = open.lastIndexOf('{');
            openBraces--;
        }
        else if (kind === '}' || (kind === 'newline' && open.length === 0)) {
            if (tokens.position >= reached && tokens.position > start)
                return;
        }
    }
}

// EXTERNAL MODULE: ./src/hcl/syntax/syntax-problem.ts
var syntax_problem = __webpack_require__(36242);
;// CONCATENATED MODULE: ./src/hcl/syntax/body-parser.ts




/** Parsing stops after this many errors. Such a text is probably not HCL, and more errors would not help. */
const MAX_ERRORS = 100;
/** Parses arguments and blocks. After a mistake it skips only the argument or block header that holds it. */
class BodyParser {
    #file;
    #diagnostics;
    #tokens;
    #expressions;
    #errors = 0;
    constructor(file, tokens, diagnostics) {
        this.#file = file;
        this.#diagnostics = diagnostics;
        this.#tokens = tokens;
        this.#expressions = new expression_parser/* ExpressionParser */.e(this.#tokens);
    }
    file() {
        const items = { attributes: new Map(), blocks: [] };
        this.#items(items);
        while (this.#tokens.at('}')) {
            const brace = this.#tokens.rangeOf(this.#tokens.next());
            // Unbalanced braces are reported only if nothing else was wrong, since an earlier mistake is their likely cause.
            if (this.#errors === 0)
                this.#error('syntax-error', 'Unexpected "}"', 'No block is open here. Remove this brace.', brace);
            this.#items(items);
        }
        return bodyOf(items, this.#file.range());
    }
    /** Items = ((Attribute | Block)? Newline)* */
    #items(items) {
        const tokens = this.#tokens;
        while (!tokens.at('}') && !tokens.at('end')) {
            if (tokens.accept('newline'))
                continue;
            const start = tokens.position;
            if ((0,syntax_problem/* reportingProblem */.y2)(this.#diagnostics, () => this.#item(items)) !== undefined)
                continue;
            const reached = tokens.position;
            tokens.rewind(start);
            skipItem(tokens, reached);
            if (++this.#errors === MAX_ERRORS)
                this.#giveUp();
        }
    }
    #item(items) {
        const tokens = this.#tokens;
        if (!tokens.at('name'))
            throw tokens.unexpected('the name of an argument or block', this.#adviceOnItemStart());
        const name = tokens.next();
        const item = tokens.at('=') ? this.#attribute(name, items) : this.#block(name, items);
        if (tokens.at('newline') || tokens.at('end'))
            return item;
        const advice = tokens.at(',') ? 'Arguments are separated by lines, not by commas.' : undefined;
        throw tokens.unexpected(`a new line after the ${'body' in item ? 'block' : 'argument'}`, advice);
    }
    #adviceOnItemStart() {
        if (this.#tokens.at('open-quote'))
            return 'Names are written without quotes.';
        const startsFile = this.#file.text.slice(0, this.#tokens.peek().start).trim() === '';
        return this.#tokens.at('{') && startsFile ? 'If this file is JSON, its name must end in ".json".' : undefined;
    }
    /** Attribute = Name "=" Expression */
    #attribute(nameToken, { attributes }) {
        const tokens = this.#tokens;
        const name = tokens.textOf(nameToken);
        const nameRange = tokens.rangeOf(nameToken);
        const earlier = attributes.get(name);
        if (earlier !== undefined)
            reportRepeatedArgument(earlier, nameRange, this.#diagnostics);
        // This placeholder stays if the value does not parse, so that the argument is not also reported as missing.
        else
            attributes.set(name, { name, nameRange, expression: { kind: 'invalid', range: nameRange }, range: nameRange });
        tokens.next();
        const attribute = {
            name,
            nameRange,
            expression: this.#expressions.expression(),
            range: tokens.rangeFrom(nameToken),
        };
        if (earlier === undefined)
            attributes.set(name, attribute);
        return attribute;
    }
    /** Block = Name Label* "{" (Newline Items | Attribute?) "}" */
    #block(typeToken, { blocks }) {
        const tokens = this.#tokens;
        const type = tokens.textOf(typeToken);
        const labels = [];
        while (tokens.at('name') || tokens.at('open-quote'))
            labels.push(this.#label());
        const headerRange = tokens.rangeFrom(typeToken);
        if (!tokens.at('{')) {
            const advice = `An argument is written as ${type} = VALUE, and a block has its "{" on the line of its name.`;
            throw tokens.unexpected(labels.length === 0 ? '"=" or "{"' : 'a label or "{"', advice);
        }
        const block = { type, typeRange: tokens.rangeOf(typeToken), labels, headerRange, body: this.#blockBody() };
        blocks.push(block);
        return block;
    }
    #label() {
        const tokens = this.#tokens;
        const name = tokens.accept('name');
        if (name !== undefined)
            return { text: tokens.textOf(name), range: tokens.rangeOf(name) };
        const label = this.#expressions.templates.quoted();
        if (label.kind === 'literal' && label.value.kind === 'string')
            return { text: label.value.value, range: label.range };
        throw new syntax_problem/* SyntaxProblem */.bB('Invalid label', 'A label is fixed text, and cannot hold "${...}" or "%{...}".', label.range);
    }
    #blockBody() {
        const tokens = this.#tokens;
        const open = tokens.next();
        const items = { attributes: new Map(), blocks: [] };
        const errorsBefore = this.#errors;
        if (tokens.at('newline') || tokens.at('end') || tokens.at('}'))
            tokens.nested(() => this.#items(items));
        else
            this.#oneLineBody(items);
        if (!tokens.accept('}') && this.#errors === errorsBefore) {
            this.#error('syntax-error', 'Unclosed block', 'This "{" is never closed. A "}" is missing in or after this block.', tokens.rangeOf(open));
        }
        return bodyOf(items, tokens.rangeFrom(open));
    }
    #oneLineBody(items) {
        const tokens = this.#tokens;
        const advice = 'A block on one line holds at most one argument. For more, start a new line after the "{".';
        const name = tokens.expect('name', 'the name of an argument');
        if (!tokens.at('='))
            throw tokens.unexpected('"="', advice);
        this.#attribute(name, items);
        if (!tokens.at('}') && !tokens.at('end'))
            throw tokens.unexpected('"}"', advice);
    }
    #giveUp() {
        const tokens = this.#tokens;
        const detail = `The rest of the file is not checked after ${MAX_ERRORS} syntax errors.`;
        this.#error('too-many-errors', 'Too many errors', detail, tokens.rangeOf(tokens.peek()));
        while (!tokens.at('end'))
            tokens.next();
    }
    #error(code, summary, detail, subject) {
        this.#errors++;
        this.#diagnostics.error(code, summary, detail, subject);
    }
}
function reportRepeatedArgument(earlier, subject, diagnostics) {
    const detail = `"${earlier.name}" is already set on ${(0,source_file/* describePlace */.df)(earlier.nameRange)}. Remove one of the two.`;
    diagnostics.error('duplicate-definition', 'Duplicate argument', detail, subject);
}
function bodyOf({ attributes, blocks }, range) {
    return { syntax: 'native', attributes: [...attributes.values()], blocks, range };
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
/** Returns the offset at which the name at `start` ends, or `start` if no name begins there. */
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

/***/ 34214:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ ExpressionParser)
});

// EXTERNAL MODULE: ./src/hcl/values/number.ts
var values_number = __webpack_require__(49753);
// EXTERNAL MODULE: ./src/hcl/values/value.ts
var value = __webpack_require__(62811);
// EXTERNAL MODULE: ./src/hcl/syntax/syntax-problem.ts
var syntax_problem = __webpack_require__(36242);
// EXTERNAL MODULE: ./src/diagnostics/source-file.ts
var source_file = __webpack_require__(19386);
// EXTERNAL MODULE: ./src/diagnostics/suggestion.ts
var suggestion = __webpack_require__(60294);
// EXTERNAL MODULE: ./src/hcl/syntax/characters.ts
var characters = __webpack_require__(10215);
;// CONCATENATED MODULE: ./src/hcl/syntax/template-text.ts


const QUOTED_ESCAPE = /\$\$\{|%%\{|\\(?:u[\da-fA-F]{4}|U[\da-fA-F]{8}|.?)/gsu;
const SEQUENCE_ESCAPE = /\$\$\{|%%\{/g;
const SIMPLE_ESCAPES = new Map([
    ['$${', '${'],
    ['%%{', '%{'],
    ['\\n', '\n'],
    ['\\r', '\r'],
    ['\\t', '\t'],
    ['\\"', '"'],
    ['\\\\', '\\'],
]);
function decodeQuotedText(tokens, token) {
    return tokens.textOf(token).replace(QUOTED_ESCAPE, (escape, offset) => {
        const decoded = SIMPLE_ESCAPES.get(escape) ?? decodeCodePoint(escape);
        if (decoded !== undefined)
            return decoded;
        const subject = tokens.rangeWithin(token, offset, escape.length);
        throw new syntax_problem/* SyntaxProblem */.bB('Invalid escape sequence', explainEscape(escape), subject);
    });
}
/** Outside quotes, a backslash is a character like any other. */
function decodeUnquotedText(text) {
    return text.replace(SEQUENCE_ESCAPE, (escape) => escape.slice(1));
}
function decodeCodePoint(escape) {
    if (!/^\\u./i.test(escape))
        return undefined;
    const code = Number.parseInt(escape.slice(2), 16);
    return code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? undefined : String.fromCodePoint(code);
}
function explainEscape(escape) {
    const backslash = 'For a backslash itself, write "\\\\".';
    if (escape === '\\u')
        return `"\\u" must be followed by four hexadecimal digits. ${backslash}`;
    if (escape === '\\U')
        return `"\\U" must be followed by eight hexadecimal digits. ${backslash}`;
    if (/^\\u/i.test(escape))
        return `"${escape}" is not a Unicode character.`;
    if (escape === '\\')
        return `A backslash does not continue a string on the next line; use a heredoc. ${backslash}`;
    if (escape === '\\$')
        return `"\\$" is not an escape. For a literal "\${", write "$\${". ${backslash}`;
    return `"${escape}" is not an escape; those are \\n, \\r, \\t, \\", \\\\, \\uNNNN and \\UNNNNNNNN. ${backslash}`;
}
/**
 * Strips the white space beside each `~`. That affects only the neighbouring piece of text, which is at most one line.
 */
function applyStripMarkers(pieces) {
    return pieces.map((piece, index) => {
        if (typeof piece !== 'string')
            return piece;
        const before = pieces[index - 1];
        const after = pieces[index + 1];
        const text = typeof before === 'object' && before.stripsAfter ? (0,characters/* trimSpaceStart */.R5)(piece) : piece;
        return typeof after === 'object' && after.stripsBefore ? (0,characters/* trimSpaceEnd */.id)(text) : text;
    });
}
/** Removes the indentation that all lines of a `<<-` heredoc share. Blank lines are ignored and left unchanged. */
function removeSharedIndent(pieces) {
    const indented = new Set();
    let shared = Infinity;
    let atLineStart = true;
    for (const [index, piece] of pieces.entries()) {
        if (atLineStart) {
            if (typeof piece !== 'string')
                return [...pieces];
            const content = (0,characters/* trimSpaceStart */.R5)(piece);
            if (content !== '' || !piece.endsWith('\n')) {
                shared = Math.min(shared, piece.length - content.length);
                indented.add(index);
            }
        }
        atLineStart = typeof piece === 'string' && piece.endsWith('\n');
    }
    return pieces.map((piece, index) => (typeof piece === 'string' && indented.has(index) ? piece.slice(shared) : piece));
}

;// CONCATENATED MODULE: ./src/hcl/syntax/template-parser.ts





const DIRECTIVES = ['if', 'else', 'endif', 'for', 'endfor'];
/** Reads a template as a flat list of pieces, which is what strip markers and `<<-` work on, and then nests it. */
class TemplateParser {
    #tokens;
    #grammar;
    #openDirectives = 0;
    constructor(tokens, grammar) {
        this.#tokens = tokens;
        this.#grammar = grammar;
    }
    quoted() {
        const open = this.#tokens.next();
        const pieces = this.#pieces((token) => decodeQuotedText(this.#tokens, token));
        if (!this.#tokens.accept('close-quote')) {
            const detail = 'This string has no closing quote (") on its line. For text of several lines, use "\\n" or a heredoc.';
            throw new syntax_problem/* SyntaxProblem */.bB('Unclosed string', detail, this.#tokens.rangeFrom(open));
        }
        return assemble(pieces, this.#tokens.rangeFrom(open));
    }
    heredoc() {
        const open = this.#tokens.next();
        const opening = this.#tokens.textOf(open).trimEnd();
        // A heredoc has the same value whichever line ends the file was saved with.
        const pieces = this.#pieces((token) => decodeUnquotedText(this.#tokens.textOf(token).replace('\r\n', '\n')));
        if (!this.#tokens.accept('close-heredoc')) {
            const detail = `This heredoc never ends. Close it with a line that holds only ${opening.replace(/^<<-?/, '')}.`;
            throw new syntax_problem/* SyntaxProblem */.bB('Unclosed heredoc', detail, this.#tokens.rangeWithin(open, 0, opening.length));
        }
        return assemble(opening.startsWith('<<-') ? removeSharedIndent(pieces) : pieces, this.#tokens.rangeFrom(open));
    }
    /** Parses the whole text as one template. */
    bare() {
        const first = this.#tokens.peek();
        const pieces = this.#pieces((token) => decodeUnquotedText(this.#tokens.textOf(token)));
        return assemble(pieces, this.#tokens.rangeFrom(first));
    }
    #pieces(decode) {
        const pieces = [];
        const outerDirectives = this.#openDirectives;
        try {
            for (;;) {
                const { kind } = this.#tokens.peek();
                if (kind === 'text')
                    pieces.push(decode(this.#tokens.next()));
                else if (kind === '${' || kind === '%{')
                    pieces.push(this.#tokens.nested(() => this.#sequence(), 'ignored'));
                else
                    return pieces.length > 1 ? applyStripMarkers(pieces) : pieces;
            }
        }
        finally {
            this.#openDirectives = outerDirectives;
        }
    }
    #sequence() {
        const tokens = this.#tokens;
        const open = tokens.next();
        const content = open.kind === '${' ? { kind: 'interpolation', expression: this.#grammar.expression() } : this.#directive();
        if (tokens.at('end') || tokens.at('open-quote'))
            throw tokens.unclosed(open, '}');
        if (!tokens.at('sequence-end'))
            throw tokens.unexpected('"}"', escapeAdvice(open.kind));
        const close = tokens.next();
        return {
            ...content,
            stripsBefore: tokens.textOf(open).endsWith('~'),
            stripsAfter: tokens.textOf(close).startsWith('~'),
            range: tokens.rangeFrom(open),
        };
    }
    #directive() {
        const tokens = this.#tokens;
        const token = tokens.peek();
        const keyword = token.kind === 'name' ? tokens.textOf(token) : '';
        if (!DIRECTIVES.includes(keyword)) {
            const advice = (0,suggestion/* didYouMean */.a)(keyword, DIRECTIVES).trim() || escapeAdvice('%{');
            throw tokens.unexpected('a directive (if, else, endif, for or endfor)', advice);
        }
        tokens.next();
        if (keyword === 'else')
            return { kind: keyword };
        if (keyword === 'endif' || keyword === 'endfor') {
            this.#openDirectives--;
            return { kind: keyword };
        }
        if (++this.#openDirectives > syntax_problem/* MAX_NESTING */.M1)
            throw (0,syntax_problem/* nestedTooDeeply */.vR)(tokens.rangeOf(token));
        if (keyword === 'if')
            return { kind: 'if', condition: this.#grammar.expression() };
        return { kind: 'for', loop: this.#grammar.loop() };
    }
}
function escapeAdvice(opener) {
    return `If "${opener}" is meant as text, such as for a shell, write "${opener.charAt(0)}${opener}".`;
}
function assemble(pieces, range) {
    if (pieces.every((piece) => typeof piece === 'string')) {
        return { kind: 'literal', value: (0,value/* stringValue */.r$)(pieces.join('')), range };
    }
    const [only] = pieces;
    if (pieces.length === 1 && typeof only === 'object' && only.kind === 'interpolation') {
        return { kind: 'group', inner: only.expression, range };
    }
    const { parts, stop } = readParts(pieces.values());
    if (stop === undefined)
        return { kind: 'template', parts, range };
    const detail = `This "${stop.kind}" has no "${stop.kind === 'endfor' ? 'for' : 'if'}" before it.`;
    throw new syntax_problem/* SyntaxProblem */.bB('Unexpected directive', detail, stop.range);
}
function readParts(pieces) {
    const parts = [];
    for (const piece of pieces) {
        if (typeof piece === 'string') {
            parts.push(piece);
        }
        else if (piece.kind === 'interpolation') {
            parts.push(piece.expression);
        }
        else if (piece.kind === 'for') {
            const body = readParts(pieces);
            parts.push({ kind: 'for-directive', loop: piece.loop, body: body.parts, range: closedRange(piece, body) });
        }
        else if (piece.kind === 'if') {
            const first = readParts(pieces);
            const second = first.stop?.kind === 'else' ? readParts(pieces) : { ...first, parts: [] };
            const range = closedRange(piece, second);
            parts.push({
                kind: 'if-directive',
                condition: piece.condition,
                whenTrue: first.parts,
                whenFalse: second.parts,
                range,
            });
        }
        else {
            return { parts, stop: piece };
        }
    }
    return { parts };
}
function closedRange(opening, { stop }) {
    const closer = `end${opening.kind}`;
    if (stop?.kind === closer)
        return (0,source_file/* spanning */.Ds)(opening.range, stop.range);
    if (stop === undefined) {
        throw new syntax_problem/* SyntaxProblem */.bB('Unclosed directive', `This "${opening.kind}" needs an "%{ ${closer} }".`, opening.range);
    }
    const detail = `Expected "${closer}" for the "${opening.kind}" on ${(0,source_file/* describePlace */.df)(opening.range)}, but found "${stop.kind}".`;
    throw new syntax_problem/* SyntaxProblem */.bB('Unexpected directive', detail, stop.range);
}

;// CONCATENATED MODULE: ./src/hcl/syntax/expression-parser.ts




const LOOSEST_FIRST = [
    ['||'],
    ['&&'],
    ['==', '!='],
    ['<', '<=', '>', '>='],
    ['+', '-'],
    ['*', '/', '%'],
];
const OPERATORS = new Map(LOOSEST_FIRST.flatMap((level, precedence) => level.map((operator) => [operator, { operator, precedence }])));
const KEYWORD_VALUES = new Map([
    ['true', (0,value/* boolValue */.ks)(true)],
    ['false', (0,value/* boolValue */.ks)(false)],
    ['null', (0,value/* nullValue */.Pv)()],
]);
/** One method for each rule of the grammar. The first mistake throws a `SyntaxProblem`. */
class ExpressionParser {
    templates;
    #tokens;
    constructor(tokens) {
        this.#tokens = tokens;
        this.templates = new TemplateParser(tokens, this);
    }
    /** Expression = Operators ("?" Expression ":" Expression)? */
    expression() {
        const tokens = this.#tokens;
        const first = tokens.peek();
        const condition = this.#operators(0);
        if (!tokens.accept('?'))
            return condition;
        return tokens.nested(() => {
            const whenTrue = this.expression();
            tokens.expect(':', '":" and the result for a false condition');
            const whenFalse = this.expression();
            return { kind: 'conditional', condition, whenTrue, whenFalse, range: tokens.rangeFrom(first) };
        });
    }
    /** Loop = Name ("," Name)? "in" Expression */
    loop() {
        const tokens = this.#tokens;
        const first = tokens.textOf(tokens.expect('name', 'a variable name after "for"'));
        const second = tokens.accept(',') && tokens.textOf(tokens.expect('name', 'a second variable name'));
        if (!tokens.acceptKeyword('in'))
            throw tokens.unexpected('"in"');
        return { keyName: second && first, valueName: second ?? first, collection: this.expression() };
    }
    /** Operators = Unary (Operator Unary)*, taking only operators that bind at least as tightly as `loosest`. */
    #operators(loosest) {
        const tokens = this.#tokens;
        const start = tokens.peek();
        const first = this.#unary();
        const rest = [];
        for (;;) {
            const next = OPERATORS.get(tokens.peek().kind);
            if (next === undefined || next.precedence < loosest)
                break;
            tokens.next();
            rest.push({ operator: next.operator, operand: tokens.nested(() => this.#operators(next.precedence + 1)) });
        }
        return rest.length === 0 ? first : { kind: 'operators', first, rest, range: tokens.rangeFrom(start) };
    }
    /** Unary = ("-" | "!") Unary | Term TraversalStep* */
    #unary() {
        const tokens = this.#tokens;
        const first = tokens.peek();
        if (first.kind === '-' || first.kind === '!') {
            tokens.next();
            const operand = tokens.nested(() => this.#unary());
            return { kind: 'unary', operator: first.kind, operand, range: tokens.rangeFrom(first) };
        }
        const source = this.#term();
        const steps = this.#steps();
        return steps.length === 0 ? source : { kind: 'traversal', source, steps, range: tokens.rangeFrom(first) };
    }
    #term() {
        const tokens = this.#tokens;
        switch (tokens.peek().kind) {
            case 'number':
                return this.#number();
            case 'name':
                return this.#named();
            case 'open-quote':
                return this.templates.quoted();
            case 'open-heredoc':
                return this.templates.heredoc();
            case '(':
                return tokens.nested(() => this.#group(), 'ignored');
            case '[':
                return tokens.nested(() => this.#tuple(), 'ignored');
            case '{':
                return this.#braced();
            default:
                throw tokens.unexpected('a value');
        }
    }
    #number() {
        const token = this.#tokens.next();
        const range = this.#tokens.rangeOf(token);
        const number = values_number/* HclNumber */.D.parse(this.#tokens.textOf(token));
        if (number !== undefined)
            return { kind: 'literal', value: (0,value/* numberValue */.Vg)(number), range };
        const detail = 'This is not a number that can be used. Text such as a version or an address goes in double quotes.';
        throw new syntax_problem/* SyntaxProblem */.bB('Invalid number', detail, range);
    }
    /** Named = Name | Name ("::" Name)* Arguments */
    #named() {
        const tokens = this.#tokens;
        const first = tokens.next();
        let name = tokens.textOf(first);
        if (!tokens.at('(') && !tokens.at('::')) {
            const value = KEYWORD_VALUES.get(name);
            const range = tokens.rangeOf(first);
            return value === undefined ? { kind: 'variable', name, range } : { kind: 'literal', value, range };
        }
        while (tokens.accept('::'))
            name += `::${tokens.textOf(tokens.expect('name', 'a function name after "::"'))}`;
        const nameRange = tokens.rangeFrom(first);
        const open = tokens.expect('(', '"(" after the function name');
        const { args, expandsLast } = tokens.nested(() => this.#arguments(open), 'ignored');
        return { kind: 'call', name, nameRange, args, expandsLast, range: tokens.rangeFrom(first) };
    }
    /** Arguments = "(" (Expression ("," Expression)* ("," | "...")?)? ")" */
    #arguments(open) {
        const tokens = this.#tokens;
        const args = [];
        let expandsLast = false;
        while (!tokens.at(')') && !tokens.at('end')) {
            args.push(this.expression());
            expandsLast = tokens.accept('...') !== undefined;
            if (expandsLast || !tokens.accept(','))
                break;
        }
        tokens.close(open, ')', expandsLast ? '")", as only the last argument can be expanded' : 'a comma or ")"');
        return { args, expandsLast };
    }
    /** Group = "(" Expression ")" */
    #group() {
        const open = this.#tokens.next();
        const inner = this.expression();
        this.#tokens.close(open, ')', '")"');
        return { kind: 'group', inner, range: this.#tokens.rangeFrom(open) };
    }
    /** Tuple = "[" (For | Expression ("," Expression)* ","?)? "]" */
    #tuple() {
        const tokens = this.#tokens;
        const open = tokens.next();
        if (tokens.acceptKeyword('for'))
            return this.#for(open, ']');
        const items = [];
        while (!tokens.at(']') && !tokens.at('end')) {
            items.push(this.expression());
            if (!tokens.accept(','))
                break;
        }
        tokens.close(open, ']', 'a comma or "]"');
        return { kind: 'tuple', items, range: tokens.rangeFrom(open) };
    }
    /** Line ends separate the items of an object, but mean nothing in a `for` between the same braces. */
    #braced() {
        const tokens = this.#tokens;
        const open = tokens.next();
        const loop = tokens.nested(() => tokens.acceptKeyword('for') && this.#for(open, '}'), 'ignored');
        return loop ?? tokens.nested(() => this.#object(open), 'significant');
    }
    /** Object = "{" (Expression ("=" | ":") Expression ("," | Newline))* "}" */
    #object(open) {
        const tokens = this.#tokens;
        const items = [];
        while (!tokens.at('}') && !tokens.at('end')) {
            if (tokens.accept('newline'))
                continue;
            const key = this.#objectKey();
            if (!tokens.accept('=') && !tokens.accept(':'))
                throw tokens.unexpected('"=" and a value after the key');
            items.push({ key, value: this.expression() });
            if (!tokens.accept(',') && !tokens.accept('newline'))
                break;
        }
        tokens.close(open, '}', 'a comma, a new line or "}"');
        return { kind: 'object', items, range: tokens.rangeFrom(open) };
    }
    #objectKey() {
        const first = this.#tokens.peek();
        const key = this.expression();
        const isBareName = first.kind === 'name' && (key.kind === 'variable' || key.kind === 'literal');
        return isBareName ? { kind: 'literal', value: (0,value/* stringValue */.r$)(this.#tokens.textOf(first)), range: key.range } : key;
    }
    /** For = "for" Loop ":" (Expression | Expression "=>" Expression "..."?) ("if" Expression)? */
    #for(open, closer) {
        const tokens = this.#tokens;
        const loop = this.loop();
        tokens.expect(':', '":" after the collection');
        const key = closer === '}' ? this.expression() : undefined;
        if (key !== undefined)
            tokens.expect('=>', '"=>", as a "for" in braces makes an object');
        const value = this.expression();
        if (key === undefined && (tokens.at('=>') || tokens.at('...'))) {
            throw tokens.unexpected('"if" or "]"', 'To make an object, put the "for" in braces.');
        }
        const groups = tokens.accept('...') !== undefined;
        const condition = tokens.acceptKeyword('if') && this.expression();
        tokens.close(open, closer, `"${closer}" to end the "for"`);
        return { kind: 'for', loop, key, value, groups, condition, range: tokens.rangeFrom(open) };
    }
    /** TraversalStep = DotStep | "." "*" DotStep* | "[" Expression "]" | "[" "*" "]" TraversalStep* */
    #steps() {
        const tokens = this.#tokens;
        const steps = [];
        for (;;) {
            const first = tokens.peek();
            if (tokens.accept('.'))
                steps.push(tokens.accept('*') ? this.#attributeSplat(first) : this.#dotStep(first));
            else if (tokens.accept('['))
                steps.push(tokens.accept('*') ? this.#fullSplat(first) : this.#index(first));
            else
                return steps;
        }
    }
    /** DotStep = "." (Name | Number) */
    #dotStep(dot) {
        const tokens = this.#tokens;
        if (!tokens.at('number')) {
            const name = tokens.textOf(tokens.expect('name', 'an attribute name after the dot'));
            return { kind: 'attribute', name, range: tokens.rangeFrom(dot) };
        }
        if (tokens.textOf(tokens.peek()).includes('.')) {
            const detail = 'Two indexes in a row need brackets, as in [0][1].';
            throw new syntax_problem/* SyntaxProblem */.bB('Invalid index', detail, tokens.rangeOf(tokens.peek()));
        }
        return { kind: 'index', key: this.#number(), range: tokens.rangeFrom(dot) };
    }
    #attributeSplat(first) {
        const tokens = this.#tokens;
        const each = [];
        for (let dot = tokens.accept('.'); dot !== undefined; dot = tokens.accept('.')) {
            if (tokens.at('*'))
                throw tokens.unexpected('an attribute name', 'For a splat inside a splat, use [*] for both.');
            each.push(this.#dotStep(dot));
        }
        return { kind: 'splat', each, range: tokens.rangeFrom(first) };
    }
    #fullSplat(open) {
        const tokens = this.#tokens;
        tokens.close(open, ']', '"]" after "[*"');
        return { kind: 'splat', each: tokens.nested(() => this.#steps()), range: tokens.rangeFrom(open) };
    }
    #index(open) {
        const tokens = this.#tokens;
        return tokens.nested(() => {
            const key = this.expression();
            tokens.close(open, ']', '"]" after the index');
            return { kind: 'index', key, range: tokens.rangeFrom(open) };
        }, 'ignored');
    }
}


/***/ }),

/***/ 83593:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var _diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69449);
/* harmony import */ var _diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60294);
/* harmony import */ var _characters_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(10215);
/* harmony import */ var _stray_character_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93452);
/* harmony import */ var _syntax_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36242);





/** Strict JSON, with a range on every node. Stops at the first mistake. */
function parseJson(file, diagnostics) {
    const parser = new JsonParser(file);
    return (0,_syntax_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .reportingShortage */ .UT)(diagnostics, () => parser.reached, () => (0,_syntax_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .reportingProblem */ .y2)(diagnostics, () => parser.document()));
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
    get reached() {
        return this.#rangeFrom(this.#at);
    }
    document() {
        const node = this.#value(0);
        if (this.#peek() !== '')
            throw this.#unexpected('nothing more after the JSON value');
        return node;
    }
    #value(depth) {
        (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .useMemory */ .PA)();
        const next = this.#peek();
        const start = this.#at;
        if (next === '"')
            return { kind: 'string', value: this.#string(), range: this.#rangeFrom(start) };
        if (next !== '{' && next !== '[')
            return this.#number() ?? this.#keyword();
        if (depth >= _syntax_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_NESTING */ .M1)
            throw (0,_syntax_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .nestedTooDeeply */ .vR)(this.#file.range(start, start + 1));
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
        for (let code; (code = this.#text.charCodeAt(this.#at)) !== _characters_js__WEBPACK_IMPORTED_MODULE_3__/* .QUOTE */ .jA;) {
            if (code === _characters_js__WEBPACK_IMPORTED_MODULE_3__/* .BACKSLASH */ .r_) {
                hasEscapes = true;
                if (this.#match(ESCAPE) !== undefined)
                    continue;
                throw this.#problem('This is not a JSON escape. For a backslash itself, write "\\\\".', this.#at, 2);
            }
            if (Number.isNaN(code) || _characters_js__WEBPACK_IMPORTED_MODULE_3__/* .lineEndLength */ .Y5(this.#text, this.#at) > 0) {
                throw this.#problem('This string has no closing quote (") on its line.', start, this.#at - start);
            }
            if (code < _characters_js__WEBPACK_IMPORTED_MODULE_3__/* .SPACE */ .t6) {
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
        const word = this.#text.slice(start, _characters_js__WEBPACK_IMPORTED_MODULE_3__/* .nameEnd */ .bC(this.#text, start));
        if (word === '')
            throw this.#unexpected('a value');
        if (!KEYWORDS.includes(word)) {
            const detail = `Only true, false and null are written without quotes.${(0,_diagnostics_suggestion_js__WEBPACK_IMPORTED_MODULE_4__/* .didYouMean */ .a)(word, KEYWORDS)}`;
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
        return (0,_stray_character_js__WEBPACK_IMPORTED_MODULE_1__/* .strayCharacter */ .d)(found, subject) ?? this.#problem(detail, this.#at, found.length);
    }
    #problem(detail, start, length = 1) {
        return new _syntax_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .SyntaxProblem */ .bB('Invalid JSON', detail, this.#file.range(start, Math.min(start + length, this.#text.length)));
    }
}


/***/ }),

/***/ 83527:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ tokenList)
});

// UNUSED EXPORTS: tokenize

// EXTERNAL MODULE: ./src/diagnostics/memory.ts
var memory = __webpack_require__(69449);
// EXTERNAL MODULE: ./src/hcl/syntax/characters.ts
var characters = __webpack_require__(10215);
;// CONCATENATED MODULE: ./src/hcl/syntax/token-list.ts
/** Each token takes three numbers: its kind, its start and its end. */
const FIELDS = 3;
const kinds = [];
const kindNumbers = new Map();
/** Tokens packed as numbers outside the heap. As objects, those of a 4 MB list would take 200 MB. */
class TokenList {
    #fields = new Int32Array(FIELDS * 4);
    #length = 0;
    add(kind, start, end) {
        const offset = FIELDS * this.#length++;
        if (offset === this.#fields.length) {
            const larger = new Int32Array(4 * offset);
            larger.set(this.#fields);
            this.#fields = larger;
        }
        if (!kindNumbers.has(kind))
            kindNumbers.set(kind, kinds.push(kind) - 1);
        this.#fields[offset] = kindNumbers.get(kind) ?? 0;
        this.#fields[offset + 1] = start;
        this.#fields[offset + 2] = end;
    }
    kindAt(index) {
        return index >= 0 && index < this.#length ? kinds[this.#fields[FIELDS * index] ?? 0] : undefined;
    }
    get(index) {
        const kind = this.kindAt(index);
        const offset = FIELDS * index;
        return kind && { kind, start: this.#fields[offset + 1] ?? 0, end: this.#fields[offset + 2] ?? 0 };
    }
    *[Symbol.iterator]() {
        for (let index = 0, token; (token = this.get(index)) !== undefined; index++)
            yield token;
    }
}

;// CONCATENATED MODULE: ./src/hcl/syntax/lexer.ts



/** Splits any text into tokens, the last of kind `end`. Mistakes become tokens too, for the parser to explain. */
function tokenList(text, as) {
    return new Lexer(text, as).run();
}
/** Works like `tokenList`, but returns each token as an object. */
function tokenize(text, as) {
    return [...tokenList(text, as)];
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
    #tokens = new TokenList();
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
            case characters/* SPACE */.t6:
            case characters/* TAB */.wn:
                this.#at++;
                return;
            case characters/* LINE_FEED */.kR:
                return this.#emit('newline', at + 1);
            case characters/* CARRIAGE_RETURN */.u7:
                if (this.#code(at + 1) === characters/* LINE_FEED */.kR)
                    return this.#emit('newline', at + 2);
                break;
            case characters/* HASH */.v9:
                return this.#emit('line-comment', characters/* endOfLine */.vT(this.#text, at));
            case characters/* SLASH */.o:
                if (this.#code(at + 1) === characters/* SLASH */.o)
                    return this.#emit('line-comment', characters/* endOfLine */.vT(this.#text, at));
                if (this.#code(at + 1) === characters/* ASTERISK */.Ln)
                    return this.#readInlineComment();
                break;
            case characters/* QUOTE */.jA:
                return this.#enter({ kind: 'quoted', start: at }, 'open-quote', at + 1);
            case characters/* LESS_THAN */.iH:
                if (this.#code(at + 1) === characters/* LESS_THAN */.iH)
                    return this.#readHeredocStart();
                break;
            case characters/* OPEN_BRACE */.Hv:
                mode.braces++;
                return this.#emit('{', at + 1);
            case characters/* CLOSE_BRACE */.rc:
                if (inSequence)
                    return this.#leave('sequence-end', at + 1);
                mode.braces--;
                return this.#emit('}', at + 1);
            case characters/* TILDE */.du:
                if (inSequence && this.#code(at + 1) === characters/* CLOSE_BRACE */.rc)
                    return this.#leave('sequence-end', at + 2);
                break;
        }
        this.#readWordOrPunctuation(code);
    }
    #readWordOrPunctuation(code) {
        const at = this.#at;
        if (characters/* isDigit */.yp(code))
            return this.#readNumber();
        const nameEnd = characters/* nameEnd */.bC(this.#text, at);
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
            if (characters/* isDigit */.yp(code)) {
                end = at + 1;
            }
            else if (this.#text[at] === 'e' || this.#text[at] === 'E') {
                if (this.#code(at + 1) === characters/* PLUS */.b9 || this.#code(at + 1) === characters/* MINUS */.N5)
                    at++;
                if (!characters/* isDigit */.yp(this.#code(at + 1)))
                    break;
            }
            else if (code !== characters/* DOT */.y0) {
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
        const markerStart = this.#at + (this.#code(this.#at + 2) === characters/* MINUS */.N5 ? 3 : 2);
        const markerEnd = characters/* nameEnd */.bC(this.#text, markerStart);
        if (markerEnd === markerStart)
            return this.#emit('invalid', markerStart);
        const mode = { kind: 'heredoc', marker: this.#text.slice(markerStart, markerEnd) };
        const lineEnd = characters/* lineEndLength */.Y5(this.#text, markerEnd);
        if (lineEnd > 0)
            return this.#enter(mode, 'open-heredoc', markerEnd + lineEnd);
        // The lines below are still meant as text, and would give a flood of errors if read as code.
        this.#emit('invalid', markerEnd);
        this.#enter(mode, 'open-heredoc', markerEnd);
    }
    #readHeredocEnd(marker) {
        if (this.#code(this.#at - 1) !== characters/* LINE_FEED */.kR)
            return false;
        const end = characters/* endOfLine */.vT(this.#text, this.#at);
        const line = characters/* trimSpaceStart */.R5(this.#text.slice(this.#at, end));
        if (!line.startsWith(marker) || characters/* trimSpaceEnd */.id(line) !== marker)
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
            if (this.#code(end - 1) === characters/* LINE_FEED */.kR)
                break;
        }
        this.#emit('text', end);
    }
    #readQuoted() {
        if (this.#code(this.#at) === characters/* QUOTE */.jA)
            return this.#leave('close-quote', this.#at + 1);
        if (this.#breaksLine(this.#at))
            return this.#abandonString();
        if (this.#readSequenceStart())
            return;
        let end = this.#at;
        for (; end < this.#text.length;) {
            const code = this.#code(end);
            if (code === characters/* QUOTE */.jA || this.#breaksLine(end) || this.#startsSequence(end))
                break;
            end += code === characters/* BACKSLASH */.r_ && !this.#breaksLine(end + 1) ? 2 : this.#literalLength(end);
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
        const kind = this.#code(at) === characters/* DOLLAR */.hr ? '${' : '%{';
        this.#enter({ kind: 'code', braces: 0 }, kind, at + (this.#code(at + 2) === characters/* TILDE */.du ? 3 : 2));
        return true;
    }
    #startsSequence(at) {
        const code = this.#code(at);
        return (code === characters/* DOLLAR */.hr || code === characters/* PERCENT */.IQ) && this.#code(at + 1) === characters/* OPEN_BRACE */.Hv;
    }
    /** The escapes `$${` and `%%{` are stepped over whole. */
    #literalLength(at) {
        return this.#code(at) === this.#code(at + 1) && this.#startsSequence(at + 1) ? 3 : 1;
    }
    #breaksLine(at) {
        const code = this.#code(at);
        return code === characters/* LINE_FEED */.kR || code === characters/* CARRIAGE_RETURN */.u7;
    }
    #code(at) {
        return this.#text.charCodeAt(at);
    }
    #emit(kind, end) {
        this.#tokens.add(kind, this.#at, end);
        this.#at = end;
    }
    #enter(mode, kind, end) {
        this.#emit(kind, end);
        (0,memory/* useMemory */.PA)();
        this.#outerModes.push(this.#mode);
        this.#mode = mode;
    }
    #leave(kind, end) {
        this.#emit(kind, end);
        this.#mode = this.#outerModes.pop() ?? this.#mode;
    }
}


/***/ }),

/***/ 88586:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  YK: () => (/* binding */ parseExpression),
  Y2: () => (/* binding */ parseJsonBody),
  RF: () => (/* binding */ parseNative),
  QC: () => (/* binding */ parseTemplate)
});

// EXTERNAL MODULE: ./src/hcl/syntax/body-parser.ts + 1 modules
var body_parser = __webpack_require__(79637);
// EXTERNAL MODULE: ./src/hcl/syntax/expression-parser.ts + 2 modules
var expression_parser = __webpack_require__(34214);
// EXTERNAL MODULE: ./src/hcl/syntax/json.ts
var json = __webpack_require__(83593);
// EXTERNAL MODULE: ./src/hcl/syntax/syntax-problem.ts
var syntax_problem = __webpack_require__(36242);
// EXTERNAL MODULE: ./src/diagnostics/memory.ts
var memory = __webpack_require__(69449);
// EXTERNAL MODULE: ./src/hcl/syntax/lexer.ts + 1 modules
var lexer = __webpack_require__(83527);
// EXTERNAL MODULE: ./src/hcl/syntax/stray-character.ts
var stray_character = __webpack_require__(93452);
;// CONCATENATED MODULE: ./src/hcl/syntax/token-stream.ts




const TOKEN_NAMES = {
    newline: 'the end of the line',
    end: 'the end of the text',
    number: 'a number',
    'open-quote': 'a string',
    'open-heredoc': 'a heredoc',
};
/**
 * The parsers' position in the tokens. It skips comments, and also line ends inside brackets that treat them as
 * spaces.
 */
class TokenStream {
    #source;
    #tokens;
    #end;
    #index = 0;
    #depth = 0;
    #newlines;
    constructor(source, content) {
        this.#source = source;
        this.#tokens = (0,lexer/* tokenList */.K)(source.text, content === 'template' ? 'template' : 'code');
        this.#end = { kind: 'end', start: source.text.length, end: source.text.length };
        this.#newlines = content === 'body' ? 'significant' : 'ignored';
    }
    /** The current position, which can be passed to `rewind` later. */
    get position() {
        return this.#index;
    }
    rewind(position) {
        this.#index = position;
    }
    peek() {
        return this.#tokens.get(this.#nextIndex()) ?? this.#end;
    }
    next() {
        const index = this.#nextIndex();
        this.#index = index + 1;
        (0,memory/* useMemory */.PA)();
        return this.#tokens.get(index) ?? this.#end;
    }
    at(kind) {
        return (this.#tokens.kindAt(this.#nextIndex()) ?? 'end') === kind;
    }
    accept(kind) {
        return this.at(kind) ? this.next() : undefined;
    }
    /** `wanted` completes the sentence "Expected ...". */
    expect(kind, wanted) {
        if (!this.at(kind))
            throw this.unexpected(wanted);
        return this.next();
    }
    atKeyword(keyword) {
        const token = this.peek();
        return token.kind === 'name' && this.textOf(token) === keyword;
    }
    acceptKeyword(keyword) {
        return this.atKeyword(keyword) ? this.next() : undefined;
    }
    /** Reads the bracket that closes `opener`. If the text ends first, the error points at the opener. */
    close(opener, kind, wanted) {
        if (!this.at('end'))
            return this.expect(kind, wanted);
        throw this.unclosed(opener, kind === 'sequence-end' ? '}' : kind);
    }
    /** Runs `parse` one nesting level deeper. `newlines` changes how line ends are treated at that level. */
    nested(parse, newlines = this.#newlines) {
        if (this.#depth >= syntax_problem/* MAX_NESTING */.M1)
            throw (0,syntax_problem/* nestedTooDeeply */.vR)(this.rangeOf(this.peek()));
        const outer = this.#newlines;
        this.#newlines = newlines;
        this.#depth++;
        try {
            return parse();
        }
        finally {
            this.#depth--;
            this.#newlines = outer;
        }
    }
    textOf(token) {
        return this.#source.text.slice(token.start, token.end);
    }
    rangeOf(token) {
        return this.#source.range(token.start, token.kind === 'newline' ? token.start : token.end);
    }
    /** From the start of `first` to the end of the last token read. */
    rangeFrom(first) {
        return this.#source.range(first.start, Math.max(first.start, (this.#tokens.get(this.#index - 1) ?? this.#end).end));
    }
    rangeWithin(token, offset, length) {
        return this.#source.range(token.start + offset, token.start + offset + length);
    }
    unexpected(wanted, advice) {
        const token = this.peek();
        if (token.kind === 'invalid')
            return (0,stray_character/* invalidToken */.R)(this.textOf(token), this.rangeOf(token));
        const found = TOKEN_NAMES[token.kind] ?? `"${this.textOf(token)}"`;
        const detail = `Expected ${wanted}, but found ${found}.${advice === undefined ? '' : ` ${advice}`}`;
        return new syntax_problem/* SyntaxProblem */.bB('Invalid syntax', detail, this.rangeOf(token));
    }
    unclosed(opener, closer) {
        const detail = `This "${this.textOf(opener)}" is never closed. Add the missing "${closer}".`;
        return new syntax_problem/* SyntaxProblem */.bB(`Unclosed "${this.textOf(opener)}"`, detail, this.rangeOf(opener));
    }
    #nextIndex() {
        for (let index = this.#index;; index++) {
            const kind = this.#tokens.kindAt(index);
            if (kind === 'line-comment' || kind === 'inline-comment')
                continue;
            if (kind !== 'newline' || this.#newlines === 'significant')
                return index;
        }
    }
}

;// CONCATENATED MODULE: ./src/hcl/syntax/parse.ts





/** Parses a file in HCL's native syntax. After errors, the body holds whatever did parse. */
function parseNative(file, diagnostics) {
    const body = parsing(file, diagnostics, (tracked) => new body_parser/* BodyParser */.K(file, new TokenStream(tracked, 'body'), diagnostics).file());
    return body ?? { syntax: 'native', attributes: [], blocks: [], range: file.range() };
}
/** Parses a file in HCL's JSON syntax. After an error, the body is empty. */
function parseJsonBody(file, diagnostics) {
    const range = file.range();
    const node = (0,json/* parseJson */.q)(file, diagnostics);
    if (node?.kind === 'object' || node?.kind === 'array')
        return { syntax: 'json', node, range };
    if (node !== undefined)
        diagnostics.error('syntax-error', 'Invalid JSON file', 'The file must hold a JSON object.', node.range);
    return { syntax: 'json', node: { kind: 'object', properties: [], range }, range };
}
/** Parses a text that is one expression. Line ends in it count as spaces. */
function parseExpression(source, diagnostics) {
    const parsed = parsing(source, diagnostics, (tracked) => {
        const tokens = new TokenStream(tracked, 'expression');
        const expression = new expression_parser/* ExpressionParser */.e(tokens).expression();
        tokens.expect('end', 'nothing more after the expression');
        return expression;
    });
    return parsed ?? invalid(source);
}
/** Parses a text that is one template with no quotes around it, such as a file for `templatefile`. */
function parseTemplate(source, diagnostics) {
    const parsed = parsing(source, diagnostics, (tracked) => new expression_parser/* ExpressionParser */.e(new TokenStream(tracked, 'template')).templates.bare());
    return parsed ?? invalid(source);
}
/**
 * Runs `parse` and reports the problem that stops it. If memory runs out, the error points at the last range that the
 * parser asked for.
 */
function parsing(source, diagnostics, parse) {
    let reached = 0;
    const tracked = {
        text: source.text,
        range(start, end) {
            reached = start;
            return source.range(start, end);
        },
    };
    return (0,syntax_problem/* reportingShortage */.UT)(diagnostics, () => source.range(reached, reached), () => (0,syntax_problem/* reportingProblem */.y2)(diagnostics, () => parse(tracked)));
}
function invalid(source) {
    return { kind: 'invalid', range: source.range(0, source.text.length) };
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


/***/ })

};
;