"use strict";
exports.id = 9468;
exports.ids = [9468];
exports.modules = {

/***/ 76591:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B9: () => (/* binding */ guestPathProblem),
/* harmony export */   Gh: () => (/* binding */ splitGuestPath),
/* harmony export */   Tq: () => (/* binding */ guestWord),
/* harmony export */   WW: () => (/* binding */ needsGuestShell),
/* harmony export */   m: () => (/* binding */ expandOnGuest),
/* harmony export */   nb: () => (/* binding */ unquotedGuestPath),
/* harmony export */   vY: () => (/* binding */ hasPattern)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65060);
/* harmony import */ var _path_syntax_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7066);




const PLAIN = /^[\w@%+=:,./-]*$/;
const SPECIAL = /[^\w@%+=:,./\u0080-\uffff-]/g;
/** Sets each expanded path apart from whatever the guest's log-in scripts print. */
const MARKER = ':packwright-path:';
/** A path as one word of a command line, for whichever shell the guest has. Quotes, `~` and variables keep their meaning. */
function guestWord(path, options = {}) {
    const windows = (0,_path_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .asWindowsPath */ .ff)(path);
    if (windows !== undefined)
        return PLAIN.test(windows) ? windows : `"${windows}"`;
    const word = (0,_path_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .parseGuestPath */ .Hm)(path, options).map(shellText).join('');
    return word.startsWith('-') ? `./${word}` : word;
}
/** The path without its quotes and backslashes. Variables and patterns stay as they were written. */
function unquotedGuestPath(path, options = {}) {
    const windows = (0,_path_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .asWindowsPath */ .ff)(path);
    if (windows !== undefined)
        return windows;
    return (0,_path_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .parseGuestPath */ .Hm)(path, options)
        .map(({ text }) => text)
        .join('');
}
/** Whether only a POSIX guest's shell can tell what the path means, because of a variable, a `~` or a pattern. */
function needsGuestShell(path, options = {}) {
    return (0,_path_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .asWindowsPath */ .ff)(path) === undefined && (0,_path_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .parseGuestPath */ .Hm)(path, options).some(({ kind }) => kind !== 'literal');
}
/** Whether the path has a `*`, `?` or `[a-z]` outside quotes. With `braces`, `{a,b}` counts too. */
function hasPattern(path, { braces }) {
    const windows = (0,_path_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .asWindowsPath */ .ff)(path);
    if (windows !== undefined)
        return /[*?[]/.test(windows);
    const parts = (0,_path_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .parseGuestPath */ .Hm)(path, { patterns: true });
    return parts.some(({ kind, text }) => kind === 'pattern' && (braces || !text.startsWith('{')));
}
/** Why a template may not use this path, in whole sentences. Undefined if it may. */
function guestPathProblem(path) {
    try {
        guestWord(path);
        return undefined;
    }
    catch (error) {
        if (error instanceof _refusal_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P)
            return error.message;
        throw error;
    }
}
/** Asks a POSIX guest's shell what a path stands for. A pattern gives each match, or itself if nothing matches. */
async function expandOnGuest(path, options, run) {
    const chunks = [];
    const stdout = new node_stream__WEBPACK_IMPORTED_MODULE_1__.Writable({
        write(chunk, _encoding, done) {
            chunks.push(chunk);
            done();
        },
    });
    const command = `printf '${MARKER}%s' ${guestWord(path, options)} ''`;
    const status = await run(command, { stdout, signal: options.signal, isBrief: true });
    const [first, ...others] = Buffer.concat(chunks).toString().split(MARKER).slice(1, -1);
    if (first)
        return [first, ...others];
    const problem = `The guest's shell cannot expand the path ${JSON.stringify(path)}. Check that its variables are set.`;
    // A plugin's communicator gives a status outside this range when its connection drops, which is worth another try.
    throw status >= 0 && status <= 255 ? new _refusal_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P(problem) : new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(problem);
}
/** The folder, with its last separator, and the name. The folder is empty for a bare name. */
function splitGuestPath(path) {
    const isWindows = (0,_path_syntax_js__WEBPACK_IMPORTED_MODULE_3__/* .asWindowsPath */ .ff)(path) !== undefined;
    const cut = Math.max(path.lastIndexOf('/'), isWindows ? path.lastIndexOf('\\') : -1) + 1;
    return { folder: path.slice(0, cut), name: path.slice(cut) };
}
function shellText({ kind, text }) {
    if (kind === 'literal')
        return text.replace(SPECIAL, (character) => (character === '\n' ? "'\n'" : `\\${character}`));
    // The quotes keep a variable whose value has spaces in one word.
    return text.startsWith('$') ? `"${text}"` : text;
}


/***/ }),

/***/ 7066:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hm: () => (/* binding */ parseGuestPath),
/* harmony export */   IB: () => (/* binding */ splitPathList),
/* harmony export */   ff: () => (/* binding */ asWindowsPath)
/* harmony export */ });
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65060);

const SINGLE_QUOTED = `'[^']*'`;
const DOUBLE_QUOTED = String.raw `"(?:[^"\\]|\\[^])*"`;
/** A backslash before a letter or a digit stays, because it is a Windows separator or part of a name such as `a\x2db`. */
const ESCAPED = String.raw `\\[^\w\u0080-\uffff]`;
/** Other forms of `${…}` stay literal, since some shells evaluate code in them. */
const VARIABLE = String.raw `\$\w+|\$\{\w+(?:(?::?[-+=?]|##?|%%?)(?:[\w/.,:@%+=*? -]|\$\w+|\$\{\w+\})*)?\}`;
const HOME = String.raw `^~[\w.-]*(?=/|$)`;
const SUBSTITUTION = /^(?:\$\(|`)$/;
const WILDCARD = String.raw `[*?]|\[[!^]?(?:[\w.,+@-]|\[:\w+:\])+\]`;
const ALTERNATIVES = String.raw `\{[\w./*?@+-]*(?:,[\w./*?@+-]*)+\}|\{\w+\.\.\w+\}`;
const UNQUOTED_TOKEN = new RegExp(`(?<quoted>${SINGLE_QUOTED}|${DOUBLE_QUOTED})|(?<escaped>${ESCAPED})|(?<expansion>${HOME}|${VARIABLE})|` +
    String.raw `(?<pattern>${WILDCARD}|${ALTERNATIVES})|\$\(|[^]`, 'g');
const DOUBLE_QUOTED_TOKEN = new RegExp(String.raw `(?<escaped>\\[$\x60"\\])|(?<expansion>${VARIABLE})|\$\(|[^]`, 'g');
const WHOLLY_QUOTED = new RegExp(`^(?:${SINGLE_QUOTED}|${DOUBLE_QUOTED})$`);
const WINDOWS_PATH = /^(?:[a-z]:(?:[\\/]|$)|\\\\|\$env:\w|%\w+%)/i;
/**
 * Reads a path as one word of a shell. Unlike in a shell, a space, a `;` or a quote without a partner is an ordinary
 * character. Throws a `Refusal` for command substitution.
 */
function parseGuestPath(path, { patterns = false, literalName = false } = {}) {
    const nameStart = literalName ? literalNameStart(path) : path.length;
    const parts = partsOf(path.slice(0, nameStart), UNQUOTED_TOKEN, path);
    if (nameStart < path.length)
        parts.push({ kind: 'literal', text: path.slice(nameStart) });
    return parts.map((part) => (part.kind === 'pattern' && !patterns ? { ...part, kind: 'literal' } : part));
}
/** Splits `/a/*.log /b/*.txt` into its paths. Only a space that is outside quotes and comes before `/` or `~/` splits. */
function splitPathList(list) {
    const paths = [];
    let start = 0;
    for (const { 0: token, index } of list.matchAll(UNQUOTED_TOKEN)) {
        if (token !== ' ' || !/^~?\//.test(list.slice(index + 1)))
            continue;
        paths.push(list.slice(start, index).trimEnd());
        start = index + 1;
    }
    return [...paths, list.slice(start)].filter((path) => path !== '');
}
/** The path with forward slashes and without quotes if it is a Windows path, and else undefined. */
function asWindowsPath(path) {
    const unquoted = path.replace(/^'([^']*)'/, '$1').replaceAll('"', '');
    if (!WINDOWS_PATH.test(unquoted))
        return undefined;
    // PowerShell runs `$(…)` even between the double quotes that such a path is sent in.
    if (/\$\(|`/.test(unquoted))
        throw substitutionRefused(path);
    return unquoted.replaceAll('\\', '/');
}
/** Where the part of an upload's destination starts that no shell reads. It is the path's length if there is none. */
function literalNameStart(path) {
    const start = path.lastIndexOf('/') + 1;
    if (start === 0)
        return /^[~$'"]/.test(path) ? path.length : 0;
    if (WHOLLY_QUOTED.test(path.slice(start)))
        return path.length;
    const last = [...path.matchAll(UNQUOTED_TOKEN)].at(-1);
    const endsInTokenFromFolder = last !== undefined && last.index < start;
    return endsInTokenFromFolder ? path.length : start;
}
function partsOf(text, tokens, wholePath) {
    return [...text.matchAll(tokens)].flatMap(({ 0: token, groups = {} }) => {
        if (SUBSTITUTION.test(token))
            throw substitutionRefused(wholePath);
        if (groups.quoted?.startsWith('"'))
            return partsOf(token.slice(1, -1), DOUBLE_QUOTED_TOKEN, wholePath);
        if (groups.quoted)
            return [{ kind: 'literal', text: token.slice(1, -1) }];
        if (groups.escaped)
            return [{ kind: 'literal', text: token.slice(1) }];
        if (groups.expansion)
            return [{ kind: 'expansion', text: token }];
        return [{ kind: groups.pattern ? 'pattern' : 'literal', text: token }];
    });
}
function substitutionRefused(path) {
    return new _refusal_js__WEBPACK_IMPORTED_MODULE_0__/* .Refusal */ .P(`The path ${JSON.stringify(path)} holds a command substitution, and a path must never run a command. ` +
        'Run the command in a shell provisioner, or put the path in single quotes if the characters belong to a name.');
}


/***/ }),

/***/ 19468:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  SshCommunicator: () => (/* binding */ SshCommunicator)
});

// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/communicator.ts
var communicator = __webpack_require__(35497);
// EXTERNAL MODULE: ./src/system/process/capture.ts
var capture = __webpack_require__(86137);
// EXTERNAL MODULE: ./src/system/waiting.ts
var waiting = __webpack_require__(74362);
// EXTERNAL MODULE: ./src/communicators/guest/path-syntax.ts
var path_syntax = __webpack_require__(7066);
// EXTERNAL MODULE: ./src/communicators/guest/posix-shell.ts + 3 modules
var posix_shell = __webpack_require__(83231);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
;// CONCATENATED MODULE: ./src/communicators/ssh/channel.ts



function startSession(client, command, options) {
    return new Promise((resolve, reject) => {
        client.exec(command, options, (error, channel) => {
            if (error)
                reject(error);
            // The listeners are attached in this callback, because a short command's exit may arrive in the same packet.
            else
                resolve({ channel, ended: endOf(channel), hungUp: hangUpOf(client, channel) });
        });
    });
}
/** ssh2 holds back a channel's `close` until its output has been read, so the connection is watched as well. */
function hangUpOf(client, channel) {
    const hungUp = new AbortController();
    const hangUp = () => {
        client.off('close', hangUp);
        hungUp.abort();
    };
    client.setMaxListeners(0).on('close', hangUp);
    channel.once('exit', hangUp).once('close', hangUp);
    return hungUp.signal;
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

;// CONCATENATED MODULE: ./src/communicators/ssh/frozen-open.ts


const PROBE_DELAYS = { first: 60_000, next: 5000 };
/**
 * Waits for a channel to open. A link that has frozen and one that died in a restart look the same, so after a minute
 * `serverAnswers` tries a second connection. Only if that gets through is the first one dead, and this rejects.
 */
async function untilOpened(opening, serverAnswers, signal, delays = PROBE_DELAYS) {
    const over = new AbortController();
    const probe = async () => {
        await (0,waiting/* sleep */.yy)(delays.first, over.signal);
        while (!(await serverAnswers(over.signal)))
            await (0,waiting/* sleep */.yy)(delays.next, over.signal);
        throw new failure/* Failure */.HR('the server takes new connections, but does not answer on this one');
    };
    try {
        return await (0,waiting/* untilAborted */.Eu)(Promise.race([opening, probe()]), signal);
    }
    finally {
        over.abort();
    }
}

// EXTERNAL MODULE: ./src/communicators/ssh/link.ts + 2 modules
var ssh_link = __webpack_require__(35669);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/communicators/transfer/abortable-streams.ts
var abortable_streams = __webpack_require__(18756);
// EXTERNAL MODULE: ./src/communicators/guest/guest-path.ts
var guest_path = __webpack_require__(76591);
// EXTERNAL MODULE: ./src/communicators/transfer/host-tree.ts
var host_tree = __webpack_require__(87515);
// EXTERNAL MODULE: ./src/communicators/transfer/host-download.ts
var host_download = __webpack_require__(67759);
// EXTERNAL MODULE: ./src/communicators/refusal.ts
var refusal = __webpack_require__(65060);
// EXTERNAL MODULE: ./src/communicators/transfer/sized-upload.ts
var sized_upload = __webpack_require__(95507);
// EXTERNAL MODULE: ./src/communicators/transfer/byte-reader.ts
var byte_reader = __webpack_require__(22456);
;// CONCATENATED MODULE: ./src/communicators/ssh/scp-session.ts








const NOT_FOUND = 127;
const BATCH_BYTES = 32 * 1024;
const MOST_ANSWERS_DUE = 8192;
/** The conversation with an `scp` on the guest. Every message is answered by a zero byte, or by an error line. */
class ScpSession {
    reader;
    signal;
    #session;
    #task;
    #stderr = new capture/* OutputTail */.gY(4096);
    /** Aborts at a cancel, or when the guest can take no more. */
    #cannotSend;
    #answersDue = 0;
    #unsent = [];
    #unsentBytes = 0;
    /** `task` completes "Cannot …". */
    constructor(session, task, signal) {
        this.signal = signal;
        this.#session = session;
        this.#task = task;
        this.#cannotSend = AbortSignal.any([signal, session.hungUp]);
        // Reading ahead lets the channel report its end while we are busy writing.
        this.reader = new byte_reader/* ByteReader */.k((0,abortable_streams/* chunksUntil */.F)(session.channel.pipe(new external_node_stream_.PassThrough()), signal));
        session.channel.stderr.pipe(this.#stderr);
    }
    /** Succeeds only if the guest has answered every message and its scp has ended with status 0. */
    async converse(talk) {
        const { channel } = this.#session;
        try {
            await talk();
            await this.readAnswers();
            channel.end();
            const finalMessage = await this.reader.line();
            if ((await this.#status()) !== 0)
                throw await this.failure(finalMessage);
        }
        catch (error) {
            this.signal.throwIfAborted();
            throw (0,host_download/* explainHostError */.UV)(this.#task, error);
        }
        finally {
            channel.unpipe().resume().close();
        }
    }
    /** The exit status of the guest's scp, or undefined if the connection dropped first. */
    #status() {
        return (0,waiting/* untilAborted */.Eu)(this.#session.ended.catch(() => undefined), this.signal);
    }
    /** Queues a message whose answer `readAnswers` will read. */
    send(message) {
        const bytes = typeof message === 'string' ? Buffer.from(message) : message;
        this.#unsent.push(bytes);
        this.#unsentBytes += bytes.length;
        this.expectAnswer();
    }
    /** Sends the queue or reads the answers once too many have piled up, which bounds the memory that they take. */
    async flushIfBehind() {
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
    write(bytes) {
        return this.#whileListening((signal) => (0,abortable_streams/* writeAll */.f)(this.#session.channel, bytes, signal));
    }
    /** Runs `send` until the guest hangs up. A guest that does so explains itself in the answer that is read next. */
    async #whileListening(send) {
        try {
            await send(this.#cannotSend);
        }
        catch (error) {
            this.signal.throwIfAborted();
            if (!this.#cannotSend.aborted)
                throw error;
            await this.readAnswers();
            throw await this.failure(await this.reader.line());
        }
    }
    /** Sends a file's content, which has no answer of its own. */
    writeContent(content) {
        return this.#whileListening(async (signal) => {
            for await (const chunk of (0,abortable_streams/* chunksUntil */.F)(content, signal))
                await (0,abortable_streams/* writeAll */.f)(this.#session.channel, chunk, signal);
        });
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
    /** `received` is what the guest sent in place of an answer; nothing means that it hung up. */
    async failure(received) {
        // A guest that hangs up early may have sent answers that we had not yet come to read.
        const said = received.replaceAll('\0', '');
        const cannot = `Cannot ${this.#task}`;
        if (said.startsWith('\x01') || said.startsWith('\x02'))
            return (0,refusal/* transferFailure */.K)(`${cannot}: ${said.slice(1).replace(/^scp: /, '')}.`);
        if (said !== '')
            return new refusal/* Refusal */.P(`${cannot}: the guest's log-in prints text, which disturbs scp: ${JSON.stringify(said)}.`);
        const status = await this.#status();
        if (status === undefined)
            return new failure/* Failure */.HR(`${cannot}: the SSH connection dropped.`);
        if (status === NOT_FOUND)
            return new refusal/* Refusal */.P(`${cannot}: the guest has no scp. Set ssh_file_transfer_method = "sftp".`);
        return (0,refusal/* transferFailure */.K)(`${cannot}: ${this.#stderr.text.trim() || `scp ended with status ${status}`}.`);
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
    async upload(destination, file, signal) {
        const name = file.name ?? ((0,guest_path/* splitGuestPath */.Gh)((0,guest_path/* unquotedGuestPath */.nb)(destination, { literalName: true })).name || 'file');
        const command = `scp -t ${(0,guest_path/* guestWord */.Tq)(destination, { literalName: true })}`;
        return (0,sized_upload/* withKnownSize */.DD)(file, { host: this.#host, signal }, (sized) => this.#converse(command, `upload to ${destination}`, signal, async (scp) => {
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
    async download(source, sink, signal) {
        return this.#converse(`scp -f ${(0,guest_path/* guestWord */.Tq)(source, { patterns: true })}`, `download ${source}`, signal, async (scp) => {
            const header = await nextHeader(scp);
            if (header?.kind !== 'C')
                throw await scp.failure('');
            await receiveFile(scp, header, sink);
            if ((await nextHeader(scp)) !== undefined)
                throw new refusal/* Refusal */.P(`${source} matches several files. End the destination in "/".`);
        });
    }
    async downloadDirectory(source, destination, { signal }) {
        return this.#converse(`scp -rf ${(0,guest_path/* guestWord */.Tq)(source, { patterns: true })}`, `download ${source}`, signal, async (scp) => {
            const folders = [destination];
            for (let header = await nextHeader(scp); header !== undefined; header = await nextHeader(scp)) {
                if (header.kind === 'E') {
                    if (folders.length > 1)
                        folders.pop();
                    continue;
                }
                const current = header;
                const target = (0,host_download/* downloadTarget */.C0)(folders.at(-1) ?? destination, header.name);
                if (header.kind === 'C')
                    await (0,host_download/* receiveHostFile */.ck)(target, header.mode, (sink) => receiveFile(scp, current, sink));
                else {
                    external_node_fs_default().mkdirSync(target, { recursive: true, mode: header.mode | 0o700 });
                    folders.push(target);
                }
            }
        });
    }
    async #converse(command, task, signal, talk) {
        const scp = new ScpSession(await this.#guest.start(command, signal), task, signal);
        await scp.converse(() => talk(scp));
    }
}
function headerLine({ kind, mode, size, name }) {
    if (name.includes('\n'))
        throw new refusal/* Refusal */.P(`scp cannot send ${JSON.stringify(name.toString())}, whose name holds a line end.`);
    const start = `${kind}${(mode & 0o777).toString(8).padStart(4, '0')} ${size} `;
    return Buffer.concat([start, name, '\n'].map((part) => Buffer.from(part)));
}
async function sendEntry(scp, entry) {
    if (entry.children === undefined)
        return (0,host_tree/* withContent */.Qi)(entry, (content) => sendFile(scp, entry, { content, size: entry.size }));
    // Wait for the answer first: a guest that refused the folder would put its files one level up.
    scp.send(headerLine({ ...entry, kind: 'D', size: 0 }));
    await scp.readAnswers();
    for (const child of entry.children())
        await sendEntry(scp, child);
    scp.send('E\n');
}
/** If the guest refuses a file, it reads the content as a protocol message, and hangs up unless it looks like one. */
function startsLikeMessage(content) {
    const [first = 0, second = 0] = content;
    return first === 1 || first === 2 || /^(?:[CDT]\d|E)/.test(String.fromCharCode(first, second));
}
/** Small files follow their header without waiting for its answer, which saves a round trip for each. */
async function sendFile(scp, about, { content, size }) {
    scp.send(headerLine({ ...about, kind: 'C', size }));
    if (content instanceof Uint8Array) {
        if (content.length !== size)
            throw (0,sized_upload/* sizeChanged */.CQ)(about.name.toString());
        if (startsLikeMessage(content))
            await scp.readAnswers();
        scp.send(Buffer.concat([content, ZERO]));
        await scp.flushIfBehind();
        return;
    }
    await scp.readAnswers();
    await scp.writeContent((0,sized_upload/* ofExactSize */.et)(content, size, about.name.toString()));
    scp.send(ZERO);
}
/** Asks for the next entry. Undefined when the guest has sent all. */
async function nextHeader(scp) {
    await scp.write(ZERO);
    const bytes = await scp.reader.lineBytes();
    const line = bytes.toString();
    if (line === '')
        return undefined;
    if (line === 'E')
        return { kind: 'E', mode: 0, size: 0, name: '' };
    const [start = '', kind, mode = '', size] = /^([CD])([0-7]{4}) (\d+) (?=.)/s.exec(line) ?? [];
    if (kind !== 'C' && kind !== 'D')
        throw await scp.failure(line);
    return { kind, mode: parseInt(mode, 8) & 0o777, size: Number(size), name: bytes.subarray(start.length) };
}
async function receiveFile(scp, { size }, sink) {
    await scp.write(ZERO);
    for (let left = size; left > 0;) {
        const piece = await scp.reader.some(left);
        if (piece.length === 0)
            throw await scp.failure('');
        left -= piece.length;
        await (0,abortable_streams/* writeAll */.f)(sink, piece, scp.signal);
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
;// CONCATENATED MODULE: ./src/communicators/ssh/sftp-paths.ts

/** A path on the guest that no retry will put right. Its message completes "Cannot download …:" or the like. */
class WrongPath extends Error {
}
const HOME = /^(?:~|\$HOME|\$\{HOME\})(?=\/|$)/;
/** The paths that a template's path stands for. SFTP expands nothing itself, so this does what a shell does for scp. */
async function resolveSftpPath(path, options, { sftp, shell }) {
    const unquoted = (0,guest_path/* unquotedGuestPath */.nb)(path, options);
    const needsShell = (0,guest_path/* needsGuestShell */.WW)(path, options);
    // Packer sends an SFTP path as it is, so a template may rely on a name that has a "$" or quotes in it.
    const mustExist = options.literalName ? (0,guest_path/* splitGuestPath */.Gh)(path).folder : path;
    if ((needsShell || unquoted !== path) && /[$'"[{]/.test(mustExist) && (await sftp.stat(mustExist)))
        return [path];
    const { signal } = sftp;
    if (needsShell && (await shell.isPosix(signal)))
        return (0,guest_path/* expandOnGuest */.m)(path, { ...options, signal }, shell.run);
    // A relative path starts at the home folder.
    const plain = needsShell ? unquoted.replace(HOME, '.') : unquoted;
    return options.patterns && (0,guest_path/* hasPattern */.vY)(path, { braces: false }) ? matchesOf(plain, sftp) : [plain];
}
async function matchesOf(pattern, sftp) {
    const { folder, name } = (0,guest_path/* splitGuestPath */.Gh)(pattern.replace(/(?<=.)\/+$/, ''));
    if (/[*?[]/.test(folder))
        throw new Error('without a POSIX shell on the guest, only the last name can be a pattern');
    const { default: picomatch } = await __webpack_require__.e(/* import() */ 4006).then(__webpack_require__.t.bind(__webpack_require__, 14006, 23));
    const names = await sftp.namesIn(folder || '.');
    const [first, ...others] = names.filter((each) => picomatch.isMatch(each, name)).map((each) => folder + each);
    if (first === undefined)
        throw new WrongPath('no such file');
    return [first, ...others];
}

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
;// CONCATENATED MODULE: ./src/communicators/ssh/sftp-raw-path.ts
/** A request's length, type and id, and the length of its path, come before the path. */
const PATH_OFFSET = 4 + 1 + 4 + 4;
/**
 * Makes a request whose first field is a path, which may be bytes that are not UTF-8. ssh2 takes only text, so it gets
 * a placeholder of the same length and is made to queue the packet. The real bytes are written in before it is sent.
 */
function sendWithPath(sftp, path, send) {
    if (typeof path === 'string') {
        send(path);
        return;
    }
    const queue = sftp;
    const { window } = queue.outgoing;
    const position = queue._buffer.length;
    queue.outgoing.window = 0;
    try {
        send('_'.repeat(path.length));
    }
    finally {
        queue.outgoing.window = window;
    }
    queue._buffer[position]?.set(path, PATH_OFFSET);
    if (window > 0)
        queue._chunkcb?.();
}

;// CONCATENATED MODULE: ./src/communicators/ssh/sftp-session.ts




/** SFTP's status for any failure that has no code of its own. OpenSSH reports a full disk in this way. */
const UNSPECIFIED_FAILURE = 4;
/**
 * SFTP requests as promises that always settle. ssh2 never answers a request that is made after the channel has closed,
 * and its own streams wait for such an answer when they are destroyed.
 */
class SftpSession {
    /** Aborts at a cancel, when the channel is gone, and at `end`. */
    signal;
    #sftp;
    #over = new AbortController();
    constructor(sftp, signal) {
        this.#sftp = sftp;
        this.signal = AbortSignal.any([signal, this.#over.signal]);
        (0,external_node_events_.setMaxListeners)(0, this.signal);
        const drop = () => this.#over.abort(dropped());
        sftp.on('error', (error) => this.#over.abort(error));
        sftp.on('end', drop).on('close', drop);
        if (!sftp.readable)
            drop();
    }
    end() {
        this.#over.abort(new Error('the transfer has ended'));
        this.#sftp.end();
    }
    /** Undefined if the server says that it cannot, which a dropped connection does not say. */
    async stat(file) {
        try {
            return await this.#request((reply) => sendWithPath(this.#sftp, file, (path) => this.#sftp.stat(path, reply)));
        }
        catch (error) {
            if (statusOf(error) === undefined)
                throw error;
            return undefined;
        }
    }
    async namesIn(folder) {
        const entries = await this.#request((reply) => this.#sftp.readdir(folder, reply));
        return entries.map(({ filename }) => filename);
    }
    makeFolder(folder, mode) {
        return this.#store(folder, (reply) => sendWithPath(this.#sftp, folder, (path) => this.#sftp.mkdir(path, { mode }, reply)));
    }
    openToRead(file) {
        return this.#request((reply) => this.#sftp.open(file, 'r', reply));
    }
    openToWrite(file, mode) {
        return this.#store(file, (reply) => sendWithPath(this.#sftp, file, (path) => this.#sftp.open(path, 'w', { mode }, reply)));
    }
    setMode(handle, mode) {
        return this.#request((reply) => this.#sftp.fchmod(handle, mode, reply));
    }
    /** Empty only at the end of the file. */
    async read(handle, position, most) {
        const bytes = Buffer.allocUnsafe(most);
        const length = await this.#request((reply) => this.#sftp.read(handle, bytes, 0, most, position, reply));
        return bytes.subarray(0, length);
    }
    /** `file` names the handle in an error. */
    write(file, handle, position, bytes) {
        return this.#store(file, (reply) => this.#sftp.write(handle, bytes, 0, bytes.length, position, reply));
    }
    close(handle) {
        return this.#request((reply) => this.#sftp.close(handle, reply));
    }
    async #store(file, send) {
        try {
            return await this.#request(send);
        }
        catch (cause) {
            if (statusOf(cause) !== UNSPECIFIED_FAILURE || (0,failure/* messageOf */.bD)(cause) !== 'Failure')
                throw cause;
            throw new Error(`the guest could not write ${file.toString()} and gave no reason. Its disk may be full or read-only`, {
                cause,
            });
        }
    }
    async #request(send) {
        this.signal.throwIfAborted();
        const answer = new Promise((resolve, reject) => {
            send((error, value) => {
                if (!error)
                    resolve(value);
                // ssh2 fails the open requests just before it reports that the channel has ended.
                else if (statusOf(error) === undefined)
                    queueMicrotask(() => reject(this.signal.aborted ? this.signal.reason : error));
                else
                    reject(error);
            });
        });
        return (0,waiting/* untilAborted */.Eu)(answer, this.signal);
    }
}
function dropped() {
    return new Error('the SSH connection dropped');
}
/** The status that the server sent, if the error is one. */
function statusOf(error) {
    return error instanceof Error && 'code' in error && typeof error.code === 'number' ? error.code : undefined;
}

;// CONCATENATED MODULE: ./src/communicators/ssh/sftp.ts










/** Requests are sent ahead of their answers, which is what makes SFTP fast on a slow line. */
const WRITES_IN_FLIGHT = 16;
const FILES_IN_FLIGHT = 32;
const READ_BYTES = 256 * 1024;
class SftpTransfer {
    #open;
    #shell;
    constructor(open, shell) {
        this.#shell = shell;
        this.#open = open;
    }
    upload(destination, file, signal) {
        return this.#use(`upload to ${destination}`, signal, async (sftp) => {
            const [target] = await this.#resolve(destination, { literalName: true }, sftp);
            const isFolder = file.name !== undefined && (await sftp.stat(target))?.isDirectory();
            await putFile(sftp, isFolder ? `${target}/${file.name ?? ''}` : target, file);
        });
    }
    uploadDirectory(destination, source, { signal, exclude }) {
        const entries = (0,host_tree/* entriesToUpload */.tj)(source, exclude);
        return this.#use(`upload to ${destination}`, signal, async (sftp) => {
            const [target] = await this.#resolve(destination, {}, sftp);
            const exists = (await sftp.stat(target)) !== undefined;
            if (!exists)
                await sftp.makeFolder(target, 0o755);
            // As with scp, a folder that is copied to a new name becomes that name.
            await putEntries(sftp, target, exists || (0,host_tree/* isContentOnly */.Ow)(source) ? entries : (entries[0]?.children?.() ?? []));
        });
    }
    download(source, sink, signal) {
        return this.#use(`download ${source}`, signal, async (sftp) => {
            const [file, second] = await this.#resolve(source, { patterns: true }, sftp);
            if (second !== undefined)
                throw new refusal/* Refusal */.P(`${source} matches several files. End the destination in "/".`);
            if ((await sftp.stat(file))?.isDirectory())
                throw new WrongPath('it is a directory');
            await getFile(sftp, file, sink);
        });
    }
    downloadDirectory(source, destination, { signal }) {
        return this.#use(`download ${source}`, signal, async (sftp) => {
            for (const match of await this.#resolve(source, { patterns: true }, sftp))
                await getEntry(sftp, match, (0,host_download/* downloadTarget */.C0)(destination, external_node_path_default().posix.basename(match)));
        });
    }
    #resolve(guestPath, options, sftp) {
        return resolveSftpPath(guestPath, options, { sftp, shell: this.#shell });
    }
    async #use(task, signal, work) {
        const sftp = new SftpSession(await this.#open(signal), signal);
        try {
            await work(sftp);
        }
        catch (cause) {
            signal.throwIfAborted();
            const error = (0,host_download/* explainHostError */.UV)(task, cause);
            if (error instanceof failure/* Failure */.HR)
                throw error;
            const message = `Cannot ${task}: ${(0,failure/* messageOf */.bD)(error)}.`;
            throw error instanceof WrongPath ? new refusal/* Refusal */.P(message) : (0,refusal/* transferFailure */.K)(message);
        }
        finally {
            sftp.end();
        }
    }
}
function pathIn(folder, name) {
    if (typeof folder === 'string' && typeof name === 'string')
        return `${folder}/${name}`;
    return Buffer.concat([folder, '/', name].map((part) => Buffer.from(part)));
}
async function putEntries(sftp, folder, entries) {
    const files = entries.filter(({ children }) => children === undefined).values();
    const putFiles = async () => {
        for (const file of files)
            await (0,host_tree/* withContent */.Qi)(file, (content) => putFile(sftp, pathIn(folder, file.name), { content, mode: file.mode }));
    };
    await Promise.all(Array.from({ length: FILES_IN_FLIGHT }, putFiles));
    for (const { name, mode, children } of entries) {
        if (children === undefined)
            continue;
        if (!(await sftp.stat(pathIn(folder, name))))
            await sftp.makeFolder(pathIn(folder, name), mode | 0o700);
        await putEntries(sftp, pathIn(folder, name), children());
    }
}
async function putFile(sftp, file, upload) {
    const mode = upload.mode ?? 0o644;
    const handle = await sftp.openToWrite(file, mode);
    // `open` leaves the mode of an existing file, and applies the umask. Not every server, or owner, can change it.
    const pending = [sftp.setMode(handle, mode).catch(() => undefined)];
    let position = 0;
    for await (const chunk of chunksOf(upload, file.toString(), sftp.signal)) {
        const write = sftp.write(file, handle, position, chunk);
        write.catch(() => undefined);
        position += chunk.length;
        if (pending.push(write) >= WRITES_IN_FLIGHT)
            await pending.shift();
    }
    await Promise.all(pending);
    await sftp.close(handle);
}
function chunksOf({ content, size, name }, file, signal) {
    if (content instanceof Uint8Array)
        return [Buffer.from(content)];
    const chunks = (0,abortable_streams/* chunksUntil */.F)(content, signal);
    return size === undefined ? chunks : (0,sized_upload/* ofExactSize */.et)(chunks, size, name ?? file);
}
async function getFile(sftp, file, sink) {
    const handle = await sftp.openToRead(file);
    let position = 0;
    let piece = await sftp.read(handle, position, READ_BYTES);
    while (piece.length > 0) {
        position += piece.length;
        [piece] = await Promise.all([sftp.read(handle, position, READ_BYTES), (0,abortable_streams/* writeAll */.f)(sink, piece, sftp.signal)]);
    }
    await sftp.close(handle);
}
async function getEntry(sftp, source, target) {
    const stats = await sftp.stat(source);
    // ssh2 lists names as text, with U+FFFD in place of each byte that is not UTF-8.
    if (stats === undefined && source.includes('\uFFFD'))
        throw new refusal/* Refusal */.P(`Cannot download ${source}: its name is not UTF-8. Set ssh_file_transfer_method to "scp".`);
    if (stats === undefined)
        throw new WrongPath(`no such file: ${source}`);
    // Opening a named pipe would wait for a writer that may never come.
    if (stats.isFIFO())
        throw new WrongPath(`${source} is not a regular file`);
    if (!stats.isDirectory())
        return (0,host_download/* receiveHostFile */.ck)(target, stats.mode & 0o777, (sink) => getFile(sftp, source, sink));
    await promises_default().mkdir(target, { recursive: true });
    for (const name of await sftp.namesIn(source))
        await getEntry(sftp, external_node_path_default().posix.join(source, name), (0,host_download/* downloadTarget */.C0)(target, name));
}

;// CONCATENATED MODULE: ./src/communicators/ssh/communicator.ts












/** The user is told if a new connection takes this long. */
const SLOW_RECONNECT_MILLISECONDS = 30_000;
const TERMINAL = { term: 'xterm', rows: 40, cols: 80, modes: { ECHO: 0 } };
/** Connects anew whenever the last connection has gone, as it does when the guest restarts. */
class SshCommunicator {
    journal;
    #route;
    #transfer;
    #shell;
    #link;
    #reconnecting;
    #isPosix;
    #isClosed = false;
    constructor(route, link) {
        const { config, context } = route;
        this.#route = route;
        this.#link = link;
        this.#shell = new posix_shell/* PosixShell */.K((command, options, isOwn) => this.#execute(command, options, !isOwn && config.ssh_pty), { journal: () => this.journal });
        this.#transfer =
            config.ssh_file_transfer_method === 'sftp'
                ? new SftpTransfer((signal) => this.#open(signal, openSftp), {
                    run: (command, options) => this.#execute(command, options, false),
                    isPosix: (signal) => this.#hasPosixShell(signal),
                })
                : new ScpTransfer(context.host, {
                    start: (command, signal) => this.#start(command, false, signal),
                    isPosix: (signal) => this.#hasPosixShell(signal),
                });
    }
    async run(command, options) {
        if (await this.#hasPosixShell(options.signal))
            return this.#shell.run(command, options);
        return this.#runInOtherShell(command, options);
    }
    /** Ends a command that was started earlier, perhaps by another process. Rejects unless it is seen to be gone. */
    stop(process, signal) {
        return this.#shell.stop(process, signal);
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
    async downloadDirectory(source, destination, options) {
        for (const path of (0,path_syntax/* splitPathList */.IB)(source))
            await this.#transfer.downloadDirectory(path, destination, options);
    }
    close() {
        this.#isClosed = true;
        this.#link.close();
    }
    /** Without a POSIX shell we cannot end a command, so one that may run on is reported. */
    async #runInOtherShell(command, options) {
        const { config, context } = this.#route;
        const entry = options.isBrief ? undefined : await this.journal?.add({ process: 'unknown' });
        try {
            return await this.#execute(command, options, config.ssh_pty);
        }
        catch (error) {
            const mayRunOn = error instanceof communicator/* Disconnected */.M ? options.onDisconnect === 'stop' : options.signal.aborted;
            if (entry && mayRunOn) {
                const { host } = this.#route.address;
                context.ui.error(`A command may still be running on ${host}. It cannot be ended there without a POSIX shell.`);
            }
            throw error;
        }
        finally {
            entry?.forget();
        }
    }
    async #hasPosixShell(signal) {
        if (this.#isPosix !== undefined)
            return this.#isPosix;
        const stdout = new capture/* OutputTail */.gY(4096);
        await this.#execute(posix_shell/* SHELL_PROBE */.U, { stdout, signal, stdin: external_node_stream_.Readable.from([]) }, false).catch((error) => {
            // The caller's own command has not started, so it may be tried again.
            throw error instanceof communicator/* Disconnected */.M ? new failure/* Failure */.HR(error.message) : error;
        });
        this.#isPosix = /^posix\r?$/m.test(stdout.text);
        return this.#isPosix;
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
        const options = { pty: withTerminal && TERMINAL };
        return this.#open(signal, (client) => startSession(client, command, options));
    }
    /** A connection that died unnoticed shows when a channel is opened, so that gets a second try on a new one. */
    async #open(signal, open) {
        for (let isLast = false;; isLast = true) {
            const link = await this.#liveLink(signal);
            try {
                signal.throwIfAborted();
                const opening = (0,waiting/* untilAborted */.Eu)(open(link.client), link.lost);
                return await untilOpened(opening, (probe) => (0,ssh_link.serverAnswers)(this.#route, probe), signal);
            }
            catch (cause) {
                signal.throwIfAborted();
                const problem = link.lost.aborted ? 'the connection dropped' : (0,failure/* messageOf */.bD)(cause);
                link.close();
                if (isLast)
                    throw new failure/* Failure */.HR(`Cannot start a session over SSH: ${problem}.`, { cause });
            }
        }
    }
    async #liveLink(signal) {
        if (this.#isClosed)
            throw new failure/* Failure */.HR('The SSH connection has been closed.');
        if (!this.#link.lost.aborted)
            return this.#link;
        this.#reconnecting ??= this.#reconnect(signal).finally(() => (this.#reconnecting = undefined));
        this.#link = await this.#reconnecting;
        return this.#link;
    }
    async #reconnect(signal) {
        const { address, context } = this.#route;
        const notice = setTimeout(() => {
            context.ui.say(`${address.host} port ${address.port} has not answered a new SSH connection yet. Still waiting.`);
        }, SLOW_RECONNECT_MILLISECONDS);
        try {
            return await (0,ssh_link.openLink)(this.#route, signal);
        }
        finally {
            clearTimeout(notice);
        }
    }
}
function openSftp(client) {
    return new Promise((resolve, reject) => client.sftp((error, sftp) => (error ? reject(error) : resolve(sftp))));
}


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

/***/ 67759:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C0: () => (/* binding */ downloadTarget),
/* harmony export */   UV: () => (/* binding */ explainHostError),
/* harmony export */   ck: () => (/* binding */ receiveHostFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _system_fs_output_file_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2327);
/* harmony import */ var _system_fs_raw_path_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(82683);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65060);







/** The guest chooses the name, so it must not lead out of the folder. */
function downloadTarget(folder, name) {
    const text = name.toString();
    if (text === '..' || node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(text) !== text)
        throw new _refusal_js__WEBPACK_IMPORTED_MODULE_6__/* .Refusal */ .P(`The guest sent the file name ${JSON.stringify(text)}.`);
    return (0,_system_fs_raw_path_js__WEBPACK_IMPORTED_MODULE_5__/* .joinRawPath */ .I)(folder, name);
}
/** Explains a system error. In a transfer, such an error is always about the host's own files. `task` completes "Cannot …". */
function explainHostError(task, error) {
    if (!(0,_system_fs_output_file_js__WEBPACK_IMPORTED_MODULE_4__/* .isSystemError */ .Or)(error))
        return error;
    return new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot ${task}: on the host, ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
}
/** For a file in a draft or spool folder. One that does not arrive whole is removed again. */
async function receiveHostFile(file, mode, fill) {
    await node_fs__WEBPACK_IMPORTED_MODULE_0___default().promises.mkdir((0,_system_fs_raw_path_js__WEBPACK_IMPORTED_MODULE_5__/* .parentOfRawPath */ .f)(file), { recursive: true });
    const sink = node_fs__WEBPACK_IMPORTED_MODULE_0___default().createWriteStream(file, { mode });
    const closed = (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_2__.finished)(sink);
    try {
        await Promise.all([closed, fill(sink).then(() => sink.end())]);
    }
    catch (error) {
        sink.destroy();
        // A file that is still being opened would appear after its removal.
        await closed.catch(() => undefined);
        await node_fs__WEBPACK_IMPORTED_MODULE_0___default().promises.rm(file, { force: true }).catch(() => undefined);
        throw error;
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

/***/ 82683:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ joinRawPath),
/* harmony export */   f: () => (/* binding */ parentOfRawPath)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


function joinRawPath(folder, name) {
    const isText = typeof folder === 'string' && (typeof name === 'string' || (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(name));
    if (isText)
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name.toString());
    return Buffer.concat([folder, (node_path__WEBPACK_IMPORTED_MODULE_1___default().sep), name].map((part) => Buffer.from(part)));
}
function parentOfRawPath(file) {
    return typeof file === 'string' ? node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file) : file.subarray(0, file.lastIndexOf((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)));
}


/***/ })

};
;