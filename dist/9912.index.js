"use strict";
exports.id = 9912;
exports.ids = [9912];
exports.modules = {

/***/ 90448:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ describePlugin)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _sdk_process_capture_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(39740);
/* harmony import */ var _sdk_waiting_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7107);
/* harmony import */ var _wire_fields_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42503);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36726);





const DESCRIBE_MILLISECONDS = 60_000;
/** Runs the binary. Throws a `Failure` whose message is a lower-case phrase. */
async function describePlugin(file, { host, signal }) {
    const onTimeout = () => new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('it does not answer "describe"');
    const printed = await (0,_sdk_waiting_js__WEBPACK_IMPORTED_MODULE_2__/* .withDeadline */ .NE)({ milliseconds: DESCRIBE_MILLISECONDS, signal, onTimeout }, (limited) => (0,_sdk_process_capture_js__WEBPACK_IMPORTED_MODULE_1__/* .programOutput */ .ci)(file, ['describe'], { host, signal: limited }));
    let fields;
    try {
        fields = new _wire_fields_js__WEBPACK_IMPORTED_MODULE_4__/* .Fields */ .C8(JSON.parse(printed));
    }
    catch {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('its answer to "describe" is not that of a Packer plugin');
    }
    const api = fields.text('api_version');
    if (api !== _layout_js__WEBPACK_IMPORTED_MODULE_3__/* .API_VERSION */ .mG)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`it has the plugin API "${api}", and ${_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .API_VERSION */ .mG} is needed`);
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

/***/ 29912:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ meets),
/* harmony export */   Mi: () => (/* binding */ localPluginFiles),
/* harmony export */   df: () => (/* binding */ PluginStore),
/* harmony export */   ll: () => (/* binding */ newestFirst)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _sdk_file_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99805);
/* harmony import */ var _sdk_version_constraint_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(26250);
/* harmony import */ var _requirement_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(79635);
/* harmony import */ var _sdk_stat_if_present_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90096);
/* harmony import */ var _description_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90448);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36726);









const DEEPEST_SOURCE = 16;
function newestFirst(a, b) {
    const [first, second] = [(0,_sdk_version_constraint_js__WEBPACK_IMPORTED_MODULE_4__/* .parseVersion */ .ot)(a), (0,_sdk_version_constraint_js__WEBPACK_IMPORTED_MODULE_4__/* .parseVersion */ .ot)(b)];
    return first && second ? (0,_sdk_version_constraint_js__WEBPACK_IMPORTED_MODULE_4__/* .compareVersions */ .Zy)(second, first) : 0;
}
/** An empty constraint allows all. A `-dev` version counts as its release. */
function meets(version, constraint) {
    const parsed = (0,_sdk_version_constraint_js__WEBPACK_IMPORTED_MODULE_4__/* .parseConstraint */ .FJ)(constraint);
    return parsed === undefined ? constraint === '' : (0,_sdk_version_constraint_js__WEBPACK_IMPORTED_MODULE_4__/* .satisfies */ .ib)(version.replace(/-.*/, ''), parsed);
}
/** The plugin folder, as it was when first asked. */
class PluginStore {
    folder;
    #surroundings;
    #checked = new Map();
    #files;
    constructor(surroundings) {
        this.#surroundings = surroundings;
        this.folder = (0,_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .pluginFolder */ .S$)(surroundings.host);
    }
    /** The newest first. */
    get files() {
        return (this.#files ??= this.#list([]).sort((a, b) => newestFirst(a.version, b.version)));
    }
    /** The first of the files that is sound. No file is run before its checksum has been verified. */
    async choose(files) {
        const passedOver = [];
        for (const file of files) {
            const checking = this.#checked.get(file.path) ?? this.#check(file);
            this.#checked.set(file.path, checking);
            try {
                return { plugin: await checking, passedOver };
            }
            catch (error) {
                this.#surroundings.signal.throwIfAborted();
                passedOver.push(`"${file.path}" was passed over: ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fileProblem */ .Wj)(error).replace(/\.$/, '')}.`);
                this.#surroundings.host.debug(passedOver.at(-1) ?? '');
            }
        }
        return { plugin: undefined, passedOver };
    }
    matching(source, constraint) {
        return this.files.filter((file) => file.source === source && meets(file.version, constraint));
    }
    async #check(file) {
        const expected = await node_fs__WEBPACK_IMPORTED_MODULE_0___default().promises.readFile(file.path + _layout_js__WEBPACK_IMPORTED_MODULE_7__/* .CHECKSUM_SUFFIX */ .qP, 'latin1').catch(() => {
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`it has no ${_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .CHECKSUM_SUFFIX */ .qP} file beside it`);
        });
        const actual = await (0,_sdk_file_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOfFile */ .M)(file.path, 'sha256', this.#surroundings.signal);
        if (!expected.trimStart().toLowerCase().startsWith(actual))
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR('it does not match its checksum');
        const description = await (0,_description_js__WEBPACK_IMPORTED_MODULE_6__/* .describePlugin */ .d)(file.path, this.#surroundings);
        if (description.version !== file.version)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`it says that it is version ${description.version}`);
        return { ...file, description };
    }
    #list(parts) {
        const folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.folder, ...parts);
        const source = parts.join('/');
        if (parts.length === 0)
            this.#surroundings.host.debug(`Looking for plugins in ${folder}`);
        return namesIn(folder).flatMap((name) => {
            const version = parts.length === 0 ? undefined : (0,_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .versionInName */ .vy)(source, name);
            if (version !== undefined)
                return [{ source, version, path: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name) }];
            return name.startsWith(_requirement_js__WEBPACK_IMPORTED_MODULE_8__/* .BINARY_PREFIX */ .PT) || parts.length >= DEEPEST_SOURCE ? [] : this.#list([...parts, name]);
        });
    }
}
/** Files that are named as plugins beside our executable and in the working folder, where older Packer looked. */
function localPluginFiles({ host }) {
    return [...(host.installDir === undefined ? [] : [host.installDir]), host.cwd].flatMap((folder) => {
        host.debug(`Looking for plugins in ${folder}`);
        return namesIn(folder).flatMap((file) => {
            const name = new RegExp(`^${_requirement_js__WEBPACK_IMPORTED_MODULE_8__/* .BINARY_PREFIX */ .PT}([a-z\\d-]+)(?:_v\\d[^_]*_x5\\.0_[a-z\\d]+_[a-z\\d]+)?(?:\\.exe)?$`).exec(file)?.[1];
            const isFile = name !== undefined && (0,_sdk_stat_if_present_js__WEBPACK_IMPORTED_MODULE_5__/* .statIfPresent */ .N)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, file))?.isFile();
            return isFile ? [{ name, path: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, file) }] : [];
        });
    });
}
function namesIn(folder) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(folder).sort();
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
/** In Go's names: `linux_amd64`. */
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

/***/ 26250:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FJ: () => (/* binding */ parseConstraint),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   ib: () => (/* binding */ satisfies),
/* harmony export */   ot: () => (/* binding */ parseVersion)
/* harmony export */ });
/** Versions and constraints as Packer reads them. npm's semver differs: here `~> 1` has no upper limit. */
const LABELS = String.raw `[0-9A-Za-z~-]*(?:\.[0-9A-Za-z~-]+)*`;
const VERSION = new RegExp(String.raw `^v?(\d+(?:\.\d+)*)(?:-(\d${LABELS})|-?([A-Za-z~-]${LABELS}))?(?:\+[0-9A-Za-z~-]${LABELS})?$`);
const OPERATOR = /^(?:!=|>=|<=|~>|[=<>])/;
/** Build metadata is accepted and dropped, since it plays no part in ordering. */
function parseVersion(text) {
    const [, segments, numbered, named] = VERSION.exec(text) ?? [];
    if (segments === undefined)
        return undefined;
    return { segments: segments.split('.').map(BigInt), prerelease: numbered ?? named ?? '' };
}
/** Undefined for malformed text, the empty string included. */
function parseConstraint(text) {
    const clauses = [];
    for (const clause of text.split(',').map((part) => part.trim())) {
        const operator = OPERATOR.exec(clause)?.[0];
        const version = parseVersion(clause.slice(operator?.length).trim());
        if (version === undefined)
            return undefined;
        clauses.push({ operator: operator ?? '=', version });
    }
    return clauses;
}
/** False for a malformed version. */
function satisfies(version, constraint) {
    const parsed = parseVersion(version);
    return parsed !== undefined && constraint.every((clause) => holds(parsed, clause.operator, clause.version));
}
function compareVersions(a, b) {
    return compareSegments(a, b) || comparePrereleases(a.prerelease, b.prerelease);
}
function holds(version, operator, bound) {
    const order = compareVersions(version, bound);
    // A range reaches a prerelease only by naming a prerelease of the same version.
    const inReach = version.prerelease === '' || (bound.prerelease !== '' && compareSegments(version, bound) === 0);
    switch (operator) {
        case '=':
            return order === 0;
        case '!=':
            return order !== 0;
        case '>':
            return inReach && order > 0;
        case '>=':
            return inReach && order >= 0;
        case '<':
            return inReach && order < 0;
        case '<=':
            return inReach && order <= 0;
        case '~>':
            return inReach && order >= 0 && sharesPinnedPart(version, bound);
    }
}
function sharesPinnedPart(version, bound) {
    if (bound.prerelease !== '' && version.prerelease === '')
        return false;
    return bound.segments.slice(0, -1).every((segment, index) => segment === (version.segments[index] ?? 0n));
}
function compareSegments(a, b) {
    for (let index = 0; index < Math.max(a.segments.length, b.segments.length); index++) {
        const order = compare(a.segments[index] ?? 0n, b.segments[index] ?? 0n);
        if (order !== 0)
            return order;
    }
    return 0;
}
function comparePrereleases(a, b) {
    if (a === '' || b === '')
        return Number(a === '') - Number(b === '');
    const [left, right] = [a.split('.'), b.split('.')];
    for (const [index, label] of left.entries()) {
        const other = right[index];
        const order = other === undefined ? 1 : compareLabels(label, other);
        if (order !== 0)
            return order;
    }
    return left.length - right.length;
}
/** Numbers go by value, and before words. */
function compareLabels(a, b) {
    const [aIsNumber, bIsNumber] = [/^\d+$/.test(a), /^\d+$/.test(b)];
    if (aIsNumber !== bIsNumber)
        return aIsNumber ? -1 : 1;
    return aIsNumber ? compare(BigInt(a), BigInt(b)) : compare(a, b);
}
function compare(a, b) {
    return Number(a > b) - Number(a < b);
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