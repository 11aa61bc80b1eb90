"use strict";
exports.id = 4955;
exports.ids = [4955,6580];
exports.modules = {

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

/***/ 93455:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ requirementKinds)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91479);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31424);



/** A requirements file that is a plain list holds roles. */
async function requirementKinds(file, host) {
    const { text } = (0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readFile((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_2__/* .hostPath */ .y)(host, file)));
    const collections = /^collections:/m.test(text);
    return { roles: !collections || /^roles:/m.test(text), collections };
}


/***/ }),

/***/ 64955:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ansibleProvisioner: () => (/* binding */ ansibleProvisioner)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/communicator.ts
var communicator = __webpack_require__(35497);
// EXTERNAL MODULE: ./src/sdk/define.ts + 1 modules
var sdk_define = __webpack_require__(17223);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/system/process/service.ts + 1 modules
var service = __webpack_require__(57027);
// EXTERNAL MODULE: ./src/system/fs/temporary-path.ts
var temporary_path = __webpack_require__(66580);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/communicators/ssh/key-pair.ts
var key_pair = __webpack_require__(73323);
// EXTERNAL MODULE: ./src/system/fs/stat-if-present.ts
var stat_if_present = __webpack_require__(54577);
// EXTERNAL MODULE: ./src/system/process/capture.ts
var capture = __webpack_require__(86137);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
;// CONCATENATED MODULE: ./src/components/ansible/playbook-inputs.ts




const FILE_NAME = /[\w./-]*\w\.\w+/g;
/** The files that arguments name, as in `-e @prod.yml`, and those that a playbook names, as in `import_playbook`. */
function filesNamedBy(playbook, args, host) {
    const existing = (text, folder) => (text.match(FILE_NAME) ?? [])
        .map((name) => external_node_path_default().join(folder, name))
        .filter((file) => (0,stat_if_present/* statIfPresent */.N)((0,sdk_host/* hostPath */.y)(host, file))?.isFile());
    const found = new Set([external_node_path_default().normalize(playbook), ...existing(args.join(' '), '.')]);
    for (const file of found) {
        if (!/\.ya?ml$/.test(file))
            continue;
        for (const named of existing(external_node_fs_default().readFileSync((0,sdk_host/* hostPath */.y)(host, file), 'utf8'), external_node_path_default().dirname(file)))
            found.add(named);
    }
    return [...found];
}

// EXTERNAL MODULE: ./src/sdk/schema/field.ts
var field = __webpack_require__(70550);
;// CONCATENATED MODULE: ./src/components/ansible/remote-options.ts

const DEFAULT_INVENTORY_LINE = '{{ .HostAlias }} ansible_host={{ .Host }} ansible_user={{ .User }} ansible_port={{ .Port }}\n';
const ansibleSchema = {
    playbook_file: field/* field */.Z.string({ required: true, doc: 'The playbook.' }),
    command: field/* field */.Z.string({ default: 'ansible-playbook', doc: 'The program.' }),
    extra_arguments: field/* field */.Z.strings({ doc: 'Further arguments for it, one in each string.' }),
    ansible_env_vars: field/* field */.Z.strings({ doc: 'Its environment, each as `name=value`.' }),
    ansible_ssh_extra_args: field/* field */.Z.strings({
        doc: 'Arguments for `ssh`, one in each string, in place of `-o IdentitiesOnly=yes`.',
    }),
    user: field/* field */.Z.string({
        doc: "`ansible_user`. By default the user who runs the build, or without the proxy the communicator's.",
    }),
    host_alias: field/* field */.Z.string({ default: 'default', doc: "The machine's name in the inventory." }),
    groups: field/* field */.Z.strings({ doc: 'The groups that it is in.' }),
    empty_groups: field/* field */.Z.strings({ doc: 'Groups with no member.' }),
    inventory_file: field/* field */.Z.string({ doc: 'An inventory of your own.' }),
    inventory_directory: field/* field */.Z.string({
        doc: 'The folder for the generated inventory, so that its `group_vars` and `host_vars` apply.',
    }),
    inventory_file_template: field/* field */.Z.template({ default: DEFAULT_INVENTORY_LINE, doc: "The machine's line in it." }),
    keep_inventory_file: field/* field */.Z.bool({ default: false, doc: 'Leaves the generated inventory in place.' }),
    use_proxy: field/* field */.Z.bool({
        default: true,
        doc: "Reaches the machine through the build's communicator. Off, Ansible connects by itself. If `ssh` then cannot log in, as behind a bastion, and Ansible has no connection settings of yours, the proxy is used after all.",
    }),
    local_port: field/* field */.Z.integer({ doc: "The proxy's port, or one of the next ten. By default, any." }),
    use_sftp: field/* field */.Z.bool({
        default: false,
        doc: 'Makes Ansible move files by SFTP alone. The proxy serves both SFTP and scp.',
    }),
    sftp_command: field/* field */.Z.string({ doc: "The guest's SFTP server. Unset, the proxy is its own." }),
    ansible_proxy_key_type: field/* field */.Z.string({
        default: 'ecdsa',
        doc: "The kind of the proxy's one-time keys: `ecdsa`, `rsa` or `ed25519`.",
    }),
    ssh_host_key_file: field/* field */.Z.string({ doc: 'A host key for the proxy. Ansible then checks it.' }),
    ssh_authorized_key_file: field/* field */.Z.string({ doc: 'A public key that the proxy lets in, in place of a one-time key.' }),
    galaxy_file: field/* field */.Z.string({ doc: 'Roles and collections to install first.' }),
    galaxy_command: field/* field */.Z.string({ default: 'ansible-galaxy', doc: 'The program for that.' }),
    galaxy_force_install: field/* field */.Z.bool({ default: false, doc: 'Installs them again.' }),
    galaxy_force_with_deps: field/* field */.Z.bool({ default: false, doc: 'Installs their dependencies again too.' }),
    roles_path: field/* field */.Z.string({ doc: 'Where roles are installed.' }),
    collections_path: field/* field */.Z.string({ doc: 'Where collections are installed.' }),
    skip_version_check: field/* field */.Z.bool({ default: false, doc: 'Accepted for Packer: the version is never checked.' }),
    ansible_winrm_use_http: field/* field */.Z.bool({ default: false, doc: "For a plugin's WinRM without the proxy: uses HTTP." }),
};
const KEY_TYPES = ['ecdsa', 'rsa', 'ed25519'];
const PATHS = {
    playbook_file: 'file',
    galaxy_file: 'file',
    ssh_host_key_file: 'file',
    ssh_authorized_key_file: 'file',
    inventory_directory: 'folder',
};
const ansibleChecks = [
    ...Object.keys(PATHS).map((option) => (config, { requirePath }) => {
        const file = config[option];
        if (file !== undefined)
            requirePath(option, file, PATHS[option]);
    }),
    ({ ansible_proxy_key_type: type }, { error }) => {
        if (!KEY_TYPES.some((known) => known === type.toLowerCase()))
            error('ansible_proxy_key_type', `Use one of: ${KEY_TYPES.join(', ')}.`);
    },
    ({ ansible_env_vars }, { error }) => {
        for (const [index, entry] of ansible_env_vars.entries())
            if (entry !== '' && entry.indexOf('=') < 1)
                error(['ansible_env_vars', index], 'Write it as "name=value".');
    },
    ({ local_port = 0 }, { error }) => {
        if (local_port < 0 || local_port > 65_535)
            error('local_port', 'A port is a number from 1 to 65535.');
    },
];

;// CONCATENATED MODULE: ./src/components/ansible/own-connection.ts






const SSH_OPTION = /ProxyCommand|ProxyJump|IdentityFile|IdentityAgent|CertificateFile|Algorithms|KeyTypes|Ciphers/i;
const SSH_FLAG = /args\b.*[\s'"=]-[JFi]/i;
const ANSIBLE_SETTING = /\b(?:ansible_(?:ssh_)?(?:pass|password|host|port|user|connection)|\w*private_key_file|\w*ssh_executable|(?:ansible_)?transport)["']?\s*[:=]/i;
const ANSIBLE_FLAG = /^(?:-[cuk]|--(?:connection|user|private-key|key-file|ask-pass))/;
/**
 * Whether the template, or a file that Ansible reads for it, says how to reach the machine or log in to it. A false
 * match only means that `use_proxy = false` is followed without a trial.
 */
function setsOwnConnection(config, host) {
    if (config.inventory_file !== undefined || config.inventory_file_template.source !== DEFAULT_INVENTORY_LINE)
        return true;
    if (config.extra_arguments.some((argument) => ANSIBLE_FLAG.test(argument)))
        return true;
    const variables = [
        ...Object.entries(host.env).map(([name, value = '']) => `${name}=${value}`),
        ...config.ansible_env_vars,
    ].filter((entry) => entry.startsWith('ANSIBLE_'));
    const texts = [
        config.extra_arguments.join(' '),
        `args ${config.ansible_ssh_extra_args.join(' ')}`,
        ...variables,
        ...settingsFiles(config, variables, host).flatMap((file) => readableTextsAt((0,sdk_host/* hostPath */.y)(host, file))),
    ];
    return texts.some((text) => [SSH_OPTION, SSH_FLAG, ANSIBLE_SETTING].some((pattern) => pattern.test(text)));
}
function settingsFiles(config, variables, host) {
    const parents = [external_node_path_default().dirname(config.playbook_file), config.inventory_directory ?? []].flat();
    return [
        ...variables.flatMap((entry) => /^ANSIBLE_CONFIG=(.+)/.exec(entry)?.[1] ?? []),
        'ansible.cfg',
        external_node_path_default().join(host.homeDir, '.ansible.cfg'),
        '/etc/ansible/ansible.cfg',
        ...filesNamedBy(config.playbook_file, config.extra_arguments, host).filter((file) => /\.(?:ya?ml|json)$/.test(file)),
        ...parents.flatMap((parent) => [external_node_path_default().join(parent, 'group_vars'), external_node_path_default().join(parent, 'host_vars')]),
    ];
}
/** Ansible skips a configuration file that it may not read, and reports any other file itself. */
function readableTextsAt(place) {
    try {
        return textsAt(place);
    }
    catch {
        return [];
    }
}
/** The text of a file, or of each file below a folder, without comment lines. */
function textsAt(place) {
    const files = (0,stat_if_present/* statIfPresent */.N)(place)?.isDirectory()
        ? external_node_fs_default().readdirSync(place, { recursive: true, encoding: 'utf8' }).map((name) => external_node_path_default().join(place, name))
        : [place];
    return files
        .filter((file) => (0,stat_if_present/* statIfPresent */.N)(file)?.isFile())
        .map((file) => external_node_fs_default().readFileSync(file, 'utf8').replace(/^[ \t]*[#;].*/gm, ''));
}

;// CONCATENATED MODULE: ./src/components/ansible/connection.ts










/** What `ssh` exits with when it cannot connect or log in. */
const SSH_FAILED = 255;
/** What `sshpass` exits with when the password is refused. */
const WRONG_PASSWORD = 5;
/** Key files are written to `folder`, which is private to this run. */
async function chooseConnection(config, folder, context) {
    return config.use_proxy ? proxyConnection(config, folder, context) : connectionWithoutProxy(config, folder, context);
}
/** If Ansible cannot connect by itself, the user is told why, and the proxy is used. */
async function connectionWithoutProxy(config, folder, context) {
    const { generated, ui } = context;
    const text = (name) => typeof generated[name] === 'string' && generated[name] !== '' ? generated[name] : undefined;
    const kind = text('ConnType');
    const Host = text('Host');
    if ((kind !== 'ssh' && kind !== 'winrm') || Host === undefined) {
        ui.message('The machine has no address for Ansible to connect to, so the proxy is used after all.');
        return proxyConnection(config, folder, context);
    }
    const address = { kind, Host, Port: Number(generated.Port), User: config.user ?? text('User') ?? '' };
    const password = text('Password');
    if (kind === 'winrm')
        return { ...address, password: password ?? text('WinRMPassword') };
    const keyFile = await copyBuildKey(text('SSHPrivateKeyFile'), text('SSHPrivateKey'), folder, context);
    const logIns = [
        ...(keyFile === undefined ? [] : [{ ...address, keyFile }]),
        ...(generated.SSHAgentAuth === true ? [address] : []),
        ...(password === undefined ? [] : [{ ...address, password }]),
    ];
    // The proxy runs everything as the communicator's user, so it cannot stand in for a connection of the user's own.
    if (address.User !== text('User') || setsOwnConnection(config, context.host))
        return logIns[0] ?? address;
    // A builder does not tell provisioners of its bastion, SOCKS proxy or certificate, so only a trial can show the need.
    let problem;
    for (const logIn of logIns.length > 0 ? logIns : [address]) {
        problem = await logInProblem(logIn, context);
        if (problem === undefined)
            return logIn;
    }
    ui.message(`Ansible cannot log in to ${Host} by itself, so the proxy is used after all. ${problem ?? ''}`);
    // Playbooks read `ansible_user`, and Ansible skips `become` if it is root. So it must stay the guest's user.
    return proxyConnection({ ...config, user: address.User }, folder, context);
}
/** Tries a log-in with the programs that Ansible would use. */
async function logInProblem({ Host, Port, User, keyFile, password }, { host, signal }) {
    const options = [
        'StrictHostKeyChecking=no',
        'UserKnownHostsFile=/dev/null',
        'ConnectTimeout=30',
        'ControlPath=none',
        'LogLevel=ERROR',
        ...(password === undefined ? ['BatchMode=yes'] : []),
        ...(keyFile === undefined ? [] : ['IdentitiesOnly=yes', `IdentityFile="${keyFile}"`]),
    ];
    const args = [...options.flatMap((option) => ['-o', option]), '-p', String(Port), '-l', User, '--', Host, 'exit 0'];
    try {
        const { status, stderr } = password === undefined
            ? await (0,capture/* captureProgram */.rg)('ssh', args, { host, signal })
            : await (0,capture/* captureProgram */.rg)('sshpass', ['-e', 'ssh', ...args], { host, signal, env: { SSHPASS: password } });
        if (password !== undefined && status === WRONG_PASSWORD)
            return 'The password was refused.';
        return status === SSH_FAILED ? stderr.trim() : undefined;
    }
    catch (error) {
        signal.throwIfAborted();
        if (error instanceof failure/* Failure */.HR)
            return error.message;
        throw error;
    }
}
/** The key is copied because `ssh` refuses one that others can read, as a key in a repository usually is. */
async function copyBuildKey(file, privateKey, folder, { host }) {
    if (file === undefined)
        return privateKey === undefined ? undefined : writeKey(folder, 'build-key', privateKey);
    const copy = await writeKey(folder, 'build-key', (0,key_pair/* keyPairFromFile */.Gd)(host, file).privateKey);
    // `ssh` looks for a key's certificate under this name.
    const certificate = `${(0,sdk_host/* hostPathWithHome */.D)(host, file)}-cert.pub`;
    if ((0,stat_if_present/* statIfPresent */.N)(certificate)?.isFile())
        await promises_default().copyFile(certificate, `${copy}-cert.pub`);
    return copy;
}
async function writeKey(folder, name, privateKey) {
    const file = external_node_path_default().join(folder, name);
    await promises_default().writeFile(file, privateKey, { mode: 0o600 });
    return file;
}
async function proxyConnection(config, folder, context) {
    const { host } = context;
    const type = KEY_TYPES.find((known) => known === config.ansible_proxy_key_type.toLowerCase()) ?? 'ecdsa';
    const newKey = () => (0,key_pair/* createKeyPair */.Yz)({ temporary_key_pair_type: type, temporary_key_pair_bits: { ecdsa: 256, rsa: 2048, ed25519: undefined }[type] }, 'packwright');
    const own = config.ssh_authorized_key_file === undefined ? await newKey() : undefined;
    const User = config.user ?? (host.env.USER || external_node_os_default().userInfo().username);
    const options = {
        user: User,
        authorizedKey: own?.publicKey ?? (await promises_default().readFile((0,sdk_host/* hostPath */.y)(host, config.ssh_authorized_key_file ?? ''), 'utf8')),
        hostKey: (config.ssh_host_key_file === undefined ? await newKey() : (0,key_pair/* keyPairFromFile */.Gd)(host, config.ssh_host_key_file))
            .privateKey,
        port: config.local_port,
        sftpCommand: config.sftp_command,
        spoolFolder: folder,
    };
    const { startProxy } = await Promise.all(/* import() */[__webpack_require__.e(5472), __webpack_require__.e(3231), __webpack_require__.e(4019)]).then(__webpack_require__.bind(__webpack_require__, 23921));
    const Port = await startProxy(options, context);
    return {
        kind: 'ssh',
        Host: '127.0.0.1',
        Port,
        User,
        keyFile: own && (await writeKey(folder, 'key', own.privateKey)),
    };
}

// EXTERNAL MODULE: ./src/components/ansible/galaxy.ts
var galaxy = __webpack_require__(93455);
;// CONCATENATED MODULE: ./src/components/ansible/ssh-arguments.ts
/**
 * The value of `--ssh-extra-args`, which Ansible splits as a shell would. Each element reaches `ssh` as one argument,
 * unless it can only be meant as several.
 */
function joinSshArguments(elements) {
    const words = elements
        .map((element) => element.trim())
        .filter((element) => element !== '')
        .map((element) => (isCommandLineText(element) ? element : `'${element.replaceAll("'", `'"'"'`)}'`));
    // Some versions of Ansible strip a quote from both ends of the value. The space prevents that.
    return `${words.join(' ')} `;
}
/** True for text such as `-o A=b -o C=d`, `-F file` or `-o 'A=b c'`, which `ssh` would not take as one argument. */
function isCommandLineText(element) {
    const unquoted = element.replace(/'[^']*'|"[^"]*"/g, 'x');
    if (/['"]/.test(unquoted))
        return false;
    if (/^(?:-o\s*)?['"]/.test(element))
        return true;
    // The value of ProxyCommand and its like is the rest of the element, options included, unless it is all in quotes.
    if (/^(?:-o\s*)?\w+Command[=\s]/i.test(element))
        return /^[^'"]*?Command=(['"])(?:(?!\1).)*\1(?:$|\s+-o)/is.test(element);
    return /^-[^o]\s|^-.*\s-\w/s.test(unquoted);
}

;// CONCATENATED MODULE: ./src/components/ansible/remote.ts













const WINRM_SETTINGS = 'ansible_connection=winrm ansible_winrm_transport=basic ansible_shell_type=powershell';
const ansibleProvisioner = (0,sdk_define/* defineProvisioner */.MA)({
    summary: 'Runs `ansible-playbook` on this machine against the one being built.',
    schema: ansibleSchema,
    checks: ansibleChecks,
    async inputs(config, context) {
        const { ansibleInputs } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(7942)]).then(__webpack_require__.bind(__webpack_require__, 67942));
        return ansibleInputs(config, context);
    },
    async run(config, context) {
        const folder = (await (0,temporary_path.makePrivateFolder)(context)).path;
        const connection = await chooseConnection(config, folder, context);
        const env = environmentOf(config);
        await installRequirements(config, env, context);
        const inventory = config.inventory_file ?? (await writeInventory(config, connection, folder, context));
        const args = [
            ...(await ownArguments(config, connection, folder, context)),
            ...config.extra_arguments,
            '-i',
            inventory,
            (0,sdk_host/* hostPath */.y)(context.host, config.playbook_file),
        ];
        context.ui.say(`Running Ansible: ${[config.command, ...args.map(withoutSecret)].join(' ')}`);
        await runShown(config.command, args, env, context);
    },
});
/** Hides an argument from the first name on that sounds like a secret's, in `a=b` or JSON. Values may hold spaces. */
function withoutSecret(argument) {
    return argument.replace(/((?:pass|secret|token)[\w-]*["']?\s*[=:]).*/is, '$1*****');
}
async function runShown(program, args, env, context) {
    const status = await (0,communicator/* withShownOutput */.d)(context.ui, (output) => (0,service.runJournalled)(program, args, { ...context, ...output, env }));
    if (status !== 0)
        throw new failure/* Failure */.HR(`"${program}" ended with exit status ${status}.`);
}
function environmentOf(config) {
    const given = config.ansible_env_vars
        .filter((entry) => entry !== '')
        .map((entry) => [entry.slice(0, entry.indexOf('=')), entry.slice(entry.indexOf('=') + 1)]);
    return {
        PYTHONUNBUFFERED: '1',
        ...(config.ssh_host_key_file === undefined && { ANSIBLE_HOST_KEY_CHECKING: 'False' }),
        ...(config.use_sftp && { ANSIBLE_SSH_TRANSFER_METHOD: 'sftp' }),
        ...Object.fromEntries(given),
    };
}
async function installRequirements(config, env, context) {
    if (config.galaxy_file === undefined)
        return;
    const { roles, collections } = await (0,galaxy/* requirementKinds */.t)(config.galaxy_file, context.host);
    const common = [
        'install',
        '-r',
        config.galaxy_file,
        ...(config.galaxy_force_install ? ['-f'] : []),
        ...(config.galaxy_force_with_deps ? ['--force-with-deps'] : []),
    ];
    const into = (folder) => (folder === undefined ? [] : ['-p', folder]);
    if (roles)
        await runShown(config.galaxy_command, [...common, ...into(config.roles_path)], env, context);
    if (collections)
        await runShown(config.galaxy_command, ['collection', ...common, ...into(config.collections_path)], env, context);
}
/** WinRM is set for this host alone. As extra variables, the settings would also apply to hosts in `delegate_to`. */
function inventoryLine(config, { kind, Host, Port, User }) {
    const text = config.inventory_file_template
        .render({ HostAlias: config.host_alias, Host, Port, User })
        .replace(/\n?$/, '\n');
    if (kind !== 'winrm' || text.includes('ansible_connection'))
        return text;
    const settings = `${WINRM_SETTINGS}${config.ansible_winrm_use_http ? ' ansible_winrm_scheme=http' : ''}`;
    // They go first on the host's line, so that a setting from the template overrules them.
    return text.replace(/^[ \t]*[^\s#;[]\S*/m, (alias) => `${alias} ${settings}`);
}
async function writeInventory(config, connection, folder, { host, cleanups, ui }) {
    const line = inventoryLine(config, connection);
    const parent = config.inventory_directory ?? (config.keep_inventory_file ? host.tempDir : folder);
    const file = external_node_path_default().join((0,sdk_host/* hostPath */.y)(host, parent), `packer-provisioner-ansible${(0,external_node_crypto_.randomBytes)(4).toString('hex')}`);
    if (config.keep_inventory_file)
        ui.message(`The inventory is kept as ${file}`);
    else
        await cleanups.add(temporary_path.temporaryPath, { path: file });
    await promises_default().writeFile(file, [
        line,
        ...config.groups.map((group) => `[${group}]\n${line}`),
        ...config.empty_groups.map((group) => `[${group}]\n`),
    ].join(''));
    return file;
}
/** The arguments that we add. They come first, so that `extra_arguments` can overrule them. */
async function ownArguments(config, connection, folder, { build, generated }) {
    const { keyFile, password } = connection;
    const isSchemeInInventory = config.inventory_file === undefined && inventoryLine(config, connection).includes('ansible_winrm_scheme');
    const { PackerHTTPAddr: address } = generated;
    const packer_http_addr = typeof address === 'string' && !address.startsWith('ERR_') ? address : undefined;
    const facts = {
        packer_build_name: build.name,
        packer_builder_type: build.builderType,
        packer_http_addr,
        ansible_ssh_private_key_file: keyFile,
        ansible_winrm_scheme: config.ansible_winrm_use_http && !isSchemeInInventory ? 'http' : undefined,
    };
    const named = Object.entries(facts).flatMap(([name, value]) => value === undefined ? [] : ['-e', `${name}=${/^[\w./:-]*$/.test(value) ? value : JSON.stringify(value)}`]);
    const file = external_node_path_default().join(folder, 'variables.json');
    // A file keeps the password out of the command line. Ansible would take `{{` in it for a template unless it is marked.
    const ansible_password = /\{[{%#]/.test(password ?? '') ? { __ansible_unsafe: password } : password;
    if (password !== undefined)
        await promises_default().writeFile(file, JSON.stringify({ ansible_password }), { mode: 0o600 });
    // A one-time host key has no place in the user's known_hosts.
    const usual = [
        '-o IdentitiesOnly=yes',
        ...(config.ssh_host_key_file === undefined ? ['-o UserKnownHostsFile=/dev/null'] : []),
    ];
    const sshArguments = config.ansible_ssh_extra_args.length > 0 ? config.ansible_ssh_extra_args : keyFile === undefined ? [] : usual;
    return [
        ...named,
        ...(password === undefined ? [] : ['-e', `@${file}`]),
        ...(sshArguments.length > 0 ? [`--ssh-extra-args=${joinSshArguments(sshArguments)}`] : []),
    ];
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


/***/ }),

/***/ 87489:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ck: () => (/* binding */ isTaken),
/* harmony export */   _n: () => (/* binding */ isAlive),
/* harmony export */   c_: () => (/* binding */ lifeOf),
/* harmony export */   wO: () => (/* binding */ identifyProcess)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _process_table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79915);
/* harmony import */ var _windows_identity_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22821);



/** Call this only while the process is known to be running, since its id may be reused afterwards. */
function identifyProcess(pid) {
    return { pid, started: process.platform === 'win32' ? (0,_windows_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .windowsMark */ .fw)(pid) : (0,_process_table_js__WEBPACK_IMPORTED_MODULE_1__/* .processRow */ .Qu)(pid)?.started };
}
/** Also returns true if it is not certain that the process is the same one. So use `lifeOf` before ending a process. */
function isAlive(identity) {
    return lifeOf(identity) !== 'gone';
}
function lifeOf({ pid, started }) {
    if (!isTaken(pid))
        return 'gone';
    if (process.platform === 'win32')
        return started === undefined ? 'unknown' : (0,_windows_identity_js__WEBPACK_IMPORTED_MODULE_2__/* .windowsLife */ .Q5)(pid, started);
    const row = (0,_process_table_js__WEBPACK_IMPORTED_MODULE_1__/* .processRow */ .Qu)(pid);
    if (row === undefined)
        return isTaken(pid) ? 'unknown' : 'gone';
    if (row.isZombie)
        return 'gone';
    if (started === undefined || started.startsWith(_process_table_js__WEBPACK_IMPORTED_MODULE_1__/* .PS_PREFIX */ .$x) !== row.started.startsWith(_process_table_js__WEBPACK_IMPORTED_MODULE_1__/* .PS_PREFIX */ .$x))
        return 'unknown';
    return started === row.started ? 'alive' : 'gone';
}
/** Whether any process has that id. A negative id asks for a process group. */
function isTaken(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(error) === 'EPERM';
    }
}


/***/ }),

/***/ 79915:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $x: () => (/* binding */ PS_PREFIX),
/* harmony export */   Qu: () => (/* binding */ processRow),
/* harmony export */   aW: () => (/* binding */ bootId),
/* harmony export */   dv: () => (/* binding */ sessionSerial),
/* harmony export */   oI: () => (/* binding */ processTable)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);


/**
 * The prefix of a start time that comes from `ps`. A start time from /proc is the boot's id, a slash, and the clock
 * ticks since the boot.
 */
const PS_PREFIX = 'ps:';
const PS_MILLISECONDS = 10_000;
const PS_LINE = /^\s*(\d+)\s+(\d+)\s+(\d+)\s+(\S+)\s+(\S.*?)\s*$/;
/** Returns undefined if there is no such process, or if the system cannot describe it. */
function processRow(pid) {
    const boot = bootId();
    return boot === undefined ? rowsFromPs(['-p', String(pid)])?.[0] : rowFromProc(pid, boot);
}
/** Lists all processes, or returns undefined if the system cannot list them. */
function processTable() {
    const boot = bootId();
    if (boot === undefined)
        return rowsFromPs(['-A']);
    const pids = node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync('/proc').filter((name) => /^\d+$/.test(name));
    return pids.flatMap((pid) => rowFromProc(Number(pid), boot) ?? []);
}
/** Returns the id of the current boot, or undefined on a system without /proc. */
function bootId() {
    return readProc('sys/kernel/random/boot_id')?.trim();
}
/** Most Linux kernels number each new session, and unlike a process id that number is not used again. */
function sessionSerial(pid) {
    return /^\/autogroup-(\d+)/.exec(readProc(`${pid}/autogroup`) ?? '')?.[1];
}
function rowFromProc(pid, boot) {
    const stat = readProc(`${pid}/stat`);
    if (stat === undefined)
        return undefined;
    // The command's name, in brackets, may hold spaces; the fields after it are fixed.
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    const started = `${boot}/${fields[19] ?? ''}`;
    return { pid, parent: Number(fields[1]), leader: Number(fields[3]), started, isZombie: fields[0] === 'Z' };
}
function readProc(name) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(`/proc/${name}`, 'utf8');
    }
    catch {
        return undefined;
    }
}
function rowsFromPs(selection) {
    const columns = ['pid', 'ppid', 'pgid', 'stat', 'lstart'].flatMap((name) => ['-o', `${name}=`]);
    // The time must read the same whatever the language and time zone of the process that asks.
    const env = { PATH: '/bin:/usr/bin', LC_ALL: 'C', TZ: 'UTC' };
    const ps = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('ps', [...selection, ...columns], { env, encoding: 'utf8', timeout: PS_MILLISECONDS });
    if (ps.status !== 0)
        return undefined;
    return ps.stdout.split('\n').flatMap((line) => {
        const [, pid, parent, leader, state = '', time] = PS_LINE.exec(line) ?? [];
        if (time === undefined)
            return [];
        const ids = { pid: Number(pid), parent: Number(parent), leader: Number(leader) };
        return { ...ids, started: PS_PREFIX + time, isZombie: state.startsWith('Z') };
    });
}


/***/ }),

/***/ 57027:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  EndedByCleanup: () => (/* binding */ EndedByCleanup),
  hostProcess: () => (/* reexport */ hostProcess),
  journalProcess: () => (/* binding */ journalProcess),
  journalledOutput: () => (/* binding */ journalledOutput),
  runJournalled: () => (/* binding */ runJournalled),
  startService: () => (/* binding */ startService)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/system/process/capture.ts
var capture = __webpack_require__(86137);
// EXTERNAL MODULE: ./src/system/waiting.ts
var waiting = __webpack_require__(74362);
// EXTERNAL MODULE: ./src/system/process/identity.ts
var identity = __webpack_require__(87489);
// EXTERNAL MODULE: ./src/system/process/process-table.ts
var process_table = __webpack_require__(79915);
// EXTERNAL MODULE: ./src/system/process/windows-identity.ts
var windows_identity = __webpack_require__(22821);
// EXTERNAL MODULE: ./src/system/process/windows-process-table.ts
var windows_process_table = __webpack_require__(93039);
;// CONCATENATED MODULE: ./src/system/process/host-process.ts






const HEARTBEAT_MILLISECONDS = 2000;
const POLL_MILLISECONDS = 50;
const GRACE_MILLISECONDS = 2000;
const GIVE_UP_MILLISECONDS = 15_000;
/** A program on this machine that would run on if we were killed, with all that it has started. */
const hostProcess = {
    name: 'host-process',
    describe: ({ program, pid }) => `${program} process ${pid}`,
    async remove(record, { signal }) {
        // Signalling an id below 2 would reach the system's first process, or many processes at once.
        if (!Number.isInteger(record.pid) || record.pid < 2)
            throw new failure/* Failure */.HR('its record holds no valid process id');
        const findFamily = process.platform === 'win32' ? () => windowsFamily(record) : posixFamilyFinder(record);
        const asked = new Set();
        const start = performance.now();
        for (let family = findFamily(); family.length > 0; family = findFamily()) {
            const waited = performance.now() - start;
            if (waited > GIVE_UP_MILLISECONDS && family.some((pid) => asked.has(pid)))
                throw new failure/* Failure */.HR(`these processes could not be ended, and may be another user's: ${family.join(', ')}`);
            for (const pid of family) {
                if (waited > GRACE_MILLISECONDS)
                    send(pid, 'SIGKILL');
                else if (!asked.has(pid))
                    send(pid, 'SIGTERM');
                asked.add(pid);
            }
            await (0,waiting/* sleep */.yy)(POLL_MILLISECONDS, signal);
        }
    },
};
function hostProcessRecord(pid, program) {
    return { ...(0,identity/* identifyProcess */.wO)(pid), program, session: (0,process_table/* sessionSerial */.dv)(pid) };
}
/**
 * Returns a function that lists the recorded process and its descendants that still run. It remembers them, since a
 * child cannot be traced once its parent has ended.
 */
function posixFamilyFinder(record) {
    const known = new Map();
    return () => {
        const table = (0,process_table/* processTable */.oI)()?.filter(({ isZombie }) => !isZombie);
        if (table === undefined || record.started === undefined) {
            if ((0,identity/* isTaken */.Ck)(record.pid) || (0,identity/* isTaken */.Ck)(-record.pid))
                throw cannotTell([record.pid]);
            return [];
        }
        const remembered = table.filter(({ pid, started }) => known.get(pid) === started);
        const family = new Set([...remembered, ...followersOf(record, table)]);
        for (const member of family) {
            known.set(member.pid, member.started);
            for (const row of table)
                if (row.parent === member.pid)
                    family.add(row);
        }
        return Array.from(family, ({ pid }) => pid).filter((pid) => pid !== process.pid);
    };
}
/** Finds the recorded process and the members of its session or group, even if the process itself has ended. */
function followersOf(record, table) {
    const { pid, started = '', session } = record;
    const followers = table.filter((row) => row.leader === pid || row.pid === pid);
    if (followers.some((row) => row.pid === pid && row.started === started))
        return followers;
    if (followers.some((row) => row.pid === pid)) {
        if ((0,identity/* lifeOf */.c_)(record) === 'unknown')
            throw cannotTell([pid]);
        // The system reuses an id only when no process is left in its session or group.
        return [];
    }
    if (followers.length === 0)
        return [];
    if (started.startsWith(process_table/* PS_PREFIX */.$x)) {
        // The system's first process started at the boot, and nothing from before that can still run.
        const timeOf = (mark = '') => Date.parse(`${mark.slice(process_table/* PS_PREFIX */.$x.length)} UTC`);
        return timeOf(table.find((row) => row.pid === 1)?.started) > timeOf(started) ? [] : followers;
    }
    if (!started.startsWith(`${(0,process_table/* bootId */.aW)() ?? ''}/`))
        return [];
    return followers.filter((row) => session === undefined || (0,process_table/* sessionSerial */.dv)(row.pid) === session);
}
function windowsFamily(record) {
    const table = (0,windows_process_table/* windowsProcessTable */.D)();
    if (table === undefined)
        throw new failure/* Failure */.HR('Windows does not list its processes, so the programs that it started may still run');
    return familyInWindowsTable(record, table);
}
/**
 * On Windows the process ends with the run that started it, but its children do not. They are found by their parent's
 * id.
 */
function familyInWindowsTable(record, table) {
    const related = table.filter(({ pid, parent }) => pid === record.pid || parent === record.pid);
    if (related.length === 0)
        return [];
    const seen = (0,windows_identity/* seenAt */.dh)(record.started);
    if (seen === undefined || related.some(({ createdAt }) => createdAt === undefined))
        throw cannotTell(related.map(({ pid }) => pid));
    const holder = related.find(({ pid }) => pid === record.pid);
    const holderCreatedAt = holder?.createdAt ?? Infinity;
    const isSame = holderCreatedAt <= seen + windows_identity/* CLOCK_SLACK_MILLISECONDS */.lA;
    // Children that were created outside this time span belong to another process with the same id.
    const from = isSame ? holderCreatedAt : seen - windows_identity/* CLOCK_SLACK_MILLISECONDS */.lA;
    const until = isSame ? Infinity : Math.min(holderCreatedAt, (record.lastSeen ?? seen) + 2 * HEARTBEAT_MILLISECONDS);
    const family = new Set(related.filter(({ createdAt = 0 }) => createdAt >= from && createdAt < until));
    for (const { pid, createdAt = 0 } of family) {
        for (const row of table)
            if (row.parent === pid && (row.createdAt ?? 0) >= createdAt)
                family.add(row);
    }
    return Array.from(family, ({ pid }) => pid);
}
function cannotTell(pids) {
    return new failure/* Failure */.HR(`this system cannot tell whether these processes are still the build's: ${pids.join(', ')}`);
}
function send(pid, name) {
    try {
        process.kill(pid, name);
    }
    catch {
        // It has just ended, or it is another user's. The next look at the processes tells which.
    }
}

// EXTERNAL MODULE: ./src/system/process/program.ts + 1 modules
var process_program = __webpack_require__(99826);
;// CONCATENATED MODULE: ./src/system/process/service.ts





/** `runJournalled` rejects with this if the clean-up ends its program. The caller must not start the program again. */
class EndedByCleanup extends failure/* Failure */.HR {
}
/**
 * Records a process in the journal. If we are killed before the entry is removed, a later clean-up ends the process
 * and its children.
 */
async function journalProcess({ pid, exited, stop }, program, { cleanups, isNeverKept = true }) {
    if (pid === undefined)
        return undefined;
    const record = hostProcessRecord(pid, program);
    const entry = await cleanups.add(hostProcess, record, { remove: stop, isNeverKept });
    if (process.platform === 'win32') {
        const renew = () => void entry.update({ ...record, lastSeen: Date.now() });
        const heartbeat = setInterval(renew, HEARTBEAT_MILLISECONDS).unref();
        exited.finally(() => clearInterval(heartbeat)).catch(() => undefined);
    }
    return entry;
}
/**
 * Works like `runProgram`, for programs that may run for long. The program starts its work only when its journal entry
 * is on disk.
 */
async function runJournalled(program, args, options) {
    const unwound = new AbortController();
    const signal = AbortSignal.any([options.signal, unwound.signal]);
    let entry;
    try {
        const { exited } = await (0,process_program/* startRecordedProgram */.$H)(program, args, { ...options, signal }, async (held) => {
            const stop = () => {
                unwound.abort(new EndedByCleanup(`"${program}" was ended by the clean-up.`));
                return held.stop();
            };
            entry = await journalProcess({ ...held, stop }, program, { cleanups: options.cleanups });
        });
        return await exited;
    }
    finally {
        await entry?.forget();
    }
}
/** Works like `programOutput`, but records the program in the journal because it may run for long. */
async function journalledOutput(program, args, options) {
    const stdout = new capture/* OutputTail */.gY();
    const stderr = new capture/* OutputTail */.gY();
    const status = await runJournalled(program, args, { ...options, stdout, stderr });
    return (0,capture/* outputOfSuccess */.gp)(program, args, { status, stdout: stdout.text, stderr: stderr.text });
}
/** Starts a program that runs until the clean-ups end it, once its journal entry is on disk. */
async function startService(program, args, { host, signal, cleanups }) {
    signal.throwIfAborted();
    const output = new capture/* OutputTail */.gY(4000);
    const options = { host, signal: new AbortController().signal, stdout: output, stderr: output };
    const running = await (0,process_program/* startRecordedProgram */.$H)(program, args, options, async (held) => {
        cleanups.defer(held.abandon);
        await journalProcess(held, program, { cleanups, isNeverKept: false });
    });
    const ended = running.exited.then((status) => ({ status, output: output.text.trim() }));
    if (running.pid === undefined)
        await ended;
    return { ended, stop: running.stop };
}


/***/ }),

/***/ 22821:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q5: () => (/* binding */ windowsLife),
/* harmony export */   dh: () => (/* binding */ seenAt),
/* harmony export */   fw: () => (/* binding */ windowsMark),
/* harmony export */   lA: () => (/* binding */ CLOCK_SLACK_MILLISECONDS)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _windows_process_table_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93039);





const PIPE_FOLDER = '\\\\.\\pipe\\';
/** Node's clock and the times that Windows records can differ by a few clock ticks. */
const CLOCK_SLACK_MILLISECONDS = 100;
let ownPipe;
/**
 * Asking Windows for a start time is slow, so a process is told from later holders of its id in other ways. This
 * process holds a named pipe for as long as it lives. For another, we note a moment at which it was alive: any later
 * holder of the id was created after that.
 */
function windowsMark(pid) {
    if (pid !== process.pid)
        return `seen:${Date.now()}`;
    ownPipe ??= holdPipe();
    return ownPipe === undefined ? `seen:${Date.now()}` : `pipe:${ownPipe}`;
}
/** The moment at which the marked process was known to be alive. */
function seenAt(mark) {
    const time = /^seen:(\d+)$/.exec(mark ?? '')?.[1];
    return time === undefined ? undefined : Number(time);
}
/** Checks whether the process that now has this id is the marked one. */
function windowsLife(pid, mark) {
    const pipe = /^pipe:([\w-]+)$/.exec(mark)?.[1];
    if (pipe !== undefined)
        return pipeLife(pipe);
    const seen = seenAt(mark);
    const table = seen === undefined ? undefined : (0,_windows_process_table_js__WEBPACK_IMPORTED_MODULE_4__/* .windowsProcessTable */ .D)();
    if (seen === undefined || table === undefined)
        return 'unknown';
    const row = table.find((candidate) => candidate.pid === pid);
    if (row === undefined)
        return 'gone';
    if (row.createdAt === undefined)
        return 'unknown';
    return row.createdAt <= seen + CLOCK_SLACK_MILLISECONDS ? 'alive' : 'gone';
}
function holdPipe() {
    const name = `packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(12).toString('hex')}`;
    const server = node_net__WEBPACK_IMPORTED_MODULE_2___default().createServer((visitor) => visitor.destroy()).on('error', () => undefined);
    server.listen({ path: PIPE_FOLDER + name, exclusive: true }).unref();
    return server.listening ? name : undefined;
}
function pipeLife(name) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().closeSync(node_fs__WEBPACK_IMPORTED_MODULE_1___default().openSync(PIPE_FOLDER + name, 'r'));
        return 'alive';
    }
    catch (error) {
        // If the pipe is busy or denies this user access, its process is still alive.
        return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOENT' ? 'gone' : 'alive';
    }
}


/***/ }),

/***/ 93039:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ windowsProcessTable)
/* harmony export */ });
/* unused harmony export parseWindowsListing */
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);




/**
 * A script for Windows Script Host. We use it because Windows Server 2025 lacks `wmic`, and `tasklist` does not show
 * parents.
 */
const LISTING_SCRIPT = `var service = new ActiveXObject("WbemScripting.SWbemLocator").ConnectServer(".", "root\\\\cimv2");
var rows = service.ExecQuery("SELECT * FROM Win32_Process", "WQL", 0);
for (var index = 0, count = rows.Count; index < count; index++) {
  var row = rows.ItemIndex(index).Properties_, created = "";
  try { created = row.Item("CreationDate", 0).Value; } catch (error) {}
  WScript.Echo(row.Item("ProcessId", 0).Value + " " + row.Item("ParentProcessId", 0).Value + " " + created);
}`;
const LISTING_MILLISECONDS = 30_000;
const WMI_TIME = /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d\.\d{3})\d*([+-]\d+)$/;
/** Lists all processes, or returns undefined if the system cannot list them. */
function windowsProcessTable() {
    try {
        const rows = parseWindowsListing(runListingScript());
        // A script that fails may still exit with status 0.
        return rows.some(({ pid }) => pid === process.pid) ? rows : undefined;
    }
    catch {
        return undefined;
    }
}
function parseWindowsListing(listing) {
    return Array.from(listing.matchAll(/^(\d+) (\d+) (\S*)/gm), ([, pid, parent, time = '']) => {
        const offsetMinutes = WMI_TIME.exec(time)?.[7];
        const localTime = Date.parse(time.replace(WMI_TIME, '$1-$2-$3T$4:$5:$6Z'));
        const createdAt = offsetMinutes === undefined ? undefined : localTime - Number(offsetMinutes) * 60_000;
        return { pid: Number(pid), parent: Number(parent), createdAt };
    });
}
function runListingScript() {
    const cwd = node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(node_os__WEBPACK_IMPORTED_MODULE_2___default().tmpdir(), 'packwright-'));
    try {
        const script = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(cwd, 'processes.js');
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(script, LISTING_SCRIPT);
        const options = { cwd, encoding: 'latin1', timeout: LISTING_MILLISECONDS, windowsHide: true };
        const { status, stdout } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('cscript.exe', ['//nologo', script], options);
        return status === 0 ? stdout : '';
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(cwd, { recursive: true, force: true });
    }
}


/***/ })

};
;