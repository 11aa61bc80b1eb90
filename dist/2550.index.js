"use strict";
exports.id = 2550;
exports.ids = [2550];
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

/***/ 8321:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ contentOf),
/* harmony export */   Ow: () => (/* binding */ isContentOnly),
/* harmony export */   tj: () => (/* binding */ entriesToUpload)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65060);




/** What `uploadDirectory` sends: the folder, or its content if it ends in a separator. Links are followed, as in Packer. */
function entriesToUpload(source, exclude = []) {
    const describe = (file, ancestors) => {
        const stats = reading(file, () => node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file));
        const entry = { name: node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file), path: file, mode: stats.mode & 0o777, size: stats.size };
        if (stats.isFile())
            return entry;
        if (!stats.isDirectory())
            throw new _refusal_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P(`Cannot upload "${file}": it is neither a file nor a folder.`);
        const real = node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(file);
        if (ancestors.includes(real))
            throw new _refusal_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P(`Cannot upload "${file}": it links to a folder that holds it.`);
        const children = () => reading(file, () => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(file))
            .sort()
            .map((name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(file, name))
            .filter((child) => !exclude.includes(node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(source, child)))
            .map((child) => describe(child, [...ancestors, real]));
        return { ...entry, children };
    };
    const root = describe(source, []);
    return isContentOnly(source) ? (root.children?.() ?? []) : [root];
}
function isContentOnly(source) {
    return source.endsWith('/') || source.endsWith((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep));
}
const SMALL_FILE_BYTES = 256 * 1024;
/** Small files are read at once, since a stream costs more than they do. */
function contentOf({ path: file, size }) {
    if (size <= SMALL_FILE_BYTES)
        return reading(file, () => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file));
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().createReadStream('', { fd: reading(file, () => node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(file, 'r')), highWaterMark: SMALL_FILE_BYTES });
}
function reading(file, read) {
    try {
        return read();
    }
    catch (cause) {
        throw new _refusal_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P(`Cannot read "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fileProblem */ .Wj)(cause)}.`, { cause });
    }
}


/***/ }),

/***/ 4689:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ PosixShell)
});

// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/communicator.ts
var communicator = __webpack_require__(35497);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(46466);
;// CONCATENATED MODULE: ./src/communicators/guest-process.ts



/** What a log-in script may print before the command starts, past which we stop looking for the announcement. */
const MAX_HELD_BYTES = 1024 * 1024;
/**
 * Learns whether a command on a POSIX guest started, and its process id, from a line that it prints first. Connect the
 * command's output to `stdout` and `stderr`: they drop that line, and hold all else back until it has come.
 */
class GuestProcess {
    pid;
    stdout;
    stderr;
    marker = `packwright-${(0,external_node_crypto_.randomBytes)(6).toString('hex')}-`;
    /** The shell command that prints the line. */
    announce = `echo ${this.marker}$$`;
    held = { stdout: Buffer.alloc(0), stderr: Buffer.alloc(0) };
    output;
    constructor(output) {
        this.output = output;
        this.stdout = this.relay('stdout');
        this.stderr = this.relay('stderr');
    }
    /** Passes on what is held back. For when the command ended without starting, and the reason is of interest. */
    release() {
        const { held } = this;
        this.held = undefined;
        for (const name of ['stdout', 'stderr']) {
            if (held?.[name].length)
                this.output[name]?.write(held[name]);
        }
    }
    /** Resolves once all that the command wrote has been passed on. */
    async flushed() {
        await Promise.all([this.stdout, this.stderr].map((stream) => (0,promises_.finished)(stream.end())));
    }
    relay(name) {
        return new external_node_stream_.Writable({
            write: (chunk, _, done) => {
                const sink = this.output[name];
                if (sink && !this.held) {
                    // A sink reports its own errors to its owner.
                    sink.write(chunk, () => done());
                    return;
                }
                if (this.held)
                    this.hold(this.held, name, chunk);
                done();
            },
        });
    }
    hold(held, name, chunk) {
        held[name] = Buffer.concat([held[name], chunk]);
        const line = new RegExp(`${this.marker}(\\d+)\\r?\\n`).exec(held.stdout.toString('latin1'));
        if (line) {
            this.pid = Number(line[1]);
            const rest = held.stdout.subarray(line.index + line[0].length);
            held.stdout = Buffer.concat([held.stdout.subarray(0, line.index), rest]);
        }
        if (line || held[name].length > MAX_HELD_BYTES)
            this.release();
    }
}
/**
 * A POSIX script that ends a process, its descendants and the process groups that they lead: politely, and by force
 * after two seconds. What ran under `sudo` can only be ended through `sudo`.
 */
function stopScript(pid) {
    return `
processes() {
  [ -r /proc/self/stat ] || { ps -A -o pid= -o ppid= -o pgid=; return; }
  for stat in /proc/[0-9]*/stat; do
    read -r line <"$stat" || continue
    set -- \${line##*) }
    [ "$1" = Z ] || echo "\${line%% *} $2 $3"
  done
}
scan() {
  table=$(processes) grown=1
  while [ -n "$grown" ]; do
    grown= alive=
    set -- $table
    while [ $# -ge 3 ]; do
      case $family in
        *" $1 "*) alive="$alive $1" ;;
        *" $2 "* | *" $3 "*) family="$family$1 " grown=1 ;;
      esac
      shift 3
    done
  done
}
send() {
  for member in $family; do
    case "$alive " in *" $member "*)
      kill -s $1 $member || { { [ -d /proc/$member ] || ps -p $member; } && sudo -n kill -s $1 $member; } ;;
    esac
  done
}
exec >/dev/null 2>&1
family=" ${pid} "
scan; send TERM
for round in 1 2 3 4 5 6 7 8 9 10; do
  scan; [ -n "$alive" ] || exit 0
  sleep 0.2 || { sleep 1; [ $round = 1 ] || break; }
done
scan; send KILL
`;
}

// EXTERNAL MODULE: ./src/sdk/shell-quote.ts
var shell_quote = __webpack_require__(62511);
;// CONCATENATED MODULE: ./src/communicators/staging.ts

/** A shell holds the whole script in memory and parses it slowly, so larger files are uploaded instead. */
const MAX_STAGED_BYTES = 256 * 1024;
/** Runs a script from standard input in the shell that is given this command, and leaves that input at its end. */
const RUN_STANDARD_INPUT = 'eval "$(cat)"';
/**
 * A POSIX script for `RUN_STANDARD_INPUT` that writes the files, runs the command, removes the files and exits with the
 * command's status. Undefined if the files are too large. Being input, none of it shows in the guest's process list.
 */
function stagingScript({ files, command, removeAfter, announce }) {
    if (files.reduce((total, { content }) => total + content.length, 0) > MAX_STAGED_BYTES)
        return undefined;
    const paths = files.map(({ path }) => (0,shell_quote/* shellQuote */.Z)(path)).join(' ');
    // The braces make the shell read to the end first, so a script that arrives cut short does nothing.
    return [
        '{',
        ...files.map((file) => `{ ${writeFile(file)}; } 2>/dev/null || exit`),
        announce,
        `( ${command}\n\n)`,
        'set -- $?',
        ...removeAfter.map((status) => `[ $1 != ${status} ] || rm -f -- ${paths}`),
        'exit $1',
        '}',
    ].join('\n');
}
/** The mode is set first, so that a private file is never readable by others. */
function writeFile({ path, content, mode }) {
    const file = (0,shell_quote/* shellQuote */.Z)(path.startsWith('-') ? `./${path}` : path);
    return `true >|${file} && chmod ${mode.toString(8)} ${file} && printf '${printfFormat(content)}' >|${file}`;
}
/** Plain ASCII that `printf` turns back into the bytes, whatever the guest's locale. */
function printfFormat(content) {
    return Buffer.from(content)
        .toString('latin1')
        .replace(/^-|[^\n -~]|['\\]/g, (character) => `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`)
        .replaceAll('%', '%%');
}

;// CONCATENATED MODULE: ./src/communicators/posix-shell.ts





const STOP_MILLISECONDS = 4000;
/** What SSH and `docker exec` both lack on a POSIX guest: ending a command's processes, and running in one trip. */
class PosixShell {
    #execute;
    constructor(execute) {
        this.#execute = execute;
    }
    async run(command, options) {
        const guest = new GuestProcess(options);
        try {
            return await this.#follow(guest, `${guest.announce}\n${command}`, options, false);
        }
        finally {
            guest.release();
        }
    }
    async runStaged(files, command, options) {
        const guest = new GuestProcess(options);
        const script = stagingScript({ files, command, removeAfter: options.removeAfter, announce: guest.announce });
        if (script === undefined)
            return undefined;
        const status = await this.#follow(guest, RUN_STANDARD_INPUT, { ...options, stdin: external_node_stream_.Readable.from(script) }, true);
        return guest.pid === undefined ? undefined : status;
    }
    async #follow(guest, command, options, isOwn) {
        try {
            const status = await this.#execute(command, { ...options, stdout: guest.stdout, stderr: guest.stderr }, isOwn);
            await guest.flushed();
            return status;
        }
        catch (error) {
            if (guest.pid === undefined)
                throw error instanceof communicator/* Disconnected */.M ? new failure/* Failure */.HR(error.message) : error;
            if (error instanceof communicator/* Disconnected */.M)
                await guest.flushed();
            else
                await this.#stop(guest.pid);
            throw error;
        }
    }
    async #stop(pid) {
        const options = { stdin: external_node_stream_.Readable.from(stopScript(pid)), signal: AbortSignal.timeout(STOP_MILLISECONDS) };
        // A guest that cannot be reached is about to be destroyed, or is beyond our help.
        await this.#execute(RUN_STANDARD_INPUT, options, true).catch(() => undefined);
    }
}


/***/ }),

/***/ 46045:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ withKnownSize)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);



/** For protocols that announce a file's length. A stream of unknown length goes through a temporary file. */
async function withKnownSize({ content, size }, { host, signal }, send) {
    if (content instanceof Uint8Array)
        return send({ content, size: content.length });
    if (size !== undefined)
        return send({ content, size });
    const spool = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(host.tempDir, `packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(8).toString('hex')}`);
    const handle = await node_fs__WEBPACK_IMPORTED_MODULE_1___default().promises.open(spool, 'wx+', 0o600);
    try {
        // Without a name it cannot outlive us.
        await node_fs__WEBPACK_IMPORTED_MODULE_1___default().promises.rm(spool);
        await node_fs__WEBPACK_IMPORTED_MODULE_1___default().promises.writeFile(handle, content, { signal });
        const spooled = handle.createReadStream({ start: 0, highWaterMark: 256 * 1024 });
        return await send({ content: spooled, size: (await handle.stat()).size }).finally(() => spooled.destroy());
    }
    finally {
        await handle.close();
    }
}


/***/ }),

/***/ 88980:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ openThroughSocks),
/* harmony export */   k: () => (/* binding */ openSocket)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65060);




const SOCKS = { version: 5, noAuthentication: 0, password: 2, connect: 1, ipv4: 1, name: 3, ipv6: 4 };
async function openSocket({ host, port }, signal) {
    const socket = node_net__WEBPACK_IMPORTED_MODULE_1___default().connect({ host: host.replace(/^\[(.*)\]$/, '$1'), port, noDelay: true });
    try {
        await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(socket, 'connect', { signal });
        return socket;
    }
    catch (error) {
        socket.on('error', () => undefined).destroy();
        throw error;
    }
}
/** RFC 1928, with the log-in of RFC 1929. The proxy looks up the target's name. */
async function openThroughSocks(proxy, target, signal) {
    const socket = (await openSocket(proxy, signal)).on('error', () => undefined);
    const counted = (text = '') => Buffer.concat([Buffer.of(Buffer.byteLength(text)), Buffer.from(text)]);
    const exchange = (length, ...message) => {
        socket.write(Buffer.concat(message));
        return readExactly(socket, length, signal);
    };
    try {
        const methods = [SOCKS.noAuthentication, ...(proxy.username === undefined ? [] : [SOCKS.password])];
        const [, method = -1] = await exchange(2, Buffer.of(SOCKS.version, methods.length, ...methods));
        if (!methods.includes(method))
            throw new _refusal_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P('The SOCKS proxy wants a log-in. Set ssh_proxy_username.');
        if (method === SOCKS.password) {
            const [, status] = await exchange(2, Buffer.of(1), counted(proxy.username), counted(proxy.password));
            if (status !== 0)
                throw new _refusal_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P('The SOCKS proxy refused ssh_proxy_username and ssh_proxy_password.');
        }
        const request = Buffer.of(SOCKS.version, SOCKS.connect, 0, SOCKS.name);
        const port = Buffer.of(target.port >> 8, target.port & 0xff);
        const [, reply = 0, , kind, first = 0] = await exchange(5, request, counted(target.host), port);
        if (reply !== 0)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`the SOCKS proxy could not reach it (reply ${reply})`);
        await readExactly(socket, 2 + (kind === SOCKS.ipv4 ? 3 : kind === SOCKS.ipv6 ? 15 : first), signal);
        return socket;
    }
    catch (error) {
        socket.destroy();
        throw error;
    }
}
/** Leaves what follows in the socket, for SSH. */
function readExactly(socket, length, signal) {
    return new Promise((resolve, reject) => {
        const look = () => {
            const bytes = socket.read(length);
            if (bytes === null && !socket.destroyed && !signal.aborted)
                return;
            socket.off('readable', look).off('close', look);
            signal.removeEventListener('abort', look);
            if (bytes?.length === length)
                resolve(bytes);
            else
                reject(new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('the SOCKS proxy hung up'));
        };
        socket.on('readable', look).on('close', look);
        signal.addEventListener('abort', look);
        look();
    });
}


/***/ }),

/***/ 72550:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  waitForSsh: () => (/* binding */ waitForSsh)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/waiting.ts
var waiting = __webpack_require__(7107);
// EXTERNAL MODULE: ./src/time/duration.ts
var duration = __webpack_require__(12061);
// EXTERNAL MODULE: ./src/communicators/refusal.ts
var communicators_refusal = __webpack_require__(65060);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./src/sdk/communicator.ts
var communicator = __webpack_require__(35497);
// EXTERNAL MODULE: ./src/sdk/process/capture.ts
var capture = __webpack_require__(39740);
// EXTERNAL MODULE: ./src/communicators/posix-shell.ts + 2 modules
var posix_shell = __webpack_require__(4689);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
;// CONCATENATED MODULE: ./src/communicators/ssh/channel.ts




function startSession(client, command, options) {
    return new Promise((resolve, reject) => {
        client.exec(command, options, (error, channel) => {
            if (error)
                reject(error);
            // Listening starts here and now, since a short command's end may come in the same packet.
            else
                resolve({ channel, ended: endOf(channel) });
        });
    });
}
function endOf(channel) {
    let status;
    const signals = (external_node_os_default()).constants.signals;
    channel.on('error', () => undefined);
    channel.on('exit', (code, signal) => (status = code ?? 128 + (signals[signal ?? ''] ?? 0)));
    const ended = new Promise((resolve, reject) => {
        const settle = () => status === undefined ? reject(new communicator/* Disconnected */.M('The SSH connection dropped.')) : resolve(status);
        channel.once('close', () => (channel.stderr.readableEnded ? settle() : void channel.stderr.once('end', settle)));
    });
    ended.catch(() => undefined);
    return ended;
}
/** Connects a command's streams and waits for its end. */
async function finishSession({ channel, ended }, { stdin, stdout, stderr, signal }) {
    const broken = new AbortController();
    const onError = (error) => broken.abort(error);
    for (const [source, sink] of [
        [channel, stdout],
        [channel.stderr, stderr],
    ]) {
        if (sink)
            source.pipe(sink.on('error', onError), { end: false });
        else
            source.resume();
    }
    if (stdin)
        stdin.on('error', onError).pipe(channel);
    else
        channel.end();
    try {
        return await (0,waiting/* untilAborted */.Eu)((0,waiting/* untilAborted */.Eu)(ended, broken.signal), signal);
    }
    finally {
        for (const sink of [stdout, stderr])
            sink?.off('error', onError);
        stdin?.unpipe(channel);
        channel.unpipe().resume();
        channel.stderr.unpipe().resume();
    }
}
/** Resolves once the bytes have been taken, which is what holds a fast source back. */
function writeAll(sink, bytes) {
    return new Promise((resolve, reject) => {
        const onClose = () => reject(new failure/* Failure */.HR('The other side closed the stream.'));
        sink.once('close', onClose).write(bytes, (error) => {
            sink.off('close', onClose);
            if (error)
                reject(error);
            else
                resolve();
        });
    });
}

// EXTERNAL MODULE: ./node_modules/ssh2/lib/index.js
var lib = __webpack_require__(85472);
var lib_default = /*#__PURE__*/__webpack_require__.n(lib);
// EXTERNAL MODULE: ./src/communicators/ssh/algorithms.ts
var algorithms = __webpack_require__(61527);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/communicators/ssh/wire.ts
var wire = __webpack_require__(93336);
;// CONCATENATED MODULE: ./src/communicators/ssh/certificate-log-in.ts



const USERAUTH_REQUEST = 50;
const CERTIFICATE_SUFFIX = '-cert-v01@openssh.com';
const HASHES = new Map([
    ['rsa-sha2-512', 'sha512'],
    ['ecdsa-sha2-nistp256', 'sha256'],
    ['ecdsa-sha2-nistp384', 'sha384'],
    ['ecdsa-sha2-nistp521', 'sha512'],
]);
/** Sends the request of RFC 4252, section 7. ssh2 would name the signature after the certificate, which servers refuse. */
function sendCertificateLogIn(client, username, key, certificate) {
    const protocol = client._protocol;
    const algorithm = certificate.type.replace(CERTIFICATE_SUFFIX, '').replace('ssh-rsa', 'rsa-sha2-512');
    const request = Buffer.concat([
        Buffer.of(USERAUTH_REQUEST),
        (0,wire/* wireStrings */.ev)(username, 'ssh-connection', 'publickey'),
        Buffer.of(1),
        (0,wire/* wireStrings */.ev)(algorithm + CERTIFICATE_SUFFIX, certificate.blob),
    ]);
    const signature = signatureOf(Buffer.concat([(0,wire/* wireStrings */.ev)(protocol._kex.sessionID), request]), algorithm, key);
    const payload = Buffer.concat([request, (0,wire/* wireStrings */.ev)((0,wire/* wireStrings */.ev)(algorithm, signature))]);
    const { write } = protocol._packetRW;
    const packet = write.alloc(payload.length);
    packet.set(payload, write.allocStart);
    protocol._authsQueue.push('publickey');
    protocol._cipher.encrypt(write.finalize(packet));
}
function signatureOf(data, algorithm, { text }) {
    const parsed = lib_default().utils.parseKey(text);
    if (parsed instanceof Error)
        throw parsed;
    const signature = (0,external_node_crypto_.sign)(HASHES.get(algorithm), data, { key: parsed.getPrivatePEM(), dsaEncoding: 'ieee-p1363' });
    if (!algorithm.startsWith('ecdsa'))
        return signature;
    const half = signature.length / 2;
    return (0,wire/* wireStrings */.ev)((0,wire/* signedMagnitude */.pW)(signature.subarray(0, half)), (0,wire/* signedMagnitude */.pW)(signature.subarray(half)));
}

// EXTERNAL MODULE: ./src/communicators/ssh/key-files.ts
var key_files = __webpack_require__(64508);
// EXTERNAL MODULE: ./src/communicators/ssh/key-format.ts
var key_format = __webpack_require__(49528);
;// CONCATENATED MODULE: ./src/communicators/ssh/log-in.ts




function guestCredentials(config, temporaryKey, context) {
    const { ssh_password: password } = config;
    return {
        username: config.ssh_username ?? '',
        agent: config.ssh_agent_auth ? requireAgent('ssh_agent_auth', context) : undefined,
        keys: [
            ...keysFromFiles(config.ssh_private_key_file, config.ssh_certificate_file, context),
            ...(temporaryKey ? [{ key: (0,key_format/* parsePrivateKey */.QW)(temporaryKey.privateKey) }] : []),
        ],
        password,
        answer: password === undefined ? undefined : () => Promise.resolve(password),
    };
}
function bastionCredentials(config, context) {
    const { ssh_bastion_password: password, ssh_bastion_private_key_file: ownKey } = config;
    const askUser = async (question) => (await context.ui.ask(question, context.signal)) ?? '';
    const withPassword = password === undefined ? undefined : () => Promise.resolve(password);
    return {
        username: config.ssh_bastion_username ?? '',
        agent: config.ssh_bastion_agent_auth ? requireAgent('ssh_bastion_agent_auth', context) : undefined,
        keys: ownKey === undefined
            ? keysFromFiles(config.ssh_private_key_file, config.ssh_certificate_file, context)
            : keysFromFiles(ownKey, config.ssh_bastion_certificate_file, context),
        password,
        answer: config.ssh_bastion_interactive ? askUser : withPassword,
    };
}
function keysFromFiles(keyFile, certificateFile, { host }) {
    if (keyFile === undefined)
        return [];
    const key = (0,key_files/* readPrivateKey */.$)(host, keyFile);
    return [
        { key, certificate: certificateFile === undefined ? undefined : (0,key_files/* readCertificate */.w)(host, certificateFile, key) },
    ];
}
function requireAgent(option, { host }) {
    const socket = host.env.SSH_AUTH_SOCK;
    if (!socket)
        throw new communicators_refusal/* Refusal */.P(`"${option}" needs a running SSH agent, but SSH_AUTH_SOCK is not set.`);
    return socket;
}
/** Tries each way to log in that the server takes, once. */
function logInHandler(client, credentials) {
    const attempts = attemptsOf(client, credentials);
    return (offered, _partialSuccess, next) => {
        const index = attempts.findIndex(({ method }) => offered === null || offered.includes(method));
        const [attempt] = index === -1 ? [] : attempts.splice(index, 1);
        if (attempt === undefined)
            next(false);
        else
            attempt.start(next);
    };
}
function attemptsOf(client, { username, agent, keys, password, answer }) {
    const usual = (method, request) => ({ method, start: (next) => next(request) });
    const attempts = [usual('none', { type: 'none', username })];
    if (agent !== undefined)
        attempts.push(usual('publickey', { type: 'agent', username, agent }));
    for (const { key, certificate } of keys) {
        if (certificate)
            attempts.push({ method: 'publickey', start: () => sendCertificateLogIn(client, username, key, certificate) });
        attempts.push(usual('publickey', { type: 'publickey', username, key: key.text }));
    }
    if (password !== undefined)
        attempts.push(usual('password', { type: 'password', username, password }));
    if (answer !== undefined) {
        const prompt = (_name, _instructions, _language, questions, finish) => {
            Promise.all(questions.map((question) => answer(question.prompt))).then(finish, () => client.destroy());
        };
        attempts.push(usual('keyboard-interactive', { type: 'keyboard-interactive', username, prompt }));
    }
    return attempts;
}

// EXTERNAL MODULE: ./src/communicators/ssh/socket.ts
var ssh_socket = __webpack_require__(88980);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
var external_node_net_default = /*#__PURE__*/__webpack_require__.n(external_node_net_);
// EXTERNAL MODULE: ./src/communicators/ssh/tunnel-spec.ts
var tunnel_spec = __webpack_require__(12875);
;// CONCATENATED MODULE: ./src/communicators/ssh/tunnels.ts






const LOOPBACK = '127.0.0.1';
/** They last until `lost` aborts. */
async function openTunnels(client, config, lost) {
    const join = (a, b) => void (0,external_node_stream_.pipeline)(a, b, a, () => undefined);
    const closingWithLink = (socket) => {
        const destroy = () => void socket.destroy();
        lost.addEventListener('abort', destroy);
        return socket.on('error', () => undefined).on('close', () => lost.removeEventListener('abort', destroy));
    };
    for (const { listenPort, host, port } of config.ssh_local_tunnels.flatMap((text) => (0,tunnel_spec/* parseTunnel */.S)(text) ?? [])) {
        const server = external_node_net_default().createServer({ allowHalfOpen: true }, (socket) => {
            closingWithLink(socket);
            client.forwardOut(LOOPBACK, 0, host, port, (error, stream) => (error ? socket.destroy() : join(socket, stream)));
        });
        await (0,external_node_events_.once)(server.listen({ port: listenPort, host: LOOPBACK, signal: lost }), 'listening').catch((error) => {
            throw new communicators_refusal/* Refusal */.P(`Cannot listen on port ${listenPort} for ssh_local_tunnels: ${(0,failure/* messageOf */.bD)(error)}.`);
        });
    }
    const remote = config.ssh_remote_tunnels.flatMap((text) => (0,tunnel_spec/* parseTunnel */.S)(text) ?? []);
    client.on('tcp connection', ({ destPort }, accept, reject) => {
        const tunnel = remote.find(({ listenPort }) => listenPort === destPort);
        if (tunnel === undefined)
            reject();
        else
            join(closingWithLink(external_node_net_default().connect({ host: tunnel.host, port: tunnel.port, allowHalfOpen: true })), accept());
    });
    for (const { listenPort } of remote) {
        await new Promise((resolve, reject) => {
            const refusal = new communicators_refusal/* Refusal */.P(`The guest will not listen on port ${listenPort} for ssh_remote_tunnels.`);
            client.forwardIn(LOOPBACK, listenPort, (error) => (error ? reject(refusal) : resolve()));
        });
    }
}

;// CONCATENATED MODULE: ./src/communicators/ssh/link.ts









/** The server answered, and took none of our credentials. */
class LogInRefused extends failure/* Failure */.HR {
}
/** A forwarded port accepts a connection long before the guest behind it can answer. */
const GREETING_MILLISECONDS = 10_000;
const HANDSHAKE_MILLISECONDS = 60_000;
/** Long, because a guest that is busy or emulated may answer nothing for minutes. */
const LONGEST_SILENCE = 15 * 60_000;
async function openLink(route, signal) {
    const { config, address, credentials, context } = route;
    const lost = new AbortController();
    const close = () => lost.abort();
    try {
        const socket = await reach(route, lost, signal);
        const client = await shakeHands(socket, { ...route, lost }, signal);
        await (0,waiting/* untilAborted */.Eu)(openTunnels(client, config, lost.signal), signal);
        return { client, lost: lost.signal, close };
    }
    catch (cause) {
        close();
        signal.throwIfAborted();
        if (cause instanceof communicators_refusal/* Refusal */.P || cause instanceof LogInRefused)
            throw cause;
        context.host.debug(`SSH as ${credentials.username}: ${(0,failure/* messageOf */.bD)(cause)}`);
        throw new failure/* Failure */.HR(`Cannot connect to ${address.host} port ${address.port} over SSH: ${(0,failure/* messageOf */.bD)(cause)}.`, {
            cause,
        });
    }
}
async function reach({ config, address, context }, lost, signal) {
    const { ssh_bastion_host: bastionHost, ssh_proxy_host: proxyHost } = config;
    const quickly = (open) => (0,waiting/* withDeadline */.NE)({ milliseconds: GREETING_MILLISECONDS, signal, onTimeout: () => new failure/* Failure */.HR('no answer') }, open);
    if (proxyHost !== undefined) {
        const { ssh_proxy_port: port, ssh_proxy_username: username, ssh_proxy_password: password } = config;
        return quickly((limited) => (0,ssh_socket/* openThroughSocks */.B)({ host: proxyHost, port, username, password }, address, limited));
    }
    if (bastionHost === undefined)
        return quickly((limited) => (0,ssh_socket/* openSocket */.k)(address, limited));
    const bastion = { host: bastionHost, port: config.ssh_bastion_port };
    const socket = await quickly((limited) => (0,ssh_socket/* openSocket */.k)(bastion, limited)).catch((error) => {
        throw new failure/* Failure */.HR(`the bastion ${bastionHost} is out of reach: ${(0,failure/* messageOf */.bD)(error)}`);
    });
    const credentials = bastionCredentials(config, context);
    const client = await shakeHands(socket, { config, context, address: bastion, credentials, lost }, signal);
    const forwarded = new Promise((resolve, reject) => {
        client.forwardOut('127.0.0.1', 0, address.host, address.port, (error, stream) => error ? reject(error) : resolve(stream));
    });
    return quickly((limited) => (0,waiting/* untilAborted */.Eu)(forwarded, limited));
}
function shakeHands(socket, { config, address, credentials, context, lost }, signal) {
    const client = new (lib_default()).Client();
    const silence = config.ssh_read_write_timeout || LONGEST_SILENCE;
    const interval = config.ssh_keep_alive_interval < 0 ? 0 : config.ssh_keep_alive_interval || 5000;
    const ready = new Promise((resolve, reject) => {
        const greeting = setTimeout(() => reject(new failure/* Failure */.HR(`no greeting in ${(0,duration/* formatDuration */.a)(GREETING_MILLISECONDS)}`)), GREETING_MILLISECONDS);
        lost.signal.addEventListener('abort', () => {
            clearTimeout(greeting);
            client.end();
            socket.destroy();
            reject(new failure/* Failure */.HR('the connection was closed'));
        });
        client.on('ready', () => resolve(client)).on('close', () => lost.abort());
        client.on('error', (error) => {
            context.host.debug(`SSH to ${address.host}: ${error.message}`);
            // The agent's errors only end one of the attempts to log in.
            if (error.level === 'agent')
                return;
            const refused = `${address.host} port ${address.port} refused the log-in as "${credentials.username}".`;
            reject(error.level === 'client-authentication' ? new LogInRefused(refused) : error);
            lost.abort();
        });
        client.connect({
            sock: socket,
            username: credentials.username,
            agent: context.host.env.SSH_AUTH_SOCK || undefined,
            authHandler: logInHandler(client, credentials),
            readyTimeout: config.ssh_bastion_interactive ? 0 : HANDSHAKE_MILLISECONDS,
            keepaliveInterval: interval,
            keepaliveCountMax: Math.ceil(silence / (interval || 1)),
            algorithms: {
                cipher: (0,algorithms/* chooseAlgorithms */.qD)(config.ssh_ciphers, algorithms/* CIPHERS */.d1, algorithms/* DEFAULT_CIPHERS */.rt),
                kex: (0,algorithms/* chooseAlgorithms */.qD)(config.ssh_key_exchange_algorithms, algorithms/* KEY_EXCHANGES */.bT, algorithms/* DEFAULT_KEY_EXCHANGES */.N5),
            },
        });
        socket.once('data', () => clearTimeout(greeting));
        if (config.ssh_read_write_timeout)
            dropWhenSilent(socket, silence, lost);
    });
    return (0,waiting/* untilAborted */.Eu)(ready, signal);
}
function dropWhenSilent(socket, milliseconds, lost) {
    const timer = setTimeout(() => lost.abort(), milliseconds);
    socket.on('data', () => timer.refresh());
    lost.signal.addEventListener('abort', () => clearTimeout(timer));
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/communicators/guest-path.ts
var guest_path = __webpack_require__(58662);
// EXTERNAL MODULE: ./src/communicators/host-tree.ts
var host_tree = __webpack_require__(8321);
// EXTERNAL MODULE: ./src/communicators/host-download.ts
var host_download = __webpack_require__(24121);
// EXTERNAL MODULE: ./src/communicators/sized-upload.ts
var sized_upload = __webpack_require__(46045);
// EXTERNAL MODULE: ./src/communicators/byte-reader.ts
var byte_reader = __webpack_require__(2478);
;// CONCATENATED MODULE: ./src/communicators/ssh/scp-session.ts






const NOT_FOUND = 127;
const BATCH_BYTES = 32 * 1024;
const MOST_ANSWERS_DUE = 8192;
/** The conversation with an `scp` on the guest. Every message is answered by a zero byte, or by an error line. */
class ScpSession {
    reader;
    #session;
    #task;
    #stderr = new capture/* OutputTail */.gY(4096);
    #hungUp = new AbortController();
    #answersDue = 0;
    #unsent = [];
    #unsentBytes = 0;
    /** `task` completes "Cannot …". */
    constructor(session, task) {
        this.#session = session;
        this.#task = task;
        this.reader = new byte_reader/* ByteReader */.k(session.channel.iterator({ destroyOnReturn: false }));
        session.channel.once('exit', () => this.#hungUp.abort()).stderr.pipe(this.#stderr);
    }
    async converse(signal, talk) {
        const { channel, ended } = this.#session;
        const whole = async () => {
            await talk();
            await this.readAnswers();
            channel.end();
            await this.reader.line();
            if ((await ended) !== 0)
                throw await this.failure('');
        };
        try {
            await (0,waiting/* untilAborted */.Eu)(whole(), signal);
        }
        finally {
            channel.close();
        }
    }
    /** Queues a message whose answer `readAnswers` will read. */
    send(message) {
        const bytes = typeof message === 'string' ? Buffer.from(message) : message;
        this.#unsent.push(bytes);
        this.#unsentBytes += bytes.length;
        this.expectAnswer();
    }
    /** Bounds both what is queued and the answers that are unread. */
    async keepPace() {
        if (this.#answersDue > MOST_ANSWERS_DUE)
            await this.readAnswers();
        else if (this.#unsentBytes > BATCH_BYTES)
            await this.write(this.#takeUnsent());
    }
    #takeUnsent() {
        this.#unsentBytes = 0;
        return Buffer.concat(this.#unsent.splice(0));
    }
    readGreeting() {
        this.expectAnswer();
        return this.readAnswers();
    }
    expectAnswer() {
        this.#answersDue++;
    }
    /** A guest that has hung up explains itself in the answer that is read next. */
    async write(bytes) {
        try {
            await (0,waiting/* untilAborted */.Eu)(writeAll(this.#session.channel, bytes), this.#hungUp.signal);
        }
        catch {
            await this.readAnswers();
            throw await this.failure(await this.reader.line());
        }
    }
    async readAnswers() {
        if (this.#unsentBytes > 0)
            this.#session.channel.write(this.#takeUnsent());
        for (; this.#answersDue > 0; this.#answersDue--) {
            const first = await this.reader.some(1);
            if (first[0] !== 0)
                throw await this.failure(first.toString() + (await this.reader.line()));
        }
    }
    /** `said` is what the guest sent in place of an answer; nothing means that it hung up. */
    async failure(said) {
        const cannot = `Cannot ${this.#task}`;
        if (said.startsWith('\x01') || said.startsWith('\x02'))
            return (0,communicators_refusal/* transferFailure */.K)(`${cannot}: ${said.slice(1).replace(/^scp: /, '')}.`);
        if (said !== '')
            return new communicators_refusal/* Refusal */.P(`${cannot}: the guest's log-in prints text, which disturbs scp: ${JSON.stringify(said)}.`);
        const status = await this.#session.ended.catch(() => undefined);
        if (status === undefined)
            return new failure/* Failure */.HR(`${cannot}: the SSH connection dropped.`);
        if (status === NOT_FOUND)
            return new communicators_refusal/* Refusal */.P(`${cannot}: the guest has no scp. Set ssh_file_transfer_method = "sftp".`);
        return (0,communicators_refusal/* transferFailure */.K)(`${cannot}: ${this.#stderr.text.trim() || `scp ended with status ${status}`}.`);
    }
}

;// CONCATENATED MODULE: ./src/communicators/ssh/scp.ts








const ZERO = Buffer.of(0);
/** The classic scp protocol, which needs an `scp` program on the guest. */
class ScpTransfer {
    #host;
    #guest;
    constructor(host, guest) {
        this.#host = host;
        this.#guest = guest;
    }
    upload(destination, file, signal) {
        const name = file.name ?? ((0,guest_path/* splitGuestPath */.Gh)(destination).name || 'file');
        const command = `scp -t ${(0,guest_path/* guestWord */.Tq)(destination, { literalName: true })}`;
        return (0,sized_upload/* withKnownSize */.D)(file, { host: this.#host, signal }, (sized) => this.#converse(command, `upload to ${destination}`, signal, async (scp) => {
            await scp.readGreeting();
            await sendFile(scp, { name, mode: file.mode ?? 0o644 }, sized);
        }));
    }
    async uploadDirectory(destination, source, { signal, exclude }) {
        const entries = (0,host_tree/* entriesToUpload */.tj)(source, exclude);
        const word = (0,guest_path/* guestWord */.Tq)(destination);
        const prepare = (0,host_tree/* isContentOnly */.Ow)(source) && (await this.#guest.isPosix(signal)) ? `mkdir -p ${word} && ` : '';
        const command = `${prepare}scp ${(0,host_tree/* isContentOnly */.Ow)(source) ? '-rdt' : '-rt'} ${word}`;
        await this.#converse(command, `upload to ${destination}`, signal, async (scp) => {
            await scp.readGreeting();
            for (const entry of entries)
                await sendEntry(scp, entry);
        });
    }
    download(source, sink, signal) {
        return this.#converse(`scp -f ${(0,guest_path/* guestWord */.Tq)(source, { patterns: true })}`, `download ${source}`, signal, async (scp) => {
            const header = await nextHeader(scp);
            if (header?.kind !== 'C')
                throw await scp.failure('');
            await receiveFile(scp, header, sink);
            if ((await nextHeader(scp)) !== undefined)
                throw new communicators_refusal/* Refusal */.P(`${source} matches several files. End the destination in "/".`);
        });
    }
    downloadDirectory(source, destination, { signal }) {
        return this.#converse(`scp -rf ${(0,guest_path/* guestWord */.Tq)(source, { patterns: true })}`, `download ${source}`, signal, async (scp) => {
            const folders = [destination];
            for (let header = await nextHeader(scp); header !== undefined; header = await nextHeader(scp)) {
                if (header.kind === 'E') {
                    if (folders.length > 1)
                        folders.pop();
                    continue;
                }
                const [current, target] = [header, (0,host_download/* downloadTarget */.C)(folders.at(-1) ?? destination, header.name)];
                if (header.kind === 'C')
                    await (0,host_download/* receiveHostFile */.c)(target, header.mode, (sink) => receiveFile(scp, current, sink));
                else {
                    external_node_fs_default().mkdirSync(target, { recursive: true, mode: header.mode | 0o700 });
                    folders.push(target);
                }
            }
        });
    }
    async #converse(command, task, signal, talk) {
        const scp = new ScpSession(await this.#guest.start(command, signal), task);
        await scp.converse(signal, () => talk(scp));
    }
}
function headerLine({ kind, mode, size, name }) {
    if (name.includes('\n'))
        throw new communicators_refusal/* Refusal */.P(`scp cannot send ${JSON.stringify(name)}, whose name holds a line end.`);
    return `${kind}${(mode & 0o777).toString(8).padStart(4, '0')} ${size} ${name}\n`;
}
async function sendEntry(scp, entry) {
    if (entry.children === undefined)
        return sendFile(scp, entry, { content: (0,host_tree/* contentOf */.$E)(entry), size: entry.size });
    // A guest that refused the folder would put its files one level up.
    scp.send(headerLine({ ...entry, kind: 'D', size: 0 }));
    await scp.readAnswers();
    for (const child of entry.children())
        await sendEntry(scp, child);
    scp.send('E\n');
}
/** A guest that refuses a file reads what follows as a message, and hangs up unless that starts like one. */
function startsLikeMessage(content) {
    const [first = 0, second = 0] = content;
    return first === 1 || first === 2 || /^(?:[CDT]\d|E)/.test(String.fromCharCode(first, second));
}
/** Small files follow their header without waiting for its answer, which saves a round trip for each. */
async function sendFile(scp, about, { content, size }) {
    const changed = () => new communicators_refusal/* Refusal */.P(`"${about.name}" changed its size while it was being uploaded.`);
    scp.send(headerLine({ ...about, kind: 'C', size }));
    if (content instanceof Uint8Array) {
        if (content.length !== size)
            throw changed();
        if (startsLikeMessage(content))
            await scp.readAnswers();
        scp.send(Buffer.concat([content, ZERO]));
        await scp.keepPace();
        return;
    }
    await scp.readAnswers();
    let left = size;
    for await (const chunk of content) {
        if ((left -= chunk.length) < 0)
            throw changed();
        await scp.write(chunk);
    }
    if (left > 0)
        throw changed();
    scp.send(ZERO);
}
/** Asks for the next entry. Undefined when the guest has sent all. */
async function nextHeader(scp) {
    await scp.write(ZERO);
    const line = await scp.reader.line();
    if (line === '')
        return undefined;
    if (line === 'E')
        return { kind: 'E', mode: 0, size: 0, name: '' };
    const [, kind, mode = '', size, name = ''] = /^([CD])([0-7]{4}) (\d+) (.+)$/s.exec(line) ?? [];
    if (kind !== 'C' && kind !== 'D')
        throw await scp.failure(line);
    return { kind, mode: parseInt(mode, 8) & 0o777, size: Number(size), name };
}
async function receiveFile(scp, { size }, sink) {
    await scp.write(ZERO);
    for (let left = size; left > 0;) {
        const piece = await scp.reader.some(left);
        if (piece.length === 0)
            throw await scp.failure('');
        left -= piece.length;
        await writeAll(sink, piece);
    }
    scp.expectAnswer();
    await scp.readAnswers();
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:stream/promises"
var external_node_stream_promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./src/communicators/ssh/sftp.ts










/** Requests are sent ahead of their answers, which is what makes SFTP fast on a slow line. */
const WRITES_IN_FLIGHT = 16;
const FILES_IN_FLIGHT = 32;
class SftpTransfer {
    #open;
    constructor(open) {
        this.#open = open;
    }
    upload(destination, file, signal) {
        return this.#use(`upload to ${destination}`, signal, async (sftp) => {
            const target = sftpPath(destination);
            const isFolder = file.name !== undefined && (await statOf(sftp, target))?.isDirectory();
            await putFile(sftp, isFolder ? `${target}/${file.name ?? ''}` : target, file);
        });
    }
    uploadDirectory(destination, source, { signal, exclude }) {
        const entries = (0,host_tree/* entriesToUpload */.tj)(source, exclude);
        return this.#use(`upload to ${destination}`, signal, async (sftp) => {
            const target = sftpPath(destination);
            const exists = (await statOf(sftp, target)) !== undefined;
            if (!exists)
                await makeFolder(sftp, target, 0o755);
            // As with scp, a folder that is copied to a new name becomes that name.
            await putEntries(sftp, target, exists || (0,host_tree/* isContentOnly */.Ow)(source) ? entries : (entries[0]?.children?.() ?? []));
        });
    }
    download(source, sink, signal) {
        return this.#use(`download ${source}`, signal, async (sftp) => {
            if ((await statOf(sftp, sftpPath(source)))?.isDirectory())
                throw new Error('it is a directory');
            await getFile(sftp, sftpPath(source), sink);
        });
    }
    downloadDirectory(source, destination, { signal }) {
        return this.#use(`download ${source}`, signal, async (sftp) => {
            const { folder, name } = (0,guest_path/* splitGuestPath */.Gh)(sftpPath(source).replace(/(?<=.)\/+$/, ''));
            if (/[*?[]/.test(folder))
                throw new Error('over SFTP, only the last name can be a pattern');
            const { default: picomatch } = await __webpack_require__.e(/* import() */ 4006).then(__webpack_require__.t.bind(__webpack_require__, 14006, 23));
            const names = /[*?[]/.test(name)
                ? (await namesIn(sftp, folder || '.')).filter((each) => picomatch.isMatch(each, name))
                : [name];
            if (names.length === 0)
                throw new Error('no such file');
            for (const each of names)
                await getEntry(sftp, folder + each, (0,host_download/* downloadTarget */.C)(destination, each));
        });
    }
    async #use(task, signal, work) {
        const sftp = await this.#open(signal);
        const dropped = new AbortController();
        sftp.on('error', () => undefined).on('close', () => dropped.abort(new Error('the SSH connection dropped')));
        try {
            await (0,waiting/* untilAborted */.Eu)((0,waiting/* untilAborted */.Eu)(work(sftp), dropped.signal), signal);
        }
        catch (error) {
            throw signal.aborted || error instanceof failure/* Failure */.HR
                ? error
                : (0,communicators_refusal/* transferFailure */.K)(`Cannot ${task}: ${(0,failure/* messageOf */.bD)(error)}.`);
        }
        finally {
            sftp.end();
        }
    }
}
/** No shell reads these paths, but relative ones start at the home folder. */
function sftpPath(guestPath) {
    return guestPath
        .replace(/^(?:~|\$HOME|\$\{HOME\})(?=\/|$)/, '.')
        .replace(/^[a-z]:\\.*/i, (windows) => windows.replaceAll('\\', '/'));
}
function statOf(sftp, file) {
    return new Promise((resolve) => sftp.stat(file, (error, stats) => resolve(error ? undefined : stats)));
}
async function namesIn(sftp, folder) {
    return (await (0,external_node_util_.promisify)(sftp.readdir.bind(sftp))(folder)).map(({ filename }) => filename);
}
function done(request) {
    return new Promise((resolve, reject) => request((error) => (error ? reject(error) : resolve())));
}
function makeFolder(sftp, folder, mode) {
    return done((callback) => sftp.mkdir(folder, { mode }, callback));
}
async function putEntries(sftp, folder, entries) {
    const files = entries.filter(({ children }) => children === undefined).values();
    const putFiles = async () => {
        for (const file of files)
            await putFile(sftp, `${folder}/${file.name}`, { content: (0,host_tree/* contentOf */.$E)(file), mode: file.mode });
    };
    await Promise.all(Array.from({ length: FILES_IN_FLIGHT }, putFiles));
    for (const { name, mode, children } of entries) {
        if (children === undefined)
            continue;
        if (!(await statOf(sftp, `${folder}/${name}`)))
            await makeFolder(sftp, `${folder}/${name}`, mode | 0o700);
        await putEntries(sftp, `${folder}/${name}`, children());
    }
}
async function putFile(sftp, file, { content, mode = 0o644 }) {
    const handle = await new Promise((resolve, reject) => {
        sftp.open(file, 'w', { mode }, (error, opened) => (error ? reject(error) : resolve(opened)));
    });
    // `open` leaves the mode of an existing file, and applies the umask. Not every server, or owner, can change it.
    const pending = [done((callback) => sftp.fchmod(handle, mode, callback)).catch(() => undefined)];
    let position = 0;
    for await (const chunk of content instanceof Uint8Array
        ? [Buffer.from(content)]
        : content) {
        const write = done((callback) => sftp.write(handle, chunk, 0, chunk.length, position, callback));
        write.catch(() => undefined);
        position += chunk.length;
        if (pending.push(write) >= WRITES_IN_FLIGHT)
            await pending.shift();
    }
    await Promise.all(pending);
    await done((callback) => sftp.close(handle, callback));
}
function getFile(sftp, file, sink) {
    return (0,external_node_stream_promises_.pipeline)(sftp.createReadStream(file, { highWaterMark: 256 * 1024 }), sink, { end: false });
}
async function getEntry(sftp, source, target) {
    const stats = await statOf(sftp, source);
    if (stats === undefined)
        throw new Error(`no such file: ${source}`);
    if (!stats.isDirectory())
        return (0,host_download/* receiveHostFile */.c)(target, stats.mode & 0o777, (sink) => getFile(sftp, source, sink));
    await promises_default().mkdir(target, { recursive: true });
    for (const name of await namesIn(sftp, source))
        await getEntry(sftp, external_node_path_default().posix.join(source, name), (0,host_download/* downloadTarget */.C)(target, name));
}

;// CONCATENATED MODULE: ./src/communicators/ssh/communicator.ts










const OPEN_MILLISECONDS = 60_000;
const TERMINAL = { term: 'xterm', rows: 40, cols: 80, modes: { ECHO: 0 } };
/** Only a POSIX shell prints "posix" for this: not cmd, PowerShell, csh, fish or a router's prompt. */
const SHELL_PROBE = 'echo "po${PACKWRIGHT_UNSET:-six}"';
/** Connects anew whenever the last connection has gone, as it does when the guest restarts. */
class SshCommunicator {
    #route;
    #transfer;
    #shell;
    #link;
    #reconnecting;
    #isPosix;
    #forwardsAgent;
    #isClosed = false;
    constructor(route, link) {
        const { config, context } = route;
        this.#route = route;
        this.#link = link;
        this.#forwardsAgent = !config.ssh_disable_agent_forwarding && Boolean(context.host.env.SSH_AUTH_SOCK);
        this.#shell = new posix_shell/* PosixShell */.K((command, options, isOwn) => this.#execute(command, options, !isOwn && config.ssh_pty));
        this.#transfer =
            config.ssh_file_transfer_method === 'sftp'
                ? new SftpTransfer((signal) => this.#open(signal, openSftp))
                : new ScpTransfer(context.host, {
                    start: (command, signal) => this.#start(command, false, signal),
                    isPosix: (signal) => this.#hasPosixShell(signal),
                });
    }
    async run(command, options) {
        if (await this.#hasPosixShell(options.signal))
            return this.#shell.run(command, options);
        return this.#execute(command, options, this.#route.config.ssh_pty);
    }
    async runStaged(files, command, options) {
        // A terminal would tamper with the script on its way in.
        if (this.#route.config.ssh_pty || !(await this.#hasPosixShell(options.signal)))
            return undefined;
        return this.#shell.runStaged(files, command, options);
    }
    upload(destination, file, signal) {
        return this.#transfer.upload(destination, file, signal);
    }
    uploadDirectory(destination, source, options) {
        return this.#transfer.uploadDirectory(destination, source, options);
    }
    download(source, sink, signal) {
        return this.#transfer.download(source, sink, signal);
    }
    downloadDirectory(source, destination, options) {
        return this.#transfer.downloadDirectory(source, destination, options);
    }
    close() {
        this.#isClosed = true;
        this.#link.close();
    }
    async #hasPosixShell(signal) {
        if (this.#isPosix !== undefined)
            return this.#isPosix;
        const stdout = new capture/* OutputTail */.gY(4096);
        await this.#execute(SHELL_PROBE, { stdout, signal, stdin: external_node_stream_.Readable.from([]) }, false).catch((error) => {
            // The caller's own command has not started, so it may be tried again.
            throw error instanceof communicator/* Disconnected */.M ? new failure/* Failure */.HR(error.message) : error;
        });
        return (this.#isPosix = /^posix\r?$/m.test(stdout.text));
    }
    async #execute(command, options, withTerminal) {
        const session = await this.#start(command, withTerminal, options.signal);
        const link = this.#link;
        try {
            return await finishSession(session, options);
        }
        catch (error) {
            if (error instanceof communicator/* Disconnected */.M)
                link.close();
            else
                session.channel.close();
            throw error;
        }
    }
    #start(command, withTerminal, signal) {
        return this.#open(signal, async (client) => {
            const options = { pty: withTerminal && TERMINAL, agentForward: this.#forwardsAgent };
            try {
                return await startSession(client, command, options);
            }
            catch (error) {
                if (!this.#forwardsAgent || !/agent forwarding/i.test((0,failure/* messageOf */.bD)(error)))
                    throw error;
                this.#forwardsAgent = false;
                return startSession(client, command, { pty: options.pty });
            }
        });
    }
    /** A connection that died unnoticed shows when a channel is opened, so that gets a second try on a new one. */
    async #open(signal, open) {
        const limit = {
            milliseconds: OPEN_MILLISECONDS,
            signal,
            onTimeout: () => new failure/* Failure */.HR('the server does not answer'),
        };
        for (let isLast = false;; isLast = true) {
            const link = await this.#liveLink(signal);
            try {
                return await (0,waiting/* withDeadline */.NE)(limit, (limited) => (0,waiting/* untilAborted */.Eu)(open(link.client), limited));
            }
            catch (cause) {
                signal.throwIfAborted();
                link.close();
                if (isLast)
                    throw new failure/* Failure */.HR(`Cannot start a session over SSH: ${(0,failure/* messageOf */.bD)(cause)}.`, { cause });
            }
        }
    }
    async #liveLink(signal) {
        if (this.#isClosed)
            throw new failure/* Failure */.HR('The SSH connection has been closed.');
        if (!this.#link.lost.aborted)
            return this.#link;
        this.#reconnecting ??= openLink(this.#route, signal).finally(() => (this.#reconnecting = undefined));
        return (this.#link = await this.#reconnecting);
    }
}
function openSftp(client) {
    return new Promise((resolve, reject) => client.sftp((error, sftp) => (error ? reject(error) : resolve(sftp))));
}

;// CONCATENATED MODULE: ./src/communicators/ssh/wait.ts







const USUAL_TIMEOUT = 5 * 60_000;
const USUAL_REFUSALS = 10;
const FIRST_DELAY = 100;
const LONGEST_DELAY = 2000;
/** A new machine refuses our key until it has fetched it, and ten tries must span that, as they do in Packer. */
const LONGEST_DELAY_AFTER_REFUSAL = 8000;
/** Tries until the machine lets us in, or a limit is reached. */
async function waitForSsh(config, target, context) {
    const timeout = config.ssh_wait_timeout || config.ssh_timeout;
    const milliseconds = timeout || (config.ssh_handshake_attempts ? Infinity : USUAL_TIMEOUT);
    const mostRefusals = config.ssh_handshake_attempts || (timeout ? Infinity : USUAL_REFUSALS);
    const credentials = guestCredentials(config, target.temporaryKey, context);
    let lastProblem = 'The machine has no address yet.';
    const onTimeout = () => new failure/* Failure */.HR(`Timeout waiting for SSH after ${(0,duration/* formatDuration */.a)(milliseconds)}. ${lastProblem}`);
    context.ui.say('Waiting for SSH to become available...');
    return (0,waiting/* withDeadline */.NE)({ milliseconds, signal: context.signal, onTimeout }, async (signal) => {
        for (let delay = FIRST_DELAY, refusals = 0;; delay = Math.min(delay * 1.5, LONGEST_DELAY)) {
            try {
                const found = await target.address(signal);
                if (found !== undefined) {
                    const address = { host: config.ssh_host ?? found.host, port: found.port ?? config.ssh_port };
                    lastProblem = `${address.host} port ${address.port} did not answer.`;
                    const route = { config, address, credentials, context };
                    const communicator = new SshCommunicator(route, await openLink(route, signal));
                    context.ui.say('Connected to SSH!');
                    return { communicator, address };
                }
            }
            catch (error) {
                if (signal.aborted || error instanceof communicators_refusal/* Refusal */.P)
                    throw error;
                lastProblem = (0,failure/* messageOf */.bD)(error);
                if (error instanceof LogInRefused) {
                    if (++refusals >= mostRefusals)
                        throw new failure/* Failure */.HR(`${lastProblem} Check the user and the key or password.`);
                    await (0,waiting/* sleep */.yy)(Math.min(refusals * LONGEST_DELAY, LONGEST_DELAY_AFTER_REFUSAL), signal);
                }
            }
            await (0,waiting/* sleep */.yy)(delay, signal);
        }
    });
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

/***/ 39740:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ci: () => (/* binding */ programOutput),
/* harmony export */   gY: () => (/* binding */ OutputTail),
/* harmony export */   rg: () => (/* binding */ captureProgram)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52086);



/** Keeps the end of what is written to it, so memory stays flat however much that is. */
class OutputTail extends node_stream__WEBPACK_IMPORTED_MODULE_0__.Writable {
    #limit;
    #kept = Buffer.alloc(0);
    constructor(limitBytes = 1024 * 1024) {
        super();
        this.#limit = limitBytes;
    }
    _write(chunk, _encoding, done) {
        this.#kept = Buffer.concat([this.#kept, chunk]).subarray(-this.#limit);
        done();
    }
    get text() {
        return this.#kept.toString('utf8');
    }
}
/** For programs whose output is short and is read rather than shown. */
async function captureProgram(program, args, options) {
    const [stdout, stderr] = [new OutputTail(), new OutputTail()];
    const status = await (0,_program_js__WEBPACK_IMPORTED_MODULE_2__/* .runProgram */ .mB)(program, args, { ...options, stdout, stderr });
    return { status, stdout: stdout.text, stderr: stderr.text };
}
/** The standard output of a program that must succeed. */
async function programOutput(program, args, options) {
    const { status, stdout, stderr } = await captureProgram(program, args, options);
    if (status === 0)
        return stdout;
    const said = (stderr.trim() || stdout.trim()).slice(-4000);
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`"${[program, ...args.slice(0, 1)].join(' ')}" exited with status ${status}${said ? `: ${said}` : '.'}`);
}


/***/ }),

/***/ 52086:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Xd: () => (/* binding */ startProgram),
/* harmony export */   i8: () => (/* binding */ signalGroup),
/* harmony export */   mB: () => (/* binding */ runProgram)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);




/** Short, because a cancelled CI step has under ten seconds for everything. */
const GRACE_MILLISECONDS = 2000;
/** Starts a program in a process group of its own, so that only we signal it and we can reach its children. */
function startProgram(program, args, options) {
    const { host, signal } = options;
    signal.throwIfAborted();
    host.debug(`Running: ${[program, ...args].join(' ')}`);
    const child = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, {
        cwd: options.cwd ?? host.cwd,
        env: { ...host.env, ...options.env },
        detached: process.platform !== 'win32',
        windowsHide: true,
    });
    const broken = {};
    connectStreams(child, options, (error) => {
        broken.error ??= error;
        void stop();
    });
    const gone = new Promise((resolve) => child.once('exit', resolve).once('error', () => resolve()));
    async function stop() {
        signalGroup(child, 'SIGTERM');
        const timer = setTimeout(() => signalGroup(child, 'SIGKILL'), GRACE_MILLISECONDS);
        await gone;
        clearTimeout(timer);
        signalGroup(child, 'SIGKILL');
        // A child that left the group could hold the pipes open for ever.
        setTimeout(() => child.stdio.forEach((stream) => stream?.destroy()), 200).unref();
    }
    const onAbort = () => void stop();
    signal.addEventListener('abort', onAbort, { once: true });
    const exited = new Promise((resolve, reject) => {
        child.once('error', (error) => reject(cannotStart(program, error)));
        child.once('close', (status, signalName) => {
            if (signal.aborted)
                reject(signal.reason);
            else if (broken.error)
                reject(broken.error);
            else
                resolve(status ?? 128 + (signalName ? (node_os__WEBPACK_IMPORTED_MODULE_1___default().constants).signals[signalName] : 0));
        });
    }).finally(() => signal.removeEventListener('abort', onAbort));
    // The owner may be busy elsewhere when it fails; it still sees the rejection when it looks.
    exited.catch(() => undefined);
    function abandon() {
        child.unref();
        for (const stream of child.stdio)
            stream?.destroy();
    }
    return { pid: child.pid, exited, stop, abandon };
}
async function runProgram(program, args, options) {
    return startProgram(program, args, options).exited;
}
function connectStreams(child, { stdin, stdout, stderr }, onBroken) {
    // A program may exit without reading its input; its status tells whether that matters.
    child.stdin.on('error', () => undefined);
    if (stdin instanceof node_stream__WEBPACK_IMPORTED_MODULE_2__.Readable)
        stdin.on('error', onBroken).pipe(child.stdin);
    else
        child.stdin.end(stdin);
    for (const [source, sink] of [
        [child.stdout, stdout],
        [child.stderr, stderr],
    ]) {
        if (sink === undefined) {
            source.resume();
            continue;
        }
        sink.on('error', onBroken);
        source.once('close', () => sink.off('error', onBroken)).pipe(sink, { end: false });
    }
}
function signalGroup({ pid }, name) {
    if (pid === undefined)
        return;
    if (process.platform === 'win32') {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore' }).on('error', () => undefined);
        return;
    }
    try {
        process.kill(-pid, name);
    }
    catch {
        // The group is gone already.
    }
}
function cannotStart(program, error) {
    const reason = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOENT' ? 'it is not installed, or not on PATH' : (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error);
    return new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot run "${program}": ${reason}.`, { cause: error });
}


/***/ })

};
;