"use strict";
exports.id = 3910;
exports.ids = [3910];
exports.modules = {

/***/ 71540:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  X: () => (/* binding */ runOnGuest),
  B: () => (/* binding */ runStagedOnGuest)
});

// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/sdk/communicator.ts
var sdk_communicator = __webpack_require__(35497);
// EXTERNAL MODULE: ./src/system/process/capture.ts
var capture = __webpack_require__(86137);
// EXTERNAL MODULE: ./src/communicators/guest/posix-shell.ts + 3 modules
var posix_shell = __webpack_require__(83231);
// EXTERNAL MODULE: ./src/communicators/refusal.ts
var refusal = __webpack_require__(65060);
;// CONCATENATED MODULE: ./src/communicators/guest/staging-conditions.ts
// Shell tests that a plugin's guest must pass before a script is sent together with its command. We cannot see the
// options of a plugin's communicator, so the guest is asked for their effects.
/** A terminal would tamper with the script on its way in. Under Cygwin, an upload may see other paths than the shell. */
const HAS_NO_TERMINAL_AND_IS_NOT_WINDOWS = '[ ! -t 0 ] && [ "${OS-}" != Windows_NT ] && [ -z "${WINDIR-}" ]';
/**
 * The Docker plugin gives an upload to the container's user and, as a rule, to root's group, whoever runs the commands.
 * So a file that the shell writes is sure to have the same owner only if the shell and the container are both root's.
 */
const WRITES_AS_DOCKER_UPLOADS = `${isRoot('/proc/self/status')} && ${isRoot('/proc/1/status')}`;
/** It needs no `id` program. */
function isRoot(statusFile) {
    const printIds = 'while read -r key id rest; do case $key in ([UG]id:) echo "$id";; esac; done';
    return `[ "$(echo $(${printIds} <${statusFile}))" = "0 0" ]`;
}

// EXTERNAL MODULE: ./src/communicators/guest/staging.ts
var staging = __webpack_require__(13978);
;// CONCATENATED MODULE: ./src/communicators/guest/plugin-shell.ts







const hasPosixShell = new WeakMap();
/** The guests that have declined a staged script. Asking again would cost a call for every script. */
const declinesStaging = new WeakSet();
/**
 * Runs a command on the guest. A plugin's communicator would put it in process arguments and cannot end it, and the
 * Docker plugin's gives status 0 when its connection is cut. So on a POSIX guest the command goes through our shell.
 */
async function runOnGuest(command, options, guest) {
    const shell = await shellForPlugin(guest, options.signal);
    return (shell ?? guest.communicator).run(command, options);
}
/** As `Communicator.runStaged`, for a plugin's communicator too. */
async function runStagedOnGuest(files, command, options, guest) {
    const { communicator } = guest;
    if (communicator.runStaged)
        return communicator.runStaged(files, command, options);
    if (declinesStaging.has(communicator) || !(0,staging/* fitsInScript */.hS)(files))
        return undefined;
    const shell = await shellForPlugin(guest, options.signal);
    const status = await shell?.runStaged(files, command, options);
    if (status === undefined)
        declinesStaging.add(communicator);
    return status;
}
/** Undefined unless the communicator is a plugin's and reaches a POSIX shell through Docker or SSH. */
async function shellForPlugin({ communicator, generated }, signal) {
    const isDocker = generated.ConnType === 'docker';
    // A communicator that can stage files has that shell already.
    const lacksShell = (isDocker || generated.ConnType === 'ssh') && communicator.runStaged === undefined;
    if (!lacksShell || !(await isPosix(communicator, isDocker, signal)))
        return undefined;
    const conditions = [HAS_NO_TERMINAL_AND_IS_NOT_WINDOWS, ...(isDocker ? [WRITES_AS_DOCKER_UPLOADS] : [])];
    return new posix_shell/* PosixShell */.K((line, streams) => communicator.run(line, streams), {
        hidesDisconnects: isDocker,
        stagingCondition: conditions.join(' && '),
    });
}
async function isPosix(communicator, isDocker, signal) {
    const known = hasPosixShell.get(communicator);
    if (known !== undefined)
        return known;
    const stdout = new capture/* OutputTail */.gY(4096);
    const stderr = new capture/* OutputTail */.gY(4096);
    await communicator.run(posix_shell/* SHELL_PROBE */.U, { stdout, stderr, signal }).catch((error) => {
        // The caller's own command has not started, so it may be tried again.
        throw error instanceof sdk_communicator/* Disconnected */.M ? new failure/* Failure */.HR(error.message) : error;
    });
    const answer = /^"?po.*\r?\n/m.exec(stdout.text)?.[0].trim();
    // A Windows container has PowerShell, which prints "po". An empty answer must not be mistaken for PowerShell.
    if (answer === undefined && isDocker) {
        const said = `${stdout.text}${stderr.text}`.trim() || 'the connection to it was lost.';
        throw new refusal/* Refusal */.P(`Cannot run a command in the container: ${said}`);
    }
    hasPosixShell.set(communicator, answer === 'posix');
    return answer === 'posix';
}


/***/ }),

/***/ 4264:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ retryRemoval)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _system_waiting_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74362);
/* harmony import */ var _refusal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65060);



const USUAL_MILLISECONDS = 10_000;
/** Short, because a cancelled CI step has under ten seconds for everything. */
const AFTER_ABORT_MILLISECONDS = 4000;
const RETRY_MILLISECONDS = 500;
/**
 * Tries to take something off the guest after a step went wrong. It goes on although `signal` has aborted, but not
 * for long, and it tries again while the guest is out of reach.
 */
async function retryRemoval(signal, attempt) {
    let problem = new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR('The machine does not answer.');
    const keepTrying = async (limited) => {
        for (;;) {
            try {
                await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .untilAborted */ .Eu)(attempt(limited), limited);
                return;
            }
            catch (error) {
                if (limited.aborted)
                    throw problem;
                if (error instanceof _refusal_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P || !(error instanceof Error))
                    throw error;
                problem = error;
            }
            await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .sleep */ .yy)(RETRY_MILLISECONDS, limited);
        }
    };
    const within = (milliseconds, outer) => (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .withDeadline */ .NE)({ milliseconds, signal: outer, onTimeout: () => problem }, keepTrying);
    if (signal.aborted)
        return within(AFTER_ABORT_MILLISECONDS, new AbortController().signal);
    return (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_1__/* .withGraceAfter */ .ve)(signal, AFTER_ABORT_MILLISECONDS, (withGrace) => within(USUAL_MILLISECONDS, withGrace));
}


/***/ }),

/***/ 35081:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  startResumableGuest: () => (/* binding */ startResumableGuest)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/system/waiting.ts
var system_waiting = __webpack_require__(74362);
// EXTERNAL MODULE: ./src/components/shared/boot/http-server.ts + 1 modules
var http_server = __webpack_require__(31648);
// EXTERNAL MODULE: ./src/components/qemu/arguments.ts
var qemu_arguments = __webpack_require__(19953);
// EXTERNAL MODULE: ./src/components/qemu/guest.ts
var qemu_guest = __webpack_require__(72717);
// EXTERNAL MODULE: ./src/components/qemu/option-lists.ts
var option_lists = __webpack_require__(27016);
// EXTERNAL MODULE: ./src/components/qemu/options.ts
var options = __webpack_require__(49619);
;// CONCATENATED MODULE: ./src/components/qemu/checkpoints/attempt.ts
/** If `work` fails, all that it has added to the clean-ups is undone at once, so that a fresh start finds none of it. */
async function undoneOnFailure(context, work) {
    const undos = [];
    const cleanups = {
        async add(kind, record, options) {
            const entry = await context.cleanups.add(kind, record, options);
            undos.push(() => entry.remove());
            return entry;
        },
        defer(close) {
            context.cleanups.defer(close);
            undos.push(close);
        },
    };
    try {
        return await work({ ...context, cleanups });
    }
    catch (error) {
        for (const undo of undos.toReversed())
            await undo();
        throw error;
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: ./src/sdk/host.ts
var sdk_host = __webpack_require__(31424);
// EXTERNAL MODULE: ./src/system/fs/temporary-path.ts
var temporary_path = __webpack_require__(66580);
// EXTERNAL MODULE: ./src/system/process/service.ts + 1 modules
var service = __webpack_require__(57027);
;// CONCATENATED MODULE: ./src/components/qemu/checkpoints/disk-layers.ts
// With checkpoints, a guest never writes to the disks that were prepared for it. It writes to a qcow2 layer on top of
// each. A checkpoint puts a new layer on top and keeps those below, which never change again. So it takes no longer for
// a large disk, and it holds only what the guest has written. The layers are merged into the disks at the end.









/** The flags that are short for a `-drive`, with what they stand for. */
const DRIVE_SHORTHANDS = new Map([
    ['hda', 'index=0,media=disk'],
    ['hdb', 'index=1,media=disk'],
    ['hdc', 'index=2,media=disk'],
    ['hdd', 'index=3,media=disk'],
    ['fda', 'if=floppy,index=0'],
    ['fdb', 'if=floppy,index=1'],
    ['pflash', 'if=pflash'],
]);
/** A drive with one of these is read-only, or does not show its file as it is. It gets no layers. */
const UNLAYERED_PROPERTY = /^(?:(?:read-?only|snapshot)(?:=(?:on|yes|true))?$|media=cdrom$|(?:driver|offset|size|node-name)=|encrypt\.|backing)/;
class DiskLayers {
    #folder;
    #stacks;
    #context;
    constructor(folder, stacks, context) {
        this.#folder = folder;
        this.#stacks = stacks;
        this.#context = context;
    }
    /**
     * Puts a new layer on each disk, above those of `saved`. The new layers lie in a folder inside the output folder,
     * because that is where the user has made room for the disks.
     */
    static async create({ disks, outputFolder, saved }, context) {
        const folder = await makeLayerFolder(outputFolder, context);
        const stacks = [];
        for (const disk of disks) {
            const layers = saved === undefined ? [] : await savedLayers(disk.id, saved.folder);
            stacks.push({ ...disk, file: (0,sdk_host/* hostPath */.y)(context.host, disk.file), layers });
        }
        const created = new DiskLayers(folder, stacks, context);
        for (const stack of stacks)
            stack.layers.push(await created.#makeLayer(stack, context));
        return created;
    }
    /** Makes each drive in QEMU's arguments that names one of the disks use its layers. */
    attach(args) {
        const result = [...args];
        for (const [index, flag] of args.entries()) {
            const name = /^--?(\w+)$/.exec(flag)?.[1] ?? '';
            const value = args[index + 1] ?? '';
            const shorthand = DRIVE_SHORTHANDS.get(name);
            if (name !== 'drive' && shorthand === undefined)
                continue;
            const drive = this.#layeredDrive(shorthand === undefined ? value : `file=${(0,option_lists/* escaped */.M)(value)},${shorthand}`);
            if (drive !== undefined)
                result.splice(index, 2, '-drive', drive);
        }
        return result;
    }
    /** Whether a block node of the running QEMU is one of the top layers. */
    isTop(nodeName) {
        return this.#attached().some((stack) => nodeNameOf(stack) === nodeName);
    }
    /**
     * Makes a new layer for each disk, and resolves to a function that moves the guest's writes to them, for all disks or
     * for none. That function resolves to the layers below, by the names under which a checkpoint keeps them.
     */
    async prepareSwitch(qmp, signal) {
        const switches = [];
        for (const stack of this.#attached()) {
            const file = await this.#makeLayer(stack, { ...this.#context, signal });
            const overlay = nodeNameOf(stack, stack.layers.length);
            await qmp.execute('blockdev-add', { ...layerNode(file, null), ...stack.tuning, 'node-name': overlay });
            switches.push({ stack, file, overlay });
        }
        return async () => {
            const actions = switches.map(({ stack, overlay }) => {
                return { type: 'blockdev-snapshot', data: { node: nodeNameOf(stack), overlay } };
            });
            await qmp.execute('transaction', { actions });
            const finished = switches.flatMap(({ stack }) => stack.layers);
            for (const { stack, file } of switches)
                stack.layers.push(file);
            return new Map(finished.map((file) => [external_node_path_default().basename(file), file]));
        };
    }
    /** What `qemu-img` must open to read a disk as the guest sees it. */
    contentOf(disk) {
        const stack = this.#stackOf(disk);
        return stack === undefined ? disk : chainName(stack);
    }
    /** Writes the content of the layers to the disks, once QEMU has ended. Only the disks are changed. */
    async writeDisks({ except }) {
        const leftOut = except === undefined ? undefined : this.#stackOf(except);
        for (const stack of this.#attached().filter((each) => each.isKept && each !== leftOut))
            await (0,service.journalledOutput)('qemu-img', ['commit', '-q', '-b', stack.file, chainName(stack)], this.#context);
    }
    remove() {
        return promises_default().rm(this.#folder, { recursive: true, force: true });
    }
    #attached() {
        return this.#stacks.filter(({ tuning }) => tuning !== undefined);
    }
    #stackOf(file) {
        const absolute = (0,sdk_host/* hostPath */.y)(this.#context.host, file);
        return this.#stacks.find((stack) => stack.file === absolute);
    }
    #layeredDrive(drive) {
        const properties = (0,option_lists/* propertiesOf */.P)(drive);
        const valueOf = (name) => properties.findLast((property) => property.startsWith(`${name}=`))?.slice(name.length + 1);
        const stack = this.#stackOf(valueOf('file') ?? '');
        if (stack === undefined || (valueOf('format') ?? stack.format) !== stack.format)
            return undefined;
        if (properties.some((property) => UNLAYERED_PROPERTY.test(property)))
            return undefined;
        const discard = ['unmap', 'on'].includes(valueOf('discard') ?? '') ? 'unmap' : 'ignore';
        // Zeros take no room in a layer. A layer is never flushed, since stopping the guest would wait for that.
        const zeros = valueOf('detect-zeroes') === 'unmap' ? 'unmap' : 'on';
        const direct = ['none', 'off', 'directsync'].includes(valueOf('cache') ?? '');
        stack.tuning = { discard, 'detect-zeroes': zeros, cache: { direct, 'no-flush': true } };
        const others = properties.filter((property) => !/^(?:file|format|detect-zeroes|cache\.no-flush)=/.test(property));
        const own = ['format=qcow2', `node-name=${nodeNameOf(stack)}`, `detect-zeroes=${zeros}`, 'cache.no-flush=on'];
        return [`file=${chainName(stack)}`, ...others, ...own].map(option_lists/* escaped */.M).join(',');
    }
    /** A layer does not name the one below it, since the files lie elsewhere in each build. */
    async #makeLayer({ id, file, format, layers }, context) {
        const layer = external_node_path_default().join(this.#folder, layerName(id, layers.length));
        const bytes = await virtualSizeOf(file, format);
        await (0,service.journalledOutput)('qemu-img', ['create', '-q', '-f', 'qcow2', layer, String(bytes)], context);
        return layer;
    }
}
async function makeLayerFolder(outputFolder, { host, ui, cleanups }) {
    const folder = external_node_path_default().join((0,sdk_host/* hostPath */.y)(host, outputFolder), `.layers-${(0,external_node_crypto_.randomBytes)(4).toString('hex')}`);
    // Clean-ups run in reverse order, so this one finds the folder only if `-on-error` has kept it.
    cleanups.defer(() => {
        if (!(0,external_node_fs_.existsSync)(folder))
            return;
        ui.error(`Warning: the disks in "${outputFolder}" lack what the guest has written, because a build with checkpoints ` +
            'writes to them only at its end. Look inside the running guest, or repeat the build without resuming.');
    });
    await cleanups.add(temporary_path.temporaryPath, { path: folder });
    await promises_default().mkdir(folder, { mode: 0o700 });
    return folder;
}
function layerName(id, level) {
    return `${id}.${level}.qcow2`;
}
function nodeNameOf({ id, layers }, level = layers.length - 1) {
    return `packwright-${id}-${level}`;
}
async function savedLayers(id, folder) {
    const names = await promises_default().readdir(folder);
    const layers = [];
    while (names.includes(layerName(id, layers.length)))
        layers.push(external_node_path_default().join(folder, layerName(id, layers.length)));
    return layers;
}
/** QEMU opens each layer but the top one for reading only. */
function chainName({ file, format, layers }) {
    const disk = { driver: format, file: { driver: 'file', filename: file } };
    return `json:${JSON.stringify(layers.reduce((backing, layer) => layerNode(layer, backing), disk))}`;
}
function layerNode(filename, backing) {
    return { driver: 'qcow2', file: { driver: 'file', filename }, backing };
}
async function virtualSizeOf(file, format) {
    const handle = await promises_default().open(file);
    try {
        if (format === 'raw') {
            const { size } = await handle.stat();
            return size;
        }
        const { buffer, bytesRead } = await handle.read(Buffer.alloc(8), { position: 24 });
        if (bytesRead < buffer.length)
            throw new failure/* Failure */.HR(`"${file}" is not a qcow2 disk.`);
        return Number(buffer.readBigUInt64BE());
    }
    finally {
        await handle.close();
    }
}

// EXTERNAL MODULE: ./src/communicators/guest/posix-shell.ts + 3 modules
var posix_shell = __webpack_require__(83231);
// EXTERNAL MODULE: ./src/system/process/capture.ts
var capture = __webpack_require__(86137);
;// CONCATENATED MODULE: ./src/components/qemu/checkpoints/guest-commands.ts


async function hasPosixShell(session, signal) {
    return /^posix\r?$/m.test(await outputOf(session, posix_shell/* SHELL_PROBE */.U, signal));
}
async function outputOf(session, command, signal) {
    const stdout = new capture/* OutputTail */.gY();
    await session.run(command, { stdout, signal, isBrief: true });
    return stdout.text;
}

;// CONCATENATED MODULE: ./src/components/qemu/checkpoints/guest-clock.ts

/** A clock that is this close to the right time is left alone. */
const TOLERANCE_SECONDS = 2;
/** A guest whose clock is further than this from the host's was meant to live at another time. */
const DELIBERATE_OFFSET_SECONDS = 86_400;
/** How far a resumed guest's clock should be ahead of the host's, given how far it was when the guest was saved. */
function offsetAfterResuming(savedOffsetSeconds) {
    return Math.abs(savedOffsetSeconds) > DELIBERATE_OFFSET_SECONDS ? savedOffsetSeconds : 0;
}
/**
 * A stopped guest's clock stands still, and new certificates and package indexes then seem to come from the future.
 * This puts it forward to the host's time plus an offset, as root or through `sudo` or `doas` without a password. It
 * resolves to how many seconds the clock is still behind, or to undefined if that is unknown.
 */
async function setGuestClock(session, offsetSeconds, signal) {
    const target = Math.ceil(Date.now() / 1000 + offsetSeconds);
    // The first form is for GNU and BusyBox, and the second for the BSDs.
    const script = `set_clock() { "$@" date -u -s @${target} || "$@" date -u -f %s ${target}; }
    if [ "$(date +%s)" -lt ${target - TOLERANCE_SECONDS} ]; then
      if [ "$(id -u)" = 0 ]; then set_clock; else set_clock sudo -n || set_clock doas -n; fi
    fi </dev/null >/dev/null 2>&1
    echo "packwright-clock $(date +%s)"`;
    const shown = /packwright-clock (\d+)/.exec(await outputOf(session, script, signal))?.[1];
    if (shown === undefined)
        return undefined;
    const lag = target - Number(shown);
    return lag > TOLERANCE_SECONDS ? lag : 0;
}

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
var external_node_net_default = /*#__PURE__*/__webpack_require__.n(external_node_net_);
// EXTERNAL MODULE: external "node:stream/promises"
var external_node_stream_promises_ = __webpack_require__(46466);
;// CONCATENATED MODULE: ./src/components/qemu/checkpoints/memory.ts
// The state of a machine's memory and devices travels as a QEMU migration, between a file and a socket of ours.






const POLL_MILLISECONDS = 5;
const WRITE_ERROR_MILLISECONDS = 100;
/** In bytes a second. QEMU's default of 128 MiB is meant to spare a network. */
const UNLIMITED_BANDWIDTH = 2 ** 40;
const BUFFER_BYTES = 4 * 1024 * 1024;
const ENDED = ['completed', 'failed', 'cancelled'];
/** The guest must be stopped. However this ends, no migration is under way afterwards, so the guest can go on. */
async function saveMemory({ qmp, file, socket, signal }) {
    const givenUp = new AbortController();
    const writing = AbortSignal.any([signal, givenUp.signal]);
    // A QEMU that failed to load a checkpoint may have left its socket there.
    await external_node_fs_default().promises.rm(socket, { force: true });
    const server = external_node_net_default().createServer();
    await (0,external_node_events_.once)(server.listen(socket), 'listening');
    const written = (0,external_node_events_.once)(server, 'connection', { signal: writing }).then(([stream]) => {
        const sink = external_node_fs_default().createWriteStream(file, { mode: 0o600, highWaterMark: BUFFER_BYTES });
        return (0,external_node_stream_promises_.pipeline)(stream, sink, { signal: writing });
    });
    written.catch((error) => givenUp.abort(error));
    try {
        await qmp.execute('migrate-set-parameters', { 'max-bandwidth': UNLIMITED_BANDWIDTH });
        await qmp.execute('migrate', { uri: `unix:${socket}` });
        const { status, 'error-desc': reason = 'it was cancelled' } = await endOfMigration(qmp, writing);
        if (status !== 'completed') {
            // A failed write, as on a full disk, fails the migration too. Its error says more than QEMU's "broken pipe".
            await (0,system_waiting/* sleep */.yy)(WRITE_ERROR_MILLISECONDS, writing);
            throw new failure/* Failure */.HR(`QEMU could not save the memory: ${reason}`);
        }
        await written;
    }
    finally {
        givenUp.abort();
        server.close();
        await written.catch(() => undefined);
        await qmp.execute('migrate_cancel');
        await endOfMigration(qmp);
        while ((await runStateOf(qmp)) === 'finish-migrate')
            await pause();
    }
}
/** QEMU must have been started with `-incoming defer`. It exits if it cannot use the file. The guest stays stopped. */
async function loadMemory({ qmp, file, socket, signal }) {
    await qmp.execute('migrate-incoming', { uri: `unix:${socket}` });
    const stream = external_node_net_default().connect(socket);
    // A failed write is no error here: QEMU may hang up once it has all it needs, and it exits if something is missing.
    (0,external_node_stream_promises_.pipeline)(external_node_fs_default().createReadStream(file, { highWaterMark: BUFFER_BYTES }), stream).catch(() => undefined);
    try {
        while ((await runStateOf(qmp)) === 'inmigrate')
            await pause(signal);
    }
    finally {
        stream.destroy();
    }
}
async function endOfMigration(qmp, signal) {
    for (;;) {
        const migration = await qmp.execute('query-migrate');
        if (migration.status === undefined || ENDED.includes(migration.status))
            return migration;
        await pause(signal);
    }
}
async function runStateOf(qmp) {
    const { status } = await qmp.execute('query-status');
    return status;
}
function pause(signal = new AbortController().signal) {
    return (0,system_waiting/* sleep */.yy)(POLL_MILLISECONDS, signal);
}

;// CONCATENATED MODULE: ./src/components/qemu/checkpoints/obstacles.ts
// What a checkpoint cannot hold. Each reason is worded to follow "because".


const OWN_START_FLAG = /^(?:incoming|loadvm|daemonize|preconfig|snapshot)$/;
const HOST_DEVICE = /^(?:driver=)?(vfio-[\w-]+|usb-host|vhost-(?:user|scsi|vdpa)[\w-]*|ivshmem[\w-]*|usb-mtp)$/;
/** Why no machine on this host can be saved. */
function hostObstacle() {
    return process.platform === 'win32' ? 'a QEMU machine cannot be saved on Windows' : undefined;
}
/** Why no machine of this template can be saved. `args` are QEMU's arguments. */
function templateObstacle(config, args) {
    if (config.communicator === 'none')
        return 'a machine without a communicator cannot be saved between its steps';
    if (config.vtpm)
        return 'the state of a TPM cannot be saved';
    for (const [index, flag] of args.entries()) {
        const name = /^--?([\w-]+)$/.exec(flag)?.[1];
        const what = name === undefined ? undefined : argumentObstacle(name, args[index + 1] ?? '');
        if (what !== undefined)
            return `"qemuargs" ${what}`;
    }
    return undefined;
}
function argumentObstacle(name, value) {
    const properties = value.startsWith('{') ? propertiesOfJson(value) : (0,option_lists/* propertiesOf */.P)(value);
    const has = (pattern) => properties.some((property) => pattern.test(property));
    const isShared = /^(?:virtfs|fsdev)$/.test(name) && !has(/^readonly(?:=(?:on|yes|true))?$/);
    if (isShared || (/^(?:netdev|nic|net)$/.test(name) && has(/^smb=/)))
        return 'shares a folder that the guest can write to';
    if (name === 'tpmdev')
        return 'adds a TPM, whose state cannot be saved';
    if (OWN_START_FLAG.test(name))
        return `has -${name}, which does not work with a saved machine`;
    if (name === 'object' && has(/^mem-path=/) && has(/^share=(?:on|yes|true)$/))
        return "keeps the guest's memory in a file of the host";
    const device = name === 'device' ? properties.find((property) => HOST_DEVICE.test(property)) : undefined;
    return device && `connects the guest to the host through ${device.replace('driver=', '')}`;
}
function propertiesOfJson(value) {
    return Array.from(value.matchAll(/"([\w-]+)"\s*:\s*"?([^",}]*)/g), ([, name = '', text = '']) => `${name}=${text}`);
}
/** Why the running machine cannot be saved now. QEMU is asked, since its arguments do not tell everything. */
async function machineObstacle(qmp, isLayered) {
    for (const { inserted } of await qmp.execute('query-block')) {
        if (inserted && !inserted.ro && !isLayered(inserted['node-name']))
            return `the guest can write to "${shownName(inserted.file)}", a drive from "qemuargs" that cannot be saved`;
    }
    const migration = await qmp.execute('query-migrate');
    const [reason] = migration['blocked-reasons'] ?? [];
    return reason && `QEMU cannot save this machine: ${(0,failure/* withoutFullStop */.Qu)(reason)}`;
}
/** QEMU describes a drive with unusual options in JSON. */
function shownName(file) {
    return /"(?:filename|dir)": ?"([^"]+)"/.exec(file)?.[1] ?? file;
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/system/fs/file-digest.ts
var file_digest = __webpack_require__(56968);
// EXTERNAL MODULE: ./src/components/qemu/inputs.ts + 2 modules
var inputs = __webpack_require__(3695);
// EXTERNAL MODULE: ./src/components/qemu/linked-files.ts
var linked_files = __webpack_require__(60670);
;// CONCATENATED MODULE: ./src/components/qemu/checkpoints/platform.ts










const HARDWARE_ACCELERATOR = /\b(?:kvm|hvf|whpx|hax|xen|nvmm)\b/;
/** Flags whose value the guest never sees. */
const HOST_ONLY_FLAG = /^--?(?:name|hd[a-d]|fd[ab]|pflash|D|pidfile|qmp|monitor|serial)$/;
const HOST_PATH = /\b(?:file|filename|path|logfile)=(?:,,|[^,])*/g;
/** What a saved machine depends on beyond the checkpoint's key. `args` are QEMU's arguments. */
async function platformOf(launch, { source, args }, context) {
    const { config, setup } = launch;
    const version = await (0,capture/* programOutput */.ci)(config.qemu_binary, ['-version'], context);
    // An emulated processor is the same on every host.
    const seesHostCpu = args.some((arg, index) => {
        const isAboutAccelerator = /^--?(?:accel|machine|M)$/.test(args[index - 1] ?? '') || /^--?enable-kvm$/.test(arg);
        return isAboutAccelerator && HARDWARE_ACCELERATOR.test(arg);
    });
    const firmware = setup.efi ? [setup.efi.code, setup.efi.variables] : [];
    const unseen = await unseenSourceFiles(config, source, context);
    return {
        'QEMU version': version.split('\n')[0]?.replace('QEMU emulator version ', '') ?? '',
        accelerator: setup.accelerator,
        architecture: `${process.platform} ${process.arch}`,
        ...(seesHostCpu && { CPU: await hostCpu() }),
        ...(firmware.length > 0 && { 'UEFI firmware': await digestOfFiles(firmware, context) }),
        ...(unseen.length > 0 && { 'source image': await digestOfFiles(unseen, context) }),
        ...valuesGivenToGuest(launch, context),
    };
}
/** The files of the source image that the key does not cover. Saved layers fit only the image that lay below them. */
async function unseenSourceFiles(config, source, context) {
    const { host } = context;
    const { base, files = [] } = await (0,inputs/* qemuInputs */._)(config, context);
    const seen = files.map((file) => (0,sdk_host/* hostPath */.y)(host, file));
    const linked = config.disk_image ? (0,linked_files/* linkedFiles */.$S)(source, host.cwd) : [];
    return [...(base === undefined ? [source] : []), ...linked].filter((file) => !seen.includes(file));
}
/** The options outside the key that the boot command or `qemuargs` pass to the guest after all. */
function valuesGivenToGuest(launch, context) {
    const { config, setup, key } = launch;
    const data = (0,qemu_guest/* templateData */.Jr)(launch, context);
    const reachesGuest = (name) => textsForGuest(config, { ...data, [name]: '\0' }).some((text) => text.includes('\0'));
    return {
        ...(reachesGuest('Name') && { vm_name: setup.name }),
        ...(reachesGuest('OutputDir') && { output_directory: (0,options/* outputDirectory */.rk)(config, context.build) }),
        ...(reachesGuest('SSHPublicKey') && key.publicKey !== '' && { 'SSH key': shortDigest(key.publicKey) }),
    };
}
function textsForGuest({ boot_command, boot_steps, qemuargs }, data) {
    const keys = [...boot_command, ...boot_steps.flatMap((step) => step.slice(0, 1))].map((part) => part.render(data));
    const values = qemuargs.flatMap((row) => {
        const [flag = '', ...parts] = row.map((part) => part.render(data));
        if (HOST_ONLY_FLAG.test(flag))
            return [];
        return /^--?(?:drive|blockdev|chardev)$/.test(flag) ? parts.join('').replace(HOST_PATH, '') : parts.join('');
    });
    return [...keys, ...values];
}
/** Clouds give one model name to processors with different features, so on Linux those count too. */
async function hostCpu() {
    const model = external_node_os_default().cpus()[0]?.model.trim() ?? 'unknown';
    const description = await promises_default().readFile('/proc/cpuinfo', 'utf8').catch(() => '');
    const features = /^(?:flags|Features)\s*:(.*)$/m.exec(description)?.[1];
    return features === undefined ? model : `${model} with the features ${shortDigest(features)}`;
}
async function digestOfFiles(files, { host, signal }) {
    const digests = [];
    for (const file of files)
        digests.push(await (0,file_digest/* digestOfFile */.M)((0,sdk_host/* hostPath */.y)(host, file), 'sha256', signal));
    return shortDigest(digests.join());
}
function shortDigest(text) {
    return (0,external_node_crypto_.createHash)('sha256').update(text).digest('hex').slice(0, 16);
}

// EXTERNAL MODULE: external "node:readline"
var external_node_readline_ = __webpack_require__(80481);
;// CONCATENATED MODULE: ./src/components/qemu/checkpoints/qmp.ts





const RETRY_MILLISECONDS = 10;
/** Connects for the time of `use`. `signal` ends only the wait for the socket, so that `use` can undo what it began. */
async function withQmp(path, signal, use) {
    const socket = await connect(path, signal);
    try {
        const qmp = clientOn(socket);
        await (0,system_waiting/* untilAborted */.Eu)(qmp.execute('qmp_capabilities'), signal);
        return await use(qmp);
    }
    finally {
        socket.destroy();
    }
}
/** A QEMU that has just been started has no socket yet. */
async function connect(path, signal) {
    for (;;) {
        const socket = external_node_net_default().connect(path);
        try {
            await (0,external_node_events_.once)(socket, 'connect');
            return socket;
        }
        catch (error) {
            if (!['ENOENT', 'ECONNREFUSED'].includes((0,failure/* codeOf */.$N)(error) ?? ''))
                throw error;
        }
        await (0,system_waiting/* sleep */.yy)(RETRY_MILLISECONDS, signal);
    }
}
function clientOn(socket) {
    const waiting = new Map();
    const closed = new AbortController();
    const onClose = () => closed.abort(new failure/* Failure */.HR('QEMU has closed its monitor.'));
    socket.on('error', onClose).on('close', onClose);
    const lines = (0,external_node_readline_.createInterface)({ input: socket }).on('error', onClose);
    lines.on('line', (line) => {
        // The greeting and the events have no id. A last line may be cut short when QEMU is killed.
        const reply = parseReply(line);
        waiting.get(reply.id)?.(reply);
    });
    let lastId = 0;
    return {
        async execute(command, args = {}) {
            const id = ++lastId;
            const replied = new Promise((resolve) => waiting.set(id, resolve));
            socket.write(`${JSON.stringify({ execute: command, arguments: args, id })}\n`);
            const reply = await (0,system_waiting/* untilAborted */.Eu)(replied, closed.signal).finally(() => waiting.delete(id));
            if (reply.error)
                throw new failure/* Failure */.HR(`QEMU refused "${command}": ${reply.error.desc}`);
            return reply.return;
        },
    };
}
function parseReply(line) {
    try {
        return JSON.parse(line);
    }
    catch {
        return {};
    }
}

// EXTERNAL MODULE: ./src/communicators/connect.ts
var communicators_connect = __webpack_require__(7254);
// EXTERNAL MODULE: ./src/communicators/ssh/communicator.ts + 8 modules
var communicator = __webpack_require__(19468);
// EXTERNAL MODULE: ./src/communicators/ssh/link.ts + 2 modules
var ssh_link = __webpack_require__(35669);
// EXTERNAL MODULE: ./src/communicators/ssh/log-in.ts + 2 modules
var log_in = __webpack_require__(91876);
// EXTERNAL MODULE: ./src/go/time/duration.ts
var duration = __webpack_require__(27568);
// EXTERNAL MODULE: ./src/components/shared/scripts/guest-script.ts
var guest_script = __webpack_require__(69031);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
;// CONCATENATED MODULE: ./src/components/qemu/checkpoints/heartbeat.ts
// A saved guest believes that our SSH connection is still open, and an idle session would never learn otherwise. So a
// command keeps printing while the guest is saved. In a resumed guest its next output is answered with a TCP reset, and
// the SSH server ends the old session in the usual way.




const MARK = 'packwright-heartbeat';
/** Prints its process id and the time, and then empty lines until it is given a line. */
const HEARTBEAT_COMMAND = `echo ${MARK} $$ $(date +%s); ` +
    'while echo; do { sleep 0.2 || sleep 1; } >/dev/null 2>&1; done & read -r line; kill $!';
/** Resolves once the command is running. `signal` ends only the wait for that. */
async function startHeartbeat(session, signal) {
    const stdin = new external_node_stream_.PassThrough();
    const stdout = new external_node_stream_.PassThrough({ encoding: 'utf8' });
    const abandoned = new AbortController();
    const ended = session.run(HEARTBEAT_COMMAND, { stdin, stdout, signal: abandoned.signal, isBrief: true }).then((status) => `it ended with status ${status}`, (error) => (0,failure/* messageOf */.bD)(error));
    const started = new Promise((resolve, reject) => {
        let text = '';
        stdout.on('data', (chunk) => {
            text = text.slice(-200) + chunk;
            const [, pid, seconds] = new RegExp(`${MARK} (\\d+) ?(\\d*).*\\r?\\n`).exec(text) ?? [];
            const clockOffsetSeconds = seconds ? Number(seconds) - Date.now() / 1000 : 0;
            if (pid !== undefined)
                resolve({ pid: Number(pid), clockOffsetSeconds });
        });
        void ended.then((how) => reject(new failure/* Failure */.HR(`A command in the guest failed: ${how}`)));
    });
    const end = async (limit) => {
        stdin.end('\n');
        // The next step deals with a connection that has dropped, as it would without checkpoints.
        await (0,system_waiting/* untilAborted */.Eu)(ended, limit).catch((error) => abandoned.abort(error));
    };
    try {
        return { ...(await (0,system_waiting/* untilAborted */.Eu)(started, signal)), end };
    }
    catch (error) {
        await end(AbortSignal.abort(error));
        throw error;
    }
}
/** Waits a few seconds at most, since the id may belong to another process after a restart. */
async function awaitEndOfHeartbeat(session, pid, signal) {
    const rounds = Array.from({ length: 20 }, (_, index) => index).join(' ');
    await outputOf(session, `for round in ${rounds}; do kill -0 ${pid} || break; sleep 0.2 || sleep 1; done`, signal);
}

;// CONCATENATED MODULE: ./src/components/qemu/checkpoints/reconnect.ts
// The SSH logins that checkpoints add to a build: the one to a resumed guest, and the trial before a guest is saved.











/** The guest let us in when it was saved, but it may have been about to restart. */
const LOGIN_MILLISECONDS = 2 * 60_000;
const LOGIN_REFUSALS = 3;
/** Connects to a guest that has just been resumed, and sets its clock or warns that it is behind. */
async function reconnect(launch, { heartbeat }, context) {
    const { config } = launch;
    if (config.ssh_remote_tunnels.length === 0) {
        const connection = await connectAgain(launch, context);
        await catchUp(connection.communicator, heartbeat, context);
        return connection;
    }
    // The saved session holds the guest's end of each remote tunnel. A login without tunnels waits for it to end.
    const closings = [];
    const cleanups = {
        add: (kind, record, options) => context.cleanups.add(kind, record, options),
        defer: (close) => void closings.push(close),
    };
    try {
        const first = await connectAgain(withoutTunnels(launch), { ...context, cleanups });
        await catchUp(first.communicator, heartbeat, context);
    }
    finally {
        for (const close of closings)
            await close();
    }
    return connectAgain(launch, context);
}
async function connectAgain(launch, context) {
    const config = {
        ...launch.config,
        ssh_wait_timeout: LOGIN_MILLISECONDS,
        ssh_handshake_attempts: LOGIN_REFUSALS,
        pause_before_connecting: undefined,
    };
    // The engine runs the restoring as one step, and steps cannot be nested. The connection's later steps run as usual.
    let isRestoring = true;
    const step = (title, work) => (isRestoring ? work() : context.step(title, work));
    const connection = await (0,communicators_connect/* connectCommunicator */.S)(config, (0,qemu_guest/* targetOf */.$r)(launch), { ...context, step });
    isRestoring = false;
    return connection;
}
function withoutTunnels(launch) {
    return { ...launch, config: { ...launch.config, ssh_local_tunnels: [], ssh_remote_tunnels: [] } };
}
async function catchUp(session, heartbeat, context) {
    const lag = heartbeat && (await setClockAfterSavedSession(session, heartbeat, context));
    if (lag === 0)
        return;
    const amount = lag === undefined ? 'by the age of the checkpoint' : `by ${(0,duration/* formatDuration */.a)(lag * 1000)}`;
    context.ui.say(`Warning: the guest's clock is behind ${amount}. Setting it needs a POSIX shell, and root or sudo without a password.`);
}
/** Waits until the saved session has ended, sets the clock, and resolves to the seconds that it is still behind. */
function setClockAfterSavedSession(session, { pid, clockOffsetSeconds }, context) {
    const onTimeout = () => new failure/* Failure */.HR('its guest does not answer');
    return (0,system_waiting/* withDeadline */.NE)({ milliseconds: LOGIN_MILLISECONDS, signal: context.signal, onTimeout }, (signal) => (0,guest_script/* whenReachable */.qk)(LOGIN_MILLISECONDS, { ...context, signal }, async () => {
        await awaitEndOfHeartbeat(session, pid, signal);
        return setGuestClock(session, offsetAfterResuming(clockOffsetSeconds), signal);
    }));
}
/** The build's own connection holds the ports of the tunnels, so this one has none. */
async function logInAgain(launch, { generated }, context) {
    const { config } = withoutTunnels(launch);
    const address = { host: generated.Host, port: generated.Port };
    const route = { config, address, credentials: (0,log_in.guestCredentials)(config, launch.key.temporaryKey, context), context };
    return new communicator.SshCommunicator(route, await (0,ssh_link.openLink)(route, context.signal));
}

// EXTERNAL MODULE: ./src/components/qemu/machine.ts + 2 modules
var machine = __webpack_require__(59050);
;// CONCATENATED MODULE: ./src/components/qemu/checkpoints/link-or-copy.ts




/**
 * Links files that never change into a checkpoint. Those on another file system are copied by the function that this
 * resolves to. They are opened now, because the build may have removed them by then.
 */
async function linkOrPlanCopies(files, { folder, signal, cleanups }) {
    const copies = [];
    for (const [name, file] of files) {
        const target = external_node_path_default().join(folder, name);
        try {
            await promises_default().link(file, target);
        }
        catch {
            const source = await promises_default().open(file);
            cleanups.defer(() => source.close());
            copies.push({ source, target });
        }
    }
    // The engine may give up a checkpoint that has work left, so one that is complete must not claim any.
    if (copies.length === 0)
        return undefined;
    return async () => {
        for (const { source, target } of copies)
            await (0,external_node_stream_promises_.pipeline)(source.createReadStream({ highWaterMark: 1024 * 1024 }), (0,external_node_fs_.createWriteStream)(target), { signal });
    };
}

;// CONCATENATED MODULE: ./src/components/qemu/checkpoints/login-comparison.ts
// A resumed build must log in anew. This file tells whether a new login would get what the build's own has.

const login_comparison_MARK = 'packwright-session';
/** The markers set our lines apart from what the user's login scripts print. */
const DESCRIBE_LOGIN = `echo ${login_comparison_MARK}; echo "groups=$(id -G)"; echo "umask=$(umask)"; env; echo ${login_comparison_MARK}`;
/** Variables that differ between any two logins. */
const OF_ONE_LOGIN = /^(?:SSH_|XDG_|DBUS_|KRB5|MOTD_|GPG_TTY$|_$)/;
/** The groups, umask and variables of a session, by name. */
async function describeLogin(session, signal) {
    const output = await outputOf(session, DESCRIBE_LOGIN, signal);
    const lines = (output.split(login_comparison_MARK)[1] ?? '').matchAll(/^(\w+)=(.*?)\r?$/gm);
    const entries = Array.from(lines, ([, name = '', value = '']) => [name, value]);
    return new Map(entries.filter(([name]) => !OF_ONE_LOGIN.test(name)));
}
/** The names whose values differ between two logins. */
function differences(one, other) {
    return [...new Set([...one.keys(), ...other.keys()])].filter((name) => one.get(name) !== other.get(name));
}

;// CONCATENATED MODULE: ./src/components/qemu/checkpoints/saver.ts










const MEMORY_FILE = 'memory';
/** How long the guest may take to answer before and after it is saved. */
const ANSWER_MILLISECONDS = 30_000;
/** A shorter stop is not worth a change to the guest's clock. */
const LONG_STOP_MILLISECONDS = 5000;
/** Saves a running guest's memory and disks as they are at one instant. */
class QemuSaver {
    savesBeforeProvisioning = true;
    #parts;
    #isPosix;
    constructor(parts) {
        this.#parts = parts;
    }
    async capture(context) {
        const { exited } = this.#parts;
        const signal = AbortSignal.any([context.signal, exited]);
        try {
            const outcome = await this.#parts.withQmp(signal, (qmp) => this.#capture(qmp, { ...context, signal }));
            exited.throwIfAborted();
            return outcome;
        }
        catch (error) {
            if (await this.#hasExited())
                return { obstacle: 'the guest is no longer running' };
            throw error;
        }
    }
    async #capture(qmp, context) {
        const { layers, media, facts } = this.#parts;
        const obstacle = await machineObstacle(qmp, (nodeName) => layers.isTop(nodeName));
        if (obstacle !== undefined)
            return { obstacle };
        const ready = await this.#prepareSession(context.signal);
        if ('obstacle' in ready)
            return ready;
        const { heartbeat } = ready;
        const startedAt = performance.now();
        try {
            const finished = await this.#saveAtOneInstant(qmp, context);
            return {
                data: {
                    ...facts,
                    heartbeat: heartbeat && { pid: heartbeat.pid, clockOffsetSeconds: heartbeat.clockOffsetSeconds },
                },
                holdsSecret: facts.temporaryKey !== undefined,
                finish: await linkOrPlanCopies([...finished, ...media], context),
            };
        }
        finally {
            if (heartbeat)
                await this.#goOn(heartbeat, performance.now() - startedAt, context.signal);
        }
    }
    /** Leaves the running guest as a build without checkpoints would find it. The next step deals with any trouble. */
    async #goOn(heartbeat, stoppedMilliseconds, signal) {
        const limited = AbortSignal.any([signal, AbortSignal.timeout(ANSWER_MILLISECONDS)]);
        await heartbeat.end(limited);
        if (stoppedMilliseconds >= LONG_STOP_MILLISECONDS)
            await this.#parts.setClock(heartbeat.clockOffsetSeconds, limited).catch(() => undefined);
    }
    /**
     * Tries the new login that a resumed build will need, and starts the heartbeat. If a step has locked the account, the
     * checkpoint would be of no use. If a step has changed what a login gets, such as its groups, the image would differ.
     */
    async #prepareSession(signal) {
        const { session } = this.#parts;
        const onTimeout = () => new failure/* Failure */.HR('The guest does not answer.');
        try {
            return await (0,system_waiting/* withDeadline */.NE)({ milliseconds: ANSWER_MILLISECONDS, signal, onTimeout }, async (limited) => {
                this.#isPosix ??= await hasPosixShell(session, limited);
                const describe = (login) => this.#isPosix ? describeLogin(login, limited) : Promise.resolve(new Map());
                const fresh = await this.#parts.withNewLogin(limited, describe);
                const changed = differences(await describe(session), fresh);
                if (changed.length > 0)
                    return { obstacle: `a new SSH login would differ from this build's in ${changed.join(', ')}` };
                return this.#isPosix ? { heartbeat: await startHeartbeat(session, limited) } : {};
            });
        }
        catch (error) {
            signal.throwIfAborted();
            return { obstacle: `a resumed build could not log in (${(0,failure/* withoutFullStop */.Qu)((0,failure/* messageOf */.bD)(error))})` };
        }
    }
    async #saveAtOneInstant(qmp, { folder, signal }) {
        const { layers, migrationSocket: socket } = this.#parts;
        const switchLayers = await layers.prepareSwitch(qmp, signal);
        try {
            await qmp.execute('stop');
            const finished = await switchLayers();
            await saveMemory({ qmp, file: external_node_path_default().join(folder, MEMORY_FILE), socket, signal });
            return finished;
        }
        finally {
            // The next step would wait for ever for a guest that stays stopped.
            await qmp.execute('cont').catch(async (error) => {
                if (await this.#hasExited())
                    throw error;
                await this.#parts.giveUp(new failure/* Failure */.HR(`The guest cannot go on after a checkpoint. ${(0,failure/* messageOf */.bD)(error)}`));
                throw error;
            });
        }
    }
    /** A step may power the guest off. QEMU's monitor then closes a moment before we are told of the exit. */
    async #hasExited() {
        const { exited } = this.#parts;
        await (0,system_waiting/* sleep */.yy)(machine/* EXIT_NOTICE_MILLISECONDS */.h, exited).catch(() => undefined);
        return exited.aborted;
    }
}

;// CONCATENATED MODULE: ./src/components/qemu/checkpoints/socket-paths.ts


/** The longest path of a socket on macOS. Linux allows four bytes more. */
const LONGEST_SOCKET_PATH = 103;
const SHORT_TEMP_DIR = '/tmp';
/** The paths are in a private folder, which is made in `/tmp` if the user's temporary folder has too long a path. */
async function makeSocketPaths({ host, cleanups }) {
    const usual = await (0,temporary_path.makePrivateFolder)({ host, cleanups });
    const paths = socketsIn(usual.path);
    if (Buffer.byteLength(paths.migration) <= LONGEST_SOCKET_PATH)
        return paths;
    await usual.remove();
    const short = await (0,temporary_path.makePrivateFolder)({ host: { ...host, tempDir: SHORT_TEMP_DIR }, cleanups });
    return socketsIn(short.path);
}
function socketsIn(folder) {
    return { qmp: external_node_path_default().join(folder, 'qmp'), migration: external_node_path_default().join(folder, 'memory') };
}

;// CONCATENATED MODULE: ./src/components/qemu/checkpoints/resumable-guest.ts


















const CD_FILE = 'cd.iso';
const FLOPPY_FILE = 'floppy.img';
const LOAD_MILLISECONDS = 10 * 60_000;
/** Resumes or boots a guest with checkpoints. If it can have none, this starts nothing and resolves to undefined. */
async function startResumableGuest(plan, context) {
    const { config, setup, source, checkpoints } = plan;
    const outline = { config, setup, httpPort: undefined, key: (0,qemu_guest/* templateKeyOf */.h7)(config, context) };
    const args = (0,qemu_arguments/* qemuArguments */.N)(config, setup, (0,qemu_guest/* templateData */.Jr)(outline, context));
    const obstacle = hostObstacle() ?? templateObstacle(config, args);
    if (obstacle !== undefined) {
        checkpoints.decline(obstacle);
        return undefined;
    }
    let serving;
    const serve = (preferredPort) => (serving ??= (0,http_server/* startHttpServer */.O_)(config, context, preferredPort));
    const start = { ...plan, sockets: await makeSocketPaths(context), serve };
    const platform = await platformOf(outline, { source, args }, context);
    const resumed = await checkpoints.restore(platform, (saved) => undoneOnFailure(context, (attempt) => resume(start, saved, attempt)));
    const guest = resumed ?? (await boot(start, context));
    checkpoints.saveWith(saverOf(start, guest));
    return guest;
}
async function boot(start, context) {
    const { config, setup } = start;
    const layers = await createLayers(start, undefined, context);
    const launch = {
        config,
        setup,
        httpPort: await start.serve(),
        key: await (0,qemu_guest/* sshKeyOf */.t8)(config, context),
        adjustArguments: (args) => [...layers.attach(args), ...monitorArguments(start)],
    };
    return { ...(await (0,qemu_guest/* bootGuest */.jq)(launch, context)), layers, launch };
}
async function resume(start, saved, context) {
    const { config, sockets } = start;
    const facts = saved.data;
    const httpPort = await start.serve(facts.httpPort);
    // An installer or a script may have written the address down, and another program could be answering there.
    if (httpPort !== facts.httpPort)
        throw new failure/* Failure */.HR(`its guest knows the HTTP server on port ${facts.httpPort ?? 0}, which is not available`);
    const setup = withSavedMedia(start, saved);
    const layers = await createLayers({ ...start, setup }, saved, context);
    const { temporaryKey } = facts;
    const launch = {
        config,
        setup,
        httpPort,
        key: temporaryKey ? { temporaryKey, publicKey: temporaryKey.publicKey } : (0,qemu_guest/* templateKeyOf */.h7)(config, context),
        adjustArguments: (args) => [
            ...layers.attach(args),
            ...monitorArguments(start),
            '-incoming',
            'defer',
        ],
    };
    const machine = await (0,qemu_guest/* startMachine */.ei)(launch, context);
    const onTimeout = () => new failure/* Failure */.HR('QEMU did not finish loading it');
    const connection = await machine.withExitAsReason(async () => {
        await (0,system_waiting/* withDeadline */.NE)({ milliseconds: LOAD_MILLISECONDS, signal: machine.context.signal, onTimeout }, (signal) => withQmp(sockets.qmp, signal, async (qmp) => {
            const file = external_node_path_default().join(saved.folder, MEMORY_FILE);
            await (0,system_waiting/* untilAborted */.Eu)(loadMemory({ qmp, file, socket: sockets.migration, signal }), signal);
            await qmp.execute('cont');
        }));
        return reconnect(launch, facts, machine.context);
    });
    return { machine, connection, httpPort, layers, launch };
}
function monitorArguments({ sockets }) {
    return ['-qmp', `unix:${(0,option_lists/* escaped */.M)(sockets.qmp)},server=on,wait=off`];
}
function createLayers({ config, setup }, saved, context) {
    const { format } = config;
    const disks = setup.disks.map((file, index) => ({ id: `disk${index}`, file, format, isKept: true }));
    if (setup.efi)
        disks.push({ id: 'efivars', file: setup.efi.variables, format: 'raw', isKept: true });
    if (setup.floppy !== undefined)
        disks.push({ id: 'floppy', file: setup.floppy, format: 'raw', isKept: false });
    return DiskLayers.create({ disks, outputFolder: (0,options/* outputDirectory */.rk)(config, context.build), saved }, context);
}
/** The guest may have the CD or the floppy mounted, and one that is made again from the same files has other bytes. */
function withSavedMedia({ setup, source }, { folder }) {
    return {
        ...setup,
        cds: setup.cds.map((cd) => (cd === source ? cd : external_node_path_default().join(folder, CD_FILE))),
        floppy: setup.floppy && external_node_path_default().join(folder, FLOPPY_FILE),
    };
}
function saverOf({ sockets, source }, { machine, connection, layers, launch }) {
    const { setup, httpPort, key } = launch;
    const media = new Map(setup.cds.filter((cd) => cd !== source).map((cd) => [CD_FILE, cd]));
    if (setup.floppy !== undefined)
        media.set(FLOPPY_FILE, setup.floppy);
    return new QemuSaver({
        facts: { httpPort, temporaryKey: key.temporaryKey },
        layers,
        media,
        migrationSocket: sockets.migration,
        session: connection.communicator,
        exited: machine.exited,
        withQmp: (signal, use) => withQmp(sockets.qmp, signal, use),
        withNewLogin: async (signal, use) => {
            const session = await logInAgain(launch, connection, { ...machine.context, signal });
            return use(session).finally(() => session.close());
        },
        setClock: (offsetSeconds, signal) => setGuestClock(connection.communicator, offsetSeconds, signal),
        giveUp: (reason) => machine.fail(reason),
    });
}


/***/ }),

/***/ 92251:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ uploadHostFile)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _communicators_refusal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65060);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(73342);
/* harmony import */ var _system_fs_file_mode_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(89791);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31424);
/* harmony import */ var _system_fs_input_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31428);








/** A smaller file is sent so quickly that it gets no progress bar. */
const SHOW_PROGRESS_FROM = 8 * 1024 * 1024;
/** Streams a host file, named as the template wrote it, to the guest byte for byte and with its mode. */
async function uploadHostFile(file, destination, context) {
    const { communicator, host, signal, ui } = context;
    const stats = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().stat((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_5__/* .hostPath */ .y)(host, file)).catch((error) => {
        throw new _communicators_refusal_js__WEBPACK_IMPORTED_MODULE_3__/* .Refusal */ .P(`Cannot read "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_4__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    });
    const name = node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file);
    const progress = stats.size >= SHOW_PROGRESS_FROM ? ui.progress(name, stats.size) : undefined;
    async function* counted() {
        for await (const chunk of (0,_system_fs_input_file_js__WEBPACK_IMPORTED_MODULE_6__/* .readInputFile */ .j)(host, file)) {
            progress?.add(chunk.length);
            yield chunk;
        }
    }
    const content = node_stream__WEBPACK_IMPORTED_MODULE_2__.Readable.from(counted(), { objectMode: false });
    // A pipe has no size, and a file under /proc claims to be empty.
    const size = stats.isFile() && stats.size > 0 ? { size: stats.size } : {};
    try {
        const mode = (0,_system_fs_file_mode_js__WEBPACK_IMPORTED_MODULE_7__/* .portableMode */ .B)(stats.mode, false);
        await communicator.upload(destination, { content, name, mode, modified: stats.mtime, ...size }, signal);
    }
    finally {
        content.destroy();
        progress?.close();
    }
}


/***/ }),

/***/ 69031:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Db: () => (/* binding */ guestScriptInputs),
/* harmony export */   Ld: () => (/* binding */ disconnectPolicy),
/* harmony export */   O4: () => (/* binding */ shownStatus),
/* harmony export */   Uq: () => (/* binding */ readScript),
/* harmony export */   _N: () => (/* binding */ DISCONNECTED),
/* harmony export */   hf: () => (/* binding */ uploadScript),
/* harmony export */   jL: () => (/* binding */ guestScriptChecks),
/* harmony export */   l0: () => (/* binding */ pauseAfter),
/* harmony export */   pN: () => (/* binding */ runShown),
/* harmony export */   qk: () => (/* binding */ whenReachable),
/* harmony export */   t3: () => (/* binding */ guestScriptSchema),
/* harmony export */   xJ: () => (/* binding */ runRequired),
/* harmony export */   z_: () => (/* binding */ requireSuccess)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _communicators_guest_plugin_shell_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(71540);
/* harmony import */ var _communicators_refusal_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65060);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73342);
/* harmony import */ var _diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62830);
/* harmony import */ var _sdk_communicator_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(35497);
/* harmony import */ var _go_time_duration_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(27568);
/* harmony import */ var _sdk_host_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31424);
/* harmony import */ var _sdk_running_script_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(93823);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(70550);
/* harmony import */ var _system_waiting_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(74362);
/* harmony import */ var _script_options_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(859);
/* harmony import */ var _host_file_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(92251);













/** Packer's exit status for a dropped connection. Templates list it in `valid_exit_codes`. */
const DISCONNECTED = 2_300_218;
const FIRST_RETRY_DELAY = 250;
const LONGEST_RETRY_DELAY = 2000;
const DEFAULT_START_TIMEOUT = 5 * 60_000;
/** The options of every provisioner that runs scripts on the guest. */
const guestScriptSchema = {
    ..._script_options_js__WEBPACK_IMPORTED_MODULE_11__/* .scriptSchema */ .dk,
    start_retry_timeout: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_9__/* .field */ .Z.duration({
        default: '5m',
        doc: 'How long to keep trying to upload and start a script, for a guest that is still restarting.',
    }),
};
const guestScriptChecks = [_script_options_js__WEBPACK_IMPORTED_MODULE_11__/* .requireOneScriptSource */ .er, ..._script_options_js__WEBPACK_IMPORTED_MODULE_11__/* .scriptChecks */ .Lk];
function guestScriptInputs(config) {
    return { files: (0,_script_options_js__WEBPACK_IMPORTED_MODULE_11__/* .scriptFiles */ .pe)(config) };
}
/** `convert` gets the file as saved. Without it, a file of any size is sent unchanged. */
async function readScript(host, file, convert) {
    try {
        const { size } = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().stat((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_7__/* .hostPath */ .y)(host, file));
        if (size > _diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_4__/* .MAX_SOURCE_BYTES */ .Tw) {
            if (convert === undefined)
                return { file };
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`it is over ${_diagnostics_read_source_js__WEBPACK_IMPORTED_MODULE_4__/* .MAX_SOURCE_BYTES */ .Tw / 1024 / 1024} MiB. Set binary = true to send it unchanged`);
        }
        const saved = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().readFile((0,_sdk_host_js__WEBPACK_IMPORTED_MODULE_7__/* .hostPath */ .y)(host, file));
        return convert?.(saved) ?? saved;
    }
    catch (error) {
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`Cannot read the script "${file}": ${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .fileProblem */ .Wj)(error)}.`, { cause: error });
    }
}
async function uploadScript({ path, content, mode }, context) {
    if ('file' in content)
        return (0,_host_file_js__WEBPACK_IMPORTED_MODULE_12__/* .uploadHostFile */ .Q)(content.file, path, context);
    await context.communicator.upload(path, { content, mode: mode ?? 0o644 }, context.signal);
}
/** Shows a command's output, and gives `DISCONNECTED` as its status if the connection dropped under it. */
async function shownStatus({ ui, signal }, run) {
    try {
        return await (0,_sdk_communicator_js__WEBPACK_IMPORTED_MODULE_5__/* .withShownOutput */ .d)(ui, (output) => run({ ...output, signal }));
    }
    catch (error) {
        if (error instanceof _sdk_communicator_js__WEBPACK_IMPORTED_MODULE_5__/* .Disconnected */ .M && !signal.aborted)
            return DISCONNECTED;
        throw error;
    }
}
/** The command is ended if the connection drops under it, unless that is expected. */
function runShown(command, context, onDisconnect = 'stop') {
    return shownStatus(context, (options) => (0,_communicators_guest_plugin_shell_js__WEBPACK_IMPORTED_MODULE_1__/* .runOnGuest */ .X)(command, { ...options, onDisconnect }, context));
}
/** A script that the template allows to drop the connection must be left to run on. */
function disconnectPolicy(config) {
    return config.expect_disconnect === true || (0,_script_options_js__WEBPACK_IMPORTED_MODULE_11__/* .validExitCodes */ .hs)(config).includes(DISCONNECTED) ? 'leave' : 'stop';
}
/** Repeats `attempt` while the guest cannot be reached. The limit ends the retries, never a command that is running. */
async function whenReachable(milliseconds, { host, signal, ui }, attempt) {
    const limit = milliseconds > 0 ? milliseconds : DEFAULT_START_TIMEOUT;
    const deadline = performance.now() + limit;
    for (let delay = FIRST_RETRY_DELAY;; delay = Math.min(delay * 2, LONGEST_RETRY_DELAY)) {
        try {
            return await attempt();
        }
        catch (error) {
            if (signal.aborted || error instanceof _communicators_refusal_js__WEBPACK_IMPORTED_MODULE_2__/* .Refusal */ .P)
                throw error;
            const left = deadline - performance.now();
            if (left <= 0)
                throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)} Gave up after ${(0,_go_time_duration_js__WEBPACK_IMPORTED_MODULE_6__/* .formatDuration */ .a)(limit)}.`, { cause: error });
            if (delay === FIRST_RETRY_DELAY)
                ui.message(`${(0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)} Trying again for ${(0,_go_time_duration_js__WEBPACK_IMPORTED_MODULE_6__/* .formatDuration */ .a)(limit)}...`);
            else
                host.debug((0,_diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error));
            await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_10__/* .sleep */ .yy)(Math.min(delay, left), signal);
        }
    }
}
/** `advice` says how to allow a dropped connection. */
function requireSuccess(config, status, file, advice = `add ${DISCONNECTED} to valid_exit_codes`) {
    if (status === DISCONNECTED && !(0,_script_options_js__WEBPACK_IMPORTED_MODULE_11__/* .validExitCodes */ .hs)(config).includes(status)) {
        throw new _sdk_running_script_js__WEBPACK_IMPORTED_MODULE_8__/* .ScriptFailure */ .g(file, `disconnected unexpectedly. If it restarts the machine or its network, ${advice}.`);
    }
    (0,_script_options_js__WEBPACK_IMPORTED_MODULE_11__/* .requireValidExit */ .qh)(config, status, file);
}
async function pauseAfter(milliseconds, { ui, signal }) {
    if (milliseconds === undefined || milliseconds <= 0)
        return;
    ui.say(`Pausing ${(0,_go_time_duration_js__WEBPACK_IMPORTED_MODULE_6__/* .formatDuration */ .a)(milliseconds)} after this provisioner...`);
    await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_10__/* .sleep */ .yy)(milliseconds, signal);
}
/** For a command of our own or the template's that must succeed. `what` starts the sentence of its failure. */
async function runRequired(command, what, context) {
    const status = await runShown(command, context);
    if (status === DISCONNECTED)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${what} was cut off: the connection dropped.`);
    if (status !== 0)
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${what} ended with exit status ${status}.${status === 127 ? ' A program that it needs is not installed on the guest.' : ''}`);
}


/***/ }),

/***/ 859:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lk: () => (/* binding */ scriptChecks),
/* harmony export */   RF: () => (/* binding */ scriptVariables),
/* harmony export */   dk: () => (/* binding */ scriptSchema),
/* harmony export */   er: () => (/* binding */ requireOneScriptSource),
/* harmony export */   f0: () => (/* binding */ formatVariables),
/* harmony export */   hs: () => (/* binding */ validExitCodes),
/* harmony export */   pe: () => (/* binding */ scriptFiles),
/* harmony export */   qh: () => (/* binding */ requireValidExit),
/* harmony export */   uC: () => (/* binding */ checkVariableFormat),
/* harmony export */   vg: () => (/* binding */ escapeSingleQuotes)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);
/* harmony import */ var _sdk_running_script_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93823);
/* harmony import */ var _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70550);



/** The options of every component that runs scripts, on the guest or on the host. */
const scriptSchema = {
    inline: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z.strings({ doc: 'Commands, which are joined into one script with a line each.' }),
    script: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z.string({ doc: 'A script file to run.' }),
    scripts: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z.strings({ doc: 'Script files to run, in order.' }),
    env: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z.stringMap({ doc: 'Environment variables for the scripts. They win over `environment_vars`.' }),
    environment_vars: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z.strings({ doc: 'Environment variables for the scripts, each as `name=value`.' }),
    env_var_format: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z.string({
        doc: 'How one variable is written into `{{.Vars}}`: the first `%s` is its name and the second its value.',
    }),
    valid_exit_codes: _sdk_schema_field_js__WEBPACK_IMPORTED_MODULE_2__/* .field */ .Z.integers({ default: [0], doc: 'The exit statuses that count as success.' }),
};
/** For a component whose ways to give a script are `inline`, `script` and `scripts` alone. */
const requireOneScriptSource = (config, { error }) => {
    const [first, second] = ['inline', 'script', 'scripts'].filter((option) => config[option]?.length);
    if (first === undefined)
        error('inline', 'There is nothing to run. Set one of "inline", "script" and "scripts".');
    else if (second !== undefined)
        error(second, `Set "${first}" or "${second}", not both.`);
};
const scriptChecks = [
    ({ script }, { requirePath }) => {
        if (script !== undefined)
            requirePath('script', script, 'file');
    },
    ({ scripts }, { requirePath }) => scripts.forEach((file, index) => requirePath(['scripts', index], file, 'file')),
    ({ environment_vars }, { error }) => {
        for (const [index, entry] of environment_vars.entries()) {
            if (entry.indexOf('=') < 1)
                error(['environment_vars', index], `Write "${entry}" in the form "name=value".`);
        }
    },
    ({ env_var_format }, { error }) => {
        if (env_var_format !== undefined)
            checkVariableFormat(env_var_format, (detail) => error('env_var_format', detail));
    },
];
/** As the template wrote them. */
function scriptFiles({ script, scripts }) {
    return script === undefined ? scripts : [script];
}
const HTTP_VARIABLES = [
    ['PACKER_HTTP_ADDR', 'PackerHTTPAddr'],
    ['PACKER_HTTP_IP', 'PackerHTTPIP'],
    ['PACKER_HTTP_PORT', 'PackerHTTPPort'],
];
/** Packer's own variables and the template's, sorted by name. Values are not escaped. */
function scriptVariables(config, { build, generated }) {
    const variables = new Map([
        ['PACKER_BUILD_NAME', build.name],
        ['PACKER_BUILDER_TYPE', build.builderType],
    ]);
    for (const [name, key] of HTTP_VARIABLES) {
        const value = generated[key];
        // Builders without an HTTP server hand over a placeholder.
        const isReal = typeof value === 'number' || (typeof value === 'string' && !/^$|^ERR_HTTP_/.test(value));
        if (isReal)
            variables.set(name, String(value));
    }
    for (const entry of config.environment_vars) {
        const split = entry.indexOf('=');
        variables.set(entry.slice(0, split), entry.slice(split + 1));
    }
    for (const [name, value] of config.env)
        variables.set(name, value);
    return [...variables].sort(([a], [b]) => (a < b ? -1 : 1));
}
/** For a value that the format puts between a POSIX shell's single quotes. */
function escapeSingleQuotes(value) {
    return value.replaceAll("'", `'"'"'`);
}
/** Go's verbs, as far as they apply to two strings. */
const VERB = /%(?:\[(\d+)\])?([^]?)/g;
/** Writes each variable by a format such as `%s='%s' `. */
function formatVariables(variables, format, escape) {
    return variables.map(([name, value]) => formatVariable(format, [name, escape(value)])).join('');
}
function checkVariableFormat(format, report) {
    try {
        formatVariable(format, ['name', 'value']);
    }
    catch (error) {
        if (!(error instanceof _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR))
            throw error;
        report(error.message);
    }
}
function formatVariable(format, parts) {
    const wrongCount = 'The format needs two "%s": one for the name, then one for the value.';
    let next = 0;
    const text = format.replace(VERB, (whole, position, verb) => {
        if (verb === '%')
            return '%';
        if (!/[svq]/.test(verb))
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`The format cannot hold "${whole}". Write "%%" for a percent sign.`);
        if (position !== undefined)
            next = Number(position) - 1;
        const part = parts[next++];
        if (part === undefined)
            throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(wrongCount);
        return verb === 'q' ? JSON.stringify(part) : part;
    });
    if (next < parts.length && !format.includes('%['))
        throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(wrongCount);
    return text;
}
function validExitCodes({ valid_exit_codes }) {
    return valid_exit_codes.length > 0 ? valid_exit_codes : [0];
}
/** `file` is undefined for commands that stand in the template. */
function requireValidExit(config, status, file) {
    const valid = validExitCodes(config);
    if (valid.includes(status))
        return;
    throw new _sdk_running_script_js__WEBPACK_IMPORTED_MODULE_1__/* .ScriptFailure */ .g(file, `ended with exit status ${status}; valid_exit_codes allows ${valid.join(', ')}.`);
}


/***/ }),

/***/ 93823:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ ScriptFailure)
/* harmony export */ });
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73342);

/** A failure whose message names the script. The engine adds the name to any other. */
class ScriptFailure extends _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR {
    /** `what` goes on from "The script", as in "ended with exit status 1." */
    constructor(file, what) {
        super(`The script ${file === undefined ? '' : `"${file}" `}${what}`);
    }
}


/***/ })

};
;