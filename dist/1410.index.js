"use strict";
exports.id = 1410;
exports.ids = [1410];
exports.modules = {

/***/ 3567:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ defineCommand)
/* harmony export */ });
function defineCommand(command) {
    return command;
}


/***/ }),

/***/ 81410:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   command: () => (/* binding */ command)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52869);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _engine_format_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23755);
/* harmony import */ var _engine_format_changes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96635);
/* harmony import */ var _command_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3567);





const NEEDS_FORMATTING = 3;
const command = (0,_command_js__WEBPACK_IMPORTED_MODULE_2__/* .defineCommand */ .N)({
    usage: '[flags] PATH...',
    description: 'Formats .pkr.hcl and .pkrvars.hcl files, or those in a folder, and names each one that changes. "-" formats standard input.',
    flags: {
        check: { kind: 'switch', doc: 'Change nothing, and exit with 3 if a file is not formatted.' },
        diff: { kind: 'switch', doc: 'Show the changes.' },
        write: { kind: 'switch', doc: 'Rewrite the files. This is the default: -write=false only names them.' },
        recursive: { kind: 'switch', doc: 'Also format the files in subfolders.' },
    },
    async run({ flags, operands, session, printer, terminal }) {
        if (operands.length === 0)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('Name the files or folders to format, such as ".". Use -h for help.');
        const writes = !flags.check && flags.write !== false;
        const diagnostics = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_3__/* .Diagnostics */ .r();
        let changed = 0;
        const handle = async (file) => {
            if (writes && file.path === undefined)
                printer.write(file.bytes);
            if (file.formatted === file.original)
                return;
            changed++;
            if (file.path !== undefined)
                printer.say(file.name);
            // Standard output cannot take both the text and its diff.
            if (flags.diff && !(writes && file.path === undefined))
                printer.say((await (0,_engine_format_changes_js__WEBPACK_IMPORTED_MODULE_4__/* .unifiedDiff */ .W)(file)).replace(/\n$/, ''));
            if (!writes || file.path === undefined)
                return;
            const { writeFileAtomically } = await __webpack_require__.e(/* import() */ 397).then(__webpack_require__.bind(__webpack_require__, 397));
            await writeFileAtomically(file.path, file.bytes).catch((error) => {
                diagnostics.error('Cannot write file', (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error), undefined);
            });
        };
        for (const operand of operands) {
            const files = operand === '-'
                ? [(0,_engine_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatBytes */ .z3)(await terminal.readAll(), { name: '<standard input>' }, diagnostics)]
                : (0,_engine_format_js__WEBPACK_IMPORTED_MODULE_1__/* .formatPaths */ .qB)({ paths: [operand], recursive: flags.recursive }, session.host, diagnostics);
            for (const file of files)
                if (file !== undefined)
                    await handle(file);
        }
        if (!session.report(diagnostics).ok)
            return 1;
        return flags.check && changed > 0 ? NEEDS_FORMATTING : 0;
    },
});


/***/ }),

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

/***/ 96635:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ unifiedDiff),
/* harmony export */   z: () => (/* binding */ misformattedStretches)
/* harmony export */ });
const CONTEXT_LINES = 3;
/** Formatting only changes spaces within lines, so line N of the result always answers to line N of the original. */
function misformattedStretches({ original, formatted }) {
    const before = linesOf(original);
    const after = linesOf(formatted);
    const stretches = [];
    for (let index = 0; index < Math.max(before.length, after.length); index++) {
        if (before[index] === after[index])
            continue;
        const corrected = (after[index] ?? '').replace(/\r?\n$/, '');
        const last = stretches.at(-1);
        if (last?.lastLine === index) {
            last.lastLine++;
            last.corrected.push(corrected);
        }
        else {
            stretches.push({ firstLine: index + 1, lastLine: index + 1, corrected: [corrected] });
        }
    }
    return stretches;
}
/** As `diff -u` writes it. */
async function unifiedDiff({ name, original, formatted }) {
    const { structuredPatch } = await __webpack_require__.e(/* import() */ 4023).then(__webpack_require__.bind(__webpack_require__, 44023));
    const { hunks } = structuredPatch('', '', original, formatted, '', '', { context: CONTEXT_LINES });
    const span = (start, count) => (count === 1 ? `${start}` : `${start},${count}`);
    const body = hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines }) => [
        `@@ -${span(oldStart, oldLines)} +${span(newStart, newLines)} @@`,
        ...lines,
    ]);
    return [`--- old/${name}`, `+++ new/${name}`, ...body, ''].join('\n');
}
function linesOf(text) {
    return text.split(/(?<=\n)/);
}


/***/ }),

/***/ 23755:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ku: () => (/* binding */ FORMATTABLE),
/* harmony export */   qB: () => (/* binding */ formatPaths),
/* harmony export */   z3: () => (/* binding */ formatBytes)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62830);
/* harmony import */ var _diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91479);
/* harmony import */ var _hcl_format_format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12115);
/* harmony import */ var _hcl_syntax_parse_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14584);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31424);








const FORMATTABLE = /\.(?:pkr|pkrvars)\.hcl$/;
const HIDDEN_OR_BACKUP = /^\.|~$|^#.*#$/;
/** Formats files, and the templates and var-files in folders, without writing anything. One that fails is left out. */
function* formatPaths(request, host, diagnostics) {
    for (const name of request.paths) {
        const file = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_7__/* .hostPath */ .y)(host, name);
        let bytes;
        try {
            if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file).isDirectory()) {
                yield* formatPaths({ ...request, paths: entriesOf(name, file, request.recursive ?? false) }, host, diagnostics);
                continue;
            }
            bytes = (0,_diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_3__/* .readSourceBytes */ .ht)(file);
        }
        catch (error) {
            diagnostics.error('Cannot read file', `Cannot read "${name}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fileProblem */ .Wj)(error)}.`, undefined);
            continue;
        }
        if (!FORMATTABLE.test(name)) {
            diagnostics.error('Not an HCL file', `"${name}" must end in .pkr.hcl or .pkrvars.hcl to be formatted.`, undefined);
            continue;
        }
        const result = formatBytes(bytes, { name, path: file }, diagnostics);
        if (result !== undefined)
            yield result;
    }
}
/** Undefined when the text does not parse. */
function formatBytes(bytes, origin, diagnostics) {
    const errorsBefore = diagnostics.errorCount;
    const source = (0,_diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeSource */ .E4)(bytes, origin, diagnostics);
    if (source !== undefined)
        (0,_hcl_syntax_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .parseNative */ .RF)(source, diagnostics);
    if (diagnostics.errorCount > errorsBefore)
        return undefined;
    const { text, encoding } = (0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)(bytes);
    const hasLoneReturns = text.includes('\r') && !text.includes('\n');
    const formatted = hasLoneReturns ? (0,_hcl_format_format_js__WEBPACK_IMPORTED_MODULE_5__/* .formatHcl */ .d)((0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .withLineFeeds */ .gX)(text)).replaceAll('\n', '\r') : (0,_hcl_format_format_js__WEBPACK_IMPORTED_MODULE_5__/* .formatHcl */ .d)(text);
    return { ...origin, original: text, formatted, bytes: (0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .encodeText */ .wx)(formatted, encoding) };
}
/** Links to folders are not followed, so a loop of them cannot trap us. */
function entriesOf(name, folder, recursive) {
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(folder, { withFileTypes: true })
        .filter((entry) => !HIDDEN_OR_BACKUP.test(entry.name))
        .filter((entry) => (entry.isDirectory() ? recursive : FORMATTABLE.test(entry.name)))
        .map((entry) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(name, entry.name))
        .sort();
}


/***/ }),

/***/ 12115:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  d: () => (/* binding */ formatHcl)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/hcl/syntax/lexer.ts
var lexer = __webpack_require__(80401);
// EXTERNAL MODULE: ./src/hcl/values/graphemes.ts
var graphemes = __webpack_require__(13164);
;// CONCATENATED MODULE: ./src/hcl/format/indentation.ts
const SPACES_PER_LEVEL = 2;
function isOpener(kind) {
    return kind === '{' || kind === '[' || kind === '(' || kind === '${' || kind === '%{';
}
function isCloser(kind) {
    return kind === '}' || kind === ']' || kind === ')' || kind === 'sequence-end';
}
/** Brackets opened, less brackets closed. */
function bracketBalance(tokens, start, end = tokens.length) {
    let balance = 0;
    for (let index = start; index < end; index++) {
        const kind = tokens[index]?.kind ?? 'end';
        balance += Number(isOpener(kind)) - Number(isCloser(kind));
    }
    return balance;
}
/** A line that leaves brackets open adds one level, however many they are, and that level lasts until all are closed. */
class Indentation {
    #openBrackets = 0;
    /** For each level, how many brackets were open before the line that began it. */
    #levels = [];
    /** The spaces before the next line. Brackets after the start of a heredoc do not count. */
    next(tokens) {
        const heredoc = tokens.findIndex(({ kind }) => kind === 'open-heredoc');
        const before = this.#openBrackets;
        this.#openBrackets = Math.max(0, before + bracketBalance(tokens, 0, heredoc === -1 ? tokens.length : heredoc));
        while ((this.#levels.at(-1) ?? -1) >= this.#openBrackets)
            this.#levels.pop();
        const spaces = this.#levels.length * SPACES_PER_LEVEL;
        if (this.#openBrackets > before)
            this.#levels.push(before);
        return spaces;
    }
}

;// CONCATENATED MODULE: ./src/hcl/format/spacing.ts

const NO_SPACE_BEFORE = new Set(['.', ',', '...', 'text', 'close-quote', 'close-heredoc']);
const NO_SPACE_AFTER = new Set(['.', '!', 'text', 'open-quote', 'open-heredoc']);
/** After these, a minus is written as a sign. Packer leaves out `=>`, `${` and keywords, and so must we. */
// prettier-ignore
const BEFORE_A_SIGN = new Set([
    '(', '[', '{', ',', '=', ':', '?', '!',
    '+', '-', '*', '/', '%', '==', '!=', '<', '<=', '>', '>=', '&&', '||',
]);
/** The text of tokens on one line, with one space or none between each two. */
function spaced(source, tokens) {
    let text = '';
    let earlier;
    let left;
    for (const token of tokens) {
        if (left !== undefined && takesSpace(source, earlier, left, token.kind))
            text += ' ';
        text += source.slice(token.start, token.end);
        earlier = left?.kind;
        left = token;
    }
    return text;
}
function takesSpace(source, earlier, left, right) {
    if (NO_SPACE_AFTER.has(left.kind) || NO_SPACE_BEFORE.has(right))
        return false;
    switch (left.kind) {
        case ',':
            return true;
        case '-':
            return earlier !== undefined && !BEFORE_A_SIGN.has(earlier);
        case '{':
            return right !== '}';
        case '::':
            return right !== 'name';
        case 'name':
            if (right === '(' || right === '::')
                return false;
            // The `in` of `for x in [1]` is not being indexed.
            if (earlier === 'name' && source.slice(left.start, left.end) === 'in')
                return true;
            break;
        default:
    }
    return takesSpaceAroundBrackets(left.kind, right);
}
/** Braces have spaces inside them, as in `{ a = 1 }` and `"${ { a = 1 } }"`; other brackets have none. */
function takesSpaceAroundBrackets(left, right) {
    switch (right) {
        case '}':
            return true;
        case '{':
            return left !== '(' && left !== '[';
        case '[':
            return left !== 'name' && left !== 'number' && !isOpener(left) && !isCloser(left);
        case 'sequence-end':
            return left === '}';
        case '${':
        case '%{':
            return false;
        default:
            return !isOpener(left) && !isCloser(right);
    }
}

;// CONCATENATED MODULE: ./src/hcl/format/lines.ts




const ONE_COLUMN_EACH = /^[\t\n -~]*$/;
/** Tokens that stay together, with the spaces between them settled. */
class Cell {
    text;
    #source;
    #tokens;
    constructor(source, tokens) {
        this.text = spaced(source, tokens);
        this.#source = source;
        this.#tokens = tokens;
    }
    /** In characters as a reader counts them, token by token. */
    get width() {
        if (ONE_COLUMN_EACH.test(this.text))
            return this.text.length;
        return this.#tokens.reduce((width, { start, end }) => width - (end - start) + (0,graphemes/* graphemeCount */.B)(this.#source.slice(start, end)), this.text.length);
    }
}
/** `HEAD = VALUE # COMMENT`. A heredoc or a block comment belongs to one line, however many it spans. */
class Line {
    /** Spaces before a cell, beyond the one that it always has. */
    padding = { assignment: 0, comment: 0 };
    #indent;
    #head;
    #assignment;
    #comment;
    #end;
    /** `tokens` come without the line end, which is `end`. */
    constructor(source, tokens, end, indentation) {
        const comment = trailingComment(tokens, end);
        const code = comment ? tokens.slice(0, -1) : tokens;
        const equals = assignmentStart(code);
        const head = equals === undefined ? code : code.slice(0, equals);
        this.#indent = tokens.length === 0 ? 0 : indentation.next(head);
        this.#head = new Cell(source, head);
        this.#assignment = equals === undefined ? undefined : new Cell(source, code.slice(equals));
        this.#comment = comment && source.slice(comment.start, comment.end);
        this.#end = end;
    }
    has(cell) {
        return (cell === 'assignment' ? this.#assignment : this.#comment) !== undefined;
    }
    /** The width of all that comes before a cell. */
    columnOf(cell) {
        const head = this.#indent + this.#head.width;
        if (cell === 'assignment' || this.#assignment === undefined)
            return head;
        return head + this.padding.assignment + 1 + this.#assignment.width;
    }
    toString() {
        let text = ' '.repeat(this.#indent) + this.#head.text;
        if (this.#assignment !== undefined)
            text += ' '.repeat(this.padding.assignment + 1) + this.#assignment.text;
        if (this.#comment !== undefined)
            text += ' '.repeat(this.padding.comment + 1) + this.#comment;
        return text + this.#end;
    }
}
/** The lines of a text, indented and spaced but not yet aligned with each other. */
function layOutLines(source) {
    const lines = [];
    const indentation = new Indentation();
    let tokens = [];
    let previousEnd = 0;
    for (const token of (0,lexer/* tokenize */.q)(source, 'code')) {
        if (token.kind === 'newline' || token.kind === 'end') {
            // Packer keeps blanks at the very end of a file, each as a space.
            const end = token.kind === 'end' ? ' '.repeat(token.start - previousEnd) : source.slice(token.start, token.end);
            lines.push(new Line(source, tokens, end, indentation));
            tokens = [];
        }
        else {
            tokens.push(token);
        }
        previousEnd = token.end;
    }
    return lines;
}
function trailingComment(tokens, lineEnd) {
    const last = tokens.length > 1 ? tokens.at(-1) : undefined;
    const endsFile = !lineEnd.endsWith('\n');
    return last?.kind === 'line-comment' || (last?.kind === 'inline-comment' && endsFile) ? last : undefined;
}
/** Only the first `=` of a line is aligned, and only if as many brackets close after it as open. */
function assignmentStart(tokens) {
    const index = tokens.findIndex(({ kind }, position) => kind === '=' && position > 0);
    return index !== -1 && bracketBalance(tokens, index) === 0 ? index : undefined;
}

;// CONCATENATED MODULE: ./src/hcl/format/format.ts


/** One very long line among many short ones that align with it could otherwise ask for gigabytes of spaces. */
const MAX_PADDING = 2 ** 26;
/**
 * The text as `packer fmt` writes it. Only spaces and tabs between tokens change, so every line keeps its number and
 * its line end. The text is expected to parse.
 */
function formatHcl(text) {
    const lines = layOutLines(text);
    // Comments come second, as they follow the values that the first pass moves.
    const padding = alignRuns(lines, 'assignment') + alignRuns(lines, 'comment');
    if (padding > MAX_PADDING) {
        throw new failure/* Failure */.HR(`Aligning neighbouring lines would add more than ${MAX_PADDING / 2 ** 20} MiB of spaces. Put blank lines around the longest ones.`);
    }
    return lines.map((line) => line.toString()).join('');
}
/** Starts a cell in the same column on consecutive lines that have it. Returns the number of spaces added. */
function alignRuns(lines, cell) {
    let added = 0;
    for (const run of runsWith(lines, cell)) {
        const columns = run.map((line) => line.columnOf(cell));
        const rightmost = columns.reduce((a, b) => Math.max(a, b));
        for (const [index, line] of run.entries()) {
            line.padding[cell] = rightmost - (columns[index] ?? 0);
            added += line.padding[cell];
        }
    }
    return added;
}
function* runsWith(lines, cell) {
    for (let start = 0, end = 0; start < lines.length; start = ++end) {
        while (lines[end]?.has(cell))
            end++;
        if (end - start > 1)
            yield lines.slice(start, end);
    }
}


/***/ }),

/***/ 13164:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ graphemeCount),
/* harmony export */   w: () => (/* binding */ graphemesOf)
/* harmony export */ });
const SIMPLE = /^[^\r\u0080-\uffff]*$/;
/** Segmenting takes quadratic time on Node 20, so long text is cut where no cluster can go on. */
const SAFE_CUT = /(?<=[ -~\n])(?=[ -~])/;
let segmenter;
/** What a reader takes for single characters. */
function graphemesOf(text) {
    if (SIMPLE.test(text))
        return text.split('');
    const cutter = (segmenter ??= new Intl.Segmenter());
    return text
        .split(SAFE_CUT)
        .flatMap((piece) => (piece.length === 1 ? piece : Array.from(cutter.segment(piece), ({ segment }) => segment)));
}
function graphemeCount(text) {
    return SIMPLE.test(text) ? text.length : graphemesOf(text).length;
}


/***/ })

};
;