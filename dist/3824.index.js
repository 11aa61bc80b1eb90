"use strict";
exports.id = 3824;
exports.ids = [3824,2523];
exports.modules = {

/***/ 58662:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gh: () => (/* binding */ splitGuestPath),
/* harmony export */   Tq: () => (/* binding */ guestWord),
/* harmony export */   WW: () => (/* binding */ needsGuestShell)
/* harmony export */ });
const WINDOWS_PATH = /^(?:[a-z]:(?:[\\/]|$)|\\\\)/i;
const PLAIN = /^[\w@%+=:,./-]*$/;
/** What a template may leave to the guest's shell: a leading `~`, a variable, and a space that it escaped itself. */
const LEFT_TO_SHELL = String.raw `^~[\w.-]*(?=/|$)|\$\w+|\$\{\w+\}|\\ `;
const PATTERN = String.raw `[*?]|\[[!^]?[\w.-]+\]`;
const SPECIAL = String.raw `[^\w@%+=:,./\u0080-\uffff-]`;
/** A path as one word of a command line, for whichever shell the guest has. `~` and `$HOME` keep their meaning. */
function guestWord(path, { patterns = false, literalName = false } = {}) {
    if (WINDOWS_PATH.test(path)) {
        const slashed = path.replaceAll('\\', '/');
        return PLAIN.test(slashed) ? slashed : `"${slashed}"`;
    }
    const literalFrom = literalName && path.includes('/') ? path.lastIndexOf('/') : Infinity;
    const tokens = new RegExp(`(${LEFT_TO_SHELL}${patterns ? `|${PATTERN}` : ''})|${SPECIAL}`, 'g');
    const word = path.replace(tokens, (token, kept, offset) => {
        if (kept === undefined || offset > literalFrom)
            return token.replace(new RegExp(SPECIAL, 'g'), escapeCharacter);
        return token.startsWith('$') ? `"${token}"` : token;
    });
    return word.startsWith('-') ? `./${word}` : word;
}
/** Whether the path means something else once the guest's shell has read it. */
function needsGuestShell(path) {
    return WINDOWS_PATH.test(path) || new RegExp(LEFT_TO_SHELL).test(path);
}
/** The folder, with its last separator, and the name. The folder is empty for a bare name. */
function splitGuestPath(path) {
    const cut = Math.max(path.lastIndexOf('/'), WINDOWS_PATH.test(path) ? path.lastIndexOf('\\') : -1) + 1;
    return { folder: path.slice(0, cut), name: path.slice(cut) };
}
function escapeCharacter(character) {
    return character === '\n' ? "'\n'" : `\\${character}`;
}


/***/ }),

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

/***/ 23824:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fileProvisioner: () => (/* binding */ fileProvisioner)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _communicators_guest_path_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(58662);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _sdk_define_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5277);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31424);
/* harmony import */ var _sdk_output_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(45954);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70550);
/* harmony import */ var _host_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(10251);









const schema = {
    source: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_6__/* .field */ .Z.string({
        doc: 'A file or folder. To upload, `folder` copies the folder itself and `folder/` its content. ' +
            'To download, a folder ends in `/`, and over SSH `*`, `?` and `[a-z]` match several names.',
    }),
    sources: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_6__/* .field */ .Z.strings({ doc: 'Several sources, copied in order before `source`.' }),
    content: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_6__/* .field */ .Z.string({ doc: 'Text to upload in place of a source. Only its owner can read the file.' }),
    destination: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_6__/* .field */ .Z.string({
        required: true,
        doc: 'Where the copy goes. If it ends in `/` it is a folder, and files keep their names.',
    }),
    direction: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_6__/* .field */ .Z.choice(['upload', 'download'], {
        default: 'upload',
        doc: 'Whether to copy to the guest or from it.',
    }),
    generated: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_6__/* .field */ .Z.bool({
        default: false,
        doc: 'The source is made during the build, so it need not exist beforehand.',
    }),
};
/** The name of a file made from `content`, when the destination gives it none. */
const CONTENT_NAME = 'content';
const checks = [
    ({ source, direction, generated }, { requirePath }) => {
        if (source !== undefined && direction === 'upload' && !generated)
            requirePath('source', source, 'any');
    },
    ({ sources, direction, generated }, { error, requirePath }) => {
        for (const [index, source] of sources.entries()) {
            if (source === '')
                error(['sources', index], 'A source cannot be empty.');
            else if (direction === 'upload' && !generated)
                requirePath(['sources', index], source, 'any');
        }
    },
    (config, { error, warn }) => {
        const hasSources = sourcesOf(config).length > 0;
        if (config.content === undefined) {
            if (!hasSources)
                warn('source', 'There is nothing to copy: "source", "sources" and "content" are all empty.');
        }
        else if (hasSources)
            error('content', 'Set "content" or a source, not both.');
        else if (config.direction === 'download')
            error('content', 'A download needs a "source" on the guest.');
    },
    ({ content, destination }, { warn }) => {
        if (content !== undefined && (0,_communicators_guest_path_js__WEBPACK_IMPORTED_MODULE_8__/* .splitGuestPath */ .Gh)(destination).name === '') {
            warn('destination', `This is a folder, so the file will be named "${CONTENT_NAME}". Add a name of your own.`);
        }
    },
];
const fileProvisioner = (0,_sdk_define_js__WEBPACK_IMPORTED_MODULE_3__/* .defineProvisioner */ .MA)({
    summary: 'Copies files and folders to the machine being built, or from it, byte for byte.',
    schema,
    checks,
    // A generated file that is not there yet follows from the build's other inputs.
    inputs: (config) => ({ files: config.direction === 'upload' ? sourcesOf(config) : [] }),
    async run(config, context) {
        const { content, destination } = config;
        if (content !== undefined) {
            context.ui.say(`Uploading content => ${destination}`);
            const file = { content: Buffer.from(content), mode: 0o600 };
            await context.communicator.upload(guestTarget(destination, CONTENT_NAME), file, context.signal);
        }
        const copy = config.direction === 'upload' ? upload : download;
        for (const source of sourcesOf(config))
            await copy(source, destination, context);
    },
});
function sourcesOf({ source, sources }) {
    return source === undefined ? sources : [...sources, source];
}
function guestTarget(destination, name) {
    return (0,_communicators_guest_path_js__WEBPACK_IMPORTED_MODULE_8__/* .splitGuestPath */ .Gh)(destination).name === '' ? destination + name : destination;
}
function endsInSeparator(hostFile) {
    return hostFile.endsWith('/') || hostFile.endsWith((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep));
}
async function upload(source, destination, context) {
    const { communicator, host, signal, ui } = context;
    ui.say(`Uploading ${source} => ${destination}`);
    const absolute = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(host, source);
    const stats = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().stat(absolute).catch((error) => {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Cannot read "${source}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    });
    if (!stats.isDirectory())
        return (0,_host_file_js__WEBPACK_IMPORTED_MODULE_7__/* .uploadHostFile */ .Q)(source, guestTarget(destination, node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(source)), context);
    const contentOnly = endsInSeparator(source) || ['.', '..'].includes(node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(source));
    await communicator.uploadDirectory(destination, contentOnly ? node_path__WEBPACK_IMPORTED_MODULE_1___default().join(absolute, (node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)) : absolute, { signal });
}
async function download(source, destination, context) {
    const { communicator, host, signal, ui } = context;
    const { name } = (0,_communicators_guest_path_js__WEBPACK_IMPORTED_MODULE_8__/* .splitGuestPath */ .Gh)(source);
    if (name !== '' && !/[*?[]/.test(source)) {
        const target = endsInSeparator(destination) ? destination + name : destination;
        ui.say(`Downloading ${source} => ${target}`);
        await (0,_sdk_output_file_js__WEBPACK_IMPORTED_MODULE_5__/* .writeOutputFile */ .B)(target, { ...context, mode: 0o644 }, (sink) => communicator.download(source, sink, signal));
        return;
    }
    ui.say(`Downloading ${source} => ${destination}`);
    const folder = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(host, destination);
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdir(folder, { recursive: true }).catch((error) => {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Cannot make the folder "${destination}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    });
    await communicator.downloadDirectory(source, folder, { signal });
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

/***/ 45954:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ writeOutputFile)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73342);
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31424);
/* harmony import */ var _temporary_path_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(22523);







/**
 * Streams a result into `file`, as the template wrote it, making its folder. The file appears whole or not at all:
 * after a failure, a cancel or a kill, what was there before is untouched. `write` may end the stream or leave it open.
 */
async function writeOutputFile(file, { host, cleanups, mode }, write) {
    const target = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().realpath((0,_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, file)).catch(() => (0,_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, file));
    const existing = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(target).catch(() => undefined);
    try {
        // A device or a pipe cannot be replaced, and a folder fails here, before the work is done.
        if (existing?.isFile() === false) {
            await fill(await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().open(target, 'w'), write);
            return;
        }
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().mkdir(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target), { recursive: true });
        const draft = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target), `.packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`);
        const entry = await cleanups.add(_temporary_path_js__WEBPACK_IMPORTED_MODULE_6__.temporaryPath, { path: draft });
        try {
            await fill(await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().open(draft, 'wx', existing?.mode ?? mode), write);
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rename(draft, target);
        }
        catch (error) {
            await entry.remove();
            throw error;
        }
        await entry.forget();
    }
    catch (error) {
        if (!isSystemError(error))
            throw error;
        const problem = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'EEXIST' ? 'a part of the path is not a folder' : (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .fileProblem */ .Wj)(error);
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`Cannot write "${file}": ${problem}.`, { cause: error });
    }
}
async function fill(handle, write) {
    const sink = handle.createWriteStream({ highWaterMark: 1024 * 1024 });
    const closed = (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.finished)(sink);
    closed.catch(() => undefined);
    try {
        await write(sink);
        sink.end();
    }
    catch (error) {
        sink.destroy();
        await closed.catch(() => undefined);
        throw error;
    }
    await closed;
}
function isSystemError(error) {
    return error instanceof Error && 'syscall' in error;
}


/***/ }),

/***/ 22523:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   makePrivateFolder: () => (/* binding */ makePrivateFolder),
/* harmony export */   temporaryPath: () => (/* binding */ temporaryPath),
/* harmony export */   withPrivateFolder: () => (/* binding */ withPrivateFolder)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);




/** A file or folder on the host that must not outlive the work that made it. `path` is absolute. */
const temporaryPath = {
    name: 'temporary-path',
    describe: (record) => `temporary file ${record.path}`,
    remove: (record) => node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(record.path, { force: true, recursive: true }),
};
/** Makes a journalled folder that only this user can enter. */
async function makePrivateFolder({ host, cleanups }) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(host.tempDir, `packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(8).toString('hex')}`);
    const entry = await cleanups.add(temporaryPath, { path: folder });
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().mkdir(folder, { mode: 0o700, recursive: true }).catch((error) => {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot make a folder in "${host.tempDir}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    });
    return { path: folder, remove: () => entry.remove() };
}
/** For files that hold secrets: the folder is removed as soon as `work` ends, under `-on-error=abort` too. */
async function withPrivateFolder(context, work) {
    const folder = await makePrivateFolder(context);
    try {
        return await work(folder.path);
    }
    finally {
        await folder.remove();
    }
}


/***/ })

};
;