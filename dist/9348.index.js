"use strict";
exports.id = 9348;
exports.ids = [9348];
exports.modules = {

/***/ 7254:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ connectionValues),
/* harmony export */   S: () => (/* binding */ connectCommunicator)
/* harmony export */ });
/* harmony import */ var _go_time_duration_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27568);
/* harmony import */ var _system_process_shell_quote_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5436);
/* harmony import */ var _system_waiting_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74362);
/* harmony import */ var _none_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19268);
/* harmony import */ var _ssh_key_pair_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73323);





/** Waits for the machine and connects, as a step of its own. The connection closes with the builder's clean-ups. */
async function connectCommunicator(config, target, context) {
    if (config.communicator !== 'ssh') {
        const generated = connectionValues(config.communicator);
        return { communicator: _none_js__WEBPACK_IMPORTED_MODULE_2__/* .noCommunicator */ .R, generated, clearTemporaryKey: () => Promise.resolve() };
    }
    const { temporaryKey } = target;
    const keyFile = config.ssh_private_key_file;
    const keyPair = temporaryKey ?? (keyFile === undefined ? undefined : (0,_ssh_key_pair_js__WEBPACK_IMPORTED_MODULE_3__/* .keyPairFromFile */ .Gd)(context.host, keyFile));
    if (keyPair)
        context.ui.addSecret(keyPair.privateKey);
    const { waitForSsh } = await Promise.all(/* import() */[__webpack_require__.e(5472), __webpack_require__.e(3231), __webpack_require__.e(5669), __webpack_require__.e(9468), __webpack_require__.e(3126)]).then(__webpack_require__.bind(__webpack_require__, 43108));
    const { communicator, address } = await context.step('Connect over SSH', async () => {
        const first = await waitForSsh(config, target, context);
        const pause = config.pause_before_connecting ?? 0;
        if (pause <= 0)
            return first;
        first.communicator.close();
        context.ui.say(`Pausing ${(0,_go_time_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a)(pause)} before connecting again...`);
        await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .sleep */ .yy)(pause, context.signal);
        return waitForSsh(config, target, context);
    });
    context.cleanups.defer(() => communicator.close());
    if (target.outlivesBuild) {
        const { SshGuestJournal } = await __webpack_require__.e(/* import() */ 9939).then(__webpack_require__.bind(__webpack_require__, 92320));
        communicator.journal = new SshGuestJournal(communicator, config, context);
    }
    return {
        communicator,
        generated: {
            ...connectionValues('ssh'),
            Host: address.host,
            Port: address.port,
            User: config.ssh_username,
            Password: config.ssh_password ?? '',
            SSHPublicKey: keyPair ? `${keyPair.publicKey}\n` : '',
            SSHPrivateKey: keyPair?.privateKey ?? '',
            SSHPrivateKeyFile: keyFile ?? '',
            SSHAgentAuth: config.ssh_agent_auth,
            WinRMPassword: config.winrm_password ?? '',
        },
        async clearTemporaryKey() {
            if (!config.ssh_clear_authorized_keys || temporaryKey === undefined)
                return;
            await context.step('Remove the temporary key', () => removeAuthorizedKey(communicator, temporaryKey, context));
        },
    };
}
/** The connection's `build.*` values for a communicator that has no address or log-in. */
function connectionValues(kind) {
    return {
        ConnType: kind,
        Host: '',
        Port: 0,
        User: '',
        Password: '',
        SSHPublicKey: '',
        SSHPrivateKey: '',
        SSHPrivateKeyFile: '',
        SSHAgentAuth: false,
        WinRMPassword: '',
    };
}
/** Rewrites the file in place, which keeps its owner, mode and security label. */
const REMOVE_LINES = '[ ! -f "$2" ] || { kept=$(grep -vF -e "$1" "$2"); [ $? -le 1 ] && printf "%s\\n" "$kept" >"$2"; }';
async function removeAuthorizedKey(communicator, key, { ui, signal }) {
    ui.say('Removing the temporary key from authorized_keys...');
    // Platforms put a comment of their own after the key, so the key itself is what is matched.
    const [, encodedKey = key.publicKey] = key.publicKey.split(' ');
    const remove = `sh -c ${(0,_system_process_shell_quote_js__WEBPACK_IMPORTED_MODULE_4__/* .shellQuote */ .Z)(REMOVE_LINES)} sh ${(0,_system_process_shell_quote_js__WEBPACK_IMPORTED_MODULE_4__/* .shellQuote */ .Z)(encodedKey)}`;
    const commands = new Map([
        ['~/.ssh/authorized_keys', `${remove} ~/.ssh/authorized_keys`],
        ['/root/.ssh/authorized_keys', `test "\`id -u\`" = 0 || sudo -n ${remove} /root/.ssh/authorized_keys`],
    ]);
    for (const [file, command] of commands) {
        const status = await communicator.run(command, { signal });
        if (status !== 0)
            ui.error(`The temporary key may still be in ${file}: removing it ended with status ${status}.`);
    }
}


/***/ }),

/***/ 64042:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ unpackArguments)
/* harmony export */ });
/** The arguments of the `docker cp` that unpacks a tar archive from its input into a folder of the container. */
function unpackArguments({ id, isPodman }, folder) {
    // Podman would give everything to the container's user, in place of the owner that the archive names.
    return ['cp', ...(isPodman ? ['--archive=false'] : []), '-', `${id}:${folder}`];
}


/***/ }),

/***/ 4264:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ retryRemoval)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _system_waiting_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74362);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65060);



const USUAL_MILLISECONDS = 10_000;
/** Short, because a cancelled CI step has under ten seconds for everything. */
const AFTER_ABORT_MILLISECONDS = 4000;
const RETRY_MILLISECONDS = 500;
/**
 * Tries to take something off the guest after a step went wrong. It goes on although `signal` has aborted, but not
 * for long, and it tries again while the guest is out of reach.
 */
async function retryRemoval(signal, attempt) {
    let problem = new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('The machine does not answer.');
    const keepTrying = async (limited) => {
        for (;;) {
            try {
                await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .untilAborted */ .Eu)(attempt(limited), limited);
                return;
            }
            catch (error) {
                if (limited.aborted)
                    throw problem;
                if (error instanceof _refusal_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P || !(error instanceof Error))
                    throw error;
                problem = error;
            }
            await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .sleep */ .yy)(RETRY_MILLISECONDS, limited);
        }
    };
    const within = (milliseconds, outer) => (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .withDeadline */ .NE)({ milliseconds, signal: outer, onTimeout: () => problem }, keepTrying);
    if (signal.aborted)
        return within(AFTER_ABORT_MILLISECONDS, new AbortController().signal);
    return (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .withGraceAfter */ .ve)(signal, AFTER_ABORT_MILLISECONDS, (withGrace) => within(USUAL_MILLISECONDS, withGrace));
}


/***/ }),

/***/ 19268:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ noCommunicator)
/* harmony export */ });
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65060);

function refuse(what) {
    return () => Promise.reject(new _refusal_js__WEBPACK_IMPORTED_MODULE_0__/* .Refusal */ .P(`Cannot ${what}: the source sets communicator = "none".`));
}
/** For builds whose provisioners all work on the host. */
const noCommunicator = {
    run: refuse('run a command on the machine'),
    upload: refuse('upload a file'),
    uploadDirectory: refuse('upload a folder'),
    download: refuse('download a file'),
    downloadDirectory: refuse('download a folder'),
};


/***/ }),

/***/ 18756:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ chunksUntil),
/* harmony export */   f: () => (/* binding */ writeAll)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _system_waiting_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74362);


// An ssh2 channel that has closed neither calls back a write nor reports an error, so every wait here takes a signal.
/** Resolves once the bytes have been taken, which is what holds a fast source back. */
async function writeAll(sink, bytes, signal) {
    signal.throwIfAborted();
    let onClose = () => undefined;
    const taken = new Promise((resolve, reject) => {
        onClose = () => reject(new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('The other side closed the stream.'));
        sink.once('close', onClose).write(bytes, (error) => (error ? reject(error) : resolve()));
    });
    try {
        await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .untilAborted */ .Eu)(taken, signal);
    }
    finally {
        sink.off('close', onClose);
    }
}
/** The chunks of `source`. An abort ends the wait for the next one, even if the source has stalled. */
async function* chunksUntil(source, signal) {
    const chunks = source[Symbol.asyncIterator]();
    try {
        for (;;) {
            signal.throwIfAborted();
            const next = await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .untilAborted */ .Eu)(chunks.next(), signal);
            if (next.done)
                return;
            yield next.value;
        }
    }
    finally {
        // A stalled source would never answer this, so it is not awaited.
        chunks.return?.().catch(() => undefined);
    }
}


/***/ }),

/***/ 87515:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ow: () => (/* binding */ isContentOnly),
/* harmony export */   Qi: () => (/* binding */ withContent),
/* harmony export */   tj: () => (/* binding */ entriesToUpload)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _go_glob_file_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99020);
/* harmony import */ var _system_fs_file_mode_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89791);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65060);






/** What `uploadDirectory` sends: the folder, or its content if it ends in a separator. Links are followed, as in Packer. */
function entriesToUpload(source, exclude = []) {
    const describe = (found) => {
        const file = found.path.toString();
        const stats = reading(file, () => found.stats());
        const kind = reading(file, () => found.kind());
        const entry = {
            name: found.exactName,
            path: found.path,
            mode: (0,_system_fs_file_mode_js__WEBPACK_IMPORTED_MODULE_5__/* .portableMode */ .B)(stats.mode, stats.isDirectory()),
            size: stats.size,
        };
        if (kind === 'file')
            return entry;
        if (kind === 'other')
            throw new _refusal_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P(`Cannot upload "${file}": it is neither a file nor a folder.`);
        if (kind === 'loop')
            throw new _refusal_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P(`Cannot upload "${file}": it links to a folder that holds it.`);
        const children = () => reading(file, () => found.children())
            .filter((child) => !exclude.includes(node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(source, child.path.toString())))
            .map(describe);
        return { ...entry, children };
    };
    const root = describe(new _go_glob_file_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .TreeEntry */ .$(source));
    return isContentOnly(source) ? (root.children?.() ?? []) : [root];
}
function isContentOnly(source) {
    return source.endsWith('/') || source.endsWith((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep));
}
const SMALL_FILE_BYTES = 256 * 1024;
/** Gives `send` a file's content and closes the file afterwards. A small one is read at once, since a stream costs more. */
async function withContent({ path: file, size }, send) {
    if (size <= SMALL_FILE_BYTES)
        return send(reading(file, () => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file)));
    const fd = reading(file, () => node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(file, 'r'));
    const stream = node_fs__WEBPACK_IMPORTED_MODULE_0___default().createReadStream('', { fd, highWaterMark: SMALL_FILE_BYTES });
    try {
        await send(stream);
    }
    finally {
        stream.destroy();
    }
}
function reading(file, read) {
    try {
        return read();
    }
    catch (cause) {
        throw new _refusal_js__WEBPACK_IMPORTED_MODULE_4__/* .Refusal */ .P(`Cannot read "${file.toString()}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fileProblem */ .Wj)(cause)}.`, { cause });
    }
}


/***/ }),

/***/ 95507:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CQ: () => (/* binding */ sizeChanged),
/* harmony export */   DD: () => (/* binding */ withKnownSize),
/* harmony export */   et: () => (/* binding */ ofExactSize)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _system_fs_output_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2327);
/* harmony import */ var _abortable_streams_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18756);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65060);







function sizeChanged(name) {
    return new _refusal_js__WEBPACK_IMPORTED_MODULE_6__/* .Refusal */ .P(`"${name}" changed its size while it was being uploaded.`);
}
/** Passes on exactly `size` bytes, or throws. */
async function* ofExactSize(content, size, name) {
    let left = size;
    for await (const chunk of content) {
        left -= chunk.length;
        if (left < 0)
            throw sizeChanged(name);
        yield chunk;
    }
    if (left > 0)
        throw sizeChanged(name);
}
/** For protocols that announce a file's length. A stream of unknown length goes through a temporary file. */
async function withKnownSize({ content, size }, { host, signal }, send) {
    if (content instanceof Uint8Array)
        return send({ content, size: content.length });
    if (size !== undefined)
        return send({ content, size });
    const spool = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(host.tempDir, `packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(8).toString('hex')}`);
    const explain = (cause) => {
        if (!(0,_system_fs_output_file_js__WEBPACK_IMPORTED_MODULE_4__/* .isSystemError */ .Or)(cause))
            throw cause;
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot keep an upload in "${host.tempDir}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(cause)}.`, { cause });
    };
    const handle = await node_fs__WEBPACK_IMPORTED_MODULE_1___default().promises.open(spool, 'wx+', 0o600).catch(explain);
    try {
        // The open file is unlinked at once, so it disappears even if this process is killed.
        await node_fs__WEBPACK_IMPORTED_MODULE_1___default().promises.rm(spool);
        await node_fs__WEBPACK_IMPORTED_MODULE_1___default().promises.writeFile(handle, (0,_abortable_streams_js__WEBPACK_IMPORTED_MODULE_5__/* .chunksUntil */ .F)(content, signal)).catch(explain);
        const spooled = handle.createReadStream({ start: 0, highWaterMark: 256 * 1024 });
        return await send({ content: spooled, size: (await handle.stat()).size }).finally(() => spooled.destroy());
    }
    finally {
        await handle.close();
    }
}


/***/ }),

/***/ 3135:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bc: () => (/* binding */ TAGGED),
/* harmony export */   Fg: () => (/* binding */ tagsOf),
/* harmony export */   KZ: () => (/* binding */ EXPORTED),
/* harmony export */   UZ: () => (/* binding */ imageArtifact),
/* harmony export */   W1: () => (/* binding */ IMAGE)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _engine_watch_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83933);


/** Packer's names for the kinds of Docker artifact. */
const EXPORTED = 'packer.docker';
const IMAGE = 'packer.post-processor.docker-import';
const TAGGED = 'packer.post-processor.docker-tag';
function imageArtifact(docker, facts) {
    const { builderId, id, generated, tags = [], digest } = facts;
    const state = new Map(Object.entries({ generated_data: generated, docker_tags: tags }));
    return {
        builderId,
        id,
        description: `Imported Docker image: ${id}${tags.length > 0 ? ` with tags ${tags.join(' ')}` : ''}`,
        files: [],
        details: { ...(tags.length > 0 && { tags }), ...(digest !== undefined && { digest }) },
        state: (key) => Promise.resolve(state.get(key)),
        async destroy() {
            // An image is also removed after a cancel, when the build's own signal has aborted.
            const remover = docker.with({ signal: new AbortController().signal, timing: _engine_watch_js__WEBPACK_IMPORTED_MODULE_1__/* .CLEANUP_WATCH_TIMING */ .ud });
            await remover.output(['rmi', id]);
            if (await remover.inspectImage(id))
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`Docker still has the image ${id} after "rmi".`);
        },
    };
}
/** Reads the tags from the artifact's state, which the official plugin's artifacts have too. */
async function tagsOf(artifact) {
    const tags = await artifact.state('docker_tags');
    return Array.isArray(tags) ? tags.filter((tag) => typeof tag === 'string') : [];
}


/***/ }),

/***/ 59735:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  dockerBuilder: () => (/* binding */ dockerBuilder)
});

// EXTERNAL MODULE: ./src/communicators/connect.ts
var connect = __webpack_require__(7254);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/system/process/capture.ts
var capture = __webpack_require__(86137);
// EXTERNAL MODULE: ./src/system/process/program.ts + 1 modules
var process_program = __webpack_require__(99826);
// EXTERNAL MODULE: ./src/system/process/shell-quote.ts
var shell_quote = __webpack_require__(5436);
// EXTERNAL MODULE: ./src/system/fs/tar-header.ts
var tar_header = __webpack_require__(31862);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/system/fs/file-mode.ts
var file_mode = __webpack_require__(89791);
// EXTERNAL MODULE: ./src/system/fs/output-file.ts
var output_file = __webpack_require__(2327);
// EXTERNAL MODULE: ./src/communicators/refusal.ts
var refusal = __webpack_require__(65060);
// EXTERNAL MODULE: ./src/communicators/transfer/sized-upload.ts
var sized_upload = __webpack_require__(95507);
;// CONCATENATED MODULE: ./src/communicators/docker/upload-archive.ts
// The tar library turns a backslash in a name into a slash and cannot carry a name that is not UTF-8, while
// `docker cp` of a host folder cannot set an owner. So uploads are packed here, with names as bytes.








const CHUNK_BYTES = 256 * 1024;
async function* fileArchive({ content, name, ...facts }) {
    yield (0,tar_header/* tarHeader */.pI)({ ...facts, type: 'file', name: Buffer.from(name) });
    if (content instanceof Uint8Array)
        yield content;
    else
        yield* (0,sized_upload/* ofExactSize */.et)(content, facts.size, name);
    yield Buffer.concat([(0,tar_header/* paddingAfter */.OQ)(facts.size), tar_header/* END_OF_ARCHIVE */.bM]);
}
/** Links inside the folder stay links, as with `docker cp`. */
async function* folderArchive(folder) {
    const root = Buffer.from(external_node_path_default().resolve(folder.source));
    const excluded = new Set(folder.exclude.map((relative) => external_node_path_default().resolve(folder.source, relative)));
    /** For each file with several hard links, the name under which its content was stored. */
    const storedAs = new Map();
    async function* entry(file, name) {
        try {
            const stats = file === root ? external_node_fs_default().statSync(file, { bigint: true }) : external_node_fs_default().lstatSync(file, { bigint: true });
            if (name !== undefined)
                yield* headerAndContent(file, name, stats);
            if (!stats.isDirectory())
                return;
            for (const child of external_node_fs_default().readdirSync(file, 'buffer').sort((a, b) => a.compare(b))) {
                const childFile = joined(file, (external_node_path_default()).sep, child);
                if (!excluded.has(childFile.toString()))
                    yield* entry(childFile, name ? joined(name, '/', child) : child);
            }
        }
        catch (cause) {
            if (!(0,output_file/* isSystemError */.Or)(cause))
                throw cause;
            throw new refusal/* Refusal */.P(`Cannot read "${file.toString()}": ${(0,failure/* fileProblem */.Wj)(cause)}.`, { cause });
        }
    }
    async function* headerAndContent(file, name, stats) {
        const facts = {
            name,
            mode: modeOf(stats),
            modified: stats.mtime,
            owner: folder.owner ?? { uid: Number(stats.uid), gid: Number(stats.gid) },
        };
        const inode = `${stats.dev}:${stats.ino}`;
        const firstName = storedAs.get(inode);
        if (stats.isDirectory())
            yield (0,tar_header/* tarHeader */.pI)({ ...facts, type: 'folder' });
        else if (stats.isSymbolicLink())
            yield (0,tar_header/* tarHeader */.pI)({ ...facts, type: 'symlink', target: linkTarget(file) });
        else if (stats.isFIFO())
            yield (0,tar_header/* tarHeader */.pI)({ ...facts, type: 'pipe' });
        else if (firstName !== undefined)
            yield (0,tar_header/* tarHeader */.pI)({ ...facts, type: 'hardlink', target: firstName });
        else if (stats.isFile()) {
            if (stats.nlink > 1)
                storedAs.set(inode, name);
            const size = Number(stats.size);
            yield (0,tar_header/* tarHeader */.pI)({ ...facts, type: 'file', size });
            yield* (0,sized_upload/* ofExactSize */.et)(chunksOf(file, size), size, file.toString());
            yield (0,tar_header/* paddingAfter */.OQ)(size);
        }
        else if (!stats.isSocket())
            throw new refusal/* Refusal */.P(`Cannot upload "${file.toString()}": it is a device.`);
    }
    yield* entry(root, folder.name === undefined ? undefined : Buffer.from(folder.name));
    yield tar_header/* END_OF_ARCHIVE */.bM;
}
/** A small file is read at once, since a stream costs more than the reading. */
async function* chunksOf(file, size) {
    if (size <= CHUNK_BYTES)
        yield external_node_fs_default().readFileSync(file);
    else
        yield* external_node_fs_default().createReadStream(file, { highWaterMark: CHUNK_BYTES });
}
function modeOf(stats) {
    const mode = Number(stats.mode) & 0o7777;
    return process.platform === 'win32' ? (0,file_mode/* portableMode */.B)(mode, stats.isDirectory()) : mode;
}
function linkTarget(link) {
    if (process.platform !== 'win32')
        return external_node_fs_default().readlinkSync(link, 'buffer');
    return Buffer.from(external_node_fs_default().readlinkSync(link).replaceAll('\\', '/'));
}
function joined(parent, separator, child) {
    return Buffer.concat([parent, Buffer.from(separator), child]);
}

// EXTERNAL MODULE: ./src/communicators/docker/container.ts
var container = __webpack_require__(64042);
// EXTERNAL MODULE: ./src/communicators/guest/posix-shell.ts + 3 modules
var posix_shell = __webpack_require__(83231);
;// CONCATENATED MODULE: ./src/communicators/docker/shell.ts


const SCRIPT_VARIABLE = 'PACKWRIGHT_SCRIPT';
/** The shell of a container, reached through `docker exec`. */
function containerShell({ host, program, id, execUser, withTerminal }) {
    const user = execUser === undefined ? [] : ['-u', execUser];
    const exec = (flags, command, options, script) => (0,process_program/* runProgram */.mB)(program, ['exec', ...flags, ...user, id, '/bin/sh', '-c', command], {
        ...options,
        host,
        env: { [SCRIPT_VARIABLE]: script },
    });
    // Docker refuses a terminal together with input that is not one, so the script travels in the environment. `-e`
    // with a name alone takes the value from the client's own environment, which keeps it out of the arguments.
    const executeInTerminal = (announce, script, options) => {
        const lost = `"${SCRIPT_VARIABLE} did not reach the container. With pty, docker_path must pass it on."`;
        const command = `: \${${SCRIPT_VARIABLE}:?${lost}}; ${announce}; eval "unset ${SCRIPT_VARIABLE}; $${SCRIPT_VARIABLE}"`;
        return exec(['-t', '-e', SCRIPT_VARIABLE], command, options, script);
    };
    return new posix_shell/* PosixShell */.K((command, options) => exec(['-i'], command, options), {
        hidesDisconnects: true,
        ...(withTerminal && { executeWithoutInput: executeInTerminal }),
    });
}

// EXTERNAL MODULE: ./src/communicators/transfer/host-tree.ts
var host_tree = __webpack_require__(87515);
;// CONCATENATED MODULE: ./src/communicators/docker/communicator.ts













const ROOT = { uid: 0, gid: 0 };
/** The statuses of `docker exec` for a program that is missing or cannot be run. */
const CANNOT_RUN = [126, 127];
const LINK_LOST = 'the connection to the container was lost.';
/** Prints the shell's own user and group. It needs no `id` program. */
const PRINT_IDS = 'while read -r key id rest; do case $key in [UG]id:) echo "$key$id";; esac; done </proc/self/status';
/**
 * Reaches a container through `docker exec` and `docker cp`. The container needs a shell to run commands, and `tar` to
 * move files to or from a tmpfs.
 */
class DockerExecCommunicator {
    #container;
    #shell;
    #rootShell;
    #knownOwner;
    constructor(container) {
        this.#container = container;
        this.#shell = containerShell(container);
        this.#rootShell = containerShell({ ...container, execUser: '0', withTerminal: false });
    }
    run(command, options) {
        return this.#shell.run(command, options);
    }
    async runStaged(files, command, options) {
        return this.#container.withTerminal ? undefined : this.#shell.runStaged(files, command, options);
    }
    async upload(destination, file, signal) {
        const { host } = this.#container;
        const { name, mode = 0o644, modified = new Date() } = file;
        const isIntoFolder = name !== undefined && (await this.#isFolder(destination, signal));
        const { dir, base } = external_node_path_default().posix.parse(external_node_path_default().posix.resolve('/', destination, isIntoFolder ? name : ''));
        const owner = (await this.#uploadOwner(signal)) ?? ROOT;
        await (0,sized_upload/* withKnownSize */.DD)(file, { host, signal }, (sized) => this.#unpack(dir, fileArchive({ ...sized, name: base, mode, modified, owner }), destination, signal));
    }
    /** As with `docker cp`, a destination that does not exist yet becomes the copy of the folder. */
    async uploadDirectory(destination, source, { signal, exclude = [] }) {
        const target = external_node_path_default().posix.resolve('/', destination);
        const exists = await this.#isFolder(destination, signal);
        const place = exists
            ? { folder: target, name: (0,host_tree/* isContentOnly */.Ow)(source) ? undefined : external_node_path_default().basename(source) }
            : { folder: external_node_path_default().posix.dirname(target), name: external_node_path_default().posix.basename(target) };
        const owner = await this.#uploadOwner(signal);
        const archive = () => folderArchive({ source, name: place.name, owner, exclude });
        try {
            await this.#unpack(place.folder, archive(), destination, signal);
        }
        catch (error) {
            // `docker cp` first asks the engine whether the destination is a folder. If that request fails, it wrongly says
            // that the destination "must be a directory". We have just seen that it is one, so we unpack with `tar` instead.
            if (!exists || !(0,failure/* messageOf */.bD)(error).includes('must be a directory'))
                throw error;
            await this.#unpack(place.folder, archive(), destination, signal, 'tar');
        }
    }
    async download(source, sink, signal) {
        const { copyFirstFile } = await Promise.all(/* import() */[__webpack_require__.e(8716), __webpack_require__.e(4062)]).then(__webpack_require__.bind(__webpack_require__, 24062));
        await this.#readArchive(source, signal, async (archive) => {
            if (await copyFirstFile(archive, sink, signal))
                return;
            throw new refusal/* Refusal */.P(`Cannot download ${source}: it is not a file. For a folder, end the source in "/".`);
        });
    }
    async downloadDirectory(source, destination, { signal }) {
        if (/[*?[]/.test(source))
            throw new refusal/* Refusal */.P(`Cannot download ${source}: "docker cp" takes no patterns.`);
        const { unpackTar } = await Promise.all(/* import() */[__webpack_require__.e(8716), __webpack_require__.e(4062)]).then(__webpack_require__.bind(__webpack_require__, 24062));
        await this.#readArchive(source, signal, (archive) => unpackTar(archive, destination, { signal }));
    }
    async #unpack(folder, archive, destination, signal, method = this.#isInMemory(folder) ? 'tar' : 'cp') {
        const task = `upload to ${destination}`;
        const stdin = external_node_stream_.Readable.from(archive, { objectMode: false });
        try {
            if (method === 'tar')
                await this.#asRoot(task, ['tar', '-xf', '-', '-C', folder], { stdin, signal });
            else
                await this.#docker(task, (0,container/* unpackArguments */.V)(this.#container, folder), { stdin, signal });
        }
        finally {
            stdin.destroy();
        }
    }
    async #readArchive(source, signal, read) {
        const { id, isPodman } = this.#container;
        // Podman always follows a link, and has no flag for it.
        const followLink = isPodman ? [] : ['-L'];
        const { dir, base } = external_node_path_default().posix.parse(external_node_path_default().posix.resolve('/', source));
        const task = `download ${source}`;
        const stdout = new external_node_stream_.PassThrough();
        const copy = this.#isInMemory(source)
            ? this.#asRoot(task, ['tar', '-chf', '-', '-C', dir, '--', base], { stdout, signal })
            : this.#docker(task, ['cp', ...followLink, `${id}:${source}`, '-'], { stdout, signal });
        const reading = read(stdout).finally(() => stdout.resume());
        try {
            await Promise.all([copy.then(() => stdout.end()), reading]);
        }
        finally {
            stdout.destroy(new Error('The download has ended.')).on('error', () => undefined);
        }
    }
    #isInMemory(guestPath) {
        const asFolder = (name) => external_node_path_default().posix.join('/', name, '/');
        return this.#container.memoryMounts.some((mount) => asFolder(guestPath).startsWith(asFolder(mount)));
    }
    async #isFolder(guestPath, signal) {
        const { host, program, id } = this.#container;
        const target = external_node_path_default().posix.resolve('/', guestPath);
        const test = ['/bin/sh', '-c', 'test -d "$0" && echo folder || echo other', target];
        const { status, stdout, stderr } = await (0,capture/* captureProgram */.rg)(program, ['exec', '-u', '0', id, ...test], {
            host,
            signal,
        });
        if (/^(?:folder|other)$/m.test(stdout))
            return /^folder$/m.test(stdout);
        if (!CANNOT_RUN.includes(status))
            throw new refusal/* Refusal */.P(`Cannot upload to ${guestPath}: ${stderr.trim() || LINK_LOST}`);
        // The container has no shell. An empty archive changes nothing, and only a folder accepts it.
        const stdin = external_node_stream_.Readable.from([tar_header/* END_OF_ARCHIVE */.bM]);
        const probe = await (0,capture/* captureProgram */.rg)(program, ['cp', '-', `${id}:${target}`], { host, signal, stdin });
        return probe.status === 0;
    }
    /** The ids go into the archive. A `chown` afterwards would clear setuid bits and touch files that were there before. */
    async #uploadOwner(signal) {
        const { uploadOwner: user } = this.#container;
        if (user === undefined)
            return undefined;
        if (/^(?:root|0)?$/.test(user))
            return ROOT;
        this.#knownOwner ??= await this.#idsOf(user, signal);
        return this.#knownOwner;
    }
    async #idsOf(user, signal) {
        const { host, program, id } = this.#container;
        const [, givenUid, givenGid] = /^(\d+)(?::(\d+))?$/.exec(user) ?? [];
        if (givenGid !== undefined)
            return { uid: Number(givenUid), gid: Number(givenGid) };
        const args = ['exec', '-u', user, id, '/bin/sh', '-c', PRINT_IDS];
        const { status, stdout, stderr } = await (0,capture/* captureProgram */.rg)(program, args, { host, signal });
        const [, uid, gid] = /^Uid:(\d+)\nGid:(\d+)$/m.exec(stdout) ?? [];
        if (gid !== undefined)
            return { uid: Number(uid), gid: Number(gid) };
        if (givenUid !== undefined && CANNOT_RUN.includes(status))
            return { uid: Number(givenUid), gid: 0 };
        const said = `${stderr}${stdout}`.trim() || LINK_LOST;
        throw new refusal/* Refusal */.P(`Cannot give the upload to "${user}" (fix_upload_owner = false turns that off): ${said}`);
    }
    async #asRoot(task, words, options) {
        const stderr = new capture/* OutputTail */.gY(4096);
        const command = words.map((word) => (0,shell_quote/* shellQuote */.Z)(word)).join(' ');
        const status = await this.#rootShell.run(command, { ...options, stderr }).catch((error) => {
            throw error instanceof refusal/* Refusal */.P ? new refusal/* Refusal */.P(`Cannot ${task}. ${error.message}`, { cause: error }) : error;
        });
        if (status !== 0)
            throw new refusal/* Refusal */.P(`Cannot ${task}: ${stderr.text.trim() || `it ended with status ${status}`}`);
    }
    async #docker(task, args, options) {
        const { host, program } = this.#container;
        const stderr = new capture/* OutputTail */.gY(4096);
        const status = await (0,process_program/* runProgram */.mB)(program, args, { ...options, host, stderr });
        if (status !== 0)
            throw new refusal/* Refusal */.P(`Cannot ${task}: ${stderr.text.trim() || `"${program}" ended with status ${status}`}`);
    }
}

// EXTERNAL MODULE: ./src/sdk/artifact.ts
var artifact = __webpack_require__(82520);
// EXTERNAL MODULE: ./src/sdk/define.ts + 1 modules
var sdk_define = __webpack_require__(17223);
// EXTERNAL MODULE: ./src/system/waiting.ts
var waiting = __webpack_require__(74362);
// EXTERNAL MODULE: ./src/components/docker/artifact.ts
var docker_artifact = __webpack_require__(3135);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: ./src/sdk/communicator.ts
var communicator = __webpack_require__(35497);
// EXTERNAL MODULE: ./src/system/fs/temporary-path.ts
var temporary_path = __webpack_require__(66580);
// EXTERNAL MODULE: ./src/components/docker/client.ts
var client = __webpack_require__(16578);
// EXTERNAL MODULE: ./src/components/docker/checked-commands.ts
var checked_commands = __webpack_require__(40143);
// EXTERNAL MODULE: ./src/components/docker/engine-watch.ts
var engine_watch = __webpack_require__(83933);
// EXTERNAL MODULE: ./src/components/docker/registry-login.ts + 1 modules
var registry_login = __webpack_require__(84220);
;// CONCATENATED MODULE: ./src/components/docker/base-image.ts









/** Builds, pulls or finds the image that the container starts from. */
async function obtainBaseImage(config, docker, context) {
    const { build, image = '' } = config;
    const name = build
        ? await context.step('Build the Dockerfile', () => (0,registry_login/* withRegistryLogin */.V)(config, docker, context, (client) => buildDockerfile(config, build, client, context)))
        : image;
    const pull = () => context.step('Pull the image', () => {
        context.ui.say(`Pulling Docker image: ${image}`);
        return (0,registry_login/* withRegistryLogin */.V)(config, docker, context, (client) => (0,communicator/* withShownOutput */.d)(context.ui, ({ stdout }) => (0,checked_commands/* exchangeWithRegistry */.XY)(client, pullArguments(config), stdout)));
    });
    const pulls = !build && config.pull !== false;
    if (pulls)
        await pull();
    let facts = await docker.inspectImage(name);
    // Without "pull", Docker itself still fetches an image that it lacks.
    if (facts === undefined && !build && !pulls)
        facts = await pull().then(() => docker.inspectImage(name));
    if (facts === undefined)
        throw new failure/* Failure */.HR(`Docker does not have the image "${name}".`);
    // A Dockerfile that adds nothing, or that was built before, gives an image that the user may know by a name.
    const hasName = [...(facts.RepoTags ?? []), ...(facts.RepoDigests ?? [])].length > 0;
    // Checkpoints hold only for this very image, and building it anew would give another.
    const isNeeded = hasName || context.checkpoints !== undefined;
    if (build && config.discard && !isNeeded)
        context.cleanups.defer(() => removeIfUnused(name, docker));
    return { name, facts };
}
/** Docker refuses while another container or image uses it, which is no fault. */
async function removeIfUnused(image, docker) {
    const remover = docker.with({ signal: new AbortController().signal, timing: engine_watch/* CLEANUP_WATCH_TIMING */.ud });
    await remover.capture(['rmi', image]);
}
function pullArguments({ image = '', platform }) {
    return ['pull', ...(0,client/* flagsFor */.tb)('platform', platform), '--', image];
}
function buildDockerfile(config, build, docker, context) {
    return (0,temporary_path.withPrivateFolder)(context, async (folder) => {
        const idFile = external_node_path_default().join(folder, 'image-id');
        const args = [
            'build',
            ...['--iidfile', idFile, '-f', build.path],
            ...(0,client/* flagsFor */.tb)('platform', config.platform),
            ...(build.pull ? ['--pull'] : []),
            ...(build.compress ? ['--compress'] : []),
            ...(0,client/* flagsFor */.tb)('build-arg', ...Array.from(build.arguments, ([name, value]) => `${name}=${value}`)),
            ...['--', build.build_dir],
        ];
        context.ui.say(`Building the base image from ${build.path}`);
        await (0,communicator/* withShownOutput */.d)(context.ui, (output) => (0,checked_commands/* buildToEnd */.lb)(docker, args, output));
        return (0,checked_commands/* printedImageId */.z)(docker, 'build', await promises_default().readFile(idFile, 'utf8').catch(() => ''));
    });
}

// EXTERNAL MODULE: ./src/communicators/options.ts + 2 modules
var options = __webpack_require__(70487);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/sdk/schema/field.ts
var field = __webpack_require__(70550);
// EXTERNAL MODULE: ./src/system/fs/stat-if-present.ts
var stat_if_present = __webpack_require__(54577);
// EXTERNAL MODULE: ./src/components/docker/login-options.ts
var login_options = __webpack_require__(96387);
;// CONCATENATED MODULE: ./src/components/docker/builder-options.ts






const dockerfileSchema = {
    path: field/* field */.Z.string({ required: true, doc: 'The Dockerfile.' }),
    build_dir: field/* field */.Z.string({ default: '.', doc: 'The build context.' }),
    arguments: field/* field */.Z.stringMap({ doc: 'Values for its `ARG` lines.' }),
    pull: field/* field */.Z.bool({ default: true, doc: 'Pulls newer versions of the images that it starts from.' }),
    compress: field/* field */.Z.bool({ default: false, doc: 'Compresses the context on its way to the engine.' }),
};
const NAME_THE_IMAGE = 'To name the image, set commit = true and add a "docker-tag" post-processor.';
const dockerSchema = {
    image: field/* field */.Z.string({ doc: 'The image to start from. Required, unless there is a `build` block.' }),
    build: field/* field */.Z.block(dockerfileSchema, { doc: 'Builds the image to start from out of a Dockerfile.' }),
    pull: field/* field */.Z.bool({ doc: 'Pulls `image` first. On unless set to false.' }),
    platform: field/* field */.Z.string({ doc: 'The platform to pull and run, such as `linux/arm64`.' }),
    commit: field/* field */.Z.bool({ default: false, doc: 'Commits the container to an image.' }),
    export_path: field/* field */.Z.string({ doc: "Writes the container's files to this tar file." }),
    discard: field/* field */.Z.bool({ default: false, doc: 'Keeps nothing of the container.' }),
    author: field/* field */.Z.string({ doc: 'The author of the commit.' }),
    message: field/* field */.Z.string({ doc: 'The message of the commit.' }),
    changes: field/* field */.Z.strings({
        doc: 'Dockerfile lines to apply to the commit. `CMD` and `ENTRYPOINT` are those of the base image unless set here.',
    }),
    run_command: field/* field */.Z.templates({
        default: ['-d', '-i', '-t', '--entrypoint=/bin/sh', '--', '{{.Image}}'],
        doc: 'The last arguments of `docker run`. They must leave the container running in the background.',
    }),
    volumes: field/* field */.Z.stringMap({ doc: 'Host paths or volume names, each with its path in the container.' }),
    container_dir: field/* field */.Z.string({ default: '/packer-files', doc: 'Where a temporary folder of the host is mounted.' }),
    tmpfs: field/* field */.Z.strings({
        doc: 'Paths at which to mount a tmpfs. Moving files to or from one needs `tar` in the image.',
    }),
    device: field/* field */.Z.strings({ doc: 'Host devices for the container.' }),
    cap_add: field/* field */.Z.strings({ doc: 'Linux capabilities to add.' }),
    cap_drop: field/* field */.Z.strings({ doc: 'Linux capabilities to drop.' }),
    privileged: field/* field */.Z.bool({ default: false, doc: 'Runs the container with `--privileged`.' }),
    runtime: field/* field */.Z.string({ doc: 'The container runtime, such as `runsc`.' }),
    exec_user: field/* field */.Z.string({ doc: 'The user that provisioners run as.' }),
    pty: field/* field */.Z.bool({ default: false, doc: 'Runs commands in a pseudo-terminal.' }),
    fix_upload_owner: field/* field */.Z.bool({
        default: true,
        doc: "Gives uploads to `exec_user`, or else to the image's `USER`. Off, a folder keeps its owners from the host.",
    }),
    windows_container: field/* field */.Z.bool({ default: false, doc: 'Windows containers need the official plugin.' }),
    ...client/* dockerPathSchema */.tC,
    ...login_options/* loginSchema */.X,
    ...options/* communicatorSchema */.JS,
    communicator: field/* field */.Z.string({
        default: 'docker',
        doc: 'How provisioners reach the container: `docker`, `ssh` or `none`.',
    }),
    docker_name: field/* field */.Z.mistake(NAME_THE_IMAGE),
    image_name: field/* field */.Z.mistake(NAME_THE_IMAGE),
    repository: field/* field */.Z.mistake(NAME_THE_IMAGE),
    tags: field/* field */.Z.mistake(NAME_THE_IMAGE),
};
const dockerChecks = [
    (config, { error }) => {
        const [first, second] = ['commit', 'export_path', 'discard'].filter((option) => config[option]);
        if (first !== undefined && second === undefined)
            return;
        error(second ?? 'commit', 'Say what becomes of the container with exactly one of "commit", "export_path" and "discard".');
    },
    (config, { error }) => {
        if ((config.image === undefined) === (config.build === undefined))
            error('image', 'Set either "image" or a "build" block.');
    },
    ({ build, pull }, { warn }) => {
        if (build && pull)
            warn('pull', 'With a "build" block, it is the "pull" inside that block that counts.');
    },
    ({ build }, { requirePath }) => build && requirePath(['build', 'path'], build.path, 'file'),
    ({ build }, { requirePath }) => build && requirePath(['build', 'build_dir'], build.build_dir, 'folder'),
    ({ export_path }, { error, host }) => {
        const isFolder = export_path !== undefined && (0,stat_if_present/* statIfPresent */.N)((0,sdk_host/* hostPath */.y)(host, export_path))?.isDirectory();
        if (isFolder)
            error('export_path', `"${export_path}" is a folder. Name the tar file to write.`);
    },
    (config, { warn }) => {
        if (!config.commit && config.changes.length > 0)
            warn('changes', '"changes" apply only with commit = true. For an export, give them to "docker-import".');
    },
    ({ windows_container }, { needsPlugin }) => {
        if (windows_container)
            needsPlugin('windows_container', 'The built-in builder does not run Windows containers.');
    },
    ...login_options/* loginChecks */.r,
    ...(0,options/* communicatorChecks */.fO)(['docker']),
];

;// CONCATENATED MODULE: ./src/components/docker/commit.ts

/** Docker reads an empty list as "keep the container's entry point", so this stands for none. */
const NO_ENTRYPOINT = '[""]';
const EMPTY_ENTRYPOINT = /^([ \t]*ENTRYPOINT[ \t]+)\[\s*\][ \t]*$/gim;
/** The arguments of `docker commit`. The shell that kept the container alive must not become the image's entry point. */
function commitArguments({ author, message, changes }, { Config }, { id, isPodman }) {
    const inherited = Object.entries({ CMD: Config?.Cmd ?? [], ENTRYPOINT: Config?.Entrypoint ?? [] })
        .filter(([instruction]) => !changes.some((change) => change.trimStart().toUpperCase().startsWith(instruction)))
        .map(([instruction, words]) => `${instruction} ${JSON.stringify(words)}`);
    const all = [...inherited, ...changes].map((change) => change.replace(EMPTY_ENTRYPOINT, `$1${NO_ENTRYPOINT}`));
    // Podman's own format, OCI, has no place for a message or an ONBUILD line.
    const needsDockerFormat = message !== undefined || changes.some((change) => /^\s*ONBUILD\s/i.test(change));
    return [
        'commit',
        ...(isPodman && needsDockerFormat ? ['--format', 'docker'] : []),
        ...(0,client/* flagsFor */.tb)('author', author),
        ...(0,client/* flagsFor */.tb)('message', message),
        ...(0,client/* flagsFor */.tb)('change', ...all),
        id,
    ];
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/components/docker/container-cleanup.ts
var container_cleanup = __webpack_require__(53211);
// EXTERNAL MODULE: ./src/components/docker/engine-identity.ts
var engine_identity = __webpack_require__(73478);
;// CONCATENATED MODULE: ./src/components/docker/shared-folder.ts



/**
 * A folder that the container makes in the shared folder belongs to the container's user, so a host user who is not
 * root could not empty it. This opens such folders to everyone, which is safe because only we can enter their parent.
 */
async function makeRemovable(shared, { host }) {
    const entries = await promises_default().readdir(shared.onHost, { withFileTypes: true });
    const folders = entries.filter((entry) => entry.isDirectory()).map(({ name }) => `${shared.inContainer}/${name}`);
    if (folders.length === 0)
        return;
    // This is part of the clean-up, which goes on after a cancel.
    const signal = new AbortController().signal;
    const docker = new client/* DockerClient */.al(shared.program, { host, signal, timing: engine_watch/* CLEANUP_WATCH_TIMING */.ud });
    await docker.output(['exec', '-u', '0', shared.container, 'chmod', '-R', 'a+rwX', ...folders]);
}

;// CONCATENATED MODULE: ./src/components/docker/container.ts









/**
 * How long `docker run` may go on after a cancel. The engine still makes the container if its client is killed, and the
 * container could then appear after the clean-up had looked for it.
 */
const START_GRACE_MILLISECONDS = 4000;
async function startContainer(config, { image, owner }, docker, context) {
    const { host, ui, cleanups, signal } = context;
    const shared = await (0,temporary_path.makePrivateFolder)(context);
    const name = `packwright-${(0,external_node_crypto_.randomBytes)(6).toString('hex')}`;
    const record = {
        program: docker.program,
        container: name,
        engine: (0,container_cleanup.engineVariables)(host.env),
        owner,
        sharedFolder: shared.path,
    };
    const entry = await cleanups.add(container_cleanup.dockerContainer, record);
    const volumes = [...config.volumes, [shared.path, config.container_dir]];
    const args = [
        'run',
        ...(0,client/* flagsFor */.tb)('name', name),
        ...(0,client/* flagsFor */.tb)('device', ...config.device),
        ...(0,client/* flagsFor */.tb)('cap-add', ...config.cap_add),
        ...(0,client/* flagsFor */.tb)('cap-drop', ...config.cap_drop),
        ...(config.privileged ? ['--privileged'] : []),
        ...(0,client/* flagsFor */.tb)('runtime', config.runtime),
        ...(0,client/* flagsFor */.tb)('platform', config.platform),
        ...(0,client/* flagsFor */.tb)('tmpfs', ...config.tmpfs),
        ...(0,client/* flagsFor */.tb)('volume', ...volumes.map(([from, to]) => `${/^[~.]/.test(from) ? (0,sdk_host/* hostPathWithHome */.D)(host, from) : from}:${to}`)),
        ...config.run_command.map((argument) => argument.render({ Image: image })),
    ];
    ui.say('Starting the container...');
    ui.message(`Run command: ${docker.program} ${args.join(' ')}`);
    const printed = await (0,waiting/* withGraceAfter */.ve)(signal, START_GRACE_MILLISECONDS, (delayed) => docker.with({ signal: delayed }).output(args));
    const id = /[\da-f]{64}$/.exec(printed)?.[0];
    if (id === undefined)
        throw new failure/* Failure */.HR('"docker run" printed no container id. "run_command" needs "-d".');
    await entry.update({ ...record, container: id });
    ui.message(`Container ID: ${id}`);
    const mount = { program: docker.program, container: id, onHost: shared.path, inContainer: config.container_dir };
    cleanups.defer(() => makeRemovable(mount, context));
    const [facts] = JSON.parse(await docker.output(['container', 'inspect', id]));
    if (!facts?.State.Running && config.communicator !== 'none') {
        throw new failure/* Failure */.HR(`The container stopped at once, with status ${facts?.State.ExitCode ?? 0}. "run_command" must keep it running.`);
    }
    const address = Object.values(facts?.NetworkSettings?.Networks ?? {}).find(({ IPAddress }) => IPAddress)?.IPAddress;
    const memoryMounts = [
        '/dev/shm',
        ...Object.keys(facts?.HostConfig?.Tmpfs ?? {}),
        ...(facts?.Mounts ?? []).filter(({ Type }) => Type === 'tmpfs').map(({ Destination }) => Destination),
    ];
    return {
        id,
        user: facts?.Config.User ?? '',
        address,
        memoryMounts,
        isPodman: (0,engine_identity/* isPodman */.eo)(owner),
        sharedFolder: config.container_dir,
        facts: facts ?? {},
        record: { ...record, container: id },
        remove: () => entry.remove(),
    };
}

// EXTERNAL MODULE: ./src/components/shared/inputs/found-inputs.ts
var found_inputs = __webpack_require__(89648);
;// CONCATENATED MODULE: ./src/components/docker/dockerfile.ts
function dockerfileSources(text, buildArguments) {
    const values = new Map();
    const stages = new Set(['scratch']);
    const images = [];
    let hasUncheckedDownload = false;
    let isInStage = false;
    const expand = (word) => word
        .replace(/["']/g, '')
        .replace(/\$\{(\w+)(?::-([^}]*))?\}|\$(\w+)/g, (whole, braced, fallback, bare) => {
        const value = values.get(braced ?? bare ?? '');
        return value === undefined || value === '' ? (fallback ?? value ?? whole) : value;
    });
    const addImage = (word, platform) => {
        const name = expand(word);
        if (!stages.has(name.toLowerCase()) && !/^\d+$/.test(name))
            images.push({ name, platform });
    };
    const instructions = text
        .replace(/^[ \t]*#.*\n?/gm, '')
        .replace(/<<-?(["']?)(\w+)\1(.*)\n[^]*?^\s*\2\s*$/gm, '$3')
        .replace(/[\\`][ \t]*\r?\n/g, ' ');
    for (const line of instructions.split('\n')) {
        const [keyword = '', ...words] = line.trim().split(/\s+/);
        const operands = words.filter((word) => !word.startsWith('--'));
        switch (keyword.toUpperCase()) {
            case 'ARG':
                // Only an argument before the first stage can name an image.
                for (const word of isInStage ? [] : operands) {
                    const [name = '', ...fallback] = word.split('=');
                    const value = buildArguments.get(name) ?? (fallback.length > 0 ? expand(fallback.join('=')) : undefined);
                    if (value !== undefined)
                        values.set(name, value);
                }
                break;
            case 'FROM': {
                isInStage = true;
                const platform = expand(/--platform=(\S+)/.exec(line)?.[1] ?? '$');
                addImage(operands[0] ?? '', platform.includes('$') ? undefined : platform);
                if (operands[2] !== undefined)
                    stages.add(operands[2].toLowerCase());
                break;
            }
            case 'ADD':
                if (/(?:^|[\s"])(?:\w+:\/\/|git@|\$)/.test(expand(line)) && !line.includes('--checksum='))
                    hasUncheckedDownload = true;
                break;
            case 'COPY':
            case 'RUN':
                for (const word of words) {
                    const source = /^--(?:from=|mount=(?:.*,)?from=)([^,]+)/.exec(word)?.[1];
                    if (source !== undefined)
                        addImage(source);
                }
                break;
            default:
        }
    }
    return { images, hasUncheckedDownload };
}

;// CONCATENATED MODULE: ./src/components/docker/mounts.ts




/** These hold the host's running state, such as sockets and cgroups, and no content for an image. */
const SYSTEM_PATH = /^\/(?:dev|proc|sys|run|var\/run)(?:\/|$)/;
/** People do keep files of their own in these parts of them. */
const USERS_PATH = /^\/dev\/shm\/.|^(?:\/var)?\/run\/(?:media|secrets)(?:\/|$)/;
const RUN_FLAG = /^(--(?:volume|volumes-from|mount|env-file|env|label-file))(?:=(.*))?$|^-[dit]*([ve])=?(.+)?$/s;
/** Adds a mount. `target` is the path in the container, with any options after a colon. */
function addMount(source, target, found) {
    if (!/^[~.]/.test(source) && !external_node_path_default().isAbsolute(source)) {
        found.addBlindSpot(`the content of the volume "${source}" is not visible`);
        return;
    }
    const { cwd, env } = found.host;
    const file = (0,sdk_host/* hostPathWithHome */.D)(found.host, source);
    const stats = (0,stat_if_present/* statIfPresent */.N)(file);
    const isInProject = source.startsWith('.') || [cwd, env.GITHUB_WORKSPACE ?? cwd].some((top) => (0,found_inputs/* isWithin */.U)(top, file));
    if (!isInProject && SYSTEM_PATH.test(file) && !USERS_PATH.test(file))
        return;
    // A writable folder elsewhere is usually a cache, which is large and differs after each run.
    if (isInProject || stats?.isDirectory() === false || /[:,](?:ro|readonly)(?:,|$)/.test(target))
        found.addIfPresent(source.startsWith('~') ? file : source);
    else
        found.addBlindSpot(`the mounted folder "${source}" is writable and outside the workspace`);
}
/** Adds what the flags of `docker run` bring in from the host. */
function addRunArguments(args, found) {
    for (const [index, argument] of args.entries()) {
        const [, long, longValue, short, shortValue] = RUN_FLAG.exec(argument) ?? [];
        const value = longValue ?? shortValue ?? args[index + 1] ?? '';
        switch (long ?? short) {
            case 'v':
            case '--volume': {
                const [, source, target = ''] = /^((?:[a-z]:(?=\\))?[^:]+):(.*)$/is.exec(value.trim()) ?? [];
                if (source !== undefined)
                    addMount(source, target, found);
                break;
            }
            case '--mount':
                addMountFlag(value, found);
                break;
            case '--volumes-from':
                found.addBlindSpot(`the volumes of the container "${value}" are not visible`);
                break;
            case '--label-file':
                found.add(value);
                break;
            case '--env-file':
                found.add(value);
                for (const line of found.textOf(value)?.split('\n') ?? [])
                    addVariable(line.trim(), found);
                break;
            case 'e':
            case '--env':
                addVariable(value, found);
                break;
            default:
        }
    }
}
function addMountFlag(value, found) {
    const source = /(?:^|,)(?:source|src)=([^,]+)/.exec(value)?.[1];
    if (source === undefined)
        return;
    const isBind = /(?:^|,)type=bind(?:,|$)/.test(value);
    const isReadOnly = /(?:^|,)(?:ro|readonly)(?:=(?:true|1))?(?:,|$)/.test(value);
    addMount(isBind && !external_node_path_default().isAbsolute(source) ? `./${source}` : source, isReadOnly ? ':ro' : '', found);
}
/** A name without a value takes the host's, and a commit keeps it in the image. */
function addVariable(entry, found) {
    if (/^\w+$/.test(entry))
        found.addBlindSpot(`the container takes ${entry} from the environment`);
}

;// CONCATENATED MODULE: ./src/components/docker/inputs.ts








/** What a fingerprint covers. Images are pulled first, as a build would do, so that a tag that has moved is noticed. */
async function dockerInputs(config, context) {
    const { build, image = '', platform } = config;
    const found = new found_inputs/* FoundInputs */.Y(context.host);
    for (const [source, target] of config.volumes)
        addMount(source, target, found);
    // What follows `--` is the image and its command.
    const end = config.run_command.findIndex(({ source }) => source === '--');
    const flags = config.run_command.slice(0, end < 0 ? undefined : end);
    addRunArguments(flags.map((flag) => (flag.source.includes('{{') ? flag.render({ Image: image }) : flag.source)), found);
    const base = build
        ? await dockerfileBase(config, build, found, context)
        : await imageId(config, { image, platform, pull: config.pull !== false }, context);
    return { ...found.inputs, base };
}
/** Adds a Dockerfile and its context, and resolves to the ids of the images that it uses. */
async function dockerfileBase(config, build, found, context) {
    found.add(build.path);
    found.add(build.build_dir);
    found.addIfPresent(`${build.path}.dockerignore`);
    const place = found.nameOf(build.path);
    const { images, hasUncheckedDownload } = dockerfileSources(found.textOf(build.path) ?? '', build.arguments);
    if (hasUncheckedDownload)
        found.addBlindSpot(`${place} adds a URL without a checksum`);
    const ids = new Set();
    for (const { name, platform = config.platform } of images) {
        try {
            const id = name.includes('$')
                ? undefined
                : await imageId(config, { image: name, platform, pull: build.pull }, context);
            if (id === undefined)
                found.addBlindSpot(`the image "${name}" in ${place} is not visible`);
            else
                ids.add(id);
        }
        catch (error) {
            // The files must still count for a build that is skipped under "max-age".
            context.signal.throwIfAborted();
            found.addBlindSpot(`the image "${name}" in ${place} could not be looked up (${(0,failure/* messageOf */.bD)(error)})`);
        }
    }
    return [...ids].join(', ');
}
async function imageId(config, wanted, context) {
    if (wanted.image.includes('@sha256:'))
        return wanted.image;
    const docker = new client/* DockerClient */.al(config.docker_path, context);
    if (wanted.pull)
        await (0,registry_login/* withRegistryLogin */.V)(config, docker, context, (client) => (0,checked_commands/* exchangeWithRegistry */.XY)(client, pullArguments(wanted)));
    const facts = await docker.inspectImage(wanted.image);
    return facts?.Id;
}

// EXTERNAL MODULE: ./src/components/docker/published.ts
var published = __webpack_require__(93495);
;// CONCATENATED MODULE: ./src/components/docker/builder.ts

















/** These say how to log in, or what becomes of the container once it is provisioned. */
const OPTIONS_OUTSIDE_KEY = [
    ...Object.keys(login_options/* loginSchema */.X),
    ...['pull', 'commit', 'export_path', 'discard', 'author', 'message', 'changes'],
];
const dockerBuilder = (0,sdk_define/* defineBuilder */.r5)({
    summary: 'Starts a container, provisions it, and commits or exports it. It needs the `docker` program.',
    schema: dockerSchema,
    checks: dockerChecks,
    generatedNames: ['ImageSha256', 'SourceImageDigest', 'SourceImageSha256'],
    inputs: dockerInputs,
    checkLocal: published.checkLocalImage,
    resumption: { optionsOutsideKey: OPTIONS_OUTSIDE_KEY },
    yields: (config) => (config.commit ? docker_artifact/* IMAGE */.W1 : docker_artifact/* EXPORTED */.KZ),
    async run(config, context) {
        const { host, ui, step } = context;
        const docker = new client/* DockerClient */.al(config.docker_path, context);
        // "docker info" is slow, so it runs while the image is looked up. An error about the image goes first.
        const owner = (0,engine_identity/* identifyEngine */.px)(docker);
        const hasAnswered = Promise.allSettled([owner]);
        const base = await obtainBaseImage(config, docker, context).finally(() => hasAnswered);
        const container = await obtainContainer(config, { base, owner: await owner }, docker, context);
        const connection = await builder_connect(config, container, context);
        const generated = {
            ImageSha256: 'ERR_IMAGE_SHA256_NOT_FOUND',
            SourceImageDigest: config.build ? '' : (base.facts.RepoDigests?.[0] ?? ''),
            SourceImageSha256: base.facts.Id,
        };
        const values = { ...connection.generated, ...generated, ID: container.id };
        await docker.whileAnswering((signal) => context.provision(connection.communicator, values, signal));
        if (config.commit) {
            const id = await step('Commit the container', async () => {
                ui.say('Committing the container');
                return (0,checked_commands/* printedImageId */.z)(docker, 'commit', await docker.output(commitArguments(config, base.facts, container)));
            });
            ui.message(`Image ID: ${id}`);
            return (0,docker_artifact/* imageArtifact */.UZ)(docker, {
                builderId: docker_artifact/* IMAGE */.W1,
                id,
                generated: { ...generated, ImageSha256: id },
            });
        }
        const file = config.export_path;
        if (file !== undefined) {
            await step('Export the container', async () => {
                ui.say('Exporting the container');
                await (0,output_file/* writeOutputFile */.BF)(file, context, (sink) => (0,checked_commands/* streamArchive */.nd)(docker, ['export', container.id], sink));
            });
        }
        const description = file === undefined ? 'The container was discarded.' : `Exported Docker file: ${file}`;
        const facts = { builderId: docker_artifact/* EXPORTED */.KZ, id: 'Container', description, files: file === undefined ? [] : [file] };
        return (0,artifact/* fileArtifact */.B)(host, facts, new Map([['generated_data', generated]]));
    },
});
async function obtainContainer(config, { base, owner }, docker, context) {
    const { checkpoints, step } = context;
    const start = () => step('Start the container', () => startContainer(config, { image: base.name, owner }, docker, context));
    if (checkpoints === undefined)
        return start();
    const { startResumed } = await __webpack_require__.e(/* import() */ 436).then(__webpack_require__.bind(__webpack_require__, 10436));
    return startResumed({ config, base, checkpoints, start }, context);
}
async function builder_connect(config, { id, user, address, memoryMounts, isPodman }, context) {
    if (config.communicator !== 'docker') {
        const host = config.ssh_host ?? address;
        return (0,connect/* connectCommunicator */.S)(config, { address: () => Promise.resolve(host === undefined ? undefined : { host }) }, context);
    }
    await (0,waiting/* sleep */.yy)(config.pause_before_connecting ?? 0, context.signal);
    const communicator = new DockerExecCommunicator({
        host: context.host,
        program: config.docker_path,
        id,
        execUser: config.exec_user,
        withTerminal: config.pty,
        memoryMounts,
        isPodman,
        uploadOwner: config.fix_upload_owner ? (config.exec_user ?? user) : undefined,
    });
    return { communicator, generated: { ...(0,connect/* connectionValues */.R)('docker'), Host: address ?? '' } };
}


/***/ }),

/***/ 53211:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   connectToOwningEngine: () => (/* binding */ connectToOwningEngine),
/* harmony export */   dockerContainer: () => (/* binding */ dockerContainer),
/* harmony export */   engineVariables: () => (/* binding */ engineVariables),
/* harmony export */   statusOf: () => (/* binding */ statusOf)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _system_fs_temporary_path_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66580);
/* harmony import */ var _system_waiting_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74362);
/* harmony import */ var _go_time_duration_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27568);
/* harmony import */ var _sdk_hints_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7966);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(16578);
/* harmony import */ var _engine_identity_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73478);
/* harmony import */ var _engine_watch_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(83933);








const ENGINE_VARIABLES = ['DOCKER_HOST', 'DOCKER_CONTEXT', 'DOCKER_CONFIG', 'DOCKER_CERT_PATH', 'DOCKER_TLS_VERIFY'];
const CONTAINER_ID = /^[\da-f]{64}$/;
const PAUSE_MILLISECONDS = 1000;
const RETRIES_WITHOUT_ID = 2;
const REMOVE_ATTEMPTS = 3;
/** Holds every variable, so that one which was not set is also unset for the program. */
function engineVariables(env) {
    return Object.fromEntries(ENGINE_VARIABLES.map((name) => [name, env[name]]));
}
const dockerContainer = {
    name: 'docker-container',
    describe: ({ container }) => `Docker container ${container}`,
    async remove(record, context) {
        const { container, owner, sharedFolder } = record;
        const { ui, signal } = context;
        const showing = await engineThatShows(record, context);
        const docker = showing ?? (await connectToOwningEngine(record, context));
        const isThere = showing !== undefined || (await exists(docker, container, signal));
        if (isThere) {
            ui.say(`Removing the container: ${container}`);
            // Podman's `rm --force` first waits ten seconds for the container's shell to stop, which it never does.
            if ((0,_engine_identity_js__WEBPACK_IMPORTED_MODULE_6__/* .isPodman */ .eo)(owner))
                await docker.capture(['kill', container]);
            await removeUntilGone(docker, container, signal);
        }
        // The folder has an entry of its own, but the engine makes it again for as long as the container exists.
        // If it cannot be removed, that entry says so: the container is gone all the same.
        if (sharedFolder !== undefined)
            await _system_fs_temporary_path_js__WEBPACK_IMPORTED_MODULE_1__.temporaryPath.remove({ path: sharedFolder }, context).catch(() => undefined);
        return isThere || owner !== undefined ? 'removed' : 'not-found';
    },
};
/** An id is unique, so an engine that shows it has made the container. That saves the slow "docker info". */
async function engineThatShows({ program, container, engine }, { host, signal }) {
    if (!CONTAINER_ID.test(container) || ENGINE_VARIABLES.some((name) => engine[name] !== host.env[name]))
        return undefined;
    const docker = new _client_js__WEBPACK_IMPORTED_MODULE_5__/* .DockerClient */ .al(program, { host, signal, timing: _engine_watch_js__WEBPACK_IMPORTED_MODULE_7__/* .CLEANUP_WATCH_TIMING */ .ud });
    return (await statusOf(docker, container)) === undefined ? undefined : docker;
}
/** Only the engine that made the container can confirm that it is gone: any other says "no such container" too. */
async function connectToOwningEngine({ program, engine, owner }, { host, signal }) {
    const present = new _client_js__WEBPACK_IMPORTED_MODULE_5__/* .DockerClient */ .al(program, { host, signal, timing: _engine_watch_js__WEBPACK_IMPORTED_MODULE_7__/* .CLEANUP_WATCH_TIMING */ .ud });
    const recorded = present.with({ env: engineVariables(engine) });
    if (owner === undefined)
        return recorded;
    try {
        return await requireEngine(recorded, owner, host);
    }
    catch (error) {
        if (ENGINE_VARIABLES.every((name) => engine[name] === host.env[name]))
            throw error;
        // The engine may have a new address, which the user has given to this run.
        const isSet = ENGINE_VARIABLES.some((name) => host.env[name]);
        if (!isSet)
            throw error;
        return requireEngine(present, owner, host).catch(() => Promise.reject(error));
    }
}
async function requireEngine(docker, owner, host) {
    const found = await (0,_engine_identity_js__WEBPACK_IMPORTED_MODULE_6__/* .identifyEngine */ .px)(docker);
    if (found !== undefined && (await (0,_engine_identity_js__WEBPACK_IMPORTED_MODULE_6__/* .isSameEngine */ .hK)(docker, found, owner)))
        return docker;
    const other = found === undefined ? 'an engine that does not say which it is' : (0,_engine_identity_js__WEBPACK_IMPORTED_MODULE_6__/* .describeEngine */ .sk)(found);
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`It belongs to ${(0,_engine_identity_js__WEBPACK_IMPORTED_MODULE_6__/* .describeEngine */ .sk)(owner)}, but "${docker.program}" now reaches ${other}. ` +
        `Nothing was touched. Select the first engine and ${(0,_sdk_hints_js__WEBPACK_IMPORTED_MODULE_4__/* .hintsFor */ .u)(host).removeLeftover}.`);
}
/** If the journal has only a name, `docker run` never answered. The engine may still be making the container, so retry. */
async function exists(docker, container, signal) {
    for (let retriesLeft = CONTAINER_ID.test(container) ? 0 : RETRIES_WITHOUT_ID;; retriesLeft--) {
        if ((await statusOf(docker, container)) !== undefined)
            return true;
        if (retriesLeft === 0)
            return false;
        await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_2__/* .sleep */ .yy)(PAUSE_MILLISECONDS, signal);
    }
}
/** Succeeds only once the engine says "no such container", because the exit status of `rm` cannot be trusted. */
async function removeUntilGone(docker, container, signal) {
    const deadline = Date.now() + _client_js__WEBPACK_IMPORTED_MODULE_5__/* .COMMAND_LIMIT_MILLISECONDS */ .jJ;
    let failures = 0;
    for (let attempt = 0; Date.now() < deadline; attempt++) {
        if (attempt > 0)
            await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_2__/* .sleep */ .yy)(PAUSE_MILLISECONDS, signal);
        const { stderr } = await docker.capture(['rm', '--force', '--volumes', container]);
        const status = await statusOf(docker, container);
        if (status === undefined)
            return;
        if (status === 'removing' || /already in progress/i.test(stderr))
            continue;
        failures++;
        if (failures === REMOVE_ATTEMPTS)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`It is still there (${status}) after "${docker.program} rm"${stderr ? `: ${stderr}` : '.'}`);
    }
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`The engine is still removing it after ${(0,_go_time_duration_js__WEBPACK_IMPORTED_MODULE_3__/* .formatDuration */ .a)(_client_js__WEBPACK_IMPORTED_MODULE_5__/* .COMMAND_LIMIT_MILLISECONDS */ .jJ)}.`);
}
/** Undefined if the engine does not have the container. */
async function statusOf(docker, container) {
    const args = ['container', 'inspect', '--format', '{{.State.Status}}', container];
    const { status, stdout, stderr } = await docker.capture(args);
    if (status === 0)
        return stdout;
    if (/no such (?:container|object)/i.test(stderr))
        return undefined;
    throw docker.failure(args, status, stderr);
}


/***/ }),

/***/ 96387:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ loginSchema),
/* harmony export */   r: () => (/* binding */ loginChecks)
/* harmony export */ });
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70550);

const loginSchema = {
    login: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.bool({
        default: false,
        doc: 'Logs in to the registry first. The log-in is kept in a temporary Docker config.',
    }),
    login_server: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({ doc: 'The registry. Docker Hub unless set.' }),
    login_username: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({ doc: 'The user for `login`.' }),
    login_password: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({ sensitive: true, doc: 'The password or token for `login`.' }),
    ecr_login: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.bool({ default: false, doc: 'Logs in to the Amazon ECR registry that `login_server` names.' }),
    aws_access_key: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({ sensitive: true, doc: 'For `ecr_login`, in place of the usual AWS credentials.' }),
    aws_secret_key: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({ sensitive: true, doc: 'Goes with `aws_access_key`.' }),
    aws_token: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({ sensitive: true, doc: 'The session token of temporary keys.' }),
    aws_profile: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.string({ doc: 'For `ecr_login`: a profile of the shared AWS files.' }),
    aws_force_use_public_ecr: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_0__/* .field */ .Z.bool({ default: false, doc: 'Treats `login_server` as the ECR Public Gallery.' }),
};
const loginChecks = [
    (config, { error }) => {
        if (config.ecr_login && config.login_server === undefined)
            error('ecr_login', '"ecr_login" needs "login_server".');
    },
    (config, { warn }) => {
        if (config.login || config.ecr_login || config.login_password === undefined)
            return;
        warn('login_password', 'The password is not used unless login = true is set.');
    },
];


/***/ }),

/***/ 93495:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkLocalImage: () => (/* binding */ checkLocalImage),
/* harmony export */   checkPushedTags: () => (/* binding */ checkPushedTags),
/* harmony export */   checksOfDockerPlugin: () => (/* binding */ checksOfDockerPlugin)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _sdk_official_plugin_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19107);
/* harmony import */ var _artifact_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3135);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(16578);
/* harmony import */ var _login_options_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96387);
/* harmony import */ var _registry_login_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(84220);






/** The engine pushes to these over plain HTTP by itself, but "docker manifest" has to be told. */
const ON_LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])(?::\d+)?\//;
const NOT_IN_REGISTRY = /no such manifest|manifest unknown|name unknown/i;
/** Whether each tag that was pushed still leads to the manifest that was pushed. Nothing is pulled. */
async function checkPushedTags(config, { id, builderId, tags = [], digest }, context) {
    if (digest === undefined) {
        const mayBePushed = builderId === _artifact_js__WEBPACK_IMPORTED_MODULE_2__/* .IMAGE */ .W1 && !id.startsWith('sha256:');
        if (mayBePushed)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('Its record has no digest to compare.');
        return undefined;
    }
    return (0,_registry_login_js__WEBPACK_IMPORTED_MODULE_5__/* .withRegistryLogin */ .V)(config, new _client_js__WEBPACK_IMPORTED_MODULE_3__/* .DockerClient */ .al(config.docker_path, context), context, async (docker) => {
        // "docker manifest" does not show the digest of a list of manifests, so the manifests themselves are compared.
        const pushed = await manifestOf(`${id.replace(/:[^:/]+$/, '')}@${digest}`, docker);
        for (const name of new Set([id, ...tags])) {
            const manifest = await manifestOf(name, docker);
            if (manifest === undefined)
                return { holds: false, reason: `${name} is no longer in its registry` };
            if (manifest !== pushed)
                return { holds: false, reason: `${name} now holds another image than ${digest}` };
        }
        return { holds: true };
    });
}
/** Undefined if the registry says that it has no such image. */
async function manifestOf(name, docker) {
    const args = ['manifest', 'inspect', ...(ON_LOOPBACK.test(name) ? ['--insecure'] : []), '--', name];
    const { status, stdout, stderr } = await docker.capture(args);
    if (status === 0 && stdout !== '')
        return stdout;
    if (NOT_IN_REGISTRY.test(stderr))
        return undefined;
    throw docker.failure(args, status, stderr);
}
async function checkLocalImage({ docker_path }, { id, builderId, files }, context) {
    const isImage = builderId === undefined ? files.length === 0 : builderId === _artifact_js__WEBPACK_IMPORTED_MODULE_2__/* .IMAGE */ .W1 || builderId === _artifact_js__WEBPACK_IMPORTED_MODULE_2__/* .TAGGED */ .Bc;
    if (!isImage)
        return undefined;
    const image = await new _client_js__WEBPACK_IMPORTED_MODULE_3__/* .DockerClient */ .al(docker_path, context).inspectImage(id);
    return image === undefined ? { holds: false, reason: `Docker no longer has its image ${id}` } : { holds: true };
}
/** `type` starts with the name that the template gave the plugin. */
function checksOfDockerPlugin(type, block) {
    const config = (0,_sdk_official_plugin_js__WEBPACK_IMPORTED_MODULE_1__/* .readOptions */ .Tt)({ ..._login_options_js__WEBPACK_IMPORTED_MODULE_4__/* .loginSchema */ .X, ..._client_js__WEBPACK_IMPORTED_MODULE_3__/* .dockerPathSchema */ .tC }, block);
    return {
        checkLocal: (artifact, context) => checkLocalImage(config, artifact, context),
        ...(type.endsWith('-push') && {
            checkPublished: (artifact, context) => checkPushedTags(config, artifact, context),
        }),
    };
}


/***/ }),

/***/ 84220:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  V: () => (/* binding */ withRegistryLogin)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/system/fs/temporary-path.ts
var temporary_path = __webpack_require__(66580);
// EXTERNAL MODULE: ./src/components/docker/client.ts
var client = __webpack_require__(16578);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
;// CONCATENATED MODULE: ./src/components/docker/login-config.ts



const DOCKER_HUB = 'docker.io';
/** Podman has a file of its own, since it cannot read what `restoreCredentialStore` writes. */
const PODMAN_AUTH_FILE = 'podman-auth.json';
/**
 * Fills `folder` with a Docker config that works as the user's own does, since one Dockerfile may use several
 * registries. Credentials for `replacedRegistry` are left out, and a new log-in there is kept in `folder` alone.
 */
async function writeLoginConfig(folder, replacedRegistry, host) {
    const own = ownFolder(host);
    const { auths, credsStore, credHelpers, ...settings } = await readConfig(external_node_path_default().join(own, 'config.json'));
    const isKept = ([server]) => replacedRegistry === undefined || registryOf(server) !== registryOf(replacedRegistry);
    const keptAuths = Object.entries(auths ?? {}).filter(isKept);
    // A store for all registries would also receive our password, so it is named for each of the others instead.
    const inStore = credsStore ? keptAuths.map(([server]) => [server, credsStore]) : [];
    const config = {
        ...settings,
        // With no entry at all, Docker would pick the system's credential store and keep the password there.
        auths: { 'packwright.invalid': {}, ...Object.fromEntries(keptAuths) },
        credHelpers: Object.fromEntries([...inStore, ...Object.entries(credHelpers ?? {}).filter(isKept)]),
    };
    for (const name of ['config.json', PODMAN_AUTH_FILE])
        await promises_default().writeFile(external_node_path_default().join(folder, name), JSON.stringify(config), { mode: 0o600 });
    // The folders hold contexts, builders and plugins. The PEM files are for an engine that is reached by TLS.
    // One that cannot be read is left out, and Docker says so if it needs it.
    for (const entry of await promises_default().readdir(own, { withFileTypes: true }).catch(() => [])) {
        const from = external_node_path_default().join(own, entry.name);
        const to = external_node_path_default().join(folder, entry.name);
        if (entry.name.endsWith('.pem'))
            await promises_default().copyFile(from, to).catch(() => undefined);
        else if (!entry.isFile() && entry.name !== 'config.json')
            await promises_default().symlink(from, to, 'junction');
    }
}
/** For after the log-in. The user's store may know registries that the user's config does not list. */
async function restoreCredentialStore(folder, host) {
    const { credsStore } = await readConfig(external_node_path_default().join(ownFolder(host), 'config.json'));
    if (!credsStore)
        return;
    const file = external_node_path_default().join(folder, 'config.json');
    const config = await readConfig(file);
    // An empty helper name tells Docker that a registry's credentials are in the file itself.
    const inFile = Object.fromEntries(Object.keys(config.auths ?? {}).map((server) => [server, '']));
    const credHelpers = { ...inFile, ...config.credHelpers };
    await promises_default().writeFile(file, JSON.stringify({ ...config, credsStore, credHelpers }));
}
function ownFolder(host) {
    return (0,sdk_host/* hostPath */.y)(host, host.env.DOCKER_CONFIG || external_node_path_default().join(host.homeDir, '.docker'));
}
async function readConfig(file) {
    try {
        return JSON.parse(await promises_default().readFile(file, 'utf8')) ?? {};
    }
    catch {
        return {};
    }
}
/** A server may be written as a host or as a URL, and Docker Hub has several names. */
function registryOf(server) {
    return server
        .replace(/^https?:\/\//, '')
        .replace(/\/.*/, '')
        .replace(/^(?:index|registry-1)\.docker\.io$/, DOCKER_HUB);
}

;// CONCATENATED MODULE: ./src/components/docker/registry-login.ts




/** Runs `work` with a client that is logged in, if the options ask for that. The user's own Docker config is untouched. */
async function withRegistryLogin(config, docker, context, work) {
    if (!config.login && !config.ecr_login)
        return work(docker);
    const { username, password } = await credentialsFor(config, context);
    return (0,temporary_path.withPrivateFolder)(context, async (folder) => {
        // With no password, Docker logs in with the credentials that the user has stored.
        const replacedRegistry = password === undefined ? undefined : (config.login_server ?? DOCKER_HUB);
        await writeLoginConfig(folder, replacedRegistry, context.host);
        // Podman reads the second variable in preference to the first.
        const env = { DOCKER_CONFIG: folder, REGISTRY_AUTH_FILE: external_node_path_default().join(folder, PODMAN_AUTH_FILE) };
        const isolated = docker.with({ env });
        context.ui.message('Logging in...');
        const args = [
            'login',
            ...(0,client/* flagsFor */.tb)('username', username),
            ...(password === undefined ? [] : ['--password-stdin']),
            ...(config.login_server === undefined ? [] : ['--', config.login_server]),
        ];
        await isolated.output(args, password ?? '');
        await restoreCredentialStore(folder, context.host);
        return work(isolated);
    });
}
async function credentialsFor(config, context) {
    if (!config.ecr_login)
        return { username: config.login_username, password: config.login_password };
    const { ecrCredentials } = await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5861), __webpack_require__.e(233), __webpack_require__.e(4026), __webpack_require__.e(4263)]).then(__webpack_require__.bind(__webpack_require__, 24263));
    return ecrCredentials(config, context);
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

/***/ 52869:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ Diagnostics)
/* harmony export */ });
/** More would only lengthen the message. */
const MOST_FURTHER_PLACES = 10;
/** Collects problems so that all independent ones are reported in one run. Repeats are kept once. */
class Diagnostics {
    #byIdentity = new Map();
    #errorCount = 0;
    add(diagnostic) {
        const { severity, summary, detail, subject } = diagnostic;
        if (severity === 'error')
            this.#errorCount++;
        // A name that is misspelt where it is declared is missing wherever it is used, and that is still one mistake.
        const place = diagnostic.code === 'invalid-attribute' && subject !== undefined ? 'anywhere' : placeKey(subject);
        const identity = JSON.stringify([severity, summary, detail, place]);
        const earlier = this.#byIdentity.get(identity);
        this.#byIdentity.set(identity, earlier === undefined ? diagnostic : withPlacesOf(diagnostic, earlier));
    }
    addAll(diagnostics) {
        for (const diagnostic of diagnostics)
            this.add(diagnostic);
    }
    error(code, summary, detail, subject) {
        this.add({ severity: 'error', code, summary, detail, subject });
    }
    warning(code, summary, detail, subject) {
        this.add({ severity: 'warning', code, summary, detail, subject });
    }
    notice(code, summary, detail, subject) {
        this.add({ severity: 'notice', code, summary, detail, subject });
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
function placeKey(range) {
    return JSON.stringify([range?.file.name, range?.start, range?.end]);
}
function withPlacesOf(repeat, first) {
    const places = [...(first.alsoAt ?? []), repeat.subject ?? [], ...(repeat.alsoAt ?? [])].flat();
    const others = new Map(places.map((place) => [placeKey(place), place]));
    others.delete(placeKey(first.subject));
    return others.size === 0 ? first : { ...first, alsoAt: [...others.values()].slice(0, MOST_FURTHER_PLACES) };
}


/***/ }),

/***/ 99020:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ TreeEntry),
/* harmony export */   X: () => (/* binding */ entriesUnder)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);



/**
 * A file or folder in a walk that follows links. Nothing is read before it is asked for, and each method throws as
 * `node:fs` does, so that the caller decides what an unreadable entry means.
 */
class TreeEntry {
    /** Bytes if a name in it is not UTF-8, since no string could open it. */
    path;
    /** The real paths of the folders through which the walk came. */
    #ancestors;
    /** Spares a system call for each plain file of a large folder. */
    #isListedAsFile;
    #stats;
    #realPath;
    constructor(file, ancestors = [], isListedAsFile = false) {
        this.path = file;
        this.#ancestors = ancestors;
        this.#isListedAsFile = isListedAsFile;
    }
    /** For matching and for messages. Bytes that are not UTF-8 show as U+FFFD. */
    get name() {
        return node_path__WEBPACK_IMPORTED_MODULE_2___default().basename(this.path.toString());
    }
    /** The name as it is on disk. */
    get exactName() {
        return typeof this.path === 'string' ? this.name : this.path.subarray(this.path.lastIndexOf((node_path__WEBPACK_IMPORTED_MODULE_2___default().sep)) + 1);
    }
    /** Returns the entry's stats. For a link, these are the stats of its target. */
    stats() {
        this.#stats ??= node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(this.path);
        return this.#stats;
    }
    kind() {
        if (this.#isListedAsFile || this.stats().isFile())
            return 'file';
        if (!this.stats().isDirectory())
            return 'other';
        return this.#ancestors.includes(this.#resolved()) ? 'loop' : 'folder';
    }
    /** A folder's entries, sorted by name. */
    children() {
        const ancestors = [...this.#ancestors, this.#resolved()];
        if (typeof this.path === 'string') {
            const folder = this.path;
            const entries = node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(folder, { withFileTypes: true });
            if (!entries.some(({ name }) => name.includes('\uFFFD'))) {
                return entries
                    .sort((a, b) => (a.name < b.name ? -1 : 1))
                    .map((entry) => new TreeEntry(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, entry.name), ancestors, entry.isFile()));
            }
        }
        const prefix = typeof this.path === 'string' ? [node_path__WEBPACK_IMPORTED_MODULE_2___default().join(this.path, (node_path__WEBPACK_IMPORTED_MODULE_2___default().sep))] : [this.path, (node_path__WEBPACK_IMPORTED_MODULE_2___default().sep)];
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(this.path, { encoding: 'buffer' })
            .sort(byName)
            .map((name) => Buffer.concat([...prefix.map((part) => Buffer.from(part)), name]))
            .map((file) => new TreeEntry((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(file) ? file.toString() : file, ancestors));
    }
    #resolved() {
        // Only the native call keeps bytes that are not UTF-8.
        this.#realPath ??= typeof this.path === 'string' ? node_fs__WEBPACK_IMPORTED_MODULE_1___default().realpathSync(this.path) : node_fs__WEBPACK_IMPORTED_MODULE_1___default().realpathSync.native(this.path);
        return this.#realPath;
    }
}
/** Orders names as their text does, which fingerprints rely on. The bytes decide between two that read the same. */
function byName(a, b) {
    if (a.toString() === b.toString())
        return a.compare(b);
    return a.toString() < b.toString() ? -1 : 1;
}
/** Lists everything under a folder, so that the caller can match a pattern against it. */
function entriesUnder(folder, { depth, notEntered, onUnreadable }) {
    function* list(parent, prefix, levelsLeft) {
        for (const entry of attempt(() => parent.children(), onUnreadable) ?? []) {
            const found = { relativePath: prefix + entry.name, kind: attempt(() => entry.kind()) };
            yield found;
            if (found.kind === 'folder' && levelsLeft > 1 && !notEntered?.has(entry.name))
                yield* list(entry, `${found.relativePath}/`, levelsLeft - 1);
        }
    }
    return list(new TreeEntry(folder), '', depth);
}
function attempt(read, onError) {
    try {
        return read();
    }
    catch (error) {
        onError?.(error);
        return undefined;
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

/***/ 19107:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CR: () => (/* binding */ implementsOption),
/* harmony export */   Sn: () => (/* binding */ sensitiveOptionsOf),
/* harmony export */   Tt: () => (/* binding */ readOptions),
/* harmony export */   e$: () => (/* binding */ sameInputsAs)
/* harmony export */ });
/* harmony import */ var _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52869);
/* harmony import */ var _schema_decode_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70490);
// What Packwright knows about the components of HashiCorp's plugins, beyond what the plugin protocol tells it.


/** Empty for a built-in, whose schema tells, and for a plugin that we know nothing about. */
async function sensitiveOptionsOf(configured) {
    const hosted = configured ?? {};
    return (await hosted.sensitiveOptions?.()) ?? new Set();
}
/** Whether the built-in with that schema implements the option. */
function implementsOption(schema, name) {
    const shape = schema?.[name]?.shape;
    return shape !== undefined && shape.kind !== 'refused';
}
/** Discards a built-in's errors about a block, since the plugin that runs the block has accepted it. */
class IgnoredDiagnostics extends _diagnostics_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .Diagnostics */ .r {
    add() {
        // Nothing is kept.
    }
}
function lenient(context) {
    return { ...context, diagnostics: new IgnoredDiagnostics(), addSecret: () => undefined };
}
function withoutRefusedOptions(schema, { range, entries }) {
    return { range, entries: new Map([...entries].filter(([name]) => schema?.[name]?.shape.kind !== 'refused')) };
}
/** Reads the options of a plugin's block that a built-in's schema has too. */
function readOptions(schema, { settings, context }) {
    return (0,_schema_decode_js__WEBPACK_IMPORTED_MODULE_0__/* .decodeSettings */ .o)(schema, withoutRefusedOptions(schema, settings), lenient(context));
}
/** The plugin's component has the inputs that the built-in would have for the same block. */
function sameInputsAs(builtIn) {
    const schema = builtIn.schema;
    return {
        schema,
        async inputs({ settings, context }, run) {
            const configured = await builtIn.configure(withoutRefusedOptions(schema, settings), lenient(context));
            return (await configured?.inputs(run)) ?? {};
        },
    };
}


/***/ }),

/***/ 89791:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ portableMode)
/* harmony export */ });
/**
 * The permission bits that a host file or folder gets on a guest or in an archive. Windows has no such bits. Node
 * reports 666 there for everything that can be written, which would close a folder and let anyone change a file.
 */
function portableMode(mode, isFolder, platform = process.platform) {
    if (platform !== 'win32')
        return mode & 0o777;
    if (isFolder)
        return 0o755;
    return mode & 0o200 ? 0o644 : 0o444;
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

/***/ 31862:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OQ: () => (/* binding */ paddingAfter),
/* harmony export */   bM: () => (/* binding */ END_OF_ARCHIVE),
/* harmony export */   pI: () => (/* binding */ tarHeader)
/* harmony export */ });
const TYPE_FLAGS = { file: '0', hardlink: '1', symlink: '2', folder: '5', pipe: '6', longTarget: 'K', longName: 'L' };
const BLOCK = 512;
const NAME_BYTES = 100;
const OFFSETS = { mode: 100, uid: 108, gid: 116, size: 124, time: 136, sum: 148, type: 156, target: 157, magic: 257 };
const GNU_MAGIC = 'ustar  ';
const END_OF_ARCHIVE = Buffer.alloc(2 * BLOCK);
/** The zeros that fill the last block of an entry's content. */
function paddingAfter(size) {
    return Buffer.alloc((BLOCK - (size % BLOCK)) % BLOCK);
}
/** A header in GNU's format, in which a long name or link target goes first as an entry of its own. */
function tarHeader(facts) {
    const ifLong = (type, text) => {
        if (text === undefined || text.length < NAME_BYTES)
            return [];
        const size = text.length + 1;
        const header = headerBlock({ ...facts, type, size, name: Buffer.from('././@LongLink') });
        return [header, text, Buffer.of(0), paddingAfter(size)];
    };
    return Buffer.concat([...ifLong('longName', facts.name), ...ifLong('longTarget', facts.target), headerBlock(facts)]);
}
function headerBlock({ type, name, mode, owner, modified, size = 0, target }) {
    const block = Buffer.alloc(BLOCK);
    name.copy(block, 0, 0, NAME_BYTES);
    numberField(mode, 8).copy(block, OFFSETS.mode);
    numberField(owner.uid, 8).copy(block, OFFSETS.uid);
    numberField(owner.gid, 8).copy(block, OFFSETS.gid);
    numberField(size, 12).copy(block, OFFSETS.size);
    numberField(Math.max(0, Math.floor(modified.getTime() / 1000)), 12).copy(block, OFFSETS.time);
    block.write(TYPE_FLAGS[type], OFFSETS.type);
    target?.copy(block, OFFSETS.target, 0, NAME_BYTES);
    block.write(GNU_MAGIC, OFFSETS.magic);
    // The checksum is taken while its own field holds spaces.
    block.fill(' ', OFFSETS.sum, OFFSETS.type);
    const sum = block.reduce((total, byte) => total + byte, 0);
    numberField(sum, 7).copy(block, OFFSETS.sum);
    return block;
}
/** Octal text if the number fits, and otherwise binary with the first bit set. */
function numberField(value, bytes) {
    const octal = value.toString(8);
    if (octal.length < bytes)
        return Buffer.from(`${octal.padStart(bytes - 1, '0')}\0`);
    const field = Buffer.alloc(bytes);
    field.writeUInt8(0x80);
    field.writeUIntBE(value, bytes - 6, 6);
    return field;
}


/***/ }),

/***/ 5436:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ shellQuote)
/* harmony export */ });
/** Quotes any text as one word for a POSIX shell. */
function shellQuote(text) {
    return `'${text.replaceAll("'", `'"'"'`)}'`;
}


/***/ })

};
;