"use strict";
exports.id = 1876;
exports.ids = [1876];
exports.modules = {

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

/***/ 64508:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ readPrivateKey),
/* harmony export */   w: () => (/* binding */ readCertificate)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62830);
/* harmony import */ var _diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91479);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31424);
/* harmony import */ var _key_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49528);
/* harmony import */ var _wire_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(93336);






function readPrivateKey(host, file) {
    return readKeyFile(host, file, 'private key', _key_format_js__WEBPACK_IMPORTED_MODULE_4__/* .parsePrivateKey */ .QW);
}
function readCertificate(host, file, key) {
    return readKeyFile(host, file, 'certificate', (text) => parseCertificate(text, key));
}
function readKeyFile(host, file, what, parse) {
    try {
        return parse((0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)((0,_diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_1__/* .readSourceBytes */ .ht)((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_3__/* .hostPathWithHome */ .D)(host, file))).text.replaceAll('\r\n', '\n'));
    }
    catch (cause) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`Cannot use the ${what} "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .fileProblem */ .Wj)(cause)}.`, { cause });
    }
}
/** The layout is in OpenSSH's PROTOCOL.certkeys. */
function parseCertificate(text, { publicBlob }) {
    const [, type, base64] = /^(\S+-cert-v01@openssh\.com)\s+(\S+)/m.exec(text) ?? [];
    if (type === undefined || base64 === undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('it is not an OpenSSH certificate');
    const blob = Buffer.from(base64, 'base64');
    const keyFields = publicBlob.subarray(4 + publicBlob.readUInt32BE());
    const reader = new _wire_js__WEBPACK_IMPORTED_MODULE_5__/* .WireReader */ .ZT(blob);
    reader.string(); // type
    reader.string(); // nonce
    // The signer's key is in the certificate too, so only the key's own place counts.
    if (!blob.subarray(reader.position).subarray(0, keyFields.length).equals(keyFields))
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('it certifies a different key');
    reader.bytes(keyFields.length + 8 + 4); // key, serial, role
    reader.string(); // key id
    reader.string(); // principals
    reader.bytes(8); // valid after
    const validBefore = Number(reader.bytes(8).readBigUInt64BE()) * 1000;
    if (validBefore < Date.now())
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`it expired at ${new Date(validBefore).toISOString()}`);
    return { type, blob };
}


/***/ }),

/***/ 49528:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P0: () => (/* binding */ authorizedKey),
/* harmony export */   QW: () => (/* binding */ parsePrivateKey),
/* harmony export */   zd: () => (/* binding */ encodePrivateKey)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _wire_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93336);



const OPENSSH_MAGIC = 'openssh-key-v1\0';
const OPENSSH_ARMOUR = /-----BEGIN OPENSSH PRIVATE KEY-----([^-]*)-----END OPENSSH PRIVATE KEY-----/;
const HAS_PASSPHRASE = 'it has a passphrase. Add it to an SSH agent and log in through that';
/** Throws a `Failure` whose message is a lower-case phrase. */
function parsePrivateKey(text) {
    const armoured = OPENSSH_ARMOUR.exec(text);
    if (armoured)
        return parseOpensshKey(Buffer.from(armoured[1] ?? '', 'base64'));
    if (/ENCRYPTED PRIVATE KEY|Proc-Type: 4,ENCRYPTED/.test(text))
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(HAS_PASSPHRASE);
    if (/^(?:ssh|ecdsa)-\S+ AAAA|PUBLIC KEY-/.test(text))
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR('it is a public key, not a private one');
    let key;
    try {
        key = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createPrivateKey)(text);
    }
    catch (cause) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR('it is not a private key in OpenSSH or PEM form', { cause });
    }
    return encodePrivateKey(key);
}
function encodePrivateKey(key) {
    const kind = key.asymmetricKeyType;
    if (kind !== 'rsa' && kind !== 'ec' && kind !== 'ed25519') {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`its kind, ${kind ?? 'unknown'}, is not one of RSA, ECDSA and Ed25519`);
    }
    const jwk = key.export({ format: 'jwk' });
    const part = (name) => Buffer.from(jwk[name] ?? '', 'base64url');
    if (kind === 'ed25519')
        return encodeEd25519(part('x'), part('d'));
    const text = key.export({ format: 'pem', type: kind === 'rsa' ? 'pkcs1' : 'sec1' }).toString();
    if (kind === 'rsa') {
        return { text, publicBlob: (0,_wire_js__WEBPACK_IMPORTED_MODULE_2__/* .wireStrings */ .ev)('ssh-rsa', (0,_wire_js__WEBPACK_IMPORTED_MODULE_2__/* .signedMagnitude */ .pW)(part('e')), (0,_wire_js__WEBPACK_IMPORTED_MODULE_2__/* .signedMagnitude */ .pW)(part('n'))) };
    }
    if (!jwk.crv?.startsWith('P-'))
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR('its curve is not one of P-256, P-384 and P-521');
    const curve = jwk.crv.replace('P-', 'nistp');
    const point = Buffer.concat([Buffer.of(4), part('x'), part('y')]);
    return { text, publicBlob: (0,_wire_js__WEBPACK_IMPORTED_MODULE_2__/* .wireStrings */ .ev)(`ecdsa-sha2-${curve}`, curve, point) };
}
/** A line for `authorized_keys`, without a comment. */
function authorizedKey({ publicBlob }) {
    return `${new _wire_js__WEBPACK_IMPORTED_MODULE_2__/* .WireReader */ .ZT(publicBlob).text()} ${publicBlob.toString('base64')}`;
}
/** The layout is in OpenSSH's PROTOCOL.key. */
function parseOpensshKey(bytes) {
    const reader = new _wire_js__WEBPACK_IMPORTED_MODULE_2__/* .WireReader */ .ZT(bytes);
    reader.bytes(OPENSSH_MAGIC.length);
    if (reader.text() !== 'none')
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(HAS_PASSPHRASE);
    reader.string(); // key derivation function
    reader.string(); // its options
    reader.uint32(); // number of keys
    const publicBlob = reader.string();
    reader.string(); // private key, read only to find a file that is cut short
    if (new _wire_js__WEBPACK_IMPORTED_MODULE_2__/* .WireReader */ .ZT(publicBlob).text().startsWith('sk-')) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR('it belongs to a hardware token, which is not supported');
    }
    return { text: armour(bytes), publicBlob };
}
function encodeEd25519(publicKey, seed) {
    const publicBlob = (0,_wire_js__WEBPACK_IMPORTED_MODULE_2__/* .wireStrings */ .ev)('ssh-ed25519', publicKey);
    const check = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(4);
    const secret = Buffer.concat([check, check, publicBlob, (0,_wire_js__WEBPACK_IMPORTED_MODULE_2__/* .wireStrings */ .ev)(Buffer.concat([seed, publicKey]), '')]);
    const padding = Buffer.of(1, 2, 3, 4, 5, 6, 7).subarray(0, -secret.length & 7);
    const header = Buffer.concat([Buffer.from(OPENSSH_MAGIC), (0,_wire_js__WEBPACK_IMPORTED_MODULE_2__/* .wireStrings */ .ev)('none', 'none', ''), (0,_wire_js__WEBPACK_IMPORTED_MODULE_2__/* .wireUint32 */ .TT)(1)]);
    const body = (0,_wire_js__WEBPACK_IMPORTED_MODULE_2__/* .wireStrings */ .ev)(publicBlob, Buffer.concat([secret, padding]));
    return { text: armour(Buffer.concat([header, body])), publicBlob };
}
function armour(bytes) {
    const lines = bytes.toString('base64').replace(/.{1,70}/g, '$&\n');
    return `-----BEGIN OPENSSH PRIVATE KEY-----\n${lines}-----END OPENSSH PRIVATE KEY-----\n`;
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


/***/ }),

/***/ 93336:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TT: () => (/* binding */ wireUint32),
/* harmony export */   ZT: () => (/* binding */ WireReader),
/* harmony export */   ev: () => (/* binding */ wireStrings),
/* harmony export */   pW: () => (/* binding */ signedMagnitude)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

// The data types of RFC 4251, section 5, in which keys and certificates are written.
function wireUint32(value) {
    const bytes = Buffer.alloc(4);
    bytes.writeUInt32BE(value);
    return bytes;
}
function wireStrings(...parts) {
    return Buffer.concat(parts.flatMap((part) => [wireUint32(Buffer.byteLength(part)), Buffer.from(part)]));
}
/** The body of an `mpint`, from the big-endian bytes of a positive number. */
function signedMagnitude(bytes) {
    const trimmed = bytes.subarray(bytes.findIndex((byte) => byte !== 0));
    return trimmed.readUInt8() >= 0x80 ? Buffer.concat([Buffer.of(0), trimmed]) : trimmed;
}
class WireReader {
    offset = 0;
    source;
    constructor(source) {
        this.source = source;
    }
    /** How many bytes have been read. */
    get position() {
        return this.offset;
    }
    bytes(length) {
        if (this.offset + length > this.source.length)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('it is cut short or damaged');
        this.offset += length;
        return this.source.subarray(this.offset - length, this.offset);
    }
    uint32() {
        return this.bytes(4).readUInt32BE();
    }
    string() {
        return this.bytes(this.uint32());
    }
    text() {
        return this.string().toString();
    }
}


/***/ }),

/***/ 22456:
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
    async line(most) {
        const bytes = await this.lineBytes(most);
        return bytes.toString();
    }
    /** The next line without its line end, cut at `most` bytes. */
    async lineBytes(most = 64 * 1024) {
        const bytes = [];
        for (let [byte] = await this.some(1); byte !== undefined && byte !== 0x0a; [byte] = await this.some(1)) {
            if (bytes.push(byte) >= most)
                break;
        }
        return Buffer.from(bytes);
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


/***/ })

};
;