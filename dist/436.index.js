"use strict";
exports.id = 436;
exports.ids = [436];
exports.modules = {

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

/***/ 10436:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  startResumed: () => (/* binding */ startResumed)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
var promises_default = /*#__PURE__*/__webpack_require__.n(promises_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/communicators/docker/container.ts
var docker_container = __webpack_require__(64042);
// EXTERNAL MODULE: ./src/diagnostics/failure.ts
var failure = __webpack_require__(73342);
// EXTERNAL MODULE: ./src/components/docker/client.ts
var client = __webpack_require__(16578);
// EXTERNAL MODULE: external "node:stream/promises"
var external_node_stream_promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: ./src/system/fs/tar-header.ts
var tar_header = __webpack_require__(31862);
// EXTERNAL MODULE: ./src/system/process/shell-quote.ts
var shell_quote = __webpack_require__(5436);
// EXTERNAL MODULE: ./src/system/fs/spare-room.ts
var spare_room = __webpack_require__(59147);
;// CONCATENATED MODULE: ./src/components/docker/checkpoints/disk-room.ts


/** Less than this is written without asking the disk. */
const UNCHECKED_BYTES = 1024 * 1024;
/** Keeps a checkpoint from filling the disk. The next step is running by now, and could fail if we did. */
class DiskRoom {
    #folder;
    #uncheckedBytes = 0;
    constructor(folder) {
        this.#folder = folder;
    }
    /** Call it before writing this many bytes. It throws if they do not fit. */
    async require(bytes) {
        this.#uncheckedBytes += bytes;
        if (this.#uncheckedBytes <= UNCHECKED_BYTES)
            return;
        if (!(await (0,spare_room/* canSpare */.wx)(this.#folder, this.#uncheckedBytes)))
            throw new failure/* Failure */.HR('it would nearly fill the disk');
        this.#uncheckedBytes = 0;
    }
}

// EXTERNAL MODULE: ./src/communicators/transfer/byte-reader.ts
var byte_reader = __webpack_require__(22456);
// EXTERNAL MODULE: ./src/components/docker/tar-end.ts
var tar_end = __webpack_require__(98774);
;// CONCATENATED MODULE: ./src/components/docker/checkpoints/tar-members.ts




const BLOCK = 512;
const FIELDS = {
    name: [0, 100],
    checksum: [148, 156],
    type: [156, 157],
    target: [157, 257],
    magic: [257, 263],
    prefix: [345, 500],
};
/** Entries of these types only describe the next one: with PAX settings, a long name or a long link target. */
const PREFACES = { x: 'pax', L: 'path', K: 'linkpath' };
/** Walks through a tar stream, and closes it. It fails if the stream ends inside a member. */
async function* tarMembers(source) {
    const chunks = source[Symbol.asyncIterator]();
    try {
        yield* membersIn(new byte_reader/* ByteReader */.k({ [Symbol.asyncIterator]: () => chunks }));
        // Any amount of padding may follow the end of the archive, and its writer waits until that has been read.
        let next = await chunks.next();
        while (next.done !== true)
            next = await chunks.next();
    }
    finally {
        await chunks.return?.();
    }
}
async function* membersIn(reader) {
    let blocks = [];
    let settings = new Map();
    for (;;) {
        const block = await reader.exactly(BLOCK);
        if (block.every((byte) => byte === 0))
            return;
        if (block.length < BLOCK)
            throw cutOff();
        if (!hasRightChecksum(block))
            throw damaged();
        blocks.push(block);
        const flag = textOf(block, 'type');
        if (flag === 'x' || flag === 'L' || flag === 'K') {
            const size = (0,tar_end/* sizeIn */.F)(block);
            const padded = await reader.exactly(size + (0,tar_header/* paddingAfter */.OQ)(size).length);
            blocks.push(padded);
            const text = padded.toString('latin1', 0, size);
            const found = flag === 'x' ? paxSettings(text) : [[PREFACES[flag], untilZero(text)]];
            for (const [key, value] of found)
                settings.set(key, value);
            continue;
        }
        const size = Number(settings.get('size') ?? (0,tar_end/* sizeIn */.F)(block));
        let left = size;
        const read = async function* () {
            while (left > 0) {
                const piece = await reader.some(left);
                if (piece.length === 0)
                    throw cutOff();
                left -= piece.length;
                yield piece;
            }
        };
        const name = settings.get('path') ?? nameIn(block);
        const target = settings.get('linkpath') ?? textOf(block, 'target');
        yield { header: Buffer.concat(blocks), name, type: typeOf(flag), target, size, content: read() };
        const unread = read();
        while (left > 0)
            await unread.next();
        await reader.exactly((0,tar_header/* paddingAfter */.OQ)(size).length);
        blocks = [];
        settings = new Map();
    }
}
/** The checksum is the sum of the header's bytes, with spaces in the place of its own. */
function hasRightChecksum(block) {
    const counted = Buffer.from(block).fill(' ', ...FIELDS.checksum);
    return counted.reduce((sum, byte) => sum + byte, 0) === Number.parseInt(textOf(block, 'checksum'), 8);
}
function typeOf(flag) {
    if (flag === '0' || flag === '')
        return 'file';
    if (flag === '5')
        return 'folder';
    return flag === '2' ? 'symlink' : 'other';
}
function nameIn(block) {
    // GNU's format keeps other things where the POSIX one has the start of a long name.
    const prefix = textOf(block, 'magic') === 'ustar' ? textOf(block, 'prefix') : '';
    return prefix === '' ? textOf(block, 'name') : `${prefix}/${textOf(block, 'name')}`;
}
/** Each setting is "LENGTH key=value" and a line end. The length counts all of that, and a value may hold line ends. */
function* paxSettings(text) {
    for (let rest = text; rest !== '';) {
        const [start = '', length = '0', key = ''] = /^(\d+) ([^=]*)=/.exec(rest) ?? [];
        if (Number(length) <= start.length)
            throw damaged();
        yield [key, rest.slice(start.length, Number(length) - 1)];
        rest = rest.slice(Number(length));
    }
}
function textOf(block, field) {
    const [start, end] = FIELDS[field];
    return untilZero(block.toString('latin1', start, end));
}
function untilZero(text) {
    return text.split('\0', 1)[0] ?? '';
}
function damaged() {
    return new failure/* Failure */.HR('the archive has a damaged header');
}
function cutOff() {
    return new failure/* Failure */.HR('the archive ends early');
}

;// CONCATENATED MODULE: ./src/components/docker/checkpoints/layer-files.ts








/** What the steps added or changed, for `docker cp`. */
const CHANGES_FILE = 'changes.tar';
/** Removes what the steps removed, and whatever stands in the way of the changes. It runs before they are copied. */
const REMOVALS_FILE = 'removals.sh';
/** A layer marks a removed file with an empty one of this prefix, and a replaced folder with one of the second name. */
const WHITEOUT = '.wh.';
const OPAQUE = '.wh..wh..opq';
/** The most characters of paths in one `rm`, well below any system's limit for a command line. */
const BATCH_CHARACTERS = 60_000;
/** `docker cp` refuses to put a folder in the place of a file or a link, and the reverse. */
const SCRIPT_START = `set -e
folder() { if [ -L "$1" ] || { [ -e "$1" ] && [ ! -d "$1" ]; }; then rm -f "$1"; fi; }
other() { if [ -d "$1" ] && [ ! -L "$1" ]; then rm -rf "$1"; fi; }
`;
/**
 * Writes a layer as two files with which a new container of the same base can be brought to the same state. The
 * container's mount points are left out, since a copy would change the host's folders that are mounted there.
 */
async function writeLayerFiles(layer, mountPoints, { folder, signal }) {
    const room = new DiskRoom(folder);
    const checks = [];
    const removed = [];
    async function* changes() {
        for await (const { header, name, type, size, content } of tarMembers(layer)) {
            const file = external_node_path_default().posix.resolve('/', name);
            const { dir, base } = external_node_path_default().posix.parse(file);
            if (file === '/' || mountPoints.some((point) => `${file}/`.startsWith(`${point}/`)))
                continue;
            // Some kernels mark each new folder as replaced. One that holds a mount point cannot have been, nor be removed.
            if (base === OPAQUE && mountPoints.some((point) => point.startsWith(`${dir}/`)))
                continue;
            if (base.startsWith(WHITEOUT)) {
                removed.push(base === OPAQUE ? dir : external_node_path_default().posix.join(dir, base.slice(WHITEOUT.length)));
                continue;
            }
            checks.push(`${type === 'folder' ? 'folder' : 'other'} ${(0,shell_quote/* shellQuote */.Z)(file)}\n`);
            await room.require(header.length + size);
            yield header;
            yield* content;
            yield (0,tar_header/* paddingAfter */.OQ)(size);
        }
        yield tar_header/* END_OF_ARCHIVE */.bM;
    }
    await (0,external_node_stream_promises_.pipeline)(changes, (0,external_node_fs_.createWriteStream)(external_node_path_default().join(folder, CHANGES_FILE), { mode: 0o600 }), { signal });
    const script = [SCRIPT_START, ...checks, ...removalCommands(removed)].join('');
    await promises_default().writeFile(external_node_path_default().join(folder, REMOVALS_FILE), script, { encoding: 'latin1', mode: 0o600 });
}
/** The removals come last and in few commands, because they may take away the programs that the script runs. */
function removalCommands(files) {
    const commands = [];
    let words = '';
    for (const [index, file] of files.entries()) {
        words += ` ${(0,shell_quote/* shellQuote */.Z)(file)}`;
        if (words.length < BATCH_CHARACTERS && index < files.length - 1)
            continue;
        commands.push(`rm -rf${words}\n`);
        words = '';
    }
    return commands;
}

;// CONCATENATED MODULE: ./src/components/docker/checkpoints/live-state.ts

/** Programs that only keep a container alive, and hold no state that a later step could rely on. */
const IDLE_PROGRAMS = /^(?:(?:ba|a|da)?sh|sleep|tail|cat|docker-init|tini|catatonit|podman-init)$/;
const END = 'end of report';
/** Prints a line for each thing that a commit does not save. It runs no program, since the image may lack any. */
const REPORT = `set +e
for process in /proc/[0-9]*; do
  [ "$process" != /proc/$$ ] && read -r stat <"$process/stat" || continue
  name=\${stat#*\\(}
  case \${stat##*\\) } in [ZX]*) ;; *) printf 'process %s %s\\n' "\${process#/proc/}" "\${name%\\)*}" ;; esac
done 2>/dev/null
while read -r device point rest; do printf 'mount %s\\n' "$point"; done </proc/self/mounts
for file in /etc/hosts /etc/resolv.conf /etc/hostname; do
  [ -f $file ] || continue
  while IFS= read -r line || [ -n "$line" ]; do printf 'line %s %s\\n' $file "$line"; done <$file
done
for folder in /dev /dev/shm "$1"; do
  for file in "$folder"/* "$folder"/.[!.]* "$folder"/..?*; do
    if [ -e "$file" ] || [ -L "$file" ]; then printf 'file %s\\n' "$file"; fi
  done
done
echo '${END}'
`;
/** What a container holds outside its own files: processes, mounts, and the files that the engine mounts into it. */
class LiveState {
    #lines;
    constructor(report) {
        this.#lines = report.split(/\r?\n/);
    }
    /** `prelude` is a script for the same shell, which saves a call. */
    static async of(docker, { id, sharedFolder }, prelude = Buffer.alloc(0)) {
        const script = Buffer.concat([prelude, Buffer.from(REPORT)]);
        const report = await docker.output(['exec', '-i', '-u', '0', id, '/bin/sh', '-s', sharedFolder], script);
        if (!report.endsWith(END))
            throw new failure/* Failure */.HR("the container's answer ended early");
        return new LiveState(report);
    }
    /** Without the root. They hold one character for each byte, as the names in a layer do. */
    get mountPoints() {
        const unescape = (_, octal) => String.fromCharCode(Number.parseInt(octal, 8));
        const points = this.#linesOf('mount').filter((point) => point !== '/');
        return points.map((point) => Buffer.from(point)
            .toString('latin1')
            .replace(/\\([0-7]{3})/g, unescape));
    }
    /** For a container that has just started: a process that does more than keep it alive. */
    get service() {
        return this.#linesOf('process')
            .map(afterFirstWord)
            .find((name) => !IDLE_PROGRAMS.test(name));
    }
    /** Says what has changed since `start`, and would be missing in a container that was made from a commit. */
    lossSince(start) {
        const differing = (kind) => {
            const before = start.#linesOf(kind);
            const now = this.#linesOf(kind);
            const index = now.findIndex((line, position) => line !== before[position]);
            return now.find((line) => !before.includes(line)) ?? before.find((line) => !now.includes(line)) ?? now[index];
        };
        const process = differing('process');
        if (process !== undefined)
            return `the process "${afterFirstWord(process)}" is still running`;
        const mount = differing('mount');
        if (mount !== undefined)
            return `the mount at ${mount} has changed`;
        const file = differing('line')?.split(' ', 1)[0] ?? differing('file');
        return file && `a commit would lose the change to ${file}`;
    }
    #linesOf(kind) {
        return this.#lines.filter((line) => line.startsWith(`${kind} `)).map(afterFirstWord);
    }
}
function afterFirstWord(line) {
    return line.slice(line.indexOf(' ') + 1);
}

// EXTERNAL MODULE: ./src/system/fs/stat-if-present.ts
var stat_if_present = __webpack_require__(54577);
;// CONCATENATED MODULE: ./src/components/docker/checkpoints/obstacles.ts

const FOLDER = String.raw `(?:[\w/]*/)?`;
const INIT = `${FOLDER}(?:tini|catatonit|dumb-init)(?: -[gs-])*`;
const SHELL = `${FOLDER}(?:ba|a|da)?sh`;
const WAITING = String.raw `(?:exec )?${FOLDER}(?:sleep \w+|tail -[fF] /dev/null|cat)`;
/** A command that only keeps the container alive. */
const IDLE_COMMAND = new RegExp(`^(?:${INIT} )?(?:${SHELL}(?: -[il]+)*|(?:${SHELL} -c )?${WAITING})$`);
/**
 * Why a container can have no checkpoint at all. It goes by what the engine reports, which covers the template's options,
 * its `run_command` and the image's own volumes alike.
 */
function lastingObstacle({ communicator, container_dir: sharedFolder }, { Config: own, HostConfig: settings, Mounts: mounts }) {
    if (communicator !== 'docker')
        return `the communicator is "${communicator}", and only "docker" can resume`;
    const [tmpfs] = Object.keys(settings?.Tmpfs ?? {});
    if (tmpfs !== undefined)
        return `a commit would lose the tmpfs at ${tmpfs}`;
    for (const { Type, Source, Destination, RW } of mounts ?? []) {
        if (isSocket(Source))
            return `the container can reach the host through the socket ${Destination}`;
        if (Destination === sharedFolder.replace(/(?<=.)\/+$/, '') || RW === false)
            continue;
        if (Type === 'bind')
            return `the container can write to the host through ${Destination}`;
        return `a commit would lose the ${Type} at ${Destination}`;
    }
    if (settings?.Privileged || settings?.CapAdd?.length || settings?.Devices?.length) {
        return 'the container has privileges or devices, with which a step can change more than its files';
    }
    const command = [own?.Entrypoint ?? [], own?.Cmd ?? []].flat().join(' ').trim();
    // The command runs again in the new container, and no layer records that a step deleted a file which the base lacks.
    if (!IDLE_COMMAND.test(command)) {
        return `the container's own command, "${command}", could write files that a resumed build would not put right`;
    }
    return undefined;
}
/** Mounting a socket read-only does not stop anyone from writing to it. */
function isSocket(file) {
    return file !== undefined && (0,stat_if_present/* statIfPresent */.N)(file)?.isSocket() === true;
}

// EXTERNAL MODULE: ./src/components/docker/checkpoints/temporary-image.ts
var temporary_image = __webpack_require__(36094);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
;// CONCATENATED MODULE: ./src/components/docker/checkpoints/layer-stream.ts




const GZIP_MAGIC = '1f8b';
/** The tar stream of a layer's file. A pushed layer is gzipped, and so is a saved one if the engine uses containerd's store. */
async function* layerStream(file) {
    const start = await (0,consumers_.buffer)((0,external_node_fs_.createReadStream)(file, { end: 1 }));
    const stored = (0,external_node_fs_.createReadStream)(file);
    // Errors reach the reader through the last stream. With `compose`, Node 20 can throw them where nobody catches them.
    yield* start.toString('hex') === GZIP_MAGIC ? (0,external_node_stream_.pipeline)(stored, (0,external_node_zlib_.createGunzip)(), () => undefined) : stored;
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
var external_node_http_default = /*#__PURE__*/__webpack_require__.n(external_node_http_);
;// CONCATENATED MODULE: ./src/components/docker/checkpoints/layer-receiver.ts







const LOOPBACK = '127.0.0.1';
const REPOSITORY = 'packwright-checkpoint';
const UPLOADS = `/v2/${REPOSITORY}/blobs/uploads/`;
/** How long to wait for the next bytes. The engine may be busy with other pushes, or send the layers in another order. */
const IDLE_MILLISECONDS = 10_000;
/**
 * A registry on loopback that waits for one layer of a push. It speaks just enough of the OCI Distribution protocol to be
 * sent layers. It never confirms one, so the engine keeps no note of this address.
 */
class LayerReceiver {
    /** Whether somebody has asked for `imageName`. */
    wasAsked = false;
    /** The file that holds the layer, once it has arrived with the right digest. */
    file;
    #wanted;
    #scratch;
    #tag = (0,external_node_crypto_.randomBytes)(6).toString('hex');
    #server = external_node_http_default().createServer({ requestTimeout: 0 }, (request, response) => this.#answer(request, response));
    #ended = new AbortController();
    #idleTimer = setTimeout(() => this.#ended.abort(), IDLE_MILLISECONDS).unref();
    #uploads = [];
    #receivedBytes = 0;
    constructor(wanted, scratch) {
        this.#wanted = wanted;
        this.#scratch = scratch;
    }
    static async listen(wanted, scratch) {
        const receiver = new LayerReceiver(wanted, scratch);
        await (0,external_node_events_.once)(receiver.#server.listen(0, LOOPBACK), 'listening');
        return receiver;
    }
    /** An image of this name is pushed here. */
    get imageName() {
        const { port } = this.#server.address();
        return `${LOOPBACK}:${port}/${REPOSITORY}:${this.#tag}`;
    }
    /** Aborts when the layer has arrived, or when it is no longer expected. */
    get ended() {
        return this.#ended.signal;
    }
    /** Cuts off the unfinished uploads, and waits until the finished ones have been examined. */
    async close() {
        clearTimeout(this.#idleTimer);
        this.#ended.abort();
        this.#server.close();
        this.#server.closeAllConnections();
        await Promise.all(this.#uploads);
    }
    #answer(request, response) {
        const { method, url = '' } = request;
        this.wasAsked ||= url === `/v2/${REPOSITORY}/manifests/${this.#tag}`;
        if (url === '/v2/') {
            response.writeHead(200, { 'Docker-Distribution-API-Version': 'registry/2.0' }).end();
        }
        else if (!url.startsWith(UPLOADS)) {
            response.writeHead(404).end();
        }
        else if (method === 'POST') {
            response.writeHead(202, { Location: UPLOADS + (0,external_node_crypto_.randomBytes)(6).toString('hex') }).end();
        }
        else if (method === 'PATCH' || method === 'PUT') {
            // An upload that fails is not the layer. If no other one is, the time runs out.
            this.#uploads.push(this.#receive(request).catch(() => undefined));
        }
        else {
            response.writeHead(405).end();
        }
    }
    /** An upload does not say which layer it is, so each one is kept until its digest tells. */
    async #receive(request) {
        const file = external_node_path_default().join(this.#scratch.folder, `upload-${this.#uploads.length}`);
        await (0,external_node_stream_promises_.pipeline)(this.#counted(request), (0,external_node_fs_.createWriteStream)(file, { mode: 0o600 }));
        const hash = (0,external_node_crypto_.createHash)('sha256');
        for await (const chunk of layerStream(file)) {
            if (this.file !== undefined || this.#scratch.signal.aborted)
                return;
            hash.update(chunk);
        }
        if (`sha256:${hash.digest('hex')}` !== this.#wanted.digest)
            return;
        this.file = file;
        this.#ended.abort();
    }
    async *#counted(chunks) {
        for await (const chunk of chunks) {
            this.#receivedBytes += chunk.length;
            if (this.#receivedBytes > this.#wanted.mostBytes)
                this.#ended.abort();
            this.ended.throwIfAborted();
            this.#idleTimer.refresh();
            yield chunk;
        }
    }
}

;// CONCATENATED MODULE: ./src/components/docker/checkpoints/pushed-layer.ts

/**
 * Takes a layer out of an image by starting to push the image to ourselves. The last layer is among the first that the
 * engine sends, so the push can be ended long before a large base is through. Resolves to the layer's file in the scratch
 * folder, or to undefined if this engine does not deliver it.
 */
async function pushedLayer(image, wanted, docker, scratch) {
    const { signal } = scratch;
    const receiver = await LayerReceiver.listen(wanted, scratch);
    const { imageName, ended } = receiver;
    const untilEnded = docker.with({ signal: AbortSignal.any([signal, ended]) });
    try {
        // An engine on another machine has its own loopback, where a stranger may listen. So it must first show that it
        // reaches us, with a request that gives nothing away.
        await untilEnded.capture(['pull', imageName]);
        if (!receiver.wasAsked)
            return undefined;
        await image.addName(imageName);
        await untilEnded.capture(['push', imageName]);
    }
    catch (error) {
        signal.throwIfAborted();
        if (error !== ended.reason)
            throw error;
    }
    finally {
        await receiver.close();
    }
    return receiver.file;
}

// EXTERNAL MODULE: ./src/components/docker/checked-commands.ts
var checked_commands = __webpack_require__(40143);
;// CONCATENATED MODULE: ./src/components/docker/checkpoints/saved-layer.ts









/** A small layer is never passed over, because a new one can equal it. The empty layer is the usual case. */
const SMALL_LAYER_BYTES = 1024 * 1024;
/**
 * Takes the last layer out of images that share a base, with `docker save`. Its archive says at the very end which member
 * is which layer. So each member is kept until then, unless an earlier image showed it to be the base's.
 */
class SavedLayerReader {
    #baseLayerCount;
    #baseMembers = [];
    constructor(baseLayerCount) {
        this.#baseLayerCount = baseLayerCount;
    }
    /** Resolves to the layer's file in `scratch`, or to undefined if the image added none. */
    async read(image, docker, scratch) {
        const archive = new external_node_stream_.PassThrough();
        const unpacking = this.#unpack(archive, scratch).catch((error) => {
            archive.destroy(error);
            throw error;
        });
        const saving = (0,checked_commands/* streamArchive */.nd)(docker, ['save', image], archive).finally(() => archive.end());
        // Both must have ended before the caller removes the folder.
        await Promise.allSettled([saving, unpacking]);
        await saving;
        const files = await unpacking;
        const listing = files.get('manifest.json');
        const [{ Layers: layers = [] } = {}] = listing === undefined ? [] : JSON.parse(await promises_default().readFile(listing, 'utf8'));
        this.#baseMembers = layers.slice(0, this.#baseLayerCount);
        if (layers.length === this.#baseLayerCount)
            return undefined;
        const top = layers.length === this.#baseLayerCount + 1 ? files.get(layers.at(-1) ?? '') : undefined;
        if (top === undefined)
            throw new failure/* Failure */.HR(`"${docker.program} save" did not give the container's layer`);
        return top;
    }
    /** Resolves to the file that holds each member, by the member's name. */
    async #unpack(archive, scratch) {
        const files = new Map();
        const room = new DiskRoom(scratch);
        const links = new Map();
        for await (const { name, type, target, size, content } of tarMembers(archive.iterator({ destroyOnReturn: false }))) {
            if (type === 'symlink')
                links.set(name, external_node_path_default().posix.join(external_node_path_default().posix.dirname(name), target));
            if (type !== 'file' || (size > SMALL_LAYER_BYTES && this.#baseMembers.includes(name)))
                continue;
            await room.require(size);
            const file = external_node_path_default().join(scratch, String(files.size));
            await (0,external_node_stream_promises_.pipeline)(content, (0,external_node_fs_.createWriteStream)(file, { mode: 0o600 }));
            files.set(name, file);
        }
        for (const [name, target] of links)
            files.set(name, files.get(target));
        return files;
    }
}

;// CONCATENATED MODULE: ./src/components/docker/checkpoints/top-layer.ts






const MIB = 1024 * 1024;
/** A smaller base is saved in the time that it takes to set up a push. */
const LEAST_BASE_BYTES = 32 * MIB;
/** The classic image store compresses what it pushes, so a byte takes about this many times as long as in `docker save`. */
const PUSH_COST = 4;
/** The engine sends several layers at a time, five by default, and not all at the same speed. */
const RECEIVED_PER_WANTED_BYTE = 8;
/** Allows for the tar headers, which an image's size does not count. */
const RECEIVED_BYTES_BESIDES = 256 * MIB;
/**
 * Takes the last layer out of images that share a base. `docker save` copies the whole base each time, so the layer on a
 * large base is taken from a push instead.
 */
class TopLayerReader {
    #base;
    #saved;
    #canPush;
    constructor(base, { isPodman }) {
        this.#base = base;
        this.#saved = new SavedLayerReader(layersOf(base).length);
        // Podman wants TLS even on loopback.
        this.#canPush = !isPodman && sizeOf(base) >= LEAST_BASE_BYTES;
    }
    /** Resolves to the layer's tar stream, which is read from a file in the scratch folder. It is empty if the image added none. */
    async read(image, docker, scratch) {
        const file = (await this.#fromPush(image, docker, scratch)) ?? (await this.#fromSave(image, docker, scratch));
        return file === undefined ? external_node_stream_.Readable.from([]) : layerStream(file);
    }
    async #fromPush(image, docker, scratch) {
        const facts = this.#canPush ? await docker.inspectImage(image.name) : undefined;
        const wanted = facts && this.#layerWorthPushing(facts);
        if (wanted === undefined || !(await (0,spare_room/* canSpare */.wx)(scratch.folder, wanted.mostBytes)))
            return undefined;
        const file = await pushedLayer(image, wanted, docker, scratch);
        this.#canPush = file !== undefined;
        return file;
    }
    #layerWorthPushing(image) {
        const [digest, ...more] = layersOf(image).slice(layersOf(this.#base).length);
        const bytes = sizeOf(image) - sizeOf(this.#base);
        if (digest === undefined || more.length > 0 || PUSH_COST * bytes > sizeOf(this.#base))
            return undefined;
        return { digest, mostBytes: RECEIVED_PER_WANTED_BYTE * bytes + RECEIVED_BYTES_BESIDES };
    }
    async #fromSave(image, docker, { folder }) {
        // The engine copies the whole image before it gives any of it out, and then so do we. It is usually the same disk.
        await new DiskRoom(folder).require(2 * sizeOf(this.#base));
        return this.#saved.read(image.name, docker, folder);
    }
}
function layersOf({ RootFS }) {
    return RootFS?.Layers ?? [];
}
function sizeOf({ Size = 0 }) {
    return Size;
}

;// CONCATENATED MODULE: ./src/components/docker/checkpoints/resume.ts











/**
 * Starts the container, brings it to the latest checkpoint, and has it saved from then on.
 *
 * A checkpoint is the container's own layer, and it is copied into a new container of the base. The result is therefore
 * committed as a fresh build's is: in one layer, and with no trace of a file that a later step deletes.
 */
async function startResumed(parts, context) {
    const { config, base, checkpoints, start } = parts;
    const docker = new client/* DockerClient */.al(config.docker_path, context);
    let container = await start();
    const obstacle = lastingObstacle(config, container.facts);
    if (obstacle !== undefined) {
        checkpoints.decline(obstacle);
        return container;
    }
    const touched = new Set();
    const platform = { 'base image': base.facts.Id, engine: container.isPodman ? 'Podman' : 'Docker' };
    const restored = await checkpoints.restore(platform, ({ folder }) => {
        touched.add(container);
        return applyLayer(folder, container, docker);
    });
    if (restored === undefined && touched.has(container)) {
        await container.remove();
        container = await start();
    }
    try {
        const atStart = restored ?? (await LiveState.of(docker, container));
        if (atStart.service === undefined)
            checkpoints.saveWith(saverOf(container, atStart, parts, context));
        else
            checkpoints.decline(`the container runs "${atStart.service}", whose state a commit would lose`);
    }
    catch (error) {
        context.signal.throwIfAborted();
        checkpoints.decline(`the container's processes cannot be listed: ${(0,failure/* withoutFullStop */.Qu)((0,failure/* messageOf */.bD)(error))}`);
    }
    return container;
}
async function applyLayer(folder, container, docker) {
    const state = await LiveState.of(docker, container, await promises_default().readFile(external_node_path_default().join(folder, REMOVALS_FILE)));
    const changes = (0,external_node_fs_.createReadStream)(external_node_path_default().join(folder, CHANGES_FILE));
    try {
        await docker.output((0,docker_container/* unpackArguments */.V)(container, '/'), changes);
    }
    finally {
        changes.destroy();
    }
    return state;
}
function saverOf(container, atStart, { config, base }, { host }) {
    const layers = new TopLayerReader(base.facts, container);
    return {
        savesBeforeProvisioning: false,
        async capture({ folder, signal, cleanups }) {
            const docker = new client/* DockerClient */.al(config.docker_path, { host, signal, cleanups });
            const state = await LiveState.of(docker, container);
            const obstacle = state.lossSince(atStart);
            if (obstacle !== undefined)
                return { obstacle };
            const image = await (0,temporary_image.commitTemporarily)(container.record, docker, cleanups);
            const finish = async () => {
                const scratch = await promises_default().mkdtemp(external_node_path_default().join(folder, 'image-'));
                const layer = await layers.read(image, docker, { folder: scratch, signal });
                await writeLayerFiles(layer, atStart.mountPoints, { folder, signal });
                await promises_default().rm(scratch, { recursive: true });
            };
            return { data: {}, finish };
        },
    };
}


/***/ }),

/***/ 36094:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   commitTemporarily: () => (/* binding */ commitTemporarily),
/* harmony export */   temporaryImage: () => (/* binding */ temporaryImage)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73342);
/* harmony import */ var _system_waiting_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74362);
/* harmony import */ var _checked_commands_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40143);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(16578);
/* harmony import */ var _container_cleanup_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53211);
/* harmony import */ var _engine_watch_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(83933);







const PAUSE_MILLISECONDS = 500;
/** How often to look again for an image whose commit may only just have been asked for. */
const RETRIES = 2;
const temporaryImage = {
    name: 'docker-temporary-image',
    describe: ({ image }) => `Docker image ${image}`,
    async remove(record, context) {
        const docker = await (0,_container_cleanup_js__WEBPACK_IMPORTED_MODULE_5__.connectToOwningEngine)(record, context);
        // The engine finishes a commit although its client has been killed, and keeps the container paused until then.
        for (let retriesLeft = RETRIES; retriesLeft >= 0; retriesLeft--) {
            while ((await (0,_container_cleanup_js__WEBPACK_IMPORTED_MODULE_5__.statusOf)(docker, record.container)) === 'paused')
                await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_2__/* .sleep */ .yy)(PAUSE_MILLISECONDS, context.signal);
            if ((await docker.inspectImage(record.image)) !== undefined)
                return removeImage(record.image, docker);
            if (retriesLeft > 0)
                await (0,_system_waiting_js__WEBPACK_IMPORTED_MODULE_2__/* .sleep */ .yy)(PAUSE_MILLISECONDS, context.signal);
        }
    },
};
/** Commits a container to an image that `cleanups` removes again. */
async function commitTemporarily(container, docker, cleanups) {
    const journalled = async (image, make) => {
        let isMade = false;
        const remove = async (record, context) => {
            const remover = new _client_js__WEBPACK_IMPORTED_MODULE_4__/* .DockerClient */ .al(docker.program, { ...context, timing: _engine_watch_js__WEBPACK_IMPORTED_MODULE_6__/* .CLEANUP_WATCH_TIMING */ .ud });
            await (isMade ? removeImage(image, remover) : temporaryImage.remove(record, context));
        };
        await cleanups.add(temporaryImage, { ...container, image }, { isNeverKept: true, remove });
        await make();
        isMade = true;
    };
    const name = `packwright-checkpoint:${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}`;
    await journalled(name, async () => (0,_checked_commands_js__WEBPACK_IMPORTED_MODULE_3__/* .printedImageId */ .z)(docker, 'commit', await docker.output(['commit', '--pause=true', container.container, name])));
    return { name, addName: (other) => journalled(other, () => docker.output(['tag', name, other])) };
}
async function removeImage(image, docker) {
    // The base may have no name, as when it comes from a Dockerfile, and must stay.
    const { stdout, stderr } = await docker.capture(['rmi', '--no-prune', image]);
    if (/^Untagged: /m.test(stdout) || (await docker.inspectImage(image)) === undefined)
        return;
    throw new _diagnostics_failure_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(`It is still there after "${docker.program} rmi"${stderr ? `: ${stderr}` : '.'}`);
}


/***/ }),

/***/ 59147:
/***/ (function (__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DD: () => (/* binding */ LEAST_FREE_BYTES),
/* harmony export */   hh: () => (/* binding */ freeBytesAt),
/* harmony export */   wx: () => (/* binding */ canSpare)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);

/** What a file that we could do without, such as a checkpoint, must leave free for the build itself. */
const LEAST_FREE_BYTES = 512 * 1024 * 1024;
async function freeBytesAt(folder) {
    const { bavail, bsize } = await node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default().statfs(folder);
    return bavail * bsize;
}
/** Whether this many bytes can be written to a folder without taking the room that the build needs. */
async function canSpare(folder, bytes) {
    return (await freeBytesAt(folder)) >= LEAST_FREE_BYTES + bytes;
}


/***/ })

};
;