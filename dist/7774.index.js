"use strict";
exports.id = 7774;
exports.ids = [7774,397];
exports.modules = {

/***/ 73342:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   HR: () => (/* binding */ Failure),
/* harmony export */   Wj: () => (/* binding */ fileProblem),
/* harmony export */   bD: () => (/* binding */ messageOf)
/* harmony export */ });
/** An expected way for work to end badly. Its message is written for the user and is shown with no stack trace. */
class Failure extends Error {
    name = 'Failure';
    /** The place at fault, where the thrower knows a better one than the block that was running. */
    subject;
    constructor(message, options = {}) {
        super(message, { cause: options.cause });
        this.subject = options.subject;
    }
}
function messageOf(error) {
    if (error instanceof AggregateError && error.message === '')
        return error.errors.map(messageOf).join('; ');
    return error instanceof Error ? error.message : String(error);
}
/** The `code` of a system error, such as `ENOENT`. */
function codeOf(error) {
    return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}
const FILE_PROBLEMS = new Map([
    ['ENOENT', 'no such file or folder'],
    ['EACCES', 'permission denied'],
    ['EPERM', 'operation not permitted'],
    ['EISDIR', 'it is a folder'],
    ['ENOTDIR', 'a part of the path is not a folder'],
    ['ELOOP', 'its symbolic links form a loop'],
    ['ENOSPC', 'the disk is full'],
    ['EROFS', 'the file system is read-only'],
    ['ENAMETOOLONG', 'the name is too long'],
]);
/** Why a file operation failed, without the system call and absolute path that Node adds. */
function fileProblem(error) {
    return FILE_PROBLEMS.get(codeOf(error) ?? '') ?? messageOf(error);
}


/***/ }),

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
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19386);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91479);




const MAX_SOURCE_BYTES = 32 * 1024 * 1024;
/** The one way in for text that we parse. CRLF becomes LF, so a heredoc means the same wherever it was saved. */
function decodeSource(bytes, origin, diagnostics) {
    const { text, problem } = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)(bytes);
    if (problem === undefined)
        return new _source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .SourceFile */ .sC(origin.name, (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .withLineFeeds */ .gX)(text), origin.path);
    const asSaved = new _source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .SourceFile */ .sC(origin.name, text, origin.path);
    diagnostics.error('Invalid text encoding', problem.detail, asSaved.range(problem.offset, problem.offset + 1));
    return undefined;
}
/** `mentionedAt` is the place that names the file, if it is named in other text. */
function readSource(origin, diagnostics) {
    let bytes;
    try {
        bytes = readSourceBytes(origin.path);
    }
    catch (error) {
        diagnostics.error('Cannot read file', `Cannot read "${origin.name}": ${(0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .fileProblem */ .Wj)(error)}.`, origin.mentionedAt);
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

/***/ 91479:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   gX: () => (/* binding */ withLineFeeds),
/* harmony export */   wx: () => (/* binding */ encodeText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

const BYTE_ORDER_MARK = '\uFEFF';
const LONE_SURROGATE = /\p{Surrogate}/u;
/** Decodes text as editors and shells save it: UTF-8 or UTF-16, with or without a byte order mark. */
function decodeText(bytes) {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    const name = guessEncoding(buffer);
    const whole = name === 'utf-8' ? buffer.toString('utf8') : decodeUtf16(buffer, name);
    const hasByteOrderMark = whole.startsWith(BYTE_ORDER_MARK);
    const text = hasByteOrderMark ? whole.slice(1) : whole;
    const problem = name === 'utf-8' ? utf8Problem(buffer, text) : utf16Problem(buffer, text);
    return { text, encoding: { name, hasByteOrderMark }, ...(problem && { problem }) };
}
function encodeText(text, { name, hasByteOrderMark }) {
    const whole = hasByteOrderMark ? BYTE_ORDER_MARK + text : text;
    if (name === 'utf-8')
        return Buffer.from(whole, 'utf8');
    const littleEndian = Buffer.from(whole, 'utf16le');
    return name === 'utf-16le' ? littleEndian : littleEndian.swap16();
}
/** Without a mark, UTF-16 shows in the zero half of the first character, which is ASCII in all that we parse. */
function guessEncoding([first, second]) {
    if (first === undefined || second === undefined)
        return 'utf-8';
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
        return 'utf-16be';
    return 'utf-8';
}
function decodeUtf16(buffer, name) {
    const pairs = Buffer.from(buffer.subarray(0, buffer.length & ~1));
    return (name === 'utf-16be' ? pairs.swap16() : pairs).toString('utf16le');
}
function utf8Problem(buffer, text) {
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(buffer))
        return undefined;
    return {
        offset: text.indexOf('\uFFFD'),
        detail: 'These bytes are not UTF-8; the file may have been saved as Windows-1252 or Latin-1. Save it as UTF-8.',
    };
}
function utf16Problem(buffer, text) {
    const detail = 'The file starts like UTF-16, but this is not valid UTF-16 text. Save it as UTF-8.';
    if (buffer.length % 2 === 1)
        return { offset: text.length, detail };
    const offset = text.includes('\0') ? text.indexOf('\0') : text.search(LONE_SURROGATE);
    return offset === -1 ? undefined : { offset, detail };
}
/** A carriage return alone ends a line only in text that has no other line end. There, one comment would hide all. */
function withLineFeeds(text) {
    return text.replaceAll(text.includes('\n') ? '\r\n' : '\r', '\n');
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

/***/ 59121:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ plan)
/* harmony export */ });
/* harmony import */ var _selection_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6074);

async function plan(template, request, workspace, diagnostics) {
    if (template.groups.length === 0 && !diagnostics.hasErrors) {
        const missing = template.format === 'legacy' ? 'entry under "builders"' : 'build block';
        diagnostics.error('Nothing to build', `"${template.path}" has no ${missing}. Add one.`, undefined);
    }
    const selected = (0,_selection_js__WEBPACK_IMPORTED_MODULE_0__/* .selectBuilds */ .w)(template, request, diagnostics);
    const builds = [];
    for (const build of selected) {
        const planned = await planBuild(build, workspace, diagnostics);
        if (planned !== undefined)
            builds.push(planned);
    }
    return { selected, builds };
}
async function planBuild(build, workspace, diagnostics) {
    const info = workspace.buildInfo(build);
    const source = await workspace.configure('builder', build.builder, {
        build: info,
        values: { known: false, names: [] },
        diagnostics,
    });
    const builder = source.configured;
    const values = { known: false, names: builder?.generatedNames };
    const request = { build: info, values, diagnostics };
    for (const use of [...build.provisioners, build.errorCleanupProvisioner]) {
        if (use !== undefined)
            await workspace.configure('provisioner', use, request);
    }
    for (const chain of build.postProcessorChains) {
        const otherChains = build.postProcessorChains.flatMap((other) => (other === chain ? [] : other.map(typeOf)));
        let input = { builderId: builder?.yields, madeBy: build.builder.type };
        for (const use of chain) {
            const { configured } = await workspace.configure('post-processor', use, request);
            if (configured !== undefined)
                checkInput(configured, use, { ...input, otherChains }, diagnostics);
            input = { builderId: configured?.yields(input.builderId), madeBy: use.type };
        }
    }
    const isBuiltIn = source.component?.reference !== undefined;
    return builder && { build, info, builder, builderSettings: source.settings, isBuiltIn };
}
function typeOf(use) {
    return use.type;
}
function checkInput(postProcessor, use, { builderId, ...rest }, diagnostics) {
    const refusal = builderId === undefined ? undefined : postProcessor.refusal({ builderId, ...rest });
    if (refusal !== undefined)
        diagnostics.error(`"${use.type}" cannot take this artifact`, refusal, use.range);
}


/***/ }),

/***/ 56082:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ validate)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52869);
/* harmony import */ var _template_load_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42260);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59121);
/* harmony import */ var _plan_workspace_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6493);




/** Checks a template as far as it can be checked without building. */
async function validate(request, session) {
    const diagnostics = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__/* .Diagnostics */ .r();
    if (request.syntaxOnly) {
        await (0,_template_load_js__WEBPACK_IMPORTED_MODULE_0__/* .loadTemplate */ .P)(request, { host: session.host, diagnostics, secrets: session.redactor });
        return { ...session.report(diagnostics, request), builds: [], variables: [] };
    }
    const found = await _plan_workspace_js__WEBPACK_IMPORTED_MODULE_1__/* .Workspace */ .a.use(request, session, diagnostics, async (workspace) => {
        const template = await workspace.evaluate({
            readDatasources: request.evaluateDatasources ?? false,
            askSecretStores: !request.withoutSecrets,
            mayBeUnset: request.withoutSecrets ? 'sensitive' : 'none',
        }, diagnostics);
        const { selected } = await (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .plan */ .e)(template, request, workspace, diagnostics);
        return {
            builds: selected.map(({ fullName }) => session.redactor.redact(fullName)),
            variables: template.variables.map(({ name }) => name),
        };
    });
    return { ...session.report(diagnostics, request), builds: [], variables: [], ...found };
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


/***/ }),

/***/ 7672:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   createLibrary: () => (/* binding */ createLibrary)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(52869);
/* harmony import */ var _diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(19386);
/* harmony import */ var _engine_build_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12489);
/* harmony import */ var _engine_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(23755);
/* harmony import */ var _engine_inspect_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(74398);
/* harmony import */ var _engine_session_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(35220);
/* harmony import */ var _engine_validate_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56082);
/* harmony import */ var _hcl_values_plain_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(99766);










function createLibrary(installDir) {
    function sessionFor({ cwd = '.', env = process.env, signal, onOutput }) {
        return new _engine_session_js__WEBPACK_IMPORTED_MODULE_5__/* .Session */ .N({
            host: {
                cwd: node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd),
                env: { ...env },
                homeDir: env.HOME ?? node_os__WEBPACK_IMPORTED_MODULE_0___default().homedir(),
                tempDir: node_os__WEBPACK_IMPORTED_MODULE_0___default().tmpdir(),
                installDir,
            },
            signal: signal ?? new AbortController().signal,
            onEvent: (event) => (event.kind === 'message' ? onOutput?.(event.text, event.speaker.build) : undefined),
        });
    }
    return {
        async loadTemplate(template, options = {}) {
            const { inspection, ...outcome } = await (0,_engine_inspect_js__WEBPACK_IMPORTED_MODULE_4__/* .inspect */ .Nn)(requestOf(template, options), sessionFor(options));
            return { ...outcome, template: inspection };
        },
        async validate(template, options = {}) {
            const { ok, diagnostics, builds } = await (0,_engine_validate_js__WEBPACK_IMPORTED_MODULE_6__/* .validate */ .t)(requestOf(template, options), sessionFor(options));
            return { ok, diagnostics, builds };
        },
        async build(template, options = {}) {
            const { ok, diagnostics, builds } = await (0,_engine_build_js__WEBPACK_IMPORTED_MODULE_2__/* .build */ .j)(requestOf(template, options), sessionFor(options));
            return {
                ok,
                diagnostics,
                builds: builds.map(({ fullName, status, artifacts, failures, leftovers }) => {
                    return { name: fullName, status, artifacts, leftovers, errors: failures.map(({ diagnostic }) => diagnostic) };
                }),
            };
        },
        format(text, fileName = '<text>') {
            const diagnostics = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_8__/* .Diagnostics */ .r();
            const file = (0,_engine_format_js__WEBPACK_IMPORTED_MODULE_3__/* .formatBytes */ .z3)(Buffer.from(text), { name: fileName }, diagnostics);
            return Promise.resolve({
                ...sessionFor({}).report(diagnostics),
                text: file ? Buffer.from(file.bytes).toString() : text,
            });
        },
        async evaluate(expression, options = {}) {
            const session = sessionFor(options);
            const request = options.template === undefined
                ? requestOf('expression.pkr.hcl', { content: '', ...options })
                : requestOf(options.template, options);
            const { result, ...loaded } = await (0,_engine_inspect_js__WEBPACK_IMPORTED_MODULE_4__/* .withTemplate */ .t3)(request, session, async (template) => {
                const problems = new _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_8__/* .Diagnostics */ .r();
                const value = await template.evaluateText(new _diagnostics_source_file_js__WEBPACK_IMPORTED_MODULE_9__/* .SourceFile */ .sC('<expression>', expression), problems);
                return {
                    ...session.report(problems),
                    ...(0,_engine_inspect_js__WEBPACK_IMPORTED_MODULE_4__/* .inspectValue */ .gf)({ name: '', value, sensitive: false }, session.redactor),
                };
            });
            const { ok = false, diagnostics = [], known = false, sensitive = false, value = null } = result ?? {};
            return { ok: ok && loaded.ok, diagnostics: [...loaded.diagnostics, ...diagnostics], known, sensitive, value };
        },
    };
}
function requestOf(template, options) {
    const { content, vars = {}, varFiles = [] } = options;
    const assignments = Object.entries(vars).map(([name, value]) => ({
        kind: 'assignment',
        name,
        value: typeof value === 'string' ? value : (0,_hcl_values_plain_js__WEBPACK_IMPORTED_MODULE_7__/* .fromPlain */ .b)(value),
        origin: 'the "vars" option',
    }));
    const variables = [...varFiles.map((file) => ({ kind: 'file', path: file })), ...assignments];
    return { ...options, path: template, content: content === undefined ? undefined : Buffer.from(content), variables };
}


/***/ }),

/***/ 397:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writeFileAtomically: () => (/* binding */ writeFileAtomically)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);




/**
 * Replaces a file so that a kill or a full disk leaves either the old content or the new. An existing file keeps its
 * owner where we may give it away, and its mode unless `mode` is given. A symbolic link keeps pointing at it.
 */
async function writeFileAtomically(file, content, mode) {
    const target = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().realpath(file).catch(() => file);
    const existing = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(target).catch(() => undefined);
    const draft = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target), `.packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`);
    const finalMode = mode ?? (existing && existing.mode & 0o7777);
    try {
        const handle = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().open(draft, 'wx', finalMode);
        try {
            await handle.writeFile(content);
            if (existing)
                await handle.chown(existing.uid, existing.gid).catch(() => undefined);
            if (finalMode !== undefined)
                await handle.chmod(finalMode);
            await handle.sync();
        }
        finally {
            await handle.close();
        }
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rename(draft, target);
    }
    catch (error) {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(draft, { force: true }).catch(() => undefined);
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot write "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    }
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