"use strict";
exports.id = 3176;
exports.ids = [3176];
exports.modules = {

/***/ 65060:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ transferFailure),
/* harmony export */   P: () => (/* binding */ Refusal)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

/** A communicator's answer that waiting will not change, so nobody tries again. */
class Refusal extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    name = 'Refusal';
}
const LASTING = /permission denied|no such file|(?:is|not) a directory|not a regular file/i;
/** For what the guest said about a file. A busy file or a read-only disk may pass; a wrong path does not. */
function transferFailure(message) {
    return LASTING.test(message) ? new Refusal(message) : new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(message);
}


/***/ }),

/***/ 74558:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Db: () => (/* binding */ guestScriptInputs),
/* harmony export */   O4: () => (/* binding */ shownStatus),
/* harmony export */   Uq: () => (/* binding */ readScript),
/* harmony export */   _N: () => (/* binding */ DISCONNECTED),
/* harmony export */   hf: () => (/* binding */ uploadScript),
/* harmony export */   jL: () => (/* binding */ guestScriptChecks),
/* harmony export */   l0: () => (/* binding */ pauseAfter),
/* harmony export */   pN: () => (/* binding */ runShown),
/* harmony export */   qk: () => (/* binding */ whenReachable),
/* harmony export */   t3: () => (/* binding */ guestScriptSchema),
/* harmony export */   xJ: () => (/* binding */ runRequired),
/* harmony export */   z_: () => (/* binding */ requireSuccess)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _communicators_refusal_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65060);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62830);
/* harmony import */ var _sdk_communicator_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35497);
/* harmony import */ var _time_duration_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12061);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31424);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(70550);
/* harmony import */ var _sdk_waiting_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7107);
/* harmony import */ var _script_options_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(39102);
/* harmony import */ var _host_file_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(10251);











/** Packer's exit status for a dropped connection. Templates list it in `valid_exit_codes`. */
const DISCONNECTED = 2_300_218;
const FIRST_RETRY_DELAY = 250;
const LONGEST_RETRY_DELAY = 2000;
const DEFAULT_START_TIMEOUT = 5 * 60_000;
/** The options of every provisioner that runs scripts on the guest. */
const guestScriptSchema = {
    ..._script_options_js__WEBPACK_IMPORTED_MODULE_9__/* .scriptSchema */ .dk,
    start_retry_timeout: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_7__/* .field */ .Z.duration({
        default: '5m',
        doc: 'How long to keep trying to upload and start a script, for a guest that is still restarting.',
    }),
};
const guestScriptChecks = [_script_options_js__WEBPACK_IMPORTED_MODULE_9__/* .requireOneScriptSource */ .er, ..._script_options_js__WEBPACK_IMPORTED_MODULE_9__/* .scriptChecks */ .Lk];
function guestScriptInputs(config) {
    return { files: (0,_script_options_js__WEBPACK_IMPORTED_MODULE_9__/* .scriptFiles */ .pe)(config) };
}
/** `convert` gets the file as saved. Without it, a file of any size is sent unchanged. */
async function readScript(host, file, convert) {
    try {
        const { size } = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().stat((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_6__/* .hostPath */ .y)(host, file));
        if (size > _diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_SOURCE_BYTES */ .Tw) {
            if (convert === undefined)
                return { file };
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`it is over ${_diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_SOURCE_BYTES */ .Tw / 1024 / 1024} MiB. Set binary = true to send it unchanged`);
        }
        const saved = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readFile((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_6__/* .hostPath */ .y)(host, file));
        return convert?.(saved) ?? saved;
    }
    catch (error) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Cannot read the script "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    }
}
async function uploadScript({ path, content, mode }, context) {
    if ('file' in content)
        return (0,_host_file_js__WEBPACK_IMPORTED_MODULE_10__/* .uploadHostFile */ .Q)(content.file, path, context);
    await context.communicator.upload(path, { content, mode: mode ?? 0o644 }, context.signal);
}
/** Shows a command's output, and gives `DISCONNECTED` as its status if the connection dropped under it. */
async function shownStatus({ ui, signal }, run) {
    try {
        return await (0,_sdk_communicator_js__WEBPACK_IMPORTED_MODULE_4__/* .withShownOutput */ .d)(ui, (output) => run({ ...output, signal }));
    }
    catch (error) {
        if (error instanceof _sdk_communicator_js__WEBPACK_IMPORTED_MODULE_4__/* .Disconnected */ .M && !signal.aborted)
            return DISCONNECTED;
        throw error;
    }
}
function runShown(command, context) {
    return shownStatus(context, (options) => context.communicator.run(command, options));
}
/** Repeats `attempt` while the guest cannot be reached. The limit ends the retries, never a command that is running. */
async function whenReachable(milliseconds, { host, signal, ui }, attempt) {
    const limit = milliseconds > 0 ? milliseconds : DEFAULT_START_TIMEOUT;
    const deadline = performance.now() + limit;
    for (let delay = FIRST_RETRY_DELAY;; delay = Math.min(delay * 2, LONGEST_RETRY_DELAY)) {
        try {
            return await attempt();
        }
        catch (error) {
            if (signal.aborted || error instanceof _communicators_refusal_js__WEBPACK_IMPORTED_MODULE_1__/* .Refusal */ .P)
                throw error;
            const left = deadline - performance.now();
            if (left <= 0)
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)} Gave up after ${(0,_time_duration_js__WEBPACK_IMPORTED_MODULE_5__/* .formatDuration */ .a)(limit)}.`, { cause: error });
            if (delay === FIRST_RETRY_DELAY)
                ui.message(`${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)} Trying again for ${(0,_time_duration_js__WEBPACK_IMPORTED_MODULE_5__/* .formatDuration */ .a)(limit)}...`);
            else
                host.debug((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error));
            await (0,_sdk_waiting_js__WEBPACK_IMPORTED_MODULE_8__/* .sleep */ .yy)(Math.min(delay, left), signal);
        }
    }
}
/** `advice` says how to allow a dropped connection. */
function requireSuccess(config, status, advice = `add ${DISCONNECTED} to valid_exit_codes`) {
    if (status === DISCONNECTED && !(0,_script_options_js__WEBPACK_IMPORTED_MODULE_9__/* .validExitCodes */ .hs)(config).includes(status)) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`The script disconnected unexpectedly. If it restarts the machine or its network, ${advice}.`);
    }
    (0,_script_options_js__WEBPACK_IMPORTED_MODULE_9__/* .requireValidExit */ .qh)(config, status);
}
async function pauseAfter(milliseconds, { ui, signal }) {
    if (milliseconds === undefined || milliseconds <= 0)
        return;
    ui.say(`Pausing ${(0,_time_duration_js__WEBPACK_IMPORTED_MODULE_5__/* .formatDuration */ .a)(milliseconds)} after this provisioner...`);
    await (0,_sdk_waiting_js__WEBPACK_IMPORTED_MODULE_8__/* .sleep */ .yy)(milliseconds, signal);
}
/** For a command of our own or the template's that must succeed. `what` starts the sentence of its failure. */
async function runRequired(command, what, context) {
    const status = await runShown(command, context);
    if (status === DISCONNECTED)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`${what} was cut off: the connection dropped.`);
    if (status !== 0)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`${what} ended with exit status ${status}.${status === 127 ? ' A program that it needs is not installed on the guest.' : ''}`);
}


/***/ }),

/***/ 10251:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ uploadHostFile)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _communicators_refusal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65060);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73342);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31424);
/* harmony import */ var _sdk_input_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(64079);







/** Smaller files are gone before a progress bar could be read. */
const SHOW_PROGRESS_FROM = 8 * 1024 * 1024;
/** Streams a host file, named as the template wrote it, to the guest byte for byte and with its mode. */
async function uploadHostFile(file, destination, context) {
    const { communicator, host, signal, ui } = context;
    const stats = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().stat((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, file)).catch((error) => {
        throw new _communicators_refusal_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P(`Cannot read "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    });
    const name = node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file);
    const progress = stats.size >= SHOW_PROGRESS_FROM ? ui.progress(name, stats.size) : undefined;
    async function* counted() {
        for await (const chunk of (0,_sdk_input_file_js__WEBPACK_IMPORTED_MODULE_6__/* .readInputFile */ .j)(host, file)) {
            progress?.add(chunk.length);
            yield chunk;
        }
    }
    const content = node_stream__WEBPACK_IMPORTED_MODULE_2__.Readable.from(counted(), { objectMode: false });
    // A pipe has no size, and a file under /proc claims to be empty.
    const size = stats.isFile() && stats.size > 0 ? { size: stats.size } : {};
    try {
        await communicator.upload(destination, { content, name, mode: stats.mode & 0o777, ...size }, signal);
    }
    finally {
        content.destroy();
        progress?.close();
    }
}


/***/ }),

/***/ 39102:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lk: () => (/* binding */ scriptChecks),
/* harmony export */   RF: () => (/* binding */ scriptVariables),
/* harmony export */   dk: () => (/* binding */ scriptSchema),
/* harmony export */   er: () => (/* binding */ requireOneScriptSource),
/* harmony export */   f0: () => (/* binding */ formatVariables),
/* harmony export */   hs: () => (/* binding */ validExitCodes),
/* harmony export */   pe: () => (/* binding */ scriptFiles),
/* harmony export */   qh: () => (/* binding */ requireValidExit),
/* harmony export */   uC: () => (/* binding */ checkVariableFormat),
/* harmony export */   vg: () => (/* binding */ escapeSingleQuotes)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70550);


/** The options of every component that runs scripts, on the guest or on the host. */
const scriptSchema = {
    inline: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.strings({ doc: 'Commands, which are joined into one script with a line each.' }),
    script: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.string({ doc: 'A script file to run.' }),
    scripts: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.strings({ doc: 'Script files to run, in order.' }),
    env: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.stringMap({ doc: 'Environment variables for the scripts. They win over `environment_vars`.' }),
    environment_vars: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.strings({ doc: 'Environment variables for the scripts, each as `name=value`.' }),
    env_var_format: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.string({
        doc: 'How one variable is written into `{{.Vars}}`: the first `%s` is its name and the second its value.',
    }),
    valid_exit_codes: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_1__/* .field */ .Z.integers({ default: [0], doc: 'The exit statuses that count as success.' }),
};
/** For a component whose ways to give a script are `inline`, `script` and `scripts` alone. */
const requireOneScriptSource = (config, { error }) => {
    const [first, second] = ['inline', 'script', 'scripts'].filter((option) => config[option]?.length);
    if (first === undefined)
        error('inline', 'There is nothing to run. Set one of "inline", "script" and "scripts".');
    else if (second !== undefined)
        error(second, `Set "${first}" or "${second}", not both.`);
};
const scriptChecks = [
    ({ script }, { requirePath }) => {
        if (script !== undefined)
            requirePath('script', script, 'file');
    },
    ({ scripts }, { requirePath }) => scripts.forEach((file, index) => requirePath(['scripts', index], file, 'file')),
    ({ environment_vars }, { error }) => {
        for (const [index, entry] of environment_vars.entries()) {
            if (entry.indexOf('=') < 1)
                error(['environment_vars', index], `Write "${entry}" in the form "name=value".`);
        }
    },
    ({ env_var_format }, { error }) => {
        if (env_var_format !== undefined)
            checkVariableFormat(env_var_format, (detail) => error('env_var_format', detail));
    },
];
/** As the template wrote them. */
function scriptFiles({ script, scripts }) {
    return script === undefined ? scripts : [script];
}
const HTTP_VARIABLES = [
    ['PACKER_HTTP_ADDR', 'PackerHTTPAddr'],
    ['PACKER_HTTP_IP', 'PackerHTTPIP'],
    ['PACKER_HTTP_PORT', 'PackerHTTPPort'],
];
/** Packer's own variables and the template's, sorted by name. Values are not escaped. */
function scriptVariables(config, { build, generated }) {
    const variables = new Map([
        ['PACKER_BUILD_NAME', build.name],
        ['PACKER_BUILDER_TYPE', build.builderType],
    ]);
    for (const [name, key] of HTTP_VARIABLES) {
        const value = generated[key];
        // Builders without an HTTP server hand over a placeholder.
        const isReal = typeof value === 'number' || (typeof value === 'string' && !/^$|^ERR_HTTP_/.test(value));
        if (isReal)
            variables.set(name, String(value));
    }
    for (const entry of config.environment_vars) {
        const split = entry.indexOf('=');
        variables.set(entry.slice(0, split), entry.slice(split + 1));
    }
    for (const [name, value] of config.env)
        variables.set(name, value);
    return [...variables].sort(([a], [b]) => (a < b ? -1 : 1));
}
/** For a value that the format puts between a POSIX shell's single quotes. */
function escapeSingleQuotes(value) {
    return value.replaceAll("'", `'"'"'`);
}
/** Go's verbs, as far as they apply to two strings. */
const VERB = /%(?:\[(\d+)\])?([^]?)/g;
/** Writes each variable by a format such as `%s='%s' `. */
function formatVariables(variables, format, escape) {
    return variables.map(([name, value]) => formatVariable(format, [name, escape(value)])).join('');
}
function checkVariableFormat(format, report) {
    try {
        formatVariable(format, ['name', 'value']);
    }
    catch (error) {
        if (!(error instanceof _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR))
            throw error;
        report(error.message);
    }
}
function formatVariable(format, parts) {
    const wrongCount = 'The format needs two "%s": one for the name, then one for the value.';
    let next = 0;
    const text = format.replace(VERB, (whole, position, verb) => {
        if (verb === '%')
            return '%';
        if (!/[svq]/.test(verb))
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`The format cannot hold "${whole}". Write "%%" for a percent sign.`);
        if (position !== undefined)
            next = Number(position) - 1;
        const part = parts[next++];
        if (part === undefined)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(wrongCount);
        return verb === 'q' ? JSON.stringify(part) : part;
    });
    if (next < parts.length && !format.includes('%['))
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(wrongCount);
    return text;
}
function validExitCodes({ valid_exit_codes }) {
    return valid_exit_codes.length > 0 ? valid_exit_codes : [0];
}
function requireValidExit(config, status) {
    const valid = validExitCodes(config);
    if (valid.includes(status))
        return;
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`The script ended with exit status ${status}; valid_exit_codes allows ${valid.join(', ')}.`);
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

/***/ 35497:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ Disconnected),
/* harmony export */   d: () => (/* binding */ withShownOutput)
/* harmony export */ });
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);


/** The connection dropped while a command ran. The next call reconnects. */
class Disconnected extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR {
    name = 'Disconnected';
}
/** Gives `work` a pair of streams whose lines reach the user, and flushes them when it ends. */
async function withShownOutput(ui, work) {
    const output = { stdout: ui.output('stdout'), stderr: ui.output('stderr') };
    try {
        return await work(output);
    }
    finally {
        await Promise.all([(0,node_stream_promises__WEBPACK_IMPORTED_MODULE_0__.finished)(output.stdout.end()), (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_0__.finished)(output.stderr.end())]);
    }
}


/***/ }),

/***/ 5277:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CE: () => (/* binding */ definePostProcessor),
/* harmony export */   MA: () => (/* binding */ defineProvisioner),
/* harmony export */   r5: () => (/* binding */ defineBuilder),
/* harmony export */   v8: () => (/* binding */ defineDatasource)
/* harmony export */ });
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62811);
/* harmony import */ var _schema_checks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76309);
/* harmony import */ var _schema_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70490);
/* harmony import */ var _schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79172);




function defineBuilder(definition) {
    return defineComponent(definition, (config) => ({
        generatedNames: definition.generatedNames ?? [],
        yields: (0,_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_3__/* .ifKnown */ .HP)(() => definition.yields(config)),
        inputs: inputsOf(definition, config),
        run: (context) => definition.run(config, context),
    }));
}
function defineProvisioner(definition) {
    return defineComponent(definition, (config, { interpolator }) => ({
        inputs: inputsOf(definition, config),
        run: (context) => definition.run(config, { ...context, interpolator }),
    }));
}
function definePostProcessor(definition) {
    return defineComponent(definition, (config, { interpolator }) => ({
        refusal: (input) => (0,_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_3__/* .ifKnown */ .HP)(() => definition.refusal?.(config, input)),
        yields: (input) => (0,_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_3__/* .ifKnown */ .HP)(() => definition.yields(config, input)),
        inputs: inputsOf(definition, config),
        run: (context) => definition.run(config, { ...context, interpolator }),
    }));
}
function defineDatasource(definition) {
    return defineComponent(definition, (config) => ({
        placeholder: (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_0__/* .unknownValue */ .Uo)(definition.output),
        read: (context) => definition.read(config, context),
    }));
}
function defineComponent({ summary, schema, checks = [], functions }, bind) {
    return {
        reference: { summary, schema },
        async configure(settings, context) {
            const errorsBefore = context.diagnostics.errorCount;
            const config = (0,_schema_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeSettings */ .o)(schema, settings, { ...context, functions });
            await (0,_schema_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .runChecks */ .J)(checks, config, settings, context);
            return context.diagnostics.errorCount > errorsBefore ? undefined : bind(config, context);
        },
    };
}
function inputsOf({ inputs }, config) {
    return async (context) => (await inputs?.(config, context)) ?? {};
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

/***/ 64079:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ readInputFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31424);



/** The bytes of a host file, named as the template wrote it. A file that cannot be read is a `Failure` that says so. */
async function* readInputFile(host, file) {
    const chunks = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)((0,_host_js__WEBPACK_IMPORTED_MODULE_2__/* .hostPath */ .y)(host, file), {
        highWaterMark: 1024 * 1024,
    })[Symbol.asyncIterator]();
    try {
        for (;;) {
            // Only the read is guarded: a consumer that fails throws its own error in at the `yield`.
            const next = await chunks.next().catch((error) => {
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`Cannot read "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
            });
            if (next.done)
                return;
            yield next.value;
        }
    }
    finally {
        await chunks.return?.();
    }
}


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


/***/ })

};
;