"use strict";
exports.id = 2711;
exports.ids = [2711];
exports.modules = {

/***/ 62830:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E4: () => (/* binding */ decodeSource),
/* harmony export */   Tw: () => (/* binding */ MAX_SOURCE_BYTES),
/* harmony export */   ht: () => (/* binding */ readSourceBytes),
/* harmony export */   o$: () => (/* binding */ readSource)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _memory_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69449);
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19386);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91479);





const MAX_SOURCE_BYTES = 32 * 1024 * 1024;
/**
 * Decodes a file; all text that we parse goes through here. CRLF becomes LF, so a heredoc means the same wherever it
 * was saved.
 */
function decodeSource(bytes, origin, diagnostics) {
    const fits = (0,_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .watchingMemory */ .fw)(() => {
        (0,_memory_js__WEBPACK_IMPORTED_MODULE_2__/* .useMemoryForText */ .R4)(bytes.length);
        return true;
    }, ({ message }) => {
        diagnostics.error('limit-exceeded', 'Template too large', `Cannot read "${origin.name}". ${message}`, undefined);
        return false;
    });
    if (!fits)
        return undefined;
    const { text, problem } = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(bytes);
    if (problem === undefined)
        return new _source_file_js__WEBPACK_IMPORTED_MODULE_4__/* .SourceFile */ .sC(origin.name, (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .withLineFeeds */ .gX)(text), origin.path);
    const asSaved = new _source_file_js__WEBPACK_IMPORTED_MODULE_4__/* .SourceFile */ .sC(origin.name, text, origin.path);
    diagnostics.error('invalid-encoding', 'Invalid text encoding', problem.detail, asSaved.range(problem.offset, problem.offset + 1));
    return undefined;
}
/** `mentionedAt` is the place that names the file, if it is named in other text. */
function readSource(origin, diagnostics) {
    let bytes;
    try {
        bytes = readSourceBytes(origin.path);
    }
    catch (error) {
        diagnostics.error('unreadable-file', 'Cannot read file', `Cannot read "${origin.name}": ${(0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .fileProblem */ .Wj)(error)}.`, origin.mentionedAt);
        return undefined;
    }
    return decodeSource(bytes, origin, diagnostics);
}
/** Reads in pieces, since a pipe or a device has no size to check first. */
function readSourceBytes(path) {
    const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(path, 'r');
    try {
        const pieces = [];
        for (let total = 0; total <= MAX_SOURCE_BYTES;) {
            const piece = Buffer.allocUnsafe(64 * 1024);
            const length = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(descriptor, piece);
            if (length === 0)
                return Buffer.concat(pieces);
            pieces.push(piece.subarray(0, length));
            total += length;
        }
        throw new _failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`it is larger than the limit of ${MAX_SOURCE_BYTES / 1024 / 1024} MiB`);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(descriptor);
    }
}


/***/ }),

/***/ 22465:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ withoutMiddle)
/* harmony export */ });
const GAP = ' … ';
/** Fits text into `most` UTF-16 code units. Both ends stay, since an error's cause may be at either. Redact it first. */
function withoutMiddle(text, most) {
    if (text.length <= most)
        return text;
    const kept = Math.floor((most - GAP.length) / 2);
    // Half of a surrogate pair is no character.
    const start = text.slice(0, kept).replace(/[\ud800-\udbff]$/, '');
    const end = text.slice(text.length - kept).replace(/^[\udc00-\udfff]/, '');
    return start + GAP + end;
}


/***/ }),

/***/ 75310:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ku: () => (/* binding */ FORMATTABLE),
/* harmony export */   qB: () => (/* binding */ formatPaths),
/* harmony export */   qc: () => (/* binding */ holdsFormattableFile),
/* harmony export */   z3: () => (/* binding */ formatBytes)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_concealment_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(84445);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62830);
/* harmony import */ var _diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91479);
/* harmony import */ var _hcl_format_format_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12115);
/* harmony import */ var _hcl_syntax_parse_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(88586);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31424);
/* harmony import */ var _template_sensitive_secret_lines_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(35899);










const FORMATTABLE = /(?:\.pkr|\.pkrvars|(?:^|[/\\])packwright)\.hcl$/;
const HIDDEN_OR_BACKUP = /^\.|~$|^#.*#$/;
/** Formats files, and the templates, var-files and project files in folders, without writing anything. A file that fails is left out. */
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
            diagnostics.error('unreadable-file', 'Cannot read file', `Cannot read "${name}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fileProblem */ .Wj)(error)}.`, undefined);
            continue;
        }
        if (!FORMATTABLE.test(name)) {
            diagnostics.error('no-template', 'Not an HCL file', `"${name}" must end in .pkr.hcl or .pkrvars.hcl to be formatted, or be called packwright.hcl.`, undefined);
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
    const source = (0,_diagnostics_concealment_js__WEBPACK_IMPORTED_MODULE_9__/* .readConcealing */ .U)((problems) => (0,_diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeSource */ .E4)(bytes, origin, problems), concealSecrets, diagnostics);
    if (source !== undefined)
        (0,_template_sensitive_secret_lines_js__WEBPACK_IMPORTED_MODULE_8__/* .parseConcealing */ .Jp)(source, _hcl_syntax_parse_js__WEBPACK_IMPORTED_MODULE_6__/* .parseNative */ .RF, diagnostics);
    if (diagnostics.errorCount > errorsBefore)
        return undefined;
    const { text, encoding } = (0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)(bytes);
    const hasLoneReturns = text.includes('\r') && !text.includes('\n');
    const formatted = hasLoneReturns ? (0,_hcl_format_format_js__WEBPACK_IMPORTED_MODULE_5__/* .formatHcl */ .d)((0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .withLineFeeds */ .gX)(text)).replaceAll('\n', '\r') : (0,_hcl_format_format_js__WEBPACK_IMPORTED_MODULE_5__/* .formatHcl */ .d)(text);
    return { ...origin, original: text, formatted, bytes: (0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .encodeText */ .wx)(formatted, encoding) };
}
/** Formatting reads no template for a var-file, so any of its lines may hold a secret. */
function concealSecrets(file, isDecoded) {
    const startsWithArgument = /^(?![ \t]*(?:#|\/\/|$)).*/m.exec(file.text)?.[0].match(/^[^{]*=/);
    const isVarFile = FORMATTABLE.test(file.name) ? file.name.endsWith('.pkrvars.hcl') : Boolean(startsWithArgument);
    if (isVarFile)
        file.conceal();
    else if (!isDecoded)
        (0,_template_sensitive_secret_lines_js__WEBPACK_IMPORTED_MODULE_8__/* .concealInTemplate */ .x$)(file);
}
/** Whether `formatPaths` finds a file directly in this folder. */
function holdsFormattableFile(folder) {
    return entriesOf(folder, folder, false).length > 0;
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

/***/ 90699:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ validate)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52869);
/* harmony import */ var _project_project_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5459);
/* harmony import */ var _template_load_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42260);
/* harmony import */ var _plan_check_template_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88575);
/* harmony import */ var _session_unredacted_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80222);





/** Checks a template or a project as far as it can be checked without building. */
async function validate(request, session) {
    const diagnostics = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_3__/* .Diagnostics */ .r();
    const names = (await check(request, session, diagnostics)) ?? { builds: [], variables: [] };
    const checked = session.report(diagnostics, request);
    return session.redacted({ ...checked, builds: names.builds, unredacted: new _session_unredacted_js__WEBPACK_IMPORTED_MODULE_4__/* .Unredacted */ .O(names) });
}
/** Resolves to undefined if the template was not evaluated. */
async function check(request, session, diagnostics) {
    const options = {
        readDatasources: request.evaluateDatasources ?? false,
        askSecretStores: !request.withoutSecrets,
        mayBeUnset: request.withoutSecrets ? 'sensitive' : 'none',
    };
    const projectFile = (0,_project_project_file_js__WEBPACK_IMPORTED_MODULE_0__/* .findProjectFile */ .f$)(request, session.host);
    if (projectFile !== undefined) {
        const { validateProject } = await Promise.all(/* import() */[__webpack_require__.e(8586), __webpack_require__.e(5390), __webpack_require__.e(9861), __webpack_require__.e(2945), __webpack_require__.e(5858), __webpack_require__.e(4196)]).then(__webpack_require__.bind(__webpack_require__, 39228));
        return validateProject({ ...request, path: projectFile }, options, session, diagnostics);
    }
    if (!request.syntaxOnly)
        return (await (0,_plan_check_template_js__WEBPACK_IMPORTED_MODULE_2__/* .checkTemplate */ .B)(request, options, session, diagnostics))?.names;
    await (0,_template_load_js__WEBPACK_IMPORTED_MODULE_1__/* .loadTemplate */ .PM)(request, { host: session.host, diagnostics, secrets: session.redactor });
    return undefined;
}


/***/ }),

/***/ 88575:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ checkTemplate)
/* harmony export */ });
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59121);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34912);


/** Evaluates a template and checks every block of its selected builds. Resolves to undefined if it was not evaluated. */
function checkTemplate(request, options, session, diagnostics) {
    return _workspace_js__WEBPACK_IMPORTED_MODULE_1__/* .Workspace */ .a.use(request, session, diagnostics, async (workspace) => {
        const template = await workspace.evaluate(options, diagnostics);
        const { selected, builds } = await (0,_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .plan */ .e)(template, request, workspace, diagnostics);
        const names = {
            builds: selected.map(({ fullName }) => fullName),
            variables: template.variables.map(({ name }) => name),
        };
        const withErrors = builds.filter(({ errorsIfRun }) => errorsIfRun.length > 0);
        return { names, errorsIfRun: new Map(withErrors.map(({ info, errorsIfRun }) => [info.fullName, errorsIfRun])) };
    });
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
// EXTERNAL MODULE: ./src/diagnostics/memory.ts
var memory = __webpack_require__(69449);
// EXTERNAL MODULE: ./src/hcl/syntax/lexer.ts + 1 modules
var lexer = __webpack_require__(83527);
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
/** Counts the opening brackets and subtracts the closing ones. */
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
    /** Returns the indentation of the next line. Brackets after the start of a heredoc do not count. */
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
/**
 * After these tokens, a minus is a sign and gets no space after it. Packer's list lacks `=>`, `${` and keywords, so
 * ours does too.
 */
// prettier-ignore
const BEFORE_A_SIGN = new Set([
    '(', '[', '{', ',', '=', ':', '?', '!',
    '+', '-', '*', '/', '%', '==', '!=', '<', '<=', '>', '>=', '&&', '||',
]);
/** The text of tokens on one line, with one space or none between each two. */
function spaced(source, tokens) {
    const pieces = [];
    let earlier;
    let left;
    for (const token of tokens) {
        if (left !== undefined && takesSpace(source, earlier, left, token.kind))
            pieces.push(' ');
        (0,memory/* useMemory */.PA)();
        pieces.push(source.slice(token.start, token.end));
        earlier = left?.kind;
        left = token;
    }
    return pieces.join('');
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
            // In `for x in [1]`, the bracket starts a list and is not an index, so it gets a space.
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
/** One column of a line (its head, its value or its comment), with the spaces between its tokens already decided. */
class Cell {
    text;
    #source;
    #tokens;
    constructor(source, tokens) {
        this.text = spaced(source, tokens);
        this.#source = source;
        this.#tokens = tokens;
    }
    /** The width in visible characters, where a letter with its accents counts as one. */
    get width() {
        if (ONE_COLUMN_EACH.test(this.text))
            return this.text.length;
        return this.#tokens.reduce((width, { start, end }) => width - (end - start) + (0,graphemes/* graphemeCount */.B)(this.#source.slice(start, end)), this.text.length);
    }
}
/** `HEAD = VALUE # COMMENT`. A heredoc or a block comment belongs to one line, however many it spans. */
class Line {
    /** The spaces that alignment adds before a cell, on top of the single space that it always has. */
    padding = { assignment: 0, comment: 0 };
    #indent;
    #head;
    #assignment;
    #comment;
    #end;
    /** `tokens` do not include the line end, which is passed as `end`. */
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
    for (const token of (0,lexer/* tokenList */.K)(source, 'code')) {
        (0,memory/* useMemory */.PA)();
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
    return (0,memory/* watchingMemory */.fw)(() => alignedText(text), ({ message }) => {
        throw new failure/* Failure */.HR(`The file is too large to format. ${message}`);
    });
}
function alignedText(text) {
    const lines = layOutLines(text);
    // Comments are aligned second, because aligning the values moves the comments that follow them.
    const padding = alignRuns(lines, 'assignment') + alignRuns(lines, 'comment');
    if (padding > MAX_PADDING) {
        throw new failure/* Failure */.HR(`Aligning neighbouring lines would add more than ${MAX_PADDING / 2 ** 20} MiB of spaces. Put blank lines around the longest ones.`);
    }
    (0,memory/* useMemoryForText */.R4)(text.length + padding);
    return lines
        .map((line) => {
        (0,memory/* useMemory */.PA)();
        return line.toString();
    })
        .join('');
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
/* harmony import */ var _diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(69449);

const SIMPLE = /^[^\r\u0080-\uffff]*$/;
/**
 * `Intl.Segmenter` takes quadratic time on Node 20, so long text is first cut between ASCII characters, which never
 * form one grapheme.
 */
const SAFE_CUT = /(?<=[ -~\n])(?=[ -~])/;
const BYTES_PER_SIMPLE_CHARACTER = 16;
const BYTES_PER_CHARACTER = 40;
let segmenter;
/** Splits text into graphemes, the units that a reader sees as single characters. */
function graphemesOf(text) {
    const isSimple = SIMPLE.test(text);
    (0,_diagnostics_memory_js__WEBPACK_IMPORTED_MODULE_0__/* .useMemory */ .PA)(text.length * (isSimple ? BYTES_PER_SIMPLE_CHARACTER : BYTES_PER_CHARACTER));
    if (isSimple)
        return text.split('');
    segmenter ??= new Intl.Segmenter();
    const cutter = segmenter;
    return text
        .split(SAFE_CUT)
        .flatMap((piece) => (piece.length === 1 ? piece : Array.from(cutter.segment(piece), ({ segment }) => segment)));
}
function graphemeCount(text) {
    return SIMPLE.test(text) ? text.length : graphemesOf(text).length;
}


/***/ }),

/***/ 45303:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  createLibrary: () => (/* binding */ createLibrary)
});

// EXTERNAL MODULE: ./src/diagnostics/diagnostic.ts
var diagnostic = __webpack_require__(52869);
// EXTERNAL MODULE: ./src/diagnostics/source-file.ts
var source_file = __webpack_require__(19386);
// EXTERNAL MODULE: ./src/engine/commands/build.ts
var build = __webpack_require__(87701);
// EXTERNAL MODULE: ./src/engine/commands/format.ts
var format = __webpack_require__(75310);
// EXTERNAL MODULE: ./src/engine/commands/inspect.ts
var inspect = __webpack_require__(52665);
// EXTERNAL MODULE: ./src/engine/records/record-store.ts
var record_store = __webpack_require__(41074);
// EXTERNAL MODULE: ./src/engine/commands/validate.ts
var validate = __webpack_require__(90699);
// EXTERNAL MODULE: ./src/hcl/values/plain.ts
var plain = __webpack_require__(99766);
// EXTERNAL MODULE: ./src/engine/project/record-stores.ts
var record_stores = __webpack_require__(50742);
// EXTERNAL MODULE: ./src/engine/records/folder-store.ts
var folder_store = __webpack_require__(26595);
// EXTERNAL MODULE: ./src/system/max-age.ts
var max_age = __webpack_require__(14445);
;// CONCATENATED MODULE: ./src/library/skipping.ts




const RECORD_OPTIONS = ['maxAge', 'ignoreVars', 'watch', 'label'];
/** Refuses a `maxAge` that is no duration, and the options that mean nothing to a call that neither skips nor resumes. */
function checkSkipOptions(options, session) {
    const diagnostics = new diagnostic/* Diagnostics */.r();
    const refuse = (detail) => diagnostics.error('invalid-option', 'Invalid option', detail, undefined);
    for (const name of options.skipUnchanged ? [] : RECORD_OPTIONS) {
        const servesResume = name === 'maxAge' || name === 'watch';
        if (!options[name]?.length || (servesResume && options.resume))
            continue;
        refuse(`The "${name}" option has no effect without "skipUnchanged"${servesResume ? ' or "resume"' : ''}.`);
    }
    const { maxAge } = options;
    if (maxAge !== undefined && (0,max_age/* parseAge */.F)(maxAge) === undefined)
        refuse(`The "maxAge" option is "${maxAge}". ${max_age/* AGE_ADVICE */.Z}`);
    return session.report(diagnostics);
}
/** Asks to skip what the records in the state folder stand for. */
function recordingOf(template, { maxAge, ignoreVars, watch, label }, session) {
    const store = new folder_store/* FolderStore */.c(session, template);
    const maxAgeMilliseconds = maxAge === undefined ? undefined : (0,max_age/* parseAge */.F)(maxAge);
    const skipUnchanged = { store: (0,record_stores/* savedOnce */.Vm)(store), maxAgeMilliseconds };
    return { recording: { ignoreVars, watch, label: label || undefined, skipUnchanged }, store };
}
function resumingOf({ resume, maxAge, watch }) {
    return resume ? { maxAgeMilliseconds: maxAge === undefined ? undefined : (0,max_age/* parseAge */.F)(maxAge), watch } : undefined;
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/engine/cleanup/journal-file.ts
var journal_file = __webpack_require__(97325);
// EXTERNAL MODULE: ./src/engine/session/faults/watchdog.ts
var faults_watchdog = __webpack_require__(13568);
// EXTERNAL MODULE: ./src/engine/session/session.ts + 2 modules
var session_session = __webpack_require__(11439);
// EXTERNAL MODULE: ./src/presentation/wording.ts
var wording = __webpack_require__(6984);
;// CONCATENATED MODULE: ./src/library/watched-call.ts







/** The running recoveries, by journal folder. Calls that are stuck together share one recovery, since each would find the journals of all. */
const recoveries = new Map();
/**
 * Runs one call of the library, and rejects if it can never finish. The process is the caller's, so its signals, its
 * uncaught errors and its exit code are left alone.
 */
async function watchedCall({ cwd = '.', env = process.env, signal, onOutput }, installDir, work) {
    const faults = [];
    const report = (fault) => void faults.push(fault);
    const watchdog = new faults_watchdog/* Watchdog */.I({ report });
    // Output comes from stream handlers, where an error of the caller's function would be uncaught.
    const handOver = async (text, build) => await Promise.resolve(onOutput?.(text, build));
    const session = new session_session/* Session */.N({
        host: {
            front: 'library',
            cwd: external_node_path_default().resolve(cwd),
            env: { ...env },
            homeDir: env.HOME ?? external_node_os_default().homedir(),
            tempDir: external_node_os_default().tmpdir(),
            installDir,
        },
        signal: signal === undefined ? watchdog.signal : AbortSignal.any([signal, watchdog.signal]),
        onEvent(event) {
            if (event.kind === 'message')
                handOver(event.text, event.speaker.build).catch(watchdog.fault);
            if (event.kind === 'skip-decided')
                handOver((0,wording/* skipLines */.Ze)(event, 'library').join('\n'), event.build).catch(watchdog.fault);
        },
    });
    const fallBackOnJournal = () => {
        const recover = async () => {
            const { leftovers } = await sharedRecovery(session);
            for (const resource of leftovers)
                report(`Could not remove ${resource}`);
        };
        watchdog.handler = { report, recover };
    };
    try {
        // With no time limit, the journal is recovered only once the event loop is empty, so no other call is building.
        return await watchdog.watch(() => work({ session, fallBackOnJournal }));
    }
    catch (error) {
        if (faults.length <= 1)
            throw error;
        throw new Error(session.redacted(faults.map(failure/* messageOf */.bD).join('\n')), { cause: error });
    }
}
function sharedRecovery(session) {
    const journalFolder = (0,journal_file/* defaultJournalFolder */.VA)(session.host);
    const recovery = recoveries.get(journalFolder) ??
        __webpack_require__.e(/* import() */ 2799).then(__webpack_require__.bind(__webpack_require__, 48037))
            .then(({ recoverOwnJournal }) => recoverOwnJournal({ session, journalFolder }))
            .finally(() => recoveries.delete(journalFolder));
    recoveries.set(journalFolder, recovery);
    return recovery;
}

;// CONCATENATED MODULE: ./src/library/library.ts










function createLibrary(installDir) {
    const call = (options, work) => watchedCall(options, installDir, work);
    return {
        async loadTemplate(template, options = {}) {
            const { ok, diagnostics, inspection } = await call(options, ({ session }) => (0,inspect/* inspect */.Nn)(requestOf(template, options), session));
            return { ok, diagnostics, template: inspection };
        },
        async validate(template, options = {}) {
            const { ok, diagnostics, builds } = await call(options, ({ session }) => (0,validate/* validate */.t)(requestOf(template, options), session));
            return { ok, diagnostics, builds };
        },
        build: (template, options = {}) => call(options, (watched) => buildImages(template, options, watched)),
        plan: (template, options = {}) => call(options, (watched) => planImages(template, options, watched)),
        format: (text, fileName = '<text>') => call({}, ({ session }) => {
            const diagnostics = new diagnostic/* Diagnostics */.r();
            const file = (0,format/* formatBytes */.z3)(Buffer.from(text), { name: fileName }, diagnostics);
            return Promise.resolve({
                ...session.report(diagnostics),
                text: file ? Buffer.from(file.bytes).toString() : text,
            });
        }),
        evaluate: (expression, options = {}) => call(options, ({ session }) => evaluate(expression, options, session)),
    };
}
async function buildImages(template, options, { session, fallBackOnJournal }) {
    const checked = checkSkipOptions(options, session);
    if (!checked.ok)
        return { ...checked, builds: [] };
    fallBackOnJournal();
    const skipping = options.skipUnchanged ? recordingOf(template, options, session) : undefined;
    const request = { ...requestOf(template, options), resuming: resumingOf(options) };
    const result = await (0,build/* build */.j)({ ...request, recording: skipping?.recording }, session);
    if (skipping !== undefined)
        await (0,record_store/* rememberBuilds */.f)(result, skipping.recording.skipUnchanged.store);
    const builds = result.builds.map(({ fullName, position, status, artifacts, failures, leftovers }) => {
        const record = result.records.find((each) => each.skipped && each.name === fullName && each.position === position);
        const earlier = record?.kept?.map((artifact, index, kept) => {
            // In a project, only `record.artifact` has its paths from the caller's folder.
            const { files } = (index === kept.length - 1 ? record.artifact : undefined) ?? artifact;
            return { ...artifact, files, builderId: artifact.builderId ?? '' };
        });
        const errors = failures.map(({ diagnostic }) => diagnostic);
        return { name: fullName, status, artifacts: earlier ?? artifacts, leftovers, errors };
    });
    return { ok: result.ok, diagnostics: [...result.diagnostics, ...(skipping?.store.warnings ?? [])], builds };
}
async function planImages(template, options, { session, fallBackOnJournal }) {
    const checked = checkSkipOptions({ ...options, skipUnchanged: true }, session);
    if (!checked.ok)
        return { ...checked, builds: [], stages: [] };
    fallBackOnJournal();
    const { recording, store } = recordingOf(template, options, session);
    const request = { ...requestOf(template, options), resuming: resumingOf(options), recording };
    const { plan } = await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(5390), __webpack_require__.e(3889), __webpack_require__.e(7202), __webpack_require__.e(5364)]).then(__webpack_require__.bind(__webpack_require__, 72718));
    const { ok, diagnostics, builds, stages } = await plan(request, session);
    return { ok, diagnostics: [...diagnostics, ...store.warnings], builds, stages };
}
async function evaluate(expression, options, session) {
    const request = options.template === undefined
        ? requestOf('expression.pkr.hcl', { content: '', ...options })
        : requestOf(options.template, options);
    const { result, ...loaded } = await (0,inspect/* withTemplate */.t3)(request, session, async (template) => {
        const problems = new diagnostic/* Diagnostics */.r();
        const value = await template.evaluateText(new source_file/* SourceFile */.sC('<expression>', expression), problems);
        return {
            ...session.report(problems),
            ...(0,inspect/* inspectValue */.gf)({ name: '', value, sensitive: false }, session.redactor),
        };
    });
    const { ok = false, diagnostics = [], known = false, sensitive = false, value = null } = result ?? {};
    return { ok: ok && loaded.ok, diagnostics: [...loaded.diagnostics, ...diagnostics], known, sensitive, value };
}
function requestOf(template, options) {
    const { content, vars = {}, varFiles = [] } = options;
    const assignments = Object.entries(vars).map(([name, value]) => ({
        kind: 'assignment',
        name,
        value: typeof value === 'string' ? value : (0,plain/* fromPlain */.b)(value),
        origin: 'the "vars" option',
    }));
    const variables = [...varFiles.map((file) => ({ kind: 'file', path: file })), ...assignments];
    return { ...options, path: template, content: content === undefined ? undefined : Buffer.from(content), variables };
}


/***/ })

};
;