"use strict";
exports.id = 7920;
exports.ids = [7920,6601,2523];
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
    if (!blob.includes(keyFields))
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
    const [, , , publicBlob] = [reader.string(), reader.string(), reader.uint32(), reader.string(), reader.string()];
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
/* harmony import */ var _key_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64508);
/* harmony import */ var _key_format_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49528);




async function createKeyPair(options, comment) {
    const { privateKey, publicKey } = pairOf((0,_key_format_js__WEBPACK_IMPORTED_MODULE_3__/* .encodePrivateKey */ .zd)(await generate(options)));
    return { privateKey, publicKey: `${publicKey} ${comment}` };
}
/** For a private key that a platform made. */
function keyPairFromText(privateKey) {
    return pairOf((0,_key_format_js__WEBPACK_IMPORTED_MODULE_3__/* .parsePrivateKey */ .QW)(privateKey));
}
function keyPairFromFile(host, file) {
    return pairOf((0,_key_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readPrivateKey */ .$)(host, file));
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
    return { privateKey: key.text, publicKey: (0,_key_format_js__WEBPACK_IMPORTED_MODULE_3__/* .authorizedKey */ .P0)(key) };
}
async function generate({ temporary_key_pair_type: type, temporary_key_pair_bits: bits = 0, }) {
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

/***/ 7920:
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
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/communicators/ssh/key-pair.ts
var key_pair = __webpack_require__(73323);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/communicator.ts
var communicator = __webpack_require__(35497);
// EXTERNAL MODULE: ./src/sdk/define.ts
var sdk_define = __webpack_require__(5277);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/sdk/process/service.ts
var service = __webpack_require__(56601);
// EXTERNAL MODULE: ./src/sdk/temporary-path.ts
var temporary_path = __webpack_require__(22523);
// EXTERNAL MODULE: ./src/components/ansible/galaxy.ts
var galaxy = __webpack_require__(93455);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/sdk/stat-if-present.ts
var stat_if_present = __webpack_require__(90096);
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

const INVENTORY = '{{ .HostAlias }} ansible_host={{ .Host }} ansible_user={{ .User }} ansible_port={{ .Port }}\n';
const ansibleSchema = {
    playbook_file: field/* field */.Z.string({ required: true, doc: 'The playbook.' }),
    command: field/* field */.Z.string({ default: 'ansible-playbook', doc: 'The program.' }),
    extra_arguments: field/* field */.Z.strings({ doc: 'Further arguments for it, one in each string.' }),
    ansible_env_vars: field/* field */.Z.strings({ doc: 'Its environment, each as `name=value`.' }),
    ansible_ssh_extra_args: field/* field */.Z.strings({ doc: 'Arguments for `ssh`, in place of `-o IdentitiesOnly=yes`.' }),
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
    inventory_file_template: field/* field */.Z.template({ default: INVENTORY, doc: "The machine's line in it." }),
    keep_inventory_file: field/* field */.Z.bool({ default: false, doc: 'Leaves the generated inventory in place.' }),
    use_proxy: field/* field */.Z.bool({
        default: true,
        doc: "Reaches the machine through the build's communicator. Off, Ansible connects by itself.",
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

;// CONCATENATED MODULE: ./src/components/ansible/remote.ts














/** The folders beside a playbook that Ansible reads by itself. */
const BESIDE_PLAYBOOK = [
    'roles',
    'collections',
    'files',
    'templates',
    'tasks',
    'handlers',
    'vars',
    'group_vars',
    'host_vars',
    'library',
    'ansible.cfg',
];
const ansibleProvisioner = (0,sdk_define/* defineProvisioner */.MA)({
    summary: 'Runs `ansible-playbook` on this machine against the one being built.',
    schema: ansibleSchema,
    checks: ansibleChecks,
    inputs: ({ playbook_file, galaxy_file, inventory_file, inventory_directory, extra_arguments }, { host }) => ({
        files: [
            ...filesNamedBy(playbook_file, extra_arguments, host),
            ...BESIDE_PLAYBOOK.map((name) => external_node_path_default().join(external_node_path_default().dirname(playbook_file), name)),
            ...[galaxy_file, inventory_file, inventory_directory].filter((file) => file !== undefined),
        ],
    }),
    async run(config, context) {
        const folder = (await (0,temporary_path.makePrivateFolder)(context)).path;
        const way = (config.use_proxy ? undefined : await directWay(config, folder, context)) ??
            (await proxiedWay(config, folder, context));
        const env = environmentOf(config);
        await installRequirements(config, env, context);
        const inventory = config.inventory_file ?? (await writeInventory(config, way, folder, context));
        const args = [
            ...(await ownArguments(config, way, folder, context)),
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
async function writeKey(folder, privateKey) {
    const file = external_node_path_default().join(folder, 'key');
    await promises_default().writeFile(file, privateKey, { mode: 0o600 });
    return file;
}
/** Undefined for a machine that has no address, such as a container. */
async function directWay(config, folder, { generated, host, ui }) {
    const text = (name) => (typeof generated[name] === 'string' ? generated[name] : '');
    if (!['ssh', 'winrm'].includes(text('ConnType')) || text('Host') === '') {
        ui.message('The machine has no address for Ansible to connect to, so the proxy is used after all.');
        return undefined;
    }
    const address = { Host: text('Host'), Port: Number(generated.Port), User: config.user ?? text('User') };
    const ansible_password = text('Password') || undefined;
    if (text('ConnType') === 'winrm') {
        const winrm = { ansible_connection: 'winrm', ansible_winrm_transport: 'basic', ansible_shell_type: 'powershell' };
        return {
            ...address,
            variables: {
                ...winrm,
                ansible_password,
                ansible_winrm_scheme: config.ansible_winrm_use_http ? 'http' : undefined,
            },
        };
    }
    if (text('SSHPrivateKeyFile') !== '')
        return { ...address, keyFile: await writeKey(folder, (0,key_pair/* keyPairFromFile */.Gd)(host, text('SSHPrivateKeyFile')).privateKey) };
    return text('SSHPrivateKey') === ''
        ? { ...address, variables: { ansible_password } }
        : { ...address, keyFile: await writeKey(folder, text('SSHPrivateKey')) };
}
async function proxiedWay(config, folder, context) {
    const { host } = context;
    const type = KEY_TYPES.find((known) => known === config.ansible_proxy_key_type.toLowerCase()) ?? 'ecdsa';
    const newKey = () => (0,key_pair/* createKeyPair */.Yz)({ temporary_key_pair_type: type, temporary_key_pair_bits: { ecdsa: 256, rsa: 2048, ed25519: undefined }[type] }, 'packwright');
    const own = config.ssh_authorized_key_file === undefined ? await newKey() : undefined;
    const User = config.user ?? host.env.USER ?? external_node_os_default().userInfo().username;
    const options = {
        user: User,
        authorizedKey: own?.publicKey ?? (await promises_default().readFile((0,sdk_host/* hostPath */.y)(host, config.ssh_authorized_key_file ?? ''), 'utf8')),
        hostKey: (config.ssh_host_key_file === undefined ? await newKey() : (0,key_pair/* keyPairFromFile */.Gd)(host, config.ssh_host_key_file))
            .privateKey,
        port: config.local_port,
        sftpCommand: config.sftp_command,
        spoolFolder: folder,
    };
    const Port = await (await Promise.all(/* import() */[__webpack_require__.e(5472), __webpack_require__.e(6445)]).then(__webpack_require__.bind(__webpack_require__, 6445))).startProxy(options, context);
    return { Host: '127.0.0.1', Port, User, keyFile: own && (await writeKey(folder, own.privateKey)) };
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
async function writeInventory(config, { Host, Port, User }, folder, { host, cleanups, ui }) {
    const line = config.inventory_file_template
        .render({ HostAlias: config.host_alias, Host, Port, User })
        .replace(/\n?$/, '\n');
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
/** They come first, so that `extra_arguments` can overrule them. */
async function ownArguments(config, { keyFile, variables }, folder, { build, generated }) {
    const { PackerHTTPAddr: address } = generated;
    const packer_http_addr = typeof address === 'string' && !address.startsWith('ERR_') ? address : undefined;
    const facts = {
        packer_build_name: build.name,
        packer_builder_type: build.builderType,
        packer_http_addr,
        ansible_ssh_private_key_file: keyFile,
    };
    const named = Object.entries(facts).flatMap(([name, value]) => value === undefined ? [] : ['-e', `${name}=${/^[\w./:-]*$/.test(value) ? value : JSON.stringify(value)}`]);
    const file = external_node_path_default().join(folder, 'variables.json');
    if (variables)
        await promises_default().writeFile(file, JSON.stringify(variables), { mode: 0o600 });
    // A one-time host key has no place in the user's known_hosts.
    const usual = [
        '-o IdentitiesOnly=yes',
        ...(config.ssh_host_key_file === undefined ? ['-o UserKnownHostsFile=/dev/null'] : []),
    ];
    const sshArguments = config.ansible_ssh_extra_args.length > 0 ? config.ansible_ssh_extra_args : keyFile === undefined ? [] : usual;
    return [
        ...named,
        ...(variables ? ['-e', `@${file}`] : []),
        ...(sshArguments.length > 0 ? [`--ssh-extra-args=${sshArguments.join(' ')}`] : []),
    ];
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
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19386);
/* harmony import */ var _text_encoding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91479);




const MAX_SOURCE_BYTES = 32 * 1024 * 1024;
/** The one way in for text that we parse. CRLF becomes LF, so a heredoc means the same wherever it was saved. */
function decodeSource(bytes, origin, diagnostics) {
    const { text, problem } = (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)(bytes);
    if (problem === undefined)
        return new _source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .SourceFile */ .sC(origin.name, (0,_text_encoding_js__WEBPACK_IMPORTED_MODULE_2__/* .withLineFeeds */ .gX)(text), origin.path);
    const asSaved = new _source_file_js__WEBPACK_IMPORTED_MODULE_3__/* .SourceFile */ .sC(origin.name, text, origin.path);
    diagnostics.error('Invalid text encoding', problem.detail, asSaved.range(problem.offset, problem.offset + 1));
    return undefined;
}
/** `mentionedAt` is the place that names the file, if it is named in other text. */
function readSource(origin, diagnostics) {
    let bytes;
    try {
        bytes = readSourceBytes(origin.path);
    }
    catch (error) {
        diagnostics.error('Cannot read file', `Cannot read "${origin.name}": ${(0,_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .fileProblem */ .Wj)(error)}.`, origin.mentionedAt);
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

/***/ 19386:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ds: () => (/* binding */ spanning),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   df: () => (/* binding */ describePlace),
/* harmony export */   sC: () => (/* binding */ SourceFile)
/* harmony export */ });
/** Text that we parse: a file, or a value from a flag, the environment or an input. */
class SourceFile {
    /** As the user wrote it, or a phrase such as `<value of -var "region">`. */
    name;
    text;
    /** Absolute; absent when the text is no file. */
    path;
    #lineStarts;
    constructor(name, text, path) {
        this.name = name;
        this.text = text;
        this.path = path;
    }
    range(start = 0, end = this.text.length) {
        return { file: this, start, end };
    }
    position(offset) {
        const starts = this.#starts();
        let low = 0;
        let high = starts.length - 1;
        while (low < high) {
            const middle = (low + high + 1) >> 1;
            if ((starts[middle] ?? 0) <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
    }
    /** The text of a one-based line, without its line end. */
    line(line) {
        const starts = this.#starts();
        return this.text.slice(starts[line - 1] ?? this.text.length, starts[line]).replace(/\r?\n$/, '');
    }
    #starts() {
        if (this.#lineStarts === undefined) {
            this.#lineStarts = [0];
            for (let at = this.text.indexOf('\n'); at !== -1; at = this.text.indexOf('\n', at + 1)) {
                this.#lineStarts.push(at + 1);
            }
        }
        return this.#lineStarts;
    }
}
function spanning(first, last) {
    return { file: first.file, start: first.start, end: last.end };
}
function textOf(range) {
    return range.file.text.slice(range.start, range.end);
}
/** `FILE line N`, for messages that point at a second place. */
function describePlace({ file, start }) {
    return `${file.name} line ${file.position(start).line}`;
}


/***/ }),

/***/ 91479:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   gX: () => (/* binding */ withLineFeeds),
/* harmony export */   wx: () => (/* binding */ encodeText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

const BYTE_ORDER_MARK = '\uFEFF';
const LONE_SURROGATE = /\p{Surrogate}/u;
/** Decodes text as editors and shells save it: UTF-8 or UTF-16, with or without a byte order mark. */
function decodeText(bytes) {
    const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    const name = guessEncoding(buffer);
    const whole = name === 'utf-8' ? buffer.toString('utf8') : decodeUtf16(buffer, name);
    const hasByteOrderMark = whole.startsWith(BYTE_ORDER_MARK);
    const text = hasByteOrderMark ? whole.slice(1) : whole;
    const problem = name === 'utf-8' ? utf8Problem(buffer, text) : utf16Problem(buffer, text);
    return { text, encoding: { name, hasByteOrderMark }, ...(problem && { problem }) };
}
function encodeText(text, { name, hasByteOrderMark }) {
    const whole = hasByteOrderMark ? BYTE_ORDER_MARK + text : text;
    if (name === 'utf-8')
        return Buffer.from(whole, 'utf8');
    const littleEndian = Buffer.from(whole, 'utf16le');
    return name === 'utf-16le' ? littleEndian : littleEndian.swap16();
}
/** Without a mark, UTF-16 shows in the zero half of the first character, which is ASCII in all that we parse. */
function guessEncoding([first, second]) {
    if (first === undefined || second === undefined)
        return 'utf-8';
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
        return 'utf-16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
        return 'utf-16be';
    return 'utf-8';
}
function decodeUtf16(buffer, name) {
    const pairs = Buffer.from(buffer.subarray(0, buffer.length & ~1));
    return (name === 'utf-16be' ? pairs.swap16() : pairs).toString('utf16le');
}
function utf8Problem(buffer, text) {
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(buffer))
        return undefined;
    return {
        offset: text.indexOf('\uFFFD'),
        detail: 'These bytes are not UTF-8; the file may have been saved as Windows-1252 or Latin-1. Save it as UTF-8.',
    };
}
function utf16Problem(buffer, text) {
    const detail = 'The file starts like UTF-16, but this is not valid UTF-16 text. Save it as UTF-8.';
    if (buffer.length % 2 === 1)
        return { offset: text.length, detail };
    const offset = text.includes('\0') ? text.indexOf('\0') : text.search(LONE_SURROGATE);
    return offset === -1 ? undefined : { offset, detail };
}
/** A carriage return alone ends a line only in text that has no other line end. There, one comment would hide all. */
function withLineFeeds(text) {
    return text.replaceAll(text.includes('\n') ? '\r\n' : '\r', '\n');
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

/***/ 5277:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CE: () => (/* binding */ definePostProcessor),
/* harmony export */   MA: () => (/* binding */ defineProvisioner),
/* harmony export */   r5: () => (/* binding */ defineBuilder),
/* harmony export */   v8: () => (/* binding */ defineDatasource)
/* harmony export */ });
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(62811);
/* harmony import */ var _schema_checks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76309);
/* harmony import */ var _schema_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70490);
/* harmony import */ var _schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79172);




function defineBuilder(definition) {
    return defineComponent(definition, (config) => ({
        generatedNames: definition.generatedNames ?? [],
        yields: (0,_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_3__/* .ifKnown */ .HP)(() => definition.yields(config)),
        inputs: inputsOf(definition, config),
        run: (context) => definition.run(config, context),
    }));
}
function defineProvisioner(definition) {
    return defineComponent(definition, (config, { interpolator }) => ({
        inputs: inputsOf(definition, config),
        run: (context) => definition.run(config, { ...context, interpolator }),
    }));
}
function definePostProcessor(definition) {
    return defineComponent(definition, (config, { interpolator }) => ({
        refusal: (input) => (0,_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_3__/* .ifKnown */ .HP)(() => definition.refusal?.(config, input)),
        yields: (input) => (0,_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_3__/* .ifKnown */ .HP)(() => definition.yields(config, input)),
        inputs: inputsOf(definition, config),
        run: (context) => definition.run(config, { ...context, interpolator }),
    }));
}
function defineDatasource(definition) {
    return defineComponent(definition, (config) => ({
        placeholder: (0,_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_0__/* .unknownValue */ .Uo)(definition.output),
        read: (context) => definition.read(config, context),
    }));
}
function defineComponent({ summary, schema, checks = [], functions }, bind) {
    return {
        reference: { summary, schema },
        async configure(settings, context) {
            const errorsBefore = context.diagnostics.errorCount;
            const config = (0,_schema_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeSettings */ .o)(schema, settings, { ...context, functions });
            await (0,_schema_checks_js__WEBPACK_IMPORTED_MODULE_1__/* .runChecks */ .J)(checks, config, settings, context);
            return context.diagnostics.errorCount > errorsBefore ? undefined : bind(config, context);
        },
    };
}
function inputsOf({ inputs }, config) {
    return async (context) => (await inputs?.(config, context)) ?? {};
}


/***/ }),

/***/ 31424:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ hostPathWithHome),
/* harmony export */   y: () => (/* binding */ hostPath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** Resolves a path from a template or a flag. */
function hostPath(host, file) {
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(host.cwd, file);
}
/** As `hostPath`, for the options in which Packer reads a leading `~`. */
function hostPathWithHome(host, file) {
    return /^~(?:$|[/\\])/.test(file) ? node_path__WEBPACK_IMPORTED_MODULE_0___default().join(host.homeDir, file.slice(1)) : hostPath(host, file);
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

/***/ 30558:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ isAlive),
/* harmony export */   w: () => (/* binding */ identifyProcess)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);


function identifyProcess(pid) {
    return { pid, started: linuxStatus(pid)?.started };
}
function isAlive({ pid, started }) {
    const status = linuxStatus(pid);
    if (status !== undefined)
        return !status.isZombie && (started === undefined || started === status.started);
    try {
        process.kill(pid, 0);
        return true;
    }
    catch (error) {
        return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) === 'EPERM';
    }
}
function linuxStatus(pid) {
    try {
        const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(`/proc/${pid}/stat`, 'utf8');
        // The command's name, in brackets, may hold spaces; the fields after it are fixed.
        const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
        const boot = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim();
        return { started: `${boot}/${fields[19] ?? ''}`, isZombie: fields[0] === 'Z' };
    }
    catch {
        return undefined;
    }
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


/***/ }),

/***/ 56601:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hostProcess: () => (/* binding */ hostProcess),
/* harmony export */   runJournalled: () => (/* binding */ runJournalled),
/* harmony export */   startService: () => (/* binding */ startService),
/* harmony export */   whileJournalled: () => (/* binding */ whileJournalled)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _waiting_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7107);
/* harmony import */ var _capture_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39740);
/* harmony import */ var _identity_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30558);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52086);





const POLL_MILLISECONDS = 50;
const PATIENT_POLLS = 40;
/** A program on this machine that would run on if we were killed. */
const hostProcess = {
    name: 'host-process',
    describe: ({ program, pid }) => `${program} process ${pid}`,
    async remove(record, { signal }) {
        if (!(0,_identity_js__WEBPACK_IMPORTED_MODULE_3__/* .isAlive */ ._)(record))
            return;
        if (record.started === undefined)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('This system cannot tell whether that id is still the same process.');
        for (let poll = 0; (0,_identity_js__WEBPACK_IMPORTED_MODULE_3__/* .isAlive */ ._)(record); poll++) {
            if (poll === 0 || poll === PATIENT_POLLS)
                (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .signalGroup */ .i8)(record, poll === 0 ? 'SIGTERM' : 'SIGKILL');
            await (0,_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .sleep */ .yy)(POLL_MILLISECONDS, signal);
        }
        (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .signalGroup */ .i8)(record, 'SIGKILL');
    },
};
/** Has the process and its children ended by a later clean-up, should we be killed during `work`. */
async function whileJournalled({ pid, program }, { cleanups }, work) {
    const entry = pid === undefined ? undefined : await cleanups.add(hostProcess, { ...(0,_identity_js__WEBPACK_IMPORTED_MODULE_3__/* .identifyProcess */ .w)(pid), program });
    return work().finally(() => entry?.forget());
}
/** `runProgram` for the user's own programs, which may run for long and do anything. */
function runJournalled(program, args, options) {
    const { pid, exited } = (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .startProgram */ .Xd)(program, args, options);
    return whileJournalled({ pid, program }, options, () => exited);
}
/** Starts a program that runs until the clean-ups end it. It is journalled the moment that it has an id. */
async function startService(program, args, { host, signal, cleanups }) {
    signal.throwIfAborted();
    const output = new _capture_js__WEBPACK_IMPORTED_MODULE_2__/* .OutputTail */ .gY(4000);
    const running = (0,_program_js__WEBPACK_IMPORTED_MODULE_4__/* .startProgram */ .Xd)(program, args, {
        host,
        signal: new AbortController().signal,
        stdout: output,
        stderr: output,
    });
    const ended = running.exited.then((status) => ({ status, output: output.text.trim() }));
    if (running.pid === undefined)
        await ended;
    cleanups.defer(() => running.abandon());
    await cleanups.add(hostProcess, { ...(0,_identity_js__WEBPACK_IMPORTED_MODULE_3__/* .identifyProcess */ .w)(running.pid ?? 0), program }, { remove: () => running.stop() });
    return { ended, stop: () => running.stop() };
}


/***/ }),

/***/ 90096:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ statIfPresent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);

/** Undefined if nothing can be seen there. Node's `throwIfNoEntry` still throws for a path that leads through a file. */
function statIfPresent(path) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(path);
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 22523:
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




/** A file or folder on the host that must not outlive the work that made it. `path` is absolute. */
const temporaryPath = {
    name: 'temporary-path',
    describe: (record) => `temporary file ${record.path}`,
    remove: (record) => node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(record.path, { force: true, recursive: true }),
};
/** Makes a journalled folder that only this user can enter. */
async function makePrivateFolder({ host, cleanups }) {
    const folder = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(host.tempDir, `packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(8).toString('hex')}`);
    const entry = await cleanups.add(temporaryPath, { path: folder });
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().mkdir(folder, { mode: 0o700, recursive: true }).catch((error) => {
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

/***/ 7107:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eu: () => (/* binding */ untilAborted),
/* harmony export */   NE: () => (/* binding */ withDeadline),
/* harmony export */   ve: () => (/* binding */ withGraceAfter),
/* harmony export */   yy: () => (/* binding */ sleep)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

/** Node fires a longer timer at once. */
const LONGEST_TIMER = 2 ** 31 - 1;
/** Rejects with the signal's reason when it aborts. */
async function sleep(milliseconds, signal) {
    signal.throwIfAborted();
    for (let left = milliseconds; left > 0; left -= LONGEST_TIMER) {
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(Math.min(left, LONGEST_TIMER), undefined, { signal }).catch(() => signal.throwIfAborted());
    }
}
/** Runs `work` under a signal that also aborts at a deadline, in which case this rejects with `onTimeout()`. */
async function withDeadline(options, work) {
    const { milliseconds, signal, onTimeout } = options;
    signal.throwIfAborted();
    const limited = new AbortController();
    const follow = () => limited.abort(signal.reason);
    signal.addEventListener('abort', follow, { once: true });
    const timer = setTimeout(() => limited.abort(onTimeout()), Math.min(milliseconds, LONGEST_TIMER));
    try {
        return await work(limited.signal);
    }
    catch (error) {
        limited.signal.throwIfAborted();
        throw error;
    }
    finally {
        clearTimeout(timer);
        signal.removeEventListener('abort', follow);
    }
}
/** Stops waiting at an abort, for work that cannot itself be stopped. */
async function untilAborted(work, signal) {
    let stop = () => undefined;
    const aborted = new Promise((_, reject) => {
        stop = () => reject(signal.reason);
        if (signal.aborted)
            stop();
        signal.addEventListener('abort', stop, { once: true });
    });
    try {
        return await Promise.race([work, aborted]);
    }
    finally {
        signal.removeEventListener('abort', stop);
    }
}
/** Runs `work` under a signal that follows `signal` only after a delay, for a call whose outcome clean-up must know. */
async function withGraceAfter(signal, milliseconds, work) {
    signal.throwIfAborted();
    const patient = new AbortController();
    let timer;
    const follow = () => void (timer = setTimeout(() => patient.abort(signal.reason), milliseconds));
    signal.addEventListener('abort', follow, { once: true });
    try {
        return await work(patient.signal);
    }
    finally {
        clearTimeout(timer);
        signal.removeEventListener('abort', follow);
    }
}


/***/ })

};
;