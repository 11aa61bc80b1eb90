"use strict";
exports.id = 3855;
exports.ids = [3855];
exports.modules = {

/***/ 29798:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ks: () => (/* binding */ startLaunch),
/* harmony export */   _C: () => (/* binding */ startPlugin),
/* harmony export */   cj: () => (/* binding */ PING_TIMEOUT_MILLISECONDS)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _system_process_program_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(99826);
/* harmony import */ var _system_waiting_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(74362);






/** A plugin that answers no ping for this long has hung. */
const PING_TIMEOUT_MILLISECONDS = 40_000;
const HANDSHAKE_VARIABLES = {
    PACKER_PLUGIN_MAGIC_COOKIE: 'd602bf8f470bc67ca7faa0386276bbdd4330efaf76d1a219cb4d6991ca9872b2',
    PACKER_PLUGIN_MIN_PORT: '10000',
    PACKER_PLUGIN_MAX_PORT: '25000',
};
const HANDSHAKE_MILLISECONDS = 60_000;
/** The plugin makes its socket in `TMPDIR`, and a socket's path has room for about 100 bytes. */
const LONGEST_TEMP_DIR = 70;
/** Starts a plugin and connects to it. `signal` covers only the start. */
async function startPlugin(launch, { host, signal, log }) {
    const stdout = new node_stream__WEBPACK_IMPORTED_MODULE_2__.PassThrough();
    const tempDir = Buffer.byteLength(host.env.TMPDIR ?? '') > LONGEST_TEMP_DIR ? { TMPDIR: '/tmp' } : {};
    const options = { host, env: { ...HANDSHAKE_VARIABLES, ...tempDir, ...launch.env }, stdout, stderr: log };
    const program = await startLaunch(launch, options);
    const onTimeout = () => new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR('The plugin did not say where to connect.');
    const exitsEarly = program.exited.then((status) => Promise.reject(new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`The plugin ended at once, with status ${status}.`)));
    try {
        return await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_5__/* .withDeadline */ .NE)({ milliseconds: HANDSHAKE_MILLISECONDS, signal, onTimeout }, async (limited) => {
            const connection = node_net__WEBPACK_IMPORTED_MODULE_1___default().connect(addressIn(await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_5__/* .untilAborted */ .Eu)(Promise.race([firstLine(stdout), exitsEarly]), limited)));
            await (0,node_events__WEBPACK_IMPORTED_MODULE_0__.once)(connection, 'connect', { signal: limited }).catch((cause) => {
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot connect to the plugin: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(cause)}.`, { cause });
            });
            return { connection, program };
        });
    }
    catch (error) {
        await program.stop();
        throw error;
    }
}
/** No signal ends the process: its owner does, after giving it the chance to clean up. */
async function startLaunch({ program, args, record }, options) {
    const unstoppable = { ...options, signal: new AbortController().signal };
    return record ? (0,_system_process_program_js__WEBPACK_IMPORTED_MODULE_4__/* .startRecordedProgram */ .$H)(program, args, unstoppable, record) : (0,_system_process_program_js__WEBPACK_IMPORTED_MODULE_4__/* .startProgram */ .Xd)(program, args, unstoppable);
}
/** The rest of the output is read and dropped. */
function firstLine(stdout) {
    return new Promise((resolve) => {
        let text = '';
        stdout.on('data', (chunk) => {
            if (text.length < 4096 && !text.includes('\n'))
                text += chunk.toString();
            if (text.length >= 4096 || text.includes('\n'))
                resolve(text.split('\n')[0]?.trim() ?? '');
        });
    });
}
function addressIn(line) {
    const [, network, address = ''] = /^5\|0\|(unix|tcp)\|(.+)$/.exec(line) ?? [];
    if (network === undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`The plugin greeted with ${JSON.stringify(line.slice(0, 200))}, which is not plugin API 5.0.`);
    return network === 'unix'
        ? { path: address }
        : { host: '127.0.0.1', port: Number(address.split(':').at(-1)), noDelay: true };
}


/***/ }),

/***/ 35671:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ uiService),
/* harmony export */   i: () => (/* binding */ isUiMessage)
/* harmony export */ });
/* harmony import */ var _system_waiting_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74362);
/* harmony import */ var _wire_fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42503);
/* harmony import */ var _wire_rpc_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80963);



/** Whether the call carries a line of text for the user. */
function isUiMessage(method) {
    return method === 'Ui.Say' || method === 'Ui.Message' || method === 'Ui.Error';
}
/** Serves a plugin's `Ui` calls. */
function uiService(ui, signal) {
    const transfers = new Map();
    let count = 0;
    // A plugin waits for each reply, so a late reply keeps it from saying more than the log can take.
    const replyWhenShown = async () => {
        const backlog = ui.backlog?.();
        if (backlog !== undefined)
            await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_0__/* .untilAborted */ .Eu)(backlog, signal).catch(() => undefined);
        return null;
    };
    return async (method, argument) => {
        const fields = new _wire_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .Fields */ .C8(argument);
        const text = (0,_wire_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .asText */ .e1)(argument).replace(/\r?\n$/, '');
        const [, token = '', name] = /^Ui(.*)\.(\w+)$/.exec(method) ?? [];
        switch (name) {
            case 'Say':
                ui.say(text);
                return replyWhenShown();
            case 'Message':
                ui.message(text);
                return replyWhenShown();
            case 'Error':
                ui.error(text);
                return replyWhenShown();
            case 'Machine':
                ui.machine(fields.text('Category'), ...fields.texts('Args'));
                return replyWhenShown();
            case 'Ask': {
                const answer = await ui.ask(text, signal);
                if (answer === undefined)
                    ui.say(`There is no terminal, so this gets its default answer: ${text}`);
                return answer ?? '';
            }
            case 'NewTrackProgress': {
                const progress = ui.progress(fields.text('Src'), fields.number('TotalSize') || undefined);
                progress.add(fields.number('CurrentSize'));
                transfers.set(String(++count), progress);
                return String(count);
            }
            case 'Add':
                transfers.get(token)?.add((0,_wire_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .asNumber */ .i)(argument));
                return null;
            case 'Close':
                transfers.get(token)?.close();
                transfers.delete(token);
                return null;
            default:
                return (0,_wire_rpc_js__WEBPACK_IMPORTED_MODULE_1__/* .unknownMethod */ .Uj)(method);
        }
    };
}


/***/ }),

/***/ 27971:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ startKeeper),
/* harmony export */   q: () => (/* binding */ INSTRUCT_KEEPER)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _host_process_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29798);



/** The one call that a keeper answers itself. It travels over a pipe, so its secrets are in no file or argument. */
const INSTRUCT_KEEPER = 'Keeper.Instruct';
/** As `startPlugin`, but through a keeper, which speaks the plugin's protocol on its standard streams. */
async function startKeeper({ program: file, args, env, record }, { host, log }) {
    const stdin = new node_stream__WEBPACK_IMPORTED_MODULE_1__.PassThrough();
    const stdout = new node_stream__WEBPACK_IMPORTED_MODULE_1__.PassThrough();
    const script = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(host.installDir ?? '', 'keeper.js');
    const options = { host, env, stdin, stdout, stderr: log };
    const program = await (0,_host_process_js__WEBPACK_IMPORTED_MODULE_2__/* .startLaunch */ .Ks)({ program: process.execPath, args: [script, file, ...args], record }, options);
    const connection = new node_stream__WEBPACK_IMPORTED_MODULE_1__.Duplex({
        read: () => stdout.resume(),
        write: (chunk, _encoding, done) => stdin.write(chunk, done),
        // The end of its input is what tells the keeper to finish.
        destroy(error, done) {
            stdin.end();
            done(error);
        },
    });
    stdout.on('data', (chunk) => connection.push(chunk) || connection.destroyed || stdout.pause());
    stdout.on('end', () => connection.push(null));
    void program.exited.finally(() => stdout.end()).catch(() => undefined);
    return { connection, program, isKeeper: true };
}


/***/ }),

/***/ 53543:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  eC: () => (/* binding */ Broker),
  WA: () => (/* binding */ MAIN_CHANNEL),
  QM: () => (/* binding */ finishStream)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/plugins/wire/protocol-error.ts
var protocol_error = __webpack_require__(10781);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
;// CONCATENATED MODULE: ./src/plugins/wire/yamux-stream.ts



const FrameType = { data: 0, windowUpdate: 1, ping: 2, goAway: 3 };
const Flag = { syn: 1, ack: 2, fin: 4, reset: 8 };
/** The credit that each direction starts with. We never grant more, so no data frame can be longer. */
const WINDOW_BYTES = 256 * 1024;
const SMALLEST_GRANT = WINDOW_BYTES / 4;
/** One stream of a session. Ending it sends FIN; destroying it early resets it. */
class YamuxStream extends external_node_stream_.Duplex {
    #link;
    #sendCredit = WINDOW_BYTES;
    #receivedSinceGrant = 0;
    #unsent;
    #finSent = false;
    #finReceived = false;
    #severed = false;
    constructor(link) {
        super({ highWaterMark: SMALLEST_GRANT });
        this.#link = link;
        // A stream can fail while it waits to be claimed; its user still finds it destroyed.
        this.on('error', () => undefined);
    }
    receiveData(bytes) {
        if (this.#finReceived)
            throw new protocol_error/* ProtocolError */.b('data on a stream that it had closed');
        this.#receivedSinceGrant += bytes.length;
        if (this.#receivedSinceGrant > WINDOW_BYTES)
            throw new protocol_error/* ProtocolError */.b('more data than its window allows');
        if (this.push(bytes))
            this.#grantCredit();
    }
    receiveCredit(bytes) {
        this.#sendCredit += bytes;
        this.#flush();
    }
    receiveFin() {
        this.#finReceived = true;
        this.push(null);
    }
    /** The peer is no longer listening. What it had finished sending can still be read. */
    sever(reason = new failure/* Failure */.HR('The plugin broke off a transfer.')) {
        this.#severed = true;
        this.#link.forget();
        if (this.#finReceived)
            this.#flush();
        else
            this.destroy(reason);
    }
    _read() {
        this.#grantCredit();
    }
    _write(chunk, _encoding, done) {
        this.#unsent = { rest: chunk, done };
        this.#flush();
    }
    _final(done) {
        this.#finSent = true;
        this.#send(FrameType.windowUpdate, Flag.fin, 0);
        done();
    }
    _destroy(error, done) {
        if (!this.#finSent || !this.#finReceived)
            this.#send(FrameType.windowUpdate, Flag.reset, 0);
        this.#link.forget();
        done(error);
    }
    #grantCredit() {
        const granted = this.#receivedSinceGrant;
        if (granted < SMALLEST_GRANT || this.#finReceived)
            return;
        this.#receivedSinceGrant = 0;
        this.#send(FrameType.windowUpdate, 0, granted);
    }
    #flush() {
        const unsent = this.#unsent;
        if (unsent === undefined)
            return;
        while (!this.#severed && unsent.rest.length > 0) {
            const piece = unsent.rest.subarray(0, Math.min(this.#sendCredit, WINDOW_BYTES));
            if (piece.length === 0)
                return;
            this.#sendCredit -= piece.length;
            unsent.rest = unsent.rest.subarray(piece.length);
            this.#send(FrameType.data, 0, piece.length, piece);
        }
        this.#unsent = undefined;
        unsent.done();
    }
    #send(type, flags, length, payload) {
        if (!this.#severed)
            this.#link.send(type, flags, length, payload);
    }
}

;// CONCATENATED MODULE: ./src/plugins/wire/yamux.ts



const HEADER_BYTES = 12;
const MOST_STREAMS = 4096;
const PINGS_BEFORE_GIVING_UP = 4;
/** Many streams over one connection, by the yamux specification. */
class YamuxSession {
    /** Resolves, never rejects, with the reason once the session is over. */
    ended;
    #connection;
    #options;
    #onStream;
    #streams = new Map();
    #pingTimer;
    #announceEnd = () => undefined;
    #isOver = false;
    #nextId;
    #unansweredPings = 0;
    #partialHeader = Buffer.alloc(0);
    #dataFrame;
    constructor(connection, options, onStream) {
        this.#connection = connection;
        this.#options = options;
        this.#onStream = onStream;
        this.#nextId = options.role === 'client' ? 1 : 2;
        this.ended = new Promise((resolve) => (this.#announceEnd = resolve));
        void this.ended.then((reason) => this.#streams.forEach((stream) => stream.sever(reason)));
        connection.on('data', (chunk) => {
            try {
                this.#receive(chunk);
            }
            catch (error) {
                if (!(error instanceof protocol_error/* ProtocolError */.b))
                    throw error;
                this.#lose(error);
            }
        });
        for (const event of ['end', 'close', 'error'])
            connection.on(event, () => this.#lose(undefined));
        const silence = options.pingTimeoutMilliseconds;
        if (silence !== undefined) {
            this.#pingTimer = setInterval(() => this.#ping(silence), silence / PINGS_BEFORE_GIVING_UP).unref();
        }
    }
    open() {
        const id = this.#nextId;
        this.#nextId += 2;
        const stream = this.#addStream(id);
        this.#send({ type: FrameType.windowUpdate, flags: Flag.syn, id, length: 0 });
        if (this.#isOver)
            void this.ended.then((reason) => stream.sever(reason));
        return stream;
    }
    close() {
        this.#end(() => new failure/* Failure */.HR('The plugin has been stopped.'));
    }
    #lose(fault) {
        this.#end(() => this.#options.explainLoss?.(fault) ?? fault ?? new failure/* Failure */.HR('The plugin closed its connection.'));
    }
    #end(reason) {
        if (this.#isOver)
            return;
        this.#isOver = true;
        clearInterval(this.#pingTimer);
        this.#connection.destroy();
        this.#announceEnd(reason());
    }
    /** Counts pings instead of reading a clock, so that time for which we ourselves were suspended is not held against the peer. */
    #ping(pingTimeoutMilliseconds) {
        if (this.#unansweredPings++ < PINGS_BEFORE_GIVING_UP) {
            this.#send({ type: FrameType.ping, flags: Flag.syn, id: 0, length: 0 });
        }
        else {
            this.#lose(new failure/* Failure */.HR(`The plugin has not answered for ${pingTimeoutMilliseconds / 1000}s.`));
        }
    }
    #receive(chunk) {
        this.#unansweredPings = 0;
        let rest = chunk;
        while (rest.length > 0 && !this.#isOver) {
            const frame = this.#dataFrame;
            const piece = rest.subarray(0, frame?.bytesLeft ?? HEADER_BYTES - this.#partialHeader.length);
            rest = rest.subarray(piece.length);
            if (frame === undefined) {
                this.#receiveHeaderBytes(piece);
                continue;
            }
            frame.bytesLeft -= piece.length;
            this.#streams.get(frame.header.id)?.receiveData(piece);
            if (frame.bytesLeft === 0)
                this.#finishFrame(frame.header);
        }
    }
    #receiveHeaderBytes(piece) {
        const bytes = Buffer.concat([this.#partialHeader, piece]);
        this.#partialHeader = bytes.length < HEADER_BYTES ? bytes : Buffer.alloc(0);
        if (bytes.length < HEADER_BYTES)
            return;
        if (bytes[0] !== 0)
            throw new protocol_error/* ProtocolError */.b(`a frame of yamux version ${bytes.readUInt8(0)}`);
        this.#beginFrame({
            type: bytes.readUInt8(1),
            flags: bytes.readUInt16BE(2),
            id: bytes.readUInt32BE(4),
            length: bytes.readUInt32BE(8),
        });
    }
    #beginFrame(header) {
        const { type, flags, id, length } = header;
        switch (type) {
            case FrameType.data:
                if (length > WINDOW_BYTES)
                    throw new protocol_error/* ProtocolError */.b(`a frame of ${length} bytes, which no window allows`);
                if (flags & Flag.syn)
                    this.#accept(id);
                if (length > 0)
                    this.#dataFrame = { header, bytesLeft: length };
                else
                    this.#finishFrame(header);
                return;
            case FrameType.windowUpdate:
                if (flags & Flag.syn)
                    this.#accept(id);
                this.#streams.get(id)?.receiveCredit(length);
                this.#finishFrame(header);
                return;
            case FrameType.ping:
                if (flags & Flag.syn)
                    this.#send({ ...header, flags: Flag.ack });
                return;
            case FrameType.goAway:
                // Code 0 only says that the peer takes no new streams.
                if (length !== 0)
                    throw new protocol_error/* ProtocolError */.b(`a notice that it gives up the connection (yamux code ${length})`);
                return;
            default:
                throw new protocol_error/* ProtocolError */.b(`a frame of the unknown type ${type}`);
        }
    }
    #finishFrame({ id, flags }) {
        this.#dataFrame = undefined;
        if (flags & Flag.fin)
            this.#streams.get(id)?.receiveFin();
        if (flags & Flag.reset)
            this.#streams.get(id)?.sever();
    }
    #accept(id) {
        if (id === 0 || id % 2 === this.#nextId % 2 || this.#streams.has(id)) {
            throw new protocol_error/* ProtocolError */.b(`a new stream under the number ${id}, which is not free for it`);
        }
        const hasRoom = this.#streams.size < MOST_STREAMS;
        this.#send({ type: FrameType.windowUpdate, flags: hasRoom ? Flag.ack : Flag.reset, id, length: 0 });
        if (hasRoom)
            this.#onStream(this.#addStream(id));
    }
    #addStream(id) {
        const stream = new YamuxStream({
            send: (type, flags, length, payload) => this.#send({ type, flags, id, length }, payload),
            forget: () => {
                if (this.#streams.get(id) === stream)
                    this.#streams.delete(id);
            },
        });
        this.#streams.set(id, stream);
        return stream;
    }
    /** The windows bound what can queue up here, so the connection's own back-pressure needs no attention. */
    #send({ type, flags, id, length }, payload) {
        if (this.#isOver)
            return;
        const header = Buffer.alloc(HEADER_BYTES);
        header.writeUInt8(type, 1);
        header.writeUInt16BE(flags, 2);
        header.writeUInt32BE(id, 4);
        header.writeUInt32BE(length, 8);
        this.#connection.cork();
        this.#connection.write(header);
        if (payload !== undefined)
            this.#connection.write(payload);
        this.#connection.uncork();
    }
}

;// CONCATENATED MODULE: ./src/plugins/wire/broker.ts



const GREETING_BYTES = 4;
/** Where the component itself is served. In a message, 0 means "no stream". */
const MAIN_CHANNEL = 0;
/**
 * Gives streams numbers that messages can carry. The side that announces a number accepts it and the other dials it;
 * a plugin waits five seconds for that, so dial at once.
 */
class Broker {
    session;
    #offers = new Map();
    #lastId = MAIN_CHANNEL;
    /** `onUnoffered` is for a relay, which accepts numbers that others announced. Without it they are refused. */
    constructor(connection, options, onUnoffered) {
        this.session = new YamuxSession(connection, options, (stream) => {
            this.#admit(stream, onUnoffered).catch(() => stream.destroy());
        });
        void this.session.ended.then((reason) => this.#offers.forEach(({ reject }) => reject(reason)));
    }
    offer() {
        const id = ++this.#lastId;
        const stream = new Promise((resolve, reject) => this.#offers.set(id, { resolve, reject }));
        // When the call that carries the offer fails, nobody waits for the stream.
        stream.catch(() => undefined);
        return { id, stream };
    }
    async dial(id) {
        const stream = this.session.open();
        stream.write(greeting(id));
        const answer = await readGreeting(stream);
        if (answer === id)
            return stream;
        stream.destroy();
        if (answer !== undefined)
            throw new protocol_error/* ProtocolError */.b(`the greeting of stream ${answer} on stream ${id}`);
        throw new failure/* Failure */.HR('The plugin stopped waiting for a stream; this machine may be overloaded.');
    }
    async #admit(stream, onUnoffered) {
        const id = await readGreeting(stream);
        const offer = id === undefined ? undefined : this.#offers.get(id);
        if (id === undefined || (offer ?? onUnoffered) === undefined) {
            stream.destroy();
            return;
        }
        this.#offers.delete(id);
        stream.write(greeting(id));
        if (offer === undefined)
            onUnoffered?.(id, stream);
        else
            offer.resolve(stream);
    }
}
/** Closes our half and discards whatever else arrives, so that the peer is never left waiting for credit. */
function finishStream(stream) {
    stream.unpipe().resume().end();
}
function greeting(id) {
    const bytes = Buffer.alloc(GREETING_BYTES);
    bytes.writeUInt32LE(id);
    return bytes;
}
/** Reads the number at the start of a stream and leaves the rest unread. Undefined if the stream ends first. */
function readGreeting(stream) {
    return new Promise((resolve, reject) => {
        const settle = (id) => {
            stream.off('readable', onReadable).off('end', settle).off('error', reject);
            resolve(id);
        };
        const onReadable = () => {
            const bytes = stream.read(GREETING_BYTES);
            if (bytes !== null)
                settle(bytes.length === GREETING_BYTES ? bytes.readUInt32LE() : undefined);
        };
        stream.on('readable', onReadable).on('end', settle).on('error', reject);
    });
}


/***/ }),

/***/ 66280:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JY: () => (/* binding */ DECODING_LIMITS),
/* harmony export */   tg: () => (/* binding */ encodeValues),
/* harmony export */   zj: () => (/* binding */ decodeValues)
/* harmony export */ });
/* harmony import */ var _msgpack_msgpack__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76435);

const MOST_BYTES = 64 * 1024 * 1024;
const MOST_ITEMS = 1024 * 1024;
/** Lengths are checked before anything is allocated for them. */
const DECODING_LIMITS = {
    maxStrLength: MOST_BYTES,
    maxBinLength: MOST_BYTES,
    maxExtLength: MOST_BYTES,
    maxArrayLength: MOST_ITEMS,
    maxMapLength: MOST_ITEMS,
};
function decodeValues(chunks) {
    return (0,_msgpack_msgpack__WEBPACK_IMPORTED_MODULE_0__/* .decodeMultiStream */ .ae)(chunks, DECODING_LIMITS);
}
/**
 * Writes every integer in a signed format. The library picks an unsigned one from 128 up, which Go reads as `uint64`
 * where plugins expect `int64`: port 22 would work and port 2222 would not.
 */
function encodeValues(...values) {
    return Buffer.concat(values.flatMap(pieces));
}
function pieces(value) {
    if (typeof value === 'bigint' || (typeof value === 'number' && Number.isSafeInteger(value))) {
        const bytes = Buffer.alloc(9, 0xd3);
        bytes.writeBigInt64BE(BigInt(value), 1);
        return [bytes];
    }
    if (Array.isArray(value))
        return [containerHeader(0xdd, value.length), ...value.flatMap(pieces)];
    if (typeof value !== 'object' || value === null || value instanceof Uint8Array || value instanceof Date) {
        return [(0,_msgpack_msgpack__WEBPACK_IMPORTED_MODULE_0__/* .encode */ .lF)(value).slice()];
    }
    const entries = (value instanceof Map ? [...value] : Object.entries(value)).filter(([, item]) => item !== undefined);
    return [containerHeader(0xdf, entries.length), ...entries.flat().flatMap(pieces)];
}
function containerHeader(format, count) {
    const bytes = Buffer.alloc(5, format);
    bytes.writeUInt32BE(count, 1);
    return bytes;
}


/***/ }),

/***/ 10781:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ ProtocolError)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

/** The plugin sent something that the protocol does not allow. */
class ProtocolError extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    name = 'ProtocolError';
    constructor(what) {
        super(`The plugin sent ${what}.`);
    }
}


/***/ }),

/***/ 80963:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hi: () => (/* binding */ RemoteError),
/* harmony export */   UU: () => (/* binding */ combineServices),
/* harmony export */   Uj: () => (/* binding */ unknownMethod),
/* harmony export */   XK: () => (/* binding */ RpcClient),
/* harmony export */   bA: () => (/* binding */ serveRpc)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42503);
/* harmony import */ var _msgpack_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66280);
/* harmony import */ var _protocol_error_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(10781);




/** The call arrived and the other side answered it with an error. */
class RemoteError extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    name = 'RemoteError';
}
class RpcClient {
    #stream;
    #pending = new Map();
    #lastSequence = 0;
    #endReason;
    constructor(stream) {
        this.#stream = stream;
        void this.#readReplies().then((reason) => {
            this.#endReason = reason;
            this.#pending.forEach(({ reject }) => reject(reason));
            this.close();
        });
    }
    call(method, argument = null) {
        return new Promise((resolve, reject) => {
            if (this.#endReason !== undefined)
                throw this.#endReason;
            if (this.#stream.writableEnded)
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`The plugin no longer takes "${method}".`);
            const sequence = ++this.#lastSequence;
            this.#pending.set(sequence, { resolve, reject });
            this.#stream.write((0,_msgpack_js__WEBPACK_IMPORTED_MODULE_1__/* .encodeValues */ .tg)({ ServiceMethod: method, Seq: sequence }, argument));
        });
    }
    close() {
        this.#stream.end();
    }
    /** Reads replies until the stream ends, and resolves to the reason why it ended. */
    async #readReplies() {
        try {
            for await (const [header, body] of messages(this.#stream)) {
                const sequence = header.number('Seq');
                const error = header.text('Error');
                const call = this.#pending.get(sequence);
                this.#pending.delete(sequence);
                if (error === '')
                    call?.resolve(body);
                else
                    call?.reject(new RemoteError(error.trim()));
            }
            return new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('The plugin closed a channel that was still in use.');
        }
        catch (error) {
            return error instanceof _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR ? error : new _protocol_error_js__WEBPACK_IMPORTED_MODULE_2__/* .ProtocolError */ .b(`an unreadable message (${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)})`);
        }
    }
}
/** Answers calls until the caller closes the stream. Calls overlap, and what a handler throws goes to its caller. */
async function serveRpc(stream, handle) {
    const running = new Set();
    try {
        for await (const [header, argument] of messages(stream)) {
            const call = answer(header, argument, handle).then((reply) => {
                running.delete(call);
                stream.write(reply);
            });
            running.add(call);
        }
        await Promise.all(running);
        stream.end();
    }
    catch {
        // A broken stream needs no report here: the caller's pending calls fail, and the caller reports that.
        stream.destroy();
    }
}
/** Routes `Service.Method` by the start of its name. */
function combineServices(services) {
    return (method, argument) => {
        const service = Object.entries(services).find(([name]) => method.startsWith(name));
        return service === undefined ? unknownMethod(method) : service[1](method, argument);
    };
}
function unknownMethod(method) {
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`Packwright does not serve "${method}".`);
}
async function answer(header, argument, handle) {
    const echo = { ServiceMethod: header.text('ServiceMethod'), Seq: header.number('Seq') };
    try {
        return (0,_msgpack_js__WEBPACK_IMPORTED_MODULE_1__/* .encodeValues */ .tg)({ ...echo, Error: '' }, await handle(echo.ServiceMethod, argument));
    }
    catch (error) {
        // An empty text would be taken for success.
        return (0,_msgpack_js__WEBPACK_IMPORTED_MODULE_1__/* .encodeValues */ .tg)({ ...echo, Error: (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error) || 'failed' }, null);
    }
}
async function* messages(stream) {
    let header;
    // By default the end of the loop would destroy the stream before our half is closed.
    for await (const value of (0,_msgpack_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeValues */ .zj)(stream.iterator({ destroyOnReturn: false }))) {
        if (header !== undefined)
            yield [header, value];
        header = header === undefined ? new _fields_js__WEBPACK_IMPORTED_MODULE_3__/* .Fields */ .C8(value) : undefined;
    }
}


/***/ })

};
;