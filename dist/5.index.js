"use strict";
exports.id = 5;
exports.ids = [5,6922];
exports.modules = {

/***/ 7254:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ connectionValues),
/* harmony export */   S: () => (/* binding */ connectCommunicator)
/* harmony export */ });
/* harmony import */ var _go_time_duration_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27568);
/* harmony import */ var _system_process_shell_quote_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5436);
/* harmony import */ var _system_waiting_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74362);
/* harmony import */ var _none_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19268);
/* harmony import */ var _ssh_key_pair_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73323);





/** Waits for the machine and connects, as a step of its own. The connection closes with the builder's clean-ups. */
async function connectCommunicator(config, target, context) {
    if (config.communicator !== 'ssh') {
        const generated = connectionValues(config.communicator);
        return { communicator: _none_js__WEBPACK_IMPORTED_MODULE_2__/* .noCommunicator */ .R, generated, clearTemporaryKey: () => Promise.resolve() };
    }
    const { temporaryKey } = target;
    const keyFile = config.ssh_private_key_file;
    const keyPair = temporaryKey ?? (keyFile === undefined ? undefined : (0,_ssh_key_pair_js__WEBPACK_IMPORTED_MODULE_3__/* .keyPairFromFile */ .Gd)(context.host, keyFile));
    if (keyPair)
        context.ui.addSecret(keyPair.privateKey);
    const { waitForSsh } = await Promise.all(/* import() */[__webpack_require__.e(5472), __webpack_require__.e(3231), __webpack_require__.e(5669), __webpack_require__.e(9468), __webpack_require__.e(3126)]).then(__webpack_require__.bind(__webpack_require__, 43108));
    const { communicator, address } = await context.step('Connect over SSH', async () => {
        const first = await waitForSsh(config, target, context);
        const pause = config.pause_before_connecting ?? 0;
        if (pause <= 0)
            return first;
        first.communicator.close();
        context.ui.say(`Pausing ${(0,_go_time_duration_js__WEBPACK_IMPORTED_MODULE_0__/* .formatDuration */ .a)(pause)} before connecting again...`);
        await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .sleep */ .yy)(pause, context.signal);
        return waitForSsh(config, target, context);
    });
    context.cleanups.defer(() => communicator.close());
    if (target.outlivesBuild) {
        const { SshGuestJournal } = await __webpack_require__.e(/* import() */ 9939).then(__webpack_require__.bind(__webpack_require__, 92320));
        communicator.journal = new SshGuestJournal(communicator, config, context);
    }
    return {
        communicator,
        generated: {
            ...connectionValues('ssh'),
            Host: address.host,
            Port: address.port,
            User: config.ssh_username,
            Password: config.ssh_password ?? '',
            SSHPublicKey: keyPair ? `${keyPair.publicKey}\n` : '',
            SSHPrivateKey: keyPair?.privateKey ?? '',
            SSHPrivateKeyFile: keyFile ?? '',
            SSHAgentAuth: config.ssh_agent_auth,
            WinRMPassword: config.winrm_password ?? '',
        },
        async clearTemporaryKey() {
            if (!config.ssh_clear_authorized_keys || temporaryKey === undefined)
                return;
            await context.step('Remove the temporary key', () => removeAuthorizedKey(communicator, temporaryKey, context));
        },
    };
}
/** The connection's `build.*` values for a communicator that has no address or log-in. */
function connectionValues(kind) {
    return {
        ConnType: kind,
        Host: '',
        Port: 0,
        User: '',
        Password: '',
        SSHPublicKey: '',
        SSHPrivateKey: '',
        SSHPrivateKeyFile: '',
        SSHAgentAuth: false,
        WinRMPassword: '',
    };
}
/** Rewrites the file in place, which keeps its owner, mode and security label. */
const REMOVE_LINES = '[ ! -f "$2" ] || { kept=$(grep -vF -e "$1" "$2"); [ $? -le 1 ] && printf "%s\\n" "$kept" >"$2"; }';
async function removeAuthorizedKey(communicator, key, { ui, signal }) {
    ui.say('Removing the temporary key from authorized_keys...');
    // Platforms put a comment of their own after the key, so the key itself is what is matched.
    const [, encodedKey = key.publicKey] = key.publicKey.split(' ');
    const remove = `sh -c ${(0,_system_process_shell_quote_js__WEBPACK_IMPORTED_MODULE_4__/* .shellQuote */ .Z)(REMOVE_LINES)} sh ${(0,_system_process_shell_quote_js__WEBPACK_IMPORTED_MODULE_4__/* .shellQuote */ .Z)(encodedKey)}`;
    const commands = new Map([
        ['~/.ssh/authorized_keys', `${remove} ~/.ssh/authorized_keys`],
        ['/root/.ssh/authorized_keys', `test "\`id -u\`" = 0 || sudo -n ${remove} /root/.ssh/authorized_keys`],
    ]);
    for (const [file, command] of commands) {
        const status = await communicator.run(command, { signal });
        if (status !== 0)
            ui.error(`The temporary key may still be in ${file}: removing it ended with status ${status}.`);
    }
}


/***/ }),

/***/ 19268:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ noCommunicator)
/* harmony export */ });
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65060);

function refuse(what) {
    return () => Promise.reject(new _refusal_js__WEBPACK_IMPORTED_MODULE_0__/* .Refusal */ .P(`Cannot ${what}: the source sets communicator = "none".`));
}
/** For builds whose provisioners all work on the host. */
const noCommunicator = {
    run: refuse('run a command on the machine'),
    upload: refuse('upload a file'),
    uploadDirectory: refuse('upload a folder'),
    download: refuse('download a file'),
    downloadDirectory: refuse('download a folder'),
};


/***/ }),

/***/ 88980:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BR: () => (/* binding */ openThroughSocks),
/* harmony export */   Hf: () => (/* binding */ SSH_PORT),
/* harmony export */   kn: () => (/* binding */ openSocket),
/* harmony export */   sv: () => (/* binding */ SOCKS_PORT)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _hcl_functions_ip_address_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36493);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65060);





/** As in Packer, a port option that is 0 stands for these. */
const SSH_PORT = 22;
const SOCKS_PORT = 1080;
const SOCKS = { version: 5, noAuthentication: 0, password: 2, connect: 1, ipv4: 1, name: 3, ipv6: 4 };
/** The hexadecimal digits with which an address such as `::ffff:127.0.0.1` starts. */
const IPV4_IN_IPV6 = /^0{20}ffff/;
async function openSocket({ host, port }, signal) {
    const socket = node_net__WEBPACK_IMPORTED_MODULE_1___default().connect({ host: withoutBrackets(host), port, noDelay: true });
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
        const request = Buffer.of(SOCKS.version, SOCKS.connect, 0);
        const port = Buffer.of(target.port >> 8, target.port & 0xff);
        const [, reply = 0, , kind, first = 0] = await exchange(5, request, socksAddress(withoutBrackets(target.host)), port);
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
function withoutBrackets(host) {
    return host.replace(/^\[(.*)\]$/, '$1');
}
function counted(text = '') {
    return Buffer.concat([Buffer.of(Buffer.byteLength(text)), Buffer.from(text)]);
}
/** An IP address goes as bytes, because a proxy that looks up no names would refuse it as text. */
function socksAddress(host) {
    const address = (0,_hcl_functions_ip_address_js__WEBPACK_IMPORTED_MODULE_4__/* .parseNetwork */ .MO)(`${host}/${host.includes(':') ? 128 : 32}`);
    if (address === undefined)
        return Buffer.concat([Buffer.of(SOCKS.name), counted(host)]);
    const digits = address.base.toString(16).padStart(address.bits / 4, '0');
    const bytes = Buffer.from(digits.replace(IPV4_IN_IPV6, ''), 'hex');
    return Buffer.concat([Buffer.of(bytes.length === 4 ? SOCKS.ipv4 : SOCKS.ipv6), bytes]);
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

/***/ 19953:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ qemuArguments)
/* harmony export */ });
/* harmony import */ var _communicators_ssh_socket_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88980);
/* harmony import */ var _option_lists_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27016);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49619);



/** An option in `qemuargs` replaces all default arguments of the same name. `data` fills its `{{ }}` calls. */
function qemuArguments(config, setup, data) {
    const rows = config.qemuargs.flatMap((row) => {
        const [name, ...parts] = row.map((part) => part.render(data));
        return name ? [{ name, value: parts.join('') }] : [];
    });
    // As in the official plugin, a row without a value is passed once, and only if no row of that name has a value.
    const given = rows.filter((row) => {
        const namesakes = rows.filter(({ name }) => name === row.name);
        return row.value !== '' || (namesakes[0] === row && namesakes.every(({ value }) => value === ''));
    });
    const has = (wanted) => given.some(({ name }) => name === wanted);
    // With `skip_nat_mapping`, `ssh_port` is forwarded to itself unless the template has another way to the guest.
    const isLocal = ['127.0.0.1', 'localhost'].includes(config.ssh_host ?? 'localhost');
    const hasOwnRoute = config.skip_nat_mapping && (!isLocal || has('-nic') || has('-net'));
    const defaults = defaultArguments(config, hasOwnRoute ? { ...setup, sshPort: undefined } : setup);
    const own = Object.entries(defaults).flatMap(([name, values]) => has(name) ? [] : [values].flat().flatMap((value) => (value ? [name, value] : [])));
    const lacksCard = has('-device') && !given.some(({ name, value }) => name === '-device' && value.includes(config.net_device));
    const secret = setup.vncPasswordFile === undefined
        ? []
        : ['-object', `secret,id=vnc-password,file=${(0,_option_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .escaped */ .M)(setup.vncPasswordFile)}`];
    return [
        ...secret,
        ...own,
        ...given.flatMap(({ name, value }) => (value === '' ? [name] : [name, value])),
        ...(lacksCard ? ['-device', networkCard(config)] : []),
    ];
}
function networkCard({ net_device }) {
    return `${net_device},netdev=user.0`;
}
function defaultArguments(config, setup) {
    const { efi, sshPort, tpmSocket } = setup;
    const { drives, devices } = storage(config, setup);
    const flash = config.firmware !== undefined && config.use_pflash;
    const window = config.display === 'none' ? undefined : config.display;
    return {
        '-name': (0,_option_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .escaped */ .M)(setup.name),
        '-machine': `type=${config.machine_type}${setup.accelerator === 'none' ? '' : `,accel=${setup.accelerator}`}`,
        '-m': `${config.memory < 10 ? 512 : config.memory}M`,
        '-smp': processors(config),
        '-cpu': config.cpu_model,
        '-boot': !efi && (config.disk_image ? 'c' : 'once=d'),
        '-bios': !flash && config.firmware,
        '-vnc': `${config.vnc_bind_address}:${setup.vncPort - _options_js__WEBPACK_IMPORTED_MODULE_1__/* .FIRST_VNC_PORT */ .fE}${setup.vncPasswordFile === undefined ? '' : ',password-secret=vnc-password'}`,
        '-display': !config.headless && (window ?? (!config.use_default_display && 'gtk')),
        '-vga': config.vga,
        '-netdev': `user,id=user.0${sshPort === undefined ? '' : `,hostfwd=tcp:127.0.0.1:${sshPort}-:${config.ssh_port || _communicators_ssh_socket_js__WEBPACK_IMPORTED_MODULE_0__/* .SSH_PORT */ .Hf}`}`,
        '-qmp': setup.qmpSocket && `unix:${(0,_option_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .escaped */ .M)(setup.qmpSocket)},server=on,wait=off`,
        '-fda': setup.floppy,
        '-chardev': tpmSocket && `socket,id=vtpm,path=${(0,_option_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .escaped */ .M)(tpmSocket)}`,
        '-tpmdev': tpmSocket && 'emulator,id=tpm0,chardev=vtpm',
        '-drive': [
            ...drives,
            flash && `file=${(0,_option_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .escaped */ .M)(config.firmware)},if=pflash,format=raw,readonly=on`,
            efi && `file=${(0,_option_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .escaped */ .M)(efi.code)},if=pflash,unit=0,format=raw,readonly=on`,
            efi && `file=${(0,_option_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .escaped */ .M)(efi.variables)},if=pflash,unit=1,format=raw`,
        ],
        '-device': [...devices, networkCard(config), tpmSocket && `${config.tpm_device_type},tpmdev=tpm0`],
    };
}
function processors({ cpus, sockets, cores, threads }) {
    const topology = Object.entries({ sockets, cores, threads }).flatMap(([name, count]) => count ? [{ name, count }] : []);
    const most = topology.reduce((total, { count }) => total * count, 1);
    const count = topology.length === 0 ? cpus || 1 : Math.min(cpus || most, most);
    return [
        count,
        ...topology.map((part) => `${part.name}=${part.count}`),
        ...(count < most ? [`maxcpus=${most}`] : []),
    ].join(',');
}
function storage(config, { disks, cds }) {
    const { disk_interface: diskBus, cdrom_interface: cdBus } = config;
    const zeros = config.disk_detect_zeroes === 'off' ? '' : `,detect-zeroes=${config.disk_detect_zeroes}`;
    const tuning = `cache=${config.disk_cache},discard=${config.disk_discard},format=${config.format}${zeros}`;
    const controller = {
        'virtio-scsi': ['virtio-scsi-pci,id=scsi0', 'scsi-hd,bus=scsi0.0'],
        sata: ['ahci,id=ahci0', 'ide-hd,bus=ahci0.'],
    }[diskBus];
    const drives = disks.map((file, index) => `file=${(0,_option_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .escaped */ .M)(file)},${controller ? `if=none,id=drive${index}` : `if=${diskBus}`},${tuning}`);
    const devices = controller
        ? [
            controller[0] ?? '',
            ...disks.map((_, index) => `${controller[1] ?? ''}${diskBus === 'sata' ? index : ''},drive=drive${index}`),
        ]
        : [];
    if (cdBus === 'virtio-scsi' && diskBus !== cdBus && cds.length > 0)
        devices.push('virtio-scsi-pci,id=scsi0');
    for (const [index, file] of cds.entries()) {
        const bus = cdBus === undefined ? '' : `,if=${cdBus === 'virtio-scsi' ? 'none' : cdBus},id=cdrom${index}`;
        drives.push(`file=${(0,_option_lists_js__WEBPACK_IMPORTED_MODULE_2__/* .escaped */ .M)(file)}${bus},media=cdrom`);
        if (cdBus === 'virtio-scsi')
            devices.push(`scsi-cd,bus=scsi0.0,drive=cdrom${index}`);
    }
    return { drives, devices };
}


/***/ }),

/***/ 40005:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  qemuBuilder: () => (/* binding */ qemuBuilder)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/sdk/artifact.ts
var artifact = __webpack_require__(82520);
// EXTERNAL MODULE: ./src/sdk/define.ts + 1 modules
var sdk_define = __webpack_require__(17223);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/system/http/url-logins.ts
var url_logins = __webpack_require__(24218);
// EXTERNAL MODULE: ./src/components/shared/boot/http-server.ts + 1 modules
var http_server = __webpack_require__(31648);
// EXTERNAL MODULE: ./src/components/shared/iso/obtain.ts + 2 modules
var obtain = __webpack_require__(41464);
;// CONCATENATED MODULE: ./src/components/qemu/checkpoints/options-outside-key.ts
const OPTIONS = [
    // If the template passes one of these three to the guest, `platformOf` makes it a condition for resuming.
    'output_directory',
    'vm_name',
    'ssh_private_key_file',
    'headless',
    'display',
    'use_default_display',
    'vnc_bind_address',
    'vnc_port_min',
    'vnc_port_max',
    'vnc_use_password',
    'vnc_password',
    'host_port_min',
    'host_port_max',
    'http_port_min',
    'http_port_max',
    'qmp_enable',
    'qmp_socket_path',
    'ssh_timeout',
    'ssh_wait_timeout',
    'ssh_handshake_attempts',
    'ssh_keep_alive_interval',
    'ssh_read_write_timeout',
    'ssh_clear_authorized_keys',
    'shutdown_command',
    'shutdown_timeout',
    'skip_compaction',
    'disk_compression',
    'efi_drop_efivars',
];
const OLDER_NAMES = ['ssh_host_port_min', 'ssh_host_port_max'];
/** The options that concern only the host, or only what happens after the last provisioner. */
const OPTIONS_OUTSIDE_KEY = [...OPTIONS, ...OLDER_NAMES];

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
// EXTERNAL MODULE: external "node:stream/promises"
var external_node_stream_promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: ./src/system/fs/output-file.ts
var output_file = __webpack_require__(2327);
// EXTERNAL MODULE: ./src/system/process/service.ts + 1 modules
var service = __webpack_require__(57027);
;// CONCATENATED MODULE: ./src/components/qemu/disks.ts







/** A qcow2 header starts with a magic number and a version. The offset of a backing file's name follows, or zero. */
const STANDALONE_QCOW2_HEADER = /^514649fb.{8}0{16}$/;
/** Reads `disk_size`, in which a bare number is megabytes and zero is the default. */
function withUnit(size) {
    return size === '0' ? '40960M' : /^\d+$/.test(size) ? `${size}M` : size;
}
/** The paths of the disks, as the template would write them. `source` is the ISO or disk image. */
async function createDisks(config, main, source, context) {
    const { format, qemu_img_args: extra } = config;
    const image = (...args) => (0,service.journalledOutput)('qemu-img', args, context);
    const create = (file, size, ...backing) => image('create', '-f', format, ...backing, ...(extra?.create ?? []), file, ...(size === undefined ? [] : [size]));
    const mainSize = withUnit(config.disk_size);
    // The final disk is made by the compaction if there is one, so the arguments then belong to that conversion alone.
    const convertArguments = wantsCompaction(config) ? [] : (extra?.convert ?? []);
    if (!config.disk_image)
        await create(main, mainSize);
    else if (config.use_backing_file)
        await create(main, config.skip_resize_disk ? undefined : mainSize, '-b', source, '-F', 'qcow2');
    else if (format === 'qcow2' && convertArguments.length === 0 && (await isStandaloneQcow2(source)))
        await (0,output_file/* writeOutputFile */.BF)(main, context, (sink) => (0,external_node_stream_promises_.pipeline)((0,external_node_fs_.createReadStream)(source), sink, { signal: context.signal }));
    else
        await image('convert', ...convertArguments, '-O', format, source, main);
    if (config.disk_image && !config.skip_resize_disk)
        await image('resize', '-f', format, ...(extra?.resize ?? []), main, mainSize);
    // These sizes go to qemu-img as they are written, so a bare number is bytes.
    const others = config.disk_additional_size.map((size, index) => ({ size, file: `${main}-${index + 1}` }));
    for (const { file, size } of others)
        await create(file, size);
    return [main, ...others.map(({ file }) => file)];
}
/** The official plugin copies a file named `.qcow2`, which keeps its compression and snapshots. A conversion does not. */
async function isStandaloneQcow2(file) {
    if (!file.endsWith('.qcow2'))
        return false;
    const header = await (0,consumers_.buffer)((0,external_node_fs_.createReadStream)(file, { end: 15 }));
    return STANDALONE_QCOW2_HEADER.test(header.toString('hex'));
}
function wantsCompaction(config) {
    return config.format === 'qcow2' && (config.disk_compression || !(config.skip_compaction || config.use_backing_file));
}
/** Rewriting a disk drops the blocks that it no longer uses. `content` is where its data is read from. */
async function compactDisk(config, { disk, content }, context) {
    const draft = `${disk}.convert`;
    const args = [
        'convert',
        ...(config.disk_compression ? ['-c'] : []),
        ...(config.qemu_img_args?.convert ?? []),
        '-O',
        config.format,
        content,
        draft,
    ];
    await (0,service.journalledOutput)('qemu-img', args, context);
    await promises_default().rename((0,sdk_host/* hostPath */.y)(context.host, draft), (0,sdk_host/* hostPath */.y)(context.host, disk));
}

// EXTERNAL MODULE: ./src/components/qemu/guest.ts
var guest = __webpack_require__(72717);
// EXTERNAL MODULE: ./src/components/qemu/inputs.ts + 2 modules
var inputs = __webpack_require__(3695);
// EXTERNAL MODULE: ./src/components/qemu/options.ts
var options = __webpack_require__(49619);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/communicators/ssh/socket.ts
var socket = __webpack_require__(88980);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/system/ports.ts
var ports = __webpack_require__(72173);
// EXTERNAL MODULE: ./src/system/process/find-program.ts
var find_program = __webpack_require__(39693);
// EXTERNAL MODULE: ./src/system/fs/temporary-path.ts
var temporary_path = __webpack_require__(66580);
// EXTERNAL MODULE: ./src/system/waiting.ts
var waiting = __webpack_require__(74362);
// EXTERNAL MODULE: ./src/components/shared/boot/media.ts + 1 modules
var media = __webpack_require__(49841);
// EXTERNAL MODULE: ./src/components/shared/boot/port-range.ts
var port_range = __webpack_require__(39778);
;// CONCATENATED MODULE: ./src/components/qemu/prepare.ts















const EFI_VARIABLES = 'efivars.fd';
const ENABLE_KVM = 'On a GitHub runner, add a step before this one that runs "sudo chmod 666 /dev/kvm". Or remove "accelerator", to emulate slowly.';
/** Checks for the programs and for KVM before the long download starts. Returns the accelerator to use. */
function checkHost(config, { host, ui }) {
    for (const program of [config.qemu_binary, 'qemu-img', ...(config.vtpm ? ['swtpm'] : [])]) {
        if ((0,find_program/* findProgram */.K)(program, host) === undefined)
            throw new failure/* Failure */.HR(`"${program}" is not installed, or not on PATH.`);
    }
    if (config.accelerator !== undefined && config.accelerator !== 'kvm')
        return config.accelerator;
    try {
        external_node_fs_default().closeSync(external_node_fs_default().openSync('/dev/kvm', 'r+'));
        return 'kvm';
    }
    catch (error) {
        const problem = `KVM cannot be used here (/dev/kvm: ${(0,failure/* fileProblem */.Wj)(error)}).`;
        if (config.accelerator === 'kvm')
            throw new failure/* Failure */.HR(`${problem} ${ENABLE_KVM}`);
        ui.message(`${problem} The machine is emulated with TCG, which is slow.`);
        return 'tcg';
    }
}
/** Makes the output folder and everything that QEMU needs to start. The folder is removed if the build fails. */
async function prepareMachine(config, { source, accelerator }, context) {
    const { host, build, cleanups } = context;
    const folder = (0,options/* outputDirectory */.rk)(config, build);
    const name = (0,options/* machineName */.Fm)(config, build);
    const absolute = (0,sdk_host/* hostPath */.y)(host, folder);
    if (source.startsWith(external_node_path_default().join(absolute, (external_node_path_default()).sep)))
        throw new failure/* Failure */.HR(`The source image lies in "${folder}", which a build empties.`);
    if (build.force)
        await external_node_fs_default().promises.rm(absolute, { recursive: true, force: true });
    if (external_node_fs_default().existsSync(absolute))
        throw new failure/* Failure */.HR(`"${folder}" has appeared since the start. Each build needs its own "output_directory".`);
    await cleanups.add(temporary_path.temporaryPath, { path: absolute }, { onlyOnFailure: true });
    await external_node_fs_default().promises.mkdir(absolute, { recursive: true });
    const cd = await (0,media/* makeCd */.ai)(config, context);
    // The official plugin sets the VNC password over QMP, so `vnc_use_password` opens the template's socket too.
    const hasQmp = config.qmp_enable || (config.vnc_use_password && config.qmp_socket_path !== undefined);
    const vncPassword = config.vnc_password ?? (config.vnc_use_password ? (0,external_node_crypto_.randomBytes)(6).toString('base64url') : undefined);
    return {
        name,
        accelerator,
        disks: await createDisks(config, external_node_path_default().join(folder, name), source, context),
        cds: [...(config.disk_image ? [] : [source]), ...(cd === undefined ? [] : [cd])],
        floppy: await (0,media/* makeFloppy */.lU)(config, context),
        efi: await prepareEfi(config, folder, context),
        vncPort: await (0,ports/* freePort */.o)({ address: config.vnc_bind_address, ...(0,port_range/* portRange */.j)(config, options/* VNC_PORTS */.Z0) }),
        vncPassword,
        vncPasswordFile: vncPassword === undefined ? undefined : await privateFile(vncPassword, context),
        sshPort: await hostSshPort(config),
        qmpSocket: hasQmp ? (config.qmp_socket_path ?? external_node_path_default().join(folder, `${name}.monitor`)) : undefined,
        tpmSocket: config.vtpm ? await startTpm(config, context) : undefined,
    };
}
/** The port that we connect to in order to reach the guest's SSH server. */
async function hostSshPort(config) {
    if (config.communicator === 'none')
        return undefined;
    if (config.skip_nat_mapping)
        return config.ssh_port || socket/* SSH_PORT */.Hf;
    return (0,ports/* freePort */.o)({ address: '127.0.0.1', ...(0,port_range/* portRange */.j)(config, options/* HOST_PORTS */.Sk) });
}
async function privateFile(text, context) {
    const folder = await (0,temporary_path.makePrivateFolder)(context);
    const file = external_node_path_default().join(folder.path, 'secret');
    await external_node_fs_default().promises.writeFile(file, text);
    return file;
}
async function prepareEfi(config, folder, { host }) {
    const { efi_firmware_code: code, efi_firmware_vars: template } = config;
    if (!config.efi_boot && code === undefined && template === undefined)
        return undefined;
    const from = template ?? '/usr/share/OVMF/OVMF_VARS.fd';
    const variables = external_node_path_default().join(folder, EFI_VARIABLES);
    const content = await external_node_fs_default().promises.readFile((0,sdk_host/* hostPath */.y)(host, from)).catch((error) => {
        throw new failure/* Failure */.HR(`Cannot read "${from}": ${(0,failure/* fileProblem */.Wj)(error)}. Install OVMF, or set "efi_firmware_vars" and "efi_firmware_code".`);
    });
    await external_node_fs_default().promises.writeFile((0,sdk_host/* hostPath */.y)(host, variables), content);
    return { code: code ?? '/usr/share/OVMF/OVMF_CODE.fd', variables };
}
async function startTpm({ use_tpm1 }, context) {
    const folder = (await (0,temporary_path.makePrivateFolder)(context)).path;
    const socket = external_node_path_default().join(folder, 'tpm.sock');
    const args = [
        'socket',
        '--tpmstate',
        `dir=${folder}`,
        '--ctrl',
        `type=unixio,path=${socket}`,
        ...(use_tpm1 ? [] : ['--tpm2']),
    ];
    const { ended } = await (0,service.startService)('swtpm', args, context);
    while (!external_node_fs_default().existsSync(socket)) {
        const end = await Promise.race([ended, (0,waiting/* sleep */.yy)(20, context.signal)]);
        if (end)
            throw new failure/* Failure */.HR(`swtpm ended with status ${end.status}: ${end.output}`);
    }
    return socket;
}

;// CONCATENATED MODULE: ./src/components/qemu/builder.ts














const BUILDER_ID = 'transcend.qemu';
const builder = (0,sdk_define/* defineBuilder */.r5)({
    summary: 'Boots a virtual machine from an ISO or a disk image, provisions it, and keeps its disks. It needs QEMU.',
    schema: options/* qemuSchema */.mX,
    checks: options/* qemuChecks */.CK,
    yields: () => BUILDER_ID,
    inputs: inputs/* qemuInputs */._,
    resumption: { optionsOutsideKey: OPTIONS_OUTSIDE_KEY },
    async run(config, context) {
        const { step } = context;
        (0,http_server/* requireHttpDirectory */.HQ)(config, context.host);
        const accelerator = checkHost(config, context);
        const source = await step('Get the source image', () => (0,obtain/* obtainIso */.L)(config, context, { mustLast: config.use_backing_file }));
        const setup = await step('Create the disks', () => prepareMachine(config, { source, accelerator }, context));
        const { machine, connection, httpPort, layers } = await startGuest({ config, setup, source }, context);
        machine.mayPowerOff = true;
        const http = httpPort !== undefined && {
            PackerHTTPIP: guest/* HOST_ADDRESS */._c,
            PackerHTTPPort: String(httpPort),
            PackerHTTPAddr: `${guest/* HOST_ADDRESS */._c}:${httpPort}`,
        };
        await context.provision(connection.communicator, { ...connection.generated, ...http, ID: setup.name }, machine.context.signal);
        await connection.clearTemporaryKey();
        await step('Shut down', () => machine.withScreenshotOnFailure(() => machine.shutDown(connection.communicator)));
        await finishDisks(config, setup, layers, context);
        return artifactOf(config, setup, context);
    },
});
const qemuBuilder = {
    ...builder,
    configure(settings, context) {
        (0,url_logins/* maskUrlLogins */.M)(settings, context);
        return builder.configure(settings, context);
    },
};
async function startGuest({ config, setup, source }, context) {
    const { checkpoints } = context;
    if (checkpoints !== undefined) {
        const { startResumableGuest } = await Promise.all(/* import() */[__webpack_require__.e(5472), __webpack_require__.e(3231), __webpack_require__.e(5669), __webpack_require__.e(9468), __webpack_require__.e(3910)]).then(__webpack_require__.bind(__webpack_require__, 35081));
        const guest = await startResumableGuest({ config, setup, source, checkpoints }, context);
        if (guest !== undefined)
            return guest;
    }
    const httpPort = await (0,http_server/* startHttpServer */.O_)(config, context);
    return (0,guest/* bootGuest */.jq)({ config, setup, httpPort, key: await (0,guest/* sshKeyOf */.t8)(config, context) }, context);
}
async function finishDisks(config, { disks: [disk = ''] }, layers, context) {
    const compacts = wantsCompaction(config);
    // The compaction rewrites the main disk anyway, so it reads the layers itself.
    if (layers)
        await context.step('Write the disks', () => layers.writeDisks({ except: compacts ? disk : undefined }));
    if (compacts) {
        const content = layers?.contentOf(disk) ?? disk;
        await context.step('Compact the disk', () => compactDisk(config, { disk, content }, context));
    }
    await layers?.remove();
}
async function artifactOf(config, { name, disks, accelerator }, { host, build }) {
    const folder = (0,options/* outputDirectory */.rk)(config, build);
    const absolute = (0,sdk_host/* hostPath */.y)(host, folder);
    if (config.efi_drop_efivars)
        await promises_default().rm(external_node_path_default().join(absolute, EFI_VARIABLES), { force: true });
    const files = await filesBelow(absolute, folder);
    const state = {
        diskName: name,
        diskPaths: disks,
        diskType: config.format,
        diskSize: withUnit(config.disk_size),
        domainType: accelerator,
    };
    const facts = { builderId: BUILDER_ID, id: 'VM', description: `VM files in directory: ${folder}`, files };
    return {
        ...(0,artifact/* fileArtifact */.B)(host, facts, new Map(Object.entries(state))),
        destroy: () => promises_default().rm(absolute, { recursive: true, force: true }),
    };
}
/** Lists a folder's files at every depth, with paths that start with `written`. Sockets and links are left out. */
async function filesBelow(absolute, written) {
    const files = [];
    for (const entry of await promises_default().readdir(absolute, { withFileTypes: true })) {
        const name = external_node_path_default().join(written, entry.name);
        if (entry.isFile())
            files.push(name);
        else if (entry.isDirectory())
            files.push(...(await filesBelow(external_node_path_default().join(absolute, entry.name), name)));
    }
    return files.sort();
}


/***/ }),

/***/ 72717:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ targetOf),
/* harmony export */   Jr: () => (/* binding */ templateData),
/* harmony export */   _c: () => (/* binding */ HOST_ADDRESS),
/* harmony export */   ei: () => (/* binding */ startMachine),
/* harmony export */   h7: () => (/* binding */ templateKeyOf),
/* harmony export */   jq: () => (/* binding */ bootGuest),
/* harmony export */   t8: () => (/* binding */ sshKeyOf)
/* harmony export */ });
/* harmony import */ var _communicators_connect_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7254);
/* harmony import */ var _communicators_ssh_key_pair_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73323);
/* harmony import */ var _go_time_duration_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(27568);
/* harmony import */ var _system_waiting_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74362);
/* harmony import */ var _shared_boot_keyboard_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(80868);
/* harmony import */ var _arguments_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(19953);
/* harmony import */ var _machine_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(59050);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(49619);
// Brings a guest from a prepared machine to an open connection.








/** The host, as a guest sees it through QEMU's own network. */
const HOST_ADDRESS = '10.0.2.2';
/** Starts the machine, types the boot command and connects. */
async function bootGuest(launch, context) {
    const { config, httpPort } = launch;
    const machine = await startMachine(launch, context);
    if ((0,_shared_boot_keyboard_js__WEBPACK_IMPORTED_MODULE_4__/* .hasKeys */ .xV)(config)) {
        await context.step('Type the boot command', async () => {
            await waitForBoot(config, machine.context);
            await machine.withScreenshotOnFailure(() => machine.withVnc((client) => {
                // An unattended install may power the guest off during the boot command's last `<wait>`.
                machine.mayPowerOff = config.communicator === 'none';
                return (0,_shared_boot_keyboard_js__WEBPACK_IMPORTED_MODULE_4__/* .typeBootKeys */ .Td)(config, templateData(launch, context), client, machine.context);
            }));
        });
    }
    machine.mayPowerOff = config.communicator === 'none';
    if (!(0,_shared_boot_keyboard_js__WEBPACK_IMPORTED_MODULE_4__/* .hasKeys */ .xV)(config))
        await waitForBoot(config, machine.context);
    const connection = await machine.withScreenshotOnFailure(() => (0,_communicators_connect_js__WEBPACK_IMPORTED_MODULE_0__/* .connectCommunicator */ .S)(config, targetOf(launch), machine.context));
    return { machine, connection, httpPort };
}
function startMachine(launch, context) {
    const { config, setup, adjustArguments } = launch;
    const { vncPort: port, vncPassword: password } = setup;
    const access = config.vnc_password === undefined && password ? `, with the password ${password}` : '';
    context.ui.say(`Starting the machine. Its screen is at vnc://${config.vnc_bind_address}:${port}${access}`);
    const args = (0,_arguments_js__WEBPACK_IMPORTED_MODULE_5__/* .qemuArguments */ .N)(config, setup, templateData(launch, context));
    return _machine_js__WEBPACK_IMPORTED_MODULE_6__/* .Machine */ .u.start(config, adjustArguments?.(args) ?? args, { port, password }, context);
}
function targetOf({ setup, key }) {
    return { address: () => Promise.resolve({ host: '127.0.0.1', port: setup.sshPort }), temporaryKey: key.temporaryKey };
}
/** What `{{ }}` calls in the boot command and in `qemuargs` see. */
function templateData({ config, setup, httpPort, key }, { build }) {
    return {
        HTTPIP: HOST_ADDRESS,
        HTTPPort: httpPort ?? 0,
        HTTPDir: config.http_directory ?? '',
        HTTPContent: Object.fromEntries(config.http_content),
        OutputDir: (0,_options_js__WEBPACK_IMPORTED_MODULE_7__/* .outputDirectory */ .rk)(config, build),
        Name: setup.name,
        SSHHostPort: setup.sshPort ?? 0,
        SSHPublicKey: key.publicKey,
    };
}
/** A temporary key is made only if the boot command uses `{{ .SSHPublicKey }}`. */
async function sshKeyOf(config, context) {
    const keys = [...config.boot_command, ...config.boot_steps.flat()];
    if (config.ssh_private_key_file !== undefined || !keys.some(({ source }) => source.includes('SSHPublicKey')))
        return templateKeyOf(config, context);
    const temporaryKey = await (0,_communicators_ssh_key_pair_js__WEBPACK_IMPORTED_MODULE_1__/* .createKeyPair */ .Yz)(config, config.temporary_key_pair_name ?? 'packer');
    return { temporaryKey, publicKey: temporaryKey.publicKey };
}
/** The key in `ssh_private_key_file`. Without that option, the public key is empty. */
function templateKeyOf({ ssh_private_key_file: file }, { host }) {
    return { publicKey: file === undefined ? '' : (0,_communicators_ssh_key_pair_js__WEBPACK_IMPORTED_MODULE_1__/* .keyPairFromFile */ .Gd)(host, file).publicKey };
}
async function waitForBoot(config, { ui, signal }) {
    const milliseconds = (0,_shared_boot_keyboard_js__WEBPACK_IMPORTED_MODULE_4__/* .bootWait */ .us)(config);
    if (milliseconds > 0)
        ui.say(`Waiting ${(0,_go_time_duration_js__WEBPACK_IMPORTED_MODULE_2__/* .formatDuration */ .a)(milliseconds)} for boot...`);
    await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_3__/* .sleep */ .yy)(milliseconds, signal);
}


/***/ }),

/***/ 3695:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _: () => (/* binding */ qemuInputs)
});

// EXTERNAL MODULE: ./src/sdk/host.ts
var host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/components/shared/boot/media.ts + 1 modules
var boot_media = __webpack_require__(49841);
// EXTERNAL MODULE: ./src/components/shared/inputs/found-inputs.ts
var found_inputs = __webpack_require__(89648);
// EXTERNAL MODULE: ./src/components/shared/iso/obtain.ts + 2 modules
var obtain = __webpack_require__(41464);
// EXTERNAL MODULE: ./src/components/shared/iso/options.ts
var options = __webpack_require__(38728);
// EXTERNAL MODULE: ./src/components/shared/iso/source.ts + 1 modules
var iso_source = __webpack_require__(79090);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/system/fs/stat-if-present.ts
var stat_if_present = __webpack_require__(54577);
// EXTERNAL MODULE: ./src/components/shared/iso/cache.ts + 1 modules
var cache = __webpack_require__(95857);
// EXTERNAL MODULE: ./src/components/shared/iso/checksum.ts
var checksum = __webpack_require__(4679);
// EXTERNAL MODULE: ./src/components/qemu/linked-files.ts
var linked_files = __webpack_require__(60670);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./src/system/process/program.ts + 1 modules
var process_program = __webpack_require__(99826);
;// CONCATENATED MODULE: ./src/components/qemu/packed-start.ts




const TAR_FLAGS = { gzip: '-z', bzip2: '-j', xz: '-J', zstd: '--zstd' };
/** The first bytes of the one file in an archive. Unpacking stops there, so the size of the archive does not matter. */
async function packedStart(archive, format, bytes, host) {
    const enough = new AbortController();
    const chunks = [];
    let length = 0;
    const sink = new external_node_stream_.Writable({
        write(chunk, _encoding, done) {
            if (length < bytes)
                chunks.push(chunk);
            length += chunk.length;
            done();
            if (length >= bytes)
                enough.abort();
        },
    });
    try {
        await unpackTo(sink, archive, format, { host, signal: enough.signal });
    }
    catch (error) {
        if (!enough.signal.aborted)
            throw error;
    }
    return Buffer.concat(chunks);
}
async function unpackTo(sink, archive, { container, compression }, context) {
    if (container === 'zip') {
        const { extractOnlyFile } = await Promise.all(/* import() */[__webpack_require__.e(663), __webpack_require__.e(3700)]).then(__webpack_require__.bind(__webpack_require__, 33700));
        await extractOnlyFile(archive, sink, context.signal);
        return;
    }
    const program = container ?? compression ?? '';
    const args = container === 'tar' ? ['-x', '-O', ...(compression ? [TAR_FLAGS[compression]] : []), '-f', '-'] : ['-dc'];
    const stdin = external_node_fs_default().createReadStream(archive);
    // It needs no journal entry: it writes no file, and it ends with its pipes if we are killed.
    const status = await (0,process_program/* runProgram */.mB)(program, args, { ...context, stdin, stdout: sink }).finally(() => stdin.destroy());
    if (status !== 0)
        throw new failure/* Failure */.HR(`"${program}" cannot unpack it`);
}

;// CONCATENATED MODULE: ./src/components/qemu/fetched-source.ts
// QEMU reads the backing file of a downloaded or unpacked image from the host, like that of any other image. Its name is
// in the image's header, which is out of reach before the download. So we look once the build has ended.








/** Whether the image is downloaded or unpacked, so that its header cannot be read where the template points. */
function isFetched(source) {
    return source.protocol !== 'file' || (0,iso_source/* archiveFormatOf */.ji)(source) !== undefined;
}
/** `digests` are the checksums that the image may have. */
async function examineFetchedSource(config, digests, host) {
    const sources = (0,options/* isoUrls */.qc)(config).map(iso_source/* parseSource */.PJ);
    const places = sources.flatMap((source) => {
        const files = source.protocol === 'file' ? [(0,iso_source/* localPath */.$S)(source, host)] : downloadPlaces(source, config, digests, host);
        return files.filter((file) => (0,stat_if_present/* statIfPresent */.N)(file)?.isFile()).map((file) => ({ source, file }));
    });
    let problem = places.length === 0 ? 'it is not in the download cache' : undefined;
    const names = new Set();
    for (const { source, file } of places.filter((place) => isFetched(place.source))) {
        try {
            for (const name of (0,linked_files/* namesLinkedIn */.NG)(await imageHeader(file, source, host)))
                names.add(name);
        }
        catch (error) {
            problem = (0,failure/* withoutFullStop */.Qu)((0,failure/* fileProblem */.Wj)(error));
        }
    }
    const sentences = Array.from(names, (name) => `the source image refers to "${name}", which its checksum does not cover`);
    if (problem === undefined || sentences.length > 0)
        return { sentences, wasExamined: true };
    return { sentences: [`the source image could not be examined after the build (${problem})`], wasExamined: false };
}
/** Where Packer's plugins keep a download. The built-in shares these places with them. */
function downloadPlaces(source, config, digests, host) {
    const chosenFile = (0,cache/* targetFile */.qh)(config, host);
    if (chosenFile !== undefined)
        return [chosenFile];
    return digests.map((digest) => (0,cache/* entryPath */.s3)(source, (0,checksum/* checksumOf */.lf)(digest), config, host));
}
/** The built-in keeps an archive as it came, unless the template chose a file for the image. The plugin unpacks it. */
async function imageHeader(file, source, host) {
    const header = (0,linked_files/* headerOf */.rR)(file);
    const format = (0,iso_source/* archiveFormatOf */.ji)(source);
    if (format === undefined || !looksPacked(header))
        return header;
    return packedStart(file, format, linked_files/* HEADER_BYTES */.q2, host);
}
/** By the first bytes of gzip, bzip2, xz, zstd and zip, or by the mark in a tar header. */
function looksPacked(header) {
    const isCompressed = /^(?:1f8b|425a68|fd377a585a|28b52ffd|5.2a4d18|504b)/.test(header.toString('hex', 0, 5));
    return isCompressed || header.toString('latin1', 257, 262) === 'ustar';
}

// EXTERNAL MODULE: ./src/components/qemu/option-lists.ts
var option_lists = __webpack_require__(27016);
// EXTERNAL MODULE: ./src/components/qemu/options.ts
var qemu_options = __webpack_require__(49619);
;// CONCATENATED MODULE: ./src/components/qemu/inputs.ts










/** Flags whose whole value is a file that QEMU reads. */
const FILE_FLAG = /^--?(?:cdrom|hd[a-d]|fd[ab]|kernel|initrd|dtb|bios|pflash|mtdblock|sd|option-rom|readconfig|L)$/;
/** Flags whose value is a list of `name=value`, with the names under which a path stands. */
const LIST_FLAG = /^--?(?:drive|blockdev|fw_cfg|smbios|acpitable|virtfs|fsdev|device|netdev|nic|net|boot)$/;
const PATH_PROPERTY = /^(?:(?:\w+\.)*(?:file|filename)|path|dir|romfile|tftp|smb|splash)=(.+)$/s;
async function qemuInputs(config, context) {
    const { host } = context;
    const found = new found_inputs/* FoundInputs */.Y(host);
    const { base, files = [] } = await (0,obtain/* isoInputs */.p)(config, context);
    // Several places may be listed for the image, and one is enough.
    for (const file of files)
        found.addIfPresent(file);
    const images = config.disk_image ? (0,options/* isoUrls */.qc)(config).map(iso_source/* parseSource */.PJ) : [];
    for (const source of images)
        if (source.protocol === 'file')
            addLinkedFiles((0,iso_source/* localPath */.$S)(source, host), found);
    const media = await (0,boot_media/* mediaFiles */.eV)(config, host);
    for (const file of [config.http_directory, ...media, config.efi_firmware_code, config.efi_firmware_vars])
        if (file !== undefined)
            found.add(file);
    if (config.firmware !== undefined)
        addFirmware(config.firmware, found);
    if (config.qemuargs.length > 0)
        addQemuArguments(config, context.build, found);
    for (const args of [config.qemu_img_args?.create, config.qemu_img_args?.convert])
        for (const file of backingFilesIn(args ?? []))
            addImage(file, found);
    // Without a base, the whole image is a blind spot already.
    if (base === undefined || !images.some(isFetched))
        return { ...found.inputs, base };
    return { ...found.inputs, base, findLateBlindSpots: () => examineFetchedSource(config, base.split(' '), host) };
}
function addQemuArguments(config, build, found) {
    const output = (0,qemu_options/* outputDirectory */.rk)(config, build);
    const data = {
        OutputDir: output,
        HTTPDir: config.http_directory ?? '',
        Name: (0,qemu_options/* machineName */.Fm)(config, build),
    };
    const placeholders = { HTTPIP: '', HTTPPort: 0, HTTPContent: {}, SSHHostPort: 0, SSHPublicKey: '' };
    for (const row of config.qemuargs) {
        const [flag = '', ...parts] = row.map((part) => part.render({ ...data, ...placeholders }));
        for (const file of pathsIn(flag, parts.join(''))) {
            const isOwn = (0,found_inputs/* isWithin */.U)((0,host/* hostPath */.y)(found.host, output), (0,host/* hostPath */.y)(found.host, file)) || file === config.iso_target_path;
            if ((0,linked_files/* isAddress */.PW)(file))
                found.addBlindSpot('"qemuargs" names a disk on the network');
            else if (flag.endsWith('-bios'))
                addFirmware(file, found);
            else if (!isOwn)
                addImage(file, found);
        }
    }
}
function addImage(file, found) {
    found.add(file);
    addLinkedFiles(file, found);
}
/** An image's checksum or content says nothing about its backing file, which makes up the rest of the disk. */
function addLinkedFiles(image, found) {
    for (const file of (0,linked_files/* linkedFiles */.$S)((0,host/* hostPath */.y)(found.host, image), found.host.cwd)) {
        if ((0,linked_files/* isAddress */.PW)(file))
            found.addBlindSpot(`"${found.nameOf(image)}" has a backing file on the network`);
        else
            found.add(file);
    }
}
function backingFilesIn(args) {
    return args.flatMap((word, index) => /^-[bB]$/.test(args[index - 1] ?? '') ? word : (/backing_file=([^,]+)/.exec(word)?.[1] ?? []));
}
/** QEMU looks for a bare name among the firmware that comes with it. */
function addFirmware(file, found) {
    if (/[/\\]/.test(file))
        found.add(file);
    else
        found.addIfPresent(file);
}
/** The host paths in one of QEMU's arguments. Those of logs, sockets and serial ports are outputs, and are left out. */
function pathsIn(flag, value) {
    if (FILE_FLAG.test(flag))
        return [value];
    if (!LIST_FLAG.test(flag))
        return [];
    if (value.startsWith('{'))
        return Array.from(value.matchAll(/"filename"\s*:\s*"([^"]+)"/g), ([, file = '']) => file);
    return (0,option_lists/* propertiesOf */.P)(value).flatMap((property) => {
        // In a block device, `file` names another node.
        if (flag.endsWith('blockdev') && property.startsWith('file='))
            return [];
        const file = PATH_PROPERTY.exec(property)?.[1];
        return file?.replace(/^fat:(?:(?:rw|ro|floppy|12|16|32):)*/, '') ?? [];
    });
}


/***/ }),

/***/ 60670:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $S: () => (/* binding */ linkedFiles),
/* harmony export */   NG: () => (/* binding */ namesLinkedIn),
/* harmony export */   PW: () => (/* binding */ isAddress),
/* harmony export */   q2: () => (/* binding */ HEADER_BYTES),
/* harmony export */   rR: () => (/* binding */ headerOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(54577);



/** QEMU keeps all of a qcow2 header in the first cluster, which has at most this size. */
const HEADER_BYTES = 2 * 1024 * 1024;
const QCOW_MAGIC = 'QFI\xfb';
const QCOW2_V3_HEADER_BYTES = 104;
const DATA_FILE_EXTENSION = 0x44415441;
const VMDK_MAGIC = /^(?:KDMV|# Disk DescriptorFile)/;
const VMDK_DESCRIPTOR_BYTES = 64 * 1024;
const VMDK_PARENT = /^parentFileNameHint\s*=\s*"([^"\n]+)"/gm;
const VMDK_EXTENT = /^(?:RW|RDONLY) \d+ \w+ "([^"\n]+)"/gm;
/** Whether QEMU takes a name for an address, such as `nbd://host/disk`, and not for a path. */
function isAddress(name) {
    return /^\w[\w+]+:/.test(name);
}
/**
 * The other files that QEMU reads when it reads a disk image, at every depth: backing files, a qcow2 data file and VMDK
 * extents. Each is an absolute path or an address, and need not exist. `cwd` is the folder that QEMU runs in.
 */
function linkedFiles(image, cwd) {
    const found = new Set([image]);
    const toRead = [image];
    for (const file of toRead) {
        const { images, data } = linksIn(headerOf(file));
        const resolve = (name) => (isAddress(name) ? name : node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), name));
        for (const linked of images.map(resolve)) {
            if (!found.has(linked))
                toRead.push(linked);
            found.add(linked);
        }
        for (const { name, isBesideImage } of data) {
            found.add(isBesideImage || isAddress(name) ? resolve(name) : node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, name));
        }
    }
    return [...found].slice(1);
}
/** The files that an image with this header refers to directly, as it names them. */
function namesLinkedIn(header) {
    const { images, data } = linksIn(header);
    return [...images, ...data.map(({ name }) => name)];
}
function headerOf(file) {
    if (!(0,_system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_2__/* .statIfPresent */ .N)(file)?.isFile())
        return Buffer.alloc(0);
    const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(file, 'r');
    try {
        const header = Buffer.alloc(HEADER_BYTES);
        return header.subarray(0, node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(descriptor, header));
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(descriptor);
    }
}
function linksIn(header) {
    const start = header.toString('latin1', 0, 32);
    if (start.startsWith(QCOW_MAGIC) && header.length >= QCOW2_V3_HEADER_BYTES)
        return qcowLinks(header);
    if (!VMDK_MAGIC.test(start))
        return { images: [], data: [] };
    const text = header.toString('utf8', 0, VMDK_DESCRIPTOR_BYTES);
    const namesOf = (pattern) => Array.from(text.matchAll(pattern), ([, name = '']) => name);
    // A VMDK that holds its own data lists itself as its extent, under the name that it had when it was made.
    const extents = start.startsWith('KDMV') ? [] : namesOf(VMDK_EXTENT);
    return { images: namesOf(VMDK_PARENT), data: extents.map((name) => ({ name, isBesideImage: true })) };
}
function qcowLinks(header) {
    const offset = Number(header.readBigUInt64BE(8));
    const backing = offset === 0 ? '' : header.toString('utf8', offset, offset + header.readUInt32BE(16));
    const dataFile = header.readUInt32BE(4) >= 3 ? qcow2DataFile(header) : undefined;
    return {
        images: backing === '' ? [] : [backing],
        data: dataFile === undefined ? [] : [{ name: dataFile, isBesideImage: false }],
    };
}
/** Extensions follow the header. Each has a type, a length, and data that is padded to a multiple of eight bytes. */
function qcow2DataFile(header) {
    for (let at = header.readUInt32BE(100); at + 8 <= header.length && header.readUInt32BE(at) !== 0;) {
        const length = header.readUInt32BE(at + 4);
        if (header.readUInt32BE(at) === DATA_FILE_EXTENSION)
            return header.toString('utf8', at + 8, at + 8 + length);
        at += 8 + Math.ceil(length / 8) * 8;
    }
    return undefined;
}


/***/ }),

/***/ 59050:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ EXIT_NOTICE_MILLISECONDS),
  u: () => (/* binding */ Machine)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/system/fs/atomic-write.ts
var atomic_write = __webpack_require__(66922);
// EXTERNAL MODULE: ./src/sdk/communicator.ts
var sdk_communicator = __webpack_require__(35497);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/system/process/service.ts + 1 modules
var service = __webpack_require__(57027);
// EXTERNAL MODULE: ./src/system/waiting.ts
var waiting = __webpack_require__(74362);
// EXTERNAL MODULE: ./src/go/time/duration.ts
var duration = __webpack_require__(27568);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
;// CONCATENATED MODULE: ./src/components/shared/boot/png.ts

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
/** The image has eight bits for each of red, green and blue, and is not interlaced. */
const FORMAT = Buffer.of(8, 2, 0, 0, 0);
const NO_FILTER = Buffer.of(0);
function uint32(value) {
    const bytes = Buffer.alloc(4);
    bytes.writeUInt32BE(value);
    return bytes;
}
function chunk(type, ...parts) {
    const body = Buffer.concat([Buffer.from(type), ...parts]);
    return Buffer.concat([uint32(body.length - type.length), body, uint32((0,external_node_zlib_.crc32)(body))]);
}
function encodePng({ width, height, rgb }) {
    const rows = Array.from({ length: height }, (_, row) => [
        NO_FILTER,
        rgb.subarray(row * width * 3, (row + 1) * width * 3),
    ]);
    return Buffer.concat([
        SIGNATURE,
        chunk('IHDR', uint32(width), uint32(height), FORMAT),
        chunk('IDAT', (0,external_node_zlib_.deflateSync)(Buffer.concat(rows.flat()))),
        chunk('IEND'),
    ]);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/communicators/transfer/byte-reader.ts
var byte_reader = __webpack_require__(22456);
// EXTERNAL MODULE: ./src/communicators/ssh/socket.ts
var socket = __webpack_require__(88980);
;// CONCATENATED MODULE: ./src/components/shared/boot/vnc.ts





const SECURITY = { none: 1, password: 2 };
const SENT = { pixelFormat: 0, encodings: 2, updateRequest: 3, key: 4 };
const RECEIVED = { update: 0, bell: 2, cutText: 3 };
/** 32 bits, depth 24, little-endian, true colour, a byte each for red, green and blue in that order. */
const PIXEL_FORMAT = [32, 24, 0, 1, 0, 255, 0, 255, 0, 255, 0, 8, 16, 0, 0, 0];
const MOST_PIXELS = 8192 * 8192;
/** A VNC client (RFC 6143) that can only type keys and capture the screen. */
class VncClient {
    #socket;
    #reader;
    #size = { width: 0, height: 0 };
    constructor(socket) {
        this.#socket = socket.on('error', () => undefined);
        this.#reader = new byte_reader/* ByteReader */.k(socket);
    }
    static async connect(address, password, signal) {
        const client = new VncClient(await (0,socket/* openSocket */.kn)(address, signal));
        await (0,waiting/* untilAborted */.Eu)(client.#shakeHands(password), signal).catch((error) => {
            client.close();
            throw error;
        });
        return client;
    }
    key(keysym, isDown) {
        if (!this.#socket.writable)
            throw new failure/* Failure */.HR('The VNC connection was closed while typing.');
        const message = Buffer.of(SENT.key, Number(isDown), 0, 0, 0, 0, 0, 0);
        message.writeUInt32BE(keysym, 4);
        this.#socket.write(message);
    }
    async capture() {
        const { width, height } = this.#size;
        if (width * height > MOST_PIXELS)
            throw new failure/* Failure */.HR('The screen is too large.');
        const rgb = Buffer.alloc(width * height * 3);
        this.#socket.write(Buffer.of(SENT.pixelFormat, 0, 0, 0, ...PIXEL_FORMAT, SENT.encodings, 0, 0, 1, 0, 0, 0, 0));
        this.#socket.write(Buffer.of(SENT.updateRequest, 0, 0, 0, 0, 0, width >> 8, width & 0xff, height >> 8, height & 0xff));
        for (let [type] = await this.#read(1); type !== RECEIVED.update; [type] = await this.#read(1)) {
            if (type === RECEIVED.cutText) {
                const textHeader = await this.#read(7);
                await this.#read(textHeader.readUInt32BE(3));
            }
            else if (type !== RECEIVED.bell)
                throw new failure/* Failure */.HR('The VNC server sent a message that we did not ask for.');
        }
        for (let count = (await this.#read(3)).readUInt16BE(1); count > 0; count--) {
            const header = await this.#read(12);
            const [left = 0, top = 0, columns = 0, rows = 0] = [0, 2, 4, 6].map((offset) => header.readUInt16BE(offset));
            for (let row = top; row < top + rows; row++) {
                const pixels = await this.#read(columns * 4);
                for (let column = 0; row < height && column < Math.min(columns, width - left); column++) {
                    pixels.copy(rgb, (row * width + left + column) * 3, column * 4, column * 4 + 3);
                }
            }
        }
        return { width, height, rgb };
    }
    /** Closes the connection after the keys that were typed have been sent. */
    close() {
        this.#socket.destroySoon();
    }
    async #shakeHands(password) {
        if (!(await this.#read(12)).toString().startsWith('RFB '))
            throw new failure/* Failure */.HR('What listens on the VNC port is no VNC server.');
        this.#socket.write('RFB 003.008\n');
        const offerCount = await this.#read(1);
        const offered = await this.#read(offerCount.readUInt8());
        const security = [SECURITY.none, SECURITY.password].find((kind) => offered.includes(kind));
        if (security === undefined)
            throw new failure/* Failure */.HR('The VNC server wants a kind of log-in that we lack.');
        this.#socket.write(Buffer.of(security));
        if (security === SECURITY.password)
            this.#socket.write(answerTo(await this.#read(16), password ?? ''));
        if ((await this.#read(4)).readUInt32BE() !== 0)
            throw new failure/* Failure */.HR('The VNC server refused the password.');
        // Ask for a shared session, so that a person who is watching the screen stays connected.
        this.#socket.write(Buffer.of(1));
        const server = await this.#read(24);
        this.#size = { width: server.readUInt16BE(0), height: server.readUInt16BE(2) };
        await this.#read(server.readUInt32BE(20));
    }
    async #read(length) {
        const bytes = await this.#reader.exactly(length);
        if (bytes.length < length)
            throw new failure/* Failure */.HR('The VNC server hung up.');
        return bytes;
    }
}
/**
 * VNC encrypts the challenge with DES, with the bits of each key byte reversed. OpenSSL has dropped DES, but triple DES
 * with a single key gives the same result.
 */
function answerTo(challenge, password) {
    const key = Buffer.concat([Buffer.from(password)], 8).map((byte) => parseInt(Array.from(byte.toString(2).padStart(8, '0')).reverse().join(''), 2));
    return (0,external_node_crypto_.createCipheriv)('des-ede3', Buffer.concat([key, key, key]), null)
        .setAutoPadding(false)
        .update(challenge);
}

;// CONCATENATED MODULE: ./src/components/qemu/machine.ts









const VNC_MILLISECONDS = 30_000;
/** As in Packer, a `shutdown_timeout` of zero stands for the default. */
const USUAL_SHUTDOWN_MILLISECONDS = 5 * 60_000;
/** When QEMU exits, its connections break before we are told of the exit. This is how long we wait to be told. */
const EXIT_NOTICE_MILLISECONDS = 500;
/** A running QEMU. */
class Machine {
    /** The builder's context. Its signal also aborts when QEMU exits unexpectedly, with QEMU's output as the reason. */
    context;
    /** Aborts when QEMU has exited, also as expected. */
    exited;
    /** Once this is true, the guest may power itself off without failing the build. */
    mayPowerOff = false;
    #failed = new AbortController();
    #config;
    #service;
    #vnc;
    constructor(config, service, vnc, context) {
        const exit = new AbortController();
        this.#config = config;
        this.#service = service;
        this.#vnc = vnc;
        this.context = { ...context, signal: AbortSignal.any([context.signal, this.#failed.signal]) };
        this.exited = exit.signal;
        void service.ended.then(({ status, output }) => {
            const reason = new failure/* Failure */.HR(`QEMU ended with status ${status}${output === '' ? '.' : `:\n${output}`}`);
            if (status !== 0 || !this.mayPowerOff)
                this.#failed.abort(reason);
            exit.abort(reason);
        });
    }
    static async start(config, args, vnc, context) {
        return new Machine(config, await (0,service.startService)(config.qemu_binary, args, context), vnc, context);
    }
    get vnc() {
        return this.#vnc;
    }
    async withVnc(use) {
        const { vnc_bind_address: bound } = this.#config;
        const address = { host: bound === '0.0.0.0' ? '127.0.0.1' : bound, port: this.#vnc.port };
        const onTimeout = () => new failure/* Failure */.HR(`QEMU does not answer VNC on port ${address.port}.`);
        const client = await (0,waiting/* withDeadline */.NE)({ milliseconds: VNC_MILLISECONDS, signal: this.context.signal, onTimeout }, async (signal) => {
            for (;;) {
                try {
                    return await VncClient.connect(address, this.#vnc.password, signal);
                }
                catch (error) {
                    if ((0,failure/* codeOf */.$N)(error) !== 'ECONNREFUSED')
                        throw error;
                }
                await (0,waiting/* sleep */.yy)(50, signal);
            }
        });
        return use(client).finally(() => client.close());
    }
    /**
     * Runs work that fails when an installer is stuck. The failure then names a saved screenshot, or gives QEMU's output
     * if QEMU has exited.
     */
    async withScreenshotOnFailure(work) {
        try {
            return await work();
        }
        catch (cause) {
            await (0,waiting/* sleep */.yy)(EXIT_NOTICE_MILLISECONDS, this.context.signal);
            const file = this.#config.disable_vnc ? undefined : await this.#saveScreen().catch(() => undefined);
            throw file === undefined
                ? cause
                : new failure/* Failure */.HR(`${(0,failure/* messageOf */.bD)(cause)}\nThe guest's screen is saved as ${file}.`, { cause });
        }
    }
    /** Runs work that fails when QEMU exits. The failure then gives QEMU's output. */
    async withExitAsReason(work) {
        try {
            return await work();
        }
        catch (error) {
            await (0,waiting/* sleep */.yy)(EXIT_NOTICE_MILLISECONDS, this.context.signal);
            throw error;
        }
    }
    /** Ends QEMU, and the build with it. */
    fail(reason) {
        this.#failed.abort(reason);
        return this.#service.stop();
    }
    async shutDown(communicator) {
        const { shutdown_command: command, communicator: kind } = this.#config;
        const { ui } = this.context;
        if (kind === 'none') {
            ui.say('Waiting for the guest to shut itself down...');
            await this.#waitForExit();
        }
        else if (command === undefined) {
            ui.say('Ending the machine...');
            await this.#service.stop();
        }
        else {
            ui.say('Shutting the guest down...');
            await this.#waitForExit(await this.#runShutdownCommand(command, communicator));
        }
    }
    /**
     * The command has no time limit, since it may first do long work such as filling the disk with zeros. Resolves to its
     * exit status, or to undefined if the connection or QEMU ended first.
     */
    async #runShutdownCommand(command, communicator) {
        const { ui, signal } = this.context;
        const running = (0,sdk_communicator/* withShownOutput */.d)(ui, (output) => communicator.run(command, { ...output, signal }));
        const status = running.catch((error) => {
            // A command that works usually takes its own connection down. Whether QEMU exits is what counts.
            if (!(error instanceof sdk_communicator/* Disconnected */.M) && !signal.aborted)
                ui.message((0,failure/* messageOf */.bD)(error));
            return undefined;
        });
        const exited = this.#service.ended.then(() => undefined);
        await (0,waiting/* untilAborted */.Eu)(Promise.race([status, exited]), signal);
        // If QEMU was first, give the command's last output a moment to arrive.
        return Promise.race([status, (0,waiting/* sleep */.yy)(EXIT_NOTICE_MILLISECONDS, signal).then(() => undefined)]);
    }
    async #waitForExit(commandStatus = 0) {
        const milliseconds = this.#config.shutdown_timeout || USUAL_SHUTDOWN_MILLISECONDS;
        const problem = `The guest did not shut down within the shutdown_timeout of ${(0,duration/* formatDuration */.a)(milliseconds)}.`;
        const hint = commandStatus === 0 ? '' : ` The shutdown_command ended with status ${commandStatus}.`;
        const onTimeout = () => new failure/* Failure */.HR(problem + hint);
        await (0,waiting/* withDeadline */.NE)({ milliseconds, signal: this.context.signal, onTimeout }, (limited) => (0,waiting/* untilAborted */.Eu)(this.#service.ended, limited));
    }
    async #saveScreen() {
        const { host, build, attach } = this.context;
        const file = `screen-${build.fullName.replace(/[^\w.-]+/g, '-')}.png`;
        const screen = await this.withVnc((client) => (0,waiting/* untilAborted */.Eu)(client.capture(), AbortSignal.timeout(VNC_MILLISECONDS)));
        await (0,atomic_write.writeFileAtomically)((0,sdk_host/* hostPath */.y)(host, file), encodePng(screen));
        attach({ title: "The guest's screen", path: (0,sdk_host/* hostPath */.y)(host, file) });
        return file;
    }
}


/***/ }),

/***/ 27016:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ escaped),
/* harmony export */   P: () => (/* binding */ propertiesOf)
/* harmony export */ });
// QEMU's `name=value,name=value` lists, in which two commas stand for one inside a value.
function escaped(value) {
    return value.replaceAll(',', ',,');
}
/** The members of a list, with their commas unescaped. */
function propertiesOf(list) {
    return (list.match(/(?:,,|[^,])+/g) ?? []).map((property) => property.trim().replaceAll(',,', ','));
}


/***/ }),

/***/ 49619:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CK: () => (/* binding */ qemuChecks),
/* harmony export */   Fm: () => (/* binding */ machineName),
/* harmony export */   Sk: () => (/* binding */ HOST_PORTS),
/* harmony export */   Z0: () => (/* binding */ VNC_PORTS),
/* harmony export */   fE: () => (/* binding */ FIRST_VNC_PORT),
/* harmony export */   mX: () => (/* binding */ qemuSchema),
/* harmony export */   rk: () => (/* binding */ outputDirectory)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _communicators_options_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70487);
/* harmony import */ var _sdk_hints_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7966);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31424);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70550);
/* harmony import */ var _shared_boot_http_server_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31648);
/* harmony import */ var _shared_boot_keyboard_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(80868);
/* harmony import */ var _shared_boot_media_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(49841);
/* harmony import */ var _shared_boot_port_range_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(39778);
/* harmony import */ var _shared_iso_options_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(38728);











const FIRST_VNC_PORT = 5900;
const VNC_PORTS = {
    min: 'vnc_port_min',
    max: 'vnc_port_max',
    defaults: { min: FIRST_VNC_PORT, max: 6000 },
    lowest: FIRST_VNC_PORT,
};
const HOST_PORTS = { min: 'host_port_min', max: 'host_port_max', defaults: { min: 2222, max: 4444 } };
/** The sizes that `qemu-img create` reads. */
const QEMU_SIZE = /^\s*\+?(?:0x[\da-f]+|(?:\d+\.?\d*|\.\d+)[bkmgtpe]?)$/i;
const disks = {
    output_directory: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.string({
        doc: 'The folder for the result, `output-NAME` unless set. One that exists needs `-force`.',
    }),
    vm_name: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.string({ doc: "The name of the disk's file, `packer-NAME` unless set." }),
    format: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.choice(['qcow2', 'raw'], { default: 'qcow2', doc: 'The format of the disks.' }),
    disk_size: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.string({ default: '40960M', doc: 'With a unit such as `G`, or in megabytes.' }),
    disk_additional_size: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.strings({ doc: 'The sizes of further disks, with a unit such as `G`, or in bytes.' }),
    disk_image: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.bool({ default: false, doc: '`iso_url` is a disk to boot from, and not an installer.' }),
    use_backing_file: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.bool({ default: false, doc: 'Stores only the changes to that disk.' }),
    skip_resize_disk: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.bool({ default: false, doc: 'Leaves that disk at its own size.' }),
    skip_compaction: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.bool({ default: false, doc: 'Does not rewrite a qcow2 disk at the end.' }),
    disk_compression: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.bool({ default: false, doc: 'Compresses a qcow2 disk.' }),
    disk_interface: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.choice(['ide', 'sata', 'scsi', 'sd', 'virtio', 'virtio-scsi'], {
        default: 'virtio',
        doc: 'How disks are attached.',
    }),
    disk_cache: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.choice(['writethrough', 'writeback', 'none', 'unsafe', 'directsync'], {
        default: 'writeback',
        doc: 'The cache mode.',
    }),
    disk_discard: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.choice(['unmap', 'ignore'], { default: 'ignore', doc: 'What a discard does.' }),
    disk_detect_zeroes: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.choice(['unmap', 'on', 'off'], { default: 'off', doc: 'What writing zeros does.' }),
    cdrom_interface: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.string({ doc: 'How CDs are attached, such as `ide`, `virtio` or `virtio-scsi`.' }),
    qemu_img_args: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.block({
        create: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.strings({ doc: 'For `qemu-img create`.' }),
        convert: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.strings({
            doc: 'For the last `qemu-img convert`: the compaction, or else the copy of a disk image.',
        }),
        resize: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.strings({ doc: 'For `qemu-img resize`.' }),
    }, { doc: 'Further arguments for `qemu-img`.' }),
};
const machine = {
    qemu_binary: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.string({ default: 'qemu-system-x86_64', doc: 'The QEMU program.' }),
    qemuargs: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.templateLists({
        doc: 'Arguments such as `["-m", "2G"]`. One replaces all of our own with that name. They see `{{ .HTTPIP }}`, `{{ .HTTPPort }}`, `{{ .HTTPDir }}`, `{{ .OutputDir }}`, `{{ .Name }}` and `{{ .SSHHostPort }}`.',
    }),
    accelerator: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.choice(['none', 'kvm', 'tcg', 'xen', 'hax', 'hvf', 'whpx'], {
        doc: 'By default `kvm` where it can be used, else `tcg`.',
    }),
    machine_type: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.string({ default: 'pc', doc: 'Such as `q35`.' }),
    cpu_model: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.string({ doc: 'Such as `host`.' }),
    cpus: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.integer({ doc: 'The number of processors.' }),
    sockets: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.integer({ doc: 'The number of sockets.' }),
    cores: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.integer({ doc: 'Cores in a socket.' }),
    threads: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.integer({ doc: 'Threads in a core.' }),
    memory: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.integer({ default: 512, doc: 'In megabytes.' }),
    net_device: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.string({ default: 'virtio-net', doc: 'The network card.' }),
    firmware: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.string({ doc: 'A firmware file for `-bios`.' }),
    use_pflash: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.bool({ default: false, doc: 'Loads `firmware` as flash.' }),
    efi_boot: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.bool({ default: false, doc: 'Boots with UEFI. Setting either of its files does too.' }),
    efi_firmware_code: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.string({ doc: 'The firmware, `/usr/share/OVMF/OVMF_CODE.fd` unless set.' }),
    efi_firmware_vars: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.string({ doc: 'Its variables, `/usr/share/OVMF/OVMF_VARS.fd` unless set.' }),
    efi_drop_efivars: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.bool({ default: false, doc: 'Leaves `efivars.fd` out of the result.' }),
    vtpm: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.bool({ default: false, doc: 'Adds a TPM. It needs `swtpm`.' }),
    use_tpm1: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.bool({ default: false, doc: 'Makes that version 1.2.' }),
    tpm_device_type: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.string({ default: 'tpm-tis', doc: 'Its device.' }),
    qmp_enable: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.bool({ default: false, doc: 'Opens a QMP socket.' }),
    qmp_socket_path: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.string({ doc: 'Where. By default, in the output folder.' }),
};
const access = {
    headless: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.bool({ default: false, doc: 'Opens no window.' }),
    display: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.string({ doc: 'The `-display` for a window, `gtk` unless set.' }),
    use_default_display: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.bool({ default: false, doc: 'Leaves `-display` to QEMU.' }),
    vga: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.string({ doc: 'The graphics card.' }),
    vnc_bind_address: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.string({ default: '127.0.0.1', doc: 'Where VNC listens.' }),
    vnc_port_min: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.integer({ default: FIRST_VNC_PORT, doc: 'The lowest port for VNC.' }),
    vnc_port_max: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.integer({ default: VNC_PORTS.defaults.max, doc: 'The highest.' }),
    vnc_use_password: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.bool({ default: false, doc: 'Guards VNC with a random password, which the log shows.' }),
    vnc_password: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.string({ sensitive: true, doc: 'A password of your own for VNC, of up to 8 characters.' }),
    host_port_min: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.integer({
        default: HOST_PORTS.defaults.min,
        aliases: ['ssh_host_port_min'],
        doc: "The lowest loopback port to forward to the guest's SSH.",
    }),
    host_port_max: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.integer({
        default: HOST_PORTS.defaults.max,
        aliases: ['ssh_host_port_max'],
        doc: 'The highest.',
    }),
    skip_nat_mapping: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.bool({
        default: false,
        aliases: ['ssh_skip_nat_mapping'],
        doc: 'Picks no port to forward, and connects to `ssh_host` and `ssh_port` themselves.',
    }),
    shutdown_command: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.string({ doc: 'Shuts the guest down. Without it, QEMU is ended.' }),
    shutdown_timeout: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .field */ .Z.duration({
        default: '5m',
        doc: 'How long the guest may take after `shutdown_command` has returned. With no communicator, this is the time for the whole install.',
    }),
};
const qemuSchema = {
    ..._shared_iso_options_js__WEBPACK_IMPORTED_MODULE_9__/* .isoSchema */ .fr,
    ...disks,
    ...machine,
    ...access,
    ..._shared_boot_keyboard_js__WEBPACK_IMPORTED_MODULE_7__/* .bootSchema */ .qB,
    ..._shared_boot_http_server_js__WEBPACK_IMPORTED_MODULE_6__/* .httpSchema */ .UM,
    ..._shared_boot_media_js__WEBPACK_IMPORTED_MODULE_8__/* .mediaSchema */ .qk,
    ..._communicators_options_js__WEBPACK_IMPORTED_MODULE_2__/* .communicatorSchema */ .JS,
    ...(0,_sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_5__/* .unsupportedOptions */ .u)('net_bridge', 'iso_skip_cache', 'run_once'),
};
function outputDirectory(config, build) {
    return config.output_directory ?? `output-${build.name}`;
}
function machineName(config, build) {
    return config.vm_name ?? `packer-${build.name}`;
}
const qemuChecks = [
    (config, { error, host, build }) => {
        const written = outputDirectory(config, build);
        const folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(host, written), (node_path__WEBPACK_IMPORTED_MODULE_1___default().sep));
        if ([host.cwd, host.homeDir].some((kept) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(kept, (node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)).startsWith(folder))) {
            error('output_directory', `"${written}" holds the working or the home folder, and a build empties its output folder.`);
        }
        else if (!build.force && node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(folder)) {
            const advice = `Remove it, or build with ${(0,_sdk_hints_js__WEBPACK_IMPORTED_MODULE_3__/* .hintsFor */ .u)(host).force}, which also discards any checkpoints of this build.`;
            error('output_directory', `"${written}" exists already. ${advice}`);
        }
    },
    ({ disk_size }, { error }) => {
        if (!/^\d+[bkmgt]?$/i.test(disk_size))
            error('disk_size', 'Write a whole number and a unit, such as 20G.');
    },
    ({ disk_additional_size }, { error }) => {
        for (const [index, size] of disk_additional_size.entries())
            if (!QEMU_SIZE.test(size))
                error(['disk_additional_size', index], 'Write a size such as 20G.');
    },
    ...['cpus', 'sockets', 'cores', 'threads'].map((option) => (config, { error }) => {
        if ((config[option] ?? 0) < 0)
            error(option, 'It cannot be negative.');
    }),
    ({ memory }, { warn }) => {
        if (memory !== 0 && memory < 10)
            warn('memory', 'It counts megabytes. With fewer than 10, the machine gets 512.');
    },
    (config, { needsPlugin }) => {
        if (config.temporary_key_pair_type !== 'dsa' || config.ssh_private_key_file !== undefined)
            return;
        if ([...config.boot_command, ...config.boot_steps.flat()].some(({ source }) => source.includes('SSHPublicKey')))
            needsPlugin('temporary_key_pair_type', 'The built-in builder makes no DSA key for the boot command to type.');
    },
    (config, { error }) => {
        if (config.use_backing_file && !(config.disk_image && config.format === 'qcow2'))
            error('use_backing_file', 'It needs disk_image = true and the qcow2 format.');
    },
    (config, { error }) => {
        if (config.skip_resize_disk && !config.disk_image)
            error('skip_resize_disk', 'It needs disk_image = true.');
    },
    (config, { error, warn }) => {
        if ((config.vnc_password ?? '').length <= 8)
            return;
        // The official plugin reads the password only with `vnc_use_password`, and its build then fails.
        if (config.vnc_use_password)
            error('vnc_password', 'VNC takes at most 8 characters.');
        else
            warn('vnc_password', 'VNC uses only its first 8 characters.');
    },
    (config, { warn }) => {
        if (config.qmp_socket_path !== undefined && !config.qmp_enable && !config.vnc_use_password)
            warn('qmp_socket_path', 'No socket is opened unless "qmp_enable" is true.');
    },
    (0,_shared_boot_port_range_js__WEBPACK_IMPORTED_MODULE_10__/* .portRangeCheck */ .X)(VNC_PORTS),
    (0,_shared_boot_port_range_js__WEBPACK_IMPORTED_MODULE_10__/* .portRangeCheck */ .X)(HOST_PORTS),
    ..._shared_iso_options_js__WEBPACK_IMPORTED_MODULE_9__/* .isoChecks */ .fq,
    ..._shared_boot_keyboard_js__WEBPACK_IMPORTED_MODULE_7__/* .bootChecks */ ._q,
    ..._shared_boot_http_server_js__WEBPACK_IMPORTED_MODULE_6__/* .httpChecks */ .qU,
    ..._shared_boot_media_js__WEBPACK_IMPORTED_MODULE_8__/* .mediaChecks */ .ar,
    ...(0,_communicators_options_js__WEBPACK_IMPORTED_MODULE_2__/* .communicatorChecks */ .fO)(),
];


/***/ }),

/***/ 31648:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  qU: () => (/* binding */ httpChecks),
  UM: () => (/* binding */ httpSchema),
  HQ: () => (/* binding */ requireHttpDirectory),
  O_: () => (/* binding */ startHttpServer)
});

// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
var external_node_http_default = /*#__PURE__*/__webpack_require__.n(external_node_http_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(41792);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/system/ports.ts
var ports = __webpack_require__(72173);
// EXTERNAL MODULE: ./src/sdk/schema/field.ts
var field = __webpack_require__(70550);
// EXTERNAL MODULE: ./src/system/fs/stat-if-present.ts
var stat_if_present = __webpack_require__(54577);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
;// CONCATENATED MODULE: ./src/components/shared/boot/http-resources.ts
// What the HTTP server for the guest can send: a text from the template, a file, or the listing of a folder.




const HTML = 'text/html; charset=utf-8';
const TYPES = new Map([
    ['.html', HTML],
    ['.htm', HTML],
    ['.json', 'application/json'],
    ['.xml', 'text/xml; charset=utf-8'],
]);
const SNIFFED_BYTES = 512;
function textResource(name, text) {
    const bytes = Buffer.from(text);
    return {
        size: bytes.length,
        type: contentType(name, bytes),
        open: (start, end) => external_node_stream_.Readable.from([bytes.subarray(start, end + 1)]),
    };
}
/** Symbolic links are followed wherever they lead, as in Packer. The requested name itself cannot leave `root`. */
async function diskResource(root, name) {
    const file = external_node_path_default().join(root, name);
    // On Windows, a name with backslashes could still climb out of the folder.
    if (!(file + (external_node_path_default()).sep).startsWith(external_node_path_default().join(root, (external_node_path_default()).sep)))
        return undefined;
    const stats = await external_node_fs_default().promises.stat(file);
    if (stats.isFile()) {
        const open = (start, end) => external_node_fs_default().createReadStream(file, { start, end });
        return { size: stats.size, type: contentType(name, await (0,consumers_.buffer)(open(0, SNIFFED_BYTES - 1))), open };
    }
    const entries = await external_node_fs_default().promises.readdir(file, { withFileTypes: true });
    const hasIndex = entries.some((entry) => entry.name === 'index.html');
    const page = hasIndex ? await diskResource(root, external_node_path_default().posix.join(name, 'index.html')) : listing(entries);
    return page && { ...page, isFolder: true };
}
function listing(entries) {
    const names = entries.map((entry) => encodeURIComponent(entry.name) + (entry.isDirectory() ? '/' : ''));
    const links = names.sort().map((name) => `<a href="${name}">${name}</a>\n`);
    return textResource('index.html', `<pre>\n${links.join('')}</pre>\n`);
}
/** Clients act on the type: PowerShell returns a script as text only if it is sent as text, and wget follows only HTML. */
function contentType(name, content) {
    const isBinary = content.subarray(0, SNIFFED_BYTES).some((byte) => byte < 0x09);
    const guessed = isBinary ? 'application/octet-stream' : 'text/plain; charset=utf-8';
    return TYPES.get(external_node_path_default().extname(name).toLowerCase()) ?? guessed;
}

// EXTERNAL MODULE: ./src/components/shared/boot/port-range.ts
var port_range = __webpack_require__(39778);
;// CONCATENATED MODULE: ./src/components/shared/boot/http-server.ts











const HTTP_PORTS = { min: 'http_port_min', max: 'http_port_max', defaults: { min: 8000, max: 9000 } };
const httpSchema = {
    http_directory: field/* field */.Z.string({
        doc: 'A folder to serve to the guest. Symbolic links in it are followed, even out of the folder.',
    }),
    http_content: field/* field */.Z.stringMap({ doc: 'In place of a folder: texts to serve, by path.' }),
    http_bind_address: field/* field */.Z.string({
        default: '127.0.0.1',
        doc: 'Where the server listens. The guest reaches the loopback address.',
    }),
    http_port_min: field/* field */.Z.integer({ default: HTTP_PORTS.defaults.min, doc: 'The lowest port for it.' }),
    http_port_max: field/* field */.Z.integer({ default: HTTP_PORTS.defaults.max, doc: 'The highest.' }),
    ...(0,field/* unsupportedOptions */.u)('http_interface', 'http_network_protocol'),
};
const httpChecks = [
    (0,port_range/* portRangeCheck */.X)(HTTP_PORTS),
    ({ http_directory, http_content }, { error }) => {
        if (http_directory !== undefined && http_content.size > 0)
            error('http_content', 'Set "http_directory" or "http_content", not both.');
    },
];
/** As in Packer, the folder is checked when a build starts. `validate` may run before another step has made it. */
function requireHttpDirectory({ http_directory: folder }, host) {
    if (folder !== undefined && !(0,stat_if_present/* statIfPresent */.N)((0,sdk_host/* hostPath */.y)(host, folder))?.isDirectory())
        throw new failure/* Failure */.HR(`"http_directory" is "${folder}", which is no folder.`);
}
/**
 * Resolves to the port, or to undefined if there is nothing to serve. The server closes with the builder's clean-ups.
 * It takes `preferredPort` if that is free and in the template's range.
 */
async function startHttpServer(config, { host, ui, cleanups }, preferredPort) {
    const { http_directory: folder, http_content: content } = config;
    if (folder === undefined && content.size === 0)
        return undefined;
    const texts = new Map(Array.from(content, ([name, text]) => [external_node_path_default().posix.join('/', name), textResource(name, text)]));
    const find = async (name) => folder === undefined ? texts.get(name) : diskResource((0,sdk_host/* hostPath */.y)(host, folder), name);
    const respond = async (request, response) => {
        const [, written = '', query = ''] = /^([^?]*)(.*)$/s.exec(request.url ?? '') ?? [];
        const name = external_node_path_default().posix.join('/', (0,external_node_querystring_.unescape)(written));
        const resource = await find(name).catch(() => undefined);
        host.debug(`HTTP ${request.method ?? ''} ${name}: ${resource ? 'found' : 'not found'}`);
        if (resource === undefined)
            response.writeHead(404).end('Not found\n');
        else if (resource.isFolder && !name.endsWith('/'))
            response.writeHead(301, { location: external_node_path_default().posix.join('/', written, '/') + query }).end();
        else
            await send(resource, request, response);
    };
    const server = external_node_http_default().createServer((request, response) => void respond(request, response).catch(() => response.destroy()));
    const range = { address: config.http_bind_address, ...(0,port_range/* portRange */.j)(config, HTTP_PORTS) };
    const onAnyPort = () => (0,ports/* listenInRange */.X)(server, range);
    const port = preferredPort !== undefined && preferredPort >= range.min && preferredPort <= range.max
        ? await (0,ports/* listenInRange */.X)(server, { ...range, min: preferredPort, max: preferredPort }).catch(onAnyPort)
        : await onAnyPort();
    cleanups.defer(() => server.close().closeAllConnections());
    ui.say(`Serving HTTP on port ${port}`);
    return port;
}
async function send({ size, type, open }, { method, headers }, response) {
    const range = requestedRange(headers.range, size);
    const { start, end } = range ?? { start: 0, end: size - 1 };
    if (range !== undefined && start > end) {
        response.writeHead(416, { 'content-range': `bytes */${size}` }).end();
        return;
    }
    response.writeHead(range ? 206 : 200, {
        'content-type': type,
        'content-length': end - start + 1,
        'accept-ranges': 'bytes',
        ...(range && { 'content-range': `bytes ${start}-${end}/${size}` }),
    });
    if (method === 'HEAD' || size === 0)
        response.end();
    else
        await (0,promises_.pipeline)(open(start, end), response);
}
/** Reads `bytes=2-5`, `bytes=2-` and `bytes=-3` (the last three bytes). Any other request gets the whole content. */
function requestedRange(header, size) {
    const [, from = '', to = ''] = /^bytes=(\d*)-(\d*)$/.exec(header ?? '') ?? [];
    if (from !== '')
        return { start: Number(from), end: Math.min(size - 1, to === '' ? Infinity : Number(to)) };
    return to === '' ? undefined : { start: Math.max(0, size - Number(to)), end: size - 1 };
}


/***/ }),

/***/ 80868:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  _q: () => (/* binding */ bootChecks),
  qB: () => (/* binding */ bootSchema),
  us: () => (/* binding */ bootWait),
  xV: () => (/* binding */ hasKeys),
  Td: () => (/* binding */ typeBootKeys)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/schema/field.ts
var field = __webpack_require__(70550);
// EXTERNAL MODULE: ./src/system/waiting.ts
var waiting = __webpack_require__(74362);
// EXTERNAL MODULE: ./src/go/time/duration.ts
var duration = __webpack_require__(27568);
// EXTERNAL MODULE: ./src/diagnostics/suggestion.ts
var suggestion = __webpack_require__(60294);
;// CONCATENATED MODULE: ./src/components/shared/boot/boot-command.ts



const LEFT_SHIFT = 0xffe1;
const KEYS = new Map([
    ...Object.entries({
        bs: 0xff08,
        tab: 0xff09,
        enter: 0xff0d,
        return: 0xff0d,
        esc: 0xff1b,
        del: 0xffff,
        spacebar: 0x20,
        insert: 0xff63,
        menu: 0xff67,
        home: 0xff50,
        left: 0xff51,
        up: 0xff52,
        right: 0xff53,
        down: 0xff54,
        pageup: 0xff55,
        pagedown: 0xff56,
        end: 0xff57,
    }),
    ...Array.from({ length: 12 }, (_, index) => [`f${index + 1}`, 0xffbe + index]),
    ...Object.entries({
        shift: LEFT_SHIFT,
        ctrl: 0xffe3,
        option: 0xffe7,
        alt: 0xffe9,
        command: 0xffe9,
        super: 0xffeb,
    }).flatMap(([name, keysym]) => [
        [`left${name}`, keysym],
        [`right${name}`, keysym + 1],
    ]),
]);
const TOKEN = /<wait([^<>\s]*)>|<(\w+?|.)(on|off)?>|./gisu;
/** Packer reads only these as waits, and types anything else. */
const WAIT_IN_PACKER = /^<wait(?:0|[1-9]\d*|(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[nuµm]?s|m|h))+)?>$/;
const SHIFTED = /[\p{Lu}~!@#$%^&*()_+{}|:"<>?]/u;
function characterKey(kind, character) {
    return { kind, keysym: character.codePointAt(0) ?? 0, needsShift: SHIFTED.test(character) };
}
/**
 * Text in angle brackets that names no key is typed as it stands. If it looks like a misspelt key or wait, `warn` is
 * called. Throws `Failure` for a wait of zero or less.
 */
function parseBootCommand(text, warn) {
    return [...text.matchAll(TOKEN)].flatMap(([token, time, name = '', toggle]) => {
        const milliseconds = time === undefined ? undefined : waitOf(token, time, warn);
        if (milliseconds !== undefined)
            return [{ kind: 'wait', milliseconds }];
        const kind = toggle === undefined ? 'press' : toggle.toLowerCase() === 'on' ? 'hold' : 'release';
        // The name of a key may itself end in "on".
        const whole = KEYS.get(token.slice(1, -1).toLowerCase());
        const keysym = KEYS.get(name.toLowerCase());
        if (name !== '' && whole !== undefined)
            return [{ kind: 'press', keysym: whole, needsShift: false }];
        if (keysym !== undefined)
            return [{ kind, keysym, needsShift: false }];
        if (toggle !== undefined && Array.from(name).length === 1)
            return [characterKey(kind, name)];
        const nearest = name.length > 2
            ? ((0,suggestion/* closestName */.N)(name, [...KEYS.keys(), 'wait']) ??
                [...KEYS.keys()].find((key) => key.startsWith(name.toLowerCase())))
            : undefined;
        if (nearest !== undefined)
            warn?.(`${token} is no key, so it is typed as text. Did you mean <${nearest}${toggle ?? ''}>?`);
        return Array.from(token, (character) => characterKey('press', character));
    });
}
/** Returns the wait in milliseconds, or undefined for text such as `<waiting>` or `<wait1x>`, which is typed. */
function waitOf(token, time, warn) {
    if (/^[a-z]/i.test(time))
        return undefined;
    const milliseconds = /^\d*$/.test(time) ? Number(time || '1') * 1000 : (0,duration/* parseDuration */.E)(time.toLowerCase());
    if (milliseconds !== undefined && milliseconds > 0)
        return milliseconds;
    if (WAIT_IN_PACKER.test(token))
        throw new failure/* Failure */.HR(`A wait must be longer than zero, and ${token} is not.`);
    warn?.(`${token} is not a wait, so it is typed as text. Write <wait10> for seconds, or a duration such as <wait1m30s>.`);
    return undefined;
}

;// CONCATENATED MODULE: ./src/components/shared/boot/keyboard.ts





const bootSchema = {
    boot_wait: field/* field */.Z.duration({
        doc: 'How long to wait after the machine starts. Unset, it is 10 s if there are keys to type. As in Packer, `0s` means 10 s too; a negative time turns the wait off.',
    }),
    boot_command: field/* field */.Z.templates({
        doc: 'Keys to type, with `<enter>`, `<f1>`, `<wait5s>`, `<leftCtrlOn>` and the like. It sees `{{ .HTTPIP }}`, `{{ .HTTPPort }}`, `{{ .Name }}` and `{{ .SSHPublicKey }}`.',
    }),
    boot_steps: field/* field */.Z.templateLists({ doc: 'In place of `boot_command`: pairs of keys and a description for the log.' }),
    boot_key_interval: field/* field */.Z.duration({
        doc: 'The time after each press and release. `PACKER_KEY_INTERVAL`, or 100 ms, unless set.',
    }),
    boot_keygroup_interval: field/* field */.Z.duration({ doc: 'A further pause after each of `boot_steps`.' }),
    disable_vnc: field/* field */.Z.bool({ default: false, doc: 'Never connects over VNC, so nothing can be typed.' }),
};
const USUAL_KEY_INTERVAL = 100;
const USUAL_BOOT_WAIT = 10_000;
const SAMPLE_DATA = { HTTPIP: '10.0.2.2', HTTPPort: 8000, Name: 'name', SSHPublicKey: 'key' };
function hasKeys({ boot_command, boot_steps }) {
    return boot_command.length + boot_steps.length > 0;
}
/** Templates without a boot command set `boot_wait` too, to hold back the first login. */
function bootWait(config) {
    if (config.disable_vnc || (config.boot_wait === undefined && !hasKeys(config)))
        return 0;
    return config.boot_wait || USUAL_BOOT_WAIT;
}
function stepsOf({ boot_command, boot_steps }, data) {
    if (boot_steps.length === 0)
        return [{ keys: boot_command.map((part) => part.render(data)).join('') }];
    return boot_steps.map(([keys, description]) => ({
        keys: keys?.render(data) ?? '',
        description: description?.render(data),
    }));
}
const bootChecks = [
    (config, { error }) => {
        if (config.boot_command.length > 0 && config.boot_steps.length > 0)
            error('boot_steps', 'Set "boot_command" or "boot_steps", not both.');
        if (config.disable_vnc && hasKeys(config))
            error('disable_vnc', 'Keys are typed over VNC, so it cannot be off when there are some.');
    },
    (config, { error, warn }) => {
        const entries = [
            ...config.boot_command.map((keys, index) => [['boot_command', index], keys]),
            ...config.boot_steps.map(([keys], index) => [['boot_steps', index, 0], keys]),
        ];
        for (const [option, keys] of entries) {
            try {
                parseBootCommand(keys?.render(SAMPLE_DATA) ?? '', (detail) => warn(option, detail));
            }
            catch (thrown) {
                if (!(thrown instanceof failure/* Failure */.HR))
                    throw thrown;
                error(option, thrown.message);
            }
        }
    },
];
async function typeBootKeys(config, data, keyboard, { ui, host, signal }) {
    const interval = config.boot_key_interval || (0,duration/* parseDuration */.E)(host.env.PACKER_KEY_INTERVAL ?? '') || USUAL_KEY_INTERVAL;
    for (const { keys, description } of stepsOf(config, data)) {
        ui.say(description ? `Typing boot command for: ${description}` : 'Typing the boot command over VNC...');
        for (const action of parseBootCommand(keys)) {
            if (action.kind === 'wait') {
                await (0,waiting/* sleep */.yy)(action.milliseconds, signal);
                continue;
            }
            const held = action.needsShift ? [LEFT_SHIFT, action.keysym] : [action.keysym];
            const events = [
                ...(action.kind === 'release' ? [] : held.map((keysym) => [keysym, true])),
                ...(action.kind === 'hold' ? [] : held.toReversed().map((keysym) => [keysym, false])),
            ];
            for (const [keysym, isDown] of events) {
                keyboard.key(keysym, isDown);
                await (0,waiting/* sleep */.yy)(interval, signal);
            }
        }
        await (0,waiting/* sleep */.yy)(config.boot_keygroup_interval ?? 0, signal);
    }
}


/***/ }),

/***/ 39778:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ portRangeCheck),
/* harmony export */   j: () => (/* binding */ portRange)
/* harmony export */ });
/** As in Packer, a bound of zero stands for its default. */
function portRange(config, { min, max, defaults }) {
    return { min: config[min] || defaults.min, max: config[max] || defaults.max };
}
function portRangeCheck(options) {
    const { lowest = 1 } = options;
    return (config, { error }) => {
        const { min, max } = portRange(config, options);
        if (min < lowest || min > 65_535)
            error(options.min, `Use a port from ${lowest} to 65535.`);
        else if (max < min || max > 65_535)
            error(options.max, `Use a port from "${options.min}" (${min}) to 65535.`);
    };
}


/***/ }),

/***/ 89648:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* reexport safe */ _system_fs_is_within_js__WEBPACK_IMPORTED_MODULE_7__.U),
/* harmony export */   Y: () => (/* binding */ FoundInputs)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62830);
/* harmony import */ var _diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91479);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31424);
/* harmony import */ var _sdk_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79172);
/* harmony import */ var _system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(54577);
/* harmony import */ var _system_fs_is_within_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(62981);







/** Collects the files and the blind spots of one component. */
class FoundInputs {
    host;
    /** Each path as it was first given, by its absolute form. A fingerprint recognises the text of an option in it. */
    #files = new Map();
    #blindSpots = new Set();
    constructor(host) {
        this.host = host;
    }
    /** Adds a file or folder if it exists, and says whether it does. Devices and sockets have no content to add. */
    addIfPresent(file) {
        const absolute = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(this.host, file);
        const stats = (0,_system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_6__/* .statIfPresent */ .N)(absolute);
        if ((stats?.isFile() || stats?.isDirectory()) && !this.#files.has(absolute))
            this.#files.set(absolute, file);
        return stats !== undefined;
    }
    /** Adds a file that the build will read. If it is absent now, something that we cannot see must make it. */
    add(file) {
        if (!this.addIfPresent(file))
            this.addBlindSpot(`"${this.nameOf(file)}" does not exist before the build`);
    }
    /** Adds a file that the template says is made during the build. What is there now may be left from an earlier one. */
    addGenerated(file) {
        this.addIfPresent(file);
        this.addBlindSpot(`"${this.nameOf(file)}" is made during the build`);
    }
    addBlindSpot(sentence) {
        this.#blindSpots.add(sentence);
    }
    /** Reads an option. One that depends on a `build.*` value is a blind spot, and the other options still count. */
    option(config, name) {
        const known = (0,_sdk_schema_unknown_option_js__WEBPACK_IMPORTED_MODULE_5__/* .ifKnown */ .HP)(() => ({ value: config[name] }));
        if (known === undefined)
            this.addBlindSpot(`"${name}" depends on a value that is known only during the build`);
        return known?.value;
    }
    /** The path from the working folder, with forward slashes, so that it is the same in every checkout. */
    nameOf(file) {
        const absolute = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(this.host, file);
        const steps = node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(this.host.cwd, absolute).split((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep));
        const levelsUp = steps.filter((name) => name === '..').length;
        const commonParent = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(this.host.cwd, '../'.repeat(levelsUp));
        const isElsewhere = levelsUp > 0 && commonParent === node_path__WEBPACK_IMPORTED_MODULE_1___default().parse(absolute).root;
        return isElsewhere ? absolute : steps.join('/') || '.';
    }
    /** The text of a file that may name further files. Undefined for a folder, or a file that is absent or huge. */
    textOf(file) {
        const absolute = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(this.host, file);
        const stats = (0,_system_fs_stat_if_present_js__WEBPACK_IMPORTED_MODULE_6__/* .statIfPresent */ .N)(absolute);
        if (!stats?.isFile() || stats.size > _diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_SOURCE_BYTES */ .Tw)
            return undefined;
        return (0,_diagnostics_text_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(absolute)).text;
    }
    get inputs() {
        return { files: [...this.#files.values()], blindSpots: [...this.#blindSpots] };
    }
}



/***/ }),

/***/ 36493:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ sizeOf),
/* harmony export */   CM: () => (/* binding */ formatNetwork),
/* harmony export */   M0: () => (/* binding */ formatAddress),
/* harmony export */   MO: () => (/* binding */ parseNetwork)
/* harmony export */ });
/** A leading zero is refused, since other tools would read the part as octal. */
function parseIPv4(text) {
    const parts = text.split('.');
    if (parts.length !== 4 || !parts.every((part) => /^(?:0|[1-9]\d*)$/.test(part) && Number(part) <= 255))
        return undefined;
    return parts.reduce((address, part) => (address << 8n) | BigInt(part), 0n);
}
function parseIPv6(text) {
    const plain = text.replace(/(?<=:)[\d.]+\.\d+$/, (tail) => parseIPv4(tail)?.toString(16).padStart(8, '0').replace(/^.{4}/, '$&:') ?? tail);
    const [head = [], tail, extra] = plain.split('::').map((half) => (half === '' ? [] : half.split(':')));
    const missing = 8 - head.length - (tail?.length ?? 0);
    if (extra !== undefined || (tail === undefined ? missing !== 0 : missing < 1))
        return undefined;
    const groups = [...head, ...Array(missing).fill('0'), ...(tail ?? [])];
    if (!groups.every((group) => /^[\da-f]{1,4}$/i.test(group)))
        return undefined;
    return groups.reduce((address, group) => (address << 16n) | BigInt(`0x${group}`), 0n);
}
function parseNetwork(text) {
    const [, written = '', digits] = /^([^/]+)\/(\d+)$/.exec(text) ?? [];
    const bits = written.includes(':') ? 128 : 32;
    const address = bits === 32 ? parseIPv4(written) : parseIPv6(written);
    const length = Number(digits);
    if (address === undefined || length > bits)
        return undefined;
    return { base: address - (address % sizeOf({ length, bits })), length, bits };
}
function sizeOf({ length, bits }) {
    return 1n << BigInt(bits - length);
}
function formatAddress(address, bits) {
    if (bits === 32 || address >> 32n === 0xffffn)
        return [24n, 16n, 8n, 0n].map((shift) => (address >> shift) & 0xffn).join('.');
    const full = address
        .toString(16)
        .padStart(32, '0')
        .replace(/.{4}(?!$)/g, '$&:');
    // The `URL` class shortens an IPv6 address as RFC 5952 requires.
    return new URL(`http://[${full}]`).hostname.slice(1, -1);
}
function formatNetwork({ base, length, bits }) {
    return `${formatAddress(base, bits)}/${length}`;
}


/***/ }),

/***/ 82520:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ detailsFromId),
/* harmony export */   B: () => (/* binding */ fileArtifact)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31424);


/** Amazon's artifacts have the id `region:ami,…`, whoever built them. */
function detailsFromId(id, buildRegion) {
    const pairs = id.split(',').map((part) => /^([a-z\d-]+):(ami-[\da-f]+)$/.exec(part));
    if (!pairs.every((pair) => pair !== null))
        return {};
    const images = pairs.map(([, region = '', image = '']) => [region, image]);
    const own = images.filter(([region]) => region === buildRegion);
    return { regions: Object.fromEntries([...own, ...images]) };
}
/** An artifact that is just files, which destroying it removes. */
function fileArtifact(host, facts, state = new Map()) {
    return {
        ...facts,
        state: (key) => Promise.resolve(state.get(key)),
        async destroy() {
            for (const file of facts.files)
                await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().rm((0,_host_js__WEBPACK_IMPORTED_MODULE_1__/* .hostPath */ .y)(host, file), { force: true, recursive: true });
        },
    };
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

/***/ 66922:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ writePrivateFileAtomically),
/* harmony export */   writeFileAtomically: () => (/* binding */ writeFileAtomically)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);




/**
 * Replaces a file so that a kill or a full disk leaves either the old content or the new. An existing file keeps its
 * owner where we may give it away, and its mode unless `mode` is given. A symbolic link keeps pointing at it.
 */
async function writeFileAtomically(file, content, mode) {
    const target = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().realpath(file).catch(() => file);
    const existing = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(target).catch(() => undefined);
    const finalMode = mode ?? (existing && existing.mode & 0o7777);
    await replaceWithDraft(file, target, async (draft) => {
        const handle = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().open(draft, 'wx', finalMode);
        try {
            await handle.writeFile(content);
            if (existing)
                await handle.chown(existing.uid, existing.gid).catch(() => undefined);
            if (finalMode !== undefined)
                await handle.chmod(finalMode);
            await handle.sync();
        }
        finally {
            await handle.close();
        }
    });
}
/** As `writeFileAtomically` with half the system calls, for a private file of our own that has nothing to keep. */
function writePrivateFileAtomically(file, content) {
    return replaceWithDraft(file, file, (draft) => node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().writeFile(draft, content, { flag: 'wx', mode: 0o600, flush: true }));
}
/** `file` is the name that an error shows, and `target` is the file that it leads to. */
async function replaceWithDraft(file, target, write) {
    const draft = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target), `.packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`);
    try {
        await write(draft);
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rename(draft, target);
    }
    catch (error) {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(draft, { force: true }).catch(() => undefined);
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot write "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    }
}


/***/ }),

/***/ 62981:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ isWithin)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** Whether an absolute path is the folder itself or lies below it. */
function isWithin(folder, file) {
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().join(file, (node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)).startsWith(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, (node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)));
}


/***/ }),

/***/ 24218:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ maskUrlLogins)
/* harmony export */ });
/** Masks the logins in a block's image and checksum URLs, because a diagnostic quotes the line and a plugin prints the URL. */
function maskUrlLogins({ entries }, { addSecret }) {
    for (const option of ['iso_url', 'iso_urls', 'iso_checksum']) {
        const setting = entries.get(option);
        if (setting?.kind !== 'value')
            continue;
        for (const address of stringsIn(setting.value)) {
            // The `@` is part of the secret, so that a login such as `packer:packer` is not masked in unrelated text.
            for (const [login] of address.matchAll(/(?<=:\/\/)(?:[^/?#]+@|[^/?#:]*:(?!\d+\/)[^@]*@)/g))
                addSecret(login);
        }
    }
}
function stringsIn(value) {
    if (value.kind === 'sequence')
        return value.items.flatMap(stringsIn);
    return value.kind === 'string' ? [value.value] : [];
}


/***/ }),

/***/ 72173:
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
/** Finds a free port for another program to listen on. */
async function freePort(range) {
    const server = node_net__WEBPACK_IMPORTED_MODULE_2___default().createServer();
    const port = await listenInRange(server, range);
    promised.set(port, Date.now() + PROMISE_MILLISECONDS);
    await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(server.close(), 'close');
    return port;
}


/***/ }),

/***/ 5436:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ shellQuote)
/* harmony export */ });
/** Quotes any text as one word for a POSIX shell. */
function shellQuote(text) {
    return `'${text.replaceAll("'", `'"'"'`)}'`;
}


/***/ })

};
;