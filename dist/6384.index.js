"use strict";
exports.id = 6384;
exports.ids = [6384];
exports.modules = {

/***/ 90448:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ describePlugin),
/* harmony export */   t: () => (/* binding */ describeVerifiedPlugin)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _system_process_capture_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(86137);
/* harmony import */ var _system_waiting_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74362);
/* harmony import */ var _wire_fields_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42503);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36726);






const DESCRIBE_MILLISECONDS = 60_000;
/** Runs the binary. Throws a `Failure` whose message is a lower-case phrase. */
async function describePlugin(file, context) {
    return parseDescription(await askPlugin(file, context));
}
/** As `describePlugin`, but a binary that has answered before is not run again. */
async function describeVerifiedPlugin(file, memory, context) {
    const remembered = await memory.recall('description');
    try {
        if (remembered !== undefined)
            return parseDescription(remembered);
    }
    catch {
        // A kill or a full disk has cut it short.
    }
    const printed = await askPlugin(file, context);
    const description = parseDescription(printed);
    // A script usually starts another program, which can change while the script stays the same.
    if (!(await isScript(file)))
        await memory.remember('description', printed);
    return description;
}
async function isScript(file) {
    const handle = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().open(file);
    const { buffer } = await handle.read(Buffer.alloc(2), 0, 2, 0).finally(() => handle.close());
    return buffer.toString() === '#!';
}
function askPlugin(file, { host, signal }) {
    const onTimeout = () => new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR('it does not answer "describe"');
    return (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_3__/* .withDeadline */ .NE)({ milliseconds: DESCRIBE_MILLISECONDS, signal, onTimeout }, (limited) => (0,_system_process_capture_js__WEBPACK_IMPORTED_MODULE_2__/* .programOutput */ .ci)(file, ['describe'], { host, signal: limited }));
}
function parseDescription(printed) {
    let fields;
    try {
        fields = new _wire_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .Fields */ .C8(JSON.parse(printed));
    }
    catch {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR('its answer to "describe" is not that of a Packer plugin');
    }
    const api = fields.text('api_version');
    if (api !== _layout_js__WEBPACK_IMPORTED_MODULE_4__/* .API_VERSION */ .mG)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`it has the plugin API "${api}", and ${_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .API_VERSION */ .mG} is needed`);
    return {
        version: fields.text('version').replace(/^v|\+.*$/g, ''),
        speaksProtobuf: fields.text('protocol_version') === 'v2',
        components: {
            builder: fields.texts('builders'),
            provisioner: fields.texts('provisioners'),
            'post-processor': fields.texts('post_processors'),
            datasource: fields.texts('datasources'),
        },
    };
}


/***/ }),

/***/ 6384:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  df: () => (/* binding */ PluginStore),
  Mi: () => (/* binding */ localPluginFiles),
  D: () => (/* binding */ meets),
  ll: () => (/* binding */ newestFirst)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/go/version/constraint.ts
var version_constraint = __webpack_require__(60894);
// EXTERNAL MODULE: ./src/plugins/requirement.ts
var requirement = __webpack_require__(79635);
// EXTERNAL MODULE: ./src/system/fs/stat-if-present.ts
var stat_if_present = __webpack_require__(54577);
// EXTERNAL MODULE: ./src/system/fs/file-digest.ts
var file_digest = __webpack_require__(56968);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
;// CONCATENATED MODULE: ./src/plugins/store/memory.ts



/** A file system's clock may tick this slowly, so a second change within this time could go unseen. */
const CLOCK_TICK_MILLISECONDS = 2000;
/** The ending of the file for each fact that is remembered. */
const SUFFIXES = { checksum: '', description: '.describe' };
/** Call this before the binary is read or run, so that a change after that makes the new facts void. */
async function memoryOf(file, digest, host) {
    const startedAt = Date.now();
    const { dev, ino, size, mtimeNs, ctimeNs, ctimeMs } = await promises_default().stat(file, { bigint: true });
    const stamp = [digest, dev, ino, size, mtimeNs, ctimeNs].join(' ');
    const isSettled = startedAt - Number(ctimeMs) > CLOCK_TICK_MILLISECONDS;
    const base = external_node_path_default().join(memoryFolder(host), (0,external_node_crypto_.createHash)('sha256').update(file).digest('hex'));
    return {
        async recall(fact) {
            const stored = await promises_default().readFile(base + SUFFIXES[fact], 'utf8').catch(() => '');
            return stored === stamp || stored.startsWith(`${stamp}\n`) ? stored.slice(stamp.length + 1) : undefined;
        },
        async remember(fact, text) {
            if (!isSettled || process.platform === 'win32')
                return;
            try {
                await promises_default().mkdir(external_node_path_default().dirname(base), { recursive: true, mode: 0o700 });
                await promises_default().writeFile(base + SUFFIXES[fact], text === undefined ? stamp : `${stamp}\n${text}`, { mode: 0o600 });
            }
            catch {
                // The next run finds it out again.
            }
        },
    };
}
function memoryFolder({ env, homeDir }) {
    const { XDG_CACHE_HOME: chosen = '' } = env;
    return external_node_path_default().join(external_node_path_default().isAbsolute(chosen) ? chosen : external_node_path_default().join(homeDir, '.cache'), 'packwright', 'checked-plugins');
}

;// CONCATENATED MODULE: ./src/plugins/store/checksum.ts


const DIGEST_LENGTH = 64;
/**
 * Checks that a binary has the SHA-256 digest that `checksum` starts with. Resolves to what is remembered of the binary,
 * or to undefined if it does not match. Hashing a large plugin would take most of the time of `validate`, so a match is
 * remembered too.
 */
async function verifyChecksum(file, checksum, { host, signal }) {
    const expected = checksum.trimStart().slice(0, DIGEST_LENGTH).toLowerCase();
    const memory = await memoryOf(file, expected, host);
    if ((await memory.recall('checksum')) !== undefined)
        return memory;
    if ((await (0,file_digest/* digestOfFile */.M)(file, 'sha256', signal)) !== expected)
        return undefined;
    await memory.remember('checksum');
    return memory;
}

// EXTERNAL MODULE: ./src/plugins/store/description.ts
var store_description = __webpack_require__(90448);
// EXTERNAL MODULE: ./src/plugins/store/layout.ts
var layout = __webpack_require__(36726);
;// CONCATENATED MODULE: ./src/plugins/store/installed.ts









const DEEPEST_SOURCE = 16;
function newestFirst(a, b) {
    const first = (0,version_constraint/* parseVersion */.ot)(a);
    const second = (0,version_constraint/* parseVersion */.ot)(b);
    return first && second ? (0,version_constraint/* compareVersions */.Zy)(second, first) : 0;
}
/** An empty constraint allows all. A `-dev` version counts as its release. */
function meets(version, constraint) {
    const parsed = (0,version_constraint/* parseConstraint */.FJ)(constraint);
    return parsed === undefined ? constraint === '' : (0,version_constraint/* satisfies */.ib)(version.replace(/-.*/, ''), parsed);
}
/** The plugin folder. Its files are listed once, on first use. */
class PluginStore {
    folder;
    #context;
    #checked = new Map();
    #files;
    constructor(context) {
        this.#context = context;
        this.folder = (0,layout/* pluginFolder */.S$)(context.host);
    }
    /** The newest first. */
    get files() {
        return (this.#files ??= this.#list([]).sort((a, b) => newestFirst(a.version, b.version)));
    }
    /** Chooses the first file that passes its checks. No file is run before its checksum has been verified. */
    async choose(files) {
        const passedOver = [];
        for (const file of files) {
            const checking = this.#checked.get(file.path) ?? this.#check(file);
            this.#checked.set(file.path, checking);
            try {
                return { plugin: await checking, passedOver };
            }
            catch (error) {
                this.#context.signal.throwIfAborted();
                passedOver.push(`"${file.path}" was passed over: ${(0,failure/* withoutFullStop */.Qu)((0,failure/* fileProblem */.Wj)(error))}.`);
                this.#context.host.debug(passedOver.at(-1) ?? '');
            }
        }
        return { plugin: undefined, passedOver };
    }
    matching(source, constraint) {
        return this.files.filter((file) => file.source === source && meets(file.version, constraint));
    }
    async #check(file) {
        const expected = await external_node_fs_default().promises.readFile(file.path + layout/* CHECKSUM_SUFFIX */.qP, 'latin1').catch(() => {
            throw new failure/* Failure */.HR(`it has no ${layout/* CHECKSUM_SUFFIX */.qP} file beside it`);
        });
        const memory = await verifyChecksum(file.path, expected, this.#context);
        if (memory === undefined)
            throw new failure/* Failure */.HR('it does not match its checksum');
        const description = await (0,store_description/* describeVerifiedPlugin */.t)(file.path, memory, this.#context);
        if (description.version !== file.version)
            throw new failure/* Failure */.HR(`it says that it is version ${description.version}`);
        return { ...file, description };
    }
    #list(parts) {
        const folder = external_node_path_default().join(this.folder, ...parts);
        const source = parts.join('/');
        if (parts.length === 0)
            this.#context.host.debug(`Looking for plugins in ${folder}`);
        return namesIn(folder).flatMap((name) => {
            const version = parts.length === 0 ? undefined : (0,layout/* versionInName */.vy)(source, name);
            if (version !== undefined)
                return [{ source, version, path: external_node_path_default().join(folder, name) }];
            return name.startsWith(requirement/* BINARY_PREFIX */.PT) || parts.length >= DEEPEST_SOURCE ? [] : this.#list([...parts, name]);
        });
    }
}
/** Files that are named as plugins beside our executable and in the working folder, where older Packer looked. */
function localPluginFiles({ host }) {
    return [...(host.installDir === undefined ? [] : [host.installDir]), host.cwd].flatMap((folder) => {
        host.debug(`Looking for plugins in ${folder}`);
        return namesIn(folder).flatMap((file) => {
            const name = new RegExp(`^${requirement/* BINARY_PREFIX */.PT}([a-z\\d-]+)(?:_v\\d[^_]*_x5\\.0_[a-z\\d]+_[a-z\\d]+)?(?:\\.exe)?$`).exec(file)?.[1];
            const isFile = name !== undefined && (0,stat_if_present/* statIfPresent */.N)(external_node_path_default().join(folder, file))?.isFile();
            return isFile ? [{ name, path: external_node_path_default().join(folder, file) }] : [];
        });
    });
}
function namesIn(folder) {
    try {
        return external_node_fs_default().readdirSync(folder).sort();
    }
    catch {
        return [];
    }
}


/***/ }),

/***/ 36726:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S$: () => (/* binding */ pluginFolder),
/* harmony export */   Ys: () => (/* binding */ EXTENSION),
/* harmony export */   fW: () => (/* binding */ binaryName),
/* harmony export */   i9: () => (/* binding */ PLATFORM),
/* harmony export */   mG: () => (/* binding */ API_VERSION),
/* harmony export */   qP: () => (/* binding */ CHECKSUM_SUFFIX),
/* harmony export */   vy: () => (/* binding */ versionInName)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31424);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79635);





const ON_WINDOWS = process.platform === 'win32';
const GO_NAMES = new Map(Object.entries({ win32: 'windows', sunos: 'solaris', x64: 'amd64', ia32: '386', ppc64: 'ppc64le' }));
const API_VERSION = 'x5.0';
/** The system and the architecture as Go names them, such as `linux_amd64`. */
const PLATFORM = [process.platform, process.arch].map((name) => GO_NAMES.get(name) ?? name).join('_');
const EXTENSION = ON_WINDOWS ? '.exe' : '';
const CHECKSUM_SUFFIX = '_SHA256SUM';
/** The folder that Packer uses too. It need not exist. */
function pluginFolder(host) {
    const { PACKER_PLUGIN_PATH: chosen } = host.env;
    if (chosen?.includes((node_path__WEBPACK_IMPORTED_MODULE_1___default().delimiter)))
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('PACKER_PLUGIN_PATH names several folders. It takes one.');
    return (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_3__/* .hostPath */ .y)(host, chosen || node_path__WEBPACK_IMPORTED_MODULE_1___default().join(configFolder(host), 'plugins'));
}
function configFolder({ env, homeDir }) {
    if (ON_WINDOWS)
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(env.PACKER_CONFIG_DIR || env.APPDATA || homeDir, 'packer.d');
    if (env.PACKER_CONFIG_DIR)
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(env.PACKER_CONFIG_DIR, '.packer.d');
    const older = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(homeDir, '.packer.d');
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(older) ? older : node_path__WEBPACK_IMPORTED_MODULE_1___default().join(env.XDG_CONFIG_HOME || node_path__WEBPACK_IMPORTED_MODULE_1___default().join(homeDir, '.config'), 'packer');
}
function binaryName(source, version) {
    return `${_requirement_js__WEBPACK_IMPORTED_MODULE_4__/* .BINARY_PREFIX */ .PT}${(0,_requirement_js__WEBPACK_IMPORTED_MODULE_4__/* .pluginName */ .NQ)(source)}_v${version}_${API_VERSION}_${PLATFORM}${EXTENSION}`;
}
/** The version that a file's name states, if it is that of a binary which we can run. */
function versionInName(source, file) {
    const version = /_v((?:(?:0|[1-9]\d*)\.){2}(?:0|[1-9]\d*)(?:-dev)?)_/.exec(file)?.[1];
    return version !== undefined && file === binaryName(source, version) ? version : undefined;
}


/***/ }),

/***/ 42503:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C8: () => (/* binding */ Fields),
/* harmony export */   DW: () => (/* binding */ asTexts),
/* harmony export */   e1: () => (/* binding */ asText),
/* harmony export */   i: () => (/* binding */ asNumber),
/* harmony export */   qY: () => (/* binding */ asRecord),
/* harmony export */   zR: () => (/* binding */ asError)
/* harmony export */ });
/** Reads a decoded Go struct as Go would: a field that is missing, nil or of another type is its zero value. */
class Fields {
    #struct;
    constructor(struct) {
        this.#struct = asRecord(struct);
    }
    get(name) {
        return this.#struct[name];
    }
    text(name) {
        return asText(this.get(name));
    }
    texts(name) {
        return asTexts(this.get(name));
    }
    number(name) {
        return asNumber(this.get(name));
    }
    flag(name) {
        return this.get(name) === true;
    }
    bytes(name) {
        const value = this.get(name);
        return value instanceof Uint8Array ? value : new Uint8Array();
    }
    /** The message of a field that holds an error, or undefined if it holds none. */
    error(name) {
        return asError(this.get(name));
    }
}
function asRecord(value) {
    const isRecord = typeof value === 'object' && value !== null && !Array.isArray(value);
    return isRecord ? value : {};
}
function asText(value) {
    return typeof value === 'string' ? value : '';
}
function asTexts(value) {
    return Array.isArray(value) ? value.map(asText) : [];
}
function asNumber(value) {
    return typeof value === 'number' ? value : 0;
}
function asError(value) {
    return value === null || value === undefined ? undefined : asText(asRecord(value).Message).trim();
}


/***/ }),

/***/ 56968:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ digestOfFile)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);


/** Streams a file through a hash, and returns the digest in hexadecimal. */
async function digestOfFile(file, algorithm, signal) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm);
    for await (const chunk of node_fs__WEBPACK_IMPORTED_MODULE_1___default().createReadStream(file, { signal, highWaterMark: 1024 * 1024 }))
        hash.update(chunk);
    return hash.digest('hex');
}


/***/ }),

/***/ 86137:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ci: () => (/* binding */ programOutput),
/* harmony export */   gY: () => (/* binding */ OutputTail),
/* harmony export */   gp: () => (/* binding */ outputOfSuccess),
/* harmony export */   rg: () => (/* binding */ captureProgram)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _program_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99826);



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
/** Runs a program and returns its output. It is meant for short output that we parse and do not show. */
async function captureProgram(program, args, options) {
    const stdout = new OutputTail();
    const stderr = new OutputTail();
    const status = await (0,_program_js__WEBPACK_IMPORTED_MODULE_2__/* .runProgram */ .mB)(program, args, { ...options, stdout, stderr });
    return { status, stdout: stdout.text, stderr: stderr.text };
}
/** The standard output of a program that must succeed. */
async function programOutput(program, args, options) {
    return outputOfSuccess(program, args, await captureProgram(program, args, options));
}
/**
 * Returns the standard output of a program that succeeded. Otherwise it throws a `Failure` with the program's own
 * error text.
 */
function outputOfSuccess(program, args, captured) {
    const { status, stdout, stderr } = captured;
    if (status === 0)
        return stdout;
    const said = (stderr.trim() || stdout.trim()).slice(-4000);
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`"${[program, ...args.slice(0, 1)].join(' ')}" exited with status ${status}${said ? `: ${said}` : '.'}`);
}


/***/ }),

/***/ 39693:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ findProgram)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31424);



/** Where a program would be found: on the host's `PATH`, or at the path given if the name has a separator. */
function findProgram(name, host) {
    const onWindows = process.platform === 'win32';
    const extensions = onWindows ? ['', ...(host.env.PATHEXT ?? '.EXE;.CMD;.BAT').split(';')] : [''];
    const searchPath = host.env.PATH ?? host.env.Path ?? '';
    const folders = node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(name) === name ? searchPath.split((node_path__WEBPACK_IMPORTED_MODULE_1___default().delimiter)).filter(Boolean) : ['.'];
    return folders
        .flatMap((folder) => extensions.map((extension) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_2__/* .hostPath */ .y)(host, folder), name + extension)))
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

/***/ 99826:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  mB: () => (/* binding */ runProgram),
  Xd: () => (/* binding */ startProgram),
  $H: () => (/* binding */ startRecordedProgram)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/system/environment.ts
var environment = __webpack_require__(69364);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/system/process/find-program.ts
var find_program = __webpack_require__(39693);
;// CONCATENATED MODULE: ./src/system/process/gate.ts




/** The gate opens when a line arrives on this descriptor. If the descriptor closes first, the program never runs. */
const GATE_DESCRIPTOR = 3;
const SHELL = '/bin/sh';
const ENV = '/usr/bin/env';
const GATE = `read -r packwright_gate <&${GATE_DESCRIPTOR} && exec "$@" ${GATE_DESCRIPTOR}<&-`;
const PATH_WHEN_UNSET = '/usr/bin:/bin';
let envExpandsVariables;
/**
 * Wraps a command in a shell that waits and then becomes the program, under the same process id.
 *
 * Undefined for a program that cannot start, so that spawning it gives the system's own error. Undefined on Windows
 * too, which has no `exec` and needs no gate: Node puts each child in a job that ends when Node does.
 */
function behindGate({ program, args, env }, host) {
    if (process.platform === 'win32' || !external_node_fs_default().existsSync(SHELL))
        return undefined;
    const file = (0,find_program/* findProgram */.K)(program, { ...host, env: { PATH: env.PATH ?? PATH_WHEN_UNSET } });
    if (file === undefined || lacksInterpreter(file, host))
        return undefined;
    envExpandsVariables ??= probeEnv();
    // `env` would take a program with "=" in its name for a variable.
    const command = envExpandsVariables && !program.includes('=') ? withExactEnvironment(program, args, env) : undefined;
    const inner = command ?? { program, args, env };
    return { program: SHELL, args: ['-c', GATE, 'sh', inner.program, ...inner.args], env: inner.env };
}
/**
 * A shell changes variables such as PWD, and dash drops names such as "my-token". So each variable passes the shell
 * under a harmless name, and `env -S` unpacks it. No value appears in the arguments, which other users can read.
 */
function withExactEnvironment(program, args, env) {
    const assignments = Object.entries(env).flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`));
    const carriers = Object.fromEntries(assignments.map((assignment, index) => [`V${index}`, assignment]));
    const references = Object.keys(carriers).map((name) => `\${${name}}`);
    return { program: ENV, args: ['-S', ['-i', '--', ...references].join(' '), program, ...args], env: carriers };
}
/**
 * Checks whether `env` supports `-S`. BusyBox's does not, but its shell keeps every variable name, so it needs none.
 */
function probeEnv() {
    const { program, args, env } = withExactEnvironment(ENV, [], { 'a-b': 'c d' });
    return (0,external_node_child_process_.spawnSync)(program, args, { env, encoding: 'utf8' }).stdout === 'a-b=c d\n';
}
function lacksInterpreter(file, { cwd }) {
    const start = Buffer.alloc(256);
    try {
        const descriptor = external_node_fs_default().openSync(file, 'r');
        external_node_fs_default().readSync(descriptor, start);
        external_node_fs_default().closeSync(descriptor);
    }
    catch {
        // A program can be executable without being readable.
        return false;
    }
    const interpreter = /^#![ \t]*([^ \t\n\0]+)[ \t\n]/.exec(start.toString())?.[1];
    return interpreter !== undefined && !external_node_fs_default().existsSync(external_node_path_default().resolve(cwd, interpreter));
}

;// CONCATENATED MODULE: ./src/system/process/program.ts






/**
 * How long a program gets to exit before it is killed. It is short because a cancelled CI step has under ten seconds
 * for everything.
 */
const GRACE_MILLISECONDS = 2000;
/** Starts a program in a process group of its own, so that only we signal it and we can reach its children. */
function startProgram(program, args, options) {
    return launch(program, args, options, () => undefined).running;
}
/**
 * As `startProgram`, but the program has only its process id until `record` has resolved. If that rejects, or if we
 * are killed first, the program never runs.
 */
async function startRecordedProgram(program, args, options, record) {
    const host = { ...options.host, cwd: options.cwd ?? options.host.cwd };
    const { running, gate } = launch(program, args, options, (command) => behindGate(command, host));
    // The gate's process may have been stopped by the time that we write to it.
    gate?.on('error', () => undefined).resume();
    try {
        await record(running);
    }
    catch (error) {
        await running.stop();
        throw error;
    }
    gate?.end('\n');
    return running;
}
function launch(program, args, options, addGate) {
    const { host, signal } = options;
    signal.throwIfAborted();
    host.debug(`Running: ${[program, ...args].join(' ')}`);
    const plain = { program, args, env: { ...(0,environment/* mergeEnvironments */.P)([host.env, options.env]) } };
    const gated = addGate(plain);
    const command = gated ?? plain;
    const child = (0,external_node_child_process_.spawn)(command.program, command.args, {
        cwd: options.cwd ?? host.cwd,
        env: command.env,
        stdio: gated ? ['pipe', 'pipe', 'pipe', 'pipe'] : 'pipe',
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
                resolve(status ?? 128 + (signalName ? (external_node_os_default()).constants.signals[signalName] : 0));
        });
    }).finally(() => signal.removeEventListener('abort', onAbort));
    // This prevents an unhandled rejection. The caller still gets the error when it awaits `exited`.
    exited.catch(() => undefined);
    function abandon() {
        child.unref();
        for (const stream of child.stdio)
            stream?.destroy();
    }
    const gate = child.stdio[GATE_DESCRIPTOR];
    return { running: { pid: child.pid, exited, stop, abandon }, gate };
}
async function runProgram(program, args, options) {
    return startProgram(program, args, options).exited;
}
function connectStreams(child, { stdin, stdout, stderr }, onBroken) {
    // A program may exit without reading its input; its status tells whether that matters.
    child.stdin.on('error', () => undefined);
    if (stdin instanceof external_node_stream_.Readable)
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
function signalGroup({ pid, exitCode }, name) {
    if (pid === undefined)
        return;
    if (process.platform === 'win32') {
        // Windows soon gives the id of an ended process to another.
        if (exitCode !== null)
            return;
        (0,external_node_child_process_.spawn)('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore' }).on('error', () => undefined);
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
    const reason = (0,failure/* codeOf */.$N)(error) === 'ENOENT' ? 'it is not installed, or not on PATH' : (0,failure/* fileProblem */.Wj)(error);
    return new failure/* Failure */.HR(`Cannot run "${program}": ${reason}.`, { cause: error });
}


/***/ }),

/***/ 74362:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eu: () => (/* binding */ untilAborted),
/* harmony export */   NE: () => (/* binding */ withDeadline),
/* harmony export */   Z$: () => (/* binding */ LONGEST_TIMER),
/* harmony export */   ve: () => (/* binding */ withGraceAfter),
/* harmony export */   yy: () => (/* binding */ sleep)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

/** The longest delay that Node supports. A timer with a longer one fires at once. */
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
/**
 * Runs `work` with a signal that aborts some time after `signal` does. This lets a call finish when clean-up needs to
 * know its outcome.
 */
async function withGraceAfter(signal, milliseconds, work) {
    signal.throwIfAborted();
    const patient = new AbortController();
    let timer;
    const follow = () => {
        timer = setTimeout(() => patient.abort(signal.reason), milliseconds);
    };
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