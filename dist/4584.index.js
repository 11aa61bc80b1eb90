"use strict";
exports.id = 4584;
exports.ids = [4584];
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
// EXTERNAL MODULE: ./src/hcl/syntax/token-stream.ts
var token_stream = __webpack_require__(7219);
;// CONCATENATED MODULE: ./src/hcl/syntax/body-parser.ts





/** A text with more mistakes than this is hardly HCL, and the rest of them would help nobody. */
const MAX_ERRORS = 100;
/** Parses arguments and blocks. A mistake costs the argument or block header that holds it, and no more. */
class BodyParser {
    #file;
    #diagnostics;
    #tokens;
    #expressions;
    #errors = 0;
    constructor(file, diagnostics) {
        this.#file = file;
        this.#diagnostics = diagnostics;
        this.#tokens = new token_stream/* TokenStream */.e(file, 'body');
        this.#expressions = new expression_parser/* ExpressionParser */.e(this.#tokens);
    }
    file() {
        const items = { attributes: new Map(), blocks: [] };
        this.#items(items);
        while (this.#tokens.at('}')) {
            const brace = this.#tokens.rangeOf(this.#tokens.next());
            // After another mistake, braces that do not pair up are most likely its doing.
            if (this.#errors === 0)
                this.#error('Unexpected "}"', 'No block is open here. Remove this brace.', brace);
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
        // Stays if the value does not parse, so that the argument is not reported as missing too.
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
            this.#error('Unclosed block', 'This "{" is never closed. A "}" is missing in or after this block.', tokens.rangeOf(open));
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
        this.#error('Too many errors', detail, tokens.rangeOf(tokens.peek()));
        while (!tokens.at('end'))
            tokens.next();
    }
    #error(summary, detail, subject) {
        this.#errors++;
        this.#diagnostics.error(summary, detail, subject);
    }
}
function reportRepeatedArgument(earlier, subject, diagnostics) {
    const detail = `"${earlier.name}" is already set on ${(0,source_file/* describePlace */.df)(earlier.nameRange)}. Remove one of the two.`;
    diagnostics.error('Duplicate argument', detail, subject);
}
function bodyOf({ attributes, blocks }, range) {
    return { syntax: 'native', attributes: [...attributes.values()], blocks, range };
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
/** A `~` reaches only into the piece next to it, and a piece of text is at most one line. */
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
/** What `<<-` does: takes off the indentation that all lines share. Blank lines neither count nor change. */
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
        // The line ends that a file was saved with are not part of what it says.
        const pieces = this.#pieces((token) => decodeUnquotedText(this.#tokens.textOf(token).replace('\r\n', '\n')));
        if (!this.#tokens.accept('close-heredoc')) {
            const detail = `This heredoc never ends. Close it with a line that holds only ${opening.replace(/^<<-?/, '')}.`;
            throw new syntax_problem/* SyntaxProblem */.bB('Unclosed heredoc', detail, this.#tokens.rangeWithin(open, 0, opening.length));
        }
        return assemble(opening.startsWith('<<-') ? removeSharedIndent(pieces) : pieces, this.#tokens.rangeFrom(open));
    }
    /** A template that is the whole text. */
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
    /** Unary = ("-" | "!") Unary | Term Step* */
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
    /** Step = DotStep | "." "*" DotStep* | "[" Expression "]" | "[" "*" "]" Step* */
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

/***/ 14584:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QC: () => (/* binding */ parseTemplate),
/* harmony export */   RF: () => (/* binding */ parseNative),
/* harmony export */   Y2: () => (/* binding */ parseJsonBody),
/* harmony export */   YK: () => (/* binding */ parseExpression)
/* harmony export */ });
/* harmony import */ var _body_parser_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79637);
/* harmony import */ var _expression_parser_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34214);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(83593);
/* harmony import */ var _syntax_problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36242);
/* harmony import */ var _token_stream_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7219);





/** After errors, the body holds whatever did parse. */
function parseNative(file, diagnostics) {
    return new _body_parser_js__WEBPACK_IMPORTED_MODULE_0__/* .BodyParser */ .K(file, diagnostics).file();
}
/** After an error, the body is empty. */
function parseJsonBody(file, diagnostics) {
    const range = file.range();
    const node = (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .q)(file, diagnostics);
    if (node?.kind === 'object' || node?.kind === 'array')
        return { syntax: 'json', node, range };
    if (node !== undefined)
        diagnostics.error('Invalid JSON file', 'The file must hold a JSON object.', node.range);
    return { syntax: 'json', node: { kind: 'object', properties: [], range }, range };
}
/** A text that is one expression, in which line ends mean nothing. */
function parseExpression(source, diagnostics) {
    const tokens = new _token_stream_js__WEBPACK_IMPORTED_MODULE_4__/* .TokenStream */ .e(source, 'expression');
    const parsed = (0,_syntax_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .reportingProblem */ .y2)(diagnostics, () => {
        const expression = new _expression_parser_js__WEBPACK_IMPORTED_MODULE_1__/* .ExpressionParser */ .e(tokens).expression();
        tokens.expect('end', 'nothing more after the expression');
        return expression;
    });
    return parsed ?? invalid(source);
}
/** A text that is a template from its first character to its last, with no quotes around it. */
function parseTemplate(source, diagnostics) {
    const { templates } = new _expression_parser_js__WEBPACK_IMPORTED_MODULE_1__/* .ExpressionParser */ .e(new _token_stream_js__WEBPACK_IMPORTED_MODULE_4__/* .TokenStream */ .e(source, 'template'));
    return (0,_syntax_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .reportingProblem */ .y2)(diagnostics, () => templates.bare()) ?? invalid(source);
}
function invalid(source) {
    return { kind: 'invalid', range: source.range(0, source.text.length) };
}


/***/ }),

/***/ 7219:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ TokenStream)
/* harmony export */ });
/* harmony import */ var _lexer_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80401);
/* harmony import */ var _stray_character_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93452);
/* harmony import */ var _syntax_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36242);



const TOKEN_NAMES = {
    newline: 'the end of the line',
    end: 'the end of the text',
    number: 'a number',
    'open-quote': 'a string',
    'open-heredoc': 'a heredoc',
};
/** The parsers' cursor. It hides comments, and line ends too where the enclosing brackets make them plain space. */
class TokenStream {
    #source;
    #tokens;
    #end;
    #index = 0;
    #depth = 0;
    #newlines;
    constructor(source, content) {
        this.#source = source;
        this.#tokens = (0,_lexer_js__WEBPACK_IMPORTED_MODULE_0__/* .tokenize */ .q)(source.text, content === 'template' ? 'template' : 'code');
        this.#end = { kind: 'end', start: source.text.length, end: source.text.length };
        this.#newlines = content === 'body' ? 'significant' : 'ignored';
    }
    /** For `rewind`. */
    get position() {
        return this.#index;
    }
    rewind(position) {
        this.#index = position;
    }
    peek() {
        return this.#tokens[this.#nextIndex()] ?? this.#end;
    }
    next() {
        const index = this.#nextIndex();
        this.#index = index + 1;
        return this.#tokens[index] ?? this.#end;
    }
    at(kind) {
        return this.peek().kind === kind;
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
    /** Reads the bracket that closes `opener`, and blames the opener if the text ends first. */
    close(opener, kind, wanted) {
        if (!this.at('end'))
            return this.expect(kind, wanted);
        throw this.unclosed(opener, kind === 'sequence-end' ? '}' : kind);
    }
    /** Parses one level deeper; `newlines` says how line ends count there, if differently. */
    nested(parse, newlines = this.#newlines) {
        if (this.#depth >= _syntax_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_NESTING */ .M1)
            throw (0,_syntax_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .nestedTooDeeply */ .vR)(this.rangeOf(this.peek()));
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
        return this.#source.range(first.start, Math.max(first.start, (this.#tokens[this.#index - 1] ?? this.#end).end));
    }
    rangeWithin(token, offset, length) {
        return this.#source.range(token.start + offset, token.start + offset + length);
    }
    unexpected(wanted, advice) {
        const token = this.peek();
        if (token.kind === 'invalid')
            return (0,_stray_character_js__WEBPACK_IMPORTED_MODULE_1__/* .invalidToken */ .R)(this.textOf(token), this.rangeOf(token));
        const found = TOKEN_NAMES[token.kind] ?? `"${this.textOf(token)}"`;
        const detail = `Expected ${wanted}, but found ${found}.${advice === undefined ? '' : ` ${advice}`}`;
        return new _syntax_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .SyntaxProblem */ .bB('Invalid syntax', detail, this.rangeOf(token));
    }
    unclosed(opener, closer) {
        const detail = `This "${this.textOf(opener)}" is never closed. Add the missing "${closer}".`;
        return new _syntax_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .SyntaxProblem */ .bB(`Unclosed "${this.textOf(opener)}"`, detail, this.rangeOf(opener));
    }
    #nextIndex() {
        for (let index = this.#index;; index++) {
            const kind = this.#tokens[index]?.kind;
            if (kind === 'line-comment' || kind === 'inline-comment')
                continue;
            if (kind !== 'newline' || this.#newlines === 'significant')
                return index;
        }
    }
}


/***/ })

};
;