"use strict";
exports.id = 6022;
exports.ids = [6022];
exports.modules = {

/***/ 61527:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N5: () => (/* binding */ DEFAULT_KEY_EXCHANGES),
/* harmony export */   Q0: () => (/* binding */ CIPHERS_OF_PLUGINS),
/* harmony export */   bT: () => (/* binding */ KEY_EXCHANGES),
/* harmony export */   d1: () => (/* binding */ CIPHERS),
/* harmony export */   qD: () => (/* binding */ chooseAlgorithms),
/* harmony export */   rt: () => (/* binding */ DEFAULT_CIPHERS),
/* harmony export */   s9: () => (/* binding */ KEY_EXCHANGES_OF_PLUGINS)
/* harmony export */ });
// The algorithms are listed here so that validation need not load ssh2.
/** Best first. GCM leads since Node runs it natively in one pass, while ssh2 computes Poly1305 in WebAssembly. */
const DEFAULT_CIPHERS = [
    'aes128-gcm@openssh.com',
    'aes256-gcm@openssh.com',
    'aes128-ctr',
    'aes192-ctr',
    'aes256-ctr',
    'chacha20-poly1305@openssh.com',
];
const CIPHERS = [...DEFAULT_CIPHERS, 'aes128-cbc', 'aes192-cbc', 'aes256-cbc', '3des-cbc'];
/** Best first. The SHA-1 exchange at the end is for old guests, and Packer also offers it by default. */
const DEFAULT_KEY_EXCHANGES = [
    'curve25519-sha256',
    'curve25519-sha256@libssh.org',
    'ecdh-sha2-nistp256',
    'ecdh-sha2-nistp384',
    'ecdh-sha2-nistp521',
    'diffie-hellman-group14-sha256',
    'diffie-hellman-group16-sha512',
    'diffie-hellman-group18-sha512',
    'diffie-hellman-group-exchange-sha256',
    'diffie-hellman-group14-sha1',
];
const KEY_EXCHANGES = [
    ...DEFAULT_KEY_EXCHANGES,
    'diffie-hellman-group-exchange-sha1',
    'diffie-hellman-group1-sha1',
];
/** Packer's plugins can offer these, and ssh2 on Node cannot. */
const CIPHERS_OF_PLUGINS = ['arcfour', 'arcfour128', 'arcfour256'];
const KEY_EXCHANGES_OF_PLUGINS = ['mlkem768x25519-sha256'];
/** The wanted algorithms that we have, in the order wanted; `defaults` if none is named. */
function chooseAlgorithms(wanted, known, defaults) {
    return wanted.length === 0 ? [...defaults] : wanted.flatMap((name) => known.filter((each) => each === name));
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

/***/ 12875:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ parseTunnel)
/* harmony export */ });
/** Reads `port:host:hostport`. An IPv6 host is in brackets, and an empty one is the loopback. */
function parseTunnel(text) {
    const match = /^(\d{1,5}):(?:\[([^\]]+)\]|([^:[\]]*)):(\d{1,5})$/.exec(text);
    if (match === null)
        return undefined;
    const host = match[2] ?? match[3] ?? '';
    const tunnel = { listenPort: Number(match[1]), host: host === '' ? 'localhost' : host, port: Number(match[4]) };
    return Math.max(tunnel.listenPort, tunnel.port) <= 65_535 ? tunnel : undefined;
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


/***/ }),

/***/ 27568:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ parseDuration),
/* harmony export */   a: () => (/* binding */ formatDuration)
/* harmony export */ });
const MILLISECONDS = new Map([
    ['ns', 1e-6],
    ['us', 1e-3],
    ['µs', 1e-3],
    ['μs', 1e-3],
    ['ms', 1],
    ['s', 1000],
    ['m', 60_000],
    ['h', 3_600_000],
]);
/** Reads a Go duration such as `1h30m` into milliseconds. */
function parseDuration(text) {
    const unsigned = text.replace(/^[+-]/, '');
    if (unsigned === '0')
        return 0;
    let total = 0;
    let consumed = 0;
    for (const [whole, amount, unit] of unsigned.matchAll(/(\d+\.?\d*|\.\d+)(ns|[uµμm]?s|m|h)/gy)) {
        total += Number(amount) * (MILLISECONDS.get(unit ?? '') ?? 0);
        consumed += whole.length;
    }
    if (consumed === 0 || consumed < unsigned.length)
        return undefined;
    return text.startsWith('-') ? -total : total;
}
/** Writes milliseconds as Go would: `250ms`, `1.5s`, `1h0m30s`. */
function formatDuration(milliseconds) {
    const total = Math.round(milliseconds);
    if (total < 0)
        return `-${formatDuration(-total)}`;
    if (total > 0 && total < 1000)
        return `${total}ms`;
    const hours = Math.floor(total / 3_600_000);
    const minutes = Math.floor(total / 60_000) % 60;
    return `${hours > 0 ? `${hours}h` : ''}${total >= 60_000 ? `${minutes}m` : ''}${(total % 60_000) / 1000}s`;
}


/***/ })

};
;