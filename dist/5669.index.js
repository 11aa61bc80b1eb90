"use strict";
exports.id = 5669;
exports.ids = [5669];
exports.modules = {

/***/ 76801:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ explainMismatch),
/* harmony export */   S: () => (/* binding */ AlgorithmMismatch)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _wire_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93336);


/** The server and we have no algorithm of some kind in common. */
class AlgorithmMismatch extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
}
/** The packet's length, its padding's length, its type and a cookie come before the lists (RFC 4253, section 7.1). */
const LISTS_START = 4 + 1 + 1 + 16;
/** In the order of the server's lists. `error` is how ssh2 words the mismatch. */
const KINDS = [
    { error: 'key exchange', name: 'key exchanges', advice: 'Name one of them in ssh_key_exchange_algorithms' },
    {
        error: 'host key',
        name: 'host key types',
        advice: 'DSA keys (ssh-dss) are not supported. Give the server an Ed25519, ECDSA or RSA host key',
    },
    { error: 'cipher', name: 'ciphers', advice: 'Name one of them in ssh_ciphers' },
];
/** Says what the server offered, if `error` is a mismatch. `received` is the first bytes that the server sent. */
function explainMismatch(error, received) {
    const kind = KINDS.find((each) => error.message.includes('no matching') && error.message.includes(each.error));
    const greeting = /^SSH-[^\n]*\n/m.exec(received.toString('latin1'));
    if (kind === undefined || greeting === null)
        return undefined;
    const reader = new _wire_js__WEBPACK_IMPORTED_MODULE_1__/* .WireReader */ .ZT(received.subarray(greeting.index + greeting[0].length + LISTS_START));
    try {
        const offered = KINDS.map(() => reader.text())[KINDS.indexOf(kind)] ?? '';
        return new AlgorithmMismatch(`its only ${kind.name} are ${offered.replaceAll(',', ', ')}. ${kind.advice}`);
    }
    catch {
        // The lists were longer than what was kept of them.
        return undefined;
    }
}


/***/ }),

/***/ 96597:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ internalsOf),
/* harmony export */   h: () => (/* binding */ forwardAgentToEverySession)
/* harmony export */ });
function internalsOf(client) {
    return client;
}
/**
 * Asks for agent forwarding before every command, and wants no reply, as OpenSSH's client does. ssh2 asks once for the
 * connection, but dropbear grants it for one session, and OpenSSH answers a second request with a failure.
 */
function forwardAgentToEverySession(client) {
    const internals = internalsOf(client);
    const protocol = internals._protocol;
    const exec = protocol.exec.bind(protocol);
    internals._agentFwdEnabled = true;
    protocol.exec = (channel, command, wantReply) => {
        protocol.openssh_agentForward(channel, false);
        exec(channel, command, wantReply);
    };
}


/***/ }),

/***/ 11714:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Kx: () => (/* binding */ LogInRefused),
  eG: () => (/* binding */ keepAliveOf),
  pP: () => (/* binding */ logInTo)
});

// EXTERNAL MODULE: ./node_modules/ssh2/lib/index.js
var lib = __webpack_require__(85472);
var lib_default = /*#__PURE__*/__webpack_require__.n(lib);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/go/time/duration.ts
var duration = __webpack_require__(27568);
// EXTERNAL MODULE: ./src/system/waiting.ts
var waiting = __webpack_require__(74362);
// EXTERNAL MODULE: ./src/communicators/ssh/algorithm-mismatch.ts
var algorithm_mismatch = __webpack_require__(76801);
// EXTERNAL MODULE: ./src/communicators/ssh/algorithms.ts
var algorithms = __webpack_require__(61527);
;// CONCATENATED MODULE: ./src/communicators/ssh/first-to-greet.ts
/** How long the connections so far may go without a greeting before one more is opened. */
const NEXT_CONNECTION_MILLISECONDS = 10_000;
/**
 * Settles as the first connection that the server greets. A forwarded port accepts a connection long before the guest
 * is up and may never serve it, so a new one is worth trying. A slow server greets only the one that waits, so the
 * older ones stay open too. If the oldest fails before any greeting, its error is the result.
 */
function firstToGreet(dial) {
    return new Promise((resolve, reject) => {
        const waiting = [];
        let chosen;
        const choose = (connection) => {
            if (chosen)
                return;
            chosen = connection;
            clearInterval(timer);
            for (const other of waiting)
                if (other !== connection)
                    other.abort();
        };
        const open = () => {
            const connection = new AbortController();
            waiting.push(connection);
            const result = dial(connection.signal, () => choose(connection));
            const settle = () => {
                if (connection === waiting[0])
                    choose(connection);
                if (connection === chosen)
                    result.then(resolve, reject);
            };
            result.then(settle, settle);
        };
        const timer = setInterval(open, NEXT_CONNECTION_MILLISECONDS);
        open();
    });
}

;// CONCATENATED MODULE: ./src/communicators/ssh/gathered-writes.ts
/**
 * Sends all that is written within one tick together. ssh2 writes each packet in three pieces, and each piece would
 * cost a system call and a TCP segment, and wake the server.
 */
function gatherWrites(socket) {
    const write = socket.write.bind(socket);
    socket.write = (...args) => {
        if (socket.writableCorked === 0) {
            socket.cork();
            process.nextTick(() => socket.uncork());
        }
        return write(...args);
    };
}

// EXTERNAL MODULE: ./src/communicators/ssh/log-in.ts + 2 modules
var log_in = __webpack_require__(91876);
;// CONCATENATED MODULE: ./src/communicators/ssh/handshake.ts









/** The server answered, and took none of our credentials. */
class LogInRefused extends failure/* Failure */.HR {
}
const GREETING_MILLISECONDS = 60_000;
/** The least time that a server gets to greet, however short `ssh_read_write_timeout` is. */
const SHORTEST_GREETING_MILLISECONDS = 10_000;
/** For the greeting, the key exchange and the log-in together. */
const HANDSHAKE_MILLISECONDS = 120_000;
/** Enough for a server's greeting and its lists of algorithms. */
const KEPT_BYTES = 16 * 1024;
/** Logs in over a socket that `open` makes. The connection ends when `lost` aborts, and aborts `lost` when it ends. */
function logInTo(route, open, lost) {
    const wanted = route.config.ssh_read_write_timeout || GREETING_MILLISECONDS;
    const limit = Math.min(Math.max(wanted, SHORTEST_GREETING_MILLISECONDS), GREETING_MILLISECONDS);
    return firstToGreet(async (dropped, onGreeting) => {
        const ended = new AbortController();
        const end = () => ended.abort(new failure/* Failure */.HR('the connection was closed'));
        const timer = setTimeout(() => ended.abort(new failure/* Failure */.HR(`no greeting in ${(0,duration/* formatDuration */.a)(limit)}`)), limit);
        dropped.addEventListener('abort', end);
        lost.signal.addEventListener('abort', end, { signal: ended.signal });
        if (lost.signal.aborted)
            end();
        try {
            const socket = await (0,waiting/* untilAborted */.Eu)(open(ended.signal), ended.signal);
            const client = shakeHands(socket, route, ended);
            socket.once('data', () => {
                clearTimeout(timer);
                onGreeting();
            });
            const hop = { client: await client, socket };
            ended.signal.throwIfAborted();
            ended.signal.addEventListener('abort', () => lost.abort());
            return hop;
        }
        catch (error) {
            end();
            throw error;
        }
        finally {
            clearTimeout(timer);
        }
    });
}
function keepAliveOf({ ssh_keep_alive_interval: interval }) {
    return interval < 0 ? 0 : interval || 5000;
}
function shakeHands(socket, { config, address, credentials, context }, ended) {
    if (ended.signal.aborted) {
        socket.destroy();
        ended.signal.throwIfAborted();
    }
    gatherWrites(socket);
    const client = new (lib_default()).Client();
    let received = Buffer.alloc(0);
    let agentProblem = '';
    const keepFirstBytes = (chunk) => {
        received = Buffer.concat([received, chunk]);
        if (received.length >= KEPT_BYTES)
            socket.off('data', keepFirstBytes);
    };
    const explain = (error) => {
        if (error.level !== 'client-authentication')
            return (0,algorithm_mismatch/* explainMismatch */.Q)(error, received) ?? error;
        const { host, port } = address;
        return new LogInRefused(`${host} port ${port} refused the log-in as "${credentials.username}".${agentProblem}`);
    };
    const ready = new Promise((resolve) => {
        ended.signal.addEventListener('abort', () => {
            client.end();
            socket.destroy();
        });
        const onClosed = () => ended.abort(new failure/* Failure */.HR('the connection was closed'));
        client.on('ready', () => resolve(client));
        // A socket that the server has ended stays open for as long as it holds bytes that the server will not read.
        client.on('end', onClosed).on('close', onClosed);
        client.on('error', (error) => {
            context.host.debug(`SSH to ${address.host}: ${error.message}`);
            ended.abort(explain(error));
        });
        client.connect({
            sock: socket,
            username: credentials.username,
            agent: context.host.env.SSH_AUTH_SOCK || undefined,
            authHandler: (0,log_in.logInHandler)(client, credentials, (error) => {
                agentProblem = ` The SSH agent could not be used: ${(0,failure/* messageOf */.bD)(error)}.`;
            }),
            readyTimeout: config.ssh_bastion_interactive ? 0 : HANDSHAKE_MILLISECONDS,
            keepaliveInterval: keepAliveOf(config),
            // `watchForFreeze` decides when to give up, and says so.
            keepaliveCountMax: Number.MAX_SAFE_INTEGER,
            algorithms: {
                cipher: (0,algorithms/* chooseAlgorithms */.qD)(config.ssh_ciphers, algorithms/* CIPHERS */.d1, algorithms/* DEFAULT_CIPHERS */.rt),
                kex: (0,algorithms/* chooseAlgorithms */.qD)(config.ssh_key_exchange_algorithms, algorithms/* KEY_EXCHANGES */.bT, algorithms/* DEFAULT_KEY_EXCHANGES */.N5),
            },
        });
        // This must see each chunk before ssh2 does, which reports a mismatch while it reads.
        socket.prependListener('data', keepFirstBytes);
    });
    return (0,waiting/* untilAborted */.Eu)(ready, ended.signal);
}


/***/ }),

/***/ 35669:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openLink: () => (/* binding */ openLink),
  serverAnswers: () => (/* binding */ serverAnswers)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/system/waiting.ts
var waiting = __webpack_require__(74362);
// EXTERNAL MODULE: ./src/communicators/refusal.ts
var communicators_refusal = __webpack_require__(65060);
// EXTERNAL MODULE: ./src/communicators/ssh/algorithm-mismatch.ts
var algorithm_mismatch = __webpack_require__(76801);
// EXTERNAL MODULE: ./src/communicators/ssh/client-internals.ts
var client_internals = __webpack_require__(96597);
// EXTERNAL MODULE: ./src/go/time/duration.ts
var duration = __webpack_require__(27568);
;// CONCATENATED MODULE: ./src/communicators/ssh/freeze-watch.ts


const TICK = 1000;
/** How long a keep-alive message may go unanswered before we say so. */
const OVERDUE = 25_000;
/** After this long without an answer the user is told, even if no keep-alive message is overdue yet. */
const LATEST_NOTICE = 50_000;
/** Tells the user when the server stops answering and when it answers again, and gives up at the limit. */
function watchForFreeze({ socket, name, keepAlive, limit, isInUse, ui, lost }) {
    // Counting ticks leaves out any time in which this process was itself suspended.
    let silence = 0;
    let isReported = false;
    let hasMentionedQuiet = false;
    const waitNotice = limit === undefined ? 'Still waiting.' : `Waiting for up to ${(0,duration/* formatDuration */.a)(limit)}.`;
    const report = () => {
        const isOverdue = keepAlive > 0 && silence >= keepAlive + OVERDUE;
        if (isOverdue) {
            isReported = true;
            ui.say(`${name} has not answered over SSH for ${(0,duration/* formatDuration */.a)(silence)}. ${waitNotice}`);
        }
        else if (silence >= LATEST_NOTICE && !hasMentionedQuiet) {
            // Any command that prints nothing looks the same, so this notice is shown only once.
            hasMentionedQuiet = true;
            ui.say(`${name} has sent nothing over SSH for ${(0,duration/* formatDuration */.a)(silence)}. With this ssh_keep_alive_interval, ` +
                `a quiet command cannot be told from a frozen connection. ${waitNotice}`);
        }
    };
    const ticks = setInterval(() => {
        silence += TICK;
        if (!isReported && isInUse())
            report();
    }, TICK).unref();
    const giveUp = (milliseconds) => {
        if (isInUse())
            ui.say(`${name} has sent nothing over SSH for ${(0,duration/* formatDuration */.a)(milliseconds)}, so the connection counts as dropped.`);
        lost.abort();
    };
    const deadline = limit === undefined ? undefined : setTimeout(giveUp, Math.min(limit, waiting/* LONGEST_TIMER */.Z$), limit).unref();
    socket.on('data', () => {
        if (lost.signal.aborted)
            return;
        if (isReported)
            ui.say(`${name} answers again after ${(0,duration/* formatDuration */.a)(silence)}.`);
        isReported = false;
        silence = 0;
        deadline?.refresh();
    });
    lost.signal.addEventListener('abort', () => {
        clearInterval(ticks);
        clearTimeout(deadline);
    });
}

// EXTERNAL MODULE: ./src/communicators/ssh/handshake.ts + 2 modules
var handshake = __webpack_require__(11714);
// EXTERNAL MODULE: ./src/communicators/ssh/log-in.ts + 2 modules
var log_in = __webpack_require__(91876);
// EXTERNAL MODULE: ./src/communicators/ssh/socket.ts
var socket = __webpack_require__(88980);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
var external_node_net_default = /*#__PURE__*/__webpack_require__.n(external_node_net_);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./src/communicators/ssh/tunnel-spec.ts
var tunnel_spec = __webpack_require__(12875);
;// CONCATENATED MODULE: ./src/communicators/ssh/tunnels.ts






const LOOPBACK = '127.0.0.1';
/** A dropped connection is a plain `Failure`, so that the caller connects again. */
const dropped = () => new failure/* Failure */.HR('the connection dropped while its tunnels were being opened');
/** Opens the local and remote tunnels, which stay open until `lost` aborts. */
async function openTunnels(client, config, lost) {
    (0,external_node_events_.setMaxListeners)(0, lost);
    const join = (a, b) => void (0,external_node_stream_.pipeline)(a, b, a, () => undefined);
    const closingWithLink = (socket) => {
        const destroy = () => void socket.destroy();
        lost.addEventListener('abort', destroy);
        return socket.on('error', () => undefined).on('close', () => lost.removeEventListener('abort', destroy));
    };
    for (const { listenPort, host, port } of config.ssh_local_tunnels.flatMap((text) => (0,tunnel_spec/* parseTunnel */.S)(text) ?? [])) {
        const server = external_node_net_default().createServer({ allowHalfOpen: true }, (socket) => {
            closingWithLink(socket);
            try {
                client.forwardOut(LOOPBACK, 0, host, port, (error, stream) => error ? socket.destroy() : join(socket, stream));
            }
            catch {
                // ssh2 throws if the connection has just gone.
                socket.destroy();
            }
        });
        await (0,external_node_events_.once)(server.listen({ port: listenPort, host: LOOPBACK, signal: lost }), 'listening', { signal: lost }).catch((error) => {
            if (lost.aborted)
                throw dropped();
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
            client.forwardIn(LOOPBACK, listenPort, (error) => error ? reject(lost.aborted ? dropped() : refusal) : resolve());
        });
    }
}

;// CONCATENATED MODULE: ./src/communicators/ssh/link.ts










/** Long, because a guest that is busy or emulated may answer nothing for minutes. */
const LONGEST_FREEZE_MILLISECONDS = 15 * 60_000;
async function openLink(route, signal) {
    const { config, address, credentials, context } = route;
    const lost = new AbortController();
    const close = () => lost.abort();
    try {
        const { client, socket } = await (0,waiting/* untilAborted */.Eu)(reach(route, lost), signal);
        watchLink(client, socket, route, lost);
        if (!config.ssh_disable_agent_forwarding && context.host.env.SSH_AUTH_SOCK)
            (0,client_internals/* forwardAgentToEverySession */.h)(client);
        await (0,waiting/* untilAborted */.Eu)(openTunnels(client, config, lost.signal), signal);
        return { client, lost: lost.signal, close };
    }
    catch (cause) {
        close();
        signal.throwIfAborted();
        if (cause instanceof communicators_refusal/* Refusal */.P || cause instanceof handshake/* LogInRefused */.Kx)
            throw cause;
        context.host.debug(`SSH as ${credentials.username}: ${(0,failure/* messageOf */.bD)(cause)}`);
        throw new failure/* Failure */.HR(`Cannot connect to ${address.host} port ${address.port} over SSH: ${(0,failure/* messageOf */.bD)(cause)}.`, {
            cause,
        });
    }
}
/** Whether the guest's SSH server answers a new connection, even if only to refuse the log-in. */
async function serverAnswers(route, signal) {
    const lost = new AbortController();
    try {
        await (0,waiting/* untilAborted */.Eu)(reach(route, lost), signal);
        return true;
    }
    catch (error) {
        return error instanceof handshake/* LogInRefused */.Kx;
    }
    finally {
        lost.abort();
    }
}
async function reach(route, lost) {
    const { config, address, context } = route;
    const { ssh_bastion_host: bastionHost, ssh_proxy_host: proxyHost } = config;
    if (proxyHost !== undefined) {
        const { ssh_proxy_port: port, ssh_proxy_username: username, ssh_proxy_password: password } = config;
        const proxy = { host: proxyHost, port: port || socket/* SOCKS_PORT */.sv, username, password };
        return (0,handshake/* logInTo */.pP)(route, (signal) => (0,socket/* openThroughSocks */.BR)(proxy, address, signal), lost);
    }
    if (bastionHost === undefined)
        return (0,handshake/* logInTo */.pP)(route, (signal) => (0,socket/* openSocket */.kn)(address, signal), lost);
    const bastion = { host: bastionHost, port: config.ssh_bastion_port || socket/* SSH_PORT */.Hf };
    const toBastion = { config, context, address: bastion, credentials: (0,log_in.bastionCredentials)(config, context) };
    const { client } = await (0,handshake/* logInTo */.pP)(toBastion, (signal) => (0,socket/* openSocket */.kn)(bastion, signal), lost).catch((cause) => {
        if (cause instanceof handshake/* LogInRefused */.Kx)
            throw cause;
        if (cause instanceof algorithm_mismatch/* AlgorithmMismatch */.S)
            throw new algorithm_mismatch/* AlgorithmMismatch */.S(`at the bastion ${bastionHost}, ${cause.message}`);
        throw new failure/* Failure */.HR(`the bastion ${bastionHost} is out of reach: ${(0,failure/* messageOf */.bD)(cause)}`, { cause });
    });
    return (0,handshake/* logInTo */.pP)(route, (signal) => forwardThrough(client, address, signal), lost);
}
function forwardThrough(bastion, { host, port }, signal) {
    return new Promise((resolve, reject) => {
        bastion.forwardOut('127.0.0.1', 0, host, port, (error, stream) => {
            if (error)
                reject(error);
            else if (signal.aborted)
                stream.destroy();
            else
                resolve(stream);
        });
    });
}
/** Behind a bastion `socket` is the forwarded stream, which falls silent whichever of the two connections freezes. */
function watchLink(client, socket, { config, address, context }, lost) {
    lost.signal.throwIfAborted();
    const keepAlive = (0,handshake/* keepAliveOf */.eG)(config);
    // Without keep-alive messages a healthy server may be silent for any length of time.
    const usualLimit = keepAlive === 0 ? undefined : Math.max(LONGEST_FREEZE_MILLISECONDS, 2 * keepAlive);
    // ssh2 1.17 has no call that says whether a channel is open or being opened.
    const channels = (0,client_internals/* internalsOf */.a)(client)._chanMgr;
    watchForFreeze({
        socket,
        name: `${address.host} port ${address.port}`,
        keepAlive,
        limit: config.ssh_read_write_timeout || usualLimit,
        isInUse: () => channels._count > 0,
        ui: context.ui,
        lost,
    });
}


/***/ }),

/***/ 91876:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  bastionCredentials: () => (/* binding */ bastionCredentials),
  guestCredentials: () => (/* binding */ guestCredentials),
  logInHandler: () => (/* binding */ logInHandler)
});

// EXTERNAL MODULE: ./src/communicators/refusal.ts
var refusal = __webpack_require__(65060);
// EXTERNAL MODULE: ./node_modules/ssh2/lib/index.js
var lib = __webpack_require__(85472);
var lib_default = /*#__PURE__*/__webpack_require__.n(lib);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/communicators/transfer/byte-reader.ts
var byte_reader = __webpack_require__(22456);
// EXTERNAL MODULE: ./src/communicators/ssh/wire.ts
var wire = __webpack_require__(93336);
;// CONCATENATED MODULE: ./src/communicators/ssh/agent.ts




/** The message numbers of the SSH agent protocol. */
const MESSAGE = { listKeys: 11, keys: 12, sign: 13, signature: 14 };
const SIGN_FLAGS = new Map([
    ['rsa-sha2-256', 2],
    ['rsa-sha2-512', 4],
]);
/** All that the agent holds, in its order. ssh2's own agent client leaves out certificates and hardware keys. */
async function agentIdentities(socket) {
    const answer = await ask(socket, Buffer.of(MESSAGE.listKeys), MESSAGE.keys);
    return Array.from({ length: answer.uint32() }, () => {
        const blob = answer.string();
        answer.string(); // comment
        return {
            blob,
            async sign(data, algorithm) {
                const flags = (0,wire/* wireUint32 */.TT)(SIGN_FLAGS.get(algorithm) ?? 0);
                const request = Buffer.concat([Buffer.of(MESSAGE.sign), (0,wire/* wireStrings */.ev)(blob, data), flags]);
                const signed = await ask(socket, request, MESSAGE.signature);
                return signed.string();
            },
        };
    });
}
async function ask(socket, request, expected) {
    const stream = await connect(socket);
    try {
        stream.write((0,wire/* wireStrings */.ev)(request));
        const reader = new byte_reader/* ByteReader */.k(stream);
        const length = new wire/* WireReader */.ZT(await reader.exactly(4)).uint32();
        const answer = await reader.exactly(length);
        if (answer[0] !== expected)
            throw new failure/* Failure */.HR('it refused the request');
        return new wire/* WireReader */.ZT(answer.subarray(1));
    }
    finally {
        stream.destroy();
    }
}
/** ssh2 knows the kinds of agent that Windows has. */
function connect(socket) {
    return new Promise((resolve, reject) => {
        lib_default().createAgent(socket).getStream?.((_error, stream) => {
            if (stream)
                resolve(stream);
            else
                reject(new failure/* Failure */.HR(`nothing answers at ${socket}`));
        });
    });
}

// EXTERNAL MODULE: ./src/communicators/ssh/key-files.ts
var key_files = __webpack_require__(64508);
// EXTERNAL MODULE: ./src/communicators/ssh/key-format.ts
var key_format = __webpack_require__(49528);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/communicators/ssh/client-internals.ts
var client_internals = __webpack_require__(96597);
;// CONCATENATED MODULE: ./src/communicators/ssh/public-key-log-in.ts




const USERAUTH_REQUEST = 50;
const CERTIFICATE_SUFFIX = '-cert-v01@openssh.com';
const RSA_ALGORITHMS = ['rsa-sha2-256', 'rsa-sha2-512'];
const HASHES = new Map([
    ['ssh-rsa', 'sha1'],
    ['rsa-sha2-256', 'sha256'],
    ['rsa-sha2-512', 'sha512'],
    ['ssh-dss', 'sha1'],
    ['ecdsa-sha2-nistp256', 'sha256'],
    ['ecdsa-sha2-nistp384', 'sha384'],
    ['ecdsa-sha2-nistp521', 'sha512'],
]);
/** Logs in by RFC 4252, section 7. ssh2 would name a certificate's signature after the certificate, which servers refuse. */
class PublicKeyLogIn {
    #client;
    #username;
    /** The signature algorithms that the server says it takes. An old server says nothing. */
    #serverAlgorithms = [];
    constructor(client, username) {
        this.#client = client;
        this.#username = username;
        client.once('handshake', () => {
            const handlers = (0,client_internals/* internalsOf */.a)(client)._protocol._handlers;
            const original = handlers.EXT_INFO;
            handlers.EXT_INFO = (protocol, extensions) => {
                this.#serverAlgorithms = extensions.find(({ name }) => name === 'server-sig-algs')?.algs ?? [];
                original(protocol, extensions);
            };
        });
    }
    /** The names under which to offer an identity, best first. */
    algorithmsFor({ blob }) {
        const type = new wire/* WireReader */.ZT(blob).text();
        const rsa = RSA_ALGORITHMS.find((name) => this.#serverAlgorithms.includes(name));
        if (rsa === undefined || !type.startsWith('ssh-rsa'))
            return [type];
        // Before version 7.8, OpenSSH takes SHA-2 for RSA keys, but only SHA-1 for their certificates.
        return type === 'ssh-rsa' ? [rsa] : [rsa + CERTIFICATE_SUFFIX, type];
    }
    /**
     * Asks whether the server would take the identity, and signs only if so, since an agent may ask its user each time.
     * Gives a function to call when the attempt is over.
     */
    offer(identity, algorithm, onUnsigned) {
        const { _handlers: handlers, _kex: exchange } = (0,client_internals/* internalsOf */.a)(this.#client)._protocol;
        const request = (isSigned) => Buffer.concat([
            Buffer.of(USERAUTH_REQUEST),
            (0,wire/* wireStrings */.ev)(this.#username, 'ssh-connection', 'publickey'),
            Buffer.of(Number(isSigned)),
            (0,wire/* wireStrings */.ev)(algorithm, identity.blob),
        ]);
        const original = handlers.USERAUTH_PK_OK;
        handlers.USERAUTH_PK_OK = () => {
            const data = Buffer.concat([(0,wire/* wireStrings */.ev)(exchange.sessionID), request(true)]);
            identity
                .sign(data, algorithm.replace(CERTIFICATE_SUFFIX, ''))
                .then((signature) => this.#send(Buffer.concat([request(true), (0,wire/* wireStrings */.ev)(signature)])))
                .catch(onUnsigned);
        };
        this.#send(request(false));
        return () => {
            handlers.USERAUTH_PK_OK = original;
        };
    }
    #send(payload) {
        const protocol = (0,client_internals/* internalsOf */.a)(this.#client)._protocol;
        const { write } = protocol._packetRW;
        const packet = write.alloc(payload.length);
        packet.set(payload, write.allocStart);
        protocol._authsQueue.push('publickey');
        protocol._cipher.encrypt(write.finalize(packet));
    }
}
function certificateIdentity(blob, key) {
    return {
        blob,
        sign: (data, algorithm) => Promise.resolve((0,wire/* wireStrings */.ev)(algorithm, signatureOf(data, algorithm, key))),
    };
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
        throw new refusal/* Refusal */.P(`"${option}" needs a running SSH agent, but SSH_AUTH_SOCK is not set.`);
    return socket;
}
/** Tries each way to log in that the server takes, once. A fault of the agent only skips the agent's keys. */
function logInHandler(client, credentials, onAgentError) {
    const { username, agent } = credentials;
    const publicKeys = new PublicKeyLogIn(client, username);
    let attempts;
    let endOffer;
    const tryNext = async (offered, next) => {
        endOffer?.();
        if (attempts === undefined) {
            const held = agent === undefined ? undefined : await agentIdentities(agent).catch(onAgentError);
            attempts = attemptsOf(credentials, held ?? [], publicKeys, () => client.destroy());
        }
        const index = attempts.findIndex(({ method }) => offered.includes(method));
        const [attempt] = index === -1 ? [] : attempts.splice(index, 1);
        if (attempt === undefined)
            next(false);
        else if ('request' in attempt)
            next(attempt.request);
        else {
            endOffer = publicKeys.offer(attempt.identity, attempt.algorithm, (error) => {
                onAgentError(error);
                advance(offered, next);
            });
        }
    };
    const advance = (offered, next) => {
        // ssh2 throws if the connection has gone while the agent was being asked.
        tryNext(offered, next).catch(() => client.destroy());
    };
    return (offered, _partialSuccess, next) => {
        // The server answers this first request with the methods that it takes.
        if (offered === null)
            next({ type: 'none', username });
        else
            advance(offered, next);
    };
}
function attemptsOf({ username, keys, password, answer }, heldByAgent, publicKeys, onCancel) {
    const attempts = [];
    // Servers allow few attempts, so an identity's second algorithm comes after everything else.
    const lastResorts = [];
    const addIdentity = (identity) => {
        for (const [index, algorithm] of publicKeys.algorithmsFor(identity).entries())
            (index === 0 ? attempts : lastResorts).push({ method: 'publickey', identity, algorithm });
    };
    const add = (request) => void attempts.push({ method: request.type, request });
    heldByAgent.forEach(addIdentity);
    for (const { key, certificate } of keys) {
        if (certificate)
            addIdentity(certificateIdentity(certificate.blob, key));
        add({ type: 'publickey', username, key: key.text });
    }
    if (password !== undefined)
        add({ type: 'password', username, password });
    if (answer !== undefined) {
        add({
            type: 'keyboard-interactive',
            username,
            prompt: (_name, _instructions, _language, questions, finish) => {
                answerInTurn(questions, answer).then(finish, onCancel);
            },
        });
    }
    return [...attempts, ...lastResorts];
}
/** A terminal can ask only one question at a time. */
async function answerInTurn(questions, answer) {
    const answers = [];
    for (const { prompt } of questions)
        answers.push(await answer(prompt));
    return answers;
}


/***/ })

};
;