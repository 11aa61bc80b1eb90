"use strict";
exports.id = 6445;
exports.ids = [6445];
exports.modules = {

/***/ 2478:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ ByteReader)
/* harmony export */ });
/** Takes lines and counted bytes from a stream of chunks. */
class ByteReader {
    #chunks;
    #held = Buffer.alloc(0);
    constructor(source) {
        this.#chunks = source[Symbol.asyncIterator]();
    }
    /** What is at hand, up to `most` bytes. Empty only at the end. */
    async some(most) {
        while (this.#held.length === 0) {
            const next = await this.#chunks.next();
            if (next.done)
                break;
            this.#held = next.value;
        }
        const taken = this.#held.subarray(0, most);
        this.#held = this.#held.subarray(taken.length);
        return taken;
    }
    /** Shorter than `length` only at the end. */
    async exactly(length) {
        const pieces = [];
        for (let left = length; left > 0;) {
            const piece = await this.some(left);
            if (piece.length === 0)
                break;
            pieces.push(piece);
            left -= piece.length;
        }
        return Buffer.concat(pieces);
    }
    /** Without its line end, and cut at `most` bytes. */
    async line(most = 64 * 1024) {
        const bytes = [];
        for (let [byte] = await this.some(1); byte !== undefined && byte !== 0x0a; [byte] = await this.some(1)) {
            if (bytes.push(byte) >= most)
                break;
        }
        return Buffer.from(bytes).toString();
    }
}


/***/ }),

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

/***/ 24121:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ downloadTarget),
/* harmony export */   c: () => (/* binding */ receiveHostFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65060);




/** The guest chooses the name, so it must not lead out of the folder. */
function downloadTarget(folder, name) {
    if (name === '..' || node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(name) !== name)
        throw new _refusal_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P(`The guest sent the file name ${JSON.stringify(name)}.`);
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name);
}
/** A file that does not arrive whole is removed again. */
async function receiveHostFile(file, mode, fill) {
    await node_fs__WEBPACK_IMPORTED_MODULE_0___default().promises.mkdir(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), { recursive: true });
    const sink = node_fs__WEBPACK_IMPORTED_MODULE_0___default().createWriteStream(file, { mode });
    try {
        await Promise.all([(0,node_stream_promises__WEBPACK_IMPORTED_MODULE_2__.finished)(sink), fill(sink).then(() => sink.end())]);
    }
    catch (error) {
        sink.destroy();
        await node_fs__WEBPACK_IMPORTED_MODULE_0___default().promises.rm(file, { force: true }).catch(() => undefined);
        throw error;
    }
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

/***/ 6445:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  startProxy: () => (/* binding */ startProxy)
});

// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
var external_node_net_default = /*#__PURE__*/__webpack_require__.n(external_node_net_);
// EXTERNAL MODULE: ./node_modules/ssh2/lib/index.js
var lib = __webpack_require__(85472);
var lib_default = /*#__PURE__*/__webpack_require__.n(lib);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/communicator.ts
var sdk_communicator = __webpack_require__(35497);
// EXTERNAL MODULE: ./src/sdk/ports.ts
var ports = __webpack_require__(56616);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: ./src/communicators/byte-reader.ts
var byte_reader = __webpack_require__(2478);
// EXTERNAL MODULE: ./src/communicators/host-download.ts
var host_download = __webpack_require__(24121);
;// CONCATENATED MODULE: ./src/components/ansible/proxy-scp.ts








const SCP_COMMAND = /^scp(?: -[vpd])* -([tf])(?: --)? (.+)$/s;
const OK = Buffer.of(0);
/**
 * Answers the classic `scp` of single files on top of any communicator, so that the guest needs no scp. Undefined for
 * any other command; else resolves to the exit status.
 */
function serveScp(command, channel, spoolFolder, context) {
    const [, direction, word] = SCP_COMMAND.exec(command) ?? [];
    if (word === undefined)
        return undefined;
    const guestPath = word.replace(/'([^']*)'|"([^"]*)"|\\(.)/gs, (_, single, double, escaped) => single ?? double ?? escaped ?? '');
    const reader = new byte_reader/* ByteReader */.k(channel.iterator({ destroyOnReturn: false }));
    const spool = external_node_path_default().join(spoolFolder, (0,external_node_crypto_.randomUUID)());
    const work = direction === 't' ? receive(guestPath, channel, reader, context) : send(guestPath, channel, reader, spool, context);
    return work.then(() => 0, (error) => {
        channel.write(`\x02scp: ${(0,failure/* messageOf */.bD)(error).replaceAll('\n', ' ')}\n`);
        return 1;
    });
}
async function receive(guestPath, channel, reader, { communicator, signal }) {
    channel.write(OK);
    for (let line = await reader.line(); line !== ''; line = await reader.line()) {
        const [, mode = '', length, name] = /^C([0-7]{4}) (\d+) (.+)$/.exec(line) ?? [];
        if (name === undefined && !line.startsWith('T'))
            throw new failure/* Failure */.HR('Only single files can be copied.');
        channel.write(OK);
        if (name === undefined)
            continue;
        const size = Number(length);
        await communicator.upload(guestPath, { content: external_node_stream_.Readable.from(bytesOf(reader, size), { objectMode: false }), size, name, mode: parseInt(mode, 8) }, signal);
        await reader.some(1);
        channel.write(OK);
    }
}
async function* bytesOf(reader, size) {
    for (let left = size; left > 0;) {
        const piece = await reader.some(left);
        if (piece.length === 0)
            throw new failure/* Failure */.HR('The file was cut short.');
        left -= piece.length;
        yield piece;
    }
}
async function send(guestPath, channel, reader, spool, { communicator, signal }) {
    await reader.some(1);
    await (0,host_download/* receiveHostFile */.c)(spool, 0o600, (sink) => communicator.download(guestPath, sink, signal));
    channel.write(`C0644 ${external_node_fs_default().statSync(spool).size} ${external_node_path_default().posix.basename(guestPath)}\n`);
    await reader.some(1);
    await (0,promises_.pipeline)(external_node_fs_default().createReadStream(spool), channel, { end: false, signal });
    channel.write(OK);
    await Promise.all([reader.some(1), external_node_fs_default().promises.rm(spool)]);
}

// EXTERNAL MODULE: external "node:fs/promises"
var external_node_fs_promises_ = __webpack_require__(51455);
var external_node_fs_promises_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_promises_);
// EXTERNAL MODULE: ./src/communicators/guest-path.ts
var guest_path = __webpack_require__(58662);
// EXTERNAL MODULE: ./src/components/provisioners/host-file.ts
var host_file = __webpack_require__(10251);
;// CONCATENATED MODULE: ./src/components/ansible/proxy-sftp.ts








const { OPEN_MODE, STATUS_CODE } = (lib_default()).utils.sftp;
const [FILE, FOLDER] = [0o100644, 0o40755];
const ABSENT = 9;
/**
 * As much SFTP as `sftp` and `scp` need to put and get single files, on top of any communicator. The guest then needs
 * no SFTP server. Files pass through `spoolFolder`.
 */
function serveSftp(sftp, spoolFolder, context) {
    const { communicator, signal, host } = context;
    const files = new Map();
    const attributes = (mode, size = 0) => ({ mode, size, uid: 0, gid: 0, atime: 0, mtime: 0 });
    let queue = Promise.resolve();
    /** In the order asked. Work that resolves to nothing is answered with success. */
    const answer = (id, work) => {
        queue = queue.then(work).then((reply) => (reply ? reply() : sftp.status(id, STATUS_CODE.OK)), (error) => sftp.status(id, /no such file/i.test((0,failure/* messageOf */.bD)(error)) ? STATUS_CODE.NO_SUCH_FILE : STATUS_CODE.FAILURE, (0,failure/* messageOf */.bD)(error)));
    };
    const fileOf = (handle) => {
        const file = files.get(handle.toString());
        if (file === undefined)
            throw new Error('The file is not open.');
        return file;
    };
    const stat = (id, guestPath) => answer(id, async () => {
        const word = (0,guest_path/* guestWord */.Tq)(guestPath, { literalName: true });
        const status = await communicator.run(`if [ -e ${word} ]; then [ -d ${word} ]; else exit ${ABSENT}; fi`, {
            signal,
        });
        if (status === ABSENT)
            throw new Error('No such file');
        return () => sftp.attrs(id, attributes(status === 0 ? FOLDER : FILE));
    });
    sftp.on('STAT', stat).on('LSTAT', stat);
    sftp.on('REALPATH', (id, filename) => sftp.name(id, [{ filename, longname: filename, attrs: attributes(FOLDER) }]));
    sftp.on('OPEN', (id, guestPath, flags, wanted) => answer(id, async () => {
        const [name, isUpload] = [(0,external_node_crypto_.randomUUID)(), (flags & OPEN_MODE.WRITE) !== 0];
        const spool = external_node_path_default().join(spoolFolder, name);
        if (!isUpload)
            await (0,host_download/* receiveHostFile */.c)(spool, 0o600, (sink) => communicator.download(guestPath, sink, signal));
        files.set(name, {
            guestPath,
            spool,
            isUpload,
            handle: await external_node_fs_promises_default().open(spool, isUpload ? 'w+' : 'r', (wanted.mode || FILE) | 0o600),
        });
        return () => sftp.handle(id, Buffer.from(name));
    }));
    sftp.on('WRITE', (id, handle, offset, data) => answer(id, async () => {
        await fileOf(handle).handle.write(data, 0, data.length, offset);
        return undefined;
    }));
    sftp.on('READ', (id, handle, offset, length) => answer(id, async () => {
        const { buffer, bytesRead } = await fileOf(handle).handle.read(Buffer.alloc(Math.min(length, 256 * 1024)), {
            position: offset,
        });
        return () => (bytesRead === 0 ? sftp.status(id, STATUS_CODE.EOF) : sftp.data(id, buffer.subarray(0, bytesRead)));
    }));
    sftp.on('FSETSTAT', (id, handle, { mode }) => answer(id, async () => {
        if (mode)
            await fileOf(handle).handle.chmod(mode | 0o600);
        return undefined;
    }));
    sftp.on('CLOSE', (id, handle) => answer(id, async () => {
        const file = fileOf(handle);
        files.delete(handle.toString());
        await file.handle.close();
        if (file.isUpload)
            await (0,host_file/* uploadHostFile */.Q)(file.spool, file.guestPath, context);
        await external_node_fs_promises_default().rm(file.spool);
        return undefined;
    }));
    sftp.on('error', (error) => host.debug(`Ansible's SFTP: ${(0,failure/* messageOf */.bD)(error)}`));
    sftp.on('end', () => {
        queue = queue.then(() => Promise.allSettled(Array.from(files.values(), ({ handle }) => handle.close())));
        void queue.then(() => closeSubsystem(sftp));
    });
}
/** `scp` takes a channel that closes with no exit status for a failure, and ssh2 has no call to give one for SFTP. */
function closeSubsystem(sftp) {
    const inner = sftp;
    if (inner.outgoing.state === 'open')
        inner._protocol.exitStatus(inner.outgoing.id, 0);
    sftp.end();
}

;// CONCATENATED MODULE: ./src/components/ansible/proxy.ts







/** What `ssh` itself exits with when it loses its connection. */
const UNREACHABLE = 255;
/** An SSH server on the loopback address in front of the build's communicator. Resolves to its port. */
async function startProxy(options, outer) {
    const allowed = lib_default().utils.parseKey(options.authorizedKey);
    if (allowed instanceof Error)
        throw new failure/* Failure */.HR(`The authorized key cannot be used: ${allowed.message}.`);
    const closing = new AbortController();
    const context = { ...outer, signal: AbortSignal.any([outer.signal, closing.signal]) };
    const running = new Set();
    const server = new (lib_default()).Server({ hostKeys: [options.hostKey] }, (client) => {
        client.on('error', (error) => context.host.debug(`Ansible's connection: ${error.message}`));
        client.on('authentication', (attempt) => isAllowed(attempt, options.user, allowed) ? attempt.accept() : attempt.reject(['publickey']));
        client.on('session', (accept) => serveSession(accept(), options, context, running));
    });
    const sockets = new Set();
    const listener = external_node_net_default().createServer({ noDelay: true }, (socket) => {
        sockets.add(socket.on('close', () => sockets.delete(socket)));
        server.injectSocket(socket);
    });
    const { port } = options;
    const listen = (min, max) => (0,ports/* listenInRange */.X)(listener, { address: '127.0.0.1', min, max });
    const chosen = await (port ? listen(port, port).catch(() => listen(port + 1, port + 10)) : listen(0, 0));
    context.cleanups.defer(async () => {
        listener.close();
        closing.abort(new failure/* Failure */.HR('Ansible has ended.'));
        await Promise.all(running);
        // Which also ends the connection that ssh keeps open in the background.
        for (const socket of sockets)
            socket.destroy();
    });
    return chosen;
}
/** A key is first offered with no signature, which grants nothing yet. */
function isAllowed(attempt, user, allowed) {
    if (attempt.method !== 'publickey' || attempt.username !== user || !attempt.key.data.equals(allowed.getPublicSSH()))
        return false;
    const { signature, blob, hashAlgo } = attempt;
    // ssh2 returns an error, and not false, for a signature that it cannot read.
    return (signature === undefined || (blob !== undefined && allowed.verify(blob, signature, hashAlgo) === true));
}
function serveSession(session, { sftpCommand, spoolFolder }, context, running) {
    const { communicator, signal } = context;
    const execute = (command, channel) => {
        channel.on('error', () => undefined);
        const status = serveScp(command, channel, spoolFolder, context) ??
            communicator.run(command, { stdin: channel, stdout: channel, stderr: channel.stderr, signal });
        const work = status
            .catch((error) => {
            if (!(error instanceof sdk_communicator/* Disconnected */.M))
                channel.stderr.write(`${(0,failure/* messageOf */.bD)(error)}\n`);
            return UNREACHABLE;
        })
            .then((code) => {
            running.delete(work);
            channel.exit(code);
            channel.resume().end();
        });
        running.add(work);
    };
    // Ansible asks for a terminal and sets variables, and needs neither.
    const grant = (accept) => accept?.();
    session.on('pty', grant).on('env', grant);
    session.on('exec', (accept, _reject, { command }) => execute(command, accept()));
    if (sftpCommand === undefined)
        session.on('sftp', (accept) => serveSftp(accept(), spoolFolder, context));
    else
        session.on('subsystem', (accept, reject, { name }) => name === 'sftp' ? execute(sftpCommand, accept()) : reject());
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

/***/ 56616:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ listenInRange),
/* harmony export */   o: () => (/* binding */ freePort)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);




const ANY_LOOPBACK_PORT = { address: '127.0.0.1', min: 0, max: 0 };
/** Ports that were found for a program that has yet to listen on them, so that a parallel build takes another. */
const promised = new Map();
const PROMISE_MILLISECONDS = 60_000;
/** Listens on the first free port from a random start, and resolves to it. */
async function listenInRange(server, { address, min, max } = ANY_LOOPBACK_PORT) {
    const count = max - min + 1;
    const start = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomInt)(count);
    const ports = Array.from({ length: count }, (_, index) => min + ((start + index) % count));
    const isPromised = (port) => Number((promised.get(port) ?? 0) > Date.now());
    for (const port of ports.sort((a, b) => isPromised(a) - isPromised(b))) {
        try {
            await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(server.listen(port, address), 'listening');
            return server.address().port;
        }
        catch (cause) {
            if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(cause) !== 'EADDRINUSE')
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot listen on ${address} port ${port}: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause)}.`, { cause });
        }
    }
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(min === max ? `Port ${min} on ${address} is in use.` : `No port from ${min} to ${max} on ${address} is free.`);
}
/** For another program to listen on. */
async function freePort(range) {
    const server = node_net__WEBPACK_IMPORTED_MODULE_2___default().createServer();
    const port = await listenInRange(server, range);
    promised.set(port, Date.now() + PROMISE_MILLISECONDS);
    await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(server.close(), 'close');
    return port;
}


/***/ })

};
;