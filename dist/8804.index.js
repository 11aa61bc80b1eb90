"use strict";
exports.id = 8804;
exports.ids = [8804,2523];
exports.modules = {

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

/***/ 8321:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ contentOf),
/* harmony export */   Ow: () => (/* binding */ isContentOnly),
/* harmony export */   tj: () => (/* binding */ entriesToUpload)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73342);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65060);




/** What `uploadDirectory` sends: the folder, or its content if it ends in a separator. Links are followed, as in Packer. */
function entriesToUpload(source, exclude = []) {
    const describe = (file, ancestors) => {
        const stats = reading(file, () => node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file));
        const entry = { name: node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file), path: file, mode: stats.mode & 0o777, size: stats.size };
        if (stats.isFile())
            return entry;
        if (!stats.isDirectory())
            throw new _refusal_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P(`Cannot upload "${file}": it is neither a file nor a folder.`);
        const real = node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync(file);
        if (ancestors.includes(real))
            throw new _refusal_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P(`Cannot upload "${file}": it links to a folder that holds it.`);
        const children = () => reading(file, () => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(file))
            .sort()
            .map((name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(file, name))
            .filter((child) => !exclude.includes(node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(source, child)))
            .map((child) => describe(child, [...ancestors, real]));
        return { ...entry, children };
    };
    const root = describe(source, []);
    return isContentOnly(source) ? (root.children?.() ?? []) : [root];
}
function isContentOnly(source) {
    return source.endsWith('/') || source.endsWith((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep));
}
const SMALL_FILE_BYTES = 256 * 1024;
/** Small files are read at once, since a stream costs more than they do. */
function contentOf({ path: file, size }) {
    if (size <= SMALL_FILE_BYTES)
        return reading(file, () => node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file));
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().createReadStream('', { fd: reading(file, () => node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(file, 'r')), highWaterMark: SMALL_FILE_BYTES });
}
function reading(file, read) {
    try {
        return read();
    }
    catch (cause) {
        throw new _refusal_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P(`Cannot read "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_2__/* .fileProblem */ .Wj)(cause)}.`, { cause });
    }
}


/***/ }),

/***/ 4689:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  K: () => (/* binding */ PosixShell)
});

// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/communicator.ts
var communicator = __webpack_require__(35497);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(46466);
;// CONCATENATED MODULE: ./src/communicators/guest-process.ts



/** What a log-in script may print before the command starts, past which we stop looking for the announcement. */
const MAX_HELD_BYTES = 1024 * 1024;
/**
 * Learns whether a command on a POSIX guest started, and its process id, from a line that it prints first. Connect the
 * command's output to `stdout` and `stderr`: they drop that line, and hold all else back until it has come.
 */
class GuestProcess {
    pid;
    stdout;
    stderr;
    marker = `packwright-${(0,external_node_crypto_.randomBytes)(6).toString('hex')}-`;
    /** The shell command that prints the line. */
    announce = `echo ${this.marker}$$`;
    held = { stdout: Buffer.alloc(0), stderr: Buffer.alloc(0) };
    output;
    constructor(output) {
        this.output = output;
        this.stdout = this.relay('stdout');
        this.stderr = this.relay('stderr');
    }
    /** Passes on what is held back. For when the command ended without starting, and the reason is of interest. */
    release() {
        const { held } = this;
        this.held = undefined;
        for (const name of ['stdout', 'stderr']) {
            if (held?.[name].length)
                this.output[name]?.write(held[name]);
        }
    }
    /** Resolves once all that the command wrote has been passed on. */
    async flushed() {
        await Promise.all([this.stdout, this.stderr].map((stream) => (0,promises_.finished)(stream.end())));
    }
    relay(name) {
        return new external_node_stream_.Writable({
            write: (chunk, _, done) => {
                const sink = this.output[name];
                if (sink && !this.held) {
                    // A sink reports its own errors to its owner.
                    sink.write(chunk, () => done());
                    return;
                }
                if (this.held)
                    this.hold(this.held, name, chunk);
                done();
            },
        });
    }
    hold(held, name, chunk) {
        held[name] = Buffer.concat([held[name], chunk]);
        const line = new RegExp(`${this.marker}(\\d+)\\r?\\n`).exec(held.stdout.toString('latin1'));
        if (line) {
            this.pid = Number(line[1]);
            const rest = held.stdout.subarray(line.index + line[0].length);
            held.stdout = Buffer.concat([held.stdout.subarray(0, line.index), rest]);
        }
        if (line || held[name].length > MAX_HELD_BYTES)
            this.release();
    }
}
/**
 * A POSIX script that ends a process, its descendants and the process groups that they lead: politely, and by force
 * after two seconds. What ran under `sudo` can only be ended through `sudo`.
 */
function stopScript(pid) {
    return `
processes() {
  [ -r /proc/self/stat ] || { ps -A -o pid= -o ppid= -o pgid=; return; }
  for stat in /proc/[0-9]*/stat; do
    read -r line <"$stat" || continue
    set -- \${line##*) }
    [ "$1" = Z ] || echo "\${line%% *} $2 $3"
  done
}
scan() {
  table=$(processes) grown=1
  while [ -n "$grown" ]; do
    grown= alive=
    set -- $table
    while [ $# -ge 3 ]; do
      case $family in
        *" $1 "*) alive="$alive $1" ;;
        *" $2 "* | *" $3 "*) family="$family$1 " grown=1 ;;
      esac
      shift 3
    done
  done
}
send() {
  for member in $family; do
    case "$alive " in *" $member "*)
      kill -s $1 $member || { { [ -d /proc/$member ] || ps -p $member; } && sudo -n kill -s $1 $member; } ;;
    esac
  done
}
exec >/dev/null 2>&1
family=" ${pid} "
scan; send TERM
for round in 1 2 3 4 5 6 7 8 9 10; do
  scan; [ -n "$alive" ] || exit 0
  sleep 0.2 || { sleep 1; [ $round = 1 ] || break; }
done
scan; send KILL
`;
}

// EXTERNAL MODULE: ./src/sdk/shell-quote.ts
var shell_quote = __webpack_require__(62511);
;// CONCATENATED MODULE: ./src/communicators/staging.ts

/** A shell holds the whole script in memory and parses it slowly, so larger files are uploaded instead. */
const MAX_STAGED_BYTES = 256 * 1024;
/** Runs a script from standard input in the shell that is given this command, and leaves that input at its end. */
const RUN_STANDARD_INPUT = 'eval "$(cat)"';
/**
 * A POSIX script for `RUN_STANDARD_INPUT` that writes the files, runs the command, removes the files and exits with the
 * command's status. Undefined if the files are too large. Being input, none of it shows in the guest's process list.
 */
function stagingScript({ files, command, removeAfter, announce }) {
    if (files.reduce((total, { content }) => total + content.length, 0) > MAX_STAGED_BYTES)
        return undefined;
    const paths = files.map(({ path }) => (0,shell_quote/* shellQuote */.Z)(path)).join(' ');
    // The braces make the shell read to the end first, so a script that arrives cut short does nothing.
    return [
        '{',
        ...files.map((file) => `{ ${writeFile(file)}; } 2>/dev/null || exit`),
        announce,
        `( ${command}\n\n)`,
        'set -- $?',
        ...removeAfter.map((status) => `[ $1 != ${status} ] || rm -f -- ${paths}`),
        'exit $1',
        '}',
    ].join('\n');
}
/** The mode is set first, so that a private file is never readable by others. */
function writeFile({ path, content, mode }) {
    const file = (0,shell_quote/* shellQuote */.Z)(path.startsWith('-') ? `./${path}` : path);
    return `true >|${file} && chmod ${mode.toString(8)} ${file} && printf '${printfFormat(content)}' >|${file}`;
}
/** Plain ASCII that `printf` turns back into the bytes, whatever the guest's locale. */
function printfFormat(content) {
    return Buffer.from(content)
        .toString('latin1')
        .replace(/^-|[^\n -~]|['\\]/g, (character) => `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`)
        .replaceAll('%', '%%');
}

;// CONCATENATED MODULE: ./src/communicators/posix-shell.ts





const STOP_MILLISECONDS = 4000;
/** What SSH and `docker exec` both lack on a POSIX guest: ending a command's processes, and running in one trip. */
class PosixShell {
    #execute;
    constructor(execute) {
        this.#execute = execute;
    }
    async run(command, options) {
        const guest = new GuestProcess(options);
        try {
            return await this.#follow(guest, `${guest.announce}\n${command}`, options, false);
        }
        finally {
            guest.release();
        }
    }
    async runStaged(files, command, options) {
        const guest = new GuestProcess(options);
        const script = stagingScript({ files, command, removeAfter: options.removeAfter, announce: guest.announce });
        if (script === undefined)
            return undefined;
        const status = await this.#follow(guest, RUN_STANDARD_INPUT, { ...options, stdin: external_node_stream_.Readable.from(script) }, true);
        return guest.pid === undefined ? undefined : status;
    }
    async #follow(guest, command, options, isOwn) {
        try {
            const status = await this.#execute(command, { ...options, stdout: guest.stdout, stderr: guest.stderr }, isOwn);
            await guest.flushed();
            return status;
        }
        catch (error) {
            if (guest.pid === undefined)
                throw error instanceof communicator/* Disconnected */.M ? new failure/* Failure */.HR(error.message) : error;
            if (error instanceof communicator/* Disconnected */.M)
                await guest.flushed();
            else
                await this.#stop(guest.pid);
            throw error;
        }
    }
    async #stop(pid) {
        const options = { stdin: external_node_stream_.Readable.from(stopScript(pid)), signal: AbortSignal.timeout(STOP_MILLISECONDS) };
        // A guest that cannot be reached is about to be destroyed, or is beyond our help.
        await this.#execute(RUN_STANDARD_INPUT, options, true).catch(() => undefined);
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

/***/ 46045:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ withKnownSize)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);



/** For protocols that announce a file's length. A stream of unknown length goes through a temporary file. */
async function withKnownSize({ content, size }, { host, signal }, send) {
    if (content instanceof Uint8Array)
        return send({ content, size: content.length });
    if (size !== undefined)
        return send({ content, size });
    const spool = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(host.tempDir, `packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(8).toString('hex')}`);
    const handle = await node_fs__WEBPACK_IMPORTED_MODULE_1___default().promises.open(spool, 'wx+', 0o600);
    try {
        // Without a name it cannot outlive us.
        await node_fs__WEBPACK_IMPORTED_MODULE_1___default().promises.rm(spool);
        await node_fs__WEBPACK_IMPORTED_MODULE_1___default().promises.writeFile(handle, content, { signal });
        const spooled = handle.createReadStream({ start: 0, highWaterMark: 256 * 1024 });
        return await send({ content: spooled, size: (await handle.stat()).size }).finally(() => spooled.destroy());
    }
    finally {
        await handle.close();
    }
}


/***/ }),

/***/ 3135:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bc: () => (/* binding */ TAGGED),
/* harmony export */   Fg: () => (/* binding */ tagsOf),
/* harmony export */   KZ: () => (/* binding */ EXPORTED),
/* harmony export */   UZ: () => (/* binding */ imageArtifact),
/* harmony export */   W1: () => (/* binding */ IMAGE)
/* harmony export */ });
/* harmony import */ var _sdk_process_capture_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(39740);

/** Packer's names for the kinds of Docker artifact. */
const EXPORTED = 'packer.docker';
const IMAGE = 'packer.post-processor.docker-import';
const TAGGED = 'packer.post-processor.docker-tag';
const REMOVE_MILLISECONDS = 60_000;
function imageArtifact(program, host, facts) {
    const { builderId, id, generated, tags = [], digest } = facts;
    const state = new Map(Object.entries({ generated_data: generated, docker_tags: tags }));
    return {
        builderId,
        id,
        description: `Imported Docker image: ${id}${tags.length > 0 ? ` with tags ${tags.join(' ')}` : ''}`,
        files: [],
        details: { ...(tags.length > 0 && { tags }), ...(digest !== undefined && { digest }) },
        state: (key) => Promise.resolve(state.get(key)),
        async destroy() {
            await (0,_sdk_process_capture_js__WEBPACK_IMPORTED_MODULE_0__/* .programOutput */ .ci)(program, ['rmi', id], { host, signal: AbortSignal.timeout(REMOVE_MILLISECONDS) });
        },
    };
}
/** The artifact may come from the official plugin. */
async function tagsOf(artifact) {
    const tags = await artifact.state('docker_tags');
    return Array.isArray(tags) ? tags.filter((tag) => typeof tag === 'string') : [];
}


/***/ }),

/***/ 88804:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  dockerBuilder: () => (/* binding */ dockerBuilder)
});

// EXTERNAL MODULE: ./src/communicators/connect.ts + 1 modules
var connect = __webpack_require__(94823);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./src/sdk/process/capture.ts
var capture = __webpack_require__(39740);
// EXTERNAL MODULE: ./src/sdk/process/program.ts
var process_program = __webpack_require__(52086);
// EXTERNAL MODULE: ./src/communicators/host-tree.ts
var host_tree = __webpack_require__(8321);
// EXTERNAL MODULE: ./src/communicators/posix-shell.ts + 2 modules
var posix_shell = __webpack_require__(4689);
// EXTERNAL MODULE: ./src/communicators/refusal.ts
var refusal = __webpack_require__(65060);
// EXTERNAL MODULE: ./src/communicators/sized-upload.ts
var sized_upload = __webpack_require__(46045);
;// CONCATENATED MODULE: ./src/communicators/docker-exec.ts









const ROOT = { uid: 0, gid: 0 };
/** Reaches a container through `docker exec` and `docker cp`. Only commands need a shell in it, and only a tmpfs `tar`. */
class DockerExecCommunicator {
    #container;
    #shell;
    constructor(container) {
        const { host, program, id, execUser, withTerminal } = container;
        this.#container = container;
        this.#shell = new posix_shell/* PosixShell */.K((command, options, isOwn) => {
            // Docker refuses a terminal together with input that is not one.
            const mode = withTerminal && !isOwn ? '-t' : '-i';
            const user = execUser === undefined ? [] : ['-u', execUser];
            return (0,process_program/* runProgram */.mB)(program, ['exec', mode, ...user, id, '/bin/sh', '-c', command], { ...options, host });
        });
    }
    run(command, options) {
        return this.#shell.run(command, options);
    }
    async runStaged(files, command, options) {
        return this.#container.withTerminal ? undefined : this.#shell.runStaged(files, command, options);
    }
    async upload(destination, file, signal) {
        const { host } = this.#container;
        const isFolder = file.name !== undefined && (await this.#isFolder(destination, signal));
        const target = external_node_path_default().posix.resolve('/', destination, isFolder ? (file.name ?? '') : '');
        await (0,sized_upload/* withKnownSize */.D)(file, { host, signal }, ({ content, size }) => {
            const entry = { name: external_node_path_default().posix.basename(target), mode: file.mode ?? 0o644 };
            const sized = content instanceof Uint8Array ? { ...entry, content } : { ...entry, content, size };
            return this.#unpack(external_node_path_default().posix.dirname(target), [sized], destination, signal);
        });
        await this.#giveToOwner([target], signal);
    }
    async uploadDirectory(destination, source, { signal }) {
        const { id, uploadOwner } = this.#container;
        const isInMemory = this.#isInMemory(destination);
        const existed = (isInMemory || uploadOwner !== undefined) && (await this.#isFolder(destination, signal));
        const target = external_node_path_default().posix.resolve('/', destination);
        const folder = existed ? target : external_node_path_default().posix.dirname(target);
        const entries = existed && (0,host_tree/* isContentOnly */.Ow)(source)
            ? (await (0,promises_.readdir)(source)).map((name) => ({ name, path: external_node_path_default().join(source, name) }))
            : [{ name: existed ? external_node_path_default().basename(source) : external_node_path_default().posix.basename(target), path: source }];
        if (isInMemory) {
            await this.#unpack(folder, entries, destination, signal);
        }
        else {
            const from = (0,host_tree/* isContentOnly */.Ow)(source) ? `${source}.` : source;
            await this.#docker(`upload to ${destination}`, ['cp', from, `${id}:${destination}`], { signal });
        }
        // Only what was uploaded changes hands, and not the rest of a folder such as /tmp.
        await this.#giveToOwner(entries.map(({ name }) => external_node_path_default().posix.join(folder, name)), signal);
    }
    async download(source, sink, signal) {
        const { copyFirstFile } = await Promise.all(/* import() */[__webpack_require__.e(8716), __webpack_require__.e(8095)]).then(__webpack_require__.bind(__webpack_require__, 88095));
        await this.#readArchive(source, signal, async (archive) => {
            if (await copyFirstFile(archive, sink, signal))
                return;
            throw new refusal/* Refusal */.P(`Cannot download ${source}: it is not a file. For a folder, end the source in "/".`);
        });
    }
    async downloadDirectory(source, destination, { signal }) {
        if (/[*?[]/.test(source))
            throw new refusal/* Refusal */.P(`Cannot download ${source}: "docker cp" takes no patterns.`);
        const { unpackTar } = await Promise.all(/* import() */[__webpack_require__.e(8716), __webpack_require__.e(8095)]).then(__webpack_require__.bind(__webpack_require__, 88095));
        await this.#readArchive(source, signal, (archive) => unpackTar(archive, destination, { signal }));
    }
    async #unpack(folder, entries, destination, signal) {
        const { id } = this.#container;
        const { packTar } = await Promise.all(/* import() */[__webpack_require__.e(8716), __webpack_require__.e(8095)]).then(__webpack_require__.bind(__webpack_require__, 88095));
        const args = this.#isInMemory(folder)
            ? ['exec', '-i', '-u', '0', id, 'tar', '-xf', '-', '-C', folder]
            : ['cp', '-', `${id}:${folder}`];
        await this.#docker(`upload to ${destination}`, args, { stdin: packTar(entries, { owner: ROOT }), signal });
    }
    async #readArchive(source, signal, read) {
        const { id } = this.#container;
        const { dir, base } = external_node_path_default().posix.parse(external_node_path_default().posix.resolve('/', source));
        const args = this.#isInMemory(source)
            ? ['exec', '-u', '0', id, 'tar', '-chf', '-', '-C', dir, '--', base]
            : ['cp', '-L', `${id}:${source}`, '-'];
        const stdout = new external_node_stream_.PassThrough();
        const copy = this.#docker(`download ${source}`, args, { stdout, signal });
        const reading = read(stdout).finally(() => stdout.resume());
        try {
            await Promise.all([copy.then(() => stdout.end()), reading]);
        }
        finally {
            stdout.destroy(new Error('The download has ended.')).on('error', () => undefined);
        }
    }
    #isInMemory(guestPath) {
        const asFolder = (name) => external_node_path_default().posix.join('/', name, '/');
        return this.#container.memoryMounts.some((mount) => asFolder(guestPath).startsWith(asFolder(mount)));
    }
    async #isFolder(guestPath, signal) {
        const { host, program, id } = this.#container;
        const test = ['/bin/sh', '-c', 'test -d "$0"', external_node_path_default().posix.resolve('/', guestPath)];
        return (await (0,process_program/* runProgram */.mB)(program, ['exec', '-u', '0', id, ...test], { host, signal })) === 0;
    }
    async #giveToOwner(paths, signal) {
        const { id, uploadOwner } = this.#container;
        if (uploadOwner === undefined || paths.length === 0)
            return;
        const task = `give the upload to ${uploadOwner} (fix_upload_owner = false leaves it to root)`;
        await this.#docker(task, ['exec', '-u', '0', id, 'chown', '-R', uploadOwner, ...paths], { signal });
    }
    async #docker(task, args, options) {
        const { host, program } = this.#container;
        const stderr = new capture/* OutputTail */.gY(4096);
        const status = await (0,process_program/* runProgram */.mB)(program, args, { ...options, host, stderr });
        if (status !== 0)
            throw new refusal/* Refusal */.P(`Cannot ${task}: ${stderr.text.trim() || `"${program}" ended with status ${status}`}`);
    }
}

// EXTERNAL MODULE: ./src/sdk/artifact.ts
var artifact = __webpack_require__(82520);
// EXTERNAL MODULE: ./src/sdk/define.ts
var sdk_define = __webpack_require__(5277);
// EXTERNAL MODULE: ./src/sdk/output-file.ts
var output_file = __webpack_require__(45954);
// EXTERNAL MODULE: ./src/sdk/waiting.ts
var waiting = __webpack_require__(7107);
// EXTERNAL MODULE: ./src/components/docker/artifact.ts
var docker_artifact = __webpack_require__(3135);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/communicator.ts
var communicator = __webpack_require__(35497);
// EXTERNAL MODULE: ./src/sdk/temporary-path.ts
var temporary_path = __webpack_require__(22523);
// EXTERNAL MODULE: ./src/components/docker/client.ts
var client = __webpack_require__(16578);
// EXTERNAL MODULE: ./src/components/docker/registry-login.ts
var registry_login = __webpack_require__(90110);
;// CONCATENATED MODULE: ./src/components/docker/base-image.ts








/** Builds, pulls or finds the image that the container starts from. */
async function obtainBaseImage(config, docker, context) {
    const { build, image = '' } = config;
    const name = build
        ? await context.step('Build the Dockerfile', () => buildDockerfile(config, build, context))
        : image;
    const pull = () => context.step('Pull the image', () => {
        context.ui.say(`Pulling Docker image: ${image}`);
        return (0,registry_login/* withRegistryLogin */.V9)(config, docker, context, (client) => client.show(pullArguments(config)));
    });
    const pulls = !build && config.pull !== false;
    if (pulls)
        await pull();
    let facts = await docker.inspectImage(name);
    // Without "pull", Docker itself still fetches an image that it lacks.
    if (facts === undefined && !build && !pulls)
        facts = await pull().then(() => docker.inspectImage(name));
    if (facts === undefined)
        throw new failure/* Failure */.HR(`Docker does not have the image "${name}".`);
    return { name, facts };
}
function pullArguments({ image = '', platform }) {
    return ['pull', ...(0,client/* flagsFor */.tb)('platform', platform), '--', image];
}
function buildDockerfile(config, build, context) {
    return (0,temporary_path.withPrivateFolder)(context, async (folder) => {
        const idFile = external_node_path_default().join(folder, 'image-id');
        const args = [
            'build',
            ...['--iidfile', idFile, '-f', build.path],
            ...(0,client/* flagsFor */.tb)('platform', config.platform),
            ...(build.pull ? ['--pull'] : []),
            ...(build.compress ? ['--compress'] : []),
            ...(0,client/* flagsFor */.tb)('build-arg', ...Array.from(build.arguments, ([name, value]) => `${name}=${value}`)),
            ...['--', build.build_dir],
        ];
        context.ui.say(`Building the base image from ${build.path}`);
        const status = await (0,communicator/* withShownOutput */.d)(context.ui, (output) => (0,process_program/* runProgram */.mB)(config.docker_path, args, { ...context, ...output }));
        if (status !== 0)
            throw new failure/* Failure */.HR(`"${config.docker_path} build" exited with status ${status}.`);
        return (await promises_default().readFile(idFile, 'utf8')).trim();
    });
}
/** The base is the id of the image as a build would find it, so a tag that has moved is pulled first. */
async function dockerInputs(config, context) {
    const { build, image = '' } = config;
    // Volumes from elsewhere are caches and sockets.
    const files = [...config.volumes.keys()].filter((from) => from.startsWith('.') || from.startsWith(context.host.cwd));
    if (build)
        return { files: [...files, build.path, build.build_dir] };
    if (image.includes('@sha256:'))
        return { files, base: image };
    const docker = new client/* DockerClient */.al(config.docker_path, context);
    if (config.pull !== false)
        await (0,registry_login/* withRegistryLogin */.V9)(config, docker, context, (client) => client.output(pullArguments(config)));
    return { files, base: (await docker.inspectImage(image))?.Id };
}

// EXTERNAL MODULE: ./src/communicators/options.ts + 1 modules
var options = __webpack_require__(33239);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/sdk/schema/field.ts
var field = __webpack_require__(70550);
// EXTERNAL MODULE: ./src/sdk/stat-if-present.ts
var stat_if_present = __webpack_require__(90096);
;// CONCATENATED MODULE: ./src/components/docker/builder-options.ts






const dockerfileSchema = {
    path: field/* field */.Z.string({ required: true, doc: 'The Dockerfile.' }),
    build_dir: field/* field */.Z.string({ default: '.', doc: 'The build context.' }),
    arguments: field/* field */.Z.stringMap({ doc: 'Values for its `ARG` lines.' }),
    pull: field/* field */.Z.bool({ default: true, doc: 'Pulls newer versions of the images that it starts from.' }),
    compress: field/* field */.Z.bool({ default: false, doc: 'Compresses the context on its way to the engine.' }),
};
const NAME_THE_IMAGE = 'To name the image, set commit = true and add a "docker-tag" post-processor.';
const dockerSchema = {
    image: field/* field */.Z.string({ doc: 'The image to start from. Required, unless there is a `build` block.' }),
    build: field/* field */.Z.block(dockerfileSchema, { doc: 'Builds the image to start from out of a Dockerfile.' }),
    pull: field/* field */.Z.bool({ doc: 'Pulls `image` first. On unless set to false.' }),
    platform: field/* field */.Z.string({ doc: 'The platform to pull and run, such as `linux/arm64`.' }),
    commit: field/* field */.Z.bool({ default: false, doc: 'Commits the container to an image.' }),
    export_path: field/* field */.Z.string({ doc: "Writes the container's files to this tar file." }),
    discard: field/* field */.Z.bool({ default: false, doc: 'Keeps nothing of the container.' }),
    author: field/* field */.Z.string({ doc: 'The author of the commit.' }),
    message: field/* field */.Z.string({ doc: 'The message of the commit.' }),
    changes: field/* field */.Z.strings({
        doc: 'Dockerfile lines to apply to the commit. `CMD` and `ENTRYPOINT` are those of the base image unless set here.',
    }),
    run_command: field/* field */.Z.templates({
        default: ['-d', '-i', '-t', '--entrypoint=/bin/sh', '--', '{{.Image}}'],
        doc: 'The last arguments of `docker run`. They must leave the container running in the background.',
    }),
    volumes: field/* field */.Z.stringMap({ doc: 'Host paths or volume names, each with its path in the container.' }),
    container_dir: field/* field */.Z.string({ default: '/packer-files', doc: 'Where a temporary folder of the host is mounted.' }),
    tmpfs: field/* field */.Z.strings({
        doc: 'Paths at which to mount a tmpfs. Moving files to or from one needs `tar` in the image.',
    }),
    device: field/* field */.Z.strings({ doc: 'Host devices for the container.' }),
    cap_add: field/* field */.Z.strings({ doc: 'Linux capabilities to add.' }),
    cap_drop: field/* field */.Z.strings({ doc: 'Linux capabilities to drop.' }),
    privileged: field/* field */.Z.bool({ default: false, doc: 'Runs the container with `--privileged`.' }),
    runtime: field/* field */.Z.string({ doc: 'The container runtime, such as `runsc`.' }),
    exec_user: field/* field */.Z.string({ doc: 'The user that provisioners run as.' }),
    pty: field/* field */.Z.bool({ default: false, doc: 'Runs commands in a pseudo-terminal.' }),
    fix_upload_owner: field/* field */.Z.bool({ default: true, doc: "Gives uploads to the image's `USER`." }),
    windows_container: field/* field */.Z.bool({ default: false, doc: 'Windows containers need the official plugin.' }),
    ...client/* dockerPathSchema */.tC,
    ...registry_login/* loginSchema */.X5,
    ...options/* communicatorSchema */.JS,
    communicator: field/* field */.Z.string({
        default: 'docker',
        doc: 'How provisioners reach the container: `docker`, `ssh` or `none`.',
    }),
    docker_name: field/* field */.Z.mistake(NAME_THE_IMAGE),
    image_name: field/* field */.Z.mistake(NAME_THE_IMAGE),
    repository: field/* field */.Z.mistake(NAME_THE_IMAGE),
    tags: field/* field */.Z.mistake(NAME_THE_IMAGE),
};
const dockerChecks = [
    (config, { error }) => {
        const [first, second] = ['commit', 'export_path', 'discard'].filter((option) => config[option]);
        if (first !== undefined && second === undefined)
            return;
        error(second ?? 'commit', 'Say what becomes of the container with exactly one of "commit", "export_path" and "discard".');
    },
    (config, { error }) => {
        if ((config.image === undefined) === (config.build === undefined))
            error('image', 'Set either "image" or a "build" block.');
    },
    ({ build, pull }, { warn }) => {
        if (build && pull)
            warn('pull', 'With a "build" block, it is the "pull" inside that block that counts.');
    },
    ({ build }, { requirePath }) => build && requirePath(['build', 'path'], build.path, 'file'),
    ({ build }, { requirePath }) => build && requirePath(['build', 'build_dir'], build.build_dir, 'folder'),
    ({ export_path }, { error, host }) => {
        const isFolder = export_path !== undefined && (0,stat_if_present/* statIfPresent */.N)((0,sdk_host/* hostPath */.y)(host, export_path))?.isDirectory();
        if (isFolder)
            error('export_path', `"${export_path}" is a folder. Name the tar file to write.`);
    },
    (config, { warn }) => {
        if (!config.commit && config.changes.length > 0)
            warn('changes', '"changes" apply only with commit = true. For an export, give them to "docker-import".');
    },
    ({ windows_container }, { needsPlugin }) => {
        if (windows_container)
            needsPlugin('windows_container', 'The built-in builder does not run Windows containers.');
    },
    ...registry_login/* loginChecks */.rS,
    ...(0,options/* communicatorChecks */.fO)(['docker']),
];

// EXTERNAL MODULE: ./src/components/docker/container.ts
var docker_container = __webpack_require__(11242);
;// CONCATENATED MODULE: ./src/components/docker/builder.ts











/** Docker reads an empty list as "keep the container's". */
const NO_ENTRYPOINT = [''];
const dockerBuilder = (0,sdk_define/* defineBuilder */.r5)({
    summary: 'Starts a container, provisions it, and commits or exports it. It needs the `docker` program.',
    schema: dockerSchema,
    checks: dockerChecks,
    generatedNames: ['ImageSha256', 'SourceImageDigest', 'SourceImageSha256'],
    inputs: dockerInputs,
    yields: (config) => (config.commit ? docker_artifact/* IMAGE */.W1 : docker_artifact/* EXPORTED */.KZ),
    async run(config, context) {
        const { host, ui, step } = context;
        const docker = new client/* DockerClient */.al(config.docker_path, context);
        const base = await obtainBaseImage(config, docker, context);
        const container = await step('Start the container', () => (0,docker_container.startContainer)(config, base.name, docker, context));
        const connection = await builder_connect(config, container, context);
        const generated = {
            ImageSha256: 'ERR_IMAGE_SHA256_NOT_FOUND',
            SourceImageDigest: config.build ? '' : (base.facts.RepoDigests?.[0] ?? ''),
            SourceImageSha256: base.facts.Id,
        };
        await context.provision(connection.communicator, { ...connection.generated, ...generated, ID: container.id });
        if (config.commit) {
            const id = await step('Commit the container', async () => {
                ui.say('Committing the container');
                return docker.output(commitArguments(config, base.facts, container));
            });
            ui.message(`Image ID: ${id}`);
            return (0,docker_artifact/* imageArtifact */.UZ)(docker.program, host, {
                builderId: docker_artifact/* IMAGE */.W1,
                id,
                generated: { ...generated, ImageSha256: id },
            });
        }
        const file = config.export_path;
        if (file !== undefined) {
            await step('Export the container', async () => {
                ui.say('Exporting the container');
                await (0,output_file/* writeOutputFile */.B)(file, context, (sink) => docker.stream(['export', container.id], sink));
            });
        }
        const description = file === undefined ? 'The container was discarded.' : `Exported Docker file: ${file}`;
        const facts = { builderId: docker_artifact/* EXPORTED */.KZ, id: 'Container', description, files: file === undefined ? [] : [file] };
        return (0,artifact/* fileArtifact */.B)(host, facts, new Map([['generated_data', generated]]));
    },
});
async function builder_connect(config, { id, user, address, memoryMounts }, context) {
    if (config.communicator !== 'docker') {
        const host = config.ssh_host ?? address;
        return (0,connect/* connectCommunicator */.S)(config, { address: () => Promise.resolve(host === undefined ? undefined : { host }) }, context);
    }
    await (0,waiting/* sleep */.yy)(config.pause_before_connecting ?? 0, context.signal);
    const communicator = new DockerExecCommunicator({
        host: context.host,
        program: config.docker_path,
        id,
        execUser: config.exec_user,
        withTerminal: config.pty,
        memoryMounts,
        uploadOwner: config.fix_upload_owner && !/^(?:root|0)?$/.test(user) ? user : undefined,
    });
    return { communicator, generated: { ...(0,connect/* connectionValues */.R)('docker'), Host: address ?? '' } };
}
/** The shell that kept the container alive must not become the image's entry point. */
function commitArguments({ author, message, changes }, { Config }, { id }) {
    const inherited = Object.entries({
        CMD: Config?.Cmd ?? [],
        ENTRYPOINT: Config?.Entrypoint?.length ? Config.Entrypoint : NO_ENTRYPOINT,
    })
        .filter(([instruction]) => !changes.some((change) => change.trimStart().toUpperCase().startsWith(instruction)))
        .map(([instruction, words]) => `${instruction} ${JSON.stringify(words)}`);
    return [
        'commit',
        ...(0,client/* flagsFor */.tb)('author', author),
        ...(0,client/* flagsFor */.tb)('message', message),
        ...(0,client/* flagsFor */.tb)('change', ...inherited, ...changes),
        id,
    ];
}


/***/ }),

/***/ 16578:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   al: () => (/* binding */ DockerClient),
/* harmony export */   tC: () => (/* binding */ dockerPathSchema),
/* harmony export */   tb: () => (/* binding */ flagsFor)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _sdk_communicator_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35497);
/* harmony import */ var _sdk_process_capture_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39740);
/* harmony import */ var _sdk_process_program_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52086);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70550);





const dockerPathSchema = {
    docker_path: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_4__/* .field */ .Z.string({ default: 'docker', doc: 'The `docker` program, or one that takes the same commands.' }),
};
/** The `docker` program. */
class DockerClient {
    program;
    #context;
    #env;
    constructor(program, context, env = {}) {
        this.program = program;
        this.#context = context;
        this.#env = env;
    }
    with({ env, signal }) {
        const context = { ...this.#context, signal: signal ?? this.#context.signal };
        return new DockerClient(this.program, context, { ...this.#env, ...env });
    }
    async output(args, stdin) {
        return (await (0,_sdk_process_capture_js__WEBPACK_IMPORTED_MODULE_2__/* .programOutput */ .ci)(this.program, args, { ...this.#options, stdin })).trim();
    }
    /** For commands whose progress is worth seeing. */
    async show(args) {
        await (0,_sdk_communicator_js__WEBPACK_IMPORTED_MODULE_1__/* .withShownOutput */ .d)(this.#context.ui, ({ stdout }) => this.stream(args, stdout));
    }
    async stream(args, stdout) {
        const stderr = new _sdk_process_capture_js__WEBPACK_IMPORTED_MODULE_2__/* .OutputTail */ .gY(4000);
        const status = await (0,_sdk_process_program_js__WEBPACK_IMPORTED_MODULE_3__/* .runProgram */ .mB)(this.program, args, { ...this.#options, stdout, stderr });
        if (status !== 0)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`"${this.program} ${args[0] ?? ''}" exited with status ${status}: ${stderr.text.trim()}`);
    }
    /** Undefined if the engine does not have the image. */
    async inspectImage(name) {
        const { status, stdout, stderr } = await (0,_sdk_process_capture_js__WEBPACK_IMPORTED_MODULE_2__/* .captureProgram */ .rg)(this.program, ['image', 'inspect', '--', name], this.#options);
        if (status === 0)
            return JSON.parse(stdout)[0];
        if (/no such (?:image|object)|image not known/i.test(stderr))
            return undefined;
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`Cannot look at the image "${name}": ${stderr.trim()}`);
    }
    get #options() {
        return { host: this.#context.host, signal: this.#context.signal, env: this.#env };
    }
}
/** `--name value` for each value that is set. */
function flagsFor(name, ...values) {
    return values.flatMap((value) => (value === undefined ? [] : [`--${name}`, value]));
}


/***/ }),

/***/ 11242:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dockerContainer: () => (/* binding */ dockerContainer),
/* harmony export */   startContainer: () => (/* binding */ startContainer)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31424);
/* harmony import */ var _sdk_temporary_path_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22523);
/* harmony import */ var _sdk_waiting_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7107);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(16578);






const ENGINE_VARIABLES = ['DOCKER_HOST', 'DOCKER_CONTEXT', 'DOCKER_CONFIG', 'DOCKER_CERT_PATH', 'DOCKER_TLS_VERIFY'];
/** The engine goes on making a container whose client was killed, and it could appear after we had looked for it. */
const START_GRACE_MILLISECONDS = 4000;
const dockerContainer = {
    name: 'docker-container',
    describe: ({ container }) => `Docker container ${container}`,
    async remove({ program, container, engine }, context) {
        context.ui.say(`Removing the container: ${container}`);
        const env = Object.fromEntries(ENGINE_VARIABLES.map((name) => [name, engine[name]]));
        await new _client_js__WEBPACK_IMPORTED_MODULE_5__/* .DockerClient */ .al(program, context, env)
            .output(['rm', '--force', '--volumes', container])
            .catch((error) => {
            if (!/no such container|already in progress/i.test((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)))
                throw error;
        });
    },
};
async function startContainer(config, image, docker, context) {
    const { host, ui, cleanups, signal } = context;
    const shared = await (0,_sdk_temporary_path_js__WEBPACK_IMPORTED_MODULE_3__.makePrivateFolder)(context);
    const name = `packwright-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}`;
    const engine = Object.fromEntries(ENGINE_VARIABLES.map((variable) => [variable, host.env[variable]]));
    const record = { program: docker.program, container: name, engine };
    const entry = await cleanups.add(dockerContainer, record);
    const volumes = [...config.volumes, [shared.path, config.container_dir]];
    const args = [
        'run',
        ...(0,_client_js__WEBPACK_IMPORTED_MODULE_5__/* .flagsFor */ .tb)('name', name),
        ...(0,_client_js__WEBPACK_IMPORTED_MODULE_5__/* .flagsFor */ .tb)('device', ...config.device),
        ...(0,_client_js__WEBPACK_IMPORTED_MODULE_5__/* .flagsFor */ .tb)('cap-add', ...config.cap_add),
        ...(0,_client_js__WEBPACK_IMPORTED_MODULE_5__/* .flagsFor */ .tb)('cap-drop', ...config.cap_drop),
        ...(config.privileged ? ['--privileged'] : []),
        ...(0,_client_js__WEBPACK_IMPORTED_MODULE_5__/* .flagsFor */ .tb)('runtime', config.runtime),
        ...(0,_client_js__WEBPACK_IMPORTED_MODULE_5__/* .flagsFor */ .tb)('platform', config.platform),
        ...(0,_client_js__WEBPACK_IMPORTED_MODULE_5__/* .flagsFor */ .tb)('tmpfs', ...config.tmpfs),
        ...(0,_client_js__WEBPACK_IMPORTED_MODULE_5__/* .flagsFor */ .tb)('volume', ...volumes.map(([from, to]) => `${/^[~.]/.test(from) ? (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_2__/* .hostPathWithHome */ .D)(host, from) : from}:${to}`)),
        ...config.run_command.map((argument) => argument.render({ Image: image })),
    ];
    ui.say('Starting the container...');
    ui.message(`Run command: ${docker.program} ${args.join(' ')}`);
    const printed = await (0,_sdk_waiting_js__WEBPACK_IMPORTED_MODULE_4__/* .withGraceAfter */ .ve)(signal, START_GRACE_MILLISECONDS, (patient) => docker.with({ signal: patient }).output(args));
    const id = /[\da-f]{64}$/.exec(printed)?.[0];
    if (id === undefined)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR('"docker run" printed no container id. "run_command" needs "-d".');
    await entry.update({ ...record, container: id });
    ui.message(`Container ID: ${id}`);
    const [facts] = JSON.parse(await docker.output(['container', 'inspect', id]));
    if (!facts?.State.Running && config.communicator !== 'none') {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`The container stopped at once, with status ${facts?.State.ExitCode ?? 0}. "run_command" must keep it running.`);
    }
    const address = Object.values(facts?.NetworkSettings?.Networks ?? {}).find(({ IPAddress }) => IPAddress)?.IPAddress;
    const memoryMounts = [
        '/dev/shm',
        ...Object.keys(facts?.HostConfig?.Tmpfs ?? {}),
        ...(facts?.Mounts ?? []).filter(({ Type }) => Type === 'tmpfs').map(({ Destination }) => Destination),
    ];
    return { id, user: facts?.Config.User ?? '', address, memoryMounts };
}


/***/ }),

/***/ 90110:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V9: () => (/* binding */ withRegistryLogin),
/* harmony export */   X5: () => (/* binding */ loginSchema),
/* harmony export */   rS: () => (/* binding */ loginChecks)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31424);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70550);
/* harmony import */ var _sdk_temporary_path_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22523);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(16578);






const loginSchema = {
    login: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .Z.bool({
        default: false,
        doc: 'Logs in to the registry first. The log-in is kept in a temporary Docker config.',
    }),
    login_server: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .Z.string({ doc: 'The registry. Docker Hub unless set.' }),
    login_username: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .Z.string({ doc: 'The user for `login`.' }),
    login_password: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .Z.string({ sensitive: true, doc: 'The password or token for `login`.' }),
    ecr_login: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .Z.bool({ default: false, doc: 'Logs in to the Amazon ECR registry that `login_server` names.' }),
    aws_access_key: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .Z.string({ sensitive: true, doc: 'For `ecr_login`, in place of the usual AWS credentials.' }),
    aws_secret_key: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .Z.string({ sensitive: true, doc: 'Goes with `aws_access_key`.' }),
    aws_token: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .Z.string({ sensitive: true, doc: 'The session token of temporary keys.' }),
    aws_profile: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .Z.string({ doc: 'For `ecr_login`: a profile of the shared AWS files.' }),
    aws_force_use_public_ecr: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_3__/* .field */ .Z.bool({ default: false, doc: 'Treats `login_server` as the ECR Public Gallery.' }),
};
const loginChecks = [
    (config, { error }) => {
        if (config.ecr_login && config.login_server === undefined)
            error('ecr_login', '"ecr_login" needs "login_server".');
    },
    (config, { warn }) => {
        if (config.login || config.ecr_login || config.login_password === undefined)
            return;
        warn('login_password', 'The password is not used unless login = true is set.');
    },
];
/** Runs `work` with a client that is logged in, if the options ask for that. The user's own Docker config is untouched. */
async function withRegistryLogin(config, docker, context, work) {
    if (!config.login && !config.ecr_login)
        return work(docker);
    const { username, password } = config.ecr_login
        ? await (await Promise.all(/* import() */[__webpack_require__.e(3878), __webpack_require__.e(5861), __webpack_require__.e(233), __webpack_require__.e(4263)]).then(__webpack_require__.bind(__webpack_require__, 24263))).ecrCredentials(config, context)
        : { username: config.login_username, password: config.login_password };
    return (0,_sdk_temporary_path_js__WEBPACK_IMPORTED_MODULE_4__.withPrivateFolder)(context, async (folder) => {
        await prepareConfig(folder, context.host);
        const isolated = docker.with({ env: { DOCKER_CONFIG: folder } });
        context.ui.message('Logging in...');
        const server = config.login_server === undefined ? [] : ['--', config.login_server];
        await isolated.output(['login', ...(0,_client_js__WEBPACK_IMPORTED_MODULE_5__/* .flagsFor */ .tb)('username', username), '--password-stdin', ...server], password ?? '');
        return work(isolated);
    });
}
/** Carries over which engine is used, and nothing about credentials. */
async function prepareConfig(folder, host) {
    const own = (0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_2__/* .hostPath */ .y)(host, host.env.DOCKER_CONFIG || node_path__WEBPACK_IMPORTED_MODULE_1___default().join(host.homeDir, '.docker'));
    const { currentContext, proxies } = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readFile(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(own, 'config.json'), 'utf8')
        .then((text) => JSON.parse(text))
        .catch(() => ({}));
    // With no entry at all, Docker would pick the system's credential store and keep the password there.
    const auths = { 'packwright.invalid': {} };
    await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().writeFile(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, 'config.json'), JSON.stringify({ currentContext, proxies, auths }));
    for (const name of ['contexts', 'cli-plugins'])
        await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().symlink(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(own, name), node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name), 'junction');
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