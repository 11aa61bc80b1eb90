"use strict";
exports.id = 7331;
exports.ids = [7331,6601,2523,397];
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

/***/ 94823:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ connectCommunicator),
  R: () => (/* binding */ connectionValues)
});

// EXTERNAL MODULE: ./src/time/duration.ts
var duration = __webpack_require__(12061);
// EXTERNAL MODULE: ./src/sdk/shell-quote.ts
var shell_quote = __webpack_require__(62511);
// EXTERNAL MODULE: ./src/sdk/waiting.ts
var waiting = __webpack_require__(7107);
// EXTERNAL MODULE: ./src/communicators/refusal.ts
var refusal = __webpack_require__(65060);
;// CONCATENATED MODULE: ./src/communicators/none.ts

function refuse(what) {
    return () => Promise.reject(new refusal/* Refusal */.P(`Cannot ${what}: the source sets communicator = "none".`));
}
/** For builds whose provisioners all work on the host. */
const noCommunicator = {
    run: refuse('run a command on the machine'),
    upload: refuse('upload a file'),
    uploadDirectory: refuse('upload a folder'),
    download: refuse('download a file'),
    downloadDirectory: refuse('download a folder'),
};

// EXTERNAL MODULE: ./src/communicators/ssh/key-pair.ts
var key_pair = __webpack_require__(73323);
;// CONCATENATED MODULE: ./src/communicators/connect.ts





/** Waits for the machine and connects, as a step of its own. The connection closes with the builder's clean-ups. */
async function connectCommunicator(config, target, context) {
    if (config.communicator !== 'ssh') {
        const generated = connectionValues(config.communicator);
        return { communicator: noCommunicator, generated, clearTemporaryKey: () => Promise.resolve() };
    }
    const { temporaryKey } = target;
    const keyFile = config.ssh_private_key_file;
    const keyPair = temporaryKey ?? (keyFile === undefined ? undefined : (0,key_pair/* keyPairFromFile */.Gd)(context.host, keyFile));
    if (keyPair)
        context.ui.addSecret(keyPair.privateKey);
    const { waitForSsh } = await Promise.all(/* import() */[__webpack_require__.e(5472), __webpack_require__.e(2550)]).then(__webpack_require__.bind(__webpack_require__, 72550));
    const { communicator, address } = await context.step('Connect over SSH', async () => {
        const first = await waitForSsh(config, target, context);
        const pause = config.pause_before_connecting ?? 0;
        if (pause <= 0)
            return first;
        first.communicator.close();
        context.ui.say(`Pausing ${(0,duration/* formatDuration */.a)(pause)} before connecting again...`);
        await (0,waiting/* sleep */.yy)(pause, context.signal);
        return waitForSsh(config, target, context);
    });
    context.cleanups.defer(() => communicator.close());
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
    const remove = `sh -c ${(0,shell_quote/* shellQuote */.Z)(REMOVE_LINES)} sh ${(0,shell_quote/* shellQuote */.Z)(encodedKey)}`;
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

/***/ 65060:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ transferFailure),
/* harmony export */   P: () => (/* binding */ Refusal)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

/** A communicator's answer that waiting will not change, so nobody tries again. */
class Refusal extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    name = 'Refusal';
}
const LASTING = /permission denied|no such file|(?:is|not) a directory|not a regular file/i;
/** For what the guest said about a file. A busy file or a read-only disk may pass; a wrong path does not. */
function transferFailure(message) {
    return LASTING.test(message) ? new Refusal(message) : new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(message);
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

/***/ 63458:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ textMember),
/* harmony export */   g: () => (/* binding */ fileMembers)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62811);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31424);
/* harmony import */ var _sdk_input_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64079);






function textMember(name, text) {
    const bytes = Buffer.from(text);
    return { name, size: bytes.length, mode: 0o644, modified: new Date(), read: () => [bytes] };
}
/** A host file under `name`, or all the files of a folder below `name`. Symbolic links are followed. */
async function fileMembers(host, file, name) {
    const unreadable = (error) => {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Cannot read "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    };
    const stat = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().stat((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(host, file)).catch(unreadable);
    if (stat.isFile()) {
        const { size, mode, mtime } = stat;
        return [{ name, size, mode: mode & 0o777, modified: mtime, read: () => readWhole(host, file, size) }];
    }
    if (!stat.isDirectory())
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Cannot archive "${file}": it is neither a file nor a folder.`);
    const members = [];
    for (const child of (await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readdir((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(host, file)).catch(unreadable)).sort(_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_3__/* .compareStrings */ .Kt)) {
        members.push(await fileMembers(host, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(file, child), node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.join(name, child)));
    }
    return members.flat();
}
async function* readWhole(host, file, size) {
    let read = 0;
    for await (const chunk of (0,_sdk_input_file_js__WEBPACK_IMPORTED_MODULE_5__/* .readInputFile */ .j)(host, file)) {
        read += chunk.length;
        if (read > size)
            break;
        yield chunk;
    }
    if (read !== size)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`"${file}" changed its size while it was being archived.`);
}


/***/ }),

/***/ 17331:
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
// EXTERNAL MODULE: ./src/communicators/connect.ts + 1 modules
var connect = __webpack_require__(94823);
// EXTERNAL MODULE: ./src/communicators/ssh/key-pair.ts
var key_pair = __webpack_require__(73323);
// EXTERNAL MODULE: ./src/sdk/artifact.ts
var artifact = __webpack_require__(82520);
// EXTERNAL MODULE: ./src/sdk/define.ts
var sdk_define = __webpack_require__(5277);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/sdk/waiting.ts
var waiting = __webpack_require__(7107);
// EXTERNAL MODULE: ./src/time/duration.ts
var duration = __webpack_require__(12061);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
var external_node_http_default = /*#__PURE__*/__webpack_require__.n(external_node_http_);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:stream/promises"
var external_node_stream_promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/ports.ts
var ports = __webpack_require__(56616);
// EXTERNAL MODULE: ./src/sdk/schema/field.ts
var field = __webpack_require__(70550);
// EXTERNAL MODULE: ./src/sdk/stat-if-present.ts
var stat_if_present = __webpack_require__(90096);
;// CONCATENATED MODULE: ./src/components/boot/http-server.ts










const httpSchema = {
    http_directory: field/* field */.Z.string({ doc: 'A folder to serve to the guest. Links that lead out of it are not followed.' }),
    http_content: field/* field */.Z.stringMap({ doc: 'In place of a folder: texts to serve, by path.' }),
    http_bind_address: field/* field */.Z.string({
        default: '127.0.0.1',
        doc: 'Where the server listens. The guest reaches the loopback address.',
    }),
    http_port_min: field/* field */.Z.integer({ default: 8000, doc: 'The lowest port for it.' }),
    http_port_max: field/* field */.Z.integer({ default: 9000, doc: 'The highest.' }),
    ...(0,field/* unsupportedOptions */.u)('http_interface', 'http_network_protocol'),
};
function portRangeCheck(min, max, lowest = 0) {
    return (config, { error }) => {
        if (config[min] < lowest || config[min] > 65_535)
            error(min, `Use a port from ${lowest} to 65535.`);
        else if (config[max] < config[min] || config[max] > 65_535)
            error(max, `Use a port from "${min}" to 65535.`);
    };
}
const httpChecks = [
    portRangeCheck('http_port_min', 'http_port_max'),
    ({ http_directory, http_content }, { error }) => {
        if (http_directory !== undefined && http_content.size > 0)
            error('http_content', 'Set "http_directory" or "http_content", not both.');
    },
];
/** Asked as a build starts, and not by `validate`: as with Packer, a step between the two may make the folder. */
function requireHttpDirectory({ http_directory: folder }, host) {
    if (folder !== undefined && !(0,stat_if_present/* statIfPresent */.N)((0,sdk_host/* hostPath */.y)(host, folder))?.isDirectory())
        throw new failure/* Failure */.HR(`"http_directory" is "${folder}", which is no folder.`);
}
/** Resolves to the port, or to undefined if there is nothing to serve. The server closes with the builder's clean-ups. */
async function startHttpServer(config, { host, ui, cleanups }) {
    const { http_directory: folder, http_content: content } = config;
    if (folder === undefined && content.size === 0)
        return undefined;
    const root = folder === undefined ? undefined : await external_node_fs_default().promises.realpath((0,sdk_host/* hostPath */.y)(host, folder));
    const texts = new Map(Array.from(content, ([name, text]) => [external_node_path_default().posix.join('/', name), text]));
    const respond = async (request, response) => {
        const name = external_node_path_default().posix.join('/', decodeURIComponent((request.url ?? '').replace(/\?.*/s, '')));
        const resource = root === undefined ? inMemory(texts.get(name)) : await onDisk(root, name).catch(() => undefined);
        host.debug(`HTTP ${request.method ?? ''} ${name}: ${resource ? 'found' : 'not found'}`);
        if (resource === undefined)
            response.writeHead(404).end('Not found\n');
        else
            await send(resource, request, response);
    };
    const server = external_node_http_default().createServer((request, response) => void respond(request, response).catch(() => response.destroy()));
    const port = await (0,ports/* listenInRange */.X)(server, {
        address: config.http_bind_address,
        min: config.http_port_min,
        max: config.http_port_max,
    });
    cleanups.defer(() => server.close().closeAllConnections());
    ui.say(`Serving HTTP on port ${port}`);
    return port;
}
function inMemory(text) {
    const bytes = Buffer.from(text ?? '');
    return text === undefined
        ? undefined
        : { size: bytes.length, open: (start, end) => external_node_stream_.Readable.from([bytes.subarray(start, end + 1)]) };
}
async function onDisk(root, name) {
    const file = await external_node_fs_default().promises.realpath(external_node_path_default().join(root, name));
    if (!(file + (external_node_path_default()).sep).startsWith(external_node_path_default().join(root, (external_node_path_default()).sep)))
        return undefined;
    const stats = await external_node_fs_default().promises.stat(file);
    if (stats.isFile())
        return { size: stats.size, open: (start, end) => external_node_fs_default().createReadStream(file, { start, end }) };
    const names = await external_node_fs_default().promises.readdir(file);
    if (names.includes('index.html'))
        return onDisk(root, external_node_path_default().posix.join(name, 'index.html'));
    const links = names.map((each) => `<a href="${encodeURI(external_node_path_default().posix.join(name, each))}">${encodeURIComponent(each)}</a>\n`);
    return inMemory(`<pre>\n${links.join('')}</pre>\n`);
}
async function send({ size, open }, { method, headers }, response) {
    const [, from, to] = /^bytes=(\d+)-(\d*)$/.exec(headers.range ?? '') ?? [];
    const [start, end] = [Number(from ?? 0), Math.min(size - 1, to ? Number(to) : Infinity)];
    if (from !== undefined && start > end) {
        response.writeHead(416, { 'content-range': `bytes */${size}` }).end();
        return;
    }
    const range = from !== undefined && { 'content-range': `bytes ${start}-${end}/${size}` };
    response.writeHead(range ? 206 : 200, { 'content-length': end - start + 1, 'accept-ranges': 'bytes', ...range });
    if (method === 'HEAD' || size === 0)
        response.end();
    else
        await (0,external_node_stream_promises_.pipeline)(open(start, end), response);
}

// EXTERNAL MODULE: ./src/diagnostics/suggestion.ts
var suggestion = __webpack_require__(60294);
;// CONCATENATED MODULE: ./src/components/boot/boot-command.ts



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
const SHIFTED = /[\p{Lu}~!@#$%^&*()_+{}|:"<>?]/u;
function characterKey(kind, character) {
    return { kind, keysym: character.codePointAt(0) ?? 0, needsShift: SHIFTED.test(character) };
}
/** What is no key's name is typed as it stands; `onDoubt` hears of those that look like one. Throws `Failure`. */
function parseBootCommand(text, onDoubt) {
    return [...text.matchAll(TOKEN)].flatMap(([token, time, name = '', toggle]) => {
        const milliseconds = time === undefined ? undefined : waitOf(token, time);
        if (milliseconds !== undefined)
            return [{ kind: 'wait', milliseconds }];
        const kind = toggle === undefined ? 'press' : toggle.toLowerCase() === 'on' ? 'hold' : 'release';
        // The name of a key may itself end in "on".
        const [whole, keysym] = [KEYS.get(token.slice(1, -1).toLowerCase()), KEYS.get(name.toLowerCase())];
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
            onDoubt?.(`${token} is no key, so it is typed as text. Did you mean <${nearest}${toggle ?? ''}>?`);
        return Array.from(token, (character) => characterKey('press', character));
    });
}
/** Undefined for a word such as `<waiting>`, which is text. */
function waitOf(token, time) {
    if (/^[a-z]/i.test(time))
        return undefined;
    const milliseconds = /^\d*$/.test(time) ? Number(time || '1') * 1000 : (0,duration/* parseDuration */.E)(time.toLowerCase());
    if (milliseconds !== undefined && milliseconds > 0)
        return milliseconds;
    throw new failure/* Failure */.HR(`${token} is not a wait. Write <wait>, <wait10> for seconds, or a duration such as <wait1m30s>.`);
}

;// CONCATENATED MODULE: ./src/components/boot/keyboard.ts





const bootSchema = {
    boot_wait: field/* field */.Z.duration({
        default: '10s',
        doc: 'How long to wait before typing. A negative time waits not at all.',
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
const SAMPLE_DATA = { HTTPIP: '10.0.2.2', HTTPPort: 8000, Name: 'name', SSHPublicKey: 'key' };
function hasKeys({ boot_command, boot_steps }) {
    return boot_command.length + boot_steps.length > 0;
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

// EXTERNAL MODULE: ./src/sdk/path-pattern.ts
var path_pattern = __webpack_require__(28118);
// EXTERNAL MODULE: ./src/sdk/process/capture.ts
var capture = __webpack_require__(39740);
// EXTERNAL MODULE: ./src/sdk/process/find-program.ts
var find_program = __webpack_require__(46446);
// EXTERNAL MODULE: ./src/sdk/temporary-path.ts
var temporary_path = __webpack_require__(22523);
// EXTERNAL MODULE: ./src/components/archives/member.ts
var member = __webpack_require__(63458);
;// CONCATENATED MODULE: ./src/components/boot/fat.ts

// A 1.44 MB floppy: a boot sector, two tables, the root folder, then clusters of one sector.
const SECTOR = 512;
const SECTORS = 2880;
const TABLE_SECTORS = 9;
const ROOT_ENTRIES = 224;
const ENTRY = 32;
const ROOT_START = (1 + 2 * TABLE_SECTORS) * SECTOR;
const DATA_START = ROOT_START + ROOT_ENTRIES * ENTRY;
const FIRST_CLUSTER = 2;
const END_OF_CHAIN = 0xfff;
const MEDIA = 0xf0;
const ATTRIBUTE = { label: 0x08, longName: 0x0f, folder: 0x10, file: 0x20 };
/** Where the 13 characters of a long name's part stand in its entry. */
const LONG_NAME_OFFSETS = [1, 3, 5, 7, 9, 14, 16, 18, 20, 22, 24, 28, 30];
/** 1 January 2020, so that the same files give the same image. */
const DATE = (40 << 9) | (1 << 5) | 1;
/** A FAT12 floppy image with long file names. */
function floppyImage(root, label) {
    const image = Buffer.alloc(SECTORS * SECTOR);
    const table = [0xf00 | MEDIA, END_OF_CHAIN];
    const offsetOf = (cluster) => DATA_START + (cluster - FIRST_CLUSTER) * SECTOR;
    function allocate(size) {
        const [first, count] = [table.length, Math.ceil(size / SECTOR)];
        if (offsetOf(first + count) > image.length)
            throw new failure/* Failure */.HR('The files do not fit on a floppy of 1.44 MB. Use "cd_files".');
        for (let index = 1; index <= count; index++)
            table.push(index === count ? END_OF_CHAIN : first + index);
        return count === 0 ? 0 : first;
    }
    function entriesOf(tree, own) {
        const taken = new Set();
        const entries = Array.from(tree, ([name, content]) => {
            const short = shortName(name, taken);
            const isFile = !(content instanceof Map);
            const cluster = allocate(isFile ? content.length : folderSize(content));
            const dots = [entry('.', ATTRIBUTE.folder, cluster), entry('..', ATTRIBUTE.folder, own)];
            (isFile ? content : Buffer.concat([...dots, entriesOf(content, cluster)])).copy(image, offsetOf(cluster || FIRST_CLUSTER));
            return [
                ...longNameEntries(name, short),
                isFile ? entry(short, ATTRIBUTE.file, cluster, content.length) : entry(short, ATTRIBUTE.folder, cluster),
            ];
        });
        return Buffer.concat(entries.flat());
    }
    const rootEntries = Buffer.concat([entry(label, ATTRIBUTE.label, 0), entriesOf(root, 0)]);
    if (rootEntries.length > ROOT_ENTRIES * ENTRY)
        throw new failure/* Failure */.HR('There are too many names at the top of the floppy. Put some in a folder.');
    rootEntries.copy(image, ROOT_START);
    bootSector(label).copy(image);
    for (const start of [SECTOR, SECTOR * (1 + TABLE_SECTORS)]) {
        for (let pair = 0; pair < table.length; pair += 2)
            image.writeUIntLE((table[pair] ?? 0) | ((table[pair + 1] ?? 0) << 12), start + pair * 1.5, 3);
    }
    return image;
}
function bootSector(label) {
    const sector = Buffer.alloc(SECTOR);
    sector.write('\xeb\x3c\x90MSWIN4.1', 'latin1');
    for (const [offset, value] of [
        [11, SECTOR],
        [14, 1],
        [17, ROOT_ENTRIES],
        [19, SECTORS],
        [22, TABLE_SECTORS],
        [24, 18],
        [26, 2],
        [510, 0xaa55],
    ]) {
        sector.writeUInt16LE(value, offset);
    }
    // Sectors in a cluster, tables, the medium, and the mark that a label follows.
    for (const [offset, value] of [
        [13, 1],
        [16, 2],
        [21, MEDIA],
        [38, 0x29],
    ])
        sector.writeUInt8(value, offset);
    sector.write(`${label.padEnd(11).slice(0, 11)}FAT12   `, 43, 'latin1');
    // "No boot disk": the BIOS goes on to the next device.
    sector.write('\xcd\x18', 62, 'latin1');
    return sector;
}
function folderSize(tree) {
    return ([...tree.keys()].reduce((count, name) => count + 1 + Math.ceil(name.length / LONG_NAME_OFFSETS.length), 2) * ENTRY);
}
function entry(name, attribute, cluster, size = 0) {
    const bytes = Buffer.alloc(ENTRY);
    bytes.write(name.padEnd(11).slice(0, 11), 'latin1');
    bytes.writeUInt8(attribute, 11);
    bytes.writeUInt16LE(DATE, 24);
    bytes.writeUInt16LE(cluster, 26);
    bytes.writeUInt32LE(size, 28);
    return bytes;
}
function shortName(name, taken) {
    const [, stem = '', ending = ''] = /^(.+?)(?:\.([^.]*))?$/s.exec(name.toUpperCase()) ?? [];
    const [base, extension] = [stem, ending].map((part) => part.replace(/[^\w$~!#-]/g, '_'));
    const fits = base === stem && extension === ending && base.length <= 8 && extension.length <= 3;
    for (let count = fits ? 0 : 1;; count++) {
        const tail = count === 0 ? '' : `~${count}`;
        const short = (base.slice(0, 8 - tail.length) + tail).padEnd(8) + extension.slice(0, 3).padEnd(3);
        if (taken.size < taken.add(short).size)
            return short;
    }
}
/** The last part comes first. */
function longNameEntries(name, short) {
    const checksum = Buffer.from(short, 'latin1').reduce((sum, byte) => (((sum & 1) << 7) + (sum >> 1) + byte) & 0xff, 0);
    const count = Math.ceil(name.length / LONG_NAME_OFFSETS.length);
    return Array.from({ length: count }, (_, part) => {
        const bytes = Buffer.alloc(ENTRY);
        bytes.writeUInt8((part + 1) | (part === count - 1 ? 0x40 : 0));
        bytes.writeUInt8(ATTRIBUTE.longName, 11);
        bytes.writeUInt8(checksum, 13);
        LONG_NAME_OFFSETS.forEach((offset, index) => {
            const at = part * LONG_NAME_OFFSETS.length + index;
            bytes.writeUInt16LE(at > name.length ? 0xffff : name.charCodeAt(at) || 0, offset);
        });
        return bytes;
    }).reverse();
}

;// CONCATENATED MODULE: ./src/components/boot/media.ts











const mediaSchema = {
    cd_files: field/* field */.Z.strings({
        doc: 'Files, folders and patterns for a second CD; `folder/` stands for its content. It needs `xorriso`, `mkisofs`, `hdiutil` or `oscdimg`.',
    }),
    cd_content: field/* field */.Z.stringMap({ doc: 'Texts for that CD, by path.' }),
    cd_label: field/* field */.Z.string({ default: 'packer', doc: 'Its label. cloud-init wants `cidata`.' }),
    floppy_files: field/* field */.Z.strings({ doc: 'Files and patterns for the top of a floppy.' }),
    floppy_dirs: field/* field */.Z.strings({ doc: 'Folders and patterns for it, which keep their structure.' }),
    floppy_content: field/* field */.Z.stringMap({ doc: 'Texts for it, by path.' }),
    floppy_label: field/* field */.Z.string({ default: 'packer', doc: 'Its label.' }),
};
const PATH_OPTIONS = ['cd_files', 'floppy_files', 'floppy_dirs'];
const FLOPPY_BYTES = 1_474_560;
const mediaChecks = PATH_OPTIONS.map((option) => (config, { requirePath }) => {
    for (const [index, file] of config[option].entries())
        if (!/[*?[]/.test(file))
            requirePath([option, index], file, 'any');
});
async function expand(patterns, host) {
    return (await Promise.all(patterns.map((pattern) => (0,path_pattern/* expandPathPattern */.K)(host, pattern)))).flat();
}
function mediaFiles(config, host) {
    return expand(PATH_OPTIONS.flatMap((option) => config[option]), host);
}
async function membersOf(patterns, texts, host, nameOf = (file) => external_node_path_default().basename((0,sdk_host/* hostPath */.y)(host, file))) {
    const files = await Promise.all((await expand(patterns, host)).map((file) => (0,member/* fileMembers */.g)(host, file, nameOf(file))));
    // Joined to a root first, so that no name can lead out of the medium.
    return [
        ...files.flat(),
        ...Array.from(texts, ([name, text]) => (0,member/* textMember */.S)(external_node_path_default().posix.join('/', name.replaceAll('\\', '/')).slice(1), text)),
    ];
}
/** The path of the image, or undefined if there is nothing to put on it. */
async function makeFloppy(config, context) {
    const flat = (await membersOf(config.floppy_files, new Map(), context.host)).map((member) => ({
        ...member,
        name: external_node_path_default().posix.basename(member.name),
    }));
    const members = [...flat, ...(await membersOf(config.floppy_dirs, config.floppy_content, context.host))];
    if (members.length === 0)
        return undefined;
    const root = new Map();
    for (const member of members) {
        if (member.size > FLOPPY_BYTES)
            throw new failure/* Failure */.HR(`"${member.name}" does not fit on a floppy of 1.44 MB. Use "cd_files".`);
        const folder = member.name
            .split('/')
            .slice(0, -1)
            .reduce((parent, name) => {
            const existing = parent.get(name);
            const child = existing instanceof Map ? existing : new Map();
            parent.set(name, child);
            return child;
        }, root);
        const chunks = [];
        for await (const chunk of member.read())
            chunks.push(chunk);
        folder.set(external_node_path_default().posix.basename(member.name), Buffer.concat(chunks));
    }
    const file = external_node_path_default().join((await (0,temporary_path.makePrivateFolder)(context)).path, 'floppy.img');
    await promises_default().writeFile(file, floppyImage(root, config.floppy_label));
    return file;
}
async function makeCd(config, context) {
    // Unlike on a floppy, `folder/` stands for the folder's content.
    const nameOf = (file) => (/(?:^|[/\\])\.{0,2}$/.test(file) ? '' : external_node_path_default().basename(file));
    const members = await membersOf(config.cd_files, config.cd_content, context.host, nameOf);
    if (members.length === 0)
        return undefined;
    const folder = (await (0,temporary_path.makePrivateFolder)(context)).path;
    const [root, image, label] = [external_node_path_default().join(folder, 'root'), external_node_path_default().join(folder, 'cd.iso'), config.cd_label];
    for (const member of members) {
        await promises_default().mkdir(external_node_path_default().dirname(external_node_path_default().join(root, member.name)), { recursive: true });
        await promises_default().writeFile(external_node_path_default().join(root, member.name), member.read(), { mode: member.mode, signal: context.signal });
    }
    const mkisofs = ['-rock', '-joliet', '-volid', label, '-o', image, root];
    const commands = Object.entries({
        xorriso: ['-as', 'genisoimage', ...mkisofs],
        mkisofs,
        genisoimage: mkisofs,
        hdiutil: ['makehybrid', '-o', image, '-iso', '-joliet', '-default-volume-name', label, root],
        oscdimg: ['-j1', '-o', '-m', `-l${label}`, root, image],
    });
    const [program, args] = commands.find(([name]) => (0,find_program/* findProgram */.K)(name, context.host)) ?? [];
    if (program === undefined || args === undefined)
        throw new failure/* Failure */.HR('"cd_files" and "cd_content" need xorriso, mkisofs, hdiutil or oscdimg on PATH.');
    await (0,capture/* programOutput */.ci)(program, args, context);
    return image;
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/diagnostics/read-source.ts
var read_source = __webpack_require__(62830);
// EXTERNAL MODULE: ./src/diagnostics/text-encoding.ts
var text_encoding = __webpack_require__(91479);
// EXTERNAL MODULE: ./src/sdk/download-folder.ts
var download_folder = __webpack_require__(81491);
// EXTERNAL MODULE: ./src/sdk/file-digest.ts
var file_digest = __webpack_require__(99805);
// EXTERNAL MODULE: ./src/sdk/file-lock.ts
var file_lock = __webpack_require__(33701);
// EXTERNAL MODULE: ./src/sdk/http/client.ts
var client = __webpack_require__(694);
// EXTERNAL MODULE: ./src/sdk/http/retry.ts
var retry = __webpack_require__(89387);
;// CONCATENATED MODULE: ./src/components/iso/checksum.ts


const ALGORITHMS = new Map([
    [32, 'md5'],
    [40, 'sha1'],
    [64, 'sha256'],
    [128, 'sha512'],
]);
function checksumOf(digest) {
    const algorithm = /^[\da-f]+$/i.test(digest) ? ALGORITHMS.get(digest.length) : undefined;
    return algorithm === undefined ? undefined : { algorithm, digest: digest.toLowerCase() };
}
/** Reads `iso_checksum`. Throws `Failure`. */
function parseChecksum(written) {
    const [, type, value = ''] = /^(?:(\w+):)?(.*)$/s.exec(written.trim()) ?? [];
    if ((type ?? value).toLowerCase() === 'none')
        return { kind: 'none' };
    if (type === 'file' && value !== '')
        return { kind: 'list', url: value.startsWith('//') ? `file:${value}` : value };
    const checksum = checksumOf(value);
    if (checksum !== undefined && checksum.algorithm === (type?.toLowerCase() ?? checksum.algorithm))
        return { kind: 'given', ...checksum };
    throw new failure/* Failure */.HR('Write "sha256:" and the digest (or md5, sha1 or sha512), "file:" and the URL of a list of checksums, or "none".');
}
/** Finds a file in a list as `sha256sum` or BSD's `sha256` writes it. A list that is one bare digest fits any file. */
function findInList(list, fileUrl) {
    const entries = list.split(/[\r\n]/).flatMap((untrimmed) => {
        const line = untrimmed.trim();
        const { digest = '', name = '' } = (/^[\w-]+ ?\((?<name>.+)\) ?= ?(?<digest>\w+)$/.exec(line) ?? /^(?<digest>\w+)(?:\s+\*?(?<name>.+))?$/.exec(line))
            ?.groups ?? {};
        const checksum = checksumOf(digest);
        return checksum ? [{ checksum, name: name.replace(/^\.\//, '') }] : [];
    });
    const wanted = `/${fileNameIn(fileUrl, 'path')}`;
    const tests = [
        (name) => name !== '' && wanted.endsWith(`/${name}`),
        (name) => external_node_path_default().posix.basename(name) === fileNameIn(fileUrl),
        (name) => name === '' && entries.length === 1,
    ];
    // Some lists give several digests of each file.
    const matches = tests.map((test) => entries.filter(({ name }) => test(name))).find((found) => found.length > 0);
    return matches?.sort((a, b) => b.name.length - a.name.length || b.checksum.digest.length - a.checksum.digest.length)[0]?.checksum;
}
function fileNameIn(url, part = 'name') {
    const written = /^\w\w+:\/\//.test(url) && URL.canParse(url) ? new URL(url).pathname : url.replaceAll((external_node_path_default()).sep, '/');
    const plain = written.replace(/(?:%[\da-f]{2})+/gi, (escaped) => Buffer.from(escaped.replaceAll('%', ''), 'hex').toString());
    return part === 'path' ? plain : external_node_path_default().posix.basename(plain);
}

;// CONCATENATED MODULE: ./src/components/iso/download.ts









const ATTEMPTS = 3;
const RETRY_MILLISECONDS = 500;
class BrokenOff extends failure/* Failure */.HR {
}
function requireDigest(actual, { algorithm, digest }) {
    if (actual !== digest)
        throw new failure/* Failure */.HR(`its ${algorithm} checksum is ${actual}, and ${digest} was expected`);
}
/**
 * Downloads to `target`, hashing on the way. The file appears only once it is whole and right. What has arrived of a file
 * with a checksum is kept for the next attempt, in this run or a later one.
 */
async function downloadFile(url, target, checksum, context) {
    const partial = `${target}.part`;
    for (let attempt = 1;; attempt++) {
        if (checksum === undefined)
            await external_node_fs_default().promises.rm(partial, { force: true });
        try {
            const { digest, wasResumed } = await fetchRest(url, partial, checksum?.algorithm ?? 'sha256', context);
            if (checksum !== undefined && digest !== checksum.digest) {
                await external_node_fs_default().promises.rm(partial);
                if (wasResumed && attempt < ATTEMPTS)
                    continue;
                requireDigest(digest, checksum);
            }
            await external_node_fs_default().promises.rename(partial, target);
            return;
        }
        catch (error) {
            if (!(error instanceof BrokenOff) || attempt >= ATTEMPTS)
                throw error;
            context.ui.message(`Trying again: ${error.message}`);
            await (0,waiting/* sleep */.yy)(RETRY_MILLISECONDS * attempt, context.signal);
        }
    }
}
async function fetchRest(url, partial, algorithm, context) {
    const { ui, signal } = context;
    const hash = (0,external_node_crypto_.createHash)(algorithm);
    const have = (0,stat_if_present/* statIfPresent */.N)(partial)?.size ?? 0;
    // Before the request, which a server would not keep waiting for gigabytes of hashing.
    const resumedHash = hash.copy();
    if (have > 0)
        for await (const chunk of external_node_fs_default().createReadStream(partial, { signal }))
            resumedHash.update(chunk);
    const { status, headers, body } = await (0,retry/* httpRequestWithRetries */.q)(url, {
        ...context,
        headers: have > 0 ? { range: `bytes=${have}-` } : {},
    });
    const wasResumed = have > 0 && (status === 416 || (status === 206 && headers['content-range']?.startsWith(`bytes ${have}-`) === true));
    if (status === 416 || (status !== 200 && !wasResumed)) {
        body.destroy();
        if (wasResumed)
            return { digest: resumedHash.digest('hex'), wasResumed };
        throw new failure/* Failure */.HR(`the server answered with status ${status}`);
    }
    const [used, start] = wasResumed ? [resumedHash, have] : [hash, 0];
    const progress = ui.progress(external_node_path_default().posix.basename(new URL(url).pathname), start + Number(headers['content-length']) || undefined);
    progress.add(start);
    const file = await external_node_fs_default().promises.open(partial, wasResumed ? 'a' : 'w');
    try {
        await (0,external_node_stream_promises_.pipeline)(body, async (chunks) => {
            for await (const chunk of chunks) {
                used.update(chunk);
                progress.add(chunk.length);
                await file.appendFile(chunk);
            }
        }, { signal });
    }
    catch (cause) {
        const isNetwork = !signal.aborted && (cause instanceof client/* ConnectionFailure */.ls || body.errored === cause);
        throw isNetwork && !(cause instanceof Error && 'path' in cause)
            ? new BrokenOff(`the download broke off (${(0,failure/* messageOf */.bD)(cause)})`, { cause })
            : cause;
    }
    finally {
        progress.close();
        await file.close();
    }
    return { digest: used.digest('hex'), wasResumed };
}

;// CONCATENATED MODULE: ./src/components/iso/options.ts



const JOIN_THEM = 'Write "iso_checksum" as "sha256:DIGEST" or "file:URL". "packwright fix" does that.';
const isoSchema = {
    iso_url: field/* field */.Z.string({
        doc: 'The ISO or disk image: an HTTP URL or a file. One that ends in `.gz`, `.xz`, `.bz2` or `.zst` is unpacked by that program, unless it has `?archive=false`.',
    }),
    iso_urls: field/* field */.Z.strings({ doc: 'Several places for the same file, tried in order.' }),
    iso_checksum: field/* field */.Z.string({
        required: true,
        doc: '`sha256:` (or `md5`, `sha1`, `sha512`) and a digest, a bare digest, `file:` and the URL of a list, or `none`.',
    }),
    iso_target_path: field/* field */.Z.string({ doc: 'Where to keep the download, in place of `PACKER_CACHE_DIR`.' }),
    iso_target_extension: field/* field */.Z.string({ default: 'iso', doc: 'The ending of the file in the cache.' }),
    iso_checksum_type: field/* field */.Z.mistake(JOIN_THEM),
    iso_checksum_url: field/* field */.Z.mistake(JOIN_THEM),
};
function isoUrls({ iso_url, iso_urls }) {
    return iso_url === undefined ? iso_urls : [iso_url];
}
const isoChecks = [
    ({ iso_url, iso_urls }, { error }) => {
        if ((iso_url === undefined) === (iso_urls.length === 0))
            error('iso_url', 'Set either "iso_url" or "iso_urls".');
    },
    (config, { needsPlugin }) => {
        const odd = isoUrls(config).find((url) => /^(?!https?:|file:)\w\w+(?::\/\/|::)/i.test(url));
        if (odd !== undefined)
            needsPlugin(config.iso_url === undefined ? 'iso_urls' : 'iso_url', 'The built-in builder reads files and HTTP URLs alone.');
    },
    ({ iso_checksum }, { error }) => {
        try {
            parseChecksum(iso_checksum);
        }
        catch (thrown) {
            if (!(thrown instanceof failure/* Failure */.HR))
                throw thrown;
            error('iso_checksum', thrown.message);
        }
    },
];

// EXTERNAL MODULE: ./src/sdk/output-file.ts
var output_file = __webpack_require__(45954);
// EXTERNAL MODULE: ./src/sdk/process/program.ts
var process_program = __webpack_require__(52086);
;// CONCATENATED MODULE: ./src/components/iso/unpack.ts








const UNPACKERS = new Map(Object.entries({ '.gz': 'gzip', '.xz': 'xz', '.bz2': 'bzip2', '.zst': 'zstd' }));
/** The path of what `file` holds, if its `name` says that it is compressed. */
async function unpacked(file, name, context, { mustLast }) {
    if (/\.(?:zip|tgz|txz|tbz2|tzst|tar(?:\.\w+)?)$/.test(name))
        throw new failure/* Failure */.HR('the built-in builder does not unpack archives of several files');
    const program = UNPACKERS.get(external_node_path_default().extname(name));
    if (program === undefined)
        return file;
    const target = mustLast
        ? external_node_path_default().join((0,download_folder/* downloadFolder */.L)(context.host), `${await (0,file_digest/* digestOfFile */.M)(file, 'sha256', context.signal)}.unpacked`)
        : external_node_path_default().join((await (0,temporary_path.makePrivateFolder)(context)).path, external_node_path_default().parse(name).name);
    if (external_node_fs_default().existsSync(target))
        return target;
    await (0,output_file/* writeOutputFile */.B)(target, context, async (stdout) => {
        const status = await (0,process_program/* runProgram */.mB)(program, ['-dc'], { ...context, stdin: external_node_fs_default().createReadStream(file), stdout });
        if (status !== 0)
            throw new failure/* Failure */.HR(`"${program}" cannot unpack it`);
    });
    return target;
}

;// CONCATENATED MODULE: ./src/components/iso/obtain.ts

















const KEEP_PACKED = /[?&]archive=false$/;
/** Undefined for an HTTP URL. */
function localPath(url, host) {
    if (/^https?:/i.test(url))
        return undefined;
    return /^file:\/\/\//i.test(url) ? (0,external_node_url_.fileURLToPath)(url) : (0,sdk_host/* hostPath */.y)(host, url.replace(/^file:\/\//i, ''));
}
async function checksumFor(config, context) {
    const source = parseChecksum(config.iso_checksum);
    if (source.kind !== 'list')
        return source.kind === 'none' ? undefined : source;
    const list = await readList(source.url, context).catch((cause) => {
        throw new failure/* Failure */.HR(`Cannot read the checksums at ${source.url}: ${(0,failure/* fileProblem */.Wj)(cause).replace(/\.$/, '')}.`, {
            cause,
        });
    });
    const found = isoUrls(config).flatMap((url) => findInList(list, url.replace(KEEP_PACKED, '')) ?? [])[0];
    if (found === undefined)
        throw new failure/* Failure */.HR(`${source.url} has no checksum for "${fileNameIn(isoUrls(config)[0] ?? '')}".`);
    return found;
}
async function readList(url, context) {
    const file = localPath(url, context.host);
    if (file !== undefined)
        return (0,text_encoding/* decodeText */.g7)((0,read_source/* readSourceBytes */.ht)(file)).text;
    const response = await (0,retry/* httpRequestWithRetries */.q)(url, context);
    const bytes = await (0,client/* readBody */.x8)(response);
    if (response.status !== 200)
        throw new failure/* Failure */.HR(`the server answered with status ${response.status}`);
    return (0,text_encoding/* decodeText */.g7)(bytes).text;
}
/** Without a checksum, only a local file can be seen. */
async function isoInputs(config, context) {
    const checksum = await checksumFor(config, context);
    const files = isoUrls(config).map((url) => localPath(url, context.host));
    if (checksum !== undefined)
        return { base: checksum.digest };
    return files.every((file) => file !== undefined) ? { base: '', files } : {};
}
/** The absolute path of the verified file, from the first place that has it. */
async function obtainIso(config, context, options = {}) {
    const checksum = await checksumFor(config, context);
    if (checksum === undefined)
        context.ui.message('The image is not verified, since iso_checksum is "none".');
    const problems = [];
    for (const written of isoUrls(config)) {
        const url = written.replace(KEEP_PACKED, '');
        const shown = url.replace(/\/\/[^/]*@|\?.*/g, (part) => (part.startsWith('?') ? '' : '//'));
        context.ui.say(`Retrieving ${shown}`);
        try {
            const local = localPath(url, context.host);
            if (local !== undefined)
                await verify(local, checksum, context);
            const file = local ?? (await cachedDownload(url, config, checksum, context));
            return url === written ? await unpacked(file, fileNameIn(url), context, options) : file;
        }
        catch (error) {
            context.signal.throwIfAborted();
            problems.push(`${shown}: ${(0,failure/* fileProblem */.Wj)(error).replace(/\.$/, '')}.`);
            context.ui.message(problems.at(-1) ?? '');
        }
    }
    throw new failure/* Failure */.HR(`Cannot get the image.\n${problems.join('\n')}`);
}
async function verify(file, checksum, { signal }) {
    await external_node_fs_default().promises.access(file, (external_node_fs_default()).constants.R_OK);
    if (checksum !== undefined)
        requireDigest(await (0,file_digest/* digestOfFile */.M)(file, checksum.algorithm, signal), checksum);
}
async function cachedDownload(url, config, checksum, context) {
    const { host, ui, signal } = context;
    const key = (0,external_node_crypto_.createHash)('sha1')
        .update(checksum ? `${checksum.algorithm}:${checksum.digest}` : url)
        .digest('hex');
    const name = `${key}.${config.iso_target_extension.toLowerCase()}`;
    const chosen = config.iso_target_path === undefined ? undefined : (0,sdk_host/* hostPath */.y)(host, config.iso_target_path);
    const target = chosen !== undefined && external_node_path_default().extname(chosen) !== '' ? chosen : external_node_path_default().join(chosen ?? (0,download_folder/* downloadFolder */.L)(host), name);
    await external_node_fs_default().promises.mkdir(external_node_path_default().dirname(target), { recursive: true });
    const onWait = () => ui.message('Waiting for another build that is downloading it...');
    await (0,file_lock/* withFileLock */.U)(target, { signal, onWait }, async () => {
        // Nothing says that a file without a checksum is still the same.
        const isCached = checksum !== undefined &&
            (await verify(target, checksum, context).then(() => true, () => false));
        if (isCached)
            ui.message(`Using ${target}`);
        else
            await downloadFile(url, target, checksum, context);
    });
    return target;
}

// EXTERNAL MODULE: ./src/communicators/options.ts + 1 modules
var options = __webpack_require__(33239);
;// CONCATENATED MODULE: ./src/components/qemu/options.ts









const FIRST_VNC_PORT = 5900;
const disks = {
    output_directory: field/* field */.Z.string({
        doc: 'The folder for the result, `output-NAME` unless set. One that exists needs `-force`.',
    }),
    vm_name: field/* field */.Z.string({ doc: "The name of the disk's file, `packer-NAME` unless set." }),
    format: field/* field */.Z.choice(['qcow2', 'raw'], { default: 'qcow2', doc: 'The format of the disks.' }),
    disk_size: field/* field */.Z.string({ default: '40960M', doc: 'With a unit such as `G`, or in megabytes.' }),
    disk_additional_size: field/* field */.Z.strings({ doc: 'The sizes of further disks.' }),
    disk_image: field/* field */.Z.bool({ default: false, doc: '`iso_url` is a disk to boot from, and not an installer.' }),
    use_backing_file: field/* field */.Z.bool({ default: false, doc: 'Stores only the changes to that disk.' }),
    skip_resize_disk: field/* field */.Z.bool({ default: false, doc: 'Leaves that disk at its own size.' }),
    skip_compaction: field/* field */.Z.bool({ default: false, doc: 'Does not rewrite a qcow2 disk at the end.' }),
    disk_compression: field/* field */.Z.bool({ default: false, doc: 'Compresses a qcow2 disk.' }),
    disk_interface: field/* field */.Z.choice(['ide', 'sata', 'scsi', 'sd', 'virtio', 'virtio-scsi'], {
        default: 'virtio',
        doc: 'How disks are attached.',
    }),
    disk_cache: field/* field */.Z.choice(['writethrough', 'writeback', 'none', 'unsafe', 'directsync'], {
        default: 'writeback',
        doc: 'The cache mode.',
    }),
    disk_discard: field/* field */.Z.choice(['unmap', 'ignore'], { default: 'ignore', doc: 'What a discard does.' }),
    disk_detect_zeroes: field/* field */.Z.choice(['unmap', 'on', 'off'], { default: 'off', doc: 'What writing zeros does.' }),
    cdrom_interface: field/* field */.Z.string({ doc: 'How CDs are attached, such as `ide`, `virtio` or `virtio-scsi`.' }),
    qemu_img_args: field/* field */.Z.block({
        create: field/* field */.Z.strings({ doc: 'For `qemu-img create`.' }),
        convert: field/* field */.Z.strings({ doc: 'For `qemu-img convert`.' }),
        resize: field/* field */.Z.strings({ doc: 'For `qemu-img resize`.' }),
    }, { doc: 'Further arguments for `qemu-img`.' }),
};
const machine = {
    qemu_binary: field/* field */.Z.string({ default: 'qemu-system-x86_64', doc: 'The QEMU program.' }),
    qemuargs: field/* field */.Z.templateLists({
        doc: 'Arguments such as `["-m", "2G"]`. One replaces all of our own with that name. They see `{{ .HTTPIP }}`, `{{ .HTTPPort }}`, `{{ .HTTPDir }}`, `{{ .OutputDir }}`, `{{ .Name }}` and `{{ .SSHHostPort }}`.',
    }),
    accelerator: field/* field */.Z.choice(['none', 'kvm', 'tcg', 'xen', 'hax', 'hvf', 'whpx'], {
        doc: 'By default `kvm` where it can be used, else `tcg`.',
    }),
    machine_type: field/* field */.Z.string({ default: 'pc', doc: 'Such as `q35`.' }),
    cpu_model: field/* field */.Z.string({ doc: 'Such as `host`.' }),
    cpus: field/* field */.Z.integer({ doc: 'The number of processors.' }),
    sockets: field/* field */.Z.integer({ doc: 'The number of sockets.' }),
    cores: field/* field */.Z.integer({ doc: 'Cores in a socket.' }),
    threads: field/* field */.Z.integer({ doc: 'Threads in a core.' }),
    memory: field/* field */.Z.integer({ default: 512, doc: 'In megabytes.' }),
    net_device: field/* field */.Z.string({ default: 'virtio-net', doc: 'The network card.' }),
    firmware: field/* field */.Z.string({ doc: 'A firmware file for `-bios`.' }),
    use_pflash: field/* field */.Z.bool({ default: false, doc: 'Loads `firmware` as flash.' }),
    efi_boot: field/* field */.Z.bool({ default: false, doc: 'Boots with UEFI. Setting either of its files does too.' }),
    efi_firmware_code: field/* field */.Z.string({ doc: 'The firmware, `/usr/share/OVMF/OVMF_CODE.fd` unless set.' }),
    efi_firmware_vars: field/* field */.Z.string({ doc: 'Its variables, `/usr/share/OVMF/OVMF_VARS.fd` unless set.' }),
    efi_drop_efivars: field/* field */.Z.bool({ default: false, doc: 'Leaves `efivars.fd` out of the result.' }),
    vtpm: field/* field */.Z.bool({ default: false, doc: 'Adds a TPM. It needs `swtpm`.' }),
    use_tpm1: field/* field */.Z.bool({ default: false, doc: 'Makes that version 1.2.' }),
    tpm_device_type: field/* field */.Z.string({ default: 'tpm-tis', doc: 'Its device.' }),
    qmp_enable: field/* field */.Z.bool({ default: false, doc: 'Opens a QMP socket.' }),
    qmp_socket_path: field/* field */.Z.string({ doc: 'Where. By default, in the output folder.' }),
};
const access = {
    headless: field/* field */.Z.bool({ default: false, doc: 'Opens no window.' }),
    display: field/* field */.Z.string({ doc: 'The `-display` for a window, `gtk` unless set.' }),
    use_default_display: field/* field */.Z.bool({ default: false, doc: 'Leaves `-display` to QEMU.' }),
    vga: field/* field */.Z.string({ doc: 'The graphics card.' }),
    vnc_bind_address: field/* field */.Z.string({ default: '127.0.0.1', doc: 'Where VNC listens.' }),
    vnc_port_min: field/* field */.Z.integer({ default: FIRST_VNC_PORT, doc: 'The lowest port for VNC.' }),
    vnc_port_max: field/* field */.Z.integer({ default: 6000, doc: 'The highest.' }),
    vnc_use_password: field/* field */.Z.bool({ default: false, doc: 'Guards VNC with a random password, which the log shows.' }),
    vnc_password: field/* field */.Z.string({ sensitive: true, doc: 'A password of your own for VNC, of up to 8 characters.' }),
    host_port_min: field/* field */.Z.integer({
        default: 2222,
        aliases: ['ssh_host_port_min'],
        doc: "The lowest loopback port to forward to the guest's SSH.",
    }),
    host_port_max: field/* field */.Z.integer({ default: 4444, aliases: ['ssh_host_port_max'], doc: 'The highest.' }),
    skip_nat_mapping: field/* field */.Z.bool({
        default: false,
        aliases: ['ssh_skip_nat_mapping'],
        doc: 'Forwards no port, and connects to `ssh_host` and `ssh_port`.',
    }),
    shutdown_command: field/* field */.Z.string({ doc: 'Shuts the guest down. Without it, QEMU is ended.' }),
    shutdown_timeout: field/* field */.Z.duration({
        default: '5m',
        doc: 'How long the guest may take. With no communicator, this is the time for the whole install.',
    }),
};
const qemuSchema = {
    ...isoSchema,
    ...disks,
    ...machine,
    ...access,
    ...bootSchema,
    ...httpSchema,
    ...mediaSchema,
    ...options/* communicatorSchema */.JS,
    ...(0,field/* unsupportedOptions */.u)('net_bridge', 'iso_skip_cache', 'run_once'),
};
function outputDirectory(config, build) {
    return config.output_directory ?? `output-${build.name}`;
}
const qemuChecks = [
    (config, { error, host, build }) => {
        const written = outputDirectory(config, build);
        const folder = external_node_path_default().join((0,sdk_host/* hostPath */.y)(host, written), (external_node_path_default()).sep);
        if ([host.cwd, host.homeDir].some((kept) => external_node_path_default().join(kept, (external_node_path_default()).sep).startsWith(folder))) {
            error('output_directory', `"${written}" holds the working or the home folder, and a build empties its output folder.`);
        }
        else if (!build.force && external_node_fs_default().existsSync(folder))
            error('output_directory', `"${written}" exists already. Remove it, or build with -force.`);
    },
    ({ disk_size }, { error }) => {
        if (!/^\d+[bkmgt]?$/i.test(disk_size))
            error('disk_size', 'Write a whole number and a unit, such as 20G.');
    },
    ({ disk_additional_size }, { error }) => {
        for (const [index, size] of disk_additional_size.entries())
            if (!/^\d+(?:\.\d+)?[bkmgtpe]?$/i.test(size))
                error(['disk_additional_size', index], 'Write a size such as 20G.');
    },
    ...['cpus', 'sockets', 'cores', 'threads', 'memory'].map((option) => (config, { error }) => {
        if ((config[option] ?? 0) < 0)
            error(option, 'It cannot be negative.');
    }),
    (config, { error }) => {
        if (config.use_backing_file && !(config.disk_image && config.format === 'qcow2'))
            error('use_backing_file', 'It needs disk_image = true and the qcow2 format.');
    },
    (config, { error }) => {
        if (config.skip_resize_disk && !config.disk_image)
            error('skip_resize_disk', 'It needs disk_image = true.');
    },
    ({ vnc_password = '' }, { error }) => {
        if (vnc_password.length > 8)
            error('vnc_password', 'VNC takes at most 8 characters.');
    },
    portRangeCheck('vnc_port_min', 'vnc_port_max', FIRST_VNC_PORT),
    portRangeCheck('host_port_min', 'host_port_max'),
    ...isoChecks,
    ...bootChecks,
    ...httpChecks,
    ...mediaChecks,
    ...(0,options/* communicatorChecks */.fO)(),
];

;// CONCATENATED MODULE: ./src/components/qemu/arguments.ts

/** QEMU splits an option's value at commas, unless they are doubled. */
function escaped(file) {
    return file.replaceAll(',', ',,');
}
/** A name in `qemuargs` replaces all our arguments of that name. `data` is for its `{{ }}` calls. */
function qemuArguments(config, setup, data) {
    const given = config.qemuargs.flatMap((row) => {
        const [name, ...parts] = row.map((part) => part.render(data));
        return name ? [{ name, value: parts.join('') }] : [];
    });
    const has = (wanted) => given.some(({ name }) => name === wanted);
    const own = Object.entries(defaultArguments(config, setup)).flatMap(([name, values]) => has(name) ? [] : [values].flat().flatMap((value) => (value ? [name, value] : [])));
    const lacksCard = has('-device') && !given.some(({ name, value }) => name === '-device' && value.includes(config.net_device));
    const secret = setup.vncPasswordFile === undefined
        ? []
        : ['-object', `secret,id=vnc-password,file=${escaped(setup.vncPasswordFile)}`];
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
        '-name': escaped(setup.name),
        '-machine': `type=${config.machine_type}${setup.accelerator === 'none' ? '' : `,accel=${setup.accelerator}`}`,
        '-m': `${config.memory < 10 ? 512 : config.memory}M`,
        '-smp': processors(config),
        '-cpu': config.cpu_model,
        '-boot': !efi && (config.disk_image ? 'c' : 'once=d'),
        '-bios': !flash && config.firmware,
        '-vnc': `${config.vnc_bind_address}:${setup.vncPort - FIRST_VNC_PORT}${setup.vncPasswordFile === undefined ? '' : ',password-secret=vnc-password'}`,
        '-display': !config.headless && (window ?? (!config.use_default_display && 'gtk')),
        '-vga': config.vga,
        '-netdev': `user,id=user.0${sshPort === undefined ? '' : `,hostfwd=tcp:127.0.0.1:${sshPort}-:${config.ssh_port}`}`,
        '-qmp': setup.qmpSocket && `unix:${escaped(setup.qmpSocket)},server=on,wait=off`,
        '-fda': setup.floppy,
        '-chardev': tpmSocket && `socket,id=vtpm,path=${escaped(tpmSocket)}`,
        '-tpmdev': tpmSocket && 'emulator,id=tpm0,chardev=vtpm',
        '-drive': [
            ...drives,
            flash && `file=${escaped(config.firmware)},if=pflash,format=raw,readonly=on`,
            efi && `file=${escaped(efi.code)},if=pflash,unit=0,format=raw,readonly=on`,
            efi && `file=${escaped(efi.variables)},if=pflash,unit=1,format=raw`,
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
    const drives = disks.map((file, index) => `file=${escaped(file)},${controller ? `if=none,id=drive${index}` : `if=${diskBus}`},${tuning}`);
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
        drives.push(`file=${escaped(file)}${bus},media=cdrom`);
        if (cdBus === 'virtio-scsi')
            devices.push(`scsi-cd,bus=scsi0.0,drive=cdrom${index}`);
    }
    return { drives, devices };
}

;// CONCATENATED MODULE: ./src/components/qemu/disks.ts



function withUnit(size) {
    return size === '0' ? '40960M' : /^\d+$/.test(size) ? `${size}M` : size;
}
/** The paths of the disks, as the template would write them. `source` is the ISO or disk image. */
async function createDisks(config, main, source, context) {
    const { format, qemu_img_args: extra } = config;
    const image = (...args) => (0,capture/* programOutput */.ci)('qemu-img', args, context);
    const create = (file, size, ...backing) => image('create', '-f', format, ...backing, ...(extra?.create ?? []), file, ...(size === '' ? [] : [withUnit(size)]));
    if (config.use_backing_file)
        await create(main, config.skip_resize_disk ? '' : config.disk_size, '-b', source, '-F', 'qcow2');
    else if (!config.disk_image)
        await create(main, config.disk_size);
    else {
        await image('convert', ...(extra?.convert ?? []), '-O', format, source, main);
        if (!config.skip_resize_disk)
            await image('resize', '-f', format, ...(extra?.resize ?? []), main, withUnit(config.disk_size));
    }
    const others = config.disk_additional_size.map((size, index) => ({ size, file: `${main}-${index + 1}` }));
    for (const { file, size } of others)
        await create(file, size);
    return [main, ...others.map(({ file }) => file)];
}
function wantsCompaction(config) {
    return config.format === 'qcow2' && (config.disk_compression || !(config.skip_compaction || config.use_backing_file));
}
/** Rewriting a disk drops the blocks that it no longer uses. */
async function compactDisk(config, disk, context) {
    const draft = `${disk}.convert`;
    const args = [
        'convert',
        ...(config.disk_compression ? ['-c'] : []),
        ...(config.qemu_img_args?.convert ?? []),
        '-O',
        config.format,
        disk,
        draft,
    ];
    await (0,capture/* programOutput */.ci)('qemu-img', args, context);
    await promises_default().rename((0,sdk_host/* hostPath */.y)(context.host, draft), (0,sdk_host/* hostPath */.y)(context.host, disk));
}

// EXTERNAL MODULE: ./src/sdk/atomic-write.ts
var atomic_write = __webpack_require__(397);
// EXTERNAL MODULE: ./src/sdk/communicator.ts
var sdk_communicator = __webpack_require__(35497);
// EXTERNAL MODULE: ./src/sdk/process/service.ts
var service = __webpack_require__(56601);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
;// CONCATENATED MODULE: ./src/components/boot/png.ts

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
/** Eight bits for each of red, green and blue; not interlaced. */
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

// EXTERNAL MODULE: ./src/communicators/byte-reader.ts
var byte_reader = __webpack_require__(2478);
// EXTERNAL MODULE: ./src/communicators/ssh/socket.ts
var socket = __webpack_require__(88980);
;// CONCATENATED MODULE: ./src/components/boot/vnc.ts





const SECURITY = { none: 1, password: 2 };
const SENT = { pixelFormat: 0, encodings: 2, updateRequest: 3, key: 4 };
const RECEIVED = { update: 0, bell: 2, cutText: 3 };
/** 32 bits, depth 24, little-endian, true colour, a byte each for red, green and blue in that order. */
const PIXEL_FORMAT = [32, 24, 0, 1, 0, 255, 0, 255, 0, 255, 0, 8, 16, 0, 0, 0];
const MOST_PIXELS = 8192 * 8192;
/** As much of RFC 6143 as it takes to type and to see the screen. */
class VncClient {
    #socket;
    #reader;
    #size = { width: 0, height: 0 };
    constructor(socket) {
        this.#socket = socket.on('error', () => undefined);
        this.#reader = new byte_reader/* ByteReader */.k(socket);
    }
    static async connect(address, password, signal) {
        const client = new VncClient(await (0,socket/* openSocket */.k)(address, signal));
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
            if (type === RECEIVED.cutText)
                await this.#read((await this.#read(7)).readUInt32BE(3));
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
    /** What has been typed is still sent. */
    close() {
        this.#socket.destroySoon();
    }
    async #shakeHands(password) {
        if (!(await this.#read(12)).toString().startsWith('RFB '))
            throw new failure/* Failure */.HR('What listens on the VNC port is no VNC server.');
        this.#socket.write('RFB 003.008\n');
        const offered = await this.#read((await this.#read(1)).readUInt8());
        const security = [SECURITY.none, SECURITY.password].find((kind) => offered.includes(kind));
        if (security === undefined)
            throw new failure/* Failure */.HR('The VNC server wants a kind of log-in that we lack.');
        this.#socket.write(Buffer.of(security));
        if (security === SECURITY.password)
            this.#socket.write(answerTo(await this.#read(16), password ?? ''));
        if ((await this.#read(4)).readUInt32BE() !== 0)
            throw new failure/* Failure */.HR('The VNC server refused the password.');
        // Shared, so that a person who is watching is not thrown out.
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
/** DES with each byte of the key mirrored. OpenSSL has dropped DES, but triple DES with one key is the same. */
function answerTo(challenge, password) {
    const key = Buffer.concat([Buffer.from(password)], 8).map((byte) => parseInt(Array.from(byte.toString(2).padStart(8, '0')).reverse().join(''), 2));
    return (0,external_node_crypto_.createCipheriv)('des-ede3', Buffer.concat([key, key, key]), null)
        .setAutoPadding(false)
        .update(challenge);
}

;// CONCATENATED MODULE: ./src/components/qemu/machine.ts









const VNC_MILLISECONDS = 30_000;
/** A connection breaks a moment before the process that held it is seen to end. */
const EXIT_NOTICE_MILLISECONDS = 500;
/** A running QEMU. */
class Machine {
    /** As the builder's, with a signal that also aborts, with QEMU's own words, when QEMU ends before its time. */
    context;
    /** Once set, a guest that powers itself off is no failure. */
    mayPowerOff = false;
    #config;
    #service;
    #vnc;
    constructor(config, service, vnc, context) {
        const exit = new AbortController();
        this.#config = config;
        this.#service = service;
        this.#vnc = vnc;
        this.context = { ...context, signal: AbortSignal.any([context.signal, exit.signal]) };
        void service.ended.then(({ status, output }) => {
            if (status !== 0 || !this.mayPowerOff)
                exit.abort(new failure/* Failure */.HR(`QEMU ended with status ${status}${output === '' ? '.' : `:\n${output}`}`));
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
    /** For the waits that a stuck installer makes fail. The failure then comes with a picture of the screen, or QEMU's words. */
    async watching(work) {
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
    async shutDown(communicator) {
        const { shutdown_command: command, shutdown_timeout: milliseconds, communicator: kind } = this.#config;
        const { ui, signal } = this.context;
        if (kind !== 'none' && command === undefined) {
            ui.say('Ending the machine...');
            await this.#service.stop();
            return;
        }
        ui.say(kind === 'none' ? 'Waiting for the guest to shut itself down...' : 'Shutting the guest down...');
        const onTimeout = () => new failure/* Failure */.HR(`The guest did not shut down within the shutdown_timeout of ${(0,duration/* formatDuration */.a)(milliseconds)}.`);
        await (0,waiting/* withDeadline */.NE)({ milliseconds, signal, onTimeout }, async (limited) => {
            const asked = kind === 'none'
                ? undefined
                : (0,sdk_communicator/* withShownOutput */.d)(ui, (output) => communicator.run(command ?? '', { ...output, signal: limited }));
            // The command's own end says little, since it takes its connection down with it.
            const refused = asked?.catch((error) => error instanceof sdk_communicator/* Disconnected */.M ? undefined : ui.message((0,failure/* messageOf */.bD)(error)));
            await (0,waiting/* untilAborted */.Eu)(this.#service.ended, limited);
            await Promise.race([refused, (0,waiting/* sleep */.yy)(EXIT_NOTICE_MILLISECONDS, limited)]);
        });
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

;// CONCATENATED MODULE: ./src/components/qemu/prepare.ts













const EFI_VARIABLES = 'efivars.fd';
const ENABLE_KVM = 'On a GitHub runner, add a step before this one that runs "sudo chmod 666 /dev/kvm". Or remove "accelerator", to emulate slowly.';
/** Fails early for what would otherwise fail after a long download. Resolves to the accelerator. */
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
/** Makes the output folder, which goes again if the build fails, and all that the machine is started with. */
async function prepareMachine(config, { source, accelerator }, context) {
    const { host, build, cleanups } = context;
    const [folder, name] = [outputDirectory(config, build), config.vm_name ?? `packer-${build.name}`];
    const absolute = (0,sdk_host/* hostPath */.y)(host, folder);
    if (source.startsWith(external_node_path_default().join(absolute, (external_node_path_default()).sep)))
        throw new failure/* Failure */.HR(`The source image lies in "${folder}", which a build empties.`);
    if (build.force)
        await external_node_fs_default().promises.rm(absolute, { recursive: true, force: true });
    if (external_node_fs_default().existsSync(absolute))
        throw new failure/* Failure */.HR(`"${folder}" has appeared since the start. Each build needs its own "output_directory".`);
    await cleanups.add(temporary_path.temporaryPath, { path: absolute }, { onlyOnFailure: true });
    await external_node_fs_default().promises.mkdir(absolute, { recursive: true });
    const cd = await makeCd(config, context);
    const forwards = config.communicator !== 'none' && !config.skip_nat_mapping;
    const vncPassword = config.vnc_password ?? (config.vnc_use_password ? (0,external_node_crypto_.randomBytes)(6).toString('base64url') : undefined);
    return {
        name,
        accelerator,
        disks: await createDisks(config, external_node_path_default().join(folder, name), source, context),
        cds: [...(config.disk_image ? [] : [source]), ...(cd === undefined ? [] : [cd])],
        floppy: await makeFloppy(config, context),
        efi: await prepareEfi(config, folder, context),
        vncPort: await (0,ports/* freePort */.o)({ address: config.vnc_bind_address, min: config.vnc_port_min, max: config.vnc_port_max }),
        vncPassword,
        vncPasswordFile: vncPassword === undefined ? undefined : await privateFile(vncPassword, context),
        sshPort: forwards
            ? await (0,ports/* freePort */.o)({ address: '127.0.0.1', min: config.host_port_min, max: config.host_port_max })
            : undefined,
        qmpSocket: config.qmp_enable ? (config.qmp_socket_path ?? external_node_path_default().join(folder, `${name}.monitor`)) : undefined,
        tpmSocket: config.vtpm ? await startTpm(config, context) : undefined,
    };
}
async function privateFile(text, context) {
    const file = external_node_path_default().join((await (0,temporary_path.makePrivateFolder)(context)).path, 'secret');
    await external_node_fs_default().promises.writeFile(file, text);
    return file;
}
async function prepareEfi(config, folder, { host }) {
    const { efi_firmware_code: code, efi_firmware_vars: template } = config;
    if (!config.efi_boot && code === undefined && template === undefined)
        return undefined;
    const [from, variables] = [template ?? '/usr/share/OVMF/OVMF_VARS.fd', external_node_path_default().join(folder, EFI_VARIABLES)];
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
/** The host, as a guest sees it through QEMU's own network. */
const HOST_ADDRESS = '10.0.2.2';
const qemuBuilder = (0,sdk_define/* defineBuilder */.r5)({
    summary: 'Boots a virtual machine from an ISO or a disk image, provisions it, and keeps its disks. It needs QEMU.',
    schema: qemuSchema,
    checks: qemuChecks,
    yields: () => BUILDER_ID,
    async inputs(config, context) {
        const { base, files = [] } = await isoInputs(config, context);
        const served = config.http_directory === undefined ? [] : [config.http_directory];
        return { base, files: [...files, ...served, ...(await mediaFiles(config, context.host))] };
    },
    async run(config, context) {
        const { step, ui } = context;
        requireHttpDirectory(config, context.host);
        const accelerator = checkHost(config, context);
        const source = await step('Get the source image', () => obtainIso(config, context, { mustLast: config.use_backing_file }));
        const setup = await step('Create the disks', () => prepareMachine(config, { source, accelerator }, context));
        const port = await startHttpServer(config, context);
        const { temporaryKey, publicKey } = await sshKeyOf(config, context);
        const data = {
            HTTPIP: HOST_ADDRESS,
            HTTPPort: port ?? 0,
            HTTPDir: config.http_directory ?? '',
            HTTPContent: Object.fromEntries(config.http_content),
            OutputDir: outputDirectory(config, context.build),
            Name: setup.name,
            SSHHostPort: setup.sshPort ?? 0,
            SSHPublicKey: publicKey,
        };
        const password = config.vnc_password === undefined && setup.vncPassword ? `, with the password ${setup.vncPassword}` : '';
        ui.say(`Starting the machine. Its screen is at vnc://${config.vnc_bind_address}:${setup.vncPort}${password}`);
        const machine = await Machine.start(config, qemuArguments(config, setup, data), { port: setup.vncPort, password: setup.vncPassword }, context);
        if (hasKeys(config)) {
            await step('Type the boot command', async () => {
                if (config.boot_wait > 0)
                    ui.say(`Waiting ${(0,duration/* formatDuration */.a)(config.boot_wait)} for boot...`);
                await (0,waiting/* sleep */.yy)(config.boot_wait, machine.context.signal);
                await machine.watching(() => machine.withVnc((client) => {
                    // An unattended install may be over before a last `<wait>` is.
                    machine.mayPowerOff = config.communicator === 'none';
                    return typeBootKeys(config, data, client, machine.context);
                }));
            });
        }
        machine.mayPowerOff = config.communicator === 'none';
        const target = { address: () => Promise.resolve({ host: '127.0.0.1', port: setup.sshPort }), temporaryKey };
        const connection = await machine.watching(() => (0,connect/* connectCommunicator */.S)(config, target, machine.context));
        machine.mayPowerOff = true;
        const http = port !== undefined && {
            PackerHTTPIP: HOST_ADDRESS,
            PackerHTTPPort: String(port),
            PackerHTTPAddr: `${HOST_ADDRESS}:${port}`,
        };
        await context.provision(connection.communicator, { ...connection.generated, ...http, ID: setup.name }, machine.context.signal);
        await connection.clearTemporaryKey();
        await step('Shut down', () => machine.watching(() => machine.shutDown(connection.communicator)));
        if (wantsCompaction(config))
            await step('Compact the disk', () => compactDisk(config, setup.disks[0] ?? '', context));
        return artifactOf(config, setup, context);
    },
});
/** A key is made only for a boot command that asks for one. */
async function sshKeyOf(config, { host }) {
    if (config.ssh_private_key_file !== undefined)
        return { publicKey: (0,key_pair/* keyPairFromFile */.Gd)(host, config.ssh_private_key_file).publicKey };
    const keys = [...config.boot_command, ...config.boot_steps.flat()];
    if (!keys.some(({ source }) => source.includes('SSHPublicKey')))
        return { publicKey: '' };
    const temporaryKey = await (0,key_pair/* createKeyPair */.Yz)(config, config.temporary_key_pair_name ?? 'packer');
    return { temporaryKey, publicKey: temporaryKey.publicKey };
}
async function artifactOf(config, { name, disks, accelerator }, { host, build }) {
    const folder = outputDirectory(config, build);
    const absolute = (0,sdk_host/* hostPath */.y)(host, folder);
    if (config.efi_drop_efivars)
        await promises_default().rm(external_node_path_default().join(absolute, EFI_VARIABLES), { force: true });
    const entries = await promises_default().readdir(absolute, { withFileTypes: true });
    const files = entries.flatMap((entry) => (entry.isFile() ? [external_node_path_default().join(folder, entry.name)] : [])).sort();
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
function detailsFromId(id) {
    const pairs = id.split(',').map((part) => /^([a-z\d-]+):(ami-[\da-f]+)$/.exec(part));
    if (!pairs.every((pair) => pair !== null))
        return {};
    return { regions: Object.fromEntries(pairs.map(([, region = '', image = '']) => [region, image])) };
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

/***/ 397:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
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
    const draft = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target), `.packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`);
    const finalMode = mode ?? (existing && existing.mode & 0o7777);
    try {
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
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rename(draft, target);
    }
    catch (error) {
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(draft, { force: true }).catch(() => undefined);
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot write "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    }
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

/***/ 81491:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ downloadFolder)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31424);


/** Where Packer and its plugins keep ISO files too. */
function downloadFolder(host) {
    const { PACKER_CACHE_DIR: chosen, XDG_CACHE_HOME: caches } = host.env;
    if (chosen || process.platform === 'win32')
        return (0,_host_js__WEBPACK_IMPORTED_MODULE_1__/* .hostPath */ .y)(host, chosen || 'packer_cache');
    return (0,_host_js__WEBPACK_IMPORTED_MODULE_1__/* .hostPath */ .y)(host, node_path__WEBPACK_IMPORTED_MODULE_0___default().join(caches || node_path__WEBPACK_IMPORTED_MODULE_0___default().join(host.homeDir, '.cache'), 'packer'));
}


/***/ }),

/***/ 99805:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ digestOfFile)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);


/** In hexadecimal. The file is streamed. */
async function digestOfFile(file, algorithm, signal) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm);
    for await (const chunk of node_fs__WEBPACK_IMPORTED_MODULE_1___default().createReadStream(file, { signal, highWaterMark: 1024 * 1024 }))
        hash.update(chunk);
    return hash.digest('hex');
}


/***/ }),

/***/ 33701:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ withFileLock)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73342);
/* harmony import */ var _waiting_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7107);






const HEARTBEAT_MILLISECONDS = 5000;
const ABANDONED_AFTER_MILLISECONDS = 60_000;
const NOTICEABLE_MILLISECONDS = 1000;
const CLAIM_NAME = /^(?<machine>[0-9a-f]+)-(?<pid>\d+)-[0-9a-f]+$/;
/** The last in line for each lock within this process, so that its own builds take turns without polling. */
const queues = new Map();
/**
 * Runs `work` while no other caller, in any process, holds the lock for `file`. `file` is absolute and need not exist;
 * its folder is made. The lock is not re-entrant.
 *
 * Node has no `flock`. The lock is a folder beside the file, held by whoever has the only claim in it. Each claim has
 * a name of its own, so removing that of a dead holder can never remove that of its successor.
 */
async function withFileLock(file, options, work) {
    const target = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().realpath(file).catch(() => file);
    const folder = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(node_path__WEBPACK_IMPORTED_MODULE_3___default().dirname(target), `.${node_path__WEBPACK_IMPORTED_MODULE_3___default().basename(target)}.lock`);
    const notice = setTimeout(() => options.onWait?.(), NOTICEABLE_MILLISECONDS);
    const ahead = queues.get(folder) ?? Promise.resolve();
    const turn = (0,_waiting_js__WEBPACK_IMPORTED_MODULE_5__/* .untilAborted */ .Eu)(ahead, options.signal).then(async () => {
        const claim = await acquire(folder, options.signal).catch((error) => {
            options.signal.throwIfAborted();
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`Cannot lock "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
        });
        clearTimeout(notice);
        return hold(claim, work);
    });
    const done = Promise.allSettled([ahead, turn]).then(() => queues.get(folder) === done && queues.delete(folder));
    queues.set(folder, done);
    return turn.finally(() => clearTimeout(notice));
}
async function acquire(folder, signal) {
    const machine = await machineId();
    const claim = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(folder, `${machine}-${process.pid}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}`);
    for (let attempt = 1;; attempt++) {
        if ((await liveClaims(folder, machine)).length === 0 && (await stake(claim))) {
            const claims = await liveClaims(folder, machine);
            if (claims.length === 1 && claims[0] === claim)
                return claim;
            await withdraw(claim);
        }
        // Random, so that two who collided do not collide again.
        await (0,_waiting_js__WEBPACK_IMPORTED_MODULE_5__/* .sleep */ .yy)((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomInt)(2, Math.min(10 * attempt, 250)), signal);
    }
}
async function hold(claim, work) {
    const heartbeat = setInterval(() => {
        node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().utimes(claim, new Date(), new Date()).catch(() => undefined);
    }, HEARTBEAT_MILLISECONDS).unref();
    try {
        return await work();
    }
    finally {
        clearInterval(heartbeat);
        await withdraw(claim);
    }
}
/** False if the last holder removed the folder just then. */
async function stake(claim) {
    const staked = node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().mkdir(node_path__WEBPACK_IMPORTED_MODULE_3___default().dirname(claim), { recursive: true }).then(() => node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().writeFile(claim, ''));
    return staked.then(() => true, whenMissing(false));
}
async function withdraw(claim) {
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(claim, { force: true });
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rmdir(node_path__WEBPACK_IMPORTED_MODULE_3___default().dirname(claim)).catch(() => undefined);
}
/** Removes the claims of dead holders on the way. */
async function liveClaims(folder, machine) {
    const live = [];
    for (const name of await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readdir(folder).catch(whenMissing([]))) {
        const holder = CLAIM_NAME.exec(name)?.groups;
        if (holder === undefined)
            continue;
        const claim = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(folder, name);
        const hasDied = holder.machine === machine && !isRunning(Number(holder.pid));
        if (hasDied || (await hasFallenSilent(claim)))
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rm(claim, { force: true });
        else
            live.push(claim);
    }
    return live;
}
/** For holders whose process we cannot see, or whose id has been reused. */
async function hasFallenSilent(claim) {
    return node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(claim).then(({ mtimeMs }) => Date.now() - mtimeMs > ABANDONED_AFTER_MILLISECONDS, whenMissing(false));
}
function isRunning(pid) {
    try {
        return process.kill(pid, 0);
    }
    catch (error) {
        return (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== 'ESRCH';
    }
}
/** Equal for processes that see the same process ids, which containers that share a folder do not. */
async function machineId() {
    const pidNamespace = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().readlink('/proc/self/ns/pid').catch(() => '');
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(`${node_os__WEBPACK_IMPORTED_MODULE_2___default().hostname()} ${pidNamespace}`).digest('hex').slice(0, 12);
}
function whenMissing(fallback) {
    return (error) => {
        if ((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'ENOENT')
            return fallback;
        throw error;
    };
}


/***/ }),

/***/ 694:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ET: () => (/* binding */ redirectTarget),
/* harmony export */   aj: () => (/* binding */ httpRequest),
/* harmony export */   ls: () => (/* binding */ ConnectionFailure),
/* harmony export */   x8: () => (/* binding */ readBody)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44708);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_https__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _time_duration_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12061);
/* harmony import */ var _version_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13160);
/* harmony import */ var _proxy_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91505);






/** No answer came, or it broke off. */
class ConnectionFailure extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR {
    /** A phrase such as "the connection was refused". */
    problem;
    /** Whether another attempt could go better. */
    isTransient;
    constructor(url, cause) {
        const transient = TRANSIENT_PROBLEMS.get((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(cause) ?? '');
        const problem = transient ?? LASTING_PROBLEMS.get((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(cause) ?? '') ?? tlsProblem(cause);
        super(`Cannot reach ${url.origin}: ${problem}.`, { cause });
        this.problem = problem;
        this.isTransient = transient !== undefined || cause instanceof Silence;
    }
}
class Silence extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR {
}
const TRANSIENT_PROBLEMS = new Map([
    ['ECONNREFUSED', 'the connection was refused'],
    ['ECONNRESET', 'the connection was closed early'],
    ['EPIPE', 'the connection was closed early'],
    ['ETIMEDOUT', 'the connection timed out'],
    ['EHOSTUNREACH', 'there is no route to the host'],
    ['ENETUNREACH', 'the network is unreachable'],
    ['EAI_AGAIN', 'the name could not be looked up'],
]);
const LASTING_PROBLEMS = new Map([
    ['ENOTFOUND', 'there is no such host'],
    ['ENOENT', 'there is no such socket'],
]);
const REDIRECT_STATUSES = new Set([301, 302, 303, 307, 308]);
const HARMLESS_HEADER = /^(?:accept(?:-.*)?|content-type|user-agent|range|if-.*|cache-control)$/i;
/** Resolves for any status. Throws `Failure`, or the signal's reason. */
async function httpRequest(address, options) {
    const { redirects = 10 } = options;
    let url = parseHttpUrl(address);
    let current = options;
    for (let followed = 0;; followed++) {
        const response = await send(url, current);
        const next = redirects === 0 ? undefined : redirectTarget(response);
        if (next === undefined)
            return response;
        response.body.destroy();
        if (followed === redirects)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`${url.origin} redirected more than ${redirects} times.`);
        if (next.origin !== url.origin)
            current = withoutCredentials(current);
        if (response.status < 307 && current.method !== 'HEAD')
            current = { ...current, method: 'GET', body: undefined };
        url = next;
    }
}
/** Where a response sends us, if it is a redirect. */
function redirectTarget({ status, headers: { location }, url }) {
    return REDIRECT_STATUSES.has(status) && location !== undefined ? parseHttpUrl(location, url) : undefined;
}
/** The whole body, for answers that are meant to be small. */
async function readBody({ body, url }, maxBytes = 32 * 1024 * 1024) {
    const pieces = [];
    let total = 0;
    try {
        for await (const piece of body) {
            total += piece.length;
            if (total > maxBytes)
                break;
            pieces.push(piece);
        }
    }
    catch (error) {
        throw (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === undefined ? error : new ConnectionFailure(url, error);
    }
    if (total > maxBytes)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`The answer from ${url.origin} is larger than ${maxBytes} bytes.`);
    return Buffer.concat(pieces);
}
function parseHttpUrl(address, base) {
    const url = URL.canParse(String(address), base?.href) ? new URL(address, base) : undefined;
    if (url?.protocol === 'http:' || url?.protocol === 'https:')
        return url;
    if (base !== undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`${base.origin} redirected to something that is no HTTP address.`);
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`"${String(address).replace(/\/\/.*@/, '//')}" is not an http:// or https:// address.`);
}
function withoutCredentials(options) {
    const headers = Object.entries(options.headers ?? {}).filter(([name]) => HARMLESS_HEADER.test(name));
    const { ca, rejectUnauthorized = true } = options.tls ?? {};
    return { ...options, headers: Object.fromEntries(headers), tls: { ca, rejectUnauthorized }, socketPath: undefined };
}
function send(url, options) {
    const { host, signal, method = 'GET', timeoutMilliseconds = 60_000 } = options;
    signal.throwIfAborted();
    // The query is left out: signed addresses keep their credentials there.
    host.debug(`${method} ${url.origin}${url.pathname}`);
    const request = openRequest(url, options);
    return new Promise((resolve, reject) => {
        let body;
        const fail = (error) => {
            // Rejected here, since a request that still waits for a proxy reports nothing when it is destroyed.
            reject(error);
            (body ?? request).destroy(error);
        };
        const onAbort = () => fail(signal.reason);
        const onSilence = () => fail(new ConnectionFailure(url, new Silence(`it was silent for ${(0,_time_duration_js__WEBPACK_IMPORTED_MODULE_3__/* .formatDuration */ .a)(timeoutMilliseconds)}`)));
        const timeout = Math.min(timeoutMilliseconds, 2 ** 31 - 1);
        const timer = setTimeout(onSilence, timeout).unref();
        signal.addEventListener('abort', onAbort, { once: true });
        request.on('close', () => {
            clearTimeout(timer);
            signal.removeEventListener('abort', onAbort);
        });
        request.on('error', (error) => reject(new ConnectionFailure(url, error)));
        request.on('response', (response) => {
            clearTimeout(timer);
            request.setTimeout(timeout, onSilence);
            // A reader that comes later still sees the error; without a listener it would end the process.
            body = response.on('error', () => undefined);
            resolve({ status: response.statusCode ?? 0, headers: response.headers, url, body });
        });
        if (typeof options.body !== 'function') {
            request.end(options.body);
            return;
        }
        const source = options.body().on('error', fail);
        request.on('close', () => source.destroy());
        source.on('data', () => timer.refresh()).pipe(request);
    });
}
function openRequest(url, { host, method, headers = {}, body, tls, proxy, socketPath }) {
    const agent = (0,_proxy_js__WEBPACK_IMPORTED_MODULE_4__/* .agentThrough */ .r_)(socketPath === undefined ? (proxy ?? (0,_proxy_js__WEBPACK_IMPORTED_MODULE_4__/* .proxyFor */ .iJ)(url, host.env)) : undefined, url, tls);
    const given = Object.entries(headers).map(([name, value]) => [name.toLowerCase(), [value].flat()]);
    const allHeaders = {
        'user-agent': `Packwright/${_version_js__WEBPACK_IMPORTED_MODULE_5__/* .PACKWRIGHT_VERSION */ .k}`,
        ...(body !== undefined && typeof body !== 'function' && { 'content-length': Buffer.byteLength(body) }),
        ...Object.fromEntries(given.map(([name, values]) => [name, values.length === 1 ? values[0] : values])),
    };
    try {
        return (url.protocol === 'https:' ? (node_https__WEBPACK_IMPORTED_MODULE_1___default()) : (node_http__WEBPACK_IMPORTED_MODULE_0___default())).request(url, { method, headers: allHeaders, agent, socketPath });
    }
    catch (error) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`Cannot send a request to ${url.origin}: ${tlsProblem(error)}.`, { cause: error });
    }
}
/** OpenSSL wraps its reason in codes and the names of its own source files. */
function tlsProblem(error) {
    const message = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error);
    const reason = /:error:\w+:[^:]*:[^:]*:([^:]+)/.exec(`:${message}`)?.[1];
    return reason === undefined ? message.replace(/\.?\s*$/, '') : `TLS failed (${reason})`;
}


/***/ }),

/***/ 91505:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pf: () => (/* binding */ agentFor),
/* harmony export */   YR: () => (/* binding */ parseProxy),
/* harmony export */   iJ: () => (/* binding */ proxyFor),
/* harmony export */   r_: () => (/* binding */ agentThrough)
/* harmony export */ });
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44708);
/* harmony import */ var node_https__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_https__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77030);
/* harmony import */ var node_net__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_net__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41692);
/* harmony import */ var node_tls__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_tls__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var http_proxy_agent__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81970);
/* harmony import */ var http_proxy_agent__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(http_proxy_agent__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var https_proxy_agent__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3669);
/* harmony import */ var https_proxy_agent__WEBPACK_IMPORTED_MODULE_5___default = /*#__PURE__*/__webpack_require__.n(https_proxy_agent__WEBPACK_IMPORTED_MODULE_5__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(73342);







/** An agent that reaches `url` directly, or through the proxy that the environment names for it. */
function agentFor(url, host, tls) {
    const target = new URL(url);
    return agentThrough(proxyFor(target, host.env), target, tls);
}
function agentThrough(proxy, target, tls = {}) {
    if (target.protocol !== 'https:')
        return proxy === undefined ? new (node_http__WEBPACK_IMPORTED_MODULE_0___default().Agent)() : new http_proxy_agent__WEBPACK_IMPORTED_MODULE_4__.HttpProxyAgent(proxy);
    return proxy === undefined ? new (node_https__WEBPACK_IMPORTED_MODULE_1___default().Agent)(tls) : new TunnelAgent(proxy, tls);
}
/** Go's rules, which are Packer's: upper case wins, and the machine itself is never reached through a proxy. */
function proxyFor(url, env) {
    const spellings = (name) => [name, name.toLowerCase()].filter((spelling) => env[spelling]);
    const [variable] = spellings(url.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY');
    if (variable === undefined)
        return undefined;
    const exceptions = (env[spellings('NO_PROXY')[0] ?? 'NO_PROXY'] ?? '').toLowerCase().split(',');
    const hostname = unbracketed(url.hostname);
    const port = url.port || (url.protocol === 'https:' ? '443' : '80');
    const isDirect = [...(hostname === 'localhost' ? ['*'] : ['127.0.0.0/8', '::1']), ...exceptions].some((entry) => covers(entry.trim(), hostname, port));
    return isDirect ? undefined : parseProxy(variable, env[variable] ?? '');
}
/** The value is left out of the message, since it may hold a password. */
function parseProxy(variable, value) {
    const address = value.includes('://') ? value : `http://${value}`;
    const proxy = URL.canParse(address) ? new URL(address) : undefined;
    if (proxy?.protocol === 'http:' || proxy?.protocol === 'https:')
        return proxy;
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_6__/* .Failure */ .HR(`${variable} must be the address of an HTTP or HTTPS proxy, such as http://proxy:3128.`);
}
/** An entry is `*`, an address range, or an address or domain with an optional port. */
function covers(entry, hostname, port) {
    if (entry === '*')
        return true;
    const [, name = entry, onlyPort = port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? [];
    if (name === '' || onlyPort !== port)
        return false;
    if (node_net__WEBPACK_IMPORTED_MODULE_2___default().isIP(hostname) !== 0)
        return coversAddress(unbracketed(name), hostname);
    // `example.com` covers itself and what is below it; `.example.com` and `*.example.com` only what is below.
    const domain = name.replace(/^\*\./, '.');
    return domain.startsWith('.') ? hostname.endsWith(domain) : `.${hostname}`.endsWith(`.${domain}`);
}
function coversAddress(range, address) {
    const [, base = range, bits] = /^(.*)\/(\d+)$/.exec(range) ?? [];
    const familyOf = (text) => (node_net__WEBPACK_IMPORTED_MODULE_2___default().isIPv4(text) ? 'ipv4' : 'ipv6');
    const allBits = node_net__WEBPACK_IMPORTED_MODULE_2___default().isIPv4(base) ? 32 : 128;
    if (node_net__WEBPACK_IMPORTED_MODULE_2___default().isIP(base) === 0 || Number(bits ?? 0) > allBits)
        return false;
    const list = new (node_net__WEBPACK_IMPORTED_MODULE_2___default().BlockList)();
    list.addSubnet(base, Number(bits ?? allBits), familyOf(base));
    return list.check(address, familyOf(address));
}
function unbracketed(hostname) {
    return hostname.replace(/^\[(.*)\]$/, '$1');
}
/** The library would give TLS options to the proxy's connection, and check an IP address against the proxy's name. */
class TunnelAgent extends https_proxy_agent__WEBPACK_IMPORTED_MODULE_5__.HttpsProxyAgent {
    #tls;
    constructor(proxy, tls) {
        super(proxy);
        this.#tls = tls;
    }
    connect(...[request, options]) {
        const name = this.#tls.servername ?? options.host ?? '';
        return super.connect(request, {
            ...options,
            ...this.#tls,
            secureEndpoint: true,
            checkServerIdentity: (_, certificate) => (0,node_tls__WEBPACK_IMPORTED_MODULE_3__.checkServerIdentity)(name, certificate),
        });
    }
}


/***/ }),

/***/ 89387:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ isTransient),
/* harmony export */   q: () => (/* binding */ httpRequestWithRetries)
/* harmony export */ });
/* harmony import */ var _waiting_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7107);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(694);


/** A server that asks for a longer wait is taken at its word, and its answer returned. */
const LONGEST_REQUESTED_WAIT = 60_000;
function isTransient({ status }) {
    return status === 429 || (status >= 500 && status !== 501);
}
/** `httpRequest`, repeated after a passing failure. The last answer is returned whatever its status. */
async function httpRequestWithRetries(url, options, policy = {}) {
    const { retries = 2, delayMilliseconds = (retry) => 250 * 2 ** retry, retriesAnswer = isTransient } = policy;
    for (let retry = 1; retry <= retries; retry++) {
        let wait;
        try {
            const response = await (0,_client_js__WEBPACK_IMPORTED_MODULE_1__/* .httpRequest */ .aj)(url, options);
            wait = requestedWait(response);
            if (!retriesAnswer(response) || (wait ?? 0) > LONGEST_REQUESTED_WAIT)
                return response;
            response.body.destroy();
        }
        catch (error) {
            if (!(error instanceof _client_js__WEBPACK_IMPORTED_MODULE_1__/* .ConnectionFailure */ .ls && error.isTransient))
                throw error;
        }
        await (0,_waiting_js__WEBPACK_IMPORTED_MODULE_0__/* .sleep */ .yy)(wait ?? delayMilliseconds(retry), options.signal);
    }
    return (0,_client_js__WEBPACK_IMPORTED_MODULE_1__/* .httpRequest */ .aj)(url, options);
}
/** `Retry-After` is a number of seconds or a date. */
function requestedWait({ headers }) {
    const value = headers['retry-after'] ?? '';
    const milliseconds = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
    return Number.isNaN(milliseconds) ? undefined : Math.max(0, milliseconds);
}


/***/ }),

/***/ 64079:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ readInputFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31424);



/** The bytes of a host file, named as the template wrote it. A file that cannot be read is a `Failure` that says so. */
async function* readInputFile(host, file) {
    const chunks = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)((0,_host_js__WEBPACK_IMPORTED_MODULE_2__/* .hostPath */ .y)(host, file), {
        highWaterMark: 1024 * 1024,
    })[Symbol.asyncIterator]();
    try {
        for (;;) {
            // Only the read is guarded: a consumer that fails throws its own error in at the `yield`.
            const next = await chunks.next().catch((error) => {
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`Cannot read "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
            });
            if (next.done)
                return;
            yield next.value;
        }
    }
    finally {
        await chunks.return?.();
    }
}


/***/ }),

/***/ 45954:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ writeOutputFile)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46466);
/* harmony import */ var node_stream_promises__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_stream_promises__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73342);
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31424);
/* harmony import */ var _temporary_path_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(22523);







/**
 * Streams a result into `file`, as the template wrote it, making its folder. The file appears whole or not at all:
 * after a failure, a cancel or a kill, what was there before is untouched. `write` may end the stream or leave it open.
 */
async function writeOutputFile(file, { host, cleanups, mode }, write) {
    const target = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().realpath((0,_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, file)).catch(() => (0,_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, file));
    const existing = await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().stat(target).catch(() => undefined);
    try {
        // A device or a pipe cannot be replaced, and a folder fails here, before the work is done.
        if (existing?.isFile() === false) {
            await fill(await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().open(target, 'w'), write);
            return;
        }
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().mkdir(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target), { recursive: true });
        const draft = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(target), `.packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`);
        const entry = await cleanups.add(_temporary_path_js__WEBPACK_IMPORTED_MODULE_6__.temporaryPath, { path: draft });
        try {
            await fill(await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().open(draft, 'wx', existing?.mode ?? mode), write);
            await node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default().rename(draft, target);
        }
        catch (error) {
            await entry.remove();
            throw error;
        }
        await entry.forget();
    }
    catch (error) {
        if (!isSystemError(error))
            throw error;
        const problem = (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === 'EEXIST' ? 'a part of the path is not a folder' : (0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .fileProblem */ .Wj)(error);
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .Failure */ .HR(`Cannot write "${file}": ${problem}.`, { cause: error });
    }
}
async function fill(handle, write) {
    const sink = handle.createWriteStream({ highWaterMark: 1024 * 1024 });
    const closed = (0,node_stream_promises__WEBPACK_IMPORTED_MODULE_3__.finished)(sink);
    closed.catch(() => undefined);
    try {
        await write(sink);
        sink.end();
    }
    catch (error) {
        sink.destroy();
        await closed.catch(() => undefined);
        throw error;
    }
    await closed;
}
function isSystemError(error) {
    return error instanceof Error && 'syscall' in error;
}


/***/ }),

/***/ 28118:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ expandPathPattern),
/* harmony export */   O: () => (/* binding */ checkPathPattern)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _hcl_functions_pattern_literal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49053);
/* harmony import */ var _hcl_values_value_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62811);
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31424);






const ON_WINDOWS = process.platform === 'win32';
const SEPARATOR = ON_WINDOWS ? /[/\\]/ : '/';
const WILDCARD = /[*?[\\]/;
const TOKEN = /\\(?<escaped>.)|\[(?<negated>\^?)(?<members>(?:\\.|[^\\\]])+)\]|(?<single>.)/gsu;
/**
 * The paths that match a pattern of Go's `filepath.Glob`, sorted, and relative if the pattern is. `*`, `?` and `[a-z]`
 * stay within one name and match a leading dot; braces are plain text.
 */
async function expandPathPattern(host, pattern) {
    const { root } = node_path__WEBPACK_IMPORTED_MODULE_1___default().parse(pattern);
    const names = pattern.slice(root.length).split(SEPARATOR);
    const exists = (file) => node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().lstat((0,_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(host, file)).then(Boolean, () => false);
    if (!names.some((name) => WILDCARD.test(name)))
        return pattern !== '' && (await exists(pattern)) ? [pattern] : [];
    let found = [root];
    for (const name of names) {
        const matcher = WILDCARD.test(name) ? compileName(name, pattern) : undefined;
        const next = [];
        for (const folder of found) {
            const children = matcher ? await namesMatching((0,_host_js__WEBPACK_IMPORTED_MODULE_4__/* .hostPath */ .y)(host, folder), matcher) : [name];
            next.push(children.map((child) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, child)));
        }
        found = next.flat();
    }
    const present = await Promise.all(found.map(exists));
    return found.filter((_, index) => present[index]);
}
/** Throws the `Failure` that expanding a malformed pattern would. */
function checkPathPattern(pattern) {
    for (const name of pattern.split(SEPARATOR))
        compileName(name, pattern);
}
async function namesMatching(folder, matcher) {
    const names = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readdir(folder).catch(() => []);
    return names.filter((name) => matcher.test(name)).sort(_hcl_values_value_js__WEBPACK_IMPORTED_MODULE_3__/* .compareStrings */ .Kt);
}
function compileName(name, pattern) {
    const malformed = (reason) => new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`"${pattern}" is not a valid pattern: ${reason}.`);
    const parts = [...name.replace(/(?<!\\)\*+/g, '*').matchAll(TOKEN)].map(({ groups = {} }) => {
        const { escaped, negated, members, single = '' } = groups;
        if (members !== undefined)
            return `[${negated}${members.replace(/\\.|[^-]/gsu, _hcl_functions_pattern_literal_js__WEBPACK_IMPORTED_MODULE_5__/* .patternLiteral */ .W)}]`;
        if (single === '[')
            throw malformed('a "[" needs one or more characters and a "]"');
        if (single === '\\')
            throw malformed('it ends in a backslash');
        return single === '*' ? '.*' : single === '?' ? '.' : (0,_hcl_functions_pattern_literal_js__WEBPACK_IMPORTED_MODULE_5__/* .patternLiteral */ .W)(escaped ?? single);
    });
    try {
        return new RegExp(`^${parts.join('')}$`, 'su');
    }
    catch {
        throw malformed('a range runs backwards');
    }
}


/***/ }),

/***/ 56616:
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
/** For another program to listen on. */
async function freePort(range) {
    const server = node_net__WEBPACK_IMPORTED_MODULE_2___default().createServer();
    const port = await listenInRange(server, range);
    promised.set(port, Date.now() + PROMISE_MILLISECONDS);
    await (0,node_events__WEBPACK_IMPORTED_MODULE_1__.once)(server.close(), 'close');
    return port;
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

/***/ 46446:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ findProgram)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31424);



/** Where a program would be found: on the host's `PATH`, or at the path given if the name has a separator. */
function findProgram(name, host) {
    const onWindows = process.platform === 'win32';
    const extensions = onWindows ? ['', ...(host.env.PATHEXT ?? '.EXE;.CMD;.BAT').split(';')] : [''];
    const searchPath = host.env.PATH ?? host.env.Path ?? '';
    const folders = node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(name) === name ? searchPath.split((node_path__WEBPACK_IMPORTED_MODULE_1___default().delimiter)).filter(Boolean) : ['.'];
    return folders
        .flatMap((folder) => extensions.map((extension) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve((0,_host_js__WEBPACK_IMPORTED_MODULE_2__/* .hostPath */ .y)(host, folder), name + extension)))
        .find(isExecutableFile);
}
function isExecutableFile(file) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().accessSync(file, (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).X_OK);
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file).isFile();
    }
    catch {
        return false;
    }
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

/***/ 62511:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ shellQuote)
/* harmony export */ });
/** One word for a POSIX shell, whatever the text holds. */
function shellQuote(text) {
    return `'${text.replaceAll("'", `'"'"'`)}'`;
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

/***/ 13160:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ PACKWRIGHT_VERSION),
/* harmony export */   s: () => (/* binding */ PACKER_VERSION)
/* harmony export */ });
const PACKWRIGHT_VERSION = '0.1.0';
/** The Packer release that we stand in for: what `required_version` and plugins see. */
const PACKER_VERSION = '1.16.0';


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