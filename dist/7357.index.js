"use strict";
exports.id = 7357;
exports.ids = [7357,6580];
exports.modules = {

/***/ 17357:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fileBuilder: () => (/* binding */ fileBuilder)
/* harmony export */ });
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _sdk_artifact_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82520);
/* harmony import */ var _sdk_define_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17223);
/* harmony import */ var _system_fs_input_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31428);
/* harmony import */ var _system_fs_output_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2327);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70550);
/* harmony import */ var _shared_inputs_found_inputs_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(89648);








const BUILDER_ID = 'packer.file';
const fileBuilder = (0,_sdk_define_js__WEBPACK_IMPORTED_MODULE_3__/* .defineBuilder */ .r5)({
    summary: 'Makes an artifact of one file, from text or as a copy, which is the quickest way to try post-processors. There ' +
        'is no machine: `shell-local` works as usual, while commands and uploads meant for a guest do nothing.',
    schema: {
        target: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_6__/* .field */ .Z.string({ required: true, doc: 'The file to write. Its folder is made if it is missing.' }),
        content: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_6__/* .field */ .Z.string({ doc: 'The text to write.' }),
        source: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_6__/* .field */ .Z.string({ doc: 'A file to copy, in place of `content`. It need not exist until the build runs.' }),
    },
    checks: [
        ({ content, source }, { error, warn }) => {
            if (content !== undefined && source !== undefined)
                error('source', 'Set either "source" or "content", not both.');
            if (content === undefined && source === undefined) {
                warn('content', 'Neither "source" nor "content" is set, so the file will be empty.');
            }
        },
    ],
    yields: () => BUILDER_ID,
    inputs({ source }, { host }) {
        const found = new _shared_inputs_found_inputs_js__WEBPACK_IMPORTED_MODULE_7__/* .FoundInputs */ .Y(host);
        if (source !== undefined)
            found.add(source);
        return { ...found.inputs, base: '' };
    },
    async run({ target, content = '', source }, context) {
        const { host, cleanups, ui, signal } = context;
        await context.step(source === undefined ? `Writing ${target}` : `Copying ${source} to ${target}`, () => {
            // Text from a template may hold secrets.
            const mode = source === undefined ? 0o600 : 0o666;
            return (0,_system_fs_output_file_js__WEBPACK_IMPORTED_MODULE_5__/* .writeOutputFile */ .BF)(target, { host, cleanups, mode }, (sink) => (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_0__.pipeline)(source === undefined ? [content] : (0,_system_fs_input_file_js__WEBPACK_IMPORTED_MODULE_4__/* .readInputFile */ .j)(host, source), sink, { signal }));
        });
        await context.provision(absentMachine(ui), {});
        const description = `Stored file: ${target}`;
        return (0,_sdk_artifact_js__WEBPACK_IMPORTED_MODULE_2__/* .fileArtifact */ .B)(host, { builderId: BUILDER_ID, id: 'File', description, files: [target] });
    },
});
/** Commands and uploads succeed, as in Packer, so one build block can serve a real source and this stand-in for it. */
function absentMachine(ui) {
    const refuseDownload = (source) => Promise.reject(new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`Cannot download "${source}": the file builder has no machine.`));
    let hasExplained = false;
    const skip = () => {
        if (!hasExplained)
            ui.message('The file builder has no machine, so commands and uploads for one do nothing.');
        hasExplained = true;
        return Promise.resolve();
    };
    return {
        run: () => skip().then(() => 0),
        upload: skip,
        uploadDirectory: skip,
        download: refuseDownload,
        downloadDirectory: refuseDownload,
    };
}


/***/ }),

/***/ 89648:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* reexport safe */ _system_fs_is_within_js__WEBPACK_IMPORTED_MODULE_7__.U),
/* harmony export */   Y: () => (/* binding */ FoundInputs)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62830);
/* harmony import */ var _diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91479);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31424);
/* harmony import */ var _sdk_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79172);
/* harmony import */ var _system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(54577);
/* harmony import */ var _system_fs_is_within_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(62981);







/** Collects the files and the blind spots of one component. */
class FoundInputs {
    host;
    /** Each path as it was first given, by its absolute form. A fingerprint recognises the text of an option in it. */
    #files = new Map();
    #blindSpots = new Set();
    constructor(host) {
        this.host = host;
    }
    /** Adds a file or folder if it exists, and says whether it does. Devices and sockets have no content to add. */
    addIfPresent(file) {
        const absolute = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(this.host, file);
        const stats = (0,_system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_6__/* .statIfPresent */ .N)(absolute);
        if ((stats?.isFile() || stats?.isDirectory()) && !this.#files.has(absolute))
            this.#files.set(absolute, file);
        return stats !== undefined;
    }
    /** Adds a file that the build will read. If it is absent now, something that we cannot see must make it. */
    add(file) {
        if (!this.addIfPresent(file))
            this.addBlindSpot(`"${this.nameOf(file)}" does not exist before the build`);
    }
    /** Adds a file that the template says is made during the build. What is there now may be left from an earlier one. */
    addGenerated(file) {
        this.addIfPresent(file);
        this.addBlindSpot(`"${this.nameOf(file)}" is made during the build`);
    }
    addBlindSpot(sentence) {
        this.#blindSpots.add(sentence);
    }
    /** Reads an option. One that depends on a `build.*` value is a blind spot, and the other options still count. */
    option(config, name) {
        const known = (0,_sdk_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_5__/* .ifKnown */ .HP)(() => ({ value: config[name] }));
        if (known === undefined)
            this.addBlindSpot(`"${name}" depends on a value that is known only during the build`);
        return known?.value;
    }
    /** The path from the working folder, with forward slashes, so that it is the same in every checkout. */
    nameOf(file) {
        const absolute = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(this.host, file);
        const steps = node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(this.host.cwd, absolute).split((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep));
        const levelsUp = steps.filter((name) => name === '..').length;
        const commonParent = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(this.host.cwd, '../'.repeat(levelsUp));
        const isElsewhere = levelsUp > 0 && commonParent === node_path__WEBPACK_IMPORTED_MODULE_1___default().parse(absolute).root;
        return isElsewhere ? absolute : steps.join('/') || '.';
    }
    /** The text of a file that may name further files. Undefined for a folder, or a file that is absent or huge. */
    textOf(file) {
        const absolute = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(this.host, file);
        const stats = (0,_system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_6__/* .statIfPresent */ .N)(absolute);
        if (!stats?.isFile() || stats.size > _diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_SOURCE_BYTES */ .Tw)
            return undefined;
        return (0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(absolute)).text;
    }
    get inputs() {
        return { files: [...this.#files.values()], blindSpots: [...this.#blindSpots] };
    }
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

/***/ 82520:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ detailsFromId),
/* harmony export */   B: () => (/* binding */ fileArtifact)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31424);


/** Amazon's artifacts have the id `region:ami,…`, whoever built them. */
function detailsFromId(id, buildRegion) {
    const pairs = id.split(',').map((part) => /^([a-z\d-]+):(ami-[\da-f]+)$/.exec(part));
    if (!pairs.every((pair) => pair !== null))
        return {};
    const images = pairs.map(([, region = '', image = '']) => [region, image]);
    const own = images.filter(([region]) => region === buildRegion);
    return { regions: Object.fromEntries([...own, ...images]) };
}
/** An artifact that is just files, which destroying it removes. */
function fileArtifact(host, facts, state = new Map()) {
    return {
        ...facts,
        state: (key) => Promise.resolve(state.get(key)),
        async destroy() {
            for (const file of facts.files)
                await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm((0,_host_js__WEBPACK_IMPORTED_MODULE_1__/* .hostPath */ .y)(host, file), { force: true, recursive: true });
        },
    };
}


/***/ }),

/***/ 31428:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ readInputFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31424);



/** The bytes of a host file, named as the template wrote it. A file that cannot be read is a `Failure` that says so. */
async function* readInputFile(host, file) {
    const chunks = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_2__/* .hostPath */ .y)(host, file), {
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

/***/ 62981:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ isWithin)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** Whether an absolute path is the folder itself or lies below it. */
function isWithin(folder, file) {
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().join(file, (node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)).startsWith(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, (node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)));
}


/***/ }),

/***/ 23228:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ makeFolder)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);



/** Makes a folder and its parents. Node's own recursive `mkdir` reports a read-only disk as a missing file. */
async function makeFolder(folder, mode) {
    const make = () => node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().mkdir(folder, { mode }).catch(async (error) => {
        // Windows refuses to make the root of a drive with another code than EEXIST.
        const exists = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'EEXIST' || (await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().stat(folder).catch(() => undefined)) !== undefined;
        if (!exists)
            throw error;
    });
    try {
        await make();
    }
    catch (error) {
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) !== 'ENOENT' || node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder) === folder)
            throw error;
        await makeFolder(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder), mode);
        await make();
    }
}


/***/ }),

/***/ 2327:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BF: () => (/* binding */ writeOutputFile),
/* harmony export */   Or: () => (/* binding */ isSystemError),
/* harmony export */   jK: () => (/* binding */ draftPath)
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
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31424);
/* harmony import */ var _temporary_path_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66580);







/**
 * Streams a result into `file`, as the template wrote it, making its folder. The file appears whole or not at all:
 * after a failure, a cancel or a kill, what was there before is untouched. `write` may end the stream or leave it open.
 */
async function writeOutputFile(file, { host, cleanups, mode }, write) {
    const target = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().realpath((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, file)).catch(() => (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, file));
    const existing = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(target).catch(() => undefined);
    try {
        // A device or a pipe cannot be replaced, and a folder fails here, before the work is done.
        if (existing?.isFile() === false) {
            await fill(await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().open(target, 'w'), write);
            return;
        }
        const draft = await draftPath(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target));
        const entry = await cleanups.add(_temporary_path_js__WEBPACK_IMPORTED_MODULE_6__.temporaryPath, { path: draft });
        try {
            await fill(await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().open(draft, 'wx', existing?.mode ?? mode), write);
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().mkdir(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target), { recursive: true });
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
/**
 * A hidden name for a result that is not whole yet. It is in `folder`, or else in the nearest parent that exists, so
 * that a failure leaves no new folder. Being on the same disk, the draft can be renamed into place.
 */
async function draftPath(folder) {
    const isMissing = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(folder).then(() => false, (error) => (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ENOENT');
    if (isMissing && node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(folder) !== folder)
        return draftPath(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(folder));
    return node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, `.packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`);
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
        // The stream's own error, such as a full disk, explains more than the error that the writer threw because of it.
        const cause = isSystemError(sink.errored) ? sink.errored : error;
        sink.destroy();
        await closed.catch(() => undefined);
        throw cause;
    }
    await closed;
}
function isSystemError(error) {
    return error instanceof Error && 'syscall' in error;
}


/***/ }),

/***/ 54577:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ statIfPresent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

/**
 * Returns undefined if the path cannot be reached. Node's `throwIfNoEntry: false` still throws for a path that leads
 * through a file.
 */
function statIfPresent(path) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(path);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 66580:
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
/* harmony import */ var _make_folder_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23228);





/** A file or folder on the host that must not outlive the work that made it. `path` is absolute. */
const temporaryPath = {
    name: 'temporary-path',
    describe: (record) => `temporary file ${record.path}`,
    limitMilliseconds: 5 * 60_000,
    async remove(record) {
        if (!node_path__WEBPACK_IMPORTED_MODULE_2___default().isAbsolute(record.path))
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR('its record holds no absolute path');
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(record.path, { force: true, recursive: true }).catch((error) => {
            // Nothing can exist below a file.
            if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) !== 'ENOTDIR')
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error), { cause: error });
        });
    },
};
/** Makes a journalled folder that only this user can enter. */
async function makePrivateFolder({ host, cleanups }) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(host.tempDir, `packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(8).toString('hex')}`);
    const entry = await cleanups.add(temporaryPath, { path: folder });
    await (0,_make_folder_js__WEBPACK_IMPORTED_MODULE_4__/* .makeFolder */ .f)(folder, 0o700).catch((error) => {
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