"use strict";
exports.id = 6142;
exports.ids = [6142];
exports.modules = {

/***/ 70487:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fO: () => (/* binding */ communicatorChecks),
  JS: () => (/* reexport */ communicatorSchema),
  wl: () => (/* binding */ onlyForSsh)
});

// EXTERNAL MODULE: ./src/communicators/ssh/key-pair.ts
var key_pair = __webpack_require__(73323);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/diagnostics/suggestion.ts
var suggestion = __webpack_require__(60294);
// EXTERNAL MODULE: ./src/communicators/ssh/algorithms.ts
var algorithms = __webpack_require__(61527);
// EXTERNAL MODULE: ./src/communicators/ssh/key-files.ts
var key_files = __webpack_require__(64508);
// EXTERNAL MODULE: ./src/communicators/ssh/tunnel-spec.ts
var tunnel_spec = __webpack_require__(12875);
;// CONCATENATED MODULE: ./src/communicators/ssh/option-checks.ts





const requireUser = (config, { error }) => {
    if (config.ssh_username === undefined)
        error('ssh_username', 'SSH needs a user to log in as. Set "ssh_username".');
};
function checkPort(option) {
    return (config, { error }) => {
        if (config[option] < 0 || config[option] > 65_535)
            error(option, 'A port is a number from 1 to 65535.');
    };
}
function checkKeyFiles(prefix) {
    const keyOption = `${prefix}_private_key_file`;
    const certificateOption = `${prefix}_certificate_file`;
    return (config, context) => {
        if (prefix === 'ssh_bastion' && config.ssh_bastion_host === undefined)
            return;
        const keyFile = config[keyOption];
        const key = keyFile === undefined ? undefined : reporting(keyOption, context, () => (0,key_files/* readPrivateKey */.$)(context.host, keyFile));
        const certificateFile = config[certificateOption];
        if (certificateFile === undefined)
            return;
        if (keyFile === undefined)
            context.error(certificateOption, `A certificate needs its key. Set "${keyOption}".`);
        if (key)
            reporting(certificateOption, context, () => (0,key_files/* readCertificate */.w)(context.host, certificateFile, key));
    };
}
function reporting(option, { error }, read) {
    try {
        return read();
    }
    catch (thrown) {
        if (!(thrown instanceof failure/* Failure */.HR))
            throw thrown;
        error(option, thrown.message);
        return undefined;
    }
}
const requireBastionLogIn = (config, { error }) => {
    if (config.ssh_bastion_host === undefined || config.ssh_bastion_agent_auth || config.ssh_bastion_interactive)
        return;
    if (config.ssh_bastion_password ?? config.ssh_bastion_private_key_file ?? config.ssh_private_key_file)
        return;
    error('ssh_bastion_host', 'The bastion needs a way to log in. Set "ssh_bastion_password", "ssh_bastion_private_key_file" or "ssh_bastion_agent_auth".');
};
const requireOneRoute = (config, { error }) => {
    if (config.ssh_bastion_host !== undefined && config.ssh_proxy_host !== undefined) {
        error('ssh_proxy_host', 'Set "ssh_bastion_host" or "ssh_proxy_host", not both.');
    }
};
/** Only a warning, since a template may leave the host to a variable that is sometimes empty. */
function warnIfUnused(hostOption, options) {
    return (config, { warn }) => {
        const given = options.find((option) => Boolean(config[option]));
        if (config[hostOption] === undefined && given !== undefined)
            warn(given, `"${given}" has no effect without "${hostOption}". The guest is reached without that server.`);
    };
}
function checkTunnels(option) {
    return (config, { error }) => {
        for (const [index, text] of config[option].entries()) {
            if ((0,tunnel_spec/* parseTunnel */.S)(text))
                continue;
            error([option, index], `"${text}" is not a tunnel. Write "port:host:hostport", such as "8080:localhost:80".`);
        }
    };
}
/** A list may name algorithms that we lack, as long as one is left for us or for the official plugin to offer. */
function checkAlgorithms(option, known, ofPlugins) {
    return (config, { error, warn, needsPlugin }) => {
        const names = config[option];
        const hasKnown = names.some((name) => known.includes(name));
        const forPlugin = names.find((name) => ofPlugins.includes(name));
        if (!hasKnown && forPlugin !== undefined) {
            needsPlugin(option, `Built-in builders cannot offer "${forPlugin}", and the list names nothing that they can.`);
            return;
        }
        const report = hasKnown ? warn : error;
        for (const [index, name] of names.entries()) {
            if (known.includes(name))
                continue;
            const hint = (0,suggestion/* didYouMean */.a)(name, known) || ` Supported are: ${known.join(', ')}.`;
            report([option, index], `"${name}" is not supported, so it cannot be offered to the server.${hint}`);
        }
    };
}
const warnOfDsa = (config, { warn }) => {
    if (config.temporary_key_pair_type === 'dsa')
        warn('temporary_key_pair_type', 'It has no effect, since built-in builders make no DSA keys.');
};
const sshChecks = [
    requireUser,
    checkPort('ssh_port'),
    checkPort('ssh_bastion_port'),
    checkPort('ssh_proxy_port'),
    checkKeyFiles('ssh'),
    checkKeyFiles('ssh_bastion'),
    requireBastionLogIn,
    requireOneRoute,
    warnIfUnused('ssh_bastion_host', [
        'ssh_bastion_private_key_file',
        'ssh_bastion_certificate_file',
        'ssh_bastion_password',
        'ssh_bastion_username',
        'ssh_bastion_agent_auth',
        'ssh_bastion_interactive',
    ]),
    warnIfUnused('ssh_proxy_host', ['ssh_proxy_username', 'ssh_proxy_password']),
    checkTunnels('ssh_local_tunnels'),
    checkTunnels('ssh_remote_tunnels'),
    checkAlgorithms('ssh_ciphers', algorithms/* CIPHERS */.d1, algorithms/* CIPHERS_OF_PLUGINS */.Q0),
    checkAlgorithms('ssh_key_exchange_algorithms', algorithms/* KEY_EXCHANGES */.bT, algorithms/* KEY_EXCHANGES_OF_PLUGINS */.s9),
    warnOfDsa,
];

// EXTERNAL MODULE: ./src/sdk/schema/field.ts
var field = __webpack_require__(70550);
;// CONCATENATED MODULE: ./src/communicators/option-schema.ts

const sshLogIn = {
    ssh_host: field/* field */.Z.string({ doc: 'The address to connect to, in place of the one that the builder finds.' }),
    ssh_port: field/* field */.Z.integer({ default: 22, doc: 'The port of the SSH server.' }),
    ssh_username: field/* field */.Z.string({ doc: 'The user to log in as. Required for SSH.' }),
    ssh_password: field/* field */.Z.string({
        doc: 'A password. It also answers keyboard-interactive questions. It is masked if it comes from a sensitive variable.',
    }),
    ssh_private_key_file: field/* field */.Z.string({
        doc: 'A private key without a passphrase, in OpenSSH, PEM or PKCS#8 form. A leading `~` is the home folder.',
    }),
    ssh_certificate_file: field/* field */.Z.string({ doc: 'An OpenSSH user certificate for `ssh_private_key_file`.' }),
    ssh_agent_auth: field/* field */.Z.bool({ default: false, doc: 'Logs in with the keys of the agent at `SSH_AUTH_SOCK`.' }),
    ssh_keypair_name: field/* field */.Z.string({ doc: 'For builders whose platform stores keys: the stored pair to use.' }),
    ssh_private_key: field/* field */.Z.unsupported('Put the key in a file and set "ssh_private_key_file".'),
    ssh_public_key: field/* field */.Z.unsupported('The public key is derived from "ssh_private_key_file".'),
};
const temporaryKeyPair = {
    temporary_key_pair_name: field/* field */.Z.string({ doc: 'For builders that make a key pair for the build: its name.' }),
    temporary_key_pair_type: field/* field */.Z.choice(['rsa', 'ecdsa', 'ed25519', 'dsa'], {
        default: 'rsa',
        doc: "The kind of that key pair. Only a plugin's builder can make a `dsa` key.",
    }),
    temporary_key_pair_bits: field/* field */.Z.integer({
        doc: 'Its size: 4096 for RSA and 521 for ECDSA unless set. Ed25519 has one size.',
    }),
    ssh_clear_authorized_keys: field/* field */.Z.bool({
        default: false,
        doc: "After provisioning, removes the temporary key from the user's and root's `authorized_keys`.",
    }),
};
const sshSession = {
    ssh_timeout: field/* field */.Z.duration({
        doc: 'How long to wait for SSH to come up. 5 minutes, unless `ssh_handshake_attempts` is the only limit set.',
    }),
    ssh_wait_timeout: field/* field */.Z.duration({ doc: 'An older name for `ssh_timeout`. It wins if both are set.' }),
    ssh_handshake_attempts: field/* field */.Z.integer({
        doc: 'How many refused log-ins end the wait. 10, unless `ssh_timeout` is the only limit set.',
    }),
    ssh_keep_alive_interval: field/* field */.Z.duration({
        default: '5s',
        doc: 'The time between keep-alive messages. A negative value turns them off.',
    }),
    ssh_read_write_timeout: field/* field */.Z.duration({
        doc: 'Counts the connection as dropped once the server has sent nothing for this long.',
    }),
    ssh_pty: field/* field */.Z.bool({ default: false, doc: 'Runs commands in a pseudo-terminal.' }),
    ssh_disable_agent_forwarding: field/* field */.Z.bool({
        default: false,
        doc: 'Keeps the agent at `SSH_AUTH_SOCK` from commands on the guest.',
    }),
    ssh_file_transfer_method: field/* field */.Z.choice(['scp', 'sftp'], { default: 'scp', doc: 'How files are moved.' }),
    ssh_ciphers: field/* field */.Z.strings({ doc: 'The ciphers to offer, best first.' }),
    ssh_key_exchange_algorithms: field/* field */.Z.strings({ doc: 'The key exchanges to offer, best first.' }),
    ssh_local_tunnels: field/* field */.Z.strings({
        doc: "Each `port:host:hostport` listens on this machine's loopback and connects from the guest.",
    }),
    ssh_remote_tunnels: field/* field */.Z.strings({
        doc: "Each `port:host:hostport` listens on the guest's loopback and connects from this machine.",
    }),
};
const sshRoute = {
    ssh_bastion_host: field/* field */.Z.string({ doc: 'An SSH server through which the guest is reached.' }),
    ssh_bastion_port: field/* field */.Z.integer({ default: 22, doc: "The bastion's port." }),
    ssh_bastion_username: field/* field */.Z.string({ doc: 'The user on the bastion.' }),
    ssh_bastion_password: field/* field */.Z.string({ doc: 'A password for the bastion.' }),
    ssh_bastion_private_key_file: field/* field */.Z.string({
        doc: 'A private key for the bastion. Unless set, `ssh_private_key_file` and its certificate are used.',
    }),
    ssh_bastion_certificate_file: field/* field */.Z.string({ doc: 'A certificate for `ssh_bastion_private_key_file`.' }),
    ssh_bastion_agent_auth: field/* field */.Z.bool({ default: false, doc: "Logs in to the bastion with the agent's keys." }),
    ssh_bastion_interactive: field/* field */.Z.bool({
        default: false,
        doc: "Asks the bastion's keyboard-interactive questions on the terminal.",
    }),
    ssh_proxy_host: field/* field */.Z.string({ doc: 'A SOCKS5 proxy through which the guest is reached.' }),
    ssh_proxy_port: field/* field */.Z.integer({ default: 1080, doc: "The proxy's port." }),
    ssh_proxy_username: field/* field */.Z.string({ doc: 'The user for the proxy.' }),
    ssh_proxy_password: field/* field */.Z.string({ doc: 'The password for the proxy.' }),
};
const FOR_WINRM = { doc: 'For WinRM, which only plugins offer. It may stand beside another communicator.' };
const winrm = {
    winrm_host: field/* field */.Z.string(FOR_WINRM),
    winrm_port: field/* field */.Z.integer(FOR_WINRM),
    winrm_username: field/* field */.Z.string(FOR_WINRM),
    winrm_password: field/* field */.Z.string(FOR_WINRM),
    winrm_timeout: field/* field */.Z.duration(FOR_WINRM),
    winrm_no_proxy: field/* field */.Z.bool(FOR_WINRM),
    winrm_use_ssl: field/* field */.Z.bool(FOR_WINRM),
    winrm_insecure: field/* field */.Z.bool(FOR_WINRM),
    winrm_use_ntlm: field/* field */.Z.bool(FOR_WINRM),
};
/** Spread into the schema of a builder that connects to its machine. */
const communicatorSchema = {
    communicator: field/* field */.Z.string({ default: 'ssh', doc: 'How provisioners reach the machine: `ssh` or `none`.' }),
    pause_before_connecting: field/* field */.Z.duration({
        doc: 'Once the machine first answers, waits this long and connects anew.',
    }),
    ...sshLogIn,
    ...temporaryKeyPair,
    ...sshSession,
    ...sshRoute,
    ...winrm,
};

;// CONCATENATED MODULE: ./src/communicators/options.ts



/** Spread into the builder's checks. `ownKinds` are values of `communicator` that the builder serves itself. */
function communicatorChecks(ownKinds = []) {
    return [
        ({ communicator }, context) => checkKind(communicator, [...ownKinds, 'ssh', 'none'], context),
        (config, { error }) => {
            const problem = (0,key_pair/* keySizeProblem */.e)(config);
            if (problem !== undefined)
                error('temporary_key_pair_bits', problem);
        },
        ...sshChecks.map(onlyForSsh),
    ];
}
function onlyForSsh(check) {
    return (config, context) => (config.communicator === 'ssh' ? check(config, context) : undefined);
}
function checkKind(kind, kinds, { error, needsPlugin }) {
    if (kinds.includes(kind))
        return;
    if (kind === 'winrm')
        needsPlugin('communicator', 'Built-in builders do not speak WinRM; they reach Windows by SSH.');
    else if (kind === 'dockerWindowsContainer' && kinds.includes('docker'))
        needsPlugin('communicator', 'The built-in builder does not run Windows containers.');
    else
        error('communicator', `There is no communicator "${kind}". Use one of: ${kinds.join(', ')}.`);
}


/***/ }),

/***/ 65060:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ transferFailure),
/* harmony export */   P: () => (/* binding */ Refusal)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

/** A failure that waiting will not cure. Retry loops pass it on at once. */
class Refusal extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    name = 'Refusal';
}
const PERMANENT_PROBLEM = /permission denied|no such file|(?:is|not) a directory|not a regular file/i;
/** Turns the guest's error about a file into a failure. A wrong path is not retried, but a busy file or a read-only disk is. */
function transferFailure(message) {
    return PERMANENT_PROBLEM.test(message) ? new Refusal(message) : new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(message);
}


/***/ }),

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

/***/ 73323:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gd: () => (/* binding */ keyPairFromFile),
/* harmony export */   Ho: () => (/* binding */ keyPairFromText),
/* harmony export */   Yz: () => (/* binding */ createKeyPair),
/* harmony export */   e: () => (/* binding */ keySizeProblem)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _key_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64508);
/* harmony import */ var _key_format_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49528);





async function createKeyPair(options, comment) {
    const { privateKey, publicKey } = pairOf((0,_key_format_js__WEBPACK_IMPORTED_MODULE_4__/* .encodePrivateKey */ .zd)(await generate(options)));
    return { privateKey, publicKey: `${publicKey} ${comment}` };
}
/** For a private key that a platform made. */
function keyPairFromText(privateKey) {
    return pairOf((0,_key_format_js__WEBPACK_IMPORTED_MODULE_4__/* .parsePrivateKey */ .QW)(privateKey));
}
function keyPairFromFile(host, file) {
    return pairOf((0,_key_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readPrivateKey */ .$)(host, file));
}
function keySizeProblem({ temporary_key_pair_type: type, temporary_key_pair_bits: bits = 0, }) {
    if (bits === 0)
        return undefined;
    if (type === 'rsa' && (bits < 1024 || bits > 16_384))
        return 'An RSA key has from 1024 to 16384 bits.';
    if (type === 'ecdsa' && ![256, 384, 521].includes(bits))
        return 'An ECDSA key has 256, 384 or 521 bits.';
    return undefined;
}
function pairOf(key) {
    return { privateKey: key.text, publicKey: (0,_key_format_js__WEBPACK_IMPORTED_MODULE_4__/* .authorizedKey */ .P0)(key) };
}
async function generate({ temporary_key_pair_type: type, temporary_key_pair_bits: bits = 0, }) {
    if (type === 'dsa')
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('Built-in builders make no DSA keys. Use "rsa", "ecdsa" or "ed25519".');
    const generatePair = (0,node_util__WEBPACK_IMPORTED_MODULE_1__.promisify)(node_crypto__WEBPACK_IMPORTED_MODULE_0__.generateKeyPair);
    if (type === 'rsa')
        return (await generatePair('rsa', { modulusLength: bits || 4096 })).privateKey;
    if (type === 'ecdsa')
        return (await generatePair('ec', { namedCurve: `P-${bits || 521}` })).privateKey;
    return (await generatePair('ed25519', {})).privateKey;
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